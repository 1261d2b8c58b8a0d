# Written by `npm run sigs:reflect-gems`. Do not edit.
class RSpec::Core::Configuration; end
module RSpec::Core::Configuration::Readers; end
module RSpec; end
module RSpec::Rails; end
module RSpec::Rails::MinitestAssertionAdapter; end
module RSpec::Rails::Matchers; end
module RSpec::Rails::Matchers::RedirectTo; end
module RSpec::Rails::Matchers::RenderTemplate; end
module RSpec::Rails::Matchers::RoutingMatchers; end
module RSpec::Rails::ViewAssigns; end
class RSpec::Rails::Matchers::BaseMatcher; end
module RSpec::Rails::Matchers::BaseMatcher::HashFormatting; end
module RSpec::Rails::Matchers::BaseMatcher::DefaultFailureMessages; end
module RSpec::Rails::MinitestCounters; end
module Shoulda; end
module Shoulda::Matchers; end
module Shoulda::Matchers::WordWrap; end
class Module
  declare_methods 'feature ffeature xfeature'
end
module RSpec
  class << self
    declare_methods 'feature ffeature xfeature'
  end
end
class RSpec::Core::Configuration
  include ::RSpec::Core::Configuration::Readers
end
module RSpec::Core::Configuration::Readers
  declare_methods 'file_fixture_path/0 fixture_path/0 global_fixtures/0 infer_base_class_for_anonymous_controllers/0
    rendering_views/0 use_active_record/0 use_instantiated_fixtures/0 use_transactional_fixtures/0'
end
class RSpec::Core::ExampleGroup
  class << self
    declare_methods 'feature ffeature fscenario scenario xfeature xscenario'
  end
end
module RSpec::Matchers
  class << self
    declare_methods 'included/1'
  end
end
module RSpec::Rails
  Assertions = ::Minitest::Assertions
  TestUnitAssertionAdapter = ::RSpec::Rails::MinitestAssertionAdapter
  declare_constants 'DIRECTORY_MAPPINGS'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'add_test_type_configurations/1 initialize_configuration/1'
    declare_private_methods 'disable_testunit_autorun/0 method_missing'
  end
end
class RSpec::Rails::ActiveRecordConfiguration
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'initialize_activerecord_configuration/1'
  end
end
class RSpec::Rails::AssertionDelegator < Module
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::ChannelExampleGroup
  extend ::ActiveSupport::Concern
  declare_methods 'have_rejected_connection/0 have_stream_for/1 have_stream_from/1 have_streams/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::ChannelExampleGroup::ClassMethods
  declare_methods 'channel_class/0 connection_class/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::Configuration
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::ControllerAssertionDelegator
  extend ::RSpec::Rails::AssertionDelegator
  declare_methods 'assert_generates assert_recognizes assert_routing assertion_instance/0 build_assertion_instance/0
    setup with_routing'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::ControllerExampleGroup
  include ::RSpec::Rails::Matchers::RedirectTo
  include ::RSpec::Rails::Matchers::RenderTemplate
  include ::RSpec::Rails::Matchers::RoutingMatchers
  include ::RSpec::Rails::ControllerAssertionDelegator
  extend ::ActiveSupport::Concern
  declare_open 'its gem may give it more methods'
  declare_methods 'bypass_rescue/0 controller/0 method_missing/1.. routes/0 routes=/1'
  declare_private_methods 'route_available?/1 route_defined?/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::ControllerExampleGroup::BypassRescue
  declare_methods 'rescue_with_handler/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::ControllerExampleGroup::ClassMethods
  declare_methods 'controller/0..1 controller_class/0 routes/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::FeatureCheck
  declare_private_methods 'has_action_cable_testing?/0 has_action_mailbox?/0 has_action_mailer?/0
    has_action_mailer_parameterized?/0 has_action_mailer_preview?/0 has_action_mailer_unified_delivery?/0
    has_active_job?/0 has_active_record?/0 has_active_record_migration?/0 type_metatag/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'has_action_cable_testing?/0 has_action_mailbox?/0 has_action_mailer?/0
      has_action_mailer_parameterized?/0 has_action_mailer_preview?/0 has_action_mailer_unified_delivery?/0
      has_active_job?/0 has_active_record?/0 has_active_record_migration?/0 type_metatag/1'
  end
end
module RSpec::Rails::FeatureExampleGroup
  extend ::ActiveSupport::Concern
  declare_constants 'DEFAULT_HOST'
  declare_methods 'visit'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::FileFixtureSupport
  extend ::ActiveSupport::Concern
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::FixtureFileUploadSupport
  declare_methods 'fixture_file_upload'
  declare_private_methods 'rails_fixture_file_wrapper/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::FixtureFileUploadSupport::RailsFixtureFileWrapper
  include ::ActionDispatch::TestProcess::FixtureFile
  include ::ActionDispatch::TestProcess
  include ::ActiveSupport::Testing::FileFixtures
  declare_open 'its gem may give it more methods'
  declare_methods 'file_fixture_path/0 file_fixture_path?/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'file_fixture_path/0 file_fixture_path=/1 file_fixture_path?/0 fixture_path/0 fixture_path=/1
      instance/0'
  end
end
module RSpec::Rails::FixtureSupport
  extend ::ActiveSupport::Concern
  declare_methods 'run_in_transaction?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::FixtureSupport::Fixtures
  extend ::ActiveSupport::Concern
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::FixtureSupport::Fixtures::ClassMethods
  declare_methods 'fixtures proxy_method_warning_if_called_in_before_context_scope/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::HelperExampleGroup
  include ::RSpec::Rails::ViewAssigns
  extend ::ActiveSupport::Concern
  declare_methods 'helper/0'
  declare_private_methods '_controller_path/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::HelperExampleGroup::ClassMethods
  declare_methods 'determine_constant_from_test_name/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::JobExampleGroup
  extend ::ActiveSupport::Concern
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::MailboxExampleGroup
  extend ::ActiveSupport::Concern
  extend ::ActionMailbox::TestHelper
  declare_methods 'have_been_delivered/0 have_bounced/0 have_failed/0 process/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'create_inbound_email/1'
  end
end
module RSpec::Rails::MailboxExampleGroup::ClassMethods
  declare_methods 'mailbox_class/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::MailerExampleGroup
  extend ::ActiveSupport::Concern
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::MailerExampleGroup::ClassMethods
  declare_methods 'mailer_class/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::Matchers
  declare_methods 'be_a_new/1 be_new_record/0 be_valid broadcast_to/0..1 enqueue_email/0..2 enqueue_job/0..1
    enqueue_mail/0..2 have_been_enqueued/0 have_been_performed/0 have_broadcasted_to/0..1 have_enqueued_email/0..2
    have_enqueued_job/0..1 have_enqueued_mail/0..2 have_http_status/1 have_performed_job/0..1 perform_job/0..1
    receive_inbound_email/1'
  declare_private_methods 'check_action_cable_adapter/0 check_active_job_adapter/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::Matchers::ActionCable
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::Matchers::ActionCable::HaveBroadcastedTo < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'at_least/1 at_most/1 exactly/1 failure_message/0 failure_message_when_negated/0 from_channel/1
    matches?/1 message_expectation_modifier/0 once/0 supports_block_expectations?/0 thrice/0 times/0 twice/0
    with/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::Matchers::ActionCable::HaveStream < RSpec::Matchers::BuiltIn::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'does_not_match?/1 failure_message/0 failure_message_when_negated/0 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::Matchers::ActionMailbox
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::Matchers::BaseMatcher
  include ::RSpec::Matchers::Composable
  include ::RSpec::Rails::Matchers::BaseMatcher::HashFormatting
  include ::RSpec::Rails::Matchers::BaseMatcher::DefaultFailureMessages
  declare_constants 'UNDEFINED'
  declare_open 'its gem may give it more methods'
  declare_methods 'actual/0 actual_formatted/0 description/0 diffable?/0 expected/0 expected_formatted/0
    expects_call_stack_jump?/0 match_unless_raises matcher_name/0 matcher_name=/1 matches?/1 present_ivars/0
    rescued_exception/0 supports_block_expectations?/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'matcher_name/0'
    declare_private_methods 'method_missing underscore/1'
  end
end
class RSpec::Rails::Matchers::ActionMailbox::Base < RSpec::Rails::Matchers::BaseMatcher
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::Matchers::ActionMailbox::ReceiveInboundEmail < RSpec::Rails::Matchers::ActionMailbox::Base
  declare_open 'its gem may give it more methods'
  declare_methods 'failure_message/0 failure_message_when_negated/0 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::Matchers::ActiveJob
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::Matchers::ActiveJob::Base < RSpec::Rails::Matchers::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'at/1 at_least/1 at_most/1 exactly/1 failure_message/0 failure_message_when_negated/0
    message_expectation_modifier/0 on_queue/1 once/0 supports_block_expectations?/0 thrice/0 times/0 twice/0 with'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::Matchers::ActiveJob::HaveBeenEnqueued < RSpec::Rails::Matchers::ActiveJob::Base
  declare_constants 'FAILURE_MESSAGE_EXPECTATION_ACTION MESSAGE_EXPECTATION_ACTION'
  declare_open 'its gem may give it more methods'
  declare_methods 'does_not_match?/1 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::Matchers::ActiveJob::HaveBeenPerformed < RSpec::Rails::Matchers::ActiveJob::Base
  declare_constants 'FAILURE_MESSAGE_EXPECTATION_ACTION MESSAGE_EXPECTATION_ACTION'
  declare_open 'its gem may give it more methods'
  declare_methods 'matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::Matchers::ActiveJob::HaveEnqueuedJob < RSpec::Rails::Matchers::ActiveJob::Base
  declare_constants 'FAILURE_MESSAGE_EXPECTATION_ACTION MESSAGE_EXPECTATION_ACTION'
  declare_open 'its gem may give it more methods'
  declare_methods 'does_not_match?/1 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::Matchers::ActiveJob::HavePerformedJob < RSpec::Rails::Matchers::ActiveJob::Base
  declare_constants 'FAILURE_MESSAGE_EXPECTATION_ACTION MESSAGE_EXPECTATION_ACTION'
  declare_open 'its gem may give it more methods'
  declare_methods 'matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::Matchers::BaseMatcher::DefaultFailureMessages
  declare_methods 'failure_message/0 failure_message_when_negated/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'has_default_failure_messages?/1'
  end
end
module RSpec::Rails::Matchers::BaseMatcher::HashFormatting
  declare_private_methods 'improve_hash_formatting/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'improve_hash_formatting/1'
  end
end
class RSpec::Rails::Matchers::BeANew < RSpec::Rails::Matchers::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'failure_message/0 matches?/1 with/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::Matchers::BeANewRecord < RSpec::Rails::Matchers::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'failure_message/0 failure_message_when_negated/0 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::Matchers::BeValid < RSpec::Matchers::BuiltIn::Be
  declare_open 'its gem may give it more methods'
  declare_methods 'failure_message/0 failure_message_when_negated/0 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::Matchers::HaveEnqueuedMail < RSpec::Rails::Matchers::ActiveJob::HaveEnqueuedJob
  include ::RSpec::Mocks::ArgumentMatchers
  declare_constants 'MAILER_JOB_METHOD'
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 failure_message/0 failure_message_when_negated/0 matches?/1 with'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::Matchers::HaveHttpStatus
  declare_methods 'invalid_response_type_message/0'
  declare_private_methods 'as_test_response/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'as_test_response/1 matcher_for_status/1'
  end
end
class RSpec::Rails::Matchers::HaveHttpStatus::GenericStatus < RSpec::Rails::Matchers::BaseMatcher
  include ::RSpec::Rails::Matchers::HaveHttpStatus
  declare_constants 'RESPONSE_METHODS'
  declare_open 'its gem may give it more methods'
  declare_methods 'check_expected_status/2 description/0 failure_message/0 failure_message_when_negated/0 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'valid_statuses/0'
  end
end
class RSpec::Rails::Matchers::HaveHttpStatus::NumericCode < RSpec::Rails::Matchers::BaseMatcher
  include ::RSpec::Rails::Matchers::HaveHttpStatus
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 failure_message/0 failure_message_when_negated/0 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::Matchers::HaveHttpStatus::SymbolicStatus < RSpec::Rails::Matchers::BaseMatcher
  include ::RSpec::Rails::Matchers::HaveHttpStatus
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 failure_message/0 failure_message_when_negated/0 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::Matchers::RedirectTo
  declare_methods 'redirect_to/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::Matchers::RedirectTo::RedirectTo < RSpec::Rails::Matchers::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'failure_message/0 failure_message_when_negated/0 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::Matchers::RenderTemplate
  declare_methods 'have_rendered/1..2 render_template/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::Matchers::RenderTemplate::RenderTemplateMatcher < RSpec::Rails::Matchers::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'check_redirect/0 failure_message/0 failure_message_when_negated/0 matches?'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::Matchers::RoutingMatchers
  extend ::RSpec::Matchers::DSL
  declare_methods 'be_routable/0 route_to'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::Matchers::RoutingMatchers::BeRoutableMatcher < RSpec::Rails::Matchers::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 failure_message/0 failure_message_when_negated/0 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::Matchers::RoutingMatchers::RouteHelpers
  declare_methods 'delete/1 get/1 head/1 options/1 patch/1 post/1 put/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::Matchers::RoutingMatchers::RouteToMatcher < RSpec::Rails::Matchers::BaseMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 failure_message/0 failure_message_when_negated/0 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::MinitestAssertionAdapter
  extend ::ActiveSupport::Concern
  declare_methods 'assertion_delegator/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::MinitestAssertionAdapter::AssertionDelegator
  include ::Minitest::Assertions
  include ::RSpec::Rails::MinitestCounters
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::MinitestAssertionAdapter::ClassMethods
  declare_methods 'assertion_method_names/0 define_assertion_delegators/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::MinitestCounters
  declare_methods 'assertions/0 assertions=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::MinitestLifecycleAdapter
  extend ::ActiveSupport::Concern
  declare_methods 'after_setup/0 after_teardown/0 before_setup/0 before_teardown/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::ModelExampleGroup
  extend ::ActiveSupport::Concern
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::RailsExampleGroup
  extend ::ActiveSupport::Concern
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::RequestExampleGroup
  include ::Rails::Dom::Testing::Assertions::DomAssertions
  include ::Rails::Dom::Testing::Assertions::SelectorAssertions::CountDescribable
  include ::Rails::Dom::Testing::Assertions::SelectorAssertions
  include ::Rails::Dom::Testing::Assertions
  include ::ActionDispatch::Assertions::ResponseAssertions
  include ::ActionDispatch::Assertions::RoutingAssertions
  include ::ActionDispatch::Assertions
  include ::ActionDispatch::Integration::Runner
  include ::RSpec::Rails::Matchers::RedirectTo
  include ::RSpec::Rails::Matchers::RenderTemplate
  include ::ActionController::TemplateAssertions
  extend ::ActiveSupport::Concern
  declare_methods 'app/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::RoutingAssertionDelegator
  extend ::RSpec::Rails::AssertionDelegator
  declare_methods 'assert_generates assert_recognizes assert_routing assertion_instance/0 build_assertion_instance/0
    setup with_routing'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::RoutingExampleGroup
  include ::RSpec::Rails::Matchers::RoutingMatchers
  include ::RSpec::Rails::Matchers::RoutingMatchers::RouteHelpers
  include ::RSpec::Rails::RoutingAssertionDelegator
  extend ::ActiveSupport::Concern
  declare_open 'its gem may give it more methods'
  declare_methods 'routes/0 routes=/1'
  declare_private_methods 'method_missing/1..'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::RoutingExampleGroup::ClassMethods
  declare_methods 'routes/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::SetupAndTeardownAdapter
  extend ::ActiveSupport::Concern
  declare_methods 'method_name/0'
  declare_private_methods 'initialize'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::SetupAndTeardownAdapter::ClassMethods
  declare_methods 'setup teardown'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::SystemExampleGroup
  include ::RSpec::Rails::Matchers::RedirectTo
  include ::RSpec::Rails::Matchers::RenderTemplate
  include ::Rails::Dom::Testing::Assertions::DomAssertions
  include ::Rails::Dom::Testing::Assertions::SelectorAssertions::CountDescribable
  include ::Rails::Dom::Testing::Assertions::SelectorAssertions
  include ::Rails::Dom::Testing::Assertions
  include ::ActionDispatch::Assertions::ResponseAssertions
  include ::ActionDispatch::Assertions::RoutingAssertions
  include ::ActionDispatch::Assertions
  include ::ActionDispatch::Integration::Runner
  include ::ActionController::TemplateAssertions
  extend ::ActiveSupport::Concern
  declare_constants 'CHARS_TO_TRANSLATE'
  declare_methods 'app/0 method_name/0 passed?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::SystemExampleGroup::BlowAwayTeardownHooks
  declare_methods 'after_teardown/0 before_teardown/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::ViewAssigns
  declare_methods '_assigns/0 assign/2 view_assigns/0'
  declare_private_methods '_encapsulated_assigns/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::ViewExampleGroup
  include ::RSpec::Rails::ViewAssigns
  include ::RSpec::Rails::Matchers::RenderTemplate
  extend ::ActiveSupport::Concern
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::ViewExampleGroup::ClassMethods
  declare_methods '_default_helper/0 _default_helpers/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::ViewExampleGroup::ExampleMethods
  extend ::ActiveSupport::Concern
  declare_methods 'params/0 render/0..2 response/0 stub_template/1 template/0 view/0'
  declare_private_methods '_controller_path/0 _default_render_options/0 _include_controller_helpers/0
    _inferred_action/0 _path_parts/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::ViewExampleGroup::StubResolverCache
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'resolver_for/1'
  end
end
class RSpec::Rails::ViewPathBuilder
  declare_open 'its gem may give it more methods'
  declare_methods 'path_for/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::ViewRendering
  extend ::ActiveSupport::Concern
  declare_constants 'RESOLVER_CACHE'
  declare_methods 'controller/0 render_views?/0'
  declare_private_methods 'controller=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::ViewRendering::ClassMethods
  declare_methods 'render_views/0..1 render_views?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::ViewRendering::EmptyTemplateHandler
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'call/1..2'
  end
end
class RSpec::Rails::ViewRendering::EmptyTemplateResolver
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'build/1 nullify_template_rendering/1 template_format/1'
  end
end
class RSpec::Rails::ViewRendering::EmptyTemplateResolver::FileSystemResolver < ActionView::FileSystemResolver
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class RSpec::Rails::ViewRendering::EmptyTemplateResolver::ResolverDecorator
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::ViewRendering::EmptyTemplates
  declare_methods 'append_view_path/1 prepend_view_path/1'
  declare_private_methods '_path_decorator'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module RSpec::Rails::ViewSpecMethods
  declare_private_methods 'add_to/1 remove_from/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'add_to/1 remove_from/1'
  end
end
module Shoulda
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Shoulda::Matchers
  extend ::Shoulda::Matchers::WordWrap
  declare_constants 'TERMINAL_MAX_WIDTH VERSION'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'assertion_exception_class/0 assertion_exception_class=/1 configuration/0 configure/0
      integrations/0 warn/1 warn_about_deprecated_method/2'
  end
end
module Shoulda::Matchers::ActionController
  declare_methods 'filter_param/1 permit redirect_to/1 render_template/0..2 render_with_layout/0..1 rescue_from/1
    respond_with/1 route/2..3 set_flash/0 set_session/0 use_after_action/1 use_around_action/1 use_before_action/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Shoulda::Matchers::ActiveModel
  declare_methods 'allow_mass_assignment_of/1 allow_value allow_values have_secure_password/0 validate_absence_of/1
    validate_acceptance_of/1 validate_confirmation_of/1 validate_exclusion_of/1 validate_inclusion_of/1
    validate_length_of/1 validate_numericality_of/1 validate_presence_of/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Shoulda::Matchers::ActiveRecord
  declare_methods 'accept_nested_attributes_for/1 belong_to/1 define_enum_for/1 have_and_belong_to_many/1
    have_db_column/1 have_db_index/1 have_many/1 have_one/1 have_readonly_attribute/1 have_rich_text/1
    have_secure_token/0..1 serialize/1 validate_uniqueness_of/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Shoulda::Matchers::Configuration
  declare_open 'its gem may give it more methods'
  declare_methods 'integrate/0 integrations/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Shoulda::Matchers::Document
  declare_open 'its gem may give it more methods'
  declare_methods 'document/0 indent/0 wrap/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Shoulda::Matchers::Doublespeak
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'debug/0 debugging_enabled?/0 double_collection_for with_doubles_activated world/0'
  end
end
class Shoulda::Matchers::Error < StandardError
  declare_open 'its gem may give it more methods'
  declare_methods 'inspect/0 message/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'create/1'
  end
end
module Shoulda::Matchers::Independent
  declare_methods 'delegate_method/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Shoulda::Matchers::Integrations
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'find_library!/1 find_test_framework!/1 register_library/2 register_test_framework/2'
    declare_private_methods 'library_registry/0 method_missing test_framework_registry/0'
  end
end
class Shoulda::Matchers::Line
  declare_constants 'OFFSETS'
  declare_open 'its gem may give it more methods'
  declare_methods 'indent/0 indentation/0 line_to_wrap/0 original_line/0 previous_line_to_wrap/0 wrap/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Shoulda::Matchers::MatcherContext
  declare_open 'its gem may give it more methods'
  declare_methods 'context/0 subject_is_a_class?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Shoulda::Matchers::Paragraph
  declare_open 'its gem may give it more methods'
  declare_methods 'indent/0 paragraph/0 wrap/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Shoulda::Matchers::RailsShim
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'action_pack_gte_5?/0 action_pack_lt_5?/0 action_pack_version/0 active_record_gte_5?/0
      active_record_version/0 attribute_serialization_coder_for/2 attribute_type_for/2 attribute_types_for/1
      digestible_attributes_in/1 generate_validation_message/5 has_secure_password?/2 make_controller_request/4
      parent_of/1 secure_password_module/0 serialized_attributes_for/1 supports_full_attributes_api?/1
      tables_and_views/1 validation_message_key_for_association_required_option/0 verb_for_update/0'
    declare_private_methods 'method_missing simply_generate_validation_message/4'
  end
end
module Shoulda::Matchers::Routing
  declare_methods 'route/2..3'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Shoulda::Matchers::Text < String
  declare_constants 'LIST_ITEM_REGEXP'
  declare_open 'its gem may give it more methods'
  declare_methods 'indented?/0 list_item?/0 match_as_list_item/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Shoulda::Matchers::Util
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'a_or_an/1 deconstantize/1 dummy_value_for/1..2 indent/2 inspect_hash/1 inspect_range/1
      inspect_value/1 inspect_values/1 safe_constantize/1'
  end
end
module Shoulda::Matchers::WordWrap
  declare_constants 'TERMINAL_WIDTH'
  declare_methods 'word_wrap/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
