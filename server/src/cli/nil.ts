// `rubythroat nil [WHERE]`: which calls of the recorded run passed nil to a method.

import fs from "node:fs";
import path from "node:path";
import { findRoot } from "../host/root.ts";
import { causeOf, shownPath, UserError } from "../host/user-error.ts";
import { type Observation, Recording } from "../load/recording.ts";
import { parseRecording } from "../load/recording-format.ts";
import { RECORDING_PATH } from "../load/recording-path.ts";
import { attachedTo, isSingleton } from "../types/type.ts";

const labelOf = ({ owner, name }: Observation): string =>
  isSingleton(owner) ? `${attachedTo(owner)}.${name}` : `${owner}#${name}`;

function openRecording(root: string): Recording {
  const file = path.join(root, RECORDING_PATH);
  if (!fs.existsSync(file)) throw new UserError("there is no recording. Make one with `rubythroat record -- COMMAND`.");
  let data: ReturnType<typeof parseRecording>;
  try {
    data = parseRecording(fs.readFileSync(file, "utf8"));
  } catch (error) {
    data = causeOf(error);
  }
  if (typeof data === "string") throw new UserError(`${shownPath(file)} cannot be used: ${data}.`);
  const texts = new Map<string, string | null>();
  return new Recording(data, (name) => {
    const source = path.join(root, name);
    if (!texts.has(name)) texts.set(name, fs.existsSync(source) ? fs.readFileSync(source, "utf8") : null);
    return texts.get(name) ?? null;
  });
}

function select(observations: Observation[], root: string, where: string): Observation[] {
  const [, file = where, line] = /^(.*):(\d+)$/.exec(where) ?? [];
  const inFile = observations.filter(({ source }) => path.join(root, source.file) === path.resolve(file));
  if (line) return inFile.filter(({ source }) => source.line <= Number(line) && Number(line) <= source.lastLine);
  return [...inFile, ...observations.filter((method) => [labelOf(method), method.name].includes(where))];
}

/** `where` is `Class#method`, `Class.method`, a method's name, a file, or `FILE:LINE`. */
export function run(where: string | undefined): number {
  const root = findRoot(process.cwd());
  const all = openRecording(root).observations();
  const methods = where === undefined ? all : select(all, root, where);
  if (where !== undefined && methods.length === 0) {
    throw new UserError(`the recording has no method at \`${where}\`. It never ran, or it has changed since.`);
  }
  const lines = methods.flatMap((method) =>
    method.parameters.flatMap(({ name, nils }) =>
      nils.map(({ file, line, test }) => {
        const call = `${shownPath(path.join(root, file))}:${line}`;
        return `${call}: \`${name}\` of ${labelOf(method)} was nil${test ? `, in ${test}` : ""}`;
      }),
    ),
  );
  console.log(lines.join("\n") || "No recorded call passed nil there.");
  return 0;
}
