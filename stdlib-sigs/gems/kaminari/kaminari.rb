# Kaminari. What `page` adds to one relation is given to all of them.
module ActiveRecord
  class << Base
    include Kaminari::ConfigurationMethods::ClassMethods
    type :page, '(?%any) -> ActiveRecord::Relation<%instance<self>>'
  end

  class Relation
    type %i[page per padding without_count max_paginates_per], '(*%any) -> self'
    type %i[total_count total_pages current_page current_per_page], '(*%any) -> Integer'
    type %i[next_page prev_page], '() -> Integer or nil'
    type %i[first_page? last_page? out_of_range?], '() -> %bool'
    declare_methods 'entry_name'
  end
end

module Kaminari
  type 'self.configure', '() { (%dyn) -> %any } -> %any'

  module Helpers::HelperMethods
    type %i[paginate page_entries_info], '(%any, ?%any) -> ActiveSupport::SafeBuffer'
  end
end
