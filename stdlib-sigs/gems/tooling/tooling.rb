# Servers, database drivers and development tools. Application code names little more than their constants.
class Object
  declare_constants 'Puma Bootsnap RuboCop Spring Listen SolidCable SolidCache ImageProcessing PG Mysql2 Trilogy Selenium'
  declare_private_methods 'debugger'
end
