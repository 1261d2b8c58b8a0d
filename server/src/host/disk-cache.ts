// Named blobs in the user's cache folder, one folder for each project and build.
//
// A blob is sealed with a digest and replaced in one step, so a reader gets what one writer wrote, or nothing.
// No failure here is an error: it only costs the time that the cache would have saved.

import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { MAX_CACHED_PROJECTS } from "../limits.ts";

export function digestOf(...parts: readonly (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex");
}

const SEAL_LENGTH = digestOf().length;
const FOLDER_NAME_LENGTH = 24;
const FOLDER_NAME = new RegExp(`^[0-9a-f]{${FOLDER_NAME_LENGTH}}$`);

function cacheHome(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && path.isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === "win32" && LOCALAPPDATA) return LOCALAPPDATA;
  return path.join(os.homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}

function attempt<T>(work: () => T): T | null {
  try {
    return work();
  } catch {
    return null;
  }
}

export class DiskCache {
  /** Null where the code runs unbuilt, and so has no version to key by. */
  static open(root: string): DiskCache | null {
    return attempt(() => {
      const identity = digestOf(fs.readFileSync(new URL("build-id.txt", import.meta.url)), root);
      return new DiskCache(path.join(cacheHome(), "rubythroat", identity.slice(0, FOLDER_NAME_LENGTH)), identity);
    });
  }

  constructor(
    private readonly folder: string,
    private readonly identity: string,
  ) {}

  read(name: string): Buffer | null {
    const sealed = attempt(() => fs.readFileSync(path.join(this.folder, name)));
    if (!sealed) return null;
    const content = sealed.subarray(SEAL_LENGTH);
    if (sealed.toString("latin1", 0, SEAL_LENGTH) !== digestOf(this.identity, name, content)) return null;
    attempt(() => fs.utimesSync(this.folder, new Date(), new Date()));
    return content;
  }

  write(name: string, content: Uint8Array): void {
    const draft = path.join(this.folder, `${name}.${randomUUID()}`);
    attempt(() => {
      // The cache holds pieces of the user's source, so it is for their eyes only.
      const isNew = fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 }) !== undefined;
      fs.writeFileSync(draft, digestOf(this.identity, name, content), { flag: "wx" });
      fs.appendFileSync(draft, content);
      fs.renameSync(draft, path.join(this.folder, name));
      if (isNew) this.dropOldestFolders();
    });
    attempt(() => fs.rmSync(draft, { force: true }));
  }

  private dropOldestFolders(): void {
    const parent = path.dirname(this.folder);
    const folders = fs
      .readdirSync(parent)
      .filter((name) => FOLDER_NAME.test(name))
      .map((name) => path.join(parent, name))
      .map((folder) => ({ folder, used: fs.statSync(folder).mtimeMs }))
      .sort((a, b) => b.used - a.used);
    for (const { folder } of folders.slice(MAX_CACHED_PROJECTS)) fs.rmSync(folder, { recursive: true, force: true });
  }
}
