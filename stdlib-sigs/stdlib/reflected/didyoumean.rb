# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module DidYouMean; end
class DidYouMean::Formatter; end
module DidYouMean
  PlainFormatter = ::DidYouMean::Formatter
  declare_constants 'NameErrorCheckers'
  var_type :SPELL_CHECKERS, '::DidYouMean::DeprecatedMapping'
  var_type :VERSION, '::String'
  class << self
    declare_methods 'correct_error/2 formatter/0 formatter=/1 spell_checkers/0'
  end
end
class DidYouMean::ClassNameChecker
  declare_methods 'class_name/0 class_names/0 corrections/0 scopes/0'
  declare_private_methods 'initialize/1'
end
module DidYouMean::Correctable
  declare_methods 'corrections/0 detailed_message/0..1 original_message/0 spell_checker/0 to_s/0'
end
class DidYouMean::DeprecatedMapping
  declare_methods '[]=/2 merge!/1'
end
class DidYouMean::Formatter
  declare_methods 'message_for/1'
  class << self
    declare_methods 'message_for/1'
  end
end
module DidYouMean::Jaro
  declare_private_methods 'distance/2'
  class << self
    declare_methods 'distance/2'
  end
end
module DidYouMean::JaroWinkler
  var_type %i[THRESHOLD WEIGHT], '::Float'
  declare_private_methods 'distance/2'
  class << self
    declare_methods 'distance/2'
  end
end
class DidYouMean::KeyErrorChecker
  declare_methods 'corrections/0'
  declare_private_methods 'exact_matches/0 format_object/1 initialize/1'
end
module DidYouMean::Levenshtein
  declare_private_methods 'distance/2 min3/3'
  class << self
    declare_methods 'distance/2 min3/3'
  end
end
class DidYouMean::MethodNameChecker
  var_type :NAMES_TO_EXCLUDE, '::Hash<%dyn, %dyn>'
  var_type :RB_RESERVED_WORDS, '::Array<::Symbol>'
  declare_methods 'corrections/0 method_name/0 method_names/0 names_to_exclude/0 receiver/0'
  declare_private_methods 'initialize/1'
end
class DidYouMean::NullChecker
  declare_methods 'corrections/0'
  declare_private_methods 'initialize'
end
class DidYouMean::PatternKeyNameChecker
  declare_methods 'corrections/0'
  declare_private_methods 'exact_matches/0 format_object/1 initialize/1'
end
class DidYouMean::RequirePathChecker
  declare_methods 'corrections/0 path/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'requireables/0'
  end
end
class DidYouMean::SpellChecker
  declare_methods 'correct/1'
  declare_private_methods 'initialize/0..1 normalize/1'
end
class DidYouMean::TreeSpellChecker
  declare_methods 'augment/0 correct/1 dictionary/0 dictionary_without_leaves/0 dimensions/0 find_leaves/1
    plausible_dimensions/1 possible_paths/1 separator/0 tree_depth/0'
  declare_private_methods 'correct_element/2 fall_back_to_normal_spell_check/1 find_ideas/2 find_suggestions/2
    ideas_to_paths/4 initialize/0..1 normalize/1'
end
class DidYouMean::VariableNameChecker
  var_type :NAMES_TO_EXCLUDE, '::Hash<::String, %dyn>'
  var_type :RB_RESERVED_WORDS, '::Array<::Symbol>'
  declare_methods 'corrections/0 cvar_names/0 ivar_names/0 lvar_names/0 method_names/0 name/0'
  declare_private_methods 'initialize/1'
end
