// Feeds mutated files to the parsers written here. Usage: npm run fuzz -- [seconds] [seed]
// A parser may refuse anything, but must not throw, hang, or accept a rule that it cannot write back.
import assert from 'node:assert/strict';
import { expandRegexRule } from '../packages/cli/importers/expand-regex.ts';
import { readImport } from '../packages/cli/importers/read.ts';
import { createProject } from '../packages/core/config/project.ts';
import { parseHead } from '../packages/core/content/head.ts';
import { parseLock, printLock } from '../packages/core/lock/format.ts';
import { ProblemError } from '../packages/core/problems/problem.ts';
import { readRedirects } from '../packages/core/redirects/csv/read.ts';
import { parseRule } from '../packages/core/redirects/parse.ts';
import { toCells } from '../packages/core/redirects/print.ts';
import { planRedirects } from '../packages/core/site/public.ts';

const [seconds = 30, firstSeed = Date.now() % 1e9] = process.argv.slice(2).map(Number);
const { urls } = createProject({ root: '.', site: 'https://example.com' });
const at = { file: 'input', origin: 'csv', urls };

function checkRules(rules) {
  for (const rule of rules) {
    const again = parseRule(toCells(rule), { ...at, place: rule.place, acceptsAnySource: true });
    assert.deepEqual(again.rule && toCells(again.rule), toCells(rule));
  }
  const plan = planRedirects(rules.map(toCells), { pages: ['/', '/b', '/c/d'] });
  for (const url of ['/a', '/n//other.host', '/n/x/?q=1'])
    assert.doesNotMatch(plan.resolve(url).url ?? '', /^\/[/\\]|\s/);
}

/** Recognises the format as `import` does, so a mutated file may reach any reader. */
async function checkImport(bytes) {
  try {
    const { rows } = await readImport(
      { location: '/missing/input', file: 'input', bytes, text: bytes.toString() },
      at,
    );
    checkRules(rows.flatMap(({ rule }) => (rule ? expandRegexRule(rule, urls) : [])));
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
  }
}

const TARGETS = {
  csv: [
    'from,to,type,match,expires\n/a,/b?x=1#y,302,,2999-01-02\n"/n/*",/:splat\n/:x/é,/c/:x\n^/r/(\\d+)$,/c/$1,,regex\n/?p=1,,410\n',
    (bytes) => checkRules(readRedirects(bytes, 'input', urls).rules),
  ],
  export: [
    'source,matching,destination,type\na,exact,https://example.com/b,301\nn/,start,c/d,302\nr/(.*),regex,c/$1,307\n',
    checkImport,
  ],
  redirects: ['/a /b 302!\n/n/* /:splat\n/ p=1 /b\n/f* /c/:splat # x\n', checkImport],
  'netlify.toml': [
    '[[redirects]]\nfrom = "/n/*"\nto = "/:splat"\nstatus = 302\nquery = { p = "1" }\n',
    checkImport,
  ],
  vercel: [
    '{"redirects":[{"source":"/n/:p*","destination":"/:p*"},{"source":"/a/:id(\\\\d+)","destination":"/b","has":[null]}]}',
    checkImport,
  ],
  htaccess: [
    'Redirect 301 "/a" /b\nRedirectMatch ^/n/(.*)$ /$1\nRewriteCond %{QUERY_STRING} ^p=1$\nRewriteRule ^x$ /b? [R=301,L]\n',
    checkImport,
  ],
  sitemap: ['<urlset><url><loc>https://example.com/a&amp;b</loc></url></urlset>', checkImport],
  nginx: [
    'map $uri $n {\n/a /b;\n~^/n/(?<r>.*)$ /$r;\n}\nserver {\nlocation /c/ { return 301 https://x.example$uri; }\nif ($uri = /d) { return 410; }\nrewrite ^/(e|f)/?$ /b? permanent;\n}\n',
    checkImport,
  ],
  firebase: [
    '{"hosting":{"redirects":[{"source":"/{a,e}{,/**}","destination":"/b"},{"source":"/n/:p*","destination":"/:p"},{"regex":"/r/(?P<x>.+)","destination":"/:x"}]}}',
    checkImport,
  ],
  ghost: ['301:\n  ^/n/(.*): /$1\n302:\n  /a/: /b\n', checkImport],
  mintlify: ['[{"source":"/n/a-*","destination":"/c/*"}]', checkImport],
  redirection: [
    '{"groups":[],"redirects":[{"url":"^/n/(.*)","regex":true,"action_code":301,"action_data":{"url":"/$1"}}]}',
    checkImport,
  ],
  squarespace: ['/a -> /b 301\n/n/[name] -> /c/[name] 302\n', checkImport],
  webflow: ['path,targetPath\n/a%-b/(.*),/c/%1\n', checkImport],
  report: ['Página,Clics\nhttps://example.com/a,3\n/b,"1,5"\n', checkImport],
  lock: [
    'permalock 1\n/a%20é entry src/a.md slug=x stem=y\n<<<<<<< a\n/b moved - to=/a\n=======\n',
    (bytes) => {
      const printed = printLock(parseLock(bytes.toString()).urls);
      assert.deepEqual([printLock(parseLock(printed).urls), parseLock(printed).problems], [printed, []]);
    },
  ],
  yaml: ['---\nslug: &s "a"\naliases: [*s, 007]\n<<: {a: !x 1}\n---\n', parseHead],
  toml: ['+++\nslug = 1.10\n[a]\nb = 2020-01-01\n+++\n', parseHead],
};

const PIECES = [
  ...'\n\r\t ,;"\'\\/:*?#%$&=()[]{}<>|^+.-0é🔥\0\ufeff',
  '%2F',
  '%2e',
  '%00',
  '%E9',
  '//',
  '..',
  ':splat',
  '$1',
  '(.*)',
  '(a+)+',
  'https://',
  'null',
];

let state = firstSeed;
function random(below) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * below);
}

function mutate(sample) {
  let text = sample;
  for (let edits = 1 + random(4); edits > 0; edits--) {
    const start = random(text.length);
    const piece = random(4) ? PIECES[random(PIECES.length)] : text.slice(random(text.length)).slice(0, 12);
    text = text.slice(0, start) + piece.repeat(random(200) ? 1 : 3000) + text.slice(start + random(3));
  }
  const bytes = Buffer.from(text);
  if (random(20) === 0) bytes[random(bytes.length)] = random(256);
  return bytes;
}

const failures = new Map();
let count = 0;
for (const end = Date.now() + seconds * 1000; Date.now() < end; ) {
  for (const [name, [sample, check]] of Object.entries(TARGETS)) {
    const bytes = mutate(sample);
    const start = process.cpuUsage();
    count++;
    try {
      await check(bytes);
      assert.ok(process.cpuUsage(start).user < 2e6, 'It took more than two seconds.');
    } catch (error) {
      const kind = `${name}: ${error.message.split('\n')[0]}`;
      if (!failures.has(kind))
        console.error(name, JSON.stringify(bytes.toString()).slice(0, 400), error.stack.slice(0, 900));
      failures.set(kind, error);
    }
  }
}
console.log(`Seed ${firstSeed}: ${count} inputs, ${failures.size} kinds of failure.`);
process.exitCode = failures.size > 0 ? 1 : 0;
