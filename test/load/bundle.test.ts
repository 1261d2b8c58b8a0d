import { expect, test } from "vitest";
import { Bundle } from "../../server/src/load/bundle.ts";
import { compileBundle } from "../../server/src/load/compile-bundle.ts";
import { BundledLibrary } from "../../server/src/load/library.ts";
import { bundle, bundleProblems } from "../support/bundle.ts";
import { lowerer } from "../support/lowerer.ts";

const compile = (files) => compileBundle(lowerer, new Map(Object.entries(files)));

const LISTING = `# Written by \`npm run sigs:reflect\`. Do not edit.
module Walks; end
class Café < Object; end
class Pet < Object
  include ::Walks
  Same = ::Pet
  var_type %i[A
    B], '::String'
  declare_methods 'sit/0 //1
    eat/1..2'
  class << self
    declare_private_methods 'new'
  end
end
`;

test("stdlib-sigs compiles with no problem", () => {
  expect(bundleProblems).toEqual([]);
});

test("every bundled class decodes, with all its types", () => {
  const library = new BundledLibrary(bundle.sectionsOf([...bundle.packs.keys()]));
  const owners = [...library.moduleNames()].flatMap((name) => [name, `^${name}`]);
  const signatures = owners.flatMap((owner) => library.definitionsOf(owner).flatMap((each) => each.signature ?? []));
  expect(signatures.length).toBeGreaterThan(3000);
});

test("the index finds every method's name, and no other", () => {
  const [core] = bundle.sectionsOf([]);
  expect(core.methodNames().filter((name) => core.ownersOf(name).length === 0)).toEqual([]);
  expect(core.ownersOf("upcase")).toEqual(expect.arrayContaining(["String", "Symbol"]));
  expect(["", "\x01", "upcas", "~~~"].flatMap((name) => core.ownersOf(name))).toEqual([]);
});

test("a listing gives classes, mixins, constants and methods", () => {
  const { bytes, problems } = compile({ "core/pets.rb": LISTING.replace("class Café < Object; end\n", "") });
  const library = new BundledLibrary(new Bundle(bytes).sectionsOf([]));
  const brief = (owner) => library.definitionsOf(owner).map(({ kind, name }) => `${kind} ${name}`);
  expect(problems).toEqual([]);
  expect(brief("Pet").join()).toBe(
    "method sit,method /,method eat,module Pet,mixin Walks,constant Same,variable A,variable B",
  );
  expect(library.definitionsOf("Pet")[2].implementation.parameters.map(({ kind }) => kind)).toEqual([
    "required",
    "optional",
  ]);
  expect(library.definitionsOf("^Pet")).toMatchObject([{ name: "new", visibility: "private" }]);
});

test("what cannot be read is a problem that names its file", () => {
  expect(compile({ "core/pets.rb": LISTING, "core/a.rb": "class A\n  type :m, '() -> <'\nend" }).problems).toEqual([
    expect.stringContaining("core/pets.rb: cannot read `class Café"),
    expect.stringMatching(/^core\/a\.rb:2: /),
  ]);
});
