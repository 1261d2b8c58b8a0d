# Written by `npm run sigs:reflect-gems`. Do not edit.
module Delayed; end
module Delayed::MessageSending; end
module Delayed::Backend; end
module Delayed::Backend::Base; end
module Delayed::Backend::Base::ClassMethods; end
module Delayed
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Delayed::Backend
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Delayed::Backend::ActiveRecord
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'configuration/0 configure/0'
  end
end
class Object
  include ::Delayed::MessageSending
end
class Delayed::Backend::ActiveRecord::Configuration
  declare_open 'its gem may give it more methods'
  declare_methods 'reserve_sql_strategy/0 reserve_sql_strategy=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Delayed::Backend::ActiveRecord::Job < ActiveRecord::Base
  include ::Delayed::Backend::Base
  extend ::Delayed::Backend::Base::ClassMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'reload'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '__callbacks/0 _validators/0 after_fork/0 before_fork/0 by_priority clear_locks!/1 db_time_now/0
      defined_enums/0 for_queues max_priority min_priority ready_to_run/2 reserve/1..2 reserve_with_scope/3
      reserve_with_scope_using_default_sql/3 reserve_with_scope_using_optimized_mssql/3
      reserve_with_scope_using_optimized_mysql/3 reserve_with_scope_using_optimized_postgres/3
      reserve_with_scope_using_optimized_sql/3 set_delayed_job_table_name/0'
  end
end
module Delayed::Backend::Base
  declare_constants 'ParseObjectFromYaml'
  declare_methods 'destroy_failed_jobs?/0 error/0 error=/1 fail!/0 failed/0 failed?/0 hook/1.. invoke_job/0
    max_attempts/0 max_run_time/0 name/0 payload_object/0 payload_object=/1 reschedule_at/0 reset/0
    set_default_run_at/0 unlock/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'included/1'
  end
end
module Delayed::Backend::Base::ClassMethods
  declare_methods 'after_fork/0 before_fork/0 enqueue enqueue_job/1 recover_from/1 reserve/1..2 work_off/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Delayed::Backend::JobPreparer
  declare_open 'its gem may give it more methods'
  declare_methods 'args/0 options/0 prepare/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Delayed::Callback
  declare_open 'its gem may give it more methods'
  declare_methods 'add/1 execute'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Delayed::Compatibility
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'executable_prefix/0 proxy_object_class/0'
  end
end
module Delayed::DelayMail
  declare_methods 'delay/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Delayed::DelayProxy < ActiveSupport::ProxyObject
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Delayed::DeserializationError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Delayed::FatalBackendError < RuntimeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Delayed::InvalidCallback < RuntimeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Delayed::Lifecycle
  declare_constants 'EVENTS'
  declare_open 'its gem may give it more methods'
  declare_methods 'after/1 around/1 before/1 run_callbacks/1..'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Delayed::MessageSending
  declare_methods '__delay__/0..1 delay/0..1 send_at/2.. send_later/1..'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Delayed::MessageSendingClassMethods
  declare_methods 'handle_asynchronously/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Delayed::PerformableMethod
  declare_open 'its gem may give it more methods'
  declare_methods 'args/0 args=/1 display_name/0 encode_with/1 method/1 method_name/0 method_name=/1 object/0
    object=/1 perform/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Delayed::PerformableMailer < Delayed::PerformableMethod
  declare_open 'its gem may give it more methods'
  declare_methods 'perform/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Delayed::Plugin
  declare_open 'its gem may give it more methods'
  declare_methods 'callback_block/0 callback_block=/1 callback_block?/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'callback_block/0 callback_block=/1 callback_block?/0 callbacks/0'
  end
end
module Delayed::Plugins
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Delayed::Plugins::ClearLocks < Delayed::Plugin
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'callback_block/0'
  end
end
module Delayed::PsychExt
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Delayed::PsychExt::ToRuby < Psych::Visitors::ToRuby
  declare_open 'its gem may give it more methods'
  declare_methods 'jruby_is_seriously_borked/0 resolve_class/1 visit_Psych_Nodes_Mapping/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Delayed::Worker
  declare_constants 'DEFAULT_DEFAULT_PRIORITY DEFAULT_DELAY_JOBS DEFAULT_LOG_LEVEL DEFAULT_MAX_ATTEMPTS
    DEFAULT_MAX_RUN_TIME DEFAULT_QUEUES DEFAULT_QUEUE_ATTRIBUTES DEFAULT_READ_AHEAD DEFAULT_SLEEP_DELAY'
  declare_open 'its gem may give it more methods'
  declare_methods 'backend/0 default_log_level/0 default_log_level=/1 default_priority/0 default_priority=/1
    default_queue_name/0 default_queue_name=/1 delay_jobs/0 delay_jobs=/1 destroy_failed_jobs/0
    destroy_failed_jobs=/1 exit_on_complete/0 exit_on_complete=/1 failed/1 handle_failed_job/2 job_say/2..3 logger/0
    logger=/1 max_attempts/1 max_attempts=/1 max_priority/0 max_priority=/1 max_run_time/1 max_run_time=/1
    min_priority/0 min_priority=/1 name/0 name=/1 name_prefix/0 name_prefix=/1 plugins/0 plugins=/1
    queue_attributes/0 queues/0 queues=/1 raise_signal_exceptions/0 raise_signal_exceptions=/1 read_ahead/0
    read_ahead=/1 reload!/0 reschedule/1..2 reserve_and_run_one_job/0 reserve_job/0 run/1 say/1..2 say_queue/1
    sleep_delay/0 sleep_delay=/1 start/0 stop/0 stop?/0 work_off/0..1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'after_fork/0 backend/0 backend=/1 before_fork/0 default_log_level/0 default_log_level=/1
      default_priority/0 default_priority=/1 default_queue_name/0 default_queue_name=/1 delay_job?/1 delay_jobs/0
      delay_jobs=/1 destroy_failed_jobs/0 destroy_failed_jobs=/1 exit_on_complete/0 exit_on_complete=/1
      guess_backend/0 lifecycle/0 logger/0 logger=/1 max_attempts/0 max_attempts=/1 max_priority/0 max_priority=/1
      max_run_time/0 max_run_time=/1 min_priority/0 min_priority=/1 plugins/0 plugins=/1 queue_attributes/0
      queue_attributes=/1 queues/0 queues=/1 raise_signal_exceptions/0 raise_signal_exceptions=/1 read_ahead/0
      read_ahead=/1 reload_app?/0 reset/0 setup_lifecycle/0 sleep_delay/0 sleep_delay=/1'
  end
end
class Delayed::WorkerTimeout < Timeout::Error
  declare_open 'its gem may give it more methods'
  declare_methods 'message/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Module
  include ::Delayed::MessageSendingClassMethods
end
module Psych
  class << self
    declare_methods 'load_dj/1'
  end
end
