# frozen_string_literal: true

require_relative "targets"
require_relative "check/contract"
require_relative "check/generics"
require_relative "check/parser"
require_relative "check/wrapper"

module Rubythroat
  # The `check` mode: annotated methods are wrapped, and casts are checked.
  class Check < Off
    attr_reader :targets, :aliases

    def initialize
      super
      @targets = Targets.new { |owner, name| defined(owner, name) }
      @contracts = {}.compare_by_identity
      @unwrapped = {}.compare_by_identity
      @aliases = {}
      @types = {}
      Frames.hide
    end

    def signature(scope, target, text, options)
      return unless applies?(options)

      site = Reflection.user_frame
      with_contract(scope, target) { |contract| contract.add(Parser.new(text, contract.owner, site).whole_signature) }
    end

    def condition(scope, target, moment, block, options)
      raise AnnotationError, "`#{moment}` needs a block" unless block

      with_contract(scope, target) { |contract| contract.add_condition(moment, block) } if applies?(options)
    end

    def type_alias(scope, name, text)
      @aliases[name.to_s] = Parser.new(text, @targets.module_of(scope), Reflection.user_frame).whole_type
      nil
    end

    def type_params(owner, names, iterator)
      Generics.declare(@targets.module_named(Object, owner), names.map(&:to_s), iterator)
    end

    def nowrap(owner)
      @unwrapped[@targets.module_named(Object, owner)] = true if owner
    end

    def remove_type(scope, target) = with_contract(scope, target, &:clear)

    def cast(value, text)
      type = type_at_caller(text)
      type.accepts?(value, nil) ? value : Failure.mismatch("cast", type, value, nil)
    end

    def annotate(value, text)
      type = type_at_caller(text)
      cast(value, text)
      type.is_a?(Types::Generic) ? Generics.instantiate(value, type.arguments) : value
    end

    def instantiate(value, texts) = Generics.instantiate(value, texts.map { |text| type_at_caller(text) })
    def deinstantiate(value) = Generics.deinstantiate(value)

    private

    def applies?(options)
      return false if options[:wrap] == false
      return true unless options[:version] && defined?(Gem::Requirement)

      Gem::Requirement.new(options[:version]).satisfied_by?(Gem::Version.new(RUBY_VERSION))
    end

    # A cast has no receiver to say which scope its names belong to.
    def type_at_caller(text)
      text = "::#{Reflection.name_of(text)}" if Module === text
      @types[text] ||= Parser.new(text.to_s, nil, Reflection.user_frame).whole_type
    end

    def with_contract(scope, target)
      @targets.resolve(scope, target) do |owner, name|
        next if @unwrapped.key?(owner)

        wrapper = (@contracts[owner] ||= {})[name] ||= Wrapper.new(Contract.new(owner, name))
        yield wrapper.contract
        # A method that is just being defined is wrapped once, after the last of its annotations.
        @targets.quietly { wrapper.install } unless target.empty?
      end
      nil
    end

    def defined(owner, name)
      wrapper = @contracts[owner]&.[](name) || module_function_wrapper(owner, name)
      @targets.quietly { wrapper.install } if wrapper
    end

    # After a bare `module_function`, one `def` makes two methods, and its annotation is about both.
    def module_function_wrapper(singleton, name)
      return unless singleton.singleton_class? && !(singleton < Class)

      twin = @contracts[Reflection.attached_to(singleton)]&.[](name)
      return unless twin&.original && twin.original.source_location == singleton.instance_method(name).source_location

      (@contracts[singleton] ||= {})[name] = Wrapper.new(twin.contract.copy_for(singleton))
    end
  end
end
