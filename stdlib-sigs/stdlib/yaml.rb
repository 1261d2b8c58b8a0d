module Psych
  class << self
    type %i[load safe_load unsafe_load], '(%string or %io yaml, **%any) -> %dyn'
    type %i[load_file safe_load_file unsafe_load_file], '(%path, **%any) -> %dyn'
    type %i[load_stream safe_load_stream], '(%string or %io yaml, **%any) ?{ (%dyn) -> %any } -> %dyn'
    type %i[dump safe_dump], '(%any value, ?Hash<%any, %any> options) -> String'
    type %i[dump safe_dump], '(%any value, %any io, ?Hash<%any, %any> options) -> %dyn'
    type :dump_stream, '(*%any values) -> String'
    type :to_json, '(%any value) -> String'
    type :parse, '(%string or %io yaml, filename: ?%any) -> Psych::Nodes::Document or false'
    type :parse_file, '(%path, fallback: ?%any) -> Psych::Nodes::Document or %dyn'
    type :parse_stream, '(%string or %io yaml, filename: ?%any) { (Psych::Nodes::Document) -> %any } -> %dyn'
    type :parse_stream, '(%string or %io yaml, filename: ?%any) -> Psych::Nodes::Stream'
    type :parser, '() -> Psych::Parser'
    type :libyaml_version, '() -> [Integer, Integer, Integer]'
  end
end

class Object
  type :to_yaml, '(?Hash<%any, %any> options) -> String'
  type :to_yaml, '(%any io) -> %dyn'
end
