# Written by `npm run sigs:reflect-gems`. Do not edit.
module Capybara; end
module Capybara::DSL; end
module Capybara::Node; end
module Capybara::Node::Finders; end
module Capybara::Node::Matchers; end
module Capybara::Node::DocumentMatchers; end
module Capybara::RSpecMatchers; end
module Capybara::RSpecMatchers::Matchers; end
module Capybara::RSpecMatchers::Matchers::Compound; end
module Capybara::RSpecMatchers::Matchers::Compound::Synchronizer; end
module Capybara::RSpecMatchers::SpatialSugar; end
module Capybara::Selenium; end
module Capybara::Selenium::Find; end
module Capybara::Selenium::Scroll; end
module Capybara::Driver; end
class Capybara::Driver::Node; end
class Capybara::Selenium::Node < Capybara::Driver::Node; end
module Capybara::Selenium::Node::Html5Drag; end
module Capybara::Selenium::Node::FileInputClickEmulation; end
module Capybara::SessionMatchers; end
module Capybara
  extend ::Capybara::DSL
  declare_constants 'VERSION'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'HTML/1 add_selector/1..2 allow_gumbo allow_gumbo= always_include_port always_include_port= app
      app= app_host app_host= asset_host asset_host= automatic_label_click automatic_label_click= automatic_reload
      automatic_reload= configure/0 current_driver/0 current_driver=/1 current_session/0 default_driver
      default_driver= default_host default_host= default_max_wait_time default_max_wait_time= default_normalize_ws
      default_normalize_ws= default_selector default_selector= default_set_options default_set_options=
      disable_animation disable_animation= drivers/0 enable_aria_label enable_aria_label= enable_aria_role
      enable_aria_role= exact exact= exact_text exact_text= ignore_hidden_elements ignore_hidden_elements=
      javascript_driver javascript_driver= match match= mode/0 modify_selector/1 predicates_wait predicates_wait=
      raise_server_errors raise_server_errors= register_driver/1 register_server/1 reset!/0 reset_sessions!/0
      reuse_server reuse_server= run_default_server/2 run_server run_server= save_path save_path= server server=
      server_errors server_errors= server_host server_host= server_port server_port= servers/0 session_name/0
      session_name=/1 session_options/0 string/1 test_id test_id= threadsafe threadsafe= use_default_driver/0
      use_html5_parsing use_html5_parsing= using_driver/1 using_session/1 using_wait_time/1 visible_text_only
      visible_text_only= w3c_click_offset w3c_click_offset='
    declare_private_methods 'config/0 method_missing session_pool/0 specified_session/0 specified_session=/1'
  end
end
class Capybara::CapybaraError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::ElementNotFound < Capybara::CapybaraError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Ambiguous < Capybara::ElementNotFound
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Config
  extend ::Forwardable
  declare_constants 'OPTIONS'
  declare_open 'its gem may give it more methods'
  declare_methods 'allow_gumbo/0 allow_gumbo=/1 always_include_port always_include_port= app/0 app=/1 app_host
    app_host= asset_host asset_host= automatic_label_click automatic_label_click= automatic_reload automatic_reload=
    default_driver/0 default_driver=/1 default_host default_host= default_max_wait_time default_max_wait_time=
    default_normalize_ws default_normalize_ws= default_selector default_selector= default_set_options
    default_set_options= deprecate/2..3 disable_animation disable_animation= enable_aria_label enable_aria_label=
    enable_aria_role enable_aria_role= exact exact= exact_text exact_text= ignore_hidden_elements
    ignore_hidden_elements= javascript_driver/0 javascript_driver=/1 match match= predicates_wait predicates_wait=
    raise_server_errors raise_server_errors= reuse_server/0 reuse_server=/1 run_server run_server= save_path
    save_path= server/0 server=/1 server_errors server_errors= server_host server_host= server_port server_port=
    session_options/0 test_id test_id= threadsafe/0 threadsafe=/1 use_html5_parsing/0 use_html5_parsing=/1
    visible_text_only visible_text_only= w3c_click_offset w3c_click_offset='
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::DSL
  declare_methods 'accept_alert accept_confirm accept_prompt all assert_all_of_selectors assert_any_of_selectors
    assert_current_path assert_no_current_path assert_no_selector assert_no_text assert_no_title
    assert_none_of_selectors assert_selector assert_text assert_title attach_file body check choose click_button
    click_link click_link_or_button click_on current_host current_path current_scope current_url current_window
    dismiss_confirm dismiss_prompt evaluate_script execute_script fill_in find find_all find_button find_by_id
    find_field find_link first go_back go_forward has_button? has_checked_field? has_content? has_css?
    has_current_path? has_field? has_link? has_no_button? has_no_checked_field? has_no_content? has_no_css?
    has_no_current_path? has_no_field? has_no_link? has_no_select? has_no_selector? has_no_table? has_no_text?
    has_no_title? has_no_unchecked_field? has_no_xpath? has_select? has_selector? has_table? has_text? has_title?
    has_unchecked_field? has_xpath? html open_new_window page/0 query refresh refute_selector reset_session!
    response_headers save_and_open_page save_and_open_screenshot save_page save_screenshot scroll_by scroll_to
    select send_keys source status_code switch_to_frame switch_to_window text title uncheck unselect using_session/1
    using_wait_time/1 visit window_opened_by windows within within_element within_fieldset within_frame within_table
    within_window'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'extended/1 included/1'
  end
end
module Capybara::Driver
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Driver::Base
  declare_open 'its gem may give it more methods'
  declare_methods 'accept_modal/1..2 active_element/0 close_window/1 current_url/0 current_window_handle/0
    dismiss_modal/1..2 evaluate_async_script/1.. evaluate_script/1.. execute_script/1.. find_css/1..2
    find_xpath/1..2 frame_title/0 frame_url/0 fullscreen_window/1 go_back/0 go_forward/0 html/0
    invalid_element_errors/0 maximize_window/1 needs_server?/0 no_such_window_error/0 open_new_window/0 refresh/0
    reset!/0 resize_window_to/3 response_headers/0 save_screenshot/1..2 send_keys session=/1 session_options/0
    status_code/0 switch_to_frame/1 switch_to_window/1 visit/1 wait?/0 window_handles/0 window_size/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Driver::Node
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 []/1 all_text/0 checked?/0 click/0..2 disabled?/0 double_click/0..2 drag_to/1..2 driver/0
    drop hover/0 initial_cache/0 inspect/0 multiple?/0 native/0 obscured?/0 path/0 readonly?/0 rect/0
    right_click/0..2 scroll_by/2 scroll_to/2..3 select_option/0 selected?/0 send_keys set/1..2 style/1 tag_name/0
    trigger/1 unselect_option/0 value/0 visible?/0 visible_text/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::DriverNotFoundError < Capybara::CapybaraError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::ExpectationNotMet < Capybara::ElementNotFound
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::FileNotFound < Capybara::CapybaraError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::FrozenInTime < Capybara::CapybaraError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::Helpers
  declare_private_methods 'declension/3 filter_backtrace/1 inject_asset_host/1..2 monotonic_time/0
    normalize_whitespace/1 timer/0..1 to_regexp/1..2 warn/1..2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'declension/3 filter_backtrace/1 inject_asset_host/1..2 monotonic_time/0 normalize_whitespace/1
      timer/0..1 to_regexp/1..2 warn/1..2'
  end
end
class Capybara::Helpers::Timer
  declare_open 'its gem may give it more methods'
  declare_methods 'expired?/0 stalled?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::InfiniteRedirectError < Capybara::CapybaraError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::Minitest
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::Minitest::Assertions
  declare_methods 'assert_all_of_selectors assert_ancestor assert_any_of_selectors assert_button
    assert_checked_field assert_content assert_css assert_current_path assert_field assert_link assert_matches_css
    assert_matches_selector assert_matches_style assert_matches_xpath assert_no_ancestor assert_no_button
    assert_no_checked_field assert_no_content assert_no_css assert_no_current_path assert_no_field assert_no_link
    assert_no_select assert_no_selector assert_no_sibling assert_no_table assert_no_text assert_no_title
    assert_no_unchecked_field assert_no_xpath assert_none_of_selectors assert_not_matches_css
    assert_not_matches_selector assert_not_matches_xpath assert_select assert_selector assert_sibling assert_table
    assert_text assert_title assert_unchecked_field assert_xpath refute_ancestor refute_button refute_checked_field
    refute_content refute_css refute_current_path refute_field refute_link refute_matches_css
    refute_matches_selector refute_matches_xpath refute_select refute_selector refute_sibling refute_table
    refute_text refute_title refute_unchecked_field refute_xpath'
  declare_private_methods 'determine_subject/1 extract_locator/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::ModalNotFound < Capybara::CapybaraError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::Node
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::Node::Actions
  declare_constants 'CAPTURE_FILE_ELEMENT_SCRIPT DATALIST_OPTIONS_SCRIPT RESET_STYLE_SCRIPT UPDATE_STYLE_SCRIPT'
  declare_methods 'attach_file/1..3 check/0..2 choose/0..2 click_button/0..2 click_link/0..2
    click_link_or_button/0..2 click_on/0..2 fill_in/0..2 select/0..2 uncheck/0..2 unselect/0..2'
  declare_private_methods '_check_with_label/3..4 _reset_style/1 _update_style/2 find_select_or_datalist_input/2
    select_datalist_option/2 while_visible/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Node::Base
  include ::Capybara::Node::Finders
  include ::Capybara::Node::Actions
  include ::Capybara::Node::Matchers
  declare_open 'its gem may give it more methods'
  declare_methods 'base/0 catch_error?/1..2 driver/0 find_css/1..2 find_xpath/1..2 query_scope/0 reload/0 session/0
    session_options/0 synchronize/0..2 to_capybara_node/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Node::Document < Capybara::Node::Base
  include ::Capybara::Node::DocumentMatchers
  declare_open 'its gem may give it more methods'
  declare_methods 'evaluate_script execute_script inspect/0 scroll_to text/0..2 title/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::Node::DocumentMatchers
  declare_methods 'assert_no_title/1..2 assert_title/1..2 has_no_title?/1..2 has_title?/1..2'
  declare_private_methods '_verify_title/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Node::Element < Capybara::Node::Base
  declare_constants 'STYLE_SCRIPT'
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 allow_reload!/0..1 checked?/0 click disabled?/0 double_click drag_to/1..2 drop
    evaluate_async_script/1.. evaluate_script/1.. execute_script/1.. flash/0 hover/0 initial_cache/0 inspect/0
    multiple?/0 native/0 obscured?/0 path/0 readonly?/0 rect/0 reload/0 right_click scroll_to/1..3
    select_option/0..1 selected?/0 send_keys set/1..2 style tag_name/0 text/0..2 trigger/1 unselect_option/0..1
    value/0 visible?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::Node::Finders
  declare_methods 'all ancestor find find_all find_button/0..2 find_by_id/1..2 find_field/0..2 find_link/0..2 first
    sibling'
  declare_private_methods 'ambiguous?/2 options_include_minimum?/1 parent/0 prefer_exact?/1 synced_resolve/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::Node::Matchers
  declare_methods '==/1 assert_all_of_selectors assert_ancestor assert_any_of_selectors assert_matches_selector
    assert_matches_style/0..2 assert_no_ancestor assert_no_selector assert_no_sibling assert_no_text/1..
    assert_none_of_selectors assert_not_matches_selector assert_selector assert_sibling assert_style/0..2
    assert_text/1.. has_ancestor? has_button?/0..2 has_checked_field?/0..2 has_content? has_css?/1..2
    has_field?/0..2 has_link?/0..2 has_no_ancestor? has_no_button?/0..2 has_no_checked_field?/0..2 has_no_content?
    has_no_css?/1..2 has_no_field?/0..2 has_no_link?/0..2 has_no_select?/0..2 has_no_selector? has_no_sibling?
    has_no_table?/0..2 has_no_text? has_no_unchecked_field?/0..2 has_no_xpath?/1..2 has_select?/0..2 has_selector?
    has_sibling? has_style?/0..2 has_table?/0..2 has_text? has_unchecked_field?/0..2 has_xpath?/1..2
    matches_css?/1..2 matches_selector? matches_style?/0..2 matches_xpath?/1..2 not_matches_css?/1..2
    not_matches_selector? not_matches_xpath?/1..2'
  declare_private_methods '_set_query_session_options _verify_match_result/2 _verify_multiple
    _verify_selector_result/2..3 _verify_text/1..3 extract_selector/1 make_predicate/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Node::Simple
  include ::Capybara::Node::Finders
  include ::Capybara::Node::Matchers
  include ::Capybara::Node::DocumentMatchers
  declare_constants 'VISIBILITY_XPATH'
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 []/1 allow_reload! checked?/0 disabled?/0 find_css/1..2 find_xpath/1..2 initial_cache/0
    inspect/0 multiple?/0 native/0 path/0 readonly?/0 selected?/0 session_options/0 synchronize/0..1 tag_name/0
    text/0..2 title/0 value/0 visible?/0..1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::NotSupportedByDriverError < Capybara::CapybaraError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::Queries
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::RSpecMatchers
  declare_methods 'become_closed/0..1 have_all_of_selectors have_ancestor have_any_of_selectors have_button/0..2
    have_checked_field/0..2 have_content/1.. have_css/1..2 have_current_path/1..2 have_field/0..2 have_link/0..2
    have_no_ancestor have_no_button have_no_checked_field have_no_content have_no_css have_no_current_path
    have_no_field have_no_link have_no_select have_no_selector have_no_sibling have_no_table have_no_text
    have_no_title have_no_unchecked_field have_no_xpath have_none_of_selectors have_select/0..2 have_selector
    have_sibling have_style/0..2 have_table/0..2 have_text/1.. have_title/1..2 have_unchecked_field/0..2
    have_xpath/1..2 match_css/1..2 match_selector match_style/0..2 match_xpath/1..2 not_match_css not_match_selector
    not_match_xpath'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::RSpecMatchers::CountSugar
  declare_methods 'at_least/1 at_most/1 exactly/1 once/0 thrice/0 times/0 twice/0'
  declare_private_methods 'options/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::RSpecMatchers::Matchers
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RSpecMatchers::Matchers::Base
  include ::RSpec::Matchers::Composable
  include ::Capybara::RSpecMatchers::Matchers::Compound
  declare_open 'its gem may give it more methods'
  declare_methods 'failure_message/0 failure_message_when_negated/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RSpecMatchers::Matchers::BecomeClosed
  declare_open 'its gem may give it more methods'
  declare_methods 'failure_message/0 failure_message_when_negated/0 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::RSpecMatchers::Matchers::Compound
  include ::RSpec::Matchers::Composable
  declare_methods 'and/1 and_then/1 or/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RSpecMatchers::Matchers::Compound::And < RSpec::Matchers::BuiltIn::Compound::And
  include ::Capybara::RSpecMatchers::Matchers::Compound::Synchronizer
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RSpecMatchers::Matchers::Compound::CapybaraEvaluator
  declare_open 'its gem may give it more methods'
  declare_methods 'matcher_matches?/1 reset/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RSpecMatchers::Matchers::Compound::Or < RSpec::Matchers::BuiltIn::Compound::Or
  include ::Capybara::RSpecMatchers::Matchers::Compound::Synchronizer
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::RSpecMatchers::Matchers::Compound::Synchronizer
  declare_methods 'match/2 sync_element/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RSpecMatchers::Matchers::WrappedElementMatcher < Capybara::RSpecMatchers::Matchers::Base
  declare_open 'its gem may give it more methods'
  declare_methods 'does_not_match?/1 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RSpecMatchers::Matchers::CountableWrappedElementMatcher < Capybara::RSpecMatchers::Matchers::WrappedElementMatcher
  include ::Capybara::RSpecMatchers::CountSugar
  include ::Capybara::RSpecMatchers::SpatialSugar
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RSpecMatchers::Matchers::HaveAllSelectors < Capybara::RSpecMatchers::Matchers::WrappedElementMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 does_not_match?/1 element_matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RSpecMatchers::Matchers::HaveAncestor < Capybara::RSpecMatchers::Matchers::CountableWrappedElementMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 element_does_not_match?/1 element_matches?/1 query/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RSpecMatchers::Matchers::HaveAnySelectors < Capybara::RSpecMatchers::Matchers::WrappedElementMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 does_not_match?/1 element_matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RSpecMatchers::Matchers::HaveCurrentPath < Capybara::RSpecMatchers::Matchers::WrappedElementMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 element_does_not_match?/1 element_matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RSpecMatchers::Matchers::HaveNoSelectors < Capybara::RSpecMatchers::Matchers::WrappedElementMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 does_not_match?/1 element_matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RSpecMatchers::Matchers::HaveSelector < Capybara::RSpecMatchers::Matchers::CountableWrappedElementMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 element_does_not_match?/1 element_matches?/1 query/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RSpecMatchers::Matchers::HaveSibling < Capybara::RSpecMatchers::Matchers::CountableWrappedElementMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 element_does_not_match?/1 element_matches?/1 query/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RSpecMatchers::Matchers::MatchStyle < Capybara::RSpecMatchers::Matchers::WrappedElementMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 does_not_match?/1 element_matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RSpecMatchers::Matchers::HaveStyle < Capybara::RSpecMatchers::Matchers::MatchStyle
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RSpecMatchers::Matchers::HaveText < Capybara::RSpecMatchers::Matchers::CountableWrappedElementMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 element_does_not_match?/1 element_matches?/1 format/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RSpecMatchers::Matchers::HaveTitle < Capybara::RSpecMatchers::Matchers::WrappedElementMatcher
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 element_does_not_match?/1 element_matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RSpecMatchers::Matchers::MatchSelector < Capybara::RSpecMatchers::Matchers::HaveSelector
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 element_does_not_match?/1 element_matches?/1 query/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RSpecMatchers::Matchers::NegatedMatcher
  include ::RSpec::Matchers::Composable
  include ::Capybara::RSpecMatchers::Matchers::Compound
  declare_open 'its gem may give it more methods'
  declare_methods 'description/0 does_not_match?/1 failure_message/0 failure_message_when_negated/0 matches?/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::RSpecMatchers::SpatialSugar
  declare_methods 'above/1 below/1 left_of/1 near/1 right_of/1'
  declare_private_methods 'options/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::RackTest
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RackTest::Browser
  include ::Rack::Test::Methods
  declare_open 'its gem may give it more methods'
  declare_methods 'app/0 build_rack_mock_session/0 build_uri/1 current_host/0 current_host=/1 current_url/0 dom/0
    driver/0 find/2 follow/2..3 html/0 options/0 process/2..4 process_and_follow_redirects/2..4 refresh/0
    request_path/0 reset_cache!/0 reset_host!/0 submit/3 title/0 visit/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RackTest::CSSHandlers < BasicObject
  include ::Kernel
  declare_open 'its gem may give it more methods'
  declare_methods 'disabled/1 enabled/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RackTest::Driver < Capybara::Driver::Base
  declare_constants 'DEFAULT_OPTIONS'
  declare_open 'its gem may give it more methods'
  declare_methods 'app/0 browser/0 current_url/0 delete dom/0 find_css/1 find_xpath/1 follow/2..3
    follow_redirects?/0 get header/2 html/0 invalid_element_errors/0 options/0 post put redirect_limit/0 refresh/0
    request/0 reset!/0 response/0 response_headers/0 status_code/0 submit/3 title/0 visit/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::RackTest::Errors
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RackTest::Errors::StaleElementReferenceError < StandardError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RackTest::Node < Capybara::Driver::Node
  declare_constants 'BLOCK_ELEMENTS DISABLED_BY_FIELDSET_XPATH OPTION_OWNER_XPATH'
  declare_open 'its gem may give it more methods'
  declare_methods '[] all_text checkbox?/0 checkbox_or_radio?/0..1 checked? click disabled? displayed_text/0..1
    find_css find_xpath input_field?/0 path radio?/0 range?/0 readonly? select_option selected? set style tag_name
    text_or_password?/0 textarea?/0 unselect_option value visible? visible_text'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RackTest::Form < Capybara::RackTest::Node
  declare_open 'its gem may give it more methods'
  declare_methods 'multipart?/0 params/1 submit/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RackTest::Form::NilUploadedFile < Rack::Test::UploadedFile
  declare_open 'its gem may give it more methods'
  declare_methods 'content_type/0 original_filename/0 path/0 read/0 size/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RackTest::Form::ParamsHash < Hash
  declare_open 'its gem may give it more methods'
  declare_methods 'to_params_hash/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::ReadOnlyElementError < Capybara::CapybaraError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::ReadOnlySessionConfig < SimpleDelegator
  declare_open 'its gem may give it more methods'
  declare_methods 'always_include_port=/1 app_host=/1 asset_host=/1 automatic_label_click=/1 automatic_reload=/1
    default_host=/1 default_max_wait_time=/1 default_normalize_ws=/1 default_selector=/1 default_set_options=/1
    disable_animation=/1 enable_aria_label=/1 enable_aria_role=/1 exact=/1 exact_text=/1 ignore_hidden_elements=/1
    match=/1 predicates_wait=/1 raise_server_errors=/1 run_server=/1 save_path=/1 server_errors=/1 server_host=/1
    server_port=/1 test_id=/1 visible_text_only=/1 w3c_click_offset=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::RegistrationContainer
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 []=/2 names/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Result
  include ::Enumerable
  extend ::Forwardable
  declare_open 'its gem may give it more methods'
  declare_methods '[] allow_reload!/0 at compare_count/0 each/0 empty?/0 failure_message/0 index inspect last length
    matches_count?/0 negative_failure_message/0 sample size unfiltered_size/0 values_at'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::ScopeError < Capybara::CapybaraError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Selector < SimpleDelegator
  declare_open 'its gem may give it more methods'
  declare_methods 'add_error/1 builder/0..1 call/1..2 current_format/0 enable_aria_label/0 enable_aria_role/0
    errors/0 expression_for/2..3 format/0 test_id/0 with_filter_errors/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods '[]/1 add/1..2 all/0 for/1 remove/1 update/1'
  end
end
module Capybara::Selenium
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::Selenium::ChromeLogs
  declare_constants 'COMMANDS LOG_MSG'
  declare_methods 'available_log_types/0 commands/1 log/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Selenium::Node < Capybara::Driver::Node
  include ::Capybara::Selenium::Find
  include ::Capybara::Selenium::Scroll
  declare_constants 'GET_XPATH_SCRIPT OBSCURED_OR_OFFSET_SCRIPT RAPID_APPEND_TEXT'
  declare_open 'its gem may give it more methods'
  declare_methods '[]/1 all_text/0 checked?/0 click/0..2 content_editable?/0 disabled?/0 double_click/0..2
    drag_to/1..2 drop hover/0 multiple?/0 obscured?/0..1 path/0 readonly?/0 rect/0 right_click/0..2
    scroll_if_needed/0 scroll_to_center/0 select_option/0 selected?/0 send_keys set/1..2 style/1 tag_name/0
    unselect_option/0 value/0 visible?/0 visible_text/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Selenium::ChromeNode < Capybara::Selenium::Node
  include ::Capybara::Selenium::Node::Html5Drag
  include ::Capybara::Selenium::Node::FileInputClickEmulation
  declare_open 'its gem may give it more methods'
  declare_methods 'click disabled?/0 drop select_option/0 send_keys set_file/1 set_text/1..2 visible?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Selenium::Driver < Capybara::Driver::Base
  include ::Capybara::Selenium::Find
  declare_constants 'CAPS_VERSION DEFAULT_OPTIONS SPECIAL_OPTIONS'
  declare_open 'its gem may give it more methods'
  declare_methods 'accept_modal/1..2 active_element/0 app/0 browser/0 close_window/1 current_url/0
    current_window_handle/0 dismiss_modal/1..2 evaluate_async_script/1.. evaluate_script/1.. execute_script/1..
    frame_obscured_at?/0..1 fullscreen_window/1 go_back/0 go_forward/0 html/0 invalid_element_errors/0
    maximize_window/1 needs_server?/0 no_such_window_error/0 open_new_window/0..1 options/0 quit/0 refresh/0
    reset!/0 resize_window_to/3 save_screenshot/1..2 send_keys switch_to_frame/1 switch_to_window/1 title/0 visit/1
    wait?/0 window_handles/0 window_size/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'load_selenium/0 register_specialization/2 selenium_webdriver_version/0 specializations/0'
  end
end
module Capybara::Selenium::Driver::ChromeDriver
  declare_methods 'fullscreen_window/1 reset!/0 resize_window_to/3'
  declare_private_methods 'build_node/1..2 cdp_unsupported_errors/0 chromedriver_version/0 clear_all_storage?/0
    clear_storage/0 delete_all_cookies/0 execute_cdp/1..2 storage_clears/0 storage_types_to_clear/0
    uniform_storage_clear?/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'extended/1'
  end
end
module Capybara::Selenium::Driver::EdgeDriver
  declare_methods 'download_path=/1 fullscreen_window/1 reset!/0 resize_window_to/3'
  declare_private_methods 'build_node/1..2 cdp_unsupported_errors/0 clear_all_storage?/0 clear_storage/0
    delete_all_cookies/0 edgedriver_version/0 execute_cdp/1..2 storage_clears/0 storage_types_to_clear/0
    uniform_storage_clear?/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'extended/1'
  end
end
module Capybara::Selenium::Driver::FirefoxDriver
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'extended/1 w3c?/1'
  end
end
module Capybara::Selenium::Driver::InternetExplorerDriver
  declare_methods 'switch_to_frame/1'
  declare_private_methods 'build_node/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::Selenium::Driver::SafariDriver
  declare_methods 'switch_to_frame/1'
  declare_private_methods 'build_node/1..2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::Selenium::Driver::W3CFirefoxDriver
  declare_methods 'refresh/0 reset!/0 resize_window_to/3 switch_to_frame/1'
  declare_private_methods 'browser_version/0 build_node/1..2'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'extended/1 pause_broken?/1'
  end
end
class Capybara::Selenium::EdgeNode < Capybara::Selenium::Node
  include ::Capybara::Selenium::Node::Html5Drag
  declare_open 'its gem may give it more methods'
  declare_methods 'click disabled?/0 drop select_option/0 set_file/1 set_text/1..2 visible?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::Selenium::Find
  declare_methods 'find_css/1..2 find_xpath/1..2'
  declare_private_methods 'build_hints_js/3 es_context/0 filter_by_text/2 find_by/2..3 gather_hints/1..2
    is_displayed_atom/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Selenium::FirefoxNode < Capybara::Selenium::Node
  include ::Capybara::Selenium::Node::Html5Drag
  include ::Capybara::Selenium::Node::FileInputClickEmulation
  declare_open 'its gem may give it more methods'
  declare_methods 'click/0..2 disabled?/0 drop focused?/0 hover/0 select_option/0 send_keys set_file/1 visible?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Selenium::IENode < Capybara::Selenium::Node
  declare_open 'its gem may give it more methods'
  declare_methods 'disabled?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::Selenium::Node::FileInputClickEmulation
  declare_methods 'click/0..2'
  declare_private_methods 'attaching_file?/0 emulate_click/0 visible_file_field?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::Selenium::Node::Html5Drag
  declare_constants 'ATTACH_FILE DROP_FILE DROP_STRING HTML5_DRAG_DROP_SCRIPT LEGACY_DRAG_CHECK MOUSEDOWN_TRACKER'
  declare_methods 'drag_to/1..2'
  declare_private_methods 'html5_drop perform_html5_drag/3 perform_legacy_drag/2'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Selenium::Node::ModifierKeysStack
  declare_open 'its gem may give it more methods'
  declare_methods 'include?/1 pop/0 press/1 push/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Selenium::SafariNode < Capybara::Selenium::Node
  declare_constants 'MODIFIER_KEYS'
  declare_open 'its gem may give it more methods'
  declare_methods 'click/0..2 disabled?/0 hover/0 select_option/0 send_keys set_file/1 set_text/1..2
    unselect_option/0 visible_text/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::Selenium::Scroll
  declare_constants 'SCROLL_POSITIONS'
  declare_methods 'scroll_by/2 scroll_to/2..3'
  declare_private_methods 'scroll_element_to_location/2 scroll_to_coords/2 scroll_to_location/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Server
  declare_open 'its gem may give it more methods'
  declare_methods 'app/0 base_url/0 boot/0 error/0 host/0 port/0 reset_error!/0 responsive?/0 using_ssl?/0
    wait_for_pending_requests/0'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'ports/0'
  end
end
class Capybara::Server::AnimationDisabler
  declare_constants 'DISABLE_CSS_MARKUP_TEMPLATE DISABLE_JS_MARKUP_TEMPLATE'
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'selector_for/1'
  end
end
class Capybara::Server::Checker
  declare_constants 'TRY_HTTPS_ERRORS'
  declare_open 'its gem may give it more methods'
  declare_methods 'request/0 ssl?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Server::Middleware
  declare_open 'its gem may give it more methods'
  declare_methods 'call/1 clear_error/0 error/0 pending_requests/0 pending_requests?/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Server::Middleware::Counter
  declare_open 'its gem may give it more methods'
  declare_methods 'decrement/1 increment/1 positive?/0 value/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Session
  include ::Capybara::SessionMatchers
  declare_constants 'DOCUMENT_METHODS DSL_METHODS MODAL_METHODS NODE_METHODS SESSION_METHODS'
  declare_open 'its gem may give it more methods'
  declare_methods 'accept_alert/0..2 accept_confirm/0..2 accept_prompt/0..2 active_element/0 all app/0
    assert_all_of_selectors assert_any_of_selectors assert_no_selector assert_no_text assert_no_title
    assert_none_of_selectors assert_selector assert_text assert_title attach_file body/0 check choose cleanup!/0
    click_button click_link click_link_or_button click_on config/0 configure/0 current_host/0 current_path/0
    current_scope/0 current_url/0 current_window/0 dismiss_confirm/0..2 dismiss_prompt/0..2 document/0 driver/0
    evaluate_async_script/1.. evaluate_script/1.. execute_script/1.. fill_in find find_all find_button find_by_id
    find_field find_link first go_back/0 go_forward/0 has_button? has_checked_field? has_content? has_css?
    has_field? has_link? has_no_button? has_no_checked_field? has_no_content? has_no_css? has_no_field? has_no_link?
    has_no_select? has_no_selector? has_no_table? has_no_text? has_no_title? has_no_unchecked_field? has_no_xpath?
    has_select? has_selector? has_table? has_text? has_title? has_unchecked_field? has_xpath? html/0 inspect/0
    mode/0 open_new_window/0..1 query quit/0 raise_server_error!/0 refresh/0 refute_selector reset!/0
    reset_session!/0 response_headers/0 save_and_open_page/0..1 save_and_open_screenshot/0..2 save_page/0..1
    save_screenshot/0..2 scroll_by scroll_to select send_keys server/0 server_url/0 source/0 status_code/0
    switch_to_frame/1 switch_to_window/0..2 synchronized/0 synchronized=/1 text title uncheck unselect
    using_wait_time/1 visit/1 window_opened_by/0..1 windows/0 within within_element within_fieldset/1 within_frame
    within_table/1 within_window/1'
  class << self
    declare_open 'its gem may give it more methods'
    declare_methods 'instance_created?/0'
  end
end
class Capybara::SessionConfig
  declare_constants 'OPTIONS'
  declare_open 'its gem may give it more methods'
  declare_methods 'always_include_port/0 always_include_port=/1 app_host/0 app_host=/1 asset_host/0 asset_host=/1
    automatic_label_click/0 automatic_label_click=/1 automatic_reload/0 automatic_reload=/1 default_host/0
    default_host=/1 default_max_wait_time/0 default_max_wait_time=/1 default_normalize_ws/0 default_normalize_ws=/1
    default_selector/0 default_selector=/1 default_set_options/0 default_set_options=/1 disable_animation/0
    disable_animation=/1 enable_aria_label/0 enable_aria_label=/1 enable_aria_role/0 enable_aria_role=/1 exact/0
    exact=/1 exact_text/0 exact_text=/1 ignore_hidden_elements/0 ignore_hidden_elements=/1 match/0 match=/1
    predicates_wait/0 predicates_wait=/1 raise_server_errors/0 raise_server_errors=/1 run_server/0 run_server=/1
    save_path/0 save_path=/1 server_errors/0 server_errors=/1 server_host/0 server_host=/1 server_port/0
    server_port=/1 test_id/0 test_id=/1 visible_text_only/0 visible_text_only=/1 w3c_click_offset/0
    w3c_click_offset=/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
module Capybara::SessionMatchers
  declare_methods 'assert_current_path/1..2 assert_no_current_path/1..2 has_current_path?/1..2
    has_no_current_path?/1..2'
  declare_private_methods '_verify_current_path/2..3 make_predicate/1'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::UnselectNotAllowed < Capybara::CapybaraError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::Window
  declare_open 'its gem may give it more methods'
  declare_methods '==/1 close/0 closed?/0 current?/0 eql?/1 exists?/0 fullscreen/0 handle/0 hash/0 inspect/0
    maximize/0 resize_to/2 session/0 size/0'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Capybara::WindowError < Capybara::CapybaraError
  declare_open 'its gem may give it more methods'
  class << self
    declare_open 'its gem may give it more methods'
  end
end
class Regexp
  declare_constants 'TOKEN_KEYS'
end
