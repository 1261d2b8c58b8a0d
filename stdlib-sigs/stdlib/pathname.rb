module Kernel
  module_function

  type :Pathname, '(%path) -> Pathname'
end

class Pathname
  type :initialize, '(%path) -> self'
  type %w[self.pwd self.getwd], '() -> Pathname'
  type %w[glob self.glob], '(%path or Array<%any> pattern, ?%int flags, **%any) { (Pathname) -> %any } -> nil'
  type %w[glob self.glob], '(%path or Array<%any> pattern, ?%int flags, **%any) -> Array<Pathname>'

  # Paths
  type %i[+ / relative_path_from], '(!%path) -> Pathname'
  type :join, '(*%path) -> Pathname'
  type %i[parent dirname readlink], '() -> Pathname'
  type :basename, '(?%string suffix) -> Pathname'
  type :cleanpath, '(?%any consider_symlink) -> Pathname'
  type %i[expand_path realpath realdirpath], '(?%path base) -> Pathname'
  type :sub, '(%pattern, ?(%string or Hash<%any, %any>) replacement) ?{ (String) -> %any } -> Pathname'
  type :sub_ext, '(%string extension) -> Pathname'
  type :split, '() -> [Pathname, Pathname]'
  type %i[extname to_path ftype], '() -> String'
  type %i[fnmatch fnmatch?], '(%string pattern, ?%int flags) -> %bool'
  type :<=>, '(%any other) -> Integer or nil'
  type :===, '(%any other) -> %bool'
  type %i[ascend descend each_entry], '() { (Pathname) -> %any } -> %dyn'
  type %i[ascend descend each_entry], '() -> Enumerator<Pathname>'
  type :each_filename, '() { (String) -> %any } -> nil'
  type :each_filename, '() -> Enumerator<String>'

  # Asking the file system
  type %i[absolute? relative? root? mountpoint? exist? file? directory? symlink? pipe? socket? blockdev? chardev? empty?
          zero? readable? readable_real? writable? writable_real? executable? executable_real? owned? grpowned? setuid?
          setgid? sticky?], '() -> %bool'
  type :size, '() -> Integer'
  type %i[size? world_readable? world_writable?], '() -> Integer or nil'
  type %i[atime ctime mtime birthtime], '() -> Time'
  type %i[stat lstat], '() -> File::Stat'
  type :entries, '() -> Array<Pathname>'
  type :children, '(?%any with_directory) -> Array<Pathname>'
  type :each_child, '(?%any with_directory) { (Pathname) -> %any } -> Array<Pathname>'
  type :each_child, '(?%any with_directory) -> Enumerator<Pathname>'
  type :find, '(ignore_error: ?%any) { (Pathname) -> %any } -> nil'
  type :find, '(ignore_error: ?%any) -> Enumerator<Pathname>'

  # Reading and writing
  type :read, '(**%any) -> String'
  type :read, '(%int length, ?%int offset, **%any) -> String or nil'
  type :binread, '() -> String'
  type :binread, '(%int length, ?%int offset) -> String or nil'
  type :readlines, '(?(%string or %int) separator, ?%int limit, **%any) -> Array<String>'
  type :each_line, '(?(%string or %int) separator, ?%int limit, **%any) { (String) -> %any } -> nil'
  type :each_line, '(?(%string or %int) separator, ?%int limit, **%any) -> Enumerator<String>'
  type %i[write binwrite], '(%any data, ?%int offset, **%any) -> Integer'
  type :open, '(?(%string or %int) mode, ?%int permissions, **%any) { (File) -> u } -> u'
  type :open, '(?(%string or %int) mode, ?%int permissions, **%any) -> File'
  type :opendir, '() { (Dir) -> u } -> u'
  type :opendir, '() -> Dir'
  type :mkdir, '(?%int permissions) -> Integer'
  type :mkpath, '(mode: ?Integer) -> %dyn'
  type :rmtree, '(**%any) -> %dyn'
  type %i[delete unlink rmdir], '() -> Integer'
  type %i[rename make_link make_symlink], '(%path) -> Integer'
  type %i[chmod lchmod truncate], '(%int) -> Integer'
  type %i[chown lchown], '(%int owner, %int group) -> Integer'
  type %i[utime lutime], '(%any atime, %any mtime) -> Integer'
end
