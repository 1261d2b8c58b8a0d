// `rubythroat ril`: prints a file in the intermediate language, as runnable Ruby or as graphs.

import path from "node:path";
import { LineIndex } from "../features/line-index.ts";
import { kindOf } from "../host/file-kinds.ts";
import { loadParserAssets } from "../host/parser-assets.ts";
import { readSource } from "../host/sources.ts";
import { UserError } from "../host/user-error.ts";
import { printGraphs } from "../ril/graphviz.ts";
import { createLowerer } from "../ril/lower.ts";
import { printRuby } from "../ril/print.ts";
import { decodeSource, encodeSource } from "../syntax/encoding.ts";
import { printable } from "./terminal.ts";

export async function run(file: string, { cfg }: { readonly cfg?: boolean }): Promise<void> {
  const source = readSource(file, path.resolve(file));
  const decoded = source.kind === "bytes" ? decodeSource(source.bytes) : source;
  if (decoded.kind !== "text") throw new UserError(`${file}: ${decoded.message}`);
  const lowerer = await createLowerer(loadParserAssets());
  const lowered = lowerer.lower(decoded.text, kindOf(file) === "erb" ? "erb" : "ruby");
  // The printed Ruby keeps the file's magic comment, so it keeps that encoding. Ruby reads no UTF-16.
  const name = decoded.encoding.name.startsWith("utf-") ? "utf-8" : decoded.encoding.name;
  process.stdout.write(
    cfg ? printGraphs(lowered) : encodeSource(printRuby(lowered), { name, hasByteOrderMark: false }),
  );

  const lines = new LineIndex(decoded.text);
  for (const { start, rule, message } of lowered.problems) {
    console.error(printable(`${file}:${lines.positionAt(start).line + 1}: ${rule}: ${message}`));
    if (rule === "syntax") process.exitCode = 1;
  }
}
