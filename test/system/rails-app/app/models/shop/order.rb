module Shop
  class Order < ApplicationRecord
  end
end
