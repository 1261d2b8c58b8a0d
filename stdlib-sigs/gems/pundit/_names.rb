# Written by `npm run sigs:reflect-gems`. Do not edit.
module ActiveSupport::Multibyte::Unicode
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
class MainObject < Object
  declare_private_methods 'rake_namespace/0..1'
end
module Pundit
  extend ::ActiveSupport::Concern
  declare_constants 'SUFFIX VERSION'
  declare_methods 'authorize/1..3 permitted_attributes/1..2 policies/0 policy/1 policy_scope/1..2 policy_scopes/0
    pundit_params_for/1 pundit_policy_authorized?/0 pundit_policy_scoped?/0 pundit_user/0 skip_authorization/0
    skip_policy_scope/0 verify_authorized/0 verify_policy_scoped/0'
  declare_private_methods 'pundit_policy_scope/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'authorize/3..4 policy/2 policy!/2 policy_scope/2 policy_scope!/2'
    declare_private_methods 'method_missing pundit_model/1'
  end
end
class Pundit::Error < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Pundit::AuthorizationNotPerformedError < Pundit::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Pundit::Generators
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Pundit::Helper
  declare_methods 'policy_scope/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Pundit::InvalidConstructorError < Pundit::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Pundit::NotAuthorizedError < Pundit::Error
  declare_open 'its gem may give it more methods'
  declare_methods 'policy/0 query/0 record/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Pundit::NotDefinedError < Pundit::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Pundit::PolicyFinder
  declare_open 'its gem may give it more methods'
  declare_methods 'object/0 param_key/0 policy/0 policy!/0 scope/0 scope!/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Pundit::PolicyScopingNotPerformedError < Pundit::AuthorizationNotPerformedError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module TZInfo::DataSources
  class << self
    declare_open 'its gem may give it more methods'
  end
end
