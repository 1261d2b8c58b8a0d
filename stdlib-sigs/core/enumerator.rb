# Given a block, an enumerator returns what the method behind it does, which its type does not record.
class Enumerator
  type_params [:t], :all?, variance: [:+]

  type :initialize, '(?%any size) { (Enumerator::Yielder) -> %any } -> self'
  type 'self.produce', '(?%any initial, size: ?%any) { (%dyn) -> %any } -> Enumerator<%dyn>'
  type 'self.product', '(*%any) { (Array<%dyn>) -> %any } -> nil'
  type 'self.product', '(*%any) -> Enumerator<Array<%dyn>>'

  type :each, '(*%any) { (t) -> %any } -> %dyn'
  type :each, '(*%any) -> self'
  type :with_index, '(?%int offset) { (t, Integer) -> %any } -> %dyn'
  type :with_index, '(?%int offset) -> Enumerator<[t, Integer]>'
  type :each_with_index, '() { (t, Integer) -> %any } -> %dyn'
  type :each_with_index, '() -> Enumerator<[t, Integer]>'
  type %i[with_object each_with_object], '(u memo) { (t, u) -> %any } -> u'
  type %i[with_object each_with_object], '(u memo) -> Enumerator<[t, u]>'
  type %i[next peek], '() -> t'
  type %i[next_values peek_values], '() -> Array<%dyn>'
  type :feed, '(%any) -> nil'
  type :rewind, '() -> self'
  type :size, '() -> Integer or nil or %dyn'
  type :+, '(Enumerable<u>) -> Enumerator<t or u>'
  type :+, '(%any) -> Enumerator<%dyn>'
end

class Enumerator::Yielder
  type :<<, '(%any) -> self'
  type :yield, '(*%any) -> %dyn'
  type :to_proc, '() -> Proc'
end

class Enumerator::Lazy
  type_params [:t], :all?, variance: [:+]

  type %i[map collect], '() { (t) -> u } -> Enumerator::Lazy<u>'
  type %i[flat_map collect_concat], '() { (t) -> %any } -> Enumerator::Lazy<%dyn>'
  type :filter_map, '() { (t) -> u } -> Enumerator::Lazy<%truthy<u>>'
  type %i[select filter find_all reject take_while drop_while], '() { (t) -> %any } -> Enumerator::Lazy<t>'
  type %i[grep grep_v], '(%any pattern) ?{ (%dyn) -> %any } -> Enumerator::Lazy<%dyn>'
  type %i[take drop], '(%int count) -> Enumerator::Lazy<t>'
  type :uniq, '() ?{ (t) -> %any } -> Enumerator::Lazy<t>'
  type :compact, '() -> Enumerator::Lazy<!t>'
  type :zip, '(*%any) -> Enumerator::Lazy<Array<%dyn>>'
  type :with_index, '(?%int offset) { (t, Integer) -> %any } -> Enumerator::Lazy<t>'
  type :with_index, '(?%int offset) -> Enumerator::Lazy<[t, Integer]>'
  type :each_with_index, '() { (t, Integer) -> %any } -> %dyn'
  type :each_with_index, '() -> Enumerator::Lazy<[t, Integer]>'
  type %i[each_slice each_cons], '(%int size) { (Array<t>) -> %any } -> self'
  type %i[each_slice each_cons], '(%int size) -> Enumerator::Lazy<Array<t>>'
  type :force, '(*%any) -> Array<t>'
  type :eager, '() -> Enumerator<t>'
  type :lazy, '() -> self'
end

class Enumerator::ArithmeticSequence
  type_params [:t], :all?, variance: [:+]

  type :each, '() ?{ (t) -> %any } -> self'
  type %i[first last], '() -> t or nil'
  type %i[first last], '(%int count) -> Array<t>'
  type %i[begin end step], '() -> %dyn'
  type :exclude_end?, '() -> %bool'
end
