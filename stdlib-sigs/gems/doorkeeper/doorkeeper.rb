# Doorkeeper's controller helpers and routes.
[ActionController::Base, ActionController::API].each do |controller|
  controller.declare_methods 'doorkeeper_authorize! doorkeeper_token/0 valid_doorkeeper_token?/0'
end

class Rubythroat::Routes
  def use_doorkeeper(*) = name_route('*oauth_*')
end
