# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module RDoc; end
module RDoc::Text; end
module RDoc::Generator; end
module RDoc::Generator::Markup; end
module RDoc::TokenStream; end
class RDoc::Parser; end
module RDoc::Parser::Text; end
module RDoc::Parser::RubyTools; end
class RDoc::Store; end
module RDoc
  var_type %i[ATTR_MODIFIERS CLASS_MODIFIERS CONSTANT_MODIFIERS GENERAL_MODIFIERS METHOD_MODIFIERS], '::Array<::String>'
  var_type %i[DOT_DOC_FILENAME VERSION], '::String'
  var_type :KNOWN_CLASSES, '::Hash<::String, ::String>'
  var_type :VISIBILITIES, '::Array<::Symbol>'
  class << self
    declare_methods 'home/0 load_yaml/0'
  end
end
class RDoc::CodeObject
  include ::RDoc::Text
  include ::RDoc::Generator::Markup
  declare_methods 'comment/0 comment=/1 display?/0 document_children/0 document_children=/1 document_self/0
    document_self=/1 documented?/0 done_documenting/0 done_documenting=/1 each_parent/0 file/0 file_name/0
    force_documentation/0 force_documentation=/1 full_name=/1 ignore/0 ignored?/0 initialize_visibility/0 line/0
    line=/1 metadata/0 mixin_from/0 mixin_from=/1 options/0 parent/0 parent=/1 parent_file_name/0 parent_name/0
    received_nodoc/0 record_location/1 section/0 section=/1 start_doc/0 stop_doc/0 store/0 store=/1 suppress/0
    suppressed?/0 viewer/0 viewer=/1'
  declare_private_methods 'initialize/0'
end
class RDoc::Alias < RDoc::CodeObject
  declare_methods '<=>/1 aref/0 full_old_name/0 html_name/0 name/0 name_prefix/0 new_name/0 old_name/0 pretty_name/0
    pretty_new_name/0 pretty_old_name/0 singleton/0 singleton=/1 text/0'
  declare_private_methods 'initialize/4..5'
end
class RDoc::Context < RDoc::CodeObject
  include ::Comparable
  var_type %i[TOMDOC_TITLES TOMDOC_TITLES_SORT], '::Array<%dyn>'
  var_type :TYPES, '::Array<::String>'
  declare_methods '<=>/1 add/3 add_alias/1 add_attribute/1 add_class/2..3 add_class_or_module/3 add_constant/1
    add_extend/1 add_include/1 add_method/1 add_module/2 add_module_alias/4 add_module_by_normal_module/1
    add_require/1 add_section/1..2 add_to/2 aliases/0 any_content/0..1 attributes/0 block_params/0 block_params=/1
    child_name/1 class_attributes/0 class_method_list/0 classes/0 classes_and_modules/0 classes_hash/0 constants/0
    constants_hash/0 current_line_visibility=/1 current_section/0 current_section=/1 defined_in?/1 display/1
    each_ancestor/0 each_attribute/0 each_classmodule/0 each_constant/0 each_extend/0 each_include/0 each_method/0
    each_section/0 extends/0 external_aliases/0 find_attribute/2 find_attribute_named/1 find_class_method_named/1
    find_constant_named/1 find_enclosing_module_named/1 find_external_alias/2 find_external_alias_named/1
    find_file_named/1 find_instance_method_named/1 find_local_symbol/1 find_method/2 find_method_named/1
    find_module_named/1 find_symbol/1 find_symbol_module/1 full_name/0 fully_documented?/0 http_url/0..1 in_files/0
    includes/0 initialize_methods_etc/0 instance_attributes/0 instance_method_list/0 instance_methods/0
    method_list/0 methods_by_type/0..1 methods_hash/0 methods_matching/1..2 modules/0 modules_hash/0 name/0
    name_for_path/0 ongoing_visibility=/1 params/0 params=/1 record_location/1 remove_from_documentation?/0
    remove_invisible/1 remove_invisible_in/2 requires/0 resolve_aliases/1 section_contents/0 sections/0
    sections_hash/0 set_constant_visibility_for/2 set_current_section/2 set_visibility_for/2..3 sort_sections/0
    temporary_section/0 temporary_section=/1 top_level/0 unmatched_alias_lists/0 unmatched_alias_lists=/1
    upgrade_to_class/3 visibility/0 visibility=/1'
  declare_private_methods 'initialize/0'
end
class RDoc::ClassModule < RDoc::Context
  var_type :MARSHAL_VERSION, '::Integer'
  declare_methods 'add_comment/2 add_things/2 ancestors/0 aref/0 aref_prefix/0 clear_comment/0 comment=/1
    comment_location/0 comment_location=/1 complete/1 constant_aliases/0 constant_aliases=/1 description/0 diagram/0
    diagram=/1 direct_ancestors/0 document_self_or_methods/0 documented?/0 each_ancestor/0 embed_mixins/0
    find_ancestor_local_symbol/1 find_class_named/1 full_name/0 fully_qualified_nesting_namespaces/0 is_alias_for/0
    is_alias_for=/1 marshal_dump/0 marshal_load/1 merge/1 merge_collections/3 merge_sections/1 module?/0 name=/1
    name_for_path/0 nesting_namespaces/0 non_aliases/0 parse/1 path/0 remove_nodoc_children/0 remove_things/2
    search_record/0 search_snippet/0 store=/1 super_classes/0 superclass/0 superclass=/1 type/0 update_aliases/0
    update_extends/0 update_includes/0'
  declare_private_methods 'initialize/1..2 prepare_to_embed/1..2'
  class << self
    declare_methods 'from_module/2'
  end
end
class RDoc::AnonClass < RDoc::ClassModule; end
class RDoc::MethodAttr < RDoc::CodeObject
  include ::Comparable
  declare_methods '<=>/1 add_alias/2 add_line_numbers/1 aliases/0 aref/0 aref_prefix/0 arglists/0 block_params/0
    block_params=/1 call_seq/0 call_seq=/1 documented?/0 find_method_or_attribute/1 find_see/0 full_name/0
    html_name/0 initialize_visibility/0 is_alias_for/0 is_alias_for=/1 markup_code/0 name/0 name=/1 name_ord_range/0
    name_prefix/0 output_name/1 param_seq/0 params/0 params=/1 parent_name/0 path/0 pretty_name/0 search_record/0
    search_snippet/0 see/0 singleton/0 singleton=/1 store=/1 text/0 type/0 visibility/0 visibility=/1'
  declare_private_methods 'initialize/2..3 initialize_copy/1'
end
class RDoc::AnyMethod < RDoc::MethodAttr
  include ::RDoc::TokenStream
  var_type :MARSHAL_VERSION, '::Integer'
  declare_methods '_call_seq/0 add_alias/1..2 aref_prefix/0 arglists/0 c_function/0 c_function=/1 call_seq/0
    call_seq=/1 calls_super/0 calls_super=/1 dont_rename_initialize/0 dont_rename_initialize=/1 has_call_seq?/0
    is_alias_for/0 marshal_dump/0 marshal_load/1 name/0 param_list/0 param_seq/0 params/0 params=/1 section_title/0
    section_title=/1 skip_description?/0 store=/1 superclass_method/0'
  declare_private_methods 'deduplicate_call_seq/1 initialize/2..3'
end
class RDoc::Attr < RDoc::MethodAttr
  var_type :MARSHAL_VERSION, '::Integer'
  declare_methods 'add_alias/2 aref_prefix/0 calls_super/0 definition/0 marshal_dump/0 marshal_load/1 rw/0 rw=/1
    token_stream/0'
  declare_private_methods 'initialize/4..5'
end
class RDoc::Comment
  include ::RDoc::Text
  declare_methods 'document=/1 empty?/0 encode!/1 extract_call_seq/0..1 file/0 format/0 format=/1 line/0 line=/1
    location/0 location=/1 normalize/0 normalized=/1 normalized?/0 parse/0 remove_private/0 text/0 text=/1 tomdoc?/0'
  declare_private_methods 'initialize/0..3 initialize_copy/1'
  class << self
    declare_methods 'from_document/1 parse/4'
    declare_private_methods 'normalize_comment_lines/1 take_multiline_directive_value_lines/7'
  end
end
class RDoc::Constant < RDoc::CodeObject
  var_type :MARSHAL_VERSION, '::Integer'
  declare_methods '<=>/1 documented?/0 full_name/0 is_alias_for/0 is_alias_for=/1 marshal_dump/0 marshal_load/1
    name/0 name=/1 path/0 search_snippet/0 store=/1 value/0 value=/1 visibility/0 visibility=/1'
  declare_private_methods 'initialize/3'
end
class RDoc::Context::Section
  include ::RDoc::Text
  include ::RDoc::Generator::Markup
  var_type :MARSHAL_VERSION, '::Integer'
  declare_methods 'add_comment/1 aref/0 comment/0 comments/0 extract_comment/1 in_files/0 marshal_dump/0
    marshal_load/1 parent/0 parse/0 plain_html/0 remove_comment/1 title/0'
  declare_private_methods 'initialize/3'
end
class RDoc::CrossReference
  var_type %i[ALL_CROSSREF_REGEXP CROSSREF_REGEXP], '::Regexp'
  var_type %i[CLASS_REGEXP_STR METHOD_ARGS_REGEXP_STR METHOD_ARG_REGEXP_STR METHOD_REGEXP_STR], '::String'
  declare_methods 'resolve/2 resolve_method/1 seen/0 seen=/1'
  declare_private_methods 'initialize/1'
end
class RDoc::ERBIO < ERB
  declare_methods 'set_eoutvar/2'
  declare_private_methods 'initialize/1..5'
end
class RDoc::ERBPartial < ERB
  declare_methods 'set_eoutvar/1..2'
end
module RDoc::Encoding
  var_type :HEADER_REGEXP, '::Regexp'
  class << self
    declare_methods 'change_encoding/2 detect_encoding/1 read_file/2..3 remove_frozen_string_literal/1
      remove_magic_comment/1'
  end
end
class RDoc::Error < RuntimeError; end
class RDoc::Mixin < RDoc::CodeObject
  declare_methods '<=>/1 full_name/0 module/0 name/0 name=/1 store=/1'
  declare_private_methods 'initialize/2'
end
class RDoc::Extend < RDoc::Mixin; end
module RDoc::Generator; end
class RDoc::Generator::Darkfish
  include ::ERB::Util
  var_type :BUILTIN_STYLE_ITEMS, '::Array<::String>'
  var_type %i[DESCRIPTION GENERATOR_DIR VERSION], '::String'
  var_type %i[ParagraphExcerptRegexpOther ParagraphExcerptRegexpUnicode SVNID_PATTERN], '::Regexp'
  declare_methods 'assemble_template/1 asset_rel_path/0 asset_rel_path=/1 base_dir/0 class_dir/0 classes/0
    copy_static/0 debug_msg dry_run/0 dry_run=/1 excerpt/1 file_dir/0 file_output/0 file_output=/1 files/0
    gen_sub_directories/0 generate/0 generate_ancestor_list/2 generate_class/1..2 generate_class_files/0
    generate_class_index_content/2 generate_class_link/2 generate_file_files/0 generate_index/0 generate_page/1
    generate_servlet_not_found/1 generate_servlet_root/1 generate_table_of_contents/0 get_sorted_module_list/1
    get_svninfo/1 group_classes_by_namespace_for_sidebar/1 install_rdoc_static_file/3 json_index/0 methods/0
    modsort/0 outputdir/0 render/1 render_template/1..2 setup/0 store/0 template_dir/0 template_for/1..3
    template_result/3 time_delta_string/1 traverse_classes/3..4 write_style_sheet/0'
  declare_private_methods 'generate_nesting_namespaces_breadcrumb/2 initialize/2
    nesting_namespaces_to_class_modules/1'
end
class RDoc::Generator::Aliki < RDoc::Generator::Darkfish
  declare_methods 'build_search_index/0 generate/0 resolve_url/2 write_search_index/0 write_style_sheet/0'
  declare_private_methods 'build_class_module_entry/1 build_constant_entry/2 build_method_entry/1 initialize/2'
end
class RDoc::Generator::JsonIndex
  include ::RDoc::Text
  var_type :SEARCH_INDEX_FILE, '::String'
  declare_methods 'build_index/0 class_dir/0 debug_msg file_dir/0 generate/0 generate_gzipped/0 index/0
    index_classes/0 index_methods/0 index_pages/0 reset/2 search_string/1'
  declare_private_methods 'initialize/2'
end
module RDoc::Generator::Markup
  declare_methods 'aref_to/1 as_href/1 canonical_url/0 cvs_url/2 description/0 formatter/0'
end
class RDoc::Generator::POT
  var_type :DESCRIPTION, '::String'
  declare_methods 'class_dir/0 generate/0'
  declare_private_methods 'extract_messages/0 initialize/2'
end
class RDoc::Generator::POT::MessageExtractor
  declare_methods 'extract/0'
  declare_private_methods 'entry/2 extract_from_klass/1 extract_text/2..3 initialize/1'
end
class RDoc::Generator::POT::PO
  declare_methods 'add/1'
  declare_private_methods 'add_header/0 header_entry/0 initialize/0 sort_entries/0'
end
class RDoc::Generator::POT::POEntry
  declare_methods 'extracted_comment/0 flags/0 merge/1 msgid/0 msgstr/0 references/0 translator_comment/0'
  declare_private_methods 'escape/1 format_comment/2 format_extracted_comment/0 format_flags/0 format_message/1
    format_references/0 format_translator_comment/0 initialize/1..2 merge_array/2 merge_string/2'
end
class RDoc::Generator::RI
  var_type :DESCRIPTION, '::String'
  declare_methods 'generate/0'
  declare_private_methods 'initialize/2'
end
class RDoc::GhostMethod < RDoc::AnyMethod; end
module RDoc::I18n; end
class RDoc::I18n::Locale
  declare_methods 'load/1 name/0 translate/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods '[]/1 []=/2'
  end
end
class RDoc::I18n::Text
  declare_methods 'extract_messages/0 translate/1'
  declare_private_methods 'each_line/1 emit_empty_line_event/2 emit_paragraph_event/3 initialize/1 parse/0'
end
class RDoc::Include < RDoc::Mixin; end
class RDoc::Markdown
  var_type %i[DEFAULT_EXTENSIONS EXTENSIONS], '::Array<::Symbol>'
  var_type :HTML_ENTITIES, '::Hash<::String, %dyn>'
  var_type :Rules, '::Hash<::Symbol, %dyn>'
  declare_methods '_Alphanumeric/0 _AlphanumericAscii/0 _AtxHeading/0 _AtxInline/0 _AtxStart/0 _AutoLink/0
    _AutoLinkEmail/0 _AutoLinkUrl/0 _BOM/0 _BlankLine/0 _Block/0 _BlockQuote/0 _BlockQuoteRaw/0 _Bullet/0
    _BulletList/0 _CharEntity/0 _Code/0 _CodeFence/0 _DecEntity/0 _DefinitionList/0 _DefinitionListDefinition/0
    _DefinitionListItem/0 _DefinitionListLabel/0 _Digit/0 _Doc/0 _Emph/0 _EmphStar/0 _EmphUl/0 _EmptyTitle/0
    _Endline/0 _Entity/0 _Enumerator/0 _Eof/0 _EscapedChar/0 _ExplicitLink/0 _ExplicitLinkWithLabel/0
    _ExtendedSpecialChar/0 _Heading/0 _HexEntity/0 _HorizontalRule/0 _HtmlAnchor/0 _HtmlAttribute/0 _HtmlBlock/0
    _HtmlBlockAddress/0 _HtmlBlockBlockquote/0 _HtmlBlockCenter/0 _HtmlBlockCloseAddress/0
    _HtmlBlockCloseBlockquote/0 _HtmlBlockCloseCenter/0 _HtmlBlockCloseDd/0 _HtmlBlockCloseDir/0
    _HtmlBlockCloseDiv/0 _HtmlBlockCloseDl/0 _HtmlBlockCloseDt/0 _HtmlBlockCloseFieldset/0 _HtmlBlockCloseForm/0
    _HtmlBlockCloseFrameset/0 _HtmlBlockCloseH1/0 _HtmlBlockCloseH2/0 _HtmlBlockCloseH3/0 _HtmlBlockCloseH4/0
    _HtmlBlockCloseH5/0 _HtmlBlockCloseH6/0 _HtmlBlockCloseHead/0 _HtmlBlockCloseLi/0 _HtmlBlockCloseMenu/0
    _HtmlBlockCloseNoframes/0 _HtmlBlockCloseNoscript/0 _HtmlBlockCloseOl/0 _HtmlBlockCloseP/0 _HtmlBlockClosePre/0
    _HtmlBlockCloseScript/0 _HtmlBlockCloseTable/0 _HtmlBlockCloseTbody/0 _HtmlBlockCloseTd/0 _HtmlBlockCloseTfoot/0
    _HtmlBlockCloseTh/0 _HtmlBlockCloseThead/0 _HtmlBlockCloseTr/0 _HtmlBlockCloseUl/0 _HtmlBlockDd/0
    _HtmlBlockDir/0 _HtmlBlockDiv/0 _HtmlBlockDl/0 _HtmlBlockDt/0 _HtmlBlockFieldset/0 _HtmlBlockForm/0
    _HtmlBlockFrameset/0 _HtmlBlockH1/0 _HtmlBlockH2/0 _HtmlBlockH3/0 _HtmlBlockH4/0 _HtmlBlockH5/0 _HtmlBlockH6/0
    _HtmlBlockHead/0 _HtmlBlockInTags/0 _HtmlBlockLi/0 _HtmlBlockMenu/0 _HtmlBlockNoframes/0 _HtmlBlockNoscript/0
    _HtmlBlockOl/0 _HtmlBlockOpenAddress/0 _HtmlBlockOpenBlockquote/0 _HtmlBlockOpenCenter/0 _HtmlBlockOpenDd/0
    _HtmlBlockOpenDir/0 _HtmlBlockOpenDiv/0 _HtmlBlockOpenDl/0 _HtmlBlockOpenDt/0 _HtmlBlockOpenFieldset/0
    _HtmlBlockOpenForm/0 _HtmlBlockOpenFrameset/0 _HtmlBlockOpenH1/0 _HtmlBlockOpenH2/0 _HtmlBlockOpenH3/0
    _HtmlBlockOpenH4/0 _HtmlBlockOpenH5/0 _HtmlBlockOpenH6/0 _HtmlBlockOpenHead/0 _HtmlBlockOpenLi/0
    _HtmlBlockOpenMenu/0 _HtmlBlockOpenNoframes/0 _HtmlBlockOpenNoscript/0 _HtmlBlockOpenOl/0 _HtmlBlockOpenP/0
    _HtmlBlockOpenPre/0 _HtmlBlockOpenScript/0 _HtmlBlockOpenTable/0 _HtmlBlockOpenTbody/0 _HtmlBlockOpenTd/0
    _HtmlBlockOpenTfoot/0 _HtmlBlockOpenTh/0 _HtmlBlockOpenThead/0 _HtmlBlockOpenTr/0 _HtmlBlockOpenUl/0
    _HtmlBlockP/0 _HtmlBlockPre/0 _HtmlBlockScript/0 _HtmlBlockSelfClosing/0 _HtmlBlockTable/0 _HtmlBlockTbody/0
    _HtmlBlockTd/0 _HtmlBlockTfoot/0 _HtmlBlockTh/0 _HtmlBlockThead/0 _HtmlBlockTr/0 _HtmlBlockType/0 _HtmlBlockUl/0
    _HtmlCloseAnchor/0 _HtmlComment/0 _HtmlOpenAnchor/0 _HtmlTag/0 _HtmlUnclosed/0 _HtmlUnclosedType/0 _Image/0
    _InStyleTags/0 _Indent/0 _IndentedLine/0 _Inline/0 _InlineNote/0 _Inlines/0 _Label/0 _Line/0 _LineBreak/0
    _Link/0 _ListBlock/0 _ListBlockLine/0 _ListContinuationBlock/0 _ListItem/0 _ListItemTight/0 _ListLoose/0
    _ListTight/0 _Newline/0 _NonblankIndentedLine/0 _NonindentSpace/0 _Nonspacechar/0 _NormalChar/0 _NormalEndline/0
    _Note/0 _NoteReference/0 _Notes/0 _OptionallyIndentedLine/0 _OrderedList/0 _Para/0 _Plain/0 _Quoted/0 _RawHtml/0
    _RawLine/0 _RawNoteBlock/0 _RawNoteReference/0 _RefSrc/0 _RefTitle/0 _RefTitleDouble/0 _RefTitleParens/0
    _RefTitleSingle/0 _Reference/0 _ReferenceLink/0 _ReferenceLinkDouble/0 _ReferenceLinkSingle/0 _References/0
    _SetextBottom1/0 _SetextBottom2/0 _SetextHeading/0 _SetextHeading1/0 _SetextHeading2/0 _SkipBlock/0 _Source/0
    _SourceContents/0 _Sp/0 _Space/0 _Spacechar/0 _SpecialChar/0 _Spnl/0 _StarLine/0 _StartList/0 _Str/0 _StrChunk/0
    _Strike/0 _Strong/0 _StrongStar/0 _StrongUl/0 _StyleBlock/0 _StyleClose/0 _StyleOpen/0 _Symbol/0 _Table/0
    _TableAlign/0 _TableAlign2/0 _TableColumn/0 _TableHead/0 _TableItem/0 _TableItem2/0 _TableLine/0 _TableRow/0
    _TerminalEndline/0 _Ticks1/0 _Ticks2/0 _Ticks3/0 _Ticks4/0 _Ticks5/0 _Title/0 _TitleDouble/0 _TitleSingle/0
    _UlLine/0 _UlOrStarLine/0 _Verbatim/0 _VerbatimChunk/0 _Whitespace/0 _root/0 apply/1 apply_with_args/1..
    break_on_newline=/1 break_on_newline?/0 code/1 css=/1 css?/0 current_character/0..1 current_column/0..1
    current_line/0..1 current_pos_info/0..1 definition_lists=/1 definition_lists?/0 emphasis/1 extension/2
    extension?/1 external_invoke/2.. failed_rule/0 failing_rule_offset/0 failure_caret/0 failure_character/0
    failure_info/0 failure_oneline/0 get_byte/0 get_line/1 get_text/1 github=/1 github?/0 grow_lr/4 html=/1 html?/0
    inner_parse/1 lines/0 link_to/1..3 list_item_from/1 match_string/1 note/1 note_for/1 notes=/1 notes?/0
    paragraph/1 parse/1 parse_cell_inline/1 parse_table_cells/1 peg_parse/0..1 pos/0 pos=/1 position_line_offsets/0
    raise_error/0 reference/2 result/0 result=/1 scan/1 set_failed_rule/1 set_string/2 setup_foreign_grammar/0
    setup_parser/1..2 show_error/0..1 show_pos/0 strike/1 strike=/1 strike?/0 string/0 strong/1'
  declare_private_methods 'initialize/0..2 orig_initialize/1..2'
  class << self
    declare_methods 'extension/1 parse/1 rule_info/2'
  end
end
class RDoc::Markdown::KpegPosInfo < Struct
  declare_methods 'char/0 char=/1 col/0 col=/1 line/0 line=/1 lno/0 lno=/1 pos/0 pos=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class RDoc::Markdown::Literals
  var_type :Rules, '::Hash<::Symbol, %dyn>'
  declare_methods '_Alphanumeric/0 _AlphanumericAscii/0 _BOM/0 _Newline/0 _NonAlphanumeric/0 _Spacechar/0 apply/1
    apply_with_args/1.. current_character/0..1 current_column/0..1 current_line/0..1 current_pos_info/0..1
    external_invoke/2.. failed_rule/0 failing_rule_offset/0 failure_caret/0 failure_character/0 failure_info/0
    failure_oneline/0 get_byte/0 get_line/1 get_text/1 grow_lr/4 lines/0 match_string/1 parse/0..1 pos/0 pos=/1
    position_line_offsets/0 raise_error/0 result/0 result=/1 scan/1 set_failed_rule/1 set_string/2
    setup_foreign_grammar/0 setup_parser/1..2 show_error/0..1 show_pos/0 string/0'
  declare_private_methods 'initialize/1..2'
  class << self
    declare_methods 'rule_info/2'
  end
end
class RDoc::Markdown::Literals::KpegPosInfo < Struct
  declare_methods 'char/0 char=/1 col/0 col=/1 line/0 line=/1 lno/0 lno=/1 pos/0 pos=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class RDoc::Markdown::Literals::MemoEntry
  declare_methods 'ans/0 left_rec/0 left_rec=/1 move!/3 pos/0 result/0 set/0'
  declare_private_methods 'initialize/2'
end
class RDoc::Markdown::Literals::ParseError < RuntimeError; end
class RDoc::Markdown::Literals::RuleInfo
  declare_methods 'name/0 rendered/0'
  declare_private_methods 'initialize/2'
end
class RDoc::Markdown::MemoEntry
  declare_methods 'ans/0 left_rec/0 left_rec=/1 move!/3 pos/0 result/0 set/0'
  declare_private_methods 'initialize/2'
end
class RDoc::Markdown::ParseError < RuntimeError; end
class RDoc::Markdown::RuleInfo
  declare_methods 'name/0 rendered/0'
  declare_private_methods 'initialize/2'
end
class RDoc::Markup
  declare_methods 'add_html/2 add_regexp_handling/2 add_word_pair/3 attribute_manager/0 convert/2'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'parse/1'
  end
end
class RDoc::Markup::AttrChanger < Struct
  declare_methods 'turn_off/0 turn_off=/1 turn_on/0 turn_on=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class RDoc::Markup::AttrSpan
  declare_methods '[]/1 set_attrs/3'
  declare_private_methods 'initialize/2'
end
class RDoc::Markup::AttributeManager
  var_type :A_PROTECT, '::Integer'
  var_type %i[NON_PRINTING_END NON_PRINTING_START NULL PROTECT_ATTR], '::String'
  declare_methods 'add_html/2..3 add_regexp_handling/2..3 add_word_pair/3..4 attribute/2 attributes/0
    change_attribute/2 changed_attribute_by_name/2 convert_attrs/2..3 convert_attrs_matching_word_pairs/3
    convert_attrs_word_pair_map/3 convert_html/2..3 convert_regexp_handlings/2..3 copy_string/2 display_attributes/0
    exclusive?/1 exclusive_bitmap/0 flow/1 html_tags/0 mask_protected_sequences/0 matching_word_pairs/0
    protectable/0 regexp_handlings/0 split_into_flow/0 unmask_protected_sequences/0 word_pair_map/0'
  declare_private_methods 'initialize/0'
end
class RDoc::Markup::Attributes
  declare_methods 'as_string/1 bitmap_for/1 each_name_of/1 regexp_handling/0'
  declare_private_methods 'initialize/0'
end
class RDoc::Markup::Element
  declare_methods 'accept/1'
end
class RDoc::Markup::BlankLine < RDoc::Markup::Element
  declare_methods 'accept/1'
  class << self
    declare_methods 'new/0'
  end
end
class RDoc::Markup::Raw
  declare_methods '<</1 accept/1 merge/1 parts/0 push text/0'
  declare_private_methods 'initialize'
end
class RDoc::Markup::BlockQuote < RDoc::Markup::Raw
  declare_methods 'accept/1'
end
class RDoc::Markup::Document
  include ::Enumerable
  declare_methods '<</1 accept/1 concat/1 each/0 empty?/0 file/0 file=/1 merge/1 merged?/0 omit_headings_below/0
    omit_headings_below=/1 parts/0 push table_of_contents/0'
  declare_private_methods 'initialize'
end
class RDoc::Markup::Formatter
  declare_methods 'accept_document/1 add_regexp_handling_RDOCLINK/0 add_regexp_handling_TIDYLINK/0 add_tag/3
    annotate/1 convert/1 convert_flow/1 convert_regexp_handling/1 convert_string/1 each_attr_tag/1..2 ignore
    in_tt?/0 off_tags/2 on_tags/2 parse_url/1 tt?/1 tt_tag?/1..2'
  declare_private_methods 'initialize/1..2'
  class << self
    declare_methods 'gen_relative_url/2'
  end
end
class RDoc::Markup::Formatter::InlineTag < Struct
  declare_methods 'bit/0 bit=/1 off/0 off=/1 on/0 on=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class RDoc::Markup::HardBreak < RDoc::Markup::Element
  declare_methods 'accept/1'
  class << self
    declare_methods 'new/0'
  end
end
class RDoc::Markup::Heading < RDoc::Markup::Element
  declare_methods '[]/1 []=/2 accept/1 all? any? aref/0 as_json chain chunk/0 chunk_while/0 collect/0
    collect_concat/0 compact/0 count cycle deconstruct/0 deconstruct_keys/1 detect dig drop/1 drop_while/0 each/0
    each_cons/1 each_entry each_pair/0 each_slice/1 each_with_index each_with_object/1 entries filter filter_map/0
    find find_all/0 find_index first flat_map/0 grep/1 grep_v/1 group_by/0 include?/1 inject label/0..1 lazy/0
    length/0 level/0 level=/1 map/0 max max_by member?/1 members/0 min min_by minmax/0 minmax_by/0 none? one?
    partition/0 plain_html/0 reduce reject/0 reverse_each select size/0 slice_after slice_before slice_when/0 sort/0
    sort_by/0 sum take/1 take_while/0 tally text/0 text=/1 to_a/0 to_h/0 to_set uniq/0 values/0 values_at zip'
  declare_private_methods 'initialize'
  class << self
    declare_methods '[] inspect/0 json_create/1 keyword_init?/0 members/0 to_html/0 to_label/0'
  end
end
class RDoc::Markup::Include
  declare_methods 'file/0 include_path/0'
  declare_private_methods 'initialize/2'
end
class RDoc::Markup::IndentedParagraph < RDoc::Markup::Raw
  declare_methods 'accept/1 indent/0 text/0..1'
  declare_private_methods 'initialize/1..'
end
class RDoc::Markup::ToHtml < RDoc::Markup::Formatter
  include ::RDoc::Text
  var_type :LIST_TYPE_TO_HTML, '::Hash<::Symbol, %dyn>'
  var_type %i[TIDY_LINK_SINGLE_WORD TIDY_LINK_WITH_BRACES TIDY_LINK_WITH_BRACES_TAIL], '::Regexp'
  var_type :URL_CHARACTERS_REGEXP_STR, '::String'
  declare_methods 'accept_blank_line/1 accept_block_quote/1 accept_heading/1 accept_list_end/1
    accept_list_item_end/1 accept_list_item_start/1 accept_list_start/1 accept_paragraph/1 accept_raw/1
    accept_rule/1 accept_table/3 accept_verbatim/1 code_object/0 code_object=/1 convert_flow/1 convert_string/1
    end_accepting/0 from_path/0 from_path=/1 gen_url/2 handle_RDOCLINK/1 handle_regexp_HARD_BREAK/1
    handle_regexp_HYPERLINK/1 handle_regexp_RDOCLINK/1 handle_regexp_TIDYLINK/1 html_list_name/2 in_list_entry/0
    init_link_notation_regexp_handlings/0 init_regexp_handlings/0 init_tags/0 list/0 list_end_for/1
    list_item_start/2 off_tags/2 on_tags/2 parseable?/1 res/0 start_accepting/0 to_html/1'
  declare_private_methods 'append_flow_fragment/2 append_to_tidy_label/1 convert_complete_tidy_link/1
    emit_tidy_link_fragment/2 extract_tidy_link_parts/1 finish_tidy_link/1 initialize/1..2 render_tidy_link_label/1
    start_tidy_link/1 tidy_link_capturing?/0'
end
class RDoc::Markup::LinkLabelToHtml < RDoc::Markup::ToHtml
  declare_private_methods 'initialize/1..2'
  class << self
    declare_methods 'render/3'
  end
end
class RDoc::Markup::List
  declare_methods '<</1 accept/1 empty?/0 items/0 last/0 push type/0 type=/1'
  declare_private_methods 'initialize'
end
class RDoc::Markup::ListItem
  declare_methods '<</1 accept/1 empty?/0 label/0 label=/1 length/0 parts/0 push'
  declare_private_methods 'initialize'
end
class RDoc::Markup::Paragraph < RDoc::Markup::Raw
  declare_methods 'accept/1 text/0..1'
end
class RDoc::Markup::Parser
  include ::RDoc::Text
  var_type :LIST_TOKENS, '::Array<::Symbol>'
  declare_methods 'build_heading/1 build_list/1 build_paragraph/1 build_verbatim/1 debug/0 debug=/1 get/0 parse/1..2
    parse_text/2 peek_token/0 setup_scanner/1 skip/1..2 tokenize/1 tokens/0 unget/0'
  declare_private_methods 'initialize/0'
  class << self
    declare_methods 'parse/1 tokenize/1'
  end
end
class RDoc::Markup::Parser::Error < RuntimeError; end
class RDoc::Markup::Parser::MyStringScanner
  declare_methods '[]/1 eos?/0 matched/0 newline!/0 pos/0 scan/1 unscan/1'
  declare_private_methods 'initialize/1'
end
class RDoc::Markup::Parser::ParseError < RDoc::Markup::Parser::Error; end
class RDoc::Markup::PreProcess
  declare_methods 'find_include_file/1 handle/1..2 handle_directive/3..6 include_file/3 options/0 options=/1
    parse_comment/3 run_post_processes/2 run_pre_processes/4'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'post_process/0 post_processors/0 register/1 registered/0 reset/0'
  end
end
class RDoc::Markup::RegexpHandling
  declare_methods 'text/0 text=/1 type/0'
  declare_private_methods 'initialize/2'
end
class RDoc::Markup::Rule < Struct
  declare_methods 'accept/1 weight/0 weight=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class RDoc::Markup::Table < RDoc::Markup::Element
  declare_methods 'accept/1 align/0 align=/1 body/0 body=/1 header/0 header=/1'
  declare_private_methods 'initialize/3'
end
class RDoc::Markup::ToRdoc < RDoc::Markup::Formatter
  var_type :DEFAULT_HEADINGS, '::Hash<::Integer, %dyn>'
  declare_methods 'accept_blank_line/1 accept_block_quote/1 accept_heading/1 accept_indented_paragraph/1
    accept_list_end/1 accept_list_item_end/1 accept_list_item_start/1 accept_list_start/1 accept_paragraph/1
    accept_raw/1 accept_rule/1 accept_table/3 accept_verbatim/1 attributes/1 calculate_text_width/1 end_accepting/0
    handle_regexp_HARD_BREAK/1 handle_regexp_SUPPRESSED_CROSSREF/1 indent/0 indent=/1 init_tags/0 list_index/0
    list_type/0 list_width/0 prefix/0 res/0 start_accepting/0 use_prefix/0 width/0 width=/1 wrap/1'
  declare_private_methods 'initialize/0..1'
end
class RDoc::Markup::ToAnsi < RDoc::Markup::ToRdoc
  declare_methods 'accept_list_item_end/1 accept_list_item_start/1 calculate_text_width/1 init_tags/0
    start_accepting/0'
  declare_private_methods 'initialize/0..1'
end
class RDoc::Markup::ToBs < RDoc::Markup::ToRdoc
  declare_methods 'accept_heading/1 accept_list_item_start/1 annotate/1 calculate_text_width/1
    convert_regexp_handling/1 convert_string/1 init_tags/0'
  declare_private_methods 'initialize/0..1'
end
class RDoc::Markup::ToHtmlCrossref < RDoc::Markup::ToHtml
  var_type %i[ALL_CROSSREF_REGEXP CROSSREF_REGEXP], '::Regexp'
  var_type %i[CLASS_REGEXP_STR METHOD_REGEXP_STR], '::String'
  declare_methods 'context/0 context=/1 convert_flow/1 cross_reference/1..4 gen_url/2 handle_regexp_CROSSREF/1
    handle_regexp_HYPERLINK/1 handle_regexp_RDOCLINK/1 init_link_notation_regexp_handlings/0 link/2..4 show_hash/0
    show_hash=/1'
  declare_private_methods 'convert_tt_crossref/2 initialize/3..4'
end
class RDoc::Markup::ToHtmlSnippet < RDoc::Markup::ToHtml
  declare_methods 'accept_heading/1 accept_list_item_end/1 accept_list_item_start/1 accept_list_start/1
    accept_paragraph/1 accept_raw accept_rule accept_verbatim/1 add_paragraph/0 character_limit/0 characters/0
    convert/1 convert_flow/1 gen_url/2 handle_regexp_CROSSREF/1 handle_regexp_HARD_BREAK/1 html_list_name/2
    list_item_start/2 mask/0 off_tags/2 on_tags/2 paragraph_limit/0 paragraphs/0 start_accepting/0 truncate/1'
  declare_private_methods 'initialize/1..4'
end
class RDoc::Markup::ToJoinedParagraph < RDoc::Markup::Formatter
  declare_methods 'accept_block_quote accept_heading accept_list_end accept_list_item_end accept_list_item_start
    accept_list_start accept_paragraph/1 accept_raw accept_rule accept_table accept_verbatim end_accepting/0
    start_accepting/0'
  declare_private_methods 'initialize/0'
end
class RDoc::Markup::ToLabel < RDoc::Markup::Formatter
  declare_methods 'accept_blank_line accept_block_quote accept_heading accept_list_end accept_list_item_end
    accept_list_item_start accept_list_start accept_paragraph accept_raw accept_rule accept_verbatim convert/1
    end_accepting handle_regexp_CROSSREF/1 handle_regexp_HARD_BREAK handle_regexp_TIDYLINK/1 res/0 start_accepting'
  declare_private_methods 'initialize/0..1'
end
class RDoc::Markup::ToMarkdown < RDoc::Markup::ToRdoc
  declare_methods 'accept_list_end/1 accept_list_item_end/1 accept_list_item_start/1 accept_list_start/1
    accept_rule/1 accept_verbatim/1 gen_url/2 handle_rdoc_link/1 handle_regexp_HARD_BREAK/1 handle_regexp_RDOCLINK/1
    handle_regexp_TIDYLINK/1 init_tags/0'
  declare_private_methods 'initialize/0..1'
end
class RDoc::Markup::ToTableOfContents < RDoc::Markup::Formatter
  declare_methods 'accept_blank_line accept_block_quote accept_document/1 accept_heading/1 accept_list_end
    accept_list_end_bullet accept_list_item_end accept_list_item_start accept_list_start accept_paragraph accept_raw
    accept_rule accept_table accept_verbatim end_accepting/0 omit_headings_below/0 omit_headings_below=/1 res/0
    start_accepting/0 suppressed?/1'
  declare_private_methods 'initialize/0'
  class << self
    declare_methods 'to_toc/0'
  end
end
class RDoc::Markup::ToTest < RDoc::Markup::Formatter
  declare_methods 'accept_blank_line/1 accept_heading/1 accept_list_end/1 accept_list_item_end/1
    accept_list_item_start/1 accept_list_start/1 accept_paragraph/1 accept_raw/1 accept_rule/1 accept_verbatim/1
    end_accepting/0 start_accepting/0'
end
class RDoc::Markup::ToTtOnly < RDoc::Markup::Formatter
  declare_methods 'accept_blank_line/1 accept_block_quote/1 accept_heading/1 accept_list_end/1
    accept_list_item_end/1 accept_list_item_start/1 accept_list_start/1 accept_paragraph/1 accept_raw/1
    accept_rule/1 accept_verbatim/1 do_nothing/1 end_accepting/0 list_type/0 res/0 start_accepting/0 tt_sections/1'
  declare_private_methods 'initialize/0..1'
end
class RDoc::Markup::Verbatim < RDoc::Markup::Raw
  declare_methods 'accept/1 format/0 format=/1 normalize/0 ruby?/0 text/0'
  declare_private_methods 'initialize'
end
class RDoc::MetaMethod < RDoc::AnyMethod; end
class RDoc::NormalClass < RDoc::ClassModule
  declare_methods 'ancestors/0 aref_prefix/0 definition/0 direct_ancestors/0'
end
class RDoc::NormalModule < RDoc::ClassModule
  declare_methods 'aref_prefix/0 definition/0 module?/0 superclass/0'
end
class RDoc::Options
  var_type %i[DEFAULT_EXCLUDE SPECIAL], '::Array<::String>'
  var_type :DEPRECATED, '::Hash<::String, ::String>'
  declare_constants 'Directory Path PathArray Template'
  declare_methods 'apply_default_exclude/0 autolink_excluded_words/0 autolink_excluded_words=/1 canonical_root/0
    canonical_root=/1 charset/0 charset=/1 check_files/0 check_generator/0 class_module_path_prefix/0
    class_module_path_prefix=/1 coverage_report/0 coverage_report=/1 default_title=/1 dry_run/0 dry_run=/1
    embed_mixins/0 embed_mixins=/1 encode_with/1 encoding/0 encoding=/1 exclude/0 exclude=/1 file_path_prefix/0
    file_path_prefix=/1 files/0 files=/1 finish/0 finish_page_dir/0 footer_content/0 footer_content=/1
    force_output/0 force_output=/1 force_update/0 force_update=/1 formatter/0 formatter=/1 generator/0 generator=/1
    generator_descriptions/0 generator_name/0 generator_options/0 generator_options=/1 hyperlink_all/0
    hyperlink_all=/1 init_ivars/0 init_with/1 line_numbers/0 line_numbers=/1 locale/0 locale=/1 locale_dir/0
    locale_dir=/1 main_page/0 main_page=/1 markup/0 markup=/1 op_dir/0 op_dir=/1 option_parser/0 option_parser=/1
    output_decoration/0 output_decoration=/1 override/1 page_dir/0 page_dir=/1 parse/1 pipe/0 pipe=/1 quiet/0
    quiet=/1 rdoc_include/0 rdoc_include=/1 root/0 root=/1 sanitize_path/1 setup_generator/0..1 show_hash/0
    show_hash=/1 skip_tests/0 skip_tests=/1 static_path/0 static_path=/1 tab_width/0 tab_width=/1 template/0
    template=/1 template_dir/0 template_dir=/1 template_dir_for/1 template_stylesheets/0 template_stylesheets=/1
    title/0 title=/1 to_yaml update_output_dir/0 update_output_dir=/1 verbosity/0 verbosity=/1 visibility/0
    visibility=/1 warn/1 warn_missing_rdoc_ref/0 warn_missing_rdoc_ref=/1 webcvs/0 webcvs=/1 write_options/0
    yaml_initialize/2'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'load_options/0'
  end
end
class RDoc::Parser
  declare_methods 'file_name/0 handle_tab_width/1'
  declare_private_methods 'initialize/4..5'
  class << self
    declare_methods 'alias_extension/2 binary?/1 can_parse/1 can_parse_by_name/1 check_modeline/1 for/4..5
      parse_files_matching/1 parsers/0 remove_modeline/1 use_markup/1 zip?/1'
  end
end
class RDoc::Parser::C < RDoc::Parser
  include ::RDoc::Text
  var_type :BOOL_ARG_PATTERN, '::Regexp'
  var_type :TRUE_VALUES, '::Array<::String>'
  declare_methods 'add_alias/5 classes/0 content/0 content=/1 do_aliases/0 do_attrs/0 do_boot_defclass/0
    do_classes_and_modules/0 do_constants/0 do_includes/0 do_methods/0 do_missing/0 enclosure_dependencies/0
    find_alias_comment/3 find_attr_comment/2..4 find_body/4..5 find_class/2..3 find_class_comment/2
    find_const_comment/2..3 find_modifiers/2 find_override_comment/2 gen_body_table/1 gen_const_table/1
    handle_attr/4 handle_class_module/5 handle_constants/4 handle_ifdefs_in/1 handle_method/5..6 handle_singleton/2
    handle_tab_width/1 known_classes/0 load_variable_map/1 look_for_directives_in/2 missing_dependencies/0
    new_comment/0..3 rb_scan_args/1 remove_commented_out_lines/0 scan/0 singleton_classes/0 top_level/0'
  declare_private_methods 'initialize/4..5'
end
class RDoc::Parser::ChangeLog < RDoc::Parser
  include ::RDoc::Parser::Text
  declare_methods 'continue_entry_body/2 create_document/1 create_entries/1 create_items/1 group_entries/1
    parse_date/1 parse_entries/0 scan/0'
end
module RDoc::Parser::ChangeLog::Git
  var_type :HEADING_LEVEL, '::Integer'
  declare_methods 'create_entries/1 parse_entries/0 parse_info/1'
end
class RDoc::Parser::ChangeLog::Git::LogEntry < Struct
  declare_methods 'accept/1 aref/0 author/0 author=/1 base/0 base=/1 commit/0 commit=/1 contents/0 contents=/1
    date/0 date=/1 email/0 email=/1 label/0..1 level/0 text/0'
  declare_private_methods 'initialize/6'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0 new'
  end
end
class RDoc::Parser::Markdown < RDoc::Parser
  include ::RDoc::Parser::Text
  declare_methods 'scan/0'
end
class RDoc::Parser::RD < RDoc::Parser
  include ::RDoc::Parser::Text
  declare_methods 'scan/0'
end
class RDoc::Parser::RipperStateLex
  var_type %i[EXPR_ARG EXPR_ARG_ANY EXPR_BEG EXPR_BEG_ANY EXPR_CLASS EXPR_CMDARG EXPR_DOT EXPR_END EXPR_ENDARG
    EXPR_ENDFN EXPR_END_ANY EXPR_FITEM EXPR_FNAME EXPR_LABEL EXPR_LABELED EXPR_MID EXPR_NONE EXPR_VALUE], '::Integer'
  var_type :RIPPER_HAS_LEX_STATE, '%bool'
  declare_methods 'get_squashed_tk/0'
  declare_private_methods 'get_embdoc_tk/1 get_heredoc_tk/2 get_op_tk/1 get_regexp_tk/1 get_string_tk/1
    get_symbol_tk/1 get_words_tk/1 heredoc_end?/3 initialize/1 retrieve_heredoc_info/1'
  class << self
    declare_methods 'end?/1 parse/1'
  end
end
class RDoc::Parser::RipperStateLex::InnerStateLex < Ripper::Filter
  declare_methods 'on_default/3'
  declare_private_methods 'initialize/1'
end
class RDoc::Parser::RipperStateLex::Token < Struct
  declare_methods 'char_no/0 char_no=/1 kind/0 kind=/1 line_no/0 line_no=/1 state/0 state=/1 text/0 text=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class RDoc::Parser::Ruby < RDoc::Parser
  include ::RDoc::TokenStream
  include ::RDoc::Parser::RubyTools
  var_type %i[NORMAL SINGLE], '::String'
  declare_methods 'collect_first_comment/0 consume_trailing_spaces/0 create_attr/5 create_module_alias/3 error/1
    get_bool/0 get_class_or_module/1..2 get_class_specification/0 get_constant/0 get_end_token/1
    get_included_module_with_optional_parens/0 get_method_container/2 get_symbol_or_name/0 get_tkread_clean/2
    get_visibility_information/2 look_for_directives_in/2 make_message/1 new_comment/1..2 parse_alias/4 parse_attr/4
    parse_attr_accessor/4 parse_call_parameters/1 parse_class/4 parse_class_regular/6 parse_class_singleton/3
    parse_comment/3 parse_comment_attr/4 parse_comment_ghost/6 parse_comment_tomdoc/3 parse_constant/3..4
    parse_constant_body/3 parse_constant_visibility/3 parse_extend_or_include/3 parse_identifier/4
    parse_included_with_activesupport_concern/2 parse_meta_attr/4 parse_meta_method/4 parse_meta_method_name/2
    parse_meta_method_params/5 parse_method/4 parse_method_dummy/1 parse_method_name/1 parse_method_name_regular/2
    parse_method_name_singleton/2 parse_method_or_yield_parameters/0..2 parse_method_parameters/1
    parse_method_params_and_body/4 parse_module/4 parse_require/2 parse_rescue/0 parse_statements/1..4
    parse_symbol_arg/0..1 parse_symbol_arg_paren/1 parse_symbol_arg_space/2 parse_symbol_in_arg/0
    parse_top_level_statements/1 parse_visibility/3 parse_yield/4 read_directive/1 read_documentation_modifiers/2
    record_location/1 retrieve_comment_body/1 scan/0 skip_for_variable/0 skip_method/1
    skip_optional_do_after_expression/0 skip_parentheses/0 skip_tkspace_comment/0..1 suppress_parents/2 tk_nl?/1
    update_visibility/4 warn/1'
  declare_private_methods 'initialize/4..5'
end
module RDoc::Parser::RubyTools
  declare_methods 'add_token_listener/1 get_tk/0 get_tk_until get_tkread/0 peek_read/0 peek_tk/0
    remove_token_listener/1 reset/0 skip_tkspace/0 skip_tkspace_without_nl/0 token_listener/1 unget_tk/1'
end
class RDoc::Parser::Simple < RDoc::Parser
  include ::RDoc::Parser::Text
  declare_methods 'content/0 remove_coding_comment/1 remove_private_comment/1 scan/0'
  declare_private_methods 'initialize/4..5'
end
module RDoc::Parser::Text; end
class RDoc::RD
  class << self
    declare_methods 'parse/1'
  end
end
class RDoc::RD::BlockParser < Racc::Parser
  var_type :MARK_TO_LEVEL, '::Hash<::String, ::Integer>'
  var_type %i[Racc_arg TMPFILE], '::Array<%dyn>'
  var_type :Racc_debug_parser, '%bool'
  var_type :Racc_token_to_s_table, '::Array<::String>'
  declare_methods '_reduce_1/3 _reduce_10/3 _reduce_11/3 _reduce_12/3 _reduce_13/3 _reduce_14/3 _reduce_15/3
    _reduce_16/3 _reduce_17/3 _reduce_18/3 _reduce_19/3 _reduce_2/3 _reduce_20/3 _reduce_21/3 _reduce_22/3
    _reduce_27/3 _reduce_28/3 _reduce_29/3 _reduce_3/3 _reduce_30/3 _reduce_31/3 _reduce_32/3 _reduce_33/3
    _reduce_34/3 _reduce_35/3 _reduce_36/3 _reduce_37/3 _reduce_38/3 _reduce_39/3 _reduce_4/3 _reduce_40/3
    _reduce_41/3 _reduce_42/3 _reduce_43/3 _reduce_44/3 _reduce_45/3 _reduce_46/3 _reduce_47/3 _reduce_48/3
    _reduce_49/3 _reduce_5/3 _reduce_50/3 _reduce_51/3 _reduce_52/3 _reduce_54/3 _reduce_55/3 _reduce_57/3
    _reduce_6/3 _reduce_62/3 _reduce_63/3 _reduce_64/3 _reduce_65/3 _reduce_66/3 _reduce_67/3 _reduce_68/3
    _reduce_69/3 _reduce_71/3 _reduce_72/3 _reduce_8/3 _reduce_9/3 _reduce_none/3 add_footnote/1 add_label/1
    content/1 footnotes/0 include_path/0 include_path=/1 labels/0 line_index/0 next_token/0 on_error/3 paragraph/1
    parse/1'
  declare_private_methods 'cut_off/1 format_line_num get_included/1 if_current_indent_equal/1 initialize/0
    parse_subtree/1 set_term_to_element/2'
end
class RDoc::RD::Inline
  declare_methods 'append/1 rdoc/0 reference/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'new/1..2'
  end
end
class RDoc::RD::InlineParser < Racc::Parser
  var_type %i[BACK_SLASH BAR CODE_CLOSE CODE_OPEN EM_CLOSE EM_OPEN FOOTNOTE_CLOSE FOOTNOTE_OPEN INDEX_CLOSE
    INDEX_OPEN KBD_CLOSE KBD_OPEN QUOTE REF_CLOSE REF_OPEN SLASH URL VAR_CLOSE VAR_OPEN VERB_CLOSE VERB_OPEN], '::String'
  var_type %i[BACK_SLASH_RE BAR_RE CODE_CLOSE_RE CODE_OPEN_RE EM_CLOSE_RE EM_OPEN_RE FOOTNOTE_CLOSE_RE
    FOOTNOTE_OPEN_RE INDEX_CLOSE_RE INDEX_OPEN_RE KBD_CLOSE_RE KBD_OPEN_RE OTHER_RE QUOTE_RE REF_CLOSE_RE
    REF_OPEN_RE SLASH_RE URL_RE VAR_CLOSE_RE VAR_OPEN_RE VERB_CLOSE_RE VERB_OPEN_RE], '::Regexp'
  var_type :Racc_arg, '::Array<%dyn>'
  var_type :Racc_debug_parser, '%bool'
  var_type :Racc_token_to_s_table, '::Array<::String>'
  declare_methods '_reduce_101/3 _reduce_102/3 _reduce_109/3 _reduce_111/3 _reduce_113/3 _reduce_114/3 _reduce_115/3
    _reduce_13/3 _reduce_136/3 _reduce_14/3 _reduce_15/3 _reduce_16/3 _reduce_17/3 _reduce_18/3 _reduce_19/3
    _reduce_2/3 _reduce_20/3 _reduce_21/3 _reduce_22/3 _reduce_23/3 _reduce_24/3 _reduce_25/3 _reduce_26/3
    _reduce_27/3 _reduce_29/3 _reduce_3/3 _reduce_30/3 _reduce_31/3 _reduce_32/3 _reduce_33/3 _reduce_34/3
    _reduce_36/3 _reduce_37/3 _reduce_38/3 _reduce_39/3 _reduce_40/3 _reduce_41/3 _reduce_43/3 _reduce_44/3
    _reduce_45/3 _reduce_46/3 _reduce_57/3 _reduce_58/3 _reduce_59/3 _reduce_60/3 _reduce_62/3 _reduce_64/3
    _reduce_78/3 _reduce_none/3 inline/1..2 next_token/0 next_words_on_error/0 on_error/3 parse/1
    prev_words_on_error/1'
  declare_private_methods 'initialize/1 last_line/1'
end
class RDoc::RDoc
  var_type :GENERATORS, '::Hash<::String, %dyn>'
  var_type %i[TEST_SUITE_DIRECTORY_NAMES UNCONDITIONALLY_SKIPPED_DIRECTORIES], '::Array<::String>'
  declare_methods 'document/1 error/1 gather_files/1 generate/0 generator/0 generator=/1 handle_pipe/0
    install_siginfo_handler/0 last_modified/0 list_files_in_directory/1 normalized_file_list/1..3 options/0
    options=/1 output_flag_file/1 parse_dot_doc_file/2 parse_file/1 parse_files/1 remove_siginfo_handler/0
    remove_unparseable/1 setup_output_dir/2 stats/0 store/0 store=/1 update_output_dir/2..3'
  declare_private_methods 'initialize/0'
  class << self
    declare_methods 'add_generator/1 current/0 current=/1'
  end
end
module RDoc::RI
  Store = ::RDoc::Store
end
class RDoc::RI::Driver
  var_type :RDOC_REFS_REGEXP, '::Regexp'
  declare_methods 'add_also_in/2 add_class/3 add_extends/2 add_extension_modules/3 add_extension_modules_multiple/3
    add_extension_modules_single/3 add_from/2 add_includes/2 add_method/2 add_method_documentation/2
    add_method_list/3 ancestors_of/1 check_did_you_mean/0 class_cache/0 class_document/5 class_document_comment/2
    class_document_constants/2 classes/0 classes_and_includes_and_extends_for/1 complete/1 complete_klass/5
    complete_method/4 display/1 display_class/1 display_method/1 display_name/1 display_names/1 display_page/1
    display_page_list/1..3 expand_class/1 expand_name/1 expand_rdoc_refs_at_the_bottom/1 filter_methods/2
    find_methods/1 find_pager_jruby/1 find_store/1 formatter/1 in_path?/1 interactive/0 list_known_classes/0..1
    list_methods_matching/1 load_method/5 load_methods_matching/1 lookup_method/1 method_document/2..3 method_type/1
    name_regexp/1 page/0 paging?/0 parse_name/1 render_class/4 render_method/4 render_method_arguments/2
    render_method_comment/2..3 render_method_superclass/2 run/0 setup_pager/0 show_all/0 show_all=/1 start_server/0
    stores/0 stores=/1 use_stdout/0 use_stdout=/1'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'default_options/0 dump/1 process_args/1 run/0..1'
  end
end
class RDoc::RI::Error < RDoc::Error; end
class RDoc::RI::Driver::Error < RDoc::RI::Error; end
class RDoc::RI::Driver::NotFoundError < RDoc::RI::Driver::Error
  declare_methods 'message/0 name/0'
  declare_private_methods 'initialize/1..2'
end
module RDoc::RI::Formatter; end
module RDoc::RI::Paths
  var_type %i[BASE HOMEDIR], '::String'
  class << self
    declare_methods 'each gem_dir/2 gemdirs/0..1 home_dir/0 path raw_path/4.. site_dir/0 system_dir/0'
  end
end
class RDoc::Require < RDoc::CodeObject
  declare_methods 'name/0 name=/1 top_level/0'
  declare_private_methods 'initialize/2'
end
class RDoc::RubyGemsHook
  include ::Gem::UserInteraction
  extend ::Gem::UserInteraction
  declare_methods 'delete_legacy_args/1 document/3 force/0 force=/1 generate/0 generate_rdoc/0 generate_rdoc=/1
    generate_ri/0 generate_ri=/1 new_rdoc/0 rdoc_installed?/0 remove/0 ri_installed?/0 setup/0'
  declare_private_methods 'initialize/1..3'
  class << self
    declare_methods 'generate/2 load_rdoc/0 rdoc_version/0 remove/1'
  end
end
class RDoc::RubygemsHook
  include ::Gem::UserInteraction
  extend ::Gem::UserInteraction
  declare_methods 'delete_legacy_args/1 document/3 force/0 force=/1 generate/0 generate_rdoc/0 generate_rdoc=/1
    generate_ri/0 generate_ri=/1 new_rdoc/0 rdoc_installed?/0 remove/0 ri_installed?/0 setup/0'
  declare_private_methods 'initialize/1..3'
  class << self
    declare_methods 'default_gem?/0 generation_hook/2 load_rdoc/0 rdoc_version/0'
  end
end
class RDoc::Servlet
  declare_methods 'asset/3 asset_dirs/0 do_GET/2 documentation_page/5 documentation_search/4 documentation_source/1
    error/3 generator_for/1 if_modified_since/2..3 installed_docs/0 not_found/3..4 options/0 ri_paths/0 root/2
    root_search/2 show_documentation/2 store_for/1'
  declare_private_methods 'initialize/3..5'
  class << self
    declare_methods 'get_instance/1..'
  end
end
class RDoc::SingleClass < RDoc::ClassModule
  declare_methods 'ancestors/0 aref_prefix/0 definition/0'
end
class RDoc::Stats
  include ::RDoc::Text
  declare_methods 'add_alias/1 add_attribute/1 add_class/1 add_constant/1 add_file/1 add_method/1 add_module/1
    begin_adding/0 calculate/0 coverage_level/0 coverage_level=/1 doc_stats/1 done_adding/0 files_so_far/0
    fully_documented?/0 great_job/0 num_files/0 percent_doc/0 report/0 report_attributes/1 report_class_module/1
    report_constants/1 report_methods/1 summary/0 undoc_params/1'
  declare_private_methods 'initialize/2..3'
end
class RDoc::Stats::Quiet
  declare_methods 'begin_adding done_adding print_alias print_attribute print_class print_constant print_file
    print_method print_module'
  declare_private_methods 'initialize/1'
end
class RDoc::Stats::Normal < RDoc::Stats::Quiet
  declare_methods 'begin_adding/0 done_adding/0 print_file/2'
end
class RDoc::Stats::Verbose < RDoc::Stats::Normal
  declare_methods 'nodoc/1 print_alias/1 print_attribute/1 print_class/1 print_constant/1 print_file/2
    print_method/1 print_module/1'
end
class RDoc::Store
  declare_methods 'add_c_enclosure/2 add_c_variables/1 add_file/1..2 all_classes/0 all_classes_and_modules/0
    all_files/0 all_modules/0 ancestors/0 attributes/0 c_class_variables/0 c_enclosure_classes/0 c_enclosure_names/0
    c_singleton_class_variables/0 cache/0 cache_path/0 class_file/1 class_methods/0 class_path/1 classes_hash/0
    clean_cache_collection/1 complete/1 dry_run/0 dry_run=/1 encoding/0 encoding=/1 files_hash/0 find_c_enclosure/1
    find_class_named/1 find_class_named_from/2 find_class_or_module/1 find_file_named/1 find_module_named/1
    find_text_page/1 find_unique/1 fix_basic_object_inheritance/0 friendly_path/0 instance_methods/0 load_all/0
    load_cache/0 load_class/1 load_class_data/1 load_method/2 load_page/1 main/0 main=/1 make_variable_map/1
    method_file/2 module_names/0 modules_hash/0 options/0 page/1 page_file/1 path/0 path=/1 rdoc/0 rdoc=/1
    remove_nodoc/1 resolve_c_superclasses/0 save/0 save_cache/0 save_class/1 save_method/2 save_page/1 source/0
    title/0 title=/1 type/0 type=/1 unique_classes/0 unique_classes_and_modules/0 unique_modules/0
    unmatched_constant_alias/0 update_parser_of_file/2'
  declare_private_methods 'initialize/0..2 marshal_load/1'
end
class RDoc::Store::Error < RDoc::Error; end
class RDoc::Store::MissingFileError < RDoc::Store::Error
  declare_methods 'file/0 message/0 name/0 store/0'
  declare_private_methods 'initialize/3'
end
class RDoc::Task < Rake::TaskLib
  declare_methods 'before_running_rdoc/0 check_names/1 clobber_task_description/0 coverage_task_description/0
    defaults/0 define/0 external/0 external=/1 generator/0 generator=/1 inline_source/0 inline_source=/1 main/0
    main=/1 markup/0 markup=/1 name/0 name=/1 option_list/0 options/0 options=/1 rdoc_dir/0 rdoc_dir=/1 rdoc_files/0
    rdoc_files=/1 rdoc_task_description/0 rerdoc_task_description/0 template/0 template=/1 title/0 title=/1'
  declare_private_methods 'clobber_task_name/0 coverage_task_name/0 initialize/0..1 rdoc_target/0 rdoc_task_name/0
    rerdoc_task_name/0'
end
module RDoc::Text
  var_type :MARKUP_FORMAT, '::Hash<::String, %dyn>'
  var_type :SPACE_SEPARATED_LETTER_CLASS, '::Regexp'
  var_type :TO_HTML_CHARACTERS, '::Hash<%dyn, %dyn>'
  declare_methods 'expand_tabs/1 flush_left/1 language/0 language=/1 markup/1 normalize_comment/1 parse/1..2
    snippet/1..2 strip_hashes/1 strip_newlines/1 strip_stars/1 to_html/1 wrap/1..2'
  class << self
    declare_methods 'encode_fallback/3 expand_tabs/1'
  end
end
module RDoc::TokenStream
  declare_methods 'add_token/1 add_tokens/1 collect_tokens/0..1 pop_token/0 source_language/0
    start_collecting_tokens/0..1 token_stream/0 tokens_to_s/0'
  class << self
    declare_methods 'to_html/1'
  end
end
class RDoc::TomDoc < RDoc::Markup::Parser
  declare_methods 'build_heading/1 build_paragraph/1 build_verbatim/1 parse_text/2 tokenize/1 tokens/0'
  declare_private_methods 'initialize/0'
  class << self
    declare_methods 'add_post_processor/0 parse/1 signature/1'
  end
end
class RDoc::TopLevel < RDoc::Context
  var_type :MARSHAL_VERSION, '::Integer'
  declare_methods 'absolute_name/0 absolute_name=/1 add_alias/1 add_constant/1 add_include/1 add_method/1
    add_to_classes_or_modules/1 base_name/0 classes_or_modules/0 cvs_url/0 diagram/0 diagram=/1 display?/0
    file_stat/0 file_stat=/1 find_class_or_module/1 find_local_symbol/1 find_module_named/1 full_name/0
    http_url/0..1 last_modified/0 marshal_dump/0 marshal_load/1 name/0 object_class/0 page_name/0 parser/0 parser=/1
    path/0 relative_name/0 relative_name=/1 search_record/0 search_snippet/0 text?/0'
  declare_private_methods 'initialize/1..2'
end
