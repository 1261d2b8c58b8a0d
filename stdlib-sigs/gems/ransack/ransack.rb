# Ransack: searches built from request parameters.
ActiveRecord::Base.singleton_class.declare_methods 'ransack ransack! ransack_alias ransackable_* ransortable_attributes'
ActiveRecord::Base.singleton_class.type :ransacker, '(%name, ?%any) ?{ (%dyn) -> %any } -> %any'
ActionView::Base.declare_methods 'search_form_for search_form_with sort_link sort_url'
