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

  def describe(*, &block)
    return if Rubythroat.resolve('RSpec::Core::ExampleGroup', from: Object) && !Rubythroat.current_file.end_with?('_test.rb')

    # Inside a test case, as minitest-rails allows, the group is a subclass of it.
    spec = Class.new(is_a?(Class) && self < Minitest::Test ? self : Minitest::Spec)
    spec.extend(Minitest::Spec::DSL)
    Rubythroat.bind(block, spec)
    spec.class_eval(&block)
  end
end
