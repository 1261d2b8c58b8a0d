# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module JSON; end
module JSON::Ext; end
class JSON::Ext::Parser; end
module JSON::Ext::Generator; end
class JSON::Ext::Generator::State; end
class JSON::JSONError < StandardError; end
class JSON::GeneratorError < JSON::JSONError; end
class JSON::Ext::ParserConfig; end
module JSON
  Parser = ::JSON::Ext::Parser
  State = ::JSON::Ext::Generator::State
  UnparserError = ::JSON::GeneratorError
  var_type %i[FAST_STATE_PROTOTYPE PRETTY_STATE_PROTOTYPE SAFE_STATE_PROTOTYPE], '::JSON::Ext::Generator::State'
  var_type %i[Infinity MinusInfinity NaN], '::Float'
  var_type :JSON_LOADED, '%bool'
  var_type :VERSION, '::String'
  var_type :VERSION_ARRAY, '::Array<::Integer>'
  var_type %i[VERSION_BUILD VERSION_MAJOR VERSION_MINOR], '::Integer'
  declare_private_methods 'dump/1..4 fast_generate/1..2 fast_unparse generate/1..2 load/1..3 load_file/1..2
    load_file!/1..2 merge_dump_options/1..2 parse/1..2 parse!/1..2 pretty_generate/1..2 pretty_unparse
    recurse_proc/1 restore unparse unsafe_load/1..3'
  class << self
    declare_methods '[]/1..2 _dump_default_options/0 _load_default_options/0 _unsafe_load_default_options/0
      create_fast_state/0 create_id/0 create_id=/1 create_pretty_state/0 deep_const_get/1 deprecation_warning/1..2
      dump/1..4 dump_default_options/0 dump_default_options=/1 fast_generate/1..2 fast_unparse generate/1..2
      generator/0 generator=/1 iconv/3 load/1..3 load_default_options/0 load_default_options=/1 load_file/1..2
      load_file!/1..2 parse/1..2 parse!/1..2 parser/0 parser=/1 pretty_generate/1..2 pretty_unparse recurse_proc/1
      restore state/0 state=/1 unparse unsafe_load/1..3 unsafe_load_default_options/0 unsafe_load_default_options=/1'
    declare_private_methods 'const_missing/1 deprecated_singleton_attr_accessor merge_dump_options/1..2
      on_mixed_keys_hash/2'
  end
end
class JSON::JSONError < StandardError
  class << self
    declare_methods 'wrap/1'
  end
end
class JSON::ParserError < JSON::JSONError
  declare_methods 'column/0 line/0'
end
class JSON::NestingError < JSON::ParserError; end
class JSON::CircularDatastructure < JSON::NestingError; end
class JSON::Coder
  declare_methods 'dump/1..2 generate/1..2 load/1 load_file/1 parse/1'
  declare_private_methods 'initialize/0..1'
end
module JSON::Ext; end
module JSON::Ext::Generator; end
module JSON::Ext::Generator::GeneratorMethods; end
module JSON::Ext::Generator::GeneratorMethods::Array
  declare_methods 'to_json'
end
module JSON::Ext::Generator::GeneratorMethods::FalseClass
  declare_methods 'to_json'
end
module JSON::Ext::Generator::GeneratorMethods::Float
  declare_methods 'to_json'
end
module JSON::Ext::Generator::GeneratorMethods::Hash
  declare_methods 'to_json'
end
module JSON::Ext::Generator::GeneratorMethods::Integer
  declare_methods 'to_json'
end
module JSON::Ext::Generator::GeneratorMethods::NilClass
  declare_methods 'to_json'
end
module JSON::Ext::Generator::GeneratorMethods::Object
  declare_methods 'to_json'
end
module JSON::Ext::Generator::GeneratorMethods::String
  declare_methods 'to_json to_json_raw to_json_raw_object/0'
  class << self
    declare_methods 'included/1'
  end
end
module JSON::Ext::Generator::GeneratorMethods::String::Extend
  declare_methods 'json_create/1'
end
module JSON::Ext::Generator::GeneratorMethods::TrueClass
  declare_methods 'to_json'
end
class JSON::Ext::Generator::State
  declare_methods '[]/1 []=/2 allow_nan=/1 allow_nan?/0 array_nl/0 array_nl=/1 as_json/0 as_json=/1 ascii_only=/1
    ascii_only?/0 buffer_initial_length/0 buffer_initial_length=/1 check_circular?/0 configure/1 depth/0 depth=/1
    escape_slash/0 escape_slash=/1 escape_slash?/0 generate indent/0 indent=/1 max_nesting/0 max_nesting=/1 merge/1
    object_nl/0 object_nl=/1 script_safe/0 script_safe=/1 script_safe?/0 space/0 space=/1 space_before/0
    space_before=/1 strict/0 strict=/1 strict?/0 to_h/0 to_hash/0'
  declare_private_methods '_configure/1 _generate/2 allow_duplicate_key?/0 initialize initialize_copy/1'
  class << self
    declare_methods 'from_state/1 generate/3'
  end
end
class JSON::Ext::Parser
  Config = ::JSON::Ext::ParserConfig
  declare_methods 'parse/0 source/0'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'parse/2'
  end
end
class JSON::Ext::ParserConfig
  declare_methods 'parse/1'
  declare_private_methods 'initialize/1'
end
class JSON::Fragment < Struct
  declare_methods 'json/0 json=/1 to_json'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods '[] inspect/0 keyword_init?/0 members/0 new'
  end
end
class JSON::GeneratorError < JSON::JSONError
  declare_methods 'detailed_message invalid_object/0'
  declare_private_methods 'initialize'
end
class JSON::GenericObject < OpenStruct
  declare_methods 'as_json to_hash/0 to_json |/1'
  class << self
    declare_methods '[] dump/1.. from_hash/1 json_creatable=/1 json_creatable?/0 json_create/1 load/1..3'
  end
end
class JSON::MissingUnicodeSupport < JSON::JSONError; end
module JSON::ParserOptions
  class << self
    declare_methods 'prepare/1'
    declare_private_methods 'array_class_proc/2 create_additions_proc/1 create_additions_warning/0 object_class_proc/2'
  end
end
