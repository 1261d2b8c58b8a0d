# Written by `npm run sigs:reflect-gems`. Do not edit.
module ActiveSupport; end
module ActiveSupport::LoggerSilence; end
module Kernel; end
class ActiveSupport::BufferedLogger; end
module ActiveSupport::BufferedLogger::Severity; end
module ActiveSupport::Cache::Strategy::LocalCache; end
module ActiveSupport::LoggerThreadSafeLevel; end
module ActiveSupport::SecurityUtils; end
module ActiveSupport::Testing::Default; end
module ActiveSupport::Testing::SetupAndTeardown; end
module ActiveSupport::Testing::Assertions; end
module ActiveSupport::Testing::Pending; end
module ActiveSupport::Testing::Performance; end
module ActiveSupport::Testing::Performance::ForMiniTest; end
module ActiveSupport::Testing::Performance::ForClassicTestUnit; end
module ActiveSupport::Testing::SetupAndTeardown::ForMiniTest; end
module ActiveSupport::Testing::SetupAndTeardown::ForClassicTestUnit; end
module ActiveSupport
  declare_constants 'FrozenObjectError'
  class << self
    declare_methods 'encode_big_decimal_as_string encode_big_decimal_as_string= load_all!/0 load_all_hooks/0
      load_all_hooks=/1 on_load_all/0'
  end
end
module ActiveSupport::Autoload
  class << self
    declare_methods 'eager_autoload!/0'
  end
end
module ActiveSupport::Base64
  class << self
    declare_methods 'decode64/1 encode64/1 encode64s/1'
  end
end
class ActiveSupport::BasicObject < BasicObject
  declare_methods 'raise'
end
module ActiveSupport::Benchmarkable
  declare_methods 'silence/0'
end
class ActiveSupport::BroadcastLogger
  include ::ActiveSupport::LoggerSilence
end
class Object
  include ::Kernel
  declare_methods 'copy_instance_variables_from/1..2 returning/1'
end
class ActiveSupport::BufferedLogger
  include ::ActiveSupport::BufferedLogger::Severity
  declare_constants 'MAX_BUFFER_SIZE'
  declare_methods 'add/1..3 auto_flush/0 auto_flushing/0 auto_flushing=/1 buffer/0 clear_buffer/0 close/0 flush/0
    level/0 level=/1 open_log/2 silence/0..1 silencer/0 silencer=/1'
  declare_private_methods 'initialize/1..2 open_logfile/1'
  class << self
    declare_methods 'silencer/0 silencer=/1'
  end
end
module ActiveSupport::BufferedLogger::Severity
  declare_constants 'DEBUG ERROR FATAL INFO UNKNOWN WARN'
end
class ActiveSupport::Cache::MemCacheStore
  include ::ActiveSupport::Cache::Strategy::LocalCache
  declare_private_methods 'escape_key/1'
end
class ActiveSupport::Cache::CompressedMemCacheStore < ActiveSupport::Cache::MemCacheStore
  declare_private_methods 'initialize'
end
class ActiveSupport::Cache::Entry
  declare_methods 'created_at/0 expires_in/0 raw_value/0 size/0'
  declare_private_methods 'compress/1 convert_version_4beta1_entry!/0 should_compress?/2'
  class << self
    declare_methods 'create/2..3'
  end
end
class ActiveSupport::Cache::FileStore
  include ::ActiveSupport::Cache::Strategy::LocalCache
  declare_constants 'EXCLUDED_DIRS'
  declare_private_methods 'exclude_from/2 key_file_path/1'
end
module ActiveSupport::Cache::MemCacheStore::LocalCacheWithRaw
  declare_methods 'read_entry/2 write_entry/3'
end
module ActiveSupport::Cache::MemCacheStore::Response
  declare_constants 'DELETED EXISTS NOT_FOUND NOT_STORED STORED'
end
class ActiveSupport::Cache::MemoryStore
  include ::ActiveSupport::Cache::Strategy::LocalCache
end
class ActiveSupport::Cache::NullStore
  include ::ActiveSupport::Cache::Strategy::LocalCache
end
class ActiveSupport::Cache::RedisCacheStore
  include ::ActiveSupport::Cache::Strategy::LocalCache
end
class ActiveSupport::Cache::Store
  declare_private_methods 'find_cached_entry/3 log/0..3 namespaced_key/2'
  class << self
    declare_methods 'instrument/0 instrument=/1'
  end
end
module ActiveSupport::Cache::Strategy::LocalCache
  declare_methods 'set_cache_value/4'
  declare_private_methods 'thread_local_key/0'
end
class ActiveSupport::Cache::Strategy::LocalCache::LocalCacheRegistry
  extend ::ActiveSupport::Cache::Strategy::LocalCache::LocalCacheRegistry
end
class ActiveSupport::Cache::Strategy::LocalCache::Middleware
  declare_methods 'thread_local_key/0'
end
class ActiveSupport::Cache::SynchronizedMemoryStore < ActiveSupport::Cache::MemoryStore
  declare_private_methods 'initialize'
end
module ActiveSupport::Callbacks
  declare_methods 'callback/1'
  declare_private_methods '__run_callbacks__/1'
end
class ActiveSupport::Callbacks::Callback
  declare_methods '_compile_per_key_options/0 _update_filter/2 chain/0 chain=/1 end/0..2 filter=/1 klass/0 klass=/1
    merge/2 next_id/0 normalize_options!/1 options/0 options=/1 per_key/0 per_key=/1 raw_filter=/1 recompile!/2
    start/0..2'
  declare_private_methods '_compile_filter/1 _compile_options/1 _normalize_legacy_filter/2 invert_lambda/1
    make_lambda/1'
end
class ActiveSupport::Callbacks::CallbackChain
  declare_methods 'encode_json/1 extract_options!/0 fifth/0 forty_two/0 fourth/0 from/1 in_groups/1..2
    in_groups_of/1..2 sample/0..1 second/0 split/0..1 third/0 to/1 to_default_s to_formatted_s/0..1 to_sentence/0..1
    to_xml/0..1 uniq_by/0 uniq_by!/0'
  class << self
    declare_methods 'wrap/1'
  end
end
class ActiveSupport::Callbacks::CallbackSequence
  declare_methods 'call'
end
module ActiveSupport::Callbacks::ClassMethods
  declare_methods '__callback_runner_name/2 __create_keyed_callback/3 __define_runner/1 __reset_runner/1
    __run_callback/3'
end
module ActiveSupport::Callbacks::Filters
  declare_constants 'ENDING'
end
class ActiveSupport::Callbacks::Filters::Around
  class << self
    declare_methods 'build/4 conditional/3 halting/2 halting_and_conditional/3 simple/2'
  end
end
class ActiveSupport::Callbacks::Filters::Before
  class << self
    declare_methods 'conditional/3 simple/2'
  end
end
class ActiveSupport::Callbacks::Filters::End
  declare_methods 'call/1'
end
class ActiveSupport::Concurrency::Latch
  declare_methods 'await/0 release/0'
  declare_private_methods 'initialize/0..1'
end
class ActiveSupport::CurrentAttributes
  include ::ActiveSupport::Callbacks
  extend ::ActiveSupport::Callbacks::ClassMethods
end
module ActiveSupport::Dependencies
  extend ::ActiveSupport::Dependencies
  declare_methods 'associate_with/1 local_const_defined?/2 log_activity/0 log_activity=/1 log_activity?/0 log_call
    ref/1 references/0 references=/1'
  class << self
    declare_methods 'log_activity/0 log_activity=/1 references/0 references=/1'
  end
end
module ActiveSupport::Dependencies::Loadable
  declare_methods 'require_association/1'
end
class ActiveSupport::Dependencies::Reference
  declare_methods 'get/0 name/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'clear!/0'
  end
end
class ActiveSupport::Dependencies::WatchStack
  declare_methods 'assert_valid_keys deep_merge/1 deep_merge!/1 diff/1 encode_json/1 except except! extract!
    extractable_options?/0 reverse_merge/1 reverse_merge!/1 reverse_update slice slice! stringify_keys/0
    stringify_keys!/0 symbolize_keys/0 symbolize_keys!/0 to_options to_options! to_xml/0..1
    with_indifferent_access/0'
  class << self
    declare_methods 'from_trusted_xml/1 from_xml/1..2'
    declare_private_methods 'typecast_xml_value/1..2 unrename_keys/1'
  end
end
class ActiveSupport::Deprecation
  class << self
    declare_methods 'deprecated_method_warning/1..2'
    declare_private_methods 'deprecation_caller_message/1 deprecation_message/1..2 extract_callstack/1'
  end
end
class ActiveSupport::EncryptedConfiguration
  declare_private_methods 'serialize/1'
end
class ActiveSupport::EventedFileUpdateChecker
  declare_private_methods 'boot!/0 changed/3 directories_to_watch/0 watching?/1'
end
class ActiveSupport::EventedFileUpdateChecker::PathHelper
  declare_methods 'existing_parent/1 filter_out_descendants/1 longest_common_subpath/1 normalize_extension/1 xpath/1'
  declare_private_methods 'ascendant_of?/2'
end
class ActiveSupport::ExecutionWrapper
  include ::ActiveSupport::Callbacks
  extend ::ActiveSupport::Callbacks::ClassMethods
end
class ActiveSupport::FileUpdateChecker
  declare_methods 'last_update_at/0 paths/0'
end
class ActiveSupport::FileWatcher
  declare_methods 'trigger/1 watch/1'
  declare_private_methods 'initialize/0'
end
class ActiveSupport::FileWatcher::Backend
  declare_methods 'trigger/1'
  declare_private_methods 'initialize/2'
end
class ActiveSupport::HashWithIndifferentAccess
  class << self
    declare_methods 'new_from_hash_copying_default/1'
  end
end
class ActiveSupport::Inflector::Inflections
  declare_methods 'acronym_regex/0'
end
module ActiveSupport::JSON
  declare_constants 'CircularReferenceError DECODERS'
  class << self
    declare_methods 'backend backend= engine/0 engine=/1 set_default_backend/0 with_backend/1'
  end
end
module ActiveSupport::JSON::Backends; end
module ActiveSupport::JSON::Backends::JSONGem
  extend ::ActiveSupport::JSON::Backends::JSONGem
  declare_constants 'ParseError'
  declare_methods 'decode/1'
  declare_private_methods 'convert_dates_from/1'
end
module ActiveSupport::JSON::Backends::OkJson
  extend ::ActiveSupport::JSON::Backends::OkJson
  declare_constants 'ParseError'
  declare_methods 'decode/1'
  declare_private_methods 'convert_dates_from/1'
end
module ActiveSupport::JSON::Backends::Yajl
  extend ::ActiveSupport::JSON::Backends::Yajl
  declare_constants 'ParseError'
  declare_methods 'decode/1'
  declare_private_methods 'convert_dates_from/1'
end
module ActiveSupport::JSON::Backends::Yaml
  extend ::ActiveSupport::JSON::Backends::Yaml
  declare_constants 'EXCEPTIONS ParseError'
  declare_methods 'decode/1'
end
module ActiveSupport::JSON::Encoding
  class << self
    declare_methods 'const_missing/1 encode_big_decimal_as_string/0 encode_big_decimal_as_string=/1 escape/1
      escape_regex/0 escape_regex=/1'
  end
end
class ActiveSupport::JSON::Encoding::CircularReferenceError < StandardError; end
class ActiveSupport::JSON::Encoding::Encoder
  declare_methods 'encode/1..2 escape/1 options/0 options_for/1'
  declare_private_methods 'check_for_circular_references/1 initialize/0..1'
end
class String
  declare_constants 'NON_WHITESPACE_REGEXP'
  declare_methods 'encode_json/1 encoding_aware?/0 original_xs to_xs'
end
class ActiveSupport::JSON::Variable < String
  declare_methods 'encode_json/1'
end
class ActiveSupport::LegacyKeyGenerator
  declare_constants 'SECRET_MIN_LENGTH'
  declare_methods 'generate_key/1'
  declare_private_methods 'ensure_secret_secure/1 initialize/1'
end
class ActiveSupport::LogSubscriber
  declare_methods 'format_duration/1 logger=/1 logger?/0'
  class << self
    declare_methods 'flushable_loggers/0 logger?/0'
  end
end
class ActiveSupport::Logger
  include ::ActiveSupport::LoggerSilence
end
module ActiveSupport::LoggerSilence
  include ::ActiveSupport::LoggerThreadSafeLevel
end
module ActiveSupport::LoggerThreadSafeLevel
  declare_methods 'after_initialize/0'
end
module ActiveSupport::Memoizable
  declare_methods 'memoize'
  class << self
    declare_methods 'extended/1 memoized_ivar_for/1'
  end
end
module ActiveSupport::Memoizable::InstanceMethods
  declare_methods 'flush_cache freeze_with_memoizable/0 memoize_all/0 prime_cache unmemoize_all/0'
  class << self
    declare_methods 'included/1'
  end
end
class ActiveSupport::MessageEncryptor
  declare_constants 'DEFAULT_CIPHER'
end
class ActiveSupport::MessageVerifier
  declare_private_methods 'secure_compare/2'
end
class ActiveSupport::Messages::Codec
  include ::ActiveSupport::Messages::Metadata
end
module ActiveSupport::Multibyte
  declare_constants 'VALID_CHARACTER'
  class << self
    declare_methods 'clean/1 valid_character/0 verify/1 verify!/1'
  end
end
class ActiveSupport::Multibyte::Chars
  declare_methods '+/1 [] []= capitalize/0 center/1..2 downcase/0 g_length/0 include?/1 index/1..2 insert/2
    justify/2..3 length ljust/1..2 lstrip/0 normalize/0..1 ord/0 padding/1..2 rindex/1..2 rjust/1..2 rstrip/0 size/0
    slice strip/0 swapcase/0 translate_offset/1 upcase/0'
  class << self
    declare_methods 'consumes?/1 wants?/1'
  end
end
class ActiveSupport::Multibyte::EncodingError < StandardError; end
module ActiveSupport::Multibyte::Unicode
  extend ::ActiveSupport::Multibyte::Unicode
  declare_constants 'HANGUL_JAMO_FIRST HANGUL_JAMO_LAST HANGUL_LBASE HANGUL_LCOUNT HANGUL_NCOUNT HANGUL_SBASE
    HANGUL_SCOUNT HANGUL_SLAST HANGUL_TBASE HANGUL_TCOUNT HANGUL_VBASE HANGUL_VCOUNT LEADERS_AND_TRAILERS
    LEADERS_PAT NORMALIZATION_FORMS TRAILERS_PAT WHITESPACE'
  declare_methods 'apply_mapping/2 compose_codepoints/1 decompose_codepoints/2 downcase/1 g_pack/1 g_unpack/1
    in_char_class?/2 normalize/1..2 pack_graphemes/1 reorder_characters/1 swapcase/1 u_unpack/1 unpack_graphemes/1
    upcase/1'
  declare_private_methods 'database/0 tidy_byte/1'
  class << self
    declare_methods 'codepoints_to_pattern/1'
  end
end
class ActiveSupport::Notifications::Event
  declare_methods 'end=/1'
end
class ActiveSupport::Notifications::Fanout::Subscriber
  declare_methods 'matches?/1 publish/1.. subscribed_to?/1'
  declare_private_methods 'initialize/2'
end
class ActiveSupport::NumberHelper::NumberToCurrencyConverter
  declare_private_methods 'absolute_value/1 is_negative?/1'
end
class ActiveSupport::NumberHelper::NumberToDelimitedConverter
  declare_constants 'DELIMITED_REGEX'
end
class ActiveSupport::NumberHelper::NumberToRoundedConverter
  declare_private_methods 'absolute_number/1 calculate_rounded_number/1 digit_count/1 digits_and_rounded_number/1
    zero?/0'
end
class ActiveSupport::NumberHelper::RoundingHelper
  declare_private_methods 'absolute_number/1 precision/0 round_significant/1 round_without_significant/1'
end
module ActiveSupport::OkJson
  extend ::ActiveSupport::OkJson
  declare_constants 'Spc Uchar1max Uchar2max Uchar3max Ucharerr Umask2 Umask3 Umask4 Umaskx Unesc Upstream Ustrerr
    Usurr1 Usurr2 Usurr3 Usurrself Utag2 Utag3 Utag4 Utag5 Utagx'
  declare_methods 'abbrev/1 arrenc/1 arrparse/1 decode/1 eat/2 encode/1 falsetok/1 hexdec4/1 keyenc/1 lex/1 nibble/1
    nulltok/1 numenc/1 numtok/1 objenc/1 objparse/1 pairparse/1 strenc/1 strtok/1 subst/2 surrogate?/1 textparse/1
    tok/1 truetok/1 ucharcopy/3 ucharenc/3 unquote/1 valenc/1 valparse/1'
end
class ActiveSupport::OkJson::Error < StandardError; end
class ActiveSupport::OkJson::Utf8Error < StandardError; end
class ActiveSupport::OrderedHash
  declare_private_methods 'sync_keys!/0'
end
class ActiveSupport::OrderedOptions
  declare_methods 'encode_with/1 to_yaml_type/0'
  declare_private_methods 'sync_keys!/0'
end
class ActiveSupport::SafeBuffer
  declare_methods 'prepend!/1'
end
class ActiveSupport::SecureCompareRotator
  include ::ActiveSupport::SecurityUtils
end
module ActiveSupport::SecureRandom
  class << self
    declare_methods 'base64/0..1 hex/0..1 lastWin32ErrorMessage/0 random_bytes/0..1 random_number/0..1'
  end
end
module ActiveSupport::SecurityUtils
  extend ::ActiveSupport::SecurityUtils
  declare_methods 'variable_size_secure_compare/2'
end
class ActiveSupport::Subscriber
  declare_private_methods 'now/0'
end
module ActiveSupport::TaggedLogging
  declare_methods '`/1 acts_like?/1 add/1..3 duplicable?/0 html_safe?/0 in? instance_values/0
    instance_variable_names respond_to_missing? silence/0..1 to_query/1 try with_options/1'
  declare_private_methods 'current_tags/0 tags_text/0'
end
class ActiveSupport::TestCase
  include ::ActiveSupport::Testing::Default
  include ::ActiveSupport::Testing::SetupAndTeardown
  include ::ActiveSupport::Testing::Assertions
  include ::ActiveSupport::Testing::Pending
  extend ::ActiveSupport::Callbacks::ClassMethods
  class << self
    declare_methods 'for_tag/1 my_tests_are_order_dependent!'
  end
end
module ActiveSupport::Testing::Assertions
  declare_methods 'assert_blank/1..2 assert_present/1..2'
end
module ActiveSupport::Testing::Declarative
  class << self
    declare_methods 'extended/1'
  end
end
module ActiveSupport::Testing::Default
  declare_methods 'default_test/0'
end
module ActiveSupport::Testing::Isolation
  declare_methods '_run_class_setup/0'
end
module ActiveSupport::Testing::Isolation::MiniTest
  declare_methods 'run/1'
end
module ActiveSupport::Testing::Isolation::TestUnit
  declare_methods 'run/1'
end
module ActiveSupport::Testing::Pending
  declare_methods 'pending/0..1'
end
module ActiveSupport::Testing::Performance
  include ::ActiveSupport::Testing::Performance::ForMiniTest
  include ::ActiveSupport::Testing::Performance::ForClassicTestUnit
  extend ::ActiveSupport::Concern
  declare_constants 'DEFAULTS'
  declare_methods 'full_profile_options/0 full_test_name/0 profile_options/0 profile_options=/1 profile_options?/0
    run/1 run_gc/0 run_profile/1 run_test/2 run_warmup/0'
  class << self
    declare_methods 'included/0..1'
  end
end
class ActiveSupport::Testing::Performance::Performer
  declare_methods 'full_profile_options full_test_name output_filename/0 profile_options report/0 run_test'
  declare_private_methods 'initialize/2'
end
class ActiveSupport::Testing::Performance::Benchmarker < ActiveSupport::Testing::Performance::Performer
  declare_constants 'HEADER'
  declare_methods 'environment/0 output_filename/0 record/0 run/0 with_output_file/0'
  declare_private_methods 'initialize'
end
module ActiveSupport::Testing::Performance::ClassMethods
  declare_methods 'profile_options/0 profile_options=/1 profile_options?/0'
end
module ActiveSupport::Testing::Performance::ForClassicTestUnit
  declare_methods 'run/1 run_test/2'
end
module ActiveSupport::Testing::Performance::ForMiniTest
  declare_methods 'run/1 run_test/2'
end
module ActiveSupport::Testing::Performance::Metrics
  class << self
    declare_methods '[]/1'
  end
end
class ActiveSupport::Testing::Performance::Metrics::Base
  declare_methods 'benchmark/0 loopback/0 measure/0 measure_mode/0 name/0 profile/0 total/0 with_gc_stats/0'
  declare_private_methods 'initialize/0'
end
class ActiveSupport::Testing::Performance::Metrics::Amount < ActiveSupport::Testing::Performance::Metrics::Base
  declare_methods 'format/1'
end
class ActiveSupport::Testing::Performance::Metrics::Time < ActiveSupport::Testing::Performance::Metrics::Base
  declare_methods 'format/1 measure/0'
end
class ActiveSupport::Testing::Performance::Metrics::CpuTime < ActiveSupport::Testing::Performance::Metrics::Time
  declare_constants 'Mode'
  declare_methods 'measure/0'
  declare_private_methods 'initialize'
end
class ActiveSupport::Testing::Performance::Metrics::DigitalInformationUnit < ActiveSupport::Testing::Performance::Metrics::Base
  declare_methods 'format/1'
end
class ActiveSupport::Testing::Performance::Metrics::GcRuns < ActiveSupport::Testing::Performance::Metrics::Amount
  declare_constants 'Mode'
  declare_methods 'format/1 measure/0'
end
class ActiveSupport::Testing::Performance::Metrics::GcTime < ActiveSupport::Testing::Performance::Metrics::Time
  declare_constants 'Mode'
  declare_methods 'format/1 measure/0'
end
class ActiveSupport::Testing::Performance::Metrics::Memory < ActiveSupport::Testing::Performance::Metrics::DigitalInformationUnit
  declare_constants 'Mode'
  declare_methods 'format/1 measure/0'
end
class ActiveSupport::Testing::Performance::Metrics::Objects < ActiveSupport::Testing::Performance::Metrics::Amount
  declare_constants 'Mode'
  declare_methods 'format/1 measure/0'
end
class ActiveSupport::Testing::Performance::Metrics::ProcessTime < ActiveSupport::Testing::Performance::Metrics::Time
  declare_constants 'Mode'
  declare_methods 'measure/0'
end
class ActiveSupport::Testing::Performance::Metrics::UserTime < ActiveSupport::Testing::Performance::Metrics::Time
  declare_methods 'measure/0'
end
class ActiveSupport::Testing::Performance::Metrics::WallTime < ActiveSupport::Testing::Performance::Metrics::Time
  declare_constants 'Mode'
  declare_methods 'measure/0'
end
class ActiveSupport::Testing::Performance::Profiler < ActiveSupport::Testing::Performance::Performer
  declare_methods 'create_path_and_open_file/1 output_filename/1 record/0 report/0 run/0 time_with_block/0'
  declare_private_methods 'initialize'
end
class ActiveSupport::Testing::ProxyTestResult
  declare_open 'its gem may give it more methods'
  declare_methods '__replay__/1 add_error/1 marshal_dump/0 marshal_load/1 method_missing/1..'
  declare_private_methods 'initialize/0..1'
end
class ActiveSupport::Testing::RemoteError < StandardError
  declare_methods 'backtrace/0 message/0'
  declare_private_methods 'initialize/1'
end
module ActiveSupport::Testing::SetupAndTeardown
  include ::ActiveSupport::Callbacks
  include ::ActiveSupport::Testing::SetupAndTeardown::ForMiniTest
  include ::ActiveSupport::Testing::SetupAndTeardown::ForClassicTestUnit
  extend ::ActiveSupport::Concern
end
module ActiveSupport::Testing::SetupAndTeardown::ForClassicTestUnit
  declare_constants 'PASSTHROUGH_EXCEPTIONS'
  declare_methods 'retrieve_mocha_counter/2 run/1'
end
module ActiveSupport::Testing::SetupAndTeardown::ForMiniTest
  declare_constants 'PASSTHROUGH_EXCEPTIONS'
  declare_methods 'run/1'
end
class ActiveSupport::TimeZone
  class << self
    declare_methods 'require_tzinfo/0'
    declare_private_methods 'lazy_zones_map/0 lookup/1'
  end
end
class Array
  declare_methods 'encode_json/1 uniq_by/0 uniq_by!/0'
end
class BigDecimal
  declare_constants 'DEFAULT_STRING_FORMAT YAML_MAPPING YAML_TAG'
  declare_methods '_original_to_s encode_with/1'
end
class CGI
  class << self
    declare_methods 'escape_skipping_slashes/1'
  end
end
class Class
  declare_constants 'EMPTY_INHERITABLE_ATTRIBUTES'
  declare_methods 'class_inheritable_accessor class_inheritable_array class_inheritable_array_writer
    class_inheritable_hash class_inheritable_hash_writer class_inheritable_reader class_inheritable_writer
    extlib_inheritable_accessor extlib_inheritable_reader extlib_inheritable_writer inheritable_attributes/0
    read_inheritable_attribute/1 reset_inheritable_attributes/0 superclass_delegating_accessor/1..2
    write_inheritable_array/2 write_inheritable_attribute/2 write_inheritable_hash/2'
  declare_private_methods '_stash_object_in_method/2..3 _superclass_delegating_accessor/1..2
    inherited_with_inheritable_attributes/1 inherited_without_inheritable_attributes'
end
class Date
  declare_constants 'DAYS_INTO_WEEK'
  declare_methods 'to_time_in_current_zone/0'
end
module DateAndTime::Calculations
  declare_methods 'next_day/0..1 next_month/0..1 next_year/0..1 prev_day/0..1 prev_month/0..1 prev_year/0..1'
end
class DateTime
  class << self
    declare_methods 'local_offset/0'
  end
end
module ERB::Util
  extend ::ERB::Util
  declare_constants 'HTML_ESCAPE_REGEXP'
  declare_methods 'j'
end
class FalseClass
  declare_constants 'AS_JSON'
  declare_methods 'encode_json/1'
end
class Float
  declare_methods 'precisionless_round'
end
class Hash
  declare_constants 'DISALLOWED_XML_TYPES'
  declare_methods 'diff/1 encode_json/1'
  class << self
    declare_private_methods 'typecast_xml_value/1..2 unrename_keys/1'
  end
end
class I18n::Railtie
  class << self
    declare_methods 'reloader/0 reloader_paths/0'
  end
end
module Kernel
  extend ::Kernel
  declare_methods 'breakpoint capture/1 debugger/0 quietly/0 require_library_or_gem/1 silence silence_stderr/0
    silence_stream/1'
end
class LoadError
  declare_constants 'REGEXPS'
end
class Logger
  declare_methods 'old_datetime_format old_datetime_format= old_formatter old_initialize silence/0..1 silencer/0
    silencer=/1'
  declare_private_methods 'format_datetime/1 msg2str/1 old_format_datetime old_format_message old_msg2str'
  class << self
    declare_methods 'define_around_helper/1 silencer/0 silencer=/1'
  end
end
module Marshal
  class << self
    declare_methods 'load_with_autoloading/1..2'
  end
end
class Module
  declare_constants 'RUBY_RESERVED_WORDS'
  declare_methods 'alias_method_chain/2 attr_accessor_with_default/1..2 instance_method_names local_constant_names/0
    local_constants/0 method_names methods_transplantable?/0 parent/0 parent_name/0 parents/0
    qualified_const_defined?/1..2 qualified_const_get/1 qualified_const_set/2 reachable?/0 synchronize'
end
class NilClass
  declare_constants 'AS_JSON METHOD_CLASS_MAP'
  declare_methods 'encode_json/1 id/0'
  declare_private_methods 'raise_nil_warning_for/0..3'
  class << self
    declare_methods 'add_whiner/1'
  end
end
class Numeric
  declare_methods 'ago/0..1 encode_json/1 from_now since/0..1 to_formatted_s/0..2 until'
end
class Proc
  declare_methods 'bind/1'
end
class REXML::Document
  declare_methods 'record_entity_expansion!/0'
end
class Range
  declare_constants 'RANGE_FORMATS'
  declare_methods 'each_with_time_with_zone/0 include_with_range?/1 step_with_blockless
    step_with_time_with_zone/0..1'
end
class Thread
  declare_constants 'LOCK'
  declare_private_methods '_locals/0'
end
class Time
  declare_constants 'DAYS_INTO_WEEK'
  declare_methods '_dump_without_utc_flag _dump_without_zone'
  class << self
    declare_methods '_load_without_utc_flag _load_without_zone local_time time_with_datetime_fallback/2..8 utc_time'
    declare_private_methods 'get_zone/1'
  end
end
class TrueClass
  declare_constants 'AS_JSON'
  declare_methods 'encode_json/1'
end
