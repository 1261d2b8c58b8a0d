# Written by `npm run sigs:reflect-gems`. Do not edit.
module BCrypt
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class BCrypt::Engine
  declare_constants 'DEFAULT_COST MAX_COST MAX_SALT_LENGTH MAX_SECRET_BYTESIZE MIN_COST'
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'autodetect_cost/1 calibrate/1 cost/0 cost=/1 generate_salt/0..1 hash_secret/2..3 valid_salt?/1
      valid_secret?/1'
    declare_private_methods '__bc_crypt/2 __bc_salt/3 method_missing'
  end
end
class BCrypt::Error < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module BCrypt::Errors
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class BCrypt::Errors::InvalidCost < BCrypt::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class BCrypt::Errors::InvalidHash < BCrypt::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class BCrypt::Errors::InvalidSalt < BCrypt::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class BCrypt::Errors::InvalidSecret < BCrypt::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class BCrypt::Password < String
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 checksum/0 cost/0 is_password?/1 salt/0 version/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'create/1..2 valid_hash?/1'
  end
end
