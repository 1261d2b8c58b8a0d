module Singleton
  pre 'self.included' do |base|
    base.type 'self.instance', '() -> %instance<self>'
  end
end
