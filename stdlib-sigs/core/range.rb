class Range
  type_params [:t], :all?, variance: [:+]

  type :initialize, '(t first, t last, ?%any exclude_end) -> self'
  type %i[begin end first last], '() -> t'
  type %i[first last], '(%int count) -> Array<t>'
  type %i[min max], '() ?{ (t, t) -> %any } -> t or nil'
  type %i[min max], '(%int count) ?{ (t, t) -> %any } -> Array<t>'
  type :minmax, '() ?{ (t, t) -> %any } -> [t or nil, t or nil]'
  type :exclude_end?, '() -> %bool'
  type %i[=== cover? include? member?], '(%any value) -> %bool'
  type :overlap?, '(Range<%any>) -> %bool'
  type :size, '() -> Integer or nil'
  type :count, '(?%any value) ?{ (t) -> %any } -> Integer'
  type %i[to_a entries], '() -> Array<t>'
  type :to_set, '() { (t) -> u } -> Set<u>'
  type :to_set, '() -> Set<t>'
  type :to_set, '(Class, *%any) ?{ (t) -> %any } -> %dyn'

  type %i[each reverse_each], '() { (t) -> %any } -> self'
  type :bsearch, '() { (t) -> %any } -> t or nil'
  type %i[each reverse_each bsearch], '() -> Enumerator<t>'
  type :step, '(?Integer) { (t) -> %any } -> self'
  type :step, '(%any) { (%dyn) -> %any } -> self'
  type :%, '(%any) { (%dyn) -> %any } -> self'
  type :step, '(?Integer) -> Enumerator::ArithmeticSequence<t>'
  type :%, '(Integer) -> Enumerator::ArithmeticSequence<t>'
  type %i[step %], '(%any) -> Enumerator::ArithmeticSequence<%dyn>'
end
