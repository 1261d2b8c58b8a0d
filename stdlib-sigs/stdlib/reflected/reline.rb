# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module Reline; end
class Reline::GeneralIO; end
module Reline
  extend ::Forwardable
  extend ::SingleForwardable
  IOGate = ::Reline::GeneralIO
  var_type :DEFAULT_DIALOG_CONTEXT, '::Array<%dyn>'
  var_type :DEFAULT_DIALOG_PROC_AUTOCOMPLETE, '::Proc'
  declare_constants 'FILENAME_COMPLETION_PROC USERNAME_COMPLETION_PROC'
  var_type :HISTORY, '::Reline::History'
  var_type :VERSION, '::String'
  declare_methods 'eof?'
  declare_private_methods 'readline readmultiline'
  class << self
    declare_methods 'add_dialog_proc ambiguous_width auto_indent_proc auto_indent_proc= autocompletion autocompletion=
      basic_quote_characters basic_quote_characters= basic_word_break_characters basic_word_break_characters=
      completer_quote_characters completer_quote_characters= completer_word_break_characters
      completer_word_break_characters= completion_append_character completion_append_character= completion_case_fold
      completion_case_fold= completion_proc completion_proc= completion_quote_character core/0 delete_text dialog_proc
      dig_perfect_match_proc dig_perfect_match_proc= emacs_editing_mode emacs_editing_mode? encoding_system_needs/0
      eof? filename_quote_characters filename_quote_characters= get_screen_size input= insert_text
      last_incremental_search last_incremental_search= line_buffer line_editor/0 output= output_modifier_proc
      output_modifier_proc= point point= pre_input_hook pre_input_hook= prompt_proc prompt_proc= readline
      readmultiline redisplay special_prefixes special_prefixes= ungetc/1 vi_editing_mode vi_editing_mode?'
  end
end
class Reline::IO
  var_type :RESET_COLOR, '::String'
  declare_methods 'dumb?/0 read_single_char/1 reset_color_sequence/0 win?/0'
  class << self
    declare_methods 'decide_io_gate/0'
  end
end
class Reline::ANSI < Reline::IO
  var_type :ANSI_CURSOR_KEY_BINDINGS, '::Hash<::String, %dyn>'
  var_type %i[END_BRACKETED_PASTE START_BRACKETED_PASTE], '::String'
  declare_methods 'both_tty?/0 buffered_output/0 clear_screen/0 cursor_pos/0 deprep/1 empty_buffer?/0 encoding/0
    erase_after_cursor/0 get_screen_size/0 getc/1 hide_cursor/0 in_pasting?/0 inner_getc/1 input=/1
    move_cursor_column/1 move_cursor_down/1 move_cursor_up/1 output=/1 prep/0 read_bracketed_paste/0
    read_single_char/1 scroll_down/1 set_bracketed_paste_key_bindings/1 set_default_key_bindings/1
    set_default_key_bindings_ansi_cursor/1 set_default_key_bindings_comprehensive_list/1 set_screen_size/2
    set_winch_handler/0 show_cursor/0 ungetc/1 with_raw_input/0 write/1'
  declare_private_methods 'cursor_pos_internal/0..1 initialize/0'
end
class Reline::Config
  var_type :KEYSEQ_PATTERN, '::Regexp'
  var_type :VARIABLE_NAMES, '::Array<::String>'
  var_type :VARIABLE_NAME_SYMBOLS, '::Array<::Symbol>'
  declare_methods 'add_default_key_binding/2 add_default_key_binding_by_keymap/3 add_oneshot_key_binding/2
    autocompletion/0 autocompletion=/1 bind_key/2 bind_tty_special_chars/0 bind_tty_special_chars=/1
    bind_variable/2..3 blink_matching_paren/0 blink_matching_paren=/1 byte_oriented/0 byte_oriented=/1
    completion_ignore_case/0 completion_ignore_case=/1 convert_meta/0 convert_meta=/1 disable_completion/0
    disable_completion=/1 editing_mode/0 editing_mode=/1 editing_mode_is? emacs_mode_string/0 emacs_mode_string=/1
    enable_bracketed_paste/0 enable_bracketed_paste=/1 enable_keypad/0 enable_keypad=/1 expand_tilde/0
    expand_tilde=/1 handle_directive/3..4 history_preserve_point/0 history_preserve_point=/1 history_size/0
    history_size=/1 horizontal_scroll_mode/0 horizontal_scroll_mode=/1 input_meta/0 input_meta=/1 inputrc_path/0
    isearch_terminators/0 isearch_terminators=/1 key_bindings/0 key_notation_to_code/1 keymap/0 keyseq_timeout/0
    keyseq_timeout=/1 loaded?/0 mark_directories/0 mark_directories=/1 mark_modified_lines/0 mark_modified_lines=/1
    mark_symlinked_directories/0 mark_symlinked_directories=/1 match_hidden_files/0 match_hidden_files=/1
    meta_flag/0 meta_flag=/1 output_meta/0 output_meta=/1 page_completions/0 page_completions=/1 parse_key_binding/2
    parse_keyseq/1 prefer_visible_bell/0 prefer_visible_bell=/1 print_completions_horizontally/0
    print_completions_horizontally=/1 read/0..1 read_lines/1..2 reload/0 reset/0 reset_default_key_bindings/0
    reset_oneshot_key_bindings/0 reset_variables/0 retrieve_string/1 show_all_if_ambiguous/0
    show_all_if_ambiguous=/1 show_all_if_unmodified/0 show_all_if_unmodified=/1 show_mode_in_prompt/0
    show_mode_in_prompt=/1 test_mode/0 vi_cmd_mode_string/0 vi_cmd_mode_string=/1 vi_ins_mode_string/0
    vi_ins_mode_string=/1 visible_stats/0 visible_stats=/1'
  declare_private_methods 'default_inputrc_path/0 initialize/0 seven_bit_encoding?/1'
end
class Reline::Config::InvalidInputrc < RuntimeError
  declare_methods 'file/0 file=/1 lineno/0 lineno=/1'
end
class Reline::ConfigEncodingConversionError < StandardError; end
class Reline::Core
  extend ::Forwardable
  var_type :ATTR_READER_NAMES, '::Array<::Symbol>'
  declare_methods 'add_dialog_proc/2..3 ambiguous_width/0 auto_indent_proc/0 auto_indent_proc=/1 autocompletion
    autocompletion= basic_quote_characters/0 basic_quote_characters=/1 basic_word_break_characters/0
    basic_word_break_characters=/1 completer_quote_characters/0 completer_quote_characters=/1
    completer_word_break_characters/0 completer_word_break_characters=/1 completion_append_character/0
    completion_append_character=/1 completion_case_fold/0 completion_case_fold=/1 completion_proc/0
    completion_proc=/1 completion_quote_character/0 config/0 config=/1 dialog_proc/1 dig_perfect_match_proc/0
    dig_perfect_match_proc=/1 emacs_editing_mode/0 emacs_editing_mode?/0 encoding/0 filename_quote_characters/0
    filename_quote_characters=/1 get_screen_size/0 input=/1 io_gate/0 key_stroke/0 key_stroke=/1
    last_incremental_search/0 last_incremental_search=/1 line_editor/0 line_editor=/1 output/0 output=/1
    output_modifier_proc/0 output_modifier_proc=/1 pre_input_hook/0 pre_input_hook=/1 prompt_proc/0 prompt_proc=/1
    readline/0..2 readmultiline/0..2 special_prefixes/0 special_prefixes=/1 vi_editing_mode/0 vi_editing_mode?/0'
  declare_private_methods 'initialize/0 inner_readline/3 may_req_ambiguous_char_width/0
    read_2nd_character_of_key_sequence/4 read_escaped_key/3 read_io/1'
end
class Reline::Core::DialogProc < Struct
  declare_methods 'context/0 context=/1 dialog_proc/0 dialog_proc=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Reline::CursorPos < Struct
  declare_methods 'x/0 x=/1 y/0 y=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Reline::DialogRenderInfo < Struct
  declare_methods 'bg_color/0 bg_color=/1 contents/0 contents=/1 face/0 face=/1 height/0 height=/1 pos/0 pos=/1
    scrollbar/0 scrollbar=/1 width/0 width=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Reline::Dumb < Reline::IO
  var_type :RESET_COLOR, '::String'
  declare_methods 'buffered_output/0 clear_screen/0 cursor_pos/0 deprep/1 dumb?/0 encoding/0 erase_after_cursor/0
    get_screen_size/0 getc/1 hide_cursor/0 in_pasting?/0 input=/1 move_cursor_column/1 move_cursor_down/1
    move_cursor_up/1 output=/1 prep/0 scroll_down/1 set_default_key_bindings/1 set_screen_size/2 set_winch_handler/0
    show_cursor/0 ungetc/1 with_raw_input/0 write/1'
  declare_private_methods 'initialize/0..1'
end
class Reline::Face
  class << self
    declare_methods '[]/1 config/1 configs/0 force_truecolor/0 load_initial_configs/0 reset_to_initial_configs/0
      truecolor?/0'
  end
end
class Reline::GeneralIO
  class << self
    declare_methods 'clear_screen/0 cursor_pos/0 deprep/1 encoding/0 erase_after_cursor/0 finish_pasting/0
      get_screen_size/0 getc/0 in_pasting?/0 input=/1 move_cursor_column/1 move_cursor_down/1 move_cursor_up/1 prep/0
      reset/0..1 scroll_down/1 set_default_key_bindings/1 set_screen_size/2 set_winch_handler/0 start_pasting/0
      ungetc/1 win?/0'
  end
end
class Reline::History < Array
  declare_methods '<</1 []/1 []=/2 concat delete_at/1 push'
  declare_private_methods 'check_index/1 initialize/1'
end
class Reline::Key < Struct
  declare_methods 'char/0 char=/1 match?/1 method_symbol/0 method_symbol=/1 unused_boolean/0 unused_boolean=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module Reline::KeyActor
  var_type %i[EMACS_MAPPING VI_COMMAND_MAPPING VI_INSERT_MAPPING], '::Array<%dyn>'
end
class Reline::KeyActor::Base
  var_type :MAPPING, '::Array<%dyn>'
  declare_methods 'add/2 add_mappings/1 clear/0 default_key_bindings/0 get/1 get_method/1 matching?/1
    reset_default_key_bindings/0'
  declare_private_methods 'initialize/0..1'
end
class Reline::KeyActor::Composite
  declare_methods 'get/1 matching?/1'
  declare_private_methods 'initialize/1'
end
class Reline::KeyActor::Emacs < Reline::KeyActor::Base
  var_type :MAPPING, '::Array<::Symbol>'
end
class Reline::KeyActor::ViCommand < Reline::KeyActor::Base
  var_type :MAPPING, '::Array<::Symbol>'
end
class Reline::KeyActor::ViInsert < Reline::KeyActor::Base
  var_type :MAPPING, '::Array<::Symbol>'
end
class Reline::KeyStroke
  var_type %i[CSI_INTERMEDIATE_BYTES_RANGE CSI_PARAMETER_BYTES_RANGE], '::Range'
  var_type :ESC_BYTE, '::Integer'
  var_type %i[MATCHED MATCHING MATCHING_MATCHED UNMATCHED], '::Symbol'
  declare_methods 'compress_meta_key/1 encoding/0 encoding=/1 equal?/1..2 expand/1 match_status/1 start_with?/2'
  declare_private_methods 'initialize/1..2 key_mapping/0 match_unknown_escape_sequence/1..2'
end
class Reline::KillRing
  include ::Enumerable
  declare_methods 'append/1..2 each/0 process/0 yank/0 yank_pop/0'
  declare_private_methods 'initialize/0..1'
end
class Reline::KillRing::RingBuffer
  declare_methods '<</1 empty?/0 head/0 size/0'
  declare_private_methods 'initialize/0..1'
end
class Reline::KillRing::RingPoint < Struct
  declare_methods 'backward/0 backward=/1 forward/0 forward=/1 str/0 str=/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0 new'
  end
end
module Reline::KillRing::State
  var_type %i[CONTINUED FRESH PROCESSED YANK], '::Symbol'
end
class Reline::LineEditor
  var_type %i[ARGUMENT_DIGIT_METHODS VI_MOTIONS VI_WAITING_ACCEPT_METHODS], '::Array<::Symbol>'
  declare_constants 'CompletionJourneyData'
  var_type %i[DIALOG_DEFAULT_HEIGHT MAX_UNDO_REDO_HISTORY_SIZE MINIMUM_SCROLLBAR_HEIGHT], '::Integer'
  var_type :NullActionState, '::Array<%dyn>'
  var_type :PROMPT_LIST_CACHE_TIMEOUT, '::Float'
  declare_methods 'add_dialog_proc/2..3 auto_indent_proc/0 auto_indent_proc=/1 byte_pointer/0 byte_pointer=/1
    calculate_overlay_levels/1 call_completion_proc/0..4 call_completion_proc_with_checking_args/3 clear_dialogs/0
    completion_append_character/0 completion_append_character=/1 completion_proc/0 completion_proc=/1
    confirm_multiline_termination/0 confirm_multiline_termination_proc/0 confirm_multiline_termination_proc=/1
    current_byte_pointer_cursor/0 current_line/0 delete_text/0..2 dialog_proc_scope_completion_journey_data/0
    dig_perfect_match_proc/0 dig_perfect_match_proc=/1 editing_mode/0 encoding/0 eof?/0 finalize/0 finish/0
    finished?/0 handle_signal/0 input_key/1 insert_multiline_text/1 insert_text/1 io_gate/0 just_move_cursor/0
    line/0 modified_lines/0 multiline_off/0 multiline_on/0 output=/1 output_modifier_proc/0 output_modifier_proc=/1
    pre_input_hook/0 pre_input_hook=/1 prompt_list/0 prompt_proc/0 prompt_proc=/1 push_undo_redo/1 render/0
    render_finished/0 render_line_differential/2 rerender/0 rerender_all/0 reset/0..2 reset_line/0
    reset_variables/0..2 resize/0 rest_height/1 retrieve_completion_block/0..1 screen_height/0 screen_scroll_top/0
    screen_width/0 scroll_into_view/0 set_current_line/1..2 set_pasting_state/1 set_signal_handlers/0
    simplified_rendering?/0 update/1 update_dialogs/0..1 upper_space_height/1 whole_buffer/0 whole_lines/0..1
    with_cache/1.. wrap_method_call/3..4 wrapped_cursor_position/0 wrapped_prompt_and_input_lines/0'
  declare_private_methods 'argumentable?/1 backward_char/1..2 backward_delete_char/1..2 backward_kill_word/1
    backward_word/1 beginning_of_history/1 beginning_of_line/1 buffer_empty?/0 byteinsert/3 byteslice!/3
    calculate_height_by_lines/2 calculate_height_by_width/1 calculate_nearest_cursor/0..5
    calculate_scroll_partial_screen/2 calculate_width/1..2 capitalize_word/1 check_mode_string/0
    check_multiline_prompt/1..2 cleanup_waiting/0 clear_dialog/0 clear_each_dialog/1 clear_rendered_screen_cache/0
    clear_screen/1 clear_screen_buffer/3 complete/1..2 complete_internal_proc/2 completion_journey_move/1
    completion_journey_up/1 copy_for_vi/1 delete_char/1 delete_char_or_list/1 dialog_range/2 downcase_word/1
    ed_argument_digit/1 ed_beginning_of_history/1 ed_clear_screen/1 ed_delete_next_char/1..2
    ed_delete_prev_char/1..2 ed_delete_prev_word/1 ed_digit/1 ed_end_of_history/1 ed_force_submit/1 ed_insert/1
    ed_kill_line/1 ed_move_to_beg/1 ed_move_to_end/1 ed_newline/1 ed_next_char/1..2 ed_next_history/1..2
    ed_prev_char/1..2 ed_prev_history/1..2 ed_prev_word/1 ed_quoted_insert/1..2 ed_search_next_history/1..2
    ed_search_prev_history/1..2 ed_transpose_chars/1 ed_transpose_words/1 ed_unassigned/1 em_capitol_case/1
    em_delete/1 em_delete_next_word/1 em_delete_or_list/1 em_delete_prev_char/1..2 em_exchange_mark/1 em_kill_line/1
    em_kill_region/1 em_lower_case/1 em_next_word/1 em_set_mark/1 em_upper_case/1 em_yank/1 em_yank_pop/1
    emacs_editing_mode/1 end_of_history/1 end_of_line/1 exchange_point_and_mark/1 filter_normalize_candidates/2
    forward_char/1..2 forward_search_history/1 forward_word/1 generate_searcher/0..1 handle_interrupted/0
    handle_resized/0 history_search_backward/1..2 history_search_forward/1..2 inclusive?/1
    incremental_search_history/1 initialize/1..2 insert_new_line/2 insert_raw_char/1..2 key_delete/1 key_newline/1
    kill_line/1 kill_whole_line/1 kill_word/1 menu/1..2 menu_complete/1 menu_complete_backward/1 modify_lines/1..2
    move_completed_list/1..2 move_cursor_down/1 move_cursor_up/1 move_history/1..2 move_undo_redo/1
    next_history/1..2 normal_char/1 padding_space_with_escape_sequences/2 perform_completion/5
    prev_action_state_value/1 previous_history/1..2 process_auto_indent/0..2 process_insert/0..1 process_key/2
    quoted_insert/1..2 re_read_init_file/1 redo/1 render_dialog/1 render_differential/3 render_each_dialog/2
    render_partial/4..5 render_whole_lines/3 rerender_added_newline/2 rerender_all_lines/0
    rerender_changed_current_line/0 reset_dialog/2 retrieve_completion_journey_state/0 reverse_search_history/1
    run_for_operators/2 scroll_down/1 search_history/2 search_next_char/2..3 search_prev_char/2..3 self_insert/1
    set_mark/1 set_next_action_state/2 show_menu/0 split_by_width/2 split_line_by_width/2..3 transpose_chars/1
    transpose_words/1 undo/1 unix_line_discard/1 unix_word_rubout/1 upcase_word/1 update_each_dialog/3..4 vi_add/1
    vi_add_at_eol/1 vi_change_meta/1..2 vi_change_meta_confirm/1 vi_change_to_eol/1 vi_command_mode/1
    vi_delete_meta/1..2 vi_delete_meta_confirm/1 vi_delete_prev_char/1 vi_editing_mode/1 vi_end_big_word/1..2
    vi_end_of_transmission/1 vi_end_word/1..2 vi_eof_maybe/1 vi_first_print/1 vi_histedit/1 vi_insert/1
    vi_insert_at_bol/1 vi_join_lines/1..2 vi_kill_line_prev/1 vi_list_or_eof/1 vi_movement_mode/1
    vi_next_big_word/1..2 vi_next_char/1..2 vi_next_word/1..2 vi_paste_next/1..2 vi_paste_prev/1..2
    vi_prev_big_word/1..2 vi_prev_char/1..2 vi_prev_word/1..2 vi_replace_char/1..2 vi_search_next/1 vi_search_prev/1
    vi_to_column/1..2 vi_to_history_line/1 vi_to_next_char/1..2 vi_to_prev_char/1..2 vi_yank/1..2 vi_yank_confirm/1
    vi_zero/1 yank/1 yank_pop/1'
end
class Reline::LineEditor::CompletionJourneyState < Struct
  declare_methods 'line_index/0 line_index=/1 list/0 list=/1 pointer/0 pointer=/1 post/0 post=/1 pre/0 pre=/1
    target/0 target=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module Reline::LineEditor::CompletionState
  var_type %i[COMPLETION JOURNEY MENU MENU_WITH_PERFECT_MATCH NORMAL PERFECT_MATCH], '::Symbol'
end
class Reline::LineEditor::Dialog
  declare_methods 'call/1 column/0 column=/1 contents/0 contents=/1 lines_backup/0 lines_backup=/1 name/0 pointer/0
    pointer=/1 scroll_top/0 scroll_top=/1 scrollbar_pos/0 scrollbar_pos=/1 set_cursor_pos/2 trap_key/0 trap_key=/1
    vertical_offset/0 vertical_offset=/1 width/0 width=/1'
  declare_private_methods 'initialize/3'
end
class Reline::LineEditor::DialogProcScope
  declare_methods 'call/0 call_completion_proc_with_checking_args/3 completion_journey_data/0 config/0 context/0
    cursor_pos/0 dialog/0 just_cursor_moving/0 key/0 preferred_dialog_height/0 retrieve_completion_block/0..1
    screen_height/0 screen_width/0 set_cursor_pos/2 set_dialog/1 set_key/1'
  declare_private_methods 'initialize/4'
end
class Reline::LineEditor::DialogProcScope::CompletionJourneyData < Struct
  declare_methods 'list/0 list=/1 pointer/0 pointer=/1 postposing/0 postposing=/1 preposing/0 preposing=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Reline::LineEditor::MenuInfo
  declare_methods 'lines/1 list/0'
  declare_private_methods 'initialize/1'
end
class Reline::LineEditor::RenderedScreen < Struct
  declare_methods 'base_y/0 base_y=/1 cursor_y/0 cursor_y=/1 lines/0 lines=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module Reline::Terminfo
  extend ::Fiddle::Importer
  class << self
    declare_methods 'curses_dl/0 curses_dl_files/0 enabled?/0'
  end
end
class Reline::Terminfo::TerminfoError < StandardError; end
class Reline::Unicode
  var_type %i[CSI_REGEXP HalfwidthDakutenHandakuten MBCharWidthRE OSC_REGEXP WIDTH_SCANNER], '::Regexp'
  var_type %i[CSI_REGEXP_INDEX GRAPHEME_CLUSTER_INDEX NON_PRINTING_END_INDEX NON_PRINTING_START_INDEX
    OSC_REGEXP_INDEX], '::Integer'
  var_type :EscapedChars, '::Array<::String>'
  var_type :EscapedPairs, '::Hash<::Integer, ::String>'
  var_type %i[NON_PRINTING_END NON_PRINTING_START], '::String'
  class << self
    declare_methods 'calculate_width/1..2 common_prefix/1..2 east_asian_width/1 ed_transpose_words/2
      em_backward_word/2 em_big_backward_word/2 em_forward_word/2 em_forward_word_with_capitalization/2
      escape_for_print/1 get_mbchar_byte_size_by_first_char/1 get_mbchar_width/1 get_next_mbchar_size/2
      get_prev_mbchar_size/2 safe_encode/2 space_character?/1 split_by_width/2..3 split_line_by_width/2..4
      strip_non_printing_start_end/1 take_mbchar_range/3..4 take_range/3..4 vi_backward_word/2 vi_big_backward_word/2
      vi_big_forward_end_word/2 vi_big_forward_word/2 vi_first_print/1 vi_forward_end_word/2 vi_forward_word/2..3
      word_character?/1'
  end
end
class Reline::Unicode::EastAsianWidth
  var_type %i[CHUNK_LAST CHUNK_WIDTH], '::Array<::Integer>'
  var_type %i[TYPE_A TYPE_F TYPE_H TYPE_N TYPE_NA TYPE_W], '::Regexp'
end
