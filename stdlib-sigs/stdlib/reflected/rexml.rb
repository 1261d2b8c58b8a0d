# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module REXML; end
module REXML::Node; end
module REXML::Namespace; end
module REXML::XMLTokens; end
module REXML
  var_type %i[COPYRIGHT Copyright DATE REVISION VERSION Version], '::String'
end
class REXML::Child
  include ::REXML::Node
  declare_methods 'bytes/0 document/0 next_sibling/0 next_sibling=/1 parent/0 parent=/1 previous_sibling/0
    previous_sibling=/1 remove/0 replace_with/1'
  declare_private_methods 'initialize/0..1'
end
class REXML::AttlistDecl < REXML::Child
  include ::Enumerable
  declare_methods '[]/1 each/0 element_name/0 include?/1 node_type/0 write/1..2'
  declare_private_methods 'initialize/1'
end
class REXML::Attribute
  include ::REXML::Node
  include ::REXML::Namespace
  var_type %i[NEEDS_A_SECOND_CHECK PATTERN], '::Regexp'
  declare_methods 'clone/0 doctype/0 document/0 element/0 element=/1 namespace/0..1 node_type/0 normalized=/1
    prefix/0 remove/0 to_string/0 value/0 write/1..2 xpath/0'
  declare_private_methods 'initialize/1..3'
end
class REXML::Attributes < Hash
  declare_methods '<</1 []/1 []=/2 add/1 delete/1 delete_all/1 each/0 each_attribute/0 get_attribute/1
    get_attribute_ns/2 length/0 namespaces/0 prefixes/0 size/0 to_a/0'
  declare_private_methods 'initialize/1'
end
class REXML::Text < REXML::Child
  include ::Comparable
  var_type %i[EREFERENCE NEEDS_A_SECOND_CHECK NUMERICENTITY REFERENCE VALID_XML_CHARS], '::Regexp'
  var_type %i[SETUTITSBUS SPECIALS], '::Array<::Regexp>'
  var_type %i[SLAICEPS SUBSTITUTES], '::Array<::String>'
  var_type :VALID_CHAR, '::Array<%dyn>'
  declare_methods '<</1 <=>/1 clone/0 doctype/0 empty?/0 indent_text/1..4 node_type/0 parent=/1 raw/0 raw=/1 value/0
    value=/1 wrap/2..3 write/1..4 write_with_substitution/2 xpath/0'
  declare_private_methods 'clear_cache/0 initialize/1..6'
  class << self
    declare_methods 'check/2..3 expand/3 normalize/1..3 read_with_substitution/1..2 unnormalize/1..5'
  end
end
class REXML::CData < REXML::Text
  var_type :ILLEGAL, '::Regexp'
  var_type %i[START STOP], '::String'
  declare_methods 'clone/0 value/0 write/0..4'
  declare_private_methods 'initialize/1..3'
end
class REXML::Comment < REXML::Child
  include ::Comparable
  var_type %i[START STOP], '::String'
  declare_methods '<=>/1 clone/0 node_type/0 string/0 string=/1 write/1..4'
  declare_private_methods 'initialize/1..2'
end
module REXML::DClonable; end
class REXML::Declaration < REXML::Child
  declare_methods 'write/2'
  declare_private_methods 'initialize/1'
end
class REXML::Parent < REXML::Child
  include ::Enumerable
  declare_methods '<</1 []/1 []= add/1 children/0 deep_clone/0 delete/1 delete_at/1 delete_if/0 each/0 each_child/0
    each_index/0 index/1 insert_after/2 insert_before/2 length/0 parent?/0 push/1 replace_child/2 size/0 to_a/0
    unshift/1'
  declare_private_methods 'initialize/0..1'
end
class REXML::DocType < REXML::Parent
  include ::REXML::XMLTokens
  var_type :DEFAULT_ENTITIES, '::Hash<::String, %dyn>'
  var_type %i[PUBLIC START STOP SYSTEM], '::String'
  declare_methods 'add/1 attribute_of/2 attributes_of/1 clone/0 context/0 entities/0 entity/1 external_id/0 name/0
    namespaces/0 node_type/0 notation/1 notations/0 public/0 system/0 write/1..4'
  declare_private_methods 'initialize/1..2'
end
class REXML::Element < REXML::Parent
  include ::REXML::Namespace
  var_type :UNDEFINED, '::String'
  declare_methods '[]/1 add_attribute/1..2 add_attributes/1 add_element/1..2 add_namespace/1..2 add_text/1
    attribute/1..2 attributes/0 cdatas/0 clone/0 comments/0 context/0 context=/1 delete_attribute/1 delete_element/1
    delete_namespace/0..1 document/0 each_element/0..1 each_element_with_attribute/1..4 each_element_with_text/0..3
    elements/0 get_elements/1 get_text/0..1 has_attributes?/0 has_elements?/0 has_text?/0 ignore_whitespace_nodes/0
    instructions/0 namespace/0..1 namespaces/0 next_element/0 node_type/0 prefixes/0 previous_element/0 raw/0 root/0
    root_node/0 text/0..1 text=/1 texts/0 whitespace/0 write/0..4 xpath/0'
  declare_private_methods '__to_xpath_helper/1 calculate_namespaces/0 each_with_something/1..3 initialize/0..3'
end
class REXML::Document < REXML::Element
  var_type :DECLARATION, '::REXML::XMLDecl'
  declare_methods '<</1 add/1 add_element/0..2 clone/0 doctype/0 document/0 encoding/0 entity_expansion_count/0
    entity_expansion_limit=/1 entity_expansion_text_limit/0 entity_expansion_text_limit=/1 expanded_name/0 name/0
    node_type/0 record_entity_expansion/0 root/0 stand_alone?/0 version/0 write xml_decl/0'
  declare_private_methods 'build/1 enable_cache/0 initialize/0..2 namespaces_cache/0 namespaces_cache=/1'
  class << self
    declare_methods 'entity_expansion_limit/0 entity_expansion_limit=/1 entity_expansion_text_limit/0
      entity_expansion_text_limit=/1 parse_stream/2'
  end
end
class REXML::ElementDecl < REXML::Declaration
  declare_private_methods 'initialize/1'
end
class REXML::Elements
  include ::Enumerable
  declare_methods '<</0..1 []/1..2 []=/2 add/0..1 collect/0..1 delete/1 delete_all/1 each/0..1 empty?/0 index/1
    inject/0..2 parent/0 size/0 to_a/0..1'
  declare_private_methods 'initialize/1 literalize/1'
end
module REXML::Encoding
  declare_methods 'decode/1 encode/1 encoding/0 encoding=/1'
  declare_private_methods 'find_encoding/1'
end
class REXML::Entity < REXML::Child
  include ::REXML::XMLTokens
  var_type %i[ENTITYDECL PEREFERENCE_RE], '::Regexp'
  var_type %i[ENTITYDEF ENTITYVALUE EXTERNALID GEDECL NDATADECL PEDECL PEDEF PEREFERENCE PUBIDCHAR PUBIDLITERAL
    SYSTEMLITERAL], '::String'
  declare_methods 'external/0 name/0 ndata/0 normalized/0 pubid/0 ref/0 unnormalized/0 value/0 write/1..2'
  declare_private_methods 'initialize/1..4'
  class << self
    declare_methods 'matches?/1'
  end
end
module REXML::EntityConst
  var_type %i[AMP APOS GT LT QUOT], '::REXML::Entity'
end
class REXML::ExternalEntity < REXML::Child
  declare_methods 'write/2'
  declare_private_methods 'initialize/1'
end
module REXML::Formatters; end
class REXML::Formatters::Default
  declare_methods 'write/2 write_cdata/2 write_comment/2 write_document/2 write_element/2 write_instruction/2
    write_text/2'
  declare_private_methods 'initialize/0..1'
end
class REXML::Formatters::Pretty < REXML::Formatters::Default
  declare_methods 'compact/0 compact=/1 width/0 width=/1 write_cdata/2 write_comment/2 write_document/2
    write_element/2 write_text/2'
  declare_private_methods 'indent_text/1..4 initialize/0..2 wrap/2'
end
class REXML::Formatters::Transitive < REXML::Formatters::Default
  declare_methods 'write_element/2 write_text/2'
  declare_private_methods 'initialize/0..2'
end
module REXML::Functions
  var_type :INTERNAL_METHODS, '::Array<::Symbol>'
  class << self
    declare_methods 'boolean/0..1 ceiling/1 compare_language/2 concat contains/2 context=/1 count/1 false/0 floor/1
      get_namespace/0..1 id/1 lang/1 last/0 local_name/0..1 name/0..1 namespace_context/0 namespace_context=/1
      namespace_uri/0..1 normalize_space/0..1 not/1 number/0..1 position/0 processing_instruction/1 round/1 send/1..
      singleton_method_added/1 starts_with/2 string/0..1 string_length/1 string_value/1 substring/2..3
      substring_after/2 substring_before/2 sum/1 text/0 translate/3 true/0 variables/0 variables=/1'
  end
end
class REXML::Source
  include ::REXML::Encoding
  declare_methods 'buffer/0 buffer_encoding=/1 consume/1 current_line/0 drop_parsed_content/0 empty?/0 encoding/0
    encoding=/1 ensure_buffer/0 line/0 match/1..2 match?/1..2 match_to/2 match_to_consume/2 peek_byte/0 position/0
    position=/1 read/0..1 read_until/1 scan/1..2 scan_byte/0 skip_spaces/0'
  declare_private_methods 'detect_encoding/0 encoding_updated/0 initialize/1..2'
end
class REXML::IOSource < REXML::Source
  declare_methods 'consume/1 current_line/0 empty?/0 ensure_buffer/0 match/1..2 match?/1..2 position/0 read/0..2
    read_until/1 scan/1..2'
  declare_private_methods 'encoding_updated/0 initialize/1..3 readline/0..1'
end
class REXML::Instruction < REXML::Child
  var_type %i[START STOP], '::String'
  declare_methods 'clone/0 content/0 content=/1 node_type/0 target/0 target=/1 write/1..4'
  declare_private_methods 'initialize/1..2'
end
module REXML::Namespace
  include ::REXML::XMLTokens
  var_type %i[NAMESPLIT NAME_WITHOUT_NAMESPACE], '::Regexp'
  declare_methods 'expanded_name/0 fully_expanded_name/0 has_name?/1..2 local_name/0 name/0 name=/1 prefix/0
    prefix=/1'
end
module REXML::Node
  declare_methods 'each_recursive/0 find_first_recursive/0 indent/2 index_in_parent/0 next_sibling_node/0 parent?/0
    previous_sibling_node/0 to_s/0..1'
end
class REXML::NotationDecl < REXML::Child
  declare_methods 'name/0 public/0 public=/1 system/0 system=/1 write/1..2'
  declare_private_methods 'initialize/4'
end
class REXML::Output
  include ::REXML::Encoding
  declare_methods '<</1 encoding/0'
  declare_private_methods 'initialize/1..2'
end
class REXML::ParseException < RuntimeError
  declare_methods 'context/0 continued_exception/0 continued_exception=/1 line/0 parser/0 parser=/1 position/0
    source/0 source=/1'
  declare_private_methods 'initialize/1..4'
end
module REXML::Parsers; end
class REXML::Parsers::BaseParser
  var_type %i[ATTDEF ATTTYPE ATTVALUE COMBININGCHAR DEFAULTDECL DIGIT ENTITYDEF ENTITYVALUE ENUMERATEDTYPE
    ENUMERATION EXTENDER EXTERNALID GEDECL LETTER NAME NAMECHAR NCNAME_STR NDATADECL NMTOKEN NMTOKENS NOTATIONTYPE
    PEDECL PEDEF PEREFERENCE PUBIDCHAR PUBIDLITERAL QNAME_STR REFERENCE SYSTEMLITERAL UNAME_STR], '::String'
  var_type %i[ATTDEF_RE ATTLISTDECL_PATTERN ATTLISTDECL_START ATTRIBUTE_PATTERN CDATA_END CDATA_PATTERN CDATA_START
    CLOSE_MATCH COMMENT_PATTERN COMMENT_START DOCTYPE_END DOCTYPE_START ELEMENTDECL_PATTERN ELEMENTDECL_START
    ENCODING ENTITYDECL ENTITY_START EREFERENCE EXTERNAL_ID_PUBLIC EXTERNAL_ID_SYSTEM INSTRUCTION_PATTERN
    INSTRUCTION_START NOTATIONDECL_START PUBLIC_ID QNAME REFERENCE_RE STANDALONE SYSTEMENTITY TAG_MATCH TEXT_PATTERN
    VERSION XMLDECL_PATTERN XMLDECL_START], '::Regexp'
  var_type :DEFAULT_ENTITIES, '::Hash<::String, %dyn>'
  declare_methods 'add_listener/1 empty?/0 entity/2 entity_expansion_count/0 entity_expansion_limit=/1
    entity_expansion_text_limit=/1 has_next?/0 normalize/1..3 peek/0..1 position/0 pull/0 reset/0 source/0 stream=/1
    unnormalize/1..3 unshift/1'
  declare_private_methods 'add_namespace/2 initialize/1 need_source_encoding_update?/1
    normalize_xml_declaration_encoding/1 parse_attribute_value_with_equal/1 parse_attributes/1..2 parse_id/1..2
    parse_id_invalid_details/0..1 parse_name/1 pop_namespaces_restore/0 process_comment/0 process_instruction/0
    pull_event/0 push_namespaces_restore/0 record_entity_expansion/0..1 scan_quote/0 xml_declaration/0'
end
class REXML::Parsers::PullEvent
  declare_methods '[]/1..2 attlistdecl?/0 cdata?/0 comment?/0 doctype?/0 elementdecl?/0 end_element?/0 entity?/0
    entitydecl?/0 error?/0 event_type/0 instruction?/0 notationdecl?/0 start_element?/0 text?/0 xmldecl?/0'
  declare_private_methods 'initialize/1'
end
class REXML::Parsers::PullParser
  include ::REXML::XMLTokens
  extend ::Forwardable
  declare_methods 'add_listener/1 each/0 empty? entity entity_expansion_count/0 entity_expansion_limit=/1
    entity_expansion_text_limit=/1 has_next? peek/0..1 pull/0 reset/0 source unshift/1'
  declare_private_methods 'initialize/1'
end
class REXML::Parsers::SAX2Parser
  declare_methods 'add_listener/1 deafen/0..1 entity_expansion_count/0 entity_expansion_limit=/1
    entity_expansion_text_limit=/1 listen parse/0 source/0'
  declare_private_methods 'add/1 get_listeners/2 get_namespace/1 get_procs/2 handle/1.. handle_entitydecl/1
    initialize/1'
end
class REXML::Parsers::StreamParser
  declare_methods 'add_listener/1 entity_expansion_count/0 entity_expansion_limit=/1 entity_expansion_text_limit=/1
    parse/0'
  declare_private_methods 'initialize/2'
end
class REXML::Parsers::TreeParser
  declare_methods 'add_listener/1 parse/0'
  declare_private_methods 'initialize/1..2'
end
class REXML::Parsers::XPathParser
  include ::REXML::XMLTokens
  var_type %i[AXIS LITERAL LOCAL_NAME_WILDCARD NODE_TYPE NT NUMBER PI PREFIX_WILDCARD QNAME VARIABLE_REFERENCE], '::Regexp'
  declare_methods 'abbreviate/1 expand/1 namespaces=/1 parse/1 preciate_to_string/1 predicate/1 predicate_to_path/1
    predicate_to_string/1'
  declare_private_methods 'AdditiveExpr/2 AndExpr/2 EqualityExpr/2 FilterExpr/2 FunctionCall/2 LocationPath/2
    MultiplicativeExpr/2 NodeTest/2 OrExpr/2 PathExpr/2 Predicate/2 PrimaryExpr/2 RelationalExpr/2
    RelativeLocationPath/2 UnaryExpr/2 UnionExpr/2 get_group/1 parse_args/1 quote_literal/1'
end
class REXML::ReferenceWriter
  declare_methods 'write/1'
  declare_private_methods 'initialize/3..4'
end
module REXML::SAX2Listener
  declare_methods 'attlistdecl/3 cdata/1 characters/1 comment/1 doctype/4 elementdecl/1 end_document/0 end_element/3
    end_prefix_mapping/1 entitydecl/1 notationdecl/4 processing_instruction/2 progress/1 start_document/0
    start_element/4 start_prefix_mapping/2 xmldecl/3'
end
module REXML::Security
  class << self
    declare_methods 'entity_expansion_limit/0 entity_expansion_limit=/1 entity_expansion_text_limit/0
      entity_expansion_text_limit=/1'
  end
end
class REXML::SourceFactory
  class << self
    declare_methods 'create_from/1'
  end
end
module REXML::StreamListener
  declare_methods 'attlistdecl/3 cdata/1 comment/1 doctype/4 doctype_end/0 elementdecl/1 entity/1 entitydecl/1
    instruction/2 notationdecl/1 tag_end/1 tag_start/2 text/1 xmldecl/3'
end
class REXML::UndefinedNamespaceException < REXML::ParseException
  declare_private_methods 'initialize/3'
end
module REXML::Validation; end
class REXML::Validation::ValidationException < RuntimeError
  declare_private_methods 'initialize/1'
end
class REXML::XMLDecl < REXML::Child
  include ::REXML::Encoding
  var_type %i[DEFAULT_ENCODING DEFAULT_STANDALONE DEFAULT_VERSION START STOP], '::String'
  declare_methods 'clone/0 dowrite/0 encoding=/1 node_type/0 nowrite/0 old_enc=/1 stand_alone?/0 standalone/0
    standalone=/1 version/0 version=/1 write/1..4 writeencoding/0 writethis/0 xmldecl/3'
  declare_private_methods 'content/1 initialize/0..3'
  class << self
    declare_methods 'default/0'
  end
end
module REXML::XMLTokens
  var_type %i[NAME NAMECHAR NAME_CHAR NAME_START_CHAR NAME_STR NCNAME_STR NMTOKEN NMTOKENS REFERENCE], '::String'
end
class REXML::XPath
  include ::REXML::Functions
  var_type :EMPTY_HASH, '::Hash<%dyn, %dyn>'
  class << self
    declare_methods 'each/1..5 first/1..5 match/1..5'
  end
end
class REXML::XPathNode
  declare_methods 'context/0 position/0 raw_node/0'
  declare_private_methods 'initialize/1..2'
end
class REXML::XPathParser
  include ::REXML::XMLTokens
  var_type :DEBUG, '%bool'
  var_type :LITERAL, '::Regexp'
  declare_methods '[]=/2 first/2 get_first/2 match/2 namespaces=/0..1 parse/2 predicate/2 variables=/0..1'
  declare_private_methods 'child/1 compare/3 descendant/2 descendant_recursive/4 each_unnode/1 enter/1..
    equality_relational_compare/3 evaluate_predicate/2 expr/2..3 filter_nodeset/1 following/1 following_node_of/1
    get_namespace/2 initialize/0..1 leave/1.. next_sibling_node/1 node_test/2..3 norm/1 normalize_compare_values/3
    preceding/1 preceding_node_of/1 sort/2 step/1..2 strict?/0 trace unnode/1 value_type/1'
end
