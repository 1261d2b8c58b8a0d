// The look of the explanation. Every colour and font is the theme's.

export const STYLE = `
body {
  --accent: var(--vscode-editorInfo-foreground);
  --fault: var(--vscode-editorError-foreground);
  --gutter: 2.6em;
  padding: 0 12px 16px;
  color: var(--vscode-editor-foreground);
  background: var(--vscode-editor-background);
}
body.warning { --fault: var(--vscode-editorWarning-foreground); }
.failure { --accent: var(--fault); }
.condition { --accent: var(--vscode-editorWarning-foreground); }
h1, h2 { font-size: 1em; font-weight: 600; line-height: 1.6; }
h1 { margin: 12px 0 4px; }
h2 { margin: 8px 0 6px; }
.rule { margin-right: 4px; color: var(--fault); }
code { padding: 0 3px; font: 0.95em var(--vscode-editor-font-family); color: inherit; }
main { display: grid; grid-template-columns: repeat(auto-fit, minmax(190px, 1fr)); gap: 0 12px; align-items: start; }
section { min-width: 0; }
.excerpt { border: 1px solid var(--vscode-panel-border); border-radius: 3px; padding-bottom: 2px; }
.excerpt .excerpt { margin: 3px -1px 5px 14px; border-left: 2px solid var(--vscode-focusBorder); }
.path {
  padding: 2px 8px;
  margin-bottom: 2px;
  overflow-wrap: anywhere;
  color: var(--vscode-descriptionForeground);
  background: var(--vscode-editorWidget-background);
}
.line, .remark { display: flex; align-items: baseline; cursor: pointer; }
.line { font: calc(var(--vscode-editor-font-size) * 0.93) / 1.45 var(--vscode-editor-font-family); }
.line:hover, summary:hover { background: var(--vscode-list-hoverBackground); }
.line:focus-visible, summary:focus-visible { outline: 1px solid var(--vscode-focusBorder); outline-offset: -1px; }
.number {
  flex: none;
  min-width: var(--gutter);
  padding-right: 0.8em;
  text-align: right;
  user-select: none;
  color: var(--vscode-editorLineNumber-foreground);
}
.indent { flex: none; white-space: pre; tab-size: 2; }
.source { min-width: 0; white-space: pre-wrap; overflow-wrap: anywhere; tab-size: 2; }
mark {
  color: inherit;
  background: color-mix(in srgb, var(--accent) 18%, transparent);
  border-bottom: 1px solid var(--accent);
}
.remark { gap: 6px; margin: 1px 4px 2px calc(var(--gutter) + 0.8em); overflow-wrap: anywhere; color: var(--accent); }
.badge { flex: none; min-width: 1.1em; padding: 0 2px; border: 1px solid; border-radius: 1em; font-size: 0.8em; text-align: center; }
summary { padding-left: calc(var(--gutter) + 0.8em); font-size: 0.85em; cursor: pointer; color: var(--vscode-descriptionForeground); }
details .source { color: var(--vscode-descriptionForeground); }`;
