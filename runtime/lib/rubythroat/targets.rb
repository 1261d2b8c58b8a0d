# frozen_string_literal: true

require_relative "reflection"

module Rubythroat
  # Finds the method that an annotation is about, which may be the next one defined, or lie in a class yet to load.
  class Targets
    # Prepended where an annotation waits, so that a class's own hooks cannot hide a definition.
    module InstanceHook
      private

      def method_added(name)
        BACKEND.targets.added(self, name) { super(name) }
      end
    end

    module SingletonHook
      private

      def singleton_method_added(name)
        BACKEND.targets.added(singleton_class, name) { super(name) }
      end
    end

    # The block hears of each method defined in a watched class, after the annotations that waited for it.
    def initialize(&listener)
      @listener = listener
      @next_method = {}.compare_by_identity
      @unloaded = []
      @class_ends = TracePoint.new(:end) { retry_unloaded }
    end

    # Yields the owner and the name, now or once they are known. The owner of `self.m` is a singleton class.
    def resolve(scope, target, &action)
      owner = target.size == 2 ? module_named(scope, target.first) : module_of(scope)
      return wait_for_class(scope, target, action) unless owner

      watch(owner)
      return (@next_method[owner] ||= []) << action if target.empty?

      name = target.last.to_s
      name.start_with?("self.") ? yield(owner.singleton_class, name[5..].to_sym) : yield(owner, name.to_sym)
    end

    def module_of(scope) = Module === scope && !scope.equal?(RDL) ? scope : Object

    def module_named(scope, name) = Module === name ? name : Reflection.constant(module_of(scope), name.to_s)

    # Runs the block, hiding the methods that it defines from every hook.
    def quietly
      before = Thread.current[:rubythroat_quiet]
      Thread.current[:rubythroat_quiet] = true
      yield
    ensure
      Thread.current[:rubythroat_quiet] = before
    end

    def added(owner, name)
      return if Thread.current[:rubythroat_quiet]

      waiting = @next_method.delete(owner) || waiting_in_attached(owner)
      quietly { waiting&.each { |action| action.call(owner, name) } }
      @listener&.call(owner, name)
      yield
    end

    private

    def waiting_in_attached(owner)
      attached = @next_method.each_key.find { |candidate| candidate.singleton_class.equal?(owner) }
      @next_method.delete(attached)
    end

    def watch(owner)
      return if owner.frozen?

      owner.singleton_class? ? hook(owner, SingletonHook) : hook(owner.singleton_class, InstanceHook, SingletonHook)
    end

    def hook(singleton, *hooks)
      hooks.each { |mod| singleton.prepend(mod) unless singleton.include?(mod) }
    end

    def wait_for_class(scope, target, action)
      @unloaded << [scope, target, action]
      @class_ends.enable unless @class_ends.enabled?
    end

    def retry_unloaded
      waiting = @unloaded
      @unloaded = []
      waiting.each { |scope, target, action| resolve(scope, target, &action) }
      @class_ends.disable if @unloaded.empty?
    end
  end
end
