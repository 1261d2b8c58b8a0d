class Logger
  type :initialize, '(%any device, ?%any shift_age, ?%any shift_size, **%any) -> self'
  type %i[debug info warn error fatal unknown], '(?%any message) ?{ () -> %any } -> true'
  type %i[add log], '(Integer severity, ?%any message, ?%any progname) ?{ () -> %any } -> true'
  type :<<, '(%any text) -> %dyn'
  type %i[debug? info? warn? error? fatal?], '() -> %bool'
  type %i[debug! info! warn! error! fatal! level sev_threshold], '() -> Integer'
  type %i[level= sev_threshold=], '(Integer or %name severity) -> Integer'
  type :with_level, '(Integer or %name severity) { () -> u } -> u'
  type :datetime_format, '() -> String or nil'
  type :datetime_format=, '(String) -> String'
  type :reopen, '(?%any device, ?%any shift_age, ?%any shift_size, **%any) -> self'
end

class Logger::Formatter
  type :call, '(%any severity, %any time, %any progname, %any message) -> String'
end
