# shoulda-context: nested contexts in a Minitest case. They pass on what they lack to the case's class.
[Minitest::Test, ActiveSupport::TestCase].each do |test|
  test.type 'self.context', '(*%any) { [self: self] () -> %any } -> %any'
  test.type %w[self.should self.should_not self.should_eventually self.before_should self.subject],
            '(*%any) ?{ [self: %instance<self>] () -> %any } -> %any'
  test.declare_methods 'subject/0 assert_same_elements assert_contains assert_does_not_contain assert_accepts assert_rejects'
end
Minitest::Test.type %w[self.setup self.teardown], '() { [self: %instance<self>] () -> %any } -> %any'
