// The law of the cache: after any edits, the workspace says exactly what a cold run says.

import fc from "fast-check";
import { expect, test } from "vitest";
import { workspaceOf } from "../support/workspace.ts";

const name = fc.constantFrom("one", "two", "three", "four");
const className = fc.constantFrom("A", "B", "C");
const variable = fc.constantFrom("@x", "@y");
const leaf = fc.oneof(
  fc.constantFrom("1", '"s"', ":k", "nil", "[]", "self", "LIMIT"),
  name,
  variable,
  fc.tuple(className, name).map(([owner, method]) => `${owner}.new.${method}`),
);
const expression = fc.oneof(
  leaf,
  fc
    .tuple(leaf, fc.constantFrom("upcase", "abs", "first", "one", "fuor"))
    .map(([value, method]) => `${value}.${method}`),
  fc.tuple(leaf, leaf).map(([a, b]) => `(rand > 0.5 ? ${a} : ${b})`),
  fc.tuple(variable, fc.constantFrom("=", "||=", "<<"), leaf).map((parts) => `(${parts.join(" ")})`),
  leaf.map((value) => `[${value}]`),
);
const member = fc.oneof(
  { weight: 8, arbitrary: fc.tuple(name, expression).map(([method, value]) => `def ${method} = ${value}`) },
  fc
    .tuple(name, fc.constantFrom("String", "Integer", "A or nil"))
    .map(([method, type]) => `type :${method}, '() -> ${type}'`),
  name.map((method) => `attr_accessor :${method}`),
  name.map((method) => `make :${method}`),
  fc.tuple(name, name).map(([to, from]) => `alias ${to} ${from}`),
  fc.constantFrom("include M", "prepend M", "private", "LIMIT = 3", 'LIMIT = "3"', "def broken(", "if rand", "# note"),
);
const header = fc.constantFrom("class A", "class B < A", "class C < B", "class C < A", "module M");
const PRELUDE = "class A\n  extend RDL::Annotate\n  def self.make(name) = define_method(name) { 1.5 }\nend\n";

const PATHS = ["a.rb", "b.rb", "c.rb", "d.rb"];
const file = fc.record({ header, members: fc.array(member, { minLength: 2, maxLength: 5 }) });
const edit = fc.record({
  path: fc.constantFrom(...PATHS),
  at: fc.nat(5),
  change: fc.oneof({ weight: 6, arbitrary: member }, fc.constant(""), file, fc.constant(null)),
  askFirst: fc.constantFrom(...PATHS),
});

const textOf = ({ header, members }) => `${header}\n${members.map((line) => `  ${line}\n`).join("")}end\n`;

function everythingSaid(workspace, order) {
  const said = order.map((path) => [
    path,
    workspace.statisticsOf(path),
    workspace
      .findingsOf(path)
      .map(({ start, rule, severity, receiver, actual }) => [start, rule, severity, (receiver ?? actual)?.type.key]),
    workspace
      .bodiesIn(path)
      .flatMap(({ roles }) => roles.whole.map((unit) => workspace.derivations.of(unit)?.derivation.summary.result.key)),
  ]);
  return said.sort(([a], [b]) => (a < b ? -1 : 1));
}

test("random edits, broken states among them, give the result of a cold run", () => {
  let reports = 0;
  const property = fc.property(
    fc.array(file, { minLength: 4, maxLength: 4 }),
    fc.array(edit, { minLength: 6, maxLength: 12 }),
    (start, edits) => {
      const files = new Map(PATHS.map((path, index) => [path, start[index]]));
      const texts = () => ({
        "0.rb": PRELUDE,
        ...Object.fromEntries([...files].map(([path, each]) => [path, textOf(each)])),
      });
      const warm = workspaceOf(texts());
      everythingSaid(warm, PATHS);
      for (const { path, at, change, askFirst } of edits) {
        const before = files.get(path) ?? { header: "class A", members: [] };
        if (change === null) files.delete(path);
        else
          files.set(
            path,
            typeof change === "string" ? { ...before, members: before.members.toSpliced(at, 1, change) } : change,
          );
        if (change === null) warm.removeFile(path);
        else warm.setText(path, textOf(files.get(path)));
        const cold = workspaceOf(Object.fromEntries(Object.entries(texts()).reverse()));
        const said = everythingSaid(warm, [...new Set([askFirst, ...PATHS])]);
        expect(said).toEqual(everythingSaid(cold, PATHS.toReversed()));
        reports += said.flatMap(([, , findings]) => findings).length;
      }
    },
  );
  fc.assert(property, { seed: Number(process.env.SEED ?? 11), numRuns: 60 });
  expect(reports).toBeGreaterThan(100);
});
