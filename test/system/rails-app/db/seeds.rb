[Person, Librarian].each do |kind|
  person = kind.create!(name: 'Ursula', born_on: Date.new(1929, 10, 21), theme: 'dark')
  book = person.books.create!(title: 'Tides', pages: 512, rating: 4.5, price: 12.5, keywords: %w[sea], status: :published)
  book.tags.create!(word: 'sea')
  book.reviews.create!(person: person, body: 'Long.')
  person.codices.create!
end
Shop::Order.create!(cents: 1250)
