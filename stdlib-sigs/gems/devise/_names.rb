# Written by `npm run sigs:reflect-gems`. Do not edit.
module Responders; end
module Responders::ControllerMethod; end
module Devise; end
module Devise::Models; end
module Devise::Controllers; end
module Devise::Controllers::SignInOut; end
module Devise::Controllers::StoreLocation; end
module Warden; end
module Warden::Mixins; end
module Warden::Mixins::Common; end
class ActionController::API
  declare_methods 'mimes_for_respond_to/0 mimes_for_respond_to=/1 mimes_for_respond_to?/0 responder/0 responder=/1
    responder?/0'
  class << self
    declare_methods 'mimes_for_respond_to/0 mimes_for_respond_to=/1 mimes_for_respond_to?/0 responder/0 responder=/1
      responder?/0'
  end
end
class ActionController::Base
  extend ::Responders::ControllerMethod
  declare_methods 'mimes_for_respond_to/0 mimes_for_respond_to=/1 mimes_for_respond_to?/0 responder/0 responder=/1
    responder?/0'
  class << self
    declare_methods 'mimes_for_respond_to/0 mimes_for_respond_to=/1 mimes_for_respond_to?/0 responder/0 responder=/1
      responder?/0'
  end
end
class ActionDispatch::Routing::Mapper
  declare_methods 'as/1 authenticate/0..2 authenticated/0..2 constraints_for/1..3 devise_confirmation/2 devise_for
    devise_omniauth_callback/2 devise_password/2 devise_registration/2 devise_scope/1 devise_session/2
    devise_unlock/2 raise_no_devise_method_error!/1 raise_no_secret_key/0 set_omniauth_path_prefix!/1
    unauthenticated/0..1 with_devise_exclusive_scope/3'
end
class ActiveRecord::Base
  extend ::Devise::Models
  declare_constants 'OrmAdapter'
end
module Devise
  DeprecatedConstantAccessor = ::ActiveSupport::Deprecation::DeprecatedConstantAccessor
  declare_constants 'ALL CONTROLLERS NO_INPUT OmniAuth ROUTES STRATEGIES TRUE_VALUES URL_HELPERS'
  declare_methods 'allow_unconfirmed_access_for/0 allow_unconfirmed_access_for=/1 authentication_keys/0
    authentication_keys=/1 case_insensitive_keys/0 case_insensitive_keys=/1 clean_up_csrf_token_on_authentication/0
    clean_up_csrf_token_on_authentication=/1 confirm_within/0 confirm_within=/1 confirmation_keys/0
    confirmation_keys=/1 default_scope/0 default_scope=/1 email_regexp/0 email_regexp=/1
    expire_all_remember_me_on_sign_out/0 expire_all_remember_me_on_sign_out=/1 extend_remember_period/0
    extend_remember_period=/1 helpers/0 http_authenticatable/0 http_authenticatable=/1 http_authenticatable_on_xhr/0
    http_authenticatable_on_xhr=/1 http_authentication_key/0 http_authentication_key=/1 http_authentication_realm/0
    http_authentication_realm=/1 last_attempt_warning/0 last_attempt_warning=/1 lock_strategy/0 lock_strategy=/1
    mailer_sender/0 mailer_sender=/1 mappings/0 maximum_attempts/0 maximum_attempts=/1 navigational_formats/0
    navigational_formats=/1 omniauth_configs/0 omniauth_path_prefix/0 omniauth_path_prefix=/1
    params_authenticatable/0 params_authenticatable=/1 paranoid/0 paranoid=/1 parent_controller/0
    parent_controller=/1 parent_mailer/0 parent_mailer=/1 password_length/0 password_length=/1 pepper/0 pepper=/1
    reconfirmable/0 reconfirmable=/1 reload_routes/0 reload_routes=/1 remember_for/0 remember_for=/1
    rememberable_options/0 rememberable_options=/1 request_keys/0 request_keys=/1 reset_password_keys/0
    reset_password_keys=/1 reset_password_within/0 reset_password_within=/1 router_name/0 router_name=/1
    scoped_views/0 scoped_views=/1 secret_key/0 secret_key=/1 send_email_changed_notification/0
    send_email_changed_notification=/1 send_password_change_notification/0 send_password_change_notification=/1
    sign_in_after_change_password/0 sign_in_after_change_password=/1 sign_in_after_reset_password/0
    sign_in_after_reset_password=/1 sign_out_all_scopes/0 sign_out_all_scopes=/1 sign_out_via/0 sign_out_via=/1
    skip_session_storage/0 skip_session_storage=/1 stretches/0 stretches=/1 strip_whitespace_keys/0
    strip_whitespace_keys=/1 timeout_in/0 timeout_in=/1 token_generator/0 token_generator=/1 unlock_in/0
    unlock_in=/1 unlock_keys/0 unlock_keys=/1 unlock_strategy/0 unlock_strategy=/1 warden_config/0 warden_config=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'activerecord51?/0 add_mapping/2 add_module/1..2 allow_unconfirmed_access_for/0
      allow_unconfirmed_access_for=/1 authentication_keys/0 authentication_keys=/1 available_router_name/0
      case_insensitive_keys/0 case_insensitive_keys=/1 clean_up_csrf_token_on_authentication/0
      clean_up_csrf_token_on_authentication=/1 configure_warden!/0 confirm_within/0 confirm_within=/1
      confirmation_keys/0 confirmation_keys=/1 default_scope/0 default_scope=/1 email_regexp/0 email_regexp=/1
      expire_all_remember_me_on_sign_out/0 expire_all_remember_me_on_sign_out=/1 extend_remember_period/0
      extend_remember_period=/1 friendly_token/0..1 helpers/0 http_authenticatable/0 http_authenticatable=/1
      http_authenticatable_on_xhr/0 http_authenticatable_on_xhr=/1 http_authentication_key/0
      http_authentication_key=/1 http_authentication_realm/0 http_authentication_realm=/1 include_helpers/1
      last_attempt_warning/0 last_attempt_warning=/1 lock_strategy/0 lock_strategy=/1 mailer/0 mailer=/1
      mailer_sender/0 mailer_sender=/1 mappings/0 maximum_attempts/0 maximum_attempts=/1 navigational_formats/0
      navigational_formats=/1 omniauth/1.. omniauth_configs/0 omniauth_path_prefix/0 omniauth_path_prefix=/1
      omniauth_providers/0 params_authenticatable/0 params_authenticatable=/1 paranoid/0 paranoid=/1
      parent_controller/0 parent_controller=/1 parent_mailer/0 parent_mailer=/1 password_length/0 password_length=/1
      pepper/0 pepper=/1 reconfirmable/0 reconfirmable=/1 ref/1 regenerate_helpers!/0 reload_routes/0 reload_routes=/1
      remember_for/0 remember_for=/1 rememberable_options/0 rememberable_options=/1 request_keys/0 request_keys=/1
      reset_password_keys/0 reset_password_keys=/1 reset_password_within/0 reset_password_within=/1 router_name/0
      router_name=/1 scoped_views/0 scoped_views=/1 secret_key/0 secret_key=/1 secure_compare/2
      send_email_changed_notification/0 send_email_changed_notification=/1 send_password_change_notification/0
      send_password_change_notification=/1 setup/0 sign_in_after_change_password/0 sign_in_after_change_password=/1
      sign_in_after_reset_password/0 sign_in_after_reset_password=/1 sign_out_all_scopes/0 sign_out_all_scopes=/1
      sign_out_via/0 sign_out_via=/1 skip_session_storage/0 skip_session_storage=/1 stretches/0 stretches=/1
      strip_whitespace_keys/0 strip_whitespace_keys=/1 timeout_in/0 timeout_in=/1 token_generator/0 token_generator=/1
      unlock_in/0 unlock_in=/1 unlock_keys/0 unlock_keys=/1 unlock_strategy/0 unlock_strategy=/1 warden/0
      warden_config/0 warden_config=/1'
  end
end
module Devise::Controllers
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Devise::Controllers::Helpers
  include ::Devise::Controllers::SignInOut
  include ::Devise::Controllers::StoreLocation
  extend ::ActiveSupport::Concern
  declare_methods 'after_sign_in_path_for/1 after_sign_out_path_for/1 allow_params_authentication!/0
    devise_controller?/0 devise_parameter_sanitizer/0 handle_unverified_request/0 is_flashing_format?/0
    is_navigational_format?/0 request_format/0 sign_in_and_redirect/1.. sign_out_and_redirect/1
    signed_in_root_path/1 warden/0'
  declare_private_methods 'expire_data_after_sign_out!/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'define_helpers/1'
  end
end
module Devise::Controllers::Helpers::ClassMethods
  declare_methods 'devise_group/1..2 log_process_action/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Devise::Controllers::Rememberable
  declare_methods 'forget_cookie_values/1 forget_me/1 remember_cookie_values/1 remember_key/2 remember_me/1
    remember_me_is_active?/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'cookie_values/0'
  end
end
module Devise::Controllers::ScopedViews
  extend ::ActiveSupport::Concern
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Devise::Controllers::ScopedViews::ClassMethods
  declare_methods 'scoped_views=/1 scoped_views?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Devise::Controllers::SignInOut
  declare_methods 'bypass_sign_in/1..2 sign_in/1.. sign_out/0..1 sign_out_all_scopes/0..1 signed_in?/0..1'
  declare_private_methods 'expire_data_after_sign_in!/0 expire_data_after_sign_out!/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Devise::Controllers::StoreLocation
  declare_methods 'store_location_for/2 stored_location_for/1'
  declare_private_methods 'add_fragment_back_to_path/2 extract_path_from_location/1 parse_uri/1
    remove_domain_from_uri/1 stored_location_key_for/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Devise::Controllers::UrlHelpers
  declare_methods 'cancel_registration_path/1.. cancel_registration_url/1.. confirmation_path/1..
    confirmation_url/1.. destroy_session_path/1.. destroy_session_url/1.. edit_password_path/1..
    edit_password_url/1.. edit_registration_path/1.. edit_registration_url/1.. new_confirmation_path/1..
    new_confirmation_url/1.. new_password_path/1.. new_password_url/1.. new_registration_path/1..
    new_registration_url/1.. new_session_path/1.. new_session_url/1.. new_unlock_path/1.. new_unlock_url/1..
    password_path/1.. password_url/1.. registration_path/1.. registration_url/1.. session_path/1.. session_url/1..
    unlock_path/1.. unlock_url/1..'
  declare_private_methods '_devise_route_context/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'generate_helpers!/0..1 remove_helpers!/0'
  end
end
class Devise::Delegator
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 failure_app/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Devise::Encryptor
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'compare/3 digest/2'
  end
end
class Devise::Engine < Rails::Engine
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Devise::FailureApp < ActionController::Metal
  include ::ActionDispatch::Routing::PolymorphicRoutes
  include ::ActionDispatch::Routing::UrlFor
  include ::AbstractController::UrlFor
  include ::ActionController::UrlFor
  include ::AbstractController::Logger
  include ::ActiveSupport::Benchmarkable
  include ::ActionController::Redirecting
  include ::ActionDispatch::Routing::RouteSet::MountedHelpers
  include ::Devise::Controllers::StoreLocation
  extend ::AbstractController::UrlFor::ClassMethods
  declare_open 'its gem may give it more methods'
  declare_methods '_routes/0 attempted_path/0 default_url_options/0 default_url_options=/1 default_url_options?/0
    edit_rails_conductor_inbound_email_path edit_rails_conductor_inbound_email_url flash http_auth/0 http_auth?/0
    http_auth_body/0 http_auth_header?/0 i18n_message/0..1 i18n_options/1 is_flashing_format?/0
    is_navigational_format?/0 logger/0 logger=/1 new_rails_conductor_inbound_email_path
    new_rails_conductor_inbound_email_source_path new_rails_conductor_inbound_email_source_url
    new_rails_conductor_inbound_email_url rails_blob_path rails_blob_representation_path
    rails_blob_representation_proxy_path rails_blob_representation_proxy_url rails_blob_representation_url
    rails_blob_url rails_conductor_inbound_email_path rails_conductor_inbound_email_reroute_path
    rails_conductor_inbound_email_reroute_url rails_conductor_inbound_email_sources_path
    rails_conductor_inbound_email_sources_url rails_conductor_inbound_email_url rails_conductor_inbound_emails_path
    rails_conductor_inbound_emails_url rails_direct_uploads_path rails_direct_uploads_url rails_disk_service_path
    rails_disk_service_url rails_info_path rails_info_properties_path rails_info_properties_url
    rails_info_routes_path rails_info_routes_url rails_info_url rails_mailers_path rails_mailers_url
    rails_mailgun_inbound_emails_path rails_mailgun_inbound_emails_url rails_mandrill_inbound_emails_path
    rails_mandrill_inbound_emails_url rails_mandrill_inbound_health_check_path
    rails_mandrill_inbound_health_check_url rails_postmark_inbound_emails_path rails_postmark_inbound_emails_url
    rails_relay_inbound_emails_path rails_relay_inbound_emails_url rails_representation_path
    rails_representation_url rails_sendgrid_inbound_emails_path rails_sendgrid_inbound_emails_url
    rails_service_blob_path rails_service_blob_proxy_path rails_service_blob_proxy_url rails_service_blob_url
    rails_storage_proxy_path rails_storage_proxy_url rails_storage_redirect_path rails_storage_redirect_url recall/0
    recall_app/1 redirect/0 redirect_url/0 relative_url_root/0 relative_url_root?/0 request_format/0 respond/0
    route/1 scope/0 scope_class/0 scope_url/0 skip_format?/0 store_location!/0 update_rails_disk_service_path
    update_rails_disk_service_url warden/0 warden_message/0 warden_options/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '_routes/0 call/1 default_url_options default_url_options=/1 default_url_options?/0 logger/0
      logger=/1 middleware_stack/0'
  end
end
class Devise::Getter
  declare_open 'its gem may give it more methods'
  declare_methods 'get/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Devise::Hooks
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Devise::Hooks::Proxy
  include ::Devise::Controllers::Rememberable
  include ::Devise::Controllers::SignInOut
  declare_open 'its gem may give it more methods'
  declare_methods 'cookies request session/0 warden/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Devise::Mailers
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Devise::Mailers::Helpers
  extend ::ActiveSupport::Concern
  declare_methods 'devise_mail/2..3 devise_mapping/0 headers_for/2 initialize_from_record/1 mailer_from/1
    mailer_reply_to/1 mailer_sender/1..2 resource/0 scope_name/0 subject_for/1 template_paths/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Devise::Mapping
  declare_open 'its gem may give it more methods'
  declare_methods 'authenticatable?/0 class_name/0 confirmable?/0 controllers/0 database_authenticatable?/0
    failure_app/0 format/0 fullpath/0 lockable?/0 modules/0 name/0 no_input_strategies/0 omniauthable?/0 path/0
    path_names/0 recoverable?/0 registerable?/0 rememberable?/0 router_name/0 routes/0 scoped_path/0 sign_out_via/0
    singular/0 strategies/0 timeoutable?/0 to/0 trackable?/0 used_helpers/0 used_routes/0 validatable?/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'add_module/1 find_by_path!/1..2 find_scope!/1'
  end
end
class Devise::MissingWarden < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Devise::Models
  declare_constants 'Omniauthable'
  declare_methods 'devise devise_modules_hook!/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'check_fields!/1 config/1..'
  end
end
module Devise::Models::Authenticatable
  include ::ActiveSupport::Deprecation::DeprecatedConstantAccessor
  extend ::ActiveSupport::Concern
  declare_constants 'UNSAFE_ATTRIBUTES_FOR_SERIALIZATION'
  declare_methods 'active_for_authentication?/0 apply_to_attribute_or_variable/2 authenticatable_salt/0
    devise_mailer/0 downcase_keys/0 inactive_message/0 inspect/0 send_devise_notification/1.. serializable_hash/0..1
    strip_whitespace/0 unauthenticated_message/0 valid_for_authentication?/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'const_missing/1 deprecate_constant/2..3 required_fields/1'
  end
end
module Devise::Models::Authenticatable::ClassMethods
  declare_methods 'authentication_keys/0 authentication_keys=/1 case_insensitive_keys/0 case_insensitive_keys=/1
    devise_parameter_filter/0 find_first_by_auth_conditions/1..2 find_for_authentication/1
    find_or_initialize_with_error_by/2..3 find_or_initialize_with_errors/2..3 http_authenticatable/0
    http_authenticatable=/1 http_authenticatable?/1 http_authentication_key/0 http_authentication_key=/1
    params_authenticatable/0 params_authenticatable=/1 params_authenticatable?/1 request_keys/0 request_keys=/1
    serialize_from_session/2 serialize_into_session/1 skip_session_storage/0 skip_session_storage=/1
    strip_whitespace_keys/0 strip_whitespace_keys=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'available_configs/0 available_configs=/1'
  end
end
module Devise::Models::Confirmable
  extend ::ActiveSupport::Concern
  declare_methods 'active_for_authentication?/0 after_confirmation/0 confirm/0..1 confirmation_period_expired?/0
    confirmation_period_valid?/0 confirmation_required?/0 confirmed?/0 generate_confirmation_token/0
    generate_confirmation_token!/0 inactive_message/0 pending_any_confirmation/0 pending_reconfirmation?/0
    postpone_email_change?/0 postpone_email_change_until_confirmation_and_regenerate_confirmation_token/0
    reconfirmation_required?/0 resend_confirmation_instructions/0 send_confirmation_instructions/0
    send_confirmation_notification?/0 send_email_changed_notification?/0 send_on_create_confirmation_instructions/0
    send_reconfirmation_instructions/0 skip_confirmation!/0 skip_confirmation_notification!/0 skip_reconfirmation!/0
    skip_reconfirmation_in_callback!/0'
  declare_private_methods 'initialize'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'required_fields/1'
  end
end
module Devise::Models::Confirmable::ClassMethods
  declare_methods 'allow_unconfirmed_access_for/0 allow_unconfirmed_access_for=/1 confirm_by_token/1
    confirm_within/0 confirm_within=/1 confirmation_keys/0 confirmation_keys=/1
    find_by_unconfirmed_email_with_errors/0..1 reconfirmable/0 reconfirmable=/1 send_confirmation_instructions/0..1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'available_configs/0 available_configs=/1'
  end
end
module Devise::Models::DatabaseAuthenticatable
  extend ::ActiveSupport::Concern
  declare_methods 'after_database_authentication/0 authenticatable_salt/0 clean_up_passwords/0
    destroy_with_password/1 password=/1 password_digest/1 send_email_changed_notification/0
    send_email_changed_notification?/0 send_password_change_notification/0 send_password_change_notification?/0
    skip_email_changed_notification!/0 skip_password_change_notification!/0 update_with_password/1..
    update_without_password/1.. valid_password?/1'
  declare_private_methods 'initialize'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'required_fields/1'
  end
end
module Devise::Models::DatabaseAuthenticatable::ClassMethods
  declare_methods 'find_for_database_authentication/1 pepper/0 pepper=/1 send_email_changed_notification/0
    send_email_changed_notification=/1 send_password_change_notification/0 send_password_change_notification=/1
    stretches/0 stretches=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'available_configs/0 available_configs=/1'
  end
end
module Devise::Models::Lockable
  extend ::ActiveSupport::Concern
  declare_methods 'access_locked?/0 active_for_authentication?/0 attempts_exceeded?/0 if_access_locked/0
    inactive_message/0 increment_failed_attempts/0 last_attempt?/0 lock_access!/0..1 lock_expired?/0
    lock_strategy_enabled? resend_unlock_instructions/0 reset_failed_attempts!/0 send_unlock_instructions/0
    unauthenticated_message/0 unlock_access!/0 unlock_strategy_enabled? valid_for_authentication?/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'required_fields/1'
  end
end
module Devise::Models::Lockable::ClassMethods
  declare_constants 'BOTH_STRATEGIES'
  declare_methods 'last_attempt_warning/0 last_attempt_warning=/1 lock_strategy/0 lock_strategy=/1
    lock_strategy_enabled?/1 maximum_attempts/0 maximum_attempts=/1 send_unlock_instructions/0..1
    unlock_access_by_token/1 unlock_in/0 unlock_in=/1 unlock_keys/0 unlock_keys=/1 unlock_strategy/0
    unlock_strategy=/1 unlock_strategy_enabled?/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'available_configs/0 available_configs=/1'
  end
end
class Devise::Models::MissingAttribute < StandardError
  declare_open 'its gem may give it more methods'
  declare_methods 'message/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Devise::Models::Recoverable
  extend ::ActiveSupport::Concern
  declare_methods 'clear_reset_password_token/0 clear_reset_password_token?/0 reset_password/2
    reset_password_period_valid?/0 send_reset_password_instructions/0
    send_reset_password_instructions_notification/1 set_reset_password_token/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'required_fields/1'
  end
end
module Devise::Models::Recoverable::ClassMethods
  declare_methods 'reset_password_by_token/0..1 reset_password_keys/0 reset_password_keys=/1 reset_password_within/0
    reset_password_within=/1 send_reset_password_instructions/0..1 sign_in_after_reset_password/0
    sign_in_after_reset_password=/1 with_reset_password_token/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'available_configs/0 available_configs=/1'
  end
end
module Devise::Models::Registerable
  extend ::ActiveSupport::Concern
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'required_fields/1'
  end
end
module Devise::Models::Registerable::ClassMethods
  declare_methods 'new_with_session/2 sign_in_after_change_password/0 sign_in_after_change_password=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'available_configs/0 available_configs=/1'
  end
end
module Devise::Models::Rememberable
  extend ::ActiveSupport::Concern
  declare_methods 'after_remembered/0 extend_remember_period/0 forget_me!/0 remember_expires_at/0 remember_me/0
    remember_me!/0 remember_me=/1 remember_me?/2 rememberable_options/0 rememberable_value/0'
  declare_private_methods 'time_from_json/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'required_fields/1'
  end
end
module Devise::Models::Rememberable::ClassMethods
  declare_methods 'expire_all_remember_me_on_sign_out/0 expire_all_remember_me_on_sign_out=/1
    extend_remember_period/0 extend_remember_period=/1 remember_for/0 remember_for=/1 remember_token/0
    rememberable_options/0 rememberable_options=/1 serialize_from_cookie serialize_into_cookie/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'available_configs/0 available_configs=/1'
  end
end
module Devise::Models::Timeoutable
  extend ::ActiveSupport::Concern
  declare_methods 'timedout?/1 timeout_in/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'required_fields/1'
  end
end
module Devise::Models::Timeoutable::ClassMethods
  declare_methods 'timeout_in/0 timeout_in=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'available_configs/0 available_configs=/1'
  end
end
module Devise::Models::Trackable
  declare_methods 'extract_ip_from/1 update_tracked_fields/1 update_tracked_fields!/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'required_fields/1'
  end
end
module Devise::Models::Validatable
  declare_constants 'VALIDATIONS'
  declare_methods 'email_required?/0 password_required?/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'assert_validations_api!/1 included/1 required_fields/1'
  end
end
module Devise::Models::Validatable::ClassMethods
  declare_methods 'email_regexp/0 email_regexp=/1 password_length/0 password_length=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'available_configs/0 available_configs=/1'
  end
end
class Devise::ParameterFilter
  declare_open 'its gem may give it more methods'
  declare_methods 'filter/1 filtered_hash_by_method_for_given_keys/3 stringify_params/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Devise::ParameterSanitizer
  declare_constants 'DEFAULT_PERMITTED_ATTRIBUTES'
  declare_open 'its gem may give it more methods'
  declare_methods 'permit/1..2 sanitize/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Devise::RouteSet
  declare_methods 'finalize!/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Devise::SecretKeyFinder
  declare_open 'its gem may give it more methods'
  declare_methods 'find/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Devise::Strategies
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Warden
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'test_mode!/0'
  end
end
module Warden::Strategies
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[]/1 _strategies/0 add/1..2 clear!/0 update/1'
  end
end
class Warden::Strategies::Base
  include ::Warden::Mixins::Common
  declare_open 'its gem may give it more methods'
  declare_methods '_run!/0 clear!/0 custom!/1 custom_response/0 custom_response=/1 env/0 errors/0 fail/0..1
    fail!/0..1 halt!/0 halted?/0 headers/0..1 message/0 message=/1 pass/0 performed?/0 redirect!/1..3 result/0
    result=/1 scope/0 status/0 store?/0 success!/1..2 successful?/0 user/0 user=/1 valid?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Devise::Strategies::Base < Warden::Strategies::Base
  declare_open 'its gem may give it more methods'
  declare_methods 'mapping/0 store?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Devise::Strategies::Authenticatable < Devise::Strategies::Base
  declare_open 'its gem may give it more methods'
  declare_methods 'authentication_hash/0 authentication_hash=/1 authentication_type/0 authentication_type=/1
    clean_up_csrf?/0 password/0 password=/1 store?/0 valid?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Devise::Strategies::DatabaseAuthenticatable < Devise::Strategies::Authenticatable
  declare_open 'its gem may give it more methods'
  declare_methods 'authenticate!/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Devise::Strategies::Rememberable < Devise::Strategies::Authenticatable
  declare_open 'its gem may give it more methods'
  declare_methods 'authenticate!/0 clean_up_csrf?/0 valid?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Devise::Test
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Devise::Test::ControllerHelpers
  extend ::ActiveSupport::Concern
  declare_methods '_catch_warden/0 _process_unauthenticated/1..2 process setup_controller_for_warden/0 sign_in/1..3
    sign_out/1 warden/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Devise::Test::IntegrationHelpers
  declare_methods 'setup_integration_for_devise/0 sign_in/1..2 sign_out/1 teardown_integration_for_devise/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'included/1'
  end
end
module Devise::TestHelpers
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'included/1'
  end
end
class Devise::TimeInflector
  include ::ActionView::Helpers::DateHelper
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'instance/0 time_ago_in_words'
  end
end
class Devise::TokenGenerator
  declare_open 'its gem may give it more methods'
  declare_methods 'digest/3 generate/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Responders
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Responders::CollectionResponder
  declare_methods 'navigation_location/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Responders::ControllerMethod
  declare_methods 'responders'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Responders::FlashResponder
  declare_methods 'controller_interpolation_options/0 flash_defaults_by_namespace/1 mount_i18n_options/1
    resource_name/0 set_flash/2 set_flash_message!/0 set_flash_message?/0 set_flash_now?/0 to_html/0 to_js/0'
  declare_private_methods 'initialize/2..3'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'flash_keys/0 flash_keys=/1 helper/0 helper=/1 namespace_lookup/0 namespace_lookup=/1'
  end
end
module Responders::HttpCacheResponder
  declare_methods 'do_http_cache!/0 do_http_cache?/0 persisted?/0 to_format/0'
  declare_private_methods 'initialize/2..3'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Responders::LocationResponder
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'included/1'
  end
end
class Responders::Railtie < Rails::Railtie
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Warden::Config < Hash
  declare_open 'its gem may give it more methods'
  declare_methods 'deep_dup/2 default_scope/0 default_scope=/1 default_strategies failure_app/0 failure_app=/1
    intercept_401/0 intercept_401=/1 scope_defaults/1..2 serialize_from_session serialize_into_session
    silence_missing_strategies!/0 silence_missing_strategies?/0 strategies/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'hash_accessor'
  end
end
module Warden::Hooks
  declare_methods '_after_failed_fetch/0 _after_set_user/0 _before_failure/0 _before_logout/0 _on_request/0
    _run_callbacks/1.. after_authentication/0..2 after_failed_fetch/0..2 after_fetch/0..2 after_set_user/0..2
    before_failure/0..2 before_logout/0..2 on_request/0..2 prepend_after_authentication/0..1
    prepend_after_fetch/0..1 prepend_after_set_user/0..1 prepend_before_failure/0..1 prepend_before_logout/0..1
    prepend_on_request/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Warden::Manager
  extend ::Warden::Hooks
  declare_open 'its gem may give it more methods'
  declare_methods '_run_callbacks call/1 config/0 config=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'serialize_from_session/0..1 serialize_into_session/0..1'
  end
end
module Warden::Mixins
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Warden::Mixins::Common
  declare_methods 'cookies/0 params/0 raw_session/0 request/0 reset_session!/0 session/0 warden_cookies/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Warden::NotAuthenticated < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Warden::Proxy
  include ::Warden::Mixins::Common
  extend ::Forwardable
  declare_constants 'ENV_SESSION_OPTIONS ENV_WARDEN_ERRORS'
  declare_open 'its gem may give it more methods'
  declare_methods 'asset_request?/0 authenticate authenticate! authenticate? authenticated?/0..1
    clear_strategies_cache! config/0 custom_failure!/0 custom_failure?/0 custom_response default_strategies env/0
    errors/0 headers inspect lock!/0 logout manager/0 message/0 on_request/0 result/0 session/0..1
    session_serializer/0 set_user/1..2 status to_s unauthenticated?/0..1 user/0..1 winning_strategies/0
    winning_strategy/0 winning_strategy=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Warden::Proxy::Errors
  include ::Enumerable
  declare_open 'its gem may give it more methods'
  declare_methods 'add/2 clear!/0 each/0 empty?/0 full_messages/0 on/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Warden::SessionSerializer
  declare_open 'its gem may give it more methods'
  declare_methods 'delete/1..2 deserialize/1 env/0 fetch/1 key_for/1 serialize/1 session/0 store/2 stored?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Warden::Test
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Warden::Test::Helpers
  declare_methods 'login_as/1..2 logout'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'included/1'
  end
end
module Warden::Test::Mock
  declare_methods 'warden/0'
  declare_private_methods 'app/0 env/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'included/1'
  end
end
class Warden::Test::Mock::Session
  declare_open 'its gem may give it more methods'
  declare_methods 'app/0 app=/1 call/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Warden::Test::WardenHelpers
  declare_methods '_on_next_request/0 asset_paths/0 asset_paths= on_next_request/0 test_reset!/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Warden::UserNotSet < RuntimeError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
