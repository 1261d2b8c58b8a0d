# What Active Support adds to every object, and to strings.
class Object
  type %i[blank? present? html_safe? duplicable?], '() -> %bool'
  type :presence, '() -> %truthy<self> or nil'
  type :presence_in, '(%any) -> self or nil'
  type :in?, '(*%any) -> %bool'
  type :acts_like?, '(%any) -> %bool'
  type :deep_dup, '() -> self'
  type :to_param, '() -> %dyn'
  type :to_query, '(?%any) -> String'
  type :to_json, '(*%any) -> String'
  type :as_json, '(*%any) -> %dyn'
  type :instance_values, '() -> Hash<String, %dyn>'
  type :instance_variable_names, '() -> Array<String>'
  type :with_options, '(%any) ?{ [self: %dyn] (%dyn) -> %any } -> %dyn'
  declare_methods 'require_dependency/1..2 require_or_load/1..2 unloadable/0..1'

  # The options are left out: they change how a macro behaves, seldom what it defines.
  pre :with_options do |_options, &block|
    instance_exec(self, &block) if block
  end
end

class String
  type %i[camelize camelcase classify dasherize deconstantize demodulize foreign_key humanize parameterize pluralize
          singularize tableize titleize titlecase underscore], '(*%any) -> String'
  type %i[squish squish! strip_heredoc upcase_first downcase_first], '() -> String'
  type %i[truncate truncate_words truncate_bytes], '(Numeric, ?%any) -> String'
  type %i[remove remove! indent], '(*%any) -> String'
  type %i[first last], '(?Integer) -> String'
  type %i[from to at], '(%any) -> String or nil'
  type %i[starts_with? ends_with?], '(*%any) -> %bool'
  type :exclude?, '(String) -> %bool'
  type :is_utf8?, '() -> %bool'
  type :html_safe, '() -> ActiveSupport::SafeBuffer'
  type :inquiry, '() -> ActiveSupport::StringInquirer'
  type %i[constantize safe_constantize], '() -> %dyn'
  type :mb_chars, '() -> ActiveSupport::Multibyte::Chars'
  type :to_date, '() -> Date'
  type :to_datetime, '() -> DateTime'
  type :to_time, '(?Symbol) -> Time'
  type :in_time_zone, '(?%any) -> ActiveSupport::TimeWithZone'
end

class Symbol
  type %i[starts_with? ends_with?], '(*%any) -> %bool'
end

module SecureRandom
  type %w[self.base32 self.base36 self.base58], '(?Integer) -> String'
end

module ERB::Util
  type %w[html_escape_once json_escape self.html_escape_once self.json_escape], '(%any) -> String'
end

module ActiveSupport
  class SafeBuffer
    type %i[<< concat safe_concat + prepend], '(%any) -> SafeBuffer'
  end

  class StringInquirer
    type :method_missing, '(Symbol) -> %bool'
  end

  class OrderedOptions
    type_args Hash, 'Symbol', '%dyn'
  end

  module Inflector
    type %w[self.camelize self.classify self.dasherize self.demodulize self.humanize self.parameterize self.pluralize
            self.singularize self.tableize self.titleize self.transliterate self.underscore], '(%any, *%any) -> String'
    type 'self.inflections', '(?%any) ?{ (Inflections) -> %any } -> %dyn'

    def self.inflections(_locale = :en, &block)
      rules = Rubythroat::InflectionRules.new
      block.call(rules) if block
      rules
    end
  end

  module JSON
    type 'self.encode', '(%any, ?%any) -> String'
  end

  module SecurityUtils
    type 'self.secure_compare', '(%any, %any) -> %bool'
  end

  module NumberHelper
    type %i[number_to_currency number_to_delimited number_to_human number_to_human_size number_to_percentage
            number_to_phone number_to_rounded], '(%any, ?%any) -> String'
  end

  class Cache::Store
    type :fetch, '(%any, ?%any) { (*%dyn) -> u } -> u'
    type :fetch, '(%any, ?%any) -> %dyn'
    type :exist?, '(%any, ?%any) -> %bool'
  end

  class Logger
    # The loggers that applications put in its place take a payload too.
    type %i[debug info warn error fatal unknown], '(*%any) ?{ () -> %any } -> %dyn'
    declare_methods 'tagged silence push_tags pop_tags clear_tags! flush broadcast_to broadcasts'
  end
end

module I18n
  type %w[self.locale self.default_locale], '() -> Symbol'
  type 'self.available_locales', '() -> Array<Symbol>'
  type %w[self.l self.localize self.transliterate], '(%any, *%any) -> String'
  # A key may also name a list or a whole subtree.
  type %w[self.t self.translate self.t! self.translate!], '(*%any) -> String or %dyn'
  type 'self.with_locale', '(?%any) { () -> u } -> u'
end

module Rubythroat
  # Takes the rules of config/initializers/inflections.rb.
  class InflectionRules
    def irregular(singular, plural) = Rubythroat.remember(:inflections, [:irregular, singular, plural])
    def plural(rule, replacement) = Rubythroat.remember(:inflections, [:plural, rule, replacement])
    def singular(rule, replacement) = Rubythroat.remember(:inflections, [:singular, rule, replacement])
    def acronym(word) = Rubythroat.remember(:inflections, [:acronym, word])
    def uncountable(*words) = words.flatten.each { |word| Rubythroat.remember(:inflections, [:uncountable, word]) }
  end
end
