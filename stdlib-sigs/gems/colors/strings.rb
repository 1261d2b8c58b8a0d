# What the gems that colour terminal output give every String. They differ, so this is what any of them has.
class String
  %w[black red green yellow blue magenta cyan white].each do |color|
    type [color, "light_#{color}", "on_#{color}", "on_light_#{color}"], '() -> String'
  end
  type %i[bold italic underline blink uncolorize], '() -> String'
  type :colorize, '(%any) -> String'
end
