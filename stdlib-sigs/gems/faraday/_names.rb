# Written by `npm run sigs:reflect-gems`. Do not edit.
module Faraday; end
module Faraday::MiddlewareRegistry; end
module Faraday::DependencyLoader; end
class Faraday::Adapter; end
module Faraday::Adapter::Parallelism; end
module Faraday::AutoloadHelper; end
class Faraday::Adapter::EMHttp < Faraday::Adapter; end
module Faraday::Adapter::EMHttp::Options; end
module Faraday
  Timer = ::Timeout
  declare_constants 'FilePart METHODS_WITH_BODY METHODS_WITH_QUERY Parts UploadIO VERSION'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'default_adapter/0 default_adapter=/1 default_connection/0 default_connection=/1
      default_connection_options/0 default_connection_options=/1 ignore_env_proxy/0 ignore_env_proxy=/1 lib_path/0
      lib_path=/1 new/0..2 require_lib require_libs respond_to_missing?/1..2 root_path/0 root_path=/1'
  end
end
class Faraday::Adapter
  extend ::Faraday::MiddlewareRegistry
  extend ::Faraday::DependencyLoader
  extend ::Faraday::Adapter::Parallelism
  extend ::Faraday::AutoloadHelper
  declare_constants 'CONTENT_LENGTH TIMEOUT_KEYS'
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 close/0 connection/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Adapter::EMHttp < Faraday::Adapter
  include ::Faraday::Adapter::EMHttp::Options
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 create_request/1 error_message/1 parallel?/1 perform_request/1 perform_single_request/1
    raise_error/1 timeout_message?/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'setup_parallel_manager/0..1'
  end
end
class Faraday::Adapter::EMHttp::Manager
  declare_open 'its gem may give it more methods'
  declare_methods 'add/0 check_finished/0 perform_request/0 reset/0 run/0 running?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Faraday::Adapter::EMHttp::Options
  declare_methods 'configure_compression/2 configure_proxy/2 configure_socket/2 configure_ssl/2 configure_timeout/2
    connection_config/1 read_body/1 request_config/1 request_options/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Adapter::EMSynchrony < Faraday::Adapter
  include ::Faraday::Adapter::EMHttp::Options
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 create_request/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'setup_parallel_manager/0..1'
  end
end
class Faraday::Adapter::EMSynchrony::ParallelManager
  declare_open 'its gem may give it more methods'
  declare_methods 'add/2.. run/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Adapter::Excon < Faraday::Adapter
  declare_constants 'OPTS_KEYS'
  declare_open 'its gem may give it more methods'
  declare_methods 'build_connection/1 call/1 read_body/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Adapter::HTTPClient < Faraday::Adapter
  declare_open 'its gem may give it more methods'
  declare_methods 'build_connection/1 call/1 configure_client/1 configure_proxy/2 configure_socket/2 configure_ssl/2
    configure_timeouts/2 ssl_cert_store/1 ssl_verify_mode/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Adapter::NetHttp < Faraday::Adapter
  declare_constants 'NET_HTTP_EXCEPTIONS'
  declare_open 'its gem may give it more methods'
  declare_methods 'build_connection/1 call/1 net_http_connection/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Adapter::NetHttpPersistent < Faraday::Adapter::NetHttp
  declare_constants 'SSL_CONFIGURATIONS'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Faraday::Adapter::Parallelism
  declare_methods 'inherited/1 supports_parallel=/1 supports_parallel?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Adapter::Patron < Faraday::Adapter
  declare_constants 'CURL_TIMEOUT_MESSAGES'
  declare_open 'its gem may give it more methods'
  declare_methods 'build_connection/1 call/1 configure_proxy/2 configure_ssl/2 configure_timeouts/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Adapter::Rack < Faraday::Adapter
  declare_constants 'SPECIAL_HEADERS'
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Adapter::Test < Faraday::Adapter
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 configure/0 stubs/0 stubs=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Adapter::Test::Stub < Struct
  declare_open 'its gem may give it more methods'
  declare_methods 'block/0 block=/1 body/0 body=/1 headers/0 headers=/1 headers_match?/1 host/0 host=/1 matches?/4
    params/0 params=/1 params_match?/1 path/0 path=/1 path_match?/2 to_s/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0 new'
  end
end
class Faraday::Adapter::Test::Stubs
  declare_open 'its gem may give it more methods'
  declare_methods 'delete/1..2 empty?/0 get/1..2 head/1..2 match/5 matches?/5 new_stub/2..4 options/1..2 patch/1..3
    post/1..3 put/1..3 verify_stubbed_calls/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Adapter::Test::Stubs::NotFound < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Adapter::Typhoeus < Faraday::Adapter
  declare_open 'its gem may give it more methods'
  declare_methods 'call/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::AdapterRegistry
  declare_open 'its gem may give it more methods'
  declare_methods 'get/1 set/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Faraday::AutoloadHelper
  declare_methods 'all_loaded_constants/0 autoload_all/2 load_autoloaded_constants/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Error < StandardError
  declare_open 'its gem may give it more methods'
  declare_methods 'backtrace/0 exc_msg_and_response/1..2 exc_msg_and_response!/1..2 inspect/0 response/0
    wrapped_exception/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::ClientError < Faraday::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::BadRequestError < Faraday::ClientError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::CompositeReadIO
  declare_open 'its gem may give it more methods'
  declare_methods 'close/0 ensure_open_and_readable/0 length/0 read/0..2 rewind/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::ConflictError < Faraday::ClientError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Connection
  extend ::Forwardable
  declare_constants 'METHODS'
  declare_open 'its gem may give it more methods'
  declare_methods 'adapter app authorization/2 basic_auth/2 build build_exclusive_url/0..3 build_request/1
    build_url/0..2 builder/0 close/0 default_parallel_manager/0 default_parallel_manager=/1 delete/0..3
    find_default_proxy/0 get/0..3 head/0..3 headers/0 headers=/1 host host= in_parallel/0..1 in_parallel?/0
    initialize_proxy/2 options parallel_manager/0 params/0 params=/1 patch/0..3 path_prefix path_prefix=/1 port
    port= post/0..3 proxy/0 proxy=/1 proxy_for_request/1 proxy_from_env/1 put/0..3 request response run_request/4
    scheme scheme= set_authorization_header/1.. ssl/0 support_parallel?/1 token_auth/1..2 trace/0..3 url_prefix/0
    url_prefix=/1..2 use with_uri_credentials/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::ConnectionFailed < Faraday::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Options < Struct
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 clear/0 deep_dup/0 delete/1 each/0 each_key/0 each_value/0 empty?/0 fetch/1.. has_key?/1
    has_value?/1 inspect/0 key?/1 keys/0 merge/1 merge!/1 symbolized_key_set/0 to_hash/0 update/1 value?/1 values_at'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'attribute_options/0 fetch_error_class/0 from/1 inherited/1 memoized/1 memoized_attributes/0
      options/1 options_for/1'
  end
end
class Faraday::ConnectionOptions < Faraday::Options
  declare_open 'its gem may give it more methods'
  declare_methods 'builder/0 builder=/1 builder_class/0 builder_class=/1 headers/0 headers=/1 new_builder/1
    parallel_manager/0 parallel_manager=/1 params/0 params=/1 proxy/0 proxy=/1 request/0 request=/1 ssl/0 ssl=/1
    url/0 url=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module Faraday::DecodeMethods
  declare_constants 'SUBKEYS_REGEX'
  declare_methods 'add_to_context/4 decode/1 decode_pair/3 dehash/2 match_context/2 new_context/3 prepare_context/4'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Faraday::DependencyLoader
  declare_methods 'dependency/0..1 inherited/1 load_error/0 loaded?/0 new'
  declare_private_methods 'load_error=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Faraday::EncodeMethods
  declare_methods 'encode/1 encode_array/2 encode_hash/2 encode_pair/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Env < Faraday::Options
  extend ::Forwardable
  declare_constants 'ContentLength MethodsWithBodies StatusesWithoutBody SuccessfulStatuses'
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 []=/2 body/0 body=/1 clear_body/0 current_body/0 custom_members/0 in_member_set?/1 inspect/0
    method/0 method=/1 needs_body?/0 parallel?/0 parallel_manager/0 parallel_manager=/1 params/0 params=/1
    params_encoder parse_body?/0 reason_phrase/0 reason_phrase=/1 request/0 request=/1 request_body/0
    request_body=/1 request_headers/0 request_headers=/1 response/0 response=/1 response_body/0 response_body=/1
    response_headers/0 response_headers=/1 ssl/0 ssl=/1 status/0 status=/1 success?/0 url/0 url=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] from/1 inspect/0 keyword_init?/0 member_set/0 members/0'
  end
end
module Faraday::FlatParamsEncoder
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'decode/1 encode/1 escape sort_params/0 sort_params=/1 unescape'
  end
end
class Faraday::ForbiddenError < Faraday::ClientError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Faraday::Logging
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Logging::Formatter
  extend ::Forwardable
  declare_constants 'DEFAULT_OPTIONS'
  declare_open 'its gem may give it more methods'
  declare_methods 'debug error fatal filter/2 info request/1 response/1 warn'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Middleware
  extend ::Faraday::MiddlewareRegistry
  extend ::Faraday::DependencyLoader
  declare_open 'its gem may give it more methods'
  declare_methods 'close/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Faraday::MiddlewareRegistry
  declare_methods 'fetch_middleware/1 load_middleware/1 lookup_middleware/1 middleware_mutex/0
    register_middleware/0..2 unregister_middleware/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Faraday::NestedParamsEncoder
  extend ::Faraday::EncodeMethods
  extend ::Faraday::DecodeMethods
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'escape sort_params/0 sort_params=/1 unescape'
  end
end
class Faraday::ServerError < Faraday::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::NilStatusError < Faraday::ServerError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::ParamPart
  declare_open 'its gem may give it more methods'
  declare_methods 'content_id/0 content_type/0 headers/0 to_part/2 value/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::ParsingError < Faraday::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::ProxyAuthError < Faraday::ClientError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::ProxyOptions < Faraday::Options
  extend ::Forwardable
  declare_open 'its gem may give it more methods'
  declare_methods 'host host= password/0 password=/1 path path= port port= scheme scheme= uri/0 uri=/1 user/0
    user=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] from/1 inspect/0 keyword_init?/0 members/0'
  end
end
class Faraday::RackBuilder
  declare_constants 'LOCK_ERR NO_ARGUMENT'
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 []/1 adapter app/0 build/0..1 build_env/2 build_response/2 delete/1 handlers/0 handlers=/1
    insert/1.. insert_after/1.. insert_before/1.. lock!/0 locked?/0 request/1.. response/1.. swap/1.. to_app/0
    use/1..'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::RackBuilder::Handler
  declare_constants 'REGISTRY'
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 build/0..1 inspect/0 klass/0 name/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::RackBuilder::StackLocked < RuntimeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Request < Struct
  extend ::Faraday::MiddlewareRegistry
  extend ::Faraday::AutoloadHelper
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 []=/2 body/0 body=/1 headers/0 headers=/1 http_method/0 http_method=/1 marshal_dump/0
    marshal_load/1 method/0 options/0 options=/1 params/0 params=/1 path/0 path=/1 to_env/1 url/1..2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] create/1 inspect/0 keyword_init?/0 members/0'
  end
end
class Faraday::Request::Authorization < Faraday::Middleware
  declare_constants 'KEY'
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'build_hash/2 header/2'
  end
end
class Faraday::Request::BasicAuthentication < Faraday::Request::Authorization
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'header/2'
  end
end
class Faraday::Request::Instrumentation < Faraday::Middleware
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Request::Instrumentation::Options < Faraday::Options
  declare_open 'its gem may give it more methods'
  declare_methods 'instrumenter/0 instrumenter=/1 name/0 name=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Faraday::Request::UrlEncoded < Faraday::Middleware
  declare_constants 'CONTENT_TYPE'
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 match_content_type/1 process_request?/1 request_type/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'mime_type/0 mime_type=/1'
  end
end
class Faraday::Request::Multipart < Faraday::Request::UrlEncoded
  declare_constants 'DEFAULT_BOUNDARY_PREFIX'
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 create_multipart/2 has_multipart?/1 part/3 process_params/1..3 process_request?/1
    unique_boundary/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Request::Retry < Faraday::Middleware
  declare_constants 'DEFAULT_EXCEPTIONS IDEMPOTENT_METHODS'
  declare_open 'its gem may give it more methods'
  declare_methods 'build_exception_matcher/1 calculate_sleep_amount/2 call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Request::Retry::Options < Faraday::Options
  declare_constants 'DEFAULT_CHECK'
  declare_open 'its gem may give it more methods'
  declare_methods 'backoff_factor/0 backoff_factor=/1 exceptions/0 exceptions=/1 interval/0 interval=/1
    interval_randomness/0 interval_randomness=/1 max/0 max=/1 max_interval/0 max_interval=/1 methods/0 methods=/1
    retry_block/0 retry_block=/1 retry_if/0 retry_if=/1 retry_statuses/0 retry_statuses=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] from/1 inspect/0 keyword_init?/0 members/0'
  end
end
class Faraday::Request::TokenAuthentication < Faraday::Request::Authorization
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'header/1..2'
  end
end
class Faraday::RequestOptions < Faraday::Options
  declare_open 'its gem may give it more methods'
  declare_methods '[]=/2 bind/0 bind=/1 boundary/0 boundary=/1 context/0 context=/1 oauth/0 oauth=/1 on_data/0
    on_data=/1 open_timeout/0 open_timeout=/1 params_encoder/0 params_encoder=/1 proxy/0 proxy=/1 read_timeout/0
    read_timeout=/1 stream_response?/0 timeout/0 timeout=/1 write_timeout/0 write_timeout=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Faraday::ResourceNotFound < Faraday::ClientError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Response
  extend ::Forwardable
  extend ::Faraday::MiddlewareRegistry
  extend ::Faraday::AutoloadHelper
  declare_open 'its gem may give it more methods'
  declare_methods '[] apply_request/1 body/0 env/0 finish/1 finished?/0 headers/0 marshal_dump/0 marshal_load/1
    on_complete/0 reason_phrase/0 status/0 success?/0 to_hash/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Response::Middleware < Faraday::Middleware
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 on_complete/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Response::Logger < Faraday::Response::Middleware
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 on_complete/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::Response::RaiseError < Faraday::Response::Middleware
  declare_constants 'ClientErrorStatuses ServerErrorStatuses'
  declare_open 'its gem may give it more methods'
  declare_methods 'on_complete/1 response_values/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::RetriableResponse < Faraday::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::SSLError < Faraday::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::SSLOptions < Faraday::Options
  declare_open 'its gem may give it more methods'
  declare_methods 'ca_file/0 ca_file=/1 ca_path/0 ca_path=/1 cert_store/0 cert_store=/1 certificate/0 certificate=/1
    client_cert/0 client_cert=/1 client_key/0 client_key=/1 disable?/0 max_version/0 max_version=/1 min_version/0
    min_version=/1 private_key/0 private_key=/1 verify/0 verify=/1 verify?/0 verify_depth/0 verify_depth=/1
    verify_mode/0 verify_mode=/1 version/0 version=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Faraday::TimeoutError < Faraday::ServerError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::UnauthorizedError < Faraday::ClientError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Faraday::UnprocessableEntityError < Faraday::ClientError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Faraday::Utils
  declare_constants 'DEFAULT_SEP ESCAPE_RE'
  declare_private_methods 'URI/1 build_nested_query/1 build_query/1 deep_merge/2 deep_merge!/2
    default_params_encoder/0 default_space_encoding/0 default_uri_parser/0 default_uri_parser=/1 escape/1
    normalize_path/1 parse_nested_query/1 parse_query/1 sort_query_params/1 unescape/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'URI/1 build_nested_query/1 build_query/1 deep_merge/2 deep_merge!/2 default_params_encoder/0
      default_params_encoder=/1 default_space_encoding/0 default_space_encoding=/1 default_uri_parser/0
      default_uri_parser=/1 escape/1 normalize_path/1 parse_nested_query/1 parse_query/1 sort_query_params/1
      unescape/1'
  end
end
class Faraday::Utils::Headers < Hash
  declare_constants 'KeyMap'
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 []=/2 delete/1 fetch/1.. has_key?/1 include?/1 initialize_names/0 key?/1 member?/1 merge/1
    merge!/1 names/0 parse/1 replace/1 to_hash/0 update/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'allocate/0 from/1'
  end
end
class Faraday::Utils::ParamsHash < Hash
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 []=/2 delete/1 has_key?/1 include?/1 key?/1 member?/1 merge/1 merge!/1 merge_query/1..2
    replace/1 to_query/0..1 update/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
