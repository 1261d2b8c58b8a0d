# Mailers, whose actions are called on the class, jobs and channels.
[ActionMailer::Base, ActiveJob::Base].each { |base| base.extend Rubythroat::Extensible }

module ActionMailer
  class Base
    type %i[mail message], '(?%any) ?{ (%dyn) -> %any } -> Mail::Message'
    type :logger, '() -> ActiveSupport::Logger'

    class << self
      type :with, '(%any) -> self'
      Rubythroat::Macros.callbacks(self, %i[before_deliver around_deliver after_deliver])
    end

    pre 'self.inherited' do |mailer|
      Rubythroat.defer do
        # They are in a module, so that a class method of the same name reaches them with `super`.
        actions = Rubythroat.declare_module("#{mailer.name}::GeneratedActions")
        (mailer.ancestors - mailer.superclass.ancestors).each do |part|
          part.public_instance_methods(false).each do |action|
            next if mailer.superclass.singleton_class.method_defined?(action)

            actions.type action, "(*%arguments<%instance<self>, :#{action}>) -> ::ActionMailer::MessageDelivery"
          end
        end
        mailer.extend actions
      end
    end
  end

  class MessageDelivery
    forward_missing_to 'Mail::Message'
    type :message, '() -> Mail::Message'
  end
end

module ActiveJob
  class ConfiguredJob
    type_params [:t], :all?, variance: [:+]
    type :perform_later, '(*%arguments<t, :perform>) ?{ (t) -> %any } -> t or false'
    type :perform_now, '(*%arguments<t, :perform>) -> %dyn'
  end

  class Base
    type :logger, '() -> ActiveSupport::Logger'
    type :arguments, '() -> Array<%dyn>'
    type :job_id, '() -> String'

    class << self
      type :perform_later, '(*%arguments<%instance<self>, :perform>) ?{ (%instance<self>) -> %any } -> %instance<self> or false'
      type :perform_now, '(*%arguments<%instance<self>, :perform>) -> %dyn'
      type :set, '(?%any) -> ActiveJob::ConfiguredJob<%instance<self>>'
      type %i[queue_as queue_with_priority], '(?%any) ?{ [self: %instance<self>] () -> %any } -> %any'
      type %i[retry_on discard_on after_discard], '(*%any) ?{ [self: %dyn] (%instance<self>, %dyn) -> %any } -> %any'
      Rubythroat::Macros.callbacks(self, %w[before around after].product(%w[perform enqueue]).map { |words| words.join('_') })
    end
  end
end

module ActionCable
  class << Channel::Base
    Rubythroat::Macros.callbacks(self, %i[before_subscribe after_subscribe on_subscribe before_unsubscribe
                                          after_unsubscribe on_unsubscribe])
    type :periodically, '(*%any) ?{ [self: %instance<self>] () -> %any } -> %any'
  end

  class Connection::Base
    extend ActiveSupport::Callbacks::ClassMethods
    Rubythroat::Macros.callbacks(singleton_class, %i[before_command around_command after_command])
    type :cookies, '() -> ActionDispatch::Cookies::CookieJar'
    type :request, '() -> ActionDispatch::Request'

    # A channel answers the identifiers of its connection.
    pre 'self.identified_by' do |*names|
      names.each do |name|
        attr_accessor name
        ActionCable::Channel::Base.type name, "() -> %result<::#{self.name}, :#{name}>"
      end
    end
  end
end

class << ActionMailbox::Base
  Rubythroat::Macros.callbacks(self, %i[before_processing around_processing after_processing])
end

# Solid Queue, the default adapter, adds this one.
ActiveJob::Base.type 'self.limits_concurrency', '(**%any) -> %any'
