# Small libraries that scan, escape or encode text.
class StringScanner
  type :initialize, '(%string, ?%any dup, fixed_anchor: ?%any) -> self'
  type %i[scan scan_until check check_until], '(%pattern) -> String or nil'
  type %i[skip skip_until match? exist?], '(%pattern) -> Integer or nil'
  type %i[getch get_byte matched pre_match post_match], '() -> String or nil'
  type :[], '(%int or %name group) -> String or nil'
  type :captures, '() -> Array<String or nil> or nil'
  type :peek, '(%int length) -> String'
  type %i[rest string], '() -> String'
  type %i[pos pointer charpos rest_size], '() -> Integer'
  type %i[matched_size scan_byte peek_byte], '() -> Integer or nil'
  type %i[eos? rest? matched? bol? beginning_of_line?], '() -> %bool'
  type %i[reset terminate unscan], '() -> self'
  type %i[<< concat], '(%string) -> self'
end

module Base64
  module_function

  type %i[encode64 decode64 strict_encode64 strict_decode64 urlsafe_decode64], '(%string) -> String'
  type :urlsafe_encode64, '(%string, padding: ?%any) -> String'
end

module Shellwords
  type %w[self.escape self.shellescape shellescape], '(%any word) -> String'
  type %w[self.join self.shelljoin shelljoin], '(Enumerable<%any> words) -> String'
  type %w[self.split self.shellsplit self.shellwords shellsplit shellwords], '(String line) -> Array<String>'
end

class String
  type :shellescape, '() -> String'
  type :shellsplit, '() -> Array<String>'
end

class Array
  type :shelljoin, '() -> String'
end

class CGI
  # `CGI.new` extends the object with these.
  include CGI::QueryExtension
  declare_open 'it gains the methods of an HTML version when it is made'

  type %w[self.escape self.escapeHTML self.escape_html self.h self.escapeURIComponent self.unescapeHTML
          self.unescape_html], '(%string) -> String'
  type %w[self.unescape self.unescapeURIComponent], '(%string, ?%encoding) -> String'
end
