class Tempfile
  type_alias '%temporary_name', '%string or Array<%any>'

  type :initialize, '(?%temporary_name, ?%path directory, **%any) -> self'
  type 'self.open', '(?%temporary_name, ?%path directory, **%any) { (%instance<self>) -> u } -> u'
  type 'self.open', '(?%temporary_name, ?%path directory, **%any) -> %instance<self>'
  type 'self.create', '(?%temporary_name, ?%path directory, **%any) { (File) -> u } -> u'
  type 'self.create', '(?%temporary_name, ?%path directory, **%any) -> File'

  type :path, '() -> String or nil'
  type :open, '() -> File'
  type :close, '(?%any unlink_now) -> %dyn'
  type %i[close! unlink delete], '() -> %dyn'
  type %i[size length rewind pos], '() -> Integer'
  type :read, '() -> String'
  type :read, '(%int length, ?%string buffer) -> String or nil'
  type :gets, '(?(%string or %int) separator, ?%int limit, chomp: ?%any) -> String or nil'
  type :readlines, '(?(%string or %int) separator, ?%int limit, chomp: ?%any) -> Array<String>'
  type :write, '(*%any) -> Integer'
  type %i[puts print], '(*%any) -> nil'
  type :<<, '(%any) -> File'
  type %i[flush binmode], '() -> File'
  type %i[closed? eof?], '() -> %bool'
end

class Dir
  type 'self.tmpdir', '() -> String'
  type 'self.mktmpdir', '(?%temporary_name, ?%path directory, **%any) { (String) -> u } -> u'
  type 'self.mktmpdir', '(?%temporary_name, ?%path directory, **%any) -> String'
end
