# ViewComponent: views that are classes, with slots.
module ViewComponent
  singleton_class.declare_open 'its gem may give it more methods'

  class Base < ActionView::Base
    type :helpers, '() -> ActionView::Base'
    type %i[content? render?], '() -> %bool'
    type :with_content, '(%any) -> self'
    declare_methods 'content/0 before_render/0 call/0 render_in render_parent render_parent_to_string view_context/0
      output_preamble/0 output_postamble/0 virtual_path/0 set_original_view_context/1 with_variant/1 format/0 set_slot get_slot'
    declare_private_methods 'initialize'

    class << self
      include Rubythroat::Extensible
      declare_methods 'with_collection with_collection_parameter/1 erb_template/1 slim_template/1 haml_template/1
        strip_trailing_whitespace sidecar_files/1 config/0 identifier/0 virtual_path/0 use_helper use_helpers'

      %i[use_helper use_helpers].each do |macro|
        pre(macro) { |*arguments| Rubythroat::Macros.names(arguments).each { |name| declare_methods name.to_s } }
      end

      %i[renders_one renders_many].each do |macro|
        type macro, '(%name name, ?%any content) -> %any'
        pre macro do |name, content = nil|
          one = name.to_s.singularize
          slots = Rubythroat.declare_module("#{self.name}::GeneratedSlotMethods")
          include slots
          slots.declare_methods "#{name} with_#{name} with_#{name}_* with_#{one} with_#{one}_*"
          slots.type "#{name}?", '() -> %bool'
          slots.declare_methods 'with_*' if content.is_a?(Hash)
        end
      end
    end
  end

  class Preview
    include ActionView::Helpers::TagHelper
    include ActionView::Helpers::AssetTagHelper
    include Rubythroat::RouteHelpers
    include Rubythroat::Extensible
    declare_methods 'render render_component render_with_template'
    extend Rubythroat::Extensible
    singleton_class.declare_methods 'layout/1 all/0 examples/0 exists?/1 find/1 preview_name/0 preview_source/1 render_args'
  end

  module TestHelpers
    include Capybara::Minitest::Assertions
    declare_methods 'render_inline render_preview render_in_view_context rendered_content/0 page/0 vc_test_* with_variant
      with_controller_class with_request_url with_format refute_component_rendered/0 assert_component_rendered/0'
  end

  module SystemTestHelpers
    include TestHelpers
    declare_methods 'with_rendered_component_path'
  end

  class TestCase < ActiveSupport::TestCase
    include TestHelpers
  end
end
