class Gaps
  def command(x) = format "%d", x
  def anonymous(&)
    [1].each(&
    )
  end
  def after = :after
end
p Gaps.new.command(1), Gaps.new.anonymous { p _1 }, Gaps.new.after
n = 6
xs = [1, 2]
p(n -1)
p(n *2)
p(n &3)
p(n /2)
p(n %4)
p(xs [0])
range = 1..
  3
p range
def one(value = 0) = value + 1
p(one +1)
p((true or false and false))
p [3].map { _1 **2 }
ready = true
  && false
p ready
p n&n, n*n
p <<~TEXT
  Gaps##{n}
TEXT
