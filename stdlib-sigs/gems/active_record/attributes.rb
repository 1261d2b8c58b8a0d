# The methods that one attribute gives a model, whether it comes from a column or from a macro.
module Rubythroat
  module Attributes
    TYPES = {
      '::String' => %i[string text citext uuid binary blob tinytext mediumtext longtext tinyblob mediumblob longblob
                       varbinary enum ltree tsvector xml macaddr bit bit_varying immutable_string],
      '::Integer' => %i[integer bigint big_integer primary_key serial bigserial unsigned_integer unsigned_bigint oid],
      '::Float' => %i[float unsigned_float],
      '::BigDecimal' => %i[decimal numeric money unsigned_decimal],
      '%bool' => %i[boolean],
      '::Date' => %i[date],
      '::ActiveSupport::TimeWithZone' => %i[datetime timestamp timestamptz time],
      '::IPAddr' => %i[inet cidr],
      '::Hash<::String, %dyn>' => %i[hstore],
      '%dyn' => %i[json jsonb interval daterange numrange tsrange tstzrange int4range int8range point virtual]
    }.freeze
    TYPE_OF = TYPES.flat_map { |type, casts| casts.map { |cast| [cast, type] } }.to_h.freeze

    class << self
      # Generated methods live in a module, as they do in Rails, so that a model can override them and call `super`.
      def home_of(model)
        home = Rubythroat.get_own(model, :attribute_home)
        return home if Rubythroat.known?(home) && home

        home = Rubythroat.declare_module("#{model.name}::GeneratedAttributeMethods")
        Rubythroat.set(model, :attribute_home, home)
        model.include(home)
        home
      end

      def nullable_type(cast, options)
        type = Rubythroat.known?(cast) && TYPE_OF[cast]
        # A decimal with no digits after the point is read as an integer by some adapters.
        return '%dyn' if !type || type == '%dyn' || (type == '::BigDecimal' && whole?(options))

        type = "::Array<#{type}>" if options[:array]
        options[:null] == false ? type : "#{type} or nil"
      end

      # The application may register its own type under a name that a database has too, such as `:money`.
      def type_of_attribute(cast, options)
        Rubythroat.known?(cast) && !Rubythroat.recall(:attribute_types).include?(cast) ? nullable_type(cast, options) : '%dyn'
      end

      def whole?(options) = options[:scale] == 0 || (options[:precision] && !options[:scale])

      # For macros that replace the type of a column. The last one counts.
      def override(model, name, type)
        key = "attribute #{name}"
        Rubythroat.defer { declare(model, name, Rubythroat.get_own(model, key)) } unless overridden?(model, name)
        Rubythroat.set(model, key, type)
      end

      def overridden?(model, name) = Rubythroat.get_own(model, "attribute #{name}")

      def declare(model, name, type)
        home = home_of(model)
        home.type [name.to_s, "#{name}_was", "#{name}_in_database", "#{name}_before_last_save"], "() -> #{type}"
        home.type "#{name}=", '(%any) -> %any'
        home.type "#{name}?", '() -> %bool'
        home.type ["#{name}_changed?", "saved_change_to_#{name}?", "will_save_change_to_#{name}?"], '(**%any) -> %bool'
        home.declare_methods "#{name}_change/0 #{name}_will_change!/0 #{name}_previously_changed?/0..1
          #{name}_previous_change/0 #{name}_previously_was/0 #{name}_before_type_cast/0 #{name}_for_database/0
          #{name}_came_from_user?/0 #{name}_change_to_be_saved/0 saved_change_to_#{name}/0 restore_#{name}!/0
          clear_#{name}_change/0"
      end

      def finders(model, name)
        model.type "self.find_by_#{name}", '(%any, ?%any) -> %instance<self> or nil'
        model.type "self.find_by_#{name}!", '(%any) -> %instance<self>'
      end

      # Plain accessors that a validation or a password adds, unless a column has the name.
      def virtual(model, names)
        names.each { |name| home_of(model).declare_methods "#{name}/0 #{name}=/1" }
      end
    end
  end
end

[ActiveModel::Type, ActiveRecord::Type].each do |registry|
  registry.pre('self.register') { |name, *| Rubythroat.remember(:attribute_types, name) if Rubythroat.known?(name) }
end
