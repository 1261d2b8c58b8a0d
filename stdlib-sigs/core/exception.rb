class Exception
  type :initialize, '(*%any) -> self'
  type 'self.exception', '(*%any) -> %instance<self>'
  type 'self.to_tty?', '() -> %bool'
  type :exception, '(?%any message) -> self'
  type :message, '() -> String'
  type %i[full_message detailed_message], '(**%any) -> String'
  type :backtrace, '() -> Array<String> or nil'
  type :backtrace_locations, '() -> Array<Thread::Backtrace::Location> or nil'
  type :set_backtrace, '(Array<%any> or String) -> %dyn'
  type :cause, '() -> Exception or nil or %dyn'
end

class NameError
  type :name, '() -> Symbol or nil or %dyn'
end

class NoMethodError
  type :args, '() -> Array<%dyn> or nil'
end

class LoadError
  type :message, '() -> String'
  type :path, '() -> String or nil'
end

class SystemExit
  type :status, '() -> Integer'
  type :success?, '() -> %bool'
end

class SystemCallError
  type :errno, '() -> Integer or nil'
end

class SignalException
  type :signo, '() -> Integer'
  type :signm, '() -> String'
end

class Thread::Backtrace::Location
  type %i[path label base_label], '() -> String'
  type :absolute_path, '() -> String or nil'
  type :lineno, '() -> Integer'
end
