# Written by `npm run sigs:reflect-gems`. Do not edit.
module ActionDispatch::Journey
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class ActiveRecord::Tasks::DatabaseNotSupported < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module ActiveRecord::Tasks::DatabaseTasks
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class ActiveRecord::Tasks::MySQLDatabaseTasks
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class ActiveRecord::Tasks::PostgreSQLDatabaseTasks
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class ActiveRecord::Tasks::SQLiteDatabaseTasks
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module ActiveSupport::Multibyte::Unicode
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Arel::Visitors
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::AbstractExchanger
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::AbstractExecutorService
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::Agent
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::Atom
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::AtomicMarkableReference
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::Collection
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::Concern
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::CyclicBarrier
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::Delay
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::Event
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::IVar
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::LockFreeStack
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::MVar
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::Map
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::Maybe
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::MutexAtomicBoolean
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::MutexAtomicFixnum
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::MutexAtomicReference
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::MutexCountDownLatch
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::MutexSemaphore
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::Promises
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::ReadWriteLock
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::ReentrantReadWriteLock
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::SafeTaskExecutor
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::SerializedExecution
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::Synchronization
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Concurrent::TVar
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::ThreadSafe
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Concurrent::Utility
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Crass
  class << self
    declare_open 'its gem may give it more methods'
  end
end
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
module Mail::Multibyte
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mail::Parsers
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Nokogiri::CSS
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Nokogiri::XSLT
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Rails::Command
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module SQLite3
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Sprockets
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module TZInfo::DataSources
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Thor::CoreExt
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Thor::Shell
  class << self
    declare_open 'its gem may give it more methods'
  end
end
