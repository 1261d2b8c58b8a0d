class Parent
  def every(*args, **options, &block) = [args, options, block&.call]
  alias forwarded every
  alias anonymous every
  alias :shadowed :every
  alias reserved every
  def gone; end
  undef gone
end

class Child < Parent
  @@made ||= 0
  def every(a, b = a + 1, *rest, c, d:, e: (local = d * 2), **more)
    a = :changed
    [super, super(), super(b) { :given }, local]
  end
  def forwarded(first, ...) = super(first, ...)
  def anonymous(*, **, &) = [super, Parent.new.every(*, **, &)]
  def shadowed(a) = [1].map { |a| super }
  def reserved(if:) = [super, { if: }]
  def pair((a, (b, *c)), _, _) = [a, b, c, _]
  def strict(**nil) = :strict
  def -@ = :negated
  def call(*) = :called
  def self.made = @@made += 1
  class << self
    def hidden = :hidden
  end
  def write = (self.secret = 1; self.secret += 1)
  private attr_accessor :secret
end

child = Child.new
p child.every(1, 2, d: 3) { :block }
p child.every(1, 2, 3, 4, d: 5, e: 6, f: 7)
p child.forwarded(1, 2, k: 3) { 4 }, child.anonymous(1, k: 2) { 3 }
p child.shadowed(9), child.reserved(if: 1), child.pair([1, [2, 3]], 4, 5), child.strict
p(-child, child.(), Child.made, Child::hidden, child.write, Parent.method_defined?(:gone))
def child.own = :own
p child.own
p(module Outer; class Inner; 1; end; end, class Outer::Inner; name; end, def named; end)

def twice = [yield([1, 2]), yield(3, 4)]
p twice { |a| a }, twice { |a,| a }, twice { |a, b| b }, twice { |*a| a }, twice { |(a, b), c| [a, b, c] }
p twice { it }, twice { _1 }, twice { [_2, _1] }, twice { [it, [0].map { it + 1 }] }, twice { |a = 0, k: 1| [a, k] }
outer = 1
twice { |a; outer| outer = a }
twice { inner = 1 }
p outer, defined?(inner)
add = ->(a, b = 2; outer) { outer = a + b; return outer }
p add.(1), add[1, 5], add.lambda?, -> { _1 * 2 }.call(4), outer
p %w[a b].map(&:upcase), [1].map(&add)
name = 1
p({ name:, "quoted key": 2, **{ z: 3 } }, [1, k: 2])
p proc { |a, (b, c), *d, e: 1, &f| }.arity, proc { || }.arity, proc { |a,| }.arity
alias $other $stdout
p $other.equal?($stdout)
