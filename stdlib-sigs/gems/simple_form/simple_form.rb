# Simple Form's helpers. Its builder is left untyped.
ActionView::Base.type %i[simple_form_for simple_fields_for], '(*%any) ?{ (%dyn) -> %any } -> ActiveSupport::SafeBuffer'
