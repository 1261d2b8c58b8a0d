// The lines that put proposed annotations into one file. They only ever insert, and never stop the file from running:
// where a `type` call could, an RBS comment takes its place.

import { rolesOf } from "../../check/units.ts";
import type { BodyName, Nesting, ScopeDefinition } from "../../environment/definitions.ts";
import type { Environment } from "../../environment/environment.ts";
import type { MethodProposal, Proposal, VariableProposal } from "../../infer/proposals.ts";
import { type Body, type LoweredFile, spanOf } from "../../ril/instructions.ts";
import { walk } from "../../ril/walk.ts";
import { declaredEncoding } from "../../syntax/encoding.ts";
import { attachedTo, isSingleton, singletonOf } from "../../types/type.ts";
import { type Edit, insertion } from "../analysis.ts";
import { type Position, type Slot, Slots } from "./slots.ts";
import { rubyString, Spelling } from "./spelling.ts";
import type { Style } from "./style.ts";

export interface Insertion {
  readonly offset: number;
  readonly text: string;
}

export interface Target {
  readonly environment: Environment;
  readonly path: string;
  readonly file: LoweredFile;
  readonly style: Style;
  /** What the file must require before it can call `type`. */
  readonly feature: string | null;
}

/** A class body, or a file's top level, in which `type` can be called. */
interface Scope {
  readonly body: Body;
  readonly nesting: Nesting;
  /** The class that a plain `def` here adds to. */
  readonly owner: string;
  /** `rdl_` where the class has other uses for the plain names. */
  readonly prefix: "" | "rdl_";
  /** Whether a class above it has made `type` callable. */
  readonly isExtended: boolean;
}

/** The order of lines that share a slot. */
const RANKS = { require: 0, extend: 1, variable: 2, gap: 3, method: 4 } as const;
const MODULES = { "": "RDL::Annotate", rdl_: "RDL::RDLAnnotate" } as const;
const CONTESTED_NAMES = ["type", "pre", "post", "infer"];

interface Line {
  readonly slot: Slot;
  readonly rank: number;
  readonly text: string;
}

export interface Placement {
  /** Sorted, with one for each offset. */
  readonly insertions: readonly Insertion[];
  /** Leaves out the proposals that have no safe place. */
  readonly placed: readonly Proposal[];
}

export const insertionsFor = (target: Target, proposals: readonly Proposal[]): Placement =>
  new Writer(target).place(proposals);

export const editsOf = (path: string, insertions: readonly Insertion[]): Edit[] =>
  insertions.map(({ offset, text }) => insertion(path, offset, text));

/** For text that is shown at a `def`. */
export function spellingAt({ environment, style }: Target, code: BodyName): Spelling {
  return new Spelling(environment, rolesOf(environment, code).whole[0]?.nesting ?? [], style);
}

export function applyInsertions(text: string, insertions: readonly Insertion[]): string {
  const pieces = insertions.map(
    ({ offset, text: added }, at) => added + text.slice(offset, insertions[at + 1]?.offset),
  );
  return text.slice(0, insertions[0]?.offset) + pieces.join("");
}

export class Writer {
  readonly slots: Slots;
  private readonly encoding: string | null;
  private loaded: ReadonlySet<string> | null = null;
  /** As they were when first asked for, so that no line comes to rely on another file's, which may be taken back. */
  private readonly scopes = new Map<Body, Scope | null>();
  private lines: Line[] = [];
  private readonly prepared = new Set<Body>();

  constructor(private readonly target: Target) {
    this.slots = new Slots(target.file);
    this.encoding = declaredEncoding(target.file.text);
  }

  place(proposals: readonly Proposal[]): Placement {
    this.lines = [];
    this.prepared.clear();
    const placed = proposals.filter(
      (it) => this.canSpell(it) && (it.kind === "method" ? this.method(it) : this.variable(it)),
    );
    return { insertions: this.insertions(), placed };
  }

  /** A class's name may have letters that this file's encoding lacks. */
  private canSpell(proposal: Proposal): boolean {
    const { key } = proposal.kind === "method" ? proposal.signature : proposal.type;
    return /^utf-?8/i.test(this.encoding ?? "utf-8") || /^\p{ASCII}*$/u.test(key);
  }

  /** Null for a `def` that has no room above it, or where an annotation would not be read. */
  slotFor(position: Position, name: string): Slot | null {
    if (position.parent.kind === "method") return null;
    const isRead = this.takesCall(position, name) || this.definedOnLoading().has(position.body.key);
    return isRead ? this.slots.above(position) : null;
  }

  private takesCall({ define, parent, inBlock }: Position, name: string): boolean {
    const isOwn = define.scope === null || (define.scope !== "root" && define.scope.kind === "self");
    return this.target.style === "type" && isOwn && !inBlock && define.name === name && this.scopeOf(parent) !== null;
  }

  /** A comment types a `def` only if its own file runs it, which is not so in `included do`. */
  private definedOnLoading(): ReadonlySet<string> {
    const { environment, path } = this.target;
    this.loaded ??= new Set(
      environment.definitionsFrom(path).flatMap((it) => {
        const code = it.kind === "method" && it.implementation.kind === "code" && it.implementation.code;
        return code && code.file === path ? [code.body] : [];
      }),
    );
    return this.loaded;
  }

  private method(proposal: MethodProposal): boolean {
    const { code, name, owner } = proposal;
    const position = this.slots.positionOf(code.body);
    const slot = position && this.slotFor(position, name);
    if (!position || !slot) return false;
    const { define, parent } = position;
    const scope = this.scopeOf(parent);
    if (!scope || !this.takesCall(position, name)) {
      const nesting = scope?.nesting ?? [];
      const comments = this.spelling(nesting, "rbs")
        .overloads(proposal)
        .map((text) => `#: ${text}`);
      // At the top of a file, Ruby would take `#: (encoding: String) -> void` for a magic comment.
      if (declaredEncoding(this.target.file.text.slice(0, slot.offset) + comments[0]) !== this.encoding)
        comments.unshift("");
      for (const text of comments) this.lines.push({ slot, rank: RANKS.method, text });
      return true;
    }
    const fullName = `${owner === scope.owner || define.scope === null ? "" : "self."}${name}`;
    const naming = this.slots.hasTrailingCondition(position) ? `${rubyString(fullName)}, ` : "";
    this.prepare(scope, slot);
    for (const text of this.spelling(scope.nesting, "type").overloads(proposal)) {
      this.lines.push({ slot, rank: RANKS.method, text: `${scope.prefix}type ${naming}${rubyString(text)}` });
    }
    return true;
  }

  private variable({ code, name, owner, type }: VariableProposal): boolean {
    const position = this.slots.positionOf(code.body);
    if (!position || position.inBlock) return false;
    const scope = this.scopeOf(position.body.kind === "method" ? position.parent : position.body);
    const slot = scope && scope.body.kind !== "file" && this.slots.topOf(scope.body);
    if (!scope || !slot || (owner !== scope.owner && owner !== singletonOf(scope.owner))) return false;
    const style = owner === scope.owner ? this.target.style : "rbs";
    const text = this.spelling(scope.nesting, style).type(type);
    if (style === "type") this.prepare(scope, slot);
    const declaration =
      style === "type"
        ? `${scope.prefix}var_type :${name}, ${rubyString(text)}`
        : `# @rbs ${owner === scope.owner ? "" : "self."}${name}: ${text}`;
    this.lines.push({ slot, rank: RANKS.variable, text: declaration });
    this.leaveGap(slot);
    return true;
  }

  private insertions(): Insertion[] {
    const texts = new Map<number, string>();
    for (const { slot, text } of this.lines.toSorted((a, b) => a.slot.offset - b.slot.offset || a.rank - b.rank)) {
      texts.set(slot.offset, `${texts.get(slot.offset) ?? ""}${text && slot.indent}${text}${this.slots.newline}`);
    }
    return [...texts].map(([offset, text]) => ({ offset, text }));
  }

  private spelling(nesting: Nesting, style: Style): Spelling {
    return new Spelling(this.target.environment, nesting, style);
  }

  private scopeOf(body: Body): Scope | null {
    if (!this.scopes.has(body)) this.scopes.set(body, this.findScope(body));
    return this.scopes.get(body) ?? null;
  }

  private findScope(body: Body): Scope | null {
    const { environment, path } = this.target;
    if (body.kind === "file") return { body, nesting: [], owner: "Object", prefix: "", isExtended: false };
    const uses = environment.usesOf({ file: path, body: body.key });
    const ran = uses.find((use): use is ScopeDefinition => use.kind === "scope");
    if (!ran || !isSingleton(ran.owner)) return null;
    const isTaken = (name: string): boolean => {
      const found = environment.findMethod(ran.owner, name);
      return found !== null && !/^\^?(?:RDL|Module$|Object$|Kernel$)/.test(found.owner);
    };
    const [owner, prefix] = [attachedTo(ran.owner), CONTESTED_NAMES.some(isTaken) ? "rdl_" : ""] as const;
    const isExtended = body.kind === "class" && this.inheritsExtension(owner, MODULES[prefix]);
    return { body, nesting: ran.nesting, owner, prefix, isExtended };
  }

  private inheritsExtension(owner: string, module: string): boolean {
    const { environment } = this.target;
    const parent = environment.superclassOf(owner);
    // A class that several files open may be inherited from before the one that extends it has run.
    const isExtendedAtBirth = (name: string): boolean =>
      environment.moduleOf(name)?.flavor === "class" &&
      environment.traitsOf(singletonOf(name), "mixin").some((mixin) => mixin.name === module) &&
      environment.traitsOf(name, "module").length === 1 &&
      !environment.moduleOf(name)?.bundled;
    return !!parent && environment.ancestorsOf(parent).some(isExtendedAtBirth);
  }

  /** Sees to it that `type` is defined by the time that `slot` runs. */
  private prepare(scope: Scope, slot: Slot): void {
    const { environment, feature } = this.target;
    if (feature && this.prepared.size === 0) {
      const top = this.slots.topOfFile();
      this.lines.push({ slot: top, rank: RANKS.require, text: `require "${feature}"` });
      if (!this.target.file.text.startsWith("require", top.offset)) this.leaveGap(top);
    }
    if (this.prepared.has(scope.body)) return;
    this.prepared.add(scope.body);
    const module = MODULES[scope.prefix];
    if (scope.isExtended || this.extendsBefore(scope.body, module, slot.offset)) return;
    const top = (scope.body.kind !== "file" && this.slots.topOf(scope.body)) || slot;
    const seesTopLevel = scope.body.kind !== "class" || environment.ancestorsOf(scope.owner).includes("Object");
    const isPlain = seesTopLevel && (environment.resolveConstant(scope.nesting, "RDL")?.owner ?? "Object") === "Object";
    this.lines.push({ slot: top, rank: RANKS.extend, text: `extend ${isPlain ? "" : "::"}${module}` });
    this.leaveGap(top);
  }

  private extendsBefore(body: Body, module: string, offset: number): boolean {
    let found = false;
    walk(body, (call, blocks) => {
      if (call.kind !== "call" || call.name !== "extend" || call.receiver || blocks.length > 0) return;
      const { start, end } = spanOf(body, call.site);
      found ||= start < offset && this.target.file.text.slice(start, end).includes(module);
    });
    return found;
  }

  private leaveGap(slot: Slot): void {
    const isThere = this.lines.some((line) => line.rank === RANKS.gap && line.slot.offset === slot.offset);
    const next = this.target.file.text.slice(slot.offset, this.target.file.text.indexOf("\n", slot.offset));
    if (!isThere && !/^\s*(?:$|# @rbs (?:self\.)?@|(?:rdl_)?var_type )/.test(next)) {
      this.lines.push({ slot, rank: RANKS.gap, text: "" });
    }
  }
}
