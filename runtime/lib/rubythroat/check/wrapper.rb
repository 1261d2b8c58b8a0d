# frozen_string_literal: true

require_relative "wrapper_source"

module Rubythroat
  # Puts a checking method in the place of an annotated one, with the same parameters, visibility and location.
  class Wrapper
    # `ruby2_keywords def m` comes after the wrapping, but is about the original.
    module KeywordsHook
      private

      def ruby2_keywords(*names)
        wrappers = names.filter_map { |name| Wrapper.installed[self]&.[](name.to_sym) }
        BACKEND.targets.quietly do
          wrappers.each(&:uninstall)
          super(*names)
          wrappers.each(&:install)
        end
        nil
      end
    end

    def self.installed = @installed ||= {}.compare_by_identity

    attr_reader :contract, :original

    def initialize(contract)
      @contract = contract
      @owner = contract.owner
      @name = contract.name
    end

    # Safe to repeat, as each new annotation and each redefinition of the method does.
    def install
      current = Reflection.own_method(@owner, @name)
      return guard_inherited unless current

      @inherited&.remove_method(@name)
      @inherited = nil
      @original = current unless current == @checking
      # A wrapper would break the native methods that set `$~`, and those that the checks themselves call.
      return unless @original.source_location || @contract.conditions?

      body = WrapperSource.new(@contract, @original).compile
      return if body.nil? && current == @original

      redefine(body || @original)
      @checking = Reflection.own_method(@owner, @name)
      (Wrapper.installed[@owner] ||= {})[@name] = self
      @owner.singleton_class.prepend(KeywordsHook) if @original.arity.negative?
    end

    def uninstall = redefine(@original)

    private

    def redefine(body)
      visibility = Reflection.visibility_of(@owner, @name)
      verbose = $VERBOSE
      $VERBOSE = nil # "method redefined"
      @owner.define_method(@name, body)
      @owner.__send__(visibility, @name)
    ensure
      $VERBOSE = verbose
    end

    # The check of an inherited method lives in a module, so that a later `def` in the class redefines nothing.
    def guard_inherited
      return if @inherited || !(@owner.method_defined?(@name) || @owner.private_method_defined?(@name))
      return unless @contract.conditions? || @owner.instance_method(@name).source_location

      contract = @contract
      @inherited = Module.new
      @inherited.define_method(@name) do |*args, **keywords, &block|
        contract.call(self, args, keywords, block) { |checked| super(*args, **keywords, &checked) }
      end
      @inherited.__send__(Reflection.visibility_of(@owner, @name), @name)
      @owner.include(@inherited)
    end
  end
end
