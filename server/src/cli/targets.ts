// From the paths on the command line to the project that they belong to.

import fs from "node:fs";
import path from "node:path";
import { readConfiguration } from "../host/configuration.ts";
import { isUnreadTemplate } from "../host/file-kinds.ts";
import { Layout } from "../host/layout.ts";
import { findRoot } from "../host/root.ts";
import { causeOf, UserError } from "../host/user-error.ts";

/** The options of every command that reads a project. */
export interface ReadingOptions {
  readonly strict?: boolean;
  readonly cache: boolean;
  readonly workers?: number;
}

function existing(given: string): string {
  try {
    // The working directory is a real path, so only real paths compare with it.
    return fs.realpathSync(given);
  } catch (error) {
    throw new UserError(`${given} cannot be read: ${causeOf(error)}.`);
  }
}

/** Throws a `UserError` for a path that is missing or is not Ruby, and for a wrong configuration. */
export async function layoutFor(paths: readonly string[], { strict }: Pick<ReadingOptions, "strict">): Promise<Layout> {
  const named = (paths.length > 0 ? paths : ["."]).map(existing);
  const root = findRoot(named[0] ?? path.resolve());
  const configuration = await readConfiguration(root);
  const layout = new Layout(root, { ...configuration, strict: strict ?? configuration.strict }, named);
  for (const [index, file] of named.entries()) {
    const status = fs.statSync(file);
    const entry = layout.relativePathOf(file);
    if (status.isDirectory() || (status.isFile() && layout.isSource(entry) && !isUnreadTemplate(entry))) continue;
    throw new UserError(`${paths[index]} is not a Ruby, ERB or RBS file, and has no Ruby shebang.`);
  }
  return layout;
}
