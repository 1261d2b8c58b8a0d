# PaperTrail: the versions of a record.
[ActionController::Base, ActionController::API].each do |controller|
  controller.declare_methods 'set_paper_trail_whodunnit user_for_paper_trail info_for_paper_trail
    paper_trail_enabled_for_controller set_paper_trail_controller_info set_paper_trail_enabled_for_controller'
end

class << ActiveRecord::Base
  declare_methods 'has_paper_trail/0..1 paper_trail/0'

  pre :has_paper_trail do |options = {}|
    home = Rubythroat::Attributes.home_of(self)
    versions = (options[:versions].is_a?(Hash) ? options[:versions][:name] : options[:versions]) || :versions
    version = options[:version] || :version
    home.type versions, '() -> ::ActiveRecord::Associations::CollectionProxy<%dyn>'
    home.declare_methods "#{version}/0 #{version}=/1 #{versions.to_s.singularize}_ids/0"
    home.declare_methods 'paper_trail/0 paper_trail_event/0 paper_trail_event=/1'
  end
end
