# AASM: each state gives a predicate, a constant and a scope, and each event the methods that fire it.
module Rubythroat
  class StateMachine
    def initialize(owner, namespace)
      @owner = owner
      @namespace = namespace
    end

    def state(*arguments)
      Macros.names(arguments).each do |name|
        word = [@namespace, name].compact.join('_')
        @owner.type "#{word}?", '() -> %bool'
        @owner.var_type "STATE_#{word.upcase}", '::Symbol'
        @owner.type "self.#{word}", '() -> ::ActiveRecord::Relation<%instance<self>>' if @owner.respond_to?(:where)
      end
    end

    def event(name, _options = nil)
      word = [name, @namespace].compact.join('_')
      @owner.type [word, "#{word}!", "may_#{word}?", "#{word}_without_validation!"], '(*%any) ?{ () -> %any } -> %bool'
    end
  end
end

module AASM
  class InvalidTransition < RuntimeError; end
  singleton_class.declare_open 'its gem may give it more methods'
  declare_methods 'aasm/0..1'
  pre('self.included') { |base| base.extend(AASM::ClassMethods) }

  module ClassMethods
    type :aasm, '(*%any) ?{ [self: %dyn] () -> %any } -> %dyn'

    pre :aasm do |*arguments, &block|
      Rubythroat::StateMachine.new(self, Rubythroat::Macros.options(arguments)[:namespace]).instance_eval(&block) if block
    end
  end
end
