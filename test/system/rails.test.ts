// Boots a small application on real Rails, and compares what reflection finds there with what the hooks derive.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { runCommand } from "../support/built.ts";

interface Reflected {
  instanceMethods: Record<string, string[]>;
  classMethods: Record<string, string[]>;
  routeHelpers: string[];
  results: Record<string, string>;
}

/** Rails defines it on a model with a join table, for its own use. */
const UNDOCUMENTED = ["destroy_associations"];

let root: string;
let real: Reflected;

beforeAll(() => {
  root = fs.mkdtempSync(path.join(os.tmpdir(), "rubythroat-rails-"));
  fs.cpSync(fileURLToPath(new URL("rails-app", import.meta.url)), root, { recursive: true });
  const env = { ...process.env, RAILS_ENV: "test" };
  real = JSON.parse(execFileSync("ruby", ["script/reflect.rb"], { cwd: root, env, encoding: "utf8" }));
});

afterAll(() => fs.rmSync(root, { recursive: true }));

function reportsOn(...paths: string[]): { line: number; rule: string; message: string }[] {
  const { diagnostics } = JSON.parse(runCommand(["check", "--no-cache", "--format", "json", ...paths], root).stdout);
  return diagnostics.filter(({ severity }: { severity: string }) => severity !== "hint");
}

/** Checks each piece of code as the body of a controller's method, and gives those that break `rule`. */
function breaking(rule: string, probes: readonly { code: string; signature?: string }[]): string[] {
  const lines = probes.map(({ code, signature }, index) => {
    return `${signature ? `type '${signature}'; ` : ""}def probe_${index} = (${code})`;
  });
  const text = ["class Probes < ApplicationController; extend RDL::Annotate", ...lines, "end"].join("\n");
  fs.writeFileSync(path.join(root, "probes.rb"), text);
  const broken = new Set(reportsOn("probes.rb").flatMap((report) => (report.rule === rule ? [report.line - 2] : [])));
  return probes.filter((_, index) => broken.has(index)).map(({ code }) => code);
}

const undefinedAmong = (calls: readonly string[]): string[] =>
  breaking(
    "undefined-method",
    calls.map((code) => ({ code })),
  );

const callsOn = (methods: Record<string, string[]>, suffix: string): string[] =>
  Object.entries(methods).flatMap(([model, names]) =>
    names
      .filter((name) => !UNDOCUMENTED.includes(name))
      .map((name) => `${model}${suffix}.${name.replace(/=$/, " = nil")}`),
  );

test("the application itself gets no report", () => {
  expect(reportsOn("app", "config", "db")).toEqual([]);
});

test("every method that Rails gives a model is derived", () => {
  const calls = [...callsOn(real.instanceMethods, ".new"), ...callsOn(real.classMethods, "")];
  expect(calls.length).toBeGreaterThan(500);
  expect(undefinedAmong(calls)).toEqual([]);
});

test("no model is given a method that only another model has", () => {
  const everyName = [...new Set(Object.values(real.instanceMethods).flat())].filter(
    (name) => !name.endsWith("=") && !UNDOCUMENTED.includes(name),
  );
  const foreign = Object.entries(real.instanceMethods).flatMap(([model, own]) =>
    everyName.filter((name) => !own.includes(name)).map((name) => `${model}.new.${name}`),
  );
  expect(undefinedAmong(foreign)).toEqual(foreign);
});

test("the route helpers are those that Rails names", () => {
  const absent = ["new_person_path", "person_codex_path", "edit_series_path", "book_review_path", "admin_books_path"];
  expect(real.routeHelpers.filter((name) => absent.includes(name))).toEqual([]);
  expect(undefinedAmong([...real.routeHelpers, ...absent])).toEqual(absent);
});

test("readers and queries have the class that they really return", () => {
  const results = Object.entries(real.results);
  expect(results.length).toBeGreaterThan(200);
  const typed = results.map(([code, name]) => ({ code, signature: `() -> ${name}` }));
  expect(breaking("return-type", typed)).toEqual([]);
  // An unknown type would pass the check above, and would answer any call.
  const strangers = results.map(([code]) => `${code}.pre_match`);
  expect(undefinedAmong(strangers)).toEqual(strangers);
});
