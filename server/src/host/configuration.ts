// Reads rubythroat.json. The validator loads only when the file says something, to keep start-up short.

import fs from "node:fs";
import path from "node:path";
import type { RuleSettings } from "../features/diagnostics/diagnostic.ts";
import { readJson } from "./json-file.ts";
import { CONFIGURATION_FILE } from "./root.ts";

export interface Configuration {
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  readonly strict: boolean;
  readonly rules: RuleSettings;
  /** Null leaves it to what the project already uses. */
  readonly annotationStyle: "type" | "rbs" | null;
  readonly gemPaths: readonly string[];
}

export const DEFAULT_CONFIGURATION: Configuration = {
  include: ["**"],
  exclude: [],
  strict: false,
  rules: {},
  annotationStyle: null,
  gemPaths: [],
};

/** Throws a `UserError` if the file is there and wrong. */
export async function readConfiguration(root: string): Promise<Configuration> {
  const file = path.join(root, CONFIGURATION_FILE);
  if (!fs.existsSync(file)) return DEFAULT_CONFIGURATION;
  const settings = readJson(file);
  if (settings === undefined || JSON.stringify(settings) === "{}") return DEFAULT_CONFIGURATION;
  const { validateSettings } = await import("./configuration-schema.ts");
  return { ...DEFAULT_CONFIGURATION, ...validateSettings(settings, file) };
}
