# frozen_string_literal: true

module Rubythroat
  # Types as tests on values. Each has `accepts?(value, receiver)`, where the receiver is that of the annotated
  # method, and prints as it was written. As in RDL, nil is a member of every class.
  module Types
    # Checking a collection on each call must not make a linear program quadratic.
    MAX_CHECKED_ELEMENTS = 100

    class Type
      attr_accessor :text

      def to_s = text
      def accepts_all?(values, receiver) = values.all? { |value| accepts?(value, receiver) }

      # As `accepts?`, but false may only mean that it would take a constant lookup to tell.
      def accepts_at_once?(value, receiver) = accepts?(value, receiver)
    end

    # `%any`, `%dyn`, and what only the static checker can work out.
    class Anything < Type
      def accepts?(_value, _receiver) = true
      def accepts_all?(_values, _receiver) = true
    end

    class Nothing < Type
      def accepts?(_value, _receiver) = false
    end

    class Boolean < Type
      def accepts?(value, _receiver) = true.equal?(value) || !value
    end

    class Literal < Type
      def initialize(value) = (@value = value)
      def accepts?(value, _receiver) = @value.eql?(value) || nil.equal?(value)
    end

    class SelfType < Type
      def accepts?(value, receiver) = nil.equal?(value) || nil.equal?(receiver) || Reflection.class_of(receiver) === value
    end

    # A constant is looked up at its first use, and again on a mismatch, since code may have been reloaded.
    # With no `scope`, as in a cast, any class whose name ends with this one will do.
    class Nominal < Type
      OLD_NAMES = { "Fixnum" => "Integer", "Bignum" => "Integer" }.freeze
      KIND_OF = Module.instance_method(:===)

      def initialize(name, scope)
        @name = OLD_NAMES.fetch(name, name)
        @scope = scope
        @test = NilClass
      end

      def accepts?(value, _receiver) = @test === value || nil.equal?(value) || accepts_afresh?(value)
      def accepts_all?(values, receiver) = values.all?(@test) || super
      def accepts_at_once?(value, _receiver) = @test === value || nil.equal?(value)
      def resolved = Reflection.constant(@scope || Object, @name)

      private

      def accepts_afresh?(value)
        found = resolved
        if Module === found
          @test = found.singleton_class.instance_method(:===).owner.equal?(Module) ? found : KIND_OF.bind(found)
          # Proxies and test doubles answer `is_a?` for what they stand for.
          return true if KIND_OF.bind_call(found, value) || (Kernel === value && value.is_a?(found))
        end
        @scope.nil? && Reflection.class_of(value).ancestors.any? { Reflection.name_of(_1)&.end_with?("::#{@name}") }
      end
    end

    # `${Foo}`: the class or a subclass of it; for any other constant, its value.
    class Constant < Type
      def initialize(name, scope)
        @name = name
        @scope = scope || Object
        @found = nil
      end

      def accepts?(value, receiver)
        return true if accepts_at_once?(value, receiver)

        @found = resolved
        @found.equal?(value) || accepts_at_once?(value, receiver)
      end

      def resolved = Reflection.constant(@scope, @name)

      def accepts_at_once?(value, _receiver)
        Module === @found && (nil.equal?(value) || @found.equal?(value) || (Class === @found && @found.singleton_class === value))
      end
    end

    class Generic < Type
      attr_reader :arguments

      def initialize(base, arguments)
        @base = base
        @arguments = arguments
      end

      def accepts?(value, receiver) = @base.accepts?(value, receiver) && Generics.holds?(value, @arguments, receiver)
      def accepts_at_once?(value, receiver) = @base.accepts_at_once?(value, receiver) && accepts?(value, receiver)
    end

    # Bound only where the receiver was given to `instantiate!`.
    class Variable < Type
      def initialize(name) = (@name = name)
      def bound(receiver) = Generics.argument(receiver, @name)
      def accepts?(value, receiver) = (type = bound(receiver)).nil? || type.accepts?(value, nil)
    end

    class Alias < Type
      def initialize(name) = (@name = name)

      def accepts?(value, receiver)
        type = BACKEND.aliases.fetch(@name) { raise AnnotationError, "no `type_alias` defines `#{@name}`" }
        type.accepts?(value, receiver)
      end
    end

    class Union < Type
      def initialize(arms) = (@arms = arms)

      def accepts?(value, receiver)
        at = -1
        while (arm = @arms[at += 1])
          return true if arm.accepts_at_once?(value, receiver)
        end
        @arms.any? { |each| each.accepts?(value, receiver) }
      end
    end

    class Intersection < Type
      def initialize(parts) = (@parts = parts)
      def accepts?(value, receiver) = @parts.all? { |part| part.accepts?(value, receiver) }
    end

    class NonNil < Type
      def initialize(type) = (@type = type)
      def accepts?(value, receiver) = !nil.equal?(value) && @type.accepts?(value, receiver)
    end

    class Truthy < NonNil
      def accepts?(value, receiver) = !false.equal?(value) && super
    end

    class Tuple < Type
      def initialize(elements) = (@elements = elements)

      def accepts?(value, receiver)
        return nil.equal?(value) unless Array === value

        value.size == @elements.size && @elements.each_with_index.all? { |type, at| type.accepts?(value[at], receiver) }
      end
    end

    # A finite hash, or the keywords of a signature.
    class Record < Type
      attr_reader :fields, :required
      attr_accessor :rest

      def initialize
        @fields = {}
        @required = []
        @rest = nil
      end

      def empty? = @fields.empty? && @rest.nil?
      def type_at(key) = @fields[key] || @rest

      def accepts?(value, receiver)
        return nil.equal?(value) unless Hash === value

        @required.all? { |key| value.key?(key) } && value.all? { |key, held| type_at(key)&.accepts?(held, receiver) }
      end
    end

    class Structural < Type
      RESPONDS = Kernel.instance_method(:respond_to?)

      def initialize(names) = (@names = names)

      def accepts?(value, _receiver)
        nil.equal?(value) || @names.all? { Kernel === value ? value.respond_to?(_1) : RESPONDS.bind_call(value, _1) }
      end
    end

    # Calls to a proc are not checked: a wrapper would be another object.
    class Callable < Type
      def accepts?(value, _receiver) = nil.equal?(value) || Proc === value || Method === value
    end
  end
end
