# frozen_string_literal: true

require_relative "harness"
require "rubythroat"
require "set"

module Shop
  Item = Struct.new(:price)

  class Cart
    extend RDL::Annotate
    attr_accessor_type :owner, "String"

    type "(Item, ?Integer) -> Integer"
    def add(item, count = 1) = item.price * count

    type "(Hash<Symbol, String>) -> %any"
    def configure(options) = options

    type "(Integer) -> String"
    type "(String, Integer) -> Symbol"
    def label(value, _width = nil) = value.is_a?(String) ? value : value.to_s

    type "(Array<Integer>) { (Integer) -> String } -> Array<String>"
    def names(list, &block) = list.map(&block)

    type "() { (Integer) -> %any } -> %any"
    def leak = yield("one")

    type "(to: String, if: ?%bool, **Integer) -> Array<%any>"
    def ship(to:, if: true, **rest) = [to, binding.local_variable_get(:if), rest]

    type "() { () -> Integer } -> Array<Integer>"
    def inside(&block) = [block.arity, "abc".instance_exec(&block)]

    type "(Float x {{ x >= 0 }}) -> Float y {{ y <= x }}"
    def root(x) = Math.sqrt(x)

    pre { |count| count.positive? }
    post { |result, count| result < count * 3 }
    def grow(count) = count * count

    type "(Integer) -> Integer"
    def self.make(size) = size

    class << self
      extend RDL::Annotate
      type "(Integer) -> Integer"
      def build(size) = size
    end

    type "(Integer) -> Integer"
    private def hidden(size) = size

    type "(*%any) -> %any"
    ruby2_keywords def relay(*args) = ship(*args)

    protected

    type "() -> Integer"
    def guarded = 1
  end
end

cart = Shop::Cart.new
item = Shop::Item.new(3)

test "a failure names the method, the position, both types and the caller" do
  same 6, cart.add(item, 2)
  rejects("Shop::Cart#add: argument 2 should be `Integer`, but is `String`\n  called from #{__FILE__}:#{__LINE__}") { cart.add(item, "2") }
  rejects("argument 1 should be `Item`") { cart.add(3) }
  rejects("but is `Set<Symbol>`") { cart.add(Set[:a]) }
  rejects("argument 1 should be `Item`") { cart.to_enum(:add, 3).next }
  rejects("result should be `Integer`, but is `Float`") { cart.add(Shop::Item.new(0.5)) }
end

test "false where a Hash is wanted" do
  rejects("should be `Hash<Symbol, String>`, but is `false`") { cart.configure(false) }
  rejects("but is `Hash<Symbol, Integer>`") { cart.configure(a: 1) }
end

test "a wrong block result" do
  same ["1"], cart.names([1], &:to_s)
  rejects("block result should be `String`, but is `Integer`\n  called from #{__FILE__}:#{__LINE__}") { cart.names([1]) { _1 } }
  rejects("block argument 1 should be `Integer`") { cart.leak { |number| number } }
  rejects("needs a block") { cart.names([1]) }
end

test "a wrong element put into an annotated collection" do
  list = [1]
  same true, RDL.instantiate!(list, "Integer").equal?(list)
  list << 2
  [-> { list << "3" }, -> { list.push(3, "4") }, -> { list[0, 1] = ["x"] }, -> { list.concat(["x"]) },
   -> { list.insert(0, "x") }, -> { list.map!(&:to_s) }, -> { list.fill("x") }].each do |write|
    rejects("the element should be `Integer`, but is `String`", &write)
  end
  same [1, 2], list
  same [1, 2, "3"], RDL.deinstantiate!(list) << "3"
  rejects("the value should be `Array<Integer>`") { RDL.instantiate!(list, "Integer") }
  rejects("the key should be `Symbol`") { RDL.instantiate!({}, "Symbol", "Integer")["a"] = 1 }
  rejects("the value should be `Integer`") { RDL.instantiate!({}, "Symbol", "Integer").merge!(a: "1") }
  rejects("the element should be") { RDL.instantiate!(Set.new, "Symbol") << 1 }
  rejects("the element should be") { [1].rtc_annotate("Array<Fixnum>").push("foo") }
end

test "overloads" do
  same "1", cart.label(1)
  rejects("no overload fits") { cart.label(:a) }
  rejects("result should be `Symbol`") { cart.label("a", 1) }
end

test "keywords" do
  same ["x", true, {}], cart.ship(to: "x")
  same ["x", false, { kg: 1 }], cart.ship(to: "x", if: false, kg: 1)
  same ["x", true, {}], cart.relay(to: "x")
  rejects("keyword `to` should be `String`") { cart.ship(to: 1) }
  rejects("keyword `kg` should be `Integer`") { cart.ship(to: "x", kg: "1") }
end

test "contracts and refinements" do
  same 4, cart.grow(2)
  rejects("the `pre` at", Rubythroat::ContractError) { cart.grow(0) }
  rejects("the `post` at", Rubythroat::ContractError) { cart.grow(3) }
  same 2.0, cart.root(4.0)
  rejects("argument `x` breaks") { cart.root(-1.0) }
  rejects("result breaks") { cart.root(0.25) }
end

test "singleton methods and attributes" do
  rejects("Shop::Cart.make: argument 1") { Shop::Cart.make("1") }
  rejects("Shop::Cart.build: argument 1") { Shop::Cart.build("1") }
  rejects("Shop::Cart#owner=: argument 1") { cart.owner = 1 }
end

test "wrapping keeps visibility, parameters, identity and a block's self" do
  same [true, true], [Shop::Cart.private_method_defined?(:hidden), Shop::Cart.protected_method_defined?(:guarded)]
  rejects("argument 1") { cart.send(:hidden, "1") }
  same [-2, __FILE__], [cart.method(:add).arity, cart.method(:add).source_location.first]
  options = { a: "b" }
  same true, cart.configure(options).equal?(options)
  same [0, 3], cart.inside { size }
end

class Bare < BasicObject
  extend ::RDL::Annotate

  type "(String, ?Integer, *Symbol) -> Array<%any>"
  def all(text, count = text.size, *tags) = [text, count, tags]

  type "(%dyn) -> %any"
  def loose(value) = ::Kernel.raise(value)
end

test "optional and rest parameters, in a class that sees no constants" do
  bare = Bare.new
  same [["ab", 2, []], ["ab", 1, %i[x y]]], [bare.all("ab"), bare.all("ab", 1, :x, :y)]
  rejects("argument 2 should be `Integer`") { bare.all("ab", :x) }
  rejects("argument 4 should be `Symbol`, but is `String`") { bare.all("ab", 1, :x, "y") }
end

test "a signature that asks nothing costs no wrapper" do
  Bare.new.loose("stop")
rescue RuntimeError => e
  same [], e.backtrace.grep(/wrapper/)
end

class Witness
  extend RDL::Annotate

  type "(Integer) -> Array<String>"
  def direct(depth) = caller(depth, 2)

  type "(depth: Integer) { () -> Integer } -> Array<Integer>"
  def general(depth:) = [yield, Kernel.caller_locations(depth..depth).first.lineno]
end

test "`caller` sees no wrapper" do
  same caller(0, 2), Witness.new.direct(1)
  line = Witness.instance_method(:general).source_location.last
  same [line, __LINE__], Witness.new.general(depth: 1) { caller_locations(1, 1).first.lineno }
  same [nil, false], [caller(10_000), Witness.new.respond_to?(:caller)]
end

test "super, prepend and redefinition" do
  base = Class.new { def greet(name) = "hello #{name}" }
  child = Class.new(base) do
    extend RDL::Annotate
    prepend(Module.new { def greet(name) = "#{super}!" })
    type :greet, "(String) -> String"
    def greet(name) = super.upcase
  end
  same "HELLO A!", child.new.greet("a")
  rejects("argument 1") { child.new.greet(1) }
  same "hello 1", base.new.greet(1)
end

test "an inherited method is checked for the annotating class alone" do
  base = Class.new { def size(unit) = unit }
  child = Class.new(base) { extend RDL::Annotate }
  child.type :size, "(Symbol) -> Symbol"
  rejects("argument 1") { child.new.size(1) }
  same [:cm, 1], [child.new.size(:cm), base.new.size(1)]
end

module Tools
  extend RDL::Annotate

  module_function

  type "(Integer) -> Integer"
  def double(number) = number * 2
end

test "module functions" do
  same 2, Tools.double(1)
  rejects("Tools.double: argument 1") { Tools.double("1") }
end

RDL.type "Later", "self.call", "(Integer) -> %any"
class Later
  def self.call(value) = value
end

test "a class that loads after its annotation" do
  rejects("Later.call: argument 1") { Later.call("1") }
end

class Box
  extend RDL::Annotate
  type_params [:t], :all?
  def initialize(held) = (@held = held)
  def all? = yield(@held)

  type "(t) -> self"
  def put(held) = tap { @held = held }
end

test "a generic class" do
  same Box, Box.new(1).put("any").class
  rejects("argument 1 should be `Integer`") { RDL.instantiate!(Box.new(1), "Integer").put("1") }
  rejects("cast should be `Box<String>`") { RDL.type_cast(Box.new(1), "Box<String>") }
end

test "casts" do
  same item, RDL.type_cast(item, "Item")
  same 1, RDL.type_cast(1, "String", force: true)
  rejects("cast should be `String`, but is `Integer`") { RDL.type_cast(1, "String") }
  rejects("names no loaded class") { RDL.type_cast(1, "Strng") }
end

test "a hook makes types" do
  record = Class.new do
    extend RDL::Annotate
    def self.counts(name) = attr_accessor(name)
    pre("self.counts") { |name| Rubythroat.because("counts") { type "#{name}=", "(Integer) -> Integer" } || true }
    counts :visits
  end
  rejects("visits=: argument 1") { record.new.visits = "1" }
end

test "rtc's spellings" do
  payroll = Class.new do
    rtc_annotated
    typesig "type %boss = String or %false"
    typesig "manager: (Fixnum) → %boss"
    def manager(id) = id.zero? ? false : id
  end
  same false, payroll.new.manager(0)
  rejects("result should be `%boss`, but is `Integer`") { payroll.new.manager(1) }
end

test "a broken annotation says where" do
  rejects("at column 10 of `(Integer -> nil`", Rubythroat::AnnotationError) { Box.type :put, "(Integer -> nil" }
end
