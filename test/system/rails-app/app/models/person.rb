class Person < ApplicationRecord
  has_many :books, foreign_key: :author_id
  has_many :codices
  has_one :review
  accepts_nested_attributes_for :books
  store :settings, accessors: %i[theme]
  has_secure_token
end
