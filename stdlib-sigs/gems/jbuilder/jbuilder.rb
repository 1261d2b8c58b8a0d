# Jbuilder's `json`, which takes any name as a key.
class JbuilderTemplate
  type :method_missing, '(Symbol, Enumerable<u> collection) { (u) -> %any } -> %dyn'
  type :method_missing, '(Symbol, *%any) ?{ (*%dyn) -> %any } -> %dyn'
  type :array!, '(Enumerable<u> collection) { (u) -> %any } -> %dyn'
  type :array!, '(*%any) ?{ (*%dyn) -> %any } -> %dyn'
  type :extract!, '(t object, *%names<t, :reader> attributes) -> %dyn'
  type :call, '(t object, *%names<t, :reader> attributes) ?{ (%element<t>) -> %any } -> %dyn'
  type %i[set! child! cache! cache_if! cache_root!], '(*%any) ?{ (*%dyn) -> %any } -> %dyn'
  declare_methods 'deep_format_keys!'
end
