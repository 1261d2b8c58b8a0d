# Enumerize: attributes whose values are strings that also answer `text` and a predicate for each value.
module Enumerize
  class Value < String
    type :text, '() -> String'
    type :method_missing, '(Symbol) -> %bool'
    declare_methods 'value/0'
  end

  declare_methods 'enumerize/1..2 enumerized_attributes/0'

  pre :enumerize do |name, options = {}|
    Rubythroat::Attributes.override(self, name, options[:multiple] ? '%dyn' : '::Enumerize::Value or nil')
    home = Rubythroat::Attributes.home_of(self)
    home.declare_methods "#{name}_text/0 #{name}_value/0"
    singleton_class.declare_methods "#{name}/0"
    type %W[self.with_#{name} self.without_#{name}], '(*%any) -> ::ActiveRecord::Relation<%instance<self>>' if options[:scope]
    next unless options[:predicates]

    prefix = options[:predicates].is_a?(Hash) && options[:predicates][:prefix] ? "#{name}_" : ''
    values = options[:in].is_a?(Hash) ? options[:in].keys : options[:in]
    values.each { |value| home.type "#{prefix}#{value}?", '() -> %bool' }
  end
end
