# frozen_string_literal: true

# Starts recording. `rubythroat record` preloads this file alone, so it defines no annotation call and loads no gem.

# The app may bundle its own copy of this gem, beside the preloaded one.
return if defined?(Rubythroat::RECORDER)

require_relative "record/recorder"

module Rubythroat
  RECORDER = Recorder.new(Project.find)
  RECORDER.start
end
