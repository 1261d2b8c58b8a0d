# Written by `npm run sigs:reflect-gems`. Do not edit.
module ActiveSupport; end
module ActiveSupport::Autoload; end
module ActiveSupport::LazyLoadHooks; end
module ActiveSupport::Concern; end
module Enumerable; end
module ActiveSupport::Tryable; end
module Kernel; end
class Hash; end
class ActiveSupport::HashWithIndifferentAccess < Hash; end
module ActiveSupport::LoggerSilence; end
module ActiveSupport::LoggerSilence::ClassMethods; end
module ActiveSupport::Cache; end
module ActiveSupport::Cache::Strategy; end
module ActiveSupport::Cache::Strategy::LocalCache; end
class ActiveSupport::Cache::Store; end
class ActiveSupport::Cache::MemCacheStore < ActiveSupport::Cache::Store; end
module ActiveSupport::Cache::MemCacheStore::DupLocalCache; end
class ActiveSupport::Cache::MemoryStore < ActiveSupport::Cache::Store; end
module ActiveSupport::Cache::MemoryStore::DupCoder; end
class ActiveSupport::Cache::RedisCacheStore < ActiveSupport::Cache::Store; end
module ActiveSupport::Cache::RedisCacheStore::LocalCacheWithRaw; end
module ActiveSupport::PerThreadRegistry; end
module ActiveSupport::DescendantsTracker; end
module ActiveSupport::Concurrency; end
module ActiveSupport::Concurrency::LoadInterlockAwareMonitorMixin; end
module ActiveSupport::DeepMergeable; end
module Singleton; end
class ActiveSupport::Deprecation; end
module ActiveSupport::Deprecation::InstanceDelegator; end
module ActiveSupport::Deprecation::Behavior; end
module ActiveSupport::Deprecation::Reporting; end
module ActiveSupport::Deprecation::Disallowed; end
module ActiveSupport::Deprecation::MethodWrapper; end
module ActiveSupport::Deprecation::InstanceDelegator::ClassMethods; end
module ActiveSupport::Deprecation::InstanceDelegator::OverrideDelegators; end
module ActiveSupport::LoggerThreadSafeLevel; end
module ActiveSupport::Messages; end
module ActiveSupport::Messages::Rotator; end
module ActiveSupport::Messages::Rotator::Encryptor; end
module ActiveSupport::MessagePack; end
module ActiveSupport::MessagePack::Serializer; end
module ActiveSupport::Messages::Rotator::Verifier; end
class ActiveSupport::Messages::Metadata; end
module ActiveSupport::Notifications; end
module ActiveSupport::Notifications::FanoutIteration; end
module ActiveSupport::SecurityUtils; end
module ActiveSupport::Testing; end
module ActiveSupport::Testing::TaggedLogging; end
module ActiveSupport::Testing::SetupAndTeardown; end
module ActiveSupport::Testing::Assertions; end
module ActiveSupport::Testing::Deprecation; end
module ActiveSupport::Testing::TimeHelpers; end
module ActiveSupport::Testing::FileFixtures; end
module ActiveSupport::Testing::TestsWithoutAssertions; end
module ActiveSupport::Testing::ErrorReporterAssertions; end
module ActiveSupport::Testing::ConstantStubbing; end
module ActiveSupport::Testing::EventReporterAssertions; end
module ActiveSupport::Testing::NotificationAssertions; end
module ActiveSupport::Testing::SetupAndTeardown::ClassMethods; end
module ActiveSupport::Testing::FileFixtures::ClassMethods; end
module ActiveSupport::Testing::Declarative; end
module ActiveSupport::Testing::Isolation; end
module ActiveSupport::Testing::Isolation::Forking; end
module DateAndTime; end
module DateAndTime::Calculations; end
module DateAndTime::Compatibility; end
module DateAndTime::Zones; end
module Concurrent; end
module Concurrent::ExecutorService; end
module Concurrent::SerialExecutorService; end
module I18n; end
module I18n::Base; end
module I18n::Backend; end
module I18n::Backend::Transliterator; end
class I18n::Backend::Chain; end
module I18n::Backend::Chain::Implementation; end
class I18n::Backend::KeyValue; end
module I18n::Backend::KeyValue::Implementation; end
class I18n::Backend::Simple; end
module I18n::Backend::Simple::Implementation; end
class I18n::ArgumentError < ArgumentError; end
class I18n::MissingTranslation < I18n::ArgumentError; end
module I18n::MissingTranslation::Base; end
module TZInfo; end
module TZInfo::WithOffset; end
module ActiveSupport
  extend ::ActiveSupport::Autoload
  extend ::ActiveSupport::LazyLoadHooks
  declare_methods 'filter_parameters/0 filter_parameters=/1 parallelize_test_databases/0
    parallelize_test_databases=/1 parse_json_times/0 parse_json_times=/1 test_order/0 test_order=/1
    test_parallelization_threshold/0 test_parallelization_threshold=/1'
  class << self
    declare_methods 'cache_format_version/0 cache_format_version=/1 deprecator/0 eager_load!/0 error_reporter/0
      error_reporter=/1 escape_html_entities_in_json escape_html_entities_in_json= escape_js_separators_in_json
      escape_js_separators_in_json= event_reporter/0 event_reporter=/1 filter_parameters/0 filter_parameters=/1
      gem_version/0 json_encoder json_encoder= parallelize_test_databases/0 parallelize_test_databases=/1
      parse_json_times/0 parse_json_times=/1 test_order/0 test_order=/1 test_parallelization_threshold/0
      test_parallelization_threshold=/1 time_precision time_precision= to_time_preserves_timezone/0
      to_time_preserves_timezone=/1 use_standard_json_time_format use_standard_json_time_format=
      utc_to_local_returns_utc_offset_times/0 utc_to_local_returns_utc_offset_times=/1 version/0'
  end
end
module ActiveSupport::ActionableError
  extend ::ActiveSupport::Concern
  declare_methods '_actions/0 _actions=/1 _actions?/0'
  class << self
    declare_methods 'actions/1 dispatch/2'
  end
end
module ActiveSupport::ActionableError::ClassMethods
  declare_methods '_actions/0 _actions=/1 _actions?/0 action/1'
end
class ActiveSupport::ActionableError::NonActionable < StandardError; end
class Array
  include ::Enumerable
  declare_constants 'NOT_SET'
  declare_methods 'compact_blank!/0 deep_dup/0 excluding extract!/0 extract_options!/0 fifth/0 forty_two/0 fourth/0
    from/1 in_groups/1..2 in_groups_of/1..2 including inquiry/0 second/0 second_to_last/0 split/0..1 third/0
    third_to_last/0 to/1 to_default_s to_formatted_s to_fs/0..1 to_query/1 to_sentence/0..1 to_xml/0..1 without'
  class << self
    declare_methods 'wrap/1'
  end
end
class ActiveSupport::ArrayInquirer < Array
  declare_open 'its gem may give it more methods'
  declare_methods 'any?'
  declare_private_methods 'method_missing/1.. respond_to_missing?/1..2'
end
module ActiveSupport::Autoload
  declare_methods 'autoload/1..2 autoload_at/1 autoload_under/1 autoloads/0 eager_autoload/0 eager_load!/0'
  class << self
    declare_methods 'extended/1'
  end
end
class Object
  include ::ActiveSupport::Tryable
  include ::Kernel
  HashWithIndifferentAccess = ::ActiveSupport::HashWithIndifferentAccess
  declare_methods 'acts_like?/1 as_json/0..1 blank?/0 deep_dup/0 duplicable?/0 html_safe?/0 in? instance_values/0
    instance_variable_names presence/0 presence_in/1 present?/0 to_param/0 to_query/1 with/0..1 with_options/1'
end
class ActiveSupport::BacktraceCleaner
  declare_constants 'FORMATTED_GEMS_PATTERN'
  declare_methods 'add_filter/0 add_silencer/0 clean/1..2 clean_frame/1..2 clean_locations/1..2 filter
    first_clean_frame/0..1 first_clean_location/0..1 remove_filters!/0 remove_silencers!/0'
  declare_private_methods 'add_core_silencer/0 add_gem_filter/0 add_gem_silencer/0 add_stdlib_silencer/0
    filter_backtrace/1 initialize/0 initialize_copy/1 noise/1 silence/1'
end
module ActiveSupport::Benchmark
  class << self
    declare_methods 'realtime/0..1'
  end
end
module ActiveSupport::Benchmarkable
  declare_methods 'benchmark/0..2'
end
module ActiveSupport::BigDecimalWithDefaultFormat
  declare_methods 'to_s/0..1'
end
class ActiveSupport::BroadcastLogger
  include ::ActiveSupport::LoggerSilence
  extend ::ActiveSupport::LoggerSilence::ClassMethods
  declare_constants 'LOGGER_METHODS'
  declare_open 'its gem may give it more methods'
  declare_methods 'broadcast_to broadcasts/0 debug!/0 debug?/0 error!/0 error?/0 fatal!/0 fatal?/0 info!/0 info?/0
    initialize_copy/1 level/0 local_level/0 local_level=/1 progname/0 progname=/1 stop_broadcasting_to/1 warn!/0
    warn?/0'
  declare_private_methods 'dispatch/1.. initialize method_missing/1.. respond_to_missing?/2'
end
module ActiveSupport::Cache
  declare_constants 'DEFAULT_COMPRESS_LIMIT DeserializationError OPTION_ALIASES UNIVERSAL_OPTIONS'
  class << self
    declare_methods 'expand_cache_key/1..2 format_version/0 format_version=/1 lookup_store'
    declare_private_methods 'retrieve_cache_key/1 retrieve_store_class/1'
  end
end
class ActiveSupport::Cache::Coder
  declare_constants 'COMPRESSED_FLAG MARSHAL_SIGNATURE OBJECT_DUMP_TYPE PACKED_EXPIRES_AT_TEMPLATE PACKED_TEMPLATE
    PACKED_TYPE_TEMPLATE PACKED_VERSION_INDEX PACKED_VERSION_LENGTH_TEMPLATE SIGNATURE STRING_DESERIALIZERS
    STRING_ENCODINGS'
  declare_methods 'dump/1 dump_compressed/2 load/1'
  declare_private_methods 'dump_version/1 initialize/2..3 load_version/1 signature?/1 try_compress/2
    type_for_string/1'
end
class ActiveSupport::Cache::Entry
  declare_constants 'DEFAULT_COMPRESS_LIMIT'
  declare_methods 'bytesize/0 compressed/1 compressed?/0 dup_value!/0 expired?/0 expires_at/0 expires_at=/1 local?/0
    mismatched?/1 pack/0 value/0 version/0'
  declare_private_methods 'compress!/1 initialize/1..2 marshal_load/1 uncompress/1'
  class << self
    declare_methods 'unpack/1'
  end
end
class ActiveSupport::Cache::Coder::LazyEntry < ActiveSupport::Cache::Entry
  declare_methods 'mismatched?/1 value/0'
  declare_private_methods 'initialize/3..4'
end
class ActiveSupport::Cache::Coder::StringDeserializer
  declare_methods 'load/1'
  declare_private_methods 'initialize/1'
end
module ActiveSupport::Cache::Coders
  declare_constants 'MARK_61 MARK_70_COMPRESSED MARK_70_UNCOMPRESSED'
  class << self
    declare_methods '[]/1'
  end
end
module ActiveSupport::Cache::Coders::Loader
  extend ::ActiveSupport::Cache::Coders::Loader
  declare_methods 'load/1'
end
module ActiveSupport::Cache::Coders::Rails61Coder
  include ::ActiveSupport::Cache::Coders::Loader
  extend ::ActiveSupport::Cache::Coders::Rails61Coder
  declare_methods 'dump/1 dump_compressed/2'
end
module ActiveSupport::Cache::Coders::Rails70Coder
  include ::ActiveSupport::Cache::Coders::Loader
  extend ::ActiveSupport::Cache::Coders::Rails70Coder
  declare_methods 'dump/1 dump_compressed/2'
end
module ActiveSupport::Cache::ConnectionPoolLike
  declare_methods 'with/0'
end
class ActiveSupport::Cache::Store
  DEFAULT_CODER = ::Marshal
  declare_constants 'DEFAULT_POOL_OPTIONS MAX_KEY_SIZE'
  declare_methods 'cleanup/0..1 clear/0..1 decrement/1..3 delete/1..2 delete_entry/1..2 delete_matched/1..2
    delete_multi/1..2 exist?/1..2 fetch/1..2 fetch_multi increment/1..3 key_matcher/2 logger/0 logger=/1 mute/0
    namespace/0 namespace=/1 new_entry/1..2 options/0 raise_on_invalid_cache_expiration_time/0
    raise_on_invalid_cache_expiration_time=/1 read/1..2 read_counter/1..2 read_entry/1..2 read_multi silence/0
    silence!/0 silence? write/2..3 write_counter/2..3 write_entry/2..3 write_multi/1..2'
  declare_private_methods '_instrument/1..2 default_coder/0 default_serializer/0 delete_multi_entries/1..2
    deserialize_entry/1..2 expand_and_namespace_key/1..2 expanded_key/1 expanded_version/1 get_entry_value/3
    handle_expired_entry/3 handle_invalid_expires_in/1 initialize/0..1 instrument/2..3 instrument_multi/2..3
    merged_options/1 namespace_key/1..2 normalize_key/1..2 normalize_options/1 normalize_version/1..2
    read_multi_entries/1..2 save_block_result_to_cache/2..3 serialize_entry/1..2 truncate_key/1 validate_options/1
    write_multi_entries/1..2'
  class << self
    declare_methods 'logger/0 logger=/1 raise_on_invalid_cache_expiration_time/0
      raise_on_invalid_cache_expiration_time=/1'
    declare_private_methods 'ensure_connection_pool_added!/0 retrieve_pool_options/1'
  end
end
class ActiveSupport::Cache::FileStore < ActiveSupport::Cache::Store
  include ::ActiveSupport::Cache::Strategy::LocalCache
  declare_constants 'DIR_FORMATTER FILENAME_MAX_SIZE FILEPATH_MAX_SIZE GITKEEP_FILES'
  declare_methods 'cache_path/0 cleanup/0..1 clear/0..1 decrement/1..3 delete_entry/1..2 delete_matched/1..2
    increment/1..3 middleware/0 read_entry/1..2 with_local_cache/0 write_entry/2..3'
  declare_private_methods 'bypass_local_cache/0 delete_empty_directories/1 ensure_cache_path/1 file_path_key/1
    initialize/1..2 local_cache/0 local_cache_key/0 lock_file/1 modify_value/3 normalize_key/2
    read_multi_entries/1..2 read_serialized_entry/1..2 search_dir/1 use_temporary_local_cache/1
    write_cache_value/2..3 write_serialized_entry/2..3'
  class << self
    declare_methods 'supports_cache_versioning?/0'
  end
end
class ActiveSupport::Cache::MemCacheStore < ActiveSupport::Cache::Store
  include ::ActiveSupport::Cache::Strategy::LocalCache
  include ::ActiveSupport::Cache::MemCacheStore::DupLocalCache
  declare_constants 'ESCAPE_KEY_CHARS KEY_MAX_SIZE OVERRIDDEN_OPTIONS'
  declare_methods 'clear/0..1 decrement/1..3 delete_entry/1..2 increment/1..3 local_cache/0 read_entry/1..2 stats/0
    write_entry/2..3'
  declare_private_methods 'default_coder/0 deserialize_entry/1..2 initialize normalize_key/2 read_multi_entries/1..2
    read_serialized_entry/1..2 rescue_error_with/1 serialize_entry/1..2 write_serialized_entry/2..3'
  class << self
    declare_methods 'build_mem_cache supports_cache_versioning?/0'
  end
end
module ActiveSupport::Cache::MemCacheStore::Coders
  class << self
    declare_methods '[]/1'
  end
end
module ActiveSupport::Cache::MemCacheStore::Coders::Loader
  declare_methods 'load/1'
end
module ActiveSupport::Cache::MemCacheStore::Coders::Rails61Coder
  include ::ActiveSupport::Cache::MemCacheStore::Coders::Loader
  extend ::ActiveSupport::Cache::MemCacheStore::Coders::Rails61Coder
  declare_methods 'dump/1 dump_compressed/2'
end
module ActiveSupport::Cache::MemCacheStore::Coders::Rails70Coder
  include ::ActiveSupport::Cache::Coders::Rails70Coder
  include ::ActiveSupport::Cache::MemCacheStore::Coders::Loader
  extend ::ActiveSupport::Cache::MemCacheStore::Coders::Rails70Coder
end
module ActiveSupport::Cache::MemCacheStore::DupLocalCache
  declare_private_methods 'local_cache/0'
end
class ActiveSupport::Cache::MemCacheStore::DupLocalCache::DupLocalStore
  declare_open 'its gem may give it more methods'
  declare_methods 'fetch_entry/1 write_entry/2'
end
class ActiveSupport::Cache::MemoryStore < ActiveSupport::Cache::Store
  include ::ActiveSupport::Cache::Strategy::LocalCache
  DEFAULT_CODER = ::ActiveSupport::Cache::MemoryStore::DupCoder
  declare_constants 'PER_ENTRY_OVERHEAD'
  declare_methods 'cached_size/2 cleanup/0..1 clear/0..1 decrement/1..3 delete_entry/1..2 delete_matched/1..2
    increment/1..3 prune/1..2 pruning?/0 read_entry/1..2 synchronize/0 write_entry/2..3'
  declare_private_methods 'default_coder/0 initialize/0..1 modify_value/2..3'
  class << self
    declare_methods 'supports_cache_versioning?/0'
  end
end
module ActiveSupport::Cache::MemoryStore::DupCoder
  extend ::ActiveSupport::Cache::MemoryStore::DupCoder
  declare_constants 'MARSHAL_SIGNATURE'
  declare_methods 'dump/1 dump_compressed/2 load/1'
  declare_private_methods 'dump_value/1 load_value/1'
  class << self
    declare_methods 'dump/1 load/1'
  end
end
module ActiveSupport::Cache::NullCoder
  extend ::ActiveSupport::Cache::NullCoder
  declare_methods 'dump/1 dump_compressed/2 load/1'
  class << self
    declare_methods 'dump/1 load/1'
  end
end
class ActiveSupport::Cache::NullStore < ActiveSupport::Cache::Store
  include ::ActiveSupport::Cache::Strategy::LocalCache
  declare_methods 'cleanup/0..1 clear/0..1 decrement/1..3 delete_entry/1..2 delete_matched/1..2 increment/1..3
    local_cache/0 middleware/0 read_entry/1..2 with_local_cache/0 write_entry/2..3'
  declare_private_methods 'bypass_local_cache/0 local_cache_key/0 read_multi_entries/1..2 read_serialized_entry/1..2
    use_temporary_local_cache/1 write_cache_value/2..3 write_serialized_entry/2..3'
  class << self
    declare_methods 'supports_cache_versioning?/0'
  end
end
class ActiveSupport::Cache::RedisCacheStore < ActiveSupport::Cache::Store
  include ::ActiveSupport::Cache::Strategy::LocalCache
  include ::ActiveSupport::Cache::RedisCacheStore::LocalCacheWithRaw
  declare_constants 'DEFAULT_ERROR_HANDLER DEFAULT_REDIS_OPTIONS MAX_KEY_BYTESIZE SCAN_BATCH_SIZE'
  declare_methods 'cleanup/0..1 clear/0..1 decrement/1..3 delete_matched/1..2 increment/1..3 local_cache/0
    max_key_bytesize/0 mget_capable?/0 middleware/0 mset_capable?/0 read_multi redis/0 redis_options/0 stats/0
    with_local_cache/0'
  declare_private_methods 'bypass_local_cache/0 change_counter/3 delete_entry/1..2 delete_multi_entries/1..2
    deserialize_entry/1..2 failsafe/1..2 handle_exception/0..1 initialize/0..1 local_cache_key/0 normalize_key/1..2
    pipeline_entries/1 read_entry/1..2 read_multi_entries/1..2 read_multi_mget read_serialized_entry/1..2
    serialize_entries/1..2 serialize_entry/1..2 set_redis_capabilities/0 supports_expire_nx?/0 truncate_key/1
    use_temporary_local_cache/1 write_cache_value/2..3 write_entry/2..3 write_key_expiry/3 write_multi_entries/1..2
    write_serialized_entry/2..3'
  class << self
    declare_methods 'build_redis/0..1 supports_cache_versioning?/0'
    declare_private_methods 'build_redis_client/0..1 build_redis_distributed_client/0..1'
  end
end
module ActiveSupport::Cache::RedisCacheStore::LocalCacheWithRaw
  declare_private_methods 'write_entry/2..3 write_multi_entries/1..2'
end
module ActiveSupport::Cache::SerializerWithFallback
  declare_constants 'SERIALIZERS'
  declare_methods 'load/1'
  declare_private_methods 'marshal_load/1'
  class << self
    declare_methods '[]/1'
  end
end
module ActiveSupport::Cache::SerializerWithFallback::Marshal70WithFallback
  include ::ActiveSupport::Cache::SerializerWithFallback
  extend ::ActiveSupport::Cache::SerializerWithFallback::Marshal70WithFallback
  declare_constants 'MARK_COMPRESSED MARK_UNCOMPRESSED'
  declare_methods '_load/1 dump/1 dump_compressed/2 dumped?/1'
end
module ActiveSupport::Cache::SerializerWithFallback::Marshal71WithFallback
  include ::ActiveSupport::Cache::SerializerWithFallback
  extend ::ActiveSupport::Cache::SerializerWithFallback::Marshal71WithFallback
  declare_constants 'MARSHAL_SIGNATURE'
  declare_methods '_load/1 dump/1 dumped?/1'
end
module ActiveSupport::Cache::SerializerWithFallback::MessagePackWithFallback
  include ::ActiveSupport::Cache::SerializerWithFallback
  extend ::ActiveSupport::Cache::SerializerWithFallback::MessagePackWithFallback
  declare_methods '_load/1 dump/1 dumped?/1'
  declare_private_methods 'available?/0'
end
module ActiveSupport::Cache::SerializerWithFallback::PassthroughWithFallback
  include ::ActiveSupport::Cache::SerializerWithFallback
  extend ::ActiveSupport::Cache::SerializerWithFallback::PassthroughWithFallback
  declare_methods '_load/1 dump/1 dump_compressed/2 dumped?/1'
end
module ActiveSupport::Cache::Strategy; end
module ActiveSupport::Cache::Strategy::LocalCache
  declare_methods 'cleanup/0..1 clear/0..1 decrement/1..3 delete_entry/1..2 delete_matched/1..2 fetch_multi
    increment/1..3 local_cache/0 middleware/0 new_local_cache/0 read_entry/1..2 unset_local_cache/0
    with_local_cache/0 write_entry/2..3'
  declare_private_methods 'bypass_local_cache/0 local_cache_key/0 read_multi_entries/1..2 read_serialized_entry/1..2
    use_temporary_local_cache/1 write_cache_value/2..3 write_serialized_entry/2..3'
end
class ActiveSupport::Cache::Strategy::LocalCache::LocalCacheRegistry
  extend ::ActiveSupport::Cache::Strategy::LocalCache::LocalCacheRegistry
  extend ::ActiveSupport::PerThreadRegistry
  declare_methods 'cache_for/1 set_cache_for/2'
  declare_private_methods 'initialize/0'
  class << self
    declare_methods 'cache_for/1 set_cache_for/2'
  end
end
class ActiveSupport::Cache::Strategy::LocalCache::LocalStore < ActiveSupport::Cache::Store
  declare_methods 'clear/0..1 delete_entry/1..2 fetch_entry/1..2 read_entry/1..2 read_multi_entries/1..2
    synchronize/0 write_entry/2..3'
  declare_private_methods 'initialize/0'
end
class ActiveSupport::Cache::Strategy::LocalCache::Middleware
  declare_methods 'cache/0 cache=/1 call/1 local_cache_key/0 name/0 new/1'
  declare_private_methods 'initialize/2'
end
class ActiveSupport::Cache::WriteOptions
  declare_methods 'expires_at/0 expires_at=/1 expires_in/0 expires_in=/1 version/0 version=/1'
  declare_private_methods 'initialize/1'
end
class ActiveSupport::CachingKeyGenerator
  declare_methods 'generate_key'
  declare_private_methods 'initialize/1'
end
module ActiveSupport::Callbacks
  extend ::ActiveSupport::Concern
  declare_constants 'CALLBACK_FILTER_TYPES'
  declare_methods '__callbacks/0 __callbacks=/1 __callbacks?/0 run_callbacks/1..'
  declare_private_methods 'halted_callback_hook/1..2'
end
class ActiveSupport::Callbacks::CallTemplate
  declare_methods 'expand/3 inverted_lambda/0 make_lambda/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'build/2'
  end
end
class ActiveSupport::Callbacks::CallTemplate::InstanceExec0
  declare_methods 'expand/3 inverted_lambda/0 make_lambda/0'
  declare_private_methods 'initialize/1'
end
class ActiveSupport::Callbacks::CallTemplate::InstanceExec1
  declare_methods 'expand/3 inverted_lambda/0 make_lambda/0'
  declare_private_methods 'initialize/1'
end
class ActiveSupport::Callbacks::CallTemplate::InstanceExec2
  declare_methods 'expand/3 inverted_lambda/0 make_lambda/0'
  declare_private_methods 'initialize/1'
end
class ActiveSupport::Callbacks::CallTemplate::MethodCall
  declare_methods 'expand/3 inverted_lambda/0 make_lambda/0'
  declare_private_methods 'initialize/1'
end
class ActiveSupport::Callbacks::CallTemplate::ObjectCall
  declare_methods 'expand/3 inverted_lambda/0 make_lambda/0'
  declare_private_methods 'initialize/2'
end
class ActiveSupport::Callbacks::CallTemplate::ProcCall
  declare_methods 'expand/3 inverted_lambda/0 make_lambda/0'
  declare_private_methods 'initialize/1'
end
class ActiveSupport::Callbacks::Callback
  declare_constants 'EMPTY_ARRAY'
  declare_methods 'apply/1 chain_config/0 compiled/0 current_scopes/0 duplicates?/1 filter/0 kind/0 kind=/1
    matches?/2 merge_conditional_options/1..2 name/0 name=/1 raw_filter/0'
  declare_private_methods 'check_conditionals/1 compute_identifier/1 conditions_lambdas/0 initialize/5'
  class << self
    declare_methods 'build/4'
  end
end
class ActiveSupport::Callbacks::CallbackChain
  include ::Enumerable
  declare_constants 'DEFAULT_TERMINATOR'
  declare_methods 'append chain/0 clear/0 compile/0..2 config/0 delete/1 each/0 empty?/0 index/1 initialize_copy/1
    insert/2 name/0 prepend'
  declare_private_methods 'append_one/1 default_terminator/0 initialize/2 prepend_one/1 remove_duplicates/1'
end
class ActiveSupport::Callbacks::CallbackChain::DefaultTerminator
  declare_methods 'call/2'
end
class ActiveSupport::Callbacks::CallbackSequence
  declare_methods 'after/0..1 around/0..2 before/0..1 expand_call_template/2 final?/0 invoke_after/1 invoke_before/1
    nested/0 skip?/1'
  declare_private_methods 'initialize/0..3'
end
module ActiveSupport::Callbacks::ClassMethods
  include ::ActiveSupport::DescendantsTracker
  declare_methods '__callbacks/0 __callbacks=/1 __callbacks?/0 __update_callbacks/1..3 define_callbacks
    get_callbacks/1 normalize_callback_params/2 reset_callbacks/1 set_callback/1.. set_callbacks/2 skip_callback/1..'
end
module ActiveSupport::Callbacks::Conditionals; end
class ActiveSupport::Callbacks::Conditionals::Value
  declare_methods 'call/2'
  declare_private_methods 'initialize/0'
end
module ActiveSupport::Callbacks::Filters; end
class ActiveSupport::Callbacks::Filters::After
  declare_methods 'apply/1 call/1 halting/0 user_callback/0 user_conditions/0'
  declare_private_methods 'initialize/0..3'
  class << self
    declare_methods 'build/4 conditional/3 halting/2 halting_and_conditional/3 simple/2'
  end
end
class ActiveSupport::Callbacks::Filters::Around
  declare_methods 'apply/1'
  declare_private_methods 'initialize/2'
end
class ActiveSupport::Callbacks::Filters::Before
  declare_methods 'apply/1 call/1 filter/0 halted_lambda/0 name/0 user_callback/0 user_conditions/0'
  declare_private_methods 'initialize/0..5'
  class << self
    declare_methods 'build/5..6 halting/4..5 halting_and_conditional/5..6'
  end
end
class Struct
  include ::Enumerable
end
class ActiveSupport::Callbacks::Filters::Environment < Struct
  declare_methods 'halted/0 halted=/1 target/0 target=/1 value/0 value=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module ActiveSupport::ClassAttribute
  class << self
    declare_methods 'redefine/4 redefine_method/2..3'
  end
end
class ActiveSupport::CodeGenerator
  declare_methods 'class_eval/0 define_cached_method/1..2 execute/0'
  declare_private_methods 'initialize/3'
  class << self
    declare_methods 'batch/3'
  end
end
class ActiveSupport::CodeGenerator::MethodSet
  declare_constants 'METHOD_CACHES'
  declare_methods 'apply/3 define_cached_method/1..2'
  declare_private_methods 'initialize/1'
end
module ActiveSupport::CompareWithRange
  declare_methods '===/1 cover?/1 include?/1'
end
module ActiveSupport::Concern
  declare_methods 'append_features/1 class_methods/0 included/0..1 prepend_features/1 prepended/0..1'
  class << self
    declare_methods 'extended/1'
  end
end
class ActiveSupport::Concern::MultipleIncludedBlocks < StandardError
  declare_private_methods 'initialize/0'
end
class ActiveSupport::Concern::MultiplePrependBlocks < StandardError
  declare_private_methods 'initialize/0'
end
module ActiveSupport::Concurrency; end
class ActiveSupport::Concurrency::LoadInterlockAwareMonitor < Monitor
  include ::ActiveSupport::Concurrency::LoadInterlockAwareMonitorMixin
  declare_constants 'EXCEPTION_IMMEDIATE EXCEPTION_NEVER'
  declare_methods 'mon_enter/0 synchronize/0'
end
module ActiveSupport::Concurrency::LoadInterlockAwareMonitorMixin
  declare_constants 'EXCEPTION_IMMEDIATE EXCEPTION_NEVER'
  declare_methods 'mon_enter/0 synchronize/0'
end
module ActiveSupport::Concurrency::NullLock
  extend ::ActiveSupport::Concurrency::NullLock
  declare_methods 'synchronize/0'
end
class ActiveSupport::Concurrency::ShareLock
  include ::MonitorMixin
  declare_methods 'exclusive/0..1 raw_state/0 sharing/0 start_exclusive/0..1 start_sharing/0 stop_exclusive/0..1
    stop_sharing/0 yield_shares/0..1'
  declare_private_methods 'busy_for_exclusive?/1 busy_for_sharing?/1 eligible_waiters?/1 initialize/0 wait_for/1'
end
class ActiveSupport::Concurrency::ThreadLoadInterlockAwareMonitor
  include ::ActiveSupport::Concurrency::LoadInterlockAwareMonitorMixin
  declare_private_methods 'initialize/0 mon_enter/0 mon_exit/0 mon_try_enter/0'
end
class ActiveSupport::Concurrency::ThreadMonitor
  declare_constants 'EXCEPTION_IMMEDIATE EXCEPTION_NEVER'
  declare_methods 'synchronize/0'
  declare_private_methods 'initialize/0 mon_enter/0 mon_exit/0 mon_try_enter/0'
end
module ActiveSupport::Configurable
  extend ::ActiveSupport::Concern
  declare_methods 'config/0'
end
module ActiveSupport::Configurable::ClassMethods
  declare_methods 'config/0 config_accessor configure/0'
  declare_private_methods 'inherited/1'
end
class Hash
  include ::ActiveSupport::DeepMergeable
  include ::Enumerable
  declare_methods 'assert_valid_keys compact_blank/0 compact_blank!/0 deep_dup/0 deep_merge/1 deep_merge!/1
    deep_merge?/1 deep_stringify_keys/0 deep_stringify_keys!/0 deep_symbolize_keys/0 deep_symbolize_keys!/0
    deep_transform_keys/0 deep_transform_keys!/0 deep_transform_values/0 deep_transform_values!/0 except! extract!
    extractable_options?/0 nested_under_indifferent_access reverse_merge/1 reverse_merge!/1 reverse_update slice!
    stringify_keys/0 stringify_keys!/0 symbolize_keys/0 symbolize_keys!/0 to_options to_options! to_query
    to_xml/0..1 with_defaults with_defaults! with_indifferent_access/0'
  declare_private_methods '_deep_transform_keys_in_object/1 _deep_transform_keys_in_object!/1
    _deep_transform_values_in_object/1 _deep_transform_values_in_object!/1'
  class << self
    declare_methods 'from_trusted_xml/1 from_xml/1..2'
  end
end
class ActiveSupport::OrderedOptions < Hash
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 []=/2 _get dig extractable_options?/0 method_missing/1.. respond_to_missing?/2'
end
class ActiveSupport::InheritableOptions < ActiveSupport::OrderedOptions
  declare_methods 'each/0 inheritable_copy/0 key?/1 overridden?/1 own_key? to_a/0 to_h/0'
  declare_private_methods 'initialize/0..1'
end
class ActiveSupport::Configurable::Configuration < ActiveSupport::InheritableOptions
  declare_methods 'compile_methods!/0'
  class << self
    declare_methods 'compile_methods!/1'
  end
end
class ActiveSupport::ConfigurationFile
  declare_methods 'parse/0..1'
  declare_private_methods 'initialize/1 read/1 render/1'
  class << self
    declare_methods 'parse/1..2'
  end
end
class ActiveSupport::ConfigurationFile::FormatError < StandardError; end
class ActiveSupport::ContinuousIntegration
  declare_constants 'COLORS'
  declare_methods 'echo/1..2 failure/1..2 heading/1..3 report/1 results/0 step/1.. success?/0'
  declare_private_methods 'colorize/2 initialize/0 timing/0'
  class << self
    declare_methods 'run/0..2'
  end
end
module ActiveSupport::CoreExt; end
module ActiveSupport::CoreExt::ERBUtil
  declare_methods 'h html_escape/1 unwrapped_html_escape'
end
module ActiveSupport::CoreExt::ERBUtilPrivate
  include ::ActiveSupport::CoreExt::ERBUtil
end
class ActiveSupport::CurrentAttributes
  include ::ActiveSupport::Callbacks
  extend ::ActiveSupport::Callbacks::ClassMethods
  declare_constants 'INVALID_ATTRIBUTE_NAMES NOT_SET'
  declare_methods '__callbacks/0 __callbacks?/0 _reset_callbacks/0 _run_reset_callbacks/0 attributes/0 attributes=/1
    defaults/0 defaults=/1 defaults?/0 reset/0 set/1'
  declare_private_methods 'assign_attributes/1 compute_attributes/1 initialize/0 resolve_defaults/0'
  class << self
    declare_methods '__callbacks/0 __callbacks=/1 __callbacks?/0 _reset_callbacks/0 _reset_callbacks=/1 after_reset
      attribute before_reset clear_all/0 defaults/0 defaults=/1 defaults?/0 instance/0 reset reset_all/0 resets set'
    declare_private_methods 'current_instances/0 current_instances_key/0 generated_attribute_methods/0 method_added/1
      method_missing/1.. respond_to_missing?/2'
  end
end
module ActiveSupport::CurrentAttributes::TestHelper
  declare_methods 'after_teardown/0 before_setup/0'
end
module ActiveSupport::DeepMergeable
  declare_methods 'deep_merge/1 deep_merge!/1 deep_merge?/1'
end
module ActiveSupport::Delegation
  declare_constants 'RESERVED_METHOD_NAMES RUBY_RESERVED_KEYWORDS'
  class << self
    declare_methods 'generate/2..3 generate_method_missing/2..3'
  end
end
class ActiveSupport::DelegationError < NoMethodError
  class << self
    declare_methods 'nil_target/2'
  end
end
module ActiveSupport::Dependencies
  extend ::ActiveSupport::Dependencies
  declare_constants 'Reference'
  declare_methods '_eager_load_paths/0 _eager_load_paths=/1 autoload_module!/4 autoload_once_paths/0
    autoload_once_paths=/1 autoload_paths/0 autoload_paths=/1 autoloadable_module?/1 autoloaded?/1
    autoloaded_constants/0 autoloaded_constants=/1 clear/0 constant_watch_stack/0 constant_watch_stack=/1
    constantize/1 depend_on/1..3 explicitly_unloadable_constants/0 explicitly_unloadable_constants=/1 history/0
    history=/1 hook!/0 interlock/0 interlock=/1 load?/0 load_file/1..2 load_missing_constant/2 load_once_path?/1
    loadable_constants_for_path/1..2 loaded/0 loaded=/1 loading/0 loading=/1 log/1 logger/0 logger=/1
    mark_for_unload/1 mechanism/0 mechanism=/1 new_constants_in qualified_const_defined?/1 qualified_name_for/2
    reference/1 remove_constant/1 remove_unloadable_constants!/0 require_or_load/1..2 safe_constantize/1
    search_for_file/1 to_constant_name/1 unhook!/0 verbose/0 verbose=/1 warnings_on_first_load/0
    warnings_on_first_load=/1 will_unload?/1'
  declare_private_methods 'real_mod_name/1 uninitialized_constant/2..3'
  class << self
    declare_methods '_autoloaded_tracked_classes/0 _autoloaded_tracked_classes=/1 _eager_load_paths/0
      _eager_load_paths=/1 autoload_once_paths/0 autoload_once_paths=/1 autoload_paths/0 autoload_paths=/1
      autoloaded_constants/0 autoloaded_constants=/1 autoloader/0 autoloader=/1 clear/0 constant_watch_stack/0
      constant_watch_stack=/1 eager_load?/1 explicitly_unloadable_constants/0 explicitly_unloadable_constants=/1
      history/0 history=/1 interlock/0 interlock=/1 load_interlock/0 loaded/0 loaded=/1 loading/0 loading=/1 logger/0
      logger=/1 mechanism/0 mechanism=/1 run_interlock/0 search_for_file/1 unload_interlock/0 verbose/0 verbose=/1
      warnings_on_first_load/0 warnings_on_first_load=/1'
  end
end
module ActiveSupport::Dependencies::Blamable
  declare_methods 'blame_file!/1 blamed_files/0 copy_blame!/1 describe_blame/0'
end
class ActiveSupport::Dependencies::ClassCache
  declare_methods '[] clear!/0 empty?/0 get/1 key?/1 safe_get/1 store/1'
  declare_private_methods 'initialize/0'
end
class ActiveSupport::Dependencies::Interlock
  declare_methods 'done_running/0 done_unloading/0 loading/0 permit_concurrent_loads/0 raw_state/0 running/0
    start_running/0 start_unloading/0 unloading/0'
  declare_private_methods 'initialize/0'
end
module ActiveSupport::Dependencies::Loadable
  declare_methods 'load/1.. load_dependency/1 require/1.. require_dependency/1..2 require_or_load/1 unloadable/1'
  class << self
    declare_methods 'exclude_from/1 include_into/1'
  end
end
module ActiveSupport::Dependencies::ModuleConstMissing
  declare_methods 'const_missing/1..2 guess_for_anonymous/1 unloadable/0..1'
  class << self
    declare_methods 'append_features/1 exclude_from/1 include_into/1'
  end
end
module ActiveSupport::Dependencies::RequireDependency
  declare_methods 'require_dependency/1'
end
class ActiveSupport::Dependencies::WatchStack
  include ::Enumerable
  declare_methods 'each/0 new_constants/0 pop_modules/1 watch_namespaces/1 watching/0 watching?/0'
  declare_private_methods 'initialize/0'
end
module ActiveSupport::DeprecatedNumericWithFormat
  declare_methods 'to_s/0..2'
end
module ActiveSupport::DeprecatedRangeWithFormat
  declare_constants 'NOT_SET'
  declare_methods 'to_default_s to_s/0..1'
end
class ActiveSupport::Deprecation
  include ::Singleton
  include ::ActiveSupport::Deprecation::InstanceDelegator
  include ::ActiveSupport::Deprecation::Behavior
  include ::ActiveSupport::Deprecation::Reporting
  include ::ActiveSupport::Deprecation::Disallowed
  include ::ActiveSupport::Deprecation::MethodWrapper
  extend ::ActiveSupport::Deprecation::InstanceDelegator::ClassMethods
  extend ::Singleton::SingletonClassMethods
  extend ::ActiveSupport::Deprecation::InstanceDelegator::OverrideDelegators
  declare_constants 'DEFAULT_BEHAVIORS MUTEX'
  declare_methods 'deprecation_horizon/0 deprecation_horizon=/1'
  declare_private_methods 'initialize/0..2'
  class << self
    declare_methods '_instance/0 allow behavior behavior=/1 debug debug=/1 deprecate_methods deprecation_horizon
      deprecation_horizon=/1 deprecation_warning/1..3 disallowed_behavior disallowed_behavior=/1 disallowed_warnings
      disallowed_warnings=/1 gem_name gem_name=/1 initialize silence silenced silenced=/1 warn/0..2'
    declare_private_methods 'allocate/0'
  end
end
module ActiveSupport::Deprecation::Behavior
  declare_methods 'behavior/0 behavior=/1 debug/0 debug=/1 disallowed_behavior/0 disallowed_behavior=/1'
  declare_private_methods 'arity_coerce/1 arity_of_callable/1'
end
module ActiveSupport::Deprecation::DeprecatedConstantAccessor
  class << self
    declare_methods 'included/1'
  end
end
class Module
  declare_constants 'DELEGATION_RESERVED_KEYWORDS DELEGATION_RESERVED_METHOD_NAMES RUBY_RESERVED_KEYWORDS'
  declare_methods 'alias_attribute/2 anonymous?/0 attr_internal attr_internal_accessor attr_internal_reader
    attr_internal_writer cattr_accessor cattr_reader cattr_writer deep_dup/0 delegate delegate_missing_to/1..2
    deprecate mattr_accessor mattr_reader mattr_writer method_visibility/1 module_parent/0 module_parent_name/0
    module_parents/0 redefine_method/1 redefine_singleton_method/1 remove_possible_method/1
    remove_possible_singleton_method/1 silence_redefinition_of_method/1 thread_cattr_accessor thread_cattr_reader
    thread_cattr_writer thread_mattr_accessor thread_mattr_reader thread_mattr_writer'
  declare_private_methods 'attr_internal_define/2 attr_internal_ivar_name/1'
  class << self
    declare_methods 'attr_internal_naming_format/0 attr_internal_naming_format=/1'
  end
end
class ActiveSupport::Deprecation::DeprecatedConstantProxy < Module
  declare_open 'its gem may give it more methods'
  declare_methods 'append_features/1 class/0 extended/1 hash instance_methods name prepend_features/1'
  declare_private_methods 'const_missing/1 initialize/2..4 method_missing target/0'
  class << self
    declare_methods 'new'
  end
end
class ActiveSupport::Deprecation::DeprecationProxy
  declare_open 'its gem may give it more methods'
  declare_private_methods 'method_missing/1..'
  class << self
    declare_methods 'new'
  end
end
class ActiveSupport::Deprecation::DeprecatedInstanceVariableProxy < ActiveSupport::Deprecation::DeprecationProxy
  declare_private_methods 'initialize/2..4 target/0 warn/3'
end
class ActiveSupport::Deprecation::DeprecatedObjectProxy < ActiveSupport::Deprecation::DeprecationProxy
  declare_private_methods 'initialize/2..3 target/0 warn/3'
end
class ActiveSupport::Deprecation::Deprecators
  declare_methods '[]/1 []=/2 behavior=/1 debug=/1 disallowed_behavior=/1 disallowed_warnings=/1 each/0 silence/0
    silenced=/1'
  declare_private_methods 'apply_options/1 initialize/0 set_option/2'
end
module ActiveSupport::Deprecation::Disallowed
  declare_methods 'disallowed_warnings/0 disallowed_warnings=/1'
  declare_private_methods 'deprecation_disallowed?/1 explicitly_allowed?/1'
end
module ActiveSupport::Deprecation::InstanceDelegator
  class << self
    declare_methods 'included/1'
  end
end
module ActiveSupport::Deprecation::InstanceDelegator::ClassMethods
  declare_methods 'include/1 method_added/1'
end
module ActiveSupport::Deprecation::InstanceDelegator::OverrideDelegators
  declare_methods 'deprecation_warning/1..3 warn/0..2'
end
module ActiveSupport::Deprecation::MethodWrapper
  declare_methods 'deprecate_methods/1..'
end
module ActiveSupport::Deprecation::Reporting
  declare_constants 'LIB_DIR RAILS_GEM_ROOT'
  declare_methods 'allow/0..2 begin_silence/0 deprecation_warning/1..3 end_silence/0 gem_name/0 gem_name=/1
    silence/0 silenced/0 silenced=/1 warn/0..2'
  declare_private_methods '_extract_callstack/1 deprecated_method_warning/1..2 deprecation_caller_message/1
    deprecation_message/1..2 extract_callstack/1 ignored_callstack/1 ignored_callstack?/1'
end
class ActiveSupport::DeprecationException < StandardError; end
module ActiveSupport::DescendantsTracker
  declare_methods 'descendants/0 direct_descendants/0 inherited/1 subclasses/0'
  class << self
    declare_methods 'clear/0..1 descendants/1 direct_descendants/1 disable_clear!/0 native?/0 reject!/1
      store_inherited/2 subclasses/1'
    declare_private_methods 'accumulate_descendants/2'
  end
end
class ActiveSupport::DescendantsTracker::DescendantsArray
  include ::Enumerable
  declare_methods '<</1 cleanup!/0 each/0 initialize_copy/1 refs_size/0 reject!/0'
  declare_private_methods 'initialize/0'
end
module ActiveSupport::DescendantsTracker::ReloadedClassesFiltering
  declare_methods 'descendants/0 subclasses/0'
end
class ObjectSpace::WeakMap
  include ::Enumerable
end
class ActiveSupport::DescendantsTracker::WeakSet < ObjectSpace::WeakMap
  declare_methods '<</1 []/1 []=/2 include? to_a/0'
  declare_private_methods 'initialize/0'
end
class ActiveSupport::Digest
  class << self
    declare_methods 'hash_digest_class/0 hash_digest_class=/1 hexdigest/1'
  end
end
class Numeric
  declare_constants 'EXABYTE GIGABYTE KILOBYTE MEGABYTE PETABYTE TERABYTE ZETTABYTE'
  declare_methods 'byte bytes/0 day days/0 exabyte exabytes/0 fortnight fortnights/0 gigabyte gigabytes/0 hour
    hours/0 html_safe?/0 in_milliseconds/0 kilobyte kilobytes/0 megabyte megabytes/0 minute minutes/0 petabyte
    petabytes/0 second seconds/0 terabyte terabytes/0 week weeks/0 zettabyte zettabytes/0'
end
class ActiveSupport::Duration < Numeric
  declare_constants 'PARTS PARTS_IN_SECONDS SECONDS_PER_DAY SECONDS_PER_HOUR SECONDS_PER_MINUTE SECONDS_PER_MONTH
    SECONDS_PER_WEEK SECONDS_PER_YEAR VARIABLE_PARTS'
  declare_methods '*/1 +/1 -/1 //1 _parts/0 after ago/0..1 before encode_with/1 from_now in_days/0 in_hours/0
    in_minutes/0 in_months/0 in_seconds in_weeks/0 in_years/0 init_with/1 iso8601/0..1 parts/0 parts=/1 since/0..1
    sum/1..2 to_i/0 until value/0 value=/1 variable?/0'
  declare_private_methods 'initialize/2..3 raise_type_error/1'
  class << self
    declare_methods '===/1 build/1 days/1 hours/1 minutes/1 months/1 parse/1 seconds/1 weeks/1 years/1'
    declare_private_methods 'calculate_total_seconds/1'
  end
end
class ActiveSupport::Duration::ISO8601Parser
  declare_constants 'COMMA DATE_COMPONENT DATE_COMPONENTS DATE_MARKER DATE_TO_PART PERIOD PERIOD_OR_COMMA
    SIGN_MARKER TIME_COMPONENT TIME_COMPONENTS TIME_MARKER TIME_TO_PART'
  declare_methods 'mode/0 mode=/1 parse!/0 parts/0 scanner/0 sign/0 sign=/1'
  declare_private_methods 'finished?/0 initialize/1 number/0 raise_parsing_error/0..1 scan/1 validate!/0'
end
class ActiveSupport::Duration::ISO8601Parser::ParsingError < ArgumentError; end
class ActiveSupport::Duration::ISO8601Serializer
  declare_constants 'DATE_COMPONENTS'
  declare_methods 'serialize/0'
  declare_private_methods 'format_seconds/1 initialize/1..2 normalize/0 week_mixed_with_date?/1'
end
class ActiveSupport::Duration::Scalar < Numeric
  declare_methods '%/1 */1 +/1 -/1 -@/0 //1 <=>/1 coerce/1 to_f to_i to_s value/0 variable?/0'
  declare_private_methods 'calculate/2 initialize/1 raise_type_error/1'
end
module ActiveSupport::EachTimeWithZone
  declare_methods 'each/0 step/0..1'
  declare_private_methods 'ensure_iteration_allowed/0'
end
class ActiveSupport::Editor
  declare_methods 'url_for/2'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'current/0 find/1 register/2..3 reset/0'
  end
end
class ActiveSupport::EncryptedFile
  declare_constants 'CIPHER'
  declare_methods 'change/0 content_path/0 env_key/0 key/0 key?/0 key_path/0 raise_if_missing_key/0 read/0 write/1'
  declare_private_methods 'check_key_length/0 decrypt/1 encrypt/1 encryptor/0 handle_missing_key/0 initialize/0..1
    read_env_key/0 read_key_file/0 writing/1'
  class << self
    declare_methods 'expected_key_length/0 generate_key/0'
  end
end
class ActiveSupport::EncryptedConfiguration < ActiveSupport::EncryptedFile
  declare_open 'its gem may give it more methods'
  declare_methods '[] config/0 fetch method_missing read/0 validate!/0 write/1'
  declare_private_methods 'deep_symbolize_keys/1 deep_transform/1 deserialize/1 initialize/0..1 options/0'
end
class ActiveSupport::EncryptedConfiguration::InvalidContentError < RuntimeError
  declare_methods 'message/0'
  declare_private_methods 'initialize/1'
end
class ActiveSupport::EncryptedConfiguration::InvalidKeyError < RuntimeError
  declare_private_methods 'initialize/2'
end
class ActiveSupport::EncryptedFile::InvalidKeyLengthError < RuntimeError
  declare_private_methods 'initialize/0'
end
class ActiveSupport::EncryptedFile::MissingContentError < RuntimeError
  declare_private_methods 'initialize/1'
end
class ActiveSupport::EncryptedFile::MissingKeyError < RuntimeError
  declare_private_methods 'initialize/0..1'
end
module ActiveSupport::EnumerableCoreExt; end
module ActiveSupport::EnumerableCoreExt::Constants
  declare_private_methods 'const_missing/1'
end
class String
  declare_constants 'BLANK_RE ENCODED_BLANKS'
  declare_methods 'acts_like_string?/0 at/1 camelcase camelize/0..1 classify/0 constantize/0 dasherize/0
    deconstantize/0 demodulize/0 downcase_first/0 ends_with? exclude?/1 first/0..1 foreign_key/0..1 from/1
    html_safe/0 humanize/0..1 in_time_zone/0..1 indent/1..3 indent!/1..3 inquiry/0 is_utf8?/0 last/0..1 mb_chars/0
    parameterize/0..1 pluralize/0..2 remove remove! safe_constantize/0 singularize/0..1 squish/0 squish!/0
    starts_with? strip_heredoc/0 tableize/0 titlecase titleize/0..1 to/1 to_date/0 to_datetime/0 to_time/0..1
    truncate/1..2 truncate_bytes/1..2 truncate_words/1..2 underscore/0 upcase_first/0'
end
class ActiveSupport::StringInquirer < String
  declare_open 'its gem may give it more methods'
  declare_methods 'method_missing/1..'
  declare_private_methods 'respond_to_missing?/1..2'
end
class ActiveSupport::EnvironmentInquirer < ActiveSupport::StringInquirer
  declare_constants 'DEFAULT_ENVIRONMENTS LOCAL_ENVIRONMENTS'
  declare_methods 'development?/0 local?/0 production?/0 test?/0'
  declare_private_methods 'initialize/1'
end
class ActiveSupport::ErrorReporter
  declare_constants 'DEFAULT_RESCUE DEFAULT_SOURCE SEVERITIES UnexpectedError'
  declare_methods 'add_middleware/1 debug_mode/0 debug_mode=/1 disable/1 handle logger/0 logger=/1 record
    report/1..2 set_context subscribe/1 unexpected/1..2 unsubscribe/1'
  declare_private_methods 'ensure_backtrace/1 initialize'
end
class ActiveSupport::ErrorReporter::ErrorContextMiddlewareStack
  declare_methods 'execute/1..2 use/1'
  declare_private_methods 'initialize/0'
end
module ActiveSupport::ErrorReporter::TestHelper; end
class ActiveSupport::ErrorReporter::TestHelper::ErrorSubscriber
  declare_methods 'events/0 report/1..2'
  declare_private_methods 'initialize/0'
end
class ActiveSupport::EventContext
  declare_constants 'EMPTY_CONTEXT FIBER_KEY'
  class << self
    declare_methods 'clear/0 context/0 set_context/1'
  end
end
class ActiveSupport::EventReporter
  declare_methods 'clear_context/0 context/0 debug/1..3 debug_mode=/1 debug_mode?/0 notify/1..3 raise_on_error=/1
    reload_payload_filter/0 set_context/1 subscribe/1 subscribers/0 tagged unsubscribe/1 with_debug/0'
  declare_private_methods 'context_store/0 handle_unexpected_args/3 initialize payload_filter/0 raise_on_error?/0
    resolve_name/1 resolve_payload/2..3'
  class << self
    declare_methods 'context_store/0 context_store=/1'
  end
end
module ActiveSupport::EventReporter::TestHelper
  declare_methods 'event_matcher/0..1'
end
class ActiveSupport::EventReporter::TestHelper::EventSubscriber
  declare_methods 'emit/1 events/0'
  declare_private_methods 'initialize/0'
end
class ActiveSupport::EventedFileUpdateChecker
  declare_methods 'execute/0 execute_if_updated/0 updated?/0'
  declare_private_methods 'initialize/1..2'
end
class ActiveSupport::EventedFileUpdateChecker::Core
  declare_methods 'changed/3 common_path/1 directories_to_watch/0 files/0 finalizer/0 normalize_dirs!/0 restart/0
    restart?/0 start/0 stop/0 thread_safely/0 updated/0 watching?/1'
  declare_private_methods 'initialize/2'
end
module ActiveSupport::ExecutionContext
  class << self
    declare_methods '[]=/2 after_change/0 clear/0 current_attributes_instances/0 flush/0 nestable/0 nestable=/1 pop/0
      push/0 set/0..1 to_h/0'
    declare_private_methods 'record/0 store/0'
  end
end
class ActiveSupport::ExecutionContext::Record
  declare_methods 'current_attributes_instances/0 flush/0 pop/0 push/0 store/0'
  declare_private_methods 'initialize/0'
end
module ActiveSupport::ExecutionContext::TestHelper
  declare_methods 'after_teardown/0 before_setup/0'
end
class ActiveSupport::ExecutionWrapper
  include ::ActiveSupport::Callbacks
  extend ::ActiveSupport::Callbacks::ClassMethods
  declare_constants 'Null'
  declare_methods '__callbacks/0 __callbacks?/0 _complete_callbacks/0 _run_callbacks/0 _run_complete_callbacks/0
    _run_run_callbacks/0 complete/0 complete!/0 run/0 run!/0'
  declare_private_methods 'hook_state/0'
  class << self
    declare_methods '__callbacks/0 __callbacks=/1 __callbacks?/0 _complete_callbacks/0 _complete_callbacks=/1
      _run_callbacks/0 _run_callbacks=/1 active/0 active=/1 active?/0 active_key/0 error_reporter/0 inherited/1
      perform/0 register_hook/1..2 run!/0..1 to_complete to_run wrap/0..1'
  end
end
class ActiveSupport::ExecutionWrapper::CompleteHook < Struct
  declare_methods 'after/1 before/1 hook/0 hook=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class ActiveSupport::ExecutionWrapper::RunHook < Struct
  declare_methods 'before/1 hook/0 hook=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class ActiveSupport::Executor < ActiveSupport::ExecutionWrapper; end
module ActiveSupport::Executor::TestHelper
  declare_methods 'run'
end
class ActiveSupport::FileUpdateChecker
  declare_methods 'execute/0 execute_if_updated/0 updated?/0 updated_at/0..1'
  declare_private_methods 'compile_ext/1 compile_glob/1 escape/1 initialize/1..2 max_mtime/1 watched/0'
end
module ActiveSupport::ForkTracker
  class << self
    declare_methods 'after_fork/0 after_fork_callback/0 check!/0 hook!/0 unregister/1'
  end
end
module ActiveSupport::ForkTracker::CoreExt
  declare_methods '_fork/0 fork'
end
module ActiveSupport::ForkTracker::CoreExtPrivate
  include ::ActiveSupport::ForkTracker::CoreExt
  declare_methods 'fork'
end
module ActiveSupport::ForkTracker::ModernCoreExt
  declare_methods '_fork/0'
end
module ActiveSupport::Gzip
  class << self
    declare_methods 'compress/1..3 decompress/1'
  end
end
class StringIO
  include ::Enumerable
end
class ActiveSupport::Gzip::Stream < StringIO
  declare_methods 'close/0'
  declare_private_methods 'initialize'
end
class ActiveSupport::HashWithIndifferentAccess < Hash
  declare_constants 'NOT_GIVEN'
  declare_methods 'convert_key/1 convert_value/1..2 regular_update regular_writer set_defaults/1'
  declare_private_methods 'cast/1 convert_value_to_hash/1 copy_defaults/1 initialize/0..1
    update_with_single_argument/2'
  class << self
    declare_methods '[]'
  end
end
module ActiveSupport::HtmlSafeTranslation
  extend ::ActiveSupport::HtmlSafeTranslation
  declare_methods 'html_safe_translation_key?/1 translate/1..2'
  declare_private_methods 'html_escape_translation_options/1 html_safe_translation/1 i18n_option?/1'
end
module ActiveSupport::IncludeTimeWithZone
  declare_methods 'include?/1'
end
module ActiveSupport::Inflector
  extend ::ActiveSupport::Inflector
  declare_constants 'ALLOWED_ENCODINGS_FOR_TRANSLITERATE'
  declare_methods 'camelize/1..2 classify/1 constantize/1 dasherize/1 deconstantize/1 demodulize/1 downcase_first/1
    foreign_key/1..2 humanize/1..2 inflections/0..1 ordinal/1 ordinalize/1 parameterize/1..2 pluralize/1..2
    safe_constantize/1 singularize/1..2 tableize/1 titleize/1..2 transliterate/1..3 underscore/1 upcase_first/1'
  declare_private_methods 'apply_inflections/2..3 const_regexp/1'
end
class ActiveSupport::Inflector::Inflections
  declare_methods 'acronym/1 acronyms/0 acronyms_camelize_regex/0 acronyms_underscore_regex/0 clear/0..1 human/2
    humans/0 initialize_dup/1 irregular/2 plural/2 plurals/0 singular/2 singulars/0 uncountable uncountables/0'
  declare_private_methods 'define_acronym_regex_patterns/0 initialize/0'
  class << self
    declare_methods 'instance/0..1 instance_or_fallback/1'
  end
end
class ActiveSupport::Inflector::Inflections::Uncountables < Array
  include ::Enumerable
  declare_methods '<< == add/1 delete/1 each empty? flatten pop to_a to_ary to_s uncountable?/1'
  declare_private_methods 'initialize/0 to_regex/1'
end
module ActiveSupport::IsolatedExecutionState
  class << self
    declare_methods '[]/1 []=/2 clear/0 context/0 delete/1 isolation_level/0 isolation_level=/1 key?/1 scope/0
      share_with/1..2 unique_id/0'
    declare_private_methods 'current current_fiber/0 current_thread/0 state/0'
  end
end
module ActiveSupport::JSON
  declare_constants 'DATETIME_REGEX DATE_REGEX'
  class << self
    declare_methods 'decode dump encode/1..2 load parse_error/0'
    declare_private_methods 'convert_dates_from/1'
  end
end
module ActiveSupport::JSON::Encoding
  declare_constants 'ESCAPED_CHARS FULL_ESCAPE_REGEX HTML_ENTITIES_REGEX JS_SEPARATORS_REGEX U2028 U2029'
  class << self
    declare_methods 'encode_without_escape/1 encode_without_options/1 escape_html_entities_in_json/0
      escape_html_entities_in_json=/1 escape_js_separators_in_json/0 escape_js_separators_in_json=/1 json_encoder/0
      json_encoder=/1 time_precision/0 time_precision=/1 use_standard_json_time_format/0
      use_standard_json_time_format=/1'
  end
end
class ActiveSupport::JSON::Encoding::JSONGemCoderEncoder
  declare_constants 'CODER JSON_NATIVE_TYPES'
  declare_methods 'encode/1'
  declare_private_methods 'initialize/0..1'
end
class ActiveSupport::JSON::Encoding::JSONGemEncoder
  declare_constants 'ESCAPED_CHARS ESCAPE_REGEX_WITHOUT_HTML_ENTITIES ESCAPE_REGEX_WITH_HTML_ENTITIES'
  declare_methods 'encode/1 options/0'
  declare_private_methods 'initialize/0..1 jsonify/1 stringify/1'
end
class ActiveSupport::JSON::Encoding::JSONGemEncoder::EscapedString < String; end
class ActiveSupport::KeyGenerator
  declare_methods 'generate_key/1..2'
  declare_private_methods 'initialize/1..2'
  class << self
    declare_methods 'hash_digest_class/0 hash_digest_class=/1'
  end
end
module ActiveSupport::LazyLoadHooks
  declare_methods 'on_load/1..2 run_load_hooks/1..2'
  declare_private_methods 'execute_hook/4 with_execution_control/3'
  class << self
    declare_methods 'extended/1'
  end
end
class ActiveSupport::Subscriber
  declare_methods 'call/1 finish/3 patterns/0 publish_event/1 start/3'
  declare_private_methods 'event_stack/0 initialize/0'
  class << self
    declare_methods 'add_event_subscriber/1 attach_to/1..4 detach_from/1..2 method_added/1 namespace/0 notifier/0
      subscriber/0 subscribers/0'
    declare_private_methods 'fetch_public_methods/2 find_attached_subscriber/0 invalid_event?/1 pattern_subscribed?/1
      prepare_pattern/1 remove_event_subscriber/1'
  end
end
class ActiveSupport::LogSubscriber < ActiveSupport::Subscriber
  declare_constants 'BLACK BLUE BOLD CLEAR CYAN GREEN LEVEL_CHECKS MAGENTA MODES RED WHITE YELLOW'
  declare_methods 'call/1.. color/2..3 colorize_logging/0 colorize_logging=/1 debug/0..1 error/0..1 event_levels=/1
    fatal/0..1 finish/3 info/0..1 log_levels/0 log_levels=/1 log_levels?/0 logger/0 publish_event/1 silenced?/1
    start/3 unknown/0..1 warn/0..1'
  declare_private_methods 'initialize/0 log_exception/2 mode_from/1'
  class << self
    declare_methods 'attach_to colorize_logging/0 colorize_logging=/1 flush_all!/0 log_levels/0 log_levels=/1
      log_levels?/0 log_subscribers/0 logger/0 logger=/1'
    declare_private_methods 'fetch_public_methods/2 set_event_levels/0 subscribe_log_level/2'
  end
end
module ActiveSupport::LogSubscriber::TestHelper
  declare_methods 'set_logger/1 setup/0 teardown/0 wait/0'
end
class ActiveSupport::LogSubscriber::TestHelper::MockLogger
  declare_open 'its gem may give it more methods'
  declare_methods 'flush/0 flush_count/0 level/0 level=/1 logged/1 method_missing/1..2'
  declare_private_methods 'initialize/0..1'
end
class ActiveSupport::Logger < Logger
  include ::ActiveSupport::LoggerSilence
  extend ::ActiveSupport::LoggerSilence::ClassMethods
  declare_methods 'silencer/0 silencer=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'broadcast/1 local_levels/0 local_levels=/1 logger_outputs_to?/1.. normalize_sources/1 silencer/0
      silencer=/1'
  end
end
class ActiveSupport::Logger::SimpleFormatter < Logger::Formatter
  declare_methods 'call/4'
end
module ActiveSupport::LoggerSilence
  include ::ActiveSupport::LoggerThreadSafeLevel
  extend ::ActiveSupport::Concern
  declare_methods 'silence/0..1 silencer/0 silencer=/1'
end
module ActiveSupport::LoggerSilence::ClassMethods
  declare_methods 'silencer/0 silencer=/1'
end
module ActiveSupport::LoggerThreadSafeLevel
  extend ::ActiveSupport::Concern
  declare_methods 'add/1..3 debug?/0 error?/0 fatal?/0 info?/0 level/0 local_level/0 local_level=/1 local_log_id/0
    log_at/1 unknown?/0 warn?/0'
  declare_private_methods 'initialize local_level_key/0'
end
module ActiveSupport::MarshalWithAutoloading
  declare_methods 'load/1..2'
end
class ActiveSupport::MessageEncryptor
  include ::ActiveSupport::Messages::Rotator::Encryptor
  OpenSSLCipherError = ::OpenSSL::Cipher::CipherError
  declare_constants 'AUTH_TAG_LENGTH SEPARATOR'
  declare_methods 'create_message/1..2 decrypt/1 decrypt_and_verify default_serializer/0 default_serializer=/1
    default_serializer?/0 encrypt/1 encrypt_and_sign/1..2 read_message/1..2 rotate
    use_authenticated_message_encryption/0 use_authenticated_message_encryption=/1'
  declare_private_methods '_decrypt/1..2 _encrypt/1..2 aead_mode/0 aead_mode? build_rotation catch_and_ignore/1
    catch_and_raise/1..2 decode/1..2 deserialize/1 deserialize_from_json/1 deserialize_from_json_safe_string/1
    deserialize_with_metadata/1..2 dual_serialized_metadata_envelope_json?/1 encode/1..2
    extract_from_metadata_envelope/1..2 extract_part/3 extract_parts/1 initialize join_parts/1 length_after_encode/1
    length_of_encoded_auth_tag/0 length_of_encoded_iv/0 metadata_envelope?/1 new_cipher/0 parse_expiry/1
    pick_expiry/2 resolve_verifier/0 run_rotations/1 serialize/1 serialize_to_json/1 serialize_to_json_safe_string/1
    serialize_with_metadata/1..2 serializer/0 sign/1 use_message_serializer_for_metadata?/0 verifier/0 verify/1
    wrap_in_metadata_envelope/1..2 wrap_in_metadata_legacy_envelope/1..2'
  class << self
    declare_methods 'default_cipher/0 default_serializer/0 default_serializer=/1 default_serializer?/0 key_len/0..1
      use_authenticated_message_encryption/0 use_authenticated_message_encryption=/1'
  end
end
class ActiveSupport::MessageEncryptor::InvalidMessage < StandardError; end
module ActiveSupport::MessageEncryptor::NullSerializer
  class << self
    declare_methods 'dump/1 load/1'
  end
end
module ActiveSupport::MessageEncryptor::NullVerifier
  class << self
    declare_methods 'generate/1 verify/1'
  end
end
module ActiveSupport::Messages; end
class ActiveSupport::Messages::RotationCoordinator
  declare_methods '[]/1 []=/2 clear_rotations/0 on_rotation/0 prepend/0..1 rotate/0..1 rotate_defaults/0
    transitional/0 transitional=/1'
  declare_private_methods 'build/1..2 build_with_rotations/1 changing_configuration!/0 initialize/0
    normalize_options/1'
end
class ActiveSupport::MessageEncryptors < ActiveSupport::Messages::RotationCoordinator
  declare_private_methods 'build/1..2'
end
module ActiveSupport::MessagePack
  extend ::ActiveSupport::MessagePack::Serializer
end
module ActiveSupport::MessagePack::CacheSerializer
  include ::ActiveSupport::MessagePack::Serializer
  extend ::ActiveSupport::MessagePack::CacheSerializer
  declare_methods 'load/1'
  declare_private_methods 'install_unregistered_type_handler/0'
end
module ActiveSupport::MessagePack::Extensions
  extend ::ActiveSupport::MessagePack::Extensions
  declare_constants 'LOAD_WITH_JSON_CREATE LOAD_WITH_MSGPACK_EXT'
  declare_methods 'dump_class/1 dump_time_zone/1 install/1 install_unregistered_type_error/1
    install_unregistered_type_fallback/1 load_class/1 load_time_zone/1 raise_invalid_format raise_unserializable/1..
    read_class/1 read_complex/1 read_date/1 read_datetime/1 read_duration/1 read_hash_with_indifferent_access/1
    read_ipaddr/1 read_object/1 read_range/1 read_rational/1 read_set/1 read_time/1 read_time_with_zone/1
    read_time_zone/1 write_class/2 write_complex/2 write_date/2 write_datetime/2 write_duration/2
    write_hash_with_indifferent_access/2 write_ipaddr/2 write_object/2 write_range/2 write_rational/2 write_set/2
    write_time/2 write_time_with_zone/2 write_time_zone/2'
end
class ActiveSupport::MessagePack::MissingClassError < StandardError; end
module ActiveSupport::MessagePack::Serializer
  declare_constants 'SIGNATURE SIGNATURE_INT'
  declare_methods 'dump/1 load/1 message_pack_factory/0 message_pack_factory=/1 register_type signature?/1 warmup/0'
  declare_private_methods 'install_unregistered_type_handler/0 message_pack_pool/0'
end
class ActiveSupport::MessagePack::UnserializableObjectError < StandardError; end
class ActiveSupport::MessageVerifier
  include ::ActiveSupport::Messages::Rotator::Verifier
  declare_constants 'SEPARATOR SEPARATOR_LENGTH'
  declare_methods 'create_message/1..2 default_serializer/0 default_serializer=/1 default_serializer?/0
    generate/1..2 read_message/1..2 rotate valid_message?/1 verified verify'
  declare_private_methods 'build_rotation catch_and_ignore/1 catch_and_raise/1..2 decode/1..2 deserialize/1
    deserialize_from_json/1 deserialize_from_json_safe_string/1 deserialize_with_metadata/1..2
    digest_length_in_hex/0 digest_matches_data?/2 dual_serialized_metadata_envelope_json?/1 encode/1..2
    extract_encoded/1 extract_from_metadata_envelope/1..2 generate_digest/1 get_data_and_digest_from/1 initialize
    metadata_envelope?/1 parse_expiry/1 pick_expiry/2 run_rotations/1 separator_at?/2 separator_index_for/1
    serialize/1 serialize_to_json/1 serialize_to_json_safe_string/1 serialize_with_metadata/1..2 serializer/0
    sign_encoded/1 use_message_serializer_for_metadata?/0 wrap_in_metadata_envelope/1..2
    wrap_in_metadata_legacy_envelope/1..2'
  class << self
    declare_methods 'default_serializer/0 default_serializer=/1 default_serializer?/0'
  end
end
class ActiveSupport::MessageVerifier::InvalidSignature < StandardError; end
class ActiveSupport::MessageVerifiers < ActiveSupport::Messages::RotationCoordinator
  declare_private_methods 'build/1..2'
end
class ActiveSupport::Messages::Codec
  include ::ActiveSupport::Messages::Metadata
  declare_methods 'default_serializer/0 default_serializer=/1 default_serializer?/0'
  declare_private_methods 'catch_and_ignore/1 catch_and_raise/1..2 decode/1..2 deserialize/1 encode/1..2
    initialize/0..1 serialize/1 serializer/0 use_message_serializer_for_metadata?/0'
  class << self
    declare_methods 'default_serializer/0 default_serializer=/1 default_serializer?/0'
  end
end
class ActiveSupport::Messages::Metadata
  declare_constants 'ENVELOPE_SERIALIZERS TIMESTAMP_SERIALIZERS'
  declare_methods 'verify/1'
  declare_private_methods 'deserialize_from_json/1 deserialize_from_json_safe_string/1
    deserialize_with_metadata/1..2 dual_serialized_metadata_envelope_json?/1 extract_from_metadata_envelope/1..2
    fresh?/0 initialize/1..3 match?/1 metadata_envelope?/1 parse_expires_at/1 parse_expiry/1 pick_expiry/2
    serialize_to_json/1 serialize_to_json_safe_string/1 serialize_with_metadata/1..2
    use_message_serializer_for_metadata?/0 wrap_in_metadata_envelope/1..2 wrap_in_metadata_legacy_envelope/1..2'
  class << self
    declare_methods 'use_message_serializer_for_metadata/0 use_message_serializer_for_metadata=/1 verify/2 wrap/1..2'
    declare_private_methods 'decode/1 encode/1 extract_metadata/1 pick_expiry/2'
  end
end
class ActiveSupport::Messages::RotationConfiguration
  declare_methods 'encrypted/0 rotate/1.. signed/0'
  declare_private_methods 'initialize/0'
end
module ActiveSupport::Messages::Rotator
  declare_methods 'fall_back_to/1 initialize_dup on_rotation/0 read_message/1..2 rotate'
  declare_private_methods 'build_rotation catch_rotation_error/0 initialize run_rotations/1'
end
module ActiveSupport::Messages::Rotator::Encryptor
  include ::ActiveSupport::Messages::Rotator
  declare_methods 'decrypt_and_verify'
  declare_private_methods 'build_rotation/1..3'
end
module ActiveSupport::Messages::Rotator::Verifier
  include ::ActiveSupport::Messages::Rotator
  declare_methods 'verified'
  declare_private_methods 'build_rotation/1..2'
end
module ActiveSupport::Messages::SerializerWithFallback
  declare_constants 'SERIALIZERS'
  declare_methods 'load/1'
  declare_private_methods 'detect_format/1 fallback?/1'
  class << self
    declare_methods '[]/1'
  end
end
module ActiveSupport::Messages::SerializerWithFallback::AllowMarshal
  declare_private_methods 'fallback?/1'
end
module ActiveSupport::Messages::SerializerWithFallback::JsonWithFallback
  include ::ActiveSupport::Messages::SerializerWithFallback
  extend ::ActiveSupport::Messages::SerializerWithFallback::JsonWithFallback
  declare_constants 'JSON_START_WITH'
  declare_methods '_load/1 dump/1 dumped?/1 format/0'
  declare_private_methods 'detect_format/1'
end
module ActiveSupport::Messages::SerializerWithFallback::JsonWithFallbackAllowMarshal
  include ::ActiveSupport::Messages::SerializerWithFallback::JsonWithFallback
  include ::ActiveSupport::Messages::SerializerWithFallback::AllowMarshal
  extend ::ActiveSupport::Messages::SerializerWithFallback::JsonWithFallbackAllowMarshal
end
module ActiveSupport::Messages::SerializerWithFallback::MarshalWithFallback
  include ::ActiveSupport::Messages::SerializerWithFallback
  extend ::ActiveSupport::Messages::SerializerWithFallback::MarshalWithFallback
  declare_constants 'MARSHAL_SIGNATURE'
  declare_methods '_load/1 dump/1 dumped?/1 format/0'
end
module ActiveSupport::Messages::SerializerWithFallback::MessagePackWithFallback
  include ::ActiveSupport::Messages::SerializerWithFallback
  extend ::ActiveSupport::Messages::SerializerWithFallback::MessagePackWithFallback
  declare_methods '_load/1 dump/1 dumped?/1 format/0'
  declare_private_methods 'available?/0'
end
module ActiveSupport::Messages::SerializerWithFallback::MessagePackWithFallbackAllowMarshal
  include ::ActiveSupport::Messages::SerializerWithFallback::MessagePackWithFallback
  include ::ActiveSupport::Messages::SerializerWithFallback::AllowMarshal
  extend ::ActiveSupport::Messages::SerializerWithFallback::MessagePackWithFallbackAllowMarshal
end
module ActiveSupport::Multibyte
  class << self
    declare_methods 'proxy_class/0 proxy_class=/1'
  end
end
class ActiveSupport::Multibyte::Chars
  include ::Comparable
  declare_open 'its gem may give it more methods'
  declare_methods '<=> =~ acts_like_string? chars/1 compose/0 decompose/0 grapheme_length/0 limit/1 match?
    method_missing/1.. respond_to_missing?/2 reverse/0 reverse! slice! split tidy_bytes/0..1 tidy_bytes! titlecase
    titleize/0 to_s to_str wrapped_string/0'
  declare_private_methods 'initialize/1..2'
end
module ActiveSupport::Multibyte::Unicode
  extend ::ActiveSupport::Multibyte::Unicode
  declare_constants 'UNICODE_VERSION'
  declare_methods 'compose/1 decompose/2 default_normalization_form/0 default_normalization_form=/1 tidy_bytes/1..2'
  declare_private_methods 'recode_windows1252_chars/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module ActiveSupport::Notifications
  class << self
    declare_methods 'instrument/1..2 instrumenter/0 monotonic_subscribe/0..2 notifier/0 notifier=/1 publish
      publish_event/1 subscribe subscribed/1.. unsubscribe'
    declare_private_methods 'registry/0'
  end
end
class ActiveSupport::Notifications::Event
  declare_methods '<</1 allocations/0 children/0 cpu_time/0 duration/0 end/0 finish!/0 gc_time/0 idle_time/0 name/0
    parent_of?/1 payload/0 payload=/1 record/0 start!/0 time/0 transaction_id/0'
  declare_private_methods 'initialize/5 now/0 now_allocations/0 now_cpu/0 now_gc/0'
end
class ActiveSupport::Notifications::Fanout
  include ::Mutex_m
  include ::ActiveSupport::Notifications::FanoutIteration
  declare_methods 'all_listeners_for/1 build_handle/3 clear_cache/0..1 finish/3..4 group_listeners/1 groups_for/1
    iterate_guarding_exceptions/1 listeners_for/1 listening?/1 lock/0 locked?/0 publish/1.. publish_event/1 start/3
    subscribe/0..3 synchronize/0 try_lock/0 unlock/0 unsubscribe/1 wait/0'
  declare_private_methods 'initialize/0'
end
class ActiveSupport::Notifications::Fanout::BaseGroup
  include ::ActiveSupport::Notifications::FanoutIteration
  declare_methods 'each/0'
  declare_private_methods 'initialize/4'
end
class ActiveSupport::Notifications::Fanout::BaseTimeGroup < ActiveSupport::Notifications::Fanout::BaseGroup
  declare_methods 'finish/3 start/3'
end
class ActiveSupport::Notifications::Fanout::EventObjectGroup < ActiveSupport::Notifications::Fanout::BaseGroup
  declare_methods 'finish/3 start/3'
  declare_private_methods 'build_event/3'
end
class ActiveSupport::Notifications::Fanout::EventedGroup < ActiveSupport::Notifications::Fanout::BaseGroup
  declare_methods 'finish/3 start/3'
end
class ActiveSupport::Notifications::Fanout::Handle
  include ::ActiveSupport::Notifications::FanoutIteration
  declare_methods 'finish/0 finish_with_values/3 start/0'
  declare_private_methods 'ensure_state!/1 initialize/4..5'
end
class ActiveSupport::Notifications::Fanout::MonotonicTimedGroup < ActiveSupport::Notifications::Fanout::BaseTimeGroup
  declare_private_methods 'now/0'
end
module ActiveSupport::Notifications::Fanout::NullHandle
  extend ::ActiveSupport::Notifications::Fanout::NullHandle
  declare_methods 'finish/0 finish_with_values/3 start/0'
end
module ActiveSupport::Notifications::Fanout::Subscribers
  class << self
    declare_methods 'new/2..3 wrap_all/2'
  end
end
class ActiveSupport::Notifications::Fanout::Subscribers::AllMessages
  declare_methods 'finish/3 matches? publish/1.. start/3 subscribed_to?/1 unsubscribe!'
  declare_private_methods 'initialize/1'
end
class ActiveSupport::Notifications::Fanout::Subscribers::Evented
  declare_methods 'delegate/0 finish/3 group_class/0 matches?/1 pattern/0 publish publish_event/1 silenceable/0
    silenced?/1 start/3 subscribed_to?/1 unsubscribe!/1'
  declare_private_methods 'initialize/2'
end
class ActiveSupport::Notifications::Fanout::Subscribers::EventObject < ActiveSupport::Notifications::Fanout::Subscribers::Evented
  declare_methods 'finish/3 group_class/0 publish_event/1 start/3'
  declare_private_methods 'build_event/3'
end
class ActiveSupport::Notifications::Fanout::Subscribers::Matcher
  declare_methods '===/1 exclusions/0 pattern/0 unsubscribe!/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'wrap/1'
  end
end
class ActiveSupport::Notifications::Fanout::Subscribers::Matcher::AllMessages
  declare_methods '===/1 unsubscribe!'
end
class ActiveSupport::Notifications::Fanout::Subscribers::MonotonicTimed < ActiveSupport::Notifications::Fanout::Subscribers::Evented
  declare_methods 'finish/3 group_class/0 publish start/3'
end
class ActiveSupport::Notifications::Fanout::Subscribers::Timed < ActiveSupport::Notifications::Fanout::Subscribers::Evented
  declare_methods 'finish/3 group_class/0 publish start/3'
end
class ActiveSupport::Notifications::Fanout::TimedGroup < ActiveSupport::Notifications::Fanout::BaseTimeGroup
  declare_private_methods 'now/0'
end
module ActiveSupport::Notifications::FanoutIteration
  declare_private_methods 'iterate_guarding_exceptions/1'
end
class ActiveSupport::Notifications::InstrumentationRegistry
  extend ::ActiveSupport::PerThreadRegistry
  declare_methods 'instrumenter_for/1'
  declare_private_methods 'initialize/0'
end
class ActiveSupport::Notifications::InstrumentationSubscriberError < RuntimeError
  declare_methods 'exceptions/0'
  declare_private_methods 'initialize/1'
end
class ActiveSupport::Notifications::Instrumenter
  declare_methods 'build_handle/2 finish/2 finish_with_state/3 id/0 instrument/1..2 new_event/1..2 start/2'
  declare_private_methods 'initialize/1 unique_id/0'
end
class ActiveSupport::Notifications::Instrumenter::LegacyHandle
  declare_methods 'finish/0 start/0'
  declare_private_methods 'initialize/4'
end
class ActiveSupport::Notifications::Instrumenter::LegacyHandle::Wrapper
  declare_methods 'build_handle/3 finish start'
  declare_private_methods 'initialize/1'
end
module ActiveSupport::NumberHelper
  extend ::ActiveSupport::NumberHelper
  extend ::ActiveSupport::Autoload
  declare_methods 'number_to_currency/1..2 number_to_delimited/1..2 number_to_human/1..2 number_to_human_size/1..2
    number_to_percentage/1..2 number_to_phone/1..2 number_to_rounded/1..2'
end
class ActiveSupport::NumberHelper::NumberConverter
  declare_constants 'DEFAULTS'
  declare_methods 'execute/0 namespace/0 namespace=/1 namespace?/0 number/0 opts/0 validate_float/0
    validate_float=/1 validate_float?/0'
  declare_private_methods 'default_format_options/0 default_value/1 format_options/0 i18n_format_options/0
    initialize/2 options/0 translate_in_locale/1..2 translate_number_value_with_default/1..2 valid_bigdecimal/0
    valid_float?/0'
  class << self
    declare_methods 'convert/2 namespace/0 namespace=/1 namespace?/0 validate_float/0 validate_float=/1
      validate_float?/0'
  end
end
class ActiveSupport::NumberHelper::NumberToCurrencyConverter < ActiveSupport::NumberHelper::NumberConverter
  declare_methods 'convert/0'
  declare_private_methods 'i18n_opts/0 options/0'
  class << self
    declare_methods 'namespace/0'
  end
end
class ActiveSupport::NumberHelper::NumberToDelimitedConverter < ActiveSupport::NumberHelper::NumberConverter
  declare_constants 'DEFAULT_DELIMITER_REGEX'
  declare_methods 'convert/0'
  declare_private_methods 'delimiter_pattern/0 parts/0'
  class << self
    declare_methods 'validate_float/0'
  end
end
class ActiveSupport::NumberHelper::NumberToHumanConverter < ActiveSupport::NumberHelper::NumberConverter
  declare_constants 'DECIMAL_UNITS INVERTED_DECIMAL_UNITS'
  declare_methods 'convert/0'
  declare_private_methods 'calculate_exponent/1 determine_unit/2 format/0 unit_exponents/1'
  class << self
    declare_methods 'namespace/0 validate_float/0'
  end
end
class ActiveSupport::NumberHelper::NumberToHumanSizeConverter < ActiveSupport::NumberHelper::NumberConverter
  declare_constants 'STORAGE_UNITS'
  declare_methods 'convert/0'
  declare_private_methods 'base/0 conversion_format/0 exponent/0 smaller_than_base?/0 storage_unit_key/0 unit/0'
  class << self
    declare_methods 'namespace/0 validate_float/0'
  end
end
class ActiveSupport::NumberHelper::NumberToPercentageConverter < ActiveSupport::NumberHelper::NumberConverter
  declare_methods 'convert/0'
  class << self
    declare_methods 'namespace/0'
  end
end
class ActiveSupport::NumberHelper::NumberToPhoneConverter < ActiveSupport::NumberHelper::NumberConverter
  declare_methods 'convert/0'
  declare_private_methods 'convert_to_phone_number/1 convert_with_area_code/1 convert_without_area_code/1
    country_code/1 delimiter/0 phone_ext/1 regexp_pattern/1 start_with_delimiter?/1'
end
class ActiveSupport::NumberHelper::NumberToRoundedConverter < ActiveSupport::NumberHelper::NumberConverter
  declare_methods 'convert/0'
  declare_private_methods 'format_number/1 strip_insignificant_zeros/0'
  class << self
    declare_methods 'namespace/0 validate_float/0'
  end
end
class ActiveSupport::NumberHelper::RoundingHelper
  declare_methods 'digit_count/1 options/0 round/1'
  declare_private_methods 'absolute_precision/1 convert_to_decimal/1 initialize/1 significant/0'
end
module ActiveSupport::NumericWithFormat
  declare_methods 'to_formatted_s to_fs/0..2 to_s/0..2'
end
class ActiveSupport::OptionMerger
  declare_open 'its gem may give it more methods'
  declare_private_methods 'initialize/2 invoke_method/3 method_missing/1.. respond_to_missing?'
end
class ActiveSupport::OrderedHash < Hash
  declare_methods 'encode_with/1 extractable_options?/0 nested_under_indifferent_access/0 reject select
    to_yaml_type/0'
end
class ActiveSupport::ParameterFilter
  declare_constants 'FILTERED'
  declare_methods 'filter/1 filter_param/2'
  declare_private_methods 'call/1..3 compile_filters!/1 compiled_filter/0 initialize/0..2 value_for_key/2..4'
  class << self
    declare_methods 'precompile_filters/1'
  end
end
class ActiveSupport::ParameterFilter::CompiledFilter
  declare_methods 'blocks/0 call/1..3 deep_regexps/0 regexps/0 value_for_key/2..4'
  declare_private_methods 'initialize/3..4'
  class << self
    declare_methods 'compile/1..2'
  end
end
module ActiveSupport::PerThreadRegistry
  declare_open 'its gem may give it more methods'
  declare_methods 'instance/0 method_missing/1..'
  class << self
    declare_methods 'extended/1'
  end
end
class ActiveSupport::ProxyObject < BasicObject
  declare_methods 'raise'
  class << self
    declare_methods 'inherited/1'
  end
end
class ActiveSupport::Railtie
  declare_open 'its gem may give it more methods'
end
module ActiveSupport::RangeWithFormat
  declare_constants 'RANGE_FORMATS'
  declare_methods 'to_default_s to_formatted_s to_fs/0..1 to_s/0..1'
end
class ActiveSupport::Reloader < ActiveSupport::ExecutionWrapper
  declare_methods '_class_unload_callbacks/0 _prepare_callbacks/0 _run_class_unload_callbacks/0
    _run_prepare_callbacks/0 check/0 check=/1 check?/0 class_unload!/0 complete!/0 executor/0 executor=/1
    executor?/0 release_unload_lock!/0 require_unload_lock!/0 run!/0'
  declare_private_methods 'initialize/0'
  class << self
    declare_methods '__callbacks/0 _class_unload_callbacks/0 _class_unload_callbacks=/1 _prepare_callbacks/0
      _prepare_callbacks=/1 after_class_unload before_class_unload check/0 check!/0 check=/1 check?/0 executor/0
      executor=/1 executor?/0 prepare!/0 reload!/0 reloaded!/0 run!/0..1 to_prepare wrap/0..1'
  end
end
module ActiveSupport::Rescuable
  extend ::ActiveSupport::Concern
  declare_methods 'handler_for_rescue/1 rescue_handlers/0 rescue_handlers=/1 rescue_handlers?/0
    rescue_with_handler/1'
end
module ActiveSupport::Rescuable::ClassMethods
  declare_methods 'handler_for_rescue/1..2 rescue_from rescue_handlers/0 rescue_handlers=/1 rescue_handlers?/0
    rescue_with_handler/1..2'
  declare_private_methods 'constantize_rescue_handler_class/1 find_rescue_handler/1'
end
module ActiveSupport::RubyFeatures
  declare_constants 'CLASS_SUBCLASSES'
end
class ActiveSupport::SafeBuffer < String
  declare_constants 'UNSAFE_STRING_METHODS UNSAFE_STRING_METHODS_WITH_BACKREF'
  declare_methods 'bytesplice/1.. clone_empty/0 encode_with/1 mark_unsafe!/0 original_concat safe_concat/1'
  declare_private_methods 'explicit_html_escape_interpolated_argument/1 html_escape_interpolated_argument/1
    implicit_html_escape_interpolated_argument/1 initialize set_block_back_references/2 string_into_safe_buffer/2'
end
class ActiveSupport::SafeBuffer::SafeConcatError < StandardError
  declare_private_methods 'initialize/0'
end
class ActiveSupport::SecureCompareRotator
  include ::ActiveSupport::SecurityUtils
  include ::ActiveSupport::Messages::Rotator
  declare_methods 'rotate secure_compare!/1..2'
  declare_private_methods 'build_rotation/2 initialize run_rotations/1'
end
class ActiveSupport::SecureCompareRotator::InvalidMatch < StandardError; end
module ActiveSupport::SecurityUtils
  extend ::ActiveSupport::SecurityUtils
  declare_methods 'fixed_length_secure_compare/2 secure_compare/2'
  class << self
    declare_methods 'fixed_length_secure_compare/2 secure_compare/2'
  end
end
class ActiveSupport::StructuredEventSubscriber < ActiveSupport::Subscriber
  declare_constants 'DEBUG_CHECK'
  declare_methods 'call/1 debug_methods/0 debug_methods=/1 debug_methods?/0 emit_debug_event/1..3 emit_event/1..3
    silenced?/1 silenced_events=/1'
  declare_private_methods 'handle_event_error/2 initialize/0'
  class << self
    declare_methods 'attach_to debug_methods/0 debug_methods=/1 debug_methods?/0'
    declare_private_methods 'debug_only/1 set_silenced_events/0'
  end
end
class ActiveSupport::SubscriberQueueRegistry
  extend ::ActiveSupport::PerThreadRegistry
  declare_methods 'get_queue/1'
  declare_private_methods 'initialize/0'
end
class ActiveSupport::SyntaxErrorProxy
  declare_open 'its gem may give it more methods'
  declare_methods 'backtrace/0 backtrace_locations/0'
  declare_private_methods 'method_missing parse_message_for_trace/0'
end
class ActiveSupport::SyntaxErrorProxy::BacktraceLocation
  declare_open 'its gem may give it more methods'
  declare_methods 'absolute_path/0 base_label/0 label/0 spot/1'
end
class ActiveSupport::SyntaxErrorProxy::BacktraceLocationProxy
  declare_open 'its gem may give it more methods'
  declare_methods 'spot/1'
  declare_private_methods 'initialize/2 method_missing'
end
class ActiveSupport::TagStack
  declare_constants 'EMPTY_TAGS FIBER_KEY'
  class << self
    declare_methods 'tags/0 with_tags'
    declare_private_methods 'resolve_tags/2'
  end
end
module ActiveSupport::TaggedLogging
  declare_methods 'clear_tags! flush/0 pop_tags push_tags tagged'
  class << self
    declare_methods 'logger new/1'
  end
end
module ActiveSupport::TaggedLogging::Formatter
  declare_methods 'call/4 clear_tags!/0 current_tags/0 pop_tags/0..1 push_tags tag_stack/0 tagged tags_text/0'
end
module ActiveSupport::TaggedLogging::LocalTagStorage
  declare_methods 'current_tags/0 current_tags=/1 tag_stack/0 tag_stack=/1'
  class << self
    declare_methods 'extended/1'
  end
end
class ActiveSupport::TaggedLogging::TagStack
  declare_methods 'clear/0 format_message/1 pop_tags/1 push_tags/1 tags/0'
  declare_private_methods 'initialize/0'
end
class ActiveSupport::TestCase < Minitest::Test
  include ::ActiveSupport::Executor::TestHelper
  include ::ActiveSupport::CurrentAttributes::TestHelper
  include ::ActiveSupport::ExecutionContext::TestHelper
  include ::ActiveSupport::Testing::TaggedLogging
  include ::ActiveSupport::Testing::SetupAndTeardown
  include ::ActiveSupport::Testing::Assertions
  include ::ActiveSupport::Testing::Deprecation
  include ::ActiveSupport::Testing::TimeHelpers
  include ::ActiveSupport::Testing::FileFixtures
  include ::ActiveSupport::Testing::TestsWithoutAssertions
  include ::ActiveSupport::Testing::ErrorReporterAssertions
  include ::ActiveSupport::Testing::ConstantStubbing
  include ::ActiveSupport::Testing::EventReporterAssertions
  include ::ActiveSupport::Testing::NotificationAssertions
  include ::ActiveSupport::Callbacks
  extend ::ActiveSupport::Testing::SetupAndTeardown::ClassMethods
  extend ::ActiveSupport::Testing::FileFixtures::ClassMethods
  extend ::ActiveSupport::Testing::Declarative
  extend ::ActiveSupport::Callbacks::ClassMethods
  Assertion = ::Minitest::Assertion
  declare_methods '__callbacks/0 __callbacks?/0 _run_setup_callbacks/0 _run_teardown_callbacks/0 _setup_callbacks/0
    _teardown_callbacks/0 after_teardown/0 assert_no_match assert_not_empty assert_not_equal assert_not_in_delta
    assert_not_in_epsilon assert_not_includes assert_not_instance_of assert_not_kind_of assert_not_nil
    assert_not_operator assert_not_predicate assert_not_respond_to assert_not_same assert_raise before_setup/0
    file_fixture_path/0 file_fixture_path?/0 method_name parallel_worker_id/0'
  class << self
    declare_methods '__callbacks/0 __callbacks=/1 __callbacks?/0 _setup_callbacks/0 _setup_callbacks=/1
      _teardown_callbacks/0 _teardown_callbacks=/1 file_fixture_path/0 file_fixture_path=/1 file_fixture_path?/0
      parallel_worker_id/0 parallel_worker_id=/1 parallelize/0..1 parallelize_before_fork/0 parallelize_setup/0
      parallelize_teardown/0 run_order/0 test_order/0 test_order=/1'
  end
end
module ActiveSupport::Testing; end
module ActiveSupport::Testing::Assertions
  declare_constants 'UNTRACKED'
  declare_methods 'assert_changes/1..3 assert_difference/1.. assert_no_changes/1..3 assert_no_difference/1..2
    assert_not/1..2 assert_nothing_raised/0 assert_raise assert_raises'
  declare_private_methods '_assert_nothing_raised_or_warn/1 _callable_to_source_string/1'
end
module ActiveSupport::Testing::ConstantLookup
  extend ::ActiveSupport::Concern
end
module ActiveSupport::Testing::ConstantLookup::ClassMethods
  declare_methods 'determine_constant_from_test_name/1'
end
module ActiveSupport::Testing::ConstantStubbing
  declare_methods 'stub_const/3..4'
end
module ActiveSupport::Testing::Declarative
  declare_methods 'test/1'
end
module ActiveSupport::Testing::Deprecation
  declare_methods 'assert_deprecated/0..2 assert_not_deprecated/0..1 collect_deprecations/0..1'
end
module ActiveSupport::Testing::ErrorReporterAssertions
  declare_methods 'assert_error_reported/0..1 assert_no_error_reported/0 capture_error_reports/0..1'
end
module ActiveSupport::Testing::ErrorReporterAssertions::ErrorCollector
  class << self
    declare_methods 'record/0 report/1..2'
    declare_private_methods 'subscribe/0'
  end
end
class ActiveSupport::Testing::ErrorReporterAssertions::ErrorCollector::Report
  declare_methods 'handled?'
end
module ActiveSupport::Testing::EventReporterAssertions
  declare_methods 'assert_event_reported/1..2 assert_events_reported/1 assert_no_event_reported/0..2
    with_debug_event_reporting/0'
end
module ActiveSupport::Testing::EventReporterAssertions::EventCollector
  class << self
    declare_methods 'emit/1 record/0'
    declare_private_methods 'event_recorders/0 subscribe/0'
  end
end
class ActiveSupport::Testing::EventReporterAssertions::EventCollector::Event
  declare_methods 'event_data/0 matches?/3'
  declare_private_methods 'initialize/1 matches_hash?/2'
end
module ActiveSupport::Testing::FileFixtures
  extend ::ActiveSupport::Concern
  declare_methods 'file_fixture/1 file_fixture_path/0 file_fixture_path=/1 file_fixture_path?/0'
end
module ActiveSupport::Testing::FileFixtures::ClassMethods
  declare_methods 'file_fixture_path/0 file_fixture_path=/1 file_fixture_path?/0'
end
module ActiveSupport::Testing::Isolation
  include ::ActiveSupport::Testing::Isolation::Forking
  declare_constants 'SubprocessCrashed'
  declare_methods 'run/0'
  class << self
    declare_methods 'forking_env?/0 included/1'
  end
end
module ActiveSupport::Testing::Isolation::Forking
  declare_methods 'run_in_isolation/0'
end
module ActiveSupport::Testing::Isolation::Subprocess
  declare_constants 'ORIG_ARGV'
  declare_methods 'run_in_isolation/0'
end
module ActiveSupport::Testing::MethodCallAssertions
  declare_private_methods 'assert_called/2..4 assert_called_on_instance_of/2..4 assert_called_with/2..4
    assert_not_called/2..3 assert_not_called_on_instance_of/2..3 expect_called_with/2..3 stub_any_instance/1..2'
end
module ActiveSupport::Testing::NotificationAssertions
  declare_methods 'assert_no_notifications/0..1 assert_notification/1..2 assert_notifications_count/2
    capture_notifications/0..1'
end
class ActiveSupport::Testing::Parallelization
  declare_constants 'PrerecordResultClass'
  declare_methods '<</1 after_fork_hooks/0 before_fork/0 before_fork_hooks/0 run_cleanup_hooks/0 shutdown/0 size/0
    start/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'after_fork_hook/0 after_fork_hooks/0 before_fork_hook/0 before_fork_hooks/0 run_cleanup_hook/0
      run_cleanup_hooks/0'
  end
end
class ActiveSupport::Testing::Parallelization::Server
  include ::DRb::DRbUndumped
  declare_methods '<</1 active_workers?/0 interrupt/0 pop/0 record/2 remove_dead_workers/1 shutdown/0
    start_worker/1..2 stop_worker/1..2'
  declare_private_methods 'initialize/0'
end
class ActiveSupport::Testing::Parallelization::Worker
  declare_methods 'after_fork/0 perform_job/1 run_cleanup/0 safe_record/2 start/0 work_from_queue/0'
  declare_private_methods 'add_setup_exception/1 initialize/2 set_process_title/1'
end
class ActiveSupport::Testing::ParallelizeExecutor
  declare_methods '<</1 parallelize_with/0 shutdown/0 size/0 start/0 threshold/0'
  declare_private_methods 'build_parallel_executor/0 execution_info/0 initialize/0..1 many_workers?/0
    parallel_executor/0 parallelize/0 parallelized?/0 should_parallelize?/0 show_execution_info/0 tests_count/0'
end
module ActiveSupport::Testing::SetupAndTeardown
  declare_methods 'after_teardown/0 before_setup/0'
  class << self
    declare_methods 'prepended/1'
  end
end
module ActiveSupport::Testing::SetupAndTeardown::ClassMethods
  declare_methods 'setup teardown'
end
class ActiveSupport::Testing::SimpleStubs
  declare_methods 'stub_object/2 stubbed?/0 stubbing/2 unstub_all!/0'
  declare_private_methods 'initialize/0 unstub_object/1'
end
class ActiveSupport::Testing::SimpleStubs::Stub < Struct
  declare_methods 'method_name/0 method_name=/1 object/0 object=/1 original_method/0 original_method=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module ActiveSupport::Testing::Stream
  declare_private_methods 'capture/1 quietly/0 silence_stream/1'
end
module ActiveSupport::Testing::TaggedLogging
  declare_methods 'before_setup/0 tagged_logger=/1'
  declare_private_methods 'tagged_logger/0'
end
module ActiveSupport::Testing::TestsWithoutAssertions
  declare_methods 'after_teardown/0'
end
module ActiveSupport::Testing::TimeHelpers
  declare_methods 'after_teardown/0 freeze_time/0..2 travel/1..2 travel_back/0 travel_to/1..2 unfreeze_time'
  declare_private_methods 'in_block/0 in_block=/1 simple_stubs/0'
end
class Time
  include ::DateAndTime::Calculations
  include ::DateAndTime::Compatibility
  include ::DateAndTime::Zones
  declare_constants 'COMMON_YEAR_DAYS_IN_MONTH DATE_FORMATS NOT_SET'
  declare_methods 'acts_like_time?/0 advance/1 ago/1 at_beginning_of_day at_beginning_of_hour at_beginning_of_minute
    at_end_of_day at_end_of_hour at_end_of_minute at_midday at_middle_of_day at_midnight at_noon beginning_of_day/0
    beginning_of_hour/0 beginning_of_minute/0 change/1 compare_with_coercion/1 compare_without_coercion end_of_day/0
    end_of_hour/0 end_of_minute/0 eql_with_coercion/1 eql_without_coercion formatted_offset/0..2 in midday
    middle_of_day/0 midnight minus_with_coercion/1 minus_with_duration/1 minus_without_coercion
    minus_without_duration next_day/0..1 next_month/0..1 next_year/0..1 noon plus_with_duration/1
    plus_without_duration preserve_timezone/0 prev_day/0..1 prev_month/0..1 prev_year/0..1 rfc3339 sec_fraction/0
    seconds_since_midnight/0 seconds_until_end_of_day/0 since/1 to_default_s to_formatted_s to_fs/0..1'
  declare_private_methods 'active_support_local_zone/0 system_local_time?/0'
  class << self
    declare_methods '===/1 at_with_coercion at_without_coercion current/0 days_in_month/1..2 days_in_year/0..1
      find_zone/1 find_zone!/1 rfc3339/1 use_zone/1 zone/0 zone=/1 zone_default/0 zone_default=/1'
  end
end
class ActiveSupport::TimeWithZone < Time
  include ::Comparable
  include ::DateAndTime::Compatibility
  declare_constants 'NOT_SET PRECISIONS SECONDS_PER_DAY'
  declare_methods 'comparable_time encode_with/1 init_with/1 marshal_dump/0 marshal_load/1 period/0 time/0
    time_zone/0'
  declare_private_methods 'duration_of_variable_length?/1 get_period_and_ensure_valid_local_time/0..1
    incorporate_utc_offset/2 initialize/2..4 transfer_time_values_to_utc_constructor/1 wrap_with_time_zone/1'
  class << self
    declare_methods 'name/0'
  end
end
class ActiveSupport::TimeZone
  include ::Comparable
  declare_constants 'MAPPING UTC_OFFSET_WITHOUT_COLON UTC_OFFSET_WITH_COLON'
  declare_methods '<=>/1 =~/1 abbr/1 at dst?/1 encode_with/1 formatted_offset/0..2 init_with/1 iso8601/1 local
    local_to_utc/1..2 match?/1 name/0 now/0 parse/1..2 period_for_local/1..2 period_for_utc/1 periods_for_local/1
    rfc3339/1 standard_name/0 strptime/2..3 today/0 tomorrow/0 tzinfo/0 utc_offset/0 utc_to_local/1 yesterday/0'
  declare_private_methods 'initialize/1..3 parts_to_time/2 time_now/0'
  class << self
    declare_methods '[]/1 all/0 clear/0 country_zones/1 create find_tzinfo/1 new/1 seconds_to_utc_offset/1..2
      us_zones/0 zones_map/0'
    declare_private_methods 'load_country_zones/1'
  end
end
module ActiveSupport::ToJsonWithActiveSupportEncoder; end
module ActiveSupport::Tryable
  declare_methods 'try try!'
end
module ActiveSupport::VERSION
  declare_constants 'MAJOR MINOR PRE STRING TINY'
end
class ActiveSupport::XMLConverter
  declare_constants 'DISALLOWED_TYPES'
  declare_methods 'to_h/0'
  declare_private_methods 'become_array?/1 become_content?/1 become_empty_string?/1 become_hash?/1 deep_to_h/1
    garbage?/1 initialize/1..2 normalize_keys/1 nothing?/1 process_array/1 process_content/1 process_hash/1'
end
class ActiveSupport::XMLConverter::DisallowedType < StandardError
  declare_private_methods 'initialize/1'
end
module ActiveSupport::XmlMini
  extend ::ActiveSupport::XmlMini
  declare_constants 'DEFAULT_ENCODINGS FORMATTING PARSING TYPE_NAMES'
  declare_methods '_dasherize/1 _parse_binary/2 _parse_file/2 backend/0 backend=/1 depth/0 depth=/1 parse
    rename_key/1..2 to_tag/3 with_backend/1'
  declare_private_methods '_parse_hex_binary/1 cast_backend_name_to_module/1 current_thread_backend/0
    current_thread_backend=/1'
end
module ActiveSupport::XmlMini::FileLike
  declare_methods 'content_type/0 content_type=/1 original_filename/0 original_filename=/1'
end
module ActiveSupport::XmlMini_JDOM
  extend ::ActiveSupport::XmlMini_JDOM
  declare_constants 'CONTENT_KEY NODE_TYPE_NAMES'
  declare_methods 'parse/1'
  declare_private_methods 'collapse/1..2 delete_empty/1 empty_content?/1 get_attributes/1 merge!/3
    merge_element!/2..3 merge_texts!/2 texts/1'
end
module ActiveSupport::XmlMini_LibXML
  extend ::ActiveSupport::XmlMini_LibXML
  declare_methods 'parse/1'
end
module ActiveSupport::XmlMini_LibXMLSAX
  extend ::ActiveSupport::XmlMini_LibXMLSAX
  declare_methods 'document_class/0 document_class=/1 parse/1'
end
class ActiveSupport::XmlMini_LibXMLSAX::HashBuilder
  declare_constants 'CONTENT_KEY HASH_SIZE_KEY'
  declare_methods 'current_hash/0 on_cdata_block on_characters/1 on_end_document/0 on_end_element/1
    on_start_document/0 on_start_element/1..2'
end
module ActiveSupport::XmlMini_Nokogiri
  extend ::ActiveSupport::XmlMini_Nokogiri
  declare_methods 'parse/1'
end
module ActiveSupport::XmlMini_Nokogiri::Conversions; end
module ActiveSupport::XmlMini_Nokogiri::Conversions::Document
  declare_methods 'to_hash/0'
end
module ActiveSupport::XmlMini_Nokogiri::Conversions::Node
  declare_constants 'CONTENT_ROOT'
  declare_methods 'to_hash/0..1'
end
module ActiveSupport::XmlMini_NokogiriSAX
  extend ::ActiveSupport::XmlMini_NokogiriSAX
  declare_methods 'document_class/0 document_class=/1 parse/1'
end
class ActiveSupport::XmlMini_NokogiriSAX::HashBuilder
  declare_constants 'CONTENT_KEY HASH_SIZE_KEY'
  declare_open 'its gem may give it more methods'
  declare_methods 'cdata_block characters/1 current_hash/0 end_document/0 end_element/1 error/1 start_document/0
    start_element/1..2'
end
module ActiveSupport::XmlMini_REXML
  extend ::ActiveSupport::XmlMini_REXML
  declare_constants 'CONTENT_KEY'
  declare_methods 'parse/1'
  declare_private_methods 'collapse/1..2 empty_content?/1 get_attributes/1 merge!/3 merge_element!/2..3
    merge_texts!/2 require_rexml/0'
end
class ArgfClass
  include ::Enumerable
end
module Benchmark
  class << self
    declare_methods 'ms/0'
  end
end
class BigDecimal
  include ::ActiveSupport::NumericWithFormat
end
module Builder
  BlankSlate = ::BasicObject
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'check_for_name_collision/2..3'
  end
end
class Builder::IllegalBlockError < RuntimeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Builder::XChar
  declare_constants 'CP1252 CP1252_DIFFERENCES ENCODING_BINARY ENCODING_ISO1 ENCODING_UTF8 INVALID_XML_CHAR
    PREDEFINED REPLACEMENT_CHAR UNICODE_EQUIVALENT VALID XML_PREDEFINED'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'encode/1 unicode/1'
  end
end
class Builder::XmlBase < BasicObject
  declare_open 'its gem may give it more methods'
  declare_methods '<</1 explicit_nil_handling?/0 method_missing/1.. tag!/1.. text!/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'cache_method_calls/0 cache_method_calls=/1'
  end
end
class Builder::XmlMarkup < Builder::XmlBase
  declare_open 'its gem may give it more methods'
  declare_methods 'cdata!/1 cdata_value!/2 comment!/1 declare!/1.. instruct!/0..2 target!/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Builder::XmlEvents < Builder::XmlMarkup
  declare_open 'its gem may give it more methods'
  declare_methods '_end_tag/1 _start_tag/2..3 text!/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Bundler::Index
  include ::Enumerable
end
class Bundler::Molinillo::DependencyGraph
  include ::Enumerable
end
class Bundler::Molinillo::DependencyGraph::Log
  extend ::Enumerable
end
class Bundler::SpecSet
  include ::Enumerable
end
class CSV
  include ::Enumerable
end
class CSV::FieldsConverter
  include ::Enumerable
end
class CSV::Row
  include ::Enumerable
end
class CSV::Table
  include ::Enumerable
end
class Class
  include ::ActiveSupport::DescendantsTracker::ReloadedClassesFiltering
  declare_methods 'class_attribute descendants/0'
end
module Concurrent
  declare_constants 'NULL NULL_LOGGER VERSION'
  declare_private_methods 'abort_transaction/0 atomically/0 call_dataflow/2.. dataflow dataflow! dataflow_with/1..
    dataflow_with!/1.. leave_transaction/0 monotonic_time/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'abort_transaction/0 atomically/0 call_dataflow/2.. create_simple_logger/0..2
      create_stdlib_logger/0..2 dataflow dataflow! dataflow_with/1.. dataflow_with!/1.. disable_at_exit_handlers!/0
      executor/1 global_fast_executor/0 global_immediate_executor/0 global_io_executor/0 global_logger/0
      global_logger=/1 global_timer_set/0 leave_transaction/0 monotonic_time/0 new_fast_executor/0..1
      new_io_executor/0..1 physical_processor_count/0 processor_count/0 processor_counter/0 use_simple_logger/0..2
      use_stdlib_logger/0..2'
  end
end
class Concurrent::AbstractExchanger
  declare_open 'its gem may give it more methods'
  declare_methods 'exchange/1..2 exchange!/1..2 try_exchange/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::AbstractExecutorService
  include ::Concurrent::ExecutorService
  declare_constants 'FALLBACK_POLICIES'
  declare_open 'its gem may give it more methods'
  declare_methods 'auto_terminate=/1 auto_terminate?/0 fallback_policy/0 kill/0 name/0 running?/0 shutdown/0
    shutdown?/0 shuttingdown?/0 wait_for_termination/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::AbstractThreadLocalVar
  declare_open 'its gem may give it more methods'
  declare_methods 'allocate_storage/0 bind/1 default/0 value/0 value=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::Agent
  declare_open 'its gem may give it more methods'
  declare_methods '<</1 await/0 await_for/1 await_for!/1 deref/0 error/0 error_mode/0 failed?/0 post reason/0
    restart/1..2 send send! send_off send_off! send_via/1.. send_via!/1.. stopped?/0 value/0 wait/0..1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'await await_for/1.. await_for!/1..'
  end
end
class Concurrent::Agent::Error < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::Agent::ValidationError < Concurrent::Agent::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::Array < Array
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::Async
  declare_methods 'async/0 await/0 call/0 cast/0 init_synchronization/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'included/1 validate_argc/2..'
  end
end
class Concurrent::Atom
  declare_open 'its gem may give it more methods'
  declare_methods '__initialize_atomic_fields__/0 compare_and_set/2 deref/0 reset/1 swap value/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new'
  end
end
class Concurrent::MutexAtomicBoolean
  declare_open 'its gem may give it more methods'
  declare_methods 'false?/0 make_false/0 make_true/0 ns_initialize/1 true?/0 value/0 value=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::AtomicBoolean < Concurrent::MutexAtomicBoolean
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::AtomicDirectUpdate
  declare_methods 'try_update/0 try_update!/0 update/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::MutexAtomicFixnum
  declare_open 'its gem may give it more methods'
  declare_methods 'compare_and_set/2 decrement/0..1 down/0..1 increment/0..1 ns_initialize/1 up/0..1 update/0
    value/0 value=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::AtomicFixnum < Concurrent::MutexAtomicFixnum
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::AtomicMarkableReference
  declare_open 'its gem may give it more methods'
  declare_methods '__initialize_atomic_fields__/0 compare_and_set/4 compare_and_swap/4 get/0 mark/0 marked?/0 set/2
    try_update/0 try_update!/0 update/0 value/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new'
  end
end
module Concurrent::AtomicNumericCompareAndSetWrapper
  declare_methods 'compare_and_set/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::MutexAtomicReference
  include ::Concurrent::AtomicDirectUpdate
  include ::Concurrent::AtomicNumericCompareAndSetWrapper
  declare_open 'its gem may give it more methods'
  declare_methods '_compare_and_set/2 compare_and_swap/2 get/0 get_and_set/1 ns_initialize/1 set/1 swap/1 value/0
    value=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::AtomicReference < Concurrent::MutexAtomicReference
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::RubyExecutorService < Concurrent::AbstractExecutorService
  declare_open 'its gem may give it more methods'
  declare_methods 'kill/0 post shutdown/0 wait_for_termination/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::RubyThreadPoolExecutor < Concurrent::RubyExecutorService
  declare_constants 'DEFAULT_MAX_POOL_SIZE DEFAULT_MAX_QUEUE_SIZE DEFAULT_MIN_POOL_SIZE DEFAULT_THREAD_IDLETIMEOUT'
  declare_open 'its gem may give it more methods'
  declare_methods 'can_overflow?/0 completed_task_count/0 idletime/0 largest_length/0 length/0 max_length/0
    max_queue/0 min_length/0 queue_length/0 ready_worker/1 remaining_capacity/0 remove_busy_worker/1
    scheduled_task_count/0 worker_died/1 worker_not_old_enough/1 worker_task_completed/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::ThreadPoolExecutor < Concurrent::RubyThreadPoolExecutor
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::CachedThreadPool < Concurrent::ThreadPoolExecutor
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::Error < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::CancelledOperationError < Concurrent::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::Collection
  declare_constants 'MapImplementation'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::Concern
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::ConcurrentUpdateError < ThreadError
  declare_constants 'CONC_UP_ERR_BACKTRACE'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::ConfigurationError < Concurrent::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::MutexCountDownLatch
  declare_open 'its gem may give it more methods'
  declare_methods 'count/0 count_down/0 ns_initialize/1 wait/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::CountDownLatch < Concurrent::MutexCountDownLatch
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::CyclicBarrier
  declare_open 'its gem may give it more methods'
  declare_methods 'broken?/0 ns_generation_done/2..3 ns_initialize/1 ns_next_generation/0 number_waiting/0 parties/0
    reset/0 wait/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::Delay
  declare_open 'its gem may give it more methods'
  declare_methods 'ns_initialize/1 reconfigure/0 value/0..1 value!/0..1 wait/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::DependencyCounter
  declare_open 'its gem may give it more methods'
  declare_methods 'update/3'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::Event
  declare_open 'its gem may give it more methods'
  declare_methods 'ns_initialize/0 ns_set/0 reset/0 set/0 set?/0 try?/0 wait/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::RubyExchanger < Concurrent::AbstractExchanger
  declare_open 'its gem may give it more methods'
  declare_methods '__initialize_atomic_fields__/0 compare_and_set_slot/2 slot/0 slot=/1 swap_slot/1 update_slot/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new'
  end
end
class Concurrent::Exchanger < Concurrent::RubyExchanger
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::ExecutorService
  declare_methods '<</1 can_overflow?/0 post serialized?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::FixedThreadPool < Concurrent::ThreadPoolExecutor
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::IVar
  declare_open 'its gem may give it more methods'
  declare_methods 'add_observer/0..2 check_for_block_or_value!/2 complete/3 complete_without_notification/3
    fail/0..1 notify_observers/2 ns_complete_without_notification/3 ns_initialize/2 safe_execute/1..2 set/0..1
    try_set/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::Future < Concurrent::IVar
  declare_open 'its gem may give it more methods'
  declare_methods 'cancel/0 cancelled?/0 execute/0 ns_initialize/2 set/0..1 wait_or_cancel/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'execute/0..1'
  end
end
class Concurrent::Hash < Hash
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::IllegalOperationError < Concurrent::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::ImmediateExecutor < Concurrent::AbstractExecutorService
  include ::Concurrent::SerialExecutorService
  declare_open 'its gem may give it more methods'
  declare_methods '<</1 kill/0 post running?/0 shutdown/0 shutdown?/0 shuttingdown?/0 wait_for_termination/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::ImmutabilityError < Concurrent::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::ImmutableStruct
  declare_methods '==/1 []/1 each/0 each_pair/0 inspect/0 merge/1 select/0 to_a/0 to_h/0 to_s/0 values/0 values_at'
  declare_private_methods 'initialize_copy/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'included/1 new'
  end
end
class Concurrent::IndirectImmediateExecutor < Concurrent::ImmediateExecutor
  declare_open 'its gem may give it more methods'
  declare_methods 'post'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::InitializationError < Concurrent::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::LifecycleError < Concurrent::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::LockFreeStack
  include ::Enumerable
  declare_constants 'EMPTY'
  declare_open 'its gem may give it more methods'
  declare_methods '__initialize_atomic_fields__/0 clear/0 clear_each/0 clear_if/1 compare_and_clear/1
    compare_and_pop/1 compare_and_push/2 each/0..1 empty?/0..1 peek/0 pop/0 push/1 replace_if/2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new of1/1 of2/2'
  end
end
class Concurrent::LockFreeStack::Node
  declare_open 'its gem may give it more methods'
  declare_methods 'next_node/0 value/0 value=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[]'
  end
end
class Concurrent::MVar
  declare_constants 'EMPTY TIMEOUT'
  declare_open 'its gem may give it more methods'
  declare_methods 'borrow/0..1 empty?/0 full?/0 modify/0..1 modify!/0 put/1..2 set!/1 synchronize/0 take/0..1
    try_put!/1 try_take!/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new'
  end
end
class Concurrent::Map
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 each/0 each_key/0 each_pair/0 each_value/0 empty?/0 fetch/1..2 fetch_or_store/1..2 get/1
    key/1 keys/0 marshal_dump/0 marshal_load/1 put/2 put_if_absent/2 value?/1 values/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::MaxRestartFrequencyError < Concurrent::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::Maybe
  include ::Comparable
  declare_constants 'NONE'
  declare_open 'its gem may give it more methods'
  declare_methods '<=>/1 fulfilled?/0 just/0 just?/0 nothing/0 nothing?/0 or/1 reason/0 rejected?/0 value/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'from just/1 nothing/0..1'
    declare_private_methods 'method_missing new'
  end
end
class Concurrent::MultipleAssignmentError < Concurrent::Error
  declare_open 'its gem may give it more methods'
  declare_methods 'inspection_data/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::MultipleErrors < Concurrent::Error
  declare_open 'its gem may give it more methods'
  declare_methods 'errors/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::MutableStruct
  declare_methods '==/1 []/1 []=/2 each/0 each_pair/0 inspect/0 merge/1 select/0 to_a/0 to_h/0 to_s/0 values/0
    values_at'
  declare_private_methods 'initialize_copy/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new'
  end
end
class Concurrent::MutexSemaphore
  declare_open 'its gem may give it more methods'
  declare_methods 'acquire/0..1 available_permits/0 drain_permits/0 ns_initialize/1 reduce_permits/1 release/0..1
    try_acquire/0..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::Options
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'executor/1 executor_from_options/0..1'
  end
end
class Concurrent::Promise < Concurrent::IVar
  declare_open 'its gem may give it more methods'
  declare_methods 'catch/0 complete/3 execute/0 fail/0..1 flat_map/0 notify_child/1 ns_initialize/2 on_error/0
    on_fulfill/1 on_reject/1 on_success/0 realize/1 rescue/0 root?/0 set/0..1 set_pending/0 set_state!/3
    synchronized_set_state!/3 then zip'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'aggregate/1.. all? any? execute/0..1 fulfill/1..2 reject/1..2 zip'
  end
end
class Concurrent::PromiseExecutionError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::Promises
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::ReInclude
  declare_methods 'extended/1 include included/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::ReadWriteLock
  declare_constants 'MAX_READERS MAX_WRITERS RUNNING_WRITER WAITING_WRITER'
  declare_open 'its gem may give it more methods'
  declare_methods 'acquire_read_lock/0 acquire_write_lock/0 has_waiters?/0 release_read_lock/0 release_write_lock/0
    with_read_lock/0 with_write_lock/0 write_locked?/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new'
  end
end
class Concurrent::ReentrantReadWriteLock
  declare_constants 'MAX_READERS MAX_WRITERS READER_BITS READ_LOCK_MASK RUNNING_WRITER WAITING_WRITER WRITER_BITS
    WRITE_LOCK_HELD WRITE_LOCK_MASK'
  declare_open 'its gem may give it more methods'
  declare_methods 'acquire_read_lock/0 acquire_write_lock/0 release_read_lock/0 release_write_lock/0 try_read_lock/0
    try_write_lock/0 with_read_lock/0 with_write_lock/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new'
  end
end
class Concurrent::RejectedExecutionError < Concurrent::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::ResourceLimitError < Concurrent::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::RubySingleThreadExecutor < Concurrent::RubyThreadPoolExecutor
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::RubyThreadLocalVar < Concurrent::AbstractThreadLocalVar
  declare_open 'its gem may give it more methods'
  declare_methods 'allocate_storage/0 value/0 value=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'thread_finalizer/1 thread_local_finalizer/1'
  end
end
class Concurrent::SafeTaskExecutor
  declare_open 'its gem may give it more methods'
  declare_methods 'execute'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::ScheduledTask < Concurrent::IVar
  include ::Comparable
  declare_open 'its gem may give it more methods'
  declare_methods '<=>/1 cancel/0 cancelled?/0 execute/0 executor/0 fail/0..1 initial_delay/0 ns_reschedule/1
    ns_schedule/1 process_task/0 processing?/0 reschedule/1 reset/0 schedule_time/0 set/0..1 try_set/0..1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'execute/1..2'
  end
end
class Concurrent::Semaphore < Concurrent::MutexSemaphore
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::SerialExecutorService
  include ::Concurrent::ExecutorService
  declare_methods 'serialized?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::SerializedExecution
  declare_open 'its gem may give it more methods'
  declare_methods 'post/1.. posts/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::SerializedExecution::Job < Struct
  declare_open 'its gem may give it more methods'
  declare_methods 'args/0 args=/1 block/0 block=/1 call/0 executor/0 executor=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Concurrent::SerializedExecutionDelegator < SimpleDelegator
  include ::Concurrent::SerialExecutorService
  declare_open 'its gem may give it more methods'
  declare_methods 'post'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Set
  include ::Enumerable
end
class Concurrent::Set < Set
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::SettableStruct
  declare_methods '==/1 []/1 []=/2 each/0 each_pair/0 inspect/0 merge/1 select/0 to_a/0 to_h/0 to_s/0 values/0
    values_at'
  declare_private_methods 'initialize_copy/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new'
  end
end
class Concurrent::SimpleExecutorService < Concurrent::RubyExecutorService
  declare_open 'its gem may give it more methods'
  declare_methods '<</1 kill/0 post running?/0 shutdown/0 shutdown?/0 shuttingdown?/0 wait_for_termination/0..1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '<</1 post'
  end
end
class Concurrent::SingleThreadExecutor < Concurrent::RubySingleThreadExecutor
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::Synchronization
  declare_constants 'Volatile'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::SynchronizedDelegator < SimpleDelegator
  declare_open 'its gem may give it more methods'
  declare_methods 'method_missing/1.. setup/0 teardown/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::TVar
  declare_open 'its gem may give it more methods'
  declare_methods 'unsafe_increment_version/0 unsafe_lock/0 unsafe_value/0 unsafe_value=/1 unsafe_version/0 value/0
    value=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new'
  end
end
class Concurrent::ThreadLocalVar < Concurrent::RubyThreadLocalVar
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::ThreadSafe
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::TimeoutError < Concurrent::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::TimerSet < Concurrent::RubyExecutorService
  declare_open 'its gem may give it more methods'
  declare_methods 'kill/0 post/1..'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::TimerTask < Concurrent::RubyExecutorService
  declare_constants 'EXECUTION_INTERVAL TIMEOUT_INTERVAL'
  declare_open 'its gem may give it more methods'
  declare_methods 'execute/0 execution_interval/0 execution_interval=/1 running?/0 timeout_interval/0
    timeout_interval=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'execute/0..1'
  end
end
class Concurrent::Transaction
  declare_constants 'ABORTED'
  declare_open 'its gem may give it more methods'
  declare_methods 'abort/0 commit/0 read/1 unlock/0 valid?/0 write/2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'current/0 current=/1'
  end
end
class Concurrent::Transaction::AbortError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::Transaction::LeaveError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::Transaction::ReadLogEntry < Struct
  declare_open 'its gem may give it more methods'
  declare_methods 'tvar/0 tvar=/1 version/0 version=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Concurrent::Tuple
  include ::Enumerable
  declare_open 'its gem may give it more methods'
  declare_methods 'cas/3 compare_and_set/3 each/0 get/1 set/2 size/0 volatile_get/1 volatile_set/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::Utility
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Date
  include ::DateAndTime::Calculations
  include ::DateAndTime::Zones
  declare_constants 'DATE_FORMATS NOT_SET'
  declare_methods 'acts_like_date?/0 advance/1 ago/1 at_beginning_of_day at_end_of_day at_midday at_middle_of_day
    at_midnight at_noon beginning_of_day/0 change/1 compare_with_coercion/1 compare_without_coercion default_inspect
    end_of_day/0 in midday middle_of_day/0 midnight minus_with_duration/1 minus_without_duration noon
    plus_with_duration/1 plus_without_duration readable_inspect/0 since/1 to_default_s to_formatted_s to_fs/0..1'
  class << self
    declare_methods 'beginning_of_week/0 beginning_of_week=/1 beginning_of_week_default/0 beginning_of_week_default=/1
      current/0 find_beginning_of_week!/1 tomorrow/0 yesterday/0'
  end
end
module DateAndTime; end
module DateAndTime::Calculations
  declare_constants 'DAYS_INTO_WEEK WEEKEND_DAYS'
  declare_methods 'after?/1 all_day/0 all_month/0 all_quarter/0 all_week/0..1 all_year/0 at_beginning_of_month
    at_beginning_of_quarter at_beginning_of_week at_beginning_of_year at_end_of_month at_end_of_quarter
    at_end_of_week at_end_of_year before?/1 beginning_of_month/0 beginning_of_quarter/0 beginning_of_week/0..1
    beginning_of_year/0 days_ago/1 days_since/1 days_to_week_start/0..1 end_of_month/0 end_of_quarter/0
    end_of_week/0..1 end_of_year/0 future?/0 last_month last_quarter last_week last_weekday last_year monday/0
    months_ago/1 months_since/1 next_day? next_occurring/1 next_quarter/0 next_week/0..2 next_weekday/0
    on_weekday?/0 on_weekend?/0 past?/0 prev_day? prev_occurring/1 prev_quarter/0 prev_week/0..2 prev_weekday/0
    quarter/0 sunday/0 today?/0 tomorrow/0 tomorrow?/0 weeks_ago/1 weeks_since/1 years_ago/1 years_since/1
    yesterday/0 yesterday?/0'
  declare_private_methods 'copy_time_to/1 days_span/1 first_hour/1 last_hour/1'
end
module DateAndTime::Compatibility
  declare_methods 'preserve_timezone/0 preserve_timezone=/1 utc_to_local_returns_utc_offset_times/0
    utc_to_local_returns_utc_offset_times=/1'
  class << self
    declare_methods 'preserve_timezone/0 preserve_timezone=/1 utc_to_local_returns_utc_offset_times/0
      utc_to_local_returns_utc_offset_times=/1'
  end
end
module DateAndTime::Zones
  declare_methods 'in_time_zone/0..1'
  declare_private_methods 'time_with_zone/2'
end
class DateTime
  include ::DateAndTime::Compatibility
  declare_constants 'NOT_SET'
  declare_methods 'acts_like_date?/0 acts_like_time?/0 advance/1 ago/1 at_beginning_of_day at_beginning_of_hour
    at_beginning_of_minute at_end_of_day at_end_of_hour at_end_of_minute at_midday at_middle_of_day at_midnight
    at_noon beginning_of_day/0 beginning_of_hour/0 beginning_of_minute/0 change/1 default_inspect end_of_day/0
    end_of_hour/0 end_of_minute/0 formatted_offset/0..2 getgm getlocal getutc gmtime in localtime/0..1 midday
    middle_of_day/0 midnight noon nsec/0 readable_inspect/0 seconds_since_midnight/0 seconds_until_end_of_day/0
    since/1 subsec/0 to_default_s to_f/0 to_formatted_s to_fs/0..1 to_i/0 usec/0 utc/0 utc?/0 utc_offset/0'
  declare_private_methods 'offset_in_seconds/0 seconds_since_unix_epoch/0'
  class << self
    declare_methods 'civil_from_format/2..7 current/0'
  end
end
class Delegator
  include ::ActiveSupport::Tryable
end
class Dir
  include ::Enumerable
end
module ERB::Util
  include ::ActiveSupport::CoreExt::ERBUtilPrivate
  extend ::ERB::Util
  extend ::ActiveSupport::CoreExt::ERBUtil
  declare_constants 'HTML_ESCAPE HTML_ESCAPE_ONCE_REGEXP INVALID_TAG_NAME_FOLLOWING_REGEXP
    INVALID_TAG_NAME_START_REGEXP JSON_ESCAPE JSON_ESCAPE_REGEXP SAFE_XML_TAG_NAME_REGEXP
    TAG_NAME_FOLLOWING_CODEPOINTS TAG_NAME_FOLLOWING_REGEXP TAG_NAME_REPLACEMENT_CHAR TAG_NAME_START_CODEPOINTS
    TAG_NAME_START_REGEXP TAG_NAME_START_REGEXP_SET'
  declare_methods 'html_escape_once/1 json_escape/1 unwrapped_html_escape xml_name_escape/1'
  class << self
    declare_methods 'html_escape_once/1 json_escape/1 tokenize/1 unwrapped_html_escape xml_name_escape/1'
  end
end
module Enumerable
  include ::ActiveSupport::ToJsonWithActiveSupportEncoder
  extend ::ActiveSupport::EnumerableCoreExt::Constants
  declare_methods '_original_sum_with_required_identity compact_blank/0 exclude?/1 excluding in_order_of/2..3
    including index_by/0 index_with/0..1 many?/0 maximum/1 minimum/1 pick pluck sole/0 without'
end
class Enumerator
  include ::Enumerable
end
class Enumerator::Generator
  include ::Enumerable
end
class EnvClass
  include ::Enumerable
end
class Etc::Group
  extend ::Enumerable
end
class Etc::Passwd
  extend ::Enumerable
end
class Fiddle::CStruct
  include ::Enumerable
end
class File
  class << self
    declare_methods 'atomic_write/1..2 probe_stat_in/1'
  end
end
class Float
  include ::ActiveSupport::NumericWithFormat
end
class Gem::DependencyList
  include ::Enumerable
end
class Gem::List
  include ::Enumerable
end
class Gem::Package::TarReader
  include ::Enumerable
end
class Gem::Resolver::Molinillo::DependencyGraph
  include ::Enumerable
end
class Gem::Resolver::Molinillo::DependencyGraph::Log
  extend ::Enumerable
end
class Gem::Resolver::RequirementList
  include ::Enumerable
end
class Gem::SourceList
  include ::Enumerable
end
class Gem::Specification
  extend ::Enumerable
end
module I18n
  extend ::I18n::Base
  JSON = ::ActiveSupport::JSON
  declare_constants 'DEFAULT_INTERPOLATION_PATTERNS EMPTY_HASH INTERPOLATION_PATTERN RESERVED_KEYS VERSION'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'cache_key_digest/0 cache_key_digest=/1 cache_namespace/0 cache_namespace=/1 cache_store/0
      cache_store=/1 fallbacks/0 fallbacks=/1 interpolate/2 interpolate_hash/2 new_double_nested_cache/0
      perform_caching?/0 reserve_key/1 reserved_keys_pattern/0'
  end
end
class I18n::ArgumentError < ArgumentError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Backend
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Backend::Base
  include ::I18n::Backend::Transliterator
  declare_methods 'available_locales/0 deep_interpolate/2..3 default/3..4 eager_load!/0 eager_loaded?/0 exists?/2..3
    interpolate/2..3 load_file/1 load_json/1 load_rb/1 load_translations load_yaml/1 load_yml/1 localize/2..4
    lookup/2..4 pluralization_key/2 pluralize/3 reload!/0 resolve/3..4 resolve_entry/3..4 store_translations/2..3
    subtrees?/0 translate/2..3 translate_localization_format/4'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Backend::Cache
  declare_methods '_fetch/1 cache_key/3 fetch/1 translate/2..3'
  declare_private_methods 'digest_item/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Backend::CacheFile
  declare_methods 'load_file/1 normalized_path/1 path_roots/0 path_roots=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Backend::Cascade
  declare_methods 'lookup/2..4'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::Backend::Chain
  include ::I18n::Backend::Chain::Implementation
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Backend::Chain::Implementation
  include ::I18n::Backend::Base
  declare_methods 'available_locales/0 backends/0 backends=/1 eager_load!/0 exists?/2..3 init_translations/0
    initialized?/0 localize/2..4 namespace_lookup?/2 reload!/0 store_translations/2..3 translate/2..3 translations/0'
  declare_private_methods '_deep_merge/2 initialize'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Backend::Fallbacks
  declare_methods 'exists?/2..3 extract_non_symbol_default!/1 resolve_entry/3..4 translate/2..3'
  declare_private_methods 'on_fallback/4'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Backend::Flatten
  declare_constants 'FLATTEN_SEPARATOR SEPARATOR_ESCAPE_CHAR'
  declare_methods 'escape_default_separator/1 find_link/2 flatten_keys/2..3 flatten_translations/4 links/0
    normalize_flat_keys/4 resolve_link/2 store_link/3'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'escape_default_separator/1 normalize_flat_keys/4'
  end
end
module I18n::Backend::Gettext
  declare_methods 'load_po/1 normalize/2 normalize_pluralization/3 parse/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::Backend::Gettext::PoData < Hash
  declare_open 'its gem may give it more methods'
  declare_methods 'set_comment/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Backend::InterpolationCompiler
  declare_methods 'compile_all_strings_in/1 interpolate/3 store_translations/2..3'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Backend::InterpolationCompiler::Compiler
  extend ::I18n::Backend::InterpolationCompiler::Compiler
  declare_constants 'INTERPOLATION_SYNTAX_PATTERN TOKENIZER'
  declare_methods 'compile_if_an_interpolation/1 compile_interpolation_token/1 compiled_interpolation_body/1
    direct_key/1 escape_key_sym/1 escape_plain_str/1 handle_interpolation_token/2 interpolate_key/1
    interpolate_or_raise_missing/1 interpolated_str?/1 missing_key/1 nil_key/1 reserved_key/1 tokenize/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::Backend::KeyValue
  include ::I18n::Backend::KeyValue::Implementation
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Backend::KeyValue::Implementation
  include ::I18n::Backend::Flatten
  include ::I18n::Backend::Base
  declare_methods 'available_locales/0 init_translations/0 initialized?/0 lookup/2..4 pluralize/3 store/0 store=/1
    store_translations/2..3 subtrees?/0 translations/0'
  declare_private_methods 'initialize/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::Backend::KeyValue::SubtreeProxy
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 has_key?/1 instance_of?/1 kind_of?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::Backend::Simple
  include ::I18n::Backend::Simple::Implementation
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::Backend::LazyLoadable < I18n::Backend::Simple
  declare_open 'its gem may give it more methods'
  declare_methods 'available_locales/0 eager_load!/0 init_translations/0 initialized?/0 initialized_locales/0
    lookup/2..4 reload!/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::Backend::LazyLoadable::FilenameIncorrect < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::Backend::LocaleExtractor
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'locale_from_path/1'
  end
end
module I18n::Backend::Memoize
  declare_methods 'available_locales/0 eager_load!/0 lookup/2..4 memoized_lookup/0 reload!/0
    reset_memoizations!/0..1 store_translations/2..3'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Backend::Metadata
  declare_methods 'interpolate/2..3 pluralize/3 translate/2..3 with_metadata/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'included/1'
  end
end
module I18n::Backend::Pluralization
  declare_methods 'pluralize/3 pluralizer/1 pluralizers/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Backend::Simple::Implementation
  include ::I18n::Backend::Base
  declare_methods 'available_locales/0 eager_load!/0 init_translations/0 initialized?/0 lookup/2..4 reload!/0
    store_translations/2..3 translations/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Backend::Transliterator
  declare_constants 'DEFAULT_REPLACEMENT_CHAR'
  declare_methods 'transliterate/2..3'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'get/0..1'
  end
end
class I18n::Backend::Transliterator::HashTransliterator
  declare_constants 'DEFAULT_APPROXIMATIONS'
  declare_open 'its gem may give it more methods'
  declare_methods 'transliterate/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::Backend::Transliterator::ProcTransliterator
  declare_open 'its gem may give it more methods'
  declare_methods 'transliterate/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Base
  declare_methods 'available_locales/0 available_locales=/1 available_locales_initialized?/0 backend/0 backend=/1
    config/0 config=/1 default_locale/0 default_locale=/1 default_separator/0 default_separator=/1 eager_load!/0
    enforce_available_locales/0 enforce_available_locales!/1 enforce_available_locales=/1 exception_handler/0
    exception_handler=/1 exists?/1..3 l/1..2 load_path/0 load_path=/1 locale/0 locale=/1 locale_available?/1
    localize/1..2 normalize_keys/3..4 reload!/0 t/0..2 t!/1..2 translate/0..2 translate!/1..2 transliterate/1..2
    with_locale/0..1'
  declare_private_methods 'handle_exception/5 normalize_key/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::Config
  declare_open 'its gem may give it more methods'
  declare_methods 'available_locales/0 available_locales=/1 available_locales_initialized?/0 available_locales_set/0
    backend/0 backend=/1 clear_available_locales_set/0 default_locale/0 default_locale=/1 default_separator/0
    default_separator=/1 enforce_available_locales/0 enforce_available_locales=/1 exception_handler/0
    exception_handler=/1 interpolation_patterns/0 interpolation_patterns=/1 load_path/0 load_path=/1 locale/0
    locale=/1 missing_interpolation_argument_handler/0 missing_interpolation_argument_handler=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::Disabled < I18n::ArgumentError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::ExceptionHandler
  declare_open 'its gem may give it more methods'
  declare_methods 'call/4'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Gettext
  declare_constants 'CONTEXT_SEPARATOR PLURAL_SEPARATOR'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'extract_scope/2 plural_keys'
  end
end
module I18n::Gettext::Helpers
  declare_methods 'N_/1 _/1..2 gettext/1..2 n_/2..3 ngettext/2..3 np_/3..4 npgettext/3..4 ns_/2..4 nsgettext/2..4
    p_/2 pgettext/2 s_/1..2 sgettext/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::InvalidFilenames < I18n::ArgumentError
  declare_constants 'NUMBER_OF_ERRORS_SHOWN'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::InvalidLocale < I18n::ArgumentError
  declare_open 'its gem may give it more methods'
  declare_methods 'locale/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::InvalidLocaleData < I18n::ArgumentError
  declare_open 'its gem may give it more methods'
  declare_methods 'filename/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::InvalidPluralizationData < I18n::ArgumentError
  declare_open 'its gem may give it more methods'
  declare_methods 'count/0 entry/0 key/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Locale
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::Locale::Fallbacks < Hash
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 compute/1..3 defaults/0 defaults=/1 map'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Locale::Tag
  declare_constants 'RFC4646_FORMATS RFC4646_SUBTAGS'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'implementation/0 implementation=/1 tag/1'
  end
end
module I18n::Locale::Tag::Parents
  declare_methods 'parent/0 parents/0 self_and_parents/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::Locale::Tag::Rfc4646 < Struct
  include ::I18n::Locale::Tag::Parents
  declare_open 'its gem may give it more methods'
  declare_methods 'extension/0 extension=/1 grandfathered/0 grandfathered=/1 language/0 language=/1 privateuse/0
    privateuse=/1 region/0 region=/1 script/0 script=/1 to_a/0 to_sym/0 variant/0 variant=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0 parser/0 parser=/1 tag/1'
  end
end
module I18n::Locale::Tag::Rfc4646::Parser
  declare_constants 'PATTERN'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'match/1'
  end
end
class I18n::Locale::Tag::Simple
  include ::I18n::Locale::Tag::Parents
  declare_open 'its gem may give it more methods'
  declare_methods 'subtags/0 tag/0 to_a/0 to_sym/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'tag/1'
  end
end
class I18n::Middleware
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::MissingInterpolationArgument < I18n::ArgumentError
  declare_open 'its gem may give it more methods'
  declare_methods 'key/0 string/0 values/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::MissingTranslation < I18n::ArgumentError
  include ::I18n::MissingTranslation::Base
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::MissingTranslation::Base
  declare_constants 'PERMITTED_KEYS'
  declare_methods 'key/0 keys/0 locale/0 message/0 options/0 to_exception/0 to_s/0'
  declare_private_methods 'initialize/2..3'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::MissingTranslationData < I18n::ArgumentError
  include ::I18n::MissingTranslation::Base
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::Railtie
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'forward_raise_on_missing_translations_config/1 include_fallbacks_module/0 init_fallbacks/1
      initialize_i18n/1 setup_raise_on_missing_translations_config/1..2 validate_fallbacks/1
      watched_dirs_with_extensions/1'
  end
end
class I18n::ReservedInterpolationKey < I18n::ArgumentError
  declare_open 'its gem may give it more methods'
  declare_methods 'key/0 string/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Tests
  declare_constants 'Basics Defaults Interpolation Link Lookup Pluralization Procs'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Tests::Localization
  declare_constants 'Date DateTime Procs Time'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'included/1'
  end
end
class I18n::UnknownFileType < I18n::ArgumentError
  declare_open 'its gem may give it more methods'
  declare_methods 'filename/0 type/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class I18n::UnsupportedMethod < I18n::ArgumentError
  declare_open 'its gem may give it more methods'
  declare_methods 'backend_klass/0 method/0 msg/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module I18n::Utils
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'deep_merge/2 deep_merge!/2 deep_symbolize_keys/1 except/1..'
    declare_private_methods 'deep_symbolize_keys_in_object/1 method_missing'
  end
end
class IO
  include ::Enumerable
end
class Integer
  include ::ActiveSupport::NumericWithFormat
  declare_methods 'month months/0 multiple_of?/1 ordinal/0 ordinalize/0 year years/0'
end
module Kernel
  include ::ActiveSupport::ForkTracker::CoreExtPrivate
  extend ::Kernel
  extend ::ActiveSupport::ForkTracker::CoreExt
  declare_methods 'class_eval concern/1 enable_warnings/0 silence_warnings/0 suppress with_warnings/1'
  class << self
    declare_methods 'concern/1 enable_warnings/0 silence_warnings/0 suppress with_warnings/1'
  end
end
class LoadError
  declare_methods 'is_missing?/1'
end
class Matrix
  include ::Enumerable
end
class Method
  declare_methods 'duplicable?/0'
end
class NameError
  declare_constants 'UNBOUND_METHOD_MODULE_NAME'
  declare_methods 'missing_name/0 missing_name?/1'
  declare_private_methods 'real_mod_name/1'
end
class NilClass
  declare_methods 'to_query/1 try try!'
end
class OpenSSL::ASN1::Constructive
  include ::Enumerable
end
module OpenSSL::Buffering
  include ::Enumerable
end
class OpenSSL::Config
  include ::Enumerable
end
class OpenSSL::SSL::SSLSocket
  include ::OpenSSL::Buffering
end
class Pathname
  declare_methods 'existence/0'
end
class Prime
  include ::Enumerable
  include ::Singleton
  extend ::Enumerable
end
class Prime::EratosthenesSieve
  include ::Singleton
end
class Prime::PseudoPrimeGenerator
  include ::Enumerable
end
class Prime::TrialDivision
  include ::Singleton
end
class Psych::Nodes::Node
  include ::Enumerable
end
class REXML::AttlistDecl
  include ::Enumerable
end
class REXML::Elements
  include ::Enumerable
end
class REXML::Parent
  include ::Enumerable
end
class RSS::Maker::ChannelBase::AuthorsBase
  include ::Enumerable
end
class RSS::Maker::ChannelBase::CategoriesBase
  include ::Enumerable
end
class RSS::Maker::ChannelBase::ContributorsBase
  include ::Enumerable
end
class RSS::Maker::ChannelBase::LinksBase
  include ::Enumerable
end
class RSS::Maker::ChannelBase::SkipDaysBase
  include ::Enumerable
end
class RSS::Maker::ChannelBase::SkipHoursBase
  include ::Enumerable
end
class RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  include ::Enumerable
end
class RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  include ::Enumerable
end
class RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  include ::Enumerable
end
class RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  include ::Enumerable
end
class RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  include ::Enumerable
end
class RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  include ::Enumerable
end
class RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  include ::Enumerable
end
class RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  include ::Enumerable
end
class RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  include ::Enumerable
end
class RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  include ::Enumerable
end
class RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  include ::Enumerable
end
class RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  include ::Enumerable
end
class RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  include ::Enumerable
end
class RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  include ::Enumerable
end
class RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  include ::Enumerable
end
class RSS::Maker::ITunesChannelModel::ITunesCategoriesBase
  include ::Enumerable
end
class RSS::Maker::ITunesChannelModel::ITunesCategoriesBase::ITunesCategoryBase
  include ::Enumerable
end
class RSS::Maker::ItemsBase
  include ::Enumerable
end
class RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase
  include ::Enumerable
end
class RSS::Maker::TaxonomyTopicsModel::TaxonomyTopicsBase
  include ::Enumerable
end
class RSS::Maker::TrackBackModel::TrackBackAboutsBase
  include ::Enumerable
end
class RSS::Maker::XMLStyleSheets
  include ::Enumerable
end
class RSS::XML::Element
  include ::Enumerable
end
class Rake::EarlyTime
  include ::Singleton
end
class Rake::LateTime
  include ::Singleton
end
class Rake::LinkedList
  include ::Enumerable
end
class Rake::TaskArguments
  include ::Enumerable
end
class Range
  include ::ActiveSupport::RangeWithFormat
  include ::ActiveSupport::DeprecatedRangeWithFormat
  include ::ActiveSupport::EachTimeWithZone
  include ::Enumerable
  declare_methods 'overlap?/1 overlaps? sole/0 to_default_s to_formatted_s'
  declare_private_methods '_empty_range?/3 ensure_iteration_allowed/0'
end
class Regexp
  declare_methods 'multiline?/0'
end
class Reline::KillRing
  include ::Enumerable
end
module SecureRandom
  declare_constants 'BASE36_ALPHABET BASE58_ALPHABET'
  class << self
    declare_methods 'base36/0..1 base58/0..1'
  end
end
module Singleton
  declare_methods 'duplicable?/0'
end
class Symbol
  declare_methods 'ends_with? starts_with?'
end
module TZInfo
  declare_constants 'VERSION'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'eager_load!/0'
  end
end
class TZInfo::TransitionRule
  declare_open 'its gem may give it more methods'
  declare_methods 'at/2 hash_args/0 transition_at/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class TZInfo::DayOfYearTransitionRule < TZInfo::TransitionRule
  declare_open 'its gem may give it more methods'
  declare_methods 'hash_args/0 seconds/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class TZInfo::AbsoluteDayOfYearTransitionRule < TZInfo::DayOfYearTransitionRule
  declare_open 'its gem may give it more methods'
  declare_methods 'get_day/2 hash_args/0 is_always_first_day_of_year?/0 is_always_last_day_of_year?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class TZInfo::AmbiguousTime < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class TZInfo::Country
  include ::Comparable
  declare_open 'its gem may give it more methods'
  declare_methods '<=>/1 =~/1 _dump/1 code/0 name/0 zone_identifiers/0 zone_info/0 zone_names/0 zones/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '_load/1 all/0 all_codes/0 get/1'
    declare_private_methods 'data_source/0 method_missing'
  end
end
class TZInfo::CountryTimezone
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 description_or_friendly_identifier/0 identifier/0 latitude/0 longitude/0 timezone/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class TZInfo::DataSource
  declare_open 'its gem may give it more methods'
  declare_methods 'country_codes/0 data_timezone_identifiers/0 eager_load!/0 get_country_info/1 get_timezone_info/1
    linked_timezone_identifiers/0 load_country_info/1 load_timezone_info/1 lookup_country_info/2..3
    timezone_identifier_encoding/0 timezone_identifiers/0 validate_timezone_identifier/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'get/0 set/1..'
    declare_private_methods 'create_default_data_source/0 method_missing'
  end
end
class TZInfo::DataSourceNotFound < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module TZInfo::DataSources
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class TZInfo::Timezone
  include ::Comparable
  declare_open 'its gem may give it more methods'
  declare_methods '<=>/1 =~/1 _dump/1 abbr/0..1 abbreviation/0..1 base_utc_offset/0..1 canonical_identifier/0
    canonical_zone/0 current_period/0 current_period_and_time/0 current_time_and_period/0 dst?/0..1
    friendly_identifier/0..1 identifier/0 local_datetime/1..8 local_time/1..8 local_timestamp/1..8 local_to_utc/1..2
    name/0 now/0 observed_utc_offset/0..1 offsets_up_to/1..2 period_for/1 period_for_local/1..2 period_for_utc/1
    periods_for_local/1 strftime/1..2 to_local/1 transitions_up_to/1..2 utc_offset/0..1 utc_to_local/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '_load/1 all/0 all_country_zone_identifiers/0 all_country_zones/0 all_data_zone_identifiers/0
      all_data_zones/0 all_identifiers/0 all_linked_zone_identifiers/0 all_linked_zones/0 default_dst/0 default_dst=/1
      get/1 get_proxy/1'
    declare_private_methods 'data_source/0 get_proxies/1 method_missing'
  end
end
class TZInfo::InfoTimezone < TZInfo::Timezone
  declare_open 'its gem may give it more methods'
  declare_methods 'identifier/0 info/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class TZInfo::DataTimezone < TZInfo::InfoTimezone
  declare_open 'its gem may give it more methods'
  declare_methods 'canonical_zone/0 period_for/1 periods_for_local/1 transitions_up_to/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class TZInfo::DateTimeWithOffset < DateTime
  include ::TZInfo::WithOffset
  declare_open 'its gem may give it more methods'
  declare_methods 'clear_timezone_offset/0 downto/1 england/0 gregorian/0 italy/0 julian/0 new_start/0..1
    set_timezone_offset/1 step/1..2 timezone_offset/0 to_time/0 upto/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class TZInfo::InvalidCountryCode < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class TZInfo::InvalidDataSource < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class TZInfo::InvalidTimezoneIdentifier < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class TZInfo::LinkedTimezone < TZInfo::InfoTimezone
  declare_open 'its gem may give it more methods'
  declare_methods 'canonical_zone/0 period_for/1 periods_for_local/1 transitions_up_to/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class TZInfo::TimezonePeriod
  declare_open 'its gem may give it more methods'
  declare_methods 'abbr/0 abbreviation/0 base_utc_offset/0 dst?/0 end_transition/0 ends_at/0 local_ends_at/0
    local_starts_at/0 observed_utc_offset/0 offset/0 start_transition/0 starts_at/0 std_offset/0 utc_offset/0
    utc_total_offset/0 zone_identifier/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class TZInfo::OffsetTimezonePeriod < TZInfo::TimezonePeriod
  declare_open 'its gem may give it more methods'
  declare_methods 'end_transition/0 start_transition/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class TZInfo::PeriodNotFound < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class TZInfo::TimeWithOffset < Time
  include ::TZInfo::WithOffset
  declare_open 'its gem may give it more methods'
  declare_methods 'clear_timezone_offset/0 dst?/0 getlocal gmtime/0 isdst/0 localtime round/0..1
    set_timezone_offset/1 timezone_offset/0 to_a/0 to_datetime/0 utc/0 zone/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class TZInfo::Timestamp
  include ::Comparable
  declare_open 'its gem may give it more methods'
  declare_methods '<=>/1 add_and_set_utc_offset/2 new_datetime/0..1 new_time/0..1 strftime/1 sub_second/0
    to_datetime/0 to_i/0 to_time/0 utc/0 utc?/0 utc_offset/0 value/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'create/1..8 for/1..2 utc/1..2'
    declare_private_methods 'for_datetime/3 for_time/3 for_time_like/3 for_timestamp/3 is_time_like?/1 method_missing
      new!/1..3'
  end
end
class TZInfo::TimestampWithOffset < TZInfo::Timestamp
  include ::TZInfo::WithOffset
  declare_open 'its gem may give it more methods'
  declare_methods 'set_timezone_offset/1 timezone_offset/0 to_datetime/0 to_time/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'set_timezone_offset/2'
  end
end
class TZInfo::TimezoneOffset
  declare_open 'its gem may give it more methods'
  declare_methods 'abbr/0 abbreviation/0 base_utc_offset/0 dst?/0 observed_utc_offset/0 std_offset/0 utc_offset/0
    utc_total_offset/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class TZInfo::TimezoneProxy < TZInfo::Timezone
  declare_open 'its gem may give it more methods'
  declare_methods '_dump/1 canonical_zone/0 identifier/0 period_for/1 periods_for_local/1 transitions_up_to/1..2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '_load/1'
  end
end
class TZInfo::TimezoneTransition
  declare_open 'its gem may give it more methods'
  declare_methods 'at/0 local_end_at/0 local_start_at/0 offset/0 previous_offset/0 timestamp_value/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class TZInfo::TransitionsTimezonePeriod < TZInfo::TimezonePeriod
  declare_open 'its gem may give it more methods'
  declare_methods 'end_transition/0 start_transition/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class TZInfo::UnknownTimezone < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module TZInfo::WithOffset
  declare_methods 'if_timezone_offset/0..1 strftime/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thread::Backtrace::Location
  declare_methods 'spot/1'
end
module URI
  class << self
    declare_methods 'parser/0'
  end
end
class UnboundMethod
  declare_methods 'duplicable?/0'
end
class Vector
  include ::Enumerable
end
class Zlib::GzipReader
  include ::Enumerable
end
