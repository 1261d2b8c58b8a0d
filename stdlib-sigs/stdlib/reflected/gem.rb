# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module Gem; end
class Gem::Exception < RuntimeError; end
class Gem::DependencyError < Gem::Exception; end
class Gem::UnsatisfiableDependencyError < Gem::DependencyError; end
module Gem::Deprecate; end
module Gem::UserInteraction; end
module Gem::VersionOption; end
module Gem::GemspecHelpers; end
module Gem::LocalRemoteOptions; end
module Gem::Commands; end
class Gem::Command; end
class Gem::Commands::GenerateIndexCommand < Gem::Command; end
module Gem::Commands::GenerateIndexCommand::RubygemsTrampoline; end
module Gem::QueryUtils; end
module Gem::InstallUpdateOptions; end
module Gem::UpdateSuggestion; end
module Gem::GemcutterUtilities; end
module Gem::SecurityOption; end
module Gem::Text; end
module Gem::TSort; end
module Gem::InstallerUninstallerUtils; end
module Gem::Net; end
class Gem::Net::HTTPResponse; end
class Gem::Net::HTTPServerError < Gem::Net::HTTPResponse; end
class Gem::Net::HTTPGatewayTimeout < Gem::Net::HTTPServerError; end
class Gem::Net::HTTPRedirection < Gem::Net::HTTPResponse; end
class Gem::Net::HTTPFound < Gem::Net::HTTPRedirection; end
class Gem::Net::HTTPMultipleChoices < Gem::Net::HTTPRedirection; end
class Gem::Net::HTTPClientError < Gem::Net::HTTPResponse; end
class Gem::Net::HTTPPayloadTooLarge < Gem::Net::HTTPClientError; end
class Gem::Net::HTTPRequestTimeout < Gem::Net::HTTPClientError; end
class Gem::Net::HTTPURITooLong < Gem::Net::HTTPClientError; end
class Gem::Net::HTTPRangeNotSatisfiable < Gem::Net::HTTPClientError; end
class Gem::Net::ProtocolError < StandardError; end
class Gem::Net::ProtoServerError < Gem::Net::ProtocolError; end
class Gem::Net::HTTPClientException < Gem::Net::ProtoServerError; end
class Gem::Net::Protocol; end
class Gem::Net::HTTP < Gem::Net::Protocol; end
class Gem::Net::ProtoRetriableError < Gem::Net::ProtocolError; end
module Gem::Net::HTTPHeader; end
class Gem::Net::HTTPError < Gem::Net::ProtocolError; end
class Gem::Net::ProtoFatalError < Gem::Net::ProtocolError; end
class Gem::Net::HTTPFatalError < Gem::Net::ProtoFatalError; end
module Gem::Net::HTTPExceptions; end
class Gem::Net::HTTPRetriableError < Gem::Net::ProtoRetriableError; end
class Gem::OptionParser; end
module Gem::OptionParser::Completion; end
class Gem::Resolv; end
class Gem::Resolv::DNS; end
class Gem::Resolv::DNS::Query; end
class Gem::Resolv::DNS::Resource < Gem::Resolv::DNS::Query; end
module Gem::Resolv::DNS::Resource::IN; end
class Gem::Resolv::DNS::Resource::IN::WKS < Gem::Resolv::DNS::Resource; end
class Gem::Resolv::DNS::Resource::IN::A < Gem::Resolv::DNS::Resource; end
class Gem::Resolv::DNS::Resource::IN::AAAA < Gem::Resolv::DNS::Resource; end
class Gem::Resolv::DNS::Resource::IN::SRV < Gem::Resolv::DNS::Resource; end
class Gem::Resolv::DNS::Resource::IN::ServiceBinding; end
class Gem::Resolv::DNS::Resource::IN::SVCB < Gem::Resolv::DNS::Resource::IN::ServiceBinding; end
class Gem::Resolv::DNS::Resource::IN::HTTPS < Gem::Resolv::DNS::Resource::IN::ServiceBinding; end
class Gem::Resolver; end
module Gem::Resolver::Molinillo; end
module Gem::Resolver::Molinillo::UI; end
module Gem::Resolver::Molinillo::SpecificationProvider; end
class Gem::BasicSpecification; end
class Gem::Specification < Gem::BasicSpecification; end
module Gem::Specification::YamlBackfiller; end
module Gem::Specification::AllowSettingSource; end
module Gem::URI; end
class Gem::URI::RFC3986_Parser; end
module Gem::URI::RFC2396_REGEXP; end
module Gem
  RDoc = ::RDoc::RubyGemsHook
  UnsatisfiableDepedencyError = ::Gem::UnsatisfiableDependencyError
  var_type :ConfigMap, '::Hash<%dyn, %dyn>'
  var_type %i[DEFAULT_HOST MARSHAL_SPEC_DIR RUBYGEMS_DIR RubyGemsVersion VERSION], '::String'
  var_type :DEFAULT_SOURCE_DATE_EPOCH, '::Integer'
  var_type %i[FLATTENS_REQUIRED_PATHS KERNEL_WARN_IGNORES_INTERNAL_ENTRIES VALIDATES_FOR_RESOLUTION], '%bool'
  var_type %i[GEM_DEP_FILES REPOSITORY_DEFAULT_GEM_SUBDIRECTORIES REPOSITORY_SUBDIRECTORIES RbConfigPriorities], '::Array<::String>'
  declare_constants 'HAVE_OPENSSL'
  var_type :LOADED_SPECS_MUTEX, '::Thread::Mutex'
  var_type :UNTAINT, '::Proc'
  var_type :WIN_PATTERNS, '::Array<::Regexp>'
  declare_private_methods 'URI/1'
  class << self
    declare_methods 'URI/1 activate_and_load_bin_path/1.. activate_bin_path/1.. activated_gem_paths/0 add_to_load_path
      bin_path/1.. binary_mode/0 bindir/0..1 cache_home/0 clear_default_specs/0 clear_paths/0 config_file/0
      config_home/0 configuration/0 configuration=/1 data_home/0 datadir/1 default_bindir/0 default_cert_path/0
      default_dir/0 default_exec_format/0 default_ext_dir_for/1 default_key_path/0 default_path/0
      default_rubygems_dirs/0 default_sources/0 default_spec_cache_dir/0 default_specifications_dir/0
      default_user_install/0 deflate/1 dir/0 disable_system_update_message/0 disable_system_update_message=/1
      discover_gems_on_require/0 discover_gems_on_require=/1 done_installing/0 done_installing_hooks/0
      dynamic_library_suffixes/0 ensure_default_gem_subdirectories/0..2 ensure_gem_subdirectories/0..2
      ensure_subdirectories/3 env_requirement/1 extension_api_version/0 find_config_file/0 find_default_spec/1
      find_files/1..2 find_files_from_load_path/1 find_latest_files/1..2 find_unresolved_default_spec/1
      finish_resolve/0..1 freebsd_platform?/0 gemdeps/0 host/0 host=/1 install/1.. install_extension_in_lib/0
      java_platform?/0 latest_rubygems_version/0 latest_spec_for/1 latest_version_for/1 load_bundler_extensions/1
      load_env_plugins/0 load_path_insert_index/0 load_plugin_files/1 load_plugins/0 load_safe_marshal/0 load_yaml/0
      loaded_specs/0 location_of_caller/0..1 marshal_version/0 needs/0 open_file/2 open_file_with_flock/1
      open_file_with_lock/1 operating_system_defaults/0 path/0 path_separator/0 paths/0 paths=/1 platform_defaults/0
      platforms/0 platforms=/1 plugin_suffix_pattern/0 plugin_suffix_regexp/0 plugindir/0..1 post_build/0
      post_build_hooks/0 post_install/0 post_install_hooks/0 post_reset/0 post_reset_hooks/0 post_uninstall/0
      post_uninstall_hooks/0 pre_install/0 pre_install_hooks/0 pre_reset/0 pre_reset_hooks/0 pre_uninstall/0
      pre_uninstall_hooks/0 prefix/0 rdoc_hooks_defined_via_plugin?/0 read_binary/1 refresh/0 register_default_spec/1
      ruby/0 ruby_api_version/0 ruby_engine/0 ruby_version/0 rubygems_version/0 set_target_rbconfig/1
      solaris_platform?/0 source_date_epoch/0 source_date_epoch_string/0 sources/0 sources=/1 spec_cache_dir/0
      state_file/0 state_home/0 suffix_pattern/0 suffix_regexp/0 suffixes/0 target_rbconfig/0 time/1..3 try_activate/1
      ui/0 upstream_default_bindir/0 upstream_default_dir/0 upstream_default_path/0
      upstream_default_specifications_dir/0 use_gemdeps/0..1 use_paths/1.. user_dir/0 user_home/0 vendor_dir/0
      win_platform?/0 write_binary/2'
    declare_private_methods 'already_loaded?/1 default_gem_load_paths/0 find_and_activate_spec_for_exe/3 find_home/0
      find_spec_for_exe/3'
  end
end
class Gem::AvailableSet
  include ::Enumerable
  declare_methods '<</1 add/2 all_specs/0 each/0 each_spec/0 empty?/0 find_all/1 inject_into_list/1
    match_platform!/0 pick_best!/0 prefetch/1 remote/0 remote=/1 remove_installed!/1 set/0 size/0 sorted/0
    source_for/1 to_request_set/0..1'
  declare_private_methods 'initialize/0'
end
class Gem::AvailableSet::Tuple < Struct
  declare_methods 'source/0 source=/1 spec/0 spec=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module Gem::BUNDLED_GEMS
  var_type %i[ARCHDIR LIBDIR], '::String'
  var_type %i[DLEXT LIBEXT], '::Regexp'
  var_type %i[EXACT SINCE SINCE_FAST_PATH], '::Hash<::String, ::String>'
  var_type :PREFIXED, '::Hash<::String, %dyn>'
  var_type :WARNED, '::Hash<%dyn, %dyn>'
  class << self
    declare_methods 'build_message/1 find_gem/1 replace_require/1 uplevel/0 warning?/1..2'
  end
end
class Gem::BasicSpecification
  extend ::Gem::Deprecate
  declare_methods '_deprecated_datadir/0 activated?/0 base_dir/0 base_dir=/1 base_dir_priority/1
    contains_requirable_file?/1 datadir default_gem?/0 default_gem_priority/0 extension_dir/0 extension_dir=/1
    extensions_dir/0 full_gem_path/0 full_gem_path=/1 full_name/0 full_name_with_location/0 full_require_paths/0
    gem_build_complete_path/0 gem_dir/0 gems_dir/0 ignored=/1 ignored?/0 installable_on_platform?/1 internal_init/0
    lib_dirs_glob/0 loaded_from/0 loaded_from=/1 matches_for_glob/1 name/0 platform/0 plugins/0 raw_require_paths/0
    require_paths/0 source_paths/0 stubbed?/0 this/0 to_fullpath/1 to_spec/0 version/0'
  declare_private_methods 'find_full_gem_path/0 have_extensions?/0 have_file?/2 initialize/0'
  class << self
    declare_methods '_deprecated_default_specifications_dir/0 default_specifications_dir'
  end
end
module Gem::BetterPermissionError
  declare_methods 'data/0'
end
module Gem::BundlerVersionFinder
  class << self
    declare_methods 'bundler_version/0 prioritize!/1'
    declare_private_methods 'bundle_config_version/0 bundle_update_bundler_version/0 bundler_config_file/0
      lockfile_contents/0 lockfile_version/0'
  end
end
module Gem::CIDetector
  var_type :ENV_DESCRIPTORS, '::Hash<::String, ::String>'
  var_type :ENV_INDICATORS, '::Array<::String>'
  class << self
    declare_methods 'ci?/0 ci_strings/0'
  end
end
class Gem::Command
  include ::Gem::UserInteraction
  var_type :HELP, '::String'
  declare_methods 'add_extra_args/1 add_option arguments/0 begins?/2 check_deprecated_options/1 command/0 defaults/0
    defaults=/1 defaults_str/0 deprecate_option/1..2 deprecated?/0 description/0 execute/0
    extract_gem_name_and_version/1 get_all_gem_names/0 get_all_gem_names_and_versions/0 get_one_gem_name/0
    get_one_optional_argument/0 handle_options/1 handles?/1 invoke invoke_with_build_args/2 merge_options/1
    options/0 program_name/0 program_name=/1 remove_option/1 show_help/0 show_lookup_failure/3..5 summary/0
    summary=/1 usage/0 when_invoked/0'
  declare_private_methods 'add_parser_description/0 add_parser_options/0 add_parser_run_info/2 add_parser_summary/0
    configure_options/2 create_option_parser/0 initialize/1..3 option_is_deprecated?/1 parser/0 wrap/2'
  class << self
    declare_methods 'add_common_option add_specific_extra_args/2 build_args/0 build_args=/1 common_options/0
      extra_args/0 extra_args=/1 specific_extra_args/1 specific_extra_args_hash/0'
  end
end
class Gem::Exception < RuntimeError; end
class Gem::CommandLineError < Gem::Exception; end
class Gem::CommandManager
  include ::Gem::UserInteraction
  var_type :ALIAS_COMMANDS, '::Hash<::String, ::String>'
  var_type :BUILTIN_COMMANDS, '::Array<::Symbol>'
  declare_methods '[]/1 command_names/0 find_alias_command/1 find_command/1 find_command_possibilities/1 instance/0
    process_args/1..2 register_command/1..2 run/1..2 unregister_command/1'
  declare_private_methods 'initialize/0 invoke_command/2 load_and_instantiate/1'
  class << self
    declare_methods 'instance/0 reset/0'
  end
end
module Gem::Commands; end
class Gem::Commands::BuildCommand < Gem::Command
  include ::Gem::VersionOption
  include ::Gem::GemspecHelpers
  declare_methods 'arguments/0 description/0 execute/0 find_gemspec/0..1 usage/0'
  declare_private_methods 'build_gem/0 build_package/1 error_message/0 gem_name/0 initialize/0 resolve_gem_name/0'
end
class Gem::Commands::CertCommand < Gem::Command
  declare_methods 'add_certificate/1 build/1 build_cert/2 build_key/0 certificates_matching/1 check_openssl/0
    description/0 execute/0 list_certificates_matching/1 load_default_cert/0 load_default_key/0 load_defaults/0
    open_cert/1 open_private_key/1 re_sign_cert/3 remove_certificates_matching/1 sign/1 sign_certificates/0'
  declare_private_methods 'initialize/0 valid_email?/1'
end
class Gem::Commands::CheckCommand < Gem::Command
  include ::Gem::VersionOption
  declare_methods 'arguments/0 check_gems/0 defaults_str/0 description/0 doctor/0 execute/0 usage/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::CleanupCommand < Gem::Command
  declare_methods 'arguments/0 clean_gems/0 defaults_str/0 description/0 execute/0 get_candidate_gems/0
    get_gems_to_cleanup/0 get_primary_gems/0 uninstall_dep/1 usage/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::ContentsCommand < Gem::Command
  include ::Gem::VersionOption
  declare_methods 'arguments/0 defaults_str/0 description/0 execute/0 files_in/1 files_in_default_gem/1
    files_in_gem/1 gem_contents/1 gem_install_dir/1 gem_names/0 path_description/1 show_files/1 spec_for/1
    specification_directories/0 usage/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::DependencyCommand < Gem::Command
  include ::Gem::LocalRemoteOptions
  include ::Gem::VersionOption
  declare_methods 'arguments/0 defaults_str/0 description/0 display_pipe/1 display_readable/2
    ensure_local_only_reverse_dependencies/0 ensure_specs/1 execute/0 fetch_remote_specs/3 fetch_specs/3
    find_reverse_dependencies/1 print_dependencies/1..2 reverse_dependencies/1 usage/0'
  declare_private_methods 'initialize/0 name_pattern/1'
end
class Gem::Commands::EnvironmentCommand < Gem::Command
  declare_methods 'add_path/2 arguments/0 description/0 execute/0 show_environment/0 usage/0'
  declare_private_methods 'git_path/0 initialize/0'
end
class Gem::Commands::ExecCommand < Gem::Command
  include ::Gem::VersionOption
  declare_methods 'arguments/0 defaults_str/0 description/0 execute/0 usage/0'
  declare_private_methods 'activate!/0 check_executable/0 handle_options/1 initialize/0 install/0
    install_if_needed/0 load!/0 print_command/0 set_gem_exec_install_paths/0 suppress_always_install/0'
end
class Gem::Commands::FetchCommand < Gem::Command
  include ::Gem::LocalRemoteOptions
  include ::Gem::VersionOption
  declare_methods 'arguments/0 check_version/0 defaults_str/0 description/0 execute/0 usage/0'
  declare_private_methods 'fetch_gems/0 initialize/0'
end
class Gem::Commands::GenerateIndexCommand < Gem::Command
  include ::Gem::Commands::GenerateIndexCommand::RubygemsTrampoline
  declare_methods 'defaults_str/0 description/0 execute/0 invoke_with_build_args/2'
  declare_private_methods 'initialize/0..3'
  class << self
    declare_methods 'new/0'
  end
end
module Gem::Commands::GenerateIndexCommand::RubygemsTrampoline
  declare_methods 'description/0 execute/0 invoke_with_build_args/2'
end
class Gem::Commands::HelpCommand < Gem::Command
  var_type %i[EXAMPLES GEM_DEPENDENCIES PLATFORMS], '::String'
  var_type :SUBCOMMANDS, '::Array<%dyn>'
  declare_methods 'execute/0 show_command_help/1 show_commands/0 usage/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::InfoCommand < Gem::Command
  include ::Gem::QueryUtils
  declare_methods 'arguments/0 defaults_str/0 description/0 usage/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::InstallCommand < Gem::Command
  include ::Gem::VersionOption
  include ::Gem::LocalRemoteOptions
  include ::Gem::InstallUpdateOptions
  include ::Gem::UpdateSuggestion
  declare_methods 'arguments/0 check_install_dir/0 check_version/0 defaults_str/0 description/0 execute/0
    install_from_gemdeps/0 install_gem/2 install_gems/0 installed_specs/0 load_hooks/0 show_install_errors/1
    show_installed/0 usage/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::ListCommand < Gem::Command
  include ::Gem::QueryUtils
  declare_methods 'arguments/0 defaults_str/0 description/0 usage/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::LockCommand < Gem::Command
  declare_methods 'arguments/0 complain/1 defaults_str/0 description/0 execute/0 spec_path/1 usage/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::MirrorCommand < Gem::Command
  declare_methods 'description/0 execute/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::OpenCommand < Gem::Command
  include ::Gem::VersionOption
  declare_methods 'arguments/0 defaults_str/0 description/0 execute/0 get_env_editor/0 open_editor/1 open_gem/1
    spec_for/1 usage/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::OutdatedCommand < Gem::Command
  include ::Gem::LocalRemoteOptions
  include ::Gem::VersionOption
  declare_methods 'description/0 execute/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::OwnerCommand < Gem::Command
  include ::Gem::LocalRemoteOptions
  include ::Gem::GemcutterUtilities
  declare_methods 'add_owners/2 arguments/0 description/0 execute/0 manage_owners/3 remove_owners/2 show_owners/1
    usage/0'
  declare_private_methods 'get_owner_scope/0..1 initialize/0 send_owner_request/3'
end
class Gem::Commands::PristineCommand < Gem::Command
  include ::Gem::VersionOption
  declare_methods 'arguments/0 defaults_str/0 description/0 execute/0 usage/0'
  declare_private_methods 'initialize/0 only_executables_or_plugins?/0'
end
class Gem::Commands::PushCommand < Gem::Command
  include ::Gem::LocalRemoteOptions
  include ::Gem::GemcutterUtilities
  declare_methods 'arguments/0 description/0 execute/0 send_gem/1 usage/0'
  declare_private_methods 'get_attestations_part/0 get_hosts_for/1 get_push_scope/0 initialize/0 send_push_request/2'
end
class Gem::Commands::QueryCommand < Gem::Command
  include ::Gem::QueryUtils
  extend ::Gem::Deprecate
  declare_methods 'deprecated?/0 deprecation_warning/0 description/0 warning_without_suggested_alternatives/0'
  declare_private_methods 'initialize/0..2'
end
class Gem::Commands::RdocCommand < Gem::Command
  include ::Gem::VersionOption
  declare_methods 'arguments/0 defaults_str/0 description/0 execute/0 usage/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::RebuildCommand < Gem::Command
  include ::Gem::GemspecHelpers
  declare_methods 'arguments/0 description/0 execute/0 usage/0'
  declare_private_methods 'build_gem/3 build_package/3 compare/3 download_gem/3 error_message/1
    get_gem_name_and_version/0 get_timestamp/1 initialize/0 prep_dirs/0 rubygems_version/1 sha256/1
    with_source_date_epoch/1'
end
class Gem::Commands::SearchCommand < Gem::Command
  include ::Gem::QueryUtils
  declare_methods 'arguments/0 defaults_str/0 description/0 usage/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::ServerCommand < Gem::Command
  declare_methods 'description/0 execute/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::SetupCommand < Gem::Command
  var_type :ENV_PATHS, '::Array<::String>'
  var_type %i[HISTORY_HEADER VERSION_MATCHER], '::Regexp'
  declare_methods 'check_ruby_version/0 defaults_str/0 description/0 execute/0 files_in/1 generate_default_dirs/0
    generate_default_man_dir/0 install_default_bundler_gem/1 install_executables/1 install_lib/1 install_rdoc/0
    make_destination_dirs/0 regenerate_binstubs/1 regenerate_plugins/1 remove_old_bin_files/1 remove_old_lib_files/1
    remove_old_man_files/1 shebang/0 show_release_notes/0 uninstall_old_gemcutter/0'
  declare_private_methods 'bin_file_names/0 default_dir/0 initialize/0 install_file/2 install_file_list/2
    prepend_destdir_if_present/1 remove_file_list/2 target_bin_path/2'
end
module Gem::Commands::SetupCommand::MakeDirs
  declare_methods 'mkdir_p/1..2'
end
class Gem::Commands::SigninCommand < Gem::Command
  include ::Gem::GemcutterUtilities
  declare_methods 'description/0 execute/0 usage/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::SignoutCommand < Gem::Command
  declare_methods 'description/0 execute/0 usage/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::SourcesCommand < Gem::Command
  include ::Gem::LocalRemoteOptions
  declare_methods 'add_source/1 append_source/1 check_rubygems_https/1 check_typo_squatting/1 clear_all/0
    defaults_str/0 description/0 execute/0 list/0 list?/0 prepend_source/1 remove_cache_file/2 remove_source/1
    update/0'
  declare_private_methods 'config_file_name/0 configured_sources/0 default_sources/0 initialize/0'
end
class Gem::Commands::SpecificationCommand < Gem::Command
  include ::Gem::LocalRemoteOptions
  include ::Gem::VersionOption
  declare_methods 'arguments/0 defaults_str/0 description/0 execute/0 usage/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::StaleCommand < Gem::Command
  declare_methods 'description/0 execute/0 usage/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::UninstallCommand < Gem::Command
  include ::Gem::VersionOption
  declare_methods 'arguments/0 check_version/0 defaults_str/0 description/0 execute/0 uninstall/1 uninstall_all/0
    uninstall_gem/1 uninstall_specific/0 usage/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::UnpackCommand < Gem::Command
  include ::Gem::VersionOption
  include ::Gem::SecurityOption
  declare_methods 'arguments/0 defaults_str/0 description/0 execute/0 find_in_cache/1 get_path/1 usage/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::UpdateCommand < Gem::Command
  include ::Gem::InstallUpdateOptions
  include ::Gem::LocalRemoteOptions
  include ::Gem::VersionOption
  declare_methods 'arguments/0 check_latest_rubygems/1 check_oldest_rubygems/1 check_update_arguments/0
    defaults_str/0 description/0 execute/0 fetch_remote_gems/1 highest_installed_gems/0 highest_remote_name_tuple/1
    install_rubygems/1 installer/0 preparing_gem_layout_for/1 rubygems_target_version/0 update_gem/1..2
    update_gems/1 update_rubygems/0 update_rubygems_arguments/0 updated/0 usage/0 which_to_update/2..3'
  declare_private_methods 'initialize/0 oldest_supported_version/0'
end
class Gem::Commands::WhichCommand < Gem::Command
  declare_methods 'arguments/0 defaults_str/0 description/0 execute/0 find_paths/2 usage/0'
  declare_private_methods 'initialize/0'
end
class Gem::Commands::YankCommand < Gem::Command
  include ::Gem::LocalRemoteOptions
  include ::Gem::VersionOption
  include ::Gem::GemcutterUtilities
  declare_methods 'arguments/0 description/0 execute/0 usage/0 yank_gem/2'
  declare_private_methods 'get_version_from_requirements/1 get_yank_scope/0 initialize/0 yank_api_request/4'
end
class Gem::ConfigFile
  include ::Gem::UserInteraction
  var_type %i[DEFAULT_BACKTRACE DEFAULT_INSTALL_EXTENSION_IN_LIB DEFAULT_IPV4_FALLBACK_ENABLED
    DEFAULT_UPDATE_SOURCES DEFAULT_VERBOSITY], '%bool'
  var_type %i[DEFAULT_BULK_THRESHOLD DEFAULT_CERT_EXPIRATION_LENGTH_DAYS DEFAULT_CONCURRENT_DOWNLOADS], '::Integer'
  var_type %i[OPERATING_SYSTEM_DEFAULTS PLATFORM_DEFAULTS], '::Hash<%dyn, %dyn>'
  var_type %i[SYSTEM_CONFIG_PATH SYSTEM_WIDE_CONFIG_FILE], '::String'
  declare_methods '[]/1 []=/2 api_keys/0 args/0 backtrace/0 backtrace=/1 bulk_threshold/0 bulk_threshold=/1
    cert_expiration_length_days/0 cert_expiration_length_days=/1 check_credentials_permissions/0
    concurrent_downloads/0 concurrent_downloads=/1 config_file_name/0 credentials_path/0
    disable_default_gem_server/0 disable_default_gem_server=/1 each/0 handle_arguments/1 home/0 home=/1
    install_extension_in_lib/0 install_extension_in_lib=/1 ipv4_fallback_enabled/0 ipv4_fallback_enabled=/1
    last_update_check/0 last_update_check=/1 load_api_keys/0 load_file/1 path/0 path=/1 really_verbose/0
    rubygems_api_key/0 rubygems_api_key=/1 set_api_key/2 sources/0 sources=/1 ssl_ca_cert/0 ssl_ca_cert=/1
    ssl_client_cert/0 ssl_verify_mode/0 state_file_name/0 state_file_writable?/0 to_yaml/0 unset_api_key!/0
    update_sources/0 update_sources=/1 verbose/0 verbose=/1 write/0'
  declare_private_methods 'initialize/1 set_config_file_name/1'
  class << self
    declare_methods 'deep_transform_config_keys!/1 dump_with_rubygems_yaml/1 load_with_rubygems_config_hash/1'
  end
end
class Gem::LoadError < LoadError
  declare_methods 'name/0 name=/1 requirement/0 requirement=/1'
end
class Gem::ConflictError < Gem::LoadError
  declare_methods 'conflicts/0 target/0'
  declare_private_methods 'initialize/2'
end
class Gem::StreamUI
  extend ::Gem::Deprecate
  declare_methods '_gets_noecho/0 alert/1..2 alert_error/1..2 alert_warning/1..2 ask/1 ask_for_password/1
    ask_yes_no/1..2 backtrace/1 choose_from_list/2 close/0 download_reporter errs/0 ins/0 outs/0 progress_reporter
    require_io_console/0 say/0..1 terminate_interaction/0..1 tty?/0'
  declare_private_methods 'initialize/2..4'
end
class Gem::ConsoleUI < Gem::StreamUI
  declare_private_methods 'initialize/0'
end
module Gem::DefaultUserInteraction
  include ::Gem::Text
  declare_methods 'ui/0 ui=/1 use_ui/1'
  class << self
    declare_methods 'ui/0 ui=/1 use_ui/1'
  end
end
class Gem::Dependency
  include ::Bundler::ForcePlatform
  var_type :TYPES, '::Array<::Symbol>'
  declare_methods '<=>/1 ===/1 =~/1 encode_with/1 force_ruby_platform/0 groups/0 groups=/1 identity/0
    latest_version?/0 match?/1..3 matches_spec?/1 matching_specs/0..1 merge/1 name/0 name=/1 prerelease=/1
    prerelease?/0 prioritizes_bundler?/0 requirement/0 requirements_list/0 runtime?/0 source/0 source=/1 specific?/0
    to_lock/0 to_spec/0 to_specs/0 to_yaml_properties/0 type/0'
  declare_private_methods 'initialize/1..'
end
class Gem::DependencyError < Gem::Exception; end
class Gem::DependencyInstaller
  include ::Gem::UserInteraction
  extend ::Gem::Deprecate
  var_type :DEFAULT_OPTIONS, '::Hash<::Symbol, %dyn>'
  declare_methods '_deprecated_find_gems_with_sources/1..2 consider_local?/0 consider_remote?/0 document/0 errors/0
    find_gems_with_sources in_background/1 install/1..2 install_development_deps/0 installed_gems/0
    resolve_dependencies/2'
  declare_private_methods 'initialize/0..1'
end
class Gem::DependencyList
  include ::Enumerable
  include ::Gem::TSort
  declare_methods 'add clear/0 dependency_order/0 development/0 development=/1 each/0 find_name/1 ok?/0
    ok_to_remove?/1..2 remove_by_name/1 remove_specs_unsatisfied_by/1 spec_predecessors/0 specs/0 tsort_each_child/1
    tsort_each_node/0 why_not_ok?/0..1'
  declare_private_methods 'active_count/2 initialize/0..1'
  class << self
    declare_methods 'from_specs/0'
  end
end
class Gem::DependencyRemovalException < Gem::Exception; end
class Gem::DependencyResolutionError < Gem::DependencyError
  declare_methods 'conflict/0 conflicting_dependencies/0'
  declare_private_methods 'initialize/1'
end
module Gem::Deprecate
  declare_methods 'deprecate/4'
  declare_private_methods 'rubygems_deprecate/1..3 rubygems_deprecate_command/0..1 skip_during/0'
  class << self
    declare_methods 'next_rubygems_major_version/0 rubygems_deprecate/1..3 rubygems_deprecate_command/0..1 skip/0
      skip=/1 skip_during/0'
  end
end
class Gem::Doctor
  include ::Gem::UserInteraction
  var_type :REPOSITORY_EXTENSION_MAP, '::Array<%dyn>'
  declare_methods 'doctor/0 doctor_child/2 doctor_children/0 gem_repository?/0 installed_specs/0'
  declare_private_methods 'initialize/1..2'
end
class Gem::DocumentError < Gem::Exception; end
class Gem::EndOfYAMLException < Gem::Exception; end
class Gem::ErrorReason; end
module Gem::Ext; end
class Gem::InstallError < Gem::Exception; end
class Gem::Ext::BuildError < Gem::InstallError; end
class Gem::Ext::Builder
  include ::Gem::UserInteraction
  var_type %i[CHDIR_MONITOR CHDIR_MUTEX], '::Monitor'
  declare_methods 'build_args/0 build_args=/1 build_error/1..2 build_extension/2 build_extensions/0 builder_for/1
    write_gem_make_out/1'
  declare_private_methods 'initialize/1..4'
  class << self
    declare_methods 'class_name/0 make/2..6 ruby/0 run/2..5 shelljoin/1 shellsplit/1'
  end
end
class Gem::Ext::Builder::NoMakefileError < Gem::InstallError; end
class Gem::Ext::CargoBuilder < Gem::Ext::Builder
  declare_methods 'build/3..8 build_env/0 cargo_command/2..4 profile/0 profile=/1 runner/0 runner=/1 spec/0 spec=/1'
  declare_private_methods 'build_crate/4 cargo/0 cargo_crate_name/0..3 cargo_dylib_path/2 cargo_rustc_args/1..2
    darwin_target?/0 debug_flags/0 extension_nesting/1 finalize_directory/4 get_relative_path/2 initialize/0..1
    ldflag_to_link_modifier/1..2 libruby_args/1 link_flag/1 linker_args/0 makefile_config/1
    maybe_resolve_ldflag_variable/2..3 mingw_target?/0 mkmf_libpath/0 msvc_target?/0 mswin_link_args/0
    normalize_path/1 platform_specific_rustc_args/1..2 rb_config_env/0 rename_cdylib_for_ruby_compatibility/1
    ruby_static?/0 rustc_dynamic_linker_flags/1..2 rustc_lib_flags/1 so_ext/0 split_flags/1 validate_cargo_build!/1
    win_target?/0 write_deffile/1..2'
end
class Gem::Ext::CargoBuilder::DylibNotFoundError < StandardError
  declare_private_methods 'initialize/1'
end
class Gem::Ext::CmakeBuilder < Gem::Ext::Builder
  declare_methods 'build/3..8 compile/4 configure/5 profile/0 profile=/1 runner/0 runner=/1'
  declare_private_methods 'check_presets/3 initialize/0..3'
  class << self
    declare_methods 'build/3..7'
  end
end
class Gem::Ext::ConfigureBuilder < Gem::Ext::Builder
  class << self
    declare_methods 'build/3..8'
  end
end
class Gem::Ext::ExtConfBuilder < Gem::Ext::Builder
  class << self
    declare_methods 'build/3..8 get_relative_path/2'
  end
end
class Gem::Ext::RakeBuilder < Gem::Ext::Builder
  class << self
    declare_methods 'build/3..8'
  end
end
class Gem::FilePermissionError < Gem::Exception
  declare_methods 'directory/0'
  declare_private_methods 'initialize/1'
end
class Gem::FormatException < Gem::Exception
  declare_methods 'file_path/0 file_path=/1'
end
class Gem::GemNotFoundException < Gem::Exception; end
class Gem::GemNotInHomeException < Gem::Exception
  declare_methods 'spec/0 spec=/1'
end
class Gem::GemRunner
  declare_methods 'extract_build_args/1 run/1'
  declare_private_methods 'do_configuration/1 initialize/0 validate_encoding/1'
end
module Gem::GemcutterUtilities
  include ::Gem::Text
  var_type %i[API_SCOPES EXCLUSIVELY_API_SCOPES], '::Array<::Symbol>'
  var_type :ERROR_CODE, '::Integer'
  declare_methods 'add_key_option/0 add_otp_option/0 api_key/0 host/0 host=/1 mfa_unauthorized?/1 otp/0
    rubygems_api_request/2..5 scope=/1 set_api_key/2 sign_in/0..2 update_scope/1 verify_api_key/1
    webauthn_enabled?/0 with_response/1..2'
  declare_private_methods 'api_key_forbidden?/1 ask_otp/0 default_host?/0 fetch_otp/1 get_key_name/1
    get_mfa_params/1..2 get_scope_params/1 get_user_mfa_level/2 get_user_profile/2 pretty_host/1 request_with_otp/2
    wait_for_otp_thread webauthn_verification_url/1'
end
class Gem::GemcutterUtilities::WebauthnListener
  declare_methods 'host/0 wait_for_otp_code/1'
  declare_private_methods 'initialize/1 parse_otp_from_uri/1 root_path?/1'
  class << self
    declare_methods 'listener_thread/2'
  end
end
class Gem::GemcutterUtilities::WebauthnListener::Response
  declare_methods 'http_response/0'
  declare_private_methods 'add_access_control_headers/0 add_body/0 add_connection_header/0 body/0
    build_http_response/0 code/0 initialize/1 reason_phrase/0'
  class << self
    declare_methods 'for/1'
  end
end
class Gem::GemcutterUtilities::WebauthnListener::BadRequestResponse < Gem::GemcutterUtilities::WebauthnListener::Response
  declare_private_methods 'body/0 code/0 reason_phrase/0'
end
class Gem::GemcutterUtilities::WebauthnListener::MethodNotAllowedResponse < Gem::GemcutterUtilities::WebauthnListener::Response
  declare_private_methods 'add_access_control_headers/0 code/0 reason_phrase/0'
end
class Gem::GemcutterUtilities::WebauthnListener::NoContentResponse < Gem::GemcutterUtilities::WebauthnListener::Response
  declare_private_methods 'code/0 reason_phrase/0'
end
class Gem::GemcutterUtilities::WebauthnListener::NotFoundResponse < Gem::GemcutterUtilities::WebauthnListener::Response
  declare_private_methods 'code/0 reason_phrase/0'
end
class Gem::GemcutterUtilities::WebauthnListener::OkResponse < Gem::GemcutterUtilities::WebauthnListener::Response
  declare_private_methods 'body/0 code/0 reason_phrase/0'
end
class Gem::GemcutterUtilities::WebauthnListener::SocketResponder
  declare_methods 'send/1'
  declare_private_methods 'initialize/1'
end
class Gem::GemcutterUtilities::WebauthnPoller
  include ::Gem::GemcutterUtilities
  var_type :TIMEOUT_IN_SECONDS, '::Integer'
  declare_methods 'host/0 options/0 poll_for_otp/2'
  declare_private_methods 'initialize/2 webauthn_verification_poll_response/2'
  class << self
    declare_methods 'poll_thread/4'
  end
end
module Gem::GemspecHelpers
  declare_methods 'find_gemspec/0..1'
end
class Gem::ImpossibleDependenciesError < Gem::Exception
  declare_methods 'build_message/0 conflicts/0 dependency/0 request/0'
  declare_private_methods 'initialize/2'
end
class Gem::Indexer
  include ::Gem::UserInteraction
  declare_methods 'build_indices/0 build_marshal_gemspecs/1 build_modern/0 build_modern=/1 build_modern_index/3
    build_modern_indices/1 compact_specs/1 compress/2 compress_indices/0 dest_directory/0 dest_latest_specs_index/0
    dest_prerelease_specs_index/0 dest_specs_index/0 directory/0 gem_file_list/0 generate_index/0 gzip/1
    install_indices/0 make_temp_directories/0 map_gems_to_specs/1 paranoid/2 update_index/0 update_specs_index/3'
  declare_private_methods 'initialize/1..2'
end
module Gem::InstallUpdateOptions
  include ::Gem::SecurityOption
  declare_methods 'add_install_update_options/0 install_update_defaults_str/0 install_update_options/0'
end
class Gem::Installer
  include ::Gem::UserInteraction
  include ::Gem::InstallerUninstallerUtils
  extend ::Gem::Deprecate
  ExtensionBuildError = ::Gem::Ext::BuildError
  var_type :ENV_PATHS, '::Array<::String>'
  declare_methods '_deprecated_unpack/1 app_script_text/1 bin_dir/0 build_extensions/0 build_root/0
    check_executable_overwrite/1 check_that_user_bin_dir_is_in_path/0..1 default_spec_dir/0 default_spec_file/0
    dir/0 ensure_dependencies_met/0 ensure_dependency/2 ensure_loadable_spec/0 ensure_writable_dir/1
    explicit_version_requirement/1 extract_bin/0 extract_files/0 formatted_program_filename/1 gem/0 gem_dir/0
    gem_home/0 gemdeps_load/1 generate_bin/0 generate_bin_script/2 generate_bin_symlink/2 generate_plugins/0
    generate_windows_script/2 install/0 installation_satisfies_dependency?/1 installed_specs/0 options/0 package/0
    pre_install_checks/0 process_options/0 run_post_build_hooks/0 run_post_install_hooks/0 run_pre_install_hooks/0
    shebang/1 spec/0 spec_file/0 unpack verify_gem_home/0 verify_spec/0 windows_stub_script/2
    write_build_info_file/0 write_cache_file/0 write_default_spec/0 write_spec/0'
  declare_private_methods 'bash_prolog_script/0 build_args/0 build_jobs/0 initialize/1..2 load_plugin/0
    load_relative_enabled?/0 rb_config/0 ruby_install_name/0 user_install_dir/0'
  class << self
    declare_methods 'at/1..2 exec_format/0 exec_format=/1 for_spec/1..2 inherited/1 path_warning/0 path_warning=/1'
  end
end
class Gem::Installer::FakePackage
  declare_methods 'copy_to/1 data_mode/0 data_mode=/1 dir_mode/0 dir_mode=/1 extract_files/1..2 prog_mode/0
    prog_mode=/1 spec/0 spec=/1'
  declare_private_methods 'initialize/1'
end
module Gem::InstallerUninstallerUtils
  declare_methods 'regenerate_plugins_for/2 remove_plugins_for/2'
end
class Gem::InvalidSpecificationException < Gem::Exception; end
class Gem::Licenses
  extend ::Gem::Text
  var_type %i[DEPRECATED_EXCEPTION_IDENTIFIERS DEPRECATED_LICENSE_IDENTIFIERS EXCEPTION_IDENTIFIERS
    LICENSE_IDENTIFIERS], '::Array<::String>'
  var_type %i[DEPRECATED_EXCEPTION_REGEXP DEPRECATED_LICENSE_REGEXP REGEXP VALID_REGEXP], '::Regexp'
  var_type %i[LICENSE_REF NONSTANDARD], '::String'
  class << self
    declare_methods 'deprecated_exception_id?/1 deprecated_license_id?/1 match?/1 suggestions/1'
  end
end
class Gem::List
  include ::Enumerable
  declare_methods 'each/0 prepend/1 tail/0 tail=/1 to_a/0 value/0 value=/1'
  declare_private_methods 'initialize/0..2'
  class << self
    declare_methods 'prepend/2'
  end
end
module Gem::LocalRemoteOptions
  declare_methods 'accept_uri_http/0 add_bulk_threshold_option/0 add_clear_sources_option/0
    add_local_remote_options/0 add_proxy_option/0 add_source_option/0 add_update_sources_option/0 both?/0 local?/0
    remote?/0'
end
class Gem::MissingSpecError < Gem::LoadError
  declare_methods 'message/0'
  declare_private_methods 'build_message/0 initialize/2..3'
end
class Gem::MissingSpecVersionError < Gem::MissingSpecError
  declare_methods 'specs/0'
  declare_private_methods 'build_message/0 initialize/3'
end
class Gem::MockGemUi < Gem::StreamUI
  declare_methods 'ask/1 error/0 input/0 output/0 terminate_interaction/0..1 terminated?/0'
  declare_private_methods 'initialize/0..1'
end
class Gem::MockGemUi::InputEOFError < RuntimeError
  declare_private_methods 'initialize/1'
end
class Gem::MockGemUi::SystemExitException < RuntimeError; end
module Gem::MockGemUi::TTY
  declare_methods 'noecho/0 tty/0 tty=/1 tty?/0'
end
class Gem::MockGemUi::TermError < RuntimeError
  declare_methods 'exit_code/0'
  declare_private_methods 'initialize/1'
end
module Gem::Molinillo
  var_type :VERSION, '::String'
end
class Gem::Molinillo::ResolverError < StandardError; end
class Gem::Molinillo::CircularDependencyError < Gem::Molinillo::ResolverError
  declare_methods 'dependencies/0'
  declare_private_methods 'initialize/1'
end
module Gem::Molinillo::Delegates; end
module Gem::Molinillo::Delegates::ResolutionState
  declare_methods 'activated/0 conflicts/0 depth/0 name/0 possibilities/0 requirement/0 requirements/0
    unused_unwind_options/0'
end
module Gem::Molinillo::Delegates::SpecificationProvider
  declare_methods 'allow_missing?/1 dependencies_equal?/2 dependencies_for/1 name_for/1
    name_for_explicit_dependency_source/0 name_for_locking_dependency_source/0 requirement_satisfied_by?/3
    search_for/1 sort_dependencies/3'
  declare_private_methods 'with_no_such_dependency_error_handling/0'
end
class Gem::Molinillo::DependencyGraph
  include ::Enumerable
  include ::Gem::TSort
  declare_methods 'add_child_vertex/4 add_edge/3 add_vertex/2..3 delete_edge/1 detach_vertex_named/1 each/0 log/0
    rewind_to/1 root_vertex_named/1 set_payload/2 tag/1 to_dot/0..1 tsort_each_child/1 tsort_each_node/0
    vertex_named/1 vertices/0'
  declare_private_methods 'add_edge_no_circular/3 initialize/0 initialize_copy/1 path/2'
  class << self
    declare_methods 'tsort/1'
  end
end
class Gem::Molinillo::DependencyGraph::Action
  declare_methods 'down/1 next/0 next=/1 previous/0 previous=/1 up/1'
  class << self
    declare_methods 'action_name/0'
  end
end
class Gem::Molinillo::DependencyGraph::AddEdgeNoCircular < Gem::Molinillo::DependencyGraph::Action
  declare_methods 'destination/0 down/1 make_edge/1 origin/0 requirement/0 up/1'
  declare_private_methods 'delete_first/2 initialize/3'
  class << self
    declare_methods 'action_name/0'
  end
end
class Gem::Molinillo::DependencyGraph::AddVertex < Gem::Molinillo::DependencyGraph::Action
  declare_methods 'down/1 name/0 payload/0 root/0 up/1'
  declare_private_methods 'initialize/3'
  class << self
    declare_methods 'action_name/0'
  end
end
class Gem::Molinillo::DependencyGraph::DeleteEdge < Gem::Molinillo::DependencyGraph::Action
  declare_methods 'destination_name/0 down/1 make_edge/1 origin_name/0 requirement/0 up/1'
  declare_private_methods 'initialize/3'
  class << self
    declare_methods 'action_name/0'
  end
end
class Gem::Molinillo::DependencyGraph::DetachVertexNamed < Gem::Molinillo::DependencyGraph::Action
  declare_methods 'down/1 name/0 up/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'action_name/0'
  end
end
class Gem::Molinillo::DependencyGraph::Edge < Struct
  declare_methods 'destination/0 destination=/1 origin/0 origin=/1 requirement/0 requirement=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Gem::Molinillo::DependencyGraph::Log
  extend ::Enumerable
  declare_methods 'add_edge_no_circular/4 add_vertex/4 delete_edge/4 detach_vertex_named/2 each/0 pop!/1
    reverse_each/0 rewind_to/2 set_payload/3 tag/2'
  declare_private_methods 'initialize/0 push_action/2'
end
class Gem::Molinillo::DependencyGraph::SetPayload < Gem::Molinillo::DependencyGraph::Action
  declare_methods 'down/1 name/0 payload/0 up/1'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'action_name/0'
  end
end
class Gem::Molinillo::DependencyGraph::Tag < Gem::Molinillo::DependencyGraph::Action
  declare_methods 'down/1 tag/0 up/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'action_name/0'
  end
end
class Gem::Molinillo::DependencyGraph::Vertex
  declare_methods '_path_to?/1..2 _recursive_predecessors/0..1 _recursive_successors/0..1 ancestor?/1 descendent?/1
    explicit_requirements/0 incoming_edges/0 incoming_edges=/1 is_reachable_from?/1 name/0 name=/1 outgoing_edges/0
    outgoing_edges=/1 path_to?/1 payload/0 payload=/1 predecessors/0 recursive_predecessors/0 recursive_successors/0
    requirements/0 root/0 root=/1 root?/0 shallow_eql?/1 successors/0'
  declare_private_methods 'initialize/2 new_vertex_set/0'
end
class Gem::Molinillo::ResolutionState < Struct
  declare_methods 'activated/0 activated=/1 conflicts/0 conflicts=/1 depth/0 depth=/1 name/0 name=/1 possibilities/0
    possibilities=/1 requirement/0 requirement=/1 requirements/0 requirements=/1 unused_unwind_options/0
    unused_unwind_options=/1'
  class << self
    declare_methods '[] empty/0 inspect/0 keyword_init?/0 members/0'
  end
end
class Gem::Molinillo::DependencyState < Gem::Molinillo::ResolutionState
  declare_methods 'pop_possibility_state/0'
end
class Gem::Molinillo::NoSuchDependencyError < Gem::Molinillo::ResolverError
  declare_methods 'dependency/0 dependency=/1 message/0 required_by/0 required_by=/1'
  declare_private_methods 'initialize/1..2'
end
class Gem::Molinillo::PossibilityState < Gem::Molinillo::ResolutionState; end
class Gem::Molinillo::Resolver
  declare_methods 'resolve/1..2 resolver_ui/0 specification_provider/0'
  declare_private_methods 'initialize/2'
end
class Gem::Molinillo::Resolver::Resolution
  include ::Gem::Molinillo::Delegates::ResolutionState
  include ::Gem::Molinillo::Delegates::SpecificationProvider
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
class Gem::Molinillo::Resolver::Resolution::Conflict < Struct
  declare_methods 'activated_by_name/0 activated_by_name=/1 existing/0 existing=/1 locked_requirement/0
    locked_requirement=/1 possibility/0 possibility_set/0 possibility_set=/1 requirement/0 requirement=/1
    requirement_trees/0 requirement_trees=/1 requirements/0 requirements=/1 underlying_error/0 underlying_error=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Gem::Molinillo::Resolver::Resolution::PossibilitySet < Struct
  declare_methods 'dependencies/0 dependencies=/1 latest_version/0 possibilities/0 possibilities=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Gem::Molinillo::Resolver::Resolution::UnwindDetails < Struct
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
module Gem::Molinillo::SpecificationProvider
  declare_methods 'allow_missing?/1 dependencies_equal?/2 dependencies_for/1 name_for/1
    name_for_explicit_dependency_source/0 name_for_locking_dependency_source/0 requirement_satisfied_by?/3
    search_for/1 sort_dependencies/3'
end
module Gem::Molinillo::UI
  declare_methods 'after_resolution/0 before_resolution/0 debug/0..1 debug?/0 indicate_progress/0 output/0
    progress_rate/0'
end
class Gem::Molinillo::VersionConflict < Gem::Molinillo::ResolverError
  include ::Gem::Molinillo::Delegates::SpecificationProvider
  declare_methods 'conflicts/0 message_with_trees/0..1 specification_provider/0'
  declare_private_methods 'initialize/2'
end
class Gem::NameTuple
  include ::Comparable
  declare_methods '<=>/1 deconstruct/0 deconstruct_keys/1 full_name/0 lock_name/0 match_platform?/0 name/0
    platform/0 prerelease?/0 spec_name/0 to_a/0 version/0'
  declare_private_methods 'initialize/2..3'
  class << self
    declare_methods 'from_list/1 null/0 to_basic/1'
  end
end
module Gem::Net
  HTTPGatewayTimeOut = ::Gem::Net::HTTPGatewayTimeout
  HTTPMovedTemporarily = ::Gem::Net::HTTPFound
  HTTPMultipleChoice = ::Gem::Net::HTTPMultipleChoices
  HTTPRequestEntityTooLarge = ::Gem::Net::HTTPPayloadTooLarge
  HTTPRequestTimeOut = ::Gem::Net::HTTPRequestTimeout
  HTTPRequestURITooLarge = ::Gem::Net::HTTPURITooLong
  HTTPRequestURITooLong = ::Gem::Net::HTTPURITooLong
  HTTPRequestedRangeNotSatisfiable = ::Gem::Net::HTTPRangeNotSatisfiable
  HTTPServerException = ::Gem::Net::HTTPClientException
  HTTPSession = ::Gem::Net::HTTP
  ProtocRetryError = ::Gem::Net::ProtoRetriableError
end
class Gem::Net::BufferedIO
  var_type :BUFSIZE, '::Integer'
  declare_methods '<< close/0 closed?/0 continue_timeout/0 continue_timeout=/1 debug_output/0 debug_output=/1 eof?/0
    io/0 read/1..3 read_all/0..1 read_timeout/0 read_timeout=/1 readline/0 readuntil/1..2 write write_timeout/0
    write_timeout=/1 writeline/1'
  declare_private_methods 'LOG/1 LOG_off/0 LOG_on/0 initialize/1..2 rbuf_consume/0..1 rbuf_consume_all/0 rbuf_fill/0
    rbuf_flush/0 rbuf_size/0 write0 writing/0'
end
class Gem::Net::Protocol
  var_type :VERSION, '::String'
  declare_private_methods 'ssl_socket_connect/2'
  class << self
    declare_methods 'protocol_param/2'
  end
end
class Gem::Net::HTTP < Gem::Net::Protocol
  var_type :HAVE_ZLIB, '%bool'
  var_type %i[HTTPVersion VERSION], '::String'
  var_type :IDEMPOTENT_METHODS_, '::Array<::String>'
  var_type %i[SSL_ATTRIBUTES SSL_IVNAMES], '::Array<::Symbol>'
  declare_methods 'active?/0 address/0 ca_file/0 ca_file=/1 ca_path/0 ca_path=/1 cert/0 cert=/1 cert_store/0
    cert_store=/1 ciphers/0 ciphers=/1 close_on_empty_response/0 close_on_empty_response=/1 continue_timeout/0
    continue_timeout=/1 copy/1..2 delete/1..2 extra_chain_cert/0 extra_chain_cert=/1 finish/0 get/1..3 get2/1..2
    head/1..2 head2/1..2 ignore_eof/0 ignore_eof=/1 ipaddr/0 ipaddr=/1 keep_alive_timeout/0 keep_alive_timeout=/1
    key/0 key=/1 local_host/0 local_host=/1 local_port/0 local_port=/1 lock/2..3 max_retries/0 max_retries=/1
    max_version/0 max_version=/1 min_version/0 min_version=/1 mkcol/1..3 move/1..2 open_timeout/0 open_timeout=/1
    options/1..2 patch/2..4 peer_cert/0 port/0 post/2..4 post2/2..3 propfind/1..3 proppatch/2..3 proxy?/0
    proxy_address/0 proxy_address=/1 proxy_from_env=/1 proxy_from_env?/0 proxy_pass/0 proxy_pass=/1 proxy_port/0
    proxy_port=/1 proxy_uri/0 proxy_use_ssl=/1 proxy_user/0 proxy_user=/1 proxyaddr/0 proxyport/0 put/2..3 put2/2..3
    read_timeout/0 read_timeout=/1 request/1..2 request_get/1..2 request_head/1..2 request_post/2..3
    request_put/2..3 response_body_encoding/0 response_body_encoding=/1 send_request/2..4 set_debug_output/1
    ssl_timeout/0 ssl_timeout=/1 ssl_version/0 ssl_version=/1 start/0 started?/0 trace/1..2 unlock/2..3 use_ssl=/1
    use_ssl?/0 verify_callback/0 verify_callback=/1 verify_depth/0 verify_depth=/1 verify_hostname/0
    verify_hostname=/1 verify_mode/0 verify_mode=/1 write_timeout/0 write_timeout=/1'
  declare_private_methods 'D/1 addr_port/0 begin_transport/1 conn_address/0 conn_port/0 connect/0 debug/1
    do_finish/0 do_start/0 edit_path/1 end_transport/2 initialize/1..2 keep_alive?/2 on_connect/0 send_entity/5
    sspi_auth/1 sspi_auth?/1 transport_request/1 unescape/1'
  class << self
    declare_methods 'Proxy/0..5 default_configuration/0 default_configuration=/1 default_port/0 get/1..3
      get_print/1..3 get_response/1..3 http_default_port/0 https_default_port/0 is_version_1_1?/0 is_version_1_2?/0
      new/1..8 newobj post/2..3 post_form/2 proxy_address/0 proxy_class?/0 proxy_pass/0 proxy_port/0 proxy_use_ssl/0
      proxy_user/0 put/2..3 socket_type/0 start/1.. version_1_1?/0 version_1_2/0 version_1_2?/0'
  end
end
class Gem::Net::HTTPGenericRequest
  include ::Gem::Net::HTTPHeader
  declare_methods '[]=/2 body/0 body=/1 body_exist?/0 body_stream/0 body_stream=/1 decode_content/0 exec/3 method/0
    path/0 request_body_permitted?/0 response_body_permitted?/0 set_body_internal/1 update_uri/3 uri/0'
  declare_private_methods 'encode_multipart_form_data/3 flush_buffer/3 initialize/4..5 quote_string/2
    send_request_with_body/4 send_request_with_body_data/4 send_request_with_body_stream/4
    supply_default_content_type/0 wait_for_continue/2 write_header/3'
end
class Gem::Net::HTTPRequest < Gem::Net::HTTPGenericRequest
  declare_private_methods 'initialize/1..2'
end
class Gem::Net::HTTP::Copy < Gem::Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Gem::Net::HTTP::Delete < Gem::Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Gem::Net::HTTP::Get < Gem::Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Gem::Net::HTTP::Head < Gem::Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Gem::Net::HTTP::Lock < Gem::Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Gem::Net::HTTP::Mkcol < Gem::Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Gem::Net::HTTP::Move < Gem::Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Gem::Net::HTTP::Options < Gem::Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Gem::Net::HTTP::Patch < Gem::Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Gem::Net::HTTP::Persistent
  var_type :DEFAULT_POOL_SIZE, '::Integer'
  var_type :EPOCH, '::Time'
  declare_constants 'HAVE_OPENSSL'
  var_type :VERSION, '::String'
  declare_methods 'ca_file/0 ca_file=/1 ca_path/0 ca_path=/1 cert/0 cert=/1 cert_store/0 cert_store=/1 certificate/0
    certificate=/1 ciphers/0 ciphers=/1 connection_for/1 debug_output/0 debug_output=/1 escape/1 expired?/1
    extra_chain_cert/0 extra_chain_cert=/1 finish/1 generation/0 headers/0 http_version/1 http_versions/0
    idle_timeout/0 idle_timeout=/1 keep_alive/0 keep_alive=/1 key/0 key=/1 max_requests/0 max_requests=/1
    max_retries/0 max_retries=/1 max_version/0 max_version=/1 min_version/0 min_version=/1 name/0 no_proxy/0
    normalize_uri/1 open_timeout/0 open_timeout=/1 override_headers/0 pool/0 private_key/0 private_key=/1 proxy=/1
    proxy_bypass?/2 proxy_from_env/0 proxy_uri/0 read_timeout/0 read_timeout=/1 reconnect/0 reconnect_ssl/0 reload/0
    request/1..2 request_setup/1 reset/1 reuse_ssl_sessions/0 reuse_ssl_sessions=/1 shutdown/0 socket_options/0
    ssl/1 ssl_generation/0 ssl_timeout/0 ssl_timeout=/1 ssl_version/0 ssl_version=/1 start/1 timeout_key/0
    unescape/1 verify_callback/0 verify_callback=/1 verify_depth/0 verify_depth=/1 verify_hostname/0
    verify_hostname=/1 verify_mode/0 verify_mode=/1 write_timeout/0 write_timeout=/1'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'detect_idle_timeout/1..2'
  end
end
class Gem::Net::HTTP::Persistent::Connection
  declare_methods 'close/0 finish/0 http/0 http=/1 last_use/0 last_use=/1 requests/0 requests=/1 reset/0 ressl/1
    ssl_generation/0 ssl_generation=/1'
  declare_private_methods 'initialize/3'
end
class Gem::Net::HTTP::Persistent::Error < StandardError; end
class Gem::Net::HTTP::Persistent::Pool < Bundler::ConnectionPool
  declare_methods 'available/0 checkin/1 checkout/1 key/0 shutdown/0'
  declare_private_methods 'initialize/0..1'
end
class Gem::Net::HTTP::Persistent::TimedStackMulti < Bundler::ConnectionPool::TimedStack
  declare_methods 'empty?/0 length/0'
  declare_private_methods 'connection_stored?/0..1 fetch_connection/0..1 initialize/0..1 lru_update/1
    shutdown_connections/0 store_connection/1..2 try_create/0..1'
  class << self
    declare_methods 'hash_of_arrays/0'
  end
end
class Gem::Net::HTTP::Post < Gem::Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Gem::Net::HTTP::Propfind < Gem::Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Gem::Net::HTTP::Proppatch < Gem::Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
module Gem::Net::HTTP::ProxyDelta
  declare_private_methods 'conn_address/0 conn_port/0 edit_path/1'
end
class Gem::Net::HTTP::Put < Gem::Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Gem::Net::HTTP::Trace < Gem::Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Gem::Net::HTTP::Unlock < Gem::Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Gem::Net::HTTPResponse
  include ::Gem::Net::HTTPHeader
  var_type %i[CODE_CLASS_TO_OBJ CODE_TO_OBJ], '::Hash<::String, %dyn>'
  declare_methods 'body/0 body=/1 body_encoding/0 body_encoding=/1 code/0 code_type/0 decode_content/0
    decode_content=/1 entity/0 error!/0 error_type/0 header/0 http_version/0 ignore_eof/0 ignore_eof=/1 message/0
    msg/0 read_body/0..1 read_header/0 reading_body/2 response/0 uri/0 uri=/1 value/0'
  declare_private_methods 'check_bom/1 detect_encoding/1..2 extracting_encodings_from_meta_elements/1
    get_attribute/1 inflater/0 initialize/3 procdest/2 read_body_0/1 read_chunked/2 scanning_meta/1
    sniff_encoding/1..2 stream_check/0'
  class << self
    declare_methods 'body_permitted?/0 exception_type/0 read_new/1'
    declare_private_methods 'each_response_header/1 read_status_line/1 response_class/1'
  end
end
class Gem::Net::HTTPSuccess < Gem::Net::HTTPResponse
  EXCEPTION_TYPE = ::Gem::Net::HTTPError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPAccepted < Gem::Net::HTTPSuccess
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPAlreadyReported < Gem::Net::HTTPSuccess
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPServerError < Gem::Net::HTTPResponse
  EXCEPTION_TYPE = ::Gem::Net::HTTPFatalError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPBadGateway < Gem::Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPClientError < Gem::Net::HTTPResponse
  EXCEPTION_TYPE = ::Gem::Net::HTTPClientException
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPBadRequest < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPBadResponse < StandardError; end
class Gem::Net::ProtocolError < StandardError; end
class Gem::Net::ProtoServerError < Gem::Net::ProtocolError; end
class Gem::Net::HTTPClientException < Gem::Net::ProtoServerError
  include ::Gem::Net::HTTPExceptions
end
class Gem::Net::HTTPConflict < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPInformation < Gem::Net::HTTPResponse
  EXCEPTION_TYPE = ::Gem::Net::HTTPError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPContinue < Gem::Net::HTTPInformation
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPCreated < Gem::Net::HTTPSuccess
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPEarlyHints < Gem::Net::HTTPInformation
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPError < Gem::Net::ProtocolError
  include ::Gem::Net::HTTPExceptions
end
module Gem::Net::HTTPExceptions
  declare_methods 'data/0 response/0'
  declare_private_methods 'initialize/2'
end
class Gem::Net::HTTPExpectationFailed < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPFailedDependency < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::ProtoFatalError < Gem::Net::ProtocolError; end
class Gem::Net::HTTPFatalError < Gem::Net::ProtoFatalError
  include ::Gem::Net::HTTPExceptions
end
class Gem::Net::HTTPForbidden < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPRedirection < Gem::Net::HTTPResponse
  EXCEPTION_TYPE = ::Gem::Net::HTTPRetriableError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPFound < Gem::Net::HTTPRedirection
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPGatewayTimeout < Gem::Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPGenericRequest::Chunker
  declare_methods 'finish/0 write/1'
  declare_private_methods 'initialize/1'
end
class Gem::Net::HTTPGone < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
module Gem::Net::HTTPHeader
  var_type %i[MAX_FIELD_LENGTH MAX_KEY_LENGTH], '::Integer'
  declare_methods '[]/1 []=/2 add_field/2 basic_auth/2 canonical_each/0 chunked?/0 connection_close?/0
    connection_keep_alive?/0 content_length/0 content_length=/1 content_range/0 content_type/0 content_type=/1..2
    delete/1 each/0 each_capitalized/0 each_capitalized_name/0 each_header/0 each_key/0 each_name/0 each_value/0
    fetch/1.. form_data=/1..2 get_fields/1 initialize_http_header/1 key?/1 length/0 main_type/0 proxy_basic_auth/2
    range/0 range=/1..2 range_length/0 set_content_type/1..2 set_form/1..3 set_form_data/1..2 set_range/1..2 size/0
    sub_type/0 to_hash/0 type_params/0'
  declare_private_methods 'append_field_value/2 basic_encode/2 capitalize/1 set_field/2'
end
class Gem::Net::HTTPHeaderSyntaxError < StandardError; end
class Gem::Net::HTTPIMUsed < Gem::Net::HTTPSuccess
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPInsufficientStorage < Gem::Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPInternalServerError < Gem::Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPLengthRequired < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPLocked < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPLoopDetected < Gem::Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPMethodNotAllowed < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPMisdirectedRequest < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPMovedPermanently < Gem::Net::HTTPRedirection
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPMultiStatus < Gem::Net::HTTPSuccess
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPMultipleChoices < Gem::Net::HTTPRedirection
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPNetworkAuthenticationRequired < Gem::Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPNoContent < Gem::Net::HTTPSuccess
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPNonAuthoritativeInformation < Gem::Net::HTTPSuccess
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPNotAcceptable < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPNotExtended < Gem::Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPNotFound < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPNotImplemented < Gem::Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPNotModified < Gem::Net::HTTPRedirection
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPOK < Gem::Net::HTTPSuccess
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPPartialContent < Gem::Net::HTTPSuccess
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPPayloadTooLarge < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPPaymentRequired < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPPermanentRedirect < Gem::Net::HTTPRedirection
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPPreconditionFailed < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPPreconditionRequired < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPProcessing < Gem::Net::HTTPInformation
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPProxyAuthenticationRequired < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPRangeNotSatisfiable < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPRequestHeaderFieldsTooLarge < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPRequestTimeout < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPResetContent < Gem::Net::HTTPSuccess
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPResponse::Inflater
  declare_methods 'bytes_inflated/0 finish/0 inflate_adapter/1 read/2..3 read_all/1'
  declare_private_methods 'initialize/1'
end
class Gem::Net::ProtoRetriableError < Gem::Net::ProtocolError; end
class Gem::Net::HTTPRetriableError < Gem::Net::ProtoRetriableError
  include ::Gem::Net::HTTPExceptions
end
class Gem::Net::HTTPSeeOther < Gem::Net::HTTPRedirection
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPServiceUnavailable < Gem::Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPSwitchProtocol < Gem::Net::HTTPInformation
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPTemporaryRedirect < Gem::Net::HTTPRedirection
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPTooManyRequests < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPURITooLong < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPUnauthorized < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPUnavailableForLegalReasons < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPUnknownResponse < Gem::Net::HTTPResponse
  EXCEPTION_TYPE = ::Gem::Net::HTTPError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPUnprocessableEntity < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPUnsupportedMediaType < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPUpgradeRequired < Gem::Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPUseProxy < Gem::Net::HTTPRedirection
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPVariantAlsoNegotiates < Gem::Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::HTTPVersionNotSupported < Gem::Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Gem::Net::InternetMessageIO < Gem::Net::BufferedIO
  declare_methods 'each_list_item/0 each_message_chunk/0 write_message/1 write_message_0/1 write_message_by_block/0'
  declare_private_methods 'buffer_filling/2 dot_stuff/1 each_crlf_line/1 initialize using_each_crlf_line/0'
end
module Gem::Net::NetPrivate
  Socket = ::Gem::Net::InternetMessageIO
end
module Gem::Timeout
  var_type :VERSION, '::String'
  declare_private_methods 'timeout/1..3'
  class << self
    declare_methods 'ensure_timeout_thread_created/0 timeout/1..3'
    declare_private_methods 'create_timeout_thread/0'
  end
end
class Gem::Timeout::Error < RuntimeError
  class << self
    declare_methods 'handle_timeout/1'
  end
end
class Gem::Net::OpenTimeout < Gem::Timeout::Error; end
class Gem::Net::ProtoAuthError < Gem::Net::ProtocolError; end
class Gem::Net::ProtoCommandError < Gem::Net::ProtocolError; end
class Gem::Net::ProtoSyntaxError < Gem::Net::ProtocolError; end
class Gem::Net::ProtoUnknownError < Gem::Net::ProtocolError; end
class Gem::Net::ReadAdapter
  declare_methods '<</1'
  declare_private_methods 'call_block/1 initialize/1'
end
class Gem::Net::ReadTimeout < Gem::Timeout::Error
  declare_methods 'io/0 message/0'
  declare_private_methods 'initialize/0..1'
end
class Gem::Net::WriteAdapter
  declare_methods '<</1 print/1 printf puts/0..1 write/1'
  declare_private_methods 'initialize/1'
end
class Gem::Net::WriteTimeout < Gem::Timeout::Error
  declare_methods 'io/0 message/0'
  declare_private_methods 'initialize/0..1'
end
class Gem::NoAliasYAMLTree < Psych::Visitors::YAMLTree
  declare_methods 'register/2 visit_Hash/1 visit_String/1'
  declare_private_methods 'format_time/1'
end
class Gem::OperationNotSupportedError < Gem::Exception; end
class Gem::OptionParser
  var_type :ArgumentStyle, '::Hash<%dyn, %dyn>'
  var_type %i[COMPSYS_HEADER VERSION Version], '::String'
  var_type %i[DecimalInteger DecimalNumeric OctalInteger], '::Regexp'
  var_type :DefaultList, '::Gem::OptionParser::List'
  var_type %i[NO_ARGUMENT OPTIONAL_ARGUMENT REQUIRED_ARGUMENT], '::Symbol'
  var_type %i[NoArgument OptionalArgument RequiredArgument], '::Array<%dyn>'
  var_type :Officious, '::Hash<::String, %dyn>'
  var_type :SPLAT_PROC, '::Proc'
  declare_methods 'abort/0..1 accept add_officious/0 additional_message/2 banner/0 banner=/1 base/0 candidate/1
    compsys/1..2 def_head_option def_option def_tail_option default_argv/0 default_argv=/1 define define_head
    define_tail environment/0..2 getopts help/0 help_exit/0 inc load/0..2 make_switch/1..2 new/0 on on_head on_tail
    order order!/0..2 parse parse!/0..2 permute permute!/0..2 program_name/0 program_name=/1 raise_unknown/0
    raise_unknown=/1 reject release/0 release=/1 remove/0 require_exact/0 require_exact=/1 separator/1 set_banner/1
    set_program_name/1 set_summary_indent/1 set_summary_width/1 summarize/0..4 summary_indent/0 summary_indent=/1
    summary_width/0 summary_width=/1 terminate/0..1 to_a/0 top/0 ver/0 version/0 version=/1 warn/0..1'
  declare_private_methods 'callback!/2.. complete/2.. initialize/0..3 notwice/3 parse_in_order/0..3 search/2
    strip_ext/1 visit/1..'
  class << self
    declare_methods 'accept getopts inc/1..2 reject terminate/0..1 top/0 with'
  end
end
module Gem::OptionParser::Acceptables
  var_type %i[DecimalInteger DecimalNumeric OctalInteger], '::Regexp'
end
class Gem::OptionParser::ParseError < RuntimeError
  var_type %i[DIR Reason], '::String'
  declare_methods 'additional/0 additional=/1 args/0 message/0 reason/0 reason=/1 recover/1 set_backtrace/1
    set_option/2'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'filter_backtrace/1'
  end
end
class Gem::OptionParser::InvalidArgument < Gem::OptionParser::ParseError
  var_type :Reason, '::String'
end
class Gem::OptionParser::AmbiguousArgument < Gem::OptionParser::InvalidArgument
  var_type :Reason, '::String'
end
class Gem::OptionParser::AmbiguousOption < Gem::OptionParser::ParseError
  var_type :Reason, '::String'
end
module Gem::OptionParser::Arguable
  declare_methods 'getopts options/0 options=/1 order!/0..1 parse!/0..1 permute!/0..1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'extend_object/1'
  end
end
class Gem::OptionParser::CompletingHash < Hash
  include ::Gem::OptionParser::Completion
  declare_methods 'match/1'
end
module Gem::OptionParser::Completion
  declare_methods 'candidate/1..3 complete/1..3 convert'
  class << self
    declare_methods 'candidate/1..3 completable?/1 regexp/2'
  end
end
class Gem::OptionParser::InvalidOption < Gem::OptionParser::ParseError
  var_type :Reason, '::String'
end
class Gem::OptionParser::List
  declare_methods 'accept/1..2 add_banner/1 append atype/0 complete/2.. compsys each_option/0 get_candidates/1
    list/0 long/0 prepend reject/1 search/2 short/0 summarize'
  declare_private_methods 'initialize/0 update/3..5'
end
class Gem::OptionParser::MissingArgument < Gem::OptionParser::ParseError
  var_type :Reason, '::String'
end
class Gem::OptionParser::NeedlessArgument < Gem::OptionParser::ParseError
  var_type :Reason, '::String'
end
class Gem::OptionParser::OptionMap < Hash
  include ::Gem::OptionParser::Completion
end
class Gem::OptionParser::Switch
  declare_methods 'add_banner/1 arg/0 block/0 compsys/2 conv/0 desc/0 long/0 match_nonswitch?/1 omitted_argument/1
    pattern/0 pretty_print_contents/1 short/0 summarize/0..5 switch_name/0'
  declare_private_methods 'conv_arg/1..2 initialize/0..8 parse_arg/1'
  class << self
    declare_methods 'guess/1 incompatible_argument_styles/2 pattern/0'
  end
end
class Gem::OptionParser::Switch::NoArgument < Gem::OptionParser::Switch
  declare_methods 'parse/2 pretty_head/0'
  class << self
    declare_methods 'incompatible_argument_styles pattern/0'
  end
end
class Gem::OptionParser::Switch::OptionalArgument < Gem::OptionParser::Switch
  declare_methods 'parse/2 pretty_head/0'
end
class Gem::OptionParser::Switch::PlacedArgument < Gem::OptionParser::Switch
  declare_methods 'parse/2 pretty_head/0'
end
class Gem::OptionParser::Switch::RequiredArgument < Gem::OptionParser::Switch
  declare_methods 'parse/2 pretty_head/0'
end
class Gem::Package
  include ::Gem::UserInteraction
  declare_methods 'add_checksums/1 add_contents/1 add_files/1 add_metadata/1 build/0..2 build_time/0 build_time=/1
    checksums/0 contents/0 copy_stream/2..3 copy_to/1 data_mode/0 data_mode=/1 digest/1 dir_mode/0 dir_mode=/1
    extract_files/1..2 extract_tar_gz/2..3 file_mode/1 files/0 gem/0 gzip_to/1 install_location/2 limit_read/3
    load_spec/1 normalize_path/1 open_tar_gz/1 prog_mode/0 prog_mode=/1 read_checksums/1 security_policy/0
    security_policy=/1 setup_signer/0..1 spec/0 spec=/1 verify/0 verify_checksums/2 verify_entry/1 verify_files/1
    verify_gz/1'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'build/1..4 new/1..2 raw_spec/1..2'
  end
end
class Gem::Package::DigestIO
  declare_methods 'digests/0 write/1'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'wrap/2'
  end
end
class Gem::Package::Error < Gem::Exception; end
class Gem::Package::Source; end
class Gem::Package::FileSource < Gem::Package::Source
  declare_methods 'path/0 present?/0 start/0 with_read_io/0 with_write_io/0'
  declare_private_methods 'initialize/1'
end
class Gem::Package::FormatError < Gem::Package::Error
  declare_methods 'path/0'
  declare_private_methods 'initialize/1..2'
end
class Gem::Package::IOSource < Gem::Package::Source
  declare_methods 'io/0 path/0 present?/0 start/0 with_read_io/0 with_write_io/0'
  declare_private_methods 'initialize/1'
end
class Gem::Package::NonSeekableIO < Gem::Package::Error; end
class Gem::Package::Old < Gem::Package
  declare_methods 'contents/0 extract_files/1 file_list/1 read_until_dashes/1 skip_ruby/1 spec/0 verify/0'
  declare_private_methods 'initialize/2'
end
class Gem::Package::PathError < Gem::Package::Error
  declare_private_methods 'initialize/2'
end
class Gem::Package::SymlinkError < Gem::Package::Error
  declare_private_methods 'initialize/3'
end
class Gem::Package::TarHeader
  var_type %i[EMPTY_HEADER PACK_FORMAT UNPACK_FORMAT], '::String'
  var_type :FIELDS, '::Array<::Symbol>'
  declare_methods 'checksum/0 devmajor/0 devminor/0 empty?/0 full_name/0 gid/0 gname/0 linkname/0 magic/0 mode/0
    mtime/0 name/0 prefix/0 size/0 typeflag/0 uid/0 uname/0 update_checksum/0 version/0'
  declare_private_methods 'calculate_checksum/1 header/0..1 initialize/1 oct/2'
  class << self
    declare_methods 'from/1 oct_or_256based/1 strict_oct/1'
  end
end
class Gem::Package::TarInvalidError < Gem::Package::Error; end
class Gem::Package::TarReader
  include ::Enumerable
  declare_methods 'close/0 each/0 each_entry/0 io/0 rewind/0 seek/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'new/1'
  end
end
class Gem::Package::TarReader::Entry
  declare_methods 'bytes_read/0 check_closed/0 close/0 closed?/0 directory?/0 eof?/0 file?/0 full_name/0 getc/0
    header/0 length/0 pos/0 pos=/1 read/0..1 readpartial/0..2 rewind/0 seek/1..2 size/0 symlink?/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'open/2'
  end
end
class Gem::Package::TarReader::UnexpectedEOF < StandardError; end
class Gem::Package::TarWriter
  declare_methods 'add_file/2..3 add_file_digest/3 add_file_signed/3 add_file_simple/3 add_symlink/3 check_closed/0
    close/0 closed?/0 flush/0 mkdir/2 split_name/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'new/1'
  end
end
class Gem::Package::TarWriter::BoundedStream
  declare_methods 'limit/0 write/1 written/0'
  declare_private_methods 'initialize/2'
end
class Gem::Package::TarWriter::FileOverflow < StandardError; end
class Gem::Package::TarWriter::RestrictedStream
  declare_methods 'write/1'
  declare_private_methods 'initialize/1'
end
class Gem::Package::TooLongFileName < Gem::Package::Error; end
class Gem::PackageTask < Rake::PackageTask
  declare_methods 'define/0 gem_spec/0 gem_spec=/1 init/1'
  declare_private_methods 'initialize/1'
end
class Gem::PathSupport
  declare_methods 'home/0 path/0 spec_cache_dir/0'
  declare_private_methods 'default_path/0 expand/1 initialize/1 normalize_home_dir/1 split_gem_path/2'
end
class Gem::Platform
  var_type %i[CURRENT RUBY], '::String'
  var_type %i[JAVA MINGW MSWIN MSWIN64 UNIVERSAL_MINGW X64_LINUX X64_LINUX_MUSL X64_MINGW_LEGACY], '::Gem::Platform'
  var_type :WINDOWS, '::Array<%dyn>'
  declare_constants 'X64_MINGW'
  declare_methods '===/1 =~/1 cpu/0 cpu=/1 deconstruct/0 deconstruct_keys/1 normalized_linux_version/0
    normalized_linux_version_ext/0 os/0 os=/1 to_a/0 version/0 version=/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods '_deprecated_match/1 generic/1 installable?/1 local/0..1 match match_gem?/2 match_spec?/1 new/1
      platform_specificity_match/2 sort_and_filter_best_platform_match/2 sort_best_platform_match/2 sort_priority/1'
    declare_private_methods 'cpu_match/2 match_platforms?/2 os_match/2 same_deps?/2 same_specificity?/3
      version_match/2'
  end
end
class Gem::PlatformMismatch < Gem::ErrorReason
  declare_methods 'add_platform/1 name/0 platforms/0 version/0 wordy/0'
  declare_private_methods 'initialize/2'
end
module Gem::QueryUtils
  include ::Gem::Text
  include ::Gem::LocalRemoteOptions
  include ::Gem::VersionOption
  declare_methods 'add_query_options/0 defaults_str/0 execute/0'
  declare_private_methods 'args/0 check_installed_gems/1 check_installed_gems?/0 display_header/1 entry_details/4
    entry_versions/4 gem_name?/0 installed?/1..2 make_entry/2 output_query_results/1 output_versions/2 prerelease/0
    show_gems/1 show_local_gems/1..2 show_prereleases?/0 show_remote_gems/1 spec_authors/2 spec_homepage/2
    spec_license/2 spec_loaded_from/3 spec_platforms/2 spec_summary/2 specs_type/0'
end
class Gem::RemoteError < Gem::Exception; end
class Gem::RemoteFetcher
  include ::Gem::UserInteraction
  declare_methods 'cache_update_path/1..3 close_all/0 download/2..3 download_to_cache/1 fetch_file/1..
    fetch_http/1..4 fetch_https/1..4 fetch_path/1..3 fetch_s3/1..3 headers/0 headers=/1 https?/1 request/2..3
    s3_uri_signer/1..2'
  declare_private_methods 'initialize/0..3 pools_for/1 proxy_for/2'
  class << self
    declare_methods 'fetcher/0'
  end
end
class Gem::RemoteFetcher::FetchError < Gem::Exception
  declare_methods 'original_uri/0 original_uri=/1 uri/0 uri=/1'
  declare_private_methods 'initialize/2'
end
class Gem::RemoteFetcher::UnknownHostError < Gem::RemoteFetcher::FetchError; end
class Gem::RemoteInstallationCancelled < Gem::Exception; end
class Gem::RemoteInstallationSkipped < Gem::Exception; end
class Gem::RemoteSourceException < Gem::Exception; end
class Gem::Request
  include ::Gem::UserInteraction
  extend ::Gem::UserInteraction
  declare_methods 'cert_files/0 connection_for/1 fetch/0 perform_request/1 proxy_uri/0 reset/1 user_agent/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'configure_connection_for_https/2 create_with_proxy/4 get_cert_files/0 get_proxy_from_env/0..1
      proxy_uri/1 verify_certificate/1 verify_certificate_message/2'
  end
end
class Gem::Request::ConnectionPools
  declare_methods 'close_all/0 pool_for/1'
  declare_private_methods 'get_no_proxy_from_env/0 https?/1 initialize/2..3 net_http_args/2 no_proxy?/2'
  class << self
    declare_methods 'client/0 client=/1'
  end
end
class Gem::Request::HTTPPool
  declare_methods 'cert_files/0 checkin/1 checkout/0 close_all/0 proxy_uri/0'
  declare_private_methods 'initialize/3..4 make_connection/0 setup_connection/1 setup_queue/0'
end
class Gem::Request::HTTPSPool < Gem::Request::HTTPPool
  declare_private_methods 'setup_connection/1'
end
class Gem::RequestSet
  include ::Gem::TSort
  declare_methods 'always_install/0 always_install=/1 dependencies/0 development/0 development=/1
    development_shallow/0 development_shallow=/1 errors/0 gem/1.. git_set/0 ignore_dependencies/0
    ignore_dependencies=/1 import/1 install/1 install_dir/0 install_from_gemdeps/1 install_hooks/2 install_into/1..3
    load_gemdeps/1..3 prerelease/0 prerelease=/1 remote/0 remote=/1 resolve/0..1 resolve_current/0 resolver/0 sets/0
    soft_missing/0 soft_missing=/1 sorted_requests/0 source_set/0 specs/0 specs_in/1 tsort_each_child/1
    tsort_each_node/0 vendor_set/0'
  declare_private_methods 'initialize'
end
class Gem::RequestSet::GemDependencyAPI
  var_type %i[ENGINE_MAP PLATFORM_MAP VERSION_MAP], '::Hash<::Symbol, %dyn>'
  var_type :WINDOWS, '::Hash<::Symbol, ::Symbol>'
  declare_methods 'dependencies/0 find_gemspec/2 gem/1.. gem_deps_file/0 gem_git_reference/1 gemspec/0..1 git/1
    git_set/0 git_source/1 group installing=/1 load/0 platform platforms requires/0 ruby/1..2 source/1 vendor_set/0
    without_groups/0 without_groups=/1'
  declare_private_methods 'add_dependencies/2 gem_git/2 gem_git_source/2 gem_group/2 gem_path/2 gem_platforms/2
    gem_requires/2 gem_source/2 initialize/2 pin_gem_source/1..3'
end
class Gem::RequestSet::Lockfile
  declare_methods 'add_DEPENDENCIES/1 add_GEM/2 add_GIT/2 add_PATH/2 add_PLATFORMS/1 platforms/0
    relative_path_from/2 spec_groups/0 write/0'
  declare_private_methods 'initialize/3 requests/0'
  class << self
    declare_methods 'build/2..3 requests_to_deps/1'
  end
end
class Gem::RequestSet::Lockfile::ParseError < Gem::Exception
  declare_methods 'column/0 line/0 path/0'
  declare_private_methods 'initialize/4'
end
class Gem::RequestSet::Lockfile::Parser
  declare_methods 'get/0..2 parse/0 parse_DEPENDENCIES/0 parse_GEM/0 parse_GIT/0 parse_PATH/0 parse_PLATFORMS/0
    parse_dependency/2'
  declare_private_methods 'initialize/3..4 peek/0 pinned_requirement/1 skip/1 unget/1'
end
class Gem::RequestSet::Lockfile::Tokenizer
  var_type :EOF, '::Gem::RequestSet::Lockfile::Tokenizer::Token'
  declare_methods 'empty?/0 make_parser/2 next_token/0 peek/0 shift/0 skip/1 to_a/0 token_pos/1 unshift/1'
  declare_private_methods 'initialize/1..4 tokenize/1'
  class << self
    declare_methods 'from_file/1'
  end
end
class Gem::RequestSet::Lockfile::Tokenizer::Token < Struct
  declare_methods 'column/0 column=/1 line/0 line=/1 type/0 type=/1 value/0 value=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Gem::Requirement
  var_type %i[DefaultPrereleaseRequirement DefaultRequirement], '::Array<%dyn>'
  var_type :OPS, '::Hash<::String, %dyn>'
  var_type :PATTERN, '::Regexp'
  var_type :PATTERN_RAW, '::String'
  declare_constants 'SOURCE_SET_REQUIREMENT'
  declare_methods '===/1 =~/1 _sorted_requirements/0 _tilde_requirements/0 as_list/0 concat/1 encode_with/1 exact?/0
    for_lockfile/0 init_with/1 marshal_dump/0 marshal_load/1 none?/0 prerelease?/0 requirements/0 satisfied_by?/1
    specific?/0 to_yaml_properties/0 yaml_initialize/2'
  declare_private_methods 'initialize initialize_copy/1'
  class << self
    declare_methods 'create default/0 default_prerelease/0 parse/1 source_set/0'
  end
end
class Gem::Requirement::BadRequirementError < ArgumentError; end
class Gem::Resolv
  var_type :AddressRegex, '::Regexp'
  declare_constants 'DefaultResolver'
  var_type :VERSION, '::String'
  declare_methods 'each_address/1 each_name/1 getaddress/1 getaddresses/1 getname/1 getnames/1'
  declare_private_methods 'initialize/0..2'
  class << self
    declare_methods 'each_address/1 each_name/1 getaddress/1 getaddresses/1 getname/1 getnames/1'
  end
end
class Gem::Resolv::DNS
  var_type %i[Port UDPSize], '::Integer'
  var_type :RequestID, '::Hash<%dyn, %dyn>'
  var_type :RequestIDMutex, '::Thread::Mutex'
  declare_methods 'close/0 each_address/1 each_name/1 each_resource/2 extract_resources/3 fetch_resource/2
    getaddress/1 getaddresses/1 getname/1 getnames/1 getresource/2 getresources/2 lazy_initialize/0
    make_tcp_requester/2 make_udp_requester/0 timeouts=/1'
  declare_private_methods 'initialize/0..1 use_ipv6?/0'
  class << self
    declare_methods 'allocate_request_id/2 bind_random_port/1..2 free_request_id/3 open random/1'
  end
end
class Gem::Resolv::DNS::Config
  var_type :InitialTimeout, '::Integer'
  declare_methods 'generate_candidates/1 generate_timeouts/0 lazy_initialize/0 nameserver_port/0 resolv/1 single?/0
    timeouts=/1 use_ipv6?/0'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'default_config_hash/0..1 parse_resolv_conf/1'
  end
end
class Gem::Resolv::ResolvError < StandardError; end
class Gem::Resolv::DNS::Config::NXDomain < Gem::Resolv::ResolvError; end
class Gem::Resolv::DNS::Config::OtherResolvError < Gem::Resolv::ResolvError; end
class Gem::Resolv::DNS::DecodeError < StandardError; end
class Gem::Resolv::DNS::EncodeError < StandardError; end
module Gem::Resolv::DNS::Label
  class << self
    declare_methods 'split/1'
  end
end
class Gem::Resolv::DNS::Label::Str
  declare_methods 'downcase/0 string/0'
  declare_private_methods 'initialize/1'
end
class Gem::Resolv::DNS::Message
  declare_methods 'aa/0 aa=/1 add_additional/3 add_answer/3 add_authority/3 add_question/2 additional/0 answer/0
    authority/0 each_additional/0 each_answer/0 each_authority/0 each_question/0 each_resource/0 encode/0 id/0 id=/1
    opcode/0 opcode=/1 qr/0 qr=/1 question/0 ra/0 ra=/1 rcode/0 rcode=/1 rd/0 rd=/1 tc/0 tc=/1'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'decode/1'
  end
end
class Gem::Resolv::DNS::Message::MessageDecoder
  declare_methods 'get_bytes/0..1 get_label/0 get_labels/0 get_length16/0 get_list/0 get_name/0 get_question/0
    get_rr/0 get_string/0 get_string_list/0 get_unpack/1'
  declare_private_methods 'initialize/1'
end
class Gem::Resolv::DNS::Message::MessageEncoder
  declare_methods 'put_bytes/1 put_label/1 put_labels/1..2 put_length16/0 put_name/1..2 put_pack/1.. put_string/1
    put_string_list/1'
  declare_private_methods 'initialize/0'
end
class Gem::Resolv::DNS::Name
  declare_methods '[]/1 absolute?/0 length/0 subdomain_of?/1 to_a/0'
  declare_private_methods 'initialize/1..2'
  class << self
    declare_methods 'create/1'
  end
end
module Gem::Resolv::DNS::OpCode
  var_type %i[IQuery Notify Query Status Update], '::Integer'
end
class Gem::Resolv::DNS::Query
  declare_methods 'encode_rdata/1'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
module Gem::Resolv::DNS::RCode
  var_type %i[BADALG BADKEY BADMODE BADNAME BADSIG BADTIME BADVERS FormErr NXDomain NXRRSet NoError NotAuth NotImp
    NotZone Refused ServFail YXDomain YXRRSet], '::Integer'
end
class Gem::Resolv::DNS::Requester
  declare_methods 'close/0 request/2 sender_for/2'
  declare_private_methods 'initialize/0'
end
class Gem::Resolv::DNS::Requester::ConnectedUDP < Gem::Resolv::DNS::Requester
  declare_methods 'close/0 lazy_initialize/0 recv_reply/1 sender/2..4'
  declare_private_methods 'initialize/1..2'
end
class Gem::Resolv::DNS::Requester::Sender
  declare_private_methods 'initialize/3'
end
class Gem::Resolv::DNS::Requester::ConnectedUDP::Sender < Gem::Resolv::DNS::Requester::Sender
  declare_methods 'data/0 send/0'
end
class Gem::Resolv::DNS::Requester::UnconnectedUDP < Gem::Resolv::DNS::Requester
  declare_methods 'close/0 lazy_initialize/0 recv_reply/1 sender/3..4'
  declare_private_methods 'initialize'
end
class Gem::Resolv::DNS::Requester::MDNSOneShot < Gem::Resolv::DNS::Requester::UnconnectedUDP
  declare_methods 'sender/3..4 sender_for/2'
end
class Gem::Resolv::DNS::Requester::RequestError < StandardError; end
class Gem::Resolv::DNS::Requester::TCP < Gem::Resolv::DNS::Requester
  declare_methods 'close/0 recv_reply/1 sender/2..4'
  declare_private_methods 'initialize/1..2'
end
class Gem::Resolv::DNS::Requester::TCP::Sender < Gem::Resolv::DNS::Requester::Sender
  declare_methods 'data/0 send/0'
end
class Gem::Resolv::DNS::Requester::UnconnectedUDP::Sender < Gem::Resolv::DNS::Requester::Sender
  declare_methods 'data/0 send/0'
  declare_private_methods 'initialize/5'
end
class Gem::Resolv::DNS::Resource < Gem::Resolv::DNS::Query
  Type11_Class1 = ::Gem::Resolv::DNS::Resource::IN::WKS
  Type1_Class1 = ::Gem::Resolv::DNS::Resource::IN::A
  Type28_Class1 = ::Gem::Resolv::DNS::Resource::IN::AAAA
  Type33_Class1 = ::Gem::Resolv::DNS::Resource::IN::SRV
  Type64_Class1 = ::Gem::Resolv::DNS::Resource::IN::SVCB
  Type65_Class1 = ::Gem::Resolv::DNS::Resource::IN::HTTPS
  var_type :ClassInsensitiveTypes, '::Array<%dyn>'
  declare_constants 'ClassValue'
  declare_methods 'encode_rdata/1 ttl/0'
  class << self
    declare_methods 'decode_rdata/1 get_class/2'
  end
end
class Gem::Resolv::DNS::Resource::ANY < Gem::Resolv::DNS::Query
  var_type :TypeValue, '::Integer'
end
class Gem::Resolv::DNS::Resource::CAA < Gem::Resolv::DNS::Resource
  var_type :TypeValue, '::Integer'
  declare_methods 'critical?/0 encode_rdata/1 flags/0 tag/0 value/0'
  declare_private_methods 'initialize/3'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Gem::Resolv::DNS::Resource::DomainName < Gem::Resolv::DNS::Resource
  declare_methods 'encode_rdata/1 name/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Gem::Resolv::DNS::Resource::CNAME < Gem::Resolv::DNS::Resource::DomainName
  var_type :TypeValue, '::Integer'
end
module Gem::Resolv::DNS::Resource::ClassHash
  declare_private_methods '[]=/2'
  class << self
    declare_methods '[]=/2'
  end
end
class Gem::Resolv::DNS::Resource::Generic < Gem::Resolv::DNS::Resource
  declare_methods 'data/0 encode_rdata/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'create/2 decode_rdata/1'
  end
end
class Gem::Resolv::DNS::Resource::HINFO < Gem::Resolv::DNS::Resource
  var_type :TypeValue, '::Integer'
  declare_methods 'cpu/0 encode_rdata/1 os/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
module Gem::Resolv::DNS::Resource::IN
  var_type :ClassValue, '::Integer'
end
class Gem::Resolv::DNS::Resource::IN::A < Gem::Resolv::DNS::Resource
  var_type %i[ClassValue TypeValue], '::Integer'
  declare_methods 'address/0 encode_rdata/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Gem::Resolv::DNS::Resource::IN::AAAA < Gem::Resolv::DNS::Resource
  var_type %i[ClassValue TypeValue], '::Integer'
  declare_methods 'address/0 encode_rdata/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Gem::Resolv::DNS::Resource::IN::ANY < Gem::Resolv::DNS::Resource::ANY
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::IN::CAA < Gem::Resolv::DNS::Resource::CAA
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::IN::CNAME < Gem::Resolv::DNS::Resource::CNAME
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::IN::HINFO < Gem::Resolv::DNS::Resource::HINFO
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::IN::ServiceBinding
  declare_methods 'alias_mode?/0 encode_rdata/1 params/0 priority/0 service_mode?/0 target/0'
  declare_private_methods 'initialize/2..3'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Gem::Resolv::DNS::Resource::IN::HTTPS < Gem::Resolv::DNS::Resource::IN::ServiceBinding
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::LOC < Gem::Resolv::DNS::Resource
  var_type :TypeValue, '::Integer'
  declare_methods 'altitude/0 encode_rdata/1 hprecision/0 latitude/0 longitude/0 ssize/0 version/0 vprecision/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Gem::Resolv::DNS::Resource::IN::LOC < Gem::Resolv::DNS::Resource::LOC
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::MINFO < Gem::Resolv::DNS::Resource
  var_type :TypeValue, '::Integer'
  declare_methods 'emailbx/0 encode_rdata/1 rmailbx/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Gem::Resolv::DNS::Resource::IN::MINFO < Gem::Resolv::DNS::Resource::MINFO
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::MX < Gem::Resolv::DNS::Resource
  var_type :TypeValue, '::Integer'
  declare_methods 'encode_rdata/1 exchange/0 preference/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Gem::Resolv::DNS::Resource::IN::MX < Gem::Resolv::DNS::Resource::MX
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::NS < Gem::Resolv::DNS::Resource::DomainName
  var_type :TypeValue, '::Integer'
end
class Gem::Resolv::DNS::Resource::IN::NS < Gem::Resolv::DNS::Resource::NS
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::PTR < Gem::Resolv::DNS::Resource::DomainName
  var_type :TypeValue, '::Integer'
end
class Gem::Resolv::DNS::Resource::IN::PTR < Gem::Resolv::DNS::Resource::PTR
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::SOA < Gem::Resolv::DNS::Resource
  var_type :TypeValue, '::Integer'
  declare_methods 'encode_rdata/1 expire/0 minimum/0 mname/0 refresh/0 retry/0 rname/0 serial/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Gem::Resolv::DNS::Resource::IN::SOA < Gem::Resolv::DNS::Resource::SOA
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::IN::SRV < Gem::Resolv::DNS::Resource
  var_type %i[ClassValue TypeValue], '::Integer'
  declare_methods 'encode_rdata/1 port/0 priority/0 target/0 weight/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Gem::Resolv::DNS::Resource::IN::SVCB < Gem::Resolv::DNS::Resource::IN::ServiceBinding
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::TXT < Gem::Resolv::DNS::Resource
  var_type :TypeValue, '::Integer'
  declare_methods 'data/0 encode_rdata/1 strings/0'
  declare_private_methods 'initialize/1..'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Gem::Resolv::DNS::Resource::IN::TXT < Gem::Resolv::DNS::Resource::TXT
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::IN::WKS < Gem::Resolv::DNS::Resource
  var_type %i[ClassValue TypeValue], '::Integer'
  declare_methods 'address/0 bitmap/0 encode_rdata/1 protocol/0'
  declare_private_methods 'initialize/3'
  class << self
    declare_methods 'decode_rdata/1'
  end
end
class Gem::Resolv::DNS::Resource::Type12_Class1 < Gem::Resolv::DNS::Resource::PTR
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::Type13_Class1 < Gem::Resolv::DNS::Resource::HINFO
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::Type14_Class1 < Gem::Resolv::DNS::Resource::MINFO
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::Type15_Class1 < Gem::Resolv::DNS::Resource::MX
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::Type16_Class1 < Gem::Resolv::DNS::Resource::TXT
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::Type255_Class1 < Gem::Resolv::DNS::Resource::ANY
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::Type257_Class1 < Gem::Resolv::DNS::Resource::CAA
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::Type29_Class1 < Gem::Resolv::DNS::Resource::LOC
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::Type2_Class1 < Gem::Resolv::DNS::Resource::NS
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::Type5_Class1 < Gem::Resolv::DNS::Resource::CNAME
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::Resource::Type6_Class1 < Gem::Resolv::DNS::Resource::SOA
  var_type %i[ClassValue TypeValue], '::Integer'
end
class Gem::Resolv::DNS::SvcParam
  var_type :ClassHash, '::Hash<%dyn, %dyn>'
  class << self
    declare_methods 'key_name/0 key_number/0'
  end
end
class Gem::Resolv::DNS::SvcParam::ALPN < Gem::Resolv::DNS::SvcParam
  var_type :KeyName, '::Symbol'
  var_type :KeyNumber, '::Integer'
  declare_methods 'encode/1 protocol_ids/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'decode/1'
  end
end
class Gem::Resolv::DNS::SvcParam::DoHPath < Gem::Resolv::DNS::SvcParam
  var_type :KeyName, '::Symbol'
  var_type :KeyNumber, '::Integer'
  declare_methods 'encode/1 template/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'decode/1'
  end
end
class Gem::Resolv::DNS::SvcParam::Generic < Gem::Resolv::DNS::SvcParam
  declare_methods 'encode/1 value/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'create/1 decode/1'
  end
end
class Gem::Resolv::DNS::SvcParam::IPv4Hint < Gem::Resolv::DNS::SvcParam
  var_type :KeyName, '::Symbol'
  var_type :KeyNumber, '::Integer'
  declare_methods 'addresses/0 encode/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'decode/1'
  end
end
class Gem::Resolv::DNS::SvcParam::IPv6Hint < Gem::Resolv::DNS::SvcParam
  var_type :KeyName, '::Symbol'
  var_type :KeyNumber, '::Integer'
  declare_methods 'addresses/0 encode/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'decode/1'
  end
end
class Gem::Resolv::DNS::SvcParam::Mandatory < Gem::Resolv::DNS::SvcParam
  var_type :KeyName, '::Symbol'
  var_type :KeyNumber, '::Integer'
  declare_methods 'encode/1 keys/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'decode/1'
  end
end
class Gem::Resolv::DNS::SvcParam::NoDefaultALPN < Gem::Resolv::DNS::SvcParam
  var_type :KeyName, '::Symbol'
  var_type :KeyNumber, '::Integer'
  declare_methods 'encode/1'
  class << self
    declare_methods 'decode/1'
  end
end
class Gem::Resolv::DNS::SvcParam::Port < Gem::Resolv::DNS::SvcParam
  var_type :KeyName, '::Symbol'
  var_type :KeyNumber, '::Integer'
  declare_methods 'encode/1 port/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'decode/1'
  end
end
class Gem::Resolv::DNS::SvcParams
  include ::Enumerable
  declare_methods '[]/1 add/1 count/0 delete/1 each/0 empty?/0 encode/1'
  declare_private_methods 'canonical_key/1 initialize/0..1'
  class << self
    declare_methods 'decode/1'
  end
end
class Gem::Resolv::Hosts
  var_type :DefaultFileName, '::String'
  declare_methods 'each_address/1 each_name/1 getaddress/1 getaddresses/1 getname/1 getnames/1 lazy_initialize/0'
  declare_private_methods 'initialize/0..1'
end
class Gem::Resolv::IPv4
  var_type %i[Regex Regex256], '::Regexp'
  declare_methods 'address/0 to_name/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'create/1'
  end
end
class Gem::Resolv::IPv6
  var_type %i[Regex Regex_6Hex4Dec Regex_8Hex Regex_8HexLinkLocal Regex_CompressedHex Regex_CompressedHex4Dec
    Regex_CompressedHexLinkLocal], '::Regexp'
  declare_methods 'address/0 to_name/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'create/1'
  end
end
module Gem::Resolv::LOC; end
class Gem::Resolv::LOC::Alt
  var_type :Regex, '::Regexp'
  declare_methods 'altitude/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'create/1'
  end
end
class Gem::Resolv::LOC::Coord
  var_type :Regex, '::Regexp'
  declare_methods 'coordinates/0 orientation/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'create/1'
  end
end
class Gem::Resolv::LOC::Size
  var_type :Regex, '::Regexp'
  declare_methods 'scalar/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'create/1'
  end
end
class Gem::Resolv::MDNS < Gem::Resolv::DNS
  var_type %i[AddressV4 AddressV6], '::String'
  var_type :Addresses, '::Array<%dyn>'
  var_type :Port, '::Integer'
  declare_methods 'each_address/1 make_udp_requester/0'
  declare_private_methods 'initialize/0..1'
end
class Gem::Resolv::ResolvTimeout < Gem::Timeout::Error; end
class Gem::Resolver
  include ::Gem::Resolver::Molinillo::UI
  include ::Gem::Resolver::Molinillo::SpecificationProvider
  include ::Gem::Molinillo::UI
  include ::Gem::Molinillo::SpecificationProvider
  var_type :DEBUG_RESOLVER, '%bool'
  declare_methods 'activation_request/2 allow_missing?/1 debug?/0 dependencies_for/1 development/0 development=/1
    development_shallow/0 development_shallow=/1 explain/1.. explain_list/1 find_possible/1 ignore_dependencies/0
    ignore_dependencies=/1 missing/0 name_for/1 output/0 requests/2..3 requirement_satisfied_by?/3 resolve/0
    search_for/1 select_local_platforms/1 skip_gems/0 skip_gems=/1 soft_missing/0 soft_missing=/1
    sort_dependencies/3 stats/0'
  declare_private_methods 'amount_constrained/1 initialize/1..2'
  class << self
    declare_methods 'compose_sets for_current_gems/1'
  end
end
class Gem::Resolver::Set
  declare_methods 'errors/0 errors=/1 find_all/1 prefetch/1 prerelease/0 prerelease=/1 remote/0 remote=/1 remote?/0'
  declare_private_methods 'initialize/0'
end
class Gem::Resolver::APISet < Gem::Resolver::Set
  declare_methods 'dep_uri/0 find_all/1 prefetch/1 prefetch_now/0 source/0 uri/0 versions/1'
  declare_private_methods 'initialize/0..1 lines/1 parse_gem/1'
end
class Gem::Resolver::APISet::GemParser
  declare_methods 'parse/1'
  declare_private_methods 'parse_dependency/1'
end
class Gem::Resolver::Specification
  declare_methods 'dependencies/0 download/1 fetch_development_dependencies/0 full_name/0 install/0..1
    installable_platform?/0 local?/0 name/0 platform/0 required_ruby_version/0 required_rubygems_version/0 set/0
    source/0 spec/0 version/0'
  declare_private_methods 'initialize/0'
end
class Gem::Resolver::APISpecification < Gem::Resolver::Specification
  declare_methods 'fetch_development_dependencies/0 installable_platform?/0 source/0 spec/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'new/2'
  end
end
class Gem::Resolver::ActivationRequest
  declare_methods 'development?/0 download/1 full_name/0 full_spec/0 installed?/0 name/0 parent/0 platform/0
    request/0 spec/0 version/0'
  declare_private_methods 'initialize/2 name_tuple/0'
end
class Gem::Resolver::ComposedSet < Gem::Resolver::Set
  declare_methods 'errors/0 find_all/1 prefetch/1 prerelease=/1 remote=/1 sets/0'
  declare_private_methods 'initialize'
end
class Gem::Resolver::BestSet < Gem::Resolver::ComposedSet
  declare_methods 'find_all/1 pick_sets/0 prefetch/1 replace_failed_api_set/1'
  declare_private_methods 'initialize/0..1'
end
class Gem::Resolver::Conflict
  declare_methods 'activated/0 conflicting_dependencies/0 dependency/0 explain/0 explanation/0 failed_dep/0
    for_spec?/1 request_path/1 requester/0'
  declare_private_methods 'initialize/2..3'
end
class Gem::Resolver::CurrentSet < Gem::Resolver::Set
  declare_methods 'find_all/1'
end
class Gem::Resolver::DependencyRequest
  declare_methods 'dependency/0 development?/0 explicit?/0 implicit?/0 match?/1..2 matches_spec?/1 name/0
    request_context/0 requester/0 requirement/0 type/0'
  declare_private_methods 'initialize/2'
end
class Gem::Resolver::GitSet < Gem::Resolver::Set
  declare_methods 'add_git_gem/4 add_git_spec/5 find_all/1 need_submodules/0 prefetch/1 repositories/0 root_dir/0
    root_dir=/1 specs/0'
  declare_private_methods 'initialize/0'
end
class Gem::Resolver::SpecSpecification < Gem::Resolver::Specification
  declare_methods 'dependencies/0 full_name/0 name/0 platform/0 required_ruby_version/0 required_rubygems_version/0
    version/0'
  declare_private_methods 'initialize/2..3'
end
class Gem::Resolver::GitSpecification < Gem::Resolver::SpecSpecification
  declare_methods 'add_dependency/1 install/0..1'
end
class Gem::Resolver::IndexSet < Gem::Resolver::Set
  declare_methods 'find_all/1'
  declare_private_methods 'initialize/0..1'
end
class Gem::Resolver::IndexSpecification < Gem::Resolver::Specification
  declare_methods 'dependencies/0 required_ruby_version/0 required_rubygems_version/0 spec/0'
  declare_private_methods 'initialize/5'
end
class Gem::Resolver::InstalledSpecification < Gem::Resolver::SpecSpecification
  declare_methods 'install/0..1 installable_platform?/0 source/0'
end
class Gem::Resolver::InstallerSet < Gem::Resolver::Set
  declare_methods 'add_always_install/1 add_local/3 always_install/0 consider_local?/0 consider_remote?/0 errors/0
    find_all/1 force/0 force=/1 ignore_dependencies/0 ignore_dependencies=/1 ignore_installed/0 ignore_installed=/1
    load_spec/4 local?/1 prefetch/1 prerelease=/1 remote=/1 remote_set/0'
  declare_private_methods 'ensure_required_ruby_version_met/1 ensure_required_rubygems_version_met/1 initialize/1
    metadata_satisfied?/1'
end
class Gem::Resolver::LocalSpecification < Gem::Resolver::SpecSpecification
  declare_methods 'installable_platform?/0 local?/0'
end
class Gem::Resolver::LockSet < Gem::Resolver::Set
  declare_methods 'add/3 find_all/1 load_spec/4 specs/0'
  declare_private_methods 'initialize/1'
end
class Gem::Resolver::LockSpecification < Gem::Resolver::Specification
  declare_methods 'add_dependency/1 install/0..1 sources/0 spec/0'
  declare_private_methods 'initialize/5'
end
module Gem::Resolver::Molinillo
  var_type :VERSION, '::String'
end
class Gem::Resolver::Molinillo::ResolverError < StandardError; end
class Gem::Resolver::Molinillo::CircularDependencyError < Gem::Resolver::Molinillo::ResolverError
  declare_methods 'dependencies/0'
  declare_private_methods 'initialize/1'
end
module Gem::Resolver::Molinillo::Delegates; end
module Gem::Resolver::Molinillo::Delegates::ResolutionState
  declare_methods 'activated/0 conflicts/0 depth/0 name/0 possibilities/0 requirement/0 requirements/0
    unused_unwind_options/0'
end
module Gem::Resolver::Molinillo::Delegates::SpecificationProvider
  declare_methods 'allow_missing?/1 dependencies_equal?/2 dependencies_for/1 name_for/1
    name_for_explicit_dependency_source/0 name_for_locking_dependency_source/0 requirement_satisfied_by?/3
    search_for/1 sort_dependencies/3'
  declare_private_methods 'with_no_such_dependency_error_handling/0'
end
class Gem::Resolver::Molinillo::DependencyGraph
  include ::Enumerable
  include ::Gem::TSort
  declare_methods 'add_child_vertex/4 add_edge/3 add_vertex/2..3 delete_edge/1 detach_vertex_named/1 each/0 log/0
    rewind_to/1 root_vertex_named/1 set_payload/2 tag/1 to_dot/0..1 tsort_each_child/1 tsort_each_node/0
    vertex_named/1 vertices/0'
  declare_private_methods 'add_edge_no_circular/3 initialize/0 initialize_copy/1 path/2'
  class << self
    declare_methods 'tsort/1'
  end
end
class Gem::Resolver::Molinillo::DependencyGraph::Action
  declare_methods 'down/1 next/0 next=/1 previous/0 previous=/1 up/1'
  class << self
    declare_methods 'action_name/0'
  end
end
class Gem::Resolver::Molinillo::DependencyGraph::AddEdgeNoCircular < Gem::Resolver::Molinillo::DependencyGraph::Action
  declare_methods 'destination/0 down/1 make_edge/1 origin/0 requirement/0 up/1'
  declare_private_methods 'delete_first/2 initialize/3'
  class << self
    declare_methods 'action_name/0'
  end
end
class Gem::Resolver::Molinillo::DependencyGraph::AddVertex < Gem::Resolver::Molinillo::DependencyGraph::Action
  declare_methods 'down/1 name/0 payload/0 root/0 up/1'
  declare_private_methods 'initialize/3'
  class << self
    declare_methods 'action_name/0'
  end
end
class Gem::Resolver::Molinillo::DependencyGraph::DeleteEdge < Gem::Resolver::Molinillo::DependencyGraph::Action
  declare_methods 'destination_name/0 down/1 make_edge/1 origin_name/0 requirement/0 up/1'
  declare_private_methods 'initialize/3'
  class << self
    declare_methods 'action_name/0'
  end
end
class Gem::Resolver::Molinillo::DependencyGraph::DetachVertexNamed < Gem::Resolver::Molinillo::DependencyGraph::Action
  declare_methods 'down/1 name/0 up/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'action_name/0'
  end
end
class Gem::Resolver::Molinillo::DependencyGraph::Edge < Struct
  declare_methods 'destination/0 destination=/1 origin/0 origin=/1 requirement/0 requirement=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Gem::Resolver::Molinillo::DependencyGraph::Log
  extend ::Enumerable
  declare_methods 'add_edge_no_circular/4 add_vertex/4 delete_edge/4 detach_vertex_named/2 each/0 pop!/1
    reverse_each/0 rewind_to/2 set_payload/3 tag/2'
  declare_private_methods 'initialize/0 push_action/2'
end
class Gem::Resolver::Molinillo::DependencyGraph::SetPayload < Gem::Resolver::Molinillo::DependencyGraph::Action
  declare_methods 'down/1 name/0 payload/0 up/1'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'action_name/0'
  end
end
class Gem::Resolver::Molinillo::DependencyGraph::Tag < Gem::Resolver::Molinillo::DependencyGraph::Action
  declare_methods 'down/1 tag/0 up/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'action_name/0'
  end
end
class Gem::Resolver::Molinillo::DependencyGraph::Vertex
  declare_methods '_path_to?/1..2 _recursive_predecessors/0..1 _recursive_successors/0..1 ancestor?/1 descendent?/1
    explicit_requirements/0 incoming_edges/0 incoming_edges=/1 is_reachable_from?/1 name/0 name=/1 outgoing_edges/0
    outgoing_edges=/1 path_to?/1 payload/0 payload=/1 predecessors/0 recursive_predecessors/0 recursive_successors/0
    requirements/0 root/0 root=/1 root?/0 shallow_eql?/1 successors/0'
  declare_private_methods 'initialize/2 new_vertex_set/0'
end
class Gem::Resolver::Molinillo::ResolutionState < Struct
  declare_methods 'activated/0 activated=/1 conflicts/0 conflicts=/1 depth/0 depth=/1 name/0 name=/1 possibilities/0
    possibilities=/1 requirement/0 requirement=/1 requirements/0 requirements=/1 unused_unwind_options/0
    unused_unwind_options=/1'
  class << self
    declare_methods '[] empty/0 inspect/0 keyword_init?/0 members/0'
  end
end
class Gem::Resolver::Molinillo::DependencyState < Gem::Resolver::Molinillo::ResolutionState
  declare_methods 'pop_possibility_state/0'
end
class Gem::Resolver::Molinillo::NoSuchDependencyError < Gem::Resolver::Molinillo::ResolverError
  declare_methods 'dependency/0 dependency=/1 message/0 required_by/0 required_by=/1'
  declare_private_methods 'initialize/1..2'
end
class Gem::Resolver::Molinillo::PossibilityState < Gem::Resolver::Molinillo::ResolutionState; end
class Gem::Resolver::Molinillo::Resolver
  declare_methods 'resolve/1..2 resolver_ui/0 specification_provider/0'
  declare_private_methods 'initialize/2'
end
class Gem::Resolver::Molinillo::Resolver::Resolution
  include ::Gem::Resolver::Molinillo::Delegates::ResolutionState
  include ::Gem::Resolver::Molinillo::Delegates::SpecificationProvider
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
class Gem::Resolver::Molinillo::Resolver::Resolution::Conflict < Struct
  declare_methods 'activated_by_name/0 activated_by_name=/1 existing/0 existing=/1 locked_requirement/0
    locked_requirement=/1 possibility/0 possibility_set/0 possibility_set=/1 requirement/0 requirement=/1
    requirement_trees/0 requirement_trees=/1 requirements/0 requirements=/1 underlying_error/0 underlying_error=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Gem::Resolver::Molinillo::Resolver::Resolution::PossibilitySet < Struct
  declare_methods 'dependencies/0 dependencies=/1 latest_version/0 possibilities/0 possibilities=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Gem::Resolver::Molinillo::Resolver::Resolution::UnwindDetails < Struct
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
module Gem::Resolver::Molinillo::SpecificationProvider
  declare_methods 'allow_missing?/1 dependencies_equal?/2 dependencies_for/1 name_for/1
    name_for_explicit_dependency_source/0 name_for_locking_dependency_source/0 requirement_satisfied_by?/3
    search_for/1 sort_dependencies/3'
end
module Gem::Resolver::Molinillo::UI
  declare_methods 'after_resolution/0 before_resolution/0 debug/0..1 debug?/0 indicate_progress/0 output/0
    progress_rate/0'
end
class Gem::Resolver::Molinillo::VersionConflict < Gem::Resolver::Molinillo::ResolverError
  include ::Gem::Resolver::Molinillo::Delegates::SpecificationProvider
  declare_methods 'conflicts/0 message_with_trees/0..1 specification_provider/0'
  declare_private_methods 'initialize/2'
end
class Gem::Resolver::RequirementList
  include ::Enumerable
  declare_methods 'add/1 each/0 empty?/0 next5/0 remove/0 size/0'
  declare_private_methods 'initialize/0 initialize_copy/1'
end
class Gem::Resolver::SourceSet < Gem::Resolver::Set
  declare_methods 'add_source_gem/2 find_all/1 prefetch/1'
  declare_private_methods 'get_set/1 initialize/0'
end
class Gem::Resolver::Stats
  var_type :PATTERN, '::String'
  declare_methods 'backtracking!/0 display/0 iteration!/0 record_depth/1 record_requirements/1 requirement!/0'
  declare_private_methods 'initialize/0'
end
class Gem::Resolver::VendorSet < Gem::Resolver::Set
  declare_methods 'add_vendor_gem/2 find_all/1 load_spec/4 specs/0'
  declare_private_methods 'initialize/0'
end
class Gem::Resolver::VendorSpecification < Gem::Resolver::SpecSpecification
  declare_methods 'install/0..1'
end
class Gem::RubyVersionMismatch < Gem::Exception; end
class Gem::RuntimeRequirementNotMetError < Gem::InstallError
  declare_methods 'message/0 suggestion/0 suggestion=/1'
end
class Gem::S3URISigner
  include ::Gem::UserInteraction
  var_type :BASE64_URI_TRANSLATE, '::Hash<::String, ::String>'
  var_type %i[EC2_IAM_INFO EC2_IAM_SECURITY_CREDENTIALS EC2_IAM_TOKEN], '::String'
  declare_methods 'method/0..1 method=/1 sign/0..1 uri/0 uri=/1'
  declare_private_methods 'base64_uri_escape/1 create_request_pool/1 ec2_iam_request/2
    ec2_metadata_credentials_imds_v1/0 ec2_metadata_credentials_imds_v2/0 ec2_metadata_credentials_json/0
    ec2_metadata_request/1..2 ec2_metadata_token/0 fetch_s3_config/0 generate_canonical_query_params/4
    generate_canonical_request/2 generate_signature/3 generate_string_to_sign/3 initialize/1..2'
end
class Gem::S3URISigner::ConfigurationError < Gem::Exception
  declare_private_methods 'initialize/1'
end
class Gem::S3URISigner::InstanceProfileError < Gem::Exception
  declare_private_methods 'initialize/1'
end
class Gem::S3URISigner::S3Config < Struct
  declare_methods 'access_key_id/0 access_key_id=/1 region/0 region=/1 secret_access_key/0 secret_access_key=/1
    security_token/0 security_token=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module Gem::SafeMarshal
  class << self
    declare_methods 'load/1..2 safe_load/1'
  end
end
module Gem::SafeMarshal::Elements; end
class Gem::SafeMarshal::Elements::Element; end
class Gem::SafeMarshal::Elements::Array < Gem::SafeMarshal::Elements::Element
  declare_methods 'elements/0'
  declare_private_methods 'initialize/1'
end
class Gem::SafeMarshal::Elements::Bignum < Gem::SafeMarshal::Elements::Element
  declare_methods 'data/0 sign/0'
  declare_private_methods 'initialize/2'
end
class Gem::SafeMarshal::Elements::False < Gem::SafeMarshal::Elements::Element
  var_type :FALSE, '::Gem::SafeMarshal::Elements::False'
  declare_private_methods 'initialize/0'
end
class Gem::SafeMarshal::Elements::Float < Gem::SafeMarshal::Elements::Element
  declare_methods 'string/0'
  declare_private_methods 'initialize/1'
end
class Gem::SafeMarshal::Elements::Hash < Gem::SafeMarshal::Elements::Element
  declare_methods 'pairs/0'
  declare_private_methods 'initialize/1'
end
class Gem::SafeMarshal::Elements::HashWithDefaultValue < Gem::SafeMarshal::Elements::Hash
  declare_methods 'default/0'
  declare_private_methods 'initialize/2'
end
class Gem::SafeMarshal::Elements::Integer < Gem::SafeMarshal::Elements::Element
  declare_methods 'int/0'
  declare_private_methods 'initialize/1'
end
class Gem::SafeMarshal::Elements::Nil < Gem::SafeMarshal::Elements::Element
  var_type :NIL, '::Gem::SafeMarshal::Elements::Nil'
end
class Gem::SafeMarshal::Elements::Object < Gem::SafeMarshal::Elements::Element
  declare_methods 'name/0'
  declare_private_methods 'initialize/1'
end
class Gem::SafeMarshal::Elements::ObjectLink < Gem::SafeMarshal::Elements::Element
  declare_methods 'offset/0'
  declare_private_methods 'initialize/1'
end
class Gem::SafeMarshal::Elements::String < Gem::SafeMarshal::Elements::Element
  declare_methods 'str/0'
  declare_private_methods 'initialize/1'
end
class Gem::SafeMarshal::Elements::Symbol < Gem::SafeMarshal::Elements::Element
  declare_methods 'name/0'
  declare_private_methods 'initialize/1'
end
class Gem::SafeMarshal::Elements::SymbolLink < Gem::SafeMarshal::Elements::Element
  declare_methods 'offset/0'
  declare_private_methods 'initialize/1'
end
class Gem::SafeMarshal::Elements::True < Gem::SafeMarshal::Elements::Element
  var_type :TRUE, '::Gem::SafeMarshal::Elements::True'
  declare_private_methods 'initialize/0'
end
class Gem::SafeMarshal::Elements::UserClass < Gem::SafeMarshal::Elements::Element
  declare_methods 'name/0 wrapped_object/0'
  declare_private_methods 'initialize/2'
end
class Gem::SafeMarshal::Elements::UserDefined < Gem::SafeMarshal::Elements::Element
  declare_methods 'binary_string/0 name/0'
  declare_private_methods 'initialize/2'
end
class Gem::SafeMarshal::Elements::UserMarshal < Gem::SafeMarshal::Elements::Element
  declare_methods 'data/0 name/0'
  declare_private_methods 'initialize/2'
end
class Gem::SafeMarshal::Elements::WithIvars < Gem::SafeMarshal::Elements::Element
  declare_methods 'ivars/0 object/0'
  declare_private_methods 'initialize/2'
end
class Gem::SafeMarshal::Reader
  declare_methods 'read!/0'
  declare_private_methods 'initialize/1 read_array/0 read_bignum/0 read_byte/0 read_bytes/1 read_class/0
    read_class_or_module/0 read_data/0 read_element/0 read_extended_object/0 read_false/0 read_float/0 read_hash/0
    read_hash_with_default_value/0 read_header/0 read_integer/0 read_module/0 read_nil/0 read_object/0
    read_object_link/0 read_object_with_ivars/0 read_regexp/0 read_string/0 read_struct/0 read_symbol/0
    read_symbol_link/0 read_true/0 read_user_class/0 read_user_defined/0 read_user_marshal/0'
end
class Gem::SafeMarshal::Reader::Error < StandardError; end
class Gem::SafeMarshal::Reader::DataTooShortError < Gem::SafeMarshal::Reader::Error; end
class Gem::SafeMarshal::Reader::EOFError < Gem::SafeMarshal::Reader::Error; end
class Gem::SafeMarshal::Reader::NegativeLengthError < Gem::SafeMarshal::Reader::Error; end
class Gem::SafeMarshal::Reader::NotImplementedError < Gem::SafeMarshal::Reader::Error; end
class Gem::SafeMarshal::Reader::UnconsumedBytesError < Gem::SafeMarshal::Reader::Error; end
class Gem::SafeMarshal::Reader::UnsupportedVersionError < Gem::SafeMarshal::Reader::Error; end
module Gem::SafeMarshal::Visitors; end
class Gem::SafeMarshal::Visitors::Visitor
  declare_methods 'visit/1'
  declare_private_methods 'visit_Gem_SafeMarshal_Elements_Array/1 visit_Gem_SafeMarshal_Elements_Bignum/1
    visit_Gem_SafeMarshal_Elements_False/1 visit_Gem_SafeMarshal_Elements_Float/1
    visit_Gem_SafeMarshal_Elements_Hash/1 visit_Gem_SafeMarshal_Elements_HashWithDefaultValue/1
    visit_Gem_SafeMarshal_Elements_Integer/1 visit_Gem_SafeMarshal_Elements_Nil/1
    visit_Gem_SafeMarshal_Elements_Object/1 visit_Gem_SafeMarshal_Elements_ObjectLink/1
    visit_Gem_SafeMarshal_Elements_String/1 visit_Gem_SafeMarshal_Elements_Symbol/1
    visit_Gem_SafeMarshal_Elements_SymbolLink/1 visit_Gem_SafeMarshal_Elements_True/1
    visit_Gem_SafeMarshal_Elements_UserDefined/1 visit_Gem_SafeMarshal_Elements_UserMarshal/1
    visit_Gem_SafeMarshal_Elements_WithIvars/1 visit_unknown_element/1'
end
class Gem::SafeMarshal::Visitors::ToRuby < Gem::SafeMarshal::Visitors::Visitor
  declare_methods 'visit/1'
  declare_private_methods 'call_method/2.. formatted_stack/0 initialize/0..1 map_ivars/2 push_stack/1
    register_object/1 resolve_class/1 resolve_ivar/2 resolve_symbol_name/1 visit_Gem_SafeMarshal_Elements_Array/1
    visit_Gem_SafeMarshal_Elements_Bignum/1 visit_Gem_SafeMarshal_Elements_False/1
    visit_Gem_SafeMarshal_Elements_Float/1 visit_Gem_SafeMarshal_Elements_Hash/1
    visit_Gem_SafeMarshal_Elements_HashWithDefaultValue/1 visit_Gem_SafeMarshal_Elements_Integer/1
    visit_Gem_SafeMarshal_Elements_Nil/1 visit_Gem_SafeMarshal_Elements_Object/1
    visit_Gem_SafeMarshal_Elements_ObjectLink/1 visit_Gem_SafeMarshal_Elements_String/1
    visit_Gem_SafeMarshal_Elements_Symbol/1 visit_Gem_SafeMarshal_Elements_SymbolLink/1
    visit_Gem_SafeMarshal_Elements_True/1 visit_Gem_SafeMarshal_Elements_UserClass/1
    visit_Gem_SafeMarshal_Elements_UserDefined/1 visit_Gem_SafeMarshal_Elements_UserMarshal/1
    visit_Gem_SafeMarshal_Elements_WithIvars/1 visit_symbol_type/1'
end
class Gem::SafeMarshal::Visitors::ToRuby::Error < StandardError; end
class Gem::SafeMarshal::Visitors::ToRuby::FormatError < Gem::SafeMarshal::Visitors::ToRuby::Error; end
class Gem::SafeMarshal::Visitors::ToRuby::MethodCallError < Gem::SafeMarshal::Visitors::ToRuby::Error; end
class Gem::SafeMarshal::Visitors::ToRuby::TimeTooLargeError < Gem::SafeMarshal::Visitors::ToRuby::Error
  declare_private_methods 'initialize/1..2'
end
class Gem::SafeMarshal::Visitors::ToRuby::UnpermittedClassError < Gem::SafeMarshal::Visitors::ToRuby::Error
  declare_private_methods 'initialize/0..1'
end
class Gem::SafeMarshal::Visitors::ToRuby::UnpermittedIvarError < Gem::SafeMarshal::Visitors::ToRuby::Error
  declare_private_methods 'initialize/0..1'
end
class Gem::SafeMarshal::Visitors::ToRuby::UnpermittedSymbolError < Gem::SafeMarshal::Visitors::ToRuby::Error
  declare_private_methods 'initialize/0..1'
end
class Gem::SafeMarshal::Visitors::ToRuby::UnsupportedError < Gem::SafeMarshal::Visitors::ToRuby::Error
  declare_private_methods 'initialize/1..2'
end
module Gem::SafeYAML
  var_type %i[PERMITTED_CLASSES PERMITTED_SYMBOLS], '::Array<::String>'
  class << self
    declare_methods 'aliases_enabled=/1 aliases_enabled?/0 load/1 safe_load/1'
  end
end
module Gem::SecureRandom
  extend ::Random::Formatter
  var_type :VERSION, '::String'
  class << self
    declare_methods 'bytes/1 gen_random/1'
    declare_private_methods 'gen_random_openssl/1 gen_random_urandom/1'
  end
end
module Gem::Security
  var_type %i[AlmostNoSecurity HighSecurity LowSecurity MediumSecurity NoSecurity SigningPolicy], '::Gem::Security::Policy'
  var_type %i[DEFAULT_KEY_ALGORITHM DIGEST_NAME EC_NAME], '::String'
  var_type :EXTENSIONS, '::Hash<::String, ::String>'
  var_type :KEY_CIPHER, '::OpenSSL::Cipher'
  var_type %i[ONE_DAY ONE_YEAR RSA_DSA_KEY_LENGTH], '::Integer'
  var_type :Policies, '::Hash<::String, %dyn>'
  class << self
    declare_methods 'alt_name_or_x509_entry/2 create_cert/2..5 create_cert_email/2..4 create_cert_self_signed/2..5
      create_digest/0..1 create_key/1 email_to_name/1 get_public_key/1 re_sign/2..4 reset/0 sign/3..6 trust_dir/0
      trusted_certificates/0 write/2..5'
  end
end
class Gem::Security::Exception < Gem::Exception; end
class Gem::Security::Policy
  include ::Gem::UserInteraction
  declare_methods 'check_cert/3 check_chain/2 check_data/4 check_key/2 check_root/2 check_trust/3 name/0
    only_signed/0 only_signed=/1 only_trusted/0 only_trusted=/1 subject/1 verify/1..5 verify_chain/0 verify_chain=/1
    verify_data/0 verify_data=/1 verify_root/0 verify_root=/1 verify_signatures/3 verify_signer/0 verify_signer=/1'
  declare_private_methods 'initialize/0..3'
end
class Gem::Security::Signer
  include ::Gem::UserInteraction
  var_type :DEFAULT_OPTIONS, '::Hash<::Symbol, ::Integer>'
  declare_methods 'cert_chain/0 cert_chain=/1 digest_algorithm/0 digest_name/0 extract_name/1 key/0 key=/1
    load_cert_chain/0 options/0 re_sign_key/0..1 sign/1'
  declare_private_methods 'initialize/2..4'
  class << self
    declare_methods 're_sign_cert/3'
  end
end
class Gem::Security::TrustDir
  var_type :DEFAULT_PERMISSIONS, '::Hash<::Symbol, ::Integer>'
  declare_methods 'cert_path/1 dir/0 each_certificate/0 issuer_of/1 load_certificate/1 name_path/1 trust_cert/1
    verify/0'
  declare_private_methods 'initialize/1..2'
end
module Gem::SecurityOption
  declare_methods 'add_security_option/0'
end
class Gem::SilentUI < Gem::StreamUI
  declare_methods 'close/0 download_reporter progress_reporter'
  declare_private_methods 'initialize/0'
end
class Gem::SilentUI::NullIO
  declare_methods 'flush/0 gets print puts tty?/0'
end
class Gem::Source
  include ::Comparable
  include ::Gem::Text
  var_type :FILES, '::Hash<::Symbol, ::String>'
  declare_methods '<=>/1 cache_dir/1 dependency_resolver_set/0..1 download/1..2 fetch_spec/1 load_specs/1
    typo_squatting?/1..2 update_cache?/0 uri/0'
  declare_private_methods 'enforce_trailing_slash/1 initialize/1 new_dependency_resolver_set/0'
end
class Gem::Source::Git < Gem::Source
  declare_methods '<=>/1 base_dir/0 cache/0 checkout/0 dir_shortref/0 download/2 git_command/0 install_dir/0 name/0
    need_submodules/0 reference/0 remote/0 remote=/1 repo_cache_dir/0 repository/0 rev_parse/0 root_dir/0
    root_dir=/1 specs/0 uri_hash/0'
  declare_private_methods 'initialize/3..4'
end
class Gem::Source::Installed < Gem::Source
  declare_methods '<=>/1 download/2'
  declare_private_methods 'initialize/0'
end
class Gem::Source::Local < Gem::Source
  declare_methods '<=>/1 download/1..2 fetch_spec/1 find_gem/1..3 load_specs/1'
  declare_private_methods 'initialize/0'
end
class Gem::Source::Lock < Gem::Source
  declare_methods '<=>/1 fetch_spec/1 uri/0 wrapped/0'
  declare_private_methods 'initialize/1'
end
class Gem::Source::SpecificFile < Gem::Source
  declare_methods '<=>/1 download/1..2 fetch_spec/1 load_specs path/0 spec/0'
  declare_private_methods 'initialize/1'
end
class Gem::Source::Vendor < Gem::Source::Installed
  declare_methods '<=>/1'
  declare_private_methods 'initialize/1'
end
class Gem::SourceFetchProblem < Gem::ErrorReason
  declare_methods 'error/0 exception/0 source/0 wordy/0'
  declare_private_methods 'initialize/2'
end
class Gem::SourceList
  include ::Enumerable
  declare_methods '<</1 append/1 clear/0 delete/1 each/0 each_source/0 empty?/0 first/0 include?/1 prepend/1
    replace/1 sources/0 to_a/0 to_ary/0'
  declare_private_methods 'initialize/0 initialize_copy/1'
  class << self
    declare_methods 'from/1'
  end
end
class Gem::SpecFetcher
  include ::Gem::UserInteraction
  declare_methods 'available_specs/1 detect/0..1 latest_specs/0 prerelease_specs/0 search_for_dependency/1..2
    sources/0 spec_for_dependency/1..2 specs/0 suggest_gems_from_name/1..3 tuples_for/2..3'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'fetcher/0 fetcher=/1'
  end
end
class Gem::SpecificGemNotFoundException < Gem::GemNotFoundException
  declare_methods 'errors/0 name/0 version/0'
  declare_private_methods 'initialize/2..3'
end
class Gem::Specification < Gem::BasicSpecification
  include ::Bundler::MatchPlatform
  include ::Gem::Specification::YamlBackfiller
  include ::Bundler::MatchMetadata
  include ::Gem::Specification::AllowSettingSource
  extend ::Gem::Deprecate
  extend ::Enumerable
  var_type %i[CURRENT_SPECIFICATION_VERSION NONEXISTENT_SPECIFICATION_VERSION], '::Integer'
  declare_constants 'DateLike NOT_FOUND'
  var_type %i[DateTimeFormat VALID_NAME_PATTERN], '::Regexp'
  var_type :INITIALIZE_CODE_FOR_DEFAULTS, '::Hash<::Symbol, ::String>'
  var_type :LATEST_RUBY_WITHOUT_PATCH_VERSIONS, '::Gem::Version'
  var_type :MARSHAL_FIELDS, '::Hash<::Integer, ::Integer>'
  var_type :REMOVED_METHODS, '::Array<::Symbol>'
  var_type :SPECIFICATION_VERSION_HISTORY, '::Hash<::Integer, %dyn>'
  var_type :TODAY, '::Time'
  declare_open 'it defines `method_missing`'
  declare_methods '<=>/1 _deprecated_default_executable/0 _deprecated_default_executable=/1 _deprecated_has_rdoc/0
    _deprecated_has_rdoc=/1 _deprecated_has_rdoc? _deprecated_validate_dependencies/0
    _deprecated_validate_metadata/0 _deprecated_validate_permissions/0 _dump/1 abbreviate/0 activate/0
    activate_dependencies/0 activated/0 activated=/1 activated?/0 add_bindir/1 add_dependency/1..
    add_development_dependency/1.. add_runtime_dependency/1.. add_self_to_load_path/0 author/0 author=/1 authors/0
    authors=/1 autorequire/0 autorequire=/1 base_dir/0 bin_dir/0 bin_file/1 bindir/0 bindir=/1 build_args/0
    build_extensions/0 build_info_dir/0 build_info_file/0 cache_dir/0 cache_file/0 cert_chain/0 cert_chain=/1
    conficts_when_loaded_with?/1 conflicts/0 conflicts_when_loaded_with?/1 date/0 date=/1 default_executable
    default_executable= default_value/1 deleted_gem?/0 dependencies/0 dependent_gems/0..1 dependent_specs/0
    description/0 description=/1 development_dependencies/0 doc_dir/0..1 email/0 email=/1 encode_with/1 executable/0
    executable=/1 executables/0 executables=/1 extension_dir/0 extensions/0 extensions=/1 extensions_dir/0
    extra_rdoc_files/0 extra_rdoc_files=/1 file_name/0 files/0 files=/1 flatten_require_paths/0 for_cache/0
    full_gem_path/0 full_name/0 gem_dir/0 gems_dir/0 git_version/0 groups/0 has_conflicts?/0 has_rdoc has_rdoc=
    has_rdoc? has_test_suite?/0 has_unit_tests?/0 homepage/0 homepage=/1 init_with/1 insecurely_materialized?/0
    installation_missing?/0 installed_by_version/0 installed_by_version=/1 internal_init/0
    keep_only_files_and_directories/0 lib_files/0 license/0 license=/1 licenses/0 licenses=/1 load_paths/0
    loaded_from/0 location/0 location=/1 lock_name/0 mark_version/0 metadata/0 metadata=/1 method_missing/1..
    missing_extensions?/0 name/0 name=/1 name_tuple/0 nondevelopment_dependencies/0 normalize/0 original_name/0
    original_platform/0 original_platform=/1 platform/0 platform=/1 post_install_message/0 post_install_message=/1
    raise_if_conflicts/0 raw_require_paths/0 rdoc_options/0 rdoc_options=/1 relative_loaded_from/0
    relative_loaded_from=/1 remote/0 remote=/1 removed_method_calls/0 require_path/0 require_path=/1
    require_paths=/1 required_ruby_version/0 required_ruby_version=/1 required_rubygems_version/0
    required_rubygems_version=/1 requirements/0 requirements=/1 reset_nil_attributes_to_default/0 rg_extension_dir/0
    rg_full_gem_path/0 rg_loaded_from/0 ri_dir/0 rubygems_version/0 rubygems_version=/1 runtime_dependencies/0
    sanitize/0 sanitize_string/1 satisfies_requirement?/1 signing_key/0 signing_key=/1 sort_obj/0 source/0 source=/1
    spec_dir/0 spec_file/0 spec_name/0 specification_version/0 specification_version=/1 stubbed?/0 summary/0
    summary=/1 test_file/0 test_file=/1 test_files/0 test_files=/1 to_gemfile/0..1 to_ruby/0 to_ruby_for_cache/0
    to_spec/0 to_yaml/0..1 traverse/0..2 validate/0..2 validate_dependencies validate_for_resolution/0
    validate_metadata validate_permissions version/0 version=/1 yaml_initialize/2'
  declare_private_methods 'add_dependency_with_type/3 check_version_conflict/1 dependencies_to_gemfile/1..2
    find_all_satisfiers/1 initialize/0..2 initialize_copy/1 invalidate_memoized_attributes/0
    respond_to_missing?/1..2 ruby_code/1 same_attributes?/1 set_nil_attributes_to_nil/0
    set_not_nil_attributes_to_default_values/0'
  class << self
    declare_methods '_all/0 _latest_specs/1..2 _load/1 _resort!/1 add_spec/1 all/0 all=/1 all_names/0
      array_attributes/0 attribute_names/0 default_stubs/0..1 dirs/0 dirs=/1 each/0 each_gemspec/1 each_spec/1
      find_active_stub_by_path/1 find_all_by_full_name/1 find_all_by_name/1.. find_by_full_name/1 find_by_name/1..
      find_by_path/1 find_in_unresolved/1 find_in_unresolved_tree/1 find_inactive_by_path/1 from_yaml/1
      gemspec_stubs_in/2 latest_spec_for/1 latest_specs/0..1 load/1 load_defaults/0 non_nil_attributes/0
      normalize_yaml_input/1 outdated/0 outdated_and_latest_version/0 remove_spec/1 required_attribute?/1
      required_attributes/0 reset/0 specification_record/0 stubs/0 stubs_for/1 stubs_for_pattern/1..2
      unresolved_deps/0'
    declare_private_methods 'clear_load_cache/0 clear_specs/0 gem_path/0 installed_stubs/2 map_stubs/2
      unresolved_specs/0'
  end
end
module Gem::Specification::AllowSettingSource
  declare_methods 'source/0 source=/1'
end
module Gem::Specification::YamlBackfiller
  declare_methods 'to_yaml/0..1'
end
class Gem::SpecificationPolicy
  include ::Gem::UserInteraction
  var_type %i[HOMEPAGE_URI_PATTERN LAZY_PATTERN SPECIAL_CHARACTERS VALID_NAME_PATTERN VALID_URI_PATTERN], '::Regexp'
  var_type :LAZY, '::String'
  var_type :METADATA_LINK_KEYS, '::Array<::String>'
  declare_methods 'packaging/0 packaging=/1 validate/0..1 validate_dependencies/0 validate_duplicate_dependencies/0
    validate_for_resolution/0 validate_metadata/0 validate_optional/1 validate_permissions/0 validate_required!/0
    validate_required_metadata!/0 validate_required_ruby_version/0'
  declare_private_methods 'error/1 help_text/0 initialize/1 validate_array_attribute/1 validate_array_attributes/0
    validate_attribute_present/1 validate_authors_field/0 validate_extensions/0 validate_lazy_metadata/0
    validate_licenses/0 validate_licenses_length/0 validate_name/0 validate_nil_attributes/0 validate_non_files/0
    validate_platform/0 validate_rake_extensions/1 validate_removed_attributes/0 validate_require_paths/0
    validate_required_attributes/0 validate_rubygems_version/0 validate_rust_extensions/1
    validate_self_inclusion_in_files_list/0 validate_shebang_line_in/1 validate_specification_version/0
    validate_unique_links/0 validate_values/0 warning/1'
end
class Gem::SpecificationRecord
  include ::Enumerable
  declare_methods 'add_spec/1 all/0 all=/1 all_names/0 each/0 find_active_stub_by_path/1 find_all_by_name/1..
    find_by_path/1 find_inactive_by_path/1 latest_spec_for/1 latest_specs/1 remove_spec/1 stubs/0 stubs_for/1
    stubs_for_pattern/1..2'
  declare_private_methods 'initialize/1 installed_stubs/1 map_stubs/1'
  class << self
    declare_methods 'dirs_from/1 from_path/1'
  end
end
class Gem::StreamUI::SilentDownloadReporter
  declare_methods 'done/0 fetch/2 update/1'
  declare_private_methods 'initialize/1..'
end
class Gem::StreamUI::SilentProgressReporter
  declare_methods 'count/0 done/0 updated/1'
  declare_private_methods 'initialize/3..4'
end
class Gem::StreamUI::SimpleProgressReporter
  include ::Gem::DefaultUserInteraction
  declare_methods 'count/0 done/0 updated/1'
  declare_private_methods 'initialize/3..4'
end
class Gem::StreamUI::ThreadedDownloadReporter
  var_type :MUTEX, '::Thread::Mutex'
  declare_methods 'done/0 fetch/1.. file_name/0 update/1'
  declare_private_methods 'initialize/1.. locked_puts/1'
end
class Gem::StreamUI::VerboseProgressReporter
  include ::Gem::DefaultUserInteraction
  declare_methods 'count/0 done/0 updated/1'
  declare_private_methods 'initialize/3..4'
end
class Gem::StubSpecification < Gem::BasicSpecification
  include ::Gem::BetterPermissionError
  var_type %i[OPEN_MODE PREFIX], '::String'
  declare_methods '<=>/1 activated?/0 base_dir/0 build_extensions/0 data/0 default_gem?/0 extensions/0 full_name/0
    gems_dir/0 missing_extensions?/0 name/0 platform/0 raw_require_paths/0 sort_obj/0 spec/0 stubbed?/0 to_spec/0
    valid?/0 version/0'
  declare_private_methods 'initialize/4 loaded_spec/0'
  class << self
    declare_methods 'default_gemspec_stub/3 gemspec_stub/3'
  end
end
class Gem::StubSpecification::StubLine
  var_type :NO_EXTENSIONS, '::Array<%dyn>'
  var_type :REQUIRE_PATHS, '::Hash<::String, ::String>'
  var_type :REQUIRE_PATH_LIST, '::Hash<::String, %dyn>'
  declare_methods 'extensions/0 full_name/0 name/0 platform/0 require_paths/0 version/0'
  declare_private_methods 'initialize/2'
end
class Gem::SystemExitException < SystemExit
  declare_methods 'exit_code/0 exit_code=/1'
  declare_private_methods 'initialize/1'
end
module Gem::TSort
  var_type :VERSION, '::String'
  declare_methods 'each_strongly_connected_component/0 each_strongly_connected_component_from/1..3
    strongly_connected_components/0 tsort/0 tsort_each/0 tsort_each_child/1 tsort_each_node/0'
  class << self
    declare_methods 'each_strongly_connected_component/2 each_strongly_connected_component_from/2..4
      strongly_connected_components/2 tsort/2 tsort_each/2'
  end
end
class Gem::TSort::Cyclic < StandardError; end
class Gem::TargetRbConfig
  declare_methods '[]/1 path/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'for_running_ruby/0 from_path/1'
  end
end
module Gem::Text
  declare_methods 'clean_text/1 format_text/2..3 levenshtein_distance/2 min3/3 truncate_text/2..3'
end
class Gem::Timeout::ExitException < Exception
  declare_methods 'exception'
end
module Gem::URI
  Parser = ::Gem::URI::RFC3986_Parser
  var_type %i[ABS_PATH FRAGMENT HOST OPAQUE PORT QUERY REL_PATH SCHEME USERINFO], '::Regexp'
  var_type %i[DEFAULT_PARSER PARSER RFC3986_PARSER], '::Gem::URI::RFC3986_Parser'
  var_type :RFC2396_PARSER, '::Gem::URI::RFC2396_Parser'
  var_type %i[TBLDECWWWCOMP_ TBLENCURICOMP_ TBLENCWWWCOMP_ WEB_ENCODINGS_], '::Hash<::String, ::String>'
  var_type %i[VERSION VERSION_CODE], '::String'
  class << self
    declare_methods 'const_missing/1 decode_uri_component/1..2 decode_www_form/1..3 decode_www_form_component/1..2
      encode_uri_component/1..2 encode_www_form/1..2 encode_www_form_component/1..2 extract/1..2 for/1..
      get_encoding/1 join parse/1 parser=/0..1 regexp/0..1 register_scheme/2 scheme_list/0 split/1'
    declare_private_methods '_decode_uri_component/3 _encode_uri_component/4'
  end
end
class Gem::URI::Error < StandardError; end
class Gem::URI::BadURIError < Gem::URI::Error; end
class Gem::URI::Generic
  include ::Gem::URI
  var_type :COMPONENT, '::Array<::Symbol>'
  declare_constants 'DEFAULT_PORT'
  var_type :USE_REGISTRY, '%bool'
  declare_methods '+/1 -/1 absolute/0 absolute?/0 authority/0 coerce/1 component/0 component_ary/0
    decoded_password/0 decoded_user/0 default_port/0 find_proxy/0..1 fragment/0 fragment=/1 hierarchical?/0 host/0
    host=/1 hostname/0 hostname=/1 merge/1 merge!/1 normalize/0 normalize!/0 opaque/0 opaque=/1 parser/0 password/0
    password=/1 path/0 path=/1 port/0 port=/1 query/0 query=/1 registry/0 registry=/1 relative?/0 route_from/1
    route_to/1 scheme/0 scheme=/1 select set_authority/3..4 set_host/1 set_opaque/1 set_password/1 set_path/1
    set_port/1 set_registry/1 set_scheme/1 set_user/1 set_userinfo/1..2 to_str/0 user/0 user=/1 userinfo/0
    userinfo=/1'
  declare_private_methods 'check_host/1 check_opaque/1 check_password/1..2 check_path/1 check_port/1
    check_registry/1 check_scheme/1 check_user/1 check_userinfo/1..2 escape_userpass/1 initialize/9..11 merge_path/2
    replace!/1 route_from0/1 route_from_path/2 split_path/1 split_userinfo/1'
  class << self
    declare_methods 'build/1 build2/1 component/0 default_port/0 use_proxy?/4 use_registry/0'
  end
end
class Gem::URI::FTP < Gem::URI::Generic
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
class Gem::URI::File < Gem::URI::Generic
  var_type :COMPONENT, '::Array<::Symbol>'
  declare_constants 'DEFAULT_PORT'
  declare_methods 'check_password/1 check_user/1 check_userinfo/1 set_host/1 set_password/1 set_port/1 set_user/1
    set_userinfo/1'
  class << self
    declare_methods 'build/1'
  end
end
class Gem::URI::HTTP < Gem::URI::Generic
  var_type :COMPONENT, '::Array<::Symbol>'
  var_type :DEFAULT_PORT, '::Integer'
  declare_methods 'authority/0 check_host/1 origin/0 request_uri/0'
  class << self
    declare_methods 'build/1'
  end
end
class Gem::URI::HTTPS < Gem::URI::HTTP
  var_type :DEFAULT_PORT, '::Integer'
end
class Gem::URI::InvalidComponentError < Gem::URI::Error; end
class Gem::URI::InvalidURIError < Gem::URI::Error; end
class Gem::URI::LDAP < Gem::URI::Generic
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
class Gem::URI::LDAPS < Gem::URI::LDAP
  var_type :DEFAULT_PORT, '::Integer'
end
class Gem::URI::MailTo < Gem::URI::Generic
  include ::Gem::URI::RFC2396_REGEXP
  var_type :COMPONENT, '::Array<::Symbol>'
  declare_constants 'DEFAULT_PORT'
  var_type %i[EMAIL_REGEXP HEADER_REGEXP], '::Regexp'
  declare_methods 'headers/0 headers=/1 set_headers/1 set_to/1 to/0 to=/1 to_mailtext/0 to_rfc822text/0'
  declare_private_methods 'check_headers/1 check_to/1 initialize'
  class << self
    declare_methods 'build/1'
  end
end
class Gem::URI::RFC2396_Parser
  include ::Gem::URI::RFC2396_REGEXP
  var_type :TO_S, '::UnboundMethod'
  declare_methods 'escape/1..2 extract/1..2 join make_regexp/0..1 parse/1 pattern/0 regexp/0 split/1 unescape/1..2'
  declare_private_methods 'convert_to_uri/1 initialize/0..1 initialize_pattern/0..1 initialize_regexp/1'
end
module Gem::URI::RFC2396_REGEXP; end
module Gem::URI::RFC2396_REGEXP::PATTERN
  var_type %i[ABS_PATH ABS_URI ALNUM ALPHA DOMLABEL ESCAPED FRAGMENT HEX HIER_PART HOST HOSTNAME HOSTPORT IPV4ADDR
    IPV6ADDR IPV6REF NET_PATH OPAQUE_PART PATH_SEGMENTS PORT QUERY REG_NAME REL_PATH REL_SEGMENT REL_URI RESERVED
    SCHEME TOPLABEL UNRESERVED URIC URIC_NO_SLASH URI_REF USERINFO X_ABS_URI X_REL_URI], '::String'
end
class Gem::URI::RFC3986_Parser
  var_type %i[FRAGMENT SCHEME SEG SEG_NC], '::String'
  var_type %i[HOST RFC3986_URI RFC3986_relative_ref USERINFO], '::Regexp'
  declare_methods 'escape/1..2 extract/1..2 join make_regexp/0..1 parse/1 regexp/0 split/1 unescape/1..2'
  declare_private_methods 'convert_to_uri/1 default_regexp/0 initialize/0'
end
module Gem::URI::Util
  declare_private_methods 'make_components_hash/2'
  class << self
    declare_methods 'make_components_hash/2'
  end
end
class Gem::URI::WS < Gem::URI::Generic
  var_type :COMPONENT, '::Array<::Symbol>'
  var_type :DEFAULT_PORT, '::Integer'
  declare_methods 'request_uri/0'
  class << self
    declare_methods 'build/1'
  end
end
class Gem::URI::WSS < Gem::URI::WS
  var_type :DEFAULT_PORT, '::Integer'
end
class Gem::UninstallError < Gem::Exception
  declare_methods 'spec/0 spec=/1'
end
class Gem::Uninstaller
  include ::Gem::UserInteraction
  include ::Gem::InstallerUninstallerUtils
  declare_methods 'abort_on_dependent?/0 ask_if_ok/1 bin_dir/0 dependencies_ok?/1 formatted_program_filename/1
    gem_home/0 path_ok?/2 regenerate_plugins/0 remove/1 remove_all/1 remove_executables/1 remove_plugins/1
    safe_delete/0 spec/0 uninstall/0 uninstall_gem/1'
  declare_private_methods 'announce_deletion_of/1 default_spec_matches?/1 default_specs_that_match/1 initialize/1..2
    plugin_dir_for/1 rm_r/1..2 specification_record/0 warn_cannot_uninstall_default_gems/1'
end
class Gem::UnknownCommandError < Gem::Exception
  declare_methods 'unknown_command/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'attach_correctable/0'
  end
end
class Gem::UnknownCommandSpellChecker
  declare_methods 'corrections/0 error/0'
  declare_private_methods 'initialize/1 spell_checker/0'
end
class Gem::UnsatisfiableDependencyError < Gem::DependencyError
  declare_methods 'dependency/0 errors/0 errors=/1 name/0 version/0'
  declare_private_methods 'initialize/1..2'
end
module Gem::UpdateSuggestion
  var_type :ONE_WEEK, '::Integer'
  declare_methods 'eligible_for_update?/0 update_suggestion/0'
end
class Gem::Uri
  declare_open 'it defines `method_missing`'
  declare_methods 'method_missing/1.. parsed_uri/0 redact_credentials_from/1 redacted/0'
  declare_private_methods 'initialize/1 initialize_copy/1 oauth_basic?/0 parse/1 parse!/1 password?/0
    respond_to_missing?/1..2 token?/0 valid_uri?/0 with_redacted_password/0 with_redacted_user/0'
  class << self
    declare_methods 'parse/1 parse!/1 redact/1'
  end
end
class Gem::UriFormatter
  declare_methods 'escape/0 normalize/0 unescape/0 uri/0'
  declare_private_methods 'initialize/1'
end
module Gem::UserInteraction
  include ::Gem::DefaultUserInteraction
  declare_methods 'alert/1..2 alert_error/1..2 alert_warning/1..2 ask/1 ask_for_password/1 ask_yes_no/1..2
    choose_from_list/2 say/0..1 terminate_interaction/0..1 verbose/0..1'
end
module Gem::Util
  class << self
    declare_methods '_deprecated_silent_system correct_for_windows_path/1 glob_files_in_dir/2 gunzip/1 gzip/1
      inflate/1 popen silent_system traverse_parents/1'
  end
end
class Gem::Validator
  include ::Gem::UserInteraction
  declare_methods 'alien/0..1'
  declare_private_methods 'find_files_for_gem/1 initialize/0'
end
class Gem::Validator::ErrorData < Struct
  declare_methods '<=>/1 path/0 path=/1 problem/0 problem=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Gem::VerificationError < Gem::Exception; end
class Gem::Version
  include ::Comparable
  Requirement = ::Gem::Requirement
  var_type :ANCHORED_VERSION_PATTERN, '::Regexp'
  var_type :VERSION_PATTERN, '::String'
  declare_methods '<=>/1 _segments/0 _split_segments/0 _version/0 approximate_recommendation/0 bump/0
    canonical_segments/0 encode_with/1 init_with/1 marshal_dump/0 marshal_load/1 partition_segments/1 prerelease?/0
    release/0 segments/0 to_yaml_properties/0 version/0 yaml_initialize/2'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'correct?/1 create/1 new/1'
    declare_private_methods 'nil_versions_are_discouraged!/0'
  end
end
module Gem::VersionOption
  declare_methods 'add_platform_option add_prerelease_option add_version_option get_platform_from_requirements/1'
end
class Gem::WebauthnVerificationError < Gem::Exception
  declare_private_methods 'initialize/1'
end
module Gem::YAMLSerializer
  var_type %i[ARRAY_REGEX HASH_REGEX], '::Regexp'
  declare_private_methods 'dump/1 dump_hash/1 load/1 strip_comment/1'
  class << self
    declare_methods 'dump/1 load/1 strip_comment/1'
    declare_private_methods 'dump_hash/1'
  end
end
