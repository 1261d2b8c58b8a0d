// What hover can say of unannotated code beyond what the check knows. The guesses never reach a report.

import { requirementsOfParameter } from "../../check/calls/requirements.ts";
import { calleeOf } from "../../check/queries/methods.ts";
import type { Requirement } from "../../check/required-methods.ts";
import { rolesOf } from "../../check/units.ts";
import type { BodyName } from "../../environment/definitions.ts";
import { methodProposal, saysSomething } from "../../infer/proposals.ts";
import type { Site } from "../../ril/instructions.ts";
import { DYN } from "../../types/construct.ts";
import type { Signature, Type } from "../../types/type.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import type { Task } from "../task.ts";
import { inferring } from "./inferring.ts";

const ifKnown = (type: Type): Type | null => (type === DYN ? null : type);

/** Each name once. Empty for an annotated method. */
export function requiredMethodsOf(workspace: Workspace, code: BodyName, local: number): Requirement[] {
  const method = rolesOf(workspace.environment, code).whole[0]?.method;
  const world = workspace.world();
  const callee = method && world.ask(calleeOf, method.owner, method.name);
  const all = callee ? requirementsOfParameter(world, { callee, self: method.owner }, () => local) : [];
  return all.filter(({ name }, at) => all.findIndex((other) => other.name === name) === at);
}

/** The type that the local has in the body, so an Array for `*rest`. */
export function guessedParameterOf(workspace: Workspace, code: BodyName, local: number): Task<Type | null> {
  return inferring(workspace, (inference) => ifKnown(inference.parameterAt(code, local)));
}

export function guessedSignatureOf(workspace: Workspace, code: BodyName): Task<Signature | null> {
  return inferring(workspace, (inference) => {
    const proposal = methodProposal(inference, code);
    return proposal && saysSomething(proposal) ? proposal.signature : null;
  });
}

export function guessedVariableOf(workspace: Workspace, owner: string, name: string): Task<Type | null> {
  return inferring(workspace, (inference) => ifKnown(inference.variableOf(owner, name)));
}

export function guessedValueAt(workspace: Workspace, code: BodyName, site: Site): Task<Type | null> {
  return inferring(workspace, (inference) => ifKnown(inference.valueAt(code, site)));
}
