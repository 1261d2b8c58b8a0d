// A project with an error whose path runs through three files.

export const SHOP = {
  "lib/catalog.rb": `class Catalog
  def initialize
    @lookups = 0
  end

  def price_of(item)
    @lookups += 1
    if item == :gift
      puts "<b>no charge</b>"
      "<img src=x onerror=alert(1)>"
    else
      100
    end
  end
end
`,
  "lib/till.rb": `class Till
  type "(Integer) -> Integer"
  def charge(cents)
    cents
  end
end
`,
  "lib/checkout.rb": `class Checkout
  type "(Array<Symbol>) -> nil"
  def pay(items)
    puts "paying"
    puts "for #{items.size} items"
    items.each do |item|
      price = Catalog.new.price_of(item)
      puts item
      unless item == :bag
        Till.new.charge(price)
      end
    end
    nil
  end
end
`,
};
