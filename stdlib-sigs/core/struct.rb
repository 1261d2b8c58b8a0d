# The loader gives each class that `Struct.new` or `Data.define` makes its members and its constructor.
class Struct
  type_args Enumerable, '%dyn'

  type :[], '(%name or %int member) -> %dyn'
  type :[]=, '(%name or %int member, u value) -> u'
  type :dig, '(%name or %int member, *%any) -> %dyn'
  type :members, '() -> Array<Symbol>'
  type %i[to_a values deconstruct], '() -> Array<%dyn>'
  type :values_at, '(*(%int or Range<%any>)) -> Array<%dyn>'
  type :to_h, '() { (Symbol, %dyn) -> [a, b] or Array<%any> } -> Hash<a, b>'
  type :to_h, '() -> Hash<Symbol, %dyn>'
  type :deconstruct_keys, '(Array<%any> keys) -> Hash<Symbol, %dyn>'
  type %i[size length], '() -> Integer'
  type :each, '() { (%dyn) -> %any } -> self'
  type %i[select filter], '() { (%dyn) -> %any } -> Array<%dyn>'
  type %i[each select filter], '() -> Enumerator<%dyn>'
  type :each_pair, '() { ([Symbol, %dyn]) -> %any } -> self'
  type :each_pair, '() -> Enumerator<[Symbol, %dyn]>'
end

class Data
  type 'self.define', '(*%name members) ?{ [self: %dyn] (%dyn) -> %any } -> %dyn'
  type :members, '() -> Array<Symbol>'
  type :with, '(**%any) -> self'
  type :to_h, '() { (Symbol, %dyn) -> [a, b] or Array<%any> } -> Hash<a, b>'
  type :to_h, '() -> Hash<Symbol, %dyn>'
  type :deconstruct, '() -> Array<%dyn>'
  type :deconstruct_keys, '(Array<%any> keys) -> Hash<Symbol, %dyn>'
end
