# Written by `npm run sigs:reflect-gems`. Do not edit.
module CanCan; end
module CanCan::ControllerAdditions; end
module CanCan::ControllerAdditions::ClassMethods; end
module CanCan::ModelAdditions; end
module CanCan::ModelAdditions::ClassMethods; end
module CanCan::Ability; end
module CanCan::Ability::Rules; end
module CanCan::Ability::Actions; end
module CanCan::UnauthorizedMessageResolver; end
module CanCan::Ability::StrongParameterSupport; end
module CanCan::ControllerResourceNameFinder; end
module CanCan::ControllerResourceFinder; end
module CanCan::ControllerResourceBuilder; end
module CanCan::ControllerResourceSanitizer; end
module CanCan::ControllerResourceLoader; end
class ActionController::API
  include ::CanCan::ControllerAdditions
  extend ::CanCan::ControllerAdditions::ClassMethods
  declare_methods '_cancan_skipper/0 _cancan_skipper=/1 _cancan_skipper?/0'
  class << self
    declare_methods '_cancan_skipper/0 _cancan_skipper=/1 _cancan_skipper?/0'
  end
end
class ActionController::Base
  include ::CanCan::ControllerAdditions
  extend ::CanCan::ControllerAdditions::ClassMethods
  declare_methods '_cancan_skipper/0 _cancan_skipper=/1 _cancan_skipper?/0'
  class << self
    declare_methods '_cancan_skipper/0 _cancan_skipper=/1 _cancan_skipper?/0'
  end
end
module ActionController::Base::HelperMethods
  declare_methods 'can? cannot? current_ability'
end
class ActiveRecord::Base
  extend ::CanCan::ModelAdditions::ClassMethods
end
module CanCan
  declare_constants 'VERSION'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module CanCan::Ability
  include ::CanCan::Ability::Rules
  include ::CanCan::Ability::Actions
  include ::CanCan::UnauthorizedMessageResolver
  include ::CanCan::Ability::StrongParameterSupport
  declare_methods 'attributes_for/2 authorize!/2.. can can?/2.. cannot cannot? extract_rule_in_permissions/2
    has_block?/2 has_raw_sql?/2 merge/1 model_adapter/2 permissions/0 validate_target/1'
  declare_private_methods 'alternative_subjects/1 extract_subjects/1 unauthorized_message_keys/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module CanCan::Ability::Actions
  declare_methods 'alias_action aliased_actions/0 clear_aliased_actions/0'
  declare_private_methods 'aliases_for_action/1 default_alias_actions/0 expand_actions/1 expanded_actions/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module CanCan::Ability::Rules
  declare_methods 'rules/0'
  declare_private_methods 'add_rule/1 add_rule_to_index/2 optimize_order!/1 possible_relevant_rules/1
    relevant_rules/2 relevant_rules_for_match/2 relevant_rules_for_query/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module CanCan::Ability::StrongParameterSupport
  declare_methods 'permitted_attributes/2'
  declare_private_methods 'get_attributes/2 subject_class?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class CanCan::Error < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class CanCan::AccessDenied < CanCan::Error
  declare_open 'its gem may give it more methods'
  declare_methods 'action/0 conditions/0 default_message=/1 subject/0 to_s/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class CanCan::AttributeArgumentError < CanCan::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class CanCan::AuthorizationNotPerformed < CanCan::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class CanCan::BlockAndConditionsError < CanCan::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module CanCan::ConditionsMatcher
  declare_methods 'matches_conditions?/2..'
  declare_private_methods 'call_block_with_all/2.. condition_match?/2 conditions_empty?/0 hash_condition_match?/2
    matches_all_conditions?/3 matches_block_conditions/1.. matches_conditions_hash?/1..2
    matches_non_block_conditions/1 model_adapter/1 nested_subject_matches_conditions?/1 subject_class?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module CanCan::ControllerAdditions
  declare_methods 'authorize! can? cannot? current_ability/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'included/1'
  end
end
module CanCan::ControllerAdditions::ClassMethods
  declare_methods 'authorize_resource cancan_resource_class/0 cancan_skipper/0 check_authorization/0..1
    load_and_authorize_resource load_resource skip_authorization_check skip_authorize_resource
    skip_load_and_authorize_resource skip_load_resource'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class CanCan::ControllerResource
  include ::CanCan::ControllerResourceNameFinder
  include ::CanCan::ControllerResourceFinder
  include ::CanCan::ControllerResourceBuilder
  include ::CanCan::ControllerResourceSanitizer
  include ::CanCan::ControllerResourceLoader
  declare_open 'its gem may give it more methods'
  declare_methods 'authorize_resource/0 collection_actions/0 collection_instance/0 collection_instance=/1
    instance_name/0 load_and_authorize_resource/0 load_collection?/0 load_instance?/0 member_action?/0
    parameters_require_sanitizing?/0 parent?/0 resource_class/0 resource_class_with_parent/0 resource_instance/0
    resource_instance=/1 save_actions/0 skip?/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'add_before_action/2.. before_callback_name/1'
  end
end
module CanCan::ControllerResourceBuilder
  declare_methods 'assign_attributes/1 build_resource/0 initial_attributes/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module CanCan::ControllerResourceFinder
  declare_methods 'find_by_dynamic_finder/0 find_by_find_by_finder/0 find_resource/0 find_resource_using_find_by/0
    id_param/0 id_param_key/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module CanCan::ControllerResourceLoader
  include ::CanCan::ControllerResourceNameFinder
  include ::CanCan::ControllerResourceFinder
  include ::CanCan::ControllerResourceBuilder
  include ::CanCan::ControllerResourceSanitizer
  declare_methods 'authorization_action/0 fetch_parent/1 load_collection/0 load_resource/0 load_resource_instance/0
    new_actions/0 parent_authorization_action/0 parent_name/0 parent_resource/0 resource_base/0
    resource_base_through/0 resource_base_through_parent_resource/0 resource_params/0 resource_params_by_key/1
    resource_params_by_namespaced_name/0'
  declare_private_methods 'extract_key/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module CanCan::ControllerResourceNameFinder
  declare_methods 'name/0 name_from_controller/0 namespace/0 namespaced_name/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module CanCan::ControllerResourceSanitizer
  declare_methods 'params_method/0 params_methods/0 sanitize_parameters/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class CanCan::ImplementationRemoved < CanCan::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module CanCan::ModelAdapters
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class CanCan::ModelAdapters::AbstractAdapter
  declare_open 'its gem may give it more methods'
  declare_methods 'database_records/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'adapter_class/1 find/2 for_class?/1 inherited/1 matches_condition?/3 matches_conditions_hash?/2
      override_condition_matching?/3 override_conditions_hash_matching?/2'
  end
end
class CanCan::ModelAdapters::ActiveRecordAdapter < CanCan::ModelAdapters::AbstractAdapter
  declare_open 'its gem may give it more methods'
  declare_methods 'conditions/0 database_records/0 extract_multiple_conditions/2 joins/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'version_greater_or_equal?/1 version_lower?/1'
  end
end
class CanCan::ModelAdapters::ActiveRecord4Adapter < CanCan::ModelAdapters::ActiveRecordAdapter
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'for_class?/1 matches_condition?/3 override_condition_matching?/3'
  end
end
class CanCan::ModelAdapters::ActiveRecord5Adapter < CanCan::ModelAdapters::ActiveRecord4Adapter
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'for_class?/1 matches_condition?/3'
  end
end
class CanCan::ModelAdapters::ConditionsExtractor
  declare_open 'its gem may give it more methods'
  declare_methods 'tableize_conditions/1..3'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class CanCan::ModelAdapters::ConditionsNormalizer
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'normalize/2 normalize_conditions/2'
    declare_private_methods 'calculate_result_hash/3 method_missing'
  end
end
class CanCan::ModelAdapters::DefaultAdapter < CanCan::ModelAdapters::AbstractAdapter
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module CanCan::ModelAdditions
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'included/1'
  end
end
module CanCan::ModelAdditions::ClassMethods
  declare_methods 'accessible_by/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class CanCan::NotImplemented < CanCan::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module CanCan::ParameterValidators
  declare_methods 'valid_attribute_param?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class CanCan::Rule
  include ::CanCan::ConditionsMatcher
  include ::CanCan::ParameterValidators
  declare_open 'its gem may give it more methods'
  declare_methods 'actions/0 associations_hash/0..1 attributes/0 attributes_from_conditions/0 base_behavior/0
    can_rule?/0 cannot_catch_all?/0 catch_all?/0 conditions/0 conditions=/1 expanded_actions=/1 inspect/0
    matches_attributes?/1 only_block?/0 only_raw_sql?/0 relevant?/2 subjects/0 with_scope?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class CanCan::RulesCompressor
  declare_open 'its gem may give it more methods'
  declare_methods 'compress/1 initial_rules/0 rules_collapsed/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module CanCan::UnauthorizedMessageResolver
  declare_methods 'translate_subject/1 unauthorized_message/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class CanCan::WrongAssociationName < CanCan::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Rails::MailersController::HelperMethods
  include ::ActionController::Base::HelperMethods
end
