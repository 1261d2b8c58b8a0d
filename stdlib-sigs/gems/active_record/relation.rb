# Queries. A model class and its relations answer the same ones, and a relation passes the rest on to its model.
module Rubythroat
  module Queries
    CHAINED = %i[all and annotate create_with distinct except excluding extending from having in_order_of invert_where
                 limit lock none offset only optimizer_hints or readonly references reselect reverse_order
                 strict_loading unscope with with_recursive without].freeze
    ORDINALS = %i[second third fourth fifth forty_two second_to_last third_to_last].freeze

    class << self
      def chaining(owner, relation, record)
        owner.type CHAINED, "(*%any) ?{ [self: %dyn] () -> %any } -> #{relation}"
        owner.type %i[includes preload eager_load joins left_joins left_outer_joins],
                   "(*%names<#{record}, :path> associations) -> #{relation}"
        owner.type %i[order reorder], "(*%names<#{record}, :column> columns) -> #{relation}"
        owner.type %i[where rewhere], "(%names<#{record}, :reader> conditions, *%any) -> #{relation}"
        owner.type :where, "() -> ActiveRecord::QueryMethods::WhereChain<#{relation}>"
        owner.type :select, "() { (#{record}) -> %any } -> Array<#{record}>"
        owner.type :select, "(*%names<#{record}, :column> columns) -> #{relation}"
        owner.type %i[group regroup], "(*%names<#{record}, :column> columns) -> ActiveRecord::GroupedRelation<#{record}>"
      end

      def finders(owner, record)
        conditions = "?%names<#{record}, :reader> conditions, *%any"
        attributes = "?%names<#{record}, :writer> attributes, ?%any"
        owner.type :find, "(*%any) { (#{record}) -> %any } -> #{record} or nil"
        owner.type :find, "(%bot id) -> #{record}"
        # A short list may also be one composite key.
        owner.type :find, "([%any, %any] or [%any, %any, %any]) -> Array<#{record}> or #{record}"
        owner.type :find, "(Array<%any> ids) -> Array<#{record}>"
        owner.type :find, '(Symbol, ?%any) -> %dyn'
        owner.type :find, "(%any id) -> #{record}"
        owner.type :find, '(*%any) -> %dyn'
        owner.type %i[first last take], "(%bot count) -> Array<#{record}> or %dyn"
        owner.type %i[first last take], "(Integer count) -> Array<#{record}>"
        owner.type %i[first last take], "(?Hash<%any, %any>) -> #{record} or nil"
        owner.type :find_by, "(#{conditions}) -> #{record} or nil"
        owner.type %i[find_by! find_sole_by], "(#{conditions}) -> #{record}"
        owner.type ORDINALS + %i[find_signed find_by_token_for], "(*%any) -> #{record} or nil"
        owner.type ORDINALS.map { |name| "#{name}!" } +
                   %i[first! last! take! sole find_signed! find_by_token_for!], "(*%any) -> #{record}"
        owner.type %i[find_or_create_by find_or_create_by! find_or_initialize_by create_or_find_by create_or_find_by!
                      first_or_create first_or_create! first_or_initialize], "(#{attributes}) ?{ (#{record}) -> %any } -> #{record}"
        owner.type %i[create create! build], "(%bot attributes) ?{ (#{record}) -> %any } -> #{record}"
        owner.type %i[create create! build], "(Array<%any> list) ?{ (#{record}) -> %any } -> Array<#{record}>"
        owner.type %i[create create! build], "(#{attributes}) ?{ (#{record}) -> %any } -> #{record}"
        owner.type %i[destroy_all destroy_by], "(#{conditions}) -> Array<#{record}>"
      end

      def batches(owner, record)
        { find_each: record, find_in_batches: "Array<#{record}>" }.each do |name, batch|
          owner.type name, "(?%any) { (#{batch}) -> %any } -> nil"
          owner.type name, "(?%any) -> Enumerator<#{batch}>"
        end
        owner.type :in_batches, "(?%any) ?{ (ActiveRecord::Relation<#{record}>) -> %any } -> %dyn"
      end

      def calculations(owner, record)
        owner.type %i[count], "(*%any) ?{ (#{record}) -> %any } -> Integer"
        owner.type %i[update_all delete_by], "(%names<#{record}, :reader>, *%any) -> Integer"
        owner.type %i[delete_all touch_all], '(*%any) -> Integer'
        owner.type %i[any? many? none? one?], "(*%any) ?{ (#{record}) -> %any } -> %bool"
        owner.type :exists?, "(?%names<#{record}, :reader> conditions, *%any) -> %bool"
        columns = "*%names<#{record}, :column> columns"
        owner.type :sum, "(#{columns}) ?{ (#{record}) -> %any } -> Numeric or %dyn"
        owner.type %i[maximum minimum pick], "(n) -> %result<#{record}, n> or nil"
        owner.type %i[maximum minimum pick], "(#{columns}) -> %dyn"
        owner.type :pluck, "(n) -> Array<%result<#{record}, n>>"
        owner.type :pluck, "(n, m) -> Array<[%result<#{record}, n>, %result<#{record}, m>]>"
        owner.type :pluck, "(#{columns}) -> Array<%dyn>"
        owner.type :ids, '() -> Array<%dyn>'
      end

      def declare(owner, record)
        chaining(owner, "ActiveRecord::Relation<#{record}>", record)
        finders(owner, record)
        batches(owner, record)
        calculations(owner, record)
      end
    end
  end
end

module ActiveRecord
  class Relation
    type_params [:t], :all?, variance: [:+]
    forward_missing_to '%class<t>'
    Rubythroat::Queries.declare(self, 't')

    type :merge, '(%any, *%any) -> Relation<t>'
    type %i[where! order! joins! includes! preload! limit! distinct! none! merge!], '(*%any) -> self'
    type :new, '(?%names<t, :writer> attributes, *%any) ?{ (t) -> %any } -> t'
    type %i[klass model], '() -> %class<t>'
    type %i[load reload reset load_async], '() -> self'
    type %i[to_a to_ary records], '() -> Array<t>'
    type %i[empty? loaded?], '() -> %bool'
    type %i[size length], '() -> Integer'
    type %i[to_sql cache_key], '() -> String'
    type :include?, '(%any) -> %bool'
    type :scoping, '(?%any) { () -> u } -> u'
    type :each, '() { (t) -> %any } -> Array<t>'
    type :each, '() -> Enumerator<t>'
    type %i[reverse compact rotate shuffle], '(?%any) -> Array<t>'
    type %i[- &], '(%any) -> Array<t>'
    type %i[+ |], '(Enumerable<u>) -> Array<t or u>'
    type %i[+ |], '(%any) -> Array<%dyn>'
    type %i[[] slice], '(Integer) -> t or nil'
    type %i[[] slice], '(%any, ?%any) -> Array<t>'
    type :sample, '() -> t or nil'
    type :sample, '(%any, ?%any) -> Array<t> or %dyn'
    type %i[join to_sentence], '(?%any) -> String'
    type :index, '(?%any) ?{ (t) -> %any } -> Integer or nil'
    type %i[in_groups in_groups_of], '(Numeric, ?%any) ?{ (Array<t>) -> %any } -> Array<Array<t>>'
    declare_methods(%w[includes eager_load preload select group order joins left_outer_joins references extending
                       unscope].map { |part| "#{part}_values/0 #{part}_values=/1" }.join(' '))
  end

  # Rails has no such class. It stands for a relation after `group`, whose calculations give one value for each group.
  class GroupedRelation < Relation
    type_params [:t], :all?, variance: [:+]
    # A scope keeps the grouping, which its own signature cannot say.
    forward_missing_to '%class<t> or %dyn'
    type %i[except only unscope], '(*%any) -> GroupedRelation<t> or %dyn'
    Rubythroat::Queries.chaining(self, 'ActiveRecord::GroupedRelation<t>', 't')
    type :merge, '(%any, *%any) -> GroupedRelation<t>'
    type :count, '() { (t) -> %any } -> Integer'
    type :count, '(*%any) -> Hash<%dyn, Integer>'
    type :size, '() -> Hash<%dyn, Integer> or %dyn'
    type %i[sum average maximum minimum], '(*%any) ?{ (t) -> %any } -> Hash<%dyn, %dyn> or %dyn'
  end

  class QueryMethods::WhereChain
    type_params [:r], :all?, variance: [:+]
    type :not, '(%names<%element<r>, :reader> conditions, *%any) -> r'
    type %i[missing associated], '(*%names<%element<r>, :path> associations) -> r'
  end

  class Associations::CollectionProxy
    type_params [:t], :all?, variance: [:+]
    type %i[<< push append concat], '(*%any) -> self'
    type %i[delete destroy], '(*%any) -> Array<t>'
    type %i[target load_target], '() -> Array<t>'
    type :clear, '() -> self'
  end

  class << Base
    Rubythroat::Queries.declare(self, '%instance<self>')

    type :merge, '(%any, *%any) -> ActiveRecord::Relation<%instance<self>>'
    type :new, '(?%names<%instance<self>, :writer> attributes, *%any) ?{ (%instance<self>) -> %any } -> %instance<self>'
    type :unscoped, '() { () -> u } -> u'
    type :unscoped, '() -> ActiveRecord::Relation<%instance<self>>'
    type :find_by_sql, '(%any, *%any) -> Array<%instance<self>>'
    type 'find_by_*_and_*', '(*%any) -> %instance<self> or nil'
    type :authenticate_by, '(%any) -> %instance<self> or nil'
  end
end
