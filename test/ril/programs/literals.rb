# frozen_string_literal: true
x = 5
p 0x1F, 0b11, 0o17, 017, 0d19, 1_000, -0x10, +3, 12345678901234567890123, 1.5e3, -2.5, 3r, 1.5r, 2i, -2ri
p(-2 ** 2, -2.abs, - 2.abs, 2 ** -1, -x ** 2)
p "a\tb\s\e\0\101\x41\u00e9\u{1F600 61}\cA\C-b\M-a\M-\C-a\c?\q\#{x}#\
joined", "\xff".bytes, "\xC3\xA9", "é😀"
p 'a\nb\\\'', %q(a (b) \) \n), %Q[#{x}\]], %(#x), "a" 'b' "#{x}", ?a, ?\n, ?\C-a, "".frozen?
@field = 1
p "#@field #$; #{} #{1; 2} #{"in#{x}"}", "#", "#$ ",  '#{x}'
p :a, :"a b", :"a#{x}", :'a#{x}', %s(a), :[]=, :+, :a?, :a=, :@a, :!
p %w[a b\ c \n d\]], %W[a#{x}b \n c\ d], %i[a b], %I[a#{x} b], %w[]
p %w[
  \z one
  \y
]
p(/a\/b\d/ix, %r{a/b{2}}, /#{x}\.#{"+"}/m, %r!a\!!.source, /a\
b/)
p 1..2, 1...x, (1..), (..2), [*1..2, *nil], { 1 => 2, **{} }
p <<A, <<-B, <<~C, <<~'D'
  plain #{x}
A
  dash
  B
    squiggly
  #{x} least

      \tdeeper
C
  raw \n #{x}
    more
D
p <<~OUTER.lines
  one #{<<~INNER.strip} two
    nested #{x}
  INNER
  three
OUTER
p <<~JOINED
  one \
  two
JOINED
p <<~TABS, <<~EMPTY
	tab
        spaces
TABS
EMPTY
=begin
p :comment
=end
__END__
p :data
