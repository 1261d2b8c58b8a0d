class Date
  class << self
    type :today, '(?Numeric start) -> %instance<self>'
    type %i[civil commercial], '(?Numeric year, ?Numeric, ?Numeric day, ?Numeric start) -> %instance<self>'
    type :ordinal, '(?Numeric year, ?Numeric day, ?Numeric start) -> %instance<self>'
    type :jd, '(?Numeric day, ?Numeric start) -> %instance<self>'
    type :parse, '(?%string, ?%any complete, ?Numeric start, limit: ?Integer) -> %instance<self>'
    type :strptime, '(?%string, ?%string format, ?Numeric start) -> %instance<self>'
    type %i[iso8601 xmlschema rfc3339 rfc2822 rfc822 httpdate jisx0301],
         '(?%string, ?Numeric start, limit: ?Integer) -> %instance<self>'
    type :_parse, '(%string, ?%any complete, limit: ?Integer) -> Hash<Symbol, %dyn>'
    type :_strptime, '(%string, ?%string format) -> Hash<Symbol, %dyn> or nil'
    type %i[valid_date? valid_civil? valid_commercial?], '(%any year, %any, %any day, ?Numeric start) -> %bool'
    type :valid_ordinal?, '(%any year, %any day, ?Numeric start) -> %bool'
    type :valid_jd?, '(%any day, ?Numeric start) -> %bool'
    type %i[leap? gregorian_leap? julian_leap?], '(Numeric year) -> %bool'
  end

  type :initialize, '(?Numeric year, ?Numeric month, ?Numeric day, ?Numeric start) -> self'
  type :+, '(!%number days) -> self'
  type :-, '(!Date other) -> Rational'
  type :-, '(!%number days) -> self'
  type %i[<< >>], '(!Numeric months) -> self'
  type :<=>, '(%any other) -> Integer or nil'
  type :===, '(%any other) -> %bool or nil'
  type %i[next succ england italy gregorian julian], '() -> self'
  type %i[next_day next_month next_year prev_day prev_month prev_year new_start], '(?Numeric) -> self'
  type %i[year month mon day mday yday wday cwday cweek cwyear jd mjd ld], '() -> Integer'
  type %i[ajd amjd], '() -> Rational'
  type :start, '() -> Float'
  type %i[monday? tuesday? wednesday? thursday? friday? saturday? sunday? leap? gregorian? julian? infinite?],
       '() -> %bool'
  type %i[upto downto], '(%any limit) { (self) -> %any } -> self'
  type %i[upto downto], '(%any limit) -> Enumerator<self>'
  type :step, '(%any limit, ?%number days) { (self) -> %any } -> self'
  type :step, '(%any limit, ?%number days) -> Enumerator<self>'
  type :strftime, '(?%string format) -> String'
  type %i[iso8601 xmlschema rfc3339 rfc2822 rfc822 httpdate jisx0301 asctime ctime], '() -> String'
  type :deconstruct_keys, '(Array<%any> keys) -> Hash<Symbol, %dyn>'
  type :to_date, '() -> Date'
  type :to_datetime, '() -> DateTime'
  type :to_time, '() -> Time'
end

class DateTime
  class << self
    type :now, '(?Numeric start) -> %instance<self>'
    type %i[civil commercial ordinal jd], '(*(Numeric or String)) -> %instance<self>'
    type :parse, '(?%string, ?%any complete, ?Numeric start, limit: ?Integer) -> %instance<self>'
    type :strptime, '(?%string, ?%string format, ?Numeric start) -> %instance<self>'
    type %i[iso8601 xmlschema rfc3339 rfc2822 rfc822 httpdate jisx0301],
         '(?%string, ?Numeric start, limit: ?Integer) -> %instance<self>'
  end

  type :initialize, '(?Numeric year, ?Numeric month, ?Numeric day, ?Numeric hour, ?Numeric minute, ?Numeric second, ' \
                    '?(Numeric or String) offset, ?Numeric start) -> self'
  type %i[hour min minute sec second], '() -> Integer'
  type %i[sec_fraction second_fraction offset], '() -> Rational'
  type :zone, '() -> String'
  type :new_offset, '(?(Numeric or String) offset) -> self'
  type :strftime, '(?%string format) -> String'
  type %i[iso8601 xmlschema rfc3339 jisx0301], '(?%int digits) -> String'
  type :deconstruct_keys, '(Array<%any> keys) -> Hash<Symbol, %dyn>'
  type :to_date, '() -> Date'
  type :to_datetime, '() -> DateTime'
  type :to_time, '() -> Time'
end
