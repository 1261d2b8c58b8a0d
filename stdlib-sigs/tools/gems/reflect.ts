// Rewrites stdlib-sigs/gems/*/_names.rb: `npm run sigs:reflect-gems -- RAILS_CLONE [PACK...]`.
// It asks the installed gems what they define, and reads the other Rails releases from the clone's tags.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { loadPrism } from "@ruby/prism";
import { SIDES, type Snapshot, unite } from "../model.ts";
import { printModules } from "../print.ts";
import { additions, breakCycles, dropPrivateMethods, namespaceOf, open } from "./difference.ts";
import { withForwardDeclarations } from "./forward.ts";
import { CURRENT_RELEASES, LEGACY_RELEASES, PACKS, type PackSource } from "./packs.ts";
import { SourceListing } from "./source-listing.ts";

const ROOT = path.resolve("stdlib-sigs");
const HEADER = "# Written by `npm run sigs:reflect-gems`. Do not edit.\n";
const [clone, ...wanted] = process.argv.slice(2);
if (!clone) throw new Error("Name a git clone of rails/rails that has its release tags.");
const parse = await loadPrism();

function inScratchFolder<T>(work: (folder: string) => T): T {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "rubythroat-gems-"));
  try {
    return work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

function reflect(pack: PackSource): { before: Snapshot; after: Snapshot } {
  const script = ["libraries.rb", "snapshot.rb", "gems/load.rb"]
    .map((name) => fs.readFileSync(path.join(ROOT, "tools", name), "utf8"))
    .join("\n");
  const report = `Reflection.report_pack(${JSON.stringify(pack.name)}, ${JSON.stringify(pack.after)})`;
  return inScratchFolder((cwd) => {
    // `exit!` skips the test runners that libraries leave in `at_exit`.
    const input = `${script}\nFile.write("report.json", ${report})\nexit!(0)`;
    execFileSync("ruby", ["-W0"], { input, cwd, encoding: "utf8", stdio: "pipe" });
    return JSON.parse(fs.readFileSync(path.join(cwd, "report.json"), "utf8"));
  });
}

function listRelease(tag: string, frameworks: readonly string[], known: Snapshot): Snapshot {
  const git = (...args: string[]) => execFileSync("git", ["-C", clone ?? ".", ...args], { maxBuffer: 1 << 30 });
  const isSource = new RegExp(`^(${frameworks.join("|")})/(lib|app)/(?!.*/templates/).*\\.rb$`);
  const files = git("ls-tree", "-r", "--name-only", tag)
    .toString()
    .split("\n")
    .filter((file) => isSource.test(file));
  if (files.length === 0) return {};
  const listing = new SourceListing(known);
  inScratchFolder((folder) => {
    execFileSync("tar", ["-x", "-C", folder], { input: git("archive", tag, ...files) });
    for (const file of files) listing.add(parse(fs.readFileSync(path.join(folder, file))).value);
  });
  return listing.finish();
}

/** Gives each method the arity that any release accepts. */
function widenLike(names: Snapshot, widest: Snapshot): void {
  for (const [name, facts] of Object.entries(names)) {
    for (const side of SIDES) {
      const { methods } = facts[side];
      for (const [method, shape] of Object.entries(methods))
        methods[method] = widest[name]?.[side].methods[method] ?? shape;
    }
  }
}

function write(file: string, names: Snapshot): void {
  const target = path.join(ROOT, "gems", file);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  // The printer words every open class as one with `method_missing`, which here stands for any cause.
  const text = printModules(names, Object.keys(names))
    .replaceAll("it defines `method_missing`", "its gem may give it more methods")
    .replace(/ *declare_private_methods 'method_missing'\n/g, "");
  fs.writeFileSync(target, HEADER + withForwardDeclarations(text));
  console.log(`${file}: ${Object.keys(names).length} classes and modules`);
}

function writePack(pack: PackSource): void {
  const { before, after } = reflect(pack);
  const namespaces = [...pack.complete, ...pack.sampled];
  const elsewhere = PACKS.filter((other) => !pack.after.includes(other.name)).flatMap((other) => other.sampled);
  // A namespace can be in `before` by accident, when an autoload of an earlier pack required its gem.
  const shared = PACKS.filter((other) => pack.after.includes(other.name)).flatMap((other) => other.sampled);
  const isReopened = (name: string): boolean =>
    name in before &&
    (shared.includes(namespaceOf(name)) || ![...elsewhere, ...namespaces].includes(namespaceOf(name)));
  const list = (tags: readonly string[]) =>
    pack.frameworks.length === 0 ? [] : tags.map((tag) => listRelease(tag, pack.frameworks, after));
  const [legacy, current] = [list(LEGACY_RELEASES), list(CURRENT_RELEASES)];
  breakCycles([after, ...current, ...legacy]);
  const modern = current.length === 0 ? after : unite([...current, after]);
  const names = additions(before, modern, namespaces, isReopened);
  for (const [name, facts] of Object.entries(names)) {
    if (!pack.sampled.includes(namespaceOf(name)) || isReopened(name)) continue;
    dropPrivateMethods(facts);
    open(facts);
  }
  if (legacy.length > 0) {
    const widest = unite([...legacy, modern]);
    widenLike(names, widest);
    const isKnown = (name: string): boolean => name in modern && (isReopened(name) || name in names);
    write(`rails_legacy/_names_${pack.name}.rb`, additions(modern, widest, pack.complete, isKnown));
  }
  write(`${pack.name}/_names.rb`, names);
}

for (const pack of PACKS) if (wanted.length === 0 || wanted.includes(pack.name)) writePack(pack);
