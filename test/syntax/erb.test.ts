import { expect, test } from "vitest";
import { spanOf } from "../../server/src/ril/instructions.ts";
import { walk } from "../../server/src/ril/walk.ts";
import { lowerer } from "../support/lowerer.ts";

/** The template's text at the name of each call. */
function callsIn(text) {
  const { root, problems } = lowerer.lower(text, "erb");
  expect([root.kind, problems]).toEqual(["template", []]);
  const names = [];
  walk(root, (step) => {
    const { start, end } = spanOf(root, step.nameSite);
    if (step.kind === "call" && step.form !== "implicit") names.push(text.slice(start, end));
  });
  return names;
}

test.each([
  ["<h1>😀 <%= title %></h1>\r\n<%== body.strip -%>", ["title", "body", "strip"]],
  ["<%- books.each do |book| -%>\n<li><%= book.name %></li><% end %>", ["books", "each", "name"]],
  ["<%= form_with model: item do |f| %><%= f.submit %><% end %>", ["item", "form_with", "submit"]],
  ["<% case kind %>\n<% when 1 %>a<%= one %><% else %><%= other %><% end %>", ["kind", "one", "other"]],
  ["<% if a # why %><%= b %><% end # done %><%= c %>", ["a", "b", "c"]],
  ["<%# hidden %><%% literal %><% # note %><%= %><%= shown %>", ["shown"]],
  ["<%\n=begin %><%= hidden %><%\n=end %><%= shown %>", ["shown"]],
  ["<%= t <<~TEXT\n  #{inner}\nTEXT\n%><%= yield :head %>", ["inner", "t", "yield"]],
])("finds the calls of %j in place", (text, names) => {
  expect(callsIn(text)).toEqual(names);
});

test("keeps comment tags, for strict locals", () => {
  const text = "<%# locals: (book:, size: 1) -%>";
  const comments = lowerer.lower(text, "erb").comments.map(({ start, end }) => text.slice(start, end));
  expect(comments).toEqual(["# locals: (book:, size: 1) "]);
});

test("places problems in the template", () => {
  const text = "<p>é</p>\n<%= foo(1, ] %>";
  expect(lowerer.lower(text, "erb").problems).toMatchObject([{ rule: "syntax", start: text.indexOf("]") }]);
  expect(lowerer.lower("<p><%= foo", "erb").problems).toMatchObject([{ rule: "unchecked", start: 3, end: 5 }]);
});
