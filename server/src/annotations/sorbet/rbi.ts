// Reads a `.rbi` file: Ruby that never runs, and that only says what exists.

import type { Body, Call, LoweredFile } from "../../ril/instructions.ts";
import { DYN, named, signature } from "../../types/construct.ts";
import { singletonOf } from "../../types/type.ts";
import { Code, isText, positionalsOf } from "../code.ts";
import { ANY_BLOCK, Reading, type Scope, scopeInside, TOP_LEVEL } from "../declarations.ts";
import { parametersOf } from "../method-shape.ts";
import { outlineOf, type Section } from "../outline.ts";
import { readSorbet } from "./read.ts";

export function readRbi(file: LoweredFile): Reading {
  const scopes = lexicalScopesOf(file.root);
  const sections = outlineOf(file, { scopesOf: (body) => scopes.get(body) ?? [], ownersAt: () => [] });
  const reading = new Reading();
  readSorbet(file, sections, reading);
  const typed = new Set(reading.declarations.flatMap((each) => ("name" in each ? [`${each.owner} ${each.name}`] : [])));
  const isNew = (scope: Scope, name: string): boolean => !typed.has(`${scope.owner} ${name}`);
  for (const section of sections) if (section.isPlaced) readStructure(section, isNew, reading);
  for (const { start, end, rule, message } of file.problems) {
    if (rule === "syntax") reading.problems.push({ start, end, message });
  }
  return reading;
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
      const overloads = [
        signature(
          parametersOf(member.body.parameters, () => DYN),
          DYN,
          ANY_BLOCK,
        ),
      ];
      reading.declare(home, member.nameSpan, { kind: "method", name: member.body.name, overloads, role: "untyped" });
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
      else if (code.callOf(value)?.name !== "let" || instruction.scope) {
        if (isNew(home, name) || code.callOf(value)?.name !== "new")
          reading.declare(home, code.spanOf(site), { kind: "variable", name, type: DYN });
      }
    }
  }
}

function readMacro({ code, scope }: Section, call: Call, reading: Reading): void {
  for (const argument of positionalsOf(call)) {
    const path = code.pathOf(argument);
    if (!path) continue;
    const span = code.spanOf(argument.site);
    const target = named(path);
    if (call.name === "include" || call.name === "prepend")
      reading.declare(scope, span, { kind: "mixin", how: call.name, target });
    else if (call.name === "extend") {
      reading.declare({ ...scope, owner: singletonOf(scope.owner) }, span, { kind: "mixin", how: "include", target });
    }
  }
}
