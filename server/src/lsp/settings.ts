// The editor's settings. Those of the project are in rubythroat.json.

import * as z from "zod";

const FEATURES = [
  "hover",
  "completion",
  "signatureHelp",
  "definition",
  "references",
  "highlights",
  "rename",
  "documentSymbols",
  "workspaceSymbols",
  "hierarchy",
  "inlayHints",
  "codeActions",
  "codeLens",
] as const;

const SETTINGS = z.object({
  strict: z.boolean().nullable().default(null),
  diagnosticScope: z.enum(["workspace", "openFiles"]).default("workspace"),
  inlayHints: z
    .object({
      variables: z.boolean().default(true),
      blockParameters: z.boolean().default(true),
      results: z.boolean().default(false),
    })
    .prefault({}),
  disabledFeatures: z.array(z.enum(FEATURES)).default([]),
});

export type Feature = (typeof FEATURES)[number];
export type Settings = z.infer<typeof SETTINGS>;

export const DEFAULT_SETTINGS: Settings = SETTINGS.parse({});

/**
 * Reads settings, alone or under a `rubythroat` key; later layers outrank earlier ones.
 * A bad one gets a complaint and its default, and the others hold.
 */
export function readSettings(...layers: readonly unknown[]): { settings: Settings; complaints: string[] } {
  const sections = layers.map(entriesOf).map((outer) => ("rubythroat" in outer ? entriesOf(outer.rubythroat) : outer));
  const section: Record<string, unknown> = Object.assign({}, ...sections);
  const issues = SETTINGS.safeParse(section).error?.issues ?? [];
  const good = Object.entries(section).filter(([key]) => !issues.some(({ path }) => path[0] === key));
  return {
    settings: SETTINGS.parse(Object.fromEntries(good)),
    complaints: issues.map(({ path, message }) => `The setting rubythroat.${path.join(".")} is ignored. ${message}.`),
  };
}

function entriesOf(value: unknown): Record<string, unknown> {
  // Lua has one table type, so Neovim sends an empty object as an empty array.
  return Object.fromEntries(Object.entries(typeof value === "object" && value ? value : {}).filter(isGiven));
}

const isGiven = ([, value]: [string, unknown]): boolean => !Array.isArray(value) || value.length > 0;
