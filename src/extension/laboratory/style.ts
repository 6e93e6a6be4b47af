/** The look of the pages of results, in the colours of VS Code's theme. */
export const STYLE = `
:root {
  --line: var(--vscode-contrastBorder, color-mix(in srgb, var(--vscode-editor-foreground) 16%, transparent));
  --wash: color-mix(in srgb, var(--vscode-editor-foreground) 4%, transparent);
  --muted: color-mix(in srgb, var(--vscode-editor-foreground) 74%, var(--vscode-editor-background));
  --accent: var(--vscode-textLink-foreground);
  --alarm: var(--vscode-errorForeground);
}
body { padding: 0; color: var(--vscode-editor-foreground); line-height: 1.45; font-variant-numeric: tabular-nums; }
main { max-width: 1040px; margin: 0 auto; padding: 20px 24px 48px; }
h1 { margin: 0; font-size: 1.6em; font-weight: 600; overflow-wrap: anywhere; }
h2 { margin: 28px 0 10px; font-size: 1.15em; font-weight: 600; }
a { text-decoration: none; }
a:focus-visible, .timelines:focus-visible { outline: 1px solid var(--vscode-focusBorder); outline-offset: 2px; }
code { padding: 1px 6px; border-radius: 4px; color: inherit; background: var(--wash); border: 1px solid var(--line); }

header { display: flex; flex-wrap: wrap; gap: 8px 24px; justify-content: space-between; margin-bottom: 20px; }
nav { display: flex; gap: 8px; align-items: start; padding-top: 3px; }
.workload { display: flex; flex-wrap: wrap; gap: 4px 6px; align-items: baseline; margin: 6px 0 0; }
.workload span { margin: 0 4px; color: var(--muted); }
.workload span:first-child { margin-left: 0; }
.key { margin: 8px 0 0; color: var(--muted); }
.remark { padding: 8px 12px; border-left: 3px solid var(--vscode-editorWarning-foreground); background: var(--wash); }

.button, .button:hover {
  padding: 4px 12px; border: 1px solid var(--vscode-button-border, transparent); border-radius: 3px; white-space: nowrap;
  color: var(--vscode-button-secondaryForeground); background: var(--vscode-button-secondaryBackground);
}
.button:hover { background: var(--vscode-button-secondaryHoverBackground); }
.primary, .primary:hover { color: var(--vscode-button-foreground); background: var(--vscode-button-background); }
.primary:hover { background: var(--vscode-button-hoverBackground); }

.bar { display: block; width: 100%; height: 5px; margin-top: 3px; fill: var(--muted); opacity: 0.45; }
.swatch { width: 10px; height: 10px; margin-right: 7px; }
.scroll, .timelines { overflow-x: auto; }
.timelines svg { display: block; width: 100%; min-width: 760px; height: auto; }

.metrics { width: 100%; border-collapse: collapse; }
.metrics th, .metrics td { padding: 7px 20px 7px 0; border-bottom: 1px solid var(--line); text-align: left; white-space: nowrap; }
.metrics thead th { color: var(--muted); font-weight: normal; }
.metrics tbody th { width: 1%; font-weight: 600; }
.metrics td:has(.bar) { width: 100px; min-width: 64px; }
.metrics td:has(a) { width: 1%; }
.metrics .bar { height: 4px; }
.best { color: var(--accent); font-weight: 600; }
.best .bar { fill: var(--accent); opacity: 1; }

.outcomes { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(320px, 100%), 1fr)); gap: 16px; }
.outcome {
  display: flex; flex-direction: column; gap: 12px; padding: 16px;
  border: 1px solid var(--line); border-radius: 6px; background: var(--wash);
}
.outcome h2 { display: flex; gap: 12px; align-items: baseline; justify-content: space-between; margin: 0; }
.outcome .button { align-self: start; margin-top: auto; }
.outcome ul { margin: 0; padding: 0 0 0 10px; border-left: 2px solid var(--alarm); list-style: none; }
.stop { padding: 0 8px; border: 1px solid var(--line); border-radius: 10px; color: var(--muted); font-size: 0.8em; font-weight: normal; }
.share { margin: -6px 0 0; color: var(--muted); }
.share .bar { height: 6px; margin-top: 5px; border-radius: 2px; background: color-mix(in srgb, currentColor 18%, transparent); fill: var(--accent); opacity: 1; }
.outcome:not(.done) { --accent: var(--alarm); }
.outcome:not(.done) .stop { border-color: var(--alarm); color: var(--alarm); }
dl { display: grid; grid-template-columns: fit-content(50%) 1fr; gap: 6px 16px; margin: 0; overflow-wrap: anywhere; }
dl:empty { display: none; }
dt { font-weight: 600; }
dt code { font-weight: normal; }
dd { margin: 0; }
`;
