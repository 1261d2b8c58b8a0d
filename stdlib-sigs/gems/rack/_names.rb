# Written by `npm run sigs:reflect-gems`. Do not edit.
module Rack; end
class Rack::Files; end
module Rack::Test; end
class Rack::Test::Session; end
module Rack::Utils; end
class Rack::Response; end
module Rack::Response::Helpers; end
class Rack::Lint; end
module Rack::Lint::Assertion; end
class Rack::QueryParser; end
class Rack::QueryParser::QueryLimitError < RangeError; end
class Rack::Request; end
module Rack::Request::Env; end
module Rack::Request::Helpers; end
module Rack::Test::Utils; end
module Rack
  File = ::Rack::Files
  MockSession = ::Rack::Test::Session
  declare_constants 'CACHE_CONTROL CONTENT_LENGTH CONTENT_TYPE DELETE ETAG EXPIRES GET HEAD HTTPS HTTP_COOKIE
    HTTP_HOST HTTP_PORT HTTP_VERSION LINK OPTIONS PATCH PATH_INFO POST PUT QUERY_STRING RACK_ERRORS RACK_HIJACK
    RACK_HIJACK_IO RACK_INPUT RACK_IS_HIJACK RACK_LOGGER RACK_METHODOVERRIDE_ORIGINAL_METHOD
    RACK_MULTIPART_BUFFER_SIZE RACK_MULTIPART_TEMPFILE_FACTORY RACK_MULTIPROCESS RACK_MULTITHREAD
    RACK_RECURSIVE_INCLUDE RACK_REQUEST_COOKIE_HASH RACK_REQUEST_COOKIE_STRING RACK_REQUEST_FORM_HASH
    RACK_REQUEST_FORM_INPUT RACK_REQUEST_FORM_VARS RACK_REQUEST_QUERY_HASH RACK_REQUEST_QUERY_STRING RACK_RUNONCE
    RACK_SESSION RACK_SESSION_OPTIONS RACK_SESSION_UNPACKED_COOKIE_DATA RACK_SHOWSTATUS_DETAIL RACK_TEMPFILES
    RACK_URL_SCHEME RACK_VERSION RELEASE REQUEST_METHOD REQUEST_PATH SCRIPT_NAME SERVER_NAME SERVER_PORT
    SERVER_PROTOCOL SET_COOKIE TRACE TRANSFER_ENCODING UNLINK VERSION'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'release/0 version/0'
  end
end
module Rack::Auth
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Auth::AbstractHandler
  declare_open 'its gem may give it more methods'
  declare_methods 'realm/0 realm=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Auth::AbstractRequest
  declare_constants 'AUTHORIZATION_KEYS'
  declare_open 'its gem may give it more methods'
  declare_methods 'params/0 parts/0 provided?/0 request/0 scheme/0 valid?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Auth::Basic < Rack::Auth::AbstractHandler
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Auth::Basic::Request < Rack::Auth::AbstractRequest
  declare_open 'its gem may give it more methods'
  declare_methods 'basic?/0 credentials/0 username/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Rack::Auth::Digest
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Auth::Digest::MD5 < Rack::Auth::AbstractHandler
  declare_constants 'QOP'
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 opaque/0 opaque=/1 passwords_hashed=/1 passwords_hashed?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Auth::Digest::Nonce
  declare_open 'its gem may give it more methods'
  declare_methods 'digest/0 fresh?/0 stale?/0 to_s/0 valid?/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'parse/1 private_key/0 private_key=/1 time_limit/0 time_limit=/1'
  end
end
class Rack::Auth::Digest::Params < Hash
  declare_constants 'UNQUOTED'
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 []=/2 quote/1 to_s/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'dequote/1 parse/1 split_header_value/1'
  end
end
class Rack::Auth::Digest::Request < Rack::Auth::AbstractRequest
  declare_open 'its gem may give it more methods'
  declare_methods 'correct_uri?/0 digest?/0 method/0 nonce/0 params/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::BodyProxy
  declare_open 'its gem may give it more methods'
  declare_methods 'close/0 closed?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Builder
  declare_constants 'UTF_8_BOM'
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 freeze_app/0 map/1 run/1 to_app/0 use/1.. warmup/0..1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'app/0..1 load_file/1..2 new_from_string/1..2 parse_file/1..2'
  end
end
class Rack::Cascade
  declare_constants 'NotFound'
  declare_open 'its gem may give it more methods'
  declare_methods '<</1 add/1 apps/0 call/1 include?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Chunked
  include ::Rack::Utils
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 chunkable_version?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Chunked::Body
  declare_constants 'TAIL TERM'
  declare_open 'its gem may give it more methods'
  declare_methods 'close/0 each/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Chunked::TrailerBody < Rack::Chunked::Body
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::CommonLogger
  declare_constants 'FORMAT'
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::ConditionalGet
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Config
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::ContentLength
  include ::Rack::Utils
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::ContentType
  include ::Rack::Utils
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Deflater
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Deflater::GzipStream
  declare_open 'its gem may give it more methods'
  declare_methods 'close/0 each/0 write/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Directory
  declare_constants 'DIR_FILE DIR_PAGE_FOOTER DIR_PAGE_HEADER FILESIZE_FORMAT'
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 check_bad_request/1 check_forbidden/1 entity_not_found/1 filesize_format/1 get/1
    list_directory/3 list_path/4 root/0 stat/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Directory::DirectoryBody < Struct
  declare_open 'its gem may give it more methods'
  declare_methods 'each/0 files/0 files=/1 path/0 path=/1 root/0 root=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Rack::ETag
  declare_constants 'DEFAULT_CACHE_CONTROL ETAG_STRING'
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Events
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Rack::Events::Abstract
  declare_methods 'on_commit/2 on_error/3 on_finish/2 on_send/2 on_start/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Response
  include ::Rack::Response::Helpers
  declare_constants 'CHUNKED STATUS_WITH_NO_ENTITY_BODY'
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 []=/2 body/0 body=/1 chunked?/0 close/0 delete_header/1 each/0 empty?/0 finish/0
    get_header/1 has_header?/1 header/0 headers/0 length/0 length=/1 redirect/1..2 set_header/2 status/0 status=/1
    to_a/0 write/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[]/3'
  end
end
class Rack::Response::Raw
  include ::Rack::Response::Helpers
  declare_open 'its gem may give it more methods'
  declare_methods 'delete_header/1 get_header/1 has_header?/1 headers/0 set_header/2 status/0 status=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Events::BufferedResponse < Rack::Response::Raw
  declare_open 'its gem may give it more methods'
  declare_methods 'body/0 to_a/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Events::EventedBodyProxy < Rack::BodyProxy
  declare_open 'its gem may give it more methods'
  declare_methods 'each/0 request/0 response/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Files
  declare_constants 'ALLOWED_VERBS ALLOW_HEADER MULTIPART_BOUNDARY'
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 get/1 root/0 serving/2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'method_added/1'
  end
end
class Rack::Files::BaseIterator
  declare_open 'its gem may give it more methods'
  declare_methods 'bytesize/0 close/0 each/0 options/0 path/0 ranges/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Files::Iterator < Rack::Files::BaseIterator
  declare_open 'its gem may give it more methods'
  declare_methods 'to_path/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::ForwardRequest < Exception
  declare_open 'its gem may give it more methods'
  declare_methods 'env/0 url/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Rack::Handler
  declare_constants 'FastCGI LSWS SCGI Thin'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'default/0 get/1 pick/1 register/2 try_require/2'
  end
end
class Rack::Handler::CGI
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'run/1..2 send_body/1 send_headers/2 serve/1'
  end
end
class Rack::Handler::WEBrick
  declare_open 'its gem may give it more methods'
  declare_methods 'service/2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'get_instance/1.. run/1..2 shutdown/0 valid_options/0'
  end
end
class Rack::Head
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Lint
  include ::Rack::Lint::Assertion
  declare_open 'its gem may give it more methods'
  declare_methods '_call/1 call/0..1 check_content_length/2 check_content_type/2 check_env/1 check_error/1
    check_headers/1 check_hijack/1 check_hijack_response/2 check_input/1 check_status/1 close/0 each/0
    verify_content_length/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Rack::Lint::Assertion
  declare_methods 'assert/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Lint::ErrorWrapper
  include ::Rack::Lint::Assertion
  declare_open 'its gem may give it more methods'
  declare_methods 'close flush/0 puts/1 write/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Lint::HijackWrapper
  include ::Rack::Lint::Assertion
  extend ::Forwardable
  declare_constants 'REQUIRED_METHODS'
  declare_open 'its gem may give it more methods'
  declare_methods 'close close_read close_write closed? flush read read_nonblock write write_nonblock'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Lint::InputWrapper
  include ::Rack::Lint::Assertion
  declare_open 'its gem may give it more methods'
  declare_methods 'close each gets read rewind'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Lint::LintError < RuntimeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Lock
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Logger
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::MediaType
  declare_constants 'SPLIT_PATTERN'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'params/1 type/1'
    declare_private_methods 'method_missing strip_doublequotes/1'
  end
end
class Rack::MethodOverride
  declare_constants 'ALLOWED_METHODS HTTP_METHODS HTTP_METHOD_OVERRIDE_HEADER METHOD_OVERRIDE_PARAM_KEY'
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 method_override/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Rack::Mime
  declare_constants 'MIME_TYPES'
  declare_private_methods 'match?/2 mime_type/1..2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'match?/2 mime_type/1..2'
  end
end
class Rack::MockRequest
  declare_constants 'DEFAULT_ENV'
  declare_open 'its gem may give it more methods'
  declare_methods 'delete/1..2 get/1..2 head/1..2 options/1..2 patch/1..2 post/1..2 put/1..2 request/0..3'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'env_for/0..2 parse_uri_rfc2396/1'
  end
end
class Rack::MockRequest::FatalWarner
  declare_open 'its gem may give it more methods'
  declare_methods 'flush/0 puts/1 string/0 write/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::MockRequest::FatalWarning < RuntimeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::MockResponse < Rack::Response
  Cookie = ::CGI::Cookie
  declare_open 'its gem may give it more methods'
  declare_methods '=~/1 body/0 cookie/1 cookies/0 empty?/0 errors/0 errors=/1 match/1 original_headers/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[]'
  end
end
module Rack::Multipart
  declare_constants 'ATTRIBUTE ATTRIBUTE_CHAR BROKEN CONDISP DISPPARM EOL EXTENDED_INITIAL_NAME
    EXTENDED_INITIAL_PARAMETER EXTENDED_INITIAL_VALUE EXTENDED_OTHER_NAME EXTENDED_OTHER_PARAMETER
    EXTENDED_OTHER_VALUE EXTENDED_PARAMETER MULTIPART MULTIPART_BOUNDARY MULTIPART_CONTENT_DISPOSITION
    MULTIPART_CONTENT_ID MULTIPART_CONTENT_TYPE REGULAR_PARAMETER REGULAR_PARAMETER_NAME RFC2183 SECTION TOKEN VALUE'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'build_multipart/1..2 extract_multipart/1..2 parse_multipart/1..2'
  end
end
class Rack::Multipart::Generator
  declare_open 'its gem may give it more methods'
  declare_methods 'dump/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Multipart::MultipartPartLimitError < Errno::EMFILE
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Multipart::MultipartTotalPartLimitError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Multipart::Parser
  declare_constants 'BOUNDARY_REGEX BUFSIZE CHARSET EMPTY TEMPFILE_FACTORY TEXT_PLAIN'
  declare_open 'its gem may give it more methods'
  declare_methods 'on_read/1 result/0 state/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'parse/6 parse_boundary/1'
  end
end
class Rack::Multipart::Parser::BoundedIO
  declare_open 'its gem may give it more methods'
  declare_methods 'read/1..2 rewind/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Multipart::Parser::Collector
  include ::Enumerable
  declare_open 'its gem may give it more methods'
  declare_methods 'each/0 on_mime_body/2 on_mime_finish/1 on_mime_head/5'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Multipart::Parser::Collector::MimePart < Struct
  declare_open 'its gem may give it more methods'
  declare_methods 'body/0 body=/1 content_type/0 content_type=/1 filename/0 filename=/1 get_data/0 head/0 head=/1
    name/0 name=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Rack::Multipart::Parser::Collector::BufferPart < Rack::Multipart::Parser::Collector::MimePart
  declare_open 'its gem may give it more methods'
  declare_methods 'close/0 file?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Multipart::Parser::Collector::TempfilePart < Rack::Multipart::Parser::Collector::MimePart
  declare_open 'its gem may give it more methods'
  declare_methods 'close/0 file?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Multipart::Parser::MultipartInfo < Struct
  declare_open 'its gem may give it more methods'
  declare_methods 'params/0 params=/1 tmp_files/0 tmp_files=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Rack::Multipart::UploadedFile
  declare_open 'its gem may give it more methods'
  declare_methods 'content_type/0 content_type=/1 local_path/0 original_filename/0 path/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::NullLogger
  declare_open 'its gem may give it more methods'
  declare_methods '<</1 add/1..3 call/1 close/0 datetime_format/0 datetime_format=/1 debug/0..1 debug?/0 error/0..1
    error?/0 fatal/0..1 fatal?/0 formatter/0 formatter=/1 info/0..1 info?/0 level/0 level=/1 progname/0 progname=/1
    sev_threshold/0 sev_threshold=/1 unknown/0..1 warn/0..1 warn?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::QueryParser
  ParamsTooDeepError = ::Rack::QueryParser::QueryLimitError
  declare_constants 'COMMON_SEP DEFAULT_SEP'
  declare_open 'its gem may give it more methods'
  declare_methods 'bytesize_limit/0 key_space_limit/0 make_params/0 new_depth_limit/1 new_space_limit/1
    normalize_params/4 param_depth_limit/0 parse_nested_query/1..2 parse_query/1..2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'make_default/2..3'
  end
end
class Rack::QueryParser::InvalidParameterError < ArgumentError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::QueryParser::ParameterTypeError < TypeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::QueryParser::Params
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 []=/2 key?/1 to_h/0 to_params_hash/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::QueryParser::QueryLimitError < RangeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Recursive
  declare_open 'its gem may give it more methods'
  declare_methods '_call/1 call/1 include/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Reloader
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 reload!/0..1 safe_load/2..3'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Rack::Reloader::Stat
  declare_methods 'figure_path/2 rotation/0 safe_stat/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Request
  include ::Rack::Request::Env
  include ::Rack::Request::Helpers
  declare_constants 'ALLOWED_SCHEMES SCHEME_WHITELIST'
  declare_open 'its gem may give it more methods'
  declare_methods 'delete_param/1 params/0 update_param/2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'ip_filter/0 ip_filter=/1'
  end
end
module Rack::Request::Env
  declare_methods 'add_header/2 delete_header/1 each_header/0 env/0 fetch_header/1 get_header/1 has_header?/1
    set_header/2'
  declare_private_methods 'initialize/1 initialize_copy/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Rack::Request::Helpers
  declare_constants 'DEFAULT_PORTS FORM_DATA_MEDIA_TYPES HTTP_X_FORWARDED_FOR HTTP_X_FORWARDED_HOST
    HTTP_X_FORWARDED_PORT HTTP_X_FORWARDED_PROTO HTTP_X_FORWARDED_SCHEME HTTP_X_FORWARDED_SSL
    PARSEABLE_DATA_MEDIA_TYPES'
  declare_methods 'GET/0 POST/0 []/1 []=/2 accept_encoding/0 accept_language/0 authority/0 base_url/0 body/0
    content_charset/0 content_length/0 content_type/0 cookies/0 delete?/0 delete_param/1 form_data?/0
    forwarded_authority/0 forwarded_for/0 forwarded_port/0 fullpath/0 get?/0 head?/0 host/0 host_authority/0
    host_with_port/0..1 hostname/0 ip/0 link?/0 logger/0 media_type/0 media_type_params/0 multithread?/0 options?/0
    params/0 parseable_data?/0 patch?/0 path/0 path_info/0 path_info=/1 port/0 post?/0 put?/0 query_string/0
    referer/0 referrer/0 request_method/0 scheme/0 script_name/0 script_name=/1 server_authority/0 server_name/0
    server_port/0 session/0 session_options/0 ssl?/0 trace?/0 trusted_proxy?/1 unlink?/0 update_param/2 url/0
    user_agent/0 values_at xhr?/0'
  declare_private_methods 'allowed_scheme/1 default_session/0 extract_proto_header/1 forwarded_scheme/0
    parse_http_accept_header/1 parse_multipart/0 parse_query/1..2 query_parser/0 reject_trusted_ip_addresses/1
    split_authority/1 split_header/1 wrap_ipv6/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Rack::Response::Helpers
  declare_methods 'accepted?/0 add_header/2 append/1 bad_request?/0 buffered_body!/0 cache!/0..2 cache_control/0
    cache_control=/1 client_error?/0 content_length/0 content_type/0 content_type=/1 created?/0 delete_cookie/1..2
    do_not_cache!/0 etag/0 etag=/1 forbidden?/0 include?/1 informational?/0 invalid?/0 location/0 location=/1
    media_type/0 media_type_params/0 method_not_allowed?/0 moved_permanently?/0 no_content?/0 not_found?/0 ok?/0
    precondition_failed?/0 redirect?/0 redirection?/0 server_error?/0 set_cookie/2 set_cookie_header/0
    set_cookie_header=/1 successful?/0 unauthorized?/0 unprocessable?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::RewindableInput
  declare_open 'its gem may give it more methods'
  declare_methods 'close/0 each/0 gets/0 read rewind/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Runtime
  declare_constants 'FORMAT_STRING HEADER_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Sendfile
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Server
  declare_open 'its gem may give it more methods'
  declare_methods 'app/0 default_options/0 middleware/0 options/0 options=/1 server/0 start/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'default_middleware_by_environment/0 logging_middleware/0 middleware/0 start/0..1'
  end
end
class Rack::Server::Options
  declare_open 'its gem may give it more methods'
  declare_methods 'handler_opts/1 parse!/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Rack::Session
  declare_constants 'Memcache'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Rack::Session::Abstract
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Session::Abstract::Persisted
  declare_constants 'DEFAULT_OPTIONS'
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 commit_session/2 context/1..2 default_options/0 key/0 sid_secure/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Session::Abstract::ID < Rack::Session::Abstract::Persisted
  declare_open 'its gem may give it more methods'
  declare_methods 'delete_session/3 find_session/2 write_session/4'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'inherited/1'
  end
end
class Rack::Session::Abstract::PersistedSecure < Rack::Session::Abstract::Persisted
  declare_open 'its gem may give it more methods'
  declare_methods 'extract_session_id generate_sid'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Session::Abstract::SessionHash
  include ::Enumerable
  declare_constants 'Unspecified'
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 []=/2 clear/0 delete/1 destroy/0 dig/1.. each/0 empty?/0 exists?/0 fetch/1..2 has_key?/1
    id/0 id=/1 include?/1 inspect/0 key?/1 keys/0 loaded?/0 merge!/1 options/0 replace/1 store/2 to_hash/0 update/1
    values/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'find/1 set/2 set_options/2'
  end
end
class Rack::Session::Abstract::PersistedSecure::SecureSessionHash < Rack::Session::Abstract::SessionHash
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Session::Cookie < Rack::Session::Abstract::PersistedSecure
  declare_open 'its gem may give it more methods'
  declare_methods 'coder/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Session::Cookie::Base64
  declare_open 'its gem may give it more methods'
  declare_methods 'decode/1 encode/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Session::Cookie::Base64::JSON < Rack::Session::Cookie::Base64
  declare_open 'its gem may give it more methods'
  declare_methods 'decode/1 encode/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Session::Cookie::Base64::Marshal < Rack::Session::Cookie::Base64
  declare_open 'its gem may give it more methods'
  declare_methods 'decode/1 encode/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Session::Cookie::Base64::ZipJSON < Rack::Session::Cookie::Base64
  declare_open 'its gem may give it more methods'
  declare_methods 'decode/1 encode/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Session::Cookie::Identity
  declare_open 'its gem may give it more methods'
  declare_methods 'decode/1 encode/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Session::Cookie::SessionId < Delegator
  declare_open 'its gem may give it more methods'
  declare_methods '<=> __getobj__/0 __setobj__/1 cookie_value/0 empty? hash must_be must_be_close_to must_be_empty
    must_be_instance_of must_be_kind_of must_be_nil must_be_same_as must_be_silent must_be_within_delta
    must_be_within_epsilon must_equal must_include must_match must_output must_raise must_respond_to must_throw
    path_must_exist path_wont_exist pretty_inspect pretty_print pretty_print_cycle pretty_print_inspect
    pretty_print_instance_variables private_id public_id stub to_yaml wont_be wont_be_close_to wont_be_empty
    wont_be_instance_of wont_be_kind_of wont_be_nil wont_be_same_as wont_be_within_delta wont_be_within_epsilon
    wont_equal wont_include wont_match wont_respond_to'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'instance_method/1 instance_methods/0..1 protected_instance_methods/0..1 public_instance_method/1
      public_instance_methods/0..1'
  end
end
class Rack::Session::Pool < Rack::Session::Abstract::PersistedSecure
  declare_constants 'DEFAULT_OPTIONS'
  declare_open 'its gem may give it more methods'
  declare_methods 'delete_session/3 find_session/2 generate_sid/0 mutex/0 pool/0 with_lock/1 write_session/4'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Session::SessionId
  declare_constants 'ID_VERSION'
  declare_open 'its gem may give it more methods'
  declare_methods 'cookie_value/0 empty?/0 inspect/0 private_id/0 public_id/0 to_s/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::ShowExceptions
  declare_constants 'CONTEXT TEMPLATE'
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 dump_exception/1 h/1 prefers_plaintext?/1 pretty/2 template/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::ShowStatus
  declare_constants 'TEMPLATE'
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 h/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Static
  declare_open 'its gem may give it more methods'
  declare_methods 'add_index_root?/1 applicable_rules/1 call/1 can_serve/1 overwrite_file_path/1 route_file/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::TempfileReaper
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Rack::Test
  declare_constants 'DEFAULT_HOST END_BOUNDARY MULTIPART_BOUNDARY START_BOUNDARY VERSION'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'encoding_aware_strings?/0'
  end
end
class Rack::Test::Cookie
  include ::Rack::Utils
  declare_open 'its gem may give it more methods'
  declare_methods '<=>/1 domain/0 empty?/0 expired?/0 expires/0 http_only?/0 matches?/1 name/0 path/0 raw/0
    replaces?/1 secure?/0 to_h/0 to_hash/0 valid?/1 value/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Test::CookieJar
  declare_constants 'DELIMITER'
  declare_open 'its gem may give it more methods'
  declare_methods '<</1 []/1 []=/2 delete/1 for/1 get_cookie/1 merge/1..2 to_hash/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Test::Error < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Rack::Test::Methods
  extend ::Forwardable
  declare_methods '_rack_test_current_session=/1 authorize basic_authorize build_rack_test_session/1 clear_cookies
    current_session/0 custom_request delete digest_authorize/2 env follow_redirect! get head header last_request
    last_response options patch post put rack_mock_session/0..1 rack_test_session/0..1 request set_cookie
    with_session/1'
  declare_private_methods '_rack_test_current_session/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Test::Session
  include ::Rack::Utils
  include ::Rack::Test::Utils
  extend ::Forwardable
  declare_open 'its gem may give it more methods'
  declare_methods '_digest_authorize/2 after_request/0 authorize/2 basic_authorize/2 clear_cookies/0 cookie_jar/0
    cookie_jar=/1 custom_request/2..4 default_host/0 delete/1..3 digest_authorize/2 env/2 follow_redirect!/0
    get/1..3 head/1..3 header/2 last_request/0 last_response/0 options/1..3 patch/1..3 post/1..3 put/1..3
    request/1..2 set_cookie/1..2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new/1..2'
  end
end
class Rack::Test::UploadedFile
  declare_open 'its gem may give it more methods'
  declare_methods 'append_to/1 content_type/0 content_type=/1 local_path/0 original_filename/0 path/0 tempfile/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'actually_finalize/1 finalize/1'
  end
end
module Rack::Test::Utils
  include ::Rack::Utils
  extend ::Rack::Utils
  extend ::Rack::Test::Utils
  declare_methods 'build_multipart/1..3 build_nested_query/1..2'
  declare_private_methods '_build_parts/2 build_file_part/3 build_parts/2 build_primitive_part/3
    normalize_multipart_params/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::URLMap
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 remap/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Rack::Utils
  InvalidParameterError = ::Rack::QueryParser::InvalidParameterError
  KeySpaceConstrainedParams = ::Rack::QueryParser::Params
  ParameterTypeError = ::Rack::QueryParser::ParameterTypeError
  declare_constants 'COMMON_SEP DEFAULT_SEP ESCAPE_HTML ESCAPE_HTML_PATTERN HTTP_STATUS_CODES NULL_BYTE PATH_SEPS
    RFC2396_PARSER RFC2822_DAY_NAME RFC2822_MONTH_NAME STATUS_WITH_NO_ENTITY_BODY SYMBOL_TO_STATUS_CODE'
  declare_private_methods 'add_cookie_to_header/3 add_remove_cookie_to_header/2..3 best_q_match/2
    build_nested_query/1..2 build_query/1 byte_ranges/2..3 clean_path_info/1 clock_time/0 delete_cookie_header!/2..3
    escape/1 escape_html/1 escape_path/1 get_byte_ranges/2..3 make_delete_cookie_header/3 parse_cookies/1
    parse_cookies_header/1 parse_nested_query/1..2 parse_query/1..2 q_values/1 rfc2109/1 rfc2822/1 secure_compare/2
    select_best_encoding/2 set_cookie_header!/3 status_code/1 unescape/1..2 unescape_path/1 valid_path?/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'add_cookie_to_header/3 add_remove_cookie_to_header/2..3 best_q_match/2 build_nested_query/1..2
      build_query/1 byte_ranges/2..3 clean_path_info/1 clock_time/0 default_query_parser/0 default_query_parser=/1
      delete_cookie_header!/2..3 escape/1 escape_html/1 escape_path/1 get_byte_ranges/2..3 key_space_limit/0
      key_space_limit=/1 make_delete_cookie_header/3 multipart_file_limit/0 multipart_file_limit=/1
      multipart_part_limit/0 multipart_part_limit=/1 multipart_total_part_limit/0 multipart_total_part_limit=/1
      param_depth_limit/0 param_depth_limit=/1 parse_cookies/1 parse_cookies_header/1 parse_nested_query/1..2
      parse_query/1..2 q_values/1 rfc2109/1 rfc2822/1 secure_compare/2 select_best_encoding/2 set_cookie_header!/3
      status_code/1 unescape/1..2 unescape_path/1 valid_path?/1'
  end
end
class Rack::Utils::Context
  declare_open 'its gem may give it more methods'
  declare_methods 'app/0 call/1 context/1..2 for/0 recontext/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rack::Utils::HeaderHash < Hash
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 []=/2 clear/0 delete/1 each/0 has_key?/1 include?/1 key?/1 member?/1 merge/1 merge!/1
    names/0 replace/1 to_hash/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[]/1'
  end
end
