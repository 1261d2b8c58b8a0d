import fc from "fast-check";
import { expect, test } from "vitest";
import { Gems } from "../../server/src/host/gems.ts";
import { readLockFile } from "../../server/src/load/lock-file.ts";
import { scratchFolder, writeFiles } from "../support/scratch.ts";

const LOCK = `GIT
  remote: https://example.com/tools.git
  revision: 0123456789abcdef0123
  specs:
    saw (0.1.0)

PATH
  remote: .
  specs:
    shed (1.0.0)
      nail (>= 2)

GEM
  remote: https://example.com/
  specs:
    glue (1.0.0-arm64-darwin)
    glue (1.0.0-x86_64-linux)
    nail (2.1.0)

DEPENDENCIES
  nail (~> 2.1)
`;

test("a lock file gives each gem with its version and source, whatever its line ends", () => {
  expect(readLockFile(LOCK).map(({ name, version, source }) => `${name} ${version} ${source.kind}`)).toEqual([
    "saw 0.1.0 git",
    "shed 1.0.0 path",
    "glue 1.0.0-arm64-darwin registry",
    "glue 1.0.0-x86_64-linux registry",
    "nail 2.1.0 registry",
  ]);
  expect(readLockFile(LOCK.replaceAll("\n", "\r\n"))).toEqual(readLockFile(LOCK));
});

test("a damaged lock file gives only gems that it spells out", () => {
  const damage = fc.tuple(fc.nat(LOCK.length), fc.nat(40), fc.string());
  const holds = ([at, length, junk]: [number, number, string]) => {
    const text = LOCK.slice(0, at) + junk + LOCK.slice(at + length);
    return readLockFile(text).every(({ name, version }) => text.includes(`${name} (${version})`));
  };
  fc.assert(fc.property(damage, holds), { seed: 1, numRuns: 2000 });
});

test.each([
  "project/vendor/bundle/ruby/3.3.0/gems",
  "project/.gems/ruby/3.3.0/gems",
  "project/extra",
  "gem-home/gems",
  ".rbenv/versions/3.3.1/lib/ruby/gems/3.3.0/gems",
  ".rvm/gems/ruby-3.3.1@shed/gems",
  ".asdf/installs/ruby/3.3.1/lib/ruby/gems/3.3.0/gems",
  ".local/share/mise/installs/ruby/3.3.1/lib/ruby/gems/3.3.0/gems",
  ".rubies/ruby-3.3.1/lib/ruby/gems/3.3.0/gems",
  ".gem/ruby/3.3.1/gems",
])("finds the locked version in %s", (folder) => {
  const home = scratchFolder({
    "project/Gemfile.lock": LOCK,
    "project/.bundle/config": '---\nBUNDLE_PATH: ".gems"\n',
    [`${folder}/nail-2.1.0/lib/nail.rb`]: "",
    [`${folder}/nail-3.0.0/lib/nail.rb`]: "",
  });
  const gems = new Gems(`${home}/project`, ["extra"], { HOME: home, GEM_HOME: `${home}/gem-home` });
  expect(gems.absolutePathOf("gem:nail/lib/nail.rb")).toBe(`${home}/${folder}/nail-2.1.0/lib/nail.rb`);
  expect(gems.pathOf(`${home}/${folder}/nail-2.1.0/lib/nail.rb`)).toBe("gem:nail/lib/nail.rb");
});

function bundled() {
  const root = scratchFolder({ "Gemfile.lock": LOCK, "lib/shed.rb": "" });
  const store = `${root}/vendor/bundle/ruby/3.3.0`;
  writeFiles(store, {
    "bundler/gems/tools-0123456789ab/saw/saw.gemspec": "",
    "bundler/gems/tools-0123456789ab/saw/lib/saw.rb": "class Saw; end",
    "gems/glue-1.0.0-x86_64-linux/lib/glue/pot.rb": "",
    "gems/glue-1.0.0-x86_64-linux/sig/glue.rbs": "",
    "gems/glue-1.0.0-x86_64-linux/test/glue_test.rb": "",
  });
  return { root, store, gems: new Gems(root, [], { HOME: root }) };
}

test("offers the source and signatures of git and platform gems, and nothing twice of the project's own", () => {
  const { root, gems } = bundled();
  expect(Object.fromEntries(gems.installed().map((gem) => [gem.name, gem.files()]))).toEqual({
    saw: ["lib/saw.rb"],
    shed: [],
    glue: ["lib/glue/pot.rb", "sig/glue.rbs"],
  });
  expect(gems.pathOf(`${root}/lib/shed.rb`)).toBeNull();
});

test("knows when something that it handed out has changed", () => {
  const { store, gems } = bundled();
  expect(gems.installed()[0].read("lib/saw.rb")).toBe("class Saw; end");
  expect(gems.stillGive(gems.reads())).toBe(true);
  writeFiles(store, { "bundler/gems/tools-0123456789ab/saw/lib/saw.rb": "class Axe; end" });
  expect(gems.stillGive(gems.reads())).toBe(false);
});
