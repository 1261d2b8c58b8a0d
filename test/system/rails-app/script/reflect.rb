# Boots the application and prints, as JSON, what Rails really generated and what those methods really return.
require_relative '../config/environment'
load Rails.root.join('db/seeds.rb')

# Rails calls these itself, and documents none of them.
INTERNAL = /\A(_|autosave_associated_|validate_associated_|(before|after)_(add|remove)_for_)/
QUERIES = %w[all first last take count where(id:1) where.not(id:0) order(:id).first all.to_a all.first(1) pluck(:id)
             pluck(:id).first find(1) find([1]) find_by_id(1) group(:id).count exists? maximum(:id) new].freeze

def added(mod, base) = (mod.public_instance_methods - base.public_instance_methods).map(&:to_s).grep_v(INTERNAL).sort

def class_name_of(value)
  return '%bool' if [true, false].include?(value)

  value.class.ancestors.grep(Class).map(&:name).find { |name| name && !name.include?('::ActiveRecord_') }
end

def results_of(model, expressions)
  expressions.to_h { |code| ["#{model}.#{code}", model.class_eval("self.#{code}")] }.compact.transform_values do |value|
    class_name_of(value)
  end
end

def readers_of(model)
  columns = model.column_names.flat_map { |name| [name, "#{name}?", "#{name}_changed?", "#{name}_was"] }
  associations = model.reflect_on_all_associations.reject(&:polymorphic?).flat_map do |association|
    association.collection? ? [association.name, "#{association.name}.first", "#{association.name}.new"] : association.name
  end
  (columns + associations).map { |reader| "first.#{reader}" }
end

models = ApplicationRecord.descendants.select { |model| model.name.safe_constantize == model && !model.name.start_with?('HABTM') }
models.each(&:define_attribute_methods)
puts JSON.generate(
  instanceMethods: models.to_h { |model| [model.name, added(model, ApplicationRecord)] },
  classMethods: models.to_h { |model| [model.name, added(model.singleton_class, ApplicationRecord.singleton_class)] },
  routeHelpers: Rails.application.routes.named_routes.helper_names.grep_v(/\Arails_/).sort,
  results: models.map { |model| results_of(model, readers_of(model) + (model.base_class? ? QUERIES : [])) }.reduce(:merge)
)
