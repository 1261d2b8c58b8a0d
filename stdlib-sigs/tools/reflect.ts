// Rewrites stdlib-sigs/{core,stdlib}/reflected from what real Rubies say about themselves: `npm run sigs:reflect`.
// It asks the `ruby` on the PATH, which has the extensions that WASI lacks, and the wasm builds.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { withForwardDeclarations } from "./gems/forward.ts";
import { type Report, type Snapshot, unite } from "./model.ts";
import { printModules } from "./print.ts";
import { runOnWasmRuby } from "./wasm-ruby.ts";

const ROOT = path.resolve("stdlib-sigs");
const WASM_VERSIONS = ["3.4", "4.0"];
/** Ruby starts with stubs of these, but they are libraries. */
const PRELOADED = ["Gem", "DidYouMean", "ErrorHighlight", "SyntaxSuggest", "RbConfig", "Monitor", "MonitorMixin"];
/** A namespace with fewer modules shares a file with the other small ones. */
const MODULES_FOR_OWN_FILE = 12;

const script = ["libraries.rb", "snapshot.rb"]
  .map((name) => fs.readFileSync(path.join(ROOT, "tools", name), "utf8"))
  .join("\n");

function askNativeRuby(): Report {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "rubythroat-reflect-"));
  try {
    // `exit!` skips the test runners that libraries leave in `at_exit`.
    const input = `${script}\nFile.write("report.json", Reflection.report)\nexit!(0)`;
    const env = { PATH: process.env.PATH, HOME: folder };
    execFileSync("ruby", ["--disable-gems"], { input, cwd: folder, env, encoding: "utf8" });
    return JSON.parse(fs.readFileSync(path.join(folder, "report.json"), "utf8"));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

async function askWasmRuby(version: string): Promise<Report> {
  return JSON.parse(await runOnWasmRuby(version, `${script}\nReflection.report`, {}));
}

/** mkmf mixes everyday names such as `message` into Object. They are meant for the top level of a script. */
function confineMkmf(snapshot: Snapshot): void {
  const object = snapshot.Object?.instance;
  if (!object || !snapshot.MakeMakefile) return;
  object.mixins = object.mixins.filter((mixin) => mixin !== "MakeMakefile");
  for (const name of Object.keys(snapshot.MakeMakefile.instance.methods)) delete object.methods[name];
  snapshot.MainObject?.instance.mixins.push("MakeMakefile");
}

const namespaceOf = (name: string): string => name.split("::")[0] ?? name;

function filesOf(union: Snapshot, reports: readonly Report[]): Map<string, string[]> {
  const core = new Set(reports.flatMap((report) => Object.keys(report.core).map(namespaceOf)));
  const names = Object.keys(union);
  const files = new Map<string, string[]>();
  for (const namespace of new Set(names.map(namespaceOf))) {
    const members = names.filter((name) => namespaceOf(name) === namespace);
    const folder = core.has(namespace) && !PRELOADED.includes(namespace) ? "core" : "stdlib";
    const base = members.length < MODULES_FOR_OWN_FILE ? "others" : namespace.toLowerCase();
    const file = `${folder}/reflected/${base}.rb`;
    files.set(file, [...(files.get(file) ?? []), ...members]);
  }
  return files;
}

const reports = [askNativeRuby()];
for (const version of WASM_VERSIONS) reports.push(await askWasmRuby(version));
reports.sort((a, b) => a.version.localeCompare(b.version, "en", { numeric: true }));
for (const report of reports) {
  confineMkmf(report.all);
  console.log(`Ruby ${report.version} could not load:\n  ${report.missing.join("\n  ")}`);
}

const union = unite(reports.flatMap((report) => [report.core, report.all]));
const header = `# Written by \`npm run sigs:reflect\` from Ruby ${reports.map((each) => each.version).join(", ")}. Do not edit.\n`;
for (const folder of ["core", "stdlib"]) {
  fs.rmSync(path.join(ROOT, folder, "reflected"), { recursive: true, force: true });
  fs.mkdirSync(path.join(ROOT, folder, "reflected"));
}
for (const [file, names] of filesOf(union, reports)) {
  fs.writeFileSync(path.join(ROOT, file), header + withForwardDeclarations(printModules(union, names)));
}
const sides = Object.values(union).flatMap((facts) => [facts.instance, facts.singleton]);
const methodCount = sides.reduce((sum, side) => sum + Object.keys(side.methods).length, 0);
console.log(`${Object.keys(union).length} classes and modules, ${methodCount} methods`);
