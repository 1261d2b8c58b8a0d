# frozen_string_literal: true

# The annotation calls under RDL's names. Each sorts out its arguments and hands them to the mode's backend.

module Rubythroat
  # Tells annotations from other libraries' calls of the same names.
  module Calls
    SIGNATURE = /\A\s*(?:[(\[{?<]|->|→).*(?:->|→)|\A\s*(?:->|→)/m
    NAMED_SIGNATURE = /\A\s*['"]?(?<name>.+?)['"]?\s*(?:<[\w\s,]+>)?\s*:\s*(?<signature>[({].*)\z/m
    ALIAS = /\A\s*type\s+(%\w+)\s*=(.*)\z/m

    def self.signature?(args) = args.size <= 3 && args.last.is_a?(String) && SIGNATURE.match?(args.last)

    def self.attributes(scope, macro, pairs)
      pairs.each_slice(2).flat_map do |name, text|
        BACKEND.signature(scope, [name], "() -> #{text}", {}) unless macro == :attr_writer
        BACKEND.signature(scope, ["#{name}="], "(#{text}) -> #{text}", {}) unless macro == :attr_reader
        scope.public_send(macro, name)
      end
    end
  end
end

module RDL
  # Every annotation call with the prefix `rdl_`, for a class that has a `type` of its own.
  module RDLAnnotate
    def rdl_type(*target, text, **options) = Rubythroat::BACKEND.signature(self, target, text, options)
    def rdl_pre(*target, **options, &block) = Rubythroat::BACKEND.condition(self, target, :pre, block, options)
    def rdl_post(*target, **options, &block) = Rubythroat::BACKEND.condition(self, target, :post, block, options)
    def rdl_type_alias(name, text) = Rubythroat::BACKEND.type_alias(self, name, text)
    def rdl_attr_accessor_type(*pairs) = Rubythroat::Calls.attributes(self, :attr_accessor, pairs)
    def rdl_attr_reader_type(*pairs) = Rubythroat::Calls.attributes(self, :attr_reader, pairs)
    def rdl_attr_writer_type(*pairs) = Rubythroat::Calls.attributes(self, :attr_writer, pairs)
    alias rdl_attr_type rdl_attr_reader_type

    def rdl_type_params(*args, **)
      owner = args.first.is_a?(Array) ? self : args.shift
      Rubythroat::BACKEND.type_params(owner, args[0], args[1])
    end

    %i[rdl_var_type rdl_infer rdl_alias].each { |name| define_method(name) { |*, **| nil } }
  end

  # `extend RDL::Annotate` gives a class the annotation calls. Instances get none, so a `type` attribute is safe.
  module Annotate
    include RDLAnnotate

    %i[type_alias type_params attr_accessor_type attr_reader_type attr_writer_type attr_type].each do |name|
      alias_method name, :"rdl_#{name}"
    end

    def type(*args, **options, &block)
      return rdl_type(*args, **options) if Rubythroat::Calls.signature?(args)
      return super if defined?(super)

      raise Rubythroat::AnnotationError, "`type` takes a signature such as '(String) -> Integer', not #{args.inspect}"
    end

    # An inherited method of these names, such as a web framework's `post`, wins. `rdl_post` is always ours.
    def pre(*target, **options, &block) = defined?(super) ? super : rdl_pre(*target, **options, &block)
    def post(*target, **options, &block) = defined?(super) ? super : rdl_post(*target, **options, &block)
    def infer(*, **) = defined?(super) ? super : nil

    # Takes what `type` takes, or rtc's `"name: signature"` and `"type %name = T"`.
    def typesig(*args, **options)
      aliased = args.size == 1 && Rubythroat::Calls::ALIAS.match(args[0])
      return rdl_type_alias(*aliased.captures) if aliased

      named = args.size == 1 && !Rubythroat::Calls.signature?(args) && Rubythroat::Calls::NAMED_SIGNATURE.match(args[0])
      named ? rdl_type(named[:name].delete(" "), named[:signature], **options) : rdl_type(*args, **options)
    end

    # Only the static checker reads these.
    %i[
      var_type field_type type_args declare_methods declare_private_methods declare_constants declare_open
      declare_forward forward_missing_to method_reference
    ].each { |name| define_method(name) { |*, **| nil } }
  end

  extend Annotate

  class << self
    def type_cast(value, text, force: false) = force ? value : Rubythroat::BACKEND.cast(value, text)
    def instantiate!(value, *texts, **) = Rubythroat::BACKEND.instantiate(value, texts)
    def deinstantiate!(value) = Rubythroat::BACKEND.deinstantiate(value)
    def note_type(value) = value
    def nowrap(owner = nil) = Rubythroat::BACKEND.nowrap(owner)
    def remove_type(*target) = Rubythroat::BACKEND.remove_type(self, target)

    # These drive RDL's own static checker, whose work `rubythroat check` does.
    %i[at do_typecheck do_infer config query reset].each { |name| define_method(name) { |*, **| nil } }
  end
end

# The papers' older calls, whose prefixes keep them out of other code's way.
module Kernel
  def rdl_cast(text, **options) = RDL.type_cast(self, text, **options)
  def rtc_cast(text) = RDL.type_cast(self, text)
  def rtc_annotate(text) = Rubythroat::BACKEND.annotate(self, text)
end

class Module
  def rtc_annotated(*parameters)
    extend RDL::Annotate
    type_params(parameters.map { |parameter| Array(parameter).first }, nil) unless parameters.empty?
  end
end
