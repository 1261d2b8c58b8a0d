// Builds the Ruby program that holds signatures up against the real methods.

import fs from "node:fs";
import type { Definition } from "../../server/src/environment/definitions.ts";
import type { Signature } from "../../server/src/types/type.ts";

export interface Fault {
  readonly method: string;
  readonly kind: "missing" | "result" | "yield" | "shape" | "count" | "narrow";
  readonly text: string;
}

export interface Verdict {
  readonly faults: Fault[];
  /** How many overloads had a call that went through. */
  readonly confirmed: number;
}

const SCRIPTS = ["../../stdlib-sigs/tools/libraries.rb", "samples.rb", "conformance.rb", "probe.rb"];

const FEATURES = `base64 benchmark bigdecimal bigdecimal/util cgi csv date digest digest/md5 erb fileutils find json logger
  monitor net/http optparse pathname pp securerandom set shellwords stringio strscan tempfile time timeout tmpdir uri yaml`;

const withoutKeys = (value: unknown): string =>
  JSON.stringify(value, (name, part) => (name === "key" ? undefined : part));

/** The program's value is a `Verdict` as JSON. It empties `folder`, and works there. */
export function probeProgram(
  definitions: readonly Definition[],
  isProbed: (method: string) => boolean,
  folder: string,
): string {
  const aliases = definitions.flatMap((each) => (each.kind === "typeAlias" ? [[each.name, each.type]] : []));
  const methods = new Map<string, [string, string, Signature[]]>();
  for (const each of definitions) {
    if (each.kind !== "signature") continue;
    const id = `${each.owner}#${each.name}`;
    if (isProbed(id)) methods.set(id, [each.owner, each.name, [...(methods.get(id)?.[2] ?? []), each.signature]]);
  }
  const data = withoutKeys({ aliases: Object.fromEntries(aliases), methods: [...methods.values()], folder });
  return `${SCRIPTS.map((name) => fs.readFileSync(new URL(name, import.meta.url), "utf8")).join("\n")}
$VERBOSE = nil
Reflection.load_libraries(%w[${FEATURES}])
given = JSON.parse(<<'DATA')
${data}
DATA
Probe::ALIASES = given['aliases']
Probe::FOLDER = given['folder']
Probe.run(given['methods'])`;
}
