import { describe, expect, test } from "vitest";
import { project } from "../support/checking.ts";

const CART = `class Cart
  type "(String, Integer, ?Symbol) -> Array<Cart>"
  def split(name, count, how = :even) = [self]

  type "(Integer or Cart) { (Cart) -> Float } -> Cart"
  def self.build(size) = new

  def label(item)
    name = item.to_s.strip
    item.each { |part| part.size }
    name.size
  end

  def cart_size = "cart".size
  def owner = @owner.name
end
`;

test("coverage counts calls by folder, and ranks the definitions where types are lost", () => {
  const { run } = project({ "lib/shop/cart.rb": CART, "bin/a.rb": '"a".upcase.size' });
  const { folders, definitions } = JSON.parse(run("coverage", "--format", "json", "--depth", "1").stdout);
  expect(folders.map(({ path }) => path)).toEqual([".", "bin", "lib"]);
  expect(folders[1]).toEqual({ path: "bin", calls: 2, typedCalls: 2 });
  expect(folders[0].calls).toBe(folders[2].calls + 2);
  expect(definitions).toMatchObject([
    { kind: "method", name: "Cart#label", path: "lib/shop/cart.rb", line: 8 },
    { kind: "variable", name: "@owner of Cart", untypedCalls: 1 },
  ]);
  expect(definitions[0].untypedCalls).toBeGreaterThanOrEqual(3);
  expect(run("coverage").stdout).toContain("  100.0%       2  bin\n");
});

describe("query", () => {
  const SPLIT = "Cart#split: (String, Integer, ?Symbol) -> Array<Cart>";
  const BUILD = expect.stringMatching(/^Cart.build: /);

  test.each([
    ["Cart#split", [SPLIT]],
    ["Cart.build", [BUILD]],
    ["cart_size", ["Cart#cart_size: no signature; returns Integer"]],
    ["(String, ., ?.) -> Array<Cart>", [SPLIT]],
    ["(..., Integer, ...) -> Array<Cart>", [SPLIT]],
    ["(Cart or .) -> .", [BUILD]],
    ["(.) { (Cart) -> . } -> .", [BUILD]],
    ["(String, Integer) -> Array<Cart>", []],
  ])("%s", (text, expected) => {
    const { status, stdout } = project({ "cart.rb": CART }).run("query", text);
    expect(stdout.split("\n").slice(0, -1)).toEqual(expected);
    expect(status).toBe(expected.length > 0 ? 0 : 1);
  });

  test("lists a class, knows bundled methods, and says what is wrong with a query", () => {
    const { run } = project({ "cart.rb": CART });
    expect(run("query", "Cart").stdout.trim().split("\n")).toHaveLength(5);
    expect(run("query", "String#include?").stdout).toMatch(/^String#include\?: \(.*\) -> %bool/);
    expect(run("query", "Crat")).toMatchObject({ status: 2, stderr: expect.stringContaining("did you mean `Cart`?") });
    expect(run("query", "(( -> .")).toMatchObject({ status: 2, stderr: expect.stringContaining("cannot be read") });
  });
});
