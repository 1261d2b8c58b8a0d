# Written by `npm run sigs:reflect-gems`. Do not edit.
module RSpec; end
module RSpec::Core; end
module RSpec::Core::Warnings; end
module RSpec::Core::SharedContext; end
class RSpec::Core::FilterRules; end
module RSpec::Core::MemoizedHelpers; end
module RSpec::Core::Pending; end
module RSpec::Core::Hooks; end
module RSpec::Core::MemoizedHelpers::ClassMethods; end
module RSpec::Core::SharedExampleGroup; end
class RSpec::Core::Configuration; end
module RSpec::Core::Configuration::Readers; end
module RSpec::Core::HashImitatable; end
module RSpec::Core::HashImitatable::ClassMethods; end
class RSpec::Core::MultipleExceptionError < StandardError; end
module RSpec::Core::MultipleExceptionError::InterfaceTag; end
module RSpec::Core::ShellEscape; end
module RSpec::Expectations; end
module RSpec::Matchers; end
class RSpec::Matchers::MatcherDelegator; end
class RSpec::Expectations::LegacyMatcherAdapter < RSpec::Matchers::MatcherDelegator; end
class RSpec::Expectations::ExpectationTarget; end
module RSpec::Expectations::ExpectationTarget::InstanceMethods; end
module RSpec::Matchers::DSL; end
module RSpec::Matchers::Composable; end
module RSpec::Matchers::BuiltIn; end
class RSpec::Matchers::BuiltIn::BaseMatcher; end
module RSpec::Matchers::BuiltIn::BaseMatcher::DefaultFailureMessages; end
class RSpec::Matchers::BuiltIn::StartOrEndWith < RSpec::Matchers::BuiltIn::BaseMatcher; end
module RSpec::Matchers::BuiltIn::BaseMatcher::HashFormatting; end
module RSpec::Matchers::BuiltIn::BeHelpers; end
module RSpec::Mocks; end
module RSpec::Mocks::TargetDelegationInstanceMethods; end
module RSpec::Mocks::TargetDelegationClassMethods; end
module RSpec::Mocks::AnyInstance; end
class RSpec::Mocks::AnyInstance::Chain; end
module RSpec::Mocks::AnyInstance::Chain::Customizations; end
module RSpec::Mocks::TestDouble; end
module RSpec::Mocks::VerifyingDouble; end
module RSpec::Mocks::ObjectVerifyingDoubleMethods; end
module RSpec::Mocks::ExpectationTargetMethods; end
module RSpec::Mocks::Matchers; end
module RSpec::Mocks::Matchers::Matcher; end
class RSpec::Mocks::MessageExpectation; end
module RSpec::Mocks::MessageExpectation::ImplementationDetails; end
module RSpec::Mocks::PartialClassDoubleProxyMethods; end
module RSpec::Mocks::VerifyingProxyMethods; end
class BasicObject
  declare_methods 'as_null_object/0 null_object?/0 received_message?/1.. should/0..2 should_not/0..2
    should_not_receive/1 should_receive/1..2 stub/1..2 stub_chain unstub/1'
end
class Class
  declare_methods 'any_instance/0'
end
class Module
  declare_methods 'context example_group fcontext fdescribe shared_context/1.. shared_examples/1..
    shared_examples_for/1.. xcontext xdescribe'
end
module RSpec
  extend ::RSpec::Core::Warnings
  SharedContext = ::RSpec::Core::SharedContext
  declare_constants 'MODULES_TO_AUTOLOAD'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'clear_examples/0 configuration/0 configuration=/1 configure/0 const_missing/1 context
      current_example/0 current_example=/1 current_scope/0 current_scope=/1 describe example_group fcontext fdescribe
      reset/0 shared_context/1.. shared_examples/1.. shared_examples_for/1.. world/0 world=/1 xcontext xdescribe'
  end
end
class RSpec::CallerFilter
  declare_constants 'ADDITIONAL_TOP_LEVEL_FILES IGNORE_REGEX LIB_REGEX RSPEC_LIBS'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'first_non_rspec_line/0..2'
  end
end
module RSpec::Core
  ExclusionRules = ::RSpec::Core::FilterRules
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'path_to_executable/0'
  end
end
class RSpec::Core::ExampleGroup
  include ::RSpec::Core::MemoizedHelpers
  include ::RSpec::Core::Pending
  extend ::RSpec::Core::Hooks
  extend ::RSpec::Core::MemoizedHelpers::ClassMethods
  extend ::RSpec::Core::SharedExampleGroup
  declare_constants 'INSTANCE_VARIABLE_TO_IGNORE'
  declare_open 'its gem may give it more methods'
  declare_methods 'described_class/0 inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'add_example/1 before_context_ivars/0 children/0 context currently_executing_a_context_hook?/0
      declaration_locations/0 define_example_group_method/1..2 define_example_method/1..2
      define_nested_shared_group_method/1..2 delegate_to_metadata descendant_filtered_examples/0 descendants/0
      describe described_class/0 description/0 each_instance_variable_for_example/1
      ensure_example_groups_are_configured/0 example example_group examples/0 fcontext fdescribe fexample file_path/0
      filtered_examples/0 find_and_eval_shared/3.. fit focus for_filtered_examples/1 fspecify id/0
      idempotently_define_singleton_method/1 include_context/1.. include_examples/1.. it it_behaves_like/1..
      it_should_behave_like/1.. location/0 metadata/0 next_runnable_index_for/1 ordering_strategy/0 parent_groups/0
      pending remove_example/1 reset_memoized/0 run/0..1 run_after_context_hooks/1 run_before_context_hooks/1
      run_examples/1 set_it_up/3 set_ivars/2 skip specify store_before_context_ivars/1 subclass/4
      superclass_before_context_ivars/0 superclass_metadata/0 top_level?/0 top_level_description/0
      traverse_tree_until/0 update_inherited_metadata/1 with_replaced_metadata/1 xcontext xdescribe xexample xit
      xspecify'
  end
end
class RSpec::Core::AnonymousExampleGroup < RSpec::Core::ExampleGroup
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'metadata/0'
  end
end
class RSpec::Core::BacktraceFormatter
  declare_open 'its gem may give it more methods'
  declare_methods 'backtrace_line/1 exclude?/1 exclusion_patterns/0 exclusion_patterns=/1 filter_gem/1
    format_backtrace/1..2 full_backtrace=/1 full_backtrace?/0 inclusion_patterns/0 inclusion_patterns=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Core::Bisect
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Configuration
  include ::RSpec::Core::Hooks
  include ::RSpec::Core::Configuration::Readers
  declare_constants 'DEFAULT_FORMATTER FAILED_STATUS MOCKING_ADAPTERS PASSED_STATUS PENDING_STATUS
    RAISE_ERROR_WARNING_NOTIFIER UNKNOWN_STATUS VALID_STATUSES'
  declare_open 'its gem may give it more methods'
  declare_methods 'add_formatter/1..2 add_setting/1..2 after alias_example_group_to/1.. alias_example_to/1..
    alias_it_behaves_like_to/1..2 alias_it_should_behave_like_to/1..2 append_after append_before
    apply_derived_metadata_to/1 around backtrace_exclusion_patterns/0 backtrace_exclusion_patterns=/1
    backtrace_formatter/0 backtrace_inclusion_patterns/0 backtrace_inclusion_patterns=/1 before bisect_runner/0
    bisect_runner=/1 bisect_runner_class/0 color/0 color=/1 color_enabled?/0..1 color_mode/0 color_mode=/1
    configure_example/2 configure_expectation_framework/0 configure_group/1 configure_mock_framework/0
    default_color/0 default_color=/1 default_color?/0 default_formatter/0 default_formatter=/1 default_path/0
    default_path=/1 default_path?/0 define_derived_metadata deprecation_stream/0 deprecation_stream=/1
    detail_color/0 detail_color=/1 detail_color?/0 disable_monkey_patching/0 disable_monkey_patching!/0
    disable_monkey_patching=/1 drb/0 drb=/1 drb?/0 drb_port/0 drb_port=/1 drb_port?/0 dry_run/0 dry_run=/1
    dry_run?/0 error_exit_code/0 error_exit_code=/1 error_exit_code?/0 error_stream/0 error_stream=/1
    error_stream?/0 example_status_persistence_file_path/0 example_status_persistence_file_path=/1 exclude_pattern/0
    exclude_pattern=/1 exclusion_filter/0 exclusion_filter=/1 expect_with expectation_framework=/1
    expectation_frameworks/0 expose_current_running_example_as/1 expose_dsl_globally=/1 expose_dsl_globally?/0
    extend/1.. fail_fast/0 fail_fast=/1 fail_if_no_examples/0 fail_if_no_examples=/1 fail_if_no_examples?/0
    failure_color/0 failure_color=/1 failure_color?/0 failure_exit_code/0 failure_exit_code=/1 failure_exit_code?/0
    files_or_directories_to_run= files_to_run/0 files_to_run=/1 filter/0 filter=/1 filter_gems_from_backtrace
    filter_manager/0 filter_manager=/1 filter_run filter_run_excluding filter_run_including filter_run_when_matching
    fixed_color/0 fixed_color=/1 fixed_color?/0 force/1 format_docstrings/0 format_docstrings_block/0
    formatter=/1..2 formatter_loader/0 formatters/0 full_backtrace=/1 full_backtrace?/0 full_description/0
    full_description=/1 hooks/0 in_project_source_dir_regex/0 include/1.. include_context/1.. inclusion_filter/0
    inclusion_filter=/1 last_run_statuses/0 libs/0 libs=/1 load_spec_files/0 loaded_spec_files/0
    max_displayed_failure_line_count/0 max_displayed_failure_line_count=/1 max_displayed_failure_line_count?/0
    mock_framework/0 mock_framework=/1 mock_with/1 on_example_group_definition/0
    on_example_group_definition_callbacks/0 only_failures/0 only_failures?/0 only_failures_but_not_configured?/0
    order= ordering_manager/0 ordering_registry output_stream/0 output_stream=/1 pattern/0 pattern=/1
    pending_color/0 pending_color=/1 pending_color?/0 prepend/1.. prepend_after prepend_before profile_examples/0
    profile_examples=/1 profile_examples?/0 project_source_dirs/0 project_source_dirs=/1 project_source_dirs?/0
    raise_errors_for_deprecations!/0 raise_on_warning=/1 register_ordering reporter/0 requires/0 requires=/1 reset/0
    reset_filters/0 reset_reporter/0 run_all_when_everything_filtered/0 run_all_when_everything_filtered=/1
    run_all_when_everything_filtered?/0 seed seed= seed_used? shared_context_metadata_behavior/0
    shared_context_metadata_behavior=/1 silence_filter_announcements/0 silence_filter_announcements=/1
    silence_filter_announcements?/0 spec_files_with_failures/0 start_time/0 start_time=/1 start_time?/0
    static_config_filter_manager/0 static_config_filter_manager=/1 success_color/0 success_color=/1 success_color?/0
    threadsafe/0 threadsafe=/1 threadsafe?/0 treat_symbols_as_metadata_keys_with_true_values=/1 tty/0 tty=/1 tty?/0
    warnings=/1 warnings?/0 when_first_matching_example_defined with_suite_hooks/0 world/0 world=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'add_read_only_setting/1..2 add_setting/1..2 define_alias/2 define_predicate/1 define_reader/1
      delegate_to_ordering_manager'
  end
end
class RSpec::Core::Configuration::DeprecationReporterBuffer
  declare_open 'its gem may give it more methods'
  declare_methods 'deprecation play_onto/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Core::Configuration::ExposeCurrentExample
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Configuration::MustBeConfiguredBeforeExampleGroupsError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Core::Configuration::Readers
  declare_methods 'default_color/0 default_path/0 deprecation_stream/0 detail_color/0 drb/0 drb_port/0 dry_run/0
    error_exit_code/0 error_stream/0 example_status_persistence_file_path/0 exclude_pattern/0 fail_fast/0
    fail_if_no_examples/0 failure_color/0 failure_exit_code/0 fixed_color/0 libs/0
    max_displayed_failure_line_count/0 only_failures/0 output_stream/0 pattern/0 pending_color/0
    project_source_dirs/0 requires/0 run_all_when_everything_filtered/0 shared_context_metadata_behavior/0
    silence_filter_announcements/0 start_time/0 success_color/0 threadsafe/0 tty/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::ConfigurationOptions
  declare_constants 'OPTIONS_ORDER UNFORCED_OPTIONS UNPROCESSABLE_OPTIONS'
  declare_open 'its gem may give it more methods'
  declare_methods 'args/0 configure/1 configure_filter_manager/1 options/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Core::DSL
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'change_global_dsl/0 example_group_aliases/0 expose_example_group_alias/1
      expose_example_group_alias_globally/1 expose_globally!/0 exposed_globally?/0 remove_globally!/0 top_level/0
      top_level=/1'
  end
end
class RSpec::Core::DeprecationError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::DidYouMean
  declare_open 'its gem may give it more methods'
  declare_methods 'call/0 relative_file_name/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Example
  declare_constants 'AllExceptionsExcludingDangerousOnesOnRubiesThatAllowIt'
  declare_open 'its gem may give it more methods'
  declare_methods 'clock/0 clock=/1 description/0 display_exception/0 display_exception=/1 duplicate_with/0..1
    example_group/0 example_group_instance/0 exception/0 execution_result/0 fail_with_exception/2 file_path/0
    full_description/0 id/0 inspect/0 inspect_output/0 instance_exec location/0 location_rerun_argument/0 metadata/0
    pending/0 pending?/0 reporter/0 rerun_argument/0 run/2 set_aggregate_failures_exception/1 set_exception/1 skip/0
    skip_with_exception/2 skipped?/0 to_s/0 update_inherited_metadata/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'delegate_to_metadata/1 parse_id/1'
  end
end
class RSpec::Core::Example::ExecutionResult
  include ::RSpec::Core::HashImitatable
  extend ::RSpec::Core::HashImitatable::ClassMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'ensure_timing_set/1 example_skipped?/0 exception/0 exception=/1 finished_at/0 finished_at=/1
    pending_exception/0 pending_exception=/1 pending_fixed/0 pending_fixed=/1 pending_fixed?/0 pending_message/0
    pending_message=/1 record_finished/2 run_time/0 run_time=/1 started_at/0 started_at=/1 status/0 status=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Example::Procsy
  declare_open 'its gem may give it more methods'
  declare_methods '<< == === >> [] arity binding call clock clock= curry description duplicate_with eql? example/0
    example_group example_group_instance exception executed?/0 execution_result file_path full_description hash id
    inspect/0 inspect_output lambda? location location_rerun_argument metadata parameters pending pending? reporter
    rerun_argument ruby2_keywords run skip skipped? source_location to_proc/0 update_inherited_metadata wrap/0 yield'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::ExampleGroup::WrongScopeError < NoMethodError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::ExampleStatusDumper
  declare_open 'its gem may give it more methods'
  declare_methods 'dump/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'dump/1'
  end
end
class RSpec::Core::ExampleStatusMerger
  declare_open 'its gem may give it more methods'
  declare_methods 'merge/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'merge/2'
  end
end
class RSpec::Core::ExampleStatusParser
  declare_open 'its gem may give it more methods'
  declare_methods 'parse/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'parse/1'
  end
end
class RSpec::Core::ExampleStatusPersister
  declare_open 'its gem may give it more methods'
  declare_methods 'persist/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'load_from/1 persist/2'
  end
end
class RSpec::Core::FilterManager
  declare_open 'its gem may give it more methods'
  declare_methods 'add_ids/2 add_location/2 empty?/0 exclude exclude_only exclude_with_low_priority exclusions/0
    include include_only include_with_low_priority inclusions/0 prune/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::FilterRules
  declare_constants 'PROC_HEX_NUMBER PROJECT_DIR'
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 add/1 add_with_low_priority/1 clear/0 delete/1 description/0 each_pair/0 empty?/0 fetch
    include_example?/1 opposite/0 opposite=/1 rules/0 use_only/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'build/0'
  end
end
module RSpec::Core::FilterableItemRepository
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::FilterableItemRepository::UpdateOptimized
  declare_open 'its gem may give it more methods'
  declare_methods 'append/2 delete/2 items_and_filters/0 items_for/1 prepend/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::FilterableItemRepository::QueryOptimized < RSpec::Core::FilterableItemRepository::UpdateOptimized
  declare_open 'its gem may give it more methods'
  declare_methods 'append/2 delete/2 items_for/1 prepend/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Core::FlatMap
  declare_private_methods 'flat_map/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'flat_map/1'
  end
end
module RSpec::Core::Formatters
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'register/1..'
  end
end
module RSpec::Core::HashImitatable
  declare_methods '< <= > >= []/1 []=/2 all? any? assoc chain chunk chunk_while clear collect collect_concat compact
    compact! compare_by_identity compare_by_identity? count cycle deconstruct_keys default default= default_proc
    default_proc= delete delete_if detect dig drop drop_while each each_cons each_entry each_key each_pair
    each_slice each_value each_with_index each_with_object empty? entries except fetch fetch_values filter filter!
    filter_map find find_all find_index first flat_map flatten grep grep_v group_by has_key? has_value? include?
    inject invert keep_if key key? keys lazy length map max max_by member? merge merge! min min_by minmax minmax_by
    none? one? partition rassoc reduce rehash reject reject! replace reverse_each select select! shift size slice
    slice_after slice_before slice_when sort sort_by store sum take take_while tally to_a to_h/0 to_hash to_proc
    to_set transform_keys transform_keys! transform_values transform_values! uniq update value? values values_at zip'
  declare_private_methods 'directly_supports_attribute?/1 extra_hash_attributes/0 get_value/1 hash_for_delegation/0
    issue_deprecation/1.. set_value/2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'included/1'
  end
end
module RSpec::Core::HashImitatable::ClassMethods
  declare_methods 'attr_accessor hash_attribute_names/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Core::Hooks
  declare_methods 'after append_after append_before around before hooks/0 prepend_after prepend_before'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Hooks::Hook < Struct
  declare_open 'its gem may give it more methods'
  declare_methods 'block/0 block=/1 options/0 options=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class RSpec::Core::Hooks::AfterContextHook < RSpec::Core::Hooks::Hook
  declare_open 'its gem may give it more methods'
  declare_methods 'run/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Hooks::AfterHook < RSpec::Core::Hooks::Hook
  declare_open 'its gem may give it more methods'
  declare_methods 'run/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Hooks::AroundHook < RSpec::Core::Hooks::Hook
  declare_open 'its gem may give it more methods'
  declare_methods 'execute_with/2 hook_description/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Hooks::BeforeHook < RSpec::Core::Hooks::Hook
  declare_open 'its gem may give it more methods'
  declare_methods 'run/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Hooks::HookCollections
  declare_constants 'EMPTY_HOOK_ARRAY HOOK_TYPES SCOPES SCOPE_ALIASES'
  declare_open 'its gem may give it more methods'
  declare_methods 'all_hooks_for/2 matching_hooks_for/3 processable_hooks_for/3 register/2..
    register_global_singleton_context_hooks/2 register_globals/2 run/3 run_owned_hooks_for/3'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::InclusionRules < RSpec::Core::FilterRules
  declare_open 'its gem may give it more methods'
  declare_methods 'add add_with_low_priority include_example?/1 split_file_scoped_rules/0 standalone?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Core::Invocations
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Invocations::Bisect
  declare_open 'its gem may give it more methods'
  declare_methods 'call/3'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Invocations::DRbWithFallback
  declare_open 'its gem may give it more methods'
  declare_methods 'call/3'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Invocations::InitializeProject
  declare_open 'its gem may give it more methods'
  declare_methods 'call'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Invocations::PrintHelp < Struct
  declare_open 'its gem may give it more methods'
  declare_methods 'call/3 hidden_options/0 hidden_options=/1 parser/0 parser=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class RSpec::Core::Invocations::PrintVersion
  declare_open 'its gem may give it more methods'
  declare_methods 'call/3'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::LegacyExampleGroupHash
  include ::RSpec::Core::HashImitatable
  extend ::RSpec::Core::HashImitatable::ClassMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'to_h/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Core::MemoizedHelpers
  declare_methods 'is_expected/0 should/0..2 should_not/0..2 subject/0'
  declare_private_methods '__init_memoized/0 __memoized/0 enforce_value_expectation/2 initialize
    matcher_supports_value_expectations?/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'define_helpers_on/1 get_constant_or_yield/2 module_for/1'
  end
end
module RSpec::Core::MemoizedHelpers::ClassMethods
  declare_methods 'let/1 let!/1 subject/0..1 subject!/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::MemoizedHelpers::ContextHookMemoized
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'fetch_or_store/1 isolate_for_context_hook/1'
  end
end
class RSpec::Core::MemoizedHelpers::ContextHookMemoized::After < RSpec::Core::MemoizedHelpers::ContextHookMemoized
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'article/0 hook_expression/0 hook_intention/0'
  end
end
class RSpec::Core::MemoizedHelpers::ContextHookMemoized::Before < RSpec::Core::MemoizedHelpers::ContextHookMemoized
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'article/0 hook_expression/0 hook_intention/0'
  end
end
class RSpec::Core::MemoizedHelpers::NonThreadSafeMemoized
  declare_open 'its gem may give it more methods'
  declare_methods 'fetch_or_store/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::MemoizedHelpers::ThreadsafeMemoized
  declare_open 'its gem may give it more methods'
  declare_methods 'fetch_or_store/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Core::Metadata
  declare_constants 'RESERVED_KEYS'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'ascend/1 ascending/1 build_hash_from/1..2 deep_hash_dup/1 id_from/1 location_tuple_from/1
      relative_path/1 relative_path_regex/0'
  end
end
class RSpec::Core::Metadata::HashPopulator
  declare_open 'its gem may give it more methods'
  declare_methods 'block/0 description_args/0 metadata/0 populate/0 user_metadata/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Metadata::ExampleGroupHash < RSpec::Core::Metadata::HashPopulator
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'backwards_compatibility_default_proc/0 create/3..
      hash_with_backwards_compatibility_default_proc/0'
  end
end
class RSpec::Core::Metadata::ExampleHash < RSpec::Core::Metadata::HashPopulator
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'create/5'
  end
end
module RSpec::Core::MetadataFilter
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'apply?/3 filter_applies?/3 silence_metadata_example_group_deprecations/0'
    declare_private_methods 'filter_applies_to_any_value?/3 filters_apply?/3 id_filter_applies?/2
      location_filter_applies?/2 method_missing proc_filter_applies?/3'
  end
end
class RSpec::Core::MultipleExceptionError < StandardError
  include ::RSpec::Core::MultipleExceptionError::InterfaceTag
  declare_open 'its gem may give it more methods'
  declare_methods 'aggregation_block_label/0 aggregation_metadata/0 all_exceptions/0 exception_count_description/0
    failures/0 message/0 other_errors/0 summary/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Core::MultipleExceptionError::InterfaceTag
  declare_methods 'add/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'for/1'
  end
end
module RSpec::Core::Notifications
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::NullReporter
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Core::Ordering
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Ordering::ConfigurationManager
  declare_open 'its gem may give it more methods'
  declare_methods 'force/1 order=/1 ordering_registry/0 register_ordering/1..2 seed/0 seed=/1 seed_used?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Ordering::Custom
  declare_open 'its gem may give it more methods'
  declare_methods 'order/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Ordering::Identity
  declare_open 'its gem may give it more methods'
  declare_methods 'order/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Ordering::Random
  declare_constants 'MAX_32_BIT'
  declare_open 'its gem may give it more methods'
  declare_methods 'order/1 used?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Ordering::RecentlyModified
  declare_open 'its gem may give it more methods'
  declare_methods 'order/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Ordering::Registry
  declare_open 'its gem may give it more methods'
  declare_methods 'fetch/1 register/2 used_random_seed?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::OutputWrapper
  declare_open 'its gem may give it more methods'
  declare_methods '<< advise autoclose= autoclose? beep binmode binmode? check_winsize_changed clear_screen close
    close_on_exec= close_on_exec? close_read close_write closed? console_mode console_mode= cooked cooked! cursor
    cursor= cursor_down cursor_left cursor_right cursor_up each each_byte each_char each_codepoint each_line echo=
    echo? eof eof? erase_line erase_screen expect external_encoding fcntl fdatasync fileno flush fsync getbyte getc
    getch getpass gets goto goto_column iflush inspect internal_encoding ioctl ioflush isatty lineno lineno= noecho
    nonblock nonblock= nonblock? nread oflush output/0 output=/1 pathconf pid pos pos= pread pressed? print printf
    putc puts pwrite raw raw! read read_nonblock readbyte readchar readline readlines readpartial ready? reopen
    rewind scroll_backward scroll_forward seek set_encoding set_encoding_by_bom stat sync sync= sysread sysseek
    syswrite tell to_i to_io tty? ungetbyte ungetc wait wait_priority wait_readable wait_writable winsize winsize=
    write write_nonblock'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Parser
  declare_open 'its gem may give it more methods'
  declare_methods 'original_args/0 parse/0..1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'parse/1..2'
  end
end
module RSpec::Core::Pending
  declare_constants 'NOT_YET_IMPLEMENTED NO_REASON_GIVEN'
  declare_methods 'pending/0..1 skip/0..1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'mark_fixed!/1 mark_pending!/2 mark_skipped!/2'
  end
end
class RSpec::Core::Pending::PendingExampleFixedError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Pending::SkipDeclaredInExample < StandardError
  declare_open 'its gem may give it more methods'
  declare_methods 'argument/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Profiler
  declare_constants 'NOTIFICATIONS'
  declare_open 'its gem may give it more methods'
  declare_methods 'example_group_finished/1 example_group_started/1 example_groups/0 example_started/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::RakeTask < Rake::TaskLib
  include ::RSpec::Core::ShellEscape
  declare_constants 'DEFAULT_PATTERN DEFAULT_RSPEC_PATH'
  declare_open 'its gem may give it more methods'
  declare_methods 'exclude_pattern/0 exclude_pattern=/1 fail_on_error/0 fail_on_error=/1 failure_message/0
    failure_message=/1 name/0 name=/1 pattern/0 pattern=/1 rspec_opts/0 rspec_opts=/1 rspec_path/0 rspec_path=/1
    ruby_opts/0 ruby_opts=/1 run_task/1 verbose/0 verbose=/1 with_clean_environment/0 with_clean_environment=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Reporter
  declare_constants 'RSPEC_NOTIFICATIONS'
  declare_open 'its gem may give it more methods'
  declare_methods 'abort_with/2 close_after/0 deprecation/1 example_failed/1 example_finished/1
    example_group_finished/1 example_group_started/1 example_passed/1 example_pending/1 example_started/1 examples/0
    exit_early/1 fail_fast_limit_met?/0 failed_examples/0 finish/0 message/1 notify/2 notify_non_example_exception/2
    pending_examples/0 prepare_default/3 publish/1..2 register_listener/1.. registered_listeners/1 report/1
    start/1..2 stop/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Core::RubyProject
  declare_private_methods 'add_dir_to_load_path/1 add_to_load_path ascend_until/0 determine_root/0
    find_first_parent_containing/1 root/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'add_dir_to_load_path/1 add_to_load_path ascend_until/0 determine_root/0
      find_first_parent_containing/1 root/0'
  end
end
class RSpec::Core::Runner
  declare_open 'its gem may give it more methods'
  declare_methods 'configuration/0 configure/2 exit_code/0..1 options/0 run/2 run_specs/1 setup/2 world/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'autorun/0 autorun_disabled?/0 disable_autorun!/0 handle_interrupt/0 installed_at_exit?/0 invoke/0
      perform_at_exit/0 run/1..3 running_in_drb?/0 trap_interrupt/0'
  end
end
class RSpec::Core::Set
  include ::Enumerable
  declare_open 'its gem may give it more methods'
  declare_methods '<</1 clear/0 delete/1 each/0 empty?/0 include?/1 merge/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Core::SharedContext
  declare_methods '__shared_context_recordings/0 after append_after append_before around before context describe
    hooks included/1 let let! prepend_after prepend_before subject subject!'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'record/1'
  end
end
class RSpec::Core::SharedContext::Recording < Struct
  declare_open 'its gem may give it more methods'
  declare_methods 'args/0 args=/1 block/0 block=/1 method_name/0 method_name=/1 playback_onto/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module RSpec::Core::SharedExampleGroup
  declare_methods 'shared_context/1.. shared_examples/1.. shared_examples_for/1..'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::SharedExampleGroup::Registry
  declare_open 'its gem may give it more methods'
  declare_methods 'add/2.. find/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Core::SharedExampleGroup::TopLevelDSL
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'definitions/0 expose_globally!/0 exposed_globally?/0 remove_globally!/0'
  end
end
class RSpec::Core::SharedExampleGroupInclusionStackFrame
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 formatted_inclusion_location/0 inclusion_location/0 shared_group_name/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'current_backtrace/0 shared_example_group_inclusions/0 with_frame/2'
  end
end
class RSpec::Core::SharedExampleGroupModule < Module
  declare_open 'its gem may give it more methods'
  declare_methods 'definition/0 include_in/4 included/1 inspect/0 to_s/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Core::ShellEscape
  declare_constants 'SHELLS_ALLOWING_UNQUOTED_IDS'
  declare_private_methods 'conditionally_quote/1 escape/1 quote/1 shell_allows_unquoted_ids?/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'conditionally_quote/1 escape/1 quote/1 shell_allows_unquoted_ids?/0'
  end
end
class RSpec::Core::SuiteHookContext < RSpec::Core::Example
  declare_open 'its gem may give it more methods'
  declare_methods 'set_exception/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::Time
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'now/0..1'
  end
end
module RSpec::Core::Version
  declare_constants 'STRING'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Core::Warnings
  declare_methods 'deprecate/1..2 warn_deprecation/1..2 warn_with/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Core::World
  declare_open 'its gem may give it more methods'
  declare_methods 'all_example_groups/0 all_examples/0 announce_exclusion_filter/1 announce_filters/0
    announce_inclusion_filter/1 everything_filtered_message/0 example_count/0..1 example_group_counts_by_spec_file/0
    example_groups/0 exclusion_filter/0 filter_manager/0 filtered_examples/0 inclusion_filter/0
    non_example_failure/0 non_example_failure=/1 num_example_groups_defined_in/1 ordered_example_groups/0
    preceding_declaration_line/2 prepare_example_filtering/0 record/1 registered_example_group_files/0
    report_filter_message/1 reporter/0 reset/0 rspec_is_quitting/0 rspec_is_quitting=/1
    shared_example_group_registry/0 source_from_file/1 syntax_highlighter/0 traverse_example_group_trees_until/0
    wants_to_quit/0 wants_to_quit=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Core::World::Null
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'all_example_groups/0 example_groups/0 non_example_failure/0 non_example_failure=/1
      registered_example_group_files/0 traverse_example_group_trees_until/0'
  end
end
module RSpec::ExampleGroups
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'assign_const/1 base_name_for/1 constant_scope_for/1 disambiguate/2 remove_all_constants/0'
  end
end
module RSpec::Expectations
  LegacyMacherAdapter = ::RSpec::Expectations::LegacyMatcherAdapter
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'configuration/0 differ/0 fail_with/1..3'
  end
end
class RSpec::Expectations::ExpectationTarget
  include ::RSpec::Expectations::ExpectationTarget::InstanceMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'target/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'for/2'
  end
end
class RSpec::Expectations::BlockExpectationTarget < RSpec::Expectations::ExpectationTarget
  declare_open 'its gem may give it more methods'
  declare_methods 'not_to/1..2 to/1..2 to_not/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Expectations::BlockSnippetExtractor
  declare_open 'its gem may give it more methods'
  declare_methods 'body_content_lines/0 method_name/0 proc/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'try_extracting_single_line_body_of/2'
  end
end
class RSpec::Expectations::BlockSnippetExtractor::Error < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Expectations::BlockSnippetExtractor::AmbiguousTargetError < RSpec::Expectations::BlockSnippetExtractor::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Expectations::BlockSnippetExtractor::BlockLocator < Struct
  declare_open 'its gem may give it more methods'
  declare_methods 'beginning_line_number/0 beginning_line_number=/1 body_content_locations/0 method_call_location/0
    method_name/0 method_name=/1 source/0 source=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class RSpec::Expectations::BlockSnippetExtractor::BlockTokenExtractor < Struct
  declare_open 'its gem may give it more methods'
  declare_methods 'beginning_line_number/0 beginning_line_number=/1 body_tokens/0 method_name/0 method_name=/1
    source/0 source=/1 state/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class RSpec::Expectations::BlockSnippetExtractor::TargetNotFoundError < RSpec::Expectations::BlockSnippetExtractor::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Expectations::Configuration
  declare_constants 'FALSE_POSITIVE_BEHAVIOURS'
  declare_open 'its gem may give it more methods'
  declare_methods 'add_should_and_should_not_to backtrace_formatter/0 backtrace_formatter=/1 color?/0
    false_positives_handler/0 include_chain_clauses_in_custom_matcher_descriptions=/1
    include_chain_clauses_in_custom_matcher_descriptions?/0 max_formatted_output_length=/1
    on_potential_false_positives/0 on_potential_false_positives=/1 reset_syntaxes_to_default/0
    strict_predicate_matchers/0 strict_predicate_matchers=/1 strict_predicate_matchers?/0 syntax/0 syntax=/1
    warn_about_potential_false_positives=/1 warn_about_potential_false_positives?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Expectations::Configuration::NullBacktraceFormatter
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'format_backtrace/1'
  end
end
module RSpec::Expectations::ExpectationHelper
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'check_message/1 handle_failure/3 modern_matcher_from/1 with_matcher/3'
  end
end
class RSpec::Expectations::ExpectationNotMetError < Exception
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Expectations::ExpectationTarget::InstanceMethods
  declare_methods 'not_to/0..2 to/0..2 to_not/0..2'
  declare_private_methods 'prevent_operator_matchers/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Expectations::ExpectationTarget::UndefinedValue
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Expectations::FailureAggregator
  declare_constants 'AGGREGATED_FAILURE'
  declare_open 'its gem may give it more methods'
  declare_methods 'aggregate/0 block_label/0 call/2 failures/0 metadata/0 other_errors/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Expectations::FailureAggregator::AggregatedFailure
  declare_constants 'MESSAGE'
  declare_open 'its gem may give it more methods'
  declare_methods 'inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Matchers
  extend ::RSpec::Matchers::DSL
  declare_constants 'BE_PREDICATE_REGEX DYNAMIC_MATCHER_REGEX HAS_REGEX'
  declare_open 'its gem may give it more methods'
  declare_methods 'a_block_changing a_block_outputting a_block_raising a_block_throwing a_block_yielding_control
    a_block_yielding_successive_args a_block_yielding_with_args a_block_yielding_with_no_args
    a_collection_containing_exactly a_collection_ending_with a_collection_including a_collection_starting_with
    a_falsey_value a_falsy_value a_hash_including a_kind_of a_nil_value a_range_covering a_string_ending_with
    a_string_including a_string_matching a_string_starting_with a_truthy_value a_value a_value_between
    a_value_within aggregate_failures/0..2 all/1 an_array_matching an_instance_of an_object_eq_to an_object_eql_to
    an_object_equal_to an_object_existing an_object_having_attributes an_object_matching an_object_responding_to
    an_object_satisfying be be_a/1 be_a_kind_of/1 be_an/1 be_an_instance_of/1 be_between/2 be_falsey/0 be_falsy
    be_instance_of/1 be_kind_of/1 be_nil/0 be_truthy/0 be_within/1 change/0..2 changing contain_exactly
    containing_exactly cover covering end_with ending_with eq/1 eq_to eql/1 eql_to equal/1 equal_to exist existing
    expect/0..1 have_attributes/1 having_attributes include including match/1 match_array/1 match_regex matching
    output/0..1 raise_error/0..2 raise_exception/0..2 raising respond_to responding_to satisfy/0..1 satisfying
    start_with starting_with throw_symbol/0..2 throwing within yield_control/0 yield_successive_args yield_with_args
    yield_with_no_args/0 yielding_control yielding_successive_args yielding_with_args yielding_with_no_args'
  declare_private_methods 'method_missing/1.. respond_to_missing?/1..'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'alias_matcher clear_generated_description/0 configuration/0 generated_description/0
      is_a_describable_matcher?/1 is_a_matcher?/1 last_description/0 last_expectation_handler/0
      last_expectation_handler=/1 last_matcher/0 last_matcher=/1'
  end
end
class RSpec::Matchers::MatcherDelegator
  include ::RSpec::Matchers::Composable
  declare_open 'its gem may give it more methods'
  declare_methods 'base_matcher/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Expectations::LegacyMatcherAdapter < RSpec::Matchers::MatcherDelegator
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'wrap/1'
  end
end
class RSpec::Expectations::LegacyMatcherAdapter::RSpec1 < RSpec::Expectations::LegacyMatcherAdapter
  declare_open 'its gem may give it more methods'
  declare_methods 'failure_message/0 failure_message_when_negated/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'interface_matches?/1'
  end
end
class RSpec::Expectations::LegacyMatcherAdapter::RSpec2 < RSpec::Expectations::LegacyMatcherAdapter
  declare_open 'its gem may give it more methods'
  declare_methods 'failure_message/0 failure_message_when_negated/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'interface_matches?/1'
  end
end
class RSpec::Expectations::MultipleExpectationsNotMetError < RSpec::Expectations::ExpectationNotMetError
  declare_open 'its gem may give it more methods'
  declare_methods 'aggregation_block_label/0 aggregation_metadata/0 all_exceptions/0 exception_count_description/0
    failures/0 message/0 other_errors/0 summary/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Expectations::NegativeExpectationHandler
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'does_not_match?/2 handle_matcher/2..3 opposite_should_method/0 should_method/0 verb/0'
  end
end
class RSpec::Expectations::PositiveExpectationHandler
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'handle_matcher/2..3 opposite_should_method/0 should_method/0 verb/0'
  end
end
module RSpec::Expectations::Syntax
  declare_private_methods 'default_should_host/0 disable_expect/0..1 disable_should/0..1 enable_expect/0..1
    enable_should/0..1 expect_enabled?/0..1 should_enabled?/0..1 warn_about_should!/0
    warn_about_should_unless_configured/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'default_should_host/0 disable_expect/0..1 disable_should/0..1 enable_expect/0..1
      enable_should/0..1 expect_enabled?/0..1 should_enabled?/0..1 warn_about_should!/0
      warn_about_should_unless_configured/1'
  end
end
class RSpec::Expectations::ValueExpectationTarget < RSpec::Expectations::ExpectationTarget
  declare_open 'its gem may give it more methods'
  declare_methods 'not_to/0..2 to/0..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Expectations::Version
  declare_constants 'STRING'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::AliasedMatcher < RSpec::Matchers::MatcherDelegator
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 failure_message/0 failure_message_when_negated/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::AliasedMatcherWithOperatorSupport < RSpec::Matchers::AliasedMatcher
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::AliasedNegatedMatcher < RSpec::Matchers::AliasedMatcher
  DefaultFailureMessages = ::RSpec::Matchers::BuiltIn::BaseMatcher::DefaultFailureMessages
  declare_open 'its gem may give it more methods'
  declare_methods 'does_not_match? failure_message/0 failure_message_when_negated/0 matches?'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Matchers::BuiltIn
  StartAndEndWith = ::RSpec::Matchers::BuiltIn::StartOrEndWith
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::BaseMatcher
  include ::RSpec::Matchers::Composable
  include ::RSpec::Matchers::BuiltIn::BaseMatcher::HashFormatting
  include ::RSpec::Matchers::BuiltIn::BaseMatcher::DefaultFailureMessages
  declare_constants 'UNDEFINED'
  declare_open 'its gem may give it more methods'
  declare_methods 'actual/0 actual_formatted/0 description/0 diffable?/0 expected/0 expected_formatted/0
    expects_call_stack_jump?/0 match_unless_raises matcher_name/0 matcher_name=/1 matches?/1 present_ivars/0
    rescued_exception/0 supports_block_expectations?/0 supports_value_expectations?/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'matcher_name/0'
    declare_private_methods 'method_missing underscore/1'
  end
end
class RSpec::Matchers::BuiltIn::All < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 does_not_match?/1 failed_objects/0 failure_message/0 matcher/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Matchers::BuiltIn::BaseMatcher::DefaultFailureMessages
  declare_methods 'failure_message/0 failure_message_when_negated/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'has_default_failure_messages?/1'
  end
end
module RSpec::Matchers::BuiltIn::BaseMatcher::HashFormatting
  declare_private_methods 'improve_hash_formatting/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'improve_hash_formatting/1'
  end
end
class RSpec::Matchers::BuiltIn::Be < RSpec::Matchers::BuiltIn::BaseMatcher
  include ::RSpec::Matchers::BuiltIn::BeHelpers
  declare_open 'its gem may give it more methods'
  declare_methods '</1 <=/1 ==/1 ===/1 =~/1 >/1 >=/1 failure_message/0 failure_message_when_negated/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::BeAKindOf < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::BeAnInstanceOf < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::BeBetween < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 exclusive/0 failure_message/0 inclusive/0 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::BeComparedTo < RSpec::Matchers::BuiltIn::BaseMatcher
  include ::RSpec::Matchers::BuiltIn::BeHelpers
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 does_not_match?/1 failure_message/0 failure_message_when_negated/0 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::BeFalsey < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'failure_message/0 failure_message_when_negated/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Matchers::BuiltIn::BeHelpers
  declare_private_methods 'args_to_s/0 args_to_sentence/0 expected_to_sentence/0 inspected_args/0 parenthesize/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::BeNil < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'failure_message/0 failure_message_when_negated/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::DynamicPredicate < RSpec::Matchers::BuiltIn::BaseMatcher
  include ::RSpec::Matchers::BuiltIn::BeHelpers
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 does_not_match?/1 failure_message/0 failure_message_when_negated/0 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::BePredicate < RSpec::Matchers::BuiltIn::DynamicPredicate
  declare_constants 'REGEX'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::BeTruthy < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'failure_message/0 failure_message_when_negated/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::BeWithin < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 failure_message/0 failure_message_when_negated/0 matches?/1 of/1 percent_of/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Matchers::BuiltIn::CaptureStderr
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'capture/1 name/0'
  end
end
module RSpec::Matchers::BuiltIn::CaptureStdout
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'capture/1 name/0'
  end
end
class RSpec::Matchers::BuiltIn::CaptureStreamToTempfile < Struct
  declare_open 'its gem may give it more methods'
  declare_methods 'capture/1 name/0 name=/1 stream/0 stream=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class RSpec::Matchers::BuiltIn::Change < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'by/1 by_at_least/1 by_at_most/1 description/0 does_not_match?/1 failure_message/0
    failure_message_when_negated/0 from/1 matches?/1 supports_block_expectations?/0 supports_value_expectations?/0
    to/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::ChangeDetails
  declare_open 'its gem may give it more methods'
  declare_methods 'actual_after/0 actual_delta/0 changed?/0 perform_change/1 value_representation/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Matchers::BuiltIn::ChangeDetails::UNDEFINED
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::SpecificValuesChange < RSpec::Matchers::BuiltIn::BaseMatcher
  MATCH_ANYTHING = ::BasicObject
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 failure_message/0 matches?/1 supports_block_expectations?/0
    supports_value_expectations?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::ChangeFromValue < RSpec::Matchers::BuiltIn::SpecificValuesChange
  declare_open 'its gem may give it more methods'
  declare_methods 'does_not_match?/1 failure_message_when_negated/0 to/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::ChangeRelatively < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 does_not_match?/1 failure_message/0 matches?/1 supports_block_expectations?/0
    supports_value_expectations?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::ChangeToValue < RSpec::Matchers::BuiltIn::SpecificValuesChange
  declare_open 'its gem may give it more methods'
  declare_methods 'does_not_match?/1 from/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::Compound < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 diffable?/0 diffable_matcher_list/0 does_not_match?/1 evaluator/0 expected/0
    expects_call_stack_jump?/0 matcher_1/0 matcher_2/0 supports_block_expectations?/0 supports_value_expectations?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::Compound::And < RSpec::Matchers::BuiltIn::Compound
  declare_open 'its gem may give it more methods'
  declare_methods 'failure_message/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::Compound::NestedEvaluator
  declare_open 'its gem may give it more methods'
  declare_methods 'matcher_matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'matcher_expects_call_stack_jump?/1'
  end
end
class RSpec::Matchers::BuiltIn::Compound::Or < RSpec::Matchers::BuiltIn::Compound
  declare_open 'its gem may give it more methods'
  declare_methods 'failure_message/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::Compound::SequentialEvaluator
  declare_open 'its gem may give it more methods'
  declare_methods 'matcher_matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::ContainExactly < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 failure_message/0 failure_message_when_negated/0 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::ContainExactly::PairingsMaximizer
  declare_open 'its gem may give it more methods'
  declare_methods 'actual_to_expected_matched_indexes/0 expected_to_actual_matched_indexes/0 find_best_solution/0
    solution/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::ContainExactly::PairingsMaximizer::NullSolution
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'worse_than?/1'
  end
end
class RSpec::Matchers::BuiltIn::ContainExactly::PairingsMaximizer::Solution < Struct
  declare_open 'its gem may give it more methods'
  declare_methods '+/1 candidate?/0 ideal?/0 indeterminate_actual_indexes/0 indeterminate_actual_indexes=/1
    indeterminate_expected_indexes/0 indeterminate_expected_indexes=/1 unmatched_actual_indexes/0
    unmatched_actual_indexes=/1 unmatched_expected_indexes/0 unmatched_expected_indexes=/1 unmatched_item_count/0
    worse_than?/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module RSpec::Matchers::BuiltIn::CountExpectation
  declare_methods 'at_least/1 at_most/1 count_expectation_type/0 exactly/1 expected_count/0 once/0 thrice/0 times/0
    twice/0'
  declare_private_methods 'count_constraint_to_number/1 count_expectation_description/0 count_failure_reason/1
    cover?/2 expected_count_matches?/1 has_expected_count?/0 human_readable_count/1
    human_readable_expectation_type/0 raise_impossible_count_expectation/1 raise_unsupported_count_expectation/0
    set_expected_count/2 unsupported_count_expectation?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::Cover < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'does_not_match?/1 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::StartOrEndWith < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 failure_message/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::EndWith < RSpec::Matchers::BuiltIn::StartOrEndWith
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::Eq < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 diffable?/0 failure_message/0 failure_message_when_negated/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::Eql < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'diffable?/0 failure_message/0 failure_message_when_negated/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::Equal < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_constants 'LITERAL_SINGLETONS'
  declare_open 'its gem may give it more methods'
  declare_methods 'diffable?/0 failure_message/0 failure_message_when_negated/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::Exist < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'does_not_match?/1 failure_message/0 failure_message_when_negated/0 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::Exist::ExistenceTest < Struct
  declare_open 'its gem may give it more methods'
  declare_methods 'actual/0 actual=/1 actual_exists?/0 expected/0 expected=/1 valid_test?/0 validity_message/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class RSpec::Matchers::BuiltIn::Has < RSpec::Matchers::BuiltIn::DynamicPredicate
  declare_constants 'REGEX'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::HaveAttributes < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'actual/0 description/0 diffable?/0 does_not_match?/1 failure_message/0
    failure_message_when_negated/0 matches?/1 respond_to_failed/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::Include < RSpec::Matchers::BuiltIn::BaseMatcher
  include ::RSpec::Matchers::BuiltIn::CountExpectation
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 diffable?/0 does_not_match?/1 expected/0 expecteds/0 failure_message/0
    failure_message_when_negated/0 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::Match < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 diffable?/0 with_captures'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::OperatorMatcher
  declare_open 'its gem may give it more methods'
  declare_methods '!=/1 !~/1 </1 <=/1 ==/1 ===/1 =~/1 >/1 >=/1 description/0 fail_with_message/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'get/2 register/3 registry/0 unregister/2 use_custom_matcher_or_delegate/1'
  end
end
class RSpec::Matchers::BuiltIn::NegativeOperatorMatcher < RSpec::Matchers::BuiltIn::OperatorMatcher
  declare_open 'its gem may give it more methods'
  declare_methods '__delegate_operator/3'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Matchers::BuiltIn::NullCapture
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'capture/1 name/0'
  end
end
class RSpec::Matchers::BuiltIn::Output < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 diffable?/0 does_not_match?/1 failure_message/0 failure_message_when_negated/0
    matches?/1 supports_block_expectations?/0 supports_value_expectations?/0 to_stderr/0
    to_stderr_from_any_process/0 to_stdout/0 to_stdout_from_any_process/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::PositiveOperatorMatcher < RSpec::Matchers::BuiltIn::OperatorMatcher
  declare_open 'its gem may give it more methods'
  declare_methods '__delegate_operator/3'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::RaiseError
  include ::RSpec::Matchers::Composable
  declare_constants 'UndefinedValue'
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 does_not_match?/1 expects_call_stack_jump?/0 failure_message/0
    failure_message_when_negated/0 matches?/1..2 supports_block_expectations?/0 supports_value_expectations?/0
    with_message/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::ReliableMatchData
  declare_open 'its gem may give it more methods'
  declare_methods 'captures/0 match_data/0 names/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::RespondTo < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'and_any_keywords/0 and_keywords and_unlimited_arguments/0 argument/0 arguments/0 description/0
    does_not_match?/1 failure_message/0 failure_message_when_negated/0 ignoring_method_signature_failure!/0
    matches?/1 with/1 with_any_keywords/0 with_keywords with_unlimited_arguments/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::RespondTo::ArityCheck
  declare_open 'its gem may give it more methods'
  declare_methods 'matches?/2 method_signature_for/2 verifier_for/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::Satisfy < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 failure_message/0 failure_message_when_negated/0 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::StartWith < RSpec::Matchers::BuiltIn::StartOrEndWith
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::ThrowSymbol
  include ::RSpec::Matchers::Composable
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 does_not_match?/1 expects_call_stack_jump?/0 failure_message/0
    failure_message_when_negated/0 matches?/1 supports_block_expectations?/0 supports_value_expectations?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::YieldControl < RSpec::Matchers::BuiltIn::BaseMatcher
  include ::RSpec::Matchers::BuiltIn::CountExpectation
  declare_open 'its gem may give it more methods'
  declare_methods 'does_not_match?/1 failure_message/0 failure_message_when_negated/0 matches?/1
    supports_block_expectations?/0 supports_value_expectations?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::YieldProbe
  declare_open 'its gem may give it more methods'
  declare_methods 'assert_used!/0 assert_valid_expect_block!/0 has_block?/0 num_yields/0 num_yields=/1 probe/0
    single_yield_args/0 to_proc/0 yielded_args/0 yielded_args=/1 yielded_once?/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'probe/1'
  end
end
class RSpec::Matchers::BuiltIn::YieldSuccessiveArgs < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 does_not_match?/1 failure_message/0 failure_message_when_negated/0 matches?/1
    supports_block_expectations?/0 supports_value_expectations?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::YieldWithArgs < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 does_not_match?/1 failure_message/0 failure_message_when_negated/0 matches?/1
    supports_block_expectations?/0 supports_value_expectations?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::BuiltIn::YieldWithNoArgs < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'does_not_match?/1 failure_message/0 failure_message_when_negated/0 matches?/1
    supports_block_expectations?/0 supports_value_expectations?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Matchers::Composable
  declare_methods '&/1 ===/1 and/1 or/1 |/1'
  declare_private_methods 'description_of/1 should_enumerate?/1 surface_descriptions_in/1 unreadable_io?/1
    values_match?/2 with_matchers_cloned/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'should_enumerate?/1 surface_descriptions_in/1 unreadable_io?/1'
  end
end
class RSpec::Matchers::Composable::DescribableItem < Struct
  declare_open 'its gem may give it more methods'
  declare_methods 'inspect/0 item/0 item=/1 pretty_print/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module RSpec::Matchers::DSL
  declare_methods 'alias_matcher/2..3 define/1 define_negated_matcher/2 matcher/1'
  declare_private_methods 'warn_about_block_args/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Matchers::DSL::DefaultImplementations
  include ::RSpec::Matchers::BuiltIn::BaseMatcher::DefaultFailureMessages
  declare_methods 'description/0 diffable?/0 expects_call_stack_jump?/0 supports_block_expectations?/0
    supports_value_expectations?/0'
  declare_private_methods 'chained_method_clause_sentences/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Matchers::DSL::Macros
  declare_constants 'RAISE_NOTIFIER'
  declare_methods 'chain/1.. description/0 diffable/0 failure_message/0 failure_message_when_negated/0 match/0..1
    match_unless_raises/0..1 match_when_negated/0..1 supports_block_expectations/0'
  declare_private_methods 'assign_attributes/1 define_user_override/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Matchers::DSL::Macros::Deprecated
  declare_methods 'failure_message_for_should/0 failure_message_for_should_not/0 match_for_should/0
    match_for_should_not/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Matchers::DSL::Matcher
  include ::RSpec::Matchers::BuiltIn::BaseMatcher::DefaultFailureMessages
  include ::RSpec::Matchers::DSL::DefaultImplementations
  include ::RSpec::Matchers
  include ::RSpec::Matchers::Composable
  extend ::RSpec::Matchers::DSL::Macros
  extend ::RSpec::Matchers::DSL::Macros::Deprecated
  declare_open 'its gem may give it more methods'
  declare_methods 'actual/0 block_arg/0 expected/0 expected_as_array/0 inspect/0 name/0 rescued_exception/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Matchers::EnglishPhrasing
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'list/1 split_words/1'
  end
end
class RSpec::Matchers::ExpectedsForMultipleDiffs
  declare_constants 'DEFAULT_DIFF_LABEL DESCRIPTION_MAX_LENGTH'
  declare_open 'its gem may give it more methods'
  declare_methods 'message_with_diff/3'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'for_many_matchers/1 from/1'
    declare_private_methods 'diff_label_for/1 method_missing truncated/1'
  end
end
module RSpec::Mocks
  declare_constants 'DEFAULT_CALLBACK_INVOCATION_STRATEGY IGNORED_BACKTRACE_LINE'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'allow_message/2..3 configuration/0 error_generator/0 expect_message/2..3 setup/0 space/0
      teardown/0 verify/0 with_temporary_scope/0'
  end
end
class RSpec::Mocks::TargetBase
  include ::RSpec::Mocks::TargetDelegationInstanceMethods
  extend ::RSpec::Mocks::TargetDelegationClassMethods
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::AllowanceTarget < RSpec::Mocks::TargetBase
  declare_open 'its gem may give it more methods'
  declare_methods 'expression/0 not_to/1.. to/1 to_not/1..'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::AndInvokeImplementation
  declare_open 'its gem may give it more methods'
  declare_methods 'call'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::AndReturnImplementation
  declare_open 'its gem may give it more methods'
  declare_methods 'call'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::AndWrapOriginalImplementation
  declare_open 'its gem may give it more methods'
  declare_methods 'call initial_action=/1 inner_action/0 inner_action=/1 terminal_action=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::AndWrapOriginalImplementation::CannotModifyFurtherError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::AndYieldImplementation
  declare_open 'its gem may give it more methods'
  declare_methods 'call'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Mocks::AnyInstance
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'error_generator/0'
  end
end
class RSpec::Mocks::AnyInstance::Chain
  include ::RSpec::Mocks::AnyInstance::Chain::Customizations
  declare_open 'its gem may give it more methods'
  declare_methods 'constrained_to_any_of? expectation_fulfilled!/0 matches_args? never/0 playback!/1 with'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Mocks::AnyInstance::Chain::Customizations
  declare_methods 'and_call_original and_raise and_return and_throw and_wrap_original and_yield at_least at_most
    exactly never once thrice time times twice with'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'record/1'
  end
end
class RSpec::Mocks::ErrorGenerator
  declare_open 'its gem may give it more methods'
  declare_methods 'default_error_message/3 describe_expectation/5 expectation_on_nil_message/1 intro/0..1
    method_call_args_description/1..3 opts/0 opts=/1 raise_already_invoked_error/2
    raise_cant_constrain_count_for_negated_have_received_error/1 raise_double_negation_error/1
    raise_expectation_error/6..8 raise_expectation_on_mocked_method/1 raise_expectation_on_nil_error/1
    raise_expectation_on_unstubbed_method/1 raise_expired_test_double_error/0 raise_have_received_disallowed/2
    raise_invalid_arguments_error/1 raise_method_not_stubbed_error/1 raise_missing_block_error/1
    raise_missing_default_stub_error/2 raise_non_public_error/2 raise_only_valid_on_a_partial_double/1
    raise_out_of_order_error/1 raise_similar_message_args_error/2..3 raise_unexpected_message_args_error/2..3
    raise_unexpected_message_error/2 raise_unimplemented_error/3 raise_verifying_double_not_defined_error/1
    raise_wrong_arity_error/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::AnyInstance::ErrorGenerator < RSpec::Mocks::ErrorGenerator
  declare_open 'its gem may give it more methods'
  declare_methods 'raise_does_not_implement_error/2 raise_message_already_received_by_other_instance_error/3
    raise_not_supported_with_prepend_error/2 raise_second_instance_received_message_error/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::AnyInstance::StubChain < RSpec::Mocks::AnyInstance::Chain
  declare_constants 'EmptyInvocationOrder InvocationOrder'
  declare_open 'its gem may give it more methods'
  declare_methods 'expectation_fulfilled?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::AnyInstance::ExpectChainChain < RSpec::Mocks::AnyInstance::StubChain
  declare_open 'its gem may give it more methods'
  declare_methods 'expectation_fulfilled?/0 playback!/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::AnyInstance::ExpectationChain < RSpec::Mocks::AnyInstance::Chain
  declare_open 'its gem may give it more methods'
  declare_methods 'expectation_fulfilled?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::AnyInstance::FluentInterfaceProxy
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::AnyInstance::MessageChains
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 add/2 all_expectations_fulfilled?/0 each_unfulfilled_expectation_matching/1..
    has_expectation?/1 playback!/2 received_expected_message!/1 remove_stub_chains_for!/1 unfulfilled_expectations/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::AnyInstance::PositiveExpectationChain < RSpec::Mocks::AnyInstance::ExpectationChain
  declare_constants 'ExpectationInvocationOrder'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::AnyInstance::Proxy
  declare_open 'its gem may give it more methods'
  declare_methods 'expect_chain klass/0 should_not_receive/1 should_receive/1 stub/1 stub_chain unstub/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::AnyInstance::Recorder
  declare_open 'its gem may give it more methods'
  declare_methods 'already_observing?/1 build_alias_method_name/1 expect_chain instance_that_received/1 klass/0
    message_chains/0 notify_received_message/4 playback!/2 should_not_receive/1 should_receive/1
    stop_all_observation!/0 stop_observing!/1 stub/1 stub_chain stubs/0 unstub/1 verify/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::AnyInstance::StubChainChain < RSpec::Mocks::AnyInstance::StubChain
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::AnyInstanceAllowanceTarget < RSpec::Mocks::TargetBase
  declare_open 'its gem may give it more methods'
  declare_methods 'expression/0 not_to/1.. to/1 to_not/1..'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::AnyInstanceExpectationTarget < RSpec::Mocks::TargetBase
  declare_open 'its gem may give it more methods'
  declare_methods 'expression/0 not_to/1 to/1 to_not/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::ArgumentListMatcher
  declare_constants 'MATCH_ALL'
  declare_open 'its gem may give it more methods'
  declare_methods 'args_match? expected_args/0 resolve_expected_args_based_on/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Mocks::ArgumentMatchers
  declare_methods 'a_kind_of/1 an_instance_of/1 any_args/0 anything/0 array_including boolean/0 duck_type
    hash_excluding hash_including hash_not_including instance_of/1 kind_of/1 no_args/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'anythingize_lonely_keys'
  end
end
class RSpec::Mocks::ArgumentMatchers::SingletonMatcher
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'inherited/1'
    declare_private_methods 'method_missing new'
  end
end
class RSpec::Mocks::ArgumentMatchers::AnyArgMatcher < RSpec::Mocks::ArgumentMatchers::SingletonMatcher
  declare_constants 'INSTANCE'
  declare_open 'its gem may give it more methods'
  declare_methods '===/1 description/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::ArgumentMatchers::AnyArgsMatcher < RSpec::Mocks::ArgumentMatchers::SingletonMatcher
  declare_constants 'INSTANCE'
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::ArgumentMatchers::ArrayIncludingMatcher
  declare_open 'its gem may give it more methods'
  declare_methods '===/1 description/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::ArgumentMatchers::BaseHashMatcher
  declare_open 'its gem may give it more methods'
  declare_methods '===/2 description/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::ArgumentMatchers::BooleanMatcher < RSpec::Mocks::ArgumentMatchers::SingletonMatcher
  declare_constants 'INSTANCE'
  declare_open 'its gem may give it more methods'
  declare_methods '===/1 description/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::ArgumentMatchers::DuckTypeMatcher
  declare_open 'its gem may give it more methods'
  declare_methods '===/1 description/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::ArgumentMatchers::HashExcludingMatcher < RSpec::Mocks::ArgumentMatchers::BaseHashMatcher
  declare_open 'its gem may give it more methods'
  declare_methods '===/1 description/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::ArgumentMatchers::HashIncludingMatcher < RSpec::Mocks::ArgumentMatchers::BaseHashMatcher
  declare_open 'its gem may give it more methods'
  declare_methods '===/1 description/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::ArgumentMatchers::InstanceOf
  declare_open 'its gem may give it more methods'
  declare_methods '===/1 description/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::ArgumentMatchers::KindOf
  declare_open 'its gem may give it more methods'
  declare_methods '===/1 description/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::ArgumentMatchers::NoArgsMatcher < RSpec::Mocks::ArgumentMatchers::SingletonMatcher
  declare_constants 'INSTANCE'
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::CallbackInvocationStrategy
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::CannotSupportArgMutationsError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::MethodReference
  declare_open 'its gem may give it more methods'
  declare_methods 'defined?/0 implemented?/0 unimplemented?/0 visibility/0 with_signature/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'for/2 instance_method_visibility_for/2 method_defined_at_any_visibility?/2
      method_visibility_for/2'
  end
end
class RSpec::Mocks::ObjectMethodReference < RSpec::Mocks::MethodReference
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'for/2'
  end
end
class RSpec::Mocks::ClassNewMethodReference < RSpec::Mocks::ObjectMethodReference
  declare_constants 'CLASS_NEW'
  declare_open 'its gem may give it more methods'
  declare_methods 'with_signature/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'applies_to?/1 uses_class_new?/1'
  end
end
class RSpec::Mocks::ClassVerifyingDouble < Module
  include ::RSpec::Mocks::TestDouble
  include ::RSpec::Mocks::VerifyingDouble
  include ::RSpec::Mocks::ObjectVerifyingDoubleMethods
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::Configuration
  declare_open 'its gem may give it more methods'
  declare_methods 'add_stub_and_should_receive_to allow_message_expectations_on_nil/0
    allow_message_expectations_on_nil=/1 before_verifying_doubles/0 color?/0
    patch_marshal_to_support_partial_doubles=/1 reset_syntaxes_to_default/0 syntax/0 syntax=
    temporarily_suppress_partial_double_verification/0 temporarily_suppress_partial_double_verification=/1
    transfer_nested_constants=/1 transfer_nested_constants?/0 verify_doubled_constant_names=/1
    verify_doubled_constant_names?/0 verify_partial_doubles=/1 verify_partial_doubles?/0
    verifying_double_callbacks/0 when_declaring_verifying_double/0
    yield_receiver_to_any_instance_implementation_blocks=/1 yield_receiver_to_any_instance_implementation_blocks?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::Constant
  declare_open 'its gem may give it more methods'
  declare_methods 'hidden=/1 hidden?/0 inspect/0 mutated?/0 name/0 original_value/0 original_value=/1
    previously_defined=/1 previously_defined?/0 stubbed=/1 stubbed?/0 to_s/0 valid_name=/1 valid_name?/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'original/1 unmutated/1'
  end
end
class RSpec::Mocks::ConstantMutator
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'hide/1 mutate/1 raise_on_invalid_const/0 stub/2..3'
  end
end
class RSpec::Mocks::ConstantMutator::BaseMutator
  declare_open 'its gem may give it more methods'
  declare_methods 'full_constant_name/0 idempotently_reset/0 original_value/0 to_constant/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::ConstantMutator::ConstantHider < RSpec::Mocks::ConstantMutator::BaseMutator
  declare_open 'its gem may give it more methods'
  declare_methods 'mutate/0 reset/0 to_constant/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::ConstantMutator::DefinedConstantReplacer < RSpec::Mocks::ConstantMutator::BaseMutator
  declare_open 'its gem may give it more methods'
  declare_methods 'mutate/0 reset/0 should_transfer_nested_constants?/0 to_constant/0 transfer_nested_constants/0
    verify_constants_to_transfer!/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::ConstantMutator::UndefinedConstantSetter < RSpec::Mocks::ConstantMutator::BaseMutator
  declare_open 'its gem may give it more methods'
  declare_methods 'mutate/0 reset/0 to_constant/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::DirectObjectReference
  declare_open 'its gem may give it more methods'
  declare_methods 'const_to_replace/0 defined?/0 description/0 target/0 when_loaded/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::Double
  include ::RSpec::Mocks::TestDouble
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Mocks::ExampleMethods
  include ::RSpec::Mocks::ArgumentMatchers
  declare_methods 'allow/1 allow_any_instance_of/1 allow_message_expectations_on_nil/0 class_double/1.. class_spy
    double expect_any_instance_of/1 have_received/1 hide_const/1 instance_double/1.. instance_spy object_double/1..
    object_spy receive/1 receive_message_chain receive_messages/1 spy stub_const/2..3
    without_partial_double_verification/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'declare_double/1.. declare_verifying_double/2.. extended/1 included/1'
  end
end
module RSpec::Mocks::ExampleMethods::ExpectHost
  declare_methods 'expect/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::MessageChain
  declare_open 'its gem may give it more methods'
  declare_methods 'block/0 chain/0 object/0 setup_chain/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::ExpectChain < RSpec::Mocks::MessageChain
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'expect_chain_on/1..'
  end
end
class RSpec::Mocks::ExpectationTarget < RSpec::Mocks::TargetBase
  include ::RSpec::Mocks::ExpectationTargetMethods
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Mocks::ExpectationTargetMethods
  include ::RSpec::Mocks::TargetDelegationInstanceMethods
  extend ::RSpec::Mocks::TargetDelegationClassMethods
  declare_methods 'expression/0 not_to/1 to/1 to_not/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::MockExpectationError < Exception
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::ExpiredTestDoubleError < RSpec::Mocks::MockExpectationError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::Implementation
  declare_open 'its gem may give it more methods'
  declare_methods 'call initial_action/0 initial_action=/1 inner_action/0 inner_action=/1 terminal_action/0
    terminal_action=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::InstanceMethodReference < RSpec::Mocks::MethodReference
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::InstanceMethodStasher
  declare_open 'its gem may give it more methods'
  declare_methods 'handle_restoration_failures/0 method_is_stashed?/0 original_method/0 restore/0 stash/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::InstanceVerifyingDouble
  include ::RSpec::Mocks::TestDouble
  include ::RSpec::Mocks::VerifyingDouble
  declare_open 'its gem may give it more methods'
  declare_methods '__build_mock_proxy/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::MarshalExtension
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'patch!/0 unpatch!/0'
  end
end
module RSpec::Mocks::Matchers
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::Matchers::ExpectationCustomization
  declare_open 'its gem may give it more methods'
  declare_methods 'block/0 block=/1 playback_onto/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::Matchers::HaveReceived
  include ::RSpec::Mocks::Matchers::Matcher
  declare_constants 'ARGS_CONSTRAINTS CONSTRAINTS COUNT_CONSTRAINTS'
  declare_open 'its gem may give it more methods'
  declare_methods 'at_least at_most description/0 does_not_match?/1 exactly failure_message/0
    failure_message_when_negated/0 matcher_name/0 matches?/1 once ordered setup_allowance/1
    setup_any_instance_allowance/1 setup_any_instance_expectation/1 setup_any_instance_negative_expectation/1
    setup_expectation/1 setup_negative_expectation/1 thrice time times twice with'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Mocks::Matchers::Matcher
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::Matchers::Receive
  include ::RSpec::Mocks::Matchers::Matcher
  declare_open 'its gem may give it more methods'
  declare_methods 'and_call_original and_invoke and_raise and_return and_throw and_wrap_original and_yield at_least
    at_most description/0 does_not_match?/1 exactly matcher_name/0 matches?/1 never once ordered setup_allowance/1
    setup_any_instance_allowance/1 setup_any_instance_expectation/1 setup_any_instance_negative_expectation/1
    setup_expectation/1 setup_negative_expectation/1 thrice time times twice with'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::Matchers::Receive::DefaultDescribable
  declare_open 'its gem may give it more methods'
  declare_methods 'description_for/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::Matchers::ReceiveMessageChain
  include ::RSpec::Mocks::Matchers::Matcher
  declare_open 'its gem may give it more methods'
  declare_methods 'and_call_original and_invoke and_raise and_return and_throw and_yield description/0
    does_not_match? matcher_name/0 matches?/1 setup_allowance/1 setup_any_instance_allowance/1
    setup_any_instance_expectation/1 setup_expectation/1 setup_negative_expectation with'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::Matchers::ReceiveMessages
  include ::RSpec::Mocks::Matchers::Matcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 does_not_match?/1 matcher_name/0 matches?/1 setup_allowance/1
    setup_any_instance_allowance/1 setup_any_instance_expectation/1 setup_expectation/1 setup_negative_expectation/1
    warn_about_block/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::MessageExpectation
  include ::RSpec::Mocks::MessageExpectation::ImplementationDetails
  declare_open 'its gem may give it more methods'
  declare_methods 'and_call_original/0 and_invoke/1.. and_raise and_return/1.. and_throw and_wrap_original/0
    and_yield at_least/1 at_most/1 exactly/1 inspect/0 never/0 once/0 ordered/0 thrice/0 time/0 times/0 to_s/0
    twice/0 with'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Mocks::MessageExpectation::ImplementationDetails
  declare_methods 'actual_received_count_matters?/0 additional_expected_calls/0 advise
    and_yield_receiver_to_implementation/0 argument_list_matcher=/1 called_max_times?/0 description_for/1
    ensure_expected_ordering_received!/0 error_generator/0 error_generator=/1 expectation_count_type/0
    expected_args/0 expected_from=/1 expected_messages_received?/0 expected_received_count=/1 generate_error/0
    ignoring_args?/0 implementation/0 implementation=/1 increase_actual_received_count!/0 invoke/1..
    invoke_without_incrementing_received_count/1.. matches?/1.. matches_at_least_count?/0 matches_at_most_count?/0
    matches_exact_count?/0 matches_name_but_not_args/1.. message/0 negative?/0 negative_expectation_for?/1
    ordered?/0 orig_object/0 raise_out_of_order_error/0 raise_unexpected_message_args_error/1 safe_invoke/1..
    similar_messages/0 type/0 unadvise/1 verify_messages_received/0 yield_receiver_to_implementation_block?/0'
  declare_private_methods 'exception_source_id/0 has_been_invoked?/0 initial_implementation_action=/1
    initialize/4..6 inner_implementation_action=/1 invoke_incrementing_actual_calls_by/3..
    raise_already_invoked_error_if_necessary/1 set_expected_received_count/2 terminal_implementation_action=/1
    warn_about_stub_override/0 wrap_original/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::MethodDouble
  declare_constants 'FROZEN_ERROR_MSG'
  declare_open 'its gem may give it more methods'
  declare_methods 'add_default_stub add_expectation/4 add_simple_expectation/4 add_simple_stub/2 add_stub/3..4
    build_expectation/2 clear/0 configure_method/0 define_proxy_method/0 expectations/0 message_expectation_class/0
    method_name/0 method_stasher/0 object/0 object_singleton_class/0 original_implementation_callable/0
    original_method/0 proxy_method_invoked/1.. raise_method_not_stubbed_error/0 remove_stub/0
    remove_stub_if_present/0 reset/0 restore_original_method/0 restore_original_visibility/0
    save_original_implementation_callable!/0 setup_simple_method_double/3..5 show_frozen_warning/0 stubs/0 verify/0
    visibility/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::MethodDouble::RSpecPrependedModule < Module
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::MockExpectationAlreadyInvokedError < Exception
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::NamedObjectReference
  declare_open 'its gem may give it more methods'
  declare_methods 'const_to_replace/0 defined?/0 description/0 target/0 when_loaded/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::NegationUnsupportedError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::Space
  declare_open 'its gem may give it more methods'
  declare_methods 'any_instance_mutex/0 any_instance_proxy_for/1 any_instance_recorder_for/1..2
    any_instance_recorders/0 any_instance_recorders_from_ancestry_of/1 constant_mutator_for/1 ensure_registered/1
    new_scope/0 proxies/0 proxies_of/1 proxy_for/1 proxy_mutex/0 register_constant_mutator/1 registered?/1
    reset_all/0 superclass_proxy_for/1 verify_all/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::NestedSpace < RSpec::Mocks::Space
  declare_open 'its gem may give it more methods'
  declare_methods 'constant_mutator_for/1 proxies_of/1 registered?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::NoCallbackInvocationStrategy
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::ObjectReference
  declare_constants 'MODULE_NAME_METHOD'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'for/1..2'
    declare_private_methods 'anonymous_module?/1 method_missing name_of/1'
  end
end
class RSpec::Mocks::ObjectVerifyingDouble
  include ::RSpec::Mocks::TestDouble
  include ::RSpec::Mocks::VerifyingDouble
  include ::RSpec::Mocks::ObjectVerifyingDoubleMethods
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Mocks::ObjectVerifyingDoubleMethods
  include ::RSpec::Mocks::TestDouble
  include ::RSpec::Mocks::VerifyingDouble
  declare_methods 'as_stubbed_const/0..1'
  declare_private_methods '__build_mock_proxy/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::OrderGroup
  declare_open 'its gem may give it more methods'
  declare_methods 'clear/0 consume/0 empty?/0 handle_order_constraint/1 invoked/1 ready_for?/1 register/1
    verify_invocation_order/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::OutsideOfExampleError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::Proxy
  declare_constants 'DEFAULT_MESSAGE_EXPECTATION_OPTS'
  declare_open 'its gem may give it more methods'
  declare_methods 'add_message_expectation/1..2 add_simple_expectation/3 add_simple_stub/2 add_stub/1..2
    as_null_object/0 build_expectation/1 check_for_unexpected_arguments/1 ensure_can_be_proxied!/1
    ensure_implemented has_negative_expectation?/1 message_received/1.. messages_arg_list/0
    method_double_if_exists_for_message/1 null_object?/0 object/0 original_method_handle_for/1
    prepended_modules_of_singleton_class/0 raise_missing_default_stub_error/2 raise_unexpected_message_error/2
    received_message?/1.. record_message_received/1.. remove_stub/1 remove_stub_if_present/1
    replay_received_message_on/1 reset/0 verify/0 visibility_for/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'prepended_modules_of/1'
  end
end
class RSpec::Mocks::PartialDoubleProxy < RSpec::Mocks::Proxy
  declare_open 'its gem may give it more methods'
  declare_methods 'add_simple_expectation/3 add_simple_stub/2 message_received/1.. original_method_handle_for/1
    reset/0 visibility_for/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::PartialClassDoubleProxy < RSpec::Mocks::PartialDoubleProxy
  include ::RSpec::Mocks::PartialClassDoubleProxyMethods
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Mocks::PartialClassDoubleProxyMethods
  declare_methods 'method_double_from_ancestor_for/1 original_method_handle_for/1
    original_unbound_method_handle_from_ancestor_for/1 superclass_proxy/0'
  declare_private_methods 'initialize/1..'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::Proxy::SpecificMessage < Struct
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 args/0 args=/1 message/0 message=/1 object/0 object=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class RSpec::Mocks::ProxyForNil < RSpec::Mocks::PartialDoubleProxy
  declare_open 'its gem may give it more methods'
  declare_methods 'add_message_expectation/1..2 add_stub/1..2 disallow_expectations/0 disallow_expectations=/1
    warn_about_expectations/0 warn_about_expectations=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::RootSpace
  declare_open 'its gem may give it more methods'
  declare_methods 'any_instance_proxy_for any_instance_recorder_for any_instance_recorders_from_ancestry_of/1
    new_scope/0 proxy_for register_constant_mutator/1 registered?/1 reset_all/0 superclass_proxy_for verify_all/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::SimpleMessageExpectation
  declare_open 'its gem may give it more methods'
  declare_methods 'called_max_times?/0 invoke matches?/1.. unadvise/1 verify_messages_received/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::StubChain < RSpec::Mocks::MessageChain
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'stub_chain_on/1..'
  end
end
module RSpec::Mocks::Syntax
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'default_should_syntax_host/0 disable_expect/0..1 disable_should/0..1 enable_expect/0..1
      enable_should/0..1 expect_enabled?/0..1 should_enabled?/0..1 warn_about_should!/0
      warn_unless_should_configured/1..2'
  end
end
module RSpec::Mocks::TargetDelegationClassMethods
  declare_methods 'delegate_not_to/1..2 delegate_to/1 disallow_negation/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Mocks::TargetDelegationInstanceMethods
  declare_methods 'target/0'
  declare_private_methods 'define_matcher/2 matcher_allowed?/1 raise_negation_unsupported/2
    raise_unsupported_matcher/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Mocks::TestDouble
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 __build_mock_proxy_unless_expired/1 __disallow_further_usage!/0 as_null_object/0 freeze/0
    inspect/0 null_object?/0 to_s/0'
  declare_private_methods '__build_mock_proxy/1 __mock_proxy/0 __raise_expired_error/0 assign_stubs/1
    initialize/0..2 initialize_copy/1 method_missing/1..'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Mocks::TestDoubleFormatter
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'format/1..2'
    declare_private_methods 'method_missing name_desc/1 type_desc/1 verified_module_desc/1'
  end
end
class RSpec::Mocks::TestDoubleProxy < RSpec::Mocks::Proxy
  declare_open 'its gem may give it more methods'
  declare_methods 'reset/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::UnsupportedMatcherError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Mocks::VerifyingDouble
  declare_open 'its gem may give it more methods'
  declare_methods '__send__/1.. method_missing/1.. send/1..'
  declare_private_methods 'initialize/1..'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::VerifyingDoubleNotDefinedError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::VerifyingMethodDouble < RSpec::Mocks::MethodDouble
  declare_open 'its gem may give it more methods'
  declare_methods 'add_expectation add_stub message_expectation_class/0 proxy_method_invoked/1..
    validate_arguments!/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::VerifyingExistingMethodDouble < RSpec::Mocks::VerifyingMethodDouble
  declare_open 'its gem may give it more methods'
  declare_methods 'unimplemented?/0 with_signature/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'for/3'
  end
end
class RSpec::Mocks::VerifyingExistingClassNewMethodDouble < RSpec::Mocks::VerifyingExistingMethodDouble
  declare_open 'its gem may give it more methods'
  declare_methods 'with_signature/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::VerifyingMessageExpectation < RSpec::Mocks::MessageExpectation
  declare_open 'its gem may give it more methods'
  declare_methods 'method_reference/0 method_reference=/1 with'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::VerifyingPartialDoubleProxy < RSpec::Mocks::PartialDoubleProxy
  include ::RSpec::Mocks::VerifyingProxyMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'ensure_implemented/1 method_reference/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::VerifyingPartialClassDoubleProxy < RSpec::Mocks::VerifyingPartialDoubleProxy
  include ::RSpec::Mocks::PartialClassDoubleProxyMethods
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Mocks::VerifyingProxy < RSpec::Mocks::TestDoubleProxy
  include ::RSpec::Mocks::VerifyingProxyMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'method_reference/0 validate_arguments!/2 visibility_for/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Mocks::VerifyingProxyMethods
  declare_methods 'add_message_expectation/1..2 add_simple_stub/1.. add_stub/1..2 ensure_implemented/1
    ensure_publicly_implemented/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Mocks::Version
  declare_constants 'STRING'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Support
  declare_constants 'DEFAULT_FAILURE_NOTIFIER DEFAULT_WARNING_NOTIFIER KERNEL_METHOD_METHOD StrictSignatureVerifier'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'class_of/1 define_optimized_require_for_rspec/1 deregister_matcher_definition/0
      failure_notifier/0 failure_notifier=/1 is_a_matcher?/1 matcher_definitions/0 method_handle_for/2
      notify_failure/1..2 register_matcher_definition/0 require_rspec_core/1 require_rspec_expectations/1
      require_rspec_matchers/1 require_rspec_mocks/1 require_rspec_support/1 rspec_description_for_object/1
      thread_local_data/0 warning_notifier/0 warning_notifier=/1 with_failure_notifier/1'
  end
end
module RSpec::Version
  declare_constants 'STRING'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
