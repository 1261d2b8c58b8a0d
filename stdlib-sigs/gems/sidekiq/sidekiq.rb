# Sidekiq's jobs. Sidekiq::Job and Sidekiq::Worker are one module.
module Sidekiq
  type %w[self.configure_server self.configure_client], '() { (%dyn) -> %any } -> %any'
  type 'self.redis', '() { (%dyn) -> u } -> u'
  type 'self.logger', '() -> Logger'
  singleton_class.declare_methods 'default_configuration default_job_options default_job_options= transactional_push!'

  module Worker
    type :jid, '() -> String'
    type :logger, '() -> Logger'
    declare_methods 'interrupted?/0'

    pre('self.included') { |job| job.extend(Sidekiq::Worker::ClassMethods) }

    module ClassMethods
      include Sidekiq::Worker::Options::ClassMethods
      type :perform_async, '(*%arguments<%instance<self>, :perform>) -> String or nil'
      type %i[perform_in perform_at], '(%any, *%arguments<%instance<self>, :perform>) -> String or nil'
      type :perform_bulk, '(%any, *%any) -> Array<String>'
      type :set, '(%any) -> Sidekiq::Worker::Setter'
      type %i[sidekiq_retry_in sidekiq_retries_exhausted], '() { (*%dyn) -> %any } -> %any'
      declare_methods 'perform_sync'
    end
  end

  module IterableJob
    include Worker
    declare_methods 'array_enumerator active_record_records_enumerator active_record_batches_enumerator
      active_record_relations_enumerator csv_enumerator csv_batches_enumerator arguments cursor cancel! cancelled?'
    pre('self.included') { |job| job.extend(Sidekiq::Worker::ClassMethods) }
  end

  module Worker::Options
    pre('self.included') { |job| job.extend(Sidekiq::Worker::Options::ClassMethods) }
  end
end
