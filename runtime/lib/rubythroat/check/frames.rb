# frozen_string_literal: true

module Rubythroat
  # Keeps the checks out of the stack that a program sees, since code reads `caller` to blame a line or find a file.
  module Frames
    # A wrapper bears the location of the `def`, so that `source_location` stays true. Only its label gives it away.
    WRAPPER_LABEL = "rubythroat_wrapper"

    module Readers
      def caller(start = 1, length = nil) = Frames.slice(start, length)&.map(&:to_s)
      def caller_locations(start = 1, length = nil) = Frames.slice(start, length)
    end

    module PrivateReaders
      Readers.instance_methods.each { |name| private define_method(name, Readers.instance_method(name)) }
    end

    module_function

    def hide
      Kernel.singleton_class.prepend(Readers)
      Kernel.prepend(PrivateReaders)
    end

    # The stack as it would be with no checks, from the frame that called into this gem.
    def of_program
      frames = Reflection::STACK.call
      frames.reject.with_index do |frame, at|
        calls_original = frame.base_label == "bind_call" && wrapper?(frames[at + 1])
        calls_original || wrapper?(frame) || frame.path&.start_with?(Reflection::HOME)
      end
    end

    def wrapper?(frame) = frame&.base_label == WRAPPER_LABEL

    # Takes what `caller` takes.
    def slice(start, length)
      return of_program[start] if Range === start

      Reflection::STACK.call(start, length) if start.negative? || length&.negative? # Raises as Ruby does.
      frames = of_program
      frames[start, length || frames.size]
    end
  end
end
