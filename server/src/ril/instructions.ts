// RIL: Ruby with one form per construct, and evaluation order spelled out in temporaries.
//
// Everything here is plain JSON data. Code is kept structured, so that it prints as Ruby; cfg.ts derives the graph.
// No instruction holds a position: a `Site` indexes the body's span table, so a body that only moved keeps its hash.

/** An index into `Body.spans`, numbered in lowering order. */
export type Site = number;
/** For what the user did not write. */
export const NO_SITE: Site = -1;
/** The target of an instruction whose value nothing reads. */
export const UNUSED = -1;

/**
 * A value that takes no evaluation. `site` covers the whole source expression, for temporaries too.
 * A `temp` is the target of exactly one instruction, which runs before every use, in the same block or method.
 * A value that several branches give is a `local` with a made-up name.
 */
export type Operand =
  | { readonly kind: "local" | "temp"; readonly value: number; readonly site: Site }
  | { readonly kind: "self" | "nil" | "true" | "false"; readonly value: 0; readonly site: Site }
  | { readonly kind: LiteralKind; readonly value: string; readonly site: Site };

/** Integers are in decimal; strings and symbols hold their value, with escapes resolved. */
export type LiteralKind = "integer" | "float" | "rational" | "imaginary" | "string" | "symbol";

/** An argument of a call, or a part of a literal. Only a `pair` has a key; `block` is `&value`. */
export interface Argument {
  readonly kind: "positional" | "splat" | "pair" | "doubleSplat" | "block";
  readonly key: Operand | null;
  readonly value: Operand;
}

/** Code that runs only on demand, and its value. */
export interface Computation {
  readonly code: readonly Instruction[];
  readonly value: Operand;
}

/** A test that short-circuits. `nil` holds for nil alone and calls no method, as in `&.`. */
export type Condition =
  | ({ readonly kind: "truthy" | "nil" } & Computation)
  | { readonly kind: "not"; readonly operand: Condition }
  | { readonly kind: "and" | "or"; readonly left: Condition; readonly right: Condition };

export type ParameterKind =
  "required" | "optional" | "rest" | "keyword" | "optionalKeyword" | "keywordRest" | "noKeywords" | "block";

/** `it`, `_1`, `...`, anonymous and destructured parameters all become plain parameters with a local. */
export interface Parameter {
  readonly kind: ParameterKind;
  /** Empty where the source gives no name. */
  readonly name: string;
  readonly local: number;
  readonly fallback: Computation | null;
  readonly site: Site;
}

/** A block or lambda. It shares the locals and temporaries of its body; every path ends in a jump. */
export interface Block {
  /** Counts the blocks of a body from 0, in lowering order. */
  readonly index: number;
  readonly parameters: readonly Parameter[];
  /** Whether a lone array argument is spread over the parameters, as with `|a, b|` and `|a,|`. */
  readonly spreads: boolean;
  /** The locals that each run of the block has afresh, its parameters among them. */
  readonly locals: readonly number[];
  readonly code: readonly Instruction[];
  readonly site: Site;
}

/** `local = value`. `site` is the variable's name. */
export interface Assign {
  readonly kind: "assign";
  readonly local: number;
  readonly value: Operand;
  readonly site: Site;
}

/** A snapshot of a local that is assigned again before the value is used. */
export interface Copy {
  readonly kind: "copy";
  readonly target: number;
  readonly value: Operand;
  readonly site: Site;
}

/** Reads `@a`, `@@a`, `$a` or a constant. `scope` is the `A` of `A::B`, or "root" for `::B`. `site` is the name. */
export interface Read {
  readonly kind: "read";
  readonly target: number;
  readonly scope: Operand | "root" | null;
  readonly name: string;
  readonly site: Site;
}

/** Writes what `Read` reads. */
export interface Write {
  readonly kind: "write";
  readonly scope: Operand | "root" | null;
  readonly name: string;
  readonly value: Operand;
  readonly site: Site;
}

/**
 * - `send`: a call that the user wrote, operators and setters included. `bare`: one that reads like a variable.
 * - `implicit`: one that Ruby makes unasked, such as `===` for `when`. It is neither counted nor reported.
 * - `super` always lists its arguments. `lambda` is `-> {}`. These and `yield` have no receiver.
 */
export type CallForm = "send" | "bare" | "implicit" | "super" | "yield" | "lambda";

export interface Call {
  readonly kind: "call";
  readonly target: number;
  readonly form: CallForm;
  /** Null where none is written. */
  readonly receiver: Operand | null;
  readonly name: string;
  readonly args: readonly Argument[];
  readonly block: Block | null;
  readonly site: Site;
  readonly nameSite: Site;
}

/**
 * A compound literal. The parts of a string, symbol, regexp or command are joined through `to_s`; a regexp's
 * string parts are its source. A range has two parts, nil for an open end. `flags` holds a regexp's letters.
 */
export interface Build {
  readonly kind: "build";
  readonly target: number;
  readonly shape: "array" | "hash" | "string" | "symbol" | "regexp" | "command" | "range" | "exclusiveRange";
  readonly parts: readonly Argument[];
  readonly flags: string;
  readonly site: Site;
}

/** `t1, *t2, t3 = value`, into temporaries. `rest` is the position of the splat among them, or -1. */
export interface Unpack {
  readonly kind: "unpack";
  readonly targets: readonly number[];
  readonly rest: number;
  readonly value: Operand;
  readonly site: Site;
}

/** `def`, `class`, `module` or `class << x`. */
export interface Define {
  readonly kind: "define";
  readonly target: number;
  readonly what: "method" | "class" | "module" | "singletonClass";
  /** The `x` of `def x.m` and `class << x`; the `A` of `class A::B`. */
  readonly scope: Operand | "root" | null;
  readonly name: string;
  readonly superclass: Operand | null;
  /** An index into `Body.children`. */
  readonly child: number;
  readonly site: Site;
  readonly nameSite: Site;
}

/**
 * What only a keyword can do. `defined` keeps its unevaluated operand as `text`. `alias` (new, old) and `undef` take
 * symbols. `matchesAny` (list, subject) is `when *list`. `unchecked` stands for source that could not be lowered.
 */
export interface Primitive {
  readonly kind: "primitive";
  readonly target: number;
  readonly operation:
    | "defined"
    | "alias"
    | "aliasGlobal"
    | "undef"
    | "file"
    | "line"
    | "encoding"
    | "matchesAny"
    | "unchecked";
  readonly operands: readonly Operand[];
  readonly text: string;
  readonly site: Site;
}

export interface If {
  readonly kind: "if";
  readonly condition: Condition;
  readonly consequent: readonly Instruction[];
  readonly alternative: readonly Instruction[];
  readonly site: Site;
}

/** `while`. The loop has no value: lowering assigns that of a `break` to a local first. */
export interface Loop {
  readonly kind: "loop";
  readonly condition: Condition;
  /** False for `begin ... end while`. */
  readonly testsFirst: boolean;
  readonly code: readonly Instruction[];
  readonly site: Site;
}

export interface Rescue {
  /** Never empty: a bare `rescue` lists `::StandardError`. */
  readonly classes: readonly (Computation & { readonly splat: boolean })[];
  /** The temporary that receives the exception. */
  readonly target: number;
  readonly code: readonly Instruction[];
  readonly site: Site;
}

export interface Try {
  readonly kind: "try";
  readonly code: readonly Instruction[];
  readonly rescues: readonly Rescue[];
  readonly otherwise: readonly Instruction[];
  readonly ensure: readonly Instruction[];
  readonly site: Site;
}

/**
 * `break`, `next` and `redo` belong to the nearest loop, else to the block. `finish` ends a body or block with its
 * last value; lowering puts one at the end of each branch, so that each result keeps its own site.
 */
export interface Jump {
  readonly kind: "jump";
  readonly how: "return" | "finish" | "break" | "next" | "redo" | "retry";
  readonly value: Operand;
  readonly site: Site;
}

/** An instruction that does not choose what runs next. */
export type Step = Assign | Copy | Read | Write | Call | Build | Unpack | Define | Primitive;
export type Instruction = Step | If | Loop | Try | Jump;

/** A method, a class body, a file's top level or a template. */
export interface Body {
  readonly kind: "file" | "template" | "class" | "module" | "singletonClass" | "method";
  readonly name: string;
  /** Unique in its file and made of names, such as `Shop/Cart/#total`, so that it survives edits elsewhere. */
  readonly key: string;
  /** Covers parameters, locals and code; neither spans nor the code of children. */
  readonly hash: string;
  readonly parameters: readonly Parameter[];
  /** The name of each local, those of blocks too. Made-up ones start with `%`. */
  readonly locals: readonly string[];
  readonly tempCount: number;
  readonly code: readonly Instruction[];
  readonly children: readonly Body[];
  /** Site `n` runs from `spans[2n]` to `spans[2n + 1]`, in UTF-16 units of the file's text. Site 0 is the whole body. */
  readonly spans: readonly number[];
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Why a part of a file was not lowered: Prism's word on a `syntax` error, or a gap or limit of ours. */
export interface FileProblem extends Span {
  readonly rule: "syntax" | "unchecked";
  readonly message: string;
}

export interface LoweredFile {
  readonly text: string;
  readonly root: Body;
  readonly comments: readonly Span[];
  readonly problems: readonly FileProblem[];
}

export function spanOf(body: Body, site: Site): Span {
  const index = site === NO_SITE ? 0 : 2 * site;
  return { start: body.spans[index] ?? 0, end: body.spans[index + 1] ?? 0 };
}
