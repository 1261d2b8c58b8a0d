def say(value) = (puts "say #{value.inspect}"; value)

class Box
  attr_reader :value
  def initialize(value = nil) = @value = value
  def value=(other)
    puts "set #{other.inspect}"
    @value = other
    :ignored
  end
  def [](*keys) = (puts "get #{keys}"; @value)
  def []=(*keys, other)
    puts "put #{keys} #{other.inspect}"
    @value = other
  end
  def inspect = "box"
end

x = 1
p [x, x = 2, x]
p x + (x = 10) + x
p(x, (x += 1 if x), x)
x += (x = 100)
p x
bump = -> { x += 1 }
p [x, bump.call, x]
p [x, [1].each { x = 0 }, x]
p "#{x} #{x = 5} #{x}"
p({ x => (x = 6) })

a, b = 1, 2
a, b = b, a
p a, b
box = Box.new(1)
say(box).value, say(box)[say(1)] = say(2), say(3)
p((box.value = 7))
p((box[1, 2] = 8))
say(box).value += say(1)
say(box)[say(0), *[1]] ||= say(9)
say(box)[say(0)] &&= say(nil)
p((say(box).value ||= say(4)))
none = nil
p none&.foo(say(1))
p none&.a&.b
p((none&.value = say(2)))
p((none&.value += say(2)))
p((box&.value += 1))
p((box&.value ||= 1))

first, (second, *middle), *, last = 1, [2, 3, 4], 5, 6
p first, second, middle, last
only, = [1, 2]
*all = nil
(left, right) = 1
p only, all, left, right
p((c, d = 1, 2))
c = *1..3
d = 1, 2
p c, d
c, d = raise("no") rescue [3, 4]
p c, d
@one = @two = "shared"
p @one.equal?(@two)
fresh = fresh
p fresh
LIMIT ||= say(3)
LIMIT ||= say(4)
Box::SIZE ||= 2
$count ||= 0
$count += LIMIT + Box::SIZE
p $count

[nil, false, 1].product([nil, false, 2]) do |l, r|
  p [l && r, l || r, (l && r) || 3, (l || r) && 3, !l || r, !l && r, (l and r or 4), (l or r and 5), (not l)]
  p [l&.itself && r, l&.itself || r, (l&.nil? ? 1 : 2), (l && r && say(6)), (l || r || say(7))]
end
