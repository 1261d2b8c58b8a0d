# CanCanCan, and CanCan before it.
module CanCan
  module Ability
    type %i[can cannot], '(*%any) ?{ (*%dyn) -> %any } -> %any'
    type %i[can? cannot?], '(%any, %any, *%any) -> %bool'
  end

  module ControllerAdditions
    type %i[can? cannot?], '(%any, %any, *%any) -> %bool'
  end

  %i[load_resource load_and_authorize_resource].each do |macro|
    ControllerAdditions::ClassMethods.pre macro do |*arguments|
      options = Rubythroat::Macros.options(arguments)
      resource = (Rubythroat::Macros.names(arguments).first || name.demodulize.delete_suffix('Controller').underscore.singularize).to_s
      model = (options[:class] || resource.camelize).to_s
      variable = (options[:instance_name] || resource).to_s
      next unless Rubythroat.known?([model, variable]) && model.match?(/\A[A-Z][\w:]*\z/)

      # An action may put something else there.
      var_type "@#{variable}", "#{model} or %guess"
      var_type "@#{variable.pluralize}", "::ActiveRecord::Relation<#{model}> or %dyn" if variable.pluralize != variable
    end
  end

  module ModelAdditions::ClassMethods
    type :accessible_by, '(%any, *%any) -> ActiveRecord::Relation<%instance<self>>'
  end
end

module Rubythroat::ControllerHelpers
  type %i[can? cannot?], '(%any, %any, *%any) -> %bool'
  declare_methods 'current_ability/0'
end
