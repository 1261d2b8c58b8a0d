// Which definitions leave the most calls untyped: follows each unknown receiver back to where its type was lost.

import type { Origin, Value } from "../check/findings.ts";
import type { Place } from "../environment/definitions.ts";
import type { Environment, MethodName } from "../environment/environment.ts";
import { MAX_ORIGIN_STEPS } from "../limits.ts";
import type { Call, Operand, Site } from "../ril/instructions.ts";
import { walk } from "../ril/walk.ts";
import { armsOf } from "../types/construct.ts";
import { attachedTo, isSingleton } from "../types/type.ts";
import type { BodyFacts, Workspace } from "../workspace/workspace.ts";
import { methodLabel } from "./diagnostics/phrases.ts";

/** A method whose parameters or result are unknown, or a variable that is. */
export interface Gap {
  readonly kind: "method" | "variable";
  readonly name: string;
  /** The method's definition, or the first read of the variable. */
  readonly place: Place;
}

const isUnknown = ({ type }: Value): boolean => armsOf(type).some((arm) => arm.kind === "dyn");

class Tracer {
  readonly calls: Call[] = [];
  private readonly callByTemporary = new Map<number, Call>();
  private readonly callByBlockParameter = new Map<Site, Call>();
  private readonly assignedAt = new Map<Site, Operand>();

  constructor(
    private readonly environment: Environment,
    private readonly checked: BodyFacts,
  ) {
    walk(checked.body, (instruction) => {
      if (instruction.kind === "assign") this.assignedAt.set(instruction.site, instruction.value);
      if (instruction.kind !== "call") return;
      if (instruction.form === "send") this.calls.push(instruction);
      this.callByTemporary.set(instruction.target, instruction);
      for (const { site } of instruction.block?.parameters ?? []) this.callByBlockParameter.set(site, instruction);
    });
  }

  /** Null for a call that is typed, or whose receiver no annotation in the project would reveal. */
  gapBehind(call: Call): Gap | null {
    const target = this.checked.facts.get(call.nameSite)?.target;
    if (target?.kind !== "call" || target.methods.length > 0 || !isUnknown(target.receiver)) return null;
    return this.throughReceiver(call, MAX_ORIGIN_STEPS);
  }

  private throughReceiver(call: Call | undefined, steps: number): Gap | null {
    const target = call && this.checked.facts.get(call.nameSite)?.target;
    return call && target?.kind === "call" ? this.trace(target.receiver.origin, call.receiver, steps - 1) : null;
  }

  /** A call on an unknown receiver gives a value with no origin, so `operand` keeps the way to that call. */
  private trace(origin: Origin | null, operand: Operand | null, steps: number): Gap | null {
    if (steps <= 0) return null;
    const maker = operand?.kind === "temp" ? this.callByTemporary.get(operand.value) : undefined;
    switch (origin?.kind) {
      case undefined:
        return this.throughReceiver(maker, steps);
      case "assignment":
        return this.trace(origin.value.origin, this.assignedAt.get(origin.site) ?? null, steps - 1);
      case "narrowing":
        return this.trace(origin.value.origin, operand, steps - 1);
      case "join":
        return this.trace((isUnknown(origin.left) ? origin.left : origin.right).origin, operand, steps - 1);
      case "parameter":
        return this.methodGap(this.checked.unit.method);
      case "blockParameter":
        return this.methodGap(origin.method) ?? this.throughReceiver(this.callByBlockParameter.get(origin.site), steps);
      case "call":
        return this.methodGap(origin.method) ?? this.throughReceiver(maker, steps);
      case "variable": {
        const owner = isSingleton(origin.owner) ? attachedTo(origin.owner) : origin.owner;
        return {
          kind: "variable",
          name: `${origin.name} of ${owner}`,
          place: { ...this.checked.code, site: origin.site },
        };
      }
      case "literal":
      case "cast":
      case "rescue":
        return null;
    }
  }

  private methodGap(name: MethodName | null): Gap | null {
    const method = name && this.environment.findMethod(name.owner, name.name);
    const place = method?.definitions.find((definition) => definition.place)?.place;
    return method && place ? { kind: "method", name: methodLabel(method), place } : null;
  }
}

/** One gap for each untyped call of the file that has one. */
export function gapsIn(workspace: Workspace, path: string): Gap[] {
  return workspace.factsOf(path).flatMap((checked) => {
    const tracer = new Tracer(workspace.environment, checked);
    return tracer.calls.flatMap((call) => tracer.gapBehind(call) ?? []);
  });
}
