class ERB
  type :initialize, '(%string template, ?%any safe_level, ?%any trim_mode, ?%any eoutvar, trim_mode: ?%any, eoutvar: ?%any) -> self'
  type :result, '(?Binding) -> String'
  type :result_with_hash, '(Hash<%any, %any> locals) -> String'
  type :run, '(?Binding) -> nil'
  type :src, '() -> String'
  type :encoding, '() -> Encoding'
  type :filename, '() -> String or nil'
  type :lineno, '() -> Integer'
  type :def_method, '(Module, String signature, ?String file) -> %dyn'
  type 'self.version', '() -> String'
end

module ERB::Util
  module_function

  type %i[h html_escape u url_encode], '(%any) -> String'
end
