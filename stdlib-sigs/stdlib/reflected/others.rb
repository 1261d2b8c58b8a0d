# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module Digest; end
module Digest::Instance; end
module FileUtils; end
module FileUtils::StreamUtils_; end
module FileUtils::LowMethods; end
class Logger < Object; end
module Logger::Severity; end
module Logger::Period; end
module MonitorMixin; end
module RbConfig; end
class Matrix < Object; end
module Matrix::CoercionHelper; end
module Matrix::ConversionHelper; end
class PrettyPrint < Object; end
class PP < PrettyPrint; end
module PP::PPMethods; end
module Singleton; end
module Singleton::SingletonClassMethods; end
module Singleton::SingletonInstanceMethods; end
module Singleton::SingletonClassProperties; end
module Syslog; end
module Syslog::Constants; end
module Syslog::Macros; end
module Syslog::Option; end
module Syslog::Facility; end
module Syslog::Level; end
class ACL < Object
  var_type %i[ALLOW_DENY DENY_ALLOW], '::Integer'
  var_type :VERSION, '::Array<::String>'
  declare_methods 'allow_addr?/1 allow_socket?/1 install_list/1'
  declare_private_methods 'initialize/0..2'
end
class ACL::ACLEntry
  declare_methods 'match/1'
  declare_private_methods 'dot_pat/1 dot_pat_str/1 initialize/1'
end
class ACL::ACLList
  declare_methods 'add/1 match/1'
  declare_private_methods 'initialize/0'
end
module Abbrev
  var_type :VERSION, '::String'
  declare_private_methods 'abbrev/1..2'
  class << self
    declare_methods 'abbrev/1..2'
  end
end
class Addrinfo < Object
  declare_methods 'afamily/0 bind/0 canonname/0 connect/0..1 connect_from connect_internal/1..2 connect_to
    family_addrinfo getnameinfo inspect_sockaddr/0 ip?/0 ip_address/0 ip_port/0 ip_unpack/0 ipv4?/0 ipv4_loopback?/0
    ipv4_multicast?/0 ipv4_private?/0 ipv6?/0 ipv6_linklocal?/0 ipv6_loopback?/0 ipv6_mc_global?/0
    ipv6_mc_linklocal?/0 ipv6_mc_nodelocal?/0 ipv6_mc_orglocal?/0 ipv6_mc_sitelocal?/0 ipv6_multicast?/0
    ipv6_sitelocal?/0 ipv6_to_ipv4/0 ipv6_unique_local?/0 ipv6_unspecified?/0 ipv6_v4compat?/0 ipv6_v4mapped?/0
    listen/0..1 marshal_dump/0 marshal_load/1 pfamily/0 protocol/0 socktype/0 to_sockaddr/0 unix?/0 unix_path/0'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'foreach/2..7 getaddrinfo ip/1 tcp/2 udp/2 unix'
  end
end
module Base64
  var_type :VERSION, '::String'
  declare_private_methods 'decode64/1 encode64/1 strict_decode64/1 strict_encode64/1 urlsafe_decode64/1
    urlsafe_encode64/1..2'
  class << self
    declare_methods 'decode64/1 encode64/1 strict_decode64/1 strict_encode64/1 urlsafe_decode64/1
      urlsafe_encode64/1..2'
  end
end
class BasicSocket < IO
  declare_methods 'close_read/0 close_write/0 connect_address/0 do_not_reverse_lookup/0 do_not_reverse_lookup=/1
    getpeereid/0 getpeername/0 getsockname/0 getsockopt/2 local_address/0 read_nonblock/1..3 recv recv_nonblock/1..4
    recvmsg/0..4 recvmsg_nonblock/0..4 remote_address/0 send sendmsg/1.. sendmsg_nonblock/1.. setsockopt shutdown
    write_nonblock/1..2'
  declare_private_methods '__read_nonblock/3 __recv_nonblock/4 __recvmsg/4 __recvmsg_nonblock/5 __sendmsg/4
    __sendmsg_nonblock/5 __write_nonblock/2'
  class << self
    declare_methods 'do_not_reverse_lookup/0 do_not_reverse_lookup=/1 for_fd'
  end
end
module Benchmark
  var_type %i[BENCHMARK_VERSION CAPTION FORMAT VERSION], '::String'
  declare_private_methods 'benchmark bm bmbm/0..1 measure/0..1 ms/0 realtime/0'
  class << self
    declare_methods 'benchmark bm bmbm/0..1 measure/0..1 ms/0 realtime/0'
  end
end
class Benchmark::Job
  declare_methods 'item/0..1 list/0 report/0..1 width/0'
  declare_private_methods 'initialize/1'
end
class Benchmark::Report
  declare_methods 'format item list/0 report width/0'
  declare_private_methods 'initialize/0..2'
end
class Benchmark::Tms
  var_type %i[CAPTION FORMAT], '::String'
  declare_methods '*/1 +/1 -/1 //1 add/0 add!/0 cstime/0 cutime/0 format label/0 memberwise/2 real/0 stime/0 to_a/0
    to_h/0 total/0 utime/0'
  declare_private_methods 'initialize/0..6'
end
class BigDecimal < Numeric
  var_type %i[BASE EXCEPTION_ALL EXCEPTION_INFINITY EXCEPTION_NaN EXCEPTION_OVERFLOW EXCEPTION_UNDERFLOW
    EXCEPTION_ZERODIVIDE ROUND_CEILING ROUND_DOWN ROUND_FLOOR ROUND_HALF_DOWN ROUND_HALF_EVEN ROUND_HALF_UP
    ROUND_MODE ROUND_UP SIGN_NEGATIVE_FINITE SIGN_NEGATIVE_INFINITE SIGN_NEGATIVE_ZERO SIGN_NaN SIGN_POSITIVE_FINITE
    SIGN_POSITIVE_INFINITE SIGN_POSITIVE_ZERO], '::Integer'
  var_type %i[INFINITY NAN], '::BigDecimal'
  var_type :VERSION, '::String'
  declare_methods '%/1 */1 **/1 +/1 +@/0 -/1 -@/0 //1 </1 <=/1 <=>/1 ===/1 >/1 >=/1 _dump abs/0 add/2 as_json ceil
    clone/0 coerce/1 div divmod/1 dup/0 exponent/0 finite?/0 fix/0 floor frac/0 infinite?/0 modulo/1 mult/2
    n_significant_digits/0 nan?/0 nonzero?/0 power precision/0 precision_scale/0 precs/0 quo remainder/1 round
    scale/0 sign/0 split/0 sqrt/1 sub/2 to_d/0 to_digits/0 to_f/0 to_i/0 to_int/0 to_json to_r/0 to_s truncate
    zero?/0'
  class << self
    declare_methods '_load/1 double_fig/0 interpret_loosely/1 json_create/1 limit mode save_exception_mode/0
      save_limit/0 save_rounding_mode/0'
  end
end
module BigMath
  declare_private_methods 'E/1 PI/1 atan/2 cos/2 sin/2 sqrt/2'
  class << self
    declare_methods 'E/1 PI/1 atan/2 cos/2 exp/2 log/2 sin/2 sqrt/2'
  end
end
class Continuation < Object
  declare_methods '[] call'
end
module Coverage
  declare_private_methods 'peek_result/0 result resume/0 running?/0 setup start state/0 suspend/0'
  class << self
    declare_methods 'line_stub/1 peek_result/0 result resume/0 running?/0 setup start state/0 supported?/1 suspend/0'
  end
end
class Date < Object
  include ::Comparable
  var_type %i[ABBR_DAYNAMES DAYNAMES], '::Array<::String>'
  var_type %i[ABBR_MONTHNAMES MONTHNAMES], '::Array<%dyn>'
  var_type %i[ENGLAND ITALY], '::Integer'
  var_type %i[GREGORIAN JULIAN], '::Float'
  var_type :VERSION, '::String'
  declare_methods '+/1 -/1 <</1 <=>/1 ===/1 >>/1 ajd/0 amjd/0 as_json asctime/0 ctime/0 cwday/0 cweek/0 cwyear/0
    day/0 day_fraction/0 deconstruct_keys/1 downto/1 england/0 friday?/0 gregorian/0 gregorian?/0 httpdate/0
    infinite?/0 iso8601/0 italy/0 jd/0 jisx0301/0 julian/0 julian?/0 ld/0 leap?/0 marshal_dump/0 marshal_load/1
    mday/0 mjd/0 mon/0 monday?/0 month/0 new_start next/0 next_day next_month next_year prev_day prev_month
    prev_year rfc2822/0 rfc3339/0 rfc822/0 saturday?/0 start/0 step strftime succ/0 sunday?/0 thursday?/0 to_date/0
    to_datetime/0 to_json to_time/0 tuesday?/0 upto/1 wday/0 wednesday?/0 xmlschema/0 yday/0 year/0'
  declare_private_methods 'hour/0 initialize initialize_copy/1 min/0 minute/0 sec/0 second/0'
  class << self
    declare_methods '_httpdate _iso8601 _jisx0301 _load/1 _parse _rfc2822 _rfc3339 _rfc822 _strptime _xmlschema civil
      commercial gregorian_leap?/1 httpdate iso8601 jd jisx0301 json_create/1 julian_leap?/1 leap?/1 ordinal parse
      rfc2822 rfc3339 rfc822 strptime today valid_civil? valid_commercial? valid_date? valid_jd? valid_ordinal?
      xmlschema'
  end
end
class Date::Error < ArgumentError; end
class Date::Infinity < Numeric
  declare_methods '+@/0 -@/0 <=>/1 abs/0 coerce/1 d/0 finite?/0 infinite?/0 nan?/0 to_f/0 zero?/0'
  declare_private_methods 'initialize/0..1'
end
class DateTime < Date
  declare_methods 'as_json deconstruct_keys/1 hour/0 iso8601 jisx0301 min/0 minute/0 new_offset offset/0 rfc3339
    sec/0 sec_fraction/0 second/0 second_fraction/0 strftime to_date/0 to_datetime/0 to_json to_time/0 xmlschema
    zone/0'
  class << self
    declare_methods '_strptime civil commercial httpdate iso8601 jd jisx0301 json_create/1 now ordinal parse rfc2822
      rfc3339 rfc822 strptime xmlschema'
  end
end
class Delegator < BasicObject
  var_type :VERSION, '::String'
  declare_open 'it defines `method_missing`'
  declare_methods '!/0 !=/1 __getobj__/0 __setobj__/1 class/0 clone/0..1 define_singleton_method display dup/0
    enum_for eql?/1 extend freeze/0 frozen?/0 instance_of?/1 instance_variable_defined?/1 instance_variable_get/1
    instance_variable_set/2 instance_variables/0 is_a?/1 itself/0 kind_of?/1 marshal_dump/0 marshal_load/1 method/1
    method_missing/1.. methods/0..1 nil?/0 object_id/0 private_methods protected_methods/0..1 public_method/1
    public_methods/0..1 public_send remove_instance_variable/1 respond_to? send singleton_class/0 singleton_method/1
    singleton_methods taint/0 tainted?/0 tap/0 then/0 to_enum trust/0 untaint/0 untrust/0 untrusted?/0 yield_self/0'
  declare_private_methods '__callee__/0 __dir__/0 __method__/0 __raise__ block_given?/0 initialize/1
    initialize_clone/1..2 initialize_dup/1 iterator?/0 respond_to_missing?/2 target_respond_to?/3'
  class << self
    declare_methods 'const_missing/1 delegating_block/1 public_api/0'
  end
end
module Digest
  var_type :REQUIRE_MUTEX, '::Thread::Mutex'
  var_type :VERSION, '::String'
  declare_private_methods 'bubblebabble/1 hexencode/1'
  class << self
    declare_methods 'bubblebabble/1 const_missing/1 hexencode/1'
  end
end
class Digest::Class
  include ::Digest::Instance
  declare_private_methods 'initialize/0'
  class << self
    declare_methods 'base64digest/1.. bubblebabble digest file/1.. hexdigest'
  end
end
class Digest::Base < Digest::Class
  declare_methods '<</1 block_length/0 digest_length/0 reset/0 update/1'
  declare_private_methods 'finish/0 initialize_copy/1'
end
module Digest::Instance
  declare_methods '<</1 ==/1 base64digest/0..1 base64digest!/0 block_length/0 bubblebabble/0 digest digest!/0
    digest_length/0 file/1 hexdigest hexdigest!/0 inspect/0 length/0 new/0 reset/0 size/0 to_s/0 update/1'
  declare_private_methods 'finish/0'
end
class Digest::MD5 < Digest::Base; end
class Digest::RMD160 < Digest::Base; end
class Digest::SHA1 < Digest::Base; end
class Digest::SHA2 < Digest::Class
  declare_methods '<</1 block_length/0 digest_length/0 reset/0 update/1'
  declare_private_methods 'finish/0 initialize/0..1 initialize_copy/1'
end
class Digest::SHA256 < Digest::Base; end
class Digest::SHA384 < Digest::Base; end
class Digest::SHA512 < Digest::Base; end
class ERB < Object
  var_type %i[Revision VERSION], '::String'
  declare_methods 'def_class/0..2 def_method/2..3 def_module/0..1 encoding/0 filename/0 filename=/1 lineno/0
    lineno=/1 location=/1 make_compiler/1 result/0..1 result_with_hash/1 run/0..1 set_eoutvar/1..2 src/0'
  declare_private_methods 'initialize/1..5 new_toplevel/0..1'
  class << self
    declare_methods 'version/0'
  end
end
class ERB::Compiler
  declare_methods 'add_insert_cmd/2 add_put_cmd/2 compile/1 compile_content/2 compile_etag/3 compile_stag/3
    insert_cmd/0 insert_cmd=/1 make_scanner/1 percent/0 post_cmd/0 post_cmd=/1 pre_cmd/0 pre_cmd=/1
    prepare_trim_mode/1 put_cmd/0 put_cmd=/1 trim_mode/0'
  declare_private_methods 'content/0 content=/1 detect_magic_comment/1..2 initialize/1 warn_invalid_trim_mode/1..2'
end
class ERB::Compiler::Buffer
  declare_methods 'close/0 cr/0 push/1 script/0'
  declare_private_methods 'initialize/1..3'
end
class ERB::Compiler::Scanner
  var_type %i[DEFAULT_ETAGS DEFAULT_STAGS], '::Array<::String>'
  declare_methods 'etags/0 scan/0 stag/0 stag=/1 stags/0'
  declare_private_methods 'initialize/3'
  class << self
    declare_methods 'default_scanner=/1 make_scanner/3 regist_scanner/3 register_scanner/3'
  end
end
class ERB::Compiler::ExplicitScanner < ERB::Compiler::Scanner
  declare_methods 'scan/0'
end
class ERB::Compiler::PercentLine
  declare_methods 'value/0'
  declare_private_methods 'initialize/1'
end
class ERB::Compiler::SimpleScanner < ERB::Compiler::Scanner
  declare_methods 'scan/0'
end
class ERB::Compiler::TrimScanner < ERB::Compiler::Scanner
  var_type :ERB_STAG, '::Array<::String>'
  declare_methods 'explicit_trim_line/1 is_erb_stag?/1 percent_line/1 scan/0 scan_line/1 trim_line1/1 trim_line2/1'
  declare_private_methods 'initialize/3'
end
module ERB::DefMethod
  declare_private_methods 'def_erb_method/2'
  class << self
    declare_methods 'def_erb_method/2'
  end
end
module ERB::Escape
  declare_private_methods 'html_escape/1'
  class << self
    declare_methods 'html_escape/1'
  end
end
module ERB::Util
  include ::ERB::Escape
  declare_private_methods 'h/1 html_escape/1 u/1 url_encode/1'
  class << self
    declare_methods 'h/1 html_escape/1 u/1 url_encode/1'
  end
end
module ErrorHighlight
  var_type :VERSION, '::String'
  class << self
    declare_methods 'formatter/0 formatter=/1 spot'
    declare_private_methods 'prism_find/1'
  end
end
module ErrorHighlight::CoreExt
  declare_methods 'detailed_message/0..1 to_s/0'
  declare_private_methods 'generate_snippet/0'
end
class ErrorHighlight::DefaultFormatter
  var_type :MIN_SNIPPET_WIDTH, '::Integer'
  class << self
    declare_methods 'max_snippet_width/0 max_snippet_width=/1 message_for/1 terminal_width/0'
  end
end
module Etc
  var_type %i[CS_GNU_LIBC_VERSION CS_GNU_LIBPTHREAD_VERSION CS_PATH CS_POSIX_V6_ILP32_OFF32_CFLAGS
    CS_POSIX_V6_ILP32_OFF32_LDFLAGS CS_POSIX_V6_ILP32_OFF32_LIBS CS_POSIX_V6_ILP32_OFFBIG_CFLAGS
    CS_POSIX_V6_ILP32_OFFBIG_LDFLAGS CS_POSIX_V6_ILP32_OFFBIG_LIBS CS_POSIX_V6_LP64_OFF64_CFLAGS
    CS_POSIX_V6_LP64_OFF64_LDFLAGS CS_POSIX_V6_LP64_OFF64_LIBS CS_POSIX_V6_LPBIG_OFFBIG_CFLAGS
    CS_POSIX_V6_LPBIG_OFFBIG_LDFLAGS CS_POSIX_V6_LPBIG_OFFBIG_LIBS CS_POSIX_V6_WIDTH_RESTRICTED_ENVS
    CS_POSIX_V7_ILP32_OFF32_CFLAGS CS_POSIX_V7_ILP32_OFF32_LDFLAGS CS_POSIX_V7_ILP32_OFF32_LIBS
    CS_POSIX_V7_ILP32_OFFBIG_CFLAGS CS_POSIX_V7_ILP32_OFFBIG_LDFLAGS CS_POSIX_V7_ILP32_OFFBIG_LIBS
    CS_POSIX_V7_LP64_OFF64_CFLAGS CS_POSIX_V7_LP64_OFF64_LDFLAGS CS_POSIX_V7_LP64_OFF64_LIBS
    CS_POSIX_V7_LPBIG_OFFBIG_CFLAGS CS_POSIX_V7_LPBIG_OFFBIG_LDFLAGS CS_POSIX_V7_LPBIG_OFFBIG_LIBS
    CS_POSIX_V7_WIDTH_RESTRICTED_ENVS CS_V6_ENV CS_V7_ENV PC_2_SYMLINKS PC_ALLOC_SIZE_MIN PC_ASYNC_IO
    PC_CHOWN_RESTRICTED PC_FILESIZEBITS PC_LINK_MAX PC_MAX_CANON PC_MAX_INPUT PC_NAME_MAX PC_NO_TRUNC PC_PATH_MAX
    PC_PIPE_BUF PC_PRIO_IO PC_REC_INCR_XFER_SIZE PC_REC_MAX_XFER_SIZE PC_REC_MIN_XFER_SIZE PC_REC_XFER_ALIGN
    PC_SYMLINK_MAX PC_SYNC_IO PC_VDISABLE SC_2_CHAR_TERM SC_2_C_BIND SC_2_C_DEV SC_2_FORT_DEV SC_2_FORT_RUN
    SC_2_LOCALEDEF SC_2_PBS SC_2_PBS_ACCOUNTING SC_2_PBS_CHECKPOINT SC_2_PBS_LOCATE SC_2_PBS_MESSAGE SC_2_PBS_TRACK
    SC_2_SW_DEV SC_2_UPE SC_2_VERSION SC_ADVISORY_INFO SC_AIO_LISTIO_MAX SC_AIO_MAX SC_AIO_PRIO_DELTA_MAX SC_ARG_MAX
    SC_ASYNCHRONOUS_IO SC_ATEXIT_MAX SC_AVPHYS_PAGES SC_BARRIERS SC_BC_BASE_MAX SC_BC_DIM_MAX SC_BC_SCALE_MAX
    SC_BC_STRING_MAX SC_CHILD_MAX SC_CLK_TCK SC_CLOCK_SELECTION SC_COLL_WEIGHTS_MAX SC_CPUTIME SC_DELAYTIMER_MAX
    SC_EXPR_NEST_MAX SC_FSYNC SC_GETGR_R_SIZE_MAX SC_GETPW_R_SIZE_MAX SC_HOST_NAME_MAX SC_IOV_MAX SC_IPV6
    SC_JOB_CONTROL SC_LINE_MAX SC_LOGIN_NAME_MAX SC_MAPPED_FILES SC_MEMLOCK SC_MEMLOCK_RANGE SC_MEMORY_PROTECTION
    SC_MESSAGE_PASSING SC_MONOTONIC_CLOCK SC_MQ_OPEN_MAX SC_MQ_PRIO_MAX SC_NGROUPS_MAX SC_NPROCESSORS_CONF
    SC_NPROCESSORS_ONLN SC_OPEN_MAX SC_PAGESIZE SC_PAGE_SIZE SC_PHYS_PAGES SC_PRIORITIZED_IO SC_PRIORITY_SCHEDULING
    SC_RAW_SOCKETS SC_READER_WRITER_LOCKS SC_REALTIME_SIGNALS SC_REGEXP SC_RE_DUP_MAX SC_RTSIG_MAX SC_SAVED_IDS
    SC_SEMAPHORES SC_SEM_NSEMS_MAX SC_SEM_VALUE_MAX SC_SHARED_MEMORY_OBJECTS SC_SHELL SC_SIGQUEUE_MAX SC_SPAWN
    SC_SPIN_LOCKS SC_SPORADIC_SERVER SC_SS_REPL_MAX SC_STREAM_MAX SC_SYMLOOP_MAX SC_SYNCHRONIZED_IO SC_THREADS
    SC_THREAD_ATTR_STACKADDR SC_THREAD_ATTR_STACKSIZE SC_THREAD_CPUTIME SC_THREAD_DESTRUCTOR_ITERATIONS
    SC_THREAD_KEYS_MAX SC_THREAD_PRIORITY_SCHEDULING SC_THREAD_PRIO_INHERIT SC_THREAD_PRIO_PROTECT
    SC_THREAD_PROCESS_SHARED SC_THREAD_ROBUST_PRIO_INHERIT SC_THREAD_ROBUST_PRIO_PROTECT SC_THREAD_SAFE_FUNCTIONS
    SC_THREAD_SPORADIC_SERVER SC_THREAD_STACK_MIN SC_THREAD_THREADS_MAX SC_TIMEOUTS SC_TIMERS SC_TIMER_MAX SC_TRACE
    SC_TRACE_EVENT_FILTER SC_TRACE_EVENT_NAME_MAX SC_TRACE_INHERIT SC_TRACE_LOG SC_TRACE_NAME_MAX SC_TRACE_SYS_MAX
    SC_TRACE_USER_EVENT_MAX SC_TTY_NAME_MAX SC_TYPED_MEMORY_OBJECTS SC_TZNAME_MAX SC_V6_ILP32_OFF32
    SC_V6_ILP32_OFFBIG SC_V6_LP64_OFF64 SC_V6_LPBIG_OFFBIG SC_V7_ILP32_OFF32 SC_V7_ILP32_OFFBIG SC_V7_LP64_OFF64
    SC_V7_LPBIG_OFFBIG SC_VERSION SC_XOPEN_CRYPT SC_XOPEN_ENH_I18N SC_XOPEN_REALTIME SC_XOPEN_REALTIME_THREADS
    SC_XOPEN_SHM SC_XOPEN_STREAMS SC_XOPEN_UNIX SC_XOPEN_VERSION], '::Integer'
  var_type :VERSION, '::String'
  declare_private_methods 'confstr/1 endgrent/0 endpwent/0 getgrent/0 getgrgid getgrnam/1 getlogin/0 getpwent/0
    getpwnam/1 getpwuid group/0 nprocessors/0 passwd/0 setgrent/0 setpwent/0 sysconf/1 sysconfdir/0 systmpdir/0
    uname/0'
  class << self
    declare_methods 'confstr/1 endgrent/0 endpwent/0 getgrent/0 getgrgid getgrnam/1 getlogin/0 getpwent/0 getpwnam/1
      getpwuid group/0 nprocessors/0 passwd/0 setgrent/0 setpwent/0 sysconf/1 sysconfdir/0 systmpdir/0 uname/0'
  end
end
class Etc::Group < Struct
  extend ::Enumerable
  declare_methods 'gid/0 gid=/1 mem/0 mem=/1 name/0 name=/1 passwd/0 passwd=/1'
  class << self
    declare_methods '[] each/0 inspect/0 keyword_init?/0 members/0'
  end
end
class Etc::Passwd < Struct
  extend ::Enumerable
  declare_methods 'dir/0 dir=/1 gecos/0 gecos=/1 gid/0 gid=/1 name/0 name=/1 passwd/0 passwd=/1 shell/0 shell=/1
    uid/0 uid=/1'
  class << self
    declare_methods '[] each/0 inspect/0 keyword_init?/0 members/0'
  end
end
module ExceptionForMatrix; end
class ExceptionForMatrix::ErrDimensionMismatch < StandardError
  declare_private_methods 'initialize/0..1'
end
class ExceptionForMatrix::ErrNotRegular < StandardError
  declare_private_methods 'initialize/0..1'
end
class ExceptionForMatrix::ErrOperationNotDefined < StandardError
  declare_private_methods 'initialize/1'
end
class ExceptionForMatrix::ErrOperationNotImplemented < StandardError
  declare_private_methods 'initialize/1'
end
module Fcntl
  var_type %i[FD_CLOEXEC F_DUPFD F_GETFD F_GETFL F_GETLK F_GETPIPE_SZ F_RDLCK F_SETFD F_SETFL F_SETLK F_SETLKW
    F_SETPIPE_SZ F_UNLCK F_WRLCK O_ACCMODE O_APPEND O_CREAT O_EXCL O_NDELAY O_NOCTTY O_NONBLOCK O_RDONLY O_RDWR
    O_TRUNC O_WRONLY], '::Integer'
  var_type :VERSION, '::String'
end
module FileUtils
  include ::FileUtils::StreamUtils_
  extend ::FileUtils::StreamUtils_
  var_type :LN_SUPPORTED, '::Array<%dyn>'
  var_type %i[LOW_METHODS METHODS], '::Array<::Symbol>'
  var_type :OPT_TABLE, '::Hash<::String, %dyn>'
  var_type %i[RUBY VERSION], '::String'
  declare_methods 'ruby safe_ln sh split_all/1'
  declare_private_methods 'apply_mask/4 cd/1..2 chdir/1..2 chmod/2..3 chmod_R/2..3 chown/3..4 chown_R/3..4 cmp/2
    compare_file/2 compare_stream/2 copy/2..3 copy_entry/2..5 copy_file/2..4 copy_stream/2 cp/2..3 cp_lr/2..3
    cp_r/2..3 create_shell_runner/1 fu_clean_components fu_common_components/2 fu_each_src_dest/2
    fu_each_src_dest0/2..3 fu_get_gid/1 fu_get_uid/1 fu_have_symlink?/0 fu_list/1 fu_mkdir/2 fu_mode/2
    fu_output_message/1 fu_relative_components_from/2 fu_same?/2 fu_split_path/1 fu_starting_path?/1
    fu_stat_identical_entry?/2 getwd/0 identical?/2 install/2..3 link/2..3 link_entry/2..4 ln/2..3 ln_s/2..3
    ln_sf/2..3 ln_sr/2..3 makedirs/1..2 mkdir/1..2 mkdir_p/1..2 mkpath/1..2 mode_to_s/1 move/2..3 mv/2..3 pwd/0
    remove/1..2 remove_dir/1..2 remove_entry/1..2 remove_entry_secure/1..2 remove_file/1..2 remove_trailing_slash/1
    rm/1..2 rm_f/1..2 rm_r/1..2 rm_rf/1..2 rmdir/1..2 rmtree/1..2 safe_unlink/1..2 set_verbose_option/1
    sh_show_command/1 symbolic_modes_to_i/2 symlink/2..3 touch/1..2 uptodate?/2 user_mask/1'
  class << self
    declare_methods 'cd/1..2 chdir/1..2 chmod/2..3 chmod_R/2..3 chown/3..4 chown_R/3..4 cmp/2 collect_method/1
      commands/0 compare_file/2 compare_stream/2 copy/2..3 copy_entry/2..5 copy_file/2..4 copy_stream/2 cp/2..3
      cp_lr/2..3 cp_r/2..3 getwd/0 have_option?/2 identical?/2 install/2..3 link/2..3 link_entry/2..4 ln/2..3
      ln_s/2..3 ln_sf/2..3 ln_sr/2..3 makedirs/1..2 mkdir/1..2 mkdir_p/1..2 mkpath/1..2 move/2..3 mv/2..3 options/0
      options_of/1 private_module_function/1 pwd/0 remove/1..2 remove_dir/1..2 remove_entry/1..2
      remove_entry_secure/1..2 remove_file/1..2 rm/1..2 rm_f/1..2 rm_r/1..2 rm_rf/1..2 rmdir/1..2 rmtree/1..2
      safe_unlink/1..2 symlink/2..3 touch/1..2 uptodate?/2'
    declare_private_methods 'apply_mask/4 fu_clean_components fu_common_components/2 fu_each_src_dest/2
      fu_each_src_dest0/2..3 fu_get_gid/1 fu_get_uid/1 fu_have_symlink?/0 fu_list/1 fu_mkdir/2 fu_mode/2
      fu_output_message/1 fu_relative_components_from/2 fu_same?/2 fu_split_path/1 fu_starting_path?/1
      fu_stat_identical_entry?/2 mode_to_s/1 remove_trailing_slash/1 symbolic_modes_to_i/2 user_mask/1'
  end
end
module FileUtils::DryRun
  include ::FileUtils
  include ::FileUtils::LowMethods
  extend ::FileUtils::DryRun
  declare_private_methods 'chmod chmod_R chown chown_R copy cp cp_lr cp_r install link ln ln_s ln_sf ln_sr makedirs
    mkdir mkdir_p mkpath move mv remove rm rm_f rm_r rm_rf rmdir rmtree safe_unlink symlink touch'
  class << self
    declare_methods 'cd chdir chmod chmod_R chown chown_R cmp compare_file compare_stream copy copy_entry copy_file
      copy_stream cp cp_lr cp_r getwd identical? install link link_entry ln ln_s ln_sf ln_sr makedirs mkdir mkdir_p
      mkpath move mv pwd remove remove_dir remove_entry remove_entry_secure remove_file rm rm_f rm_r rm_rf rmdir
      rmtree safe_unlink symlink touch uptodate?'
  end
end
class FileUtils::Entry_
  include ::FileUtils::StreamUtils_
  var_type :DIRECTORY_TERM, '::String'
  var_type :S_IF_DOOR, '::Integer'
  declare_methods 'blockdev?/0 chardev?/0 chmod/1 chown/2 copy/1 copy_file/1 copy_metadata/1 dereference?/0
    directory?/0 door?/0 entries/0 exist?/0 file?/0 link/1 lstat/0 lstat!/0 path/0 pipe?/0 platform_support/0
    postorder_traverse/0 prefix/0 preorder_traverse/0 rel/0 remove/0 remove_dir1/0 remove_file/0 socket?/0 stat/0
    stat!/0 symlink?/0 traverse/0 wrap_traverse/2'
  declare_private_methods 'check_have_lchmod?/0 check_have_lchown?/0 descendant_directory?/2 have_lchmod?/0
    have_lchown?/0 initialize/1..3 join/2'
end
module FileUtils::LowMethods
  declare_private_methods '_do_nothing cd chdir cmp collect_method commands compare_file compare_stream copy_entry
    copy_file copy_stream getwd have_option? identical? link_entry options options_of private_module_function pwd
    remove_dir remove_entry remove_entry_secure remove_file uptodate?'
end
module FileUtils::NoWrite
  include ::FileUtils
  include ::FileUtils::LowMethods
  extend ::FileUtils::NoWrite
  declare_private_methods 'chmod chmod_R chown chown_R copy cp cp_lr cp_r install link ln ln_s ln_sf ln_sr makedirs
    mkdir mkdir_p mkpath move mv remove rm rm_f rm_r rm_rf rmdir rmtree safe_unlink symlink touch'
  class << self
    declare_methods 'cd chdir chmod chmod_R chown chown_R cmp compare_file compare_stream copy copy_entry copy_file
      copy_stream cp cp_lr cp_r getwd identical? install link link_entry ln ln_s ln_sf ln_sr makedirs mkdir mkdir_p
      mkpath move mv pwd remove remove_dir remove_entry remove_entry_secure remove_file rm rm_f rm_r rm_rf rmdir
      rmtree safe_unlink symlink touch uptodate?'
  end
end
module FileUtils::StreamUtils_
  declare_private_methods 'fu_blksize/1 fu_copy_stream0/2..3 fu_default_blksize/0 fu_stream_blksize fu_windows?/0'
end
module FileUtils::Verbose
  include ::FileUtils
  extend ::FileUtils::Verbose
  declare_private_methods 'cd chdir chmod chmod_R chown chown_R copy cp cp_lr cp_r install link ln ln_s ln_sf ln_sr
    makedirs mkdir mkdir_p mkpath move mv remove rm rm_f rm_r rm_rf rmdir rmtree safe_unlink symlink touch'
  class << self
    declare_methods 'cd chdir chmod chmod_R chown chown_R cmp/2 compare_file/2 compare_stream/2 copy copy_entry/2..5
      copy_file/2..4 copy_stream/2 cp cp_lr cp_r getwd/0 identical?/2 install link link_entry/2..4 ln ln_s ln_sf ln_sr
      makedirs mkdir mkdir_p mkpath move mv pwd/0 remove remove_dir/1..2 remove_entry/1..2 remove_entry_secure/1..2
      remove_file/1..2 rm rm_f rm_r rm_rf rmdir rmtree safe_unlink symlink touch uptodate?/2'
  end
end
module Find
  var_type :VERSION, '::String'
  declare_private_methods 'find prune/0'
  class << self
    declare_methods 'find prune/0'
  end
end
module Forwardable
  var_type %i[FORWARDABLE_VERSION VERSION], '::String'
  declare_methods 'def_delegator/2..3 def_delegators/1.. def_instance_delegator/2..3 def_instance_delegators/1..
    delegate/1 instance_delegate/1'
  class << self
    declare_methods '_compile_method/3 _delegator_method/4 _valid_method?/1 debug/0 debug=/1'
  end
end
class GetoptLong < Object
  var_type %i[ARGUMENT_FLAGS ORDERINGS], '::Array<::Integer>'
  var_type %i[NO_ARGUMENT OPTIONAL_ARGUMENT PERMUTE REQUIRED_ARGUMENT REQUIRE_ORDER RETURN_IN_ORDER STATUS_STARTED
    STATUS_TERMINATED STATUS_YET], '::Integer'
  var_type :VERSION, '::String'
  declare_methods 'each/0 each_option/0 error/0 error?/0 error_message/0 get/0 get_option/0 ordering/0 ordering=/1
    quiet/0 quiet=/1 quiet?/0 set_error/2 set_options terminate/0 terminated?/0'
  declare_private_methods 'initialize'
end
class GetoptLong::Error < StandardError; end
class GetoptLong::AmbiguousOption < GetoptLong::Error; end
class GetoptLong::InvalidOption < GetoptLong::Error; end
class GetoptLong::MissingArgument < GetoptLong::Error; end
class GetoptLong::NeedlessArgument < GetoptLong::Error; end
class IPAddr < Object
  include ::Comparable
  var_type %i[IN4MASK IN6MASK], '::Integer'
  var_type %i[IN6FORMAT VERSION], '::String'
  var_type %i[RE_IPV4ADDRLIKE RE_IPV6ADDRLIKE_COMPRESSED RE_IPV6ADDRLIKE_FULL], '::Regexp'
  declare_methods '&/1 +/1 -/1 <</1 <=>/1 ===/1 >>/1 as_json begin_addr/0 cidr/0 end_addr/0 family/0 hton/0
    include?/1 ip6_arpa/0 ip6_int/0 ipv4?/0 ipv4_compat/0 ipv4_compat?/0 ipv4_mapped/0 ipv4_mapped?/0 ipv6?/0
    link_local?/0 loopback?/0 mask/1 mask!/1 native/0 netmask/0 prefix/0 prefix=/1 private?/0 reverse/0 set/1..
    succ/0 to_i/0 to_json to_range/0 to_string/0 wildcard_mask/0 zone_id/0 zone_id=/1 |/1 ~/0'
  declare_private_methods '_ipv4_compat?/0 _reverse/0 _to_string/1 addr_mask/1 coerce_other/1 in6_addr/1 in_addr/1
    initialize/0..2'
  class << self
    declare_methods 'new_ntoh/1 ntop/1'
  end
end
class IPAddr::Error < ArgumentError; end
class IPAddr::AddressFamilyError < IPAddr::Error; end
class IPAddr::InvalidAddressError < IPAddr::Error; end
class IPAddr::InvalidPrefixError < IPAddr::InvalidAddressError; end
class IPSocket < BasicSocket
  declare_methods 'addr peeraddr recvfrom'
  class << self
    declare_methods 'getaddress/1'
  end
end
module Kconv
  var_type %i[ASCII BINARY EUC JIS SJIS UTF16 UTF32 UTF8], '::Encoding'
  declare_constants 'AUTO NOCONV UNKNOWN'
  declare_private_methods 'guess/1 iseuc/1 isjis/1 issjis/1 isutf8/1 kconv/2..3 toeuc/1 tojis/1 tolocale/1 tosjis/1
    toutf16/1 toutf32/1 toutf8/1'
  class << self
    declare_methods 'guess/1 iseuc/1 isjis/1 issjis/1 isutf8/1 kconv/2..3 toeuc/1 tojis/1 tolocale/1 tosjis/1
      toutf16/1 toutf32/1 toutf8/1'
  end
end
class Logger < Object
  include ::Logger::Severity
  var_type %i[ProgName VERSION], '::String'
  var_type :SEV_LABEL, '::Array<::String>'
  declare_methods '<</1 add/1..3 close/0 datetime_format/0 datetime_format=/1 debug/0..1 debug!/0 debug?/0
    error/0..1 error!/0 error?/0 fatal/0..1 fatal!/0 fatal?/0 formatter/0 formatter=/1 info/0..1 info!/0 info?/0
    level/0 level=/1 log/1..3 progname/0 progname=/1 reopen/0..4 sev_threshold/0 sev_threshold=/1 unknown/0..1
    warn/0..1 warn!/0 warn?/0 with_level/1'
  declare_private_methods 'format_message/4 format_severity/1 initialize/1..4 level_key/0 level_override/0'
end
class Logger::Error < RuntimeError; end
class Logger::Formatter
  var_type %i[DatetimeFormat Format], '::String'
  declare_methods 'call/4 datetime_format/0 datetime_format=/1'
  declare_private_methods 'format_datetime/1 initialize/0 msg2str/1'
end
class Logger::LogDevice
  include ::Logger::Period
  include ::MonitorMixin
  var_type %i[MODE MODE_TO_CREATE MODE_TO_OPEN], '::Integer'
  declare_methods 'close/0 dev/0 filename/0 reopen/0..2 write/1'
  declare_private_methods 'add_log_header/1 check_shift_log/0 create_logfile/1 fixup_mode/1..2 handle_write_errors/1
    initialize/0..2 lock_shift_log/0 open_logfile/1 set_dev/1 set_file/3 shift_log_age/0 shift_log_file/1
    shift_log_period/1'
end
module Logger::Period
  var_type :SiD, '::Integer'
  declare_private_methods 'next_rotate_time/2 previous_period_end/2'
  class << self
    declare_methods 'next_rotate_time/2 previous_period_end/2'
  end
end
module Logger::Severity
  var_type %i[DEBUG ERROR FATAL INFO UNKNOWN WARN], '::Integer'
  class << self
    declare_methods 'coerce/1'
  end
end
class Logger::ShiftingError < Logger::Error; end
module MakeMakefile
  extend ::MakeMakefile
  RbConfig = ::RbConfig
  var_type %i[ASSEMBLE_C ASSEMBLE_CXX CLEANINGS COMMON_HEADERS COMPILE_C COMPILE_CXX CONFTEST CONFTEST_C
    CONFTEST_CXX COUTFLAG CPPOUTFILE CSRCFLAG FailedMessage LIBARG LIBPATHFLAG LINK_SO MAIN_DOES_NOTHING OUTFLAG
    RPATHFLAG TRY_LINK TRY_LINK_CXX], '::String'
  var_type %i[COMMON_LIBS INSTALL_DIRS], '::Array<%dyn>'
  var_type %i[COMPILE_RULES CXX_EXT C_EXT HDR_EXT SRC_EXT UNIVERSAL_INTS], '::Array<::String>'
  var_type :CONFIG, '::Hash<::String, ::String>'
  var_type :EXPORT_PREFIX, '%bool'
  declare_constants 'ORIG_LIBPATH RULE_SUBST STRING_OR_FAILED_FORMAT'
  declare_methods 'append_cflags/1.. append_cppflags/1.. append_ldflags/1.. append_library/2 arg_config/1..2
    cc_command/0..1 cc_config/0..1 check_signedness/1..3 check_sizeof/1..3 checking_for/1..2 checking_message/1..3
    configuration/1 conftest_source/0 convertible_int/1..3 cpp_command/1..2 cpp_include/1 create_header/0..1
    create_makefile/1..2 create_tmpsrc/1 depend_rules/1 dir_config/1..3 dummy_makefile/1 each_compile_rules/0
    egrep_cpp/2..3 enable_config/1..2 env_quote/1 expand_command/1..2 find_executable/1..2 find_executable0/1..2
    find_header/1.. find_library/2.. find_type/2.. have_const/1..3 have_devel?/0 have_framework/1 have_func/1..3
    have_header/1..3 have_library/1..4 have_macro/1..3 have_struct_member/2..4 have_type/1..3 have_typeof?/0
    have_var/1..3 init_mkmf/0..2 install_dirs/0..1 install_files/2..4 install_rb/2..3 libpath_env/0 libpathflag/0..1
    link_command/1.. link_config/1..3 log_src/1..2 macro_defined?/2..3 map_dir/1..2 merge_libs message mkintpath/1
    mkmf_failed/1 modified?/2 pkg_config/1..2 relative_from/2 scalar_ptr_type?/1..3 scalar_type?/1..3 split_libs
    timestamp_file/1..2 try_cflags/1..2 try_compile/1.. try_const/1..3 try_constant/1..3 try_cpp/1..
    try_cppflags/1..2 try_do/2.. try_func/2..4 try_header/1.. try_ldflags/1..2 try_link/1.. try_link0/1..
    try_run/1..2 try_signedness/2..4 try_static_assert/1..3 try_type/1..3 try_var/1..3 typedef_expr/2
    what_type?/1..3 winsep/1 with_cflags/1 with_config/1..2 with_cppflags/1 with_destdir/1 with_ldflags/1
    with_werror/1..2 xpopen/1.. xsystem/1..2'
  declare_private_methods 'MAIN_DOES_NOTHING _libdir_basename/0 config_string/1..2 dir_re/1 rm_f rm_rf'
  class << self
    declare_methods '[]/1 []=/2 config_string/1..2 dir_re/1 rm_f rm_rf'
  end
end
module MakeMakefile::Logging
  class << self
    declare_methods 'log_close/0 log_open/0 log_opened?/0 logfile/1 message open/0 postpone/0 quiet/0 quiet=/1'
  end
end
class Matrix < Object
  include ::Enumerable
  include ::ExceptionForMatrix
  include ::Matrix::CoercionHelper
  extend ::Matrix::ConversionHelper
  var_type :SELECTORS, '::Hash<::Symbol, %dyn>'
  var_type :VERSION, '::String'
  declare_methods '*/1 **/1 +/1 +@/0 -/1 -@/0 //1 []/2 []=/3 abs/0 adjoint/0 adjugate/0 antisymmetric?/0 coerce/1
    cofactor/2 cofactor_expansion/0..1 collect/0..1 collect!/0..1 column/1 column_count/0 column_size/0
    column_vectors/0 combine component/2 conj/0 conjugate/0 det/0 det_e/0 determinant/0 determinant_e/0 diagonal?/0
    each/0..1 each_with_index/0..1 eigen/0 eigensystem/0 element/2 elements_to_f/0 elements_to_i/0 elements_to_r/0
    empty?/0 entrywise_product/1 find_index first_minor/2 hadamard_product/1 hermitian?/0 hstack imag/0 imaginary/0
    index inv/0 inverse/0 laplace_expansion/0..1 lower_triangular?/0 lup/0 lup_decomposition/0 map/0..1 map!/0..1
    minor normal?/0 orthogonal?/0 permutation?/0 power_int/1 rank/0 rank_e/0 real/0 real?/0 rect/0 rectangular/0
    regular?/0 rotate_entries/0..1 round/0..1 row/1 row_count/0 row_size/0 row_vectors/0 rows/0 singular?/0
    skew_symmetric?/0 square?/0 symmetric?/0 t/0 to_a/0 to_matrix/0 tr/0 trace/0 transpose/0 unitary?/0
    upper_triangular?/0 vstack zero?/0'
  declare_private_methods 'check_int/2 check_range/2 determinant_bareiss/0 initialize/1..2 initialize_copy/1
    inverse_from/1 new_matrix/1..2 set_col_range/3 set_column_vector/3 set_component/3 set_element/3
    set_row_and_col_range/3 set_row_range/3 set_value/3'
  class << self
    declare_methods 'I/1 [] build/1..2 column_vector/1 columns/1 combine diagonal empty/0..2 hstack/1.. identity/1
      row_vector/1 rows/1..2 scalar/2 unit/1 vstack/1.. zero/1..2'
    declare_private_methods 'new'
  end
end
module Matrix::CoercionHelper
  declare_private_methods 'apply_through_coercion/2'
  class << self
    declare_methods 'check_int/3 check_range/3 coerce_to/3 coerce_to_int/1 coerce_to_matrix/1'
  end
end
module Matrix::ConversionHelper
  declare_private_methods 'convert_to_array/1..2'
end
class Matrix::EigenvalueDecomposition
  declare_methods 'd/0 eigenvalue_matrix/0 eigenvalues/0 eigenvector_matrix/0 eigenvector_matrix_inv/0
    eigenvectors/0 to_a/0 to_ary/0 v/0 v_inv/0'
  declare_private_methods 'build_eigenvectors/0 cdiv/4 diagonalize/0 hessenberg_to_real_schur/0 initialize/1
    reduce_to_hessenberg/0 tridiagonalize/0'
end
class Matrix::LUPDecomposition
  include ::Matrix::ConversionHelper
  declare_methods 'det/0 determinant/0 l/0 p/0 pivots/0 singular?/0 solve/1 to_a/0 to_ary/0 u/0'
  declare_private_methods 'initialize/1'
end
class Matrix::Scalar < Numeric
  include ::ExceptionForMatrix
  include ::Matrix::CoercionHelper
  declare_methods '*/1 **/1 +/1 -/1 //1'
  declare_private_methods 'initialize/1'
end
class MockExpectationError < StandardError; end
class Monitor < Object
  declare_methods 'enter/0 exit/0 mon_check_owner/0 mon_enter/0 mon_exit/0 mon_locked?/0 mon_owned?/0
    mon_synchronize/0 mon_try_enter/0 new_cond/0 synchronize/0 try_enter/0 try_mon_enter/0 wait_for_cond/2'
end
module MonitorMixin
  declare_methods 'mon_enter/0 mon_exit/0 mon_locked?/0 mon_owned?/0 mon_synchronize/0 mon_try_enter/0 new_cond/0
    synchronize/0 try_mon_enter/0'
  declare_private_methods 'initialize mon_check_owner/0 mon_initialize/0'
  class << self
    declare_methods 'extend_object/1'
  end
end
class MonitorMixin::ConditionVariable
  declare_methods 'broadcast/0 signal/0 wait/0..1 wait_until/0 wait_while/0'
  declare_private_methods 'initialize/1'
end
module Mutex_m
  var_type :VERSION, '::String'
  declare_methods 'mu_extended/0 mu_lock/0 mu_locked?/0 mu_synchronize/0 mu_try_lock/0 mu_unlock/0 sleep/0..1'
  declare_private_methods 'initialize mu_initialize/0'
  class << self
    declare_methods 'append_features/1 define_aliases/1 extend_object/1 prepend_features/1'
  end
end
module NKF
  var_type %i[ASCII BINARY EUC JIS SJIS UTF16 UTF32 UTF8], '::Encoding'
  declare_constants 'AUTO NOCONV UNKNOWN'
  var_type %i[NKF_RELEASE_DATE NKF_VERSION VERSION], '::String'
  declare_private_methods 'guess/1 nkf/2'
  class << self
    declare_methods 'guess/1 nkf/2'
  end
end
module Observable
  var_type :VERSION, '::String'
  declare_methods 'add_observer/1..2 changed/0..1 changed?/0 count_observers/0 delete_observer/1 delete_observers/0
    notify_observers'
end
module Open3
  var_type :VERSION, '::String'
  declare_private_methods 'capture2 capture2e capture3 pipeline pipeline_r pipeline_run/4 pipeline_rw pipeline_start
    pipeline_w popen2 popen2e popen3 popen_run/4'
  class << self
    declare_methods 'capture2 capture2e capture3 pipeline pipeline_r pipeline_rw pipeline_start pipeline_w popen2
      popen2e popen3'
    declare_private_methods 'pipeline_run/4 popen_run/4'
  end
end
class OpenStruct < Object
  var_type :InspectKey, '::Symbol'
  var_type :VERSION, '::String'
  declare_open 'it defines `method_missing`'
  declare_methods '[]/1 []=/2 __id__!/0 __send__! as_json class!/0 clone!/0..1 define_singleton_method!
    delete_field/1 delete_field!/1 dig/1.. dig!/1.. display! dup!/0 each_pair/0 each_pair!/0 encode_with/1
    encode_with!/1 enum_for! extend! freeze!/0 hash!/0 init_with/1 init_with!/1 inspect!/0 instance_eval!
    instance_exec! instance_variable_get!/1 instance_variable_set!/2 instance_variables!/0 itself!/0 marshal_dump/0
    marshal_dump!/0 method!/1 methods! object_id!/0 private_methods! protected_methods! public_method!/1
    public_methods! public_send! remove_instance_variable!/1 send! singleton_class!/0 singleton_method!/1
    singleton_methods! table/0 table!/0 taint!/0 tap!/0 then!/0 to_enum! to_h/0 to_h!/0 to_json to_json! to_s!/0
    trust!/0 untaint!/0 untrust!/0 yield_self!/0'
  declare_private_methods 'block_given!/0 initialize/0..1 initialize_clone/1 initialize_dup/1 is_method_protected!/1
    marshal_load/1 method_missing/1.. new_ostruct_member!/1 raise! set_ostruct_member_value!/2 update_to_values!/1'
  class << self
    declare_methods 'json_create/1'
  end
end
module OpenURI
  var_type :Options, '::Hash<::Symbol, %dyn>'
  var_type %i[RE_LWS RE_PARAMETERS RE_QUOTED_STRING RE_TOKEN], '::Regexp'
  var_type :VERSION, '::String'
  class << self
    declare_methods 'check_options/1 open_http/4 open_loop/2 open_uri/1.. redirectable?/2 scan_open_optional_arguments'
  end
end
class OpenURI::Buffer
  var_type :StringMax, '::Integer'
  declare_methods '<</1 io/0 size/0'
  declare_private_methods 'initialize/0'
end
class OpenURI::HTTPError < StandardError
  declare_methods 'io/0'
  declare_private_methods 'initialize/2'
end
class OpenURI::HTTPRedirect < OpenURI::HTTPError
  declare_methods 'uri/0'
  declare_private_methods 'initialize/3'
end
module OpenURI::Meta
  var_type %i[RE_LWS RE_PARAMETERS RE_QUOTED_STRING RE_TOKEN], '::Regexp'
  declare_methods 'base_uri/0 base_uri=/1 charset/0 content_encoding/0 content_type/0 content_type_parse/0
    last_modified/0 meta/0 meta_add_field/2 meta_add_field2/2 meta_setup_encoding/0 metas/0 status/0 status=/1'
  class << self
    declare_methods 'init/1..2'
  end
end
module OpenURI::OpenRead
  declare_methods 'open read/0..1'
end
class OpenURI::TooManyRedirects < OpenURI::HTTPError; end
class PrettyPrint < Object
  var_type :VERSION, '::String'
  declare_methods 'break_outmost_groups/0 breakable/0..2 current_group/0 fill_breakable/0..2 flush/0 genspace/0
    group/0..5 group_queue/0 group_sub/0 indent/0 maxwidth/0 nest/1 newline/0 output/0 text/1..2'
  declare_private_methods 'initialize/0..3'
  class << self
    declare_methods 'format/0..4 singleline_format/0..4'
  end
end
class PP < PrettyPrint
  include ::PP::PPMethods
  var_type :VERSION, '::String'
  class << self
    declare_methods 'mcall/3.. pp/1..3 sharing_detection/0 sharing_detection=/1 singleline_pp/1..2 width_for/1'
  end
end
module PP::ObjectMixin
  declare_methods 'pretty_print/1 pretty_print_cycle/1 pretty_print_inspect/0 pretty_print_instance_variables/0'
end
module PP::PPMethods
  declare_methods 'check_inspect_key/1 comma_breakable/0 guard_inspect_key/0 object_address_group/1 object_group/1
    pop_inspect_key/1 pp/1 pp_hash/1 pp_hash_pair/2 pp_object/1 push_inspect_key/1 seplist/1..3'
  declare_private_methods 'guard_inspect/1'
end
class PrettyPrint::SingleLine
  declare_methods 'breakable/0..2 first?/0 flush/0 group/0..5 nest/1 text/1..2'
  declare_private_methods 'initialize/1..3'
end
class PP::SingleLine < PrettyPrint::SingleLine
  include ::PP::PPMethods
end
class PStore < Object
  CHECKSUM_ALGO = ::Digest::SHA512
  var_type %i[EMPTY_MARSHAL_CHECKSUM EMPTY_MARSHAL_DATA EMPTY_STRING VERSION], '::String'
  var_type %i[RDWR_ACCESS RD_ACCESS WR_ACCESS], '::Hash<::Symbol, %dyn>'
  declare_methods '[]/1 []=/2 abort/0 commit/0 delete/1 fetch/1..2 key?/1 keys/0 path/0 root?/1 roots/0
    transaction/0..1 ultra_safe/0 ultra_safe=/1'
  declare_private_methods 'dump/1 empty_marshal_checksum/0 empty_marshal_data/0 in_transaction/0 in_transaction_wr/0
    initialize/1..2 load/1 load_data/2 on_windows?/0 open_and_lock_file/2 save_data/3
    save_data_with_atomic_file_rename_strategy/2 save_data_with_fast_strategy/2'
end
class PStore::Error < StandardError; end
module PTY
  declare_private_methods 'getpty spawn'
  class << self
    declare_methods 'check getpty open/0 spawn'
  end
end
class PTY::ChildExited < RuntimeError
  declare_methods 'status/0'
end
module PowerAssert
  var_type :VERSION, '::String'
  class << self
    declare_methods 'app_caller_locations/0 app_context?/0 configuration/0 configure/0 start/1..2 trace/1'
    declare_private_methods 'clear_global_method_cache/0 internal_file?/1 lib_dir/3 setup_internal_lib_dir/3..4'
  end
end
class PrettyPrint::Breakable
  declare_methods 'indent/0 obj/0 output/2 width/0'
  declare_private_methods 'initialize/3'
end
class PrettyPrint::Group
  declare_methods 'break/0 break?/0 breakables/0 depth/0 first?/0'
  declare_private_methods 'initialize/1'
end
class PrettyPrint::GroupQueue
  declare_methods 'delete/1 deq/0 enq/1'
  declare_private_methods 'initialize'
end
class PrettyPrint::Text
  declare_methods 'add/2 output/2 width/0'
  declare_private_methods 'initialize/0'
end
class Prime < Object
  include ::Enumerable
  include ::Singleton
  extend ::Singleton::SingletonClassMethods
  extend ::Enumerable
  var_type :VERSION, '::String'
  declare_methods 'each/0..2 include?/1 int_from_prime_division/1 prime?/1..2 prime_division/1..2'
  class << self
    declare_methods 'each include? int_from_prime_division method_added/1 prime? prime_division'
    declare_private_methods 'allocate/0 new'
  end
end
class Prime::PseudoPrimeGenerator
  include ::Enumerable
  declare_methods 'each/0 next/0 rewind/0 size/0 succ/0 upper_bound/0 upper_bound=/1 with_index/0..1 with_object/1'
  declare_private_methods 'initialize/0..1'
end
class Prime::EratosthenesGenerator < Prime::PseudoPrimeGenerator
  declare_methods 'next/0 rewind/0 succ/0'
  declare_private_methods 'initialize/0'
end
class Prime::EratosthenesSieve
  include ::Singleton
  extend ::Singleton::SingletonClassMethods
  declare_methods 'get_nth_prime/1'
  declare_private_methods 'compute_primes/0 initialize/0'
  class << self
    declare_private_methods 'allocate/0 new'
  end
end
class Prime::Generator23 < Prime::PseudoPrimeGenerator
  declare_methods 'next/0 rewind/0 succ/0'
  declare_private_methods 'initialize/0'
end
class Prime::TrialDivision
  include ::Singleton
  extend ::Singleton::SingletonClassMethods
  declare_methods '[]/1'
  declare_private_methods 'initialize/0'
  class << self
    declare_private_methods 'allocate/0 new'
  end
end
class Prime::TrialDivisionGenerator < Prime::PseudoPrimeGenerator
  declare_methods 'next/0 rewind/0 succ/0'
  declare_private_methods 'initialize/0'
end
module Racc
  var_type %i[Copyright VERSION Version], '::String'
  var_type :Racc_No_Extensions, '%bool'
end
class Racc::CparseParams; end
class Racc::ParseError < StandardError; end
class Racc::Parser
  var_type %i[Racc_Main_Parsing_Routine Racc_YY_Parse_Method], '::Symbol'
  var_type %i[Racc_Runtime_Core_Id_C Racc_Runtime_Core_Version Racc_Runtime_Core_Version_C
    Racc_Runtime_Core_Version_R Racc_Runtime_Type Racc_Runtime_Version], '::String'
  declare_methods '_racc_do_parse_rb/2 _racc_do_reduce/2 _racc_evalact/2 _racc_init_sysvars/0 _racc_setup/0
    _racc_yyparse_rb/4 do_parse/0 next_token/0 on_error/3 racc_accept/0 racc_e_pop/3 racc_next_state/2
    racc_print_stacks/2 racc_print_states/1 racc_read_token/3 racc_reduce/4 racc_shift/3 racc_token2str/1
    token_to_str/1 yyaccept/0 yyerrok/0 yyerror/0 yyparse/2'
  declare_private_methods '_racc_do_parse_c/2 _racc_yyparse_c/4'
  class << self
    declare_methods 'racc_runtime_type/0'
  end
end
module RactorLocalSingleton
  include ::Singleton::SingletonInstanceMethods
  extend ::Singleton::SingletonClassProperties
  class << self
    declare_methods 'module_with_class_methods/0'
  end
end
module RactorLocalSingleton::RactorLocalSingletonClassMethods
  include ::Singleton::SingletonClassMethods
  declare_methods 'instance/0'
  declare_private_methods 'instance_key/0 mutex_key/0 set_instance/1 set_mutex/1'
end
module RbConfig
  var_type %i[CONFIG MAKEFILE_CONFIG], '::Hash<::String, ::String>'
  var_type %i[DESTDIR TOPDIR], '::String'
  var_type :LIMITS, '::Hash<::String, %dyn>'
  var_type :SIZEOF, '::Hash<::String, ::Integer>'
  class << self
    declare_methods 'expand/1..2 fire_update!/2..4 ruby/0'
  end
end
module Readline
  declare_constants 'FILENAME_COMPLETION_PROC HISTORY USERNAME_COMPLETION_PROC'
  var_type :VERSION, '::String'
  declare_private_methods 'readline'
  class << self
    declare_methods 'basic_quote_characters/0 basic_quote_characters=/1 basic_word_break_characters/0
      basic_word_break_characters=/1 completer_quote_characters/0 completer_quote_characters=/1
      completer_word_break_characters/0 completer_word_break_characters=/1 completion_append_character/0
      completion_append_character=/1 completion_case_fold/0 completion_case_fold=/1 completion_proc/0
      completion_proc=/1 completion_quote_character/0 delete_text emacs_editing_mode/0 emacs_editing_mode?/0
      filename_quote_characters/0 filename_quote_characters=/0 get_screen_size/0 input=/1 insert_text/1 line_buffer/0
      output=/1 point/0 point=/1 pre_input_hook/0 pre_input_hook=/1 quoting_detection_proc/0 quoting_detection_proc=/0
      readline redisplay/0 refresh_line/0 set_screen_size/2 special_prefixes/0 special_prefixes=/1 vi_editing_mode/0
      vi_editing_mode?/0'
  end
end
class RubyLex < Object
  var_type :ERROR_TOKENS, '::Array<::Symbol>'
  declare_methods 'check_code_block/1..2 check_corresponding_token_depth/2 check_newline_depth_difference/0
    check_state/1..3 check_string_literal/1 check_termination_in_prev_line/1..2 each_top_level_statement/0
    find_prev_spaces/1 initialize_input/0 is_method_calling?/2 is_the_in_correspond_to_a_for/2 lex/0
    process_continue/0..1 process_literal_type/0..1 process_nesting_level/0..1 prompt/0 set_auto_indent/1
    set_input/1..3 set_prompt/0..1 take_corresponding_syntax_to_kw_do/2'
  declare_private_methods 'heredoc_scope?/0 in_keyword_case_scope?/0 initialize/0'
  class << self
    declare_methods 'compile_with_errors_suppressed/1..2 ripper_lex_without_warning/1..2'
  end
end
class RubyLex::TerminateLineInput < StandardError
  declare_private_methods 'initialize/0'
end
module SecureRandom
  extend ::Random::Formatter
  var_type :VERSION, '::String'
  class << self
    declare_methods 'bytes/1 gen_random/1'
    declare_private_methods 'gen_random_openssl/1 gen_random_urandom/1'
  end
end
module Shellwords
  var_type :VERSION, '::String'
  declare_private_methods 'shellescape/1 shelljoin/1 shellsplit/1 shellwords/1'
  class << self
    declare_methods 'escape/1 join/1 shellescape/1 shelljoin/1 shellsplit/1 shellwords/1 split/1'
  end
end
class SimpleDelegator < Delegator
  declare_methods '__getobj__/0 __setobj__/1'
end
module SingleForwardable
  declare_methods 'def_delegator/2..3 def_delegators/1.. def_single_delegator/2..3 def_single_delegators/1..
    delegate/1 single_delegate/1'
end
module Singleton
  include ::Singleton::SingletonInstanceMethods
  extend ::Singleton::SingletonClassProperties
  var_type :VERSION, '::String'
  declare_methods '_dump/0..1 clone/0 dup/0'
  class << self
    declare_methods '__init__/1 module_with_class_methods/0'
    declare_private_methods 'append_features/1 included/1'
  end
end
module Singleton::SingletonClassMethods
  declare_methods '_load/1 clone/0 instance/0'
  declare_private_methods 'inherited/1 set_instance/1 set_mutex/1'
end
module Singleton::SingletonClassProperties
  declare_methods '__init__/1'
  declare_private_methods 'append_features/1 included/1'
  class << self
    declare_methods 'extended/1 included/1'
  end
end
module Singleton::SingletonInstanceMethods
  declare_methods '_dump/0..1 clone/0 dup/0'
end
class Socket < BasicSocket
  var_type %i[AF_ALG AF_APPLETALK AF_AX25 AF_BLUETOOTH AF_CAN AF_DECnet AF_IB AF_INET AF_INET6 AF_IPX AF_ISDN AF_KCM
    AF_KEY AF_LLC AF_LOCAL AF_MAX AF_MPLS AF_NETLINK AF_PACKET AF_PPPOX AF_RDS AF_ROUTE AF_SNA AF_TIPC AF_UNIX
    AF_UNSPEC AF_VSOCK AF_XDP AI_ADDRCONFIG AI_ALL AI_CANONNAME AI_NUMERICHOST AI_NUMERICSERV AI_PASSIVE AI_V4MAPPED
    EAI_ADDRFAMILY EAI_AGAIN EAI_BADFLAGS EAI_FAIL EAI_FAMILY EAI_MEMORY EAI_NODATA EAI_NONAME EAI_OVERFLOW
    EAI_SERVICE EAI_SOCKTYPE EAI_SYSTEM IFF_ALLMULTI IFF_AUTOMEDIA IFF_BROADCAST IFF_DEBUG IFF_DYNAMIC IFF_LOOPBACK
    IFF_MASTER IFF_MULTICAST IFF_NOARP IFF_NOTRAILERS IFF_POINTOPOINT IFF_PORTSEL IFF_PROMISC IFF_RUNNING IFF_SLAVE
    IFF_UP IFNAMSIZ IF_NAMESIZE INADDR_ALLHOSTS_GROUP INADDR_ANY INADDR_BROADCAST INADDR_LOOPBACK
    INADDR_MAX_LOCAL_GROUP INADDR_NONE INADDR_UNSPEC_GROUP INET6_ADDRSTRLEN INET_ADDRSTRLEN IPPORT_RESERVED
    IPPORT_USERRESERVED IPPROTO_AH IPPROTO_DSTOPTS IPPROTO_EGP IPPROTO_ESP IPPROTO_FRAGMENT IPPROTO_HOPOPTS
    IPPROTO_ICMP IPPROTO_ICMPV6 IPPROTO_IDP IPPROTO_IGMP IPPROTO_IP IPPROTO_IPV6 IPPROTO_NONE IPPROTO_PUP
    IPPROTO_RAW IPPROTO_ROUTING IPPROTO_TCP IPPROTO_TP IPPROTO_UDP IPV6_CHECKSUM IPV6_DONTFRAG IPV6_DSTOPTS
    IPV6_HOPLIMIT IPV6_HOPOPTS IPV6_JOIN_GROUP IPV6_LEAVE_GROUP IPV6_MULTICAST_HOPS IPV6_MULTICAST_IF
    IPV6_MULTICAST_LOOP IPV6_NEXTHOP IPV6_PATHMTU IPV6_PKTINFO IPV6_RECVDSTOPTS IPV6_RECVHOPLIMIT IPV6_RECVHOPOPTS
    IPV6_RECVPATHMTU IPV6_RECVPKTINFO IPV6_RECVRTHDR IPV6_RECVTCLASS IPV6_RTHDR IPV6_RTHDRDSTOPTS IPV6_RTHDR_TYPE_0
    IPV6_TCLASS IPV6_UNICAST_HOPS IPV6_V6ONLY IP_ADD_MEMBERSHIP IP_ADD_SOURCE_MEMBERSHIP IP_BLOCK_SOURCE
    IP_DEFAULT_MULTICAST_LOOP IP_DEFAULT_MULTICAST_TTL IP_DROP_MEMBERSHIP IP_DROP_SOURCE_MEMBERSHIP IP_FREEBIND
    IP_HDRINCL IP_IPSEC_POLICY IP_MAX_MEMBERSHIPS IP_MINTTL IP_MSFILTER IP_MTU IP_MTU_DISCOVER IP_MULTICAST_IF
    IP_MULTICAST_LOOP IP_MULTICAST_TTL IP_OPTIONS IP_PASSSEC IP_PKTINFO IP_PKTOPTIONS IP_PMTUDISC_DO
    IP_PMTUDISC_DONT IP_PMTUDISC_WANT IP_RECVERR IP_RECVOPTS IP_RECVRETOPTS IP_RECVTOS IP_RECVTTL IP_RETOPTS
    IP_ROUTER_ALERT IP_TOS IP_TRANSPARENT IP_TTL IP_UNBLOCK_SOURCE IP_XFRM_POLICY MCAST_BLOCK_SOURCE MCAST_EXCLUDE
    MCAST_INCLUDE MCAST_JOIN_GROUP MCAST_JOIN_SOURCE_GROUP MCAST_LEAVE_GROUP MCAST_LEAVE_SOURCE_GROUP MCAST_MSFILTER
    MCAST_UNBLOCK_SOURCE MSG_CONFIRM MSG_CTRUNC MSG_DONTROUTE MSG_DONTWAIT MSG_EOR MSG_ERRQUEUE MSG_FASTOPEN MSG_FIN
    MSG_MORE MSG_NOSIGNAL MSG_OOB MSG_PEEK MSG_PROXY MSG_RST MSG_SYN MSG_TRUNC MSG_WAITALL NI_DGRAM NI_MAXHOST
    NI_MAXSERV NI_NAMEREQD NI_NOFQDN NI_NUMERICHOST NI_NUMERICSERV PF_ALG PF_APPLETALK PF_AX25 PF_BLUETOOTH PF_CAN
    PF_DECnet PF_IB PF_INET PF_INET6 PF_IPX PF_ISDN PF_KCM PF_KEY PF_LLC PF_LOCAL PF_MAX PF_MPLS PF_NETLINK
    PF_PACKET PF_PPPOX PF_RDS PF_ROUTE PF_SNA PF_TIPC PF_UNIX PF_UNSPEC PF_VSOCK PF_XDP SCM_CREDENTIALS SCM_RIGHTS
    SCM_TIMESTAMP SCM_TIMESTAMPING SCM_TIMESTAMPNS SCM_WIFI_STATUS SHUT_RD SHUT_RDWR SHUT_WR SOCK_CLOEXEC SOCK_DGRAM
    SOCK_NONBLOCK SOCK_PACKET SOCK_RAW SOCK_RDM SOCK_SEQPACKET SOCK_STREAM SOL_IP SOL_SOCKET SOL_TCP SOL_UDP
    SOMAXCONN SO_ACCEPTCONN SO_ATTACH_FILTER SO_BINDTODEVICE SO_BPF_EXTENSIONS SO_BROADCAST SO_BUSY_POLL SO_DEBUG
    SO_DETACH_FILTER SO_DOMAIN SO_DONTROUTE SO_ERROR SO_GET_FILTER SO_KEEPALIVE SO_LINGER SO_LOCK_FILTER SO_MARK
    SO_MAX_PACING_RATE SO_NOFCS SO_NO_CHECK SO_OOBINLINE SO_PASSCRED SO_PASSSEC SO_PEEK_OFF SO_PEERCRED SO_PEERNAME
    SO_PEERSEC SO_PRIORITY SO_PROTOCOL SO_RCVBUF SO_RCVBUFFORCE SO_RCVLOWAT SO_RCVTIMEO SO_REUSEADDR SO_REUSEPORT
    SO_RXQ_OVFL SO_SECURITY_AUTHENTICATION SO_SECURITY_ENCRYPTION_NETWORK SO_SECURITY_ENCRYPTION_TRANSPORT
    SO_SELECT_ERR_QUEUE SO_SNDBUF SO_SNDBUFFORCE SO_SNDLOWAT SO_SNDTIMEO SO_TIMESTAMP SO_TIMESTAMPING SO_TIMESTAMPNS
    SO_TYPE SO_WIFI_STATUS TCP_CONGESTION TCP_COOKIE_TRANSACTIONS TCP_CORK TCP_DEFER_ACCEPT TCP_FASTOPEN TCP_INFO
    TCP_KEEPCNT TCP_KEEPIDLE TCP_KEEPINTVL TCP_LINGER2 TCP_MAXSEG TCP_MD5SIG TCP_NODELAY TCP_QUEUE_SEQ TCP_QUICKACK
    TCP_REPAIR TCP_REPAIR_OPTIONS TCP_REPAIR_QUEUE TCP_SYNCNT TCP_THIN_DUPACK TCP_THIN_LINEAR_TIMEOUTS TCP_TIMESTAMP
    TCP_USER_TIMEOUT TCP_WINDOW_CLAMP UDP_CORK], '::Integer'
  declare_methods 'accept/0 accept_nonblock/0..1 bind/1 connect/1 connect_nonblock/1..2 ipv6only!/0 listen/1
    recvfrom recvfrom_nonblock/1..4 sysaccept/0'
  declare_private_methods '__accept_nonblock/1 __connect_nonblock/2 __recvfrom_nonblock/4 initialize'
  class << self
    declare_methods 'accept_loop getaddrinfo gethostbyaddr gethostbyname/1 gethostname/0 getifaddrs/0 getnameinfo
      getservbyname getservbyport ip_address_list/0 pack_sockaddr_in/2 pack_sockaddr_un/1 pair sockaddr_in/2
      sockaddr_un/1 socketpair tcp tcp_server_loop/1..2 tcp_server_sockets/1..2 udp_server_loop/1..2
      udp_server_loop_on/1 udp_server_recv/1 udp_server_sockets/1..2 unix/1 unix_server_loop/1 unix_server_socket/1
      unpack_sockaddr_in/1 unpack_sockaddr_un/1'
    declare_private_methods 'ip_sockets_port0/2 tcp_server_sockets_port0/1 unix_socket_abstract_name?/1'
  end
end
class Socket::AncillaryData
  declare_methods 'cmsg_is?/2 data/0 family/0 int/0 ip_pktinfo/0 ipv6_pktinfo/0 ipv6_pktinfo_addr/0
    ipv6_pktinfo_ifindex/0 level/0 timestamp/0 type/0 unix_rights/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'int/4 ip_pktinfo ipv6_pktinfo/2 unix_rights'
  end
end
module Socket::Constants
  var_type %i[AF_ALG AF_APPLETALK AF_AX25 AF_BLUETOOTH AF_CAN AF_DECnet AF_IB AF_INET AF_INET6 AF_IPX AF_ISDN AF_KCM
    AF_KEY AF_LLC AF_LOCAL AF_MAX AF_MPLS AF_NETLINK AF_PACKET AF_PPPOX AF_RDS AF_ROUTE AF_SNA AF_TIPC AF_UNIX
    AF_UNSPEC AF_VSOCK AF_XDP AI_ADDRCONFIG AI_ALL AI_CANONNAME AI_NUMERICHOST AI_NUMERICSERV AI_PASSIVE AI_V4MAPPED
    EAI_ADDRFAMILY EAI_AGAIN EAI_BADFLAGS EAI_FAIL EAI_FAMILY EAI_MEMORY EAI_NODATA EAI_NONAME EAI_OVERFLOW
    EAI_SERVICE EAI_SOCKTYPE EAI_SYSTEM IFF_ALLMULTI IFF_AUTOMEDIA IFF_BROADCAST IFF_DEBUG IFF_DYNAMIC IFF_LOOPBACK
    IFF_MASTER IFF_MULTICAST IFF_NOARP IFF_NOTRAILERS IFF_POINTOPOINT IFF_PORTSEL IFF_PROMISC IFF_RUNNING IFF_SLAVE
    IFF_UP IFNAMSIZ IF_NAMESIZE INADDR_ALLHOSTS_GROUP INADDR_ANY INADDR_BROADCAST INADDR_LOOPBACK
    INADDR_MAX_LOCAL_GROUP INADDR_NONE INADDR_UNSPEC_GROUP INET6_ADDRSTRLEN INET_ADDRSTRLEN IPPORT_RESERVED
    IPPORT_USERRESERVED IPPROTO_AH IPPROTO_DSTOPTS IPPROTO_EGP IPPROTO_ESP IPPROTO_FRAGMENT IPPROTO_HOPOPTS
    IPPROTO_ICMP IPPROTO_ICMPV6 IPPROTO_IDP IPPROTO_IGMP IPPROTO_IP IPPROTO_IPV6 IPPROTO_NONE IPPROTO_PUP
    IPPROTO_RAW IPPROTO_ROUTING IPPROTO_TCP IPPROTO_TP IPPROTO_UDP IPV6_CHECKSUM IPV6_DONTFRAG IPV6_DSTOPTS
    IPV6_HOPLIMIT IPV6_HOPOPTS IPV6_JOIN_GROUP IPV6_LEAVE_GROUP IPV6_MULTICAST_HOPS IPV6_MULTICAST_IF
    IPV6_MULTICAST_LOOP IPV6_NEXTHOP IPV6_PATHMTU IPV6_PKTINFO IPV6_RECVDSTOPTS IPV6_RECVHOPLIMIT IPV6_RECVHOPOPTS
    IPV6_RECVPATHMTU IPV6_RECVPKTINFO IPV6_RECVRTHDR IPV6_RECVTCLASS IPV6_RTHDR IPV6_RTHDRDSTOPTS IPV6_RTHDR_TYPE_0
    IPV6_TCLASS IPV6_UNICAST_HOPS IPV6_V6ONLY IP_ADD_MEMBERSHIP IP_ADD_SOURCE_MEMBERSHIP IP_BLOCK_SOURCE
    IP_DEFAULT_MULTICAST_LOOP IP_DEFAULT_MULTICAST_TTL IP_DROP_MEMBERSHIP IP_DROP_SOURCE_MEMBERSHIP IP_FREEBIND
    IP_HDRINCL IP_IPSEC_POLICY IP_MAX_MEMBERSHIPS IP_MINTTL IP_MSFILTER IP_MTU IP_MTU_DISCOVER IP_MULTICAST_IF
    IP_MULTICAST_LOOP IP_MULTICAST_TTL IP_OPTIONS IP_PASSSEC IP_PKTINFO IP_PKTOPTIONS IP_PMTUDISC_DO
    IP_PMTUDISC_DONT IP_PMTUDISC_WANT IP_RECVERR IP_RECVOPTS IP_RECVRETOPTS IP_RECVTOS IP_RECVTTL IP_RETOPTS
    IP_ROUTER_ALERT IP_TOS IP_TRANSPARENT IP_TTL IP_UNBLOCK_SOURCE IP_XFRM_POLICY MCAST_BLOCK_SOURCE MCAST_EXCLUDE
    MCAST_INCLUDE MCAST_JOIN_GROUP MCAST_JOIN_SOURCE_GROUP MCAST_LEAVE_GROUP MCAST_LEAVE_SOURCE_GROUP MCAST_MSFILTER
    MCAST_UNBLOCK_SOURCE MSG_CONFIRM MSG_CTRUNC MSG_DONTROUTE MSG_DONTWAIT MSG_EOR MSG_ERRQUEUE MSG_FASTOPEN MSG_FIN
    MSG_MORE MSG_NOSIGNAL MSG_OOB MSG_PEEK MSG_PROXY MSG_RST MSG_SYN MSG_TRUNC MSG_WAITALL NI_DGRAM NI_MAXHOST
    NI_MAXSERV NI_NAMEREQD NI_NOFQDN NI_NUMERICHOST NI_NUMERICSERV PF_ALG PF_APPLETALK PF_AX25 PF_BLUETOOTH PF_CAN
    PF_DECnet PF_IB PF_INET PF_INET6 PF_IPX PF_ISDN PF_KCM PF_KEY PF_LLC PF_LOCAL PF_MAX PF_MPLS PF_NETLINK
    PF_PACKET PF_PPPOX PF_RDS PF_ROUTE PF_SNA PF_TIPC PF_UNIX PF_UNSPEC PF_VSOCK PF_XDP SCM_CREDENTIALS SCM_RIGHTS
    SCM_TIMESTAMP SCM_TIMESTAMPING SCM_TIMESTAMPNS SCM_WIFI_STATUS SHUT_RD SHUT_RDWR SHUT_WR SOCK_CLOEXEC SOCK_DGRAM
    SOCK_NONBLOCK SOCK_PACKET SOCK_RAW SOCK_RDM SOCK_SEQPACKET SOCK_STREAM SOL_IP SOL_SOCKET SOL_TCP SOL_UDP
    SOMAXCONN SO_ACCEPTCONN SO_ATTACH_FILTER SO_BINDTODEVICE SO_BPF_EXTENSIONS SO_BROADCAST SO_BUSY_POLL SO_DEBUG
    SO_DETACH_FILTER SO_DOMAIN SO_DONTROUTE SO_ERROR SO_GET_FILTER SO_KEEPALIVE SO_LINGER SO_LOCK_FILTER SO_MARK
    SO_MAX_PACING_RATE SO_NOFCS SO_NO_CHECK SO_OOBINLINE SO_PASSCRED SO_PASSSEC SO_PEEK_OFF SO_PEERCRED SO_PEERNAME
    SO_PEERSEC SO_PRIORITY SO_PROTOCOL SO_RCVBUF SO_RCVBUFFORCE SO_RCVLOWAT SO_RCVTIMEO SO_REUSEADDR SO_REUSEPORT
    SO_RXQ_OVFL SO_SECURITY_AUTHENTICATION SO_SECURITY_ENCRYPTION_NETWORK SO_SECURITY_ENCRYPTION_TRANSPORT
    SO_SELECT_ERR_QUEUE SO_SNDBUF SO_SNDBUFFORCE SO_SNDLOWAT SO_SNDTIMEO SO_TIMESTAMP SO_TIMESTAMPING SO_TIMESTAMPNS
    SO_TYPE SO_WIFI_STATUS TCP_CONGESTION TCP_COOKIE_TRANSACTIONS TCP_CORK TCP_DEFER_ACCEPT TCP_FASTOPEN TCP_INFO
    TCP_KEEPCNT TCP_KEEPIDLE TCP_KEEPINTVL TCP_LINGER2 TCP_MAXSEG TCP_MD5SIG TCP_NODELAY TCP_QUEUE_SEQ TCP_QUICKACK
    TCP_REPAIR TCP_REPAIR_OPTIONS TCP_REPAIR_QUEUE TCP_SYNCNT TCP_THIN_DUPACK TCP_THIN_LINEAR_TIMEOUTS TCP_TIMESTAMP
    TCP_USER_TIMEOUT TCP_WINDOW_CLAMP UDP_CORK], '::Integer'
end
class Socket::Ifaddr
  declare_methods 'addr/0 broadaddr/0 dstaddr/0 flags/0 ifindex/0 name/0 netmask/0'
end
class Socket::Option
  declare_methods 'bool/0 byte/0 data/0 family/0 int/0 ipv4_multicast_loop/0 ipv4_multicast_ttl/0 level/0 linger/0
    optname/0 unpack/1'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'bool/4 byte/4 int/4 ipv4_multicast_loop/1 ipv4_multicast_ttl/1 linger/2'
  end
end
class Socket::UDPSource
  declare_methods 'local_address/0 remote_address/0 reply/1'
  declare_private_methods 'initialize/2'
end
class SocketError < StandardError; end
class StringIO < Object
  include ::Enumerable
  var_type :MAX_LENGTH, '::Integer'
  var_type :VERSION, '::String'
  declare_methods '<</1 binmode/0 close/0 close_read/0 close_write/0 closed?/0 closed_read?/0 closed_write?/0 each
    each_byte/0 each_char/0 each_codepoint/0 each_line eof/0 eof?/0 external_encoding/0 fcntl fileno/0 flush/0
    fsync/0 getbyte/0 getc/0 getch getpass gets internal_encoding/0 isatty/0 length/0 lineno/0 lineno=/1 pid/0 pos/0
    pos=/1 pread print printf putc/1 puts read read_nonblock readbyte/0 readchar/0 readline readlines readpartial
    reopen rewind/0 seek set_encoding set_encoding_by_bom/0 size/0 string/0 string=/1 sync/0 sync=/1 sysread
    syswrite/1 tell/0 truncate/1 tty?/0 ungetbyte/1 ungetc/1 write write_nonblock'
  declare_private_methods 'initialize initialize_copy/1'
  class << self
    declare_methods 'open'
  end
end
class StringScanner < Object
  var_type %i[Id Version], '::String'
  declare_methods '<</1 []/1 beginning_of_line?/0 bol?/0 captures/0 charpos/0 check/1 check_until/1 clear/0 concat/1
    empty?/0 eos?/0 exist?/1 fixed_anchor?/0 get_byte/0 getbyte/0 getch/0 match?/1 matched/0 matched?/0
    matched_size/0 named_captures/0 peek/1 peek_byte/0 peep/1 pointer/0 pointer=/1 pos/0 pos=/1 post_match/0
    pre_match/0 reset/0 rest/0 rest?/0 rest_size/0 restsize/0 scan/1 scan_byte/0 scan_full/3 scan_integer/0..1
    scan_until/1 search_full/3 size/0 skip/1 skip_until/1 string/0 string=/1 terminate/0 unscan/0 values_at'
  declare_private_methods 'initialize initialize_copy/1 scan_base10_integer/0 scan_base16_integer/0'
  class << self
    declare_methods 'must_C_version/0'
  end
end
class StringScanner::Error < StandardError; end
module SyntaxSuggest
  class << self
    declare_methods 'module_for_detailed_message/0'
  end
end
module Syslog
  include ::Syslog::Constants
  extend ::Syslog::Macros
  declare_private_methods 'alert close/0 crit debug emerg err facility/0 ident/0 info instance/0 log mask/0 mask=/1
    notice open open! opened?/0 options/0 reopen warning'
  class << self
    declare_methods 'alert close/0 crit debug emerg err facility/0 ident/0 info inspect/0 instance/0 log mask/0
      mask=/1 notice open open! opened?/0 options/0 reopen warning'
  end
end
module Syslog::Constants
  include ::Syslog::Option
  include ::Syslog::Facility
  include ::Syslog::Level
  include ::Syslog::Macros
  extend ::Syslog::Macros
  class << self
    declare_methods 'included/1'
  end
end
module Syslog::Facility
  var_type %i[LOG_AUTH LOG_AUTHPRIV LOG_CRON LOG_DAEMON LOG_FTP LOG_KERN LOG_LOCAL0 LOG_LOCAL1 LOG_LOCAL2 LOG_LOCAL3
    LOG_LOCAL4 LOG_LOCAL5 LOG_LOCAL6 LOG_LOCAL7 LOG_LPR LOG_MAIL LOG_NEWS LOG_SYSLOG LOG_USER LOG_UUCP], '::Integer'
end
module Syslog::Level
  var_type %i[LOG_ALERT LOG_CRIT LOG_DEBUG LOG_EMERG LOG_ERR LOG_INFO LOG_NOTICE LOG_WARNING], '::Integer'
end
class Syslog::Logger
  var_type :LEVEL_MAP, '::Hash<::Integer, ::Integer>'
  var_type :VERSION, '::String'
  declare_methods 'add/1..3 debug/0..1 debug?/0 error/0..1 error?/0 facility/0 facility=/1 fatal/0..1 fatal?/0
    formatter/0 formatter=/1 info/0..1 info?/0 level/0 level=/1 unknown/0..1 unknown?/0 warn/0..1 warn?/0'
  declare_private_methods 'initialize/0..2'
  class << self
    declare_methods 'make_methods/1 syslog/0 syslog=/1'
  end
end
class Syslog::Logger::Formatter
  declare_methods 'call/4'
  declare_private_methods 'clean/1'
end
module Syslog::Macros
  declare_methods 'LOG_MASK/1 LOG_UPTO/1'
  class << self
    declare_methods 'included/1'
  end
end
module Syslog::Option
  var_type %i[LOG_CONS LOG_NDELAY LOG_NOWAIT LOG_ODELAY LOG_PERROR LOG_PID], '::Integer'
end
class TCPSocket < IPSocket
  declare_private_methods 'initialize'
  class << self
    declare_methods 'gethostbyname/1'
  end
end
class TCPServer < TCPSocket
  declare_methods 'accept/0 accept_nonblock/0..1 listen/1 sysaccept/0'
  declare_private_methods '__accept_nonblock/1 initialize'
end
module TSort
  var_type :VERSION, '::String'
  declare_methods 'each_strongly_connected_component/0 each_strongly_connected_component_from/1..3
    strongly_connected_components/0 tsort/0 tsort_each/0 tsort_each_child/1 tsort_each_node/0'
  class << self
    declare_methods 'each_strongly_connected_component/2 each_strongly_connected_component_from/2..4
      strongly_connected_components/2 tsort/2 tsort_each/2'
  end
end
class TSort::Cyclic < StandardError; end
class Tempfile < Delegator
  var_type :VERSION, '::String'
  declare_methods '<< <=> __getobj__/0 __setobj__/1 _close/0 advise all? any? atime autoclose= autoclose? beep
    binmode binmode? birthtime chain check_winsize_changed chmod chown chunk chunk_while clear_screen close/0..1
    close!/0 close_on_exec= close_on_exec? close_read close_write closed? collect collect_concat compact
    console_mode console_mode= cooked cooked! count ctime cursor cursor= cursor_down cursor_left cursor_right
    cursor_up cycle delete/0 detect drop drop_while each each_byte each_char each_codepoint each_cons each_entry
    each_line each_slice each_with_index each_with_object echo= echo? entries eof eof? erase_line erase_screen
    expect external_encoding fcntl fdatasync fileno filter filter_map finalizer_manager/0 find find_all find_index
    first flat_map flock flush fsync getbyte getc getch getpass gets goto goto_column grep grep_v group_by hash
    iflush include? inject inspect/0 internal_encoding ioctl ioflush isatty lazy length/0 lineno lineno= lstat map
    max max_by member? min min_by minmax minmax_by mode/0 mtime noecho nonblock nonblock= nonblock? none? nread
    oflush one? open/0 opts/0 partition path/0 pathconf pid pos pos= pread pressed? pretty_inspect pretty_print
    pretty_print_cycle pretty_print_inspect pretty_print_instance_variables print printf putc puts pwrite raw raw!
    read read_nonblock readbyte readchar readline readlines readpartial ready? reduce reject reopen reverse_each
    rewind scroll_backward scroll_forward seek select set_encoding set_encoding_by_bom size/0 slice_after
    slice_before slice_when sort sort_by stat sum sync sync= sysread sysseek syswrite take take_while tally tell
    timeout timeout= to_a to_h to_i to_io to_json to_path to_s/0 to_set to_yaml truncate tty? ungetbyte ungetc uniq
    unlink/0 unlinked/0 wait wait_priority wait_readable wait_writable winsize winsize= write write_nonblock zip'
  declare_private_methods 'initialize/0..3 initialize_clone/1..2 initialize_copy_iv/1 initialize_dup/1'
  class << self
    declare_methods 'create/0..3 instance_method/1 instance_methods/0..1 open protected_instance_methods/0..1
      public_instance_method/1 public_instance_methods/0..1'
    declare_private_methods 'create_anonymous/0..3 create_with_filename/0..3'
  end
end
class Tempfile::FinalizerManager
  declare_methods 'call/1 register/2 unlinked/0 unlinked=/1'
  declare_private_methods 'initialize/1'
end
class Tempfile::Remover
  declare_methods 'call'
  declare_private_methods 'initialize/1'
end
module Timeout
  var_type :VERSION, '::String'
  declare_private_methods 'timeout'
  class << self
    declare_methods 'ensure_timeout_thread_created/0 timeout/1..3'
    declare_private_methods 'create_timeout_thread/0'
  end
end
class Timeout::Error < RuntimeError
  declare_methods 'exception thread/0'
  class << self
    declare_methods 'catch handle_timeout/1'
  end
end
class Timeout::ExitException < Exception
  declare_methods 'exception'
end
class UDPSocket < IPSocket
  declare_methods 'bind/2 connect/2 recvfrom_nonblock/1..4 send'
  declare_private_methods '__recvfrom_nonblock/4 initialize'
end
class UNIXSocket < BasicSocket
  declare_methods 'addr/0 path/0 peeraddr/0 recv_io recvfrom send_io/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'pair socketpair'
  end
end
class UNIXServer < UNIXSocket
  declare_methods 'accept/0 accept_nonblock/0..1 listen/1 sysaccept/0'
  declare_private_methods '__accept_nonblock/1 initialize'
end
class Vector < Object
  include ::ExceptionForMatrix
  include ::Enumerable
  include ::Matrix::CoercionHelper
  extend ::Matrix::ConversionHelper
  declare_methods '*/1 +/1 +@/0 -/1 -@/0 //1 []/1 []=/2 angle_with/1 coerce/1 collect/0 collect!/0 collect2/1
    component/1 covector/0 cross cross_product dot/1 each/0 each2/1 element/1 elements/0 elements_to_f/0
    elements_to_i/0 elements_to_r/0 independent? inner_product/1 magnitude/0 map/0 map!/0 map2/1 norm/0 normalize/0
    r/0 round/0..1 size/0 to_a/0 to_matrix/0 zero?/0'
  declare_private_methods 'initialize/1 initialize_copy/1 set_component/2 set_element/2 set_range/2 set_value/2'
  class << self
    declare_methods '[] basis/0..1 elements/1..2 independent? zero/1'
    declare_private_methods 'new'
  end
end
class Vector::ZeroVectorError < StandardError; end
class WeakRef < Delegator
  var_type :VERSION, '::String'
  declare_methods '__getobj__/0 __setobj__/1 weakref_alive?/0'
  declare_private_methods 'initialize/1'
end
class WeakRef::RefError < StandardError; end
