# Written by `npm run sigs:reflect-gems`. Do not edit.
module Kaminari; end
module Kaminari::ConfigurationMethods; end
module Kaminari::ConfigurationMethods::ClassMethods; end
module Kaminari::Helpers; end
module Kaminari::Helpers::UrlHelper; end
module Kaminari::Helpers::HelperMethods; end
module Kaminari::Helpers::Link; end
class ActionMailbox::Record
  extend ::Kaminari::ConfigurationMethods::ClassMethods
  class << self
    declare_methods 'page/0..1'
  end
end
class ActionText::Record
  extend ::Kaminari::ConfigurationMethods::ClassMethods
  class << self
    declare_methods 'page/0..1'
  end
end
class ActionView::Base
  include ::Kaminari::Helpers::UrlHelper
  include ::Kaminari::Helpers::HelperMethods
end
class ActiveRecord::InternalMetadata
  extend ::Kaminari::ConfigurationMethods::ClassMethods
  class << self
    declare_methods 'page/0..1'
  end
end
class ActiveRecord::SchemaMigration
  extend ::Kaminari::ConfigurationMethods::ClassMethods
  class << self
    declare_methods 'page/0..1'
  end
end
class ActiveStorage::Record
  extend ::Kaminari::ConfigurationMethods::ClassMethods
  class << self
    declare_methods 'page/0..1'
  end
end
module Kaminari
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'config/0 configure/0 paginate_array/1..2'
  end
end
module Kaminari::ActionViewExtension
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Kaminari::ActionViewExtension::LogSubscriberSilencer
  declare_methods 'render_partial'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Kaminari::Actionview
  declare_constants 'VERSION'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Kaminari::ActiveRecordExtension
  extend ::ActiveSupport::Concern
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Kaminari::ActiveRecordExtension::ClassMethods
  declare_methods 'inherited/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Kaminari::ActiveRecordModelExtension
  extend ::ActiveSupport::Concern
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Kaminari::ActiveRecordRelationMethods
  declare_methods 'entry_name/0..1 reset/0 total_count/0..2 without_count/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Kaminari::Activerecord
  declare_constants 'VERSION'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Kaminari::Config
  declare_open 'its gem may give it more methods'
  declare_methods 'default_per_page/0 default_per_page=/1 left/0 left=/1 max_pages/0 max_pages=/1 max_per_page/0
    max_per_page=/1 outer_window/0 outer_window=/1 page_method_name/0 page_method_name=/1 param_name/0 param_name=/1
    params_on_first_page/0 params_on_first_page=/1 right/0 right=/1 window/0 window=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Kaminari::ConfigurationMethods
  extend ::ActiveSupport::Concern
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Kaminari::ConfigurationMethods::ClassMethods
  declare_methods 'default_per_page/0 max_pages/0..1 max_pages_per/1 max_paginates_per/1 max_per_page/0
    paginates_per/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Kaminari::Engine < Rails::Engine
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Kaminari::Helpers
  declare_constants 'PARAM_KEY_EXCEPT_LIST'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Kaminari::Helpers::Tag
  declare_open 'its gem may give it more methods'
  declare_methods 'page_url_for/1 to_s/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Kaminari::Helpers::FirstPage < Kaminari::Helpers::Tag
  include ::Kaminari::Helpers::Link
  declare_open 'its gem may give it more methods'
  declare_methods 'page/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Kaminari::Helpers::Gap < Kaminari::Helpers::Tag
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Kaminari::Helpers::HelperMethods
  include ::Kaminari::Helpers::UrlHelper
  declare_methods 'link_to_next_page/2..3 link_to_prev_page/2..3 link_to_previous_page/2..3 page_entries_info/1..2
    paginate/1..2 rel_next_prev_link_tags/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Kaminari::Helpers::LastPage < Kaminari::Helpers::Tag
  include ::Kaminari::Helpers::Link
  declare_open 'its gem may give it more methods'
  declare_methods 'page/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Kaminari::Helpers::Link
  declare_methods 'page/0 to_s/0..1 url/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Kaminari::Helpers::NextPage < Kaminari::Helpers::Tag
  include ::Kaminari::Helpers::Link
  declare_open 'its gem may give it more methods'
  declare_methods 'page/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Kaminari::Helpers::Page < Kaminari::Helpers::Tag
  include ::Kaminari::Helpers::Link
  declare_open 'its gem may give it more methods'
  declare_methods 'page/0 to_s/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Kaminari::Helpers::Paginator < Kaminari::Helpers::Tag
  include ::ActionView::Context
  declare_open 'its gem may give it more methods'
  declare_methods 'each_page/0 each_relevant_page/0 first_page_tag/0 gap_tag/0 last_page_tag/0 next_page_tag/0
    page_tag/1 prev_page_tag/0 render/0 to_s/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Kaminari::Helpers::Paginator::PageProxy
  include ::Comparable
  declare_open 'its gem may give it more methods'
  declare_methods '+/1 -/1 <=>/1 current?/0 display_tag?/0 first?/0 inside_window?/0 last?/0 left_outer?/0 next?/0
    number/0 out_of_range?/0 prev?/0 rel/0 right_outer?/0 single_gap?/0 to_i/0 to_s/0 was_truncated?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Kaminari::Helpers::PrevPage < Kaminari::Helpers::Tag
  include ::Kaminari::Helpers::Link
  declare_open 'its gem may give it more methods'
  declare_methods 'page/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Kaminari::Helpers::UrlHelper
  declare_methods 'next_page_path/1..2 next_page_url/1..2 path_to_next_page/1..2 path_to_next_url/1..2
    path_to_prev_page/1..2 path_to_previous_page/1..2 prev_page_path/1..2 prev_page_url/1..2 previous_page_path/1..2
    previous_page_url/1..2 url_to_next_page/1..2 url_to_prev_page/1..2 url_to_previous_page/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Kaminari::PageScopeMethods
  declare_methods 'current_page/0 current_per_page/0 first_page?/0 last_page?/0 max_paginates_per/1 next_page/0
    out_of_range?/0 padding/1 per/1..2 prev_page/0 total_pages/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Kaminari::PaginatableArray < Array
  include ::Kaminari::ConfigurationMethods::ClassMethods
  declare_constants 'ENTRY'
  declare_open 'its gem may give it more methods'
  declare_methods 'entry_name/0..1 limit/1 limit_value/0 limit_value=/1 offset/1 offset_value/0 offset_value=/1
    page/0..1 total_count/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Kaminari::PaginatableWithoutCount
  declare_methods 'last_page?/0 load/0 out_of_range?/0 total_count/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Kaminari::PaginatableWithoutCount::LimitValueSetter
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Kaminari::Railtie < Rails::Railtie
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Kaminari::ZeroPerPageOperation < ZeroDivisionError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
