# Written by `npm run sigs:reflect-gems`. Do not edit.
module Pundit
  extend ::ActiveSupport::Concern
  declare_constants 'SUFFIX VERSION'
  declare_methods 'authorize/1..3 permitted_attributes/1..2 policies/0 policy/1 policy_scope/1..2 policy_scopes/0
    pundit_params_for/1 pundit_policy_authorized?/0 pundit_policy_scoped?/0 pundit_user/0 skip_authorization/0
    skip_policy_scope/0 verify_authorized/0 verify_policy_scoped/0'
  declare_private_methods 'pundit_policy_scope/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'authorize/3..4 policy/2 policy!/2 policy_scope/2 policy_scope!/2'
    declare_private_methods 'method_missing pundit_model/1'
  end
end
class Pundit::Error < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Pundit::AuthorizationNotPerformedError < Pundit::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Pundit::Generators
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Pundit::Helper
  declare_methods 'policy_scope/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Pundit::InvalidConstructorError < Pundit::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Pundit::NotAuthorizedError < Pundit::Error
  declare_open 'its gem may give it more methods'
  declare_methods 'policy/0 query/0 record/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Pundit::NotDefinedError < Pundit::Error
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Pundit::PolicyFinder
  declare_open 'its gem may give it more methods'
  declare_methods 'object/0 param_key/0 policy/0 policy!/0 scope/0 scope!/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Pundit::PolicyScopingNotPerformedError < Pundit::AuthorizationNotPerformedError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
