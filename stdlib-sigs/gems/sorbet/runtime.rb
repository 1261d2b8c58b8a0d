# The methods and constants of sorbet-runtime. What they say about types is read in annotations/sorbet/.
module T
  type %w[self.nilable self.class_of self.type_parameter self.deprecated_enum self.enum], '(%any) -> T::Types::Base'
  type %w[self.any self.all], '(%any, %any, *%any) -> T::Types::Base'
  type %w[self.untyped self.anything self.noreturn self.self_type self.attached_class], '() -> T::Types::Base'
  type 'self.type_alias', '(?%any) ?{ () -> %any } -> %dyn'
  type 'self.proc', '() -> T::Private::Methods::DeclBuilder'
  type %w[self.let self.cast self.bind self.assert_type!], '(%any, %any, checked: ?%any) -> %dyn'
  type %w[self.must self.unsafe self.reveal_type self.absurd], '(%any) -> %dyn'
  type 'self.must_because', '(%any) { () -> %any } -> %dyn'

  var_type :Boolean, '%dyn'

  module Sig
    type :sig, '(?Symbol) { [self: T::Private::Methods::DeclBuilder] () -> %any } -> nil'

    module WithoutRuntime
      type 'self.sig', '(?Symbol) { [self: T::Private::Methods::DeclBuilder] () -> %any } -> nil'
    end
  end

  module Helpers
    type %i[abstract! interface! final! sealed!], '() -> %any'
    type :requires_ancestor, '() { () -> %any } -> %any'
    type :mixes_in_class_methods, '(::Module, *::Module) -> %any'

    pre :sealed! do
      extend T::Private::Sealed
    end

    pre :mixes_in_class_methods do |*modules|
      modules.each { |mixin| const_set("MixedInClassMethods#{mixin.name.gsub('::', '_')}", mixin) }
      extend T::Private::MixesInClassMethods
    end
  end

  module Generic
    include Helpers

    type :[], '(*%any) -> self'
    type %i[type_member type_template has_attached_class!], '(?Symbol, **%any) ?{ () -> %any } -> %dyn'
  end

  module Array; end
  module Hash; end
  module Set; end
  module Range; end
  module Class; end
  module Module; end
  module Enumerable; end

  module Enumerator
    module Lazy; end
    module Chain; end
  end

  [Array, Hash, Set, Range, Class, Module, Enumerable, Enumerator, Enumerator::Lazy, Enumerator::Chain].each do |wrapper|
    wrapper.type 'self.[]', '(*%any) -> %dyn'
  end

  module Props
    module ClassMethods
      type %i[const prop], '(Symbol, %any, **%any) -> %any'
      declare_methods 'props/0 decorator/0 plugins/0 plugin/1 from_hash/1..2 from_hash!/1'
    end

    module Constructor; end
    module WeakConstructor; end

    module Serializable
      declare_methods 'serialize/0..1 deserialize/1..2 with/1'
    end

    def self.included(base) = base.extend(ClassMethods)

    declare_open 'sorbet-runtime is described only in part'
  end

  class InexactStruct
    include Props::Serializable
    extend Props::ClassMethods

    type :initialize, '(?%dyn, **%dyn) -> %any'
  end

  class Struct < InexactStruct; end
  class ImmutableStruct < InexactStruct; end

  class Enum
    include Comparable
    extend Sig

    type :initialize, '(?%any) -> %any'
    type :serialize, '() -> %dyn'
    type :<=>, '(%any) -> Integer or nil'
    declare_methods 'to_json as_json'
    type 'self.enums', '() { () -> %any } -> %any'
    type 'self.values', '() -> ::Array<%instance<self>>'
    type 'self.each_value', '() ?{ (%instance<self>) -> %any } -> %dyn'
    type %w[self.deserialize self.from_serialized], '(%any) -> %instance<self>'
    type 'self.try_deserialize', '(%any) -> %instance<self> or nil'
    type 'self.has_serialized?', '(%any) -> %bool'
    type 'self.serialize', '(%any) -> %dyn'

    pre 'self.enums' do |&block|
      class_eval(&block)
    end
  end

  module Private
    module Sealed
      declare_methods 'sealed_subclasses/0'
    end

    # What `mixes_in_class_methods` leaves behind, in Ruby or in a `.rbi` file: this module, and a constant for each.
    module MixesInClassMethods
      def included(base)
        constants(false).each { |name| base.extend(const_get(name)) if name.to_s.start_with?('MixedInClassMethods') }
      end
    end

    module Methods
      class DeclBuilder
        type %i[abstract overridable implementation void], '() -> self'
        type %i[params override], '(**%any) -> self'
        type %i[returns bind checked], '(%any) -> self'
        type %i[type_parameters on_failure], '(*%any, **%any) -> self'
      end
    end
  end

  module Types
    class Base
      declare_open 'sorbet-runtime is described only in part'
    end
  end

  module Configuration; end
  module Utils; end
  module NonForcingConstants; end

  [self, Private, Private::Methods, Types, Configuration, Utils, NonForcingConstants].each do |part|
    part.declare_open 'sorbet-runtime is described only in part'
    part.singleton_class.declare_open 'sorbet-runtime is described only in part' unless part == self
  end
end
