import { drawReport } from './client.ts';
import type { ReportData } from './data.ts';

/** One file that loads nothing else. */
export function printReport(data: ReportData): string {
  // With no `<` in it, the data cannot end its script element.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>Permalock report</title>
<style>${STYLE}</style>
<body>
<noscript>This report needs JavaScript. <code>permalock list</code> prints the same URLs and redirects.</noscript>
<script type="application/json" id="data">${json}</script>
<script>(${drawReport})(JSON.parse(document.getElementById('data').textContent));</script>
`;
}

const STYLE = `
:root { color-scheme: light dark; --line: light-dark(#dde1e7, #333a45); --quiet: light-dark(#5b6472, #9aa4b2);
  --accent: light-dark(#2456c4, #8db1ff); --tint: light-dark(#f3f6fb, #1b212b); --red: light-dark(#b3261e, #ff8a80); }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 78rem; margin: 2rem auto; padding: 0 1.25rem; }
h1 { font-size: 1.5rem; } h2 { font-size: 1.1rem; margin-top: 2rem; }
button, input { font: inherit; color: inherit; background: none; border: 1px solid var(--line); border-radius: 8px; padding: .5rem .9rem; }
button { cursor: pointer; } button:hover { background: var(--tint); }
nav { display: grid; grid-template-columns: repeat(auto-fit, minmax(8rem, 1fr)); gap: .6rem; margin-bottom: 1.25rem; }
nav button { text-align: left; } nav strong { display: block; font-size: 1.4rem; }
nav [aria-pressed=true] { border-color: var(--accent); background: var(--tint); box-shadow: inset 0 -3px var(--accent); }
.search { display: flex; gap: 1rem; align-items: center; } .search input { flex: 0 1 26rem; min-width: 0; }
.table { overflow-x: auto; } table { border-collapse: collapse; width: 100%; font-size: .9rem; }
th, td { text-align: left; vertical-align: top; padding: .4rem 1rem .4rem 0; border-bottom: 1px solid var(--line); }
th { color: var(--quiet); font-weight: 500; white-space: nowrap; }
td { white-space: pre-wrap; overflow-wrap: break-word; max-width: 27rem; }
.tree { list-style: none; margin: 0; padding: 0; } .tree .tree { margin-left: .3rem; padding-left: 1rem; border-left: 1px solid var(--line); }
.tree b { font-weight: 500; margin-right: .75rem; } .tree .quiet { font-size: .85rem; }
summary, .leaf { padding: .15rem 0; overflow-wrap: anywhere; } summary { cursor: pointer; } .leaf { padding-left: 1rem; }
small { background: var(--tint); border: 1px solid var(--line); border-radius: 1rem; padding: 0 .5rem; margin-left: .5rem; }
progress { accent-color: var(--accent); } .over { accent-color: var(--red); }
.more { margin: .75rem 0; } .quiet { color: var(--quiet); }
.error { color: var(--red); font-weight: 600; } .warn { color: light-dark(#8a5a00, #f2c14e); font-weight: 600; }
`;
