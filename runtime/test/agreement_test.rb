# frozen_string_literal: true

require_relative "harness"
require "rubythroat"

File.readlines(File.join(__dir__, "agreement.tsv"), chomp: true).grep_v(/\A#/).each do |row|
  type, source, verdict = row.split("\t")
  test "#{source} as #{type}" do
    value = TOPLEVEL_BINDING.eval("(#{source})")
    verdict == "yes" ? same(value, RDL.type_cast(value, type)) : rejects("cast should be") { RDL.type_cast(value, type) }
  end
end
