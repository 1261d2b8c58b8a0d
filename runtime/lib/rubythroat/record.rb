# frozen_string_literal: true

require_relative "autorecord"
require_relative "targets"

module Rubythroat
  # The `record` mode's view of annotations: it notes each signature, since metaprogramming may have made it.
  class Record < Off
    attr_reader :targets

    def initialize
      super
      @targets = Targets.new
    end

    def signature(scope, target, text, _options)
      site = Reflection.user_frame
      @targets.resolve(scope, target) { |owner, name| RECORDER.note_signature(owner, name, text, site) }
      nil
    end
  end
end
