# Sorcery's controller helpers.
helpers = 'current_user/0 logged_in?/0'
Rubythroat::ControllerHelpers.declare_methods helpers
[ActionController::Base, ActionController::API].each do |controller|
  controller.declare_methods "#{helpers} current_user=/1 require_login/0 login logout auto_login not_authenticated
    redirect_back_or_to require_login_from_http_basic remember_me! forget_me! login_at login_from create_from"
end
