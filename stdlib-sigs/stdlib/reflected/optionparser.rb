# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
class OptionParser < Object; end
module OptionParser::Completion; end
class OptionParser < Object
  var_type :ArgumentStyle, '::Hash<%dyn, %dyn>'
  var_type %i[COMPSYS_HEADER VERSION Version], '::String'
  var_type %i[DecimalInteger DecimalNumeric OctalInteger], '::Regexp'
  var_type :DefaultList, '::OptionParser::List'
  var_type %i[NO_ARGUMENT OPTIONAL_ARGUMENT REQUIRED_ARGUMENT], '::Symbol'
  var_type %i[NoArgument OptionalArgument RequiredArgument], '::Array<%dyn>'
  var_type :Officious, '::Hash<::String, %dyn>'
  var_type :SPLAT_PROC, '::Proc'
  declare_methods 'abort/0..1 accept add_officious/0 additional_message/2 banner/0 banner=/1 base/0 candidate/1
    compsys/1..2 def_head_option def_option def_tail_option default_argv/0 default_argv=/1 define
    define_by_keywords/2..3 define_head define_tail environment/0..2 getopts help/0 help_exit/0 inc load/0..2
    make_switch/1..2 new/0 on on_head on_tail order order!/0..2 parse parse!/0..2 permute permute!/0..2
    program_name/0 program_name=/1 raise_unknown/0 raise_unknown=/1 reject release/0 release=/1 remove/0
    require_exact/0 require_exact=/1 separator/1 set_banner/1 set_program_name/1 set_summary_indent/1
    set_summary_width/1 summarize/0..4 summary_indent/0 summary_indent=/1 summary_width/0 summary_width=/1
    terminate/0..1 to_a/0 top/0 ver/0 version/0 version=/1 warn/0..1'
  declare_private_methods 'callback!/2.. complete/2.. initialize/0..3 notwice/3 parse_in_order/0..3 search/2
    strip_ext/1 visit/1..'
  class << self
    declare_methods 'accept each_const/1..2 getopts inc/1..2 reject search_const/2 show_version terminate/0..1 top/0
      with'
  end
end
module OptionParser::Acceptables
  var_type %i[DecimalInteger DecimalNumeric OctalInteger], '::Regexp'
end
class OptionParser::ParseError < RuntimeError
  var_type %i[DIR Reason], '::String'
  declare_methods 'additional/0 additional=/1 args/0 message/0 reason/0 reason=/1 recover/1 set_backtrace/1
    set_option/2'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'filter_backtrace/1'
  end
end
class OptionParser::InvalidArgument < OptionParser::ParseError
  var_type :Reason, '::String'
end
class OptionParser::AmbiguousArgument < OptionParser::InvalidArgument
  var_type :Reason, '::String'
end
class OptionParser::AmbiguousOption < OptionParser::ParseError
  var_type :Reason, '::String'
end
module OptionParser::Arguable
  declare_methods 'getopts options/0 options=/1 order!/0..1 parse!/0..1 permute!/0..1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'extend_object/1'
  end
end
class OptionParser::CompletingHash < Hash
  include ::OptionParser::Completion
  declare_methods 'match/1'
end
module OptionParser::Completion
  declare_methods 'candidate/1..3 complete/1..3 convert'
  class << self
    declare_methods 'candidate/1..3 completable?/1 regexp/2'
  end
end
class OptionParser::InvalidOption < OptionParser::ParseError
  var_type :Reason, '::String'
end
class OptionParser::List
  declare_methods 'accept/1..2 add_banner/1 append atype/0 complete/2.. compsys each_option/0 get_candidates/1
    list/0 long/0 prepend reject/1 search/2 short/0 summarize'
  declare_private_methods 'initialize/0 update/3..5'
end
class OptionParser::MissingArgument < OptionParser::ParseError
  var_type :Reason, '::String'
end
class OptionParser::NeedlessArgument < OptionParser::ParseError
  var_type :Reason, '::String'
end
class OptionParser::OptionMap < Hash
  include ::OptionParser::Completion
end
class OptionParser::Switch
  declare_methods 'add_banner/1 arg/0 block/0 compsys/2 conv/0 desc/0 long/0 match_nonswitch?/1 omitted_argument/1
    pattern/0 pretty_print_contents/1 short/0 summarize/0..5 switch_name/0'
  declare_private_methods 'conv_arg/1..2 initialize/0..8 parse_arg/1'
  class << self
    declare_methods 'guess/1 incompatible_argument_styles/2 pattern/0'
  end
end
class OptionParser::Switch::NoArgument < OptionParser::Switch
  declare_methods 'parse/2 pretty_head/0'
  class << self
    declare_methods 'incompatible_argument_styles pattern/0'
  end
end
class OptionParser::Switch::OptionalArgument < OptionParser::Switch
  declare_methods 'parse/2 pretty_head/0'
end
class OptionParser::Switch::PlacedArgument < OptionParser::Switch
  declare_methods 'parse/2 pretty_head/0'
end
class OptionParser::Switch::RequiredArgument < OptionParser::Switch
  declare_methods 'parse/2 pretty_head/0'
end
