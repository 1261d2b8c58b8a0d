# Pundit. Since 2.2 controllers include Pundit::Authorization; before, they included Pundit itself.
module Pundit
  module Authorization
    declare_methods 'permitted_attributes/1..2 expected_attributes policies/0 policy/1 policy_scopes/0 pundit/0 pundit_params_for/1
      pundit_policy_authorized?/0 pundit_policy_scoped?/0 pundit_user/0 pundit_reset!/0 skip_authorization/0
      skip_policy_scope/0 verify_authorized/0 verify_policy_scoped/0'
  end

  # A policy narrows the model or the relation that it is given.
  scope = '(r, *%any) -> %result<r, :all>'
  [self, Authorization].each do |mixin|
    mixin.type :authorize, '(Array<%any>, *%any) -> %dyn'
    mixin.type :authorize, '(r, *%any) -> r'
    mixin.type :policy_scope, scope
    mixin.pre 'self.included' do |_controller|
      helpers = Rubythroat.resolve('Rubythroat::ControllerHelpers', from: Object)
      helpers&.declare_methods 'policy/1 pundit_user/0'
      helpers&.type :policy_scope, scope
    end
  end
end
