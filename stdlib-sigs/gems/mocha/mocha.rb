# Mocha's mocks, which its test framework integration gives to every object and test.
class Object
  declare_methods 'expects/1 stubs/1 unstub'
end

class Class
  declare_methods 'any_instance/0'
end

class Minitest::Test
  include Mocha::API
end
