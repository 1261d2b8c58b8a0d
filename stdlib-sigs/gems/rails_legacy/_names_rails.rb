# Written by `npm run sigs:reflect-gems`. Do not edit.
module AbstractController::Caching; end
module AbstractController::Caching::Fragments; end
module AbstractController::Rendering; end
module AbstractController::ViewPaths; end
module ActionView; end
module ActionView::ViewPaths; end
module ActionDispatch::Routing::UrlFor; end
module ActionController::Redirecting; end
module ActionController::ApiRendering; end
module ActionController::Renderers; end
module ActionController::Renderers::All; end
module ActionController::DataStreaming; end
class ActionDispatch::Routing::RouteSet; end
module ActionDispatch::Routing::RouteSet::MountedHelpers; end
module ActionView::ViewPaths::ClassMethods; end
module ActionController::Renderers::ClassMethods; end
module ActionController::ParamsWrapper::ClassMethods; end
module ActionController::Rendering; end
module ActionController::Compatibility; end
module ActionController::Helpers; end
module ActionView::Layouts; end
module ActionController::Caching; end
module ActionController::MimeResponds; end
module ActionController::RequestForgeryProtection; end
module ActionController::ContentSecurityPolicy; end
module ActionController::Streaming; end
module ActionController::Compatibility::ClassMethods; end
class ActionController::Base; end
module ActionController::Base::DeprecatedBehavior; end
module ActionController::Helpers::ClassMethods; end
module ActionController::ParameterEncoding::ClassMethods; end
module ActionController::Caching::Pages; end
module ActionController::Caching::Actions; end
module ActionController::Caching::Fragments; end
module ActionController::RackDelegation; end
module ActionController::Caching::ConfigMethods; end
module ActionController::UrlFor; end
class ActionController::TestCase; end
module ActionController::TestCase::Behavior; end
module ActionController::TestCase::Behavior::ClassMethods; end
module ActionDispatch::Assertions; end
class ActionDispatch::TestResponse; end
module ActionDispatch::TestResponse::DeprecatedHelpers; end
module ActionDispatch::Assertions::ResponseAssertions; end
module ActionDispatch::Assertions::SelectorAssertions; end
module ActionDispatch::Assertions::TagAssertions; end
class ActionDispatch::Cookies; end
module ActionDispatch::Cookies::ChainedCookieJars; end
module ActionDispatch::Cookies::VerifyAndUpgradeLegacySignedMessage; end
module ActionView::Helpers; end
module ActionView::Partials; end
module Sprockets::Rails::Helper; end
module ActionView::Helpers::ClassMethods; end
module ActionView::Helpers::AssetTagHelper; end
module ActionView::Helpers::AssetTagHelper::JavascriptTagHelpers; end
module ActionView::Helpers::AssetTagHelper::JavascriptTagHelpers::ClassMethods; end
module ActionView::Helpers::AssetTagHelper::StylesheetTagHelpers; end
module ActionView::Helpers::AssetTagHelper::StylesheetTagHelpers::ClassMethods; end
class ActionDispatch::IntegrationTest; end
module ActionDispatch::IntegrationTest::Behavior; end
module ActionMailer::TestHelper; end
module ActionDispatch::Routing::PolymorphicRoutes; end
class ActionDispatch::Routing::Mapper; end
module ActionDispatch::Routing::Mapper::Scoping; end
module ActionDispatch::Routing::Mapper::Resources; end
module ActionDispatch::Routing::Redirection; end
module ActionMailer::OldApi; end
module ActionMailer::DeprecatedApi; end
module ActionMailer::OldApi::ClassMethods; end
module ActionMailer::DeprecatedApi::ClassMethods; end
class ActionMailer::Base; end
module ActionMailer::Base::DeprecatedUrlOptions; end
module ActionMailer::MailHelper; end
class ActionMailer::TestCase; end
module ActionMailer::TestCase::Behavior; end
module ActiveJob::TestHelper; end
module ActionView::Helpers::DebugHelper; end
module ActionView::Helpers::FormHelper; end
module ActionView::Helpers::FormOptionsHelper; end
module ActionView::Helpers::JavaScriptHelper; end
module ActionView::Helpers::RecordTagHelper; end
module ActionView::Helpers::ScriptaculousHelper; end
module ActionView::Helpers::TranslationHelper; end
module ActionView::Helpers::TagHelper; end
module ActionView::Helpers::SanitizeHelper::ClassMethods; end
module ActionView::Helpers::FormTagHelper; end
module ActionView::Helpers::TextHelper; end
module ActionView::Helpers::UrlHelper; end
module ActionView::Helpers::InstanceTagMethods; end
module ActionView::Helpers::InstanceTagMethods::ClassMethods; end
module ActionView::Helpers::PrototypeHelper; end
module ActionView::Rendering; end
class ActionView::LookupContext; end
module ActionView::LookupContext::Details; end
module ActionView::LookupContext::ViewPaths; end
class ActionView::Template; end
module ActionView::Template::Handlers; end
module ActionView::Template::Handlers::Compilable; end
module ActionView::Template::Handlers::Compilable::ClassMethods; end
class ActionView::TestCase; end
module ActionView::TestCase::Behavior; end
module ActiveJob::QueueAdapter::ClassMethods; end
module ActiveStorage; end
module ActiveStorage::Downloading; end
module ActiveStorage::Streaming; end
module Rails::Configuration::Deprecated; end
module AbstractController::AssetPaths
  declare_methods 'asset_path/0 asset_path=/1 asset_path?/0'
end
module AbstractController::AssetPaths::ClassMethods
  declare_methods 'asset_path/0 asset_path=/1 asset_path?/0'
end
class AbstractController::Base
  class << self
    declare_methods 'hidden_actions/0'
  end
end
module AbstractController::Caching
  include ::AbstractController::Caching::Fragments
end
module AbstractController::Caching::Fragments
  declare_methods 'fragment_cache_key/1'
end
module AbstractController::Callbacks::ClassMethods
  declare_methods 'skip_action_callback skip_filter'
end
module AbstractController::Helpers
  include ::AbstractController::Rendering
  declare_methods '_helpers=/1 _helpers?/0'
end
module AbstractController::Helpers::ClassMethods
  declare_methods '_helpers/0 _helpers?/0'
  declare_private_methods 'add_template_helper/1'
end
class AbstractController::I18nProxy < I18n::Config
  declare_methods 'locale/0 locale=/1 lookup_context/0 original_config/0'
  declare_private_methods 'initialize/2'
end
module AbstractController::Layouts
  include ::AbstractController::Rendering
  extend ::ActiveSupport::Concern
  declare_methods '_layout_conditions _layout_conditions=/1 _layout_conditions?/0 _normalize_options/1
    action_has_layout=/1 action_has_layout?/0 conditional_layout?/0'
  declare_private_methods '_default_layout/0..1 _include_layout?/1 _layout/0 _layout_for_option/1
    _normalize_layout/1 initialize'
end
module AbstractController::Layouts::ClassMethods
  declare_methods '_implied_layout_name/0 _layout_conditions/0 _layout_conditions=/1 _layout_conditions?/0
    _write_layout_method/0 inherited/1 layout/1..2'
end
module AbstractController::Layouts::ClassMethods::LayoutConditions
  declare_methods 'action_has_layout?/0 conditional_layout?/0'
end
module AbstractController::Logger::ClassMethods
  include ::ActiveSupport::Benchmarkable
end
module AbstractController::Rendering
  include ::AbstractController::ViewPaths
  include ::ActionView::ViewPaths
  declare_methods '_prefix/0 _render_template/1 process protected_instance_variables/0
    protected_instance_variables=/1 protected_instance_variables?/0 view_context/0 view_context_class/0
    view_context_class=/1 view_renderer/0'
end
module AbstractController::Rendering::ClassMethods
  declare_methods 'protected_instance_variables/0 protected_instance_variables=/1 protected_instance_variables?/0
    view_context_class/0'
end
module AbstractController::UrlFor
  include ::ActionDispatch::Routing::UrlFor
end
module AbstractController::ViewPaths
  extend ::ActiveSupport::Concern
  declare_methods '_prefixes/0 _view_paths/0 _view_paths=/1 _view_paths?/0 append_view_path/1 details_for_lookup/0
    find_template formats formats= locale locale= lookup_context/0 prepend_view_path/1 template_exists? view_paths'
end
module AbstractController::ViewPaths::ClassMethods
  declare_methods '_view_paths/0 _view_paths=/1 _view_paths?/0 append_view_path/1 parent_prefixes/0
    prepend_view_path/1 view_paths/0 view_paths=/1'
end
class ActionCable::SubscriptionAdapter::PostgreSQL
  declare_methods 'with_connection/0'
end
class ActionCable::SubscriptionAdapter::Redis::Listener
  declare_private_methods 'send_command'
end
class ActionController::API
  include ::AbstractController::Rendering
  include ::ActionController::Redirecting
  include ::ActionController::ApiRendering
  include ::ActionController::Renderers::All
  include ::ActionController::DataStreaming
  include ::ActionDispatch::Routing::RouteSet::MountedHelpers
  extend ::ActionView::ViewPaths::ClassMethods
  extend ::ActionController::Renderers::ClassMethods
  extend ::AbstractController::Callbacks::ClassMethods
  extend ::ActionController::ParamsWrapper::ClassMethods
end
module ActionController::ApiRendering
  include ::ActionController::Rendering
end
class ActionController::BadRequest
  declare_methods 'original_exception/0'
end
class ActionController::Base
  include ::ActionController::Compatibility
  include ::AbstractController::AssetPaths
  include ::ActionController::Helpers
  include ::ActionController::Redirecting
  include ::ActionView::Layouts
  include ::ActionController::Renderers::All
  include ::ActionController::Caching
  include ::ActionController::MimeResponds
  include ::ActionController::RequestForgeryProtection
  include ::ActionController::ContentSecurityPolicy
  include ::ActionController::Streaming
  include ::ActionController::DataStreaming
  include ::ActionDispatch::Routing::RouteSet::MountedHelpers
  extend ::ActionController::Compatibility::ClassMethods
  extend ::ActionController::Base::DeprecatedBehavior
  extend ::ActionView::ViewPaths::ClassMethods
  extend ::AbstractController::AssetPaths::ClassMethods
  extend ::AbstractController::Helpers::ClassMethods
  extend ::ActionController::Helpers::ClassMethods
  extend ::AbstractController::Logger::ClassMethods
  extend ::ActionController::Renderers::ClassMethods
  extend ::ActionController::ParameterEncoding::ClassMethods
  extend ::AbstractController::Callbacks::ClassMethods
  extend ::ActionController::ParamsWrapper::ClassMethods
  declare_methods 'allow_concurrency allow_concurrency= consider_all_requests_local consider_all_requests_local='
  class << self
    declare_methods 'protected_instance_variables/0'
  end
end
module ActionController::Base::DeprecatedBehavior
  declare_methods 'allow_concurrency/0 allow_concurrency=/1 consider_all_requests_local/0
    consider_all_requests_local=/1 cookie_verifier_secret/0 cookie_verifier_secret=/1 exempt_from_layout
    filter_parameter_logging ip_spoofing_check/0 ip_spoofing_check=/1 relative_url_root/0 relative_url_root=/1
    resource_action_separator/0 resource_action_separator=/1 session session=/1 trusted_proxies/0 trusted_proxies=/1
    use_accept_header/0 use_accept_header=/1 verify'
end
module ActionController::Caching
  include ::ActionController::Caching::Pages
  include ::ActionController::Caching::Actions
  include ::ActionController::Caching::Fragments
  include ::ActionController::RackDelegation
  include ::AbstractController::Callbacks
  include ::AbstractController::Caching
  extend ::ActiveSupport::Autoload
  declare_methods 'caching_allowed?/0'
end
module ActionController::Caching::Actions
  extend ::ActiveSupport::Concern
  declare_methods '_save_fragment/2 expire_action/0..1'
end
class ActionController::Caching::Actions::ActionCacheFilter
  declare_methods 'filter/1'
  declare_private_methods 'initialize/1'
end
class ActionController::Caching::Actions::ActionCachePath
  declare_methods 'extension/0 path/0'
  declare_private_methods 'initialize/1..3 normalize!/1'
end
module ActionController::Caching::Actions::ClassMethods
  declare_methods 'caches_action'
end
module ActionController::Caching::ClassMethods
  include ::ActionController::Caching::ConfigMethods
  declare_methods '_view_cache_dependencies/0 _view_cache_dependencies=/1 _view_cache_dependencies?/0
    default_static_extension/0 default_static_extension=/1 default_static_extension?/0 perform_caching/0
    perform_caching=/1 perform_caching?/0 view_cache_dependency/0'
end
module ActionController::Caching::ConfigMethods
  declare_methods 'cache_store/0 cache_store=/1'
  declare_private_methods 'cache_configured?/0'
end
module ActionController::Caching::Fragments
  declare_methods 'expire_fragment/1..2 fragment_cache_key/1 fragment_exist?/1..2 instrument_fragment_cache/2
    read_fragment/1..2 write_fragment/2..3'
end
module ActionController::Caching::Pages
  extend ::ActiveSupport::Concern
  declare_methods 'cache_page/0..3 expire_page/0..1 page_cache_compression/0 page_cache_compression=/1
    page_cache_compression?/0 page_cache_directory/0 page_cache_directory=/1 page_cache_directory?/0
    page_cache_extension/0 page_cache_extension=/1 page_cache_extension?/0'
  declare_private_methods 'caching_allowed/0'
end
module ActionController::Caching::Pages::ClassMethods
  declare_methods 'cache_page/2..4 caches_page expire_page/1 page_cache_compression/0 page_cache_compression=/1
    page_cache_compression?/0 page_cache_directory/0 page_cache_directory=/1 page_cache_directory?/0
    page_cache_extension/0 page_cache_extension=/1 page_cache_extension?/0'
  declare_private_methods 'instrument_page_cache/2 page_cache_file/2 page_cache_path/1..2'
end
class ActionController::Caching::Sweeper
  declare_open 'its gem may give it more methods'
  declare_methods 'action_path_for/1 after/1 assigns/1 before/1 controller/0 controller=/1'
  declare_private_methods 'callback/1 method_missing'
end
module ActionController::Caching::Sweeping
  extend ::ActiveSupport::Concern
end
module ActionController::Caching::Sweeping::ClassMethods
  declare_methods 'cache_sweeper'
end
module ActionController::Compatibility
  extend ::ActiveSupport::Concern
  declare_methods '_handle_method_missing/0 _normalize_options/1 assign_shortcuts initialize_template_class
    method_for_action/1 performed?/0 protected_instance_variables/0 protected_instance_variables=/1
    protected_instance_variables?/0 render_to_body/1 rescue_action/1'
end
module ActionController::Compatibility::ClassMethods
  declare_methods 'default_charset= protected_instance_variables/0 protected_instance_variables=/1
    protected_instance_variables?/0'
end
module ActionController::ConditionalGet
  include ::ActionController::RackDelegation
end
module ActionController::ContentSecurityPolicy
  include ::AbstractController::Helpers
end
module ActionController::Cookies
  include ::ActionController::RackDelegation
end
module ActionController::DataStreaming
  include ::ActionController::Rendering
  declare_constants 'DEFAULT_SEND_FILE_OPTIONS'
end
class ActionController::DataStreaming::FileBody
  declare_methods 'each/0 to_path/0'
  declare_private_methods 'initialize/1'
end
class ActionController::Dispatcher
  class << self
    declare_methods 'after_dispatch before_dispatch new/0 to_prepare'
  end
end
module ActionController::EtagWithFlash
  include ::ActionController::ConditionalGet
end
module ActionController::EtagWithTemplateDigest
  include ::ActionController::ConditionalGet
end
module ActionController::Flash
  declare_methods 'alert notice'
end
module ActionController::ForceSSL
  include ::AbstractController::Callbacks
  extend ::ActiveSupport::Concern
  declare_constants 'ACTION_OPTIONS REDIRECT_OPTIONS URL_OPTIONS'
  declare_methods 'force_ssl_redirect/0..1'
end
module ActionController::ForceSSL::ClassMethods
  declare_methods 'force_ssl/0..1'
end
module ActionController::Head
  extend ::ActiveSupport::Concern
end
module ActionController::Helpers
  include ::AbstractController::Helpers
end
module ActionController::Helpers::ClassMethods
  declare_methods 'helpers_dir/0 helpers_dir=/1'
end
module ActionController::HideActions
  extend ::ActiveSupport::Concern
  declare_methods 'hidden_actions/0 hidden_actions=/1 hidden_actions?/0'
  declare_private_methods 'method_for_action/1'
end
module ActionController::HideActions::ClassMethods
  declare_methods 'action_methods/0 hidden_actions/0 hidden_actions=/1 hidden_actions?/0 hide_action inherited/1
    visible_action?/1'
end
module ActionController::Instrumentation
  include ::ActionController::RackDelegation
end
module ActionController::Live
  declare_methods 'set_response!/1'
end
class ActionController::Live::Buffer
  declare_methods 'await_close/0'
end
class ActionController::Live::Response
  declare_private_methods 'merge_default_headers/2'
end
class ActionController::Live::Response::Header
  declare_open 'its gem may give it more methods'
  declare_methods '[]=/2 merge/1 to_hash/0'
  declare_private_methods 'initialize/2 method_missing'
end
class ActionController::Live::SSE
  declare_constants 'WHITELISTED_OPTIONS'
end
class ActionController::LiveTestResponse
  declare_methods 'recycle!/0'
end
class ActionController::LogSubscriber
  declare_methods 'deep_munge/1'
end
class ActionController::Metal
  declare_methods 'env/0 env=/1 headers=/1'
  class << self
    declare_methods 'binary_params_for?/1 call/1'
  end
end
class ActionController::MethodNotAllowed
  declare_methods 'allowed_methods/0'
end
class ActionController::Middleware < ActionController::Metal
  declare_methods 'app/0 app=/1 index/0 process/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'build new/1'
  end
end
class ActionController::Middleware::ActionMiddleware
  declare_methods 'call/1'
  declare_private_methods 'initialize/2'
end
module ActionController::MimeResponds
  include ::ActionController::ImplicitRender
  extend ::ActiveSupport::Concern
  declare_methods 'collect_mimes_from_class_level/0 mimes_for_respond_to/0 mimes_for_respond_to=/1
    mimes_for_respond_to?/0 respond_with responder/0 responder=/1 responder?/0 retrieve_collector_from_mimes/0..1
    retrieve_response_from_mimes/0..1'
end
module ActionController::MimeResponds::ClassMethods
  declare_methods 'clear_respond_to/0 mimes_for_respond_to/0 mimes_for_respond_to=/1 mimes_for_respond_to?/0
    respond_to responder/0 responder=/1 responder?/0'
end
class ActionController::MimeResponds::Collector
  declare_methods 'order/0 order=/1 response_for/1'
end
module ActionController::ModelNaming
  declare_methods 'convert_to_model/1 model_name_from_record_or_class/1'
end
module ActionController::ParameterEncoding::ClassMethods
  declare_methods 'binary_params_for?/1'
end
class ActionController::Parameters
  declare_methods 'fields_for_style?/0..1'
  declare_private_methods 'array_of_permitted_scalars_filter/2'
  class << self
    declare_methods 'const_missing/1'
  end
end
module ActionController::ParamsWrapper::ClassMethods
  declare_methods '_default_wrap_model/0 _set_wrapper_defaults/1..2'
end
module ActionController::RackDelegation
  extend ::ActiveSupport::Concern
  declare_methods 'content_type content_type= dispatch/2..3 headers location location= reset_session/0
    response_body=/1 response_code status status='
  declare_private_methods 'set_response!/1'
end
module ActionController::Railties::Paths
  class << self
    declare_methods 'with/1'
  end
end
module ActionController::RecordIdentifier
  extend ::ActionController::RecordIdentifier
  declare_constants 'JOIN NEW'
  declare_methods 'dom_class/1..2 dom_id/1..2 record_key_for_dom_id/1 sanitize_dom_id/1'
end
class ActionController::RedirectBackError < AbstractController::Error
  declare_constants 'DEFAULT_MESSAGE'
  declare_private_methods 'initialize/0..1'
end
module ActionController::Redirecting
  include ::ActionController::RackDelegation
  include ::ActionController::UrlFor
  extend ::ActionController::Redirecting
end
class ActionController::Renderer
  declare_constants 'IDENTITY RACK_VALUE_TRANSLATION'
end
module ActionController::Renderers
  declare_methods '_handle_render_options/1'
end
module ActionController::Renderers::All
  include ::ActionController::Renderers
  declare_constants 'INCLUDED'
  class << self
    declare_methods '_write_render_options/0'
  end
end
module ActionController::Renderers::ClassMethods
  declare_methods '_write_render_options/0'
end
module ActionController::Rendering
  include ::ActionController::RackDelegation
  include ::AbstractController::Rendering
  declare_private_methods '_process_format/1..2'
end
module ActionController::RequestForgeryProtection
  include ::AbstractController::Helpers
end
class ActionController::Responder
  declare_constants 'ACTIONS_FOR_VERBS'
  declare_methods 'api_behavior/1 api_location controller/0 default_action/0 default_render/0 delete? display/1..2
    display_errors/0 empty_json_resource/0 empty_resource/0 format/0 get? has_empty_resource_definition?/0
    has_errors?/0 head json_resource_errors/0 navigation_behavior/1 navigation_location options/0 post? put?
    redirect_to render request/0 resource/0 resource_errors/0 resource_location/0 resourceful?/0 resources/0
    respond/0 response_overridden?/0 to_format/0 to_html/0 to_js/0'
  declare_private_methods 'initialize/2..3'
  class << self
    declare_methods 'call'
  end
end
module ActionController::SessionManagement
  extend ::ActiveSupport::Concern
end
module ActionController::SessionManagement::ClassMethods; end
module ActionController::Streaming
  include ::ActionController::Rendering
  declare_constants 'DEFAULT_SEND_FILE_OPTIONS'
  declare_methods 'send_data/1..2 send_file/1..2'
  declare_private_methods 'send_file_headers!/1'
end
module ActionController::StrongParameters
  include ::ActiveSupport::Rescuable
  extend ::ActiveSupport::Concern
end
module ActionController::TemplateAssertions
  extend ::ActiveSupport::Concern
  declare_constants 'RENDER_TEMPLATE_INSTANCE_VARIABLES'
  declare_methods 'process reset_template_assertion/0 setup_subscriptions/0 teardown_subscriptions/0'
end
class ActionController::TestCase
  include ::ActionController::TestCase::Behavior
  extend ::ActionController::TestCase::Behavior::ClassMethods
end
module ActionController::TestCase::Behavior
  include ::ActionController::TemplateAssertions
  include ::ActionDispatch::Assertions
  declare_methods 'build_request/0 paramify_values/1 rescue_action_in_public!/0 xhr xml_http_request/2..5'
  declare_private_methods 'build_request_uri/2 html_format?/1'
end
module ActionController::TestCase::Behavior::ClassMethods
  declare_methods 'prepare_controller_class/1'
end
module ActionController::TestCase::RaiseActionExceptions
  declare_methods 'rescue_action_without_handler/1'
  class << self
    declare_methods 'included/1'
  end
end
class ActionController::TestRequest
  declare_methods 'recycle!/0'
  declare_private_methods 'default_env/0'
end
class ActionController::TestRequest::Result < Array
  class << self
    declare_methods 'new_escaped/1'
  end
end
class ActionDispatch::TestResponse
  include ::ActionDispatch::TestResponse::DeprecatedHelpers
  declare_methods 'error? missing? success?'
end
class ActionController::TestResponse < ActionDispatch::TestResponse
  declare_methods 'recycle!/0'
end
module ActionController::Testing
  include ::ActionController::RackDelegation
  declare_methods 'headers=/1 process_with_new_base_test/2 recycle!/0 set_test_assigns/0'
end
module ActionController::Testing::ClassMethods
  declare_methods 'before_filters/0'
end
module ActionController::Testing::Functional
  declare_methods 'set_response!/1'
end
class ActionController::UnknownController < ActionController::ActionControllerError; end
module ActionController::UrlFor
  include ::AbstractController::UrlFor
end
module ActionController::UrlFor::ClassMethods
  declare_methods 'action_methods/0'
end
class ActionController::UrlRewriter
  declare_private_methods 'initialize'
end
module ActionController::UrlWriter
  class << self
    declare_methods 'included/1'
  end
end
module ActionDispatch::Assertions
  include ::ActionDispatch::Assertions::ResponseAssertions
  include ::ActionDispatch::Assertions::SelectorAssertions
  include ::ActionDispatch::Assertions::TagAssertions
  declare_constants 'NO_STRIP'
end
module ActionDispatch::Assertions::DomAssertions
  declare_methods 'assert_dom_equal/2..3 assert_dom_not_equal/2..3'
end
module ActionDispatch::Assertions::ResponseAssertions
  extend ::ActiveSupport::Concern
  declare_private_methods 'validate_request!/0'
end
module ActionDispatch::Assertions::SelectorAssertions
  declare_constants 'RJS_ANY_ID RJS_INSERTIONS RJS_PATTERN_HTML RJS_PATTERN_UNICODE_ESCAPED_CHAR RJS_STATEMENTS'
  declare_methods 'assert_select assert_select_email/0 assert_select_encoded/0..1 assert_select_rjs
    count_description/3 css_select response_from_page/0 response_from_page_or_rjs/0 unescape_rjs/1'
end
module ActionDispatch::Assertions::TagAssertions
  declare_methods 'assert_no_tag assert_tag find_all_tag/1 find_tag/1 html_document/0'
end
class ActionDispatch::BestStandardsSupport
  declare_methods 'call/1'
  declare_private_methods 'initialize/1..2'
end
class ActionDispatch::BodyProxy
  declare_open 'its gem may give it more methods'
  declare_methods 'close/0 closed?/0 method_missing'
  declare_private_methods 'initialize/1'
end
class ActionDispatch::Callbacks
  class << self
    declare_methods 'to_cleanup to_prepare'
  end
end
class ActionDispatch::ContentSecurityPolicy
  declare_constants 'NONCE_DIRECTIVES'
end
class ActionDispatch::Cookies
  declare_constants 'SECRET_TOKEN TOKEN_KEY'
end
class ActionDispatch::Cookies::AbstractCookieJar
  include ::ActionDispatch::Cookies::ChainedCookieJars
end
module ActionDispatch::Cookies::ChainedCookieJars
  declare_private_methods 'upgrade_legacy_signed_cookies?/0'
end
class ActionDispatch::Cookies::CookieJar
  include ::ActionDispatch::Cookies::ChainedCookieJars
  declare_constants 'DOMAIN_REGEXP'
  declare_methods 'recycle!/0'
  class << self
    declare_methods 'options_for_env/1'
  end
end
class ActionDispatch::Cookies::EncryptedCookieJar
  include ::ActionDispatch::Cookies::ChainedCookieJars
  include ::ActionDispatch::Cookies::SerializedCookieJars
  declare_methods '[]/1 []=/2'
  declare_private_methods 'decrypt_and_verify/1 initialize/2..3'
end
class ActionDispatch::Cookies::EncryptedKeyRotatingCookieJar
  declare_private_methods 'parse_legacy_signed_message/2'
end
class ActionDispatch::Cookies::PermanentCookieJar
  include ::ActionDispatch::Cookies::ChainedCookieJars
  declare_methods 'always_write_cookie/0 always_write_cookie=/1 clear/0..1 delete/1..2 each/0 handle_options/1
    has_key? key?/1 recycle!/0 update/1 write/1'
  declare_private_methods 'write_cookie?/1'
  class << self
    declare_methods 'always_write_cookie/0 always_write_cookie=/1 build/1'
  end
end
class ActionDispatch::Cookies::SignedCookieJar
  include ::ActionDispatch::Cookies::ChainedCookieJars
  include ::ActionDispatch::Cookies::SerializedCookieJars
  declare_constants 'MAX_COOKIE_SIZE SECRET_MIN_LENGTH'
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 []=/2 always_write_cookie/0 always_write_cookie=/1 clear/0..1 delete/1..2 each/0
    ensure_secret_secure/1 handle_options/1 has_key? key?/1 method_missing/1.. recycle!/0 update/1 write/1'
  declare_private_methods 'initialize/2..3 verify/1 write_cookie?/1'
  class << self
    declare_methods 'always_write_cookie/0 always_write_cookie=/1 build/1'
  end
end
class ActionDispatch::Cookies::UpgradeLegacyEncryptedCookieJar < ActionDispatch::Cookies::EncryptedCookieJar
  include ::ActionDispatch::Cookies::VerifyAndUpgradeLegacySignedMessage
  declare_methods '[]/1'
end
class ActionDispatch::Cookies::UpgradeLegacySignedCookieJar < ActionDispatch::Cookies::SignedCookieJar
  include ::ActionDispatch::Cookies::VerifyAndUpgradeLegacySignedMessage
  declare_methods '[]/1'
end
module ActionDispatch::Cookies::VerifyAndUpgradeLegacySignedMessage
  declare_methods 'verify_and_upgrade_legacy_signed_message/2'
  declare_private_methods 'initialize'
end
class ActionDispatch::DebugExceptions
  declare_constants 'RESCUES_TEMPLATE_PATH'
end
module ActionView
  declare_constants 'TemplateHandler TemplateHandlers'
end
class ActionView::Base
  include ::ActionView::Helpers
  include ::ActionView::Partials
  include ::ActionView::Layouts
  include ::Sprockets::Rails::Helper
  extend ::ActionDispatch::Routing::UrlFor::ClassMethods
  extend ::ActionView::Helpers::ClassMethods
  extend ::ActionView::Helpers::AssetTagHelper::JavascriptTagHelpers::ClassMethods
  extend ::ActionView::Helpers::AssetTagHelper::StylesheetTagHelpers::ClassMethods
  declare_methods 'asset_paths/0 base_path/0 base_path=/1 captures/0 captures=/1 debug_rjs/0 find_template helpers/0
    helpers=/1 helpers?/0 lookup_context=/1 template template=/1 template_exists? template_extension/0
    template_extension=/1 update_details view_context/0 view_renderer=/1 with_fallbacks with_layout_format'
  class << self
    declare_methods 'debug_rjs/0 debug_rjs=/1 helpers/0 helpers=/1 helpers?/0 prepare/2 process_view_paths/1'
  end
end
class ActionDispatch::DebugExceptions::DebugView < ActionView::Base
  declare_methods 'debug_hash/1 debug_headers/1 debug_params/1 render'
end
class ActionDispatch::ExceptionWrapper
  declare_methods 'env/0'
  declare_private_methods 'original_exception/1 registered_original_exception?/1'
end
class ActionDispatch::FileHandler
  declare_constants 'PATH_SEPS'
  declare_methods 'escape_glob_chars/1 ext/0 match?/1 unescape_path/1'
  declare_private_methods 'clean_path_info/1 content_type/1 gzip_encoding_accepted?/1 gzip_file_path/1 valid_path?/1'
end
class ActionDispatch::Flash
  declare_methods 'call/1'
end
class ActionDispatch::Flash::FlashHash
  declare_methods 'use/0..2'
end
class ActionDispatch::Head
  declare_methods 'call/1'
  declare_private_methods 'initialize/1'
end
module ActionDispatch::Http::Cache::Response
  declare_constants 'CACHE_CONTROL ETAG'
  declare_methods 'etag/0'
  declare_private_methods 'nonempty_ok_response?/0 set_conditional_cache_control!/0 string_body?/0'
end
module ActionDispatch::Http::FilterParameters
  extend ::ActiveSupport::Concern
  declare_constants 'KV_RE PAIR_RE'
end
module ActionDispatch::Http::FilterRedirect
  declare_private_methods 'location_filter/0'
end
class ActionDispatch::Http::ParameterFilter
  declare_constants 'FILTERED'
  declare_methods 'filter/1'
  declare_private_methods 'compile_filter/0 compiled_filter/0 enabled?/0 initialize/0..1'
end
class ActionDispatch::Http::ParameterFilter::CompiledFilter
  declare_methods 'blocks/0 call/1..2 deep_regexps/0 regexps/0'
  declare_private_methods 'initialize/2..3'
  class << self
    declare_methods 'compile/1'
  end
end
module ActionDispatch::Http::Parameters
  declare_methods 'reset_parameters/0 symbolized_path_parameters/0'
  declare_private_methods 'binary_params_for?/2 encode_params/1 normalize_encode_params/1 normalize_parameters/1
    set_binary_encoding/3'
end
module ActionDispatch::Http::URL
  declare_methods 'request_uri/0 scheme/0 ssl?/0'
  declare_private_methods 'named_host?/1'
  class << self
    declare_private_methods 'host_or_subdomain_and_domain/1 rewrite_authentication/1'
  end
end
module ActionDispatch::Http::Upload
  declare_methods 'normalize_parameters/1'
end
class ActionDispatch::Http::UploadedFile
  declare_private_methods 'encode_filename/1'
end
module ActionDispatch::Integration::RequestHelpers
  declare_methods 'delete_via_redirect/1..3 get_via_redirect/1..3 patch_via_redirect/1..3 post_via_redirect/1..3
    put_via_redirect/1..3 request_via_redirect/2..4 xhr xml_http_request/2..4'
end
module ActionDispatch::Integration::Runner
  include ::ActionDispatch::Assertions
  include ::ActionDispatch::Routing::UrlFor
  extend ::ActiveSupport::Concern
  declare_methods 'url_options/0'
end
class ActionDispatch::Integration::Session
  include ::ActionDispatch::Integration::RequestHelpers
  include ::ActionDispatch::Assertions
  include ::ActionDispatch::Routing::UrlFor
end
class ActionDispatch::IntegrationTest
  include ::ActionDispatch::IntegrationTest::Behavior
  include ::ActionMailer::TestHelper
end
module ActionDispatch::IntegrationTest::Behavior
  include ::ActionDispatch::Integration::Runner
  include ::ActionController::TemplateAssertions
end
class ActionDispatch::MiddlewareStack
  declare_methods 'active/0'
end
class ActionDispatch::MiddlewareStack::Middleware
  declare_methods 'classcache/0'
  declare_private_methods 'normalize/1'
end
class ActionDispatch::ParamsParser
  declare_constants 'DEFAULT_PARSERS'
  declare_methods 'call/1'
  declare_private_methods 'content_type_from_legacy_post_data_format_header/1 initialize/1..2 logger/0..1
    parse_formatted_parameters/1'
end
class ActionDispatch::ParamsParser::ParseError < StandardError
  declare_methods 'original_exception/0'
  declare_private_methods 'initialize/2'
end
class ActionDispatch::PerformanceTest < ActionDispatch::IntegrationTest; end
class ActionDispatch::Reloader
  include ::ActiveSupport::Callbacks
  include ::ActiveSupport::Deprecation::Reporting
  declare_methods 'cleanup!/0 prepare!/0'
  declare_private_methods 'validated?/0'
  class << self
    declare_methods 'cleanup!/0 prepare!/0 to_cleanup to_prepare'
  end
end
class ActionDispatch::RemoteIp::RemoteIpGetter
  declare_methods 'remote_addrs/0'
  declare_private_methods 'initialize/3'
end
class ActionDispatch::Request
  include ::ActionDispatch::Http::Parameters
  include ::ActionDispatch::Http::Upload
  include ::ActionDispatch::Http::URL
  declare_constants 'TRUSTED_PROXIES'
  declare_methods 'check_path_parameters!/0 deep_munge/1 forgery_whitelisted?/0 secret_token/0'
  class << self
    declare_methods 'new/1'
  end
end
class ActionDispatch::Request::Session
  declare_private_methods 'stringify_keys/1'
end
class ActionDispatch::Request::Utils
  class << self
    declare_methods 'deep_munge/1..2'
  end
end
class ActionDispatch::RequestId
  declare_constants 'X_REQUEST_ID'
  declare_private_methods 'external_request_id/1'
end
class ActionDispatch::Rescue
  declare_methods 'call/1 rescue_from/2'
  declare_private_methods 'initialize/1..2'
end
class ActionDispatch::Response
  include ::ActionDispatch::Http::Cache::Response
  include ::ActionDispatch::Http::FilterRedirect
  declare_constants 'EMPTY'
  declare_methods 'blank/0 blank=/1 header=/1 headers= to_ary to_path/0'
  declare_private_methods 'append_charset?/0 merge_default_headers/2'
end
module ActionDispatch::Response::Setup
  declare_private_methods 'initialize/0..3'
end
module ActionDispatch::Routing::ConsoleFormatter
  declare_methods 'header/1 no_routes/0..1 result/0 section/1 section_title/1'
  declare_private_methods 'draw_header/1 draw_section/1 widths/1'
end
class ActionDispatch::Routing::DeprecatedMapper
  declare_constants 'INHERITABLE_OPTIONS'
  declare_open 'its gem may give it more methods'
  declare_methods 'connect/1..2 method_missing/1.. named_route/2..3 namespace/1..2
    optionalize_trailing_dynamic_segments/3 resource resources root/0..1'
  declare_private_methods 'action_options_for/2..4 add_conditions_for/2 initialize/1 map_associations/2
    map_collection_actions/2 map_default_collection_actions/2 map_default_singleton_actions/2
    map_has_many_associations/3 map_member_actions/2 map_new_actions/2 map_resource/1..2 map_resource_routes/4..7
    map_singleton_resource/1..2'
end
class ActionDispatch::Routing::DeprecatedMapper::Resource
  declare_constants 'DEFAULT_ACTIONS'
  declare_methods 'action_allowed?/1 action_separator/0 add_default_action/3 add_default_actions/0 arrange_actions/0
    arrange_actions_by_methods/1 collection_methods/0 conditions/0 controller/0 defaults/0 has_action?/1
    member_methods/0 member_path/0 name_prefix/0 nesting_name_prefix/0 nesting_path_prefix/0 new_methods/0
    new_path/0 options/0 path/0 path_prefix/0 path_segment/0 plural/0 requirements/0..1 set_allowed_actions/0
    set_prefixes/0 shallow_name_prefix/0 shallow_path_prefix/0 singular/0 uncountable?/0'
  declare_private_methods 'initialize/3'
end
class ActionDispatch::Routing::DeprecatedMapper::SingletonResource < ActionDispatch::Routing::DeprecatedMapper::Resource
  declare_methods 'member_path nesting_path_prefix shallow_name_prefix shallow_path_prefix'
  declare_private_methods 'initialize/3'
end
module ActionDispatch::Routing::Helpers
  include ::ActionDispatch::Routing::PolymorphicRoutes
end
class ActionDispatch::Routing::Mapper
  include ::ActionDispatch::Routing::Mapper::Scoping
  include ::ActionDispatch::Routing::Mapper::Resources
  include ::ActionDispatch::Routing::Redirection
end
module ActionDispatch::Routing::Mapper::Base
  declare_methods 'root/0..1'
end
class ActionDispatch::Routing::Mapper::Constraints
  declare_methods 'call/1'
  class << self
    declare_methods 'new/2..3'
  end
end
module ActionDispatch::Routing::Mapper::HttpHelpers
  declare_methods 'redirect'
end
class ActionDispatch::Routing::Mapper::Mapping
  declare_constants 'IGNORE_OPTIONS WILDCARD_PATH'
  declare_methods 'anchor/0 as/0 build_path/3 to_route/0'
  declare_private_methods 'add_request_method/2 add_wildcard_options/3 default_controller_and_action/0..1
    normalize_defaults!/1 normalize_format!/1 normalize_path/1 normalize_path!/2 optional_format?/2 path_ast/1
    path_params/1 request_method_condition/0 segment_keys/0 using_match_shorthand?/2 verify_callable_constraint/1
    verify_regexp_requirement/1'
end
module ActionDispatch::Routing::Mapper::Resources
  declare_methods 'id_constraint/0 id_constraint?/0 nesting_depth/0 scope_action_options?/0 shallow_scoping?/0
    with_exclusive_scope/0'
end
class ActionDispatch::Routing::Mapper::Resources::Resource
  declare_constants 'DEFAULT_ACTIONS'
  declare_methods 'options/0 shallow=/1'
end
class ActionDispatch::Routing::Mapper::Resources::SingletonResource
  declare_constants 'DEFAULT_ACTIONS'
end
class ActionDispatch::Routing::Mapper::Scope
  declare_methods '[]=/2 fetch/1'
end
module ActionDispatch::Routing::Mapper::Scoping
  declare_private_methods 'override_keys/1 scope_options/0'
end
module ActionDispatch::Routing::Mapper::Shorthand
  declare_methods 'match'
end
module ActionDispatch::Routing::PolymorphicRoutes
  include ::ActionController::ModelNaming
  declare_methods 'convert_to_model/1'
  declare_private_methods 'action_prefix/1 build_named_route_call/2..3 extract_record/1 routing_type/1'
end
module ActionDispatch::Routing::Redirection
  declare_private_methods 'escape/1'
end
class ActionDispatch::Routing::Route
  declare_methods 'app/0 conditions/0 defaults/0 name/0 path/0 requirements/0 segment_keys/0 set/0 to_a/0 verb/0'
  declare_private_methods 'initialize/7 valid_condition?/1'
end
class ActionDispatch::Routing::RouteSet
  declare_constants 'CONTROLLER_REGEXP FULL LEGACY PARAMETERS_KEY'
  declare_methods '_generate_prefix/0..1 build_conditions/2..3 build_path/4 controller_constraints/0
    controller_namespaces/0 controller_namespaces=/1 dispatcher/1 in_memory_controller_namespaces/0
    install_helpers/0..2 relative_url_root=/1 request_class=/1 routes=/1 valid_conditions/0 valid_conditions=/1'
  declare_private_methods 'extract_authentication/1 handle_positional_args/1 rewrite_authentication/1'
  class << self
    declare_methods 'relative_url_root/0 relative_url_root=/1'
  end
end
class ActionDispatch::Routing::RouteSet::Dispatcher
  declare_methods 'call/1 prepare_params!/1'
  declare_private_methods 'controller_reference/1 merge_default_action!/1 normalize_controller!/1
    split_glob_param!/1'
end
class ActionDispatch::Routing::RouteSet::Generator
  declare_constants 'PARAMETERIZE'
  declare_methods 'handle_nil_action!/0 normalize_action!/0 normalize_recall!/0 opts/0 raise_routing_error/0
    script_name/0'
end
module ActionDispatch::Routing::RouteSet::MountedHelpers
  include ::ActionDispatch::Routing::UrlFor
end
class ActionDispatch::Routing::RouteSet::NamedRouteCollection
  declare_methods 'helpers/0 install/0..2 module/0 reset!/0'
  declare_private_methods 'define_hash_access/4 define_named_route_methods/2 hash_access_name/1..2
    url_helper_name/1..2'
end
class ActionDispatch::Routing::RouteSet::NamedRouteCollection::UrlHelper
  declare_constants 'DEPRECATED_STRING_OPTIONS'
  declare_methods 'deprecate_string_options/1 url_strategy/0'
end
class ActionDispatch::Routing::RouteSet::NamedRouteCollection::UrlHelper::OptimizedUrlHelper
  declare_private_methods 'missing_keys/1'
end
class ActionDispatch::Routing::RouteWrapper
  declare_methods 'json_regexp/0 regexp/0 verb/0'
end
class ActionDispatch::Routing::RoutesProxy
  include ::ActionDispatch::Routing::UrlFor
end
module ActionDispatch::Routing::UrlFor
  include ::ActionDispatch::Routing::PolymorphicRoutes
  declare_private_methods '_generate_paths_by_default/0'
end
class ActionDispatch::SSL
  declare_constants 'YEAR'
  declare_private_methods 'hsts_headers/0'
end
class ActionDispatch::Session::AbstractStore
  declare_constants 'DEFAULT_OPTIONS ENV_SESSION_KEY ENV_SESSION_OPTIONS_KEY'
  declare_private_methods 'destroy/1 ensure_session_key!/0 exists?/1 get_session/2 prepare!/1 set_session/3'
end
class ActionDispatch::Session::AbstractStore::OptionsHash < Hash
  declare_methods '[]/1'
  declare_private_methods 'has_session_id?/0 initialize/3 load_session_id!/0'
end
class ActionDispatch::Session::AbstractStore::SessionHash < Hash
  declare_methods '[]/1 []=/2 clear/0 delete/1 destroy/0 exists?/0 has_key?/1 loaded?/0 to_hash/0 update/1'
  declare_private_methods 'initialize/2 load!/0 load_for_read!/0 load_for_write!/0'
end
class ActionDispatch::Session::CacheStore
  declare_methods 'destroy_session/3 get_session/2 set_session/4'
end
class ActionDispatch::Session::CookieStore
  declare_methods 'destroy_session/3'
  declare_private_methods 'destroy/1 ensure_session_key!/0 exists?/1 get_session/2 prepare!/1 set_session/3..4'
end
module ActionDispatch::Session::DestroyableSession
  declare_methods 'destroy/0'
end
class ActionDispatch::Session::MemCacheStore
  declare_methods 'call/1'
  declare_private_methods 'current_session_id/1 destroy/1 ensure_session_key!/0 exists?/1 get_session/2 prepare!/1
    set_cookie/2 set_session/3'
end
class ActionDispatch::Session::SessionRestoreError
  declare_methods 'original_exception/0'
end
class ActionDispatch::ShowExceptions
  declare_constants 'RESCUES_TEMPLATE_PATH'
  declare_methods 'rescue_responses/0 rescue_responses=/1 rescue_templates/0 rescue_templates=/1'
  declare_private_methods 'application_trace/1 clean_backtrace/1.. framework_trace/1 full_trace/1 log_error/1
    logger/0 public_path/0 render/2 rescue_action_in_public/1 rescue_action_locally/2 status_code'
  class << self
    declare_methods 'rescue_responses/0 rescue_responses=/1 rescue_templates/0 rescue_templates=/1'
  end
end
class ActionDispatch::Static
  declare_constants 'FILE_METHODS'
  declare_private_methods 'directory_exist?/1 file_exist?/1'
end
class ActionDispatch::SystemTestCase
  declare_methods 'app/0 assert_generates/2..5 assert_recognizes/2..4 assert_redirected_to/0..2 assert_response/1..2
    assert_routing/2..5 assert_template/0..2 copy_session_variables!/0 create_session/1 default_url_options/0
    default_url_options=/1 default_url_options?/0 document_root_element/0 fixture_file_upload/1..3 full_url_for/0..1
    html_document/0 integration_session/0 open_session/0 optimize_routes_generation?/0 polymorphic_path/1..2
    polymorphic_url/1..2 remove!/0 reset!/0 route_for/1.. url_for/0..1 url_options/0 with_routing/0'
  declare_private_methods '_routes_context/0 _with_routes/1 clear_test_deliveries/0 code_with_name/1 fail_on/2
    generate_response_message/1..2 location_if_redirected/0 normalize_argument_to_redirection/1 parameterize/1
    polymorphic_mapping/1 polymorphic_path_for_action/3 polymorphic_url_for_action/3 recognized_request_for/2..3
    response_body_if_short/0'
  class << self
    declare_methods 'app/0 app=/1 default_url_options/0 default_url_options=/1 default_url_options?/0 register_encoder'
  end
end
class ActionDispatch::SystemTesting::Browser
  declare_private_methods 'headless_chrome_browser_options/0 headless_firefox_browser_options/0'
end
module ActionDispatch::SystemTesting::TestHelpers::SetupAndTeardown
  declare_constants 'DEFAULT_HOST'
  declare_methods 'before_setup/0'
end
module ActionDispatch::SystemTesting::TestHelpers::UndefMethods
  extend ::ActiveSupport::Concern
  declare_constants 'METHODS'
  declare_open 'its gem may give it more methods'
  declare_methods 'method_missing/1..'
end
class ActionDispatch::TestRequest
  declare_methods 'rack_cookies'
  declare_private_methods 'default_env/0 delete_nil_values!/0 write_cookies!/0'
  class << self
    declare_methods 'new/0..1'
  end
end
module ActionDispatch::TestResponse::DeprecatedHelpers
  declare_methods 'assigns/0 binary_content/0 flash/0 has_flash?/0 has_flash_object?/0..1 has_flash_with_contents?/0
    has_session_object?/0..1 has_template_object?/0..1 layout/0 redirect_url_match?/1 redirected_to/0 rendered/0
    session/0 template/0 template=/1 template_objects/0'
end
module ActionMailer::AdvAttrAccessor
  declare_methods 'adv_attr_accessor'
end
class ActionMailer::Base
  include ::AbstractController::Layouts
  include ::AbstractController::Helpers
  include ::AbstractController::AssetPaths
  include ::ActionMailer::OldApi
  include ::ActionMailer::DeprecatedApi
  include ::AbstractController::UrlFor
  include ::ActionView::Layouts
  include ::AbstractController::Caching
  include ::ActionDispatch::Routing::RouteSet::MountedHelpers
  extend ::AbstractController::Logger::ClassMethods
  extend ::AbstractController::ViewPaths::ClassMethods
  extend ::AbstractController::Rendering::ClassMethods
  extend ::AbstractController::Helpers::ClassMethods
  extend ::AbstractController::AssetPaths::ClassMethods
  extend ::ActionMailer::OldApi::ClassMethods
  extend ::ActionMailer::DeprecatedApi::ClassMethods
  extend ::ActionMailer::Base::DeprecatedUrlOptions
  extend ::ActionView::ViewPaths::ClassMethods
  extend ::AbstractController::Callbacks::ClassMethods
  declare_methods 'collect_responses_and_parts_order/1'
  class << self
    declare_methods 'receive/1'
  end
end
class ActionMailer::Base::DeprecatedHeaderProxy
  declare_open 'its gem may give it more methods'
  declare_methods '[]=/2 headers/0..1'
  declare_private_methods 'initialize/1 method_missing'
end
module ActionMailer::Base::DeprecatedUrlOptions
  declare_methods 'default_url_options/0 default_url_options=/1 deprecated_url_options/0'
end
module ActionMailer::Base::HelperMethods
  include ::ActionMailer::MailHelper
end
module ActionMailer::DeprecatedApi
  extend ::ActiveSupport::Concern
  declare_methods 'deliver deliver!/0..1 render render_message'
  declare_private_methods 'create_parts/0 initialize_defaults'
end
module ActionMailer::DeprecatedApi::ClassMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'deliver/1..2 method_missing/1.. template_root/0 template_root=/1'
  declare_private_methods 'matches_dynamic_method?/1'
end
class ActionMailer::InlinePreviewInterceptor
  declare_private_methods 'html_source/0'
end
class ActionMailer::LogSubscriber
  declare_methods 'receive/1'
end
module ActionMailer::MailHelper
  declare_private_methods 'simple_format/1..3'
end
class ActionMailer::MessageDelivery
  declare_methods 'deliver/0 deliver!/0'
end
module ActionMailer::OldApi
  extend ::ActiveSupport::Concern
  declare_methods 'attachment/1 controller_path create_inline_part/1..2 create_mail/0 create_parts/0
    initialize_defaults/1 normalize_file_hash/1 normalize_nonfile_hash/1 parse_content_type/0..1 part/1 process/1..
    protected_instance_variables/0 set_fields!/2 split_content_type/1'
end
module ActionMailer::OldApi::ClassMethods
  include ::ActionMailer::AdvAttrAccessor
  declare_methods 'protected_instance_variables/0'
end
class ActionMailer::TestCase
  include ::ActionMailer::TestCase::Behavior
end
module ActionMailer::TestCase::Behavior
  include ::ActionMailer::TestHelper
end
module ActionMailer::TestCase::Behavior::InstanceMethods
  declare_methods 'initialize_test_deliveries/0 set_expected_mail/0'
  declare_private_methods 'charset/0 encode/1 read_fixture/1'
end
module ActionMailer::TestHelper
  include ::ActiveJob::TestHelper
  extend ::ActiveSupport::Concern
end
class ActionView::AbstractRenderer
  declare_methods 'extract_format/2 find_file find_template formats_regexp/0 instrument/1..2 update_details
    with_fallbacks with_layout_format'
end
class ActionView::AssetPaths
  declare_methods 'compute_public_path/2..3 compute_source_path/3 config/0 controller/0 is_uri?/1'
  declare_private_methods 'arity_of/1 asset_host_config/0 compute_asset_host/1 compute_protocol/1 current_request/0
    default_protocol/0 has_request?/0 initialize/1..2 invalid_asset_host!/1 relative_url_root/0
    rewrite_asset_path/1..2 rewrite_extension/3 rewrite_host_and_protocol/1..2 rewrite_relative_url_root/2'
end
module ActionView::Base::Subclasses; end
module ActionView::CompiledTemplates; end
module ActionView::Context
  declare_methods 'convert_to_model/1'
end
class ActionView::Digestor
  declare_methods 'cache/0 dependencies/0 digest/0 finder/0 name/0 nested_dependencies/0 options/0'
  declare_private_methods 'dependency_digest/0 injected_dependencies/0 logger/0 logical_name/0 partial?/0 source/0
    template/0'
  class << self
    declare_methods 'cache/0'
    declare_private_methods 'compute_and_store_digest/2'
  end
end
module ActionView::Digestor::PerExecutionDigestCacheExpiry
  class << self
    declare_methods 'before/1'
  end
end
class ActionView::FallbackFileSystemResolver
  declare_methods 'decorate'
end
module ActionView::Helpers
  include ::ActionView::Helpers::AssetTagHelper
  include ::ActionView::Helpers::DebugHelper
  include ::ActionView::Helpers::FormHelper
  include ::ActionView::Helpers::FormOptionsHelper
  include ::ActionView::Helpers::JavaScriptHelper
  include ::ActionView::Helpers::RecordTagHelper
  include ::ActionView::Helpers::ScriptaculousHelper
  include ::ActionView::Helpers::TranslationHelper
  declare_constants 'AssetPaths'
end
module ActionView::Helpers::ActiveModelFormBuilder; end
module ActionView::Helpers::AssetTagHelper
  include ::ActionView::Helpers::TagHelper
  declare_methods 'cache_asset_timestamps/0 cache_asset_timestamps=/1 image_alt/1 javascript_expansions/0
    stylesheet_expansions/0'
  declare_private_methods 'asset_file_path/1 asset_file_path!/1 asset_paths/0 collect_asset_files
    compute_javascript_paths compute_public_path/2..4 compute_stylesheet_paths determine_source/2
    ensure_javascript_sources!/1 ensure_stylesheet_sources!/1 expand_javascript_sources/1..2
    expand_stylesheet_sources/2 is_uri?/1 javascript_src_tag/2 join_asset_file_contents/1 multiple_sources_tag/2
    rails_asset_id/1 rewrite_asset_path/1..2 rewrite_extension?/3 rewrite_host_and_protocol/2 stylesheet_tag/2
    write_asset_file_contents/2'
  class << self
    declare_methods 'cache_asset_timestamps/0 cache_asset_timestamps=/1 javascript_expansions/0
      register_javascript_expansion/1 register_javascript_include_default register_stylesheet_expansion/1
      reset_javascript_include_default/0 stylesheet_expansions/0'
  end
end
class ActionView::Helpers::AssetTagHelper::AssetIncludeTag
  include ::ActionView::Helpers::TagHelper
  declare_methods 'asset_name/0 asset_paths/0 asset_tag/2 config/0 custom_dir/0 expansions/0 expansions=/1
    expansions?/0 extension/0 include_tag'
  declare_private_methods 'asset_file_path!/1..2 collect_asset_files compute_paths determine_source/2
    ensure_sources!/1 expand_sources/2 initialize/2 join_asset_file_contents/1 path_to_asset/1..2
    path_to_asset_source/1 update_source_list/2 write_asset_file_contents/2'
  class << self
    declare_methods 'expansions/0 expansions=/1 expansions?/0 inherited/1'
  end
end
class ActionView::Helpers::AssetTagHelper::AssetPaths < ActionView::AssetPaths
  declare_methods 'add_to_asset_ids_cache/2 cache_asset_ids/0 cache_asset_ids=/1'
  declare_private_methods 'asset_ids_cache/0 asset_ids_cache=/1 asset_ids_cache_guard/0 asset_ids_cache_guard=/1
    rails_asset_id/1 rewrite_asset_path/2..3 rewrite_extension/3'
  class << self
    declare_methods 'asset_ids_cache/0 asset_ids_cache=/1 asset_ids_cache_guard/0 asset_ids_cache_guard=/1
      cache_asset_ids/0 cache_asset_ids=/1'
  end
end
class ActionView::Helpers::AssetTagHelper::JavascriptIncludeTag < ActionView::Helpers::AssetTagHelper::AssetIncludeTag
  declare_methods 'asset_name/0 asset_tag/2 custom_dir/0 extension/0'
  declare_private_methods 'add_application_js/2 expand_sources/1..2'
end
module ActionView::Helpers::AssetTagHelper::JavascriptTagHelpers
  extend ::ActiveSupport::Concern
  declare_methods 'javascript_include_tag javascript_path/1 path_to_javascript'
end
module ActionView::Helpers::AssetTagHelper::JavascriptTagHelpers::ClassMethods
  declare_methods 'register_javascript_expansion/1'
end
class ActionView::Helpers::AssetTagHelper::StylesheetIncludeTag < ActionView::Helpers::AssetTagHelper::AssetIncludeTag
  declare_methods 'asset_name/0 asset_tag/2 custom_dir/0 extension/0'
end
module ActionView::Helpers::AssetTagHelper::StylesheetTagHelpers
  extend ::ActiveSupport::Concern
  declare_methods 'path_to_stylesheet stylesheet_link_tag stylesheet_path/1'
end
module ActionView::Helpers::AssetTagHelper::StylesheetTagHelpers::ClassMethods
  declare_methods 'register_stylesheet_expansion/1'
end
module ActionView::Helpers::CaptureHelper
  declare_methods 'flush_output_buffer/0'
end
module ActionView::Helpers::ClassMethods
  include ::ActionView::Helpers::SanitizeHelper::ClassMethods
end
module ActionView::Helpers::DateHelperInstanceTag
  declare_methods 'to_date_select_tag/0..2 to_datetime_select_tag/0..2 to_time_select_tag/0..2'
  declare_private_methods 'datetime_selector/2 default_datetime/1'
end
class ActionView::Helpers::DateTimeSelector
  include ::ActionView::Helpers::TagHelper
end
module ActionView::Helpers::DebugHelper
  include ::ActionView::Helpers::TagHelper
end
class ActionView::Helpers::FormBuilder
  declare_methods 'parent_builder/0'
  class << self
    declare_methods 'model_name/0'
  end
end
module ActionView::Helpers::FormHelper
  include ::ActionView::Helpers::FormTagHelper
end
module ActionView::Helpers::FormOptionsHelper
  include ::ERB::Util
  include ::ActionView::Helpers::TextHelper
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
end
module ActionView::Helpers::FormTagHelper
  include ::ActionView::Helpers::UrlHelper
  include ::ActionView::Helpers::TextHelper
  declare_private_methods 'form_tag_in_block/1'
end
class ActionView::Helpers::InstanceTag
  include ::ActionView::Helpers::ActiveModelInstanceTag
  include ::ActionView::Helpers::InstanceTagMethods
  include ::ActionView::Helpers::FormOptionsHelper
  include ::ActionView::Helpers::DateHelperInstanceTag
  extend ::ActionDispatch::Routing::UrlFor::ClassMethods
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
  extend ::ActionView::Helpers::InstanceTagMethods::ClassMethods
  declare_constants 'DEFAULT_FIELD_OPTIONS DEFAULT_RADIO_OPTIONS DEFAULT_TEXT_AREA_OPTIONS'
  declare_methods 'method_name/0 object/0 object_name/0 retrieve_autoindex/1 retrieve_object/1
    to_boolean_select_tag/0..1 to_check_box_tag/0..3 to_collection_select_tag/5 to_content_tag/1..2
    to_date_select_tag/0..2 to_datetime_select_tag/0..2 to_grouped_collection_select_tag/7 to_input_field_tag/1..2
    to_label_tag/0..2 to_number_field_tag/1..2 to_radio_button_tag/1..2 to_select_tag/3 to_text_area_tag/0..1
    to_time_select_tag/0..2 to_time_zone_select_tag/3 value/1 value_before_type_cast/1'
  declare_private_methods 'add_default_name_and_id/1 add_default_name_and_id_for_value/2 add_options/2..3
    datetime_selector/2 default_datetime/1 initialize/3..4 sanitized_method_name/0 sanitized_object_name/0
    select_content_tag/3 tag_id/0 tag_id_with_index/1 tag_name/0..1 tag_name_with_index/1..2'
  class << self
    declare_methods 'check_box_checked?/2 radio_button_checked?/2 value/2 value_before_type_cast/2'
  end
end
module ActionView::Helpers::InstanceTagMethods
  include ::ActionView::Context
  include ::ActionView::Helpers::TagHelper
  include ::ActionView::Helpers::FormTagHelper
  extend ::ActiveSupport::Concern
  declare_constants 'DEFAULT_FIELD_OPTIONS DEFAULT_RADIO_OPTIONS DEFAULT_TEXT_AREA_OPTIONS'
  declare_methods 'method_name/0 object/0 object_name/0 to_boolean_select_tag/0..1 to_check_box_tag/0..3
    to_content_tag/1..2 to_input_field_tag/1..2 to_label_tag/0..2 to_number_field_tag/1..2 to_radio_button_tag/1..2
    to_text_area_tag/0..1 value/1 value_before_type_cast/1'
  declare_private_methods 'add_default_name_and_id/1 add_default_name_and_id_for_value/2 initialize/3..4
    sanitized_method_name/0 sanitized_object_name/0 tag_id/0 tag_id_with_index/1 tag_name/0 tag_name_with_index/1'
end
module ActionView::Helpers::InstanceTagMethods::ClassMethods
  declare_methods 'check_box_checked?/2 radio_button_checked?/2 value/2 value_before_type_cast/2'
end
class ActionView::Helpers::JavaScriptProxy
  declare_open 'its gem may give it more methods'
  declare_private_methods 'append_to_function_chain!/1 assign/2 call/1.. function_chain/0 initialize/1..2
    method_missing'
end
class ActionView::Helpers::JavaScriptCollectionProxy < ActionView::Helpers::JavaScriptProxy
  declare_constants 'ENUMERABLE_METHODS ENUMERABLE_METHODS_WITH_RETURN'
  declare_open 'its gem may give it more methods'
  declare_methods 'arguments_for_call each_slice/2 generator/0 grep/2 in_groups_of/2..3 inject/2 pluck/2 zip/1..'
  declare_private_methods 'add_return_statement!/0 add_variable_assignment!/1 append_enumerable_function!/1
    enumerate/1..2 initialize/2 method_missing/1..'
end
class ActionView::Helpers::JavaScriptElementCollectionProxy < ActionView::Helpers::JavaScriptCollectionProxy
  declare_private_methods 'initialize/2'
end
class ActionView::Helpers::JavaScriptElementProxy < ActionView::Helpers::JavaScriptProxy
  declare_methods '[]/1 []=/2 reload/0..1 replace replace_html'
  declare_private_methods 'initialize/2'
end
module ActionView::Helpers::JavaScriptHelper
  include ::ActionView::Helpers::PrototypeHelper
  declare_methods 'button_to_function/1.. link_to_function/1..'
end
class ActionView::Helpers::JavaScriptVariableProxy < ActionView::Helpers::JavaScriptProxy
  declare_private_methods 'append_to_function_chain!/1 initialize/2'
end
module ActionView::Helpers::NumberHelper
  declare_constants 'DECIMAL_UNITS DEFAULT_CURRENCY_VALUES STORAGE_UNITS'
end
module ActionView::Helpers::PrototypeHelper
  declare_constants 'AJAX_OPTIONS CALLBACKS'
  declare_methods 'build_callbacks/1 method_option_to_s/1 options_for_ajax/1 options_for_javascript/1
    remote_function/1 update_page/0 update_page_tag/0..1'
end
class ActionView::Helpers::PrototypeHelper::JavaScriptGenerator
  declare_private_methods 'include_helpers_from_context/0 initialize/1'
end
module ActionView::Helpers::PrototypeHelper::JavaScriptGenerator::GeneratorMethods
  declare_open 'its gem may give it more methods'
  declare_methods '<</1 []/1 alert/1 assign/2 call/1.. delay/0..1 draggable/1..2 drop_receiving/1..2 hide
    insert_html/2.. literal/1 redirect_to/1 reload/0 remove replace/1.. replace_html/1.. select/1 show sortable/1..2
    to_s/0 toggle visual_effect/1..3'
  declare_private_methods 'arguments_for_call/1..2 block_to_function/1 javascript_object_for/1
    loop_on_multiple_args/2 method_missing/1.. page/0 record/1 render with_formats'
end
module ActionView::Helpers::RawOutputHelper
  declare_methods 'raw/1'
end
module ActionView::Helpers::RecordTagHelper
  include ::ActionController::RecordIdentifier
  include ::ActionView::RecordIdentifier
  declare_methods 'content_tag_for div_for'
  declare_private_methods 'content_tag_for_single_record/4'
end
module ActionView::Helpers::SanitizeHelper::ClassMethods
  declare_methods 'white_list_sanitizer/0 white_list_sanitizer=/1'
end
module ActionView::Helpers::ScriptaculousHelper
  declare_constants 'TOGGLE_EFFECTS'
  declare_methods 'array_or_string_for_javascript/1 draggable_element/1..2 draggable_element_js/1..2
    drop_receiving_element/1..2 drop_receiving_element_js/1..2 sortable_element/1..2 sortable_element_js/1..2
    visual_effect/1..3'
end
module ActionView::Helpers::TagHelper
  include ::ERB::Util
  include ::ActionView::Helpers::CaptureHelper
  extend ::ActionView::Helpers::TagHelper
  declare_constants 'TAG_PREFIXES'
  declare_private_methods 'boolean_tag_option/1 content_tag_string/3..4 prefix_tag_option/4 tag_option/3
    tag_options/1..2'
end
class ActionView::Helpers::TagHelper::TagBuilder
  include ::ActionView::Helpers::CaptureHelper
end
class ActionView::Helpers::Tags::Base
  include ::ActionView::Helpers::TagHelper
  include ::ActionView::Helpers::FormTagHelper
  include ::ActionView::Helpers::FormOptionsHelper
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
  declare_private_methods 'select_not_required?/1 tag_id_with_index/1 tag_name_with_index/1..2'
end
class ActionView::Helpers::Tags::CollectionCheckBoxes
  include ::ActionView::Helpers::FormOptionsHelper
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
end
class ActionView::Helpers::Tags::CollectionRadioButtons
  include ::ActionView::Helpers::FormOptionsHelper
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
end
class ActionView::Helpers::Tags::CollectionSelect
  include ::ActionView::Helpers::FormOptionsHelper
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
end
class ActionView::Helpers::Tags::GroupedCollectionSelect
  include ::ActionView::Helpers::FormOptionsHelper
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
end
class ActionView::Helpers::Tags::Select
  include ::ActionView::Helpers::FormOptionsHelper
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
end
class ActionView::Helpers::Tags::TimeZoneSelect
  include ::ActionView::Helpers::FormOptionsHelper
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
end
class ActionView::Helpers::Tags::WeekdaySelect
  include ::ActionView::Helpers::FormOptionsHelper
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
end
module ActionView::Helpers::TextHelper
  include ::ActionView::Helpers::TagHelper
  declare_constants 'AUTO_EMAIL_RE AUTO_LINK_CRE AUTO_LINK_RE BRACKETS'
  declare_methods 'auto_link/1..'
  declare_private_methods 'auto_link_email_addresses/1..3 auto_link_urls/1..3 auto_linked?/2'
end
module ActionView::Helpers::TranslationHelper
  include ::ActionView::Helpers::TagHelper
end
module ActionView::Helpers::UrlHelper
  include ::ActionDispatch::Routing::UrlFor
  include ::ActionView::Helpers::TagHelper
  declare_methods '_routes_context/0 url_options/0'
  declare_private_methods 'add_confirm_to_attributes!/2 add_disable_with_to_attributes!/2
    array_or_string_for_javascript/1 convert_boolean_attributes!/2 options_for_javascript/1'
end
module ActionView::Layouts
  include ::ActionView::Rendering
  declare_methods '_layout_for _render_layout/2 find_layout/1'
end
class ActionView::LookupContext
  include ::ActionView::LookupContext::Details
  include ::ActionView::LookupContext::ViewPaths
  declare_methods 'registered_detail_setters/0 registered_detail_setters=/1 skip_default_locale!/0
    with_layout_format/0'
  class << self
    declare_methods 'registered_detail_setters/0 registered_detail_setters=/1'
  end
end
module ActionView::LookupContext::Details
  declare_methods '_set_detail/2 details_key/0 formats=/1 freeze_formats/1..2 locale/0 locale=/1
    skip_default_locale!/0 update_details/1 with_layout_format/0'
end
class ActionView::LookupContext::DetailsKey
  declare_methods 'object_hash'
  class << self
    declare_methods 'get/1'
  end
end
module ActionView::LookupContext::ViewPaths
  declare_methods 'default_handlers/0 find_file/1..5 handlers_regexp/0 view_paths=/1'
end
class ActionView::MissingRequestError < StandardError; end
class ActionView::NonConcattingString < ActiveSupport::SafeBuffer; end
class ActionView::NullResolver
  declare_methods 'query/3..4 to_path'
  declare_private_methods 'build_path/3..4 build_query/2 escape_entry/1 extract_handler_and_format/2
    extract_handler_and_format_and_variant/1..2 find_template_paths/1 inside_path?/2 mtime/1
    reject_files_external_to_app/1'
end
class ActionView::OutputBuffer
  declare_methods 'append_if_string=/1'
end
class ActionView::PartialDigestor < ActionView::Digestor
  declare_methods 'partial?/0'
end
class ActionView::PartialRenderer
  declare_constants 'IDENTIFIER_ERROR_MESSAGE OPTION_AS_ERROR_MESSAGE PARTIAL_NAMES PREFIXED_PARTIAL_NAMES'
  declare_methods 'render_collection/0 render_partial/0'
  declare_private_methods 'collection/0 collection_from_object/0 collection_from_options/0
    collection_with_template/0 collection_without_template/0 find_partial/0 merge_prefix_into_object_path/2
    partial_path/0..1 prefixed_partial_names/0 raise_invalid_identifier/1 raise_invalid_option_as/1
    retrieve_template_keys/0 retrieve_variable/1..2 setup/3'
end
module ActionView::Partials
  extend ::ActiveSupport::Concern
  declare_methods '_render_partial/1'
end
class ActionView::Partials::PartialRenderer
  declare_constants 'PARTIAL_NAMES'
  declare_methods 'collection_with_template/0..1 collection_without_template/0..1 render/0 render_collection/0
    render_partial/0..1 setup/2'
  declare_private_methods 'collection/0 collection_from_object/0 find_template/0..1 initialize/3 partial_path/0..1'
end
class ActionView::PathResolver
  declare_constants 'EXTENSION_ORDER'
  declare_methods 'to_path'
  declare_private_methods 'build_path/3..4 extract_handler_and_format/2 mtime/1'
end
class ActionView::PathSet
  declare_methods 'find_file/1.. typecast!/0'
end
class ActionView::Renderer
  declare_private_methods '_partial_renderer/0 _template_renderer/0'
end
module ActionView::Rendering
  include ::ActionView::ViewPaths
  declare_methods '_determine_template/1 render/0..2 view_context_class=/1'
end
class ActionView::Resolver
  declare_methods 'find_all_anywhere/2..6'
  declare_private_methods 'build_path/3 decorate/4'
end
class ActionView::Resolver::Cache
  declare_private_methods 'templates_have_changed?/2'
end
module ActionView::RoutingUrlFor
  include ::ActionDispatch::Routing::UrlFor
  declare_private_methods 'only_path?/1'
end
class ActionView::Template
  extend ::ActionView::Template::Handlers
  declare_constants 'Finalizer'
  declare_methods 'counter_name/0 formats/0 formats=/1 locals=/1 mime_type/0 original_encoding/0 refresh/1
    updated_at/0 variable_name/0 variants/0 variants=/1 virtual_path=/1'
  declare_private_methods 'build_method_name/1'
end
class ActionView::Template::Error
  declare_methods 'annoted_source_code/0 original_exception/0'
end
class ActionView::Template::HTML
  declare_methods 'formats/0 type=/1'
end
module ActionView::Template::Handlers
  declare_methods 'handler_class_for_extension/1'
end
class ActionView::Template::Handlers::Builder
  include ::ActionView::Template::Handlers::Compilable
  extend ::ActionView::Template::Handlers::Compilable::ClassMethods
  declare_methods 'compile/1'
end
module ActionView::Template::Handlers::Compilable
  declare_methods 'compile/1'
  class << self
    declare_methods 'included/1'
  end
end
module ActionView::Template::Handlers::Compilable::ClassMethods
  declare_methods 'call/1'
end
class ActionView::Template::Handlers::ERB
  include ::ActionView::Template::Handlers::Compilable
  declare_methods 'compile/1 escape_whitelist/0 escape_whitelist=/1 escape_whitelist?/0'
  class << self
    declare_methods 'escape_whitelist/0 escape_whitelist=/1 escape_whitelist?/0 handles_encoding?/0'
  end
end
class ActionView::Template::Handlers::Erubis
  declare_constants 'BLOCK_EXPR'
  declare_open 'its gem may give it more methods'
  declare_methods 'add_expr/3 add_expr_escaped/2 add_expr_literal/2 add_postamble/1 add_preamble/1 add_stmt/2
    add_text/2 flush_newline_if_pending/1'
end
class ActionView::Template::Handlers::RJS
  include ::ActionView::Template::Handlers::Compilable
  extend ::ActionView::Template::Handlers::Compilable::ClassMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'compile/1 default_format/0'
end
class ActionView::Template::Template::Handler
  declare_methods 'default_format/0 default_format=/1 default_format?/0 render/2'
  class << self
    declare_methods 'call/1 default_format/0 default_format=/1 default_format?/0'
  end
end
class ActionView::Template::Text
  declare_methods 'formats/0 mime_type/0 mime_type=/1 partial?/0'
end
class ActionView::Template::Types::Type
  declare_methods 'types/0 types=/1'
  class << self
    declare_methods 'register types/0 types=/1'
  end
end
class ActionView::TestCase
  include ::ActionView::TestCase::Behavior
  extend ::AbstractController::ViewPaths::ClassMethods
  extend ::AbstractController::Rendering::ClassMethods
  extend ::AbstractController::Helpers::ClassMethods
  extend ::ActionView::Helpers::ClassMethods
  extend ::ActionView::Helpers::AssetTagHelper::JavascriptTagHelpers::ClassMethods
  extend ::ActionView::Helpers::AssetTagHelper::StylesheetTagHelpers::ClassMethods
end
module ActionView::TestCase::Behavior
  include ::ActionDispatch::Assertions
  include ::ActionController::TemplateAssertions
  include ::ActionDispatch::Routing::PolymorphicRoutes
  include ::ActionController::RecordIdentifier
  include ::AbstractController::Helpers
  include ::ActionView::Helpers
  include ::ActionView::RoutingUrlFor
  declare_methods 'locals/0'
  declare_private_methods '_assigns/0 make_test_case_available_to_view!/0 response_from_page/0
    response_from_page_or_rjs/0 say_no_to_protect_against_forgery!/0'
end
module ActionView::TestCase::Behavior::Locals
  declare_methods '_render_partial/1 locals/0 locals=/1'
end
module ActionView::ViewPaths
  declare_methods '_view_paths/0 _view_paths=/1 _view_paths?/0'
end
module ActionView::ViewPaths::ClassMethods
  declare_methods '_view_paths?/0'
  declare_private_methods 'handle_deprecated_parent_prefixes/0'
end
module ActiveJob::Arguments
  declare_constants 'TYPE_WHITELIST'
end
class ActiveJob::Base
  extend ::ActiveJob::QueueAdapter::ClassMethods
end
module ActiveJob::Continuation::TestHelper
  include ::ActiveJob::TestHelper
end
class ActiveJob::DeserializationError
  declare_methods 'original_exception/0'
end
module ActiveJob::Enqueuing
  declare_methods 'retry_job/0..1'
end
class ActiveJob::Logging::LogSubscriber < ActiveSupport::LogSubscriber
  declare_methods 'enqueue/1 enqueue_at/1 perform/1 perform_start/1'
  declare_private_methods 'args_info/1 format/1 logger/0 queue_name/1 scheduled_at/1'
end
module ActiveJob::QueueAdapter::ClassMethods
  declare_private_methods 'load_adapter/1'
  class << self
    declare_methods 'queue_adapter/0'
  end
end
class ActiveJob::QueueAdapters::BackburnerAdapter
  class << self
    declare_methods 'enqueue/1 enqueue_at/2'
  end
end
class ActiveJob::QueueAdapters::DelayedJobAdapter
  class << self
    declare_methods 'enqueue/1 enqueue_at/2'
  end
end
class ActiveJob::QueueAdapters::InlineAdapter
  class << self
    declare_methods 'enqueue/1 enqueue_at'
  end
end
class ActiveJob::QueueAdapters::QuAdapter
  declare_methods 'enqueue/1.. enqueue_at/2..'
  class << self
    declare_methods 'enqueue/1.. enqueue_at/2..'
  end
end
class ActiveJob::QueueAdapters::QuAdapter::JobWrapper
  declare_open 'its gem may give it more methods'
  declare_methods 'perform/0'
  declare_private_methods 'initialize/1 method_missing'
end
class ActiveJob::QueueAdapters::QueAdapter
  class << self
    declare_methods 'enqueue/1 enqueue_at/2'
  end
end
class ActiveJob::QueueAdapters::QueueClassicAdapter
  class << self
    declare_methods 'build_queue/1 enqueue/1 enqueue_at/2'
  end
end
class ActiveJob::QueueAdapters::ResqueAdapter
  class << self
    declare_methods 'enqueue/1 enqueue_at/2'
  end
end
class ActiveJob::QueueAdapters::SidekiqAdapter
  class << self
    declare_methods 'enqueue/1 enqueue_at/2'
  end
end
class ActiveJob::QueueAdapters::SneakersAdapter
  class << self
    declare_methods 'enqueue/1 enqueue_at/2'
  end
end
class ActiveJob::QueueAdapters::SuckerPunchAdapter
  class << self
    declare_methods 'enqueue/1 enqueue_at/2'
  end
end
class ActiveJob::QueueAdapters::TestAdapter
  declare_methods 'name'
  declare_private_methods 'enqueue_or_perform/3'
end
module ActiveJob::QueueName::ClassMethods
  class << self
    declare_methods 'queue_name_prefix/0 queue_name_prefix=/1'
  end
end
class ActiveJob::TestCase
  include ::ActiveJob::TestHelper
end
module ActiveJob::TestHelper
  extend ::ActiveSupport::Concern
  declare_private_methods 'enqueued_jobs_size/0..1 serialize_args_for_assertion/1'
end
module ActiveStorage
  declare_methods 'queue/0 queue=/1'
  class << self
    declare_methods 'queue/0 queue=/1'
  end
end
class ActiveStorage::Analyzer
  include ::ActiveStorage::Downloading
end
class ActiveStorage::Attached
  declare_methods 'dependent/0'
  declare_private_methods 'create_blob_from/1'
end
module ActiveStorage::Attached::Macros
  declare_methods 'has_many_attached/1..2 has_one_attached/1..2'
end
class ActiveStorage::Attached::One
  declare_private_methods 'build_attachment/0..1 transaction'
end
class ActiveStorage::Attachment
  declare_private_methods 'identify_blob/0'
end
class ActiveStorage::Blob
  declare_private_methods 'content_type_for_service_url/0 forced_disposition_for_service_url/0'
end
module ActiveStorage::Blob::Identifiable
  declare_private_methods 'update_service_metadata/0'
end
class ActiveStorage::Blobs::ProxyController
  include ::ActiveStorage::Streaming
end
class ActiveStorage::BlobsController < ActiveStorage::BaseController
  include ::ActiveStorage::SetBlob
  declare_methods 'show/0'
end
class ActiveStorage::DiskController
  declare_private_methods 'disk_service/0'
end
module ActiveStorage::Downloading
  declare_private_methods 'download_blob_to/1 download_blob_to_tempfile/0 open_tempfile_for_blob/0 tempdir/0'
end
class ActiveStorage::Filename
  declare_methods 'parameters/0'
end
class ActiveStorage::Filename::Parameters
  declare_constants 'RFC_5987_ESCAPED_CHAR TRADITIONAL_ESCAPED_CHAR'
  declare_methods 'ascii/0 combined/0 filename/0 utf8/0'
  declare_private_methods 'initialize/1 percent_escape/2'
end
class ActiveStorage::Preview
  declare_methods 'service_url/0..1'
end
class ActiveStorage::Previewer
  include ::ActiveStorage::Downloading
  declare_private_methods 'open_tempfile_for_drawing/0'
end
class ActiveStorage::Previewer::VideoPreviewer
  declare_private_methods 'ffmpeg_path/0'
end
class ActiveStorage::Representations::ProxyController
  include ::ActiveStorage::Streaming
end
class ActiveStorage::RepresentationsController < ActiveStorage::BaseController
  include ::ActiveStorage::SetBlob
  declare_methods 'show/0'
end
class ActiveStorage::Service
  declare_methods 'url_expires_in/0 url_expires_in=/1 url_expires_in?/0'
  class << self
    declare_methods 'url_expires_in/0 url_expires_in=/1 url_expires_in?/0'
  end
end
class ActiveStorage::Service::AzureStorageService
  declare_methods 'blobs/0'
end
class ActiveStorage::Service::DiskService
  declare_private_methods 'current_host/0'
end
module ActiveStorage::Streaming
  include ::ActionController::DataStreaming
  include ::ActionController::Live
end
class ActiveStorage::Variant
  include ::ActiveStorage::Downloading
  declare_constants 'WEB_IMAGE_CONTENT_TYPES'
  declare_private_methods 'download_image/0 open_image/0 transform/1 upload/1'
end
class ActiveStorage::Variation
  declare_private_methods 'eligible_argument?/1 pass_transform_argument/3 validate_arg_array/1 validate_arg_hash/1
    validate_arg_string/1 validate_transformation/2'
end
class ActiveStorage::Variation::UnsupportedImageProcessingArgument < StandardError; end
class ActiveStorage::Variation::UnsupportedImageProcessingMethod < StandardError; end
class Mail::Message
  declare_methods 'old_transfer_encoding original_filename/0 set_content_type transfer_encoding=/1'
end
class Mime::Type
  declare_constants 'Q_SEPARATOR_REGEXP'
  declare_methods 'browser_generated_types/0 html_types/0 verify_request?/0'
  class << self
    declare_methods 'browser_generated_types/0 html_types/0'
  end
end
class Mime::Type::AcceptItem
  declare_methods 'order/0 order=/1'
end
class Mime::Type::AcceptList
  declare_methods 'assort!/0'
  declare_private_methods 'app_xml/0 app_xml_idx/0 exchange_xml_items/0 text_xml/0 text_xml_idx/0'
end
module Minitest
  class << self
    declare_methods 'plugin_rails_replace_reporters/2'
  end
end
module Rack
  declare_constants 'Mount'
end
module Rails
  class << self
    declare_methods 'initialized=/1 public_path=/1'
  end
end
class Rails::API::Task
  declare_methods 'load_and_configure_sdoc/0'
end
class Rails::API::AppTask < Rails::API::Task
  declare_methods 'api_dir/0 component_root_dir/1 rails_version/0'
end
class Rails::API::RepoTask
  declare_methods 'load_and_configure_sdoc/0'
end
class Rails::AppBuilder
  declare_methods 'doc/0 images/0 javascripts/0 package_json/0 stylesheets/0 vendor_javascripts/0 vendor_plugins/0
    vendor_stylesheets/0'
end
module Rails::AppRailsLoader
  extend ::Rails::AppRailsLoader
  declare_constants 'BUNDLER_WARNING EXECUTABLES RUBY'
  declare_methods 'exec_app_rails/0 find_executable/0'
end
class Rails::Application
  declare_methods 'add_lib_to_load_path!/0 build_original_fullpath/1 env_defaults/0 initialize_console/0..1
    initialize_generators/0 initialize_runner/0 initialize_tasks/0 reload_dependencies?/0
    validate_secret_key_config!/0'
end
module Rails::Application::Configurable
  declare_methods 'config/0'
  class << self
    declare_methods 'included/1'
  end
end
module Rails::Application::Configurable::ClassMethods
  declare_methods 'inherited/1'
end
class Rails::Application::Configuration
  include ::Rails::Configuration::Deprecated
  declare_constants 'SERVE_STATIC_ASSETS_DEPRECATION_MESSAGE'
  declare_methods 'asset_path/0 asset_path=/1 assets/0 assets=/1 builtin_controller/0 compiled_asset_path/0
    dependency_loading/0 dependency_loading=/1 has_explicit_log_level?/0 plugins/0 plugins=/1 preload_frameworks/0
    preload_frameworks=/1 reload_plugins/0 reload_plugins=/1 secret_token/0 secret_token=/1 serve_static_assets/0
    serve_static_assets=/1 serve_static_files/0 serve_static_files=/1 static_cache_control/0 static_cache_control=/1
    threadsafe!/0 whiny_nils/0 whiny_nils=/1'
end
class Rails::Application::DefaultMiddlewareStack
  declare_private_methods 'allow_concurrency?/0 reload_dependencies?/0'
end
class Rails::Engine
  declare_methods 'find_root_with_flag/1..2 initialize_generators/0 ordered_railties/0 routes_url_helpers/0'
  declare_private_methods 'with_inline_jobs/0'
end
class Rails::Engine::Railties
  declare_methods 'all/0 engines plugins/0 railties'
  class << self
    declare_methods 'engines/0 railties/0'
  end
end
class Rails::Application::Railties < Rails::Engine::Railties
  declare_methods 'all/0 engines plugins/0 railties'
  declare_private_methods 'initialize/1'
end
class Rails::Application::RouteInspector
  declare_methods 'collect_engine_routes/2 collect_routes/1 discover_rack_app/1 format/1..2 formatted_routes/1
    formatted_routes_for_engines/0'
  declare_private_methods 'initialize/0'
end
class Rails::BacktraceCleaner
  declare_constants 'DOT_SLASH EMPTY_STRING SLASH'
  declare_private_methods 'add_gem_filters/0'
end
module Rails::BacktraceFilterForTestUnit
  declare_methods 'filter_backtrace_with_cleaning/1..2'
  class << self
    declare_methods 'included/1'
  end
end
module Rails::Command
  class << self
    declare_methods 'sorted_groups/0'
  end
end
module Rails::Commands
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rails::CommandsTasks
  declare_constants 'COMMAND_WHITELIST HELP_MESSAGE'
  declare_methods 'argv/0 console/0 dbconsole/0 destroy/0 generate/0 help/0 new/0 plugin/0 run_command!/1 runner/0
    server/0 version/0'
  declare_private_methods 'exit_with_initialization_warning!/0 generate_or_destroy/1 initialize/1 parse_command/1
    require_application_and_environment!/0 require_command!/1 set_application_directory!/0 shift_argv!/0
    write_error_message/1 write_help_message/0'
end
module Rails::Configuration::Deprecated
  declare_methods 'controller_paths/0 controller_paths=/1 cookie_secret/0 cookie_secret=/1
    database_configuration_file/0 database_configuration_file=/1 frameworks frameworks= log_path/0 log_path=/1
    routes_configuration_file/0 routes_configuration_file=/1 view_path/0 view_path=/1'
end
class Rails::Console
  declare_methods 'debugger?/0 require_debugger/0'
  class << self
    declare_methods 'parse_arguments/1'
    declare_private_methods 'available_environments/0'
  end
end
class Rails::DBConsole
  declare_methods 'arguments/0 available_environments/0 config/0 connection/0 parse_arguments/1'
end
class Rails::DeprecatedConstant < ActiveSupport::Deprecation::DeprecatedConstantProxy
  declare_open 'its gem may give it more methods'
  declare_private_methods 'initialize/2 method_missing target/0'
  class << self
    declare_methods 'deprecate/2'
  end
end
module Rails::Engine::Configurable
  declare_methods 'config/0'
  class << self
    declare_methods 'included/1'
  end
end
module Rails::Engine::Configurable::ClassMethods
  declare_methods 'config/0 inherited/1 middleware paths root'
end
class Rails::Engine::Configuration
  declare_methods 'load_paths/0 load_paths=/1 plugins/0 plugins=/1'
end
module Rails::Generators
  declare_constants 'RESERVED_NAMES'
  class << self
    declare_methods 'levenshtein_distance/2 load_generators_from_railties!/0'
  end
end
module Rails::Generators::Actions
  declare_methods 'after_bundle/0 capify!/0 freeze!/0..1 plugin/2'
end
class Rails::Generators::ActiveModel
  declare_methods 'update_attributes/0..1'
end
class Rails::Generators::AppBase
  declare_constants 'DATABASES JDBC_DATABASES'
  declare_methods 'add_gem_entry_filter/0 assets_gemfile_entry/0 coffee_gemfile_entry/0
    empty_directory_with_gitkeep/1..2 gemfile_entry/1.. generate_spring_binstubs/0 git_keep/1
    javascript_runtime_gemfile_entry/0 key_value/2 mime_type_gemfile_entry/0 ruby_debugger_gemfile_entry/0
    sdoc_gemfile_entry/0 spring_install?/0'
  declare_private_methods 'depend_on_listen?/0 os_supports_listen_out_of_the_box?/0 run_webpack/0
    webpacker_gemfile_entry/0 webserver_gemfile_entry/0'
end
class Rails::Generators::AppBase::GemfileEntry
  declare_methods 'version/0'
end
class Rails::Generators::AppGenerator
  declare_constants 'DATABASES JDBC_DATABASES WEBPACKS'
  declare_methods 'app_secret/0 bundle_if_dev_or_edge/0 create_doc_files/0 create_prototype_files/0
    create_public_image_files/0 create_public_stylesheets_files/0 create_script_files/0
    delete_assets_initializer_skipping_sprockets/0 delete_bin_yarn_if_skip_yarn_option/0
    delete_js_folder_skipping_javascript/0 dev_or_edge?/0 empty_directory_with_gitkeep/1..2 valid_app_const?/0
    version_constraint_for_database_gem/0'
end
class Rails::Generators::NamedBase
  declare_methods 'key_value/2 namespaced_file_path/0'
end
class Rails::Generators::AssetsGenerator < Rails::Generators::NamedBase
  declare_methods 'asset_name/0'
end
class Rails::Generators::Base
  include ::Rails::Generators::Actions
end
class Rails::Generators::ChannelGenerator
  declare_private_methods 'generate_application_cable_files/0'
end
class Rails::Generators::ControllerGenerator
  declare_private_methods 'generate_routing_code/0..1'
end
class Rails::Generators::ObserverGenerator < Rails::Generators::NamedBase; end
class Rails::Generators::PerformanceTestGenerator < Rails::Generators::NamedBase; end
class Rails::Generators::PluginGenerator
  declare_methods 'app_templates_dir/0 application_definition/0 application_name/0 assign_names!/1 class_name/0
    class_path/0 create_images_directory/0 create_javascript_files/0 create_tasks_files/0 file_name/0 file_path/0
    human_name/0 i18n_scope/0 index_helper/0 parse_attributes!/0 plugin_dir/0..1 plural_file_name/0 plural_name/0
    plural_table_name/0 pluralize_table_names?/0 rakefile_test_tasks/0 route_url/0 run_after_bundle_callbacks/0
    singular_name singular_table_name/0 store_application_definition! table_name/0 uncountable?/0'
  class << self
    declare_methods 'check_class_collision/0..1'
  end
end
class Rails::Generators::PluginNewGenerator < Rails::Generators::AppBase
  declare_methods 'app_templates_dir/0 application_definition/0 camelized/0 create_app_files/0 create_config_files/0
    create_dummy_app/0..1 create_images_directory/0 create_javascript_files/0 create_lib_files/0
    create_public_stylesheets_files/0 create_root_files/0 create_script_files/0 create_test_dummy_files/0
    create_test_files/0 dummy_path/0..1 finish_template/0 full?/0 get_builder_class/0 mountable?/0 mute/0 name/0
    original_name/0 plugin_path rakefile_test_tasks/0 store_application_definition! valid_const?/0 with_dummy_app?/0'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'banner/0'
  end
end
class Rails::Generators::ResourceGenerator
  declare_methods 'add_resource_route/0'
end
module Rails::Generators::ResourceHelpers
  declare_methods 'skip_warn/0 skip_warn=/1'
  class << self
    declare_methods 'skip_warn/0 skip_warn=/1'
  end
end
class Rails::Generators::ResourceRouteGenerator
  declare_private_methods 'route_length/0 route_string/0 write/2'
end
class Rails::Generators::ScaffoldControllerGenerator
  include ::Rails::Generators::ResourceHelpers
end
class Rails::Generators::ScaffoldGenerator
  declare_methods 'handle_skip/0'
end
class Rails::Generators::SessionMigrationGenerator < Rails::Generators::NamedBase; end
class Rails::Generators::StylesheetsGenerator < Rails::Generators::Base
  declare_methods 'copy_stylesheets_file/0'
end
class Rails::Generators::TestCase
  declare_methods 'silence'
end
module Rails::Info
  class << self
    declare_methods 'framework_version/1 frameworks/0'
  end
end
class Rails::InfoController
  declare_methods 'consider_all_requests_local?/0'
end
module Rails::Initializer
  class << self
    declare_methods 'run/0'
  end
end
class Rails::Paths::Path
  declare_methods 'path/0'
  declare_private_methods 'expand_dir/2 expand_file/2'
end
module Rails::Paths::PathParent
  declare_open 'its gem may give it more methods'
  declare_methods 'children/0 method_missing/1..'
end
class Rails::Paths::Root
  include ::Rails::Paths::PathParent
  declare_methods '<< concat push unshift'
end
class Rails::Plugin < Rails::Engine
  declare_methods 'config/0 load_deprecated_tasks/0 load_tasks/0..1 name/0 path/0 railtie_name/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'all/2 global_plugins/0 inherited/1'
  end
end
class Rails::PluginBuilder
  declare_constants 'PASSTHROUGH_OPTIONS'
  declare_methods 'javascripts/0 script/0..1'
end
module Rails::Rack
  declare_constants 'Static'
end
class Rails::Rack::Debugger
  declare_methods 'call/1'
  declare_private_methods 'initialize/1'
end
class Rails::Rack::LogTailer
  declare_methods 'call/1 tail!/0'
  declare_private_methods 'initialize/1..2'
end
class Rails::Rack::Logger
  declare_methods 'after_dispatch/1 before_dispatch/1'
  declare_private_methods 'development?/0'
end
class Rails::Railtie
  declare_methods 'eager_load!/0 load_console/0..1 load_generators/0..1 load_runner/0..1 load_tasks/0..1'
  class << self
    declare_methods 'log_subscriber'
  end
end
module Rails::Railtie::Configurable
  declare_methods 'config/0'
end
class Rails::Railtie::Configuration
  declare_methods 'generators'
end
module Rails::ScriptRailsLoader
  declare_constants 'RUBY SCRIPT_RAILS'
  class << self
    declare_methods 'exec_script_rails!/0 in_rails_application?/0 in_rails_application_subdirectory?/0..1'
  end
end
class Rails::Server
  declare_methods 'app/0 log_path/0'
  declare_private_methods 'print_boot_information/0 restart_command/0'
end
class Rails::Server::Options
  declare_private_methods 'option_parser/1'
end
class Rails::SubTestTask < Rake::TestTask
  declare_methods 'desc/1'
end
class Rails::TestTask < Rake::TestTask
  declare_methods 'define/0'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'test_creator/1'
  end
end
class Rails::TestTask::TestCreator
  declare_methods 'invoke_rake_task/0'
  declare_private_methods 'create_and_run_single_test/0 initialize/1 reset_application_tasks/0'
end
class Rails::TestTask::TestInfo
  declare_methods 'files/0 opts/0 tasks/0 translate/1'
  declare_private_methods 'initialize/1 opt_names/0 task_defined?/1 test_file?/1 test_file_tasks/0'
end
module Sprockets::Rails::Context
  include ::ActionView::Helpers::AssetTagHelper
end
module Sprockets::Rails::Helper
  include ::ActionView::Helpers::AssetTagHelper
end
