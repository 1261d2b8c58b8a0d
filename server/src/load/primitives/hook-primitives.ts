// The methods of `Rubythroat`, which give hooks what plain Ruby would get from running the program.

import { BOUND_BLOCKS, blockVariable, type Nesting } from "../../environment/definitions.ts";
import { MAX_TYPE_DEPTH } from "../../limits.ts";
import { classObject } from "../../types/construct.ts";
import { given, primitives } from "../evaluator/arguments.ts";
import { baseOf } from "../evaluator/declarations.ts";
import { PROJECT } from "../evaluator/definer.ts";
import type { Evaluator } from "../evaluator/evaluator.ts";
import {
  bool,
  HOLE,
  isText,
  knownText,
  list,
  type ModuleValue,
  moduleValue,
  NIL,
  option,
  string,
  symbol,
  UNKNOWN,
  type Value,
} from "../evaluator/values.ts";
import { outlineOf } from "../outline.ts";

export function recall({ view, variables }: Evaluator, key: string): Value[] {
  return view.statesOf(PROJECT, `remembered ${key}`).map((kept) => variables.thaw(kept));
}

/** `A::B` as if written inside `module A; class B`. */
export function nestingOf(name: string): Nesting {
  const parts = baseOf(name).split("::");
  return parts.map((_, outer) => parts.slice(0, parts.length - outer).join("::"));
}

function isKnown(value: Value, depth = 0): boolean {
  const isWhole = (parts: readonly Value[]): boolean =>
    depth < MAX_TYPE_DEPTH && parts.every((part) => isKnown(part, depth + 1));
  if (value.kind === "list") return value.certainty === "exact" && isWhole(value.items);
  if (value.kind === "dictionary") return value.certainty === "exact" && isWhole([...value.entries.values()].flat());
  return isText(value) ? !value.text.includes(HOLE) : value.kind !== "unknown" && value.kind !== "choice";
}

export const HOOK_PRIMITIVES = primitives<ModuleValue>({
  defer: (_self, { block, frame }, evaluator) => {
    const { definer, calls, following } = evaluator;
    const { cause } = definer;
    if (block?.kind !== "closure") return NIL;
    block.handled = true;
    evaluator.deferred.push(() => {
      definer.cause = cause;
      following.guarded(frame, () => {
        evaluator.control.reward();
        return calls.callBlock({ ...block, isLambda: true }, given([]));
      });
    });
    return NIL;
  },
  bind: (_self, { args: [block, self] }, { definer }) => {
    if (block?.kind !== "closure" || self?.kind !== "module") return NIL;
    const name = blockVariable(block.context.code.name, block.block.index);
    const annotation = { nesting: [], authority: "library", excludesNil: false, place: null, maker: "" } as const;
    definer.add({ kind: "variable", owner: BOUND_BLOCKS, name, type: classObject(self.name), ...annotation });
    return NIL;
  },
  calls_in: (_self, { args: [block] }) =>
    list(block?.kind === "closure" ? outlineOf(block.block).calls.map((name) => symbol(name)) : [], "exact"),
  load: (_self, { args: [given, self = UNKNOWN] }, { view, sources, unit, interpreter }) => {
    const [file, body] = [knownText(given), sources.fileAt(unit.path)?.root.key];
    const code = file === null || body === undefined ? null : view.codeAt({ file, body });
    if (code) interpreter.runBody(code, self, "Object", []);
    return bool(code !== null);
  },
  remember: (_self, { args: [given, value = NIL] }, { definer, control }) => {
    const key = knownText(given);
    control.noteFruit();
    if (key !== null) definer.remember(PROJECT, `remembered ${key}`, value);
    return value;
  },
  recall: (_self, { args }, evaluator) => {
    const key = knownText(args[0]);
    return key === null ? list([], "open") : list(recall(evaluator, key), "exact", evaluator.control.region);
  },
  set: (_self, { args: [owner, given, value = NIL] }, { variables }) => {
    const key = knownText(given);
    if (owner?.kind === "module" && key !== null) variables.writeCell(owner.name, `kept ${key}`, value);
    return value;
  },
  "get get_own": (_self, { args: [owner, given], name }, { variables }) => {
    const key = knownText(given);
    if (owner?.kind !== "module" || key === null) return UNKNOWN;
    const cell = `kept ${key}`;
    return (name === "get" ? variables.inherited(owner.name, cell) : variables.readCell(owner.name, cell)) ?? NIL;
  },
  here: (_self, _call, { definer }) => ({ kind: "place", place: definer.cause.place }),
  because: (_self, { args, block, frame }, { definer, calls }) => {
    const { cause } = definer;
    const at = option(args[1], "at");
    const maker = isText(args[0]) ? args[0].text.replaceAll(HOLE, "*") : null;
    definer.cause = { ...cause, maker, place: at?.kind === "place" ? at.place : cause.place, isFixed: true };
    const value = calls.yieldTo(block, [], frame);
    definer.cause = cause;
    return value;
  },
  current_file: (_self, _call, { unit }) => string(unit.path),
  "known?": (_self, { args }) => bool(isKnown(args[0] ?? UNKNOWN)),
  resolve: (_self, { args }, { variables }) => {
    const [path, from] = [knownText(args[0]), option(args[1], "from")];
    const nesting = from?.kind === "module" ? nestingOf(from.name) : [];
    const value = path === null ? UNKNOWN : variables.constantAt(path, nesting);
    return value.kind === "module" ? value : NIL;
  },
  declare_module: (_self, { args }, { definer, view }) => {
    const path = knownText(args[0])?.replace(/^::/, "");
    if (!path) return UNKNOWN;
    // Every file that asks declares it, so that none depends on another having done so.
    if (view.moduleOf(path)?.flavor !== "class") definer.module(path, "module", null, definer.made);
    if (path.includes("::")) definer.namespace(path.slice(0, path.lastIndexOf("::")), definer.cause.place);
    return moduleValue(path);
  },
  gem_version: (_self, { args }, { project }) => {
    const version = project.gemVersion(knownText(args[0]) ?? "");
    return version === null ? NIL : string(version);
  },
});
