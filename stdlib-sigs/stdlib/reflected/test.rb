# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module Test; end
module Test::Unit; end
module Test::Unit::Util; end
module Test::Unit::Util::BacktraceFilter; end
module Test::Unit::TestCasePendingSupport; end
module Test::Unit::TestCaseOmissionSupport; end
module Test::Unit::TestCaseNotificationSupport; end
module Test::Unit::Util::Output; end
module Test; end
module Test::Unit
  var_type :VERSION, '::String'
end
class Test::Unit::AssertionFailedError < StandardError
  declare_methods 'actual/0 actual=/1 expected/0 expected=/1 inspected_actual/0 inspected_actual=/1
    inspected_expected/0 inspected_expected=/1 user_message/0 user_message=/1'
  declare_private_methods 'debug_on_failure/0 initialize/0..2'
  class << self
    declare_methods 'debug_on_failure=/1 debug_on_failure?/0'
  end
end
module Test::Unit::Assertions
  declare_constants 'NOT_SPECIFIED'
  declare_methods 'add_assertion/0 assert/0..2 assert_alias_method/3..4 assert_all/1..2 assert_all?/1..2
    assert_block/0..1 assert_boolean/1..2 assert_compare/3..4 assert_const_defined/2..3 assert_empty/1..2
    assert_equal/2..3 assert_fail_assertion/0..1 assert_false/1..2 assert_in_delta/2..4 assert_in_epsilon/2..4
    assert_include/2..3 assert_includes/2..3 assert_instance_of/2..3 assert_kind_of/2..3 assert_match/2..3
    assert_nil/1..2 assert_no_match/2..3 assert_not_const_defined/2..3 assert_not_empty/1..2 assert_not_equal/2..3
    assert_not_in_delta/2..4 assert_not_in_epsilon/2..4 assert_not_include/2..3 assert_not_includes/2..3
    assert_not_instance_of/2..3 assert_not_kind_of/2..3 assert_not_match/2..3 assert_not_nil/1..2
    assert_not_operator/3..4 assert_not_predicate/2..3 assert_not_respond_to/2..3 assert_not_same/2..3
    assert_not_send/1..2 assert_nothing_leaked_memory/1..3 assert_nothing_raised assert_nothing_thrown/0..1
    assert_operator/3..4 assert_path_exist/1..2 assert_path_not_exist/1..2 assert_predicate/2..3 assert_raise
    assert_raise_kind_of assert_raise_message/1..2 assert_raise_with_message/2..3 assert_raises
    assert_respond_to/2..3 assert_same/2..3 assert_send/1..2 assert_throw/1..2 assert_throws/1..2 assert_true/1..2
    build_message/1.. flunk/0..1 refute/1..2 refute_empty/1..2 refute_equal/2..3 refute_in_delta/2..4
    refute_in_epsilon/2..4 refute_includes/2..3 refute_instance_of/2..3 refute_kind_of/2..3 refute_match/2..3
    refute_nil/1..2 refute_operator/3..4 refute_predicate/2..3 refute_respond_to/2..3 refute_same/2..3'
  declare_private_methods '_assert_in_delta_message/4..8 _assert_in_delta_validate_arguments/3
    _assert_in_epsilon_message/4..9 _assert_in_epsilon_validate_arguments/3 _assert_raise/1..
    _set_failed_information/3 _wrap_assertion/0'
  class << self
    declare_methods 'use_pp=/1'
  end
end
class Test::Unit::Assertions::AssertExceptionHelper
  declare_methods 'expected?/1..2 expected_exceptions/0'
  declare_private_methods 'exception_class?/1 exception_object?/1 expected_class?/2 expected_module?/1
    expected_object?/1 fallback_exception_object_equal/2 initialize/2 split_expected_exceptions/1'
end
class Test::Unit::Assertions::AssertExceptionHelper::WrappedException
  declare_open 'it defines `method_missing`'
  declare_methods 'exception/0 method_missing/1..'
  declare_private_methods 'default_inspect?/0 initialize/1'
end
class Test::Unit::Assertions::AssertionMessage
  include ::Test::Unit::Util::BacktraceFilter
  declare_methods 'convert/1 template/0 user_message/0'
  declare_private_methods 'add_period/1 initialize/3'
  class << self
    declare_methods 'convert/1 delayed_diff/2 delayed_literal/0 diff_target_string?/1 ensure_diffable_string/1
      literal/1 max_diff_target_string_size/0 max_diff_target_string_size=/1 maybe_container/1 prepare_for_diff/2
      use_pp/0 use_pp=/1'
  end
end
class Test::Unit::Assertions::AssertionMessage::ArrayInspector
  declare_methods 'each/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'target?/1'
  end
end
class Test::Unit::Assertions::AssertionMessage::DelayedLiteral
  declare_private_methods 'initialize/1'
end
class Test::Unit::Assertions::AssertionMessage::HashInspector
  declare_methods 'each_pair/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'target?/1'
  end
end
class Test::Unit::Assertions::AssertionMessage::Inspector
  include ::Comparable
  declare_methods '<=>/1 native_inspect/0 object/0'
  declare_private_methods 'initialize/1..2 inspect_target/0'
  class << self
    declare_methods 'cached_new/2 inspector_classes/0 register_inspector_class/1 unregister_inspector_class/1'
  end
end
class Test::Unit::Assertions::AssertionMessage::Literal
  declare_private_methods 'initialize/1'
end
class Test::Unit::Assertions::AssertionMessage::MaybeContainer
  declare_private_methods 'initialize/1'
end
class Test::Unit::Assertions::AssertionMessage::NumericInspector
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'target?/1'
  end
end
class Test::Unit::Assertions::AssertionMessage::Template
  declare_methods 'count/0 result/1'
  declare_private_methods 'concatenatable/2 initialize/1'
  class << self
    declare_methods 'create/1'
  end
end
class Test::Unit::Assertions::ThrowTagExtractor
  var_type :UncaughtThrowPatterns, '::Hash<%dyn, ::Regexp>'
  declare_methods 'extract_tag/0'
  declare_private_methods 'initialize/1 normalize_tag/1'
end
module Test::Unit::Attribute
  declare_methods '[]/1 attributes/0'
  class << self
    declare_methods 'included/1'
  end
end
module Test::Unit::Attribute::BaseClassMethods
  declare_methods 'attributes_table/0'
end
module Test::Unit::Attribute::ClassMethods
  declare_methods 'attribute/2.. attribute_observers/1 attributes/1 attributes_table/0 current_attribute/1
    current_attributes/0 find_attribute/2..3 method_added/1 register_attribute_observer/1..2 set_attributes/2'
end
class Test::Unit::Attribute::StringifyKeyHash < Hash
  declare_methods '[]/1 []=/2 key?/1'
  class << self
    declare_methods 'stringify/1'
  end
end
class Test::Unit::AttributeMatcher
  declare_open 'it defines `method_missing`'
  declare_methods 'match?/1 method_missing/1..'
  declare_private_methods 'initialize/1'
end
class Test::Unit::AutoRunner
  var_type %i[ADDITIONAL_OPTIONS PREPARE_HOOKS], '::Array<%dyn>'
  var_type %i[COLLECTORS RUNNERS], '::Hash<%dyn, %dyn>'
  declare_methods 'base/0 base=/1 collector=/1 color_scheme/0 color_scheme=/1 debug_on_failure=/1
    debug_on_failure?/0 default_test_paths/0 default_test_paths=/1 exclude/0 exclude=/1 filters/0 filters=/1
    gc_stress=/1 keyword_display/1 listeners/0 listeners=/1 load_config/1 load_plain_text_config/1 options/0
    pattern/0 pattern=/1 prepare/0 process_args/0..1 run/0 runner=/1 runner_options/0 stop_on_failure=/1
    stop_on_failure?/0 suite/0 to_run/0 to_run=/1 workdir/0 workdir=/1'
  declare_private_methods 'add_location_filter/2 add_test_path/1 change_work_directory/0 default_collector/0
    default_runner/0 global_config_file/0 initialize/1 load_global_config/0 match_test_case_name/2 match_test_name/2
    prepare_name/1'
  class << self
    declare_methods 'collector/1 default_runner/0 default_runner=/1 need_auto_run=/1 need_auto_run?/0 prepare/0..1
      register_collector/1..2 register_color_scheme/2 register_runner/1..2 run/0..3 runner/1 setup_option/0..1
      standalone?/0'
  end
end
class Test::Unit::AutoRunner::GCStressListener
  declare_methods 'attach_to_mediator/1'
end
class Test::Unit::AutoRunner::StopOnFailureListener
  declare_methods 'attach_to_mediator/1'
end
module Test::Unit::AutoRunnerLoader
  class << self
    declare_methods 'check/2'
  end
end
class Test::Unit::Color
  var_type :NAMES, '::Array<::String>'
  declare_methods '+/1 background?/0 bold?/0 escape_sequence/0 foreground?/0 intensity?/0 italic?/0 name/0
    sequence/0 underline?/0'
  declare_private_methods 'initialize/1..2'
  class << self
    declare_methods 'parse_256_color/1'
  end
end
class Test::Unit::Color::Error < StandardError; end
class Test::Unit::Color::ParseError < Test::Unit::Color::Error; end
class Test::Unit::ColorScheme
  include ::Enumerable
  var_type :TERM_256, '::Regexp'
  declare_methods '[]/1 []=/2 each/0 to_hash/0'
  declare_private_methods 'initialize/1 make_color/1'
  class << self
    declare_methods '[]/1 []=/2 all/0 available_colors/0 default/0 default_for_256_colors/0 default_for_8_colors/0'
    declare_private_methods 'guess_available_colors_from_colorterm_env/0
      guess_available_colors_from_github_actions_env/0 guess_available_colors_from_term_env/0
      guess_available_colors_from_vte_version_env/0'
  end
end
module Test::Unit::Data
  class << self
    declare_methods 'included/1'
  end
end
module Test::Unit::Data::ClassMethods
  declare_methods 'data load_data/1'
end
class Test::Unit::Data::ClassMethods::Loader
  declare_methods 'load/1 load_csv/1 load_tsv/1'
  declare_private_methods 'initialize/1 normalize_value/1 set_test_data/2'
end
class Test::Unit::DataSets
  declare_methods '<</1 add/1..2 each/0 have_keep?/0 keep/0'
  declare_private_methods 'each_data_set/0 each_pattern/1 each_raw_pattern/1 initialize/0'
end
module Test::Unit::Diff
  declare_private_methods 'diff/3..4 fold/1 folded_readable/2..3 need_fold?/1 readable/2..3 unified/2..3'
  class << self
    declare_methods 'diff/3..4 fold/1 folded_readable/2..3 need_fold?/1 readable/2..3 unified/2..3'
  end
end
class Test::Unit::Diff::Differ
  declare_private_methods 'initialize/2 tag/2'
end
class Test::Unit::Diff::ReadableDiffer < Test::Unit::Diff::Differ
  declare_methods 'diff/0..1'
  declare_private_methods '_diff_lines/4 compute_width/3 cut_off_ratio/0 default_ratio/0 diff_line/2 diff_lines/4
    find_diff_line_info/4 format_diff_point/4 line_operations/2 n_leading_characters/2 operations/0
    space_character?/1 tag/2 tag_deleted/1 tag_difference/1 tag_equal/1 tag_inserted/1'
end
class Test::Unit::Diff::SequenceMatcher
  declare_methods 'blocks/0 grouped_operations/0..1 longest_match/4 operations/0 ratio/0'
  declare_private_methods 'adjust_best_info_with_junk_predicate/6 compute_blocks/0 compute_matches/0
    compute_operations/0 compute_ratio/0 determine_tag/4 expand_edge_equal_operations!/2 find_best_match_position/4
    initialize/2 matches/0 update_to_indexes/0'
end
class Test::Unit::Diff::UTF8Line
  declare_methods '[] compute_width/2 each/0 size/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'wide_character?/1'
    declare_private_methods 'binary_search_ranges/2'
  end
end
class Test::Unit::Diff::UnifiedDiffer < Test::Unit::Diff::Differ
  declare_methods 'diff/0..1'
  declare_private_methods 'define_line?/1 find_interesting_line/3 format_summary/2 same_content?/1'
end
class Test::Unit::Error
  include ::Test::Unit::Util::BacktraceFilter
  var_type %i[LABEL SINGLE_CHARACTER], '::String'
  declare_methods 'backtrace/0 critical?/0 exception/0 label/0 location/0 long_display/0 message/0 method_name/0
    short_display/0 single_character_display/0 test_name/0'
  declare_private_methods 'initialize/2..3'
end
module Test::Unit::ErrorHandler
  var_type %i[NOT_PASS_THROUGH_EXCEPTIONS PASS_THROUGH_EXCEPTIONS PASS_THROUGH_EXCEPTION_NAMES], '::Array<%dyn>'
  var_type :NOT_PASS_THROUGH_EXCEPTION_NAMES, '::Array<::String>'
  declare_private_methods 'add_error/1 handle_all_exception/1 pass_through_exception?/1'
  class << self
    declare_methods 'included/1'
  end
end
module Test::Unit::ExceptionHandler
  class << self
    declare_methods 'exception_handlers/0 included/1'
  end
end
module Test::Unit::ExceptionHandler::ClassMethods
  declare_methods 'exception_handler exception_handlers/0 unregister_exception_handler'
end
class Test::Unit::Failure
  var_type %i[LABEL SINGLE_CHARACTER], '::String'
  declare_methods 'actual/0 critical?/0 diff/0 expected/0 inspected_actual/0 inspected_expected/0 label/0 location/0
    long_display/0 message/0 method_name/0 short_display/0 single_character_display/0 source_location/0 test_name/0
    user_message/0'
  declare_private_methods 'compute_diff/0 initialize/3..4'
end
module Test::Unit::FailureHandler
  declare_methods 'add_failure/2..3'
  declare_private_methods 'handle_assertion_failed_error/1'
  class << self
    declare_methods 'included/1'
  end
end
module Test::Unit::Fixture
  declare_private_methods 'create_fixtures_runner/2 run_cleanup/0 run_fixture/1..2 run_fixture_callback/2
    run_setup/0 run_teardown/0'
  class << self
    declare_methods 'included/1'
  end
end
module Test::Unit::Fixture::ClassMethods
  declare_methods 'cleanup fixture/0 setup teardown unregister_cleanup unregister_setup unregister_teardown'
  declare_private_methods 'register_fixture/1.. unregister_fixture/1..'
end
class Test::Unit::Fixture::Fixture
  declare_methods '[]/1 after_callbacks/1 before_callbacks/1 cleanup/0 setup/0 teardown/0'
  declare_private_methods 'collect_after_callbacks/1 collect_before_callbacks/1 collect_target_test_cases/0
    initialize/1 merge_callbacks/2 target_test_cases/0'
end
class Test::Unit::Fixture::HookPoint
  declare_methods 'after_append_callbacks/0 after_prepend_callbacks/0 before_append_callbacks/0
    before_prepend_callbacks/0 register/1..2 unregister/1'
  declare_private_methods 'add_callback/3 callback_method_name/1 initialize/3 valid_register_options?/1'
end
class Test::Unit::MixColor
  declare_methods '+/1 colors/0 escape_sequence/0 sequence/0'
  declare_private_methods 'initialize/1'
end
class Test::Unit::Notification
  include ::Test::Unit::Util::BacktraceFilter
  var_type %i[LABEL SINGLE_CHARACTER], '::String'
  declare_methods 'critical?/0 label/0 location/0 long_display/0 message/0 method_name/0 short_display/0
    single_character_display/0 test_name/0'
  declare_private_methods 'initialize/3..4'
end
module Test::Unit::NotificationHandler
  declare_private_methods 'handle_notified_error/1'
  class << self
    declare_methods 'included/1'
  end
end
class Test::Unit::NotifiedError < StandardError; end
class Test::Unit::Omission
  include ::Test::Unit::Util::BacktraceFilter
  var_type %i[LABEL SINGLE_CHARACTER], '::String'
  declare_methods 'critical?/0 label/0 location/0 long_display/0 message/0 method_name/0 short_display/0
    single_character_display/0 test_name/0'
  declare_private_methods 'initialize/3..4'
end
module Test::Unit::OmissionHandler
  declare_private_methods 'handle_omitted_error/1'
  class << self
    declare_methods 'included/1'
  end
end
class Test::Unit::OmittedError < StandardError; end
class Test::Unit::PendedError < StandardError; end
class Test::Unit::Pending
  include ::Test::Unit::Util::BacktraceFilter
  var_type %i[LABEL SINGLE_CHARACTER], '::String'
  declare_methods 'critical?/0 label/0 location/0 long_display/0 message/0 method_name/0 short_display/0
    single_character_display/0 test_name/0'
  declare_private_methods 'initialize/3..4'
end
module Test::Unit::PendingHandler
  declare_private_methods 'handle_pended_error/1'
  class << self
    declare_methods 'included/1'
  end
end
module Test::Unit::Priority
  declare_methods 'priority_setup/0 priority_teardown/0'
  class << self
    declare_methods 'available_values/0 default/0 default=/1 disable/0 enable/0 enabled?/0 included/1'
  end
end
class Test::Unit::Priority::Checker
  declare_methods 'need_to_run?/0 setup/0 teardown/0 test/0'
  declare_private_methods 'escape_class_name/1 escape_name/1 escaped_method_name/0 initialize/1 passed_file/0
    previous_test_success?/0 result_dir/0'
  class << self
    declare_methods 'available_priorities/0 have_priority?/1 need_to_run?/1 run_priority_high?/1
      run_priority_important?/1 run_priority_low?/1 run_priority_must?/1 run_priority_never?/1 run_priority_normal?/1'
    declare_private_methods 'priority_check_method_name/1'
  end
end
module Test::Unit::Priority::ClassMethods
  declare_methods 'priority/1..'
end
class Test::Unit::ProcessTestResult
  declare_methods 'add_assertion/0 add_error/1 add_failure/1 add_notification/1 add_omission/1 add_pass/0
    add_pending/1 add_run/0'
  declare_private_methods 'initialize/1 send_result/1..'
end
class Test::Unit::SubTestResult
  declare_methods 'add_assertion/0 add_error/1 add_failure/1 add_notification/1 add_omission/1 add_pass/0
    add_pending/1 add_run/0..1 passed?/0 stop/0 stop_tag/0 stop_tag=/1'
  declare_private_methods 'initialize/1'
end
class Test::Unit::TestCase
  include ::Test::Unit::Attribute
  include ::Test::Unit::Fixture
  include ::Test::Unit::ExceptionHandler
  include ::Test::Unit::ErrorHandler
  include ::Test::Unit::FailureHandler
  include ::Test::Unit::TestCasePendingSupport
  include ::Test::Unit::PendingHandler
  include ::Test::Unit::TestCaseOmissionSupport
  include ::Test::Unit::OmissionHandler
  include ::Test::Unit::TestCaseNotificationSupport
  include ::Test::Unit::NotificationHandler
  include ::Test::Unit::Priority
  include ::Test::Unit::Data
  include ::Test::Unit::Assertions
  include ::Test::Unit::Util::BacktraceFilter
  include ::Test::Unit::Util::Output
  extend ::Test::Unit::Attribute::BaseClassMethods
  extend ::Test::Unit::Attribute::ClassMethods
  extend ::Test::Unit::Fixture::ClassMethods
  extend ::Test::Unit::ExceptionHandler::ClassMethods
  extend ::Test::Unit::Priority::ClassMethods
  extend ::Test::Unit::Data::ClassMethods
  var_type :AVAILABLE_ORDERS, '::Array<::Symbol>'
  var_type :DESCENDANTS, '::Array<%dyn>'
  var_type %i[FINISHED FINISHED_OBJECT STARTED STARTED_OBJECT], '::String'
  declare_methods 'add_pass/0 assign_test_data/2 cleanup/0 data/0 data_label/0 default_test/0 description/0
    elapsed_time/0 interrupted?/0 local_name/0 marshal_dump/0 marshal_load/1 method_name/0 name/0 passed?/0
    problem_occurred/0 run/1..2 runner_class/0 setup/0 size/0 start_time/0 teardown/0 valid?/0 worker_id/0'
  declare_private_methods 'add_assertion/0 current_result/0 handle_exception/1 initialize/1 run_test/0'
  class << self
    declare_methods 'added_method_names/0 description/1..2 find_locations/1 include inherited/1 method_added/1
      parallel_safe?/0 ractor/0..1 shutdown/0 startup/0 sub_test_case/1 suite/0 test test_defined?/1 test_order/0
      test_order=/1 worker_id/0 worker_id=/1'
    declare_private_methods 'add_method_location/1 method_locations/0 sub_test_case_class/1 target_method_locations/1'
  end
end
class Test::Unit::TestCase::InternalData
  declare_methods 'assign_test_data/2 elapsed_time/0 have_test_data?/0 interrupted/0 interrupted?/0 marshal_dump/0
    marshal_load/1 passed?/0 problem_occurred/0 run_context/0 run_context=/1 start_time/0 test_data/0
    test_data_label/0 test_finished/0 test_started/0 worker_id/0 worker_id=/1'
  declare_private_methods 'initialize/0'
end
module Test::Unit::TestCaseNotificationSupport
  declare_methods 'notify/1..2'
  declare_private_methods 'add_notification/1'
  class << self
    declare_methods 'included/1'
  end
end
module Test::Unit::TestCaseOmissionSupport
  declare_methods 'omit/0..1 omit_if/1.. omit_unless/1..'
  declare_private_methods 'add_omission/1'
  class << self
    declare_methods 'included/1'
  end
end
module Test::Unit::TestCasePendingSupport
  declare_methods 'pend/0..1'
  declare_private_methods 'add_pending/1'
  class << self
    declare_methods 'included/1'
  end
end
class Test::Unit::TestRunContext
  declare_methods 'runner_class/0'
  declare_private_methods 'initialize/1'
end
class Test::Unit::TestProcessRunContext < Test::Unit::TestRunContext
  declare_methods 'progress_block/0 progress_block=/1 test_names/0'
  declare_private_methods 'initialize/1'
end
module Test::Unit::TestResultErrorSupport
  declare_methods 'add_error/1 error_count/0 error_occurred?/0 errors/0'
  declare_private_methods 'error_summary/0 initialize_containers/0'
end
module Test::Unit::TestResultFailureSupport
  declare_methods 'add_failure/1 failure_count/0 failure_occurred?/0 failures/0'
  declare_private_methods 'failure_summary/0 initialize_containers/0'
end
module Test::Unit::TestResultNotificationSupport
  declare_methods 'add_notification/1 notification_count/0 notifications/0'
  declare_private_methods 'initialize_containers/0 notification_summary/0'
end
module Test::Unit::TestResultOmissionSupport
  declare_methods 'add_omission/1 omission_count/0 omissions/0'
  declare_private_methods 'initialize_containers/0 omission_summary/0'
end
module Test::Unit::TestResultPendingSupport
  declare_methods 'add_pending/1 pending_count/0 pendings/0'
  declare_private_methods 'initialize_containers/0 pending_summary/0'
end
class Test::Unit::TestSuite
  var_type %i[FINISHED FINISHED_OBJECT STARTED STARTED_OBJECT], '::String'
  declare_methods '<</1 delete/1 delete_tests/1 elapsed_time/0 empty?/0 find/1 have_fixture?/0 name/0
    parallel_safe?/0 passed?/0 priority/0 priority=/1 run/1..2 size/0 start_time/0 test_case/0 tests/0'
  declare_private_methods 'handle_exception/2 initialize/0..2 run_shutdown/1 run_startup/1 run_test/2'
end
class Test::Unit::TestSuiteCreator
  declare_methods 'create/0'
  declare_private_methods 'append_test/2 collect_test_names/0 extract_data_sets/1 initialize/1
    sort_test_names_in_alphabetic_order/1 sort_test_names_in_defined_order/1 sort_test_names_in_random_order/1'
  class << self
    declare_methods 'test_method?/2'
  end
end
class Test::Unit::TestSuiteRunner
  declare_methods 'run/1'
  declare_private_methods 'handle_exception/2 initialize/1 run_shutdown/1 run_startup/1 run_test/2 run_tests/1'
  class << self
    declare_methods 'n_workers/0 n_workers=/1 run_all_tests/0..2'
  end
end
class Test::Unit::TestSuiteProcessRunner < Test::Unit::TestSuiteRunner
  var_type %i[MAIN_TO_WORKER_INPUT_FILENO WORKER_TO_MAIN_OUTPUT_FILENO], '::Integer'
  declare_methods 'run/1'
  declare_private_methods 'run_tests_recursive/2'
  class << self
    declare_methods 'run_all_tests/2'
    declare_private_methods 'add_result/2 emit_event/2 select_each_worker/2 start_tcp_server/0'
  end
end
class Test::Unit::TestSuiteThreadRunner < Test::Unit::TestSuiteRunner
  declare_methods 'run/1'
  declare_private_methods 'run_tests/1 run_tests_recursive/2'
  class << self
    declare_methods 'run_all_tests/0..2 task_queue/0'
  end
end
class Test::Unit::TestThreadRunContext < Test::Unit::TestRunContext
  declare_methods 'parallel_unsafe_tests/0 parallel_unsafe_tests=/1 progress_block/0 progress_block=/1 queue/0'
  declare_private_methods 'initialize/2'
end
module Test::Unit::Util; end
module Test::Unit::Util::BacktraceFilter
  var_type %i[POWERASSERT_PREFIX TESTUNIT_PREFIX], '::Array<::String>'
  var_type %i[TESTUNIT_FILE_SEPARATORS TESTUNIT_RB_FILE], '::Regexp'
  declare_private_methods 'filter_backtrace/1..2'
  class << self
    declare_methods 'filter_backtrace/1..2'
  end
end
class Test::Unit::Util::MemoryUsage
  declare_methods 'collected?/0 physical/0 virtual/0'
  declare_private_methods 'collect_data/0 collect_data_proc/0 initialize/0'
end
module Test::Unit::Util::MethodOwnerFinder
  declare_private_methods 'find/2'
  class << self
    declare_methods 'find/2'
  end
end
module Test::Unit::Util::Output
  declare_methods 'capture_output/0'
end
