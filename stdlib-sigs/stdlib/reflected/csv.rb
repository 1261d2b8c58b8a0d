# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
class CSV < Object
  include ::Enumerable
  extend ::Forwardable
  var_type :ConverterEncoding, '::Encoding'
  var_type %i[Converters DEFAULT_OPTIONS HeaderConverters], '::Hash<::Symbol, %dyn>'
  var_type %i[DateMatcher DateTimeMatcher], '::Regexp'
  var_type :VERSION, '::String'
  declare_methods '<</1 add_row/1 binmode binmode?/0 close close_read close_write closed? col_sep/0 convert/0..1
    converters/0 each/0 encoding/0 eof/0 eof?/0 external_encoding fcntl field_size_limit/0 fileno flock flush
    force_quotes?/0 fsync gets/0 header_convert/0..1 header_converters/0 header_row?/0 headers/0 internal_encoding
    ioctl isatty liberal_parsing?/0 line/0 lineno/0 max_field_size/0 path/0 pid pos pos= puts/1 quote_char/0 read/0
    readline/0 readlines/0 reopen return_headers?/0 rewind/0 row_sep/0 seek shift/0 skip_blanks?/0 skip_lines/0 stat
    string sync sync= tell to_i/0 to_io/0 truncate tty? unconverted_fields?/0 write_headers?/0'
  declare_private_methods 'build_fields_converter/2 build_header_fields_converter/0 build_parser_fields_converter/0
    build_writer_fields_converter/0 convert_fields/1..2 determine_encoding/2 header_fields_converter/0
    initialize/1..2 normalize_converters/1 parser/0 parser_enumerator/0 parser_fields_converter/0 parser_options/0
    raw_encoding/0 writer/0 writer_fields_converter/0 writer_options/0'
  class << self
    declare_methods 'filter/0..3 foreach/1..3 generate/0..2 generate_line/1..2 generate_lines/1..2 instance/0..2
      open/1..3 parse/1..2 parse_line/1..2 read/1..2 readlines/1..2 table/1..2'
    declare_private_methods 'create_stringio/3 may_enable_bom_detection_automatically/4'
  end
end
class CSV::FieldInfo < Struct
  declare_methods 'header/0 header=/1 index/0 index=/1 line/0 line=/1 quoted?/0 quoted?=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class CSV::FieldsConverter
  include ::Enumerable
  declare_constants 'NO_QUOTED_FIELDS'
  declare_methods 'add_converter/0..1 convert/3..4 each/0 empty?/0'
  declare_private_methods 'builtin_converters/0 initialize/0..1 need_convert?/0 need_static_convert?/0'
end
module CSV::InputRecordSeparator
  class << self
    declare_methods 'value/0'
  end
end
class CSV::MalformedCSVError < RuntimeError
  declare_methods 'line_number/0 lineno/0'
  declare_private_methods 'initialize/2'
end
class CSV::InvalidEncodingError < CSV::MalformedCSVError
  declare_methods 'encoding/0'
  declare_private_methods 'initialize/2'
end
class CSV::Parser
  var_type %i[SCANNER_TEST STRING_SCANNER_SCAN_ACCEPT_STRING], '%bool'
  declare_methods 'column_separator/0 field_size_limit/0 header_row?/0 headers/0 liberal_parsing?/0 line/0 lineno/0
    max_field_size/0 parse/0 quote_character/0 return_headers?/0 row_separator/0 skip_blanks?/0 skip_lines/0
    unconverted_fields?/0 use_headers?/0'
  declare_private_methods 'add_unconverted_fields/2 adjust_headers/1..2 build_scanner/0 detect_row_separator/3
    emit_row/1..2 ignore_broken_line/0 initialize/2 last_line/0 may_quoted?/0 parse_column_end/0
    parse_column_value/0 parse_headers/1 parse_no_quote/0 parse_quotable_loose/0 parse_quotable_robust/0
    parse_quoted_column_value/0 parse_row_end/0 parse_unquoted_column_value/0 prepare/0 prepare_backslash/0
    prepare_header/0 prepare_line/0 prepare_parser/0 prepare_quote_character/0 prepare_quoted/0 prepare_separators/0
    prepare_skip_lines/0 prepare_strip/0 prepare_unquoted/0 prepare_variable/0 resolve_row_separator/1 skip_line?/1
    skip_needless_lines/0 start_row/0 strip_value/1 validate_field_size/1 validate_strip_and_col_sep_options/0'
  class << self
    declare_methods 'eof?/1'
  end
end
class CSV::Parser::InputsScanner
  declare_methods 'check/1 each_line/1 eos?/0 keep_back/0 keep_drop/0 keep_end/0 keep_start/0 rest/0 scan/1
    scan_all/1'
  declare_private_methods 'adjust_last_keep/0 initialize/3..4 read_chunk/0 trace'
end
class CSV::Parser::InvalidEncoding < StandardError; end
class CSV::Parser::Scanner < StringScanner
  declare_methods 'each_line/1 keep_back/0 keep_drop/0 keep_end/0 keep_start/0 scan_all/1'
  declare_private_methods 'initialize'
end
class CSV::Parser::UnexpectedError < StandardError; end
class CSV::Parser::UnoptimizedStringIO
  declare_methods 'each_line eof?/0 gets'
  declare_private_methods 'initialize/1'
end
class CSV::Row
  include ::Enumerable
  extend ::Forwardable
  declare_methods '<</1 []/1..2 []= deconstruct/0 deconstruct_keys/1 delete/1..2 delete_if/0 dig/1.. each/0
    each_pair/0 empty? fetch/1.. field/1..2 field?/1 field_row?/0 fields has_key?/1 header?/1 header_row?/0
    headers/0 include?/1 index/1..2 key?/1 length member?/1 push row/0 size to_ary to_csv/0..1 to_h/0 to_hash/0
    to_s/0..1 values_at'
  declare_private_methods 'initialize/2..3 initialize_copy/1'
end
class CSV::TSV < CSV
  declare_private_methods 'initialize/1..2'
end
class CSV::Table
  include ::Enumerable
  extend ::Forwardable
  declare_methods '<</1 []/1 []=/2 by_col/0 by_col!/0 by_col_or_row/0 by_col_or_row!/0 by_row/0 by_row!/0 delete
    delete_if/0 dig/1.. each/0 empty? headers/0 length mode/0 push size table/0 to_a/0 to_csv/0..1 to_s/0..1
    values_at'
  declare_private_methods 'initialize/1..2'
end
class CSV::Writer
  declare_methods '<</1 headers/0 lineno/0 rewind/0'
  declare_private_methods 'initialize/2 prepare/0 prepare_force_quotes_fields/1 prepare_format/0 prepare_header/0
    prepare_output/0 quote/2 quote_field/1'
end
