# The macros that any class or module can call: delegation, class-level attributes, callbacks and rescue handlers.
module Rubythroat
  module Macros
    # The names of a macro call, without the options that may follow them.
    def self.names(arguments) = arguments.flatten.reject { |argument| argument.is_a?(Hash) }

    def self.options(arguments) = arguments.last.is_a?(Hash) ? arguments.last : {}

    # Only a symbol names a method. A callback can also be a proc, an object or a string of code.
    def self.refer(owner, targets)
      if targets.is_a?(Symbol) then owner.method_reference(targets)
      elsif targets.is_a?(Array) && Rubythroat.known?(targets.size) then targets.each { |name| refer(owner, name) }
      end
    end

    def self.refer_to_conditions(owner, arguments)
      options = arguments.last
      return unless options.is_a?(Hash)

      refer(owner, options[:if]) if options[:if]
      refer(owner, options[:unless]) if options[:unless]
    end

    # Types macros whose procs and block run on an instance. The second overload admits callback objects and strings.
    def self.on_instance(owner, macros)
      block = '{ [self: %instance<self>] (*%dyn) -> %any }'
      callback = "(Symbol or #{block})"
      owner.type macros, "(*#{callback} callbacks, if: ?#{callback}, unless: ?#{callback}, **%any) ?#{block} -> %any"
      owner.type macros, "(*%any) ?#{block} -> %any"
    end

    # Declares macros such as `before_save`, whose symbols name methods and whose block runs on an instance.
    def self.callbacks(owner, macros)
      on_instance(owner, macros)
      macros.each do |macro|
        owner.pre macro do |*arguments|
          Rubythroat::Macros.refer(self, arguments)
          Rubythroat::Macros.refer_to_conditions(self, arguments)
        end
      end
    end

    # `shapes` maps a suffix to an arity. Accessors of this kind hold whatever any code assigns, so they are untyped.
    def self.shared_accessors(owner, arguments, shapes)
      options = options(arguments)
      names(arguments).each do |name|
        shapes.each do |suffix, arity|
          owner.singleton_class.declare_methods "#{name}#{suffix}/#{arity}"
          switch = suffix == '=' ? :instance_writer : :instance_reader
          next if options[switch] == false || options[:instance_accessor] == false

          owner.declare_methods "#{name}#{suffix}/#{arity}"
        end
      end
    end

    def self.delegate(owner, name, options)
      target = options[:to]
      prefix = options[:prefix] == true ? target.to_s.delete_prefix('@') : options[:prefix]
      made = prefix ? "#{prefix}_#{name}" : name.to_s
      if target.is_a?(Module)
        owner.declare_forward made, target.name, name
      elsif Rubythroat.known?(target) && target.to_s.match?(/\A@?\w+\z/)
        owner.declare_forward made, target.to_s, name
      else
        owner.declare_methods made
      end
      owner.send(:private, made) if options[:private]
    end
  end
end

class Module
  type :delegate, '(*%any) -> Array<Symbol>'
  pre :delegate do |*arguments|
    options = Rubythroat::Macros.options(arguments)
    Rubythroat::Macros.names(arguments).each { |name| Rubythroat::Macros.delegate(self, name, options) }
  end

  pre :delegate_missing_to do |target, _options = nil|
    forward_missing_to target.to_s.match?(/\A@?[a-z_]\w*\z/) ? "%result<self, :#{target}>" : '%dyn'
  end

  { reader: { '' => 0 }, writer: { '=' => 1 }, accessor: { '' => 0, '=' => 1 } }.each do |kind, shapes|
    %w[mattr cattr thread_mattr thread_cattr].each do |family|
      pre("#{family}_#{kind}") { |*arguments| Rubythroat::Macros.shared_accessors(self, arguments, shapes) }
    end
    pre("attr_internal_#{kind}") do |*names|
      names.each { |name| shapes.each { |suffix, arity| declare_methods "#{name}#{suffix}/#{arity}" } }
    end
  end

  pre :attr_internal do |*names|
    names.each { |name| declare_methods "#{name}/0 #{name}=/1" }
  end

  pre :alias_attribute do |name, original|
    type name, "() -> %result<self, :#{original}>"
    type "#{name}=", '(%any) -> %any'
    type "#{name}?", '() -> %bool'
  end

  type %i[redefine_method redefine_singleton_method], '(%any) { [self: %dyn] (*%dyn) -> %any } -> %any'
  pre(:redefine_method) { |name| declare_methods name.to_s }
  pre(:redefine_singleton_method) { |name| singleton_class.declare_methods name.to_s }

  type :module_parent_name, '() -> String or nil'
  type :anonymous?, '() -> %bool'
end

class Class
  type :descendants, '() -> Array<self>'

  pre :class_attribute do |*arguments|
    Rubythroat::Macros.shared_accessors(self, arguments, { '' => 0, '=' => 1, '?' => 0 })
  end
end

module ActiveSupport
  module Configurable::ClassMethods
    pre :config_accessor do |*arguments|
      Rubythroat::Macros.shared_accessors(self, arguments, { '' => 0, '=' => 1 })
    end
  end

  module Callbacks::ClassMethods
    type :set_callback, '(*%any) ?{ [self: %instance<self>] (*%dyn) -> %any } -> %any'

    pre :define_callbacks do |*arguments|
      Rubythroat::Macros.names(arguments).each do |name|
        declare_methods "_run_#{name}_callbacks _#{name}_callbacks/0"
        singleton_class.declare_methods "_#{name}_callbacks/0 _#{name}_callbacks=/1"
      end
    end

    pre :set_callback do |_event, *arguments|
      Rubythroat::Macros.refer(self, Rubythroat::Macros.names(arguments) - %i[before after around])
      Rubythroat::Macros.refer_to_conditions(self, arguments)
    end
  end

  module Rescuable::ClassMethods
    type :rescue_from, '(*%any) ?{ [self: %instance<self>] (%dyn) -> %any } -> %any'
    pre(:rescue_from) { |*arguments| Rubythroat::Macros.refer(self, Rubythroat::Macros.options(arguments)[:with]) }
  end

  class CurrentAttributes
    class << self
      forward_missing_to '%instance<self>'
      type :instance, '() -> %instance<self>'
      Rubythroat::Macros.callbacks(self, %i[resets after_reset before_reset])

      pre :attribute do |*arguments|
        accessors = Rubythroat.declare_module("#{name}::GeneratedAttributeMethods")
        include accessors
        Rubythroat::Macros.names(arguments).each do |attribute|
          [accessors, singleton_class].each do |side|
            # By custom, `Current.user` holds a `User`. A request is seldom a model.
            side.type attribute, "() -> ::#{attribute.to_s.camelize} or #{attribute == :request ? '%dyn' : '%guess'}"
            side.declare_methods "#{attribute}=/1"
          end
        end
      end
    end
  end
end
