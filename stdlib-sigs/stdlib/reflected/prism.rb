# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module Prism; end
module Prism::RegularExpressionOptions; end
module Prism
  var_type :BACKEND, '::Symbol'
  var_type :VERSION, '::String'
  class << self
    declare_methods 'dump dump_file lex lex_compat/1..2 lex_file lex_ripper/1 load/2..3 parse parse_comments
      parse_failure? parse_file parse_file_comments parse_file_failure? parse_file_success? parse_lex parse_lex_file
      parse_stream parse_success? profile profile_file scope/0..1'
  end
end
class Prism::Source
  declare_methods 'character_column/1 character_offset/1 code_units_cache/1 code_units_column/2 code_units_offset/2
    column/1 deep_freeze/0 encoding/0 line/1 line_end/1 line_start/1 lines/0 offsets/0 replace_offsets/1
    replace_start_line/1 slice/2 source/0 start_line/0'
  declare_private_methods 'find_line/1 initialize/1..3'
  class << self
    declare_methods 'for/1..3'
  end
end
class Prism::ASCIISource < Prism::Source
  declare_methods 'character_column/1 character_offset/1 code_units_cache/1 code_units_column/2 code_units_offset/2'
end
class Prism::Node
  declare_methods 'accept/1 breadth_first_search/0 cached_end_code_units_column/1 cached_end_code_units_offset/1
    cached_start_code_units_column/1 cached_start_code_units_offset/1 child_nodes/0 comment_targets/0 comments/0
    compact_child_nodes/0 deconstruct/0 deprecated end_character_column/0 end_character_offset/0 end_column/0
    end_line/0 end_offset/0 flags/0 leading_comments/0 location/0 newline?/0 node_id/0 save/1 save_location/1
    script_lines/0 slice/0 slice_lines/0 source_lines/0 start_character_column/0 start_character_offset/0
    start_column/0 start_line/0 start_offset/0 static_literal?/0 to_dot/0 trailing_comments/0 tunnel/2 type/0'
  declare_private_methods 'source/0'
  class << self
    declare_methods 'fields/0 type/0'
  end
end
class Prism::AliasGlobalVariableNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 keyword/0 keyword_loc/0 new_name/0 old_name/0 save_keyword_loc/1 type/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::AliasMethodNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 keyword/0 keyword_loc/0 new_name/0 old_name/0 save_keyword_loc/1 type/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::AlternationPatternNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 left/0 operator/0 operator_loc/0 right/0 save_operator_loc/1 type/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::AndNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 left/0 operator/0 operator_loc/0 right/0 save_operator_loc/1 type/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ArgumentsNode < Prism::Node
  declare_methods '===/1 accept/1 arguments/0 child_nodes/0 comment_targets/0 compact_child_nodes/0
    contains_forwarding?/0 contains_keyword_splat?/0 contains_keywords?/0 contains_multiple_splats?/0
    contains_splat?/0 copy/0..1 deconstruct/0 deconstruct_keys/1 type/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
module Prism::ArgumentsNodeFlags
  var_type %i[CONTAINS_FORWARDING CONTAINS_KEYWORDS CONTAINS_KEYWORD_SPLAT CONTAINS_MULTIPLE_SPLATS CONTAINS_SPLAT], '::Integer'
end
class Prism::ArrayNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 closing/0 closing_loc/0 comment_targets/0 compact_child_nodes/0
    contains_splat?/0 copy/0..1 deconstruct/0 deconstruct_keys/1 elements/0 opening/0 opening_loc/0
    save_closing_loc/1 save_opening_loc/1 type/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
module Prism::ArrayNodeFlags
  var_type :CONTAINS_SPLAT, '::Integer'
end
class Prism::ArrayPatternNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 closing/0 closing_loc/0 comment_targets/0 compact_child_nodes/0
    constant/0 copy/0..1 deconstruct/0 deconstruct_keys/1 opening/0 opening_loc/0 posts/0 requireds/0 rest/0
    save_closing_loc/1 save_opening_loc/1 type/0'
  declare_private_methods 'initialize/10'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::AssocNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 key/0 operator/0 operator_loc/0 save_operator_loc/1 type/0 value/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::AssocSplatNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 operator/0 operator_loc/0 save_operator_loc/1 type/0 value/0'
  declare_private_methods 'initialize/6'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::BackReferenceReadNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 name/0 type/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::BasicVisitor
  declare_methods 'visit/1 visit_all/1 visit_child_nodes/1'
end
class Prism::BeginNode < Prism::Node
  declare_methods '===/1 accept/1 begin_keyword/0 begin_keyword_loc/0 child_nodes/0 comment_targets/0
    compact_child_nodes/0 copy/0..1 deconstruct/0 deconstruct_keys/1 else_clause/0 end_keyword/0 end_keyword_loc/0
    ensure_clause/0 rescue_clause/0 save_begin_keyword_loc/1 save_end_keyword_loc/1 statements/0 type/0'
  declare_private_methods 'initialize/10'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::BlockArgumentNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 expression/0 operator/0 operator_loc/0 save_operator_loc/1 type/0'
  declare_private_methods 'initialize/6'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::BlockLocalVariableNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 name/0 repeated_parameter?/0 type/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::BlockNode < Prism::Node
  declare_methods '===/1 accept/1 body/0 child_nodes/0 closing/0 closing_loc/0 comment_targets/0
    compact_child_nodes/0 copy/0..1 deconstruct/0 deconstruct_keys/1 locals/0 opening/0 opening_loc/0 parameters/0
    save_closing_loc/1 save_opening_loc/1 type/0'
  declare_private_methods 'initialize/9'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::BlockParameterNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 name/0 name_loc/0 operator/0 operator_loc/0 repeated_parameter?/0 save_name_loc/1
    save_operator_loc/1 type/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::BlockParametersNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 closing/0 closing_loc/0 comment_targets/0 compact_child_nodes/0
    copy/0..1 deconstruct/0 deconstruct_keys/1 locals/0 opening/0 opening_loc/0 parameters/0 save_closing_loc/1
    save_opening_loc/1 type/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::BreakNode < Prism::Node
  declare_methods '===/1 accept/1 arguments/0 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1
    deconstruct/0 deconstruct_keys/1 keyword/0 keyword_loc/0 save_keyword_loc/1 type/0'
  declare_private_methods 'initialize/6'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::CallAndWriteNode < Prism::Node
  declare_methods '===/1 accept/1 attribute_write?/0 call_operator/0 call_operator_loc/0 child_nodes/0
    comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0 deconstruct_keys/1 ignore_visibility?/0
    message/0 message_loc/0 operator/0 operator_loc/0 read_name/0 receiver/0 safe_navigation?/0
    save_call_operator_loc/1 save_message_loc/1 save_operator_loc/1 type/0 value/0 variable_call?/0 write_name/0'
  declare_private_methods 'initialize/11'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::CallNode < Prism::Node
  declare_methods '===/1 accept/1 arguments/0 attribute_write?/0 block/0 call_operator/0 call_operator_loc/0
    child_nodes/0 closing/0 closing_loc/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 equal/0 equal_loc/0 full_message_loc/0 ignore_visibility?/0 message/0 message_loc/0 name/0
    opening/0 opening_loc/0 receiver/0 safe_navigation?/0 save_call_operator_loc/1 save_closing_loc/1
    save_equal_loc/1 save_message_loc/1 save_opening_loc/1 type/0 variable_call?/0'
  declare_private_methods 'initialize/12..13'
  class << self
    declare_methods 'type/0'
  end
end
module Prism::CallNodeFlags
  var_type %i[ATTRIBUTE_WRITE IGNORE_VISIBILITY SAFE_NAVIGATION VARIABLE_CALL], '::Integer'
end
class Prism::CallOperatorWriteNode < Prism::Node
  declare_methods '===/1 accept/1 attribute_write?/0 binary_operator/0 binary_operator_loc/0 call_operator/0
    call_operator_loc/0 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 ignore_visibility?/0 message/0 message_loc/0 operator/0 operator_loc/0 read_name/0 receiver/0
    safe_navigation?/0 save_binary_operator_loc/1 save_call_operator_loc/1 save_message_loc/1 type/0 value/0
    variable_call?/0 write_name/0'
  declare_private_methods 'initialize/12'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::CallOrWriteNode < Prism::Node
  declare_methods '===/1 accept/1 attribute_write?/0 call_operator/0 call_operator_loc/0 child_nodes/0
    comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0 deconstruct_keys/1 ignore_visibility?/0
    message/0 message_loc/0 operator/0 operator_loc/0 read_name/0 receiver/0 safe_navigation?/0
    save_call_operator_loc/1 save_message_loc/1 save_operator_loc/1 type/0 value/0 variable_call?/0 write_name/0'
  declare_private_methods 'initialize/11'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::CallTargetNode < Prism::Node
  declare_methods '===/1 accept/1 attribute_write?/0 call_operator/0 call_operator_loc/0 child_nodes/0
    comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0 deconstruct_keys/1 ignore_visibility?/0
    message/0 message_loc/0 name/0 receiver/0 safe_navigation?/0 save_call_operator_loc/1 save_message_loc/1 type/0
    variable_call?/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::CapturePatternNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 operator/0 operator_loc/0 save_operator_loc/1 target/0 type/0 value/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::CaseMatchNode < Prism::Node
  declare_methods '===/1 accept/1 case_keyword/0 case_keyword_loc/0 child_nodes/0 comment_targets/0
    compact_child_nodes/0 conditions/0 consequent/0 copy/0..1 deconstruct/0 deconstruct_keys/1 else_clause/0
    end_keyword/0 end_keyword_loc/0 predicate/0 save_case_keyword_loc/1 save_end_keyword_loc/1 type/0'
  declare_private_methods 'initialize/9'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::CaseNode < Prism::Node
  declare_methods '===/1 accept/1 case_keyword/0 case_keyword_loc/0 child_nodes/0 comment_targets/0
    compact_child_nodes/0 conditions/0 consequent/0 copy/0..1 deconstruct/0 deconstruct_keys/1 else_clause/0
    end_keyword/0 end_keyword_loc/0 predicate/0 save_case_keyword_loc/1 save_end_keyword_loc/1 type/0'
  declare_private_methods 'initialize/9'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ClassNode < Prism::Node
  declare_methods '===/1 accept/1 body/0 child_nodes/0 class_keyword/0 class_keyword_loc/0 comment_targets/0
    compact_child_nodes/0 constant_path/0 copy/0..1 deconstruct/0 deconstruct_keys/1 end_keyword/0 end_keyword_loc/0
    inheritance_operator/0 inheritance_operator_loc/0 locals/0 name/0 save_class_keyword_loc/1
    save_end_keyword_loc/1 save_inheritance_operator_loc/1 superclass/0 type/0'
  declare_private_methods 'initialize/12'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ClassVariableAndWriteNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 desugar/0 name/0 name_loc/0 operator/0 operator_loc/0 save_name_loc/1 save_operator_loc/1
    type/0 value/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ClassVariableOperatorWriteNode < Prism::Node
  declare_methods '===/1 accept/1 binary_operator/0 binary_operator_loc/0 child_nodes/0 comment_targets/0
    compact_child_nodes/0 copy/0..1 deconstruct/0 deconstruct_keys/1 desugar/0 name/0 name_loc/0 operator/0
    operator_loc/0 save_binary_operator_loc/1 save_name_loc/1 type/0 value/0'
  declare_private_methods 'initialize/9'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ClassVariableOrWriteNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 desugar/0 name/0 name_loc/0 operator/0 operator_loc/0 save_name_loc/1 save_operator_loc/1
    type/0 value/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ClassVariableReadNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 name/0 type/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ClassVariableTargetNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 name/0 type/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ClassVariableWriteNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 name/0 name_loc/0 operator/0 operator_loc/0 save_name_loc/1 save_operator_loc/1 type/0
    value/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::CodeUnitsCache
  declare_methods '[]/1'
  declare_private_methods 'initialize/2'
end
class Prism::Comment
  declare_methods 'deconstruct_keys/1 location/0 slice/0'
  declare_private_methods 'initialize/1'
end
class Prism::Visitor < Prism::BasicVisitor
  declare_methods 'visit_alias_global_variable_node/1 visit_alias_method_node/1 visit_alternation_pattern_node/1
    visit_and_node/1 visit_arguments_node/1 visit_array_node/1 visit_array_pattern_node/1 visit_assoc_node/1
    visit_assoc_splat_node/1 visit_back_reference_read_node/1 visit_begin_node/1 visit_block_argument_node/1
    visit_block_local_variable_node/1 visit_block_node/1 visit_block_parameter_node/1 visit_block_parameters_node/1
    visit_break_node/1 visit_call_and_write_node/1 visit_call_node/1 visit_call_operator_write_node/1
    visit_call_or_write_node/1 visit_call_target_node/1 visit_capture_pattern_node/1 visit_case_match_node/1
    visit_case_node/1 visit_class_node/1 visit_class_variable_and_write_node/1
    visit_class_variable_operator_write_node/1 visit_class_variable_or_write_node/1 visit_class_variable_read_node/1
    visit_class_variable_target_node/1 visit_class_variable_write_node/1 visit_constant_and_write_node/1
    visit_constant_operator_write_node/1 visit_constant_or_write_node/1 visit_constant_path_and_write_node/1
    visit_constant_path_node/1 visit_constant_path_operator_write_node/1 visit_constant_path_or_write_node/1
    visit_constant_path_target_node/1 visit_constant_path_write_node/1 visit_constant_read_node/1
    visit_constant_target_node/1 visit_constant_write_node/1 visit_def_node/1 visit_defined_node/1 visit_else_node/1
    visit_embedded_statements_node/1 visit_embedded_variable_node/1 visit_ensure_node/1 visit_false_node/1
    visit_find_pattern_node/1 visit_flip_flop_node/1 visit_float_node/1 visit_for_node/1
    visit_forwarding_arguments_node/1 visit_forwarding_parameter_node/1 visit_forwarding_super_node/1
    visit_global_variable_and_write_node/1 visit_global_variable_operator_write_node/1
    visit_global_variable_or_write_node/1 visit_global_variable_read_node/1 visit_global_variable_target_node/1
    visit_global_variable_write_node/1 visit_hash_node/1 visit_hash_pattern_node/1 visit_if_node/1
    visit_imaginary_node/1 visit_implicit_node/1 visit_implicit_rest_node/1 visit_in_node/1
    visit_index_and_write_node/1 visit_index_operator_write_node/1 visit_index_or_write_node/1
    visit_index_target_node/1 visit_instance_variable_and_write_node/1 visit_instance_variable_operator_write_node/1
    visit_instance_variable_or_write_node/1 visit_instance_variable_read_node/1
    visit_instance_variable_target_node/1 visit_instance_variable_write_node/1 visit_integer_node/1
    visit_interpolated_match_last_line_node/1 visit_interpolated_regular_expression_node/1
    visit_interpolated_string_node/1 visit_interpolated_symbol_node/1 visit_interpolated_x_string_node/1
    visit_it_local_variable_read_node/1 visit_it_parameters_node/1 visit_keyword_hash_node/1
    visit_keyword_rest_parameter_node/1 visit_lambda_node/1 visit_local_variable_and_write_node/1
    visit_local_variable_operator_write_node/1 visit_local_variable_or_write_node/1 visit_local_variable_read_node/1
    visit_local_variable_target_node/1 visit_local_variable_write_node/1 visit_match_last_line_node/1
    visit_match_predicate_node/1 visit_match_required_node/1 visit_match_write_node/1 visit_missing_node/1
    visit_module_node/1 visit_multi_target_node/1 visit_multi_write_node/1 visit_next_node/1 visit_nil_node/1
    visit_no_keywords_parameter_node/1 visit_numbered_parameters_node/1 visit_numbered_reference_read_node/1
    visit_optional_keyword_parameter_node/1 visit_optional_parameter_node/1 visit_or_node/1 visit_parameters_node/1
    visit_parentheses_node/1 visit_pinned_expression_node/1 visit_pinned_variable_node/1 visit_post_execution_node/1
    visit_pre_execution_node/1 visit_program_node/1 visit_range_node/1 visit_rational_node/1 visit_redo_node/1
    visit_regular_expression_node/1 visit_required_keyword_parameter_node/1 visit_required_parameter_node/1
    visit_rescue_modifier_node/1 visit_rescue_node/1 visit_rest_parameter_node/1 visit_retry_node/1
    visit_return_node/1 visit_self_node/1 visit_shareable_constant_node/1 visit_singleton_class_node/1
    visit_source_encoding_node/1 visit_source_file_node/1 visit_source_line_node/1 visit_splat_node/1
    visit_statements_node/1 visit_string_node/1 visit_super_node/1 visit_symbol_node/1 visit_true_node/1
    visit_undef_node/1 visit_unless_node/1 visit_until_node/1 visit_when_node/1 visit_while_node/1
    visit_x_string_node/1 visit_yield_node/1'
end
class Prism::Compiler < Prism::Visitor
  declare_methods 'visit/1 visit_alias_global_variable_node/1 visit_alias_method_node/1 visit_all/1
    visit_alternation_pattern_node/1 visit_and_node/1 visit_arguments_node/1 visit_array_node/1
    visit_array_pattern_node/1 visit_assoc_node/1 visit_assoc_splat_node/1 visit_back_reference_read_node/1
    visit_begin_node/1 visit_block_argument_node/1 visit_block_local_variable_node/1 visit_block_node/1
    visit_block_parameter_node/1 visit_block_parameters_node/1 visit_break_node/1 visit_call_and_write_node/1
    visit_call_node/1 visit_call_operator_write_node/1 visit_call_or_write_node/1 visit_call_target_node/1
    visit_capture_pattern_node/1 visit_case_match_node/1 visit_case_node/1 visit_child_nodes/1 visit_class_node/1
    visit_class_variable_and_write_node/1 visit_class_variable_operator_write_node/1
    visit_class_variable_or_write_node/1 visit_class_variable_read_node/1 visit_class_variable_target_node/1
    visit_class_variable_write_node/1 visit_constant_and_write_node/1 visit_constant_operator_write_node/1
    visit_constant_or_write_node/1 visit_constant_path_and_write_node/1 visit_constant_path_node/1
    visit_constant_path_operator_write_node/1 visit_constant_path_or_write_node/1 visit_constant_path_target_node/1
    visit_constant_path_write_node/1 visit_constant_read_node/1 visit_constant_target_node/1
    visit_constant_write_node/1 visit_def_node/1 visit_defined_node/1 visit_else_node/1
    visit_embedded_statements_node/1 visit_embedded_variable_node/1 visit_ensure_node/1 visit_false_node/1
    visit_find_pattern_node/1 visit_flip_flop_node/1 visit_float_node/1 visit_for_node/1
    visit_forwarding_arguments_node/1 visit_forwarding_parameter_node/1 visit_forwarding_super_node/1
    visit_global_variable_and_write_node/1 visit_global_variable_operator_write_node/1
    visit_global_variable_or_write_node/1 visit_global_variable_read_node/1 visit_global_variable_target_node/1
    visit_global_variable_write_node/1 visit_hash_node/1 visit_hash_pattern_node/1 visit_if_node/1
    visit_imaginary_node/1 visit_implicit_node/1 visit_implicit_rest_node/1 visit_in_node/1
    visit_index_and_write_node/1 visit_index_operator_write_node/1 visit_index_or_write_node/1
    visit_index_target_node/1 visit_instance_variable_and_write_node/1 visit_instance_variable_operator_write_node/1
    visit_instance_variable_or_write_node/1 visit_instance_variable_read_node/1
    visit_instance_variable_target_node/1 visit_instance_variable_write_node/1 visit_integer_node/1
    visit_interpolated_match_last_line_node/1 visit_interpolated_regular_expression_node/1
    visit_interpolated_string_node/1 visit_interpolated_symbol_node/1 visit_interpolated_x_string_node/1
    visit_it_local_variable_read_node/1 visit_it_parameters_node/1 visit_keyword_hash_node/1
    visit_keyword_rest_parameter_node/1 visit_lambda_node/1 visit_local_variable_and_write_node/1
    visit_local_variable_operator_write_node/1 visit_local_variable_or_write_node/1 visit_local_variable_read_node/1
    visit_local_variable_target_node/1 visit_local_variable_write_node/1 visit_match_last_line_node/1
    visit_match_predicate_node/1 visit_match_required_node/1 visit_match_write_node/1 visit_missing_node/1
    visit_module_node/1 visit_multi_target_node/1 visit_multi_write_node/1 visit_next_node/1 visit_nil_node/1
    visit_no_keywords_parameter_node/1 visit_numbered_parameters_node/1 visit_numbered_reference_read_node/1
    visit_optional_keyword_parameter_node/1 visit_optional_parameter_node/1 visit_or_node/1 visit_parameters_node/1
    visit_parentheses_node/1 visit_pinned_expression_node/1 visit_pinned_variable_node/1 visit_post_execution_node/1
    visit_pre_execution_node/1 visit_program_node/1 visit_range_node/1 visit_rational_node/1 visit_redo_node/1
    visit_regular_expression_node/1 visit_required_keyword_parameter_node/1 visit_required_parameter_node/1
    visit_rescue_modifier_node/1 visit_rescue_node/1 visit_rest_parameter_node/1 visit_retry_node/1
    visit_return_node/1 visit_self_node/1 visit_shareable_constant_node/1 visit_singleton_class_node/1
    visit_source_encoding_node/1 visit_source_file_node/1 visit_source_line_node/1 visit_splat_node/1
    visit_statements_node/1 visit_string_node/1 visit_super_node/1 visit_symbol_node/1 visit_true_node/1
    visit_undef_node/1 visit_unless_node/1 visit_until_node/1 visit_when_node/1 visit_while_node/1
    visit_x_string_node/1 visit_yield_node/1'
end
class Prism::ConstantAndWriteNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 desugar/0 name/0 name_loc/0 operator/0 operator_loc/0 save_name_loc/1 save_operator_loc/1
    type/0 value/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ConstantOperatorWriteNode < Prism::Node
  declare_methods '===/1 accept/1 binary_operator/0 binary_operator_loc/0 child_nodes/0 comment_targets/0
    compact_child_nodes/0 copy/0..1 deconstruct/0 deconstruct_keys/1 desugar/0 name/0 name_loc/0 operator/0
    operator_loc/0 save_binary_operator_loc/1 save_name_loc/1 type/0 value/0'
  declare_private_methods 'initialize/9'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ConstantOrWriteNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 desugar/0 name/0 name_loc/0 operator/0 operator_loc/0 save_name_loc/1 save_operator_loc/1
    type/0 value/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ConstantPathAndWriteNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 operator/0 operator_loc/0 save_operator_loc/1 target/0 type/0 value/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ConstantPathNode < Prism::Node
  declare_methods '===/1 accept/1 child/0 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1
    deconstruct/0 deconstruct_keys/1 delimiter/0 delimiter_loc/0 full_name/0 full_name_parts/0 name/0 name_loc/0
    parent/0 save_delimiter_loc/1 save_name_loc/1 type/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ConstantPathNode::DynamicPartsInConstantPathError < StandardError; end
class Prism::ConstantPathNode::MissingNodesInConstantPathError < StandardError; end
class Prism::ConstantPathOperatorWriteNode < Prism::Node
  declare_methods '===/1 accept/1 binary_operator/0 binary_operator_loc/0 child_nodes/0 comment_targets/0
    compact_child_nodes/0 copy/0..1 deconstruct/0 deconstruct_keys/1 operator/0 operator_loc/0
    save_binary_operator_loc/1 target/0 type/0 value/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ConstantPathOrWriteNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 operator/0 operator_loc/0 save_operator_loc/1 target/0 type/0 value/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ConstantPathTargetNode < Prism::Node
  declare_methods '===/1 accept/1 child/0 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1
    deconstruct/0 deconstruct_keys/1 delimiter/0 delimiter_loc/0 full_name/0 full_name_parts/0 name/0 name_loc/0
    parent/0 save_delimiter_loc/1 save_name_loc/1 type/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ConstantPathWriteNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 operator/0 operator_loc/0 save_operator_loc/1 target/0 type/0 value/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ConstantReadNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 full_name/0 full_name_parts/0 name/0 type/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ConstantTargetNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 full_name/0 full_name_parts/0 name/0 type/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ConstantWriteNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 full_name/0 full_name_parts/0 name/0 name_loc/0 operator/0 operator_loc/0 save_name_loc/1
    save_operator_loc/1 type/0 value/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::CurrentVersionError < ArgumentError
  declare_private_methods 'initialize/1'
end
module Prism::DSL
  extend ::Prism::DSL
  declare_methods 'alias_global_variable_node/0..1 alias_method_node/0..1 alternation_pattern_node/0..1
    and_node/0..1 arguments_node/0..1 arguments_node_flag/1 array_node/0..1 array_node_flag/1
    array_pattern_node/0..1 assoc_node/0..1 assoc_splat_node/0..1 back_reference_read_node/0..1 begin_node/0..1
    block_argument_node/0..1 block_local_variable_node/0..1 block_node/0..1 block_parameter_node/0..1
    block_parameters_node/0..1 break_node/0..1 call_and_write_node/0..1 call_node/0..1 call_node_flag/1
    call_operator_write_node/0..1 call_or_write_node/0..1 call_target_node/0..1 capture_pattern_node/0..1
    case_match_node/0..1 case_node/0..1 class_node/0..1 class_variable_and_write_node/0..1
    class_variable_operator_write_node/0..1 class_variable_or_write_node/0..1 class_variable_read_node/0..1
    class_variable_target_node/0..1 class_variable_write_node/0..1 constant_and_write_node/0..1
    constant_operator_write_node/0..1 constant_or_write_node/0..1 constant_path_and_write_node/0..1
    constant_path_node/0..1 constant_path_operator_write_node/0..1 constant_path_or_write_node/0..1
    constant_path_target_node/0..1 constant_path_write_node/0..1 constant_read_node/0..1 constant_target_node/0..1
    constant_write_node/0..1 def_node/0..1 defined_node/0..1 else_node/0..1 embedded_statements_node/0..1
    embedded_variable_node/0..1 encoding_flag/1 ensure_node/0..1 false_node/0..1 find_pattern_node/0..1
    flip_flop_node/0..1 float_node/0..1 for_node/0..1 forwarding_arguments_node/0..1 forwarding_parameter_node/0..1
    forwarding_super_node/0..1 global_variable_and_write_node/0..1 global_variable_operator_write_node/0..1
    global_variable_or_write_node/0..1 global_variable_read_node/0..1 global_variable_target_node/0..1
    global_variable_write_node/0..1 hash_node/0..1 hash_pattern_node/0..1 if_node/0..1 imaginary_node/0..1
    implicit_node/0..1 implicit_rest_node/0..1 in_node/0..1 index_and_write_node/0..1 index_operator_write_node/0..1
    index_or_write_node/0..1 index_target_node/0..1 instance_variable_and_write_node/0..1
    instance_variable_operator_write_node/0..1 instance_variable_or_write_node/0..1 instance_variable_read_node/0..1
    instance_variable_target_node/0..1 instance_variable_write_node/0..1 integer_base_flag/1 integer_node/0..1
    interpolated_match_last_line_node/0..1 interpolated_regular_expression_node/0..1 interpolated_string_node/0..1
    interpolated_string_node_flag/1 interpolated_symbol_node/0..1 interpolated_x_string_node/0..1
    it_local_variable_read_node/0..1 it_parameters_node/0..1 keyword_hash_node/0..1 keyword_hash_node_flag/1
    keyword_rest_parameter_node/0..1 lambda_node/0..1 local_variable_and_write_node/0..1
    local_variable_operator_write_node/0..1 local_variable_or_write_node/0..1 local_variable_read_node/0..1
    local_variable_target_node/0..1 local_variable_write_node/0..1 location/0..1 loop_flag/1
    match_last_line_node/0..1 match_predicate_node/0..1 match_required_node/0..1 match_write_node/0..1
    missing_node/0..1 module_node/0..1 multi_target_node/0..1 multi_write_node/0..1 next_node/0..1 nil_node/0..1
    no_keywords_parameter_node/0..1 numbered_parameters_node/0..1 numbered_reference_read_node/0..1
    optional_keyword_parameter_node/0..1 optional_parameter_node/0..1 or_node/0..1 parameter_flag/1
    parameters_node/0..1 parentheses_node/0..1 parentheses_node_flag/1 pinned_expression_node/0..1
    pinned_variable_node/0..1 post_execution_node/0..1 pre_execution_node/0..1 program_node/0..1 range_flag/1
    range_node/0..1 rational_node/0..1 redo_node/0..1 regular_expression_flag/1 regular_expression_node/0..1
    required_keyword_parameter_node/0..1 required_parameter_node/0..1 rescue_modifier_node/0..1 rescue_node/0..1
    rest_parameter_node/0..1 retry_node/0..1 return_node/0..1 self_node/0..1 shareable_constant_node/0..1
    shareable_constant_node_flag/1 singleton_class_node/0..1 source/1 source_encoding_node/0..1
    source_file_node/0..1 source_line_node/0..1 splat_node/0..1 statements_node/0..1 string_flag/1 string_node/0..1
    super_node/0..1 symbol_flag/1 symbol_node/0..1 true_node/0..1 undef_node/0..1 unless_node/0..1 until_node/0..1
    when_node/0..1 while_node/0..1 x_string_node/0..1 yield_node/0..1'
  declare_private_methods 'default_location/0 default_node/2 default_source/0'
end
class Prism::DefNode < Prism::Node
  declare_methods '===/1 accept/1 body/0 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1
    deconstruct/0 deconstruct_keys/1 def_keyword/0 def_keyword_loc/0 end_keyword/0 end_keyword_loc/0 equal/0
    equal_loc/0 locals/0 lparen/0 lparen_loc/0 name/0 name_loc/0 operator/0 operator_loc/0 parameters/0 receiver/0
    rparen/0 rparen_loc/0 save_def_keyword_loc/1 save_end_keyword_loc/1 save_equal_loc/1 save_lparen_loc/1
    save_name_loc/1 save_operator_loc/1 save_rparen_loc/1 type/0'
  declare_private_methods 'initialize/16'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::DefinedNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 keyword/0 keyword_loc/0 lparen/0 lparen_loc/0 rparen/0 rparen_loc/0 save_keyword_loc/1
    save_lparen_loc/1 save_rparen_loc/1 type/0 value/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::MutationCompiler < Prism::Compiler
  declare_methods 'visit_alias_global_variable_node/1 visit_alias_method_node/1 visit_alternation_pattern_node/1
    visit_and_node/1 visit_arguments_node/1 visit_array_node/1 visit_array_pattern_node/1 visit_assoc_node/1
    visit_assoc_splat_node/1 visit_back_reference_read_node/1 visit_begin_node/1 visit_block_argument_node/1
    visit_block_local_variable_node/1 visit_block_node/1 visit_block_parameter_node/1 visit_block_parameters_node/1
    visit_break_node/1 visit_call_and_write_node/1 visit_call_node/1 visit_call_operator_write_node/1
    visit_call_or_write_node/1 visit_call_target_node/1 visit_capture_pattern_node/1 visit_case_match_node/1
    visit_case_node/1 visit_class_node/1 visit_class_variable_and_write_node/1
    visit_class_variable_operator_write_node/1 visit_class_variable_or_write_node/1 visit_class_variable_read_node/1
    visit_class_variable_target_node/1 visit_class_variable_write_node/1 visit_constant_and_write_node/1
    visit_constant_operator_write_node/1 visit_constant_or_write_node/1 visit_constant_path_and_write_node/1
    visit_constant_path_node/1 visit_constant_path_operator_write_node/1 visit_constant_path_or_write_node/1
    visit_constant_path_target_node/1 visit_constant_path_write_node/1 visit_constant_read_node/1
    visit_constant_target_node/1 visit_constant_write_node/1 visit_def_node/1 visit_defined_node/1 visit_else_node/1
    visit_embedded_statements_node/1 visit_embedded_variable_node/1 visit_ensure_node/1 visit_false_node/1
    visit_find_pattern_node/1 visit_flip_flop_node/1 visit_float_node/1 visit_for_node/1
    visit_forwarding_arguments_node/1 visit_forwarding_parameter_node/1 visit_forwarding_super_node/1
    visit_global_variable_and_write_node/1 visit_global_variable_operator_write_node/1
    visit_global_variable_or_write_node/1 visit_global_variable_read_node/1 visit_global_variable_target_node/1
    visit_global_variable_write_node/1 visit_hash_node/1 visit_hash_pattern_node/1 visit_if_node/1
    visit_imaginary_node/1 visit_implicit_node/1 visit_implicit_rest_node/1 visit_in_node/1
    visit_index_and_write_node/1 visit_index_operator_write_node/1 visit_index_or_write_node/1
    visit_index_target_node/1 visit_instance_variable_and_write_node/1 visit_instance_variable_operator_write_node/1
    visit_instance_variable_or_write_node/1 visit_instance_variable_read_node/1
    visit_instance_variable_target_node/1 visit_instance_variable_write_node/1 visit_integer_node/1
    visit_interpolated_match_last_line_node/1 visit_interpolated_regular_expression_node/1
    visit_interpolated_string_node/1 visit_interpolated_symbol_node/1 visit_interpolated_x_string_node/1
    visit_it_local_variable_read_node/1 visit_it_parameters_node/1 visit_keyword_hash_node/1
    visit_keyword_rest_parameter_node/1 visit_lambda_node/1 visit_local_variable_and_write_node/1
    visit_local_variable_operator_write_node/1 visit_local_variable_or_write_node/1 visit_local_variable_read_node/1
    visit_local_variable_target_node/1 visit_local_variable_write_node/1 visit_match_last_line_node/1
    visit_match_predicate_node/1 visit_match_required_node/1 visit_match_write_node/1 visit_missing_node/1
    visit_module_node/1 visit_multi_target_node/1 visit_multi_write_node/1 visit_next_node/1 visit_nil_node/1
    visit_no_keywords_parameter_node/1 visit_numbered_parameters_node/1 visit_numbered_reference_read_node/1
    visit_optional_keyword_parameter_node/1 visit_optional_parameter_node/1 visit_or_node/1 visit_parameters_node/1
    visit_parentheses_node/1 visit_pinned_expression_node/1 visit_pinned_variable_node/1 visit_post_execution_node/1
    visit_pre_execution_node/1 visit_program_node/1 visit_range_node/1 visit_rational_node/1 visit_redo_node/1
    visit_regular_expression_node/1 visit_required_keyword_parameter_node/1 visit_required_parameter_node/1
    visit_rescue_modifier_node/1 visit_rescue_node/1 visit_rest_parameter_node/1 visit_retry_node/1
    visit_return_node/1 visit_self_node/1 visit_shareable_constant_node/1 visit_singleton_class_node/1
    visit_source_encoding_node/1 visit_source_file_node/1 visit_source_line_node/1 visit_splat_node/1
    visit_statements_node/1 visit_string_node/1 visit_super_node/1 visit_symbol_node/1 visit_true_node/1
    visit_undef_node/1 visit_unless_node/1 visit_until_node/1 visit_when_node/1 visit_while_node/1
    visit_x_string_node/1 visit_yield_node/1'
end
class Prism::DesugarCompiler < Prism::MutationCompiler
  declare_methods 'visit_class_variable_and_write_node/1 visit_class_variable_operator_write_node/1
    visit_class_variable_or_write_node/1 visit_constant_and_write_node/1 visit_constant_operator_write_node/1
    visit_constant_or_write_node/1 visit_global_variable_and_write_node/1
    visit_global_variable_operator_write_node/1 visit_global_variable_or_write_node/1
    visit_instance_variable_and_write_node/1 visit_instance_variable_operator_write_node/1
    visit_instance_variable_or_write_node/1 visit_local_variable_and_write_node/1
    visit_local_variable_operator_write_node/1 visit_local_variable_or_write_node/1'
end
class Prism::Dispatcher < Prism::Visitor
  declare_methods 'dispatch/1 dispatch_once/1 listeners/0 register/1.. register_public_methods/1
    visit_alias_global_variable_node/1 visit_alias_method_node/1 visit_alternation_pattern_node/1 visit_and_node/1
    visit_arguments_node/1 visit_array_node/1 visit_array_pattern_node/1 visit_assoc_node/1 visit_assoc_splat_node/1
    visit_back_reference_read_node/1 visit_begin_node/1 visit_block_argument_node/1
    visit_block_local_variable_node/1 visit_block_node/1 visit_block_parameter_node/1 visit_block_parameters_node/1
    visit_break_node/1 visit_call_and_write_node/1 visit_call_node/1 visit_call_operator_write_node/1
    visit_call_or_write_node/1 visit_call_target_node/1 visit_capture_pattern_node/1 visit_case_match_node/1
    visit_case_node/1 visit_class_node/1 visit_class_variable_and_write_node/1
    visit_class_variable_operator_write_node/1 visit_class_variable_or_write_node/1 visit_class_variable_read_node/1
    visit_class_variable_target_node/1 visit_class_variable_write_node/1 visit_constant_and_write_node/1
    visit_constant_operator_write_node/1 visit_constant_or_write_node/1 visit_constant_path_and_write_node/1
    visit_constant_path_node/1 visit_constant_path_operator_write_node/1 visit_constant_path_or_write_node/1
    visit_constant_path_target_node/1 visit_constant_path_write_node/1 visit_constant_read_node/1
    visit_constant_target_node/1 visit_constant_write_node/1 visit_def_node/1 visit_defined_node/1 visit_else_node/1
    visit_embedded_statements_node/1 visit_embedded_variable_node/1 visit_ensure_node/1 visit_false_node/1
    visit_find_pattern_node/1 visit_flip_flop_node/1 visit_float_node/1 visit_for_node/1
    visit_forwarding_arguments_node/1 visit_forwarding_parameter_node/1 visit_forwarding_super_node/1
    visit_global_variable_and_write_node/1 visit_global_variable_operator_write_node/1
    visit_global_variable_or_write_node/1 visit_global_variable_read_node/1 visit_global_variable_target_node/1
    visit_global_variable_write_node/1 visit_hash_node/1 visit_hash_pattern_node/1 visit_if_node/1
    visit_imaginary_node/1 visit_implicit_node/1 visit_implicit_rest_node/1 visit_in_node/1
    visit_index_and_write_node/1 visit_index_operator_write_node/1 visit_index_or_write_node/1
    visit_index_target_node/1 visit_instance_variable_and_write_node/1 visit_instance_variable_operator_write_node/1
    visit_instance_variable_or_write_node/1 visit_instance_variable_read_node/1
    visit_instance_variable_target_node/1 visit_instance_variable_write_node/1 visit_integer_node/1
    visit_interpolated_match_last_line_node/1 visit_interpolated_regular_expression_node/1
    visit_interpolated_string_node/1 visit_interpolated_symbol_node/1 visit_interpolated_x_string_node/1
    visit_it_local_variable_read_node/1 visit_it_parameters_node/1 visit_keyword_hash_node/1
    visit_keyword_rest_parameter_node/1 visit_lambda_node/1 visit_local_variable_and_write_node/1
    visit_local_variable_operator_write_node/1 visit_local_variable_or_write_node/1 visit_local_variable_read_node/1
    visit_local_variable_target_node/1 visit_local_variable_write_node/1 visit_match_last_line_node/1
    visit_match_predicate_node/1 visit_match_required_node/1 visit_match_write_node/1 visit_missing_node/1
    visit_module_node/1 visit_multi_target_node/1 visit_multi_write_node/1 visit_next_node/1 visit_nil_node/1
    visit_no_keywords_parameter_node/1 visit_numbered_parameters_node/1 visit_numbered_reference_read_node/1
    visit_optional_keyword_parameter_node/1 visit_optional_parameter_node/1 visit_or_node/1 visit_parameters_node/1
    visit_parentheses_node/1 visit_pinned_expression_node/1 visit_pinned_variable_node/1 visit_post_execution_node/1
    visit_pre_execution_node/1 visit_program_node/1 visit_range_node/1 visit_rational_node/1 visit_redo_node/1
    visit_regular_expression_node/1 visit_required_keyword_parameter_node/1 visit_required_parameter_node/1
    visit_rescue_modifier_node/1 visit_rescue_node/1 visit_rest_parameter_node/1 visit_retry_node/1
    visit_return_node/1 visit_self_node/1 visit_shareable_constant_node/1 visit_singleton_class_node/1
    visit_source_encoding_node/1 visit_source_file_node/1 visit_source_line_node/1 visit_splat_node/1
    visit_statements_node/1 visit_string_node/1 visit_super_node/1 visit_symbol_node/1 visit_true_node/1
    visit_undef_node/1 visit_unless_node/1 visit_until_node/1 visit_when_node/1 visit_while_node/1
    visit_x_string_node/1 visit_yield_node/1'
  declare_private_methods 'initialize/0 register_events/2'
end
class Prism::DotVisitor < Prism::Visitor
  declare_methods 'digraph/0 to_dot/0 visit_alias_global_variable_node/1 visit_alias_method_node/1
    visit_alternation_pattern_node/1 visit_and_node/1 visit_arguments_node/1 visit_array_node/1
    visit_array_pattern_node/1 visit_assoc_node/1 visit_assoc_splat_node/1 visit_back_reference_read_node/1
    visit_begin_node/1 visit_block_argument_node/1 visit_block_local_variable_node/1 visit_block_node/1
    visit_block_parameter_node/1 visit_block_parameters_node/1 visit_break_node/1 visit_call_and_write_node/1
    visit_call_node/1 visit_call_operator_write_node/1 visit_call_or_write_node/1 visit_call_target_node/1
    visit_capture_pattern_node/1 visit_case_match_node/1 visit_case_node/1 visit_class_node/1
    visit_class_variable_and_write_node/1 visit_class_variable_operator_write_node/1
    visit_class_variable_or_write_node/1 visit_class_variable_read_node/1 visit_class_variable_target_node/1
    visit_class_variable_write_node/1 visit_constant_and_write_node/1 visit_constant_operator_write_node/1
    visit_constant_or_write_node/1 visit_constant_path_and_write_node/1 visit_constant_path_node/1
    visit_constant_path_operator_write_node/1 visit_constant_path_or_write_node/1 visit_constant_path_target_node/1
    visit_constant_path_write_node/1 visit_constant_read_node/1 visit_constant_target_node/1
    visit_constant_write_node/1 visit_def_node/1 visit_defined_node/1 visit_else_node/1
    visit_embedded_statements_node/1 visit_embedded_variable_node/1 visit_ensure_node/1 visit_false_node/1
    visit_find_pattern_node/1 visit_flip_flop_node/1 visit_float_node/1 visit_for_node/1
    visit_forwarding_arguments_node/1 visit_forwarding_parameter_node/1 visit_forwarding_super_node/1
    visit_global_variable_and_write_node/1 visit_global_variable_operator_write_node/1
    visit_global_variable_or_write_node/1 visit_global_variable_read_node/1 visit_global_variable_target_node/1
    visit_global_variable_write_node/1 visit_hash_node/1 visit_hash_pattern_node/1 visit_if_node/1
    visit_imaginary_node/1 visit_implicit_node/1 visit_implicit_rest_node/1 visit_in_node/1
    visit_index_and_write_node/1 visit_index_operator_write_node/1 visit_index_or_write_node/1
    visit_index_target_node/1 visit_instance_variable_and_write_node/1 visit_instance_variable_operator_write_node/1
    visit_instance_variable_or_write_node/1 visit_instance_variable_read_node/1
    visit_instance_variable_target_node/1 visit_instance_variable_write_node/1 visit_integer_node/1
    visit_interpolated_match_last_line_node/1 visit_interpolated_regular_expression_node/1
    visit_interpolated_string_node/1 visit_interpolated_symbol_node/1 visit_interpolated_x_string_node/1
    visit_it_local_variable_read_node/1 visit_it_parameters_node/1 visit_keyword_hash_node/1
    visit_keyword_rest_parameter_node/1 visit_lambda_node/1 visit_local_variable_and_write_node/1
    visit_local_variable_operator_write_node/1 visit_local_variable_or_write_node/1 visit_local_variable_read_node/1
    visit_local_variable_target_node/1 visit_local_variable_write_node/1 visit_match_last_line_node/1
    visit_match_predicate_node/1 visit_match_required_node/1 visit_match_write_node/1 visit_missing_node/1
    visit_module_node/1 visit_multi_target_node/1 visit_multi_write_node/1 visit_next_node/1 visit_nil_node/1
    visit_no_keywords_parameter_node/1 visit_numbered_parameters_node/1 visit_numbered_reference_read_node/1
    visit_optional_keyword_parameter_node/1 visit_optional_parameter_node/1 visit_or_node/1 visit_parameters_node/1
    visit_parentheses_node/1 visit_pinned_expression_node/1 visit_pinned_variable_node/1 visit_post_execution_node/1
    visit_pre_execution_node/1 visit_program_node/1 visit_range_node/1 visit_rational_node/1 visit_redo_node/1
    visit_regular_expression_node/1 visit_required_keyword_parameter_node/1 visit_required_parameter_node/1
    visit_rescue_modifier_node/1 visit_rescue_node/1 visit_rest_parameter_node/1 visit_retry_node/1
    visit_return_node/1 visit_self_node/1 visit_shareable_constant_node/1 visit_singleton_class_node/1
    visit_source_encoding_node/1 visit_source_file_node/1 visit_source_line_node/1 visit_splat_node/1
    visit_statements_node/1 visit_string_node/1 visit_super_node/1 visit_symbol_node/1 visit_true_node/1
    visit_undef_node/1 visit_unless_node/1 visit_until_node/1 visit_when_node/1 visit_while_node/1
    visit_x_string_node/1 visit_yield_node/1'
  declare_private_methods 'arguments_node_flags_inspect/1 array_node_flags_inspect/1 call_node_flags_inspect/1
    encoding_flags_inspect/1 initialize/0 integer_base_flags_inspect/1 interpolated_string_node_flags_inspect/1
    keyword_hash_node_flags_inspect/1 location_inspect/1 loop_flags_inspect/1 node_id/1 parameter_flags_inspect/1
    parentheses_node_flags_inspect/1 range_flags_inspect/1 regular_expression_flags_inspect/1
    shareable_constant_node_flags_inspect/1 string_flags_inspect/1 symbol_flags_inspect/1'
end
class Prism::ElseNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 else_keyword/0 else_keyword_loc/0 end_keyword/0 end_keyword_loc/0 save_else_keyword_loc/1
    save_end_keyword_loc/1 statements/0 type/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::EmbDocComment < Prism::Comment
  declare_methods 'trailing?/0'
end
class Prism::EmbeddedStatementsNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 closing/0 closing_loc/0 comment_targets/0 compact_child_nodes/0
    copy/0..1 deconstruct/0 deconstruct_keys/1 opening/0 opening_loc/0 save_closing_loc/1 save_opening_loc/1
    statements/0 type/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::EmbeddedVariableNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 operator/0 operator_loc/0 save_operator_loc/1 type/0 variable/0'
  declare_private_methods 'initialize/6'
  class << self
    declare_methods 'type/0'
  end
end
module Prism::EncodingFlags
  var_type %i[FORCED_BINARY_ENCODING FORCED_UTF8_ENCODING], '::Integer'
end
class Prism::EnsureNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 end_keyword/0 end_keyword_loc/0 ensure_keyword/0 ensure_keyword_loc/0 save_end_keyword_loc/1
    save_ensure_keyword_loc/1 statements/0 type/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::FalseNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 type/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::FindPatternNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 closing/0 closing_loc/0 comment_targets/0 compact_child_nodes/0
    constant/0 copy/0..1 deconstruct/0 deconstruct_keys/1 left/0 opening/0 opening_loc/0 requireds/0 right/0
    save_closing_loc/1 save_opening_loc/1 type/0'
  declare_private_methods 'initialize/10'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::FlipFlopNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 exclude_end?/0 left/0 operator/0 operator_loc/0 right/0 save_operator_loc/1 type/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::FloatNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 type/0 value/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ForNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 collection/0 comment_targets/0 compact_child_nodes/0 copy/0..1
    deconstruct/0 deconstruct_keys/1 do_keyword/0 do_keyword_loc/0 end_keyword/0 end_keyword_loc/0 for_keyword/0
    for_keyword_loc/0 in_keyword/0 in_keyword_loc/0 index/0 save_do_keyword_loc/1 save_end_keyword_loc/1
    save_for_keyword_loc/1 save_in_keyword_loc/1 statements/0 type/0'
  declare_private_methods 'initialize/11'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ForwardingArgumentsNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 type/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ForwardingParameterNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 type/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ForwardingSuperNode < Prism::Node
  declare_methods '===/1 accept/1 block/0 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1
    deconstruct/0 deconstruct_keys/1 type/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::GlobalVariableAndWriteNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 desugar/0 name/0 name_loc/0 operator/0 operator_loc/0 save_name_loc/1 save_operator_loc/1
    type/0 value/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::GlobalVariableOperatorWriteNode < Prism::Node
  declare_methods '===/1 accept/1 binary_operator/0 binary_operator_loc/0 child_nodes/0 comment_targets/0
    compact_child_nodes/0 copy/0..1 deconstruct/0 deconstruct_keys/1 desugar/0 name/0 name_loc/0 operator/0
    operator_loc/0 save_binary_operator_loc/1 save_name_loc/1 type/0 value/0'
  declare_private_methods 'initialize/9'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::GlobalVariableOrWriteNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 desugar/0 name/0 name_loc/0 operator/0 operator_loc/0 save_name_loc/1 save_operator_loc/1
    type/0 value/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::GlobalVariableReadNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 name/0 type/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::GlobalVariableTargetNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 name/0 type/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::GlobalVariableWriteNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 name/0 name_loc/0 operator/0 operator_loc/0 save_name_loc/1 save_operator_loc/1 type/0
    value/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::HashNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 closing/0 closing_loc/0 comment_targets/0 compact_child_nodes/0
    copy/0..1 deconstruct/0 deconstruct_keys/1 elements/0 opening/0 opening_loc/0 save_closing_loc/1
    save_opening_loc/1 type/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::HashPatternNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 closing/0 closing_loc/0 comment_targets/0 compact_child_nodes/0
    constant/0 copy/0..1 deconstruct/0 deconstruct_keys/1 elements/0 opening/0 opening_loc/0 rest/0
    save_closing_loc/1 save_opening_loc/1 type/0'
  declare_private_methods 'initialize/9'
  class << self
    declare_methods 'type/0'
  end
end
module Prism::HeredocQuery
  declare_methods 'heredoc?/0'
end
class Prism::IfNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 consequent/0 copy/0..1
    deconstruct/0 deconstruct_keys/1 end_keyword/0 end_keyword_loc/0 if_keyword/0 if_keyword_loc/0 predicate/0
    save_end_keyword_loc/1 save_if_keyword_loc/1 save_then_keyword_loc/1 statements/0 subsequent/0 then_keyword/0
    then_keyword_loc/0 type/0'
  declare_private_methods 'initialize/10'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ImaginaryNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 numeric/0 type/0 value/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ImplicitNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 type/0 value/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ImplicitRestNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 type/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::InNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 in/0 in_loc/0 pattern/0 save_in_loc/1 save_then_loc/1 statements/0 then/0 then_loc/0 type/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::IndexAndWriteNode < Prism::Node
  declare_methods '===/1 accept/1 arguments/0 attribute_write?/0 block/0 call_operator/0 call_operator_loc/0
    child_nodes/0 closing/0 closing_loc/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 ignore_visibility?/0 opening/0 opening_loc/0 operator/0 operator_loc/0 receiver/0
    safe_navigation?/0 save_call_operator_loc/1 save_closing_loc/1 save_opening_loc/1 save_operator_loc/1 type/0
    value/0 variable_call?/0'
  declare_private_methods 'initialize/12'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::IndexOperatorWriteNode < Prism::Node
  declare_methods '===/1 accept/1 arguments/0 attribute_write?/0 binary_operator/0 binary_operator_loc/0 block/0
    call_operator/0 call_operator_loc/0 child_nodes/0 closing/0 closing_loc/0 comment_targets/0
    compact_child_nodes/0 copy/0..1 deconstruct/0 deconstruct_keys/1 ignore_visibility?/0 opening/0 opening_loc/0
    operator/0 operator_loc/0 receiver/0 safe_navigation?/0 save_binary_operator_loc/1 save_call_operator_loc/1
    save_closing_loc/1 save_opening_loc/1 type/0 value/0 variable_call?/0'
  declare_private_methods 'initialize/13'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::IndexOrWriteNode < Prism::Node
  declare_methods '===/1 accept/1 arguments/0 attribute_write?/0 block/0 call_operator/0 call_operator_loc/0
    child_nodes/0 closing/0 closing_loc/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 ignore_visibility?/0 opening/0 opening_loc/0 operator/0 operator_loc/0 receiver/0
    safe_navigation?/0 save_call_operator_loc/1 save_closing_loc/1 save_opening_loc/1 save_operator_loc/1 type/0
    value/0 variable_call?/0'
  declare_private_methods 'initialize/12'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::IndexTargetNode < Prism::Node
  declare_methods '===/1 accept/1 arguments/0 attribute_write?/0 block/0 child_nodes/0 closing/0 closing_loc/0
    comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0 deconstruct_keys/1 ignore_visibility?/0
    opening/0 opening_loc/0 receiver/0 safe_navigation?/0 save_closing_loc/1 save_opening_loc/1 type/0
    variable_call?/0'
  declare_private_methods 'initialize/9'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::InlineComment < Prism::Comment
  declare_methods 'trailing?/0'
end
class Prism::InspectVisitor < Prism::Visitor
  declare_methods 'commands/0 compose/0 indent/0 visit_alias_global_variable_node/1 visit_alias_method_node/1
    visit_alternation_pattern_node/1 visit_and_node/1 visit_arguments_node/1 visit_array_node/1
    visit_array_pattern_node/1 visit_assoc_node/1 visit_assoc_splat_node/1 visit_back_reference_read_node/1
    visit_begin_node/1 visit_block_argument_node/1 visit_block_local_variable_node/1 visit_block_node/1
    visit_block_parameter_node/1 visit_block_parameters_node/1 visit_break_node/1 visit_call_and_write_node/1
    visit_call_node/1 visit_call_operator_write_node/1 visit_call_or_write_node/1 visit_call_target_node/1
    visit_capture_pattern_node/1 visit_case_match_node/1 visit_case_node/1 visit_class_node/1
    visit_class_variable_and_write_node/1 visit_class_variable_operator_write_node/1
    visit_class_variable_or_write_node/1 visit_class_variable_read_node/1 visit_class_variable_target_node/1
    visit_class_variable_write_node/1 visit_constant_and_write_node/1 visit_constant_operator_write_node/1
    visit_constant_or_write_node/1 visit_constant_path_and_write_node/1 visit_constant_path_node/1
    visit_constant_path_operator_write_node/1 visit_constant_path_or_write_node/1 visit_constant_path_target_node/1
    visit_constant_path_write_node/1 visit_constant_read_node/1 visit_constant_target_node/1
    visit_constant_write_node/1 visit_def_node/1 visit_defined_node/1 visit_else_node/1
    visit_embedded_statements_node/1 visit_embedded_variable_node/1 visit_ensure_node/1 visit_false_node/1
    visit_find_pattern_node/1 visit_flip_flop_node/1 visit_float_node/1 visit_for_node/1
    visit_forwarding_arguments_node/1 visit_forwarding_parameter_node/1 visit_forwarding_super_node/1
    visit_global_variable_and_write_node/1 visit_global_variable_operator_write_node/1
    visit_global_variable_or_write_node/1 visit_global_variable_read_node/1 visit_global_variable_target_node/1
    visit_global_variable_write_node/1 visit_hash_node/1 visit_hash_pattern_node/1 visit_if_node/1
    visit_imaginary_node/1 visit_implicit_node/1 visit_implicit_rest_node/1 visit_in_node/1
    visit_index_and_write_node/1 visit_index_operator_write_node/1 visit_index_or_write_node/1
    visit_index_target_node/1 visit_instance_variable_and_write_node/1 visit_instance_variable_operator_write_node/1
    visit_instance_variable_or_write_node/1 visit_instance_variable_read_node/1
    visit_instance_variable_target_node/1 visit_instance_variable_write_node/1 visit_integer_node/1
    visit_interpolated_match_last_line_node/1 visit_interpolated_regular_expression_node/1
    visit_interpolated_string_node/1 visit_interpolated_symbol_node/1 visit_interpolated_x_string_node/1
    visit_it_local_variable_read_node/1 visit_it_parameters_node/1 visit_keyword_hash_node/1
    visit_keyword_rest_parameter_node/1 visit_lambda_node/1 visit_local_variable_and_write_node/1
    visit_local_variable_operator_write_node/1 visit_local_variable_or_write_node/1 visit_local_variable_read_node/1
    visit_local_variable_target_node/1 visit_local_variable_write_node/1 visit_match_last_line_node/1
    visit_match_predicate_node/1 visit_match_required_node/1 visit_match_write_node/1 visit_missing_node/1
    visit_module_node/1 visit_multi_target_node/1 visit_multi_write_node/1 visit_next_node/1 visit_nil_node/1
    visit_no_keywords_parameter_node/1 visit_numbered_parameters_node/1 visit_numbered_reference_read_node/1
    visit_optional_keyword_parameter_node/1 visit_optional_parameter_node/1 visit_or_node/1 visit_parameters_node/1
    visit_parentheses_node/1 visit_pinned_expression_node/1 visit_pinned_variable_node/1 visit_post_execution_node/1
    visit_pre_execution_node/1 visit_program_node/1 visit_range_node/1 visit_rational_node/1 visit_redo_node/1
    visit_regular_expression_node/1 visit_required_keyword_parameter_node/1 visit_required_parameter_node/1
    visit_rescue_modifier_node/1 visit_rescue_node/1 visit_rest_parameter_node/1 visit_retry_node/1
    visit_return_node/1 visit_self_node/1 visit_shareable_constant_node/1 visit_singleton_class_node/1
    visit_source_encoding_node/1 visit_source_file_node/1 visit_source_line_node/1 visit_splat_node/1
    visit_statements_node/1 visit_string_node/1 visit_super_node/1 visit_symbol_node/1 visit_true_node/1
    visit_undef_node/1 visit_unless_node/1 visit_until_node/1 visit_when_node/1 visit_while_node/1
    visit_x_string_node/1 visit_yield_node/1'
  declare_private_methods 'initialize/0..1 inspect_location/1 inspect_node/2'
  class << self
    declare_methods 'compose/1'
  end
end
class Prism::InstanceVariableAndWriteNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 desugar/0 name/0 name_loc/0 operator/0 operator_loc/0 save_name_loc/1 save_operator_loc/1
    type/0 value/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::InstanceVariableOperatorWriteNode < Prism::Node
  declare_methods '===/1 accept/1 binary_operator/0 binary_operator_loc/0 child_nodes/0 comment_targets/0
    compact_child_nodes/0 copy/0..1 deconstruct/0 deconstruct_keys/1 desugar/0 name/0 name_loc/0 operator/0
    operator_loc/0 save_binary_operator_loc/1 save_name_loc/1 type/0 value/0'
  declare_private_methods 'initialize/9'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::InstanceVariableOrWriteNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 desugar/0 name/0 name_loc/0 operator/0 operator_loc/0 save_name_loc/1 save_operator_loc/1
    type/0 value/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::InstanceVariableReadNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 name/0 type/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::InstanceVariableTargetNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 name/0 type/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::InstanceVariableWriteNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 name/0 name_loc/0 operator/0 operator_loc/0 save_name_loc/1 save_operator_loc/1 type/0
    value/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
module Prism::IntegerBaseFlags
  var_type %i[BINARY DECIMAL HEXADECIMAL OCTAL], '::Integer'
end
class Prism::IntegerNode < Prism::Node
  declare_methods '===/1 accept/1 binary?/0 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1
    decimal?/0 deconstruct/0 deconstruct_keys/1 hexadecimal?/0 octal?/0 type/0 value/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::InterpolatedMatchLastLineNode < Prism::Node
  include ::Prism::RegularExpressionOptions
  declare_methods '===/1 accept/1 ascii_8bit?/0 child_nodes/0 closing/0 closing_loc/0 comment_targets/0
    compact_child_nodes/0 copy/0..1 deconstruct/0 deconstruct_keys/1 euc_jp?/0 extended?/0 forced_binary_encoding?/0
    forced_us_ascii_encoding?/0 forced_utf8_encoding?/0 ignore_case?/0 multi_line?/0 once?/0 opening/0 opening_loc/0
    parts/0 save_closing_loc/1 save_opening_loc/1 type/0 utf_8?/0 windows_31j?/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::InterpolatedRegularExpressionNode < Prism::Node
  include ::Prism::RegularExpressionOptions
  declare_methods '===/1 accept/1 ascii_8bit?/0 child_nodes/0 closing/0 closing_loc/0 comment_targets/0
    compact_child_nodes/0 copy/0..1 deconstruct/0 deconstruct_keys/1 euc_jp?/0 extended?/0 forced_binary_encoding?/0
    forced_us_ascii_encoding?/0 forced_utf8_encoding?/0 ignore_case?/0 multi_line?/0 once?/0 opening/0 opening_loc/0
    parts/0 save_closing_loc/1 save_opening_loc/1 type/0 utf_8?/0 windows_31j?/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::InterpolatedStringNode < Prism::Node
  include ::Prism::HeredocQuery
  declare_methods '===/1 accept/1 child_nodes/0 closing/0 closing_loc/0 comment_targets/0 compact_child_nodes/0
    copy/0..1 deconstruct/0 deconstruct_keys/1 frozen?/0 mutable?/0 opening/0 opening_loc/0 parts/0
    save_closing_loc/1 save_opening_loc/1 type/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
module Prism::InterpolatedStringNodeFlags
  var_type %i[FROZEN MUTABLE], '::Integer'
end
class Prism::InterpolatedSymbolNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 closing/0 closing_loc/0 comment_targets/0 compact_child_nodes/0
    copy/0..1 deconstruct/0 deconstruct_keys/1 opening/0 opening_loc/0 parts/0 save_closing_loc/1 save_opening_loc/1
    type/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::InterpolatedXStringNode < Prism::Node
  include ::Prism::HeredocQuery
  declare_methods '===/1 accept/1 child_nodes/0 closing/0 closing_loc/0 comment_targets/0 compact_child_nodes/0
    copy/0..1 deconstruct/0 deconstruct_keys/1 opening/0 opening_loc/0 parts/0 save_closing_loc/1 save_opening_loc/1
    type/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ItLocalVariableReadNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 type/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ItParametersNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 type/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::KeywordHashNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 elements/0 symbol_keys?/0 type/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
module Prism::KeywordHashNodeFlags
  var_type :SYMBOL_KEYS, '::Integer'
end
class Prism::KeywordRestParameterNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 name/0 name_loc/0 operator/0 operator_loc/0 repeated_parameter?/0 save_name_loc/1
    save_operator_loc/1 type/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::LambdaNode < Prism::Node
  declare_methods '===/1 accept/1 body/0 child_nodes/0 closing/0 closing_loc/0 comment_targets/0
    compact_child_nodes/0 copy/0..1 deconstruct/0 deconstruct_keys/1 locals/0 opening/0 opening_loc/0 operator/0
    operator_loc/0 parameters/0 save_closing_loc/1 save_opening_loc/1 save_operator_loc/1 type/0'
  declare_private_methods 'initialize/10'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::Result
  declare_methods 'code_units_cache/1 comments/0 data_loc/0 deconstruct_keys/1 encoding/0 errors/0 failure?/0
    magic_comments/0 source/0 success?/0 warnings/0'
  declare_private_methods 'initialize/6'
end
class Prism::LexResult < Prism::Result
  declare_methods 'deconstruct_keys/1 value/0'
  declare_private_methods 'initialize/7'
end
class Prism::LocalVariableAndWriteNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 depth/0 desugar/0 name/0 name_loc/0 operator/0 operator_loc/0 save_name_loc/1
    save_operator_loc/1 type/0 value/0'
  declare_private_methods 'initialize/9'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::LocalVariableOperatorWriteNode < Prism::Node
  declare_methods '===/1 accept/1 binary_operator/0 binary_operator_loc/0 child_nodes/0 comment_targets/0
    compact_child_nodes/0 copy/0..1 deconstruct/0 deconstruct_keys/1 depth/0 desugar/0 name/0 name_loc/0 operator/0
    operator_loc/0 save_binary_operator_loc/1 save_name_loc/1 type/0 value/0'
  declare_private_methods 'initialize/10'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::LocalVariableOrWriteNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 depth/0 desugar/0 name/0 name_loc/0 operator/0 operator_loc/0 save_name_loc/1
    save_operator_loc/1 type/0 value/0'
  declare_private_methods 'initialize/9'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::LocalVariableReadNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 depth/0 name/0 type/0'
  declare_private_methods 'initialize/6'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::LocalVariableTargetNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 depth/0 name/0 type/0'
  declare_private_methods 'initialize/6'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::LocalVariableWriteNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 depth/0 name/0 name_loc/0 operator/0 operator_loc/0 save_name_loc/1 save_operator_loc/1
    type/0 value/0'
  declare_private_methods 'initialize/9'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::Location
  declare_methods 'adjoin/1 cached_end_code_units_column/1 cached_end_code_units_offset/1
    cached_start_code_units_column/1 cached_start_code_units_offset/1 chop/0 comments/0 copy/0..1 deconstruct_keys/1
    end_character_column/0 end_character_offset/0 end_code_units_column/0..1 end_code_units_offset/0..1 end_column/0
    end_line/0 end_offset/0 join/1 leading_comment/1 leading_comments/0 length/0 slice/0 slice_lines/0 source/0
    source_lines/0 start_character_column/0 start_character_offset/0 start_code_units_column/0..1
    start_code_units_offset/0..1 start_column/0 start_line/0 start_line_slice/0 start_offset/0 trailing_comment/1
    trailing_comments/0'
  declare_private_methods 'initialize/3'
end
module Prism::LoopFlags
  var_type :BEGIN_MODIFIER, '::Integer'
end
class Prism::MagicComment
  declare_methods 'deconstruct_keys/1 key/0 key_loc/0 value/0 value_loc/0'
  declare_private_methods 'initialize/2'
end
class Prism::MatchLastLineNode < Prism::Node
  include ::Prism::RegularExpressionOptions
  declare_methods '===/1 accept/1 ascii_8bit?/0 child_nodes/0 closing/0 closing_loc/0 comment_targets/0
    compact_child_nodes/0 content/0 content_loc/0 copy/0..1 deconstruct/0 deconstruct_keys/1 euc_jp?/0 extended?/0
    forced_binary_encoding?/0 forced_us_ascii_encoding?/0 forced_utf8_encoding?/0 ignore_case?/0 multi_line?/0
    once?/0 opening/0 opening_loc/0 save_closing_loc/1 save_content_loc/1 save_opening_loc/1 type/0 unescaped/0
    utf_8?/0 windows_31j?/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::MatchPredicateNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 operator/0 operator_loc/0 pattern/0 save_operator_loc/1 type/0 value/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::MatchRequiredNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 operator/0 operator_loc/0 pattern/0 save_operator_loc/1 type/0 value/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::MatchWriteNode < Prism::Node
  declare_methods '===/1 accept/1 call/0 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1
    deconstruct/0 deconstruct_keys/1 targets/0 type/0'
  declare_private_methods 'initialize/6'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::MissingNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 type/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ModuleNode < Prism::Node
  declare_methods '===/1 accept/1 body/0 child_nodes/0 comment_targets/0 compact_child_nodes/0 constant_path/0
    copy/0..1 deconstruct/0 deconstruct_keys/1 end_keyword/0 end_keyword_loc/0 locals/0 module_keyword/0
    module_keyword_loc/0 name/0 save_end_keyword_loc/1 save_module_keyword_loc/1 type/0'
  declare_private_methods 'initialize/10'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::MultiTargetNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 lefts/0 lparen/0 lparen_loc/0 rest/0 rights/0 rparen/0 rparen_loc/0 save_lparen_loc/1
    save_rparen_loc/1 type/0'
  declare_private_methods 'initialize/9'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::MultiWriteNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 lefts/0 lparen/0 lparen_loc/0 operator/0 operator_loc/0 rest/0 rights/0 rparen/0 rparen_loc/0
    save_lparen_loc/1 save_operator_loc/1 save_rparen_loc/1 type/0 value/0'
  declare_private_methods 'initialize/11'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::NextNode < Prism::Node
  declare_methods '===/1 accept/1 arguments/0 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1
    deconstruct/0 deconstruct_keys/1 keyword/0 keyword_loc/0 save_keyword_loc/1 type/0'
  declare_private_methods 'initialize/6'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::NilNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 type/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::NoKeywordsParameterNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 keyword/0 keyword_loc/0 operator/0 operator_loc/0 save_keyword_loc/1 save_operator_loc/1
    type/0'
  declare_private_methods 'initialize/6'
  class << self
    declare_methods 'type/0'
  end
end
module Prism::NodeFlags
  var_type %i[NEWLINE STATIC_LITERAL], '::Integer'
end
class Prism::NumberedParametersNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 maximum/0 type/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::NumberedReferenceReadNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 number/0 type/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::OptionalKeywordParameterNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 name/0 name_loc/0 repeated_parameter?/0 save_name_loc/1 type/0 value/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::OptionalParameterNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 name/0 name_loc/0 operator/0 operator_loc/0 repeated_parameter?/0 save_name_loc/1
    save_operator_loc/1 type/0 value/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::OrNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 left/0 operator/0 operator_loc/0 right/0 save_operator_loc/1 type/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
module Prism::Pack
  var_type %i[AGNOSTIC_ENDIAN BACK BER BIG_ENDIAN COMMENT ENDIAN_NA FLOAT INTEGER LENGTH_FIXED LENGTH_MAX LENGTH_NA
    LENGTH_RELATIVE LITTLE_ENDIAN MOVE NATIVE_ENDIAN NULL SIGNED SIGNED_NA SIZE_16 SIZE_32 SIZE_64 SIZE_8 SIZE_INT
    SIZE_LONG SIZE_LONG_LONG SIZE_NA SIZE_P SIZE_SHORT SPACE STRING_BASE64 STRING_FIXED STRING_HEX_HIGH
    STRING_HEX_LOW STRING_LSB STRING_MIME STRING_MSB STRING_NULL_PADDED STRING_NULL_TERMINATED STRING_POINTER
    STRING_SPACE_PADDED STRING_UU UNSIGNED UTF8], '::Symbol'
  class << self
    declare_methods 'parse/3'
  end
end
class Prism::Pack::Directive
  var_type %i[ENDIAN_DESCRIPTIONS SIGNED_DESCRIPTIONS SIZE_DESCRIPTIONS], '::Hash<::Symbol, ::String>'
  declare_methods 'describe/0 endian/0 length/0 length_type/0 signed/0 size/0 source/0 type/0 variant/0 version/0'
  declare_private_methods 'initialize/9'
end
class Prism::Pack::Format
  declare_methods 'describe/0 directives/0 encoding/0'
  declare_private_methods 'initialize/2'
end
module Prism::ParameterFlags
  var_type :REPEATED_PARAMETER, '::Integer'
end
class Prism::ParametersNode < Prism::Node
  declare_methods '===/1 accept/1 block/0 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1
    deconstruct/0 deconstruct_keys/1 keyword_rest/0 keywords/0 optionals/0 posts/0 requireds/0 rest/0 signature/0
    type/0'
  declare_private_methods 'initialize/11'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ParenthesesNode < Prism::Node
  declare_methods '===/1 accept/1 body/0 child_nodes/0 closing/0 closing_loc/0 comment_targets/0
    compact_child_nodes/0 copy/0..1 deconstruct/0 deconstruct_keys/1 multiple_statements?/0 opening/0 opening_loc/0
    save_closing_loc/1 save_opening_loc/1 type/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
module Prism::ParenthesesNodeFlags
  var_type :MULTIPLE_STATEMENTS, '::Integer'
end
class Prism::ParseError
  declare_methods 'deconstruct_keys/1 level/0 location/0 message/0 type/0'
  declare_private_methods 'initialize/4'
end
class Prism::ParseLexResult < Prism::Result
  declare_methods 'deconstruct_keys/1 value/0'
  declare_private_methods 'initialize/7'
end
class Prism::ParseResult < Prism::Result
  declare_methods 'attach_comments!/0 deconstruct_keys/1 errors_format/0 mark_newlines!/0 value/0'
  declare_private_methods 'initialize/7'
end
class Prism::ParseWarning
  declare_methods 'deconstruct_keys/1 level/0 location/0 message/0 type/0'
  declare_private_methods 'initialize/4'
end
class Prism::Pattern
  declare_methods 'compile/0 query/0 scan/1'
  declare_private_methods 'combine_and/2 combine_or/2 compile_alternation_pattern_node/1
    compile_array_pattern_node/1 compile_constant_name/2 compile_constant_path_node/1 compile_constant_read_node/1
    compile_error/1 compile_hash_pattern_node/1 compile_nil_node/1 compile_node/1 compile_regular_expression_node/1
    compile_string_node/1 compile_symbol_node/1 initialize/1'
end
class Prism::Pattern::CompilationError < StandardError
  declare_private_methods 'initialize/1'
end
class Prism::PinnedExpressionNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 expression/0 lparen/0 lparen_loc/0 operator/0 operator_loc/0 rparen/0 rparen_loc/0
    save_lparen_loc/1 save_operator_loc/1 save_rparen_loc/1 type/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::PinnedVariableNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 operator/0 operator_loc/0 save_operator_loc/1 type/0 variable/0'
  declare_private_methods 'initialize/6'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::PostExecutionNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 closing/0 closing_loc/0 comment_targets/0 compact_child_nodes/0
    copy/0..1 deconstruct/0 deconstruct_keys/1 keyword/0 keyword_loc/0 opening/0 opening_loc/0 save_closing_loc/1
    save_keyword_loc/1 save_opening_loc/1 statements/0 type/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::PreExecutionNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 closing/0 closing_loc/0 comment_targets/0 compact_child_nodes/0
    copy/0..1 deconstruct/0 deconstruct_keys/1 keyword/0 keyword_loc/0 opening/0 opening_loc/0 save_closing_loc/1
    save_keyword_loc/1 save_opening_loc/1 statements/0 type/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ProgramNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 locals/0 statements/0 type/0'
  declare_private_methods 'initialize/6'
  class << self
    declare_methods 'type/0'
  end
end
module Prism::RangeFlags
  var_type :EXCLUDE_END, '::Integer'
end
class Prism::RangeNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 exclude_end?/0 left/0 operator/0 operator_loc/0 right/0 save_operator_loc/1 type/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::RationalNode < Prism::Node
  declare_methods '===/1 accept/1 binary?/0 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1
    decimal?/0 deconstruct/0 deconstruct_keys/1 denominator/0 hexadecimal?/0 numerator/0 numeric/0 octal?/0 type/0
    value/0'
  declare_private_methods 'initialize/6'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::RedoNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 type/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'type/0'
  end
end
module Prism::Reflection
  class << self
    declare_methods 'fields_for/1'
  end
end
class Prism::Reflection::Field
  declare_methods 'name/0'
  declare_private_methods 'initialize/1'
end
class Prism::Reflection::ConstantField < Prism::Reflection::Field; end
class Prism::Reflection::ConstantListField < Prism::Reflection::Field; end
class Prism::Reflection::FlagsField < Prism::Reflection::Field
  declare_methods 'flags/0'
  declare_private_methods 'initialize/2'
end
class Prism::Reflection::FloatField < Prism::Reflection::Field; end
class Prism::Reflection::IntegerField < Prism::Reflection::Field; end
class Prism::Reflection::LocationField < Prism::Reflection::Field; end
class Prism::Reflection::NodeField < Prism::Reflection::Field; end
class Prism::Reflection::NodeListField < Prism::Reflection::Field; end
class Prism::Reflection::OptionalConstantField < Prism::Reflection::Field; end
class Prism::Reflection::OptionalLocationField < Prism::Reflection::Field; end
class Prism::Reflection::OptionalNodeField < Prism::Reflection::Field; end
class Prism::Reflection::StringField < Prism::Reflection::Field; end
module Prism::RegularExpressionFlags
  var_type %i[ASCII_8BIT EUC_JP EXTENDED FORCED_BINARY_ENCODING FORCED_US_ASCII_ENCODING FORCED_UTF8_ENCODING
    IGNORE_CASE MULTI_LINE ONCE UTF_8 WINDOWS_31J], '::Integer'
end
class Prism::RegularExpressionNode < Prism::Node
  include ::Prism::RegularExpressionOptions
  declare_methods '===/1 accept/1 ascii_8bit?/0 child_nodes/0 closing/0 closing_loc/0 comment_targets/0
    compact_child_nodes/0 content/0 content_loc/0 copy/0..1 deconstruct/0 deconstruct_keys/1 euc_jp?/0 extended?/0
    forced_binary_encoding?/0 forced_us_ascii_encoding?/0 forced_utf8_encoding?/0 ignore_case?/0 multi_line?/0
    once?/0 opening/0 opening_loc/0 save_closing_loc/1 save_content_loc/1 save_opening_loc/1 type/0 unescaped/0
    utf_8?/0 windows_31j?/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
module Prism::RegularExpressionOptions
  declare_methods 'options/0'
end
module Prism::Relocation
  class << self
    declare_methods 'filepath/1 string/1'
  end
end
class Prism::Relocation::CharacterColumnsField
  declare_methods 'fields/1'
end
class Prism::Relocation::CharacterOffsetsField
  declare_methods 'fields/1'
end
class Prism::Relocation::CodeUnitColumnsField
  declare_methods 'encoding/0 fields/1 repository/0'
  declare_private_methods 'cache/0 initialize/2'
end
class Prism::Relocation::CodeUnitOffsetsField
  declare_methods 'encoding/0 fields/1 repository/0'
  declare_private_methods 'cache/0 initialize/2'
end
class Prism::Relocation::ColumnsField
  declare_methods 'fields/1'
end
class Prism::Relocation::CommentsField
  declare_private_methods 'comments/1'
end
class Prism::Relocation::CommentsField::Comment
  declare_methods 'slice/0'
  declare_private_methods 'initialize/1'
end
class Prism::Relocation::Entry
  declare_methods 'comments/0 end_character_column/0 end_character_offset/0 end_code_units_column/0
    end_code_units_offset/0 end_column/0 end_line/0 end_offset/0 filepath/0 leading_comments/0 reify!/1
    start_character_column/0 start_character_offset/0 start_code_units_column/0 start_code_units_offset/0
    start_column/0 start_line/0 start_offset/0 trailing_comments/0'
  declare_private_methods 'fetch_value/1 initialize/1 values/0'
end
class Prism::Relocation::Entry::MissingValueError < StandardError; end
class Prism::Relocation::FilepathField
  declare_methods 'fields/1 value/0'
  declare_private_methods 'initialize/1'
end
class Prism::Relocation::LeadingCommentsField < Prism::Relocation::CommentsField
  declare_methods 'fields/1'
end
class Prism::Relocation::LinesField
  declare_methods 'fields/1'
end
class Prism::Relocation::OffsetsField
  declare_methods 'fields/1'
end
class Prism::Relocation::Repository
  declare_methods 'character_columns/0 character_offsets/0 code_unit_columns/1 code_unit_offsets/1
    code_units_cache/1 columns/0 comments/0 enter/2 entries/0 fields/0 filepath/0 leading_comments/0 lines/0
    offsets/0 reify!/0 source/0 trailing_comments/0'
  declare_private_methods 'field/2 initialize/1'
end
class Prism::Relocation::Repository::ConfigurationError < StandardError; end
class Prism::Relocation::Source
  declare_methods 'code_units_cache/1 result/0 value/0'
  declare_private_methods 'initialize/1'
end
class Prism::Relocation::SourceFilepath < Prism::Relocation::Source
  declare_methods 'result/0'
end
class Prism::Relocation::SourceString < Prism::Relocation::Source
  declare_methods 'result/0'
end
class Prism::Relocation::TrailingCommentsField < Prism::Relocation::CommentsField
  declare_methods 'fields/1'
end
class Prism::RequiredKeywordParameterNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 name/0 name_loc/0 repeated_parameter?/0 save_name_loc/1 type/0'
  declare_private_methods 'initialize/6'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::RequiredParameterNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 name/0 repeated_parameter?/0 type/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::RescueModifierNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 expression/0 keyword/0 keyword_loc/0 rescue_expression/0 save_keyword_loc/1 type/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::RescueNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 consequent/0 copy/0..1
    deconstruct/0 deconstruct_keys/1 exceptions/0 keyword/0 keyword_loc/0 operator/0 operator_loc/0 reference/0
    save_keyword_loc/1 save_operator_loc/1 save_then_keyword_loc/1 statements/0 subsequent/0 then_keyword/0
    then_keyword_loc/0 type/0'
  declare_private_methods 'initialize/10..11'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::RestParameterNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 name/0 name_loc/0 operator/0 operator_loc/0 repeated_parameter?/0 save_name_loc/1
    save_operator_loc/1 type/0'
  declare_private_methods 'initialize/7'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::RetryNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 type/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::ReturnNode < Prism::Node
  declare_methods '===/1 accept/1 arguments/0 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1
    deconstruct/0 deconstruct_keys/1 keyword/0 keyword_loc/0 save_keyword_loc/1 type/0'
  declare_private_methods 'initialize/6'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::Scope
  declare_methods 'forwarding/0 locals/0'
  declare_private_methods 'initialize/2'
end
class Prism::SelfNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 type/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'type/0'
  end
end
module Prism::Serialize
  var_type %i[MAJOR_VERSION MINOR_VERSION PATCH_VERSION], '::Integer'
  var_type :TOKEN_TYPES, '::Array<%dyn>'
  class << self
    declare_methods 'load/2 load_tokens/2'
  end
end
class Prism::Serialize::Loader
  declare_methods 'constant_pool/0 constant_pool_offset/0 encoding/0 input/0 io/0 load_comments/0 load_encoding/0
    load_header/0 load_line_offsets/0 load_metadata/0 load_nodes/0 load_result/0 load_start_line/0 load_tokens/0
    load_tokens_result/0 serialized/0 source/0 start_line/0'
  declare_private_methods 'initialize/2 load_constant/1 load_double/0 load_embedded_string/0 load_error_level/0
    load_integer/0 load_location/0 load_location_object/0 load_node/0 load_optional_constant/0
    load_optional_location/0 load_optional_location_object/0 load_optional_node/0 load_required_constant/0
    load_string/0 load_uint32/0 load_varsint/0 load_varuint/0 load_warning_level/0'
end
class Prism::ShareableConstantNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 experimental_copy?/0 experimental_everything?/0 literal?/0 type/0 write/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
module Prism::ShareableConstantNodeFlags
  var_type %i[EXPERIMENTAL_COPY EXPERIMENTAL_EVERYTHING LITERAL], '::Integer'
end
class Prism::SingletonClassNode < Prism::Node
  declare_methods '===/1 accept/1 body/0 child_nodes/0 class_keyword/0 class_keyword_loc/0 comment_targets/0
    compact_child_nodes/0 copy/0..1 deconstruct/0 deconstruct_keys/1 end_keyword/0 end_keyword_loc/0 expression/0
    locals/0 operator/0 operator_loc/0 save_class_keyword_loc/1 save_end_keyword_loc/1 save_operator_loc/1 type/0'
  declare_private_methods 'initialize/10'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::SourceEncodingNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 type/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::SourceFileNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 filepath/0 forced_binary_encoding?/0 forced_utf8_encoding?/0 frozen?/0 mutable?/0 type/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::SourceLineNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 type/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::SplatNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 expression/0 operator/0 operator_loc/0 save_operator_loc/1 type/0'
  declare_private_methods 'initialize/6'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::StatementsNode < Prism::Node
  declare_methods '===/1 accept/1 body/0 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1
    deconstruct/0 deconstruct_keys/1 type/0'
  declare_private_methods 'initialize/5'
  class << self
    declare_methods 'type/0'
  end
end
module Prism::StringFlags
  var_type %i[FORCED_BINARY_ENCODING FORCED_UTF8_ENCODING FROZEN MUTABLE], '::Integer'
end
class Prism::StringNode < Prism::Node
  include ::Prism::HeredocQuery
  declare_methods '===/1 accept/1 child_nodes/0 closing/0 closing_loc/0 comment_targets/0 compact_child_nodes/0
    content/0 content_loc/0 copy/0..1 deconstruct/0 deconstruct_keys/1 forced_binary_encoding?/0
    forced_utf8_encoding?/0 frozen?/0 mutable?/0 opening/0 opening_loc/0 save_closing_loc/1 save_content_loc/1
    save_opening_loc/1 to_interpolated/0 type/0 unescaped/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::StringQuery
  declare_methods 'constant?/0 local?/0 method_name?/0 string/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'constant?/1 local?/1 method_name?/1'
  end
end
class Prism::SuperNode < Prism::Node
  declare_methods '===/1 accept/1 arguments/0 block/0 child_nodes/0 comment_targets/0 compact_child_nodes/0
    copy/0..1 deconstruct/0 deconstruct_keys/1 keyword/0 keyword_loc/0 lparen/0 lparen_loc/0 rparen/0 rparen_loc/0
    save_keyword_loc/1 save_lparen_loc/1 save_rparen_loc/1 type/0'
  declare_private_methods 'initialize/9'
  class << self
    declare_methods 'type/0'
  end
end
module Prism::SymbolFlags
  var_type %i[FORCED_BINARY_ENCODING FORCED_US_ASCII_ENCODING FORCED_UTF8_ENCODING], '::Integer'
end
class Prism::SymbolNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 closing/0 closing_loc/0 comment_targets/0 compact_child_nodes/0
    copy/0..1 deconstruct/0 deconstruct_keys/1 forced_binary_encoding?/0 forced_us_ascii_encoding?/0
    forced_utf8_encoding?/0 opening/0 opening_loc/0 save_closing_loc/1 save_opening_loc/1 save_value_loc/1 type/0
    unescaped/0 value/0 value_loc/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::Token
  declare_methods 'deconstruct_keys/1 deep_freeze/0 location/0 type/0 value/0'
  declare_private_methods 'initialize/4 source/0'
end
module Prism::Translation
  declare_constants 'Parser Parser33 Parser34 Parser35 Parser40 Parser41 ParserCurrent RubyParser'
end
class Prism::Translation::Ripper < Prism::Compiler
  var_type %i[EVENTS PARSER_EVENTS SCANNER_EVENTS], '::Array<::Symbol>'
  var_type %i[PARSER_EVENT_TABLE SCANNER_EVENT_TABLE], '::Hash<::Symbol, ::Integer>'
  declare_methods 'column/0 error?/0 filename/0 lineno/0 parse/0 source/0 visit_alias_global_variable_node/1
    visit_alias_method_node/1 visit_alternation_pattern_node/1 visit_and_node/1 visit_arguments_node/1
    visit_array_node/1 visit_array_pattern_node/1 visit_assoc_node/1 visit_assoc_splat_node/1
    visit_back_reference_read_node/1 visit_begin_node/1 visit_block_argument_node/1
    visit_block_local_variable_node/1 visit_block_node/1 visit_block_parameter_node/1 visit_block_parameters_node/1
    visit_break_node/1 visit_call_and_write_node/1 visit_call_node/1 visit_call_operator_write_node/1
    visit_call_or_write_node/1 visit_call_target_node/1 visit_capture_pattern_node/1 visit_case_match_node/1
    visit_case_node/1 visit_class_node/1 visit_class_variable_and_write_node/1
    visit_class_variable_operator_write_node/1 visit_class_variable_or_write_node/1 visit_class_variable_read_node/1
    visit_class_variable_target_node/1 visit_class_variable_write_node/1 visit_constant_and_write_node/1
    visit_constant_operator_write_node/1 visit_constant_or_write_node/1 visit_constant_path_and_write_node/1
    visit_constant_path_node/1 visit_constant_path_operator_write_node/1 visit_constant_path_or_write_node/1
    visit_constant_path_target_node/1 visit_constant_path_write_node/1 visit_constant_read_node/1
    visit_constant_target_node/1 visit_constant_write_node/1 visit_def_node/1 visit_defined_node/1 visit_else_node/1
    visit_embedded_statements_node/1 visit_embedded_variable_node/1 visit_ensure_node/1 visit_false_node/1
    visit_find_pattern_node/1 visit_flip_flop_node/1 visit_float_node/1 visit_for_node/1
    visit_forwarding_arguments_node/1 visit_forwarding_parameter_node/1 visit_forwarding_super_node/1
    visit_global_variable_and_write_node/1 visit_global_variable_operator_write_node/1
    visit_global_variable_or_write_node/1 visit_global_variable_read_node/1 visit_global_variable_target_node/1
    visit_global_variable_write_node/1 visit_hash_node/1 visit_hash_pattern_node/1 visit_if_node/1
    visit_imaginary_node/1 visit_implicit_node/1 visit_implicit_rest_node/1 visit_in_node/1
    visit_index_and_write_node/1 visit_index_operator_write_node/1 visit_index_or_write_node/1
    visit_index_target_node/1 visit_instance_variable_and_write_node/1 visit_instance_variable_operator_write_node/1
    visit_instance_variable_or_write_node/1 visit_instance_variable_read_node/1
    visit_instance_variable_target_node/1 visit_instance_variable_write_node/1 visit_integer_node/1
    visit_interpolated_match_last_line_node/1 visit_interpolated_regular_expression_node/1
    visit_interpolated_string_node/1 visit_interpolated_symbol_node/1 visit_interpolated_x_string_node/1
    visit_it_local_variable_read_node/1 visit_it_parameters_node/1 visit_keyword_hash_node/1
    visit_keyword_rest_parameter_node/1 visit_lambda_node/1 visit_local_variable_and_write_node/1
    visit_local_variable_operator_write_node/1 visit_local_variable_or_write_node/1 visit_local_variable_read_node/1
    visit_local_variable_target_node/1 visit_local_variable_write_node/1 visit_match_last_line_node/1
    visit_match_predicate_node/1 visit_match_required_node/1 visit_match_write_node/1 visit_missing_node/1
    visit_module_node/1 visit_multi_target_node/1 visit_multi_write_node/1 visit_next_node/1 visit_nil_node/1
    visit_no_keywords_parameter_node/1 visit_numbered_parameters_node/1 visit_numbered_reference_read_node/1
    visit_optional_keyword_parameter_node/1 visit_optional_parameter_node/1 visit_or_node/1 visit_parameters_node/1
    visit_parentheses_node/1 visit_pinned_expression_node/1 visit_pinned_variable_node/1 visit_post_execution_node/1
    visit_pre_execution_node/1 visit_program_node/1 visit_range_node/1 visit_rational_node/1 visit_redo_node/1
    visit_regular_expression_node/1 visit_required_keyword_parameter_node/1 visit_required_parameter_node/1
    visit_rescue_modifier_node/1 visit_rescue_node/1 visit_rest_parameter_node/1 visit_retry_node/1
    visit_return_node/1 visit_self_node/1 visit_shareable_constant_node/1 visit_singleton_class_node/1
    visit_source_encoding_node/1 visit_source_file_node/1 visit_source_line_node/1 visit_splat_node/1
    visit_statements_node/1 visit_string_node/1 visit_super_node/1 visit_symbol_node/1 visit_true_node/1
    visit_undef_node/1 visit_unless_node/1 visit_until_node/1 visit_when_node/1 visit_while_node/1
    visit_x_string_node/1 visit_yield_node/1'
  declare_private_methods '_dispatch_0/0 _dispatch_1/1 _dispatch_2/2 _dispatch_3/3 _dispatch_4/4 _dispatch_5/5
    _dispatch_7/7 bounds/1 command?/1 compile_error/1 dedent_string/2 initialize/1..3 on_BEGIN/1 on_CHAR/1 on_END/1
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
    on_ignored_sp/1 on_imaginary/1 on_in/3 on_int/1 on_ivar/1 on_kw/1 on_kwrest_param/1 on_label/1 on_label_end/1
    on_lambda/2 on_lbrace/1 on_lbracket/1 on_lparen/1 on_magic_comment/2 on_massign/2 on_method_add_arg/2
    on_method_add_block/2 on_mlhs_add/2 on_mlhs_add_post/2 on_mlhs_add_star/2 on_mlhs_new/0 on_mlhs_paren/1
    on_module/2 on_mrhs_add/2 on_mrhs_add_star/2 on_mrhs_new/0 on_mrhs_new_from_args/1 on_next/1 on_nl/1
    on_nokw_param/1 on_op/1 on_opassign/3 on_operator_ambiguous/2 on_param_error/2 on_params/7 on_paren/1
    on_parse_error/1 on_period/1 on_program/1 on_qsymbols_add/2 on_qsymbols_beg/1 on_qsymbols_new/0 on_qwords_add/2
    on_qwords_beg/1 on_qwords_new/0 on_rational/1 on_rbrace/1 on_rbracket/1 on_redo/0 on_regexp_add/2
    on_regexp_beg/1 on_regexp_end/1 on_regexp_literal/2 on_regexp_new/0 on_rescue/4 on_rescue_mod/2 on_rest_param/1
    on_retry/0 on_return/1 on_return0/0 on_rparen/1 on_sclass/2 on_semicolon/1 on_sp/1 on_stmts_add/2 on_stmts_new/0
    on_string_add/2 on_string_concat/2 on_string_content/0 on_string_dvar/1 on_string_embexpr/1 on_string_literal/1
    on_super/1 on_symbeg/1 on_symbol/1 on_symbol_literal/1 on_symbols_add/2 on_symbols_beg/1 on_symbols_new/0
    on_tlambda/1 on_tlambeg/1 on_top_const_field/1 on_top_const_ref/1 on_tstring_beg/1 on_tstring_content/1
    on_tstring_end/1 on_unary/2 on_undef/1 on_unless/3 on_unless_mod/2 on_until/2 on_until_mod/2 on_var_alias/2
    on_var_field/1 on_var_ref/1 on_vcall/1 on_void_stmt/0 on_when/3 on_while/2 on_while_mod/2 on_word_add/2
    on_word_new/0 on_words_add/2 on_words_beg/1 on_words_new/0 on_words_sep/1 on_xstring_add/2 on_xstring_literal/1
    on_xstring_new/0 on_yield/1 on_yield0/0 on_zsuper/0 result/0 trailing_comma?/2
    visit_alias_global_variable_node_value/1 visit_arguments/1 visit_begin_node_clauses/3 visit_body_node/2..3
    visit_call_node_arguments/3 visit_constant_path_write_node_target/1 visit_destructured_parameter_node/1
    visit_heredoc_node/2 visit_heredoc_node_whitespace/1 visit_heredoc_string_node/1 visit_heredoc_x_string_node/1
    visit_multi_target_node_targets/4 visit_number_node/1 visit_pattern_node/1 visit_statements_node_body/1
    visit_string_content/1 visit_token/1..2 visit_words_sep/3 visit_write_value/1 void_stmt?/3 warn/1.. warning/1..'
  class << self
    declare_methods 'lex/1..4 parse/1..3 sexp/1..4 sexp_raw/1..4'
  end
end
class Prism::Translation::Ripper::SexpBuilder < Prism::Translation::Ripper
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
class Prism::Translation::Ripper::SexpBuilderPP < Prism::Translation::Ripper::SexpBuilder
  declare_private_methods '_dispatch_event_new/0 _dispatch_event_push/2 on_args_add/2 on_args_new/0
    on_heredoc_dedent/2 on_mlhs_add/2 on_mlhs_add_post/2 on_mlhs_add_star/2 on_mlhs_new/0 on_mlhs_paren/1
    on_mrhs_add/2 on_mrhs_new/0 on_qsymbols_add/2 on_qsymbols_new/0 on_qwords_add/2 on_qwords_new/0 on_regexp_add/2
    on_regexp_new/0 on_stmts_add/2 on_stmts_new/0 on_string_add/2 on_symbols_add/2 on_symbols_new/0 on_word_add/2
    on_word_new/0 on_words_add/2 on_words_new/0 on_xstring_add/2 on_xstring_new/0'
end
class Prism::TrueNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 type/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::UndefNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1 deconstruct/0
    deconstruct_keys/1 keyword/0 keyword_loc/0 names/0 save_keyword_loc/1 type/0'
  declare_private_methods 'initialize/6'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::UnlessNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 consequent/0 copy/0..1
    deconstruct/0 deconstruct_keys/1 else_clause/0 end_keyword/0 end_keyword_loc/0 keyword/0 keyword_loc/0
    predicate/0 save_end_keyword_loc/1 save_keyword_loc/1 save_then_keyword_loc/1 statements/0 then_keyword/0
    then_keyword_loc/0 type/0'
  declare_private_methods 'initialize/10'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::UntilNode < Prism::Node
  declare_methods '===/1 accept/1 begin_modifier?/0 child_nodes/0 closing/0 closing_loc/0 comment_targets/0
    compact_child_nodes/0 copy/0..1 deconstruct/0 deconstruct_keys/1 do_keyword/0 do_keyword_loc/0 keyword/0
    keyword_loc/0 predicate/0 save_closing_loc/1 save_do_keyword_loc/1 save_keyword_loc/1 statements/0 type/0'
  declare_private_methods 'initialize/9'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::WhenNode < Prism::Node
  declare_methods '===/1 accept/1 child_nodes/0 comment_targets/0 compact_child_nodes/0 conditions/0 copy/0..1
    deconstruct/0 deconstruct_keys/1 keyword/0 keyword_loc/0 save_keyword_loc/1 save_then_keyword_loc/1 statements/0
    then_keyword/0 then_keyword_loc/0 type/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::WhileNode < Prism::Node
  declare_methods '===/1 accept/1 begin_modifier?/0 child_nodes/0 closing/0 closing_loc/0 comment_targets/0
    compact_child_nodes/0 copy/0..1 deconstruct/0 deconstruct_keys/1 do_keyword/0 do_keyword_loc/0 keyword/0
    keyword_loc/0 predicate/0 save_closing_loc/1 save_do_keyword_loc/1 save_keyword_loc/1 statements/0 type/0'
  declare_private_methods 'initialize/9'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::XStringNode < Prism::Node
  include ::Prism::HeredocQuery
  declare_methods '===/1 accept/1 child_nodes/0 closing/0 closing_loc/0 comment_targets/0 compact_child_nodes/0
    content/0 content_loc/0 copy/0..1 deconstruct/0 deconstruct_keys/1 forced_binary_encoding?/0
    forced_utf8_encoding?/0 opening/0 opening_loc/0 save_closing_loc/1 save_content_loc/1 save_opening_loc/1
    to_interpolated/0 type/0 unescaped/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
class Prism::YieldNode < Prism::Node
  declare_methods '===/1 accept/1 arguments/0 child_nodes/0 comment_targets/0 compact_child_nodes/0 copy/0..1
    deconstruct/0 deconstruct_keys/1 keyword/0 keyword_loc/0 lparen/0 lparen_loc/0 rparen/0 rparen_loc/0
    save_keyword_loc/1 save_lparen_loc/1 save_rparen_loc/1 type/0'
  declare_private_methods 'initialize/8'
  class << self
    declare_methods 'type/0'
  end
end
