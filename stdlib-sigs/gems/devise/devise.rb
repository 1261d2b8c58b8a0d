# Devise: the modules of a model, and the helpers and routes of each scope that `devise_for` names.
module Devise
  type 'self.setup', '() { (%dyn) -> %any } -> %any'
  type 'self.friendly_token', '(?Integer) -> String'

  module Models
    # The modules of popular companion gems, by name alone.
    ADDITIONS = {
      omniauthable: 'omniauth_*',
      invitable: 'invit* *invitation* *invite* skip_password skip_password= accepting_invitation?',
      two_factor_authenticatable: 'otp_* *_otp *_otp! *_otp? *_otp_*',
      two_factor_backupable: '*_otp_backup_code*',
      encryptable: 'password_digest encryptor_class'
    }.freeze

    pre :devise do |*arguments|
      names = Rubythroat::Macros.names(arguments)
      implied = (names & %i[two_factor_authenticatable invitable]).empty? ? [] : [:database_authenticatable]
      ([:authenticatable] + implied + names).each do |name|
        part = Rubythroat.resolve("Devise::Models::#{name.to_s.camelize}", from: Object)
        added = Devise::Models::ADDITIONS[name]
        next Rubythroat::Attributes.home_of(self).declare_methods(added) if added && !part

        part ? include(part) : declare_open("the Devise module `#{name}` comes from another gem", name)
      end
      Rubythroat::Attributes.virtual(self, %i[password password_confirmation current_password remember_me
                                               extend_remember_period])
      Rubythroat::Attributes.home_of(self).declare_methods 'devise_modules/0 devise_modules?/0'
    end
  end
end

class DeviseController < ActionController::Base
  declare_open 'it inherits from a controller that the configuration names'
  declare_methods 'resource/0 resource=/1 resource_name/0 scope_name/0 resource_class/0 resource_params/0
    devise_mapping/0 signed_in_resource/0 set_flash_message set_flash_message! find_message clean_up_passwords/1
    respond_with_navigational require_no_authentication/0 assert_is_devise_resource!/0 navigational_formats/0
    successfully_sent?/1 set_minimum_password_length/0 translation_scope/0 respond_with'
end

module Devise
  class SessionsController < DeviseController
    declare_methods 'new create destroy sign_in_params serialize_options auth_options respond_to_on_destroy'
  end

  class RegistrationsController < DeviseController
    declare_methods 'new create edit update destroy cancel build_resource update_resource sign_up sign_up_params
      account_update_params authenticate_scope! after_sign_up_path_for after_inactive_sign_up_path_for
      after_update_path_for update_needs_confirmation?'
  end

  class PasswordsController < DeviseController
    declare_methods 'new create edit update after_resetting_password_path_for unlockable?
      after_sending_reset_password_instructions_path_for'
  end

  class ConfirmationsController < DeviseController
    declare_methods 'new create show after_confirmation_path_for after_resending_confirmation_instructions_path_for'
  end

  class UnlocksController < DeviseController
    declare_methods 'new create show after_unlock_path_for after_sending_unlock_instructions_path_for'
  end

  class OmniauthCallbacksController < DeviseController
    declare_methods 'passthru failure failed_strategy failure_message after_omniauth_failure_path_for'
  end

  class Mailer < ActionMailer::Base
    declare_open 'it inherits from a mailer that the configuration names'
    include Mailers::Helpers
    actions = %i[confirmation_instructions reset_password_instructions unlock_instructions email_changed password_change]
    declare_methods actions.join(' ')
    singleton_class.type actions, '(*%any) -> ActionMailer::MessageDelivery'
  end
end

[ActionController::Base, ActionController::API].each do |controller|
  controller.include Devise::Controllers::Helpers
  controller.declare_methods 'respond_with'
  controller.singleton_class.declare_methods 'respond_to'
end

# Where the routes are out of sight, so are the scopes that they name.
ActionController::Metal.pre 'self.inherited' do
  next unless Rubythroat.recall(:routes).empty? && !Rubythroat.current_file.start_with?('sigs:')

  [ActionController::Base, ActionController::API, Rubythroat::ControllerHelpers].each do |user|
    user.declare_methods 'authenticate_*! current_* *_signed_in?'
  end
end

module Rubythroat
  module ControllerHelpers
    declare_methods 'resource/0 resource_name/0 scope_name/0 resource_class/0 resource_params/0 devise_mapping/0
      signed_in_resource/0 signed_in?/0..1 devise_controller?/0 warden/0 devise_error_messages!/0'
  end

  class Routes
    DEVISE_ROUTES = {
      session: [nil, 'new', 'destroy'], password: [nil, 'new', 'edit'], confirmation: [nil, 'new'], unlock: [nil, 'new'],
      registration: [nil, 'new', 'edit', 'cancel'], invitation: [nil, 'new', 'accept', 'remove']
    }.freeze

    def devise_for(*arguments, &block)
      options = Macros.options(arguments)
      Macros.names(arguments).each do |name|
        scope = (options[:singular] || [@scope[:prefix], name.to_s.singularize].flatten.compact.join('_')).to_s
        # The helpers without a scope take it as their argument.
        DEVISE_ROUTES.each do |route, actions|
          actions.each { |action| [scope, nil].each { |word| name_route(action, word, route) } }
        end
        %w[authorize callback].each { |step| [scope, "#{scope}_*", nil].each { |word| name_route(word, 'omniauth', step) } }
        declare_devise_helpers(scope, (options[:class_name] || name.to_s.classify).to_s)
      end
      within(block, {})
    end

    def declare_devise_helpers(scope, class_name)
      [ActionController::Base, ActionController::API, ControllerHelpers].each do |user|
        user.type "current_#{scope}", "() -> ::#{class_name.delete_prefix('::')} or nil"
        user.type "#{scope}_signed_in?", '() -> %bool'
        user.declare_methods "authenticate_#{scope}!/0..1 #{scope}_session/0"
      end
    end

    %i[devise_scope as authenticate authenticated unauthenticated].each do |grouping|
      define_method(grouping) { |*, &block| within(block, {}) }
    end
  end
end
