# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module Bundler; end
class Bundler::Thor; end
module Bundler::Thor::Base; end
module Bundler::Thor::Invocation; end
module Bundler::Thor::Shell; end
module Bundler::Thor::Base::ClassMethods; end
module Bundler::Thor::Invocation::ClassMethods; end
class Bundler::Thor::Error < StandardError; end
class Bundler::Thor::AmbiguousCommandError < Bundler::Thor::Error; end
class Bundler::Thor::Command < Struct; end
class Bundler::Thor::DynamicCommand < Bundler::Thor::Command; end
class Bundler::Thor::HiddenCommand < Bundler::Thor::Command; end
class Bundler::Thor::UndefinedCommandError < Bundler::Thor::Error; end
module Bundler::GemHelpers; end
module Bundler::RubyDsl; end
module Bundler::MatchRemoteMetadata; end
module Bundler::FileUtils; end
module Bundler::FileUtils::StreamUtils_; end
module Bundler::FileUtils::LowMethods; end
module Bundler::MatchPlatform; end
module Bundler::MatchMetadata; end
module Bundler::TSort; end
module Bundler::SharedHelpers; end
module Bundler::URI; end
module Bundler::URI::RFC2396_REGEXP; end
class Bundler::URI::RFC2396_Parser; end
module Bundler
  Deprecate = ::Gem::Deprecate
  declare_constants 'FREEBSD WINDOWS'
  var_type %i[NULL VERSION], '::String'
  var_type :ORIGINAL_ENV, '::Hash<::String, ::String>'
  var_type :SUDO_MUTEX, '::Thread::Mutex'
  declare_private_methods 'URI/1'
  class << self
    declare_methods 'URI/1 app_cache/0..1 app_config_path/0 auto_install/0 auto_switch/0 bin_path/0 bundle_path/0
      bundler_major_version/0 clean_env/0 clean_exec clean_system clear_gemspec_cache/0 configure/0
      configure_gem_home_and_path/0..1 configured_bundle_path/0 create_bundle_path/0 current_ruby/0
      default_bundle_dir/0 default_gemfile/0 default_lockfile/0 definition/0..2 environment/0 feature_flag/0
      find_executable/1 frozen_bundle?/0 gem_version/0 generic_local_platform/0 git_present?/0 home/0 install_path/0
      load/0 load_gemspec/1..2 load_gemspec_uncached/1..2 load_marshal/1..2 load_plugins/0..1 local_platform/0
      locked_gems/0 mkdir_p/1..2 most_specific_locked_platform?/1 original_env/0 original_exec original_system
      preferred_gemfile_name/0 read_file/1 require require_thor_actions/0 requires_sudo?/0 reset!/0 reset_paths!/0
      reset_rubygems!/0 reset_settings_and_root!/0 rm_rf/1 root/0 ruby_scope/0 rubygems/0 safe_load_marshal/1
      self_manager/0 settings/0 setup simulated_version/0 specs_path/0 sudo/1 system_bindir/0 tmp/0..1 ui/0 ui=/1
      unbundle_env!/0 unbundled_env/0 unbundled_exec unbundled_system use_system_gems?/0 user_bundle_path/0..1
      user_cache/0 user_home/0 verbose_version/0 which/1 with_clean_env/0 with_original_env/0 with_unbundled_env/0'
    declare_private_methods 'configure_gem_home/1 configure_gem_path/0 eval_gemspec/2 eval_yaml_gemspec/2
      tmp_home_path/0 unbundle_env/1 with_env/1'
  end
end
class Bundler::BundlerError < StandardError
  class << self
    declare_methods 'all_errors/0 status_code/1'
  end
end
class Bundler::APIResponseInvalidDependenciesError < Bundler::BundlerError
  declare_methods 'status_code/0'
end
class Bundler::APIResponseMismatchError < Bundler::BundlerError
  declare_methods 'status_code/0'
end
module Bundler::BuildMetadata
  class << self
    declare_methods 'built_at/0 git_commit_sha/0 release?/0 timestamp/0 to_h/0'
  end
end
module Bundler::CIDetector
  var_type :ENV_DESCRIPTORS, '::Hash<::String, ::String>'
  var_type :ENV_INDICATORS, '::Array<::String>'
  class << self
    declare_methods 'ci?/0 ci_strings/0'
  end
end
class Bundler::Thor
  include ::Bundler::Thor::Base
  include ::Bundler::Thor::Invocation
  include ::Bundler::Thor::Shell
  extend ::Bundler::Thor::Base::ClassMethods
  extend ::Bundler::Thor::Invocation::ClassMethods
  AmbiguousTaskError = ::Bundler::Thor::AmbiguousCommandError
  DynamicTask = ::Bundler::Thor::DynamicCommand
  HiddenTask = ::Bundler::Thor::HiddenCommand
  Task = ::Bundler::Thor::Command
  UndefinedTaskError = ::Bundler::Thor::UndefinedCommandError
  var_type %i[HELP_MAPPINGS THOR_RESERVED_WORDS], '::Array<::String>'
  var_type :TEMPLATE_EXTNAME, '::String'
  declare_methods 'help/0..2'
  class << self
    declare_methods 'at_least_one banner/1..3 baseclass/0 check_unknown_options!/0..1 check_unknown_options?/1
      command_exists?/1 command_help/2 create_command/1 create_task/1 default_command/0..1 default_task/0..1
      deprecation_warning/1 desc/2..3 disable_required_check/0 disable_required_check! disable_required_check?/1
      dispatch/4 dynamic_command_class/0 exclusive find_command_possibilities/1 find_task_possibilities/1 help/1..2
      initialize_added/0 long_desc/1..2 map/0..2 method_at_least_one method_at_least_one_option_names/0
      method_exclusive method_exclusive_option_names/0 method_option/1..2 method_options/0..1 normalize_command_name/1
      normalize_task_name/1 option/1..2 options/0..1 package_name/1..2 print_at_least_one_required_options/1..2
      print_exclusive_options/1..2 printable_commands/0..2 printable_tasks/0..2 register/4..5 retrieve_command_name/1
      retrieve_task_name/1 sort_commands!/1 stop_on_unknown_option/0 stop_on_unknown_option! stop_on_unknown_option?/1
      subcommand/2 subcommand_classes/0 subcommand_help/1 subcommands/0 subtask/2 subtask_help/1 subtasks/0
      task_help/2'
  end
end
class Bundler::CLI < Bundler::Thor
  var_type %i[AUTO_INSTALL_CMDS EXTENSIONS PARSEABLE_COMMANDS], '::Array<::String>'
  var_type :COMMAND_ALIASES, '::Hash<::String, %dyn>'
  declare_methods 'add binstubs cache/0 check/0 clean/0 cli_help/0 config console/0..1 doctor env/0 exec fund/0
    gem/1 help/0..1 info/1 init/0 inject install/0 install_or_cli_help/0 issue/0 licenses/0 list/0 lock/0 open/1
    outdated platform/0 plugin pristine remove show/0..1 update version/0 viz/0'
  declare_private_methods 'current_command/0 current_command=/1 flag_deprecation/3 flag_passed?/1 initialize
    invoke_other_command/1 print_command/0 print_remembered_flag_deprecation/3 remembered_flag_deprecation/1..2
    remembered_negative_flag_deprecation/1 warn_on_outdated_bundler/0'
  class << self
    declare_methods 'aliases_for/1 all_aliases/0 check_deprecated_ext_option/1 check_invalid_ext_option/1
      default_command/0..1 deprecated_ext_value?/1 dispatch handle_no_command_error/1..2 invalid_ext_value?/1
      reformatted_help_args/1 source_root/0 start'
  end
end
module Bundler::CLI::Common
  class << self
    declare_methods 'ask_for_spec_from/1 clean_after_install?/0 configure_gem_version_promoter/2 default_gem_spec/1
      ensure_all_gems_in_lockfile!/1..2 gem_not_found_message/2 output_fund_metadata_summary/0
      output_post_install_messages/1 output_without_groups_message/1 patch_level_options/1
      print_post_install_message/2 select_spec/1..2 verbalize_groups/1 without_groups_message/1 word_list/1'
  end
end
class Bundler::CLI::Config < Bundler::Thor
  declare_methods 'base get/1 help/0..2 list/0 set/2.. unset/1'
  class << self
    declare_private_methods 'scope_options/0'
  end
end
class Bundler::CLI::Config::Base
  declare_methods 'confirm/1 confirm_all/0 explicit_scope?/0 message/0 name/0 new_value/0 options/0 run/0 scope/0
    show_pretty_values_for/1 thor/0 validate_scope!/0 value/0 warn_unused_scope/1'
  declare_private_methods 'initialize/4 inside_app?/0'
end
class Bundler::CLI::Doctor < Bundler::Thor
  declare_methods 'diagnose/0 help/0..2 ssl/0'
end
class Bundler::CLI::Install
  declare_methods 'options/0 run/0'
  declare_private_methods 'check_for_group_conflicts_in_cli_options/0 check_for_options_conflicts/0
    check_trust_policy/0 dependencies_count_for/1 gems_installed_for/1 initialize/1 normalize_groups/0
    normalize_settings/0 warn_ambiguous_gems/0 warn_if_root/0'
end
class Bundler::CLI::Plugin < Bundler::Thor
  declare_methods 'help/0..2 install list/0 uninstall'
end
class Bundler::Checksum
  var_type :ALGO_SEPARATOR, '::String'
  declare_methods 'algo/0 digest/0 formatted_sources/0 match?/1 merge!/1 removable?/0 removal_instructions/0
    same_source?/1 sources/0 to_lock/0'
  declare_private_methods 'initialize/3'
  class << self
    declare_methods 'from_api/2..3 from_gem/2..3 from_gem_package/1..2 from_lock/2 to_hexdigest/1..2'
  end
end
class Bundler::Checksum::Source
  declare_methods 'location/0 removable?/0 removal/0 type/0'
  declare_private_methods 'initialize/2'
end
class Bundler::Checksum::Store
  declare_methods 'empty?/1 merge!/1 missing?/1 register/2 replace/2 store/0 to_lock/1'
  declare_private_methods 'fetch_checksum/2 init_checksum/1 initialize/0 merge_checksum/3 register_checksum/2
    store_checksum/2'
end
class Bundler::SecurityError < Bundler::BundlerError
  declare_methods 'status_code/0'
end
class Bundler::ChecksumMismatchError < Bundler::SecurityError
  declare_methods 'message/0 mismatch_resolution_instructions/0 status_code/0'
  declare_private_methods 'initialize/3'
end
class Bundler::CompactIndexClient
  GemParser = ::Gem::Resolver::APISet::GemParser
  var_type :DEBUG_MUTEX, '::Thread::Mutex'
  var_type %i[INFO_DEPS INFO_NAME INFO_PLATFORM INFO_REQS INFO_VERSION], '::Integer'
  var_type :SUPPORTED_DIGESTS, '::Hash<::String, ::Symbol>'
  declare_methods 'available?/0 dependencies/1 directory/0 execution_mode/0 execution_mode=/1 info/1
    latest_version/1 names/0 reset!/0 sequential_execution_mode!/0 sequentially/0 update_and_parse_checksums!/0
    versions/0'
  declare_private_methods 'initialize/1..2 synchronize/0 update/2 update_info/1 url/1'
  class << self
    declare_methods 'debug/0'
  end
end
class Bundler::CompactIndexClient::Cache
  declare_methods 'checksums/0 dependencies/1 directory/0 info/1..2 info_path/1 names/0 names_path/0 reset!/0
    versions/0 versions_path/0'
  declare_private_methods 'already_fetched?/1 fetch/3 info_etag_path/1 info_roots/0 initialize/1..2 lines/1 mkdir/1
    names_etag_path/0 parse_gem/1 read/1 versions_etag_path/0'
end
class Bundler::CompactIndexClient::CacheFile
  declare_methods 'append/1 close/0 commit/0 commit!/0 digests=/1 digests?/0 initialize_digests/0..1 open/0..2
    original_path/0 path/0 reset_digests/0 size/0 verify/0 write/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'copy/1 write/2..3'
  end
end
class Bundler::CompactIndexClient::CacheFile::Error < RuntimeError; end
class Bundler::CompactIndexClient::CacheFile::ClosedError < Bundler::CompactIndexClient::CacheFile::Error; end
class Bundler::CompactIndexClient::CacheFile::DigestMismatchError < Bundler::CompactIndexClient::CacheFile::Error
  declare_private_methods 'initialize/2'
end
class Bundler::CompactIndexClient::Error < StandardError; end
class Bundler::CompactIndexClient::Parser
  declare_methods 'available?/0 info/1 names/0 versions/0'
  declare_private_methods 'gem_parser/0 info_checksums/0 initialize/1 lines/1 parse_version_checksum/2'
end
class Bundler::CompactIndexClient::Updater
  declare_methods 'checksum_for_file/1 etag_for/1 slice_body/2 update/2..3'
  declare_private_methods 'append/3 byte_sequence/1 etag_for_request/1 etag_from_response/1 initialize/1
    parse_digests/1 replace/3 request_headers/1..2'
end
class Bundler::CompactIndexClient::Updater::MisMatchedChecksumError < Bundler::CompactIndexClient::Error
  declare_methods 'message/0'
  declare_private_methods 'initialize/3'
end
class Bundler::CompactIndexClient::Updater::MismatchedChecksumError < Bundler::CompactIndexClient::Error
  declare_private_methods 'initialize/2'
end
class Bundler::ConnectionPool
  declare_constants 'DEFAULTS'
  var_type :VERSION, '::String'
  declare_methods 'auto_reload_after_fork/0 available/0 checkin/0..1 checkout/0..1 discard_current_connection/0
    idle/0 reap/0..1 reload/0 shutdown/0 size/0 then/0..1 with/0..1'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'after_fork/0 wrap/1'
  end
end
class Bundler::ConnectionPool::Error < RuntimeError; end
class Bundler::ConnectionPool::PoolShuttingDownError < Bundler::ConnectionPool::Error; end
class Bundler::ConnectionPool::TimedStack
  declare_methods '<</1..2 decrement_created/0 empty?/0 idle/0 length/0 max/0 pop/0..2 push/1..2 reap/1
    shutdown/0..1'
  declare_private_methods 'connection_stored?/0..1 current_time/0 fetch_connection/0..1 idle_connections?/1
    initialize/0..1 reserve_idle_connection/1 shutdown_connections/0..1 store_connection/1..2 try_create/0..1
    try_fetch_connection/0..1'
end
class Bundler::ConnectionPool::TimeoutError < Gem::Timeout::Error
  declare_methods 'thread/0'
  class << self
    declare_methods 'catch'
  end
end
class Bundler::ConnectionPool::Wrapper < BasicObject
  var_type :METHODS, '::Array<::Symbol>'
  declare_open 'it defines `method_missing`'
  declare_methods 'method_missing/1.. pool_available/0 pool_shutdown/0 pool_size/0 respond_to?/1.. with/0
    wrapped_pool/0'
  declare_private_methods 'initialize/0..1'
end
class Bundler::CorruptBundlerInstallError < Bundler::BundlerError
  declare_methods 'message/0 status_code/0'
  declare_private_methods 'initialize/1'
end
class Bundler::CurrentRuby
  var_type :ALL_RUBY_VERSIONS, '::Array<::Integer>'
  var_type %i[KNOWN_MAJOR_VERSIONS KNOWN_MINOR_VERSIONS KNOWN_PLATFORMS], '::Array<::String>'
  var_type :PLATFORM_MAP, '::Hash<::Symbol, %dyn>'
  declare_methods 'jruby?/0 jruby_18?/0 jruby_18_18?/0 jruby_18_19?/0 jruby_18_1?/0 jruby_18_20?/0 jruby_18_21?/0
    jruby_18_22?/0 jruby_18_23?/0 jruby_18_24?/0 jruby_18_25?/0 jruby_18_26?/0 jruby_18_27?/0 jruby_18_2?/0
    jruby_18_30?/0 jruby_18_31?/0 jruby_18_32?/0 jruby_18_33?/0 jruby_18_34?/0 jruby_18_3?/0 jruby_18_40?/0
    jruby_18_4?/0 jruby_19?/0 jruby_19_18?/0 jruby_19_19?/0 jruby_19_1?/0 jruby_19_20?/0 jruby_19_21?/0
    jruby_19_22?/0 jruby_19_23?/0 jruby_19_24?/0 jruby_19_25?/0 jruby_19_26?/0 jruby_19_27?/0 jruby_19_2?/0
    jruby_19_30?/0 jruby_19_31?/0 jruby_19_32?/0 jruby_19_33?/0 jruby_19_34?/0 jruby_19_3?/0 jruby_19_40?/0
    jruby_19_4?/0 jruby_1?/0 jruby_20?/0 jruby_21?/0 jruby_22?/0 jruby_23?/0 jruby_24?/0 jruby_25?/0 jruby_26?/0
    jruby_27?/0 jruby_2?/0 jruby_30?/0 jruby_31?/0 jruby_32?/0 jruby_33?/0 jruby_34?/0 jruby_3?/0 jruby_40?/0
    jruby_4?/0 maglev?/0 maglev_18?/0 maglev_19?/0 maglev_1?/0 maglev_20?/0 maglev_21?/0 maglev_22?/0 maglev_23?/0
    maglev_24?/0 maglev_25?/0 maglev_26?/0 maglev_27?/0 maglev_2?/0 maglev_30?/0 maglev_31?/0 maglev_32?/0
    maglev_33?/0 maglev_34?/0 maglev_3?/0 maglev_40?/0 maglev_4?/0 mingw?/0 mingw_18?/0 mingw_18_18?/0
    mingw_18_19?/0 mingw_18_1?/0 mingw_18_20?/0 mingw_18_21?/0 mingw_18_22?/0 mingw_18_23?/0 mingw_18_24?/0
    mingw_18_25?/0 mingw_18_26?/0 mingw_18_27?/0 mingw_18_2?/0 mingw_18_30?/0 mingw_18_31?/0 mingw_18_32?/0
    mingw_18_33?/0 mingw_18_34?/0 mingw_18_3?/0 mingw_18_40?/0 mingw_18_4?/0 mingw_19?/0 mingw_19_18?/0
    mingw_19_19?/0 mingw_19_1?/0 mingw_19_20?/0 mingw_19_21?/0 mingw_19_22?/0 mingw_19_23?/0 mingw_19_24?/0
    mingw_19_25?/0 mingw_19_26?/0 mingw_19_27?/0 mingw_19_2?/0 mingw_19_30?/0 mingw_19_31?/0 mingw_19_32?/0
    mingw_19_33?/0 mingw_19_34?/0 mingw_19_3?/0 mingw_19_40?/0 mingw_19_4?/0 mingw_1?/0 mingw_20?/0 mingw_20_18?/0
    mingw_20_19?/0 mingw_20_1?/0 mingw_20_20?/0 mingw_20_21?/0 mingw_20_22?/0 mingw_20_23?/0 mingw_20_24?/0
    mingw_20_25?/0 mingw_20_26?/0 mingw_20_27?/0 mingw_20_2?/0 mingw_20_30?/0 mingw_20_31?/0 mingw_20_32?/0
    mingw_20_33?/0 mingw_20_34?/0 mingw_20_3?/0 mingw_20_40?/0 mingw_20_4?/0 mingw_21?/0 mingw_21_18?/0
    mingw_21_19?/0 mingw_21_1?/0 mingw_21_20?/0 mingw_21_21?/0 mingw_21_22?/0 mingw_21_23?/0 mingw_21_24?/0
    mingw_21_25?/0 mingw_21_26?/0 mingw_21_27?/0 mingw_21_2?/0 mingw_21_30?/0 mingw_21_31?/0 mingw_21_32?/0
    mingw_21_33?/0 mingw_21_34?/0 mingw_21_3?/0 mingw_21_40?/0 mingw_21_4?/0 mingw_22?/0 mingw_22_18?/0
    mingw_22_19?/0 mingw_22_1?/0 mingw_22_20?/0 mingw_22_21?/0 mingw_22_22?/0 mingw_22_23?/0 mingw_22_24?/0
    mingw_22_25?/0 mingw_22_26?/0 mingw_22_27?/0 mingw_22_2?/0 mingw_22_30?/0 mingw_22_31?/0 mingw_22_32?/0
    mingw_22_33?/0 mingw_22_34?/0 mingw_22_3?/0 mingw_22_40?/0 mingw_22_4?/0 mingw_23?/0 mingw_23_18?/0
    mingw_23_19?/0 mingw_23_1?/0 mingw_23_20?/0 mingw_23_21?/0 mingw_23_22?/0 mingw_23_23?/0 mingw_23_24?/0
    mingw_23_25?/0 mingw_23_26?/0 mingw_23_27?/0 mingw_23_2?/0 mingw_23_30?/0 mingw_23_31?/0 mingw_23_32?/0
    mingw_23_33?/0 mingw_23_34?/0 mingw_23_3?/0 mingw_23_40?/0 mingw_23_4?/0 mingw_24?/0 mingw_24_18?/0
    mingw_24_19?/0 mingw_24_1?/0 mingw_24_20?/0 mingw_24_21?/0 mingw_24_22?/0 mingw_24_23?/0 mingw_24_24?/0
    mingw_24_25?/0 mingw_24_26?/0 mingw_24_27?/0 mingw_24_2?/0 mingw_24_30?/0 mingw_24_31?/0 mingw_24_32?/0
    mingw_24_33?/0 mingw_24_34?/0 mingw_24_3?/0 mingw_24_40?/0 mingw_24_4?/0 mingw_25?/0 mingw_25_18?/0
    mingw_25_19?/0 mingw_25_1?/0 mingw_25_20?/0 mingw_25_21?/0 mingw_25_22?/0 mingw_25_23?/0 mingw_25_24?/0
    mingw_25_25?/0 mingw_25_26?/0 mingw_25_27?/0 mingw_25_2?/0 mingw_25_30?/0 mingw_25_31?/0 mingw_25_32?/0
    mingw_25_33?/0 mingw_25_34?/0 mingw_25_3?/0 mingw_25_40?/0 mingw_25_4?/0 mingw_26?/0 mingw_26_18?/0
    mingw_26_19?/0 mingw_26_1?/0 mingw_26_20?/0 mingw_26_21?/0 mingw_26_22?/0 mingw_26_23?/0 mingw_26_24?/0
    mingw_26_25?/0 mingw_26_26?/0 mingw_26_27?/0 mingw_26_2?/0 mingw_26_30?/0 mingw_26_31?/0 mingw_26_32?/0
    mingw_26_33?/0 mingw_26_34?/0 mingw_26_3?/0 mingw_26_40?/0 mingw_26_4?/0 mingw_27?/0 mingw_27_18?/0
    mingw_27_19?/0 mingw_27_1?/0 mingw_27_20?/0 mingw_27_21?/0 mingw_27_22?/0 mingw_27_23?/0 mingw_27_24?/0
    mingw_27_25?/0 mingw_27_26?/0 mingw_27_27?/0 mingw_27_2?/0 mingw_27_30?/0 mingw_27_31?/0 mingw_27_32?/0
    mingw_27_33?/0 mingw_27_34?/0 mingw_27_3?/0 mingw_27_40?/0 mingw_27_4?/0 mingw_2?/0 mingw_30?/0 mingw_30_18?/0
    mingw_30_19?/0 mingw_30_1?/0 mingw_30_20?/0 mingw_30_21?/0 mingw_30_22?/0 mingw_30_23?/0 mingw_30_24?/0
    mingw_30_25?/0 mingw_30_26?/0 mingw_30_27?/0 mingw_30_2?/0 mingw_30_30?/0 mingw_30_31?/0 mingw_30_32?/0
    mingw_30_33?/0 mingw_30_34?/0 mingw_30_3?/0 mingw_30_40?/0 mingw_30_4?/0 mingw_31?/0 mingw_31_18?/0
    mingw_31_19?/0 mingw_31_1?/0 mingw_31_20?/0 mingw_31_21?/0 mingw_31_22?/0 mingw_31_23?/0 mingw_31_24?/0
    mingw_31_25?/0 mingw_31_26?/0 mingw_31_27?/0 mingw_31_2?/0 mingw_31_30?/0 mingw_31_31?/0 mingw_31_32?/0
    mingw_31_33?/0 mingw_31_34?/0 mingw_31_3?/0 mingw_31_40?/0 mingw_31_4?/0 mingw_32?/0 mingw_32_18?/0
    mingw_32_19?/0 mingw_32_1?/0 mingw_32_20?/0 mingw_32_21?/0 mingw_32_22?/0 mingw_32_23?/0 mingw_32_24?/0
    mingw_32_25?/0 mingw_32_26?/0 mingw_32_27?/0 mingw_32_2?/0 mingw_32_30?/0 mingw_32_31?/0 mingw_32_32?/0
    mingw_32_33?/0 mingw_32_34?/0 mingw_32_3?/0 mingw_32_40?/0 mingw_32_4?/0 mingw_33?/0 mingw_33_18?/0
    mingw_33_19?/0 mingw_33_1?/0 mingw_33_20?/0 mingw_33_21?/0 mingw_33_22?/0 mingw_33_23?/0 mingw_33_24?/0
    mingw_33_25?/0 mingw_33_26?/0 mingw_33_27?/0 mingw_33_2?/0 mingw_33_30?/0 mingw_33_31?/0 mingw_33_32?/0
    mingw_33_33?/0 mingw_33_34?/0 mingw_33_3?/0 mingw_33_40?/0 mingw_33_4?/0 mingw_34?/0 mingw_34_18?/0
    mingw_34_19?/0 mingw_34_1?/0 mingw_34_20?/0 mingw_34_21?/0 mingw_34_22?/0 mingw_34_23?/0 mingw_34_24?/0
    mingw_34_25?/0 mingw_34_26?/0 mingw_34_27?/0 mingw_34_2?/0 mingw_34_30?/0 mingw_34_31?/0 mingw_34_32?/0
    mingw_34_33?/0 mingw_34_34?/0 mingw_34_3?/0 mingw_34_40?/0 mingw_34_4?/0 mingw_3?/0 mingw_40?/0 mingw_40_18?/0
    mingw_40_19?/0 mingw_40_1?/0 mingw_40_20?/0 mingw_40_21?/0 mingw_40_22?/0 mingw_40_23?/0 mingw_40_24?/0
    mingw_40_25?/0 mingw_40_26?/0 mingw_40_27?/0 mingw_40_2?/0 mingw_40_30?/0 mingw_40_31?/0 mingw_40_32?/0
    mingw_40_33?/0 mingw_40_34?/0 mingw_40_3?/0 mingw_40_40?/0 mingw_40_4?/0 mingw_4?/0 mri?/0 mri_18?/0
    mri_18_18?/0 mri_18_19?/0 mri_18_1?/0 mri_18_20?/0 mri_18_21?/0 mri_18_22?/0 mri_18_23?/0 mri_18_24?/0
    mri_18_25?/0 mri_18_26?/0 mri_18_27?/0 mri_18_2?/0 mri_18_30?/0 mri_18_31?/0 mri_18_32?/0 mri_18_33?/0
    mri_18_34?/0 mri_18_3?/0 mri_18_40?/0 mri_18_4?/0 mri_19?/0 mri_19_18?/0 mri_19_19?/0 mri_19_1?/0 mri_19_20?/0
    mri_19_21?/0 mri_19_22?/0 mri_19_23?/0 mri_19_24?/0 mri_19_25?/0 mri_19_26?/0 mri_19_27?/0 mri_19_2?/0
    mri_19_30?/0 mri_19_31?/0 mri_19_32?/0 mri_19_33?/0 mri_19_34?/0 mri_19_3?/0 mri_19_40?/0 mri_19_4?/0 mri_1?/0
    mri_20?/0 mri_20_18?/0 mri_20_19?/0 mri_20_1?/0 mri_20_20?/0 mri_20_21?/0 mri_20_22?/0 mri_20_23?/0 mri_20_24?/0
    mri_20_25?/0 mri_20_26?/0 mri_20_27?/0 mri_20_2?/0 mri_20_30?/0 mri_20_31?/0 mri_20_32?/0 mri_20_33?/0
    mri_20_34?/0 mri_20_3?/0 mri_20_40?/0 mri_20_4?/0 mri_21?/0 mri_21_18?/0 mri_21_19?/0 mri_21_1?/0 mri_21_20?/0
    mri_21_21?/0 mri_21_22?/0 mri_21_23?/0 mri_21_24?/0 mri_21_25?/0 mri_21_26?/0 mri_21_27?/0 mri_21_2?/0
    mri_21_30?/0 mri_21_31?/0 mri_21_32?/0 mri_21_33?/0 mri_21_34?/0 mri_21_3?/0 mri_21_40?/0 mri_21_4?/0 mri_22?/0
    mri_22_18?/0 mri_22_19?/0 mri_22_1?/0 mri_22_20?/0 mri_22_21?/0 mri_22_22?/0 mri_22_23?/0 mri_22_24?/0
    mri_22_25?/0 mri_22_26?/0 mri_22_27?/0 mri_22_2?/0 mri_22_30?/0 mri_22_31?/0 mri_22_32?/0 mri_22_33?/0
    mri_22_34?/0 mri_22_3?/0 mri_22_40?/0 mri_22_4?/0 mri_23?/0 mri_23_18?/0 mri_23_19?/0 mri_23_1?/0 mri_23_20?/0
    mri_23_21?/0 mri_23_22?/0 mri_23_23?/0 mri_23_24?/0 mri_23_25?/0 mri_23_26?/0 mri_23_27?/0 mri_23_2?/0
    mri_23_30?/0 mri_23_31?/0 mri_23_32?/0 mri_23_33?/0 mri_23_34?/0 mri_23_3?/0 mri_23_40?/0 mri_23_4?/0 mri_24?/0
    mri_24_18?/0 mri_24_19?/0 mri_24_1?/0 mri_24_20?/0 mri_24_21?/0 mri_24_22?/0 mri_24_23?/0 mri_24_24?/0
    mri_24_25?/0 mri_24_26?/0 mri_24_27?/0 mri_24_2?/0 mri_24_30?/0 mri_24_31?/0 mri_24_32?/0 mri_24_33?/0
    mri_24_34?/0 mri_24_3?/0 mri_24_40?/0 mri_24_4?/0 mri_25?/0 mri_25_18?/0 mri_25_19?/0 mri_25_1?/0 mri_25_20?/0
    mri_25_21?/0 mri_25_22?/0 mri_25_23?/0 mri_25_24?/0 mri_25_25?/0 mri_25_26?/0 mri_25_27?/0 mri_25_2?/0
    mri_25_30?/0 mri_25_31?/0 mri_25_32?/0 mri_25_33?/0 mri_25_34?/0 mri_25_3?/0 mri_25_40?/0 mri_25_4?/0 mri_26?/0
    mri_26_18?/0 mri_26_19?/0 mri_26_1?/0 mri_26_20?/0 mri_26_21?/0 mri_26_22?/0 mri_26_23?/0 mri_26_24?/0
    mri_26_25?/0 mri_26_26?/0 mri_26_27?/0 mri_26_2?/0 mri_26_30?/0 mri_26_31?/0 mri_26_32?/0 mri_26_33?/0
    mri_26_34?/0 mri_26_3?/0 mri_26_40?/0 mri_26_4?/0 mri_27?/0 mri_27_18?/0 mri_27_19?/0 mri_27_1?/0 mri_27_20?/0
    mri_27_21?/0 mri_27_22?/0 mri_27_23?/0 mri_27_24?/0 mri_27_25?/0 mri_27_26?/0 mri_27_27?/0 mri_27_2?/0
    mri_27_30?/0 mri_27_31?/0 mri_27_32?/0 mri_27_33?/0 mri_27_34?/0 mri_27_3?/0 mri_27_40?/0 mri_27_4?/0 mri_2?/0
    mri_30?/0 mri_30_18?/0 mri_30_19?/0 mri_30_1?/0 mri_30_20?/0 mri_30_21?/0 mri_30_22?/0 mri_30_23?/0 mri_30_24?/0
    mri_30_25?/0 mri_30_26?/0 mri_30_27?/0 mri_30_2?/0 mri_30_30?/0 mri_30_31?/0 mri_30_32?/0 mri_30_33?/0
    mri_30_34?/0 mri_30_3?/0 mri_30_40?/0 mri_30_4?/0 mri_31?/0 mri_31_18?/0 mri_31_19?/0 mri_31_1?/0 mri_31_20?/0
    mri_31_21?/0 mri_31_22?/0 mri_31_23?/0 mri_31_24?/0 mri_31_25?/0 mri_31_26?/0 mri_31_27?/0 mri_31_2?/0
    mri_31_30?/0 mri_31_31?/0 mri_31_32?/0 mri_31_33?/0 mri_31_34?/0 mri_31_3?/0 mri_31_40?/0 mri_31_4?/0 mri_32?/0
    mri_32_18?/0 mri_32_19?/0 mri_32_1?/0 mri_32_20?/0 mri_32_21?/0 mri_32_22?/0 mri_32_23?/0 mri_32_24?/0
    mri_32_25?/0 mri_32_26?/0 mri_32_27?/0 mri_32_2?/0 mri_32_30?/0 mri_32_31?/0 mri_32_32?/0 mri_32_33?/0
    mri_32_34?/0 mri_32_3?/0 mri_32_40?/0 mri_32_4?/0 mri_33?/0 mri_33_18?/0 mri_33_19?/0 mri_33_1?/0 mri_33_20?/0
    mri_33_21?/0 mri_33_22?/0 mri_33_23?/0 mri_33_24?/0 mri_33_25?/0 mri_33_26?/0 mri_33_27?/0 mri_33_2?/0
    mri_33_30?/0 mri_33_31?/0 mri_33_32?/0 mri_33_33?/0 mri_33_34?/0 mri_33_3?/0 mri_33_40?/0 mri_33_4?/0 mri_34?/0
    mri_34_18?/0 mri_34_19?/0 mri_34_1?/0 mri_34_20?/0 mri_34_21?/0 mri_34_22?/0 mri_34_23?/0 mri_34_24?/0
    mri_34_25?/0 mri_34_26?/0 mri_34_27?/0 mri_34_2?/0 mri_34_30?/0 mri_34_31?/0 mri_34_32?/0 mri_34_33?/0
    mri_34_34?/0 mri_34_3?/0 mri_34_40?/0 mri_34_4?/0 mri_3?/0 mri_40?/0 mri_40_18?/0 mri_40_19?/0 mri_40_1?/0
    mri_40_20?/0 mri_40_21?/0 mri_40_22?/0 mri_40_23?/0 mri_40_24?/0 mri_40_25?/0 mri_40_26?/0 mri_40_27?/0
    mri_40_2?/0 mri_40_30?/0 mri_40_31?/0 mri_40_32?/0 mri_40_33?/0 mri_40_34?/0 mri_40_3?/0 mri_40_40?/0
    mri_40_4?/0 mri_4?/0 mswin64?/0 mswin64_18?/0 mswin64_19?/0 mswin64_19_18?/0 mswin64_19_19?/0 mswin64_19_1?/0
    mswin64_19_20?/0 mswin64_19_21?/0 mswin64_19_22?/0 mswin64_19_23?/0 mswin64_19_24?/0 mswin64_19_25?/0
    mswin64_19_26?/0 mswin64_19_27?/0 mswin64_19_2?/0 mswin64_19_30?/0 mswin64_19_31?/0 mswin64_19_32?/0
    mswin64_19_33?/0 mswin64_19_34?/0 mswin64_19_3?/0 mswin64_19_40?/0 mswin64_19_4?/0 mswin64_1?/0 mswin64_20?/0
    mswin64_20_18?/0 mswin64_20_19?/0 mswin64_20_1?/0 mswin64_20_20?/0 mswin64_20_21?/0 mswin64_20_22?/0
    mswin64_20_23?/0 mswin64_20_24?/0 mswin64_20_25?/0 mswin64_20_26?/0 mswin64_20_27?/0 mswin64_20_2?/0
    mswin64_20_30?/0 mswin64_20_31?/0 mswin64_20_32?/0 mswin64_20_33?/0 mswin64_20_34?/0 mswin64_20_3?/0
    mswin64_20_40?/0 mswin64_20_4?/0 mswin64_21?/0 mswin64_21_18?/0 mswin64_21_19?/0 mswin64_21_1?/0
    mswin64_21_20?/0 mswin64_21_21?/0 mswin64_21_22?/0 mswin64_21_23?/0 mswin64_21_24?/0 mswin64_21_25?/0
    mswin64_21_26?/0 mswin64_21_27?/0 mswin64_21_2?/0 mswin64_21_30?/0 mswin64_21_31?/0 mswin64_21_32?/0
    mswin64_21_33?/0 mswin64_21_34?/0 mswin64_21_3?/0 mswin64_21_40?/0 mswin64_21_4?/0 mswin64_22?/0
    mswin64_22_18?/0 mswin64_22_19?/0 mswin64_22_1?/0 mswin64_22_20?/0 mswin64_22_21?/0 mswin64_22_22?/0
    mswin64_22_23?/0 mswin64_22_24?/0 mswin64_22_25?/0 mswin64_22_26?/0 mswin64_22_27?/0 mswin64_22_2?/0
    mswin64_22_30?/0 mswin64_22_31?/0 mswin64_22_32?/0 mswin64_22_33?/0 mswin64_22_34?/0 mswin64_22_3?/0
    mswin64_22_40?/0 mswin64_22_4?/0 mswin64_23?/0 mswin64_23_18?/0 mswin64_23_19?/0 mswin64_23_1?/0
    mswin64_23_20?/0 mswin64_23_21?/0 mswin64_23_22?/0 mswin64_23_23?/0 mswin64_23_24?/0 mswin64_23_25?/0
    mswin64_23_26?/0 mswin64_23_27?/0 mswin64_23_2?/0 mswin64_23_30?/0 mswin64_23_31?/0 mswin64_23_32?/0
    mswin64_23_33?/0 mswin64_23_34?/0 mswin64_23_3?/0 mswin64_23_40?/0 mswin64_23_4?/0 mswin64_24?/0
    mswin64_24_18?/0 mswin64_24_19?/0 mswin64_24_1?/0 mswin64_24_20?/0 mswin64_24_21?/0 mswin64_24_22?/0
    mswin64_24_23?/0 mswin64_24_24?/0 mswin64_24_25?/0 mswin64_24_26?/0 mswin64_24_27?/0 mswin64_24_2?/0
    mswin64_24_30?/0 mswin64_24_31?/0 mswin64_24_32?/0 mswin64_24_33?/0 mswin64_24_34?/0 mswin64_24_3?/0
    mswin64_24_40?/0 mswin64_24_4?/0 mswin64_25?/0 mswin64_25_18?/0 mswin64_25_19?/0 mswin64_25_1?/0
    mswin64_25_20?/0 mswin64_25_21?/0 mswin64_25_22?/0 mswin64_25_23?/0 mswin64_25_24?/0 mswin64_25_25?/0
    mswin64_25_26?/0 mswin64_25_27?/0 mswin64_25_2?/0 mswin64_25_30?/0 mswin64_25_31?/0 mswin64_25_32?/0
    mswin64_25_33?/0 mswin64_25_34?/0 mswin64_25_3?/0 mswin64_25_40?/0 mswin64_25_4?/0 mswin64_26?/0
    mswin64_26_18?/0 mswin64_26_19?/0 mswin64_26_1?/0 mswin64_26_20?/0 mswin64_26_21?/0 mswin64_26_22?/0
    mswin64_26_23?/0 mswin64_26_24?/0 mswin64_26_25?/0 mswin64_26_26?/0 mswin64_26_27?/0 mswin64_26_2?/0
    mswin64_26_30?/0 mswin64_26_31?/0 mswin64_26_32?/0 mswin64_26_33?/0 mswin64_26_34?/0 mswin64_26_3?/0
    mswin64_26_40?/0 mswin64_26_4?/0 mswin64_27?/0 mswin64_27_18?/0 mswin64_27_19?/0 mswin64_27_1?/0
    mswin64_27_20?/0 mswin64_27_21?/0 mswin64_27_22?/0 mswin64_27_23?/0 mswin64_27_24?/0 mswin64_27_25?/0
    mswin64_27_26?/0 mswin64_27_27?/0 mswin64_27_2?/0 mswin64_27_30?/0 mswin64_27_31?/0 mswin64_27_32?/0
    mswin64_27_33?/0 mswin64_27_34?/0 mswin64_27_3?/0 mswin64_27_40?/0 mswin64_27_4?/0 mswin64_2?/0 mswin64_30?/0
    mswin64_30_18?/0 mswin64_30_19?/0 mswin64_30_1?/0 mswin64_30_20?/0 mswin64_30_21?/0 mswin64_30_22?/0
    mswin64_30_23?/0 mswin64_30_24?/0 mswin64_30_25?/0 mswin64_30_26?/0 mswin64_30_27?/0 mswin64_30_2?/0
    mswin64_30_30?/0 mswin64_30_31?/0 mswin64_30_32?/0 mswin64_30_33?/0 mswin64_30_34?/0 mswin64_30_3?/0
    mswin64_30_40?/0 mswin64_30_4?/0 mswin64_31?/0 mswin64_31_18?/0 mswin64_31_19?/0 mswin64_31_1?/0
    mswin64_31_20?/0 mswin64_31_21?/0 mswin64_31_22?/0 mswin64_31_23?/0 mswin64_31_24?/0 mswin64_31_25?/0
    mswin64_31_26?/0 mswin64_31_27?/0 mswin64_31_2?/0 mswin64_31_30?/0 mswin64_31_31?/0 mswin64_31_32?/0
    mswin64_31_33?/0 mswin64_31_34?/0 mswin64_31_3?/0 mswin64_31_40?/0 mswin64_31_4?/0 mswin64_32?/0
    mswin64_32_18?/0 mswin64_32_19?/0 mswin64_32_1?/0 mswin64_32_20?/0 mswin64_32_21?/0 mswin64_32_22?/0
    mswin64_32_23?/0 mswin64_32_24?/0 mswin64_32_25?/0 mswin64_32_26?/0 mswin64_32_27?/0 mswin64_32_2?/0
    mswin64_32_30?/0 mswin64_32_31?/0 mswin64_32_32?/0 mswin64_32_33?/0 mswin64_32_34?/0 mswin64_32_3?/0
    mswin64_32_40?/0 mswin64_32_4?/0 mswin64_33?/0 mswin64_33_18?/0 mswin64_33_19?/0 mswin64_33_1?/0
    mswin64_33_20?/0 mswin64_33_21?/0 mswin64_33_22?/0 mswin64_33_23?/0 mswin64_33_24?/0 mswin64_33_25?/0
    mswin64_33_26?/0 mswin64_33_27?/0 mswin64_33_2?/0 mswin64_33_30?/0 mswin64_33_31?/0 mswin64_33_32?/0
    mswin64_33_33?/0 mswin64_33_34?/0 mswin64_33_3?/0 mswin64_33_40?/0 mswin64_33_4?/0 mswin64_34?/0
    mswin64_34_18?/0 mswin64_34_19?/0 mswin64_34_1?/0 mswin64_34_20?/0 mswin64_34_21?/0 mswin64_34_22?/0
    mswin64_34_23?/0 mswin64_34_24?/0 mswin64_34_25?/0 mswin64_34_26?/0 mswin64_34_27?/0 mswin64_34_2?/0
    mswin64_34_30?/0 mswin64_34_31?/0 mswin64_34_32?/0 mswin64_34_33?/0 mswin64_34_34?/0 mswin64_34_3?/0
    mswin64_34_40?/0 mswin64_34_4?/0 mswin64_3?/0 mswin64_40?/0 mswin64_40_18?/0 mswin64_40_19?/0 mswin64_40_1?/0
    mswin64_40_20?/0 mswin64_40_21?/0 mswin64_40_22?/0 mswin64_40_23?/0 mswin64_40_24?/0 mswin64_40_25?/0
    mswin64_40_26?/0 mswin64_40_27?/0 mswin64_40_2?/0 mswin64_40_30?/0 mswin64_40_31?/0 mswin64_40_32?/0
    mswin64_40_33?/0 mswin64_40_34?/0 mswin64_40_3?/0 mswin64_40_40?/0 mswin64_40_4?/0 mswin64_4?/0 mswin?/0
    mswin_18?/0 mswin_18_18?/0 mswin_18_19?/0 mswin_18_1?/0 mswin_18_20?/0 mswin_18_21?/0 mswin_18_22?/0
    mswin_18_23?/0 mswin_18_24?/0 mswin_18_25?/0 mswin_18_26?/0 mswin_18_27?/0 mswin_18_2?/0 mswin_18_30?/0
    mswin_18_31?/0 mswin_18_32?/0 mswin_18_33?/0 mswin_18_34?/0 mswin_18_3?/0 mswin_18_40?/0 mswin_18_4?/0
    mswin_19?/0 mswin_19_18?/0 mswin_19_19?/0 mswin_19_1?/0 mswin_19_20?/0 mswin_19_21?/0 mswin_19_22?/0
    mswin_19_23?/0 mswin_19_24?/0 mswin_19_25?/0 mswin_19_26?/0 mswin_19_27?/0 mswin_19_2?/0 mswin_19_30?/0
    mswin_19_31?/0 mswin_19_32?/0 mswin_19_33?/0 mswin_19_34?/0 mswin_19_3?/0 mswin_19_40?/0 mswin_19_4?/0
    mswin_1?/0 mswin_20?/0 mswin_20_18?/0 mswin_20_19?/0 mswin_20_1?/0 mswin_20_20?/0 mswin_20_21?/0 mswin_20_22?/0
    mswin_20_23?/0 mswin_20_24?/0 mswin_20_25?/0 mswin_20_26?/0 mswin_20_27?/0 mswin_20_2?/0 mswin_20_30?/0
    mswin_20_31?/0 mswin_20_32?/0 mswin_20_33?/0 mswin_20_34?/0 mswin_20_3?/0 mswin_20_40?/0 mswin_20_4?/0
    mswin_21?/0 mswin_21_18?/0 mswin_21_19?/0 mswin_21_1?/0 mswin_21_20?/0 mswin_21_21?/0 mswin_21_22?/0
    mswin_21_23?/0 mswin_21_24?/0 mswin_21_25?/0 mswin_21_26?/0 mswin_21_27?/0 mswin_21_2?/0 mswin_21_30?/0
    mswin_21_31?/0 mswin_21_32?/0 mswin_21_33?/0 mswin_21_34?/0 mswin_21_3?/0 mswin_21_40?/0 mswin_21_4?/0
    mswin_22?/0 mswin_22_18?/0 mswin_22_19?/0 mswin_22_1?/0 mswin_22_20?/0 mswin_22_21?/0 mswin_22_22?/0
    mswin_22_23?/0 mswin_22_24?/0 mswin_22_25?/0 mswin_22_26?/0 mswin_22_27?/0 mswin_22_2?/0 mswin_22_30?/0
    mswin_22_31?/0 mswin_22_32?/0 mswin_22_33?/0 mswin_22_34?/0 mswin_22_3?/0 mswin_22_40?/0 mswin_22_4?/0
    mswin_23?/0 mswin_23_18?/0 mswin_23_19?/0 mswin_23_1?/0 mswin_23_20?/0 mswin_23_21?/0 mswin_23_22?/0
    mswin_23_23?/0 mswin_23_24?/0 mswin_23_25?/0 mswin_23_26?/0 mswin_23_27?/0 mswin_23_2?/0 mswin_23_30?/0
    mswin_23_31?/0 mswin_23_32?/0 mswin_23_33?/0 mswin_23_34?/0 mswin_23_3?/0 mswin_23_40?/0 mswin_23_4?/0
    mswin_24?/0 mswin_24_18?/0 mswin_24_19?/0 mswin_24_1?/0 mswin_24_20?/0 mswin_24_21?/0 mswin_24_22?/0
    mswin_24_23?/0 mswin_24_24?/0 mswin_24_25?/0 mswin_24_26?/0 mswin_24_27?/0 mswin_24_2?/0 mswin_24_30?/0
    mswin_24_31?/0 mswin_24_32?/0 mswin_24_33?/0 mswin_24_34?/0 mswin_24_3?/0 mswin_24_40?/0 mswin_24_4?/0
    mswin_25?/0 mswin_25_18?/0 mswin_25_19?/0 mswin_25_1?/0 mswin_25_20?/0 mswin_25_21?/0 mswin_25_22?/0
    mswin_25_23?/0 mswin_25_24?/0 mswin_25_25?/0 mswin_25_26?/0 mswin_25_27?/0 mswin_25_2?/0 mswin_25_30?/0
    mswin_25_31?/0 mswin_25_32?/0 mswin_25_33?/0 mswin_25_34?/0 mswin_25_3?/0 mswin_25_40?/0 mswin_25_4?/0
    mswin_26?/0 mswin_26_18?/0 mswin_26_19?/0 mswin_26_1?/0 mswin_26_20?/0 mswin_26_21?/0 mswin_26_22?/0
    mswin_26_23?/0 mswin_26_24?/0 mswin_26_25?/0 mswin_26_26?/0 mswin_26_27?/0 mswin_26_2?/0 mswin_26_30?/0
    mswin_26_31?/0 mswin_26_32?/0 mswin_26_33?/0 mswin_26_34?/0 mswin_26_3?/0 mswin_26_40?/0 mswin_26_4?/0
    mswin_27?/0 mswin_27_18?/0 mswin_27_19?/0 mswin_27_1?/0 mswin_27_20?/0 mswin_27_21?/0 mswin_27_22?/0
    mswin_27_23?/0 mswin_27_24?/0 mswin_27_25?/0 mswin_27_26?/0 mswin_27_27?/0 mswin_27_2?/0 mswin_27_30?/0
    mswin_27_31?/0 mswin_27_32?/0 mswin_27_33?/0 mswin_27_34?/0 mswin_27_3?/0 mswin_27_40?/0 mswin_27_4?/0
    mswin_2?/0 mswin_30?/0 mswin_30_18?/0 mswin_30_19?/0 mswin_30_1?/0 mswin_30_20?/0 mswin_30_21?/0 mswin_30_22?/0
    mswin_30_23?/0 mswin_30_24?/0 mswin_30_25?/0 mswin_30_26?/0 mswin_30_27?/0 mswin_30_2?/0 mswin_30_30?/0
    mswin_30_31?/0 mswin_30_32?/0 mswin_30_33?/0 mswin_30_34?/0 mswin_30_3?/0 mswin_30_40?/0 mswin_30_4?/0
    mswin_31?/0 mswin_31_18?/0 mswin_31_19?/0 mswin_31_1?/0 mswin_31_20?/0 mswin_31_21?/0 mswin_31_22?/0
    mswin_31_23?/0 mswin_31_24?/0 mswin_31_25?/0 mswin_31_26?/0 mswin_31_27?/0 mswin_31_2?/0 mswin_31_30?/0
    mswin_31_31?/0 mswin_31_32?/0 mswin_31_33?/0 mswin_31_34?/0 mswin_31_3?/0 mswin_31_40?/0 mswin_31_4?/0
    mswin_32?/0 mswin_32_18?/0 mswin_32_19?/0 mswin_32_1?/0 mswin_32_20?/0 mswin_32_21?/0 mswin_32_22?/0
    mswin_32_23?/0 mswin_32_24?/0 mswin_32_25?/0 mswin_32_26?/0 mswin_32_27?/0 mswin_32_2?/0 mswin_32_30?/0
    mswin_32_31?/0 mswin_32_32?/0 mswin_32_33?/0 mswin_32_34?/0 mswin_32_3?/0 mswin_32_40?/0 mswin_32_4?/0
    mswin_33?/0 mswin_33_18?/0 mswin_33_19?/0 mswin_33_1?/0 mswin_33_20?/0 mswin_33_21?/0 mswin_33_22?/0
    mswin_33_23?/0 mswin_33_24?/0 mswin_33_25?/0 mswin_33_26?/0 mswin_33_27?/0 mswin_33_2?/0 mswin_33_30?/0
    mswin_33_31?/0 mswin_33_32?/0 mswin_33_33?/0 mswin_33_34?/0 mswin_33_3?/0 mswin_33_40?/0 mswin_33_4?/0
    mswin_34?/0 mswin_34_18?/0 mswin_34_19?/0 mswin_34_1?/0 mswin_34_20?/0 mswin_34_21?/0 mswin_34_22?/0
    mswin_34_23?/0 mswin_34_24?/0 mswin_34_25?/0 mswin_34_26?/0 mswin_34_27?/0 mswin_34_2?/0 mswin_34_30?/0
    mswin_34_31?/0 mswin_34_32?/0 mswin_34_33?/0 mswin_34_34?/0 mswin_34_3?/0 mswin_34_40?/0 mswin_34_4?/0
    mswin_3?/0 mswin_40?/0 mswin_40_18?/0 mswin_40_19?/0 mswin_40_1?/0 mswin_40_20?/0 mswin_40_21?/0 mswin_40_22?/0
    mswin_40_23?/0 mswin_40_24?/0 mswin_40_25?/0 mswin_40_26?/0 mswin_40_27?/0 mswin_40_2?/0 mswin_40_30?/0
    mswin_40_31?/0 mswin_40_32?/0 mswin_40_33?/0 mswin_40_34?/0 mswin_40_3?/0 mswin_40_40?/0 mswin_40_4?/0
    mswin_4?/0 on_18?/0 on_19?/0 on_1?/0 on_20?/0 on_21?/0 on_22?/0 on_23?/0 on_24?/0 on_25?/0 on_26?/0 on_27?/0
    on_2?/0 on_30?/0 on_31?/0 on_32?/0 on_33?/0 on_34?/0 on_3?/0 on_40?/0 on_4?/0 rbx?/0 rbx_18?/0 rbx_19?/0
    rbx_1?/0 rbx_20?/0 rbx_21?/0 rbx_22?/0 rbx_23?/0 rbx_24?/0 rbx_25?/0 rbx_26?/0 rbx_27?/0 rbx_2?/0 rbx_30?/0
    rbx_31?/0 rbx_32?/0 rbx_33?/0 rbx_34?/0 rbx_3?/0 rbx_40?/0 rbx_4?/0 ruby?/0 ruby_18?/0 ruby_18_18?/0
    ruby_18_19?/0 ruby_18_1?/0 ruby_18_20?/0 ruby_18_21?/0 ruby_18_22?/0 ruby_18_23?/0 ruby_18_24?/0 ruby_18_25?/0
    ruby_18_26?/0 ruby_18_27?/0 ruby_18_2?/0 ruby_18_30?/0 ruby_18_31?/0 ruby_18_32?/0 ruby_18_33?/0 ruby_18_34?/0
    ruby_18_3?/0 ruby_18_40?/0 ruby_18_4?/0 ruby_19?/0 ruby_19_18?/0 ruby_19_19?/0 ruby_19_1?/0 ruby_19_20?/0
    ruby_19_21?/0 ruby_19_22?/0 ruby_19_23?/0 ruby_19_24?/0 ruby_19_25?/0 ruby_19_26?/0 ruby_19_27?/0 ruby_19_2?/0
    ruby_19_30?/0 ruby_19_31?/0 ruby_19_32?/0 ruby_19_33?/0 ruby_19_34?/0 ruby_19_3?/0 ruby_19_40?/0 ruby_19_4?/0
    ruby_1?/0 ruby_20?/0 ruby_20_18?/0 ruby_20_19?/0 ruby_20_1?/0 ruby_20_20?/0 ruby_20_21?/0 ruby_20_22?/0
    ruby_20_23?/0 ruby_20_24?/0 ruby_20_25?/0 ruby_20_26?/0 ruby_20_27?/0 ruby_20_2?/0 ruby_20_30?/0 ruby_20_31?/0
    ruby_20_32?/0 ruby_20_33?/0 ruby_20_34?/0 ruby_20_3?/0 ruby_20_40?/0 ruby_20_4?/0 ruby_21?/0 ruby_21_18?/0
    ruby_21_19?/0 ruby_21_1?/0 ruby_21_20?/0 ruby_21_21?/0 ruby_21_22?/0 ruby_21_23?/0 ruby_21_24?/0 ruby_21_25?/0
    ruby_21_26?/0 ruby_21_27?/0 ruby_21_2?/0 ruby_21_30?/0 ruby_21_31?/0 ruby_21_32?/0 ruby_21_33?/0 ruby_21_34?/0
    ruby_21_3?/0 ruby_21_40?/0 ruby_21_4?/0 ruby_22?/0 ruby_22_18?/0 ruby_22_19?/0 ruby_22_1?/0 ruby_22_20?/0
    ruby_22_21?/0 ruby_22_22?/0 ruby_22_23?/0 ruby_22_24?/0 ruby_22_25?/0 ruby_22_26?/0 ruby_22_27?/0 ruby_22_2?/0
    ruby_22_30?/0 ruby_22_31?/0 ruby_22_32?/0 ruby_22_33?/0 ruby_22_34?/0 ruby_22_3?/0 ruby_22_40?/0 ruby_22_4?/0
    ruby_23?/0 ruby_23_18?/0 ruby_23_19?/0 ruby_23_1?/0 ruby_23_20?/0 ruby_23_21?/0 ruby_23_22?/0 ruby_23_23?/0
    ruby_23_24?/0 ruby_23_25?/0 ruby_23_26?/0 ruby_23_27?/0 ruby_23_2?/0 ruby_23_30?/0 ruby_23_31?/0 ruby_23_32?/0
    ruby_23_33?/0 ruby_23_34?/0 ruby_23_3?/0 ruby_23_40?/0 ruby_23_4?/0 ruby_24?/0 ruby_24_18?/0 ruby_24_19?/0
    ruby_24_1?/0 ruby_24_20?/0 ruby_24_21?/0 ruby_24_22?/0 ruby_24_23?/0 ruby_24_24?/0 ruby_24_25?/0 ruby_24_26?/0
    ruby_24_27?/0 ruby_24_2?/0 ruby_24_30?/0 ruby_24_31?/0 ruby_24_32?/0 ruby_24_33?/0 ruby_24_34?/0 ruby_24_3?/0
    ruby_24_40?/0 ruby_24_4?/0 ruby_25?/0 ruby_25_18?/0 ruby_25_19?/0 ruby_25_1?/0 ruby_25_20?/0 ruby_25_21?/0
    ruby_25_22?/0 ruby_25_23?/0 ruby_25_24?/0 ruby_25_25?/0 ruby_25_26?/0 ruby_25_27?/0 ruby_25_2?/0 ruby_25_30?/0
    ruby_25_31?/0 ruby_25_32?/0 ruby_25_33?/0 ruby_25_34?/0 ruby_25_3?/0 ruby_25_40?/0 ruby_25_4?/0 ruby_26?/0
    ruby_26_18?/0 ruby_26_19?/0 ruby_26_1?/0 ruby_26_20?/0 ruby_26_21?/0 ruby_26_22?/0 ruby_26_23?/0 ruby_26_24?/0
    ruby_26_25?/0 ruby_26_26?/0 ruby_26_27?/0 ruby_26_2?/0 ruby_26_30?/0 ruby_26_31?/0 ruby_26_32?/0 ruby_26_33?/0
    ruby_26_34?/0 ruby_26_3?/0 ruby_26_40?/0 ruby_26_4?/0 ruby_27?/0 ruby_27_18?/0 ruby_27_19?/0 ruby_27_1?/0
    ruby_27_20?/0 ruby_27_21?/0 ruby_27_22?/0 ruby_27_23?/0 ruby_27_24?/0 ruby_27_25?/0 ruby_27_26?/0 ruby_27_27?/0
    ruby_27_2?/0 ruby_27_30?/0 ruby_27_31?/0 ruby_27_32?/0 ruby_27_33?/0 ruby_27_34?/0 ruby_27_3?/0 ruby_27_40?/0
    ruby_27_4?/0 ruby_2?/0 ruby_30?/0 ruby_30_18?/0 ruby_30_19?/0 ruby_30_1?/0 ruby_30_20?/0 ruby_30_21?/0
    ruby_30_22?/0 ruby_30_23?/0 ruby_30_24?/0 ruby_30_25?/0 ruby_30_26?/0 ruby_30_27?/0 ruby_30_2?/0 ruby_30_30?/0
    ruby_30_31?/0 ruby_30_32?/0 ruby_30_33?/0 ruby_30_34?/0 ruby_30_3?/0 ruby_30_40?/0 ruby_30_4?/0 ruby_31?/0
    ruby_31_18?/0 ruby_31_19?/0 ruby_31_1?/0 ruby_31_20?/0 ruby_31_21?/0 ruby_31_22?/0 ruby_31_23?/0 ruby_31_24?/0
    ruby_31_25?/0 ruby_31_26?/0 ruby_31_27?/0 ruby_31_2?/0 ruby_31_30?/0 ruby_31_31?/0 ruby_31_32?/0 ruby_31_33?/0
    ruby_31_34?/0 ruby_31_3?/0 ruby_31_40?/0 ruby_31_4?/0 ruby_32?/0 ruby_32_18?/0 ruby_32_19?/0 ruby_32_1?/0
    ruby_32_20?/0 ruby_32_21?/0 ruby_32_22?/0 ruby_32_23?/0 ruby_32_24?/0 ruby_32_25?/0 ruby_32_26?/0 ruby_32_27?/0
    ruby_32_2?/0 ruby_32_30?/0 ruby_32_31?/0 ruby_32_32?/0 ruby_32_33?/0 ruby_32_34?/0 ruby_32_3?/0 ruby_32_40?/0
    ruby_32_4?/0 ruby_33?/0 ruby_33_18?/0 ruby_33_19?/0 ruby_33_1?/0 ruby_33_20?/0 ruby_33_21?/0 ruby_33_22?/0
    ruby_33_23?/0 ruby_33_24?/0 ruby_33_25?/0 ruby_33_26?/0 ruby_33_27?/0 ruby_33_2?/0 ruby_33_30?/0 ruby_33_31?/0
    ruby_33_32?/0 ruby_33_33?/0 ruby_33_34?/0 ruby_33_3?/0 ruby_33_40?/0 ruby_33_4?/0 ruby_34?/0 ruby_34_18?/0
    ruby_34_19?/0 ruby_34_1?/0 ruby_34_20?/0 ruby_34_21?/0 ruby_34_22?/0 ruby_34_23?/0 ruby_34_24?/0 ruby_34_25?/0
    ruby_34_26?/0 ruby_34_27?/0 ruby_34_2?/0 ruby_34_30?/0 ruby_34_31?/0 ruby_34_32?/0 ruby_34_33?/0 ruby_34_34?/0
    ruby_34_3?/0 ruby_34_40?/0 ruby_34_4?/0 ruby_3?/0 ruby_40?/0 ruby_40_18?/0 ruby_40_19?/0 ruby_40_1?/0
    ruby_40_20?/0 ruby_40_21?/0 ruby_40_22?/0 ruby_40_23?/0 ruby_40_24?/0 ruby_40_25?/0 ruby_40_26?/0 ruby_40_27?/0
    ruby_40_2?/0 ruby_40_30?/0 ruby_40_31?/0 ruby_40_32?/0 ruby_40_33?/0 ruby_40_34?/0 ruby_40_3?/0 ruby_40_40?/0
    ruby_40_4?/0 ruby_4?/0 truffleruby?/0 truffleruby_18?/0 truffleruby_19?/0 truffleruby_1?/0 truffleruby_20?/0
    truffleruby_21?/0 truffleruby_22?/0 truffleruby_23?/0 truffleruby_24?/0 truffleruby_25?/0 truffleruby_26?/0
    truffleruby_27?/0 truffleruby_2?/0 truffleruby_30?/0 truffleruby_31?/0 truffleruby_32?/0 truffleruby_33?/0
    truffleruby_34?/0 truffleruby_3?/0 truffleruby_40?/0 truffleruby_4?/0 windows?/0 windows_18?/0 windows_18_18?/0
    windows_18_19?/0 windows_18_1?/0 windows_18_20?/0 windows_18_21?/0 windows_18_22?/0 windows_18_23?/0
    windows_18_24?/0 windows_18_25?/0 windows_18_26?/0 windows_18_27?/0 windows_18_2?/0 windows_18_30?/0
    windows_18_31?/0 windows_18_32?/0 windows_18_33?/0 windows_18_34?/0 windows_18_3?/0 windows_18_40?/0
    windows_18_4?/0 windows_19?/0 windows_19_18?/0 windows_19_19?/0 windows_19_1?/0 windows_19_20?/0
    windows_19_21?/0 windows_19_22?/0 windows_19_23?/0 windows_19_24?/0 windows_19_25?/0 windows_19_26?/0
    windows_19_27?/0 windows_19_2?/0 windows_19_30?/0 windows_19_31?/0 windows_19_32?/0 windows_19_33?/0
    windows_19_34?/0 windows_19_3?/0 windows_19_40?/0 windows_19_4?/0 windows_1?/0 windows_20?/0 windows_20_18?/0
    windows_20_19?/0 windows_20_1?/0 windows_20_20?/0 windows_20_21?/0 windows_20_22?/0 windows_20_23?/0
    windows_20_24?/0 windows_20_25?/0 windows_20_26?/0 windows_20_27?/0 windows_20_2?/0 windows_20_30?/0
    windows_20_31?/0 windows_20_32?/0 windows_20_33?/0 windows_20_34?/0 windows_20_3?/0 windows_20_40?/0
    windows_20_4?/0 windows_21?/0 windows_21_18?/0 windows_21_19?/0 windows_21_1?/0 windows_21_20?/0
    windows_21_21?/0 windows_21_22?/0 windows_21_23?/0 windows_21_24?/0 windows_21_25?/0 windows_21_26?/0
    windows_21_27?/0 windows_21_2?/0 windows_21_30?/0 windows_21_31?/0 windows_21_32?/0 windows_21_33?/0
    windows_21_34?/0 windows_21_3?/0 windows_21_40?/0 windows_21_4?/0 windows_22?/0 windows_22_18?/0
    windows_22_19?/0 windows_22_1?/0 windows_22_20?/0 windows_22_21?/0 windows_22_22?/0 windows_22_23?/0
    windows_22_24?/0 windows_22_25?/0 windows_22_26?/0 windows_22_27?/0 windows_22_2?/0 windows_22_30?/0
    windows_22_31?/0 windows_22_32?/0 windows_22_33?/0 windows_22_34?/0 windows_22_3?/0 windows_22_40?/0
    windows_22_4?/0 windows_23?/0 windows_23_18?/0 windows_23_19?/0 windows_23_1?/0 windows_23_20?/0
    windows_23_21?/0 windows_23_22?/0 windows_23_23?/0 windows_23_24?/0 windows_23_25?/0 windows_23_26?/0
    windows_23_27?/0 windows_23_2?/0 windows_23_30?/0 windows_23_31?/0 windows_23_32?/0 windows_23_33?/0
    windows_23_34?/0 windows_23_3?/0 windows_23_40?/0 windows_23_4?/0 windows_24?/0 windows_24_18?/0
    windows_24_19?/0 windows_24_1?/0 windows_24_20?/0 windows_24_21?/0 windows_24_22?/0 windows_24_23?/0
    windows_24_24?/0 windows_24_25?/0 windows_24_26?/0 windows_24_27?/0 windows_24_2?/0 windows_24_30?/0
    windows_24_31?/0 windows_24_32?/0 windows_24_33?/0 windows_24_34?/0 windows_24_3?/0 windows_24_40?/0
    windows_24_4?/0 windows_25?/0 windows_25_18?/0 windows_25_19?/0 windows_25_1?/0 windows_25_20?/0
    windows_25_21?/0 windows_25_22?/0 windows_25_23?/0 windows_25_24?/0 windows_25_25?/0 windows_25_26?/0
    windows_25_27?/0 windows_25_2?/0 windows_25_30?/0 windows_25_31?/0 windows_25_32?/0 windows_25_33?/0
    windows_25_34?/0 windows_25_3?/0 windows_25_40?/0 windows_25_4?/0 windows_26?/0 windows_26_18?/0
    windows_26_19?/0 windows_26_1?/0 windows_26_20?/0 windows_26_21?/0 windows_26_22?/0 windows_26_23?/0
    windows_26_24?/0 windows_26_25?/0 windows_26_26?/0 windows_26_27?/0 windows_26_2?/0 windows_26_30?/0
    windows_26_31?/0 windows_26_32?/0 windows_26_33?/0 windows_26_34?/0 windows_26_3?/0 windows_26_40?/0
    windows_26_4?/0 windows_27?/0 windows_27_18?/0 windows_27_19?/0 windows_27_1?/0 windows_27_20?/0
    windows_27_21?/0 windows_27_22?/0 windows_27_23?/0 windows_27_24?/0 windows_27_25?/0 windows_27_26?/0
    windows_27_27?/0 windows_27_2?/0 windows_27_30?/0 windows_27_31?/0 windows_27_32?/0 windows_27_33?/0
    windows_27_34?/0 windows_27_3?/0 windows_27_40?/0 windows_27_4?/0 windows_2?/0 windows_30?/0 windows_30_18?/0
    windows_30_19?/0 windows_30_1?/0 windows_30_20?/0 windows_30_21?/0 windows_30_22?/0 windows_30_23?/0
    windows_30_24?/0 windows_30_25?/0 windows_30_26?/0 windows_30_27?/0 windows_30_2?/0 windows_30_30?/0
    windows_30_31?/0 windows_30_32?/0 windows_30_33?/0 windows_30_34?/0 windows_30_3?/0 windows_30_40?/0
    windows_30_4?/0 windows_31?/0 windows_31_18?/0 windows_31_19?/0 windows_31_1?/0 windows_31_20?/0
    windows_31_21?/0 windows_31_22?/0 windows_31_23?/0 windows_31_24?/0 windows_31_25?/0 windows_31_26?/0
    windows_31_27?/0 windows_31_2?/0 windows_31_30?/0 windows_31_31?/0 windows_31_32?/0 windows_31_33?/0
    windows_31_34?/0 windows_31_3?/0 windows_31_40?/0 windows_31_4?/0 windows_32?/0 windows_32_18?/0
    windows_32_19?/0 windows_32_1?/0 windows_32_20?/0 windows_32_21?/0 windows_32_22?/0 windows_32_23?/0
    windows_32_24?/0 windows_32_25?/0 windows_32_26?/0 windows_32_27?/0 windows_32_2?/0 windows_32_30?/0
    windows_32_31?/0 windows_32_32?/0 windows_32_33?/0 windows_32_34?/0 windows_32_3?/0 windows_32_40?/0
    windows_32_4?/0 windows_33?/0 windows_33_18?/0 windows_33_19?/0 windows_33_1?/0 windows_33_20?/0
    windows_33_21?/0 windows_33_22?/0 windows_33_23?/0 windows_33_24?/0 windows_33_25?/0 windows_33_26?/0
    windows_33_27?/0 windows_33_2?/0 windows_33_30?/0 windows_33_31?/0 windows_33_32?/0 windows_33_33?/0
    windows_33_34?/0 windows_33_3?/0 windows_33_40?/0 windows_33_4?/0 windows_34?/0 windows_34_18?/0
    windows_34_19?/0 windows_34_1?/0 windows_34_20?/0 windows_34_21?/0 windows_34_22?/0 windows_34_23?/0
    windows_34_24?/0 windows_34_25?/0 windows_34_26?/0 windows_34_27?/0 windows_34_2?/0 windows_34_30?/0
    windows_34_31?/0 windows_34_32?/0 windows_34_33?/0 windows_34_34?/0 windows_34_3?/0 windows_34_40?/0
    windows_34_4?/0 windows_3?/0 windows_40?/0 windows_40_18?/0 windows_40_19?/0 windows_40_1?/0 windows_40_20?/0
    windows_40_21?/0 windows_40_22?/0 windows_40_23?/0 windows_40_24?/0 windows_40_25?/0 windows_40_26?/0
    windows_40_27?/0 windows_40_2?/0 windows_40_30?/0 windows_40_31?/0 windows_40_32?/0 windows_40_33?/0
    windows_40_34?/0 windows_40_3?/0 windows_40_40?/0 windows_40_4?/0 windows_4?/0 x64_mingw?/0 x64_mingw_18?/0
    x64_mingw_19?/0 x64_mingw_1?/0 x64_mingw_20?/0 x64_mingw_20_18?/0 x64_mingw_20_19?/0 x64_mingw_20_1?/0
    x64_mingw_20_20?/0 x64_mingw_20_21?/0 x64_mingw_20_22?/0 x64_mingw_20_23?/0 x64_mingw_20_24?/0
    x64_mingw_20_25?/0 x64_mingw_20_26?/0 x64_mingw_20_27?/0 x64_mingw_20_2?/0 x64_mingw_20_30?/0 x64_mingw_20_31?/0
    x64_mingw_20_32?/0 x64_mingw_20_33?/0 x64_mingw_20_34?/0 x64_mingw_20_3?/0 x64_mingw_20_40?/0 x64_mingw_20_4?/0
    x64_mingw_21?/0 x64_mingw_21_18?/0 x64_mingw_21_19?/0 x64_mingw_21_1?/0 x64_mingw_21_20?/0 x64_mingw_21_21?/0
    x64_mingw_21_22?/0 x64_mingw_21_23?/0 x64_mingw_21_24?/0 x64_mingw_21_25?/0 x64_mingw_21_26?/0
    x64_mingw_21_27?/0 x64_mingw_21_2?/0 x64_mingw_21_30?/0 x64_mingw_21_31?/0 x64_mingw_21_32?/0 x64_mingw_21_33?/0
    x64_mingw_21_34?/0 x64_mingw_21_3?/0 x64_mingw_21_40?/0 x64_mingw_21_4?/0 x64_mingw_22?/0 x64_mingw_22_18?/0
    x64_mingw_22_19?/0 x64_mingw_22_1?/0 x64_mingw_22_20?/0 x64_mingw_22_21?/0 x64_mingw_22_22?/0 x64_mingw_22_23?/0
    x64_mingw_22_24?/0 x64_mingw_22_25?/0 x64_mingw_22_26?/0 x64_mingw_22_27?/0 x64_mingw_22_2?/0 x64_mingw_22_30?/0
    x64_mingw_22_31?/0 x64_mingw_22_32?/0 x64_mingw_22_33?/0 x64_mingw_22_34?/0 x64_mingw_22_3?/0 x64_mingw_22_40?/0
    x64_mingw_22_4?/0 x64_mingw_23?/0 x64_mingw_23_18?/0 x64_mingw_23_19?/0 x64_mingw_23_1?/0 x64_mingw_23_20?/0
    x64_mingw_23_21?/0 x64_mingw_23_22?/0 x64_mingw_23_23?/0 x64_mingw_23_24?/0 x64_mingw_23_25?/0
    x64_mingw_23_26?/0 x64_mingw_23_27?/0 x64_mingw_23_2?/0 x64_mingw_23_30?/0 x64_mingw_23_31?/0 x64_mingw_23_32?/0
    x64_mingw_23_33?/0 x64_mingw_23_34?/0 x64_mingw_23_3?/0 x64_mingw_23_40?/0 x64_mingw_23_4?/0 x64_mingw_24?/0
    x64_mingw_24_18?/0 x64_mingw_24_19?/0 x64_mingw_24_1?/0 x64_mingw_24_20?/0 x64_mingw_24_21?/0 x64_mingw_24_22?/0
    x64_mingw_24_23?/0 x64_mingw_24_24?/0 x64_mingw_24_25?/0 x64_mingw_24_26?/0 x64_mingw_24_27?/0 x64_mingw_24_2?/0
    x64_mingw_24_30?/0 x64_mingw_24_31?/0 x64_mingw_24_32?/0 x64_mingw_24_33?/0 x64_mingw_24_34?/0 x64_mingw_24_3?/0
    x64_mingw_24_40?/0 x64_mingw_24_4?/0 x64_mingw_25?/0 x64_mingw_25_18?/0 x64_mingw_25_19?/0 x64_mingw_25_1?/0
    x64_mingw_25_20?/0 x64_mingw_25_21?/0 x64_mingw_25_22?/0 x64_mingw_25_23?/0 x64_mingw_25_24?/0
    x64_mingw_25_25?/0 x64_mingw_25_26?/0 x64_mingw_25_27?/0 x64_mingw_25_2?/0 x64_mingw_25_30?/0 x64_mingw_25_31?/0
    x64_mingw_25_32?/0 x64_mingw_25_33?/0 x64_mingw_25_34?/0 x64_mingw_25_3?/0 x64_mingw_25_40?/0 x64_mingw_25_4?/0
    x64_mingw_26?/0 x64_mingw_26_18?/0 x64_mingw_26_19?/0 x64_mingw_26_1?/0 x64_mingw_26_20?/0 x64_mingw_26_21?/0
    x64_mingw_26_22?/0 x64_mingw_26_23?/0 x64_mingw_26_24?/0 x64_mingw_26_25?/0 x64_mingw_26_26?/0
    x64_mingw_26_27?/0 x64_mingw_26_2?/0 x64_mingw_26_30?/0 x64_mingw_26_31?/0 x64_mingw_26_32?/0 x64_mingw_26_33?/0
    x64_mingw_26_34?/0 x64_mingw_26_3?/0 x64_mingw_26_40?/0 x64_mingw_26_4?/0 x64_mingw_27?/0 x64_mingw_27_18?/0
    x64_mingw_27_19?/0 x64_mingw_27_1?/0 x64_mingw_27_20?/0 x64_mingw_27_21?/0 x64_mingw_27_22?/0 x64_mingw_27_23?/0
    x64_mingw_27_24?/0 x64_mingw_27_25?/0 x64_mingw_27_26?/0 x64_mingw_27_27?/0 x64_mingw_27_2?/0 x64_mingw_27_30?/0
    x64_mingw_27_31?/0 x64_mingw_27_32?/0 x64_mingw_27_33?/0 x64_mingw_27_34?/0 x64_mingw_27_3?/0 x64_mingw_27_40?/0
    x64_mingw_27_4?/0 x64_mingw_2?/0 x64_mingw_30?/0 x64_mingw_30_18?/0 x64_mingw_30_19?/0 x64_mingw_30_1?/0
    x64_mingw_30_20?/0 x64_mingw_30_21?/0 x64_mingw_30_22?/0 x64_mingw_30_23?/0 x64_mingw_30_24?/0
    x64_mingw_30_25?/0 x64_mingw_30_26?/0 x64_mingw_30_27?/0 x64_mingw_30_2?/0 x64_mingw_30_30?/0 x64_mingw_30_31?/0
    x64_mingw_30_32?/0 x64_mingw_30_33?/0 x64_mingw_30_34?/0 x64_mingw_30_3?/0 x64_mingw_30_40?/0 x64_mingw_30_4?/0
    x64_mingw_31?/0 x64_mingw_31_18?/0 x64_mingw_31_19?/0 x64_mingw_31_1?/0 x64_mingw_31_20?/0 x64_mingw_31_21?/0
    x64_mingw_31_22?/0 x64_mingw_31_23?/0 x64_mingw_31_24?/0 x64_mingw_31_25?/0 x64_mingw_31_26?/0
    x64_mingw_31_27?/0 x64_mingw_31_2?/0 x64_mingw_31_30?/0 x64_mingw_31_31?/0 x64_mingw_31_32?/0 x64_mingw_31_33?/0
    x64_mingw_31_34?/0 x64_mingw_31_3?/0 x64_mingw_31_40?/0 x64_mingw_31_4?/0 x64_mingw_32?/0 x64_mingw_32_18?/0
    x64_mingw_32_19?/0 x64_mingw_32_1?/0 x64_mingw_32_20?/0 x64_mingw_32_21?/0 x64_mingw_32_22?/0 x64_mingw_32_23?/0
    x64_mingw_32_24?/0 x64_mingw_32_25?/0 x64_mingw_32_26?/0 x64_mingw_32_27?/0 x64_mingw_32_2?/0 x64_mingw_32_30?/0
    x64_mingw_32_31?/0 x64_mingw_32_32?/0 x64_mingw_32_33?/0 x64_mingw_32_34?/0 x64_mingw_32_3?/0 x64_mingw_32_40?/0
    x64_mingw_32_4?/0 x64_mingw_33?/0 x64_mingw_33_18?/0 x64_mingw_33_19?/0 x64_mingw_33_1?/0 x64_mingw_33_20?/0
    x64_mingw_33_21?/0 x64_mingw_33_22?/0 x64_mingw_33_23?/0 x64_mingw_33_24?/0 x64_mingw_33_25?/0
    x64_mingw_33_26?/0 x64_mingw_33_27?/0 x64_mingw_33_2?/0 x64_mingw_33_30?/0 x64_mingw_33_31?/0 x64_mingw_33_32?/0
    x64_mingw_33_33?/0 x64_mingw_33_34?/0 x64_mingw_33_3?/0 x64_mingw_33_40?/0 x64_mingw_33_4?/0 x64_mingw_34?/0
    x64_mingw_34_18?/0 x64_mingw_34_19?/0 x64_mingw_34_1?/0 x64_mingw_34_20?/0 x64_mingw_34_21?/0 x64_mingw_34_22?/0
    x64_mingw_34_23?/0 x64_mingw_34_24?/0 x64_mingw_34_25?/0 x64_mingw_34_26?/0 x64_mingw_34_27?/0 x64_mingw_34_2?/0
    x64_mingw_34_30?/0 x64_mingw_34_31?/0 x64_mingw_34_32?/0 x64_mingw_34_33?/0 x64_mingw_34_34?/0 x64_mingw_34_3?/0
    x64_mingw_34_40?/0 x64_mingw_34_4?/0 x64_mingw_3?/0 x64_mingw_40?/0 x64_mingw_40_18?/0 x64_mingw_40_19?/0
    x64_mingw_40_1?/0 x64_mingw_40_20?/0 x64_mingw_40_21?/0 x64_mingw_40_22?/0 x64_mingw_40_23?/0 x64_mingw_40_24?/0
    x64_mingw_40_25?/0 x64_mingw_40_26?/0 x64_mingw_40_27?/0 x64_mingw_40_2?/0 x64_mingw_40_30?/0 x64_mingw_40_31?/0
    x64_mingw_40_32?/0 x64_mingw_40_33?/0 x64_mingw_40_34?/0 x64_mingw_40_3?/0 x64_mingw_40_40?/0 x64_mingw_40_4?/0
    x64_mingw_4?/0'
end
class Bundler::CyclicDependencyError < Bundler::BundlerError
  declare_methods 'status_code/0'
end
class Bundler::Definition
  include ::Bundler::GemHelpers
  declare_methods 'add_checksums/0 add_platform/1 bundler_version_to_lock/0 check!/0 current_dependencies/0
    current_locked_dependencies/0 deleted_deps/0 dependencies/0 dependencies_for/1
    ensure_equivalent_gemfile_and_lockfile/0..1 filter_relevant/1 gem_version_promoter/0 gemfiles/0 groups/0
    lock/0..2 locked_checksums/0 locked_dependencies/0 locked_deps/0 locked_gems/0 locked_ruby_version/0
    locked_ruby_version_object/0 lockfile/0 lockfile=/1 missing_specs/0 missing_specs?/0
    most_specific_locked_platform/0 new_deps/0 new_specs/0 no_resolve_needed?/0 normalize_platforms/0
    nothing_changed?/0 platforms/0 prefer_local!/0 relevant_deps?/1 remotely!/0 remove_platform/1 removed_specs/0
    requested_dependencies/0 requested_specs/0 requires/0 resolve/0 resolve_only_locally!/0 resolve_remotely!/0
    resolve_with_cache!/0 ruby_version/0 setup_domain!/0..1 source_requirements=/1 sources/0 spec_git_paths/0
    specs/0 specs_for/1 to_lock/0 unlocking?/0 validate_platforms!/0 validate_ruby!/0 validate_runtime!/0
    with_cache!/0 write_lock/2'
  declare_private_methods 'add_current_platform/0 additional_base_requirements_for_resolve/0
    additional_base_requirements_to_force_updates/1 additional_base_requirements_to_prevent_downgrades/1..2
    change_reason/0 check_lockfile/0 compute_requires/0 converge_dependencies/0 converge_locals/0
    converge_locked_specs/0 converge_path_source_to_gemspec_source/1 converge_path_sources_to_gemspec_sources/0
    converge_paths/0 converge_sources/0 converge_specs/1 current_platform_locked?/0 current_ruby_platform_locked?/0
    default_source/0 dependencies_for_source_changed?/1..2 dependencies_with_bundler/0 dup_for_full_unlock/0
    expand_dependencies/1..2 expand_dependency_with_platforms/2 expanded_dependencies/0 filter_specs/2..3
    find_most_specific_locked_platform/0 find_most_specific_locked_ruby_platform/0 find_source_requirements/0
    initialize/4..7 install_needed?/0 lockfile_changed_reason/0 lockfile_changes_summary/1 lockfile_exists?/0
    lockfiles_equal?/3 materialize/1 metadata_dependencies/0 new_resolution_base/0..1 new_resolver/1
    new_resolver_for_full_update/0 precompute_source_requirements_for_indirect_dependencies?/0
    preload_git_source_worker/0 preload_git_sources/0 pretty_dep/1..2 remove_invalid_platforms!/0 requested_groups/0
    reresolve_without/1 resolution_base/0 resolution_packages/0 resolve_needed?/0 resolve_needed_reason/0 resolver/0
    ruby_version_requirements/1 should_add_extra_platforms?/0 something_changed?/0 source_map/0
    source_requirements/0 spec_set_incomplete_for_platform?/2 specs_changed?/1 specs_for_source_changed?/1
    start_resolution/0 unlocked_resolution_base/0 unlocking_reason/0'
  class << self
    declare_methods 'build/3 no_lock/0 no_lock=/1'
  end
end
class Bundler::DepProxy
  declare_open 'it defines `method_missing`'
  declare_methods '__platform/0 clone/0 dep/0 dup/0 name/0 requirement/0 type/0'
  declare_private_methods 'initialize/2 method_missing'
  class << self
    declare_methods 'get_proxy/2'
    declare_private_methods 'new'
  end
end
class Bundler::Dependency < Gem::Dependency
  var_type :ALL_RUBY_VERSIONS, '::Array<::Integer>'
  var_type :PLATFORM_MAP, '::Hash<::Symbol, %dyn>'
  declare_methods 'autorequire/0 branch/0 current_env?/0 current_platform?/0 env/0 expanded_platforms/0
    force_ruby_platform/0 gem_platforms/1 gemfile/0 gemfile_dep?/0 gemspec_dev_dep?/0 git/0 github/0 glob/0 groups/0
    path/0 platforms/0 ref/0 should_include/0 should_include?/0 source/0 specific?/0 to_lock/0'
  declare_private_methods 'initialize/2..3'
end
class Bundler::DeprecatedError < Bundler::BundlerError
  declare_methods 'status_code/0'
end
module Bundler::Digest
  var_type :SHA1_MASK, '::Integer'
  var_type :SHA1_WORDS, '::Array<::Integer>'
  class << self
    declare_methods 'sha1/1'
    declare_private_methods 'generate_split_buffer/1 rotate/2'
  end
end
class Bundler::DirectoryRemovalError < Bundler::BundlerError
  declare_methods 'status_code/0'
  declare_private_methods 'initialize/2'
end
class Bundler::Dsl
  include ::Bundler::RubyDsl
  var_type %i[GITHUB_PULL_REQUEST_URL GITLAB_MERGE_REQUEST_URL], '::Regexp'
  var_type :VALID_KEYS, '::Array<::String>'
  var_type :VALID_PLATFORMS, '::Array<::Symbol>'
  declare_open 'it defines `method_missing`'
  declare_methods 'check_primary_source_safety/0 dependencies/0 dependencies=/1 env/1 eval_gemfile/1..2 gem/1..
    gemfile/0..2 gemspec/0..1 gemspecs/0 git/1..2 git_source/1 github/1..2 group install_if lockfile/1
    lockfile_path/0 method_missing/1.. path/1..2 platform platforms plugin source/1.. to_definition/2'
  declare_private_methods 'add_dependency/1..3 add_git_sources/0 check_path_source_safety/0
    check_rubygems_source_safety/0 gemfile_root/0 implicit_global_source_warning/0 initialize/0
    multiple_global_source_warning/0 normalize_group_options/2 normalize_hash/1 normalize_options/3
    normalize_source/1 valid_keys/0 validate_keys/3 with_gemfile/1 with_source/1'
  class << self
    declare_methods 'evaluate/3'
  end
end
class Bundler::GemfileError < Bundler::BundlerError
  declare_methods 'status_code/0'
end
class Bundler::Dsl::DSLError < Bundler::GemfileError
  declare_methods 'backtrace/0 contents/0 description/0 dsl_path/0 status_code/0'
  declare_private_methods 'initialize/3..4 parse_line_number_from_description/0'
end
class Bundler::EndpointSpecification < Gem::Specification
  include ::Bundler::MatchRemoteMetadata
  declare_methods '__swap__/1 _local_specification/0 bindir/0 checksum/0 dependencies/0 dependencies=/1
    executables/0 extensions/0 fetch_platform/0 insecurely_materialized?/0 load_paths/0 locked_platform/0
    locked_platform=/1 metadata/0 name/0 platform/0 post_install_message/0 remote/0 remote=/1 require_paths/0
    required_ruby_version/0 required_rubygems_version/0 runtime_dependencies/0 source/0 source=/1 version/0'
  declare_private_methods '_remote_specification/0 build_dependency/2 initialize/5..6 local_specification_path/0
    parse_metadata/1'
end
class Bundler::Env
  class << self
    declare_methods 'environment/0 report/0..1 write/1'
    declare_private_methods 'append_formatted_table/3 chruby_version/0 git_version/0 read_file/1 ruby_version/0
      version_of/1'
  end
end
class Bundler::EnvironmentPreserver
  var_type :BUNDLER_KEYS, '::Array<::String>'
  var_type %i[BUNDLER_PREFIX INTENTIONALLY_NIL], '::String'
  declare_methods 'backup/0 replace_with_backup/0 restore/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'env_to_hash/1 from_env/0'
  end
end
class Bundler::FeatureFlag
  declare_methods 'allow_offline_install?/0 auto_clean_without_path?/0 bundler_10_mode?/0 bundler_1_mode?/0
    bundler_2_mode?/0 bundler_3_mode?/0 bundler_4_mode?/0 bundler_5_mode?/0 bundler_6_mode?/0 bundler_7_mode?/0
    bundler_8_mode?/0 bundler_9_mode?/0 cache_all?/0 default_cli_command/0 default_install_uses_path?/0
    deprecated_major?/1 forget_cli_options?/0 global_gem_cache?/0 lockfile_checksums?/0 path_relative_to_cwd?/0
    plugins?/0 print_only_version_number?/0 removed_major?/1 setup_makes_kernel_gem_public?/0
    suppress_install_using_messages?/0 update_requires_all_flag?/0 use_gem_version_promoter_for_major_updates?/0'
  declare_private_methods 'initialize/1 major_version/0'
  class << self
    declare_private_methods 'settings_flag/1 settings_method/2 settings_option/1'
  end
end
module Bundler::FetchMetadata
  declare_methods 'matches_current_ruby?/0 matches_current_rubygems?/0'
end
class Bundler::Fetcher
  var_type %i[FAIL_ERRORS FETCHERS HTTP_ERRORS], '::Array<%dyn>'
  var_type :NET_ERRORS, '::Array<::Symbol>'
  declare_methods 'api_fetcher?/0 fetch_spec/1 fetchers/0 gem_remote_fetcher/0 http_proxy/0 specs/2
    specs_with_retry/2 uri/0 use_api/0 user_agent/0'
  declare_private_methods 'available_fetchers/0 bundler_cert_store/0 cis/0 connection/0 downloader/0 fetch_specs/1
    gemspec_cached_path/1 initialize/1 remote_uri/0'
  class << self
    declare_methods 'api_timeout/0 api_timeout=/1 disable_endpoint/0 disable_endpoint=/1 max_retries/0 max_retries=/1
      redirect_limit/0 redirect_limit=/1'
  end
end
class Bundler::HTTPError < Bundler::BundlerError
  declare_methods 'filter_uri/1 status_code/0'
end
class Bundler::Fetcher::AuthenticationForbiddenError < Bundler::HTTPError
  declare_private_methods 'initialize/1'
end
class Bundler::Fetcher::AuthenticationRequiredError < Bundler::HTTPError
  declare_private_methods 'initialize/1'
end
class Bundler::Fetcher::BadAuthenticationError < Bundler::HTTPError
  declare_private_methods 'initialize/1'
end
class Bundler::Fetcher::Base
  declare_methods 'api_fetcher?/0 available?/0 display_uri/0 downloader/0 fetch_uri/0 gem_remote_fetcher/0 remote/0
    remote_uri/0'
  declare_private_methods 'initialize/3..4 log_specs/0..1'
end
class Bundler::Fetcher::CertificateFailureError < Bundler::HTTPError
  declare_private_methods 'initialize/1'
end
class Bundler::Fetcher::CompactIndex < Bundler::Fetcher::Base
  declare_methods 'api_fetcher?/0 available? specs specs_for_names/1'
  declare_private_methods 'bundle_worker/0..1 cache_path/0 client_fetcher/0 compact_index_client/0 fetch_gem_infos/1
    in_parallel/1 parallel_compact_index_client/0 serial_compact_index_client/0'
  class << self
    declare_methods 'compact_index_request/1'
  end
end
class Bundler::Fetcher::CompactIndex::ClientFetcher < Struct
  declare_methods 'call/2 fetcher/0 fetcher=/1 ui/0 ui=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Bundler::Fetcher::Dependency < Bundler::Fetcher::Base
  declare_methods 'api_fetcher?/0 available?/0 dependency_api_uri/0..1 dependency_specs/1
    get_formatted_specs_and_deps/1 specs/1..3 unmarshalled_dep_gems/1'
end
class Bundler::Fetcher::Downloader
  var_type %i[HTTP_NON_RETRYABLE_ERRORS HTTP_RETRYABLE_ERRORS], '::Array<%dyn>'
  declare_methods 'connection/0 fetch/1..3 redirect_limit/0 request/2'
  declare_private_methods 'initialize/2 validate_uri_scheme!/1'
end
class Bundler::Fetcher::FallbackError < Bundler::HTTPError; end
class Bundler::Fetcher::Index < Bundler::Fetcher::Base
  declare_methods 'specs/1'
end
class Bundler::Fetcher::NetworkDownError < Bundler::HTTPError; end
class Bundler::Fetcher::SSLError < Bundler::HTTPError
  declare_private_methods 'initialize/0..1'
end
class Bundler::Fetcher::TooManyRequestsError < Bundler::HTTPError; end
module Bundler::FileUtils
  include ::Bundler::FileUtils::StreamUtils_
  extend ::Bundler::FileUtils::StreamUtils_
  var_type %i[LOW_METHODS METHODS], '::Array<::Symbol>'
  var_type :OPT_TABLE, '::Hash<::String, %dyn>'
  var_type :VERSION, '::String'
  declare_private_methods 'apply_mask/4 cd/1..2 chdir/1..2 chmod/2..3 chmod_R/2..3 chown/3..4 chown_R/3..4 cmp/2
    compare_file/2 compare_stream/2 copy/2..3 copy_entry/2..5 copy_file/2..4 copy_stream/2 cp/2..3 cp_lr/2..3
    cp_r/2..3 fu_clean_components fu_common_components/2 fu_each_src_dest/2 fu_each_src_dest0/2..3 fu_get_gid/1
    fu_get_uid/1 fu_have_symlink?/0 fu_list/1 fu_mkdir/2 fu_mode/2 fu_output_message/1 fu_relative_components_from/2
    fu_same?/2 fu_split_path/1 fu_starting_path?/1 fu_stat_identical_entry?/2 getwd/0 identical?/2 install/2..3
    link/2..3 link_entry/2..4 ln/2..3 ln_s/2..3 ln_sf/2..3 ln_sr/2..3 makedirs/1..2 mkdir/1..2 mkdir_p/1..2
    mkpath/1..2 mode_to_s/1 move/2..3 mv/2..3 pwd/0 remove/1..2 remove_dir/1..2 remove_entry/1..2
    remove_entry_secure/1..2 remove_file/1..2 remove_trailing_slash/1 rm/1..2 rm_f/1..2 rm_r/1..2 rm_rf/1..2
    rmdir/1..2 rmtree/1..2 safe_unlink/1..2 symbolic_modes_to_i/2 symlink/2..3 touch/1..2 uptodate?/2 user_mask/1'
  class << self
    declare_methods 'cd/1..2 chdir/1..2 chmod/2..3 chmod_R/2..3 chown/3..4 chown_R/3..4 cmp/2 collect_method/1
      commands/0 compare_file/2 compare_stream/2 copy/2..3 copy_entry/2..5 copy_file/2..4 copy_stream/2 cp/2..3
      cp_lr/2..3 cp_r/2..3 getwd/0 have_option?/2 identical?/2 install/2..3 link/2..3 link_entry/2..4 ln/2..3
      ln_s/2..3 ln_sf/2..3 ln_sr/2..3 makedirs/1..2 mkdir/1..2 mkdir_p/1..2 mkpath/1..2 move/2..3 mv/2..3 options/0
      options_of/1 private_module_function/1 pwd/0 remove/1..2 remove_dir/1..2 remove_entry/1..2
      remove_entry_secure/1..2 remove_file/1..2 rm/1..2 rm_f/1..2 rm_r/1..2 rm_rf/1..2 rmdir/1..2 rmtree/1..2
      safe_unlink/1..2 symlink/2..3 touch/1..2 uptodate?/2'
    declare_private_methods 'apply_mask/4 fu_clean_components fu_common_components/2 fu_each_src_dest/2
      fu_each_src_dest0/2..3 fu_get_gid/1 fu_get_uid/1 fu_have_symlink?/0 fu_list/1 fu_mkdir/2 fu_mode/2
      fu_output_message/1 fu_relative_components_from/2 fu_same?/2 fu_split_path/1 fu_starting_path?/1
      fu_stat_identical_entry?/2 mode_to_s/1 remove_trailing_slash/1 symbolic_modes_to_i/2 user_mask/1'
  end
end
module Bundler::FileUtils::DryRun
  include ::Bundler::FileUtils
  include ::Bundler::FileUtils::LowMethods
  extend ::Bundler::FileUtils::DryRun
  declare_private_methods 'chmod chmod_R chown chown_R copy cp cp_lr cp_r install link ln ln_s ln_sf ln_sr makedirs
    mkdir mkdir_p mkpath move mv remove rm rm_f rm_r rm_rf rmdir rmtree safe_unlink symlink touch'
  class << self
    declare_methods 'cd chdir chmod chmod_R chown chown_R cmp compare_file compare_stream copy copy_entry copy_file
      copy_stream cp cp_lr cp_r getwd identical? install link link_entry ln ln_s ln_sf ln_sr makedirs mkdir mkdir_p
      mkpath move mv pwd remove remove_dir remove_entry remove_entry_secure remove_file rm rm_f rm_r rm_rf rmdir
      rmtree safe_unlink symlink touch uptodate?'
  end
end
class Bundler::FileUtils::Entry_
  include ::Bundler::FileUtils::StreamUtils_
  var_type :DIRECTORY_TERM, '::String'
  var_type :S_IF_DOOR, '::Integer'
  declare_methods 'blockdev?/0 chardev?/0 chmod/1 chown/2 copy/1 copy_file/1 copy_metadata/1 dereference?/0
    directory?/0 door?/0 entries/0 exist?/0 file?/0 link/1 lstat/0 lstat!/0 path/0 pipe?/0 platform_support/0
    postorder_traverse/0 prefix/0 preorder_traverse/0 rel/0 remove/0 remove_dir1/0 remove_file/0 socket?/0 stat/0
    stat!/0 symlink?/0 traverse/0 wrap_traverse/2'
  declare_private_methods 'check_have_lchmod?/0 check_have_lchown?/0 descendant_directory?/2 have_lchmod?/0
    have_lchown?/0 initialize/1..3 join/2'
end
module Bundler::FileUtils::LowMethods
  declare_private_methods '_do_nothing cd chdir cmp collect_method commands compare_file compare_stream copy_entry
    copy_file copy_stream getwd have_option? identical? link_entry options options_of private_module_function pwd
    remove_dir remove_entry remove_entry_secure remove_file uptodate?'
end
module Bundler::FileUtils::NoWrite
  include ::Bundler::FileUtils
  include ::Bundler::FileUtils::LowMethods
  extend ::Bundler::FileUtils::NoWrite
  declare_private_methods 'chmod chmod_R chown chown_R copy cp cp_lr cp_r install link ln ln_s ln_sf ln_sr makedirs
    mkdir mkdir_p mkpath move mv remove rm rm_f rm_r rm_rf rmdir rmtree safe_unlink symlink touch'
  class << self
    declare_methods 'cd chdir chmod chmod_R chown chown_R cmp compare_file compare_stream copy copy_entry copy_file
      copy_stream cp cp_lr cp_r getwd identical? install link link_entry ln ln_s ln_sf ln_sr makedirs mkdir mkdir_p
      mkpath move mv pwd remove remove_dir remove_entry remove_entry_secure remove_file rm rm_f rm_r rm_rf rmdir
      rmtree safe_unlink symlink touch uptodate?'
  end
end
module Bundler::FileUtils::StreamUtils_
  declare_private_methods 'fu_blksize/1 fu_copy_stream0/2..3 fu_default_blksize/0 fu_stream_blksize fu_windows?/0'
end
module Bundler::FileUtils::Verbose
  include ::Bundler::FileUtils
  extend ::Bundler::FileUtils::Verbose
  declare_private_methods 'cd chdir chmod chmod_R chown chown_R copy cp cp_lr cp_r install link ln ln_s ln_sf ln_sr
    makedirs mkdir mkdir_p mkpath move mv remove rm rm_f rm_r rm_rf rmdir rmtree safe_unlink symlink touch'
  class << self
    declare_methods 'cd chdir chmod chmod_R chown chown_R cmp/2 compare_file/2 compare_stream/2 copy copy_entry/2..5
      copy_file/2..4 copy_stream/2 cp cp_lr cp_r getwd/0 identical?/2 install link link_entry/2..4 ln ln_s ln_sf ln_sr
      makedirs mkdir mkdir_p mkpath move mv pwd/0 remove remove_dir/1..2 remove_entry/1..2 remove_entry_secure/1..2
      remove_file/1..2 rm rm_f rm_r rm_rf rmdir rmtree safe_unlink symlink touch uptodate?/2'
  end
end
module Bundler::ForcePlatform
  declare_methods 'default_force_ruby_platform/0'
end
class Bundler::GemHelper
  declare_methods 'allowed_push_host/0 already_tagged?/0 base/0 build_checksum/0..1 build_gem/0 built_gem_path/0
    clean?/0 committed?/0 current_branch/0 default_remote/0 gem_command/0 gem_key/0 gem_push?/0 gem_push_host/0
    gemspec/0 git_push/0..1 guard_clean/0 install/0 install_gem/0..2 name/0 rubygem_push/1 sh/1 sh_with_input/1
    sh_with_status/1 spec_path/0 tag_prefix=/1 tag_version/0 version/0 version_tag/0'
  declare_private_methods 'initialize/0..2'
  class << self
    declare_methods 'gemspec/0 install_tasks/0..1 instance/0 instance=/1 tag_prefix=/1'
  end
end
module Bundler::GemHelpers
  var_type :GENERICS, '::Array<%dyn>'
  var_type :GENERIC_CACHE, '::Hash<::String, ::String>'
  declare_private_methods 'generic/1 generic_local_platform/0 generic_local_platform_is_ruby?/0 local_platform/0
    platform_specificity_match/2 same_deps/2 same_specificity/3 select_all_platform_match/2..3
    select_best_local_platform_match/1..2 select_best_platform_match/2..3 sort_and_filter_best_platform_match/2
    sort_best_platform_match/2'
  class << self
    declare_methods 'generic/1 generic_local_platform/0 generic_local_platform_is_ruby?/0 local_platform/0
      platform_specificity_match/2 same_deps/2 same_specificity/3 select_all_platform_match/2..3
      select_best_local_platform_match/1..2 select_best_platform_match/2..3 sort_and_filter_best_platform_match/2
      sort_best_platform_match/2'
  end
end
class Bundler::GemHelpers::PlatformMatch
  class << self
    declare_methods 'cpu_match/2 os_match/2 platform_version_match/2 specificity_score/2'
  end
end
class Bundler::GemInstaller
  declare_methods 'force/0 install_from_spec/0 installer/0 local/0 spec/0 standalone/0 worker/0'
  declare_private_methods 'failure_message/0 generate_executable_stubs/0 initialize/2..6 install/0
    install_error_message/0 out_of_space_message/0 previous_spec/0 spec_settings/0 specific_failure_message/1'
end
class Bundler::GemNotFound < Bundler::BundlerError
  declare_methods 'status_code/0'
end
class Bundler::GemRequireError < Bundler::BundlerError
  declare_methods 'orig_exception/0 status_code/0'
  declare_private_methods 'initialize/2'
end
class Bundler::GemVersionPromoter
  declare_constants 'DEBUG'
  declare_methods 'filter_versions/2 level/0 level=/1 locked_specs/0 major?/0 minor?/0 pre/0 pre=/1 pre?/0
    prerelease_specified/0 prerelease_specified=/1 sort_versions/2 strict/0 strict=/1 unlock_gems/0'
  declare_private_methods 'debug_format_result/2 either_version_older_than_locked/0
    either_version_older_than_locked?/3 filter_dep_specs/2 initialize/0..2 move_version_to_beginning/2
    move_version_to_end/2 post_sort/1..3 segments_do_not_match/1 segments_do_not_match?/3 sort_dep_specs/2
    unlocking_gem?/0'
end
class Bundler::GemfileEvalError < Bundler::GemfileError; end
class Bundler::GemfileLockNotFound < Bundler::BundlerError
  declare_methods 'status_code/0'
end
class Bundler::GemfileNotFound < Bundler::BundlerError
  declare_methods 'status_code/0'
end
class Bundler::GemspecError < Bundler::BundlerError
  declare_methods 'status_code/0'
end
class Bundler::GenericSystemCallError < Bundler::BundlerError
  declare_methods 'status_code/0 underlying_error/0'
  declare_private_methods 'initialize/2'
end
class Bundler::GitError < Bundler::BundlerError
  declare_methods 'status_code/0'
end
class Bundler::Graph
  var_type :GRAPH_NAME, '::Symbol'
  declare_methods 'edge_options/0 groups/0 node_options/0 output_file/0 output_format/0 relations/0 viz/0'
  declare_private_methods '_groups/0 _make_label/2 _populate_relations/0 initialize/2..6 spec_for_dependency/1'
end
class Bundler::Graph::GraphVizClient
  declare_methods 'g/0 run/0'
  declare_private_methods 'initialize/1'
end
class Bundler::IncorrectLockfileDependencies < Bundler::BundlerError
  declare_methods 'message/0 spec/0 status_code/0'
  declare_private_methods 'initialize/1'
end
class Bundler::Index
  include ::Enumerable
  var_type :EMPTY_SEARCH, '::Array<%dyn>'
  var_type %i[NULL RUBY], '::String'
  declare_methods '<</1 []/1..2 add/1 add_source/1 all_specs/0 dependencies_eql?/2 dependency_names/0 duplicates/0
    each/0 empty?/0 local_search/1..2 merge!/1 search/1..2 search_all/1 size/0 sort_specs/1 sources/0 spec_names/0
    specs/0 subset?/1 unmet_dependency_names/0 unsorted_search/2 use/1..2'
  declare_private_methods 'add_duplicate/1 exist?/1 find_by_spec/1 initialize/0 initialize_copy/1 safe_concat/2
    search_by_dependency/1..2 search_by_spec/1 specs_by_name/1 specs_by_name_and_version/2'
  class << self
    declare_methods 'build/0 sort_specs/1'
  end
end
class Bundler::Injector
  var_type :INJECTED_GEMS, '::String'
  declare_methods 'inject/2 remove/2'
  declare_private_methods 'append_to/2 build_gem_lines/1 conservative_version/1 convert_autorequire/1
    cross_check_for_errors/4 initialize/1..2 is_not_within_comment?/2 remove_deps/1 remove_gems_from_dependencies/3
    remove_gems_from_gemfile/2 remove_nested_blocks/2 show_warning/1 version_prefix/0'
  class << self
    declare_methods 'inject/1..2 remove/1..2'
  end
end
class Bundler::InsecureInstallPathError < Bundler::BundlerError
  declare_methods 'message/0 status_code/0'
  declare_private_methods 'initialize/2'
end
class Bundler::InstallError < Bundler::BundlerError
  declare_methods 'status_code/0'
end
class Bundler::InstallHookError < Bundler::BundlerError
  declare_methods 'status_code/0'
end
class Bundler::Installer
  declare_methods 'definition/0 generate_bundler_executable_stubs/1..2
    generate_standalone_bundler_executable_stubs/1..2 post_install_messages/0 run/1'
  declare_private_methods 'create_bundle_path/0 ensure_specs_are_compatible!/0 initialize/2 install/1
    install_in_parallel/2..3 installation_parallelization/0..1 load_plugins/0 lock/0..1 resolve_if_needed/1'
  class << self
    declare_methods 'ambiguous_gems/0 ambiguous_gems=/1 install/2..3'
  end
end
class Bundler::InvalidArgumentError < Bundler::BundlerError
  declare_methods 'status_code/0'
end
class Bundler::InvalidOption < Bundler::BundlerError
  declare_methods 'status_code/0'
end
class Bundler::LazySpecification
  include ::Bundler::MatchPlatform
  include ::Bundler::MatchMetadata
  include ::Bundler::ForcePlatform
  declare_open 'it defines `method_missing`'
  declare_methods '__materialize__/0..2 dependencies/0 dependencies=/1 force_ruby_platform/0 force_ruby_platform!/0
    force_ruby_platform=/1 full_name/0 git_version/0 identifier/0 incomplete?/0 lock_name/0 materialization/0
    materialize_for_cache/0 materialize_for_installation/0 materialize_strictly/0 materialized_for_installation/0
    missing?/0 most_specific_locked_platform/0 most_specific_locked_platform=/1 name/0 name_tuple/0 platform/0
    platform_string/0 remote/0 remote=/1 replace_source_with!/1 required_ruby_version/0 required_ruby_version=/1
    required_rubygems_version/0 required_rubygems_version=/1 respond_to? runtime_dependencies/0 satisfies?/1
    source/0 source=/1 source_changed?/0 to_lock/0 version/0'
  declare_private_methods 'candidate_platforms/0 choose_compatible/1..2 find_compatible_platform_spec/1
    frozen_bundle_fallback/1 initialize/3..5 materialize/1 method_missing resolve_best_platform/1
    ruby_platform_materializes_to_ruby_platform?/0 to_ary/0 use_exact_resolved_specifications?/0
    validate_dependencies/1'
  class << self
    declare_methods 'from_spec/1'
  end
end
class Bundler::LockfileError < Bundler::BundlerError
  declare_methods 'status_code/0'
end
class Bundler::LockfileParser
  include ::Bundler::GemHelpers
  var_type %i[BUNDLED CHECKSUMS DEPENDENCIES GEM GIT PATH PLATFORMS PLUGIN RUBY SPECS], '::String'
  var_type %i[ENVIRONMENT_VERSION_SECTIONS KNOWN_SECTIONS SOURCE], '::Array<::String>'
  var_type %i[NAME_VERSION OPTIONS], '::Regexp'
  var_type :SECTIONS_BY_VERSION_INTRODUCED, '::Hash<%dyn, %dyn>'
  var_type :TYPES, '::Hash<::String, %dyn>'
  declare_methods 'bundler_version/0 checksums/0 dependencies/0 may_include_redundant_platform_specific_gems?/0
    most_specific_locked_platform/0 platforms/0 ruby_version/0 sources/0 specs/0'
  declare_private_methods 'initialize/1..2 parse_bundled_with/1 parse_checksum/1 parse_dependency/1 parse_platform/1
    parse_ruby/1 parse_source/1 parse_spec/1'
  class << self
    declare_methods 'bundled_with/0 sections_in_lockfile/1 sections_to_ignore/0..1 unknown_sections_in_lockfile/1'
  end
end
class Bundler::LockfileParser::Position
  declare_methods 'advance!/1 column/0 line/0'
  declare_private_methods 'initialize/2'
end
class Bundler::MarshalError < StandardError; end
module Bundler::MatchMetadata
  declare_methods 'expanded_dependencies/0 matches_current_metadata?/0 matches_current_ruby?/0
    matches_current_rubygems?/0 metadata_dependency/2'
end
module Bundler::MatchPlatform
  include ::Bundler::GemHelpers
  declare_methods 'installable_on_platform?/1 match_platform/1'
  class << self
    declare_methods 'generic_local_platform_is_ruby?/0 platforms_match?/2 select_all_platform_match/2..3
      select_best_local_platform_match/1..2 select_best_platform_match/2..3'
  end
end
module Bundler::MatchRemoteMetadata
  include ::Bundler::MatchMetadata
  include ::Bundler::FetchMetadata
  declare_methods 'matches_current_ruby?/0 matches_current_rubygems?/0'
end
class Bundler::Materialization
  declare_methods 'complete?/0 completely_missing_specs/0 dependencies/0 incomplete_specs/0 materialized_spec/0
    partially_missing_specs/0 specs/0'
  declare_private_methods 'dep/0 initialize/2..3 platform/0'
end
class Bundler::MirrorSockets
  declare_methods 'any?/0'
  declare_private_methods 'initialize/1'
end
module Bundler::Molinillo
  var_type :VERSION, '::String'
end
class Bundler::Molinillo::ResolverError < StandardError; end
class Bundler::Molinillo::CircularDependencyError < Bundler::Molinillo::ResolverError
  declare_methods 'dependencies/0'
  declare_private_methods 'initialize/1'
end
module Bundler::Molinillo::Delegates; end
module Bundler::Molinillo::Delegates::ResolutionState
  declare_methods 'activated/0 conflicts/0 depth/0 name/0 possibilities/0 requirement/0 requirements/0
    unused_unwind_options/0'
end
module Bundler::Molinillo::Delegates::SpecificationProvider
  declare_methods 'allow_missing?/1 dependencies_equal?/2 dependencies_for/1 name_for/1
    name_for_explicit_dependency_source/0 name_for_locking_dependency_source/0 requirement_satisfied_by?/3
    search_for/1 sort_dependencies/3'
  declare_private_methods 'with_no_such_dependency_error_handling/0'
end
class Bundler::Molinillo::DependencyGraph
  include ::Enumerable
  include ::Bundler::TSort
  declare_methods 'add_child_vertex/4 add_edge/3 add_vertex/2..3 delete_edge/1 detach_vertex_named/1 each/0 log/0
    rewind_to/1 root_vertex_named/1 set_payload/2 tag/1 to_dot/0..1 tsort_each_child/1 tsort_each_node/0
    vertex_named/1 vertices/0'
  declare_private_methods 'add_edge_no_circular/3 initialize/0 initialize_copy/1 path/2'
  class << self
    declare_methods 'tsort/1'
  end
end
class Bundler::Molinillo::DependencyGraph::Action
  declare_methods 'down/1 next/0 next=/1 previous/0 previous=/1 up/1'
  class << self
    declare_methods 'action_name/0'
  end
end
class Bundler::Molinillo::DependencyGraph::AddEdgeNoCircular < Bundler::Molinillo::DependencyGraph::Action
  declare_methods 'destination/0 down/1 make_edge/1 origin/0 requirement/0 up/1'
  declare_private_methods 'delete_first/2 initialize/3'
  class << self
    declare_methods 'action_name/0'
  end
end
class Bundler::Molinillo::DependencyGraph::AddVertex < Bundler::Molinillo::DependencyGraph::Action
  declare_methods 'down/1 name/0 payload/0 root/0 up/1'
  declare_private_methods 'initialize/3'
  class << self
    declare_methods 'action_name/0'
  end
end
class Bundler::Molinillo::DependencyGraph::DeleteEdge < Bundler::Molinillo::DependencyGraph::Action
  declare_methods 'destination_name/0 down/1 make_edge/1 origin_name/0 requirement/0 up/1'
  declare_private_methods 'initialize/3'
  class << self
    declare_methods 'action_name/0'
  end
end
class Bundler::Molinillo::DependencyGraph::DetachVertexNamed < Bundler::Molinillo::DependencyGraph::Action
  declare_methods 'down/1 name/0 up/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'action_name/0'
  end
end
class Bundler::Molinillo::DependencyGraph::Edge < Struct
  declare_methods 'destination/0 destination=/1 origin/0 origin=/1 requirement/0 requirement=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Bundler::Molinillo::DependencyGraph::Log
  extend ::Enumerable
  declare_methods 'add_edge_no_circular/4 add_vertex/4 delete_edge/4 detach_vertex_named/2 each/0 pop!/1
    reverse_each/0 rewind_to/2 set_payload/3 tag/2'
  declare_private_methods 'initialize/0 push_action/2'
end
class Bundler::Molinillo::DependencyGraph::SetPayload < Bundler::Molinillo::DependencyGraph::Action
  declare_methods 'down/1 name/0 payload/0 up/1'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'action_name/0'
  end
end
class Bundler::Molinillo::DependencyGraph::Tag < Bundler::Molinillo::DependencyGraph::Action
  declare_methods 'down/1 tag/0 up/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'action_name/0'
  end
end
class Bundler::Molinillo::DependencyGraph::Vertex
  declare_methods '_path_to?/1..2 _recursive_predecessors/0..1 _recursive_successors/0..1 ancestor?/1 descendent?/1
    explicit_requirements/0 incoming_edges/0 incoming_edges=/1 is_reachable_from?/1 name/0 name=/1 outgoing_edges/0
    outgoing_edges=/1 path_to?/1 payload/0 payload=/1 predecessors/0 recursive_predecessors/0 recursive_successors/0
    requirements/0 root/0 root=/1 root?/0 shallow_eql?/1 successors/0'
  declare_private_methods 'initialize/2 new_vertex_set/0'
end
class Bundler::Molinillo::ResolutionState < Struct
  declare_methods 'activated/0 activated=/1 conflicts/0 conflicts=/1 depth/0 depth=/1 name/0 name=/1 possibilities/0
    possibilities=/1 requirement/0 requirement=/1 requirements/0 requirements=/1 unused_unwind_options/0
    unused_unwind_options=/1'
  class << self
    declare_methods '[] empty/0 inspect/0 keyword_init?/0 members/0'
  end
end
class Bundler::Molinillo::DependencyState < Bundler::Molinillo::ResolutionState
  declare_methods 'pop_possibility_state/0'
end
class Bundler::Molinillo::NoSuchDependencyError < Bundler::Molinillo::ResolverError
  declare_methods 'dependency/0 dependency=/1 message/0 required_by/0 required_by=/1'
  declare_private_methods 'initialize/1..2'
end
class Bundler::Molinillo::PossibilityState < Bundler::Molinillo::ResolutionState; end
class Bundler::Molinillo::Resolver
  declare_methods 'resolve/1..2 resolver_ui/0 specification_provider/0'
  declare_private_methods 'initialize/2'
end
class Bundler::Molinillo::Resolver::Resolution
  include ::Bundler::Molinillo::Delegates::ResolutionState
  include ::Bundler::Molinillo::Delegates::SpecificationProvider
  declare_methods 'base/0 iteration_rate=/1 original_requested/0 resolve/0 resolver_ui/0 specification_provider/0
    started_at=/1 states=/1'
  declare_private_methods 'activate_new_spec/0 attempt_to_activate/0 attempt_to_filter_existing_spec/1
    binding_requirement_in_set?/3 binding_requirements_for_conflict/1 build_details_for_unwind/0
    conflict_fixing_possibilities?/2 create_conflict/0..1 debug/0..1 end_resolution/0
    filter_possibilities_after_unwind/1 filter_possibilities_for_parent_unwind/1
    filter_possibilities_for_primary_unwind/1 filtered_possibility_set/1 find_state_for/1 group_possibilities/1
    handle_missing_or_push_dependency_state/1 indicate_progress/0 initialize/4 iteration_rate/0
    locked_requirement_named/1 locked_requirement_possibility_set/1..2 parent_of/1
    possibilities_for_requirement/1..2 possibility/0 possibility_satisfies_requirements?/2 process_topmost_state/0
    push_initial_state/0 push_state_for_requirements/1..3 raise_error_unless_state/1
    require_nested_dependencies_for/1 requirement_for_existing_name/1 requirement_tree_for/1 requirement_trees/0
    resolve_activated_specs/0 start_resolution/0 started_at/0 state/0 states/0 unwind_for_conflict/0
    unwind_options_for_requirements/1'
end
class Bundler::Molinillo::Resolver::Resolution::Conflict < Struct
  declare_methods 'activated_by_name/0 activated_by_name=/1 existing/0 existing=/1 locked_requirement/0
    locked_requirement=/1 possibility/0 possibility_set/0 possibility_set=/1 requirement/0 requirement=/1
    requirement_trees/0 requirement_trees=/1 requirements/0 requirements=/1 underlying_error/0 underlying_error=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Bundler::Molinillo::Resolver::Resolution::PossibilitySet < Struct
  declare_methods 'dependencies/0 dependencies=/1 latest_version/0 possibilities/0 possibilities=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Bundler::Molinillo::Resolver::Resolution::UnwindDetails < Struct
  include ::Comparable
  declare_methods '<=>/1 all_requirements/0 conflicting_requirements/0 conflicting_requirements=/1
    requirement_tree/0 requirement_tree=/1 requirement_trees/0 requirement_trees=/1
    requirements_unwound_to_instead/0 requirements_unwound_to_instead=/1 reversed_requirement_tree_index/0
    state_index/0 state_index=/1 state_requirement/0 state_requirement=/1 sub_dependencies_to_avoid/0
    unwinding_to_primary_requirement?/0'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module Bundler::Molinillo::SpecificationProvider
  declare_methods 'allow_missing?/1 dependencies_equal?/2 dependencies_for/1 name_for/1
    name_for_explicit_dependency_source/0 name_for_locking_dependency_source/0 requirement_satisfied_by?/3
    search_for/1 sort_dependencies/3'
end
module Bundler::Molinillo::UI
  declare_methods 'after_resolution/0 before_resolution/0 debug/0..1 debug?/0 indicate_progress/0 output/0
    progress_rate/0'
end
class Bundler::Molinillo::VersionConflict < Bundler::Molinillo::ResolverError
  include ::Bundler::Molinillo::Delegates::SpecificationProvider
  declare_methods 'conflicts/0 message_with_trees/0..1 specification_provider/0'
  declare_private_methods 'initialize/2'
end
class Bundler::PermissionError < Bundler::BundlerError
  declare_methods 'action/0 message/0 parent_folder/0 permission_type/0 status_code/0'
  declare_private_methods 'initialize/1..2'
end
class Bundler::NoSpaceOnDeviceError < Bundler::PermissionError
  declare_methods 'message/0 status_code/0'
end
class Bundler::OperationNotPermittedError < Bundler::PermissionError
  declare_methods 'message/0 status_code/0'
end
class Bundler::OperationNotSupportedError < Bundler::PermissionError
  declare_methods 'message/0 status_code/0'
end
class Bundler::ParallelInstaller
  declare_methods 'call/0 check_for_corrupt_lockfile/0 check_for_unmet_dependencies/0 size/0'
  declare_private_methods 'do_install/2 enqueue_specs/0 failed_specs/0 finished_installing?/0 handle_error/0
    initialize/5..6 install_serially/0 install_with_worker/0 process_specs/0 require_tree_for_spec/1 worker_pool/0'
  class << self
    declare_methods 'call'
  end
end
class Bundler::ParallelInstaller::SpecInstallation
  declare_methods 'all_dependencies/0 dependencies/0 dependencies_installed?/1 enqueued?/0 error/0 error=/1
    failed?/0 full_name/0 full_name=/1 has_post_install_message?/0 ignorable_dependency?/1 installed?/0
    missing_lockfile_dependencies/1 name/0 name=/1 post_install_message/0 post_install_message=/1
    ready_to_enqueue?/0 spec/0 spec=/1 state/0 state=/1'
  declare_private_methods 'initialize/1'
end
class Bundler::PathError < Bundler::BundlerError
  declare_methods 'status_code/0'
end
module Bundler::Persistent; end
module Bundler::Persistent::Net; end
module Bundler::Persistent::Net::HTTP; end
class Bundler::Persistent::Net::HTTP::Persistent
  var_type :DEFAULT_POOL_SIZE, '::Integer'
  var_type :EPOCH, '::Time'
  var_type %i[HAVE_OPENSSL VERSION], '::String'
  declare_methods 'ca_file/0 ca_file=/1 ca_path/0 ca_path=/1 cert/0 cert=/1 cert_store/0 cert_store=/1 certificate/0
    certificate=/1 ciphers/0 ciphers=/1 connection_for/1 debug_output/0 debug_output=/1 escape/1 expired?/1 finish/1
    generation/0 headers/0 http_version/1 http_versions/0 idle_timeout/0 idle_timeout=/1 keep_alive/0 keep_alive=/1
    key/0 key=/1 max_requests/0 max_requests=/1 max_retries/0 max_retries=/1 max_version/0 max_version=/1
    min_version/0 min_version=/1 name/0 no_proxy/0 normalize_uri/1 open_timeout/0 open_timeout=/1 override_headers/0
    pool/0 private_key/0 private_key=/1 proxy=/1 proxy_bypass?/2 proxy_from_env/0 proxy_uri/0 read_timeout/0
    read_timeout=/1 reconnect/0 reconnect_ssl/0 request/1..2 request_setup/1 reset/1 reuse_ssl_sessions/0
    reuse_ssl_sessions=/1 shutdown/0 socket_options/0 ssl/1 ssl_generation/0 ssl_timeout/0 ssl_timeout=/1
    ssl_version/0 ssl_version=/1 start/1 timeout_key/0 unescape/1 verify_callback/0 verify_callback=/1
    verify_depth/0 verify_depth=/1 verify_mode/0 verify_mode=/1 write_timeout/0 write_timeout=/1'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'detect_idle_timeout/1..2'
  end
end
class Bundler::Persistent::Net::HTTP::Persistent::Connection
  declare_methods 'finish/0 http/0 http=/1 last_use/0 last_use=/1 requests/0 requests=/1 reset/0 ressl/1
    ssl_generation/0 ssl_generation=/1'
  declare_private_methods 'initialize/3'
end
class Bundler::Persistent::Net::HTTP::Persistent::Error < StandardError; end
class Bundler::Persistent::Net::HTTP::Persistent::Pool < Bundler::ConnectionPool
  declare_methods 'available/0 checkin/1 checkout/1 key/0 shutdown/0'
  declare_private_methods 'initialize/0..1'
end
class Bundler::Persistent::Net::HTTP::Persistent::TimedStackMulti < Bundler::ConnectionPool::TimedStack
  declare_methods 'empty?/0 length/0'
  declare_private_methods 'connection_stored?/0..1 fetch_connection/0..1 initialize/0..1 lru_update/1
    shutdown_connections/0 store_connection/1..2 try_create/0..1'
  class << self
    declare_methods 'hash_of_arrays/0'
  end
end
class Bundler::PersistentHTTP < Bundler::Persistent::Net::HTTP::Persistent
  declare_methods 'connection_for/1 warn_old_tls_version_rubygems_connection/2'
end
module Bundler::Plugin
  var_type :PLUGIN_FILE_NAME, '::String'
  declare_private_methods 'add_command/2 add_hook/1 add_source/2 cache/0 command?/1 exec_command/2 from_lock/1
    gemfile_install/0..1 global_root/0 hook/1.. index/0 install/2 installed?/1 list/0 load_plugin/1 loaded?/1
    local_root/0 register_plugin/2..3 reset!/0 root/0 save_plugin/2..3 save_plugins/2..3 source/1 source?/1
    source_from_lock/1 uninstall/2 validate_plugin!/1'
  class << self
    declare_methods 'add_command/2 add_hook/1 add_source/2 cache/0 command?/1 exec_command/2 from_lock/1
      gemfile_install/0..1 global_root/0 hook/1.. index/0 install/2 installed?/1 list/0 loaded?/1 local_root/0
      reset!/0 root/0 save_plugin/2..3 source/1 source?/1 source_from_lock/1 uninstall/2'
    declare_private_methods 'load_plugin/1 register_plugin/2..3 save_plugins/2..3 validate_plugin!/1'
  end
end
class Bundler::Plugin::API
  declare_open 'it defines `method_missing`'
  declare_methods 'cache_dir/0 method_missing/1.. tmp'
  declare_private_methods 'respond_to_missing?/1..2'
  class << self
    declare_methods 'command/1..2 hook/1 source/1..2'
  end
end
module Bundler::Plugin::API::Source
  declare_methods '==/1 add_dependency_names/1 app_cache_dirname/0 app_cache_path/0..1 bundler_plugin_api_source?/0
    cache/1..2 cached!/0 can_lock?/1 checksum_store/0 dependency_names/0 dependency_names=/1 double_check_for eql?/1
    fetch_gemspec_files/0 gem_install_dir/0 hash/0 identifier/0 include?/1 install/2 install_path/0 installed?/0
    local!/0 name/0 options/0 options_to_lock/0 post_install/1..2 remote!/0 root/0 spec_names/0 specs/0 to_lock/0
    to_s/0 unlock!/0 unmet_deps/0 uri/0 uri_hash/0'
  declare_private_methods 'initialize/1'
end
class Bundler::Plugin::DSL < Bundler::Dsl
  declare_open 'it defines `method_missing`'
  declare_methods '_gem/1.. inferred_plugins/0 method_missing/1.. plugin/1.. source/1..'
  declare_private_methods 'initialize/0'
end
class Bundler::PluginError < Bundler::BundlerError
  declare_methods 'status_code/0'
end
class Bundler::Plugin::DSL::PluginGemfileError < Bundler::PluginError; end
module Bundler::Plugin::Events
  var_type %i[GEM_AFTER_INSTALL GEM_AFTER_INSTALL_ALL GEM_AFTER_REQUIRE GEM_AFTER_REQUIRE_ALL GEM_BEFORE_INSTALL
    GEM_BEFORE_INSTALL_ALL GEM_BEFORE_REQUIRE GEM_BEFORE_REQUIRE_ALL], '::String'
  class << self
    declare_methods 'defined_event?/1'
    declare_private_methods 'define/2 reset/0'
  end
end
class Bundler::Plugin::Index
  declare_methods 'command_plugin/1 commands/0 global_index_file/0 hook_plugins/1 index_file/0 installed?/1
    installed_in_plugin_root?/1 installed_plugins/0 load_paths/1 local_index_file/0 plugin_commands/1 plugin_path/1
    register_plugin/6 source?/1 source_plugin/1 unregister_plugin/1'
  declare_private_methods 'initialize/0 load_index/1..2 save_index/0'
end
class Bundler::Plugin::Index::CommandConflict < Bundler::PluginError
  declare_private_methods 'initialize/2'
end
class Bundler::Plugin::Index::SourceConflict < Bundler::PluginError
  declare_private_methods 'initialize/2'
end
class Bundler::Plugin::Installer
  declare_methods 'install/2 install_definition/1'
  declare_private_methods 'check_sources_consistency!/1 install_all_sources/3..4 install_from_specs/1 install_git/3
    install_local_git/3 install_path/3 install_rubygems/3'
end
class Bundler::Source
  declare_methods 'add_dependency_names/1 cached!/0 can_lock?/1 checksum_store/0 dependency_names/0
    dependency_names=/1 dependency_names_to_double_check/0 double_check_for extension_cache_path/1 identifier/0
    include?/1 local!/0 local_only!/0 path?/0 prefer_local!/0 remote!/0 spec_names/0 unmet_deps/0
    version_message/1..2'
  declare_private_methods 'earlier_version?/2 extension_cache_slug/1 print_using_message/1 version_color/2'
end
class Bundler::Source::Path < Bundler::Source
  var_type :DEFAULT_GLOB, '::String'
  declare_methods 'app_cache_dirname/0 cache/1..2 cached!/0 expanded_original_path/0 identifier/0 install/1..2
    local_specs name/0 name=/1 options/0 original_path/0 path/0 remote!/0 root/0 root_path/0 specs/0 to_gemfile/0
    to_lock/0 version/0 version=/1'
  declare_private_methods 'app_cache_path/0..1 expand/1 expanded_path/0 generate_bin/1..2 has_app_cache?/0
    initialize/1 load_gemspec/1 load_spec_files/0 lockfile_path/0 relative_path/0..1 validate_spec/1'
  class << self
    declare_methods 'from_lock/1'
  end
end
class Bundler::Source::Git < Bundler::Source::Path
  declare_methods 'allow_git_ops?/0 app_cache_dirname/0 branch/0 cache/1..2 cache_path/0 cached!/0 current_branch/0
    extension_dir_name/0 glob/0 identifier/0 include?/1 install/1..2 install_path/0 load_spec_files/0 local?/0
    local_override!/1 migrate_cache/0..2 name/0 options/0 path/0 ref/0 remote!/0 revision/0 specs submodules/0
    to_gemfile/0 to_lock/0 unlock!/0 uri/0 uri_with_specifiers/1'
  declare_private_methods 'bare_repo?/1 base_name/0 cache_to/1..2 cached?/0 cached_revision/0
    cached_revision_checked_out?/0 checkout/0 default_glob?/0 extension_cache_slug/1 fetch/0 git_proxy/0 git_scope/0
    glob_for_display/0 has_app_cache?/0 humanized_ref/0 initialize/1 installed?/0 load_gemspec/1 locked_revision/0
    locked_revision_checked_out?/0 override_for/1 requires_checkout?/0 serialize_gemspecs_in/1 set_cache_path!/1
    set_install_path!/1 set_local!/1 set_paths!/1 shortref_for_display/1 shortref_for_path/1 uri_hash/0
    use_app_cache?/0 validate_spec/1'
  class << self
    declare_methods 'from_lock/1'
  end
end
class Bundler::Plugin::Installer::Git < Bundler::Source::Git
  declare_methods 'cache_path/0 generate_bin/1..2 install_path/0 root/0 version_message/1..2'
end
class Bundler::Plugin::Installer::Path < Bundler::Source::Path
  declare_methods 'generate_bin/1..2 root/0'
end
class Bundler::Source::Rubygems < Bundler::Source
  var_type %i[API_REQUEST_LIMIT API_REQUEST_SIZE], '::Integer'
  declare_methods 'add_remote/1 api_fetchers/0 cache/1..2 cache_path/0 cached!/0 cached_built_in_gem/1..2
    cached_gem/1 cached_path/1 cached_specs/0 caches/0 can_lock?/1 credless_remotes/0 default_cache_path_for/1
    default_specs/0 dependency_api_available?/0 dependency_names_to_double_check/0 double_check_for/1 fetch_gem/1..2
    fetch_gem_if_possible/1..2 fetch_names/3..4 fetchers/0 identifier/0 include?/1 install/1..2 installed?/1
    installed_specs/0 loaded_from/1 local!/0 local_only!/0 local_only?/0 multiple_remotes?/0 name/0 no_remotes?/0
    normalize_uri/1 options/0 package_path/2 prefer_local!/0 remote!/0 remote_fetchers/0 remote_names/0
    remote_specs/0 remotes/0 remotes=/1 remotes_for_spec/1 remove_auth/1 requires_sudo?/0 rubygems_dir/0
    spec_names/0 specs/0 suppress_configured_credentials/1 to_gemfile/0 to_lock/0 unmet_deps/0'
  declare_private_methods 'download_cache_path/1 download_gem/2..3 extension_cache_slug/1 initialize/0..1
    lockfile_remotes/0'
  class << self
    declare_methods 'from_lock/1'
  end
end
class Bundler::Plugin::Installer::Rubygems < Bundler::Source::Rubygems
  declare_methods 'version_message/1..2'
  declare_private_methods 'cache_path/0 requires_sudo?/0 rubygems_dir/0'
end
class Bundler::Plugin::MalformattedPlugin < Bundler::PluginError; end
class Bundler::Plugin::PluginInstallError < Bundler::PluginError; end
class Bundler::SourceList
  declare_methods 'add_git_source/0..1 add_global_rubygems_remote/1 add_path_source/0..1 add_plugin_source/1..2
    add_rubygems_source/0..1 aggregate_global_source?/0 all_sources/0 cached!/0 default_source/0 expired_sources?/1
    get/1 git_sources/0 global_path_source/0 global_rubygems_source/0 implicit_global_source?/0 local!/0
    local_mode?/0 local_only!/0 lock_other_sources/0 lock_rubygems_sources/0 lock_sources/0
    merged_gem_lockfile_sections!/1 merged_gem_lockfile_sections?/0 metadata_source/0 non_default_explicit_sources/0
    non_global_rubygems_sources/0 path_sources/0 plugin_sources/0 prefer_local!/0 remote!/0 replace_sources!/1
    rubygems_remotes/0 rubygems_sources/0'
  declare_private_methods 'add_source_to_list/2 combine_rubygems_sources/0 different_sources?/2
    dup_with_replaced_sources/1 equivalent_source?/2 equivalent_sources?/2 global_replacement_source/1 initialize/0
    map_sources/1 replace_path_source/2 replace_rubygems_source/2 replace_source/2 rubygems_aggregate_class/0
    source_class/0 source_list_for/1 warn_on_git_protocol/1'
end
class Bundler::Plugin::SourceList < Bundler::SourceList
  declare_methods 'add_git_source/0..1 add_path_source/0..1 add_rubygems_source/0..1 all_sources/0 default_source/0'
  declare_private_methods 'rubygems_aggregate_class/0 source_class/0'
end
class Bundler::Plugin::UndefinedCommandError < Bundler::PluginError; end
class Bundler::Plugin::UnknownSourceError < Bundler::PluginError; end
class Bundler::ProcessLock
  class << self
    declare_methods 'lock/0..1'
  end
end
class Bundler::ProductionError < Bundler::BundlerError
  declare_methods 'status_code/0'
end
module Bundler::PubGrub
  var_type :VERSION, '::String'
  class << self
    declare_methods 'logger/0 logger=/1'
    declare_private_methods 'default_logger/0'
  end
end
class Bundler::PubGrub::Assignment
  declare_methods 'cause/0 decision?/0 decision_level/0 index/0 term/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'decision/4'
  end
end
class Bundler::PubGrub::BasicPackageSource
  declare_methods 'all_versions_for/1 dependencies_for/2 incompatibilities_for/2 no_versions_incompatibility_for/2
    parse_dependency/2 root_dependencies/0 sort_versions_by_preferred/2 versions_for/1..2'
  declare_private_methods 'initialize/0'
end
class Bundler::PubGrub::FailureWriter
  declare_methods 'write/0'
  declare_private_methods 'collapsible?/1 count_derivations/1 initialize/1 single_line?/1 visit/1..2 write_line/2..3'
end
class Bundler::PubGrub::Incompatibility
  declare_methods 'cause/0 conflict?/0 external_incompatibilities/0 failure?/0 terms/0'
  declare_private_methods 'cleanup_terms/1 initialize/1..2'
end
class Bundler::PubGrub::Incompatibility::ConflictCause < Struct
  declare_methods 'conflict/0 incompatibility/0 incompatibility=/1 other/0 satisfier/0 satisfier=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Bundler::PubGrub::Incompatibility::InvalidDependency < Struct
  declare_methods 'constraint/0 constraint=/1 package/0 package=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Bundler::PubGrub::Incompatibility::NoVersions < Struct
  declare_methods 'constraint/0 constraint=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Bundler::PubGrub::Package
  var_type :ROOT, '::Bundler::PubGrub::Package'
  var_type :ROOT_VERSION, '::Integer'
  declare_methods '<=>/1 name/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'root/0 root?/1 root_version/0'
  end
end
class Bundler::PubGrub::PartialSolution
  declare_methods 'assignments/0 attempted_solutions/0 backtrack/1 decide/2 decision_level/0 decisions/0 derive/2
    relation/1 satisfier/1 satisfies?/1 unsatisfied/0'
  declare_private_methods 'add_assignment/1 initialize/0 reset!/0'
end
module Bundler::PubGrub::RubyGems
  extend ::Bundler::PubGrub::RubyGems
  declare_methods 'parse_constraint/2 parse_range/1 requirement_to_constraint/2 requirement_to_range/1'
end
class Bundler::PubGrub::SolveFailure < StandardError
  declare_methods 'explanation/0 incompatibility/0'
  declare_private_methods 'initialize/1'
end
class Bundler::PubGrub::StaticPackageSource < Bundler::PubGrub::BasicPackageSource
  declare_methods 'all_versions_for/1 dependencies_for/2 parse_dependency/2 root_dependencies/0'
  declare_private_methods 'initialize/0'
end
class Bundler::PubGrub::StaticPackageSource::DSL
  declare_methods 'add/2..3 root/0..1'
  declare_private_methods 'clean_deps/3 initialize/2'
end
class Bundler::PubGrub::Strategy
  declare_methods 'next_package_and_version/1'
  declare_private_methods 'initialize/1 most_preferred_version_of/2 next_term_to_try_from/1'
end
class Bundler::PubGrub::Term
  declare_methods 'constraint/0 difference/1 empty?/0 intersect/1 inverse/0 invert/0 negative?/0
    normalized_constraint/0 package/0 positive/0 positive?/0 relation/1 satisfies?/1 to_s/0..1'
  declare_private_methods 'initialize/2'
end
class Bundler::PubGrub::VersionConstraint
  declare_methods 'allows_all?/1 allows_any?/1 any?/0 constraint_string/0 difference/1 disjoint?/1 empty?/0
    intersect/1 invert/0 overlap?/1 package/0 range/0 relation/1 subset?/1 to_s/0..1 union/1'
  declare_private_methods 'initialize/1..2'
  class << self
    declare_methods 'any/1 empty/1 exact/2'
  end
end
class Bundler::PubGrub::VersionRange
  var_type :EMPTY, '::Bundler::PubGrub::VersionRange::Empty'
  declare_methods 'allows_all?/1 allows_any?/1 any?/0 compare_version/1 contiguous_above?/1 contiguous_below?/1
    contiguous_to?/1 empty?/0 include?/1 include_max/0 include_max?/0 include_min/0 include_min?/0 intersect/1
    intersects?/1 invert/0 max/0 min/0 partition_versions/1 ranges/0 select_versions/1 span/1 strictly_higher?/1
    strictly_lower?/1 union/1 upper_invert/0'
  declare_private_methods 'constraints/0 initialize/0..1'
  class << self
    declare_methods 'any/0 empty/0'
  end
end
class Bundler::PubGrub::VersionRange::Empty < Bundler::PubGrub::VersionRange
  declare_methods 'allows_all?/1 any?/0 empty?/0 include?/1 intersect/1 intersects?/1 invert/0 select_versions/1'
  declare_private_methods 'initialize/0'
end
class Bundler::PubGrub::VersionSolver
  declare_methods 'logger/0 result/0 solution/0 solve/0 solved?/0 source/0 strategy/0 work/0'
  declare_private_methods 'add_incompatibility/1 choose_package_version/0 choose_package_version_from/1
    initialize/0..1 next_package_to_try/0 propagate/1 propagate_incompatibility/1 resolve_conflict/1'
end
class Bundler::PubGrub::VersionUnion
  declare_methods 'allows_all?/1 allows_any?/1 any?/0 empty?/0 include?/1 intersect/1 intersects?/1 invert/0
    ranges/0 select_versions/1 union/1 upper_invert/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'normalize_ranges/1 union/1..2'
  end
end
class Bundler::ReadOnlyFileSystemError < Bundler::PermissionError
  declare_methods 'message/0 status_code/0'
end
class Bundler::RemoteSpecification
  include ::Bundler::MatchPlatform
  include ::Comparable
  include ::Bundler::MatchRemoteMetadata
  declare_open 'it defines `method_missing`'
  declare_methods '<=>/1 __swap__/1 dependencies/0 dependencies=/1 fetch_platform/0 full_name/0 git_version/0
    insecurely_materialized?/0 locked_platform/0 locked_platform=/1 name/0 platform/0 remote/0 remote=/1
    required_rubygems_version/0 respond_to?/1..2 runtime_dependencies/0 sort_obj/0 source/0 source=/1 version/0'
  declare_private_methods '_remote_specification/0 initialize/4 method_missing/1.. to_ary/0'
end
class Bundler::RemovedError < Bundler::BundlerError
  declare_methods 'status_code/0'
end
class Bundler::Resolver
  include ::Bundler::GemHelpers
  include ::Bundler::Molinillo::UI
  include ::Bundler::Molinillo::SpecificationProvider
  declare_methods 'after_resolution/0 all_versions_for/1 before_resolution/0 bundler_pinned_to_current_version?/0
    debug/0..1 debug?/0 default_bundler_source/0 dependencies_equal?/2 dependencies_for/1 find_names_to_relax/1
    incompatibilities_for/2 index_for/1 indicate_progress/0 name_for/1 name_for_explicit_dependency_source/0
    name_for_locking_dependency_source/0 no_versions_incompatibility_for/2 parse_dependency/2 raise_incomplete!/1
    raise_not_found!/1 requirement_satisfied_by?/2..3 results_for/2 search_for/1 setup_solver/0 solve_versions/0..1
    sort_dependencies/3 sort_versions_by_preferred/2 source_for/1 start/0..1 versions_for/1..2'
  declare_private_methods 'amount_constrained/1 base_requirements/0 bundler_not_found_message/1
    filter_invalid_self_dependencies/2 filter_matching_specs/2 filter_prereleases/2 filter_remote_specs/2
    filter_specs/2 filtered_versions_for/1 gem_not_found_message/3..4 initialize/2..5 other_specs_matching_message/2
    prepare_dependencies/2 raise_all_versions_filtered_out!/1 repository_for/1 requirement_to_range/1
    select_all_versions/2 select_sorted_versions/2 to_dependency_hash/2 verify_gemfile_dependencies_are_found!/1
    version_conflict_message/1'
  class << self
    declare_methods 'platform_sort_key/1 resolve/1..6'
  end
end
class Bundler::Resolver::Base
  declare_methods '[]/1 base_requirements/0 delete/1 get_package/1 include_prereleases/1 include_remote_specs/1
    locked_specs/0 packages/0 requirements/0 source_requirements/0 unlock_names/1'
  declare_private_methods 'build_base_requirements/0 indirect_pins/1 initialize/5 loosen_names/1 pins/1
    unrestrict_names/1'
end
class Bundler::Resolver::Candidate
  include ::Comparable
  declare_methods '<=>/1 dependencies/0 prerelease?/0 priority/0 segments/0 sort_obj/0 to_specs/2 version/0'
  declare_private_methods 'initialize/1..2'
end
class Bundler::Resolver::Incompatibility < Bundler::PubGrub::Incompatibility
  declare_methods 'extended_explanation/0'
  declare_private_methods 'initialize/1..2'
end
class Bundler::Resolver::Package
  declare_methods 'consider_prereleases!/0 consider_remote_versions!/0 current_platform?/0 dependency/0
    force_ruby_platform?/0 ignores_prereleases?/0 locked_version/0 meta?/0 name/0 platform_specs/1 platforms/0
    prefer_local?/0 prerelease_specified?/0 root?/0 top_level?/0 unlock?/0'
  declare_private_methods 'initialize/2..3'
end
class Bundler::Resolver::Root < Bundler::Resolver::Package
  declare_methods 'meta?/0 root?/0'
  declare_private_methods 'initialize/1'
end
class Bundler::Resolver::SpecGroup
  declare_methods 'activated_platforms/0 activated_platforms=/1 dependencies/0
    dependencies_for_activated_platforms/0 empty?/0 merge/1 name/0 name=/1 sorted_activated_platforms/0
    sorted_spec_names/0 source/0 source=/1 specs/0 to_specs/0..2 version/0 version=/1'
  declare_private_methods '__dependencies/1 dependencies_for/1 equivalent?/1 exemplary_spec/0 initialize/1..3
    metadata_dependencies/1 metadata_dependency/2'
  class << self
    declare_methods 'create_for/3'
  end
end
class Bundler::Resolver::Strategy
  declare_methods 'next_package_and_version/1'
  declare_private_methods 'initialize/1 most_preferred_version_of/2 next_term_to_try_from/1'
end
class Bundler::Retry
  declare_methods 'attempt/0 attempts/0 current_run/0 current_run=/1 name/0 name=/1 total_runs/0 total_runs=/1'
  declare_private_methods 'fail_attempt/1 initialize/1..3 keep_trying?/0 last_attempt?/0 run/0'
  class << self
    declare_methods 'attempts/0 default_attempts/0 default_retries/0'
  end
end
module Bundler::RubyDsl
  declare_methods 'normalize_ruby_file/1 ruby'
end
class Bundler::RubyGemsGemInstaller < Gem::Installer
  declare_methods 'build_extensions/0 build_jobs/0 check_executable_overwrite/1 ensure_writable_dir/1 gem_checksum/0
    generate_plugins/0 install/0 pre_install_checks/0 spec/0'
  declare_private_methods 'base64digest!/1 checksum_type/1 hexdigest!/1 prepare_extension_build/1 strict_rm_rf/1
    validate_bundler_checksum/1'
end
class Bundler::RubyVersion
  var_type :PATTERN, '::Regexp'
  declare_methods 'diff/1 engine/0 engine_gem_version/0 engine_versions/0 exact?/0 gem_version/0 host/0 patchlevel/0
    single_version_string/0 to_gem_version_with_patchlevel/0 to_s/0..1 versions/0 versions_string/1'
  declare_private_methods 'initialize/4 matches?/2 normalize_version/1'
  class << self
    declare_methods 'from_string/1 system/0'
  end
end
class Bundler::RubyVersionMismatch < Bundler::BundlerError
  declare_methods 'status_code/0'
end
class Bundler::RubygemsIntegration
  var_type :EXT_LOCK, '::Monitor'
  declare_methods 'add_default_gems_to/1 add_to_load_path/1 all_specs/0 backport_ext_builder_monitor/0 bin_path/3
    build/1..2 build_args/0 build_args=/1 build_gem/2 clear_paths/0 correct_for_windows_path/1 default_specs/0
    default_stubs/0 download_gem/3..4 ext_lock/0 fetch_all_remote_specs/1..2 fetch_specs/2..3 find_bundler/1
    find_name/1 gem_bindir/0 gem_cache/0 gem_dir/0 gem_from_path/1..2 gem_path/0 gem_remote_fetcher/0 inflate/1
    installed_specs/0 load_env_plugins/0 load_plugin_files/1 load_plugins/0 loaded_gem_paths/0 loaded_specs/1
    mark_loaded/1 marshal_spec_dir/0 method_visibility/2 path/1 path_separator/0 plain_specs/0 plain_specs=/1
    post_reset_hooks/0 provides?/1 read_binary/1 redefine_method/2..3 replace_bin_path/1 replace_entrypoints/1
    replace_gem/1..2 repository_subdirectories/0 reset/0 reverse_rubygems_kernel_mixin/0 ruby_engine/0
    security_policies/0 security_policy_keys/0 set_installed_by_version/1..2 set_target_rbconfig/1 spec_cache_dirs/0
    spec_from_gem/1..2 spec_matches_for_glob/2 spec_missing_extensions?/1..2 stub_rubygems/1 stub_set_spec/2
    suffix_pattern/0 supports_bundler_trampolining?/0 ui=/1 undo_replacements/0 user_home/0 validate/1 version/0'
  declare_private_methods 'gem_class/0 initialize/0'
end
class Bundler::Runtime
  include ::Bundler::SharedHelpers
  declare_methods 'cache/0..2 clean/0..1 current_dependencies/0 dependencies/0 gems/0 lock/0..1 prune_cache/1
    requested_specs/0 require requires/0 setup specs/0'
  declare_private_methods 'check_for_activated_spec!/1 initialize/2 prune_gem_cache/2 prune_git_and_path_cache/2
    remove_dir/2 setup_manpath/0'
  class << self
    declare_private_methods 'definition_method/1'
  end
end
module Bundler::SafeMarshal
  var_type :ALLOWED_CLASSES, '::Array<%dyn>'
  var_type :ERROR, '::String'
  var_type :PROC, '::Proc'
  class << self
    declare_methods 'proc/0'
  end
end
class Bundler::SelfManager
  declare_methods 'install_locked_bundler_and_restart_with_it_if_needed/0 restart_with_locked_bundler_if_needed/0
    update_bundler_and_restart_with_it_if_needed/1'
  declare_private_methods 'autoswitching_applies?/0 current_version/0 find_latest_matching_spec/1
    find_latest_matching_spec_from_collection/2 find_restart_version/0 install/1 install_and_restart_with/1
    installed?/0..1 local_specs/0 lockfile_version/0 needs_switching?/0..1 released?/1 remote_specs/0
    resolve_update_version_from/1 restart_version/0 restart_with/1 ruby_can_restart_with_same_arguments?/0
    running?/1 running_older_than?/1 updating?/0'
end
class Bundler::Settings
  var_type %i[ARRAY_KEYS BOOL_KEYS NUMBER_KEYS PER_URI_OPTIONS REMEMBERED_KEYS STRING_KEYS], '::Array<::String>'
  var_type :DEFAULT_CONFIG, '::Hash<::String, %dyn>'
  var_type :FALLBACK_TIMEOUT_URI_OPTION, '::String'
  var_type :NORMALIZE_URI_OPTIONS_PATTERN, '::Regexp'
  declare_methods '[]/1 all/0 allow_sudo?/0 app_cache_path/0 credentials_for/1 gem_mirrors/0 ignore_config?/0
    key_for/1 local_overrides/0 locations/1 mirror_for/1 path/0 pretty_values_for/1 processor_count/0
    set_command_option/2 set_command_option_if_given/2 set_global/2 set_local/2 temporary/1 validate!/0'
  declare_private_methods 'array_to_s/1 configs/0 converted_value/2 global_config_file/0 initialize/0..1 is_array/1
    is_bool/1 is_credential/1 is_num/1 is_remembered/1 is_string/1 is_userinfo/1 load_config/1 local_config_file/0
    parent_setting_for/1 printable_value/2 serializer_class/0 set_key/4 specific_gem_for/1
    split_specific_setting_for/1 to_array/1 to_bool/1 value_for/2'
  class << self
    declare_methods 'key_for/1 key_to_s/1 normalize_uri/1'
  end
end
class Bundler::Settings::Mirror
  var_type :DEFAULT_FALLBACK_TIMEOUT, '::Float'
  declare_methods 'fallback_timeout/0 fallback_timeout=/1 uri/0 uri=/1 valid?/0 validate!/0..1'
  declare_private_methods 'initialize/0..2'
end
class Bundler::Settings::MirrorConfig
  declare_methods 'all?/0 update_mirror/1 uri/0 uri=/1 value/0 value=/1'
  declare_private_methods 'initialize/2'
end
class Bundler::Settings::Mirrors
  declare_methods 'each/0 for/1 parse/2'
  declare_private_methods 'fetch_valid_mirror_for/1 initialize/0..1'
end
class Bundler::Settings::Path < Struct
  declare_methods 'base_path/0 base_path_relative_to_pwd/0 explicit_path/0 explicit_path=/1 path/0 system_path/0
    system_path=/1 use_system_gems?/0 validate!/0'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Bundler::Settings::TCPSocketProbe
  declare_methods 'replies?/1'
  declare_private_methods 'probe_writtable_socket/2 wait_for_writtable_socket/3'
end
class Bundler::Settings::Validator
  class << self
    declare_methods 'validate!/3'
    declare_private_methods 'rule/2 rules/0'
  end
end
class Bundler::Settings::Validator::Rule
  declare_methods 'description/0 fail!/2.. k/1 set/3.. validate!/3'
  declare_private_methods 'initialize/2'
end
module Bundler::SharedHelpers
  extend ::Bundler::SharedHelpers
  declare_methods 'bundle_bin_path/0 chdir/1 checksum_for_file/2 default_bundle_dir/0 default_gemfile/0
    default_lockfile/0 digest/1 ensure_same_dependencies/3 feature_deprecated!/1 feature_removed!/1
    filesystem_access/1..2 gemspec_path/0 in_bundle?/0 major_deprecation/2..3 md5_available?/0
    pretty_dependency/1..2 print_major_deprecations!/0 pwd/0 relative_gemfile_path/0 relative_lockfile_path/0
    relative_path_to/1..2 root/0 set_bundle_environment/0 set_env/2 with_clean_git_env/0 write_to_gemfile/2'
  declare_private_methods 'bundler_ruby_lib/0 clean_load_path/0 find_directory find_file find_gemfile/0
    gemfile_names/0 prints_major_deprecations?/0 resolve_path/1 search_up set_bundle_variables/0 set_path/0
    set_rubylib/0 set_rubyopt/0 source_root/0 validate_bundle_path/0'
end
class Bundler::SocketAddress
  declare_methods 'host/0 port/0 to_socket_address/0 type/0'
  declare_private_methods 'initialize/3'
end
class Bundler::SolveFailure < Bundler::BundlerError
  declare_methods 'status_code/0'
end
class Bundler::Source::Gemspec < Bundler::Source::Path
  declare_methods 'as_path_source/0 checksum_store=/1 gemspec/0'
  declare_private_methods 'initialize/1'
end
class Bundler::Source::Git::AmbiguousGitReference < Bundler::GitError
  declare_private_methods 'initialize/1'
end
class Bundler::Source::Git::GitCommandError < Bundler::GitError
  declare_methods 'command/0'
  declare_private_methods 'initialize/2..3'
end
class Bundler::Source::Git::GitNotAllowedError < Bundler::GitError
  declare_private_methods 'initialize/1'
end
class Bundler::Source::Git::GitNotInstalledError < Bundler::GitError
  declare_private_methods 'initialize/0'
end
class Bundler::Source::Git::GitProxy
  declare_methods 'branch/0 branch=/1 checkout/0 contains?/1 copy_to/1..2 current_branch/0 explicit_ref/0
    explicit_ref=/1 full_version/0 installed_to?/1 path/0 path=/1 ref/0 ref=/1 revision/0 revision=/1 tag/0 tag=/1
    uri/0 uri=/1 version/0'
  declare_private_methods 'allow?/0 allowed_with_path/0 branch_option/0 capture/2..3 capture3_args_for/2
    capture_and_filter_stderr capture_and_ignore_stderr check_allowed/1 clone_needs_extra_fetch?/0
    clone_needs_unshallow?/0 commit/0 configured_uri/0 configured_uri_for/1 credential_filtered_uri/0 depth/0
    depth_args/0 extra_clone_args/0 extra_fetch_args/1 extra_ref/0 find_local_revision/0 find_revision_for/1
    full_clone?/0 full_sha_revision?/1 fully_qualified_ref/0 git git_local git_null git_remote_fetch/1 git_retry
    has_revision_cached?/0 head_revision/0 initialize/2..5 locked_to_full_sha?/0 needs_allow_any_sha1_in_want?/0
    not_pinned?/0 pinned_to_full_sha?/0 redact_and_check_presence/1 refspec/0 remove_cache/0 run_command
    supports_cloning_with_no_tags?/0 supports_fetching_unreachable_refs?/0 supports_minus_c?/0 verify/1 with_path/0'
end
class Bundler::Source::Git::MissingGitRevisionError < Bundler::Source::Git::GitCommandError
  declare_private_methods 'initialize/4'
end
class Bundler::Source::Metadata < Bundler::Source
  declare_methods 'install/1..2 options/0 specs/0 version_message/1'
end
class Bundler::Source::Path::Installer < Bundler::RubyGemsGemInstaller
  declare_methods 'generate_bin/0 post_install/0 spec/0'
  declare_private_methods 'initialize/1..2 run_hooks/1'
end
class Bundler::Source::Rubygems::Remote
  declare_methods 'anonymized_uri/0 cache_slug/0 original_uri/0 uri/0'
  declare_private_methods 'apply_auth/2 initialize/1 remove_auth/1'
end
class Bundler::Source::RubygemsAggregate
  declare_methods 'identifier/0 source_map/0 sources/0 specs/0'
  declare_private_methods 'build_index/0 double_check_for_index/2 initialize/2'
end
class Bundler::SourceMap
  declare_methods 'all_requirements/0 dependencies/0 direct_requirements/0 locked_requirements/0 locked_specs/0
    pinned_spec_names/0..1 sources/0'
  declare_private_methods 'initialize/2..3'
end
class Bundler::SpecSet
  include ::Enumerable
  include ::Bundler::TSort
  declare_methods '-/1 <</1 []/1 []=/2 add_extra_platforms!/1 add_originally_invalid_platforms!/2 delete/1
    delete_by_name/1 each/0 empty?/0 find_by_name_and_platform/2 for/1..4 incomplete_for_platform?/2
    incomplete_specs/0 incomplete_specs_for_platform/2 insecurely_materialized_specs/0 length/0 materialize/1
    materialized_for_all_platforms/0 merge/1 missing_specs/0 missing_specs_for/1 names/0 normalize_platforms!/2
    partially_missing_specs/0 remove_invalid_platforms!/2..3 size/0 sort!/0 specs_with_additional_variants_from/1
    to_a/0 to_hash/0 valid?/1 validate_deps/1 version_for/1 what_required/1'
  declare_private_methods 'add_spec/1 additional_variants_from/1 all_platforms/0 complete_platform/1
    exemplary_spec/1 extract_circular_gems/1 index_spec/3 initialize/1 lookup/0 materialize_dependencies/1..3
    materialized_specs/0 remove_spec/1 reset!/0 sorted/0 spec_for_dependency/2 tsort_each_child/1 tsort_each_node/0
    valid_dependencies?/1'
end
class Bundler::Standalone
  declare_methods 'generate/0'
  declare_private_methods 'bundler_path/0 define_path_helpers/0 extensions_dir/0 gem_path/2 initialize/2 paths/0
    prevent_gem_activation/0 reverse_rubygems_kernel_mixin/0 version_dir/0'
end
class Bundler::StubSpecification < Bundler::RemoteSpecification
  declare_methods 'activated/0 activated=/1 activated?/0 base_dir=/1 checksum/0 default_gem?/0 extensions/0
    full_gem_path/0 full_gem_path=/1 full_require_paths/0 gem_build_complete_path/0 ignored/0 ignored=/1 ignored?/0
    insecurely_materialized?/0 load_paths/0 loaded_from/0 manually_installed?/0 matches_for_glob/1
    missing_extensions?/0 raw_require_paths/0 require_paths/0 source=/1 stub/0 stub=/1 to_yaml/0'
  declare_private_methods '_remote_specification/0'
  class << self
    declare_methods 'from_stub/1'
  end
end
class Bundler::SudoNotPermittedError < Bundler::BundlerError
  declare_methods 'status_code/0'
end
module Bundler::TSort
  var_type :VERSION, '::String'
  declare_methods 'each_strongly_connected_component/0 each_strongly_connected_component_from/1..3
    strongly_connected_components/0 tsort/0 tsort_each/0 tsort_each_child/1 tsort_each_node/0'
  class << self
    declare_methods 'each_strongly_connected_component/2 each_strongly_connected_component_from/2..4
      strongly_connected_components/2 tsort/2 tsort_each/2'
  end
end
class Bundler::TSort::Cyclic < StandardError; end
class Bundler::TemporaryResourceError < Bundler::PermissionError
  declare_methods 'message/0 status_code/0'
end
module Bundler::Thor::Actions
  var_type :WARNINGS, '::Hash<::Symbol, ::String>'
  declare_methods '_cleanup_options_and_set/2 _shared_configuration/0 action/1 add_file/1.. add_link/1..
    append_file/1.. append_to_file/1.. apply/1..2 behavior/0 behavior=/1 chmod/2..3 comment_lines/2.. copy_file/1..
    create_file/1.. create_link/1.. destination_root/0 destination_root=/1 directory/1.. empty_directory/1..2
    find_in_source_paths/1 get/1.. gsub_file/2.. gsub_file!/2.. in_root/0 inject_into_class/2.. inject_into_file/1..
    inject_into_module/2.. insert_into_file/1.. inside/0..2 link_file/1.. prepend_file/1.. prepend_to_file/1..
    relative_to_original_destination_root/1..2 remove_dir/1..2 remove_file/1..2 run/1..2 run_ruby_script/1..2
    source_paths/0 template/1.. thor/1.. uncomment_lines/2..'
  declare_private_methods 'actually_gsub_file/4 capture concat/1 initialize/0..3 output_buffer/0 output_buffer=/1
    with_output_buffer/0..1'
  class << self
    declare_methods 'included/1'
  end
end
class Bundler::Thor::Actions::CapturableERB < ERB
  declare_methods 'set_eoutvar/1..2'
end
module Bundler::Thor::Actions::ClassMethods
  declare_methods 'add_runtime_options!/0 source_paths/0 source_paths_for_search/0 source_root/0..1'
end
class Bundler::Thor::Actions::EmptyDirectory
  declare_methods 'base/0 config/0 convert_encoded_instructions/1 destination/0 destination=/1 exists?/0
    given_destination/0 invoke!/0 invoke_with_conflict_check/0 on_conflict_behavior/0 on_file_clash_behavior/0
    pretend?/0 relative_destination/0 revoke!/0 say_status/2'
  declare_private_methods 'initialize/2..3'
end
class Bundler::Thor::Actions::CreateFile < Bundler::Thor::Actions::EmptyDirectory
  declare_methods 'data/0 force_on_collision?/0 force_or_skip_or_conflict/2 identical?/0 invoke!/0
    on_conflict_behavior/0 render/0'
  declare_private_methods 'initialize/3..4'
end
class Bundler::Thor::Actions::CreateLink < Bundler::Thor::Actions::CreateFile
  declare_methods 'data/0 exists?/0 identical?/0 invoke!/0'
end
class Bundler::Thor::Actions::Directory < Bundler::Thor::Actions::EmptyDirectory
  declare_methods 'execute!/0 file_level_lookup/1 files/1 invoke!/0 revoke!/0 source/0'
  declare_private_methods 'initialize/2..4'
end
class Bundler::Thor::Actions::InjectIntoFile < Bundler::Thor::Actions::EmptyDirectory
  declare_methods 'behavior/0 content/0 flag/0 invoke!/0 replace!/3 replacement/0 replacement_present?/0 revoke!/0
    say_status/1..2'
  declare_private_methods 'initialize/4'
end
class Bundler::Thor::Error < StandardError; end
class Bundler::Thor::AmbiguousCommandError < Bundler::Thor::Error; end
class Bundler::Thor::Argument
  var_type :VALID_TYPES, '::Array<::Symbol>'
  declare_methods 'banner/0 default/0 default_banner/0 description/0 enum/0 enum_to_s/0 human_name/0 name/0
    print_default/0 required/0 required?/0 show_default?/0 type/0 usage/0 valid_type?/1 validate!/0'
  declare_private_methods 'initialize/1..2'
end
class Bundler::Thor::Arguments
  var_type :NUMERIC, '::Regexp'
  declare_methods 'parse/1 remaining/0'
  declare_private_methods 'check_requirement!/0 current_is_value?/0 initialize/0..1 last?/0 no_or_skip?/1
    parse_array/1 parse_hash/1 parse_numeric/1 parse_string/1 peek/0 shift/0 unshift/1 validate_enum_value!/3'
  class << self
    declare_methods 'parse split/1'
  end
end
class Bundler::Thor::InvocationError < Bundler::Thor::Error; end
class Bundler::Thor::AtLeastOneRequiredArgumentError < Bundler::Thor::InvocationError; end
module Bundler::Thor::Base
  declare_methods 'args/0 args=/1 options/0 options=/1 parent_options/0 parent_options=/1'
  declare_private_methods 'initialize/0..3'
  class << self
    declare_methods 'included/1 register_klass_file/1 shell/0 shell=/1 subclass_files/0 subclasses/0'
  end
end
module Bundler::Thor::Base::ClassMethods
  declare_methods 'all_commands/0 all_tasks/0 allow_incompatible_default_type!/0 argument/1..2 arguments/0
    attr_accessor attr_reader attr_writer baseclass/0 basename/0 build_option/3 build_options/2
    built_option_names/1..2 check_default_type/0 check_default_type!/0 check_unknown_options/0
    check_unknown_options!/0 check_unknown_options?/1 class_at_least_one class_at_least_one_option_names/0
    class_exclusive class_exclusive_option_names/0 class_option/1..2 class_options/0..1 class_options_help/1..2
    command_scope_member/1..2 commands/0 create_command/1 create_task/1 disable_required_check?/1 dispatch/4
    exit_on_failure?/0 find_and_refresh_command/1 find_and_refresh_task/1 from_superclass/1..2 group/0..1
    handle_argument_error/4 handle_no_command_error/1..2 handle_no_task_error/1..2 inherited/1 initialize_added/0
    is_thor_reserved_word?/2 method_added/1 namespace/0..1 no_commands/0 no_commands?/0 no_commands_context/0
    no_tasks/0 print_options/2..3 public_command public_task register_options_relation_for/2.. remove_argument
    remove_class_option remove_command remove_task start/0..2 stop_on_unknown_option?/1 strict_args_position/0
    strict_args_position!/0 strict_args_position?/1 tasks/0'
end
class Bundler::Thor::Command < Struct
  var_type :FILE_REGEXP, '::Regexp'
  declare_methods 'ancestor_name/0 ancestor_name=/1 description/0 description=/1 formatted_usage/1..3
    handle_argument_error?/3 handle_no_method_error?/3 hidden?/0 local_method?/2 long_description/0
    long_description=/1 method_at_least_one_option_names/0 method_exclusive_option_names/0 name/0 name=/1
    not_debugging?/1 options/0 options=/1 options_relation/0 options_relation=/1 private_method?/1 public_method?/1
    required_arguments_for/2 required_options/0 run/1..2 sans_backtrace/2 usage/0 usage=/1 wrap_long_description/0
    wrap_long_description=/1'
  declare_private_methods 'initialize/4..7 initialize_copy/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0 new'
  end
end
module Bundler::Thor::CoreExt; end
class Bundler::Thor::CoreExt::HashWithIndifferentAccess < Hash
  declare_open 'it defines `method_missing`'
  declare_methods '[]/1 []=/2 convert_key/1 delete/1 except fetch/1.. key?/1 merge/1 merge!/1 method_missing/1..
    replace/1 reverse_merge/1 reverse_merge!/1 slice to_hash/0 values_at'
  declare_private_methods 'initialize/0..1'
end
module Bundler::Thor::Correctable
  declare_methods 'corrections/0 to_s/0'
end
class Bundler::Thor::DynamicCommand < Bundler::Thor::Command
  declare_methods 'run/1..2'
  declare_private_methods 'initialize/1..2'
end
class Bundler::Thor::ExclusiveArgumentError < Bundler::Thor::InvocationError; end
class Bundler::Thor::Group
  include ::Bundler::Thor::Base
  include ::Bundler::Thor::Invocation
  include ::Bundler::Thor::Shell
  extend ::Bundler::Thor::Base::ClassMethods
  extend ::Bundler::Thor::Invocation::ClassMethods
  declare_methods '_invoke_for_class_method/1..'
  class << self
    declare_methods 'banner/0 baseclass/0 class_options_help/1..2 command_exists?/1 create_command/1 create_task/1
      desc/0..1 dispatch/4 get_options_from_invocations/2 handle_argument_error/4 help/1 invocation_blocks/0
      invocations/0 invoke invoke_from_option printable_commands printable_tasks remove_invocation self_command/0
      self_task/0'
  end
end
class Bundler::Thor::HiddenCommand < Bundler::Thor::Command
  declare_methods 'hidden?/0'
end
module Bundler::Thor::Invocation
  declare_methods '_parse_initialization_options/3 _retrieve_class_and_command/1..2 _retrieve_class_and_task/1..2
    _shared_configuration/0 current_command_chain/0 invoke invoke_all/0 invoke_command/1.. invoke_task/1..
    invoke_with_padding'
  declare_private_methods 'initialize/0..3'
  class << self
    declare_methods 'included/1'
  end
end
module Bundler::Thor::Invocation::ClassMethods
  declare_methods 'prepare_for_invocation/2'
end
module Bundler::Thor::LineEditor
  class << self
    declare_methods 'best_available/0 readline/1..2'
  end
end
class Bundler::Thor::LineEditor::Basic
  declare_methods 'options/0 prompt/0 readline/0'
  declare_private_methods 'echo?/0 get_input/0 initialize/2'
  class << self
    declare_methods 'available?/0'
  end
end
class Bundler::Thor::LineEditor::Readline < Bundler::Thor::LineEditor::Basic
  declare_methods 'readline/0'
  declare_private_methods 'add_to_history?/0 completion_options/0 completion_proc/0 use_path_completion?/0'
  class << self
    declare_methods 'available?/0'
  end
end
class Bundler::Thor::LineEditor::Readline::PathCompletion
  declare_methods 'matches/0'
  declare_private_methods 'absolute_matches/0 base_path/0 glob_pattern/0 initialize/1 relative_matches/0 text/0'
end
class Bundler::Thor::MalformattedArgumentError < Bundler::Thor::InvocationError; end
class Bundler::Thor::NestedContext
  declare_methods 'enter/0 entered?/0'
  declare_private_methods 'initialize/0 pop/0 push/0'
end
class Bundler::Thor::NoKwargSpellChecker < DidYouMean::SpellChecker
  declare_private_methods 'initialize/1'
end
class Bundler::Thor::Option < Bundler::Thor::Argument
  var_type :VALID_TYPES, '::Array<::Symbol>'
  declare_methods 'aliases/0 aliases_for_usage/0 array?/0 boolean?/0 dasherize/1 dasherized?/0 group/0 hash?/0
    hide/0 human_name/0 lazy_default/0 numeric?/0 repeatable/0 show_default?/0 string?/0 switch_name/0 undasherize/1
    usage/0..1 validate!/0 validate_default_type!/0'
  declare_private_methods 'initialize/1..2 normalize_aliases/1'
  class << self
    declare_methods 'parse/2'
  end
end
class Bundler::Thor::Options < Bundler::Thor::Arguments
  var_type %i[EQ_RE LONG_RE SHORT_NUM SHORT_RE SHORT_SQ_RE], '::Regexp'
  var_type :OPTS_END, '::String'
  declare_methods 'assign_result!/2 check_at_least_one!/0 check_exclusive!/0 check_unknown!/0 current_is_switch?/0
    current_is_switch_formatted?/0 current_is_value?/0 names_to_switch_names/0..1 normalize_switch/1 parse/1
    parse_boolean/1 parse_peek/2 parsing_options?/0 peek/0 remaining/0 shift/0 switch?/1 switch_option/1
    unshift/1..2'
  declare_private_methods 'initialize/0..5'
  class << self
    declare_methods 'to_switches/1'
  end
end
module Bundler::Thor::RakeCompat
  include ::Rake::DSL
  class << self
    declare_methods 'included/1 rake_classes/0'
  end
end
class Bundler::Thor::RequiredArgumentMissingError < Bundler::Thor::InvocationError; end
module Bundler::Thor::Sandbox; end
module Bundler::Thor::Shell
  var_type :SHELL_DELEGATED_METHODS, '::Array<::Symbol>'
  declare_methods '_shared_configuration/0 ask error file_collision no? print_in_columns print_table print_wrapped
    say say_error say_status set_color shell/0 shell=/1 terminal_width with_padding/0 yes?'
  declare_private_methods 'initialize/0..3'
end
class Bundler::Thor::Shell::Basic
  var_type :DEFAULT_TERMINAL_WIDTH, '::Integer'
  declare_methods 'answer_match/3 as_unicode/0 ask/1.. ask_filtered/3 ask_simply/3 base/0 base=/1
    can_display_colors?/0 dynamic_width/0 dynamic_width_stty/0 dynamic_width_tput/0 error/1 file_collision/1
    file_collision_help/0..1 git_merge_tool/0 indent/0..1 is?/1 lookup_color/1 merge/2 merge_tool/0 mute/0 mute?/0
    no?/1..2 padding/0 padding=/1 prepare_message/1.. print_in_columns/1 print_table/1..2 print_wrapped/1..2
    quiet?/0 say/0..3 say_error/0..3 say_status/2..3 set_color/1.. show_diff/2 stderr/0 stdout/0 terminal_width/0
    truncate/2 unix?/0 yes?/1..2'
  declare_private_methods 'initialize/0'
end
class Bundler::Thor::Shell::Color < Bundler::Thor::Shell::Basic
  var_type %i[BLACK BLUE BOLD CLEAR CYAN GREEN MAGENTA ON_BLACK ON_BLUE ON_CYAN ON_GREEN ON_MAGENTA ON_RED ON_WHITE
    ON_YELLOW RED WHITE YELLOW], '::String'
  declare_methods 'are_colors_disabled?/0 are_colors_supported?/0 can_display_colors?/0 diff_lcs_loaded?/0
    output_diff_line/1 set_color/1.. show_diff/2'
end
class Bundler::Thor::Shell::ColumnPrinter
  declare_methods 'options/0 print/1 stdout/0'
  declare_private_methods 'initialize/1..2'
end
class Bundler::Thor::Shell::HTML < Bundler::Thor::Shell::Basic
  var_type %i[BLACK BLUE BOLD CYAN GREEN MAGENTA ON_BLACK ON_BLUE ON_CYAN ON_GREEN ON_MAGENTA ON_RED ON_WHITE
    ON_YELLOW RED WHITE YELLOW], '::String'
  declare_methods 'ask/1..2 can_display_colors?/0 diff_lcs_loaded?/0 output_diff_line/1 set_color/1.. show_diff/2'
end
class Bundler::Thor::Shell::TablePrinter < Bundler::Thor::Shell::ColumnPrinter
  var_type :BORDER_SEPARATOR, '::Symbol'
  declare_methods 'print/1'
  declare_private_methods 'format_cell/3 indentation/0 initialize/1..2 prepare/1 print_border_separator/0 truncate/1'
end
module Bundler::Thor::Shell::Terminal
  var_type :DEFAULT_TERMINAL_WIDTH, '::Integer'
  class << self
    declare_methods 'terminal_width/0 unix?/0'
    declare_private_methods 'dynamic_width/0 dynamic_width_stty/0 dynamic_width_tput/0'
  end
end
class Bundler::Thor::Shell::WrappedPrinter < Bundler::Thor::Shell::ColumnPrinter
  declare_methods 'print/1'
end
class Bundler::Thor::UndefinedCommandError < Bundler::Thor::Error
  include ::DidYouMean::Correctable
  include ::Bundler::Thor::Correctable
  declare_methods 'all_commands/0 command/0 corrections/0 detailed_message original_message/0 spell_checker/0'
  declare_private_methods 'initialize/3'
end
class Bundler::Thor::UndefinedCommandError::SpellChecker
  declare_methods 'corrections/0 error/0 spell_checker/0'
  declare_private_methods 'initialize/1'
end
class Bundler::Thor::UnknownArgumentError < Bundler::Thor::Error
  include ::DidYouMean::Correctable
  include ::Bundler::Thor::Correctable
  declare_methods 'corrections/0 detailed_message original_message/0 spell_checker/0 switches/0 unknown/0'
  declare_private_methods 'initialize/2'
end
class Bundler::Thor::UnknownArgumentError::SpellChecker
  declare_methods 'corrections/0 error/0 spell_checker/0'
  declare_private_methods 'initialize/1'
end
module Bundler::Thor::Util
  class << self
    declare_methods 'camel_case/1 escape_globs/1 escape_html/1 find_by_namespace/1
      find_class_and_command_by_namespace/1..2 find_class_and_task_by_namespace/1..2 globs_for/1 load_thorfile/1..3
      namespace_from_thor_class/1 namespaces_in_content/1..2 ruby_command/0 snake_case/1 thor_classes_in/1 thor_root/0
      thor_root_glob/0 user_home/0'
  end
end
class Bundler::ThreadCreationError < Bundler::BundlerError
  declare_methods 'status_code/0'
end
module Bundler::UI; end
class Bundler::UI::RGProxy < Gem::SilentUI
  declare_methods 'say/1'
  declare_private_methods 'initialize/1'
end
class Bundler::UI::Shell
  var_type :LEVELS, '::Array<::String>'
  var_type :OUTPUT_STREAMS, '::Array<::Symbol>'
  declare_methods 'add_color/1.. ask/1 confirm/0..2 confirm?/0 debug/0..2 debug?/0 error/0..3 error?/0 info/0..2
    info?/0 level/0..1 level=/1 no?/0..1 output_stream/0 output_stream=/1 progress/0 quiet?/0 shell=/1 silence/0
    trace/1..3 unprinted_warnings/0 warn/0..3 warn?/0 yes?/1'
  declare_private_methods 'initialize/0..1 strip_leading_spaces/1 tell_err/1..3 tell_me/1..3 with_level/1
    with_output_stream/1 word_wrap/1..2'
end
class Bundler::UI::Silent
  declare_methods 'add_color/2 ask/1 confirm/0..2 confirm?/0 debug/0..2 debug?/0 error/0..2 error?/0 info/0..2
    info?/0 level/0..1 level=/1 no?/0..1 output_stream/0 output_stream=/1 progress/0 quiet?/0 shell=/1 silence/0
    trace/1..3 unprinted_warnings/0 warn/0..2 warn?/0 yes?/1'
  declare_private_methods 'initialize/0'
end
module Bundler::URI
  include ::Bundler::URI::RFC2396_REGEXP
  Parser = ::Bundler::URI::RFC2396_Parser
  REGEXP = ::Bundler::URI::RFC2396_REGEXP
  var_type %i[ABS_PATH ABS_URI ABS_URI_REF ESCAPED FRAGMENT HOST OPAQUE PORT QUERY REGISTRY REL_PATH REL_URI
    REL_URI_REF SCHEME UNSAFE URI_REF USERINFO], '::Regexp'
  var_type :DEFAULT_PARSER, '::Bundler::URI::RFC2396_Parser'
  var_type :RFC3986_PARSER, '::Bundler::URI::RFC3986_Parser'
  var_type %i[TBLDECWWWCOMP_ TBLENCWWWCOMP_ WEB_ENCODINGS_], '::Hash<::String, ::String>'
  var_type %i[VERSION VERSION_CODE], '::String'
  class << self
    declare_methods 'decode_www_form/1..3 decode_www_form_component/1..2 encode_www_form/1..2
      encode_www_form_component/1..2 extract/1..2 for/1.. get_encoding/1 join parse/1 regexp/0..1 scheme_list/0
      split/1'
  end
end
class Bundler::URI::Error < StandardError; end
class Bundler::URI::BadURIError < Bundler::URI::Error; end
class Bundler::URI::Generic
  include ::Bundler::URI
  var_type :COMPONENT, '::Array<::Symbol>'
  declare_constants 'DEFAULT_PORT'
  var_type :USE_REGISTRY, '%bool'
  declare_methods '+/1 -/1 absolute/0 absolute?/0 coerce/1 component/0 component_ary/0 default_port/0
    find_proxy/0..1 fragment/0 fragment=/1 hierarchical?/0 host/0 host=/1 hostname/0 hostname=/1 merge/1 merge!/1
    normalize/0 normalize!/0 opaque/0 opaque=/1 parser/0 password/0 password=/1 path/0 path=/1 port/0 port=/1
    query/0 query=/1 registry/0 registry=/1 relative?/0 route_from/1 route_to/1 scheme/0 scheme=/1 select set_host/1
    set_opaque/1 set_password/1 set_path/1 set_port/1 set_registry/1 set_scheme/1 set_user/1 set_userinfo/1..2
    user/0 user=/1 userinfo/0 userinfo=/1'
  declare_private_methods 'check_host/1 check_opaque/1 check_password/1..2 check_path/1 check_port/1
    check_registry/1 check_scheme/1 check_user/1 check_userinfo/1..2 escape_userpass/1 initialize/9..11 merge_path/2
    replace!/1 route_from0/1 route_from_path/2 split_path/1 split_userinfo/1'
  class << self
    declare_methods 'build/1 build2/1 component/0 default_port/0 use_proxy?/4 use_registry/0'
  end
end
class Bundler::URI::FTP < Bundler::URI::Generic
  var_type :COMPONENT, '::Array<::Symbol>'
  var_type :DEFAULT_PORT, '::Integer'
  var_type :TYPECODE, '::Array<::String>'
  var_type :TYPECODE_PREFIX, '::String'
  declare_methods 'merge/1 path/0 set_path/1 set_typecode/1 typecode/0 typecode=/1'
  declare_private_methods 'check_typecode/1 initialize/9..11'
  class << self
    declare_methods 'build/1 new2/5..7'
  end
end
class Bundler::URI::File < Bundler::URI::Generic
  var_type :COMPONENT, '::Array<::Symbol>'
  declare_constants 'DEFAULT_PORT'
  declare_methods 'check_password/1 check_user/1 check_userinfo/1 set_host/1 set_password/1 set_port/1 set_user/1
    set_userinfo/1'
  class << self
    declare_methods 'build/1'
  end
end
class Bundler::URI::HTTP < Bundler::URI::Generic
  var_type :COMPONENT, '::Array<::Symbol>'
  var_type :DEFAULT_PORT, '::Integer'
  declare_methods 'request_uri/0'
  class << self
    declare_methods 'build/1'
  end
end
class Bundler::URI::HTTPS < Bundler::URI::HTTP
  var_type :DEFAULT_PORT, '::Integer'
end
class Bundler::URI::InvalidComponentError < Bundler::URI::Error; end
class Bundler::URI::InvalidURIError < Bundler::URI::Error; end
class Bundler::URI::LDAP < Bundler::URI::Generic
  var_type :COMPONENT, '::Array<::Symbol>'
  var_type :DEFAULT_PORT, '::Integer'
  var_type :SCOPE, '::Array<::String>'
  var_type %i[SCOPE_BASE SCOPE_ONE SCOPE_SUB], '::String'
  declare_methods 'attributes/0 attributes=/1 dn/0 dn=/1 extensions/0 extensions=/1 filter/0 filter=/1
    hierarchical?/0 scope/0 scope=/1 set_attributes/1 set_dn/1 set_extensions/1 set_filter/1 set_scope/1'
  declare_private_methods 'build_path_query/0 initialize parse_dn/0 parse_query/0'
  class << self
    declare_methods 'build/1'
  end
end
class Bundler::URI::LDAPS < Bundler::URI::LDAP
  var_type :DEFAULT_PORT, '::Integer'
end
class Bundler::URI::MailTo < Bundler::URI::Generic
  var_type :COMPONENT, '::Array<::Symbol>'
  declare_constants 'DEFAULT_PORT'
  var_type %i[EMAIL_REGEXP HEADER_REGEXP], '::Regexp'
  declare_methods 'headers/0 headers=/1 set_headers/1 set_to/1 to/0 to=/1 to_mailtext/0 to_rfc822text/0'
  declare_private_methods 'check_headers/1 check_to/1 initialize'
  class << self
    declare_methods 'build/1'
  end
end
class Bundler::URI::RFC2396_Parser
  include ::Bundler::URI::RFC2396_REGEXP
  declare_methods 'escape/1..2 extract/1..2 join make_regexp/0..1 parse/1 pattern/0 regexp/0 split/1 unescape/1..2'
  declare_private_methods 'convert_to_uri/1 initialize/0..1 initialize_pattern/0..1 initialize_regexp/1'
end
module Bundler::URI::RFC2396_REGEXP; end
module Bundler::URI::RFC2396_REGEXP::PATTERN
  var_type %i[ABS_PATH ABS_URI ALNUM ALPHA DOMLABEL ESCAPED FRAGMENT HEX HIER_PART HOST HOSTNAME HOSTPORT IPV4ADDR
    IPV6ADDR IPV6REF NET_PATH OPAQUE_PART PATH_SEGMENTS PORT QUERY REG_NAME REL_PATH REL_SEGMENT REL_URI RESERVED
    SCHEME TOPLABEL UNRESERVED URIC URIC_NO_SLASH URI_REF USERINFO X_ABS_URI X_REL_URI], '::String'
end
class Bundler::URI::RFC3986_Parser
  var_type %i[RFC3986_URI RFC3986_relative_ref], '::Regexp'
  declare_methods 'join parse/1 regexp/0 split/1'
  declare_private_methods 'convert_to_uri/1 default_regexp/0 initialize/0'
end
module Bundler::URI::Util
  declare_private_methods 'make_components_hash/2'
  class << self
    declare_methods 'make_components_hash/2'
  end
end
module Bundler::URICredentialsFilter
  declare_private_methods 'credential_filtered_string/2 credential_filtered_uri/1'
  class << self
    declare_methods 'credential_filtered_string/2 credential_filtered_uri/1'
  end
end
module Bundler::URINormalizer
  declare_private_methods 'normalize_suffix/1..2'
  class << self
    declare_methods 'normalize_suffix/1..2'
  end
end
class Bundler::VersionConflict < Bundler::BundlerError
  declare_methods 'conflicts/0 status_code/0'
  declare_private_methods 'initialize/1..2'
end
module Bundler::VersionRanges
  class << self
    declare_methods 'empty?/2 for/1 for_many/1'
  end
end
class Bundler::VersionRanges::NEq < Struct
  declare_methods 'version/0 version=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Bundler::VersionRanges::ReqR < Struct
  declare_constants 'INFINITY'
  var_type :UNIVERSAL, '::Bundler::VersionRanges::ReqR'
  var_type :ZERO, '::Gem::Version'
  declare_methods '<=>/1 cover?/1 empty?/0 left/0 left=/1 right/0 right=/1 single?/0'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Bundler::VersionRanges::ReqR::Endpoint < Struct
  declare_methods '<=>/1 inclusive/0 inclusive=/1 version/0 version=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Bundler::VirtualProtocolError < Bundler::BundlerError
  declare_methods 'message/0 status_code/0'
end
class Bundler::Worker
  declare_constants 'POISON'
  declare_methods 'deq/0 enq/1 name/0 stop/0'
  declare_private_methods 'abort_threads/0 add_interrupt_handler/0 apply_func/2 create_threads/0 initialize/3
    process_queue/1 remove_interrupt_handler/0 stop_threads/0'
end
class Bundler::Worker::WrappedException < StandardError
  declare_methods 'exception/0'
  declare_private_methods 'initialize/1'
end
class Bundler::YamlSyntaxError < Bundler::BundlerError
  declare_methods 'orig_exception/0 status_code/0'
  declare_private_methods 'initialize/2'
end
