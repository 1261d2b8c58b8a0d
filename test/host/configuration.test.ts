import { expect, test } from "vitest";
import { DEFAULT_CONFIGURATION, readConfiguration } from "../../server/src/host/configuration.ts";
import { jsonSchema } from "../../server/src/host/configuration-schema.ts";
import { scratchFolder } from "../support/scratch.ts";

const read = (content: string | Uint8Array) => readConfiguration(scratchFolder({ "rubythroat.json": content }));
const STRICT = '{ "strict": true }';

test.each(["", "{}", " \n"])("%j leaves the defaults", async (text) => {
  expect(await read(text)).toEqual(DEFAULT_CONFIGURATION);
});

test.each([
  ["plain JSON", STRICT],
  ["a byte-order mark", `\uFEFF${STRICT}`],
  ["UTF-16", Buffer.from(`\uFEFF${STRICT}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\uFEFF${STRICT}`, "utf16le").swap16()],
  ["comments and a trailing comma", '// ours\r\n{ "strict": true, }'],
])("reads %s", async (_name, content) => {
  expect(await read(content)).toEqual({ ...DEFAULT_CONFIGURATION, strict: true });
});

test.each([
  ['{\n  "strict" true }', "rubythroat.json:2:12 is not valid JSON: colon expected."],
  ['{ "exlude": [] }', "there is no setting `exlude`; did you mean `exclude`?"],
  ['{ "rules": { "artiy": "off" } }', "there is no rule `artiy`; did you mean `arity`?"],
  ['{ "rules": { "arity": "no" } }', '`rules.arity` must be one of "error", "warning", "hint", "off".'],
  ['{ "strict": "yes" }', "`strict` must be true or false."],
  ['{ "exclude": "db" }', "`exclude` must be a list of strings."],
  ['{ "exclude": [""] }', "`exclude[0]` must not be empty."],
  ["[]", "the whole file must be an object."],
  ["null", "the whole file must be an object."],
  [Buffer.from('{ "exclude": ["caf\xe9"] }', "latin1"), "it is not in UTF-8."],
])("says what is wrong with %s", async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test("the JSON Schema describes every setting", () => {
  const described = Object.entries(jsonSchema().properties).filter(([, property]) => property.description);
  expect(described.map(([name]) => name).sort()).toEqual(Object.keys(DEFAULT_CONFIGURATION).sort());
});
