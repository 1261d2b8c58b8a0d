# View helpers and form builders. Each template's own scope comes from server/src/load/rails.
module Rubythroat
  module Partial; end
  module Rendered; end
end

module ActionView
  class Base
    include Rubythroat::Extensible
    include Rubythroat::ControllerHelpers

    type :params, '() -> ActionController::Parameters'
    type :request, '() -> ActionDispatch::Request'
    type :session, '() -> ActionDispatch::Request::Session'
    type :flash, '() -> ActionDispatch::Flash::FlashHash'
    type :logger, '() -> ActiveSupport::Logger'
    type %i[action_name controller_name controller_path], '() -> String'
    type :local_assigns, '() -> Hash<Symbol, %dyn>'
    type :url_for, '(?%any) -> String'
    type %i[h html_escape], '(%any) -> ActiveSupport::SafeBuffer'
    # Mailers give these to their views.
    declare_methods 'message/0 mailer/0 attachments/0 block_format/1 format_paragraph/1..3'
  end

  module Helpers
    HTML = '(*%any) ?{ (*%dyn) -> %any } -> ActiveSupport::SafeBuffer'
    FORM = '(*%any) ?{ (ActionView::Helpers::FormBuilder or %dyn) -> %any } -> ActiveSupport::SafeBuffer'
    TEXT = '(*%any) -> String'
    FIELDS = %w[text_field password_field hidden_field file_field text_area textarea check_box checkbox radio_button
                color_field search_field telephone_field phone_field date_field time_field datetime_field
                datetime_local_field month_field week_field url_field email_field number_field range_field label].freeze
    SELECTS = %w[select collection_select grouped_collection_select time_zone_select weekday_select
                 collection_radio_buttons collection_check_boxes collection_checkboxes].freeze

    UrlHelper.type %i[link_to link_to_if link_to_unless link_to_unless_current button_to mail_to sms_to phone_to], HTML
    UrlHelper.type :current_page?, '(*%any) -> %bool'
    TagHelper.type %i[content_tag cdata_section class_names token_list], HTML
    TagHelper.type :tag, '() -> ActionView::Helpers::TagHelper::TagBuilder'
    TagHelper.type :tag, '(%any, *%any) -> ActiveSupport::SafeBuffer'
    OutputSafetyHelper.type %i[raw safe_join to_sentence], HTML
    SanitizeHelper.type %i[sanitize strip_tags strip_links], HTML
    TextHelper.type %i[truncate highlight simple_format], HTML
    TextHelper.type %i[pluralize excerpt word_wrap cycle], TEXT
    CaptureHelper.type :capture, HTML
    CaptureHelper.type %i[content_for provide], '(%any name, ?%any content, ?%any options) ?{ () -> %any } -> ActiveSupport::SafeBuffer or %dyn'
    CaptureHelper.type :content_for?, '(%any) -> %bool'
    RenderingHelper.type :render, HTML
    JavaScriptHelper.type :javascript_tag, HTML
    JavaScriptHelper.type %i[escape_javascript j], '(%any) -> String'
    AssetTagHelper.type %i[image_tag video_tag audio_tag picture_tag javascript_include_tag stylesheet_link_tag
                           favicon_link_tag auto_discovery_link_tag preload_link_tag], HTML
    AssetUrlHelper.type %w[asset image javascript stylesheet video audio font].product(%w[path url]).map { |words| words.join('_') }, TEXT
    NumberHelper.type %i[number_to_currency number_to_human number_to_human_size number_to_percentage number_to_phone
                         number_with_delimiter number_with_precision], TEXT
    DateHelper.type %i[distance_of_time_in_words distance_of_time_in_words_to_now time_ago_in_words], TEXT
    DateHelper.type %i[time_tag date_select time_select datetime_select], HTML
    TranslationHelper.type %i[t translate], '(*%any) ?{ (*%dyn) -> %any } -> String or %dyn'
    TranslationHelper.type %i[l localize], TEXT
    FormTagHelper.type FIELDS.map { |field| "#{field}_tag" } + %w[form_tag select_tag submit_tag button_tag field_set_tag], HTML
    FormOptionsHelper.type SELECTS + %w[options_for_select options_from_collection_for_select grouped_options_for_select], HTML
    FormBuilder.include Rubythroat::Extensible
    FormHelper.type FIELDS, HTML
    FormHelper.type %i[form_for form_with fields_for fields], FORM
    FormBuilder.type FIELDS + SELECTS + %w[submit button date_select time_select datetime_select], HTML
    FormBuilder.type %i[fields_for fields], FORM
    TagHelper::TagBuilder.type %i[a article aside b br button code dd details div dl dt em footer form h1 h2 h3 h4 h5 h6
                                  header hr i img input label li link main meta nav ol option p pre script section select
                                  small span strong summary table tbody td template th thead time tr ul], HTML
  end

  module RecordIdentifier
    type %i[dom_id dom_class], '(%any, ?%any) -> String'
  end
end
