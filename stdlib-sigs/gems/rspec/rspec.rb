# RSpec's groups, examples and helpers. Each outermost group is a class of its own, which its inner groups share.
module Rubythroat
  module Specs
    GROUPS = %i[describe context example_group fdescribe fcontext xdescribe xcontext feature].freeze
    SHARED = %i[shared_examples shared_examples_for shared_context].freeze
    USES = %i[it_behaves_like it_should_behave_like include_examples include_context].freeze
    LETS = %i[let let! given given! subject subject!].freeze
    EXAMPLES = %i[it specify example scenario its focus fit fspecify fexample xit xspecify xexample xscenario pending skip
                  before after around background prepend_before append_before prepend_after append_after].freeze

    class << self
      def signature(receiver) = "(*%any) ?{ [self: #{receiver}] (*%dyn) -> %any } -> %any"

      def outermost(owner, macros)
        owner.type macros, signature('${RSpec::Core::ExampleGroup}')
        macros.each do |macro|
          owner.pre macro do |described = nil, *, &block|
            Specs.open(RSpec::Core::ExampleGroup, described, block) unless Specs.group?(self)
          end
        end
      end

      def group?(scope) = scope == SharedHelpers || (scope.is_a?(Class) && scope <= RSpec::Core::ExampleGroup)

      def open(parent, described, block)
        return unless block

        group = Class.new(parent)
        group.include Module.new.tap { |outer| Rubythroat.set(group, :outer_lets, outer) }
        if class?(described)
          group.type 'self.described_class', "() -> ${::#{described.name}}"
          Rubythroat.get_own(group, :outer_lets).type :described_class, "() -> ${::#{described.name}}"
          Rubythroat.get_own(group, :outer_lets).type :subject, "() -> ::#{described.name} or %dyn"
        elsif parent != RSpec::Core::ExampleGroup
          group.type 'self.described_class', '() -> %dyn'
          Rubythroat.get_own(group, :outer_lets).type %i[described_class subject], '() -> %dyn'
        end
        Rubythroat.bind(block, group)
        group.class_eval(&block)
      end

      # A group that describes no class of its own shares that of the group around it.
      def nest(group, block)
        return group.class_eval(&block) if Rubythroat.get_own(group, :is_nested)

        Rubythroat.set(group, :is_nested, true)
        group.class_eval(&block)
        Rubythroat.set(group, :is_nested, false)
      end

      def class?(described) = Rubythroat.known?(described) && described.is_a?(Module)
      def may_be_class?(described) = class?(described) || !Rubythroat.known?(described.is_a?(String))

      # A name that several inner groups define has the types of all, and may call `super` for that of an outer one.
      def let(group, name, block)
        outer = Rubythroat.get_own(group, :outer_lets)
        return group.declare_methods("#{name}/0") unless outer && block

        outer.declare_methods "#{name}/0" if name != :subject
        group.define_method(name, &block)
        keep_implicit_subject(group) if name == :subject && !Rubythroat.get_own(group, :has_subject)
        keep_shared_helper(group, name) if name != :subject
      end

      # Where only inner groups define a name, the others still have that of a shared context or a helper.
      def keep_shared_helper(group, name)
        if !Rubythroat.get_own(group, :is_nested) then Rubythroat.set(group, :"let_#{name}", true)
        elsif !Rubythroat.get_own(group, :"let_#{name}") && RSpec::Core::ExampleGroup.method_defined?(name)
          group.declare_methods "#{name}/0"
        end
      end

      # Where only an inner group has a subject, the others still have that of the described class.
      def keep_implicit_subject(group)
        Rubythroat.set(group, :has_subject, true)
        group.declare_methods 'subject/0' if Rubythroat.get_own(group, :is_nested)
      end
    end

    # What shared groups define. Any group may include one, by its name or by its metadata.
    module SharedHelpers
      class << self
        (GROUPS + USES).each { |macro| pre(macro) { |*, &block| class_eval(&block) if block } }
        LETS.each { |macro| pre(macro) { |name = nil| declare_methods "#{name}/0" if name } }
        declare_methods EXAMPLES.join(' ')
      end
    end

    # What `RSpec.configure` yields at load time.
    class Configuration
      def include(helpers, *) = RSpec::Core::ExampleGroup.include(helpers)
      def prepend(helpers, *) = RSpec::Core::ExampleGroup.include(helpers)
      def extend(macros, *) = RSpec::Core::ExampleGroup.extend(macros)
      def add_setting(name, *) = RSpec::Core::Configuration.declare_methods("#{name} #{name}= #{name}?")
      def alias_it_behaves_like_to(name, *) = Specs.uses(RSpec::Core::ExampleGroup.singleton_class, [name])
      def alias_it_should_behave_like_to(name, *) = alias_it_behaves_like_to(name)
      def alias_example_to(name, *) = RSpec::Core::ExampleGroup.type("self.#{name}", Specs.signature('%instance<self>'))
    end

    # Their blocks add to the group that they stand in.
    def self.uses(owner, macros)
      owner.type macros, signature('self')
      macros.each { |macro| owner.pre(macro) { |*, &block| class_eval(&block) if block } }
    end

    outermost(MainObject, %i[describe context feature xdescribe fdescribe])
    outermost(Module, %i[describe])
    outermost(RSpec.singleton_class, GROUPS - %i[describe])
    RSpec.type 'self.describe', signature('${RSpec::Core::ExampleGroup}')
    [MainObject, Module, RSpec.singleton_class, RSpec::Core::ExampleGroup.singleton_class].each do |owner|
      owner.type SHARED, signature('%dyn')
    end
    [MainObject, Module].product(SHARED).each do |owner, macro|
      owner.pre(macro) { |*, &block| SharedHelpers.class_eval(&block) if block }
    end
  end
end

module RSpec
  type 'self.configure', '() { (Core::Configuration) -> %any } -> %any'
  pre('self.configure') { |&block| block.call(Rubythroat::Specs::Configuration.new) }

  class Core::Configuration
    type %i[before after around prepend_before append_before prepend_after append_after],
         Rubythroat::Specs.signature('RSpec::Core::ExampleGroup or %dyn')
  end

  class Core::ExampleGroup
    include Rubythroat::Extensible
    extend Rubythroat::Extensible
    include RSpec::Matchers
    include RSpec::Mocks::ExampleMethods
    include Rubythroat::Specs::SharedHelpers
    type :expect, '(?%any) ?{ () -> %any } -> RSpec::Expectations::ExpectationTarget'
    type :is_expected, '() -> RSpec::Expectations::ExpectationTarget'
    declare_methods 'be_* have_*'

    class << self
      specs = Rubythroat::Specs
      type specs::GROUPS, specs.signature('self')
      type specs::EXAMPLES + specs::LETS, specs.signature('%instance<self>')
      specs.uses(self, specs::USES)

      specs::GROUPS.each do |macro|
        pre macro do |described = nil, *, &block|
          # What `context` is given is a text, however it is computed.
          is_apart = macro == :describe ? Rubythroat::Specs.may_be_class?(described) : Rubythroat::Specs.class?(described)
          if is_apart then Rubythroat::Specs.open(self, described, block)
          elsif block then Rubythroat::Specs.nest(self, block)
          end
        end
      end

      specs::LETS.each do |macro|
        pre macro do |name = nil, &block|
          Rubythroat::Specs.let(self, name, block) if name
          Rubythroat::Specs.let(self, :subject, block) if macro.start_with?('subject')
        end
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
