# Active Storage attachments and Action Text fields.
class << ActiveRecord::Base
  relation = '() -> ::ActiveRecord::Relation<%instance<self>>'

  pre :has_one_attached do |name, **_options|
    home = Rubythroat::Attributes.home_of(self)
    home.type name, '() -> ::ActiveStorage::Attached::One'
    home.type "#{name}=", '(%any) -> %any'
    has_one :"#{name}_attachment", class_name: '::ActiveStorage::Attachment'
    has_one :"#{name}_blob", class_name: '::ActiveStorage::Blob'
    type "self.with_attached_#{name}", relation
  end

  pre :has_many_attached do |name, **_options|
    home = Rubythroat::Attributes.home_of(self)
    home.type name, '() -> ::ActiveStorage::Attached::Many'
    home.type "#{name}=", '(%any) -> %any'
    has_many :"#{name}_attachments", class_name: '::ActiveStorage::Attachment'
    has_many :"#{name}_blobs", class_name: '::ActiveStorage::Blob'
    type "self.with_attached_#{name}", relation
  end

  pre :has_rich_text do |name, **_options|
    home = Rubythroat::Attributes.home_of(self)
    home.type name, '() -> ::ActionText::RichText'
    home.type "#{name}=", '(%any) -> %any'
    home.type "#{name}?", '() -> %bool'
    has_one :"rich_text_#{name}", class_name: '::ActionText::RichText'
    type ["self.with_rich_text_#{name}", "self.with_rich_text_#{name}_and_embeds"], relation
  end
end

module ActiveStorage
  Current.singleton_class.declare_methods 'url_options/0 url_options=/1 host/0 host=/1'

  class Attached::One
    forward_missing_to 'Attachment'
    type :attached?, '() -> %bool'
    type :attachment, '() -> Attachment or nil'
  end

  class Attached::Many
    forward_missing_to 'ActiveRecord::Associations::CollectionProxy<Attachment>'
    type :attached?, '() -> %bool'
    type :attachments, '() -> ActiveRecord::Associations::CollectionProxy<Attachment>'
  end

  class Attachment
    forward_missing_to 'Blob'
    type :blob, '() -> Blob'
    declare_methods 'record/0 name/0 record_type/0 record_id/0 blob_id/0 created_at/0'
  end

  class Blob
    type :filename, '() -> Filename'
    type %i[key content_type checksum service_name], '() -> String'
    type :byte_size, '() -> Integer'
    type %i[image? video? audio? text? variable? previewable? representable? analyzed?], '() -> %bool'
    declare_methods 'metadata/0 attachments/0 variant_records/0 preview_image/0 created_at/0'
  end
end

class ActionText::RichText
  forward_missing_to 'ActionText::Content'
  type :body, '() -> ActionText::Content or nil'
  type :to_plain_text, '() -> String'
  declare_methods 'embeds/0 record/0'
end
