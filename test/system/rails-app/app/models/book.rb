class Book < ApplicationRecord
  include Reviewable

  belongs_to :author, class_name: 'Person'
  has_many :reviewers, through: :reviews, source: :person
  has_and_belongs_to_many :tags, association_foreign_key: :label_id
  enum status: %i[draft published], _prefix: :is
  serialize :keywords, Array
  alias_attribute :length, :pages
  attribute :due_on, :date
  class_attribute :shelf, default: 'A'
  delegate :name, to: :author, prefix: true
  scope :long, -> { where('pages > 400') }
  validates :title, presence: true
  before_save :tidy_title

  def byline = "#{title.titleize} by #{author_name}"

  private

  def tidy_title = self.title = title.squish
end
