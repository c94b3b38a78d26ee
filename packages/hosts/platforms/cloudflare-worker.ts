import type { Project } from '../../core/config/project.ts';
import { fixByHand } from '../../core/problems/fix.ts';
import { GENERATED } from '../files/block.ts';
import { toPrivateFile } from '../files/private.ts';
import { EVERYTHING, type Host, type HostRule, type HostRules } from '../rules/host.ts';
import { toFullPath, toWireRegex } from '../rules/spellings.ts';
import { printParts, type WireTarget } from '../rules/target.ts';
import { refuseVariants } from '../rules/variants.ts';
import { readPublicRedirects } from './redirects-file.ts';

/** A Worker that looks each request up in one table, and hands the rest to the static assets. */
export const cloudflareWorker: Host = {
  label: 'A Cloudflare Worker',
  includes: ['cloudflare'],
  dialect: 'cloudflare',
  describe: () => ({
    ...EVERYTHING,
    matchesHostname: true,
    seesOutsideBase: true,
    formerFolders: 'served',

    refusePattern: refuseVariants,
  }),
  read: (project) => readPublicRedirects(project, 302),

  async print(rules, { site: { project } }) {
    const script = printWorker(rules, project);
    const used = Math.ceil(Buffer.byteLength(script) / 1024);
    const fixes = [fixByHand('Replace rows with patterns, or move to a server of your own, such as nginx')];
    const notes = [];
    if (project.config.adapter === '@astrojs/cloudflare') {
      notes.push(
        `The adapter has a Worker of its own. Call \`redirect(request)\` from ${project.options.hostsDir}/worker.js in it.`,
      );
    }
    return {
      changes: [toPrivateFile(project, 'worker.js', script)],
      usage: [{ what: 'KiB of script', used, limit: MAX_SCRIPT_KIB, fixes }],
      notes,
    };
  },
};

/** Cloudflare limits the script before compression, to a little under 64 MiB. */
const MAX_SCRIPT_KIB = Math.floor(63.9 * 1024);

function printWorker({ leading, exact, patterns }: HostRules, { urls }: Project): string {
  const table = new Map<string, unknown[]>();
  for (const each of exact) {
    const stem = toFullPath(each.key, urls);
    table.set(stem, [...(table.get(stem) ?? []), toAnswer(each, each.to)]);
  }
  const protectedUrls = [...new Set(patterns.flatMap((pattern) => pattern.protectedUrls))].map((key) =>
    toFullPath(key, urls),
  );
  const folders = [...new Set(patterns.flatMap((pattern) => pattern.protectedFolders))];
  const wildcards = [
    ...folders.map((folder) => [`^${toWireRegex(urls.base + folder)}`, [200, []]]),
    ...patterns.flatMap((pattern) =>
      pattern.variants.map(({ regex, to }) => [`^${regex}$`, toAnswer(pattern, to)]),
    ),
  ];
  for (const stem of protectedUrls) table.set(stem, [...(table.get(stem) ?? []), [200, []]]);
  const first = leading.flatMap((rule) =>
    rule.variants.map(({ regex, to }) => [`^${regex}$`, toAnswer(rule, to), rule.hostname]),
  );
  // One string of JSON starts much faster than the same data as code.
  const printData = (data: unknown) => `JSON.parse(${JSON.stringify(JSON.stringify(data))})`;
  return `// ${GENERATED}
// An answer is [status, query to match, keeps the query, path, query, fragment]. 200 leaves a URL alone.
const exact = new Map(${printData([...table])});
const compile = ([regex, answer, hostname]) => [new RegExp(regex), answer, hostname];
const leading = ${printData(first)}.map(compile);
const patterns = ${printData(wildcards)}.map(compile);
${PROGRAM}`;
}

function toAnswer({ status, rule }: HostRule, to: WireTarget | undefined): unknown[] {
  if (!to) return [status, rule.source.query];
  // An encoded target holds no braces, so they can mark captures.
  const [path, query, fragment] = [to.path, to.query, to.fragment].map((parts) =>
    printParts(parts, { capture: (number) => `{${number}}` }),
  );
  return [status, rule.source.query, rule.keepsQuery ? 1 : 0, to.origin + path, query, fragment];
}

const PROGRAM = String.raw`
export default {
  fetch: (request, env) => redirect(request) ?? env.ASSETS.fetch(request),
};

/** The response for a request that is redirected or gone, else undefined. */
export function redirect(request) {
  const url = new URL(request.url);
  const holds = ([, pairs]) => pairs.every(([name, value]) => url.searchParams.getAll(name).includes(value));
  const search = (rules) => {
    for (const [regex, answer, hostname] of rules) {
      const captures = (!hostname || hostname === url.hostname) && holds(answer) && regex.exec(url.pathname);
      if (captures) return [answer, captures];
    }
  };
  const listed = exact.get(toKey(url.pathname))?.find(holds);
  const found = search(leading) ?? (listed ? [listed, []] : search(patterns));
  return found && respond(...found, url);
}

function toKey(pathname) {
  const decode = (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  };
  const path = pathname.replace(/(?:%[0-9a-f]{2})+/gi, decode).normalize('NFC');
  return path.replace(/\/(?:index\.html)?$/, '');
}

function respond([status, , keepsQuery, ...target], captures, url) {
  if (status === 200) return undefined;
  if (status === 410) return new Response('Gone', { status });
  const [path, own, fragment] = target.map((part) => part.replace(/\{(\d+)\}/g, (_, n) => captures[n] ?? ''));
  const query = [own, keepsQuery && url.search.slice(1)].filter(Boolean).join('&');
  const location = path.replace(/^[/\\]+/, '/') + (query && '?' + query) + (fragment && '#' + fragment);
  return new Response(null, { status, headers: { location } });
}
`;
