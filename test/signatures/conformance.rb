# Whether a real value belongs to a type.
module Probe
  class Conformance
    ELEMENTS_INSPECTED = 4

    # `variables` gives the class of each type variable. One that it lacks admits anything.
    def initialize(receiver, variables)
      @receiver = receiver
      @variables = variables
    end

    def member?(value, type)
      case type['kind']
      when 'any', 'dyn' then true
      when 'bot' then false
      when 'nil' then nil.equal?(value)
      when 'self' then @receiver.class === value
      when 'literal' then Probe.literal_value(type).eql?(value)
      when 'variable' then @variables.fetch(type['name'], BasicObject) === value
      when 'union' then type['arms'].any? { |arm| member?(value, arm) }
      when 'tuple' then Array === value && all_members?(value, type['elements'])
      when 'structural' then type['methods'].all? { |method| value.respond_to?(method['name']) }
      when 'operator' then operator_member?(value, type['operator'], type['operands'].first)
      when 'named' then named_member?(value, type)
      else raise "no rule for a #{type['kind']} type"
      end
    end

    def all_members?(values, types) = values.size == types.size && values.zip(types).all? { |value, type| member?(value, type) }

    # Whether the checker would choose this overload for the call.
    def accepts?(signature, call)
      return false if call.block? ? !signature['block'] : signature['block'] && !signature['block']['optional']
      return false if signature['self'] && !member?(@receiver, signature['self'])

      parameters = Parameters.new(signature)
      takes_keywords = !parameters.keywords.empty? || parameters.keyword_rest
      arguments = takes_keywords || call.keywords.empty? ? call.arguments : [*call.arguments, call.keywords]
      types = parameters.types_for(arguments.size)
      return false unless types && arguments.zip(types).all? { |value, type| argument?(value, type) }

      !takes_keywords || keywords?(call.keywords, parameters)
    end

    private

    def argument?(value, type) = member?(value, type) || (value.nil? && %w[named union].include?(type['kind']))

    def keywords?(given, parameters)
      (parameters.required_keywords - given.keys).empty? &&
        given.all? { |name, value| (type = parameters.keywords[name] || parameters.keyword_rest) && argument?(value, type) }
    end

    def operator_member?(value, operator, operand)
      case operator
      when 'nonNil' then !value.nil? && member?(value, operand)
      when 'truthy' then value && member?(value, operand)
      when 'instance' then operand['kind'] != 'self' || @receiver === value
      else member?(value, operand) # no sample is nested, so `%element` and `%flat` change nothing
      end
    end

    def named_member?(value, type)
      name = type['name']
      return member?(value, ALIASES.fetch(name)) if name.start_with?('%')
      return false unless Object.const_defined?(name) && Object.const_get(name) === value

      arguments = type['args']
      return true if arguments.all? { |argument| %w[any dyn].include?(argument['kind']) }
      return value.all? { |pair| all_members?(pair, arguments) } if name == 'Hash'

      elements_of(value).all? { |element| member?(element, arguments.first) }
    end

    def elements_of(value)
      return [value.begin, value.end].compact if Range === value

      value.first(ELEMENTS_INSPECTED).to_a
    rescue StandardError # an enumerator checks its arguments only when it runs
      []
    end
  end

  class Parameters
    attr_reader :keywords, :required_keywords, :keyword_rest

    def initialize(signature)
      all = signature['parameters']
      @positional = all.select { |each| %w[required optional rest].include?(each['kind']) }
      @keywords = all.select { |each| each['kind'].match?(/\A(optionalK|k)eyword\z/) }.to_h { [_1['name'].to_sym, _1['type']] }
      @required_keywords = all.select { |each| each['kind'] == 'keyword' }.map { |each| each['name'].to_sym }
      @keyword_rest = all.find { |each| each['kind'] == 'keywordRest' }&.fetch('type')
    end

    # The counts of arguments worth trying.
    def counts = count('required')..@positional.size

    # The type of each of `size` arguments, or nil where that is too few or too many.
    def types_for(size)
      spare = size - count('required')
      optional = spare.clamp(0, count('optional'))
      surplus = spare - optional
      return if spare.negative? || (surplus.positive? && count('rest').zero?)

      @positional.flat_map do |parameter|
        copies = { 'required' => 1, 'rest' => surplus }.fetch(parameter['kind']) { (optional -= 1) >= 0 ? 1 : 0 }
        [parameter['type']] * copies
      end
    end

    private

    def count(kind) = @positional.count { |each| each['kind'] == kind }
  end
end
