# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module Zlib
  var_type %i[ASCII BEST_COMPRESSION BEST_SPEED BINARY DEFAULT_COMPRESSION DEFAULT_STRATEGY DEF_MEM_LEVEL FILTERED
    FINISH FIXED FULL_FLUSH HUFFMAN_ONLY MAX_MEM_LEVEL MAX_WBITS NO_COMPRESSION NO_FLUSH OS_AMIGA OS_ATARI OS_CODE
    OS_CPM OS_MACOS OS_MSDOS OS_OS2 OS_QDOS OS_RISCOS OS_TOPS20 OS_UNIX OS_UNKNOWN OS_VMCMS OS_VMS OS_WIN32
    OS_ZSYSTEM RLE SYNC_FLUSH TEXT UNKNOWN], '::Integer'
  var_type %i[VERSION ZLIB_VERSION], '::String'
  declare_private_methods 'adler32 adler32_combine/3 crc32 crc32_combine/3 crc_table/0 zlib_version/0'
  class << self
    declare_methods 'adler32 adler32_combine/3 crc32 crc32_combine/3 crc_table/0 deflate gunzip/1 gzip inflate/1
      zlib_version/0'
  end
end
class Zlib::Error < StandardError; end
class Zlib::BufError < Zlib::Error; end
class Zlib::DataError < Zlib::Error; end
class Zlib::ZStream
  declare_methods 'adler/0 avail_in/0 avail_out/0 avail_out=/1 close/0 closed?/0 data_type/0 end/0 ended?/0 finish/0
    finished?/0 flush_next_in/0 flush_next_out/0 reset/0 stream_end?/0 total_in/0 total_out/0'
end
class Zlib::Deflate < Zlib::ZStream
  declare_methods '<</1 deflate flush params/2 set_dictionary/1'
  declare_private_methods 'initialize initialize_copy/1'
  class << self
    declare_methods 'deflate'
  end
end
class Zlib::GzipFile
  declare_methods 'close/0 closed?/0 comment/0 crc/0 finish/0 level/0 mtime/0 orig_name/0 os_code/0 sync/0 sync=/1
    to_io/0'
  class << self
    declare_methods 'wrap'
  end
end
class Zlib::GzipFile::Error < Zlib::Error
  declare_methods 'input/0'
end
class Zlib::GzipFile::CRCError < Zlib::GzipFile::Error; end
class Zlib::GzipFile::LengthError < Zlib::GzipFile::Error; end
class Zlib::GzipFile::NoFooter < Zlib::GzipFile::Error; end
class Zlib::GzipReader < Zlib::GzipFile
  include ::Enumerable
  declare_methods 'each each_byte/0 each_char/0 each_line eof/0 eof?/0 external_encoding/0 getbyte/0 getc/0 gets
    lineno/0 lineno=/1 pos/0 read readbyte/0 readchar/0 readline readlines readpartial rewind/0 tell/0 ungetbyte/1
    ungetc/1 unused/0'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'open zcat'
  end
end
class Zlib::GzipWriter < Zlib::GzipFile
  declare_methods '<</1 comment=/1 flush mtime=/1 orig_name=/1 pos/0 print printf putc/1 puts tell/0 write'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'open'
  end
end
class Zlib::InProgressError < Zlib::Error; end
class Zlib::Inflate < Zlib::ZStream
  declare_methods '<</1 add_dictionary/1 inflate set_dictionary/1 sync/1 sync_point?/0'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'inflate/1'
  end
end
class Zlib::MemError < Zlib::Error; end
class Zlib::NeedDict < Zlib::Error; end
class Zlib::StreamEnd < Zlib::Error; end
class Zlib::StreamError < Zlib::Error; end
class Zlib::VersionError < Zlib::Error; end
