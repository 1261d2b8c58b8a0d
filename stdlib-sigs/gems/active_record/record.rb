# What every model answers.
module ActiveRecord
  class Base
    extend Rubythroat::Extensible
    type %i[save save! valid? invalid? validate validate! touch], '(*%any) -> %bool'
    type %i[update update!], '(%names<self, :writer> attributes) -> %bool'
    type :assign_attributes, '(%names<self, :writer> attributes, ?%any) -> %dyn'
    type :update_columns, '(%names<self, :reader> attributes) -> %bool'
    type %i[update_attribute update_attribute!], '(%name, %any, ?%any) -> %bool'
    type :update_column, '(%names<self, :reader> name, %any, ?%any) -> %bool'
    type %i[new_record? persisted? destroyed? previously_new_record? previously_persisted? readonly? changed?
            marked_for_destruction? saved_changes? has_changes_to_save?], '() -> %bool'
    type %i[has_attribute? attribute_present?], '(%name) -> %bool'
    type %i[reload lock! destroy! delete], '(*%any) -> self'
    type %i[increment increment! decrement decrement! toggle], '(%names<self, :reader> name, *%any) -> self'
    type :destroy, '() -> self or false'
    type :becomes, '(c) -> %instance<c>'
    type :errors, '() -> ActiveModel::Errors'
    type :model_name, '() -> ActiveModel::Name'
    type :attributes, '() -> Hash<String, %dyn>'
    type %i[attribute_names changed], '() -> Array<String>'
    type %i[changes saved_changes previous_changes changes_to_save changed_attributes],
         '() -> ActiveSupport::HashWithIndifferentAccess'
    type :slice, '(*%any) -> ActiveSupport::HashWithIndifferentAccess'
    type %i[as_json serializable_hash], '(?%any) -> Hash<String, %dyn>'
    type %i[to_param cache_key cache_key_with_version to_partial_path], '() -> String'
    type %i[signed_id generate_token_for], '(*%any) -> String'
    type %i[transaction with_lock], '(*%any) { (%dyn) -> u } -> u'
    type :logger, '() -> ActiveSupport::Logger'
    type %i[== eql?], '(%any) -> %bool'
    type :inspect, '() -> String'

    class << self
      type %i[descendants subclasses], '() -> Array<self>'
      type :transaction, '(*%any) { (%dyn) -> u } -> u'
      type %i[connection lease_connection], '() -> ActiveRecord::ConnectionAdapters::AbstractAdapter'
      type :with_connection, '(?%any) { (ActiveRecord::ConnectionAdapters::AbstractAdapter) -> u } -> u'
      type %i[column_names attribute_names], '() -> Array<String>'
      type %i[sanitize_sql sanitize_sql_array sanitize_sql_for_conditions sanitize_sql_for_assignment sanitize_sql_like],
           '(%any, *%any) -> String'
      type :sti_name, '() -> String'
      type :table_exists?, '() -> %bool'
      type :arel_table, '() -> Arel::Table'
      type :model_name, '() -> ActiveModel::Name'
      type :human_attribute_name, '(%any, ?%any) -> String'
      type :logger, '() -> ActiveSupport::Logger'
    end
  end

  class ConnectionAdapters::AbstractAdapter
    declare_open 'each database adapter adds to it'
    type %i[quote quote_string quote_table_name quote_column_name quoted_date], '(%any) -> String'
    type %i[adapter_name quoted_true quoted_false], '() -> String'
    type :tables, '() -> Array<String>'
    type :select_rows, '(*%any) -> Array<Array<%dyn>>'
    type :select_values, '(*%any) -> Array<%dyn>'
  end

  Encryption.extend Encryption::Contexts::ClassMethods, Encryption::Configurable::ClassMethods

  class RecordInvalid
    type :record, '() -> %dyn'
  end
end

module Arel
  Table.type :[], '(%any name, ?%any) -> Arel::Attributes::Attribute'
  type 'self.sql', '(%any, *%any) -> Nodes::SqlLiteral'
  # Since Rails 7.2 it takes a list.
  Nodes::Or.declare_private_methods 'initialize/1..2'
end

# These are made in a loop, which the listing of Rails' source does not run.
module ActiveRecord::Encryption
  singleton_class.declare_methods 'cipher/0 encryptor/0 frozen_encryption/0 key_generator/0 key_provider/0 message_serializer/0'
end
