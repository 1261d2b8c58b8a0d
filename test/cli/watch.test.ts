import { spawn } from "node:child_process";
import fs from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { builtCommand } from "../support/built.ts";
import { project } from "../support/checking.ts";
import { writeFiles } from "../support/scratch.ts";

test("--watch follows edits, new folders, deletions and the configuration", async () => {
  const { root, env } = project({ "a.rb": "class A; end\n", "b.rb": "A.new.one\n" });
  const child = spawn(process.execPath, [builtCommand, "check", "--watch"], {
    cwd: root,
    env: { ...process.env, ...env },
  });
  onTestFinished(() => void child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  const shows = async (text: string) => {
    await vi.waitFor(() => expect(output).toContain(text), { timeout: 60_000 });
    output = "";
  };

  await shows("1 error and 0 warnings in 2 files");
  writeFiles(root, { "a.rb": "class A\n  def one = 1\nend\n" });
  await shows("No faults in 2 files");
  writeFiles(root, { "lib/deep/c.rb": "A.new.two\n" });
  await shows("1 error and 0 warnings in 3 files");
  fs.rmSync(`${root}/lib`, { recursive: true });
  await shows("No faults in 2 files");
  writeFiles(root, { "rubythroat.json": "{" });
  await shows("is not valid JSON");
  writeFiles(root, { "rubythroat.json": '{ "exclude": ["b.rb"] }' });
  await shows("No faults in 1 file");
});
