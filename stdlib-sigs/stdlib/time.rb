# What the time and date libraries add to Time.
class Time
  class << self
    type :parse, '(%string, ?%any now) ?{ (Integer) -> %any } -> %instance<self>'
    type :strptime, '(%string, %string format, ?%any now) ?{ (Integer) -> %any } -> %instance<self>'
    type %i[iso8601 xmlschema rfc2822 rfc822 httpdate], '(%string) -> %instance<self>'
    type :zone_offset, '(String zone, ?Integer year) -> Integer or nil'
  end

  type %i[rfc2822 rfc822 httpdate], '() -> String'
  type :to_date, '() -> Date'
  type :to_datetime, '() -> DateTime'
  type :to_time, '() -> Time'
end
