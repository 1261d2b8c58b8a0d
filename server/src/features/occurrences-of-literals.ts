// What a symbol or string names: a method that a macro makes or mentions, one called by reflection, or a keyword.

import type { Definition } from "../environment/definitions.ts";
import type { Environment } from "../environment/environment.ts";
import { type Body, type Call, spanOf } from "../ril/instructions.ts";
import { classOf } from "../types/classes.ts";
import { armsOf } from "../types/construct.ts";
import { attachedTo, isSingleton, type Type } from "../types/type.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { type Entity, lookUp, methodEntity } from "./entities.ts";
import { calleeOf, codeOf, factsOfBody } from "./facts.ts";
import type { MentionOf } from "./mentions.ts";
import type { Meaning } from "./occurrences.ts";
import { overlaps, stemOf } from "./text.ts";

/** Their first argument names a method of their receiver. */
export const NAMES_A_METHOD = new Set([
  "send",
  "__send__",
  "public_send",
  "try",
  "try!",
  "respond_to?",
  "method",
  "public_method",
]);
const NAMES_A_VARIABLE = /^(instance|class)_variable_(get|set|defined\?)$|^remove_instance_variable$/;

export function meaningsOfLiteral(
  workspace: Workspace,
  path: string,
  body: Body,
  literal: MentionOf<"literal">,
): Meaning[] {
  const { holder, role } = literal;
  if (role !== "key" && (holder.kind === "call" || holder.kind === "primitive")) {
    const whole = spanOf(body, holder.site);
    const made = workspace.environment.definitionsIn(path).flatMap((definition) => {
      const meaning = meaningIn(workspace.environment, definition, literal.name);
      const at = meaning && definition.place && workspace.locate(definition.place);
      return meaning && at && overlaps(at, whole) ? meaning : [];
    });
    if (made.length > 0) return made.toSorted((a, b) => rankOf(a, literal.name) - rankOf(b, literal.name));
  }
  const entities = holder.kind === "call" ? namedInCall(workspace, path, body, holder, literal) : [];
  return entities.length > 0 ? entities.map((entity) => ({ entity, role: "use" })) : [{ entity: null, role: "use" }];
}

const rankOf = ({ entity, role }: Meaning, name: string): number =>
  (entity?.name === name ? 0 : 4) +
  (entity?.kind === "method" && entity.methods.some(({ owner }) => isSingleton(owner)) ? 2 : 0) +
  (role === "definition" ? 0 : 1);

/** What `word` means in the macro call that made the definition. */
function meaningIn(environment: Environment, definition: Definition, word: string): Meaning | null {
  const used = (owner: string): Meaning => {
    const method = environment.findMethod(owner, word);
    return { entity: methodEntity(word, method ? [method] : []), role: "use" };
  };
  switch (definition.kind) {
    case "method":
    case "signature": {
      const { name, owner } = definition;
      const implementation = definition.kind === "method" ? definition.implementation : null;
      if (name === word || stemOf(name) === word) {
        return { entity: methodEntity(name, [definition]), role: implementation ? "definition" : "annotation" };
      }
      const original = implementation?.kind === "alias" ? implementation.original : null;
      const target = implementation?.kind === "forward" ? implementation.target : null;
      return original === word || target === word ? used(owner) : null;
    }
    case "visibility":
    case "reference":
      return definition.name === word ? used(definition.owner) : null;
    case "variable":
      return definition.name === word && /^[@$]/.test(word)
        ? { entity: { kind: "variable", name: word, owner: definition.owner }, role: "annotation" }
        : null;
    default:
      return null;
  }
}

function namedInCall(
  workspace: Workspace,
  path: string,
  body: Body,
  call: Call,
  literal: MentionOf<"literal">,
): Entity[] {
  const { name, role } = literal;
  const { environment } = workspace;
  const facts = factsOfBody(workspace, path, body);
  if (role === "block") {
    const target = facts.at(literal.site)?.target;
    return [methodEntity(name, target?.kind === "call" ? target.methods : [])];
  }
  const { methods, receiver } = calleeOf(facts, call);
  if (role === "key") {
    return lookUp(environment, methods).flatMap((method) =>
      codeOf(workspace, method).flatMap(({ path, body }): Entity[] => {
        const parameter = body.parameters.find((each) => each.name === name && /^(optionalK|k)eyword$/.test(each.kind));
        return parameter ? [{ kind: "local", name, path, body, local: parameter.local }] : [];
      }),
    );
  }
  if (call.args[0]?.value !== literal.operand) return [];
  const owners = classesOf(receiver);
  if (NAMES_A_VARIABLE.test(call.name)) return [{ kind: "variable", name, owner: owners[0] ?? null }];
  const found = (classes: readonly string[]): Entity[] => [
    methodEntity(
      name,
      classes.flatMap((owner) => environment.findMethod(owner, name) ?? []),
    ),
  ];
  if (call.name === "instance_method") return found(owners.filter(isSingleton).map(attachedTo));
  return NAMES_A_METHOD.has(call.name) ? found(owners) : [];
}

function classesOf(type: Type | null): string[] {
  return type ? armsOf(type).flatMap((arm) => classOf(arm)?.name ?? []) : [];
}
