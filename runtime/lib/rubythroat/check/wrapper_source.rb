# frozen_string_literal: true

require_relative "checked_block"
require_relative "frames"

module Rubythroat
  # Writes the Ruby of one wrapper, on one line. Its own names start with `__`, clear of the method's parameters.
  class WrapperSource
    # Stands for an optional argument that the caller left out, whose default the original must compute.
    OMITTED = Object.new.freeze
    KEYWORDS = %i[key keyreq].freeze
    POSITIONAL_KINDS = { req: :required, opt: :optional, rest: :rest }.freeze

    Parameter = Struct.new(:kind, :name)

    # The wrapper sees these parameters, and gets the name of this method as its `Frames::WRAPPER_LABEL`.
    def self.rubythroat_wrapper(__source, __location, __contract, __original, __signature, __types)
      binding.eval(__source, *__location)
    end

    def initialize(contract, original)
      @contract = contract
      @original = original
      @signature = contract.plain_signature
      @types = []
      all = original.parameters.each_with_index.map do |(kind, name), at|
        usable = KEYWORDS.include?(kind) || name&.match?(/\A[[:alpha:]][[:word:]]*\z/)
        Parameter.new(kind, usable ? name : "__#{at}")
      end
      blocks, @parameters = all.partition { |parameter| parameter.kind == :block }
      @block = blocks.first&.name || "__block"
    end

    # The body of the wrapper, or nil where the annotations ask nothing that Ruby does not.
    def compile
      statements = direct? ? direct : general
      return unless statements

      source = "->(#{[*@parameters.map { declaration(_1) }, "&#{@block}"].join(", ")}) { #{statements.join("; ")} }"
      location = @original.source_location || [__FILE__, __LINE__]
      WrapperSource.rubythroat_wrapper(source, location, @contract, @original, @signature, @types)
    end

    private

    # Whether each parameter of the method has its own type, at a position that no call can shift.
    def direct?
      kinds = @parameters.map { |parameter| POSITIONAL_KINDS[parameter.kind] }
      @signature && kinds == @signature.parameters.map(&:kind) && !kinds.drop_while { _1 == :required }.include?(:required)
    end

    # The common case, which makes no array and no block of its own.
    def direct
      before = [*block_presence_test, *@parameters.each_with_index.filter_map { |parameter, at| argument_test(parameter, at) }]
      if @signature.block&.constrains?
        before << "#{@block} &&= CheckedBlock.around(#{@block}, [__signature], __contract, self)"
      end
      after = test(@signature.result.type, '"result"', "__result") unless @contract.ignores_result?
      [*before, "__result = #{direct_call}", *after, "__result"] if after || before.any?
    end

    def block_presence_test = ("#{@block} or __contract.reject_missing_block" if @signature.needs_block?)

    def argument_test(parameter, at)
      type = @signature.parameters[at].type
      name = parameter.name
      if parameter.kind == :rest
        each = test(type, %("argument \#{#{at + 1} + __at}"), "__value")
        each && "__at = -1; (__value = #{name}[__at]; #{each}) while (__at += 1) < #{name}.size"
      else
        one = test(type, %("argument #{at + 1}"), name)
        one && parameter.kind == :opt ? "OMITTED.equal?(#{name}) or #{one}" : one
      end
    end

    def test(type, place, value)
      return if type.is_a?(Types::Anything)

      held = "__types[#{(@types << type).size - 1}]"
      "#{held}.accepts?(#{value}, self) or __contract.reject_value(#{place}, #{held}, #{value}, self)"
    end

    # The arguments end before the first that was left out.
    def direct_call
      arguments = @parameters.map { |parameter| parameter.kind == :rest ? "*#{parameter.name}" : parameter.name }
      call = ->(count) { "__original.bind_call(#{["self", *arguments.first(count), "&#{@block}"].join(", ")})" }
      shorter = @parameters.each_with_index.filter_map do |parameter, at|
        "OMITTED.equal?(#{parameter.name}) ? #{call[at]} : " if parameter.kind == :opt
      end
      "#{shorter.join}#{call[arguments.size]}"
    end

    def general
      call = "__original.bind_call(self, *__args, **__keywords, &__checked)"
      ["__args = []", "__keywords = {}", *@parameters.filter_map { collection(_1) },
       "__contract.call(self, __args, __keywords, #{@block}) { |__checked| #{call} }"]
    end

    def declaration(parameter)
      name = parameter.name
      case parameter.kind
      when :req then name
      when :opt then "#{name} = OMITTED"
      when :rest then "*#{name}"
      when :keyreq then "#{name}:"
      when :key then "#{name}: OMITTED"
      when :keyrest then "**#{name}"
      when :nokey then "**nil"
      end
    end

    # `{if:}` reads a keyword even where its name is a reserved word.
    def collection(parameter)
      name = parameter.name
      case parameter.kind
      when :req then "__args << #{name}"
      when :opt then "__args << #{name} unless OMITTED.equal?(#{name})"
      when :rest then "__args.concat(#{name})"
      when :keyrest then "__keywords.update(#{name})"
      when *KEYWORDS then "__value = {#{name}:}[:#{name}]; __keywords[:#{name}] = __value unless OMITTED.equal?(__value)"
      end
    end
  end
end
