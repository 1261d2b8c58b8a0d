# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module URI; end
module URI::RFC2396_REGEXP; end
class URI::RFC3986_Parser; end
module URI
  include ::URI::RFC2396_REGEXP
  Parser = ::URI::RFC3986_Parser
  REGEXP = ::URI::RFC2396_REGEXP
  var_type %i[ABS_PATH ABS_URI ABS_URI_REF ESCAPED FRAGMENT HOST OPAQUE PORT QUERY REGISTRY REL_PATH REL_URI
    REL_URI_REF SCHEME UNSAFE URI_REF USERINFO], '::Regexp'
  declare_constants 'DEFAULT_PARSER'
  var_type %i[PARSER RFC3986_PARSER], '::URI::RFC3986_Parser'
  var_type :RFC2396_PARSER, '::URI::RFC2396_Parser'
  var_type %i[TBLDECWWWCOMP_ TBLENCURICOMP_ TBLENCWWWCOMP_ WEB_ENCODINGS_], '::Hash<::String, ::String>'
  var_type %i[VERSION VERSION_CODE], '::String'
  class << self
    declare_methods 'const_missing/1 decode_uri_component/1..2 decode_www_form/1..3 decode_www_form_component/1..2
      encode_uri_component/1..2 encode_www_form/1..2 encode_www_form_component/1..2 extract/1..2 for/1..
      get_encoding/1 join open/1.. parse/1 parser=/0..1 regexp/0..1 register_scheme/2 scheme_list/0 split/1'
    declare_private_methods '_decode_uri_component/3 _encode_uri_component/4'
  end
end
class URI::Error < StandardError; end
class URI::BadURIError < URI::Error; end
class URI::Generic
  include ::URI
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
class URI::FTP < URI::Generic
  include ::OpenURI::OpenRead
  var_type :COMPONENT, '::Array<::Symbol>'
  var_type :DEFAULT_PORT, '::Integer'
  var_type :TYPECODE, '::Array<::String>'
  var_type :TYPECODE_PREFIX, '::String'
  declare_methods 'buffer_open/3 merge/1 path/0 set_path/1 set_typecode/1 typecode/0 typecode=/1'
  declare_private_methods 'check_typecode/1 initialize/9..11'
  class << self
    declare_methods 'build/1 new2/5..7'
  end
end
class URI::File < URI::Generic
  var_type :COMPONENT, '::Array<::Symbol>'
  declare_constants 'DEFAULT_PORT'
  declare_methods 'check_password/1 check_user/1 check_userinfo/1 set_host/1 set_password/1 set_port/1 set_user/1
    set_userinfo/1'
  class << self
    declare_methods 'build/1'
  end
end
class URI::HTTP < URI::Generic
  include ::OpenURI::OpenRead
  var_type :COMPONENT, '::Array<::Symbol>'
  var_type :DEFAULT_PORT, '::Integer'
  declare_methods 'authority/0 buffer_open/3 check_host/1 origin/0 request_uri/0'
  class << self
    declare_methods 'build/1'
  end
end
class URI::HTTPS < URI::HTTP
  var_type :DEFAULT_PORT, '::Integer'
end
class URI::InvalidComponentError < URI::Error; end
class URI::InvalidURIError < URI::Error; end
class URI::LDAP < URI::Generic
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
class URI::LDAPS < URI::LDAP
  var_type :DEFAULT_PORT, '::Integer'
end
class URI::MailTo < URI::Generic
  include ::URI::RFC2396_REGEXP
  var_type :COMPONENT, '::Array<::Symbol>'
  declare_constants 'DEFAULT_PORT'
  var_type %i[EMAIL_REGEXP HEADER_REGEXP], '::Regexp'
  declare_methods 'headers/0 headers=/1 set_headers/1 set_to/1 to/0 to=/1 to_mailtext/0 to_rfc822text/0'
  declare_private_methods 'check_headers/1 check_to/1 initialize'
  class << self
    declare_methods 'build/1'
  end
end
class URI::RFC2396_Parser
  include ::URI::RFC2396_REGEXP
  var_type :TO_S, '::UnboundMethod'
  declare_methods 'escape/1..2 extract/1..2 join make_regexp/0..1 parse/1 pattern/0 regexp/0 split/1 unescape/1..2'
  declare_private_methods 'convert_to_uri/1 initialize/0..1 initialize_pattern/0..1 initialize_regexp/1'
end
module URI::RFC2396_REGEXP; end
module URI::RFC2396_REGEXP::PATTERN
  var_type %i[ABS_PATH ABS_URI ALNUM ALPHA DOMLABEL ESCAPED FRAGMENT HEX HIER_PART HOST HOSTNAME HOSTPORT IPV4ADDR
    IPV6ADDR IPV6REF NET_PATH OPAQUE_PART PATH_SEGMENTS PORT QUERY REG_NAME REL_PATH REL_SEGMENT REL_URI RESERVED
    SCHEME TOPLABEL UNRESERVED URIC URIC_NO_SLASH URI_REF USERINFO X_ABS_URI X_REL_URI], '::String'
end
class URI::RFC3986_Parser
  var_type %i[FRAGMENT SCHEME SEG SEG_NC], '::String'
  var_type %i[HOST RFC3986_URI RFC3986_relative_ref USERINFO], '::Regexp'
  declare_methods 'escape/1..2 extract/1..2 join make_regexp/0..1 parse/1 regexp/0 split/1 unescape/1..2'
  declare_private_methods 'convert_to_uri/1 default_regexp/0 initialize/0'
end
module URI::Util
  declare_private_methods 'make_components_hash/2'
  class << self
    declare_methods 'make_components_hash/2'
  end
end
class URI::WS < URI::Generic
  var_type :COMPONENT, '::Array<::Symbol>'
  var_type :DEFAULT_PORT, '::Integer'
  declare_methods 'request_uri/0'
  class << self
    declare_methods 'build/1'
  end
end
class URI::WSS < URI::WS
  var_type :DEFAULT_PORT, '::Integer'
end
