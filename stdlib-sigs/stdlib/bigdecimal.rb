module Kernel
  module_function

  type :BigDecimal, '(Numeric or %string, ?%int digits) -> BigDecimal'
  type :BigDecimal, '(%any, ?%int digits, exception: %bool) -> BigDecimal or nil'
end

class BigDecimal
  type %i[+ - * / % modulo remainder **], '(!%real or !BigDecimal other) -> BigDecimal'
  type %i[+ - * / % modulo remainder **], '(!%number other) -> %dyn'
  type %i[add sub mult div], '(!Numeric other, %int digits) -> BigDecimal'
  type :div, '(!%number other) -> Integer'
  type :quo, '(!Numeric other, ?%int digits) -> BigDecimal'
  type :power, '(!Integer other, ?%int digits) -> BigDecimal'
  type :power, '(!Numeric other) -> BigDecimal'
  type :power, '(!Numeric other, %int digits) -> BigDecimal or Integer'
  type :divmod, '(!%number other) -> [%dyn, BigDecimal]'
  type :sqrt, '(%int digits) -> BigDecimal'
  type :coerce, '(%any other) -> [BigDecimal, BigDecimal]'
  type %i[< <= > >=], '(!%number other) -> %bool'
  type :<=>, '(%any other) -> Integer or nil'
  type :===, '(%any other) -> %bool'

  type %i[+@ -@ abs fix frac clone dup to_d], '() -> BigDecimal'
  type %i[round ceil floor truncate to_i to_int exponent sign precision scale n_significant_digits], '() -> Integer'
  type %i[ceil floor truncate], '(%int digits) -> BigDecimal'
  type :round, '(0 digits) -> Integer'
  type :round, '(?%int digits, ?(%int or Symbol) mode, half: ?%name) -> BigDecimal'
  type :round, '(?%int digits, Hash<%any, %any> options) -> BigDecimal'
  type :precision_scale, '() -> [Integer, Integer]'
  type :split, '() -> [Integer, String, Integer, Integer]'
  type %i[nan? finite? zero?], '() -> %bool'
  type :infinite?, '() -> Integer or nil'
  type :nonzero?, '() -> self or nil'
  type :to_s, '(?(%string or %int) format) -> String'
  type :to_digits, '() -> String'
  type :to_f, '() -> Float'
  type :to_r, '() -> Rational'
end

[Integer, String, NilClass].each { |owner| type owner, :to_d, '() -> BigDecimal' }
[Float, Rational].each { |owner| type owner, :to_d, '(?%int digits) -> BigDecimal' }
