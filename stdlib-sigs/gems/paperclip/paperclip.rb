# Paperclip: attachments kept in four columns of the model's own table.
module Paperclip
  singleton_class.declare_open 'its gem may give it more methods'
  singleton_class.declare_methods 'interpolates options io_adapters'

  class Attachment
    declare_open 'its gem may give it more methods'
    type %i[url expiring_url path original_filename content_type], '(*%any) -> String'
    type %i[file? exists?], '(?%any) -> %bool'
    declare_methods 'size assign clear destroy reprocess! queued_for_write styles copy_to_local_file'
    singleton_class.declare_methods 'default_options'
  end
end

class << ActiveRecord::Base
  declare_methods 'has_attached_file/1..2 validates_attachment* do_not_validate_attachment_file_type *_post_process'

  pre :has_attached_file do |name, _options = nil|
    home = Rubythroat::Attributes.home_of(self)
    home.type name, '() -> ::Paperclip::Attachment'
    home.type "#{name}=", '(%any) -> %any'
    home.type "#{name}?", '() -> %bool'
  end
end

class Rubythroat::Table
  def attachment(*names)
    Rubythroat::Macros.names(names).each do |name|
      { file_name: :string, content_type: :string, file_size: :bigint, updated_at: :datetime }.each do |part, cast|
        column("#{name}_#{part}", cast)
      end
    end
  end
end

module Rubythroat::SchemaStatements
  def add_attachment(table, *names) = schema_table(table).attachment(*names)
end
