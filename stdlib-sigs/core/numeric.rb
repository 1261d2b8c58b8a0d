# Arithmetic takes anything that has `coerce`, and then the other class decides the result.
class Numeric
  # Numeric itself lacks these, but every kind of number has them.
  type %i[+ - * / **], '(!%number other) -> %dyn'
  type :to_i, '() -> Integer'
  type :to_f, '() -> Float'
  type :to_r, '() -> Rational'

  type %i[% modulo remainder quo], '(!%number other) -> %dyn'
  type :div, '(!%number other) -> Integer'
  type :fdiv, '(!%number other) -> Float'
  type :divmod, '(!%number other) -> [Integer, %dyn]'
  type :coerce, '(%any other) -> [%dyn, %dyn]'
  type :<=>, '(%any other) -> Integer or nil'
  type %i[+@ dup real conj conjugate], '() -> self'
  type %i[-@ abs magnitude abs2 angle arg phase imag imaginary], '() -> %dyn'
  type %i[zero? positive? negative? integer? finite? real?], '() -> %bool'
  type :nonzero?, '() -> self or nil'
  type :infinite?, '() -> Integer or nil'
  type %i[to_int numerator denominator], '() -> Integer'
  type %i[ceil floor round truncate], '() -> Integer'
  type %i[ceil floor truncate], '(%int digits) -> %dyn'
  type :round, '(?%int digits, half: ?%name) -> %dyn'
  type %i[to_c i], '() -> Complex'
  type %i[polar rect rectangular], '() -> [%dyn, %dyn]'
  type :step, '(?%number limit, ?%number step, by: ?%number, to: ?%number) { (%dyn) -> %any } -> self'
  type :step, '(?%number limit, ?%number step, by: ?%number, to: ?%number) -> Enumerator::ArithmeticSequence<%dyn>'
end

class Integer
  type 'self.sqrt', '(%int) -> Integer'
  type 'self.try_convert', '(%any) -> Integer or nil'

  # A negative power is a Rational, which would make every other power awkward to use.
  type %i[+ - * / % modulo remainder ** pow], '(!Integer other) -> Integer'
  type %i[+ - * / % modulo remainder ** pow], '(!Float other) -> Float'
  type %i[+ - * / % modulo], '(!Rational other) -> Rational'
  type %i[+ - * / % modulo], '(!BigDecimal other) -> BigDecimal'
  type %i[+ - * / % modulo remainder ** pow], '(!%number other) -> %dyn'
  type :pow, '(Integer exponent, Integer modulus) -> Integer'
  type %i[div ceildiv], '(!%number other) -> Integer'
  type :fdiv, '(!%number other) -> Float'
  type :divmod, '(!Integer other) -> [Integer, Integer]'
  type :divmod, '(!%number other) -> [Integer, %dyn]'
  type :coerce, '(%any other) -> [%dyn, %dyn]'
  type %i[gcd lcm], '(Integer other) -> Integer'
  type :gcdlcm, '(Integer other) -> [Integer, Integer]'
  type %i[< <= > >=], '(!%number other) -> %bool'
  type :<=>, '(%any other) -> Integer or nil'
  type :===, '(%any other) -> %bool'
  type :clamp, '(Integer min, Integer max) -> Integer'
  type :clamp, '(Range<Integer>) -> Integer'
  type :clamp, '(%number or Range<%any> min, ?%number max) -> %dyn'

  type %i[& | ^], '(!%number other) -> Integer'
  type %i[<< >>], '(!%int count) -> Integer'
  type :[], '(%int or Range<%any> bit, ?%int length) -> Integer'
  type %i[allbits? anybits? nobits?], '(%int mask) -> %bool'

  type %i[-@ ~ abs magnitude abs2 succ next pred ord size bit_length to_i to_int numerator denominator], '() -> Integer'
  type %i[ceil floor truncate], '(?%int digits) -> Integer'
  type :round, '(?%int digits, half: ?%name) -> Integer'
  type %i[even? odd? zero? integer?], '() -> %bool'
  type :digits, '(?%int base) -> Array<Integer>'
  type %i[to_s inspect], '(?%int base) -> String'
  type :chr, '(?%encoding) -> String'
  type :to_f, '() -> Float'
  type :to_r, '() -> Rational'
  type :rationalize, '(?%any tolerance) -> Rational'

  type :times, '() { (Integer) -> %any } -> Integer'
  type :times, '() -> Enumerator<Integer>'
  type %i[upto downto], '(%number limit) { (Integer) -> %any } -> Integer'
  type %i[upto downto], '(%number limit) -> Enumerator<Integer>'
  type :step, '(?Integer limit, ?Integer step, by: ?Integer, to: ?Integer) { (Integer) -> %any } -> Integer'
  type :step, '(?%number limit, ?%number step, by: ?%number, to: ?%number) { (%dyn) -> %any } -> Integer'
  type :step, '(?Integer limit, ?Integer step, by: ?Integer, to: ?Integer) -> Enumerator::ArithmeticSequence<Integer>'
  type :step, '(?%number limit, ?%number step, by: ?%number, to: ?%number) -> Enumerator::ArithmeticSequence<%dyn>'
end

class Float
  type %i[+ - * / % modulo ** quo fdiv], '(!%real other) -> Float'
  type %i[+ - * / % modulo ** quo fdiv], '(!%number other) -> %dyn'
  type :divmod, '(!%real other) -> [Integer, Float]'
  type :divmod, '(!%number other) -> [%dyn, %dyn]'
  type :coerce, '(%any other) -> [Float, Float]'
  type %i[< <= > >=], '(!%number other) -> %bool'
  type :<=>, '(%any other) -> Integer or nil'
  type :===, '(%any other) -> %bool'
  type :clamp, '(%number min, %number max) -> Float'
  type :clamp, '(Range<%any>) -> Float'

  type %i[-@ abs magnitude abs2 next_float prev_float to_f], '() -> Float'
  type %i[angle arg phase], '() -> %dyn'
  type %i[to_i to_int numerator denominator], '() -> Integer'
  type %i[ceil floor truncate], '(?0 digits) -> Integer'
  type %i[ceil floor truncate], '(%int digits) -> Float'
  type :round, '(?0 digits, half: ?%name) -> Integer'
  type :round, '(%int digits, half: ?%name) -> Float'
  type %i[nan? finite? zero? positive? negative?], '() -> %bool'
  type :infinite?, '() -> Integer or nil'
  type :to_r, '() -> Rational'
  type :rationalize, '(?Numeric tolerance) -> Rational'
end

class Rational
  type %i[+ - * / quo], '(!Integer or !Rational other) -> Rational'
  type %i[+ - * / quo], '(!Float other) -> Float'
  type :**, '(!Integer exponent) -> Rational'
  type %i[+ - * / quo **], '(!%number other) -> %dyn'
  type :fdiv, '(!%number other) -> Float'
  type :coerce, '(%any other) -> [%dyn, %dyn]'
  type :<=>, '(%any other) -> Integer or nil'
  type %i[-@ abs magnitude to_r], '() -> Rational'
  type :rationalize, '(?Numeric tolerance) -> Rational'
  type %i[numerator denominator to_i ceil floor truncate], '() -> Integer'
  type %i[ceil floor truncate], '(Integer digits) -> %dyn'
  type :round, '(half: ?%name) -> Integer'
  type :round, '(Integer digits, half: ?%name) -> %dyn'
  type %i[positive? negative?], '() -> %bool'
  type :to_f, '() -> Float'
end

class Complex
  type %w[self.rect self.rectangular self.polar], '(Numeric, ?Numeric) -> Complex'
  type %i[+ - * / quo ** fdiv], '(!%number other) -> Complex'
  type :coerce, '(%any other) -> [Complex, Complex]'
  type :<=>, '(%any other) -> Integer or nil'
  type %i[-@ conj conjugate to_c numerator], '() -> Complex'
  type %i[real imag imaginary abs2], '() -> %dyn'
  type %i[abs magnitude angle arg phase to_f], '() -> Float'
  type %i[polar rect rectangular], '() -> [%dyn, %dyn]'
  type %i[denominator to_i], '() -> Integer'
  type %i[finite? real?], '() -> %bool'
  type :infinite?, '() -> Integer or nil'
  type :to_r, '() -> Rational'
  type :rationalize, '(?Numeric tolerance) -> Rational'
end

module Math
  module_function

  type %i[sqrt cbrt exp expm1 log2 log10 log1p sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh erf erfc gamma],
       '(!Numeric) -> Float'
  type :log, '(!Numeric, ?Numeric base) -> Float'
  type %i[atan2 hypot ldexp], '(!Numeric, !Numeric) -> Float'
  type %i[frexp lgamma], '(!Numeric) -> [Float, Integer]'
end

module Random::Formatter
  type %i[rand random_number], '() -> Float'
  type %i[rand random_number], '(!Integer max) -> Integer'
  type %i[rand random_number], '(!Range<u>) -> u'
  type %i[rand random_number], '(Numeric max) -> %dyn'
  type %i[hex base64 random_bytes], '(?%int length) -> String'
  type :urlsafe_base64, '(?%int length, ?%any padding) -> String'
  type :alphanumeric, '(?%int length, chars: ?Array<%any>) -> String'
  type %i[uuid uuid_v4], '() -> String'
  type :uuid_v7, '(extra_timestamp_bits: ?Integer) -> String'
end

class Random
  type :initialize, '(?%int seed) -> self'
  type %w[rand self.rand], '() -> Float'
  type %w[rand self.rand], '(!Integer max) -> Integer'
  type %w[rand self.rand], '(!Float max) -> Float'
  type %w[rand self.rand], '(!Range<u>) -> u'
  type %w[rand self.rand], '(%int max) -> %dyn'
  type %w[bytes self.bytes self.urandom], '(%int size) -> String'
  type %w[seed self.seed self.new_seed], '() -> Integer'
  type 'self.srand', '(?%int seed) -> Integer'
end
