import { expect, test } from "vitest";
import { signatureHelpAt } from "../../server/src/features/signature-help.ts";
import { cursorIn, RAILS } from "./support.ts";

const MAILER = `class Mailer
  def initialize(host) = nil
  # Sends it.
  def post(to, body = "", *files, urgent: false, cc: [], &done) = 1
  #: (String, ?Hash[Symbol, Integer]) -> void
  def queue(name, options = {}) = nil
  def size = 1
end
`;

function help(files) {
  const { analysis, path, offset } = cursorIn(
    typeof files === "string" ? { "mailer.rb": MAILER, "main.rb": `m = Mailer.new(1)\n${files}` } : files,
  );
  return signatureHelpAt(analysis, path, offset);
}

function active(files) {
  const { signatures, activeSignature } = help(files) ?? {};
  const { label, parameters, activeParameter } = signatures?.[activeSignature] ?? {};
  return label ? label.slice(parameters[activeParameter]?.start ?? 0, parameters[activeParameter]?.end ?? 0) : null;
}

test.each([
  ["m.post(‸)", "to"],
  ["m.post(‸", "to"],
  ["m.post ‸", "to"],
  ["m.post('a‸', 2)", "to"],
  ["m.post(1, ‸", 'body = ""'],
  ["m.post 1, ‸\nputs 1", 'body = ""'],
  ["m.post(1,\n  ‸\n)", 'body = ""'],
  ["m.post('a, b', [1, ‸2])", 'body = ""'],
  ["m.post(1, 2, 3, ‸)", "*files"],
  ["m.post(1, cc: ‸)", "cc: []"],
  ["m.post(1, urgent: true, ‸)", "cc: []"],
  ["m.post(1, &‸x)", "&done"],
  ["m.post(Mailer.new(‸), 2)", "host"],
  ["m.post(Mailer.new(1)‸, 2)", "to"],
  ["m.queue('a', size: ‸)", "?Hash[Symbol, Integer] options"],
  ["m.queue('a', {}, ‸)", ""],
  ["def f(m = Mailer.new(1))\n  if m.post(1, ‸\nend", 'body = ""'],
  ["class Big < Mailer\n  def initialize = super(‸)\nend", "host"],
  ["[1].first(‸)", "Integer count"],
  ["m.post(1)‸", null],
  ["m.post(1) { ‸ }", null],
  ["m.post(1) do\n  ‸\nend", null],
  ["m.size ‸", null],
  ["# m.post(‸", null],
])("%j is at %j", (text, parameter) => expect(active(text)).toBe(parameter));

test("has the signature and the doc comment", () => {
  expect(help("m.post(‸)").signatures).toMatchObject([
    {
      label: 'Mailer#post(to, body = "", *files, urgent: false, cc: [], &done) -> Integer',
      documentation: "Sends it.",
    },
  ]);
});

test("in a template", () => {
  const files = { ...RAILS, "app/helpers/books_helper.rb": "module BooksHelper\n  def cover(book, size) = 1\nend\n" };
  expect(active({ ...files, "app/views/books/show.html.erb": "<p><%= cover(@book, ‸ %></p>" })).toBe("size");
});
