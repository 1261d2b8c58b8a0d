# frozen_string_literal: true

require_relative "lib/rubythroat/version"

Gem::Specification.new do |spec|
  spec.name = "rubythroat"
  spec.version = Rubythroat::VERSION
  spec.summary = "Lets Ruby load `type` annotations, check them at run time, and record the types of a test run"
  spec.authors = ["The Rubythroat maintainers"]
  spec.license = "MIT"
  spec.required_ruby_version = ">= 3.1"
  spec.files = Dir.glob(["lib/**/*.rb", "LICENSE"], base: __dir__)
end
