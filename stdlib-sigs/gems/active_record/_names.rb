# Written by `npm run sigs:reflect-gems`. Do not edit.
module ActiveModel; end
module ActiveModel::AttributeAssignment; end
module ActiveModel::Validations; end
module ActiveModel::Conversion; end
module ActiveModel::Translation; end
module ActiveModel::ForbiddenAttributesProtection; end
module ActiveModel::Dirty; end
module ActiveModel::Validations::Callbacks; end
module ActiveModel::Type; end
module ActiveModel::Type::SerializeCastValue; end
module ActiveModel::Type::SerializeCastValue::ClassMethods; end
module ActiveModel::Type::Helpers; end
module ActiveModel::Type::Helpers::Numeric; end
module ActiveModel::Type::Helpers::Immutable; end
module ActiveModel::Type::Helpers::Timezone; end
class ActiveModel::Type::Helpers::AcceptsMultiparameterTime < Module; end
module ActiveModel::Type::Helpers::AcceptsMultiparameterTime::InstanceMethods; end
module ActiveModel::Type::Helpers::TimeValue; end
module ActiveModel::Validations::HelperMethods; end
module ActiveModel::Validations::ResolveValue; end
module ActiveRecord; end
module ActiveRecord::FinderMethods; end
module ActiveRecord::Calculations; end
module ActiveRecord::SpawnMethods; end
module ActiveRecord::QueryMethods; end
module ActiveRecord::Batches; end
module ActiveRecord::Explain; end
module ActiveRecord::Delegation; end
class ActiveRecord::Relation; end
module ActiveRecord::Relation::RecordFetchWarning; end
module ActiveRecord::SignedId; end
module ActiveRecord::SignedId::RelationMethods; end
module ActiveRecord::TokenFor; end
module ActiveRecord::TokenFor::RelationMethods; end
module ActiveRecord::Delegation::ClassMethods; end
module ActiveRecord::Associations; end
module ActiveRecord::Associations::ThroughAssociation; end
module ActiveRecord::AttributeMethods; end
module ActiveRecord::AttributeMethods::Read; end
module ActiveRecord::AttributeMethods::Write; end
module ActiveRecord::AttributeMethods::BeforeTypeCast; end
module ActiveRecord::AttributeMethods::Query; end
module ActiveRecord::AttributeMethods::PrimaryKey; end
module ActiveRecord::AttributeMethods::TimeZoneConversion; end
module ActiveRecord::AttributeMethods::Dirty; end
module ActiveRecord::AttributeMethods::Serialization; end
module ActiveRecord::Core; end
module ActiveRecord::Persistence; end
module ActiveRecord::ReadonlyAttributes; end
module ActiveRecord::ModelSchema; end
module ActiveRecord::Inheritance; end
module ActiveRecord::Scoping; end
module ActiveRecord::Sanitization; end
module ActiveRecord::Integration; end
module ActiveRecord::Validations; end
module ActiveRecord::CounterCache; end
module ActiveRecord::Locking; end
module ActiveRecord::Locking::Optimistic; end
module ActiveRecord::Locking::Pessimistic; end
module ActiveRecord::Callbacks; end
module ActiveRecord::Timestamp; end
module ActiveRecord::NestedAttributes; end
module ActiveRecord::Transactions; end
module ActiveRecord::TouchLater; end
module ActiveRecord::NoTouching; end
module ActiveRecord::Reflection; end
module ActiveRecord::Serialization; end
module ActiveRecord::Store; end
module ActiveRecord::SecureToken; end
module ActiveRecord::Suppressor; end
module ActiveRecord::Encryption; end
module ActiveRecord::Encryption::EncryptableRecord; end
module ActiveRecord::SecurePassword; end
module ActiveRecord::Normalization; end
module ActiveRecord::Marshalling; end
module ActiveRecord::Marshalling::Methods; end
module ActiveRecord::Core::ClassMethods; end
module ActiveRecord::Persistence::ClassMethods; end
module ActiveRecord::ReadonlyAttributes::ClassMethods; end
module ActiveRecord::ModelSchema::ClassMethods; end
module ActiveRecord::Inheritance::ClassMethods; end
module ActiveRecord::Scoping::Default; end
module ActiveRecord::Scoping::Default::ClassMethods; end
module ActiveRecord::Scoping::Named; end
module ActiveRecord::Scoping::Named::ClassMethods; end
module ActiveRecord::Scoping::ClassMethods; end
module ActiveRecord::Sanitization::ClassMethods; end
module ActiveRecord::Integration::ClassMethods; end
module ActiveRecord::Validations::ClassMethods; end
module ActiveRecord::CounterCache::ClassMethods; end
module ActiveRecord::Locking::Optimistic::ClassMethods; end
module ActiveRecord::Callbacks::ClassMethods; end
module ActiveRecord::Timestamp::ClassMethods; end
module ActiveRecord::NestedAttributes::ClassMethods; end
module ActiveRecord::Transactions::ClassMethods; end
module ActiveRecord::NoTouching::ClassMethods; end
module ActiveRecord::Reflection::ClassMethods; end
module ActiveRecord::Store::ClassMethods; end
module ActiveRecord::SecureToken::ClassMethods; end
module ActiveRecord::SignedId::ClassMethods; end
module ActiveRecord::Suppressor::ClassMethods; end
module ActiveRecord::Encryption::EncryptableRecord::ClassMethods; end
module ActiveRecord::ConnectionHandling; end
class ActiveRecord::QueryCache; end
module ActiveRecord::QueryCache::ClassMethods; end
module ActiveRecord::Querying; end
module ActiveRecord::Translation; end
module ActiveRecord::DynamicMatchers; end
module ActiveRecord::DelegatedType; end
module ActiveRecord::Enum; end
module ActiveRecord::Delegation::DelegateCache; end
module ActiveRecord::SecurePassword::ClassMethods; end
module ActiveRecord::TokenFor::ClassMethods; end
module ActiveRecord::Normalization::ClassMethods; end
module ActiveRecord::ConnectionAdapters; end
module ActiveRecord::ConnectionAdapters::Quoting; end
module ActiveRecord::ConnectionAdapters::DatabaseStatements; end
module ActiveRecord::ConnectionAdapters::SchemaStatements; end
module ActiveRecord::ConnectionAdapters::DatabaseLimits; end
module ActiveRecord::ConnectionAdapters::QueryCache; end
module ActiveRecord::ConnectionAdapters::Savepoints; end
module ActiveRecord::ConnectionAdapters::Quoting::ClassMethods; end
module ActiveRecord::ConnectionAdapters::MySQL; end
module ActiveRecord::ConnectionAdapters::MySQL::Quoting; end
module ActiveRecord::ConnectionAdapters::MySQL::SchemaStatements; end
module ActiveRecord::ConnectionAdapters::MySQL::DatabaseStatements; end
module ActiveRecord::ConnectionAdapters::MySQL::Quoting::ClassMethods; end
module ActiveRecord::ConnectionAdapters::Deduplicable; end
module ActiveRecord::ConnectionAdapters::Deduplicable::ClassMethods; end
module ActiveRecord::ConnectionAdapters::ColumnMethods; end
module ActiveRecord::ConnectionAdapters::ColumnMethods::ClassMethods; end
module ActiveRecord::ConnectionAdapters::QueryCache::ConnectionPoolConfiguration; end
module ActiveRecord::Type; end
module ActiveRecord::Type::Internal; end
module ActiveRecord::Type::Internal::Timezone; end
class ActiveRecord::Migration; end
module ActiveRecord::Migration::JoinTable; end
module ActiveRecord::Encryption::Configurable; end
module ActiveRecord::Encryption::Contexts; end
module ActiveRecord::Generators; end
module ActiveRecord::Generators::Migration; end
module ActiveRecord::Generators::Migration::ClassMethods; end
class ActiveRecord::Migration::CommandRecorder; end
module ActiveRecord::Migration::CommandRecorder::StraightReversions; end
module ActiveRecord::Migration::Compatibility; end
class ActiveRecord::Migration::Compatibility::V8_0; end
module ActiveRecord::Migration::Compatibility::V8_0::RemoveForeignKeyColumnMatch; end
class ActiveRecord::Migration::Compatibility::V7_2 < ActiveRecord::Migration::Compatibility::V8_0; end
class ActiveRecord::Migration::Compatibility::V7_1 < ActiveRecord::Migration::Compatibility::V7_2; end
class ActiveRecord::Migration::Compatibility::V7_0 < ActiveRecord::Migration::Compatibility::V7_1; end
module ActiveRecord::Migration::Compatibility::V7_0::LegacyIndexName; end
class ActiveRecord::PredicateBuilder; end
class ActiveRecord::PredicateBuilder::BasicObjectHandler; end
class ActiveRecord::Migration::Current < ActiveRecord::Migration; end
class ActiveRecord::Schema < ActiveRecord::Migration::Current; end
module ActiveRecord::Schema::Definition; end
module ActiveRecord::Schema::Definition::ClassMethods; end
module ActiveRecord::SignedId::DeprecateSignedIdVerifierSecret; end
module Arel; end
module Arel::Attributes; end
class Arel::Attributes::Attribute < Struct; end
module Arel::Expressions; end
module Arel::Predications; end
module Arel::OrderPredications; end
module Arel::Math; end
module Arel::FactoryMethods; end
class Arel::TreeManager; end
module Arel::TreeManager::StatementMethods; end
module Arel::WindowPredications; end
module Arel::Nodes; end
module Arel::Nodes::FetchAttribute; end
module ActiveModel
  extend ::ActiveSupport::Autoload
  class << self
    declare_methods 'deprecator/0 eager_load!/0 gem_version/0 version/0'
  end
end
module ActiveModel::API
  include ::ActiveModel::AttributeAssignment
  include ::ActiveModel::Validations
  include ::ActiveModel::Conversion
  extend ::ActiveSupport::Concern
  declare_methods 'persisted?/0'
  declare_private_methods 'initialize/0..1'
end
module ActiveModel::API::ClassMethods
  include ::ActiveModel::Translation
end
module ActiveModel::Access
  declare_methods 'slice values_at'
end
class ActiveModel::Attribute
  declare_methods 'assigned? came_from_user?/0 changed?/0 changed_in_place?/0 dup_or_share/0 encode_with/1 eql?
    forgetting_assignment/0 has_been_read?/0 init_with/1 initialized?/0 name/0 original_attribute/0 original_value/0
    original_value_for_database/0 serializable?/0 type/0 type_cast value/0 value_before_type_cast/0
    value_for_database/0 with_cast_value/1 with_type/1 with_user_default/1 with_value_from_database/1
    with_value_from_user/1'
  declare_private_methods '_original_value_for_database/0 _value_for_database/0 changed_from_assignment?/0
    initialize/3..5 initialize_dup/1'
  class << self
    declare_methods 'from_database/3..4 from_user/3..4 null/1 uninitialized/2 with_cast_value/3'
  end
end
class ActiveModel::Attribute::FromDatabase < ActiveModel::Attribute
  declare_methods '_original_value_for_database/0 forgetting_assignment/0 type_cast/1'
end
class ActiveModel::Attribute::FromUser < ActiveModel::Attribute
  declare_methods 'came_from_user?/0 type_cast/1'
  declare_private_methods '_value_for_database/0'
end
class ActiveModel::Attribute::Null < ActiveModel::Attribute
  declare_methods 'type_cast with_cast_value with_type/1 with_value_from_database/1 with_value_from_user'
  declare_private_methods 'initialize/1'
end
class ActiveModel::Attribute::Uninitialized < ActiveModel::Attribute
  declare_constants 'UNINITIALIZED_ORIGINAL_VALUE'
  declare_methods 'forgetting_assignment/0 initialized?/0 original_value/0 value/0 value_for_database/0 with_type/1'
  declare_private_methods 'initialize/2'
end
class ActiveModel::Attribute::UserProvidedDefault < ActiveModel::Attribute::FromUser
  declare_methods 'dup_or_share/0 marshal_dump/0 marshal_load/1 user_provided_value/0 value_before_type_cast/0
    with_type/1'
  declare_private_methods 'initialize/4'
end
class ActiveModel::Attribute::WithCastValue < ActiveModel::Attribute
  declare_methods 'changed_in_place?/0 type_cast/1'
end
module ActiveModel::AttributeAssignment
  include ::ActiveModel::ForbiddenAttributesProtection
  declare_methods 'assign_attributes/1 attribute_writer_missing/2 attributes='
  declare_private_methods '_assign_attribute/2 _assign_attributes/1'
end
module ActiveModel::AttributeMethods
  extend ::ActiveSupport::Concern
  declare_constants 'CALL_COMPILABLE_REGEXP FORWARD_PARAMETERS NAME_COMPILABLE_REGEXP'
  declare_methods 'attribute_aliases/0 attribute_aliases=/1 attribute_aliases?/0 attribute_method?/1
    attribute_method_matchers/0 attribute_method_matchers=/1 attribute_method_matchers?/0
    attribute_method_patterns/0 attribute_method_patterns=/1 attribute_method_patterns?/0 attribute_missing/1..
    respond_to_without_attributes?'
  declare_private_methods '_read_attribute/1 matched_attribute_method/1 missing_attribute/2'
end
module ActiveModel::AttributeMethods::AttrNames
  declare_constants 'DEF_SAFE_NAME'
  class << self
    declare_methods 'define_attribute_accessor_method/2..3'
  end
end
module ActiveModel::AttributeMethods::ClassMethods
  declare_methods 'alias_attribute/2 alias_attribute_method_definition/4 aliases_by_attribute_name/0
    attribute_alias/1 attribute_alias?/1 attribute_aliases/0 attribute_aliases=/1 attribute_aliases?/0
    attribute_method_affix attribute_method_matchers/0 attribute_method_matchers=/1 attribute_method_matchers?/0
    attribute_method_patterns/0 attribute_method_patterns=/1 attribute_method_patterns?/0 attribute_method_prefix
    attribute_method_suffix define_attribute_method/1..2 define_attribute_method_pattern/2..3
    define_attribute_methods eagerly_generate_alias_attribute_methods/2 generate_alias_attribute_methods/3
    generated_attribute_methods/0 instance_method_already_implemented?/1 undefine_attribute_methods/0'
  declare_private_methods 'attribute_method_matchers_cache/0 attribute_method_matchers_matching/1
    attribute_method_patterns_cache/0 attribute_method_patterns_matching/1 build_mangled_name/1 define_call/6..7
    define_proxy_call/4.. inherited/1 resolve_attribute_name/1'
end
class ActiveModel::AttributeMethods::ClassMethods::AttributeMethodMatcher
  declare_methods 'match/1 method_name/1 parameters/0 prefix/0 suffix/0 target/0'
  declare_private_methods 'initialize/0..1'
end
class ActiveModel::AttributeMethods::ClassMethods::AttributeMethodMatcher::AttributeMethodMatch < Struct
  declare_methods 'attr_name/0 attr_name=/1 target/0 target=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class ActiveModel::AttributeMethods::ClassMethods::AttributeMethodPattern
  declare_constants 'AttributeMethod'
  declare_methods 'match/1 method_name/1 parameters/0 prefix/0 proxy_target/0 suffix/0'
  declare_private_methods 'initialize/0..1'
end
class ActiveModel::AttributeMutationTracker
  declare_constants 'OPTION_NOT_GIVEN'
  declare_methods 'any_changes?/0 attributes/0 change_to_attribute/1 changed?/1..2 changed_attribute_names/0
    changed_in_place?/1 changed_values/0 changes/0 force_change/1 forced_changes/0 forget_change/1 original_value/1'
  declare_private_methods 'attr_names/0 attribute_changed?/1 fetch_value/1 initialize/1 type_cast/2'
end
module ActiveModel::AttributeRegistration
  extend ::ActiveSupport::Concern
end
module ActiveModel::AttributeRegistration::ClassMethods
  declare_constants 'PendingDecorator PendingDefault PendingType'
  declare_methods '_default_attributes/0 attribute/1..3 attribute_types/0 decorate_attributes/0..1
    type_for_attribute/1'
  declare_private_methods 'apply_pending_attribute_modifications/1 hook_attribute_type/2
    pending_attribute_modifications/0 reset_default_attributes/0 reset_default_attributes!/0
    resolve_attribute_name/1 resolve_type_name/1..2'
end
class ActiveModel::AttributeSet
  declare_methods '[]/1 []=/2 accessed/0 attributes/0 cast_types/0 deep_dup/0 each_value except fetch fetch_value/1
    include? initialize_clone/1 initialize_dup/1 key?/1 keys/0 map/0 reset/1 reverse_merge!/1 to_h to_hash/0
    values_before_type_cast/0 values_for_database/0 write_cast_value/2 write_from_database/2 write_from_user/2'
  declare_private_methods 'default_attribute/1 initialize/1'
end
class ActiveModel::AttributeSet::Builder
  declare_methods 'build_from_database/0..2 default_attributes/0 types/0'
  declare_private_methods 'initialize/1..2'
end
class ActiveModel::AttributeSet::YAMLEncoder
  declare_methods 'decode/1 default_types/0 encode/2'
  declare_private_methods 'initialize/1'
end
module ActiveModel::Attributes
  include ::ActiveModel::AttributeMethods
  include ::ActiveModel::AttributeRegistration
  extend ::ActiveSupport::Concern
  extend ::ActiveSupport::Autoload
  declare_methods '_default_attributes/0 _default_attributes=/1 _default_attributes?/0 attribute_names/0
    attribute_types/0 attribute_types=/1 attribute_types?/0 attributes/0 freeze/0 initialize_dup/1'
  declare_private_methods '_write_attribute/2 attribute/1 attribute= initialize'
end
module ActiveModel::Attributes::ClassMethods
  declare_constants 'NO_DEFAULT_PROVIDED'
  declare_methods '_default_attributes/0 _default_attributes=/1 _default_attributes?/0 attribute/1..
    attribute_names/0 attribute_types/0 attribute_types=/1 attribute_types?/0'
  declare_private_methods 'define_default_attribute/3 define_method_attribute=/1..2'
end
module ActiveModel::Attributes::Normalization
  include ::ActiveModel::Dirty
  include ::ActiveModel::Validations::Callbacks
  extend ::ActiveSupport::Concern
  declare_methods 'normalize_attribute/1 normalized_attributes/0 normalized_attributes=/1 normalized_attributes?/0'
  declare_private_methods 'normalize_changed_in_place_attributes/0'
end
module ActiveModel::Attributes::Normalization::ClassMethods
  declare_methods 'normalize_value_for/2 normalized_attributes/0 normalized_attributes=/1 normalized_attributes?/0
    normalizes'
end
class ActiveModel::Attributes::Normalization::NormalizedValueType
  include ::ActiveModel::Type::SerializeCastValue
  extend ::ActiveModel::Type::SerializeCastValue::ClassMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'cast/1 cast_type/0 eql? inspect normalize_nil/0 normalize_nil? normalizer/0 serialize/1
    serialize_cast_value/1'
  declare_private_methods 'initialize/0..1 instance_variables_to_inspect method_missing normalize/1'
end
class ActiveModel::Validator
  declare_methods 'kind/0 options/0 validate/1'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'kind/0'
  end
end
class ActiveModel::EachValidator < ActiveModel::Validator
  declare_methods 'attributes/0 check_validity!/0 validate/1 validate_each/3'
  declare_private_methods 'initialize/1 prepare_value_for_validation/3'
end
class ActiveModel::BlockValidator < ActiveModel::EachValidator
  declare_private_methods 'initialize/1 validate_each/3'
end
module ActiveModel::Callbacks
  declare_methods '_define_after_model_callback/2 _define_around_model_callback/2 _define_before_model_callback/2
    define_model_callbacks'
  class << self
    declare_methods 'extended/1'
  end
end
module ActiveModel::Conversion
  extend ::ActiveSupport::Concern
  declare_methods 'param_delimiter/0 param_delimiter=/1 param_delimiter?/0 to_key/0 to_model/0 to_partial_path/0'
end
module ActiveModel::Conversion::ClassMethods
  declare_methods '_to_partial_path/0 param_delimiter/0 param_delimiter=/1 param_delimiter?/0'
end
class ActiveModel::DeprecationHandlingDetailsHash < SimpleDelegator
  declare_private_methods 'initialize/1'
end
class ActiveModel::DeprecationHandlingMessageArray < SimpleDelegator
  declare_methods '<</1 clear/0'
  declare_private_methods 'initialize/3'
end
class ActiveModel::DeprecationHandlingMessageHash < SimpleDelegator
  declare_methods '[]=/2 delete/1'
  declare_private_methods 'initialize/1 prepare_content/0'
end
module ActiveModel::Dirty
  include ::ActiveModel::AttributeMethods
  extend ::ActiveSupport::Concern
  declare_methods 'attribute_changed?/1..2 attribute_changed_in_place?/1 attribute_previously_changed?/1..2
    attribute_previously_was/1 attribute_was/1 changed/0 changed?/0 changed_attributes/0 changes/0 changes_applied/0
    clear_attribute_changes/1 clear_changes_information/0 init_attributes/1 initialize_dup/1 previous_changes/0
    restore_attributes/0..1'
  declare_private_methods 'attribute_change/1 attribute_previous_change/1 attribute_will_change!/1
    clear_attribute_change/1 forget_attribute_assignments/0 init_internals/0 mutations_before_last_save/0
    mutations_from_database/0 restore_attribute!/1'
end
class ActiveModel::Error
  declare_constants 'CALLBACKS_OPTIONS MESSAGE_OPTIONS'
  declare_methods 'attribute/0 attributes_for_hash/0 base/0 detail details/0 eql? full_message/0
    i18n_customize_full_message/0 i18n_customize_full_message=/1 i18n_customize_full_message?/0 initialize_dup/1
    match?/1..3 message/0 options/0 raw_type/0 strict_match?/2..3 type/0'
  declare_private_methods 'initialize/2..4'
  class << self
    declare_methods 'full_message/3 generate_message/4 i18n_customize_full_message/0 i18n_customize_full_message=/1
      i18n_customize_full_message?/0'
  end
end
class ActiveModel::Errors
  include ::Enumerable
  extend ::Forwardable
  declare_constants 'EMPTY_ARRAY'
  declare_methods '[]/1 add/1..3 added?/1..3 any? attribute_names/0 clear copy!/1 count delete/1..3 details/0 each
    empty? errors/0 full_message/2 full_messages/0 full_messages_for/1 generate_message/1..3 group_by_attribute/0
    has_key? import/1..2 include?/1 init_with/1 initialize_dup/1 key? keys/0 marshal_load/1 merge!/1 messages/0
    messages_for/1 objects of_kind?/1..2 size slice! to_a to_h/0 to_hash/0..1 to_xml/0..1 uniq! values/0 where/1..3'
  declare_private_methods 'add_from_legacy_details_hash/1 deprecation_removal_warning/1..2
    deprecation_rename_warning/2 initialize/1 normalize_arguments/2..3'
end
class ActiveModel::ForbiddenAttributesError < StandardError; end
module ActiveModel::ForbiddenAttributesProtection
  declare_methods 'sanitize_for_mass_assignment/1 sanitize_forbidden_attributes'
end
class ActiveModel::ForcedMutationTracker < ActiveModel::AttributeMutationTracker
  declare_methods 'change_to_attribute/1 changed_in_place?/1 finalize_changes/0 force_change/1 forget_change/1
    original_value/1'
  declare_private_methods 'attr_names/0 attribute_changed?/1 clone_value/1 fetch_value/1 finalized_changes/0
    initialize/1 type_cast/2'
end
class ActiveModel::LazyAttributeHash
  declare_methods '[]/1 []=/2 additional_types/0 deep_dup/0 default_attributes/0 delegate_hash/0 each_key each_value
    except fetch initialize_dup/1 key?/1 marshal_dump/0 marshal_load/1 materialize/0 transform_values types/0
    values/0'
  declare_private_methods 'assign_default_value/1 initialize/4..5'
end
class ActiveModel::LazyAttributeSet < ActiveModel::AttributeSet
  declare_methods 'attributes/0 fetch_value/1 key?/1 keys/0'
  declare_private_methods 'additional_types/0 default_attribute/1..3 default_attributes/0 initialize/4..5 types/0
    values/0'
end
module ActiveModel::Lint; end
module ActiveModel::Lint::Tests
  declare_methods 'test_errors_aref/0 test_model_naming/0 test_persisted?/0 test_to_key/0 test_to_param/0
    test_to_partial_path/0'
  declare_private_methods 'assert_boolean/2 def_method/2 model/0'
end
class ActiveModel::MissingAttributeError < NoMethodError; end
module ActiveModel::Model
  include ::ActiveModel::API
  include ::ActiveModel::Access
  extend ::ActiveSupport::Concern
  declare_methods 'persisted?/0'
  declare_private_methods 'initialize/0..1'
end
class ActiveModel::Name
  include ::Comparable
  declare_constants 'MISSING_TRANSLATION'
  declare_methods '!~ <=> == === =~ cache_key collection/0 collection=/1 element/0 element=/1 eql? human/0..1
    i18n_key/0 i18n_key=/1 match? name/0 name=/1 param_key/0 param_key=/1 plural/0 plural=/1 route_key/0
    route_key=/1 singular/0 singular=/1 singular_route_key/0 singular_route_key=/1 to_s to_str uncountable?/0'
  declare_private_methods '_singularize/1..2 i18n_keys/0 i18n_scope/0 initialize/1..4'
end
module ActiveModel::Naming
  declare_methods 'model_name/0'
  declare_private_methods 'inherited/1'
  class << self
    declare_methods 'extended/1 model_name_from_record_or_class/1 param_key/1 plural/1 route_key/1 singular/1
      singular_route_key/1 uncountable?/1'
  end
end
class ActiveModel::NestedError < ActiveModel::Error
  extend ::Forwardable
  declare_methods 'inner_error/0 message'
  declare_private_methods 'initialize/2..3'
end
class ActiveModel::NullMutationTracker
  include ::Singleton
  extend ::Singleton::SingletonClassMethods
  declare_methods 'any_changes? change_to_attribute/1 changed? changed_attribute_names changed_in_place?
    changed_values changes original_value'
  class << self
    declare_private_methods 'allocate/0 new'
  end
end
class ActiveModel::Railtie
  declare_open 'its gem may give it more methods'
end
class ActiveModel::RangeError < RangeError; end
module ActiveModel::SecurePassword
  extend ::ActiveSupport::Concern
  declare_constants 'DEFAULT_RESET_TOKEN_EXPIRES_IN MAX_PASSWORD_LENGTH_ALLOWED'
  class << self
    declare_methods 'min_cost/0 min_cost=/1'
  end
end
module ActiveModel::SecurePassword::ClassMethods
  declare_methods 'has_secure_password/0..2'
end
class ActiveModel::SecurePassword::InstanceMethodsOnActivation < Module
  declare_private_methods 'initialize/1..2'
end
module ActiveModel::Serialization
  declare_methods 'read_attribute_for_serialization serializable_hash/0..1'
  declare_private_methods 'attribute_names_for_serialization/0 serializable_add_includes/0..1
    serializable_attributes/1'
end
module ActiveModel::Serializers
  extend ::ActiveSupport::Autoload
end
module ActiveModel::Serializers::JSON
  include ::ActiveModel::Serialization
  extend ::ActiveSupport::Concern
  declare_methods 'from_json/1..2 include_root_in_json/0 include_root_in_json=/1 include_root_in_json?/0'
end
module ActiveModel::Serializers::JSON::ClassMethods
  include ::ActiveModel::Naming
  declare_methods 'include_root_in_json/0 include_root_in_json=/1 include_root_in_json?/0'
end
class ActiveModel::StrictValidationFailed < StandardError; end
module ActiveModel::Translation
  include ::ActiveModel::Naming
  declare_constants 'MISSING_TRANSLATION'
  declare_methods 'human_attribute_name/1..2 i18n_scope/0 lookup_ancestors/0'
  class << self
    declare_methods 'raise_on_missing_translations/0 raise_on_missing_translations=/1'
  end
end
module ActiveModel::Type
  class << self
    declare_methods 'default_value/0 lookup register/1..3 registry/0 registry=/1'
  end
end
class ActiveModel::Type::Value
  include ::ActiveModel::Type::SerializeCastValue
  extend ::ActiveModel::Type::SerializeCastValue::ClassMethods
  declare_methods 'assert_valid_value binary?/0 cast/1 changed?/3 changed_in_place?/2 deserialize/1 eql?
    force_equality?/1 limit/0 map/1 mutable?/0 precision/0 scale/0 serializable?/1 serialize/1 serialized?/0 type/0
    type_cast_for_schema/1 value_constructed_by_mass_assignment?/1'
  declare_private_methods 'cast_value/1 initialize/0..1'
end
class ActiveModel::Type::Integer < ActiveModel::Type::Value
  include ::ActiveModel::Type::Helpers::Numeric
  include ::ActiveModel::Type::Helpers::Immutable
  declare_constants 'DEFAULT_LIMIT'
  declare_methods 'deserialize/1 range/0 serializable?/1 serialize/1 serialize_cast_value/1 type/0'
  declare_private_methods '_limit/0 cast_value/1 ensure_in_range/1 in_range?/1 initialize max_value/0 min_value/0
    out_of_range?/1'
end
class ActiveModel::Type::BigInteger < ActiveModel::Type::Integer
  declare_methods 'serializable?/1 serialize/1 serialize_cast_value/1'
  declare_private_methods 'max_value/0'
end
class ActiveModel::Type::Binary < ActiveModel::Type::Value
  declare_methods 'binary?/0 cast/1 changed_in_place?/2 serialize/1 type/0'
end
class ActiveModel::Type::Binary::Data
  declare_methods 'hex/0 to_str'
  declare_private_methods 'initialize/1'
end
class ActiveModel::Type::Boolean < ActiveModel::Type::Value
  include ::ActiveModel::Type::Helpers::Immutable
  declare_constants 'FALSE_VALUES'
  declare_methods 'serialize/1 serialize_cast_value/1 type/0'
  declare_private_methods 'cast_value/1'
end
class ActiveModel::Type::Date < ActiveModel::Type::Value
  include ::ActiveModel::Type::Helpers::Timezone
  include ::ActiveModel::Type::Helpers::Immutable
  include ::ActiveModel::Type::Helpers::AcceptsMultiparameterTime::InstanceMethods
  declare_constants 'ISO_DATE'
  declare_methods 'type/0 type_cast_for_schema/1'
  declare_private_methods 'cast_value/1 fallback_string_to_date/1 fast_string_to_date/1 new_date/3
    value_from_multiparameter_assignment'
end
class ActiveModel::Type::DateTime < ActiveModel::Type::Value
  include ::ActiveModel::Type::Helpers::Timezone
  include ::ActiveModel::Type::Helpers::TimeValue
  include ::ActiveModel::Type::Helpers::AcceptsMultiparameterTime::InstanceMethods
  declare_methods 'mutable?/0 type/0'
  declare_private_methods 'cast_value/1 fallback_string_to_time/1 microseconds/1
    value_from_multiparameter_assignment/1'
end
class ActiveModel::Type::Decimal < ActiveModel::Type::Value
  include ::ActiveModel::Type::Helpers::Numeric
  include ::ActiveModel::Type::Helpers::Immutable
  declare_constants 'BIGDECIMAL_PRECISION'
  declare_methods 'type/0 type_cast_for_schema/1'
  declare_private_methods 'apply_scale/1 cast_value/1 convert_float_to_big_decimal/1 float_precision/0'
end
class ActiveModel::Type::Float < ActiveModel::Type::Value
  include ::ActiveModel::Type::Helpers::Numeric
  include ::ActiveModel::Type::Helpers::Immutable
  declare_methods 'type/0 type_cast_for_schema/1'
  declare_private_methods 'cast_value/1'
end
module ActiveModel::Type::Helpers; end
class ActiveModel::Type::Helpers::AcceptsMultiparameterTime < Module
  declare_private_methods 'initialize/0..1'
end
module ActiveModel::Type::Helpers::AcceptsMultiparameterTime::InstanceMethods
  declare_methods 'assert_valid_value/1 cast/1 serialize/1 serialize_cast_value/1
    value_constructed_by_mass_assignment?/1'
end
module ActiveModel::Type::Helpers::Immutable
  declare_methods 'mutable?/0'
end
module ActiveModel::Type::Helpers::Mutable
  declare_methods 'cast/1 changed_in_place?/2 mutable?/0'
end
module ActiveModel::Type::Helpers::Numeric
  declare_constants 'NUMERIC_REGEX'
  declare_methods 'cast/1 changed?/3 serialize/1 serialize_cast_value/1'
  declare_private_methods 'equal_nan?/2 non_numeric_string?/1 number_to_non_number?/2'
end
module ActiveModel::Type::Helpers::TimeValue
  declare_constants 'ISO_DATETIME'
  declare_methods 'apply_seconds_precision/1 serialize/1 serialize_cast_value/1 type_cast_for_schema/1
    user_input_in_time_zone/1'
  declare_private_methods 'fast_string_to_time/1 new_time/7..8'
end
module ActiveModel::Type::Helpers::Timezone
  declare_methods 'default_timezone/0 is_utc?/0'
end
class ActiveModel::Type::ImmutableString < ActiveModel::Type::Value
  include ::ActiveModel::Type::Helpers::Immutable
  declare_methods 'serialize/1 serialize_cast_value/1 type/0'
  declare_private_methods 'cast_value/1 initialize/0..1'
end
class ActiveModel::Type::Registration
  declare_methods 'block/0 call/1.. matches?/1.. name/0'
  declare_private_methods 'initialize/2..3'
end
class ActiveModel::Type::Registry
  declare_methods 'initialize_copy/1 lookup/1.. register/1..3 registrations/0'
  declare_private_methods 'find_registration/1.. initialize/0 initialize_dup/1 registration_klass/0'
end
module ActiveModel::Type::SerializeCastValue
  extend ::ActiveSupport::Concern
  declare_methods 'itself_if_serialize_cast_value_compatible/0'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'included/1 serialize/2'
  end
end
module ActiveModel::Type::SerializeCastValue::ClassMethods
  declare_methods 'serialize_cast_value_compatible?/0'
end
module ActiveModel::Type::SerializeCastValue::DefaultImplementation
  declare_methods 'serialize_cast_value/1'
end
class ActiveModel::Type::String < ActiveModel::Type::ImmutableString
  declare_methods 'changed_in_place?/2 mutable?/0 to_immutable_string/0'
  declare_private_methods 'cast_value/1'
end
class ActiveModel::Type::Time < ActiveModel::Type::Value
  include ::ActiveModel::Type::Helpers::Timezone
  include ::ActiveModel::Type::Helpers::TimeValue
  include ::ActiveModel::Type::Helpers::AcceptsMultiparameterTime::InstanceMethods
  declare_methods 'type/0 user_input_in_time_zone/1'
  declare_private_methods 'cast_value/1 value_from_multiparameter_assignment/1'
end
class ActiveModel::UnknownAttributeError < NoMethodError
  declare_methods 'attribute/0 record/0'
  declare_private_methods 'initialize/2'
end
module ActiveModel::VERSION
  declare_constants 'MAJOR MINOR PRE STRING TINY'
end
class ActiveModel::ValidationContext
  declare_methods 'context/0 context=/1'
end
class ActiveModel::ValidationError < StandardError
  declare_methods 'model/0'
  declare_private_methods 'initialize/1'
end
module ActiveModel::Validations
  include ::ActiveModel::Validations::HelperMethods
  extend ::ActiveSupport::Concern
  declare_methods '_validators/0 _validators=/1 _validators?/0 errors/0 freeze/0 initialize_dup/1 invalid?/0..1
    read_attribute_for_validation run_validations!/0 valid?/0..1 validate validate!/0..1 validates_with
    validation_context/0 validation_context=/1'
  declare_private_methods 'context_for_validation/0 init_internals/0 raise_validation_error/0'
end
class ActiveModel::Validations::AbsenceValidator < ActiveModel::EachValidator
  declare_methods 'validate_each/3'
end
class ActiveModel::Validations::AcceptanceValidator < ActiveModel::EachValidator
  declare_methods 'validate_each/3'
  declare_private_methods 'acceptable_option?/1 initialize/1 setup!/1'
end
class ActiveModel::Validations::AcceptanceValidator::LazilyDefineAttributes < Module
  declare_methods 'attributes/0 define_on/1 included/1 matches?/1'
  declare_private_methods 'initialize/1'
end
module ActiveModel::Validations::Callbacks
  include ::ActiveSupport::Callbacks
  extend ::ActiveSupport::Concern
  declare_methods 'run_validations!/0'
end
module ActiveModel::Validations::Callbacks::ClassMethods
  declare_methods 'after_validation before_validation'
  declare_private_methods 'set_options_for_callback/1'
end
module ActiveModel::Validations::ClassMethods
  include ::ActiveModel::Callbacks
  include ::ActiveModel::Translation
  include ::ActiveModel::Validations::HelperMethods
  declare_constants 'VALID_OPTIONS_FOR_VALIDATE'
  declare_methods '_parse_validates_options/1 _validates_default_keys/0 _validators/0 _validators=/1 _validators?/0
    attribute_method?/1 clear_validators!/0 inherited/1 validate validates validates! validates_each validates_with
    validators/0 validators_on'
  declare_private_methods 'predicate_for_validation_context/1'
end
module ActiveModel::Validations::Clusivity
  include ::ActiveModel::Validations::ResolveValue
  declare_constants 'ERROR_MESSAGE'
  declare_methods 'check_validity!/0'
  declare_private_methods 'delimiter/0 include?/2 inclusion_method/1'
end
module ActiveModel::Validations::Comparability
  declare_constants 'COMPARE_CHECKS'
  declare_methods 'error_options/2 option_value/2'
end
class ActiveModel::Validations::ComparisonValidator < ActiveModel::EachValidator
  include ::ActiveModel::Validations::Comparability
  include ::ActiveModel::Validations::ResolveValue
  declare_methods 'check_validity!/0 validate_each/3'
end
class ActiveModel::Validations::ConfirmationValidator < ActiveModel::EachValidator
  declare_methods 'validate_each/3'
  declare_private_methods 'confirmation_value_equal?/4 initialize/1 setup!/1'
end
class ActiveModel::Validations::ExclusionValidator < ActiveModel::EachValidator
  include ::ActiveModel::Validations::Clusivity
  declare_methods 'validate_each/3'
end
class ActiveModel::Validations::FormatValidator < ActiveModel::EachValidator
  include ::ActiveModel::Validations::ResolveValue
  declare_methods 'check_validity!/0 validate_each/3'
  declare_private_methods 'check_options_validity/1..2 option_call/2 record_error/4
    regexp_using_multiline_anchors?/1'
end
module ActiveModel::Validations::HelperMethods
  declare_methods 'validates_absence_of validates_acceptance_of validates_comparison_of validates_confirmation_of
    validates_exclusion_of validates_format_of validates_inclusion_of validates_length_of validates_numericality_of
    validates_presence_of validates_size_of'
  declare_private_methods '_merge_attributes/1'
end
class ActiveModel::Validations::InclusionValidator < ActiveModel::EachValidator
  include ::ActiveModel::Validations::Clusivity
  declare_methods 'validate_each/3'
end
class ActiveModel::Validations::LengthValidator < ActiveModel::EachValidator
  include ::ActiveModel::Validations::ResolveValue
  declare_constants 'CHECKS MESSAGES RESERVED_OPTIONS'
  declare_methods 'check_validity!/0 validate_each/3'
  declare_private_methods 'initialize/1 skip_nil_check?/1'
end
class ActiveModel::Validations::NumericalityValidator < ActiveModel::EachValidator
  include ::ActiveModel::Validations::Comparability
  include ::ActiveModel::Validations::ResolveValue
  declare_constants 'CHECKS HEXADECIMAL_REGEX INTEGER_REGEX NUMBER_CHECKS RANGE_CHECKS RESERVED_OPTIONS'
  declare_methods 'allow_only_integer?/1 check_validity!/0 filtered_options/1 validate_each/3..4'
  declare_private_methods 'is_hexadecimal_literal?/1 is_integer?/1 is_number?/1..3 option_as_number/4
    parse_as_number/1..3 parse_float/3 prepare_value_for_validation/3 record_attribute_changed_in_place?/2 round/2'
end
class ActiveModel::Validations::PresenceValidator < ActiveModel::EachValidator
  declare_methods 'validate_each/3'
end
module ActiveModel::Validations::ResolveValue
  declare_methods 'resolve_value/2'
end
class ActiveModel::Validations::WithValidator < ActiveModel::EachValidator
  declare_methods 'validate_each/3'
end
module ActiveRecord
  include ::ActiveSupport::Deprecation::DeprecatedConstantAccessor
  extend ::ActiveSupport::Autoload
  UnknownAttributeError = ::ActiveModel::UnknownAttributeError
  declare_constants 'Point'
  class << self
    declare_methods 'action_on_strict_loading_violation/0 action_on_strict_loading_violation=/1
      after_all_transactions_commit/0 all_open_transactions/0 allow_deprecated_singular_associations_name/0
      allow_deprecated_singular_associations_name=/1 application_record_class/0 application_record_class=/1
      async_query_executor/0 async_query_executor=/1 before_committed_on_all_records/0
      before_committed_on_all_records=/1 belongs_to_required_validates_foreign_key/0
      belongs_to_required_validates_foreign_key=/1 commit_transaction_on_non_local_return/0
      commit_transaction_on_non_local_return=/1 database_cli/0 database_cli=/1 db_warnings_action/0
      db_warnings_action=/1 db_warnings_ignore/0 db_warnings_ignore=/1 default_timezone/0 default_timezone=/1
      default_transaction_isolation_level/0 default_transaction_isolation_level=/1 deprecated_associations_options/0
      deprecated_associations_options=/1 deprecator/0 disable_prepared_statements/0 disable_prepared_statements=/1
      disconnect_all!/0 dump_schema_after_migration/0 dump_schema_after_migration=/1 dump_schemas/0 dump_schemas=/1
      eager_load!/0 error_on_ignored_order/0 error_on_ignored_order=/1 gem_version/0 generate_secure_token_on/0
      generate_secure_token_on=/1 global_executor_concurrency/0 global_executor_concurrency=/1
      global_thread_pool_async_query_executor/0 index_nested_attribute_errors/0 index_nested_attribute_errors=/1
      lazily_load_schema_cache/0 lazily_load_schema_cache=/1 legacy_connection_handling/0
      legacy_connection_handling=/1 maintain_test_schema/0 maintain_test_schema=/1 marshalling_format_version/0
      marshalling_format_version=/1 message_verifiers/0 message_verifiers=/1 migration_strategy/0
      migration_strategy=/1 permanent_connection_checkout/0 permanent_connection_checkout=/1 protocol_adapters/0
      protocol_adapters=/1 query_transformers/0 query_transformers=/1 queues/0 queues=/1 raise_int_wider_than_64bit/0
      raise_int_wider_than_64bit=/1 raise_on_assign_to_attr_readonly/0 raise_on_assign_to_attr_readonly=/1
      raise_on_missing_required_finder_order_columns/0 raise_on_missing_required_finder_order_columns=/1
      reading_role/0 reading_role=/1 run_after_transaction_callbacks_in_order_defined/0
      run_after_transaction_callbacks_in_order_defined=/1 schema_cache_ignored_table?/1 schema_cache_ignored_tables/0
      schema_cache_ignored_tables=/1 schema_format/0 schema_format=/1 schema_versions_formatter/0
      schema_versions_formatter=/1 suppress_multiple_database_warning/0 suppress_multiple_database_warning=/1
      timestamped_migrations/0 timestamped_migrations=/1 use_yaml_unsafe_load/0 use_yaml_unsafe_load=/1
      validate_migration_timestamps/0 validate_migration_timestamps=/1 verbose_query_logs/0 verbose_query_logs=/1
      verify_foreign_keys_for_fixtures/0 verify_foreign_keys_for_fixtures=/1 version/0
      warn_on_records_fetched_greater_than/0 warn_on_records_fetched_greater_than=/1
      with_transaction_isolation_level/1 writing_role/0 writing_role=/1 yaml_column_permitted_classes/0
      yaml_column_permitted_classes=/1'
  end
end
class ActiveRecord::ActiveRecordError < StandardError; end
class ActiveRecord::ActiveJobRequiredError < ActiveRecord::ActiveRecordError; end
class ActiveRecord::AdapterError < ActiveRecord::ActiveRecordError
  declare_methods 'connection_pool/0'
  declare_private_methods 'initialize/0..2'
end
class ActiveRecord::AdapterNotFound < ActiveRecord::ActiveRecordError; end
class ActiveRecord::AdapterNotSpecified < ActiveRecord::ActiveRecordError; end
class ActiveRecord::StatementInvalid < ActiveRecord::ActiveRecordError
  declare_methods 'binds/0 connection_pool/0 set_query/2 sql/0'
  declare_private_methods 'initialize/0..2'
end
class ActiveRecord::QueryAborted < ActiveRecord::StatementInvalid; end
class ActiveRecord::AdapterTimeout < ActiveRecord::QueryAborted; end
module ActiveRecord::Aggregations
  declare_methods 'clear_aggregation_cache/0 initialize_dup reload'
  declare_private_methods 'init_internals/0'
end
module ActiveRecord::Aggregations::ClassMethods
  declare_methods 'composed_of/1..2'
  declare_private_methods 'reader_method/5 writer_method/5'
end
class ActiveRecord::AmbiguousSourceReflectionForThroughAssociation < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/5'
end
module ActiveRecord::Assertions; end
module ActiveRecord::Assertions::QueryAssertions
  declare_methods 'assert_no_queries/0..1 assert_no_queries_match/1..2 assert_queries_count/0..2
    assert_queries_match/1..2'
end
class ActiveRecord::Assertions::QueryAssertions::SQLCounter
  declare_methods 'call/1.. log/0 log_all/0 log_full/0'
  declare_private_methods 'initialize/0'
end
class ActiveRecord::ConfigurationError < ActiveRecord::ActiveRecordError; end
class ActiveRecord::AssociationNotFoundError < ActiveRecord::ConfigurationError
  include ::DidYouMean::Correctable
  declare_methods 'association_name/0 corrections/0 original_message/0 record/0 spell_checker/0'
  declare_private_methods 'initialize/0..2'
end
class ActiveRecord::AssociationNotFoundError::Correction
  declare_methods 'corrections/0'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::Relation
  include ::Enumerable
  include ::ActiveRecord::FinderMethods
  include ::ActiveRecord::Calculations
  include ::ActiveRecord::SpawnMethods
  include ::ActiveRecord::QueryMethods
  include ::ActiveRecord::Batches
  include ::ActiveRecord::Explain
  include ::ActiveRecord::Delegation
  include ::ActiveRecord::Relation::RecordFetchWarning
  include ::ActiveRecord::SignedId::RelationMethods
  include ::ActiveRecord::TokenFor::RelationMethods
  extend ::ActiveRecord::Delegation::ClassMethods
  declare_constants 'CLAUSE_METHODS INVALID_METHODS_FOR_DELETE_ALL INVALID_METHODS_FOR_UPDATE_AND_DELETE_ALL
    MULTI_VALUE_METHODS SINGLE_VALUE_METHODS VALUE_METHODS'
  declare_methods '_exec_scope alias_tracker/0..2 any? arel_attribute bind_attribute/2 build cache_key/0..1
    cache_key_with_version/0 cache_version/0..1 compute_cache_key/0..1 compute_cache_version/1 create create!
    create_or_find_by/1 create_or_find_by!/1 delete/1 delete_all/0..1 delete_by destroy/1 destroy_all/0..1
    destroy_by eager_loading?/0 empty?/0 empty_scope?/0 encode_with/1 exec_queries/0 explain find_or_create_by/1
    find_or_create_by!/1 find_or_initialize_by/1 first_or_create/0..2 first_or_create!/0..2 first_or_initialize/0..2
    has_limit_or_offset?/0 initialize_copy/1 insert insert!/1..2 insert_all/1..2 insert_all!/1..2
    joined_includes_values/0 klass load/0 load_async/0 load_records/1 loaded/0 loaded? locked? many?/0 model new
    none? null_relation?/0 one? predicate_builder/0 preload_associations/1 readonly?/0 records/0 reload/0 reset/0
    scheduled?/0 scope_for_create/0 scoping/0..1 size/0 skip_preloading_value/0 skip_preloading_value=/1 table/0
    then/0 to_a to_ary to_sql/0 touch_all update/1..2 update!/1..2 update_all/1..3 update_counters/1 upsert/1..2
    upsert_all/1..2 values/0 values_for_queries/0 where_values_hash/0..1'
  declare_private_methods '_create/1 _create!/1 _increment_attribute/1..2 _new/1 _scoping/1..3 _substitute_values/1
    already_in_scope?/0..1 build_preloader/0 current_scope_restoring_block/0 exec_main_query/0..1 global_scope?/1
    initialize/1..3 instantiate_records/1 limited_count/0 references_eager_loaded_tables?/0
    skip_query_cache_if_necessary/0 tables_in_string/1'
end
class ActiveRecord::AssociationRelation < ActiveRecord::Relation
  declare_methods 'proxy_association/0'
  declare_private_methods 'initialize/2..3'
end
class ActiveRecord::AssociationTypeMismatch < ActiveRecord::ActiveRecordError; end
module ActiveRecord::Associations
  extend ::ActiveSupport::Autoload
  extend ::ActiveSupport::Concern
  declare_methods 'association/1 association_cached?/1 clear_association_cache/0 initialize_dup reload'
  declare_private_methods 'association_instance_get/1 association_instance_set/2 deprecated_associations_api_guard/2
    init_internals/0 report_deprecated_association/1..2'
  class << self
    declare_methods 'eager_load!/0'
  end
end
class ActiveRecord::Associations::AliasTracker
  declare_methods 'aliased_table_for/1..3 aliases/0'
  declare_private_methods 'initialize/0..2 table_alias_for/1 truncate/1'
  class << self
    declare_methods 'create/2..4 initial_count_for/3'
  end
end
class ActiveRecord::Associations::Association
  declare_methods 'association_scope/0 async_load_target/0 collection?/0 create/0..1 create!/0..1 disable_joins/0
    extensions/0 initialize_attributes/1..2 inversed_from/1 inversed_from_queries klass/0 load_target/0 loaded!/0
    loaded?/0 marshal_dump/0 marshal_load/1 options owner/0 owner=/1 reflection/0 reload/0..1
    remove_inverse_instance/1 reset/0 reset_negative_cache/0 reset_scope/0 scope/0 set_inverse_instance/1
    set_inverse_instance_from_queries/1 set_strict_loading/1 stale_target?/0 target/0 target=/1 target_scope/0'
  declare_private_methods 'build_record/1..2 enqueue_destroy_association/1 ensure_klass_exists!/0 find_target/0..1
    find_target?/0 foreign_key_for?/1 foreign_key_present?/0 initialize/2 inversable?/1 inverse_association_for/1
    inverse_reflection_for/1 invertible_for?/1 matches_foreign_key?/1 raise_on_type_mismatch!/1 scope_for_create/0
    skip_statement_cache?/0..1 skip_strict_loading/0 stale_state/0 strict_loading?/0 violates_strict_loading?/0'
end
class ActiveRecord::Associations::AssociationScope
  declare_constants 'INSTANCE'
  declare_methods 'scope/0..2 value_transformation/0'
  declare_private_methods 'add_constraints/1..5 apply_scope/4 eval_scope/3 get_chain/3 initialize/1 join/2
    last_chain_scope/3..6 next_chain_scope/3..7 transform_value/1'
  class << self
    declare_methods 'create/0 get_bind_values/2 scope/1..2'
  end
end
class ActiveRecord::Associations::AssociationScope::ReflectionProxy < SimpleDelegator
  declare_methods 'aliased_table/0 all_includes/0'
  declare_private_methods 'initialize/2'
end
class ActiveRecord::Associations::SingularAssociation < ActiveRecord::Associations::Association
  declare_methods 'build/0..2 force_reload_reader/0 reader/0..1 reset/0 writer/1'
  declare_private_methods '_create_record/1..2 find_target/0..1 replace/1 scope_for_create/0 set_new_record/1'
end
class ActiveRecord::Associations::BelongsToAssociation < ActiveRecord::Associations::SingularAssociation
  declare_methods 'decrement_counters/0 decrement_counters_before_last_save/0 default/0 handle_dependency/0
    increment_counters/0 inversed_from/1 replace/1 reset/0 saved_change_to_target?/0 target_changed?/0
    target_previously_changed?/0 updated?/0'
  declare_private_methods 'find_target?/0 foreign_key_present?/0 invertible_for?/1 primary_key/1 replace_keys/1..2
    require_counter_update?/0 stale_state/0 update_counters/1 update_counters_via_scope/3'
end
class ActiveRecord::Associations::BelongsToPolymorphicAssociation < ActiveRecord::Associations::BelongsToAssociation
  declare_methods 'klass/0 saved_change_to_target?/0 target_changed?/0 target_previously_changed?/0'
  declare_private_methods 'inverse_reflection_for/1 raise_on_type_mismatch!/1 replace_keys/1..2 stale_state/0'
end
module ActiveRecord::Associations::Builder; end
class ActiveRecord::Associations::Builder::Association
  declare_constants 'VALID_OPTIONS'
  class << self
    declare_methods 'add_after_commit_jobs_callback/2 add_destroy_callbacks/2 build/3..4 build_scope/1..2
      check_dependent_options/1..2 create_reflection/4..5 define_accessors/2 define_callbacks/2
      define_change_tracking_methods/2 define_extensions/2 define_readers/2 define_validations/2 define_writers/2
      extensions/0 extensions=/1 macro/0 valid_dependent_options/0 valid_options/0..1 validate_options/1'
  end
end
class ActiveRecord::Associations::Builder::SingularAssociation < ActiveRecord::Associations::Builder::Association
  class << self
    declare_methods 'define_accessors/2 define_callbacks/2 define_constructors/2 valid_options/0..1'
  end
end
class ActiveRecord::Associations::Builder::BelongsTo < ActiveRecord::Associations::Builder::SingularAssociation
  class << self
    declare_methods 'add_counter_cache_callbacks/2 add_default_callbacks/2 add_destroy_callbacks/2
      add_touch_callbacks/2 define_callbacks/2 define_change_tracking_methods/2 define_validations/2 macro/0
      touch_record/4..6 valid_dependent_options/0 valid_options/0..1'
  end
end
class ActiveRecord::Associations::Builder::CollectionAssociation < ActiveRecord::Associations::Builder::Association
  declare_constants 'CALLBACKS'
  class << self
    declare_methods 'define_callback/4 define_callbacks/2 define_extensions/2 define_readers/2 define_writers/2
      valid_options/0..1'
  end
end
class ActiveRecord::Associations::Builder::HasAndBelongsToMany
  declare_methods 'association_name/0 lhs_model/0 middle_reflection/1 options/0 through_model/0'
  declare_private_methods 'belongs_to_options/1 initialize/3 middle_options/1 table_name/0'
end
class ActiveRecord::Associations::Builder::HasMany < ActiveRecord::Associations::Builder::CollectionAssociation
  class << self
    declare_methods 'macro/0 valid_dependent_options/0 valid_options/0..1'
  end
end
class ActiveRecord::Associations::Builder::HasOne < ActiveRecord::Associations::Builder::SingularAssociation
  class << self
    declare_methods 'add_destroy_callbacks/2 add_touch_callbacks/2 define_callbacks/2 define_validations/2 macro/0
      touch_record/3 valid_dependent_options/0 valid_options/0..1'
  end
end
module ActiveRecord::Associations::ClassMethods
  declare_methods 'belongs_to/1..3 has_and_belongs_to_many/1..3 has_many/1..3 has_one/1..3'
end
class ActiveRecord::Associations::CollectionAssociation < ActiveRecord::Associations::Association
  declare_methods 'add_to_target/1..2 build/0..2 collection?/0 concat delete delete_all/0..1 destroy destroy_all/0
    empty?/0 find find_from_target?/0 ids_reader/0 ids_writer/1 include?/1 load_target/0 nested_attributes_target/0
    nested_attributes_target=/1 null_scope?/0 reader/0..1 replace/1 replace_on_target/2..3 reset/0 scope/0..1 size/0
    target=/1 transaction writer/1'
  declare_private_methods '_create_record/1..2 callback/2 callbacks_for/1 concat_records/1..2 delete_or_destroy/2
    delete_records/2 find_by_scan include_in_memory?/1 insert_record/1..3 merge_target_lists/2 remove_records/3
    replace_common_records_in_memory/2 replace_records/2'
end
class ActiveRecord::Associations::CollectionProxy < ActiveRecord::Relation
  declare_methods '<< append clear/0 concat load_target prepend proxy_association/0 push replace reset_scope/0
    scope/0 target'
  declare_private_methods 'find_from_target?/0 initialize/1..3 null_scope?/0'
end
module ActiveRecord::Associations::Deprecation
  declare_constants 'EVENT MODES'
  class << self
    declare_methods 'backtrace/0 backtrace=/1 guard/1 mode/0 mode=/1 report/1..2'
    declare_private_methods 'backtrace_cleaner/0 clean_frames/0 clean_locations/0
      set_backtrace_supports_array_of_locations?/0 user_facing_reflection/1'
  end
end
class ActiveRecord::Associations::DisableJoinsAssociationScope < ActiveRecord::Associations::AssociationScope
  declare_methods 'scope/1'
  declare_private_methods 'add_constraints/5 last_scope_chain/2'
end
module ActiveRecord::Associations::ForeignAssociation
  declare_methods 'foreign_key_present?/0 nullified_owner_attributes/0'
  declare_private_methods 'set_owner_attributes/1'
end
class ActiveRecord::Associations::HasManyAssociation < ActiveRecord::Associations::CollectionAssociation
  include ::ActiveRecord::Associations::ForeignAssociation
  declare_methods 'count_records/0 delete_records/1..2 handle_dependency/0 insert_record/1..3'
  declare_private_methods '_create_record/1.. concat_records/1.. delete_count/2 delete_or_nullify_all_records/1
    difference/2 intersection/2 update_counter/1..2 update_counter_if_success/2 update_counter_in_memory/1..2'
end
class ActiveRecord::Associations::HasManyThroughAssociation < ActiveRecord::Associations::HasManyAssociation
  include ::ActiveRecord::Associations::ThroughAssociation
  declare_methods 'concat concat_records/1 delete_records/1..2 find_target/0..1 insert_record/1..3
    target_reflection_has_associated_record?/0 transaction'
  declare_private_methods 'build_record/1..2 build_through_record/1 delete_or_nullify_all_records/1
    delete_through_records/1 difference/2 distribution/1 initialize/2 intersection/2 invertible_for?/1
    mark_occurrence/2 remove_records save_through_record/1 through_records_for/1 through_scope/0
    through_scope_attributes/0 update_through_counter?/1'
end
class ActiveRecord::Associations::HasOneAssociation < ActiveRecord::Associations::SingularAssociation
  include ::ActiveRecord::Associations::ForeignAssociation
  declare_methods 'delete/0..1 handle_dependency/0 replace/1..2'
  declare_private_methods '_create_record/1..2 nullify_owner_attributes/1 remove_target!/1 set_new_record/1
    transaction_if/1'
end
class ActiveRecord::Associations::HasOneThroughAssociation < ActiveRecord::Associations::HasOneAssociation
  include ::ActiveRecord::Associations::ThroughAssociation
  declare_methods 'replace/1..2'
  declare_private_methods 'create_through_record/1..2'
end
class ActiveRecord::Associations::JoinDependency
  extend ::ActiveSupport::Autoload
  declare_methods 'alias_tracker/0 aliases/0 apply_column_aliases/1 base_klass/0 build/1..3 construct/4..7 each/0
    instantiate/1..2 join_constraints/1..3 join_root/0 join_type/0 reflections/0'
  declare_private_methods 'construct_model/6 find_reflection/2 initialize/3..4 join_root_alias/0
    make_constraints/2..4 make_join_constraints/2 walk/2..3'
  class << self
    declare_methods 'make_tree/1 walk_tree/2'
  end
end
class ActiveRecord::Associations::JoinDependency::Aliases
  declare_methods 'column_alias/2 column_aliases/1 columns/0'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::Associations::JoinDependency::Aliases::Column < Struct
  declare_methods 'alias/0 alias=/1 name/0 name=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class ActiveRecord::Associations::JoinDependency::Aliases::Table < Struct
  declare_methods 'column_aliases/0 columns/0 columns=/1 node/0 node=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class ActiveRecord::Associations::JoinDependency::JoinPart
  include ::Enumerable
  declare_methods 'attribute_types base_klass/0 children/0 column_names each/0 each_children/0 extract_record/1..2
    instantiate/1..3 match?/1 primary_key table/0 table_name'
  declare_private_methods 'initialize/1..2'
end
class ActiveRecord::Associations::JoinDependency::JoinAssociation < ActiveRecord::Associations::JoinDependency::JoinPart
  declare_methods 'join_constraints/4..7 match?/1 readonly?/0 reflection/0 strict_loading?/0 table/0 table=/1
    tables/0'
  declare_private_methods 'append_constraints/2 initialize/2..3'
end
class ActiveRecord::Associations::JoinDependency::JoinBase < ActiveRecord::Associations::JoinDependency::JoinPart
  declare_methods 'match?/1 table/0'
  declare_private_methods 'initialize/1..3'
end
class ActiveRecord::Associations::NestedError < ActiveModel::NestedError
  declare_private_methods 'association/0 compute_attribute/1 index/0 index_errors_setting/0 initialize/2
    ordered_records/0'
end
class ActiveRecord::Associations::Preloader
  extend ::ActiveSupport::Autoload
  declare_methods 'associate_by_default/0 associations/0 branches/0 call/0 empty?/0 loaders/0 preload/1..3 records/0
    scope/0'
  declare_private_methods 'grouped_records/1..3 initialize/0..3 preloader_for/1..3 preloaders_for_hash/3..4
    preloaders_for_one/3..4 preloaders_for_reflection/3 preloaders_on/3..4'
end
class ActiveRecord::Associations::Preloader::AlreadyLoaded
  declare_methods 'owners/0 preloaded_records/0 records_by_owner/0 reflection/0 run/0..1'
  declare_private_methods 'initialize/4..5'
end
class ActiveRecord::Associations::Preloader::Association
  declare_methods 'associate_records_from_unscoped/1 association_key_name/0 future_classes/0 klass/0
    load_records/0..1 loaded?/1 loader_query/0 model/0 owner_key_name/0 owners/0 owners_by_key/0 preload_scope/0
    preloaded_records/0 records_by_owner/0 records_for/1 reflection/0 run/0..1 run?/0 runnable_loaders/0 scope/0
    set_inverse/1 table_name/0 target_for/1'
  declare_private_methods 'associate_records_to_owner/2 association_key_type/0 build_scope/0
    cascade_strict_loading/1 convert_key/1 derive_key/2 initialize/4..6 key_conversion_required?/0 owner_key_type/0
    owner_keys/0 reflection_scope/0'
end
class ActiveRecord::Associations::Preloader::Association::LoaderQuery
  declare_methods 'association_key_name/0 load_records_for_keys/1 load_records_in_batch/1 records_for/1 scope/0'
  declare_private_methods 'initialize/2'
end
class ActiveRecord::Associations::Preloader::Association::LoaderRecords
  declare_methods 'records/0'
  declare_private_methods 'already_loaded_records/0 already_loaded_records_by_key/0 initialize/2 keys_to_load/0
    load_records/0 loader_query/0 loaders/0 populate_keys_to_load_and_already_loaded_records/0'
end
class ActiveRecord::Associations::Preloader::Batch
  declare_methods 'call/0'
  declare_private_methods 'group_and_load_similar/1 initialize/1..2 loaders/0'
end
class ActiveRecord::Associations::Preloader::Branch
  declare_methods 'associate_by_default/0 association/0 children/0 done?/0 future_classes/0 grouped_records/0
    immediate_future_classes/0 likely_reflections/0 loaders/0 parent/0 polymorphic?/0 preloaded_records/0
    preloaded_records=/1 preloaders_for_reflection/2 root?/0 runnable_loaders/0 scope/0 source_records/0
    target_classes/0'
  declare_private_methods 'build_children/1 initialize/0..1 preloader_for/1'
end
class ActiveRecord::Associations::Preloader::ThroughAssociation < ActiveRecord::Associations::Preloader::Association
  declare_constants 'PRELOADER'
  declare_methods 'future_classes/0 preloaded_records/0 records_by_owner/0 runnable_loaders/0 source_reflection/0
    through_reflection/0'
  declare_private_methods 'data_available?/0 initialize middle_records/0 preload_index/0 source_preloaders/0
    source_records_by_owner/0 through_preloaders/0 through_records_by_owner/0 through_scope/0'
end
module ActiveRecord::Associations::ThroughAssociation
  declare_methods 'source_reflection target_scope/0 through_reflection'
  declare_private_methods 'build_record/1 construct_join_attributes ensure_mutable/0 ensure_not_nested/0
    foreign_key_present?/0 stale_state/0 through_association/0 transaction/0'
end
class ActiveRecord::AsynchronousQueriesTracker
  declare_methods 'current_session/0 finalize_session/0..1 start_session/0'
  declare_private_methods 'initialize/0'
  class << self
    declare_methods 'complete/1 install_executor_hooks/0..1 run/0'
  end
end
module ActiveRecord::AsynchronousQueriesTracker::NullSession
  class << self
    declare_methods 'active?/0 finalize/0'
  end
end
class ActiveRecord::AsynchronousQueriesTracker::Session
  declare_methods 'active?/0 finalize/0..1 synchronize/0'
  declare_private_methods 'initialize/0'
end
class ActiveRecord::AsynchronousQueryInsideTransactionError < ActiveRecord::ActiveRecordError; end
module ActiveRecord::AttributeAssignment
  include ::ActiveModel::AttributeAssignment
  declare_private_methods '_assign_attributes/1 assign_multiparameter_attributes/1
    assign_nested_parameter_attributes/1 execute_callstack_for_multiparameter_attributes/1
    extract_callstack_for_multiparameter_attributes/1 find_parameter_position/1 type_cast_attribute_value/2'
end
class ActiveRecord::AttributeAssignmentError < ActiveRecord::ActiveRecordError
  declare_methods 'attribute/0 exception/0'
  declare_private_methods 'initialize/0..3'
end
module ActiveRecord::AttributeMethods
  include ::ActiveModel::AttributeMethods
  include ::ActiveRecord::AttributeMethods::Read
  include ::ActiveRecord::AttributeMethods::Write
  include ::ActiveRecord::AttributeMethods::BeforeTypeCast
  include ::ActiveRecord::AttributeMethods::Query
  include ::ActiveRecord::AttributeMethods::PrimaryKey
  include ::ActiveRecord::AttributeMethods::TimeZoneConversion
  include ::ActiveRecord::AttributeMethods::Dirty
  include ::ActiveRecord::AttributeMethods::Serialization
  extend ::ActiveSupport::Autoload
  extend ::ActiveSupport::Concern
  declare_constants 'RESTRICTED_CLASS_METHODS'
  declare_methods '[]/1 []=/2 _has_attribute?/1 accessed_fields/0 attribute_for_inspect/1 attribute_method?/1
    attribute_names/0 attribute_present?/1 attributes/0 has_attribute?/1'
  declare_private_methods 'attributes_for_create/1 attributes_for_update/1 attributes_with_values/1
    format_for_inspect/2 pk_attribute?/1 respond_to_missing?/1..2'
  class << self
    declare_methods 'dangerous_attribute_methods/0'
  end
end
module ActiveRecord::AttributeMethods::BeforeTypeCast
  extend ::ActiveSupport::Concern
  declare_methods 'attributes_before_type_cast/0 attributes_for_database/0 read_attribute_before_type_cast/1
    read_attribute_for_database/1'
  declare_private_methods 'attribute_before_type_cast/1 attribute_came_from_user?/1 attribute_for_database/1'
end
module ActiveRecord::AttributeMethods::ClassMethods
  declare_methods '_has_attribute?/1 alias_attribute/2 alias_attribute_method_definition/4 attribute_method?/1
    attribute_methods_generated?/0 attribute_names/0 dangerous_attribute_method?/1 dangerous_class_method?/1
    define_attribute_methods/0 eagerly_generate_alias_attribute_methods/2 generate_alias_attribute_methods/3
    generate_alias_attributes/0 has_attribute?/1 inherited/1 initialize_generated_modules/0
    instance_method_already_implemented?/1 method_defined_within?/2..3 undefine_attribute_methods/0'
end
module ActiveRecord::AttributeMethods::CompositePrimaryKey
  declare_methods 'id/0 id=/1 id?/0 id_before_type_cast/0 id_for_database/0 id_in_database/0 id_was/0
    primary_key_values_present?/0'
end
module ActiveRecord::AttributeMethods::Dirty
  include ::ActiveModel::Dirty
  extend ::ActiveSupport::Concern
  declare_methods 'attribute_before_last_save/1 attribute_change_to_be_saved/1 attribute_in_database/1
    attributes_in_database/0 changed_attribute_names_to_save/0 changes_to_save/0 has_changes_to_save?/0
    partial_inserts/0 partial_inserts=/1 partial_inserts?/0 partial_updates/0 partial_updates=/1 partial_updates?/0
    reload saved_change_to_attribute/1 saved_change_to_attribute?/1..2 saved_changes/0 saved_changes?/0
    will_save_change_to_attribute?/1..2'
  declare_private_methods '_create_record _touch_row/2 _update_record attribute_names_for_partial_inserts/0
    attribute_names_for_partial_updates/0 attribute_names_for_partial_writes/0 init_internals/0
    write_attribute_without_type_cast/2'
end
module ActiveRecord::AttributeMethods::Dirty::ClassMethods
  declare_methods 'partial_inserts/0 partial_inserts=/1 partial_inserts?/0 partial_updates/0 partial_updates=/1
    partial_updates?/0 partial_writes/0 partial_writes=/1 partial_writes?/0'
end
module ActiveRecord::AttributeMethods::PrimaryKey
  extend ::ActiveSupport::Concern
  declare_methods 'attribute_method?/1 id/0 id=/1 id?/0 id_before_type_cast/0 id_for_database/0 id_in_database/0
    id_was/0 primary_key_values_present?/0 to_key/0'
end
module ActiveRecord::AttributeMethods::PrimaryKey::ClassMethods
  declare_constants 'ID_ATTRIBUTE_METHODS PRIMARY_KEY_NOT_SET'
  declare_methods 'composite_primary_key?/0 dangerous_attribute_method?/1 get_primary_key/1
    instance_method_already_implemented?/1 primary_key/0 primary_key= quoted_primary_key/0 reset_primary_key/0'
  declare_private_methods 'inherited/1 suppress_composite_primary_key/1'
end
module ActiveRecord::AttributeMethods::Query
  extend ::ActiveSupport::Concern
  declare_methods '_query_attribute/1 attribute? query_attribute/1'
  declare_private_methods 'query_cast_attribute/2'
end
module ActiveRecord::AttributeMethods::Read
  extend ::ActiveSupport::Concern
  declare_methods '_read_attribute/1 attribute read_attribute/1'
end
module ActiveRecord::AttributeMethods::Read::ClassMethods
  declare_methods 'define_method_attribute/1..2'
end
module ActiveRecord::AttributeMethods::Serialization
  extend ::ActiveSupport::Concern
  declare_methods 'default_column_serializer/0 default_column_serializer=/1 default_column_serializer?/0'
end
module ActiveRecord::AttributeMethods::Serialization::ClassMethods
  declare_methods 'default_column_serializer/0 default_column_serializer=/1 default_column_serializer?/0
    serialize/1..3'
  declare_private_methods 'build_column_serializer/3..4 type_incompatible_with_serialize?/2..3'
end
class ActiveRecord::AttributeMethods::Serialization::ColumnNotSerializableError < StandardError
  declare_private_methods 'initialize/2'
end
module ActiveRecord::AttributeMethods::TimeZoneConversion
  extend ::ActiveSupport::Concern
  declare_methods 'skip_time_zone_conversion_for_attributes/0 skip_time_zone_conversion_for_attributes=/1
    skip_time_zone_conversion_for_attributes?/0 time_zone_aware_attributes/0 time_zone_aware_attributes=/1
    time_zone_aware_attributes?/0 time_zone_aware_types/0 time_zone_aware_types=/1 time_zone_aware_types?/0'
end
module ActiveRecord::AttributeMethods::TimeZoneConversion::ClassMethods
  declare_methods 'define_attribute/2..3 skip_time_zone_conversion_for_attributes/0
    skip_time_zone_conversion_for_attributes=/1 skip_time_zone_conversion_for_attributes?/0
    time_zone_aware_attributes/0 time_zone_aware_attributes=/1 time_zone_aware_attributes?/0 time_zone_aware_types/0
    time_zone_aware_types=/1 time_zone_aware_types?/0'
  declare_private_methods 'create_time_zone_conversion_attribute?/2 hook_attribute_type/2'
end
class ActiveRecord::AttributeMethods::TimeZoneConversion::TimeZoneConverter < Delegator
  declare_open 'its gem may give it more methods'
  declare_methods '<=> __getobj__/0 __setobj__/1 acts_like? assert_valid_value binary? cast/1 changed?
    changed_in_place? class_eval convert_time_to_time_zone/1 deep_dup deserialize/1 duplicable? force_equality? hash
    html_safe? in? instance_values instance_variable_names limit load_dependency map method_missing must_be
    must_be_close_to must_be_empty must_be_instance_of must_be_kind_of must_be_nil must_be_same_as must_be_silent
    must_be_within_delta must_be_within_epsilon must_equal must_include must_match must_output must_raise
    must_respond_to must_throw path_must_exist path_wont_exist precision presence_in pretty_inspect pretty_print
    pretty_print_cycle pretty_print_inspect pretty_print_instance_variables require_dependency require_or_load scale
    serializable? serialize stub to_query to_yaml try try! type type_cast_for_schema unloadable
    value_constructed_by_mass_assignment? with_options wont_be wont_be_close_to wont_be_empty wont_be_instance_of
    wont_be_kind_of wont_be_nil wont_be_same_as wont_be_within_delta wont_be_within_epsilon wont_equal wont_include
    wont_match wont_respond_to'
  declare_private_methods 'map_avoiding_infinite_recursion/1 set_time_zone_without_conversion/1'
  class << self
    declare_methods 'instance_method/1 instance_methods/0..1 new/1 protected_instance_methods/0..1
      public_instance_method/1 public_instance_methods/0..1'
  end
end
module ActiveRecord::AttributeMethods::Write
  extend ::ActiveSupport::Concern
  declare_methods '_write_attribute/2 attribute= write_attribute/2'
  declare_private_methods 'write_attribute_without_type_cast/2'
end
module ActiveRecord::AttributeMethods::Write::ClassMethods
  declare_methods 'define_method_attribute=/1..2'
end
module ActiveRecord::Attributes
  include ::ActiveModel::AttributeRegistration
  include ::ActiveModel::Attributes::Normalization
  extend ::ActiveSupport::Concern
  declare_methods 'attributes_to_define_after_schema_loads/0 attributes_to_define_after_schema_loads=/1
    attributes_to_define_after_schema_loads?/0'
end
module ActiveRecord::Attributes::ClassMethods
  declare_constants 'NO_DEFAULT_PROVIDED'
  declare_methods '_default_attributes/0 attribute/1..3 attributes_to_define_after_schema_loads/0
    attributes_to_define_after_schema_loads=/1 attributes_to_define_after_schema_loads?/0 define_attribute/2..3
    load_schema!/0 reload_schema_from_cache'
  declare_private_methods '_lookup_cast_type/3 decorate_attribute_type/1..2 define_default_attribute/3..4
    reset_default_attributes/0 resolve_type_name/1..2 type_for_column/2'
end
module ActiveRecord::AutosaveAssociation
  extend ::ActiveSupport::Concern
  declare_methods 'autosaving_belongs_to_for?/1 changed_for_autosave?/0 destroyed_by_association/0
    destroyed_by_association=/1 mark_for_destruction/0 marked_for_destruction?/0 reload/0..1
    validating_belongs_to_for?/1'
  declare_private_methods '_ensure_no_duplicate_errors/0 _record_changed?/3 around_save_collection_association/0
    associated_records_to_validate_or_save/3 association_foreign_key_changed?/3 association_valid?/2..3
    compute_primary_key/2 custom_validation_context?/0 init_internals/0 inverse_polymorphic_association_changed?/2
    nested_records_changed_for_autosave?/0 normalize_reflection_attribute/4 record_changed?/3
    save_belongs_to_association/1 save_collection_association/1 save_has_one_association/1
    validate_belongs_to_association/1 validate_collection_association/1 validate_has_one_association/1
    validate_single_association/1'
end
module ActiveRecord::AutosaveAssociation::AssociationBuilderExtension
  class << self
    declare_methods 'build/2 valid_options/0'
  end
end
module ActiveRecord::AutosaveAssociation::ClassMethods
  declare_private_methods 'add_autosave_association_callbacks/1 define_autosave_validation_callbacks/1
    define_non_cyclic_method/1..2'
end
class ActiveRecord::Base
  include ::ActiveRecord::Core
  include ::ActiveRecord::Persistence
  include ::ActiveRecord::ReadonlyAttributes
  include ::ActiveRecord::ModelSchema
  include ::ActiveRecord::Inheritance
  include ::ActiveRecord::Scoping
  include ::ActiveRecord::Sanitization
  include ::ActiveRecord::AttributeAssignment
  include ::ActiveRecord::Integration
  include ::ActiveRecord::Validations
  include ::ActiveRecord::CounterCache
  include ::ActiveRecord::Attributes
  include ::ActiveRecord::Locking::Optimistic
  include ::ActiveRecord::Locking::Pessimistic
  include ::ActiveRecord::AttributeMethods
  include ::ActiveRecord::Callbacks
  include ::ActiveRecord::Timestamp
  include ::ActiveRecord::Associations
  include ::ActiveRecord::AutosaveAssociation
  include ::ActiveRecord::NestedAttributes
  include ::ActiveRecord::Transactions
  include ::ActiveRecord::TouchLater
  include ::ActiveRecord::NoTouching
  include ::ActiveRecord::Reflection
  include ::ActiveRecord::Serialization
  include ::ActiveRecord::Store
  include ::ActiveRecord::SecureToken
  include ::ActiveRecord::SignedId
  include ::ActiveRecord::Suppressor
  include ::ActiveRecord::Encryption::EncryptableRecord
  include ::ActiveModel::API
  include ::ActiveRecord::SecurePassword
  include ::ActiveRecord::TokenFor
  include ::ActiveRecord::Normalization
  include ::ActiveRecord::Marshalling::Methods
  extend ::ActiveRecord::Core::ClassMethods
  extend ::ActiveRecord::Persistence::ClassMethods
  extend ::ActiveRecord::ReadonlyAttributes::ClassMethods
  extend ::ActiveRecord::ModelSchema::ClassMethods
  extend ::ActiveRecord::Inheritance::ClassMethods
  extend ::ActiveRecord::Scoping::Default::ClassMethods
  extend ::ActiveRecord::Scoping::Named::ClassMethods
  extend ::ActiveRecord::Scoping::ClassMethods
  extend ::ActiveRecord::Sanitization::ClassMethods
  extend ::ActiveModel::Conversion::ClassMethods
  extend ::ActiveRecord::Integration::ClassMethods
  extend ::ActiveModel::Validations::ClassMethods
  extend ::ActiveRecord::Validations::ClassMethods
  extend ::ActiveRecord::CounterCache::ClassMethods
  extend ::ActiveRecord::Attributes::ClassMethods
  extend ::ActiveRecord::Locking::Optimistic::ClassMethods
  extend ::ActiveModel::AttributeMethods::ClassMethods
  extend ::ActiveRecord::AttributeMethods::Read::ClassMethods
  extend ::ActiveRecord::AttributeMethods::Write::ClassMethods
  extend ::ActiveRecord::AttributeMethods::PrimaryKey::ClassMethods
  extend ::ActiveRecord::AttributeMethods::TimeZoneConversion::ClassMethods
  extend ::ActiveRecord::AttributeMethods::Dirty::ClassMethods
  extend ::ActiveRecord::AttributeMethods::Serialization::ClassMethods
  extend ::ActiveRecord::AttributeMethods::ClassMethods
  extend ::ActiveModel::Validations::Callbacks::ClassMethods
  extend ::ActiveRecord::Callbacks::ClassMethods
  extend ::ActiveRecord::Timestamp::ClassMethods
  extend ::ActiveRecord::Associations::ClassMethods
  extend ::ActiveModel::SecurePassword::ClassMethods
  extend ::ActiveRecord::AutosaveAssociation::ClassMethods
  extend ::ActiveRecord::NestedAttributes::ClassMethods
  extend ::ActiveRecord::Transactions::ClassMethods
  extend ::ActiveRecord::NoTouching::ClassMethods
  extend ::ActiveRecord::Reflection::ClassMethods
  extend ::ActiveModel::Serializers::JSON::ClassMethods
  extend ::ActiveRecord::Store::ClassMethods
  extend ::ActiveRecord::SecureToken::ClassMethods
  extend ::ActiveRecord::SignedId::ClassMethods
  extend ::ActiveRecord::Suppressor::ClassMethods
  extend ::ActiveRecord::Encryption::EncryptableRecord::ClassMethods
  extend ::ActiveSupport::Benchmarkable
  extend ::ActiveSupport::DescendantsTracker
  extend ::ActiveRecord::ConnectionHandling
  extend ::ActiveRecord::QueryCache::ClassMethods
  extend ::ActiveRecord::Querying
  extend ::ActiveRecord::Translation
  extend ::ActiveRecord::DynamicMatchers
  extend ::ActiveRecord::DelegatedType
  extend ::ActiveRecord::Explain
  extend ::ActiveRecord::Enum
  extend ::ActiveRecord::Delegation::DelegateCache
  extend ::ActiveRecord::Aggregations::ClassMethods
  extend ::ActiveModel::API::ClassMethods
  extend ::ActiveModel::AttributeRegistration::ClassMethods
  extend ::ActiveRecord::SecurePassword::ClassMethods
  extend ::ActiveRecord::TokenFor::ClassMethods
  extend ::ActiveRecord::Normalization::ClassMethods
  extend ::ActiveModel::Attributes::Normalization::ClassMethods
  extend ::ActiveSupport::Callbacks::ClassMethods
  declare_methods '__callbacks/0 __callbacks?/0 _before_commit_callbacks/0 _commit_callbacks/0 _create_callbacks/0
    _destroy_callbacks/0 _find_callbacks/0 _initialize_callbacks/0 _read_attribute/1 _reflections/0 _reflections?/0
    _rollback_callbacks/0 _run_before_commit_callbacks/0 _run_commit_callbacks/0 _run_create_callbacks/0
    _run_destroy_callbacks/0 _run_find_callbacks/0 _run_initialize_callbacks/0 _run_rollback_callbacks/0
    _run_save_callbacks/0 _run_touch_callbacks/0 _run_update_callbacks/0 _run_validate_callbacks/0
    _run_validation_callbacks/0 _save_callbacks/0 _touch_callbacks/0 _update_callbacks/0 _validate_callbacks/0
    _validation_callbacks/0 _validators/0 _validators?/0 aggregate_reflections/0 aggregate_reflections?/0
    attribute_aliases/0 attribute_aliases?/0 attribute_method_matchers/0 attribute_method_matchers?/0
    cache_timestamp_format/0 cache_timestamp_format?/0 cache_versioning/0 cache_versioning?/0
    collection_cache_versioning/0 collection_cache_versioning?/0 column_for_attribute custom_validation_context?/0
    default_connection_handler/0 default_connection_handler?/0 default_role/0 default_role?/0
    default_scope_override/0 default_scopes/0 default_shard/0 default_shard?/0 default_timezone/0 defined_enums/0
    defined_enums?/0 destroy_association_async_job dump_schema_after_migration/0 dump_schemas/0
    error_on_ignored_order/0 include_root_in_json/0 include_root_in_json?/0 index_nested_attribute_errors/0
    initialize_dup legacy_connection_handling/0 lock_optimistically/0 lock_optimistically?/0 logger/0 model_name
    nested_attributes_options/0 nested_attributes_options?/0 partial_writes/0 partial_writes?/0
    pluralize_table_names/0 pluralize_table_names?/0 primary_key_prefix_type/0 raise_int_wider_than_64bit/0
    record_timestamps/0 record_timestamps=/1 record_timestamps?/0 schema_format/0 signed_id_verifier_secret/0
    skip_time_zone_conversion_for_attributes/0 skip_time_zone_conversion_for_attributes?/0 store_full_class_name/0
    store_full_class_name?/0 store_full_sti_class/0 store_full_sti_class?/0 suppress_multiple_database_warning/0
    table_name_prefix/0 table_name_prefix?/0 table_name_suffix/0 table_name_suffix?/0 time_zone_aware_attributes/0
    time_zone_aware_types/0 time_zone_aware_types?/0 timestamped_migrations/0 type_for_attribute
    use_yaml_unsafe_load/0 validation_context/0 validation_context=/1 verbose_query_logs/0
    warn_on_records_fetched_greater_than/0 yaml_column_permitted_classes/0'
  class << self
    declare_methods '__callbacks/0 __callbacks=/1 __callbacks?/0 _attr_readonly/0 _attr_readonly=/1 _attr_readonly?/0
      _before_commit_callbacks/0 _before_commit_callbacks=/1 _commit_callbacks/0 _commit_callbacks=/1
      _create_callbacks/0 _create_callbacks=/1 _destroy_callbacks/0 _destroy_callbacks=/1 _find_callbacks/0
      _find_callbacks=/1 _initialize_callbacks/0 _initialize_callbacks=/1 _reflections/0 _reflections=/1
      _reflections?/0 _rollback_callbacks/0 _rollback_callbacks=/1 _save_callbacks/0 _save_callbacks=/1
      _touch_callbacks/0 _touch_callbacks=/1 _update_callbacks/0 _update_callbacks=/1 _validate_callbacks/0
      _validate_callbacks=/1 _validation_callbacks/0 _validation_callbacks=/1 _validators/0 _validators=/1
      _validators?/0 action_on_strict_loading_violation/0 action_on_strict_loading_violation=/1 after_create
      after_destroy after_find after_initialize after_save after_touch after_update aggregate_reflections/0
      aggregate_reflections=/1 aggregate_reflections?/0 allow_unsafe_raw_sql/0 allow_unsafe_raw_sql=/1 around_create
      around_destroy around_save around_update attribute_aliases/0 attribute_aliases=/1 attribute_aliases?/0
      attribute_method_matchers/0 attribute_method_matchers=/1 attribute_method_matchers?/0
      attributes_to_define_after_schema_loads/0 attributes_to_define_after_schema_loads=/1
      attributes_to_define_after_schema_loads?/0 before_create before_destroy before_save before_update
      belongs_to_required_by_default/0 belongs_to_required_by_default=/1 belongs_to_required_by_default?/0
      cache_timestamp_format/0 cache_timestamp_format=/1 cache_timestamp_format?/0 cache_versioning/0
      cache_versioning=/1 cache_versioning?/0 collection_cache_versioning/0 collection_cache_versioning=/1
      collection_cache_versioning?/0 configurations/0 configurations=/1 connected_to_stack/0 connection_class/0
      connection_class=/1 connection_class?/0 connection_classes/0 connection_handler/0 connection_handler=/1
      connection_handlers/0 connection_handlers=/1 current_preventing_writes/0 current_role/0 current_shard/0
      default_connection_handler/0 default_connection_handler=/1 default_connection_handler?/0 default_role/0
      default_role=/1 default_role?/0 default_scope_override/0 default_scope_override=/1 default_scopes/0
      default_scopes=/1 default_shard/0 default_shard=/1 default_shard?/0 default_timezone/0 default_timezone=/1
      defined_enums/0 defined_enums=/1 defined_enums?/0 destroy_association_async_job/0 destroy_association_async_job=
      dump_schema_after_migration/0 dump_schema_after_migration=/1 dump_schemas/0 dump_schemas=/1
      error_on_ignored_order/0 error_on_ignored_order=/1 has_many_inversing/0 has_many_inversing=/1
      immutable_strings_by_default/0 immutable_strings_by_default=/1 immutable_strings_by_default?/0
      implicit_order_column/0 implicit_order_column=/1 implicit_order_column?/0 include_root_in_json/0
      include_root_in_json=/1 include_root_in_json?/0 index_nested_attribute_errors/0 index_nested_attribute_errors=/1
      inherited/1 internal_metadata_table_name/0 internal_metadata_table_name=/1 internal_metadata_table_name?/0
      legacy_connection_handling/0 legacy_connection_handling=/1 load_schema!/0 local_stored_attributes/0
      local_stored_attributes=/1 lock_optimistically/0 lock_optimistically=/1 lock_optimistically?/0 logger/0
      logger=/1 maintain_test_schema/0 maintain_test_schema=/1 nested_attributes_options/0
      nested_attributes_options=/1 nested_attributes_options?/0 partial_writes/0 partial_writes=/1 partial_writes?/0
      pluralize_table_names/0 pluralize_table_names=/1 pluralize_table_names?/0 primary_key_prefix_type/0
      primary_key_prefix_type=/1 queues/0 queues=/1 raise_int_wider_than_64bit/0 raise_int_wider_than_64bit=/1
      reading_role/0 reading_role=/1 record_timestamps/0 record_timestamps=/1 record_timestamps?/0 schema_format/0
      schema_format=/1 schema_migrations_table_name/0 schema_migrations_table_name=/1 schema_migrations_table_name?/0
      signed_id_verifier_secret/0 signed_id_verifier_secret=/1 skip_time_zone_conversion_for_attributes/0
      skip_time_zone_conversion_for_attributes=/1 skip_time_zone_conversion_for_attributes?/0 store_full_class_name/0
      store_full_class_name=/1 store_full_class_name?/0 store_full_sti_class/0 store_full_sti_class=/1
      store_full_sti_class?/0 strict_loading_by_default/0 strict_loading_by_default=/1 strict_loading_by_default?/0
      strict_loading_violation!/0..1 suppress_multiple_database_warning/0 suppress_multiple_database_warning=/1
      table_name_prefix/0 table_name_prefix=/1 table_name_prefix?/0 table_name_suffix/0 table_name_suffix=/1
      table_name_suffix?/0 time_zone_aware_attributes/0 time_zone_aware_attributes=/1 time_zone_aware_types/0
      time_zone_aware_types=/1 time_zone_aware_types?/0 timestamped_migrations/0 timestamped_migrations=/1
      use_yaml_unsafe_load/0 use_yaml_unsafe_load=/1 verbose_query_logs/0 verbose_query_logs=/1
      warn_on_records_fetched_greater_than/0 warn_on_records_fetched_greater_than=/1 writing_role/0 writing_role=/1
      yaml_column_permitted_classes/0 yaml_column_permitted_classes=/1'
  end
end
module ActiveRecord::Batches
  declare_constants 'DEFAULT_ORDER ORDER_IGNORE_MESSAGE'
  declare_methods 'find_each/0..1 find_in_batches/0..1 in_batches/0..1'
  declare_private_methods 'act_on_ignored_order/1 apply_finish_limit/3..4 apply_limits/3..5 apply_start_limit/3..4
    batch_condition/4 batch_on_loaded_relation/0..1 batch_on_unloaded_relation/0..1 batch_order/0..1
    build_batch_orders/1..2 compare_values_for_order/3 ensure_valid_options_for_batching!/4
    get_the_order_of_primary_key/1 record_cursor_values/2'
end
class ActiveRecord::Batches::BatchEnumerator
  include ::Enumerable
  declare_methods 'batch_size/0 delete_all/0 destroy_all/0 each/0 each_record/0 finish/0 relation/0 start/0
    touch_all update_all/1'
  declare_private_methods 'initialize/0..1'
end
module ActiveRecord::Calculations
  declare_methods 'aggregate_column/1 async_average/1 async_count/0..1 async_ids/0 async_maximum/1 async_minimum/1
    async_pick async_pluck async_sum/0..1 average/1..2 calculate/2..3 count/0..2 ids/0 maximum/1..2 minimum/1..2
    pick pluck sum'
  declare_private_methods 'all_attributes?/1 build_count_subquery/3 build_count_subquery?/3 column_alias_for
    distinct_select?/1 execute_grouped_calculation/3 execute_simple_calculation/3 has_include?/1
    lookup_cast_type_from_join_dependencies/1..2 operation_over_aggregate_column/3 perform_calculation/2..3
    possible_aggregation?/1 select_for_count/0 type_cast_calculated_value/2..3 type_cast_pluck_values/2 type_for/1'
end
class ActiveRecord::Calculations::ColumnAliasTracker
  declare_methods 'alias_for/1'
  declare_private_methods 'column_alias_for/1 initialize/1 truncate/1'
end
module ActiveRecord::Callbacks
  include ::ActiveModel::Validations::Callbacks
  extend ::ActiveSupport::Concern
  declare_constants 'CALLBACKS'
  declare_methods 'destroy/0 increment!/1..3 touch'
  declare_private_methods '_create_record/0 _update_record create_or_update'
end
module ActiveRecord::Callbacks::ClassMethods
  include ::ActiveModel::Callbacks
  declare_methods 'after_create after_destroy after_find after_initialize after_save after_touch after_update
    around_create around_destroy around_find around_initialize around_save around_touch around_update before_create
    before_destroy before_find before_initialize before_save before_touch before_update'
end
class ActiveRecord::CheckViolation < ActiveRecord::StatementInvalid; end
module ActiveRecord::Coders; end
class ActiveRecord::Coders::ColumnSerializer
  declare_methods 'assert_valid_value/1..2 coder/0 dump/1 init_with/1 load/1 object_class/0'
  declare_private_methods 'check_arity_of_constructor/0 initialize/2..3'
end
class ActiveRecord::Coders::JSON
  declare_constants 'DEFAULT_OPTIONS'
  declare_methods 'dump/1 load/1..2'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'dump/1 load/1'
  end
end
class ActiveRecord::Coders::YAMLColumn
  declare_methods 'assert_valid_value/1..2 coder/0 dump/1 init_with/1 load/1 object_class/0 object_class=/1'
  declare_private_methods 'check_arity_of_constructor/0 initialize/0..3 yaml_load/1'
end
class ActiveRecord::Coders::YAMLColumn::SafeCoder
  declare_methods 'dump/1 load/1'
  declare_private_methods 'initialize/0..1'
end
class ActiveRecord::CompositePrimaryKeyMismatchError < ActiveRecord::ActiveRecordError
  declare_methods 'reflection/0'
  declare_private_methods 'initialize/0..1'
end
class ActiveRecord::MigrationError < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/0..1'
end
class ActiveRecord::ConcurrentMigrationError < ActiveRecord::MigrationError
  declare_constants 'DEFAULT_MESSAGE RELEASE_LOCK_FAILED_MESSAGE'
  declare_private_methods 'initialize/0..1'
end
module ActiveRecord::ConnectionAdapters
  extend ::ActiveSupport::Autoload
  declare_constants 'ChangeColumnDefaultDefinition PostgreSQLColumn PostgreSQLTypeMetadata'
  class << self
    declare_methods 'register/2..3 resolve/1'
  end
end
class ActiveRecord::ConnectionAdapters::AbstractAdapter
  include ::ActiveSupport::Callbacks
  include ::ActiveRecord::ConnectionAdapters::Quoting
  include ::ActiveRecord::ConnectionAdapters::DatabaseStatements
  include ::ActiveRecord::ConnectionAdapters::SchemaStatements
  include ::ActiveRecord::ConnectionAdapters::DatabaseLimits
  include ::ActiveRecord::ConnectionAdapters::QueryCache
  include ::ActiveRecord::ConnectionAdapters::Savepoints
  extend ::ActiveRecord::ConnectionAdapters::Quoting::ClassMethods
  extend ::ActiveSupport::Callbacks::ClassMethods
  extend ::ActiveSupport::DescendantsTracker
  declare_constants 'ADAPTER_NAME COMMENT_REGEX DEFAULT_READ_QUERY EXCEPTION_IMMEDIATE EXCEPTION_NEVER
    EXTENDED_TYPE_MAPS MAX_JITTER SIMPLE_INT TYPE_MAP'
  declare_methods '__callbacks/0 __callbacks?/0 _checkin_callbacks/0 _checkout_callbacks/0 _run_checkin_callbacks/0
    _run_checkout_callbacks/0 active?/0 adapter_name/0 add_enum_value advisory_locks_enabled?/0
    all_foreign_keys_valid?/0 allow_preconnect/0 allow_preconnect=/1 async_enabled?/0 build_insert_sql/1
    can_perform_case_insensitive_comparison_for?/1 case_insensitive_comparison/2..4 case_sensitive_comparison/2..4
    check_all_foreign_keys_valid!/0 check_if_write_query/1 check_version/0 clean!/0 clear_cache!/0..1 close/0
    collector/0 column_for/2 connect!/0 connected?/0 connection_age/0 connection_class/0 connection_descriptor/0
    connection_klass/0 connection_retries/0 create create_enum create_virtual_table database_exists?/0
    database_version/0 default_index_type?/1 default_timezone/0 default_uniqueness_comparison/2 delete
    disable_extension/1..2 disable_referential_integrity/0 discard!/0 disconnect!/0 drop_enum drop_virtual_table
    enable_extension/1..2 ensure_writes_are_allowed/1 exec_insert_all expire/0..1 extensions/0 extract_limit/1
    extract_precision/1 extract_scale/1 force_retirement/0 get_advisory_lock/1 get_database_version/0 in_use?
    index_algorithms/0 initialize_type_map/0..1 insert lease/0 lock/0 lock_thread=/1 log/1..6 logger/0 max_jitter/0
    migration_context/0 migrations_paths/0 native_database_types/0 owner/0 pinned/0 pinned=/1 pool/0 pool=/1
    pool_jitter/1 prefetch_primary_key?/0..1 prepared_statements prepared_statements?/0
    prepared_statements_disabled_cache/0 preventing_writes?/0 raw_connection/0 reconnect!/0..1
    register_class_with_limit/3 release_advisory_lock/1 reload_type_map/0 rename_enum rename_enum_value replica?/0
    requires_reloading?/0 reset!/0 retry_deadline/0 return_value_after_insert?/1 role/0 rollback_db_transaction
    rollback_to_savepoint savepoint_errors_invalidate_transactions?/0 schema_cache/0 schema_cache=/1
    schema_migration/0 schema_version/0 seconds_idle/0 seconds_since_last_activity/0 shard/0 steal!/0
    supports_advisory_locks?/0 supports_bulk_alter?/0 supports_check_constraints?/0 supports_comments?/0
    supports_comments_in_create?/0 supports_common_table_expressions?/0 supports_concurrent_connections?/0
    supports_datetime_with_precision?/0 supports_ddl_transactions?/0 supports_deferrable_constraints?/0
    supports_disabling_indexes?/0 supports_exclusion_constraints?/0 supports_explain?/0 supports_expression_index?/0
    supports_extensions?/0 supports_foreign_keys?/0 supports_foreign_tables?/0 supports_index_include?/0
    supports_index_sort_order?/0 supports_indexes_in_create?/0 supports_insert_conflict_target?/0
    supports_insert_on_duplicate_skip?/0 supports_insert_on_duplicate_update?/0 supports_insert_returning?/0
    supports_json?/0 supports_lazy_transactions?/0 supports_materialized_views?/0 supports_nulls_not_distinct?/0
    supports_optimizer_hints?/0 supports_partial_index?/0 supports_partitioned_indexes?/0
    supports_restart_db_transaction?/0 supports_savepoints?/0 supports_transaction_isolation?/0
    supports_unique_constraints?/0 supports_validate_constraints?/0 supports_views?/0 supports_virtual_columns?/0
    throw_away!/0 translate_exception/1..2 translate_exception_class/2..3 truncate truncate_tables type_map/0
    unprepared_statement/0 update use_metadata_table?/0 valid_type?/1 verified?/0 verify! verify_timeout/0 visitor/0
    with_instrumenter/1 without_prepared_statement?/1'
  declare_private_methods 'any_raw_connection/0 arel_visitor/0 attempt_configure_connection/0 backoff/1
    build_result/0..1 build_statement_pool/0 column_for_attribute/1 configure_connection/0
    default_prepared_statements/0 extended_type_map_key/0 initialize/1..4 instrumenter/0 invalidate_transaction/1
    reconnect/0 reconnect_can_restore_state?/0 register_class_with_precision/3 retryable_connection_error?/1
    retryable_query_error?/1 transform_query/1 valid_raw_connection/0 verified!/0 warning_ignored?/1
    with_raw_connection/0..1'
  class << self
    declare_methods '__callbacks/0 __callbacks=/1 __callbacks?/0 _checkin_callbacks/0 _checkin_callbacks=/1
      _checkout_callbacks/0 _checkout_callbacks=/1 build_read_query_regexp database_exists?/1 dbconsole/1..2
      extended_type_map/0..1 find_cmd_and_exec/1.. quoted_column_names/0 quoted_table_names/0
      register_class_with_precision/3..4 type_cast_config_to_boolean/1 type_cast_config_to_integer/1 valid_type?/1
      validate_default_timezone/1'
    declare_private_methods 'extract_limit/1 extract_precision/1 extract_scale/1 initialize_type_map/1
      register_class_with_limit/3'
  end
end
class ActiveRecord::ConnectionAdapters::AbstractAdapter::Version
  include ::Comparable
  declare_methods '<=>/1 full_version_string/0'
  declare_private_methods 'initialize/1..2'
end
class ActiveRecord::ConnectionAdapters::AbstractMysqlAdapter < ActiveRecord::ConnectionAdapters::AbstractAdapter
  include ::ActiveRecord::ConnectionAdapters::MySQL::Quoting
  include ::ActiveRecord::ConnectionAdapters::MySQL::SchemaStatements
  include ::ActiveRecord::ConnectionAdapters::MySQL::DatabaseStatements
  extend ::ActiveRecord::ConnectionAdapters::MySQL::Quoting::ClassMethods
  declare_constants 'CR_SERVER_GONE_ERROR CR_SERVER_LOST EMULATE_BOOLEANS_TRUE ER_CANNOT_ADD_FOREIGN
    ER_CANNOT_CREATE_TABLE ER_CHECK_CONSTRAINT_VIOLATED ER_CLIENT_INTERACTION_TIMEOUT ER_CONNECTION_KILLED
    ER_CONSTRAINT_FAILED ER_DATA_TOO_LONG ER_DB_CREATE_EXISTS ER_DO_NOT_HAVE_DEFAULT ER_DUP_ENTRY ER_FILSORT_ABORT
    ER_FK_INCOMPATIBLE_COLUMNS ER_LOCK_DEADLOCK ER_LOCK_WAIT_TIMEOUT ER_NOT_NULL_VIOLATION ER_NO_REFERENCED_ROW
    ER_NO_REFERENCED_ROW_2 ER_OUT_OF_RANGE ER_QUERY_INTERRUPTED ER_QUERY_TIMEOUT ER_ROW_IS_REFERENCED
    ER_ROW_IS_REFERENCED_2 ER_SERVER_SHUTDOWN EXTENDED_TYPE_MAPS NATIVE_DATABASE_TYPES TYPE_MAP
    TYPE_MAP_WITH_BOOLEAN'
  declare_methods 'add_index/2..3 add_sql_comment!/2 begin_db_transaction/0 begin_isolated_db_transaction/1
    build_change_column_default_definition/3 build_change_column_definition/3..4 build_create_index_definition/2..3
    build_insert_sql/1 can_perform_case_insensitive_comparison_for?/1 case_sensitive_comparison/2..4
    change_column/3..4 change_column_comment/3 change_column_default/3 change_column_null/3..4
    change_table_comment/2 charset/0 check_constraints/1 check_version/0 collation/0 columns_for_distinct/2
    commit_db_transaction/0 create_database/1..2 current_database/0 default_index_type?/1 disable_index/2
    disable_referential_integrity/0 drop_database/1 drop_table each_hash/1 empty_insert_statement_value/0..1
    emulate_booleans/0 emulate_booleans=/1 emulate_booleans?/0 enable_index/2 error_number/1
    exec_restart_db_transaction/0 exec_rollback_db_transaction/0 execute/1..3 execute_and_free/1..3 foreign_keys/1
    get_advisory_lock/1..2 get_database_version/0 index_algorithms/0 mariadb?/0 native_database_types/0
    primary_keys/1 query/1..3 quote_string/1 recreate_database/1..2 release_advisory_lock/1 rename_column/3
    rename_index/3 rename_table/2..3 return_value_after_insert?/1 show_variable/1 strict_mode?/0
    supports_advisory_locks?/0 supports_bulk_alter?/0 supports_check_constraints?/0
    supports_common_table_expressions?/0 supports_datetime_with_precision?/0 supports_disabling_indexes?/0
    supports_explain?/0 supports_expression_index?/0 supports_foreign_keys?/0 supports_index_sort_order?/0
    supports_indexes_in_create?/0 supports_insert_on_duplicate_skip?/0 supports_insert_on_duplicate_update?/0
    supports_insert_returning?/0 supports_optimizer_hints?/0 supports_restart_db_transaction?/0
    supports_transaction_isolation?/0 supports_views?/0 supports_virtual_columns?/0 table_comment/1 table_options/1
    translate_exception/1..2 type_map/0'
  declare_private_methods 'add_index_for_alter/2..3 arel_visitor/0 build_statement_pool/0
    change_column_for_alter/3..4 column_definitions/1 configure_connection/0 create_table_info/1 execute_batch/1..3
    extended_type_map_key/0 handle_warnings/1..2 initialize/1..4 mismatched_foreign_key/1..2
    mismatched_foreign_key_details/0..1 raw_execute/1..4 remove_index_for_alter/1..3 rename_column_for_alter/3
    strip_whitespace_characters/1 supports_insert_raw_alias_syntax?/0 supports_rename_column?/0
    supports_rename_index?/0 sync_timezone_changes/1 text_type?/1 version_string/0..1 warning_ignored?/1'
  class << self
    declare_methods 'dbconsole/1..2 emulate_booleans/0 emulate_booleans=/1 emulate_booleans?/0 extended_type_map/0..1
      native_database_types/0'
    declare_private_methods 'extract_precision/1 initialize_type_map/1 register_integer_type/2..3'
  end
end
class ActiveRecord::ConnectionAdapters::StatementPool
  include ::Enumerable
  declare_constants 'DEFAULT_STATEMENT_LIMIT'
  declare_methods '[]/1 []=/2 clear/0 delete/1 each/0 key?/1 length/0 reset/0'
  declare_private_methods 'cache/0 dealloc/1 initialize/0..2'
end
class ActiveRecord::ConnectionAdapters::AbstractMysqlAdapter::StatementPool < ActiveRecord::ConnectionAdapters::StatementPool
  declare_methods 'dealloc/1'
end
module ActiveRecord::ConnectionAdapters::AbstractPool
  declare_methods 'get_schema_cache/1 lazily_set_schema_cache/0 set_schema_cache/1'
end
class ActiveRecord::ConnectionAdapters::AddColumnDefinition < Struct
  declare_methods 'column/0 column=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class ActiveRecord::ConnectionAdapters::AlterTable
  declare_methods 'add_check_constraint/2 add_column/2..3 add_foreign_key/2 adds/0 check_constraint_adds/0
    check_constraint_drops/0 constraint_drops/0 drop_check_constraint/1 drop_constraint/1 drop_foreign_key/1
    foreign_key_adds/0 foreign_key_drops/0 name/0'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::ConnectionAdapters::BoundSchemaReflection
  declare_methods 'add/1 cached?/1 clear!/0 clear_data_source_cache!/1 columns/1 columns_hash/1 columns_hash?/1
    data_source_exists?/1 data_sources/1 dump_to/1 indexes/1 load!/0 primary_keys/1 size/0 version/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'for_lone_connection/2'
  end
end
class ActiveRecord::ConnectionAdapters::BoundSchemaReflection::FakePool
  declare_methods 'with_connection/0'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::ConnectionAdapters::ChangeColumnDefinition < Struct
  declare_methods 'column/0 column=/1 name/0 name=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class ActiveRecord::ConnectionAdapters::CheckConstraintDefinition < Struct
  declare_methods 'export_name_on_schema_dump?/0 expression/0 expression=/1 name/0 options/0 options=/1 table_name/0
    table_name=/1 validate?/0 validated?/0'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class ActiveRecord::ConnectionAdapters::Column
  include ::ActiveRecord::ConnectionAdapters::Deduplicable
  extend ::ActiveRecord::ConnectionAdapters::Deduplicable::ClassMethods
  declare_methods 'auto_incremented_by_db?/0 auto_populated?/0 bigint?/0 cast_type/0 collation/0 comment/0 default/0
    default_function/0 encode_with/1 eql? fetch_cast_type/1 has_default?/0 human_name/0 init_with/1 limit name/0
    null/0 precision scale sql_type sql_type_metadata/0 type virtual?/0'
  declare_private_methods 'deduplicated/0 initialize/2..8'
end
class ActiveRecord::ConnectionAdapters::ColumnDefinition < Struct
  declare_methods 'aliased_types/2 collation/0 collation=/1 comment/0 comment=/1 default/0 default=/1 limit/0
    limit=/1 name/0 name=/1 null/0 null=/1 options/0 options=/1 precision/0 precision=/1 primary_key?/0 scale/0
    scale=/1 sql_type/0 sql_type=/1 type/0 type=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module ActiveRecord::ConnectionAdapters::ColumnMethods
  extend ::ActiveSupport::Concern
  extend ::ActiveRecord::ConnectionAdapters::ColumnMethods::ClassMethods
  declare_methods 'blob numeric primary_key/1..3'
end
module ActiveRecord::ConnectionAdapters::ColumnMethods::ClassMethods
  declare_methods 'define_column_methods'
end
class ActiveRecord::ConnectionAdapters::ConnectionHandler
  declare_constants 'FINALIZER'
  declare_methods 'active_connections?/0..1 all_connection_pools/0 clear_active_connections!/0..1
    clear_all_connections!/0..1 clear_reloadable_connections!/0..1 connected?/1..2 connection_pool_list/0..1
    connection_pool_names/0 connection_pools each_connection_pool/0..1 establish_connection/1..2
    flush_idle_connections!/0..1 prevent_writes/0 prevent_writes=/1 remove_connection remove_connection_pool/1..2
    retrieve_connection/1..2 retrieve_connection_pool/1..2 while_preventing_writes/0..1'
  declare_private_methods 'connection_name_to_pool_manager/0 determine_owner_name/2
    disconnect_pool_from_pool_manager/3 get_pool_manager/1 initialize/0..1 owner_to_pool_manager/0 pool_managers/0
    resolve_pool_config/2..4 set_pool_manager/1'
end
class ActiveRecord::ConnectionAdapters::ConnectionHandler::ConnectionDescriptor
  declare_methods 'current_preventing_writes/0 name/0 primary_class?/0'
  declare_private_methods 'initialize/1..2'
end
class ActiveRecord::ConnectionAdapters::ConnectionHandler::StringConnectionName
  declare_methods 'current_preventing_writes/0 name/0 primary_class?/0'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::ConnectionAdapters::ConnectionHandler::StringConnectionOwner
  declare_methods 'current_preventing_writes/0 name/0 primary_class?/0'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::ConnectionAdapters::ConnectionPool
  include ::MonitorMixin
  include ::ActiveRecord::ConnectionAdapters::QueryCache::ConnectionPoolConfiguration
  include ::ActiveRecord::ConnectionAdapters::AbstractPool
  declare_methods 'activate/0 activated?/0 active_connection active_connection?/0 async_executor/0
    automatic_reconnect/0 automatic_reconnect=/1 checkin/1 checkout/0..1 checkout_timeout/0 checkout_timeout=/1
    clear_reloadable_connections/0..1 clear_reloadable_connections!/0 connected?/0 connection/0 connection_class/0
    connection_descriptor/0 connection_klass connections/0 db_config/0 discard!/0 discarded?/0 disconnect/0..1
    disconnect!/0 flush/0..1 flush!/0 internal_metadata/0 keep_alive/0..1 keepalive/0 lease_connection/0
    lock_thread=/1 maintainable?/0 max_age/0 max_connections/0 migration_context/0 migrations_paths/0
    min_connections/0 new_connection/0 num_available_in_queue/0 num_waiting_in_queue/0 permanent_lease?/0
    pin_connection!/1 pool_config/0 pool_transaction_isolation_level/0 pool_transaction_isolation_level=/1
    preconnect/0 prepopulate/0 reap/0 reaper/0 reaper_lock/0 recycle!/0 release_connection/0..1 remove/1
    retire_old_connections/0..1 role/0 schedule_query/1 schema_cache schema_cache= schema_migration/0
    schema_reflection schema_reflection=/1 server_version shard/0 size stat/0 unpin_connection!/0
    with_connection/0..1 with_pool_transaction_isolation_level/2'
  declare_private_methods 'acquire_connection/0..1 adopt_connection/1
    attempt_to_checkout_all_existing_connections/0..1 build_async_executor/0 bulk_make_new_connections/1
    checkout_and_verify/1 checkout_for_exclusive_access/1 checkout_for_maintenance/1 checkout_new_connection/0
    connection_cache_key/1 connection_lease/0 current_thread/0 initialize/1 name_inspect/0 release
    remove_connection_from_thread_cache/1..2 remove_from_maintenance/1 return_from_maintenance/1
    sequential_maintenance/1 shard_inspect/0 try_to_checkout_new_connection/0
    try_to_queue_for_background_connection/1 with_exclusively_acquired_all_connections/0..1
    with_new_connections_blocked/0'
  class << self
    declare_methods 'install_executor_hooks/0..1'
  end
end
module ActiveRecord::ConnectionAdapters::ConnectionPool::BiasableQueue
  declare_methods 'with_a_bias_for/1'
end
class ActiveRecord::ConnectionAdapters::ConnectionPool::BiasableQueue::BiasedConditionVariable
  declare_methods 'broadcast/0 broadcast_on_biased/0 signal/0 wait/1'
  declare_private_methods 'initialize/3'
end
class ActiveRecord::ConnectionAdapters::ConnectionPool::Queue
  declare_methods 'add/1 add_back/1 any_waiting?/0 clear/0 delete/1 num_waiting/0 poll/0..1 size/0'
  declare_private_methods 'any?/0 can_remove_no_wait?/0 initialize/0..1 internal_poll/1 no_wait_poll/0 remove/0
    synchronize/0 wait_poll/1'
end
class ActiveRecord::ConnectionAdapters::ConnectionPool::ConnectionLeasingQueue < ActiveRecord::ConnectionAdapters::ConnectionPool::Queue
  include ::ActiveRecord::ConnectionAdapters::ConnectionPool::BiasableQueue
  declare_private_methods 'internal_poll/1'
end
module ActiveRecord::ConnectionAdapters::ConnectionPool::ExecutorHooks
  class << self
    declare_methods 'complete/1 run/0'
  end
end
class ActiveRecord::ConnectionAdapters::ConnectionPool::Lease
  declare_methods 'clear/1 connection/0 connection=/1 release/0 sticky/0 sticky=/1'
  declare_private_methods 'initialize/0'
end
class ActiveRecord::ConnectionAdapters::ConnectionPool::WeakThreadKeyMap
  declare_methods '[]/1 []=/2 clear/0'
  declare_private_methods 'initialize/0'
end
class ActiveRecord::ConnectionAdapters::ConnectionPool::LeaseRegistry < ActiveRecord::ConnectionAdapters::ConnectionPool::WeakThreadKeyMap
  declare_methods '[]/1 clear/0'
  declare_private_methods 'initialize/0'
end
class ActiveRecord::ConnectionAdapters::ConnectionPool::Reaper
  declare_methods 'frequency/0 pool/0 run/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'pools/0..1 register_pool/2'
    declare_private_methods 'spawn_thread/1'
  end
end
class ActiveRecord::ConnectionAdapters::CreateIndexDefinition < Struct
  declare_methods 'algorithm/0 algorithm=/1 if_not_exists/0 if_not_exists=/1 index/0 index=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module ActiveRecord::ConnectionAdapters::DatabaseLimits
  declare_methods 'allowed_index_name_length in_clause_length index_name_length/0 max_identifier_length/0
    table_alias_length/0 table_name_length/0'
  declare_private_methods 'bind_params_length/0'
end
module ActiveRecord::ConnectionAdapters::DatabaseStatements
  declare_constants 'DEFAULT_INSERT_VALUE HIGH_PRECISION_CURRENT_TIMESTAMP TRANSACTION_ISOLATION_LEVELS'
  declare_methods 'add_transaction_record/1..2 begin_db_transaction/0 begin_deferred_transaction/0..1
    begin_isolated_db_transaction/1 begin_transaction cacheable_query/1..2 commit_db_transaction/0
    commit_transaction create current_transaction default_insert_value/1 default_sequence_name/2 delete/1..3
    dirty_current_transaction disable_lazy_transactions! empty_insert_statement_value/0..1 enable_lazy_transactions!
    exec_delete/1..3 exec_insert/1..6 exec_insert_all/2 exec_query/1..4 exec_restart_db_transaction/0
    exec_rollback_db_transaction/0 exec_update/1..3 execute/1..3 explain/1..3 high_precision_current_timestamp/0
    insert/1..7 insert_fixture/2 insert_fixtures_set/1..2 internal_exec_query last_inserted_id/1
    mark_transaction_written/0 mark_transaction_written_if_write/1 materialize_transactions open_transactions
    query/1..3 query_value query_values raw_exec_query reset_isolation_level/0 reset_sequence!/2..3
    reset_transaction/0..1 restart_db_transaction/0 rollback_db_transaction/0 rollback_to_savepoint/0..1
    rollback_transaction sanitize_limit/1 select/1..4 select_all/1..4 select_one/1..4 select_rows/1..4
    select_value/1..4 select_values/1..3 sql_for_insert/3..5 to_sql/1..2 to_sql_and_binds/1..4 transaction/0..1
    transaction_isolation_levels/0 transaction_manager/0 transaction_open?/0 truncate/1..2 truncate_tables
    update/1..3 with_yaml_fallback/1 within_new_transaction write_query?/1'
  declare_private_methods 'affected_rows/1 arel_from_relation/1 build_fixture_sql/2 build_fixture_statements/1
    build_truncate_statement/1 build_truncate_statements/1 cast_result/1 combine_multi_statements/1
    execute_batch/1..3 extract_table_ref_from_insert_sql/1 handle_warnings/2 initialize/0 internal_execute/1..4
    perform_query/4..5 preprocess_query/1 raw_execute/1..4 returning_column_values/1 select_prepared/1..3
    single_value_from_rows/1 with_multi_statements/0'
end
module ActiveRecord::ConnectionAdapters::Deduplicable
  extend ::ActiveSupport::Concern
  declare_methods '-@ deduplicate/0'
  declare_private_methods 'deduplicated/0'
end
module ActiveRecord::ConnectionAdapters::Deduplicable::ClassMethods
  declare_methods 'new registry/0'
end
class ActiveRecord::ConnectionAdapters::ForeignKeyDefinition < Struct
  declare_methods 'column/0 custom_primary_key?/0 defined_for?/0..1 export_name_on_schema_dump?/0 from_table/0
    from_table=/1 name/0 on_delete/0 on_update/0 options/0 options=/1 primary_key/0 to_table/0 to_table=/1
    validate?/0 validated?/0'
  declare_private_methods 'default_primary_key/0'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class ActiveRecord::ConnectionAdapters::IndexDefinition
  declare_methods 'column_options/0 columns/0 comment/0 defined_for?/0..2 include/0 lengths/0 name/0
    nulls_not_distinct/0 opclasses/0 orders/0 table/0 type/0 unique/0 using/0 valid/0 valid?/0 where/0'
  declare_private_methods 'concise_options/1 initialize/2..5'
end
class ActiveRecord::ConnectionAdapters::LegacyPoolManager
  declare_methods 'get_pool_config/2 pool_configs/0..1 remove_pool_config/2 set_pool_config/3 shard_names/0'
  declare_private_methods 'initialize/0'
end
module ActiveRecord::ConnectionAdapters::MySQL; end
class ActiveRecord::ConnectionAdapters::MySQL::Column < ActiveRecord::ConnectionAdapters::Column
  declare_methods 'auto_increment?/0 auto_incremented_by_db? case_sensitive?/0 extra unsigned?/0 virtual?/0'
end
module ActiveRecord::ConnectionAdapters::MySQL::ColumnMethods
  extend ::ActiveSupport::Concern
  extend ::ActiveRecord::ConnectionAdapters::ColumnMethods::ClassMethods
end
module ActiveRecord::ConnectionAdapters::MySQL::DatabaseStatements
  declare_constants 'HIGH_PRECISION_CURRENT_TIMESTAMP READ_QUERY'
  declare_methods 'build_explain_clause/0..1 default_insert_value/1 exec_delete/1..3 exec_query/1..4 exec_update
    execute/1..3 explain/1..3 high_precision_current_timestamp/0 query/1..2 select_all write_query?/1'
  declare_private_methods 'analyze_without_explain?/0 combine_multi_statements/1 exec_stmt_and_free/3..4
    execute_batch/1..2 last_inserted_id/1 max_allowed_packet/0 max_allowed_packet_reached?/2
    multi_statements_enabled?/0..1 raw_execute/2..3 returning_column_values/1 with_multi_statements/0'
end
class ActiveRecord::ConnectionAdapters::MySQL::ExplainPrettyPrinter
  declare_methods 'pp/2'
  declare_private_methods 'build_cells/2 build_footer/2 build_separator/1 compute_column_widths/1'
end
class ActiveRecord::ConnectionAdapters::MySQL::IndexDefinition < ActiveRecord::ConnectionAdapters::IndexDefinition
  declare_methods 'defined_for?/0..2 disabled?/0 enabled/0 enabled=/1'
  declare_private_methods 'initialize'
end
module ActiveRecord::ConnectionAdapters::MySQL::Quoting
  extend ::ActiveSupport::Concern
  declare_constants 'COLUMN_NAME COLUMN_NAME_WITH_ORDER QUOTED_COLUMN_NAMES QUOTED_TABLE_NAMES'
  declare_methods 'cast_bound_value/1 column_name_matcher/0 column_name_with_order_matcher/0 quote_bound_value/1
    quote_column_name/1 quote_table_name/1 quoted_binary/1 quoted_date/1 type_cast/1 unquote_identifier/1
    unquoted_false/0 unquoted_true/0'
end
module ActiveRecord::ConnectionAdapters::MySQL::Quoting::ClassMethods
  declare_methods 'column_name_matcher/0 column_name_with_order_matcher/0 quote_column_name/1 quote_table_name/1'
end
class ActiveRecord::ConnectionAdapters::SchemaCreation
  declare_methods 'accept/1 lookup_cast_type options_include_default? quote_column_name quote_default_expression
    quote_table_name quoted_columns_for_index supports_check_constraints? supports_exclusion_constraints?
    supports_foreign_keys? supports_index_include? supports_indexes_in_create? supports_nulls_not_distinct?
    supports_partial_index? supports_unique_constraints? type_to_sql use_foreign_keys?'
  declare_private_methods 'action_sql/2 add_column_options!/2 add_table_options!/2 check_constraint_in_create/3
    check_constraint_options column_options/1 foreign_key_in_create/3 foreign_key_options initialize/1
    quote_default_expression_for_column_definition/2 quoted_columns/1 supports_index_using?/0
    table_modifier_in_create/1 to_sql/1 visit_AddCheckConstraint/1 visit_AddColumnDefinition/1 visit_AddForeignKey/1
    visit_AlterTable/1 visit_CheckConstraintDefinition/1 visit_ColumnDefinition/1 visit_CreateIndexDefinition/1
    visit_DropCheckConstraint visit_DropConstraint/1 visit_DropForeignKey visit_ForeignKeyDefinition/1
    visit_PrimaryKeyDefinition/1 visit_TableDefinition/1'
end
class ActiveRecord::ConnectionAdapters::MySQL::SchemaCreation < ActiveRecord::ConnectionAdapters::SchemaCreation
  declare_methods 'add_sql_comment! mariadb?'
  declare_private_methods 'add_column_options!/2 add_column_position!/2 add_table_options!/2 index_in_create/3
    visit_AddColumnDefinition/1 visit_ChangeColumnDefaultDefinition/1 visit_ChangeColumnDefinition/1
    visit_CreateIndexDefinition/1 visit_DropCheckConstraint/1 visit_DropForeignKey/1 visit_IndexDefinition/1..2'
end
class ActiveRecord::SchemaDumper
  declare_methods 'chk_ignore_pattern/0 chk_ignore_pattern=/1 dump/1 excl_ignore_pattern/0 excl_ignore_pattern=/1
    fk_ignore_pattern/0 fk_ignore_pattern=/1 ignore_tables/0 ignore_tables=/1 unique_ignore_pattern/0
    unique_ignore_pattern=/1'
  declare_private_methods 'check_constraints_in_create/2 check_parts/1 define_params/0 extensions/1 foreign_keys/2
    format_colspec/1 format_index_parts/1 format_options/1 formatted_version/0 header/1 ignored?/1 index_parts/1
    indexes/2 indexes_in_create/2 initialize/1..2 relation_name/1 remove_prefix_and_suffix/1 schemas/1 table/2
    table_name/0 table_name=/1 tables/1 trailer/1 types/1 virtual_tables/1'
  class << self
    declare_methods 'chk_ignore_pattern/0 chk_ignore_pattern=/1 dump/0..3 excl_ignore_pattern/0 excl_ignore_pattern=/1
      fk_ignore_pattern/0 fk_ignore_pattern=/1 ignore_tables/0 ignore_tables=/1 unique_ignore_pattern/0
      unique_ignore_pattern=/1'
    declare_private_methods 'generate_options/1 new'
  end
end
class ActiveRecord::ConnectionAdapters::SchemaDumper < ActiveRecord::SchemaDumper
  declare_constants 'DEFAULT_DATETIME_PRECISION'
  declare_private_methods 'column_spec/1 column_spec_for_primary_key/1 default_primary_key?/1
    explicit_primary_key_default?/1 prepare_column_options/1 schema_collation/1 schema_default/1 schema_expression/1
    schema_limit/1 schema_precision/1 schema_scale/1 schema_type/1 schema_type_with_virtual/1'
  class << self
    declare_methods 'create/2'
  end
end
class ActiveRecord::ConnectionAdapters::MySQL::SchemaDumper < ActiveRecord::ConnectionAdapters::SchemaDumper
  declare_private_methods 'column_spec_for_primary_key/1 default_primary_key?/1 explicit_primary_key_default?/1
    extract_expression_for_virtual_column/1 prepare_column_options/1 schema_collation/1 schema_limit/1
    schema_precision/1 schema_type/1'
end
module ActiveRecord::ConnectionAdapters::MySQL::SchemaStatements
  declare_constants 'CHARSETS_OF_4BYTES_MAXLEN'
  declare_methods 'add_index_options/2..3 create_index_definition/4..5 create_schema_dumper/1 create_table/1..2
    indexes/1 internal_string_options_for_primary_key/0 remove_column/2..4 remove_foreign_key/1..3 schema_creation/0
    table_alias_length/0 type_to_sql/1..2 update_table_definition/2'
  declare_private_methods 'add_index_length/1..2 add_options_for_index_columns/1..2 create_table_definition
    data_source_sql/0..2 default_row_format/0 default_type/2 extract_foreign_key_action/1
    extract_schema_qualified_name/1 fetch_type_metadata/1..2 integer_to_sql/1 limit_to_size/2
    new_column_from_field/2..3 quoted_scope/0..2 row_format_dynamic_by_default?/0 type_with_size_to_sql/2
    valid_index_options/0 valid_primary_key_options/0'
end
class ActiveRecord::ConnectionAdapters::Table
  include ::ActiveRecord::ConnectionAdapters::ColumnMethods
  extend ::ActiveRecord::ConnectionAdapters::ColumnMethods::ClassMethods
  declare_methods 'belongs_to bigint binary boolean change/2..3 change_default/2 change_null/2..3 check_constraint
    check_constraint_exists? column/2..3 column_exists?/1..3 date datetime decimal float foreign_key
    foreign_key_exists? index/1..2 index_exists?/0..2 integer json name/0 numeric references remove
    remove_belongs_to remove_check_constraint remove_foreign_key remove_index/0..2 remove_references
    remove_timestamps/0..1 rename/2 rename_index/2 string text time timestamp timestamps/0..1 virtual'
  declare_private_methods 'initialize/2 raise_on_if_exist_options/1'
end
class ActiveRecord::ConnectionAdapters::MySQL::Table < ActiveRecord::ConnectionAdapters::Table
  include ::ActiveRecord::ConnectionAdapters::MySQL::ColumnMethods
  declare_methods 'disable_index/1 enable_index/1'
end
class ActiveRecord::ConnectionAdapters::TableDefinition
  include ::ActiveRecord::ConnectionAdapters::ColumnMethods
  extend ::ActiveRecord::ConnectionAdapters::ColumnMethods::ClassMethods
  declare_methods '[]/1 as/0 belongs_to bigint binary boolean check_constraint/1..2 check_constraints/0 column/2..3
    columns/0 comment/0 date datetime decimal float foreign_key/1..2 foreign_keys/0 if_not_exists/0 index/1..2
    indexes/0 integer json name/0 new_check_constraint_definition/2 new_column_definition/2..3
    new_foreign_key_definition/2 numeric options/0 primary_keys/0..1 references remove_column/1 set_primary_key/3..4
    string temporary/0 text time timestamp timestamps virtual'
  declare_private_methods 'aliased_types/2 create_column_definition/2..3 initialize/1..5 integer_like_primary_key?/2
    integer_like_primary_key_type/2 raise_on_duplicate_column/1 valid_column_definition_options/0'
end
class ActiveRecord::ConnectionAdapters::MySQL::TableDefinition < ActiveRecord::ConnectionAdapters::TableDefinition
  include ::ActiveRecord::ConnectionAdapters::MySQL::ColumnMethods
  declare_methods 'charset/0 collation/0 new_column_definition/2..3'
  declare_private_methods 'aliased_types/2 initialize/1..5 integer_like_primary_key_type/2
    valid_column_definition_options/0'
end
class ActiveRecord::ConnectionAdapters::MySQL::TypeMetadata
  include ::ActiveRecord::ConnectionAdapters::Deduplicable
  extend ::ActiveRecord::ConnectionAdapters::Deduplicable::ClassMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'eql? extra/0'
  declare_private_methods 'deduplicated/0 initialize/1..2 method_missing'
end
module ActiveRecord::ConnectionAdapters::Mysql2; end
module ActiveRecord::ConnectionAdapters::Mysql2::DatabaseStatements
  declare_methods 'exec_delete/1..3 exec_update internal_exec_query/1..4 select_all'
  declare_private_methods 'affected_rows/1 cast_result/1 exec_stmt_and_free/3..4 execute_batch/1..3
    free_raw_result/1 last_inserted_id/1 multi_statements_enabled?/0 perform_query/4..5 raw_execute/2..3
    sync_timezone_changes/1 with_multi_statements/0'
end
class ActiveRecord::ConnectionAdapters::Mysql2Adapter < ActiveRecord::ConnectionAdapters::AbstractMysqlAdapter
  include ::ActiveRecord::ConnectionAdapters::MySQL::DatabaseStatements
  include ::ActiveRecord::ConnectionAdapters::Mysql2::DatabaseStatements
  declare_constants 'ADAPTER_NAME ER_ACCESS_DENIED_ERROR ER_BAD_DB_ERROR ER_CONN_HOST_ERROR ER_DBACCESS_DENIED_ERROR
    ER_UNKNOWN_HOST_ERROR ER_UNKNOWN_STMT_HANDLER TYPE_MAP'
  declare_methods 'active?/0 connected?/0 discard!/0 disconnect!/0 each_hash/1 error_number/1 internal_exec_query
    quote_string/1 reconnect!/0..1 reset! savepoint_errors_invalidate_transactions?/0 supports_comments?/0
    supports_comments_in_create?/0 supports_json?/0 supports_lazy_transactions?/0 supports_savepoints?/0
    translate_exception/1..2'
  declare_private_methods 'configure_connection/0 connect/0 default_prepared_statements/0 full_version/0
    get_full_version/0 initialize raw_execute/1..4 reconnect/0 text_type?/1'
  class << self
    declare_methods 'database_exists?/1 new_client/1'
    declare_private_methods 'initialize_type_map/1'
  end
end
class ActiveRecord::ConnectionAdapters::NullColumn < ActiveRecord::ConnectionAdapters::Column
  declare_private_methods 'initialize/1..2'
end
class ActiveRecord::ConnectionAdapters::NullPool
  include ::ActiveRecord::ConnectionAdapters::AbstractPool
  declare_constants 'NULL_CONFIG'
  declare_methods 'async_executor/0 checkin/1 connection_class/0 connection_descriptor/0 connection_klass/0
    db_config/0 dirties_query_cache/0 pool_transaction_isolation_level/0 pool_transaction_isolation_level=/1
    query_cache/0 remove/1 schema_cache/0 schema_cache=/1 schema_reflection/0 server_version/1'
  declare_private_methods 'initialize/0'
end
class ActiveRecord::ConnectionAdapters::NullPool::NullConfig
  declare_open 'its gem may give it more methods'
  declare_methods 'method_missing'
end
class ActiveRecord::ConnectionAdapters::NullTransaction
  declare_methods 'add_record/1..2 after_commit/0 after_rollback/0 before_commit/0 closed?/0 dirty!/0 dirty?/0
    invalidate!/0 invalidated?/0 isolation/0 isolation=/1 joinable?/0 materialized?/0 open?/0 restartable?/0 state/0
    user_transaction/0'
  declare_private_methods 'initialize/0'
end
class ActiveRecord::ConnectionAdapters::PoolConfig
  include ::Mutex_m
  include ::MonitorMixin
  declare_constants 'INSTANCES'
  declare_methods 'connection_class/0 connection_class=/1 connection_descriptor/0 connection_descriptor=/1
    connection_klass/0 connection_name/0 connection_specification_name/0 db_config/0 discard_pool!/0
    disconnect!/0..1 lock/0 locked?/0 pool/0 role/0 schema_cache/0 schema_cache=/1 schema_reflection/0
    schema_reflection=/1 server_version/1 server_version=/1 shard/0 synchronize/0 try_lock/0 unlock/0'
  declare_private_methods 'initialize/2..4'
  class << self
    declare_methods 'discard_pools!/0 disconnect_all!/0'
  end
end
class ActiveRecord::ConnectionAdapters::PoolManager
  declare_methods 'each_pool_config/0..1 get_pool_config/2 pool_configs/0..1 remove_pool_config/2 remove_role/1
    role_names/0 set_pool_config/3 shard_names/0'
  declare_private_methods 'initialize/0'
end
module ActiveRecord::ConnectionAdapters::PostgreSQL
  declare_constants 'ExclusionConstraintDefinition UniqueConstraintDefinition'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::AlterTable < ActiveRecord::ConnectionAdapters::AlterTable
  declare_methods 'add_exclusion_constraint/2 add_unique_constraint/2 constraint_validations/0
    drop_exclusion_constraint/1 drop_unique_constraint/1 exclusion_constraint_adds/0 exclusion_constraint_drops/0
    unique_constraint_adds/0 unique_constraint_drops/0 validate_constraint/1'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::Column < ActiveRecord::ConnectionAdapters::Column
  declare_methods 'array/0 array? auto_incremented_by_db?/0 encode_with/1 enum?/0 fmod has_default?/0 identity?/0
    init_with/1 oid serial?/0 sql_type/0 virtual?/0 virtual_stored?/0'
  declare_private_methods 'initialize'
end
module ActiveRecord::ConnectionAdapters::PostgreSQL::ColumnMethods
  extend ::ActiveSupport::Concern
  extend ::ActiveRecord::ConnectionAdapters::ColumnMethods::ClassMethods
  declare_methods 'primary_key/1..3'
end
module ActiveRecord::ConnectionAdapters::PostgreSQL::DatabaseStatements
  declare_constants 'HIGH_PRECISION_CURRENT_TIMESTAMP IDLE_TRANSACTION_STATUSES READ_QUERY'
  declare_methods 'begin_db_transaction/0 begin_isolated_db_transaction/1 build_explain_clause/0..1
    commit_db_transaction/0 exec_delete/1..3 exec_insert/1..6 exec_query/1..4 exec_restart_db_transaction/0
    exec_rollback_db_transaction/0 exec_update execute explain/1..3 high_precision_current_timestamp/0
    internal_exec_query/1..4 query/1..3 raw_execute/2..3 set_constraints/1.. sql_for_insert/3..5 write_query?/1'
  declare_private_methods 'affected_rows/1 build_truncate_statements/1 cancel_any_running_query/0 cast_result/1
    execute_batch/1..3 handle_warnings/1..2 last_insert_id_result/1 perform_query/4..5 returning_column_values/1
    suppress_composite_primary_key/1 warning_ignored?/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::ExplainPrettyPrinter
  declare_methods 'pp/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::Name
  declare_constants 'SEPARATOR'
  declare_methods 'eql? identifier/0 parts/0 quoted/0 schema/0'
  declare_private_methods 'initialize/2'
end
module ActiveRecord::ConnectionAdapters::PostgreSQL::OID; end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Array
  include ::ActiveModel::Type::Helpers::Mutable
  declare_constants 'Data'
  declare_open 'its gem may give it more methods'
  declare_methods 'cast/1 changed_in_place?/2 delimiter/0 deserialize/1 force_equality?/1 limit map/1 precision
    scale serialize/1 subtype/0 type type_cast_for_schema/1 user_input_in_time_zone'
  declare_private_methods 'initialize/1..2 method_missing type_cast_array/2'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Bit
  declare_open 'its gem may give it more methods'
  declare_methods 'cast_value/1 serialize/1 type/0'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Bit::Data
  declare_methods 'binary?/0 hex?/0 value/0'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::BitVarying < ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Bit
  declare_methods 'type/0'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Bytea
  declare_open 'its gem may give it more methods'
  declare_methods 'deserialize/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Cidr
  declare_open 'its gem may give it more methods'
  declare_methods 'cast_value/1 changed?/3 serialize/1 type/0 type_cast_for_schema/1'
end
module ActiveRecord::Type
  BigInteger = ::ActiveModel::Type::BigInteger
  Binary = ::ActiveModel::Type::Binary
  Boolean = ::ActiveModel::Type::Boolean
  Decimal = ::ActiveModel::Type::Decimal
  Float = ::ActiveModel::Type::Float
  ImmutableString = ::ActiveModel::Type::ImmutableString
  Integer = ::ActiveModel::Type::Integer
  String = ::ActiveModel::Type::String
  Value = ::ActiveModel::Type::Value
  class << self
    declare_methods 'adapter_name_from/1 add_modifier default_value/0 lookup register/1..3 registry/0 registry=/1'
    declare_private_methods 'current_adapter_name/0'
  end
end
class ActiveRecord::Type::Date < ActiveModel::Type::Date
  include ::ActiveRecord::Type::Internal::Timezone
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Date < ActiveRecord::Type::Date
  declare_methods 'cast_value/1 type_cast_for_schema/1'
end
class ActiveRecord::Type::DateTime < ActiveModel::Type::DateTime
  include ::ActiveRecord::Type::Internal::Timezone
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::DateTime < ActiveRecord::Type::DateTime
  declare_methods 'cast_value/1 real_type_unless_aliased/1 type_cast_for_schema/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Decimal
  declare_open 'its gem may give it more methods'
  declare_methods 'infinity/0..1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Enum
  declare_open 'its gem may give it more methods'
  declare_methods 'type/0'
  declare_private_methods 'cast_value/1 method_missing'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Hstore
  include ::ActiveModel::Type::Helpers::Mutable
  declare_constants 'ERROR'
  declare_open 'its gem may give it more methods'
  declare_methods 'accessor/0 changed_in_place?/2 deserialize/1 serialize/1 type/0'
  declare_private_methods 'escape_hstore/1 method_missing'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Inet < ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Cidr
  declare_methods 'type/0'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Interval
  declare_open 'its gem may give it more methods'
  declare_methods 'cast_value/1 serialize/1 type/0 type_cast_for_schema/1'
end
class ActiveRecord::Type::Json < ActiveModel::Type::Value
  include ::ActiveModel::Type::Helpers::Mutable
  declare_methods 'accessor/0 changed_in_place?/2 deserialize/1 serialize/1 type/0'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Jsonb < ActiveRecord::Type::Json
  declare_methods 'type/0'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::LegacyPoint
  include ::ActiveModel::Type::Helpers::Mutable
  declare_open 'its gem may give it more methods'
  declare_methods 'cast/1 serialize/1 type/0'
  declare_private_methods 'method_missing number_for_point/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Macaddr
  declare_open 'its gem may give it more methods'
  declare_methods 'changed?/3 changed_in_place?/2 type/0'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Money
  declare_open 'its gem may give it more methods'
  declare_methods 'cast_value/1 scale/0 type/0'
end
class ActiveRecord::Type::UnsignedInteger < ActiveModel::Type::Integer
  declare_private_methods 'max_value/0 min_value/0'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Oid < ActiveRecord::Type::UnsignedInteger
  declare_methods 'type/0'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Point
  include ::ActiveModel::Type::Helpers::Mutable
  declare_open 'its gem may give it more methods'
  declare_methods 'cast/1 serialize/1 type/0 type_cast_for_schema/1'
  declare_private_methods 'build_point/2 method_missing number_for_point/1 values_array_from_hash/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Range
  declare_constants 'INFINITE_FLOAT_RANGE'
  declare_open 'its gem may give it more methods'
  declare_methods 'cast_value/1 force_equality?/1 map/1 serialize/1 subtype/0 type/0 type_cast_for_schema/1
    user_input_in_time_zone'
  declare_private_methods 'extract_bounds/1 infinity/0..1 infinity?/1 initialize/1..2 method_missing
    sanitize_bounds/2 type_cast_single/1 type_cast_single_for_database/1 unquote/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::SpecializedString
  declare_open 'its gem may give it more methods'
  declare_methods 'type/0'
  declare_private_methods 'initialize/1..2 method_missing'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Timestamp < ActiveRecord::ConnectionAdapters::PostgreSQL::OID::DateTime
  declare_methods 'type/0'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::TimestampWithTimeZone < ActiveRecord::ConnectionAdapters::PostgreSQL::OID::DateTime
  declare_methods 'cast_value/1 type/0'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::TypeMapInitializer
  declare_methods 'query_conditions_for_array_types/0 query_conditions_for_known_type_names/0
    query_conditions_for_known_type_types/0 run/1'
  declare_private_methods 'alias_type/2 assert_valid_registration/2 initialize/1 register/1..2 register_array_type/1
    register_composite_type/1 register_domain_type/1 register_enum_type/1 register_mapped_type/1
    register_range_type/1 register_with_subtype/2'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Uuid
  declare_constants 'ACCEPTABLE_UUID CANONICAL_UUID'
  declare_open 'its gem may give it more methods'
  declare_methods 'changed?/3 changed_in_place? serialize type/0'
  declare_private_methods 'cast_value/1 format_uuid/1 method_missing'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Vector
  declare_open 'its gem may give it more methods'
  declare_methods 'cast/1 delim/0 subtype/0'
  declare_private_methods 'initialize/2 method_missing'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Xml
  declare_open 'its gem may give it more methods'
  declare_methods 'serialize/1 type/0'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Xml::Data
  declare_private_methods 'initialize/1'
end
module ActiveRecord::ConnectionAdapters::PostgreSQL::Quoting
  extend ::ActiveSupport::Concern
  declare_constants 'COLUMN_NAME COLUMN_NAME_WITH_ORDER QUOTED_COLUMN_NAMES QUOTED_TABLE_NAMES'
  declare_methods 'check_int_in_range/1 column_name_matcher/0 column_name_with_order_matcher/0 escape_bytea/1
    lookup_cast_type/1 lookup_cast_type_from_column/1 quote/1 quote_column_name/1 quote_default_expression/2
    quote_schema_name/1 quote_string/1 quote_table_name/1 quote_table_name_for_assignment/2 quoted_binary/1
    quoted_date/1 type_cast/1 unescape_bytea/1'
  declare_private_methods 'date_or_time_range?/1 determine_encoding_of_strings_in_array/1 encode_array/1
    encode_range/1 infinity?/1 type_cast_array/1 type_cast_range_value/1'
end
module ActiveRecord::ConnectionAdapters::PostgreSQL::Quoting::ClassMethods
  declare_methods 'column_name_matcher/0 column_name_with_order_matcher/0 quote_column_name/1 quote_table_name/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::Quoting::IntegerOutOf64BitRange < StandardError
  declare_private_methods 'initialize/1'
end
module ActiveRecord::ConnectionAdapters::PostgreSQL::ReferentialIntegrity
  declare_methods 'all_foreign_keys_valid?/0 check_all_foreign_keys_valid!/0 disable_referential_integrity/0'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::SchemaCreation < ActiveRecord::ConnectionAdapters::SchemaCreation
  declare_private_methods 'add_column_options!/2 database_version quoted_include_columns/1
    quoted_include_columns_for_index table_modifier_in_create/1 visit_AddExclusionConstraint/1 visit_AddForeignKey/1
    visit_AddUniqueConstraint/1 visit_AlterTable/1 visit_ChangeColumnDefaultDefinition/1
    visit_ChangeColumnDefinition/1 visit_CheckConstraintDefinition/1 visit_DropExclusionConstraint/1
    visit_DropUniqueConstraint/1 visit_ExclusionConstraintDefinition/1 visit_ForeignKeyDefinition/1
    visit_UniqueConstraintDefinition/1 visit_ValidateConstraint/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::SchemaDumper < ActiveRecord::ConnectionAdapters::SchemaDumper
  declare_private_methods 'default_primary_key?/1 exclusion_constraints_in_create/2 explicit_primary_key_default?/1
    extensions/1 extract_expression_for_virtual_column/1 initialize/1..2 prepare_column_options/1 relation_name/1
    schema_expression/1 schema_name/0 schema_name=/1 schema_type/1 schemas/1 tables/1 types/1
    unique_constraints_in_create/2 within_each_schema/0'
end
module ActiveRecord::ConnectionAdapters::PostgreSQL::SchemaStatements
  declare_methods 'add_column/3..4 add_exclusion_constraint/2..3 add_foreign_key/2..3 add_index/2..3
    add_index_options/2..3 add_unique_constraint/1..3 build_change_column_default_definition/3
    build_change_column_definition/3..4 build_create_index_definition/2..3 change_column/3..4
    change_column_comment/3 change_column_default/3 change_column_null/3..4 change_table_comment/2
    check_constraints/1 client_min_messages/0 client_min_messages=/1 collation/0 columns_for_distinct/2
    create_database/1..2 create_schema/1..2 create_schema_dumper/1 ctype/0 current_database/0 current_schema/0
    current_schemas/0 default_sequence_name/1..2 drop_database/1 drop_schema/1..2 drop_table encoding/0
    exclusion_constraint_options/3 exclusion_constraints/1 extract_foreign_key_action/1 foreign_key_column_for/2
    foreign_keys/1 foreign_table_exists?/1 foreign_tables/0 index_name/2 index_name_exists?/2..3 indexes/1..2
    inherited_table_names/1 pk_and_sequence_for/1 primary_keys/1 quoted_include_columns_for_index/1
    recreate_database/1..2 remove_exclusion_constraint/1..3 remove_index/1..3 remove_unique_constraint/1..3
    rename_column/3 rename_index/3 rename_schema/2 rename_table/2..3 reset_pk_sequence!/1..3 schema_creation/0
    schema_exists?/1 schema_names/0 schema_search_path/0 schema_search_path=/1 serial_sequence/2 set_pk_sequence!/2
    table_comment/1 table_options/1 table_partition_definition/1 type_to_sql/1..4 unique_constraint_options/3
    unique_constraints/1 update_table_definition/2 validate_check_constraint/1..2 validate_constraint/2
    validate_foreign_key/1..3'
  declare_private_methods 'add_column_for_alter/3..4 add_index_opclass/1..2 add_options_for_index_columns/1..2
    assert_valid_deferrable/1 change_column_default_for_alter/3 change_column_for_alter/3..4
    change_column_null_for_alter/3..4 column_names_from_column_numbers/2 create_alter_table/1
    create_table_definition data_source_sql/0..2 decode_string_array/1 exclusion_constraint_for/1..2
    exclusion_constraint_for!/1..2 exclusion_constraint_name/1..2 extract_constraint_deferrable/2
    extract_foreign_key_deferrable/2 extract_schema_qualified_name/1 fetch_type_metadata/4
    new_column_from_field/2..3 quoted_scope/0..2 reference_name_for_table/1 sequence_name_from_parts/3
    unique_constraint_for/1..2 unique_constraint_for!/1..2 unique_constraint_name/1..2'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::Table < ActiveRecord::ConnectionAdapters::Table
  include ::ActiveRecord::ConnectionAdapters::PostgreSQL::ColumnMethods
  declare_methods 'exclusion_constraint remove_exclusion_constraint remove_unique_constraint unique_constraint
    validate_check_constraint validate_constraint'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::TableDefinition < ActiveRecord::ConnectionAdapters::TableDefinition
  include ::ActiveRecord::ConnectionAdapters::PostgreSQL::ColumnMethods
  declare_methods 'exclusion_constraint/1..2 exclusion_constraints/0 new_column_definition/2..3
    new_exclusion_constraint_definition/2 new_unique_constraint_definition/2 unique_constraint/1..2
    unique_constraints/0 unlogged/0'
  declare_private_methods 'aliased_types/2 initialize integer_like_primary_key_type/2
    valid_column_definition_options/0'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::TypeMetadata
  include ::ActiveRecord::ConnectionAdapters::Deduplicable
  extend ::ActiveRecord::ConnectionAdapters::Deduplicable::ClassMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'eql? fmod/0 oid/0'
  declare_private_methods 'deduplicated/0 initialize/1..2 method_missing'
end
module ActiveRecord::ConnectionAdapters::PostgreSQL::Utils
  extend ::ActiveRecord::ConnectionAdapters::PostgreSQL::Utils
  declare_methods 'extract_schema_qualified_name/1 unquote_identifier/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQLAdapter < ActiveRecord::ConnectionAdapters::AbstractAdapter
  include ::ActiveRecord::ConnectionAdapters::PostgreSQL::Quoting
  include ::ActiveRecord::ConnectionAdapters::PostgreSQL::ReferentialIntegrity
  include ::ActiveRecord::ConnectionAdapters::PostgreSQL::SchemaStatements
  include ::ActiveRecord::ConnectionAdapters::PostgreSQL::DatabaseStatements
  extend ::ActiveRecord::ConnectionAdapters::PostgreSQL::Quoting::ClassMethods
  declare_constants 'ADAPTER_NAME CHECK_VIOLATION DEADLOCK_DETECTED DUPLICATE_DATABASE EXCLUSION_VIOLATION
    FEATURE_NOT_SUPPORTED FOREIGN_KEY_VIOLATION LOCK_NOT_AVAILABLE NATIVE_DATABASE_TYPES NOT_NULL_VIOLATION
    NUMERIC_VALUE_OUT_OF_RANGE OID QUERY_CANCELED SERIALIZATION_FAILURE UNIQUE_VIOLATION VALUE_LIMIT_VIOLATION'
  declare_methods 'active?/0 add_enum_value/2..3 build_insert_sql/1 check_version/0 clear_cache!/0..1 connected?/0
    create_enum/2..3 create_unlogged_tables/0 create_unlogged_tables=/1 create_unlogged_tables?/0 datetime_type/0
    datetime_type=/1 datetime_type?/0 decode_dates/0 decode_dates=/1 decode_dates?/0 default_index_type?/1
    disable_extension/1..2 discard!/0 disconnect!/0 drop_enum/1..3 enable_extension/1..2 enum_types/0
    extension_available?/1 extension_enabled?/1 extensions/0 foreign_key_column_for/1..2 get_advisory_lock/1
    get_database_version/0 index_algorithms/0 internal_exec_query max_identifier_length/0 native_database_types/0
    postgresql_version raw_execute/1..4 reconnect!/0..1 release_advisory_lock/1 reload_type_map/0 rename_enum/1..3
    rename_enum_value/1..2 reset!/0 session_auth=/1 set_standard_conforming_strings/0 sql_for_insert/3..5
    supports_advisory_locks?/0 supports_bulk_alter?/0 supports_check_constraints?/0 supports_close_prepared?/0
    supports_comments?/0 supports_common_table_expressions?/0 supports_datetime_with_precision?/0
    supports_ddl_transactions?/0 supports_deferrable_constraints?/0 supports_exclusion_constraints?/0
    supports_explain?/0 supports_expression_index?/0 supports_extensions?/0 supports_foreign_keys?/0
    supports_foreign_tables?/0 supports_identity_columns?/0 supports_index_include?/0 supports_index_sort_order?/0
    supports_insert_conflict_target? supports_insert_on_conflict?/0 supports_insert_on_duplicate_skip?
    supports_insert_on_duplicate_update? supports_insert_returning?/0 supports_json?/0 supports_lazy_transactions?/0
    supports_materialized_views?/0 supports_native_partitioning?/0 supports_nulls_not_distinct?/0
    supports_optimizer_hints?/0 supports_partial_index?/0 supports_partitioned_indexes?/0 supports_pgcrypto_uuid?/0
    supports_restart_db_transaction?/0 supports_savepoints?/0 supports_transaction_isolation?/0
    supports_unique_constraints?/0 supports_validate_constraints?/0 supports_views?/0 supports_virtual_columns?/0
    translate_exception/1..2 type_map/0 use_insert_returning?/0'
  declare_private_methods 'add_pg_decoders/0 add_pg_encoders/0 arel_visitor/0 build_statement_pool/0
    can_perform_case_insensitive_comparison_for?/1 column_definitions/1 configure_connection/0 connect/0
    construct_coder/2 exec_cache/2..4 exec_no_cache/2..4 execute_and_clear/3..4 extract_default_function/2
    extract_table_ref_from_insert_sql/1 extract_value_from_default/1..2 get_oid_type/3..4 has_default_function?/2
    in_transaction?/0 initialize initialize_type_map/0..1 is_cached_plan_failure?/1 load_additional_types/0..2
    load_types_queries/2 prepare_statement/1..3 reconfigure_connection_timezone/0 reconnect/0
    retryable_query_error?/1 sql_key/1 update_typemap_for_default_timezone/0'
  class << self
    declare_methods 'create_unlogged_tables/0 create_unlogged_tables=/1 create_unlogged_tables?/0 database_exists?/1
      datetime_type/0 datetime_type=/1 datetime_type?/0 dbconsole/1..2 decode_dates/0 decode_dates=/1 decode_dates?/0
      initialize_type_map/1 native_database_types/0 new_client/1'
  end
end
class ActiveRecord::ConnectionAdapters::PostgreSQLAdapter::MoneyDecoder
  declare_constants 'TYPE'
  declare_open 'its gem may give it more methods'
  declare_methods 'decode/1..3'
end
class ActiveRecord::ConnectionAdapters::PostgreSQLAdapter::StatementPool < ActiveRecord::ConnectionAdapters::StatementPool
  declare_methods 'next_key/0'
  declare_private_methods 'connection_active?/0 dealloc/1 initialize/2'
end
class ActiveRecord::ConnectionAdapters::PrimaryKeyDefinition < Struct
  declare_methods 'name/0 name=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module ActiveRecord::ConnectionAdapters::QueryCache
  declare_constants 'DEFAULT_SIZE'
  declare_methods 'cache/0 clear_query_cache/0 disable_query_cache!/0 enable_query_cache!/0 query_cache/0
    query_cache=/1 query_cache_enabled/0 select_all uncached/0..1'
  declare_private_methods 'cache_notification_info/3 cache_notification_info_result/4 cache_sql/1..3
    configure_query_cache!/0 initialize locked?/1 lookup_sql_cache/3 unset_query_cache!/0'
  class << self
    declare_methods 'dirties_query_cache/1.. included/1'
  end
end
module ActiveRecord::ConnectionAdapters::QueryCache::ConnectionPoolConfiguration
  declare_methods 'checkout_and_verify/1 clear_query_cache/0 dirties_query_cache/0 disable_query_cache/0..1
    disable_query_cache!/0 enable_query_cache/0 enable_query_cache!/0 query_cache/0 query_cache_enabled/0'
  declare_private_methods 'initialize'
end
class ActiveRecord::ConnectionAdapters::QueryCache::QueryCacheRegistry
  declare_methods 'clear/0 compute_if_absent/1'
  declare_private_methods 'initialize/0'
end
class ActiveRecord::ConnectionAdapters::QueryCache::Store
  declare_methods '[]/1 clear/0 compute_if_absent/1 dirties/0 dirties=/1 dirties? empty?/0 enabled/0 enabled=/1
    enabled? size/0'
  declare_private_methods 'check_version/0 initialize/2'
end
module ActiveRecord::ConnectionAdapters::Quoting
  extend ::ActiveSupport::Concern
  declare_constants 'COLUMN_NAME COLUMN_NAME_WITH_ORDER'
  declare_methods 'cast_bound_value/1 column_name_matcher/0 column_name_with_order_matcher/0 lookup_cast_type/1
    lookup_cast_type_from_column/1 quote/1..2 quote_bound_value/1 quote_column_name/1 quote_default_expression/2
    quote_string/1 quote_table_name/1 quote_table_name_for_assignment/2 quoted_binary/1 quoted_date/1 quoted_false/0
    quoted_time/1 quoted_true/0 sanitize_as_sql_comment/1 type_cast/1..2 type_casted_binds/1 unquoted_false/0
    unquoted_true/0'
  declare_private_methods '_quote/1 _type_cast/1'
end
module ActiveRecord::ConnectionAdapters::Quoting::ClassMethods
  declare_methods 'column_name_matcher/0 column_name_with_order_matcher/0 quote_column_name/1 quote_table_name/1'
end
class ActiveRecord::ConnectionAdapters::Transaction
  declare_methods 'add_record/1..2 after_commit/0 after_rollback/0 append_callbacks/1 before_commit/0
    before_commit_records/0 closed?/0 commit_records/0 connection/0 dirty!/0 dirty?/0 full_rollback?/0 incomplete!/0
    invalidate! invalidated? isolation/0 isolation=/1 isolation_level/0 joinable?/0 materialize!/0 materialized?/0
    open?/0 records/0 restartable?/0 restore!/0 rollback_records/0 savepoint_name/0 state/0 user_transaction/0
    written/0 written=/1'
  declare_private_methods 'initialize/1..3 prepare_instances_to_run_callbacks_on/1 run_action_on_records/2
    unique_records/0'
end
class ActiveRecord::ConnectionAdapters::RealTransaction < ActiveRecord::ConnectionAdapters::Transaction
  declare_methods 'commit/0 materialize!/0 restart/0 rollback/0'
end
class ActiveRecord::ConnectionAdapters::ReferenceDefinition
  declare_methods 'add/2 add_to/1 foreign_key/0 index/0 name/0 options/0 polymorphic/0 type/0'
  declare_private_methods 'as_options/1 column_name/0 column_names/0 columns/0 conditional_options/0
    foreign_key_options/0 foreign_table_name/0 index_options/0..1 initialize/1..2 polymorphic_index_name/1
    polymorphic_options/0'
end
class ActiveRecord::ConnectionAdapters::RestartParentTransaction < ActiveRecord::ConnectionAdapters::Transaction
  declare_methods 'commit/0 full_rollback?/0 isolation materialize! materialized? restart rollback/0'
  declare_private_methods 'initialize/2..3'
end
module ActiveRecord::ConnectionAdapters::SQLite3; end
class ActiveRecord::ConnectionAdapters::SQLite3::Column < ActiveRecord::ConnectionAdapters::Column
  declare_methods 'auto_increment?/0 auto_incremented_by_db?/0 encode_with/1 generated_type/0 has_default?/0
    init_with/1 rowid/0 virtual?/0 virtual_stored?/0'
  declare_private_methods 'initialize'
end
module ActiveRecord::ConnectionAdapters::SQLite3::DatabaseStatements
  declare_constants 'HIGH_PRECISION_CURRENT_TIMESTAMP READ_QUERY'
  declare_methods 'begin_db_transaction/0 begin_deferred_transaction/0..1 begin_isolated_db_transaction/1
    commit_db_transaction/0 default_insert_value/1 exec_delete/1..3 exec_query/1..4 exec_rollback_db_transaction/0
    exec_update execute explain/1..3 high_precision_current_timestamp/0 internal_exec_query/1..4
    reset_isolation_level/0 write_query?/1'
  declare_private_methods 'affected_rows/1 build_fixture_statements/1 build_truncate_statement/1 cast_result/1
    execute_batch/1..3 internal_begin_transaction/2 last_inserted_id/1 perform_query/4..5 raw_execute/2..3
    reset_read_uncommitted/0 returning_column_values/1'
end
class ActiveRecord::ConnectionAdapters::SQLite3::ExplainPrettyPrinter
  declare_methods 'pp/1'
end
module ActiveRecord::ConnectionAdapters::SQLite3::Quoting
  extend ::ActiveSupport::Concern
  declare_constants 'COLUMN_NAME COLUMN_NAME_WITH_ORDER QUOTED_COLUMN_NAMES QUOTED_TABLE_NAMES'
  declare_methods 'column_name_matcher/0 column_name_with_order_matcher/0 quote/1 quote_column_name/1
    quote_default_expression/2 quote_string/1 quote_table_name/1 quote_table_name_for_assignment/2 quoted_binary/1
    quoted_false/0 quoted_time/1 quoted_true/0 type_cast/1 unquoted_false/0 unquoted_true/0'
  declare_private_methods '_type_cast/1'
end
module ActiveRecord::ConnectionAdapters::SQLite3::Quoting::ClassMethods
  declare_methods 'column_name_matcher/0 column_name_with_order_matcher/0 quote_column_name/1 quote_table_name/1'
end
class ActiveRecord::ConnectionAdapters::SQLite3::SchemaCreation < ActiveRecord::ConnectionAdapters::SchemaCreation
  declare_private_methods 'add_column_options!/2 supports_index_using?/0 visit_AddForeignKey/1
    visit_ForeignKeyDefinition/1'
end
class ActiveRecord::ConnectionAdapters::SQLite3::SchemaDumper < ActiveRecord::ConnectionAdapters::SchemaDumper
  declare_private_methods 'default_primary_key?/1 explicit_primary_key_default?/1
    extract_expression_for_virtual_column/1 prepare_column_options/1 primary_key_has_autoincrement?/0
    virtual_tables/1'
end
module ActiveRecord::ConnectionAdapters::SQLite3::SchemaStatements
  declare_constants 'INTEGER_REGEX'
  declare_methods 'add_check_constraint/2..3 add_foreign_key/2..3 check_constraints/1 create_schema_dumper/1
    indexes/1 remove_check_constraint/1..3 remove_foreign_key/1..3 schema_creation/0 virtual_table_exists?/1'
  declare_private_methods 'assert_valid_deferrable/1 create_table_definition data_source_sql/0..2
    extract_generated_type/1 is_column_the_rowid?/2 new_column_from_field/2..3 quoted_scope/0..2
    valid_table_definition_options/0 validate_index_length!/2..3'
end
class ActiveRecord::ConnectionAdapters::SQLite3::TableDefinition < ActiveRecord::ConnectionAdapters::TableDefinition
  declare_methods 'belongs_to change_column/2..3 new_column_definition/2..3 references'
  declare_private_methods 'integer_like_primary_key_type/2 valid_column_definition_options/0'
end
class ActiveRecord::ConnectionAdapters::SQLite3Adapter < ActiveRecord::ConnectionAdapters::AbstractAdapter
  include ::ActiveRecord::ConnectionAdapters::SQLite3::Quoting
  include ::ActiveRecord::ConnectionAdapters::SQLite3::SchemaStatements
  include ::ActiveRecord::ConnectionAdapters::SQLite3::DatabaseStatements
  extend ::ActiveRecord::ConnectionAdapters::SQLite3::Quoting::ClassMethods
  declare_constants 'ADAPTER_NAME COLLATE_REGEX DEFAULT_PRAGMAS DEFERRABLE_REGEX EXTENDED_TYPE_MAPS
    FINAL_CLOSE_PARENS_REGEX FK_REGEX GENERATED_ALWAYS_AS_REGEX NATIVE_DATABASE_TYPES
    PRIMARY_KEY_AUTOINCREMENT_REGEX TYPE_MAP UNQUOTED_OPEN_PARENS_REGEX VIRTUAL_TABLE_REGEX'
  declare_methods 'active?/0 add_belongs_to add_column/3..4 add_reference/2..3 add_timestamps/1..2
    all_foreign_keys_valid?/0 alter_table/1..4 build_insert_sql/1 change_column/3..4 change_column_default/3
    change_column_null/3..4 check_all_foreign_keys_valid!/0 check_version/0 connected?/0 copy_table/2..3
    copy_table_contents/3..4 copy_table_indexes/2..3 create_virtual_table/3 database_exists?/0
    disable_referential_integrity/0 disconnect!/0 drop_virtual_table/3..4 encoding/0 foreign_keys/1
    get_database_version/0 initialize_type_map/0..1 internal_exec_query move_table/2..3 native_database_types/0
    primary_keys/1 reconnect!/0..1 remove_column/1.. remove_columns remove_index/1..3 rename_column/3
    rename_table/2..3 requires_reloading?/0 reset! shared_cache?/0 strict_strings_by_default/0
    strict_strings_by_default=/1 strict_strings_by_default?/0 supports_check_constraints?/0
    supports_common_table_expressions?/0 supports_concurrent_connections?/0 supports_datetime_with_precision?/0
    supports_ddl_transactions?/0 supports_deferrable_constraints?/0 supports_explain?/0 supports_expression_index?/0
    supports_foreign_keys?/0 supports_index_sort_order?/0 supports_insert_conflict_target?
    supports_insert_on_conflict?/0 supports_insert_on_duplicate_skip? supports_insert_on_duplicate_update?
    supports_insert_returning?/0 supports_json?/0 supports_lazy_transactions?/0 supports_partial_index?/0
    supports_savepoints?/0 supports_transaction_isolation?/0 supports_views?/0 supports_virtual_columns?/0
    table_structure/1 translate_exception/1..2 type_cast/1..2 type_map/0 use_insert_returning?/0 virtual_tables/0'
  declare_private_methods 'arel_visitor/0 bind_params_length/0 build_statement_pool/0 column_definitions
    configure_connection/0 connect/0 extract_default_function/2 extract_value_from_default/1 has_default_function?/2
    initialize invalid_alter_table_type?/2 raw_execute/1..4 reconnect/0 table_info/1 table_structure_sql/1..2
    table_structure_with_collation/2'
  class << self
    declare_methods 'database_exists?/1 dbconsole/1..2 native_database_types/0 new_client/1
      strict_strings_by_default/0 strict_strings_by_default=/1 strict_strings_by_default?/0'
    declare_private_methods 'initialize_type_map/1'
  end
end
class ActiveRecord::ConnectionAdapters::SQLite3Adapter::SQLite3Integer < ActiveModel::Type::Integer
  declare_open 'its gem may give it more methods'
  declare_private_methods '_limit/0 method_missing'
end
class ActiveRecord::ConnectionAdapters::SQLite3Adapter::StatementPool < ActiveRecord::ConnectionAdapters::StatementPool
  declare_methods 'reset'
  declare_private_methods 'dealloc/1'
end
class ActiveRecord::ConnectionAdapters::SavepointTransaction < ActiveRecord::ConnectionAdapters::Transaction
  declare_methods 'commit/0 full_rollback?/0 isolation/0 isolation=/1 materialize!/0 restart/0 rollback/0'
  declare_private_methods 'initialize/3..'
end
module ActiveRecord::ConnectionAdapters::Savepoints
  declare_methods 'create_savepoint/0..1 current_savepoint_name/0 exec_rollback_to_savepoint/0..1
    release_savepoint/0..1'
end
class ActiveRecord::ConnectionAdapters::SchemaCache
  declare_methods 'add/1..2 add_all/1 cached?/1 clear!/0 clear_data_source_cache!/1..2 columns/0..2
    columns_hash/0..2 columns_hash?/1..2 connection/0 connection=/1 data_source_exists?/1..2 data_sources/1
    database_version/0 dump_to/1 encode_with/1 indexes/1..2 init_with/1 initialize_dup/1 marshal_dump/0
    marshal_load/1 primary_keys/0..2 schema_version/0 size/0 version/0..1'
  declare_private_methods 'deep_deduplicate/1 derive_columns_hash_and_deduplicate_values/0 ignored_table?/1
    initialize/0..1 open/1 prepare_data_sources/0 reset_version!/0 tables_to_cache/0..1'
  class << self
    declare_methods '_load_from/1 load_from/1 read/1'
  end
end
class ActiveRecord::ConnectionAdapters::SchemaReflection
  declare_methods 'add/2 cached?/1 clear!/0 clear_data_source_cache!/2 columns/2 columns_hash/2 columns_hash?/2
    data_source_exists?/2 data_sources/2 dump_to/2 indexes/2 load!/1 primary_keys/2 size/1 version/1'
  declare_private_methods 'cache/1 empty_cache/0 initialize/1..2 load_cache/1 possible_cache_available?/0'
  class << self
    declare_methods 'check_schema_cache_dump_version/0 check_schema_cache_dump_version=/1 use_schema_cache_dump/0
      use_schema_cache_dump=/1'
  end
end
module ActiveRecord::ConnectionAdapters::SchemaStatements
  include ::ActiveRecord::Migration::JoinTable
  declare_methods 'add_belongs_to add_check_constraint/2..3 add_column/3..4 add_columns/1.. add_foreign_key/2..3
    add_index/2..3 add_index_options/2..3 add_index_sort_order/1..3 add_reference/2..3 add_timestamps/1..2
    assume_migrated_upto_version/1..2 build_add_column_definition/3..4 build_change_column_default_definition/3
    build_create_index_definition/2..3 build_create_join_table_definition/2..3 build_create_table_definition/1..2
    bulk_change_table/2 change_column/3..4 change_column_comment/3 change_column_default/3 change_column_null/3..4
    change_table/1..3 change_table_comment/2 check_constraint_exists?/1..2 check_constraint_options/3
    check_constraints/1 column_exists?/2..4 columns/1..2 columns_for_distinct/2 create_join_table/2..3
    create_schema_dumper/1 create_table/1..2 data_source_exists?/1 data_sources/0 disable_index/2
    distinct_relation_for_primary_key/1 drop_join_table/2..3 drop_table dump_schema_information/0
    dump_schema_versions/0 enable_index/2 foreign_key_column_for/1..2 foreign_key_exists?/1..3 foreign_key_options/3
    foreign_keys/1 index_algorithm/1 index_exists?/1..3 index_name/2 index_name_exists?/2..3
    index_name_for_remove/1..3 indexes/1 internal_string_options_for_primary_key/0 max_index_name_size/0
    native_database_types/0 options_include_default?/1 primary_key/1 quoted_columns_for_index/1..2 remove_belongs_to
    remove_check_constraint/1..3 remove_column/1.. remove_columns remove_constraint/2 remove_foreign_key/1..3
    remove_index/1..3 remove_reference/2..3 remove_timestamps/1..2 rename_column/3 rename_column_indexes/3
    rename_index/3 rename_table/2..3 rename_table_indexes/2..3 schema_creation/0 table_alias_for/1 table_comment/1
    table_exists?/1 table_options/1 tables/0 type_to_sql/1..4 update_table_definition/2 use_foreign_keys?/0
    valid_column_definition_options/0 valid_primary_key_options/0 valid_table_definition_options/0 view_exists?/1
    views/0'
  declare_private_methods 'add_column_for_alter/3..4 add_options_for_index_columns/1..2
    add_timestamps_for_alter/1..2 can_remove_index_by_name?/1..2 change_column_default_for_alter/3
    check_constraint_for/1..2 check_constraint_for!/1..2 check_constraint_name/1..2 column_options_keys/0
    create_alter_table/1 create_index_definition/4..5 create_table_definition data_source_sql/0..2
    expression_column_name?/1 extract_foreign_key_action/1 extract_new_comment_value extract_new_default_value/1
    extract_table_options!/1 fetch_type_metadata/1 foreign_key_for/1..2 foreign_key_for!/1..2 foreign_key_name/2
    foreign_keys_enabled?/0 generate_index_name/2 index_column_names/1 index_name_options/1 insert_versions_sql/1
    options_for_index_columns/1 quoted_scope/0..2 reference_name_for_table/1 remove_column_for_alter/2..4
    remove_columns_for_alter/1.. remove_timestamps_for_alter/1..2 rename_column_sql/3
    strip_table_name_prefix_and_suffix/1 valid_index_options/0 validate_change_column_null_argument!/1
    validate_create_table_options!/1 validate_index_length!/2..3 validate_table_length!/1'
end
class ActiveRecord::ConnectionAdapters::SqlTypeMetadata
  include ::ActiveRecord::ConnectionAdapters::Deduplicable
  extend ::ActiveRecord::ConnectionAdapters::Deduplicable::ClassMethods
  declare_methods 'eql? limit/0 precision/0 scale/0 sql_type/0 type/0'
  declare_private_methods 'deduplicated/0 initialize/0..1'
end
class ActiveRecord::ConnectionAdapters::Transaction::Callback
  declare_methods 'after_commit/0 after_rollback/0 before_commit/0'
  declare_private_methods 'initialize/2'
end
class ActiveRecord::ConnectionAdapters::TransactionInstrumenter
  declare_methods 'finish/1 start/0'
  declare_private_methods 'initialize/0..1'
end
class ActiveRecord::ConnectionAdapters::TransactionInstrumenter::InstrumentationAlreadyStartedError < ActiveRecord::ActiveRecordError; end
class ActiveRecord::ConnectionAdapters::TransactionInstrumenter::InstrumentationNotStartedError < ActiveRecord::ActiveRecordError; end
class ActiveRecord::ConnectionAdapters::TransactionManager
  declare_constants 'NULL_TRANSACTION'
  declare_methods 'begin_transaction/0..1 commit_transaction/0 current_transaction/0 dirty_current_transaction/0
    disable_lazy_transactions!/0 enable_lazy_transactions!/0 lazy_transactions_enabled?/0 materialize_transactions/0
    open_transactions/0 restorable?/0 restore_transactions/0 rollback_transaction/0..1 within_new_transaction/0..1'
  declare_private_methods 'after_failure_actions/2 initialize/1'
end
class ActiveRecord::ConnectionAdapters::TransactionState
  declare_methods 'add_child/1 commit!/0 committed?/0 completed?/0 finalized?/0 full_commit!/0 full_rollback!/0
    fully_committed?/0 fully_completed?/0 fully_rolledback?/0 invalidate!/0 invalidated?/0 nullify!/0 rollback!/0
    rolledback?/0'
  declare_private_methods 'initialize/0..1'
end
module ActiveRecord::ConnectionAdapters::Trilogy; end
module ActiveRecord::ConnectionAdapters::Trilogy::DatabaseStatements
  declare_methods 'exec_delete/1..3 exec_insert/3..6 exec_update internal_exec_query/1..4'
  declare_private_methods 'affected_rows/1 cast_result/1 execute_batch/1..3 last_inserted_id/1
    multi_statements_enabled?/0 perform_query/4..5 raw_execute/2..3 sync_timezone_changes/1 with_multi_statements/0'
end
class ActiveRecord::ConnectionAdapters::TrilogyAdapter < ActiveRecord::ConnectionAdapters::AbstractMysqlAdapter
  include ::ActiveRecord::ConnectionAdapters::Trilogy::DatabaseStatements
  declare_constants 'ADAPTER_NAME ER_ACCESS_DENIED_ERROR ER_BAD_DB_ERROR ER_DBACCESS_DENIED_ERROR SSL_MODES TYPE_MAP'
  declare_methods 'active?/0 connected?/0 discard!/0 disconnect!/0 internal_exec_query reset!
    savepoint_errors_invalidate_transactions?/0 supports_comments?/0 supports_comments_in_create?/0 supports_json?/0
    supports_lazy_transactions?/0 supports_savepoints?/0'
  declare_private_methods 'connect/0 default_prepared_statements/0 each_hash/1 error_number/1 full_version/0
    get_full_version/0 initialize/1.. raw_execute/1..4 reconnect/0 text_type?/1 translate_exception/1..2'
  class << self
    declare_methods 'new_client/1 parse_ssl_mode/1 translate_connect_error/2'
    declare_private_methods 'initialize_type_map/1'
  end
end
class ActiveRecord::ConnectionFailed < ActiveRecord::QueryAborted; end
module ActiveRecord::ConnectionHandling
  declare_constants 'DEFAULT_ENV RAILS_ENV'
  declare_methods 'adapter_class/0 clear_active_connections! clear_all_connections! clear_cache!/0
    clear_query_caches_for_current_thread/0 clear_reloadable_connections! connected?/0 connected_to/0..1
    connected_to?/0..1 connected_to_all_shards/0..1 connected_to_many connecting_to/0..1 connection/0
    connection_config connection_db_config/0 connection_pool/0 connection_specification_name/0
    connection_specification_name=/1 connects_to/0..1 establish_connection/0..1 flush_idle_connections!
    lease_connection/0 lookup_connection_handler/1 mysql2_connection/1 postgresql_connection/1 primary_class?/0
    prohibit_shard_swapping/0..1 release_connection/0 remove_connection/0..1 retrieve_connection/0 schema_cache/0
    shard_keys/0 shard_swapping_prohibited?/0 sharded?/0 sqlite3_connection/1 while_preventing_writes/0..1
    with_connection/0..1'
  declare_private_methods 'append_to_connected_to_stack/1 clear_on_handler/1 resolve_config_for_connection/1
    swap_connection_handler/1 with_handler/1 with_role_and_shard/3'
end
class ActiveRecord::ConnectionNotEstablished < ActiveRecord::ActiveRecordError
  declare_methods 'connection_pool/0 set_pool/1'
  declare_private_methods 'initialize'
end
class ActiveRecord::ConnectionNotDefined < ActiveRecord::ConnectionNotEstablished
  declare_methods 'connection_name/0 role/0 shard/0'
  declare_private_methods 'initialize/0..2'
end
class ActiveRecord::ConnectionTimeoutError < ActiveRecord::ConnectionNotEstablished; end
module ActiveRecord::Core
  include ::ActiveModel::Access
  extend ::ActiveSupport::Concern
  declare_methods '<=>/1 ==/1 _destroy_association_async_job/0 _destroy_association_async_job=/1
    _destroy_association_async_job?/0 attributes_for_inspect=/1 attributes_for_inspect?/0
    belongs_to_required_by_default/0 belongs_to_required_by_default=/1 belongs_to_required_by_default?/0
    connection_handler/0 default_connection_handler/0 default_connection_handler=/1 default_connection_handler?/0
    default_role/0 default_role=/1 default_role?/0 default_shard/0 default_shard=/1 default_shard?/0
    destroy_association_async_batch_size/0 destroy_association_async_batch_size=/1
    destroy_association_async_batch_size?/0 destroy_association_async_job destroy_association_async_job=/1
    destroy_association_async_job?/0 encode_with/1 enumerate_columns_in_select_statements/0
    enumerate_columns_in_select_statements=/1 enumerate_columns_in_select_statements?/0 eql? freeze/0 frozen?/0
    full_inspect/0 has_many_inversing/0 has_many_inversing=/1 has_many_inversing?/0 hash/0 init_attributes/1..2
    init_with/1 init_with_attributes/1..2 initialize_dup/1 inspect/0 logger/0 logger=/1 logger?/0 pretty_print/1
    readonly!/0 readonly?/0 run_commit_callbacks_on_first_saved_instances_in_transaction/0
    run_commit_callbacks_on_first_saved_instances_in_transaction=/1
    run_commit_callbacks_on_first_saved_instances_in_transaction?/0 shard_selector/0 shard_selector=/1
    shard_selector?/0 slice strict_loading!/0..2 strict_loading?/0 strict_loading_all?/0 strict_loading_by_default/0
    strict_loading_by_default=/1 strict_loading_by_default?/0 strict_loading_mode/0 strict_loading_mode=/1
    strict_loading_mode?/0 strict_loading_n_plus_one_only?/0 values_at'
  declare_private_methods 'all_attributes_for_inspect/0 attributes_for_inspect/0 custom_inspect_method_defined?/0
    init_internals/0 initialize/0..2 initialize_internals_callback/0 inspect_with_attributes/1 inspection_filter/0
    to_ary/0'
end
module ActiveRecord::Core::ClassMethods
  declare_methods '===/1 _destroy_association_async_job/0 _destroy_association_async_job=/1
    _destroy_association_async_job?/0 _internal?/0 application_record_class?/0 arel_attribute arel_table/0
    asynchronous_queries_session/0 asynchronous_queries_tracker/0 attributes_for_inspect/0 attributes_for_inspect=/1
    attributes_for_inspect?/0 belongs_to_required_by_default/0 belongs_to_required_by_default=/1
    belongs_to_required_by_default?/0 cached_find_by_statement/1..2 configurations/0 configurations=/1
    connected_to_stack/0 connection_class/0 connection_class=/1 connection_class?/0 connection_class_for_self/0
    connection_handler/0 connection_handler=/1 connection_handlers/0 connection_handlers=/1
    current_preventing_writes/0 current_role/0 current_shard/0 default_connection_handler/0
    default_connection_handler=/1 default_connection_handler?/0 default_role/0 default_role=/1 default_role?/0
    default_shard/0 default_shard=/1 default_shard?/0 destroy_association_async_batch_size/0
    destroy_association_async_batch_size=/1 destroy_association_async_batch_size?/0 destroy_association_async_job/0
    destroy_association_async_job= destroy_association_async_job?/0 enumerate_columns_in_select_statements/0
    enumerate_columns_in_select_statements=/1 enumerate_columns_in_select_statements?/0 filter_attributes/0
    filter_attributes=/1 find find_by find_by! generated_association_methods/0 has_many_inversing/0
    has_many_inversing=/1 has_many_inversing?/0 inherited/1 initialize_find_by_cache/0
    initialize_generated_modules/0 inspect/0 inspection_filter/0 logger/0 logger=/1 logger?/0 predicate_builder/0
    preventing_writes?/1 run_commit_callbacks_on_first_saved_instances_in_transaction/0
    run_commit_callbacks_on_first_saved_instances_in_transaction=/1
    run_commit_callbacks_on_first_saved_instances_in_transaction?/0 shard_selector/0 shard_selector=/1
    shard_selector?/0 strict_loading_by_default/0 strict_loading_by_default=/1 strict_loading_by_default?/0
    strict_loading_mode/0 strict_loading_mode=/1 strict_loading_mode?/0 strict_loading_violation!/0..1 type_caster/0'
  declare_private_methods 'cached_find_by/2 relation/0 table_metadata/0'
end
class ActiveRecord::Core::InspectionMask
  declare_open 'its gem may give it more methods'
end
module ActiveRecord::CounterCache
  extend ::ActiveSupport::Concern
  declare_methods '_counter_cache_columns/0 _counter_cache_columns=/1 _counter_cache_columns?/0
    counter_cached_association_names/0 counter_cached_association_names=/1 counter_cached_association_names?/0'
  declare_private_methods '_create_record _foreign_keys_equal?/2 destroy_row/0 each_counter_cached_associations/0'
end
module ActiveRecord::CounterCache::ClassMethods
  declare_methods '_counter_cache_columns/0 _counter_cache_columns=/1 _counter_cache_columns?/0
    counter_cache_column?/1 counter_cached_association_names/0 counter_cached_association_names=/1
    counter_cached_association_names?/0 decrement_counter/2..3 increment_counter/2..3 load_schema!/0
    reset_counters/1.. update_counters/2'
end
class ActiveRecord::DangerousAttributeError < ActiveRecord::ActiveRecordError; end
class ActiveRecord::DatabaseAlreadyExists < ActiveRecord::StatementInvalid; end
class ActiveRecord::DatabaseConfigurations
  declare_methods '[] any? configs_for/0..1 configurations/0 default_hash empty?/0 find_db_config/1 primary?/1
    resolve/1 to_h'
  declare_private_methods 'build_configs/1 build_configuration_sentence/0 build_db_config_from_hash/3
    build_db_config_from_raw_config/3 build_db_config_from_string/3 default_env/0 env_with_configs/0..1
    environment_url_config/3 environment_value_for/1 initialize/0..1 merge_db_environment_variables/2
    resolve_symbol_connection/1 walk_configs/2'
  class << self
    declare_methods 'db_config_handlers/0 db_config_handlers=/1 register_db_config_handler/0'
  end
end
class ActiveRecord::DatabaseConfigurations::ConnectionUrlResolver
  declare_methods 'to_hash/0'
  declare_private_methods 'database_from_path/0 initialize/1 query_hash/0 raw_config/0 resolved_adapter/0 uri/0
    uri_parser/0'
end
class ActiveRecord::DatabaseConfigurations::DatabaseConfig
  declare_methods '_database=/1 adapter/0 adapter_class/0 adapter_method/0 checkout_timeout/0 config/0 database/0
    env_name/0 for_current_env?/0 host/0 idle_timeout/0 max_connections/0 max_queue/0 max_threads/0
    migrations_paths/0 min_connections/0 min_threads/0 name/0 new_connection/0 owner_name/0 owner_name=/1 pool/0
    query_cache/0 reaping_frequency/0 replica?/0 schema_cache_path/0 seeds?/0 spec_name use_metadata_table?/0
    validate!/0'
  declare_private_methods 'initialize/2'
end
class ActiveRecord::DatabaseConfigurations::HashConfig < ActiveRecord::DatabaseConfigurations::DatabaseConfig
  declare_methods '_database=/1 adapter/0 checkout_timeout/0 config/0 configuration_hash/0 database/0
    database_tasks?/0 default_schema_cache_path/0..1 host/0 idle_timeout/0 keepalive/0 lazy_schema_cache_path/0
    max_age/0 max_connections/0 max_queue/0 max_threads/0 migrations_paths/0 min_connections/0 min_threads/0 pool
    primary?/0 query_cache/0 reaping_frequency/0 replica?/0 schema_cache_path/0 schema_dump/0..1 schema_format/0
    seeds?/0 socket/0 use_metadata_table?/0'
  declare_private_methods 'default_reaping_frequency/0 initialize/3 schema_file_type/1 validate_configuration!/0'
end
class ActiveRecord::DatabaseConfigurations::InvalidConfigurationError < StandardError; end
class ActiveRecord::DatabaseConfigurations::UrlConfig < ActiveRecord::DatabaseConfigurations::HashConfig
  declare_methods 'url/0'
  declare_private_methods 'build_url_hash/0 initialize/3..4 parse_query_cache/0 to_boolean!/2'
end
class ActiveRecord::DatabaseConnectionError < ActiveRecord::ConnectionNotEstablished
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'hostname_error/1 username_error/1'
  end
end
class ActiveRecord::DatabaseVersionError < ActiveRecord::ActiveRecordError; end
class ActiveRecord::TransactionRollbackError < ActiveRecord::StatementInvalid; end
class ActiveRecord::Deadlocked < ActiveRecord::TransactionRollbackError; end
module ActiveRecord::DelegatedType
  declare_methods 'delegated_type/1..2'
  declare_private_methods 'define_delegated_type_methods/1..2'
end
module ActiveRecord::Delegation
  extend ::ActiveSupport::Concern
  declare_methods '& + - [] compact connection each encode_with in_groups in_groups_of index intersect? join
    lease_connection length name primary_key reverse rindex rotate sample sanitize_sql_like shuffle slice split
    table_name to_formatted_s to_fs to_sentence to_xml transaction unscoped with_connection |'
  declare_private_methods 'respond_to_missing?/2'
  class << self
    declare_methods 'delegated_classes/0 uncacheable_methods/0'
  end
end
module ActiveRecord::Delegation::ClassMethods
  declare_methods 'create/1..'
  declare_private_methods 'relation_class_for/1'
end
module ActiveRecord::Delegation::ClassSpecificRelation
  extend ::ActiveSupport::Concern
end
module ActiveRecord::Delegation::ClassSpecificRelation::ClassMethods
  declare_methods 'name/0'
end
module ActiveRecord::Delegation::DelegateCache
  declare_methods 'generate_relation_method/1 include_relation_methods/1 inherited/1
    initialize_relation_delegate_cache/0 relation_delegate_class/1'
  declare_private_methods 'generated_relation_methods/0'
  class << self
    declare_methods 'delegate_base_methods/0 delegate_base_methods=/1'
  end
end
class ActiveRecord::DeleteRestrictionError < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/0..1'
end
class ActiveRecord::DeprecatedAssociationError < ActiveRecord::ActiveRecordError; end
class ActiveRecord::DestroyAssociationAsyncError < StandardError; end
class ActiveRecord::DestroyAssociationAsyncJob
  declare_open 'its gem may give it more methods'
  declare_methods 'perform/0..1'
  declare_private_methods 'method_missing owner_destroyed?/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class ActiveRecord::DisableJoinsAssociationRelation < ActiveRecord::Relation
  declare_methods 'first/0..1 ids/0 key/0 limit/1 load/0'
  declare_private_methods 'initialize/3'
end
class ActiveRecord::DuplicateMigrationNameError < ActiveRecord::MigrationError
  declare_private_methods 'initialize/0..1'
end
class ActiveRecord::DuplicateMigrationVersionError < ActiveRecord::MigrationError
  declare_private_methods 'initialize/0..1'
end
module ActiveRecord::DynamicMatchers
  declare_private_methods 'respond_to_missing?/2'
end
class ActiveRecord::DynamicMatchers::Method
  declare_methods 'attribute_names/0 body/0 define/0 model/0 name/0 valid?/0'
  declare_private_methods 'attributes_hash/0 finder/0 initialize/2 signature/0'
  class << self
    declare_methods 'define/2 match/1..2 matchers/0 pattern/0 prefix/0 suffix/0 valid?/2'
    declare_private_methods 'attribute_names/2 attributes_hash/2 body/2 make_pattern/2 signature/2'
  end
end
class ActiveRecord::DynamicMatchers::FindBy < ActiveRecord::DynamicMatchers::Method
  declare_methods 'finder/0'
  class << self
    declare_methods 'finder/0 match?/1 pattern/0 prefix/0'
  end
end
class ActiveRecord::DynamicMatchers::FindByBang < ActiveRecord::DynamicMatchers::Method
  declare_methods 'finder/0'
  class << self
    declare_methods 'finder/0 match?/1 pattern/0 prefix/0 suffix/0'
  end
end
class ActiveRecord::EagerLoadPolymorphicError < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/0..1'
end
module ActiveRecord::Encryption
  include ::ActiveRecord::Encryption::Configurable
  include ::ActiveRecord::Encryption::Contexts
  extend ::ActiveSupport::Autoload
  class << self
    declare_methods 'eager_load!/0'
  end
end
class ActiveRecord::Encryption::AutoFilteredParameters
  declare_methods 'enable/0'
  declare_private_methods 'app/0 apply_collected_attributes/0 apply_filter/2 attribute_was_declared/2
    collect_for_later/2 collecting?/0 excluded_from_filter_parameters?/1 initialize/1 install_collecting_hook/0'
end
class ActiveRecord::Encryption::Cipher
  extend ::ActiveSupport::Autoload
  declare_constants 'DEFAULT_ENCODING'
  declare_methods 'decrypt/1..2 encrypt/1..2 iv_length/0 key_length/0'
  declare_private_methods 'cipher_for/1..2 try_to_decrypt_with_each/1..2'
end
class ActiveRecord::Encryption::Cipher::Aes256Gcm
  declare_constants 'CIPHER_TYPE'
  declare_methods 'decrypt/1 encrypt/1'
  declare_private_methods 'generate_deterministic_iv/1 generate_iv/2 initialize/1..2'
  class << self
    declare_methods 'iv_length/0 key_length/0'
  end
end
class ActiveRecord::Encryption::Config
  declare_methods 'add_to_filter_parameters/0 add_to_filter_parameters=/1 compressor/0 compressor=/1
    deterministic_key/0 deterministic_key=/1 encrypt_fixtures/0 encrypt_fixtures=/1
    excluded_from_filter_parameters/0 excluded_from_filter_parameters=/1 extend_queries/0 extend_queries=/1
    forced_encoding_for_deterministic_encryption/0 forced_encoding_for_deterministic_encryption=/1
    hash_digest_class/0 hash_digest_class=/1 key_derivation_salt/0 key_derivation_salt=/1 previous=/1
    previous_schemes/0 previous_schemes=/1 primary_key/0 primary_key=/1 store_key_references/0
    store_key_references=/1 support_sha1_for_non_deterministic_encryption=/1 support_unencrypted_data/0
    support_unencrypted_data=/1 validate_column_size/0 validate_column_size=/1'
  declare_private_methods 'add_previous_scheme/0..1 initialize/0 set_defaults/0'
end
module ActiveRecord::Encryption::Configurable
  extend ::ActiveSupport::Concern
  declare_methods 'config/0 encrypted_attribute_declaration_listeners/0 encrypted_attribute_declaration_listeners=/1'
end
module ActiveRecord::Encryption::Configurable::ClassMethods
  declare_methods 'config/0 configure/0..1 encrypted_attribute_declaration_listeners/0
    encrypted_attribute_declaration_listeners=/1 encrypted_attribute_was_declared/2
    install_auto_filtered_parameters_hook/1 on_encrypted_attribute_declared/0'
  declare_private_methods 'excluded_from_filter_parameters?/1'
end
class ActiveRecord::Encryption::Context
  declare_constants 'PROPERTIES'
  declare_methods 'cipher/0 cipher=/1 encryptor/0 encryptor=/1 frozen_encryption/0 frozen_encryption=/1
    frozen_encryption? key_generator/0 key_generator=/1 key_provider/0 key_provider=/1 message_serializer/0
    message_serializer=/1'
  declare_private_methods 'build_default_key_provider/0 initialize/0 set_defaults/0'
end
module ActiveRecord::Encryption::Contexts
  extend ::ActiveSupport::Concern
  declare_methods 'custom_contexts/0 custom_contexts=/1 default_context/0 default_context=/1'
end
module ActiveRecord::Encryption::Contexts::ClassMethods
  declare_methods 'context/0 current_custom_context/0 custom_contexts/0 custom_contexts=/1 default_context/0
    default_context=/1 protecting_encrypted_data/0 reset_default_context/0 with_encryption_context/1
    without_encryption/0'
end
class ActiveRecord::Encryption::KeyProvider
  declare_methods 'decryption_keys/1 encryption_key/0'
  declare_private_methods 'initialize/1 keys_grouped_by_id/0'
end
class ActiveRecord::Encryption::DerivedSecretKeyProvider < ActiveRecord::Encryption::KeyProvider
  declare_private_methods 'derive_key_from/1..2 initialize/1..2'
end
class ActiveRecord::Encryption::DeterministicKeyProvider < ActiveRecord::Encryption::DerivedSecretKeyProvider
  declare_private_methods 'initialize/1'
end
module ActiveRecord::Encryption::EncryptableRecord
  extend ::ActiveSupport::Concern
  declare_constants 'ORIGINAL_ATTRIBUTE_PREFIX'
  declare_methods 'ciphertext_for/1 decrypt/0 encrypt/0 encrypted_attribute?/1 encrypted_attributes/0
    encrypted_attributes=/1 encrypted_attributes?/0'
  declare_private_methods '_create_record/0..1 build_decrypt_attribute_assignments/0
    build_encrypt_attribute_assignments/0 cant_modify_encrypted_attributes_when_frozen/0 decrypt_attributes/0
    encrypt_attributes/0 has_encrypted_attributes?/0 validate_encryption_allowed/0'
end
module ActiveRecord::Encryption::EncryptableRecord::ClassMethods
  declare_methods 'deterministic_encrypted_attributes/0 encrypted_attributes/0 encrypted_attributes=/1
    encrypted_attributes?/0 encrypts source_attribute_from_preserved_attribute/1'
  declare_private_methods 'add_length_validation_for_encrypted_columns/0 encrypt_attribute/1..2
    global_previous_schemes_for/1 load_schema!/0 override_accessors_to_preserve_original/2
    preserve_original_encrypted/1 scheme_for/0..1 validate_column_size/1'
end
class ActiveRecord::Encryption::EncryptedAttributeType < ActiveModel::Type::Value
  include ::ActiveModel::Type::Helpers::Mutable
  declare_methods 'accessor cast/1 cast_type/0 changed_in_place?/2 deserialize/1 deterministic? downcase?
    encrypted?/1 fixed? key_provider previous_schemes previous_types/0 scheme/0 serialize/1
    support_unencrypted_data?/0 to_immutable_string/0 type with_context'
  declare_private_methods 'build_previous_types_for/1 clean_text_scheme/0 database_type_to_text/1 decrypt/1
    decrypt_as_text/1 decryption_options/0 encrypt/1 encrypt_as_text/1 encryption_options/0 encryptor/0
    handle_deserialize_error/2 initialize/0..1 previous_schemes_including_clean_text/0 previous_type?/0
    previous_types_without_clean_text/0 serialize_with_current/1 serialize_with_oldest/1 serialize_with_oldest?/0
    text_to_database_type/1 try_to_deserialize_with_previous_encrypted_types/1'
end
module ActiveRecord::Encryption::EncryptedFixtures
  declare_private_methods 'encrypt_fixture_data/2 initialize/2 process_preserved_original_columns/2'
end
class ActiveRecord::Encryption::Encryptor
  declare_constants 'DECRYPT_ERRORS ENCODING_ERRORS THRESHOLD_TO_JUSTIFY_COMPRESSION'
  declare_methods 'binary?/0 compress?/0 compressor/0 decrypt/1..2 encrypt/1..2 encrypted?/1'
  declare_private_methods 'build_encrypted_message/1..2 cipher/0 compress/1 compress_if_worth_it/1
    default_key_provider/0 deserialize_message/1 force_encoding_if_needed/1
    forced_encoding_for_deterministic_encryption/0 initialize/0..1 serialize_message/1 serializer/0 uncompress/1
    uncompress_if_needed/2 validate_payload_type/1'
end
class ActiveRecord::Encryption::EncryptingOnlyEncryptor < ActiveRecord::Encryption::Encryptor
  declare_methods 'decrypt/1..2'
end
class ActiveRecord::Encryption::EnvelopeEncryptionKeyProvider
  declare_methods 'active_primary_key/0 decryption_keys/1 encryption_key/0'
  declare_private_methods 'decrypt_data_key/1 encrypt_data_key/1 generate_random_secret/0 primary_key_provider/0'
end
module ActiveRecord::Encryption::Errors; end
class ActiveRecord::Encryption::Errors::Base < StandardError; end
class ActiveRecord::Encryption::Errors::Configuration < ActiveRecord::Encryption::Errors::Base; end
class ActiveRecord::Encryption::Errors::Decryption < ActiveRecord::Encryption::Errors::Base; end
class ActiveRecord::Encryption::Errors::Encoding < ActiveRecord::Encryption::Errors::Base; end
class ActiveRecord::Encryption::Errors::EncryptedContentIntegrity < ActiveRecord::Encryption::Errors::Base; end
class ActiveRecord::Encryption::Errors::Encryption < ActiveRecord::Encryption::Errors::Base; end
class ActiveRecord::Encryption::Errors::ForbiddenClass < ActiveRecord::Encryption::Errors::Base; end
module ActiveRecord::Encryption::ExtendedDeterministicQueries
  class << self
    declare_methods 'install_support/0'
  end
end
class ActiveRecord::Encryption::ExtendedDeterministicQueries::AdditionalValue
  declare_methods 'type/0 value/0'
  declare_private_methods 'initialize/2 process/1'
end
module ActiveRecord::Encryption::ExtendedDeterministicQueries::CoreQueries
  extend ::ActiveSupport::Concern
end
module ActiveRecord::Encryption::ExtendedDeterministicQueries::CoreQueries::ClassMethods
  declare_methods 'find_by'
end
module ActiveRecord::Encryption::ExtendedDeterministicQueries::EncryptedQuery
  class << self
    declare_methods 'process_arguments/3'
    declare_private_methods 'additional_values_for/2 process_encrypted_query_argument/3'
  end
end
module ActiveRecord::Encryption::ExtendedDeterministicQueries::ExtendedEncryptableType
  declare_methods 'serialize/1'
end
module ActiveRecord::Encryption::ExtendedDeterministicQueries::RelationQueries
  declare_methods 'exists? scope_for_create/0 where'
end
module ActiveRecord::Encryption::ExtendedDeterministicUniquenessValidator
  class << self
    declare_methods 'install_support/0'
  end
end
module ActiveRecord::Encryption::ExtendedDeterministicUniquenessValidator::EncryptedUniquenessValidator
  declare_methods 'validate_each/3'
end
class ActiveRecord::Encryption::Key
  declare_methods 'id/0 public_tags/0 secret/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'derive_from/1'
  end
end
class ActiveRecord::Encryption::KeyGenerator
  declare_methods 'derive_key_from/1..2 generate_random_hex_key/0..1 generate_random_key/0..1 hash_digest_class/0'
  declare_private_methods 'initialize/0..1 key_derivation_salt/0 key_length/0'
end
class ActiveRecord::Encryption::Message
  declare_methods 'headers/0 headers=/1 payload/0 payload=/1'
  declare_private_methods 'initialize/0..1 validate_payload_type/1'
end
class ActiveRecord::Encryption::MessagePackMessageSerializer
  declare_methods 'binary?/0 dump/1 load/1'
  declare_private_methods 'hash_to_message/2 headers_to_hash/1 message_to_hash/1 parse_properties/2
    validate_message_data_format/2'
end
class ActiveRecord::Encryption::MessageSerializer
  declare_methods 'binary?/0 dump/1 load/1'
  declare_private_methods 'decode_if_needed/1 encode_if_needed/1 headers_to_json/1 message_to_json/1 parse_message/2
    parse_properties/2 validate_message_data_format/2'
end
class ActiveRecord::Encryption::NullEncryptor
  declare_methods 'binary?/0 decrypt/1..2 encrypt/1..2 encrypted?/1'
end
class ActiveRecord::Encryption::Properties
  declare_constants 'ALLOWED_VALUE_CLASSES DEFAULT_PROPERTIES'
  declare_open 'its gem may give it more methods'
  declare_methods '== [] []=/2 add/1 each key? method_missing to_h/0 validate_value_type/1'
  declare_private_methods 'data/0 initialize/0..1'
end
class ActiveRecord::Encryption::ReadOnlyNullEncryptor
  declare_methods 'binary?/0 decrypt/1..2 encrypt/1..2 encrypted?/1'
end
class ActiveRecord::Encryption::Scheme
  declare_methods 'compatible_with?/1 deterministic?/0 downcase?/0 fixed?/0 ignore_case?/0 key_provider/0 merge/1
    previous_schemes/0 previous_schemes=/1 support_unencrypted_data?/0 to_h/0 with_context/0'
  declare_private_methods 'build_key_provider/0 default_key_provider/0 deterministic_key_provider/0 initialize/0..1
    key_provider_from_key/0 validate_config!/0 validate_credential/1..2 validate_keys!/0'
end
module ActiveRecord::Enum
  declare_constants 'ENUM_CONFLICT_MESSAGE'
  declare_methods 'enum/0..3 inherited/1'
  declare_private_methods '_enum/2..3 _enum_methods_module/0 assert_valid_enum_definition_values/1
    assert_valid_enum_options/1 detect_enum_conflict!/2..3 detect_negative_enum_conditions!/1
    raise_conflict_error/2..4'
  class << self
    declare_methods 'extended/1'
  end
end
class ActiveRecord::Enum::EnumMethods < Module
  declare_private_methods 'define_enum_methods/4..5 initialize/1 klass/0'
end
class ActiveRecord::Enum::EnumType < ActiveModel::Type::Value
  declare_open 'its gem may give it more methods'
  declare_methods 'assert_valid_value/1 cast/1 deserialize/1 mapping/0 name/0 serializable?/1 serialize/1 subtype/0
    type'
  declare_private_methods 'initialize/3..4 method_missing'
end
class ActiveRecord::EnvironmentMismatchError < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/0..1'
end
class ActiveRecord::EnvironmentStorageError < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/0'
end
class ActiveRecord::ExclusionViolation < ActiveRecord::StatementInvalid; end
class ActiveRecord::ExclusiveConnectionTimeoutError < ActiveRecord::ConnectionTimeoutError; end
module ActiveRecord::Explain
  declare_methods 'collecting_queries_for_explain/0 exec_explain/1..2'
  declare_private_methods 'build_explain_clause/1..2 render_bind/1..2'
end
class ActiveRecord::ExplainRegistry
  extend ::ActiveSupport::PerThreadRegistry
  declare_methods 'collect/0 collect=/1 collect?/0 queries/0 queries=/1 reset/0 start/0'
  declare_private_methods 'initialize/0'
  class << self
    declare_methods 'collect collect= collect? instance/0 queries reset start'
  end
end
class ActiveRecord::ExplainRegistry::Subscriber
  declare_constants 'EXPLAINED_SQLS IGNORED_PAYLOADS MUTEX'
  declare_methods 'finish/3 ignore_payload?/1 silenced?/1 start/3'
  class << self
    declare_methods 'ensure_subscribed/0'
  end
end
class ActiveRecord::ExplainSubscriber
  declare_constants 'EXPLAINED_SQLS IGNORED_PAYLOADS'
  declare_methods 'finish/3 ignore_payload?/1 start/3'
end
class ActiveRecord::FilterAttributeHandler
  declare_methods 'enable/0'
  declare_private_methods 'app/0 apply_collected_attributes/0 apply_filter/2 attribute_was_declared/2
    collect_for_later/2 collecting?/0 initialize/1 install_collecting_hook/0'
  class << self
    declare_methods 'on_sensitive_attribute_declared/0 sensitive_attribute_was_declared/2'
  end
end
module ActiveRecord::FinderMethods
  declare_constants 'ONE_AS_ONE'
  declare_methods 'apply_join_dependency/0..2 exists?/0..1 fifth/0 fifth!/0 find find_by find_by! find_last/0..1
    find_nth/1..2 find_nth_with_limit/2 find_one/1 find_sole_by/1.. find_some/1 find_take/0 find_with_ids first
    first!/0 forty_two/0 forty_two!/0 fourth/0 fourth!/0 include?/1 last last!/0 member?
    raise_record_not_found_exception!/0..5 second/0 second!/0 second_to_last/0 second_to_last!/0 sole/0 take/0..1
    take!/0 third/0 third!/0 third_to_last/0 third_to_last!/0 using_limitable_reflections?/1'
  declare_private_methods '_order_columns/0 check_reorder_deprecation/0 construct_relation_for_exists/1
    find_nth_from_last/1 find_some_ordered/1 find_take_with_limit/1 limited_ids_for/1 ordered_relation/0'
end
class ActiveRecord::Fixture
  include ::Enumerable
  declare_methods '[]/1 class_name/0 each/0 find/0 fixture/0 model_class/0 to_hash'
  declare_private_methods 'initialize/2'
end
class ActiveRecord::Fixture::FixtureError < StandardError; end
class ActiveRecord::Fixture::FormatError < ActiveRecord::Fixture::FixtureError; end
class ActiveRecord::FixtureClassNotFound < ActiveRecord::ActiveRecordError; end
class ActiveRecord::FixtureSet
  declare_constants 'MAX_ID'
  declare_methods '[]/1 []=/2 all_loaded_fixtures/0 all_loaded_fixtures=/1 config/0 each/0 fixtures/0
    ignored_fixtures/0 model_class/0 name/0 size/0 table_name/0 table_rows/0'
  declare_private_methods 'default_fixture_model_class/0 ignored_fixtures=/1 initialize/4..5 model_class=/1
    read_fixture_files/1..2 yaml_file_path/1'
  class << self
    declare_methods 'all_loaded_fixtures/0 all_loaded_fixtures=/1 cache_fixtures/2 cache_for_connection/1
      cache_for_connection_pool/1 cached_fixtures/1..2 composite_identify/2 context_class/0 create_fixtures/2..4
      default_fixture_model_name/1..2 default_fixture_table_name/1..2 fixture_is_cached?/2 identify/1..2
      instantiate_all_loaded_fixtures/1..2 instantiate_fixtures/2..3 reset_cache/0 signed_global_id/2..3
      update_all_loaded_fixtures/1'
    declare_private_methods 'check_all_foreign_keys_valid!/1 insert/2 read_and_insert/4'
  end
end
class ActiveRecord::FixtureSet::ClassCache
  declare_methods '[]/1'
  declare_private_methods 'default_fixture_model/2 initialize/2 insert_class/3'
end
class ActiveRecord::FixtureSet::File
  include ::Enumerable
  declare_methods 'each/0 ignored_fixtures/0 model_class/0'
  declare_private_methods 'config_row/0 initialize/1 raw_rows/0 rows/0 validate/1 validate_config_row/1'
  class << self
    declare_methods 'open/1'
  end
end
class ActiveRecord::FixtureSet::ModelMetadata
  declare_methods 'column_names/0 column_type/1 has_column?/1 has_primary_key_column?/0 inheritance_column_name/0
    primary_key_name/0 primary_key_type/0 timestamp_column_names/0'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::FixtureSet::RenderContext
  class << self
    declare_methods 'create_subclass/0'
  end
end
class ActiveRecord::FixtureSet::TableRow
  declare_methods 'to_hash/0'
  declare_private_methods 'add_join_records/1 column_defined?/1 fill_row_model_attributes/0 fill_timestamps/0
    generate_composite_primary_key/0 generate_primary_key/0 initialize/1..2 interpolate_label/0 model_class/0
    model_metadata/0 reflection_class/0 resolve_enums/0 resolve_sti_reflections/0'
end
class ActiveRecord::FixtureSet::TableRow::ReflectionProxy
  declare_methods 'join_table/0 name/0 primary_key_type/0'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::FixtureSet::TableRow::HasManyThroughProxy < ActiveRecord::FixtureSet::TableRow::ReflectionProxy
  declare_methods 'join_table/0 lhs_key/0 rhs_key/0 timestamp_column_names/0'
end
class ActiveRecord::FixtureSet::TableRow::PrimaryKeyError < StandardError
  declare_private_methods 'initialize/3'
end
class ActiveRecord::FixtureSet::TableRows
  declare_methods 'model_class/0 model_metadata/0 tables/0 to_hash/0'
  declare_private_methods 'build_table_rows_from/2..3 initialize/1..2'
end
class ActiveRecord::FutureResult
  declare_constants 'Canceled'
  declare_methods 'cancel/0 canceled?/0 empty? execute!/1 execute_or_skip/0 lock_wait/0 pending?/0 result/0
    schedule!/1 then/0 to_a'
  declare_private_methods 'exec_query/1.. execute_or_wait/0 execute_query/1..2 initialize/1..'
  class << self
    declare_methods 'wrap/1'
  end
end
class ActiveRecord::FutureResult::Complete
  declare_methods 'canceled?/0 empty? pending?/0 result/0 then/0 to_a'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::FutureResult::EventBuffer
  declare_methods 'flush/0 instrument/1..2'
  declare_private_methods 'initialize/2'
end
class ActiveRecord::FutureResult::SelectAll < ActiveRecord::FutureResult
  declare_private_methods 'exec_query'
end
module ActiveRecord::Generators; end
class ActiveRecord::Generators::ApplicationRecordGenerator
  declare_open 'its gem may give it more methods'
  declare_methods 'create_application_record/0'
  declare_private_methods 'application_record_file_name/0 method_missing'
end
class ActiveRecord::Generators::Base
  include ::ActiveRecord::Generators::Migration
  extend ::ActiveRecord::Generators::Migration::ClassMethods
  declare_open 'its gem may give it more methods'
  class << self
    declare_methods 'base_root/0'
  end
end
module ActiveRecord::Generators::Migration
  extend ::ActiveSupport::Concern
  declare_private_methods 'configured_migrate_path/0 db_migrate_path/0 default_migrate_path/0 foreign_key_type/0
    primary_key_type/0'
end
module ActiveRecord::Generators::Migration::ClassMethods
  declare_methods 'next_migration_number/1'
end
class ActiveRecord::Generators::MigrationGenerator < ActiveRecord::Generators::Base
  declare_methods 'create_migration_file/0 index_name_for/1 join_tables/0 migration_action/0 set_index_names/0
    set_local_assigns!/0'
  declare_private_methods 'attributes_with_index/0 normalize_table_name/1 validate_file_name!/0'
end
class ActiveRecord::Generators::ModelGenerator < ActiveRecord::Generators::Base
  declare_methods 'attributes_with_index/0 create_migration_file/0 create_model_file/0 create_module_file/0
    parent_class_name/0'
  declare_private_methods 'abstract_class_name/0 custom_parent?/0 database/0 generate_abstract_class/0 migration/0
    parent/0 skip_migration_creation?/0'
end
class ActiveRecord::Generators::MultiDbGenerator
  declare_open 'its gem may give it more methods'
  declare_methods 'create_multi_db/0'
end
class ActiveRecord::HasManyThroughAssociationNotFoundError < ActiveRecord::ActiveRecordError
  include ::DidYouMean::Correctable
  declare_methods 'corrections/0 original_message/0 owner_class/0 reflection/0 spell_checker/0'
  declare_private_methods 'initialize/0..2'
end
class ActiveRecord::HasManyThroughAssociationNotFoundError::Correction
  declare_methods 'corrections/0'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::HasManyThroughAssociationPointlessSourceTypeError < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/0..3'
end
class ActiveRecord::HasManyThroughAssociationPolymorphicSourceError < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/0..3'
end
class ActiveRecord::HasManyThroughAssociationPolymorphicThroughError < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/0..2'
end
class ActiveRecord::ThroughCantAssociateThroughHasOneOrManyReflection < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/0..2'
end
class ActiveRecord::HasManyThroughCantAssociateThroughHasOneOrManyReflection < ActiveRecord::ThroughCantAssociateThroughHasOneOrManyReflection; end
class ActiveRecord::ThroughNestedAssociationsAreReadonly < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/0..2'
end
class ActiveRecord::HasManyThroughNestedAssociationsAreReadonly < ActiveRecord::ThroughNestedAssociationsAreReadonly; end
class ActiveRecord::HasManyThroughOrderError < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/0..3'
end
class ActiveRecord::HasManyThroughSourceAssociationNotFoundError < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/0..1'
end
class ActiveRecord::HasOneAssociationPolymorphicThroughError < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/0..2'
end
class ActiveRecord::HasOneThroughCantAssociateThroughCollection < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/0..3'
end
class ActiveRecord::HasOneThroughCantAssociateThroughHasOneOrManyReflection < ActiveRecord::ThroughCantAssociateThroughHasOneOrManyReflection; end
class ActiveRecord::HasOneThroughNestedAssociationsAreReadonly < ActiveRecord::ThroughNestedAssociationsAreReadonly; end
class ActiveRecord::IllegalMigrationNameError < ActiveRecord::MigrationError
  declare_private_methods 'initialize/0..1'
end
class ActiveRecord::ImmutableRelation < ActiveRecord::ActiveRecordError; end
module ActiveRecord::Inheritance
  extend ::ActiveSupport::Concern
  declare_methods 'initialize_dup/1 store_full_class_name/0 store_full_class_name=/1 store_full_class_name?/0
    store_full_sti_class/0 store_full_sti_class=/1 store_full_sti_class?/0'
  declare_private_methods 'ensure_proper_type/0 initialize_internals_callback/0'
end
module ActiveRecord::Inheritance::ClassMethods
  declare_methods 'abstract_class/0 abstract_class=/1 abstract_class?/0 base_class/0 base_class?/0 compute_type/1
    descends_from_active_record?/0 finder_needs_type_condition?/0 inherited/1 initialize_clone/1 new
    polymorphic_class_for/1 polymorphic_name/0 primary_abstract_class/0 set_base_class/0 sti_class_for/1 sti_name/0
    store_full_class_name/0 store_full_class_name=/1 store_full_class_name?/0 store_full_sti_class/0
    store_full_sti_class=/1 store_full_sti_class?/0'
  declare_private_methods 'discriminate_class_for_record/1 find_sti_class/1 subclass_from_attributes/1
    type_condition/0..1 using_single_table_inheritance?/1'
end
class ActiveRecord::InsertAll
  declare_methods 'connection/0 execute/0 inserts/0 keys/0 keys_including_timestamps/0 map_key_with_value/0 model/0
    on_duplicate/0 primary_keys/0 record_timestamps?/0 returning/0 skip_duplicates?/0 unique_by/0
    updatable_columns/0 update_duplicates?/0 update_only/0 update_sql/0'
  declare_private_methods 'configure_on_duplicate_update_logic/0 custom_update_sql_provided?/0 disallow_raw_sql!/1
    ensure_valid_options_for_connection!/0 find_unique_index_for/1 has_attribute_aliases?/1 initialize/2..4
    readonly_columns/0 resolve_attribute_alias/1 resolve_attribute_aliases/0 resolve_sti/0 scope_attributes/0
    timestamps_for_create/0 to_sql/0 unique_by_columns/0 unique_indexes/0 verify_attributes/1'
  class << self
    declare_methods 'execute/1..'
  end
end
class ActiveRecord::InsertAll::Builder
  declare_methods 'conflict_target/0 into/0 keys keys_including_timestamps model/0 primary_keys raw_update_sql/0
    raw_update_sql? record_timestamps? returning/0 skip_duplicates? touch_model_timestamps_unless/0
    updatable_columns/0 update_duplicates? values_list/0'
  declare_private_methods 'columns_list/0 connection/0 extract_types_for/1 extract_types_from_columns_on/1..2
    format_columns/1 initialize/1 insert_all/0 quote_column/1 quote_columns/1 touch_timestamp_attribute?/1'
end
module ActiveRecord::Integration
  extend ::ActiveSupport::Concern
  declare_methods 'cache_key cache_key_with_version/0 cache_timestamp_format/0 cache_timestamp_format=/1
    cache_timestamp_format?/0 cache_version/0 cache_versioning/0 cache_versioning=/1 cache_versioning?/0
    collection_cache_versioning/0 collection_cache_versioning=/1 collection_cache_versioning?/0'
  declare_private_methods 'can_use_fast_cache_version?/1 raw_timestamp_to_cache_version/1'
end
module ActiveRecord::Integration::ClassMethods
  declare_methods 'cache_timestamp_format/0 cache_timestamp_format=/1 cache_timestamp_format?/0 cache_versioning/0
    cache_versioning=/1 cache_versioning?/0 collection_cache_key/0..2 collection_cache_versioning/0
    collection_cache_versioning=/1 collection_cache_versioning?/0'
end
class ActiveRecord::InternalMetadata < ActiveRecord::Base
  declare_methods '[]/1 []=/2 arel_table/0 count/0 create_table/0 create_table_and_set_flags/1..2
    delete_all_entries/0 drop_table/0 enabled?/0 primary_key/0 table_exists?/0 table_name/0 value_key/0'
  declare_private_methods 'create_entry/3 current_time/1 initialize/0..1 select_entry/2 update_entry/3
    update_or_create_entry/3'
  class << self
    declare_methods '[]/1 []=/2 _internal?/0 _validators/0 create_table/0 defined_enums/0 drop_table/0 enabled?/0
      primary_key/0 record_timestamps/0 table_name/0'
  end
end
class ActiveRecord::InternalMetadata::NullInternalMetadata; end
class ActiveRecord::WrappedDatabaseException < ActiveRecord::StatementInvalid; end
class ActiveRecord::InvalidForeignKey < ActiveRecord::WrappedDatabaseException; end
class ActiveRecord::InvalidMigrationTimestampError < ActiveRecord::MigrationError
  declare_private_methods 'initialize/0..2'
end
class ActiveRecord::InverseOfAssociationNotFoundError < ActiveRecord::ActiveRecordError
  include ::DidYouMean::Correctable
  declare_methods 'associated_class/0 corrections/0 original_message/0 reflection/0 spell_checker/0'
  declare_private_methods 'initialize/0..2'
end
class ActiveRecord::InverseOfAssociationNotFoundError::Correction
  declare_methods 'corrections/0'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::InverseOfAssociationRecursiveError < ActiveRecord::ActiveRecordError
  declare_methods 'reflection/0'
  declare_private_methods 'initialize/0..1'
end
class ActiveRecord::IrreversibleMigration < ActiveRecord::MigrationError; end
class ActiveRecord::IrreversibleOrderError < ActiveRecord::ActiveRecordError; end
module ActiveRecord::LegacyYamlAdapter
  class << self
    declare_methods 'convert/1..2'
  end
end
module ActiveRecord::LegacyYamlAdapter::Rails41
  class << self
    declare_methods 'convert/2'
  end
end
module ActiveRecord::LegacyYamlAdapter::Rails420
  class << self
    declare_methods 'convert/2'
  end
end
class ActiveRecord::LockWaitTimeout < ActiveRecord::StatementInvalid; end
module ActiveRecord::Locking
  extend ::ActiveSupport::Autoload
end
class ActiveRecord::Locking::LockingType < Delegator
  declare_open 'its gem may give it more methods'
  declare_methods '<=> __getobj__/0 __setobj__/1 acts_like? assert_valid_value binary? cast changed?
    changed_in_place? class_eval deep_dup deserialize/1 duplicable? encode_with/1 force_equality? hash html_safe?
    in? init_with/1 instance_values instance_variable_names limit load_dependency map method_missing must_be
    must_be_close_to must_be_empty must_be_instance_of must_be_kind_of must_be_nil must_be_same_as must_be_silent
    must_be_within_delta must_be_within_epsilon must_equal must_include must_match must_output must_raise
    must_respond_to must_throw path_must_exist path_wont_exist precision presence_in pretty_inspect pretty_print
    pretty_print_cycle pretty_print_inspect pretty_print_instance_variables require_dependency require_or_load scale
    serializable? serialize/1 stub to_query to_yaml try try! type type_cast_for_schema unloadable
    value_constructed_by_mass_assignment? with_options wont_be wont_be_close_to wont_be_empty wont_be_instance_of
    wont_be_kind_of wont_be_nil wont_be_same_as wont_be_within_delta wont_be_within_epsilon wont_equal wont_include
    wont_match wont_respond_to'
  class << self
    declare_methods 'instance_method/1 instance_methods/0..1 new/1 protected_instance_methods/0..1
      public_instance_method/1 public_instance_methods/0..1'
  end
end
module ActiveRecord::Locking::Optimistic
  extend ::ActiveSupport::Concern
  declare_methods 'increment! initialize_dup/1 lock_optimistically/0 lock_optimistically=/1 lock_optimistically?/0
    locking_enabled?/0'
  declare_private_methods '_clear_locking_column/0 _create_record _lock_value_for_database/1
    _query_constraints_hash/0 _touch_row/2 _update_row/1..2 destroy_row/0'
end
module ActiveRecord::Locking::Optimistic::ClassMethods
  declare_constants 'DEFAULT_LOCKING_COLUMN'
  declare_methods 'define_attribute/2..3 lock_optimistically/0 lock_optimistically=/1 lock_optimistically?/0
    locking_column/0 locking_column= locking_enabled?/0 reset_locking_column/0 update_counters/2'
  declare_private_methods 'hook_attribute_type/2 inherited/1'
end
module ActiveRecord::Locking::Pessimistic
  declare_methods 'lock!/0..1 with_lock'
end
class ActiveRecord::LogSubscriber < ActiveSupport::LogSubscriber
  declare_constants 'IGNORE_PAYLOAD_NAMES'
  declare_methods 'backtrace_cleaner/0 backtrace_cleaner=/1 backtrace_cleaner?/0 logger/0 render_bind/2 sql/1
    strict_loading_violation/1'
  declare_private_methods 'colorize_payload_name/2 debug/0..1 extract_query_source_location/1 filter/2
    log_query_source/0 query_source_location/0 sql_color/1 type_casted_binds/1'
  class << self
    declare_methods 'backtrace_cleaner/0 backtrace_cleaner=/1 backtrace_cleaner?/0 reset_runtime/0 runtime/0
      runtime=/1'
  end
end
module ActiveRecord::Marshalling
  class << self
    declare_methods 'format_version/0 format_version=/1'
  end
end
module ActiveRecord::Marshalling::Methods
  declare_methods '_marshal_dump_7_1/0 marshal_load/1'
end
module ActiveRecord::MessagePack
  declare_constants 'FORMAT_VERSION'
  class << self
    declare_methods 'dump/1 load/1'
  end
end
class ActiveRecord::MessagePack::Decoder
  declare_methods 'build_record/1 decode/1 resolve_cached_associations/2'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::MessagePack::Encoder
  declare_methods 'add_cached_associations/2 build_entry/1 encode/1 encode_record/1 entries/0'
  declare_private_methods 'initialize/0'
end
module ActiveRecord::MessagePack::Extensions
  extend ::ActiveRecord::MessagePack::Extensions
  declare_methods 'install/1 read_record/1 write_record/2'
end
module ActiveRecord::Middleware
  extend ::ActiveSupport::Autoload
end
class ActiveRecord::Middleware::DatabaseSelector
  declare_methods 'call/1 context_klass/0 options/0 resolver_klass/0'
  declare_private_methods 'initialize/1..4 reading_request?/1 select_database/1'
end
class ActiveRecord::Middleware::DatabaseSelector::Resolver
  declare_constants 'SEND_TO_REPLICA_DELAY'
  declare_methods 'context/0 delay/0 instrumenter/0 read/0 reading_request?/1 update_context/1 write/0'
  declare_private_methods 'initialize/1..2 read_from_primary/0 read_from_primary?/0 read_from_replica/0
    send_to_replica_delay/0 time_since_last_write_ok?/0 write_to_primary/0'
  class << self
    declare_methods 'call/1..2'
  end
end
class ActiveRecord::Middleware::DatabaseSelector::Resolver::Session
  declare_methods 'last_write_timestamp/0 save/1 session/0 update_last_write_timestamp/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'call/1 convert_time_to_timestamp/1 convert_timestamp_to_time/1'
  end
end
class ActiveRecord::Middleware::ShardSelector
  declare_methods 'call/1 options/0 resolver/0'
  declare_private_methods 'initialize/2..3 selected_shard/1 set_shard/1'
end
class ActiveRecord::Migration
  declare_constants 'MigrationFilenameRegexp'
  declare_open 'its gem may give it more methods'
  declare_methods 'announce/1 connection/0 connection_pool/0 copy/2..3 disable_ddl_transaction/0 down/0
    exec_migration/2 execution_strategy/0 method_missing/1.. migrate/1 name/0 name=/1 next_migration_number/1
    proper_table_name/1..2 reversible/0 revert reverting?/0 run say/1..2 say_with_time/1 suppress_messages/0
    table_name_options/0..1 up/0 up_only/0 verbose/0 verbose=/1 version/0 version=/1 write/0..1'
  declare_private_methods 'command_recorder/0 execute_block/0 format_arguments/1 initialize/0..2 internal_option?/1
    respond_to_missing?/1..2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[]/1 check_all_pending!/0 check_pending!/0..1 check_pending_migrations/0 current_version/0
      delegate/0 delegate=/1 disable_ddl_transaction/0 disable_ddl_transaction!/0 disable_ddl_transaction=/1
      inherited/1 load_schema_if_pending!/0 maintain_test_schema!/0 method_missing/1.. migrate/1 nearest_delegate/0
      valid_version_format?/1 verbose/0 verbose=/1'
    declare_private_methods 'any_schema_needs_update?/0 db_configs_in_current_env/0 env/0 load_schema!/0
      pending_migrations/0 respond_to_missing?/1..2'
  end
end
class ActiveRecord::Migration::CheckPending
  declare_methods 'call/1'
  declare_private_methods 'build_watcher/0 connection/0 initialize/1..2'
end
class ActiveRecord::Migration::CommandRecorder
  include ::ActiveRecord::Migration::JoinTable
  include ::ActiveRecord::Migration::CommandRecorder::StraightReversions
  declare_constants 'ReversibleAndIrreversibleMethods'
  declare_open 'its gem may give it more methods'
  declare_methods 'add_belongs_to add_check_constraint add_column add_foreign_key add_index add_reference
    add_timestamps change_column change_column_comment change_column_default change_column_null change_table/1..2
    change_table_comment commands/0 commands=/1 create_join_table create_table delegate/0 delegate=/1
    disable_extension drop_join_table drop_table enable_extension execute execute_block inverse_of/2
    invert_add_belongs_to invert_add_check_constraint/1 invert_add_foreign_key/1 invert_create_table/1
    invert_remove_belongs_to record remove_belongs_to remove_check_constraint remove_column remove_columns
    remove_foreign_key remove_index remove_reference remove_timestamps rename_column rename_index rename_table
    replay/1 revert/0 reverting/0 reverting=/1 transaction'
  declare_private_methods 'initialize/0..1 invert_add_unique_constraint/1 invert_change_column_comment/1
    invert_change_column_default/1 invert_change_column_null/1 invert_change_table_comment/1 invert_disable_index/1
    invert_drop_enum/1 invert_drop_table/1 invert_drop_virtual_table/1 invert_enable_index/1
    invert_remove_check_constraint/1 invert_remove_column/1 invert_remove_columns/1
    invert_remove_exclusion_constraint/1 invert_remove_foreign_key/1 invert_remove_index/1
    invert_remove_unique_constraint/1 invert_rename_column/1 invert_rename_enum/1 invert_rename_enum_value/1
    invert_rename_index/1 invert_rename_table/1 invert_transaction/1 method_missing/1.. respond_to_missing?/2'
end
module ActiveRecord::Migration::CommandRecorder::StraightReversions
  declare_methods 'invert_add_check_constraint/1 invert_add_column/1 invert_add_foreign_key/1 invert_add_index/1
    invert_add_reference/1 invert_add_timestamps/1 invert_create_join_table/1 invert_create_table/1
    invert_disable_extension/1 invert_drop_join_table/1 invert_drop_table/1 invert_enable_extension/1
    invert_execute_block/1 invert_remove_check_constraint/1 invert_remove_column/1 invert_remove_foreign_key/1
    invert_remove_index/1 invert_remove_reference/1 invert_remove_timestamps/1'
end
module ActiveRecord::Migration::Compatibility
  declare_constants 'V8_1'
  class << self
    declare_methods 'find/1'
  end
end
class ActiveRecord::Migration::Current < ActiveRecord::Migration
  declare_methods 'change_table/1..2 compatible_table_definition/1 create_join_table/2..3 create_table/1..2
    drop_table'
end
class ActiveRecord::Migration::Compatibility::V6_0 < ActiveRecord::Migration::Current
  declare_open 'its gem may give it more methods'
  declare_methods 'add_belongs_to add_column/3..4 add_foreign_key/2..3 add_index/2..3 add_reference/2..3
    change_column/3..4 change_column_null/3..4 change_table/1..2 create_join_table/2..3 create_table/1..2
    disable_extension/1..2 method_missing remove_foreign_key rename_table/2..3'
  declare_private_methods 'compatible_table_definition/1 expression_column_name?/1 index_name_options/1
    legacy_index_name/2'
end
class ActiveRecord::Migration::Compatibility::V5_2 < ActiveRecord::Migration::Compatibility::V6_0
  declare_methods 'add_timestamps/1..2 change_table/1..2 create_join_table/2..3 create_table/1..2'
  declare_private_methods 'command_recorder/0 compatible_table_definition/1'
end
class ActiveRecord::Migration::Compatibility::V5_1 < ActiveRecord::Migration::Compatibility::V5_2
  declare_methods 'change_column/3..4 create_table/1..2'
end
class ActiveRecord::Migration::Compatibility::V5_0 < ActiveRecord::Migration::Compatibility::V5_1
  declare_methods 'add_belongs_to add_column/3..4 add_reference/2..3 create_join_table/2..3 create_table/1..2'
  declare_private_methods 'compatible_table_definition/1'
end
class ActiveRecord::Migration::Compatibility::V4_2 < ActiveRecord::Migration::Compatibility::V5_0
  declare_methods 'add_belongs_to add_reference add_timestamps/1..2 index_exists?/1..3 remove_index/1..3'
  declare_private_methods 'compatible_table_definition/1 index_name_for_remove/1..3'
end
module ActiveRecord::Migration::Compatibility::V4_2::TableDefinition
  declare_methods 'belongs_to references timestamps/0..1'
  declare_private_methods 'raise_on_if_exist_options/1'
end
module ActiveRecord::Migration::Compatibility::V5_0::TableDefinition
  declare_methods 'belongs_to primary_key/1..3 references'
  declare_private_methods 'raise_on_if_exist_options/1'
end
module ActiveRecord::Migration::Compatibility::V5_2::CommandRecorder
  declare_methods 'invert_change_column_comment/1 invert_change_table_comment/1 invert_transaction/1'
end
module ActiveRecord::Migration::Compatibility::V5_2::TableDefinition
  declare_methods 'column/2..3 timestamps/0..1'
  declare_private_methods 'raise_on_duplicate_column/1 raise_on_if_exist_options/1'
end
class ActiveRecord::Migration::Compatibility::V6_0::ReferenceDefinition < ActiveRecord::ConnectionAdapters::ReferenceDefinition
  declare_methods 'index_options/1'
end
module ActiveRecord::Migration::Compatibility::V6_0::TableDefinition
  declare_methods 'belongs_to column/2..3 references'
  declare_private_methods 'raise_on_if_exist_options/1'
end
class ActiveRecord::Migration::Compatibility::V8_0
  include ::ActiveRecord::Migration::Compatibility::V8_0::RemoveForeignKeyColumnMatch
  declare_open 'its gem may give it more methods'
  declare_private_methods 'compatible_table_definition/1 method_missing'
end
class ActiveRecord::Migration::Compatibility::V7_2 < ActiveRecord::Migration::Compatibility::V8_0; end
class ActiveRecord::Migration::Compatibility::V7_1 < ActiveRecord::Migration::Compatibility::V7_2
  declare_open 'its gem may give it more methods'
end
class ActiveRecord::Migration::Compatibility::V7_0 < ActiveRecord::Migration::Compatibility::V7_1
  include ::ActiveRecord::Migration::Compatibility::V7_0::LegacyIndexName
  declare_methods 'add_belongs_to add_column/3..4 add_foreign_key/2..3 add_index/2..3 add_reference/2..3
    change_column/3..4 change_column_null/3..4 create_table/1..2 disable_extension/1..2 rename_table/2..3'
  declare_private_methods 'compatible_table_definition/1'
end
class ActiveRecord::Migration::Compatibility::V6_1 < ActiveRecord::Migration::Compatibility::V7_0
  declare_open 'its gem may give it more methods'
  declare_methods 'add_column/3..4 change_column/3..4'
  declare_private_methods 'compatible_table_definition/1 method_missing'
end
class ActiveRecord::Migration::Compatibility::V6_1::PostgreSQLCompat
  class << self
    declare_methods 'compatible_timestamp_type/2'
  end
end
module ActiveRecord::Migration::Compatibility::V6_1::TableDefinition
  declare_methods 'change/2..3 column/2..3 new_column_definition/2..3'
  declare_private_methods 'raise_on_if_exist_options/1'
end
module ActiveRecord::Migration::Compatibility::V7_0::LegacyIndexName
  declare_private_methods 'expression_column_name?/1 index_name_options/1 legacy_index_name/2'
end
module ActiveRecord::Migration::Compatibility::V7_0::TableDefinition
  include ::ActiveRecord::Migration::Compatibility::V7_0::LegacyIndexName
  declare_methods 'change/2..3 column/2..3 index/1..2 references'
  declare_private_methods 'raise_on_if_exist_options/1'
end
module ActiveRecord::Migration::Compatibility::V8_0::RemoveForeignKeyColumnMatch
  declare_methods 'remove_foreign_key'
end
module ActiveRecord::Migration::Compatibility::V8_0::TableDefinition
  declare_methods 'remove_foreign_key/0..2'
end
class ActiveRecord::Migration::DefaultSchemaVersionsFormatter
  declare_methods 'format/1'
  declare_private_methods 'connection/0 initialize/1'
end
class ActiveRecord::Migration::ExecutionStrategy
  declare_private_methods 'initialize/1 migration/0'
end
class ActiveRecord::Migration::DefaultStrategy < ActiveRecord::Migration::ExecutionStrategy
  declare_open 'its gem may give it more methods'
  declare_private_methods 'connection/0 method_missing/1.. respond_to_missing?/1..2'
end
module ActiveRecord::Migration::JoinTable
  declare_private_methods 'find_join_table_name/2..3 join_table_name/2'
end
class ActiveRecord::Migration::ReversibleBlockHelper < Struct
  declare_methods 'down/0 reverting/0 reverting=/1 up/0'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class ActiveRecord::MigrationContext
  declare_methods 'any_migrations?/0 current_environment/0 current_version/0 down/0..1 forward/0..1
    get_all_versions/0 internal_metadata/0 last_stored_environment/0 migrate/0..1 migration_files/0 migrations/0
    migrations_paths/0 migrations_status/0 needs_migration?/0 open/0 parse_migration_filename/1
    pending_migration_versions/0 protected_environment?/0 rollback/0..1 run/2 schema_migration/0 up/0..1'
  declare_private_methods 'connection/0 connection_pool/0 initialize/1..3 move/2 valid_migration_timestamp?/1
    validate_timestamp?/0'
end
class ActiveRecord::MigrationProxy < Struct
  declare_methods 'announce basename/0 disable_ddl_transaction filename/0 filename=/1 migrate name/0 name=/1 scope/0
    scope=/1 version/0 version=/1 write'
  declare_private_methods 'initialize/4 load_migration/0 migration/0'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0 new'
  end
end
class ActiveRecord::Migrator
  declare_constants 'MIGRATOR_SALT'
  declare_methods 'current current_migration/0 current_version/0 load_migrated/0 migrate/0 migrated/0 migrations/0
    pending_migrations/0 run/0 runnable/0'
  declare_private_methods 'connection/0 ddl_transaction/0..1 down?/0 execute_migration_in_transaction/1..2 finish/0
    generate_migrator_advisory_lock_id/0 initialize/2..5 invalid_target?/0 migrate_without_lock/0 ran?/1
    record_environment/0 record_version_state_after_migrating/1 run_without_lock/0 start/0 target/0 up?/0
    use_advisory_lock?/0 use_transaction?/1 validate/1 with_advisory_lock/0 with_advisory_lock_connection/0'
  class << self
    declare_methods 'current_version/0..1 migrations_paths/0 migrations_paths=/1'
  end
end
class ActiveRecord::MismatchedForeignKey < ActiveRecord::StatementInvalid
  declare_methods 'set_query/2'
  declare_private_methods 'initialize/0..2'
end
class ActiveRecord::MissingRequiredOrderError < ActiveRecord::ActiveRecordError; end
module ActiveRecord::ModelSchema
  extend ::ActiveSupport::Concern
  declare_methods 'column_for_attribute immutable_strings_by_default/0 immutable_strings_by_default=/1
    immutable_strings_by_default?/0 implicit_order_column/0 implicit_order_column=/1 implicit_order_column?/0
    inheritance_column/0 inheritance_column=/1 inheritance_column?/0 internal_metadata_table_name/0
    internal_metadata_table_name=/1 internal_metadata_table_name?/0 pluralize_table_names/0 pluralize_table_names=/1
    pluralize_table_names?/0 primary_key_prefix_type/0 primary_key_prefix_type=/1 primary_key_prefix_type?/0
    schema_migrations_table_name/0 schema_migrations_table_name=/1 schema_migrations_table_name?/0
    table_name_prefix/0 table_name_prefix=/1 table_name_prefix?/0 table_name_suffix/0 table_name_suffix=/1
    table_name_suffix?/0 type_for_attribute'
  class << self
    declare_methods 'derive_join_table_name/2'
  end
end
module ActiveRecord::ModelSchema::ClassMethods
  declare_methods '_default_attributes/0 _returning_columns_for_insert/1 attribute_types/0 attributes_builder/0
    column_defaults/0 column_for_attribute/1 column_names/0 columns/0 columns_hash/0 content_columns/0
    full_table_name_prefix/0 full_table_name_suffix/0 ignored_columns/0 ignored_columns=/1
    immutable_strings_by_default/0 immutable_strings_by_default=/1 immutable_strings_by_default?/0
    implicit_order_column/0 implicit_order_column=/1 implicit_order_column?/0 inheritance_column/0
    inheritance_column=/1 inheritance_column?/0 initialize_load_schema_monitor/0 internal_metadata_table_name/0
    internal_metadata_table_name=/1 internal_metadata_table_name?/0 load_schema/0 next_sequence_value/0
    only_columns/0 only_columns=/1 pluralize_table_names/0 pluralize_table_names=/1 pluralize_table_names?/0
    prefetch_primary_key?/0 primary_key_prefix_type/0 primary_key_prefix_type=/1 primary_key_prefix_type?/0
    protected_environments/0 protected_environments=/1 quoted_table_name/0 real_inheritance_column=/1
    reload_schema_from_cache/0..1 reset_column_information/0 reset_sequence_name/0 reset_table_name/0
    schema_migrations_table_name/0 schema_migrations_table_name=/1 schema_migrations_table_name?/0 sequence_name/0
    sequence_name=/1 symbol_column_to_string/1 table_exists?/0 table_name/0 table_name=/1 table_name_prefix/0
    table_name_prefix=/1 table_name_prefix?/0 table_name_suffix/0 table_name_suffix=/1 table_name_suffix?/0
    type_for_attribute/1 yaml_encoder/0'
  declare_private_methods '_convert_type_from_options/1 check_model_columns/1 compute_table_name/0 inherited/1
    load_schema!/0 schema_loaded?/0 type_for_column/2 undecorated_table_name/0..1 warn_if_deprecated_type/1'
end
class ActiveRecord::MultiparameterAssignmentErrors < ActiveRecord::ActiveRecordError
  declare_methods 'errors/0'
  declare_private_methods 'initialize/0..1'
end
module ActiveRecord::NestedAttributes
  extend ::ActiveSupport::Concern
  declare_constants 'UNASSIGNABLE_KEYS'
  declare_methods '_destroy/0 nested_attributes_options/0 nested_attributes_options=/1 nested_attributes_options?/0'
  declare_private_methods 'allow_destroy?/1 assign_nested_attributes_for_collection_association/2..3
    assign_nested_attributes_for_one_to_one_association/2..3 assign_to_or_mark_for_destruction/3..4 call_reject_if/2
    check_record_limit!/2 find_record_by_id/2..3 has_destroy_flag?/1 raise_nested_attributes_record_not_found!/2
    reject_new_record?/2 will_be_destroyed?/2'
end
module ActiveRecord::NestedAttributes::ClassMethods
  declare_constants 'REJECT_ALL_BLANK_PROC'
  declare_methods 'accepts_nested_attributes_for nested_attributes_options/0 nested_attributes_options=/1
    nested_attributes_options?/0'
  declare_private_methods 'generate_association_writer/2'
end
class ActiveRecord::NestedAttributes::TooManyRecords < ActiveRecord::ActiveRecordError; end
class ActiveRecord::NoDatabaseError < ActiveRecord::StatementInvalid
  include ::ActiveSupport::ActionableError
  declare_private_methods 'initialize/0..2'
  class << self
    declare_methods 'db_error/1'
  end
end
class ActiveRecord::NoEnvironmentInSchemaError < ActiveRecord::MigrationError
  declare_private_methods 'initialize/0'
end
module ActiveRecord::NoTouching
  extend ::ActiveSupport::Concern
  declare_methods 'no_touching?/0 touch touch_later'
  class << self
    declare_methods 'applied_to?/1 apply_to/1'
    declare_private_methods 'klasses/0'
  end
end
module ActiveRecord::NoTouching::ClassMethods
  declare_methods 'no_touching/0'
end
module ActiveRecord::Normalization
  extend ::ActiveSupport::Concern
  declare_methods 'normalize_attribute/1 normalized_attributes/0 normalized_attributes=/1 normalized_attributes?/0'
  declare_private_methods 'normalize_changed_in_place_attributes/0'
end
module ActiveRecord::Normalization::ClassMethods
  declare_methods 'normalize_value_for/2 normalized_attributes/0 normalized_attributes=/1 normalized_attributes?/0
    normalizes'
end
class ActiveRecord::Normalization::NormalizedValueType
  include ::ActiveModel::Type::SerializeCastValue
  extend ::ActiveModel::Type::SerializeCastValue::ClassMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'cast/1 cast_type/0 eql? inspect normalize_nil/0 normalize_nil? normalizer/0 serialize/1
    serialize_cast_value/1'
  declare_private_methods 'initialize/0..1 method_missing normalize/1'
end
class ActiveRecord::NotNullViolation < ActiveRecord::StatementInvalid; end
module ActiveRecord::NullRelation
  declare_methods 'any?/0 calculate/2..3 delete/1 delete_all/0..1 empty?/0 exec_queries/0 exists?/0..1 many?/0
    none?/0 one?/0 or/1 pluck to_sql/0 update_all/1..3'
  declare_private_methods 'exec_main_query/0..1'
end
class ActiveRecord::PendingMigrationConnection
  class << self
    declare_methods 'current_preventing_writes/0 primary_class?/0 with_temporary_pool/1'
  end
end
class ActiveRecord::PendingMigrationError < ActiveRecord::MigrationError
  include ::ActiveSupport::ActionableError
  extend ::ActiveSupport::ActionableError::ClassMethods
  declare_methods '_actions/0 _actions=/1 _actions?/0'
  declare_private_methods 'connection_pool/0 detailed_migration_message/0..1 initialize/0..2'
  class << self
    declare_methods '_actions/0 _actions=/1 _actions?/0'
  end
end
module ActiveRecord::Persistence
  extend ::ActiveSupport::Concern
  declare_methods 'becomes/1 becomes!/1 decrement/1..2 decrement!/1..3 delete/0 destroy/0 destroy!/0 destroyed?/0
    increment/1..2 increment!/1..3 new_record?/0 persisted?/0 previously_new_record?/0 previously_persisted?/0
    reload/0..1 save save! toggle/1 toggle!/1 touch update/0..1 update!/1 update_attribute/2 update_attribute!/2
    update_column/2..3 update_columns/1'
  declare_private_methods '_create_record/0..1 _delete_row/0 _find_record/1 _in_memory_query_constraints_hash/0
    _query_constraints_hash/0 _raise_readonly_record_error/0 _raise_record_not_destroyed/0
    _raise_record_not_touched_error/0 _touch_row/2 _update_record/0..1 _update_row/1..2 apply_scoping?/1
    belongs_to_touch_method/0 create_or_update destroy_associations/0 destroy_row/0 init_internals/0
    strict_loaded_associations/0 verify_readonly_attribute/1'
end
module ActiveRecord::Persistence::ClassMethods
  declare_methods '_delete_record/1 _insert_record/1..3 _update_record/2 build/0..1
    composite_query_constraints_list/0 create/0..2 create!/0..1 delete/1 destroy/1 has_query_constraints?/0
    insert/1..2 insert!/1..2 insert_all/1..2 insert_all!/1..2 instantiate/1..2 query_constraints
    query_constraints_list/0 update/1..2 update!/1..2 upsert/1..2 upsert_all/1..2'
  declare_private_methods '_substitute_values/1 build_default_constraint/0 discriminate_class_for_record/1
    inherited/1 instantiate_instance_of/2..3'
end
class ActiveRecord::PredicateBuilder
  BaseHandler = ::ActiveRecord::PredicateBuilder::BasicObjectHandler
  declare_methods '[]/2..3 build/2..3 build_bind_attribute/2 build_from_hash/1..3 expand_from_hash/1
    register_handler/2 resolve_arel_attribute/2 table/0 table=/1 with/1'
  declare_private_methods 'convert_dot_notation_to_hash/1 grouping_queries/1 handler_for/1 initialize/1'
  class << self
    declare_methods 'references/1'
  end
end
class ActiveRecord::PredicateBuilder::ArrayHandler
  declare_methods 'call/2 predicate_builder/0'
  declare_private_methods 'initialize/1'
end
module ActiveRecord::PredicateBuilder::ArrayHandler::NullPredicate
  class << self
    declare_methods 'or/1'
  end
end
class ActiveRecord::PredicateBuilder::AssociationQueryValue
  declare_methods 'associated_table/0 queries/0 value/0'
  declare_private_methods 'convert_to_id/1 ids/0 initialize/2 polymorphic_clause?/0 polymorphic_name/0 primary_key/0
    primary_type/0 reflection/0 select_clause?/0'
end
class ActiveRecord::PredicateBuilder::BasicObjectHandler
  declare_methods 'call/2 predicate_builder/0'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::PredicateBuilder::PolymorphicArrayValue
  declare_methods 'associated_table/0 queries/0 values/0'
  declare_private_methods 'convert_to_id/1 initialize/2 klass/1 primary_key/1 reflection/0 type_to_ids_mapping/0'
end
class ActiveRecord::PredicateBuilder::RangeHandler
  declare_methods 'call/2 predicate_builder/0'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::PredicateBuilder::RangeHandler::RangeWithBinds < Struct
  declare_methods 'begin/0 begin=/1 end/0 end=/1 exclude_end?/0 exclude_end?=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class ActiveRecord::PredicateBuilder::RelationHandler
  declare_methods 'call/2'
end
class ActiveRecord::PreparedStatementCacheExpired < ActiveRecord::StatementInvalid; end
class ActiveRecord::PreparedStatementInvalid < ActiveRecord::ActiveRecordError; end
class ActiveRecord::Promise < BasicObject
  declare_methods 'inspect/0 pending?/0 pretty_print/1 then/0 value/0'
  declare_private_methods 'initialize/2 status/0'
end
class ActiveRecord::Promise::Complete
  declare_open 'its gem may give it more methods'
  declare_methods 'pending?/0 then/0 value/0'
  declare_private_methods 'initialize/1 method_missing status/0'
end
class ActiveRecord::ProtectedEnvironmentError < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/0..1'
end
class ActiveRecord::QueryCache
  class << self
    declare_methods 'complete/1 install_executor_hooks/0..1 run/0'
  end
end
module ActiveRecord::QueryCache::ClassMethods
  declare_methods 'cache/0 uncached/0..1'
end
module ActiveRecord::QueryCache::ExecutorHooks
  class << self
    declare_methods 'complete/1 run/0'
  end
end
class ActiveRecord::QueryCanceled < ActiveRecord::QueryAborted; end
module ActiveRecord::QueryLogs
  declare_methods 'cache_query_log_tags/0 cache_query_log_tags=/1 cached_comment/0 cached_comment=/1
    prepend_comment/0 prepend_comment=/1 taggings/0 taggings=/1 tags/0 tags=/1 tags_formatter/0 tags_formatter=/1'
  class << self
    declare_methods 'cache_query_log_tags/0 cache_query_log_tags=/1 cached_comment/0 cached_comment=/1 call/1..2
      clear_cache/0 prepend_comment/0 prepend_comment=/1 query_source_location/0 taggings/0 taggings=/1 tags/0 tags=/1
      tags_formatter/0 tags_formatter=/1 update_formatter/1'
    declare_private_methods 'build_handler/1..2 comment/0..1 escape_sql_comment/1 formatter/0 rebuild_handlers/0
      tag_content/0..1 uncached_comment/0..1'
  end
end
class ActiveRecord::QueryLogs::GetKeyHandler
  declare_methods 'call/1'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::QueryLogs::IdentityHandler
  declare_methods 'call/1'
  declare_private_methods 'initialize/1'
end
module ActiveRecord::QueryLogs::LegacyFormatter
  declare_methods 'format/1'
  declare_private_methods 'format_value/1 initialize/0 key_value_separator/0'
  class << self
    declare_methods 'format/2 join/1'
  end
end
class ActiveRecord::QueryLogs::SQLCommenter
  declare_methods 'format/1'
  declare_private_methods 'format_value/1 initialize/0 key_value_separator/0'
  class << self
    declare_methods 'format/2 join/1'
  end
end
class ActiveRecord::QueryLogs::ZeroArityHandler
  declare_methods 'call/1'
  declare_private_methods 'initialize/1'
end
module ActiveRecord::QueryMethods
  include ::ActiveModel::ForbiddenAttributesProtection
  extend ::ActiveSupport::Concern
  declare_constants 'FROZEN_EMPTY_ARRAY FROZEN_EMPTY_HASH STRUCTURAL_VALUE_METHODS VALID_DIRECTIONS
    VALID_UNSCOPING_VALUES'
  declare_methods '_select! all/0 and/1 and!/1 annotate annotate! annotate_values/0 annotate_values=/1 arel/0..1
    arel_columns/1 async!/0 build_arel/0..2 build_having_clause build_subquery/2 build_where_clause/1..2
    construct_join_dependency/2 create_with/1 create_with!/1 create_with_value/0 create_with_value=/1 distinct/0..1
    distinct!/0..1 distinct_value/0 distinct_value=/1 eager_load eager_load! eager_load_values/0
    eager_load_values=/1 excluding excluding!/1 extending extending! extending_values/0 extending_values=/1
    extensions extract_associated/1 from/1..2 from!/1..2 from_clause/0 from_clause=/1 group group! group_values/0
    group_values=/1 having having!/1.. having_clause/0 having_clause=/1 in_order_of/2..3 includes includes!
    includes_values/0 includes_values=/1 invert_where/0 invert_where!/0 joins joins! joins_values/0 joins_values=/1
    left_joins left_outer_joins left_outer_joins! left_outer_joins_values/0 left_outer_joins_values=/1 limit/1
    limit!/1 limit_value/0 limit_value=/1 lock/0..1 lock!/0..1 lock_value/0 lock_value=/1 none/0 none!/0
    null_relation?/0 offset/1 offset!/1 offset_value/0 offset_value=/1 optimizer_hints optimizer_hints!
    optimizer_hints_values/0 optimizer_hints_values=/1 or/1 or!/1 order order! order_values/0 order_values=/1
    preload preload! preload_values/0 preload_values=/1 readonly/0..1 readonly!/0..1 readonly_value/0
    readonly_value=/1 references references! references_values/0 references_values=/1 regroup regroup! reorder
    reorder! reordering_value/0 reordering_value=/1 reselect reselect! reverse_order/0 reverse_order!/0
    reverse_order_value/0 reverse_order_value=/1 rewhere/1 select select_values/0 select_values=/1
    skip_preloading!/0 skip_query_cache!/0..1 skip_query_cache_value/0 skip_query_cache_value=/1 strict_loading/0..1
    strict_loading!/0..1 strict_loading_value/0 strict_loading_value=/1 structurally_compatible?/1 uniq! unscope
    unscope! unscope_values/0 unscope_values=/1 where where!/1.. where_clause/0 where_clause=/1 with with!
    with_recursive with_recursive! without'
  declare_private_methods '_reverse_order_columns/0 arel_column/1 arel_column_aliases_from_hash/1
    arel_column_with_table/2 arel_columns_from_hash/1 assert_modifiable!/0 assert_mutability!/0 async/0
    build_bound_sql_literal/2 build_case_for_value_position/2..3 build_cast_value/2 build_from/0
    build_join_buckets/0 build_join_dependencies/0 build_joins/1..3 build_named_bound_sql_literal/2 build_order/1
    build_select/1..2 build_with/1 build_with_expression_from_value/1..2 build_with_join_node/1..2
    build_with_value_from_hash/1 check_if_method_has_arguments!/2..3 column_references/1 does_not_support_reverse?/1
    each_join_dependencies/0..1 extract_table_name_from/1 flattened_args/1
    lookup_table_klass_from_join_dependencies/1 order_column/1 preprocess_order_args/1 process_select_args/1
    process_with_args/1 resolve_arel_attributes/1 reverse_sql_order/1 sanitize_order_arguments/1
    select_association_list/1..2 select_named_joins/1..2 structurally_incompatible_values_for/1
    table_name_matches?/1 validate_order_args/1'
end
class ActiveRecord::QueryMethods::CTEJoin
  declare_methods 'name/0'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::QueryMethods::WhereChain
  declare_methods 'associated missing not/1..'
  declare_private_methods 'initialize/1 scope_association_reflection/1'
end
module ActiveRecord::Querying
  declare_constants 'QUERYING_METHODS'
  declare_methods '_load_from_sql/1 _query_by_sql/1..4 and annotate any? async_average async_count
    async_count_by_sql/1 async_find_by_sql/1..3 async_ids async_maximum async_minimum async_pick async_pluck
    async_sum average calculate count count_by_sql/1 create_or_find_by create_or_find_by! create_with delete
    delete_all delete_by destroy destroy_all destroy_by distinct eager_load except excluding exists? extending
    extract_associated fifth fifth! find find_by find_by! find_by_sql/1..3 find_each find_in_batches
    find_or_create_by find_or_create_by! find_or_initialize_by find_sole_by first first! first_or_create
    first_or_create! first_or_initialize forty_two forty_two! fourth fourth! from group having ids in_batches
    in_order_of includes insert insert! insert_all insert_all! invert_where joins last last! left_joins
    left_outer_joins limit lock many? maximum merge minimum none none? offset one? only optimizer_hints or order
    pick pluck preload readonly references regroup reorder reselect rewhere second second! second_to_last
    second_to_last! select sole strict_loading sum take take! third third! third_to_last third_to_last! touch_all
    unscope update_all upsert upsert_all where with with_recursive without'
end
class ActiveRecord::Railtie
  declare_constants 'SQLITE3_PRODUCTION_WARN'
  declare_open 'its gem may give it more methods'
end
module ActiveRecord::Railties; end
module ActiveRecord::Railties::ControllerRuntime
  extend ::ActiveSupport::Concern
  declare_methods 'append_info_to_payload/1 cleanup_view_runtime/0 db_runtime/0 db_runtime=/1 process_action/1..'
  declare_private_methods 'initialize'
end
module ActiveRecord::Railties::ControllerRuntime::ClassMethods
  declare_methods 'log_process_action/1'
end
module ActiveRecord::Railties::JobCheckpoints
  declare_methods 'checkpoint!/0'
end
module ActiveRecord::Railties::JobRuntime
  declare_methods 'instrument/1..2'
end
class ActiveRecord::RangeError < ActiveRecord::StatementInvalid; end
class ActiveRecord::ReadOnlyError < ActiveRecord::ActiveRecordError; end
class ActiveRecord::ReadOnlyRecord < ActiveRecord::ActiveRecordError; end
class ActiveRecord::ReadonlyAttributeError < ActiveRecord::ActiveRecordError; end
module ActiveRecord::ReadonlyAttributes
  extend ::ActiveSupport::Concern
  declare_methods '_attr_readonly/0 _attr_readonly=/1 _attr_readonly?/0'
end
module ActiveRecord::ReadonlyAttributes::ClassMethods
  declare_methods '_attr_readonly/0 _attr_readonly=/1 _attr_readonly?/0 attr_readonly readonly_attribute?/1
    readonly_attributes/0'
end
module ActiveRecord::ReadonlyAttributes::HasReadonlyAttributes
  declare_methods '_write_attribute/2 write_attribute/2'
end
class ActiveRecord::RecordInvalid < ActiveRecord::ActiveRecordError
  declare_methods 'record/0'
  declare_private_methods 'initialize/0..1'
end
class ActiveRecord::RecordNotDestroyed < ActiveRecord::ActiveRecordError
  declare_methods 'record/0'
  declare_private_methods 'initialize/0..2'
end
class ActiveRecord::RecordNotFound < ActiveRecord::ActiveRecordError
  declare_methods 'id/0 model/0 primary_key/0'
  declare_private_methods 'initialize/0..4'
end
class ActiveRecord::RecordNotSaved < ActiveRecord::ActiveRecordError
  declare_methods 'record/0'
  declare_private_methods 'initialize/0..2'
end
class ActiveRecord::RecordNotUnique < ActiveRecord::WrappedDatabaseException; end
module ActiveRecord::Reflection
  extend ::ActiveSupport::Concern
  declare_methods '_reflections/0 _reflections=/1 _reflections?/0 aggregate_reflections/0 aggregate_reflections=/1
    aggregate_reflections?/0 automatic_scope_inversing/0 automatic_scope_inversing=/1 automatic_scope_inversing?/0
    automatically_invert_plural_associations/0 automatically_invert_plural_associations=/1
    automatically_invert_plural_associations?/0'
  class << self
    declare_methods 'add_aggregate_reflection/3 add_reflection/3 create/5'
    declare_private_methods 'reflection_class_for/1'
  end
end
class ActiveRecord::Reflection::AbstractReflection
  declare_methods 'actual_source_reflection/0 alias_candidate/1 build_association/1 build_scope/1..3 chain/0
    check_validity_of_inverse!/0 class_name/0 constraints/0 counter_cache_column/0
    counter_must_be_updated_by_has_many?/0 has_active_cached_counter?/0 has_cached_counter?/0 inverse_of/0
    inverse_updates_counter_cache? inverse_updates_counter_in_memory?/0 inverse_which_updates_counter_cache/0
    join_scope/3 join_scopes/1..4 klass_join_scope/1..2 scopes/0 strict_loading?/0
    strict_loading_violation_message/1 table_name/0 through_reflection?/0'
  declare_private_methods 'ensure_option_not_given_as_class!/1 initialize/0 predicate_builder/1 primary_key/1'
end
class ActiveRecord::Reflection::MacroReflection < ActiveRecord::Reflection::AbstractReflection
  declare_methods '_klass/1 active_record/0 autosave=/1 compute_class/1 klass/0 name/0 options/0 plural_name/0
    scope/0 scope_for/1..2'
  declare_private_methods 'derive_class_name/0 initialize/4 normalize_options/1'
end
class ActiveRecord::Reflection::AggregateReflection < ActiveRecord::Reflection::MacroReflection
  declare_methods 'mapping/0'
end
class ActiveRecord::Reflection::AssociationReflection < ActiveRecord::Reflection::MacroReflection
  declare_constants 'INVALID_AUTOMATIC_INVERSE_OPTIONS VALID_AUTOMATIC_INVERSE_MACROS'
  declare_methods 'active_record_primary_key/0 add_as_polymorphic_through/2 add_as_source/1 add_as_through/1
    association_class/0 association_foreign_key/0 association_primary_key/0..1 association_scope_cache/2
    belongs_to?/0 check_eager_loadable! check_preloadable!/0 check_validity!/0 clear_association_scope_cache/0
    collect_join_chain/0 collection?/0 compute_class/1 constructable?/0 deprecated?/0 extensions/0 foreign_key/0..1
    foreign_type/0 has_inverse?/0 has_one?/0 has_scope?/0 join_foreign_key/0 join_id_for/1 join_primary_key
    join_primary_type/0 join_table/0 macro/0 nested?/0 parent_reflection/0 parent_reflection=/1 polymorphic?/0
    polymorphic_inverse_of/1 polymorphic_name/0 source_reflection/0 through_reflection/0 type/0 validate?/0'
  declare_private_methods 'automatic_inverse_of/0 calculate_constructable/2 can_find_inverse_of_automatically?/1..2
    derive_class_name/0 derive_fk_query_constraints/1 derive_foreign_key/0..1 derive_join_table/0 initialize/4
    inverse_name/0 scope_allows_automatic_inverse_of?/2 valid_inverse_reflection?/1'
end
class ActiveRecord::Reflection::BelongsToReflection < ActiveRecord::Reflection::AssociationReflection
  declare_methods 'association_class/0 association_primary_key/0..1 belongs_to?/0 join_foreign_key/0
    join_foreign_type/0 join_primary_key/0..1 macro/0'
  declare_private_methods 'calculate_constructable/2 can_find_inverse_of_automatically?'
end
module ActiveRecord::Reflection::ClassMethods
  declare_methods '_reflect_on_association/1 _reflections/0 _reflections=/1 _reflections?/0 aggregate_reflections/0
    aggregate_reflections=/1 aggregate_reflections?/0 automatic_scope_inversing/0 automatic_scope_inversing=/1
    automatic_scope_inversing?/0 automatically_invert_plural_associations/0
    automatically_invert_plural_associations=/1 automatically_invert_plural_associations?/0
    clear_reflections_cache/0 normalized_reflections/0 reflect_on_aggregation/1 reflect_on_all_aggregations/0
    reflect_on_all_associations/0..1 reflect_on_all_autosave_associations/0 reflect_on_association/1 reflections/0'
  declare_private_methods 'inherited/1'
end
class ActiveRecord::Reflection::HasAndBelongsToManyReflection < ActiveRecord::Reflection::AssociationReflection
  declare_methods 'collection?/0 macro/0'
end
class ActiveRecord::Reflection::HasManyReflection < ActiveRecord::Reflection::AssociationReflection
  declare_methods 'association_class/0 collection?/0 macro/0'
end
class ActiveRecord::Reflection::HasOneReflection < ActiveRecord::Reflection::AssociationReflection
  declare_methods 'association_class/0 has_one?/0 macro/0'
  declare_private_methods 'calculate_constructable/2'
end
class ActiveRecord::Reflection::PolymorphicReflection < ActiveRecord::Reflection::AbstractReflection
  declare_methods 'constraints/0 join_foreign_key join_primary_key join_scopes/1..4 klass name plural_name scope
    scope_for type'
  declare_private_methods 'initialize/2 source_type_scope/0'
end
class ActiveRecord::Reflection::RuntimeReflection < ActiveRecord::Reflection::AbstractReflection
  declare_methods 'aliased_table/0 all_includes/0 constraints join_foreign_key join_primary_key klass/0 scope type'
  declare_private_methods 'initialize/2'
end
class ActiveRecord::Reflection::ThroughReflection < ActiveRecord::Reflection::AbstractReflection
  declare_methods 'active_record active_record_primary_key actual_source_reflection/0 add_as_polymorphic_through/2
    add_as_source/1 add_as_through/1 association_class association_foreign_key association_primary_key/0..1
    association_scope_cache autosave=/1 belongs_to? check_eager_loadable! check_preloadable! check_validity!/0
    clear_association_scope_cache/0 collect_join_chain/0 collection? compute_class constraints/0 constructable?
    delegate_reflection/0 deprecated_nested_reflections/0 extensions foreign_key foreign_type has_inverse? has_one?
    has_scope?/0 inverse_name/0 join_foreign_key join_id_for join_primary_key join_scopes/1..4 join_table klass/0
    macro name nested?/0 options parent_reflection parent_reflection=/1 plural_name polymorphic?
    polymorphic_inverse_of scope scope_for scopes/0 source_options/0 source_reflection/0 source_reflection_name/0
    source_reflection_names/0 through_options/0 through_reflection/0 through_reflection?/0 type validate?'
  declare_private_methods 'collect_deprecated_nested_reflections/0 collect_join_reflections/1 derive_class_name/0
    initialize/1..4'
end
class ActiveRecord::Relation::ExplainProxy
  declare_methods 'average/1 count/0..1 first/0..1 last/0..1 maximum/1 minimum/1 pluck sum/0..1'
  declare_private_methods 'exec_explain/0 initialize/2'
end
class ActiveRecord::Relation::FromClause
  declare_methods 'empty?/0 merge/1 name/0 value/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'empty/0'
  end
end
class ActiveRecord::Relation::HashMerger
  declare_methods 'merge/0 other/0 relation/0'
  declare_private_methods 'initialize/2..3'
end
class ActiveRecord::Relation::Merger
  declare_constants 'NORMAL_VALUES'
  declare_methods 'merge/0 normal_values/0 other/0 relation/0 values/0'
  declare_private_methods 'initialize/2..3 merge_clauses/0 merge_joins/0 merge_multi_values/0 merge_outer_joins/0
    merge_preloads/0 merge_select_values/0 merge_single_values/0 replace_from_clause?/0'
end
class ActiveRecord::Relation::QueryAttribute < ActiveModel::Attribute
  declare_methods 'infinite?/0 infinity?/0..1 type_cast/1 unboundable?/0 value_for_database/0 with_cast_value/1'
  declare_private_methods 'initialize'
end
module ActiveRecord::Relation::RecordFetchWarning
  declare_methods 'exec_queries/0'
end
module ActiveRecord::Relation::RecordFetchWarning::QueryRegistry
  extend ::ActiveRecord::Relation::RecordFetchWarning::QueryRegistry
  declare_methods 'queries/0 reset/0'
end
class ActiveRecord::Relation::StrictLoadingScope
  class << self
    declare_methods 'empty_scope?/0 strict_loading_value/0'
  end
end
class ActiveRecord::Relation::WhereClause
  declare_constants 'ARRAY_WITH_EMPTY_STRING'
  declare_methods '+/1 -/1 any? ast/0 contradiction?/0 empty? eql? except extract_attributes/0 invert/0 merge/1..2
    or/1 predicates/0 referenced_columns/0 to_h/0..2 |/1'
  declare_private_methods 'each_attributes/0 equalities/1..2 equality_node?/1 except_predicates/1
    extract_attribute/1 extract_node_value/1 initialize/1 invert_predicate/1 non_empty_predicates/0
    predicates_unreferenced_by/1 predicates_with_wrapped_sql_literals/0 wrap_sql_literal/1'
  class << self
    declare_methods 'empty/0'
  end
end
class ActiveRecord::Relation::WhereClauseFactory; end
class ActiveRecord::Result
  include ::Enumerable
  declare_constants 'EMPTY EMPTY_ARRAY EMPTY_ASYNC EMPTY_HASH'
  declare_methods '[]/1 affected_rows/0 cancel/0 cast_values/0..1 collect! column_indexes/0 column_types/0 columns/0
    each/0 empty?/0 includes_column?/1 indexed_rows/0 initialize_copy/1 last/0..1 length/0 map! result/0 rows/0 to_a
    to_ary/0'
  declare_private_methods 'column_type/1..3 hash_rows/0 initialize/2..4'
  class << self
    declare_methods 'empty/0..1'
  end
end
class ActiveRecord::Result::IndexedRow
  declare_methods '[]/1 each_key/0 fetch/1 key?/1 keys/0 length size/0 to_h/0 to_hash'
  declare_private_methods 'initialize/2'
end
class ActiveRecord::Rollback < ActiveRecord::ActiveRecordError; end
class ActiveRecord::RuntimeRegistry
  extend ::ActiveRecord::RuntimeRegistry
  extend ::ActiveSupport::PerThreadRegistry
  declare_methods 'async_sql_runtime/0 async_sql_runtime=/1 cached_queries_count/0 cached_queries_count=/1 call/5
    queries_count/0 queries_count=/1 record/2..3 reset/0 reset_cached_queries_count/0 reset_queries_count/0
    reset_runtimes/0 sql_runtime/0 sql_runtime=/1 stats/0'
  class << self
    declare_methods 'sql_runtime/0 sql_runtime=/1'
  end
end
class ActiveRecord::RuntimeRegistry::Stats
  declare_methods 'async_sql_runtime/0 async_sql_runtime=/1 cached_queries_count/0 cached_queries_count=/1
    queries_count/0 queries_count=/1 reset_runtimes/0 sql_runtime/0 sql_runtime=/1'
  declare_private_methods 'initialize/0'
end
class ActiveRecord::SQLWarning < ActiveRecord::AdapterError
  declare_methods 'code/0 level/0 sql/0 sql=/1'
  declare_private_methods 'initialize/0..5'
end
module ActiveRecord::Sanitization
  extend ::ActiveSupport::Concern
end
module ActiveRecord::Sanitization::ClassMethods
  declare_methods 'disallow_raw_sql!/1..2 quote_bound_value/1..3 raise_if_bind_arity_mismatch/3
    replace_bind_variable/1..2 replace_bind_variables/2..3 replace_named_bind_variables/2..3 sanitize_sql
    sanitize_sql_array/1 sanitize_sql_for_assignment/1..2 sanitize_sql_for_conditions/1..2 sanitize_sql_for_order/1
    sanitize_sql_hash_for_assignment/1..2 sanitize_sql_like/1..2'
end
class ActiveRecord::Schema < ActiveRecord::Migration::Current
  include ::ActiveRecord::Schema::Definition
  extend ::ActiveRecord::Schema::Definition::ClassMethods
  declare_methods 'define/1'
  class << self
    declare_methods '[]/1 define/0..1'
  end
end
module ActiveRecord::Schema::Definition
  extend ::ActiveSupport::Concern
  declare_methods 'define/1'
end
module ActiveRecord::Schema::Definition::ClassMethods
  declare_methods 'define/0..1'
end
class ActiveRecord::SchemaMigration < ActiveRecord::Base
  declare_methods 'arel_table/0 count/0 create_table/0 create_version/1 delete_all_versions/0 delete_version/1
    drop_table/0 integer_versions/0 normalize_migration_number/1 normalized_versions/0 primary_key/0 table_exists?/0
    table_name/0 version/0 versions/0'
  declare_private_methods 'initialize/0..2'
  class << self
    declare_methods '_internal?/0 _validators/0 all_versions/0 create_table/0..1 defined_enums/0 drop_table/0
      normalize_migration_number/1 normalized_versions/0 primary_key/0 table_exists?/0 table_name/0'
  end
end
class ActiveRecord::SchemaMigration::NullSchemaMigration; end
module ActiveRecord::Scoping
  include ::ActiveRecord::Scoping::Default
  include ::ActiveRecord::Scoping::Named
  extend ::ActiveSupport::Autoload
  extend ::ActiveSupport::Concern
  declare_methods 'initialize_internals_callback/0 populate_with_current_scope_attributes/0'
end
module ActiveRecord::Scoping::ClassMethods
  declare_methods 'current_scope/0..1 current_scope=/1 global_current_scope/0..1 global_current_scope=/1
    scope_attributes/0 scope_attributes?/0 scope_registry/0'
end
module ActiveRecord::Scoping::Default
  extend ::ActiveSupport::Concern
  declare_methods 'default_scope_override/0 default_scope_override=/1 default_scope_override?/0 default_scopes/0
    default_scopes=/1 default_scopes?/0'
end
module ActiveRecord::Scoping::Default::ClassMethods
  declare_methods 'before_remove_const/0 build_default_scope/0..2 default_scope/0..2 default_scope_override/0
    default_scope_override=/1 default_scope_override?/0 default_scopes/0 default_scopes=/1 default_scopes?/0..1
    evaluate_default_scope/0 ignore_default_scope=/1 ignore_default_scope?/0 scope_attributes?/0 unscoped/0'
  declare_private_methods 'execute_scope?/2'
end
class ActiveRecord::Scoping::DefaultScope
  declare_methods 'all_queries/0 scope/0'
  declare_private_methods 'initialize/1..2'
end
module ActiveRecord::Scoping::Named
  extend ::ActiveSupport::Concern
end
module ActiveRecord::Scoping::Named::ClassMethods
  declare_methods 'all/0..1 default_extensions/0 default_scoped/0..2 scope/1..2 scope_for_association/0..1
    valid_scope_name?/1'
  declare_private_methods 'singleton_method_added/1'
end
class ActiveRecord::Scoping::ScopeRegistry
  extend ::ActiveSupport::PerThreadRegistry
  declare_constants 'VALID_SCOPE_TYPES'
  declare_methods 'current_scope/1..2 global_current_scope/1..2 ignore_default_scope/1..2 set_current_scope/2
    set_global_current_scope/2 set_ignore_default_scope/2 set_value_for/3 value_for/2..3'
  declare_private_methods 'initialize/0 raise_invalid_scope_type!/1'
  class << self
    declare_methods 'current_scope global_current_scope ignore_default_scope instance/0 set_current_scope
      set_global_current_scope set_ignore_default_scope'
  end
end
module ActiveRecord::SecurePassword
  include ::ActiveModel::SecurePassword
  extend ::ActiveSupport::Concern
end
module ActiveRecord::SecurePassword::ClassMethods
  declare_methods 'authenticate_by/1'
end
module ActiveRecord::SecureToken
  extend ::ActiveSupport::Concern
  declare_constants 'MINIMUM_TOKEN_LENGTH'
end
module ActiveRecord::SecureToken::ClassMethods
  declare_methods 'generate_unique_secure_token/0..1 has_secure_token/0..2'
end
class ActiveRecord::SecureToken::MinimumLengthError < StandardError; end
module ActiveRecord::Serialization
  include ::ActiveModel::Serializers::JSON
  extend ::ActiveSupport::Concern
  declare_methods 'serializable_hash/0..1'
  declare_private_methods 'attribute_names_for_serialization/0'
end
class ActiveRecord::SerializationFailure < ActiveRecord::TransactionRollbackError; end
class ActiveRecord::SerializationTypeMismatch < ActiveRecord::ActiveRecordError; end
module ActiveRecord::SignedId
  extend ::ActiveSupport::Concern
  declare_methods '_signed_id_verifier/0 _signed_id_verifier=/1 _signed_id_verifier?/0 signed_id/0..1
    signed_id_verifier_secret/0 signed_id_verifier_secret=/1 signed_id_verifier_secret?/0'
end
module ActiveRecord::SignedId::ClassMethods
  include ::ActiveRecord::SignedId::DeprecateSignedIdVerifierSecret
  declare_methods '_signed_id_verifier/0 _signed_id_verifier=/1 _signed_id_verifier?/0 combine_signed_id_purposes/1
    find_signed/1..2 find_signed!/1..2 signed_id_verifier/0 signed_id_verifier=/1 signed_id_verifier_secret/0
    signed_id_verifier_secret=/1 signed_id_verifier_secret?/0'
end
module ActiveRecord::SignedId::DeprecateSignedIdVerifierSecret
  declare_methods 'signed_id_verifier_secret=/1'
end
module ActiveRecord::SignedId::RelationMethods
  declare_methods 'find_signed find_signed!'
end
class ActiveRecord::SoleRecordExceeded < ActiveRecord::ActiveRecordError
  declare_methods 'record/0'
  declare_private_methods 'initialize/0..1'
end
module ActiveRecord::SpawnMethods
  declare_methods 'except merge/1.. merge!/1.. only spawn/0'
  declare_private_methods 'relation_with/1'
end
class ActiveRecord::StaleObjectError < ActiveRecord::ActiveRecordError
  declare_methods 'attempted_action/0 record/0'
  declare_private_methods 'initialize/0..2'
end
class ActiveRecord::StatementCache
  declare_methods 'bind_map/0 execute/2..3 klass/0 query_builder/0'
  declare_private_methods 'initialize/2..3'
  class << self
    declare_methods 'create/1..2 partial_query partial_query_collector/0 query unsupported_value?/1'
  end
end
class ActiveRecord::StatementCache::BindMap
  declare_methods 'bind/1'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::StatementCache::Params
  declare_methods 'bind/0'
end
class ActiveRecord::StatementCache::Query
  declare_methods 'retryable/0 sql_for/2'
  declare_private_methods 'initialize/1..2'
end
class ActiveRecord::StatementCache::PartialQuery < ActiveRecord::StatementCache::Query
  declare_methods 'sql_for/2'
  declare_private_methods 'initialize/1..2'
end
class ActiveRecord::StatementCache::PartialQueryCollector
  declare_methods '<</1 add_bind/1 add_binds/1..2 preparable/0 preparable=/1 retryable/0 retryable=/1 value/0'
  declare_private_methods 'initialize/0'
end
class ActiveRecord::StatementCache::Substitute; end
class ActiveRecord::StatementTimeout < ActiveRecord::QueryAborted; end
module ActiveRecord::Store
  extend ::ActiveSupport::Concern
  declare_methods 'read_store_attribute/2 write_store_attribute/3'
  declare_private_methods 'store_accessor_for/1'
end
module ActiveRecord::Store::ClassMethods
  declare_methods '_store_accessors_module/0 local_stored_attributes/0 local_stored_attributes=/1 store/1..2
    store_accessor/1.. stored_attributes/0'
end
class ActiveRecord::Store::HashAccessor
  class << self
    declare_methods 'get/2 prepare/2 read/3 write/4'
  end
end
class ActiveRecord::Store::IndifferentCoder
  declare_methods 'dump/1 load/1'
  declare_private_methods 'as_regular_hash/1 initialize/1..2'
  class << self
    declare_methods 'as_indifferent_hash/1'
  end
end
class ActiveRecord::Store::IndifferentHashAccessor < ActiveRecord::Store::HashAccessor
  class << self
    declare_methods 'prepare/2'
  end
end
class ActiveRecord::Store::StringKeyedHashAccessor < ActiveRecord::Store::HashAccessor
  class << self
    declare_methods 'get/2 read/3 write/4'
  end
end
class ActiveRecord::StrictLoadingViolationError < ActiveRecord::ActiveRecordError; end
class ActiveRecord::StructuredEventSubscriber
  declare_constants 'IGNORE_PAYLOAD_NAMES'
  declare_open 'its gem may give it more methods'
  declare_methods 'sql/1 strict_loading_violation/1'
  declare_private_methods 'filter/2 method_missing render_bind/2 type_casted_binds/1'
end
class ActiveRecord::SubclassNotFound < ActiveRecord::ActiveRecordError; end
module ActiveRecord::Suppressor
  extend ::ActiveSupport::Concern
  declare_methods 'save save!'
  class << self
    declare_methods 'registry/0'
  end
end
module ActiveRecord::Suppressor::ClassMethods
  declare_methods 'suppress/0'
end
class ActiveRecord::SuppressorRegistry
  extend ::ActiveSupport::PerThreadRegistry
  declare_methods 'suppressed/0'
  declare_private_methods 'initialize/0'
end
class ActiveRecord::TableMetadata
  declare_methods 'aggregated_with? arel_table/0 associated_table/1 associated_with/1 associated_with?/1
    has_column?/1 join_foreign_key join_foreign_type join_primary_key join_primary_type klass/0
    polymorphic_association?/0 polymorphic_name_association/0 predicate_builder/0 primary_key/0
    reflect_on_aggregation/1 through_association?/0 type/1'
  declare_private_methods 'initialize/2..3 reflection/0'
end
class ActiveRecord::TableNotSpecified < ActiveRecord::ActiveRecordError; end
module ActiveRecord::Tasks
  extend ::ActiveSupport::Autoload
end
class ActiveRecord::Tasks::AbstractTasks
  declare_open 'its gem may give it more methods'
  declare_methods 'charset/0 check_current_protected_environment!/2 collation/0'
  declare_private_methods 'configuration_hash/0 configuration_hash_without_database/0 connection/0 db_config/0
    establish_connection/0..1 initialize/1 method_missing run_cmd/1.. run_cmd_error/2 with_temporary_pool/2..3'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'using_database_configurations?/0'
  end
end
class ActiveRecord::Tasks::DatabaseNotSupported < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module ActiveRecord::Tasks::DatabaseTasks
  extend ::ActiveRecord::Tasks::DatabaseTasks
  declare_constants 'LOCAL_HOSTS'
  declare_methods 'cache_dump_filename/1..2 charset charset_current/0..2 check_protected_environments!/0..1
    check_schema_file/1 check_target_version/0 clear_schema_cache/1 collation collation_current/0..2 create
    create_all/0 create_current/0..2 current_config current_config= database_configuration/0
    database_configuration=/1 db_configs_with_versions/0..1 db_dir/0 db_dir=/1 drop drop_all/0 drop_current/0..1
    dump_all/0 dump_filename/1..2 dump_schema/1..2 dump_schema_cache/2 env/0 env=/1 fixtures_path/0 fixtures_path=/1
    for_each/1 load_schema/0..4 load_schema_current/0..3 load_seed/0 migrate/0..2 migrate_all/0 migrate_status/0
    migration_class/0 migration_connection/0 migration_connection_pool/0 migrations_paths/0 migrations_paths=/1
    name/0 prepare_all/0 purge/1 purge_all/0 purge_current/0..1 raise_for_multi_db/0..2 reconstruct_from_schema/1..3
    register_task/2 root/0 root=/1 schema_dump_path/1..2 schema_file/0..1 schema_file_type/0..1
    schema_up_to_date?/1..5 seed_loader/0 seed_loader=/1 setup_initial_database_yaml/0 spec structure_dump
    structure_dump_flags/0 structure_dump_flags=/1 structure_load structure_load_flags/0 structure_load_flags=/1
    target_version/0 truncate_all/0..1 truncate_tables/1 with_temporary_connection/1..2
    with_temporary_pool_for_each/0..1'
  declare_private_methods 'check_current_protected_environment!/1 class_for_adapter/1 configs_for/0..1
    database_adapter_for/1.. each_current_configuration/1..2 each_current_environment/1 each_local_configuration/0
    initialize_database/1 local_database?/1 resolve_configuration/1 schema_cache_env/0 schema_sha1/1
    structure_dump_flags_for/1 structure_load_flags_for/1 verbose?/0 with_temporary_pool/1..2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'structure_dump_flags/0 structure_dump_flags=/1 structure_load_flags/0 structure_load_flags=/1'
  end
end
class ActiveRecord::Tasks::MySQLDatabaseTasks
  declare_constants 'ER_DB_CREATE_EXISTS'
  declare_open 'its gem may give it more methods'
  declare_methods 'charset/0 check_current_protected_environment!/2 collation/0 connection create/0 drop/0
    establish_connection purge/0 structure_dump/1..2 structure_load/1..2'
  declare_private_methods 'configuration_hash/0 configuration_hash_without_database/0 creation_options/0 db_config/0
    initialize/1 method_missing prepare_command_options/0 run_cmd/1.. run_cmd_error/2..3 with_temporary_pool/2..3'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'using_database_configurations?/0'
  end
end
class ActiveRecord::Tasks::PostgreSQLDatabaseTasks
  declare_constants 'DEFAULT_ENCODING ON_ERROR_STOP_1 SQL_COMMENT_BEGIN'
  declare_open 'its gem may give it more methods'
  declare_methods 'charset/0 check_current_protected_environment!/2 clear_active_connections! collation/0 connection
    create/0..1 drop/0 establish_connection purge/0 structure_dump/1..2 structure_load/1..2'
  declare_private_methods 'configuration_hash/0 configuration_hash_without_database/0 db_config/0 encoding/0
    establish_master_connection/0 initialize/1 method_missing psql_env/0 public_schema_config/0
    remove_sql_header_comments/1 run_cmd/1.. run_cmd_error/2..3 set_psql_env/0 with_temporary_pool/2..3'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'using_database_configurations?/0'
  end
end
class ActiveRecord::Tasks::SQLiteDatabaseTasks
  declare_open 'its gem may give it more methods'
  declare_methods 'charset/0 check_current_protected_environment!/2 collation/0 connection create/0 drop/0
    establish_connection purge/0 structure_dump/1..2 structure_load/1..2'
  declare_private_methods 'configuration_hash/0 configuration_hash_without_database/0 db_config/0 initialize/1..2
    method_missing root/0 run_cmd/1.. run_cmd_error/2 with_temporary_pool/2..3'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'using_database_configurations?/0'
  end
end
module ActiveRecord::TestDatabases
  class << self
    declare_methods 'create_and_load_schema/1..2'
  end
end
module ActiveRecord::TestFixtures
  extend ::ActiveSupport::Concern
  declare_methods 'after_teardown/0 before_setup/0 database_transactions_config/0 database_transactions_config=/1
    database_transactions_config?/0 enlist_fixture_connections/0 fixture/1.. fixture_class_names/0
    fixture_class_names=/1 fixture_class_names?/0 fixture_path/0 fixture_path=/1 fixture_path?/0 fixture_paths/0
    fixture_paths=/1 fixture_paths?/0 fixture_sets/0 fixture_sets=/1 fixture_sets?/0 fixture_table_names/0
    fixture_table_names=/1 fixture_table_names?/0 lock_threads/0 lock_threads=/1 lock_threads?/0
    pre_loaded_fixtures/0 pre_loaded_fixtures=/1 pre_loaded_fixtures?/0 run_in_transaction?/0 setup_fixtures/0..1
    teardown_fixtures/0 use_instantiated_fixtures/0 use_instantiated_fixtures=/1 use_instantiated_fixtures?/0
    use_transactional_tests/0 use_transactional_tests=/1 use_transactional_tests?/0'
  declare_private_methods 'access_fixture/1.. active_record_fixture/1.. instantiate_fixtures/0
    invalidate_already_loaded_fixtures/0 load_fixtures/0..1 load_instances?/0 respond_to_missing?/1..2
    setup_asynchronous_queries_session/0 setup_shared_connection_pool/0 setup_transactional_fixtures/0
    teardown_asynchronous_queries_session/0 teardown_shared_connection_pool/0 teardown_transactional_fixtures/0
    transactional_tests_for_pool?/1'
end
module ActiveRecord::TestFixtures::ClassMethods
  declare_methods 'database_transactions_config/0 database_transactions_config=/1 database_transactions_config?/0
    fixture_class_names/0 fixture_class_names=/1 fixture_class_names?/0 fixture_path/0 fixture_path=/1
    fixture_path?/0 fixture_paths/0 fixture_paths=/1 fixture_paths?/0 fixture_sets/0 fixture_sets=/1 fixture_sets?/0
    fixture_table_names/0 fixture_table_names=/1 fixture_table_names?/0 fixtures lock_threads/0 lock_threads=/1
    lock_threads?/0 pre_loaded_fixtures/0 pre_loaded_fixtures=/1 pre_loaded_fixtures?/0 set_fixture_class/0..1
    setup_fixture_accessors/0..1 skip_transactional_tests_for_database/1 use_instantiated_fixtures/0
    use_instantiated_fixtures=/1 use_instantiated_fixtures?/0 use_transactional_tests/0 use_transactional_tests=/1
    use_transactional_tests?/0 use_transactional_tests_for_database/1..2 uses_transaction uses_transaction?/1'
end
module ActiveRecord::Timestamp
  extend ::ActiveSupport::Concern
  declare_methods 'initialize_dup/1 record_timestamps/0 record_timestamps=/1 record_timestamps?/0'
  declare_private_methods '_create_record/0 _update_record all_timestamp_attributes_in_model/0
    clear_timestamp_attributes/0 create_or_update/0..1 current_time_from_proper_timezone/0 init_internals/0
    max_updated_column_timestamp/0..1 record_update_timestamps/0 should_record_timestamps?/0
    timestamp_attributes_for_create_in_model/0 timestamp_attributes_for_update_in_model/0'
end
module ActiveRecord::Timestamp::ClassMethods
  declare_methods 'all_timestamp_attributes_in_model/0 current_time_from_proper_timezone/0 record_timestamps/0
    record_timestamps=/1 record_timestamps?/0 reload_schema_from_cache/0..1
    timestamp_attributes_for_create_in_model/0 timestamp_attributes_for_update_in_model/0 touch_attributes_with_time'
  declare_private_methods 'timestamp_attributes_for_create/0 timestamp_attributes_for_update/0'
end
module ActiveRecord::TokenFor
  extend ::ActiveSupport::Concern
  declare_constants 'TokenDefinition'
  declare_methods 'generate_token_for/1 generated_token_verifier/0 generated_token_verifier=/1
    generated_token_verifier?/0 token_definitions/0 token_definitions=/1 token_definitions?/0'
end
module ActiveRecord::TokenFor::ClassMethods
  declare_methods 'find_by_token_for/2 find_by_token_for!/2 generated_token_verifier/0 generated_token_verifier=/1
    generated_token_verifier?/0 generates_token_for/1..2 token_definitions/0 token_definitions=/1
    token_definitions?/0'
end
module ActiveRecord::TokenFor::RelationMethods
  declare_methods 'find_by_token_for/2 find_by_token_for!/2'
end
module ActiveRecord::TouchLater
  declare_methods 'before_committed!/0 touch touch_later'
  declare_private_methods 'belongs_to_touch_method/0 has_defer_touch_attrs?/0 init_internals/0
    surreptitiously_touch/1 touch_deferred_attributes/0'
end
class ActiveRecord::Transaction
  declare_constants 'NULL_TRANSACTION'
  declare_methods 'after_commit/0 after_rollback/0 closed?/0 open?/0 uuid/0'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::TransactionIsolationError < ActiveRecord::ActiveRecordError; end
module ActiveRecord::Transactions
  extend ::ActiveSupport::Concern
  declare_constants 'ACTIONS'
  declare_methods '_committed_already_called/0 _last_transaction_return_status/0 _last_transaction_return_status=/1
    _new_record_before_last_commit/0 _new_record_before_last_commit=/1 _trigger_destroy_callback/0
    _trigger_update_callback/0 add_to_transaction/0..1 before_committed!/0 clear_transaction_record_state/0
    committed!/0..1 destroy/0 force_clear_transaction_record_state/0 remember_transaction_record_state/0
    restore_transaction_record_state/0..1 rolledback!/0..2 save save! touch transaction/0..1
    transaction_include_any_action?/1 trigger_transactional_callbacks?/0 with_transaction_returning_status/0'
  declare_private_methods 'has_transactional_callbacks?/0 init_internals/0'
end
module ActiveRecord::Transactions::ClassMethods
  declare_methods 'after_commit after_create_commit after_destroy_commit after_rollback after_save_commit
    after_update_commit before_commit current_transaction/0 pool_transaction_isolation_level/0 set_callback/1..
    transaction/0..1 with_pool_transaction_isolation_level/1'
  declare_private_methods 'assert_valid_transaction_action/1 prepend_option/0 set_options_for_callbacks!/1..2'
end
module ActiveRecord::Translation
  include ::ActiveModel::Translation
  declare_methods 'i18n_scope/0 lookup_ancestors/0'
end
class ActiveRecord::Type::AdapterSpecificRegistry < ActiveModel::Type::Registry
  declare_methods 'add_modifier/2..3 initialize_copy/1 lookup/1.. register/1..3 registrations/0'
  declare_private_methods 'find_registration/1.. initialize/0 registration_klass/0'
end
class ActiveRecord::Type::DecimalWithoutScale < ActiveModel::Type::BigInteger
  declare_methods 'type/0 type_cast_for_schema/1'
end
class ActiveRecord::Type::Registration
  declare_methods '<=>/1 adapter/0 block/0 call/1.. matches?/1.. name/0 override/0 priority/0
    priority_except_adapter/0'
  declare_private_methods 'conflicts_with?/1 has_adapter_conflict?/1 initialize/2..3 matches_adapter?/0..1
    same_priority_except_adapter?/1'
end
class ActiveRecord::Type::DecorationRegistration < ActiveRecord::Type::Registration
  declare_methods 'call/1.. klass/0 matches? options/0 priority/0'
  declare_private_methods 'initialize/2..3 matches_options?/0..1'
end
class ActiveRecord::Type::TypeMap
  declare_methods 'alias_type/2 clear/0 fetch/1.. lookup/1.. perform_fetch/1.. register_type/1..2'
  declare_private_methods 'initialize/0..1'
end
class ActiveRecord::Type::HashLookupTypeMap < ActiveRecord::Type::TypeMap
  declare_methods 'alias_type/2 clear/0 fetch/1.. key?/1 keys/0 lookup/1.. register_type/1..2'
  declare_private_methods 'initialize/0..1 perform_fetch/1..'
end
module ActiveRecord::Type::Internal; end
module ActiveRecord::Type::Internal::Timezone
  declare_methods '==/1 default_timezone/0 is_utc?/0 timezone/0'
  declare_private_methods 'initialize/0..1'
end
class ActiveRecord::Type::Serialized < Delegator
  include ::ActiveModel::Type::Helpers::Mutable
  declare_open 'its gem may give it more methods'
  declare_methods '<=> __getobj__/0 __setobj__/1 accessor/0 acts_like? assert_valid_value/1 binary? cast/1 changed?
    changed_in_place?/2 class_eval coder/0 deep_dup deserialize/1 duplicable? force_equality?/1 hash html_safe? in?
    inspect instance_values instance_variable_names limit load_dependency map method_missing must_be
    must_be_close_to must_be_empty must_be_instance_of must_be_kind_of must_be_nil must_be_same_as must_be_silent
    must_be_within_delta must_be_within_epsilon must_equal must_include must_match must_output must_raise
    must_respond_to must_throw path_must_exist path_wont_exist precision presence_in pretty_inspect pretty_print
    pretty_print_cycle pretty_print_inspect pretty_print_instance_variables require_dependency require_or_load scale
    serializable? serialize/1 serialized?/0 stub subtype/0 to_query try try! type type_cast_for_schema unloadable
    value_constructed_by_mass_assignment? with_options wont_be wont_be_close_to wont_be_empty wont_be_instance_of
    wont_be_kind_of wont_be_nil wont_be_same_as wont_be_within_delta wont_be_within_epsilon wont_equal wont_include
    wont_match wont_respond_to'
  declare_private_methods 'default_value?/1 encoded/1 initialize/2..3 instance_variables_to_inspect'
  class << self
    declare_methods 'instance_method/1 instance_methods/0..1 protected_instance_methods/0..1 public_instance_method/1
      public_instance_methods/0..1'
  end
end
class ActiveRecord::Type::Text < ActiveModel::Type::String
  declare_methods 'type/0'
end
class ActiveRecord::Type::Time < ActiveModel::Type::Time
  include ::ActiveRecord::Type::Internal::Timezone
  declare_methods 'serialize/1 serialize_cast_value/1'
  declare_private_methods 'cast_value/1'
end
class ActiveRecord::Type::Time::Value < Delegator
  declare_open 'its gem may give it more methods'
  declare_methods '+ - < <= <=> > >= __getobj__/0 __setobj__/1 acts_like? acts_like_time? advance after? ago all_day
    all_month all_quarter all_week all_year asctime at_beginning_of_day at_beginning_of_hour at_beginning_of_minute
    at_beginning_of_month at_beginning_of_quarter at_beginning_of_week at_beginning_of_year at_end_of_day
    at_end_of_hour at_end_of_minute at_end_of_month at_end_of_quarter at_end_of_week at_end_of_year at_midday
    at_middle_of_day at_midnight at_noon before? beginning_of_day beginning_of_hour beginning_of_minute
    beginning_of_month beginning_of_quarter beginning_of_week beginning_of_year between? ceil change clamp
    class_eval compare_with_coercion compare_without_coercion ctime day days_ago days_since days_to_week_start
    deep_dup dst? duplicable? end_of_day end_of_hour end_of_minute end_of_month end_of_quarter end_of_week
    end_of_year eql_with_coercion eql_without_coercion floor formatted_offset friday? future? getgm getlocal getutc
    gmt? gmt_offset gmtime gmtoff hash hour html_safe? httpdate in in? in_time_zone instance_values
    instance_variable_names isdst iso8601 last_month last_quarter last_week last_weekday last_year load_dependency
    localtime mday method_missing midday middle_of_day midnight min minus_with_coercion minus_with_duration
    minus_without_coercion minus_without_duration mon monday monday? month months_ago months_since must_be
    must_be_close_to must_be_empty must_be_instance_of must_be_kind_of must_be_nil must_be_same_as must_be_silent
    must_be_within_delta must_be_within_epsilon must_equal must_include must_match must_output must_raise
    must_respond_to must_throw next_day next_day? next_month next_occurring next_quarter next_week next_weekday
    next_year noon nsec on_weekday? on_weekend? past? path_must_exist path_wont_exist plus_with_duration
    plus_without_duration presence_in preserve_timezone pretty_inspect pretty_print pretty_print_cycle
    pretty_print_inspect pretty_print_instance_variables prev_day prev_day? prev_month prev_occurring prev_quarter
    prev_week prev_weekday prev_year require_dependency require_or_load rfc2822 rfc3339 rfc822 round saturday? sec
    sec_fraction seconds_since_midnight seconds_until_end_of_day since strftime stub subsec sunday sunday? thursday?
    to_a to_date to_datetime to_default_s to_f to_formatted_s to_i to_query to_r to_time to_yaml today? tomorrow
    tomorrow? try try! tuesday? tv_nsec tv_sec tv_usec unloadable usec utc utc? utc_offset
    utc_to_local_returns_utc_offset_times w3cdtf wday wednesday? weeks_ago weeks_since with_options wont_be
    wont_be_close_to wont_be_empty wont_be_instance_of wont_be_kind_of wont_be_nil wont_be_same_as
    wont_be_within_delta wont_be_within_epsilon wont_equal wont_include wont_match wont_respond_to xmlschema yday
    year years_ago years_since yesterday yesterday? zone'
  class << self
    declare_methods 'instance_method/1 instance_methods/0..1 protected_instance_methods/0..1 public_instance_method/1
      public_instance_methods/0..1'
  end
end
module ActiveRecord::TypeCaster; end
class ActiveRecord::TypeCaster::Connection
  declare_methods 'connection table_name/0 type_cast_for_database/2 type_for_attribute/1'
  declare_private_methods 'initialize/2'
end
class ActiveRecord::TypeCaster::Map
  declare_methods 'type_cast_for_database/2 type_for_attribute/1'
  declare_private_methods 'initialize/1 klass/0'
end
class ActiveRecord::TypeConflictError < StandardError; end
class ActiveRecord::UnknownAttributeReference < ActiveRecord::ActiveRecordError; end
class ActiveRecord::UnknownMigrationVersionError < ActiveRecord::MigrationError
  declare_private_methods 'initialize/0..1'
end
class ActiveRecord::UnknownPrimaryKey < ActiveRecord::ActiveRecordError
  declare_methods 'model/0'
  declare_private_methods 'initialize/0..2'
end
class ActiveRecord::UnmodifiableRelation < ActiveRecord::ActiveRecordError; end
module ActiveRecord::VERSION
  declare_constants 'MAJOR MINOR PRE STRING TINY'
end
module ActiveRecord::Validations
  include ::ActiveModel::Validations
  extend ::ActiveSupport::Concern
  declare_methods 'custom_validation_context?/0 perform_validations/0..1 save/0..1 save!/0..1 valid?/0..1 validate'
  declare_private_methods 'default_validation_context/0 raise_validation_error/0'
end
class ActiveRecord::Validations::AbsenceValidator < ActiveModel::Validations::AbsenceValidator
  declare_methods 'validate_each/3'
end
class ActiveRecord::Validations::AssociatedValidator < ActiveModel::EachValidator
  declare_methods 'validate_each/3'
  declare_private_methods 'record_validation_context_for_association/1 valid_object?/1..2'
end
module ActiveRecord::Validations::ClassMethods
  declare_methods 'validates_absence_of validates_associated validates_length_of validates_numericality_of
    validates_presence_of validates_size_of validates_uniqueness_of'
end
class ActiveRecord::Validations::LengthValidator < ActiveModel::Validations::LengthValidator
  declare_methods 'validate_each/3'
end
class ActiveRecord::Validations::NumericalityValidator < ActiveModel::Validations::NumericalityValidator
  declare_methods 'validate_each/3..4'
  declare_private_methods 'column_precision_for/2 column_scale_for/2'
end
class ActiveRecord::Validations::PresenceValidator < ActiveModel::Validations::PresenceValidator
  declare_methods 'validate_each/3'
end
class ActiveRecord::Validations::UniquenessValidator < ActiveModel::EachValidator
  declare_methods 'build_relation/3..4 find_finder_class_for/1 map_enum_attribute/3 scope_relation/2..3
    validate_each/3'
  declare_private_methods 'covered_by_unique_index?/4 initialize/1 resolve_attributes/2 validation_needed?/3'
end
class ActiveRecord::ValueTooLong < ActiveRecord::StatementInvalid; end
module Arel
  Attribute = ::Arel::Attributes::Attribute
  declare_constants 'VERSION'
  class << self
    declare_methods 'arel_node?/1 fetch_attribute/1 sql/1.. star/0'
  end
end
module Arel::AliasPredication
  declare_methods 'as/1'
end
class Arel::ArelError < StandardError; end
module Arel::Attributes; end
class Arel::Attributes::Attribute < Struct
  include ::Arel::Expressions
  include ::Arel::Predications
  include ::Arel::AliasPredication
  include ::Arel::OrderPredications
  include ::Arel::Math
  declare_open 'its gem may give it more methods'
  declare_methods 'able_to_type_cast?/0 lower/0 name/0 name=/1 relation/0 relation=/1 type_cast_for_database/1
    type_caster/0'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Arel::Attributes::Boolean < Arel::Attributes::Attribute; end
class Arel::Attributes::Decimal < Arel::Attributes::Attribute; end
class Arel::Attributes::Float < Arel::Attributes::Attribute; end
class Arel::Attributes::Integer < Arel::Attributes::Attribute; end
class Arel::Attributes::String < Arel::Attributes::Attribute; end
class Arel::Attributes::Time < Arel::Attributes::Attribute; end
class Arel::Attributes::Undefined < Arel::Attributes::Attribute; end
class Arel::BindError < Arel::ArelError
  declare_private_methods 'initialize/1..2'
end
module Arel::Collectors; end
class Arel::Collectors::Bind
  declare_methods '<</1 add_bind/1 add_binds/1..2 retryable/0 retryable=/1 value/0'
  declare_private_methods 'initialize/0'
end
class Arel::Collectors::Composite
  declare_methods '<</1 add_bind/1 add_binds/1..2 preparable/0 preparable=/1 retryable/0 retryable=/1 value/0'
  declare_private_methods 'initialize/2 left/0 right/0'
end
class Arel::Collectors::PlainString
  declare_methods '<</1 value/0'
  declare_private_methods 'initialize/0'
end
class Arel::Collectors::SQLString < Arel::Collectors::PlainString
  declare_methods 'add_bind/1 add_binds/1..2 preparable/0 preparable=/1 retryable/0 retryable=/1'
  declare_private_methods 'initialize'
end
class Arel::Collectors::SubstituteBinds
  declare_methods '<</1 add_bind/1 add_binds/1..2 preparable/0 preparable=/1 retryable/0 retryable=/1 value/0'
  declare_private_methods 'delegate/0 initialize/2 quoter/0'
end
module Arel::Crud
  declare_methods 'compile_delete/0..3 compile_insert/1 compile_update/1..4 create_insert/0'
end
class Arel::TreeManager
  include ::Arel::FactoryMethods
  declare_methods 'ast/0 initialize_copy/1 to_dot/0 to_sql/0..1 where/1'
  declare_private_methods 'initialize/0'
end
class Arel::DeleteManager < Arel::TreeManager
  include ::Arel::TreeManager::StatementMethods
  declare_methods 'comment/1 from/1 group/1 having/1'
  declare_private_methods 'initialize/0..1'
end
class Arel::EmptyJoinError < Arel::ArelError; end
module Arel::Expressions
  declare_methods 'average/0 count/0..1 extract/1 maximum/0 minimum/0 sum/0'
end
module Arel::FactoryMethods
  declare_methods 'cast/2 coalesce create_and/1 create_false/0 create_join/1..3 create_on/1 create_string_join/1
    create_table_alias/2 create_true/0 grouping/1 lower/1'
end
module Arel::FilterPredications
  declare_methods 'filter/1'
end
class Arel::InsertManager < Arel::TreeManager
  declare_methods 'columns/0 create_values/1 create_values_list/1 insert/1 into/1 select/1 values=/1'
  declare_private_methods 'initialize/0..1'
end
module Arel::Math
  declare_methods '&/1 */1 +/1 -/1 //1 <</1 >>/1 ^/1 |/1 ~/0'
end
module Arel::Nodes
  class << self
    declare_methods 'build_quoted/1..2'
  end
end
class Arel::Nodes::Node
  include ::Arel::FactoryMethods
  declare_methods 'and/1 equality?/0 fetch_attribute/0 invert/0 not/0 or/1 to_sql/0..1'
end
class Arel::Nodes::NodeExpression < Arel::Nodes::Node
  include ::Arel::Expressions
  include ::Arel::Predications
  include ::Arel::AliasPredication
  include ::Arel::OrderPredications
  include ::Arel::Math
end
class Arel::Nodes::Binary < Arel::Nodes::NodeExpression
  declare_methods '== initialize_copy/1 left/0 left=/1 right/0 right=/1'
  declare_private_methods 'initialize/2'
end
class Arel::Nodes::InfixOperation < Arel::Nodes::Binary
  include ::Arel::Expressions
  include ::Arel::Predications
  include ::Arel::OrderPredications
  include ::Arel::AliasPredication
  include ::Arel::Math
  declare_methods 'operator/0'
  declare_private_methods 'initialize/3'
end
class Arel::Nodes::Addition < Arel::Nodes::InfixOperation
  declare_private_methods 'initialize/2'
end
class Arel::Nodes::And < Arel::Nodes::NodeExpression
  declare_methods '== children/0 fetch_attribute/0 left/0 right/0'
  declare_private_methods 'initialize/1'
end
class Arel::Nodes::As < Arel::Nodes::Binary
  declare_methods 'to_cte/0'
end
class Arel::Nodes::Unary < Arel::Nodes::NodeExpression
  declare_methods '== expr/0 expr=/1 value'
  declare_private_methods 'initialize/1'
end
class Arel::Nodes::Ordering < Arel::Nodes::Unary
  declare_methods 'nulls_first/0 nulls_last/0'
end
class Arel::Nodes::Ascending < Arel::Nodes::Ordering
  declare_methods 'ascending?/0 descending?/0 direction/0 reverse/0'
end
class Arel::Nodes::Assignment < Arel::Nodes::Binary; end
class Arel::Nodes::Function < Arel::Nodes::NodeExpression
  include ::Arel::WindowPredications
  include ::Arel::FilterPredications
  declare_methods '== alias/0 alias=/1 as/1 distinct/0 distinct=/1 expressions/0 expressions=/1'
  declare_private_methods 'initialize/1..2'
end
class Arel::Nodes::Avg < Arel::Nodes::Function; end
class Arel::Nodes::Between < Arel::Nodes::Binary
  include ::Arel::Nodes::FetchAttribute
end
class Arel::Nodes::Bin < Arel::Nodes::Unary; end
class Arel::Nodes::BindParam < Arel::Nodes::Node
  declare_methods '== infinite?/0 unboundable?/0 value/0 value_before_type_cast/0'
  declare_private_methods 'initialize/1'
end
class Arel::Nodes::BitwiseAnd < Arel::Nodes::InfixOperation
  declare_private_methods 'initialize/2'
end
class Arel::Nodes::UnaryOperation < Arel::Nodes::Unary
  declare_methods 'operator/0'
  declare_private_methods 'initialize/2'
end
class Arel::Nodes::BitwiseNot < Arel::Nodes::UnaryOperation
  declare_private_methods 'initialize/1'
end
class Arel::Nodes::BitwiseOr < Arel::Nodes::InfixOperation
  declare_private_methods 'initialize/2'
end
class Arel::Nodes::BitwiseShiftLeft < Arel::Nodes::InfixOperation
  declare_private_methods 'initialize/2'
end
class Arel::Nodes::BitwiseShiftRight < Arel::Nodes::InfixOperation
  declare_private_methods 'initialize/2'
end
class Arel::Nodes::BitwiseXor < Arel::Nodes::InfixOperation
  declare_private_methods 'initialize/2'
end
class Arel::Nodes::BoundSqlLiteral < Arel::Nodes::NodeExpression
  declare_methods '+/1 == named_binds/0 positional_binds/0 sql_with_placeholders/0'
  declare_private_methods 'initialize/3'
end
class Arel::Nodes::Case < Arel::Nodes::NodeExpression
  declare_methods '== case/0 case=/1 conditions/0 conditions=/1 default/0 default=/1 else/1 initialize_copy/1 then/1
    when/1..2'
  declare_private_methods 'initialize/0..2'
end
class Arel::Nodes::Casted < Arel::Nodes::NodeExpression
  declare_methods '== attribute/0 value/0 value_before_type_cast value_for_database/0'
  declare_private_methods 'initialize/2'
end
class Arel::Nodes::Comment < Arel::Nodes::Node
  declare_methods '== initialize_copy/1 values/0'
  declare_private_methods 'initialize/1'
end
class Arel::Nodes::Concat < Arel::Nodes::InfixOperation
  declare_private_methods 'initialize/2'
end
class Arel::Nodes::Contains < Arel::Nodes::InfixOperation
  declare_private_methods 'initialize/2'
end
class Arel::Nodes::Count < Arel::Nodes::Function
  declare_private_methods 'initialize/1..3'
end
class Arel::Nodes::Cte < Arel::Nodes::Binary
  declare_methods 'materialized/0 name relation to_cte/0 to_table/0'
  declare_private_methods 'initialize/2..3'
end
class Arel::Nodes::Cube < Arel::Nodes::Unary; end
class Arel::Nodes::CurrentRow < Arel::Nodes::Node
  declare_methods '=='
end
class Arel::Nodes::DeleteStatement < Arel::Nodes::Node
  declare_methods '== comment/0 comment=/1 groups/0 groups=/1 havings/0 havings=/1 initialize_copy/1 key/0 key=/1
    left/0 left=/1 limit/0 limit=/1 offset/0 offset=/1 orders/0 orders=/1 relation/0 relation=/1 right/0 right=/1
    wheres/0 wheres=/1'
  declare_private_methods 'initialize/0..2'
end
class Arel::Nodes::Descending < Arel::Nodes::Ordering
  declare_methods 'ascending?/0 descending?/0 direction/0 reverse/0'
end
class Arel::Nodes::Distinct < Arel::Nodes::NodeExpression
  declare_methods '=='
end
class Arel::Nodes::DistinctOn < Arel::Nodes::Unary; end
class Arel::Nodes::Division < Arel::Nodes::InfixOperation
  declare_private_methods 'initialize/2'
end
class Arel::Nodes::Matches < Arel::Nodes::Binary
  declare_methods 'case_sensitive/0 case_sensitive=/1 escape/0'
  declare_private_methods 'initialize/2..4'
end
class Arel::Nodes::DoesNotMatch < Arel::Nodes::Matches; end
class Arel::Nodes::Else < Arel::Nodes::Unary; end
class Arel::Nodes::Equality < Arel::Nodes::Binary
  include ::Arel::Nodes::FetchAttribute
  declare_methods 'equality?/0 invert/0'
end
class Arel::Nodes::Except < Arel::Nodes::Binary; end
class Arel::Nodes::Exists < Arel::Nodes::Function; end
class Arel::Nodes::Extract < Arel::Nodes::Unary
  declare_methods 'field/0 field=/1'
  declare_private_methods 'initialize/2'
end
class Arel::Nodes::False < Arel::Nodes::NodeExpression
  declare_methods '=='
end
module Arel::Nodes::FetchAttribute
  declare_methods 'fetch_attribute/0'
end
class Arel::Nodes::Filter < Arel::Nodes::Binary
  include ::Arel::WindowPredications
  include ::Arel::AliasPredication
end
class Arel::Nodes::Following < Arel::Nodes::Unary
  declare_private_methods 'initialize/0..1'
end
class Arel::Nodes::Fragments < Arel::Nodes::Node
  declare_methods '+/1 == initialize_copy/1 values/0'
  declare_private_methods 'initialize/0..1'
end
class Arel::Nodes::Join < Arel::Nodes::Binary; end
class Arel::Nodes::FullOuterJoin < Arel::Nodes::Join; end
class Arel::Nodes::GreaterThan < Arel::Nodes::Binary
  include ::Arel::Nodes::FetchAttribute
  declare_methods 'invert/0'
end
class Arel::Nodes::GreaterThanOrEqual < Arel::Nodes::Binary
  include ::Arel::Nodes::FetchAttribute
  declare_methods 'invert/0'
end
class Arel::Nodes::Group < Arel::Nodes::Unary; end
class Arel::Nodes::Grouping < Arel::Nodes::Unary
  declare_methods 'fetch_attribute/0'
end
class Arel::Nodes::GroupingElement < Arel::Nodes::Unary; end
class Arel::Nodes::GroupingSet < Arel::Nodes::Unary; end
class Arel::Nodes::HomogeneousIn < Arel::Nodes::Node
  declare_methods '== attribute/0 casted_values/0 column_name/0 equality?/0 fetch_attribute/0 invert/0 ivars/0
    left/0 proc_for_binds/0 right/0 table_name/0 type/0 values/0'
  declare_private_methods 'initialize/3'
end
class Arel::Nodes::In < Arel::Nodes::Binary
  include ::Arel::Nodes::FetchAttribute
  declare_methods 'equality?/0 invert/0'
end
class Arel::Nodes::InnerJoin < Arel::Nodes::Join; end
class Arel::Nodes::InsertStatement < Arel::Nodes::Node
  declare_methods '== columns/0 columns=/1 initialize_copy/1 relation/0 relation=/1 select/0 select=/1 values/0
    values=/1'
  declare_private_methods 'initialize/0..1'
end
class Arel::Nodes::Intersect < Arel::Nodes::Binary; end
class Arel::Nodes::IsDistinctFrom < Arel::Nodes::Binary
  include ::Arel::Nodes::FetchAttribute
  declare_methods 'invert/0'
end
class Arel::Nodes::IsNotDistinctFrom < Arel::Nodes::Binary
  include ::Arel::Nodes::FetchAttribute
  declare_methods 'invert/0'
end
class Arel::Nodes::JoinSource < Arel::Nodes::Binary
  declare_methods 'empty?/0'
  declare_private_methods 'initialize/1..2'
end
class Arel::Nodes::Lateral < Arel::Nodes::Unary; end
class Arel::Nodes::LeadingJoin < Arel::Nodes::InnerJoin; end
class Arel::Nodes::LessThan < Arel::Nodes::Binary
  include ::Arel::Nodes::FetchAttribute
  declare_methods 'invert/0'
end
class Arel::Nodes::LessThanOrEqual < Arel::Nodes::Binary
  include ::Arel::Nodes::FetchAttribute
  declare_methods 'invert/0'
end
class Arel::Nodes::Limit < Arel::Nodes::Unary; end
class Arel::Nodes::Lock < Arel::Nodes::Unary; end
class Arel::Nodes::Max < Arel::Nodes::Function; end
class Arel::Nodes::Min < Arel::Nodes::Function; end
class Arel::Nodes::Multiplication < Arel::Nodes::InfixOperation
  declare_private_methods 'initialize/2'
end
class Arel::Nodes::NamedFunction < Arel::Nodes::Function
  declare_methods 'name/0 name=/1'
  declare_private_methods 'initialize/2..3'
end
class Arel::Nodes::Window < Arel::Nodes::Node
  declare_methods '== frame/1 framing/0 framing=/1 initialize_copy/1 order orders/0 orders=/1 partition partitions/0
    partitions=/1 range/0..1 rows/0..1'
  declare_private_methods 'initialize/0'
end
class Arel::Nodes::NamedWindow < Arel::Nodes::Window
  declare_methods 'initialize_copy/1 name/0 name=/1'
  declare_private_methods 'initialize/1'
end
class Arel::Nodes::Nary < Arel::Nodes::NodeExpression
  declare_methods '== children/0 fetch_attribute/0 left/0 right/0'
  declare_private_methods 'initialize/1'
end
class Arel::Nodes::Not < Arel::Nodes::Unary; end
class Arel::Nodes::NotEqual < Arel::Nodes::Binary
  include ::Arel::Nodes::FetchAttribute
  declare_methods 'invert/0'
end
class Arel::Nodes::NotIn < Arel::Nodes::Binary
  include ::Arel::Nodes::FetchAttribute
  declare_methods 'invert/0'
end
class Arel::Nodes::Regexp < Arel::Nodes::Binary
  declare_methods 'case_sensitive/0 case_sensitive=/1'
  declare_private_methods 'initialize/2..3'
end
class Arel::Nodes::NotRegexp < Arel::Nodes::Regexp; end
class Arel::Nodes::NullsFirst < Arel::Nodes::Ordering
  declare_methods 'reverse/0'
end
class Arel::Nodes::NullsLast < Arel::Nodes::Ordering
  declare_methods 'reverse/0'
end
class Arel::Nodes::Offset < Arel::Nodes::Unary; end
class Arel::Nodes::On < Arel::Nodes::Unary; end
class Arel::Nodes::OptimizerHints < Arel::Nodes::Unary; end
class Arel::Nodes::Or < Arel::Nodes::Binary
  declare_methods 'fetch_attribute/0'
end
class Arel::Nodes::OuterJoin < Arel::Nodes::Join; end
class Arel::Nodes::Over < Arel::Nodes::Binary
  include ::Arel::AliasPredication
  declare_methods 'operator/0'
  declare_private_methods 'initialize/1..2'
end
class Arel::Nodes::Overlaps < Arel::Nodes::InfixOperation
  declare_private_methods 'initialize/2'
end
class Arel::Nodes::Preceding < Arel::Nodes::Unary
  declare_private_methods 'initialize/0..1'
end
class Arel::Nodes::Quoted < Arel::Nodes::Unary
  declare_methods 'infinite?/0 value_before_type_cast value_for_database'
end
class Arel::Nodes::Range < Arel::Nodes::Unary
  declare_private_methods 'initialize/0..1'
end
class Arel::Nodes::RightOuterJoin < Arel::Nodes::Join; end
class Arel::Nodes::RollUp < Arel::Nodes::Unary; end
class Arel::Nodes::Rows < Arel::Nodes::Unary
  declare_private_methods 'initialize/0..1'
end
class Arel::Nodes::SelectCore < Arel::Nodes::Node
  declare_methods '== comment/0 comment=/1 from/0 from=/1 froms froms= groups/0 groups=/1 havings/0 havings=/1
    initialize_copy/1 optimizer_hints/0 optimizer_hints=/1 projections/0 projections=/1 set_quantifier/0
    set_quantifier=/1 source/0 source=/1 wheres/0 wheres=/1 windows/0 windows=/1'
  declare_private_methods 'initialize/0..1'
end
class Arel::Nodes::SelectStatement < Arel::Nodes::NodeExpression
  declare_methods '== cores/0 initialize_copy/1 limit/0 limit=/1 lock/0 lock=/1 offset/0 offset=/1 orders/0
    orders=/1 with/0 with=/1'
  declare_private_methods 'initialize/0..1'
end
class String
  declare_methods 'to_blob/0'
end
class Arel::Nodes::SqlLiteral < String
  include ::Arel::Expressions
  include ::Arel::Predications
  include ::Arel::AliasPredication
  include ::Arel::OrderPredications
  declare_methods '+/1 encode_with/1 fetch_attribute/0 retryable/0'
  declare_private_methods 'initialize'
end
class Arel::Nodes::StringJoin < Arel::Nodes::Join
  declare_private_methods 'initialize/1..2'
end
class Arel::Nodes::Subtraction < Arel::Nodes::InfixOperation
  declare_private_methods 'initialize/2'
end
class Arel::Nodes::Sum < Arel::Nodes::Function; end
class Arel::Nodes::TableAlias < Arel::Nodes::Binary
  declare_methods '[]/1 able_to_type_cast?/0 name relation table_alias table_name/0 to_cte/0
    type_cast_for_database/2 type_for_attribute/1'
end
class Arel::Nodes::True < Arel::Nodes::NodeExpression
  declare_methods '=='
end
class Arel::Nodes::Union < Arel::Nodes::Binary; end
class Arel::Nodes::UnionAll < Arel::Nodes::Binary; end
class Arel::Nodes::UnqualifiedColumn < Arel::Nodes::Unary
  declare_methods 'attribute attribute= column/0 name/0 relation/0'
end
class Arel::Nodes::UpdateStatement < Arel::Nodes::Node
  declare_methods '== comment/0 comment=/1 groups/0 groups=/1 havings/0 havings=/1 initialize_copy/1 key/0 key=/1
    limit/0 limit=/1 offset/0 offset=/1 orders/0 orders=/1 relation/0 relation=/1 values/0 values=/1 wheres/0
    wheres=/1'
  declare_private_methods 'initialize/0..1'
end
class Arel::Nodes::ValuesList < Arel::Nodes::Unary
  declare_methods 'rows'
end
class Arel::Nodes::When < Arel::Nodes::Binary; end
class Arel::Nodes::With < Arel::Nodes::Unary
  declare_methods 'children'
end
class Arel::Nodes::WithRecursive < Arel::Nodes::With; end
module Arel::OrderPredications
  declare_methods 'asc/0 desc/0'
end
module Arel::Predications
  declare_methods 'between/1 concat/1 contains/1 does_not_match/1..3 does_not_match_all/1..2 does_not_match_any/1..2
    does_not_match_regexp/1..2 eq/1 eq_all/1 eq_any/1 gt/1 gt_all/1 gt_any/1 gteq/1 gteq_all/1 gteq_any/1 in/1
    in_all/1 in_any/1 is_distinct_from/1 is_not_distinct_from/1 lt/1 lt_all/1 lt_any/1 lteq/1 lteq_all/1 lteq_any/1
    matches/1..3 matches_all/1..3 matches_any/1..3 matches_regexp/1..2 not_between/1 not_eq/1 not_eq_all/1
    not_eq_any/1 not_in/1 not_in_all/1 not_in_any/1 overlaps/1 quoted_array/1 when/1'
  declare_private_methods 'grouping_all/2.. grouping_any/2.. infinity?/1 open_ended?/1 quoted_node/1 unboundable?/1'
end
class Arel::SelectManager < Arel::TreeManager
  include ::Arel::Crud
  declare_constants 'STRING_OR_SYMBOL_CLASS'
  declare_methods 'as/1 comment constraints/0 distinct/0..1 distinct_on/1 except/1 exists/0 from/1 froms/0 group
    having/1 initialize_copy/1 intersect/1 join/1..2 join_sources/0 lateral/0..1 limit/0 limit= lock/0..1 locked/0
    minus offset/0 offset= on optimizer_hints order orders/0 outer_join/1 project projections/0 projections=/1
    skip/1 source/0 take/1 taken union/1..2 where/1 where_sql/0..1 window/1 with'
  declare_private_methods 'collapse/1 initialize/0..1'
end
class Arel::Table
  include ::Arel::FactoryMethods
  include ::Arel::AliasPredication
  include ::Arel::Crud
  declare_methods '== []/1..2 able_to_type_cast?/0 alias/0..1 from/0 group having/1 join/1..2 name/0 name=/1 order
    outer_join/1 project skip/1 table_alias/0 table_alias=/1 table_name take/1 type_cast_for_database/2
    type_for_attribute/1 where/1'
  declare_private_methods 'initialize/1..2 type_caster/0'
  class << self
    declare_methods 'engine/0 engine=/1'
  end
end
module Arel::TreeManager::StatementMethods
  declare_methods 'key/0 key=/1 offset/1 order take/1 where/1 wheres=/1'
end
class Arel::UpdateManager < Arel::TreeManager
  include ::Arel::TreeManager::StatementMethods
  declare_methods 'comment/1 group/1 having/1 set/1 table/1'
  declare_private_methods 'initialize/0..1'
end
module Arel::Visitors
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Arel::WindowPredications
  declare_methods 'over/0..1'
end
module SQLite3
  declare_constants 'SQLITE_VERSION SQLITE_VERSION_NUMBER VERSION'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'const_missing/1 libversion/0 sqlcipher?/0 threadsafe/0 threadsafe?/0'
  end
end
