// Makes the code cache that the package carries, by letting the built command check a small project.

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const SEAL_LENGTH = 64;

/** The launcher finds no code cache yet, so it stores one in the disk cache, from where it is taken. */
export function codeCacheOf(command, project) {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), "rubythroat-build-"));
  try {
    const env = { ...process.env, XDG_CACHE_HOME: home };
    const { status, stderr } = spawnSync(process.execPath, [command, "check", project], { env, encoding: "utf8" });
    const blob = fs.readdirSync(home, { recursive: true }).find((name) => path.basename(name) === "code");
    if (!blob || status > 1) throw new Error(`The built command does not run:\n${stderr}`);
    return fs.readFileSync(path.join(home, blob)).subarray(SEAL_LENGTH);
  } finally {
    fs.rmSync(home, { recursive: true, force: true });
  }
}
