class Codex < ApplicationRecord
  belongs_to :person
end
