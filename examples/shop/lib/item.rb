# A thing for sale. Its types are inline RBS, which Ruby reads as comments.
class Item
  attr_reader :name #: String
  attr_reader :cents #: Integer

  #: (String, Integer) -> void
  def initialize(name, cents)
    @name = name
    @cents = cents
  end

  def label
    format("%s at $%.2f", name.capitalize, cents / 100.0)
  end
end
