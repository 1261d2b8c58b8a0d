# Written by `npm run sigs:reflect-gems`. Do not edit.
module Nokogiri; end
module Nokogiri::HTML4; end
module Nokogiri::XML; end
module Nokogiri::XML::PP; end
module Nokogiri::XML::PP::Node; end
module Nokogiri::XML::Searchable; end
module Nokogiri::HTML5; end
module Nokogiri::HTML5::Node; end
module Nokogiri::XML::PP::CharacterData; end
module Nokogiri
  HTML = ::Nokogiri::HTML4
  declare_constants 'LIBXML2_PATCHES LIBXML_COMPILED_VERSION LIBXML_ICONV_ENABLED LIBXML_LOADED_VERSION
    LIBXML_MEMORY_MANAGEMENT LIBXSLT_COMPILED_VERSION LIBXSLT_DATETIME_ENABLED LIBXSLT_LOADED_VERSION
    LIBXSLT_PATCHES OTHER_LIBRARY_VERSIONS PACKAGED_LIBRARIES PRECOMPILED_LIBRARIES VERSION VERSION_INFO'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'HTML/1..4 HTML4/1..4 HTML5/1..4 Slop XML/1..4 XSLT/1..2 install_default_aliases/0 jruby?/0
      libxml2_patches/0 make/0..2 parse/1..4 uses_gumbo?/0 uses_libxml?/0..1'
  end
end
module Nokogiri::CSS
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'parse/1 xpath_for/1..2'
  end
end
module Nokogiri::ClassResolver
  declare_constants 'VALID_NAMESPACES'
  declare_methods 'related_class/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Nokogiri::Decorators
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Nokogiri::Decorators::Slop
  declare_constants 'XPATH_PREFIX'
  declare_open 'its gem may give it more methods'
  declare_methods 'method_missing/1..'
  declare_private_methods 'respond_to_missing?/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Object
  declare_private_methods 'Nokogiri'
end
class Nokogiri::EncodingHandler
  declare_open 'its gem may give it more methods'
  declare_methods 'name/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[]/1 alias/2 clear_aliases!/0 delete/1'
  end
end
module Nokogiri::Gumbo
  declare_constants 'DEFAULT_MAX_ATTRIBUTES DEFAULT_MAX_ERRORS DEFAULT_MAX_TREE_DEPTH'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'fragment/6 parse/5'
  end
end
module Nokogiri::HTML4
  declare_constants 'NamedCharacters'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'fragment/1..3 parse/1..4'
  end
end
module Nokogiri::XML
  declare_constants 'XML_C14N_1_0 XML_C14N_1_1 XML_C14N_EXCLUSIVE_1_0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'Reader/1..4 RelaxNG/1..2 Schema/1..2 fragment/1..2 parse/1..4'
  end
end
class Nokogiri::XML::Builder
  include ::Nokogiri::ClassResolver
  declare_constants 'DEFAULT_DOCUMENT_OPTIONS'
  declare_open 'its gem may give it more methods'
  declare_methods '<</1 []/1 arity/0 arity=/1 cdata/1 comment/1 context/0 context=/1 doc/0 doc=/1 parent/0 parent=/1
    text/1 to_xml'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'with/1'
  end
end
class Nokogiri::HTML4::Builder < Nokogiri::XML::Builder
  declare_open 'its gem may give it more methods'
  declare_methods 'to_html/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::XML::Node
  include ::Nokogiri::XML::PP::Node
  include ::Nokogiri::XML::Searchable
  include ::Nokogiri::ClassResolver
  include ::Enumerable
  include ::Nokogiri::HTML5::Node
  declare_constants 'ATTRIBUTE_DECL ATTRIBUTE_NODE CDATA_SECTION_NODE COMMENT_NODE DOCB_DOCUMENT_NODE
    DOCUMENT_FRAG_NODE DOCUMENT_NODE DOCUMENT_TYPE_NODE DTD_NODE ELEMENT_DECL ELEMENT_NODE ENTITY_DECL ENTITY_NODE
    ENTITY_REF_NODE HTML_DOCUMENT_NODE IMPLIED_XPATH_CONTEXTS NAMESPACE_DECL NOTATION_NODE PI_NODE TEXT_NODE
    XINCLUDE_END XINCLUDE_START'
  declare_open 'its gem may give it more methods'
  declare_methods '<</1 <=>/1 ==/1 []/1 []=/2 accept/1 add_child/1 add_class/1 add_namespace/2
    add_namespace_definition/2 add_next_sibling/1 add_previous_sibling/1 after/1 ancestors/0..1 append_class/1
    attr/1 attribute/1 attribute_nodes/0 attribute_with_ns/2 attributes/0 before/1 canonicalize/0..3 cdata?/0
    child/0 children/0 children=/1 classes/0 coerce/1 comment?/0 content/0 content=/1 create_external_subset/3
    create_internal_subset/3 css_path/0 decorate!/0 default_namespace=/1 delete/1 description/0 do_xinclude/0..1
    document/0 document?/0 each/0 elem?/0 element?/0 element_children/0 elements/0 encode_special_chars/1
    external_subset/0 first_element_child/0 fragment/1 fragment?/0 get_attribute/1 has_attribute?/1 html?/0
    inner_html/0..1 inner_html=/1 inner_text/0 internal_subset/0 key?/1 keys/0 kwattr_add/2 kwattr_append/2
    kwattr_remove/2 kwattr_values/1 lang/0 lang=/1 last_element_child/0 line/0 line=/1 matches?/1 name/0 name=/1
    namespace/0 namespace=/1 namespace_definitions/0 namespace_scopes/0 namespaced_key?/2 namespaces/0
    native_content=/1 next/0 next=/1 next_element/0 next_sibling/0 node_name/0 node_name=/1 node_type/0 parent/0
    parent=/1 parse/1..2 path/0 pointer_id/0 prepend_child/1 previous/0 previous=/1 previous_element/0
    previous_sibling/0 processing_instruction?/0 read_only?/0 remove/0 remove_attribute/1 remove_class/0..1
    replace/1 serialize set_attribute/2 swap/1 text/0 text?/0 to_html/0..1 to_s/0 to_str/0 to_xhtml/0..1 to_xml/0..1
    traverse/0 type/0 unlink/0 value?/1 values/0 wrap/1 write_html_to/1..2 write_to/1.. write_xhtml_to/1..2
    write_xml_to/1..2 xml?/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new'
  end
end
class Nokogiri::XML::Document < Nokogiri::XML::Node
  declare_constants 'IMPLIED_XPATH_CONTEXTS NCNAME_CHAR NCNAME_RE NCNAME_START_CHAR'
  declare_open 'its gem may give it more methods'
  declare_methods '<</1 add_child/1 canonicalize collect_namespaces/0 create_cdata/1 create_comment/1
    create_element/1.. create_entity create_text_node/1 decorate/1 decorators/1 document/0 encoding/0 encoding=/1
    errors/0 errors=/1 fragment/0..1 name/0 namespace_inheritance/0 namespace_inheritance=/1 namespaces/0
    remove_namespaces!/0 root/0 root=/1 slop!/0 to_xml url/0 validate/0 version/0 xpath_doctype/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'empty_doc?/1 parse/1..4 read_io/4 read_memory/4'
  end
end
class Nokogiri::HTML4::Document < Nokogiri::XML::Document
  declare_open 'its gem may give it more methods'
  declare_methods 'fragment/0..1 meta_encoding/0 meta_encoding=/1 serialize/0..1 title/0 title=/1 type/0
    xpath_doctype/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'parse/1..4 read_io/4 read_memory/4'
  end
end
class Nokogiri::HTML4::Document::EncodingFound < StandardError
  declare_open 'its gem may give it more methods'
  declare_methods 'found_encoding/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::HTML4::Document::EncodingReader
  declare_open 'its gem may give it more methods'
  declare_methods 'encoding_found/0 read/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'detect_encoding/1'
  end
end
module Nokogiri::XML::SAX
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::XML::SAX::Document
  declare_open 'its gem may give it more methods'
  declare_methods 'cdata_block/1 characters/1 comment/1 end_document/0 end_element/1 end_element_namespace/1..3
    error/1 processing_instruction/2 start_document/0 start_element/1..2 start_element_namespace/1..5 warning/1
    xmldecl/3'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::HTML4::Document::EncodingReader::SAXHandler < Nokogiri::XML::SAX::Document
  declare_open 'its gem may give it more methods'
  declare_methods 'encoding/0 start_element/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::HTML4::Document::EncodingReader::JumpSAXHandler < Nokogiri::HTML4::Document::EncodingReader::SAXHandler
  declare_open 'its gem may give it more methods'
  declare_methods 'start_element/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::XML::DocumentFragment < Nokogiri::XML::Node
  declare_open 'its gem may give it more methods'
  declare_methods 'css errors/0 errors=/1 fragment/1 name/0 search serialize/0 to_html to_s/0 to_xhtml to_xml'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new parse/1..2'
  end
end
class Nokogiri::HTML4::DocumentFragment < Nokogiri::XML::DocumentFragment
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'parse/1..3'
  end
end
class Nokogiri::HTML4::ElementDescription
  declare_constants 'ACTION_ATTR ALIGN_ATTR ALT_ATTR APPLET_ATTRS AREA_ATTRS ATTRS A_ATTRS BASEFONT_ATTRS
    BGCOLOR_ATTR BLOCK BLOCKLI_ELT BODY_ATTRS BODY_CONTENTS BODY_DEPR BUTTON_ATTRS CELLHALIGN CELLVALIGN CLEAR_ATTRS
    COL_ATTRS COL_ELT COMPACT_ATTR COMPACT_ATTRS CONTENT_ATTR COREATTRS CORE_ATTRS CORE_I18N_ATTRS DIR_ATTR
    DL_CONTENTS DefaultDescriptions Desc EDIT_ATTRS EMBED_ATTRS EMPTY EVENTS FIELDSET_CONTENTS FLOW FLOW_PARAM
    FONTSTYLE FONT_ATTRS FORMCTRL FORM_ATTRS FORM_CONTENTS FRAMESET_ATTRS FRAMESET_CONTENTS FRAME_ATTRS HEADING
    HEAD_ATTRS HEAD_CONTENTS HREF_ATTRS HR_DEPR HTML_ATTRS HTML_CDATA HTML_CONTENT HTML_FLOW HTML_INLINE HTML_PCDATA
    I18N I18N_ATTRS IFRAME_ATTRS IMG_ATTRS INLINE INLINE_P INPUT_ATTRS LABEL_ATTR LABEL_ATTRS LANGUAGE_ATTR
    LEGEND_ATTRS LINK_ATTRS LIST LI_ELT MAP_CONTENTS META_ATTRS MODIFIER NAME_ATTR NOFRAMES_CONTENT OBJECT_ATTRS
    OBJECT_CONTENTS OBJECT_DEPR OL_ATTRS OPTGROUP_ATTRS OPTION_ATTRS OPTION_ELT PARAM_ATTRS PCDATA PHRASE
    PRE_CONTENT PROMPT_ATTRS QUOTE_ATTRS ROWS_COLS_ATTR SCRIPT_ATTRS SELECT_ATTRS SELECT_CONTENT SPECIAL
    SRC_ALT_ATTRS STYLE_ATTRS TABLE_ATTRS TABLE_CONTENTS TABLE_DEPR TALIGN_ATTRS TARGET_ATTR TEXTAREA_ATTRS
    TH_TD_ATTR TH_TD_DEPR TR_CONTENTS TR_ELT TYPE_ATTR UL_DEPR VERSION_ATTR WIDTH_ATTR'
  declare_open 'its gem may give it more methods'
  declare_methods 'block?/0 default_sub_element/0 deprecated?/0 deprecated_attributes/0 description/0 empty?/0
    implied_end_tag?/0 implied_start_tag?/0 inline?/0 inspect/0 name/0 optional_attributes/0 required_attributes/0
    save_end_tag?/0 sub_elements/0 to_s/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[]/1'
  end
end
class Nokogiri::HTML4::EntityDescription < Struct
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 description=/1 name/0 name=/1 value/0 value=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Nokogiri::HTML4::EntityLookup
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 get/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Nokogiri::HTML4::SAX
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::XML::SAX::Parser
  declare_constants 'ENCODINGS'
  declare_open 'its gem may give it more methods'
  declare_methods 'document/0 document=/1 encoding/0 encoding=/1 parse/1 parse_file/1 parse_io/1..2 parse_memory/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::HTML4::SAX::Parser < Nokogiri::XML::SAX::Parser
  declare_open 'its gem may give it more methods'
  declare_methods 'parse_file/1..2 parse_io/1..2 parse_memory/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::XML::SAX::ParserContext
  declare_open 'its gem may give it more methods'
  declare_methods 'column/0 line/0 parse_with/1 recovery/0 recovery=/1 replace_entities/0 replace_entities=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'file/1 io/2 memory/1 new/1..2'
  end
end
class Nokogiri::HTML4::SAX::ParserContext < Nokogiri::XML::SAX::ParserContext
  declare_open 'its gem may give it more methods'
  declare_methods 'parse_with/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'file/2 memory/2 new/1..2'
  end
end
class Nokogiri::XML::SAX::PushParser
  declare_open 'its gem may give it more methods'
  declare_methods '<</1..2 document/0 document=/1 finish/0 options/0 options=/1 replace_entities/0
    replace_entities=/1 write/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::HTML4::SAX::PushParser < Nokogiri::XML::SAX::PushParser
  declare_open 'its gem may give it more methods'
  declare_methods '<</1..2 document/0 document=/1 finish/0 write/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Nokogiri::HTML5
  declare_constants 'HTML_NAMESPACE MATHML_NAMESPACE SVG_NAMESPACE XLINK_NAMESPACE XMLNS_NAMESPACE XML_NAMESPACE'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'escape_text/3 fragment/1..3 get/1..2 get_impl/1..2 parse/1..4 prepend_newline?/1
      read_and_encode/2 reencode/1..2 serialize_node_internal/4'
  end
end
class Nokogiri::HTML5::Document < Nokogiri::HTML4::Document
  declare_open 'its gem may give it more methods'
  declare_methods 'fragment/0..1 to_xml/0..1 xpath_doctype/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'do_parse/4 parse/1..4 read_io/1..4 read_memory/1..4'
  end
end
class Nokogiri::HTML5::DocumentFragment < Nokogiri::HTML4::DocumentFragment
  declare_open 'its gem may give it more methods'
  declare_methods 'document/0 document=/1 errors/0 errors=/1 extract_params/1 serialize/0..1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'parse/1..3'
  end
end
module Nokogiri::HTML5::Node
  declare_methods 'fragment/1 inner_html/0..1 write_to/1..'
  declare_private_methods 'add_child_node_and_reparent_attrs/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::SyntaxError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Nokogiri::Test
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '__foreign_error_handler/0'
  end
end
class Nokogiri::VersionInfo
  include ::Singleton
  extend ::Singleton::SingletonClassMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'compiled_libxml_version/0 compiled_libxslt_version/0 engine/0 jruby?/0 libxml2?/0
    libxml2_has_iconv?/0 libxml2_precompiled?/0 libxml2_using_packaged?/0 libxml2_using_system?/0
    libxslt_has_datetime?/0 loaded_libxml_version/0 loaded_libxslt_version/0 ruby_minor/0 to_hash/0 to_markdown/0
    warnings/0 windows?/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_private_methods 'allocate/0 method_missing new'
  end
end
class Nokogiri::XML::Attr < Nokogiri::XML::Node
  declare_open 'its gem may give it more methods'
  declare_methods 'content=/1 to_s/0 value/0 value=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new'
  end
end
class Nokogiri::XML::AttributeDecl < Nokogiri::XML::Node
  declare_open 'its gem may give it more methods'
  declare_methods 'attribute_type/0 default/0 enumeration/0 inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::XML::Builder::NodeBuilder
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 []=/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::XML::CharacterData < Nokogiri::XML::Node
  include ::Nokogiri::XML::PP::CharacterData
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::XML::Text < Nokogiri::XML::CharacterData
  declare_open 'its gem may give it more methods'
  declare_methods 'content=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new'
  end
end
class Nokogiri::XML::CDATA < Nokogiri::XML::Text
  declare_open 'its gem may give it more methods'
  declare_methods 'name/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new'
  end
end
class Nokogiri::XML::Comment < Nokogiri::XML::CharacterData
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new'
  end
end
class Nokogiri::XML::DTD < Nokogiri::XML::Node
  declare_open 'its gem may give it more methods'
  declare_methods 'attributes/0 each/0 elements/0 entities/0 external_id/0 html5_dtd?/0 html_dtd?/0 keys/0
    notations/0 system_id/0 validate/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::XML::Element < Nokogiri::XML::Node
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::XML::ElementContent
  declare_constants 'ELEMENT MULT ONCE OPT OR PCDATA PLUS SEQ'
  declare_open 'its gem may give it more methods'
  declare_methods 'children/0 document/0 name/0 occur/0 prefix/0 type/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::XML::ElementDecl < Nokogiri::XML::Node
  declare_open 'its gem may give it more methods'
  declare_methods 'content/0 element_type/0 inspect/0 prefix/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::XML::EntityDecl < Nokogiri::XML::Node
  declare_constants 'EXTERNAL_GENERAL_PARSED EXTERNAL_GENERAL_UNPARSED EXTERNAL_PARAMETER INTERNAL_GENERAL
    INTERNAL_PARAMETER INTERNAL_PREDEFINED'
  declare_open 'its gem may give it more methods'
  declare_methods 'content/0 entity_type/0 external_id/0 inspect/0 original_content/0 system_id/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new/2..'
  end
end
class Nokogiri::XML::EntityReference < Nokogiri::XML::Node
  declare_open 'its gem may give it more methods'
  declare_methods 'children/0 inspect_attributes/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new'
  end
end
class Nokogiri::XML::Namespace
  include ::Nokogiri::XML::PP::Node
  declare_open 'its gem may give it more methods'
  declare_methods 'document/0 href/0 prefix/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::XML::Node::SaveOptions
  declare_constants 'AS_HTML AS_XHTML AS_XML DEFAULT_HTML DEFAULT_XHTML DEFAULT_XML FORMAT NO_DECLARATION
    NO_EMPTY_TAGS NO_XHTML'
  declare_open 'its gem may give it more methods'
  declare_methods 'as_html/0 as_html?/0 as_xhtml/0 as_xhtml?/0 as_xml/0 as_xml?/0 default_html/0 default_html?/0
    default_xhtml/0 default_xhtml?/0 default_xml/0 default_xml?/0 format/0 format?/0 no_declaration/0
    no_declaration?/0 no_empty_tags/0 no_empty_tags?/0 no_xhtml/0 no_xhtml?/0 options/0 to_i/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::XML::NodeSet
  include ::Nokogiri::XML::Searchable
  include ::Enumerable
  declare_constants 'IMPLIED_XPATH_CONTEXTS'
  declare_open 'its gem may give it more methods'
  declare_methods '% &/1 +/1 -/1 <</1 ==/1 [] add_class/1 after/1 append_class/1 at attr/1..2 attribute/1..2
    before/1 children/0 css delete/1 document/0 document=/1 each/0 empty?/0 filter/1 first/0..1 include?/1
    index/0..1 inner_html inner_text/0 inspect/0 last/0 length/0 pop/0 push/1 remove/0 remove_attr/1
    remove_attribute/1 remove_class/0..1 reverse/0 set/1..2 shift/0 size/0 slice text/0 to_a/0 to_ary/0 to_html
    to_s/0 to_xhtml to_xml unlink/0 wrap/1 xpath |/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::XML::Notation < Struct
  declare_open 'its gem may give it more methods'
  declare_methods 'name/0 name=/1 public_id/0 public_id=/1 system_id/0 system_id=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module Nokogiri::XML::PP
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Nokogiri::XML::PP::CharacterData
  declare_methods 'inspect/0 pretty_print/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Nokogiri::XML::PP::Node
  declare_methods 'inspect/0 pretty_print/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::XML::ParseOptions
  declare_constants 'BIG_LINES COMPACT DEFAULT_HTML DEFAULT_SCHEMA DEFAULT_XML DEFAULT_XSLT DTDATTR DTDLOAD DTDVALID
    HUGE NOBASEFIX NOBLANKS NOCDATA NODICT NOENT NOERROR NONET NOWARNING NOXINCNODE NSCLEAN OLD10 PEDANTIC RECOVER
    SAX1 STRICT XINCLUDE'
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 big_lines/0 big_lines?/0 compact/0 compact?/0 default_html/0 default_html?/0
    default_schema/0 default_schema?/0 default_xml/0 default_xml?/0 default_xslt/0 default_xslt?/0 dtdattr/0
    dtdattr?/0 dtdload/0 dtdload?/0 dtdvalid/0 dtdvalid?/0 huge/0 huge?/0 inspect/0 nobasefix/0 nobasefix?/0
    nobig_lines/0 noblanks/0 noblanks?/0 nocdata/0 nocdata?/0 nocompact/0 nodefault_html/0 nodefault_schema/0
    nodefault_xml/0 nodefault_xslt/0 nodict/0 nodict?/0 nodtdattr/0 nodtdload/0 nodtdvalid/0 noent/0 noent?/0
    noerror/0 noerror?/0 nohuge/0 nonet/0 nonet?/0 nonobasefix/0 nonoblanks/0 nonocdata/0 nonodict/0 nonoent/0
    nonoerror/0 nononet/0 nonowarning/0 nonoxincnode/0 nonsclean/0 noold10/0 nopedantic/0 norecover/0 nosax1/0
    nowarning/0 nowarning?/0 noxinclude/0 noxincnode/0 noxincnode?/0 nsclean/0 nsclean?/0 old10/0 old10?/0 options/0
    options=/1 pedantic/0 pedantic?/0 recover/0 recover?/0 sax1/0 sax1?/0 strict/0 strict?/0 to_i/0 xinclude/0
    xinclude?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::XML::ProcessingInstruction < Nokogiri::XML::Node
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new'
  end
end
class Nokogiri::XML::Reader
  include ::Enumerable
  declare_constants 'TYPE_ATTRIBUTE TYPE_CDATA TYPE_COMMENT TYPE_DOCUMENT TYPE_DOCUMENT_FRAGMENT TYPE_DOCUMENT_TYPE
    TYPE_ELEMENT TYPE_END_ELEMENT TYPE_END_ENTITY TYPE_ENTITY TYPE_ENTITY_REFERENCE TYPE_NONE TYPE_NOTATION
    TYPE_PROCESSING_INSTRUCTION TYPE_SIGNIFICANT_WHITESPACE TYPE_TEXT TYPE_WHITESPACE TYPE_XML_DECLARATION'
  declare_open 'its gem may give it more methods'
  declare_methods 'attribute/1 attribute_at/1 attribute_count/0 attribute_hash/0 attribute_nodes/0 attributes/0
    attributes?/0 base_uri/0 default?/0 depth/0 each/0 empty_element?/0 encoding/0 errors/0 errors=/1 inner_xml/0
    lang/0 local_name/0 name/0 namespace_uri/0 namespaces/0 node_type/0 outer_xml/0 prefix/0 read/0 self_closing?/0
    source/0 state/0 value/0 value?/0 xml_version/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'from_io from_memory'
  end
end
class Nokogiri::XML::Schema
  declare_open 'its gem may give it more methods'
  declare_methods 'errors/0 errors=/1 parse_options/0 parse_options=/1 valid?/1 validate/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'from_document new/1..2 read_memory'
  end
end
class Nokogiri::XML::RelaxNG < Nokogiri::XML::Schema
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'from_document read_memory'
  end
end
class Nokogiri::XML::SAX::Parser::Attribute < Struct
  declare_open 'its gem may give it more methods'
  declare_methods 'localname/0 localname=/1 prefix/0 prefix=/1 uri/0 uri=/1 value/0 value=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module Nokogiri::XML::Searchable
  declare_constants 'LOOKS_LIKE_XPATH'
  declare_methods '% //0.. >/1 at at_css at_xpath css search xpath'
  declare_private_methods 'css_internal/4 css_rules_to_xpath/2 extract_params/1 xpath_impl/5 xpath_internal/5
    xpath_query_from_css_rule/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::XML::SyntaxError < Nokogiri::SyntaxError
  declare_open 'its gem may give it more methods'
  declare_methods 'code/0 column/0 domain/0 error?/0 fatal?/0 file/0 int1/0 level/0 line/0 none?/0 str1/0 str2/0
    str3/0 to_s/0 warning?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Nokogiri::XML::XPath
  declare_constants 'CURRENT_SEARCH_PREFIX GLOBAL_SEARCH_PREFIX ROOT_SEARCH_PREFIX SUBTREE_SEARCH_PREFIX'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::XML::XPath::SyntaxError < Nokogiri::XML::SyntaxError
  declare_open 'its gem may give it more methods'
  declare_methods 'to_s/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Nokogiri::XML::XPathContext
  declare_open 'its gem may give it more methods'
  declare_methods 'evaluate register_namespaces/1 register_ns/2 register_variable/2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new/1'
  end
end
module Nokogiri::XSLT
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'parse/1..2 quote_params/1 register/2'
  end
end
