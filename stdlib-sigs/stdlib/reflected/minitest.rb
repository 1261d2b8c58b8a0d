# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module Minitest; end
module Minitest::Reportable; end
class Minitest::Runnable; end
class Minitest::Test < Minitest::Runnable; end
module Minitest::Test::LifecycleHooks; end
module Minitest::Guard; end
class Minitest::Spec < Minitest::Test; end
module Minitest::Spec::DSL; end
module Minitest::Spec::DSL::InstanceMethods; end
module Minitest::Expectations; end
module Minitest
  var_type :ENCS, '%bool'
  var_type :VERSION, '::String'
  class << self
    declare_methods '__run/2 after_run/0 allow_fork/0 allow_fork=/1 autorun/0 backtrace_filter/0 backtrace_filter=/1
      cattr_accessor/1 clock_time/0 empty_run!/1 extensions/0 extensions=/1 filter_backtrace/1 info_signal/0
      info_signal=/1 init_plugins/1 load load_plugins/0 parallel_executor/0 parallel_executor=/1 process_args/0..1
      register_plugin/1 reporter/0 reporter=/1 run/0..1 run_all_suites/2 run_one_method/2 seed/0 seed=/1'
  end
end
class Minitest::AbstractReporter
  include ::Mutex_m
  declare_methods 'lock/0 locked?/0 passed?/0 prerecord/2 record/1 report/0 sleep start/0 synchronize/0 try_lock/0
    unlock/0'
  declare_private_methods 'initialize'
end
class Minitest::Assertion < Exception
  var_type :RE, '::Regexp'
  declare_methods 'error/0 location/0 result_code/0 result_label/0'
end
module Minitest::Assertions
  var_type :E, '::String'
  declare_constants 'UNDEFINED'
  declare_methods '_synchronize/0 _where/0 assert/1..2 assert_empty/1..2 assert_equal/2..3 assert_in_delta/2..4
    assert_in_epsilon/2..4 assert_includes/2..3 assert_instance_of/2..3 assert_kind_of/2..3 assert_match/2..3
    assert_mock/1..2 assert_nil/1..2 assert_operator/2..4 assert_output/0..2 assert_path_exists/1..2
    assert_pattern/0 assert_predicate/2..3 assert_raises assert_respond_to/2..4 assert_same/2..3 assert_send/1..2
    assert_silent/0 assert_throws/1..2 capture_io/0 capture_subprocess_io/0 diff/2 exception_details/2 fail_after/4
    flunk/0..1 message/0..2 mu_pp/1 mu_pp_for_diff/1 pass/0..1 refute/1..2 refute_empty/1..2 refute_equal/2..3
    refute_in_delta/2..4 refute_in_epsilon/2..4 refute_includes/2..3 refute_instance_of/2..3 refute_kind_of/2..3
    refute_match/2..3 refute_nil/1..2 refute_operator/2..4 refute_path_exists/1..2 refute_pattern/0
    refute_predicate/2..3 refute_respond_to/2..4 refute_same/2..3 skip/0..2 skip_until/4 skipped?/0 things_to_diff/2'
  class << self
    declare_methods 'diff/0 diff=/1'
  end
end
class Minitest::BacktraceFilter
  var_type :MT_RE, '::Regexp'
  declare_methods 'filter/1 regexp/0 regexp=/1'
  declare_private_methods 'initialize/0..1'
end
class Minitest::Runnable
  var_type :SIGNALS, '::Hash<::String, ::Integer>'
  declare_methods 'assertions/0 assertions=/1 failure/0 failures/0 failures=/1 marshal_dump/0 marshal_load/1
    metadata/0 metadata=/1 metadata?/0 name/0 name=/1 passed?/0 result_code/0 run/0 skipped?/0 time/0 time=/1
    time_it/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'filter_runnable_methods/0..1 inherited/1 methods_matching/1 on_signal/2 reset/0 run/1..3
      run_one_method/3 run_order/0 run_suite/1..2 runnable_methods/0 runnables/0 test_order/0 with_info_handler/0..1'
  end
end
class Minitest::Test < Minitest::Runnable
  include ::Minitest::Assertions
  include ::Minitest::Reportable
  include ::Minitest::Test::LifecycleHooks
  include ::Minitest::Guard
  extend ::Minitest::Guard
  var_type :PASSTHROUGH_EXCEPTIONS, '::Array<%dyn>'
  var_type %i[SETUP_METHODS TEARDOWN_METHODS], '::Array<::String>'
  declare_methods 'capture_exceptions/0 class_name/0 neuter_exception/1 new_exception/3..4 run/0
    sanitize_exception/1 with_info_handler/0'
  class << self
    declare_methods 'i_suck_and_my_tests_are_order_dependent!/0 io_lock/0 io_lock=/1 make_my_diffs_pretty!/0
      parallelize_me!/0 runnable_methods/0 test_order/0'
  end
end
class Minitest::Benchmark < Minitest::Test
  declare_methods 'assert_performance/1 assert_performance_constant/0..1 assert_performance_exponential/0..1
    assert_performance_linear/0..1 assert_performance_logarithmic/0..1 assert_performance_power/0..1 fit_error/1
    fit_exponential/2 fit_linear/2 fit_logarithmic/2 fit_power/2 io/0 sigma/1 validation_for_fit/2'
  class << self
    declare_methods 'bench_exp/2..3 bench_linear/2..3 bench_range/0 io/0 run/1..2 runnable_methods/0'
  end
end
class Minitest::BenchSpec < Minitest::Benchmark
  include ::Minitest::Spec::DSL::InstanceMethods
  extend ::Minitest::Spec::DSL
  class << self
    declare_methods 'bench/1 bench_performance_constant/1..2 bench_performance_exponential/1..2
      bench_performance_linear/1..2 bench_performance_logarithmic/1..2 bench_performance_power/1..2 bench_range/0'
  end
end
class Minitest::CompositeReporter < Minitest::AbstractReporter
  declare_methods '<</1 io/0 passed?/0 prerecord/2 record/1 report/0 reporters/0 reporters=/1 start/0'
  declare_private_methods 'initialize'
end
module Minitest::Compress
  declare_methods 'compress/1'
end
class Minitest::Expectation < Struct
  include ::Minitest::Expectations
  declare_methods 'ctx/0 ctx=/1 must_be must_be_close_to must_be_empty must_be_instance_of must_be_kind_of
    must_be_nil must_be_same_as must_be_silent must_be_within_delta must_be_within_epsilon must_equal must_include
    must_match must_output must_pattern_match must_raise must_respond_to must_throw must_verify path_must_exist
    path_wont_exist target/0 target=/1 wont_be wont_be_close_to wont_be_empty wont_be_instance_of wont_be_kind_of
    wont_be_nil wont_be_same_as wont_be_within_delta wont_be_within_epsilon wont_equal wont_include wont_match
    wont_pattern_match wont_respond_to'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module Minitest::Expectations
  declare_methods 'must_be must_be_close_to must_be_empty must_be_instance_of must_be_kind_of must_be_nil
    must_be_same_as must_be_silent must_be_within_delta must_be_within_epsilon must_equal must_include must_match
    must_output must_pattern_match must_raise must_respond_to must_throw must_verify path_must_exist path_wont_exist
    wont_be wont_be_close_to wont_be_empty wont_be_instance_of wont_be_kind_of wont_be_nil wont_be_same_as
    wont_be_within_delta wont_be_within_epsilon wont_equal wont_include wont_match wont_pattern_match
    wont_respond_to'
end
module Minitest::Guard
  declare_methods 'jruby?/0..1 maglev?/0..1 mri?/0..1 osx?/0..1 rubinius?/0..1 windows?/0..1'
end
class Minitest::Mock
  declare_open 'it defines `method_missing`'
  declare_methods '=== __call/2 __respond_to? class expect/2..4 inspect instance_eval instance_variables
    method_missing/1.. object_id public_send respond_to?/1..2 send to_s verify/0'
  declare_private_methods 'initialize/0..1 respond_to_missing?'
end
module Minitest::Parallel; end
class Minitest::Parallel::Executor
  declare_methods '<</1 shutdown/0 size/0 start/0'
  declare_private_methods 'initialize/1'
end
module Minitest::Parallel::Test
  declare_methods '_synchronize/0'
end
module Minitest::Parallel::Test::ClassMethods
  declare_methods 'run/3 run_one_method/3 run_order/0 test_order/0'
end
class Minitest::Reporter < Minitest::AbstractReporter
  declare_methods 'io/0 io=/1 options/0 options=/1'
  declare_private_methods 'initialize/0..2'
end
class Minitest::ProgressReporter < Minitest::Reporter
  declare_methods 'prerecord/2 record/1'
end
module Minitest::Reportable
  var_type :BASE_DIR, '::String'
  declare_methods 'class_name/0 error?/0 location/0 passed?/0 result_code/0 skipped?/0'
end
class Minitest::Result < Minitest::Runnable
  include ::Minitest::Reportable
  declare_methods 'class_name/0 klass/0 klass=/1 source_location/0 source_location=/1'
  class << self
    declare_methods 'from/1'
  end
end
class Minitest::Skip < Minitest::Assertion
  declare_methods 'result_label/0'
end
class Minitest::Spec < Minitest::Test
  include ::Minitest::Spec::DSL::InstanceMethods
  extend ::Minitest::Spec::DSL
  var_type :TYPES, '::Array<%dyn>'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'current/0'
  end
end
module Minitest::Spec::DSL
  var_type :TYPES, '::Array<%dyn>'
  declare_methods 'after/0..1 before/0..1 children/0 create/2 desc/0 describe_stack/0 inspect/0 it/0..1 let/1 name/0
    nuke_test_methods!/0 register_spec_type spec_type/1.. specify/0..1 subject/0 to_s/0'
  class << self
    declare_methods 'extended/1'
  end
end
module Minitest::Spec::DSL::InstanceMethods
  declare_methods '_/0..1 before_setup/0 expect/0..1 value/0..1'
end
class Minitest::StatisticsReporter < Minitest::Reporter
  declare_methods 'assertions/0 assertions=/1 count/0 count=/1 errors/0 errors=/1 failures/0 failures=/1 passed?/0
    record/1 report/0 results/0 results=/1 skips/0 skips=/1 start/0 start_time/0 start_time=/1 total_time/0
    total_time=/1 warnings/0 warnings=/1'
  declare_private_methods 'initialize/0..2'
end
class Minitest::SummaryReporter < Minitest::StatisticsReporter
  declare_methods 'aggregated_results/1 old_sync/0 old_sync=/1 report/0 start/0 statistics/0 summary/0 sync/0
    sync=/1'
  declare_private_methods 'binary_string/0'
end
module Minitest::Test::LifecycleHooks
  declare_methods 'after_setup/0 after_teardown/0 before_setup/0 before_teardown/0 setup/0 teardown/0'
end
class Minitest::TestTask < Rake::TaskLib
  declare_constants 'WINDOWS'
  declare_methods 'define/0 extra_args/0 extra_args=/1 framework/0 framework=/1 libs/0 libs=/1 make_test_cmd/0..1
    name/0 name=/1 process_env/0 test_globs/0 test_globs=/1 test_prelude/0 test_prelude=/1 verbose/0 verbose=/1
    warning/0 warning=/1'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'create/0..1'
  end
end
class Minitest::UnexpectedError < Minitest::Assertion
  include ::Minitest::Compress
  var_type :BASE_RE, '::Regexp'
  declare_methods 'backtrace/0 error/0 error=/1 message/0 result_label/0'
  declare_private_methods 'initialize/1'
end
class Minitest::UnexpectedWarning < Minitest::Assertion
  declare_methods 'result_label/0'
end
class Minitest::Unit
  var_type :VERSION, '::String'
  class << self
    declare_methods 'after_tests/0 autorun/0'
  end
end
class Minitest::Unit::TestCase < Minitest::Test
  class << self
    declare_methods 'inherited/1'
  end
end
