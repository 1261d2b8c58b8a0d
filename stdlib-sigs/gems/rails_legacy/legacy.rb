# What Rails 3 to 6.0 have and later versions lack, beyond what the generated names say.
module AbstractController::Callbacks::ClassMethods
  kinds = %w[before around after].product(['', 'prepend_', 'append_'])
  Rubythroat::Macros.callbacks(self, kinds.map { |kind, place| "#{place}#{kind}_filter" })
  declare_methods 'skip_before_filter skip_around_filter skip_after_filter skip_filter'
end

Rubythroat.set(Rubythroat::Associations, :reloading, '(?%bool reload)')

module ActiveRecord
  class Base
    type %i[update_attributes update_attributes!], '(%any, ?%any) -> %bool'

    class << self
      type %i[scoped uniq], '(?%any) -> ActiveRecord::Relation<%instance<self>>'
      type 'find_all_by_*', '(*%any) -> Array<%instance<self>>'
      type %w[find_last_by_* find_or_create_by_* find_or_initialize_by_*],
           '(*%any) ?{ (%instance<self>) -> %any } -> %instance<self>'
      declare_methods 'attr_accessible attr_protected'
    end
  end

  # A relation passed on every method of Array, and `all` gave one.
  class Relation
    declare_methods 'assoc at clear collect! combination compact! concat delete_at delete_if each_index fetch fill
      flatten flatten! insert keep_if map! pack permutation pop product push reject! replace reverse! rindex select!
      shift shuffle! slice! sort! sort_by! transpose uniq! unshift values_at << *'
    type :uniq, '(?%any) ?{ (t) -> %any } -> Relation<t>'
    type %i[map collect], '() { (t) -> u } -> Array<u>'
    type %i[map collect], '() -> Enumerator<t>'
    type :all?, '(?%any) ?{ (t) -> %any } -> %bool'
  end
end

# Parameters were a hash.
class ActionController::Parameters
  forward_missing_to 'ActiveSupport::HashWithIndifferentAccess'
end

class Module
  pre :alias_method_chain do |target, feature|
    stem = target.to_s.sub(/[?!=]\z/, '')
    declare_methods "#{stem}_without_#{feature}#{target.to_s.delete_prefix(stem)}"
  end
end
