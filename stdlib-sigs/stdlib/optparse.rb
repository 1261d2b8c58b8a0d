class OptionParser
  type :initialize, '(?%any banner, ?Integer width, ?String indent) ?{ (self) -> %any } -> self'
  type %i[on on_head on_tail], '(*%any) ?{ (%dyn) -> %any } -> self'
  type %i[define define_head define_tail def_option def_head_option def_tail_option],
       '(*%any) ?{ (%dyn) -> %any } -> OptionParser::Switch or %dyn'
  type :separator, '(%any text) -> %dyn'
  type :accept, '(%any kind, ?%any pattern) ?{ (*%dyn) -> %any } -> %dyn'
  type %i[parse permute], '(*(String or Array<String>), into: ?%any, **%any) -> Array<String>'
  type %i[parse! permute!], '(?Array<String>, into: ?%any, **%any) -> Array<String>'
  type :order, '(*(String or Array<String>), into: ?%any, **%any) ?{ (String) -> %any } -> Array<String>'
  type :order!, '(?Array<String>, into: ?%any, **%any) ?{ (String) -> %any } -> Array<String>'
  type :getopts, '(*%any) -> Hash<%dyn, %dyn>'
  type %i[help banner program_name summary_indent], '() -> String'
  type :to_a, '() -> Array<String>'
  type :ver, '() -> String or nil'
  type :summary_width, '() -> Integer'
  type :summary_width=, '(Integer) -> Integer'
  type :abort, '(?%any message) -> %bot'
end

class OptionParser::ParseError
  type %i[message reason], '() -> String'
  type :args, '() -> Array<%dyn>'
end

# optparse extends ARGV, and no other array, with these.
class Array
  declare_methods 'getopts options/0 order!/0..1 parse!/0..1 permute!/0..1'
end
