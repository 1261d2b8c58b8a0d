# Rubythroat sees the methods that this loop defines, without running it.
class Cart
  STATES = %i[open paid shipped].freeze

  STATES.each do |state|
    define_method("#{state}?") { @state == state }
    define_method("mark_#{state}") { @state = state }
  end

  # @rbs @items: Array[Item]

  def initialize
    @items = []
    mark_open
  end

  #: (Item) -> Cart
  def add(item)
    @items << item
    self
  end

  def total
    @items.sum(&:cents)
  end

  #: (String) -> Item?
  def find(name)
    @items.find { |item| item.name == name }
  end
end
