// Which methods are run for their effect, so that a person would give them no result type.

import { isSetter } from "../check/body-traits.ts";
import { type Catalog, callKey, type Mention, selfCallKey, symbolKey } from "./catalog.ts";
import type { Program, Subject } from "./program.ts";

/** A framework calls the methods of these classes, and drops what they give. */
const ENTRY_POINTS = [
  "ActionController::Base",
  "ActionController::API",
  "ActiveRecord::Migration",
  "Minitest::Test",
  "ActiveSupport::TestCase",
];

export class Effects {
  private readonly ignored = new Map<string, boolean>();

  constructor(
    private readonly program: Program,
    private readonly catalog: Catalog,
  ) {}

  /** Whether no call in the project reads the method's value. */
  isIgnored({ method: { owner, name }, body }: Subject): boolean {
    if (name.endsWith("?") || isSetter(name) || !/^\w/.test(name)) return false;
    if (this.isNameIgnored(body.name)) return true;
    const { classes, environment } = this.program;
    const isRead = ({ code, fate }: Mention): boolean =>
      fate === "used" && this.program.unitsOf(code).some(({ self }) => self && classes.inherits(self, owner));
    const isEntry = body.parameters.length === 0 && ENTRY_POINTS.some((base) => classes.inherits(owner, base));
    const isAction = isEntry && environment.ownMethod(owner, name)?.visibility === "public";
    const isCallback = environment.traitsOf(owner, "reference").some((reference) => reference.name === name);
    if (isCallback) return this.catalog.of(callKey(name)).every(({ fate }) => fate === "ignored");
    return isAction && !this.catalog.of(selfCallKey(name)).some(isRead);
  }

  private isNameIgnored(name: string): boolean {
    let ignored = this.ignored.get(name);
    if (ignored === undefined) {
      this.ignored.set(name, true);
      const calls = this.catalog.of(callKey(name));
      const isDropped = ({ fate, body }: Mention): boolean =>
        fate === "ignored" || (fate === "returned" && (body.name === "initialize" || this.isNameIgnored(body.name)));
      ignored =
        this.catalog.of(symbolKey(name)).length === 0 &&
        calls.some(({ body }) => body.name !== name) &&
        calls.every(isDropped);
      this.ignored.set(name, ignored);
    }
    return ignored;
  }
}
