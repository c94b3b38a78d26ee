export const STYLE = `
.panel { overflow-y: auto; font-size: 14px; line-height: 1.5; overflow-wrap: anywhere; direction: ltr; }
header { display: flex; align-items: center; justify-content: space-between; gap: 16px; }
h1 { margin: 0; color: #fff; font-size: 20px; font-weight: 600; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 10px 24px; margin: 16px 0 0; }
dt { color: #fff; font-weight: 600; }
dd, ul, p, pre { margin: 0; padding: 0; min-width: 0; }
ul { list-style: none; }
a { color: #c9b3ff; }
code, pre { font: 13px/1.5 ui-monospace, Menlo, Consolas, monospace; }
pre { margin-top: 6px; padding: 8px 10px; border-radius: 6px; background: #23262d; white-space: pre-wrap; }
footer { margin-top: 16px; }
.problem + .problem { margin-top: 12px; }
.dim { color: #9599a5; }
.tag { display: inline-block; min-width: 5em; }
.badge { flex: none; padding: 2px 10px; border: 1px solid; border-radius: 999px; font-weight: 600; }
.locked { color: #6ee7a0; }
.new { color: #8ab8ff; }
.changed, .error { color: #ff8f8f; }
.draft, .warn { color: #f5cf66; }
`;
