# frozen_string_literal: true

require_relative "shape"

module Rubythroat
  # One method of the project, and what its calls showed. A TracePoint aimed at it alone leaves it unwrapped,
  # and leaves the code of gems at full speed.
  class ObservedMethod
    # A few callers answer "who passed nil?"; each lookup of one walks the stack.
    MAX_NIL_CALLERS = 5
    # How far up to look for the project's own call: first just past the recorder's frames, then past a gem's.
    NEAR_CALLER_DEPTH = 8
    MAX_CALLER_DEPTH = 30
    # Watching a call costs far more than a small method does. After this many calls in a row show nothing new,
    # the method rests until the run reaches a new test or a new method, and then gets the smaller number.
    FIRST_QUIET_CALLS = 200
    LATER_QUIET_CALLS = 10

    KINDS = {
      req: "required", opt: "optional", rest: "rest", keyreq: "keyword", key: "optionalKeyword",
      keyrest: "keywordRest", nokey: "noKeywords", block: "block"
    }.freeze

    Parameter = Struct.new(:kind, :name, :shape, :nil_callers)

    attr_reader :owner, :name

    def initialize(recorder, owner, name, method)
      @recorder = recorder
      @project = recorder.project
      @owner = owner
      @name = name
      @method = method
      @parameters = method.parameters.map { |kind, label| Parameter.new(kind, label, new_shape, {}) }
      @readable = @parameters.select { |parameter| parameter.kind != :block && parameter.name&.match?(/\A[[:word:]]+\z/) }
      @result = new_shape
      @quiet_calls_left = FIRST_QUIET_CALLS
      @called = false
      @test = name.start_with?("test_")
    end

    def trace
      return unless (@project.wrote?(@method) || Reflection.evaluated?(@method)) && @method.original_name == @name

      @trace = TracePoint.new(:call, :return) do |event|
        # Methods that share a block, or lie inside this one, fire too.
        (event.event == :call ? enter(event) : leave(event)) if event.method_id == @name
      end
      @trace.enable(target: @method)
    rescue ArgumentError
      nil # An attribute has no code to trace.
    end

    def resume
      @quiet_calls_left = LATER_QUIET_CALLS
      @trace.enable(target: @method) unless @trace.enabled?
    rescue ArgumentError
      nil # Another thread's test has just enabled it.
    end

    # Nil for a plain `def` that never ran. `home` locates a method whose source is not the project's.
    def to_entry(home)
      path, line = @method.source_location
      file = @project.name_of(path)
      made = !file || !@project.line(file, line).match?(/\bdef\s+(?:\S+\.)?#{Regexp.escape(@name.to_s.b)}(?!\w)/n)
      return unless (made || @called) && (file || home)

      {
        "made" => made, "visibility" => Reflection.visibility_of(@owner, @name).to_s,
        "source" => file ? @project.anchor(file, line, last_line(line)) : @project.anchor(*home),
        "parameters" => @parameters.map { |parameter| parameter_entry(parameter) }, "result" => @result.arms
      }
    end

    private

    def new_shape = Shape.new { @quiet_calls_left = FIRST_QUIET_CALLS }

    def enter(event)
      @recorder.wake unless @called
      @called = true
      @raises_at_entry = @recorder.raises
      @recorder.begin_test("#{Reflection.class_name_of(event.self)}##{@name}") if @test
      return if @readable.empty?

      scope = event.binding
      @readable.each { |parameter| observe(parameter, scope.local_variable_get(parameter.name)) }
    rescue NameError
      @readable = [] # Numbered parameters cannot be read by name.
    end

    def observe(parameter, value)
      case parameter.kind
      when :rest then parameter.shape.observe_some(value)
      when :keyrest then value.each_value { parameter.shape.observe(_1) }
      else
        parameter.shape.observe(value)
        note_nil(parameter.nil_callers) if nil.equal?(value) && parameter.nil_callers.size < MAX_NIL_CALLERS
      end
    end

    # Ruby reports a method that an exception unwinds as giving nil.
    def leave(event)
      value = event.return_value
      @result.observe(value) unless nil.equal?(value) && @raises_at_entry != @recorder.raises
      return @recorder.end_test if @test
      return if (@quiet_calls_left -= 1).positive?

      @trace.disable
      @recorder.rest(self)
    end

    def note_nil(callers)
      frame = project_caller(NEAR_CALLER_DEPTH) || project_caller(MAX_CALLER_DEPTH) or return
      callers[[@project.name_of(frame.path), frame.lineno]] ||= @recorder.test
    end

    # The first frame of the project is the called method itself, if a file holds it.
    def project_caller(depth)
      seen = @project.wrote?(@method) ? 0 : 1
      caller_locations(1, depth).find { @project.name_of(_1.path) && (seen += 1) == 2 }
    end

    def last_line(first)
      code = RubyVM::InstructionSequence.of(@method) if defined?(RubyVM::InstructionSequence)
      code&.to_a&.dig(4, :code_location, 2) || first
    end

    def parameter_entry(parameter)
      nils = parameter.nil_callers.map { |site, test| { "source" => @project.anchor(*site), "test" => test } }
      { "kind" => KINDS.fetch(parameter.kind), "name" => parameter.name.to_s, "types" => parameter.shape.arms, "nils" => nils }
    end
  end
end
