# What the standard library's modules add to the classes that include them.
module Singleton
  pre 'self.included' do |base|
    base.type 'self.instance', '() -> %instance<self>'
    base.private_class_method :new
  end
end

module Mutex_m
  declare_methods 'lock/0 locked?/0 synchronize/0 try_lock/0 unlock/0'
end
