# Active Model: errors, naming, validations, callbacks, attributes without a table, and secure passwords.
module ActiveModel
  class Errors
    type_args Enumerable, '%dyn'
    type %i[full_messages to_a], '() -> Array<String>'
    type %i[[] full_messages_for messages_for], '(%any) -> Array<String>'
    type :add, '(%any attribute, ?%any type, ?%any options) -> Error or %dyn'
    type :full_message, '(%any, %any) -> String'
    type %i[empty? blank?], '() -> %bool'
    type :any?, '(*%any) ?{ (%dyn) -> %any } -> %bool'
    type %i[added? of_kind? include? key? has_key?], '(*%any) -> %bool'
    type %i[size count], '() -> Integer'
    type :attribute_names, '() -> Array<Symbol>'
    type %i[messages to_hash], '(?%any) -> Hash<Symbol, Array<String>>'
    type :details, '() -> Hash<Symbol, Array<Hash<Symbol, %dyn>>>'
    type :where, '(*%any) -> Array<Error>'
  end

  class Error
    type %i[message full_message], '() -> String'
    type :attribute, '() -> Symbol'
  end

  class Name
    forward_missing_to 'String'
    type %i[name singular plural element collection param_key route_key singular_route_key cache_key], '() -> String'
    type :human, '(?%any) -> String'
    type :i18n_key, '() -> Symbol'
  end

  module Naming
    type :model_name, '() -> Name'
    # Extending a class with it also gives `model_name` to the instances.
    pre('self.extended') { |base| base.declare_methods 'model_name/0' if base.is_a?(Class) }
  end

  module Translation
    type :human_attribute_name, '(%any, ?%any) -> String'
  end

  module Callbacks
    pre('self.extended') { |base| base.include ActiveSupport::Callbacks }

    pre :define_model_callbacks do |*arguments|
      kinds = [Rubythroat::Macros.options(arguments)[:only] || %i[before around after]].flatten
      Rubythroat::Macros.names(arguments).each do |event|
        singleton_class.type kinds.map { |kind| "#{kind}_#{event}" },
                             '(*%any) ?{ [self: %instance<self>] (*%dyn) -> %any } -> %any'
        declare_methods "_run_#{event}_callbacks"
      end
    end
  end

  module Validations
    type :errors, '() -> Errors'
    type :model_name, '() -> Name'
    type %i[valid? invalid? validate validate!], '(?%any) -> %bool'

    module ClassMethods
      Rubythroat::Macros.callbacks(self, %i[validate])
      type :validates_each, '(*%any) { (%instance<self>, Symbol, %dyn) -> %any } -> %any'

      Rubythroat::Macros.on_instance(self, %i[validates validates!])

      pre :validates do |*arguments|
        options = Rubythroat::Macros.options(arguments)
        names = Rubythroat::Macros.names(arguments)
        Rubythroat::Attributes.virtual(self, names) if options[:acceptance]
        Rubythroat::Attributes.virtual(self, names.map { |name| "#{name}_confirmation" }) if options[:confirmation]
        Rubythroat::Macros.refer(self, names)
        Rubythroat::Macros.refer_to_conditions(self, arguments)
      end

      %w[presence absence length size format inclusion exclusion numericality comparison uniqueness].each do |rule|
        Rubythroat::Macros.on_instance(self, "validates_#{rule}_of")
        pre "validates_#{rule}_of" do |*arguments|
          Rubythroat::Macros.refer(self, Rubythroat::Macros.names(arguments))
          Rubythroat::Macros.refer_to_conditions(self, arguments)
        end
      end

      pre :validates_acceptance_of do |*arguments|
        Rubythroat::Attributes.virtual(self, Rubythroat::Macros.names(arguments))
      end

      pre :validates_confirmation_of do |*arguments|
        Rubythroat::Attributes.virtual(self, Rubythroat::Macros.names(arguments).map { |name| "#{name}_confirmation" })
      end
    end

    module Callbacks::ClassMethods
      Rubythroat::Macros.callbacks(self, %i[before_validation after_validation])
    end
  end

  module Dirty
    type :changed?, '() -> %bool'
    type :changed, '() -> Array<String>'
    type %i[changes previous_changes changed_attributes], '() -> ActiveSupport::HashWithIndifferentAccess'
  end

  module Attributes
    type :attributes, '() -> Hash<String, %dyn>'

    module ClassMethods
      pre :attribute do |name, cast = nil, **options|
        Rubythroat::Attributes.declare(self, name, Rubythroat::Attributes.type_of_attribute(cast, options))
      end
    end
  end

  module AttributeMethods::ClassMethods
    pre :define_attribute_methods do |*names|
      names.flatten.each { |name| Rubythroat::Attributes.declare(self, name, '%dyn') }
    end
    pre :attribute_method_suffix do |*arguments|
      Rubythroat::Macros.names(arguments).each { |suffix| declare_methods "*#{suffix}" }
    end
    pre :attribute_method_prefix do |*arguments|
      Rubythroat::Macros.names(arguments).each { |prefix| declare_methods "#{prefix}*" }
    end
  end

  module SecurePassword::ClassMethods
    pre :has_secure_password do |name = :password, **_options|
      methods = Rubythroat::Attributes.home_of(self)
      Rubythroat::Attributes.virtual(self, [name, "#{name}_confirmation", "#{name}_challenge"])
      methods.type "authenticate_#{name}", '(%any) -> self or false'
      methods.type :authenticate, '(%any) -> self or false' if name == :password
      methods.type ["#{name}_salt", "#{name}_reset_token"], '() -> ::String'
      methods.declare_methods "#{name}_reset_token_expires_in/0"
      type ["self.find_by_#{name}_reset_token", "self.find_by_#{name}_reset_token!"], '(%any) -> %instance<self>'
    end
  end
end
