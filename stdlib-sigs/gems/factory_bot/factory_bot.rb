# FactoryBot, and FactoryGirl before it: `create(:book)` gives the class that the factory builds.
FactoryGirl = FactoryBot

module Rubythroat
  class Factories
    def initialize(parent = nil)
      @parent = parent
    end

    def factory(name, options = {}, &block)
      # A factory with a named parent, or with its own constructor, stays untyped.
      built = options[:class] || @parent || (name.to_s.camelize unless options[:parent])
      built = built.name if built.is_a?(Module)
      built = built.to_s.camelize if built.is_a?(Symbol)
      [name, options[:aliases]].flatten.compact.each do |each|
        Rubythroat.remember(:factories, [each, built, Rubythroat.current_file]) if built && Rubythroat.known?([each, built])
      end
      Factories.new(built || false).instance_eval(&block) if block
    end

    # Overloads are tried in order, so one file declares them all, and the general one last.
    def self.declare_all
      factories = Rubythroat.recall(:factories)
      return if factories.empty? || factories.first[2] != Rubythroat.current_file

      builders = FactoryBot::Syntax::Methods
      { %i[create build build_stubbed] => '%s', %i[create_list build_list create_pair build_pair] => '::Array<%s>' }.each do |names, result|
        # Only an unknown name fits %bot.
        builders.type names, '(%bot, *%any) ?{ (*%dyn) -> %any } -> %dyn'
        factories.each do |name, built, _file|
          builders.type names, "(:#{name}, *%any) ?{ (*%dyn) -> %any } -> #{result.sub('%s', "::#{built.delete_prefix('::')}")}"
        end
        builders.type names, '(*%any) ?{ (*%dyn) -> %any } -> %dyn'
      end
    end
  end
end

module FactoryBot
  extend Syntax::Methods
  type %w[self.define self.modify], '() { [self: %dyn] () -> %any } -> %any'

  pre 'self.define' do |&block|
    Rubythroat::Factories.new.instance_eval(&block)
    Rubythroat.defer { Rubythroat::Factories.declare_all }
  end

  module Syntax::Methods
    declare_methods(%w[create build build_stubbed attributes_for].map { |way| "#{way} #{way}_list #{way}_pair" }.join(' '))
  end
end
