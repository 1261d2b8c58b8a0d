# frozen_string_literal: true

require_relative "checked_block"
require_relative "failure"

module Rubythroat
  # All that the annotations say about one method, and the check of a call against it.
  class Contract
    attr_reader :owner, :name

    def initialize(owner, name)
      @owner = owner
      @name = name
      clear
    end

    def clear
      @signatures = []
      @conditions = { pre: [], post: [] }
    end

    def add(signature)
      @signatures << signature unless @signatures.any? { |known| known.to_s == signature.to_s }
    end

    def add_condition(moment, block) = @conditions[moment] << block
    def conditions? = @conditions.each_value.any?(&:any?)
    def copy_for(owner) = dup.tap { |copy| copy.instance_variable_set(:@owner, owner) }

    # The one signature, if it is all there is to check and needs no more than a test of each value.
    def plain_signature = (@signatures.first if @signatures.size == 1 && @signatures.first.plain? && !conditions?)

    # Ruby ignores what these give, so no annotation can be wrong about it.
    def ignores_result? = @name == :initialize || @name.match?(/\w=\z|\A\[\]=\z/)

    # Checks a call. The given block runs the method, with the block to pass to it.
    def call(receiver, args, keywords, block)
      fitting = fitting_signatures(receiver, args, keywords, block)
      @conditions[:pre].each { |condition| hold(:pre, condition, receiver, args, keywords) }
      result = yield(block && CheckedBlock.around(block, fitting, self, receiver))
      check_result(fitting, receiver, args, result) unless fitting.empty? || ignores_result?
      @conditions[:post].each { |condition| hold(:post, condition, receiver, [result, *args], keywords) }
      result
    end

    def reject(misfit, receiver, site = nil)
      Failure.raise_at_caller(TypeError, "#{label}: #{Failure.explain(misfit, receiver)}", site)
    end

    def reject_missing_block = reject(Signature::NO_BLOCK, nil)
    def reject_value(place, type, value, receiver) = reject(Signature::Misfit.new(place, type, value), receiver)

    private

    def label
      attached = @owner.singleton_class? && Reflection.attached_to(@owner)
      "#{Reflection.name_of(attached || @owner) || "(anonymous)"}#{attached ? "." : "#"}#{@name}"
    end

    def fitting_signatures(receiver, args, keywords, block)
      fitting = @signatures.reject { |signature| signature.misfit(receiver, args, keywords, block) }
      reject_call(receiver, args, keywords, block) if fitting.empty? && !@signatures.empty?
      block && fitting.size > 1 && fitting.any?(&:block) ? fitting.select(&:block) : fitting
    end

    def reject_call(receiver, args, keywords, block)
      misfits = @signatures.map { |signature| signature.misfit(receiver, args, keywords, block) }
      reject(misfits.first, receiver) if misfits.size == 1
      reasons = @signatures.zip(misfits).map { |signature, misfit| "\n  #{signature}: #{Failure.explain(misfit, receiver)}" }
      Failure.raise_at_caller(TypeError, "#{label}: no overload fits#{reasons.join}")
    end

    def check_result(fitting, receiver, args, result)
      misfit = nil
      reject(misfit, receiver) if fitting.all? { |signature| misfit = signature.result_misfit(receiver, args, result) }
    end

    def hold(moment, condition, receiver, args, keywords)
      return if receiver.instance_exec(*args, **keywords, &condition)

      Failure.raise_at_caller(ContractError, "#{label}: the `#{moment}` at #{condition.source_location&.join(":")} failed")
    end
  end
end
