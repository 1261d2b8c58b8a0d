# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module Psych; end
module Psych::Streaming; end
module Psych::Streaming::ClassMethods; end
module Psych::JSON; end
module Psych::JSON::YAMLEvents; end
module Psych
  var_type %i[LIBYAML_VERSION LOADER_VERSION VERSION], '::String'
  class << self
    declare_methods 'add_builtin_type/1 add_domain_type/2 add_tag/2 config/0 domain_types domain_types= dump/1..3
      dump_stream dump_tags dump_tags= libyaml_version/0 load/1..2 load_file/1..2 load_stream/1..2 load_tags
      load_tags= parse/1..2 parse_file/1..2 parse_stream/1..2 parser/0 remove_type/1 safe_dump/1..3 safe_load/1..2
      safe_load_file/1..2 safe_load_stream/1..2 to_json/1 unsafe_load/1..2 unsafe_load_file/1..2'
    declare_private_methods 'parse_caller/1 warn_with_uplevel/1..2'
  end
end
class Psych::Exception < RuntimeError; end
class Psych::BadAlias < Psych::Exception; end
class Psych::AliasesNotEnabled < Psych::BadAlias
  declare_private_methods 'initialize/0'
end
class Psych::AnchorNotDefined < Psych::BadAlias
  declare_private_methods 'initialize/1'
end
class Psych::ClassLoader
  var_type %i[BIG_DECIMAL COMPLEX DATA DATE DATE_TIME EXCEPTION OBJECT PSYCH_OMAP PSYCH_SET RANGE RATIONAL REGEXP
    STRUCT SYMBOL], '::String'
  var_type :CACHE, '::Hash<::String, %dyn>'
  declare_methods 'big_decimal/0 complex/0 data/0 date/0 date_time/0 exception/0 load/1 object/0 psych_omap/0
    psych_set/0 range/0 rational/0 regexp/0 struct/0 symbol/0 symbolize/1'
  declare_private_methods 'find/1 initialize/0 path2class/1 resolve/1'
end
class Psych::ClassLoader::Restricted < Psych::ClassLoader
  declare_methods 'symbolize/1'
  declare_private_methods 'find/1 initialize/2'
end
class Psych::Coder
  declare_methods '[]/1 []=/2 add/2 implicit/0 implicit=/1 map/0..2 map=/1 object/0 object=/1 represent_map/2
    represent_object/2 represent_scalar/2 represent_seq/2 scalar scalar=/1 seq/0 seq=/1 style/0 style=/1 tag/0
    tag=/1 type/0'
  declare_private_methods 'initialize/1'
end
class Psych::DisallowedClass < Psych::Exception
  declare_private_methods 'initialize/2'
end
class Psych::Handler
  var_type :EVENTS, '::Array<::Symbol>'
  var_type :OPTIONS, '::Psych::Handler::DumperOptions'
  declare_methods 'alias/1 empty/0 end_document/1 end_mapping/0 end_sequence/0 end_stream/0 event_location/4
    scalar/6 start_document/3 start_mapping/4 start_sequence/4 start_stream/1 streaming?/0'
end
class Psych::Emitter < Psych::Handler
  declare_methods 'alias/1 canonical/0 canonical=/1 end_document/1 end_mapping/0 end_sequence/0 end_stream/0
    indentation/0 indentation=/1 line_width/0 line_width=/1 scalar/6 start_document/3 start_mapping/4
    start_sequence/4 start_stream/1'
  declare_private_methods 'initialize'
end
class Psych::Handler::DumperOptions
  declare_methods 'canonical/0 canonical=/1 indentation/0 indentation=/1 line_width/0 line_width=/1'
  declare_private_methods 'initialize/0'
end
module Psych::Handlers; end
class Psych::TreeBuilder < Psych::Handler
  declare_methods 'alias/1 end_document/0..1 end_mapping/0 end_sequence/0 end_stream/0 event_location/4 root/0
    scalar/6 start_document/3 start_mapping/4 start_sequence/4 start_stream/1'
  declare_private_methods 'initialize/0 pop/0 push/1 set_end_location/1 set_location/1 set_start_location/1'
end
class Psych::Handlers::DocumentStream < Psych::TreeBuilder
  declare_methods 'end_document/0..1 start_document/3'
  declare_private_methods 'initialize/0'
end
module Psych::JSON; end
module Psych::JSON::RubyEvents
  declare_methods 'visit_DateTime/1 visit_String/1 visit_Symbol/1 visit_Time/1'
end
module Psych::Visitors; end
class Psych::Visitors::Visitor
  declare_methods 'accept/1'
  declare_private_methods 'dispatch/0 visit/1'
  class << self
    declare_methods 'dispatch_cache/0'
  end
end
class Psych::Visitors::YAMLTree < Psych::Visitors::Visitor
  declare_methods '<</1 accept/1 finish/0 finished/0 finished?/0 push/1 start/0..1 started/0 started?/0 tree/0
    visit_Array/1 visit_BasicObject/1 visit_BigDecimal/1 visit_Class/1 visit_Complex/1 visit_Data/1 visit_Date/1
    visit_DateTime/1 visit_Delegator/1 visit_Encoding/1 visit_Enumerator/1 visit_Exception/1 visit_FalseClass/1
    visit_Float/1 visit_Hash/1 visit_Integer/1 visit_Module/1 visit_NameError/1 visit_NilClass/1 visit_Object/1
    visit_Psych_Omap/1 visit_Psych_Set/1 visit_Range/1 visit_Rational/1 visit_Regexp/1 visit_String/1 visit_Struct/1
    visit_Symbol/1 visit_Time/1 visit_TrueClass/1'
  declare_private_methods 'binary?/1 dump_coder/1 dump_exception/2 dump_ivars/1 dump_list/1 emit_coder/2
    format_date/1 format_time/1..2 initialize/3 register/2 visit_array_subclass/1 visit_hash_subclass/1'
  class << self
    declare_methods 'create/0..2'
  end
end
class Psych::Visitors::JSONTree < Psych::Visitors::YAMLTree
  include ::Psych::JSON::RubyEvents
  declare_methods 'accept/1'
  class << self
    declare_methods 'create/0..1'
  end
end
class Psych::JSON::Stream < Psych::Visitors::JSONTree
  include ::Psych::Streaming
  extend ::Psych::Streaming::ClassMethods
end
class Psych::Stream < Psych::Visitors::YAMLTree
  include ::Psych::Streaming
  extend ::Psych::Streaming::ClassMethods
end
class Psych::Stream::Emitter < Psych::Emitter
  declare_methods 'end_document/0..1 streaming?/0'
end
class Psych::JSON::Stream::Emitter < Psych::Stream::Emitter
  include ::Psych::JSON::YAMLEvents
end
class Psych::JSON::TreeBuilder < Psych::TreeBuilder
  include ::Psych::JSON::YAMLEvents
end
module Psych::JSON::YAMLEvents
  declare_methods 'end_document/0..1 scalar/6 start_document/3 start_mapping/4 start_sequence/4'
end
module Psych::Nodes; end
class Psych::Nodes::Node
  include ::Enumerable
  declare_methods 'alias?/0 children/0 document?/0 each/0 end_column/0 end_column=/1 end_line/0 end_line=/1
    mapping?/0 scalar?/0 sequence?/0 start_column/0 start_column=/1 start_line/0 start_line=/1 stream?/0 tag/0
    to_ruby/0..1 to_yaml/0..2 transform/0..1 yaml/0..2'
  declare_private_methods 'initialize/0'
end
class Psych::Nodes::Alias < Psych::Nodes::Node
  declare_methods 'alias?/0 anchor/0 anchor=/1'
  declare_private_methods 'initialize/1'
end
class Psych::Nodes::Document < Psych::Nodes::Node
  declare_methods 'document?/0 implicit/0 implicit=/1 implicit_end/0 implicit_end=/1 root/0 tag_directives/0
    tag_directives=/1 version/0 version=/1'
  declare_private_methods 'initialize/0..3'
end
class Psych::Nodes::Mapping < Psych::Nodes::Node
  var_type %i[ANY BLOCK FLOW], '::Integer'
  declare_methods 'anchor/0 anchor=/1 implicit/0 implicit=/1 mapping?/0 style/0 style=/1 tag/0 tag=/1'
  declare_private_methods 'initialize/0..4'
end
class Psych::Nodes::Scalar < Psych::Nodes::Node
  var_type %i[ANY DOUBLE_QUOTED FOLDED LITERAL PLAIN SINGLE_QUOTED], '::Integer'
  declare_methods 'anchor/0 anchor=/1 plain/0 plain=/1 quoted/0 quoted=/1 scalar?/0 style/0 style=/1 tag/0 tag=/1
    value/0 value=/1'
  declare_private_methods 'initialize/1..6'
end
class Psych::Nodes::Sequence < Psych::Nodes::Node
  var_type %i[ANY BLOCK FLOW], '::Integer'
  declare_methods 'anchor/0 anchor=/1 implicit/0 implicit=/1 sequence?/0 style/0 style=/1 tag/0 tag=/1'
  declare_private_methods 'initialize/0..4'
end
class Psych::Nodes::Stream < Psych::Nodes::Node
  var_type %i[ANY UTF16BE UTF16LE UTF8], '::Integer'
  declare_methods 'encoding/0 encoding=/1 stream?/0'
  declare_private_methods 'initialize/0..1'
end
class Psych::Omap < Hash; end
class Psych::Parser
  var_type %i[ANY UTF16BE UTF16LE UTF8], '::Integer'
  declare_methods 'external_encoding=/1 handler/0 handler=/1 mark/0 parse'
  declare_private_methods '_native_parse/3 initialize/0..1'
end
class Psych::Parser::Mark < Struct
  declare_methods 'column/0 column=/1 index/0 index=/1 line/0 line=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Psych::PrivateType; end
class Psych::ScalarScanner
  var_type %i[FLOAT INTEGER INTEGER_LEGACY INTEGER_STRICT TIME], '::Regexp'
  declare_methods 'class_loader/0 parse_int/1 parse_time/1 tokenize/1'
  declare_private_methods 'initialize/1..2'
end
class Psych::Set < Hash; end
class Psych::Store < PStore
  declare_methods 'dump/1 empty_marshal_checksum/0 empty_marshal_data/0 load/1
    marshal_dump_supports_canonical_option?/0'
  declare_private_methods 'initialize'
end
module Psych::Streaming
  declare_methods 'start/0..1'
  declare_private_methods 'register/2'
end
module Psych::Streaming::ClassMethods
  declare_methods 'new/1'
end
class Psych::SyntaxError < Psych::Exception
  declare_methods 'column/0 context/0 file/0 line/0 offset/0 problem/0'
  declare_private_methods 'initialize/6'
end
class Psych::Visitors::DepthFirst < Psych::Visitors::Visitor
  declare_private_methods 'initialize/1 nary/1 terminal/1 visit_Psych_Nodes_Alias/1 visit_Psych_Nodes_Document/1
    visit_Psych_Nodes_Mapping/1 visit_Psych_Nodes_Scalar/1 visit_Psych_Nodes_Sequence/1 visit_Psych_Nodes_Stream/1'
end
class Psych::Visitors::Emitter < Psych::Visitors::Visitor
  declare_methods 'visit_Psych_Nodes_Alias/1 visit_Psych_Nodes_Document/1 visit_Psych_Nodes_Mapping/1
    visit_Psych_Nodes_Scalar/1 visit_Psych_Nodes_Sequence/1 visit_Psych_Nodes_Stream/1'
  declare_private_methods 'initialize/1..2'
end
class Psych::Visitors::ToRuby < Psych::Visitors::Visitor
  var_type :DATA_INITIALIZE, '::UnboundMethod'
  declare_methods 'accept/1 class_loader/0 visit_Psych_Nodes_Alias/1 visit_Psych_Nodes_Document/1
    visit_Psych_Nodes_Mapping/1 visit_Psych_Nodes_Scalar/1 visit_Psych_Nodes_Sequence/1 visit_Psych_Nodes_Stream/1'
  declare_private_methods 'allocate_anon_data/2 build_exception/2 deduplicate/1 deserialize/1 init_with/3
    initialize/2..3 merge_key/3 register/2 register_empty/1 resolve_class/1 revive/2 revive_data_members/2
    revive_hash/2..3'
  class << self
    declare_methods 'create/0..1'
  end
end
class Psych::Visitors::NoAliasRuby < Psych::Visitors::ToRuby
  declare_methods 'visit_Psych_Nodes_Alias/1'
end
class Psych::Visitors::RestrictedYAMLTree < Psych::Visitors::YAMLTree
  var_type :DEFAULT_PERMITTED_CLASSES, '::Hash<%dyn, %dyn>'
  declare_methods 'accept/1 visit_Symbol/1'
  declare_private_methods 'initialize/3'
end
class Psych::Visitors::YAMLTree::Registrar
  declare_methods 'id_for/1 key?/1 node_for/1 register/2'
  declare_private_methods 'initialize/0'
end
