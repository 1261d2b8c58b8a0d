# The class of a parsed URI depends on its scheme, hence `or %dyn`.
module URI
  class << self
    type :parse, '(%string) -> URI::Generic or %dyn'
    type :join, '(*(%string or URI::Generic)) -> URI::Generic or %dyn'
    type :split, '(%string) -> Array<String or nil>'
    type :extract, '(String, ?Array<String> schemes) { (String) -> %any } -> nil'
    type :extract, '(String, ?Array<String> schemes) -> Array<String>'
    type :regexp, '(?Array<String> schemes) -> Regexp'
    type :encode_www_form, '(Enumerable<%any> or [map: () -> %dyn], ?%encoding) -> String'
    type :decode_www_form, '(String, ?%encoding, **%any) -> Array<[String, String]>'
    type %i[encode_www_form_component encode_uri_component], '(%any, ?%encoding) -> String'
    type %i[decode_www_form_component decode_uri_component], '(String, ?%encoding) -> String'
  end
end

module Kernel
  module_function

  type :URI, '(%string or URI::Generic) -> URI::Generic or %dyn'
end

class URI::Generic
  type %w[self.build self.build2], '(Array<%any> or Hash<%any, %any> components) -> %instance<self>'
  type %i[scheme userinfo user password decoded_user decoded_password host hostname path query fragment opaque],
       '() -> String or nil'
  type %i[port default_port], '() -> Integer or nil'
  type %i[scheme= user= password= host= hostname= path= query= fragment= opaque=], '(%string) -> %dyn'
  type :port=, '(Integer or String) -> %dyn'
  type %i[absolute absolute? relative? hierarchical?], '() -> %bool'
  type %i[+ merge - route_from route_to], '(%string or URI::Generic) -> URI::Generic or %dyn'
  type :merge!, '(%string or URI::Generic) -> self or nil'
  type :normalize, '() -> self'
  type :component, '() -> Array<Symbol>'
  type :select, '(*Symbol components) -> Array<%dyn>'
  type :find_proxy, '(?%any env) -> URI::Generic or nil'
  type :to_str, '() -> String'
end

class URI::HTTP
  type 'self.build', '(Array<%any> or Hash<%any, %any> components) -> %instance<self>'
  type %i[request_uri authority origin], '() -> String'
end
