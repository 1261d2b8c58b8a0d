# What Active Support adds to arrays, hashes and other collections.
module Enumerable
  type :index_by, '() { (t) -> u } -> Hash<u, t>'
  type :index_by, '() -> Enumerator<t>'
  type :index_with, '() { (t) -> u } -> Hash<t, u>'
  type :index_with, '(u) -> Hash<t, u>'
  type :index_with, '() -> Enumerator<t>'
  type :many?, '() ?{ (t) -> %any } -> %bool'
  type :exclude?, '(%any) -> %bool'
  type %i[excluding without], '(*%any) -> Array<t>'
  type :including, '(*%any) -> Array<t or %dyn>'
  type :compact_blank, '() -> Array<%truthy<t>>'
  type :in_order_of, '(%any, %any, ?%any) -> Array<t>'
  type :pluck, '(*%any) -> Array<%dyn>'
  type :sole, '() -> t'
end

class Array
  type %i[second third fourth fifth forty_two second_to_last third_to_last], '() -> t or nil'
  type %i[from to], '(Integer) -> Array<t>'
  type %i[excluding without], '(*%any) -> Array<t>'
  type :including, '(*%any) -> Array<t or %dyn>'
  type :compact_blank!, '() -> self'
  type :deep_dup, '() -> self'
  type :extract!, '() ?{ (t) -> %any } -> Array<t>'
  type :extract_options!, '() -> Hash<%dyn, %dyn>'
  type %i[in_groups in_groups_of], '(Numeric, ?%any) ?{ (Array<t>) -> %any } -> Array<Array<t>>'
  type :split, '(?%any) ?{ (t) -> %any } -> Array<Array<t>>'
  type %i[to_sentence to_fs to_formatted_s to_query], '(?%any) -> String'
  type :to_xml, '(?%any) ?{ (%dyn) -> %any } -> String'
  type :inquiry, '() -> ActiveSupport::ArrayInquirer'
  type 'self.wrap', '(%any) -> Array<%dyn>'
end

class Hash
  type %i[symbolize_keys to_options], '() -> Hash<Symbol, v>'
  type :stringify_keys, '() -> Hash<String, v>'
  type %i[symbolize_keys! to_options! stringify_keys! deep_symbolize_keys! deep_stringify_keys!], '() -> Hash<%dyn, %dyn>'
  type :deep_symbolize_keys, '() -> Hash<Symbol, %dyn>'
  type :deep_stringify_keys, '() -> Hash<String, %dyn>'
  type %i[deep_transform_keys deep_transform_keys! deep_transform_values deep_transform_values!],
       '() { (%dyn) -> %any } -> Hash<%dyn, %dyn>'
  type %i[deep_merge deep_merge!], '(%any) ?{ (%dyn, %dyn, %dyn) -> %any } -> Hash<%dyn, %dyn>'
  type %i[reverse_merge reverse_merge! reverse_update with_defaults with_defaults!], '(%any) -> Hash<%dyn, %dyn>'
  type %i[except! extract! slice! excluding without], '(*%any) -> Hash<k, v>'
  type %i[compact_blank compact_blank!], '() -> Hash<k, v>'
  type :assert_valid_keys, '(*%any) -> self'
  type :deep_dup, '() -> self'
  type :with_indifferent_access, '() -> ActiveSupport::HashWithIndifferentAccess'
  type :to_query, '(?%any) -> String'
  type :to_xml, '(?%any) ?{ (%dyn) -> %any } -> String'
  type %w[self.from_xml self.from_trusted_xml], '(%any, ?%any) -> Hash<String, %dyn>'
end

class Range
  type %i[overlap? overlaps?], '(%any) -> %bool'
  type %i[to_fs to_formatted_s], '(?%any) -> String'
end

module ActiveSupport
  class HashWithIndifferentAccess
    type_args Hash, '%dyn', '%dyn'
    type 'self.new', '(?%any) ?{ (%dyn, %dyn) -> %any } -> %instance<self>'
  end

  class ArrayInquirer
    type_args Array, '%dyn'
    type :any?, '(*%any) ?{ (%dyn) -> %any } -> %bool'
  end
end
