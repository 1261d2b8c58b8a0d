// `rubythroat infer`, as a user runs it.

import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { runCommand } from "../support/built.ts";
import { scratchFolder } from "../support/scratch.ts";

const CART = "class Cart\n  def self.of(size)\n    @last = size.to_s\n  end\nend\np Cart.of(1)\n";
const infer = (root: string, ...args: string[]) => runCommand(["infer", "--no-cache", ...args], root);

test("text, JSON and a diff, none of which change a file", () => {
  const root = scratchFolder({ "cart.rb": CART });
  expect(infer(root).stdout).toBe("cart.rb:2: Cart.of: (Integer) -> String\ncart.rb:3: Cart.@last: String\n");
  expect(JSON.parse(infer(root, "--format", "json").stdout)).toMatchObject({
    methods: [{ path: "cart.rb", line: 2, owner: "Cart", name: "of", singleton: true, type: "(Integer) -> String" }],
    variables: [{ owner: "Cart", name: "@last", type: "String" }],
  });
  expect(infer(root, "--diff").stdout).toMatch(
    /^--- a\/cart.rb\n\+\+\+ b\/cart.rb\n.*^\+ {2}#: \(Integer\) -> String$/ms,
  );
  expect(fs.readFileSync(path.join(root, "cart.rb"), "utf8")).toBe(CART);
});

test("--write keeps every byte, the mode and the folder as they were, and then has nothing to do", () => {
  const latin = (middle: string) => Buffer.from(`# encoding: iso-8859-1\r\n\r\n${middle}def a = "\xe9"\r\n`, "latin1");
  const broken = (middle: string) => Buffer.from(`\xef\xbb\xbf# \xff\n${middle}def b = 1`, "latin1");
  const root = scratchFolder({ "a.rb": latin(""), "b.rb": broken(""), "c.rb": "def c(\n" });
  fs.chmodSync(path.join(root, "a.rb"), 0o751);
  const { status, stderr } = infer(root, "--write");
  expect([status, stderr]).toEqual([0, expect.stringContaining("c.rb: This file has a syntax error")]);
  expect(fs.readFileSync(path.join(root, "a.rb"))).toEqual(latin("#: () -> String\r\n"));
  expect(fs.readFileSync(path.join(root, "b.rb"))).toEqual(broken("#: () -> Integer\n"));
  expect(fs.statSync(path.join(root, "a.rb")).mode & 0o777).toBe(0o751);
  expect(fs.readdirSync(root)).toEqual(["a.rb", "b.rb", "c.rb"]);
  expect(infer(root, "--write").stderr).toContain("Wrote 0 annotations");
});

test("`type` calls leave out a guess that a run might refute, unless --guesses asks for it", () => {
  const root = scratchFolder({ "cart.rb": `${CART}p Cart.of(Marshal.load(""))\n` });
  expect(infer(root, "--diff", "--style", "type").stdout).toContain("type '(%dyn) -> String'");
  expect(infer(root, "--diff", "--style", "type", "--guesses").stdout).toContain("type '(Integer) -> String'");
});

test("the shapes of params and session", () => {
  const root = scratchFolder({
    Gemfile: 'gem "rails"\n',
    "app/controllers/books_controller.rb": `class BooksController < ActionController::Base
  def create
    session[:count] = 1
    render plain: params[:page], status: book_params
  end

  private def book_params = params.require(:book).permit(:title)
end
`,
  });
  const { methods, session } = JSON.parse(infer(root, "--format", "json").stdout);
  expect(methods[0]).toMatchObject({ type: "() -> %any", params: "{ page: ?String, book: { title: ?String } }" });
  expect(session).toBe("{ count: ?Integer }");
});

test("--diff has the file's own bytes, and an RBS file has the attributes", () => {
  const source = "\ufeffclass Cart\r\n  attr_reader :size\r\n  def initialize = @size = 1\r\nend\r\n";
  const root = scratchFolder({ "cart.rb": source });
  expect(infer(root, "--diff").stdout).toContain("\n \ufeffclass Cart\r\n+  # @rbs @size: Integer\r\n");
  expect(infer(root, "--format", "rbs").stdout).toContain("  attr_reader size: ::Integer\n");
});

test("it asks for more memory than a check of the same project", () => {
  const root = scratchFolder({ "cart.rb": CART, "data.rb": `__END__\n${"x\n".repeat(1_000_000)}` });
  const warningOf = (command) =>
    runCommand([command, "--no-cache"], root, { NODE_OPTIONS: "--max-old-space-size=200" });
  expect(warningOf("check").stderr).not.toContain("may need");
  expect(warningOf("infer").stderr).toContain("may need 458 MB");
});
