# Calls real methods as their signatures describe, and lists where Ruby disagrees.
module Probe
  Call = Struct.new(:arguments, :keywords, :block?) do
    def to_s = "(#{[*arguments.map(&:inspect), *keywords.map { |name, value| "#{name}: #{value.inspect}" }].join(', ')})#{' {}' if block?}"
  end

  class MethodProbe
    # Ends `loop`, `cycle` and the like.
    MOST_YIELDS = 20
    WRONG_SHAPE = /wrong number of arguments|unknown keyword|missing keyword/
    FILE_OWNERS = /\A\^?(IO|File|Dir|Pathname|Tempfile|CSV|Find|Kernel|Logger)/

    attr_reader :faults, :confirmed

    def initialize(owner, name, signatures)
      @owner = owner
      @name = name
      @signatures = signatures
      @faults = {}
      @confirmed = 0
    end

    def run
      return if receivers.empty?

      Probe.lay_out_files if @owner.match?(FILE_OWNERS)
      return fault(:missing, 'does not exist') unless @name == 'initialize' || real_method

      @signatures.each_with_index { |signature, index| probe_overload(signature, @signatures.first(index)) }
      probe_other_counts
      probe_other_types if real_method && !real_method.source_location
    end

    private

    def receivers
      name = @owner.delete_prefix('^')
      return [CONCRETE.fetch(name) { -> { Object.const_get(name) } }] if name != @owner || @name == 'initialize'

      RECEIVERS.fetch(name, [])
    end

    def real_method
      receiver = receivers.first.call
      receiver.singleton_class.instance_method(@name) if @name != 'initialize'
    rescue TypeError # numbers and symbols have no singleton class
      receiver.method(@name) if receiver.respond_to?(@name, true)
    rescue NameError
      nil
    end

    def fault(kind, text) = @faults[kind] ||= text

    def probe_overload(signature, earlier)
      outcomes = each_call(signature).map { |recipe| probe_call(signature, earlier, recipe) }
      @confirmed += 1 if outcomes.include?(:returned)
    end

    # Yields a receiver, arguments and keywords, as lambdas. One argument varies at a time, and then all together.
    def each_call(signature)
      parameters = Parameters.new(signature)
      required = parameters.required_keywords.to_h { |name| [name, Probe.samples_of(parameters.keywords[name]).first] }
      lists = parameters.counts.flat_map { |count| variations(parameters.types_for(count).map { Probe.samples_of(_1) }) }
      optional = parameters.keywords.map { |name, type| [lists.first, required.merge(name => Probe.samples_of(type).first)] }
      calls = lists.map { |list| [list, required] } + (lists.empty? ? [] : optional)
      receivers.product(calls).map { |receiver, (arguments, keywords)| [receiver, arguments, keywords] }
    end

    def variations(choices)
      return [] if choices.any?(&:empty?)

      base = choices.map(&:first)
      singly = choices.each_with_index.flat_map { |samples, index| samples.map { |each| base.dup.tap { _1[index] = each } } }
      together = (1...(choices.map(&:size).max || 0)).map { |index| choices.map { |samples| samples[index % samples.size] } }
      [base, *singly, *together].uniq
    end

    def prepare(recipe, block)
      Probe.lay_out_files if @owner.match?(FILE_OWNERS)
      receiver, arguments, keywords = recipe
      [receiver.call, Call.new(arguments.map(&:call), keywords.transform_values(&:call), block)]
    end

    def invoke(receiver, call, &)
      receiver.__send__(@name == 'initialize' ? :new : @name, *call.arguments, **call.keywords, &)
    end

    def chosen(signatures, receiver, call) = signatures.find { |each| Conformance.new(receiver, {}).accepts?(each, call) }

    def probe_call(signature, earlier, recipe)
      receiver, call = prepare(recipe, !signature['block'].nil?)
      return :skipped unless chosen([*earlier, signature], receiver, call).equal?(signature)

      shown = call.to_s
      judge = Conformance.new(@name == 'initialize' && signature['block'] ? receiver.allocate : receiver, VARIABLES)
      result = catch(self) { invoke(receiver, call, &block_for(signature, judge, shown)) }
      return :returned if @name == 'initialize' || equal?(result) || judge.member?(result, signature['result'])

      fault(:result, "#{shown} gave #{result.inspect[0, 80]}")
    rescue Exception => e # `exit` and unimplemented system calls raise outside StandardError
      fault(:shape, "#{shown} raised #{e.message}") if wrong_shape?(e)
      signature['result']['kind'] == 'bot' ? :returned : :raised
    end

    # A method that hands `*%any` on to another cannot say what that one takes.
    def wrong_shape?(error)
      forwards = @signatures.any? { |each| each['parameters'].any? { _1['kind'] == 'rest' && _1['type']['kind'] == 'any' } }
      ArgumentError === error && error.message.match?(WRONG_SHAPE) && !forwards
    end

    def block_for(signature, judge, shown)
      block = signature.dig('block', 'signature') or return
      result = Probe.samples_of(block['result']).first
      result = Probe.samples_of(block['result']['arms'].find { _1['kind'] == 'tuple' }).first if block['result']['arms']
      probe = self
      yields = 0
      # `instance_eval` and its kin change `self`.
      proc do |*values|
        throw probe, probe if (yields += 1) > MOST_YIELDS
        probe.__send__(:check_yield, block, judge, values, shown)
        result.call
      end
    end

    def check_yield(block, judge, values, shown)
      parameters = Parameters.new(block)
      return if parameters.counts.max.zero?

      shapes = [values, [values], *(values if values.size == 1 && Array === values.first)]
      return if shapes.any? { |shape| (types = parameters.types_for(shape.size)) && judge.all_members?(shape, types) }

      fault(:yield, "#{shown} yielded #{values.inspect[0, 80]}")
    end

    # Ruby must refuse every count of arguments that the signatures refuse.
    def probe_other_counts
      all = @signatures.map { |signature| Parameters.new(signature) }
      refused = (0..all.map { _1.counts.max }.max + 1).reject { |count| all.any? { _1.types_for(count) } }
      refused.product([false, true]) do |count, block|
        fault(:count, "also takes #{count} arguments") if succeeds?([receivers.first, Probe.fresh(2) * count, {}], block)
      end
    end

    # Ruby must refuse every argument that the signatures refuse. Only methods in C say so reliably.
    def probe_other_types
      @signatures.each do |signature|
        parameters = Parameters.new(signature)
        base = parameters.types_for(parameters.counts.max).map { |type| Probe.samples_of(type).first }
        next if base.include?(nil)

        base.each_index.to_a.product(STRANGERS) do |index, stranger|
          recipe = [receivers.first, base.dup.tap { _1[index] = stranger }, {}]
          receiver, call = prepare(recipe, !signature['block'].nil?)
          fault(:narrow, "also takes #{call}") if !chosen(@signatures, receiver, call) && succeeds?(recipe, call.block?)
        end
      end
    end

    def succeeds?(recipe, block)
      receiver, call = prepare(recipe, block)
      result = catch(self) { block ? invoke(receiver, call) { throw self, true } : invoke(receiver, call) }
      result.first if Enumerator === result
      true
    rescue Exception
      false
    end
  end

  # Takes `[owner, name, signatures]` entries.
  def self.run(methods)
    $VERBOSE = nil
    $stdin = StringIO.new
    $stdout = $stderr = StringIO.new
    lay_out_files
    probes = methods.to_h { |owner, name, signatures| ["#{owner}##{name}", MethodProbe.new(owner, name, signatures).tap(&:run)] }
    faults = probes.flat_map { |name, probe| probe.faults.map { |kind, text| { method: name, kind: kind, text: text.scrub } } }
    JSON.generate({ faults: faults, confirmed: probes.values.sum(&:confirmed) })
  end
end
