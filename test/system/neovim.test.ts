import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { builtCommand } from "../support/built.ts";
import { scratchFolder } from "../support/scratch.ts";

test("Neovim shows a report, hovers, completes, jumps, fixes and renames", () => {
  const root = scratchFolder({
    "rubythroat.json": "{}",
    "cart.rb": "class Cart\n  def total = 42\nend\n",
    "shop.rb": 'cart = Cart.new\nputs "🛒", cart.totl\n',
  });
  const home = scratchFolder();
  execFileSync("nvim", ["--headless", "--clean", "-n", "-S", path.join(import.meta.dirname, "neovim.lua")], {
    cwd: root,
    env: { PATH: process.env.PATH, HOME: home, NODE: process.execPath, RUBYTHROAT: builtCommand },
    stdio: "ignore",
    timeout: 300_000,
  });

  expect(JSON.parse(fs.readFileSync(path.join(root, "seen.json"), "utf8"))).toEqual({
    report: { message: expect.stringContaining("did you mean `total`"), text: "totl" },
    hover: expect.stringContaining("cart: Cart"),
    definition: "cart.rb",
    completions: expect.arrayContaining(["total"]),
    fixed: 'puts "🛒", cart.total',
    renamed: ['puts "🛒", cart.sum', "  def sum = 42"],
    exitCode: 0,
  });
});
