// Which methods are run for their effect, so that a person would give them no result type.

import { isSetter } from "../check/body-traits.ts";
import type { BodyName } from "../environment/definitions.ts";
import { singletonOf } from "../types/type.ts";
import { type Catalog, callKey, definitionKey, type Mention, MUTATORS, selfCallKey, symbolKey } from "./catalog.ts";
import type { ClassSearch } from "./class-search.ts";
import type { Program, Subject } from "./program.ts";
import { shapeOf } from "./shape.ts";

/** A framework calls the methods of these classes, and drops what they give. */
const ENTRY_POINTS = [
  "ActionController::Base",
  "ActionController::API",
  "ActiveRecord::Migration",
  "Minitest::Test",
  "Test::Unit::TestCase",
  "ActiveSupport::TestCase",
];

export class Effects {
  private readonly ignored = new Map<string, boolean>();
  private readonly takers = new Map<string, boolean>();

  constructor(
    private readonly program: Program,
    private readonly catalog: Catalog,
    private readonly search: ClassSearch,
  ) {}

  /** Whether the project calls the method, or has it called, and never reads its value. */
  isIgnored(subject: Subject): boolean {
    let ignored = this.ignored.get(subject.key);
    if (ignored === undefined) {
      // Methods that return each other's values are taken to be read.
      this.ignored.set(subject.key, false);
      ignored = this.decide(subject);
      this.ignored.set(subject.key, ignored);
    }
    return ignored;
  }

  /** False for a body that has nothing of its own to infer, and hands no value to code that has no annotation. */
  mayTell(code: BodyName): boolean {
    const { program, catalog } = this;
    const body = program.bodyAt(code);
    const subject = body?.kind === "method" && program.subjectAt(code);
    if (!body || (subject && (body.parameters.length > 0 || !this.isIgnored(subject)))) return true;
    const { calls, constructs } = catalog.namesIn(body);
    return constructs.some((it) => this.isMadeUntyped(it)) || calls.some((name) => this.takesUntyped(name));
  }

  private takesUntyped(name: string): boolean {
    let takes = this.takers.get(name);
    if (takes === undefined) {
      const { program, catalog } = this;
      const isAttribute = (owner: string): boolean => program.variableBehind({ owner, name }) !== null;
      const isOpen = ({ body, code }: Mention): boolean =>
        (body.parameters.length > 0 || shapeOf(body).block !== "none") && program.subjectAt(code) !== null;
      takes =
        MUTATORS.has(name) ||
        (isSetter(name) && program.environment.ownersOf(name).some(isAttribute)) ||
        catalog.of(definitionKey(name)).some(isOpen);
      this.takers.set(name, takes);
    }
    return takes;
  }

  /** Takes the last name of the receiver of `new`, which is empty where that is no constant. */
  private isMadeUntyped(className: string): boolean {
    const { program } = this;
    const owners = this.search.classesCalled(className.toLowerCase(), []);
    const isOpen = (owner: string): boolean =>
      program.membersOf({ owner, name: "" }).length > 0 ||
      [
        { owner, name: "initialize" },
        { owner: singletonOf(owner), name: "new" },
      ].some((it) => program.subjectsOf(it).length > 0);
    return !/^\p{Lu}/u.test(className) || owners.some(isOpen);
  }

  private decide({ method: { owner, name }, body }: Subject): boolean {
    const { catalog, program } = this;
    const { classes, environment } = program;
    if (name.endsWith("?") || isSetter(name) || !/^\w/.test(name)) return false;
    const isEntry = body.parameters.length === 0 && ENTRY_POINTS.some((base) => classes.inherits(owner, base));
    const isAction = isEntry && environment.ownMethod(owner, name)?.visibility === "public";
    const isNamed = catalog.of(symbolKey(name)).length > 0;
    const isCallback = (of: string): boolean => environment.traitsOf(of, "reference").some((it) => it.name === name);
    const isOwn = ({ code }: Mention): boolean =>
      program.unitsOf(code).some(({ self }) => self && classes.inherits(self, owner));
    const isDropped = (mention: Mention): boolean =>
      mention.body === body ? mention.fate !== "used" : this.drops(mention);
    if (isAction || (isNamed && [owner, ...environment.descendantsOf(owner)].some(isCallback))) {
      // `helper_method :name` names it too, and views call it on themselves.
      const calls = isNamed && !isAction ? catalog.of(callKey(name)) : catalog.of(selfCallKey(name)).filter(isOwn);
      return calls.every(isDropped);
    }
    const calls = catalog.of(callKey(body.name));
    return !isNamed && calls.some((it) => it.body !== body) && calls.every(isDropped);
  }

  private drops({ fate, body, code }: Mention): boolean {
    if (fate !== "returned") return fate === "ignored";
    const caller = this.program.subjectAt(code);
    if (caller) return body.name === "initialize" || this.isIgnored(caller);
    const method = this.program.unitsOf(code)[0]?.method;
    const signatures = method ? this.program.signaturesOf(method) : [];
    return (
      body.name === "initialize" || (signatures.length > 0 && signatures.every(({ result }) => result.kind === "any"))
    );
  }
}
