# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module IRB; end
module IRB::Command; end
class IRB::Command::Base; end
module IRB::Command::RubyArgsExtractor; end
module IRB::IrbLoader; end
module IRB
  ExtendCommand = ::IRB::Command
  var_type %i[IRBRC_EXT STDIN_FILE_NAME VERSION], '::String'
  declare_constants 'MagicFile'
  var_type :TOPLEVEL_BINDING, '::Binding'
  class << self
    declare_methods 'CurrentContext/0 Inspector/1..2 conf/0 default_src_encoding/0 delete_caller/0 init_config/1
      init_error/0 initialized?/0 irb_abort/1..2 irb_at_exit/0 irb_exit irbrc_files/0 load_modules/0 parse_opts/0..1
      raise_validation_error/1 rc_file/0..1 rc_file_generators/0 run_config/0 set_measure_callback/0..2 setup/1..2
      start/0..1 unset_measure_callback/0..1 validate_config/0 version/0'
    declare_private_methods 'easter_egg/0..1 easter_egg_logo/1 generate_current_dir_irbrc_files/0
      prepare_irbrc_name_generators/0 set_encoding/1..3'
  end
end
class IRB::Abort < Exception; end
class IRB::BaseCompletor
  var_type :GEM_PATHS, '::Array<::String>'
  var_type :HELP_COMMAND_PREPOSING, '::Regexp'
  declare_methods 'command_candidates/1 completion_candidates/3..4 doc_namespace/3..4
    retrieve_files_to_require_from_load_path/0 retrieve_files_to_require_relative_from_current_dir/0
    retrieve_gem_and_system_load_path/0'
end
module IRB::Color
  var_type %i[BLACK BLUE BOLD CLEAR CYAN GREEN MAGENTA RED REVERSE UNDERLINE WHITE YELLOW], '::Integer'
  class << self
    declare_methods 'clear/0..1 colorable?/0 colorize/2..3 colorize_code/1..2 inspect_colorable?/1..2'
    declare_private_methods 'dispatch_seq/3..4 scan/1..2 without_circular_ref/1..2'
  end
end
module IRB::Command
  Nop = ::IRB::Command::Base
  var_type %i[NO_OVERRIDE OVERRIDE_ALL OVERRIDE_PRIVATE_ONLY], '::Integer'
  class << self
    declare_methods '_register_with_aliases/2.. all_commands_info/0 command_names/0 command_override_policies/0
      commands/0 execute_as_command?/1..2 extract_ruby_args load_command/1 register/2'
  end
end
class IRB::Command::Base
  declare_methods 'execute/1 irb_context/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'category/0..1 description/0..1 execute/2 help_message/0..1'
    declare_private_methods 'highlight/1'
  end
end
class IRB::Command::Debug < IRB::Command::Base
  declare_methods 'execute/1 execute_debug_command/0..1'
end
class IRB::Command::DebugCommand < IRB::Command::Debug
  class << self
    declare_methods 'category/0 description/0'
  end
end
class IRB::Command::Backtrace < IRB::Command::DebugCommand
  declare_methods 'execute/1'
end
class IRB::Command::Break < IRB::Command::DebugCommand
  declare_methods 'execute/1'
end
class IRB::Command::CD < IRB::Command::Base
  declare_methods 'execute/1'
end
class IRB::Command::Catch < IRB::Command::DebugCommand
  declare_methods 'execute/1'
end
class IRB::Command::ChangeWorkspace < IRB::Command::Base
  declare_methods 'execute/1'
end
class IRB::Command::CommandArgumentError < StandardError; end
class IRB::Command::Context < IRB::Command::Base
  declare_methods 'execute/1'
end
class IRB::Command::Continue < IRB::Command::DebugCommand
  declare_methods 'execute/1'
end
class IRB::Command::Copy < IRB::Command::Base
  declare_methods 'execute/1'
  declare_private_methods 'clipboard_available?/0 clipboard_program/0 copy_to_clipboard/1 executable?/1'
end
class IRB::Command::CurrentWorkingWorkspace < IRB::Command::Base
  declare_methods 'execute/1'
end
class IRB::Command::Delete < IRB::Command::DebugCommand
  declare_methods 'execute/1'
end
class IRB::Command::DisableIrb < IRB::Command::Base
  declare_methods 'execute'
end
class IRB::Command::Edit < IRB::Command::Base
  include ::IRB::Command::RubyArgsExtractor
  declare_methods 'execute/1'
end
class IRB::Command::Exit < IRB::Command::Base
  declare_methods 'execute/1'
end
class IRB::Command::Finish < IRB::Command::DebugCommand
  declare_methods 'execute/1'
end
class IRB::Command::ForceExit < IRB::Command::Base
  declare_methods 'execute/1'
end
class IRB::Command::MultiIRBCommand < IRB::Command::Base
  include ::IRB::Command::RubyArgsExtractor
  declare_private_methods 'extend_irb_context/0 print_debugger_warning/0 print_deprecated_warning/0'
end
class IRB::Command::Foreground < IRB::Command::MultiIRBCommand
  declare_methods 'execute/1 execute_internal/0..1'
end
class IRB::Command::Help < IRB::Command::Base
  declare_methods 'execute/1'
  declare_private_methods 'add_category_to_output/4 help_message/0'
end
class IRB::Command::History < IRB::Command::Base
  declare_methods 'execute/1'
end
class IRB::Command::Info < IRB::Command::DebugCommand
  declare_methods 'execute/1'
end
class IRB::Command::IrbCommand < IRB::Command::MultiIRBCommand
  declare_methods 'execute/1 execute_internal'
end
class IRB::Command::IrbInfo < IRB::Command::Base
  declare_methods 'execute/1'
end
class IRB::Command::Jobs < IRB::Command::MultiIRBCommand
  declare_methods 'execute/1'
end
class IRB::Command::Kill < IRB::Command::MultiIRBCommand
  declare_methods 'execute/1 execute_internal'
end
class IRB::Command::LoaderCommand < IRB::Command::Base
  include ::IRB::Command::RubyArgsExtractor
  include ::IRB::IrbLoader
  declare_methods 'raise_cmd_argument_error/0'
end
class IRB::Command::Load < IRB::Command::LoaderCommand
  declare_methods 'execute/1 execute_internal/0..2'
end
class IRB::Command::Ls < IRB::Command::Base
  declare_methods 'class_method_map/2 dump_methods/3 evaluate/1 execute/1'
end
class IRB::Command::Ls::EvaluationError < StandardError; end
class IRB::Command::Measure < IRB::Command::Base
  include ::IRB::Command::RubyArgsExtractor
  declare_methods 'execute/1 execute_internal/0..2'
  declare_private_methods 'initialize'
end
class IRB::Command::Next < IRB::Command::DebugCommand
  declare_methods 'execute/1'
end
class IRB::Command::Workspaces < IRB::Command::Base
  declare_methods 'execute/1'
  declare_private_methods 'truncated_inspect/1'
end
class IRB::Command::PopWorkspace < IRB::Command::Workspaces
  declare_methods 'execute/1'
end
class IRB::Command::PushWorkspace < IRB::Command::Workspaces
  declare_methods 'execute/1'
end
class IRB::Command::Require < IRB::Command::LoaderCommand
  declare_methods 'execute/1 execute_internal/0..1'
end
module IRB::Command::RubyArgsExtractor
  declare_methods 'ruby_args/1 unwrap_string_literal/1'
end
class IRB::Command::ShowDoc < IRB::Command::Base
  include ::IRB::Command::RubyArgsExtractor
  declare_methods 'execute/1'
end
class IRB::Command::ShowSource < IRB::Command::Base
  include ::IRB::Command::RubyArgsExtractor
  declare_methods 'execute/1'
  declare_private_methods 'bold/1 show_source/1'
end
class IRB::Command::Source < IRB::Command::LoaderCommand
  declare_methods 'execute/1 execute_internal/0..1'
end
class IRB::Command::Step < IRB::Command::DebugCommand
  declare_methods 'execute/1'
end
class IRB::Command::Whereami < IRB::Command::Base
  declare_methods 'execute/1'
end
class IRB::Context
  var_type :ASSIGN_OPERATORS_REGEXP, '::Regexp'
  var_type %i[IDNAME_IVARS NOPRINTING_IVARS NO_INSPECTING_IVARS], '::Array<::String>'
  var_type %i[KERNEL_METHOD KERNEL_PUBLIC_METHOD], '::UnboundMethod'
  declare_methods '__inspect__/0 __to_s__/0 ap_name/0 ap_name=/1 auto_indent_mode/0 auto_indent_mode=/1
    back_trace_limit/0 back_trace_limit=/1 change_workspace colorize_input/1..2 command_aliases/0 command_aliases=/1
    echo/0 echo=/1 echo?/0 echo_on_assignment/0 echo_on_assignment=/1 echo_on_assignment?/0 eval_history=
    evaluate/2..3 evaluate_expression/2 exit extra_doc_dirs/0 extra_doc_dirs=/1 file_input?/0 from_binding?/0
    history_file/0 history_file=/1 home_workspace/0 ignore_eof/0 ignore_eof=/1 ignore_eof?/0 ignore_sigint/0
    ignore_sigint=/1 ignore_sigint?/0 inspect?/0 inspect_last_value/0..1 inspect_method/0 inspect_mode/0
    inspect_mode=/1 inspector_support_stream_output?/0 io/0 io=/1 irb/0 irb=/1 irb_name/0 irb_name=/1 irb_path/0
    irb_path=/1 last_value/0 load_modules/0 load_modules=/1 local_variables/0 main/0
    newline_before_multiline_output/0 newline_before_multiline_output=/1 newline_before_multiline_output?/0
    parse_input/2 pop_workspace/0 prompt_c/0 prompt_c=/1 prompt_i/0 prompt_i=/1 prompt_mode/0 prompt_mode=/1
    prompt_n/0 prompt_n=/1 prompt_s/0 prompt_s=/1 prompting?/0 push_workspace rc/0 rc=/1 rc?/0 replace_workspace/1
    return_format/0 return_format=/1 safe_method_call_on_main/1 save_history/0 save_history= set_last_value/1
    thread/0 use_autocomplete/0 use_autocomplete?/0 use_colorize/0 use_colorize?/0 use_loader= use_multiline/0
    use_multiline?/0 use_readline/0 use_readline?/0 use_reidline/0 use_reidline?/0 use_reline/0 use_reline?/0
    use_singleline/0 use_singleline?/0 use_tracer= verbose/0 verbose=/1 verbose?/0 with_debugger/0 with_debugger=/1
    workspace/0 workspace=/1 workspace_home/0'
  declare_private_methods '__exit__ build_completor/0 build_type_completor/0..1 initialize/1..3 term_interactive?/0'
end
module IRB::ContextExtender
  CE = ::IRB::ContextExtender
  class << self
    declare_methods 'def_extend_command/2.. install_extend_commands/0'
  end
end
module IRB::Debug
  var_type :IRB_DIR, '::String'
  class << self
    declare_methods 'insert_debug_break/0..1 setup/1'
    declare_private_methods 'configure_irb_for_debugger/1 load_bundled_debug_gem/0'
  end
end
class IRB::DefaultEncodings < Struct
  declare_methods 'external/0 external=/1 internal/0 internal=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module IRB::ExtendCommandBundle
  EXCB = ::IRB::ExtendCommandBundle
  var_type %i[NO_OVERRIDE OVERRIDE_ALL OVERRIDE_PRIVATE_ONLY], '::Integer'
  declare_methods 'install_alias_method/2..3 irb irb_change_workspace irb_context/0 irb_current_working_workspace
    irb_exit/0..1 irb_fg irb_help irb_info irb_jobs irb_kill irb_load irb_ls irb_measure irb_pop_workspace
    irb_push_workspace irb_require irb_show_source irb_source irb_whereami irb_workspaces'
  class << self
    declare_methods 'def_extend_command/2.. extend_object/1 install_extend_commands/0 irb_original_method_name/1'
  end
end
class IRB::InputMethod
  var_type :BASIC_WORD_BREAK_CHARACTERS, '::String'
  declare_methods 'file_name/0 gets/0 prompt/0 prompt=/1 prompting?/0 readable_after_eof?/0
    support_history_saving?/0 winsize/0'
  declare_private_methods 'initialize/0..1'
end
class IRB::FileInputMethod < IRB::InputMethod
  declare_methods 'close/0 encoding/0 eof?/0 file_name/0 gets/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'open/1'
  end
end
module IRB::HelperMethod
  class << self
    declare_methods 'all_helper_methods_info/0 helper_methods/0 register/2'
  end
end
class IRB::HelperMethod::Base
  include ::Singleton
  extend ::Singleton::SingletonClassMethods
  class << self
    declare_methods 'description/0..1'
    declare_private_methods 'allocate/0 new'
  end
end
class IRB::HelperMethod::Conf < IRB::HelperMethod::Base
  declare_methods 'execute/0'
end
module IRB::HelpersContainer
  declare_methods 'conf'
  class << self
    declare_methods 'install_helper_methods/0'
  end
end
module IRB::History
  var_type :DEFAULT_ENTRY_LIMIT, '::Integer'
  class << self
    declare_methods 'history_file/0 infinite?/0 save_history/0 save_history?/0'
  end
end
module IRB::HistorySavingAbility
  declare_methods 'load_history/0 reset_history_counter/0 save_history/0 support_history_saving?/0'
  declare_private_methods 'ensure_history_file_writable/1'
end
module IRB::InputCompletor
  var_type :BASIC_WORD_BREAK_CHARACTERS, '::String'
  var_type %i[CompletionProc CompletionRequireProc PerfectMatchedProc], '::Proc'
  var_type %i[Operators ReservedWords], '::Array<::String>'
  class << self
    declare_methods 'absolute_path?/1 ignored_modules/0 retrieve_completion_data/1..2
      retrieve_files_to_require_from_load_path/0 retrieve_files_to_require_relative_from_current_dir/0
      retrieve_gem_and_system_load_path/0 select_message/3..4'
    declare_private_methods 'regexp_completor/0'
  end
end
class IRB::Inspector
  var_type :INSPECTORS, '::Hash<%dyn, %dyn>'
  var_type :KERNEL_INSPECT, '::UnboundMethod'
  declare_methods 'init/0 inspect_value/1..3 support_stream_output?/0'
  declare_private_methods 'initialize/1..2'
  class << self
    declare_methods 'def_inspector/1..2 keys_with_inspector/1'
  end
end
class IRB::Irb
  var_type :ASSIGNMENT_NODE_TYPES, '::Array<::Symbol>'
  declare_constants 'ATTR_PLAIN ATTR_TTY'
  var_type %i[CONTROL_CHARACTERS_PATTERN PROMPT_MAIN_TRUNCATE_OMISSION], '::String'
  var_type :PROMPT_MAIN_TRUNCATE_LENGTH, '::Integer'
  declare_methods 'assignment_expression?/1 command?/1 configure_io/0 context/0 convert_invalid_byte_sequence/2
    debug_break/0 debug_readline/1 each_top_level_statement/0 encode_with_invalid_byte_sequence/2 eval_input/0
    from_binding/0 handle_exception/1 output_value/0..1 parse_input/1 prompt/4 read_input/1 read_input_nomultiline/1
    readmultiline/0 run/0..1 scanner/0 scanner=/1 signal_handle/0 signal_status/1 suspend_context/1
    suspend_input_method/1 suspend_name/0..2 suspend_workspace/1'
  declare_private_methods 'format_prompt/4 generate_prompt/3 initialize/0..3 truncate_prompt_main/1
    with_prompt_part_cached/0'
end
module IRB::IrbLoader
  declare_methods 'irb_load/1..2 load_file/1..2 old/0 search_file_from_ruby_path/1 source_file/1'
  declare_private_methods 'ruby_load ruby_require/1'
end
class IRB::LoadAbort < Exception; end
class IRB::Locale
  var_type :LEGACY_ENCODING_ALIAS_MAP, '::Hash<::String, %dyn>'
  var_type :LOCALE_DIR, '::String'
  var_type :LOCALE_NAME_RE, '::Regexp'
  declare_methods 'String/1 each_localized_path/2 each_sublocale/0 encoding/0 find/1..2 format gets lang/0 load/1..2
    modifier/0 print printf puts readline require/1..2 search_file/3 territory/0'
  declare_private_methods 'initialize/0..1 real_load/2 toplevel_load'
end
module IRB::MethodExtender
  declare_methods 'def_post_proc/2 def_pre_proc/2 new_alias_name/1..3'
end
module IRB::NestingParser
  var_type :IGNORE_TOKENS, '::Array<::Symbol>'
  class << self
    declare_methods 'open_tokens/1 parse_by_line/1 scan_opens/1'
  end
end
class IRB::OutputMethod
  declare_methods 'parse_printf_format/2 pp ppx/1.. print printf/1.. printn puts'
end
class IRB::OutputMethod::NotImplementedError < StandardError
  declare_private_methods 'initialize/1'
end
class IRB::Pager
  var_type :PAGE_COMMANDS, '::Array<::String>'
  class << self
    declare_methods 'page/0..1 page_content/1..2 page_with_preview/3 should_page?/0 take_first_page/2'
    declare_private_methods 'content_exceeds_screen_height?/1 setup_pager/0..1'
  end
end
class IRB::Pager::PageOverflowIO
  var_type :MAX_CHAR_PER_CELL, '::Integer'
  declare_methods '<</1 first_page_lines/0 multipage?/0 print/1 puts/0..1 string/0 write/1'
  declare_private_methods 'initialize/3..4'
end
class IRB::StdioInputMethod < IRB::InputMethod
  declare_methods 'encoding/0 eof?/0 gets/0 line/1 prompting?/0 readable_after_eof?/0'
  declare_private_methods 'initialize/0'
end
class IRB::ReadlineInputMethod < IRB::StdioInputMethod
  include ::IRB::HistorySavingAbility
  declare_methods 'completion_info/0 encoding/0 eof?/0 gets/0 line/1 prompting?/0 readable_after_eof?/0'
  declare_private_methods 'initialize/0'
  class << self
    declare_methods 'initialize_readline/0'
  end
end
class IRB::RegexpCompletor < IRB::BaseCompletor
  var_type %i[KERNEL_INSTANCE_VARIABLES KERNEL_METHODS KERNEL_PRIVATE_METHODS MODULE_CONSTANTS_INSTANCE_METHOD
    OBJECT_CLASS_INSTANCE_METHOD], '::UnboundMethod'
  var_type :Operators, '::Array<::String>'
  declare_methods 'complete_require_path/3 completion_candidates/3..4 doc_namespace/3..4
    retrieve_completion_data/1..2 select_message/3..4'
end
class IRB::RelineInputMethod < IRB::StdioInputMethod
  include ::IRB::HistorySavingAbility
  var_type :HISTORY, '::Reline::History'
  declare_methods 'auto_indent/0 check_termination/0 completion_info/0 display_document/1 dynamic_prompt/0 eof?/0
    gets/0 prompting?/0 rdoc_ri_driver/0 retrieve_doc_namespace/1 show_doc_dialog_proc/0'
  declare_private_methods 'initialize/1'
end
class IRB::ReidlineInputMethod < IRB::RelineInputMethod
  include ::Reline
  var_type :SHOW_DOC_DIALOG, '::Proc'
  declare_methods 'auto_indent/0 check_termination/0 dynamic_prompt/0 encoding/0 eof?/0 gets/0 line/1
    readable_after_eof?/0'
  declare_private_methods 'initialize/0'
end
class IRB::RubyLex
  var_type %i[ASSIGNMENT_NODE_TYPES ERROR_TOKENS FREE_INDENT_TOKENS LTYPE_TOKENS RESERVED_WORDS], '::Array<::Symbol>'
  declare_methods 'assignment_expression?/1..2 calc_indent_level/1 check_code_state/1..2 check_code_syntax/1..2
    check_termination_in_prev_line/1..2 code_terminated?/3..4 free_indent_token?/1 indent_difference/3
    ltype_from_open_tokens/1 process_indent_level/4 should_continue?/1'
  class << self
    declare_methods 'compile_with_errors_suppressed/1..2 generate_local_variables_assign_code/1
      interpolate_ripper_ignored_tokens/2 ripper_lex_without_warning/1..2'
  end
end
class IRB::RubyLex::TerminateLineInput < StandardError
  declare_private_methods 'initialize/0'
end
class IRB::SourceFinder
  declare_methods 'find_source/1..2'
  declare_private_methods 'eval_receiver_or_owner/1 find_const_owner/1 initialize/1 method_target/4'
end
class IRB::SourceFinder::EvaluationError < StandardError; end
class IRB::Statement
  declare_methods 'code/0 is_assignment?/0 should_be_handled_by_debugger?/0 suppresses_echo?/0'
end
class IRB::Statement::Command < IRB::Statement
  declare_methods 'arg/0 command_class/0 is_assignment?/0 should_be_handled_by_debugger?/0 suppresses_echo?/0'
  declare_private_methods 'initialize/3'
end
class IRB::Statement::EmptyInput < IRB::Statement
  declare_methods 'code/0 is_assignment?/0 should_be_handled_by_debugger?/0 suppresses_echo?/0'
end
class IRB::Statement::Expression < IRB::Statement
  declare_methods 'is_assignment?/0 should_be_handled_by_debugger?/0 suppresses_echo?/0'
  declare_private_methods 'initialize/2'
end
class IRB::Statement::IncorrectAlias < IRB::Statement
  declare_methods 'is_assignment?/0 message/0 should_be_handled_by_debugger?/0 suppresses_echo?/0'
  declare_private_methods 'initialize/1'
end
class IRB::StdioOutputMethod < IRB::OutputMethod
  declare_methods 'print'
end
class IRB::TypeCompletor < IRB::BaseCompletor
  declare_methods 'completion_candidates/3..4 doc_namespace/3..4'
  declare_private_methods 'initialize/1'
end
class IRB::WorkSpace
  declare_methods 'binding/0 code_around_binding/0 evaluate/1..4 filter_backtrace/1 load_helper_methods_to_main/0
    local_variable_get/1 local_variable_set/2 main/0'
  declare_private_methods 'initialize'
end
