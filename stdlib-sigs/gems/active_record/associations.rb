# Associations, and the other macros that relate one model to another.
module Rubythroat
  module Associations
    class << self
      def add(model, macro, name, arguments)
        options = Macros.options(arguments)
        facts = { macro: macro, model: model, name: name.to_s, class_name: options[:class_name],
                  through: options[:through], source: options[:source], source_type: options[:source_type],
                  polymorphic: options[:polymorphic], extended: options[:extend] }
        Rubythroat.set(model, "association #{name}", facts)
        Macros.refer(model, options.slice(:before_add, :after_add, :before_remove, :after_remove).values)
        facts
      end

      # The model at the far end, or nil where any class can be there.
      def target(facts, depth = 0)
        return if !facts || facts[:polymorphic] || depth > 8

        return through(facts, depth) if indirect?(facts)

        found = Rubythroat.resolve(class_name(facts), from: facts[:model])
        found if found.is_a?(Class)
      end

      def indirect?(facts) = facts[:through] && !facts[:class_name] && !facts[:source_type]

      def class_name(facts)
        named = facts[:class_name] || facts[:source_type]
        name = named ? named.to_s : (plural?(facts) ? facts[:name].singularize : facts[:name]).camelize
        # `has_one :school` in `Registry::School` means the `School` at the top level, if there is one.
        is_namesake = Rubythroat.known?(name) && facts[:model].name&.end_with?("::#{name}")
        is_namesake && Rubythroat.resolve(name, from: Object) ? "::#{name}" : name
      end

      def through(facts, depth)
        middle = target(Rubythroat.get(facts[:model], "association #{facts[:through]}"), depth + 1)
        return unless middle

        sources = facts[:source] ? [facts[:source]] : [facts[:name].singularize, facts[:name]]
        target(sources.map { |source| Rubythroat.get(middle, "association #{source}") }.compact.first, depth + 1)
      end

      def plural?(facts) = %i[has_many has_and_belongs_to_many].include?(facts[:macro])

      # A type's names are looked up when it is used, so only `through` needs the other models to be loaded.
      def target_type(facts)
        return '%dyn' if facts[:polymorphic]

        unless indirect?(facts)
          named = class_name(facts)
          return Rubythroat.known?(named) && named.match?(/\A(::)?[A-Z][\w:]*\z/) ? named : '%dyn'
        end
        found = target(facts)
        found ? "::#{found.name}" : '%dyn'
      end

      # Up to Rails 5.0, a reader takes `true` to reload.
      def reloading = Rubythroat.get_own(Associations, :reloading) || '()'

      def declare_one(facts)
        home = Attributes.home_of(facts[:model])
        name = facts[:name]
        record = target_type(facts)
        home.type [name, "reload_#{name}"], "#{reloading} -> #{record == '%dyn' ? record : "#{record} or nil"}"
        home.type "#{name}=", "(#{record}) -> %any"
        home.type ["build_#{name}", "create_#{name}", "create_#{name}!"],
                "(?%names<#{record}, :writer> attributes, *%any) ?{ (#{record}) -> %any } -> #{record}"
        home.declare_methods "reset_#{name}/0"
        home.type ["#{name}_changed?", "#{name}_previously_changed?"], '() -> %bool' if facts[:macro] == :belongs_to
      end

      def declare_many(facts, extension)
        home = Attributes.home_of(facts[:model])
        name = facts[:name]
        collection = "::ActiveRecord::Associations::CollectionProxy<#{target_type(facts)}>"
        extensions = [extension, facts[:extended]].flatten.compact.map { |part| " and ::#{part.name}" }
        home.type name, "#{reloading} -> #{collection}#{extensions.join}"
        home.type ["#{name}=", "#{name.singularize}_ids="], '(%any) -> %any'
        home.type "#{name.singularize}_ids", '() -> ::Array<%dyn>'
        return unless facts[:macro] == :has_and_belongs_to_many

        # The association with the rows of the join table.
        own = facts[:model].name.to_s.downcase.pluralize.gsub('::', '_')
        home.declare_methods "#{own}_#{name}/0 #{name}_#{own}/0"
      end

      # The methods in the block of `has_many :books do ... end`.
      def extension(model, name, block)
        return unless block

        methods = Rubythroat.declare_module("#{model.name}::#{name.to_s.camelize}AssociationExtension")
        methods.forward_missing_to '%dyn'
        methods.class_eval(&block)
        methods
      end
    end
  end
end

class << ActiveRecord::Base
  type %i[has_many has_and_belongs_to_many], '(%name name, ?%any scope, ?%any options) ?{ [self: %dyn] () -> %any } -> %any'
  type %i[belongs_to has_one], '(%name name, ?%any scope, ?%any options) -> %any'

  %i[belongs_to has_one].each do |macro|
    pre macro do |name, *arguments|
      facts = Rubythroat::Associations.add(self, macro, name, arguments)
      Rubythroat.defer { Rubythroat::Associations.declare_one(facts) }
    end
  end

  %i[has_many has_and_belongs_to_many].each do |macro|
    pre macro do |name, *arguments, &block|
      facts = Rubythroat::Associations.add(self, macro, name, arguments)
      extension = Rubythroat::Associations.extension(self, name, block)
      Rubythroat.defer { Rubythroat::Associations.declare_many(facts, extension) }
    end
  end

  pre :accepts_nested_attributes_for do |*arguments|
    Rubythroat::Macros.names(arguments).each do |name|
      Rubythroat::Attributes.home_of(self).type "#{name}_attributes=", '(%any) -> %any'
    end
    Rubythroat::Macros.refer(self, [Rubythroat::Macros.options(arguments)[:reject_if]] - [:all_blank])
  end

  pre :composed_of do |name, _options = nil|
    Rubythroat::Attributes.override(self, name, '%dyn')
  end

  pre :delegated_type do |role, types: [], **_options|
    belongs_to role, polymorphic: true
    home = Rubythroat::Attributes.home_of(self)
    home.declare_methods "#{role}_class/0 #{role}_name/0"
    singleton_class.declare_methods "#{role}_types/0"
    types.each do |class_name|
      plural = class_name.tableize.tr('/', '_')
      type "self.#{plural}", '() -> ::ActiveRecord::Relation<%instance<self>>'
      home.type plural.singularize, "() -> ::#{class_name} or nil"
      home.type "#{plural.singularize}?", '() -> %bool'
      home.declare_methods "#{plural.singularize}_id/0 #{plural.singularize}_uuid/0"
    end
  end
end
