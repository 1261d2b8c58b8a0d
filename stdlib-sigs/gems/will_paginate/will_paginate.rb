# will_paginate. What `paginate` adds to one relation is given to all of them.
module ActiveRecord
  class << Base
    type %i[paginate page], '(%any) -> ActiveRecord::Relation<%instance<self>>'
    declare_methods 'per_page/0 per_page=/1 paginate_by_sql/2'
  end

  class Relation
    type %i[paginate page], '(%any) -> self'
    type %i[total_entries total_pages current_page], '() -> Integer'
    type %i[next_page previous_page], '() -> Integer or nil'
    declare_methods 'per_page/0..1 out_of_bounds?/0 total_entries=/1'
  end
end
