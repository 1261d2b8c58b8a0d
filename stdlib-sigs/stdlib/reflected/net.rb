# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module Net; end
class Net::Protocol; end
class Net::POP3 < Net::Protocol; end
class Net::APOP < Net::POP3; end
class Net::HTTPResponse; end
class Net::HTTPClientError < Net::HTTPResponse; end
class Net::HTTPServerError < Net::HTTPResponse; end
class Net::HTTPGatewayTimeout < Net::HTTPServerError; end
class Net::HTTPInformation < Net::HTTPResponse; end
class Net::HTTPRedirection < Net::HTTPResponse; end
class Net::HTTPFound < Net::HTTPRedirection; end
class Net::HTTPMultipleChoices < Net::HTTPRedirection; end
class Net::HTTPPayloadTooLarge < Net::HTTPClientError; end
class Net::HTTPRequestTimeout < Net::HTTPClientError; end
class Net::HTTPURITooLong < Net::HTTPClientError; end
class Net::HTTPRangeNotSatisfiable < Net::HTTPClientError; end
class Net::HTTP < Net::Protocol; end
class Net::HTTPSuccess < Net::HTTPResponse; end
class Net::ProtocolError < StandardError; end
class Net::ProtoRetriableError < Net::ProtocolError; end
class Net::SMTP < Net::Protocol; end
module Net::HTTP::ProxyDelta; end
module Net::HTTPHeader; end
class Net::HTTPError < Net::ProtocolError; end
class Net::ProtoFatalError < Net::ProtocolError; end
class Net::HTTPFatalError < Net::ProtoFatalError; end
class Net::ProtoServerError < Net::ProtocolError; end
class Net::HTTPClientException < Net::ProtoServerError; end
module Net::HTTPExceptions; end
class Net::HTTPRetriableError < Net::ProtoRetriableError; end
class Net::IMAP < Net::Protocol; end
module Net::IMAP::DeprecatedClientOptions; end
module Net::IMAP::Authenticators; end
class Net::IMAP::DataLite < Data; end
module Net::IMAP::SASL; end
class Net::IMAP::SASL::XOAuth2Authenticator; end
class Net::IMAP::Config; end
module Net::IMAP::Config::AttrAccessors; end
module Net::IMAP::Config::AttrInheritance; end
module Net::IMAP::Config::AttrTypeCoercion; end
module Net::IMAP::Config::AttrAccessors::Macros; end
module Net::IMAP::Config::AttrInheritance::Macros; end
module Net::IMAP::Config::AttrTypeCoercion::Macros; end
module Net::IMAP::Config::AttrVersionDefaults; end
class Net::IMAP::ResponseParser; end
module Net::IMAP::ResponseParser::ParserUtils; end
module Net::IMAP::ResponseParser::ResponseConditions; end
module Net::IMAP::ResponseParser::ParserUtils::Generator; end
module Net::IMAP::ResponseParser::Patterns; end
module Net::IMAP::ResponseParser::Patterns::RFC5234; end
module Net::IMAP::ResponseParser::Patterns::RFC3629; end
module Net::IMAP::StringPrep; end
class Net::IMAP::StringPrep::StringPrepError < ArgumentError; end
class Net::IMAP::StringPrep::BidiStringError < Net::IMAP::StringPrep::StringPrepError; end
class Net::IMAP::StringPrep::ProhibitedCodepoint < Net::IMAP::StringPrep::StringPrepError; end
module Net::IMAP::StringPrep::SASLprep; end
module Net::IMAP::SASL::ProtocolAdapters; end
module Net::IMAP::SASL::ProtocolAdapters::Generic; end
module Net::SMTPError; end
module Net
  APOPSession = ::Net::APOP
  HTTPClientErrorCode = ::Net::HTTPClientError
  HTTPFatalErrorCode = ::Net::HTTPClientError
  HTTPGatewayTimeOut = ::Net::HTTPGatewayTimeout
  HTTPInformationCode = ::Net::HTTPInformation
  HTTPMovedTemporarily = ::Net::HTTPFound
  HTTPMultipleChoice = ::Net::HTTPMultipleChoices
  HTTPRedirectionCode = ::Net::HTTPRedirection
  HTTPRequestEntityTooLarge = ::Net::HTTPPayloadTooLarge
  HTTPRequestTimeOut = ::Net::HTTPRequestTimeout
  HTTPRequestURITooLarge = ::Net::HTTPURITooLong
  HTTPRequestURITooLong = ::Net::HTTPURITooLong
  HTTPRequestedRangeNotSatisfiable = ::Net::HTTPRangeNotSatisfiable
  HTTPResponceReceiver = ::Net::HTTPResponse
  HTTPResponseReceiver = ::Net::HTTPResponse
  HTTPRetriableCode = ::Net::HTTPRedirection
  HTTPServerErrorCode = ::Net::HTTPServerError
  HTTPSession = ::Net::HTTP
  HTTPSuccessCode = ::Net::HTTPSuccess
  POP = ::Net::POP3
  POP3Session = ::Net::POP3
  POPSession = ::Net::POP3
  ProtocRetryError = ::Net::ProtoRetriableError
  SMTPSession = ::Net::SMTP
end
class Net::Protocol
  var_type :VERSION, '::String'
  declare_private_methods 'ssl_socket_connect/2'
  class << self
    declare_methods 'protocol_param/2'
  end
end
class Net::POP3 < Net::Protocol
  var_type :VERSION, '::String'
  declare_methods 'active?/0 address/0 apop?/0 auth_only/2 delete_all/0 disable_ssl/0 each/0 each_mail/0
    enable_ssl/0..3 finish/0 logging/1 mails/0 n_bytes/0 n_mails/0 open_timeout/0 open_timeout=/1 port/0
    read_timeout/0 read_timeout=/1 reset/0 set_all_uids/0 set_debug_output/1 start/2 started?/0 use_ssl?/0'
  declare_private_methods 'command/0 do_finish/0 do_start/2 initialize/1..3 on_connect/0'
  class << self
    declare_methods 'APOP/1 auth_only/1..5 certs/0 create_ssl_params/0..2 default_pop3_port/0 default_pop3s_port/0
      default_port/0 delete_all/1..5 disable_ssl/0 enable_ssl foreach/1..5 socket_type/0 ssl_params/0 start/1..5
      use_ssl?/0 verify/0'
  end
end
class Net::APOP < Net::POP3
  declare_methods 'apop?/0'
end
class Net::BufferedIO
  var_type :BUFSIZE, '::Integer'
  declare_methods '<< close/0 closed?/0 continue_timeout/0 continue_timeout=/1 debug_output/0 debug_output=/1 eof?/0
    io/0 read/1..3 read_all/0..1 read_timeout/0 read_timeout=/1 readline/0 readuntil/1..2 write write_timeout/0
    write_timeout=/1 writeline/1'
  declare_private_methods 'LOG/1 LOG_off/0 LOG_on/0 initialize/1..2 rbuf_consume/0..1 rbuf_consume_all/0 rbuf_fill/0
    rbuf_flush/0 rbuf_size/0 write0 writing/0'
end
class Net::FTP < Net::Protocol
  include ::MonitorMixin
  include ::OpenSSL
  include ::OpenSSL::SSL
  var_type %i[CASE_DEPENDENT_PARSER CASE_INDEPENDENT_PARSER DECIMAL_PARSER OCTAL_PARSER TIME_PARSER], '::Proc'
  var_type %i[CRLF VERSION], '::String'
  var_type %i[DEFAULT_BLOCKSIZE FTP_PORT], '::Integer'
  var_type :FACT_PARSERS, '::Hash<::String, %dyn>'
  declare_methods 'abort/0 acct/1 binary/0 binary=/1 chdir/1 close/0 closed?/0 connect/1..2 debug_mode/0
    debug_mode=/1 debug_output/0 debug_output=/1 debug_print/1 delete/1 dir features/0 get/1..3 getbinaryfile/1..3
    getdir/0 gettextfile/1..2 help/0..1 last_response/0 last_response_code/0 lastresp/0 list literal/1 login/0..3 ls
    mdtm/1 mkdir/1 mlsd/0..1 mlst/0..1 mtime/1..2 nlst/0..1 noop/0 open_timeout/0 open_timeout=/1 option/1..2
    passive/0 passive=/1 put/1..3 putbinaryfile/1..3 puttextfile/1..2 pwd/0 quit/0 quote/1 read_timeout/0
    read_timeout=/1 rename/2 resume/0 resume=/1 retrbinary/2..3 retrlines/1 return_code/0 return_code=/1 rmdir/1
    sendcmd/1 set_socket/1..2 site/1 size/1 ssl_handshake_timeout/0 ssl_handshake_timeout=/1 status/0..1
    storbinary/3..4 storlines/2 system/0 use_pasv_ip/0 use_pasv_ip=/1 voidcmd/1 welcome/0'
  declare_private_methods 'get_body/1 getline/0 getmultiline/0 getresp/0 initialize/0..4 makepasv/0 makeport/0
    open_socket/2 parse227/1 parse228/1 parse229/1 parse257/1 parse_mlsx_entry/1 parse_pasv_ipv4_host/1
    parse_pasv_ipv6_host/1 parse_pasv_port/1 putline/1 sanitize/1 send_type_command/0 sendport/2 start_tls_session/1
    transfercmd/1..2 voidresp/0 with_binary/1'
  class << self
    declare_methods 'default_passive/0 default_passive=/1 open/1..'
  end
end
class Net::FTP::BufferedSocket < Net::BufferedIO
  declare_methods 'addr gets/0 local_address peeraddr read/0..1 readline/0 remote_address send shutdown'
end
class Net::FTP::BufferedSSLSocket < Net::FTP::BufferedSocket
  declare_methods 'send/2..3 shutdown'
  declare_private_methods 'initialize rbuf_fill/0'
end
class Net::FTP::MLSxEntry
  declare_methods 'appendable?/0 charset/0 creatable?/0 create/0 deletable?/0 directory?/0 directory_makable?/0
    enterable?/0 facts/0 file?/0 lang/0 listable?/0 media_type/0 modify/0 pathname/0 perm/0 purgeable?/0 readable?/0
    renamable?/0 size/0 type/0 unique/0 writable?/0'
  declare_private_methods 'initialize/2'
end
class Net::FTP::NullSocket
  declare_open 'it defines `method_missing`'
  declare_methods 'close/0 closed?/0 method_missing/1.. read_timeout=/1'
end
class Net::FTPError < StandardError; end
class Net::FTPConnectionError < Net::FTPError; end
class Net::FTPPermError < Net::FTPError; end
class Net::FTPProtoError < Net::FTPError; end
class Net::FTPReplyError < Net::FTPError; end
class Net::FTPTempError < Net::FTPError; end
class Net::HTTP < Net::Protocol
  ProxyMod = ::Net::HTTP::ProxyDelta
  var_type %i[ENVIRONMENT_VARIABLE_IS_MULTIUSER_SAFE HAVE_ZLIB], '%bool'
  var_type %i[HTTPVersion VERSION], '::String'
  var_type :IDEMPOTENT_METHODS_, '::Array<::String>'
  declare_constants 'Revision'
  var_type %i[SSL_ATTRIBUTES SSL_IVNAMES], '::Array<::Symbol>'
  var_type :STATUS_CODES, '::Hash<::Integer, ::String>'
  declare_methods 'active?/0 address/0 ca_file/0 ca_file=/1 ca_path/0 ca_path=/1 cert/0 cert=/1 cert_store/0
    cert_store=/1 ciphers/0 ciphers=/1 close_on_empty_response/0 close_on_empty_response=/1 continue_timeout/0
    continue_timeout=/1 copy/1..2 delete/1..2 extra_chain_cert/0 extra_chain_cert=/1 finish/0 get/1..3 get2/1..2
    head/1..2 head2/1..2 ignore_eof/0 ignore_eof=/1 ipaddr/0 ipaddr=/1 keep_alive_timeout/0 keep_alive_timeout=/1
    key/0 key=/1 local_host/0 local_host=/1 local_port/0 local_port=/1 lock/2..3 max_retries/0 max_retries=/1
    max_version/0 max_version=/1 min_version/0 min_version=/1 mkcol/1..3 move/1..2 open_timeout/0 open_timeout=/1
    options/1..2 patch/2..4 peer_cert/0 port/0 post/2..4 post2/2..3 propfind/1..3 proppatch/2..3 proxy?/0
    proxy_address/0 proxy_address=/1 proxy_from_env=/1 proxy_from_env?/0 proxy_pass/0 proxy_pass=/1 proxy_port/0
    proxy_port=/1 proxy_uri/0 proxy_use_ssl=/1 proxy_user/0 proxy_user=/1 proxyaddr/0 proxyport/0 put/2..3 put2/2..3
    read_timeout/0 read_timeout=/1 request/1..2 request_get/1..2 request_head/1..2 request_post/2..3
    request_put/2..3 response_body_encoding/0 response_body_encoding=/1 send_request/2..4 set_debug_output/1
    ssl_timeout/0 ssl_timeout=/1 ssl_version/0 ssl_version=/1 start/0 started?/0 trace/1..2 unlock/2..3 use_ssl=/1
    use_ssl?/0 verify_callback/0 verify_callback=/1 verify_depth/0 verify_depth=/1 verify_hostname/0
    verify_hostname=/1 verify_mode/0 verify_mode=/1 write_timeout/0 write_timeout=/1'
  declare_private_methods 'D/1 addr_port/0 begin_transport/1 conn_address/0 conn_port/0 connect/0 debug/1
    do_finish/0 do_start/0 edit_path/1 end_transport/2 initialize/1..2 keep_alive?/2 on_connect/0 send_entity/5
    sspi_auth/1 sspi_auth?/1 timeouted_connect/2 transport_request/1 unescape/1'
  class << self
    declare_methods 'Proxy/0..5 default_configuration/0 default_configuration=/1 default_port/0 get/1..3
      get_print/1..3 get_response/1..3 http_default_port/0 https_default_port/0 is_version_1_1?/0 is_version_1_2?/0
      new/1..8 newobj post/2..3 post_form/2 proxy_address/0 proxy_class?/0 proxy_pass/0 proxy_port/0 proxy_use_ssl/0
      proxy_user/0 put/2..3 socket_type/0 start/1.. version_1_1?/0 version_1_2/0 version_1_2?/0'
  end
end
class Net::HTTPGenericRequest
  include ::Net::HTTPHeader
  declare_methods '[]=/2 body/0 body=/1 body_exist?/0 body_stream/0 body_stream=/1 decode_content/0 exec/3 method/0
    path/0 request_body_permitted?/0 response_body_permitted?/0 set_body_internal/1 update_uri/3 uri/0'
  declare_private_methods 'encode_multipart_form_data/3 flush_buffer/3 initialize/4..5 quote_string/2
    send_request_with_body/4 send_request_with_body_data/4 send_request_with_body_stream/4
    supply_default_content_type/0 wait_for_continue/2 write_header/3'
end
class Net::HTTPRequest < Net::HTTPGenericRequest
  declare_private_methods 'initialize/1..2'
end
class Net::HTTP::Copy < Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Net::HTTP::Delete < Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Net::HTTP::Get < Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Net::HTTP::Head < Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Net::HTTP::Lock < Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Net::HTTP::Mkcol < Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Net::HTTP::Move < Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Net::HTTP::Options < Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Net::HTTP::Patch < Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Net::HTTP::Post < Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Net::HTTP::Propfind < Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Net::HTTP::Proppatch < Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
module Net::HTTP::ProxyDelta
  declare_private_methods 'conn_address/0 conn_port/0 edit_path/1'
end
class Net::HTTP::Put < Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Net::HTTP::Trace < Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Net::HTTP::Unlock < Net::HTTPRequest
  var_type :METHOD, '::String'
  var_type %i[REQUEST_HAS_BODY RESPONSE_HAS_BODY], '%bool'
end
class Net::HTTPResponse
  include ::Net::HTTPHeader
  var_type %i[CODE_CLASS_TO_OBJ CODE_TO_OBJ], '::Hash<::String, %dyn>'
  declare_methods 'body/0 body=/1 body_encoding/0 body_encoding=/1 code/0 code_type/0 decode_content/0
    decode_content=/1 entity/0 error!/0 error_type/0 header/0 http_version/0 ignore_eof/0 ignore_eof=/1 message/0
    msg/0 read_body/0..1 read_header/0 reading_body/2 response/0 uri/0 uri=/1 value/0'
  declare_private_methods 'check_bom/1 detect_encoding/1..2 extracting_encodings_from_meta_elements/1
    get_attribute/1 inflater/0 initialize/3 procdest/2 read_body_0/1 read_chunked/2 scanning_meta/1
    sniff_encoding/1..2 stream_check/0'
  class << self
    declare_methods 'body_permitted?/0 exception_type/0 read_new/1'
    declare_private_methods 'each_response_header/1 read_status_line/1 response_class/1'
  end
end
class Net::HTTPSuccess < Net::HTTPResponse
  EXCEPTION_TYPE = ::Net::HTTPError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPAccepted < Net::HTTPSuccess
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPAlreadyReported < Net::HTTPSuccess
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPServerError < Net::HTTPResponse
  EXCEPTION_TYPE = ::Net::HTTPFatalError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPBadGateway < Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPClientError < Net::HTTPResponse
  EXCEPTION_TYPE = ::Net::HTTPClientException
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPBadRequest < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPBadResponse < StandardError; end
class Net::ProtocolError < StandardError; end
class Net::ProtoServerError < Net::ProtocolError; end
class Net::HTTPClientException < Net::ProtoServerError
  include ::Net::HTTPExceptions
end
class Net::HTTPConflict < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPInformation < Net::HTTPResponse
  EXCEPTION_TYPE = ::Net::HTTPError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPContinue < Net::HTTPInformation
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPCreated < Net::HTTPSuccess
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPEarlyHints < Net::HTTPInformation
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPError < Net::ProtocolError
  include ::Net::HTTPExceptions
end
module Net::HTTPExceptions
  declare_methods 'data/0 response/0'
  declare_private_methods 'initialize/2'
end
class Net::HTTPExpectationFailed < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPFailedDependency < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::ProtoFatalError < Net::ProtocolError; end
class Net::HTTPFatalError < Net::ProtoFatalError
  include ::Net::HTTPExceptions
end
class Net::HTTPForbidden < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPRedirection < Net::HTTPResponse
  EXCEPTION_TYPE = ::Net::HTTPRetriableError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPFound < Net::HTTPRedirection
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPGatewayTimeout < Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPGenericRequest::Chunker
  declare_methods 'finish/0 write/1'
  declare_private_methods 'initialize/1'
end
class Net::HTTPGone < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
module Net::HTTPHeader
  var_type %i[MAX_FIELD_LENGTH MAX_KEY_LENGTH], '::Integer'
  declare_methods '[]/1 []=/2 add_field/2 basic_auth/2 canonical_each/0 chunked?/0 connection_close?/0
    connection_keep_alive?/0 content_length/0 content_length=/1 content_range/0 content_type/0 content_type=/1..2
    delete/1 each/0 each_capitalized/0 each_capitalized_name/0 each_header/0 each_key/0 each_name/0 each_value/0
    fetch/1.. form_data=/1..2 get_fields/1 initialize_http_header/1 key?/1 length/0 main_type/0 proxy_basic_auth/2
    range/0 range=/1..2 range_length/0 set_content_type/1..2 set_form/1..3 set_form_data/1..2 set_range/1..2 size/0
    sub_type/0 to_hash/0 type_params/0'
  declare_private_methods 'append_field_value/2 basic_encode/2 capitalize/1 set_field/2'
end
class Net::HTTPHeaderSyntaxError < StandardError; end
class Net::HTTPIMUsed < Net::HTTPSuccess
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPInsufficientStorage < Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPInternalServerError < Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPLengthRequired < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPLocked < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPLoopDetected < Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPMethodNotAllowed < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPMisdirectedRequest < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPMovedPermanently < Net::HTTPRedirection
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPMultiStatus < Net::HTTPSuccess
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPMultipleChoices < Net::HTTPRedirection
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPNetworkAuthenticationRequired < Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPNoContent < Net::HTTPSuccess
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPNonAuthoritativeInformation < Net::HTTPSuccess
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPNotAcceptable < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPNotExtended < Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPNotFound < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPNotImplemented < Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPNotModified < Net::HTTPRedirection
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPOK < Net::HTTPSuccess
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPPartialContent < Net::HTTPSuccess
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPPayloadTooLarge < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPPaymentRequired < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPPermanentRedirect < Net::HTTPRedirection
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPPreconditionFailed < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPPreconditionRequired < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPProcessing < Net::HTTPInformation
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPProxyAuthenticationRequired < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPRangeNotSatisfiable < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPRequestHeaderFieldsTooLarge < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPRequestTimeout < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPResetContent < Net::HTTPSuccess
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPResponse::Inflater
  declare_methods 'bytes_inflated/0 finish/0 inflate_adapter/1 read/2..3 read_all/1'
  declare_private_methods 'initialize/1'
end
class Net::ProtoRetriableError < Net::ProtocolError; end
class Net::HTTPRetriableError < Net::ProtoRetriableError
  include ::Net::HTTPExceptions
end
class Net::HTTPSeeOther < Net::HTTPRedirection
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPServerException < Net::ProtoServerError
  include ::Net::HTTPExceptions
end
class Net::HTTPServiceUnavailable < Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPSwitchProtocol < Net::HTTPInformation
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPTemporaryRedirect < Net::HTTPRedirection
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPTooManyRequests < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPURITooLong < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPUnauthorized < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPUnavailableForLegalReasons < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPUnknownResponse < Net::HTTPResponse
  EXCEPTION_TYPE = ::Net::HTTPError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPUnprocessableEntity < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPUnsupportedMediaType < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPUpgradeRequired < Net::HTTPClientError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPUseProxy < Net::HTTPRedirection
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPVariantAlsoNegotiates < Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Net::HTTPVersionNotSupported < Net::HTTPServerError
  var_type :HAS_BODY, '%bool'
end
class Net::IMAP < Net::Protocol
  include ::MonitorMixin
  include ::OpenSSL
  include ::OpenSSL::SSL
  include ::Net::IMAP::DeprecatedClientOptions
  extend ::Net::IMAP::Authenticators
  Data = ::Net::IMAP::DataLite
  XOauth2Authenticator = ::Net::IMAP::SASL::XOAuth2Authenticator
  var_type %i[ALL ANSWERED ARCHIVE DELETED DRAFT DRAFTS FLAGGED HASCHILDREN HASNOCHILDREN HAS_CHILDREN
    HAS_NO_CHILDREN JUNK MARKED NOINFERIORS NONEXISTENT NOSELECT NO_INFERIORS NO_SELECT RECENT REMOTE SEEN SENT
    SUBSCRIBED TRASH UNMARKED], '::Symbol'
  var_type %i[CRLF STRFDATE STRFTIME VERSION], '::String'
  var_type :DATE_MONTH, '::Array<::String>'
  var_type :ENABLE_ALIASES, '::Hash<%dyn, ::String>'
  var_type %i[PORT SSL_PORT], '::Integer'
  var_type :RESPONSE_ERRORS, '::Hash<::String, %dyn>'
  declare_methods 'add_response_handler/0..1 append/2..4 auth_capable?/1 auth_mechanisms/0 authenticate
    capabilities/0 capabilities_cached?/0 capability/0 capability?/1 capable?/1 check/0 clear_cached_capabilities/0
    clear_responses/0..1 client_thread/0 client_thread=/1 close/0 config/0 connection_state/0 copy/2 create/1
    delete/1 disconnect/0 disconnected?/0 enable examine/1..2 expunge/0 extract_responses/1 fetch getacl/1
    getquota/1 getquotaroot/1 greeting/0 host/0 id/0..1 idle/0..1 idle_done/0 idle_response_timeout/0 list/2 login/2
    logout/0 logout!/0 lsub/2 max_response_size/0 max_response_size=/1 move/2 namespace/0 noop/0 open_timeout/0
    port/0 remove_response_handler/1 rename/2 response_handlers/0 responses/0..1 search select/1..2 setacl/3
    setquota/2 sort/3 ssl_ctx/0 ssl_ctx_params/0 starttls status/2 store/3..4 subscribe/1 thread/3 tls_verified?/0
    uid_copy/2 uid_expunge/1 uid_fetch uid_move/2 uid_search uid_sort/3 uid_store/3..4 uid_thread/3 unselect/0
    unsubscribe/1 xlist/2'
  declare_private_methods 'build_ssl_ctx/1 capabilities_from_resp_code/1 coerce_search_arg_to_seqset?/1
    coerce_search_array_arg_to_seqset?/1 convert_return_opts/1 copy_internal/3 create_ssl_params/0..2
    enforce_logindisabled?/0 expunge_internal fetch_internal/3..5 generate_tag/0 get_response/0
    get_server_greeting/0 get_tagged_response/2..3 initialize/1.. may_depend_on_capabilities_cached?/1
    normalize_searching_criteria/1 put_string/1 receive_responses/0 record_response/2 record_untagged_response/1
    record_untagged_response_code/1 sasl_adapter/0 search_args/1..3 search_internal/1.. send_command/1..
    send_command_returning_fetch_results send_command_with_continuations/1.. send_data/1..2 send_date_data/1
    send_list_data/1..2 send_literal/1..2 send_number_data/1 send_quoted_string/1 send_string_data/1..2
    send_symbol_data/1 send_time_data/1 sort_internal/4 start_imap_connection/0 start_receiver_thread/0
    start_tls_session/0..1 state_authenticated!/0..1 state_logout!/0 state_selected!/0 state_unselected!/0
    store_internal/4..5 tcp_socket/2 thread_internal/4 try_state_logout?/0 validate_data/1'
  class << self
    declare_methods 'SequenceSet/0..1 config/0 debug/0 debug=/1 decode_date/1 decode_datetime/1 decode_time/1
      decode_utf7/1 default_imap_port/0 default_imaps_port/0 default_port/0 default_ssl_port/0 default_tls_port/0
      encode_date/1 encode_datetime/1 encode_time/1 encode_utf7/1 format_date/1 format_datetime/1 format_time/1
      parse_date/1 parse_datetime/1 parse_time/1 saslprep/1..2'
  end
end
class Net::IMAP::Address < Struct
  declare_methods 'host/0 host=/1 mailbox/0 mailbox=/1 name/0 name=/1 route/0 route=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::AppendUIDData < Data
  declare_methods 'assigned_uids/0 size/0 uidvalidity/0'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods '[] inspect/0 members/0 new'
  end
end
class Net::IMAP::CommandData < Data
  declare_methods 'data/0 encode_with/1 init_with/1 send_data/2 validate/0'
  class << self
    declare_methods '[] inspect/0 members/0'
  end
end
class Net::IMAP::Atom < Net::IMAP::CommandData
  declare_methods 'send_data/2 validate/0'
  declare_private_methods 'initialize'
end
module Net::IMAP::Authenticators
  declare_methods 'add_authenticator authenticator'
  declare_private_methods 'authenticators/0'
end
class Net::IMAP::Error < StandardError; end
class Net::IMAP::ResponseError < Net::IMAP::Error
  declare_methods 'response/0 response=/1'
  declare_private_methods 'initialize/1'
end
class Net::IMAP::BadResponseError < Net::IMAP::ResponseError; end
module Net::IMAP::BodyStructure; end
class Net::IMAP::BodyTypeAttachment < Struct
  declare_methods 'media_type/0 media_type=/1 multipart?/0 param/0 param=/1 subtype/0 subtype=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::BodyTypeBasic < Struct
  include ::Net::IMAP::BodyStructure
  declare_methods 'content_id/0 content_id=/1 description/0 description=/1 disposition/0 disposition=/1 encoding/0
    encoding=/1 extension/0 extension=/1 language/0 language=/1 location/0 location=/1 md5/0 md5=/1 media_subtype/0
    media_type/0 media_type=/1 multipart?/0 param/0 param=/1 size/0 size=/1 subtype/0 subtype=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::BodyTypeExtension < Struct
  declare_methods 'content_id/0 content_id=/1 description/0 description=/1 encoding/0 encoding=/1 media_type/0
    media_type=/1 multipart?/0 params/0 params=/1 size/0 size=/1 subtype/0 subtype=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::BodyTypeMessage < Struct
  include ::Net::IMAP::BodyStructure
  declare_methods 'body/0 body=/1 content_id/0 content_id=/1 description/0 description=/1 disposition/0
    disposition=/1 encoding/0 encoding=/1 envelope/0 envelope=/1 extension/0 extension=/1 language/0 language=/1
    lines/0 lines=/1 location/0 location=/1 md5/0 md5=/1 media_subtype/0 media_type/0 media_type=/1 multipart?/0
    param/0 param=/1 size/0 size=/1 subtype/0 subtype=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::BodyTypeMultipart < Struct
  include ::Net::IMAP::BodyStructure
  declare_methods 'disposition/0 disposition=/1 extension/0 extension=/1 language/0 language=/1 location/0
    location=/1 media_subtype/0 media_type/0 media_type=/1 multipart?/0 param/0 param=/1 parts/0 parts=/1 subtype/0
    subtype=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::BodyTypeText < Struct
  include ::Net::IMAP::BodyStructure
  declare_methods 'content_id/0 content_id=/1 description/0 description=/1 disposition/0 disposition=/1 encoding/0
    encoding=/1 extension/0 extension=/1 language/0 language=/1 lines/0 lines=/1 location/0 location=/1 md5/0 md5=/1
    media_subtype/0 media_type/0 media_type=/1 multipart?/0 param/0 param=/1 size/0 size=/1 subtype/0 subtype=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::ByeResponseError < Net::IMAP::ResponseError; end
class Net::IMAP::ClientID < Net::IMAP::CommandData
  declare_methods 'send_data/2 validate/0'
  declare_private_methods 'format_internal/1 initialize validate_internal/1'
end
class Net::IMAP::Config
  include ::Net::IMAP::Config::AttrAccessors
  include ::Net::IMAP::Config::AttrInheritance
  include ::Net::IMAP::Config::AttrTypeCoercion
  extend ::Net::IMAP::Config::AttrAccessors::Macros
  extend ::Net::IMAP::Config::AttrInheritance::Macros
  extend ::Net::IMAP::Config::AttrTypeCoercion::Macros
  extend ::Net::IMAP::Config::AttrVersionDefaults
  declare_methods 'assigned_attrs_hash/1 defaults_hash/0 inspect_recursive/0..1 load_defaults/1 name/0
    named_default?/0 pretty_print_recursive/1..2 responses_without_args/0 responses_without_args=/1 sasl_ir?/0
    to_h/0 update/0..1 with/0..1'
  declare_private_methods 'initialize/0..2'
  class << self
    declare_methods '[]/1 default/0 global/0 version_defaults/0'
  end
end
module Net::IMAP::Config::AttrAccessors
  extend ::Forwardable
  declare_methods 'data/0 debug debug= enforce_logindisabled enforce_logindisabled= freeze/0 idle_response_timeout
    idle_response_timeout= max_response_size max_response_size= open_timeout open_timeout=
    parser_max_deprecated_uidplus_data_size parser_max_deprecated_uidplus_data_size=
    parser_use_deprecated_uidplus_data parser_use_deprecated_uidplus_data= responses_without_block
    responses_without_block= sasl_ir sasl_ir='
  declare_private_methods 'initialize/0 initialize_clone/1 initialize_dup/1'
  class << self
    declare_methods 'attr_accessor/1 struct/0'
    declare_private_methods 'attributes/0 included/1'
  end
end
module Net::IMAP::Config::AttrAccessors::Macros
  declare_methods 'attr_accessor/1'
end
class Net::IMAP::Config::AttrAccessors::Struct < Struct
  declare_methods 'debug/0 debug=/1 enforce_logindisabled/0 enforce_logindisabled=/1 idle_response_timeout/0
    idle_response_timeout=/1 max_response_size/0 max_response_size=/1 open_timeout/0 open_timeout=/1
    parser_max_deprecated_uidplus_data_size/0 parser_max_deprecated_uidplus_data_size=/1
    parser_use_deprecated_uidplus_data/0 parser_use_deprecated_uidplus_data=/1 responses_without_block/0
    responses_without_block=/1 sasl_ir/0 sasl_ir=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module Net::IMAP::Config::AttrInheritance
  declare_methods 'debug/0 enforce_logindisabled/0 idle_response_timeout/0 inherited? max_response_size/0 new/0..1
    open_timeout/0 parent/0 parser_max_deprecated_uidplus_data_size/0 parser_use_deprecated_uidplus_data/0
    reset/0..1 responses_without_block/0 sasl_ir/0'
  declare_private_methods 'initialize/0..1 initialize_copy/1'
  class << self
    declare_methods 'attr_accessor/1'
    declare_private_methods 'included/1'
  end
end
module Net::IMAP::Config::AttrInheritance::Macros
  declare_methods 'attr_accessor/1'
end
module Net::IMAP::Config::AttrTypeCoercion
  var_type %i[Boolean Enum NilOrInteger], '::Proc'
  var_type :Types, '::Hash<%dyn, %dyn>'
  declare_methods 'debug=/1 debug?/0 enforce_logindisabled=/1 idle_response_timeout=/1 max_response_size=/1
    open_timeout=/1 parser_max_deprecated_uidplus_data_size=/1 parser_use_deprecated_uidplus_data=/1
    responses_without_block=/1 sasl_ir=/1 sasl_ir?/0'
  class << self
    declare_methods 'attr_accessor/1..2 boolean/1 enum/2 integer/1'
    declare_private_methods 'included/1 safe/0'
  end
end
module Net::IMAP::Config::AttrTypeCoercion::Macros
  declare_methods 'attr_accessor/1..2'
  declare_private_methods 'Integer?/0'
  class << self
    declare_methods 'Integer?/0'
  end
end
module Net::IMAP::Config::AttrVersionDefaults
  var_type %i[CURRENT_VERSION FUTURE_VERSION NEXT_VERSION], '::Rational'
  var_type :VERSIONS, '::Array<%dyn>'
  declare_methods 'attr_accessor/1..2'
  class << self
    declare_methods 'compile_default!/0 compile_version_defaults!/0 version_defaults/0 version_defaults=/1'
  end
end
class Net::IMAP::ConnectionState < Data
  declare_methods 'authenticated?/0 deconstruct/0 deconstruct_keys/1 logout?/0 name/0 not_authenticated?/0
    selected?/0 symbol/0 to_h/0 to_sym/0'
end
class Net::IMAP::ConnectionState::Authenticated < Net::IMAP::ConnectionState
  var_type :NAME, '::Symbol'
  class << self
    declare_methods '[] inspect/0 members/0'
  end
end
class Net::IMAP::ConnectionState::Logout < Net::IMAP::ConnectionState
  var_type :NAME, '::Symbol'
  class << self
    declare_methods '[] inspect/0 members/0'
  end
end
class Net::IMAP::ConnectionState::NotAuthenticated < Net::IMAP::ConnectionState
  var_type :NAME, '::Symbol'
  class << self
    declare_methods '[] inspect/0 members/0'
  end
end
class Net::IMAP::ConnectionState::Selected < Net::IMAP::ConnectionState
  var_type :NAME, '::Symbol'
  class << self
    declare_methods '[] inspect/0 members/0'
  end
end
class Net::IMAP::ContentDisposition < Struct
  declare_methods 'dsp_type/0 dsp_type=/1 param/0 param=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::ContinuationRequest < Struct
  declare_methods 'data/0 data=/1 raw_data/0 raw_data=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::CopyUIDData < Data
  declare_methods '[]/1 assigned_uid_for/1 assigned_uids/0 each/0 each_pair/0 each_uid_pair/0 size/0
    source_uid_for/1 source_uids/0 uid_mapping/0 uidvalidity/0'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods '[] inspect/0 members/0 new'
  end
end
class Net::IMAP::CramMD5Authenticator
  declare_methods 'process/1'
  declare_private_methods 'hmac_md5/2 initialize/2'
end
class Net::IMAP::DataFormatError < Net::IMAP::Error; end
class Net::IMAP::DataLite < Data
  declare_methods 'encode_with/1 init_with/1'
end
module Net::IMAP::DeprecatedClientOptions
  declare_methods 'starttls'
  declare_private_methods 'create_ssl_params/0..2 initialize/1..'
end
class Net::IMAP::DigestMD5Authenticator
  var_type %i[STAGE_ONE STAGE_TWO], '::Symbol'
  declare_methods 'process/1'
  declare_private_methods 'initialize/2..3 nc/1 qdval/2'
end
class Net::IMAP::ESearchResult < Data
  declare_methods 'all/0 count/0 data/0 each/0 encode_with/1 init_with/1 max/0 min/0 modseq/0 partial/0 tag/0 to_a/0
    to_sequence_set/0 uid/0 uid?/0'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods '[] inspect/0 members/0'
  end
end
class Net::IMAP::ESearchResult::PartialResult < Data
  declare_methods 'encode_with/1 init_with/1 range/0 results/0 to_a/0 to_sequence_set/0'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods '[] inspect/0 members/0 new'
  end
end
class Net::IMAP::Envelope < Struct
  declare_methods 'bcc/0 bcc=/1 cc/0 cc=/1 date/0 date=/1 from/0 from=/1 in_reply_to/0 in_reply_to=/1 message_id/0
    message_id=/1 reply_to/0 reply_to=/1 sender/0 sender=/1 subject/0 subject=/1 to/0 to=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::ExtensionData < Struct
  declare_methods 'data/0 data=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::FetchStruct < Struct
  declare_methods 'attr_upcase/0 binary binary_size body/0 body_structure/0 bodystructure/0 emailid/0 envelope/0
    flags/0 header header_fields/1.. header_fields_not/1.. internal_date/0 internaldate/0 message/0..1 mime/1..
    modseq/0 part/1.. rfc822/0 rfc822_header/0 rfc822_size/0 rfc822_text/0 size/0 text threadid/0 uid/0'
  declare_private_methods 'body_section_attr section_attr/1..4'
end
class Net::IMAP::FetchData < Net::IMAP::FetchStruct
  declare_methods 'attr/0 attr=/1 attr_upcase/0 binary binary_size body/0 body_structure/0 bodystructure/0 emailid/0
    envelope/0 flags/0 header header_fields/1.. header_fields_not/1.. internal_date/0 internaldate/0 message/0..1
    mime/1.. modseq/0 part/1.. rfc822/0 rfc822_header/0 rfc822_size/0 rfc822_text/0 seqno/0 seqno=/1 size/0 text
    threadid/0 uid/0'
  declare_private_methods 'body_section_attr section_attr/1..4'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::UntaggedResponse < Struct
  declare_methods 'data/0 data=/1 name/0 name=/1 raw_data/0 raw_data=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::IgnoredResponse < Net::IMAP::UntaggedResponse
  declare_methods 'raw_data/0 raw_data=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::InvalidResponseError < Net::IMAP::Error; end
class Net::IMAP::Literal < Net::IMAP::CommandData
  declare_methods 'send_data/2 validate/0'
  declare_private_methods 'initialize'
end
class Net::IMAP::LoginAuthenticator
  var_type %i[STATE_PASSWORD STATE_USER], '::Symbol'
  declare_methods 'process/1'
  declare_private_methods 'initialize/2'
end
class Net::IMAP::LoginDisabledError < Net::IMAP::Error
  declare_private_methods 'initialize'
end
class Net::IMAP::MailboxACLItem < Struct
  declare_methods 'mailbox/0 mailbox=/1 rights/0 rights=/1 user/0 user=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::MailboxList < Struct
  declare_methods 'attr/0 attr=/1 delim/0 delim=/1 name/0 name=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::MailboxQuota < Struct
  declare_methods 'mailbox/0 mailbox=/1 quota/0 quota=/1 usage/0 usage=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::MailboxQuotaRoot < Struct
  declare_methods 'mailbox/0 mailbox=/1 quotaroots/0 quotaroots=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::MessageSet < Net::IMAP::CommandData
  declare_methods 'send_data/2 validate/0'
  declare_private_methods 'format_internal/1 initialize/0..1 validate_internal/1'
end
class Net::IMAP::Namespace < Struct
  declare_methods 'delim/0 delim=/1 extensions/0 extensions=/1 prefix/0 prefix=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::Namespaces < Struct
  declare_methods 'other/0 other=/1 personal/0 personal=/1 shared/0 shared=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::NoResponseError < Net::IMAP::ResponseError; end
module Net::IMAP::NumValidator
  var_type :NUMBER_RE, '::Regexp'
  declare_private_methods 'coerce_mod_sequence_value/1 coerce_mod_sequence_valzer/1 coerce_number/1
    coerce_nz_number/1 ensure_mod_sequence_value/1 ensure_mod_sequence_valzer/1 ensure_number/1 ensure_nz_number/1
    valid_mod_sequence_value?/1 valid_mod_sequence_valzer?/1 valid_number?/1 valid_nz_number?/1'
  class << self
    declare_methods 'coerce_mod_sequence_value/1 coerce_mod_sequence_valzer/1 coerce_number/1 coerce_nz_number/1
      ensure_mod_sequence_value/1 ensure_mod_sequence_valzer/1 ensure_number/1 ensure_nz_number/1
      valid_mod_sequence_value?/1 valid_mod_sequence_valzer?/1 valid_number?/1 valid_nz_number?/1'
  end
end
class Net::IMAP::PartialRange < Net::IMAP::CommandData
  var_type %i[NEG_RANGE POS_RANGE], '::Range'
  var_type %i[Negative Positive], '::Proc'
  declare_methods 'formatted/0 send_data/2'
  declare_private_methods 'initialize/0..1'
end
class Net::IMAP::PlainAuthenticator
  var_type :NULL, '::String'
  declare_methods 'process/1'
  declare_private_methods 'initialize/2..3'
end
class Net::IMAP::QuotedString < Net::IMAP::CommandData
  declare_methods 'send_data/2 validate/0'
  declare_private_methods 'initialize'
end
class Net::IMAP::RawData < Net::IMAP::CommandData
  declare_methods 'send_data/2 validate/0'
  declare_private_methods 'initialize'
end
class Net::IMAP::ResponseCode < Struct
  declare_methods 'data/0 data=/1 name/0 name=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::ResponseParseError < Net::IMAP::Error; end
class Net::IMAP::ResponseParser
  include ::Net::IMAP::ResponseParser::ParserUtils
  include ::Net::IMAP::ResponseParser::ResponseConditions
  extend ::Net::IMAP::ResponseParser::ParserUtils::Generator
  var_type %i[ADDRESS_REGEXP BEG_REGEXP CTEXT_REGEXP DATA_REGEXP FLAG_REGEXP RE_RESPONSE_TYPE RTEXT_REGEXP
    SPACES_REGEXP TEXT_REGEXP], '::Regexp'
  var_type %i[ASTRING_CHARS_TOKENS ASTRING_TOKENS ATOM_TOKENS SEQUENCE_SET_TOKENS STRING_TOKENS TAG_TOKENS], '::Array<::Symbol>'
  var_type %i[EXPR_BEG EXPR_CTEXT EXPR_DATA EXPR_RTEXT EXPR_TEXT T_ATOM T_BSLASH T_CRLF T_EOF T_LBRA T_LITERAL
    T_LITERAL8 T_LPAR T_NIL T_NUMBER T_PERCENT T_PLUS T_QUOTED T_RBRA T_RPAR T_SPACE T_STAR T_TEXT], '::Symbol'
  declare_methods 'CRLF!/0 CRLF?/0 EOF!/0 EOF?/0 NIL!/0 NIL?/0 PLUS!/0 PLUS?/0 SP!/0 SP?/0 STAR!/0 STAR?/0
    body_fld_enc/0 body_fld_lines/0 body_fld_octets/0 case_insensitive__string/0 case_insensitive__string?/0
    config/0 date_time/0 lbra/0 lbra?/0 lookahead_CRLF!/0 lookahead_EOF!/0 lookahead_NIL!/0 lookahead_PLUS?/0
    lookahead_SP?/0 lookahead_STAR?/0 lookahead_body?/0 lookahead_case_insensitive__string!/0 lookahead_lbra?/0
    lookahead_lpar?/0 lookahead_number!/0 lookahead_quoted!/0 lookahead_rbra?/0 lookahead_rpar?/0
    lookahead_string!/0 lookahead_string8!/0 lookahead_tagged_ext_label!/0 lookahead_thread_list?/0
    lookahead_thread_nested?/0 lpar/0 lpar?/0 media_subtype/0 mod_sequence_value/0 mod_sequence_valzer/0 number/0
    number64/0 number64?/0 number?/0 nz_number/0 nz_number64/0 nz_number?/0 parse/1 peek_PLUS?/0 peek_SP?/0
    peek_STAR?/0 peek_lbra?/0 peek_lpar?/0 peek_rbra?/0 peek_rpar?/0 permsg_modsequence/0 quirky_SP?/0 quoted/0
    quoted?/0 rbra/0 rbra?/0 rpar/0 rpar?/0 search_modifier_name/0 string/0 string8/0 string8?/0 string?/0
    tagged_ext_label/0 tagged_ext_label?/0 uniqueid/0 x_gm_id/0'
  declare_private_methods 'AppendUID CopyUID DeprecatedUIDPlus/2..3 accept accept_space/0 accept_spaces/0 acl_data/0
    addr_adl/0 addr_host/0 addr_mailbox/0 addr_name/0 address/0 address_list/0 astring/0 astring?/0 astring_chars/0
    atom/0 atom?/0 body/0 body_data/0 body_ext_1part/0 body_ext_mpart/0 body_extension/0 body_extensions/0
    body_fields/0 body_fld_desc/0 body_fld_dsp/0 body_fld_id/0 body_fld_lang/0 body_fld_loc/0 body_fld_md5/0
    body_fld_param/0 body_type_1part/0 body_type_attachment/0 body_type_basic/0 body_type_mixed/0 body_type_mpart/0
    body_type_msg/0 body_type_text/0 capability/0 capability?/0 capability__list/0 capability_data/0
    capability_data__untagged/0 capability_response/0 case_insensitive__atom/0 case_insensitive__atom?/0
    case_insensitive__nstring/0 case_insensitive_string/0 charset/0 charset__list/0 charset_list/0 combine_adjacent
    comparator_data/0..1 continue_req/0 enable_data/0 env_bcc/0 env_cc/0 env_date/0 env_from/0 env_in_reply_to/0
    env_message_id/0 env_reply_to/0 env_sender/0 env_subject/0 env_to/0 envelope/0 envelope_data/0
    esearch_response/0 expunged_resp/0 flag_list/0 flag_perm__list/0 flags_data/0 flags_response/0 format_string/1
    getacl_response/0 getquota_response/0 getquotaroot_response/0 gt__number__lt/0 header_fld_name/0 header_list/0
    id_response/0 ignored_response/0 initialize/0..1 internaldate_data/0 known_uids/0 label/1 label_in
    language_data/0..1 list_response/0 listrights_data/0..1 lookahead/0 mailbox/0 mailbox_data__exists/0
    mailbox_data__flags/0 mailbox_data__list/0 mailbox_data__lsub/0 mailbox_data__recent/0 mailbox_data__search/0
    mailbox_data__status/0 mailbox_data__xlist/0 mailbox_list/0 match mbx_list_flags/0 media_basic/0 media_message/0
    media_text/0 media_type/0 message_data__converted/0..1 message_data__expunge/0 message_data__fetch/0
    metadata_resp/0..1 modseq_data/0 msg_att/1 msg_att__label/0 myrights_data/0..1 namespace/0 namespace_descr/0
    namespace_response/0 namespace_response_extensions/0 namespaces/0 ndatetime/0 next_token/0 nil_atom/0
    nlist__address/0 nparens__objectid/0 nquoted/0 nstring/0 nstring8/0 numeric_response/0 objectid/0
    parens__modseq/0 parens__objectid/0 parse_error/1.. partial_range/0 partial_results/0 quirky__flag_list/1
    quota_response/0 quotaroot_response/0 remaining_unparsed/0 resp_code__capability/0 resp_code_apnd__data/0
    resp_code_copy__data/0 resp_cond_auth/0 resp_cond_auth__name/0 resp_cond_bye/0 resp_cond_state/0
    resp_cond_state__name/0 resp_cond_state__untagged/0 resp_text/0 resp_text_code/0 resp_text_code__name/0
    response/0 response_cond/0 response_data/0 response_data__ignored/0 response_data__noop/0
    response_data__simple_numeric/0 response_data__unhandled/0..1 response_tagged/0 response_untagged/0
    ret_data_partial__value/0 rfc822_size/0 rfc822_text/0 search_correlator/0 search_response/0 search_return_data/0
    search_return_value/0 section/0 section_binary/0 section_part/0 section_spec/0 sequence_set/0 shift_token/0
    sort_data/0 status_att_list/0 status_att_val/0 status_response/0 string_token?/1 tag/0 tag_string/0
    tagged_ext_comp/0 tagged_ext_simple/0 tagged_ext_val/0 text/0 text?/0 text_chars_except_rbra/0 text_response/0
    thread_branch/1 thread_data/0 thread_list/0 thread_members/0 thread_nested/0 thread_response/0 uid_data/0
    uid_set/0 uidfetch_resp/0..1 x_gm_label/0 x_gm_labels/0'
end
module Net::IMAP::ResponseParser::ParserUtils
  declare_private_methods 'accept accept_re/1 assert_no_lookahead/0 combine_adjacent lookahead/0 lookahead!
    lookahead? match match_re/2 parse_error/1.. peek_re/1 peek_re?/1 peek_str?/1 shift_token/0'
end
module Net::IMAP::ResponseParser::ParserUtils::Generator
  var_type %i[LOOKAHEAD SHIFT_TOKEN], '::String'
  declare_methods 'def_char_matchers/3 def_token_matchers/1..'
end
module Net::IMAP::ResponseParser::Patterns
  include ::Net::IMAP::ResponseParser::Patterns::RFC5234
  include ::Net::IMAP::ResponseParser::Patterns::RFC3629
  var_type %i[ASTRING_CHAR ASTRING_CHARS ASTRING_SPECIALS ATOM ATOMISH ATOM_CHAR ATOM_SPECIALS CHAR8 CODE_TEXT
    CODE_TEXT_CHAR FLAG FLAG_EXTENSION FLAG_KEYWORD FLAG_LIST FLAG_PERM FLAG_PERM_LIST LIST_WILDCARDS LITERAL
    LITERAL8 MBX_FLAG MBX_LIST_FLAGS NZ_NUMBER PARTIAL_RANGE PARTIAL_RANGE_FIRST PARTIAL_RANGE_LAST QUIRKY_FLAG
    QUIRKY_FLAGS_LIST QUOTED_CHAR_esc QUOTED_CHAR_rev1 QUOTED_CHAR_rev2 QUOTED_CHAR_safe QUOTED_SPECIALS QUOTED_rev1
    QUOTED_rev2 RESP_SPECIALS SEQUENCE_SET SEQUENCE_SET_ITEM SEQUENCE_SET_STR SEQ_NUMBER SEQ_RANGE TAG
    TAGGED_EXT_LABEL TAGGED_LABEL_CHAR TAGGED_LABEL_FCHAR TEXT_CHAR TEXT_rev1 TEXT_rev2], '::Regexp'
  declare_private_methods 'unescape_quoted/1 unescape_quoted!/1'
  class << self
    declare_methods 'unescape_quoted/1 unescape_quoted!/1'
  end
end
module Net::IMAP::ResponseParser::Patterns::CharClassSubtraction; end
module Net::IMAP::ResponseParser::Patterns::RFC3629
  var_type %i[UTF8_1 UTF8_2 UTF8_3 UTF8_4 UTF8_CHAR UTF8_OCTETS UTF8_TAIL], '::Regexp'
end
module Net::IMAP::ResponseParser::Patterns::RFC5234
  var_type %i[ALPHA CHAR CRLF CTL DIGIT DQUOTE HEXDIG OCTET SP], '::Regexp'
end
module Net::IMAP::ResponseParser::ResponseConditions
  var_type %i[AUTH_CONDS GREETING_CONDS RESP_CONDS RESP_COND_STATES RESP_DATA_CONDS], '::Array<::String>'
  var_type %i[BAD BYE NO OK PREAUTH], '::String'
end
class Net::IMAP::ResponseParser::Token < Struct
  declare_methods 'symbol/0 symbol=/1 value/0 value=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::ResponseReadError < Net::IMAP::Error; end
class Net::IMAP::ResponseReader
  declare_methods 'client/0 read_response_buffer/0'
  declare_private_methods 'buff/0 bytes_read/0 done?/0 empty?/0 get_literal_size/0 initialize/2 line_done?/0
    literal_size/0 max_response_remaining/0 max_response_remaining!/0 max_response_size/0 min_response_remaining/0
    min_response_size/0 read_limit/0..1 read_line/0 read_literal/0 response_too_large?/0'
end
class Net::IMAP::ResponseText < Struct
  var_type :EMPTY, '::Net::IMAP::ResponseText'
  declare_methods 'code/0 code=/1 text/0 text=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::ResponseTooLargeError < Net::IMAP::ResponseReadError
  declare_methods 'bytes_read/0 literal_size/0 max_response_size/0'
  declare_private_methods 'initialize response_size_msg/0'
end
module Net::IMAP::SASL
  BidiStringError = ::Net::IMAP::StringPrep::BidiStringError
  ProhibitedCodepoint = ::Net::IMAP::StringPrep::ProhibitedCodepoint
  SASLprep = ::Net::IMAP::StringPrep::SASLprep
  StringPrep = ::Net::IMAP::StringPrep
  StringPrepError = ::Net::IMAP::StringPrep::StringPrepError
  declare_private_methods 'saslprep/1..2'
  class << self
    declare_methods 'add_authenticator authenticator authenticators/0 saslprep/1..2'
  end
end
class Net::IMAP::SASL::AnonymousAuthenticator
  declare_methods 'anonymous_message/0 done?/0 initial_response?/0 process/1'
  declare_private_methods 'initialize/0..2'
end
class Net::IMAP::SASL::Error < StandardError; end
class Net::IMAP::SASL::AuthenticationCanceled < Net::IMAP::SASL::Error; end
class Net::IMAP::SASL::AuthenticationError < Net::IMAP::SASL::Error; end
class Net::IMAP::SASL::AuthenticationExchange
  declare_methods 'authenticate/0 authenticator/0 done?/0 mechanism/0 send_initial_response?/0'
  declare_private_methods 'client/0 initial_response/0 initialize/3..4 process/1'
  class << self
    declare_methods 'authenticate build/2..'
  end
end
class Net::IMAP::SASL::AuthenticationFailed < Net::IMAP::SASL::Error; end
class Net::IMAP::SASL::AuthenticationIncomplete < Net::IMAP::SASL::AuthenticationFailed
  declare_methods 'response/0'
  declare_private_methods 'initialize/1..2'
end
class Net::IMAP::SASL::Authenticators
  declare_methods 'add_authenticator/1..2 authenticator/1.. mechanism?/1 names/0 new/1.. remove_authenticator/1'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'normalize_name/1'
  end
end
class Net::IMAP::SASL::ClientAdapter
  include ::Net::IMAP::SASL::ProtocolAdapters::Generic
  extend ::Forwardable
  declare_methods 'auth_capable? authenticate client/0 command_proc/0 drop_connection drop_connection! host port
    response_errors/0 run_command/1..2 sasl_ir_capable?'
  declare_private_methods 'initialize/1'
end
class Net::IMAP::SASL::CramMD5Authenticator
  declare_methods 'done?/0 initial_response?/0 process/1'
  declare_private_methods 'hmac_md5/2 initialize/0..3'
end
class Net::IMAP::SASL::DigestMD5Authenticator
  declare_methods 'authcid/0 authzid/0 charset/0 digest_uri/0 done?/0 host/0 initial_response?/0 nonce/0 password/0
    process/1 qop/0 realm/0 service/0 service_name/0 sparams/0 username/0'
  declare_private_methods 'compute_a0/1 compute_a1/1 compute_a2/1 format_response/1 initialize/0..4 nc/1
    parse_challenge/1 qdval/2 response_value/1 split_quoted_list/2'
end
class Net::IMAP::SASL::ExternalAuthenticator
  declare_methods 'authzid/0 done?/0 initial_response?/0 process/1 username/0'
  declare_private_methods 'initialize/0..2'
end
module Net::IMAP::SASL::GS2Header
  var_type %i[NO_NULL_CHARS RFC5801_SASLNAME], '::Regexp'
  declare_methods 'gs2_authzid/0 gs2_cb_flag/0 gs2_header/0'
  declare_private_methods 'gs2_saslname_encode/1'
  class << self
    declare_methods 'gs2_saslname_encode/1'
  end
end
class Net::IMAP::SASL::LoginAuthenticator
  declare_methods 'done?/0 initial_response?/0 process/1'
  declare_private_methods 'initialize/0..3'
end
class Net::IMAP::SASL::OAuthAuthenticator
  include ::Net::IMAP::SASL::GS2Header
  declare_methods 'authorization/0 authzid/0 done?/0 host/0 initial_client_response/0 last_server_response/0 mthd/0
    path/0 port/0 post/0 process/1 qs/0 query/0 username/0'
  declare_private_methods 'initialize/0..1'
end
class Net::IMAP::SASL::OAuthBearerAuthenticator < Net::IMAP::SASL::OAuthAuthenticator
  declare_methods 'authorization/0 initial_response?/0 oauth2_token/0 secret/0'
  declare_private_methods 'initialize/0..3'
end
class Net::IMAP::SASL::PlainAuthenticator
  declare_methods 'authcid/0 authzid/0 done?/0 initial_response?/0 password/0 process/1 secret/0 username/0'
  declare_private_methods 'initialize/0..3'
end
module Net::IMAP::SASL::ProtocolAdapters; end
module Net::IMAP::SASL::ProtocolAdapters::Generic
  declare_methods 'cancel_response/0 command_name/0 decode/1 encode/1 encode_ir/1 service/0'
end
module Net::IMAP::SASL::ProtocolAdapters::IMAP
  include ::Net::IMAP::SASL::ProtocolAdapters::Generic
  declare_methods 'service/0'
end
module Net::IMAP::SASL::ProtocolAdapters::POP
  include ::Net::IMAP::SASL::ProtocolAdapters::Generic
  declare_methods 'command_name/0 service/0'
end
module Net::IMAP::SASL::ProtocolAdapters::SMTP
  include ::Net::IMAP::SASL::ProtocolAdapters::Generic
  declare_methods 'command_name/0 service/0'
end
module Net::IMAP::SASL::ScramAlgorithm
  declare_methods 'H/1 HMAC/2 Hi/3 Normalize/1 XOR/2 auth_message/0 client_key/0 client_proof/0 client_signature/0
    salted_password/0 server_key/0 server_signature/0 stored_key/0'
end
class Net::IMAP::SASL::ScramAuthenticator
  include ::Net::IMAP::SASL::GS2Header
  include ::Net::IMAP::SASL::ScramAlgorithm
  declare_methods 'authcid/0 authzid/0 cbind_input/0 cnonce/0 digest/0 done?/0 initial_client_response/0
    iterations/0 min_iterations/0 password/0 process/1 salt/0 secret/0 server_error/0 snonce/0 username/0'
  declare_private_methods 'client_final_message_without_proof/0 client_first_message_bare/0
    final_message_with_proof/0 format_message/1 initialize/0..3 parse_challenge/1 recv_server_final_message/1
    recv_server_first_message/1 server_first_message/0'
end
class Net::IMAP::SASL::ScramSHA1Authenticator < Net::IMAP::SASL::ScramAuthenticator
  var_type :DIGEST_NAME, '::String'
end
class Net::IMAP::SASL::ScramSHA256Authenticator < Net::IMAP::SASL::ScramAuthenticator
  var_type :DIGEST_NAME, '::String'
end
class Net::IMAP::SASL::XOAuth2Authenticator
  declare_methods 'authzid/0 done?/0 initial_response?/0 oauth2_token/0 process/1 secret/0 username/0'
  declare_private_methods 'build_oauth2_string/2 initialize/0..3'
end
class Net::IMAP::SASLAdapter < Net::IMAP::SASL::ClientAdapter
  include ::Net::IMAP::SASL::ProtocolAdapters::IMAP
  var_type :RESPONSE_ERRORS, '::Array<%dyn>'
  declare_methods 'drop_connection/0 drop_connection!/0 response_errors/0 sasl_ir_capable?/0'
end
class Net::IMAP::SearchResult < Array
  declare_methods 'modseq/0 to_s/0..1 to_sequence_set/0'
  declare_private_methods 'initialize/1..2'
  class << self
    declare_methods '[]'
  end
end
class Net::IMAP::SequenceSet
  var_type :UINT32_MAX, '::Integer'
  declare_methods '&/1 +/1 -/1 <</1 ===/1 []/1..2 ^/1 above/1 add/1 add?/1 append/1 at/1 below/1 cardinality/0
    clear/0 complement/0 complement!/0 count/0 count_duplicates/0 count_with_duplicates/0 cover?/1 deconstruct/0
    delete/1 delete?/1 delete_at/1 difference/1 disjoint?/1 dup_set_data/0 each_element/0 each_entry/0 each_number/0
    each_ordered_number/0 each_range/0 elements/0 empty?/0 encode_with/1 entries/0 find_index/1 find_ordered_index/1
    full?/0 has_duplicates?/0 include?/1 include_star?/0 init_with/1 intersect!/1 intersect?/1 intersection/1
    limit/0..1 limit!/0..1 max/0..2 member?/1 merge min/0..2 minmax/0..1 minmaxes/0 normalize/0 normalize!/0
    normalized?/0 normalized_string/0 numbers/0 ordered_at/1 overlap?/1 ranges/0 replace/1 runs/0 send_data/2
    set_data/0 size/0 slice/1..2 slice!/1..2 string/0 string=/1 subtract to_a/0 to_sequence_set/0 to_set/0 tuples/0
    union/1 valid?/0 valid_string/0 validate/0 xor/1 xor!/1 |/1 ~/0'
  declare_private_methods 'add_coalesced_minmax/5 add_minmax/1 add_minmaxes/1 add_run/1 add_runs/1 append_minmax/2
    bsearch_index/1 bsearch_minmax/1 bsearch_range/1 count_entries/0 delete_run_at/1 each_entry_minmax/0
    each_entry_run/0 each_minmax_with_index/1 each_number_in_minmax/2 each_parsed_entry/1 each_tuple_with_index/0
    export_minmax/1 export_minmax_entry/1 export_minmaxes/1 export_num/1 export_run/1 export_run_entry/1
    export_runs/1 freeze_set_data/0 from_tuple_int/1 import_minmax/1 import_num/1 import_range_minmax/1 import_run/1
    import_runs/1 include_minmax?/1 include_run?/1 include_tuple?/1 initialize/0..1 initialize_clone/1
    initialize_dup/1 input_to_tuple/1 input_to_tuples/1 input_try_convert/1 insert_minmax/3 intersect_minmax?/1
    intersect_run?/1 intersect_tuple?/1 max_at/1 max_num/0 min_at/1 min_num/0 modifying!/0 new_set_data/0
    normal_string?/1 normalized_entries?/1 number_input?/1 nz_number/1 parse_entry/1 parse_minmax/1 parse_run/1
    parse_runs/1 range_gte_to/1 range_to_tuple/1 remain_frozen/1 remain_frozen_empty/0 replace_minmaxes/1
    reverse_each_minmax_with_index/1 reverse_each_tuple_with_index/0 seek_number_in_minmaxes/2 set_max_at/2
    set_min_at/2 slice_length/2 slice_range/1 slice_runs! str_to_tuple/1 str_to_tuples/1 subtract_minmax/1
    subtract_minmaxes/1 subtract_run/1 subtract_runs/1 to_tuple_int/1 trim_or_delete_minmax/5 trim_or_split_minmax/4
    truncate_runs!/1 tuple_add/1 tuple_coalesce/4 tuple_gte_with_index/1 tuple_subtract/1 tuple_to_entry/1
    tuple_to_str/1 tuple_trim_or_split/4 tuples_add/1 tuples_subtract/1 tuples_trim_or_delete/4'
  class << self
    declare_methods '[]/1.. empty/0 full/0 try_convert/1'
  end
end
class Net::IMAP::StatusData < Struct
  declare_methods 'attr/0 attr=/1 mailbox/0 mailbox=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
module Net::IMAP::StringFormatter
  var_type :LITERAL_REGEX, '::Regexp'
  declare_private_methods 'nstring/1 string/1 valid_nstring?/1 valid_string?/1'
  class << self
    declare_methods 'nstring/1 string/1 valid_nstring?/1 valid_string?/1'
  end
end
module Net::IMAP::StringPrep
  declare_private_methods 'check_bidi!/1..2 check_prohibited!/1.. map_tables!/1.. stringprep/1..2'
  class << self
    declare_methods '[]/1 check_bidi!/1..2 check_prohibited!/1.. map_tables!/1.. stringprep/1..2'
  end
end
class Net::IMAP::StringPrep::StringPrepError < ArgumentError
  declare_methods 'profile/0 string/0'
  declare_private_methods 'initialize'
end
class Net::IMAP::StringPrep::BidiStringError < Net::IMAP::StringPrep::StringPrepError; end
module Net::IMAP::StringPrep::NamePrep
  var_type :CHECK_BIDI, '%bool'
  var_type %i[MAPPING_TABLES PROHIBITED_TABLES], '::Array<::String>'
  var_type :NORMALIZATION, '::Symbol'
  var_type %i[STRINGPREP_PROFILE UNASSIGNED_TABLE], '::String'
  declare_private_methods 'nameprep/1..2'
  class << self
    declare_methods 'nameprep/1..2'
  end
end
class Net::IMAP::StringPrep::ProhibitedCodepoint < Net::IMAP::StringPrep::StringPrepError
  declare_methods 'table/0'
  declare_private_methods 'initialize/1..'
end
module Net::IMAP::StringPrep::SASLprep
  var_type %i[ASCII_NO_CTRLS BIDI_FAILURE MAP_TO_NOTHING MAP_TO_SPACE PROHIBITED PROHIBITED_OUTPUT
    PROHIBITED_OUTPUT_STORED PROHIBITED_STORED UNASSIGNED], '::Regexp'
  var_type %i[TABLES_PROHIBITED TABLES_PROHIBITED_STORED], '::Array<::String>'
  declare_private_methods 'saslprep/1..2'
  class << self
    declare_methods 'saslprep/1..2'
  end
end
module Net::IMAP::StringPrep::Tables
  var_type %i[BIDI_DESC_REQ2 BIDI_DESC_REQ3 MAP_B_1], '::String'
  var_type %i[BIDI_FAILS_REQ2 BIDI_FAILS_REQ3 BIDI_FAILURE IN_A_1 IN_B_1 IN_B_2 IN_B_3 IN_C_1_1 IN_C_1_2 IN_C_2_1
    IN_C_2_2 IN_C_3 IN_C_4 IN_C_5 IN_C_6 IN_C_7 IN_C_8 IN_C_9 IN_D_1 IN_D_1_NEGATED IN_D_2], '::Regexp'
  var_type :MAPPINGS, '::Hash<::String, %dyn>'
  var_type %i[MAP_B_2 MAP_B_3 TITLES], '::Hash<::String, ::String>'
  var_type :REGEXPS, '::Hash<::String, ::Regexp>'
end
module Net::IMAP::StringPrep::Trace
  var_type :CHECK_BIDI, '%bool'
  declare_constants 'MAPPING_TABLES NORMALIZATION'
  var_type :PROHIBITED_TABLES, '::Array<::String>'
  var_type %i[STRINGPREP_PROFILE UNASSIGNED_TABLE], '::String'
  declare_private_methods 'stringprep_trace/1..2'
  class << self
    declare_methods 'stringprep_trace/1..2'
  end
end
class Net::IMAP::TaggedResponse < Struct
  declare_methods 'data/0 data=/1 name/0 name=/1 raw_data/0 raw_data=/1 tag/0 tag=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::ThreadMember < Struct
  declare_methods 'all_seqnos/0..1 children/0 children=/1 seqno/0 seqno=/1 to_sequence_set/0'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::UIDFetchData < Net::IMAP::FetchStruct
  declare_methods 'attr/0 attr=/1 uid/0 uid=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::UIDPlusData < Struct
  declare_methods 'assigned_uids/0 assigned_uids=/1 source_uids/0 source_uids=/1 uid_mapping/0 uidvalidity/0
    uidvalidity=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::UnknownResponseError < Net::IMAP::ResponseError; end
class Net::IMAP::UnparsedData < Struct
  declare_methods 'unparsed_data/0 unparsed_data=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::UnparsedNumericResponseData < Struct
  declare_methods 'number/0 number=/1 unparsed_data/0 unparsed_data=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class Net::IMAP::VanishedData < Data
  declare_methods 'each/0 earlier/0 earlier?/0 encode_with/1 init_with/1 to_a/0 uids/0'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods '[] inspect/0 members/0 new'
  end
end
class Net::InternetMessageIO < Net::BufferedIO
  declare_methods 'each_list_item/0 each_message_chunk/0 write_message/1 write_message_0/1 write_message_by_block/0'
  declare_private_methods 'buffer_filling/2 dot_stuff/1 each_crlf_line/1 initialize using_each_crlf_line/0'
end
module Net::NetPrivate
  HTTPRequest = ::Net::HTTPRequest
  Socket = ::Net::InternetMessageIO
end
class Net::OpenTimeout < Timeout::Error; end
class Net::POP3Command
  declare_methods 'apop/2 auth/2 dele/1 list/0 quit/0 retr/1 rset/0 socket/0 stat/0 top/1..2 uidl/0..1'
  declare_private_methods 'check_response/1 check_response_auth/1 critical/0 get_response/1.. getok/1.. initialize/1
    recv_response/0'
end
class Net::ProtoAuthError < Net::ProtocolError; end
class Net::POPAuthenticationError < Net::ProtoAuthError; end
class Net::POPError < Net::ProtocolError; end
class Net::POPBadResponse < Net::POPError; end
class Net::POPMail
  declare_methods 'all/0..1 delete/0 delete!/0 deleted?/0 header/0..1 length/0 mail/0..1 number/0 pop/0..1 size/0
    top/1..2 uid=/1 uidl/0 unique_id/0'
  declare_private_methods 'initialize/4'
end
class Net::ProtoCommandError < Net::ProtocolError; end
class Net::ProtoSyntaxError < Net::ProtocolError; end
class Net::ProtoUnknownError < Net::ProtocolError; end
class Net::ReadAdapter
  declare_methods '<</1'
  declare_private_methods 'call_block/1 initialize/1'
end
class Net::ReadTimeout < Timeout::Error
  declare_methods 'io/0 message/0'
  declare_private_methods 'initialize/0..1'
end
class Net::SMTP < Net::Protocol
  var_type %i[CRAM_BUFSIZE IMASK OMASK], '::Integer'
  var_type :DEFAULT_AUTH_TYPE, '::Symbol'
  declare_constants 'Revision'
  var_type :VERSION, '::String'
  declare_methods 'address/0 auth_capable?/1 auth_cram_md5/2 auth_login/2 auth_plain/2 authenticate/2..3
    capabilities/0 capable?/1 capable_auth_types/0 capable_cram_md5_auth?/0 capable_login_auth?/0
    capable_plain_auth?/0 capable_starttls?/0 data/0..1 debug_output=/1 disable_ssl/0 disable_starttls/0
    disable_tls/0 ehlo/1 enable_ssl/0..1 enable_starttls/0..1 enable_starttls_auto/0..1 enable_tls/0..1 esmtp/0
    esmtp=/1 esmtp?/0 finish/0 get_response/1 helo/1 mailfrom/1 open_message_stream/1.. open_timeout/0
    open_timeout=/1 port/0 quit/0 rcptto/1 rcptto_list/1 read_timeout/0 read_timeout=/1 ready/1.. rset/0
    send_mail/2.. send_message/2.. sendmail/2.. set_debug_output/1 ssl?/0 ssl_context_params/0 ssl_context_params=/1
    start started?/0 starttls/0 starttls?/0 starttls_always?/0 starttls_auto?/0 tls?/0 tls_hostname/0
    tls_hostname=/1 tls_verify/0 tls_verify=/1'
  declare_private_methods 'any_require_smtputf8/1 auth_method/1 base64_encode/1 check_auth_args/1..
    check_auth_continue/1 check_auth_method/1 check_auth_response/1 check_continue/1 check_response/1
    cram_md5_response/2 cram_secret/2 critical/0 do_finish/0 do_helo/1 do_start/4 getok/1 initialize/1..3 logging/1
    new_internet_message_io/1 recv_response/0 requires_smtputf8/1 ssl_socket/2 tcp_socket/2 tlsconnect/2
    validate_line/1'
  class << self
    declare_methods 'default_port/0 default_ssl_context/0..1 default_ssl_port/0 default_submission_port/0
      default_tls_port/0 start/1..'
  end
end
class Net::SMTP::Address
  declare_methods 'address/0 parameters/0'
  declare_private_methods 'initialize/1..'
end
class Net::SMTP::Authenticator
  declare_methods 'base64_encode/1 continue/1 finish/1 smtp/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'auth_class/1 auth_classes/0 auth_type/1 check_args'
  end
end
class Net::SMTP::AuthCramMD5 < Net::SMTP::Authenticator
  var_type %i[CRAM_BUFSIZE IMASK OMASK], '::Integer'
  declare_methods 'auth/2 cram_md5_response/2 cram_secret/2 digest_class/0'
end
class Net::SMTP::AuthLogin < Net::SMTP::Authenticator
  declare_methods 'auth/2'
end
class Net::SMTP::AuthPlain < Net::SMTP::Authenticator
  declare_methods 'auth/2'
end
class Net::SMTP::AuthXoauth2 < Net::SMTP::Authenticator
  declare_methods 'auth/2'
  declare_private_methods 'xoauth2_string/2'
end
class Net::SMTP::Response
  declare_methods 'capabilities/0 continue?/0 cram_md5_challenge/0 exception_class/0 message/0 status/0
    status_type_char/0 string/0 success?/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'parse/1'
  end
end
class Net::SMTPAuthenticationError < Net::ProtoAuthError
  include ::Net::SMTPError
end
module Net::SMTPError
  declare_methods 'message/0 response/0'
  declare_private_methods 'initialize/1..2'
end
class Net::SMTPFatalError < Net::ProtoFatalError
  include ::Net::SMTPError
end
class Net::SMTPServerBusy < Net::ProtoServerError
  include ::Net::SMTPError
end
class Net::SMTPSyntaxError < Net::ProtoSyntaxError
  include ::Net::SMTPError
end
class Net::SMTPUnknownError < Net::ProtoUnknownError
  include ::Net::SMTPError
end
class Net::SMTPUnsupportedCommand < Net::ProtocolError
  include ::Net::SMTPError
end
class Net::WriteAdapter
  declare_methods '<</1 print/1 printf puts/0..1 write/1'
  declare_private_methods 'initialize/1'
end
class Net::WriteTimeout < Timeout::Error
  declare_methods 'io/0 message/0'
  declare_private_methods 'initialize/0..1'
end
