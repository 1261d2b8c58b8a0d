# frozen_string_literal: true

module Rubythroat
  # Checks what is yielded to a block and what it gives. The stand-in keeps the block's arity, which methods inspect.
  class CheckedBlock
    # The `self` of these procs is this class, unless the method runs them through `instance_exec` or `class_exec`.
    STAND_INS = [
      ->(checked) { proc { checked.run(self, []) } },
      ->(checked) { proc { |a| checked.run(self, [a]) } },
      ->(checked) { proc { |a, b| checked.run(self, [a, b]) } },
      ->(checked) { proc { |a, b, c| checked.run(self, [a, b, c]) } }
    ].freeze
    GENERAL = ->(checked) { proc { |*args, **keywords, &inner| checked.run(self, args, keywords, &inner) } }

    # `block` itself, where one of the overloads puts no demand on it.
    def self.around(block, overloads, contract, receiver)
      return block if overloads.empty? || !overloads.all? { |overload| overload.block&.constrains? }

      plain = !block.lambda? && block.parameters.size == block.arity && block.parameters.all? { _1.first == :opt }
      ((plain && STAND_INS[block.arity]) || GENERAL).call(new(block, overloads.map(&:block), contract, receiver))
    end

    def initialize(block, signatures, contract, receiver)
      @block = block
      @signatures = signatures
      @contract = contract
      @receiver = receiver
    end

    def run(context, args, keywords = Signature::NO_KEYWORDS, &)
      verify { |signature| signature.yield_misfit(@receiver, args) }
      result =
        if CheckedBlock.equal?(context) then @block.call(*args, **keywords, &)
        elsif Module === context then context.class_exec(*args, **keywords, &@block)
        else context.instance_exec(*args, **keywords, &@block)
        end
      verify { |signature| signature.result_misfit(@receiver, args, result) }
      result
    end

    private

    def verify
      misfit = nil
      return unless @signatures.all? { |signature| misfit = yield(signature) }

      # The stack ends at the `yield`, but the block is written at the call.
      misfit = Signature::Misfit.new("block #{misfit.place}", misfit.type, misfit.value)
      @contract.reject(misfit, @receiver, @block.source_location&.first(2))
    end
  end
end
