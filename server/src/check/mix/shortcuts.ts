// Most calls are the same on every path, and have no bearing. The type checker is asked about each of those once.

import type { Call } from "../../ril/instructions.ts";
import { operandsOf } from "../../ril/walk.ts";
import type { Type } from "../../types/type.ts";
import { changesReceiver } from "../body-traits.ts";
import type { Value } from "../findings.ts";
import { receiverOf, takeCall } from "./calls.ts";
import { type Influence, influenceOf } from "./influence.ts";
import { forgetMatch, maySetMatch } from "./last-match.ts";
import type { Path, PathCheck } from "./path.ts";
import { suffer } from "./steps.ts";

export class Shortcuts {
  private readonly influences = new Map<Call, { readonly receiver: Type; readonly influence: Influence }>();
  private readonly results = new Map<Call, { readonly types: readonly Type[]; readonly value: Value | undefined }>();

  influenceOf(check: PathCheck, call: Call): Influence {
    const receiver = receiverOf(check, call);
    let known = this.influences.get(call);
    if (known?.receiver !== receiver) {
      known = { receiver, influence: influenceOf(check, call, receiver) };
      this.influences.set(call, known);
    }
    return known.influence;
  }

  /** As `takeCall`. */
  take(check: PathCheck, call: Call, isWanted: boolean): Path[] | null {
    const influence = this.influenceOf(check, call);
    const operands = operandsOf(call);
    if (isWanted || changesReceiver(call.name) || operands.some((operand) => check.observer.watched.has(operand)))
      return takeCall(check, call, influence, isWanted);
    const types = [check.self.type, ...operands.map((operand) => check.peek(operand).type)];
    const known = this.results.get(call);
    if (!known?.types.every((type, at) => type === types[at])) {
      takeCall(check, call, influence, false);
      if (!check.flow.dead) this.results.set(call, { types, value: check.temps[call.target] });
      return null;
    }
    check.spend();
    if (call.target >= 0) check.temps[call.target] = known.value;
    suffer(check, influence);
    if (maySetMatch(check, call)) forgetMatch(check.store);
    return null;
  }
}
