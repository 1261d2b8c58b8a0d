# The process, its environment and its children.
class EnvClass
  type_args Enumerable, '[String, String]'

  type :[], '(%string name) -> String or nil'
  type %i[[]= store], '(%string name, %string value) -> String or nil'
  type :fetch, '(%string name) { (String) -> u } -> String or u'
  type :fetch, '(%string name) -> String'
  type :fetch, '(%string name, u default) -> String or u'
  type :delete, '(%string name) { (String) -> u } -> String or u'
  type :delete, '(%string name) -> String or nil'
  type :key, '(%string value) -> String or nil'
  type %i[key? has_key? include? member?], '(%string name) -> %bool'
  type %i[value? has_value?], '(%any value) -> %bool or nil'
  type %i[keys values], '() -> Array<String>'
  type :values_at, '(*%string names) -> Array<String or nil>'
  type :slice, '(*%string names) -> Hash<String, String>'
  type :except, '(*%any names) -> Hash<String, String>'
  type :to_h, '() { (String, String) -> [a, b] or Array<%any> } -> Hash<a, b>'
  type %i[to_h to_hash invert], '() -> Hash<String, String>'
  type :to_a, '() -> Array<[String, String]>'
  type %i[each each_pair], '() { ([String, String]) -> %any } -> self'
  type %i[each_key each_value], '() { (String) -> %any } -> self'
  type %i[each_key each_value], '() -> Enumerator<String>'
  type %i[select filter reject], '() { (String, String) -> %any } -> Hash<String, String>'
  type %i[delete_if keep_if], '() { (String, String) -> %any } -> self'
  type %i[each each_pair select filter reject delete_if keep_if], '() -> Enumerator<[String, String]>'
  type %i[update merge!], '(*%any) ?{ (String, String, String) -> %any } -> self'
  type :replace, '(%any) -> self'
  type :clear, '() -> self'
  type %i[size length], '() -> Integer'
  type :empty?, '() -> %bool'
end

module Process
  class << self
    type %i[pid ppid uid euid gid egid], '() -> Integer'
    type :clock_gettime, '(%any clock, ?(:float_second or :float_millisecond or :float_microsecond) unit) -> Float'
    type :clock_gettime, '(%any clock, :second or :millisecond or :microsecond or :nanosecond unit) -> Integer'
    type :clock_gettime, '(%any clock, Symbol unit) -> %dyn'
    type :times, '() -> Process::Tms'
    type %i[exit exit!], '(?(%bool or Integer) status) -> %bot'
    type :abort, '(?%string message) -> %bot'
    type :exec, '(%any command, *%any) -> %bot'
    type :spawn, '(%any command, *%any) -> Integer'
    type :fork, '() { () -> %any } -> Integer'
    type :fork, '() -> Integer or nil'
    type :kill, '(%name or Integer signal, *%int pids) -> Integer'
    type %i[wait waitpid], '(?%int pid, ?%int flags) -> Integer or nil'
    type %i[wait2 waitpid2], '(?%int pid, ?%int flags) -> [Integer, Process::Status] or nil'
    type :detach, '(%int pid) -> Process::Waiter'
    type :last_status, '() -> Process::Status or nil'
  end
end

class Process::Status
  type :success?, '() -> %bool or nil'
  type %i[exited? signaled? stopped? coredump?], '() -> %bool'
  type %i[exitstatus termsig stopsig], '() -> Integer or nil'
  type %i[pid to_i], '() -> Integer'
end

class Process::Tms
  type %i[utime stime cutime cstime], '() -> Float'
end

module Signal
  module_function

  type :trap, '(%name or Integer signal, ?%any command) ?{ (Integer) -> %any } -> %dyn'
  type :list, '() -> Hash<String, Integer>'
  type :signame, '(%int number) -> String or nil'
end

module Marshal
  type 'self.dump', '(%any, ?Integer depth) -> String'
  type 'self.dump', '(%any, %any io, ?Integer depth) -> %dyn'
end
