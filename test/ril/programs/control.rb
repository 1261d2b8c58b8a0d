i = 0
p(while true do i += 1; next if i < 3; break i * 2 end)
p((i += 1 until i > 5))
begin puts "once" end while false
puts "never" while false
p(for k, v in { a: 1, b: 2 } do puts k end)
p k, v
p(for n in 1..5 do break n if n == 2 end)
p [1, 2, 3].each { |e| next if e == 1; break e, e }
redone = false
[1].each { puts "run"; (redone = true; redo) unless redone }
(1..10).each { |e| print e if (e == 2)..(e == 4) or (e == 6)...(e == 6) }
puts
p(if false then 1 elsif nil then 2 end)
p(unless 1 then 2 else 3 end)
late = 5 unless late
p late

def kind(value)
  case value
  when 1, 2 then :small
  when *[String, Symbol] then :text
  when ->(v) { v.nil? } then value = :rebound
  when Array
  else :other
  end
end
p [2, "s", nil, [], 9].map { kind(_1) }
p(case when false then 1 when *[nil, 2] then 2 end)

def guarded(error)
  tries = 0
  begin
    tries += 1
    raise error if error && tries < 3
    :body
  rescue *[KeyError, IOError] => @caught
    retry
  rescue (puts "listed"; ArgumentError), TypeError => e
    return e.class
  else
    [:else, tries]
  ensure
    puts "ensure #{tries}"
  end
end
p guarded(nil), guarded(IOError), guarded(TypeError), @caught

def kept
  value = 1
  value
ensure
  value = 2
end
p kept
p((Integer("x") rescue $!.class))
[1].each do
  raise "inner"
rescue => error
  puts error.message
end
def several = (return 1, *[2], a: 3)
p several

if /(?<year>\d+)-(?<month>\d+)/ =~ "2024-05" then p year, month, $1, $~[0] end
/(?<year>x)/ =~ "y"
p year
$_ = "line"
p((:matched if /in/))
p defined?(late), defined?(nothing), defined?(@nothing), defined?(String), defined?(yield), defined?(puts 1)
p __LINE__, __FILE__, __ENCODING__
raise KeyError
