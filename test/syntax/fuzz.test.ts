// The parsers of templates and SQL schemas, on generated input and on damaged copies of it.

import fc from "fast-check";
import { expect, test } from "vitest";
import { schemaRubyOf } from "../../server/src/load/rails/structure-sql.ts";
import { readTemplate } from "../../server/src/syntax/erb.ts";
import { lowerer } from "../support/lowerer.ts";

const RUNS = { seed: 1, numRuns: 1000 };

/** The text with a stretch replaced by junk. */
const damaged = (texts: fc.Arbitrary<string>, junk: readonly string[]) =>
  fc.tuple(texts, fc.nat(), fc.nat(12), fc.array(fc.constantFrom(...junk))).map(([text, seed, length, pieces]) => {
    const at = seed % (text.length + 1);
    return text.slice(0, at) + pieces.join("") + text.slice(at + length);
  });

const tag = fc.record({
  text: fc.constantFrom("", "<p>", "100% > 1\r\n", "😀\n", "<%% shown %>", "<%# hidden %>"),
  open: fc.constantFrom("<%", "<%=", "<%==", "<%-"),
  code: fc.constantFrom(" a ", "b(1)", " c 'é', 2 ", "\nd\n", " e # why "),
  close: fc.constantFrom("%>", "-%>"),
});
const templateOf = (tags) => tags.map(({ text, open, code, close }) => text + open + code + close).join("");

test("a template's code, and nothing else, stays in place", () => {
  const holds = (tags) => {
    const text = templateOf(tags);
    const { ruby } = readTemplate(text);
    const words = (code: string) => code.replace(/[\s;]/g, "");
    expect(words(ruby)).toBe(words(tags.map(({ code }) => code).join("")));
    expect([...ruby.matchAll(/[^\s;]/g)].filter(({ 0: unit, index }) => text[index] !== unit)).toEqual([]);
    expect(lowerer.lower(text, "erb").problems).toEqual([]);
  };
  fc.assert(fc.property(fc.array(tag), holds), RUNS);
});

test("a damaged template keeps its length", () => {
  const texts = damaged(fc.array(tag).map(templateOf), ["<%", "%>", "%", "-", "=", "#", "\n", "\n=end"]);
  fc.assert(
    fc.property(texts, (text) => readTemplate(text).ruby.length === text.length),
    RUNS,
  );
});

const column = fc.record({
  name: fc.constantFrom("title", '"order"', "`key`", '"a, (b)"'),
  type: fc.constantFrom(
    ["bigint NOT NULL", "integer"],
    ["character varying(255) DEFAULT 'a, ''b'')'::character varying", "string"],
    ["numeric(10,2) /* not, this) */", "decimal"],
    ["timestamp(6) without time zone", "datetime"],
    ["text -- nor, this (\n", "text"],
  ),
});
const tables = fc.array(fc.array(column, { minLength: 1 }), { maxLength: 3 });
const sqlOf = (all) =>
  all
    .map((columns) => columns.map(({ name, type }) => `  ${name} ${type[0]}`).join(",\n"))
    .map((columns, index) => `CREATE TABLE public.t${index} (\n${columns},\n  CONSTRAINT c CHECK (a > 0)\n);\n`)
    .join("");

test("each column of a schema is read, with its type", () => {
  const holds = (all) => {
    const read = [...schemaRubyOf(sqlOf(all)).matchAll(/\bt\.(\w+) '(.*?)'/g)].map(([, type, name]) => [name, type]);
    expect(read).toEqual(all.flat().map(({ name, type }) => [name.replace(/["`]/g, ""), type[1]]));
  };
  fc.assert(fc.property(tables, holds), RUNS);
});

test("a damaged schema still becomes valid Ruby, line for line", () => {
  const junk = ["(", ")", "'", '"', "`", ",", "--", "/*", "\n", "\r", "\\", "#{", "\nCREATE TABLE x ("];
  const holds = (sql: string) => {
    const ruby = schemaRubyOf(sql);
    expect(ruby.split("\n")).toHaveLength(sql.split("\n").length);
    expect(lowerer.lower(ruby, "ruby").problems).toEqual([]);
  };
  fc.assert(fc.property(damaged(tables.map(sqlOf), junk), holds), RUNS);
});
