// Which bodies mention a name, read from RIL alone. It lets inference visit only the code that can matter.

import type { BodyName } from "../environment/definitions.ts";
import { type Body, type Call, type LoweredFile, UNUSED } from "../ril/instructions.ts";
import { bodiesOf, walk } from "../ril/walk.ts";

/** What becomes of a call's value. `returned` leaves the question to the callers of the body. */
export type Fate = "ignored" | "returned" | "used";

export interface Mention {
  readonly code: BodyName;
  readonly body: Body;
  readonly fate: Fate;
}

export const MUTATORS = new Set([
  "<<",
  "[]=",
  "push",
  "append",
  "unshift",
  "prepend",
  "concat",
  "add",
  "store",
  "merge!",
]);
const IGNORES_BLOCK_RESULT = /^(?:each|each_\w+|reverse_each|find_each|times|upto|downto|step|loop|tap)$/;
const RANK = { ignored: 0, returned: 1, used: 2 } as const;

export const callKey = (name: string): string => `.${name}`;
/** `new` is too common to look up, so it is filed under the last name of its receiver. */
export const newKey = (className: string): string => `new ${className.replace(/.*::/, "")}`;
export const selfCallKey = (name: string): string => `~${name}`;
export const definitionKey = (name: string): string => `#${name}`;
export const symbolKey = (name: string): string => `:${name}`;
/** A form's field that `permit` lets through to a model's setter. */
export const permitKey = (name: string): string => `permit ${name}`;
export const writeKey = (variable: string): string => `=${variable}`;

const scanned = new WeakMap<Body, ReadonlyMap<string, Fate>>();

/** By key: the most demanding fate of the body's mentions. */
function scan(body: Body): ReadonlyMap<string, Fate> {
  const known = scanned.get(body);
  if (known) return known;
  const keys = new Map<string, Fate>();
  const note = (key: string, fate: Fate): void => {
    if (RANK[fate] >= RANK[keys.get(key) ?? "ignored"]) keys.set(key, fate);
  };
  const calls: Call[] = [];
  const reads = new Map<number, string>();
  const finished = new Map<number, Fate>();
  const discarding = new Set<number>();
  const consumed = new Set<number>();
  walk(body, (instruction, blocks) => {
    if (instruction.kind === "write" || instruction.kind === "assign") {
      if (instruction.value.kind === "temp") consumed.add(instruction.value.value);
    }
    if (instruction.kind === "read") {
      reads.set(instruction.target, instruction.name);
      if (instruction.name.startsWith("@")) note(instruction.name, "used");
    } else if (instruction.kind === "write") note(writeKey(instruction.name), "used");
    else if (instruction.kind === "call") {
      calls.push(instruction);
      if (instruction.block && IGNORES_BLOCK_RESULT.test(instruction.name)) discarding.add(instruction.block.index);
    } else if (instruction.kind === "jump" && instruction.value.kind === "temp") {
      const block = instruction.how === "return" ? undefined : blocks.at(-1);
      const isResult = !block && (instruction.how === "return" || instruction.how === "finish");
      const outer = body.kind === "method" ? "returned" : "ignored";
      finished.set(
        instruction.value.value,
        isResult ? outer : block && discarding.has(block.index) ? "ignored" : "used",
      );
    }
  });
  for (const { form, name, receiver, args, target } of calls) {
    // RIL does not show which values a template prints.
    const fate =
      body.kind === "template" || consumed.has(target)
        ? "used"
        : target === UNUSED
          ? "ignored"
          : (finished.get(target) ?? "used");
    const subject = receiver?.kind === "temp" ? (reads.get(receiver.value) ?? "") : "";
    if (form === "super") note(callKey(body.name), fate);
    else if (name === "new") note(newKey(subject), fate);
    else if (form === "send" || form === "bare") note(callKey(name), fate);
    if (receiver === null || receiver.kind === "self") note(selfCallKey(name), fate);
    if (subject.startsWith("@") && MUTATORS.has(name)) note(writeKey(subject), "used");
    for (const { kind, value } of args) {
      if (value.kind !== "symbol") continue;
      note(symbolKey(value.value), "used");
      if (name === "permit" && kind === "positional") note(permitKey(value.value), "used");
    }
  }
  if (body.kind === "method") note(definitionKey(body.name), "used");
  scanned.set(body, keys);
  return keys;
}

export class Catalog {
  private readonly mentions = new Map<string, Mention[]>();

  private filled = 0;
  private bodies = 0;

  constructor(private readonly files: readonly (readonly [path: string, file: LoweredFile])[]) {}

  /** Reads more files, one at least. Says whether all are read. */
  fillUntil(deadline: number): boolean {
    for (let next = this.files[this.filled]; next; next = this.files[this.filled]) {
      const [file, { root }] = next;
      for (const body of bodiesOf(root)) {
        const code = { file, body: body.key };
        this.bodies++;
        for (const [key, fate] of scan(body)) {
          const list = this.mentions.get(key);
          if (list) list.push({ code, body, fate });
          else this.mentions.set(key, [{ code, body, fate }]);
        }
      }
      this.filled++;
      if (deadline < performance.now()) break;
    }
    return this.filled === this.files.length;
  }

  /** How many bodies there are. */
  get size(): number {
    this.fillUntil(Number.POSITIVE_INFINITY);
    return this.bodies;
  }

  bodiesIn(path: string): Mention[] {
    const root = this.files.find(([file]) => file === path)?.[1].root;
    return root ? bodiesOf(root).map((body) => ({ code: { file: path, body: body.key }, body, fate: "used" })) : [];
  }

  /** The methods that a body calls, the instance variables that it reads or writes, and the receivers of its `new`s. */
  namesIn(body: Body): { readonly calls: string[]; readonly variables: string[]; readonly constructs: string[] } {
    const keys = [...scan(body).keys()];
    return {
      constructs: keys.flatMap((key) => (key.startsWith(newKey("")) ? [key.slice(newKey("").length)] : [])),
      calls: keys.flatMap((key) => (key.startsWith(".") ? [key.slice(1)] : [])),
      variables: keys.flatMap((key) => (/^=?@/.test(key) ? [key.replace(/^=/, "")] : [])),
    };
  }

  of(key: string): readonly Mention[] {
    this.fillUntil(Number.POSITIVE_INFINITY);
    return this.mentions.get(key) ?? [];
  }
}
