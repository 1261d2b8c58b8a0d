# frozen_string_literal: true

module Rubythroat
  # Puts a checking method in the place of an annotated one, with the same parameters, visibility and location.
  class Wrapper
    # Stands for an optional argument that the caller left out, whose default the original must compute.
    OMITTED = Object.new.freeze
    LOCATIONS = {}

    # `ruby2_keywords def m` comes after the wrapping, but is about the original.
    module KeywordsHook
      private

      def ruby2_keywords(*names)
        wrappers = names.filter_map { |name| Wrapper.installed[self]&.[](name.to_sym) }
        BACKEND.targets.quietly do
          wrappers.each(&:uninstall)
          super(*names)
          wrappers.each(&:install)
        end
        nil
      end
    end

    def self.installed = @installed ||= {}.compare_by_identity

    # A wrapper's frame bears the location of the `def`, so that `source_location` stays true.
    def self.frame?(frame) = frame && LOCATIONS.key?([frame.path, frame.lineno])

    attr_reader :contract, :original

    def initialize(contract)
      @contract = contract
      @owner = contract.owner
      @name = contract.name
    end

    # Safe to repeat, as each new annotation and each redefinition of the method does.
    def install
      current = Reflection.own_method(@owner, @name)
      return guard_inherited unless current

      @inherited&.remove_method(@name)
      @inherited = nil
      @original = current unless current == @checking
      # A wrapper would break the native methods that set `$~`, and those that the checks themselves call.
      return unless @original.source_location || @contract.conditions?

      redefine(checking_body)
      @checking = Reflection.own_method(@owner, @name)
      (Wrapper.installed[@owner] ||= {})[@name] = self
      @owner.singleton_class.prepend(KeywordsHook) if @original.arity.negative?
    end

    def uninstall = redefine(@original)

    private

    def redefine(body)
      visibility = Reflection.visibility_of(@owner, @name)
      verbose = $VERBOSE
      $VERBOSE = nil # "method redefined"
      @owner.define_method(@name, body)
      @owner.__send__(visibility, @name)
    ensure
      $VERBOSE = verbose
    end

    # The check of an inherited method lives in a module, so that a later `def` in the class redefines nothing.
    def guard_inherited
      return if @inherited || !(@owner.method_defined?(@name) || @owner.private_method_defined?(@name))
      return unless @contract.conditions? || @owner.instance_method(@name).source_location

      contract = @contract
      @inherited = Module.new
      @inherited.define_method(@name) do |*args, **keywords, &block|
        contract.call(self, args, keywords, block) { |checked| super(*args, **keywords, &checked) }
      end
      @inherited.__send__(Reflection.visibility_of(@owner, @name), @name)
      @owner.include(@inherited)
    end

    def checking_body
      path, line = @original.source_location || [__FILE__, __LINE__]
      LOCATIONS[[path, line]] = true
      source = Source.new(@original.parameters)
      signature = @contract.plain_signature
      types = signature && source.plain?(signature) ? [*signature.parameters, signature.result].map(&:type) : nil
      types[-1] = Types::Anything.new if types && @contract.ignores_result?
      Source.compile(types ? source.plain : source.general, path, line).call(@contract, @original, types)
    end

    # The Ruby text of a wrapper, on one line. Its own names start with `__`, clear of the method's parameters.
    class Source
      Parameter = Struct.new(:kind, :name)
      KEYWORDS = %i[key keyreq].freeze

      def self.compile(body, path, line) = TOPLEVEL_BINDING.eval("->(__contract, __original, __types) { #{body} }", path, line)

      def initialize(parameters)
        @parameters = parameters.each_with_index.map do |(kind, name), at|
          usable = KEYWORDS.include?(kind) || name&.match?(/\A[[:alpha:]][[:word:]]*\z/)
          Parameter.new(kind, usable ? name : "__#{at}")
        end
        @block = of(:block).first&.name || "__block"
      end

      def plain?(signature) = of(:req).size == signature.parameters.size && of(:req, :block).size == @parameters.size

      # The common case, with no array and no block of its own.
      def plain
        names = of(:req).map(&:name)
        tests = names.each_with_index.map { |name, at| test(at, "argument #{at + 1}", name) }
        call = "__result = __original.bind_call(#{["self", *names, "&#{@block}"].join(", ")})"
        wrap([*tests, call, test(names.size, "result", "__result"), "__result"])
      end

      def general
        call = "__original.bind_call(self, *__args, **__keywords, &__checked)"
        wrap(["__args = []", "__keywords = {}", *@parameters.filter_map { collect(_1) },
              "__contract.call(self, __args, __keywords, #{@block}) { |__checked| #{call} }"])
      end

      private

      def of(*kinds) = @parameters.select { |parameter| kinds.include?(parameter.kind) }

      def wrap(statements) = "->(#{[*@parameters.filter_map { declare(_1) }, "&#{@block}"].join(", ")}) { #{statements.join("; ")} }"

      def test(at, place, name)
        "__types[#{at}].accepts?(#{name}, self) or __contract.reject_value(#{place.inspect}, __types[#{at}], #{name}, self)"
      end

      def declare(parameter)
        name = parameter.name
        {
          req: name, opt: "#{name} = ::Rubythroat::Wrapper::OMITTED", rest: "*#{name}", keyreq: "#{name}:",
          key: "#{name}: ::Rubythroat::Wrapper::OMITTED", keyrest: "**#{name}", nokey: "**nil"
        }[parameter.kind]
      end

      # `{if:}` reads a keyword even where its name is a reserved word.
      def collect(parameter)
        name = parameter.name
        case parameter.kind
        when :req then "__args << #{name}"
        when :opt then "__args << #{name} unless ::Rubythroat::Wrapper::OMITTED.equal?(#{name})"
        when :rest then "__args.concat(#{name})"
        when :keyrest then "__keywords.update(#{name})"
        when *KEYWORDS
          "__value = {#{name}:}[:#{name}]; __keywords[:#{name}] = __value unless ::Rubythroat::Wrapper::OMITTED.equal?(__value)"
        end
      end
    end
  end
end
