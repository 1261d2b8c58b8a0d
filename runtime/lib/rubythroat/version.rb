# frozen_string_literal: true

module Rubythroat
  VERSION = "0.1.0"
end
