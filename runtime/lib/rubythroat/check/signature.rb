# frozen_string_literal: true

require_relative "types"

module Rubythroat
  # One overload of a method, or the type of a block.
  class Signature
    # A parameter or the result. `refinement` is the Ruby between `{{` and `}}`.
    Position = Struct.new(:kind, :type, :name, :refinement)

    # Why a call does not fit: a value with the type that it should have had, or else just a `place` that says it all.
    Misfit = Struct.new(:place, :type, :value)

    NO_BLOCK = Misfit.new("needs a block").freeze
    NO_KEYWORDS = {}.freeze

    attr_reader :parameters, :keywords, :block
    attr_accessor :result

    def initialize
      @parameters = []
      @keywords = Types::Record.new
      @block = nil
      @needs_block = false
      @layouts = []
    end

    def take_block(signature, need)
      @block = signature
      @needs_block = need == :required
    end

    def finish(text)
      @text = text
      @refined = [*@parameters, @result].any?(&:refinement)
      @constrains = !(@keywords.empty? && [*@parameters, @result].all? { _1.type.is_a?(Types::Anything) })
      self
    end

    def to_s = @text

    # Whether each value can be tested by itself, as it comes.
    def plain? = !@refined && @keywords.empty?

    def needs_block? = @needs_block
    def constrains? = @constrains

    # Nil if the call fits. Like Ruby, it takes keywords for a last hash where the other side has none.
    def misfit(receiver, args, given, block)
      return NO_BLOCK if @needs_block && !block

      if @keywords.empty?
        args = [*args, given] unless given.empty?
        given = NO_KEYWORDS
      elsif given.empty? && Hash === args.last && !layout(args.size)
        *args, given = args
      end
      positional_misfit(receiver, args) || keyword_misfit(receiver, given) || refinement_misfit(receiver, args)
    end

    def result_misfit(receiver, args, value)
      return Misfit.new("result", @result.type, value) unless @result.type.accepts?(value, receiver)

      Misfit.new("result breaks {{#{@result.refinement}}}") if @refined && !holds?(@result, receiver, args, value)
    end

    # Blocks drop extra values and spread a lone array, so only the types are compared.
    def yield_misfit(receiver, args)
      args = args.first if args.size == 1 && @parameters.size > 1 && Array === args.first
      return if args.size > 1 && @parameters.size == 1 && @parameters.first.kind != :rest # Spread already.

      type_misfit(receiver, args, layout(args.size) || @parameters.first(args.size))
    end

    private

    # The parameter that each of `count` arguments goes to, or nil if that many do not fit.
    def layout(count)
      @layouts[count] ||= begin
        spare = count - @parameters.count { _1.kind == :required }
        optional = @parameters.select { _1.kind == :optional }.first([spare, 0].max)
        laid = @parameters.flat_map do |position|
          next [position] * [spare - optional.size, 0].max if position.kind == :rest

          position.kind == :required || optional.any? { _1.equal?(position) } ? [position] : []
        end
        laid if laid.size == count
      end
    end

    def positional_misfit(receiver, args)
      positions = layout(args.size)
      return type_misfit(receiver, args, positions) if positions

      Misfit.new("got #{args.size} argument#{"s" unless args.size == 1}, which `#{self}` does not take")
    end

    def type_misfit(receiver, args, positions)
      at = 0
      while at < positions.size
        type = positions[at].type
        return Misfit.new("argument #{at + 1}", type, args[at]) unless type.accepts?(args[at], receiver)

        at += 1
      end
    end

    def keyword_misfit(receiver, given)
      @keywords.required.each { |key| return Misfit.new("needs the keyword `#{key}`") unless given.key?(key) }
      given.each do |key, value|
        type = @keywords.type_at(key) or return Misfit.new("takes no keyword `#{key}`")
        return Misfit.new("keyword `#{key}`", type, value) unless type.accepts?(value, receiver)
      end
      nil
    end

    def refinement_misfit(receiver, args)
      return unless @refined

      broken = layout(args.size).find { |position| !holds?(position, receiver, args, nil) }
      Misfit.new("argument `#{broken.name}` breaks {{#{broken.refinement}}}") if broken
    end

    def holds?(position, receiver, args, result)
      return true unless position.refinement

      values = layout(args.size).to_a.map(&:name).zip(args).push([@result.name, result]).to_h.except(nil)
      source = "proc { |#{values.keys.join(", ")}| #{position.refinement} }"
      receiver.instance_exec(*values.values, &((@predicates ||= {})[source] ||= TOPLEVEL_BINDING.eval(source)))
    end
  end
end
