# frozen_string_literal: true

# Defines the annotation calls, and gives them the meaning that the RUBYTHROAT environment variable asks for.

require_relative "rubythroat/version"
require_relative "rubythroat/off"
require_relative "rubythroat/primitives"

module Rubythroat
  # A value contradicts an annotation.
  class TypeError < ::TypeError; end

  # A `pre` or `post` block gave false or nil.
  class ContractError < TypeError; end

  # An annotation cannot be read.
  class AnnotationError < ::ArgumentError; end

  MODE = ENV.fetch("RUBYTHROAT", "").then { |name| name.empty? ? :off : name.to_sym }

  # What the annotation calls do: an `Off`, or one of its subclasses.
  BACKEND =
    case MODE
    when :off
      Off.new
    when :check
      require_relative "rubythroat/check"
      Check.new
    when :record
      require_relative "rubythroat/record"
      Record.new
    else
      raise ::ArgumentError, "RUBYTHROAT is #{ENV.fetch("RUBYTHROAT").inspect}, but must be off, check or record"
    end
end

require_relative "rubythroat/annotate" unless defined?(RDL::Annotate)
