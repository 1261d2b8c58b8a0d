class BooksController < ApplicationController
  def index = @books = Book.long.order(:title)
  def show = @book = Book.find_by!(title: params[:title])
end
