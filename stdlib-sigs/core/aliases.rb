# The kinds of argument that Ruby converts implicitly, and RDL's standard aliases.
class Object
  type_alias '%int', 'Integer or [to_int: () -> %dyn]'
  type_alias '%number', 'Numeric or [coerce: (%dyn) -> %dyn]'
  type_alias '%string', 'String or [to_str: () -> %dyn]'
  type_alias '%path', 'String or Pathname or [to_path: () -> %dyn] or [to_str: () -> %dyn]'
  type_alias '%name', 'Symbol or String'
  type_alias '%pattern', 'Regexp or String or [to_str: () -> %dyn]'
  type_alias '%encoding', 'Encoding or String'
  type_alias '%io', 'IO or StringIO or [read: (*%dyn) -> %dyn] or [write: (*%dyn) -> %dyn]'

  type_alias '%integer', 'Integer'
  type_alias '%numeric', 'Numeric'
  type_alias '%real', 'Integer or Float or Rational'
  type_alias '%open_args', 'Hash<Symbol, %any>'
end
