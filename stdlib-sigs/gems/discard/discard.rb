# Discard: records that are marked as deleted.
module Discard
  class DiscardError < StandardError; end
  class RecordNotDiscarded < DiscardError; end
  class RecordNotUndiscarded < DiscardError; end

  module Model
    type %i[discarded? undiscarded? kept? discard discard! undiscard undiscard!], '() -> %bool'
    pre('self.included') { |model| model.extend(Discard::Model::ClassMethods) }

    module ClassMethods
      type %i[kept undiscarded discarded with_discarded], '() -> ActiveRecord::Relation<%instance<self>>'
      declare_methods 'discard_all discard_all! undiscard_all undiscard_all! discard_column discard_column='
      Rubythroat::Macros.callbacks(self, %w[before around after].product(%w[discard undiscard]).map { |words| words.join('_') })
    end
  end
end
