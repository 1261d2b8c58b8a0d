# frozen_string_literal: true

module Rubythroat
  # The classes seen at one position, and within the collections seen there. It keeps no value.
  class Shape
    # As many as the `check` mode will test. Of the collections among them, a few elements must do.
    MAX_SAMPLED_ELEMENTS = 100
    MAX_INNER_ELEMENTS = 8
    # Deeper types are not worth reading, and a collection may hold itself.
    MAX_DEPTH = 2

    # `Kernel#class`, under a name that no program overrides. It is several times as quick as `bind_call`.
    using(Module.new { refine(BasicObject) { define_method(:__class__, Reflection::CLASS_OF) } })

    # The block is called for each class that is new here.
    def initialize(depth = 0, &on_news)
      @on_news = on_news
      @depth = depth
      @classes = {}.compare_by_identity
      @modules = @elements = @keys = @values = nil
    end

    def observe(value)
      klass = value.__class__
      return if @classes.key?(klass)

      if klass.equal?(Array) && @depth < MAX_DEPTH then observe_array(value)
      elsif klass.equal?(Hash) && @depth < MAX_DEPTH then observe_hash(value)
      elsif Module === value then note(@modules ||= {}.compare_by_identity, value)
      else note(@classes, klass)
      end
    end

    def observe_some(values)
      at = values.size.clamp(0, sample_size)
      observe(values[at]) while (at -= 1) >= 0
    end

    # The arms of a union, in the `type` notation.
    def arms
      [
        *@classes.keys.map { |klass| spell(klass) },
        *@modules&.keys&.map { |mod| (name = Reflection.name_of(mod)) ? "${#{name}}" : Reflection.class_name_of(mod) },
        *("Array<#{@elements}>" if @elements),
        *("Hash<#{@keys}, #{@values}>" if @keys)
      ].uniq.sort
    end

    def to_s = arms.then { |all| all.empty? ? "%bot" : all.join(" or ") }

    protected

    # How many of one collection's elements this shape looks at.
    def sample_size = @depth > 1 ? MAX_INNER_ELEMENTS : MAX_SAMPLED_ELEMENTS

    private

    def note(seen, mod)
      return if seen.key?(mod)

      seen[mod] = true
      @on_news.call
    end

    def observe_array(array)
      elements = @elements ||= Shape.new(@depth + 1, &@on_news)
      elements.observe_some(array)
    end

    def observe_hash(hash)
      @keys ||= Shape.new(@depth + 1, &@on_news)
      @values ||= Shape.new(@depth + 1, &@on_news)
      left = @keys.sample_size
      hash.each_pair do |key, value|
        @keys.observe(key)
        @values.observe(value)
        break if (left -= 1).zero?
      end
    end

    def spell(klass)
      return "nil" if klass.equal?(NilClass)

      klass.equal?(TrueClass) || klass.equal?(FalseClass) ? "%bool" : Reflection.nearest_name(klass)
    end
  end
end
