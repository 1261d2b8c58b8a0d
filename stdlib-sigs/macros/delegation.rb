# Forwardable, SingleForwardable and DelegateClass.
module Rubythroat
  module Forwarding
    def self.each(owner, target, names)
      (names.flatten - %i[__send__ __id__]).each { |name| owner.declare_forward(name, target, name) }
    end

    def self.table(owner, table) = table.each { |names, target| each(owner, target, [names]) }

    # Forwardable also works on an object that extends it.
    def self.owner(receiver) = receiver.is_a?(Module) ? receiver : receiver.singleton_class
  end
end

module Forwardable
  pre %i[def_delegator def_instance_delegator] do |target, method, name = method|
    Rubythroat::Forwarding.owner(self).declare_forward(name, target, method)
  end

  pre %i[def_delegators def_instance_delegators] do |target, *names|
    Rubythroat::Forwarding.each(Rubythroat::Forwarding.owner(self), target, names)
  end

  pre %i[delegate instance_delegate] do |table|
    Rubythroat::Forwarding.table(Rubythroat::Forwarding.owner(self), table)
  end
end

module SingleForwardable
  pre %i[def_delegator def_single_delegator] do |target, method, name = method|
    singleton_class.declare_forward(name, target, method)
  end

  pre(%i[def_delegators def_single_delegators]) { |target, *names| Rubythroat::Forwarding.each(singleton_class, target, names) }
  pre(%i[delegate single_delegate]) { |table| Rubythroat::Forwarding.table(singleton_class, table) }
end

class Object
  private

  def DelegateClass(target, &block)
    made = Class.new(Delegator)
    made.declare_methods '__getobj__/0 __setobj__/1'
    made.forward_missing_to target
    made.class_eval(&block) if block
    made
  end
end
