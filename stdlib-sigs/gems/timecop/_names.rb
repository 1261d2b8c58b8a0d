# Written by `npm run sigs:reflect-gems`. Do not edit.
class Date
  class << self
    declare_methods 'closest_wday/1 mock_date/0 mocked_time_stack_item/0 parse_with_mock_date parse_without_mock_date
      strptime_with_mock_date/0..3 strptime_without_mock_date today_with_mock_date/0 today_without_mock_date'
  end
end
class DateTime
  class << self
    declare_methods 'mock_time/0 mocked_time_stack_item/0 now_with_mock_time/0 now_without_mock_time
      parse_with_mock_date parse_without_mock_date'
  end
end
class Time
  class << self
    declare_methods 'mock_time/0 new_with_mock_time new_without_mock_time now_with_mock_time/0
      now_without_mock_time/0..1'
  end
end
class Timecop < Object
  include ::Singleton
  extend ::Singleton::SingletonClassMethods
  declare_constants 'VERSION'
  declare_open 'its gem may give it more methods'
  declare_methods 'baseline/0 baseline=/1 return/0 return_to_baseline/0 set_baseline/1 set_stack/1 stack/0
    thread_safe/0 thread_safe=/1 travel/1.. unmock!/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'baseline/0 baseline=/1 freeze frozen?/0 return/0 return_to_baseline/0 safe_mode=/1 safe_mode?/0
      scale thread_safe/0 thread_safe=/1 top_stack_item/0 travel unfreeze/0'
    declare_private_methods 'allocate/0 instance/0 method_missing new send_travel/1..'
  end
end
class Timecop::SafeModeException < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Timecop::TimeStackItem
  declare_open 'its gem may give it more methods'
  declare_methods 'date/0..1 datetime/0..1 day/0 hour/0 min/0 mock_type/0 month/0 scaled_time/0 scaling_factor/0
    sec/0 time/0..1 travel_offset/0 travel_offset_days/0 utc_offset/0 year/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
