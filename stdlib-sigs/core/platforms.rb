# What reflection could not see: other operating systems, native extensions after Ruby 3.1, and Ruby 3.2 and 3.3.
module Process
  var_type %i[CLOCK_MONOTONIC_RAW_APPROX CLOCK_UPTIME CLOCK_UPTIME_RAW CLOCK_UPTIME_RAW_APPROX RLIMIT_NPTS
              RLIMIT_SBSIZE], 'Integer'
end

class Refinement
  declare_methods 'refined_class/0'
end

class Dir
  class << self
    declare_methods 'fchdir/1'
  end
end

module RubyVM::YJIT
  class << self
    declare_methods 'enable code_gc/0 disasm/1 dump_exit_locations/1 exit_locations/0 insns_compiled/1 log/0 log_enabled?/0
                     runtime_stats stats_string/0 trace_exit_locations_enabled?/0'
  end
end

module RubyVM::RJIT
  class << self
    declare_methods 'enabled?/0 enable/0'
  end
end

module RubyVM::ZJIT
  class << self
    declare_methods 'enabled?/0 enable/0 stats stats_enabled?/0 stats_string/0 reset_stats!/0'
  end
end

class IO
  declare_methods 'input_pending?/0 ttyname/0'
end

class Socket::ResolutionError < SocketError
  declare_methods 'error_code/0'
end

class Socket
  class << self
    declare_methods 'tcp_fast_fallback/0 tcp_fast_fallback=/1'
  end
end

class WIN32OLE
  declare_open 'it forwards calls to a COM object'
  class << self
    declare_open 'it exists only on Windows'
  end
end

module Win32
  class Registry
    declare_open 'it exists only on Windows'
    class << self
      declare_open 'it exists only on Windows'
    end
  end
end

# The debug gem.
module Kernel
  declare_methods 'debugger'
end

class Binding
  declare_methods 'break b'
end

# JRuby's ways into Java's packages.
module Kernel
  declare_private_methods 'java/0 javax/0 java_import'
end

# Minitest, RR and RSpec each give every object a `stub` of their own.
class Object
  declare_methods 'stub'
end

# The warning gem.
class << Warning
  declare_methods 'ignore process dedup clear'
end
