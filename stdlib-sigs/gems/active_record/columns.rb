# Finds a model's table, and gives the model the methods of its columns.
module Rubythroat
  module Columns
    class << self
      def declare(model)
        return if abstract?(model) || (inherits_table?(model) && !Rubythroat.get_own(model, :table_name))

        name = table_name(model)
        Rubythroat.remember(:tables, [name, model]) if Rubythroat.known?(name)
        table = Rubythroat.known?(name) && Schema.table(name)
        return leave_open(model, 'its table is in neither the schema nor the migrations') unless table

        leave_open(model, "a migration changes `#{name}` in a way that cannot be followed") unless table[:complete]
        ignored = Rubythroat.get(model, :ignored_columns)
        table[:columns].each do |column, facts|
          declare_column(model, name, column, facts) unless Rubythroat.known?(ignored) && ignored&.include?(column)
        end
      end

      def declare_column(model, table, column, (cast, options, place))
        article = cast.to_s.match?(/\A[aeio]/) ? 'an' : 'a'
        description = cast == :primary_key ? "the primary key of `#{table}`" : "#{article} #{cast} column of `#{table}`"
        Rubythroat.because(description, at: place) do
          Attributes.finders(model, column)
          # A macro that is given an unknown type only may have set its mark.
          marks = [Rubythroat.get(model, "attribute #{column}"), Rubythroat.get(model, "association #{column}")]
          next if !Rubythroat.known?(marks) || marks[0] || marks[1]

          Attributes.declare(model, column, Attributes.nullable_type(cast, options))
        end
      end

      def leave_open(model, reason)
        model.declare_open reason
        model.type 'self.find_by_*', '(*%any) -> %instance<self> or nil'
      end

      def abstract?(model) = model == ActiveRecord::Base || Rubythroat.get_own(model, :abstract_class)

      def inherits_table?(model)
        parent = model.superclass
        parent != ActiveRecord::Base && (!abstract?(parent) || inherits_table?(parent))
      end

      def table_name(model)
        given = Rubythroat.get(model, :table_name)
        return given.to_s.split('.').last if given
        return table_name(model.superclass) if inherits_table?(model)

        own = model.name.demodulize.underscore
        own = own.pluralize unless Rubythroat.get(model, :pluralize_table_names) == false
        "#{prefix(model, model.name.deconstantize)}#{own}#{model.table_name_suffix}"
      end

      def prefix(model, namespace_name)
        return model.table_name_prefix if namespace_name.empty?

        namespace = Rubythroat.resolve(namespace_name, from: Object)
        return prefix(model, namespace_name.deconstantize) unless namespace
        return "#{table_name(namespace).singularize}_" if namespace < ActiveRecord::Base && !abstract?(namespace)
        return namespace.table_name_prefix if namespace.respond_to?(:table_name_prefix)

        Rubythroat.recall("table prefix #{namespace_name}").first || prefix(model, namespace_name.deconstantize)
      end
    end
  end
end

class ActiveRecord::Base
  pre 'self.inherited' do |model|
    Rubythroat::Attributes.home_of(model)
    Rubythroat.defer { Rubythroat::Columns.declare(model) }
  end

  class << self
    type %i[table_name quoted_table_name table_name_prefix table_name_suffix], '() -> String'
    def table_name = Rubythroat::Columns.table_name(self)
    def table_name_prefix = Rubythroat.get(self, :table_name_prefix) || ''
    def table_name_suffix = Rubythroat.get(self, :table_name_suffix) || ''

    %i[table_name table_name_prefix table_name_suffix pluralize_table_names abstract_class].each do |setting|
      pre("#{setting}=") { |value| Rubythroat.set(self, setting, value) }
    end
    pre(:set_table_name) { |name| Rubythroat.set(self, :table_name, name) }
    pre(:primary_abstract_class) { Rubythroat.set(self, :abstract_class, true) }
    pre(:ignored_columns=) { |names| Rubythroat.set(self, :ignored_columns, names.map(&:to_s)) }
  end
end

# The names that `select("... AS name")` calls give. The queries themselves fill it.
module Rubythroat::SelectedColumns; end
ActiveRecord::Core.include Rubythroat::SelectedColumns
