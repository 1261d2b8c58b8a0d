# Written by `npm run sigs:reflect-gems`. Do not edit.
module ActiveModel::Validations; end
module ActiveModel::Translation; end
module ActiveModel::Dirty; end
module ActiveModel::MassAssignmentSecurity; end
class ActiveModel::MassAssignmentSecurity::Sanitizer; end
module ActiveRecord::Associations; end
module ActiveRecord::Associations::JoinHelper; end
module ActiveRecord::Associations::ThroughAssociationScope; end
module ActiveRecord::Associations::ThroughAssociation; end
class ActiveRecord::Associations::Preloader; end
class ActiveRecord::Associations::Preloader::ThroughAssociation; end
module ActiveRecord::AttributeMethods; end
module ActiveRecord::AttributeMethods::Read; end
module ActiveRecord::AttributeMethods::Dirty; end
module ActiveRecord::AttributeMethods::Serialization; end
module ActiveRecord::AttributeMethods::DeprecatedUnderscoreRead; end
module ActiveRecord::AttributeMethods::Write; end
module ActiveRecord::Type; end
module ActiveRecord::Type::Decorator; end
module ActiveRecord::Persistence; end
module ActiveRecord::Sanitization; end
module ActiveRecord::Validations; end
module ActiveRecord::Locking::Optimistic; end
module ActiveRecord::Callbacks; end
module ActiveRecord::Timestamp; end
module ActiveRecord::IdentityMap; end
module ActiveRecord::NestedAttributes; end
module ActiveRecord::Transactions; end
module ActiveRecord::Reflection; end
module ActiveRecord::Serialization; end
module ActiveRecord::Core; end
module ActiveRecord::CounterCache; end
module ActiveRecord::ModelSchema::ClassMethods; end
module ActiveRecord::Inheritance::ClassMethods; end
module ActiveRecord::Scoping::Named::ClassMethods; end
module ActiveRecord::Scoping::ClassMethods; end
module ActiveRecord::Sanitization::ClassMethods; end
module ActiveRecord::Locking::Optimistic::ClassMethods; end
module ActiveRecord::Callbacks::ClassMethods; end
module ActiveRecord::Transactions::ClassMethods; end
module ActiveRecord::Reflection::ClassMethods; end
module ActiveRecord::Querying; end
module ActiveRecord::Translation; end
module ActiveRecord::DynamicMatchers; end
module ActiveRecord::Explain; end
module ActiveRecord::Core::ClassMethods; end
module ActiveRecord::ConnectionHandling; end
module ActiveRecord::ConnectionAdapters::Quoting; end
module ActiveRecord::ConnectionAdapters::DatabaseStatements; end
module ActiveRecord::ConnectionAdapters::SchemaStatements; end
module ActiveRecord::ConnectionAdapters::DatabaseLimits; end
module ActiveRecord::ConnectionAdapters::ColumnDumper; end
module ActiveRecord::ConnectionAdapters::MySQL::DatabaseStatements; end
module ActiveRecord::Type::TimeValue; end
module ActiveRecord::Type::Mutable; end
module ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Infinity; end
module ActiveRecord::Type::Numeric; end
module ActiveRecord::ConnectionAdapters::TimestampDefaultDeprecation; end
module ActiveRecord::DynamicMatchers::Finder; end
module ActiveRecord::Generators::Migration; end
module ActiveRecord::SpawnMethods; end
module ActiveModel::API
  include ::ActiveModel::Validations
end
module ActiveModel::API::ClassMethods
  include ::ActiveModel::Translation
end
module ActiveModel::AttributeMethods
  declare_constants 'COMPILABLE_REGEXP'
  declare_private_methods 'guard_private_attribute_method!/2 match_attribute_method?/1'
end
module ActiveModel::AttributeMethods::ClassMethods
  declare_methods 'attribute_methods_generated?/0 define_attr_method/1..3'
  declare_private_methods 'attribute_method_matcher/1 define_optimized_call/3..'
end
class ActiveModel::AttributeMethods::ClassMethods::AttributeMethodMatcher
  declare_methods 'method_missing_target/0 plain?/0'
end
class ActiveModel::AttributeSet
  declare_private_methods 'initialized_attributes/0'
end
module ActiveModel::Attributes
  include ::ActiveModel::AttributeMethods
  declare_private_methods 'write_attribute/2'
end
module ActiveModel::Attributes::Normalization
  include ::ActiveModel::Dirty
end
module ActiveModel::DeprecatedErrorMethods
  declare_methods 'add_to_base/1 each_full/0 invalid?/1 on/1 on_base/0'
end
module ActiveModel::Dirty
  include ::ActiveModel::AttributeMethods
  declare_constants 'OPTION_NOT_GIVEN'
  declare_private_methods 'attribute_changed_by_setter? attributes_changed_by_setter cache_changed_attributes/0
    changes_include?/1 clear_changed_attributes_cache/0 previous_changes_include?/1 reset_attribute!/1
    reset_changes/0 set_attribute_was/2'
end
class ActiveModel::Errors
  include ::ActiveModel::DeprecatedErrorMethods
  declare_constants 'CALLBACKS_OPTIONS MESSAGE_OPTIONS'
  declare_methods '[]=/2 add_on_blank/1..2 add_on_empty/1..2 get marshal_dump/0 set'
  declare_private_methods 'apply_default_array/1 normalize_detail/2 normalize_message/3 without_default_proc/1'
end
module ActiveModel::Lint::Tests
  declare_methods 'test_errors_full_messages/0 test_valid?/0'
end
module ActiveModel::MassAssignmentSecurity
  extend ::ActiveSupport::Concern
  declare_methods '_accessible_attributes/0 _accessible_attributes=/1 _accessible_attributes?/0 _active_authorizer/0
    _active_authorizer=/1 _active_authorizer?/0 _mass_assignment_sanitizer/0 _mass_assignment_sanitizer=/1
    _mass_assignment_sanitizer?/0 _protected_attributes/0 _protected_attributes=/1 _protected_attributes?/0
    mass_assignment_authorizer/0..1 sanitize_for_mass_assignment/1..2'
end
class ActiveModel::MassAssignmentSecurity::PermissionSet < Set
  declare_methods '+/1 deny?/1 include?/1 logger/0 logger=/1 remove_multiparameter_id/1'
end
class ActiveModel::MassAssignmentSecurity::BlackList < ActiveModel::MassAssignmentSecurity::PermissionSet
  include ::ActiveModel::MassAssignmentSecurity::Sanitizer
  declare_methods 'deny?/1'
end
module ActiveModel::MassAssignmentSecurity::ClassMethods
  declare_methods '_accessible_attributes/0 _accessible_attributes=/1 _accessible_attributes?/0 _active_authorizer/0
    _active_authorizer=/1 _active_authorizer?/0 _mass_assignment_sanitizer/0 _mass_assignment_sanitizer=/1
    _mass_assignment_sanitizer?/0 _protected_attributes/0 _protected_attributes=/1 _protected_attributes?/0
    accessible_attributes/0..1 active_authorizer active_authorizers/0 attr_accessible attr_protected
    attributes_protected_by_default/0 mass_assignment_sanitizer=/1 protected_attributes/0..1'
  declare_private_methods 'accessible_attributes_configs/0 protected_attributes_configs/0'
end
class ActiveModel::MassAssignmentSecurity::Error < StandardError; end
class ActiveModel::MassAssignmentSecurity::Sanitizer
  declare_methods 'debug_protected_attribute_removal/2 process_removed_attributes/1 sanitize/1..2 warn!/1'
  declare_private_methods 'initialize/0..1'
end
class ActiveModel::MassAssignmentSecurity::LoggerSanitizer < ActiveModel::MassAssignmentSecurity::Sanitizer
  declare_methods 'logger logger?/0 process_removed_attributes/1'
  declare_private_methods 'initialize/1'
end
class ActiveModel::MassAssignmentSecurity::StrictSanitizer < ActiveModel::MassAssignmentSecurity::Sanitizer
  declare_methods 'insensitive_attributes/0 process_removed_attributes/1'
end
class ActiveModel::MassAssignmentSecurity::WhiteList < ActiveModel::MassAssignmentSecurity::PermissionSet
  include ::ActiveModel::MassAssignmentSecurity::Sanitizer
  declare_methods 'deny?/1'
end
module ActiveModel::Model
  include ::ActiveModel::API
end
module ActiveModel::Model::ClassMethods
  include ::ActiveModel::Translation
end
class ActiveModel::Name
  declare_methods 'partial_path/0'
end
module ActiveModel::Naming
  class << self
    declare_methods 'convert_to_model/1'
  end
end
class ActiveModel::NullMutationTracker
  declare_methods 'force_change forget_change'
end
class ActiveModel::Observer
  include ::Singleton
  extend ::ActiveSupport::DescendantsTracker
  declare_methods 'add_observer!/1 disabled_for?/1 observed_class_inherited/1 observed_classes/0 update/2'
  declare_private_methods 'initialize/0'
  class << self
    declare_methods 'observe observed_class/0 observed_classes/0'
  end
end
class ActiveModel::ObserverArray < Array
  declare_methods 'disable disabled_for?/1 disabled_observer_stack/0 disabled_observers/0 each_subclass_array/0
    enable end_transaction/0 model_class/0 observer_class_for/1 set_enablement/2 start_transaction/0 transaction/0'
  declare_private_methods 'initialize/1..'
end
module ActiveModel::Observing
  extend ::ActiveSupport::Concern
  declare_private_methods 'notify_observers/1'
end
module ActiveModel::Observing::ClassMethods
  include ::ActiveSupport::DescendantsTracker
  declare_methods 'add_observer/1 count_observers/0 inherited/1 instantiate_observer/1 instantiate_observers/0
    notify_observers observer_instances/0 observers/0 observers='
end
class ActiveModel::SecurePassword::InstanceMethodsOnActivation
  declare_methods 'authenticate/1 password/0 password=/1 password_confirmation=/1'
end
module ActiveModel::Serializers::Xml
  include ::ActiveModel::Serialization
  extend ::ActiveSupport::Concern
  declare_methods 'from_xml/1 to_xml/0..1'
end
module ActiveModel::Serializers::Xml::ClassMethods
  include ::ActiveModel::Naming
end
class ActiveModel::Serializers::Xml::Serializer
  declare_methods 'attributes_hash/0 options/0 serializable_attributes/0 serializable_collection/0
    serializable_hash/0 serializable_methods/0 serialize/0'
  declare_private_methods 'add_associations/3 add_attributes_and_methods/0 add_extra_behavior/0 add_includes/0
    add_procs/0 initialize/1..2'
end
class ActiveModel::Serializers::Xml::Serializer::Attribute
  declare_methods 'compute_type/0 decorations/0 name/0 type/0 value/0'
  declare_private_methods 'initialize/2..3'
end
class ActiveModel::Serializers::Xml::Serializer::MethodAttribute < ActiveModel::Serializers::Xml::Serializer::Attribute; end
class ActiveModel::TestCase < ActiveSupport::TestCase
  declare_methods 'with_kcode/1'
end
module ActiveModel::Translation
  declare_methods 'human_name'
end
module ActiveModel::Validations
  include ::ActiveSupport::Callbacks
end
class ActiveModel::Validations::AcceptanceValidator
  declare_methods 'setup/1'
end
class ActiveModel::Validations::AcceptanceValidator::AttributeDefinition
  declare_methods 'attributes/0 define_on/1 matches?/1'
  declare_private_methods 'convert_to_reader_name/1 initialize/1'
end
module ActiveModel::Validations::ClassMethods
  include ::ActiveModel::Translation
end
class ActiveModel::Validations::ConfirmationValidator
  declare_methods 'setup/1'
end
class ActiveModel::Validations::ExclusionValidator
  declare_constants 'ERROR_MESSAGE'
end
class ActiveModel::Validations::InclusionValidator
  declare_constants 'ERROR_MESSAGE'
end
class ActiveModel::Validations::LengthValidator
  declare_constants 'DEFAULT_TOKENIZER'
  declare_private_methods 'tokenize/1'
end
class ActiveModel::Validations::NumericalityValidator
  declare_methods 'parse_raw_value_as_a_number/1 parse_raw_value_as_an_integer/1'
end
module ActiveRecord::Aggregations
  extend ::ActiveSupport::Concern
end
module ActiveRecord::AssociationPreload
  extend ::ActiveSupport::Concern
end
module ActiveRecord::AssociationPreload::ClassMethods
  declare_methods 'preload_associations/2..3'
  declare_private_methods 'add_preloaded_record_to_collection/3 add_preloaded_records_to_collection/3
    append_conditions/2 associated_records/1 construct_id_map/1..2 find_associated_records/3 in_or_equals_for_ids/1
    preload_belongs_to_association/2..3 preload_has_and_belongs_to_many_association/2..3
    preload_has_many_association/2..3 preload_has_one_association/2..3 preload_one_association/2..3
    preload_through_records/3 process_conditions_for_preload/1..2 set_association_collection_records/4
    set_association_single_records/4'
end
module ActiveRecord::Associations
  declare_methods 'association_cache/0'
end
class ActiveRecord::Associations::AliasTracker
  declare_methods 'aliased_name_for/1..2 connection/0 table_joins/0'
  declare_private_methods 'initial_count_for/1'
  class << self
    declare_methods 'empty/1'
  end
end
class ActiveRecord::Associations::Association
  declare_methods 'aliased_table_name/0 interpolate/1..2 inversed/0 inversed=/1 scoped/0'
  declare_private_methods 'association_class/0 creation_attributes/0 raise_on_type_mismatch/1 set_owner_attributes/1'
end
class ActiveRecord::Associations::AssociationProxy
  declare_open 'its gem may give it more methods'
  declare_methods '===/1 _load/0 aliased_table_name/0 conditions/0 dependent?/0 interpolate_and_sanitize_sql/1..3
    interpolate_sanitized_sql/1..3 loaded/0 loaded?/0 merge_options_from_reflection!/1 proxy_extend proxy_owner/0
    proxy_reflection/0 proxy_respond_to? proxy_target/0 reload/0 reset/0 sanitize_sql/1..2 send/1..
    set_belongs_to_association_for/1 sql_conditions target/0 target=/1 with_scope'
  declare_private_methods 'flatten_deeper/1 foreign_key_present/0 initialize/2 load_target/0 method_missing/1..
    owner_quoted_id/0 raise_on_type_mismatch/1 set_inverse_instance/2 we_can_set_the_inverse_on_this?/1'
end
class ActiveRecord::Associations::AssociationCollection < ActiveRecord::Associations::AssociationProxy
  declare_open 'its gem may give it more methods'
  declare_methods '<< add_record_to_target_with_callbacks/1 any?/0 build/0..1 clear/0 concat construct_counter_sql/0
    construct_find_options!/1 construct_scope/0 count/0..2 create/0..1 create!/0..1 delete delete_all/0 destroy
    destroy_all/0 eager_load empty?/0 find find_target/0 first from group having include?/1 includes joins last
    length/0 limit load_target/0 lock many?/0 method_missing/1.. order preload proxy_respond_to?/1..2 push readonly
    replace/1 reset/0 reset_named_scopes_cache!/0 reset_target!/0 scoped/0 select/0..1 size/0 sum to_a to_ary/0
    transaction uniq/0..1 where'
  declare_private_methods 'build_record/1 callback/2 callbacks_for/1 create_record/1 ensure_owner_is_not_new/0
    fetch_first_or_last_using_find?/1 include_in_memory?/1 initialize/2 remove_records'
end
class ActiveRecord::Associations::AssociationScope
  include ::ActiveRecord::Associations::JoinHelper
  declare_methods 'active_record alias_tracker/0 association/0 chain conditions interpolate join_type/0 klass
    options owner reflection source_options'
  declare_private_methods 'alias_suffix/0..1 bind/5 bind_value/4 column_for/3 construct_tables/0..4
    disambiguate_condition/2 table_alias_for/1..3 table_name_for/1..3'
end
class ActiveRecord::Associations::AssociationScope::BindSubstitution
  declare_methods 'bind_value/4'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::Associations::BelongsToAssociation
  declare_methods '_load/0 conditions/0 dependent?/0 interpolate_and_sanitize_sql/1..3
    interpolate_sanitized_sql/1..3 loaded/0 merge_options_from_reflection!/1 proxy_extend proxy_owner/0
    proxy_reflection/0 proxy_respond_to? proxy_target/0 sanitize_sql/1..2 set_belongs_to_association_for/1
    sql_conditions with_scope'
  declare_private_methods 'counter_cache_available_in_memory?/1 decrement_counter/1 different_target?/1
    flatten_deeper/1 foreign_key_present/0 increment_counter/1 owner_quoted_id/0 previous_record_id/0 record_id/1
    remove_keys/0 target_id/0 update_counters_on_replace/1 we_can_set_the_inverse_on_this?/1 with_cache_name/0'
end
class ActiveRecord::Associations::BelongsToPolymorphicAssociation
  declare_methods 'conditions/0'
  declare_private_methods 'association_class/0 different_target?/1 foreign_key_present/0 raise_on_type_mismatch/1
    record_id/1 remove_keys/0 we_can_set_the_inverse_on_this?/1'
end
class ActiveRecord::Associations::Builder::Association
  declare_methods 'build/0..1 define_extensions/1 macro/0 macro=/1 macro?/0 mixin/0 model/0 name/0 options/0
    reflection/0 scope/0 valid_options/0 valid_options=/1 valid_options?/0 validate_options/0'
  declare_private_methods 'define_accessors/0 define_readers/0 define_writers/0'
  class << self
    declare_methods 'create_builder/4 macro=/1 macro?/0 valid_options=/1 valid_options?/0 wrap_scope/2'
  end
end
class ActiveRecord::Associations::Builder::BelongsTo
  declare_methods 'build/0..1 constructable?/0 macro/0 valid_options/0'
  declare_private_methods 'add_counter_cache_callbacks/1 add_touch_callbacks/1 configure_dependency/0'
  class << self
    declare_methods 'add_counter_cache_methods/1'
  end
end
class ActiveRecord::Associations::Builder::CollectionAssociation
  declare_methods 'block_extension/0 build/0..1 define_extensions/1 valid_options/0 writable?/0'
  declare_private_methods 'define_callback/1 define_readers/0 define_writers/0 extension_module_name/0
    wrap_block_extension/0 wrap_scope/2'
  class << self
    declare_methods 'wrap_scope/2'
  end
end
class ActiveRecord::Associations::Builder::HasAndBelongsToMany
  declare_methods 'block_extension/0 build/0 macro/0 macro=/1 macro?/0 mixin/0 model/0 name/0 reflection/0
    valid_options/0 valid_options=/1 valid_options?/0 writable?/0'
  declare_private_methods 'check_validity/1 define_accessors/0 define_callback/1 define_destroy_hook/0
    define_readers/0 define_writers/0 extension_module_name/0 join_table_name/2 validate_options/0
    wrap_block_extension/0'
  class << self
    declare_methods 'build/3 macro/0 macro=/1 macro?/0 valid_options/0 valid_options=/1 valid_options?/0'
  end
end
class ActiveRecord::Associations::Builder::HasAndBelongsToMany::JoinTableResolver
  declare_constants 'KnownTable'
  class << self
    declare_methods 'build/3'
  end
end
class ActiveRecord::Associations::Builder::HasAndBelongsToMany::JoinTableResolver::KnownClass
  declare_methods 'join_table/0'
  declare_private_methods 'initialize/2 klass/0'
end
class ActiveRecord::Associations::Builder::HasMany
  declare_methods 'build/0..1 macro/0 valid_options/0'
  declare_private_methods 'configure_dependency/0 define_delete_all_dependency_method/0
    define_destroy_dependency_method/0 define_nullify_dependency_method/0 define_restrict_dependency_method/0
    dependency_method_name/0'
end
class ActiveRecord::Associations::Builder::HasOne
  declare_methods 'build/0..1 constructable?/0 macro/0 through_options/0 through_options=/1 through_options?/0
    valid_options/0 validate_options/0'
  declare_private_methods 'configure_dependency/0 define_delete_dependency_method define_destroy_dependency_method/0
    define_nullify_dependency_method define_restrict_dependency_method/0 dependency_method_name/0'
  class << self
    declare_methods 'through_options/0 through_options=/1 through_options?/0'
  end
end
class ActiveRecord::Associations::Builder::SingularAssociation
  declare_methods 'constructable?/0 define_accessors/0 valid_options/0'
  declare_private_methods 'define_constructors/0'
end
module ActiveRecord::Associations::ClassMethods
  declare_private_methods 'add_association_callbacks/2 add_counter_cache_callbacks/1 add_touch_callbacks/2
    association_accessor_methods/2 association_constructor_method/3 collection_accessor_methods/2..3
    collection_reader_method/2 configure_dependency_for_belongs_to/1 configure_dependency_for_has_many/1..2
    configure_dependency_for_has_one/1 configure_destroy_hook_for_has_and_belongs_to_many/1
    create_belongs_to_reflection/2 create_extension_modules/3 create_has_and_belongs_to_many_reflection/2
    create_has_many_reflection/2 create_has_one_reflection/2 create_has_one_through_reflection/2
    delete_all_has_many_dependencies/4 join_table_name/2 nullify_has_many_dependencies/5
    valid_keys_for_belongs_to_association/0 valid_keys_for_belongs_to_association=/1
    valid_keys_for_has_and_belongs_to_many_association/0 valid_keys_for_has_and_belongs_to_many_association=/1
    valid_keys_for_has_many_association/0 valid_keys_for_has_many_association=/1
    valid_keys_for_has_one_association/0 valid_keys_for_has_one_association=/1'
  class << self
    declare_methods 'valid_keys_for_belongs_to_association/0 valid_keys_for_belongs_to_association=/1
      valid_keys_for_has_and_belongs_to_many_association/0 valid_keys_for_has_and_belongs_to_many_association=/1
      valid_keys_for_has_many_association/0 valid_keys_for_has_many_association=/1
      valid_keys_for_has_one_association/0 valid_keys_for_has_one_association=/1'
  end
end
class ActiveRecord::Associations::ClassMethods::JoinDependency
  declare_methods 'build/1..3 build_join_association/2 cache_joined_association/1 construct/4
    construct_association/3 count_aliases_from_table_joins/1 find_join_association/2 graft instantiate/1
    join_associations/0 join_base/0 joins/0 reflections/0 remove_duplicate_results!/3 remove_uniq_by_reflection/2
    set_target_and_inverse/3 table_aliases/0'
  declare_private_methods 'initialize/3'
end
class ActiveRecord::Associations::ClassMethods::JoinDependency::JoinBase
  declare_methods 'active_record/0 aliased_prefix/0 aliased_primary_key/0 aliased_table_name/0 arel_engine
    column_names column_names_with_alias/0 extract_record/1 instantiate/1 primary_key record_id/1 reflections
    sanitize_sql table_joins/0 table_name'
  declare_private_methods 'initialize/1..2'
end
class ActiveRecord::Associations::ClassMethods::JoinDependency::JoinAssociation < ActiveRecord::Associations::ClassMethods::JoinDependency::JoinBase
  declare_methods 'aliased_join_table_name/0 aliased_prefix/0 aliased_table_name/0 aliased_table_name_for/1..2
    association_join/0 find_parent_in/1 join_relation/1 join_type/0 join_type=/1 klass options parent/0
    parent_table_name/0 pluralize/1 process_conditions/2 reflection/0 relation/0 source_reflection table_alias_for/2
    table_name_and_alias/0 through_reflection'
  declare_private_methods 'initialize/2..3'
end
class ActiveRecord::Associations::CollectionAssociation
  declare_methods 'any?/0 count/0..2 delete_all_on_destroy/0 distinct/0 fifth first forty_two fourth last length/0
    many?/0 proxy/0 second sum take/0..1 third uniq'
  declare_private_methods 'create_record/2..3 create_scope/0 custom_counter_sql/0 custom_finder_sql/0
    fetch_first_nth_or_last_using_find?/1 fetch_first_or_last_using_find?/1 first_nth_or_last/1.. first_or_last/1..
    get_records/0'
end
class ActiveRecord::Associations::CollectionProxy
  declare_methods 'proxy_extend scoped/0'
end
class ActiveRecord::Associations::HasAndBelongsToManyAssociation < ActiveRecord::Associations::CollectionAssociation
  declare_open 'its gem may give it more methods'
  declare_methods '<< _load/0 add_record_to_target_with_callbacks/1 clear/0 columns/0 conditions/0
    construct_counter_sql/0 construct_find_options!/1 construct_scope/0 construct_sql/0 count_records/0 create/0..2
    create!/0..2 delete_all_on_destroy delete_records/1..2 dependent?/0 eager_load find_target/0..1
    finding_with_ambiguous_select?/1 from group has_primary_key?/0 having includes insert_record/1..3
    interpolate_and_sanitize_sql/1..3 interpolate_sanitized_sql/1..3 join_table/0 joins limit loaded/0 lock
    merge_options_from_reflection!/1 method_missing order preload proxy_extend proxy_owner/0 proxy_reflection/0
    proxy_respond_to?/1..2 proxy_target/0 push readonly reset_column_information/0 reset_named_scopes_cache!/0
    reset_target!/0 sanitize_sql/1..2 set_belongs_to_association_for/1 set_inverse_instance/1..2 sql_conditions to_a
    to_ary/0 where with_scope'
  declare_private_methods 'create_record/1..3 ensure_owner_is_not_new/0 flatten_deeper/1 foreign_key_present/0
    initialize/2 invertible_for?/1 owner_quoted_id/0 record_timestamp_columns/1 remove_records
    we_can_set_the_inverse_on_this?/1'
end
class ActiveRecord::Associations::HasManyAssociation
  declare_methods '<< _load/0 add_record_to_target_with_callbacks/1 cached_counter_attribute_name/0..1 clear/0
    conditions/0 construct_counter_sql/0 construct_find_options!/1 construct_scope/0 construct_sql/0 dependent?/0
    eager_load from group has_cached_counter?/0..1 having includes interpolate_and_sanitize_sql/1..3
    interpolate_sanitized_sql/1..3 joins limit loaded/0 lock merge_options_from_reflection!/1 order
    owner_quoted_id/0 preload proxy_extend proxy_owner/0 proxy_reflection/0 proxy_respond_to?/1..2 proxy_target/0
    push readonly reset_named_scopes_cache!/0 reset_target!/0 sanitize_sql/1..2 set_belongs_to_association_for/1
    sql_conditions target_obsolete?/0 to_a to_ary/0 we_can_set_the_inverse_on_this?/1 where with_scope'
  declare_private_methods 'counter_must_be_updated_by_has_many?/1 create_record/1..3 ensure_owner_is_not_new/0
    flatten_deeper/1 foreign_key_present/0 inverse_updates_counter_cache? inverse_updates_counter_in_memory?/1
    inverse_updates_counter_named? inverse_which_updates_counter_cache/0..1 inverse_which_updates_counter_named/2
    update_counter_in_database/1..2'
end
class ActiveRecord::Associations::HasManyThroughAssociation
  include ::ActiveRecord::Associations::ThroughAssociationScope
  include ::ActiveRecord::Associations::ThroughAssociation
  declare_methods 'cached_counter_attribute_name/0..1 construct_find_options!/1 construct_sql/0 create_record/1..3
    delete_all_on_destroy has_cached_counter?/0..1 new we_can_set_the_inverse_on_this?/1'
  declare_private_methods 'options_for_through_record/0 through_reflection_updates_counter_cache?/0'
end
class ActiveRecord::Associations::HasOneAssociation
  declare_methods '_load/0 conditions/0 dependent?/0 interpolate_and_sanitize_sql/1..3
    interpolate_sanitized_sql/1..3 loaded/0 merge_options_from_reflection!/1 owner_quoted_id/0 proxy_extend
    proxy_owner/0 proxy_reflection/0 proxy_respond_to? proxy_target/0 sanitize_sql/1..2
    set_belongs_to_association_for/1 sql_conditions with_scope'
  declare_private_methods 'construct_scope/0 construct_sql/0 flatten_deeper/1 foreign_key_present/0
    merge_with_conditions/0..1 new_record/1 we_can_set_the_inverse_on_this?/1'
end
class ActiveRecord::Associations::HasOneThroughAssociation
  include ::ActiveRecord::Associations::ThroughAssociationScope
  include ::ActiveRecord::Associations::ThroughAssociation
end
class ActiveRecord::Associations::JoinDependency
  declare_methods 'active_record/0 build_join_association/2 cache_joined_association/1 columns/0
    construct_association/3 find_join_association/2 graft join_associations/0 join_base/0 join_parts/0
    remove_duplicate_results!/3 remove_uniq_by_reflection/2 set_target_and_inverse/3'
  declare_private_methods 'construct_tables!/1..2 make_inner_joins/2 make_outer_joins/2 table_alias_for/3
    table_aliases_for/2'
end
class ActiveRecord::Associations::JoinDependency::Aliases::Table
  declare_methods 'table/0'
end
class ActiveRecord::Associations::JoinDependency::JoinAssociation
  include ::ActiveRecord::Associations::JoinHelper
  declare_constants 'JoinInformation'
  declare_methods 'alias_suffix alias_tracker aliased_prefix/0 aliased_table_name/0 build_constraint/5 conditions/0
    find_parent_in/1 join_dependency/0 join_relation/1 join_to/1 join_type/0 join_type=/1 options parent/0
    source_reflection tables=/1 through_reflection'
  declare_private_methods 'fetch_arel_attribute/1 interpolate/1'
end
class ActiveRecord::Associations::JoinDependency::JoinBase
  declare_methods 'aliased_prefix/0 aliased_table_name/0'
end
class ActiveRecord::Associations::JoinDependency::JoinPart
  declare_methods 'active_record/0 aliased_prefix/0 aliased_primary_key/0 aliased_table/0 aliased_table_name/0
    arel_engine column_names_with_alias/0 name/0 record_id/1 reflections'
end
module ActiveRecord::Associations::JoinHelper
  declare_methods 'join_type/0'
  declare_private_methods 'construct_tables/0 join/2 sanitize/2 table_alias_for/1..2 table_name_for/1'
end
class ActiveRecord::Associations::Preloader
  declare_constants 'NULL_RELATION'
  declare_methods 'model/0 options/0 run/0'
  declare_private_methods 'association_klass/2 preload_hash/1 preload_one/1 records_by_reflection/1'
end
class ActiveRecord::Associations::Preloader::Association
  declare_methods 'association_key/0 options/0 preload/0..1 preload_options/0 query_scope/1 scoped/0 table/0'
  declare_private_methods 'associated_records_by_owner/0..1 load_slices/1 process_conditions/1'
end
class ActiveRecord::Associations::Preloader::SingularAssociation < ActiveRecord::Associations::Preloader::Association
  declare_private_methods 'preload/0..1'
end
class ActiveRecord::Associations::Preloader::BelongsTo < ActiveRecord::Associations::Preloader::SingularAssociation
  declare_methods 'association_key_name/0 owner_key_name/0'
end
class ActiveRecord::Associations::Preloader::CollectionAssociation < ActiveRecord::Associations::Preloader::Association
  declare_private_methods 'build_scope/0 preload/0..1'
end
class ActiveRecord::Associations::Preloader::HasAndBelongsToMany < ActiveRecord::Associations::Preloader::CollectionAssociation
  declare_methods 'association_key/0 association_key_name/0 join_table/0 owner_key_name/0 records_for/1'
  declare_private_methods 'associated_records_by_owner/0 build_scope/0 initialize/4 join/0 join_select/0'
end
class ActiveRecord::Associations::Preloader::HasMany < ActiveRecord::Associations::Preloader::CollectionAssociation
  declare_methods 'association_key_name/0 owner_key_name/0'
end
class ActiveRecord::Associations::Preloader::HasManyThrough < ActiveRecord::Associations::Preloader::CollectionAssociation
  include ::ActiveRecord::Associations::Preloader::ThroughAssociation
  declare_methods 'associated_records_by_owner/0..1'
end
class ActiveRecord::Associations::Preloader::HasOne < ActiveRecord::Associations::Preloader::SingularAssociation
  declare_methods 'association_key_name/0 owner_key_name/0'
  declare_private_methods 'build_scope/0'
end
class ActiveRecord::Associations::Preloader::HasOneThrough < ActiveRecord::Associations::Preloader::SingularAssociation
  include ::ActiveRecord::Associations::Preloader::ThroughAssociation
end
class ActiveRecord::Associations::Preloader::NullPreloader
  class << self
    declare_methods 'new/4 preloaded_records/0 run/1'
  end
end
class ActiveRecord::Associations::Preloader::ThroughAssociation
  declare_methods 'associated_records_by_owner/0..1'
  declare_private_methods 'reset_association/2 target_reflection_scope/0 through_options/0'
end
class ActiveRecord::Associations::SingularAssociation
  declare_private_methods 'create_record/2..3 create_scope/0 get_records/0'
end
module ActiveRecord::Associations::ThroughAssociation
  declare_methods 'chain'
end
module ActiveRecord::Associations::ThroughAssociationScope
  declare_methods 'build_conditions/0 build_sti_condition/0 build_through_conditions/0 conditions/0
    construct_conditions/0 construct_from/0 construct_join_attributes/1 construct_joins/0..1
    construct_owner_attributes/1 construct_quoted_owner_attributes/1 construct_scope/0 construct_select/0..1
    sql_conditions'
end
class ActiveRecord::Attribute
  declare_methods 'came_from_user?/0 changed_from?/1 changed_in_place_from?/1 initialize_dup/1 initialized?/0 name/0
    original_value/0 type/0 type_cast value/0 value_before_type_cast/0 value_for_database/0 with_cast_value/1
    with_value_from_database/1 with_value_from_user/1'
  declare_private_methods 'has_been_read?/0 initialize/3'
  class << self
    declare_methods 'from_database/3 from_user/3 null/1 uninitialized/2 with_cast_value/3'
  end
end
class ActiveRecord::Attribute::FromDatabase < ActiveRecord::Attribute
  declare_methods 'type_cast/1'
end
class ActiveRecord::Attribute::FromUser < ActiveRecord::Attribute
  declare_methods 'came_from_user?/0 type_cast/1'
end
class ActiveRecord::Attribute::Null < ActiveRecord::Attribute
  declare_methods 'value/0 with_value_from_database/1 with_value_from_user'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::Attribute::Uninitialized < ActiveRecord::Attribute
  declare_methods 'initialized?/0 value/0 value_for_database/0'
  declare_private_methods 'initialize/2'
end
class ActiveRecord::Attribute::WithCastValue < ActiveRecord::Attribute
  declare_methods 'changed_in_place_from?/1 type_cast/1'
end
module ActiveRecord::AttributeAssignment
  include ::ActiveModel::MassAssignmentSecurity
  extend ::ActiveSupport::Concern
  declare_methods 'mass_assignment_options/0 mass_assignment_role/0'
  declare_private_methods 'extract_max_param_for_multiparameter_attributes/1..2 instantiate_time_object/2
    read_date_parameter_value/2 read_other_parameter_value/3 read_time_parameter_value/2 read_value_from_parameter/2'
end
module ActiveRecord::AttributeAssignment::ClassMethods
  declare_private_methods 'attributes_protected_by_default/0'
end
class ActiveRecord::AttributeAssignment::MultiparameterAttribute
  declare_methods 'cast_type/0 name/0 object/0 read_value/0 values/0'
  declare_private_methods 'blank_date_parameter?/0 extract_max_param/0..1 initialize/3 instantiate_time_object/1
    read_date/0 read_other/0 read_time/0 validate_required_parameters!/1'
end
module ActiveRecord::AttributeDecorators
  extend ::ActiveSupport::Concern
  declare_methods 'attribute_type_decorations/0 attribute_type_decorations=/1 attribute_type_decorations?/0'
end
module ActiveRecord::AttributeDecorators::ClassMethods
  declare_methods 'attribute_type_decorations/0 attribute_type_decorations=/1 attribute_type_decorations?/0
    decorate_attribute_type/2 decorate_matching_attribute_types/2'
  declare_private_methods 'add_user_provided_columns load_schema!/0'
end
class ActiveRecord::AttributeDecorators::TypeDecorator
  declare_methods 'apply/2 clear merge'
  declare_private_methods 'decorators_for/2 initialize/0..1 matching/2'
end
module ActiveRecord::AttributeMethods
  include ::ActiveModel::AttributeMethods
  include ::ActiveRecord::AttributeMethods::Read
  include ::ActiveRecord::AttributeMethods::Dirty
  include ::ActiveRecord::AttributeMethods::Serialization
  include ::ActiveRecord::AttributeMethods::DeprecatedUnderscoreRead
  declare_constants 'AttrNames BLACKLISTED_CLASS_METHODS'
  declare_methods '_field_changed?/2..3 arel_attributes_values/0..3 arel_attributes_with_values_for_create/1
    arel_attributes_with_values_for_update/1 clone_attribute_value/2 clone_attributes/0..2 column_for_attribute'
  declare_private_methods 'arel_attributes_with_values/1 attributes_with_values_for_create/1
    attributes_with_values_for_update/1 readonly_attribute?/1 typecasted_attribute_value/1'
end
class ActiveRecord::AttributeMethods::AttributeMethodCache
  declare_methods '[]/1'
  declare_private_methods 'initialize/0 method_body/2'
end
module ActiveRecord::AttributeMethods::ClassMethods
  declare_constants 'COLUMN_NAME_ORDER_WHITELIST COLUMN_NAME_WHITELIST'
  declare_methods 'class_method_defined_within?/2..3 column_for_attribute/1 defined_activerecord_methods/0
    enforce_raw_sql_whitelist/1..2 generated_external_attribute_methods/0'
end
module ActiveRecord::AttributeMethods::DeprecatedUnderscoreRead
  extend ::ActiveSupport::Concern
  declare_methods '_attribute/1'
end
module ActiveRecord::AttributeMethods::DeprecatedUnderscoreRead::ClassMethods
  declare_methods 'define_method__attribute/1'
end
module ActiveRecord::AttributeMethods::Dirty
  include ::ActiveModel::Dirty
  include ::ActiveRecord::AttributeMethods::Write
  declare_methods 'partial_writes/0 partial_writes=/1 partial_writes?/0 raw_write_attribute save save!'
  declare_private_methods '_field_changed?/2..3 attributes_changed_in_place/0 cache_changed_attributes/0
    calculate_changes_from_defaults/0 changed_in_place/0 changes_from_nil_to_empty_string?/3
    changes_from_zero_to_string?/2 changes_include?/1 clear_changed_attributes_cache/0
    clone_with_time_zone_conversion_attribute?/2 field_changed?/3 keys_for_partial_write/0 old_attribute_value/1
    original_raw_attribute/1 original_raw_attributes/0 save_changed_attribute/2 store_original_raw_attribute/1
    store_original_raw_attributes/0 update write_attribute/2'
end
module ActiveRecord::AttributeMethods::PrimaryKey::ClassMethods
  declare_methods 'define_method_attribute/1 original_primary_key/0 set_primary_key/0..1'
end
module ActiveRecord::AttributeMethods::Read
  declare_constants 'ATTRIBUTE_TYPES_CACHED_BY_DEFAULT ID ReaderMethodCache'
  declare_methods 'attribute_types_cached_by_default/0 attribute_types_cached_by_default=/1
    unserializable_attribute?/2 unserialize_attribute/1'
end
module ActiveRecord::AttributeMethods::Read::ClassMethods
  declare_methods 'attribute_types_cached_by_default/0 attribute_types_cached_by_default=/1 cache_attribute?/1
    cache_attributes cached_attributes/0 cached_attributes_deprecation_warning/1 type_cast_attribute/2..3
    undefine_attribute_methods/0'
  declare_private_methods 'attribute_cast_code/1 cacheable_column?/1 define_external_attribute_method/1
    define_read_method/3 define_read_method_for_serialized_attribute/1 external_attribute_access_code/2
    internal_attribute_access_code/2'
end
module ActiveRecord::AttributeMethods::Serialization
  declare_methods '_field_changed?/3 attributes_before_type_cast/0 read_attribute_before_type_cast/1
    serialized_attributes/0 serialized_attributes=/1 serialized_attributes?/0 type_cast_attribute_for_write/2'
end
class ActiveRecord::AttributeMethods::Serialization::Attribute
  declare_open 'its gem may give it more methods'
  declare_methods 'serialize/0 serialized_value/0 unserialize/0 unserialized_value/0'
end
module ActiveRecord::AttributeMethods::Serialization::ClassMethods
  declare_methods 'initialize_attributes/1..2 serialized_attributes/0 serialized_attributes=/1
    serialized_attributes?/0'
  declare_private_methods 'attribute_cast_code/1'
end
module ActiveRecord::AttributeMethods::TimeZoneConversion::ClassMethods
  declare_methods 'attribute_cast_code/1 define_method_attribute/1 define_method_attribute=/1'
  declare_private_methods 'inherited/1'
end
class ActiveRecord::AttributeMethods::TimeZoneConversion::TimeZoneConverter
  include ::ActiveRecord::Type::Decorator
  declare_methods 'type_cast_from_database/1 type_cast_from_user/1'
end
module ActiveRecord::AttributeMethods::Write
  declare_constants 'WriterMethodCache'
  declare_methods 'raw_write_attribute'
  declare_private_methods 'convert_number_column_value/1 type_cast_attribute_for_write/2
    write_attribute_with_type_cast/3'
end
class ActiveRecord::AttributeSet
  declare_methods '[]/1 attributes/0 fetch_value/1 initialize_clone/1 initialize_dup/1 key?/1 keys/0 reset/1 to_h
    to_hash/0 values_before_type_cast/0 write_cast_value/2 write_from_database/2 write_from_user/2'
  declare_private_methods 'initialize/1 initialized_attributes/0'
end
class ActiveRecord::AttributeSet::Builder
  declare_methods 'always_initialized/0 build_from_database/0..2 types/0'
  declare_private_methods 'initialize/1..2'
end
module ActiveRecord::Attributes
  include ::ActiveModel::Attributes::Normalization
  declare_constants 'Type'
  declare_methods 'persistable_attribute_names user_provided_columns/0 user_provided_columns=/1
    user_provided_columns?/0 user_provided_defaults/0 user_provided_defaults=/1 user_provided_defaults?/0'
end
module ActiveRecord::Attributes::ClassMethods
  declare_methods 'columns/0 columns_hash/0 persistable_attribute_names/0 reset_column_information/0
    user_provided_columns/0 user_provided_columns=/1 user_provided_columns?/0 user_provided_defaults/0
    user_provided_defaults=/1 user_provided_defaults?/0'
  declare_private_methods 'add_user_provided_columns/1 clear_caches_calculated_from_columns/0 raw_default_values/0'
end
module ActiveRecord::AutosaveAssociation
  declare_constants 'ASSOCIATION_TYPES'
  declare_methods 'index_nested_attribute_errors/0 index_nested_attribute_errors=/1'
  declare_private_methods 'after_save_collection_association/0 before_save_collection_association/0'
end
module ActiveRecord::AutosaveAssociation::AssociationBuilderExtension
  declare_methods 'build/0'
  class << self
    declare_methods 'included/1'
  end
end
module ActiveRecord::AutosaveAssociation::ClassMethods
  declare_methods 'index_nested_attribute_errors/0 index_nested_attribute_errors=/1'
end
class ActiveRecord::Base
  include ::ActiveRecord::Persistence
  include ::ActiveRecord::Sanitization
  include ::ActiveRecord::AttributeAssignment
  include ::ActiveRecord::Validations
  include ::ActiveRecord::Locking::Optimistic
  include ::ActiveRecord::AttributeMethods
  include ::ActiveRecord::Callbacks
  include ::ActiveModel::Observing
  include ::ActiveRecord::Timestamp
  include ::ActiveRecord::Associations
  include ::ActiveRecord::IdentityMap
  include ::ActiveRecord::AutosaveAssociation
  include ::ActiveRecord::NestedAttributes
  include ::ActiveRecord::Aggregations
  include ::ActiveRecord::Transactions
  include ::ActiveRecord::Reflection
  include ::ActiveRecord::Serialization
  include ::ActiveRecord::Core
  include ::ActiveRecord::CounterCache
  include ::ActiveRecord::Attributes
  include ::ActiveRecord::AttributeDecorators
  extend ::ActiveRecord::ModelSchema::ClassMethods
  extend ::ActiveRecord::Inheritance::ClassMethods
  extend ::ActiveRecord::Scoping::Named::ClassMethods
  extend ::ActiveRecord::Scoping::ClassMethods
  extend ::ActiveRecord::Sanitization::ClassMethods
  extend ::ActiveModel::MassAssignmentSecurity::ClassMethods
  extend ::ActiveRecord::AttributeAssignment::ClassMethods
  extend ::ActiveModel::Validations::ClassMethods
  extend ::ActiveRecord::Locking::Optimistic::ClassMethods
  extend ::ActiveModel::AttributeMethods::ClassMethods
  extend ::ActiveRecord::AttributeMethods::Read::ClassMethods
  extend ::ActiveRecord::AttributeMethods::PrimaryKey::ClassMethods
  extend ::ActiveRecord::AttributeMethods::TimeZoneConversion::ClassMethods
  extend ::ActiveRecord::AttributeMethods::Serialization::ClassMethods
  extend ::ActiveRecord::AttributeMethods::DeprecatedUnderscoreRead::ClassMethods
  extend ::ActiveRecord::AttributeMethods::ClassMethods
  extend ::ActiveRecord::Callbacks::ClassMethods
  extend ::ActiveModel::Observing::ClassMethods
  extend ::ActiveRecord::Associations::ClassMethods
  extend ::ActiveRecord::Transactions::ClassMethods
  extend ::ActiveRecord::Reflection::ClassMethods
  extend ::ActiveRecord::Querying
  extend ::ActiveRecord::Translation
  extend ::ActiveRecord::DynamicMatchers
  extend ::ActiveRecord::CounterCache
  extend ::ActiveRecord::Explain
  extend ::ActiveRecord::Core::ClassMethods
  extend ::ActiveRecord::Attributes::ClassMethods
  extend ::ActiveRecord::AttributeDecorators::ClassMethods
  extend ::ActiveRecord::ConnectionHandling
  extend ::ActiveModel::API::ClassMethods
  declare_methods 'arel_attributes_values/0..3 clone_attribute_value/2 clone_attributes/0..2 configurations/0
    configurations=/1 connection/0 connection_handler=/1 connection_handler?/0 default_scoping/0 default_scoping=/1
    default_scoping?/0 default_timezone=/1 quoted_id/0 schema_format=/1 timestamped_migrations=/1 yaml_initialize/2'
  declare_private_methods 'comma_pair_list/1 convert_number_column_value/1 instantiate_time_object/2
    interpolate_and_sanitize_sql/1..3 interpolate_sanitized_sql/1..3 object_from_yaml/1 quote_columns/2
    quote_value/1..2 quoted_comma_pair_list/2 update_attributes_from_transaction_state/1..2'
  class << self
    declare_methods 'aggregate_mapping/1 arel_engine/0 attributes_protected_by_default/0
      class_of_active_record_descendant/1 colorize_logging colorize_logging= column_methods_hash/0
      connection_handler?/0 connection_id/0 connection_id=/1 current_scoped_methods/0 default_scoping/0
      default_scoping=/1 default_scoping?/0 encode_quoted_value/1 expand_hash_conditions_for_aggregates/1
      expand_range_bind_variables/1 generated_feature_methods/0 mysql_connection/1 quote_value/1..2
      reset_column_information_and_inheritable_attributes_for_all_subclasses/0 reset_scoped_methods/0
      reset_subclasses/0 sanitize/1 sanitize_conditions sanitize_sql_hash sanitize_sql_hash_for_conditions/1..2
      scoped_methods/0 serialized_attributes/0 set_inheritance_column/0..1 set_sequence_name/0..1 set_table_name/0..1
      verify_active_connections! with_exclusive_scope/0..1 with_scope/0..2'
    declare_private_methods 'all_attributes_exists?/1 construct_attributes_from_arguments/2 construct_finder_arel/0..2
      expand_attribute_names_for_aggregates/1'
  end
end
class ActiveRecord::Base::ConnectionSpecification
  declare_methods 'adapter_method/0 config/0'
  declare_private_methods 'initialize/2'
end
class ActiveRecord::Base::ConnectionSpecification::Resolver
  declare_methods 'config/0 configurations/0 klass/0 spec/0'
  declare_private_methods 'connection_url_to_hash/1 initialize/2 resolve_hash_connection/1
    resolve_string_connection/1'
end
module ActiveRecord::Calculations
  declare_private_methods 'column_for/1 type_cast_using_column/2'
end
module ActiveRecord::Callbacks
  declare_methods 'deprecated_callback_method/1'
  declare_private_methods 'create/0 update'
end
module ActiveRecord::Callbacks::ClassMethods
  declare_methods 'method_added/1'
end
class ActiveRecord::Coders::YAMLColumn
  declare_constants 'RESCUE_ERRORS'
end
module ActiveRecord::CollectionCacheKey
  declare_methods 'collection_cache_key/0..2'
end
class ActiveRecord::ConnectionAdapters::AbstractAdapter
  include ::ActiveRecord::ConnectionAdapters::Quoting
  include ::ActiveRecord::ConnectionAdapters::DatabaseStatements
  include ::ActiveRecord::ConnectionAdapters::SchemaStatements
  include ::ActiveRecord::ConnectionAdapters::DatabaseLimits
  include ::MonitorMixin
  include ::ActiveRecord::ConnectionAdapters::ColumnDumper
  declare_methods 'case_sensitive_modifier/1..2 column_name_for_operation/2 column_name_from_arel_node/1
    decrement_open_transactions/0 ids_in_list_limit/0 in_use/0 increment_open_transactions/0 last_use/0
    new_column/3..5 substitute_at/1..2 supports_count_distinct?/0 supports_foreign_keys_in_create?/0
    supports_migrations?/0 supports_multi_insert?/0 supports_primary_key?/0 transaction_joinable=/1 visitor=/1'
end
class ActiveRecord::ConnectionAdapters::AbstractAdapter::BindCollector < Arel::Collectors::Bind
  declare_methods 'compile/2'
end
class ActiveRecord::ConnectionAdapters::AbstractAdapter::SQLString < Arel::Collectors::SQLString
  declare_methods 'compile/2'
end
class ActiveRecord::ConnectionAdapters::AbstractAdapter::SchemaCreation
  declare_methods 'accept/1 foreign_key_options options_include_default? quote_column_name quote_default_expression
    quote_table_name supports_foreign_keys_in_create? supports_indexes_in_create? type_to_sql visit_AddColumn/1'
  declare_private_methods 'action_sql/2 add_column_options!/2 add_table_options!/2 column_options/1
    foreign_key_in_create/3 initialize/1 quote_value/2 table_options/1 to_sql/1 type_for_column/1
    visit_AddColumnDefinition/1 visit_AddForeignKey/1 visit_AlterTable/1 visit_ColumnDefinition/1
    visit_DropForeignKey/1 visit_ForeignKeyDefinition/1 visit_PrimaryKeyDefinition/1 visit_TableDefinition/1'
end
class ActiveRecord::ConnectionAdapters::AbstractMysqlAdapter
  include ::ActiveRecord::ConnectionAdapters::MySQL::DatabaseStatements
  declare_constants 'INDEX_TYPES INDEX_USINGS LOST_CONNECTION_ERROR_MESSAGES'
  declare_methods 'add_column_position!/2 add_column_sql/3..4 add_index_sql/2..3 add_timestamps_sql/1..2
    case_sensitive_modifier/1..2 change_column_sql/3..4 join_to_update/2..3 limited_update_conditions/3
    new_column/3..7 pk_and_sequence_for/1 prepare_column_options/2 register_integer_type/3 remove_column_sql/1..
    remove_columns_sql remove_index_sql/1..2 remove_timestamps_sql/1..2 structure_dump/0 subquery_for/2
    supports_migrations?/0 supports_primary_key?/0 update_sql/1..2 version/0'
  declare_private_methods 'binary_to_sql/1 text_to_sql/1'
end
class ActiveRecord::ConnectionAdapters::AbstractMysqlAdapter::BindSubstitution
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class ActiveRecord::ConnectionAdapters::Column
  declare_constants 'FALSE_VALUES TRUE_VALUES'
  declare_methods 'accessor attributes_for_hash/0 binary? changed? coder/0 coder=/1 encoded? extract_default/1 klass
    number? primary/0 primary=/1 string_to_binary/1 table_name/0 text? type_cast/1 type_cast_code/1
    type_cast_for_database type_cast_for_schema type_cast_from_database type_cast_from_user with_type/1'
  declare_private_methods 'extract_limit/1 extract_precision/1 extract_scale/1 simplified_type/1'
  class << self
    declare_methods 'binary_to_string/1 fallback_string_to_date/1 fallback_string_to_time/1 fast_string_to_date/1
      fast_string_to_time/1 microseconds/1 new_date/3 new_time/7 string_to_binary/1 string_to_date/1
      string_to_dummy_time/1 string_to_time/1 value_to_boolean/1 value_to_decimal/1 value_to_integer/1'
  end
end
class ActiveRecord::ConnectionAdapters::AbstractMysqlAdapter::Column < ActiveRecord::ConnectionAdapters::Column
  declare_methods 'adapter/0 blob_or_text_column?/0 case_sensitive?/0 collation/0 extra/0 extract_default/0..1
    has_default?/0 strict/0'
  declare_private_methods 'assert_valid_default/1 attributes_for_hash/0 extract_limit/1 initialize/2..8
    missing_default_forged_as_empty_string?/1 simplified_type/1'
end
module ActiveRecord::Type
  declare_constants 'Helpers'
end
class ActiveRecord::Type::DateTime
  include ::ActiveRecord::Type::TimeValue
  declare_methods 'number?/0 text?/0 type_cast_for_database/1 type_cast_from_database/1 type_cast_from_user/1'
  declare_private_methods 'has_precision? type_cast/1'
end
class ActiveRecord::ConnectionAdapters::AbstractMysqlAdapter::MysqlDateTime < ActiveRecord::Type::DateTime
  declare_private_methods 'has_precision?/0'
end
class ActiveRecord::ConnectionAdapters::AbstractMysqlAdapter::MysqlString
  declare_open 'its gem may give it more methods'
  declare_methods 'binary?/0 changed?/3 changed_in_place?/2 eql? klass/0 limit/0 number?/0 precision/0 scale/0
    serialize/1 text?/0 type/0 type_cast_for_database/1 type_cast_for_schema/1 type_cast_from_database/1
    type_cast_from_user/1'
  declare_private_methods 'cast_value/1 initialize/0..1 method_missing type_cast/1'
end
class ActiveRecord::ConnectionAdapters::AbstractMysqlAdapter::SchemaCreation < ActiveRecord::ConnectionAdapters::AbstractAdapter::SchemaCreation
  declare_methods 'visit_AddColumn/1'
  declare_private_methods 'add_column_position!/2 index_in_create/3 visit_ChangeColumnDefinition/1
    visit_DropForeignKey/1 visit_TableDefinition/1'
end
module ActiveRecord::ConnectionAdapters::Column::Format
  declare_constants 'ISO_DATE ISO_DATETIME'
end
class ActiveRecord::ConnectionAdapters::ColumnDefinition
  declare_methods 'string_to_binary/1 to_sql/0'
  declare_private_methods 'add_column_options!/2'
end
module ActiveRecord::ConnectionAdapters::ColumnDumper
  declare_methods 'column_spec/2 migration_keys/0 prepare_column_options/2'
  declare_private_methods 'schema_default/1'
end
class ActiveRecord::ConnectionAdapters::ConnectionHandler
  declare_methods 'verify_active_connections!/0'
  declare_private_methods 'class_to_pool/0 owner_to_pool/0 pool_for/1 pool_from_any_process_for/1'
  class << self
    declare_methods 'create_owner_to_pool/0 discard_unowned_pools/1 unowned_pool_finalizer/1'
  end
end
class ActiveRecord::ConnectionAdapters::ConnectionManagement
  declare_methods 'call/1'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::ConnectionAdapters::ConnectionManagement::Proxy
  declare_open 'its gem may give it more methods'
  declare_methods 'body/0 close/0 each/0 method_missing/1.. testing/0'
  declare_private_methods 'initialize/1..2'
end
class ActiveRecord::ConnectionAdapters::ConnectionPool
  declare_methods 'clear_cache!/0 clear_stale_cached_connections!/0 columns/0 columns_hash/0 primary_keys/0 spec/0
    verify_active_connections!/0'
  declare_private_methods 'active_connections/0 checkout_existing_connection/0 current_connection_id/0'
end
class ActiveRecord::ConnectionAdapters::ConnectionSpecification
  declare_methods 'adapter_method/0 config/0 initialize_dup/1 name/0 to_hash/0'
  declare_private_methods 'initialize/2..3'
end
class ActiveRecord::ConnectionAdapters::ConnectionSpecification::ConnectionUrlResolver
  declare_methods 'to_hash/0'
  declare_private_methods 'database_from_path/0 initialize/1 query_hash/0 raw_config/0 uri/0 uri_parser/0'
end
class ActiveRecord::ConnectionAdapters::ConnectionSpecification::Resolver
  declare_methods 'configurations/0 resolve/1 resolve_all/0 spec/1'
  declare_private_methods 'initialize/1 resolve_connection/1 resolve_hash_connection/1 resolve_string_connection/1
    resolve_symbol_connection/1 resolve_url_connection/1'
end
module ActiveRecord::ConnectionAdapters::DatabaseLimits
  declare_methods 'column_name_length/0 columns_per_multicolumn_index/0 columns_per_table/0 indexes_per_table/0
    joins_per_query/0 sql_query_length/0'
end
module ActiveRecord::ConnectionAdapters::DatabaseStatements
  declare_methods 'add_limit_offset!/2 binds_from_relation/2 case_sensitive_equality_operator/0
    commit_transaction_records/0 delete_sql/1..2 exec_rollback_to_savepoint/0..1 insert_fixtures/2 insert_sql/1..5
    join_to_delete join_to_update/2..3 limited_update_conditions/3 outside_transaction?/0
    rollback_transaction_records/1 subquery_for/2 supports_statement_cache?/0 transaction_state/0 update_sql/1..2'
end
class ActiveRecord::ConnectionAdapters::DatabaseStatements::PartialQueryCollector
  declare_methods '<</1 add_bind/1 value/0'
  declare_private_methods 'initialize/0'
end
module ActiveRecord::ConnectionAdapters::DetermineIfPreparableVisitor
  declare_methods 'accept preparable/0 preparable=/1 visit_Arel_Nodes_In/2 visit_Arel_Nodes_SqlLiteral'
end
module ActiveRecord::ConnectionAdapters::MySQL::ColumnMethods
  declare_methods 'blob longblob longtext mediumblob mediumtext tinyblob tinytext unsigned_bigint unsigned_decimal
    unsigned_float unsigned_integer'
end
module ActiveRecord::ConnectionAdapters::MySQL::DatabaseStatements
  declare_private_methods 'discard_remaining_results/0 supports_set_server_option?/0'
end
module ActiveRecord::ConnectionAdapters::MySQL::Quoting
  declare_methods '_type_cast/1'
end
class ActiveRecord::ConnectionAdapters::MySQL::SchemaCreation
  declare_methods 'supports_foreign_keys_in_create?'
  declare_private_methods 'table_options/1'
end
class ActiveRecord::ConnectionAdapters::MySQL::Table
  include ::ActiveRecord::ConnectionAdapters::MySQL::ColumnMethods
end
class ActiveRecord::ConnectionAdapters::MySQL::TableDefinition
  include ::ActiveRecord::ConnectionAdapters::MySQL::ColumnMethods
end
class ActiveRecord::ConnectionAdapters::MySQL::TypeMetadata
  declare_methods 'attributes_for_hash/0'
end
class ActiveRecord::ConnectionAdapters::Mysql2Adapter
  include ::ActiveRecord::ConnectionAdapters::MySQL::DatabaseStatements
  declare_constants 'MAX_INDEX_LENGTH_FOR_UTF8MB4'
  declare_methods 'exec_without_stmt initialize_schema_migrations_table/0 insert_sql/1..5 new_column/3..7 version/0'
  declare_private_methods 'set_field_encoding/1'
end
class ActiveRecord::ConnectionAdapters::Mysql2Adapter::Column < ActiveRecord::ConnectionAdapters::AbstractMysqlAdapter::Column
  declare_methods 'adapter/0'
end
class ActiveRecord::ConnectionAdapters::Mysql2Adapter::ExplainPrettyPrinter
  declare_methods 'pp/2'
  declare_private_methods 'build_cells/2 build_footer/2 build_separator/1 compute_column_widths/1'
end
class ActiveRecord::ConnectionAdapters::MysqlAdapter < ActiveRecord::ConnectionAdapters::AbstractMysqlAdapter
  declare_constants 'ADAPTER_NAME ENCODINGS LOST_CONNECTION_ERROR_MESSAGES NATIVE_DATABASE_TYPES'
  declare_methods 'active?/0 adapter_name/0 add_column/3..4 add_column_position!/2 add_limit_offset!/2
    begin_db_transaction/0 case_sensitive_equality_operator/0 change_column/3..4 change_column_default/3
    change_column_null/3..4 charset/0 clear_cache!/0 client_encoding/0 collation/0 column_for/2 columns/1..2
    commit_db_transaction/0 create create_database/1..2 create_savepoint/0..1 create_table/1..2 current_database/0
    disable_referential_integrity/0 disconnect!/0 drop_database/1 drop_table/1..2 each_hash/1 emulate_booleans/0
    emulate_booleans=/1 error_number/1 exec_delete/3 exec_query/1..3 exec_update exec_without_stmt/1..2 execute/1..2
    execute_and_free/1..2 indexes/1..2 initialize_type_map/1 insert_sql/1..5 last_inserted_id/1
    limited_update_conditions/3 native_database_types/0 new_column/3..7 pk_and_sequence_for/1 primary_key/1
    quote/1..2 quote_column_name/1 quote_string/1 quote_table_name/1 quoted_columns_for_index/1..2 quoted_false/0
    quoted_true/0 reconnect!/0 recreate_database/1..2 release_savepoint/0..1 rename_column/3 rename_table/2 reset!/0
    rollback_db_transaction/0 rollback_to_savepoint/0..1 select_rows/1..3 show_variable/1 structure_dump/0
    supports_migrations?/0 supports_primary_key?/0 supports_savepoints?/0 supports_statement_cache?/0
    supports_views?/0 table_exists?/1 tables/0..3 translate_exception/2 type_cast/2 type_to_sql/1..4 update_sql/1..2'
  declare_private_methods 'configure_connection/0 connect/0 exec_stmt/3 full_version/0 initialize/4 select/1..3
    set_field_encoding/1 version/0'
  class << self
    declare_methods 'emulate_booleans/0 emulate_booleans=/1'
  end
end
class ActiveRecord::ConnectionAdapters::MysqlAdapter::Column < ActiveRecord::ConnectionAdapters::AbstractMysqlAdapter::Column
  declare_methods 'adapter/0'
  class << self
    declare_methods 'string_to_date/1 string_to_dummy_time/1 string_to_time/1'
  end
end
module ActiveRecord::ConnectionAdapters::MysqlAdapter::Fields
  declare_constants 'TYPES'
  class << self
    declare_methods 'alias_type find_type/1 register_type'
  end
end
class ActiveRecord::ConnectionAdapters::MysqlAdapter::Fields::DateTime < ActiveRecord::Type::DateTime
  declare_methods 'cast_value/1 has_precision?/0'
end
class ActiveRecord::Type::Time
  include ::ActiveRecord::Type::TimeValue
  declare_methods 'number?/0 text?/0 type_cast_for_database/1 type_cast_from_database/1 type_cast_from_user/1'
  declare_private_methods 'type_cast/1'
end
class ActiveRecord::ConnectionAdapters::MysqlAdapter::Fields::Time < ActiveRecord::Type::Time
  declare_methods 'cast_value/1'
end
class ActiveRecord::ConnectionAdapters::MysqlAdapter::StatementPool < ActiveRecord::ConnectionAdapters::StatementPool
  declare_methods '[]/1 []=/2 clear/0 delete/1 each/0 key?/1 length/0'
  declare_private_methods 'cache/0 initialize/1..2'
end
class ActiveRecord::ConnectionAdapters::MysqlColumn < ActiveRecord::ConnectionAdapters::Column
  declare_methods 'extract_default/1 has_default?/0'
  declare_private_methods 'extract_limit/1 missing_default_forged_as_empty_string?/1 simplified_type/1'
end
module ActiveRecord::ConnectionAdapters::PostgreSQL::ArrayParser
  declare_constants 'BACKSLASH BRACKET_CLOSE BRACKET_OPEN COMMA DOUBLE_QUOTE'
  declare_methods 'parse_pg_array/1'
  declare_private_methods 'add_item_to_array/3 parse_array_contents/3'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::ColumnDefinition < ActiveRecord::ConnectionAdapters::ColumnDefinition
  declare_methods 'array/0 array=/1'
end
module ActiveRecord::ConnectionAdapters::PostgreSQL::ColumnMethods
  declare_methods 'bigserial bit bit_varying box cidr circle citext daterange hstore inet int4range int8range
    interval json/1..2 jsonb line lseg ltree macaddr money numrange oid path point polygon serial tsrange tstzrange
    tsvector uuid xml'
end
module ActiveRecord::ConnectionAdapters::PostgreSQL::DatabaseStatements
  declare_constants 'BYTEA_COLUMN_TYPE_OID MONEY_COLUMN_TYPE_OID'
  declare_methods 'create/0 insert_sql/1..5 result_as_array/1 select_rows/1..3 select_value/1..3 select_values/1..2
    update_sql/1..2'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::DatabaseStatements::ExplainPrettyPrinter
  declare_methods 'pp/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::Name
  declare_methods 'unquote/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Array
  include ::ActiveRecord::Type::Mutable
  include ::ActiveRecord::ConnectionAdapters::PostgreSQL::ArrayParser
  declare_constants 'ARRAY_ESCAPE'
  declare_methods 'binary?/0 changed?/3 klass/0 number?/0 text?/0 type_cast_for_database/1 type_cast_from_database/1
    type_cast_from_user/1'
  declare_private_methods 'cast_value/1 cast_value_for_database/1 quote_and_escape/1 string_requires_quoting?/1
    type_cast/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Bit
  declare_methods 'binary?/0 changed?/3 changed_in_place? klass/0 limit/0 number?/0 precision/0 scale/0 text?/0
    type_cast/1 type_cast_for_database/1 type_cast_for_schema/1 type_cast_from_database/1 type_cast_from_user/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Bytea
  declare_methods 'binary?/0 changed?/3 changed_in_place?/2 klass/0 limit/0 number?/0 precision/0 scale/0 text?/0
    type/0 type_cast/1 type_cast_for_database/1 type_cast_for_schema/1 type_cast_from_database/1
    type_cast_from_user/1'
  declare_private_methods 'cast_value/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Cidr
  declare_methods 'binary?/0 changed_in_place? klass/0 limit/0 number?/0 precision/0 scale/0 text?/0
    type_cast_for_database/1 type_cast_from_database/1 type_cast_from_user/1'
  declare_private_methods 'type_cast/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Date
  include ::ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Infinity
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::DateTime
  include ::ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Infinity
  declare_methods 'type_cast_for_database/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Decimal
  declare_methods 'binary?/0 changed?/3 changed_in_place? klass/0 limit/0 number?/0 precision/0 scale/0 text?/0
    type/0 type_cast/1 type_cast_for_database/1 type_cast_for_schema/1 type_cast_from_database/1
    type_cast_from_user/1'
  declare_private_methods 'apply_scale/1 cast_value/1 convert_float_to_big_decimal/1 float_precision/0
    non_numeric_string?/1 number_to_non_number?/2'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Enum
  declare_methods 'binary?/0 changed?/3 changed_in_place? klass/0 limit/0 number?/0 precision/0 scale/0 text?/0
    type_cast_for_database/1 type_cast_for_schema/1 type_cast_from_database/1 type_cast_from_user/1'
  declare_private_methods 'type_cast/1'
end
class ActiveRecord::Type::Value
  declare_methods 'binary?/0 changed?/3 changed_in_place? eql? klass/0 limit/0 number?/0 precision/0 scale/0 text?/0
    type/0 type_cast_for_database/1 type_cast_for_schema/1 type_cast_from_database/1 type_cast_from_user/1'
  declare_private_methods 'cast_value/1 initialize/0..1 type_cast/1'
end
class ActiveRecord::Type::Float < ActiveRecord::Type::Value
  include ::ActiveRecord::Type::Numeric
  declare_methods 'type/0 type_cast_for_database'
  declare_private_methods 'cast_value/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Float < ActiveRecord::Type::Float
  include ::ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Infinity
  declare_methods 'cast_value/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Hstore
  include ::ActiveRecord::Type::Mutable
  declare_constants 'HstorePair'
  declare_methods 'binary?/0 changed?/3 klass/0 limit/0 number?/0 precision/0 scale/0 text?/0
    type_cast_for_database/1 type_cast_for_schema/1 type_cast_from_database/1'
  declare_private_methods 'cast_value/1 type_cast/1'
end
module ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Infinity
  declare_methods 'infinity/0..1'
end
class ActiveRecord::Type::Integer < ActiveRecord::Type::Value
  include ::ActiveRecord::Type::Numeric
  declare_methods 'range/0 type/0 type_cast_for_database/1 type_cast_from_database/1'
  declare_private_methods 'cast_value/1 ensure_in_range/1 initialize max_value/0 min_value/0'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Integer < ActiveRecord::Type::Integer
  include ::ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Infinity
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Json < ActiveRecord::Type::Value
  include ::ActiveRecord::Type::Mutable
  declare_methods 'accessor/0 type/0 type_cast_for_database/1 type_cast_from_database/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Jsonb
  declare_methods 'klass/0 number?/0 text?/0 type_cast_for_database/1 type_cast_from_database/1
    type_cast_from_user/1'
  declare_private_methods 'type_cast/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Money
  include ::ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Infinity
  declare_methods 'binary?/0 changed?/3 changed_in_place? klass/0 limit/0 number?/0 precision/0 precision=/1
    precision?/0 text?/0 type_cast/1 type_cast_for_database/1 type_cast_for_schema/1 type_cast_from_database/1
    type_cast_from_user/1'
  declare_private_methods 'apply_scale/1 convert_float_to_big_decimal/1 float_precision/0 non_numeric_string?/1
    number_to_non_number?/2'
  class << self
    declare_methods 'precision/0 precision=/1 precision?/0'
  end
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Point
  include ::ActiveRecord::Type::Mutable
  declare_methods 'binary?/0 changed?/3 klass/0 limit/0 number?/0 precision/0 scale/0 text?/0 type_cast/1
    type_cast_for_database/1 type_cast_from_database/1'
  declare_private_methods 'cast_value/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Range
  declare_methods 'binary?/0 changed?/3 changed_in_place? klass/0 limit/0 number?/0 precision/0 scale/0 text?/0
    type_cast_for_database/1 type_cast_from_database/1 type_cast_from_user/1'
  declare_private_methods 'type_cast/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::SpecializedString
  declare_methods 'binary?/0 changed?/3 changed_in_place?/2 klass/0 limit/0 number?/0 precision/0 scale/0 text?/0
    type_cast_for_database/1 type_cast_for_schema/1 type_cast_from_database/1 type_cast_from_user/1'
  declare_private_methods 'cast_value/1 type_cast/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Time < ActiveRecord::Type::Time
  include ::ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Infinity
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::TypeMapInitializer
  declare_methods 'query_conditions_for_initial_load/0..1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Uuid
  declare_methods 'binary?/0 cast/1 klass/0 limit/0 number?/0 precision/0 scale/0 text?/0 type_cast/1
    type_cast_for_database type_cast_for_schema/1 type_cast_from_database/1 type_cast_from_user/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Vector
  declare_methods 'binary?/0 changed?/3 changed_in_place? klass/0 limit/0 number?/0 precision/0 scale/0 text?/0
    type/0 type_cast/1 type_cast_for_database/1 type_cast_for_schema/1 type_cast_from_database/1
    type_cast_from_user/1'
  declare_private_methods 'cast_value/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::OID::Xml
  declare_methods 'binary?/0 changed?/3 changed_in_place?/2 klass/0 limit/0 number?/0 precision/0 scale/0 text?/0
    type_cast_for_database/1 type_cast_for_schema/1 type_cast_from_database/1 type_cast_from_user/1'
  declare_private_methods 'cast_value/1 type_cast/1'
end
module ActiveRecord::ConnectionAdapters::PostgreSQL::Quoting
  declare_methods 'quote_default_value/2'
  declare_private_methods '_quote/1 _type_cast/1'
end
module ActiveRecord::ConnectionAdapters::PostgreSQL::ReferentialIntegrity
  declare_methods 'supports_disable_referential_integrity?/0'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::SchemaCreation
  declare_methods 'supports_foreign_keys_in_create? visit_AddColumn/1'
  declare_private_methods 'quote_value/2 table_options/1 type_for_column/1'
end
module ActiveRecord::ConnectionAdapters::PostgreSQL::SchemaStatements
  declare_methods 'bulk_change_table/2 columns/1 data_source_exists? data_sources/0 index_name_length/0
    new_column/3..6 primary_key/1 remove_index!/2 table_exists?/1 tables/0..1'
  declare_private_methods 'add_timestamps_for_alter/1..2 remove_timestamps_for_alter/1..2'
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::Table
  include ::ActiveRecord::ConnectionAdapters::PostgreSQL::ColumnMethods
end
class ActiveRecord::ConnectionAdapters::PostgreSQL::TableDefinition
  include ::ActiveRecord::ConnectionAdapters::PostgreSQL::ColumnMethods
end
class ActiveRecord::ConnectionAdapters::PostgreSQLAdapter
  include ::ActiveRecord::ConnectionAdapters::PostgreSQL::Quoting
  include ::ActiveRecord::ConnectionAdapters::PostgreSQL::ReferentialIntegrity
  include ::ActiveRecord::ConnectionAdapters::PostgreSQL::SchemaStatements
  include ::ActiveRecord::ConnectionAdapters::PostgreSQL::DatabaseStatements
  declare_constants 'BYTEA_COLUMN_TYPE_OID CACHED_PLAN_HEURISTIC MONEY_COLUMN_TYPE_OID OPERATION_ALIASES'
  declare_methods 'column_name_for_operation/2 distinct/2 insert_sql/1..5 migration_keys/0 outside_transaction?/0
    prepare_column_options/2 remove_index!/2 result_as_array/1 substitute_at/1..2
    supports_disable_referential_integrity?/0 supports_insert_with_returning?/0 supports_migrations?/0
    supports_primary_key?/0 supports_ranges?/0 supports_statement_cache?/0 update_sql/1..2'
  declare_private_methods 'extract_pg_identifier_from_name/1 last_insert_id/1..2 last_insert_id_value/1
    select_raw/1..2 table_definition/0'
end
class ActiveRecord::ConnectionAdapters::PostgreSQLAdapter::BindSubstitution
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class ActiveRecord::ConnectionAdapters::PostgreSQLAdapter::ExplainPrettyPrinter
  declare_methods 'pp/1'
end
class ActiveRecord::ConnectionAdapters::TableDefinition
  include ::ActiveRecord::ConnectionAdapters::TimestampDefaultDeprecation
  declare_methods 'columns=/1 indexes=/1 to_sql/0 xml xml_column_fallback'
  declare_private_methods 'native/0'
end
class ActiveRecord::ConnectionAdapters::PostgreSQLAdapter::TableDefinition < ActiveRecord::ConnectionAdapters::TableDefinition
  declare_methods 'tsvector xml'
end
module ActiveRecord::ConnectionAdapters::PostgreSQLAdapter::Utils
  extend ::ActiveRecord::ConnectionAdapters::PostgreSQLAdapter::Utils
  declare_methods 'extract_schema_and_table/1'
end
class ActiveRecord::ConnectionAdapters::PostgreSQLColumn < ActiveRecord::ConnectionAdapters::Column
  declare_methods 'array array=/1 array? fmod max_identifier_length/0 oid serial?/0'
  declare_private_methods 'extract_limit/1 extract_precision/1 extract_scale/1 initialize sequence_name_from_parts/3
    simplified_type/1'
  class << self
    declare_methods 'extract_value_from_default/1 money_precision/0 money_precision=/1 string_to_time/1'
  end
end
class ActiveRecord::ConnectionAdapters::PostgreSQLTypeMetadata
  declare_open 'its gem may give it more methods'
  declare_methods 'array/0 attributes_for_hash/0 eql? fmod/0 oid/0 sql_type/0'
  declare_private_methods 'initialize/1..2 method_missing'
end
module ActiveRecord::ConnectionAdapters::Quoting
  declare_methods 'type_cast_from_column/2'
  declare_private_methods 'id_value_for_database/1 types_which_need_no_typecasting/0'
end
class ActiveRecord::ConnectionAdapters::SQLite3::SchemaCreation
  declare_methods 'supports_foreign_keys_in_create?'
  declare_private_methods 'table_options/1'
end
class ActiveRecord::ConnectionAdapters::SQLite3Adapter
  declare_methods 'default_primary_key_type/0 delete_sql/1..2 insert_fixtures/2 insert_sql/1..5 remove_index!/2
    represent_boolean_as_integer/0 represent_boolean_as_integer=/1 represent_boolean_as_integer?/0 sqlite_version/0
    supports_add_column?/0 supports_autoincrement?/0 supports_foreign_keys_in_create?/0 supports_migrations?/0
    supports_multi_insert?/0 supports_primary_key?/0 supports_statement_cache?/0 update_sql/1..2
    valid_alter_table_options/2 valid_alter_table_type?/1..2'
  class << self
    declare_methods 'represent_boolean_as_integer/0 represent_boolean_as_integer=/1 represent_boolean_as_integer?/0'
  end
end
class ActiveRecord::ConnectionAdapters::SQLite3Adapter::ExplainPrettyPrinter
  declare_methods 'pp/1'
end
class ActiveRecord::Type::Binary < ActiveRecord::Type::Value
  declare_methods 'binary?/0 changed_in_place?/2 type/0 type_cast/1 type_cast_for_database/1'
end
class ActiveRecord::ConnectionAdapters::SQLite3Binary < ActiveRecord::Type::Binary
  declare_methods 'cast_value/1'
end
class ActiveRecord::ConnectionAdapters::SQLiteAdapter < ActiveRecord::ConnectionAdapters::AbstractAdapter
  declare_methods 'adapter_name/0 add_column/3..4 alter_table/1..2 begin_db_transaction/0 change_column/3..4
    change_column_default/3 change_column_null/3..4 clear_cache!/0 columns/1..2 commit_db_transaction/0
    copy_table/2..3 copy_table_contents/3..4 copy_table_indexes/2..3 create create_savepoint/0
    default_primary_key_type/0 delete_sql/1..2 disconnect!/0 empty_insert_statement_value/0 exec_delete/1..3
    exec_query/1..3 exec_update execute/1..2 explain/1..2 indexes/1..2 insert_sql/1..5 last_inserted_id/1
    move_table/2..3 native_database_types/0 primary_key/1 quote_column_name/1 quote_string/1 quoted_date/1
    release_savepoint/0 remove_column/1.. remove_columns remove_index!/2 rename_column/3 rename_table/2
    requires_reloading?/0 rollback_db_transaction/0 rollback_to_savepoint/0 select/1..3 select_rows/1..2
    sqlite_version/0 supports_add_column?/0 supports_autoincrement?/0 supports_count_distinct?/0
    supports_ddl_transactions?/0 supports_explain?/0 supports_index_sort_order?/0 supports_migrations?/0
    supports_primary_key?/0 supports_savepoints?/0 supports_statement_cache?/0 table_exists?/1 table_structure/1
    tables/0..2 translate_exception/2 type_cast/2 update_sql/1..2 valid_alter_table_options/2'
  declare_private_methods 'initialize/3'
end
class ActiveRecord::ConnectionAdapters::SQLiteAdapter::BindSubstitution
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class ActiveRecord::ConnectionAdapters::SQLiteAdapter::ExplainPrettyPrinter
  declare_methods 'pp/1'
end
class ActiveRecord::ConnectionAdapters::SQLiteAdapter::StatementPool < ActiveRecord::ConnectionAdapters::StatementPool
  declare_methods '[]/1 []=/2 clear/0 each/0 key?/1 length/0'
  declare_private_methods 'cache/0 dealloc/1 initialize/2'
end
class ActiveRecord::ConnectionAdapters::SQLiteAdapter::Version
  include ::Comparable
  declare_methods '<=>/1'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::ConnectionAdapters::SQLiteColumn < ActiveRecord::ConnectionAdapters::Column
  class << self
    declare_methods 'binary_to_string/1 string_to_binary/1'
  end
end
module ActiveRecord::ConnectionAdapters::Savepoints
  declare_methods 'supports_savepoints?/0'
end
class ActiveRecord::ConnectionAdapters::SchemaCache
  declare_methods 'clear_table_cache!/1 table_exists?/1 tables/0..1'
  declare_private_methods 'prepare_tables/0'
end
module ActiveRecord::ConnectionAdapters::SchemaStatements
  include ::ActiveRecord::ConnectionAdapters::TimestampDefaultDeprecation
  declare_methods 'add_column_options!/2 columns_for_remove/1.. distinct/2 initialize_schema_migrations_table/0
    remove_index!/2 structure_dump/0'
  declare_private_methods 'table_definition/0'
end
class ActiveRecord::ConnectionAdapters::SqlTypeMetadata
  declare_methods 'attributes_for_hash/0'
end
class ActiveRecord::ConnectionAdapters::Table
  declare_private_methods 'native/0'
end
module ActiveRecord::ConnectionAdapters::TimestampDefaultDeprecation
  declare_methods 'emit_warning_if_null_unspecified/2'
end
class ActiveRecord::ConnectionAdapters::Transaction
  declare_methods 'commit/0 joinable=/1 rollback/0'
end
class ActiveRecord::ConnectionAdapters::TransactionState
  declare_constants 'VALID_STATES'
  declare_methods 'parent/0 set_state/1'
end
module ActiveRecord::ConnectionHandling
  declare_constants 'VALID_CONN_PARAMS'
  declare_methods 'connection_id/0 connection_id=/1 mysql_connection/1'
end
class ActiveRecord::ConnectionHandling::MergeAndResolveDefaultUrlConfig
  declare_methods 'resolve/0'
  declare_private_methods 'config/0 initialize/1'
end
module ActiveRecord::Core
  declare_methods 'allow_unsafe_raw_sql/0 allow_unsafe_raw_sql=/1 default_timezone/0 default_timezone=/1
    dump_schema_after_migration/0 dump_schema_after_migration=/1 dump_schemas/0 dump_schemas=/1
    error_on_ignored_order/0 error_on_ignored_order=/1 find_by_statement_cache/0 find_by_statement_cache=/1
    find_by_statement_cache?/0 maintain_test_schema/0 maintain_test_schema=/1 schema_format/0 schema_format=/1
    timestamped_migrations/0 timestamped_migrations=/1 use_yaml_unsafe_load/0 use_yaml_unsafe_load=/1
    verbose_query_logs/0 verbose_query_logs=/1 warn_on_records_fetched_greater_than/0
    warn_on_records_fetched_greater_than=/1 yaml_column_permitted_classes/0 yaml_column_permitted_classes=/1'
  declare_private_methods 'has_transactional_callbacks?/0 set_transaction_state/1 sync_with_transaction_state/0
    thaw/0 update_attributes_from_transaction_state/2'
end
module ActiveRecord::Core::ClassMethods
  declare_methods 'allocate/0 allow_unsafe_raw_sql/0 allow_unsafe_raw_sql=/1 arel_engine/0 default_timezone/0
    default_timezone=/1 disable_implicit_join_references=/1 dump_schema_after_migration/0
    dump_schema_after_migration=/1 dump_schemas/0 dump_schemas=/1 error_on_ignored_order/0 error_on_ignored_order=/1
    find_by_statement_cache/0 find_by_statement_cache=/1 find_by_statement_cache?/0 maintain_test_schema/0
    maintain_test_schema=/1 schema_format/0 schema_format=/1 timestamped_migrations/0 timestamped_migrations=/1
    use_yaml_unsafe_load/0 use_yaml_unsafe_load=/1 verbose_query_logs/0 verbose_query_logs=/1
    warn_on_records_fetched_greater_than/0 warn_on_records_fetched_greater_than=/1 yaml_column_permitted_classes/0
    yaml_column_permitted_classes=/1'
end
module ActiveRecord::CounterCache
  declare_methods 'actually_destroyed?/0 clear_destroy_state/0 decrement_counter/2 increment_counter/2
    reset_counters/1.. update_counters/2'
end
module ActiveRecord::DefineCallbacks
  include ::ActiveModel::Validations::Callbacks
  extend ::ActiveSupport::Concern
end
module ActiveRecord::DefineCallbacks::ClassMethods
  include ::ActiveModel::Callbacks
  declare_methods 'after_create after_destroy after_find after_initialize after_save after_touch after_update
    around_create around_destroy around_find around_initialize around_save around_touch around_update before_create
    before_destroy before_find before_initialize before_save before_touch before_update'
end
module ActiveRecord::Delegation
  declare_constants 'BLACKLISTED_ARRAY_METHODS'
  declare_methods 'all? array_delegable?/1 auto_explain_threshold_in_seconds collect columns_hash include? map
    quoted_primary_key quoted_table_name to_ary to_yaml uniq'
  class << self
    declare_methods 'delegate_to_scoped_klass/1'
  end
end
module ActiveRecord::Delegation::ClassSpecificRelation::ClassMethods
  declare_methods 'delegate/1..2 delegate_to_scoped_klass/1'
end
class ActiveRecord::DynamicFinderMatch
  declare_methods 'attribute_names/0 bang?/0 creator?/0 finder/0 finder?/0 instantiator/0 instantiator?/0
    save_method/0 save_record?/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'match/1'
  end
end
module ActiveRecord::DynamicMatchers
  declare_private_methods 'aggregate_mapping/1 all_attributes_exists?/1 expand_attribute_names_for_aggregates/1'
end
class ActiveRecord::DynamicMatchers::FindBy
  include ::ActiveRecord::DynamicMatchers::Finder
end
class ActiveRecord::DynamicMatchers::FindByBang
  include ::ActiveRecord::DynamicMatchers::Finder
end
module ActiveRecord::DynamicMatchers::Finder
  declare_methods 'attributes_hash/0 body/0 finder/0 result/0 signature/0'
end
class ActiveRecord::DynamicScopeMatch
  declare_methods 'attribute_names/0 scope/0 scope?'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'match/1'
  end
end
module ActiveRecord::Explain
  declare_methods 'logging_query_plan/0 silence_auto_explain/0'
  class << self
    declare_methods 'extended/1'
  end
end
class ActiveRecord::ExplainSubscriber
  declare_methods 'call'
end
module ActiveRecord::FinderMethods
  declare_methods 'all column_aliases/1 construct_join_dependency_for_association_find/0
    construct_limited_ids_condition/1 construct_relation_for_association_calculations/0
    construct_relation_for_association_find/1 find_by_attributes/2.. find_first/0 find_nth!/1
    find_or_instantiator_by_attributes/2.. find_with_associations/0'
  declare_private_methods 'construct_join_dependency/0..1 offset_index/0'
end
class ActiveRecord::FixtureSet
  declare_private_methods 'add_join_records/3 column_names/0 has_primary_key_column?/0 inheritance_column_name/0
    primary_key_name/0 primary_key_type/0 timestamp_column_names/0'
end
class ActiveRecord::FixtureSet::File
  declare_private_methods 'prepare_erb/1 render/1'
end
class ActiveRecord::FixtureSet::ReflectionProxy
  declare_methods 'join_table/0 name/0 primary_key_type/0'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::FixtureSet::HasManyThroughProxy < ActiveRecord::FixtureSet::ReflectionProxy
  declare_methods 'join_table/0 lhs_key/0 rhs_key/0'
end
class ActiveRecord::Fixtures
  declare_constants 'MAX_ID'
  declare_methods '[]/1 []=/2 all_loaded_fixtures/0 all_loaded_fixtures=/1 each/0 fixtures/0 model_class/0 name/0
    size/0 table_name/0 table_rows/0'
  declare_private_methods 'column_names/0 has_primary_key_column?/0 inheritance_column_name/0 initialize/4
    primary_key_name/0 read_fixture_files/0 timestamp_column_names/0 yaml_file_path/0'
  class << self
    declare_methods 'all_loaded_fixtures/0 all_loaded_fixtures=/1 cache_fixtures/2 cache_for_connection/1
      cached_fixtures/1..2 create_fixtures/2..3 find_table_name/1 fixture_is_cached?/2 identify/1
      instantiate_all_loaded_fixtures/1..2 instantiate_fixtures/2..4 instantiate_fixtures__with_new_arity/2..3
      reset_cache/0'
  end
end
class ActiveRecord::Fixtures::File
  include ::Enumerable
  declare_constants 'RESCUE_ERRORS'
  declare_methods 'each/0'
  declare_private_methods 'initialize/1 render/1 rows/0 validate/1'
  class << self
    declare_methods 'open/1'
  end
end
class ActiveRecord::Generators::Base
  include ::ActiveRecord::Generators::Migration
  extend ::ActiveRecord::Generators::Migration
end
module ActiveRecord::Generators::Migration
  declare_methods 'next_migration_number/1'
end
class ActiveRecord::Generators::ModelGenerator
  declare_methods 'accessible_attributes/0'
end
class ActiveRecord::Generators::ObserverGenerator < ActiveRecord::Generators::Base
  declare_methods 'create_observer_file/0'
end
class ActiveRecord::Generators::SessionMigrationGenerator < ActiveRecord::Generators::Base
  declare_methods 'create_migration_file/0 session_table_name/0'
end
class ActiveRecord::HasAndBelongsToManyAssociationForeignKeyNeeded < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/1'
end
class ActiveRecord::HasAndBelongsToManyAssociationWithPrimaryKeyError < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/1'
end
class ActiveRecord::HasManyThroughAssociationPolymorphicError < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/3'
end
class ActiveRecord::HasManyThroughCantAssociateNewRecords < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/2'
end
class ActiveRecord::HasManyThroughCantDissociateNewRecords < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/2'
end
class ActiveRecord::HasManyThroughSourceAssociationMacroError < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/1'
end
module ActiveRecord::IdentityMap
  declare_methods 'reinit_with/1'
  class << self
    declare_methods 'add/1 clear/0 enabled/0 enabled=/1 enabled? get/2 remove/1 remove_by_id/2 repository/0 use/0
      without/0'
    declare_private_methods 'contain_all_columns?/1'
  end
end
class ActiveRecord::IdentityMap::Middleware
  declare_methods 'call/1'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::IdentityMap::Middleware::Body
  declare_methods 'close/0 each/0'
  declare_private_methods 'initialize/2'
end
module ActiveRecord::Inheritance::ClassMethods
  declare_methods 'class_of_active_record_descendant/1 instantiate/1 symbolized_base_class/0 symbolized_sti_name/0'
  declare_private_methods 'subclass_from_attributes?/1 use_identity_map/3'
end
class ActiveRecord::LazyAttributeHash
  declare_methods '[]/1 []=/2 additional_types/0 delegate_hash/0 initialize_dup/1 initialized_keys/0 key?/1
    materialize/0 select/0 transform_values types/0 values/0'
  declare_private_methods 'assign_default_value/1 initialize/3'
end
class ActiveRecord::Locking::LockingType
  declare_methods 'type_cast_from_database/1'
end
module ActiveRecord::Locking::Optimistic
  declare_private_methods '_update_record/0..1 attributes_from_column_definition/0 destroy/0 increment_lock/0
    relation_for_destroy/0 update/0..1'
end
module ActiveRecord::Locking::Optimistic::ClassMethods
  declare_methods 'initialize_attributes/1..2 original_locking_column/0 quoted_locking_column/0
    set_locking_column/0..1'
end
class ActiveRecord::LogSubscriber
  declare_constants 'RAILS_GEM_ROOT'
  declare_methods 'identity/1 odd?/0'
  declare_private_methods 'extract_callstack/1 ignored_callstack/1'
end
class ActiveRecord::Migration
  class << self
    declare_methods 'announce/1 connection/0 down_with_benchmarks/0 say/1..2 say_with_time/1 singleton_method_added/1
      suppress_messages/0 up_with_benchmarks/0 write/0..1'
  end
end
class ActiveRecord::Migration::CommandRecorder
  declare_methods 'inverse/0'
end
class ActiveRecord::MigrationContext
  declare_methods 'last_migration/0'
end
class ActiveRecord::MigrationProxy
  declare_methods 'mtime/0'
end
class ActiveRecord::Migrator
  class << self
    declare_methods 'any_migrations?/0 down/1..2 forward/1..2 get_all_versions/0..1 last_migration/0 last_version/0
      migrate/1..2 migration_files/1 migrations/1.. migrations_path/0 migrations_path= migrations_status/1
      needs_migration?/0..1 open/1 parse_migration_filename/1 proper_table_name/1 rollback/1..2 run/3
      schema_migrations_table_name/0 up/1..2'
    declare_private_methods 'move/3'
  end
end
module ActiveRecord::ModelSchema::ClassMethods
  declare_methods 'clear_cache!/0 column_methods_hash/0 column_types/0 original_inheritance_column/0
    original_sequence_name/0 original_table_name/0 set_inheritance_column/0..1 set_sequence_name/0..1
    set_table_name/0..1'
  declare_private_methods 'deprecated_original_property_getter/1 deprecated_property_setter/3 raw_default_values/0'
end
module ActiveRecord::NamedScope
  extend ::ActiveSupport::Concern
end
module ActiveRecord::NamedScope::ClassMethods
  declare_methods 'named_scope scope/1..2 scoped/0..1 scopes/0 valid_scope_name?/1'
end
module ActiveRecord::NestedAttributes
  declare_private_methods 'raise_nested_attributes_record_not_found/2 unassignable_keys/1'
end
class ActiveRecord::NullMigration < ActiveRecord::MigrationProxy
  declare_methods 'mtime/0'
  declare_private_methods 'initialize/0'
end
module ActiveRecord::NullRelation
  declare_methods 'average count maximum minimum size/0 sum'
end
class ActiveRecord::Observer < ActiveModel::Observer
  declare_methods 'add_observer!/1 define_callbacks/1 observed_classes/0 observed_descendants/0'
  declare_private_methods 'initialize/0'
end
module ActiveRecord::Persistence
  declare_methods 'update_attributes update_attributes!'
  declare_private_methods 'attributes_from_column_definition/0 create/0 relation_for_destroy/0'
end
class ActiveRecord::PredicateBuilder
  declare_constants 'BASIC_OBJECT_HANDLER'
  declare_methods 'resolve_column_aliases'
  declare_private_methods 'associated_predicate_builder/1'
  class << self
    declare_methods 'build/2 build_from_hash/3..4 can_be_bound?/1 convert_value_to_association_ids/2 expand/4
      handler_for/1 polymorphic_base_class_from_value/1 register_handler/2 resolve_column_aliases/2'
  end
end
class ActiveRecord::PredicateBuilder::BaseHandler
  declare_methods 'call/2 predicate_builder/0'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::QueryCache
  declare_methods 'call/1'
  declare_private_methods 'restore_query_cache_settings/2'
end
class ActiveRecord::QueryCache::BodyProxy
  declare_open 'its gem may give it more methods'
  declare_methods 'close/0 each/0 method_missing/1..'
  declare_private_methods 'initialize/3'
end
module ActiveRecord::QueryMethods
  declare_constants 'DEFAULT_VALUES STRUCTURAL_OR_METHODS'
  declare_methods 'bind/1 bind!/1 bind_values/0 bind_values=/1 check_cached_relation/0 custom_join_sql from_value/0
    from_value=/1 get_value/1 having_values/0 having_values=/1 reorder_flag/0 reorder_flag=/1 set_value/2 uniq
    uniq_value/0 uniq_value=/1 where_values/0 where_values=/1'
  declare_private_methods 'add_relations_to_bind_values/1 apply_modules/1 array_of_strings?/1
    association_for_table/1 build_join_query/4 build_left_outer_joins/3 build_where/1..2 collapse_wheres/2
    convert_join_strings_to_ast/1 create_binds/1 custom_join_ast/2 having_clause_factory
    structurally_incompatible_values_for_or/1 symbol_unscoping/1 where_clause_factory/0 where_unscoping/1'
end
class ActiveRecord::QueryMethods::WhereChain
  include ::ActiveModel::ForbiddenAttributesProtection
end
module ActiveRecord::Querying
  declare_methods 'all uniq update'
end
class ActiveRecord::ReadOnlyAssociation < ActiveRecord::ActiveRecordError
  declare_private_methods 'initialize/1'
end
module ActiveRecord::Reflection
  declare_methods 'reflections/0 reflections=/1 reflections?/0'
end
class ActiveRecord::Reflection::AbstractReflection
  declare_constants 'JoinKeys'
  declare_methods 'get_join_keys/1 join_foreign_key/0 join_keys/0..1 join_primary_key primary_key_type/0
    quoted_table_name/0 source_macro/0'
end
class ActiveRecord::Reflection::AssociationReflection
  declare_methods 'columns/2 conditions/0 create_association create_association! dependent_conditions/3
    primary_key_column/0 primary_key_name/0 quoted_table_name/0 reset_column_information/0 scope_chain/0
    source_macro through_reflection_primary_key_name/0'
  declare_private_methods 'derive_primary_key_name/0'
end
class ActiveRecord::Reflection::BelongsToReflection
  declare_methods 'join_keys/0..1'
end
module ActiveRecord::Reflection::ClassMethods
  declare_methods 'create_reflection/4 reflections=/1 reflections?/0'
end
class ActiveRecord::Reflection::MacroReflection
  declare_methods 'macro/0 sanitized_conditions/0'
end
class ActiveRecord::Reflection::PolymorphicReflection
  declare_methods 'get_join_keys'
end
class ActiveRecord::Reflection::RuntimeReflection
  declare_methods 'get_join_keys'
end
class ActiveRecord::Reflection::ThroughReflection
  declare_methods 'columns/2 conditions/0 create_association create_association! dependent_conditions/3
    get_join_keys join_keys/0..1 primary_key_column/0 primary_key_name/0 reset_column_information/0
    sanitized_conditions/0 scope_chain/0 source_macro/0 through_reflection_primary_key/0
    through_reflection_primary_key_name/0'
  declare_private_methods 'derive_foreign_key/0 derive_primary_key_name/0'
end
class ActiveRecord::Relation
  include ::ActiveRecord::FinderMethods
  include ::ActiveRecord::Calculations
  include ::ActiveRecord::SpawnMethods
  include ::ActiveRecord::QueryMethods
  include ::ActiveRecord::Explain
  include ::ActiveRecord::Delegation
  declare_constants 'ASSOCIATION_METHODS JoinOperation'
  declare_methods '_update_record/3 default_scoped/0 default_scoped=/1 default_scoped? extensions=/1
    substitute_values/1 uniq_value/0 with_default_scope/0'
  declare_private_methods 'has_join_values?/0 values_for_create/0..1'
end
class ActiveRecord::Relation::Merger
  declare_private_methods 'filter_binds/2 partition_overwrites/2'
end
class ActiveRecord::Relation::QueryAttribute
  declare_methods 'boundable?/0'
  declare_private_methods '_infinity?/1'
end
module ActiveRecord::Relation::RecordFetchWarning::QueryRegistry
  extend ::ActiveSupport::PerThreadRegistry
end
class ActiveRecord::Relation::WhereClause
  declare_private_methods 'inverted_predicates/0'
end
class ActiveRecord::Relation::WhereClauseFactory
  declare_methods 'build/2 klass/0 predicate_builder/0'
end
class ActiveRecord::Result
  declare_constants 'IDENTITY_TYPE'
  declare_methods 'to_hash/0'
end
class ActiveRecord::RuntimeRegistry
  extend ::ActiveRecord::RuntimeRegistry
  declare_methods 'connection_handler/0 connection_handler=/1 connection_id/0 connection_id=/1'
end
module ActiveRecord::Sanitization
  declare_methods 'quoted_id/0'
  declare_private_methods 'quote_value/1..2'
end
module ActiveRecord::Sanitization::ClassMethods
  declare_methods 'expand_hash_conditions_for_aggregates/1 expand_range_bind_variables/1 quote_value/1..2 sanitize/1
    sanitize_conditions sanitize_sql_hash sanitize_sql_hash_for_conditions/1..2'
end
class ActiveRecord::Schema
  declare_methods 'migrations_paths/0'
  class << self
    declare_methods 'migrations_path/0'
  end
end
class ActiveRecord::SchemaDumper
  declare_private_methods 'default_string/1'
end
class ActiveRecord::SchemaMigration
  class << self
    declare_methods 'index_name/0'
  end
end
module ActiveRecord::Scoping::ClassMethods
  declare_methods 'with_exclusive_scope/0..1 with_scope/0..2'
  declare_private_methods 'construct_finder_arel/0..2'
end
module ActiveRecord::Scoping::Named::ClassMethods
  declare_methods 'scope_attributes/0 scope_attributes?/0 scoped/0..1'
end
module ActiveRecord::Serialization
  include ::ActiveModel::Serializers::Xml
  declare_methods 'to_xml/0..1'
end
class ActiveRecord::SessionStore
  declare_constants 'ENV_SESSION_OPTIONS_KEY SESSION_RECORD_KEY'
  declare_open 'its gem may give it more methods'
  declare_methods 'session_class/0 session_class=/1'
  declare_private_methods 'destroy/1 destroy_session/3 find_session/1 get_session/2 get_session_model/2
    method_missing set_session/3..4'
  class << self
    declare_methods 'session_class/0 session_class=/1'
  end
end
module ActiveRecord::SessionStore::ClassMethods
  declare_methods 'create_table!/0 drop_table!/0 marshal/1 unmarshal/1'
end
class ActiveRecord::SessionStore::Session < ActiveRecord::Base
  extend ::ActiveRecord::SessionStore::ClassMethods
  declare_methods 'data/0 data=/1 data_column_name/0 data_column_name=/1 loaded?/0'
  declare_private_methods 'initialize/0..2 marshal_data!/0 raise_on_session_data_overflow!/0'
  class << self
    declare_methods 'data_column_name/0 data_column_name=/1 data_column_size_limit/0 find_by_session_id/1'
    declare_private_methods 'session_id_column/0 setup_sessid_compatibility!/0'
  end
end
class ActiveRecord::SessionStore::SqlBypass
  extend ::ActiveRecord::SessionStore::ClassMethods
  declare_methods 'connection connection= connection_pool connection_pool= data/0 data=/1 data_column/0
    data_column=/1 destroy/0 loaded?/0 new_record/0 new_record? save/0 session_id/0 session_id_column/0
    session_id_column=/1 table_name/0 table_name=/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'connection/0 connection=/1 connection_pool/0 connection_pool=/1 data_column/0 data_column=/1
      data_column_name find_by_session_id/1 session_id_column/0 session_id_column=/1 table_name/0 table_name=/1'
  end
end
module ActiveRecord::SpawnMethods
  declare_constants 'VALID_FIND_OPTIONS'
  declare_methods '&/1 apply_finder_options/1'
  declare_private_methods 'merge_joins/2 merge_relation_method/3'
end
class ActiveRecord::StatementCache
  declare_methods 'call'
end
class ActiveRecord::StatementInvalid
  declare_methods 'original_exception/0'
end
class ActiveRecord::TableMetadata
  declare_methods 'arel_attribute/1 association/0 foreign_key foreign_type resolve_column_aliases/1'
end
class ActiveRecord::Tasks::DatabaseAlreadyExists < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module ActiveRecord::Tasks::DatabaseTasks
  extend ::ActiveRecord::Tasks::DatabaseTasks
  declare_methods 'load_schema_current_if_exists/0..3 load_schema_for/1..3'
end
class ActiveRecord::Tasks::MySQLDatabaseTasks
  declare_constants 'ACCESS_DENIED_ERROR DEFAULT_CHARSET DEFAULT_COLLATION'
  declare_private_methods 'configuration/0 configuration_without_database/0 error_class/0 grant_statement/0
    root_configuration_without_database/0 root_password/0'
end
class ActiveRecord::Tasks::PostgreSQLDatabaseTasks
  declare_private_methods 'configuration/0'
end
class ActiveRecord::Tasks::SQLiteDatabaseTasks
  declare_private_methods 'configuration/0'
end
class ActiveRecord::TestCase < ActiveSupport::TestCase
  declare_methods 'assert_date_from_db/2..3 assert_no_queries/0 assert_queries/0..1 assert_sql
    cleanup_identity_map/0 connection_allow_concurrency_setup/0 connection_allow_concurrency_teardown/0 setup/0
    skip/1 with_kcode/1'
  class << self
    declare_methods 'use_concurrent_connections/0'
  end
end
module ActiveRecord::TestFixtures
  declare_methods 'config/0 config=/1 config?/0 use_transactional_fixtures/0 use_transactional_fixtures=/1
    use_transactional_fixtures?/0'
end
module ActiveRecord::TestFixtures::ClassMethods
  declare_methods 'config/0 config=/1 config?/0 require_fixture_classes/0..1 try_to_load_dependency/1
    use_transactional_fixtures/0 use_transactional_fixtures=/1 use_transactional_fixtures?/0'
end
class ActiveRecord::ThrowResult < ActiveRecord::ActiveRecordError; end
module ActiveRecord::Timestamp
  declare_private_methods 'all_timestamp_attributes/0 create/0 timestamp_attributes_for_create/0
    timestamp_attributes_for_update/0 update'
end
module ActiveRecord::TouchLater
  extend ::ActiveSupport::Concern
end
module ActiveRecord::Transactions
  declare_constants 'CALLBACK_WARN_MESSAGE'
  declare_methods 'raise_in_transactional_callbacks/0 raise_in_transactional_callbacks=/1
    rollback_active_record_state!/0 transaction_include_action?/1 transaction_record_state/1'
  declare_private_methods 'remember_new_record_before_last_commit/0 set_transaction_state/1
    sync_with_transaction_state/0 update_attributes_from_transaction_state/1'
end
module ActiveRecord::Transactions::ClassMethods
  declare_methods 'after_commit_without_transaction_enrollment after_rollback_without_transaction_enrollment
    before_commit_without_transaction_enrollment raise_in_transactional_callbacks/0
    raise_in_transactional_callbacks=/1'
end
class ActiveRecord::Transactions::TransactionError < ActiveRecord::ActiveRecordError; end
module ActiveRecord::Translation
  include ::ActiveModel::Translation
end
class ActiveRecord::Type::BigInteger < ActiveRecord::Type::Integer
  declare_private_methods 'max_value/0'
end
class ActiveRecord::Type::Binary::Data
  declare_methods 'hex/0 to_str'
  declare_private_methods 'initialize/1'
end
class ActiveRecord::Type::Boolean < ActiveRecord::Type::Value
  declare_methods 'type/0'
  declare_private_methods 'cast_value/1'
end
class ActiveRecord::Type::Date
  declare_methods 'klass/0 number?/0 text?/0 type_cast_for_database/1 type_cast_from_database/1
    type_cast_from_user/1'
  declare_private_methods 'type_cast/1'
end
class ActiveRecord::Type::Decimal < ActiveRecord::Type::Value
  include ::ActiveRecord::Type::Numeric
  declare_methods 'type/0 type_cast_for_schema/1'
  declare_private_methods 'apply_scale/1 cast_value/1 convert_float_to_big_decimal/1 float_precision/0'
end
class ActiveRecord::Type::DecimalWithoutScale
  declare_methods 'klass/0 number?/0 text?/0 type_cast/1 type_cast_for_database/1 type_cast_from_database/1
    type_cast_from_user/1'
end
module ActiveRecord::Type::Decorator
  declare_methods 'encode_with/1 init_with/1'
end
module ActiveRecord::Type::Mutable
  declare_methods 'changed_in_place?/2 type_cast_from_user/1'
end
module ActiveRecord::Type::Numeric
  declare_methods 'changed?/3 number?/0 type_cast/1'
  declare_private_methods 'non_numeric_string?/1 number_to_non_number?/2'
end
class ActiveRecord::Type::Serialized
  include ::ActiveRecord::Type::Mutable
  include ::ActiveRecord::Type::Decorator
  declare_methods 'encode_with/1 init_with/1 type_cast_for_database/1 type_cast_from_database/1'
end
class ActiveRecord::Type::String < ActiveRecord::Type::Value
  declare_methods 'changed_in_place?/2 text?/0 type/0 type_cast_for_database/1'
  declare_private_methods 'cast_value/1'
end
class ActiveRecord::Type::Text
  declare_methods 'klass/0 number?/0 text?/0 type_cast_for_database/1 type_cast_from_database/1
    type_cast_from_user/1'
  declare_private_methods 'type_cast/1'
end
module ActiveRecord::Type::TimeValue
  declare_methods 'klass/0 type_cast_for_schema/1'
  declare_private_methods 'fast_string_to_time/1 new_time/7..8'
end
class ActiveRecord::Type::TypeMap
  declare_private_methods 'default_value/0'
end
class ActiveRecord::Type::UnsignedInteger
  declare_methods 'klass/0 number?/0 text?/0 type_cast/1 type_cast_for_database/1 type_cast_from_database/1
    type_cast_from_user/1'
end
class ActiveRecord::TypeCaster::Connection
  declare_private_methods 'column_for/1'
end
class ActiveRecord::TypeCaster::Map
  declare_methods 'types/0'
end
class ActiveRecord::UnknownAttributeError < NoMethodError
  declare_methods 'attribute/0 record/0'
  declare_private_methods 'initialize/2'
end
module ActiveRecord::Validations
  include ::ActiveModel::Validations
  declare_methods 'raise_record_invalid/0'
end
module ActiveRecord::Validations::ClassMethods
  declare_methods 'create!/0..2'
end
class ActiveRecord::Validations::UniquenessValidator
  declare_methods 'mount_sql_and_params/4 setup/1'
end
class ActiveRecord::WrappedDatabaseException
  declare_methods 'original_exception/0'
end
class ActiveRecord::XmlSerializer < ActiveModel::Serializers::Xml::Serializer
  declare_methods 'add_associations/3 add_extra_behavior/0 add_includes/0'
  declare_private_methods 'initialize'
end
class ActiveRecord::XmlSerializer::Attribute < ActiveModel::Serializers::Xml::Serializer::Attribute
  declare_methods 'compute_type/0'
end
