# A row is an Array, or with `headers:` a CSV::Row. Converters decide what a field is.
class CSV
  type_args Enumerable, '%dyn'

  class << self
    type %i[read readlines], '(%path or %io) -> Array<Array<String or nil>>'
    type %i[read readlines], '(%path or %io, headers: true, **%any) -> CSV::Table'
    type %i[read readlines], '(%path or %io, **%any) -> %dyn'
    type :parse, '(%string or %io, **%any) { (%dyn) -> %any } -> %dyn'
    type :parse, '(%string or %io) -> Array<Array<String or nil>>'
    type :parse, '(%string or %io, headers: true, **%any) -> CSV::Table'
    type :parse, '(%string or %io, **%any) -> %dyn'
    type :parse_line, '(%string or %io) -> Array<String or nil> or nil'
    type :parse_line, '(%string or %io, **%any) -> %dyn'
    type :table, '(%path or %io, **%any) -> CSV::Table'
    type :foreach, '(%path or %io, ?String mode, headers: true, **%any) { (CSV::Row) -> %any } -> %dyn'
    type :foreach, '(%path or %io, ?String mode, **%any) { (%dyn) -> %any } -> %dyn'
    type :foreach, '(%path or %io, ?String mode, **%any) -> Enumerator<%dyn>'
    type :open, '(%path or %io, ?String mode, **%any) { (%instance<self>) -> u } -> u'
    type :open, '(%path or %io, ?String mode, **%any) -> %instance<self>'
    type :generate, '(?String, **%any) { (%instance<self>) -> %any } -> String'
    type %i[generate_line generate_lines], '(Enumerable<%any>, **%any) -> String'
  end

  type :initialize, '(%any data, **%any) -> self'
  type %i[<< add_row puts], '(Enumerable<%any> row) -> self'
  type :each, '() { (%dyn) -> %any } -> %dyn'
  type :each, '() -> Enumerator<%dyn>'
  type :lineno, '() -> Integer'
  type %i[line path], '() -> String or nil'
  type %i[col_sep row_sep string], '() -> String'
  type :encoding, '() -> Encoding'
  type %i[eof eof? header_row?], '() -> %bool'
end

class CSV::Row
  type_args Enumerable, '[%dyn, %dyn]'

  type :initialize, '(Array<%any> headers, Array<%any> fields, ?%any header_row) -> self'
  type :headers, '() -> Array<%dyn>'
  type %i[fields values_at], '(*%any headers) -> Array<%dyn>'
  type %i[to_h to_hash], '() -> Hash<%dyn, %dyn>'
  type %i[to_csv to_s], '(**%any) -> String'
  type %i[header? has_key? key? include? member? field?], '(%any) -> %bool'
  type %i[header_row? field_row? empty?], '() -> %bool'
  type %i[size length], '() -> Integer'
  type :index, '(%any header, ?Integer minimum) -> Integer or nil'
  type :<<, '(%any field) -> self'
  type %i[each each_pair], '() { ([%dyn, %dyn]) -> %any } -> self'
  type %i[each each_pair], '() -> Enumerator<[%dyn, %dyn]>'
end

class CSV::Table
  # In column mode a table gives columns.
  type_args Enumerable, 'CSV::Row or %dyn'

  type :headers, '() -> Array<%dyn>'
  type :to_a, '() -> Array<Array<%dyn>>'
  type %i[to_csv to_s], '(**%any) -> String'
  type %i[by_col by_row by_col_or_row by_col! by_row! by_col_or_row!], '() -> self'
  type %i[size length], '() -> Integer'
  type :empty?, '() -> %bool'
  type :<<, '(Enumerable<%any> row) -> self'
  type %i[each delete_if], '() { (CSV::Row or %dyn) -> %any } -> self'
  type %i[each delete_if], '() -> Enumerator<CSV::Row or %dyn>'
end

class Array
  type :to_csv, '(**%any) -> String'
end

class String
  type :parse_csv, '(**%any) -> Array<%dyn> or nil'
end
