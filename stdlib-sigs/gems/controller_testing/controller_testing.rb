# The assertions that Rails 5 moved to a gem.
[ActionController::TestCase, ActionDispatch::IntegrationTest, ActionView::TestCase].each do |test|
  test.declare_methods 'assigns/0..1 assert_template'
end
