# What every object answers. The checker refines `class`, `is_a?`, `nil?`, `send` and `method` itself.
class BasicObject
  type :!, '() -> %bool'
  type %i[== != equal?], '(%any other) -> %bool'
  type :__id__, '() -> Integer'
  type :__send__, '(%name name, *%any) ?{ [self: %dyn] (*%dyn) -> %any } -> %dyn'
  type :instance_eval, '() { [self: self] (self) -> u } -> u'
  type :instance_eval, '(%string code, ?%string file, ?%int line) -> %dyn'
  type :instance_exec, '(*%any) { [self: self] (*%dyn) -> u } -> u'
end

module Kernel
  type %i[=== eql? !~], '(%any other) -> %bool'
  type :<=>, '(%any other) -> Integer or nil'
  type %i[nil? frozen?], '() -> %bool'
  type %i[is_a? kind_of? instance_of?], '(Module) -> %bool'
  type %i[hash object_id], '() -> Integer'
  type %i[to_s inspect pretty_inspect], '() -> String'
  type %i[class singleton_class], '() -> Class or %dyn'
  type %i[dup freeze itself], '() -> self'
  type :clone, '(freeze: ?(%bool or nil)) -> self'
  type :tap, '() { (self) -> %any } -> self'
  type %i[then yield_self], '() { (self) -> u } -> u'
  type %i[then yield_self], '() -> Enumerator<self>'
  type :display, '(?%any port) -> nil'
  # The result has methods that its class lacks.
  type :extend, '(Module, *Module) -> self or %dyn'
  type %i[enum_for to_enum], '(?%name method, *%any) ?{ (*%dyn) -> %any } -> Enumerator<%dyn>'

  type %i[send public_send], '(%name name, *%any) ?{ [self: %dyn] (*%dyn) -> %any } -> %dyn'
  type :respond_to?, '(%name name, ?%any include_all) -> %bool'
  type %i[method public_method singleton_method], '(%name name) -> Method'
  type %i[methods public_methods protected_methods private_methods singleton_methods], '(?%any all) -> Array<Symbol>'
  type :define_singleton_method, '(%name name) { [self: self] (*%dyn) -> %any } -> Symbol'
  type :define_singleton_method, '(%name name, Proc or Method or UnboundMethod body) -> Symbol'

  type :instance_variables, '() -> Array<Symbol>'
  type :instance_variable_defined?, '(%name name) -> %bool'
  type %i[instance_variable_get remove_instance_variable], '(%name name) -> %dyn'
  type :instance_variable_set, '(%name name, u value) -> u'
end

module Comparable
  type %i[< <= > >=], '(%any other) -> %bool'
  type :==, '(%any other) -> %bool'
  type :between?, '(%any min, %any max) -> %bool'
  type :clamp, '(%any min, %any max) -> self'
  type :clamp, '(Range<%any>) -> self'
end

class NilClass
  type :nil?, '() -> true'
  type :&, '(%any) -> false'
  type %i[| ^ ===], '(%any) -> %bool'
  type :=~, '(%any) -> nil'
  type :to_a, '() -> Array<%dyn>'
  type :to_h, '() -> Hash<%dyn, %dyn>'
  type :to_i, '() -> Integer'
  type :to_f, '() -> Float'
  type :to_r, '() -> Rational'
  type :to_c, '() -> Complex'
  type :rationalize, '(?Numeric) -> Rational'
end

class TrueClass
  type %i[& | ^ ===], '(%any) -> %bool'
end

class FalseClass
  type %i[& | ^ ===], '(%any) -> %bool'
end
