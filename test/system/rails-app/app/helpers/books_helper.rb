module BooksHelper
  def page_count(book) = pluralize(book.pages, 'page')
end
