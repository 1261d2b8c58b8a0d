# frozen_string_literal: true

require_relative "../reflection"
require_relative "observed_method"
require_relative "project"
require_relative "store"

module Rubythroat
  # Watches the project's methods from their definition on, and saves what it saw when the process ends.
  class Recorder
    module InstanceHook
      private

      def method_added(name)
        RECORDER.watch(self, name)
        super
      end
    end

    module SingletonHook
      private

      def singleton_method_added(name)
        RECORDER.watch(singleton_class, name)
        super
      end
    end

    # Forked workers often leave through `exit!`, which skips `at_exit`.
    module ExitHook
      def exit!(*)
        RECORDER.save
        super
      end
    end

    module PrivateExitHook
      private define_method(:exit!, ExitHook.instance_method(:exit!))
    end

    module ExampleHook
      def run(*)
        RECORDER.begin_test(full_description)
        super
      ensure
        RECORDER.end_test
      end
    end

    attr_reader :project, :raises

    def initialize(project)
      @project = project
      @methods = {}.compare_by_identity
      @homes = {}.compare_by_identity
      @adopted = {}.compare_by_identity
      @signatures = []
      @resting = []
      @raises = 0
    end

    def start
      Module.prepend(InstanceHook, SingletonHook)
      [Process, Kernel].each { |mod| mod.singleton_class.prepend(ExitHook) }
      Object.include(PrivateExitHook)
      TracePoint.new(:raise) { @raises += 1 }.enable
      TracePoint.new(:class, :end) { |event| visit(event.self, event) }.enable
      at_exit { finish }
      sweep_loaded
    end

    # The running test's name, where the framework has one.
    def test = Thread.current.thread_variable_get(:rubythroat_test)

    def begin_test(name)
      Thread.current.thread_variable_set(:rubythroat_test, name)
      wake
    end

    def end_test = Thread.current.thread_variable_set(:rubythroat_test, nil)
    def rest(method) = @resting << method
    def wake = @resting.shift(@resting.size).each(&:resume)

    def watch(owner, name)
      return if owner.singleton_class? && !(owner <= Module) # One object's own method has no type to belong to.

      method = Reflection.own_method(owner, name) or return
      return unless @project.wrote?(method) || (@homes.key?(owner) && method.source_location)

      ((@methods[owner] ||= {})[name] = ObservedMethod.new(self, owner, name, method)).trace
    end

    def note_signature(owner, name, text, site)
      file = @project.name_of(site&.path)
      @signatures << [owner, name, text, file, site.lineno] if file
    end

    # A failure to save must not fail the test run.
    def save
      return if @methods.empty? && @homes.empty? && @signatures.empty?

      Store.new(@project).update { { "methods" => method_entries, "signatures" => signature_entries } }
    rescue StandardError, LoadError => e
      warn "rubythroat: the recording was not saved: #{e.message}"
    end

    private

    # Test frameworks run in `at_exit` too, and after this hook if they were loaded before it.
    def finish
      save
      ::Minitest.after_run { save } if defined?(::Minitest.after_run)
      ::Test::Unit.at_exit { save } if defined?(::Test::Unit.at_exit)
    end

    # At its `end`, a class is swept for the methods that its own `method_added` hid.
    def visit(mod, event)
      mod.prepend(ExampleHook) if event.event == :end && Reflection.name_of(mod) == "RSpec::Core::Example"
      file = @project.name_of(event.path) or return
      return sweep(mod) if event.event == :end

      [mod, mod.singleton_class].each { |owner| @homes[owner] ||= [file, event.lineno] }
    end

    # What `ruby -r` names loads before RUBYOPT's recorder does.
    def sweep_loaded
      return if $LOADED_FEATURES.none? { |path| path.start_with?(@project.root) && @project.name_of(path) }

      ObjectSpace.each_object(Module).reject(&:singleton_class?).each { |mod| sweep(mod) }
    end

    def sweep(mod)
      [mod, mod.singleton_class].each do |owner|
        (owner.instance_methods(false) + owner.private_instance_methods(false)).each do |name|
          next if @methods[owner]&.key?(name)

          method = owner.instance_method(name)
          watch(owner, name) if @project.wrote?(method) || Reflection.evaluated?(method)
        end
      end
    end

    # A gem's macro often puts what it makes in an anonymous module, which it mixes into the project's class.
    def adopt_anonymous_modules
      @homes.to_a.each do |owner, home|
        inherited = Class === owner ? owner.superclass&.ancestors.to_a : []
        (owner.ancestors - inherited).each do |mod|
          next if Class === mod || Reflection.name_of(mod)

          @adopted[mod] ||= home
          (mod.instance_methods(false) + mod.private_instance_methods(false)).each do |name|
            (@methods[mod] ||= {})[name] ||= ObservedMethod.new(self, mod, name, mod.instance_method(name))
          end
        end
      end
    end

    def method_entries
      adopt_anonymous_modules
      @methods.to_a.flat_map do |owner, methods|
        identities = identities_of(owner)
        methods.values.flat_map do |method|
          entry = Reflection.own_method(owner, method.name) && method.to_entry(@homes[owner] || @adopted[owner])
          entry ? identities.map { |identity| identity.merge("name" => method.name.to_s).merge(entry) } : []
        end
      end
    end

    def signature_entries
      @signatures.flat_map do |owner, name, text, file, line|
        identities_of(owner).map { _1.merge("name" => name.to_s, "type" => text, "source" => @project.anchor(file, line)) }
      end
    end

    # The methods of an anonymous module count as those of the project's classes that include it.
    def identities_of(owner)
      return [] if owner.singleton_class? && !(owner <= Module)

      attached = Reflection.attached_to(owner) if owner.singleton_class?
      name = Reflection.name_of(attached || owner)
      return [{ "owner" => name, "singleton" => !attached.nil? }] if name
      return [] if Class === owner

      includers = @homes.keys.select { |mod| Class === mod && mod < owner && !(mod.superclass < owner) }
      includers.flat_map { |mod| identities_of(mod) }
    end
  end
end
