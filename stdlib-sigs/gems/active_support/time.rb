# Durations, time zones and calendar arithmetic.
class Numeric
  type %i[second seconds minute minutes hour hours day days week weeks fortnight fortnights],
       '() -> ActiveSupport::Duration'
  type %i[byte bytes kilobyte kilobytes megabyte megabytes gigabyte gigabytes terabyte terabytes petabyte petabytes
          exabyte exabytes in_milliseconds], '() -> Numeric'
  type %i[to_fs to_formatted_s], '(*%any) -> String'
end

ActiveSupport::NumericWithFormat.type %i[to_fs to_formatted_s], '(*%any) -> String'

class Integer
  type %i[month months year years], '() -> ActiveSupport::Duration'
  type %i[byte bytes kilobyte kilobytes megabyte megabytes gigabyte gigabytes terabyte terabytes petabyte petabytes
          exabyte exabytes], '() -> Integer'
  type %i[ordinal ordinalize], '() -> String'
  type :multiple_of?, '(Numeric) -> %bool'
end

# Up to Rails 7.0, `to_s` takes a format.
[Integer, Float, BigDecimal, Time, Date, DateTime, Range, Array].each do |formatted|
  formatted.type :to_s, '(?Symbol, ?%any) -> String'
end

module DateAndTime
  module Calculations
    type %i[beginning_of_month beginning_of_quarter beginning_of_year end_of_month end_of_quarter end_of_year
            at_beginning_of_month at_beginning_of_quarter at_beginning_of_year at_end_of_month at_end_of_quarter
            at_end_of_year last_month last_quarter last_weekday last_year monday sunday next_quarter next_weekday
            prev_quarter prev_weekday tomorrow yesterday], '() -> self'
    type %i[beginning_of_week end_of_week at_beginning_of_week at_end_of_week next_week prev_week last_week],
         '(*%any) -> self'
    type %i[days_ago days_since weeks_ago weeks_since months_ago months_since years_ago years_since], '(Numeric) -> self'
    type %i[next_occurring prev_occurring], '(Symbol) -> self'
    type %i[future? past? today? tomorrow? yesterday? next_day? prev_day? on_weekday? on_weekend?], '() -> %bool'
    type %i[after? before?], '(%any) -> %bool'
    type %i[all_week all_month all_quarter all_year], '(?Symbol) -> Range<self>'
    type :all_day, '() -> Range<Time>'
    type %i[quarter days_to_week_start], '(?Symbol) -> Integer'
  end

  module Zones
    type :in_time_zone, '(?%any) -> ActiveSupport::TimeWithZone'
  end
end

class Date
  type %w[self.current self.tomorrow self.yesterday], '() -> Date'
  type %i[beginning_of_day end_of_day middle_of_day midnight midday noon at_beginning_of_day at_end_of_day
          at_middle_of_day at_midnight at_midday at_noon], '() -> ActiveSupport::TimeWithZone'
  type %i[ago since in], '(Numeric) -> ActiveSupport::TimeWithZone'
  type %i[advance change], '(%any) -> self'
  type %i[to_fs to_formatted_s], '(?%any) -> String'
  type :to_time, '(Symbol) -> Time'
end

[Time, DateTime].each do |moment|
  moment.type %i[beginning_of_day end_of_day middle_of_day midnight midday noon at_beginning_of_day at_end_of_day
                 at_middle_of_day at_midnight at_midday at_noon beginning_of_hour end_of_hour at_beginning_of_hour
                 at_end_of_hour beginning_of_minute end_of_minute at_beginning_of_minute at_end_of_minute], '() -> self'
  moment.type %i[ago since in], '(Numeric) -> self'
  moment.type %i[advance change], '(%any) -> self'
  moment.type %i[to_fs to_formatted_s formatted_offset], '(*%any) -> String'
  moment.type %i[seconds_since_midnight seconds_until_end_of_day], '() -> Numeric'
end

class DateTime
  type 'self.current', '() -> DateTime'
  type %i[utc getutc getgm gmtime localtime getlocal], '(?%any) -> Time'
  type %i[to_i usec nsec utc_offset], '() -> Integer'
  type :to_f, '() -> Float'
end

class Time
  type 'self.current', '() -> ActiveSupport::TimeWithZone'
  type %w[self.zone self.zone_default], '() -> ActiveSupport::TimeZone'
  type %w[self.find_zone self.find_zone!], '(%any) -> ActiveSupport::TimeZone'
  type 'self.use_zone', '(%any) { () -> u } -> u'
  type %w[self.days_in_month self.days_in_year], '(*Integer) -> Integer'
  type 'self.at', '(DateTime) -> Time'
  type %i[next_day prev_day next_month prev_month next_year prev_year], '(?Numeric) -> self'
  type :rfc3339, '(?Integer) -> String'
  type %i[< <= > >=], '(Time or Date or String) -> %bool'
  type :-, '(Date) -> Float'
end

module ActiveSupport
  class Duration
    forward_missing_to 'Integer'
    type %i[ago until before since from_now after], '() -> TimeWithZone'
    type %i[ago until before since from_now after], '(%any) -> %dyn'
    type %i[+ - * %], '(%any) -> Duration'
    type :/, '(%any) -> Numeric or %dyn'
    type :-@, '() -> Duration'
    type %i[to_i in_seconds], '() -> Integer'
    type %i[to_f in_minutes in_hours in_days in_weeks in_months in_years], '() -> Float'
    type :parts, '() -> Hash<Symbol, Numeric>'
    type :iso8601, '(?%any) -> String'
    type %w[self.build self.parse], '(%any) -> Duration'
  end

  class TimeWithZone
    type 'self.new', '(*%any) -> TimeWithZone'
    type :+, '(%any) -> TimeWithZone'
    type :-, '(Numeric) -> TimeWithZone'
    type :-, '(Time or Date) -> Float'
    type :time_zone, '() -> TimeZone'
    type :time, '() -> Time'
  end

  class TimeZone
    type :now, '() -> TimeWithZone'
    type %i[local at iso8601 rfc3339 strptime], '(*%any) -> TimeWithZone'
    type :parse, '(%any, ?%any) -> TimeWithZone or nil'
    type %i[today tomorrow yesterday], '() -> Date'
    type :name, '() -> String'
    type :utc_offset, '() -> Integer'
    type :formatted_offset, '(*%any) -> String'
    type %w[self.[] self.new], '(%any) -> TimeZone or nil'
    type %w[self.all self.us_zones], '() -> Array<TimeZone>'
  end
end
