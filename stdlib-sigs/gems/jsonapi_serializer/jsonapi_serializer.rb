# jsonapi-serializer, and fast_jsonapi before it, give every `has_one` a reader of its record's id.
class << ActiveRecord::Base
  pre(:has_one) { |name, *| Rubythroat::Attributes.home_of(self).declare_methods "#{name}_id/0" }
end
