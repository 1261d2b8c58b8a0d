// What rubythroat.json may say. The build generates the JSON Schema from it.

import * as z from "zod";
import { toDotPath } from "zod/v4/core";
import { RULE_NAMES } from "../features/diagnostics/diagnostic.ts";
import { didYouMean, nearestNames } from "../features/diagnostics/suggestions.ts";
import { shownPath, UserError } from "./user-error.ts";

const paths = z.array(z.string().min(1));
const severity = z.enum(["error", "warning", "hint", "off"]);

const settingsSchema = z
  .strictObject({
    $schema: z.string(),
    include: paths.describe("Globs or folders, from the root, that get reports. The default is everything."),
    exclude: paths.describe("Globs or folders that get no reports. They still give definitions."),
    strict: z.boolean().describe("Also report a nil that comes from a bundled signature or from inference."),
    rules: z
      .strictObject(Object.fromEntries(RULE_NAMES.map((name) => [name, severity.optional()])))
      .describe("The severity of each rule's reports, or off."),
    annotationStyle: z.enum(["type", "rbs"]).describe("The notation to write where the project uses none yet."),
    gemPaths: paths.describe("More folders to look for installed gems in."),
  })
  .partial()
  .meta({ title: "Rubythroat configuration" });

export const jsonSchema = (): unknown => z.toJSONSchema(settingsSchema, { target: "draft-7" });

const EXPECTED: Readonly<Record<string, string>> = {
  array: "a list of strings",
  boolean: "true or false",
  object: "an object",
  string: "a string",
};

function complaintOf(issue: z.core.$ZodIssue): string {
  const subject = issue.path.length > 0 ? `\`${toDotPath(issue.path)}\`` : "the whole file";
  switch (issue.code) {
    case "unrecognized_keys": {
      const [key = ""] = issue.keys;
      const [what, known] =
        issue.path.length > 0 ? ["rule", RULE_NAMES] : ["setting", Object.keys(settingsSchema.shape)];
      return `there is no ${what} \`${key}\`${didYouMean(nearestNames(key, known)) || "."}`;
    }
    case "invalid_value":
      return `${subject} must be one of ${issue.values.map((value) => JSON.stringify(value)).join(", ")}.`;
    case "invalid_type":
      return `${subject} must be ${EXPECTED[issue.expected] ?? issue.expected}.`;
    case "too_small":
      return `${subject} must not be empty.`;
    default:
      return `${subject} is wrong: ${issue.message}.`;
  }
}

export function validateSettings(settings: unknown, file: string): z.infer<typeof settingsSchema> {
  const { data, error } = settingsSchema.safeParse(settings);
  if (data) return data;
  const [issue] = error.issues;
  throw new UserError(`in ${shownPath(file)}, ${issue ? complaintOf(issue) : error.message}`);
}
