# frozen_string_literal: true

require_relative "signature"
require_relative "types"

module Rubythroat
  # Reads the `type` notation. It uses no StringScanner, since loading a default gem early can upset Bundler.
  class Parser
    CONSTANT = /\G(?:::)?[[:upper:]][[:word:]]*(?:::[[:upper:]][[:word:]]*)*/
    WORD = /\G(?!(?:or|and)\b)[[:lower:]_][[:word:]]*[?!]?/
    METHOD_NAME = %r{[[:word:]]+(?:[?!]|=(?!>))?|\[\]=?|\*\*|<=>|===?|=~|![=~]?|<<|>>|[<>]=?|[-+~]@?|[*/%&|^`]}
    QUOTED = /\G(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')/
    NUMBER = /\G-?\d[\d_]*(?:\.\d+)?/
    KEYWORD = /\G[[:word:]]+[?!]?\s*:(?!:)/
    ARROW = /\G(?:->|→)/
    PLAIN = {
      "%any" => Types::Anything, "%dyn" => Types::Anything, "%bot" => Types::Nothing, "%none" => Types::Nothing,
      "%bool" => Types::Boolean, "self" => Types::SelfType
    }.freeze
    VALUES = { "nil" => nil, "true" => true, "false" => false, "%true" => true, "%false" => false }.freeze
    OPERATORS = %w[%instance %class %element %flat %result].freeze
    BUILT_IN_ALIASES = {
      "%integer" => "Integer", "%numeric" => "Numeric", "%real" => "Numeric", "%string" => "[to_str: () -> String]"
    }.freeze

    # `scope` is the module in which names are looked up; `site` is the frame to blame for a mistake.
    def initialize(text, scope, site)
      @text = text
      @scope = scope
      @site = site
      move_to(0)
    end

    def whole_signature = whole { signature }
    def whole_type = whole { type }

    private

    def whole
      result = yield
      peek(/\G\z/) ? result : expected("the end")
    end

    def signature
      start = @at
      parsed = Signature.new
      (type && expect(/\G\]/, "`]`")) if take(/\G\[\s*self\s*:/)
      list(/\G\)/) { parameter(parsed) } if take(/\G\(/)
      if (opening = take(/\G\??\s*\{/))
        parsed.take_block(signature, opening.start_with?("?") ? :optional : :required)
        expect(/\G\}/, "`}`")
      end
      expect(ARROW, "`->`")
      parsed.result = position(:required)
      parsed.finish(@text[start...@at].strip)
    end

    def parameter(parsed)
      return field(parsed.keywords) if peek(KEYWORD) || peek(/\G\*\*/)

      take(/\G\w+\s*<::\s/)
      parsed.parameters << position({ "?" => :optional, "*" => :rest }.fetch(take(/\G[?*]/), :required))
    end

    def position(kind) = Signature::Position.new(kind, type, take(WORD), take(/\G\{\{.*?\}\}/m)&.slice(2...-2))

    def field(record)
      return record.rest = position(:rest).type if take(/\G\*\*/)

      key = take(KEYWORD)&.chop&.strip&.to_sym || arrow_key
      record.required << key unless take(/\G\?/)
      record.fields[key] = position(:required).type
    end

    def arrow_key
      key = (word = take(/\G(?:true|false)\b/)) ? word == "true" : literal_value
      expected("a key") if key.nil?
      expect(/\G=>/, "`=>`")
      key
    end

    def type = joined(/\Gor\b/, Types::Union) { joined(/\Gand\b/, Types::Intersection) { spelled { primary } } }

    def joined(separator, kind)
      spelled do
        parts = [yield]
        parts << yield while take(separator)
        parts.size == 1 ? parts.first : kind.new(parts)
      end
    end

    def spelled
      start = @at
      yield.tap { |made| made.text = @text[start...@at].strip }
    end

    def primary
      if take(/\G!/) then Types::NonNil.new(primary)
      elsif take(/\G\(/) then type.tap { expect(/\G\)/, "`)`") }
      elsif take(/\G``.*?``/m) then Types::Anything.new
      elsif take(/\G\$\{/) then class_object.tap { expect(/\G\}/, "`}`") }
      elsif take(/\G\[/) then bracketed
      elsif take(/\G\{/) then braced
      elsif (name = take(CONSTANT)) then applied(name)
      elsif (name = take(/\G%\w+/) || take(WORD)) then worded(name)
      else Types::Literal.new(literal_value || expected("a type"))
      end
    end

    def class_object
      name = peek(CONSTANT)
      type
      name ? Types::Constant.new(name[0], @scope) : Types::Anything.new
    end

    def applied(name)
      base = Types::Nominal.new(name, @scope)
      return base unless take(/\G</)

      arguments = list(/\G>/) { type }
      name == "Tuple" ? Types::Tuple.new(arguments) : Types::Generic.new(base, arguments)
    end

    def worded(name)
      arguments = take(/\G</) ? list(/\G>/) { type } : []
      return PLAIN[name].new if PLAIN.key?(name)
      return Types::Literal.new(VALUES[name]) if VALUES.key?(name)
      return Types::Truthy.new(arguments.first || expected("`<`")) if name == "%truthy"
      return Types::Anything.new if OPERATORS.include?(name)
      return Parser.new(BUILT_IN_ALIASES[name], Object, @site).whole_type if BUILT_IN_ALIASES.key?(name)

      name.start_with?("%") ? Types::Alias.new(name) : Types::Variable.new(name)
    end

    def bracketed
      return Types::Tuple.new(list(/\G\]/) { type }) unless peek(/\G(?:#{METHOD_NAME})\s*:\s*[({\[]/o)

      names = list(/\G\]/) do
        name = expect(/\G(?:#{METHOD_NAME})/o, "a method name")
        expect(/\G:/, "`:`")
        signature
        name.to_sym
      end
      Types::Structural.new(names)
    end

    def braced
      return Types::Record.new.tap { |record| list(/\G\}/) { field(record) } } unless peek(/\G[(\[]/) || peek(ARROW)

      signature
      expect(/\G\}/, "`}`")
      Types::Callable.new
    end

    def literal_value
      if (digits = take(NUMBER)) then digits.include?(".") ? digits.to_f : digits.to_i
      elsif peek(QUOTED) then quoted
      elsif take(/\G:/) then (peek(QUOTED) ? quoted : expect(/\G@{0,2}(?:#{METHOD_NAME})/o, "a symbol")).to_sym
      end
    end

    def quoted = take(QUOTED)[1...-1].gsub(/\\(.)/) { { "n" => "\n", "t" => "\t" }.fetch(_1[1], _1[1]) }

    def list(closing)
      items = []
      until take(closing)
        expect(/\G,/, "`,` or a closing bracket") unless items.empty?
        items << yield unless peek(closing)
      end
      items
    end

    # The position always rests after any space.
    def move_to(at) = @at = @text.index(/\S/, at) || @text.size

    def peek(pattern) = pattern.match(@text, @at)

    def take(pattern)
      match = pattern.match(@text, @at) or return
      move_to(match.end(0))
      match[0]
    end

    def expect(pattern, what) = take(pattern) || expected(what)

    def expected(what)
      raise AnnotationError, "expected #{what} at column #{@at + 1} of `#{@text}` (#{@site&.path}:#{@site&.lineno})"
    end
  end
end
