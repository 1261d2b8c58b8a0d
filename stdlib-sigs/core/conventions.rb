# What a call gives on a value whose class is not known.
module Rubythroat
  # Ruby itself relies on these results, so no class can give another.
  module Protocols
    type %i[to_s to_str inspect], '(*%any) -> String'
    type %i[to_i to_int object_id], '(*%any) -> Integer'
    type :to_f, '() -> Float'
    type :to_sym, '() -> Symbol'
    type :to_a, '() -> Array<%dyn>'
    type :to_h, '() -> Hash<%dyn, %dyn>'
    type %i[nil? is_a? kind_of? instance_of? respond_to?], '(*%any) -> %bool'
  end

  # A value of such a class is not taken for one of the libraries' subclasses, which between them have most short names.
  module Exact
    Array = ::Array
  end

  # Every bundled class agrees on these. They hold unless the project has a method of that name.
  module Conventions
    type %i[strip lstrip rstrip chomp strftime to_json], '(*%any) -> String'
    type :gsub, '(%any, %any) -> String'
    type %i[length bytesize], '() -> Integer'
    type %i[keys split pluck], '(*%any) -> Array<%dyn>'
    type :to_set, '() -> Set<%dyn>'
  end
end
