# Written by `npm run sigs:reflect-gems`. Do not edit.
module Mocha; end
module Mocha::Inspect; end
module Mocha::Inspect::ArrayMethods; end
module Mocha::Inspect::DateMethods; end
module Mocha::Inspect::HashMethods; end
module Mocha::ParameterMatchers; end
module Mocha::Hooks; end
module Mocha::Inspect::ObjectMethods; end
class Array
  include ::Mocha::Inspect::ArrayMethods
end
class Date
  include ::Mocha::Inspect::DateMethods
end
class Hash
  include ::Mocha::Inspect::HashMethods
end
module Mocha
  declare_constants 'RUBY_V2_PLUS'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'configuration/0 configure/0'
  end
end
module Mocha::API
  include ::Mocha::ParameterMatchers
  include ::Mocha::Hooks
  declare_methods 'mock sequence/1 states/1 stub stub_everything'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'extended/1 included/1'
  end
end
class Object
  include ::Mocha::Inspect::ObjectMethods
  declare_methods '__is_a__/1'
end
class Mocha::StubbedMethod
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 define_new_method/0 hide_original_method/0 matches?/1 method_name/0 mock/0
    remove_new_method/0 reset_mocha/0 restore_original_method/0 store_original_method/0 stub/0 stubbee/0 to_s/0
    unstub/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::AnyInstanceMethod < Mocha::StubbedMethod
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::AnyInstanceReceiver
  declare_open 'its gem may give it more methods'
  declare_methods 'mocks/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::ArgumentIterator
  declare_open 'its gem may give it more methods'
  declare_methods 'each/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::BacktraceFilter
  declare_constants 'LIB_DIRECTORY'
  declare_open 'its gem may give it more methods'
  declare_methods 'filtered/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mocha::BlockMatchers
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::BlockMatchers::BlockGiven
  declare_open 'its gem may give it more methods'
  declare_methods 'match?/1 mocha_inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::BlockMatchers::NoBlockGiven
  declare_open 'its gem may give it more methods'
  declare_methods 'match?/1 mocha_inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::BlockMatchers::OptionalBlock
  declare_open 'its gem may give it more methods'
  declare_methods 'match?/1 mocha_inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::Cardinality
  declare_constants 'INFINITY'
  declare_open 'its gem may give it more methods'
  declare_methods '<</1 actual_invocations/0 allowed_any_number_of_times?/0 anticipated_times/0 at_least/1 at_most/1
    count/1 exactly/1 infinite?/1 invocations_allowed?/0 invoked_times/0 maximum/0 needs_verifying?/0 required/0
    satisfied?/0 times/1 update/2 used?/0 verified?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::Central
  declare_open 'its gem may give it more methods'
  declare_methods 'stub/1 stubba_methods/0 stubba_methods=/1 unstub/1 unstub_all/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::Central::Null < Mocha::Central
  declare_open 'its gem may give it more methods'
  declare_methods 'stub unstub'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::ChangeStateSideEffect
  declare_open 'its gem may give it more methods'
  declare_methods 'mocha_inspect/0 perform/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mocha::ClassMethods
  declare_methods '__method_exists__?/1..2 __method_visibility__/1..2 any_instance/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::ClassMethods::AnyInstance
  declare_open 'its gem may give it more methods'
  declare_methods 'mocha/0..1 stubba_class/0 stubba_method/0 stubba_object/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::Configuration
  declare_constants 'DEFAULTS'
  declare_open 'its gem may give it more methods'
  declare_methods 'display_matching_invocations_on_failure=/1 display_matching_invocations_on_failure?/0 merge/1
    options/0 reinstate_undocumented_behaviour_from_v1_9=/1 reinstate_undocumented_behaviour_from_v1_9?/0
    stubbing_method_on_nil/0 stubbing_method_on_nil=/1 stubbing_method_on_non_mock_object/0
    stubbing_method_on_non_mock_object=/1 stubbing_method_unnecessarily/0 stubbing_method_unnecessarily=/1
    stubbing_non_existent_method/0 stubbing_non_existent_method=/1 stubbing_non_public_method/0
    stubbing_non_public_method=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'allow/1 allow?/1 configuration/0 override/1 prevent/1 prevent?/1 reset_configuration/0
      warn_when/1 warn_when?/1'
    declare_private_methods 'change_config/2 method_missing temporarily_change_config/2'
  end
end
class Mocha::DefaultName
  declare_open 'its gem may give it more methods'
  declare_methods 'mocha_inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::DefaultReceiver
  declare_open 'its gem may give it more methods'
  declare_methods 'mocks/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::Deprecation
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'messages/0 messages=/1 mode/0 mode=/1 warning'
  end
end
class Mocha::ErrorWithFilteredBacktrace < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::ExceptionRaiser
  declare_open 'its gem may give it more methods'
  declare_methods 'evaluate/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::Expectation
  declare_open 'its gem may give it more methods'
  declare_methods 'add_in_sequence_ordering_constraint/1 add_ordering_constraint/1 add_side_effect/1 at_least/1
    at_least_once/0 at_most/1 at_most_once/0 backtrace/0 in_correct_order?/0 in_sequence/1.. inspect/0
    invocations_allowed?/0 invoke/1 match?/1 matches_method?/1 method_signature/0 mocha_inspect/0 multiple_yields
    never/0 once/0 perform_side_effects/0 raises/0..2 returns satisfied?/0 then/0..1 throws/1..2 times/1 twice/0
    used?/0 verified?/0..1 when/1 with with_block_given/0 with_no_block_given/0 yields'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::ExpectationError < Exception
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::ExpectationErrorFactory
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'build/0..2 exception_class/0 exception_class=/1'
  end
end
class Mocha::ExpectationList
  declare_open 'its gem may give it more methods'
  declare_methods '+/1 add/1 any?/0 length/0 match/1 match_allowing_invocation/1 matches_method?/1
    remove_all_matching_method/1 to_a/0 to_set/0 verified?/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mocha::Hooks
  declare_methods 'mocha_setup/0 mocha_teardown/0 mocha_verify/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::ImpersonatingAnyInstanceName
  declare_open 'its gem may give it more methods'
  declare_methods 'mocha_inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::ImpersonatingName
  declare_open 'its gem may give it more methods'
  declare_methods 'mocha_inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::InStateOrderingConstraint
  declare_open 'its gem may give it more methods'
  declare_methods 'allows_invocation_now?/0 mocha_inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mocha::Inspect
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mocha::Inspect::ArrayMethods
  declare_methods 'mocha_inspect/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mocha::Inspect::DateMethods
  declare_methods 'mocha_inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mocha::Inspect::HashMethods
  declare_methods 'mocha_inspect/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mocha::Inspect::ObjectMethods
  declare_methods 'mocha_inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mocha::Inspect::TimeMethods
  declare_methods 'mocha_inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::InstanceMethod < Mocha::StubbedMethod
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::Invocation
  declare_open 'its gem may give it more methods'
  declare_methods 'arguments/0 block/0 call/0..2 call_description/0 full_description/0 method_name/0 raised/1
    result_description/0 returned/1 short_call_description/0 threw/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::Logger
  declare_open 'its gem may give it more methods'
  declare_methods 'warn/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::MethodMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'expected_method_name/0 match?/1 mocha_inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::Mock
  declare_open 'its gem may give it more methods'
  declare_methods '__expectations__/0 __expects__/1..2 __expire__/0 __singleton_class__/0 __stubs__/1..2
    __verified__?/0..1 all_expectations/0 any_expectations?/0 ensure_method_not_already_defined/1
    everything_stubbed/0 expects/1..2 handle_method_call/3 inspect/0 mocha_inspect/0 quacks_like/1
    quacks_like_instance_of/1 responds_like/1 responds_like_instance_of/1 stub_everything/0 stubs/1..2 unstub'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::Mockery
  declare_open 'its gem may give it more methods'
  declare_methods 'logger/0 logger=/1 mocha_inspect/0 mock_impersonating/1 mock_impersonating_any_instance_of/1
    mocks/0 named_mock/1 new_state_machine/1 on_stubbing/2 state_machines/0 stubba/0 teardown/0 unnamed_mock/0
    verify/0..1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'instance/0 setup/0 teardown/0 verify'
  end
end
class Mocha::Mockery::Null < Mocha::Mockery
  declare_open 'its gem may give it more methods'
  declare_methods 'add_mock add_state_machine stubba/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::Name
  declare_open 'its gem may give it more methods'
  declare_methods 'mocha_inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::NotInitializedError < Mocha::ErrorWithFilteredBacktrace
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mocha::ObjectMethods
  declare_methods '_method/1 expects/1 mocha/0..1 reset_mocha/0 stubba_class/0 stubba_method/0 stubba_object/0
    stubs/1 unstub'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::ObjectReceiver
  declare_open 'its gem may give it more methods'
  declare_methods 'mocks/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Mocha::ParameterMatchers
  declare_methods 'Not/1 all_of any_of any_parameters/0 anything/0 equals/1 equivalent_uri/1 has_entries/1 has_entry
    has_key/1 has_keys has_value/1 includes instance_of/1 is_a/1 kind_of/1 optionally regexp_matches/1
    responds_with/2 yaml_equivalent/1'
  declare_private_methods 'parse_option/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::ParametersMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'match?/0..1 matchers/0 mocha_inspect/0 parameters_match?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::RaisedException
  declare_open 'its gem may give it more methods'
  declare_methods 'mocha_inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::ReturnValues
  declare_open 'its gem may give it more methods'
  declare_methods '+/1 next/1 values/0 values=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'build'
  end
end
class Mocha::Sequence
  declare_open 'its gem may give it more methods'
  declare_methods 'constrain_as_next_in_sequence/1 mocha_inspect/0 satisfied_to_index?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::Sequence::InSequenceOrderingConstraint
  declare_open 'its gem may give it more methods'
  declare_methods 'allows_invocation_now?/0 mocha_inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::SingleReturnValue
  declare_open 'its gem may give it more methods'
  declare_methods 'evaluate/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::StateMachine
  declare_open 'its gem may give it more methods'
  declare_methods 'become/1 current_state/0 current_state=/1 is/1 is_not/1 mocha_inspect/0 name/0 starts_as/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::StateMachine::StatePredicate
  declare_open 'its gem may give it more methods'
  declare_methods 'active?/0 mocha_inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::StateMachine::State < Mocha::StateMachine::StatePredicate
  declare_open 'its gem may give it more methods'
  declare_methods 'activate/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::StubbedMethod::PrependedModule < Module
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::StubbingError < Mocha::ErrorWithFilteredBacktrace
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::Thrower
  declare_open 'its gem may give it more methods'
  declare_methods 'evaluate/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::ThrownObject
  declare_open 'its gem may give it more methods'
  declare_methods 'mocha_inspect/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Mocha::YieldParameters
  declare_open 'its gem may give it more methods'
  declare_methods 'add next_invocation/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Time
  include ::Mocha::Inspect::TimeMethods
end
