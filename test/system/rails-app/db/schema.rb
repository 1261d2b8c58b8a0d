ActiveRecord::Schema.define(version: 1) do
  create_table 'people' do |t|
    t.string 'name', null: false
    t.string 'type'
    t.string 'token'
    t.date 'born_on'
    t.text 'settings'
  end

  create_table 'books' do |t|
    t.string 'title', null: false
    t.text 'keywords'
    t.integer 'pages'
    t.integer 'status', default: 0, null: false
    t.float 'rating'
    t.decimal 'price', precision: 8, scale: 2
    t.boolean 'lent', default: false
    t.references 'author'
    t.timestamps
  end

  create_table 'reviews' do |t|
    t.references 'subject', polymorphic: true
    t.references 'person'
    t.text 'body'
  end

  create_table('labels') { |t| t.string 'word' }
  create_join_table 'books', 'labels'
  create_table('codices') { |t| t.references 'person' }
  create_table('shop_orders') { |t| t.integer 'cents' }
end
