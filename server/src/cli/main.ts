// The `rubythroat` command. Each subcommand lives in a file of its own, which loads only when it runs.

import { Command, CommanderError } from "commander";
import { description, version } from "../../../package.json";
import { UserError } from "../host/user-error.ts";
import { addProjectCommands, formatOption, projectCommand, STRICT } from "./project-commands.ts";

const COULD_NOT_RUN = 2;

const program = new Command("rubythroat").description(description).version(version).exitOverride();

addProjectCommands(program);

program
  .command("lsp")
  .description("serve the Language Server Protocol on standard input and output")
  .option("--stdio", "accepted for editors that pass it")
  .option("--clientProcessId <pid>", "end when this process does")
  .action(async () => (await import("../lsp/server.ts")).serve());

projectCommand(program, "explain")
  .description("show the path to the report at FILE:LINE; or describe a rule, or list them all")
  .argument("[subject]", "FILE:LINE, FILE:LINE:COLUMN or the name of a rule")
  .addOption(formatOption(["text", "json"]))
  .option(...STRICT)
  .action(async (subject: string | undefined, options) =>
    subject !== undefined && /[:./]/.test(subject)
      ? (await import("./explain-report.ts")).run(subject, options)
      : (await import("./explain.ts")).run(subject),
  );

program
  .command("ril")
  .description("print a file's intermediate language, as runnable Ruby")
  .argument("<file>")
  .option("--cfg", "print its control-flow graphs for Graphviz")
  .action(async (file: string, options) => (await import("./ril.ts")).run(file, options));

program
  .command("record")
  .description("run a test suite, and record the types and generated methods that it shows")
  .usage("-- <command...>")
  .argument("<command>", "what to run, such as `bundle exec rake test`")
  .argument("[args...]")
  .action(async (command: string, args: string[]) => {
    process.exitCode = (await import("./record.ts")).run(command, args);
  });

program
  .command("nil")
  .description("list the calls of the recorded run that passed nil")
  .argument("[where]", "Class#method, Class.method, a method's name, FILE or FILE:LINE")
  .action(async (where: string | undefined) => {
    process.exitCode = (await import("./nil.ts")).run(where);
  });

function statusAfter(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : COULD_NOT_RUN;
  if (error instanceof UserError) console.error(`rubythroat: ${error.message}`);
  else if (error instanceof RangeError && /could not allocate memory|Out of memory/.test(error.message))
    console.error("rubythroat: the parser cannot get its memory. If `ulimit -v` is set, lift it.");
  else console.error("rubythroat: internal error. Please report it.\n", error);
  return COULD_NOT_RUN;
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  process.exit(error.code === "EPIPE" ? undefined : statusAfter(error));
});

program.parseAsync().catch((error) => {
  process.exitCode = statusAfter(error);
});
