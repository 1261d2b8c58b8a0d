# Each of the last four lines would raise an exception. Rubythroat reports them without running the file.
class Book
  attr_reader :title

  %w[lent lost].each do |state|
    define_method("#{state}?") { @state == state }
  end

  def initialize(title)
    @title = title.to_s
  end

  #: () -> String?
  def subtitle
    title.split(": ")[1]
  end
end

book = Book.new("Emma")
book.title.upcsae
book.lend?
book.subtitle.length
Book.new
