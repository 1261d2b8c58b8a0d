# CanCanCan, and CanCan before it.
module CanCan
  module Ability
    type %i[can cannot], '(*%any) ?{ (*%dyn) -> %any } -> %any'
    type %i[can? cannot?], '(%any, %any, *%any) -> %bool'
  end

  module ControllerAdditions
    type %i[can? cannot?], '(%any, %any, *%any) -> %bool'
  end

  module ModelAdditions::ClassMethods
    type :accessible_by, '(%any, *%any) -> ActiveRecord::Relation<%instance<self>>'
  end
end

module Rubythroat::ControllerHelpers
  type %i[can? cannot?], '(%any, %any, *%any) -> %bool'
  declare_methods 'current_ability/0'
end
