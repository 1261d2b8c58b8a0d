# The asset gems, of which Ruby code sees only a few helpers.
ActionView::Base.type %i[javascript_importmap_tags javascript_inline_importmap_tag javascript_import_module_tag
                         javascript_importmap_module_preload_tags javascript_module_preload_tag],
                      '(*%any) -> ActiveSupport::SafeBuffer'
ActionController::Base.singleton_class.declare_methods 'stale_when_importmap_changes/0'

Rails::Application.declare_methods 'importmap/0'

class Object
  declare_constants 'Importmap Propshaft Uglifier Terser'
end
