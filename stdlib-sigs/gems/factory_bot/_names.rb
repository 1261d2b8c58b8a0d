# Written by `npm run sigs:reflect-gems`. Do not edit.
module FactoryBot; end
module FactoryBot::Syntax; end
module FactoryBot::Syntax::Methods; end
module FactoryBot::Syntax::Default; end
module FactoryBot
  extend ::FactoryBot::Syntax::Methods
  extend ::FactoryBot::Syntax::Default
  declare_constants 'Deprecation VERSION'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'aliases/0 aliases=/1 aliases_for/1 automatically_define_enum_traits/0
      automatically_define_enum_traits=/1 build_stubbed_starting_id=/1 definition_file_paths/0
      definition_file_paths=/1 factories find_definitions/0 lint register_strategy reload/0 rewind_sequences
      strategy_by_name use_parent_strategy/0 use_parent_strategy=/1'
  end
end
class FactoryBot::AssociationDefinitionError < RuntimeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Attribute
  declare_open 'its gem may give it more methods'
  declare_methods 'alias_for?/1 association?/0 ignored/0 name/0 to_proc/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Attribute::Association < FactoryBot::Attribute
  declare_open 'its gem may give it more methods'
  declare_methods 'association?/0 factory/0 to_proc/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Attribute::Dynamic < FactoryBot::Attribute
  declare_open 'its gem may give it more methods'
  declare_methods 'to_proc/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Attribute::Sequence < FactoryBot::Attribute
  declare_open 'its gem may give it more methods'
  declare_methods 'to_proc/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::AttributeAssigner
  declare_open 'its gem may give it more methods'
  declare_methods 'hash/0 object/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::AttributeDefinitionError < RuntimeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::AttributeList
  include ::Enumerable
  declare_open 'its gem may give it more methods'
  declare_methods 'apply_attributes/1 associations/0 define_attribute/1 each/0 ignored/0 names/0 non_ignored/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Callback
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 block/0 name/0 run/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::CallbacksObserver
  declare_open 'its gem may give it more methods'
  declare_methods 'update/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Configuration
  declare_open 'its gem may give it more methods'
  declare_methods 'after before callback callback_names/0 callbacks constructor factories/0 initialize_with/0
    inline_sequences/0 sequences/0 skip_create strategies/0 to_create traits/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Declaration
  declare_open 'its gem may give it more methods'
  declare_methods 'ignored/0 name/0 to_attributes/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Declaration::Association < FactoryBot::Declaration
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 options/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Declaration::Dynamic < FactoryBot::Declaration
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 block/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Declaration::Implicit < FactoryBot::Declaration
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 factory/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::DeclarationList
  include ::Enumerable
  declare_open 'its gem may give it more methods'
  declare_methods 'attributes/0 declare_attribute/1 each/0 overridable/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Decorator < BasicObject
  declare_open 'its gem may give it more methods'
  declare_methods 'send'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'const_missing/1'
  end
end
class FactoryBot::Decorator::AttributeHash < FactoryBot::Decorator
  declare_open 'its gem may give it more methods'
  declare_methods 'attributes/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Decorator::DisallowsDuplicatesRegistry < FactoryBot::Decorator
  declare_open 'its gem may give it more methods'
  declare_methods 'register/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Decorator::InvocationTracker < FactoryBot::Decorator
  declare_open 'its gem may give it more methods'
  declare_methods '__invoked_methods__/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Decorator::NewConstructor < FactoryBot::Decorator
  declare_open 'its gem may give it more methods'
  declare_methods 'new'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Definition
  declare_open 'its gem may give it more methods'
  declare_methods 'add_callback/1 after append_traits/1 attributes/0 before callback callbacks/0 compile/0..1
    constructor/0 declarations/0 declare_attribute define_constructor/0 define_trait/1 defined_traits/0
    inherit_traits/1 name/0 overridable/0 register_enum/1 registered_enums/0 skip_create/0 to_create/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::DefinitionHierarchy
  declare_open 'its gem may give it more methods'
  declare_methods 'callbacks constructor to_create'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'build_from_definition/1'
    declare_private_methods 'add_callbacks/1 build_constructor/0 build_to_create/0 method_missing'
  end
end
class FactoryBot::DefinitionProxy
  declare_constants 'UNPROXIED_METHODS'
  declare_open 'its gem may give it more methods'
  declare_methods 'add_attribute/1 after association/1.. before callback child_factories/0 factory/1..2
    initialize_with/0 sequence/1.. singleton_method_added/1 skip_create/0 to_create/0 trait/1 traits_for_enum/1..2
    transient/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::DuplicateDefinitionError < RuntimeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Enum
  declare_open 'its gem may give it more methods'
  declare_methods 'build_traits/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Evaluation
  include ::Observable
  declare_open 'its gem may give it more methods'
  declare_methods 'create/1 hash notify/2 object'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Evaluator
  declare_open 'its gem may give it more methods'
  declare_methods '__override_names__/0 association/1.. attribute_lists/0 attribute_lists=/1 attribute_lists?/0
    increment_sequence/1 instance/0 instance=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'attribute_list/0 attribute_lists/0 attribute_lists=/1 attribute_lists?/0 define_attribute/1'
  end
end
class FactoryBot::EvaluatorClassDefiner
  declare_open 'its gem may give it more methods'
  declare_methods 'evaluator_class/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Factory
  declare_open 'its gem may give it more methods'
  declare_methods 'add_callback append_traits associations/0 attributes/0 build_class/0 build_hierarchy/0
    callbacks/0 class_name/0 compile/0 compiled_constructor/0 compiled_to_create/0 constructor declare_attribute
    define_trait defined_traits definition/0 evaluator_class/0 hierarchy_class/0 hierarchy_instance/0 human_names/0
    inherit_traits name/0 names/0 run/2 to_create with_traits/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::FactoryRunner
  declare_open 'its gem may give it more methods'
  declare_methods 'run/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module FactoryBot::Internal
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'after before callbacks configuration/0 constructor factories factory_by_name/1 initialize_with
      inline_sequences register_default_strategies/0 register_factory/1 register_inline_sequence/1 register_sequence/1
      register_strategy/2 register_trait/1 reset_configuration/0 rewind_inline_sequences/0 rewind_sequences/0
      sequence_by_name/1 sequences skip_create strategies strategy_by_name/1 to_create trait_by_name/1 traits'
  end
end
class FactoryBot::InvalidCallbackNameError < RuntimeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::InvalidFactoryError < RuntimeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Linter
  declare_open 'its gem may give it more methods'
  declare_methods 'lint!/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Linter::FactoryError
  declare_open 'its gem may give it more methods'
  declare_methods 'location/0 message/0 verbose_message/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Linter::FactoryTraitError < FactoryBot::Linter::FactoryError
  declare_open 'its gem may give it more methods'
  declare_methods 'location/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::MethodDefinitionError < RuntimeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::NullFactory
  declare_open 'its gem may give it more methods'
  declare_methods 'attributes callbacks class_name/0 compile/0 constructor defined_traits definition/0
    evaluator_class/0 hierarchy_class/0 to_create'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::NullObject < BasicObject
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Registry
  include ::Enumerable
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 clear/0 each/0 find/1 name/0 register/2 registered?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Sequence
  declare_open 'its gem may give it more methods'
  declare_methods 'name/0 names/0 next/0..1 rewind/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Sequence::EnumeratorAdapter
  declare_open 'its gem may give it more methods'
  declare_methods 'next/0 peek/0 rewind/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::SequenceAbuseError < RuntimeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module FactoryBot::Strategy
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Strategy::AttributesFor
  declare_open 'its gem may give it more methods'
  declare_methods 'association/1 result/1 to_sym/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Strategy::Build
  declare_open 'its gem may give it more methods'
  declare_methods 'association/1 result/1 to_sym/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Strategy::Create
  declare_open 'its gem may give it more methods'
  declare_methods 'association/1 result/1 to_sym/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Strategy::Null
  declare_open 'its gem may give it more methods'
  declare_methods 'association/1 result/1 to_sym/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Strategy::Stub
  declare_constants 'DISABLED_PERSISTENCE_METHODS'
  declare_open 'its gem may give it more methods'
  declare_methods 'association/1 result/1 to_sym/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'next_id=/1'
  end
end
class FactoryBot::StrategyCalculator
  declare_open 'its gem may give it more methods'
  declare_methods 'strategy/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::StrategySyntaxMethodRegistrar
  declare_open 'its gem may give it more methods'
  declare_methods 'define_strategy_methods/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'with_index/2'
  end
end
module FactoryBot::Syntax
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module FactoryBot::Syntax::Default
  include ::FactoryBot::Syntax::Methods
  declare_methods 'define/0 modify/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Syntax::Default::DSL
  declare_open 'its gem may give it more methods'
  declare_methods 'after before callback factory/1..2 initialize_with sequence/1.. skip_create to_create trait/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'run/1'
  end
end
class FactoryBot::Syntax::Default::ModifyDSL
  declare_open 'its gem may give it more methods'
  declare_methods 'factory/1..2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'run/1'
  end
end
module FactoryBot::Syntax::Methods
  declare_methods 'attributes_for/1.. attributes_for_list/2.. attributes_for_pair/1.. build/1.. build_list/2..
    build_pair/1.. build_stubbed/1.. build_stubbed_list/2.. build_stubbed_pair/1.. create/1.. create_list/2..
    create_pair/1.. generate/1 generate_list/2 null/1.. null_list/2.. null_pair/1..'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::SyntaxRunner
  include ::FactoryBot::Syntax::Methods
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::Trait
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 add_callback attributes block/0 callbacks constructor declare_attribute define_trait
    definition/0 name/0 names/0 to_create'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class FactoryBot::TraitDefinitionError < RuntimeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
