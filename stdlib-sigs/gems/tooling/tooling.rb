# Servers, database drivers and development tools. Application code names little more than their constants.
class Object
  declare_constants 'Puma Bootsnap RuboCop Spring Listen SolidCable SolidCache SolidQueue ImageProcessing PG Mysql2 Trilogy
    Selenium Dotenv SimpleCov Faker LetterOpener Pry Byebug BetterErrors Lograge StackProf VCR Unicorn PhusionPassenger
    Capistrano Vips MiniMagick'
  declare_private_methods 'debugger byebug pry'
end
