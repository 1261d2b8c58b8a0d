// What a body asks of each local and instance variable, read from its RIL alone.

import type { Body, Call, Operand } from "../ril/instructions.ts";
import { testsOf, walk } from "../ril/walk.ts";

export class Usage {
  /** The methods called on it, each with the first such call. */
  readonly methods = new Map<string, Call>();
  /** The block parameters that its elements are given to. */
  readonly elements: { readonly name: string; readonly usage: Usage }[] = [];
  /** Whether the body asks what it is, so that no one class need have all the `methods`. */
  dispatches = false;
  /** Whether the body asks if it is there: `if value`, `value ||= other`, `value&.name`. */
  isTested = false;

  /** The first is that of the value itself, and the rest those of the places that hold it too. */
  static of(all: readonly Usage[]): Usage {
    const joined = new Usage();
    for (const { methods, elements, dispatches } of all) {
      for (const [name, call] of methods) if (!joined.methods.has(name)) joined.methods.set(name, call);
      joined.elements.push(...elements);
      joined.dispatches ||= dispatches;
    }
    joined.isTested = all[0]?.isTested ?? false;
    return joined;
  }
}

export const UNUSED_VALUE = new Usage();

/** By a local's index, or by `@name`. A call of `name` on self counts as a read of `@name`. */
export type Usages = ReadonlyMap<number | string, Usage>;

const QUESTIONS = new Set(["is_a?", "kind_of?", "instance_of?", "respond_to?"]);
const ITERATORS =
  /^(?:(?:each|reverse_each|each_with_(?:index|object)|(?:flat_|filter_)?map|collect|select|filter|reject|find|find_all|detect|(?:sort|group|min|max)_by|partition|sum|count)!?|(?:any|all|none)\?)$/;

const known = new WeakMap<Body, Usages>();

export function usagesOf(body: Body): Usages {
  let usages = known.get(body);
  if (!usages) {
    usages = measure(body);
    known.set(body, usages);
  }
  return usages;
}

function measure(body: Body): Usages {
  const usages = new Map<number | string, Usage>();
  const subjects = new Map<number, number | string>();
  const parameters = new Set(body.parameters.map(({ local }) => local));
  const replaced = new Set<number | string>();
  const at = (subject: number | string): Usage => {
    const usage = usages.get(subject) ?? new Usage();
    usages.set(subject, usage);
    return usage;
  };
  const usageOf = (operand: Operand | null | undefined): Usage | null => {
    const isVariable = operand?.kind === "local" || operand?.kind === "temp";
    const subject = !isVariable ? undefined : operand.kind === "local" ? operand.value : subjects.get(operand.value);
    return subject === undefined || replaced.has(subject) ? null : at(subject);
  };
  walk(body, (it) => {
    if (it.kind === "read" && /^@[^@]/.test(it.name)) subjects.set(it.target, it.name);
    else if (it.kind === "copy" && it.value.kind === "local") subjects.set(it.target, it.value.value);
    else if (it.kind === "assign" && parameters.has(it.local)) replaced.add(it.local);
    else if (it.kind === "primitive" && it.operation === "matchesAny") noteDispatch(usageOf(it.operands[1]));
    for (const { value } of it.kind === "if" ? testsOf(it.condition) : []) {
      const usage = usageOf(value);
      if (usage) usage.isTested = true;
    }
    if (it.kind !== "call") return;
    const isReader = (it.receiver === null || it.receiver.kind === "self") && it.args.length === 0;
    if (isReader) subjects.set(it.target, `@${it.name}`);
    if (it.name === "===" && it.receiver?.kind === "temp") noteDispatch(usageOf(it.args[0]?.value));
    const usage = it.form === "implicit" ? null : usageOf(it.receiver);
    if (!usage) return;
    if (QUESTIONS.has(it.name)) usage.dispatches = true;
    else if (!usage.methods.has(it.name)) usage.methods.set(it.name, it);
    const [element] = it.block?.parameters ?? [];
    const isWhole = it.block?.parameters.length === 1 || it.name.startsWith("each_with");
    if (element?.kind === "required" && isWhole && ITERATORS.test(it.name)) {
      usage.elements.push({ name: element.name, usage: at(element.local) });
    }
  });
  return usages;
}

function noteDispatch(usage: Usage | null): void {
  if (usage) usage.dispatches = true;
}
