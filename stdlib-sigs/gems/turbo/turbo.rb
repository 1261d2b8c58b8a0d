# Turbo's frames, streams and broadcasts.
module Turbo
  singleton_class.declare_open 'its gem may give it more methods'

  module FramesHelper
    type :turbo_frame_tag, '(*%any) ?{ () -> %any } -> ActiveSupport::SafeBuffer'
  end

  module StreamsHelper
    type :turbo_stream_from, '(*%any) -> ActiveSupport::SafeBuffer'
    declare_methods 'turbo_stream/0'
  end

  module DriveHelper
    declare_methods 'turbo_exempts_page_from_cache turbo_exempts_page_from_cache_tag turbo_exempts_page_from_preview
      turbo_exempts_page_from_preview_tag turbo_page_requires_reload turbo_page_requires_reload_tag turbo_refreshes_with
      turbo_refresh_method_tag turbo_refresh_scroll_tag turbo_include_tags'
  end

  module Streams
    singleton_class.declare_open 'its gem may give it more methods'

    module ActionHelper
      declare_methods 'turbo_stream_action_tag turbo_stream_refresh_tag'
    end

    class TagBuilder
      include ActionHelper
      declare_open 'applications add their own actions to it'
      declare_methods(%w[append prepend replace update remove before after action].map { |act| "#{act} #{act}_all" }.join(' '))
    end
  end

  module Broadcastable
    declare_methods 'broadcast_* suppressed_turbo_broadcasts?/0'

    module ClassMethods
      declare_methods 'broadcasts broadcasts_to broadcasts_refreshes broadcasts_refreshes_to suppressing_turbo_broadcasts'
    end

    module TestHelper
      declare_methods 'assert_turbo_stream_broadcasts assert_no_turbo_stream_broadcasts capture_turbo_stream_broadcasts'
    end
  end

  class StreamsChannel < ActionCable::Channel::Base
    singleton_class.declare_methods 'broadcast_* signed_stream_name/1 verified_stream_name/1'
  end

  requests = 'turbo_frame_request?/0 turbo_frame_request_id/0 turbo_native_app?/0 hotwire_native_app?/0'
  ActionController::Base.declare_methods "#{requests} turbo_stream/0 recede_or_redirect_to resume_or_redirect_to
    refresh_or_redirect_to recede_or_redirect_back_or_to resume_or_redirect_back_or_to refresh_or_redirect_back_or_to"
  Rubythroat::ControllerHelpers.declare_methods requests
  [FramesHelper, StreamsHelper, DriveHelper, Streams::ActionHelper].each { |helper| ActionView::Base.include helper }
  ActiveRecord::Base.include Broadcastable
  ActiveRecord::Base.extend Broadcastable::ClassMethods
  ActiveSupport::TestCase.include Broadcastable::TestHelper
  ActiveSupport::TestCase.declare_methods 'assert_turbo_stream assert_no_turbo_stream assert_turbo_frame assert_no_turbo_frame'
end
