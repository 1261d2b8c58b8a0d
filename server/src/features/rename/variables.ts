// Renames an instance, class or global variable, in the templates that read it too.

import { VIEW_BASE } from "../../load/rails/view-names.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import type { Edit } from "../analysis.ts";
import { type EntityOf, isInProject, lookUp } from "../entities.ts";
import { occurrencesOfWord, projectPaths, sharersAmong } from "../search.ts";
import type { Task } from "../task.ts";
import { editsFor, placeText, Refusal, refuseWhereUnseen } from "./plan.ts";

type Variable = EntityOf<"variable">;

/** The reader or writer that stands for the variable, and so has its name. */
export function attributeOf({ environment }: Workspace, { name, owner }: Variable): EntityOf<"method"> | null {
  const stem = name.replace(/^@+/, "");
  const accessors = [stem, `${stem}=`].flatMap((each) =>
    environment.ownersOf(each).map((it) => ({ owner: it, name: each })),
  );
  const sharers = sharersAmong(
    environment,
    { kind: "variable", name, owner },
    accessors.map((it) => it.owner),
  );
  const attribute = lookUp(environment, accessors).find(
    (it) =>
      sharers.has(it.owner) &&
      it.home.name === it.name &&
      it.implementations.some((how) => "variable" in how && how.variable === name),
  );
  return attribute ? { kind: "method", name: attribute.name, methods: [attribute], receiver: null } : null;
}

export function* renameVariable(workspace: Workspace, entity: Variable, newName: string): Task<Edit[]> {
  const { environment } = workspace;
  const { name } = entity;
  const declared = name.startsWith("$") ? environment.findVariable("Object", name) : null;
  if ((declared && !isInProject(declared)) || !/^[@$]+[\p{L}_]/u.test(name))
    throw new Refusal(`\`${name}\` is Ruby's own variable.`);
  refuseWhereUnseen(workspace, name);
  const paths = projectPaths(workspace);
  const [found, taken] = [
    yield* occurrencesOfWord(workspace, name, paths),
    yield* occurrencesOfWord(workspace, newName, paths),
  ];
  const named = found.filter((it) => (it.entity ?? it.mention)?.name === name);
  const ownerOf = ({ entity }: (typeof found)[number]): string | null =>
    entity?.kind === "variable" ? entity.owner : null;
  const sharers = sharersAmong(environment, entity, named.map(ownerOf));
  const occurrences = named.filter((it) => name.startsWith("$") || sharers.has(ownerOf(it)));

  const files = new Set(occurrences.map(({ path }) => path));
  const unsure = named.find(
    (it) => !occurrences.includes(it) && ownerOf(it) === null && (files.has(it.path) || it.entity),
  );
  if (unsure) throw new Refusal(`It is not known which object has the \`${name}\` at ${placeText(workspace, unsure)}.`);
  const isInViews = (owner: string | null): boolean => !!owner && environment.ancestorsOf(owner).includes(VIEW_BASE);
  const orphan = named.find((read) => {
    if (sharers.has(ownerOf(read)) || !isInViews(ownerOf(read)) || !/\/(_[^/]*|layouts\/.*)$/.test(read.path))
      return false;
    const others = sharersAmong(environment, { ...entity, owner: ownerOf(read) }, named.map(ownerOf));
    return !named.some((it) => it.role === "write" && others.has(ownerOf(it)));
  });
  if (orphan && occurrences.some(({ path }) => /(^|\/)app\/(controllers|mailers|views|helpers)\//.test(path))) {
    throw new Refusal(`It is not known which controller sets the \`${name}\` at ${placeText(workspace, orphan)}.`);
  }
  const rivals = sharersAmong(environment, entity, [...named, ...taken].map(ownerOf));
  const clash = taken.find((it) => it.entity?.name === newName && (name.startsWith("$") || rivals.has(ownerOf(it))));
  if (clash) throw new Refusal(`There is already a \`${newName}\`, at ${placeText(workspace, clash)}.`);
  return editsFor(workspace, occurrences, newName);
}
