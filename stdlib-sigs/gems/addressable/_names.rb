# Written by `npm run sigs:reflect-gems`. Do not edit.
module Addressable
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Addressable::IDNA
  declare_constants 'ACE_MAX_LENGTH ACE_PREFIX COMPOSITION_TABLE HANGUL_LBASE HANGUL_LCOUNT HANGUL_NCOUNT
    HANGUL_SBASE HANGUL_SCOUNT HANGUL_TBASE HANGUL_TCOUNT HANGUL_VBASE HANGUL_VCOUNT PUNYCODE_BASE PUNYCODE_DAMP
    PUNYCODE_DELIMITER PUNYCODE_INITIAL_BIAS PUNYCODE_INITIAL_N PUNYCODE_MAXINT PUNYCODE_PRINT_ASCII PUNYCODE_SKEW
    PUNYCODE_TMAX PUNYCODE_TMIN UNICODE_DATA UNICODE_DATA_CANONICAL UNICODE_DATA_COMBINING_CLASS
    UNICODE_DATA_COMPATIBILITY UNICODE_DATA_EXCLUSION UNICODE_DATA_LOWERCASE UNICODE_DATA_TITLECASE
    UNICODE_DATA_UPPERCASE UNICODE_MAX_LENGTH UNICODE_TABLE UTF8_REGEX UTF8_REGEX_MULTIBYTE'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'to_ascii/1 to_unicode/1 unicode_normalize_kc/1'
    declare_private_methods 'lookup_unicode_combining_class/1 lookup_unicode_compatibility/1
      lookup_unicode_composition/1 lookup_unicode_lowercase/1 method_missing punycode_adapt/3 punycode_basic?/1
      punycode_decode/1 punycode_decode_digit/1 punycode_delimiter?/1 punycode_encode/1 punycode_encode_digit/1
      ucs4_to_utf8/2 unicode_compose/1 unicode_compose_pair/2 unicode_decompose/1 unicode_decompose_hangul/1
      unicode_downcase/1 unicode_sort_canonical/1'
  end
end
class Addressable::IDNA::PunycodeBadInput < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Addressable::IDNA::PunycodeBigOutput < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Addressable::IDNA::PunycodeOverflow < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Addressable::Template
  declare_constants 'EXPRESSION JOINERS LEADERS RESERVED UNRESERVED VARIABLE_LIST VARNAME VARSPEC'
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 eql?/1 expand/1..3 extract/1..2 freeze/0 inspect/0 keys/0 match/1..2 named_captures/0
    names/0 partial_expand/1..3 pattern/0 source/0 to_regexp/0 variable_defaults/0 variables/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Addressable::Template::InvalidTemplateOperatorError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Addressable::Template::InvalidTemplateValueError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Addressable::Template::MatchData
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1..2 captures/0 inspect/0 keys/0 mapping/0 names/0 post_match/0 pre_match/0 string/0
    template/0 to_a/0 to_s/0 uri/0 values/0 values_at variables/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Addressable::Template::TemplateOperatorAbortedError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Addressable::URI
  declare_constants 'EMPTY_STR NORMPATH PARENT PORT_MAPPING RULE_2A RULE_2B_2C RULE_2D RULE_PREFIXED_PARENT SELF_REF
    SEQUENCE_ENCODING_TABLE SEQUENCE_UPCASED_PERCENT_ENCODING_TABLE SLASH URIREGEX'
  declare_open 'its gem may give it more methods'
  declare_methods '+/1 ==/1 ===/1 absolute?/0 authority/0 authority=/1 basename/0 default_port/0 defer_validation/0
    display_uri/0 domain/0 empty?/0 eql?/1 extname/0 force_utf8_encoding_if_needed/1 fragment/0 fragment=/1 freeze/0
    hash/0 host/0 host=/1 hostname/0 hostname=/1 inferred_port/0 inspect/0 ip_based?/0 join/1 join!/1 merge/1
    merge!/1 normalize/0 normalize!/0 normalized_authority/0 normalized_fragment/0 normalized_host/0
    normalized_password/0 normalized_path/0 normalized_port/0 normalized_query normalized_scheme/0 normalized_site/0
    normalized_user/0 normalized_userinfo/0 omit omit! origin/0 origin=/1 password/0 password=/1 path/0 path=/1
    port/0 port=/1 query/0 query=/1 query_values/0..1 query_values=/1 relative?/0 remove_composite_values/0
    replace_self/1 request_uri/0 request_uri=/1 route_from/1 route_to/1 scheme/0 scheme=/1 site/0 site=/1
    split_path/1 tld/0 tld=/1 to_hash/0 to_s/0 to_str/0 user/0 user=/1 userinfo/0 userinfo=/1 validate/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'convert_path/1 encode/1..2 encode_component/1..3 escape/1..2 escape_component/1..3
      form_encode/1..2 form_unencode/1 heuristic_parse/1..2 ip_based_schemes/0 join normalize_component/1..3
      normalize_path/1 normalized_encode/1..2 parse/1 port_mapping/0 unencode/1..3 unencode_component/1..3
      unescape/1..3 unescape_component/1..3'
  end
end
module Addressable::URI::CharacterClasses
  declare_constants 'ALPHA AUTHORITY DIGIT FRAGMENT GEN_DELIMS HOST PATH PCHAR QUERY RESERVED SCHEME SUB_DELIMS
    UNRESERVED'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Addressable::URI::InvalidURIError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Addressable::URI::NormalizeCharacterClasses
  declare_constants 'FRAGMENT HOST PCHAR QUERY SCHEME UNRESERVED'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Addressable::VERSION
  declare_constants 'MAJOR MINOR STRING TINY'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
