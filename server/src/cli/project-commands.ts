// The arguments of the commands that read a whole project.

import { type Command, InvalidArgumentError, Option } from "commander";
import { FORMATS } from "./formats.ts";

const PATHS = ["[paths...]", "the files and folders to report on (default: .)"] as const;
export const STRICT = ["--strict", "also report a nil that comes from a bundled signature or from inference"] as const;

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

export const formatOption = (names: readonly string[]): Option =>
  new Option("--format <format>", "how to print the result").choices(names).default("text");

/** A command with the options that `ReadingOptions` describes. */
export function projectCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .option("--no-cache", "neither read nor write the disk cache")
    .option("--workers <count>", "threads to parse on besides the main one (default: by size and cores)", wholeNumber);
}

export function addProjectCommands(program: Command): void {
  projectCommand(program, "check")
    .description("report the lines that will fail")
    .argument(...PATHS)
    .addOption(formatOption(Object.keys(FORMATS)))
    .option(...STRICT)
    .option("--watch", "stay running, and report again after each change")
    .option("--no-baseline", "also show the reports that the baseline accepts")
    .action(async (paths: string[], options) => (await import("./check.ts")).run(paths, options));

  projectCommand(program, "infer")
    .description("print signatures for unannotated code, or write them into it")
    .argument(...PATHS)
    .addOption(formatOption(["text", "json", "rbs"]))
    .addOption(
      new Option("--style <style>", "the notation to use (default: the project's own)").choices(["type", "rbs"]),
    )
    .addOption(new Option("--write", "insert the annotations into the files").conflicts("diff"))
    .option("--diff", "print what --write would change, as a unified diff")
    .option("--guesses", "in `type` calls, also write the types that a run might refute")
    .action(async (paths: string[], options) => (await import("./infer.ts")).run(paths, options));

  projectCommand(program, "baseline")
    .description("accept today's reports, so that check shows only new ones")
    .argument(...PATHS)
    .option(...STRICT)
    .action(async (paths: string[], options) => (await import("./baseline.ts")).run(paths, options));

  projectCommand(program, "coverage")
    .description("show the share of typed calls, and where an annotation would gain most")
    .argument(...PATHS)
    .addOption(formatOption(["text", "json"]))
    .option("--depth <levels>", "how many levels of folders to list", wholeNumber, 2)
    .option("--top <count>", "how many definitions to list", wholeNumber, 10)
    .action(async (paths: string[], options) => (await import("./coverage.ts")).run(paths, options));

  projectCommand(program, "query")
    .description("find methods by name or by signature")
    .argument("<query>", "Class#method, Class.method, Class, method, or a signature such as '(String, ...) -> .'")
    .action(async (text: string, options) => (await import("./query.ts")).run(text, options));
}
