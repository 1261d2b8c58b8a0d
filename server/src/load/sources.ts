// The code that loading can run: files, the bundle's bodies, and what `class_eval` made from strings.

import type { BodyName, Place } from "../environment/definitions.ts";
import { type Body, type LoweredFile, type Span, spanOf } from "../ril/instructions.ts";
import type { Lowerer } from "../ril/lower.ts";
import { bodiesOf } from "../ril/walk.ts";
import type { Piece } from "./evaluator/values.ts";
import type { Problem } from "./unit.ts";

export const BUNDLE_PREFIX = "sigs:";
export const GEM_PREFIX = "gem:";

export type Origin = "project" | "gem" | "bundled";

export const originOf = (path: string): Origin =>
  path.startsWith(BUNDLE_PREFIX) ? "bundled" : path.startsWith(GEM_PREFIX) ? "gem" : "project";

export interface Code {
  readonly name: BodyName;
  /** Its `bodyId`. */
  readonly id: string;
  readonly body: Body;
  readonly origin: Origin;
  /** It was made from a string, whose name its key starts with. */
  readonly isGenerated: boolean;
}

export interface Location extends Span {
  readonly file: string;
}

interface Indexed {
  readonly file: LoweredFile;
  readonly bodies: Map<string, Body>;
}

/** A string that was evaluated. `anchor` stands in for the text that no literal gave. */
interface Generated extends Indexed {
  readonly pieces: readonly Piece[];
  readonly anchor: Place | null;
  readonly users: Set<string>;
}

const GENERATED = /^\(eval \w+\)/;

/** Whether the body was made from an evaluated string. */
export const isGenerated = ({ body }: BodyName): boolean => GENERATED.test(body);

export const bodyId = (name: BodyName): string => `${name.file}\0${name.body}`;

export interface BodyEdit {
  readonly key: string;
  readonly before: Body | undefined;
  readonly after: Body | undefined;
}

/** A `def` also reads its child's key and the shapes of its parameters, which the parent's hash does not cover. */
function isSame(a: Body, b: Body): boolean {
  if (a.hash !== b.hash) return false;
  return a.children.every((old, index) => {
    const child = b.children[index];
    if (child?.key !== old.key || child.parameters.length !== old.parameters.length) return false;
    return (
      old.hash === child.hash ||
      old.parameters.every(
        ({ kind, name }, at) => kind === child.parameters[at]?.kind && name === child.parameters[at]?.name,
      )
    );
  });
}

const indexed = (file: LoweredFile): Indexed => ({
  file,
  bodies: new Map(bodiesOf(file.root).map((body) => [body.key, body])),
});

export class Sources {
  private readonly files = new Map<string, Indexed>();
  private readonly bundled = new WeakMap<BodyName, Code>();
  /** By file, then by prefix. */
  private readonly generated = new Map<string, Map<string, Generated>>();
  private readonly generatedBy = new Map<string, (readonly [file: string, prefix: string])[]>();

  constructor(
    private readonly lowerer: Lowerer,
    private readonly bundledBody: (name: BodyName) => Body | null,
  ) {}

  /** Gives the bodies that are new, changed or gone. */
  set(path: string, file: LoweredFile): BodyEdit[] {
    const before = this.files.get(path)?.bodies;
    const after = indexed(file);
    this.files.set(path, after);
    const edits: BodyEdit[] = [];
    for (const [key, body] of after.bodies) {
      const old = before?.get(key);
      if (!old || !isSame(old, body)) edits.push({ key, before: old, after: body });
    }
    for (const [key, body] of before ?? [])
      if (!after.bodies.has(key)) edits.push({ key, before: body, after: undefined });
    return edits;
  }

  remove(path: string): BodyEdit[] {
    const bodies = [...(this.files.get(path)?.bodies ?? [])];
    this.files.delete(path);
    return bodies.map(([key, before]) => ({ key, before, after: undefined }));
  }

  paths(): Iterable<string> {
    return this.files.keys();
  }

  fileAt(path: string): LoweredFile | undefined {
    return this.files.get(path)?.file;
  }

  bodyAt(name: BodyName): { file: LoweredFile; body: Body } | null {
    const prefix = prefixOf(name.body);
    const holder = prefix ? this.generated.get(name.file)?.get(prefix) : this.files.get(name.file);
    const body = holder?.bodies.get(name.body);
    return holder && body ? { file: holder.file, body } : null;
  }

  codeAt(name: BodyName): Code | null {
    const known = this.bundled.get(name);
    if (known) return known;
    const [origin, own] = [originOf(name.file), this.bodyAt(name)?.body];
    const body = own ?? (origin === "bundled" ? this.bundledBody(name) : null);
    const code = body && { name, id: bodyId(name), body, origin, isGenerated: prefixOf(name.body) !== "" };
    if (code && !own) this.bundled.set(name, code);
    return code;
  }

  /** Lowers a string for the unit `user`, and names its top level. Null where it is not Ruby. */
  generate(user: string, text: string, allPieces: readonly Piece[], anchor: Place | null): BodyName | null {
    const longest = allPieces.reduce<Piece | null>((a, b) => (a && a.text.length >= b.text.length ? a : b), null);
    const path = longest?.code.file ?? anchor?.file ?? BUNDLE_PREFIX;
    const pieces = allPieces.filter((piece) => piece.code.file === path);
    const origins = pieces.map((piece) => `${piece.at} ${piece.code.body} ${piece.site}`);
    const prefix = `(eval ${digest(`${text}\0${pieces.length > 0 ? origins : JSON.stringify(anchor)}`)})`;
    const inFile = this.generated.get(path) ?? new Map<string, Generated>();
    let entry = inFile.get(prefix);
    if (!entry) {
      const file = this.lowerer.lower(text, "ruby");
      if (file.problems.some((problem) => problem.rule === "syntax")) return null;
      entry = { ...indexed({ ...file, root: withPrefix(file.root, prefix) }), pieces, anchor, users: new Set() };
      this.generated.set(path, inFile.set(prefix, entry));
    }
    entry.users.add(user);
    const made = this.generatedBy.get(user) ?? [];
    this.generatedBy.set(user, made);
    made.push([path, prefix]);
    return { file: path, body: entry.file.root.key };
  }

  /** Forgets the strings that only this unit evaluated. */
  release(user: string): void {
    for (const [path, prefix] of this.generatedBy.get(user) ?? []) {
      const inFile = this.generated.get(path);
      const users = inFile?.get(prefix)?.users;
      users?.delete(user);
      if (users?.size === 0) inFile?.delete(prefix);
    }
    this.generatedBy.delete(user);
  }

  releaseAll(): void {
    this.generated.clear();
    this.generatedBy.clear();
  }

  generatedBodiesOf(path: string): BodyName[] {
    const keys = [...(this.generated.get(path)?.values() ?? [])].flatMap(({ bodies }) => [...bodies.keys()]);
    return keys.sort().map((body) => ({ file: path, body }));
  }

  locate(place: Place): Location | null {
    if (!("body" in place)) return { file: place.file, start: place.start, end: place.end };
    const found = this.bodyAt(place);
    return found && this.locateSpan(place, spanOf(found.body, place.site));
  }

  /** Inside `path`: in the string where that is written there, else at the call, else at the start. */
  locateProblem({ pieces, offset, place }: Problem, path: string): Span {
    const found = [this.locateInString(pieces, offset), place && this.locate(place)].find(
      (each) => each?.file === path,
    );
    return found ?? { start: 0, end: 0 };
  }

  /** Where the character at `offset` of a string was written. */
  private locateInString(pieces: readonly Piece[], offset: number): Location | null {
    const piece = pieces.findLast((each) => each.at <= offset) ?? pieces[0];
    const found = piece && this.bodyAt(piece.code);
    if (!piece || !found) return null;
    const start = align(found.file.text, spanOf(found.body, piece.site), piece.text, offset - piece.at);
    return this.locateSpan(piece.code, { start, end: start + 1 });
  }

  private locateSpan(name: BodyName, span: Span): Location | null {
    const generated = this.generated.get(name.file)?.get(prefixOf(name.body));
    if (!generated) return { file: name.file, ...span };
    const first = this.locateInString(generated.pieces, span.start);
    const last = this.locateInString(generated.pieces, Math.max(span.start, span.end - 1));
    if (!first || !last) return generated.anchor && this.locate(generated.anchor);
    return { file: first.file, start: first.start, end: Math.max(first.end, last.end) };
  }
}

const withPrefix = (body: Body, prefix: string): Body => ({
  ...body,
  key: prefix + body.key,
  children: body.children.map((child) => withPrefix(child, prefix)),
});

const prefixOf = (key: string): string => (key[0] === "(" ? (GENERATED.exec(key)?.[0] ?? "") : "");

/**
 * The offset in `source` of `value[offset]`, for a literal at `span`. Quotes, escapes and a heredoc's indentation are
 * in the source only, so the visible characters of the value are matched in order. Past the value's end, gives that end.
 */
function align(source: string, span: Span, value: string, offset: number): number {
  const written = source.slice(span.start, span.end);
  const isHeredoc = /^<<[~-]?["'`]?\w/.test(written) && !value.trimStart().startsWith("<<");
  const opener = /^(?:%[qQ]?\W|["'])/.exec(written)?.[0] ?? "";
  let at = isHeredoc
    ? source.indexOf("\n", span.start) + 1
    : span.start + (value.startsWith(opener) ? 0 : opener.length);
  const end = isHeredoc ? source.length : span.end;
  for (let index = 0; index < value.length; index++) {
    const character = value[index] ?? "";
    if (character <= " ") continue;
    const found = source.indexOf(character, at);
    if (found < 0 || found >= end) continue;
    if (index >= offset) return found;
    at = found + 1;
  }
  return Math.min(at, source.length - 1);
}

/** Two rounds of FNV-1a: wide enough that the strings of one file do not collide. */
function digest(text: string): string {
  let [a, b] = [0x811c9dc5, 0x01000193];
  for (let index = 0; index < text.length; index++) {
    a = Math.imul(a ^ text.charCodeAt(index), 0x01000193);
    b = Math.imul(b ^ text.charCodeAt(index), 0x5bd1e995) ^ (b >>> 15);
  }
  return (a >>> 0).toString(36) + (b >>> 0).toString(36);
}
