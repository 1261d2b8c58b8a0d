# Written by `npm run sigs:reflect-gems`. Do not edit.
module WillPaginate; end
module WillPaginate::I18n; end
module WillPaginate::ViewHelpers; end
module WillPaginate::ActionView; end
module WillPaginate::PerPage; end
module WillPaginate::CollectionMethods; end
class ActionView::Base
  include ::WillPaginate::I18n
  include ::WillPaginate::ViewHelpers
  include ::WillPaginate::ActionView
end
class Array
  declare_methods 'paginate/0..1'
end
module WillPaginate
  extend ::WillPaginate::PerPage
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'PageNumber/1..2'
  end
end
module WillPaginate::ActionView
  include ::WillPaginate::I18n
  include ::WillPaginate::ViewHelpers
  declare_methods 'infer_collection_from_controller/0 page_entries_info/0..2 paginated_section will_paginate/0..2
    will_paginate_translate/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module WillPaginate::ViewHelpers
  include ::WillPaginate::I18n
  declare_methods 'page_entries_info/1..2 will_paginate/1..2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'pagination_options/0 pagination_options=/1'
  end
end
class WillPaginate::ViewHelpers::LinkRendererBase
  declare_open 'its gem may give it more methods'
  declare_methods 'pagination/0 prepare/2 windowed_page_numbers/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WillPaginate::ViewHelpers::LinkRenderer < WillPaginate::ViewHelpers::LinkRendererBase
  declare_open 'its gem may give it more methods'
  declare_methods 'container_attributes/0 gap/0 html_container/1 next_page/0 page_number/1 prepare/3
    previous_or_next_page/3 previous_page/0 to_html/0 url/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WillPaginate::ActionView::LinkRenderer < WillPaginate::ViewHelpers::LinkRenderer
  declare_constants 'GET_PARAMS_BLACKLIST'
  declare_open 'its gem may give it more methods'
  declare_methods 'add_current_page_param/2 default_url_params/0 merge_get_params/1 merge_optional_params/1 url/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WillPaginate::Collection < Array
  include ::WillPaginate::CollectionMethods
  declare_open 'its gem may give it more methods'
  declare_methods 'current_page/0 offset/0 per_page/0 replace/1 total_entries/0 total_entries=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'create/2..3'
  end
end
module WillPaginate::CollectionMethods
  declare_methods 'next_page/0 out_of_bounds?/0 previous_page/0 total_pages/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module WillPaginate::Deprecation
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'warn/1..2'
    declare_private_methods 'method_missing origin_of_call/1 rails_logger/0'
  end
end
class WillPaginate::Deprecation::Hash < Hash
  declare_open 'its gem may give it more methods'
  declare_methods '[]=/2 deprecate_key merge/1 to_hash/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module WillPaginate::I18n
  declare_methods 'will_paginate_translate/1..2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'load_path/0 locale_dir/0'
  end
end
module WillPaginate::InvalidPage
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WillPaginate::PageNumber < Numeric
  extend ::Forwardable
  declare_constants 'BIGINT'
  declare_open 'its gem may give it more methods'
  declare_methods '* + - //0.. <=> == coerce inspect/0 kind_of?/1 to_i/0 to_offset/1 to_s'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module WillPaginate::PerPage
  declare_methods 'per_page/0 per_page=/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'extended/1'
  end
end
module WillPaginate::PerPage::Inheritance
  declare_methods 'inherited/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class WillPaginate::Railtie < Rails::Railtie
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'setup_actioncontroller/0'
  end
end
module WillPaginate::Railtie::ControllerRescuePatch
  declare_methods 'rescue_from'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module WillPaginate::Railtie::ShowExceptionsPatch
  extend ::ActiveSupport::Concern
  declare_methods 'status_code_with_paginate/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
