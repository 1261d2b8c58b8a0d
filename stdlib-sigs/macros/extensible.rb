# Marks the classes that gems commonly add methods to. While some gem is unknown, a name that they lack may be its.
module Rubythroat::Extensible; end
