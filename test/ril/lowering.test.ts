// What later stages rely on in RIL's shape, beyond what it does when run.

import { expect, test } from "vitest";
import { printGraphs } from "../../server/src/ril/graphviz.ts";
import { printRuby } from "../../server/src/ril/print.ts";
import { bodiesOf } from "../../server/src/ril/walk.ts";
import { lowerer } from "../support/lowerer.ts";

const method = (code) => lowerer.lower(`def m(x, y)\n${code}\nend`, "ruby");
const hashOf = (code) => method(code).root.children[0].hash;

/** The method's printed code on one line. */
function shapeOf(code) {
  const lines = printRuby(method(code)).split("\n").slice(1, -3);
  return lines.map((line) => line.trim().replaceAll("__", "")).join("; ");
}

test.each([
  ["x.a(y) { x = 1 }; 0", "x.a(y) {; x = 1; x; }; 0"],
  ["x && y && x.a", "if x; if y; t0 = x.a(); t0; else; y; end; else; x; end"],
  ["x && x.a || 0", "if (x && (t0 = x.a(); t0)); t0; else; 0; end"],
  ["1 if x&.a", "if ((nil.equal?(x) ? false : true) && (t0 = x.a(); t0)); 1; else; nil; end"],
  ["case x when A then x = 1 end", "if (; t0 = A; t1 = t0.===(x); t1; ); x = 1; x; else; nil; end"],
  ["x ||= 1", "if x; else; x = 1; end; x"],
  ["f(x, x = 1)", "t0 = x; x = 1; t1 = f(t0, x); t1"],
])("keeps locals as direct operands in `%s`", (code, shape) => {
  expect(shapeOf(code)).toBe(shape);
});

test("keys are made of names, and are unique", () => {
  const text =
    "module A\nclass B::C\ndef m; end\ndef m; end\ndef self.m; end\nclass << self\ndef n; end\nend\nend\nend";
  const keys = bodiesOf(lowerer.lower(text, "ruby").root).map((body) => body.key);
  expect(keys).toEqual([
    "",
    "A",
    "A/B::C",
    "A/B::C/#m",
    "A/B::C/#m~2",
    "A/B::C/.m",
    "A/B::C/<<self",
    "A/B::C/<<self/#n",
  ]);
});

test("a hash follows the code and not its layout", () => {
  expect(hashOf("\n  x.a( 1 ) # why\n")).toBe(hashOf("x.a 1"));
  const variants = [
    "x.a 1",
    "x.a 2",
    "y.a 1",
    "x.b 1",
    "x&.a 1",
    "x.a '1'",
    "x.a(*1)",
    "x.a(1) {}",
    "x..y",
    "x...y",
    "x if y",
    "x unless y",
  ];
  expect(new Set(variants.map(hashOf)).size).toBe(variants.length);
});

test("a lowered file is plain JSON", () => {
  const file = method("case x\nin [a, {b:}] then -> { a }\nend rescue <<A\n#{y}\nA");
  expect(JSON.parse(JSON.stringify(file))).toStrictEqual(file);
});

test("Graphviz gets a cluster for each body and block, exception edges, and text as text", () => {
  const dot = printGraphs(method('x.each { puts "a\\"&b" } if y\nrescue\n0'));
  expect(dot.match(/label="[^"]*";/g)).toEqual(['label="(file)";', 'label="#m";', 'label="#m, block 0";']);
  expect(dot).toContain("[style=dashed]");
  expect(dot).toContain('[label="yes"]');
  expect(dot).toContain(String.raw`puts(\"a\\\"&amp;b\")`);
});
