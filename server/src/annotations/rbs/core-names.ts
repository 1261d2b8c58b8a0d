// The aliases and interfaces that any RBS signature may use without declaring them.

import type { Statement } from "../declarations.ts";
import { readRbsFile } from "./file.ts";

type Alias = Extract<Statement, { kind: "typeAlias" }>;

/** Each asks for one method, whatever that takes and gives. */
const ONE_METHOD = {
  _ToC: "to_c",
  _ToR: "to_r",
  _ToF: "to_f",
  _ToI: "to_i",
  _ToInt: "to_int",
  _ToS: "to_s",
  _ToStr: "to_str",
  _ToSym: "to_sym",
  _ToH: "to_h",
  _ToHash: "to_hash",
  _ToA: "to_a",
  _ToAry: "to_ary",
  _ToProc: "to_proc",
  _ToPath: "to_path",
  _ToIO: "to_io",
  _Inspect: "inspect",
  _Reader: "read",
  _ReaderPartial: "readpartial",
  _Writer: "write",
  _Rewindable: "rewind",
  _Exception: "exception",
};

const OTHERS = `
  interface _Each[E] def each: () { (E) -> untyped } -> untyped end
  interface _EachEntry[E] def each_entry: () { (E) -> untyped } -> untyped end
  type int = ::Integer | _ToInt
  type float = ::Float | _ToF
  type real = ::Integer | ::Float | ::Rational
  type string = ::String | _ToStr
  type interned = ::String | ::Symbol | _ToStr
  type path = ::String | _ToStr | _ToPath
  type encoding = ::Encoding | ::String | _ToStr
  type io = ::IO | _ToIO
  type array[E] = ::Array[E] | _ToAry
  type hash[K, V] = ::Hash[K, V] | _ToHash
  type boolish = untyped`;

let aliases: ReadonlyMap<string, Alias> | undefined;

export function coreAliasOf(name: string): Alias | undefined {
  if (!/^[a-z_]/.test(name)) return undefined;
  if (!aliases) {
    const simple = Object.entries(ONE_METHOD).map(
      ([each, method]) => `interface ${each} def ${method}: (?) -> untyped end`,
    );
    const { declarations } = readRbsFile([...simple, OTHERS].join("\n"));
    aliases = new Map(declarations.flatMap((each) => (each.kind === "typeAlias" ? [[each.name, each]] : [])));
  }
  return aliases.get(name);
}
