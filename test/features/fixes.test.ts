import { expect, test } from "vitest";
import { fixesAt } from "../../server/src/features/fixes/fixes.ts";
import { analysisOf, cursorIn, edited, RAILS } from "./support.ts";

function fixes(given, style = null) {
  const { analysis, files, path, offset } = cursorIn(given, style);
  return fixesAt(analysis, path, { start: offset, end: offset }).map(({ title, edits }) => {
    const after = edited(files, edits);
    return {
      title,
      text: after[path],
      reports: () =>
        analysisOf(after)
          .diagnosticsOf(path)
          .map(({ message }) => message),
    };
  });
}

/** The fix gives this text, which has no report. */
function expectFix(given, title, text, style = null) {
  const fix = fixes(given, style).find((each) => each.title === title);
  expect(fix?.text).toBe(text);
  expect(fix.reports()).toEqual([]);
}

test.each([
  ["'a'.‸upcsae", "upcase", "'a'.upcase"],
  ["total = 1\n‸totla", "total", "total = 1\ntotal"],
  ["class A\n  def f(total) = { ‸totla: }\nend", "total", "class A\n  def f(total) = { totla: total }\nend"],
  ["class A\n  LIMIT = 1\nend\nA::‸LIMT", "LIMIT", "class A\n  LIMIT = 1\nend\nA::LIMIT"],
  [
    "class A\n  attr_writer :title\nend\nA.new.‸titel = 1",
    "title",
    "class A\n  attr_writer :title\nend\nA.new.title = 1",
  ],
  ["'a'.send(:‸upcsae)", "upcase", "'a'.send(:upcase)"],
  ["def f(loud: 1) = 1\n‸f(luod: 2)", "loud:", "def f(loud: 1) = 1\nf(loud: 2)"],
  ["def f(loud: 1) = 1\nluod = 1\n‸f(luod:)", "loud:", "def f(loud: 1) = 1\nluod = 1\nf(loud: luod)"],
])("corrects the spelling in %j", (text, name, fixed) => expectFix(text, `Change to \`${name}\``, fixed));

const maybe = (code) => `#: (String?) -> void\ndef f(a)\n  ${code}\nend\n`;

test("uses &. along the chain", () => {
  expectFix(maybe("a.‸strip.upcase.to_s.size"), "Use `&.`", maybe("a&.strip&.upcase.to_s.size"));
  expect(fixes(maybe("a ‸* 2")).map(({ title }) => title)).not.toContain("Use `&.`");
});

const either = (code) =>
  `#: (Integer, ?Integer) -> void\ndef g(a, b = 1) = nil\n#: (Integer | String) -> void\ndef f(a)\n  ${code}\nend\n`;

test.each([
  ["g(‸a)", "g(\n    a #: Integer\n  )"],
  ["g(‸a, 2)", "g(a, #: Integer\n    2)"],
  ["a.‸even?", "a #: Integer\n    .even?"],
  ["g 1, ‸a", "g 1, (\n    a #: Integer\n  )"],
])("casts %j with a comment", (code, fixed) => expectFix(either(code), "Cast to `Integer`", either(fixed)));

test("casts a result and a nil", () => {
  const text = (code) => `#: (Integer | String) -> String\ndef f(a)\n  ${code}\nend\n`;
  expectFix(text("‸a"), "Cast to `String`", text("a #: String"));
  expectFix(maybe("a.‸strip"), "Cast to `String`", maybe("a #: String\n    .strip"));
});

test("casts with a call where the file has `type`", () => {
  const text = (code) =>
    `class A\n  var_type :@n, 'Integer'\n  type '(Integer or String) -> %any'\n  def f(a) = ${code}\nend\n`;
  expectFix(text("a.‸even?"), "Cast to `Integer`", text("RDL.type_cast(a, 'Integer').even?"));
  expectFix(
    text("(@n = ‸a)").replace("@n = ‸", "‸@n = "),
    "Cast to `Integer`",
    text("(@n = RDL.type_cast(a, 'Integer'))"),
  );
});

test("requires the library that a cast calls", () => {
  const fixed = "# frozen_string_literal: true\n\nrequire \"rubythroat\"\n[1].first(RDL.type_cast('a', 'Integer'))\n";
  expectFix("# frozen_string_literal: true\n\n[1].first(‸'a')\n", "Cast to `Integer`", fixed, "type");
});

const IGNORE = "# rubythroat:ignore undefined-method";

test.each([
  ["1.‸zork\r\n2\r\n", `1.zork ${IGNORE}\r\n2\r\n`],
  ["1.‸zork # why", `1.zork # why ${IGNORE}`],
  ["  a = 1.‸zork #: String\n", `  ${IGNORE}\n  a = 1.zork #: String\n`],
  ["1.‸zork 'a\nb'\n", `${IGNORE}\n1.zork 'a\nb'\n`],
  ["1.‸zork + \\\n  2\n", `${IGNORE}\n1.zork + \\\n  2\n`],
  [
    "1.abs(2); 1.‸zork # rubythroat:ignore arity -- why",
    "1.abs(2); 1.zork # rubythroat:ignore arity, undefined-method -- why",
  ],
])("ignores the line in %j", (text, fixed) => expectFix(text, "Ignore `undefined-method` on this line", fixed));

test("offers no comment inside a heredoc", () => {
  expect(fixes("<<~A\n  a\n  #{1.‸qqqq} b\nA\n")).toEqual([]);
});

test("in a template", () => {
  const view = (text) => ({ ...RAILS, "app/views/books/show.html.erb": text });
  const text = "<p>\n  <b><%= @book.‸titel %></b>\n";
  expectFix(view(text), "Change to `title`", "<p>\n  <b><%= @book.title %></b>\n");
  expectFix(
    view(text),
    "Ignore `undefined-method` on this line",
    `<p>\n  <%${IGNORE} %>\n  <b><%= @book.titel %></b>\n`,
  );
  expectFix(view(`<p>\n  <%‸${IGNORE} %>\n<%= 1 %>\n`), "Remove this ignore", "<p>\n<%= 1 %>\n");
});

test.each([
  [`1 ‸${IGNORE} -- why\n`, "1\n"],
  [`  ‸${IGNORE}\n1\n`, "1\n"],
  ["1.zork # rubythroat:ignore ‸arity, undefined-method", `1.zork ${IGNORE}`],
  [`1.zork ${IGNORE}, ‸arity`, `1.zork ${IGNORE}`],
])("removes the idle ignore in %j", (text, fixed) => expectFix(text, "Remove this ignore", fixed));
