// The made-up classes that stand for `self` in templates. `app/views/books/_form.html.erb` runs in
// `View(books/_form)`, which includes `View(_form)` and `View(_)`, and inherits from `View(books/)` and `View(/)`.

export const VIEW_BASE = "ActionView::Base";

/** One template, in all its formats and languages. */
export const viewClass = (template: string): string => `View(${template})`;
/** The templates of one controller or mailer. */
export const folderClass = (folder: string): string => `View(${folder || "."}/)`;
/** Every template. */
export const ANY_VIEW = "View(/)";
export const isView = (name: string): boolean => name.startsWith("View(");
/** Null for any other class, and for those of folders. */
export const templateOfView = (name: string): string | null => /^View\((.*[^/])\)$/.exec(name)?.[1] ?? null;
/** The partials of this name in any folder, for a `render` that leaves the folder to the request. */
export const namesakesModule = (template: string): string => `View(${baseOf(template)})`;
/** All partials, for a `render` whose partial is computed. */
export const ANY_PARTIAL = "View(_)";

/** These mark a partial that does not list its locals, and a template that a `render` call names. */
export const PARTIAL = "Rubythroat::Partial";
export const RENDERED = "Rubythroat::Rendered";

/** Exists where some templates are in a language whose `render` calls are not read. */
export const UNREAD_RENDERERS = "Rubythroat::UnreadRenderers";

/** The parameters of this method of that module are the locals that a partial lists. */
export const STRICT_LOCALS = "(locals)";
export const strictModule = (template: string): string => `Strict${viewClass(template)}`;

export const folderOf = (template: string): string => template.slice(0, Math.max(template.lastIndexOf("/"), 0));
export const baseOf = (template: string): string => template.slice(template.lastIndexOf("/") + 1);
export const inFolder = (folder: string, base: string): string => (folder ? `${folder}/${base}` : base);

/** `books/show` for `app/views/books/show.html.erb`. */
export function templateAt(path: string): string | null {
  return /(?:^|\/)app\/views\/((?:[^/]+\/)*[^/.]+)[^/]*$/.exec(path)?.[1] ?? null;
}

/** The folder of templates that the controller or mailer in this file renders from. */
export function folderRenderedBy(path: string): string | null {
  const match = /(?:^|\/)app\/(?:controllers\/(.+)_controller|mailers\/(.+)|models\/(.*mailer))\.rb$/.exec(path);
  return match?.[1] ?? match?.[2] ?? match?.[3] ?? null;
}
