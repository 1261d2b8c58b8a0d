# PaperTrail: the versions of a record.
class << ActiveRecord::Base
  declare_methods 'has_paper_trail/0..1 paper_trail/0'

  pre :has_paper_trail do |_options = nil|
    home = Rubythroat::Attributes.home_of(self)
    home.type :versions, '() -> ::ActiveRecord::Associations::CollectionProxy<%dyn>'
    home.declare_methods 'version/0 version=/1 paper_trail/0 paper_trail_event/0 paper_trail_event=/1 version_ids/0'
  end
end
