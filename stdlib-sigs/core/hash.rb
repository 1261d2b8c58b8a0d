class Hash
  type_params %i[k v], :all?, variance: %i[+ +]
  type_args Enumerable, '[k, v]'

  type :initialize, '(capacity: ?Integer) { (Hash<%dyn, %dyn>, %dyn) -> %any } -> self'
  type :initialize, '(?%any default) -> self'
  type :initialize, '(%any default, capacity: Integer) -> self'
  type 'self.[]', '(*%any) -> %instance<self>'
  type 'self.try_convert', '(%any) -> Hash<%dyn, %dyn> or nil'

  # Reading
  type :[], '(%any key) -> v or nil'
  type :fetch, '(%any key) { (%dyn) -> u } -> v or u'
  type :fetch, '(%any key) -> v'
  type :fetch, '(%any key, u default) -> v or u'
  type :dig, '(%any key) -> v or nil'
  type :dig, '(%any key, %any, *%any) -> %dyn'
  type :values_at, '(*%any keys) -> Array<v or nil>'
  type :fetch_values, '(*%any keys) { (%dyn) -> u } -> Array<v or u>'
  type :fetch_values, '(*%any keys) -> Array<v>'
  type :key, '(%any value) -> k or nil'
  type :keys, '() -> Array<k>'
  type :values, '() -> Array<v>'
  type %i[assoc rassoc], '(%any) -> [k, v] or nil'
  type %i[key? has_key? include? member?], '(%any key) -> %bool'
  type %i[value? has_value?], '(%any value) -> %bool'
  type %i[length size], '() -> Integer'
  type %i[empty? compare_by_identity?], '() -> %bool'
  type :any?, '(?%any pattern) ?{ ([k, v]) -> %any } -> %bool'
  type %i[< <= > >=], '(Hash<%any, %any> or [to_hash: () -> %dyn]) -> %bool'
  type :default, '(?%any key) -> %dyn'
  type :default_proc, '() -> Proc or nil'

  # Iterating
  type %i[each each_pair], '() { ([k, v]) -> %any } -> self'
  type :each_key, '() { (k) -> %any } -> self'
  type :each_value, '() { (v) -> %any } -> self'

  # Making another hash
  type %i[select filter reject], '() { (k, v) -> %any } -> Hash<k, v>'
  type %i[slice except], '(*%any keys) -> Hash<k, v>'
  type :compact, '() -> Hash<k, !v>'
  type :invert, '() -> Hash<v, k>'
  type :merge, '(*Hash<a, b>) { (k, v, b) -> u } -> Hash<k or a, v or b or u>'
  type :merge, '(*Hash<a, b>) -> Hash<k or a, v or b>'
  type :merge, '(*[to_hash: () -> %dyn]) ?{ (k, v, %dyn) -> %any } -> Hash<%dyn, %dyn>'
  type :transform_values, '() { (v) -> u } -> Hash<k, u>'
  type :transform_keys, '() { (k) -> u } -> Hash<u, v>'
  type :transform_keys, '(Hash<%any, u> mapping) { (k) -> w } -> Hash<u or w, v>'
  type :transform_keys, '(Hash<%any, u> mapping) -> Hash<k or u, v>'

  # Converting
  type :to_a, '() -> Array<[k, v]>'
  type :to_h, '() { (k, v) -> [a, b] or Array<%any> } -> Hash<a, b>'
  type :to_h, '() -> Hash<k, v>'
  type :to_hash, '() -> self'
  type :deconstruct_keys, '(%any keys) -> self'
  type :to_proc, '() -> Proc'
  type :flatten, '(?%int depth) -> Array<%dyn>'

  # Adding
  type %i[[]= store], '(k key, v value) -> v'
  type %i[merge! update], '(*Hash<k, v>) ?{ (k, v, v) -> v } -> self'
  type :replace, '(Hash<k, v>) -> self'
  type :transform_values!, '() { (v) -> v } -> self'
  type :transform_keys!, '(?Hash<%any, k> mapping) { (k) -> k } -> self'
  type :transform_keys!, '(Hash<%any, k> mapping) -> self'
  type %i[default= default_proc=], '(u) -> u'

  # Removing
  type :delete, '(%any key) { (%dyn) -> u } -> v or u'
  type :delete, '(%any key) -> v or nil'
  type :shift, '() -> [k, v] or nil'
  type %i[delete_if keep_if], '() { (k, v) -> %any } -> self'
  type %i[select! filter! reject!], '() { (k, v) -> %any } -> self or nil'
  type :compact!, '() -> self or nil'
  type %i[clear rehash compare_by_identity], '() -> self'

  type %i[each each_pair select filter reject delete_if keep_if select! filter! reject!], '() -> Enumerator<[k, v]>'
  type %i[each_key transform_keys transform_keys!], '() -> Enumerator<k>'
  type %i[each_value transform_values transform_values!], '() -> Enumerator<v>'
end
