# Written by `npm run sigs:reflect-gems`. Do not edit.
module AbstractController; end
module AbstractController::Caching; end
module AbstractController::Caching::ConfigMethods; end
module AbstractController::Caching::Fragments; end
module AbstractController::Helpers; end
module AbstractController::Helpers::Resolution; end
module ActionView; end
module ActionView::ViewPaths; end
module ActionDispatch; end
module ActionDispatch::Routing; end
module ActionDispatch::Routing::UrlFor; end
module ActionCable; end
module ActionCable::Channel; end
module ActionCable::Channel::Callbacks; end
module ActionCable::Channel::PeriodicTimers; end
module ActionCable::Channel::Streams; end
module ActionCable::Channel::Naming; end
module ActionCable::Channel::Broadcasting; end
module ActionCable::Channel::Callbacks::ClassMethods; end
module ActionCable::Channel::PeriodicTimers::ClassMethods; end
module ActionCable::Channel::Naming::ClassMethods; end
module ActionCable::Channel::Broadcasting::ClassMethods; end
class ActiveSupport::TestCase; end
class ActionCable::Channel::TestCase < ActiveSupport::TestCase; end
module ActionCable::Channel::TestCase::Behavior; end
module ActionCable::Channel::TestCase::Behavior::ClassMethods; end
module ActionCable::TestHelper; end
module ActionCable::Connection; end
module ActionCable::Connection::Identification; end
module ActionCable::Connection::InternalChannel; end
module ActionCable::Connection::Callbacks; end
module ActionCable::Connection::Identification::ClassMethods; end
module ActionCable::Connection::Callbacks::ClassMethods; end
class ActionCable::Connection::TestCase < ActiveSupport::TestCase; end
module ActionCable::Connection::TestCase::Behavior; end
module ActionCable::Connection::TestCase::Behavior::ClassMethods; end
module ActionDispatch::Http; end
module ActionDispatch::Http::Cache; end
module ActionDispatch::Http::Cache::Request; end
module ActionDispatch::Http::MimeNegotiation; end
module ActionDispatch::Http::Parameters; end
module ActionDispatch::Http::FilterParameters; end
module ActionDispatch::Http::URL; end
class ActionDispatch::ContentSecurityPolicy; end
module ActionDispatch::ContentSecurityPolicy::Request; end
class ActionDispatch::PermissionsPolicy; end
module ActionDispatch::PermissionsPolicy::Request; end
class ActionDispatch::Flash; end
module ActionDispatch::Flash::RequestMethods; end
module ActionDispatch::Http::MimeNegotiation::ClassMethods; end
module ActionDispatch::Http::Parameters::ClassMethods; end
module Rails; end
module Rails::Initializable; end
module Rails::Initializable::ClassMethods; end
module ActionCable::Server; end
module ActionCable::Server::Broadcasting; end
module ActionCable::Server::Connections; end
class ActionCable::Server::Worker; end
module ActionCable::Server::Worker::ActiveRecordConnectionManagement; end
module ActionController; end
module ActionController::Testing; end
module ActionController::Testing::Functional; end
module ActionController::Redirecting; end
module ActionController::ApiRendering; end
module ActionController::Renderers; end
module ActionController::Renderers::All; end
module ActionController::ConditionalGet; end
module ActionController::BasicImplicitRender; end
module ActionController::StrongParameters; end
module ActionController::DataStreaming; end
module ActionController::DefaultHeaders; end
module ActionController::Logging; end
module ActionController::Rescue; end
module ActionController::Instrumentation; end
module ActionController::ParamsWrapper; end
class ActionDispatch::Routing::RouteSet; end
module ActionDispatch::Routing::RouteSet::MountedHelpers; end
module ActionView::ViewPaths::ClassMethods; end
module ActionController::Rendering; end
module ActionController::Rendering::ClassMethods; end
module ActionController::Renderers::ClassMethods; end
module ActionController::ConditionalGet::ClassMethods; end
module ActionController::DefaultHeaders::ClassMethods; end
module ActionController::Logging::ClassMethods; end
module ActionController::Instrumentation::ClassMethods; end
module ActionController::ParamsWrapper::ClassMethods; end
module ActionController::Railties; end
module ActionController::Railties::Helpers; end
module ActionController::Helpers; end
module ActionView::Layouts; end
module ActionController::EtagWithTemplateDigest; end
module ActionController::EtagWithFlash; end
module ActionController::Caching; end
module ActionController::MimeResponds; end
module ActionController::ImplicitRender; end
module ActionController::ParameterEncoding; end
module ActionController::Cookies; end
module ActionController::Flash; end
module ActionController::FormBuilder; end
module ActionController::RequestForgeryProtection; end
module ActionController::ContentSecurityPolicy; end
module ActionController::PermissionsPolicy; end
module ActionController::RateLimiting; end
module ActionController::Streaming; end
module ActionController::HttpAuthentication; end
module ActionController::HttpAuthentication::Basic; end
module ActionController::HttpAuthentication::Basic::ControllerMethods; end
module ActionController::HttpAuthentication::Digest; end
module ActionController::HttpAuthentication::Digest::ControllerMethods; end
module ActionController::HttpAuthentication::Token; end
module ActionController::HttpAuthentication::Token::ControllerMethods; end
module ActionController::Helpers::ClassMethods; end
module ActionDispatch::Routing::UrlFor::ClassMethods; end
module ActionController::Redirecting::ClassMethods; end
module ActionView::Rendering; end
module ActionView::Rendering::ClassMethods; end
module ActionView::Layouts::ClassMethods; end
module ActionController::EtagWithTemplateDigest::ClassMethods; end
module ActionController::ParameterEncoding::ClassMethods; end
module ActionController::Flash::ClassMethods; end
module ActionController::FormBuilder::ClassMethods; end
module ActionController::RequestForgeryProtection::ClassMethods; end
module ActionController::ContentSecurityPolicy::ClassMethods; end
module ActionController::PermissionsPolicy::ClassMethods; end
module ActionController::RateLimiting::ClassMethods; end
module ActionController::HttpAuthentication::Basic::ControllerMethods::ClassMethods; end
module ActionController::Rescue::ClassMethods; end
module ActionText; end
module ActionText::ContentHelper; end
module ActionText::TagHelper; end
module ActionController::Head; end
module ActionDispatch::Http::FilterRedirect; end
module ActionDispatch::Http::Cache::Response; end
module ActionController::UrlFor; end
module ActionController::Renderers::DeprecatedEscapeJsonResponses; end
class ActionDispatch::Cookies; end
module ActionDispatch::Cookies::ChainedCookieJars; end
class ActionController::TestCase < ActiveSupport::TestCase; end
module ActionController::TestCase::Behavior; end
module ActionController::TestCase::Behavior::ClassMethods; end
module ActionDispatch::Assertions; end
module ActionDispatch::Assertions::RoutingAssertions; end
module ActionDispatch::Assertions::RoutingAssertions::ClassMethods; end
module ActionDispatch::TestProcess; end
module ActionDispatch::Assertions::ResponseAssertions; end
module Rails::Dom; end
module Rails::Dom::Testing; end
module Rails::Dom::Testing::Assertions; end
module ActionDispatch::Cookies::SerializedCookieJars; end
class ActionView::Template; end
class ActionView::ActionViewError < StandardError; end
class ActionView::Template::Error < ActionView::ActionViewError; end
module ActionView::Helpers; end
module ActionView::Context; end
module Sprockets; end
module Sprockets::Rails; end
module Sprockets::Rails::Helper; end
module ActionView::Helpers::SanitizeHelper; end
module ActionView::Helpers::SanitizeHelper::ClassMethods; end
module ActionView::Helpers::TranslationHelper; end
module ActionView::Helpers::TranslationHelper::ClassMethods; end
module ActionView::Helpers::UrlHelper; end
module ActionView::Helpers::UrlHelper::ClassMethods; end
module ActionMailer; end
module ActionMailer::TestHelper; end
class ActionMailer::TestCase < ActiveSupport::TestCase; end
module ActionMailer::TestCase::ClearTestDeliveries; end
module ActionDispatch::TestProcess::FixtureFile; end
class ActionDispatch::IntegrationTest < ActiveSupport::TestCase; end
module ActionDispatch::IntegrationTest::Behavior; end
module ActionDispatch::IntegrationTest::Behavior::ClassMethods; end
module ActionDispatch::IntegrationTest::UrlOptions; end
module ActionDispatch::TestHelpers; end
module ActionDispatch::TestHelpers::PageDumpHelper; end
class ActionDispatch::Routing::Mapper; end
module ActionDispatch::Routing::Mapper::Base; end
module ActionDispatch::Routing::Mapper::HttpHelpers; end
module ActionDispatch::Routing::Redirection; end
module ActionDispatch::Routing::Mapper::Scoping; end
module ActionDispatch::Routing::Mapper::Concerns; end
module ActionDispatch::Routing::Mapper::Resources; end
module ActionDispatch::Routing::Mapper::CustomUrls; end
module Sprockets::Rails::RouteWrapper; end
module ActionDispatch::Session; end
module ActionDispatch::Session::Compatibility; end
module ActionDispatch::Session::StaleSessionCheck; end
module ActionDispatch::Session::SessionObject; end
module ActionDispatch::SystemTesting; end
module ActionDispatch::SystemTesting::TestHelpers; end
module ActionDispatch::SystemTesting::TestHelpers::SetupAndTeardown; end
module ActionDispatch::SystemTesting::TestHelpers::ScreenshotHelper; end
module ActionText::SystemTestHelper; end
module ActionMailbox; end
module ActionMailbox::Callbacks; end
module ActionMailbox::Routing; end
module ActionMailbox::Callbacks::ClassMethods; end
module ActionMailbox::Routing::ClassMethods; end
class Thor < Object; end
module Thor::Base; end
module Thor::Invocation; end
module Thor::Shell; end
module Thor::Base::ClassMethods; end
module Thor::Invocation::ClassMethods; end
class Thor::Error < StandardError; end
class Thor::AmbiguousCommandError < Thor::Error; end
class Thor::Command < Struct; end
class Thor::DynamicCommand < Thor::Command; end
class Thor::HiddenCommand < Thor::Command; end
class Thor::UndefinedCommandError < Thor::Error; end
module Thor::Actions; end
module Rails::Generators; end
module Rails::Generators::Actions; end
module Thor::Actions::ClassMethods; end
module ActionText::Encryption; end
module ActiveStorage; end
class ActiveStorage::Attached; end
module ActiveStorage::Attached::Model; end
module ActiveStorage::Reflection; end
module ActiveStorage::Reflection::ActiveRecordExtensions; end
class GlobalID < Object; end
module GlobalID::Identification; end
module ActionText::Attribute; end
module ActionText::Attribute::ClassMethods; end
module ActiveStorage::Attached::Model::ClassMethods; end
module ActiveStorage::Reflection::ActiveRecordExtensions::ClassMethods; end
class ActiveRecord::Base; end
class ActionMailbox::Record < ActiveRecord::Base; end
class ActionMailbox::InboundEmail < ActionMailbox::Record; end
module ActionMailbox::InboundEmail::Incineratable; end
module ActionMailbox::InboundEmail::MessageId; end
module ActionMailbox::InboundEmail::Routable; end
module ActionMailbox::InboundEmail::MessageId::ClassMethods; end
module ActiveJob; end
module ActiveJob::Core; end
module ActiveJob::QueueAdapter; end
module ActiveJob::QueueName; end
module ActiveJob::QueuePriority; end
module ActiveJob::Enqueuing; end
module ActiveJob::Execution; end
module ActiveJob::Callbacks; end
module ActiveJob::Exceptions; end
module ActiveJob::Instrumentation; end
module ActiveJob::Logging; end
module ActiveJob::Timezones; end
module ActiveJob::Translation; end
module ActiveJob::TestHelper; end
module ActiveJob::TestHelper::TestQueueAdapter; end
module ActiveJob::EnqueueAfterTransactionCommit; end
module ActiveJob::ExecutionState; end
module ActiveJob::Core::ClassMethods; end
module ActiveJob::QueueAdapter::ClassMethods; end
module ActiveJob::QueueName::ClassMethods; end
module ActiveJob::QueuePriority::ClassMethods; end
module ActiveJob::Enqueuing::ClassMethods; end
module ActiveJob::Execution::ClassMethods; end
module ActiveJob::Callbacks::ClassMethods; end
module ActiveJob::Exceptions::ClassMethods; end
module ActiveJob::Logging::ClassMethods; end
module ActiveJob::TestHelper::TestQueueAdapter::ClassMethods; end
module ActionMailbox::TestHelper; end
module ActionMailer::DeliveryMethods; end
module ActionMailer::Rescuable; end
module ActionMailer::Parameterized; end
module ActionMailer::Previews; end
module ActionMailer::Callbacks; end
module ActionMailer::QueuedDelivery; end
module ActionMailer::FormBuilder; end
module ActionMailer::DeliveryMethods::ClassMethods; end
module ActionMailer::Rescuable::ClassMethods; end
module ActionMailer::Parameterized::ClassMethods; end
module ActionMailer::Previews::ClassMethods; end
module ActionMailer::Callbacks::ClassMethods; end
module ActionMailer::QueuedDelivery::ClassMethods; end
module ActionMailer::FormBuilder::ClassMethods; end
module ActionMailer::MailHelper; end
module ActionMailer::TestCase::Behavior; end
module ActionMailer::TestCase::Behavior::ClassMethods; end
module Rails::Dom::Testing::Assertions::SelectorAssertions; end
module Rails::Dom::Testing::Assertions::DomAssertions; end
module ActionText::Attachments; end
module ActionText::Attachments::TrixConversion; end
module ActionText::Attachments::Minification; end
module ActionText::Attachments::Caching; end
module ActionText::Attachments::TrixConversion::ClassMethods; end
module ActionText::Attachments::Minification::ClassMethods; end
module ActionText::Rendering; end
module ActionText::Serialization; end
module ActionText::Rendering::ClassMethods; end
module ActionText::Serialization::ClassMethods; end
module ActionView::Helpers::ActiveModelHelper; end
module ActionView::Helpers::AssetTagHelper; end
module ActionView::Helpers::AtomFeedHelper; end
module ActionView::Helpers::CacheHelper; end
module ActionView::Helpers::ControllerHelper; end
module ActionView::Helpers::CspHelper; end
module ActionView::Helpers::CsrfHelper; end
module ActionView::Helpers::DateHelper; end
module ActionView::Helpers::DebugHelper; end
module ActionView::Helpers::FormHelper; end
module ActionView::Helpers::FormOptionsHelper; end
module ActionView::Helpers::JavaScriptHelper; end
module ActionView::Helpers::NumberHelper; end
module ActionView::Helpers::RenderingHelper; end
module ActionView::Helpers::AssetUrlHelper; end
module ActionView::Helpers::TagHelper; end
module ActionView::ModelNaming; end
module ActionView::Helpers::FormTagHelper; end
module ActionView::RecordIdentifier; end
module ActionView::Helpers::TextHelper; end
module ActionView::Helpers::Tags; end
module ActionView::Helpers::Tags::Placeholderable; end
module ActionView::Helpers::Tags::Checkable; end
module ActionView::Helpers::Tags::CollectionHelpers; end
module ActionView::Helpers::Tags::SelectRenderer; end
class ActionView::LogSubscriber < ActiveSupport::LogSubscriber; end
module ActionView::LogSubscriber::Utils; end
class ActionView::LookupContext; end
module ActionView::LookupContext::Accessors; end
module ActionView::LookupContext::DetailsCache; end
module ActionView::LookupContext::ViewPaths; end
class ActionView::StructuredEventSubscriber; end
module ActionView::StructuredEventSubscriber::Utils; end
module ActionView::Template::Handlers; end
class ActionView::TestCase < ActiveSupport::TestCase; end
module ActionView::TestCase::Behavior; end
module ActionView::TestCase::Behavior::ClassMethods; end
class ActiveJob::Continuation; end
module ActiveJob::Continuation::Validation; end
module ActiveStorage::Reflection::ReflectionExtension; end
module ActiveStorage::SetCurrent; end
class ActiveStorage::Record < ActiveRecord::Base; end
class ActiveStorage::Blob < ActiveStorage::Record; end
module ActiveStorage::Blob::Analyzable; end
module ActiveStorage::Blob::Identifiable; end
module ActiveStorage::Blob::Representable; end
module ActiveStorage::Blob::Servable; end
module ActiveStorage::SetBlob; end
module ActiveStorage::Streaming; end
module ActiveStorage::DisableSession; end
module ActiveStorage::FileServer; end
module Loofah; end
module Loofah::HTML5; end
module Loofah::HTML5::SafeList; end
module Loofah::ScrubBehavior; end
module Loofah::ScrubBehavior::Node; end
module Loofah::TextBehavior; end
module Mail; end
class Mail::Ruby19; end
module Mail::Utilities; end
module Mail::CommonField; end
module Mail::CommonAddress; end
module Mail::Constants; end
module Rails::ConsoleMethods; end
module Rails::Dom::Testing::Assertions::SelectorAssertions::CountDescribable; end
module Rails::Generators::Database; end
module Rails::Generators::AppName; end
module Rails::Generators::BundleHelper; end
module Rails::Generators::Database::MySqlSocket; end
module Rails::Generators::Database::MySQL; end
module Rails::Generators::ModelHelpers; end
module Rails::Generators::ResourceHelpers; end
module Rails::Generators::Testing; end
module Rails::Generators::Testing::Behaviour; end
module Rails::Generators::Testing::SetupAndTeardown; end
module Rails::Generators::Testing::Assertions; end
module Rails::Generators::Testing::Behavior; end
module Rails::Generators::Testing::Behaviour::ClassMethods; end
module Rails::Generators::Testing::Behavior::ClassMethods; end
module Rails::Html; end
class Rails::Html::Sanitizer; end
class Rails::Html::SafeListSanitizer < Rails::Html::Sanitizer; end
module Sprockets::Rails::Utils; end
module AbstractController
  extend ::ActiveSupport::Autoload
  class << self
    declare_methods 'deprecator/0 eager_load!/0'
  end
end
class AbstractController::ActionNotFound < StandardError
  include ::DidYouMean::Correctable
  declare_methods 'action/0 controller/0 corrections/0 original_message/0 spell_checker/0'
  declare_private_methods 'initialize/0..3'
end
class AbstractController::ActionNotFound::Correction
  declare_methods 'corrections/0'
  declare_private_methods 'initialize/1'
end
module AbstractController::AssetPaths
  extend ::ActiveSupport::Concern
  declare_methods 'asset_host asset_host= asset_host?/0 assets_dir assets_dir= assets_dir?/0
    default_asset_host_protocol default_asset_host_protocol= default_asset_host_protocol?/0 javascripts_dir
    javascripts_dir= javascripts_dir?/0 relative_url_root relative_url_root= relative_url_root?/0 stylesheets_dir
    stylesheets_dir= stylesheets_dir?/0'
end
module AbstractController::AssetPaths::ClassMethods
  declare_methods 'asset_host asset_host= asset_host?/0 assets_dir assets_dir= assets_dir?/0
    default_asset_host_protocol default_asset_host_protocol= default_asset_host_protocol?/0 javascripts_dir
    javascripts_dir= javascripts_dir?/0 relative_url_root relative_url_root= relative_url_root?/0 stylesheets_dir
    stylesheets_dir= stylesheets_dir?/0'
end
class AbstractController::Base
  include ::ActiveSupport::Configurable
  extend ::ActiveSupport::DescendantsTracker
  extend ::ActiveSupport::Configurable::ClassMethods
  declare_methods 'action_methods/0 action_name/0 action_name=/1 available_action?/1 config/0 config=/1 config?/0
    controller_path/0 formats/0 formats=/1 performed?/0 process/1.. response_body/0 response_body=/1 send_action'
  declare_private_methods '_find_action_name/1 _handle_action_missing _valid_action_name?/1 action_method?/1
    method_for_action/1 process_action'
  class << self
    declare_methods 'abstract/0 abstract!/0 abstract? action_methods/0 clear_action_methods!/0 config/0 config=/1
      config?/0 configure/0 controller_path/0 eager_load!/0 inherited/1 internal_methods/0 method_added/1
      supports_path?/0'
  end
end
module AbstractController::Caching
  include ::AbstractController::Caching::ConfigMethods
  include ::AbstractController::Caching::Fragments
  extend ::ActiveSupport::Concern
  extend ::ActiveSupport::Autoload
  declare_methods '_view_cache_dependencies/0 _view_cache_dependencies=/1 _view_cache_dependencies?/0
    default_static_extension default_static_extension= default_static_extension?/0 enable_fragment_cache_logging
    enable_fragment_cache_logging= enable_fragment_cache_logging?/0 perform_caching perform_caching=
    perform_caching?/0 view_cache_dependencies/0'
  declare_private_methods 'cache/1..2'
end
module AbstractController::Caching::ClassMethods
  include ::AbstractController::Caching::ConfigMethods
  declare_methods '_view_cache_dependencies/0 _view_cache_dependencies=/1 _view_cache_dependencies?/0
    default_static_extension default_static_extension= default_static_extension?/0 enable_fragment_cache_logging
    enable_fragment_cache_logging= enable_fragment_cache_logging?/0 perform_caching perform_caching=
    perform_caching?/0 view_cache_dependency/0'
end
module AbstractController::Caching::ConfigMethods
  declare_methods 'cache_store/0 cache_store=/1'
  declare_private_methods 'cache_configured?/0'
end
module AbstractController::Caching::Fragments
  extend ::ActiveSupport::Concern
  declare_methods 'combined_fragment_cache_key/1 expire_fragment/1..2 fragment_cache_keys/0 fragment_cache_keys=/1
    fragment_cache_keys?/0 fragment_exist?/1..2 instrument_fragment_cache/2 read_fragment/1..2 write_fragment/2..3'
end
module AbstractController::Caching::Fragments::ClassMethods
  declare_methods 'fragment_cache_key/0..1 fragment_cache_keys/0 fragment_cache_keys=/1 fragment_cache_keys?/0'
end
module AbstractController::Callbacks
  include ::ActiveSupport::Callbacks
  extend ::ActiveSupport::Concern
  declare_constants 'DEFAULT_INTERNAL_METHODS'
  declare_methods 'process_action raise_on_missing_callback_actions/0 raise_on_missing_callback_actions=/1'
end
class AbstractController::Callbacks::ActionFilter
  declare_methods 'after around before match?/1'
  declare_private_methods 'initialize/1..3'
end
module AbstractController::Callbacks::ClassMethods
  declare_methods '_insert_callbacks/1..2 _normalize_callback_option/3 _normalize_callback_options/1 after_action
    append_after_action append_around_action append_before_action around_action before_action internal_methods/0
    prepend_after_action prepend_around_action prepend_before_action raise_on_missing_callback_actions/0
    raise_on_missing_callback_actions=/1 skip_after_action skip_around_action skip_before_action'
end
module AbstractController::Collector
  declare_open 'its gem may give it more methods'
  declare_methods 'atom bmp css csv gif gzip html ics jpeg js json m4a method_missing/1.. mp3 mp4 mpeg
    multipart_form ogg otf pdf png rss svg text tiff ttf url_encoded_form vcf vtt webm woff woff2 xml yaml zip'
  class << self
    declare_methods 'generate_method_for_mime/1'
  end
end
class AbstractController::Error < StandardError; end
class AbstractController::DoubleRenderError < AbstractController::Error
  declare_constants 'DEFAULT_MESSAGE'
  declare_private_methods 'initialize/0..1'
end
module AbstractController::Helpers
  extend ::ActiveSupport::Concern
  extend ::AbstractController::Helpers::Resolution
  declare_methods '_helper_methods/0 _helper_methods=/1 _helper_methods?/0 _helpers/0'
end
module AbstractController::Helpers::ClassMethods
  include ::AbstractController::Helpers::Resolution
  declare_methods '_helper_methods/0 _helper_methods=/1 _helper_methods?/0 _helpers=/1 _helpers_for_modification/0
    clear_helpers/0 helper helper_method inherited/1 modules_for_helpers/1'
  declare_private_methods 'default_helper_module!/0 define_helpers_module/1..2'
end
class AbstractController::Helpers::MissingHelperError < LoadError
  declare_private_methods 'initialize/2'
end
module AbstractController::Helpers::Resolution
  declare_methods 'all_helpers_from_path/1 helper_modules_from_paths/1 modules_for_helpers/1'
end
module AbstractController::Logger
  include ::ActiveSupport::Benchmarkable
  extend ::ActiveSupport::Concern
  declare_methods 'logger logger= logger?/0'
end
module AbstractController::Logger::ClassMethods
  declare_methods 'logger logger= logger?/0'
end
module AbstractController::Railties; end
module AbstractController::Railties::RoutesHelpers
  class << self
    declare_methods 'with/1..2'
  end
end
module AbstractController::Rendering
  include ::ActionView::ViewPaths
  extend ::ActiveSupport::Concern
  declare_constants 'DEFAULT_PROTECTED_INSTANCE_VARIABLES'
  declare_methods '_normalize_args/0..2 _normalize_options/1 _normalize_render _process_format/1..2
    _process_options/1 _protected_ivars/0 render render_to_body/0..1 render_to_string rendered_format/0
    view_assigns/0'
  declare_private_methods '_process_variant/1 _set_html_content_type/0 _set_rendered_content_type/1
    _set_vary_header/0'
end
module AbstractController::Translation
  declare_constants 'MISSING_TRANSLATION'
  declare_methods 'l localize raise_on_missing_translations/0 raise_on_missing_translations=/1 t translate'
  class << self
    declare_methods 'raise_on_missing_translations/0 raise_on_missing_translations=/1'
  end
end
module AbstractController::UrlFor
  include ::ActionDispatch::Routing::UrlFor
  extend ::ActiveSupport::Concern
  declare_methods '_routes/0'
end
module AbstractController::UrlFor::ClassMethods
  declare_methods '_routes/0 action_methods/0'
end
module ActionCable
  extend ::ActionCable
  extend ::ActiveSupport::Autoload
  declare_constants 'INTERNAL'
  declare_methods 'server/0'
  class << self
    declare_methods 'deprecator/0 gem_version/0 server/0 version/0'
  end
end
module ActionCable::Channel
  extend ::ActiveSupport::Autoload
end
class ActionCable::Channel::Base
  include ::ActionCable::Channel::Callbacks
  include ::ActionCable::Channel::PeriodicTimers
  include ::ActionCable::Channel::Streams
  include ::ActionCable::Channel::Naming
  include ::ActionCable::Channel::Broadcasting
  include ::ActiveSupport::Rescuable
  extend ::ActionCable::Channel::Callbacks::ClassMethods
  extend ::ActionCable::Channel::PeriodicTimers::ClassMethods
  extend ::ActionCable::Channel::Naming::ClassMethods
  extend ::ActionCable::Channel::Broadcasting::ClassMethods
  extend ::ActiveSupport::Callbacks::ClassMethods
  extend ::ActiveSupport::DescendantsTracker
  extend ::ActiveSupport::Rescuable::ClassMethods
  declare_methods '__callbacks/0 __callbacks?/0 _run_subscribe_callbacks/0 _run_unsubscribe_callbacks/0
    _subscribe_callbacks/0 _unsubscribe_callbacks/0 connection/0 identifier/0 logger params/0 perform_action/1
    periodic_timers=/1 rescue_handlers/0 rescue_handlers=/1 rescue_handlers?/0 subscribe_to_channel/0
    unsubscribe_from_channel/0 unsubscribed?/0'
  declare_private_methods 'action_signature/2 defer_subscription_confirmation!/0 defer_subscription_confirmation?/0
    delegate_connection_identifiers/0 dispatch_action/2 ensure_confirmation_sent/0 extract_action/1 initialize/2..3
    parameter_filter/0 processable_action?/1 reject/0 reject_subscription/0 subscribed/0
    subscription_confirmation_sent?/0 subscription_rejected?/0 transmit/1..2 transmit_subscription_confirmation/0
    transmit_subscription_rejection/0 unsubscribed/0'
  class << self
    declare_methods '__callbacks/0 __callbacks=/1 __callbacks?/0 _subscribe_callbacks/0 _subscribe_callbacks=/1
      _unsubscribe_callbacks/0 _unsubscribe_callbacks=/1 action_methods/0 periodic_timers/0 periodic_timers=/1
      periodic_timers?/0 rescue_handlers/0 rescue_handlers=/1 rescue_handlers?/0'
    declare_private_methods 'clear_action_methods!/0 internal_methods/0 method_added/1'
  end
end
module ActionCable::Channel::Broadcasting
  extend ::ActiveSupport::Concern
  declare_methods 'broadcast_to broadcasting_for'
end
module ActionCable::Channel::Broadcasting::ClassMethods
  declare_methods 'broadcast_to/2 broadcasting_for/1 serialize_broadcasting/1'
end
module ActionCable::Channel::Callbacks
  include ::ActiveSupport::Callbacks
  extend ::ActiveSupport::Concern
  declare_constants 'INTERNAL_METHODS'
end
module ActionCable::Channel::Callbacks::ClassMethods
  declare_methods 'after_subscribe after_unsubscribe before_subscribe before_unsubscribe on_subscribe on_unsubscribe'
  declare_private_methods 'internal_methods/0'
end
module ActionCable::Channel::ChannelStub
  declare_methods 'confirmed?/0 rejected?/0 start_periodic_timers/0 stop_all_streams/0 stop_periodic_timers
    stream_from/1.. streams/0'
end
class ActionCable::Channel::ConnectionStub
  declare_methods 'config connection_identifier/0 identifiers/0 logger/0 pubsub server/0 subscriptions/0
    transmissions/0 transmit/1'
  declare_private_methods 'connection_gid/1 initialize/0..1'
end
module ActionCable::Channel::Naming
  extend ::ActiveSupport::Concern
  declare_methods 'channel_name'
end
module ActionCable::Channel::Naming::ClassMethods
  declare_methods 'channel_name/0'
end
class ActionCable::Channel::NonInferrableChannelError < StandardError
  declare_private_methods 'initialize/1'
end
module ActionCable::Channel::PeriodicTimers
  extend ::ActiveSupport::Concern
  declare_methods 'periodic_timers/0 periodic_timers=/1 periodic_timers?/0'
  declare_private_methods 'active_periodic_timers/0 start_periodic_timer/1..2 start_periodic_timers/0
    stop_periodic_timers/0'
end
module ActionCable::Channel::PeriodicTimers::ClassMethods
  declare_methods 'periodic_timers/0 periodic_timers=/1 periodic_timers?/0 periodically/0..2'
end
module ActionCable::Channel::Streams
  extend ::ActiveSupport::Concern
  declare_methods 'pubsub stop_all_streams/0 stop_stream_for/1 stop_stream_from/1 stream_for/1..3 stream_from/1..3
    stream_or_reject_for/1'
  declare_private_methods 'default_stream_handler/1..2 identity_handler/0 stream_decoder/0..2 stream_handler/2..3
    stream_transmitter/0..2 streams/0 worker_pool_stream_handler/2..3'
end
class ActiveSupport::TestCase
  include ::ActiveRecord::TestFixtures
  extend ::ActiveRecord::TestFixtures::ClassMethods
  declare_methods 'fixture_class_names/0 fixture_class_names=/1 fixture_class_names?/0 fixture_path/0
    fixture_path?/0 fixture_table_names/0 fixture_table_names=/1 fixture_table_names?/0 lock_threads/0
    lock_threads=/1 lock_threads?/0 pre_loaded_fixtures/0 pre_loaded_fixtures=/1 pre_loaded_fixtures?/0
    use_instantiated_fixtures/0 use_instantiated_fixtures=/1 use_instantiated_fixtures?/0 use_transactional_tests/0
    use_transactional_tests=/1 use_transactional_tests?/0'
  class << self
    declare_methods 'fixture_class_names/0 fixture_class_names=/1 fixture_class_names?/0 fixture_path/0
      fixture_path=/1 fixture_path?/0 fixture_table_names/0 fixture_table_names=/1 fixture_table_names?/0
      lock_threads/0 lock_threads=/1 lock_threads?/0 pre_loaded_fixtures/0 pre_loaded_fixtures=/1
      pre_loaded_fixtures?/0 use_instantiated_fixtures/0 use_instantiated_fixtures=/1 use_instantiated_fixtures?/0
      use_transactional_tests/0 use_transactional_tests=/1 use_transactional_tests?/0'
  end
end
class ActionCable::Channel::TestCase < ActiveSupport::TestCase
  include ::ActionCable::Channel::TestCase::Behavior
  extend ::ActionCable::Channel::TestCase::Behavior::ClassMethods
  extend ::ActiveSupport::Testing::ConstantLookup::ClassMethods
  declare_methods '_channel_class/0 _channel_class=/1 _channel_class?/0 connection/0 subscription/0'
  class << self
    declare_methods '_channel_class/0 _channel_class=/1 _channel_class?/0'
  end
end
module ActionCable::Channel::TestCase::Behavior
  include ::ActiveSupport::Testing::ConstantLookup
  include ::ActionCable::TestHelper
  extend ::ActiveSupport::Concern
  declare_constants 'CHANNEL_IDENTIFIER'
  declare_methods '_channel_class/0 _channel_class=/1 _channel_class?/0 assert_broadcast_on/1..
    assert_broadcasts/1.. assert_has_no_stream/1 assert_has_no_stream_for/1 assert_has_stream/1
    assert_has_stream_for/1 assert_no_streams/0 connection/0 perform/1..2 stub_connection/0..1 subscribe/0..1
    subscription/0 transmissions/0 unsubscribe/0'
  declare_private_methods 'broadcasting_for/1 check_subscribed!/0'
end
module ActionCable::Channel::TestCase::Behavior::ClassMethods
  declare_methods '_channel_class/0 _channel_class=/1 _channel_class?/0 channel_class/0 determine_default_channel/1
    tests/1'
end
module ActionCable::Connection
  extend ::ActiveSupport::Autoload
end
module ActionCable::Connection::Assertions
  declare_methods 'assert_reject_connection/0'
end
module ActionCable::Connection::Authorization
  declare_methods 'reject_unauthorized_connection/0'
end
class ActionCable::Connection::Authorization::UnauthorizedError < StandardError; end
class ActionCable::Connection::Base
  include ::ActionCable::Connection::Identification
  include ::ActionCable::Connection::InternalChannel
  include ::ActionCable::Connection::Authorization
  include ::ActiveSupport::Rescuable
  include ::ActionCable::Connection::Callbacks
  extend ::ActionCable::Connection::Identification::ClassMethods
  extend ::ActionCable::Connection::Callbacks::ClassMethods
  extend ::ActiveSupport::Rescuable::ClassMethods
  declare_methods 'beat/0 close/0..1 config dispatch_websocket_message/1 env/0 event_loop handle_channel_command/1
    identifiers/0 identifiers=/1 identifiers?/0 logger/0 message_buffer/0 on_close/2 on_error/1 on_message/1
    on_open/0 process/0 protocol/0 pubsub receive/1 rescue_handlers/0 rescue_handlers=/1 rescue_handlers?/0
    send_async/1.. server/0 statistics/0 subscriptions/0 transmit/1 websocket/0 worker_pool/0'
  declare_private_methods 'allow_request_origin?/0 cookies/0 decode/1 encode/1 finished_request_message/0
    handle_close/0 handle_open/0 initialize/2..3 invalid_request_message/0 new_tagged_logger/0 request/0
    respond_to_invalid_request/0 respond_to_successful_request/0 send_welcome_message/0 started_request_message/0
    successful_request_message/0'
  class << self
    declare_methods 'identifiers/0 identifiers=/1 identifiers?/0 rescue_handlers/0 rescue_handlers=/1
      rescue_handlers?/0'
  end
end
module ActionCable::Connection::Callbacks
  include ::ActiveSupport::Callbacks
  extend ::ActiveSupport::Concern
end
module ActionCable::Connection::Callbacks::ClassMethods
  declare_methods 'after_command around_command before_command'
end
class ActionCable::Connection::ClientSocket
  declare_constants 'CLOSED CLOSING CONNECTING OPEN'
  declare_methods 'alive?/0 client_gone/0 close/0..2 env/0 parse/1 protocol/0 rack_response/0 start_driver/0
    transmit/1 url/0 write/1'
  declare_private_methods 'begin_close/2 emit_error/1 finalize_close/0 initialize/4 open/0 receive_message/1'
  class << self
    declare_methods 'determine_url/1 secure_request?/1'
  end
end
module ActionCable::Connection::Identification
  extend ::ActiveSupport::Concern
  declare_methods 'connection_identifier/0 identifiers/0 identifiers=/1 identifiers?/0'
  declare_private_methods 'connection_gid/1'
end
module ActionCable::Connection::Identification::ClassMethods
  declare_methods 'identified_by identifiers/0 identifiers=/1 identifiers?/0'
end
module ActionCable::Connection::InternalChannel
  extend ::ActiveSupport::Concern
  declare_private_methods 'internal_channel/0 process_internal_message/1 subscribe_to_internal_channel/0
    unsubscribe_from_internal_channel/0'
end
class ActionCable::Connection::MessageBuffer
  declare_methods 'append/1 buffered_messages/0 connection/0 process!/0 processing?/0'
  declare_private_methods 'buffer/1 initialize/1 receive/1 receive_buffered_messages/0 valid?/1'
end
class ActionCable::Connection::NonInferrableConnectionError < StandardError
  declare_private_methods 'initialize/1'
end
class ActionCable::Connection::Stream
  declare_methods 'close/0 each/0 flush_write_buffer/0 hijack_rack_socket/0 receive/1 shutdown/0 write/1'
  declare_private_methods 'clean_rack_hijack/0 initialize/2'
end
class ActionCable::Connection::StreamEventLoop
  declare_methods 'attach/2 detach/2 post/0..1 stop/0 timer/1 writes_pending/1'
  declare_private_methods 'initialize/0 run/0 spawn/0 wakeup/0'
end
class ActionCable::Connection::Subscriptions
  declare_methods 'add/1 connection/0 execute_command/1 identifiers/0 logger perform_action/1 remove/1
    remove_subscription/1 subscriptions/0 unsubscribe_from_all/0'
  declare_private_methods 'find/1 initialize/1'
end
class ActionCable::Connection::TaggedLoggerProxy
  declare_methods 'add_tags debug/1 error/1 fatal/1 info/1 tag/1 tags/0 unknown/1 warn/1'
  declare_private_methods 'initialize/1..2 log/2'
end
class ActionCable::Connection::TestCase < ActiveSupport::TestCase
  include ::ActionCable::Connection::TestCase::Behavior
  extend ::ActionCable::Connection::TestCase::Behavior::ClassMethods
  extend ::ActiveSupport::Testing::ConstantLookup::ClassMethods
  declare_methods '_connection_class/0 _connection_class=/1 _connection_class?/0 connection/0'
  class << self
    declare_methods '_connection_class/0 _connection_class=/1 _connection_class?/0'
  end
end
module ActionCable::Connection::TestCase::Behavior
  include ::ActiveSupport::Testing::ConstantLookup
  include ::ActionCable::Connection::Assertions
  extend ::ActiveSupport::Concern
  declare_constants 'DEFAULT_PATH'
  declare_methods '_connection_class/0 _connection_class=/1 _connection_class?/0 connect/0..2 connection/0 cookies/0
    disconnect/0'
  declare_private_methods 'build_test_request/1..2'
end
module ActionCable::Connection::TestCase::Behavior::ClassMethods
  declare_methods '_connection_class/0 _connection_class=/1 _connection_class?/0 connection_class/0
    determine_default_connection/1 tests/1'
end
module ActionCable::Connection::TestConnection
  declare_methods 'logger/0 request/0'
  declare_private_methods 'initialize/1'
end
class ActionCable::Connection::TestCookieJar < ActiveSupport::HashWithIndifferentAccess
  declare_methods 'encrypted/0 signed/0'
end
class ActionCable::Connection::TestCookies < ActiveSupport::HashWithIndifferentAccess
  declare_methods '[]=/2'
end
module ActionDispatch
  extend ::ActiveSupport::Autoload
  declare_constants 'RFC2396_PARSER'
  declare_methods 'eager_load!/0 test_app/0 test_app=/1'
  class << self
    declare_methods 'deprecator/0 test_app/0 test_app=/1 verbose_redirect_logs/0 verbose_redirect_logs=/1'
  end
end
class ActionDispatch::Request
  include ::Rack::Request::Helpers
  include ::ActionDispatch::Http::Cache::Request
  include ::ActionDispatch::Http::MimeNegotiation
  include ::ActionDispatch::Http::Parameters
  include ::ActionDispatch::Http::FilterParameters
  include ::ActionDispatch::Http::URL
  include ::ActionDispatch::ContentSecurityPolicy::Request
  include ::ActionDispatch::PermissionsPolicy::Request
  include ::Rack::Request::Env
  include ::ActionDispatch::Flash::RequestMethods
  extend ::ActionDispatch::Http::MimeNegotiation::ClassMethods
  extend ::ActionDispatch::Http::Parameters::ClassMethods
  declare_constants 'ACTION_DISPATCH_REQUEST_ID ENV_METHODS HTTP_METHODS HTTP_METHOD_LOOKUP LOCALHOST RFC2518
    RFC2616 RFC3253 RFC3648 RFC3744 RFC4791 RFC5323 RFC5789 TRANSFER_ENCODING'
  declare_methods 'GET/0 POST/0 accept/0 accept_charset/0 accept_encoding/0 accept_language/0 auth_type/0
    authenticated_encrypted_cookie_salt/0 authorization/0 body/0 body_stream/0 cache_control/0 client_ip/0
    commit_cookie_jar!/0 commit_csrf_token/0 commit_flash/0 content_length/0 controller_class/0
    controller_class_for/1 controller_instance/0 controller_instance=/1 cookie_jar/0 cookie_jar=/1 cookies_digest/0
    cookies_rotations/0 cookies_same_site_protection/0 cookies_serializer/0 encrypted_cookie_cipher/0
    encrypted_cookie_salt/0 encrypted_signed_cookie_salt/0 engine_script_name/1 engine_script_name=/1 flash/0
    flash=/1 flash_hash/0 form_data?/0 from/0 fullpath/0 gateway_interface/0 have_cookie_jar?/0 headers/0
    http_auth_salt/0 ignore_accept_header/0 ignore_accept_header=/1 ip/0 key?/1 key_generator/0 local?/0 logger/0
    media_type/0 method method_symbol/0 negotiate/0 origin/0 original_fullpath/0 original_script_name/0
    original_url/0 path_translated/0 pragma/0 query_parameters rack_request/0 raw_post/0 raw_request_method
    remote_addr/0 remote_host/0 remote_ident/0 remote_ip/0 remote_ip=/1 remote_user/0 request_id/0 request_id=/1
    request_method/0 request_method=/1 request_method_symbol/0 request_parameters request_parameters=/1
    request_parameters_list/0 reset_csrf_token/0 reset_session/0 route=/1 route_uri_pattern/0 route_uri_pattern=/1
    routes/0 routes=/1 secret_key_base/0 send_early_hints/1 server_addr/0 server_name/0 server_protocol/0
    server_software/0 session=/1 session_options=/1 show_exceptions?/0 signed_cookie_digest/0 signed_cookie_salt/0
    ssl?/0 use_authenticated_cookie_encryption/0 use_cookies_with_metadata/0 uuid version/0 x_csrf_token/0
    x_forwarded_for/0 x_forwarded_host/0 x_request_id/0 xhr? xml_http_request?/0'
  declare_private_methods 'check_method/1 default_session/0 fallback_request_parameters/0 initialize/1
    read_body_stream/0 reset_stream/1'
  class << self
    declare_methods 'empty/0 ignore_accept_header/0 ignore_accept_header=/1 parameter_parsers/0'
  end
end
class ActionDispatch::TestRequest < ActionDispatch::Request
  declare_constants 'DEFAULT_ENV'
  declare_methods 'accept=/1 action=/1 host=/1 if_modified_since=/1 if_none_match=/1 path=/1 port=/1 remote_addr=/1
    request_method=/1 request_uri=/1 user_agent=/1'
  class << self
    declare_methods 'create/0..1 default_env/0'
  end
end
class ActionCable::Connection::TestRequest < ActionDispatch::TestRequest
  declare_methods 'cookie_jar/0 cookie_jar=/1 session/0 session=/1'
end
class ActionCable::Connection::WebSocket
  declare_methods 'alive?/0 close possible?/0 protocol/0 rack_response/0 transmit websocket/0'
  declare_private_methods 'initialize/3..4'
end
module Rails
  extend ::ActiveSupport::Autoload
  extend ::ActiveSupport::Benchmarkable
  class << self
    declare_methods 'app_class/0 app_class=/1 application/0 application=/1 autoloaders/0 backtrace_cleaner/0 cache/0
      cache=/1 configuration/0 deprecator/0 env/0 env=/1 error/0 event/0 gem_version/0 groups initialize! initialized?
      logger/0 logger=/1 public_path/0 root/0 version/0'
  end
end
class Rails::Railtie
  include ::Rails::Initializable
  extend ::Rails::Initializable::ClassMethods
  extend ::ActiveSupport::DescendantsTracker
  declare_constants 'ABSTRACT_RAILTIES'
  declare_methods 'config/0 configure/0 railtie_name railtie_namespace/0 run_console_blocks/1
    run_generators_blocks/1 run_runner_blocks/1 run_server_blocks/1 run_tasks_blocks/1'
  declare_private_methods 'each_registered_block/1 initialize/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '<=>/1 abstract_railtie?/0 config configure/0 console/0 generate_railtie_name/1 generators/0
      increment_load_index/0 inherited/1 instance/0 load_index/0 method_missing/1.. railtie_name rake_tasks/0
      respond_to_missing? runner/0 server/0 subclasses/0'
    declare_private_methods 'new register_block_for/1'
  end
end
class Rails::Engine < Rails::Railtie
  include ::ActiveSupport::Callbacks
  extend ::ActiveSupport::Callbacks::ClassMethods
  declare_methods '__callbacks/0 __callbacks?/0 _all_autoload_once_paths/0 _all_autoload_paths/0
    _all_load_paths/0..1 _load_seed_callbacks/0 _run_load_seed_callbacks/0 app/0 call/1 config/0
    default_middleware_stack/0 eager_load!/0 endpoint/0 engine_name env_config/0 has_migrations?/0 helpers/0
    helpers_paths/0 isolated? load_config_initializer/1 load_console/0..1 load_generators/0..1 load_runner/0..1
    load_seed/0 load_server/0..1 load_tasks/0..1 middleware paths railties/0 root routes/0 routes?/0
    run_tasks_blocks'
  declare_private_methods 'build_middleware/0 build_request/1 fixtures_in_root_and_not_in_vendor_or_dot_dir?/1
    initialize/0'
  class << self
    declare_methods '__callbacks/0 __callbacks=/1 __callbacks?/0 _load_seed_callbacks/0 _load_seed_callbacks=/1
      called_from/0 called_from=/1 eager_load! endpoint/0..1 engine_name find/1 find_root/1 find_root_with_flag/1..3
      inherited/1 isolate_namespace/1 isolated/0 isolated=/1 isolated?'
  end
end
class ActionCable::Engine < Rails::Engine
  class << self
    declare_methods '__callbacks/0'
  end
end
module ActionCable::Helpers; end
module ActionCable::Helpers::ActionCableHelper
  declare_methods 'action_cable_meta_tag/0'
end
class ActionCable::RemoteConnections
  declare_methods 'server/0 where/1'
  declare_private_methods 'initialize/1'
end
class ActionCable::RemoteConnections::RemoteConnection
  include ::ActionCable::Connection::Identification
  include ::ActionCable::Connection::InternalChannel
  extend ::ActionCable::Connection::Identification::ClassMethods
  declare_methods 'disconnect/0..1 identifiers/0 identifiers=/1 identifiers?/0 server/0'
  declare_private_methods 'initialize/2 set_identifier_instance_vars/1 valid_identifiers?/1'
  class << self
    declare_methods 'identifiers/0 identifiers=/1 identifiers?/0'
  end
end
class ActionCable::RemoteConnections::RemoteConnection::InvalidIdentifiersError < StandardError; end
module ActionCable::Server
  extend ::ActiveSupport::Autoload
end
class ActionCable::Server::Base
  include ::ActionCable::Server::Broadcasting
  include ::ActionCable::Server::Connections
  declare_methods 'call/1 config/0 config=/1 connection_identifiers/0 disconnect/1 event_loop/0 logger mutex/0
    pubsub/0 remote_connections/0 restart/0 worker_pool/0'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'config/0 config=/1 logger/0'
  end
end
module ActionCable::Server::Broadcasting
  declare_methods 'broadcast/2..3 broadcaster_for/1..2'
end
class ActionCable::Server::Broadcasting::Broadcaster
  declare_methods 'broadcast/1 broadcasting/0 coder/0 server/0'
  declare_private_methods 'initialize/2..3'
end
class ActionCable::Server::Configuration
  declare_methods 'allow_same_origin_as_host/0 allow_same_origin_as_host=/1 allowed_request_origins/0
    allowed_request_origins=/1 cable/0 cable=/1 connection_class/0 connection_class=/1
    disable_request_forgery_protection/0 disable_request_forgery_protection=/1 filter_parameters/0
    filter_parameters=/1 health_check_application/0 health_check_application=/1 health_check_path/0
    health_check_path=/1 log_tags/0 log_tags=/1 logger/0 logger=/1 mount_path/0 mount_path=/1 precompile_assets/0
    precompile_assets=/1 pubsub_adapter/0 url/0 url=/1 worker_pool_size/0 worker_pool_size=/1'
  declare_private_methods 'initialize/0'
end
module ActionCable::Server::Connections
  declare_constants 'BEAT_INTERVAL'
  declare_methods 'add_connection/1 connections/0 open_connections_statistics/0 remove_connection/1
    setup_heartbeat_timer/0'
end
class ActionCable::Server::Worker
  include ::ActiveSupport::Callbacks
  include ::ActionCable::Server::Worker::ActiveRecordConnectionManagement
  extend ::ActiveSupport::Callbacks::ClassMethods
  extend ::ActiveSupport::DescendantsTracker
  declare_methods '__callbacks/0 __callbacks?/0 _run_work_callbacks/0 _work_callbacks/0 async_exec/1..
    async_invoke/2.. connection/0 connection=/1 executor/0 halt/0 invoke/2.. stopping?/0 work/1'
  declare_private_methods 'initialize/0..1 logger/0'
  class << self
    declare_methods '__callbacks/0 __callbacks=/1 __callbacks?/0 _work_callbacks/0 _work_callbacks=/1 connection/0
      connection=/1'
  end
end
module ActionCable::Server::Worker::ActiveRecordConnectionManagement
  extend ::ActiveSupport::Concern
  declare_methods 'with_database_connections/0'
end
module ActionCable::SubscriptionAdapter
  extend ::ActiveSupport::Autoload
end
class ActionCable::SubscriptionAdapter::Base
  declare_methods 'broadcast/2 identifier/0 logger/0 server/0 shutdown/0 subscribe/2..3 unsubscribe/2'
  declare_private_methods 'initialize/1'
end
class ActionCable::SubscriptionAdapter::Inline < ActionCable::SubscriptionAdapter::Base
  declare_methods 'broadcast/2 shutdown/0 subscribe/2..3 unsubscribe/2'
  declare_private_methods 'initialize new_subscriber_map/0 subscriber_map/0'
end
class ActionCable::SubscriptionAdapter::Async < ActionCable::SubscriptionAdapter::Inline
  declare_private_methods 'new_subscriber_map/0'
end
class ActionCable::SubscriptionAdapter::SubscriberMap
  declare_methods 'add_channel/2 add_subscriber/3 broadcast/2 invoke_callback/2 remove_channel/1 remove_subscriber/2'
  declare_private_methods 'initialize/0'
end
class ActionCable::SubscriptionAdapter::Async::AsyncSubscriberMap < ActionCable::SubscriptionAdapter::SubscriberMap
  declare_methods 'add_subscriber invoke_callback'
  declare_private_methods 'initialize/1'
end
module ActionCable::SubscriptionAdapter::ChannelPrefix
  declare_methods 'broadcast/2 subscribe/2..3 unsubscribe/2'
  declare_private_methods 'channel_with_prefix/1'
end
class ActionCable::SubscriptionAdapter::PostgreSQL < ActionCable::SubscriptionAdapter::Base
  include ::ActionCable::SubscriptionAdapter::ChannelPrefix
  declare_methods 'broadcast/2 shutdown/0 subscribe/2..3 unsubscribe/2 with_broadcast_connection/0
    with_subscriptions_connection/0'
  declare_private_methods 'channel_identifier/1 initialize listener/0 verify!/1'
end
class ActionCable::SubscriptionAdapter::PostgreSQL::Listener < ActionCable::SubscriptionAdapter::SubscriberMap
  declare_methods 'add_channel/2 invoke_callback listen/0 remove_channel/1 shutdown/0'
  declare_private_methods 'initialize/2'
end
class ActionCable::SubscriptionAdapter::Redis < ActionCable::SubscriptionAdapter::Base
  include ::ActionCable::SubscriptionAdapter::ChannelPrefix
  declare_methods 'broadcast/2 redis_connection_for_subscriptions/0 redis_connector/0 redis_connector=/1 shutdown/0
    subscribe/2..3 unsubscribe/2'
  declare_private_methods 'config_options/0 initialize listener/0 redis_connection/0
    redis_connection_for_broadcasts/0'
  class << self
    declare_methods 'redis_connector/0 redis_connector=/1'
  end
end
class ActionCable::SubscriptionAdapter::Redis::Listener < ActionCable::SubscriptionAdapter::SubscriberMap
  declare_constants 'CONNECTION_ERRORS ConnectionError'
  declare_methods 'add_channel/2 invoke_callback listen/1 remove_channel/1 shutdown/0'
  declare_private_methods 'ensure_listener_running/0 extract_subscribed_client/1 initialize/2..3 reset/0
    resubscribe/0 retry_connecting?/0 when_connected/0'
end
class ActionCable::SubscriptionAdapter::Redis::Listener::SubscribedClient
  declare_methods 'subscribe unsubscribe'
  declare_private_methods 'initialize/1 send_command'
end
class ActionCable::SubscriptionAdapter::Test < ActionCable::SubscriptionAdapter::Async
  declare_methods 'broadcast/2 broadcasts/1 clear/0 clear_messages/1'
  declare_private_methods 'channels_data/0'
end
class ActionCable::TestCase < ActiveSupport::TestCase
  include ::ActionCable::TestHelper
end
module ActionCable::TestHelper
  declare_methods 'after_teardown/0 assert_broadcast_on/2 assert_broadcasts/2 assert_no_broadcasts/1 before_setup/0
    broadcasts capture_broadcasts/1 clear_messages pubsub_adapter/0'
  declare_private_methods 'broadcasts_size/1 new_broadcasts_from/3'
end
module ActionCable::VERSION
  declare_constants 'MAJOR MINOR PRE STRING TINY'
end
module ActionController
  extend ::ActiveSupport::Autoload
  class << self
    declare_methods 'add_renderer/1 deprecator/0 remove_renderer/1'
  end
end
class ActionController::Metal < AbstractController::Base
  include ::ActionController::Testing::Functional
  declare_methods 'content_type content_type= controller_name/0 dispatch/2..3 headers location location= media_type
    middleware_stack/0 middleware_stack=/1 middleware_stack?/0 params/0 params=/1 performed?/0 request/0 request=/1
    reset_session/0 response/0 response=/1 response_body=/1 response_code session set_request!/1 set_response!/1
    status status= to_a/0 url_for/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'action/1..2 action_encoding_template/1 controller_name/0 dispatch/3 inherited/1 make_response!/1
      middleware/0 middleware_stack/0 middleware_stack=/1 middleware_stack?/0 use'
  end
end
class ActionController::API < ActionController::Metal
  include ::AbstractController::Rendering
  include ::ActionController::Redirecting
  include ::ActionController::ApiRendering
  include ::ActionController::Renderers::All
  include ::ActionController::ConditionalGet
  include ::ActionController::BasicImplicitRender
  include ::ActionController::StrongParameters
  include ::ActionController::DataStreaming
  include ::ActionController::DefaultHeaders
  include ::ActionController::Logging
  include ::AbstractController::Callbacks
  include ::ActionController::Rescue
  include ::ActionController::Instrumentation
  include ::ActionController::ParamsWrapper
  include ::ActionDispatch::Routing::RouteSet::MountedHelpers
  extend ::ActionView::ViewPaths::ClassMethods
  extend ::AbstractController::UrlFor::ClassMethods
  extend ::ActionController::Rendering::ClassMethods
  extend ::ActionController::Renderers::ClassMethods
  extend ::ActionController::ConditionalGet::ClassMethods
  extend ::ActionController::DefaultHeaders::ClassMethods
  extend ::ActionController::Logging::ClassMethods
  extend ::ActiveSupport::Callbacks::ClassMethods
  extend ::AbstractController::Callbacks::ClassMethods
  extend ::ActiveSupport::Rescuable::ClassMethods
  extend ::ActionController::Instrumentation::ClassMethods
  extend ::ActionController::ParamsWrapper::ClassMethods
  extend ::ActionController::Railties::Helpers
  declare_constants 'MODULES'
  declare_methods '__callbacks/0 __callbacks?/0 _process_action_callbacks/0 _renderers/0 _renderers=/1 _renderers?/0
    _run_process_action_callbacks/0 _wrapper_options/0 _wrapper_options=/1 _wrapper_options?/0 default_url_options/0
    default_url_options=/1 default_url_options?/0 etaggers/0 etaggers=/1 etaggers?/0 logger/0 logger=/1
    rescue_handlers/0 rescue_handlers=/1 rescue_handlers?/0 send_action'
  declare_private_methods 'process_action'
  class << self
    declare_methods '__callbacks/0 __callbacks=/1 __callbacks?/0 _process_action_callbacks/0
      _process_action_callbacks=/1 _renderers/0 _renderers=/1 _renderers?/0 _wrapper_options/0 _wrapper_options=/1
      _wrapper_options?/0 default_url_options/0 default_url_options=/1 default_url_options?/0 etaggers/0 etaggers=/1
      etaggers?/0 inherited/1 logger/0 logger=/1 middleware_stack/0 rescue_handlers/0 rescue_handlers=/1
      rescue_handlers?/0 without_modules'
  end
end
class ActionController::ActionControllerError < StandardError; end
module ActionController::AllowBrowser
  extend ::ActiveSupport::Concern
  declare_private_methods 'allow_browser/0..1'
end
class ActionController::AllowBrowser::BrowserBlocker
  declare_constants 'SETS'
  declare_methods 'blocked?/0 request/0 versions/0'
  declare_private_methods 'bot?/0 expanded_versions/0 initialize/1..2 minimum_browser_version_for_browser/0
    normalized_browser_name/0 parsed_user_agent/0 unsupported_browser?/0 user_agent_version_reported?/0
    version_below_minimum_required?/0 version_guarded_browser?/0'
end
module ActionController::AllowBrowser::ClassMethods
  declare_methods 'allow_browser/0..1'
end
module ActionController::ApiRendering
  include ::ActionController::Rendering
  extend ::ActiveSupport::Concern
  declare_methods 'render_to_body/0..1'
end
class ActionController::BadRequest < ActionController::ActionControllerError
  declare_private_methods 'initialize/0..2'
end
class ActionController::Base < ActionController::Metal
  include ::AbstractController::Rendering
  include ::AbstractController::Translation
  include ::AbstractController::AssetPaths
  include ::ActionController::Helpers
  include ::ActionController::Redirecting
  include ::ActionView::Layouts
  include ::ActionController::Renderers::All
  include ::ActionController::EtagWithTemplateDigest
  include ::ActionController::EtagWithFlash
  include ::ActionController::Caching
  include ::ActionController::MimeResponds
  include ::ActionController::ImplicitRender
  include ::ActionController::StrongParameters
  include ::ActionController::ParameterEncoding
  include ::ActionController::Cookies
  include ::ActionController::Flash
  include ::ActionController::FormBuilder
  include ::ActionController::RequestForgeryProtection
  include ::ActionController::ContentSecurityPolicy
  include ::ActionController::PermissionsPolicy
  include ::ActionController::RateLimiting
  include ::ActionController::AllowBrowser
  include ::ActionController::Streaming
  include ::ActionController::DataStreaming
  include ::ActionController::HttpAuthentication::Basic::ControllerMethods
  include ::ActionController::HttpAuthentication::Digest::ControllerMethods
  include ::ActionController::HttpAuthentication::Token::ControllerMethods
  include ::ActionController::DefaultHeaders
  include ::ActionController::Logging
  include ::ActionController::Rescue
  include ::ActionController::Instrumentation
  include ::ActionController::ParamsWrapper
  include ::ActionDispatch::Routing::RouteSet::MountedHelpers
  extend ::ActionController::Railties::Helpers
  extend ::ActionView::ViewPaths::ClassMethods
  extend ::AbstractController::AssetPaths::ClassMethods
  extend ::AbstractController::Helpers::ClassMethods
  extend ::ActionController::Helpers::ClassMethods
  extend ::ActionDispatch::Routing::UrlFor::ClassMethods
  extend ::AbstractController::UrlFor::ClassMethods
  extend ::AbstractController::Logger::ClassMethods
  extend ::ActionController::Redirecting::ClassMethods
  extend ::ActionView::Rendering::ClassMethods
  extend ::ActionView::Layouts::ClassMethods
  extend ::ActionController::Rendering::ClassMethods
  extend ::ActionController::Renderers::ClassMethods
  extend ::ActionController::ConditionalGet::ClassMethods
  extend ::ActionController::EtagWithTemplateDigest::ClassMethods
  extend ::AbstractController::Caching::Fragments::ClassMethods
  extend ::AbstractController::Caching::ClassMethods
  extend ::ActionController::ParameterEncoding::ClassMethods
  extend ::ActionController::Flash::ClassMethods
  extend ::ActionController::FormBuilder::ClassMethods
  extend ::ActionController::RequestForgeryProtection::ClassMethods
  extend ::ActionController::ContentSecurityPolicy::ClassMethods
  extend ::ActionController::PermissionsPolicy::ClassMethods
  extend ::ActionController::RateLimiting::ClassMethods
  extend ::ActionController::AllowBrowser::ClassMethods
  extend ::ActionController::HttpAuthentication::Basic::ControllerMethods::ClassMethods
  extend ::ActionController::DefaultHeaders::ClassMethods
  extend ::ActionController::Logging::ClassMethods
  extend ::AbstractController::Callbacks::ClassMethods
  extend ::ActionController::Instrumentation::ClassMethods
  extend ::ActionController::ParamsWrapper::ClassMethods
  extend ::ActionController::Rescue::ClassMethods
  extend ::ActiveSupport::Callbacks::ClassMethods
  extend ::ActiveSupport::Rescuable::ClassMethods
  declare_constants 'MODULES PROTECTED_IVARS'
  declare_methods '__callbacks/0 __callbacks?/0 _helper_methods/0 _helper_methods=/1 _helper_methods?/0
    _process_action_callbacks/0 _protected_ivars/0 _renderers/0 _renderers=/1 _renderers?/0
    _run_process_action_callbacks/0 _view_cache_dependencies/0 _view_cache_dependencies=/1
    _view_cache_dependencies?/0 _wrapper_options/0 _wrapper_options=/1 _wrapper_options?/0 alert/0
    allow_forgery_protection allow_forgery_protection= asset_host asset_host= assets_dir assets_dir=
    default_asset_host_protocol default_asset_host_protocol= default_protect_from_forgery/0
    default_protect_from_forgery=/1 default_static_extension default_static_extension= default_url_options/0
    default_url_options=/1 default_url_options?/0 enable_fragment_cache_logging enable_fragment_cache_logging=
    etag_with_template_digest/0 etag_with_template_digest=/1 etag_with_template_digest?/0 etaggers/0 etaggers=/1
    etaggers?/0 flash forgery_protection_origin_check forgery_protection_origin_check= forgery_protection_strategy
    forgery_protection_strategy= fragment_cache_keys/0 fragment_cache_keys=/1 fragment_cache_keys?/0 helpers_path/0
    helpers_path=/1 helpers_path?/0 include_all_helpers/0 include_all_helpers=/1 include_all_helpers?/0
    javascripts_dir javascripts_dir= log_warning_on_csrf_failure log_warning_on_csrf_failure= logger logger=
    notice/0 per_form_csrf_tokens per_form_csrf_tokens= perform_caching perform_caching= relative_url_root
    relative_url_root= request_forgery_protection_token request_forgery_protection_token= rescue_handlers/0
    rescue_handlers=/1 rescue_handlers?/0 send_action stylesheets_dir stylesheets_dir= urlsafe_csrf_tokens/0'
  declare_private_methods '_layout process_action'
  class << self
    declare_methods '__callbacks/0 __callbacks=/1 __callbacks?/0 _default_form_builder/0 _default_form_builder=/1
      _default_form_builder?/0 _flash_types/0 _flash_types=/1 _flash_types?/0 _helper_methods/0 _helper_methods=/1
      _helper_methods?/0 _helpers/0 _layout/0 _layout=/1 _layout?/0 _layout_conditions/0 _layout_conditions=/1
      _layout_conditions?/0 _process_action_callbacks/0 _process_action_callbacks=/1 _renderers/0 _renderers=/1
      _renderers?/0 _view_cache_dependencies/0 _view_cache_dependencies=/1 _view_cache_dependencies?/0
      _wrapper_options/0 _wrapper_options=/1 _wrapper_options?/0 allow_forgery_protection allow_forgery_protection=
      asset_host asset_host= assets_dir assets_dir= default_asset_host_protocol default_asset_host_protocol=
      default_protect_from_forgery/0 default_protect_from_forgery=/1 default_static_extension
      default_static_extension= default_url_options/0 default_url_options=/1 default_url_options?/0
      enable_fragment_cache_logging enable_fragment_cache_logging= etag_with_template_digest/0
      etag_with_template_digest=/1 etag_with_template_digest?/0 etaggers/0 etaggers=/1 etaggers?/0
      forgery_protection_origin_check forgery_protection_origin_check= forgery_protection_strategy
      forgery_protection_strategy= fragment_cache_keys/0 fragment_cache_keys=/1 fragment_cache_keys?/0
      handler_for_rescue/1.. helpers_path/0 helpers_path=/1 helpers_path?/0 include_all_helpers/0
      include_all_helpers=/1 include_all_helpers?/0 inherited/1 javascripts_dir javascripts_dir=
      log_warning_on_csrf_failure log_warning_on_csrf_failure= logger logger= middleware_stack/0 per_form_csrf_tokens
      per_form_csrf_tokens= perform_caching perform_caching= relative_url_root relative_url_root=
      request_forgery_protection_token request_forgery_protection_token= rescue_handlers/0 rescue_handlers=/1
      rescue_handlers?/0 stylesheets_dir stylesheets_dir= urlsafe_csrf_tokens/0 urlsafe_csrf_tokens=/1 without_modules'
  end
end
module ActionController::Base::HelperMethods
  include ::ActionText::ContentHelper
  include ::ActionText::TagHelper
  declare_methods 'alert combined_fragment_cache_key content_security_policy? content_security_policy_nonce cookies
    form_authenticity_token notice protect_against_forgery? view_cache_dependencies'
end
module ActionController::BasicImplicitRender
  declare_methods 'default_render send_action/1..'
end
module ActionController::Caching
  include ::AbstractController::Caching
  extend ::ActiveSupport::Concern
  declare_private_methods 'instrument_name/0 instrument_payload/1'
end
module ActionController::ConditionalGet
  include ::ActionController::Head
  extend ::ActiveSupport::Concern
  declare_methods 'etaggers/0 etaggers=/1 etaggers?/0 expires_in/1..2 expires_now/0 fresh_when/0..2
    http_cache_forever/0..1 must_understand/0 no_store/0 stale?/0..2'
  declare_private_methods 'combine_etags/1..2'
end
module ActionController::ConditionalGet::ClassMethods
  declare_methods 'etag/0 etaggers/0 etaggers=/1 etaggers?/0'
end
module ActionController::ContentSecurityPolicy
  include ::AbstractController::Helpers
  include ::AbstractController::Callbacks
  extend ::ActiveSupport::Concern
  declare_private_methods 'content_security_policy?/0 content_security_policy_nonce/0
    current_content_security_policy/0'
end
module ActionController::ContentSecurityPolicy::ClassMethods
  declare_methods 'content_security_policy/0..2 content_security_policy_report_only/0..2'
end
module ActionController::Cookies
  extend ::ActiveSupport::Concern
  declare_private_methods 'cookies/0'
end
module ActionController::DataStreaming
  include ::ActionController::Rendering
  extend ::ActiveSupport::Concern
  declare_constants 'DEFAULT_SEND_FILE_DISPOSITION DEFAULT_SEND_FILE_TYPE'
  declare_methods 'send_data/1..2 send_file/1..2'
  declare_private_methods 'send_file_headers!/1'
end
module ActionController::DefaultHeaders
  extend ::ActiveSupport::Concern
end
module ActionController::DefaultHeaders::ClassMethods
  declare_methods 'make_response!/1'
end
module ActionController::EtagWithFlash
  include ::ActionController::ConditionalGet
  extend ::ActiveSupport::Concern
end
module ActionController::EtagWithTemplateDigest
  include ::ActionController::ConditionalGet
  extend ::ActiveSupport::Concern
  declare_methods 'etag_with_template_digest/0 etag_with_template_digest=/1 etag_with_template_digest?/0'
  declare_private_methods 'determine_template_etag/1 lookup_and_digest_template/1 pick_template_for_etag/1'
end
module ActionController::EtagWithTemplateDigest::ClassMethods
  declare_methods 'etag_with_template_digest/0 etag_with_template_digest=/1 etag_with_template_digest?/0'
end
class ActionController::ParameterMissing < KeyError
  include ::DidYouMean::Correctable
  declare_methods 'corrections/0 keys/0 param/0'
  declare_private_methods 'initialize/1..2'
end
class ActionController::ExpectedParameterMissing < ActionController::ParameterMissing; end
module ActionController::Flash
  extend ::ActiveSupport::Concern
  declare_methods '_flash_types/0 _flash_types=/1 _flash_types?/0 flash redirect_to/0..2'
end
module ActionController::Flash::ClassMethods
  declare_methods '_flash_types/0 _flash_types=/1 _flash_types?/0 action_methods/0 add_flash_types'
end
module ActionController::FormBuilder
  extend ::ActiveSupport::Concern
  declare_methods '_default_form_builder/0 _default_form_builder=/1 _default_form_builder?/0 default_form_builder/0'
end
module ActionController::FormBuilder::ClassMethods
  declare_methods '_default_form_builder/0 _default_form_builder=/1 _default_form_builder?/0 default_form_builder/1'
end
module ActionController::Head
  declare_methods 'head/1..2'
  declare_private_methods 'include_content?/1'
end
module ActionController::Helpers
  include ::AbstractController::Helpers
  extend ::ActiveSupport::Concern
  declare_methods 'helpers/0 helpers_path/0 helpers_path=/1 helpers_path?/0 include_all_helpers/0
    include_all_helpers=/1 include_all_helpers?/0'
  class << self
    declare_methods 'helpers_path/0 helpers_path=/1'
  end
end
module ActionController::Helpers::ClassMethods
  declare_methods 'all_helpers_from_path/1 helper_attr helpers/0 helpers_path/0 helpers_path=/1 helpers_path?/0
    include_all_helpers/0 include_all_helpers=/1 include_all_helpers?/0 modules_for_helpers/1'
  declare_private_methods 'all_application_helpers/0'
end
module ActionController::HttpAuthentication; end
module ActionController::HttpAuthentication::Basic
  extend ::ActionController::HttpAuthentication::Basic
  declare_methods 'auth_param/1 auth_scheme/1 authenticate/1 authentication_request/2..3 decode_credentials/1
    encode_credentials/2 has_basic_credentials?/1 user_name_and_password/1'
end
module ActionController::HttpAuthentication::Basic::ControllerMethods
  extend ::ActiveSupport::Concern
  declare_methods 'authenticate_or_request_with_http_basic/0..2 authenticate_with_http_basic/0
    http_basic_authenticate_or_request_with/0..1 request_http_basic_authentication/0..2'
end
module ActionController::HttpAuthentication::Basic::ControllerMethods::ClassMethods
  declare_methods 'http_basic_authenticate_with/0..1'
end
module ActionController::HttpAuthentication::Digest
  extend ::ActionController::HttpAuthentication::Digest
  declare_methods 'authenticate/2 authentication_header/2 authentication_request/2..3 decode_credentials/1
    decode_credentials_header/1 encode_credentials/4 expected_response/4..5 ha1/2 nonce/1..2 opaque/1 secret_token/1
    validate_digest_response/2 validate_nonce/3..4'
end
module ActionController::HttpAuthentication::Digest::ControllerMethods
  declare_methods 'authenticate_or_request_with_http_digest/0..2 authenticate_with_http_digest/0..1
    request_http_digest_authentication/0..2'
end
module ActionController::HttpAuthentication::Token
  extend ::ActionController::HttpAuthentication::Token
  declare_constants 'AUTHN_PAIR_DELIMITERS TOKEN_KEY TOKEN_REGEX'
  declare_methods 'authenticate/1 authentication_request/2..3 encode_credentials/1..2 params_array_from/1
    raw_params/1 rewrite_param_values/1 token_and_options/1 token_params_from/1'
end
module ActionController::HttpAuthentication::Token::ControllerMethods
  declare_methods 'authenticate_or_request_with_http_token/0..2 authenticate_with_http_token/0
    request_http_token_authentication/0..2'
end
module ActionController::ImplicitRender
  include ::ActionController::BasicImplicitRender
  declare_methods 'default_render method_for_action/1'
  declare_private_methods 'interactive_browser_request?/0'
end
module ActionController::Instrumentation
  include ::AbstractController::Logger
  extend ::ActiveSupport::Concern
  declare_methods 'append_info_to_payload/1 cleanup_view_runtime/0 process_action redirect_to render send_data/1..2
    send_file/1..2 view_runtime/0 view_runtime=/1'
  declare_private_methods 'halted_callback_hook/1..2 initialize'
end
module ActionController::Instrumentation::ClassMethods
  declare_methods 'log_process_action/1'
end
class ActionController::InvalidAuthenticityToken < ActionController::ActionControllerError; end
class ActionController::InvalidCrossOriginRequest < ActionController::ActionControllerError; end
class ActionController::InvalidParameterKey < ArgumentError; end
module ActionController::Live
  extend ::ActiveSupport::Concern
  declare_methods 'clean_up_thread_locals live_streaming_excluded_keys/0 live_streaming_excluded_keys=/1
    live_streaming_excluded_keys?/0 log_error/1 new_controller_thread/0 original_clean_up_thread_locals
    original_new_controller_thread process/1 response_body=/1 send_stream/0..1'
  class << self
    declare_methods 'live_streaming_excluded_keys/0 live_streaming_excluded_keys=/1 live_thread_pool_executor/0'
  end
end
class ActionDispatch::Response
  include ::Rack::Response::Helpers
  include ::ActionDispatch::Http::FilterRedirect
  include ::ActionDispatch::Http::Cache::Response
  include ::MonitorMixin
  declare_constants 'CONTENT_TYPE CONTENT_TYPE_PARSER Headers LOCATION NO_CONTENT_CODES NullContentTypeHeader
    SET_COOKIE'
  declare_methods '[] []= _cache_control _cache_control= abort/0 await_commit/0 await_sent/0 body/0 body=/1
    body_parts/0 charset/0 charset=/1 close/0 code/0 commit!/0 committed?/0 content_type/0 content_type=/1 cookies/0
    default_charset/0 default_charset=/1 default_headers/0 default_headers=/1 delete_header/1 each get_header/1
    has_header?/1 header headers media_type/0 message/0 prepare! redirect_url request/0 request=/1 reset_body!/0
    response_code/0 send_file/1 sending!/0 sending?/0 sending_file=/1 sent!/0 sent?/0 set_header/2 status/0
    status=/1 status_message stream/0 to_a/0 write/1'
  declare_private_methods 'assign_default_content_type_and_charset!/0..1 before_committed/0 before_sending/0
    build_buffer/2 handle_no_content!/0 initialize munge_body_object/1 parse_content_type/1
    parsed_content_type_header/0 rack_response/2 set_content_type/2'
  class << self
    declare_methods 'create/0..4 default_charset/0 default_charset=/1 default_headers/0 default_headers=/1
      merge_default_headers/2 rack_status_code/1 return_only_media_type_on_content_type/0
      return_only_media_type_on_content_type='
  end
end
class ActionDispatch::Response::Buffer
  declare_constants 'BODY_METHODS'
  declare_methods '<< abort/0 body/0 close/0 closed?/0 each/0 to_ary/0 write/1'
  declare_private_methods 'each_chunk/0 initialize/2'
end
class ActionController::Live::Buffer < ActionDispatch::Response::Buffer
  include ::MonitorMixin
  declare_methods 'abort/0 call_on_error/0 close/0 connected?/0 ignore_disconnect/0 ignore_disconnect=/1 on_error/0
    write/1 writeln/1'
  declare_private_methods 'build_queue/1 each_chunk/0 initialize/1'
  class << self
    declare_methods 'queue_size/0 queue_size=/1'
  end
end
module ActionController::Live::ClassMethods
  declare_methods 'live_streaming_excluded_keys/0 live_streaming_excluded_keys=/1 live_streaming_excluded_keys?/0
    make_response!/1'
end
class ActionController::Live::ClientDisconnected < RuntimeError; end
class ActionController::Live::Response < ActionDispatch::Response
  declare_private_methods 'before_committed/0 build_buffer/2'
end
class ActionController::Live::SSE
  declare_constants 'PERMITTED_OPTIONS'
  declare_methods 'close/0 write/1..2'
  declare_private_methods 'initialize/1..2 perform_write/2'
end
class ActionController::LiveTestResponse < ActionController::Live::Response
  declare_methods 'error? missing? success?'
end
class ActionController::LogSubscriber < ActiveSupport::LogSubscriber
  declare_constants 'INTERNAL_PARAMS'
  declare_methods 'backtrace_cleaner/0 backtrace_cleaner=/1 backtrace_cleaner?/0 exist_fragment?/1 expire_fragment/1
    expire_page/1 halted_callback/1 logger/0 process_action/1 read_fragment/1 redirect_source_location/0
    redirect_to/1 rescue_from_callback/1 send_data/1 send_file/1 start_processing/1 unpermitted_parameters/1
    write_fragment/1 write_page/1'
  class << self
    declare_methods 'backtrace_cleaner/0 backtrace_cleaner=/1 backtrace_cleaner?/0'
  end
end
module ActionController::Logging
  extend ::ActiveSupport::Concern
end
module ActionController::Logging::ClassMethods
  declare_methods 'log_at/1..2'
end
class ActionController::MethodNotAllowed < ActionController::ActionControllerError
  declare_private_methods 'initialize'
end
class ActionDispatch::MiddlewareStack
  include ::Enumerable
  declare_methods '[]/1 assert_index/2 build/0..1 delete/1 delete!/1 each/0 initialize_copy/1 insert/1..
    insert_after/1.. insert_before last/0 middlewares/0 middlewares=/1 move/2 move_after/2 move_before size/0
    swap/1.. unshift use'
  declare_private_methods 'build_middleware/3 index_of/1 initialize'
end
class ActionController::MiddlewareStack < ActionDispatch::MiddlewareStack
  declare_constants 'EXCLUDE INCLUDE NULL'
  declare_methods 'build/1..2'
  declare_private_methods 'build_middleware/3'
end
class ActionDispatch::MiddlewareStack::Middleware
  declare_methods 'args/0 block/0 build/1 build_instrumented/1 klass/0 name/0'
  declare_private_methods 'initialize/1..'
end
class ActionController::MiddlewareStack::Middleware < ActionDispatch::MiddlewareStack::Middleware
  declare_methods 'valid?/1'
  declare_private_methods 'initialize/1..'
end
module ActionController::MimeResponds
  declare_methods 'respond_to'
end
class ActionController::MimeResponds::Collector
  include ::AbstractController::Collector
  declare_methods 'all any any_response?/0 custom/1 format/0 format=/1 negotiate_format/1 response/0'
  declare_private_methods 'initialize/0..2'
end
class ActionController::MimeResponds::Collector::VariantCollector
  declare_open 'its gem may give it more methods'
  declare_methods 'all any method_missing/1.. variant/0'
  declare_private_methods 'initialize/0..1 variant_key/0'
end
class ActionController::UnknownFormat < ActionController::ActionControllerError; end
class ActionController::MissingExactTemplate < ActionController::UnknownFormat
  declare_methods 'action_name/0 controller/0'
  declare_private_methods 'initialize'
end
class ActionController::MissingFile < ActionController::ActionControllerError; end
class ActionController::MissingRenderer < LoadError
  declare_private_methods 'initialize/1'
end
class ActionController::NotImplemented < ActionController::MethodNotAllowed; end
module ActionController::ParameterEncoding
  extend ::ActiveSupport::Concern
end
module ActionController::ParameterEncoding::ClassMethods
  declare_methods 'action_encoding_template/1 inherited/1 param_encoding/3 setup_param_encode/0
    skip_parameter_encoding/1'
end
class ActionController::ParameterMissing::Correction
  declare_methods 'corrections/0'
  declare_private_methods 'initialize/1'
end
class ActionController::Parameters
  declare_constants 'EMPTY_ARRAY EMPTY_HASH PERMITTED_SCALAR_TYPES'
  declare_methods '[]/1 []=/2 action_on_unpermitted_parameters/0 action_on_unpermitted_parameters=/1
    always_permitted_parameters/0 always_permitted_parameters=/1 compact/0 compact!/0 compact_blank/0
    compact_blank!/0 converted_arrays/0 deep_dup/0 deep_merge?/1 deep_transform_keys/0 deep_transform_keys!/0
    delete/1 delete_if dig each each_key each_nested_attribute/0 each_pair/0 each_value/0 empty? encode_with/1
    except exclude? expect expect! extract! extract_value/1..2 fetch/1.. has_key? has_value? include? init_with/1
    keep_if key? keys member? merge/1 merge!/1 nested_attributes?/0 parameters/0 permit permit!/0
    permit_all_parameters/0 permit_all_parameters=/1 permit_filters/1..2 permitted=/1 permitted?/0 reject/0
    reject!/0 require/1 required reverse_merge/1 reverse_merge!/1 select/0 select!/0 slice slice! stringify_keys/0
    to_h/0 to_hash/0 to_query to_s to_unsafe_h/0 to_unsafe_hash transform_keys/0 transform_keys!/0
    transform_values/0 transform_values!/0 value? values values_at with_defaults with_defaults! without'
  declare_private_methods '_deep_transform_keys_in_object/1 _deep_transform_keys_in_object!/1 array_filter?/1
    array_of_permitted_scalars?/1 convert_hashes_to_parameters/2..3 convert_parameters_to_hashes/2
    convert_value_to_parameters/1 each_array_element/2 each_element/1..2 hash_filter/2..3 initialize/0..2
    initialize_copy/1 new_instance_with_inherited_permitted_status/1 non_scalar?/1 permit_any_in_array/1
    permit_any_in_parameters/1 permit_array_of_hashes/2..3 permit_array_of_scalars/1 permit_hash/2..3
    permit_hash_or_array/2..3 permit_value/2..3 permitted_scalar?/1 permitted_scalar_filter/2
    specify_numeric_keys?/1 unpermitted_keys/1 unpermitted_parameters!/1..2'
  class << self
    declare_methods 'action_on_unpermitted_parameters/0 action_on_unpermitted_parameters=/1
      allow_deprecated_parameters_hash_equality/0 allow_deprecated_parameters_hash_equality=/1
      always_permitted_parameters/0 always_permitted_parameters=/1 hook_into_yaml_loading/0 nested_attribute?/2
      permit_all_parameters/0 permit_all_parameters=/1'
  end
end
module ActionController::ParamsWrapper
  extend ::ActiveSupport::Concern
  declare_constants 'EXCLUDE_PARAMETERS'
  declare_methods '_wrapper_options/0 _wrapper_options=/1 _wrapper_options?/0 process_action'
  declare_private_methods '_extract_parameters/1 _perform_parameter_wrapping/0 _wrap_parameters/1
    _wrapper_enabled?/0 _wrapper_formats/0 _wrapper_key/0'
end
module ActionController::ParamsWrapper::ClassMethods
  declare_methods '_set_wrapper_options/1 _wrapper_options/0 _wrapper_options=/1 _wrapper_options?/0 inherited/1
    wrap_parameters/1..2'
end
class ActionController::ParamsWrapper::Options < Struct
  include ::Mutex_m
  declare_open 'its gem may give it more methods'
  declare_methods 'exclude/0 exclude=/1 format/0 format=/1 include/0 include=/1 klass/0 klass=/1 lock/0 locked?/0
    model/0 model=/1 name/0 name=/1 synchronize/0 try_lock/0 unlock/0'
  declare_private_methods '_default_wrap_model/0 initialize/6 method_missing'
  class << self
    declare_methods '[] from_hash/1 inspect/0 keyword_init?/0 members/0 new'
  end
end
module ActionController::PermissionsPolicy
  extend ::ActiveSupport::Concern
end
module ActionController::PermissionsPolicy::ClassMethods
  declare_methods 'permissions_policy/0..1'
end
class ActionController::Railtie < Rails::Railtie; end
module ActionController::Railties; end
module ActionController::Railties::Helpers
  declare_methods 'inherited/1'
end
module ActionController::RateLimiting
  extend ::ActiveSupport::Concern
  declare_private_methods 'rate_limiting/0..1'
end
module ActionController::RateLimiting::ClassMethods
  declare_methods 'rate_limit/0..1'
end
module ActionController::Redirecting
  include ::AbstractController::Logger
  include ::ActionController::UrlFor
  extend ::ActionController::Redirecting
  extend ::ActiveSupport::Concern
  declare_constants 'ILLEGAL_HEADER_VALUE_REGEX'
  declare_methods '_allowed_redirect_hosts/0 _allowed_redirect_hosts=/1 _allowed_redirect_hosts?/0
    _compute_redirect_to_location/1..2 action_on_open_redirect/0 action_on_open_redirect=/1
    action_on_path_relative_redirect/0 action_on_path_relative_redirect=/1 allowed_redirect_hosts_permissions/0
    allowed_redirect_hosts_permissions=/1 allowed_redirect_hosts_permissions?/0 raise_on_open_redirects/0
    raise_on_open_redirects=/1 redirect_back/0..1 redirect_back_or_to/1..2 redirect_to/0..2 url_from/1'
  declare_private_methods '_allow_other_host/0 _enforce_open_redirect_protection/1..2
    _ensure_url_is_http_header_safe/1 _extract_redirect_to_status/2 _handle_path_relative_redirect/1
    _url_host_allowed?/1'
  class << self
    declare_methods '_compute_redirect_to_location/2'
  end
end
module ActionController::Redirecting::ClassMethods
  declare_methods '_allowed_redirect_hosts/0 _allowed_redirect_hosts=/1 _allowed_redirect_hosts?/0
    action_on_open_redirect/0 action_on_open_redirect=/1 action_on_path_relative_redirect/0
    action_on_path_relative_redirect=/1 allowed_redirect_hosts allowed_redirect_hosts=/1
    allowed_redirect_hosts_permissions/0 allowed_redirect_hosts_permissions=/1 allowed_redirect_hosts_permissions?/0
    raise_on_open_redirects/0 raise_on_open_redirects=/1'
end
class ActionController::Redirecting::UnsafeRedirectError < StandardError; end
class ActionController::Redirecting::OpenRedirectError < ActionController::Redirecting::UnsafeRedirectError
  declare_private_methods 'initialize/1'
end
class ActionController::Redirecting::PathRelativeRedirectError < ActionController::Redirecting::UnsafeRedirectError
  declare_private_methods 'initialize/1'
end
class ActionController::RenderError < ActionController::ActionControllerError; end
class ActionController::Renderer
  declare_constants 'DEFAULTS DEFAULT_ENV RACK_KEY_TRANSLATION'
  declare_methods 'controller/0 defaults/0 new/0..1 render render_to_string with_defaults/1'
  declare_private_methods 'env_for_request/0 initialize/3 normalize_env normalize_keys/1..2 rack_key_for/1
    rack_value_for/2'
  class << self
    declare_methods 'for/1..3 normalize_env/1'
  end
end
module ActionController::Renderers
  extend ::ActiveSupport::Concern
  declare_constants 'RENDERERS'
  declare_methods '_render_to_body_with_renderer/1 _render_with_renderer_js/2 _render_with_renderer_json/2
    _render_with_renderer_xml/2 _renderers/0 _renderers=/1 _renderers?/0 escape_json_responses/0
    escape_json_responses=/1 escape_json_responses?/0 render_to_body/1'
  class << self
    declare_methods '_render_with_renderer_method_name/1 add/1 remove/1'
  end
end
module ActionController::Renderers::All
  include ::ActionController::Renderers
  extend ::ActiveSupport::Concern
end
module ActionController::Renderers::ClassMethods
  include ::ActionController::Renderers::DeprecatedEscapeJsonResponses
  declare_methods '_renderers/0 _renderers=/1 _renderers?/0 escape_json_responses/0 escape_json_responses=/1
    escape_json_responses?/0 use_renderer use_renderers'
end
module ActionController::Renderers::DeprecatedEscapeJsonResponses
  declare_methods 'escape_json_responses=/1'
end
module ActionController::Rendering
  extend ::ActiveSupport::Concern
  declare_constants 'RENDER_FORMATS_IN_PRIORITY'
  declare_methods 'process_action render render_to_body/0..1 render_to_string'
  declare_private_methods '_normalize_args/0..2 _normalize_options/1 _normalize_text/1 _process_options/1
    _process_variant/1 _render_in_priorities/1 _set_html_content_type/0 _set_rendered_content_type/1
    _set_vary_header/0'
end
module ActionController::Rendering::ClassMethods
  declare_methods 'inherited/1 render renderer/0 setup_renderer!/0'
end
module ActionController::RequestForgeryProtection
  include ::AbstractController::Helpers
  include ::AbstractController::Callbacks
  extend ::ActiveSupport::Concern
  declare_constants 'AUTHENTICITY_TOKEN_LENGTH CROSS_ORIGIN_JAVASCRIPT_WARNING CSRF_TOKEN
    GLOBAL_CSRF_TOKEN_IDENTIFIER NULL_ORIGIN_MESSAGE'
  declare_methods 'allow_forgery_protection allow_forgery_protection= allow_forgery_protection?/0
    commit_csrf_token/1 compare_with_real_token/1..2 csrf_token_storage_strategy csrf_token_storage_strategy=
    csrf_token_storage_strategy?/0 default_protect_from_forgery/0 default_protect_from_forgery=/1
    default_protect_from_forgery?/0 forgery_protection_origin_check forgery_protection_origin_check=
    forgery_protection_origin_check?/0 forgery_protection_strategy forgery_protection_strategy=
    forgery_protection_strategy?/0 form_authenticity_param/0 form_authenticity_token/0..1
    handle_unverified_request/0 log_warning_on_csrf_failure log_warning_on_csrf_failure=
    log_warning_on_csrf_failure?/0 mark_for_same_origin_verification!/0 marked_for_same_origin_verification?/0
    masked_authenticity_token/0..2 non_xhr_javascript_response?/0 per_form_csrf_tokens per_form_csrf_tokens=
    per_form_csrf_tokens?/0 protect_against_forgery?/0 real_csrf_token/0..1 request_forgery_protection_token
    request_forgery_protection_token= request_forgery_protection_token?/0 reset_csrf_token/1 urlsafe_csrf_tokens/0
    urlsafe_csrf_tokens=/1 urlsafe_csrf_tokens?/0 valid_authenticity_token?/2 verified_request?/0
    verify_authenticity_token/0 verify_same_origin_request/0 xor_byte_strings/2'
  declare_private_methods 'any_authenticity_token_valid?/0 compare_with_global_token/1..2 csrf_token_hmac/2
    decode_csrf_token/1 encode_csrf_token/1 generate_csrf_token/0 global_csrf_token/0..1 initialize mask_token/1
    normalize_action_path/1 normalize_relative_action_path/1 per_form_csrf_token/3 request_authenticity_tokens/0
    unmask_token/1 unverified_request_warning_message/0 valid_per_form_csrf_token?/1..2 valid_request_origin?/0'
end
module ActionController::RequestForgeryProtection::ClassMethods
  declare_methods 'allow_forgery_protection allow_forgery_protection= allow_forgery_protection?/0
    csrf_token_storage_strategy csrf_token_storage_strategy= csrf_token_storage_strategy?/0
    default_protect_from_forgery/0 default_protect_from_forgery=/1 default_protect_from_forgery?/0
    forgery_protection_origin_check forgery_protection_origin_check= forgery_protection_origin_check?/0
    forgery_protection_strategy forgery_protection_strategy= forgery_protection_strategy?/0
    log_warning_on_csrf_failure log_warning_on_csrf_failure= log_warning_on_csrf_failure?/0 per_form_csrf_tokens
    per_form_csrf_tokens= per_form_csrf_tokens?/0 protect_from_forgery/0..1 request_forgery_protection_token
    request_forgery_protection_token= request_forgery_protection_token?/0 skip_forgery_protection/0..1
    urlsafe_csrf_tokens/0 urlsafe_csrf_tokens=/1 urlsafe_csrf_tokens?/0'
  declare_private_methods 'is_storage_strategy?/1 protection_method_class/1 storage_strategy/1'
end
class ActionController::RequestForgeryProtection::CookieStore
  declare_methods 'fetch/1 reset/1 store/2'
  declare_private_methods 'initialize/0..1'
end
module ActionController::RequestForgeryProtection::ProtectionMethods; end
class ActionController::RequestForgeryProtection::ProtectionMethods::Exception
  declare_methods 'handle_unverified_request/0 warning_message/0 warning_message=/1'
  declare_private_methods 'initialize/1'
end
class ActionController::RequestForgeryProtection::ProtectionMethods::NullSession
  declare_methods 'handle_unverified_request/0'
  declare_private_methods 'initialize/1'
end
class ActionDispatch::Cookies
  declare_constants 'AUTHENTICATED_ENCRYPTED_COOKIE_SALT COOKIES_DIGEST COOKIES_ROTATIONS
    COOKIES_SAME_SITE_PROTECTION COOKIES_SERIALIZER ENCRYPTED_COOKIE_CIPHER ENCRYPTED_COOKIE_SALT
    ENCRYPTED_SIGNED_COOKIE_SALT GENERATOR_KEY HTTP_HEADER MAX_COOKIE_SIZE SECRET_KEY_BASE SIGNED_COOKIE_DIGEST
    SIGNED_COOKIE_SALT USE_AUTHENTICATED_COOKIE_ENCRYPTION USE_COOKIES_WITH_METADATA'
  declare_methods 'call/1'
  declare_private_methods 'initialize/1'
end
class ActionDispatch::Cookies::CookieJar
  include ::Enumerable
  include ::ActionDispatch::Cookies::ChainedCookieJars
  declare_methods '[]/1 []=/2 always_write_cookie/0 always_write_cookie=/1 clear/0..1 commit!/0 committed?/0
    delete/1..2 deleted?/1..2 each/0 fetch/1.. handle_options/1 has_key? key?/1 request/0 to_hash to_header/0
    update/1 update_cookies_from_jar/0 upgraded/1 write/1'
  declare_private_methods 'escape/1 initialize/0..4 make_set_cookie_header/1 write_cookie?/1'
  class << self
    declare_methods 'always_write_cookie/0 always_write_cookie=/1 build/1..2'
  end
end
class ActionController::RequestForgeryProtection::ProtectionMethods::NullSession::NullCookieJar < ActionDispatch::Cookies::CookieJar
  declare_methods 'write'
end
class ActionController::RequestForgeryProtection::ProtectionMethods::NullSession::NullSessionHash < Rack::Session::Abstract::SessionHash
  declare_methods 'destroy/0 enabled?/0 exists?/0'
  declare_private_methods 'initialize/1'
end
class ActionController::RequestForgeryProtection::ProtectionMethods::ResetSession
  declare_methods 'handle_unverified_request/0'
  declare_private_methods 'initialize/1'
end
class ActionController::RequestForgeryProtection::SessionStore
  declare_methods 'fetch/1 reset/1 store/2'
end
module ActionController::Rescue
  include ::ActiveSupport::Rescuable
  extend ::ActiveSupport::Concern
  declare_methods 'show_detailed_exceptions?/0'
  declare_private_methods 'process_action'
end
module ActionController::Rescue::ClassMethods
  declare_methods 'handler_for_rescue/1..'
end
class ActionController::RespondToMismatchError < ActionController::ActionControllerError
  declare_constants 'DEFAULT_MESSAGE'
  declare_private_methods 'initialize/0..1'
end
class ActionController::RoutingError < ActionController::ActionControllerError
  declare_methods 'failures/0'
  declare_private_methods 'initialize/1..2'
end
class ActionController::SessionOverflowError < ActionController::ActionControllerError
  declare_constants 'DEFAULT_MESSAGE'
  declare_private_methods 'initialize/0..1'
end
module ActionController::Streaming
  extend ::ActiveSupport::Concern
  declare_methods '_process_options/1 _render_template/1'
end
class ActionController::Streaming::Body
  declare_constants 'TAIL TERM'
  declare_methods 'close/0 each/0'
  declare_private_methods 'initialize/1'
end
module ActionController::StrongParameters
  declare_methods 'params/0 params=/1'
end
class ActionController::StructuredEventSubscriber
  declare_constants 'INTERNAL_PARAMS'
  declare_open 'its gem may give it more methods'
  declare_methods 'exist_fragment?/1 expire_fragment/1 halted_callback/1 process_action/1 read_fragment/1
    redirect_to/1 rescue_from_callback/1 send_data/1 send_file/1 start_processing/1 unpermitted_parameters/1
    write_fragment/1'
  declare_private_methods 'additions_for/1 fragment_cache/2 method_missing'
end
module ActionController::TemplateAssertions
  declare_methods 'assert_template/0..2'
end
class ActionController::TestCase < ActiveSupport::TestCase
  include ::ActionController::TestCase::Behavior
  extend ::ActionController::TestCase::Behavior::ClassMethods
  extend ::ActionDispatch::Assertions::RoutingAssertions::ClassMethods
  extend ::ActiveSupport::Testing::ConstantLookup::ClassMethods
  declare_methods '_controller_class/0 _controller_class=/1 _controller_class?/0 before_setup/0'
  class << self
    declare_methods '__callbacks/0 _controller_class/0 _controller_class=/1 _controller_class?/0
      executor_around_each_request/0 executor_around_each_request=/1'
  end
end
module ActionController::TestCase::Behavior
  include ::ActionDispatch::TestProcess
  include ::ActiveSupport::Testing::ConstantLookup
  include ::ActionController::TemplateAssertions
  include ::ActionDispatch::Assertions
  extend ::ActiveSupport::Concern
  declare_methods '_controller_class/0 _controller_class=/1 _controller_class?/0 build_response/1
    controller_class_name/0 delete/1.. generated_path/1 get/1.. head/1.. patch/1.. post/1.. process/1.. put/1..
    query_parameter_names/1 request/0 response/0 setup_controller_request_and_response/0'
  declare_private_methods 'check_required_ivars/0 document_root_element/0 process_controller_response/3 scrub_env!/1
    setup_request/6 wrap_execution/0'
end
module ActionController::TestCase::Behavior::ClassMethods
  declare_methods '_controller_class/0 _controller_class=/1 _controller_class?/0 controller_class/0
    controller_class=/1 determine_default_controller_class/1 tests/1'
end
class ActionController::TestRequest < ActionDispatch::TestRequest
  declare_constants 'DEFAULT_ENV ENCODER'
  declare_methods 'assign_parameters/3..6 content_type=/1 controller_class/0 query_string=/1'
  declare_private_methods 'initialize/0..3 params_parsers/0'
  class << self
    declare_methods 'create/1 default_env/0 new_session/0'
  end
end
class ActionController::TestSession < Rack::Session::Abstract::PersistedSecure::SecureSessionHash
  declare_constants 'DEFAULT_OPTIONS'
  declare_methods 'destroy/0 dig enabled?/0 exists?/0 fetch/1.. id_was/0 keys/0 values/0'
  declare_private_methods 'initialize/0..2 load!/0'
end
module ActionController::Testing
  extend ::ActiveSupport::Concern
end
module ActionController::Testing::Functional
  declare_methods 'clear_instance_variables_between_requests/0 recycle!/0'
end
class ActionController::TooManyRequests < ActionController::ActionControllerError; end
class ActionController::UnfilteredParameters < ArgumentError
  declare_private_methods 'initialize/0'
end
class ActionController::UnknownHttpMethod < ActionController::ActionControllerError; end
class ActionController::UnpermittedParameters < IndexError
  declare_methods 'params/0'
  declare_private_methods 'initialize/1'
end
module ActionController::UrlFor
  include ::AbstractController::UrlFor
  extend ::ActiveSupport::Concern
  declare_methods 'url_options/0'
  declare_private_methods 'initialize'
end
class ActionController::UrlGenerationError < ActionController::ActionControllerError
  include ::DidYouMean::Correctable
  declare_methods 'corrections/0 method_name/0 original_message/0 route_name/0 routes/0 spell_checker/0'
  declare_private_methods 'initialize/1..4'
end
class ActionController::UrlGenerationError::Correction
  declare_methods 'corrections/0'
  declare_private_methods 'initialize/1'
end
class ActionDispatch::ActionableExceptions
  declare_methods 'call/1 endpoint/0 endpoint=/1'
  declare_private_methods 'actionable_request?/1 initialize/1 redirect_to/1'
  class << self
    declare_methods 'endpoint/0 endpoint=/1'
  end
end
class ActionDispatch::AssertionResponse
  declare_constants 'GENERIC_RESPONSE_CODES'
  declare_methods 'code/0 code_and_name/0 name/0'
  declare_private_methods 'code_from_name/1 initialize/1 name_from_code/1'
end
module ActionDispatch::Assertions
  include ::ActionDispatch::Assertions::ResponseAssertions
  include ::ActionDispatch::Assertions::RoutingAssertions
  include ::Rails::Dom::Testing::Assertions
  extend ::ActiveSupport::Concern
  declare_methods 'html_document/0'
end
module ActionDispatch::Assertions::ResponseAssertions
  declare_constants 'RESPONSE_PREDICATES'
  declare_methods 'assert_in_body/1 assert_not_in_body/1 assert_redirected_to/0..3 assert_response/1..2'
  declare_private_methods 'code_with_name/1 exception_if_present/0 generate_response_message/1..2
    location_if_redirected/0 normalize_argument_to_redirection/1 parameterize/1 response_body_if_short/0'
end
module ActionDispatch::Assertions::RoutingAssertions
  extend ::ActiveSupport::Concern
  declare_methods 'assert_generates/2..5 assert_recognizes/2..4 assert_routing/2..5 setup/0 with_routing/0..1'
  declare_private_methods 'create_routes/0..1 fail_on/2 recognized_request_for/1..3 reset_routes/2'
end
module ActionDispatch::Assertions::RoutingAssertions::ClassMethods
  declare_methods 'with_routing/0'
end
module ActionDispatch::Assertions::RoutingAssertions::WithIntegrationRouting
  extend ::ActiveSupport::Concern
  declare_methods 'with_routing/0'
  declare_private_methods 'create_routes/0 initialize_lazy_routes/1 reset_routes/2..3'
end
module ActionDispatch::Assertions::RoutingAssertions::WithIntegrationRouting::ClassMethods
  declare_methods 'with_routing/0'
end
class ActionDispatch::AssumeSSL
  declare_methods 'call/1'
  declare_private_methods 'initialize/1'
end
class ActionDispatch::Callbacks
  include ::ActiveSupport::Callbacks
  extend ::ActiveSupport::Callbacks::ClassMethods
  extend ::ActiveSupport::DescendantsTracker
  declare_methods '__callbacks/0 __callbacks?/0 _call_callbacks/0 _run_call_callbacks/0 call/1'
  declare_private_methods 'initialize/1..2'
  class << self
    declare_methods '__callbacks/0 __callbacks=/1 __callbacks?/0 _call_callbacks/0 _call_callbacks=/1 after before'
  end
end
module ActionDispatch::Constants
  declare_constants 'CONTENT_ENCODING CONTENT_SECURITY_POLICY CONTENT_SECURITY_POLICY_REPORT_ONLY FEATURE_POLICY
    LOCATION SERVER_TIMING STRICT_TRANSPORT_SECURITY UNPROCESSABLE_CONTENT VARY X_CASCADE X_REQUEST_ID'
end
class ActionDispatch::ContentSecurityPolicy
  declare_constants 'DEFAULT_NONCE_DIRECTIVES DIRECTIVES HASH_SOURCE_ALGORITHM_PREFIXES MAPPINGS'
  declare_methods 'base_uri block_all_mixed_content/0..1 build/0..3 child_src connect_src default_src directives/0
    font_src form_action frame_ancestors frame_src img_src initialize_copy/1 manifest_src media_src object_src
    plugin_types prefetch_src report_uri/1 require_sri_for sandbox script_src script_src_attr script_src_elem
    style_src style_src_attr style_src_elem upgrade_insecure_requests/0..1 worker_src'
  declare_private_methods 'apply_mapping/1 apply_mappings/1 build_directive/2..3 build_directives/2..3
    hash_source?/1 initialize/0 nonce_directive?/1..2 resolve_source/2 validate/2'
end
class ActionDispatch::ContentSecurityPolicy::InvalidDirectiveError < StandardError; end
class ActionDispatch::ContentSecurityPolicy::Middleware
  declare_constants 'CONTENT_TYPE POLICY POLICY_REPORT_ONLY'
  declare_methods 'call/1'
  declare_private_methods 'header_name/1 initialize/1 policy_present?/1'
end
module ActionDispatch::ContentSecurityPolicy::Request
  declare_constants 'NONCE NONCE_DIRECTIVES NONCE_GENERATOR POLICY POLICY_REPORT_ONLY'
  declare_methods 'content_security_policy/0 content_security_policy=/1 content_security_policy_nonce/0
    content_security_policy_nonce_directives/0 content_security_policy_nonce_directives=/1
    content_security_policy_nonce_generator/0 content_security_policy_nonce_generator=/1
    content_security_policy_report_only/0 content_security_policy_report_only=/1'
  declare_private_methods 'generate_content_security_policy_nonce/0'
end
class ActionDispatch::Cookies::AbstractCookieJar
  include ::ActionDispatch::Cookies::ChainedCookieJars
  declare_methods '[]/1 []=/2 request/0 upgraded/1'
  declare_private_methods 'commit/1..2 cookie_metadata/2 expiry_options/1 initialize/1 parse/2..3'
end
module ActionDispatch::Cookies::ChainedCookieJars
  declare_methods 'encrypted/0 permanent/0 signed/0 signed_or_encrypted/0'
  declare_private_methods 'encrypted_cookie_cipher/0 prepare_upgrade_legacy_hmac_aes_cbc_cookies?/0
    signed_cookie_digest/0 upgrade_legacy_hmac_aes_cbc_cookies?/0'
end
class ActionDispatch::Cookies::CookieOverflow < StandardError; end
class ActionDispatch::Cookies::EncryptedKeyRotatingCookieJar < ActionDispatch::Cookies::AbstractCookieJar
  include ::ActionDispatch::Cookies::SerializedCookieJars
  declare_private_methods 'commit/1..2 initialize/1 parse/2..3'
end
class ActionDispatch::Cookies::JsonSerializer
  class << self
    declare_methods 'dump/1 load/1'
  end
end
class ActionDispatch::Cookies::MarshalWithJsonFallback
  class << self
    declare_methods 'dump/1 load/1'
  end
end
class ActionDispatch::Cookies::PermanentCookieJar < ActionDispatch::Cookies::AbstractCookieJar
  declare_private_methods 'commit/1..2'
end
module ActionDispatch::Cookies::SerializedCookieJars
  SERIALIZER = ::ActiveSupport::MessageEncryptor::NullSerializer
  declare_constants 'MARSHAL_SIGNATURE'
  declare_methods 'deserialize/1..2 digest/0 needs_migration?/1 serialize/1..2 serializer/0'
  declare_private_methods 'check_for_overflow!/2 commit/2 parse/2..3 reserialize?/1'
end
class ActionDispatch::Cookies::SignedKeyRotatingCookieJar < ActionDispatch::Cookies::AbstractCookieJar
  include ::ActionDispatch::Cookies::SerializedCookieJars
  declare_private_methods 'commit/1..2 initialize/1 parse/2..3'
end
class ActionDispatch::DebugExceptions
  declare_methods 'call/1 interceptors/0'
  declare_private_methods 'api_request?/1 compose_exception_message/1 create_template/2 initialize/1..4
    invoke_interceptors/2..3 log_array/2..3 log_error/2 log_rescued_responses?/1 logger/1 render/2..3
    render_exception/2..3 render_for_api_request/2 render_for_browser_request/2 routes_inspector/1 stderr_logger/0'
  class << self
    declare_methods 'interceptors/0 register_interceptor/0..1'
  end
end
class ActionDispatch::DebugLocks
  declare_methods 'call/1'
  declare_private_methods 'blocked_by?/3 initialize/1..2 render_details/1'
end
module ActionView
  extend ::ActiveSupport::Autoload
  TemplateError = ::ActionView::Template::Error
  declare_constants 'ENCODING_FLAG'
  class << self
    declare_methods 'deprecator/0 eager_load!/0 gem_version/0 render_tracker/0 render_tracker=/1 version/0'
  end
end
class ActionView::Base
  include ::ActionCable::Helpers::ActionCableHelper
  include ::ActionView::Helpers
  include ::ERB::Util
  include ::ActionView::Context
  include ::Sprockets::Rails::Helper
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
  extend ::ActionView::Helpers::TranslationHelper::ClassMethods
  extend ::ActionView::Helpers::UrlHelper::ClassMethods
  declare_methods '_layout_for _routes/0 _routes=/1 _routes?/0 _run/4..5 annotate_rendered_view_with_filenames/0
    annotate_rendered_view_with_filenames=/1 assets_environment/0 assets_environment=/1 assets_environment?/0
    assets_manifest/0 assets_manifest=/1 assets_manifest?/0 assets_precompile/0 assets_precompile=/1
    assets_precompile?/0 assets_prefix/0 assets_prefix=/1 assets_prefix?/0 assign/1 assigns/0 assigns=/1
    automatically_disable_submit_tag/0 automatically_disable_submit_tag=/1 check_precompiled_asset/0
    check_precompiled_asset=/1 check_precompiled_asset?/0 compiled_method_container/0 config/0 config=/1
    debug_assets/0 debug_assets=/1 debug_assets?/0 debug_missing_translation/0 debug_missing_translation=/1
    default_form_builder/0 default_form_builder=/1 default_formats/0 default_formats=/1 digest_assets/0
    digest_assets=/1 digest_assets?/0 field_error_proc/0 field_error_proc=/1 formats formats= in_rendering_context/1
    locale locale= logger logger=/1 logger?/0 lookup_context precompiled_asset_checker/0
    precompiled_asset_checker=/1 precompiled_asset_checker?/0 prefix_partial_path_with_controller_namespace/0
    prefix_partial_path_with_controller_namespace=/1 prefix_partial_path_with_controller_namespace?/0
    raise_on_missing_translations/0 raise_on_missing_translations=/1 remove_hidden_field_autocomplete/0
    remove_hidden_field_autocomplete=/1 resolve_assets_with/0 resolve_assets_with=/1 resolve_assets_with?/0
    streaming_completion_on_exception/0 streaming_completion_on_exception=/1 unknown_asset_fallback/0
    unknown_asset_fallback=/1 unknown_asset_fallback?/0 view_paths view_paths= view_renderer/0'
  declare_private_methods 'initialize/0..4'
  class << self
    declare_methods '_routes/0 _routes=/1 _routes?/0 annotate_rendered_view_with_filenames/0
      annotate_rendered_view_with_filenames=/1 assets_environment/0 assets_environment=/1 assets_environment?/0
      assets_manifest/0 assets_manifest=/1 assets_manifest?/0 assets_precompile/0 assets_precompile=/1
      assets_precompile?/0 assets_prefix/0 assets_prefix=/1 assets_prefix?/0 automatically_disable_submit_tag/0
      automatically_disable_submit_tag=/1 cache_template_loading/0 cache_template_loading=/1 changed?/1
      check_precompiled_asset/0 check_precompiled_asset=/1 check_precompiled_asset?/0 debug_assets/0 debug_assets=/1
      debug_assets?/0 debug_missing_translation/0 debug_missing_translation=/1 default_form_builder/0
      default_form_builder=/1 default_formats/0 default_formats=/1 digest_assets/0 digest_assets=/1 digest_assets?/0
      empty/0 erb_trim_mode= field_error_proc/0 field_error_proc=/1 logger logger=/1 logger?/0
      precompiled_asset_checker/0 precompiled_asset_checker=/1 precompiled_asset_checker?/0
      prefix_partial_path_with_controller_namespace/0 prefix_partial_path_with_controller_namespace=/1
      prefix_partial_path_with_controller_namespace?/0 raise_on_missing_translations/0
      raise_on_missing_translations=/1 remove_hidden_field_autocomplete/0 remove_hidden_field_autocomplete=/1
      resolve_assets_with/0 resolve_assets_with=/1 resolve_assets_with?/0 streaming_completion_on_exception/0
      streaming_completion_on_exception=/1 unknown_asset_fallback/0 unknown_asset_fallback=/1
      unknown_asset_fallback?/0 with_context/1..3 with_empty_template_cache/0 with_view_paths/1..3 xss_safe?/0'
  end
end
class ActionDispatch::DebugView < ActionView::Base
  declare_constants 'RESCUES_TEMPLATE_PATH RESCUES_TEMPLATE_PATHS'
  declare_methods 'compiled_method_container/0 debug_hash/1 debug_headers/1 debug_params/1 editor_url/1..2
    error_highlight_available?/0 params_valid?/0 protect_against_forgery?/0 render'
  declare_private_methods 'initialize/1'
end
class ActionDispatch::ExceptionWrapper
  declare_methods 'actions/0 annotated_source_code/0 application_trace/0 backtrace_cleaner/0 corrections/0
    error_highlight_available?/0 exception/0 exception_class_name/0 exception_id/0 exception_inspect/0
    exception_name/0 exception_trace/0 failures/0 file/0 file_name/0 framework_trace/0 full_trace/0 has_cause?/0
    has_corrections?/0 line_number/0 message/0 original_message/0 rescue_response?/0 rescue_responses/0
    rescue_responses=/1 rescue_template/0 rescue_templates/0 rescue_templates=/1 routing_error?/0 show?/1
    silent_exceptions/0 silent_exceptions=/1 source_extracts/0 source_to_show_id/0 status_code/0
    sub_template_message/0 template_error?/0 trace_to_show/0 traces/0 unwrapped_exception/0 wrapped_causes/0
    wrapper_exceptions/0 wrapper_exceptions=/1'
  declare_private_methods 'backtrace/0 build_backtrace/0 causes_for/1 clean_backtrace expand_backtrace/0
    extract_file_and_line_number/1 extract_source/1 extract_source_fragment_lines/2 initialize/2 source_fragment/2
    wrapped_causes_for/2'
  class << self
    declare_methods 'rescue_responses/0 rescue_responses=/1 rescue_templates/0 rescue_templates=/1 silent_exceptions/0
      silent_exceptions=/1 status_code_for_exception/1 wrapper_exceptions/0 wrapper_exceptions=/1'
  end
end
class ActionDispatch::ExceptionWrapper::SourceMapLocation
  declare_open 'its gem may give it more methods'
  declare_methods 'spot/1'
  declare_private_methods 'initialize/2 method_missing'
end
class ActionDispatch::Executor
  declare_methods 'call/1'
  declare_private_methods 'initialize/2'
end
class ActionDispatch::FileHandler
  declare_constants 'PRECOMPRESSED'
  declare_methods 'attempt/1 call/1 serve/1..3'
  declare_private_methods 'clean_path/1 compressible?/1 each_candidate_filepath/1 each_precompressed_filepath/1
    file_readable?/1 find_file/1..2 initialize/1..2 try_files/2..3 try_precompressed_files/2..3'
end
class ActionDispatch::Flash
  declare_constants 'KEY'
  class << self
    declare_methods 'new/1'
  end
end
class ActionDispatch::Flash::FlashHash
  include ::Enumerable
  declare_methods '[]/1 []=/2 alert/0 alert=/1 clear/0 delete/1 discard/0..1 each/0 empty?/0 initialize_copy/1
    keep/0..1 key?/1 keys/0 merge! notice/0 notice=/1 now/0 now_is_loaded?/0 replace/1 stringify_array/1 sweep/0
    to_hash/0 to_session_value/0 update/1'
  declare_private_methods 'initialize/0..2'
  class << self
    declare_methods 'from_session_value/1'
  end
end
class ActionDispatch::Flash::FlashNow
  declare_methods '[]/1 []=/2 alert=/1 flash/0 flash=/1 notice=/1'
  declare_private_methods 'initialize/1'
end
module ActionDispatch::Flash::RequestMethods
  declare_methods 'commit_flash/0 flash/0 flash=/1 flash_hash/0 reset_session/0'
end
class ActionDispatch::HostAuthorization
  declare_constants 'ALLOWED_HOSTS_IN_DEVELOPMENT IPV4_HOSTNAME IPV6_HOSTNAME IPV6_HOSTNAME_WITH_PORT PORT_REGEX
    SUBDOMAIN_REGEX VALID_IP_HOSTNAME'
  declare_methods 'call/1'
  declare_private_methods 'authorized?/1 blocked_hosts/1 excluded?/1 initialize/2..4 mark_as_authorized/1'
end
class ActionDispatch::HostAuthorization::DefaultResponseApp
  declare_constants 'RESPONSE_STATUS'
  declare_methods 'call/1'
  declare_private_methods 'available_logger/1 log_error/1 response/2 response_body/1'
end
class ActionDispatch::HostAuthorization::Permissions
  declare_methods 'allows?/1 empty?/0'
  declare_private_methods 'extract_hostname/1 initialize/1 sanitize_hosts/1 sanitize_regexp/1 sanitize_string/1'
end
module ActionDispatch::Http
  extend ::ActiveSupport::Autoload
end
module ActionDispatch::Http::Cache; end
module ActionDispatch::Http::Cache::Request
  declare_constants 'HTTP_IF_MODIFIED_SINCE HTTP_IF_NONE_MATCH'
  declare_methods 'cache_control_directives/0 etag_matches?/1 fresh?/1 if_modified_since/0 if_none_match/0
    if_none_match_etags/0 not_modified?/1 strict_freshness/0 strict_freshness=/1'
  class << self
    declare_methods 'strict_freshness/0 strict_freshness=/1'
  end
end
class ActionDispatch::Http::Cache::Request::CacheControlDirectives
  declare_methods 'max_age/0 max_stale/0 max_stale?/0 max_stale_unlimited?/0 min_fresh/0 no_cache?/0 no_store?/0
    no_transform?/0 only_if_cached?/0 stale_if_error/0'
  declare_private_methods 'initialize/1 parse_directives/1'
end
module ActionDispatch::Http::Cache::Response
  declare_constants 'DATE DEFAULT_CACHE_CONTROL IMMUTABLE LAST_MODIFIED MUST_REVALIDATE MUST_UNDERSTAND NO_CACHE
    NO_STORE PRIVATE PUBLIC SPECIAL_KEYS'
  declare_methods 'cache_control/0 date/0 date=/1 date?/0 etag=/1 etag? last_modified/0 last_modified=/1
    last_modified?/0 strong_etag=/1 strong_etag?/0 weak_etag=/1 weak_etag?/0'
  declare_private_methods 'cache_control_headers/0 cache_control_segments/0 generate_strong_etag/1
    generate_weak_etag/1 handle_conditional_get!/0 merge_and_normalize_cache_control!/1 prepare_cache_control!/0'
end
class ActionDispatch::Http::ContentDisposition
  declare_constants 'RFC_5987_ESCAPED_CHAR TRADITIONAL_ESCAPED_CHAR'
  declare_methods 'ascii_filename/0 disposition/0 filename/0 utf8_filename/0'
  declare_private_methods 'initialize/0..1 percent_escape/2'
  class << self
    declare_methods 'format/0..1'
  end
end
module ActionDispatch::Http::FilterParameters
  declare_constants 'ENV_MATCH NULL_ENV_FILTER NULL_PARAM_FILTER'
  declare_methods 'env_filter/0 filtered_env/0 filtered_parameters/0 filtered_path/0 filtered_query_string/0
    parameter_filter/0 parameter_filter_for/1'
  declare_private_methods 'initialize/0..1'
end
module ActionDispatch::Http::FilterRedirect
  declare_constants 'FILTERED'
  declare_methods 'filtered_location/0'
  declare_private_methods 'location_filter_match?/0..1 location_filters/0 parameter_filtered_location/0'
end
class ActionDispatch::Http::Headers
  include ::Enumerable
  declare_constants 'CGI_VARIABLES DEFAULT HTTP_HEADER'
  declare_methods '[]/1 []=/2 add/2 each/0 env/0 fetch/1.. include? key?/1 merge/1 merge!/1'
  declare_private_methods 'env_name/1 initialize'
  class << self
    declare_methods 'from_hash/1'
  end
end
module ActionDispatch::Http::MimeNegotiation
  extend ::ActiveSupport::Concern
  declare_constants 'BROWSER_LIKE_ACCEPTS RESCUABLE_MIME_FORMAT_ERRORS'
  declare_methods 'accepts/0 content_mime_type/0 content_type/0 format/0..1 format=/1 formats/0 formats=/1
    has_content_type?/0 ignore_accept_header/0 ignore_accept_header=/1 negotiate_mime/1
    return_only_media_type_on_content_type/0 return_only_media_type_on_content_type=/1 should_apply_vary_header?/0
    use_accept_header/0 valid_accept_header/0 variant/0 variant=/1 vary_headers/0'
  declare_private_methods 'format_from_path_extension/0 params_readable?/0'
end
module ActionDispatch::Http::MimeNegotiation::ClassMethods
  declare_methods 'ignore_accept_header/0 ignore_accept_header=/1 return_only_media_type_on_content_type/0
    return_only_media_type_on_content_type=/1'
end
module Mime
  declare_constants 'ALL EXTENSION_LOOKUP LOOKUP SET'
  class << self
    declare_methods '[]/1 fetch/1 symbols/0 valid_symbols?/1'
  end
end
class Mime::Type
  declare_constants 'ACCEPT_HEADER_REGEXP MIME_NAME MIME_PARAMETER MIME_PARAMETER_KEY MIME_PARAMETER_VALUE
    MIME_REGEXP PARAMETER_SEPARATOR_REGEXP TRAILING_STAR_REGEXP'
  declare_open 'its gem may give it more methods'
  declare_methods '===/1 =~/1 all?/0 html?/0 match?/1 ref/0 string/0 symbol/0 synonyms/0 to_str/0 to_sym/0'
  declare_private_methods 'initialize/1..3 method_missing/1.. respond_to_missing?/1..2 to_a/0 to_ary/0'
  class << self
    declare_methods 'lookup/1 lookup_by_extension/1 parse/1 parse_data_with_trailing_star/1 parse_trailing_star/1
      register/2..5 register_alias/2..3 register_callback/0 unregister/1'
  end
end
class Mime::Type::InvalidMimeType < StandardError; end
class ActionDispatch::Http::MimeNegotiation::InvalidType < Mime::Type::InvalidMimeType; end
module ActionDispatch::Http::Parameters
  extend ::ActiveSupport::Concern
  declare_constants 'DEFAULT_PARSERS PARAMETERS_KEY'
  declare_methods 'parameters/0 params path_parameters/0 path_parameters=/1'
  declare_private_methods 'log_parse_error_once/0 params_parsers/0 parse_formatted_parameters/1'
end
module ActionDispatch::Http::Parameters::ClassMethods
  declare_methods 'parameter_parsers/0 parameter_parsers=/1'
end
class ActionDispatch::Http::Parameters::ParseError < StandardError
  declare_private_methods 'initialize/0..1'
end
module ActionDispatch::Http::URL
  declare_constants 'HOST_REGEXP IP_HOST_REGEXP PROTOCOL_REGEXP'
  declare_methods 'domain/0..1 domain_extractor/0 domain_extractor=/1 host/0 host_with_port/0 optional_port/0 port/0
    port_string/0 protocol/0 raw_host_with_port/0 secure_protocol/0 secure_protocol=/1 server_port/0 standard_port/0
    standard_port?/0 subdomain/0..1 subdomains/0..1 tld_length/0 tld_length=/1 url/0'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'domain_extractor/0 domain_extractor=/1 extract_domain/1..2 extract_subdomain/1..2
      extract_subdomains/1..2 full_url_for/1 path_for/1 secure_protocol/0 secure_protocol=/1 tld_length/0
      tld_length=/1 url_for/0..1'
    declare_private_methods 'add_anchor/2 add_params/2 add_trailing_slash/1 build_host_url/5 extract_domain_from/2
      extract_subdomains_from/2 named_host?/1 normalize_host/2 normalize_port/2 normalize_protocol/1'
  end
end
module ActionDispatch::Http::URL::DomainExtractor
  extend ::ActionDispatch::Http::URL::DomainExtractor
  declare_methods 'domain_from/2 subdomains_from/2'
end
class ActionDispatch::Http::UploadedFile
  declare_methods 'close/0..1 content_type/0 content_type=/1 eof?/0 headers/0 headers=/1 open/0 original_filename/0
    original_filename=/1 path/0 read rewind/0 size/0 tempfile/0 tempfile=/1 to_io to_path/0'
  declare_private_methods 'initialize/1'
end
class ActionDispatch::IllegalStateError < StandardError; end
module ActionDispatch::Integration; end
module ActionDispatch::Integration::RequestHelpers
  declare_methods 'delete/1..3 follow_redirect!/0..1 get/1..3 head/1.. options/1..2 patch/1..3 post/1..3 put/1..3'
end
module ActionDispatch::Integration::Runner
  include ::ActionDispatch::Assertions
  declare_constants 'APP_SESSIONS'
  declare_methods 'app/0 assertions/0 assertions=/1 assigns before_setup/0 cookies copy_session_variables!/0
    create_session/1 default_url_options/0 default_url_options=/1 delete follow_redirect! get head
    integration_session/0 open_session/0..1 patch post put remove!/0 reset!/0 root_session/0 root_session=/1'
  declare_private_methods 'initialize respond_to_missing?/2'
end
class ActionDispatch::Integration::Session
  include ::Minitest::Assertions
  include ::ActionDispatch::TestProcess
  include ::ActionDispatch::Integration::RequestHelpers
  include ::ActionDispatch::Assertions
  include ::ActionDispatch::Routing::UrlFor
  extend ::ActionDispatch::Routing::UrlFor::ClassMethods
  extend ::ActionDispatch::Assertions::RoutingAssertions::ClassMethods
  declare_constants 'DEFAULT_HOST'
  declare_methods 'accept/0 accept=/1 body controller/0 cookies/0 default_url_options/0 default_url_options=/1
    default_url_options?/0 headers host/0 host! host=/1 https!/0..1 https?/0 path process/2..4 redirect?
    remote_addr/0 remote_addr=/1 request/0 request_count/0 request_count=/1 reset!/0 response/0 status
    status_message url_options/0'
  declare_private_methods '_mock_session/0 build_expanded_path/1 build_full_uri/2 initialize/1'
  class << self
    declare_methods 'default_url_options/0 default_url_options=/1 default_url_options?/0'
  end
end
class ActionDispatch::IntegrationTest < ActiveSupport::TestCase
  include ::ActionMailer::TestHelper
  include ::ActionMailer::TestCase::ClearTestDeliveries
  include ::ActionDispatch::TestProcess::FixtureFile
  include ::ActionDispatch::IntegrationTest::Behavior
  extend ::ActionDispatch::Routing::UrlFor::ClassMethods
  extend ::ActionDispatch::IntegrationTest::Behavior::ClassMethods
  extend ::ActionDispatch::Assertions::RoutingAssertions::ClassMethods
  extend ::ActionDispatch::Assertions::RoutingAssertions::WithIntegrationRouting::ClassMethods
  declare_methods 'before_setup/0'
  class << self
    declare_methods '__callbacks/0 fixture_path/0'
  end
end
module ActionDispatch::IntegrationTest::Behavior
  include ::ActionDispatch::Integration::Runner
  include ::ActionController::TemplateAssertions
  include ::ActionDispatch::Routing::UrlFor
  include ::ActionDispatch::IntegrationTest::UrlOptions
  include ::ActionDispatch::TestHelpers::PageDumpHelper
  include ::ActionDispatch::Assertions::RoutingAssertions::WithIntegrationRouting
  extend ::ActiveSupport::Concern
  declare_methods 'app/0 document_root_element/0'
end
module ActionDispatch::IntegrationTest::Behavior::ClassMethods
  declare_methods 'app/0 app=/1 register_encoder'
end
module ActionDispatch::IntegrationTest::UrlOptions
  extend ::ActiveSupport::Concern
  declare_methods 'url_options/0'
end
class ActionDispatch::ParamError < ActionDispatch::Http::Parameters::ParseError
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods '===/1'
  end
end
class ActionDispatch::InvalidParameterError < ActionDispatch::ParamError; end
module ActionDispatch::Journey
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class ActionDispatch::LogSubscriber < ActiveSupport::LogSubscriber
  declare_methods 'backtrace_cleaner/0 backtrace_cleaner=/1 backtrace_cleaner?/0 redirect/1'
  class << self
    declare_methods 'backtrace_cleaner/0 backtrace_cleaner=/1 backtrace_cleaner?/0'
  end
end
class ActionDispatch::MiddlewareStack::InstrumentationProxy
  declare_constants 'EVENT_NAME'
  declare_methods 'call/1'
  declare_private_methods 'initialize/2'
end
class ActionDispatch::MissingController < NameError; end
class ActionDispatch::ParamBuilder
  declare_methods 'default/0 default=/1 from_hash/1..2 from_pairs/1..2 from_query_string/1..2 param_depth_limit/0'
  declare_private_methods 'initialize/1 make_params/0 new_depth_limit/1 params_hash_has_key?/2 params_hash_type?/1
    store_nested_param/4..5'
  class << self
    declare_methods 'default/0 default=/1 from_hash from_pairs from_query_string ignore_leading_brackets/0
      ignore_leading_brackets=/1 make_default/1'
  end
end
class ActionDispatch::ParameterTypeError < ActionDispatch::ParamError; end
class ActionDispatch::ParamsTooDeepError < ActionDispatch::ParamError; end
class ActionDispatch::PermissionsPolicy
  declare_constants 'DIRECTIVES MAPPINGS'
  declare_methods 'accelerometer ambient_light_sensor autoplay build/0..1 camera directives/0 encrypted_media
    fullscreen geolocation gyroscope initialize_copy/1 magnetometer microphone midi payment picture_in_picture
    speaker usb vibrate vr'
  declare_private_methods 'apply_mapping/1 apply_mappings/1 build_directive/2 build_directives/1 initialize/0
    resolve_source/2'
end
class ActionDispatch::PermissionsPolicy::Middleware
  declare_constants 'CONTENT_TYPE POLICY'
  declare_methods 'call/1'
  declare_private_methods 'initialize/1 policy_empty?/1 policy_present?/1'
end
module ActionDispatch::PermissionsPolicy::Request
  declare_constants 'POLICY'
  declare_methods 'permissions_policy/0 permissions_policy=/1'
end
class ActionDispatch::PublicExceptions
  declare_methods 'call/1 public_path/0 public_path=/1'
  declare_private_methods 'initialize/1 render/2..3 render_format/3 render_html/1'
end
class ActionDispatch::QueryParser
  declare_constants 'COMMON_SEP DEFAULT_SEP'
  class << self
    declare_methods 'each_pair/1..2 strict_query_string_separator/0 strict_query_string_separator=/1'
  end
end
class ActionDispatch::RailsEntityStore
  declare_open 'its gem may give it more methods'
  declare_methods 'exist?/1 open/1 read/1 write/1'
  declare_private_methods 'initialize/0..1 method_missing'
  class << self
    declare_methods 'resolve/1'
  end
end
class ActionDispatch::RailsMetaStore
  declare_open 'its gem may give it more methods'
  declare_methods 'read/1 write/2'
  declare_private_methods 'initialize/0..1 method_missing'
  class << self
    declare_methods 'resolve/1'
  end
end
class ActionDispatch::Railtie < Rails::Railtie; end
class ActionDispatch::Reloader < ActionDispatch::Executor; end
class ActionDispatch::RemoteIp
  declare_constants 'TRUSTED_PROXIES'
  declare_methods 'call/1 check_ip/0 proxies/0'
  declare_private_methods 'initialize/1..3'
end
class ActionDispatch::RemoteIp::GetIp
  declare_methods 'calculate_ip/0 filter_proxies/1 ips_from/1..2'
  declare_private_methods 'initialize/2..3 sanitize_ips/1'
end
class ActionDispatch::RemoteIp::IpSpoofAttackError < StandardError; end
class ActionDispatch::Request::PASS_NOT_FOUND
  class << self
    declare_methods 'action/1 action_encoding_template/1 call/1'
  end
end
class ActionDispatch::Request::Session
  declare_constants 'DisabledSessionError ENV_SESSION_KEY ENV_SESSION_OPTIONS_KEY Unspecified'
  declare_methods '[]/1 []=/2 clear/0 delete/1 destroy/0 dig each/0 empty?/0 enabled?/0 exists?/0 fetch/1..2
    has_key?/1 id/0 id_was/0 include? key? keys/0 loaded?/0 merge! options/0 store to_h to_hash/0 update/1 values/0'
  declare_private_methods 'initialize/2..3 load!/0 load_for_delete!/0 load_for_read!/0 load_for_write!/0'
  class << self
    declare_methods 'create/3 delete/1 disabled/1 find/1 set/2'
  end
end
class ActionDispatch::Request::Session::Options
  declare_methods '[]/1 []=/2 id/1 to_hash/0 values_at'
  declare_private_methods 'initialize/2..3'
  class << self
    declare_methods 'find/1 set/2'
  end
end
class ActionDispatch::Request::Utils
  declare_methods 'perform_deep_munge/0 perform_deep_munge=/1'
  class << self
    declare_methods 'check_param_encoding/1 each_param_value/1 normalize_encode_params/1 perform_deep_munge/0
      perform_deep_munge=/1 set_binary_encoding/4'
  end
end
class ActionDispatch::Request::Utils::CustomParamEncoder
  class << self
    declare_methods 'action_encoding_template/3 encode/4 encode_for_template/2'
  end
end
class ActionDispatch::Request::Utils::ParamEncoder
  class << self
    declare_methods 'handle_array/1 normalize_encode_params/1'
  end
end
class ActionDispatch::Request::Utils::NoNilParamEncoder < ActionDispatch::Request::Utils::ParamEncoder
  class << self
    declare_methods 'handle_array/1'
  end
end
module ActionDispatch::RequestCookieMethods
  declare_methods 'authenticated_encrypted_cookie_salt/0 cookie_jar/0 cookie_jar=/1 cookies_digest/0
    cookies_rotations/0 cookies_same_site_protection/0 cookies_serializer/0 encrypted_cookie_cipher/0
    encrypted_cookie_salt/0 encrypted_signed_cookie_salt/0 have_cookie_jar?/0 key_generator/0 secret_key_base/0
    signed_cookie_digest/0 signed_cookie_salt/0 use_authenticated_cookie_encryption/0 use_cookies_with_metadata/0'
end
class ActionDispatch::RequestEncoder
  declare_methods 'accept_header/0 content_type/0 encode_params/1 response_parser/0'
  declare_private_methods 'initialize/3..4'
  class << self
    declare_methods 'encoder/1 parser/1 register_encoder/1..2'
  end
end
class ActionDispatch::RequestEncoder::IdentityEncoder
  declare_methods 'accept_header/0 content_type/0 encode_params/1 response_parser/0'
end
class ActionDispatch::RequestId
  declare_methods 'call/1'
  declare_private_methods 'initialize/1..2 internal_request_id/0 make_request_id/1'
end
class ActionDispatch::Response::ContentTypeHeader < Struct
  declare_methods 'charset/0 charset=/1 mime_type/0 mime_type=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class ActionDispatch::Response::FileBody
  declare_methods 'body/0 each/0 to_path/0'
  declare_private_methods 'initialize/1'
end
class ActionDispatch::Response::Header < Delegator
  declare_open 'its gem may give it more methods'
  declare_methods '< <= <=> > >= [] []=/2 __getobj__/0 __setobj__/1 acts_like? all? any? assert_valid_keys assoc
    chain chunk chunk_while class_eval clear collect collect_concat compact compact! compact_blank compact_blank!
    compare_by_identity compare_by_identity? count cycle deconstruct_keys deep_dup deep_merge deep_merge!
    deep_stringify_keys deep_stringify_keys! deep_symbolize_keys deep_symbolize_keys! deep_transform_keys
    deep_transform_keys! deep_transform_values deep_transform_values! default default= default_proc default_proc=
    delete delete_if detect dig drop drop_while duplicable? each each_cons each_entry each_key each_pair each_slice
    each_value each_with_index each_with_object empty? entries except except! exclude? excluding extract!
    extractable_options? fetch fetch_values filter filter! filter_map find find_all find_index first flat_map
    flatten grep grep_v group_by has_key? has_value? hash html_safe? in? include? including index_by index_with
    inject instance_values instance_variable_names invert keep_if key key? keys lazy length load_dependency many?
    map max max_by member? merge/1 merge! method_missing min min_by minmax minmax_by must_be must_be_close_to
    must_be_empty must_be_instance_of must_be_kind_of must_be_nil must_be_same_as must_be_silent
    must_be_within_delta must_be_within_epsilon must_equal must_include must_match must_output must_raise
    must_respond_to must_throw nested_under_indifferent_access none? one? partition path_must_exist path_wont_exist
    pick pluck presence_in pretty_inspect pretty_print pretty_print_cycle pretty_print_inspect
    pretty_print_instance_variables rassoc reduce rehash reject reject! replace require_dependency require_or_load
    reverse_each reverse_merge reverse_merge! reverse_update select select! shift size slice slice! slice_after
    slice_before slice_when sort sort_by store stringify_keys stringify_keys! stub sum symbolize_keys
    symbolize_keys! take take_while tally to_a to_h to_hash/0 to_options to_options! to_proc to_query to_set to_xml
    to_yaml transform_keys transform_keys! transform_values transform_values! try try! uniq unloadable update value?
    values values_at with_defaults with_defaults! with_indifferent_access with_options without wont_be
    wont_be_close_to wont_be_empty wont_be_instance_of wont_be_kind_of wont_be_nil wont_be_same_as
    wont_be_within_delta wont_be_within_epsilon wont_equal wont_include wont_match wont_respond_to zip'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'instance_method/1 instance_methods/0..1 protected_instance_methods/0..1 public_instance_method/1
      public_instance_methods/0..1'
  end
end
class ActionDispatch::Response::RackBody
  declare_constants 'BODY_METHODS'
  declare_methods 'body/0 call close/0 each response/0 response=/1 to_ary/0 to_path/0'
  declare_private_methods 'initialize/1'
end
module ActionDispatch::Routing
  extend ::ActiveSupport::Autoload
  declare_constants 'HTTP_METHODS SEPARATORS'
end
module ActionDispatch::Routing::ConsoleFormatter; end
class ActionDispatch::Routing::ConsoleFormatter::Base
  declare_methods 'footer/1 header/1 no_routes/2..3 result/0 section/1 section_title/1'
  declare_private_methods 'initialize/0'
end
class ActionDispatch::Routing::ConsoleFormatter::Expanded < ActionDispatch::Routing::ConsoleFormatter::Base
  declare_methods 'footer/1 section/1 section_title/1'
  declare_private_methods 'draw_expanded_section/1 initialize/0..1 route_header/0..1'
end
class ActionDispatch::Routing::ConsoleFormatter::Sheet < ActionDispatch::Routing::ConsoleFormatter::Base
  declare_methods 'footer/1 header/1 section/1 section_title/1'
  declare_private_methods 'draw_header/1 draw_section/1 widths/1'
end
class ActionDispatch::Routing::ConsoleFormatter::Unused < ActionDispatch::Routing::ConsoleFormatter::Sheet
  declare_methods 'header/1 no_routes/2..3'
end
class ActionDispatch::Routing::Endpoint
  declare_methods 'app/0 dispatcher?/0 engine?/0 matches?/1 rack_app/0 redirect?/0'
end
class ActionDispatch::Routing::HtmlTableFormatter
  declare_methods 'footer/1 header/1 no_routes result/0 section/1 section_title/1'
  declare_private_methods 'initialize/1'
end
class ActionDispatch::Routing::Mapper
  include ::ActionDispatch::Routing::Mapper::Base
  include ::ActionDispatch::Routing::Mapper::HttpHelpers
  include ::ActionDispatch::Routing::Redirection
  include ::ActionDispatch::Routing::Mapper::Scoping
  include ::ActionDispatch::Routing::Mapper::Concerns
  include ::ActionDispatch::Routing::Mapper::Resources
  include ::ActionDispatch::Routing::Mapper::CustomUrls
  declare_constants 'DEFAULT URL_OPTIONS'
  declare_methods 'backtrace_cleaner/0 backtrace_cleaner=/1 route_source_locations/0 route_source_locations=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'backtrace_cleaner/0 backtrace_cleaner=/1 normalize_name/1 normalize_path/1
      route_source_locations/0 route_source_locations=/1'
  end
end
class ActionDispatch::Routing::Mapper::BacktraceCleaner < ActiveSupport::BacktraceCleaner
  declare_private_methods 'initialize/0'
end
module ActionDispatch::Routing::Mapper::Base
  declare_methods 'default_url_options default_url_options=/1 has_named_route?/1 match/1..2 mount/0..3
    with_default_scope/1'
  declare_private_methods 'app_name/1..2 assign_deprecated_option/3 assign_deprecated_options/3
    define_generate_prefix/2 rails_app?/1'
end
module ActionDispatch::Routing::Mapper::Concerns
  declare_methods 'concern/1..2 concerns'
end
class ActionDispatch::Routing::Mapper::Constraints < ActionDispatch::Routing::Endpoint
  declare_constants 'CALL SERVE'
  declare_methods 'app/0 constraints/0 dispatcher?/0 matches?/1 serve/1'
  declare_private_methods 'constraint_args/2 initialize/3'
end
module ActionDispatch::Routing::Mapper::CustomUrls
  declare_methods 'direct/1..2 resolve'
end
module ActionDispatch::Routing::Mapper::HttpHelpers
  declare_methods 'connect delete get options patch post put'
  declare_private_methods 'map_method/1..'
end
class ActionDispatch::Routing::Mapper::Mapping
  declare_constants 'ANCHOR_CHARACTERS_REGEX JOINED_SEPARATORS OPTIONAL_FORMAT_REGEX'
  declare_methods 'application/0 ast/0 build_conditions/2 conditions/0 default_action/0 default_controller/0
    defaults/0 make_route/2 path/0 request_method/0 required_defaults/0 requirements/0 scope_options/0 to/0'
  declare_private_methods 'add_controller_module/2 alter_regex_for_custom_routes/1 app/0..1 blocks/0..2
    check_controller_and_action/3 check_part/4 constraints/0..2 dispatcher/1 initialize/0..14 intern/1
    normalize_defaults/1 normalize_format/1 normalize_options!/0..5 route_source_location/0 split_constraints/2
    split_to/1 translate_controller/1 verify_regexp_requirements/1..2'
  class << self
    declare_methods 'build/5..12 check_via/1 normalize_path/2 optional_format?/2'
  end
end
module ActionDispatch::Routing::Mapper::Resources
  declare_constants 'CANONICAL_ACTIONS RESOURCE_OPTIONS VALID_ON_OPTIONS'
  declare_methods 'action_options?/1 action_path/1..2 add_route/2..12 apply_common_behavior_for/2..3
    canonical_action?/1..2 collection/0 decomposed_match/2..13 draw/1 match member/0 name_for_action/2
    namespace/1..3 nested/0 nested_options/0 nested_scope?/0 new/0 param_constraint/0 param_constraint?/0
    parent_resource/0 path_for_action/2 prefix_name_for_action/2 resource resource_method_scope?/0
    resource_scope/1..2 resource_scope?/0 resources resources_path_names/1 root/0..2 scope_action_options/0..1
    set_member_mappings_for_resource/0 shallow/0 shallow?/0 shallow_nesting_depth/0 shallow_scope/0..2
    using_match_shorthand?/1..2 with_scope_level/1..2'
  declare_private_methods 'api_only?/0 applicable_actions_for/1 apply_action_options/1..2 get_to_from_path/3
    map_match/1..2 match_root_route/1 path_scope/1'
end
class ActionDispatch::Routing::Mapper::Resources::Resource
  declare_methods 'actions/0 available_actions/0 collection_name/0 collection_scope controller/0 default_actions/0
    member_name member_scope/0 name/0 nested_param/0 nested_scope/0 new_scope/1 param/0 path/0 plural/0
    resource_scope/0 shallow?/0 shallow_scope singleton?/0 singular/0'
  declare_private_methods 'initialize/1..4 invalid_only_except_options/1..2'
  class << self
    declare_methods 'default_actions/1'
  end
end
class ActionDispatch::Routing::Mapper::Resources::SingletonResource < ActionDispatch::Routing::Mapper::Resources::Resource
  declare_methods 'collection_name default_actions/0 member_name member_scope nested_scope plural/0 singleton?/0
    singular/0'
  declare_private_methods 'initialize/2..4'
  class << self
    declare_methods 'default_actions/1'
  end
end
class ActionDispatch::Routing::Mapper::Scope
  include ::Enumerable
  declare_constants 'NULL OPTIONS RESOURCE_METHOD_SCOPES RESOURCE_SCOPES ROOT'
  declare_methods '[]/1 action_name/4 each/0 frame/0 nested?/0 new/1 new_level/1 null?/0 options/0 parent/0
    resource_method_scope?/0 resource_scope?/0 resources?/0 root?/0 scope_level/0'
  declare_private_methods 'initialize/1..3'
end
module ActionDispatch::Routing::Mapper::Scoping
  declare_constants 'POISON'
  declare_methods 'constraints/0..1 controller/1..2 defaults/0..1 namespace/1..3 scope'
  declare_private_methods 'merge_action_scope/2 merge_as_scope/2 merge_blocks_scope/2 merge_constraints_scope/2
    merge_controller_scope/2 merge_defaults_scope/2 merge_format_scope/2 merge_module_scope/2 merge_options_scope/2
    merge_path_names_scope/2 merge_path_scope/2 merge_shallow_path_scope/2 merge_shallow_prefix_scope/2
    merge_shallow_scope/2 merge_to_scope/2 merge_via_scope/2'
end
class ActionDispatch::Routing::Redirect < ActionDispatch::Routing::Endpoint
  declare_methods 'block/0 build_response/1 call/1 path/2 redirect?/0 serve/1 status/0'
  declare_private_methods 'escape/1 escape_fragment/1 escape_path/1 initialize/2..3 relative_path?/1'
end
class ActionDispatch::Routing::OptionRedirect < ActionDispatch::Routing::Redirect
  declare_methods 'options path/2'
end
class ActionDispatch::Routing::PathRedirect < ActionDispatch::Routing::Redirect
  declare_constants 'URL_PARTS'
  declare_methods 'path/2'
  declare_private_methods 'interpolation_required?/2'
end
module ActionDispatch::Routing::PolymorphicRoutes
  declare_methods 'edit_polymorphic_path/1..2 edit_polymorphic_url/1..2 new_polymorphic_path/1..2
    new_polymorphic_url/1..2 polymorphic_path/1..2 polymorphic_url/1..2'
  declare_private_methods 'polymorphic_mapping/1 polymorphic_path_for_action/3 polymorphic_url_for_action/3'
end
class ActionDispatch::Routing::PolymorphicRoutes::HelperMethodBuilder
  declare_constants 'CACHE'
  declare_methods 'handle_class/1 handle_class_call/2 handle_list/1 handle_model/1 handle_model_call/2
    handle_string/1 handle_string_call/2 prefix/0 suffix/0'
  declare_private_methods 'get_method_for_class/1 get_method_for_string/1 initialize/3 polymorphic_mapping/2'
  class << self
    declare_methods 'build/2 get/2 path/0 plural/2 polymorphic_method/5 singular/2 url/0'
  end
end
module ActionDispatch::Routing::Redirection
  declare_methods 'redirect'
end
class ActionDispatch::Routing::RouteSet
  declare_constants 'DEFAULT_CONFIG PATH RESERVED_OPTIONS UNKNOWN'
  declare_methods 'add_polymorphic_mapping/2 add_route/1..6 add_url_helper/2 api_only?/0 append/0 call/1 clear!/0
    default_env/0 default_scope/0 default_scope=/1 default_url_options/0 default_url_options=/1
    define_mounted_helper/1..2 disable_clear_and_finalize/0 disable_clear_and_finalize=/1 draw/0 draw_paths/0
    draw_paths=/1 eager_load!/0 empty?/0 env_key/0 eval_block/1 extra_keys/1..2 finalize!/0 find_relative_url_root/1
    find_script_name/1 formatter/0 formatter=/1 from_requirements/1 generate/1..4 generate_extras/1..2
    generate_url_helpers/1 inspect make_request/1 mounted_helpers/0 named_routes/0 named_routes=/1
    optimize_routes_generation?/0 path_for/1..3 polymorphic_mappings/0 prepend/0 recognize_path/1..2
    recognize_path_with_request/3..4 relative_url_root/0 request_class/0 resources_path_names/0
    resources_path_names=/1 router/0 router=/1 routes set/0 set=/1 url_for/1..5 url_helpers/0..1'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'default_resources_path_names/0 new_with_config/1'
  end
end
class ActionDispatch::Routing::RouteSet::Config < Struct
  declare_methods 'api_only/0 api_only=/1 relative_url_root/0 relative_url_root=/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0'
  end
end
class ActionDispatch::Routing::RouteSet::CustomUrlHelper
  declare_methods 'block/0 call/2..3 defaults/0 name/0'
  declare_private_methods 'eval_block/3 initialize/2 merge_defaults/1'
end
class ActionDispatch::Routing::RouteSet::Dispatcher < ActionDispatch::Routing::Endpoint
  declare_methods 'controller/1..2 dispatcher?/0 serve/1'
  declare_private_methods 'dispatch/3..4 initialize/0..1'
end
class ActionDispatch::Routing::RouteSet::Generator
  declare_methods 'controller/0 current_controller/0 different_controller?/0 generate/0 named_route/0
    normalize_controller!/0 normalize_controller_action_id!/0 normalize_options!/0 options/0 recall/0 set/0
    use_recall_for/1 use_relative_controller!/0'
  declare_private_methods 'initialize/3..4 named_route_exists?/0 segment_keys/0'
end
module ActionDispatch::Routing::RouteSet::MountedHelpers
  include ::ActionDispatch::Routing::UrlFor
  extend ::ActiveSupport::Concern
  declare_methods '_main_app/0 main_app/0'
end
class ActionDispatch::Routing::RouteSet::NamedRouteCollection
  include ::Enumerable
  declare_methods '[] []= add/2 add_url_helper/2 clear clear!/0 each/0 get/1 helper_names/0 key?/1 length/0 names/0
    path_helpers_module/0..1 route_defined?/1 routes/0 url_helpers_module/0'
  declare_private_methods 'define_url_helper/4..6 initialize/0'
end
class ActionDispatch::Routing::RouteSet::NamedRouteCollection::UrlHelper
  declare_methods 'call/3..5 handle_positional_args/5 route_name/0'
  declare_private_methods 'initialize/3..4'
  class << self
    declare_methods 'create/3..4 optimize_helper?/1'
  end
end
class ActionDispatch::Routing::RouteSet::NamedRouteCollection::UrlHelper::OptimizedUrlHelper < ActionDispatch::Routing::RouteSet::NamedRouteCollection::UrlHelper
  declare_methods 'arg_size/0 call/3..5'
  declare_private_methods 'initialize/3..4 optimize_routes_generation?/1 optimized_helper/1 parameterize_args/1
    raise_generation_error/1..2'
end
class ActionDispatch::Routing::RouteSet::StaticDispatcher < ActionDispatch::Routing::RouteSet::Dispatcher
  declare_private_methods 'controller/1 initialize/1'
end
class ActionDispatch::Routing::RouteWrapper < SimpleDelegator
  include ::Sprockets::Rails::RouteWrapper
  declare_methods 'action/0 assets_prefix/0 assets_prefix=/1 assets_prefix?/0 constraints/0 controller/0 endpoint/0
    engine?/0 internal?/0 internal_assets_path?/0 matches_filter?/2 name/0 path/0 rack_app/0 reqs/0 to_h/0'
  class << self
    declare_methods 'assets_prefix/0 assets_prefix=/1 assets_prefix?/0'
  end
end
class ActionDispatch::Routing::RoutesInspector
  declare_methods 'format/1..2'
  declare_private_methods 'collect_engine_routes/1 collect_routes/1 filter_routes/1..2 format_routes/4 initialize/1
    load_engines_routes/0 normalize_filter/1 wrap_routes/1'
end
class ActionDispatch::Routing::RoutesProxy
  include ::ActionDispatch::Routing::UrlFor
  extend ::ActionDispatch::Routing::UrlFor::ClassMethods
  declare_open 'its gem may give it more methods'
  declare_methods '_routes default_url_options/0 default_url_options=/1 default_url_options?/0 method_missing/1..
    routes/0 routes=/1 scope/0 scope=/1 url_options/0'
  declare_private_methods 'initialize/2..4 merge_script_names/2 respond_to_missing?/2'
  class << self
    declare_methods 'default_url_options/0 default_url_options=/1 default_url_options?/0'
  end
end
module ActionDispatch::Routing::UrlFor
  include ::ActionDispatch::Routing::PolymorphicRoutes
  extend ::ActiveSupport::Concern
  declare_methods '_routes_context/0 _with_routes/1 default_url_options/0 default_url_options=/1
    default_url_options?/0 full_url_for/0..1 optimize_routes_generation?/0 route_for/1.. url_for/0..1 url_options/0'
  declare_private_methods 'initialize'
end
module ActionDispatch::Routing::UrlFor::ClassMethods
  declare_methods 'default_url_options/0 default_url_options=/1 default_url_options?/0'
end
class ActionDispatch::SSL
  declare_constants 'HSTS_EXPIRES_IN PERMANENT_REDIRECT_REQUEST_METHODS'
  declare_methods 'call/1'
  declare_private_methods 'build_hsts_header/1 flag_cookies_as_secure!/1 https_location_for/1 initialize/1..2
    normalize_hsts_options/1 redirect_to_https/1 redirection_status/1 set_hsts_header!/1'
  class << self
    declare_methods 'default_hsts_options/0'
  end
end
class ActionDispatch::ServerTiming
  declare_constants 'SERVER_TIMING_HEADER'
  declare_methods 'call/1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'unsubscribe/0'
  end
end
class ActionDispatch::ServerTiming::Subscriber
  include ::Singleton
  declare_constants 'KEY'
  declare_methods 'call/1 collect_events/0 ensure_subscribed/0 unsubscribe/0'
  declare_private_methods 'initialize/0'
end
module ActionDispatch::Session
  class << self
    declare_methods 'resolve_store/1'
  end
end
class ActionDispatch::Session::AbstractSecureStore < Rack::Session::Abstract::PersistedSecure
  include ::ActionDispatch::Session::Compatibility
  include ::ActionDispatch::Session::StaleSessionCheck
  include ::ActionDispatch::Session::SessionObject
  declare_methods 'generate_sid/0'
  declare_private_methods 'set_cookie/3'
end
class ActionDispatch::Session::AbstractStore < Rack::Session::Abstract::Persisted
  include ::ActionDispatch::Session::Compatibility
  include ::ActionDispatch::Session::StaleSessionCheck
  include ::ActionDispatch::Session::SessionObject
  declare_private_methods 'set_cookie/2..3'
end
class ActionDispatch::Session::CacheStore < ActionDispatch::Session::AbstractSecureStore
  declare_constants 'LOADED_SESSION_ID'
  declare_methods 'delete_session/3 find_session/2 generate_sid/0 write_session/4'
  declare_private_methods 'cache_key/1 destroyed_since_loaded?/2 exist_in_backend?/1 get_session_with_fallback/1
    initialize/1..2'
end
module ActionDispatch::Session::Compatibility
  declare_constants 'DEFAULT_SAME_SITE'
  declare_methods 'generate_sid/0 initialize_sid/0'
  declare_private_methods 'initialize/1..2 make_request/1'
end
class ActionDispatch::Session::CookieStore < ActionDispatch::Session::AbstractSecureStore
  declare_constants 'DEFAULT_SAME_SITE'
  declare_methods 'delete_session/3 extract_session_id/1 load_session/1'
  declare_private_methods 'cookie_jar/1 get_cookie/1 initialize/1..2 persistent_session_id!/1..2 set_cookie/2..3
    unpacked_cookie_data/1 write_session/4'
end
class ActionDispatch::Session::CookieStore::SessionId < Delegator
  declare_open 'its gem may give it more methods'
  declare_methods '<=> __getobj__/0 __setobj__/1 acts_like? class_eval cookie_value/0 deep_dup duplicable? empty?
    hash html_safe? in? instance_values instance_variable_names load_dependency method_missing must_be
    must_be_close_to must_be_empty must_be_instance_of must_be_kind_of must_be_nil must_be_same_as must_be_silent
    must_be_within_delta must_be_within_epsilon must_equal must_include must_match must_output must_raise
    must_respond_to must_throw path_must_exist path_wont_exist presence_in pretty_inspect pretty_print
    pretty_print_cycle pretty_print_inspect pretty_print_instance_variables private_id public_id require_dependency
    require_or_load stub to_query to_yaml try try! unloadable with_options wont_be wont_be_close_to wont_be_empty
    wont_be_instance_of wont_be_kind_of wont_be_nil wont_be_same_as wont_be_within_delta wont_be_within_epsilon
    wont_equal wont_include wont_match wont_respond_to'
  declare_private_methods 'initialize/1..2'
  class << self
    declare_methods 'instance_method/1 instance_methods/0..1 protected_instance_methods/0..1 public_instance_method/1
      public_instance_methods/0..1'
  end
end
class ActionDispatch::Session::MemCacheStore
  include ::ActionDispatch::Session::Compatibility
  include ::ActionDispatch::Session::StaleSessionCheck
  include ::ActionDispatch::Session::SessionObject
  declare_open 'its gem may give it more methods'
  declare_private_methods 'initialize/1..2 method_missing'
end
module ActionDispatch::Session::SessionObject
  declare_methods 'commit_session/2 loaded_session?/1 prepare_session/1'
end
class ActionDispatch::Session::SessionRestoreError < StandardError
  declare_private_methods 'initialize/0..1'
end
module ActionDispatch::Session::StaleSessionCheck
  declare_methods 'extract_session_id/1 load_session/1 stale_session_check!/0'
end
class ActionDispatch::ShowExceptions
  declare_constants 'FAILSAFE_RESPONSE'
  declare_methods 'call/1'
  declare_private_methods 'fallback_to_html_format_if_invalid_mime_type/1 initialize/1..2 pass_response/1
    render_exception/2'
end
class ActionDispatch::Static
  declare_methods 'call/1'
  declare_private_methods 'initialize/2..3'
end
class ActionDispatch::StructuredEventSubscriber
  declare_open 'its gem may give it more methods'
  declare_methods 'redirect/1'
end
class ActionDispatch::SystemTestCase < ActiveSupport::TestCase
  include ::ActionDispatch::SystemTesting::TestHelpers::SetupAndTeardown
  include ::ActionDispatch::SystemTesting::TestHelpers::ScreenshotHelper
  include ::ActionText::SystemTestHelper
  declare_constants 'DEFAULT_HOST'
  declare_open 'its gem may give it more methods'
  declare_methods 'driver/0 driver=/1 driver?/0 method_missing/1..'
  declare_private_methods 'initialize respond_to_missing?/1..2 url_helpers/0'
  class << self
    declare_methods 'driven_by/1..2 driver/0 driver=/1 driver?/0 served_by/0..1 start_application/0'
  end
end
module ActionDispatch::SystemTesting; end
class ActionDispatch::SystemTesting::Browser
  declare_methods 'configure/0 name/0 options/0 preload/0 type/0'
  declare_private_methods 'default_chrome_options/0 default_firefox_options/0 initialize/1 initialize_options/0
    resolve_driver_path/1 set_default_options/0 set_headless_chrome_browser_options/0
    set_headless_firefox_browser_options/0'
end
class ActionDispatch::SystemTesting::Driver
  declare_methods 'name/0 use/0'
  declare_private_methods 'browser_options/0 initialize/1..2 register/0 register_cuprite/1 register_playwright/1
    register_poltergeist/1 register_rack_test/1 register_selenium/1 register_webkit/1 registerable?/0 setup/0'
end
class ActionDispatch::SystemTesting::Server
  declare_methods 'run/0'
  declare_private_methods 'set_port/0 set_server/0 setup/0'
  class << self
    declare_methods 'silence_puma/0 silence_puma=/1'
  end
end
module ActionDispatch::SystemTesting::TestHelpers; end
module ActionDispatch::SystemTesting::TestHelpers::ScreenshotHelper
  declare_methods 'take_failed_screenshot/0 take_screenshot/0..1'
  declare_private_methods '_screenshot_counter/0 _screenshot_counter=/1 absolute_html_path/0 absolute_image_path/0
    absolute_path/0 display_image/0..1 failed?/0 html_from_env?/0 html_path/0 image_name/0 image_path/0
    increment_unique/0 inline_base64/1 output_type/0 relative_image_path/0 save_html/0 save_html?/0 save_image/0
    screenshots_dir/0 show/1 supports_screenshot?/0 unique/0'
end
module ActionDispatch::SystemTesting::TestHelpers::SetupAndTeardown
  declare_methods 'after_teardown/0 before_teardown/0 host!/1'
end
module ActionDispatch::TestHelpers; end
module ActionDispatch::TestHelpers::PageDumpHelper
  declare_methods 'save_and_open_page/0..1'
  declare_private_methods 'html_dump_default_path/0 open_file/1 save_page/0..1'
end
class ActionDispatch::TestHelpers::PageDumpHelper::InvalidResponse < StandardError; end
module ActionDispatch::TestProcess
  include ::ActionDispatch::TestProcess::FixtureFile
  declare_methods 'assigns/0..1 cookies/0 flash/0 redirect_to_url/0 session/0'
end
module ActionDispatch::TestProcess::FixtureFile
  declare_methods 'file_fixture_upload/1..3 fixture_file_upload'
end
class ActionDispatch::TestResponse < ActionDispatch::Response
  declare_methods 'parsed_body/0 response_parser/0'
  class << self
    declare_methods 'from_response/1'
  end
end
module ActionMailbox
  extend ::ActiveSupport::Autoload
  declare_methods 'incinerate/0 incinerate=/1 incinerate_after/0 incinerate_after=/1 ingress/0 ingress=/1 logger/0
    logger=/1 queues/0 queues=/1 storage_service/0 storage_service=/1'
  class << self
    declare_methods 'deprecator/0 gem_version/0 incinerate/0 incinerate=/1 incinerate_after/0 incinerate_after=/1
      ingress/0 ingress=/1 logger/0 logger=/1 queues/0 queues=/1 railtie_helpers_paths/0 railtie_namespace/0
      railtie_routes_url_helpers/0..1 storage_service/0 storage_service=/1 table_name_prefix/0
      use_relative_model_naming?/0 version/0'
  end
end
class ActionMailbox::Base
  include ::ActiveSupport::Rescuable
  include ::ActionMailbox::Callbacks
  include ::ActionMailbox::Routing
  extend ::ActionMailbox::Callbacks::ClassMethods
  extend ::ActionMailbox::Routing::ClassMethods
  extend ::ActiveSupport::Rescuable::ClassMethods
  extend ::ActiveSupport::Callbacks::ClassMethods
  extend ::ActiveSupport::DescendantsTracker
  declare_methods '__callbacks/0 __callbacks?/0 _process_callbacks/0 _run_process_callbacks/0 bounce_now_with/1
    bounce_with/1 bounced! delivered! finished_processing?/0 inbound_email/0 logger mail perform_processing/0
    process/0 rescue_handlers/0 rescue_handlers=/1 rescue_handlers?/0 router/0 router=/1'
  declare_private_methods 'initialize/1 instrumentation_payload/0 track_status_of_inbound_email/0'
  class << self
    declare_methods '__callbacks/0 __callbacks=/1 __callbacks?/0 _process_callbacks/0 _process_callbacks=/1 receive/1
      rescue_handlers/0 rescue_handlers=/1 rescue_handlers?/0 router/0 router=/1'
  end
end
class ActionMailbox::BaseController < ActionController::Base
  declare_private_methods 'authenticate_by_password/0 ensure_configured/0 ingress_name/0 password/0'
end
module ActionMailbox::Callbacks
  include ::ActiveSupport::Callbacks
  extend ::ActiveSupport::Concern
  declare_constants 'TERMINATOR'
end
module ActionMailbox::Callbacks::ClassMethods
  declare_methods 'after_processing around_processing before_processing'
end
class ActionMailbox::Engine < Rails::Engine
  class << self
    declare_methods '__callbacks/0'
  end
end
module ActionMailbox::Generators; end
module Rails::Generators
  declare_constants 'DEFAULT_ALIASES DEFAULT_OPTIONS RAILS_DEV_PATH'
  declare_methods 'namespace/0 namespace=/1'
  class << self
    declare_methods 'add_generated_file/1 after_generate_callbacks/0 aliases/0 api_only!/0 configure!/0..1 fallbacks/0
      find_by_namespace/1..3 help/0..1 hidden_namespaces/0 hide_namespace hide_namespaces invoke/1..3
      invoke_fallbacks_for/2 namespace/0 namespace=/1 options/0 print_generators/0 print_list/2 public_namespaces/0
      sorted_groups/0 templates_path/0'
    declare_private_methods 'command_type/0 file_lookup_paths/0 lookup_paths/0 run_after_generate_callback/0'
  end
end
class Thor < Object
  include ::Thor::Base
  include ::Thor::Invocation
  include ::Thor::Shell
  extend ::Thor::Base::ClassMethods
  extend ::Thor::Invocation::ClassMethods
  AmbiguousTaskError = ::Thor::AmbiguousCommandError
  Correctable = ::DidYouMean::Correctable
  DynamicTask = ::Thor::DynamicCommand
  HiddenTask = ::Thor::HiddenCommand
  Task = ::Thor::Command
  UndefinedTaskError = ::Thor::UndefinedCommandError
  declare_constants 'HELP_MAPPINGS TEMPLATE_EXTNAME THOR_RESERVED_WORDS'
  declare_open 'its gem may give it more methods'
  declare_methods 'help/0..2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'banner/1..3 baseclass/0 check_unknown_options!/0..1 check_unknown_options?/1 command_help/2
      create_command/1 create_task/1 default_command/0..1 default_task/0..1 deprecation_warning/1 desc/2..3
      disable_required_check/0 disable_required_check! disable_required_check?/1 dispatch/4 dynamic_command_class/0
      find_command_possibilities/1 find_task_possibilities/1 help/1..2 initialize_added/0 long_desc/1..2 map/0..2
      method_option/1..2 method_options/0..1 normalize_command_name/1 normalize_task_name/1 option/1..2 options/0..1
      package_name/1..2 printable_commands/0..2 printable_tasks/0..2 register/4..5 retrieve_command_name/1
      retrieve_task_name/1 stop_on_unknown_option/0 stop_on_unknown_option! stop_on_unknown_option?/1 subcommand/2
      subcommand_classes/0 subcommand_help/1 subcommands/0 subtask/2 subtask_help/1 subtasks/0 task_help/2'
  end
end
class Thor::Group
  include ::Thor::Base
  include ::Thor::Invocation
  include ::Thor::Shell
  extend ::Thor::Base::ClassMethods
  extend ::Thor::Invocation::ClassMethods
  declare_open 'its gem may give it more methods'
  declare_methods '_invoke_for_class_method/1..'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'banner/0 baseclass/0 class_options_help/1..2 create_command/1 create_task/1 desc/0..1 dispatch/4
      get_options_from_invocations/2 handle_argument_error/4 help/1 invocation_blocks/0 invocations/0 invoke
      invoke_from_option printable_commands printable_tasks remove_invocation self_command/0 self_task/0'
  end
end
class Rails::Generators::Base < Thor::Group
  include ::Thor::Actions
  include ::Rails::Generators::Actions
  extend ::Thor::Actions::ClassMethods
  declare_methods 'class_collisions extract_last_module/1'
  declare_private_methods 'gem_ruby_version/0 indent/1..2 module_namespacing/0 namespace/0 namespace_dirs/0
    namespaced?/0 namespaced_path/0 wrap_with_namespace/1'
  class << self
    declare_methods 'add_shebang_option!/0 banner/0 base_name/0 base_root/0 class_option/1..2
      default_aliases_for_option/2 default_for_option/4 default_generator_root/0 default_source_root/0
      default_value_for_option/2 desc/0..1 exit_on_failure?/0 generator_name/0 hide!/0 hook_for hooks/0 inherited/1
      namespace/0..1 prepare_for_invocation/2 remove_hook_for source_root/0..1 usage_path/0'
  end
end
class ActionMailbox::Generators::InstallGenerator < Rails::Generators::Base
  declare_methods 'add_action_mailbox_production_environment_config/0 create_action_mailbox_files/0
    create_migrations/0'
end
class ActiveRecord::Base
  include ::ActionText::Encryption
  include ::ActiveStorage::Attached::Model
  include ::ActiveStorage::Reflection::ActiveRecordExtensions
  include ::GlobalID::Identification
  extend ::ActionText::Attribute::ClassMethods
  extend ::ActiveStorage::Attached::Model::ClassMethods
  extend ::ActiveStorage::Reflection::ActiveRecordExtensions::ClassMethods
  declare_methods 'attachment_reflections/0 attachment_reflections?/0'
  class << self
    declare_methods 'attachment_reflections/0 attachment_reflections=/1 attachment_reflections?/0'
  end
end
class ActionMailbox::Record < ActiveRecord::Base
  class << self
    declare_methods '_validators/0 defined_enums/0'
  end
end
class ActionMailbox::InboundEmail < ActionMailbox::Record
  include ::ActionMailbox::InboundEmail::Incineratable
  include ::ActionMailbox::InboundEmail::MessageId
  include ::ActionMailbox::InboundEmail::Routable
  extend ::ActionMailbox::InboundEmail::MessageId::ClassMethods
  declare_methods 'autosave_associated_records_for_raw_email_attachment/0
    autosave_associated_records_for_raw_email_blob/0 bounced!/0 bounced?/0 delivered!/0 delivered?/0 failed!/0
    failed?/0 instrumentation_payload/0 mail/0 pending!/0 pending?/0 processed?/0 processing!/0 processing?/0
    source/0'
  class << self
    declare_methods '__callbacks/0 _reflections/0 _validators/0 attachment_reflections/0
      attributes_to_define_after_schema_loads/0 bounced defined_enums/0 delivered failed not_bounced not_delivered
      not_failed not_pending not_processing pending processing statuses/0 with_attached_raw_email'
  end
end
module ActionMailbox::InboundEmail::Incineratable
  extend ::ActiveSupport::Concern
  declare_methods 'incinerate/0 incinerate_later/0'
end
class ActionMailbox::InboundEmail::Incineratable::Incineration
  declare_methods 'run/0'
  declare_private_methods 'due?/0 initialize/1 processed?/0'
end
module ActionMailbox::InboundEmail::MessageId
  extend ::ActiveSupport::Concern
end
module ActionMailbox::InboundEmail::MessageId::ClassMethods
  declare_methods 'create_and_extract_message_id!/1..2'
  declare_private_methods 'create_and_upload_raw_email!/1 extract_message_id/1 generate_missing_message_id/1'
end
module ActionMailbox::InboundEmail::Routable
  extend ::ActiveSupport::Concern
  declare_methods 'route/0 route_later/0'
end
module ActiveJob
  extend ::ActiveSupport::Autoload
  class << self
    declare_methods 'adapter_name/1 deprecator/0 gem_version/0 perform_all_later use_big_decimal_serializer/0
      use_big_decimal_serializer=/1 verbose_enqueue_logs/0 verbose_enqueue_logs=/1 version/0'
    declare_private_methods 'instrument_enqueue_all/2'
  end
end
class ActiveJob::Base
  include ::ActiveJob::Core
  include ::ActiveJob::QueueAdapter
  include ::ActiveJob::QueueName
  include ::ActiveJob::QueuePriority
  include ::ActiveJob::Enqueuing
  include ::ActiveJob::Execution
  include ::ActiveJob::Callbacks
  include ::ActiveJob::Exceptions
  include ::ActiveJob::Instrumentation
  include ::ActiveJob::Logging
  include ::ActiveJob::Timezones
  include ::ActiveJob::Translation
  include ::ActiveJob::TestHelper::TestQueueAdapter
  include ::ActiveJob::EnqueueAfterTransactionCommit
  include ::ActiveJob::ExecutionState
  extend ::ActiveJob::Core::ClassMethods
  extend ::ActiveJob::QueueAdapter::ClassMethods
  extend ::ActiveJob::QueueName::ClassMethods
  extend ::ActiveJob::QueuePriority::ClassMethods
  extend ::ActiveJob::Enqueuing::ClassMethods
  extend ::ActiveJob::Execution::ClassMethods
  extend ::ActiveJob::Callbacks::ClassMethods
  extend ::ActiveJob::Exceptions::ClassMethods
  extend ::ActiveJob::Logging::ClassMethods
  extend ::ActiveJob::TestHelper::TestQueueAdapter::ClassMethods
  extend ::ActiveSupport::Rescuable::ClassMethods
  extend ::ActiveSupport::Callbacks::ClassMethods
  extend ::ActiveSupport::DescendantsTracker
  declare_methods '__callbacks/0 __callbacks?/0 _enqueue_callbacks/0 _perform_callbacks/0 _run_enqueue_callbacks/0
    _run_perform_callbacks/0 logger/0 logger=/1 queue_adapter queue_name_prefix/0 queue_name_prefix=/1
    queue_name_prefix?/0 rescue_handlers/0 rescue_handlers=/1 rescue_handlers?/0'
  class << self
    declare_methods '__callbacks/0 __callbacks=/1 __callbacks?/0 _enqueue_callbacks/0 _enqueue_callbacks=/1
      _perform_callbacks/0 _perform_callbacks=/1 _queue_adapter/0 _queue_adapter=/1 _queue_adapter_name/0
      _queue_adapter_name=/1 _test_adapter/0 _test_adapter=/1 log_arguments/0 log_arguments=/1 log_arguments?/0
      logger/0 logger=/1 priority/0 priority=/1 priority?/0 queue_name/0 queue_name=/1 queue_name?/0
      queue_name_delimiter/0 queue_name_delimiter=/1 queue_name_delimiter?/0 queue_name_prefix/0 queue_name_prefix=/1
      queue_name_prefix?/0 rescue_handlers/0 rescue_handlers=/1 rescue_handlers?/0 retry_jitter/0 retry_jitter=/1
      return_false_on_aborted_enqueue return_false_on_aborted_enqueue= skip_after_callbacks_if_terminated/0
      skip_after_callbacks_if_terminated=/1'
  end
end
class ActionMailbox::IncinerationJob < ActiveJob::Base
  declare_methods 'perform/1'
  class << self
    declare_methods 'schedule/1'
  end
end
class ActionMailbox::Ingresses::Mailgun::InboundEmailsController < ActionMailbox::BaseController
  declare_methods 'create/0'
  declare_private_methods 'authenticate/0 authenticated?/0 key/0 mail/0'
end
class ActionMailbox::Ingresses::Mailgun::InboundEmailsController::Authenticator
  declare_methods 'authenticated?/0 key/0 signature/0 timestamp/0 token/0'
  declare_private_methods 'expected_signature/0 initialize/0..1 recent?/0 signed?/0'
end
class ActionMailbox::Ingresses::Mandrill::InboundEmailsController < ActionMailbox::BaseController
  declare_methods 'create/0 health_check/0'
  declare_private_methods 'authenticate/0 authenticated?/0 events/0 key/0 raw_emails/0'
end
class ActionMailbox::Ingresses::Mandrill::InboundEmailsController::Authenticator
  declare_methods 'authenticated?/0 key/0 request/0'
  declare_private_methods 'expected_signature/0 given_signature/0 initialize/2 message/0'
end
class ActionMailbox::Ingresses::Postmark::InboundEmailsController < ActionMailbox::BaseController
  declare_methods 'create/0'
  declare_private_methods 'mail/0'
end
class ActionMailbox::Ingresses::Relay::InboundEmailsController < ActionMailbox::BaseController
  declare_methods 'create/0'
  declare_private_methods 'require_valid_rfc822_message/0'
end
class ActionMailbox::Ingresses::Sendgrid::InboundEmailsController < ActionMailbox::BaseController
  declare_methods 'create/0'
  declare_private_methods 'envelope/0 mail/0'
end
class ActionMailbox::Relayer
  declare_constants 'CONTENT_TYPE USER_AGENT'
  declare_methods 'password/0 relay/1 uri/0 username/0'
  declare_private_methods 'client/0 initialize/0..1 post/1'
end
class ActionMailbox::Relayer::Result
  declare_open 'its gem may give it more methods'
  declare_methods 'failure?/0 permanent_failure?/0 success?/0 transient_failure?/0'
end
class ActionMailbox::Router
  declare_methods 'add_route/1..2 add_routes/1 mailbox_for/1 route/1'
  declare_private_methods 'initialize/0 routes/0'
end
class ActionMailbox::Router::Route
  declare_methods 'address/0 mailbox_class/0 mailbox_name/0 match?/1'
  declare_private_methods 'ensure_valid_address/0 initialize/1..2'
end
class ActionMailbox::Router::RoutingError < StandardError; end
module ActionMailbox::Routing
  extend ::ActiveSupport::Concern
  declare_methods 'router/0 router=/1'
end
module ActionMailbox::Routing::ClassMethods
  declare_methods 'mailbox_for/1 route/1 router/0 router=/1 routing/1'
end
class ActionMailbox::RoutingJob < ActiveJob::Base
  declare_methods 'perform/1'
end
class ActionMailbox::TestCase < ActiveSupport::TestCase
  include ::ActionMailbox::TestHelper
end
module ActionMailbox::TestHelper
  declare_methods 'create_inbound_email_from_fixture/1..2 create_inbound_email_from_mail/0..1
    create_inbound_email_from_source/1..2 receive_inbound_email_from_fixture receive_inbound_email_from_mail/0..1
    receive_inbound_email_from_source'
end
module ActionMailbox::VERSION
  declare_constants 'MAJOR MINOR PRE STRING TINY'
end
module ActionMailer
  extend ::ActiveSupport::Autoload
  class << self
    declare_methods 'deliver_all_later deliver_all_later! deprecator/0 eager_load!/0 gem_version/0 version/0'
    declare_private_methods '_deliver_all_later/1..'
  end
end
class ActionMailer::Base < AbstractController::Base
  include ::ActionMailer::DeliveryMethods
  include ::ActionMailer::Rescuable
  include ::ActionMailer::Parameterized
  include ::ActionMailer::Previews
  include ::AbstractController::Rendering
  include ::AbstractController::Logger
  include ::AbstractController::Helpers
  include ::AbstractController::Translation
  include ::AbstractController::AssetPaths
  include ::AbstractController::Callbacks
  include ::AbstractController::Caching
  include ::ActionView::Layouts
  include ::AbstractController::UrlFor
  include ::ActionMailer::Callbacks
  include ::ActionMailer::QueuedDelivery
  include ::ActionMailer::FormBuilder
  include ::ActionDispatch::Routing::RouteSet::MountedHelpers
  extend ::ActionMailer::DeliveryMethods::ClassMethods
  extend ::ActionMailer::Rescuable::ClassMethods
  extend ::ActionMailer::Parameterized::ClassMethods
  extend ::ActionMailer::Previews::ClassMethods
  extend ::ActionView::ViewPaths::ClassMethods
  extend ::AbstractController::Logger::ClassMethods
  extend ::AbstractController::Helpers::ClassMethods
  extend ::AbstractController::AssetPaths::ClassMethods
  extend ::AbstractController::Callbacks::ClassMethods
  extend ::AbstractController::Caching::Fragments::ClassMethods
  extend ::AbstractController::Caching::ClassMethods
  extend ::ActionView::Rendering::ClassMethods
  extend ::ActionView::Layouts::ClassMethods
  extend ::ActionDispatch::Routing::UrlFor::ClassMethods
  extend ::AbstractController::UrlFor::ClassMethods
  extend ::ActionMailer::Callbacks::ClassMethods
  extend ::ActionMailer::QueuedDelivery::ClassMethods
  extend ::ActionMailer::FormBuilder::ClassMethods
  extend ::ActiveSupport::Rescuable::ClassMethods
  extend ::ActiveSupport::Callbacks::ClassMethods
  declare_constants 'PROTECTED_IVARS'
  declare_methods '__callbacks/0 __callbacks?/0 _helper_methods/0 _helper_methods=/1 _helper_methods?/0
    _process_action_callbacks/0 _protected_ivars/0 _run_process_action_callbacks/0 _view_cache_dependencies/0
    _view_cache_dependencies=/1 _view_cache_dependencies?/0 asset_host asset_host= assets_dir assets_dir=
    attachments/0 collect_responses/1 create_parts_from_responses/2 default_asset_host_protocol
    default_asset_host_protocol= default_i18n_subject/0..1 default_params/0 default_params=/1 default_params?/0
    default_static_extension default_static_extension= default_url_options/0 default_url_options=/1
    default_url_options?/0 deliver_later_queue_name/0 deliver_later_queue_name=/1 delivery_job/0 delivery_job=/1
    delivery_job?/0 delivery_method/0 delivery_method=/1 delivery_method?/0 delivery_methods/0 delivery_methods=/1
    delivery_methods?/0 each_template/2 email_address_with_name/2 enable_fragment_cache_logging
    enable_fragment_cache_logging= file_settings/0 file_settings=/1 file_settings?/0 fragment_cache_keys/0
    fragment_cache_keys=/1 fragment_cache_keys?/0 headers/0..1 insert_part/3 javascripts_dir javascripts_dir= logger
    logger= mail/0..1 mailer_name/0 message/0 message=/1 params/0 params=/1 perform_caching perform_caching=
    perform_deliveries/0 perform_deliveries=/1 preview_interceptors/0 preview_path/0 process raise_delivery_errors/0
    raise_delivery_errors=/1 relative_url_root relative_url_root= rescue_handlers/0 rescue_handlers=/1
    rescue_handlers?/0 sendmail_settings/0 sendmail_settings=/1 sendmail_settings?/0 set_content_type/3
    show_previews/0 smtp_settings/0 smtp_settings=/1 smtp_settings?/0 stylesheets_dir stylesheets_dir=
    test_settings/0 test_settings=/1 test_settings?/0'
  declare_private_methods '_layout apply_defaults/1 assign_headers_to_message/2 collect_responses_from_block/1
    collect_responses_from_templates/1 collect_responses_from_text/1 compute_default/1 initialize instrument_name/0
    instrument_payload/1 wrap_inline_attachments/1'
  class << self
    declare_methods '__callbacks/0 __callbacks=/1 __callbacks?/0 _helper_methods/0 _helper_methods=/1
      _helper_methods?/0 _helpers/0 _layout/0 _layout=/1 _layout?/0 _layout_conditions/0 _layout_conditions=/1
      _layout_conditions?/0 _process_action_callbacks/0 _process_action_callbacks=/1 _view_cache_dependencies/0
      _view_cache_dependencies=/1 _view_cache_dependencies?/0 asset_host asset_host= assets_dir assets_dir=
      controller_path default/0..1 default_asset_host_protocol default_asset_host_protocol= default_options=
      default_params/0 default_params=/1 default_params?/0 default_static_extension default_static_extension=
      default_url_options/0 default_url_options=/1 default_url_options?/0 deliver_later_queue_name/0
      deliver_later_queue_name=/1 deliver_mail/1 delivery_job/0 delivery_job=/1 delivery_job?/0 delivery_method/0
      delivery_method=/1 delivery_method?/0 delivery_methods/0 delivery_methods=/1 delivery_methods?/0
      email_address_with_name/2 enable_fragment_cache_logging enable_fragment_cache_logging= file_settings/0
      file_settings=/1 file_settings?/0 fragment_cache_keys/0 fragment_cache_keys=/1 fragment_cache_keys?/0
      inherited/1 javascripts_dir javascripts_dir= logger logger= mailer_name/0 mailer_name=/1 observer_class_for/1
      perform_caching perform_caching= perform_deliveries/0 perform_deliveries=/1 preview_interceptors/0
      preview_interceptors=/1 preview_path/0 preview_path=/1 raise_delivery_errors/0 raise_delivery_errors=/1
      register_interceptor/1 register_interceptors register_observer/1 register_observers relative_url_root
      relative_url_root= rescue_handlers/0 rescue_handlers=/1 rescue_handlers?/0 sendmail_settings/0
      sendmail_settings=/1 sendmail_settings?/0 set_payload_for_mail/2 show_previews/0 show_previews=/1
      smtp_settings/0 smtp_settings=/1 smtp_settings?/0 stylesheets_dir stylesheets_dir= supports_path?/0
      test_settings/0 test_settings=/1 test_settings?/0 unregister_interceptor/1 unregister_interceptors
      unregister_observer/1 unregister_observers'
    declare_private_methods 'respond_to_missing?/1..2'
  end
end
module ActionMailer::Base::HelperMethods
  include ::ActionMailer::MailHelper
  include ::ActionText::ContentHelper
  include ::ActionText::TagHelper
  declare_methods 'combined_fragment_cache_key view_cache_dependencies'
end
class ActionMailer::Base::LateAttachmentsProxy < SimpleDelegator
  declare_methods '[]=/2 inline/0'
  declare_private_methods '_raise_error/0'
end
class ActionMailer::Base::NullMail
  declare_open 'its gem may give it more methods'
  declare_methods 'body/0 header/0 method_missing'
end
module ActionMailer::Callbacks
  include ::ActiveSupport::Callbacks
  extend ::ActiveSupport::Concern
  declare_constants 'DEFAULT_INTERNAL_METHODS'
end
module ActionMailer::Callbacks::ClassMethods
  declare_methods 'after_deliver around_deliver before_deliver internal_methods/0'
end
class ActionMailer::Collector
  include ::AbstractController::Collector
  declare_methods 'all any custom/1..2 responses/0'
  declare_private_methods 'initialize/1'
end
class ActionMailer::DeliveryJob < ActiveJob::Base
  declare_methods 'perform/3..'
  declare_private_methods 'handle_exception_with_mailer_class/1 mailer_class/0'
  class << self
    declare_methods '__callbacks/0 queue_name/0 rescue_handlers/0'
  end
end
module ActionMailer::DeliveryMethods
  extend ::ActiveSupport::Concern
  declare_methods 'deliver_later_queue_name/0 deliver_later_queue_name=/1 delivery_method/0 delivery_method=/1
    delivery_method?/0 delivery_methods/0 delivery_methods=/1 delivery_methods?/0 perform_deliveries/0
    perform_deliveries=/1 raise_delivery_errors/0 raise_delivery_errors=/1 wrap_delivery_behavior!'
end
module ActionMailer::DeliveryMethods::ClassMethods
  declare_methods 'add_delivery_method/2..3 deliver_later_queue_name/0 deliver_later_queue_name=/1 deliveries
    deliveries= delivery_method/0 delivery_method=/1 delivery_method?/0 delivery_methods/0 delivery_methods=/1
    delivery_methods?/0 perform_deliveries/0 perform_deliveries=/1 raise_delivery_errors/0 raise_delivery_errors=/1
    wrap_delivery_behavior/1..3'
end
module ActionMailer::FormBuilder
  extend ::ActiveSupport::Concern
  declare_methods '_default_form_builder/0 _default_form_builder=/1 _default_form_builder?/0 default_form_builder/0'
end
module ActionMailer::FormBuilder::ClassMethods
  declare_methods '_default_form_builder/0 _default_form_builder=/1 _default_form_builder?/0 default_form_builder/1'
end
class ActionMailer::InlinePreviewInterceptor
  include ::Base64
  declare_constants 'PATTERN'
  declare_methods 'transform!/0'
  declare_private_methods 'data_url/1 find_part/1 html_part/0 initialize/1 message/0'
  class << self
    declare_methods 'previewing_email/1'
  end
end
class ActionMailer::LogSubscriber < ActiveSupport::LogSubscriber
  declare_methods 'deliver/1 logger/0 process/1'
end
class ActionMailer::MailDeliveryJob < ActiveJob::Base
  declare_methods 'perform/3..4'
  declare_private_methods 'handle_exception_with_mailer_class/1 mailer_class/0'
  class << self
    declare_methods 'queue_name/0 rescue_handlers/0'
  end
end
module ActionMailer::MailHelper
  declare_methods 'attachments/0 block_format/1 format_paragraph/1..3 mailer/0 message/0'
end
class ActionMailer::MessageDelivery < Delegator
  declare_methods '__getobj__/0 __setobj__/1 action/0 args/0 deliver_later/0..1 deliver_later!/0..1 deliver_now/0
    deliver_now!/0 mailer_class/0 message/0 params/0 processed?/0'
  declare_private_methods 'enqueue_delivery/1..2 initialize/2.. processed_mailer/0 use_new_args?/1'
end
class ActionMailer::NonInferrableMailerError < StandardError
  declare_private_methods 'initialize/1'
end
module ActionMailer::Parameterized
  extend ::ActiveSupport::Concern
  declare_methods 'params/0 params=/1'
end
module ActionMailer::Parameterized::ClassMethods
  declare_methods 'with/1'
end
class ActionMailer::Parameterized::DeliveryJob < ActionMailer::DeliveryJob
  declare_methods 'perform/4..'
end
class ActionMailer::Parameterized::Mailer
  declare_open 'its gem may give it more methods'
  declare_private_methods 'initialize/2 method_missing/1.. respond_to_missing?/1..2'
end
class ActionMailer::Parameterized::MessageDelivery < ActionMailer::MessageDelivery
  declare_private_methods 'delivery_job_class/0 enqueue_delivery/1..2 initialize/3.. processed_mailer/0'
end
class ActionMailer::Preview
  extend ::ActiveSupport::DescendantsTracker
  declare_methods 'params/0'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'all/0 call/1..2 email_exists?/1 emails/0 exists?/1 find/1 inform_preview_interceptors/1
      load_previews/0 preview_name/0 preview_path/0 show_previews/0'
    declare_private_methods 'preview_paths/0'
  end
end
module ActionMailer::Previews
  extend ::ActiveSupport::Concern
  declare_methods 'preview_interceptors/0 preview_interceptors=/1 preview_path/0 preview_path=/1 preview_paths/0
    preview_paths=/1 show_previews/0 show_previews=/1'
end
module ActionMailer::Previews::ClassMethods
  declare_methods 'preview_interceptors/0 preview_interceptors=/1 preview_path/0 preview_path=/1 preview_paths/0
    preview_paths=/1 register_preview_interceptor/1 register_preview_interceptors show_previews/0 show_previews=/1
    unregister_preview_interceptor/1 unregister_preview_interceptors'
  declare_private_methods 'interceptor_class_for/1'
end
module ActionMailer::QueuedDelivery
  extend ::ActiveSupport::Concern
  declare_methods 'deliver_later_queue_name/0 deliver_later_queue_name=/1 deliver_later_queue_name?/0 delivery_job/0
    delivery_job=/1 delivery_job?/0'
end
module ActionMailer::QueuedDelivery::ClassMethods
  declare_methods 'deliver_later_queue_name/0 deliver_later_queue_name=/1 deliver_later_queue_name?/0 delivery_job/0
    delivery_job=/1 delivery_job?/0'
end
class ActionMailer::Railtie < Rails::Railtie; end
module ActionMailer::Rescuable
  include ::ActiveSupport::Rescuable
  extend ::ActiveSupport::Concern
  declare_methods 'handle_exceptions/0'
  declare_private_methods 'process'
end
module ActionMailer::Rescuable::ClassMethods
  declare_methods 'handle_exception/1'
end
class ActionMailer::StructuredEventSubscriber
  declare_open 'its gem may give it more methods'
  declare_methods 'deliver/1 process/1'
end
class ActionMailer::TestCase < ActiveSupport::TestCase
  include ::ActionMailer::TestCase::Behavior
  extend ::ActionMailer::TestCase::Behavior::ClassMethods
  extend ::ActiveSupport::Testing::ConstantLookup::ClassMethods
  declare_methods '_mailer_class/0 _mailer_class=/1 _mailer_class?/0'
  class << self
    declare_methods '__callbacks/0 _mailer_class/0 _mailer_class=/1 _mailer_class?/0'
  end
end
module ActionMailer::TestCase::Behavior
  include ::ActiveSupport::Testing::ConstantLookup
  include ::ActionMailer::TestHelper
  include ::Rails::Dom::Testing::Assertions::SelectorAssertions
  include ::Rails::Dom::Testing::Assertions::DomAssertions
  extend ::ActiveSupport::Concern
  declare_methods '_mailer_class/0 _mailer_class=/1 _mailer_class?/0 initialize_test_deliveries/0 read_fixture/1
    restore_delivery_method/0 restore_test_deliveries/0 set_delivery_method/1 set_expected_mail/0'
  declare_private_methods 'charset/0 encode/1'
end
module ActionMailer::TestCase::Behavior::ClassMethods
  declare_methods '_mailer_class/0 _mailer_class=/1 _mailer_class?/0 determine_default_mailer/1 mailer_class/0
    tests/1'
end
module ActionMailer::TestCase::ClearTestDeliveries
  extend ::ActiveSupport::Concern
  declare_private_methods 'clear_test_deliveries/0'
end
module ActionMailer::TestHelper
  include ::ActiveJob::TestHelper
  declare_methods 'assert_emails/1 assert_enqueued_email_with/2..3 assert_enqueued_emails/1 assert_no_emails/0
    assert_no_enqueued_emails/0 capture_emails/0 deliver_enqueued_emails/0..1'
  declare_private_methods 'delivery_job_filter/1'
end
module ActionMailer::VERSION
  declare_constants 'MAJOR MINOR PRE STRING TINY'
end
module ActionPack
  class << self
    declare_methods 'gem_version/0 version/0'
  end
end
module ActionPack::VERSION
  declare_constants 'MAJOR MINOR PRE STRING TINY'
end
module ActionText
  extend ::ActiveSupport::Autoload
  class << self
    declare_methods 'deprecator/0 gem_version/0 html_document_class/0 html_document_fragment_class/0
      railtie_helpers_paths/0 railtie_namespace/0 railtie_routes_url_helpers/0..1 table_name_prefix/0
      use_relative_model_naming?/0 version/0'
  end
end
module ActionText::Attachable
  extend ::ActiveSupport::Concern
  declare_constants 'LOCATOR_NAME'
  declare_methods 'attachable_content_type/0 attachable_filename/0 attachable_filesize/0 attachable_metadata/0
    attachable_sgid/0 previewable_attachable?/0 to_attachable_partial_path/0 to_rich_text_attributes/0..1
    to_trix_content_attachment_partial_path/0'
  declare_private_methods 'attribute_names_for_serialization/0 read_attribute_for_serialization/1'
  class << self
    declare_methods 'from_attachable_sgid/1..2 from_node/1'
    declare_private_methods 'attachable_from_sgid/1'
  end
end
module ActionText::Attachable::ClassMethods
  declare_methods 'from_attachable_sgid/1 to_missing_attachable_partial_path/0'
end
module ActionText::Attachables
  extend ::ActiveSupport::Autoload
end
class ActionText::Attachables::ContentAttachment
  include ::ActiveModel::Model
  include ::ActiveModel::Validations
  include ::ActiveSupport::Callbacks
  include ::ActiveModel::Validations::HelperMethods
  include ::ActiveModel::Conversion
  extend ::ActiveModel::Validations::ClassMethods
  extend ::ActiveModel::Callbacks
  extend ::ActiveSupport::Callbacks::ClassMethods
  extend ::ActiveSupport::DescendantsTracker
  extend ::ActiveModel::Translation
  extend ::ActiveModel::Validations::HelperMethods
  extend ::ActiveModel::Conversion::ClassMethods
  declare_methods '__callbacks/0 __callbacks?/0 _run_validate_callbacks/0 _validate_callbacks/0 _validators/0
    _validators?/0 attachable_plain_text_representation/1 content/0 content=/1 content_type/0 content_type=/1
    model_name name/0 name=/1 to_html/0 to_partial_path/0 to_trix_content_attachment_partial_path/0
    validation_context/0'
  declare_private_methods 'content_instance/0 validation_context=/1'
  class << self
    declare_methods '__callbacks/0 __callbacks=/1 __callbacks?/0 _validate_callbacks/0 _validate_callbacks=/1
      _validators/0 _validators=/1 _validators?/0 from_node/1'
  end
end
module ActionText::Attachables::MissingAttachable
  extend ::ActiveModel::Naming
  declare_constants 'DEFAULT_PARTIAL_PATH'
  declare_methods 'model/0 model_name to_partial_path/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'to_partial_path/0'
  end
end
class ActionText::Attachables::RemoteImage
  extend ::ActiveModel::Naming
  declare_methods 'attachable_plain_text_representation/1 content_type/0 height/0 model_name to_partial_path/0 url/0
    width/0'
  declare_private_methods 'initialize/0..1'
  class << self
    declare_methods 'from_node/1'
    declare_private_methods 'attributes_from_node/1 content_type_is_image?/1'
  end
end
class ActionText::Attachment
  include ::ActionText::Attachments::TrixConversion
  include ::ActionText::Attachments::Minification
  include ::ActionText::Attachments::Caching
  extend ::ActionText::Attachments::TrixConversion::ClassMethods
  extend ::ActionText::Attachments::Minification::ClassMethods
  declare_constants 'ATTRIBUTES SELECTOR TAG_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'attachable/0 caption/0 full_attributes/0 method_missing node/0 tag_name/0 tag_name=/1 to_html/0
    to_plain_text/0 with_full_attributes/0'
  declare_private_methods 'attachable_attributes/0 initialize/2 node_attributes/0 respond_to_missing?/1..2
    sgid_attributes/0'
  class << self
    declare_methods 'fragment_by_canonicalizing_attachments/1 from_attachable/1..2 from_attachables/1
      from_attributes/1..2 from_node/1..2 tag_name/0 tag_name=/1'
    declare_private_methods 'node_from_attributes/1 process_attributes/1'
  end
end
class ActionText::AttachmentGallery
  include ::ActiveModel::Model
  include ::ActiveModel::Validations
  include ::ActiveSupport::Callbacks
  include ::ActiveModel::Validations::HelperMethods
  include ::ActiveModel::Conversion
  extend ::ActiveModel::Validations::ClassMethods
  extend ::ActiveModel::Callbacks
  extend ::ActiveSupport::Callbacks::ClassMethods
  extend ::ActiveSupport::DescendantsTracker
  extend ::ActiveModel::Translation
  extend ::ActiveModel::Validations::HelperMethods
  extend ::ActiveModel::Conversion::ClassMethods
  declare_constants 'TAG_NAME'
  declare_methods '__callbacks/0 __callbacks?/0 _run_validate_callbacks/0 _validate_callbacks/0 _validators/0
    _validators?/0 attachments/0 model_name node/0 size/0 validation_context/0'
  declare_private_methods 'initialize/1 validation_context=/1'
  class << self
    declare_methods '__callbacks/0 __callbacks=/1 __callbacks?/0 _validate_callbacks/0 _validate_callbacks=/1
      _validators/0 _validators=/1 _validators?/0 attachment_selector/0 find_attachment_gallery_nodes/1
      fragment_by_canonicalizing_attachment_galleries/1 fragment_by_replacing_attachment_gallery_nodes/1 from_node/1
      selector/0'
  end
end
module ActionText::Attachments
  extend ::ActiveSupport::Autoload
end
module ActionText::Attachments::Caching
  declare_methods 'cache_key'
  declare_private_methods 'cache_digest/0'
end
module ActionText::Attachments::Minification
  extend ::ActiveSupport::Concern
end
module ActionText::Attachments::Minification::ClassMethods
  declare_methods 'fragment_by_minifying_attachments/1'
end
module ActionText::Attachments::TrixConversion
  extend ::ActiveSupport::Concern
  declare_methods 'to_trix_attachment/0..1'
  declare_private_methods 'trix_attachment_content/0'
end
module ActionText::Attachments::TrixConversion::ClassMethods
  declare_methods 'fragment_by_converting_trix_attachments/1 from_trix_attachment/1'
end
module ActionText::Attribute
  extend ::ActiveSupport::Concern
end
module ActionText::Attribute::ClassMethods
  declare_methods 'has_rich_text/1..2 rich_text_association_names/0 with_all_rich_text/0'
end
class ActionText::Content
  include ::ActionText::Rendering
  include ::ActionText::Serialization
  include ::ActionText::ContentHelper
  extend ::ActionText::Rendering::ClassMethods
  extend ::ActionText::Serialization::ClassMethods
  declare_methods 'append_attachables/1 attachables/0 attachment_galleries/0 attachments/0 deconstruct empty?
    fragment/0 gallery_attachments/0 html_safe links/0 render render_attachment_galleries/0 render_attachments/0..1
    to_html/0 to_partial_path/0 to_plain_text/0 to_rendered_html_with_layout/0 to_trix_html/0'
  declare_private_methods 'attachment_for_node/1..2 attachment_gallery_for_node/1 attachment_gallery_nodes/0
    attachment_nodes/0 initialize/0..2'
  class << self
    declare_methods 'default_renderer/0 default_renderer=/1 fragment_by_canonicalizing_content/1 renderer/0
      renderer=/1'
  end
end
module ActionText::ContentHelper
  declare_methods 'allowed_attributes/0 allowed_attributes=/1 allowed_tags/0 allowed_tags=/1
    render_action_text_attachment/1..2 render_action_text_attachments/1 render_action_text_content/1
    sanitize_action_text_content/1 sanitize_content_attachment/1 sanitizer/0 sanitizer=/1
    sanitizer_allowed_attributes/0 sanitizer_allowed_tags/0 scrubber/0 scrubber=/1'
  class << self
    declare_methods 'allowed_attributes/0 allowed_attributes=/1 allowed_tags/0 allowed_tags=/1 sanitizer/0
      sanitizer=/1 scrubber/0 scrubber=/1'
  end
end
class ActionText::Record < ActiveRecord::Base
  class << self
    declare_methods '_validators/0 defined_enums/0'
  end
end
class ActionText::RichText < ActionText::Record
  declare_methods 'autosave_associated_records_for_embeds_attachments autosave_associated_records_for_embeds_blobs
    autosave_associated_records_for_record empty? to_plain_text/0 to_s to_trix_html/0
    validate_associated_records_for_embeds_attachments validate_associated_records_for_embeds_blobs'
  class << self
    declare_methods '__callbacks/0 _reflections/0 _validators/0 after_add_for_embeds_attachments/0
      after_add_for_embeds_attachments=/1 after_add_for_embeds_blobs/0 after_add_for_embeds_blobs=/1
      after_remove_for_embeds_attachments/0 after_remove_for_embeds_attachments=/1 after_remove_for_embeds_blobs/0
      after_remove_for_embeds_blobs=/1 attachment_reflections/0 attributes_to_define_after_schema_loads/0
      before_add_for_embeds_attachments/0 before_add_for_embeds_attachments=/1 before_add_for_embeds_blobs/0
      before_add_for_embeds_blobs=/1 before_remove_for_embeds_attachments/0 before_remove_for_embeds_attachments=/1
      before_remove_for_embeds_blobs/0 before_remove_for_embeds_blobs=/1 defined_enums/0 with_attached_embeds'
  end
end
class ActionText::EncryptedRichText < ActionText::RichText; end
module ActionText::Encryption
  declare_methods 'decrypt/0 encrypt/0'
  declare_private_methods 'decrypt_rich_texts/0 encrypt_rich_texts/0 encryptable_rich_texts/0
    has_encrypted_rich_texts?/0'
end
class ActionText::Engine < Rails::Engine
  class << self
    declare_methods '__callbacks/0'
  end
end
class ActionText::FixtureSet
  class << self
    declare_methods 'attachment/2..3'
  end
end
class ActionText::Fragment
  declare_methods 'deconstruct find_all/1 replace/1 source/0 to_html/0 to_plain_text/0 update/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'from_html/1 wrap/1'
  end
end
module ActionText::Generators; end
class ActionText::Generators::InstallGenerator < Rails::Generators::Base
  declare_methods 'append_javascript_dependencies/0 create_actiontext_files/0 create_migrations/0
    enable_image_processing_gem/0 install_javascript_dependencies/0 using_bun?/0 using_js_runtime?/0 using_node?/0'
end
module ActionText::HtmlConversion
  extend ::ActionText::HtmlConversion
  declare_methods 'create_element/1..2 fragment_for_html/1 node_to_html/1'
  declare_private_methods 'document/0'
end
module ActionText::PlainTextConversion
  extend ::ActionText::PlainTextConversion
  declare_methods 'node_to_plain_text/1'
  declare_private_methods 'break_if_nested_list/2 bullet_for_li_node/1..2 indentation_for_li_node/1
    list_node_depth_for_node/1 list_node_name_for_li_node/1 plain_text_for_block/1..2
    plain_text_for_blockquote_node/2 plain_text_for_br_node/2 plain_text_for_child_values/1
    plain_text_for_div_node/2 plain_text_for_figcaption_node/2 plain_text_for_h1_node/1..2 plain_text_for_li_node/2
    plain_text_for_list/2 plain_text_for_node/1..2 plain_text_for_node_children/1 plain_text_for_ol_node/1..2
    plain_text_for_p_node/1..2 plain_text_for_text_node/2 plain_text_for_ul_node/1..2
    plain_text_for_unsupported_node/2 plain_text_method_for_node/1 remove_trailing_newlines/1'
end
class ActionText::PlainTextConversion::BottomUpReducer
  declare_methods 'reduce/0'
  declare_private_methods 'initialize/1 traverse_bottom_up/1'
end
module ActionText::Rendering
  extend ::ActiveSupport::Concern
  declare_methods 'default_renderer/0 default_renderer=/1 render renderer/0 renderer=/1'
end
module ActionText::Rendering::ClassMethods
  declare_methods 'action_controller_renderer/0 default_renderer/0 default_renderer=/1 render renderer/0 renderer=/1
    with_renderer/1'
end
module ActionText::RichText::EmbedsAttachmentsAssociationExtension
  declare_methods 'purge/0 purge_later/0'
end
module ActionText::Serialization
  extend ::ActiveSupport::Concern
  declare_methods '_dump'
end
module ActionText::Serialization::ClassMethods
  declare_methods '_load dump/1 load/1'
end
module ActionText::SystemTestHelper
  declare_methods 'fill_in_rich_text_area fill_in_rich_textarea/0..2'
end
module ActionText::TagHelper
  declare_methods 'id/0 id=/1 rich_text_area_tag rich_textarea_tag/1..3'
  class << self
    declare_methods 'id/0 id=/1'
  end
end
class ActionText::TrixAttachment
  declare_constants 'ATTRIBUTES ATTRIBUTE_TYPES COMPOSED_ATTRIBUTES SELECTOR TAG_NAME'
  declare_methods 'attributes/0 node/0 to_html/0'
  declare_private_methods 'attachment_attributes/0 composed_attributes/0 initialize/1 read_json_attribute/1
    read_json_object_attribute/1'
  class << self
    declare_methods 'from_attributes/1'
    declare_private_methods 'process_attributes/1 transform_attribute_keys/1 typecast_attribute_values/1'
  end
end
module ActionText::VERSION
  declare_constants 'MAJOR MINOR PRE STRING TINY'
end
class ActionView::AbstractRenderer
  declare_constants 'NO_DETAILS'
  declare_methods 'any_templates? extract_details/1 formats prepend_formats/1 render/0 template_exists?'
  declare_private_methods 'build_rendered_collection/2 build_rendered_template/2 initialize/1'
end
module ActionView::AbstractRenderer::ObjectRendering
  declare_constants 'IDENTIFIER_ERROR_MESSAGE OPTION_AS_ERROR_MESSAGE PREFIXED_PARTIAL_NAMES'
  declare_private_methods 'initialize/2 local_variable/1 merge_prefix_into_object_path/2 partial_path/2
    raise_invalid_identifier/1 raise_invalid_option_as/1'
end
class ActionView::AbstractRenderer::RenderedCollection
  declare_methods 'body/0 format/0 rendered_templates/0'
  declare_private_methods 'initialize/2'
  class << self
    declare_methods 'empty/1'
  end
end
class ActionView::AbstractRenderer::RenderedCollection::EmptyCollection
  declare_methods 'body/0 format/0'
  declare_private_methods 'initialize/1'
end
class ActionView::AbstractRenderer::RenderedTemplate
  declare_constants 'EMPTY_SPACER'
  declare_methods 'body/0 format/0 template/0'
  declare_private_methods 'initialize/2'
end
class ActionView::ActionViewError < StandardError; end
class ActionView::CacheExpiry
  declare_methods 'clear_cache/0 clear_cache_if_necessary/0'
  declare_private_methods 'all_view_paths/0 dirs_to_watch/0 initialize/0..1'
end
class ActionView::CacheExpiry::Executor
  declare_methods 'before/1 complete/1 run/0'
  declare_private_methods 'clear_cache/0 initialize/0..1'
end
class ActionView::CacheExpiry::ViewModificationWatcher
  declare_methods 'execute_if_updated/0'
  declare_private_methods 'all_view_paths/0 dirs_to_watch/0 initialize/0..1'
end
class ActionView::CacheExpiry::ViewReloader
  declare_methods 'execute/0 updated?/0'
  declare_private_methods 'all_view_paths/0 build_watcher/0 dirs_to_watch/0 initialize/0..1 rebuild_watcher/0
    reload!/0'
end
module ActionView::CollectionCaching
  extend ::ActiveSupport::Concern
  declare_methods 'collection_cache/0 collection_cache=/1'
  declare_private_methods 'cache_collection_render/1..4 callable_cache_key?/0 collection_by_cache_keys/0..3
    expanded_cache_key/1..4 fetch_or_cache_partial/1..3 will_cache?/2'
end
module ActionView::CollectionCaching::ClassMethods
  declare_methods 'collection_cache/0 collection_cache=/1'
end
class ActionView::PartialRenderer < ActionView::AbstractRenderer
  include ::ActionView::CollectionCaching
  extend ::ActionView::CollectionCaching::ClassMethods
  declare_methods 'collection_cache/0 collection_cache=/1 render/3'
  declare_private_methods 'find_template/0..2 initialize render_partial_template/5 template_keys/1'
  class << self
    declare_methods 'collection_cache/0 collection_cache=/1'
  end
end
class ActionView::CollectionRenderer < ActionView::PartialRenderer
  include ::ActionView::AbstractRenderer::ObjectRendering
  declare_methods 'render_collection_derive_partial/3 render_collection_with_partial/4'
  declare_private_methods 'collection_with_template/4 render_collection/6 retrieve_variable/1'
end
class ActionView::CollectionRenderer::CollectionIterator
  include ::Enumerable
  declare_methods 'each/0 length/0 preload!/0 size/0'
  declare_private_methods 'initialize/1'
end
class ActionView::CollectionRenderer::MixedCollectionIterator < ActionView::CollectionRenderer::CollectionIterator
  declare_methods 'each_with_info/0'
  declare_private_methods 'initialize/2'
end
class ActionView::CollectionRenderer::SameCollectionIterator < ActionView::CollectionRenderer::CollectionIterator
  declare_methods 'each_with_info/0 from_collection/1'
  declare_private_methods 'initialize/3'
end
class ActionView::CollectionRenderer::PreloadCollectionIterator < ActionView::CollectionRenderer::SameCollectionIterator
  declare_methods 'each_with_info/0 from_collection/1 preload!/0'
  declare_private_methods 'initialize/4'
end
module ActionView::Context
  declare_methods '_layout_for/0..1 _prepare_context/0 output_buffer/0 output_buffer=/1 view_flow/0 view_flow=/1'
end
class ActionView::DependencyTracker
  extend ::ActiveSupport::Autoload
  class << self
    declare_methods 'find_dependencies/2..3 register_tracker/2 remove_tracker/1'
  end
end
class ActionView::DependencyTracker::ERBTracker
  declare_constants 'EXPLICIT_DEPENDENCY IDENTIFIER LAYOUT_DEPENDENCY LAYOUT_HASH_KEY PARTIAL_HASH_KEY
    RENDER_ARGUMENTS STRING VARIABLE_OR_METHOD_CHAIN'
  declare_methods 'dependencies/0 name/0 template/0'
  declare_private_methods 'add_dependencies/3 add_dynamic_dependency/2 add_static_dependency/2..3 directory/0
    explicit_dependencies/0 initialize/2..3 render_dependencies/0 resolve_directories/1 source/0'
  class << self
    declare_methods 'call/2..3 supports_view_paths?/0'
  end
end
class ActionView::DependencyTracker::RipperTracker
  declare_constants 'EXPLICIT_DEPENDENCY'
  declare_methods 'dependencies/0'
  declare_private_methods 'explicit_dependencies/0 initialize/2..3 name/0 render_dependencies/0
    resolve_directories/1 template/0 view_paths/0'
  class << self
    declare_methods 'call/2..3 supports_view_paths?/0'
  end
end
class ActionView::DependencyTracker::RubyTracker
  declare_constants 'EXPLICIT_DEPENDENCY'
  declare_methods 'dependencies/0'
  declare_private_methods 'explicit_dependencies/0 initialize/2..4 name/0 render_dependencies/0
    resolve_directories/1 template/0 view_paths/0'
  class << self
    declare_methods 'call/2..3 supports_view_paths?/0'
  end
end
class ActionView::DependencyTracker::WildcardResolver
  declare_methods 'resolve/0'
  declare_private_methods 'explicit_dependencies/0 initialize/2 resolved_wildcard_dependencies/0 view_paths/0
    wildcard_dependencies/0'
end
class ActionView::Digestor
  class << self
    declare_methods 'digest/0..1 logger/0 tree/2..4'
    declare_private_methods 'find_template/5'
  end
end
class ActionView::Digestor::Node
  declare_methods 'children/0 dependency_digest/2 digest/1..2 logical_name/0 name/0 template/0 to_dep_map/0..1'
  declare_private_methods 'initialize/3..4'
  class << self
    declare_methods 'create/4'
  end
end
class ActionView::Digestor::Injected < ActionView::Digestor::Node
  declare_methods 'digest/1..2'
end
class ActionView::Digestor::Missing < ActionView::Digestor::Node
  declare_methods 'digest/1..2'
end
class ActionView::Digestor::NullLogger
  class << self
    declare_methods 'debug/1 error/1'
  end
end
class ActionView::Digestor::Partial < ActionView::Digestor::Node; end
class ActionView::EncodingError < StandardError; end
class ActionView::Resolver
  declare_methods 'all_template_paths/0 built_templates/0 caching/0 caching=/1 caching? clear_cache/0 find_all/1..6
    find_all_with_query/1'
  declare_private_methods '_find_all/6 cached/4 find_templates/4..5 initialize/0'
  class << self
    declare_methods 'caching/0 caching=/1 caching?'
  end
end
class ActionView::PathResolver < ActionView::Resolver
  declare_constants 'DEFAULT_PATTERN EXTENSIONS'
  declare_methods 'clear_cache/0'
  declare_private_methods '_find_all/6 build_query/2 build_unbound_template/2 escape_entry/1
    extract_handler_and_format_and_variant/1..2 find_template_paths/1 find_template_paths_from_details/2
    initialize/0..1 inside_path?/2 query/3..5 reject_files_external_to_app/1 source_for_template/1'
end
class ActionView::FileSystemResolver < ActionView::PathResolver
  declare_methods '== all_template_paths/0 built_templates/0 clear_cache/0 path/0 to_path'
  declare_private_methods '_find_all/6 build_unbound_template/1..2 escape_entry/1 filter_and_sort_by_details/2
    initialize/1..2 source_for_template/1 template_glob/1 unbound_templates_from_path/1'
end
class ActionView::FallbackFileSystemResolver < ActionView::FileSystemResolver
  declare_methods 'build_unbound_template/2 reject_files_external_to_app/1'
  class << self
    declare_methods 'instances/0'
    declare_private_methods 'new'
  end
end
class ActionView::FixtureResolver < ActionView::FileSystemResolver
  declare_methods 'data/0'
  declare_private_methods 'initialize/0..2 source_for_template/1 template_glob/1'
end
module ActionView::Helpers
  include ::ActiveSupport::Benchmarkable
  include ::ActionView::Helpers::ActiveModelHelper
  include ::ActionView::Helpers::AssetTagHelper
  include ::ActionView::Helpers::AtomFeedHelper
  include ::ActionView::Helpers::CacheHelper
  include ::ActionView::Helpers::ControllerHelper
  include ::ActionView::Helpers::CspHelper
  include ::ActionView::Helpers::CsrfHelper
  include ::ActionView::Helpers::DateHelper
  include ::ActionView::Helpers::DebugHelper
  include ::ActionView::Helpers::FormHelper
  include ::ActionView::Helpers::FormOptionsHelper
  include ::ActionView::Helpers::JavaScriptHelper
  include ::ActionView::Helpers::NumberHelper
  include ::ActionView::Helpers::RenderingHelper
  include ::ActionView::Helpers::TranslationHelper
  extend ::ActiveSupport::Autoload
  extend ::ActiveSupport::Concern
  class << self
    declare_methods 'eager_load!/0'
  end
end
module ActionView::Helpers::ActiveModelHelper; end
module ActionView::Helpers::ActiveModelInstanceTag
  declare_methods 'content_tag error_message/0 error_wrapping/1 object/0 tag/2..'
  declare_private_methods 'object_has_errors?/0 select_markup_helper?/1 tag_generate_errors?/1'
end
module ActionView::Helpers::AssetTagHelper
  include ::ActionView::Helpers::AssetUrlHelper
  include ::ActionView::Helpers::TagHelper
  extend ::ActiveSupport::Concern
  declare_constants 'MAX_HEADER_SIZE'
  declare_methods 'apply_stylesheet_media_default/0 apply_stylesheet_media_default=/1 audio_tag
    auto_discovery_link_tag/0..3 auto_include_nonce_for_scripts/0 auto_include_nonce_for_scripts=/1
    auto_include_nonce_for_styles/0 auto_include_nonce_for_styles=/1 favicon_link_tag/0..2 image_decoding/0
    image_decoding=/1 image_loading/0 image_loading=/1 image_tag/1..2 javascript_include_tag picture_tag
    preload_link_tag/1..2 preload_links_header/0 preload_links_header=/1 stylesheet_link_tag video_tag'
  declare_private_methods 'check_for_image_tag_errors/1 extract_dimensions/1 multiple_sources_tag_builder/2
    resolve_asset_source/3 resolve_image_source/2 resolve_link_as/2 send_preload_links_header/1..2'
  class << self
    declare_methods 'apply_stylesheet_media_default/0 apply_stylesheet_media_default=/1
      auto_include_nonce_for_scripts/0 auto_include_nonce_for_scripts=/1 auto_include_nonce_for_styles/0
      auto_include_nonce_for_styles=/1 image_decoding/0 image_decoding=/1 image_loading/0 image_loading=/1
      preload_links_header/0 preload_links_header=/1'
  end
end
module ActionView::Helpers::AssetUrlHelper
  declare_constants 'ASSET_EXTENSIONS ASSET_PUBLIC_DIRECTORIES URI_REGEXP'
  declare_methods 'asset_path/1..2 asset_url/1..2 audio_path/1..2 audio_url/1..2 compute_asset_extname/1..2
    compute_asset_host/0..2 compute_asset_path/1..2 font_path/1..2 font_url/1..2 image_path/1..2 image_url/1..2
    javascript_path/1..2 javascript_url/1..2 path_to_asset path_to_audio path_to_font path_to_image
    path_to_javascript path_to_stylesheet path_to_video public_compute_asset_path stylesheet_path/1..2
    stylesheet_url/1..2 url_to_asset url_to_audio url_to_font url_to_image url_to_javascript url_to_stylesheet
    url_to_video video_path/1..2 video_url/1..2'
end
module ActionView::Helpers::AtomFeedHelper
  declare_methods 'atom_feed/0..1'
end
class ActionView::Helpers::AtomFeedHelper::AtomBuilder
  declare_constants 'XHTML_TAG_NAMES'
  declare_open 'its gem may give it more methods'
  declare_private_methods 'initialize/1 method_missing/1.. xhtml_block?/2'
end
class ActionView::Helpers::AtomFeedHelper::AtomFeedBuilder < ActionView::Helpers::AtomFeedHelper::AtomBuilder
  declare_methods 'entry/1..2 updated/0..1'
  declare_private_methods 'initialize/2..3'
end
module ActionView::Helpers::CacheHelper
  declare_methods 'cache/0..2 cache_fragment_name/0..2 cache_if/1..3 cache_unless/1..3 caching?/0
    digest_path_from_template/1 uncacheable!/0'
  declare_private_methods 'fragment_for/0..2 fragment_name_with_digest/1..2 read_fragment_for/2 write_fragment_for/2'
end
module ActionView::Helpers::CacheHelper::CachingRegistry
  extend ::ActionView::Helpers::CacheHelper::CachingRegistry
  declare_methods 'caching?/0 track_caching/0'
end
class ActionView::Helpers::CacheHelper::UncacheableFragmentError < StandardError; end
module ActionView::Helpers::CaptureHelper
  declare_methods 'capture content_for/1..3 content_for?/1 provide/1..2 with_output_buffer/0..1'
end
module ActionView::Helpers::ContentExfiltrationPreventionHelper
  declare_constants 'CLOSE_CDATA_COMMENT CLOSE_FORM_TAG CLOSE_OPTION_TAG CLOSE_QUOTES_COMMENT
    CONTENT_EXFILTRATION_PREVENTION_MARKUP'
  declare_methods 'prepend_content_exfiltration_prevention/0 prepend_content_exfiltration_prevention=/1
    prevent_content_exfiltration/1'
  class << self
    declare_methods 'prepend_content_exfiltration_prevention/0 prepend_content_exfiltration_prevention=/1'
  end
end
module ActionView::Helpers::ControllerHelper
  declare_constants 'CONTROLLER_DELEGATES'
  declare_methods 'action_name assign_controller/1 controller/0 controller=/1 controller_name controller_path
    cookies flash headers logger/0 params request/0 request=/1 request_forgery_protection_token response session'
end
module ActionView::Helpers::CspHelper
  declare_methods 'csp_meta_tag/0..1'
end
module ActionView::Helpers::CsrfHelper
  declare_methods 'csrf_meta_tag csrf_meta_tags/0'
end
module ActionView::Helpers::DateHelper
  declare_constants 'MINUTES_IN_QUARTER_YEAR MINUTES_IN_THREE_QUARTERS_YEAR MINUTES_IN_YEAR'
  declare_methods 'date_select/2..4 datetime_select/2..4 distance_of_time_in_words/1..4
    distance_of_time_in_words_to_now relative_time_in_words/1..2 select_date/0..3 select_datetime/0..3
    select_day/1..3 select_hour/1..3 select_minute/1..3 select_month/1..3 select_second/1..3 select_time/0..3
    select_year/1..3 time_ago_in_words/1..3 time_select/2..4 time_tag/1..'
  declare_private_methods 'normalize_distance_of_time_argument_to_time/1'
end
class ActionView::Helpers::DateTimeSelector
  include ::ActionView::Helpers::TagHelper
  declare_constants 'AMPM_TRANSLATION DEFAULT_PREFIX POSITION'
  declare_methods 'select_date/0 select_datetime/0 select_day/0 select_hour/0 select_minute/0 select_month/0
    select_second/0 select_time/0 select_year/0'
  declare_private_methods 'build_day_options/1 build_hidden/2 build_options/1..2 build_options_and_select/2..3
    build_select/2 build_selects_from_types/1 build_year_options/1..2 css_class_attribute/3 date_order/0 day/0
    day_name/1 hour/0 initialize/1..3 input_id_from_type/1 input_name_from_type/1 min/0 month/0 month_name/1
    month_names/0 prompt_option_tag/2 prompt_text/2 sec/0 separator/1 set_day_if_discarded/0 translated_date_order/0
    translated_month_names/0 year/0 year_name/1'
end
module ActionView::Helpers::DebugHelper
  include ::ActionView::Helpers::TagHelper
  declare_methods 'debug/1'
end
class ActionView::Helpers::FormBuilder
  include ::ActionView::ModelNaming
  declare_methods 'button/0..2 check_box checkbox/1..4 collection_check_boxes collection_checkboxes/4..6
    collection_radio_buttons/4..6 collection_select/4..6 color_field/1..2 date_field/1..2 date_select/1..3
    datetime_field/1..2 datetime_local_field/1..2 datetime_select/1..3 email_field/1..2 emitted_hidden_id?/0
    field_helpers/0 field_helpers=/1 field_helpers?/0 field_id/1.. field_name/1.. fields/0..2 fields_for/1..
    file_field/1..2 grouped_collection_select/6..8 hidden_field/1..2 id/0 index/0 label/1..3 month_field/1..2
    multipart/0 multipart=/1 multipart? number_field/1..2 object/0 object=/1 object_name/0 object_name=/1 options/0
    options=/1 password_field/1..2 phone_field/1..2 radio_button/2..3 range_field/1..2 rich_text_area
    rich_textarea/1..2 search_field/1..2 select/1..4 submit/0..2 telephone_field/1..2 text_area text_field/1..2
    time_field/1..2 time_select/1..3 time_zone_select/1..4 to_model/0 to_partial_path/0 url_field/1..2
    week_field/1..2 weekday_select/1..3'
  declare_private_methods 'convert_to_legacy_options/1 fields_for_nested_model/4
    fields_for_with_nested_attributes/3..4 initialize/4..5 nested_attributes_association?/1 nested_child_index/1
    objectify_options/1 submit_default_value/0'
  class << self
    declare_methods '_to_partial_path/0 field_helpers/0 field_helpers=/1 field_helpers?/0'
  end
end
module ActionView::Helpers::FormHelper
  include ::ActionView::Helpers::FormTagHelper
  include ::ActionView::RecordIdentifier
  extend ::ActiveSupport::Concern
  declare_methods '_object_for_form_builder/1 apply_form_for_options!/2..3 check_box checkbox/2..5 color_field/2..3
    date_field/2..3 datetime_field/2..3 datetime_local_field default_form_builder/0 default_form_builder=/1
    email_field/2..3 fields/0..2 fields_for/1.. file_field/2..3 form_for/1.. form_with/0..1
    form_with_generates_ids/0 form_with_generates_ids=/1 form_with_generates_remote_forms/0
    form_with_generates_remote_forms=/1 hidden_field/2..3 label/2..4 month_field/2..3
    multiple_file_field_include_hidden/0 multiple_file_field_include_hidden=/1 number_field/2..3 password_field/2..3
    phone_field radio_button/3..4 range_field/2..3 rich_text_area rich_textarea/2..3 search_field/2..3
    telephone_field/2..3 text_area text_field/2..3 textarea/2..3 time_field/2..3 url_field/2..3 week_field/2..3'
  declare_private_methods 'default_form_builder_class/0 html_options_for_form_with/0..3 instantiate_builder/3'
  class << self
    declare_methods 'form_with_generates_ids/0 form_with_generates_ids=/1 form_with_generates_remote_forms/0
      form_with_generates_remote_forms=/1 multiple_file_field_include_hidden/0 multiple_file_field_include_hidden=/1'
  end
end
module ActionView::Helpers::FormOptionsHelper
  include ::ActionView::Helpers::TextHelper
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
  declare_methods 'collection_check_boxes collection_checkboxes/5..7 collection_radio_buttons/5..7
    collection_select/5..7 grouped_collection_select/7..9 grouped_options_for_select/1..3
    option_groups_from_collection_for_select/5..6 options_for_select/1..2 options_from_collection_for_select/3..4
    select/2..5 time_zone_options_for_select/0..3 time_zone_select/2..5 weekday_options_for_select/0..2
    weekday_select/2..4'
  declare_private_methods 'extract_selected_and_disabled/1 extract_values_from_collection/3 option_html_attributes/1
    option_text_and_value/1 option_value_selected?/2 prompt_text/1 value_for_collection/2'
end
module ActionView::Helpers::FormTagHelper
  include ::ActionView::Helpers::UrlHelper
  include ::ActionView::Helpers::TextHelper
  extend ::ActiveSupport::Concern
  declare_methods 'button_tag/0..2 check_box_tag checkbox_tag/1.. color_field_tag/1..3 date_field_tag/1..3
    datetime_field_tag/1..3 datetime_local_field_tag default_enforce_utf8/0 default_enforce_utf8=/1
    email_field_tag/1..3 embed_authenticity_token_in_remote_forms/0 embed_authenticity_token_in_remote_forms=/1
    field_id/2.. field_name/2.. field_set_tag/0..2 fieldset_tag file_field_tag/1..2 form_tag/0..2
    hidden_field_tag/1..3 image_submit_tag/1..2 label_tag/0..3 month_field_tag/1..3 number_field_tag/1..3
    password_field_tag/0..3 phone_field_tag radio_button_tag/2.. range_field_tag/1..3 search_field_tag/1..3
    select_tag/1..3 submit_tag/0..2 telephone_field_tag/1..3 text_area_tag text_field_tag/1..3 textarea_tag/1..3
    time_field_tag/1..3 url_field_tag/1..3 utf8_enforcer_tag/0 week_field_tag/1..3'
  declare_private_methods 'convert_direct_upload_option_to_url/1 extra_tags_for_form/1 form_tag_html/1
    form_tag_with_body/2 html_options_for_form/2 sanitize_to_id/1 set_default_disable_with/2'
  class << self
    declare_methods 'default_enforce_utf8/0 default_enforce_utf8=/1 embed_authenticity_token_in_remote_forms/0
      embed_authenticity_token_in_remote_forms=/1'
  end
end
module ActionView::Helpers::JavaScriptHelper
  declare_constants 'JS_ESCAPE_MAP'
  declare_methods 'auto_include_nonce/0 auto_include_nonce=/1 escape_javascript/1 j javascript_cdata_section/1
    javascript_tag/0..2'
  class << self
    declare_methods 'auto_include_nonce/0 auto_include_nonce=/1'
  end
end
module ActionView::Helpers::NumberHelper
  declare_methods 'number_to_currency/1..2 number_to_human/1..2 number_to_human_size/1..2 number_to_percentage/1..2
    number_to_phone/1..2 number_with_delimiter/1..2 number_with_precision/1..2'
  declare_private_methods 'delegate_number_helper_method/3 escape_units/1 escape_unsafe_options/1 parse_float/2
    valid_float?/1 wrap_with_output_safety_handling/2'
end
class ActionView::Helpers::NumberHelper::InvalidNumberError < StandardError
  declare_methods 'number/0 number=/1'
  declare_private_methods 'initialize/1'
end
module ActionView::Helpers::OutputSafetyHelper
  declare_methods 'raw/1 safe_join/1..2 to_sentence/1..2'
end
module ActionView::Helpers::RenderingHelper
  declare_methods '_layout_for render/0..2'
end
module ActionView::Helpers::SanitizeHelper
  extend ::ActiveSupport::Concern
  declare_methods 'sanitize/1..2 sanitize_css/1 sanitizer_vendor/0 sanitizer_vendor=/1 strip_links/1 strip_tags/1'
  class << self
    declare_methods 'sanitizer_vendor/0 sanitizer_vendor=/1'
  end
end
module ActionView::Helpers::SanitizeHelper::ClassMethods
  declare_methods 'full_sanitizer/0 full_sanitizer=/1 link_sanitizer/0 link_sanitizer=/1 safe_list_sanitizer/0
    safe_list_sanitizer=/1 sanitized_allowed_attributes/0 sanitized_allowed_attributes=/1
    sanitized_allowed_css_keywords/0 sanitized_allowed_css_keywords=/1 sanitized_allowed_css_properties/0
    sanitized_allowed_css_properties=/1 sanitized_allowed_protocols/0 sanitized_allowed_protocols=/1
    sanitized_allowed_tags/0 sanitized_allowed_tags=/1 sanitized_bad_tags/0 sanitized_bad_tags=/1
    sanitized_protocol_separator/0 sanitized_protocol_separator=/1 sanitized_shorthand_css_properties/0
    sanitized_shorthand_css_properties=/1 sanitized_uri_attributes/0 sanitized_uri_attributes=/1 sanitizer_vendor/0'
  declare_private_methods 'deprecate_option/1'
end
module ActionView::Helpers::TagHelper
  include ::ActionView::Helpers::CaptureHelper
  include ::ActionView::Helpers::OutputSafetyHelper
  extend ::ActionView::Helpers::TagHelper
  extend ::ActiveSupport::Concern
  declare_constants 'ARIA_PREFIXES BOOLEAN_ATTRIBUTES DATA_PREFIXES PRE_CONTENT_STRINGS TAG_TYPES'
  declare_methods 'cdata_section/1 class_names content_tag/1..4 escape_once/1 tag/0..4 token_list'
  declare_private_methods 'build_tag_values ensure_valid_html5_tag_name/1 tag_builder/0'
  class << self
    declare_methods 'build_tag_values'
  end
end
class ActionView::Helpers::TagHelper::TagBuilder
  include ::ActionView::Helpers::CaptureHelper
  include ::ActionView::Helpers::OutputSafetyHelper
  declare_constants 'HTML_VOID_ELEMENTS SVG_SELF_CLOSING_ELEMENTS VOID_ELEMENTS'
  declare_open 'its gem may give it more methods'
  declare_methods 'attributes/1 boolean_tag_option/1 content_tag_string/3..4 p self_closing_tag_string/2..4
    tag_option/3 tag_options/1..2 tag_string/1..4'
  declare_private_methods 'handle_deprecated_escape_options/1 initialize/1 method_missing/1.. prefix_tag_option/4
    respond_to_missing?'
  class << self
    declare_methods 'define_element/1..2 define_self_closing_element/1..2 define_void_element/1..2'
  end
end
module ActionView::Helpers::Tags
  extend ::ActiveSupport::Autoload
end
class ActionView::Helpers::Tags::Base
  include ::ActionView::Helpers::ActiveModelInstanceTag
  include ::ActionView::Helpers::FormTagHelper
  include ::ActionView::Helpers::FormOptionsHelper
  extend ::ActionView::Helpers::UrlHelper::ClassMethods
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
  declare_methods 'object/0 render/0'
  declare_private_methods 'add_default_name_and_field/1..2 add_default_name_and_field_for_value/2..3
    add_default_name_and_id add_default_name_and_id_for_value add_options/2..3 generate_ids?/0 initialize/3..4
    name_and_id_index/1 placeholder_required?/1 retrieve_autoindex/1 retrieve_object/1 sanitized_method_name/0
    sanitized_object_name/0 sanitized_value/1 select_content_tag/3 tag_id/0..2 tag_name/0..2 value/0..1
    value_before_type_cast/0..1 value_came_from_user?/0..1'
end
class ActionView::Helpers::Tags::ActionText < ActionView::Helpers::Tags::Base
  include ::ActionView::Helpers::Tags::Placeholderable
  declare_methods 'dom_id editable_value/0 render/0'
end
class ActionView::Helpers::Tags::CheckBox < ActionView::Helpers::Tags::Base
  include ::ActionView::Helpers::Tags::Checkable
  declare_methods 'render/0'
  declare_private_methods 'checked?/1 hidden_field_for_checkbox/1 initialize/6'
end
module ActionView::Helpers::Tags::Checkable
  declare_methods 'input_checked?/1..2'
end
class ActionView::Helpers::Tags::CollectionCheckBoxes < ActionView::Helpers::Tags::Base
  include ::ActionView::Helpers::Tags::CollectionHelpers
  include ::ActionView::Helpers::FormOptionsHelper
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
  declare_methods 'render/0'
  declare_private_methods 'hidden_field_name/0 render_component/1'
end
module ActionView::Helpers::Tags::CollectionHelpers
  declare_private_methods 'default_html_options_for_collection/2 hidden_field/0 hidden_field_name/0 initialize/8
    instantiate_builder/5 render_collection/0 render_collection_for/1 sanitize_attribute_name/1'
end
class ActionView::Helpers::Tags::CollectionHelpers::Builder
  declare_methods 'label/0..1 object/0 text/0 value/0'
  declare_private_methods 'initialize/8'
end
class ActionView::Helpers::Tags::CollectionCheckBoxes::CheckBoxBuilder < ActionView::Helpers::Tags::CollectionHelpers::Builder
  declare_methods 'check_box checkbox/0..1'
end
class ActionView::Helpers::Tags::CollectionRadioButtons < ActionView::Helpers::Tags::Base
  include ::ActionView::Helpers::Tags::CollectionHelpers
  include ::ActionView::Helpers::FormOptionsHelper
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
  declare_methods 'render/0'
  declare_private_methods 'render_component/1'
end
class ActionView::Helpers::Tags::CollectionRadioButtons::RadioButtonBuilder < ActionView::Helpers::Tags::CollectionHelpers::Builder
  declare_methods 'radio_button/0..1'
end
class ActionView::Helpers::Tags::CollectionSelect < ActionView::Helpers::Tags::Base
  include ::ActionView::Helpers::Tags::SelectRenderer
  include ::ActionView::Helpers::FormOptionsHelper
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
  declare_methods 'render/0'
  declare_private_methods 'initialize/8'
end
class ActionView::Helpers::Tags::TextField < ActionView::Helpers::Tags::Base
  include ::ActionView::Helpers::Tags::Placeholderable
  declare_methods 'render/0'
  declare_private_methods 'field_type/0'
  class << self
    declare_methods 'field_type/0'
  end
end
class ActionView::Helpers::Tags::ColorField < ActionView::Helpers::Tags::TextField
  declare_methods 'render/0'
  declare_private_methods 'validate_color_string/1'
end
class ActionView::Helpers::Tags::DatetimeField < ActionView::Helpers::Tags::TextField
  declare_methods 'render/0'
  declare_private_methods 'datetime_value/1 format_date/1 format_datetime/1 parse_datetime/1'
end
class ActionView::Helpers::Tags::DateField < ActionView::Helpers::Tags::DatetimeField
  declare_private_methods 'format_date/1 format_datetime/1'
end
class ActionView::Helpers::Tags::DateSelect < ActionView::Helpers::Tags::Base
  include ::ActionView::Helpers::Tags::SelectRenderer
  declare_methods 'render/0'
  declare_private_methods 'datetime_selector/2 default_datetime/1 initialize/5 select_type/0'
  class << self
    declare_methods 'select_type/0'
  end
end
class ActionView::Helpers::Tags::DatetimeLocalField < ActionView::Helpers::Tags::DatetimeField
  declare_private_methods 'format_date/1 format_datetime/1 initialize'
  class << self
    declare_methods 'field_type/0'
  end
end
class ActionView::Helpers::Tags::DatetimeSelect < ActionView::Helpers::Tags::DateSelect; end
class ActionView::Helpers::Tags::EmailField < ActionView::Helpers::Tags::TextField; end
class ActionView::Helpers::Tags::FileField < ActionView::Helpers::Tags::TextField
  declare_methods 'render/0'
  declare_private_methods 'hidden_field_for_multiple_file/1'
end
class ActionView::Helpers::Tags::GroupedCollectionSelect < ActionView::Helpers::Tags::Base
  include ::ActionView::Helpers::Tags::SelectRenderer
  include ::ActionView::Helpers::FormOptionsHelper
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
  declare_methods 'render/0'
  declare_private_methods 'initialize/10'
end
class ActionView::Helpers::Tags::HiddenField < ActionView::Helpers::Tags::TextField
  declare_methods 'render/0'
end
class ActionView::Helpers::Tags::Label < ActionView::Helpers::Tags::Base
  declare_methods 'render/0'
  declare_private_methods 'initialize/3..5 render_component/1'
end
class ActionView::Helpers::Tags::Label::LabelBuilder
  declare_methods 'object/0 translation/0'
  declare_private_methods 'initialize/5'
end
class ActionView::Helpers::Tags::MonthField < ActionView::Helpers::Tags::DatetimeField
  declare_private_methods 'format_date/1 format_datetime/1'
end
class ActionView::Helpers::Tags::NumberField < ActionView::Helpers::Tags::TextField
  declare_methods 'render/0'
end
class ActionView::Helpers::Tags::PasswordField < ActionView::Helpers::Tags::TextField
  declare_methods 'render/0'
end
module ActionView::Helpers::Tags::Placeholderable
  declare_private_methods 'initialize'
end
class ActionView::Helpers::Tags::RadioButton < ActionView::Helpers::Tags::Base
  include ::ActionView::Helpers::Tags::Checkable
  declare_methods 'render/0'
  declare_private_methods 'checked?/1 initialize/5'
end
class ActionView::Helpers::Tags::RangeField < ActionView::Helpers::Tags::NumberField; end
class ActionView::Helpers::Tags::SearchField < ActionView::Helpers::Tags::TextField
  declare_methods 'render/0'
end
class ActionView::Helpers::Tags::Select < ActionView::Helpers::Tags::Base
  include ::ActionView::Helpers::Tags::SelectRenderer
  include ::ActionView::Helpers::FormOptionsHelper
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
  declare_methods 'render/0'
  declare_private_methods 'grouped_choices?/0 initialize/6'
end
module ActionView::Helpers::Tags::SelectRenderer
  declare_private_methods 'add_options/2..3 placeholder_required?/1 select_content_tag/3'
end
class ActionView::Helpers::Tags::TelField < ActionView::Helpers::Tags::TextField; end
class ActionView::Helpers::Tags::TextArea < ActionView::Helpers::Tags::Base
  include ::ActionView::Helpers::Tags::Placeholderable
  declare_methods 'render/0'
end
class ActionView::Helpers::Tags::TimeField < ActionView::Helpers::Tags::DatetimeField
  declare_private_methods 'format_date/1 format_datetime/1 initialize'
end
class ActionView::Helpers::Tags::TimeSelect < ActionView::Helpers::Tags::DateSelect; end
class ActionView::Helpers::Tags::TimeZoneSelect < ActionView::Helpers::Tags::Base
  include ::ActionView::Helpers::Tags::SelectRenderer
  include ::ActionView::Helpers::FormOptionsHelper
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
  declare_methods 'render/0'
  declare_private_methods 'initialize/6'
end
class ActionView::Helpers::Tags::Translator
  declare_methods 'method_and_value/0 model/0 object_name/0 scope/0 translate/0'
  declare_private_methods 'human_attribute_name/0 i18n_default/0 initialize/3..4'
end
class ActionView::Helpers::Tags::UrlField < ActionView::Helpers::Tags::TextField; end
class ActionView::Helpers::Tags::WeekField < ActionView::Helpers::Tags::DatetimeField
  declare_private_methods 'format_date/1 format_datetime/1'
end
class ActionView::Helpers::Tags::WeekdaySelect < ActionView::Helpers::Tags::Base
  include ::ActionView::Helpers::Tags::SelectRenderer
  include ::ActionView::Helpers::FormOptionsHelper
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
  declare_methods 'render/0'
  declare_private_methods 'initialize/5'
end
module ActionView::Helpers::TextHelper
  include ::ActionView::Helpers::SanitizeHelper
  include ::ActionView::Helpers::TagHelper
  extend ::ActiveSupport::Concern
  declare_methods 'concat/1 current_cycle/0..1 cycle/1.. excerpt/2.. highlight/2.. pluralize/2..4 reset_cycle/0..1
    safe_concat/1 simple_format/1..3 truncate/1..2 word_wrap/1..'
  declare_private_methods 'cut_excerpt_part/4 get_cycle/1 set_cycle/2 split_paragraphs/1'
end
class ActionView::Helpers::TextHelper::Cycle
  declare_methods 'current_value/0 reset/0 values/0'
  declare_private_methods 'initialize/1.. next_index/0 previous_index/0 step_index/1'
end
module ActionView::Helpers::TranslationHelper
  include ::ActionView::Helpers::TagHelper
  extend ::ActiveSupport::Concern
  declare_constants 'MISSING_TRANSLATION NO_DEFAULT'
  declare_methods 'debug_missing_translation/0 debug_missing_translation=/1 l localize t translate/1..2'
  declare_private_methods 'html_escape_translation_options/1 html_safe_translation/1 html_safe_translation_key?/1
    missing_translation/2 scope_key_by_partial/1'
  class << self
    declare_methods 'i18n_option?/1 raise_on_missing_translations/0 raise_on_missing_translations=/1'
  end
end
module ActionView::Helpers::TranslationHelper::ClassMethods
  declare_methods 'debug_missing_translation/0 debug_missing_translation=/1'
end
module ActionView::Helpers::UrlHelper
  include ::ActionView::Helpers::TagHelper
  include ::ActionView::Helpers::ContentExfiltrationPreventionHelper
  extend ::ActiveSupport::Concern
  declare_constants 'BUTTON_TAG_METHOD_VERBS RFC2396_PARSER STRINGIFIED_COMMON_METHODS'
  declare_methods '_back_url/0 _filtered_referrer/0 button_to/0..3 button_to_generates_button_tag/0
    button_to_generates_button_tag=/1 current_page? link_to link_to_if/2..4 link_to_unless/2..4
    link_to_unless_current/1..3 mail_to/1..3 phone_to/1..3 sms_to/1..3 url_for/0..1'
  declare_private_methods 'add_method_to_attributes!/2 convert_options_to_data_attributes/2
    link_to_remote_options?/1 method_for_options/1 method_not_get_method?/1 method_tag/1 remove_trailing_slash!/1
    to_form_params/1..2 token_tag/0..2 url_target/2'
  class << self
    declare_methods 'button_to_generates_button_tag/0 button_to_generates_button_tag=/1'
  end
end
module ActionView::Helpers::UrlHelper::ClassMethods
  declare_methods '_url_for_modules/0'
end
class ActionView::I18nProxy < I18n::Config
  declare_methods 'locale/0 locale=/1 lookup_context/0 original_config/0'
  declare_private_methods 'initialize/2'
end
module ActionView::Layouts
  include ::ActionView::Rendering
  extend ::ActiveSupport::Concern
  declare_methods '_layout=/1 _layout?/0 _layout_conditions _layout_conditions=/1 _layout_conditions?/0
    _normalize_options/1 _process_render_template_options/1 action_has_layout=/1 action_has_layout?/0'
  declare_private_methods '_conditional_layout?/0 _default_layout/0..4 _include_layout?/1 _layout
    _layout_for_option/1 _normalize_layout/1 initialize'
end
module ActionView::Layouts::ClassMethods
  declare_methods '_layout/0 _layout=/1 _layout?/0 _layout_conditions/0 _layout_conditions=/1 _layout_conditions?/0
    _write_layout_method/0 inherited/1 layout/1..2'
  declare_private_methods '_implied_layout_name/0'
end
module ActionView::Layouts::ClassMethods::LayoutConditions
  declare_private_methods '_conditional_layout?/0'
end
class ActionView::LogSubscriber < ActiveSupport::LogSubscriber
  include ::ActionView::LogSubscriber::Utils
  declare_constants 'EMPTY VIEWS_PATTERN'
  declare_methods 'from_rails_root/1 logger/0 rails_root/0 render_collection render_layout/1 render_partial
    render_template/1 start/3'
  declare_private_methods 'cache_message/1 initialize/0 log_rendering_start/1..2 render_count/1'
  class << self
    declare_methods 'attach_to'
  end
end
class ActionView::LogSubscriber::Start
  include ::ActionView::LogSubscriber::Utils
  declare_methods 'finish/3 silenced?/1 start/3'
end
module ActionView::LogSubscriber::Utils
  declare_methods 'logger/0'
  declare_private_methods 'from_rails_root/1 rails_root/0'
end
class ActionView::LookupContext
  include ::ActionView::LookupContext::Accessors
  include ::ActionView::LookupContext::DetailsCache
  include ::ActionView::LookupContext::ViewPaths
  declare_methods 'digest_cache/0 fallbacks/0 fallbacks=/1 formats=/1 initialize_details/2 locale/0 locale=/1
    prefixes/0 prefixes=/1 registered_details/0 registered_details=/1 rendered_format/0 rendered_format=/1
    with_prepended_formats/1'
  declare_private_methods 'initialize/1..3'
  class << self
    declare_methods 'fallbacks/0 fallbacks=/1 register_detail/1..2 registered_details/0 registered_details=/1'
  end
end
module ActionView::LookupContext::Accessors
  declare_constants 'DEFAULT_PROCS'
  declare_methods 'default_formats/0 default_handlers/0 default_locale/0 default_variants/0 formats/0 formats=/1
    handlers/0 handlers=/1 locale/0 locale=/1 variants/0 variants=/1'
end
module ActionView::LookupContext::DetailsCache
  declare_methods '_set_detail/2 cache/0 cache=/1 details_key/0 disable_cache/0'
end
class ActionView::LookupContext::DetailsKey
  declare_methods 'eql?'
  class << self
    declare_methods 'clear/0 details_cache_key/1 digest_cache/1 digest_caches/0 view_context_class/0..1'
  end
end
module ActionView::LookupContext::ViewPaths
  declare_methods 'any?/1..3 any_templates? append_view_paths/1 args_for_lookup/3..5 detail_args_for/1 exists?/1..5
    find/1..5 find_all/1..5 find_template html_fallback_for_js/0 normalize_name/2 prepend_view_paths/1
    template_exists? view_paths/0 with_fallbacks/0'
  declare_private_methods 'args_for_any/3 build_view_paths/1 detail_args_for_any/0'
end
class ActionView::MissingTemplate < ActionView::ActionViewError
  include ::DidYouMean::Correctable
  declare_methods 'corrections/0 partial/0 path/0 paths/0 prefixes/0'
  declare_private_methods 'initialize/4..'
end
class ActionView::MissingTemplate::Results
  declare_constants 'Result'
  declare_methods 'add/2 should_record?/1 to_a/0'
  declare_private_methods 'initialize/1'
end
module ActionView::ModelNaming
  declare_methods 'convert_to_model/1 model_name_from_record_or_class/1'
end
class ActionView::NullResolver < ActionView::Resolver
  declare_methods 'find_templates/4..5'
end
class ActionView::ObjectRenderer < ActionView::PartialRenderer
  include ::ActionView::AbstractRenderer::ObjectRendering
  declare_methods 'render_object_derive_partial/3 render_object_with_partial/4'
  declare_private_methods 'initialize/2 render_partial_template/5 template_keys/1'
end
class ActionView::OptimizedFileSystemResolver < ActionView::FileSystemResolver
  declare_private_methods 'build_regex/2 find_candidate_template_paths/1 find_template_paths_from_details/2
    initialize/1..2'
end
class ActionView::OutputBuffer < ActiveSupport::SafeBuffer
  declare_methods '<</1 append= capture concat empty? encode! encoding force_encoding html_safe html_safe?/0
    initialize_copy/1 length raw/0 raw_buffer/0 safe_append= safe_concat/1 safe_expr_append=/1 to_str/0'
  declare_private_methods 'initialize'
end
class ActionView::OutputFlow
  declare_methods 'append/2 append! content/0 get/1 set/2'
  declare_private_methods 'initialize/0'
end
class ActionView::PartialIteration
  declare_methods 'first?/0 index/0 iterate!/0 last?/0 size/0'
  declare_private_methods 'initialize/1'
end
module ActionView::PathRegistry
  class << self
    declare_methods 'all_file_system_resolvers/0 all_resolvers/0 cast_file_system_resolvers/1
      file_system_resolver_hooks/0 get_view_paths/1 set_view_paths/2'
  end
end
class ActionView::PathSet
  include ::Enumerable
  declare_methods '+/1 << [] compact/0 concat each exists? find find_all find_all_with_query/1 include?
    initialize_copy/1 insert paths/0 pop push size to_ary/0 unshift'
  declare_private_methods '_find_all/3..4 initialize/0..1 search_combinations/1 typecast/1'
end
class ActionView::Railtie < Rails::Engine
  class << self
    declare_methods '__callbacks/0'
  end
end
class ActionView::RawOutputBuffer
  declare_methods '<</1 raw/0'
  declare_private_methods 'initialize/1'
end
class ActionView::RawStreamingBuffer
  declare_methods '<</1 raw/0'
  declare_private_methods 'initialize/1'
end
module ActionView::RecordIdentifier
  include ::ActionView::ModelNaming
  extend ::ActionView::RecordIdentifier
  declare_constants 'JOIN NEW'
  declare_methods 'dom_class/1..2 dom_id/1..2 dom_target record_key_for_dom_id/1'
end
module ActionView::RenderParser
  declare_constants 'ALL_KNOWN_KEYS Default RENDER_TYPE_KEYS'
  declare_methods 'render_calls/0'
  declare_private_methods 'directory/0 initialize/2 layout_to_virtual_path/1 normalize_args/2 parse_hash/1
    parse_hash_to_symbols/1 parse_render/1 parse_render_from_options/1 parse_str/1 parse_sym/1
    partial_to_virtual_path/2 render_template_with_layout?/2 render_template_with_spacer?/1 resolve_path_directory/1'
end
class ActionView::RenderParser::Base
  declare_private_methods 'directory/0 initialize/2 partial_to_virtual_path/2'
end
class ActionView::RenderParser::PrismRenderParser < ActionView::RenderParser::Base
  declare_methods 'render_calls/0'
  declare_private_methods 'render_call_options/1 render_call_template/1'
end
module ActionView::RenderParser::RipperASTParser
  extend ::ActionView::RenderParser::RipperASTParser
  declare_methods 'parse_render_nodes/1'
end
class ActionView::RenderParser::RipperASTParser::Node < Array
  declare_methods 'argument_nodes/0 call?/0 call_method_name/0 children/0 fcall?/0 fcall_named?/1 hash?/0
    hash_from_body/1 string?/0 symbol?/0 to_hash/0 to_string/0 to_symbol/0 type/0 variable_name/0
    variable_reference?/0 vcall?/0'
  declare_private_methods 'initialize/2..3'
end
class ActionView::RenderParser::RipperASTParser::NodeParser < Ripper; end
class ActionView::RenderParser::RipperASTParser::RenderCallExtractor < ActionView::RenderParser::RipperASTParser::NodeParser
  declare_constants 'METHODS_TO_PARSE'
  declare_methods 'render_calls/0'
  declare_private_methods 'initialize on_arg_paren/1 on_command/1.. on_fcall/1.. on_paren/1 on_render_call/1'
end
class ActionView::RenderParser::RipperRenderParser < ActionView::RenderParser::Base
  declare_methods 'render_calls/0'
  declare_private_methods 'normalize_args/2 parse_hash/1 parse_hash_to_symbols/1 parse_render/1
    parse_render_from_options/1 parse_str/1 parse_sym/1 render_template_with_layout?/2
    render_template_with_spacer?/1 resolve_path_directory/1'
end
class ActionView::RenderParser::RipperRenderParser::Node < Array
  declare_methods 'argument_nodes/0 call?/0 call_method_name/0 children/0 fcall?/0 fcall_named?/1 hash?/0
    hash_from_body/1 string?/0 symbol?/0 to_hash/0 to_string/0 to_symbol/0 type/0 variable_name/0
    variable_reference?/0 vcall?/0'
  declare_private_methods 'initialize/2..3'
end
class ActionView::RenderParser::RipperRenderParser::NodeParser < Ripper; end
class ActionView::RenderParser::RipperRenderParser::RenderCallExtractor < ActionView::RenderParser::RipperRenderParser::NodeParser
  declare_constants 'METHODS_TO_PARSE'
  declare_methods 'render_calls/0'
  declare_private_methods 'initialize on_arg_paren/1 on_command/1.. on_fcall/1.. on_paren/1 on_render_call/1'
end
class ActionView::Renderer
  declare_methods 'cache_hits/0 lookup_context/0 lookup_context=/1 render/2 render_body/2 render_partial/2
    render_partial_to_object/2 render_template/2 render_template_to_object/2 render_to_object/2'
  declare_private_methods 'collection_from_object/1 collection_from_options/1 initialize/1'
end
module ActionView::Rendering
  include ::ActionView::ViewPaths
  extend ::ActiveSupport::Concern
  declare_methods '_render_template/1..3 process render_to_body/0..1 rendered_format/0 view_context/0
    view_context_class/0 view_renderer/0'
  declare_private_methods '_normalize_args/0..2 _normalize_options/1 _process_format/1..2
    _process_render_template_options/1 initialize/0'
end
module ActionView::Rendering::ClassMethods
  declare_methods '_helpers/0 _routes/0 build_view_context_class/4 eager_load!/0 inherit_view_context_class?/0
    view_context_class/0'
end
class ActionView::Resolver::Cache
  declare_constants 'KEY_BLOCK NAME_BLOCK NO_TEMPLATES PARTIAL_BLOCK PREFIX_BLOCK'
  declare_methods 'cache/5 cache_query/1 clear/0 size/0'
  declare_private_methods 'canonical_no_templates/1 initialize/0'
end
class ActionView::Resolver::Cache::SmallCache < Concurrent::Map
  declare_private_methods 'initialize/0..1'
end
class ActionView::Resolver::Path
  declare_methods 'name/0 partial/0 partial? prefix/0 to_str/0 virtual/0'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'build/3'
  end
end
class ActionView::Resolver::PathParser
  declare_constants 'ParsedPath'
  declare_methods 'build_path_regex/0 parse/1'
end
module ActionView::RoutingUrlFor
  include ::ActionDispatch::Routing::UrlFor
  declare_methods '_routes_context/0 default_url_options=/1 optimize_routes_generation?/0 url_for/0..1 url_options/0'
  declare_private_methods '_generate_paths_by_default/0 ensure_only_path_option/1'
  class << self
    declare_methods 'default_url_options=/1'
  end
end
class ActionView::StreamingBuffer
  declare_methods '<</1 append= block/0 capture/0 concat html_safe/0 html_safe?/0 raw/0 safe_append= safe_concat/1'
  declare_private_methods 'initialize/1'
end
class ActionView::StreamingFlow < ActionView::OutputFlow
  declare_methods 'append!/2 get/1'
  declare_private_methods 'initialize/2 inside_fiber?/0'
end
class ActionView::TemplateRenderer < ActionView::AbstractRenderer
  declare_methods 'determine_template/1 find_layout/2..3 render/2 render_template/1..4 render_with_layout/2..4
    resolve_layout/2..3'
end
class ActionView::StreamingTemplateRenderer < ActionView::TemplateRenderer
  declare_methods 'render_template/1..4'
  declare_private_methods 'delayed_render/5'
end
class ActionView::StreamingTemplateRenderer::Body
  declare_methods 'body/0 each/0'
  declare_private_methods 'initialize/0 log_error/1'
end
class ActionView::StrictLocalsError < ArgumentError
  declare_private_methods 'initialize/2'
end
class ActionView::StructuredEventSubscriber
  include ::ActionView::StructuredEventSubscriber::Utils
  declare_constants 'VIEWS_PATTERN'
  declare_open 'its gem may give it more methods'
  declare_methods 'render_collection/1 render_layout/1 render_partial/1 render_template/1'
  declare_private_methods 'initialize/0 method_missing'
  class << self
    declare_methods 'attach_to'
  end
end
class ActionView::StructuredEventSubscriber::Start
  include ::ActionView::StructuredEventSubscriber::Utils
  declare_methods 'finish/3 start/3'
end
module ActionView::StructuredEventSubscriber::Utils
  declare_private_methods 'from_rails_root/1 rails_root/0'
end
class ActionView::Template
  extend ::ActiveSupport::Autoload
  extend ::ActionView::Template::Handlers
  declare_constants 'LEADING_ENCODING_REGEXP NONE RUBY_RESERVED_KEYWORDS STRICT_LOCALS_REGEX'
  declare_methods 'compile/1..3 compile!/1 encode!/0 format/0 handle_render_error/2 handler/0 identifier/0
    identifier_method_name/0 instrument/1 locals/0 locals_code/0 marshal_dump/0 marshal_load/1 method_name/0
    render/2..4 short_identifier/0 source/0 spot/1 strict_locals!/0 strict_locals?/0 supports_streaming?/0
    translate_location/2 type/0 variable/0 variant/0 virtual_path/0'
  declare_private_methods 'compiled_source/0 find_node_by_id/2 initialize/3..4 instrument_payload/0
    instrument_render_template/0 offset/0'
  class << self
    declare_methods 'frozen_string_literal/0 frozen_string_literal=/1 mime_types_implementation=/1'
  end
end
class ActionView::Template::Error < ActionView::ActionViewError
  declare_constants 'SOURCE_CODE_RADIUS'
  declare_methods 'annotated_source_code/0 backtrace/0 backtrace_locations/0 cause/0 file_name/0 line_number/0
    source_extract/0..2 sub_template_message/0 sub_template_of/1 template/0'
  declare_private_methods 'formatted_code_for/3..4 initialize/1..3 source_location/0'
end
class ActionView::SyntaxErrorInTemplate < ActionView::Template::Error
  declare_open 'its gem may give it more methods'
  declare_methods 'annotated_source_code/0 message/0'
  declare_private_methods 'initialize/2 method_missing'
end
class ActionView::Template::HTML
  declare_methods 'format/0 identifier/0 inspect render to_str/0 type/0'
  declare_private_methods 'initialize/1..2'
end
module ActionView::Template::Handlers
  declare_methods 'handler_for_extension/1 register_default_template_handler/2 register_template_handler/1..
    registered_template_handler/1 template_handler_extensions/0 unregister_template_handler'
  class << self
    declare_methods 'extended/1 extensions/0'
  end
end
class ActionView::Template::Handlers::Builder
  declare_methods 'call/1..2 default_format/0 default_format=/1 default_format?/0 require_engine/0'
  class << self
    declare_methods 'default_format/0 default_format=/1 default_format?/0'
  end
end
class ActionView::Template::Handlers::ERB
  declare_constants 'ENCODING_TAG LocationParsingError'
  declare_methods 'call/1..2 erb_implementation/0 erb_implementation=/1 erb_implementation?/0 erb_trim_mode/0
    erb_trim_mode=/1 erb_trim_mode?/0 escape_ignore_list/0 escape_ignore_list=/1 escape_ignore_list?/0
    handles_encoding?/0 strip_trailing_newlines/0 strip_trailing_newlines=/1 strip_trailing_newlines?/0
    supports_streaming?/0 translate_location/3'
  declare_private_methods 'find_lineno_offset/4 find_offset/3 offset_source_tokens/1 valid_encoding/2'
  class << self
    declare_methods 'call/1..2 erb_implementation/0 erb_implementation=/1 erb_implementation?/0 erb_trim_mode/0
      erb_trim_mode=/1 erb_trim_mode?/0 escape_ignore_list/0 escape_ignore_list=/1 escape_ignore_list?/0
      strip_trailing_newlines/0 strip_trailing_newlines=/1 strip_trailing_newlines?/0'
  end
end
module Erubi
  declare_constants 'RANGE_ALL RANGE_FIRST RANGE_LAST TEXT_END VERSION'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'h/1'
  end
end
class Erubi::Engine
  declare_open 'its gem may give it more methods'
  declare_methods 'bufvar/0 filename/0 src/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class ActionView::Template::Handlers::ERB::Erubi < Erubi::Engine
  declare_constants 'BLOCK_EXPR'
  declare_methods 'evaluate/1'
  declare_private_methods 'add_code/1 add_expression/2 add_postamble/1 add_text/1 flush_newline_if_pending/1
    initialize/1..2'
end
class ActionView::Template::Handlers::Raw
  declare_methods 'call/1..2'
end
class ActionView::Template::Handlers::Html < ActionView::Template::Handlers::Raw
  declare_methods 'call/1..2'
end
class ActionView::Template::Inline < ActionView::Template
  declare_constants 'Finalizer'
  declare_methods 'compile/1'
end
class ActionView::Template::RawFile
  declare_methods 'format/0 format=/1 identifier/0 render supports_streaming?/0 type/0 type=/1'
  declare_private_methods 'initialize/1'
end
class ActionView::Template::Renderable
  declare_methods 'format/0 identifier/0 render/1..'
  declare_private_methods 'initialize/1'
end
class ActionView::Template::SimpleType
  declare_methods 'ref/0 symbol/0 to_str to_sym'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods '[]/1 symbols/0 valid_symbols?/1'
  end
end
module ActionView::Template::Sources
  extend ::ActiveSupport::Autoload
end
class ActionView::Template::Sources::File
  declare_private_methods 'initialize/1'
end
class ActionView::Template::Text
  declare_methods 'format/0 identifier/0 inspect render to_str/0 type/0 type=/1'
  declare_private_methods 'initialize/1..2'
end
class ActionView::Template::Types
  declare_methods 'type_klass/0 type_klass=/1'
  class << self
    declare_methods '[]/1 delegate_to/1 symbols/0 type_klass/0 type_klass=/1'
  end
end
class ActionView::Template::Types::Type
  declare_constants 'SET'
  declare_methods 'ref/0 symbol/0 to_str to_sym'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods '[]/1'
  end
end
class ActionView::TemplateDetails
  declare_methods 'format/0 format_or_default/0 handler/0 handler_class/0 locale/0 matches?/1 sort_key_for/1
    variant/0'
  declare_private_methods 'initialize/4'
end
class ActionView::TemplateDetails::Requested
  declare_constants 'ANY_HASH'
  declare_methods 'formats/0 formats_idx/0 handlers/0 handlers_idx/0 locale/0 locale_idx/0 variants/0 variants_idx/0'
  declare_private_methods 'build_idx_hash/1 initialize/0..1'
end
class ActionView::TemplatePath
  declare_methods '== name/0 partial/0 partial? prefix/0 to_s to_str virtual/0 virtual_path'
  declare_private_methods 'initialize/4'
  class << self
    declare_methods 'build/3 parse/1 virtual/3'
  end
end
class ActionView::TestCase < ActiveSupport::TestCase
  include ::ActionView::TestCase::Behavior
  extend ::AbstractController::Helpers::ClassMethods
  extend ::ActionView::Helpers::SanitizeHelper::ClassMethods
  extend ::ActionView::Helpers::TranslationHelper::ClassMethods
  extend ::ActionView::Helpers::UrlHelper::ClassMethods
  extend ::ActionDispatch::Routing::UrlFor::ClassMethods
  extend ::ActionView::TestCase::Behavior::ClassMethods
  extend ::ActionDispatch::Assertions::RoutingAssertions::ClassMethods
  extend ::ActiveSupport::Testing::ConstantLookup::ClassMethods
  declare_methods '_helper_methods/0 _helper_methods=/1 _helper_methods?/0 debug_missing_translation/0
    debug_missing_translation=/1'
  class << self
    declare_methods '__callbacks/0 _helper_methods/0 _helper_methods=/1 _helper_methods?/0 _helpers/0
      debug_missing_translation/0 debug_missing_translation=/1'
  end
end
module ActionView::TestCase::Behavior
  include ::ActionDispatch::Assertions
  include ::ActionDispatch::TestProcess
  include ::ActionController::TemplateAssertions
  include ::ActionView::Context
  include ::AbstractController::Helpers
  include ::ActionView::Helpers
  include ::ActionView::RecordIdentifier
  include ::ActionView::RoutingUrlFor
  include ::ActiveSupport::Testing::ConstantLookup
  extend ::ActiveSupport::Concern
  declare_constants 'INTERNAL_IVARS'
  declare_open 'its gem may give it more methods'
  declare_methods '_routes/0 config/0 content_class/0 content_class=/1 content_class?/0 controller/0 controller=/1
    lookup_context output_buffer/0 output_buffer=/1 render/0..2 rendered/0 rendered=/1 rendered_views/0 request/0
    request=/1 setup_with_controller/0'
  declare_private_methods '_user_defined_ivars/0 _view document_root_element/0 method_missing/1..
    respond_to_missing?/1..2 view/0 view_assigns/0'
end
module ActionView::TestCase::Behavior::ClassMethods
  declare_methods 'content_class/0 content_class=/1 content_class?/0 determine_default_helper_class/1 helper_class/0
    helper_class=/1 helper_method inherited/1 new register_parser/1..2 tests/1'
  declare_private_methods 'include_helper_modules!/0'
end
module ActionView::TestCase::Behavior::Locals
  declare_methods 'render/0..2 rendered_views/0 rendered_views=/1'
end
class ActionView::TestCase::Behavior::RenderedViewContent < String; end
class ActionView::TestCase::Behavior::RenderedViewsCollection
  declare_methods 'add/2 locals_for/1 rendered_views/0 view_rendered?/2'
  declare_private_methods 'initialize/0'
end
module ActionView::TestCase::HelperMethods
  declare_methods '_test_case/0 protect_against_forgery?/0'
end
class ActionView::TestCase::TestController < ActionController::Base
  include ::ActionDispatch::TestProcess
  declare_methods '_routes/0 controller_path=/1 edit_rails_conductor_inbound_email_path
    edit_rails_conductor_inbound_email_url new_rails_conductor_inbound_email_path
    new_rails_conductor_inbound_email_source_path new_rails_conductor_inbound_email_source_url
    new_rails_conductor_inbound_email_url params/0 params=/1 rails_blob_path rails_blob_representation_path
    rails_blob_representation_proxy_path rails_blob_representation_proxy_url rails_blob_representation_url
    rails_blob_url rails_conductor_inbound_email_path rails_conductor_inbound_email_reroute_path
    rails_conductor_inbound_email_reroute_url rails_conductor_inbound_email_sources_path
    rails_conductor_inbound_email_sources_url rails_conductor_inbound_email_url rails_conductor_inbound_emails_path
    rails_conductor_inbound_emails_url rails_direct_uploads_path rails_direct_uploads_url rails_disk_service_path
    rails_disk_service_url rails_info_path rails_info_properties_path rails_info_properties_url
    rails_info_routes_path rails_info_routes_url rails_info_url rails_mailers_path rails_mailers_url
    rails_mailgun_inbound_emails_path rails_mailgun_inbound_emails_url rails_mandrill_inbound_emails_path
    rails_mandrill_inbound_emails_url rails_mandrill_inbound_health_check_path
    rails_mandrill_inbound_health_check_url rails_postmark_inbound_emails_path rails_postmark_inbound_emails_url
    rails_relay_inbound_emails_path rails_relay_inbound_emails_url rails_representation_path
    rails_representation_url rails_sendgrid_inbound_emails_path rails_sendgrid_inbound_emails_url
    rails_service_blob_path rails_service_blob_proxy_path rails_service_blob_proxy_url rails_service_blob_url
    rails_storage_proxy_path rails_storage_proxy_url rails_storage_redirect_path rails_storage_redirect_url
    request/0 request=/1 response/0 response=/1 update_rails_disk_service_path update_rails_disk_service_url'
  declare_private_methods '_generate_paths_by_default/0 _layout initialize/0'
  class << self
    declare_methods '_routes/0 controller_name/0 controller_path/0 controller_path=/1 helpers_path/0
      middleware_stack/0'
  end
end
class ActionView::UnboundTemplate
  declare_methods 'bind_locals/1 built_templates/0 details/0 format handler locale variant virtual_path/0'
  declare_private_methods 'build_template/1 initialize/2..4 normalize_locals/1'
end
module ActionView::VERSION
  declare_constants 'MAJOR MINOR PRE STRING TINY'
end
module ActionView::ViewPaths
  extend ::ActiveSupport::Concern
  declare_methods '_prefixes/0 any_templates? append_view_path/1 details_for_lookup/0 formats formats= locale
    locale= lookup_context/0 prepend_view_path/1 template_exists? view_paths'
  class << self
    declare_methods 'all_view_paths/0 get_view_paths/1 set_view_paths/2'
  end
end
module ActionView::ViewPaths::ClassMethods
  declare_methods '_build_view_paths/1 _prefixes/0 _view_paths/0 _view_paths=/1 append_view_path/1
    prepend_view_path/1 view_paths/0 view_paths=/1'
  declare_private_methods 'local_prefixes/0'
end
class ActionView::WrongEncodingError < ActionView::EncodingError
  declare_methods 'message/0'
  declare_private_methods 'initialize/2'
end
module ActiveJob::Arguments
  extend ::ActiveJob::Arguments
  declare_constants 'GLOBALID_KEY OBJECT_SERIALIZER_KEY PERMITTED_TYPES RESERVED_KEYS RUBY2_KEYWORDS_KEY
    SYMBOL_KEYS_KEY WITH_INDIFFERENT_ACCESS_KEY'
  declare_methods 'deserialize/1 serialize/1 serialize_argument/1'
  declare_private_methods 'convert_to_global_id_hash/1 custom_serialized?/1 deserialize_argument/1
    deserialize_global_id/1 deserialize_hash/1 serialize_hash/1 serialize_hash_key/1 serialize_indifferent_hash/1
    serialized_global_id?/1 transform_symbol_keys/2'
end
module ActiveJob::Callbacks
  include ::ActiveSupport::Callbacks
  extend ::ActiveSupport::Concern
  extend ::ActiveSupport::Callbacks
  declare_methods 'skip_after_callbacks_if_terminated/0 skip_after_callbacks_if_terminated=/1'
  declare_private_methods 'halted_callback_hook/2'
  class << self
    declare_methods '__callbacks/0 __callbacks?/0 _execute_callbacks/0 _run_execute_callbacks/0'
  end
end
module ActiveJob::Callbacks::ClassMethods
  declare_methods 'after_enqueue after_perform around_enqueue around_perform before_enqueue before_perform
    inherited/1 skip_after_callbacks_if_terminated/0 skip_after_callbacks_if_terminated=/1'
end
class ActiveJob::ConfiguredJob
  declare_methods 'perform_later perform_now'
  declare_private_methods 'initialize/1..2'
end
module ActiveJob::Continuable
  extend ::ActiveSupport::Concern
  declare_methods 'checkpoint!/0 continuation/0 continuation=/1 deserialize/1 interrupt!/0..1 max_resumptions/0
    max_resumptions=/1 max_resumptions?/0 resume_errors_after_advancing/0 resume_errors_after_advancing=/1
    resume_errors_after_advancing?/0 resume_options/0 resume_options=/1 resume_options?/0 resumptions/0
    resumptions=/1 serialize/0 step/1..2'
  declare_private_methods 'continue/0 initialize resume_job/1'
end
module ActiveJob::Continuable::ClassMethods
  declare_methods 'max_resumptions/0 max_resumptions=/1 max_resumptions?/0 resume_errors_after_advancing/0
    resume_errors_after_advancing=/1 resume_errors_after_advancing?/0 resume_options/0 resume_options=/1
    resume_options?/0'
end
class ActiveJob::Continuation
  include ::ActiveJob::Continuation::Validation
  extend ::ActiveSupport::Autoload
  declare_methods 'advanced?/0 description/0 instrumentation/0 started?/0 step/1..2 to_h/0'
  declare_private_methods 'completed/0 completed?/1 current/0 encountered/0 initialize/2 instrument
    instrumenting_step/1 isolating?/0 job/0 new_step run_step/1..2 run_step_inline/1..2 running_step?/0 skip_step/1'
end
class ActiveJob::Continuation::Error < StandardError; end
class ActiveJob::Continuation::CheckpointError < ActiveJob::Continuation::Error; end
class ActiveJob::Continuation::Interrupt < Exception; end
class ActiveJob::Continuation::InvalidStepError < ActiveJob::Continuation::Error; end
class ActiveJob::Continuation::ResumeLimitError < ActiveJob::Continuation::Error; end
class ActiveJob::Continuation::Step
  declare_methods 'advance!/0..1 advanced?/0 checkpoint!/0 cursor/0 description/0 name/0 resumed?/0 set!/1 to_a/0'
  declare_private_methods 'initial_cursor/0 initialize/2..3 job/0'
end
module ActiveJob::Continuation::TestHelper
  include ::ActiveJob::TestHelper
  declare_methods 'interrupt_job_after_step/2 interrupt_job_during_step/2..3'
  declare_private_methods 'after_step?/2 continuation_for/1 during_step?/2..3'
end
class ActiveJob::Continuation::UnadvanceableCursorError < ActiveJob::Continuation::Error; end
module ActiveJob::Continuation::Validation
  declare_private_methods 'raise_step_error!/1 validate_step!/1 validate_step_expected_order!/1
    validate_step_not_encountered!/1 validate_step_not_nested!/1 validate_step_resume_expected!/1
    validate_step_symbol!/1'
end
module ActiveJob::Core
  extend ::ActiveSupport::Concern
  declare_methods 'arguments/0 arguments=/1 deserialize/1 enqueue_error/0 enqueue_error=/1 enqueued_at/0
    enqueued_at=/1 exception_executions/0 exception_executions=/1 executions/0 executions=/1 job_id/0 job_id=/1
    locale/0 locale=/1 priority=/1 provider_job_id/0 provider_job_id=/1 queue_name=/1 scheduled_at/0 scheduled_at=/1
    serialize/0 serialized_arguments=/1 set/0..1 successfully_enqueued=/1 successfully_enqueued?/0 timezone/0
    timezone=/1'
  declare_private_methods 'arguments_serialized?/0 deserialize_arguments/1 deserialize_arguments_if_needed/0
    deserialize_time/1 initialize serialize_arguments/1 serialize_arguments_if_needed/1'
end
module ActiveJob::Core::ClassMethods
  declare_methods 'deserialize/1 set/0..1'
end
class ActiveJob::DeserializationError < StandardError
  declare_private_methods 'initialize/0..1'
end
module ActiveJob::EnqueueAfterTransactionCommit
  declare_private_methods 'raw_enqueue/0'
  class << self
    declare_methods 'included/1'
  end
end
module ActiveJob::EnqueueAfterTransactionCommit::ActiveJobMethods
  declare_methods 'perform_all_later'
end
class ActiveJob::EnqueueError < StandardError; end
module ActiveJob::Enqueuing
  extend ::ActiveSupport::Concern
  declare_methods 'enqueue/0..1 enqueue_after_transaction_commit/0 enqueue_after_transaction_commit=/1
    enqueue_after_transaction_commit?/0'
  declare_private_methods '_raw_enqueue/0 raw_enqueue/0'
end
module ActiveJob::Enqueuing::ClassMethods
  declare_methods 'enqueue_after_transaction_commit/0 enqueue_after_transaction_commit=/1
    enqueue_after_transaction_commit?/0 job_or_instantiate perform_later'
end
module ActiveJob::Exceptions
  extend ::ActiveSupport::Concern
  declare_constants 'JITTER_DEFAULT'
  declare_methods 'after_discard_procs/0 after_discard_procs=/1 after_discard_procs?/0 retry_jitter/0
    retry_jitter=/1 retry_jitter?/0 retry_job/0..1'
  declare_private_methods 'determine_delay/0..1 determine_jitter_for_delay/2 executions_for/1
    run_after_discard_procs/1'
end
module ActiveJob::Exceptions::ClassMethods
  declare_methods 'after_discard/0 after_discard_procs/0 after_discard_procs=/1 after_discard_procs?/0 discard_on
    retry_jitter/0 retry_jitter=/1 retry_jitter?/0 retry_on'
end
module ActiveJob::Execution
  include ::ActiveSupport::Rescuable
  extend ::ActiveSupport::Concern
  declare_methods 'perform perform_now/0'
  declare_private_methods '_perform_job/0'
end
module ActiveJob::Execution::ClassMethods
  declare_methods 'execute/1 perform_now'
end
module ActiveJob::ExecutionState
  declare_methods 'perform_now/0'
end
module ActiveJob::Instrumentation
  extend ::ActiveSupport::Concern
  declare_methods 'instrument/1..2 perform_now/0'
  declare_private_methods '_perform_job/0 halted_callback_hook'
end
class ActiveJob::LogSubscriber < ActiveSupport::LogSubscriber
  declare_methods 'backtrace_cleaner/0 backtrace_cleaner=/1 backtrace_cleaner?/0 discard/1 enqueue/1 enqueue_all/1
    enqueue_at/1 enqueue_retry/1 error/0..1 info/0..1 interrupt/1 perform/1 perform_start/1 resume/1 retry_stopped/1
    step/1 step_skipped/1 step_started/1'
  declare_private_methods 'args_info/1 enqueue_source_location/0 enqueued_jobs_message/2
    extract_enqueue_source_location/1 format/1 log_enqueue_source/0 logger/0 queue_name/1 scheduled_at/1'
  class << self
    declare_methods 'backtrace_cleaner/0 backtrace_cleaner=/1 backtrace_cleaner?/0'
  end
end
module ActiveJob::Logging
  extend ::ActiveSupport::Concern
  declare_methods 'log_arguments/0 log_arguments=/1 log_arguments?/0 logger/0 logger=/1 perform_now/0'
  declare_private_methods 'logger_tagged_by_active_job?/0 tag_logger'
end
module ActiveJob::Logging::ClassMethods
  declare_methods 'log_arguments/0 log_arguments=/1 log_arguments?/0 logger/0 logger=/1'
end
module ActiveJob::QueueAdapter
  extend ::ActiveSupport::Concern
  declare_methods '_queue_adapter/0 _queue_adapter=/1 _queue_adapter?/0 _queue_adapter_name/0 _queue_adapter_name=/1
    _queue_adapter_name?/0 queue_adapter'
end
module ActiveJob::QueueAdapter::ClassMethods
  declare_constants 'QUEUE_ADAPTER_METHODS'
  declare_methods '_queue_adapter/0 _queue_adapter=/1 _queue_adapter?/0 _queue_adapter_name/0 _queue_adapter_name=/1
    _queue_adapter_name?/0 queue_adapter/0 queue_adapter=/1 queue_adapter_name/0'
  declare_private_methods 'assign_adapter/2 queue_adapter?/1'
end
module ActiveJob::QueueAdapters
  extend ::ActiveSupport::Autoload
  declare_constants 'ADAPTER'
  class << self
    declare_methods 'lookup/1'
  end
end
class ActiveJob::QueueAdapters::AbstractAdapter
  declare_methods 'enqueue/1 enqueue_after_transaction_commit?/0 enqueue_at/2 stopping/0 stopping=/1 stopping?/0'
end
class ActiveJob::QueueAdapters::AsyncAdapter
  declare_methods 'enqueue/1 enqueue_after_transaction_commit?/0 enqueue_at/2 immediate=/1 shutdown/0..1 stopping/0
    stopping=/1 stopping?/0'
  declare_private_methods 'initialize/0..1'
end
class ActiveJob::QueueAdapters::AsyncAdapter::JobWrapper
  declare_methods 'perform/0'
  declare_private_methods 'initialize/1'
end
class ActiveJob::QueueAdapters::AsyncAdapter::Scheduler
  declare_constants 'DEFAULT_EXECUTOR_OPTIONS'
  declare_methods 'enqueue/1..2 enqueue_at/2..3 executor/0 immediate/0 immediate=/1 shutdown/0..1'
  declare_private_methods 'initialize/0..1'
end
class ActiveJob::QueueAdapters::BackburnerAdapter < ActiveJob::QueueAdapters::AbstractAdapter
  declare_methods 'enqueue/1 enqueue_at/2'
end
class ActiveJob::QueueAdapters::BackburnerAdapter::JobWrapper
  class << self
    declare_methods 'perform/1'
  end
end
class ActiveJob::QueueAdapters::DelayedJobAdapter
  declare_methods 'enqueue/1 enqueue_after_transaction_commit?/0 enqueue_at/2 stopping/0 stopping=/1 stopping?/0'
  declare_private_methods 'initialize/0..1'
end
class ActiveJob::QueueAdapters::DelayedJobAdapter::JobWrapper
  declare_methods 'display_name/0 job_data/0 job_data=/1 perform/0'
  declare_private_methods 'initialize/1 log_arguments?/0'
end
class ActiveJob::QueueAdapters::InlineAdapter
  declare_methods 'enqueue/1 enqueue_after_transaction_commit?/0 enqueue_at stopping/0 stopping=/1 stopping?/0'
end
class ActiveJob::QueueAdapters::QueAdapter
  declare_methods 'enqueue/1 enqueue_at/2'
  declare_private_methods 'require_job_options_kwarg?/0'
end
class ActiveJob::QueueAdapters::QueAdapter::JobWrapper
  declare_open 'its gem may give it more methods'
  declare_methods 'run/1'
end
class ActiveJob::QueueAdapters::QueueClassicAdapter < ActiveJob::QueueAdapters::AbstractAdapter
  declare_methods 'build_queue/1 enqueue/1 enqueue_after_transaction_commit?/0 enqueue_at/2'
  declare_private_methods 'initialize/0..1'
end
class ActiveJob::QueueAdapters::QueueClassicAdapter::JobWrapper
  class << self
    declare_methods 'perform/1'
  end
end
class ActiveJob::QueueAdapters::ResqueAdapter < ActiveJob::QueueAdapters::AbstractAdapter
  declare_methods 'enqueue/1 enqueue_at/2'
end
class ActiveJob::QueueAdapters::ResqueAdapter::JobWrapper
  class << self
    declare_methods 'perform/1'
  end
end
class ActiveJob::QueueAdapters::SidekiqAdapter
  declare_methods 'check_adapter/0 enqueue/1 enqueue_after_transaction_commit?/0 enqueue_all/1 enqueue_at/2
    stopping/0 stopping=/1 stopping?/0'
  declare_private_methods 'initialize'
end
class ActiveJob::QueueAdapters::SidekiqAdapter::JobWrapper
  declare_methods 'perform/1 sidekiq_options_hash/0 sidekiq_options_hash=/1 sidekiq_retries_exhausted_block/0
    sidekiq_retries_exhausted_block=/1 sidekiq_retry_in_block/0 sidekiq_retry_in_block=/1'
  class << self
    declare_methods 'sidekiq_options_hash/0 sidekiq_options_hash=/1 sidekiq_retries_exhausted_block/0
      sidekiq_retries_exhausted_block=/1 sidekiq_retry_in_block/0 sidekiq_retry_in_block=/1'
    declare_private_methods '__synchronized_sidekiq_options_hash/0 __synchronized_sidekiq_retries_exhausted_block/0
      __synchronized_sidekiq_retry_in_block/0'
  end
end
class ActiveJob::QueueAdapters::SneakersAdapter < ActiveJob::QueueAdapters::AbstractAdapter
  declare_methods 'enqueue/1 enqueue_at/2'
  declare_private_methods 'initialize/0'
end
class ActiveJob::QueueAdapters::SneakersAdapter::JobWrapper
  declare_methods 'work/1'
end
class ActiveJob::QueueAdapters::SuckerPunchAdapter < ActiveJob::QueueAdapters::AbstractAdapter
  declare_methods 'enqueue/1 enqueue_at/2'
end
class ActiveJob::QueueAdapters::SuckerPunchAdapter::JobWrapper
  declare_methods 'perform/1'
end
class ActiveJob::QueueAdapters::TestAdapter
  declare_methods 'at/0 at=/1 enqueue/1 enqueue_after_transaction_commit/0 enqueue_after_transaction_commit=/1
    enqueue_after_transaction_commit?/0 enqueue_at/2 enqueued_jobs/0 enqueued_jobs=/1 filter/0 filter=/1
    perform_enqueued_at_jobs/0 perform_enqueued_at_jobs=/1 perform_enqueued_jobs/0 perform_enqueued_jobs=/1
    performed_jobs/0 performed_jobs=/1 queue/0 queue=/1 reject/0 reject=/1 stopping/0 stopping=/1 stopping?/0'
  declare_private_methods 'filter_as_proc/1 filtered?/1 filtered_job_class?/1 filtered_queue?/1 filtered_time?/1
    initialize/0..1 job_to_hash/1..2 perform_or_enqueue/3'
end
module ActiveJob::QueueName
  extend ::ActiveSupport::Concern
  declare_methods 'queue_name/0 queue_name=/1 queue_name?/0 queue_name_delimiter/0 queue_name_delimiter=/1
    queue_name_delimiter?/0 queue_name_prefix/0 queue_name_prefix=/1 queue_name_prefix?/0'
end
module ActiveJob::QueueName::ClassMethods
  declare_methods 'default_queue_name/0 default_queue_name=/1 queue_as/0..1 queue_name/0 queue_name=/1 queue_name?/0
    queue_name_delimiter/0 queue_name_delimiter=/1 queue_name_delimiter?/0 queue_name_from_part/1
    queue_name_prefix/0 queue_name_prefix=/1 queue_name_prefix?/0'
  class << self
    declare_methods 'default_queue_name/0 default_queue_name=/1'
  end
end
module ActiveJob::QueuePriority
  extend ::ActiveSupport::Concern
  declare_methods 'priority/0 priority=/1 priority?/0'
end
module ActiveJob::QueuePriority::ClassMethods
  declare_methods 'default_priority/0 default_priority=/1 priority/0 priority=/1 priority?/0
    queue_with_priority/0..1'
  class << self
    declare_methods 'default_priority/0 default_priority=/1'
  end
end
class ActiveJob::Railtie < Rails::Railtie; end
class ActiveJob::SerializationError < ArgumentError; end
module ActiveJob::Serializers
  extend ::ActiveSupport::Autoload
  declare_constants 'OBJECT_SERIALIZER_KEY'
  declare_methods '_additional_serializers/0 _additional_serializers=/1'
  class << self
    declare_methods '_additional_serializers/0 _additional_serializers=/1 add_serializers deserialize/1 serialize/1
      serializers/0 serializers=/1'
    declare_private_methods 'add_new_serializers/1 index_serializers/1'
  end
end
class ActiveJob::Serializers::ObjectSerializer
  include ::Singleton
  extend ::Singleton::SingletonClassMethods
  declare_methods 'deserialize/1 serialize/1 serialize?/1'
  declare_private_methods 'initialize/0 klass/0'
  class << self
    declare_methods 'deserialize serialize serialize?'
    declare_private_methods 'allocate/0 new'
  end
end
class ActiveJob::Serializers::ActionControllerParametersSerializer < ActiveJob::Serializers::ObjectSerializer
  declare_methods 'deserialize/1 klass/0 serialize/1 serialize?/1'
end
class ActiveJob::Serializers::BigDecimalSerializer < ActiveJob::Serializers::ObjectSerializer
  declare_methods 'deserialize/1 klass/0 serialize/1'
end
class ActiveJob::Serializers::DateSerializer < ActiveJob::Serializers::ObjectSerializer
  declare_methods 'deserialize/1 klass/0 serialize/1'
end
class ActiveJob::Serializers::TimeObjectSerializer < ActiveJob::Serializers::ObjectSerializer
  declare_constants 'NANO_PRECISION'
  declare_methods 'serialize/1'
end
class ActiveJob::Serializers::DateTimeSerializer < ActiveJob::Serializers::TimeObjectSerializer
  declare_methods 'deserialize/1 klass/0'
end
class ActiveJob::Serializers::DurationSerializer < ActiveJob::Serializers::ObjectSerializer
  declare_methods 'deserialize/1 klass/0 serialize/1'
end
class ActiveJob::Serializers::ModuleSerializer < ActiveJob::Serializers::ObjectSerializer
  declare_methods 'deserialize/1 klass/0 serialize/1'
end
class ActiveJob::Serializers::RangeSerializer < ActiveJob::Serializers::ObjectSerializer
  declare_constants 'KEYS'
  declare_methods 'deserialize/1 klass/0 serialize/1'
end
class ActiveJob::Serializers::SymbolSerializer < ActiveJob::Serializers::ObjectSerializer
  declare_methods 'deserialize/1 klass/0 serialize/1'
end
class ActiveJob::Serializers::TimeSerializer < ActiveJob::Serializers::TimeObjectSerializer
  declare_methods 'deserialize/1 klass/0'
end
class ActiveJob::Serializers::TimeWithZoneSerializer < ActiveJob::Serializers::TimeObjectSerializer
  declare_constants 'NANO_PRECISION'
  declare_methods 'deserialize/1 klass/0 serialize/1'
end
class ActiveJob::StructuredEventSubscriber
  declare_open 'its gem may give it more methods'
  declare_methods 'discard/1 enqueue/1 enqueue_all/1 enqueue_at/1 enqueue_retry/1 interrupt/1 perform/1
    perform_start/1 resume/1 retry_stopped/1 step/1 step_skipped/1 step_started/1'
end
class ActiveJob::TestCase < ActiveSupport::TestCase
  include ::ActiveJob::TestHelper
end
module ActiveJob::TestHelper
  include ::ActiveSupport::Testing::Assertions
  declare_methods 'after_teardown/0 assert_enqueued_jobs/1..2 assert_enqueued_with/0..1 assert_no_enqueued_jobs/0..1
    assert_no_performed_jobs/0..1 assert_performed_jobs/1..2 assert_performed_with/0..1 before_setup/0 enqueued_jobs
    enqueued_jobs= perform_enqueued_jobs/0..1 performed_jobs performed_jobs= queue_adapter/0
    queue_adapter_for_test/0'
  declare_private_methods 'clear_enqueued_jobs/0 clear_performed_jobs/0 deserialize_args_for_assertion/1
    enqueued_jobs_with/0..1 filter_as_proc/1 flush_enqueued_jobs/0..1 instantiate_job/1..2 jobs_with/1..2
    performed_jobs_with/0..1 prepare_args_for_assertion/1 queue_adapter_changed_jobs/0
    require_active_job_test_adapter!/1 using_test_adapter?/0 validate_option/0..1'
end
module ActiveJob::TestHelper::TestQueueAdapter
  extend ::ActiveSupport::Concern
  declare_methods '_test_adapter/0 _test_adapter=/1 _test_adapter?/0'
end
module ActiveJob::TestHelper::TestQueueAdapter::ClassMethods
  declare_methods '_test_adapter/0 _test_adapter=/1 _test_adapter?/0 disable_test_adapter/0 enable_test_adapter/1
    queue_adapter/0'
end
module ActiveJob::Timezones
  extend ::ActiveSupport::Concern
end
module ActiveJob::Translation
  extend ::ActiveSupport::Concern
end
class ActiveJob::UnknownJobClassError < NameError
  declare_private_methods 'initialize/1'
end
module ActiveJob::VERSION
  declare_constants 'MAJOR MINOR PRE STRING TINY'
end
class ActiveRecord::ExplainRegistry
  class << self
    declare_methods 'collect?'
  end
end
module ActiveRecord::Reflection
  extend ::ActiveStorage::Reflection::ReflectionExtension
  class << self
    declare_methods 'add_attachment_reflection/3'
  end
end
module ActiveStorage
  extend ::ActiveSupport::Autoload
  declare_constants 'MINIMAGICK_AVAILABLE'
  declare_methods 'analyzers/0 analyzers=/1 binary_content_type/0 binary_content_type=/1
    content_types_allowed_inline/0 content_types_allowed_inline=/1 content_types_to_serve_as_binary/0
    content_types_to_serve_as_binary=/1 draw_routes/0 draw_routes=/1 ffmpeg_allowed_formats/0
    ffmpeg_allowed_formats=/1 logger/0 logger=/1 paths/0 paths=/1 previewers/0 previewers=/1 queues/0 queues=/1
    replace_on_assign_to_many/0 replace_on_assign_to_many=/1 resolve_model_to_route/0 resolve_model_to_route=/1
    routes_prefix/0 routes_prefix=/1 service_urls_expire_in/0 service_urls_expire_in=/1
    silence_invalid_content_types_warning/0 silence_invalid_content_types_warning=/1 streaming_chunk_max_size/0
    streaming_chunk_max_size=/1 supported_image_processing_methods/0 supported_image_processing_methods=/1
    touch_attachment_records/0 touch_attachment_records=/1 track_variants/0 track_variants=/1
    unsupported_image_processing_arguments/0 unsupported_image_processing_arguments=/1 urls_expire_in/0
    urls_expire_in=/1 variable_content_types/0 variable_content_types=/1 variant_processor/0 variant_processor=/1
    variant_transformer/0 variant_transformer=/1 verifier/0 verifier=/1 video_preview_arguments/0
    video_preview_arguments=/1 web_image_content_types/0 web_image_content_types=/1'
  class << self
    declare_methods 'analyzers/0 analyzers=/1 binary_content_type/0 binary_content_type=/1 checksum_implementation/0
      checksum_implementation=/1 content_types_allowed_inline/0 content_types_allowed_inline=/1
      content_types_to_serve_as_binary/0 content_types_to_serve_as_binary=/1 deprecator/0 draw_routes/0 draw_routes=/1
      ffmpeg_allowed_formats/0 ffmpeg_allowed_formats=/1 ffmpeg_format_whitelist_arguments/0 gem_version/0 logger/0
      logger=/1 paths/0 paths=/1 previewers/0 previewers=/1 queues/0 queues=/1 railtie_helpers_paths/0
      railtie_namespace/0 railtie_routes_url_helpers/0..1 replace_on_assign_to_many/0 replace_on_assign_to_many=/1
      resolve_model_to_route/0 resolve_model_to_route=/1 routes_prefix/0 routes_prefix=/1 service_urls_expire_in/0
      service_urls_expire_in=/1 silence_invalid_content_types_warning/0 silence_invalid_content_types_warning=/1
      streaming_chunk_max_size/0 streaming_chunk_max_size=/1 streaming_max_ranges/0 streaming_max_ranges=/1
      supported_image_processing_methods/0 supported_image_processing_methods=/1 table_name_prefix/0
      touch_attachment_records/0 touch_attachment_records=/1 track_variants/0 track_variants=/1
      unsupported_image_processing_arguments/0 unsupported_image_processing_arguments=/1 urls_expire_in/0
      urls_expire_in=/1 use_relative_model_naming?/0 variable_content_types/0 variable_content_types=/1
      variant_processor/0 variant_processor=/1 variant_transformer/0 variant_transformer=/1 verifier/0 verifier=/1
      version/0 video_preview_arguments/0 video_preview_arguments=/1 web_image_content_types/0
      web_image_content_types=/1'
  end
end
class ActiveStorage::BaseJob < ActiveJob::Base; end
class ActiveStorage::AnalyzeJob < ActiveStorage::BaseJob
  declare_methods 'perform/1'
end
class ActiveStorage::Analyzer
  declare_methods 'blob/0 metadata/0'
  declare_private_methods 'download_blob_to_tempfile/0 initialize/1 instrument/1 logger/0 tmpdir/0'
  class << self
    declare_methods 'accept?/1 analyze_later?/0'
  end
end
class ActiveStorage::Analyzer::AudioAnalyzer < ActiveStorage::Analyzer
  declare_methods 'metadata/0'
  declare_private_methods 'audio_stream/0 bit_rate/0 duration/0 ffprobe_path/0 probe/0 probe_from/1 sample_rate/0
    streams/0 tags/0'
  class << self
    declare_methods 'accept?/1'
  end
end
class ActiveStorage::Analyzer::ImageAnalyzer < ActiveStorage::Analyzer
  extend ::ActiveSupport::Autoload
  declare_methods 'metadata/0'
  declare_private_methods 'read_image/0 rotated_image?/1'
  class << self
    declare_methods 'accept?/1'
  end
end
class ActiveStorage::Analyzer::ImageAnalyzer::ImageMagick < ActiveStorage::Analyzer::ImageAnalyzer
  declare_private_methods 'read_image/0 rotated_image?/1'
  class << self
    declare_methods 'accept?/1'
  end
end
class ActiveStorage::Analyzer::ImageAnalyzer::Vips < ActiveStorage::Analyzer::ImageAnalyzer
  declare_constants 'ROTATIONS'
  declare_private_methods 'read_image/0 rotated_image?/1 valid_image?/1'
  class << self
    declare_methods 'accept?/1'
  end
end
class ActiveStorage::Analyzer::NullAnalyzer < ActiveStorage::Analyzer
  declare_methods 'metadata/0'
  class << self
    declare_methods 'accept?/1 analyze_later?/0'
  end
end
class ActiveStorage::Analyzer::VideoAnalyzer < ActiveStorage::Analyzer
  declare_methods 'metadata/0'
  declare_private_methods 'angle/0 audio?/0 audio_stream/0 computed_height/0 container/0 display_aspect_ratio/0
    display_height_scale/0 display_matrix/0 duration/0 encoded_height/0 encoded_width/0 ffprobe_path/0 height/0
    probe/0 probe_from/1 rotated?/0 side_data/0 streams/0 tags/0 video?/0 video_stream/0 width/0'
  class << self
    declare_methods 'accept?/1'
  end
end
class ActiveStorage::Attached
  declare_methods 'name/0 record/0'
  declare_private_methods 'change/0 initialize/2..3'
end
module ActiveStorage::Attached::Changes
  extend ::ActiveSupport::Autoload
end
class ActiveStorage::Attached::Changes::CreateMany
  declare_methods 'attachables/0 attachments/0 blobs/0 name/0 pending_uploads/0 record/0 save/0 upload/0'
  declare_private_methods 'assign_associated_attachments/0 build_subchange_from/1 initialize/3..4
    persisted_or_new_attachments/0 reset_associated_blobs/0 subchanges/0 subchanges_without_blobs/0'
end
class ActiveStorage::Attached::Changes::CreateOne
  declare_methods 'attachable/0 attachment/0 blob/0 name/0 record/0 save/0 upload/0'
  declare_private_methods 'attachment_service_name/0 build_attachment/0 find_attachment/0 find_or_build_attachment/0
    find_or_build_blob/0 initialize/3'
end
class ActiveStorage::Attached::Changes::CreateOneOfMany < ActiveStorage::Attached::Changes::CreateOne
  declare_private_methods 'find_attachment/0'
end
class ActiveStorage::Attached::Changes::DeleteMany
  declare_methods 'attachables/0 attachments/0 blobs/0 name/0 record/0 save/0'
  declare_private_methods 'initialize/2'
end
class ActiveStorage::Attached::Changes::DeleteOne
  declare_methods 'attachment/0 name/0 record/0 save/0'
  declare_private_methods 'initialize/2'
end
class ActiveStorage::Attached::Changes::DetachMany
  declare_methods 'attachments/0 detach/0 name/0 record/0'
  declare_private_methods 'initialize/3'
end
class ActiveStorage::Attached::Changes::DetachOne
  declare_methods 'attachment/0 detach/0 name/0 record/0'
  declare_private_methods 'initialize/3 reset/0'
end
class ActiveStorage::Attached::Changes::PurgeMany
  declare_methods 'attachments/0 name/0 purge/0 purge_later/0 record/0'
  declare_private_methods 'initialize/3 reset/0'
end
class ActiveStorage::Attached::Changes::PurgeOne
  declare_methods 'attachment/0 name/0 purge/0 purge_later/0 record/0'
  declare_private_methods 'initialize/3 reset/0'
end
class ActiveStorage::Attached::Many < ActiveStorage::Attached
  declare_open 'its gem may give it more methods'
  declare_methods 'attach attached?/0 attachments/0 blobs/0 detach method_missing purge purge_later'
  declare_private_methods 'detach_many/0 purge_many/0 respond_to_missing?/1..2'
end
module ActiveStorage::Attached::Model
  extend ::ActiveSupport::Concern
  declare_methods 'attachment_changes/0 changed_for_autosave?/0 initialize_dup reload'
  class << self
    declare_methods 'validate_service_configuration/3'
    declare_private_methods 'validate_global_service_configuration/1'
  end
end
module ActiveStorage::Attached::Model::ClassMethods
  declare_methods 'has_many_attached/1..2 has_one_attached/1..2'
  declare_private_methods 'validate_service_configuration/2'
end
class ActiveStorage::Attached::One < ActiveStorage::Attached
  declare_open 'its gem may give it more methods'
  declare_methods 'attach/1 attached?/0 attachment/0 detach method_missing purge purge_later'
  declare_private_methods 'detach_one/0 purge_one/0 respond_to_missing?/1..2 write_attachment/1'
end
class ActiveStorage::Record < ActiveRecord::Base
  class << self
    declare_methods '_validators/0 defined_enums/0'
  end
end
class ActiveStorage::Attachment < ActiveStorage::Record
  declare_open 'its gem may give it more methods'
  declare_methods 'autosave_associated_records_for_blob autosave_associated_records_for_record method_missing
    preview/1 purge/0 purge_later/0 representation/1 signed_id validate_associated_records_for_blob variant/1'
  declare_private_methods 'analyze_blob_later/0 dependent/0 mirror_blob_later/0 named_variants/0
    purge_dependent_blob_later/0 respond_to_missing?/1..2 transform_variants_later/0 transformations_by_name/1
    variants/0'
  class << self
    declare_methods '__callbacks/0 _reflections/0 _validators/0 defined_enums/0'
  end
end
class ActiveStorage::BaseController < ActionController::Base
  include ::ActiveStorage::SetCurrent
end
class ActiveStorage::Blob < ActiveStorage::Record
  include ::ActiveStorage::Blob::Analyzable
  include ::ActiveStorage::Blob::Identifiable
  include ::ActiveStorage::Blob::Representable
  include ::ActiveStorage::Blob::Servable
  include ::ActionText::Attachable
  extend ::ActionText::Attachable::ClassMethods
  declare_constants 'INVALID_VARIABLE_CONTENT_TYPES_DEPRECATED_IN_RAILS_7
    INVALID_VARIABLE_CONTENT_TYPES_TO_SERVE_AS_BINARY_DEPRECATED_IN_RAILS_7 MINIMUM_TOKEN_LENGTH PROTECTED_METADATA'
  declare_methods 'analyzed/0 analyzed=/1 analyzed_before_last_save/0 analyzed_change/0 analyzed_changed?/0
    analyzed_was/0 attachable_plain_text_representation/0..1 audio?/0 autosave_associated_records_for_attachments
    autosave_associated_records_for_preview_image_attachment/0 autosave_associated_records_for_preview_image_blob/0
    autosave_associated_records_for_variant_records compose/1 content_type=/1 content_type_for_serving/0
    custom_metadata/0 custom_metadata=/1 delete/0 download/0 download_chunk/1 filename/0
    forced_disposition_for_serving/0 identified/0 identified=/1 identified_before_last_save/0 identified_change/0
    identified_changed?/0 identified_was/0 image?/0 key/0 mirror_later/0 open/0..1 previewable_attachable?/0 purge/0
    purge_later/0 read_attribute_for_serialization regenerate_key/0 saved_change_to_analyzed/0
    saved_change_to_analyzed?/0 saved_change_to_identified/0 saved_change_to_identified?/0 service/0 service=/1
    service?/0 service_headers_for_direct_upload/0 service_url service_url_for_direct_upload/0..1 services/0
    services=/1 services?/0 signed_id/0..1 text?/0 to_trix_content_attachment_partial_path/0 unfurl/1..2 upload/1..2
    upload_without_unfurling/1 url/0..1 validate_associated_records_for_attachments
    validate_associated_records_for_variant_records video?/0'
  declare_private_methods 'allowed_inline?/0 compute_checksum_in_chunks/1 extract_content_type/1
    forcibly_serve_as_binary?/0 media_type/0 service_metadata/0 tempfile_extension/0 touch_attachments/0
    update_service_metadata/0 web_image?/0'
  class << self
    declare_methods '__callbacks/0 _reflections/0 _validators/0 after_add_for_attachments/0
      after_add_for_attachments=/1 after_add_for_variant_records/0 after_add_for_variant_records=/1
      after_remove_for_attachments/0 after_remove_for_attachments=/1 after_remove_for_variant_records/0
      after_remove_for_variant_records=/1 attachment_reflections/0 attributes_to_define_after_schema_loads/0
      before_add_for_attachments/0 before_add_for_attachments=/1 before_add_for_variant_records/0
      before_add_for_variant_records=/1 before_remove_for_attachments/0 before_remove_for_attachments=/1
      before_remove_for_variant_records/0 before_remove_for_variant_records=/1 build_after_unfurling/0..1
      build_after_upload combine_signed_id_purposes/1 compose/1..2 create_after_unfurling!/0..1 create_after_upload!
      create_and_upload!/0..1 create_before_direct_upload!/0..1 defined_enums/0 find_signed/1..2 find_signed!/1..2
      generate_unique_secure_token/0..1 scope_for_strict_loading/0 service/0 service=/1 service?/0 services/0
      services=/1 services?/0 signed_id_verifier/0 unattached with_attached_preview_image'
    declare_private_methods 'filter_metadata/1'
  end
end
module ActiveStorage::Blob::Analyzable
  declare_methods 'analyze/0 analyze_later/0 analyzed?/0'
  declare_private_methods 'analyzer/0 analyzer_class/0 extract_metadata_via_analyzer/0'
end
module ActiveStorage::Blob::Identifiable
  declare_methods 'identified?/0 identify/0 identify_without_saving/0'
  declare_private_methods 'download_identifiable_chunk/0 identify_content_type/0'
end
module ActiveStorage::Blob::Representable
  extend ::ActiveSupport::Concern
  declare_methods 'create_preview_image_later/1 preprocessed/1 preview/1
    preview_image_needed_before_processing_variants?/0 previewable?/0 representable?/0 representation/1 variable?/0
    variant/1'
  declare_private_methods 'default_variant_format/0 default_variant_transformations/0 format/0 variant_class/0'
end
module ActiveStorage::Blob::Servable
  declare_methods 'content_type_for_serving/0 forced_disposition_for_serving/0'
  declare_private_methods 'allowed_inline?/0 forcibly_serve_as_binary?/0'
end
class ActiveStorage::Blobs::ProxyController < ActiveStorage::BaseController
  include ::ActiveStorage::SetBlob
  include ::ActiveStorage::Streaming
  include ::ActiveStorage::DisableSession
  extend ::ActionController::Rendering::ClassMethods
  extend ::ActionController::Live::ClassMethods
  declare_methods 'show/0'
end
class ActiveStorage::Blobs::RedirectController < ActiveStorage::BaseController
  include ::ActiveStorage::SetBlob
  declare_methods 'show/0'
end
class ActiveStorage::Current < ActiveSupport::CurrentAttributes
  declare_methods 'host/0 host=/1'
end
class ActiveStorage::DirectUploadsController < ActiveStorage::BaseController
  declare_methods 'create/0'
  declare_private_methods 'blob_args/0 direct_upload_json/1'
end
module ActiveStorage::DisableSession
  extend ::ActiveSupport::Concern
end
class ActiveStorage::DiskController < ActiveStorage::BaseController
  include ::ActiveStorage::FileServer
  declare_methods 'show/0 update/0'
  declare_private_methods 'acceptable_content?/1 decode_verified_key/0 decode_verified_token/0 named_disk_service/1'
end
class ActiveStorage::Downloader
  declare_methods 'open/1..2 service/0'
  declare_private_methods 'download/2 initialize/1 open_tempfile/1..2 verify_integrity_of/1..2'
end
class ActiveStorage::Engine < Rails::Engine
  class << self
    declare_methods '__callbacks/0'
  end
end
class ActiveStorage::Error < StandardError; end
class ActiveStorage::FileNotFoundError < ActiveStorage::Error; end
module ActiveStorage::FileServer
  declare_private_methods 'serve_file/1..2'
end
class ActiveStorage::Filename
  include ::Comparable
  declare_methods '<=>/1 base/0 extension extension_with_delimiter/0 extension_without_delimiter/0 sanitized/0
    to_str'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'wrap/1'
  end
end
class ActiveStorage::FixtureSet
  include ::ActiveSupport::Testing::FileFixtures
  include ::ActiveRecord::SecureToken
  declare_methods 'prepare/1..2'
  class << self
    declare_methods 'blob/0..1'
  end
end
module ActiveStorage::ImageMagick
  declare_constants 'POLICY_DIRECTORY'
  class << self
    declare_methods 'apply_policy/0'
  end
end
class ActiveStorage::IntegrityError < ActiveStorage::Error; end
class ActiveStorage::InvalidKeyError < ActiveStorage::Error; end
class ActiveStorage::InvariableError < ActiveStorage::Error; end
class ActiveStorage::LogSubscriber < ActiveSupport::LogSubscriber
  declare_methods 'logger/0 preview/1 service_delete/1 service_delete_prefixed/1 service_download/1 service_exist/1
    service_mirror/1 service_streaming_download service_upload/1 service_url/1'
  declare_private_methods 'debug/2 info/2 key_in/1 log_prefix_for_service/1'
end
class ActiveStorage::MirrorJob < ActiveStorage::BaseJob
  declare_methods 'perform/1..2'
end
class ActiveStorage::NamedVariant
  declare_methods 'preprocessed/0 preprocessed?/1 transformations/0'
  declare_private_methods 'initialize/1'
end
class ActiveStorage::Preview
  include ::ActiveStorage::Blob::Servable
  declare_methods 'blob/0 content_type download/0 filename image/0 key/0 processed/0 url/0..1 variation/0'
  declare_private_methods 'initialize/2 presentation/0 previewer/0 previewer_class/0 process/0 processed?/0
    variant/0 variant?/0'
end
class ActiveStorage::Preview::UnprocessedError < StandardError; end
class ActiveStorage::PreviewError < ActiveStorage::Error; end
class ActiveStorage::PreviewImageJob < ActiveStorage::BaseJob
  declare_methods 'perform/2'
end
class ActiveStorage::Previewer
  declare_methods 'blob/0 preview/0..1'
  declare_private_methods 'capture download_blob_to_tempfile/0 draw initialize/1 instrument/1..2 logger/0
    open_tempfile/0 service_name/0 tmpdir/0'
  class << self
    declare_methods 'accept?/1'
  end
end
class ActiveStorage::Previewer::MuPDFPreviewer < ActiveStorage::Previewer
  declare_methods 'preview/0..1'
  declare_private_methods 'draw_first_page_from/1'
  class << self
    declare_methods 'accept?/1 mutool_exists?/0 mutool_path/0 pdf?/1'
  end
end
class ActiveStorage::Previewer::PopplerPDFPreviewer < ActiveStorage::Previewer
  declare_methods 'preview/0..1'
  declare_private_methods 'draw_first_page_from/1'
  class << self
    declare_methods 'accept?/1 pdf?/1 pdftoppm_exists?/0 pdftoppm_path/0'
  end
end
class ActiveStorage::Previewer::VideoPreviewer < ActiveStorage::Previewer
  declare_methods 'preview/0..1'
  declare_private_methods 'draw_relevant_frame_from/1'
  class << self
    declare_methods 'accept?/1 ffmpeg_exists?/0 ffmpeg_path/0'
  end
end
class ActiveStorage::PurgeJob < ActiveStorage::BaseJob
  declare_methods 'perform/1'
end
module ActiveStorage::Reflection; end
module ActiveStorage::Reflection::ActiveRecordExtensions
  extend ::ActiveSupport::Concern
  declare_methods 'attachment_reflections/0 attachment_reflections=/1 attachment_reflections?/0'
end
module ActiveStorage::Reflection::ActiveRecordExtensions::ClassMethods
  declare_methods 'attachment_reflections/0 attachment_reflections=/1 attachment_reflections?/0
    reflect_on_all_attachments/0 reflect_on_attachment/1'
end
class ActiveStorage::Reflection::HasAttachedReflection < ActiveRecord::Reflection::MacroReflection
  declare_methods 'named_variants/0 variant/2 variants/0'
end
class ActiveStorage::Reflection::HasManyAttachedReflection < ActiveRecord::Reflection::MacroReflection
  declare_methods 'macro/0 named_variants/0 variant/2 variants/0'
end
class ActiveStorage::Reflection::HasOneAttachedReflection < ActiveRecord::Reflection::MacroReflection
  declare_methods 'macro/0 named_variants/0 variant/2 variants/0'
end
module ActiveStorage::Reflection::ReflectionExtension
  declare_methods 'add_attachment_reflection/3'
  declare_private_methods 'reflection_class_for/1'
end
class ActiveStorage::Representations::BaseController < ActiveStorage::BaseController
  include ::ActiveStorage::SetBlob
  declare_private_methods 'blob_scope/0 set_representation/0'
end
class ActiveStorage::Representations::ProxyController < ActiveStorage::Representations::BaseController
  include ::ActiveStorage::Streaming
  include ::ActiveStorage::DisableSession
  extend ::ActionController::Rendering::ClassMethods
  extend ::ActionController::Live::ClassMethods
  declare_methods 'show/0'
end
class ActiveStorage::Representations::RedirectController < ActiveStorage::Representations::BaseController
  declare_methods 'show/0'
end
class ActiveStorage::Service
  extend ::ActiveSupport::Autoload
  declare_methods 'compose/2..3 delete/1 delete_prefixed/1 download/1 download_chunk/2 exist?/1
    headers_for_direct_upload/1..2 name/0 name=/1 open public?/0 update_metadata/1..2 upload/2..3 url/1..2
    url_for_direct_upload/1..2'
  declare_private_methods 'content_disposition_with/0..1 custom_metadata_headers/1 instrument/1..2 private_url/1..2
    public_url/1..2 service_name/0'
  class << self
    declare_methods 'build/0..1 configure/2'
  end
end
class ActiveStorage::Service::AzureStorageService < ActiveStorage::Service
  declare_methods 'client/0 compose/2..3 container/0 delete/1 delete_prefixed/1 download/1 download_chunk/2 exist?/1
    headers_for_direct_upload/1..2 signer/0 upload/2..3 url_for_direct_upload/1..2'
  declare_private_methods 'blob_for/1 custom_metadata_headers/1 format_expiry/1 handle_errors/0 initialize/0..1
    private_url/1..2 public_url/1..2 stream/1 uri_for/1'
end
class ActiveStorage::Service::Configurator
  declare_methods 'build/1 configurations/0'
  declare_private_methods 'config_for/1 initialize/1 resolve/1'
  class << self
    declare_methods 'build/2'
  end
end
class ActiveStorage::Service::DiskService < ActiveStorage::Service
  declare_methods 'compose/2..3 delete/1 delete_prefixed/1 download/1 download_chunk/2 exist?/1
    headers_for_direct_upload/1..2 path_for/1 root/0 root=/1 upload/2..3 url_for_direct_upload/1..2'
  declare_private_methods 'ensure_integrity_of/2 escape_glob_metacharacters/1 folder_for/1 generate_url/1..2
    initialize/0..1 make_path_for/1 private_url/1..2 public_url/1..2 stream/1 url_helpers/0 url_options/0'
end
class ActiveStorage::Service::GCSService < ActiveStorage::Service
  declare_methods 'compose/2..3 delete/1 delete_prefixed/1 download/1 download_chunk/2 exist?/1
    headers_for_direct_upload/1..2 iam_client/0 update_metadata/1..2 upload/2..3 url_for_direct_upload/1..2'
  declare_private_methods 'bucket/0 client/0 config/0 custom_metadata_headers/1 email_from_metadata_server/0
    file_for/1..2 initialize/0..1 issuer/0 private_url/1..2 public_url/1..2 signer/0 stream/1'
end
class ActiveStorage::Service::GCSService::MetadataServerError < ActiveStorage::Error; end
class ActiveStorage::Service::GCSService::MetadataServerNotFoundError < ActiveStorage::Error; end
class ActiveStorage::Service::MirrorService < ActiveStorage::Service
  declare_methods 'compose delete/1 delete_prefixed/1 download download_chunk exist? headers_for_direct_upload
    mirror/1..2 mirror_later/1..2 mirrors/0 path_for primary/0 upload/2..3 url url_for_direct_upload'
  declare_private_methods 'each_service/0 initialize/0..1 perform_across_services/1..'
  class << self
    declare_methods 'build/0..1'
  end
end
class ActiveStorage::Service::Registry
  declare_methods 'fetch/1'
  declare_private_methods 'configurations/0 configurator/0 initialize/1 services/0'
end
class ActiveStorage::Service::S3Service < ActiveStorage::Service
  declare_constants 'MAXIMUM_UPLOAD_PARTS_COUNT MINIMUM_UPLOAD_PART_SIZE'
  declare_methods 'bucket/0 client/0 compose/2..3 delete/1 delete_prefixed/1 download/1 download_chunk/2 exist?/1
    headers_for_direct_upload/1..2 multipart_upload_threshold/0 upload/2..3 upload_options/0
    url_for_direct_upload/1..2'
  declare_private_methods 'custom_metadata_headers/1 initialize/0..1 object_for/1 private_url/1..2 public_url/1..2
    stream/1 upload_stream/0..1 upload_with_multipart/2..3 upload_with_single_part/2..3'
end
module ActiveStorage::SetBlob
  extend ::ActiveSupport::Concern
  declare_private_methods 'blob_scope/0 set_blob/0'
end
module ActiveStorage::SetCurrent
  extend ::ActiveSupport::Concern
end
module ActiveStorage::Streaming
  include ::ActionController::DataStreaming
  include ::ActionController::Live
  extend ::ActiveSupport::Concern
  declare_constants 'DEFAULT_BLOB_STREAMING_DISPOSITION'
  declare_private_methods 'ranges_valid?/1 send_blob_byte_range_data/2..3 send_blob_stream/1..2'
end
class ActiveStorage::StructuredEventSubscriber
  declare_open 'its gem may give it more methods'
  declare_methods 'preview/1 service_delete/1 service_delete_prefixed/1 service_download/1 service_exist/1
    service_mirror/1 service_streaming_download/1 service_upload/1 service_url/1'
end
class ActiveStorage::TransformJob < ActiveStorage::BaseJob
  declare_methods 'perform/2'
end
module ActiveStorage::Transformers
  extend ::ActiveSupport::Autoload
end
class ActiveStorage::Transformers::Transformer
  declare_methods 'transform/1..2 transformations/0'
  declare_private_methods 'initialize/1 process/1..2'
end
class ActiveStorage::Transformers::ImageProcessingTransformer < ActiveStorage::Transformers::Transformer
  declare_private_methods 'operations/0 process/1..2 processor/0 validate_arg_array/1 validate_arg_hash/1
    validate_arg_string/1 validate_transformation/2'
end
class ActiveStorage::Transformers::ImageMagick < ActiveStorage::Transformers::ImageProcessingTransformer
  declare_private_methods 'processor/0 validate_arg_array/1 validate_arg_hash/1 validate_arg_string/1
    validate_transformation/2'
end
class ActiveStorage::Transformers::ImageProcessingTransformer::UnsupportedImageProcessingArgument < StandardError; end
class ActiveStorage::Transformers::ImageProcessingTransformer::UnsupportedImageProcessingMethod < StandardError; end
class ActiveStorage::Transformers::NullTransformer < ActiveStorage::Transformers::Transformer
  declare_private_methods 'process/1..2'
end
class ActiveStorage::Transformers::Vips < ActiveStorage::Transformers::ImageProcessingTransformer
  declare_methods 'processor/0'
end
class ActiveStorage::UnpreviewableError < ActiveStorage::Error; end
class ActiveStorage::UnrepresentableError < ActiveStorage::Error; end
module ActiveStorage::VERSION
  declare_constants 'MAJOR MINOR PRE STRING TINY'
end
class ActiveStorage::Variant
  include ::ActiveStorage::Blob::Servable
  declare_methods 'blob/0 content_type content_type_for_serving destroy/0 download/0 filename/0
    forced_disposition_for_serving/0 image/0 key/0 processed/0 service service_url url/0..1 variation/0'
  declare_private_methods 'initialize/2 process/0 processed?/0'
end
class ActiveStorage::VariantRecord < ActiveStorage::Record; end
class ActiveStorage::VariantWithRecord
  include ::ActiveStorage::Blob::Servable
  declare_methods 'blob/0 content_type destroy/0 download filename/0 image/0 key process/0 processed/0 processed?/0
    service url variation/0'
  declare_private_methods 'create_or_find_record/0..1 initialize/2 record/0 transform_blob/0'
end
class ActiveStorage::Variation
  declare_methods 'content_type/0 default_to/1 digest/0 format/0 key/0 transform/1 transformations/0'
  declare_private_methods 'initialize/1 transformer/0'
  class << self
    declare_methods 'decode/1 encode/1 wrap/1'
  end
end
module Crass
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'parse/1..2 parse_properties/1..2'
  end
end
class GlobalID < Object
  extend ::ActiveSupport::Autoload
  declare_open 'its gem may give it more methods'
  declare_methods 'app find/0..1 model_class/0 model_id model_name params to_s uri/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'app/0 app=/1 create/1..2 eager_load!/0 find/1..2 parse/1..2'
    declare_private_methods 'method_missing parse_encoded_gid/2 repad_gid/1'
  end
end
module GlobalID::Identification
  declare_methods 'to_gid/0..1 to_gid_param/0..1 to_global_id/0..1 to_sgid/0..1 to_sgid_param/0..1
    to_signed_global_id/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module GlobalID::Locator
  declare_constants 'DEFAULT_LOCATOR'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'locate/1..2 locate_many/1..2 locate_many_signed/1..2 locate_signed/1..2 use/1..2'
    declare_private_methods 'find_allowed?/1..2 locator_for/1 method_missing normalize_app/1 parse_allowed/1..2'
  end
end
class GlobalID::Locator::BaseLocator
  declare_open 'its gem may give it more methods'
  declare_methods 'locate/1 locate_many/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class GlobalID::Locator::BlockLocator
  declare_open 'its gem may give it more methods'
  declare_methods 'locate/1 locate_many/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class GlobalID::Locator::UnscopedLocator < GlobalID::Locator::BaseLocator
  declare_open 'its gem may give it more methods'
  declare_methods 'locate/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class GlobalID::Railtie < Rails::Railtie
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class GlobalID::Verifier < ActiveSupport::MessageVerifier
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Loofah
  declare_constants 'VERSION'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'document fragment remove_extraneous_whitespace/1 scrub_document/2 scrub_fragment/2
      scrub_xml_document/2 scrub_xml_fragment/2 xml_document xml_fragment'
    declare_private_methods 'method_missing remove_comments_before_html_element/1'
  end
end
module Loofah::DocumentDecorator
  declare_private_methods 'initialize'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Loofah::Elements
  declare_constants 'BLOCK_LEVEL INLINE_LINE_BREAK LINEBREAKERS LOOSE_BLOCK_LEVEL STRICT_BLOCK_LEVEL
    STRICT_BLOCK_LEVEL_HTML4 STRICT_BLOCK_LEVEL_HTML5'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Loofah::HTML
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Loofah::HTML5
  WhiteList = ::Loofah::HTML5::SafeList
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Loofah::HTML5::SafeList
  declare_constants 'ACCEPTABLE_ATTRIBUTES ACCEPTABLE_CSS_COLORS ACCEPTABLE_CSS_EXTENDED_COLORS
    ACCEPTABLE_CSS_FUNCTIONS ACCEPTABLE_CSS_KEYWORDS ACCEPTABLE_CSS_PROPERTIES ACCEPTABLE_ELEMENTS
    ACCEPTABLE_PROTOCOLS ACCEPTABLE_SVG_PROPERTIES ACCEPTABLE_URI_DATA_MEDIATYPES ALLOWED_ATTRIBUTES
    ALLOWED_CSS_FUNCTIONS ALLOWED_CSS_KEYWORDS ALLOWED_CSS_PROPERTIES ALLOWED_ELEMENTS ALLOWED_ELEMENTS_WITH_LIBXML2
    ALLOWED_PROTOCOLS ALLOWED_SVG_PROPERTIES ALLOWED_URI_DATA_MEDIATYPES ARIA_ATTRIBUTES ATTR_VAL_IS_URI
    MATHML_ATTRIBUTES MATHML_ELEMENTS PROTOCOL_SEPARATOR SHORTHAND_CSS_PROPERTIES SVG_ALLOW_LOCAL_HREF
    SVG_ATTRIBUTES SVG_ATTR_VAL_ALLOWS_REF SVG_ELEMENTS TAGS_SAFE_WITH_LIBXML2 VOID_ELEMENTS'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Loofah::HTML5::Scrub
  declare_constants 'CONTROL_CHARACTERS CRASS_SEMICOLON CSS_IMPORTANT CSS_KEYWORDISH
    CSS_PROPERTY_STRING_WITHOUT_EMBEDDED_QUOTES DATA_ATTRIBUTE_NAME'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'allowed_element?/1 cdata_escape/1 cdata_needs_escaping?/1 escape_tags/1
      force_correct_attribute_escaping!/1 scrub_attribute_that_allows_local_ref/1 scrub_attributes/1 scrub_css/1
      scrub_css_attribute/1 scrub_uri_attribute/1'
  end
end
class Loofah::HTML::Document < Nokogiri::HTML4::Document
  include ::Loofah::ScrubBehavior::Node
  include ::Loofah::DocumentDecorator
  include ::Loofah::TextBehavior
  declare_open 'its gem may give it more methods'
  declare_methods 'serialize_root/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Loofah::HTML::DocumentFragment < Nokogiri::HTML4::DocumentFragment
  include ::Loofah::TextBehavior
  declare_open 'its gem may give it more methods'
  declare_methods 'serialize/0 serialize_root/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'parse/1..2'
  end
end
module Loofah::LibxmlWorkarounds
  declare_constants 'BROKEN_ESCAPING_ATTRIBUTES BROKEN_ESCAPING_ATTRIBUTES_QUALIFYING_TAG'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Loofah::MetaHelpers
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'add_downcased_set_members_to_all_set_constants/1'
  end
end
module Loofah::ScrubBehavior
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'resolve_scrubber/1'
  end
end
module Loofah::ScrubBehavior::Node
  declare_methods 'scrub!/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Loofah::ScrubBehavior::NodeSet
  declare_methods 'scrub!/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Loofah::Scrubber
  declare_constants 'CONTINUE STOP'
  declare_open 'its gem may give it more methods'
  declare_methods 'append_attribute/3 block/0 direction/0 scrub/1 traverse/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Loofah::ScrubberNotFound < RuntimeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Loofah::Scrubbers
  declare_constants 'MAP'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'scrubber_symbols/0'
  end
end
class Loofah::Scrubbers::Escape < Loofah::Scrubber
  declare_open 'its gem may give it more methods'
  declare_methods 'scrub/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Loofah::Scrubbers::NewlineBlockElements < Loofah::Scrubber
  declare_open 'its gem may give it more methods'
  declare_methods 'scrub/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Loofah::Scrubbers::NoFollow < Loofah::Scrubber
  declare_open 'its gem may give it more methods'
  declare_methods 'scrub/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Loofah::Scrubbers::NoOpener < Loofah::Scrubber
  declare_open 'its gem may give it more methods'
  declare_methods 'scrub/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Loofah::Scrubbers::Prune < Loofah::Scrubber
  declare_open 'its gem may give it more methods'
  declare_methods 'scrub/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Loofah::Scrubbers::Strip < Loofah::Scrubber
  declare_open 'its gem may give it more methods'
  declare_methods 'scrub/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Loofah::Scrubbers::Unprintable < Loofah::Scrubber
  declare_open 'its gem may give it more methods'
  declare_methods 'scrub/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Loofah::Scrubbers::Whitewash < Loofah::Scrubber
  declare_open 'its gem may give it more methods'
  declare_methods 'scrub/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Loofah::TextBehavior
  declare_methods 'inner_text/0..1 text/0..1 to_str/0..1 to_text/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Loofah::XML
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Loofah::XML::Document < Nokogiri::XML::Document
  include ::Loofah::ScrubBehavior::Node
  include ::Loofah::DocumentDecorator
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Loofah::XML::DocumentFragment < Nokogiri::XML::DocumentFragment
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'parse/1'
  end
end
module Mail
  RubyVer = ::Mail::Ruby19
  declare_constants 'RANDOM_TAG'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'all connection/0 defaults/0 delete_all deliver delivery_method/0 eager_autoload!/0 find
      find_and_delete first from_source/1 inform_interceptors/1 inform_observers/1 last new random_tag/0 read/1
      read_from_string/1 register_autoload/2 register_interceptor/1 register_observer/1 retriever_method/0
      something_random/0 uniq/0 unregister_interceptor/1 unregister_observer/1'
  end
end
class Mail::Address
  include ::Mail::Utilities
  declare_open 'its gem may give it more methods'
  declare_methods 'address/0..1 address=/1 comments/0 decoded/0 display_name/0..1 display_name=/1 domain/0..1
    encoded/0 format/0..1 group/0 local/0..1 name/0 raw/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'wrap/1'
  end
end
class Mail::AddressContainer < Array
  declare_open 'its gem may give it more methods'
  declare_methods '<</1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::AddressList
  declare_open 'its gem may give it more methods'
  declare_methods 'addresses/0 addresses_grouped_by_group/0 group_names/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::AttachmentsList < Array
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 []=/2 guess_encoding/0 inline/0 set_mime_type/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::StructuredField
  include ::Mail::CommonField
  include ::Mail::Utilities
  declare_open 'its gem may give it more methods'
  declare_methods 'charset/0 charset=/1 default/0 errors/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::BccField < Mail::StructuredField
  include ::Mail::CommonAddress
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'decoded/0 encoded/0 include_in_headers/0 include_in_headers=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::Body
  declare_open 'its gem may give it more methods'
  declare_methods '<</1 =~/1 ascii_only?/0 boundary/0 boundary=/1 charset/0 charset=/1 decoded/0 default_encoding/0
    empty?/0 encoded/0..1 encoding/0..1 encoding=/1 epilogue/0 epilogue=/1 include?/1 match/1 multipart?/0
    negotiate_best_encoding/1..2 parts/0 preamble/0 preamble=/1 raw_source/0 set_sort_order/1 sort_parts!/0 split!/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::CcField < Mail::StructuredField
  include ::Mail::CommonAddress
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'decoded/0 encoded/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mail::CheckDeliveryParams
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'check/1 check_addr/2 check_from/1 check_message/1 check_to/1 validate_smtp_addr/1'
  end
end
class Mail::UnstructuredField
  include ::Mail::CommonField
  include ::Mail::Utilities
  declare_open 'its gem may give it more methods'
  declare_methods 'charset/0 charset=/1 decoded/0 default/0 encoded/0 errors/0 parse/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::CommentsField < Mail::UnstructuredField
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mail::CommonAddress
  declare_methods '<</1 addresses/0 addrs/0 charset/0 decoded_group_addresses/0 default/0 display_names/0 each/0
    encode_if_needed/1 encoded_group_addresses/0 formatted/0 group_addresses/0 group_names/0 groups/0 parse/0..1
    value=/1'
  declare_private_methods 'address_list/0 do_decode/0 do_encode/1 get_group_addresses/1 utf8_if_needed/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mail::CommonDate
  declare_methods 'date_time/0 default/0 parse/0..1'
  declare_private_methods 'do_decode/0 do_encode/1 element/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mail::CommonField
  include ::Mail::Constants
  declare_constants 'FILENAME_RE'
  declare_methods 'default/0 field_length/0 name/0 name=/1 responsible_for?/1 to_s/0 value/0 value=/1'
  declare_private_methods 'ensure_filename_quoted/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mail::CommonMessageId
  declare_methods 'default/0 element/0 message_id/0 message_ids/0 parse/0..1'
  declare_private_methods 'do_decode/0 do_encode/1 formated_message_ids/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::Configuration
  include ::Singleton
  extend ::Singleton::SingletonClassMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'delivery_method/0..2 lookup_delivery_method/1 lookup_retriever_method/1
    param_encode_language/0..1 retriever_method/0..2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_private_methods 'allocate/0 method_missing new'
  end
end
module Mail::Constants
  declare_constants 'ASTERISK ATOM_UNSAFE B_VALUES CAPITAL_M COLON CONTROL_CHAR CR CRLF CR_ENCODED EMPTY
    ENCODED_VALUE EQUAL_LF FIELD_BODY FIELD_LINE FIELD_NAME FIELD_PREFIX FIELD_SPLIT FULL_ENCODED_VALUE FWS
    HEADER_LINE HEADER_SPLIT HYPHEN LF LF_ENCODED NULL_SENDER PHRASE_UNSAFE QP_SAFE QP_UNSAFE Q_VALUES SPACE TEXT
    TOKEN_UNSAFE UNDERSCORE WSP'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ContentDescriptionField < Mail::UnstructuredField
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ContentDispositionElement
  declare_open 'its gem may give it more methods'
  declare_methods 'disposition_type/0 parameters/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ContentDispositionField < Mail::StructuredField
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'decoded/0 disposition_type/0 element/0 encoded/0 filename/0 parameters/0 parse/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ContentIdField < Mail::StructuredField
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'content_id/0 decoded/0 element/0 encoded/0 name/0 parse/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ContentLocationElement
  declare_open 'its gem may give it more methods'
  declare_methods 'location/0 to_s'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ContentLocationField < Mail::StructuredField
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'decoded/0 element/0 encoded/0 location/0 parse/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ContentTransferEncodingElement
  declare_open 'its gem may give it more methods'
  declare_methods 'encoding/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ContentTransferEncodingField < Mail::StructuredField
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'decoded/0 element/0 encoded/0 encoding/0 parse/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ContentTypeElement
  declare_open 'its gem may give it more methods'
  declare_methods 'main_type/0 parameters/0 sub_type/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ContentTypeField < Mail::StructuredField
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'attempt_to_clean/0 content_type/0 decoded/0 default/0 element/0 encoded/0 filename/0 main_type/0
    parameters/0 parse/0..1 string/0 stringify/1 sub_type/0 value/0'
  declare_private_methods 'method_missing/1..'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'generate_boundary/0 with_boundary/1'
  end
end
class Mail::DateField < Mail::StructuredField
  include ::Mail::CommonDate
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'decoded/0 encoded/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::DateTimeElement
  declare_open 'its gem may give it more methods'
  declare_methods 'date_string/0 time_string/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mail::Encodings
  include ::Mail::Constants
  extend ::Mail::Utilities
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'address_encode/1..2 b_value_decode/1 b_value_encode/1..2 collapse_adjacent_encodings/1
      decode_encode/2 defined?/1 each_base64_chunk_byterange/2 each_chunk_byterange/2 encode_non_usascii/2
      find_encoding/1 get_all/0 get_encoding/1 get_name/1 param_decode/2 param_encode/1 q_value_decode/1
      q_value_encode/1..2 register/2 transcode_charset/2..3 unquote_and_convert_to/2 value_decode/1
      value_encoding_from_string/1 with_ascii_kcode/0'
  end
end
class Mail::Encodings::TransferEncoding
  declare_constants 'NAME PRIORITY'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'can_encode?/1 can_transport?/1 compatible_input?/1 cost/1 lowest_cost/2 negotiate/3..4
      renegotiate/3..4 to_s/0'
  end
end
class Mail::Encodings::Identity < Mail::Encodings::TransferEncoding
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'cost/1 decode/1 encode/1'
  end
end
class Mail::Encodings::Binary < Mail::Encodings::Identity
  declare_constants 'NAME PRIORITY'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::Encodings::EightBit < Mail::Encodings::Binary
  declare_constants 'NAME PRIORITY'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'compatible_input?/1'
  end
end
class Mail::Encodings::SevenBit < Mail::Encodings::EightBit
  declare_constants 'NAME PRIORITY'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'decode/1 encode/1'
  end
end
class Mail::Encodings::Base64 < Mail::Encodings::SevenBit
  declare_constants 'NAME PRIORITY'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'can_encode?/1 compatible_input?/1 cost/1 decode/1 encode/1'
  end
end
class Mail::Encodings::QuotedPrintable < Mail::Encodings::SevenBit
  declare_constants 'NAME PRIORITY'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'can_encode?/1 compatible_input?/1 cost/1 decode/1 encode/1'
  end
end
class Mail::Encodings::UnixToUnix < Mail::Encodings::TransferEncoding
  declare_constants 'NAME'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'decode/1 encode/1'
  end
end
class Mail::Envelope < Mail::StructuredField
  declare_open 'its gem may give it more methods'
  declare_methods 'date/0 element/0 from/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::EnvelopeFromElement
  declare_open 'its gem may give it more methods'
  declare_methods 'address/0 date_time/0 formatted_date_time/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::Sendmail
  declare_constants 'DEFAULTS'
  declare_open 'its gem may give it more methods'
  declare_methods 'deliver!/1 settings/0 settings=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'call/4 popen/1 shellquote/1'
  end
end
class Mail::Exim < Mail::Sendmail
  declare_constants 'DEFAULTS'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'call/4'
  end
end
class Mail::Field
  include ::Mail::Utilities
  include ::Comparable
  declare_constants 'FIELDS_MAP FIELD_NAME_MAP FIELD_ORDER FIELD_ORDER_LOOKUP KNOWN_FIELDS STRUCTURED_FIELDS'
  declare_open 'its gem may give it more methods'
  declare_methods '<=>/1 field/0 field=/1 field_order_id/0 method_missing/1.. name/0 responsible_for?/1 same/1
    unparsed_value/0 update/2 value/0 value=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'parse/1..2 split/1'
  end
end
class Mail::Field::FieldError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::Field::ParseError < Mail::Field::FieldError
  declare_open 'its gem may give it more methods'
  declare_methods 'element/0 element=/1 reason/0 reason=/1 value/0 value=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::Field::IncompleteParseError < Mail::Field::ParseError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::Field::NilParseError < Mail::Field::ParseError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::Field::SyntaxError < Mail::Field::FieldError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::FieldList < Array
  declare_open 'its gem may give it more methods'
  declare_methods '<</1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::FileDelivery
  declare_open 'its gem may give it more methods'
  declare_methods 'deliver!/1 settings/0 settings=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::FromField < Mail::StructuredField
  include ::Mail::CommonAddress
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'decoded/0 encoded/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::Header
  include ::Mail::Utilities
  include ::Enumerable
  declare_constants 'LIMITED_FIELDS'
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 []=/2 charset/0 charset=/1 decoded/0 encoded/0 errors/0 field_summary/0 fields/0 fields=/1
    has_content_id?/0 has_date?/0 has_message_id?/0 has_mime_version?/0 raw_source/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'maximum_amount/0 maximum_amount=/1'
  end
end
class Mail::Retriever
  declare_open 'its gem may give it more methods'
  declare_methods 'all/0..1 find_and_delete/0..1 first/0..1 last/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::IMAP < Mail::Retriever
  declare_open 'its gem may give it more methods'
  declare_methods 'connection/0 delete_all/0..1 find/0..1 settings/0 settings=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::InReplyToField < Mail::StructuredField
  include ::Mail::CommonMessageId
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'decoded/0 encoded/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::IndifferentHash < Hash
  declare_open 'its gem may give it more methods'
  declare_methods '[]=/2 convert_key/1 convert_value/1 default/0..1 delete/1 fetch/1.. has_key?/1 include?/1 key?/1
    member?/1 merge/1 merge!/1 regular_update regular_writer/2 reverse_merge/1 reverse_merge!/1 store/2
    stringify_keys/0 stringify_keys!/0 symbolize_keys/0 to_hash/0 to_options!/0 update/1 values_at'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'new_from_hash_copying_default/1'
  end
end
class Mail::KeywordsField < Mail::StructuredField
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'decoded/0 default/0 encoded/0 keywords/0 parse/0..1 phrase_list/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::LoggerDelivery
  include ::Mail::CheckDeliveryParams
  declare_open 'its gem may give it more methods'
  declare_methods 'deliver!/1 logger/0 settings/0 severity/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mail::Matchers
  declare_methods 'an_attachment_with_filename/1 any_attachment/0 have_sent_email/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::Matchers::AnyAttachmentMatcher
  declare_open 'its gem may give it more methods'
  declare_methods '===/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::Matchers::AttachmentFilenameMatcher
  declare_open 'its gem may give it more methods'
  declare_methods '===/1 filename/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::Matchers::HasSentEmailMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'bcc/1 cc/1 description/0 dump_deliveries/0 explain_expectations/0 failure_message/0
    failure_message_when_negated/0 filter_matched_deliveries/1 from/1 matches?/1 matches_on_attachments?/1
    matches_on_blind_copy_recipients?/1 matches_on_body?/1 matches_on_body_matcher?/1 matches_on_copy_recipients?/1
    matches_on_having_attachments?/1 matches_on_html_part_body?/1 matches_on_recipients?/1 matches_on_sender?/1
    matches_on_subject?/1 matches_on_subject_matcher?/1 matches_on_text_part_body?/1 matching_body/1
    matching_subject/1 to/1 with_any_attachments/0 with_attachments/1 with_body/1 with_html/1 with_no_attachments/0
    with_subject/1 with_text/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::Message
  include ::Mail::Utilities
  declare_constants 'HEADER_SEPARATOR'
  declare_open 'its gem may give it more methods'
  declare_methods '<=>/1 []/1 []=/2 action/0 add_charset/0 add_content_transfer_encoding/0 add_content_type/0
    add_date/0..1 add_file/1 add_message_id/0..1 add_mime_version/0..1 add_part/1 add_transfer_encoding/0
    all_parts/0 attachment/0 attachment?/0 attachments/0 bcc/0..1 bcc=/1 bcc_addresses/0 bcc_addrs/0 body/0..1
    body=/1 body_encoding/0..1 body_encoding=/1 bounced?/0 boundary/0 cc/0..1 cc=/1 cc_addresses/0 cc_addrs/0
    charset/0 charset=/1 comments/0..1 comments=/1 content_description/0..1 content_description=/1
    content_disposition/0..1 content_disposition=/1 content_id/0..1 content_id=/1 content_location/0..1
    content_location=/1 content_transfer_encoding/0..1 content_transfer_encoding=/1 content_type/0..1
    content_type=/1 content_type_parameters/0 convert_to_multipart/0 date/0..1 date=/1 decode_body/0 decoded/0
    default/1..2 delay deliver/0 deliver!/0 delivery_handler/0 delivery_handler=/1 delivery_method/0..2
    delivery_status_part/0 delivery_status_report?/0 destinations/0 diagnostic_code/0 encode!/0 encoded/0
    envelope_date/0 envelope_from/0 error_status/0 errors/0 filename/0 final_recipient/0 find_first_mime_type/1
    from/0..1 from=/1 from_address/0 from_addrs/0 has_attachments?/0 has_charset?/0 has_content_transfer_encoding?/0
    has_content_type?/0 has_date?/0 has_message_id?/0 has_mime_version?/0 has_transfer_encoding?/0 header/0..1
    header=/1 header_fields/0 headers/0..1 html_part/0 html_part=/1 in_reply_to/0..1 in_reply_to=/1
    inform_interceptors/0 inform_observers/0 is_marked_for_delete?/0 keywords/0..1 keywords=/1 main_type/0
    mark_for_delete=/0..1 message_content_type/0 message_id/0..1 message_id=/1 method_missing/1.. mime_parameters/0
    mime_type/0 mime_version/0..1 mime_version=/1 multipart?/0 multipart_report?/0 part/0..1 parts/0
    perform_deliveries/0 perform_deliveries=/1 raise_delivery_errors/0 raise_delivery_errors=/1 raw_envelope/0
    raw_source/0 read/0 ready_to_send!/0 received/0..1 received=/1 recipients/0 recipients_addresses/0
    references/0..1 references=/1 register_for_delivery_notification/1 remote_mta/0 reply reply_to/0..1 reply_to=/1
    reply_to_address/0 resent_bcc/0..1 resent_bcc=/1 resent_cc/0..1 resent_cc=/1 resent_date/0..1 resent_date=/1
    resent_from/0..1 resent_from=/1 resent_message_id/0..1 resent_message_id=/1 resent_sender/0..1 resent_sender=/1
    resent_to/0..1 resent_to=/1 retryable?/0 return_path/0..1 return_path=/1 sender/0..1 sender=/1 set_envelope/1
    skip_deletion/0 smtp_envelope_from/0..1 smtp_envelope_from=/1 smtp_envelope_to/0..1 smtp_envelope_to=/1
    sub_type/0 subject/0..1 subject=/1 text?/0 text_part/0 text_part=/1 to/0..1 to=/1 to_addresses/0 to_addrs/0
    to_yaml/0..1 transfer_encoding/0..1 transport_encoding/0..1 transport_encoding=/1 without_attachments!/0
    x_forwarded_to_addresses/0 x_original_to_addresses/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'default_charset/0 default_charset=/1 from_hash/1 from_yaml/1'
  end
end
class Mail::MessageIdField < Mail::StructuredField
  include ::Mail::CommonMessageId
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'decoded/0 encoded/0 message_ids/0 name/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::MessageIdsElement
  declare_open 'its gem may give it more methods'
  declare_methods 'message_id/0 message_ids/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::MimeVersionElement
  declare_open 'its gem may give it more methods'
  declare_methods 'major/0 minor/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::MimeVersionField < Mail::StructuredField
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'decoded/0 element/0 encoded/0 major/0 minor/0 parse/0..1 version/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mail::Multibyte
  declare_constants 'VALID_CHARACTER'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'clean/1 mb_chars/1 proxy_class/0 proxy_class=/1 valid_character/0 verify/1 verify!/1'
  end
end
class Mail::OptionalField < Mail::UnstructuredField
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::POP3 < Mail::Retriever
  declare_open 'its gem may give it more methods'
  declare_methods 'connection/0 delete_all/0 find/0..1 settings/0 settings=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ParameterHash < Mail::IndifferentHash
  include ::Mail::Utilities
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 decoded/0 encoded/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mail::ParserTools
  declare_methods 'chars/3'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mail::Parsers
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::Part < Mail::Message
  declare_open 'its gem may give it more methods'
  declare_methods 'action/0 add_content_id/0..1 add_required_fields/0 add_required_message_fields/0 bounced?/0 cid/0
    delivery_status_data/0 delivery_status_report_part?/0 diagnostic_code/0 error_status/0 final_recipient/0
    has_content_id?/0 inline?/0 inline_content_id/0 remote_mta/0 retryable?/0 url/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::PartsList < Delegator
  declare_open 'its gem may give it more methods'
  declare_methods '& * + - << <=> [] []= __getobj__/0 __setobj__/1 abbrev acts_like? all? any? append assoc at
    attachments/0 bsearch bsearch_index chain chunk chunk_while class_eval clear collect/0 collect!/0 collect_concat
    combination compact compact! compact_blank compact_blank! concat count cycle deconstruct deep_dup delete
    delete_at delete_if detect difference dig drop drop_while duplicable? each each_cons each_entry each_index
    each_slice each_with_index each_with_object empty? encode_with/1 entries exclude? excluding extract!
    extract_options! fetch fifth fill filter filter! filter_map find find_all find_index first flat_map flatten
    flatten! forty_two fourth from grep grep_v group_by hash html_safe? in? in_groups in_groups_of include?
    including index index_by index_with inject inquiry insert instance_values instance_variable_names intersect?
    intersection join keep_if last lazy length load_dependency many? map/0 map!/0 max max_by member? min min_by
    minmax minmax_by must_be must_be_close_to must_be_empty must_be_instance_of must_be_kind_of must_be_nil
    must_be_same_as must_be_silent must_be_within_delta must_be_within_epsilon must_equal must_include must_match
    must_output must_raise must_respond_to must_throw none? one? pack partition parts/0 path_must_exist
    path_wont_exist permutation pick pluck pop prepend presence_in pretty_inspect pretty_print pretty_print_cycle
    pretty_print_inspect pretty_print_instance_variables product push rassoc reduce reject reject!
    repeated_combination repeated_permutation replace require_dependency require_or_load reverse reverse!
    reverse_each rindex rotate rotate! sample second second_to_last select select! shelljoin shift shuffle shuffle!
    size slice slice! slice_after slice_before slice_when sort/0 sort!/1 sort_by sort_by! split stub sum take
    take_while tally third third_to_last to to_a to_ary to_csv to_default_s to_formatted_s to_h to_query to_sentence
    to_set to_xml to_yaml/0..1 transpose try try! union uniq uniq! unloadable unshift values_at with_options without
    wont_be wont_be_close_to wont_be_empty wont_be_instance_of wont_be_kind_of wont_be_nil wont_be_same_as
    wont_be_within_delta wont_be_within_epsilon wont_equal wont_include wont_match wont_respond_to zip |'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'instance_method/1 instance_methods/0..1 protected_instance_methods/0..1 public_instance_method/1
      public_instance_methods/0..1'
  end
end
class Mail::PhraseList
  declare_open 'its gem may give it more methods'
  declare_methods 'phrases/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ReceivedElement
  include ::Mail::Utilities
  declare_open 'its gem may give it more methods'
  declare_methods 'date_time/0 info/0 to_s'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ReceivedField < Mail::StructuredField
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'date_time/0 decoded/0 element/0 encoded/0 formatted_date/0 info/0 parse/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ReferencesField < Mail::StructuredField
  include ::Mail::CommonMessageId
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'decoded/0 encoded/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ReplyToField < Mail::StructuredField
  include ::Mail::CommonAddress
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'decoded/0 encoded/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ResentBccField < Mail::StructuredField
  include ::Mail::CommonAddress
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'decoded/0 encoded/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ResentCcField < Mail::StructuredField
  include ::Mail::CommonAddress
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'decoded/0 encoded/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ResentDateField < Mail::StructuredField
  include ::Mail::CommonDate
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'decoded/0 encoded/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ResentFromField < Mail::StructuredField
  include ::Mail::CommonAddress
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'decoded/0 encoded/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ResentMessageIdField < Mail::StructuredField
  include ::Mail::CommonMessageId
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'decoded/0 encoded/0 name/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ResentSenderField < Mail::StructuredField
  include ::Mail::CommonAddress
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'address/0 addresses/0 decoded/0 encoded/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ResentToField < Mail::StructuredField
  include ::Mail::CommonAddress
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'decoded/0 encoded/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::ReturnPathField < Mail::StructuredField
  include ::Mail::CommonAddress
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'address/0 decoded/0 default/0 encoded/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::Ruby19
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'b_value_decode/1 b_value_encode/1..2 bracket/1 charset_encoder/0 charset_encoder=/1
      decode_base64/1 decode_utf7/1 encode_base64/1 encode_utf7/1 escape_bracket/1 escape_paren/1 get_constant/2
      has_constant?/2 param_decode/2 param_encode/1 paren/1 pick_encoding/1 q_value_decode/1 q_value_encode/1..2
      string_byteslice/1.. transcode_charset/2..3 uri_parser/0'
    declare_private_methods 'convert_to_encoding/1 method_missing transcode_to_scrubbed_utf8/1'
  end
end
class Mail::Ruby19::BestEffortCharsetEncoder
  declare_open 'its gem may give it more methods'
  declare_methods 'encode/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::Ruby19::StrictCharsetEncoder
  declare_open 'its gem may give it more methods'
  declare_methods 'encode/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::SMTP
  declare_constants 'DEFAULTS'
  declare_open 'its gem may give it more methods'
  declare_methods 'deliver!/1 settings/0 settings=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::SMTPConnection
  declare_open 'its gem may give it more methods'
  declare_methods 'deliver!/1 settings/0 settings=/1 smtp/0 smtp=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::SenderField < Mail::StructuredField
  include ::Mail::CommonAddress
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'address/0 addresses/0 decoded/0 default/0 encoded/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::SubjectField < Mail::UnstructuredField
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::TestMailer
  declare_open 'its gem may give it more methods'
  declare_methods 'deliver!/1 settings/0 settings=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'deliveries/0 deliveries=/1'
  end
end
class Mail::TestRetriever < Mail::Retriever
  declare_open 'its gem may give it more methods'
  declare_methods 'find/0..1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'emails/0 emails=/1'
  end
end
class Mail::ToField < Mail::StructuredField
  include ::Mail::CommonAddress
  declare_constants 'CAPITALIZED_FIELD FIELD_NAME'
  declare_open 'its gem may give it more methods'
  declare_methods 'decoded/0 encoded/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mail::UnknownEncodingType < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mail::Utilities
  include ::Mail::Constants
  declare_constants 'CRLF LF TO_CRLF_REGEX'
  declare_methods 'atom_safe?/1 bracket/1 capitalize_field/1 constantize/1 dasherize/1 dquote/1 escape_paren/1
    map_lines/1 map_with_index/1 match_to_s/2 paren/1 quote_atom/1 quote_phrase/1 quote_token/1 token_safe?/1
    unbracket/1 underscoreize/1 unparen/1 uri_escape/1 uri_parser/0 uri_unescape/1'
  declare_private_methods 'unescape/1 unquote/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'binary_unsafe_to_crlf/1 binary_unsafe_to_lf/1 safe_for_line_ending_conversion?/1 to_crlf/1
      to_lf/1 unescape/1 unquote/1'
  end
end
module Mail::VERSION
  declare_constants 'BUILD MAJOR MINOR PATCH STRING'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'version/0'
  end
end
module Mail::YAML
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'load/1'
  end
end
module Marcel
  declare_constants 'EXTENSIONS MAGIC TYPES VERSION'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Marcel::Magic
  declare_open 'its gem may give it more methods'
  declare_methods 'audio?/0 child_of?/1 comment/0 extensions/0 image?/0 mediatype/0 subtype/0 text?/0 type/0
    video?/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'add/2 all_by_magic/1 by_extension/1 by_magic/1 by_path/1 child?/2 remove/1'
    declare_private_methods 'magic_match/2 magic_match_io/3 method_missing'
  end
end
class Marcel::MimeType
  declare_constants 'BINARY'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'extend/1..2 for/0..2'
    declare_private_methods 'for_data/1 for_declared_type/1 for_extension/1 for_name/1 method_missing
      most_specific_type/2 parse_media_type/1 root_types/1 with_io/1'
  end
end
class Mime::AllType < Mime::Type
  include ::Singleton
  extend ::Singleton::SingletonClassMethods
  declare_methods 'all?/0 html?/0'
  declare_private_methods 'initialize/0'
  class << self
    declare_private_methods 'allocate/0 new'
  end
end
class Mime::Mimes
  include ::Enumerable
  declare_methods '<</1 delete_if/0 each/0 symbols/0 valid_symbols?/1'
  declare_private_methods 'initialize/0'
end
class Mime::NullType
  include ::Singleton
  extend ::Singleton::SingletonClassMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'ref/0 respond_to_missing?/1..2'
  declare_private_methods 'method_missing/1..'
  class << self
    declare_private_methods 'allocate/0 new'
  end
end
class Mime::Type::AcceptItem
  declare_methods '<=>/1 index/0 index=/1 name/0 name=/1 q/0 q=/1 to_s'
  declare_private_methods 'initialize/2..3'
end
class Mime::Type::AcceptList
  class << self
    declare_methods 'find_item_by_name/2 sort!/1'
  end
end
module MiniMime
  declare_constants 'VERSION'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'lookup_by_content_type/1 lookup_by_extension/1 lookup_by_filename/1'
  end
end
module MiniMime::Configuration
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'content_type_db_path/0 content_type_db_path=/1 ext_db_path/0 ext_db_path=/1'
  end
end
class MiniMime::Db
  declare_constants 'LOCK'
  declare_open 'its gem may give it more methods'
  declare_methods 'lookup_by_content_type/1 lookup_by_extension/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'lookup_by_content_type/1 lookup_by_extension/1 lookup_by_filename/1'
  end
end
class MiniMime::Db::Cache
  declare_open 'its gem may give it more methods'
  declare_methods '[]=/2 fetch/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class MiniMime::Db::RandomAccessDb
  declare_constants 'MAX_CACHED'
  declare_open 'its gem may give it more methods'
  declare_methods 'lookup/1 lookup_uncached/1 resolve/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class MiniMime::Info
  declare_constants 'BINARY_ENCODINGS'
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 binary?/0 content_type/0 content_type=/1 encoding/0 encoding=/1 extension/0 extension=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Minitest
  declare_methods 'run_via/0'
  class << self
    declare_methods 'plugin_rails_init/1 plugin_rails_options/2 run_via/0'
  end
end
module Psych
  class << self
    declare_methods 'load_dj/1'
  end
end
module Rails::API; end
class Rails::API::Task
  declare_constants 'RDOC_FILES'
  declare_open 'its gem may give it more methods'
  declare_methods 'api_main/0 configure_rdoc_files/0 configure_sdoc/0 desc/1 setup_horo_variables/0'
  declare_private_methods 'initialize/1 method_missing'
end
class Rails::API::RepoTask < Rails::API::Task
  declare_methods 'api_dir/0 component_root_dir/1 configure_sdoc/0'
end
class Rails::API::EdgeTask < Rails::API::RepoTask
  declare_methods 'badge_version/0 canonical_url/0 rails_version/0'
end
class Rails::API::StableTask < Rails::API::RepoTask
  declare_methods 'badge_version/0 canonical_url/0 rails_version/0'
end
module Rails::ActionMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'options/0'
  declare_private_methods 'initialize/1 method_missing'
end
class Rails::AppBuilder
  declare_methods 'app/0 bin/0 bin_when_updating/0 cifiles/0 config/0 config_target_version/0 config_when_updating/0
    configru/0 credentials/0 credentials_diff_enroll/0 database_yml/0 db/0 db_when_updating/0 devcontainer/0
    dockerfiles/0 gemfile/0 gitattributes/0 gitignore/0 lib/0 log/0 master_key/0 node_version/0 public_directory/0
    rakefile/0 readme/0 rubocop/0 ruby_version/0 script/0 storage/0 system_test/0 test/0 tmp/0 vendor/0
    version_control/0'
  declare_private_methods 'user_default_branch/0'
end
module Rails::AppLoader
  extend ::Rails::AppLoader
  declare_constants 'BUNDLER_WARNING EXECUTABLES RUBY'
  declare_methods 'exec_app/0 find_executable/0'
end
class Rails::AppUpdater
  class << self
    declare_methods 'app_generator/0 invoke_from_app_generator/1'
    declare_private_methods 'generator_options/0'
  end
end
class Rails::Application < Rails::Engine
  declare_constants 'INITIAL_VARIABLES Railties'
  declare_methods 'asset_precompiled?/1 assets/0 assets=/1 assets_manifest/0 assets_manifest=/1 autoloaders/0
    build_middleware_stack config/0 config=/1 config_for/1..2 console/0 credentials/0 credentials=/1
    default_middleware_stack/0 default_url_options default_url_options= deprecators/0 eager_load!/0 encrypted/1..2
    ensure_generator_templates_added/0 env_config/0 executor/0 generators/0 helpers_paths/0 initialize!/0..1
    initialized?/0 initializer/1..2 initializers/0 isolate_namespace/1 key_generator/0..1 load_generators/0..1
    message_verifier/1 message_verifiers/0 migration_railties/0 name/0 ordered_railties/0 precompiled_assets/0..1
    railties_initializers/1 rake_tasks/0 reload_routes!/0 reload_routes_unless_loaded/0 reloader/0 reloaders/0
    require_environment!/0 routes_reloader/0 run_console_blocks/1 run_generators_blocks/1 run_load_hooks!/0
    run_runner_blocks/1 run_server_blocks/1 run_tasks_blocks/1 runner/0 sandbox/0 sandbox=/1 sandbox?
    secret_key_base/0 secrets/0 secrets=/1 server/0 to_app/0 validate_secret_key_base/1 watchable_args/0'
  declare_private_methods 'build_middleware/0 build_request/1 coerce_same_site_protection/1 filter_parameters/0
    generate_development_secret/0 initialize/0..1'
  class << self
    declare_methods 'add_lib_to_load_path!/1 create/0..1 find_root/1 inherited/1 instance/0'
  end
end
module Rails::Application::Bootstrap
  include ::Rails::Initializable
  extend ::Rails::Initializable::ClassMethods
end
class Rails::Railtie::Configuration
  declare_open 'its gem may give it more methods'
  declare_methods 'after_initialize/0 after_routes_loaded/0 app_generators/0 app_middleware/0 before_configuration/0
    before_eager_load/0 before_initialize/0 eager_load_namespaces/0 to_prepare/0 to_prepare_blocks/0
    watchable_dirs/0 watchable_files/0'
  declare_private_methods 'actual_method?/1 initialize/0 method_missing/1..'
  class << self
    declare_methods 'eager_load_namespaces/0'
  end
end
class Rails::Engine::Configuration < Rails::Railtie::Configuration
  declare_methods 'all_autoload_once_paths/0 all_autoload_paths/0 all_eager_load_paths/0 autoload_once_paths/0
    autoload_once_paths=/1 autoload_paths/0 autoload_paths=/1 default_scope/0 default_scope=/1 eager_load_paths/0
    eager_load_paths=/1 generators/0 javascript_path/0 javascript_path=/1 middleware/0 middleware=/1 paths/0 root/0
    root=/1 route_set_class/0 route_set_class=/1'
  declare_private_methods 'initialize/0..1'
end
class Rails::Application::Configuration < Rails::Engine::Configuration
  declare_methods 'add_autoload_paths_to_load_path/0 add_autoload_paths_to_load_path=/1 allow_concurrency/0
    allow_concurrency=/1 annotations/0 api_only/0 api_only=/1 asset_host/0 asset_host=/1 assume_ssl/0 assume_ssl=/1
    autoflush_log/0 autoflush_log=/1 autoload_lib/0..1 autoload_lib_once/0..1 autoloader/0 autoloader=/1
    beginning_of_week/0 beginning_of_week=/1 broadcast_log_level/0 cache_classes/0 cache_classes=/1 cache_store/0
    cache_store=/1 colorize_logging/0 colorize_logging=/1 consider_all_requests_local/0
    consider_all_requests_local=/1 console/0 console=/1 content_security_policy/0
    content_security_policy_nonce_auto/0 content_security_policy_nonce_auto=/1
    content_security_policy_nonce_directives/0 content_security_policy_nonce_directives=/1
    content_security_policy_nonce_generator/0 content_security_policy_nonce_generator=/1
    content_security_policy_report_only/0 content_security_policy_report_only=/1 credentials/0 credentials=/1
    database_configuration/0 debug_exception_response_format/0 debug_exception_response_format=/1 default_log_file/0
    disable_sandbox/0 disable_sandbox=/1 dom_testing_default_html_version/0 dom_testing_default_html_version=/1
    eager_load/0 eager_load=/1 enable_dependency_loading/0 enable_dependency_loading=/1 enable_reloading/0
    enable_reloading=/1 encoding/0 encoding=/1 exceptions_app/0 exceptions_app=/1 file_watcher/0 file_watcher=/1
    filter_parameters/0 filter_parameters=/1 filter_redirect/0 filter_redirect=/1 force_ssl/0 force_ssl=/1
    helpers_paths/0 helpers_paths=/1 host_authorization/0 host_authorization=/1 hosts/0 hosts=/1
    load_database_yaml/0 load_defaults/1 loaded_config_version/0 log_file_size/0 log_file_size=/1 log_formatter/0
    log_formatter=/1 log_level/0 log_level=/1 log_tags/0 log_tags=/1 logger/0 logger=/1 paths/0 permissions_policy/0
    precompile_filter_parameters/0 precompile_filter_parameters=/1 public_file_server/0 public_file_server=/1
    railties_order/0 railties_order=/1 rake_eager_load/0 rake_eager_load=/1 read_encrypted_secrets/0
    read_encrypted_secrets=/1 relative_url_root/0 relative_url_root=/1 reload_classes_only_on_change/0
    reload_classes_only_on_change=/1 reloading_enabled?/0 require_master_key/0 require_master_key=/1
    sandbox_by_default/0 sandbox_by_default=/1 secret_key_base/0 secret_key_base=/1 server_timing/0 server_timing=/1
    session_options/0 session_options=/1 session_store session_store?/0 silence_healthcheck_path/0
    silence_healthcheck_path=/1 ssl_options/0 ssl_options=/1 time_zone/0 time_zone=/1 x/0 x=/1 yjit/0 yjit=/1'
  declare_private_methods 'credentials_available_for_current_env?/0 credentials_defaults/0
    default_credentials_content_path/0 default_credentials_key_path/0 generate_local_secret/0 initialize'
end
class Rails::Application::Configuration::Custom
  declare_open 'its gem may give it more methods'
  declare_methods 'method_missing/1.. respond_to_missing?/1..'
  declare_private_methods 'initialize/0'
end
class Rails::Application::DefaultMiddlewareStack
  declare_methods 'app/0 build_stack/0 config/0 paths/0'
  declare_private_methods 'initialize/3 load_rack_cache/0 show_exceptions_app/0'
end
module Rails::Application::Finisher
  include ::Rails::Initializable
  extend ::Rails::Initializable::ClassMethods
end
module Rails::Application::Finisher::InterlockHook
  class << self
    declare_methods 'complete/1 run/0'
  end
end
class Rails::Application::Finisher::MonitorHook
  declare_methods 'complete/1 run/0'
  declare_private_methods 'initialize/0..1'
end
class Rails::Application::Finisher::MutexHook
  declare_methods 'complete/1 run/0'
  declare_private_methods 'initialize/0..1'
end
class Rails::Application::RoutesReloader
  include ::ActiveSupport::Callbacks
  declare_methods 'eager_load/0 eager_load=/1 execute execute_if_updated execute_unless_loaded/0 external_routes/0
    loaded/0 loaded=/1 paths/0 reload!/0 route_sets/0 run_after_load_paths=/1 updated?'
  declare_private_methods 'clear!/0 finalize!/0 initialize/0 load_paths/0 revert/0 run_after_load_paths/0 updater/0'
end
class Rails::ApplicationController < ActionController::Base
  declare_methods '_routes/0 edit_rails_conductor_inbound_email_path edit_rails_conductor_inbound_email_url
    local_request?/0 new_rails_conductor_inbound_email_path new_rails_conductor_inbound_email_source_path
    new_rails_conductor_inbound_email_source_url new_rails_conductor_inbound_email_url rails_blob_path
    rails_blob_representation_path rails_blob_representation_proxy_path rails_blob_representation_proxy_url
    rails_blob_representation_url rails_blob_url rails_conductor_inbound_email_path
    rails_conductor_inbound_email_reroute_path rails_conductor_inbound_email_reroute_url
    rails_conductor_inbound_email_sources_path rails_conductor_inbound_email_sources_url
    rails_conductor_inbound_email_url rails_conductor_inbound_emails_path rails_conductor_inbound_emails_url
    rails_direct_uploads_path rails_direct_uploads_url rails_disk_service_path rails_disk_service_url
    rails_info_path rails_info_properties_path rails_info_properties_url rails_info_routes_path
    rails_info_routes_url rails_info_url rails_mailers_path rails_mailers_url rails_mailgun_inbound_emails_path
    rails_mailgun_inbound_emails_url rails_mandrill_inbound_emails_path rails_mandrill_inbound_emails_url
    rails_mandrill_inbound_health_check_path rails_mandrill_inbound_health_check_url
    rails_postmark_inbound_emails_path rails_postmark_inbound_emails_url rails_relay_inbound_emails_path
    rails_relay_inbound_emails_url rails_representation_path rails_representation_url
    rails_sendgrid_inbound_emails_path rails_sendgrid_inbound_emails_url rails_service_blob_path
    rails_service_blob_proxy_path rails_service_blob_proxy_url rails_service_blob_url rails_storage_proxy_path
    rails_storage_proxy_url rails_storage_redirect_path rails_storage_redirect_url require_local!/0
    update_rails_disk_service_path update_rails_disk_service_url'
  declare_private_methods '_generate_paths_by_default/0 _layout disable_content_security_policy_nonce!/0'
  class << self
    declare_methods '__callbacks/0 _layout/0 _layout_conditions/0 _routes/0 helpers_path/0 middleware_stack/0'
  end
end
module Rails::Autoloaders
  include ::Enumerable
  extend ::Enumerable
  declare_methods 'each/0 log!/0 logger=/1 main/0 once/0 zeitwerk_enabled?/0'
  declare_private_methods 'initialize/0'
  class << self
    declare_methods 'each/0 log!/0 logger=/1 main/0 once/0 zeitwerk_enabled?/0'
  end
end
module Rails::Autoloaders::Inflector
  class << self
    declare_methods 'camelize/2 inflect/1'
  end
end
class Rails::BacktraceCleaner < ActiveSupport::BacktraceCleaner
  declare_constants 'APP_DIRS_PATTERN RENDER_TEMPLATE_PATTERN'
  declare_methods 'clean/1..2 clean_frame/1..2 filter'
  declare_private_methods 'initialize/0'
end
class Rails::CodeStatistics
  declare_constants 'DIRECTORIES HEADERS PATTERN TEST_TYPES'
  declare_methods 'directories/0 directories=/1 directories?/0 pattern/0 pattern=/1 pattern?/0 test_types/0
    test_types=/1 test_types?/0'
  declare_private_methods 'calculate_code/0 calculate_directory_statistics/1..2 calculate_statistics/0
    calculate_tests/0 calculate_total/0 initialize print_code_test_stats/0 print_header/0 print_line/2
    print_splitter/0 width_for/1'
  class << self
    declare_methods 'directories/0 directories=/1 directories?/0 pattern/0 pattern=/1 pattern?/0
      register_directory/2..3 test_types/0 test_types=/1 test_types?/0'
  end
end
class Rails::CodeStatisticsCalculator
  declare_constants 'PATTERNS'
  declare_methods 'add/1 add_by_file_path/1 add_by_io/2 classes/0 code_lines/0 lines/0 methods/0'
  declare_private_methods 'file_type/1 initialize/0..4'
end
module Rails::Command
  extend ::ActiveSupport::Autoload
  declare_constants 'COMMANDS_IN_USAGE HELP_MAPPINGS VERSION_MAPPINGS'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'application_root/0 environment/0 find_by_namespace/1..2 hidden_commands/0 invoke/1..3
      print_commands/0 printing_commands/0 root/0'
    declare_private_methods 'command_type/0 commands/0 file_lookup_paths/0 invoke_rake/3 lookup_paths/0 method_missing
      rails_new_with_no_path?/1 split_namespace/1 with_argv/1'
  end
end
class Rails::Conductor::BaseController < ActionController::Base
  declare_private_methods 'ensure_development_env/0'
end
class Rails::Conductor::ActionMailbox::InboundEmails::SourcesController < Rails::Conductor::BaseController
  declare_methods 'create/0 new/0'
end
class Rails::Conductor::ActionMailbox::InboundEmailsController < Rails::Conductor::BaseController
  declare_methods 'create/0 index/0 new/0 show/0'
  declare_private_methods 'create_inbound_email/1 mail_params/0 new_mail/0'
end
class Rails::Conductor::ActionMailbox::IncineratesController < Rails::Conductor::BaseController
  declare_methods 'create/0'
end
class Rails::Conductor::ActionMailbox::ReroutesController < Rails::Conductor::BaseController
  declare_methods 'create/0'
  declare_private_methods 'reroute/1'
end
module Rails::Configuration; end
class Rails::Configuration::Generators
  declare_open 'its gem may give it more methods'
  declare_methods 'after_generate/0 after_generate_callbacks/0 aliases/0 aliases=/1 api_only/0 api_only=/1
    apply_rubocop_autocorrect_after_generate!/0 colorize_logging/0 colorize_logging=/1 fallbacks/0 fallbacks=/1
    hidden_namespaces/0 hide_namespace/1 initialize_copy/1 method_missing/1.. options/0 options=/1 templates/0
    templates=/1'
  declare_private_methods 'initialize/0'
end
class Rails::Configuration::MiddlewareStackProxy
  declare_methods '+/1 delete delete_operations/0 insert insert_after insert_before merge_into/1 move move_after
    move_before operations/0 swap unshift use'
  declare_private_methods 'initialize/0..2'
end
class Rails::Console
  declare_methods 'app/0 console/0 environment/0 environment? options/0 sandbox?/0 set_environment!/0 start/0'
  declare_private_methods 'initialize/1..2'
  class << self
    declare_methods 'start'
  end
end
class Rails::Console::RailsHelperBase
  include ::Rails::ConsoleMethods
  declare_open 'its gem may give it more methods'
end
class Rails::Console::NewSession < Rails::Console::RailsHelperBase
  declare_methods 'execute'
end
class Rails::Console::AppInstance < Rails::Console::NewSession
  declare_methods 'execute/0..1'
end
module Rails::Console::BacktraceCleaner
  declare_methods 'filter_backtrace/1'
end
class Rails::Console::ControllerHelper < Rails::Console::RailsHelperBase
  declare_methods 'execute/0'
end
class Rails::Console::ControllerInstance < Rails::Console::RailsHelperBase
  declare_methods 'execute/0'
end
class Rails::Console::IRBConsole
  declare_methods 'colorized_env/0 name/0 start/0'
  declare_private_methods 'initialize/1'
end
class Rails::Console::ReloadHelper < Rails::Console::RailsHelperBase
  declare_methods 'execute/0'
end
module Rails::ConsoleMethods
  declare_methods 'app/0..1 controller/0 helper/0 new_session/0 reload!/0..1'
  class << self
    declare_methods 'include/1.. method_added/1 raise_deprecation_warning/0'
  end
end
class Rails::DBConsole
  declare_methods 'configurations/0 database/0 db_config/0 environment/0 find_cmd_and_exec/1.. start/0'
  declare_private_methods 'adapter_class/0 initialize/0..1'
  class << self
    declare_methods 'start'
  end
end
module Rails::DevCaching
  declare_constants 'FILE'
  class << self
    declare_methods 'enable_by_argument/1 enable_by_file/0'
    declare_private_methods 'create_cache_file/0 delete_cache_file/0'
  end
end
module Rails::Dom; end
module Rails::Dom::Testing; end
module Rails::Dom::Testing::Assertions
  include ::Rails::Dom::Testing::Assertions::DomAssertions
  include ::Rails::Dom::Testing::Assertions::SelectorAssertions
  extend ::ActiveSupport::Concern
end
module Rails::Dom::Testing::Assertions::DomAssertions
  declare_methods 'assert_dom_equal/2..3 assert_dom_not_equal/2..3 compare_doms/2 equal_attribute?/2
    equal_attribute_nodes?/2 equal_children?/2'
  declare_private_methods 'fragment/1'
end
module Rails::Dom::Testing::Assertions::SelectorAssertions
  include ::Rails::Dom::Testing::Assertions::SelectorAssertions::CountDescribable
  declare_methods 'assert_select assert_select_email/0 assert_select_encoded/0..1 css_select'
  declare_private_methods 'assert_size_match!/3..4 document_root_element/0 nest_selection/1 nodeset/1'
end
module Rails::Dom::Testing::Assertions::SelectorAssertions::CountDescribable
  extend ::ActiveSupport::Concern
  declare_private_methods 'count_description/3 pluralize_element/1'
end
class Rails::Engine::LazyRouteSet < ActionDispatch::Routing::RouteSet
  declare_methods 'call/1 draw/0 generate_extras/1..2 generate_url_helpers/1 polymorphic_mappings/0
    recognize_path/1..2 recognize_path_with_request routes/0'
  declare_private_methods 'initialize/0..1 method_missing_module/0'
end
class Rails::Engine::LazyRouteSet::NamedRouteCollection < ActionDispatch::Routing::RouteSet::NamedRouteCollection
  declare_methods 'route_defined?/1'
end
module Rails::Engine::LazyRouteSet::ProxyUrlHelpers
  declare_methods 'full_url_for/1 optimize_routes_generation?/0 route_for/1.. url_for/1'
end
class Rails::Engine::Railties
  include ::Enumerable
  declare_methods '-/1 _all/0 each'
  declare_private_methods 'initialize/0..1'
end
class Rails::Engine::Updater
  class << self
    declare_methods 'generator/0 run/1'
  end
end
class Rails::Generators::ARGVScrubber
  declare_methods 'prepare!/0'
  declare_private_methods 'handle_invalid_command!/2 handle_rails_rc!/1 handle_version_request!/1 initialize/0..1
    insert_railsrc_into_argv!/2 railsrc/1 read_rc_file/1'
  class << self
    declare_methods 'default_rc_file/0'
  end
end
module Rails::Generators::Actions
  declare_methods 'add_source/1..2 application environment/0..2 extify/1 gem gem_group generate/1.. git/0..1
    github/1..2 initializer/1..2 lib/1..2 log quote/1 rails_command/1..2 rake/1..2 rakefile/1..2 readme/1 route/1..2
    vendor/1..2'
  declare_private_methods 'append_file_with_newline/2..3 execute_command/2..3 indentation/0 initialize match_file/2
    optimize_indentation/1..2 rebase_indentation route_namespace_pattern/1 with_indentation/0'
end
module Thor::Actions
  declare_constants 'WARNINGS'
  declare_methods '_cleanup_options_and_set/2 _shared_configuration/0 action/1 add_file/1.. add_link/1..
    append_file/1.. append_to_file/1.. apply/1..2 behavior/0 behavior=/1 chmod/2..3 comment_lines/2.. copy_file/1..
    create_file/1.. create_link/1.. destination_root/0 destination_root=/1 directory/1.. empty_directory/1..2
    find_in_source_paths/1 get/1.. gsub_file/2.. in_root/0 inject_into_class/2.. inject_into_file/1..
    inject_into_module/2.. insert_into_file/1.. inside/0..2 link_file/1.. prepend_file/1.. prepend_to_file/1..
    relative_to_original_destination_root/1..2 remove_dir/1..2 remove_file/1..2 run/1..2 run_ruby_script/1..2
    source_paths/0 template/1.. thor/1.. uncomment_lines/2..'
  declare_private_methods 'capture concat/1 initialize/0..3 output_buffer/0 output_buffer=/1 with_output_buffer/0..1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'included/1'
  end
end
class Thor::Actions::EmptyDirectory
  declare_open 'its gem may give it more methods'
  declare_methods 'base/0 config/0 convert_encoded_instructions/1 destination/0 destination=/1 exists?/0
    given_destination/0 invoke!/0 invoke_with_conflict_check/0 on_conflict_behavior/0 on_file_clash_behavior/0
    pretend?/0 relative_destination/0 revoke!/0 say_status/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thor::Actions::CreateFile < Thor::Actions::EmptyDirectory
  declare_open 'its gem may give it more methods'
  declare_methods 'data/0 force_on_collision?/0 force_or_skip_or_conflict/2 identical?/0 invoke!/0
    on_conflict_behavior/0 render/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rails::Generators::Actions::CreateMigration < Thor::Actions::CreateFile
  declare_methods 'existing_migration/0 exists? identical?/0 invoke!/0 migration_dir/0 migration_file_name/0
    on_conflict_behavior/0 relative_existing_migration/0 revoke!/0 say_status/2..3'
end
class Rails::Generators::ActiveModel
  declare_methods 'destroy/0 errors/0 name/0 save/0 update/0..1'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'all/1 build/1..2 find/1..2'
  end
end
class Rails::Generators::AppBase < Rails::Generators::Base
  include ::Rails::Generators::Database
  include ::Rails::Generators::AppName
  include ::Rails::Generators::BundleHelper
  declare_constants 'ASSET_PIPELINE_OPTIONS BUN_VERSION CSS_OPTIONS JAVASCRIPT_OPTIONS NODE_LTS_VERSION
    OPTION_IMPLICATIONS'
  declare_methods 'apply_rails_template/0 build/1.. builder/0 bundle_command/1..3 bundle_install?/0 comment_if/1
    create_root/0 database_gemfile_entry/0 empty_directory_with_keep_file/1..2 gem gemfile_entries/0
    include_all_railties?/0 javascript_gemfile_entry/0 jbuilder_gemfile_entry/0 keep_file/1 psych_gemfile_entry/0
    rails_command/1..2 rails_gemfile_entry/0 rails_template/0 rails_template=/1 run_bundle/0
    set_default_accessors!/0 sqlite3?/0'
  declare_private_methods 'add_bundler_platforms/0 adjusted_javascript_option/0 asset_pipeline_gemfile_entry/0
    bundler_windows_platforms/0 cable_gemfile_entry/0 capture_command/1..2 ci_packages/0 css_gemfile_entry/0
    database/0 deduce_implied_options/3 depend_on_bootsnap?/0 depends_on_system_test?/0 devcontainer?/0
    dockerfile_base_packages/0 dockerfile_binfile_fixups/0 dockerfile_build_packages/0 dockerfile_bun_version/0
    dockerfile_chown_directories/0 dockerfile_yarn_version/0 edge_branch/0 exec_bundle_command/2..4
    generate_bundler_binstub/0 git_init_command/0 hotwire_gemfile_entry/0 imply_options/0..2 initialize jruby?/0
    keeps?/0 node_version/0 rails_prerelease?/0 rails_require_statement/0 rails_version_specifier/0..1
    report_implied_options/0 required_railties/0 run_css/0 run_hotwire/0 run_javascript/0 run_kamal/0 run_solid/0
    skip_action_cable?/0 skip_action_mailbox?/0 skip_action_mailer?/0 skip_action_text?/0 skip_active_record?/0
    skip_active_storage?/0 skip_asset_pipeline?/0 skip_brakeman?/0 skip_bundler_audit?/0 skip_ci?/0 skip_dev_gems?/0
    skip_devcontainer?/0 skip_kamal?/0 skip_propshaft?/0 skip_rubocop?/0 skip_solid?/0 skip_sprockets?/0
    skip_storage?/0 skip_thruster?/0 target_rails_prerelease/0..1 user_default_branch/0 using_bun?/0
    using_importmap?/0 using_js_runtime?/0 using_node?/0 version_manager_ruby_version/0 web_server_gemfile_entry/0
    yarn_through_corepack?/0'
  class << self
    declare_methods 'add_shared_options_for/1 edge_branch/0 strict_args_position/0'
  end
end
class Rails::Generators::AppBase::GemfileEntry
  declare_open 'its gem may give it more methods'
  declare_private_methods 'initialize/3..5 method_missing'
  class << self
    declare_methods 'floats/1..2 github/2..4 path/2..3 version/2..3'
  end
end
class Rails::Generators::AppGenerator < Rails::Generators::AppBase
  declare_constants 'META_OPTIONS OPTION_IMPLICATIONS'
  declare_methods 'after_bundle/0 create_active_record_files/0 create_app_files/0 create_bin_files/0
    create_boot_file/0 create_cifiles/0 create_config_files/0 create_credentials/0 create_db_files/0
    create_devcontainer_files/0 create_dockerfiles/0 create_lib_files/0 create_log_files/0 create_master_key/0
    create_public_files/0 create_root_files/0 create_rubocop_file/0 create_script_folder/0 create_storage_files/0
    create_system_test_files/0 create_test_files/0 create_tmp_files/0 create_vendor_files/0
    delete_action_cable_files_skipping_action_cable/0 delete_action_mailer_files_skipping_action_mailer/0
    delete_active_job_folder_if_skipping_active_job/0 delete_api_initializers/0 delete_app_assets_if_api_option/0
    delete_app_helpers_if_api_option/0 delete_app_views_if_api_option/0
    delete_application_record_skipping_active_record/0 delete_assets_initializer_skipping_asset_pipeline/0
    delete_assets_initializer_skipping_sprockets_and_propshaft/0 delete_new_framework_defaults/0
    delete_non_api_initializers_if_api_option/0 delete_public_files_if_api_option/0 display_upgrade_guide_info/0
    file finish_template/0 get_builder_class/0 run_after_bundle_callbacks/0 update_active_storage/0
    update_bin_files/0 update_config_files/0 update_db_schema/0'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'apply_rails_template/2 banner/0 exit_on_failure?/0'
  end
end
module Rails::Generators::AppName
  declare_constants 'RESERVED_NAMES'
  declare_private_methods 'app_const/0 app_const_base/0 app_name/0 camelized defined_app_const_base/0
    defined_app_const_base? defined_app_name/0 original_app_name/0 valid_const?/0'
end
class Rails::Generators::ApplicationRecordGenerator < Rails::Generators::Base
  class << self
    declare_methods 'desc'
  end
end
class Rails::Generators::AuthenticationGenerator < Rails::Generators::Base
  include ::Rails::Generators::BundleHelper
  declare_methods 'add_migrations/0 configure_application_controller/0 configure_authentication_routes/0
    create_authentication_files/0 enable_bcrypt/0'
end
class Rails::Generators::NamedBase < Rails::Generators::Base
  declare_methods 'application_name/0 assign_names!/1 attributes_names/0 class_name/0 class_path/0 file_name/0
    file_path/0 human_name/0 i18n_scope/0 index_helper/0..1 inside_template/0 inside_template?/0 js_template/2
    mountable_engine?/0 name/0 name=/1 namespaced_class_path/0 parse_attributes!/0 plural_file_name/0 plural_name/0
    plural_table_name/0 pluralize_table_names?/0 regular_class_path/0 route_url/0 singular_name
    singular_table_name/0 table_name/0 template/1.. uncountable?/0'
  declare_private_methods 'edit_helper fixture_file_name/0 initialize/1.. model_resource_name/0..2 new_helper/0..1
    plural_route_name/0 redirect_resource_name/0 show_helper/0..2 singular_route_name/0 url_helper_prefix/0'
  class << self
    declare_methods 'check_class_collision/0..1'
  end
end
class Rails::Generators::BenchmarkGenerator < Rails::Generators::NamedBase
  declare_constants 'IPS_GEM_NAME IPS_GEM_USED_REGEXP'
  declare_methods 'generate_layout/0'
  declare_private_methods 'add_ips_to_gemfile/0 ips_installed?/0'
end
module Rails::Generators::BundleHelper
  declare_methods 'bundle_command/1..3'
  declare_private_methods 'exec_bundle_command/4'
end
class Rails::Generators::ChannelGenerator < Rails::Generators::NamedBase
  declare_methods 'create_channel_file/0 create_channel_files/0'
  declare_private_methods 'create_channel_javascript_file/0 create_shared_channel_files/0
    create_shared_channel_javascript_files/0 file_name/0 first_setup_required?/0
    import_channel_in_javascript_entrypoint/0 import_channels_in_javascript_entrypoint/0
    install_javascript_dependencies/0 pin_javascript_dependencies/0 root/0 using_bun?/0 using_importmap?/0
    using_javascript?/0 using_js_runtime?/0 using_node?/0'
end
class Rails::Generators::ControllerGenerator < Rails::Generators::NamedBase
  declare_methods 'add_routes/0 create_controller_files/0 file_name/0'
  declare_private_methods 'parent_class_name/0 remove_possible_suffix/1'
end
class Rails::Generators::CredentialsGenerator < Rails::Generators::Base
  declare_methods 'add_credentials_file/0 add_credentials_file_silently/0..1'
  declare_private_methods 'credentials/0 credentials_template/0 encrypted_file/0 render_template_to_encrypted_file/0
    secret_key_base/0'
end
module Rails::Generators::Database
  declare_constants 'DATABASES JDBC_DATABASES'
  declare_methods 'base_package/0 build_package/0 convert_database_option_for_jruby/0 feature/0 feature_name/0 gem/0
    gem_for_database/0..1 host/0 name/0 port/0 service/0 socket/0 template/0 volume/0'
  declare_private_methods 'initialize mysql_socket/0'
  class << self
    declare_methods 'all/0 build/1'
  end
end
module Rails::Generators::Database::MariaDB
  include ::Rails::Generators::Database::MySqlSocket
  declare_methods 'base_package/0 build_package/0 feature/0 feature_name/0 gem/0 name/0 port/0 service/0 volume/0'
  class << self
    declare_methods 'all/0 build/1'
  end
end
class Rails::Generators::Database::MySQL2 < Rails::Generators::Database
  include ::Rails::Generators::Database::MySQL
  declare_methods 'base_package/0 build_package/0 feature_name/0 gem/0 template/0'
end
class Rails::Generators::Database::MariaDBMySQL2 < Rails::Generators::Database::MySQL2
  include ::Rails::Generators::Database::MariaDB
end
class Rails::Generators::Database::Trilogy < Rails::Generators::Database
  include ::Rails::Generators::Database::MySQL
  declare_methods 'base_package/0 build_package/0 feature_name/0 gem/0 template/0'
end
class Rails::Generators::Database::MariaDBTrilogy < Rails::Generators::Database::Trilogy
  include ::Rails::Generators::Database::MariaDB
end
module Rails::Generators::Database::MySQL
  include ::Rails::Generators::Database::MySqlSocket
  declare_methods 'base_package/0 build_package/0 feature/0 feature_name/0 gem/0 host/0 name/0 port/0 service/0
    socket/0 volume/0'
  class << self
    declare_methods 'all/0 build/1'
  end
end
module Rails::Generators::Database::MySqlSocket
  declare_methods 'host/0 socket/0'
end
class Rails::Generators::Database::Null < Rails::Generators::Database
  declare_methods 'base_package/0 build_package/0 feature_name/0 name/0 port/0 service/0 template/0 volume/0'
end
class Rails::Generators::Database::PostgreSQL < Rails::Generators::Database
  declare_methods 'base_package/0 build_package/0 feature_name/0 gem/0 name/0 port/0 service/0 template/0'
end
class Rails::Generators::Database::SQLite3 < Rails::Generators::Database
  declare_methods 'base_package/0 build_package/0 feature_name/0 gem/0 name/0 port/0 service/0 template/0'
end
module Rails::Generators::Db; end
module Rails::Generators::Db::System; end
class Rails::Generators::Db::System::ChangeGenerator < Rails::Generators::Base
  include ::Rails::Generators::Database
  include ::Rails::Generators::AppName
  declare_constants 'BASE_PACKAGES BUILD_PACKAGES'
  declare_methods 'edit_database_config/0 edit_devcontainer_files/0 edit_dockerfile/0 edit_gemfile/0 gem'
  declare_private_methods 'all_database_gems/0 all_database_gems_regex/0 all_docker_bases/0 all_docker_bases_regex/0
    all_docker_builds/0 all_docker_builds_regex/0 database/0 devcontainer?/0 devcontainer_json/0
    devcontainer_json_path/0 docker_base_packages/1 docker_build_packages/1 edit_compose_yaml/0
    edit_devcontainer_json/0 gem_entry_for gem_entry_regex_for/1 initialize update_devcontainer_db_feature/0
    update_devcontainer_db_host/0'
  class << self
    declare_methods 'default_generator_root/0'
  end
end
class Rails::Generators::DevcontainerGenerator < Rails::Generators::Base
  declare_methods 'create_devcontainer/0 update_application_system_test_case/0 update_database_yml/0'
  declare_private_methods 'app_folder/0 app_name/0 container_env/0 database/0 dependencies/0 devcontainer?/0
    devcontainer_db_service_yaml/0..1 features/0 forward_ports/0 local_rails_mount/0 mounts/0
    system_test_configuration/0 volumes/0'
end
class Rails::Generators::EncryptedFileGenerator < Rails::Generators::Base
  declare_methods 'add_encrypted_file_silently/2..3'
  declare_private_methods 'encrypted_file_template/0'
end
class Rails::Generators::EncryptionKeyFileGenerator < Rails::Generators::Base
  declare_methods 'add_key_file/1 add_key_file_silently/1..2 ensure_key_files_are_ignored/1..2
    ensure_key_files_are_ignored_silently/1..2 ignore_key_file/1..2 ignore_key_file_silently/1..2'
  declare_private_methods 'key_ignore/1'
end
class Thor::Error < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Rails::Generators::Error < Thor::Error; end
class Rails::Generators::GeneratedAttribute
  declare_constants 'DEFAULT_TYPES INDEX_OPTIONS UNIQ_INDEX_OPTIONS'
  declare_methods 'attachment?/0 attachments?/0 attr_options/0 column_name/0 default/0 field_type/0 foreign_key?/0
    has_index?/0 has_uniq_index?/0 human_name/0 index_name/0 index_name=/1 inject_index_options/0 inject_options/0
    name/0 name=/1 options_for_migration/0 password_digest?/0 plural_name/0 polymorphic?/0 reference?/0 required?/0
    rich_text?/0 singular_name/0 token?/0 type/0 type=/1 virtual?/0'
  declare_private_methods 'initialize/1..4 print_attribute_options/0'
  class << self
    declare_methods 'dangerous_name?/1 parse/1 reference?/1 valid_index_type?/1 valid_type?/1'
    declare_private_methods 'parse_type_and_options/1'
  end
end
class Rails::Generators::GeneratorGenerator < Rails::Generators::NamedBase
  declare_methods 'create_generator_files/0 generator_dir/0'
end
class Rails::Generators::HelperGenerator < Rails::Generators::NamedBase
  declare_methods 'create_helper_files/0 file_name/0'
end
class Rails::Generators::IntegrationTestGenerator < Rails::Generators::NamedBase; end
class Rails::Generators::JobGenerator < Rails::Generators::NamedBase
  declare_methods 'create_job_file/0 file_name/0'
  declare_private_methods 'application_job_file_name/0 parent_class_name/0'
  class << self
    declare_methods 'default_generator_root/0'
  end
end
class Rails::Generators::MailboxGenerator < Rails::Generators::NamedBase
  declare_methods 'create_mailbox_file/0'
  declare_private_methods 'application_mailbox_file_name/0 file_name/0'
end
class Rails::Generators::MailerGenerator < Rails::Generators::NamedBase
  declare_methods 'create_mailer_file/0 file_name/0'
  declare_private_methods 'application_mailer_file_name/0'
end
class Rails::Generators::MasterKeyGenerator < Rails::Generators::Base
  declare_constants 'MASTER_KEY_PATH'
  declare_methods 'add_master_key_file/0 add_master_key_file_silently/0..1 ignore_master_key_file/0
    ignore_master_key_file_silently/0'
  declare_private_methods 'key_file_generator/0 key_ignore/0'
end
module Rails::Generators::Migration
  extend ::ActiveSupport::Concern
  declare_methods 'create_migration/2..3 migration_class_name/0 migration_file_name/0 migration_number/0
    migration_template/1..3 set_migration_assigns!/1'
end
module Rails::Generators::Migration::ClassMethods
  declare_methods 'current_migration_number/1 migration_exists?/2 migration_lookup_at/1 next_migration_number/1'
end
class Rails::Generators::MigrationGenerator < Rails::Generators::NamedBase
  class << self
    declare_methods 'exit_on_failure?/0'
  end
end
class Rails::Generators::ModelGenerator < Rails::Generators::NamedBase
  include ::Rails::Generators::ModelHelpers
  class << self
    declare_methods 'desc'
  end
end
module Rails::Generators::ModelHelpers
  declare_constants 'INFLECTION_IMPOSSIBLE_ERROR_MESSAGE IRREGULAR_MODEL_NAME_WARN_MESSAGE
    PLURAL_MODEL_NAME_WARN_MESSAGE'
  declare_methods 'skip_warn/0 skip_warn=/1'
  declare_private_methods 'inflection_impossible?/1 initialize/1.. irregular_model_name?/1 plural_model_name?/1'
  class << self
    declare_methods 'included/1 skip_warn/0 skip_warn=/1'
  end
end
class Rails::Generators::PluginGenerator < Rails::Generators::AppBase
  declare_methods 'author/0 camelized/0 create_app_files/0 create_assets_manifest_file/0 create_bin_files/0
    create_cifiles/0 create_config_files/0 create_dummy_app/0..1 create_lib_files/0
    create_public_stylesheets_files/0 create_root_files/0 create_rubocop_file/0 create_test_dummy_files/0
    create_test_files/0 dummy_path/0..1 email/0 engine?/0 finish_template/0 full?/0 gemfile_entries/0
    get_builder_class/0 inside_application?/0 mountable?/0 mute/0 name/0 namespaced_name/0 original_name/0
    plugin_path rails_app_path/0 rails_gemfile_entry/0 relative_path/0 skip_git?/0 target_rails_prerelease/0
    underscored_name/0 update_gemfile/0 valid_const?/0 with_dummy_app?/0'
  declare_private_methods 'api?/0 camelized_modules/0 humanized/0 initialize modules/0 rails_version_specifier/0..1
    simplify_gemfile_entries test_command/0 wrap_in_modules/1'
  class << self
    declare_methods 'banner/0'
  end
end
class Rails::Generators::ResourceGenerator < Rails::Generators::ModelGenerator
  include ::Rails::Generators::ResourceHelpers
  class << self
    declare_methods 'desc/0..1'
  end
end
module Rails::Generators::ResourceHelpers
  declare_methods 'assign_controller_names!/1 controller_class_name/0 controller_class_path/0 controller_file_name/0
    controller_file_path/0 controller_i18n_scope/0 controller_name/0 orm_class/0 orm_instance/0..1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'included/1'
  end
end
class Rails::Generators::ResourceRouteGenerator < Rails::Generators::NamedBase
  declare_methods 'add_resource_route/0'
end
class Rails::Generators::ScaffoldControllerGenerator < Rails::Generators::NamedBase
  include ::Rails::Generators::ResourceHelpers
  declare_methods 'create_controller_files/0'
  declare_private_methods 'attachments?/1 permitted_params/0'
end
class Rails::Generators::ScaffoldGenerator < Rails::Generators::ResourceGenerator; end
class Rails::Generators::ScriptGenerator < Rails::Generators::NamedBase
  declare_methods 'generate_script/0'
  declare_private_methods 'depth/0'
end
class Rails::Generators::SystemTestGenerator < Rails::Generators::NamedBase; end
class Rails::Generators::TaskGenerator < Rails::Generators::NamedBase
  declare_methods 'create_task_files/0'
end
class Rails::Generators::TestCase < ActiveSupport::TestCase
  include ::Rails::Generators::Testing::Behaviour
  include ::Rails::Generators::Testing::SetupAndTeardown
  include ::Rails::Generators::Testing::Assertions
  include ::FileUtils
  include ::Rails::Generators::Testing::Behavior
  extend ::Rails::Generators::Testing::Behaviour::ClassMethods
  extend ::Rails::Generators::Testing::Behavior::ClassMethods
  declare_methods 'current_path current_path=/1 current_path?/0 default_arguments default_arguments=/1
    default_arguments?/0 destination_root destination_root=/1 destination_root?/0 generator_class generator_class=/1
    generator_class?/0'
  class << self
    declare_methods 'current_path/0 current_path=/1 current_path?/0 default_arguments/0 default_arguments=/1
      default_arguments?/0 destination_root/0 destination_root=/1 destination_root?/0 generator_class/0
      generator_class=/1 generator_class?/0'
  end
end
module Rails::Generators::Testing; end
module Rails::Generators::Testing::Assertions
  declare_methods 'assert_class_method/2 assert_directory assert_field_default_value/2 assert_field_type/2
    assert_file/1.. assert_initializer/1.. assert_instance_method/2 assert_method assert_migration/1..
    assert_no_directory assert_no_file/1 assert_no_migration/1'
end
module Rails::Generators::Testing::Behavior
  extend ::ActiveSupport::Concern
  declare_methods 'create_generated_attribute/1..3 current_path/0 current_path=/1 current_path?/0
    default_arguments/0 default_arguments=/1 default_arguments?/0 destination_root/0 destination_root=/1
    destination_root?/0 generator/0..3 generator_class/0 generator_class=/1 generator_class?/0 run_generator/0..2'
  declare_private_methods 'destination_root_is_set?/0 ensure_current_path/0 migration_file_name/1
    prepare_destination/0'
end
module Rails::Generators::Testing::Behavior::ClassMethods
  declare_methods 'arguments/1 current_path/0 current_path=/1 current_path?/0 default_arguments/0
    default_arguments=/1 default_arguments?/0 destination/1 destination_root/0 destination_root=/1
    destination_root?/0 generator_class/0 generator_class=/1 generator_class?/0 tests/1'
end
module Rails::Generators::Testing::Behaviour
  extend ::ActiveSupport::Concern
  declare_methods 'create_generated_attribute/1..3 current_path/0 current_path=/1 current_path?/0
    default_arguments/0 default_arguments=/1 default_arguments?/0 destination_root/0 destination_root=/1
    destination_root?/0 destination_root_is_set?/0 ensure_current_path/0 generator/0..3 generator_class/0
    generator_class=/1 generator_class?/0 migration_file_name/1 prepare_destination/0 run_generator/0..2'
end
module Rails::Generators::Testing::Behaviour::ClassMethods
  declare_methods 'arguments/1 current_path/0 current_path=/1 current_path?/0 default_arguments/0
    default_arguments=/1 default_arguments?/0 destination/1 destination_root/0 destination_root=/1
    destination_root?/0 generator_class/0 generator_class=/1 generator_class?/0 tests/1'
end
module Rails::Generators::Testing::SetupAndTeardown
  declare_methods 'setup/0 teardown/0'
end
class Rails::HealthController < ActionController::Base
  declare_methods 'show/0'
  declare_private_methods 'html_status/0..1 render_down/0 render_up/0'
end
module Rails::Html
  WhiteListSanitizer = ::Rails::Html::SafeListSanitizer
  declare_constants 'XPATHS_TO_REMOVE'
end
class Rails::Html::Sanitizer
  declare_constants 'VERSION'
  declare_methods 'sanitize/1..2'
  declare_private_methods 'properly_encode/2 remove_xpaths/2'
  class << self
    declare_methods 'full_sanitizer/0 link_sanitizer/0 safe_list_sanitizer/0 white_list_sanitizer/0'
  end
end
class Rails::Html::FullSanitizer < Rails::Html::Sanitizer
  declare_methods 'sanitize/1..2'
end
class Rails::Html::LinkSanitizer < Rails::Html::Sanitizer
  declare_methods 'sanitize/1..2'
  declare_private_methods 'initialize/0'
end
class Rails::Html::PermitScrubber < Loofah::Scrubber
  declare_methods 'allowed_node?/1 attributes/0 attributes=/1 keep_node?/1 scrub/1 scrub_attribute/2
    scrub_attribute?/1 scrub_attributes/1 scrub_css_attribute/1 scrub_node/1 skip_node?/1 tags/0 tags=/1 validate!/2'
  declare_private_methods 'initialize/0'
end
class Rails::Html::SafeListSanitizer < Rails::Html::Sanitizer
  declare_methods 'sanitize/1..2 sanitize_css/1'
  declare_private_methods 'allowed_attributes/1 allowed_tags/1 initialize/0'
  class << self
    declare_methods 'allowed_attributes/0 allowed_attributes=/1 allowed_tags/0 allowed_tags=/1'
  end
end
class Rails::Html::TargetScrubber < Rails::Html::PermitScrubber
  declare_methods 'allowed_node?/1 scrub_attribute?/1'
end
class Rails::Html::TextOnlyScrubber < Loofah::Scrubber
  declare_methods 'scrub/1'
  declare_private_methods 'initialize/0'
end
module Rails::Info
  declare_methods 'properties/0 properties=/1'
  class << self
    declare_methods 'inspect properties/0 properties=/1 property/1..2 to_html/0 to_s/0'
  end
end
class Rails::InfoController < Rails::ApplicationController
  declare_constants 'RFC2396_PARSER'
  declare_methods 'index/0 notes/0 properties/0 routes/0'
  declare_private_methods '_layout _layout_from_proc/0 match_route/0 matching_routes/0..1 with_leading_slash/1'
  class << self
    declare_methods '__callbacks/0 _layout/0 _layout_conditions/0 helpers_path/0 middleware_stack/0'
  end
end
module Rails::Initializable
  declare_methods 'initializers/0 run_initializers'
  class << self
    declare_methods 'included/1'
  end
end
module Rails::Initializable::ClassMethods
  declare_methods 'initializer/1..2 initializers/0 initializers_chain/0 initializers_for/1'
end
class Rails::Initializable::Collection < Array
  include ::TSort
  include ::Enumerable
  declare_open 'its gem may give it more methods'
  declare_methods '+/1 <</1 append concat each/0 has?/1 last method_missing push to_a/0 tsort_each_child/1
    tsort_each_node'
  declare_private_methods 'initialize'
end
class Rails::Initializable::Initializer
  declare_methods 'after/0 before/0 belongs_to?/1 bind/1 block/0 context_class/0 name/0 run'
  declare_private_methods 'initialize/2..3'
end
module Rails::LineFiltering
  declare_methods 'run/1..2'
  class << self
    declare_methods 'extended/1'
  end
end
module Rails::LineFiltering::MT5
  declare_methods 'run/1..2'
end
module Rails::LineFiltering::MT6
  declare_methods 'run_suite/1..2'
end
class Rails::MailersController < Rails::ApplicationController
  declare_methods 'download/0 find_part/1 find_preferred_part find_preview/0 index/0 preview/0 show_previews?/0'
  declare_private_methods '_layout attachment_url/1 attachments_for/1 locale_query/1 part_query/1 set_locale/0'
  class << self
    declare_methods '__callbacks/0 _helper_methods/0 helpers_path/0 middleware_stack/0'
  end
end
module Rails::MailersController::HelperMethods
  include ::ActionController::Base::HelperMethods
  declare_methods 'locale_query part_query'
end
module Rails::Paths; end
class Rails::Paths::Path
  include ::Enumerable
  declare_methods '<< absolute_current/0 autoload!/0 autoload?/0 autoload_once!/0 autoload_once?/0 children/0
    concat/1 each/0 eager_load!/0 eager_load?/0 existent/0 existent_directories/0 expanded/0 extensions/0 first/0
    glob/0 glob=/1 last/0 load_path!/0 load_path?/0 paths/0 push skip_autoload!/0 skip_autoload_once!/0
    skip_eager_load!/0 skip_load_path!/0 to_a to_ary/0 unshift'
  declare_private_methods 'files_in/1 initialize/1..'
end
class Rails::Paths::Root
  declare_methods '[]/1 []=/2 add/1..2 all_paths/0 autoload_once/0 autoload_paths/0 eager_load/0 filter_by/0..1
    keys/0 load_paths/0 path/0 path=/1 values/0 values_at'
  declare_private_methods 'initialize/1'
end
class Rails::PluginBuilder
  declare_constants 'DUMMY_IGNORE_OPTIONS'
  declare_methods 'app/0 assets_manifest/0 bin/0..1 cifiles/0 config/0 gemfile/0 gemfile_entry/0 gemspec/0
    generate_test_dummy/0..1 gitignore/0 lib/0 license/0 rakefile/0 readme/0 rubocop/0 stylesheets/0 test/0
    test_dummy_assets/0 test_dummy_clean/0 test_dummy_config/0 test_dummy_sprocket_assets/0 version_control/0'
  declare_private_methods 'user_default_branch/0'
end
class Rails::PwaController < Rails::ApplicationController
  declare_methods 'manifest/0 service_worker/0'
end
module Rails::Rack; end
class Rails::Rack::Logger < ActiveSupport::LogSubscriber
  declare_methods 'call/1 call_app/2 compute_tags/1 started_request_message/1'
  declare_private_methods 'finish/1 finish_request_instrumentation/2 initialize/1..2 logger/0'
end
class Rails::Rack::SilenceRequest
  declare_methods 'call/1'
  declare_private_methods 'initialize/1..2'
end
module Rails::Rackup
  declare_constants 'Server'
end
module Rails::Railtie::Configurable
  extend ::ActiveSupport::Concern
end
module Rails::Railtie::Configurable::ClassMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'config configure/0 inherited/1 instance/0 method_missing'
end
class Rails::Secrets
  class << self
    declare_methods 'decrypt/1 encrypt/1 key/0 parse/1..2 read/0 read_for_editing/0 root=/1 write/1'
    declare_private_methods 'encryptor/0 handle_missing_key/0 key_path/0 path/0 preprocess/1 read_key_file/0 writing/1'
  end
end
class Rails::Secrets::MissingKeyError < RuntimeError
  declare_private_methods 'initialize/0'
end
class Rails::Server
  declare_open 'its gem may give it more methods'
  declare_methods 'default_options/0 middleware/0 opt_parser/0 serveable?/0 served_url/0 set_environment/0
    start/0..1'
  declare_private_methods 'create_tmp_directories/0 initialize log_to_stdout/0 method_missing setup_dev_caching/0
    use_puma?/0'
end
class Rails::Server::Options
  declare_methods 'parse!/1'
end
class Rails::SourceAnnotationExtractor
  declare_methods 'display/1..2 extract_annotations_from/2 find/1 find_in/1 tag/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'enumerate/0..2'
  end
end
class Rails::SourceAnnotationExtractor::Annotation < Struct
  declare_open 'its gem may give it more methods'
  declare_methods 'line/0 line=/1 tag/0 tag=/1 text/0 text=/1 to_s/0..1'
  class << self
    declare_methods '[] directories/0 extensions/0 inspect/0 keyword_init?/0 members/0 register_directories
      register_extensions register_tags tags/0'
  end
end
class Rails::SourceAnnotationExtractor::ParserExtractor
  declare_open 'its gem may give it more methods'
  declare_methods 'annotations/1'
end
class Rails::SourceAnnotationExtractor::ParserExtractor::Parser < Ripper
  declare_methods 'comments/0 on_comment/1 pattern/0'
  declare_private_methods 'initialize/1..2'
end
class Rails::SourceAnnotationExtractor::PatternExtractor
  declare_open 'its gem may give it more methods'
  declare_methods 'annotations/1'
end
module Rails::TestUnit; end
class Rails::TestUnit::CompositeFilter
  declare_methods '===/1 named_filter/0'
  declare_private_methods 'derive_line_filters/1 derive_named_filter/1 initialize/3'
end
class Rails::TestUnit::Filter
  declare_methods '===/1'
  declare_private_methods 'definition_for/1 initialize/3'
end
class Rails::TestUnit::InvalidTestError < ArgumentError
  declare_methods 'backtrace'
  declare_private_methods 'initialize/2'
end
class Rails::TestUnit::Runner
  declare_constants 'PATH_ARGUMENT_PATTERN TEST_FOLDERS'
  declare_methods 'filters/0 load_test_files/0'
  class << self
    declare_methods 'attach_before_load_options/1 compose_filter/2 filters/0 load_test_files/0 load_tests/1
      parse_options/1 rake_run/0..1 run/0..1 run_from_rake/1..2'
    declare_private_methods 'default_test_exclude_glob/0 default_test_glob/0 extract_filters/1 list_tests/1
      normalize_declarative_test_filter/1 path_argument?/1 regexp_filter?/1'
  end
end
class Rails::TestUnit::TestParser < Ripper
  declare_methods 'first_arg/1.. just_lineno on_arg_paren on_args_add/2 on_args_add_block/1.. on_args_new/0
    on_bodystmt on_brace_block on_command on_command_call/2.. on_def/1.. on_do_block on_ident on_method_add_arg
    on_method_add_block/2 on_stmts_add on_stmts_new parse/0'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'definition_for/1 ranges/1'
  end
end
class Rails::TestUnitRailtie < Rails::Railtie; end
class Rails::TestUnitReporter < Minitest::StatisticsReporter
  declare_constants 'COLOR_BY_RESULT_CODE'
  declare_methods 'aggregated_results/0 app_root=/1 app_root?/0 executable/0 executable=/1 executable?/0
    filtered_results/0 prerecord/2 record/1 relative_path_for/1 report/0'
  declare_private_methods 'app_root/0 color_output/1..2 colored_output?/0 fail_fast?/0 format_line/1
    format_rerun_snippet/1 output_inline?/0'
  class << self
    declare_methods 'app_root/0 app_root=/1 app_root?/0 executable/0 executable=/1 executable?/0'
  end
end
module Rails::VERSION
  declare_constants 'MAJOR MINOR PRE STRING TINY'
end
class Rails::WelcomeController < Rails::ApplicationController
  declare_methods 'index/0'
  declare_private_methods '_layout'
  class << self
    declare_methods '_layout/0 _layout_conditions/0 helpers_path/0 middleware_stack/0'
  end
end
class Rails::ZeitwerkChecker
  class << self
    declare_methods 'check/0'
  end
end
class Regexp
  declare_constants 'TOKEN_KEYS'
end
class SignedGlobalID < GlobalID
  declare_open 'its gem may give it more methods'
  declare_methods 'expires_at/0 purpose/0 to_h/0 verifier/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'expires_in/0 expires_in=/1 parse/1..2 pick_purpose/1 pick_verifier/1 verifier/0 verifier=/1'
    declare_private_methods 'method_missing raise_if_expired/1 verify/2'
  end
end
class SignedGlobalID::ExpiredMessage < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Sprockets
  declare_constants 'Index SassFunctions VERSION'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Sprockets::Rails
  declare_constants 'VERSION'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sprockets::Rails::AssetUrlProcessor
  declare_constants 'REGEX'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'call/1'
  end
end
module Sprockets::Rails::Context
  include ::ActionView::Helpers::AssetTagHelper
  declare_methods 'compute_asset_path/1..2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'included/1'
  end
end
module Sprockets::Rails::Helper
  include ::ActionView::Helpers::AssetTagHelper
  include ::Sprockets::Rails::Utils
  declare_constants 'VIEW_ACCESSORS'
  declare_methods 'asset_digest_path/1..2 asset_integrity/1..2 asset_resolver_strategies/0 compute_asset_path/1..2
    compute_integrity?/1 javascript_include_tag legacy_debug_path/2 lookup_debug_asset/1..2 path_with_extname/2
    request_debug_assets?/0 resolve_asset/0 resolve_asset_path/1..2 secure_subresource_integrity_context?/0
    stylesheet_link_tag'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'extended/1 included/1'
  end
end
class Sprockets::Rails::Helper::AssetNotFound < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sprockets::Rails::Helper::AssetNotPrecompiled < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sprockets::Rails::Helper::AssetNotPrecompiledError < Sprockets::Rails::Helper::AssetNotPrecompiled
  include ::Sprockets::Rails::Utils
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Sprockets::Rails::HelperAssetResolvers
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[]/1'
  end
end
class Sprockets::Rails::HelperAssetResolvers::Environment
  declare_open 'its gem may give it more methods'
  declare_methods 'asset_path/2..3 digest_path/1..2 find_asset/1..2 find_debug_asset/1 integrity/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sprockets::Rails::HelperAssetResolvers::Manifest
  declare_open 'its gem may give it more methods'
  declare_methods 'asset_path/2..3 digest_path/1..2 find_debug_asset/1 integrity/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sprockets::Rails::QuietAssets
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Sprockets::Rails::RouteWrapper
  declare_methods 'internal?/0 internal_assets_path?/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'included/1'
  end
end
class Sprockets::Rails::SourcemappingUrlProcessor
  declare_constants 'REGEX'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'call/1'
    declare_private_methods 'combine_sourcemap_logical_path/0..1 method_missing removed_sourcemap_comment/1..2
      resolved_sourcemap_comment/1..2 sourcemap_asset_path/1..2'
  end
end
module Sprockets::Rails::Utils
  declare_methods 'using_sprockets4?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thor::Actions::CapturableERB < ERB
  declare_open 'its gem may give it more methods'
  declare_methods 'set_eoutvar/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Thor::Actions::ClassMethods
  declare_methods 'add_runtime_options!/0 source_paths/0 source_paths_for_search/0 source_root/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thor::Actions::CreateLink < Thor::Actions::CreateFile
  declare_open 'its gem may give it more methods'
  declare_methods 'data/0 exists?/0 identical?/0 invoke!/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thor::Actions::Directory < Thor::Actions::EmptyDirectory
  declare_open 'its gem may give it more methods'
  declare_methods 'execute!/0 file_level_lookup/1 files/1 invoke!/0 revoke!/0 source/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thor::Actions::InjectIntoFile < Thor::Actions::EmptyDirectory
  declare_open 'its gem may give it more methods'
  declare_methods 'behavior/0 flag/0 invoke!/0 replace!/3 replacement/0 revoke!/0 say_status/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thor::AmbiguousCommandError < Thor::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thor::Argument
  declare_constants 'VALID_TYPES'
  declare_open 'its gem may give it more methods'
  declare_methods 'banner/0 default/0 default_banner/0 description/0 enum/0 human_name/0 name/0 required/0
    required?/0 show_default?/0 type/0 usage/0 valid_type?/1 validate!/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thor::Arguments
  declare_constants 'NUMERIC'
  declare_open 'its gem may give it more methods'
  declare_methods 'parse/1 remaining/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'parse split/1'
  end
end
module Thor::Base
  declare_methods 'args/0 args=/1 options/0 options=/1 parent_options/0 parent_options=/1'
  declare_private_methods 'initialize/0..3'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'included/1 register_klass_file/1 shell/0 shell=/1 subclass_files/0 subclasses/0'
  end
end
module Thor::Base::ClassMethods
  declare_methods 'all_commands/0 all_tasks/0 allow_incompatible_default_type!/0 argument/1..2 arguments/0
    attr_accessor attr_reader attr_writer baseclass/0 basename/0 build_option/3 build_options/2 check_default_type/0
    check_default_type!/0 check_unknown_options/0 check_unknown_options!/0 check_unknown_options?/1
    class_option/1..2 class_options/0..1 class_options_help/1..2 commands/0 create_command/1 create_task/1
    disable_required_check?/1 dispatch/4 exit_on_failure?/0 find_and_refresh_command/1 find_and_refresh_task/1
    from_superclass/1..2 group/0..1 handle_argument_error/4 handle_no_command_error/1..2 handle_no_task_error/1..2
    inherited/1 initialize_added/0 is_thor_reserved_word?/2 method_added/1 namespace/0..1 no_commands/0
    no_commands?/0 no_commands_context/0 no_tasks/0 print_options/2..3 public_command public_task remove_argument
    remove_class_option remove_command remove_task start/0..2 stop_on_unknown_option?/1 strict_args_position/0
    strict_args_position!/0 strict_args_position?/1 tasks/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thor::Command < Struct
  declare_constants 'FILE_REGEXP'
  declare_open 'its gem may give it more methods'
  declare_methods 'ancestor_name/0 ancestor_name=/1 description/0 description=/1 formatted_usage/1..3
    handle_argument_error?/3 handle_no_method_error?/3 hidden?/0 local_method?/2 long_description/0
    long_description=/1 name/0 name=/1 not_debugging?/1 options/0 options=/1 private_method?/1 public_method?/1
    required_arguments_for/2 required_options/0 run/1..2 sans_backtrace/2 usage/0 usage=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[] inspect/0 keyword_init?/0 members/0 new'
  end
end
module Thor::CoreExt
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thor::DynamicCommand < Thor::Command
  declare_open 'its gem may give it more methods'
  declare_methods 'run/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thor::HiddenCommand < Thor::Command
  declare_open 'its gem may give it more methods'
  declare_methods 'hidden?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Thor::Invocation
  declare_methods '_parse_initialization_options/3 _retrieve_class_and_command/1..2 _retrieve_class_and_task/1..2
    _shared_configuration/0 current_command_chain/0 invoke invoke_all/0 invoke_command/1.. invoke_task/1..
    invoke_with_padding'
  declare_private_methods 'initialize/0..3'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'included/1'
  end
end
module Thor::Invocation::ClassMethods
  declare_methods 'prepare_for_invocation/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thor::InvocationError < Thor::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Thor::LineEditor
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'best_available/0 readline/1..2'
  end
end
class Thor::LineEditor::Basic
  declare_open 'its gem may give it more methods'
  declare_methods 'options/0 prompt/0 readline/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'available?/0'
  end
end
class Thor::LineEditor::Readline < Thor::LineEditor::Basic
  declare_open 'its gem may give it more methods'
  declare_methods 'readline/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'available?/0'
  end
end
class Thor::LineEditor::Readline::PathCompletion
  declare_open 'its gem may give it more methods'
  declare_methods 'matches/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thor::MalformattedArgumentError < Thor::InvocationError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thor::NestedContext
  declare_open 'its gem may give it more methods'
  declare_methods 'enter/0 entered?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thor::NoKwargSpellChecker < DidYouMean::SpellChecker
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thor::Option < Thor::Argument
  declare_constants 'VALID_TYPES'
  declare_open 'its gem may give it more methods'
  declare_methods 'aliases/0 array?/0 boolean?/0 dasherize/1 dasherized?/0 group/0 hash?/0 hide/0 human_name/0
    lazy_default/0 numeric?/0 repeatable/0 string?/0 switch_name/0 undasherize/1 usage/0..1 validate!/0
    validate_default_type!/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'parse/2'
  end
end
class Thor::Options < Thor::Arguments
  declare_constants 'EQ_RE LONG_RE OPTS_END SHORT_NUM SHORT_RE SHORT_SQ_RE'
  declare_open 'its gem may give it more methods'
  declare_methods 'assign_result!/2 check_unknown!/0 current_is_switch?/0 current_is_switch_formatted?/0
    current_is_value?/0 normalize_switch/1 parse/1 parse_boolean/1 parse_peek/2 parsing_options?/0 peek/0
    remaining/0 shift/0 switch?/1 switch_option/1 unshift/1..2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'to_switches/1'
  end
end
module Thor::RakeCompat
  include ::Rake::DSL
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'included/1 rake_classes/0'
  end
end
class Thor::RequiredArgumentMissingError < Thor::InvocationError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Thor::Sandbox
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Thor::Shell
  declare_constants 'SHELL_DELEGATED_METHODS'
  declare_methods '_shared_configuration/0 ask error file_collision no? print_in_columns print_table print_wrapped
    say say_error say_status set_color shell/0 shell=/1 terminal_width with_padding/0 yes?'
  declare_private_methods 'initialize/0..3'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thor::UndefinedCommandError < Thor::Error
  include ::DidYouMean::Correctable
  declare_open 'its gem may give it more methods'
  declare_methods 'all_commands/0 command/0 corrections/0 original_message/0 spell_checker/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thor::UndefinedCommandError::SpellChecker
  declare_open 'its gem may give it more methods'
  declare_methods 'corrections/0 error/0 spell_checker/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thor::UnknownArgumentError < Thor::Error
  include ::DidYouMean::Correctable
  declare_open 'its gem may give it more methods'
  declare_methods 'corrections/0 original_message/0 spell_checker/0 switches/0 unknown/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Thor::UnknownArgumentError::SpellChecker
  declare_open 'its gem may give it more methods'
  declare_methods 'corrections/0 error/0 spell_checker/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Thor::Util
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'camel_case/1 escape_globs/1 escape_html/1 find_by_namespace/1
      find_class_and_command_by_namespace/1..2 find_class_and_task_by_namespace/1..2 globs_for/1 load_thorfile/1..3
      namespace_from_thor_class/1 namespaces_in_content/1..2 ruby_command/0 snake_case/1 thor_classes_in/1 thor_root/0
      thor_root_glob/0 user_home/0'
  end
end
