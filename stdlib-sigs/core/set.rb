class Set
  type_params [:t], :all?, variance: [:+]

  type :initialize, '(Enumerable<u> or [each: () -> %dyn]) { (u) -> t } -> self'
  type :initialize, '(?Enumerable<t>) -> self'
  type :initialize, '([each: () -> %dyn]) -> self'
  type 'self.[]', '(*u) -> Set<u>'

  type %i[include? member? ===], '(%any value) -> %bool'
  type %i[size length], '() -> Integer'
  type %i[empty? compare_by_identity?], '() -> %bool'
  type %i[subset? <= proper_subset? < superset? >= proper_superset? >], '(Set<%any>) -> %bool'
  type %i[intersect? disjoint?], '(Enumerable<%any>) -> %bool'
  type :<=>, '(%any other) -> Integer or nil'
  type :each, '() { (t) -> %any } -> self'
  type :to_a, '() -> Array<t>'
  type :to_set, '() { (t) -> u } -> Set<u>'
  type :to_set, '() -> self'
  type :to_set, '(Class, *%any) ?{ (t) -> %any } -> %dyn'
  type :join, '(?%string separator) -> String'

  type %i[| + union ^], '(Enumerable<u>) -> Set<t or u>'
  type %i[& intersection - difference], '(Enumerable<%any>) -> Set<t>'
  type :flatten, '() -> Set<%dyn>'
  type :classify, '() { (t) -> u } -> Hash<u, Set<t>>'
  type :divide, '() { (*t) -> %any } -> Set<Set<t>>'

  type %i[add <<], '(t) -> self'
  type :add?, '(t) -> self or nil'
  type :merge, '(*Enumerable<t>) -> self'
  type :replace, '(Enumerable<t>) -> self'
  type %i[map! collect!], '() { (t) -> u } -> Set<u>'

  type :delete, '(%any value) -> self'
  type :delete?, '(%any value) -> self or nil'
  type :subtract, '(Enumerable<%any>) -> self'
  type %i[delete_if keep_if], '() { (t) -> %any } -> self'
  type %i[select! filter! reject!], '() { (t) -> %any } -> self or nil'
  type :flatten!, '() -> Set<%dyn> or nil'
  type %i[clear reset compare_by_identity], '() -> self'

  type %i[each classify divide map! collect! delete_if keep_if select! filter! reject!], '() -> Enumerator<t>'
end
