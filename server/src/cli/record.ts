// `rubythroat record -- COMMAND`: runs a command with the recorder preloaded into every Ruby that it starts.

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { findRoot } from "../host/root.ts";
import { causeOf, shownPath, UserError } from "../host/user-error.ts";
import { RECORDING_PATH } from "../load/recording-path.ts";

/** From server/dist, where this code runs. */
const GEM_LIBRARY = fileURLToPath(new URL("../../runtime/lib", import.meta.url));

const modifiedAt = (file: string): number | undefined => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;

/** Gives the command's own exit status. */
export function run(command: string, args: readonly string[]): number {
  const root = findRoot(process.cwd());
  const recording = path.join(root, RECORDING_PATH);
  const before = modifiedAt(recording);
  const { status, signal, error } = spawnSync(command, args, {
    stdio: "inherit",
    env: {
      ...process.env,
      RUBYTHROAT: "record",
      RUBYTHROAT_ROOT: root,
      // RUBYOPT cannot hold a path with a space in it.
      RUBYLIB: [process.env.RUBYLIB, GEM_LIBRARY].filter(Boolean).join(path.delimiter),
      RUBYOPT: `${process.env.RUBYOPT ?? ""} -rrubythroat/autorecord`.trim(),
    },
  });
  if (error) throw new UserError(`\`${command}\` cannot be run: ${causeOf(error)}.`);
  console.error(
    modifiedAt(recording) === before
      ? `rubythroat: nothing was recorded. No Ruby process loaded a method of ${shownPath(root)} and saved what it saw.`
      : `rubythroat: recorded to ${shownPath(recording)}`,
  );
  return status ?? 128 + (signal ? os.constants.signals[signal] : 0);
}
