# Written by `npm run sigs:reflect-gems`. Do not edit.
class Jbuilder < ActiveSupport::ProxyObject
  declare_constants 'BLANK NON_ENUMERABLES'
  declare_open 'its gem may give it more methods'
  declare_methods 'array! attributes!/0 call/1.. child!/0 extract!/1.. ignore_nil!/0..1 key_format! merge!/1 nil!/0
    null!/0 set!/1.. target!/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'encode ignore_nil/0..1 key_format'
  end
end
class Jbuilder::ArrayError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'build/1'
  end
end
class Jbuilder::Blank
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 empty?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Jbuilder::KeyFormatter
  declare_open 'its gem may give it more methods'
  declare_methods 'format/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Jbuilder::MergeError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'build/2'
  end
end
class Jbuilder::NullError < NoMethodError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'build/1'
  end
end
class Jbuilder::Railtie < Rails::Railtie
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class JbuilderTemplate < Jbuilder
  declare_open 'its gem may give it more methods'
  declare_methods 'array! cache!/0..2 cache_if!/1.. cache_root!/0..2 partial! set!/1.. target!/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'template_lookup_options/0 template_lookup_options=/1'
  end
end
