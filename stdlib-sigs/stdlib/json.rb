module JSON
  module_function

  type %i[parse parse!], '(%string source, ?%any options) -> %dyn'
  type :load, '(%any source, ?%any proc, ?%any options) -> %dyn'
  type %i[load_file load_file!], '(%path, ?%any options) -> %dyn'
  type %i[generate pretty_generate fast_generate], '(%any value, ?%any options) -> String'
  type :dump, '(%any value, ?(Integer or Hash<%any, %any>) limit, **%any) -> String'
  type :dump, '(%any value, %any io, ?%any limit, ?%any options) -> %dyn'
end

class Object
  type :to_json, '(?%any state, *%any) -> String'
end

# The json library mixes a module of its own into each of these.
[Array, Hash, String, Symbol, Integer, Float, NilClass, TrueClass, FalseClass, Time, Range, Struct, Set, Date].each do |owner|
  type owner, :to_json, '(?%any state, *%any) -> String'
end
