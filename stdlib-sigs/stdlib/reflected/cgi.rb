# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
class CGI < Object; end
module CGI::Util; end
module CGI::EscapeExt; end
module CGI::Html3; end
module CGI::HtmlExtension; end
module CGI::Html4; end
module CGI::Html4Tr; end
module CGI::Html4Fr; end
module CGI::Html5; end
module CGI::TagMaker; end
class CGI < Object
  include ::CGI::Util
  extend ::CGI::Util
  var_type %i[CR EOL LF REVISION VERSION], '::String'
  var_type %i[HTTP_STATUS PATH_SEPARATOR], '::Hash<::String, ::String>'
  var_type :MAX_MULTIPART_COUNT, '::Integer'
  var_type :NEEDS_BINMODE, '%bool'
  declare_methods 'accept_charset/0 header/0..1 http_header/0..1 nph?/0 out/0..1 print'
  declare_private_methods '_header_for_hash/1 _header_for_modruby/1 _header_for_string/1 _no_crlf_check/1
    env_table/0 initialize/0..1 stdinput/0 stdoutput/0'
  class << self
    declare_methods 'accept_charset/0 accept_charset=/1 parse/1'
  end
end
class CGI::Cookie < Array
  var_type %i[DOMAIN_VALUE_RE PATH_VALUE_RE TOKEN_RE], '::Regexp'
  declare_methods 'domain/0 domain=/1 expires/0 expires=/1 httponly/0 httponly=/1 name/0 name=/1 path/0 path=/1
    secure/0 secure=/1 value/0 value=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'parse/1'
  end
end
module CGI::Escape
  include ::CGI::EscapeExt
  var_type :TABLE_FOR_ESCAPE_HTML__, '::Hash<::String, ::String>'
  declare_methods 'escape/1 escapeElement/1.. escapeHTML/1 escapeURIComponent/1 escape_element/1.. escape_html/1
    escape_uri_component/1 h/1 unescape unescapeElement/1.. unescapeHTML/1 unescapeURIComponent unescape_element/1..
    unescape_html/1 unescape_uri_component'
end
module CGI::EscapeExt
  declare_methods 'escape/1 escapeHTML/1 escapeURIComponent/1 escape_uri_component/1 unescape unescapeHTML/1
    unescapeURIComponent unescape_uri_component'
end
class CGI::HTML3
  include ::CGI::Html3
  include ::CGI::HtmlExtension
end
class CGI::HTML4
  include ::CGI::Html4
  include ::CGI::HtmlExtension
end
class CGI::HTML4Fr
  include ::CGI::Html4Tr
  include ::CGI::Html4Fr
  include ::CGI::HtmlExtension
end
class CGI::HTML4Tr
  include ::CGI::Html4Tr
  include ::CGI::HtmlExtension
end
class CGI::HTML5
  include ::CGI::Html5
  include ::CGI::HtmlExtension
end
module CGI::Html3
  include ::CGI::TagMaker
  declare_methods 'a/0..1 address/0..1 applet/0..1 area/0..1 b/0..1 base/0..1 basefont/0..1 big/0..1 blockquote/0..1
    body/0..1 br/0..1 caption/0..1 center/0..1 cite/0..1 code/0..1 dd/0..1 dfn/0..1 dir/0..1 div/0..1 dl/0..1
    doctype/0 dt/0..1 em/0..1 font/0..1 form/0..1 h1/0..1 h2/0..1 h3/0..1 h4/0..1 h5/0..1 h6/0..1 head/0..1 hr/0..1
    html/0..1 i/0..1 img/0..1 input/0..1 isindex/0..1 kbd/0..1 li/0..1 link/0..1 listing/0..1 map/0..1 menu/0..1
    meta/0..1 ol/0..1 option/0..1 p/0..1 param/0..1 plaintext/0..1 pre/0..1 samp/0..1 script/0..1 select/0..1
    small/0..1 strike/0..1 strong/0..1 style/0..1 sub/0..1 sup/0..1 table/0..1 td/0..1 textarea/0..1 th/0..1
    title/0..1 tr/0..1 tt/0..1 u/0..1 ul/0..1 var/0..1 xmp/0..1'
end
module CGI::Html4
  include ::CGI::TagMaker
  declare_methods 'a/0..1 abbr/0..1 acronym/0..1 address/0..1 area/0..1 b/0..1 base/0..1 bdo/0..1 big/0..1
    blockquote/0..1 body/0..1 br/0..1 button/0..1 caption/0..1 cite/0..1 code/0..1 col/0..1 colgroup/0..1 dd/0..1
    del/0..1 dfn/0..1 div/0..1 dl/0..1 doctype/0 dt/0..1 em/0..1 fieldset/0..1 form/0..1 h1/0..1 h2/0..1 h3/0..1
    h4/0..1 h5/0..1 h6/0..1 head/0..1 hr/0..1 html/0..1 i/0..1 img/0..1 input/0..1 ins/0..1 kbd/0..1 label/0..1
    legend/0..1 li/0..1 link/0..1 map/0..1 meta/0..1 noscript/0..1 object/0..1 ol/0..1 optgroup/0..1 option/0..1
    p/0..1 param/0..1 pre/0..1 q/0..1 samp/0..1 script/0..1 select/0..1 small/0..1 span/0..1 strong/0..1 style/0..1
    sub/0..1 sup/0..1 table/0..1 tbody/0..1 td/0..1 textarea/0..1 tfoot/0..1 th/0..1 thead/0..1 title/0..1 tr/0..1
    tt/0..1 ul/0..1 var/0..1'
end
module CGI::Html4Fr
  include ::CGI::TagMaker
  declare_methods 'doctype/0 frame/0..1 frameset/0..1'
end
module CGI::Html4Tr
  include ::CGI::TagMaker
  declare_methods 'a/0..1 abbr/0..1 acronym/0..1 address/0..1 applet/0..1 area/0..1 b/0..1 base/0..1 basefont/0..1
    bdo/0..1 big/0..1 blockquote/0..1 body/0..1 br/0..1 button/0..1 caption/0..1 center/0..1 cite/0..1 code/0..1
    col/0..1 colgroup/0..1 dd/0..1 del/0..1 dfn/0..1 dir/0..1 div/0..1 dl/0..1 doctype/0 dt/0..1 em/0..1
    fieldset/0..1 font/0..1 form/0..1 h1/0..1 h2/0..1 h3/0..1 h4/0..1 h5/0..1 h6/0..1 head/0..1 hr/0..1 html/0..1
    i/0..1 iframe/0..1 img/0..1 input/0..1 ins/0..1 isindex/0..1 kbd/0..1 label/0..1 legend/0..1 li/0..1 link/0..1
    map/0..1 menu/0..1 meta/0..1 noframes/0..1 noscript/0..1 object/0..1 ol/0..1 optgroup/0..1 option/0..1 p/0..1
    param/0..1 pre/0..1 q/0..1 s/0..1 samp/0..1 script/0..1 select/0..1 small/0..1 span/0..1 strike/0..1 strong/0..1
    style/0..1 sub/0..1 sup/0..1 table/0..1 tbody/0..1 td/0..1 textarea/0..1 tfoot/0..1 th/0..1 thead/0..1
    title/0..1 tr/0..1 tt/0..1 u/0..1 ul/0..1 var/0..1'
end
module CGI::Html5
  include ::CGI::TagMaker
  declare_methods 'a/0..1 abbr/0..1 address/0..1 area/0..1 article/0..1 aside/0..1 audio/0..1 b/0..1 base/0..1
    bdi/0..1 bdo/0..1 blockquote/0..1 body/0..1 br/0..1 button/0..1 canvas/0..1 caption/0..1 cite/0..1 code/0..1
    col/0..1 colgroup/0..1 command/0..1 datalist/0..1 dd/0..1 del/0..1 details/0..1 dfn/0..1 dialog/0..1 div/0..1
    dl/0..1 doctype/0 dt/0..1 em/0..1 embed/0..1 fieldset/0..1 figcaption/0..1 figure/0..1 footer/0..1 form/0..1
    h1/0..1 h2/0..1 h3/0..1 h4/0..1 h5/0..1 h6/0..1 head/0..1 header/0..1 hgroup/0..1 hr/0..1 html/0..1 i/0..1
    iframe/0..1 img/0..1 input/0..1 ins/0..1 kbd/0..1 keygen/0..1 label/0..1 legend/0..1 li/0..1 link/0..1 map/0..1
    mark/0..1 menu/0..1 meta/0..1 meter/0..1 nav/0..1 noscript/0..1 object/0..1 ol/0..1 optgroup/0..1 option/0..1
    output/0..1 p/0..1 param/0..1 pre/0..1 progress/0..1 q/0..1 rp/0..1 rt/0..1 ruby/0..1 s/0..1 samp/0..1
    script/0..1 section/0..1 select/0..1 small/0..1 source/0..1 span/0..1 strong/0..1 style/0..1 sub/0..1
    summary/0..1 sup/0..1 table/0..1 tbody/0..1 td/0..1 textarea/0..1 tfoot/0..1 th/0..1 thead/0..1 time/0..1
    title/0..1 tr/0..1 track/0..1 u/0..1 ul/0..1 var/0..1 video/0..1 wbr/0..1'
end
module CGI::HtmlExtension
  declare_methods 'a/0..1 base/0..1 blockquote/0..1 caption/0..1 checkbox/0..3 checkbox_group file_field/0..3
    form/0..3 hidden/0..2 html/0..1 image_button/0..3 img/0..4 multipart_form/0..2 password_field/0..4 popup_menu
    radio_button/0..3 radio_group reset/0..2 scrolling_list submit/0..2 text_field/0..4 textarea/0..3'
end
class CGI::InvalidEncoding < Exception; end
module CGI::QueryExtension
  declare_methods '[]/1 accept/0 accept_charset/0 accept_encoding/0 accept_language/0 auth_type/0 cache_control/0
    content_length/0 content_type/0 cookies/0 cookies=/1 create_body/1 files/0 from/0 gateway_interface/0 has_key?
    host/0 include? key? keys multipart?/0 negotiate/0 params/0 params=/1 path_info/0 path_translated/0 pragma/0
    query_string/0 raw_cookie/0 raw_cookie2/0 referer/0 remote_addr/0 remote_host/0 remote_ident/0 remote_user/0
    request_method/0 script_name/0 server_name/0 server_port/0 server_protocol/0 server_software/0
    unescape_filename?/0 user_agent/0'
  declare_private_methods 'initialize_query/0 read_from_cmdline/0 read_multipart/2'
end
class CGI::Session
  declare_methods '[]/1 []=/2 close/0 delete/0 new_session/0 new_store_file/0..1 session_id/0 update/0'
  declare_private_methods 'create_new_id/0 initialize/1..2'
  class << self
    declare_methods 'callback/1'
  end
end
class CGI::Session::FileStore
  declare_methods 'close/0 delete/0 restore/0 update/0'
  declare_private_methods 'initialize/1..2'
end
class CGI::Session::MemoryStore
  var_type :GLOBAL_HASH_TABLE, '::Hash<%dyn, %dyn>'
  declare_methods 'close/0 delete/0 restore/0 update/0'
  declare_private_methods 'initialize/1..2'
end
class CGI::Session::NoSession < RuntimeError; end
class CGI::Session::NullStore
  declare_methods 'close/0 delete/0 restore/0 update/0'
  declare_private_methods 'initialize/1..2'
end
class CGI::Session::PStore
  declare_methods 'close/0 delete/0 restore/0 update/0'
  declare_private_methods 'initialize/1..2'
end
module CGI::TagMaker
  declare_methods 'nOE_element/1..2 nOE_element_def/0..1 nO_element/1..2 nO_element_def/0..1 nn_element/1..2
    nn_element_def/0..1'
end
module CGI::Util
  include ::CGI::Escape
  var_type :TABLE_FOR_ESCAPE_HTML__, '::Hash<::String, ::String>'
  declare_methods 'escape/1 escapeElement/1.. escapeHTML/1 escapeURIComponent/1 escape_element/1.. escape_html/1
    escape_uri_component/1 h/1 pretty/1..2 rfc1123_date/1 unescape unescapeElement/1.. unescapeHTML/1
    unescapeURIComponent unescape_element/1.. unescape_html/1 unescape_uri_component'
end
