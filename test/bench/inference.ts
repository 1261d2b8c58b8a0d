// Scores `infer` against the types that a library's authors wrote, which are hidden from it for the run.

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { parseSignature, parseType } from "../../server/src/annotations/rdl/parse.ts";
import { TypeResolver } from "../../server/src/environment/resolve-types.ts";
import { printType } from "../../server/src/types/print.ts";
import type { Workspace } from "../../server/src/workspace/workspace.ts";
import { builtCommand } from "../support/built.ts";
import { lowerer } from "../support/lowerer.ts";
import { workspaceOf } from "../support/workspace.ts";
import { addSignature, addVariable, judge, KINDS, type Positions, writtenIn } from "./inference-score.ts";
import { runNode } from "./runs.ts";

type Row = (name: string, figure: string) => void;
type Texts = Record<string, string>;

/** rbs has a `sig/`, and tzinfo has YARD tags. */
const GEMS = ["rbs", "tzinfo"];
/** TypeProf prints what it has found by then. */
const TYPEPROF_SECONDS = 120;

export function reportInference(row: Row, scratch: string): void {
  for (const name of GEMS) {
    const script = "print Gem::Specification.find_by_name(ARGV[0]).gem_dir";
    const { stdout, status } = spawnSync("ruby", ["-e", script, name], { encoding: "utf8" });
    if (status === 0) reportLibrary(row, stdout, scratch, { typeProf: true });
    else row(`Inference on ${name}`, "the gem is not installed");
  }
}

/** Gives a line for each position. */
export function reportLibrary(row: Row, folder: string, scratch: string, { typeProf }): string[] {
  const name = path.basename(folder);
  const ruby = textsUnder(folder, "lib", ".rb");
  const bare = Object.fromEntries(Object.entries(ruby).map(([file, text]) => [file, withoutComments(text)]));
  const signatures = textsUnder(folder, "sig", ".rbs");
  const reference = workspaceOf(Object.keys(signatures).length > 0 ? { ...bare, ...signatures } : ruby);
  const written = writtenIn(reference);
  const root = fs.mkdtempSync(path.join(scratch, "infer-"));
  for (const [file, text] of Object.entries({ ...bare, "rubythroat.json": "{}" })) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text);
  }
  const report = (tool: string, inferred: Positions, seconds: number) => {
    const judged = judge(reference, written, inferred);
    const figures = KINDS.map((kind) => {
      const all = judged.filter((it) => it.kind === kind);
      const percent = (verdict) => Math.floor((100 * all.filter((it) => it.verdict === verdict).length) / all.length);
      return `${kind} ${percent("same")}% of ${all.length} (${percent("narrower")}% more are narrower)`;
    });
    row(`${tool} matches the types of ${name}`, `${figures.join(", ")}; ${seconds.toFixed(1)} s`);
    return judged;
  };
  const { stdout, seconds } = runNode([builtCommand, "infer", "--format", "json", "--no-cache"], root);
  const judged = report("`infer`", positionsOf(reference, JSON.parse(stdout)), seconds);
  const peer = typeProf && runTypeProf(root, Object.keys(bare));
  if (typeof peer === "string") row(`TypeProf on ${name}`, peer);
  else if (peer) report("TypeProf", writtenIn(workspaceOf({ ...bare, "sig/all.rbs": peer.stdout })), peer.seconds);
  return judged.map((it) => `${it.verdict} ${it.key}: ${printType(it.ours)}, written ${printType(it.theirs)}`);
}

function textsUnder(folder: string, part: string, ending: string): Texts {
  if (!fs.existsSync(path.join(folder, part))) return {};
  const names = fs.readdirSync(path.join(folder, part), { recursive: true, encoding: "utf8" }).sort();
  const files = names.filter((name) => name.endsWith(ending)).map((name) => `${part}/${name}`);
  return Object.fromEntries(files.map((file) => [file, fs.readFileSync(path.join(folder, file), "utf8")]));
}

/** Lines stay where they are. */
function withoutComments(text: string): string {
  return lowerer
    .lower(text, "ruby")
    .comments.reduceRight(
      (rest, { start, end }) => rest.slice(0, start) + text.slice(start, end).replace(/.+/g, "") + rest.slice(end),
      text,
    );
}

function positionsOf({ environment }: Workspace, { methods, variables }): Positions {
  const [resolver, scope] = [new TypeResolver(environment), { nesting: [], authority: "library" }] as const;
  const ownerOf = ({ owner, singleton }) => (singleton ? `^${owner}` : owner);
  const positions: Positions = new Map();
  for (const it of methods) {
    for (const text of it.overloads ?? [it.type])
      addSignature(positions, ownerOf(it), it.name, resolver.signature(parseSignature(text).value, scope));
  }
  for (const it of variables)
    addVariable(positions, ownerOf(it), it.name, resolver.type(parseType(it.type).value, scope));
  return positions;
}

/** A string says why there is no result. */
function runTypeProf(root: string, files: readonly string[]) {
  for (const command of ["typeprof", "typeprof3.1"]) {
    const start = performance.now();
    const args = ["--quiet", "--max-second", `${TYPEPROF_SECONDS}`, "-I", "lib", ...files];
    const options = { cwd: root, encoding: "utf8", timeout: 3000 * TYPEPROF_SECONDS, maxBuffer: 1 << 30 } as const;
    const { status, error, stdout } = spawnSync(command, args, options);
    const seconds = (performance.now() - start) / 1000;
    if (status === 0) return { stdout, seconds };
    if (error?.code !== "ENOENT") return `failed after ${seconds.toFixed(1)} s`;
  }
  return "not installed";
}
