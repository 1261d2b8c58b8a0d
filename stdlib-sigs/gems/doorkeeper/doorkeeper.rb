# Doorkeeper's controller helpers and routes.
module Doorkeeper
  module Rails
    module Helpers
      declare_methods 'doorkeeper_authorize! doorkeeper_token/0 valid_doorkeeper_token?/0 doorkeeper_render_error/0'
      declare_methods 'doorkeeper_unauthorized_render_options doorkeeper_forbidden_render_options'
      declare_private_methods 'doorkeeper_render_error_with/1 doorkeeper_error/0 doorkeeper_render_options/1'
      declare_private_methods 'doorkeeper_status_for_error/2 doorkeeper_invalid_token_response?/0'
    end
  end

  [self, singleton_class, Rails, Rails.singleton_class].each { |side| side.declare_open 'its gem may give it more methods' }
  [ActionController::Base, ActionController::API].each { |controller| controller.include Rails::Helpers }
end

class Rubythroat::Routes
  def use_doorkeeper(*) = name_route('*oauth_*')
  def use_doorkeeper_openid_connect(*) = use_doorkeeper
end

ActionView::Base.declare_methods 'doorkeeper_submit_path/1 doorkeeper_errors_for/2'
