// What is known of parameters beyond their types: what the body needs of them, and what a recorded run passed.

import type { MethodName } from "../../environment/environment.ts";
import { MAX_SHOWN_HEADINGS } from "../../limits.ts";
import type { Observation } from "../../load/recording.ts";
import { BOT, DYN, signature } from "../../types/construct.ts";
import type { ParameterType, Type } from "../../types/type.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { locationOf } from "../analysis.ts";
import { requiredMethodsOf } from "../annotate/hover-facts.ts";
import type { EntityOf } from "../entities.ts";
import { factsOfBody } from "../facts.ts";
import { type Block, item, listed, paragraph } from "./card.ts";
import { linkAt } from "./cards.ts";
import type { Notation } from "./notation.ts";

type ObservedParameter = Observation["parameters"][number];

export function parameterNotes(workspace: Workspace, notation: Notation, entity: EntityOf<"local">): Block[] {
  const { path, body, local, name } = entity;
  const required = requiredMethodsOf(workspace, { file: path, body: body.key }, local).map((it) => `\`${it.name}\``);
  const notes = required.length > 0 ? [paragraph(`It must respond to ${listed(required, "and")}.`)] : [];
  const method = factsOfBody(workspace, path, body).unit?.method;
  const observed = method && observationOf(workspace, method)?.parameters.find((each) => each.name === name);
  if (!observed || observed.type === BOT) return notes;
  const seen = paragraph(`Seen in a recorded run: \`${notation.type(resolved(workspace, observed.type))}\``);
  return [...notes, seen, ...nilCalls(workspace, observed)];
}

export function observedOfMethod(workspace: Workspace, notation: Notation, method: MethodName): Block[] {
  const observation = observationOf(workspace, method);
  if (
    !observation ||
    [observation.result, ...observation.parameters.map(({ type }) => type)].every((it) => it === BOT)
  ) {
    return [];
  }
  const known = (type: Type): Type => (type === BOT ? DYN : resolved(workspace, type));
  const parameters = observation.parameters.flatMap(({ kind, name, type }): ParameterType[] =>
    kind === "block" || kind === "noKeywords" ? [] : [{ kind, name, type: known(type) }],
  );
  return [
    paragraph(`Seen in a recorded run: \`${notation.signature(signature(parameters, known(observation.result)))}\``),
    ...observation.parameters.flatMap((each) => nilCalls(workspace, each)),
  ];
}

function observationOf(workspace: Workspace, { owner, name }: MethodName): Observation | null {
  return workspace.recorded.recording?.observationOf(owner, name) ?? null;
}

function resolved(workspace: Workspace, type: Type): Type {
  return workspace.world().resolve(type, { nesting: [], authority: "library" });
}

function nilCalls(workspace: Workspace, { name, nils }: ObservedParameter): Block[] {
  return nils.slice(0, MAX_SHOWN_HEADINGS).map((call) => {
    const link = linkAt(workspace, locationOf(call.file, call));
    return item(`\`${name}\` was nil in the call at `, link, call.test ? `, in ${call.test}` : "");
  });
}
