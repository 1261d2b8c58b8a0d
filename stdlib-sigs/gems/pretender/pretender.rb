# Pretender: signing in as another user.
[ActionController::Base, ActionController::API, ActionCable::Connection::Base].each do |owner|
  owner.singleton_class.declare_methods 'impersonates/0..2'
  owner.pre 'self.impersonates' do |scope = :user, _options = nil|
    declare_methods "true_#{scope}/0 impersonate_#{scope}/1 stop_impersonating_#{scope}/0"
    Rubythroat::ControllerHelpers.declare_methods "true_#{scope}/0"
  end
end
