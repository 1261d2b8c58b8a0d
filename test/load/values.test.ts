// Real Ruby is the oracle for the names that the evaluator computes.

import { expect, test } from "vitest";
import { startRuby } from "../support/ruby.ts";
import { load, methodsOf } from "./support.ts";

const EXPRESSIONS = String.raw`
"ab_cd".upcase + :Ef.downcase.to_s + "gH".capitalize
"a-b-c".tr("-", "_").sub(/\Aa/, "x").gsub(/_(\w)/, '\1\1')
"ready?".chomp("?").delete_prefix("re").delete_suffix("y") * 2
"a_b_c".split("_").reverse.join("_")
"a b  c".split.last + "hello"[1..3] + "hello"[-2, 2] + "on_x"[/on_(\w+)/, 1]
"x_y".gsub(/[a-z]/) { |letter| letter.upcase }
"n" + "a1 b22".scan(/\d+/).join("_") + "x_y z_".scan(/(\w)_(\w)?/).flatten.compact.join
format("%s_%d", :a, 2) + "%{b}_%<c>s" % { b: "x", c: :y }
(+"a" << "b").concat("c").dup.freeze
%w[c a b].sort.first(2).join + %w[bb a].sort_by(&:size).join
[[:a, [:b, nil]], :c].flatten.compact.uniq.join("_")
((%i[a b] | %i[b c]) - [:a] + (%i[x y] & [:y])).join
%w[a b].zip(%w[c d]).map(&:join).join("_") + %w[a b].product([1]).join
%w[a bb c].partition { |s| s.size > 1 }.map(&:join).join("_")
%w[a ab c].grep(/a/).each_with_index.map { |s, i| "#{s}#{i}" }.join
%w[a b].map.with_index(1) { |s, i| s * i }.inject { |all, s| all + "_" + s }
%w[a b c d].each_slice(2).flat_map { |a, b| [b, a] }.drop(1).join
%w[ab ac b].group_by { |s| s[0] }.map { |k, v| "#{k}#{v.size}" }.join
%w[a b].each_with_object({}) { |s, h| h[s] = s.upcase }.invert.keys.join
["n", *(1..3), *("a".."c")].join
{ a: 1, b: nil }.merge(c: 3).compact.reject { |_, v| v == 1 }.keys.join
{ a: { b: "c" } }.dig(:a, :b) + {}.fetch(:x, "d") + { a: 1 }.fetch(:x) { "e" }
Hash[[[:a, "x"]]].transform_values(&:upcase).to_a.join
[:a, :b].to_h { |k| [k, k.to_s] }.slice(:b).values.join + Array(nil).join + Array(:z).join
(xs = [1]; xs << 2; xs.unshift(0); xs.pop; xs.concat([7]); "n#{xs.join}")
(a, (b, *c), d = "a", %w[b c d], "e"; [d, c, b, a].join)
(i = 0; s = "n"; while i < 3; i += 1; next if i == 2; s += i.to_s; end; s)
(case :b when :a then "one" when Symbol then "two" else "three" end)
(case "x1" when /\d/ then "digit" else "plain" end)
%w[a b c].each { |s| break "got_#{s}" if s == "b" }
->(a, b = "b", *c, d: "d", **e) { [a, b, c, d, e.keys].join }.call("a", f: 1)
(nil || "a") + (false && "b" || "c") + (nil&.upcase || "d")
"n#{7 / 2}_#{7 % 4}_#{2.succ * 3}"
String.name + Integer.superclass.name + (Integer < Comparable).to_s
`
  .trim()
  .split("\n");

const ruby = await startRuby();

test.each(EXPRESSIONS)("%s", (expression) => {
  const loader = load({ "a.rb": `class A\n  name = (${expression})\n  define_method(name) {}\nend` });
  expect(methodsOf(loader, "A")).toEqual([ruby.evaluate(expression)]);
});
