# frozen_string_literal: true

module Rubythroat
  # A block that checks what is yielded to it and what it gives, and otherwise passes for the caller's block.
  class CheckedBlock < Proc
    attr_accessor :original

    %i[arity parameters lambda? source_location binding].each { |name| define_method(name) { original.public_send(name) } }

    class << self
      # `block` itself, where one of the overloads puts no demand on it.
      def around(block, overloads, contract, receiver)
        return block if overloads.empty? || !overloads.all? { |overload| overload.block&.constrains? }

        checking(block, overloads.map(&:block), contract, receiver).tap { |checked| checked.original = block }
      end

      def verify(signatures, contract, receiver)
        misfit = nil
        return unless signatures.all? { |signature| misfit = yield(signature) }

        contract.reject_value("block #{misfit.place}", misfit.type, misfit.value, receiver)
      end

      private

      def checking(block, signatures, contract, receiver)
        new do |*args, **keywords, &inner|
          CheckedBlock.verify(signatures, contract, receiver) { _1.yield_misfit(receiver, args) }
          # Another `self` means that the method ran the block through `instance_exec` or `class_exec`.
          result =
            if CheckedBlock.equal?(self) then block.call(*args, **keywords, &inner)
            elsif Module === self then class_exec(*args, **keywords, &block)
            else instance_exec(*args, **keywords, &block)
            end
          CheckedBlock.verify(signatures, contract, receiver) { _1.result_misfit(receiver, args, result) }
          result
        end
      end
    end
  end
end
