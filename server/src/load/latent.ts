// Code that would define something but never runs at load: method bodies, and blocks that were only stored.
//
// Each is evaluated once, after loading has settled, and only the checker sees its definitions. So whether a body is
// latent can depend on all of loading, while loading never depends on it.

import type { MethodDefinition } from "../environment/definitions.ts";
import { isSingleton } from "../types/type.ts";
import type { Evaluator } from "./evaluator/evaluator.ts";
import type { Fixpoint } from "./fixpoint.ts";
import type { BundledLibrary } from "./library.ts";
import { Tally } from "./mentions.ts";
import { outlineOf } from "./outline.ts";
import { bodyId, originOf, type Sources } from "./sources.ts";
import { Unit } from "./unit.ts";

/** Too many classes have these for a call of one to suggest a macro. */
const COMMON_NAMES: ReadonlySet<string> = new Set([
  "new",
  "initialize",
  "call",
  "each",
  "[]",
  "included",
  "extended",
  "inherited",
]);

interface Latent {
  readonly unit: Unit;
  /** What it was evaluated as. */
  readonly subject: string;
}

export class LatentCode {
  /** By path, then by source. */
  private readonly files = new Map<string, Map<string, Latent>>();
  /** The `def`s that loading each file ran, by their bodies' keys. */
  private readonly methods = new Map<string, Map<string, MethodDefinition>>();
  private readonly ran = new Tally();
  private readonly macros = new Tally();

  constructor(
    private readonly fixpoint: Fixpoint,
    private readonly sources: Sources,
    private readonly library: BundledLibrary,
  ) {}

  isMacro(name: string): boolean {
    return this.macros.has(name) && !COMMON_NAMES.has(name);
  }

  unitsOf(path: string): Unit[] {
    return [...(this.files.get(path)?.values() ?? [])].map((each) => each.unit);
  }

  /** `edited` has the keys of the bodies that changed. Gives the paths whose latent units are not as they were. */
  settle(
    reloaded: ReadonlyMap<string, Unit | undefined>,
    edited: ReadonlyMap<string, ReadonlySet<string>>,
  ): Set<string> {
    const { units, changes } = this.fixpoint;
    for (const [path, before] of reloaded) this.replace(path, before, units.get(path));
    const review = new Set(reloaded.keys());
    for (const id of this.ran.takeChanges()) review.add(id.slice(0, id.indexOf("\0")));
    const macros = this.macros.takeChanges();
    for (const name of macros) changes.announce("mention", name);
    for (const path of macros.size > 0 ? units.keys() : []) review.add(path);
    for (const [path, keys] of edited) {
      const isLatent = (key: string): boolean =>
        this.files.get(path)?.has(sourceOf(path, key)) || this.isCandidate(path, key);
      if (!review.has(path) && [...keys].some(isLatent)) review.add(path);
    }
    for (const [path, latents] of changes.isEmpty ? [] : this.files) {
      for (const { unit } of latents.values()) if (changes.affects(unit)) review.add(path);
    }
    return new Set([...review].filter((path) => this.review(path)));
  }

  private replace(path: string, before: Unit | undefined, after: Unit | undefined): void {
    for (const [unit, step] of [
      [after, 1],
      [before, -1],
    ] as const) {
      this.ran.add(unit?.ran ?? [], step);
      this.macros.add(unit?.macros ?? [], step);
    }
    const methods = new Map<string, MethodDefinition>();
    for (const each of after?.definitions ?? []) {
      if (each.kind !== "method" || each.implementation.kind !== "code") continue;
      const { code, block } = each.implementation;
      if (code.file === path && block === null) methods.set(code.body, each);
    }
    if (after) this.methods.set(path, methods);
    else this.methods.delete(path);
  }

  private isCandidate(path: string, key: string): boolean {
    const method = this.methods.get(path)?.get(key);
    const name = { file: path, body: key };
    const body = method && this.sources.bodyAt(name)?.body;
    if (!method || !body || this.ran.has(bodyId(name))) return false;
    const { defines, calls, commands } = outlineOf(body);
    if (defines) return true;
    if (originOf(path) !== "project") return false;
    return (
      calls.some((each) => this.isMacro(each)) ||
      (isSingleton(method.owner) && commands.some((each) => this.library.hasHook(each)))
    );
  }

  private review(path: string): boolean {
    const before = this.files.get(path) ?? new Map<string, Latent>();
    const after = new Map<string, Latent>();
    let isChanged = false;
    const need = (source: string, subject: string, run: (evaluator: Evaluator) => void): void => {
      let latent = before.get(source);
      if (latent?.subject !== subject || this.fixpoint.changes.affects(latent.unit)) {
        latent = { unit: new Unit(source, path), subject };
        this.fixpoint.evaluateApart(latent.unit, run);
        isChanged = true;
      }
      after.set(source, latent);
    };
    for (const [key, { owner, implementation }] of this.methods.get(path) ?? []) {
      if (implementation.kind !== "code" || !this.isCandidate(path, key)) continue;
      const { code, nesting } = implementation;
      need(sourceOf(path, key), `${owner} ${nesting}`, (evaluator) => evaluator.loadLatentMethod(code, owner, nesting));
    }
    for (const [id, kept] of this.fixpoint.units.get(path)?.unrunBlocks ?? []) {
      if (this.ran.has(id)) continue;
      need(sourceOf(path, id.replaceAll("\0", " ")), kept.fingerprint, (evaluator) => evaluator.loadLatentBlock(kept));
    }
    for (const source of before.keys()) if (!after.has(source)) this.sources.release(source);
    if (after.size > 0) this.files.set(path, after);
    else this.files.delete(path);
    return isChanged || after.size !== before.size;
  }
}

const sourceOf = (path: string, key: string): string => `${path}#${key}`;
