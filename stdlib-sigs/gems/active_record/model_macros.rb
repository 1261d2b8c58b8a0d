# Scopes, enums, callbacks, and the macros that add an attribute or change its type.
module Rubythroat
  module Enums
    OPTIONS = %i[prefix suffix scopes default instance_methods validate].freeze

    class << self
      # Before Rails 7, one call took several enums, and its options began with an underscore.
      def declare_each(model, definitions)
        options = OPTIONS.to_h { |option| [option, definitions[:"_#{option}"]] }
        definitions.each { |name, values| declare(model, name, values, options) unless name.to_s.start_with?('_') }
      end

      def declare(model, name, values, options)
        Attributes.override(model, name, '::String or nil')
        model.type "self.#{name.to_s.pluralize}", '() -> ::ActiveSupport::HashWithIndifferentAccess'
        labels = values.is_a?(Hash) ? values.keys : values
        return leave_open(model, name) unless Rubythroat.known?(labels)

        labels.each do |label|
          # A label that is no plain word gives its methods both spellings.
          [label.to_s.gsub(/[^\w]+/, '_'), label.to_s].uniq.each do |word|
            words = [affix(options[:prefix], name), word, affix(options[:suffix], name)]
            declare_value(model, words.compact.join('_'), options)
          end
        end
      end

      def leave_open(model, name)
        [model, model.singleton_class].each { |side| side.declare_open "the values of the enum `#{name}` are unknown" }
      end

      def affix(option, name) = option == true ? name : (option || nil)

      def declare_value(model, word, options)
        Attributes.home_of(model).type ["#{word}?", "#{word}!"], '() -> %bool' unless options[:instance_methods] == false
        return if options[:scopes] == false

        model.type ["self.#{word}", "self.not_#{word}"], '() -> ::ActiveRecord::Relation<%instance<self>>'
      end
    end
  end

  # Rails lets a scope give anything, so the queries in its body decide its type.
  module Scopes
    ENDINGS = %i[first last take find find_by pluck pick count sum maximum minimum average exists? to_a map flat_map
                 collect each sort sort_by group_by index_by reject partition extending + - | uniq group].freeze

    PARAMETERS = { req: '%dyn @', opt: '?%dyn @', rest: '*%dyn @', keyreq: '@: %dyn', key: '@: ?%dyn', keyrest: '**%dyn @' }.freeze

    # Only a lambda minds how many arguments it gets.
    def self.parameters(body)
      return '*%any' unless Rubythroat.known?(body) && body.is_a?(Proc) && body.lambda?

      taken = body.parameters.select { |kind, _name| PARAMETERS[kind] }
      taken.map { |kind, name| PARAMETERS[kind].sub('@', name.match?(/\A[a-z_]\w*\z/) ? name.to_s : '') }.join(', ')
    end

    def self.result(body)
      calls = Rubythroat.calls_in(body)
      # A `group` may also belong to a subquery.
      relation = "::ActiveRecord::#{'Grouped' if calls.include?(:group)}Relation<%instance<self>>"
      (calls & ENDINGS).empty? ? relation : "#{relation} or %dyn"
    end
  end

  module Stores
    def self.accessors(model, store, keys, options)
      prefix = Enums.affix(options[:prefix], store)
      suffix = Enums.affix(options[:suffix], store)
      keys.flatten.each { |key| Attributes.declare(model, [prefix, key, suffix].compact.join('_'), '%dyn') }
    end
  end
end

class << ActiveRecord::Base
  Rubythroat::Macros.callbacks(
    self,
    %w[before around after].flat_map { |kind| %w[save create update destroy].map { |event| "#{kind}_#{event}" } } +
    %w[after_initialize after_find after_touch before_commit after_commit after_rollback after_save_commit
       after_create_commit after_update_commit after_destroy_commit]
  )

  type :default_scope, '({ [self: ActiveRecord::Relation<%instance<self>>] () -> %any } scope) -> %any'
  type :default_scope, '(*%any) ?{ [self: ActiveRecord::Relation<%instance<self>>] () -> %any } -> %any'
  type :scope, '(%name, { [self: ActiveRecord::Relation<%instance<self>>] (*%dyn) -> %any }) ?{ [self: %dyn] () -> %any } -> %any'
  type :scope, '(%name, ?%any) ?{ [self: %dyn] () -> %any } -> %any'

  pre :scope do |name, body = nil, &extension|
    result = "#{Rubythroat::Scopes.result(body)}#{' or %dyn' if extension}"
    type "self.#{name}", "(#{Rubythroat::Scopes.parameters(body)}) ?{ (*%dyn) -> %any } -> #{result}"
  end

  pre :enum do |*arguments, &events|
    declare_open 'it calls `enum` with a block, whose gem was not found', :enum if events
    name, values = arguments
    options = Rubythroat::Macros.options(arguments)
    if name.is_a?(Hash)
      Rubythroat::Enums.declare_each(self, name)
    elsif arguments.size == 2 && values.is_a?(Hash)
      Rubythroat::Enums.declare(self, name, values.except(*Rubythroat::Enums::OPTIONS - [:default]), options)
    else
      Rubythroat::Enums.declare(self, name, values, options)
    end
  end

  pre :attribute do |name, cast = nil, **options|
    # It only says what `enum`, `serialize` or `store` is built on.
    next if Rubythroat::Attributes.overridden?(self, name)

    if cast
      Rubythroat::Attributes.override(self, name, Rubythroat::Attributes.type_of_attribute(cast, options))
    else
      # Without a type it keeps that of its column, if it has one.
      Rubythroat::Attributes.home_of(self).declare_methods "#{name}/0 #{name}=/1 #{name}?/0 #{name}_* *_#{name}?"
    end
  end

  pre :serialize do |name, positional = nil, **options|
    held = options[:type] || positional
    type = { 'Hash' => '::Hash<%dyn, %dyn>', 'Array' => '::Array<%dyn>' }[held.name] if held.is_a?(Class)
    Rubythroat::Attributes.override(self, name, Rubythroat.known?(type) && type ? type : '%dyn')
  end

  pre :store do |name, options = {}|
    Rubythroat::Attributes.override(self, name, '::ActiveSupport::HashWithIndifferentAccess')
    Rubythroat::Stores.accessors(self, name, [options[:accessors] || []], options)
  end

  pre :store_accessor do |name, *arguments|
    Rubythroat::Stores.accessors(self, name, Rubythroat::Macros.names(arguments), Rubythroat::Macros.options(arguments))
  end

  pre :alias_attribute do |name, original|
    Rubythroat::Attributes.declare(self, name, "%result<self, :#{original}>")
    Rubythroat::Attributes.finders(self, name)
  end

  declare_methods 'has_json/1.. has_delegated_json/1..'
  pre(:has_json) { |name, *| Rubythroat::Attributes.override(self, name, '%dyn') }
  pre :has_delegated_json do |name, *arguments|
    has_json name
    Rubythroat::Stores.accessors(self, name, Rubythroat::Macros.options(arguments).keys, {})
  end

  pre :has_secure_token do |name = :token, **_options|
    Rubythroat::Attributes.home_of(self).type "regenerate_#{name}", '() -> %bool'
  end

  type :generates_token_for, '(%name, **%any) ?{ [self: %instance<self>] (%instance<self>) -> %any } -> %any'
end

Rubythroat::Macros.on_instance(ActiveRecord::Validations::ClassMethods,
                               %w[absence length numericality presence size uniqueness].map { |rule| "validates_#{rule}_of" })
