# frozen_string_literal: true

require_relative "types"

module Rubythroat
  # The contents of generic values, and the type arguments that `instantiate!` gives to one object.
  module Generics
    Declaration = Struct.new(:names, :iterator)

    @declared = {}.compare_by_identity
    @instances = ObjectSpace::WeakMap.new
    # The weak map holds its values weakly too.
    @argument_lists = {}

    # The guards are singleton modules, so an instantiated collection stays the same object, of the same class.
    module ArrayGuard
      %i[<< push append unshift prepend].each do |name|
        define_method(name) { |*added| super(*Generics.admit(self, name, 0, added)) }
      end

      %i[map! collect!].each do |name|
        define_method(name) { |&block| block ? super() { Generics.admit(self, name, 0, [block.call(_1)]).first } : super() }
      end

      def insert(at, *added) = super(at, *Generics.admit(self, :insert, 0, added))
      def concat(*lists) = super(*lists.each { Generics.admit(self, :concat, 0, _1.to_ary) })
      def replace(list) = super(Generics.admit(self, :replace, 0, list.to_ary))

      def []=(*place, value)
        splices = (place.size == 2 || Range === place.first) && Array === value
        Generics.admit(self, :[]=, 0, splices ? value : [value])
        super
      end

      def fill(*args)
        return super(*args) { Generics.admit(self, :fill, 0, [yield(_1)]).first } if block_given?

        Generics.admit(self, :fill, 0, args.first(1))
        super
      end
    end

    module HashGuard
      %i[[]= store].each do |name|
        define_method(name) { |key, value| Generics.admit_pairs(self, name, [key], [value]) && super(key, value) }
      end

      %i[merge! update replace].each do |name|
        define_method(name) do |*others, &block|
          others.each { Generics.admit_pairs(self, name, _1.to_hash.keys, _1.to_hash.values) }
          super(*others, &(block && proc { |*clash| Generics.admit(self, name, 1, [block.call(*clash)]).first }))
        end
      end

      def transform_values!
        block_given? ? super { Generics.admit(self, :transform_values!, 1, [yield(_1)]).first } : super
      end
    end

    module SetGuard
      %i[<< add add?].each { |name| define_method(name) { |added| super(*Generics.admit(self, name, 0, [added])) } }

      def merge(*lists) = super(*lists.map { Generics.admit(self, :merge, 0, _1.to_a) })
      def replace(list) = super(Generics.admit(self, :replace, 0, list.to_a))
    end

    class << self
      def declare(owner, names, iterator)
        @declared[owner] = Declaration.new(names, iterator)
        nil
      end

      def instantiate(value, arguments)
        expected = parameter_names(value)
        name = Reflection.class_name_of(value)
        if expected&.size != arguments.size
          Failure.raise_at_caller(TypeError, "instantiate!: `#{name}` has #{expected&.size || "no"} type parameters")
        end
        unless holds?(value, arguments, nil)
          Failure.mismatch("instantiate!: the value", "#{name}<#{arguments.join(", ")}>", value, nil)
        end
        @instances[value] = @argument_lists[arguments] ||= arguments
        guard = guard_for(value)
        guard && !value.frozen? ? value.extend(guard) : value
      end

      def deinstantiate(value)
        @instances[value] = nil
        value
      end

      # The type that the variable `name` stands for in `receiver`, or nil.
      def argument(receiver, name)
        arguments = @instances[receiver] or return
        at = parameter_names(receiver).index(name)
        arguments[at] if at
      end

      # Whether the contents fit. What cannot be walked without an effect, such as an enumerator, is taken on trust.
      def holds?(value, arguments, receiver)
        first, second = arguments
        case value
        when nil then true
        when Array then first.accepts_all?(sample(value), receiver)
        when Hash then second.nil? || pairs_hold?(value, first, second, receiver)
        when Range then first.accepts?(value.begin, receiver) && first.accepts?(value.end, receiver)
        else set?(value) ? first.accepts_all?(sample(value), receiver) : declared_holds?(value, arguments, receiver)
        end
      end

      def admit(collection, method, at, added)
        type = @instances[collection]&.[](at) or return added
        added.each do |value|
          next if type.accepts?(value, nil)

          role = Hash === collection ? %w[key value][at] : "element"
          Failure.mismatch("#{Reflection.class_name_of(collection)}##{method}: the #{role}", type, value, nil)
        end
      end

      def admit_pairs(hash, method, keys, values) = admit(hash, method, 0, keys) && admit(hash, method, 1, values)

      def set?(value) = !Object.autoload?(:Set) && defined?(::Set) && ::Set === value

      private

      def sample(collection)
        collection.size > Types::MAX_CHECKED_ELEMENTS ? collection.first(Types::MAX_CHECKED_ELEMENTS) : collection
      end

      def pairs_hold?(hash, key_type, value_type, receiver)
        hash = sample(hash).to_h if hash.size > Types::MAX_CHECKED_ELEMENTS
        key_type.accepts_all?(hash.keys, receiver) && (Types::Anything === value_type || value_type.accepts_all?(hash.values, receiver))
      end

      def guard_for(value)
        case value
        when Array then ArrayGuard
        when Hash then HashGuard
        else SetGuard if set?(value)
        end
      end

      def declaration_of(value)
        @declared.each { |owner, declaration| return declaration if owner === value }
        nil
      end

      def parameter_names(value)
        declaration_of(value)&.names || (%w[k v] if Hash === value) || (%w[t] if Enumerable === value)
      end

      def declared_holds?(value, arguments, receiver)
        iterator = declaration_of(value)&.iterator
        return true unless iterator && value.respond_to?(iterator, true)

        value.__send__(iterator) { |*held| arguments.zip(held).all? { |type, part| type.accepts?(part, receiver) } }
      end
    end
  end
end
