# Reflection on classes and modules. One that is not known by name may have any singleton method, hence `or %dyn`.
class Module
  type :initialize, '() ?{ [self: %dyn] (%dyn) -> %any } -> self'
  type :name, '() -> String or nil'
  type :set_temporary_name, '(String) -> self'
  type :===, '(%any) -> %bool'
  type %i[< <= > >=], '(Module) -> %bool or nil'
  type :<=>, '(%any) -> Integer or nil'
  type %i[ancestors included_modules], '() -> Array<Module or %dyn>'
  type :include?, '(Module) -> %bool'
  type :singleton_class?, '() -> %bool'
  type %i[include prepend], '(Module, *Module) -> self'
  type :refine, '(Module) { [self: %dyn] () -> %any } -> Module'
  type :refinements, '() -> Array<Refinement>'
  type :using, '(Module) -> self'

  type %i[class_eval module_eval], '() { [self: self] (self) -> u } -> u'
  type %i[class_eval module_eval], '(%string code, ?%string file, ?%int line) -> %dyn'
  type %i[class_exec module_exec], '(*%any) { [self: self] (*%dyn) -> u } -> u'

  type %i[attr_reader attr_writer attr_accessor], '(*%name) -> Array<Symbol>'
  type :attr, '(*(%name or %bool)) -> Array<Symbol>'
  type :define_method, '(%name name) { [self: %instance<self>] (*%dyn) -> %any } -> Symbol'
  type :define_method, '(%name name, Proc or Method or UnboundMethod body) -> Symbol'
  type :alias_method, '(%name new_name, %name old_name) -> Symbol'
  type %i[remove_method undef_method], '(*%name) -> self'
  type %i[public protected private module_function], '(*(%name or Array<%name>)) -> %dyn'
  type %i[public_class_method private_class_method], '(*(%name or Array<%name>)) -> self'
  type :ruby2_keywords, '(%name, *%name) -> nil'
  type %i[instance_method public_instance_method], '(%name name) -> UnboundMethod'
  type %i[instance_methods public_instance_methods protected_instance_methods private_instance_methods],
       '(?%any inherit) -> Array<Symbol>'
  type :undefined_instance_methods, '() -> Array<Symbol>'
  type %i[method_defined? public_method_defined? protected_method_defined? private_method_defined? const_defined?],
       '(%name name, ?%any inherit) -> %bool'

  type %i[constants class_variables], '(?%any inherit) -> Array<Symbol>'
  type :const_get, '(%name name, ?%any inherit) -> %dyn'
  type %i[const_set class_variable_set], '(%name name, u value) -> u'
  type :const_source_location, '(%name name, ?%any inherit) -> Array<%dyn> or nil'
  type %i[const_missing remove_const class_variable_get remove_class_variable], '(%name name) -> %dyn'
  type %i[private_constant public_constant deprecate_constant], '(*%name) -> self'
  type :class_variable_defined?, '(%name name) -> %bool'
  type :autoload, '(%name constant, %path file) -> nil'
  type :autoload?, '(%name constant, ?%any inherit) -> String or nil'

  type %w[self.nesting self.used_modules], '() -> Array<Module or %dyn>'
end

class Class
  type :initialize, '(?Class superclass) ?{ [self: %dyn] (%dyn) -> %any } -> self'
  type :allocate, '() -> %instance<self>'
  type :superclass, '() -> Class or nil or %dyn'
  type :subclasses, '() -> Array<Class or %dyn>'
  type :attached_object, '() -> %dyn'
end
