module Reviewable
  extend ActiveSupport::Concern

  included do
    has_many :reviews, as: :subject
    scope :reviewed, -> { joins(:reviews) }
  end

  class_methods do
    def review_count = reviewed.count
  end

  def reviewed? = reviews.any?
end
