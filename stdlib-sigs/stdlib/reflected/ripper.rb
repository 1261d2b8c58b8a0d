# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
class Ripper < Object
  var_type %i[EVENTS PARSER_EVENTS SCANNER_EVENTS], '::Array<::Symbol>'
  var_type %i[EXPR_ARG EXPR_ARG_ANY EXPR_BEG EXPR_BEG_ANY EXPR_CLASS EXPR_CMDARG EXPR_DOT EXPR_END EXPR_ENDARG
    EXPR_ENDFN EXPR_END_ANY EXPR_FITEM EXPR_FNAME EXPR_LABEL EXPR_LABELED EXPR_MID EXPR_NONE EXPR_VALUE], '::Integer'
  var_type %i[PARSER_EVENT_TABLE SCANNER_EVENT_TABLE], '::Hash<::Symbol, ::Integer>'
  var_type :Version, '::String'
  declare_methods 'column/0 debug_output/0 debug_output=/1 encoding/0 end_seen?/0 error?/0 filename/0 lineno/0
    parse/0 state/0 token/0 yydebug/0 yydebug=/1'
  declare_private_methods '_dispatch_0/0 _dispatch_1/1 _dispatch_2/2 _dispatch_3/3 _dispatch_4/4 _dispatch_5/5
    _dispatch_6/6 _dispatch_7/7 compile_error/1 dedent_string/2 initialize on_BEGIN/1 on_CHAR/1 on_END/1
    on___end__/1 on_alias/2 on_alias_error/2 on_aref/2 on_aref_field/2 on_arg_ambiguous/1 on_arg_paren/1
    on_args_add/2 on_args_add_block/2 on_args_add_star/2 on_args_forward/0 on_args_new/0 on_array/1 on_aryptn/4
    on_assign/2 on_assign_error/2 on_assoc_new/2 on_assoc_splat/1 on_assoclist_from_args/1 on_backref/1
    on_backtick/1 on_bare_assoc_hash/1 on_begin/1 on_binary/3 on_block_var/2 on_blockarg/1 on_bodystmt/4
    on_brace_block/2 on_break/1 on_call/3 on_case/2 on_class/3 on_class_name_error/2 on_comma/1 on_command/2
    on_command_call/4 on_comment/1 on_const/1 on_const_path_field/2 on_const_path_ref/2 on_const_ref/1 on_cvar/1
    on_def/3 on_defined/1 on_defs/5 on_do_block/2 on_dot2/2 on_dot3/2 on_dyna_symbol/1 on_else/1 on_elsif/3
    on_embdoc/1 on_embdoc_beg/1 on_embdoc_end/1 on_embexpr_beg/1 on_embexpr_end/1 on_embvar/1 on_ensure/1
    on_excessed_comma/0 on_fcall/1 on_field/3 on_float/1 on_fndptn/4 on_for/3 on_gvar/1 on_hash/1 on_heredoc_beg/1
    on_heredoc_dedent/2 on_heredoc_end/1 on_hshptn/3 on_ident/1 on_if/3 on_if_mod/2 on_ifop/3 on_ignored_nl/1
    on_imaginary/1 on_in/3 on_int/1 on_ivar/1 on_kw/1 on_kwrest_param/1 on_label/1 on_label_end/1 on_lambda/2
    on_lbrace/1 on_lbracket/1 on_lparen/1 on_magic_comment/2 on_massign/2 on_method_add_arg/2 on_method_add_block/2
    on_mlhs_add/2 on_mlhs_add_post/2 on_mlhs_add_star/2 on_mlhs_new/0 on_mlhs_paren/1 on_module/2 on_mrhs_add/2
    on_mrhs_add_star/2 on_mrhs_new/0 on_mrhs_new_from_args/1 on_next/1 on_nl/1 on_nokw_param/1 on_op/1 on_opassign/3
    on_operator_ambiguous/2 on_param_error/2 on_params/7 on_paren/1 on_parse_error/1 on_period/1 on_program/1
    on_qsymbols_add/2 on_qsymbols_beg/1 on_qsymbols_new/0 on_qwords_add/2 on_qwords_beg/1 on_qwords_new/0
    on_rational/1 on_rbrace/1 on_rbracket/1 on_redo/0 on_regexp_add/2 on_regexp_beg/1 on_regexp_end/1
    on_regexp_literal/2 on_regexp_new/0 on_rescue/4 on_rescue_mod/2 on_rest_param/1 on_retry/0 on_return/1
    on_return0/0 on_rparen/1 on_sclass/2 on_semicolon/1 on_sp/1 on_stmts_add/2 on_stmts_new/0 on_string_add/2
    on_string_concat/2 on_string_content/0 on_string_dvar/1 on_string_embexpr/1 on_string_literal/1 on_super/1
    on_symbeg/1 on_symbol/1 on_symbol_literal/1 on_symbols_add/2 on_symbols_beg/1 on_symbols_new/0 on_tlambda/1
    on_tlambeg/1 on_top_const_field/1 on_top_const_ref/1 on_tstring_beg/1 on_tstring_content/1 on_tstring_end/1
    on_unary/2 on_undef/1 on_unless/3 on_unless_mod/2 on_until/2 on_until_mod/2 on_var_alias/2 on_var_field/1
    on_var_ref/1 on_vcall/1 on_void_stmt/0 on_when/3 on_while/2 on_while_mod/2 on_word_add/2 on_word_new/0
    on_words_add/2 on_words_beg/1 on_words_new/0 on_words_sep/1 on_xstring_add/2 on_xstring_literal/1
    on_xstring_new/0 on_yield/1 on_yield0/0 on_zsuper/0 warn/1.. warning/1..'
  class << self
    declare_methods 'dedent_string/2 lex/1..4 lex_state_name/1 parse/1..3 sexp/1..4 sexp_raw/1..4 slice/2..3
      token_match/2 tokenize/1..4'
  end
end
class Ripper::Filter
  declare_methods 'column/0 filename/0 lineno/0 parse/0..1 state/0'
  declare_private_methods 'initialize/1..3 on_default/3'
end
class Ripper::Lexer < Ripper
  declare_methods 'errors/0 lex/0..1 parse/0..1 scan/0..1 tokenize/0..1'
  declare_private_methods '_push_token/1 compile_error/1 on_CHAR/1 on___end__/1 on_alias_error/2 on_assign_error/2
    on_backref/1 on_backtick/1 on_class_name_error/2 on_comma/1 on_comment/1 on_const/1 on_cvar/1 on_embdoc/1
    on_embdoc_beg/1 on_embdoc_end/1 on_embexpr_beg/1 on_embexpr_end/1 on_embvar/1 on_error1/1 on_error2/2 on_float/1
    on_gvar/1 on_heredoc_beg/1 on_heredoc_dedent/2 on_heredoc_end/1 on_ident/1 on_ignored_nl/1 on_ignored_sp/1
    on_imaginary/1 on_int/1 on_ivar/1 on_kw/1 on_label/1 on_label_end/1 on_lbrace/1 on_lbracket/1 on_lparen/1
    on_nl/1 on_op/1 on_param_error/2 on_parse_error/1 on_period/1 on_qsymbols_beg/1 on_qwords_beg/1 on_rational/1
    on_rbrace/1 on_rbracket/1 on_regexp_beg/1 on_regexp_end/1 on_rparen/1 on_semicolon/1 on_sp/1 on_symbeg/1
    on_symbols_beg/1 on_tlambda/1 on_tlambeg/1 on_tstring_beg/1 on_tstring_content/1 on_tstring_end/1 on_words_beg/1
    on_words_sep/1'
end
class Ripper::Lexer::Elem
  declare_methods '[]/1 event/0 event=/1 message/0 message=/1 pos/0 pos=/1 state/0 state=/1 to_a/0 tok/0 tok=/1'
  declare_private_methods 'initialize/4..5'
end
class Ripper::Lexer::State
  declare_methods '&/1 []/1 allbits?/1 anybits?/1 nobits?/1 to_i/0 to_int/0 |/1'
  declare_private_methods 'initialize/1'
end
class Ripper::SexpBuilder < Ripper
  declare_methods 'error/0 on_BEGIN on_CHAR/1 on_END on___end__/1 on_alias on_alias_error on_aref on_aref_field
    on_arg_ambiguous on_arg_paren on_args_add on_args_add_block on_args_add_star on_args_forward on_args_new
    on_array on_aryptn on_assign on_assign_error on_assoc_new on_assoc_splat on_assoclist_from_args on_backref/1
    on_backtick/1 on_bare_assoc_hash on_begin on_binary on_block_var on_blockarg on_bodystmt on_brace_block on_break
    on_call on_case on_class on_class_name_error on_comma/1 on_command on_command_call on_comment/1 on_const/1
    on_const_path_field on_const_path_ref on_const_ref on_cvar/1 on_def on_defined on_defs on_do_block on_dot2
    on_dot3 on_dyna_symbol on_else on_elsif on_embdoc/1 on_embdoc_beg/1 on_embdoc_end/1 on_embexpr_beg/1
    on_embexpr_end/1 on_embvar/1 on_ensure on_excessed_comma on_fcall on_field on_float/1 on_fndptn on_for on_gvar/1
    on_hash on_heredoc_beg/1 on_heredoc_end/1 on_hshptn on_ident/1 on_if on_if_mod on_ifop on_ignored_nl/1
    on_ignored_sp/1 on_imaginary/1 on_in on_int/1 on_ivar/1 on_kw/1 on_kwrest_param on_label/1 on_label_end/1
    on_lambda on_lbrace/1 on_lbracket/1 on_lparen/1 on_magic_comment on_massign on_method_add_arg
    on_method_add_block on_mlhs_add on_mlhs_add_post on_mlhs_add_star on_mlhs_new on_mlhs_paren on_module
    on_mrhs_add on_mrhs_add_star on_mrhs_new on_mrhs_new_from_args on_next on_nl/1 on_nokw_param on_op/1 on_opassign
    on_operator_ambiguous on_param_error on_params on_paren on_period/1 on_program on_qsymbols_add on_qsymbols_beg/1
    on_qsymbols_new on_qwords_add on_qwords_beg/1 on_qwords_new on_rational/1 on_rbrace/1 on_rbracket/1 on_redo
    on_regexp_add on_regexp_beg/1 on_regexp_end/1 on_regexp_literal on_regexp_new on_rescue on_rescue_mod
    on_rest_param on_retry on_return on_return0 on_rparen/1 on_sclass on_semicolon/1 on_sp/1 on_stmts_add
    on_stmts_new on_string_add on_string_concat on_string_content on_string_dvar on_string_embexpr on_string_literal
    on_super on_symbeg/1 on_symbol on_symbol_literal on_symbols_add on_symbols_beg/1 on_symbols_new on_tlambda/1
    on_tlambeg/1 on_top_const_field on_top_const_ref on_tstring_beg/1 on_tstring_content/1 on_tstring_end/1 on_unary
    on_undef on_unless on_unless_mod on_until on_until_mod on_var_alias on_var_field on_var_ref on_vcall
    on_void_stmt on_when on_while on_while_mod on_word_add on_word_new on_words_add on_words_beg/1 on_words_new
    on_words_sep/1 on_xstring_add on_xstring_literal on_xstring_new on_yield on_yield0 on_zsuper'
  declare_private_methods 'compile_error/1 dedent_element/2 on_error/1 on_heredoc_dedent/2 on_parse_error/1'
end
class Ripper::SexpBuilderPP < Ripper::SexpBuilder
  declare_private_methods '_dispatch_event_new/0 _dispatch_event_push/2 on_args_add/2 on_args_new/0
    on_heredoc_dedent/2 on_mlhs_add/2 on_mlhs_add_post/2 on_mlhs_add_star/2 on_mlhs_new/0 on_mlhs_paren/1
    on_mrhs_add/2 on_mrhs_new/0 on_qsymbols_add/2 on_qsymbols_new/0 on_qwords_add/2 on_qwords_new/0 on_regexp_add/2
    on_regexp_new/0 on_stmts_add/2 on_stmts_new/0 on_string_add/2 on_symbols_add/2 on_symbols_new/0 on_word_add/2
    on_word_new/0 on_words_add/2 on_words_new/0 on_xstring_add/2 on_xstring_new/0'
end
class Ripper::TokenPattern
  var_type :MAP, '::Hash<::String, ::String>'
  declare_methods 'match/1 match_list/1'
  declare_private_methods 'compile/1 initialize/1 map_token/1 map_tokens/1'
  class << self
    declare_methods 'compile'
  end
end
class Ripper::TokenPattern::Error < StandardError; end
class Ripper::TokenPattern::CompileError < Ripper::TokenPattern::Error; end
class Ripper::TokenPattern::MatchData
  declare_methods 'string/0..1'
  declare_private_methods 'initialize/2 match/0..1'
end
class Ripper::TokenPattern::MatchError < Ripper::TokenPattern::Error; end
