# Describes every module that the running Ruby has, in the shape that model.ts reads. It needs no library, because
# the first snapshot must show the core alone.
module Reflection
  class Snapshot
    CONSTANT_PATH = /\A[A-Z]\w*(::[A-Z]\w*)*\z/
    METHOD_NAME = /\A[^\s'\\]+\z/
    # What belongs to this script or to a Ruby's packaging, and stray names that would hide a program's own classes.
    FOREIGN = /\A(Reflection|JS|WEBrick|Work|ParseError|ScanError|Struct::\w+|BasicObject::\w+)(::|\z)/
    PLAIN_VALUES = [String, Symbol, Integer, Float, Regexp].freeze
    # Objects with methods of their own get a class, so that a type can name them.
    MAIN = TOPLEVEL_BINDING.receiver
    INVENTED = { ENV.singleton_class => 'EnvClass', ARGF.class => 'ArgfClass', MAIN.singleton_class => 'MainObject' }
               .compare_by_identity.freeze

    def initialize
      @modules = {}
      @pending = [Object, *INVENTED.keys]
      visit(@pending.shift) until @pending.empty?
    end

    def to_h = @modules

    private

    # Libraries override `name`, `constants` and the like on their classes.
    def ask(mod, question, *arguments) = Module.instance_method(question).bind_call(mod, *arguments)

    def name_of(mod)
      name = INVENTED[mod] || ask(mod, :name)
      name if name&.match?(CONSTANT_PATH) && !name.match?(FOREIGN)
    end

    def mention(mod)
      @pending << mod
      name_of(mod)
    end

    def visit(mod)
      name = name_of(mod)
      return if @modules.key?(name)

      constants = constants_of(mod)
      parent = named_superclass(mod)
      singleton = Kernel.instance_method(:singleton_class).bind_call(mod)
      inherited = parent ? parent.singleton_class : (Class === mod ? Class : Module)
      @modules[name] = {
        flavor: Class === mod ? 'class' : 'module', superclass: parent && mention(parent), constants: constants,
        instance: side_of(mod, parent), singleton: side_of(singleton, inherited)
      }
      @modules[name][:singleton][:methods].delete(:new) if plain_constructor?(mod, singleton)
    end

    def named_superclass(mod)
      return unless Class === mod

      parent = mod.superclass
      parent = parent.superclass while parent && !name_of(parent)
      parent
    end

    # A `new` in C that hands anything on to `initialize` says no more than `Class#new` does.
    def plain_constructor?(mod, singleton)
      Class === mod && singleton.public_method_defined?(:new) && !singleton.instance_method(:new).source_location &&
        mod.private_method_defined?(:initialize) && mod.instance_method(:initialize).arity == -1
    end

    # The methods of anonymous ancestors count as the module's own, and so do the ones that are prepended to it.
    def side_of(mod, parent)
      ancestors = ask(mod, :ancestors)
      added = parent ? ancestors.first(ancestors.size - ask(parent, :ancestors).size) : ancestors
      named, anonymous = added.reject { |each| each.equal?(mod) }.partition { |each| name_of(each) }
      prepended = ancestors.take_while { |each| !each.equal?(mod) }
      owners = [mod, *anonymous.reject { |each| ask(each, :name)&.match?(FOREIGN) }, *prepended]
      methods = owners.flat_map { |owner| method_names(owner) }.uniq.filter_map { |name| method_entry(mod, name) }
      { mixins: named.reverse.map { |each| mention(each) }, methods: methods.to_h }
    end

    def method_names(mod)
      (ask(mod, :instance_methods, false) + ask(mod, :private_instance_methods, false)).grep(METHOD_NAME)
    end

    def method_entry(mod, name)
      method = ask(mod, :instance_method, name)
      return if method.source_location&.first&.start_with?('/bundle')

      kinds = method.parameters.map(&:first)
      least = kinds.count(:req)
      keywords = kinds.intersect?(%i[key keyreq keyrest]) ? 1 : 0
      most = kinds.include?(:rest) ? nil : least + kinds.count(:opt) + keywords
      [name, { isPrivate: ask(mod, :private_method_defined?, name), least: least, most: most }]
    rescue NameError # undefined again further down
      nil
    end

    def constants_of(mod)
      names = ask(mod, :constants, false).grep(CONSTANT_PATH).reject { |name| path_of(mod, name).match?(FOREIGN) }
      names.sort.filter_map { |name| constant_entry(mod, name) }.to_h
    end

    def path_of(mod, name) = mod.equal?(Object) ? name.to_s : "#{name_of(mod)}::#{name}"

    def constant_entry(mod, name)
      value = ask(mod, :const_get, name, false)
      return [name, { type: type_of(value) }] unless Module === value && name_of(value)

      [name, { aliasOf: name_of(value) }] unless mention(value) == path_of(mod, name)
    rescue ScriptError, StandardError, SystemExit # an autoload that fails on this platform
      [name, { type: nil }]
    end

    def type_of(value)
      return 'EnvClass' if ENV.equal?(value)
      return 'Array<::String>' if ARGV.equal?(value)
      return if !(Kernel === value) || Module === value || value.nil? || !value.singleton_methods.empty?
      return '%bool' if [true, false].include?(value)
      return "Array<#{element_type(value)}>" if value.instance_of?(Array)
      return "Hash<#{element_type(value.keys)}, #{element_type(value.values)}>" if value.instance_of?(Hash)

      mention(value.class) if name_of(value.class) && !value.instance_of?(Object)
    end

    def element_type(values)
      shared = PLAIN_VALUES.find { |plain| values.all?(plain) } unless values.empty?
      shared ? "::#{shared}" : '%dyn'
    end
  end

  # Returns JSON: the core as Ruby starts, and everything once the libraries are loaded.
  def self.report
    $VERBOSE = nil
    core = Snapshot.new.to_h
    missing = load_libraries
    Snapshot.new # the first walk sets off the autoloads, which add to modules that it has passed
    JSON.generate({ version: RUBY_VERSION, missing: missing, core: core, all: Snapshot.new.to_h })
  end
end
