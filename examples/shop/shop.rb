require_relative "lib/cart"
require_relative "lib/item"

cart = Cart.new.add(Item.new("pen", 150)).add(Item.new("ink", 425))
cart.mark_paid

ink = cart.find("ink")
puts ink.label if ink
puts "Paid #{cart.total} cents" if cart.paid?
