# Reads db/schema.rb and migrations. Each statement is remembered as a change to its table, under "schema TABLE" or
# "migration TABLE"; db/structure.sql gives the same under "structure TABLE", and a schema in any other file under
# "inline TABLE". A change is one of:
#   [:create], [:drop], [:unknown], [:copy, table], [:remove, column], [:rename, column, to], [:null, column, allowed],
#   [:column, column, type, options, place], [:primary_key, column]
module Rubythroat
  # The `t` of `create_table` and `change_table`.
  class Table
    attr_reader :name

    def initialize(source, name)
      @source = source
      @name = name.to_s
    end

    def record(*change)
      return unless Rubythroat.known?(@name)

      Rubythroat.remember("#{@source} #{@name}", Rubythroat.known?(change[1]) ? change : [:unknown])
    end

    def column(name, type = nil, options = {})
      kept = { null: options[:null], array: options[:array], precision: options[:precision], scale: options[:scale] }
      kept = {} unless Rubythroat.known?(kept)
      record(:column, name.to_s, Rubythroat.known?(type) && type ? type.to_sym : :json, kept, Rubythroat.here)
    end

    def change(name, type = nil, options = {}) = column(name, type, options)

    def columns(type, arguments)
      Macros.names(arguments).each { |name| column(name, type, Macros.options(arguments)) }
    end

    (Attributes::TYPE_OF.keys - %i[primary_key virtual]).each do |type|
      define_method(type) { |*arguments| columns(type, arguments) }
    end

    def primary_key(name, type = :primary_key, **_options) = column(name, type, { null: false })
    def virtual(name, options = {}) = column(name, options[:type], options)
    def timestamps(options = {}) = columns(:datetime, [:created_at, :updated_at, { null: false }.merge(options)])
    def remove_timestamps(*) = remove(:created_at, :updated_at)
    def remove(*arguments) = Macros.names(arguments).each { |name| record(:remove, name.to_s) }
    def rename(name, to) = record(:rename, name.to_s, to.to_s)
    def change_null(name, allowed, _default = nil) = record(:null, name.to_s, allowed)

    def references(*arguments)
      options = Macros.options(arguments)
      Macros.names(arguments).each do |name|
        column("#{name}_id", options[:type] || :bigint, options)
        column("#{name}_type", :string, options) if options[:polymorphic]
      end
    end

    def remove_references(*arguments) = Macros.names(arguments).each { |name| remove("#{name}_id", "#{name}_type") }
    def belongs_to(*arguments) = references(*arguments)
    def remove_belongs_to(*arguments) = remove_references(*arguments)

    %i[index remove_index rename_index foreign_key remove_foreign_key check_constraint remove_check_constraint
       exclusion_constraint unique_constraint change_default].each do |statement|
      define_method(statement) { |*| nil }
    end

    # A gem's column type, or a gem's macro for several columns.
    def method_missing(_type, *arguments)
      names = Macros.names(arguments)
      names.empty? ? record(:unknown) : names.each { |name| column(name) }
    end
  end

  # What `reversible` yields.
  class Direction
    def up(&block) = block.call
    def down = nil
  end

  module SchemaStatements
    def schema_source = :migration
    def schema_table(name) = Table.new(schema_source, name)

    def create_table(name, options = {}, &block)
      table = schema_table(name)
      table.record(:create)
      key = options[:primary_key] || :id
      if options[:id] != false && !key.is_a?(Array)
        table.primary_key(key, options[:id].is_a?(Symbol) ? options[:id] : :primary_key)
        table.record(:primary_key, key.to_s)
      end
      table.record(:unknown) if options[:as]
      block.call(table) if block
    end

    def create_join_table(first, second, options = {}, &block)
      name = options[:table_name] || [first.to_s, second.to_s].sort.join('_')
      create_table(name, { id: false }) do |table|
        table.references(first.to_s.singularize, second.to_s.singularize)
        block.call(table) if block
      end
    end

    # Scenic's. Of the view's columns, only those that its SQL names with AS are read.
    def create_view(name, options = {})
      sql = options[:sql_definition]
      return unless Rubythroat.known?(sql) && sql.is_a?(String)

      view = schema_table(name)
      view.record(:create)
      view.record(:unknown)
      sql.scan(/\bAS "?([a-z_]\w*)/).flatten.uniq.each { |column| view.column(column) }
    end

    def change_table(name, _options = {}, &block) = block.call(schema_table(name))
    def drop_table(name, *) = schema_table(name).record(:drop)
    def rename_table(name, to, *) = schema_table(to).record(:copy, name.to_s)
    def add_column(table, name, type, options = {}) = schema_table(table).column(name, type, options)
    def change_column(table, name, type, options = {}) = schema_table(table).column(name, type, options)
    def change_column_null(table, name, allowed, *) = schema_table(table).change_null(name, allowed)
    def rename_column(table, name, to) = schema_table(table).rename(name, to)
    def remove_column(table, name, *) = schema_table(table).remove(name)
    def remove_columns(table, *names) = schema_table(table).remove(*names)
    def add_timestamps(table, options = {}) = schema_table(table).timestamps(options)
    def remove_timestamps(table, *) = schema_table(table).remove_timestamps
    def add_reference(table, name, options = {}) = schema_table(table).references(name, options)
    def add_belongs_to(table, name, options = {}) = add_reference(table, name, options)
    def remove_reference(table, name, *) = schema_table(table).remove_references(name)
    def remove_belongs_to(table, name, *) = remove_reference(table, name)
    def reversible(&block) = block.call(Direction.new)
    def up_only(&block) = block.call
    def safety_assured(&block) = block.call
    def suppress_messages(&block) = block.call
    def say_with_time(_message, &block) = block.call

    # Raw SQL is not read, so a table that it alters may have more columns.
    def execute(sql, *)
      return unless Rubythroat.known?(sql) && sql.is_a?(String) && sql.match?(/alter\s+table.*(add|rename)/im)

      schema_table(sql.sub(/\A.*?alter\s+table\s+\W?(\w+).*\z/im, '\1')).record(:unknown)
    end
  end

  class SchemaFile
    include SchemaStatements

    def schema_source
      return :structure if Rubythroat.current_file.end_with?('.sql')

      Rubythroat.current_file.match?(%r{(\A|/)db/(.*/)?\w*schema\.rb\z}) ? :schema : :inline
    end
  end

  module Schema
    class << self
      # Gives `{ columns: { name => [type, options, place] }, primary_key:, complete: }`, or nil for an unknown table.
      def table(name)
        # A project that changed its format often keeps the stale dump.
        first, second = Rubythroat.recall(:schema_format).last == :sql ? %i[structure schema] : %i[schema structure]
        own = replay(first, name, []) || replay(second, name, []) || replay(:migration, name, [])
        # A test or a script that makes a table of this name for itself takes nothing from the application's.
        inline = replay(:inline, name, [])
        own && inline ? own.merge(columns: inline[:columns].merge(own[:columns])) : own || inline
      end

      def replay(source, name, visited)
        return if visited.include?(name)

        table = nil
        # One engine's migrations may sort before those of the engine that creates the table.
        early = []
        Rubythroat.recall("#{source} #{name}").each do |change|
          case change[0]
          # Two schemas with one table are for two databases, and which one a model uses is not known.
          when :create then table = (source != :migration && table) || { columns: {}, primary_key: nil, complete: true }
          when :copy then table = replay(source, change[1], visited + [name]) || table
          when :drop then table = nil
          else table ? alter(table, change) : early << change
          end
        end
        early.each { |change| alter(table, change) if change[0] == :column && !table[:columns][change[1]] } if table
        table
      end

      def alter(table, change)
        kind, name, detail = change
        columns = table[:columns]
        case kind
        when :column then columns[name] = [detail, change[3], change[4]]
        when :remove then columns.delete(name)
        when :rename then columns[detail] = columns.delete(name) if columns[name]
        when :null then columns[name] = [columns[name][0], columns[name][1].merge(null: detail), columns[name][2]] if columns[name]
        when :primary_key then table[:primary_key] = name
        when :unknown then table[:complete] = false
        end
      end

      def migrate(migration)
        if migration.method_defined?(:change) then migration.new.change
        elsif migration.singleton_class.method_defined?(:up, false) then migration.up
        else migration.new.up
        end
      end
    end
  end
end

module ActiveRecord
  class Migration
    prepend Rubythroat::SchemaStatements
    extend Rubythroat::SchemaStatements

    type 'self.[]', '(%any) -> self'
    def self.[](_version) = self

    # A dumped schema already has every migration in it.
    pre 'self.inherited' do |migration|
      Rubythroat.defer { Rubythroat::Schema.migrate(migration) if Rubythroat.recall(:schema).empty? }
    end
  end

  class Schema
    type 'self.[]', '(%any) -> self'
    type 'self.define', '(?%any) { [self: Schema] () -> %any } -> %any'
    def self.[](_version) = self

    def self.define(_options = {}, &block)
      # Solid Queue and its kin keep schemas of their own beside the application's.
      Rubythroat.remember(:schema, true) if Rubythroat.current_file.end_with?('db/schema.rb', 'db/structure.sql')
      Rubythroat::SchemaFile.new.instance_eval(&block)
    end
  end
end
