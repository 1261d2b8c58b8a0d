# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module Kernel; end
class BasicObject; end
class Object < BasicObject; end
class Numeric < Object; end
class Integer < Numeric; end
class Thread < Object; end
class Thread::ConditionVariable; end
class Thread::Mutex; end
class Thread::Queue; end
class Thread::SizedQueue < Thread::Queue; end
module Enumerable; end
class Random::Base; end
class Random < Random::Base; end
module Random::Formatter; end
class BasicObject
  declare_methods '!/0 !=/1 ==/1 __id__/0 __send__ equal?/1 instance_eval instance_exec'
  declare_private_methods 'initialize/0 method_missing singleton_method_added/1 singleton_method_removed/1
    singleton_method_undefined/1'
end
class Object < BasicObject
  include ::Kernel
  include ::JSON::Ext::Generator::GeneratorMethods::Object
  include ::PP::ObjectMixin
  include ::Minitest::Expectations
  Bignum = ::Integer
  ConditionVariable = ::Thread::ConditionVariable
  DRbIdConv = ::DRb::DRbIdConv
  DRbObject = ::DRb::DRbObject
  DRbUndumped = ::DRb::DRbUndumped
  FileList = ::Rake::FileList
  Fixnum = ::Integer
  MiniTest = ::Minitest
  Mutex = ::Thread::Mutex
  OptParse = ::OptionParser
  Queue = ::Thread::Queue
  RakeFileUtils = ::Rake::FileUtilsExt
  SizedQueue = ::Thread::SizedQueue
  YAML = ::Psych
  var_type :ARGF, '::ArgfClass'
  var_type :ARGV, '::Array<::String>'
  declare_constants 'CROSS_COMPILING SortedSet'
  var_type :ENV, '::EnvClass'
  var_type %i[RUBY_COPYRIGHT RUBY_DESCRIPTION RUBY_ENGINE RUBY_ENGINE_VERSION RUBY_PLATFORM RUBY_RELEASE_DATE
    RUBY_REVISION RUBY_VERSION], '::String'
  var_type :RUBY_PATCHLEVEL, '::Integer'
  var_type %i[STDERR STDIN STDOUT], '::IO'
  var_type :TOPLEVEL_BINDING, '::Binding'
  declare_methods 'stub/2.. to_yaml/0..1'
  declare_private_methods 'CSV DelegateClass/1 Digest/1 gemfile/0..2'
  class << self
    declare_methods 'yaml_tag/1'
  end
end
class ArgfClass < Object
  include ::Enumerable
  declare_methods 'argv/0 binmode/0 binmode?/0 close/0 closed?/0 each each_byte/0 each_char/0 each_codepoint/0
    each_line eof/0 eof?/0 external_encoding/0 file/0 filename/0 fileno/0 getbyte/0 getc/0 gets inplace_mode/0
    inplace_mode=/1 internal_encoding/0 lineno/0 lineno=/1 path/0 pos/0 pos=/1 print printf putc/1 puts read
    read_nonblock readbyte/0 readchar/0 readline readlines readpartial rewind/0 seek set_encoding skip/0 tell/0 to_a
    to_i/0 to_io/0 to_write_io/0 write'
  declare_private_methods 'initialize initialize_copy/1'
end
class Exception < Object
  declare_methods 'as_json backtrace/0 backtrace_locations/0 cause/0 detailed_message exception full_message
    message/0 respond_to? set_backtrace/1 to_json'
  declare_private_methods 'initialize method_missing respond_to_missing?/2'
  class << self
    declare_methods 'exception json_create/1 to_tty?/0'
  end
end
class StandardError < Exception; end
class ArgumentError < StandardError
  include ::ErrorHighlight::CoreExt
  declare_methods 'detailed_message'
  declare_private_methods 'generate_snippet/0'
end
class Array < Object
  include ::Enumerable
  include ::JSON::Ext::Generator::GeneratorMethods::Array
  declare_methods '&/1 */1 +/1 -/1 <</1 <=>/1 [] []= abbrev/0..1 all? any? append assoc/1 at/1 bsearch/0
    bsearch_index/0 clear/0 collect/0 collect!/0 combination/1 compact/0 compact!/0 concat count cycle deconstruct/0
    delete/1 delete_at/1 delete_if/0 detect difference dig drop/1 drop_while/0 each/0 each_index/0 empty?/0 fetch
    fetch_values fill filter/0 filter!/0 find find_index first flatten flatten! include?/1 index insert intersect?/1
    intersection join keep_if/0 last length/0 map/0 map!/0 max min minmax/0 none? one? pack/1..2 permutation pop
    prepend product push quote/0 rassoc/1 reject/0 reject!/0 repeated_combination/1 repeated_permutation/1 replace/1
    reverse/0 reverse!/0 reverse_each/0 rfind rindex rotate rotate! sample/0..2 select/0 select!/0 shelljoin/0 shift
    shuffle/0..1 shuffle!/0..1 size/0 slice slice! sort/0 sort!/0 sort_by!/0 sum take/1 take_while/0 to_a/0 to_ary/0
    to_csv/0..1 to_h/0 transpose/0 union uniq/0 uniq!/0 unshift values_at zip |/1'
  declare_private_methods 'initialize initialize_copy/1'
  class << self
    declare_methods '[] try_convert/1'
  end
end
class Binding < Object
  declare_methods 'clone/0 dup/0 eval implicit_parameter_defined?/1 implicit_parameter_get/1 implicit_parameters/0
    irb local_variable_defined?/1 local_variable_get/1 local_variable_set/2 local_variables/0 receiver/0
    source_location/0'
end
class Module < Object
  declare_methods '</1 <=/1 <=>/1 ===/1 >/1 >=/1 alias_method/2 ancestors/0 attr attr_accessor attr_reader
    attr_writer autoload/2 autoload? class_eval class_exec class_variable_defined?/1 class_variable_get/1
    class_variable_set/2 class_variables const_defined? const_get const_missing/1 const_set/2 const_source_location
    constants define_method deprecate_constant include include?/1 included_modules/0 infect_an_assertion/2..3
    instance_method/1 instance_methods method_defined? module_eval module_exec name/0 prepend private_class_method
    private_constant private_instance_methods private_method_defined? protected_instance_methods
    protected_method_defined? public_class_method public_constant public_instance_method/1 public_instance_methods
    public_method_defined? rake_extension/1 refinements/0 remove_class_variable/1 remove_method set_temporary_name/1
    singleton_class?/0 undef_method undefined_instance_methods/0'
  declare_private_methods 'append_features/1 const_added/1 extend_object/1 extended/1 included/1 initialize/0
    initialize_clone initialize_copy/1 method_added/1 method_removed/1 method_undefined/1 module_function
    prepend_features/1 prepended/1 private protected public refine/1 remove_const/1 ruby2_keywords using/1'
  class << self
    declare_methods 'constants nesting/0 used_modules/0 used_refinements/0'
  end
end
class Class < Module
  declare_methods 'allocate/0 attached_object/0 json_creatable?/0 new subclasses/0 superclass/0'
  declare_private_methods 'inherited/1 initialize'
  class << self
    declare_methods 'allocate/0'
  end
end
class IndexError < StandardError; end
class StopIteration < IndexError
  declare_methods 'result/0'
end
class ClosedQueueError < StopIteration; end
module Comparable
  declare_methods '</1 <=/1 ==/1 >/1 >=/1 between?/2 clamp'
end
class Numeric < Object
  include ::Comparable
  declare_methods '%/1 +@/0 -@/0 <=>/1 abs/0 abs2/0 angle/0 arg/0 ceil clone coerce/1 conj/0 conjugate/0
    denominator/0 div/1 divmod/1 dup/0 fdiv/1 finite?/0 floor i/0 imag/0 imaginary/0 infinite?/0 integer?/0
    magnitude/0 modulo/1 negative?/0 nonzero?/0 numerator/0 phase/0 polar/0 positive?/0 quo/1 real/0 real?/0 rect/0
    rectangular/0 remainder/1 round singleton_method_added/1 step to_c/0 to_int/0 truncate zero?/0'
end
class Complex < Numeric
  var_type :I, '::Complex'
  declare_methods '*/1 **/1 +/1 -/1 -@/0 //1 <=>/1 abs/0 abs2/0 angle/0 arg/0 as_json coerce/1 conj/0 conjugate/0
    denominator/0 fdiv/1 finite?/0 imag/0 imaginary/0 infinite?/0 magnitude/0 numerator/0 phase/0 polar/0 quo/1
    rationalize real/0 real?/0 rect/0 rectangular/0 to_c/0 to_d to_f/0 to_i/0 to_json to_r/0'
  declare_private_methods 'marshal_dump/0'
  class << self
    declare_methods 'json_create/1 polar rect rectangular'
    declare_private_methods 'convert'
  end
end
class Data < Object
  declare_methods 'deconstruct/0 deconstruct_keys/1 members/0 to_h/0 with'
  declare_private_methods 'initialize initialize_copy/1'
  class << self
    declare_methods 'define'
  end
end
class Dir < Object
  include ::Enumerable
  declare_methods 'chdir/0 children/0 close/0 each/0 each_child/0 fileno/0 path/0 pos/0 pos=/1 read/0 rewind/0
    seek/1 tell/0 to_path/0'
  declare_private_methods 'initialize/1..2'
  class << self
    declare_methods '[] chdir children chroot/0..1 delete/1 each_child empty?/1 entries exist?/1 exists?/1 fchdir/0
      for_fd/1 foreach getwd/0 glob/1..3 home mkdir mktmpdir open/1..2 pwd/0 rmdir/1 tmpdir/0 unlink/1'
  end
end
module Dir::Tmpname
  var_type :TMPDIR_CANDIDATES, '::Array<%dyn>'
  var_type :UNUSABLE_CHARS, '::String'
  declare_private_methods 'create/1..3 tmpdir/0'
  class << self
    declare_methods 'create/1..3 tmpdir/0'
  end
end
class IOError < StandardError; end
class EOFError < IOError; end
class Encoding < Object
  var_type %i[ANSI_X3_4_1968 ASCII ASCII_8BIT BIG5 BIG5_HKSCS BIG5_HKSCS_2008 BIG5_UAO BINARY Big5 Big5_HKSCS
    Big5_HKSCS_2008 Big5_UAO CESU_8 CP1250 CP1251 CP1252 CP1253 CP1254 CP1255 CP1256 CP1257 CP1258 CP437 CP50220
    CP50221 CP51932 CP65000 CP65001 CP720 CP737 CP775 CP850 CP852 CP855 CP857 CP860 CP861 CP862 CP863 CP864 CP865
    CP866 CP869 CP874 CP878 CP932 CP936 CP949 CP950 CP951 CSWINDOWS31J CsWindows31J EBCDIC_CP_US EMACS_MULE EUCCN
    EUCJP EUCJP_MS EUCKR EUCTW EUC_CN EUC_JISX0213 EUC_JIS_2004 EUC_JP EUC_JP_MS EUC_KR EUC_TW Emacs_Mule EucCN
    EucJP EucJP_ms EucKR EucTW GB12345 GB18030 GB1988 GB2312 GBK IBM037 IBM437 IBM720 IBM737 IBM775 IBM850 IBM852
    IBM855 IBM857 IBM860 IBM861 IBM862 IBM863 IBM864 IBM865 IBM866 IBM869 ISO2022_JP ISO2022_JP2 ISO8859_1
    ISO8859_10 ISO8859_11 ISO8859_13 ISO8859_14 ISO8859_15 ISO8859_16 ISO8859_2 ISO8859_3 ISO8859_4 ISO8859_5
    ISO8859_6 ISO8859_7 ISO8859_8 ISO8859_9 ISO_2022_JP ISO_2022_JP_2 ISO_2022_JP_KDDI ISO_8859_1 ISO_8859_10
    ISO_8859_11 ISO_8859_13 ISO_8859_14 ISO_8859_15 ISO_8859_16 ISO_8859_2 ISO_8859_3 ISO_8859_4 ISO_8859_5
    ISO_8859_6 ISO_8859_7 ISO_8859_8 ISO_8859_9 KOI8_R KOI8_U MACCENTEURO MACCROATIAN MACCYRILLIC MACGREEK
    MACICELAND MACJAPAN MACJAPANESE MACROMAN MACROMANIA MACTHAI MACTURKISH MACUKRAINE MacCentEuro MacCroatian
    MacCyrillic MacGreek MacIceland MacJapan MacJapanese MacRoman MacRomania MacThai MacTurkish MacUkraine PCK
    SHIFT_JIS SJIS SJIS_DOCOMO SJIS_DoCoMo SJIS_KDDI SJIS_SOFTBANK SJIS_SoftBank STATELESS_ISO_2022_JP
    STATELESS_ISO_2022_JP_KDDI Shift_JIS Stateless_ISO_2022_JP Stateless_ISO_2022_JP_KDDI TIS_620 UCS_2BE UCS_4BE
    UCS_4LE US_ASCII UTF8_DOCOMO UTF8_DoCoMo UTF8_KDDI UTF8_MAC UTF8_SOFTBANK UTF8_SoftBank UTF_16 UTF_16BE UTF_16LE
    UTF_32 UTF_32BE UTF_32LE UTF_7 UTF_8 UTF_8_HFS UTF_8_MAC WINDOWS_1250 WINDOWS_1251 WINDOWS_1252 WINDOWS_1253
    WINDOWS_1254 WINDOWS_1255 WINDOWS_1256 WINDOWS_1257 WINDOWS_1258 WINDOWS_31J WINDOWS_874 Windows_1250
    Windows_1251 Windows_1252 Windows_1253 Windows_1254 Windows_1255 Windows_1256 Windows_1257 Windows_1258
    Windows_31J Windows_874], '::Encoding'
  var_type :UNICODE_VERSION, '::String'
  declare_methods '_dump ascii_compatible?/0 dummy?/0 name/0 names/0 replicate/1'
  class << self
    declare_methods '_load/1 aliases/0 compatible?/2 default_external/0 default_external=/1 default_internal/0
      default_internal=/1 find/1 list/0 locale_charmap/0 name_list/0'
  end
end
class EncodingError < StandardError; end
class Encoding::CompatibilityError < EncodingError; end
class Encoding::Converter
  var_type %i[AFTER_OUTPUT CRLF_NEWLINE_DECORATOR CR_NEWLINE_DECORATOR INVALID_MASK INVALID_REPLACE
    LF_NEWLINE_DECORATOR PARTIAL_INPUT UNDEF_HEX_CHARREF UNDEF_MASK UNDEF_REPLACE UNIVERSAL_NEWLINE_DECORATOR
    XML_ATTR_CONTENT_DECORATOR XML_ATTR_QUOTE_DECORATOR XML_TEXT_DECORATOR], '::Integer'
  declare_methods 'convert/1 convpath/0 destination_encoding/0 finish/0 insert_output/1 last_error/0
    primitive_convert primitive_errinfo/0 putback replacement/0 replacement=/1 source_encoding/0'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'asciicompat_encoding/1 search_convpath'
  end
end
class Encoding::ConverterNotFoundError < EncodingError; end
class Encoding::InvalidByteSequenceError < EncodingError
  declare_methods 'destination_encoding/0 destination_encoding_name/0 error_bytes/0 incomplete_input?/0
    readagain_bytes/0 source_encoding/0 source_encoding_name/0'
end
class Encoding::UndefinedConversionError < EncodingError
  declare_methods 'destination_encoding/0 destination_encoding_name/0 error_char/0 source_encoding/0
    source_encoding_name/0'
end
module Enumerable
  declare_methods 'all? any? chain chunk/0 chunk_while/0 collect/0 collect_concat/0 compact/0 count cycle detect
    drop/1 drop_while/0 each_cons/1 each_entry each_slice/1 each_with_index each_with_object/1 entries filter/0
    filter_map/0 find find_all/0 find_index first flat_map/0 grep/1 grep_v/1 group_by/0 include?/1 inject lazy/0
    map/0 max max_by member?/1 min min_by minmax/0 minmax_by/0 none? one? partition/0 reduce reject/0 reverse_each
    select/0 slice_after slice_before slice_when/0 sort/0 sort_by/0 sum take/1 take_while/0 tally to_a to_h to_set
    uniq/0 zip'
end
class Enumerator < Object
  include ::Enumerable
  declare_methods '+/1 each each_with_index/0 each_with_object/1 feed/1 next/0 next_values/0 peek/0 peek_values/0
    rewind/0 size/0 with_index with_object/1'
  declare_private_methods 'initialize initialize_copy/1'
  class << self
    declare_methods 'produce product'
  end
end
class Enumerator::ArithmeticSequence < Enumerator
  declare_methods '===/1 begin/0 each/0 end/0 exclude_end?/0 first last size/0 step/0'
end
class Enumerator::Chain < Enumerator
  declare_methods 'each rewind/0 size/0'
  declare_private_methods 'initialize initialize_copy/1'
end
class Enumerator::Generator
  include ::Enumerable
  declare_methods 'each'
  declare_private_methods 'initialize initialize_copy/1'
end
class Enumerator::Lazy < Enumerator
  declare_methods 'chunk chunk_while collect/0 collect_concat/0 compact/0 drop/1 drop_while/0 eager/0 enum_for
    filter/0 filter_map/0 find_all/0 flat_map/0 force grep/1 grep_v/1 lazy/0 map/0 reject/0 select/0 slice_after
    slice_before slice_when take/1 take_while/0 to_enum uniq/0 with_index zip'
  declare_private_methods '_enumerable_collect/0 _enumerable_collect_concat/0 _enumerable_drop/1
    _enumerable_drop_while/0 _enumerable_filter/0 _enumerable_filter_map/0 _enumerable_find_all/0
    _enumerable_flat_map/0 _enumerable_grep/1 _enumerable_grep_v/1 _enumerable_map/0 _enumerable_reject/0
    _enumerable_select/0 _enumerable_take/1 _enumerable_take_while/0 _enumerable_uniq/0 _enumerable_with_index
    _enumerable_zip initialize'
end
class Enumerator::Producer
  declare_methods 'each/0'
end
class Enumerator::Product < Enumerator
  declare_methods 'each/0 rewind/0 size/0'
  declare_private_methods 'initialize initialize_copy/1'
end
class Enumerator::Yielder
  declare_methods '<</1 to_proc/0 yield'
  declare_private_methods 'initialize/0'
end
class EnvClass < Object
  include ::Enumerable
  declare_methods '[]/1 []=/2 assoc/1 clear/0 clone delete/1 delete_if/0 dup/0 each/0 each_key/0 each_pair/0
    each_value/0 empty?/0 except fetch filter/0 filter!/0 has_key?/1 has_value?/1 include?/1 invert/0 keep_if/0
    key/1 key?/1 keys/0 length/0 member?/1 merge! rassoc/1 rehash/0 reject/0 reject!/0 replace/1 select/0 select!/0
    shift/0 size/0 slice store/2 to_a/0 to_h/0 to_hash/0 update value?/1 values/0 values_at'
end
class FalseClass < Object
  include ::JSON::Ext::Generator::GeneratorMethods::FalseClass
  declare_methods '&/1 ===/1 ^/1 |/1'
end
class Fiber < Object
  declare_methods 'alive?/0 backtrace backtrace_locations blocking?/0 kill/0 raise resume storage/0 storage=/1
    transfer'
  declare_private_methods 'initialize'
  class << self
    declare_methods '[]/1 []=/2 blocking/0 blocking?/0 current/0 current_scheduler/0 schedule scheduler/0
      set_scheduler/1 yield'
  end
end
class FiberError < StandardError; end
class File < IO
  declare_constants 'ALT_SEPARATOR'
  var_type %i[PATH_SEPARATOR SEPARATOR Separator], '::String'
  declare_methods 'atime/0 birthtime/0 chmod/1 chown/2 ctime/0 flock/1 lstat/0 mtime/0 path/0 size/0 to_path/0
    truncate/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'absolute_path absolute_path?/1 atime/1 basename birthtime/0..1 blockdev?/1 chardev?/1 chmod chown
      ctime/1 delete directory?/1 dirname empty?/1 executable?/1 executable_real?/1 exist?/1 exists?/1 expand_path
      extname/1 file?/1 fnmatch fnmatch? ftype/1 grpowned?/1 identical?/2 join lchmod lchown link/2 lstat/1 lutime
      mkfifo mtime/1 owned?/1 path/1 pipe?/1 readable?/1 readable_real?/1 readlink/1 realdirpath realpath rename/2
      setgid?/1 setuid?/1 size/1 size?/1 socket?/1 split/1 stat/1 sticky?/1 symlink/2 symlink?/1 truncate/2 umask
      unlink utime world_readable?/1 world_writable?/1 writable?/1 writable_real?/1 zero?/1'
  end
end
module File::Constants
  var_type %i[APPEND BINARY CREAT DIRECT DSYNC EXCL FNM_CASEFOLD FNM_DOTMATCH FNM_EXTGLOB FNM_NOESCAPE FNM_PATHNAME
    FNM_SHORTNAME FNM_SYSCASE LOCK_EX LOCK_NB LOCK_SH LOCK_UN NOATIME NOCTTY NOFOLLOW NONBLOCK RDONLY RDWR RSYNC
    SHARE_DELETE SYNC TMPFILE TRUNC WRONLY], '::Integer'
  var_type :NULL, '::String'
end
class File::Stat
  include ::Comparable
  declare_methods '<=>/1 atime/0 birthtime/0 blksize/0 blockdev?/0 blocks/0 chardev?/0 ctime/0 dev/0 dev_major/0
    dev_minor/0 directory?/0 executable?/0 executable_real?/0 file?/0 ftype/0 gid/0 grpowned?/0 ino/0 mode/0 mtime/0
    nlink/0 owned?/0 pipe?/0 rdev/0 rdev_major/0 rdev_minor/0 readable?/0 readable_real?/0 setgid?/0 setuid?/0
    size/0 size?/0 socket?/0 sticky?/0 symlink?/0 uid/0 world_readable?/0 world_writable?/0 writable?/0
    writable_real?/0 zero?/0'
  declare_private_methods 'initialize/1 initialize_copy/1'
end
module FileTest
  declare_private_methods 'blockdev?/1 chardev?/1 directory?/1 empty?/1 executable?/1 executable_real?/1 exist?/1
    exists?/1 file?/1 grpowned?/1 identical?/2 owned?/1 pipe?/1 readable?/1 readable_real?/1 setgid?/1 setuid?/1
    size/1 size?/1 socket?/1 sticky?/1 symlink?/1 world_readable?/1 world_writable?/1 writable?/1 writable_real?/1
    zero?/1'
  class << self
    declare_methods 'blockdev?/1 chardev?/1 directory?/1 empty?/1 executable?/1 executable_real?/1 exist?/1 exists?/1
      file?/1 grpowned?/1 identical?/2 owned?/1 pipe?/1 readable?/1 readable_real?/1 setgid?/1 setuid?/1 size/1
      size?/1 socket?/1 sticky?/1 symlink?/1 world_readable?/1 world_writable?/1 writable?/1 writable_real?/1 zero?/1'
  end
end
class Float < Numeric
  include ::JSON::Ext::Generator::GeneratorMethods::Float
  var_type %i[DIG MANT_DIG MAX_10_EXP MAX_EXP MIN_10_EXP MIN_EXP RADIX], '::Integer'
  var_type %i[EPSILON INFINITY MAX MIN NAN], '::Float'
  declare_methods '%/1 */1 **/1 +/1 -/1 -@/0 //1 </1 <=/1 <=>/1 ===/1 >/1 >=/1 abs/0 angle/0 arg/0 ceil coerce/1
    denominator/0 divmod/1 fdiv/1 finite?/0 floor infinite?/0 magnitude/0 modulo/1 nan?/0 negative?/0 next_float/0
    numerator/0 phase/0 positive?/0 prev_float/0 quo/1 rationalize round to_d/0..1 to_f/0 to_i/0 to_int/0 to_r/0
    truncate zero?/0'
end
class RangeError < StandardError; end
class FloatDomainError < RangeError; end
class RuntimeError < StandardError; end
class FrozenError < RuntimeError
  declare_methods 'receiver/0'
  declare_private_methods 'initialize'
end
module GC
  var_type :INTERNAL_CONSTANTS, '::Hash<::Symbol, %dyn>'
  var_type :OPTS, '::Array<::String>'
  declare_methods 'garbage_collect/0..1'
  class << self
    declare_methods 'auto_compact/0 auto_compact=/0..1 compact/0 config/0..1 count/0 disable/0 enable/0
      latest_compact_info/0 latest_gc_info/0..1 measure_total_time/0 measure_total_time=/1 start/0..1 stat/0..1
      stat_heap/0..2 stress/0 stress=/1 total_time/0 using_rvargc?/0 verify_compaction_references/0..1
      verify_internal_consistency/0 verify_transient_heap_internal_consistency/0'
  end
end
module GC::Profiler
  class << self
    declare_methods 'clear/0 disable/0 enable/0 enabled?/0 raw_data/0 report result/0 total_time/0'
  end
end
class Hash < Object
  include ::Enumerable
  include ::JSON::Ext::Generator::GeneratorMethods::Hash
  declare_methods '</1 <=/1 >/1 >=/1 []/1 []=/2 any? assoc/1 clear/0 compact/0 compact!/0 compare_by_identity/0
    compare_by_identity?/0 deconstruct_keys/1 default default=/1 default_proc/0 default_proc=/1 delete/1 delete_if/0
    dig each/0 each_key/0 each_pair/0 each_value/0 empty?/0 except fetch fetch_values filter/0 filter!/0 flatten
    has_key?/1 has_value?/1 include?/1 invert/0 keep_if/0 key/1 key?/1 keys/0 length/0 member?/1 merge merge!
    rassoc/1 rehash/0 reject/0 reject!/0 replace/1 select/0 select!/0 shift/0 size/0 slice store/2 to_a/0 to_h/0
    to_hash/0 to_proc/0 transform_keys transform_keys! transform_values/0 transform_values!/0 update value?/1
    values/0 values_at'
  declare_private_methods 'initialize initialize_copy/1'
  class << self
    declare_methods '[] ruby2_keywords_hash/1 ruby2_keywords_hash?/1 try_convert/1'
  end
end
class Integer < Numeric
  include ::JSON::Ext::Generator::GeneratorMethods::Integer
  var_type :GMP_VERSION, '::String'
  declare_methods '%/1 &/1 */1 **/1 +/1 -/1 -@/0 //1 </1 <</1 <=/1 <=>/1 ===/1 >/1 >=/1 >>/1 [] ^/1 abs/0 allbits?/1
    anybits?/1 bit_length/0 ceil ceildiv/1 chr coerce/1 denominator/0 digits div/1 divmod/1 downto/1 even?/0 fdiv/1
    floor gcd/1 gcdlcm/1 inspect integer?/0 lcm/1 magnitude/0 modulo/1 next/0 nobits?/1 numerator/0 odd?/0 ord/0 pow
    pred/0 prime?/0 prime_division/0..1 rationalize remainder/1 round size/0 succ/0 threads_do/1 times/0 to_bn/0
    to_d/0 to_f/0 to_i/0 to_int/0 to_r/0 to_s truncate upto/1 zero?/0 |/1 ~/0'
  declare_private_methods 'miller_rabin_bases/0 miller_rabin_test/1'
  class << self
    declare_methods 'each_prime/1 from_prime_division/1 sqrt/1 try_convert/1'
  end
end
class SignalException < Exception
  declare_methods 'signm/0 signo/0'
  declare_private_methods 'initialize'
end
class Interrupt < SignalException
  declare_private_methods 'initialize'
end
module Kernel
  var_type :RUBYGEMS_ACTIVATION_MONITOR, '::Monitor'
  declare_methods '!~/1 <=>/1 ===/1 =~/1 class/0 clone/0..1 define_singleton_method display dup/0 enum_for eql?/1
    extend fork/0 freeze/0 frozen?/0 hash/0 inspect/0 instance_of?/1 instance_variable_defined?/1
    instance_variable_get/1 instance_variable_set/2 instance_variables/0 is_a?/1 itself/0 kind_of?/1 method/1
    methods nil?/0 object_id/0 pretty_inspect/0 private_methods protected_methods public_method/1 public_methods
    public_send remove_instance_variable/1 respond_to? send singleton_class/0 singleton_method/1 singleton_methods
    syscall taint/0 tainted?/0 tap/0 then/0 to_enum to_s/0 trust/0 untaint/0 untrust/0 untrusted?/0 yield_self/0'
  declare_private_methods 'Array/1 BigDecimal Complex Float/1..2 Hash/1 Integer JSON/1.. Pathname/1 Rational
    String/1 URI/1 __callee__/0 __dir__/0 __method__/0 `/1 abort at_exit/0 autoload/2 autoload? binding/0
    block_given?/0 callcc/0 caller caller_locations catch describe/1.. eval exec exit exit! fail format gem/1..
    gem_original_require/1 gets global_variables/0 initialize_clone initialize_copy/1 initialize_dup/1
    instance_variables_to_inspect/0 iterator?/0 j jj lambda/0 load local_variables/0 loop/0 open p pp print printf
    proc/0 putc/1 puts raise rand readline readlines require/1 require_relative/1 respond_to_missing?/2 select
    set_trace_func/1 sleep spawn sprintf srand system test throw trace_var trap untrace_var warn y'
  class << self
    declare_methods 'Array/1 BigDecimal Complex Float/1..2 Hash/1 Integer Pathname/1 Rational String/1 URI/1
      __callee__/0 __dir__/0 __method__/0 `/1 abort at_exit/0 autoload/2 autoload? binding/0 block_given?/0 callcc/0
      caller caller_locations catch eval exec exit exit! fail fork/0 format gets global_variables/0 iterator?/0
      lambda/0 load local_variables/0 loop/0 open p pp print printf proc/0 putc/1 puts raise rand readline readlines
      require/1 require_relative/1 select set_trace_func/1 sleep spawn sprintf srand syscall system test throw
      trace_var trap untrace_var warn'
  end
end
class KeyError < IndexError
  include ::DidYouMean::Correctable
  declare_methods 'corrections/0 detailed_message key/0 original_message/0 receiver/0 spell_checker/0'
  declare_private_methods 'initialize'
end
class ScriptError < Exception; end
class LoadError < ScriptError
  include ::DidYouMean::Correctable
  declare_methods 'corrections/0 detailed_message message/0 original_message/0 path/0 spell_checker/0'
end
class LocalJumpError < StandardError
  declare_methods 'exit_value/0 reason/0'
end
class MainObject < Object
  include ::Rake::DSL
  include ::MakeMakefile
  declare_methods 'namespace/0..1 task'
  declare_private_methods 'define_method include private public rake_namespace/0..1 ruby2_keywords using/1'
end
module Marshal
  var_type %i[MAJOR_VERSION MINOR_VERSION], '::Integer'
  declare_private_methods 'dump'
  class << self
    declare_methods 'dump load/1..3 restore/1..3'
  end
end
class MatchData < Object
  declare_methods '[] begin/1 bytebegin/1 byteend/1 byteoffset/1 captures/0 deconstruct/0 deconstruct_keys/1 end/1
    length/0 match/1 match_length/1 named_captures names/0 offset/1 post_match/0 pre_match/0 regexp/0 size/0
    string/0 to_a/0 values_at'
  declare_private_methods 'initialize_copy/1'
end
module Math
  var_type %i[E PI], '::Float'
  declare_private_methods 'acos/1 acosh/1 asin/1 asinh/1 atan/1 atan2/2 atanh/1 cbrt/1 cos/1 cosh/1 erf/1 erfc/1
    exp/1 expm1/1 frexp/1 gamma/1 hypot/2 ldexp/2 lgamma/1 log log10/1 log1p/1 log2/1 sin/1 sinh/1 sqrt/1 tan/1
    tanh/1'
  class << self
    declare_methods 'acos/1 acosh/1 asin/1 asinh/1 atan/1 atan2/2 atanh/1 cbrt/1 cos/1 cosh/1 erf/1 erfc/1 exp/1
      expm1/1 frexp/1 gamma/1 hypot/2 ldexp/2 lgamma/1 log log10/1 log1p/1 log2/1 sin/1 sinh/1 sqrt/1 tan/1 tanh/1'
  end
end
class Math::DomainError < StandardError; end
class Method < Object
  declare_methods '<</1 === >>/1 [] arity/0 box/0 call clone/0 curry dup/0 name/0 original_name/0 owner/0
    parameters/0 private?/0 protected?/0 public?/0 receiver/0 source_location/0 super_method/0 to_proc/0 unbind/0'
end
class NameError < StandardError
  include ::DidYouMean::Correctable
  include ::ErrorHighlight::CoreExt
  declare_methods 'corrections/0 detailed_message local_variables/0 name/0 original_message/0 receiver/0
    spell_checker/0'
  declare_private_methods 'generate_snippet/0 initialize'
end
class NilClass < Object
  include ::JSON::Ext::Generator::GeneratorMethods::NilClass
  declare_methods '&/1 ===/1 =~/1 ^/1 nil?/0 rationalize to_a/0 to_c/0 to_d/0 to_f/0 to_h/0 to_i/0 to_r/0 |/1'
end
class NoMatchingPatternError < StandardError; end
class NoMatchingPatternKeyError < NoMatchingPatternError
  include ::DidYouMean::Correctable
  declare_methods 'corrections/0 detailed_message key/0 matchee/0 original_message/0 spell_checker/0'
  declare_private_methods 'initialize'
end
class NoMemoryError < Exception; end
class NoMethodError < NameError
  declare_methods 'args/0 private_call?/0'
  declare_private_methods 'initialize'
end
class NotImplementedError < ScriptError; end
module ObjectSpace
  declare_private_methods '_dump/2 _dump_all/3..4 _dump_shapes/2 _id2ref/1 allocation_class_path/1
    allocation_generation/1 allocation_method_id/1 allocation_sourcefile/1 allocation_sourceline/1
    count_imemo_objects count_nodes count_objects count_objects_size count_symbols count_tdata_objects
    define_finalizer dump/1..2 dump_all/0..1 dump_shapes/0..1 each_object garbage_collect/0..1 internal_class_of/1
    internal_super_of/1 memsize_of/1 memsize_of_all reachable_objects_from/1 reachable_objects_from_root/0
    trace_object_allocations/0 trace_object_allocations_clear/0 trace_object_allocations_debug_start/0
    trace_object_allocations_start/0 trace_object_allocations_stop/0 undefine_finalizer/1'
  class << self
    declare_methods '_id2ref/1 allocation_class_path/1 allocation_generation/1 allocation_method_id/1
      allocation_sourcefile/1 allocation_sourceline/1 count_imemo_objects count_nodes count_objects count_objects_size
      count_symbols count_tdata_objects define_finalizer dump/1..2 dump_all/0..1 dump_shapes/0..1 each_object
      garbage_collect/0..1 internal_class_of/1 internal_super_of/1 memsize_of/1 memsize_of_all
      reachable_objects_from/1 reachable_objects_from_root/0 trace_object_allocations/0
      trace_object_allocations_clear/0 trace_object_allocations_debug_start/0 trace_object_allocations_start/0
      trace_object_allocations_stop/0 undefine_finalizer/1'
    declare_private_methods '_dump/2 _dump_all/3..4 _dump_shapes/2'
  end
end
class ObjectSpace::InternalObjectWrapper
  declare_methods 'internal_object_id/0 type/0'
end
class ObjectSpace::WeakKeyMap
  declare_methods '[]/1 []=/2 clear/0 delete/1 getkey/1 key?/1'
end
class ObjectSpace::WeakMap
  include ::Enumerable
  declare_methods '[]/1 []=/2 delete/1 each/0 each_key/0 each_pair/0 each_value/0 include?/1 key?/1 keys/0 length/0
    member?/1 size/0 values/0'
end
class Pathname < Object
  declare_constants 'FileUtils'
  var_type :SAME_PATHS, '::Proc'
  var_type %i[SEPARATOR_LIST VERSION], '::String'
  var_type :SEPARATOR_PAT, '::Regexp'
  var_type :TO_PATH, '::Symbol'
  declare_methods '+/1 //1 <=>/1 ===/1 absolute?/0 ascend/0 atime/0 basename binread binwrite birthtime/0
    blockdev?/0 chardev?/0 children/0..1 chmod/1 chown/2 cleanpath/0..1 ctime/0 delete/0 descend/0 directory?/0
    dirname/0 each_child/0..1 each_entry/0 each_filename/0 each_line empty?/0 entries/0 executable?/0
    executable_real?/0 exist?/0 expand_path extname/0 file?/0 find/0..1 fnmatch fnmatch? ftype/0 glob grpowned?/0
    join lchmod/1 lchown/2 lstat/0 lutime/2 make_link/1 make_symlink/1 mkdir mkpath/0..1 mountpoint?/0 mtime/0 open
    opendir/0 owned?/0 parent/0 path/0 pipe?/0 read readable?/0 readable_real?/0 readlines readlink/0 realdirpath
    realpath relative?/0 relative_path_from/1 rename/1 rmdir/0 rmtree/0..1 root?/0 setgid?/0 setuid?/0 size/0
    size?/0 socket?/0 split/0 stat/0 sticky?/0 sub sub_ext/1 symlink?/0 sysopen taint/0 to_path/0 truncate/1
    unlink/0 untaint/0 utime/2 world_readable?/0 world_writable?/0 writable?/0 writable_real?/0 write zero?/0'
  declare_private_methods 'add_trailing_separator/1 chop_basename/1 cleanpath_aggressive/0 cleanpath_conservative/0
    del_trailing_separator/1 has_trailing_separator?/1 initialize/1 plus/2 prepend_prefix/2 same_paths?/2
    split_names/1'
  class << self
    declare_methods 'getwd/0 glob mktmpdir/0 pwd/0'
  end
end
class Proc < Object
  declare_methods '<</1 === >>/1 [] arity/0 binding/0 call clone/0 curry dup/0 lambda?/0 parameters ruby2_keywords/0
    source_location/0 to_proc/0 yield'
  class << self
    declare_methods 'new'
  end
end
module Process
  var_type %i[CLOCK_BOOTTIME CLOCK_BOOTTIME_ALARM CLOCK_MONOTONIC_COARSE CLOCK_MONOTONIC_RAW CLOCK_REALTIME_ALARM
    CLOCK_REALTIME_COARSE CLOCK_TAI CLOCK_THREAD_CPUTIME_ID PRIO_PGRP PRIO_PROCESS PRIO_USER RLIMIT_AS RLIMIT_CORE
    RLIMIT_CPU RLIMIT_DATA RLIMIT_FSIZE RLIMIT_MEMLOCK RLIMIT_MSGQUEUE RLIMIT_NICE RLIMIT_NOFILE RLIMIT_NPROC
    RLIMIT_RSS RLIMIT_RTPRIO RLIMIT_RTTIME RLIMIT_SIGPENDING RLIMIT_STACK RLIM_INFINITY RLIM_SAVED_CUR
    RLIM_SAVED_MAX WNOHANG WUNTRACED], '::Integer'
  declare_constants 'CLOCK_MONOTONIC CLOCK_PROCESS_CPUTIME_ID CLOCK_REALTIME'
  declare_methods 'daemon egid=/0..1 euid=/0..1 getpgid/0..1 getpgrp/0 getpriority/0..2 getrlimit/0..1 getsid
    gid=/0..1 groups/0 groups=/0..1 initgroups/0..2 maxgroups=/0..1 setpgid/0..2 setpgrp/0 setpriority/0..3
    setrlimit setsid/0 uid=/0..1'
  declare_private_methods 'argv0/0 clock_getres clock_gettime detach/1 egid/0 euid/0 gid/0 kill maxgroups/0 pid/0
    ppid/0 setproctitle/1 times/0 uid/0 wait wait2 waitall/0 waitpid waitpid2 warmup/0'
  class << self
    declare_methods '_fork/0 abort argv0/0 clock_getres clock_gettime daemon detach/1 egid/0 egid=/0..1 euid/0
      euid=/0..1 exec exit exit! fork/0 getpgid/0..1 getpgrp/0 getpriority/0..2 getrlimit/0..1 getsid gid/0 gid=/0..1
      groups/0 groups=/0..1 initgroups/0..2 kill last_status/0 maxgroups/0 maxgroups=/0..1 pid/0 ppid/0 setpgid/0..2
      setpgrp/0 setpriority/0..3 setproctitle/1 setrlimit setsid/0 spawn times/0 uid/0 uid=/0..1 wait wait2 waitall/0
      waitpid waitpid2 warmup/0'
  end
end
module Process::GID
  declare_methods 'from_name/0..1'
  declare_private_methods 'change_privilege/1 eid/0 grant_privilege/1 re_exchange/0 re_exchangeable?/0 rid/0
    sid_available?/0 switch/0'
  class << self
    declare_methods 'change_privilege/1 eid/0 eid=/1 from_name/0..1 grant_privilege/1 re_exchange/0 re_exchangeable?/0
      rid/0 sid_available?/0 switch/0'
  end
end
class Process::Status
  declare_methods '&/1 >>/1 coredump?/0 exited?/0 exitstatus/0 pid/0 signaled?/0 stopped?/0 stopsig/0 success?/0
    termsig/0 to_i/0'
  class << self
    declare_methods 'wait'
  end
end
module Process::Sys
  declare_methods 'issetugid/0 setegid/0..1 seteuid/0..1 setgid/0..1 setregid/0..2 setresgid/0..3 setresuid/0..3
    setreuid/0..2 setrgid/0 setruid/0 setuid/0..1'
  declare_private_methods 'getegid/0 geteuid/0 getgid/0 getuid/0'
  class << self
    declare_methods 'getegid/0 geteuid/0 getgid/0 getuid/0 issetugid/0 setegid/0..1 seteuid/0..1 setgid/0..1
      setregid/0..2 setresgid/0..3 setresuid/0..3 setreuid/0..2 setrgid/0 setruid/0 setuid/0..1'
  end
end
class Struct < Object
  include ::Enumerable
  declare_methods '[]/1 []=/2 as_json deconstruct/0 deconstruct_keys/1 dig each/0 each_pair/0 filter length/0
    members/0 select size/0 to_a/0 to_h/0 to_json values/0 values_at'
  declare_private_methods 'initialize initialize_copy/1'
  class << self
    declare_methods 'json_create/1'
  end
end
class Process::Tms < Struct
  declare_methods 'cstime/0 cstime=/1 cutime/0 cutime=/1 stime/0 stime=/1 utime/0 utime=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module Process::UID
  declare_methods 'from_name/0..1'
  declare_private_methods 'change_privilege/1 eid/0 grant_privilege/1 re_exchange/0 re_exchangeable?/0 rid/0
    sid_available?/0 switch/0'
  class << self
    declare_methods 'change_privilege/1 eid/0 eid=/1 from_name/0..1 grant_privilege/1 re_exchange/0 re_exchangeable?/0
      rid/0 sid_available?/0 switch/0'
  end
end
class Thread < Object
  declare_methods '[]/1 []=/2 abort_on_exception/0 abort_on_exception=/1 add_trace_func/1 alive?/0 backtrace
    backtrace_locations exit/0 fetch group/0 join key?/1 keys/0 kill/0 name/0 name=/1 native_thread_id/0
    pending_interrupt? priority/0 priority=/1 raise report_on_exception/0 report_on_exception=/1 run/0
    set_trace_func/1 status/0 stop?/0 terminate/0 thread_variable?/1 thread_variable_get/1 thread_variable_set/2
    thread_variables/0 value/0 wakeup/0'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'abort_on_exception/0 abort_on_exception=/1 current/0 each_caller_location exit/0 fork
      handle_interrupt/1 ignore_deadlock/0 ignore_deadlock=/1 kill/1 list/0 main/0 pass/0 pending_interrupt?
      report_on_exception/0 report_on_exception=/1 start stop/0'
  end
end
class Process::Waiter < Thread
  declare_methods 'pid/0'
end
class Ractor < Object
  declare_methods '<< []/1 []=/2 close/0 close_incoming/0 close_outgoing/0 default_port/0 join/0 monitor/1 name/0
    send take/0 unmonitor/1 value/0'
  declare_private_methods 'receive/0 receive_if/0 recv/0'
  class << self
    declare_methods '[]/1 []=/2 _require/1 count/0 current/0 main/0 main?/0 make_shareable/1..2 new receive/0
      receive_if/0 recv/0 select shareable?/1 shareable_lambda/0..1 shareable_proc/0..1 store_if_absent/1 yield/1..2'
    declare_private_methods '_activated/0'
  end
end
class Ractor::ClosedError < StopIteration; end
class Ractor::Error < RuntimeError; end
class Ractor::IsolationError < Ractor::Error; end
class Ractor::MovedError < Ractor::Error; end
class Ractor::MovedObject < BasicObject
  declare_open 'it defines `method_missing`'
  declare_methods '! != == __id__ __send__ equal? instance_eval instance_exec method_missing'
end
class Ractor::Port
  declare_methods '<</1..2 close/0 closed?/0 receive/0 send/1..2'
  declare_private_methods 'initialize/0 initialize_copy/1'
end
class Ractor::RemoteError < Ractor::Error
  declare_methods 'ractor/0'
end
class Ractor::UnsafeError < Ractor::Error; end
class Random::Base
  include ::Random::Formatter
  extend ::Random::Formatter
  declare_methods 'bytes/1 rand seed/0'
  declare_private_methods 'initialize'
end
class Random < Random::Base
  DEFAULT = ::Random
  declare_private_methods 'initialize_copy/1 left/0 marshal_dump/0 marshal_load/1 state/0'
  class << self
    declare_methods 'bytes/1 new_seed/0 rand seed/0 srand urandom/1'
    declare_private_methods 'left/0 state/0'
  end
end
module Random::Formatter
  var_type :ALPHANUMERIC, '::Array<::String>'
  declare_methods 'alphanumeric/0..2 base64/0..1 hex/0..1 rand random_bytes/0..1 random_number urlsafe_base64/0..2
    uuid/0 uuid_v4/0 uuid_v7/0..1'
  declare_private_methods 'choose/2 gen_random/1'
end
class Range < Object
  include ::Enumerable
  declare_methods '%/1 ===/1 as_json begin/0 bsearch/0 count cover?/1 each/0 end/0 entries/0 exclude_end?/0 first
    include?/1 last max member?/1 min minmax/0 overlap?/1 reverse_each size/0 step to_a/0 to_json to_set'
  declare_private_methods 'initialize initialize_copy/1'
  class << self
    declare_methods 'json_create/1'
  end
end
class Rational < Numeric
  declare_methods '*/1 **/1 +/1 -/1 -@/0 //1 <=>/1 abs/0 as_json ceil coerce/1 denominator/0 fdiv/1 floor
    magnitude/0 negative?/0 numerator/0 positive?/0 quo/1 rationalize round to_d/1 to_f/0 to_i/0 to_json to_r/0
    truncate'
  declare_private_methods 'marshal_dump/0'
  class << self
    declare_methods 'json_create/1'
    declare_private_methods 'convert'
  end
end
class Refinement < Module
  declare_methods 'target/0'
  declare_private_methods 'import_methods'
end
class Regexp < Object
  var_type %i[EXTENDED FIXEDENCODING IGNORECASE MULTILINE NOENCODING], '::Integer'
  declare_methods '===/1 =~/1 as_json casefold?/0 encoding/0 fixed_encoding?/0 match match? named_captures/0 names/0
    options/0 source/0 timeout/0 to_json ~/0'
  declare_private_methods 'initialize initialize_copy/1'
  class << self
    declare_methods 'compile escape/1 json_create/1 last_match linear_time? quote/1 timeout/0 timeout=/1 try_convert/1
      union'
  end
end
class RegexpError < StandardError; end
class Regexp::TimeoutError < RegexpError; end
module Ruby
  var_type %i[COPYRIGHT DESCRIPTION ENGINE ENGINE_VERSION PLATFORM RELEASE_DATE REVISION VERSION], '::String'
  var_type :PATCHLEVEL, '::Integer'
end
class Ruby::Box < Module
  declare_methods 'eval/1 load load_path/0 require/1 require_relative/1'
  declare_private_methods 'initialize/0'
  class << self
    declare_methods 'current/0 enabled?/0'
  end
end
class Ruby::Box::Entry; end
module Ruby::Box::Loader
  declare_private_methods 'load require require_relative'
  class << self
    declare_methods 'load require require_relative'
  end
end
class RubyVM < Object
  var_type :DEFAULT_PARAMS, '::Hash<::Symbol, ::Integer>'
  var_type %i[INSTRUCTION_NAMES OPTS], '::Array<::String>'
  class << self
    declare_methods 'keep_script_lines/0 keep_script_lines=/1 stat'
  end
end
module RubyVM::AbstractSyntaxTree
  class << self
    declare_methods 'node_id_for_backtrace_location/1 of/1..2 parse/1..2 parse_file/1..2'
  end
end
class RubyVM::AbstractSyntaxTree::Location
  declare_methods 'first_column/0 first_lineno/0 last_column/0 last_lineno/0'
end
class RubyVM::AbstractSyntaxTree::Node
  declare_methods 'all_tokens/0 children/0 first_column/0 first_lineno/0 last_column/0 last_lineno/0 locations/0
    node_id/0 pretty_print_children/1..2 script_lines/0 source/0 tokens/0 type/0'
end
class RubyVM::InstructionSequence
  declare_methods 'absolute_path/0 base_label/0 disasm/0 disassemble/0 each_child/0 eval/0 first_lineno/0 label/0
    path/0 script_lines/0 to_a/0 to_binary trace_points/0'
  class << self
    declare_methods 'compile compile_file compile_file_prism compile_option/0 compile_option=/1 compile_parsey
      compile_prism disasm/1 disassemble/1 load_from_binary/1 load_from_binary_extra_data/1 new of/1'
  end
end
module RubyVM::MJIT
  class << self
    declare_methods 'enabled?/0 pause resume/0'
  end
end
module RubyVM::YJIT
  class << self
    declare_methods 'enabled?/0 reset_stats!/0 runtime_stats/0 simulate_oom!/0 stats_enabled?/0'
    declare_private_methods '_print_stats/0 print_counters/1..2 print_sorted_exit_counts/1..2 total_exit_count/1..2'
  end
end
class SecurityError < Exception; end
class Set < Object
  include ::Enumerable
  var_type :InspectKey, '::Symbol'
  var_type :VERSION, '::String'
  declare_methods '&/1 +/1 -/1 </1 <</1 <=/1 <=>/1 ===/1 >/1 >=/1 ^/1 add/1 add?/1 as_json classify/0 clear/0
    collect!/0 compare_by_identity/0 compare_by_identity?/0 delete/1 delete?/1 delete_if/0 difference/1 disjoint?/1
    divide/0 each/0 empty?/0 encode_with/1 filter!/0 flatten/0 flatten!/0 flatten_merge/1..2 include?/1 init_with/1
    intersect?/1 intersection/1 join keep_if/0 length/0 map!/0 member?/1 merge proper_subset?/1 proper_superset?/1
    reject!/0 replace/1 reset/0 select!/0 size/0 subset?/1 subtract/1 superset?/1 to_a/0 to_json to_set union/1 |/1'
  declare_private_methods 'do_with_enum/1 initialize initialize_clone initialize_copy/1 initialize_dup/1'
  class << self
    declare_methods '[] json_create/1'
    declare_private_methods 'inherited/1'
  end
end
class Set::CoreSet < Set; end
module Signal
  declare_private_methods 'list/0 signame/1 trap'
  class << self
    declare_methods 'list/0 signame/1 trap'
  end
end
class String < Object
  include ::Comparable
  include ::JSON::Ext::Generator::GeneratorMethods::String
  extend ::JSON::Ext::Generator::GeneratorMethods::String::Extend
  declare_methods '%/1 */1 +/1 +@/0 -@/0 <</1 <=>/1 ===/1 =~/1 [] []= append_as_bytes ascii_only?/0 b/0 byteindex
    byterindex bytes/0 bytesize/0 byteslice bytesplice capitalize capitalize! casecmp/1 casecmp?/1 center chars/0
    chomp chomp! chop/0 chop!/0 chr/0 clear/0 codepoints/0 concat count crypt/1 dedup/0 delete delete!
    delete_prefix/1 delete_prefix!/1 delete_suffix/1 delete_suffix!/1 downcase downcase! dump/0 dup/0 each_byte/0
    each_char/0 each_codepoint/0 each_grapheme_cluster/0 each_line empty?/0 encode encode! encoding/0 end_with?
    ext/0..1 force_encoding/1 funcall_style/0 getbyte/1 grapheme_clusters/0 gsub gsub! hex/0 include?/1 index
    insert/2 intern/0 iseuc/0 isjis/0 issjis/0 isutf8/0 kconv/1..2 length/0 lines ljust lstrip lstrip! match match?
    next/0 next!/0 oct/0 ord/0 parse_csv/0..1 partition/1 pathmap/0..1 pathmap_explode/0 pathmap_partial/1
    pathmap_replace/1 prepend quote/0 replace/1 reverse/0 reverse!/0 rindex rjust rpartition/1 rstrip rstrip!
    sans_arguments/0 scan/1 scrub scrub! setbyte/2 shellescape/0 shellsplit/0 size/0 slice slice! split squeeze
    squeeze! start_with? strip strip! sub sub! succ/0 succ!/0 sum swapcase swapcase! to_c/0 to_d/0 to_f/0 to_i
    to_json_raw to_json_raw_object/0 to_r/0 to_str/0 to_sym/0 toeuc/0 tojis/0 tolocale/0 tosjis/0 toutf16/0
    toutf32/0 toutf8/0 tr/2 tr!/2 tr_cpp/0 tr_s/2 tr_s!/2 undump/0 unicode_normalize unicode_normalize!
    unicode_normalized? unpack/1..2 unpack1/1..2 unspace/0 upcase upcase! upto valid_encoding?/0'
  declare_private_methods 'initialize initialize_copy/1'
  class << self
    declare_methods 'json_create/1 try_convert/1'
  end
end
class Symbol < Object
  include ::Comparable
  declare_methods '<=>/1 ===/1 =~/1 [] as_json capitalize casecmp/1 casecmp?/1 downcase empty?/0 encoding/0
    end_with? id2name/0 intern/0 length/0 match match? name/0 next/0 size/0 slice start_with? succ/0 swapcase
    to_json to_proc/0 to_sym/0 upcase'
  class << self
    declare_methods 'all_symbols/0 json_create/1'
  end
end
class SyntaxError < ScriptError
  declare_methods 'detailed_message path/0'
  declare_private_methods 'initialize'
end
class SystemCallError < StandardError
  declare_methods 'errno/0'
  declare_private_methods 'initialize'
  class << self
    declare_methods '===/1'
  end
end
class SystemExit < Exception
  declare_methods 'status/0 success?/0'
  declare_private_methods 'initialize'
end
class SystemStackError < Exception; end
class Thread::Backtrace
  class << self
    declare_methods 'limit/0'
  end
end
class Thread::Backtrace::Location
  declare_methods 'absolute_path/0 base_label/0 label/0 lineno/0 path/0'
end
class Thread::ConditionVariable
  declare_methods 'broadcast/0 marshal_dump/0 signal/0 wait'
  declare_private_methods 'initialize/0'
end
class Thread::Mutex
  declare_methods 'lock/0 locked?/0 owned?/0 sleep synchronize/0 try_lock/0 unlock/0'
  declare_private_methods 'initialize/0'
end
class Thread::Queue
  declare_methods '<</1 clear/0 close/0 closed?/0 deq empty?/0 enq/1 length/0 marshal_dump/0 num_waiting/0 pop
    push/1 shift size/0'
  declare_private_methods 'initialize'
end
class Thread::SizedQueue < Thread::Queue
  declare_methods '<< clear/0 close/0 deq empty?/0 enq length/0 max/0 max=/1 num_waiting/0 pop push shift size/0'
  declare_private_methods 'initialize/1'
end
class ThreadError < StandardError; end
class ThreadGroup < Object
  var_type :Default, '::ThreadGroup'
  declare_methods 'add/1 enclose/0 enclosed?/0 list/0'
end
class Time < Object
  include ::Comparable
  var_type :VERSION, '::String'
  declare_methods '+/1 -/1 <=>/1 as_json asctime/0 ceil ctime/0 day/0 deconstruct_keys/1 dst?/0 floor friday?/0
    getgm/0 getlocal getutc/0 gmt?/0 gmt_offset/0 gmtime/0 gmtoff/0 hour/0 httpdate/0 isdst/0 iso8601 localtime
    mday/0 min/0 mon/0 monday?/0 month/0 nsec/0 rfc2822/0 rfc822/0 round saturday?/0 sec/0 strftime/1 subsec/0
    sunday?/0 thursday?/0 to_a/0 to_date/0 to_datetime/0 to_f/0 to_i/0 to_json to_r/0 to_time/0 tuesday?/0 tv_nsec/0
    tv_sec/0 tv_usec/0 usec/0 utc/0 utc?/0 utc_offset/0 w3cdtf/0 wday/0 wednesday?/0 xmlschema yday/0 year/0 zone/0'
  declare_private_methods '_dump initialize/0..8 initialize_copy/1'
  class << self
    declare_methods 'at/1..4 gm httpdate/1 iso8601/1 json_create/1 local mktime now/0..1 parse/1..2 rfc2822/1 rfc822/1
      strptime/2..3 utc w3cdtf/1 xmlschema/1 zone_offset/1..2'
    declare_private_methods '_load/1 apply_offset/7 force_zone!/2..3 make_time/11 month_days/2 zone_utc?/1'
  end
end
class TracePoint < Object
  declare_methods 'binding/0 callee_id/0 defined_class/0 disable/0 enable/0..1 enabled?/0 eval_script/0 event/0
    instruction_sequence/0 lineno/0 method_id/0 parameters/0 path/0 raised_exception/0 return_value/0 self/0'
  class << self
    declare_methods 'allow_reentry/0 new stat/0 trace'
  end
end
class TrueClass < Object
  include ::JSON::Ext::Generator::GeneratorMethods::TrueClass
  declare_methods '&/1 ===/1 ^/1 |/1'
end
class TypeError < StandardError
  include ::ErrorHighlight::CoreExt
  declare_methods 'detailed_message'
  declare_private_methods 'generate_snippet/0'
end
class UnboundMethod < Object
  declare_methods 'arity/0 bind/1 bind_call clone/0 dup/0 name/0 original_name/0 owner/0 parameters/0 private?/0
    protected?/0 public?/0 source_location/0 super_method/0'
end
class UncaughtThrowError < ArgumentError
  declare_methods 'tag/0 value/0'
  declare_private_methods 'initialize'
end
module UnicodeNormalize
  var_type %i[ACCENTS REGEXP_C_STRING REGEXP_D_STRING REGEXP_K_STRING], '::String'
  var_type :CLASS_TABLE, '::Hash<::String, ::Integer>'
  var_type %i[COMPOSITION_TABLE DECOMPOSITION_TABLE KOMPATIBLE_TABLE], '::Hash<::String, ::String>'
  var_type %i[LBASE LCOUNT MAX_HASH_LENGTH NCOUNT SBASE SCOUNT TBASE TCOUNT VBASE VCOUNT], '::Integer'
  var_type %i[NF_HASH_C NF_HASH_D], '::Hash<%dyn, %dyn>'
  var_type %i[REGEXP_C REGEXP_D REGEXP_K], '::Regexp'
  var_type :UNICODE_ENCODINGS, '::Array<%dyn>'
  class << self
    declare_methods 'canonical_ordering_one/1 hangul_comp_one/1 hangul_decomp_one/1 nfc_one/1 nfd_one/1 normalize/1..2
      normalized?/1..2'
  end
end
module Warning
  extend ::Warning
  declare_methods 'warn'
  class << self
    declare_methods '[]/1 []=/2 categories/0'
  end
end
class ZeroDivisionError < StandardError; end
