// What `infer` writes, held against Debian's Ruby and `rbs`, on a copy of the tzinfo gem without its comments' types.

import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { repositoryRoot, runCommand } from "../support/built.ts";
import { scratchFolder } from "../support/scratch.ts";

function library() {
  const script = 'print Gem::Specification.find_by_name("tzinfo").gem_dir';
  const source = path.join(execFileSync("ruby", ["-e", script], { encoding: "utf8" }), "lib");
  const files = fs.readdirSync(source, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".rb"));
  const bare = (file: string) => fs.readFileSync(path.join(source, file), "utf8").replace(/^ *# @.*\n/gm, "");
  return scratchFolder({ "rubythroat.json": "{}", ...Object.fromEntries(files.map((it) => [`lib/${it}`, bare(it)])) });
}

test("`rbs validate` accepts the RBS file", () => {
  const { stdout } = runCommand(["infer", "--no-cache", "--format", "rbs"], library());
  expect(stdout).toContain("def period_for: ");
  const cwd = scratchFolder({ "sig/all.rbs": stdout });
  const script = 'require "rbs"; require "rbs/cli"; RBS::CLI.new(stdout: StringIO.new, stderr: STDERR).run(ARGV)';
  const { status, stderr } = spawnSync("ruby", ["-e", script, "--", "-I", "sig", "validate"], {
    cwd,
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([0, ""]);
});

test("a library with `type` calls written into it runs as before, and a second run adds none", () => {
  const cwd = library();
  const write = () => runCommand(["infer", "--no-cache", "--write", "--style", "type"], cwd).stderr;
  expect(write()).toMatch(/Wrote \d{3} annotations/);
  expect(write()).toContain("Wrote 0 annotations");
  const script = `require "tzinfo"
    TZInfo.constants.each { TZInfo.const_get(_1) }
    print TZInfo::Timezone.instance_method(:name).source_location[0].start_with?(Dir.pwd), " "
    print TZInfo::Timestamp.create(2020, 1, 1, 0, 0, 0, 0, :utc).to_time.year`;
  const args = ["-I", "lib", "-I", path.join(repositoryRoot, "runtime/lib"), "-e", script];
  expect(execFileSync("ruby", args, { cwd, encoding: "utf8" })).toBe("true 2020");
});
