# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
class IO < Object; end
class IO::EAGAINWaitReadable < Errno::EAGAIN; end
class IO::EAGAINWaitWritable < Errno::EAGAIN; end
module IO::WaitReadable; end
module IO::WaitWritable; end
class IO < Object
  include ::Enumerable
  include ::File::Constants
  EWOULDBLOCKWaitReadable = ::IO::EAGAINWaitReadable
  EWOULDBLOCKWaitWritable = ::IO::EAGAINWaitWritable
  var_type %i[PRIORITY READABLE SEEK_CUR SEEK_DATA SEEK_END SEEK_HOLE SEEK_SET WRITABLE], '::Integer'
  declare_methods '<</1 advise autoclose=/1 autoclose?/0 beep/0 binmode/0 binmode?/0 check_winsize_changed/0
    clear_screen/0 close/0 close_on_exec=/1 close_on_exec?/0 close_read/0 close_write/0 closed?/0 console_mode/0
    console_mode=/1 cooked/0 cooked!/0 cursor/0 cursor=/1 cursor_down/1 cursor_left/1 cursor_right/1 cursor_up/1
    each each_byte/0 each_char/0 each_codepoint/0 each_line echo=/1 echo?/0 eof/0 eof?/0 erase_line/1 erase_screen/1
    expect/1..2 external_encoding/0 fcntl fdatasync/0 fileno/0 flush/0 fsync/0 getbyte/0 getc/0 getch getpass gets
    goto/2 goto_column/1 iflush/0 internal_encoding/0 ioctl ioflush/0 isatty/0 lineno/0 lineno=/1 noecho/0 nonblock
    nonblock=/1 nonblock?/0 nread/0 oflush/0 path/0 pathconf/1 pid/0 pos/0 pos=/1 pread pressed?/0 print printf
    putc/1 puts pwrite/2 raw raw! read read_nonblock/1..3 readbyte/0 readchar/0 readline readlines readpartial
    ready?/0 reopen rewind/0 scroll_backward/1 scroll_forward/1 seek set_encoding set_encoding_by_bom/0 stat/0
    sync/0 sync=/1 sysread sysseek syswrite/1 tell/0 timeout/0 timeout=/1 to_i/0 to_io/0 to_path/0 tty?/0
    ungetbyte/1 ungetc/1 wait wait_priority wait_readable wait_writable winsize/0 winsize=/1 write
    write_nonblock/1..2'
  declare_private_methods 'initialize initialize_copy/1'
  class << self
    declare_methods 'binread binwrite console console_size/0 copy_stream default_console_size/0 for_fd foreach open
      pipe popen read readlines select sysopen try_convert/1 write'
  end
end
class IO::Buffer
  include ::Comparable
  var_type %i[BIG_ENDIAN DEFAULT_SIZE EXTERNAL HOST_ENDIAN INTERNAL LITTLE_ENDIAN LOCKED MAPPED NETWORK_ENDIAN
    PAGE_SIZE PRIVATE READONLY SHARED], '::Integer'
  declare_methods '&/1 <=>/1 ^/1 and!/1 clear copy each each_byte empty?/0 external?/0 free/0 get_string get_value/2
    get_values/2 hexdump internal?/0 locked/0 locked?/0 mapped?/0 not!/0 null?/0 or!/1 pread private?/0 pwrite read
    readonly?/0 resize/1 set_string set_value/3 set_values/3 shared?/0 size/0 slice transfer/0 valid?/0 values write
    xor!/1 |/1 ~/0'
  declare_private_methods 'initialize initialize_copy/1'
  class << self
    declare_methods 'for/1 map size_of/1 string/1'
  end
end
class IO::Buffer::AccessError < RuntimeError; end
class IO::Buffer::AllocationError < RuntimeError; end
class IO::Buffer::InvalidatedError < RuntimeError; end
class IO::Buffer::LockedError < RuntimeError; end
class IO::Buffer::MaskError < ArgumentError; end
class IO::ConsoleMode
  declare_methods 'echo=/1 raw raw!'
  declare_private_methods 'initialize_copy/1'
end
class IO::EAGAINWaitReadable < Errno::EAGAIN
  include ::IO::WaitReadable
end
class IO::EAGAINWaitWritable < Errno::EAGAIN
  include ::IO::WaitWritable
end
class IO::EINPROGRESSWaitReadable < Errno::EINPROGRESS
  include ::IO::WaitReadable
end
class IO::EINPROGRESSWaitWritable < Errno::EINPROGRESS
  include ::IO::WaitWritable
end
class IO::TimeoutError < IOError; end
module IO::WaitReadable; end
module IO::WaitWritable; end
