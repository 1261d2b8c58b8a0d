# The test cases of a Rails application, and its fixtures.
module ActiveSupport
  class TestCase
    declare_methods 'file_fixture_upload/1..3 fixture_file_upload/1..3 fixture/1..'
    singleton_class.declare_methods 'fixture_path fixture_path= fixture_paths fixture_paths= file_fixture_path='
  end
end

ActiveStorage::FixtureSet.singleton_class.declare_methods 'file_fixture_path/0 file_fixture_path=/1'

module Rubythroat
  # A fixture file is named after its table or its model, and so is the method that reads it.
  module Fixtures
    def self.declare(test, names)
      readers = Rubythroat.declare_module("#{test.name}::FixtureReaders")
      test.include readers
      models = {}
      Rubythroat.recall(:tables).each do |table, model|
        models[table] ||= model
        models[model.name.tableize.tr('/', '_')] = model
      end
      readers.declare_methods 'active_storage_* action_text_*' if names == [:all]
      (names == [:all] ? models.keys : names).each do |name|
        reader = name.to_s.tr('/', '_')
        readers.type reader, "(Symbol or String) -> ::#{models[reader].name}" if models[reader]
        readers.type reader, '(*%any) -> %dyn'
      end
    end
  end
end

module ActiveRecord::TestFixtures::ClassMethods
  pre(:fixtures) { |*names| Rubythroat::Fixtures.declare(self, names.flatten) }
end

[ActionDispatch::IntegrationTest, ActionController::TestCase].each do |test|
  test.type :response, '() -> ActionDispatch::TestResponse'
  test.type :request, '() -> ActionDispatch::TestRequest or %dyn'
  test.var_type :@response, 'ActionDispatch::TestResponse or %dyn'
  test.type :flash, '() -> ActionDispatch::Flash::FlashHash'
  test.include ActionMailer::TestHelper
  test.include ActiveJob::TestHelper
end

class ActionDispatch::IntegrationTest
  forward_missing_to 'ActionDispatch::Integration::Session'
  type :open_session, '() ?{ (%dyn) -> %any } -> %dyn'
end

class ActionView::TestCase
  forward_missing_to 'ActionView::Base'
end

class ActionDispatch::SystemTestCase
  include Rubythroat::RouteHelpers
  include Capybara::DSL
  include Capybara::Minitest::Assertions
  type 'self.driven_by', '(%any, ?%any) ?{ (%dyn) -> %any } -> %any'
end

# These come from gems that are released apart from Rails.
[Rails::Dom::Testing, Rails::Html].each do |namespace|
  [namespace, namespace.singleton_class].each { |side| side.declare_open 'its gem may give it more methods' }
end
Rails::Dom::Testing.singleton_class.declare_methods 'html_document html_document_fragment default_html_version'
Rails::Dom::Testing::Assertions::SelectorAssertions.declare_methods 'assert_dom assert_not_dom assert_not_select refute_dom
  refute_select assert_dom_encoded assert_dom_email'
Rails::HTML = Rails::Html
Rails::Html::Sanitizer.singleton_class.declare_methods 'html5_support?/0 best_supported_vendor/0'
