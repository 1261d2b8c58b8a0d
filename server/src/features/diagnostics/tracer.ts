// Follows a value back to where it got its type: through assignments and tests, into callees and the writers of variables.

import type { SiteFact, Unit } from "../../check/derivation.ts";
import type { Origin, Value } from "../../check/findings.ts";
import { scopedConstant } from "../../check/queries/constants.ts";
import { calleeOf, type Source } from "../../check/queries/methods.ts";
import { writersOf } from "../../check/queries/variables.ts";
import type { Place } from "../../environment/definitions.ts";
import type { MethodName } from "../../environment/environment.ts";
import { type Block, type Instruction, NO_SITE, type Site } from "../../ril/instructions.ts";
import { walk } from "../../ril/walk.ts";
import { classOf } from "../../types/classes.ts";
import { armsOf, NIL } from "../../types/construct.ts";
import { someArm, withoutNil } from "../../types/filter.ts";
import type { Type } from "../../types/type.ts";
import { widenLiterals } from "../../types/widen.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { madeBy, quotedMethod, quotedType } from "./phrases.ts";

/** `depth` is 0 in the body that fails, and one more in each callee or declaration. */
export interface Link {
  readonly message: string;
  readonly place: Place | null;
  readonly depth: number;
}

type Links = Generator<Link>;
type Facts = ReadonlyMap<Site, SiteFact>;

/** The body whose sites a value's origins are in. */
interface Scope {
  readonly unit: Unit;
  readonly depth: number;
}

const inspected = new WeakMap<Workspace, { readonly revision: number; readonly facts: Map<string, Facts> }>();

function factsOf(workspace: Workspace, unit: Unit): Facts {
  let known = inspected.get(workspace);
  if (known?.revision !== workspace.revision) {
    known = { revision: workspace.revision, facts: new Map() };
    inspected.set(workspace, known);
  }
  const earlier = known.facts.get(unit.key);
  if (earlier) return earlier;
  const siteFacts = new Map<Site, SiteFact>();
  known.facts.set(unit.key, siteFacts);
  if (workspace.derivations.of(unit)?.failed === false) workspace.checkUnit(unit, { siteFacts });
  return siteFacts;
}

const classNameOf = (arm: Type): string => classOf(arm)?.name ?? arm.key;
const shown = (type: Type): string => quotedType(someArm(type, isName) ? type : widenLiterals(type));
const isName = (arm: Type): boolean => arm.kind === "literal" && arm.name === "Symbol";

export class Tracer {
  private readonly blamed: ReadonlySet<string>;
  private readonly visited = new Set<string>();

  /** Where branches meet, it follows the one that brings an arm of `culprit`. */
  constructor(
    private readonly workspace: Workspace,
    culprit: Type,
  ) {
    this.blamed = new Set(armsOf(culprit).map(classNameOf));
  }

  /** From the failure back to the source. Nothing is looked up before it is asked for. */
  *linksOf({ type, origin }: Value, scope: Scope): Links {
    if (!origin) return;
    if (origin.kind === "join") return yield* this.branchOf(origin, scope);
    const here = (message: string): Link => linkAt(scope, origin.site, message);
    switch (origin.kind) {
      case "literal":
        return yield here(type.kind === "nil" ? "the `nil` comes from here" : `this literal is ${shown(type)}`);
      case "cast":
        return yield here(`the value is declared ${quotedType(type)} here`);
      case "rescue":
        return yield here(`${quotedType(type)} is rescued here`);
      case "parameter":
        yield here(`the parameter \`${origin.name}\` is ${quotedType(type)}`);
        if (origin.annotated) {
          const message = `the signature declares \`${origin.name}\` as ${quotedType(type)}`;
          yield { message, place: this.signaturePlace(origin.annotated), depth: scope.depth + 1 };
        }
        return;
      case "blockParameter":
        yield here(`${origin.method ? quotedMethod(origin.method) : "the method"} passes ${shown(type)} to the block`);
        return yield* this.yielded(origin, scope);
      case "call":
        return yield* this.called(origin, type, scope);
      case "variable": {
        const isClass = type.kind === "nominal" && type.name.startsWith("^");
        if (isClass && !origin.name.startsWith("@")) return;
        yield here(`\`${origin.name}\` is ${shown(type)}`);
        return yield* this.held(origin.owner, origin.name, scope.depth + 1);
      }
      case "assignment":
        yield here(`\`${origin.name}\` is assigned ${shown(origin.value.type)}`);
        return yield* this.linksOf(origin.value, scope);
      case "narrowing":
        yield here(`after this test it is ${shown(type)}`);
        if (this.isBlamed(origin.value.type)) yield* this.linksOf(origin.value, scope);
    }
  }

  private isBlamed(type: Type): boolean {
    return someArm(type, (arm) => this.blamed.has(classNameOf(arm)));
  }

  /** Whether a collection holds the blamed type. A nil is rather that of an element which is not there. */
  private holdsBlamed(type: Type): boolean {
    const holds = (part: Type): boolean => this.isBlamed(part) || this.holdsBlamed(part);
    return someArm(type, (arm) => classOf(arm)?.args.some(holds) ?? false);
  }

  private *branchOf({ left, right }: Origin & { kind: "join" }, scope: Scope): Links {
    const [taken, other] = this.isBlamed(left.type) ? [left, right] : [right, left];
    const skipped = taken.origin === null && taken.type === NIL ? assignmentIn(other) : null;
    if (skipped) yield linkAt(scope, skipped.site, `\`${skipped.name}\` is nil unless this assignment runs`);
    else yield* this.linksOf(taken.origin || !this.isBlamed(other.type) ? taken : other, scope);
  }

  private *called({ method, site, receiver, authority }: Origin & { kind: "call" }, type: Type, scope: Scope): Links {
    if (method.name === "initialize") return yield linkAt(scope, site, `this makes a new ${quotedType(type)}`);
    // A mixed-in method goes by the class, since its module may be one that Rails generates.
    const classes = armsOf(withoutNil(receiver.type)).map((arm) => classOf(arm)?.name);
    const owner = (classes.length === 1 && classes[0]) || method.owner;
    const isMixedIn = this.workspace.environment.moduleOf(method.owner)?.flavor === "module" && !owner.includes("(");
    yield linkAt(scope, site, `${quotedMethod(isMixedIn ? { ...method, owner } : method)} gives ${shown(type)}`);
    const depth = scope.depth + 1;
    const found = this.workspace.environment.findMethod(method.owner, method.name);
    const made = found?.definitions.find(({ maker, place }) => maker && place);
    const signature = authority === null ? null : this.signaturePlace(method);
    if (signature && authority !== "library")
      return yield { message: `\`${method.name}\` is declared to give ${shown(type)}`, place: signature, depth };
    if (made) yield { message: `\`${method.name}\` ${madeBy(made.maker)}`, place: made.place, depth };
    if (authority === null) {
      const sources = this.workspace.world().ask(calleeOf, method.owner, method.name)?.sources ?? [];
      return yield* firstOf(sources.map((source) => this.given(source, owner, made ? depth + 1 : depth)));
    }
    if (!made && (this.holdsBlamed(receiver.type) || (receiver.type === type && !this.blamed.has("NilClass"))))
      yield* new Tracer(this.workspace, receiver.type).linksOf(receiver, scope);
  }

  private *given(source: Source, owner: string, depth: number): Links {
    if (source.kind === "reader") return yield* this.held(owner, source.variable, depth);
    if ((source.kind !== "unit" && source.kind !== "expression") || !this.isNew(source.unit.key)) return;
    const { unit } = source;
    const scope = { unit, depth };
    if (unit.expression !== null)
      return yield* this.leadingTo(scope, [unit.expression], (type) => `${type} is passed here`);
    const sites = this.sitesIn(unit, (each, blocks) => {
      const isOwn = (blocks.at(-1)?.index ?? null) === unit.block;
      return each.kind === "jump" && (each.how === "return" || (each.how === "finish" && isOwn))
        ? [each.value.site]
        : [];
    });
    const name = unit.method?.name ?? "it";
    const ending = linkAt(scope, 0, `\`${name}\` gives nil when it ends without a value`);
    yield* firstOf([
      this.leadingTo(scope, sites, (type) => `\`${name}\` returns ${type}`),
      this.blamed.has("NilClass") && this.isBlamed(this.workspace.world().resultOf(unit)) ? [ending] : [],
    ]);
  }

  /** The declaration of a variable or constant, else a write that puts the blamed type in it. */
  private *held(owner: string, name: string, depth: number): Links {
    const { workspace } = this;
    if (!this.isNew(`${owner} ${name}`)) return;
    const declared = workspace.environment.findVariable(owner, name);
    if (declared) return yield { message: `\`${name}\` is declared here`, place: declared.place, depth };
    const world = workspace.world();
    const units = /^[@$]/.test(name)
      ? world.askOfCode(writersOf, name, owner).writers.map(({ unit }) => unit)
      : (world.ask(scopedConstant, owner, name)?.writers ?? []);
    const writesIn = (unit: Unit): Site[] =>
      this.sitesIn(unit, (each) => (each.kind === "write" && each.name === name ? [each.value.site] : []));
    for (const unit of units) {
      if (!world.writtenBy(unit, name).some(({ type }) => this.isBlamed(type))) continue;
      const links = this.leadingTo({ unit, depth }, writesIn(unit), (type) => `\`${name}\` is assigned ${type}`);
      const first = links.next();
      if (first.done) continue;
      yield first.value;
      return yield* links;
    }
    const [first] = this.blamed.has("NilClass") ? units : [];
    const site = first && writesIn(first)[0];
    if (first && site !== undefined)
      yield linkAt(
        { unit: first, depth },
        site,
        `\`${name}\` is nil until it is assigned, and \`initialize\` does not assign it`,
      );
  }

  private *yielded({ site, method, authority }: Origin & { kind: "blockParameter" }, scope: Scope): Links {
    const { workspace } = this;
    if (!method) return;
    const depth = scope.depth + 1;
    if (authority === "library") {
      const [call = NO_SITE] = this.sitesIn(scope.unit, (each) =>
        each.kind === "call" && each.block?.parameters.some((it) => it.site === site) ? [each.nameSite] : [],
      );
      const target = factsOf(workspace, scope.unit).get(call)?.target;
      if (target?.kind === "call") yield* new Tracer(workspace, target.receiver.type).linksOf(target.receiver, scope);
    } else if (authority !== null) {
      yield { message: `the block of \`${method.name}\` is declared here`, place: this.signaturePlace(method), depth };
    } else {
      const [source] = workspace.world().ask(calleeOf, method.owner, method.name)?.sources ?? [];
      if (source?.kind !== "unit" || !this.isNew(`yield ${source.unit.key}`)) return;
      const sites = this.sitesIn(source.unit, (each) =>
        each.kind === "call" && each.form === "yield" ? each.args.map(({ value }) => value.site) : [],
      );
      yield* this.leadingTo({ unit: source.unit, depth }, sites, (type) => `\`${method.name}\` yields ${type}`);
    }
  }

  /** The way to the first of those sites that holds the blamed type. */
  private *leadingTo(scope: Scope, sites: readonly Site[], word: (type: string) => string): Links {
    const facts = factsOf(this.workspace, scope.unit);
    for (const site of sites) {
      const value = facts.get(site)?.value;
      if (!value || !this.isBlamed(value.type)) continue;
      yield linkAt(scope, site, word(shown(value.type)));
      if (value.origin?.kind !== "literal" || value.origin.site !== site) yield* this.linksOf(value, scope);
      return;
    }
  }

  private sitesIn(unit: Unit, pick: (instruction: Instruction, blocks: readonly Block[]) => readonly Site[]): Site[] {
    const body = this.workspace.bodyAt(unit.code)?.body;
    const sites: Site[] = [];
    if (body) walk(body, (instruction, blocks) => sites.push(...pick(instruction, blocks)));
    return sites;
  }

  private signaturePlace({ owner, name }: MethodName): Place | null {
    return this.workspace.environment.findMethod(owner, name)?.signatures.find(({ place }) => place)?.place ?? null;
  }

  private isNew(key: string): boolean {
    return this.visited.size < this.visited.add(key).size;
  }
}

const linkAt = ({ unit, depth }: Scope, site: Site, message: string): Link => ({
  message,
  place: site === NO_SITE ? null : { ...unit.code, site },
  depth,
});

function* firstOf(ways: readonly Iterable<Link>[]): Links {
  for (const way of ways) {
    let isFound = false;
    for (const link of way) {
      isFound = true;
      yield link;
    }
    if (isFound) return;
  }
}

function assignmentIn({ origin }: Value): (Origin & { kind: "assignment" }) | null {
  if (origin?.kind === "assignment") return origin;
  if (origin?.kind === "narrowing") return assignmentIn(origin.value);
  return origin?.kind === "join" ? (assignmentIn(origin.left) ?? assignmentIn(origin.right)) : null;
}
