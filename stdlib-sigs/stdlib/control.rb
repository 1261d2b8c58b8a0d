# Small libraries that run a block or a command.
module Timeout
  module_function

  type :timeout, '(%number seconds, ?Class error, ?String message) { (%dyn) -> u } -> u'
end

module Benchmark
  module_function

  type :realtime, '() { () -> %any } -> Float'
  type :measure, '(?%any label) { () -> %any } -> Benchmark::Tms'
end

class Benchmark::Tms
  type %i[real total utime stime cutime cstime], '() -> Float'
end

module Open3
  module_function

  type %i[capture2 capture2e], '(%any command, *%any) -> [String, Process::Status]'
  type :capture3, '(%any command, *%any) -> [String, String, Process::Status]'
  type %i[popen2 popen2e], '(%any command, *%any) { (IO, IO, Process::Waiter) -> u } -> u'
  type %i[popen2 popen2e], '(%any command, *%any) -> [IO, IO, Process::Waiter]'
  type :popen3, '(%any command, *%any) { (IO, IO, IO, Process::Waiter) -> u } -> u'
  type :popen3, '(%any command, *%any) -> [IO, IO, IO, Process::Waiter]'
end

class Monitor
  type %i[synchronize mon_synchronize], '() { () -> u } -> u'
end

module MonitorMixin
  type %i[synchronize mon_synchronize], '() { () -> u } -> u'
end

module Find
  module_function

  type :find, '(*%path, ignore_error: ?%any) { (String) -> %any } -> nil'
  type :find, '(*%path, ignore_error: ?%any) -> Enumerator<String>'
  type :prune, '() -> %bot'
end
