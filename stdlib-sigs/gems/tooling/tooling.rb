# Servers, database drivers and development tools. Application code names little more than their constants.
%w[Puma Bootsnap RuboCop Spring Listen SolidCable SolidCache SolidQueue ImageProcessing PG Mysql2 Selenium Dotenv SimpleCov
   Faker LetterOpener Byebug BetterErrors Lograge StackProf VCR Unicorn PhusionPassenger Capistrano Vips MiniMagick].each do |name|
  namespace = Rubythroat.declare_module(name)
  [namespace, namespace.singleton_class].each { |side| side.declare_open 'its gem may give it more methods' }
end

Binding.declare_methods 'pry remote_pry break b'

class Object
  declare_constants 'Trilogy Pry'
  declare_private_methods 'debugger byebug pry'
end
