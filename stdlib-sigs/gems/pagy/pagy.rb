# Pagy. Its extras add many helpers, all named alike.
class Pagy
  declare_open 'its gem may give it more methods'
  singleton_class.declare_open 'its gem may give it more methods'
  declare_constants 'DEFAULT I18n OverflowError VariableError RangeError OPTIONS'
  declare_methods 'page count limit items pages last from to prev previous next offset series vars'
  declare_private_methods 'initialize'

  module Backend
    declare_methods 'pagy pagy_*'
  end

  module Frontend
    declare_methods 'pagy_*'
  end

  module Method
    declare_methods 'pagy'
  end
end
