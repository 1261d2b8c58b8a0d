class Tag < ApplicationRecord
  self.table_name = 'labels'
end
