# What the macros and mixins of popular gems add to instances, by name alone. An unknown one would leave its class open.
# The gems themselves stay unknown, so what they add to the class or to a controller is never reported.
module Rubythroat
  module CommonMacros
    located = 'geocode reverse_geocode geocoded? nearbys distance distance_* bearing bearing_* to_coordinates
      fetch_coordinates fetch_address'
    tagged = 'tag_* tags tags= tags_* *_tags *_tags= *_taggings taggings taggings= *_list *_list= *_list_* *_list? owner_tag*
      *_tags_on find_related_* find_matching_* matching_contexts_for related_tags_for tagging_contexts custom_contexts
      custom_contexts= add_custom_context is_taggable? taggable_tenant'

    ADDITIONS = {
      %i[acts_as_paranoid] => 'deleted? deleted_fully? destroyed_fully? destroy_fully! really_destroy! really_delete
        really_destroyed? restore restore! recover recover! paranoia_* paranoid_* destroy_without_paranoia
        get_recovery_window_range within_recovery_window? deletion_time paranoid? restore_associated_records',
      %i[geocoded_by reverse_geocoded_by] => located,
      %i[acts_as_mappable] => "#{located} heading_* endpoint midpoint_to to_lat_lng auto_geocode_address",
      %i[rolify] => 'roles roles= roles_name role_* add_role remove_role has_role? has_*_role? has_all_roles?
        has_no_role only_has_role? grant revoke is_*?',
      %i[has_ancestry] => 'parent parent= parent? parent_* root root? root_* ancest* child* sibling* descendant* indirect*
        subtree* path path_* depth has_parent? has_children? has_siblings? is_root? is_childless? is_only_child?
        in_subtree_of? only_child? leaf? leaves leaf_ids sane_ancestor_ids? cache_depth cache_ancestry_columns unscoped_*
        update_descendants_* *_parent_counter_cache touch_ancestors_callback without_ancestry_callbacks apply_orphan_strategy*',
      %i[searchkick] => 'reindex reindex_* search_* searchkick_* similar should_index?',
      %i[audited has_associated_audits] => 'audits audit_* audited_* *_audits revision revision_* revisions *_auditing
        auditing_enabled auditing_enabled= write_audit combine_audits_if_needed require_comment',
      %i[acts_as_api] => 'as_api_response *_api_response',
      %i[counter_culture] => 'destroyed_for_counter_culture? _update_counts_*',
      %i[nilify_blanks] => 'nilify_blanks nilify_blanks_*',
      %i[scopify filterrific strip_attributes auto_strip_attributes ransacker] => ''
    }.freeze

    ADDITIONS.each do |macros, names|
      macros.each { |macro| ActiveRecord::Base.pre("self.#{macro}") { Rubythroat::Attributes.home_of(self).declare_methods names } }
    end

    %i[acts_as_taggable acts_as_ordered_taggable acts_as_taggable_on acts_as_ordered_taggable_on].each do |macro|
      ActiveRecord::Base.pre "self.#{macro}" do |*contexts|
        own = Rubythroat::Macros.names(contexts).map { |name| "#{name} #{name}= #{name}_* #{name.to_s.singularize}_* top_#{name}" }
        Rubythroat::Attributes.home_of(self).declare_methods tagged, own
      end
    end

    ActiveRecord::Base.pre 'self.resourcify' do |*arguments|
      roles = (Rubythroat::Macros.names(arguments).first || :roles).to_s
      Rubythroat::Attributes.home_of(self).declare_methods "#{roles} #{roles}= #{roles.singularize}_* applied_roles"
    end

    ActiveRecord::Base.pre 'self.acts_as_tenant' do |tenant = :account, *arguments|
      belongs_to tenant, Rubythroat::Macros.options(arguments)
      Rubythroat::Attributes.home_of(self).declare_methods 'tenant_modified?/0'
    end

    {
      'PgSearch::Model' => 'pg_search_* *_pg_search_document *_pg_search_document! *_pg_search_document? searchable_text',
      'SemanticLogger::Loggable' => 'logger logger=',
      'MemoWise' => 'reset_memo_wise preset_memo_wise',
      'MoneyRails::ActionViewExtension' => 'currency_symbol humanized_money humanized_money_* money_*',
      'ActiveModel::Serializers::Xml' => 'to_xml from_xml'
    }.each { |name, methods| Rubythroat.declare_module(name).declare_methods methods }

    # These give the class macros that add nothing to its instances.
    ::PgSearch::Model.pre('self.included') { |model| model.singleton_class.declare_methods 'pg_search_* multisearchable' }
    ::SemanticLogger::Loggable.pre('self.included') { |user| user.singleton_class.declare_methods 'logger logger= logger_*' }
    ::MemoWise.pre('self.prepended') { |user| user.singleton_class.declare_methods 'memo_wise reset_memo_wise preset_memo_wise' }
  end
end
