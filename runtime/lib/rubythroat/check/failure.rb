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

    def raise_at_caller(error, message)
      frames = Frames.of_program
      site = frames.find { |frame| !frame.path.start_with?("<internal:") }
      raise error, "#{message}\n  called from #{site&.path}:#{site&.lineno}", frames.map(&:to_s)
    end

    def describe(value, depth = 0)
      case value
      when nil, true, false then value.inspect
      when Module then "${#{Reflection.name_of(value) || Reflection.class_name_of(value)}}"
      when Array then describe_collection(value, [value], depth)
      when Hash then describe_collection(value, [value.keys, value.values], depth)
      else Reflection.class_name_of(value)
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
