// The recording that the gem's `record` mode writes. It holds names of classes and digests of code, never values.

import * as z from "zod/mini";

const RECORDING_VERSION = 1;

/** Lines of a file as the run saw them: `head` is the digest of the first, `digest` that of all. */
const anchor = z.object({
  file: z.string(),
  line: z.int(),
  lines: z.int().check(z.nonnegative()),
  head: z.string(),
  digest: z.string(),
});

const methodName = { owner: z.string(), singleton: z.boolean(), name: z.string(), source: anchor };

const parameter = z.object({
  kind: z.enum(["required", "optional", "rest", "keyword", "optionalKeyword", "keywordRest", "noKeywords", "block"]),
  name: z.string(),
  /** The arms of a union, in the `type` notation. */
  types: z.array(z.string()),
  nils: z.array(z.object({ source: anchor, test: z.nullable(z.string()) })),
});

const recording = z.object({
  version: z.literal(RECORDING_VERSION),
  methods: z.array(
    z.object({
      ...methodName,
      /** By anything but a plain `def`. */
      made: z.boolean(),
      visibility: z.enum(["public", "protected", "private"]),
      parameters: z.array(parameter),
      result: z.array(z.string()),
    }),
  ),
  signatures: z.array(z.object({ ...methodName, type: z.string() })),
});

export type Anchor = z.infer<typeof anchor>;
export type RecordingData = z.infer<typeof recording>;

/** The recording, or words that complete "cannot be used: ...". */
export function parseRecording(text: string): RecordingData | string {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return "it is not valid JSON";
  }
  const version = z.object({ version: z.number() }).safeParse(json).data?.version ?? RECORDING_VERSION;
  if (version !== RECORDING_VERSION) {
    return `it has format version ${version}, and this Rubythroat reads version ${RECORDING_VERSION}`;
  }
  const { data, error } = recording.safeParse(json);
  return data ?? `\`${error.issues[0]?.path.join(".") || "version"}\` is missing or malformed`;
}
