class Review < ApplicationRecord
  belongs_to :subject, polymorphic: true
  belongs_to :person
end
