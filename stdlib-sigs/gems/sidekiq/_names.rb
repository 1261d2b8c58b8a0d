# Written by `npm run sigs:reflect-gems`. Do not edit.
module Sidekiq; end
module Sidekiq::Worker; end
class Sidekiq::WorkSet; end
module Sidekiq::JobUtil; end
module Sidekiq::TestingClient; end
module Sidekiq::LoggingUtils; end
module Sidekiq::WebHelpers; end
module Sidekiq::WebRouter; end
module Sidekiq
  Job = ::Sidekiq::Worker
  Workers = ::Sidekiq::WorkSet
  declare_constants 'DEFAULTS DEFAULT_WORKER_OPTIONS FAKE_INFO LICENSE NAME VERSION'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'average_scheduled_poll_interval=/1 client_middleware/0 configure_client/0 configure_server/0
      death_handlers/0 default_server_middleware/0 default_worker_options/0 default_worker_options=/1 dump_json/1
      error_handlers/0 load_json/1 log_formatter/0 log_formatter=/1 logger/0 logger=/1 on/1 options/0 options=/1
      pro?/0 redis/0 redis=/1 redis_info/0 redis_pool/0 server?/0 server_middleware/0 strict_args!/0..1 ❨╯°□°❩╯︵┻━┻/0'
  end
end
class Sidekiq::Client
  include ::Sidekiq::JobUtil
  include ::Sidekiq::TestingClient
  declare_open 'its gem may give it more methods'
  declare_methods 'middleware/0 push/1 push_bulk/1 raw_push/1 redis_pool/0 redis_pool=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'enqueue/1.. enqueue_in/2.. enqueue_to/2.. enqueue_to_in/3.. push/1 push_bulk/1 via/1'
  end
end
module Sidekiq::Context
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'add/2 current/0 with/1'
  end
end
class Sidekiq::SortedSet
  include ::Enumerable
  declare_open 'its gem may give it more methods'
  declare_methods 'clear/0 name/0 scan/1..2 size/0 💣/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::JobSet < Sidekiq::SortedSet
  declare_open 'its gem may give it more methods'
  declare_methods 'delete/2 delete_by_jid/2 delete_by_value/2 each/0 fetch/1..2 find_job/1 schedule/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::DeadSet < Sidekiq::JobSet
  declare_open 'its gem may give it more methods'
  declare_methods 'kill/1..2 retry_all/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'max_jobs/0 timeout/0'
  end
end
class Sidekiq::EmptyQueueError < RuntimeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Sidekiq::Extensions
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'enable_delay!/0'
  end
end
module Sidekiq::Extensions::PsychAutoload
  declare_methods 'resolve_class/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::JobRecord
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 args/0 created_at/0 delete/0 display_args/0 display_class/0 enqueued_at/0 error_backtrace/0
    item/0 jid/0 klass/0 latency/0 parse/1 queue/0 tags/0 value/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Sidekiq::JobUtil
  declare_methods 'normalize_item/1 normalized_hash/1 validate/1'
  declare_private_methods 'json_safe?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::Logger < Logger
  include ::Sidekiq::LoggingUtils
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Sidekiq::Logger::Formatters
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::Logger::Formatters::Base < Logger::Formatter
  declare_open 'its gem may give it more methods'
  declare_methods 'ctx/0 format_context/0 tid/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::Logger::Formatters::JSON < Sidekiq::Logger::Formatters::Base
  declare_open 'its gem may give it more methods'
  declare_methods 'call/4'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::Logger::Formatters::Pretty < Sidekiq::Logger::Formatters::Base
  declare_open 'its gem may give it more methods'
  declare_methods 'call/4'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::Logger::Formatters::WithoutTimestamp < Sidekiq::Logger::Formatters::Pretty
  declare_open 'its gem may give it more methods'
  declare_methods 'call/4'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Sidekiq::LoggingUtils
  declare_constants 'LEVELS'
  declare_methods 'add/1..3 debug?/0 error?/0 fatal?/0 info?/0 level/0 local_level/0 local_level=/1 log_at/1 warn?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Sidekiq::Middleware
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::Middleware::Chain
  include ::Enumerable
  declare_open 'its gem may give it more methods'
  declare_methods 'add/1.. clear/0 each/0 empty?/0 entries/0 exists?/1 insert_after/2.. insert_before/2.. invoke
    prepend/1.. remove/1 retrieve/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::Middleware::Entry
  declare_open 'its gem may give it more methods'
  declare_methods 'klass/0 make_new/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Sidekiq::Paginator
  declare_methods 'page/1..4'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::Process
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 dump_threads/0 identity/0 labels/0 queues/0 quiet!/0 stop!/0 stopping?/0 tag/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::ProcessSet
  include ::Enumerable
  declare_open 'its gem may give it more methods'
  declare_methods 'cleanup/0 each/0 leader/0 size/0 total_concurrency/0 total_rss/0 total_rss_in_kb/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::Queue
  include ::Enumerable
  declare_open 'its gem may give it more methods'
  declare_methods 'clear/0 each/0 find_job/1 latency/0 name/0 paused?/0 size/0 💣/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'all/0'
  end
end
module Sidekiq::Queues
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[]/1 clear_all/0 clear_for/2 delete_for/3 jobs_by_queue/0 jobs_by_worker/0 push/3'
  end
end
class Sidekiq::RedisConnection
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'create/0..1'
    declare_private_methods 'build_client/1 client_opts/1 determine_redis_provider/0 log_info/1 method_missing
      verify_sizing/2'
  end
end
class Sidekiq::RetrySet < Sidekiq::JobSet
  declare_open 'its gem may give it more methods'
  declare_methods 'kill_all/0 retry_all/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::ScheduledSet < Sidekiq::JobSet
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::Shutdown < Interrupt
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::SortedEntry < Sidekiq::JobRecord
  declare_open 'its gem may give it more methods'
  declare_methods 'add_to_queue/0 at/0 delete/0 error?/0 kill/0 parent/0 reschedule/1 retry/0 score/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::Stats
  declare_open 'its gem may give it more methods'
  declare_methods 'dead_size/0 default_queue_latency/0 enqueued/0 failed/0 fetch_stats!/0 fetch_stats_fast!/0
    fetch_stats_slow!/0 processed/0 processes_size/0 queues/0 reset retry_size/0 scheduled_size/0 workers_size/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::Stats::History
  declare_open 'its gem may give it more methods'
  declare_methods 'failed/0 processed/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::Stats::Queues
  declare_open 'its gem may give it more methods'
  declare_methods 'lengths/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::Testing
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '__set_test_mode/1 __test_mode/0 __test_mode=/1 constantize/1 disable!/0 disabled?/0 enabled?/0
      fake!/0 fake?/0 inline!/0 inline?/0 server_middleware/0'
  end
end
module Sidekiq::TestingClient
  declare_methods 'raw_push/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Sidekiq::TestingExtensions
  declare_methods 'jobs_for/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::Web
  declare_constants 'ASSETS DEFAULT_TABS LAYOUT LOCALES ROOT VIEWS'
  declare_open 'its gem may give it more methods'
  declare_methods 'app/0 call/1 disable enable middlewares/0 sessions=/1 set/2 settings/0 use'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'app_url/0 app_url=/1 call/1 custom_tabs/0 default_tabs/0 disable enable inherited/1 locales/0
      locales=/1 middlewares/0 redis_pool/0 redis_pool=/1 register/1 session_secret=/1 sessions=/1 set/2 settings/0
      tabs/0 use views/0 views=/1'
  end
end
class Sidekiq::Web::CsrfProtection
  declare_constants 'TOKEN_LENGTH'
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::WebAction
  include ::Sidekiq::WebHelpers
  include ::Sidekiq::Paginator
  declare_constants 'RACK_SESSION'
  declare_open 'its gem may give it more methods'
  declare_methods '_render/0 block/0 block=/1 env/0 env=/1 erb/1..2 halt/1 json/1 params/0 redirect/1 render/2..3
    request/0 route_params/0 session/0 settings/0 type/0 type=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::WebApplication
  extend ::Sidekiq::WebRouter
  declare_constants 'CSP_HEADER QUEUE_NAME REDIS_KEYS'
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 settings/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'after/0..1 afters/0 before/0..1 befores/0 helpers/0..1 run_afters/2 run_befores/2 run_hooks/3
      set/2 settings/0 tabs/0'
  end
end
module Sidekiq::WebHelpers
  declare_constants 'RETRY_JOB_KEYS SAFE_QPARAMS'
  declare_methods 'add_to_head/0 available_locales/0 clear_caches/0 csrf_tag/0 current_path/0 current_status/0
    delete_or_add_queue/2 display_args/1..2 display_custom_head/0 display_tags/1..2 environment_title_prefix/0
    filtering find_locale_files/1 format_memory/1 get_locale/0 h/1 job_params/2 locale/0 locale_files/0 namespace/0
    number_with_delimiter/1 parse_params/1 processes/0 product_version/0 qparams/1 redirect_with_query/1
    redis_connection/0 redis_connection_and_namespace/0 redis_info/0 relative_time/1 retry_extra_items/1
    retry_or_delete_or_kill/2 root_path/0 rtl?/0 server_utc_time/0 singularize/2 sort_direction_label/0 stats/0
    strings/1 t/1..2 text_direction/0 to_display/1 to_query_string/1 truncate/1..2 unfiltered?/0
    user_preferred_languages/0 workers/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::WebRoute
  declare_constants 'NAMED_SEGMENTS_PATTERN'
  declare_open 'its gem may give it more methods'
  declare_methods 'block/0 block=/1 compile/0 match/2 matcher/0 name/0 name=/1 pattern/0 pattern=/1 request_method/0
    request_method=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Sidekiq::WebRouter
  declare_constants 'DELETE GET HEAD PATCH PATH_INFO POST PUT REQUEST_METHOD ROUTE_PARAMS'
  declare_methods 'delete/1 get/1 head/1 match/1 patch/1 post/1 put/1 route/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::WorkSet
  include ::Enumerable
  declare_open 'its gem may give it more methods'
  declare_methods 'each/0 size/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Sidekiq::Worker
  declare_methods 'jid/0 jid=/1 logger/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'clear_all/0 drain_all/0 included/1 jobs/0'
  end
end
module Sidekiq::Worker::ClassMethods
  declare_methods 'clear/0 client_push/1 delay delay_for delay_until drain/0 execute_job/2 jobs/0 perform_async
    perform_at/1.. perform_bulk perform_in/1.. perform_inline perform_one/0 process_job/1 queue/0 queue_as/1 set/1
    sidekiq_options/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Sidekiq::Worker::Options
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'included/1'
  end
end
module Sidekiq::Worker::Options::ClassMethods
  declare_constants 'ACCESSOR_MUTEX'
  declare_methods 'get_sidekiq_options/0 sidekiq_class_attribute sidekiq_options/0..1 sidekiq_retries_exhausted/0
    sidekiq_retry_in/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Sidekiq::Worker::Setter
  include ::Sidekiq::JobUtil
  declare_open 'its gem may give it more methods'
  declare_methods 'perform_async perform_at/1.. perform_bulk/1..2 perform_in/1.. perform_inline perform_sync set/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
