# Minitest's assertions, and the blocks of its spec style.
module Minitest
  Test.include Rubythroat::Extensible
  Test.extend Rubythroat::Extensible

  module Assertions
    type :assert_raises, '(c) { () -> %any } -> %instance<c> or %dyn'
    type :assert_raises, '(*%any) { () -> %any } -> %dyn'
    type %i[capture_io capture_subprocess_io], '() { () -> %any } -> [String, String]'
    type :flunk, '(?%any) -> %bot'
  end

  module Spec::DSL
    type %i[it specify before after let subject], '(*%any) ?{ [self: %instance<self>] (%dyn) -> %any } -> %any'
    pre(:let) { |name| declare_methods "#{name}/0" }
    pre(:subject) { declare_methods 'subject/0' }
  end

  class << Spec
    type :describe, '(%any, *%any) { [self: self] () -> %any } -> %any'
    def describe(*, &block) = class_eval(&block)
  end
end

module Kernel
  type :describe, '(%any, *%any) { [self: ${Minitest::Spec}] () -> %any } -> %any'
  def describe(*, &block) = Class.new(Minitest::Spec).class_eval(&block)
end
