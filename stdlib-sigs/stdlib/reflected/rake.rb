# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module Rake; end
module Rake::FileUtilsExt; end
module Rake::TaskManager; end
module Rake::TraceOutput; end
module Rake
  extend ::Rake::FileUtilsExt
  RDocTask = ::RDoc::Task
  var_type :EARLY, '::Rake::EarlyTime'
  var_type :EMPTY_TASK_ARGS, '::Rake::TaskArguments'
  var_type :LATE, '::Rake::LateTime'
  var_type :VERSION, '::String'
  class << self
    declare_methods 'add_rakelib application/0 application=/1 each_dir_parent/1 from_pathname/1 load_rakefile/1
      original_dir/0 suggested_thread_count/0 with_application/0..1'
  end
end
class Rake::Application
  include ::Rake::TaskManager
  include ::Rake::TraceOutput
  var_type :DEFAULT_RAKEFILES, '::Array<::String>'
  declare_methods 'add_import/1 add_loader/2 collect_command_line_tasks/1 default_task_name/0 deprecate/3
    display_cause_details/1 display_error_message/1 display_exception_backtrace/1 display_exception_details/1
    display_exception_details_seen/0 display_exception_message_details/1 display_prerequisites/0
    display_tasks_and_comments/0 dynamic_width/0 dynamic_width_stty/0 dynamic_width_tput/0
    exit_because_of_exception/1 find_rakefile_location/0 handle_options/1 has_cause?/1 have_rakefile/0 init/0..2
    invoke_task/1 load_imports/0 load_rakefile/0 name/0 options/0 original_dir/0 parse_task_string/1
    print_rakefile_directory/1 rake_require/1..3 rakefile/0 rakefile_location/0..1 raw_load_rakefile/0 run/0..1
    run_with_threads/0 set_default_options/0 standard_exception_handling/0 standard_rake_options/0 system_dir/0
    terminal_columns/0 terminal_columns=/1 terminal_width/0 thread_pool/0 top_level/0 top_level_tasks/0 trace
    truncate/2 truncate_output?/0 tty_output=/1 tty_output?/0 unix?/0 windows?/0'
  declare_private_methods 'glob/1 has_chain?/1 initialize/0 load_debug_at_stop_feature/0 select_tasks_to_show/3
    select_trace_output/3 sort_options/1 standard_system_dir/0'
end
module Rake::Backtrace
  var_type %i[SUPPRESSED_PATHS SYS_KEYS SYS_PATHS], '::Array<::String>'
  var_type :SUPPRESSED_PATHS_RE, '::String'
  var_type :SUPPRESS_PATTERN, '::Regexp'
  class << self
    declare_methods 'collapse/1'
  end
end
module Rake::Cloneable
  declare_private_methods 'initialize_copy/1'
end
class Rake::CommandLineOptionError < StandardError; end
class Rake::CpuCounter
  declare_methods 'count/0 count_with_default/0..1'
  class << self
    declare_methods 'count/0'
  end
end
module Rake::DSL
  include ::Rake::FileUtilsExt
  declare_private_methods 'cd chdir chmod chmod_R chown chown_R copy cp cp_lr cp_r desc/1 directory file file_create
    import install link ln ln_s ln_sf ln_sr makedirs mkdir mkdir_p mkpath move multitask mv namespace/0..1
    nowrite/0..1 rake_check_options/1.. rake_output_message/1 remove rm rm_f rm_r rm_rf rmdir rmtree ruby rule
    safe_ln safe_unlink sh split_all/1 symlink task touch verbose/0..1 when_writing/0..1'
end
class Rake::DefaultLoader
  declare_methods 'load/1'
end
class Rake::EarlyTime
  include ::Comparable
  include ::Singleton
  extend ::Singleton::SingletonClassMethods
  declare_methods '<=>/1'
  class << self
    declare_private_methods 'allocate/0 new'
  end
end
class Rake::Task
  declare_methods 'actions/0 add_description/1 all_prerequisite_tasks/0 already_invoked/0 application/0
    application=/1 arg_description/0 arg_names/0 clear/0 clear_actions/0 clear_args/0 clear_comments/0
    clear_prerequisites/0 collect_prerequisites/1 comment/0 comment=/1 enhance/0..1 execute/0..1 full_comment/0
    investigation/0 invoke invoke_prerequisites/2 invoke_prerequisites_concurrently/2 invoke_with_call_chain/2
    locations/0 name/0 name_with_args/0 needed?/0 order_only_prerequisites/0 prereqs/0 prerequisite_tasks/0
    prerequisites/0 reenable/0 scope/0 set_arg_names/1 source/0 sources/0 sources=/1 timestamp/0 |/1'
  declare_private_methods 'add_chain_to/2 add_comment/1 first_sentence/1 format_trace_flags/0 initialize/2
    lookup_prerequisite/1 transform_comments/1'
  class << self
    declare_methods '[]/1 clear/0 create_rule define_task format_deps/1 scope_name/2 task_defined?/1 tasks/0'
  end
end
class Rake::FileTask < Rake::Task
  declare_methods 'needed?/0 timestamp/0'
  declare_private_methods 'out_of_date?/1'
  class << self
    declare_methods 'scope_name/2'
  end
end
class Rake::FileCreationTask < Rake::FileTask
  declare_methods 'needed?/0 timestamp/0'
end
class Rake::FileList
  include ::Rake::Cloneable
  var_type %i[ARRAY_METHODS DELEGATING_METHODS MUST_DEFINE MUST_NOT_DEFINE SPECIAL_RETURN], '::Array<::String>'
  var_type :DEFAULT_IGNORE_PATTERNS, '::Array<::Regexp>'
  var_type :DEFAULT_IGNORE_PROCS, '::Array<%dyn>'
  var_type :GLOB_PATTERN, '::Regexp'
  declare_methods '& */1 + - <</1 <=> [] []= abbrev add all? any? append assoc at bsearch bsearch_index chain chunk
    chunk_while clear clear_exclude/0 collect collect! collect_concat combination compact compact! concat count
    cycle deconstruct delete delete_at delete_if detect difference dig drop drop_while each each_cons each_entry
    each_index each_slice each_with_index each_with_object egrep/1.. empty? entries exclude excluded_from_list?/1
    existing/0 existing!/0 ext/0..1 fetch fetch_values fill filter filter! filter_map find find_all find_index first
    flat_map flatten flatten! grep grep_v group_by gsub/2 gsub!/2 import/1 include include? index inject insert
    inspect intersect? intersection is_a?/1 join keep_if kind_of?/1 last lazy length map map! max max_by member? min
    min_by minmax minmax_by none? one? pack partition/0 pathmap/0..1 permutation pop prepend product push rassoc
    reduce reject reject! repeated_combination repeated_permutation replace resolve/0 reverse reverse! reverse_each
    rfind rindex rotate rotate! sample select select! shelljoin shift shuffle shuffle! size slice slice! slice_after
    slice_before slice_when sort sort! sort_by sort_by! sub/2 sub!/2 sum take take_while tally to_a/0 to_ary/0
    to_csv to_h to_set transpose union uniq uniq! unshift values_at zip |'
  declare_private_methods 'add_matching/1 initialize resolve_add/1 resolve_exclude/0'
  class << self
    declare_methods '[] glob/1..'
  end
end
module Rake::FileUtilsExt
  include ::FileUtils
  extend ::Rake::FileUtilsExt
  declare_constants 'DEFAULT'
  declare_methods 'cd chdir chmod chmod_R chown chown_R copy cp cp_lr cp_r install link ln ln_s ln_sf ln_sr makedirs
    mkdir mkdir_p mkpath move mv nowrite/0..1 rake_check_options/1.. rake_output_message/1 remove rm rm_f rm_r rm_rf
    rmdir rmtree safe_unlink symlink touch verbose/0..1 when_writing/0..1'
  class << self
    declare_methods 'nowrite_flag/0 nowrite_flag=/1 verbose_flag/0 verbose_flag=/1'
  end
end
class Rake::LinkedList
  include ::Enumerable
  var_type :EMPTY, '::Rake::LinkedList::EmptyLinkedList'
  declare_methods 'conj/1 each/0 empty?/0 head/0 tail/0'
  declare_private_methods 'initialize/1..2'
  class << self
    declare_methods 'cons/2 empty/0 make'
  end
end
class Rake::InvocationChain < Rake::LinkedList
  var_type :EMPTY, '::Rake::InvocationChain::EmptyInvocationChain'
  declare_methods 'append/1 member?/1'
  declare_private_methods 'prefix/0'
  class << self
    declare_methods 'append/2'
  end
end
class Rake::LinkedList::EmptyLinkedList < Rake::LinkedList
  declare_methods 'empty?/0'
  declare_private_methods 'initialize/0'
  class << self
    declare_methods 'cons/2'
  end
end
class Rake::InvocationChain::EmptyInvocationChain < Rake::LinkedList::EmptyLinkedList
  declare_methods 'append/1 member?/1'
end
module Rake::InvocationExceptionMixin
  declare_methods 'chain/0 chain=/1'
end
class Rake::LateTime
  include ::Comparable
  include ::Singleton
  extend ::Singleton::SingletonClassMethods
  declare_methods '<=>/1'
  class << self
    declare_private_methods 'allocate/0 new'
  end
end
class Rake::MultiTask < Rake::Task
  declare_private_methods 'invoke_prerequisites/2'
end
class Rake::NameSpace
  declare_methods '[]/1 scope/0 tasks/0'
  declare_private_methods 'initialize/2'
end
class Rake::TaskLib
  include ::Rake::Cloneable
  include ::Rake::DSL
end
class Rake::PackageTask < Rake::TaskLib
  declare_methods 'define/0 init/2 name/0 name=/1 need_tar/0 need_tar=/1 need_tar_bz2/0 need_tar_bz2=/1
    need_tar_gz/0 need_tar_gz=/1 need_tar_xz/0 need_tar_xz=/1 need_zip/0 need_zip=/1 package_dir/0 package_dir=/1
    package_dir_path/0 package_files/0 package_files=/1 package_name/0 tar_bz2_file/0 tar_command/0 tar_command=/1
    tar_gz_file/0 tar_xz_file/0 target_dir/0 tgz_file/0 version/0 version=/1 without_parent_dir/0
    without_parent_dir=/1 working_dir/0 zip_command/0 zip_command=/1 zip_file/0'
  declare_private_methods 'initialize/0..2'
end
module Rake::PrivateReader
  class << self
    declare_methods 'included/1'
  end
end
module Rake::PrivateReader::ClassMethods
  declare_methods 'private_reader'
end
class Rake::Promise
  declare_constants 'NOT_SET'
  declare_methods 'recorder/0 recorder=/1 value/0 work/0'
  declare_private_methods 'chore/0 complete?/0 discard/0 error?/0 initialize/1 result?/0 stat'
end
class Rake::PseudoStatus
  declare_methods '>>/1 exited?/0 exitstatus/0 stopped?/0 to_i/0'
  declare_private_methods 'initialize/0..1'
end
class Rake::RuleRecursionOverflowError < StandardError
  declare_methods 'add_target/1 message/0'
  declare_private_methods 'initialize'
end
class Rake::Scope < Rake::LinkedList
  var_type :EMPTY, '::Rake::Scope::EmptyScope'
  declare_methods 'path/0 path_with_task_name/1 trim/1'
end
class Rake::Scope::EmptyScope < Rake::LinkedList::EmptyLinkedList
  declare_methods 'path/0 path_with_task_name/1'
end
class Rake::TaskArgumentError < ArgumentError; end
class Rake::TaskArguments
  include ::Enumerable
  declare_open 'it defines `method_missing`'
  declare_methods '[]/1 deconstruct_keys/1 each/0 extras/0 fetch has_key?/1 key?/1 lookup/1 method_missing/1..
    names/0 new_scope/1 to_a/0 to_hash/0 values_at with_defaults/1'
  declare_private_methods 'initialize/2..3'
end
module Rake::TaskManager
  declare_methods '[]/1..2 clear/0 create_rule current_scope/0 define_task/1.. enhance_with_matching_rule/1..2
    generate_did_you_mean_suggestions/1 generate_message_for_undefined_task/1 in_namespace/1 intern/2
    last_description/0 last_description=/1 lookup/1..2 resolve_args/1 synthesize_file_task/1 tasks/0
    tasks_in_scope/1'
  declare_private_methods 'add_location/1 attempt_rule/6 find_location/0 generate_name/0 get_description/0..1
    initialize/0 lookup_in_scope/2 make_sources/3 resolve_args_with_dependencies/2
    resolve_args_without_dependencies/1 trace_rule/2'
  class << self
    declare_methods 'record_task_metadata/0 record_task_metadata=/1'
  end
end
class Rake::TestTask < Rake::TaskLib
  declare_methods 'define/0 deps/0 deps=/1 description/0 description=/1 file_list/0 file_list_string/0 lib_path/0
    libs/0 libs=/1 loader/0 loader=/1 name/0 name=/1 option_list/0 options/0 options=/1 pattern/0 pattern=/1
    ruby_opts/0 ruby_opts=/1 ruby_opts_string/0 ruby_version/0 run_code/0 test_files=/1 verbose/0 verbose=/1
    warning/0 warning=/1'
  declare_private_methods 'initialize/0..1'
end
class Rake::ThreadHistoryDisplay
  include ::Rake::PrivateReader
  extend ::Rake::PrivateReader::ClassMethods
  declare_methods 'show/0'
  declare_private_methods 'initialize/1 items/0 rename/3 stats/0 threads/0'
end
class Rake::ThreadPool
  declare_methods 'future gather_history/0 history/0 join/0 statistics/0'
  declare_private_methods '__queue__/0 initialize/1 process_queue_item/0 safe_thread_count/0 start_thread/0
    stat/1..2'
end
module Rake::TraceOutput
  declare_methods 'trace_on/1..'
end
module Rake::Version
  var_type %i[BUILD MAJOR MINOR], '::String'
  var_type :NUMBERS, '::Array<::String>'
  var_type :OTHER, '::Array<%dyn>'
end
module Rake::Win32
  class << self
    declare_methods 'normalize/1 win32_system_dir/0 windows?/0'
  end
end
class Rake::Win32::Win32HomeError < RuntimeError; end
