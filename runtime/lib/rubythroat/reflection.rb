# frozen_string_literal: true

module Rubythroat
  # Questions about classes and values, asked so that a program's own `name` or `class` cannot mislead or run.
  module Reflection
    CLASS_OF = Kernel.instance_method(:class)
    NAME_OF = Module.instance_method(:name)
    STACK = Kernel.method(:caller_locations)
    # The paths of this gem's files start with it.
    HOME = __dir__
    # No annotation call goes deeper into the gem, and reading a whole stack is slow.
    MAX_OWN_FRAMES = 12

    module_function

    def class_of(value) = CLASS_OF.bind_call(value)

    # Nil for a module that no constant path reaches.
    def name_of(mod)
      name = NAME_OF.bind_call(mod)
      name unless name.nil? || name.start_with?("#")
    end

    # The name of the class of `value`, or of its nearest named superclass.
    def class_name_of(value) = nearest_name(class_of(value))

    def nearest_name(klass) = name_of(klass) || nearest_name(klass.superclass)

    # The class or module whose singleton class this is, else nil.
    def attached_to(singleton)
      found = singleton.respond_to?(:attached_object) ? singleton.attached_object : search_attached(singleton)
      found if Module === found
    end

    # Ruby 3.1 has no `attached_object`. The name is far quicker than the heap, so it goes first.
    def search_attached(singleton)
      name = Module.instance_method(:to_s).bind_call(singleton)[/\A#<Class:([A-Z][\w:]*)/, 1]
      named = name && constant(Object, name)
      return named if Module === named && named.singleton_class.equal?(singleton)

      ObjectSpace.each_object(singleton).find { |object| Module === object && object.singleton_class.equal?(singleton) }
    end

    # What `name` means in the body of `owner`, else nil. Lexical scopes are taken from the owner's name.
    def constant(owner, name)
      first, *rest = name.delete_prefix("::").split("::")
      scopes = name.start_with?("::") ? [] : scopes_of(owner)
      scope = scopes.find { |candidate| candidate.const_defined?(first, false) }
      # A subclass of BasicObject does not see the top level's constants, but its annotations do.
      scope ||= scopes.first&.const_defined?(first) ? scopes.first : Object
      [first, *rest].reduce(scope) { |outer, part| outer.const_get(part) }
    rescue NameError
      nil
    end

    def scopes_of(owner)
      owner = attached_to(owner) || Object if owner.singleton_class?
      outer = name_of(owner).to_s.split("::")[0...-1]
      [owner, *outer.size.downto(1).filter_map { |count| constant(Object, "::#{outer.first(count).join("::")}") }]
    end

    # The method as `owner` itself defines it, beneath any prepended module; else nil.
    def own_method(owner, name)
      return unless owner.method_defined?(name, false) || owner.private_method_defined?(name, false)

      method = owner.instance_method(name)
      return method if method.owner.equal?(owner)

      prepended = owner.ancestors.take_while { |ancestor| !ancestor.equal?(owner) }
      method = method.super_method while method && prepended.include?(method.owner)
      method
    end

    # Whether it was made from a string, with no file name given.
    def evaluated?(method) = method.source_location&.first&.start_with?("(eval")

    def visibility_of(owner, name)
      return :private if owner.private_method_defined?(name)

      owner.protected_method_defined?(name) ? :protected : :public
    end

    # Whether the frame is neither this gem's nor Ruby's.
    def users?(frame) = frame.path && !frame.path.start_with?(HOME, "<internal:")

    def user_frame = STACK.call(1, MAX_OWN_FRAMES).find { |frame| users?(frame) }
  end
end
