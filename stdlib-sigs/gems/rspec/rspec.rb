# RSpec's groups, examples and helpers. Each outermost group is a class of its own, which its inner groups share.
module Rubythroat
  module Specs
    GROUPS = %i[describe context example_group fdescribe fcontext xdescribe xcontext feature shared_examples
                shared_examples_for shared_context].freeze
    GROUP = '(*%any) ?{ [self: ${RSpec::Core::ExampleGroup}] (*%dyn) -> %any } -> %any'
    EXAMPLE = '(*%any) ?{ [self: RSpec::Core::ExampleGroup] (*%dyn) -> %any } -> %any'

    def self.outermost(owner)
      owner.type GROUPS, GROUP
      GROUPS.each do |macro|
        owner.pre(macro) { |*, &block| Class.new(RSpec::Core::ExampleGroup).class_eval(&block) if block }
      end
    end

    # What `RSpec.configure` yields at load time.
    class Configuration
      def include(helpers, *) = RSpec::Core::ExampleGroup.include(helpers)
      def prepend(helpers, *) = RSpec::Core::ExampleGroup.include(helpers)
      def extend(macros, *) = RSpec::Core::ExampleGroup.extend(macros)
    end
  end
end

Rubythroat::Specs.outermost(RSpec.singleton_class)
Rubythroat::Specs.outermost(MainObject)

module RSpec
  type 'self.configure', '() { (Core::Configuration) -> %any } -> %any'
  pre('self.configure') { |&block| block.call(Rubythroat::Specs::Configuration.new) }

  class Core::Configuration
    type %i[before after around prepend_before append_before prepend_after append_after], Rubythroat::Specs::EXAMPLE
  end

  class Core::ExampleGroup
    include Rubythroat::Extensible
    extend Rubythroat::Extensible
    include RSpec::Matchers
    include RSpec::Mocks::ExampleMethods
    type :expect, '(?%any) ?{ () -> %any } -> RSpec::Expectations::ExpectationTarget'
    type :is_expected, '() -> RSpec::Expectations::ExpectationTarget'
    declare_methods 'be_* have_*'

    class << self
      inner = Rubythroat::Specs::GROUPS + %i[it_behaves_like it_should_behave_like include_examples include_context]
      type inner, Rubythroat::Specs::GROUP
      inner.each { |macro| pre(macro) { |*, &block| class_eval(&block) if block } }

      type %i[it specify example scenario its focus fit fspecify fexample xit xspecify xexample xscenario pending skip
              before after around background prepend_before append_before prepend_after append_after let let! given
              given! subject subject!], Rubythroat::Specs::EXAMPLE
      %i[let let! given given! subject subject!].each do |macro|
        pre(macro) { |name = nil| declare_methods "#{name}/0" if name }
      end
      type :matcher, '(%name) { [self: %dyn] (*%dyn) -> %any } -> %any'
      pre(:matcher) { |name| declare_methods name.to_s }
    end
  end

  class Expectations::ExpectationTarget
    type %i[to not_to to_not], '(?%any, ?%any) ?{ (*%dyn) -> %any } -> %dyn'
  end

  class << Matchers
    type :define, '(%name) { [self: %dyn] (*%dyn) -> %any } -> %any'
    %i[define define_negated_matcher alias_matcher].each do |macro|
      pre(macro) { |name| RSpec::Matchers.declare_methods name.to_s }
    end
  end
end
