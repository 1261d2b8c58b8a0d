# FriendlyId: records that are found by a slug.
module FriendlyId
  singleton_class.declare_open 'its gem may give it more methods'
  type 'self.defaults', '() ?{ (%dyn) -> %any } -> %any'
  type :friendly, '() -> ActiveRecord::Relation<%instance<self>>'
  declare_methods 'friendly_id friendly_id_config/0 find_by_friendly_id/1 exists_by_friendly_id?/1'

  pre :friendly_id do |base = nil, _options = nil|
    Rubythroat::Macros.refer(self, base)
    Rubythroat::Attributes.home_of(self).declare_methods 'friendly_id/0 friendly_id_config/0 normalize_friendly_id/1
      should_generate_new_friendly_id?/0 resolve_friendly_id_conflict/1 slugs/0 set_slug/0..1'
  end
end
