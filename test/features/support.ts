// A project made of texts, in one of which `‸` marks the cursor.

import type { Analysis, Edit, Location } from "../../server/src/features/analysis.ts";
import { diagnosticsOf } from "../../server/src/features/diagnostics/diagnostics.ts";
import { applyEdits } from "../../server/src/features/fixes/fix.ts";
import { lowerer } from "../support/lowerer.ts";
import { lineAt, workspaceOf } from "../support/workspace.ts";

export type Files = Record<string, string>;

export function analysisOf(files: Files, annotationStyle = null): Analysis {
  const workspace = workspaceOf(files);
  return {
    workspace,
    lowerer,
    configuration: { annotationStyle },
    diagnosticsOf: (path) => diagnosticsOf(workspace, path, { rules: {} }),
  };
}

export function cursorIn(given: Files | string, annotationStyle = null) {
  const marked = typeof given === "string" ? { "main.rb": given } : given;
  const files = Object.fromEntries(Object.entries(marked).map(([path, text]) => [path, text.replace("‸", "")]));
  const [path, text] = Object.entries(marked).find(([, each]) => each.includes("‸"));
  const analysis = analysisOf(files, annotationStyle);
  return { analysis, workspace: analysis.workspace, files, path, offset: text.indexOf("‸") };
}

export const linkTo = ({ path, start }: Location) => `file:///${path}#${start}`;

export function sourceLine({ workspace }: Analysis, { path, start }: Location) {
  const text = workspace.textOf(path);
  return text.split("\n")[lineAt(text, start) - 1].trim();
}

export function edited(files: Files, edits: readonly Edit[]): Files {
  const editsIn = (path) => edits.filter((edit) => edit.path === path);
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, applyEdits(text, editsIn(path))]));
}

export const RAILS: Files = {
  Gemfile: "gem 'rails', '~> 8.0'\n",
  "db/schema.rb": `ActiveRecord::Schema[8.0].define(version: 1) do
  create_table 'books' do |t|
    t.string 'title', null: false
    t.references 'author'
  end
  create_table('authors') { |t| t.string 'name' }
end
`,
  "app/models/book.rb":
    "class Book < ActiveRecord::Base\n  belongs_to :author\n  scope :recent, -> { all }\n  def label = title\nend\n",
  "app/models/author.rb": "class Author < ActiveRecord::Base\n  has_many :books\nend\n",
  "app/controllers/books_controller.rb":
    "class BooksController < ActionController::Base\n  def show\n    @book = Book.find(1)\n  end\nend\n",
};
