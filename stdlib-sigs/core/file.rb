class File
  var_type :ALT_SEPARATOR, 'String or nil'

  class << self
    type :open, '(%path or Integer, ?(%string or %int) mode, ?%int permissions, **%any) { (%instance<self>) -> u } -> u'
    type :open, '(%path or Integer, ?(%string or %int) mode, ?%int permissions, **%any) -> %instance<self>'

    type :join, '(*(%path or Array<%any>)) -> String'
    type :basename, '(%path, ?%string suffix) -> String'
    type :dirname, '(%path, ?%int levels) -> String'
    type %i[extname path readlink ftype], '(%path) -> String'
    type :split, '(%path) -> [String, String]'
    type %i[expand_path absolute_path realpath realdirpath], '(%path, ?%path base) -> String'
    type %i[fnmatch fnmatch?], '(%string pattern, %path, ?%int flags) -> %bool'

    type %i[exist? file? directory? symlink? pipe? socket? blockdev? chardev? empty? zero? readable? readable_real?
            writable? writable_real? executable? executable_real? owned? grpowned? setuid? setgid? sticky?],
         '(%path or IO) -> %bool'
    type :absolute_path?, '(%path) -> %bool'
    type :identical?, '(%path or IO, %path or IO) -> %bool'
    type :size, '(%path or IO) -> Integer'
    type %i[size? world_readable? world_writable?], '(%path or IO) -> Integer or nil'
    type %i[atime ctime mtime birthtime], '(%path or IO) -> Time'
    type %i[stat lstat], '(%path) -> File::Stat'

    type %i[delete unlink], '(*%path) -> Integer'
    type %i[rename link symlink], '(%path old, %path new) -> Integer'
    type %i[chmod lchmod], '(%int mode, *%path) -> Integer'
    type %i[chown lchown], '(%int owner, %int group, *%path) -> Integer'
    type %i[utime lutime], '(%any atime, %any mtime, *%path) -> Integer'
    type :truncate, '(%path, %int size) -> Integer'
    type :mkfifo, '(%path, ?%int mode) -> Integer'
    type :umask, '(?%int mask) -> Integer'
  end

  type :initialize, '(%path or Integer, ?(%string or %int) mode, ?%int permissions, **%any) -> self'
  type %i[path to_path], '() -> String'
  type :size, '() -> Integer'
  type %i[atime ctime mtime birthtime], '() -> Time'
  type :lstat, '() -> File::Stat'
  type %i[chmod truncate], '(%int) -> Integer'
  type :chown, '(%int owner, %int group) -> Integer'
  type :flock, '(%int operation) -> Integer or false'
end

class File::Stat
  type :initialize, '(%path) -> self'
  type %i[size mode uid gid ino dev nlink], '() -> Integer'
  type %i[size? blksize blocks rdev dev_major dev_minor rdev_major rdev_minor world_readable? world_writable?],
       '() -> Integer or nil'
  type %i[atime ctime mtime birthtime], '() -> Time'
  type :ftype, '() -> String'
  type %i[file? directory? symlink? pipe? socket? blockdev? chardev? zero? readable? readable_real? writable?
          writable_real? executable? executable_real? owned? grpowned? setuid? setgid? sticky?], '() -> %bool'
  type :<=>, '(%any other) -> Integer or nil'
end

module FileTest
  module_function

  type %i[exist? file? directory? symlink? pipe? socket? blockdev? chardev? empty? zero? readable? readable_real?
          writable? writable_real? executable? executable_real? owned? grpowned? setuid? setgid? sticky?],
       '(%path or IO) -> %bool'
  type :identical?, '(%path or IO, %path or IO) -> %bool'
  type :size, '(%path or IO) -> Integer'
  type %i[size? world_readable? world_writable?], '(%path or IO) -> Integer or nil'
end

class Dir
  type_args Enumerable, 'String'

  class << self
    type :[], '(*(%path or Array<%any>) patterns, base: ?%any, sort: ?%bool) -> Array<String>'
    type :glob, '(%path or Array<%any> pattern, ?%int flags, flags: ?%int, base: ?%any, sort: ?%bool) { (String) -> %any } -> nil'
    type :glob, '(%path or Array<%any> pattern, ?%int flags, flags: ?%int, base: ?%any, sort: ?%bool) -> Array<String>'
    type %i[children entries], '(%path, encoding: ?%encoding) -> Array<String>'
    type %i[each_child foreach], '(%path, encoding: ?%encoding) { (String) -> %any } -> nil'
    type %i[each_child foreach], '(%path, encoding: ?%encoding) -> Enumerator<String>'
    type :open, '(%path, encoding: ?%encoding) { (Dir) -> u } -> u'
    type :open, '(%path, encoding: ?%encoding) -> Dir'
    type :chdir, '(?%path) { (String) -> u } -> u'
    type :chdir, '(?%path) -> Integer'
    type %i[pwd getwd], '() -> String'
    type :home, '(?%string user) -> String'
    type %i[exist? empty?], '(%path or IO) -> %bool'
    type :mkdir, '(%path, ?%int permissions) -> Integer'
    type %i[rmdir delete unlink], '(%path) -> Integer'
  end

  type :initialize, '(%path, encoding: ?%encoding) -> self'
  type %i[each each_child], '() { (String) -> %any } -> self'
  type %i[each each_child], '() -> Enumerator<String>'
  type :children, '() -> Array<String>'
  type :read, '() -> String or nil'
  type %i[path to_path], '() -> String'
  type %i[pos tell fileno], '() -> Integer'
  type :seek, '(%int position) -> self'
  type :rewind, '() -> self'
  type :close, '() -> nil'
end
