// What a baseline file may hold.

import * as z from "zod";
import { shownPath, UserError } from "../host/user-error.ts";

const versioned = z.object({ version: z.number() });
const contents = z.object({
  strict: z.boolean(),
  reports: z.array(z.object({ path: z.string(), rule: z.string(), code: z.string() })),
});

export function validateBaseline(value: unknown, file: string, knownVersion: number): z.infer<typeof contents> {
  const version = versioned.safeParse(value).data?.version;
  if (version !== undefined && version !== knownVersion) {
    throw new UserError(
      `${shownPath(file)} has format version ${version}, and this Rubythroat reads only version ${knownVersion}.`,
    );
  }
  const { data } = contents.safeParse(value);
  if (data && version !== undefined) return data;
  throw new UserError(`${shownPath(file)} is not a baseline; delete it and run \`rubythroat baseline\`.`);
}
