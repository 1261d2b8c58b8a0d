Point = Struct.new(:x, :y)

def describe(value, pinned = 7)
  case value
  in nil | true then :flag
  in ^pinned | ^(pinned + 1) then :pinned
  in Integer | Float => number if number > 100 then [:large, number]
  in ..0 then :low
  in Point(x: 0, y:) then [:axis, y]
  in Point[x, y] unless x == y then [:point, x, y]
  in [] then :empty
  in [Integer => only] then [:one, only]
  in [first, [inner, *], *rest, :last] then [first, inner, rest]
  in [*before, String => found, /b/, *after] then [before, found, after]
  in [_, _,] then :long
  in { name: String => name, **nil } then [:named, name]
  in { "name": , **others } then [name, others]
  in {} then :no_keys
  in ->(v) { v == :lambda } then :lambda
  in "text" then :text
  end
rescue NoMatchingPatternError
  :unmatched
end

[nil, 7, 8, 200, -1, 50, Point.new(0, 1), Point.new(1, 2), Point.new(3, 3), [], [1], [1, [2, 3], 4, :last]].each do
  p describe(it)
end
[[1, "a", "x", "a", "b", 2], [1, 2, 3], { name: "n" }, { name: 1, age: 2 }, {}, { z: 1 }, :lambda, "text"].each do
  p describe(it)
end

class Loud
  def deconstruct_keys(keys) = (p keys; { a: 1, b: 2 })
end
Loud.new => { a:, b: }
Loud.new => { a: 1, **rest }
p a, b, rest
p((1 in String), ([1, 2] in [_, second]), second)
list = [1, [2]]
case list
in [list, 0] then p :first
in [_, [deep]] then p deep
end
1 => String
