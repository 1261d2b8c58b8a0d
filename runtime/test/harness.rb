# frozen_string_literal: true

# A few assertions, since the wasm builds of Ruby have no test framework. Each failure prints a line.

$VERBOSE = true
$LOAD_PATH.unshift(File.expand_path("../lib", __dir__))

module Harness
  class Failed < Exception; end

  def test(name)
    yield
    puts "ok #{name}"
  rescue Failed, StandardError => e
    puts "FAILED #{name}: #{e.class}: #{e.message} (#{e.backtrace.first(3).join(" < ")})"
  end

  def same(expected, actual)
    raise Failed, "expected #{expected.inspect}, got #{actual.inspect}" unless expected == actual
  end

  def rejects(pattern, error = Rubythroat::TypeError)
    yield
    raise Failed, "nothing was raised; expected #{pattern.inspect}"
  rescue error => e
    raise Failed, "expected #{pattern.inspect}, got #{e.message.inspect}" unless e.message.include?(pattern)
  end
end

extend Harness
