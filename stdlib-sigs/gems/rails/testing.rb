# The test cases of a Rails application, and its fixtures.
module ActiveSupport
  class TestCase
    include ActiveRecord::TestFixtures
    extend ActiveRecord::TestFixtures::ClassMethods
    declare_methods 'file_fixture_upload/1..3 fixture_file_upload/1..3 fixture/1..'
    singleton_class.declare_methods 'fixture_path fixture_path= fixture_paths fixture_paths= file_fixture_path='
  end
end

module Rubythroat
  # A fixture file is named after its table or its model, and so is the method that reads it.
  module Fixtures
    def self.declare(test, name)
      model = Rubythroat.resolve(name.to_s.classify, from: Object) || Rubythroat.recall("model of #{name}").first
      record = model.is_a?(Class) ? "::#{model.name}" : '%dyn'
      reader = name.to_s.tr('/', '_')
      test.type reader, "(%name) -> #{record}"
      test.type reader, '(*%any) -> %dyn'
    end
  end
end

module ActiveRecord::TestFixtures::ClassMethods
  pre :fixtures do |*names|
    names = names.flatten == [:all] ? Rubythroat.recall(:fixture_names) : names.flatten
    names.each { |name| Rubythroat::Fixtures.declare(self, name) }
  end
end

[ActionDispatch::IntegrationTest, ActionController::TestCase].each do |test|
  test.type :response, '() -> ActionDispatch::TestResponse'
  test.type :request, '() -> ActionDispatch::TestRequest or %dyn'
  test.var_type :@response, 'ActionDispatch::TestResponse'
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
  type 'self.driven_by', '(%any, ?%any) ?{ (%dyn) -> %any } -> %any'
end
