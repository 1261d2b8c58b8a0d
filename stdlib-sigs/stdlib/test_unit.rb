# Mocking gems add their methods to every test case.
class Test::Unit::TestCase
  include Rubythroat::Extensible
  extend Rubythroat::Extensible
end
