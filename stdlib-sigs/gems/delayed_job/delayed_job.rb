# Delayed Job on Active Record. Its own migration fixes the columns of `delayed_jobs`.
module Delayed
  Job = Backend::ActiveRecord::Job

  class Backend::ActiveRecord::Job
    { handler: :text, last_error: :text, locked_by: :string, queue: :string, id: :integer, priority: :integer,
      attempts: :integer, run_at: :datetime, locked_at: :datetime, failed_at: :datetime, created_at: :datetime,
      updated_at: :datetime }.each do |column, cast|
      Rubythroat::Columns.declare_column(self, 'delayed_jobs', column, [cast, {}, nil])
    end
  end

  module MessageSendingClassMethods
    pre :handle_asynchronously do |name, _options = nil|
      method_reference name
      stem = name.to_s.sub(/[?!=]\z/, '')
      %w[with without].each { |word| declare_methods "#{stem}_#{word}_delay#{name.to_s.delete_prefix(stem)}" }
    end
  end
end
