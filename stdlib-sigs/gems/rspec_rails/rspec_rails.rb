# A group's helpers depend on its type, which its folder may imply. So every group has those of every type.
class RSpec::Core::ExampleGroup
  include RSpec::Rails::Matchers
  include Rubythroat::RouteHelpers
  include ActionDispatch::Integration::Runner
  include ActionDispatch::Assertions
  include ActionDispatch::TestProcess::FixtureFile
  include ActiveSupport::Testing::FileFixtures
  extend ActiveRecord::TestFixtures::ClassMethods
  include Capybara::DSL
  include Capybara::RSpecMatchers
  # A `let` may take these names.
  type :response, '() -> ActionDispatch::TestResponse or %dyn'
  type :page, '() -> Capybara::Session or %dyn'
  declare_methods 'request controller helper view rendered render assign assigns flash session cookies routes params
    follow_redirect! driven_by stub_template bypass_rescue'

  class << self
    type %i[controller routes], '(*%any) { [self: %dyn] () -> %any } -> %any'
    declare_methods 'render_views'
  end
end
