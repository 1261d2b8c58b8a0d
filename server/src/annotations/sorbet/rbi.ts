// Reads a `.rbi` file: Ruby that never runs, and that only says what exists.

import { type Body, type Call, type LoweredFile, type Span, spanOf } from "../../ril/instructions.ts";
import { DYN, named } from "../../types/construct.ts";
import { singletonOf } from "../../types/type.ts";
import { Code, isText, positionalsOf } from "../code.ts";
import { Reading, type Scope, scopeInside, TOP_LEVEL } from "../declarations.ts";
import type { ListedParameter } from "../method-shape.ts";
import { outlineOf, type Section } from "../outline.ts";
import { readSorbet } from "./read.ts";
import { Skeleton } from "./skeleton.ts";
import { SorbetTypes } from "./types.ts";

/** The module of the Sorbet pack whose `included` extends a class with the constants that are named like this. */
const MIXER = { module: "::T::Private::MixesInClassMethods", constant: "MixedInClassMethods" };
/** What these do is in `mixes_in_class_methods`, and declaring them would hide the mixer's. */
const CALLBACKS = /^(?:included|append_features)$/;

export function readRbi(text: string, lower: (text: string) => LoweredFile): Reading {
  const skeleton = new Skeleton(text);
  const file = lower(skeleton.text);
  const scopes = lexicalScopesOf(file.root);
  const sections = outlineOf(file, { scopesOf: (body) => scopes.get(body) ?? [], ownersAt: () => [] });
  const inner = new Reading();
  readSorbet(file, sections, inner);
  const typed = new Set(inner.declarations.flatMap((each) => ("name" in each ? [`${each.owner} ${each.name}`] : [])));
  const isNew = (scope: Scope, name: string): boolean => !typed.has(`${scope.owner} ${name}`);
  for (const section of sections) if (section.isPlaced) readStructure(section, isNew, inner);

  const reading = new Reading();
  for (const each of inner.declarations) reading.declarations.push({ ...each, span: skeleton.inSource(each.span) });
  readBareMethods(skeleton, sections, reading);
  for (const problem of file.problems) {
    if (problem.rule === "syntax") reading.problems.push({ ...skeleton.inSource(problem), message: problem.message });
  }
  return reading;
}

function readBareMethods({ methods }: Skeleton, sections: readonly Section[], reading: Reading): void {
  const ahead = sections
    .filter(({ parent, isPlaced }) => parent && isPlaced)
    .map(({ code, scope }) => ({ ...spanOf(code.body, 0), scope }))
    .sort((a, b) => b.start - a.start);
  const open: typeof ahead = [];
  for (const { name, parameters, span, offset } of methods) {
    while ((ahead.at(-1)?.start ?? offset) < offset) open.push(...ahead.splice(-1));
    while ((open.at(-1)?.end ?? Number.POSITIVE_INFINITY) <= offset) open.pop();
    declareUntyped(open.at(-1)?.scope ?? TOP_LEVEL, span, name, parameters, reading);
  }
}

function declareUntyped(
  scope: Scope,
  span: Span,
  name: string,
  listed: readonly ListedParameter[],
  into: Reading,
): void {
  if (CALLBACKS.test(name)) return;
  const parameters = listed.map(({ kind, name }) => ({ kind, name }));
  into.declare(scope, span, { kind: "untypedMethod", name, parameters });
}

function lexicalScopesOf(root: Body): Map<Body, Scope[]> {
  const scopes = new Map([[root, [TOP_LEVEL]]]);
  for (const [body, [outer = TOP_LEVEL]] of scopes) {
    if (body.kind === "method") continue;
    const code = new Code(body);
    for (const { instruction } of code.all) {
      const child = instruction.kind === "define" ? body.children[instruction.child] : undefined;
      if (instruction.kind !== "define" || !child) continue;
      const { what, scope, name } = instruction;
      const path = scope === "root" ? "" : code.pathOf(scope);
      if (what === "class" || what === "module") {
        scopes.set(child, [scopeInside(outer, path === null ? name : `${path}::${name}`)]);
      } else if (!scope) scopes.set(child, [outer]);
      else scopes.set(child, [{ ...outer, owner: singletonOf(path ? path.replace(/^::/, "") : outer.owner) }]);
    }
  }
  return scopes;
}

/** Declares the class, and all that it has without a type. */
function readStructure(section: Section, isNew: (scope: Scope, name: string) => boolean, reading: Reading): void {
  const { code, scope, parent, opener } = section;
  if (parent && (opener?.what === "class" || opener?.what === "module")) {
    const path = parent.code.pathOf(opener.superclass);
    const statement = { kind: "module", flavor: opener.what, superclass: path ? named(path) : null } as const;
    reading.declare(scope, parent.code.spanOf(opener.nameSite), statement);
  }
  for (const member of section.members) {
    const [home = scope] = member.scopes;
    if (member.kind === "attribute") {
      for (const { name, span } of member.names) {
        if (isNew(home, name) && isNew(home, `${name}=`))
          reading.declareAttribute(home, span, name, member.access, DYN);
      }
    } else if (isNew(home, member.body.name)) {
      declareUntyped(home, member.nameSpan, member.body.name, member.body.parameters, reading);
    }
  }
  for (const { instruction, blocks } of code.all) {
    if (blocks.length > 0) continue;
    if (instruction.kind === "call" && !instruction.receiver) readMacro(section, instruction, reading);
    else if (instruction.kind === "primitive" && instruction.operation === "alias") {
      const [name, original] = instruction.operands;
      if (!isText(name) || !isText(original)) continue;
      reading.declare(scope, code.spanOf(name.site), {
        kind: "methodAlias",
        name: name.value,
        original: original.value,
      });
    } else if (instruction.kind === "write") {
      const { name, site, value } = instruction;
      const path = instruction.scope === "root" ? null : code.pathOf(instruction.scope);
      const home = path ? { ...scope, owner: scopeInside(scope, path).owner } : scope;
      const target = code.pathOf(value);
      if (!/^\p{Lu}/u.test(name)) continue;
      if (target) reading.declare(home, code.spanOf(site), { kind: "moduleAlias", name, target });
      else if (isNew(home, name) || /^type_/.test(code.callOf(value)?.name ?? "")) {
        const call = code.callOf(value);
        const type = call?.name === "let" ? new SorbetTypes(code).typeOf(positionalsOf(call)[1]) : DYN;
        reading.declare(home, code.spanOf(site), { kind: "variable", name, type });
      }
    }
  }
}

function readMacro({ code, scope }: Section, call: Call, reading: Reading): void {
  const singleton = { ...scope, owner: singletonOf(scope.owner) };
  for (const argument of positionalsOf(call)) {
    const path = code.pathOf(argument);
    if (!path) continue;
    const span = code.spanOf(argument.site);
    const target = named(path);
    if (call.name === "include" || call.name === "prepend")
      reading.declare(scope, span, { kind: "mixin", how: call.name, target });
    else if (call.name === "extend") reading.declare(singleton, span, { kind: "mixin", how: "include", target });
    else if (call.name === "mixes_in_class_methods") {
      reading.declare(singleton, span, { kind: "mixin", how: "include", target: named(MIXER.module) });
      reading.declare(scope, span, {
        kind: "moduleAlias",
        name: MIXER.constant + path.replaceAll("::", "_"),
        target: path,
      });
    }
  }
}
