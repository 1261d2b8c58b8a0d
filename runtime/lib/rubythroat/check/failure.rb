# frozen_string_literal: true

require_relative "frames"

module Rubythroat
  # Words and raises the failures of the `check` mode. Messages name types, never values, which may be secrets.
  module Failure
    # Deeper types are too long to read in a message, and a collection may hold itself.
    MAX_DESCRIBED_DEPTH = 2

    module_function

    def mismatch(place, type, value, receiver) = raise_at_caller(TypeError, "#{place} #{contrast(type, value, receiver)}")

    def explain(misfit, receiver)
      misfit.type ? "#{misfit.place} #{contrast(misfit.type, misfit.value, receiver)}" : misfit.place
    end

    def contrast(type, value, receiver)
      type = type.bound(receiver) || type if type.is_a?(Types::Variable)
      unknown = type.respond_to?(:resolved) && type.resolved.nil? ? " (which names no loaded class)" : ""
      "should be `#{type}`#{unknown}, but is `#{describe(value)}`"
    end

    # `site` is a path and a line. Under `Enumerator#next` the stack has none.
    def raise_at_caller(error, message, site = nil)
      frames = Frames.of_program
      site ||= frames.find { |frame| Reflection.users?(frame) }&.then { |frame| [frame.path, frame.lineno] }
      raise error, site ? "#{message}\n  called from #{site.join(":")}" : message, frames.map(&:to_s)
    end

    def describe(value, depth = 0)
      case value
      when nil, true, false then value.inspect
      when Module then "${#{Reflection.name_of(value) || Reflection.class_name_of(value)}}"
      when Array then describe_collection(value, [value], depth)
      when Hash then describe_collection(value, [value.keys, value.values], depth)
      else Generics.set?(value) ? describe_collection(value, [value], depth) : Reflection.class_name_of(value)
      end
    end

    def describe_collection(value, columns, depth)
      name = Reflection.class_name_of(value)
      return name if value.empty? || depth >= MAX_DESCRIBED_DEPTH

      arms = columns.map { |column| column.first(Types::MAX_CHECKED_ELEMENTS).map { describe(_1, depth + 1) }.uniq }
      "#{name}<#{arms.map { _1.join(" or ") }.join(", ")}>"
    end
  end
end
