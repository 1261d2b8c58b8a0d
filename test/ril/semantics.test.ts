// Real Ruby is the oracle: a program and its printed RIL must print the same, in the same order.

import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { printRuby } from "../../server/src/ril/print.ts";
import { lowerer } from "../support/lowerer.ts";
import { refereeLowerer } from "../support/referee.ts";
import { startRuby } from "../support/ruby.ts";

const folder = new URL("programs/", import.meta.url);
const [original, printed] = [await startRuby(), await startRuby()];

describe.each(readdirSync(folder))("%s", (name) => {
  const text = readFileSync(new URL(name, folder), "utf8");

  test("does the same when printed through RIL", () => {
    const file = lowerer.lower(text, "ruby");
    const expected = original.run(text);
    expect(file.problems).toEqual([]);
    expect(expected).not.toMatch(/raised (Syntax|Name|NoMethod|Argument|Type)Error/);
    expect(printed.run(printRuby(file))).toBe(expected);
  });

  test("is lowered alike from both parsers", () => {
    expect(lowerer.lower(text, "ruby")).toEqual(refereeLowerer.lower(text, "ruby"));
  });

  test("is lowered alike with CRLF line ends", () => {
    const code = (source) => printRuby(lowerer.lower(source, "ruby")).replaceAll("\r\n", "\n");
    expect(code(text.replaceAll("\n", "\r\n"))).toBe(code(text));
  });
});
