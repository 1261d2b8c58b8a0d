# ActiveSupport::TestCase, whose tests and set-up are blocks that run on an instance.
module ActiveSupport
  class TestCase
    include Rubythroat::Extensible
    extend Rubythroat::Extensible

    class << self
      type :test, '(%any name, *%any tags) ?{ [self: %instance<self>] () -> %any } -> %any'
      type %i[parallelize_setup parallelize_teardown], '() { (%dyn) -> %any } -> %any'
      Rubythroat::Macros.callbacks(self, %i[setup teardown])
    end
  end

  module Testing
    module Declarative
      type :test, '(%any name, *%any tags) ?{ [self: %instance<self>] () -> %any } -> %any'
    end

    module Assertions
      type %i[assert_difference assert_no_difference assert_changes assert_no_changes assert_nothing_raised],
           '(*%any) { () -> u } -> u'
      type %i[assert_raises assert_raise], '(c, ?%any) { () -> %any } -> %instance<c> or %dyn'
      type %i[assert_raises assert_raise], '(*%any) { () -> %any } -> %dyn'
      type :assert_not, '(%any, ?%any) -> %any'
    end

    module TimeHelpers
      type %i[travel travel_to travel_back freeze_time unfreeze_time], '(*%any) ?{ () -> %any } -> %dyn'
    end
  end
end
