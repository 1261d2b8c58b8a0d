class Net::HTTP
  type_alias '%http_headers', 'Hash<%any, %any> or [each: () -> %dyn]'
  type_alias '%http_target', 'String or URI::Generic or [request_uri: () -> %dyn]'

  class << self
    type :new, '(String address, ?(Integer or String) port, ?%any proxy_address, ?%any proxy_port, ?%any proxy_user, ' \
               '?%any proxy_password, ?%any no_proxy, ?%any proxy_use_ssl) -> %instance<self>'
    type :start, '(String address, *%any) { (%instance<self>) -> u } -> u'
    type :start, '(String address, *%any) -> %instance<self>'
    type :get, '(%http_target, ?(String or %http_headers) path_or_headers, ?Integer port) -> String'
    type :get_print, '(%http_target, ?(String or %http_headers) path_or_headers, ?Integer port) -> nil'
    type :get_response, '(%http_target, ?(String or %http_headers) path_or_headers, ?Integer port) ' \
                        '?{ (Net::HTTPResponse) -> %any } -> Net::HTTPResponse'
    type %i[post put], '(URI::Generic or [request_uri: () -> %dyn] url, String data, ?%http_headers) -> Net::HTTPResponse'
    type :post_form, '(URI::Generic or [request_uri: () -> %dyn] url, Enumerable<%any> form) -> Net::HTTPResponse'
    type %i[default_port http_default_port https_default_port], '() -> Integer'
  end

  type :start, '() { (self) -> u } -> u'
  type :start, '() -> self'
  type :finish, '() -> nil'
  type :request, '(Net::HTTPGenericRequest, ?%any body) ?{ (Net::HTTPResponse) -> %any } -> Net::HTTPResponse'
  type :send_request, '(String verb, %http_target, ?String data, ?%http_headers) -> Net::HTTPResponse'
  type :get, '(%http_target, ?%http_headers, ?%any destination) ?{ (String) -> %any } -> Net::HTTPResponse'
  type %i[post patch], '(%http_target, String data, ?%http_headers, ?%any destination) ?{ (String) -> %any } -> Net::HTTPResponse'
  type %i[put proppatch lock unlock], '(%http_target, String data, ?%http_headers) -> Net::HTTPResponse'
  type %i[head delete options trace copy move], '(%http_target, ?%http_headers) -> Net::HTTPResponse'
  type %i[propfind mkcol], '(%http_target, ?String data, ?%http_headers) -> Net::HTTPResponse'
  type %i[request_get request_head], '(%http_target, ?%http_headers) ?{ (Net::HTTPResponse) -> %any } -> Net::HTTPResponse'
  type %i[request_post request_put],
       '(%http_target, String data, ?%http_headers) ?{ (Net::HTTPResponse) -> %any } -> Net::HTTPResponse'

  type :address, '() -> String'
  type %i[port max_retries], '() -> Integer'
  type %i[started? active? use_ssl? proxy?], '() -> %bool'
  type %i[open_timeout read_timeout write_timeout keep_alive_timeout continue_timeout], '() -> Numeric or nil'
  type %i[open_timeout= read_timeout= write_timeout= keep_alive_timeout= continue_timeout=], '(%number seconds) -> %dyn'
end

module Net::HTTPHeader
  type :[], '(%name field) -> String or nil'
  type :[]=, '(%name field, %any value) -> %dyn'
  type :add_field, '(%name field, %any value) -> %dyn'
  type :fetch, '(%name field, ?%any default) ?{ (String) -> %any } -> String or %dyn'
  type %i[get_fields delete], '(%name field) -> Array<String> or nil'
  type :key?, '(%name field) -> %bool'
  type :to_hash, '() -> Hash<String, Array<String>>'
  type %i[each each_header each_capitalized canonical_each], '() { (String, String) -> %any } -> %dyn'
  type %i[each each_header each_capitalized canonical_each], '() -> Enumerator<[String, String]>'
  type %i[each_key each_name each_capitalized_name each_value], '() { (String) -> %any } -> %dyn'
  type %i[each_key each_name each_capitalized_name each_value], '() -> Enumerator<String>'
  type %i[content_type main_type sub_type], '() -> String or nil'
  type :type_params, '() -> Hash<String, String>'
  type %i[content_length range_length], '() -> Integer or nil'
  type :content_range, '() -> Range<Integer> or nil'
  type %i[chunked? connection_close? connection_keep_alive?], '() -> %bool'
  type %i[set_content_type content_type=], '(String, ?Hash<%any, %any> parameters) -> %dyn'
  type %i[set_form_data form_data=], '(Enumerable<%any> or [map: () -> %dyn] form, ?String separator) -> %dyn'
  type %i[basic_auth proxy_basic_auth], '(%any account, %any password) -> %dyn'
end

class Net::HTTPGenericRequest
  type %i[method path], '() -> String'
  type :uri, '() -> URI::HTTP or nil'
  type :body, '() -> String or nil'
  type :body=, '(%string) -> %dyn'
  type %i[request_body_permitted? response_body_permitted?], '() -> %bool'
end

class Net::HTTPRequest
  type :initialize, '(%http_target, ?%http_headers) -> self'
end

class Net::HTTPResponse
  type %i[code message msg http_version], '() -> String'
  type %i[body entity], '() -> String or nil'
  type :read_body, '(?%any destination) ?{ (String) -> %any } -> String or %dyn'
  type :uri, '() -> URI::HTTP or nil'
  type :value, '() -> nil'
  type :error!, '() -> %bot'
end
