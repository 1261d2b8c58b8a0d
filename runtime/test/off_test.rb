# frozen_string_literal: true

require_relative "harness"
require "rubythroat"

class Shelf
  extend RDL::Annotate
  type_params [:t], :all?, variance: [:+]
  type_args Enumerable, "t"
  type_alias "%place", "[Float, Float]"
  var_type :@books, "Array<String>"
  field_type :@size, "Integer"
  attr_accessor_type :type, "String", :size, "Integer"
  declare_methods "a/0 b"
  declare_private_methods "c"
  declare_constants "A"
  declare_forward :d, :@books, :first
  declare_open "it says so"
  forward_missing_to "String"
  method_reference :twice
  rdl_alias :again, :twice
  infer :twice
  typesig "twice: (Fixnum) → Fixnum"
  type "find_by_*", "(%any) ?{ [self: Shelf] () -> %any } -> %element<t>"
  pre { false }
  post { false }
  type "(Integer) -> Integer", typecheck: :later
  def twice(number) = number * 2
end

test "wraps nothing" do
  same "aa", Shelf.new.twice("a")
  same [[:req, :number]], Shelf.instance_method(:twice).parameters
  same Shelf.singleton_class, Shelf.singleton_class.ancestors.first
end

test "casts give their value" do
  list = [1]
  same true, [RDL.type_cast(list, "String"), RDL.instantiate!(list, "String"), RDL.deinstantiate!(list),
              RDL.note_type(list), list.rdl_cast("String"), list.rtc_cast("String"),
              list.rtc_annotate("Array<String>")].all? { _1.equal?(list) }
  same [1, 2], list << 2
end

test "leaves a type attribute alone" do
  same "oak", Shelf.new.tap { _1.type = "oak" }.type
  same false, Object.new.respond_to?(:type, true)
end

test "leaves an inherited DSL alone" do
  base = Class.new do
    def self.type(name = :none) = "type #{name}"
    def self.post(path) = "route #{path}"
  end
  child = Class.new(base) { extend RDL::Annotate }
  same ["type text", "type none", "route /", nil], [child.type("text"), child.type, child.post("/"), child.type("() -> nil")]
end

test "says what is wrong with a call that is no annotation" do
  rejects("takes a signature", Rubythroat::AnnotationError) { Shelf.type(:twice) }
end

test "takes the RDL. spellings" do
  RDL.type Shelf, :twice, "(String) -> String"
  RDL.type "Unloaded", "self.m", "() -> nil"
  RDL.pre(Shelf, :twice) { false }
  RDL.nowrap Shelf
  RDL.do_typecheck :later
  same 4, Shelf.new.twice(2)
end

test "rubythroat/global needs no extend" do
  require "rubythroat/global"
  same nil, Class.new.type("() -> nil")
  same 1, 1.type_cast("String")
end
