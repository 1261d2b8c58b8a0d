# Written by `npm run sigs:reflect-gems`. Do not edit.
module WebMock; end
module WebMock::API; end
module WebMock::RSpecMatcherDetector; end
module WebMock
  include ::WebMock::API
  extend ::WebMock::API
  declare_constants 'VERSION'
  declare_methods 'after_request allow_net_connect! disable_net_connect! net_connect_allowed? registered_request?
    reset_callbacks reset_webmock'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'after_request/0..1 allow_net_connect!/0..1 disable!/0..1 disable_net_connect!/0..1
      disallow_net_connect!/0..1 enable!/0..1 enable_net_connect!/0..1 globally_stub_request/0..1 hide_body_diff!/0
      hide_stubbing_instructions!/0 included/1 net_connect_allowed?/0..1 net_connect_explicit_allowed?/1..2
      net_http_connect_on_start?/1 print_executed_requests/0 registered_request?/1 request/2 reset!/0
      reset_callbacks/0 reset_webmock/0 show_body_diff!/0 show_body_diff?/0 show_stubbing_instructions!/0
      show_stubbing_instructions?/0 version/0'
  end
end
module WebMock::API
  extend ::WebMock::API
  declare_methods 'a_request/2 assert_not_requested assert_requested hash_excluding hash_including refute_requested
    remove_request_stub/1 reset_executed_requests!/0 stub_http_request/2 stub_request/2'
  declare_private_methods 'anythingize_lonely_keys assert_request_not_requested/1..2 assert_request_requested/1..2
    convert_uri_method_and_options_to_request_and_options/3'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'request/2'
  end
end
class WebMock::AssertionFailure
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'error_class/0 error_class=/1 failure/1'
  end
end
class WebMock::BodyPattern
  include ::WebMock::RSpecMatcherDetector
  declare_constants 'BODY_FORMATS'
  declare_open 'its gem may give it more methods'
  declare_methods 'matches?/1..2 pattern/0 to_s/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::CallbackRegistry
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'add_callback/2 any_callbacks?/0 callbacks/0 invoke_callbacks/3 reset/0'
  end
end
class WebMock::Config
  include ::Singleton
  extend ::Singleton::SingletonClassMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'allow/0 allow=/1 allow_localhost/0 allow_localhost=/1 allow_net_connect/0 allow_net_connect=/1
    net_http_connect_on_start/0 net_http_connect_on_start=/1 query_values_notation/0 query_values_notation=/1
    show_body_diff/0 show_body_diff=/1 show_stubbing_instructions/0 show_stubbing_instructions=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_private_methods 'allocate/0 method_missing new'
  end
end
class WebMock::Deprecation
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'warning/1'
  end
end
class WebMock::Response
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 body/0 body=/1 evaluate/1 exception/0 exception=/1 headers/0 headers=/1 options=/1
    raise_error_if_any/0 should_timeout/0 status/0 status=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::DynamicResponse < WebMock::Response
  declare_open 'its gem may give it more methods'
  declare_methods 'evaluate/1 responder/0 responder=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::HashValidator
  declare_open 'its gem may give it more methods'
  declare_methods 'validate_keys'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::HeadersPattern
  declare_open 'its gem may give it more methods'
  declare_methods 'matches?/1 pp_to_s/0 to_s/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::HttpLibAdapter
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'adapter_for/1'
  end
end
class WebMock::HttpLibAdapterRegistry
  include ::Singleton
  extend ::Singleton::SingletonClassMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'each_adapter/0 http_lib_adapters/0 http_lib_adapters=/1 register/2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_private_methods 'allocate/0 method_missing new'
  end
end
module WebMock::HttpLibAdapters
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module WebMock::Matchers
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::Matchers::AnyArgMatcher
  declare_open 'its gem may give it more methods'
  declare_methods '==/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::Matchers::HashArgumentMatcher
  declare_open 'its gem may give it more methods'
  declare_methods '==/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'from_rspec_matcher/1'
  end
end
class WebMock::Matchers::HashExcludingMatcher < WebMock::Matchers::HashArgumentMatcher
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::Matchers::HashIncludingMatcher < WebMock::Matchers::HashArgumentMatcher
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::MethodPattern
  declare_open 'its gem may give it more methods'
  declare_methods 'matches?/1 to_s/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::NetConnectNotAllowedError < Exception
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module WebMock::NetHTTPUtility
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'check_right_http_connection/0 get_uri/1..2 puts_warning_for_right_http_if_needed/0
      request_signature_from_request/2..3'
  end
end
module WebMock::RSpecMatcherDetector
  declare_methods 'rSpecHashExcludingMatcher?/1 rSpecHashIncludingMatcher?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::RackResponse < WebMock::Response
  declare_open 'its gem may give it more methods'
  declare_methods 'body_from_rack_response/1 build_rack_env/1 evaluate/1 session/0 session_options/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::RequestBodyDiff
  declare_open 'its gem may give it more methods'
  declare_methods 'body_diff/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::RequestExecutionVerifier
  declare_open 'its gem may give it more methods'
  declare_methods 'at_least_times_executed/0 at_least_times_executed=/1 at_most_times_executed/0
    at_most_times_executed=/1 description/0 does_not_match?/0 expected_times_executed/0 expected_times_executed=/1
    failure_message/0 failure_message_when_negated/0 matches?/0 request_pattern/0 request_pattern=/1
    times_executed/0 times_executed=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'executed_requests_message/0'
  end
end
class WebMock::RequestPattern
  declare_open 'its gem may give it more methods'
  declare_methods 'body_pattern/0 headers_pattern/0 matches?/1 method_pattern/0 to_s/0 uri_pattern/0 with/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::RequestRegistry
  include ::Singleton
  extend ::Singleton::SingletonClassMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'requested_signatures/0 requested_signatures=/1 reset!/0 times_executed/1 to_s/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_private_methods 'allocate/0 method_missing new'
  end
end
class WebMock::RequestSignature
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 body/0 body=/1 eql?/1 hash/0 headers/0 headers=/1 json_headers?/0 method/0 method=/1 to_s/0
    uri/0 uri=/1 url_encoded?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::RequestSignatureSnippet
  declare_open 'its gem may give it more methods'
  declare_methods 'request_signature/0 request_stub/0 request_stubs/0 stubbing_instructions/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::RequestStub
  declare_open 'its gem may give it more methods'
  declare_methods 'and_raise and_return and_return_json and_timeout/0 has_responses?/0 matches?/1 request_pattern/0
    request_pattern=/1 response/0 then/0 times/1 to_rack/1..2 to_raise to_return to_return_json to_s/0 to_timeout/0
    with/0..1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'from_request_signature/1'
  end
end
class WebMock::Response::InvalidBody < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::ResponseFactory
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'response_for/1'
  end
end
class WebMock::ResponsesSequence
  declare_open 'its gem may give it more methods'
  declare_methods 'end?/0 next_response/0 times_to_repeat/0 times_to_repeat=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::StubRegistry
  include ::Singleton
  extend ::Singleton::SingletonClassMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'global_stubs/0 register_global_stub/0..1 register_request_stub/1 registered_request?/1
    remove_request_stub/1 request_stubs/0 request_stubs=/1 reset!/0 response_for_request/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_private_methods 'allocate/0 method_missing new'
  end
end
class WebMock::StubRequestSnippet
  declare_open 'its gem may give it more methods'
  declare_methods 'body_pattern/0 to_s/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::URIPattern
  include ::WebMock::RSpecMatcherDetector
  declare_open 'its gem may give it more methods'
  declare_methods 'add_query_params/1 matches?/1 to_s/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::URIAddressablePattern < WebMock::URIPattern
  declare_open 'its gem may give it more methods'
  declare_methods 'add_query_params/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::URICallablePattern < WebMock::URIPattern
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::URIRegexpPattern < WebMock::URIPattern
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::URIStringPattern < WebMock::URIPattern
  declare_open 'its gem may give it more methods'
  declare_methods 'add_query_params/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module WebMock::Util
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WebMock::VersionChecker
  declare_open 'its gem may give it more methods'
  declare_methods 'check_version!/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
