import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { builtCommand, repositoryRoot } from "../support/built.ts";
import { scratchFolder } from "../support/scratch.ts";

test("Neovim, set up as the manual says, shows a report, hovers, completes, jumps, fixes and renames", () => {
  const root = scratchFolder({
    "rubythroat.json": "{}",
    "cart.rb": "class Cart\n  def total = 42\nend\n",
    "shop.rb": 'cart = Cart.new\nputs "🛒", cart.totl\n',
  });
  const manual = fs.readFileSync(path.join(repositoryRoot, "docs/editors.md"), "utf8");
  const home = scratchFolder({ "setup.lua": /From 0\.7:\s+```lua\n(.*?)```/s.exec(manual)[1] });
  fs.symlinkSync(builtCommand, path.join(home, "rubythroat"));
  execFileSync("nvim", ["--headless", "--clean", "-n", "-S", path.join(import.meta.dirname, "neovim.lua")], {
    cwd: root,
    env: { PATH: `${home}:${process.env.PATH}`, HOME: home, SETUP: path.join(home, "setup.lua") },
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
