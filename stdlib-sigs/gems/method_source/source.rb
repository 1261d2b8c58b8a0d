# Pry depends on this gem, which gives a piece of code its own text.
[Method, UnboundMethod, Proc].each { |code| code.type %i[source comment], '() -> String' }
