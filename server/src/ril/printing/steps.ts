// Prints one step as a line of Ruby, leaving out the block or body that it may have.

import { type Call, type Define, type Operand, type Primitive, type Step, spanOf, UNUSED } from "../instructions.ts";
import { KEYWORDS } from "../lowering/misreadings.ts";
import type { Operands } from "./operands.ts";

export function printStep(names: Operands, step: Step): string {
  const into = "target" in step && step.target !== UNUSED ? `${names.temp(step.target)} = ` : "";
  switch (step.kind) {
    case "assign":
      return `${names.local(step.local)} = ${names.operand(step.value)}`;
    case "copy":
      return into + names.operand(step.value);
    case "read":
      return into + scoped(names, step.scope, step.name);
    case "write":
      return `${scoped(names, step.scope, step.name)} = ${names.operand(step.value)}`;
    case "call":
      return into + printCall(names, step);
    case "build":
      return step.shape === "hash" && into === "" ? `(${names.build(step)})` : into + names.build(step);
    case "unpack": {
      const targets = step.targets.map((temp, index) => (index === step.rest ? "*" : "") + names.temp(temp));
      return `${targets.join(", ")}${targets.length === 1 && step.rest < 0 ? "," : ""} = ${names.operand(step.value)}`;
    }
    case "define":
      return into + printHeader(names, step);
    case "primitive":
      return into + printPrimitive(names, step);
  }
}

function scoped(names: Operands, scope: Operand | "root" | null, name: string): string {
  if (scope === null) return name;
  return `${scope === "root" ? "" : names.operand(scope)}::${name}`;
}

function printCall(names: Operands, call: Call): string {
  const { receiver, name } = call;
  const list = names.list(call.args);
  if (call.form === "lambda") return "->";
  if (call.form === "bare" && !names.body.locals.includes(name) && name !== "it" && !KEYWORDS.has(name)) return name;
  if (receiver === null) return KEYWORDS.has(name) && call.form === "bare" ? `self.${name}()` : `${name}(${list})`;
  const target = names.operand(receiver);
  if (/^[^=!<>[]+=$/.test(name)) return `${target}.${name.slice(0, -1)} = ${list}`;
  return `${target}.${name}(${list})`;
}

function printHeader(names: Operands, { what, scope, name, superclass }: Define): string {
  const owner = scope === null || scope === "root" ? "" : names.operand(scope);
  switch (what) {
    case "method":
      return owner === ""
        ? `def ${name}`
        : `def ${/^[\p{L}_][\p{L}\p{N}_]*$/u.test(owner) ? owner : `(${owner})`}.${name}`;
    case "singletonClass":
      return `class << ${owner}`;
    case "class":
    case "module":
      return `${what} ${scoped(names, scope, name)}${superclass === null ? "" : ` < ${names.operand(superclass)}`}`;
  }
}

function printPrimitive(names: Operands, primitive: Primitive): string {
  const operands = primitive.operands.map((operand) => names.operand(operand));
  switch (primitive.operation) {
    case "defined":
      return `defined?(${operands[0] ?? (/[;\n=]| (if|unless|while|until|rescue) /.test(primitive.text) ? `(${primitive.text}\n)` : primitive.text)})`;
    case "alias":
      return `(alias ${operands.join(" ")})`;
    case "aliasGlobal":
      return `(alias ${primitive.operands.map((operand) => operand.value).join(" ")})`;
    case "undef":
      return `(undef ${operands.join(", ")})`;
    case "file":
      return "__FILE__";
    case "line":
      return String(names.source.slice(0, spanOf(names.body, primitive.site).start).split("\n").length);
    case "encoding":
      return "__ENCODING__";
    case "matchesAny":
      return `(case ${operands[1]} when *${operands[0]} then true else false end)`;
    case "unchecked":
      return '::Kernel.raise(::NotImplementedError, "this code was not lowered")';
  }
}
