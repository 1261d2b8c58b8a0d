# Mocking gems add their methods to every test case.
class Test::Unit::TestCase
  include Rubythroat::Extensible
  extend Rubythroat::Extensible
end

# `test/unit` has these, and reflection leaves that file out because it starts a run.
module Test::Unit
  singleton_class.declare_methods 'at_exit/0 at_start/0 run/0 run=/1 run?/0'
end
