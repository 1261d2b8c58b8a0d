class Proc
  type 'self.new', '(*%any) { (*%dyn) -> %any } -> %instance<self>'
  type %i[call [] === yield], '(*%any) ?{ (*%dyn) -> %any } -> %dyn'
  type %i[<< >>], '(%any callable) -> Proc'
  type :curry, '(?%any arity) -> Proc'
  type %i[to_proc clone dup ruby2_keywords], '() -> self'
  type :arity, '() -> Integer'
  type :lambda?, '() -> %bool'
  type :parameters, '(lambda: ?%any) -> Array<Array<Symbol>>'
  type :source_location, '() -> [String, Integer] or nil'
  type :binding, '() -> Binding'
end

class Method
  type %i[call [] ===], '(*%any) ?{ (*%dyn) -> %any } -> %dyn'
  type %i[<< >>], '(%any callable) -> Proc'
  type :curry, '(?%int arity) -> Proc'
  type :to_proc, '() -> Proc'
  type :unbind, '() -> UnboundMethod'
  type :super_method, '() -> Method or nil'
  type :receiver, '() -> %dyn'
  type %i[clone dup], '() -> self'
  type %i[name original_name], '() -> Symbol'
  type :owner, '() -> Module or %dyn'
  type :arity, '() -> Integer'
  type :parameters, '() -> Array<Array<Symbol>>'
  type :source_location, '() -> [String, Integer] or nil'
end

class UnboundMethod
  type :bind, '(%any receiver) -> Method'
  type :bind_call, '(%any receiver, *%any) ?{ (*%dyn) -> %any } -> %dyn'
  type :super_method, '() -> UnboundMethod or nil'
  type %i[clone dup], '() -> self'
  type %i[name original_name], '() -> Symbol'
  type :owner, '() -> Module or %dyn'
  type :arity, '() -> Integer'
  type :parameters, '() -> Array<Array<Symbol>>'
  type :source_location, '() -> [String, Integer] or nil'
end

class Binding
  type :eval, '(%string code, ?%string file, ?%int line) -> %dyn'
  type :local_variables, '() -> Array<Symbol>'
  type :local_variable_defined?, '(%name name) -> %bool'
  type :local_variable_get, '(%name name) -> %dyn'
  type :local_variable_set, '(%name name, u value) -> u'
  type :receiver, '() -> %dyn'
  type :source_location, '() -> [String, Integer]'
end
