# Controllers, with their callbacks, requests, parameters and helpers.
module AbstractController
  module Callbacks::ClassMethods
    kinds = %w[before around after].product(['', 'prepend_', 'append_'])
    Rubythroat::Macros.callbacks(self, kinds.map { |kind, place| "#{place}#{kind}_action" })
  end

  # What is skipped is often a gem's callback, so only the conditions are references.
  %w[before around after].each do |kind|
    Callbacks::ClassMethods.pre("skip_#{kind}_action") { |*arguments| Rubythroat::Macros.refer_to_conditions(self, arguments) }
  end

  module Helpers::ClassMethods
    type :helper, '(*%any) ?{ [self: %dyn] () -> %any } -> %any'
    type :helpers, '() -> ActionView::Base'

    # Every view sees every helper, so a name's type is certain only from a controller that the others inherit from.
    pre :helper_method do |*names|
      Rubythroat::Macros.refer(self, names)
      names.flatten.each do |helper|
        if is_a?(Class) && name
          result = "%result<::#{name}, :#{helper}>#{' or %dyn' unless superclass == ActionController::Base}"
          Rubythroat::ControllerHelpers.type helper, "(*%any) ?{ (*%dyn) -> %any } -> #{result}"
        else
          Rubythroat::ControllerHelpers.declare_methods helper.to_s
        end
      end
    end

    pre :helper do |*helpers, &block|
      helpers.flatten.each { |helper| ActionView::Base.include(helper) if Rubythroat.known?(helper) && helper.is_a?(Module) }
      Rubythroat::ControllerHelpers.class_eval(&block) if block
    end
  end
end

module Rubythroat
  # What `helper_method` gives the views.
  module ControllerHelpers
    type %i[alert notice], '() -> %dyn'
    type :cookies, '() -> ActionDispatch::Cookies::CookieJar'
    declare_methods 'protect_against_forgery?/0 form_authenticity_token/0..1 content_security_policy?/0
      content_security_policy_nonce/0 view_cache_dependencies/0 combined_fragment_cache_key/1 request_format/0'
  end
end

module ActionView::Layouts::ClassMethods
  pre(:layout) { |layout, _conditions = nil| Rubythroat::Macros.refer(self, layout) }
end

module ActionController
  [Base, API].each do |controller|
    controller.include Rubythroat::Extensible
    controller.extend Rubythroat::Extensible
    controller.type :params, '() -> ActionController::Parameters'
    controller.type :request, '() -> ActionDispatch::Request'
    controller.type :response, '() -> ActionDispatch::Response'
    controller.type :session, '() -> ActionDispatch::Request::Session'
    controller.type :logger, '() -> ActiveSupport::Logger'
    controller.type %i[action_name controller_name controller_path], '() -> String'
    controller.type :render, '(?%any template, *%any, **%any options) ?{ (*%dyn) -> %any } -> %dyn'
    controller.type :redirect_to, '(?%any location, ?%any options) -> %dyn'
    controller.type :head, '(%any status, ?%any headers) -> %dyn'
    controller.type :performed?, '() -> %bool'
    controller.type :url_for, '(?%any) -> String'
    controller.type :render_to_string, '(*%any) ?{ (*%dyn) -> %any } -> String'
  end

  API.extend Rescue::ClassMethods, Redirecting::ClassMethods

  class Base
    type :flash, '() -> ActionDispatch::Flash::FlashHash'
    type :cookies, '() -> ActionDispatch::Cookies::CookieJar'
    type %i[helpers view_context], '() -> ActionView::Base'
    type :respond_to, '(*%any) ?{ (MimeResponds::Collector) -> %any } -> %dyn'
    declare_methods 'alert/0 notice/0'

    pre 'self.add_flash_types' do |*kinds|
      kinds.each { |kind| [self, Rubythroat::ControllerHelpers].each { |user| user.declare_methods "#{kind}/0" } }
    end

    type %w[self.content_security_policy self.permissions_policy self.etag],
         '(*%any) ?{ [self: %instance<self>] (%dyn) -> %any } -> %any'
  end

  class MimeResponds::Collector
    type %i[html js json xml atom rss csv pdf text ics zip turbo_stream any all], '(*%any) ?{ (%dyn) -> %any } -> %dyn'
  end

  class Parameters
    # What a form sends may also be a list, a nested set or a file.
    type :[], '(:ids) -> Array<%dyn> or %dyn'
    type :[], '(%any key) -> String or %dyn'
    type :fetch, '(%any key, !Array<%any> default) -> Array<%dyn> or %dyn'
    type :fetch, '(*%any) ?{ (*%dyn) -> %any } -> %dyn'
    type %i[permit slice except without extract!], '(*%any) -> Parameters'
    type %i[merge merge! reverse_merge reverse_merge! with_defaults with_defaults!], '(%any) -> Parameters'
    type %i[permit! compact compact_blank], '() -> Parameters'
    # What these find under the key may also be a list or a single value.
    type %i[require required expect expect!], '(*%any) -> Parameters or %dyn'
    type %i[key? has_key? include? member? exclude? value? has_value?], '(%any) -> %bool'
    type %i[permitted? empty?], '() -> %bool'
    type :keys, '() -> Array<String>'
    type %i[to_h to_unsafe_h to_unsafe_hash], '() ?{ (String, %dyn) -> %any } -> ActiveSupport::HashWithIndifferentAccess'
    type %i[each each_pair], '() ?{ (String, %dyn) -> %any } -> %dyn'
  end
end

module ActionDispatch
  class Request
    include Rubythroat::Extensible
    type %i[get? post? put? patch? delete? head? options? ssl? local? form_data?], '() -> %bool'
    type %i[path fullpath original_fullpath url original_url base_url host host_with_port protocol scheme remote_ip ip
            request_method query_string raw_post request_id uuid script_name path_info subdomain domain],
         '(?Integer) -> String'
    type %i[user_agent referer referrer content_type media_type authorization], '() -> String or nil'
    type :port, '() -> Integer'
    type :format, '(?%any) -> Mime::Type'
    type :headers, '() -> Http::Headers'
    type :session, '() -> Session'
    type :env, '() -> Hash<String, %dyn>'
    type %i[params parameters query_parameters request_parameters], '() -> ActiveSupport::HashWithIndifferentAccess'
    type :path_parameters, '() -> Hash<Symbol, %dyn>'
  end

  class Response
    type :body, '() -> String'
    type :status, '() -> Integer'
    type %i[content_type media_type location], '() -> String or nil'
  end

  class Flash::FlashHash
    type_args Enumerable, '[String, %dyn]'
    type :now, '() -> Flash::FlashNow'
  end

  class Cookies::CookieJar
    type_args Enumerable, '[String, %dyn]'
  end
end

module Mime
  class Type
    type :method_missing, '(Symbol, *%any) -> %bool'
    type %i[to_s to_str], '() -> String'
  end
end
