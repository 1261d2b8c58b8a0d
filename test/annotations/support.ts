// Shows what a reader found as lines of text.

import { printSignature, printType } from "../../server/src/types/print.ts";

function describe(it) {
  switch (it.kind) {
    case "method":
      return `${it.name}: ${it.overloads.map(printSignature).join(" | ")}${it.role === "plain" ? "" : ` (${it.role})`}`;
    case "variable":
      return `${it.name}: ${printType(it.type)}`;
    case "typeAlias":
      return `type ${it.name}${it.parameters.length ? `[${it.parameters}]` : ""} = ${printType(it.type)}`;
    case "module":
      return it.superclass ? `${it.flavor} < ${printType(it.superclass)}` : it.flavor;
    case "mixin":
      return `${it.how} ${printType(it.target)}`;
    case "ancestorArguments":
      return `is ${printType(it.target)}`;
    case "selfType":
      return `self: ${printType(it.type)}`;
    case "typeParameters":
      return `[${it.parameters.map(({ name, variance }) => `${variance} ${name}`).join(", ")}]`;
    default:
      return [it.kind, it.name, it.original ?? it.target].filter(Boolean).join(" ");
  }
}

export const declared = (reading) => reading.declarations.map((it) => `${it.owner} ${describe(it)}`);

export const faults = (text, reading) =>
  reading.problems.map(({ start, end, message }) => `${text.slice(start, end)}: ${message}`);
