import { attempt } from '../../core/basics/attempt.ts';
import type { Project } from '../../core/config/project.ts';
import { isRecord } from '../../core/content/records.ts';
import type { FileChange } from '../../core/files/change.ts';
import { fixByHand } from '../../core/problems/fix.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { countOf } from '../../core/problems/wording.ts';
import { encodePart } from '../../core/url/path.ts';
import { type JsonFile, listTheirs, openJsonFile, replaceRules, toChanges } from '../files/json.ts';
import { type HostFile, readHostFile } from '../files/read.ts';
import { isExactHostRule } from '../rules/host.ts';
import { toFullPath } from '../rules/spellings.ts';
import { findLiteralStart } from '../rules/variants.ts';
import type { VercelRule } from './vercel-syntax.ts';

/** The committed file that gets the rules. */
export interface VercelConfig {
  json: JsonFile;
  /** The site's config, when that is not vercel.json. It must import `json`. */
  script: HostFile | undefined;
}

/** Vercel takes only one config file. So beside a `vercel.ts`, the rules go to a file for that to import. */
export async function openVercelConfig(project: Project): Promise<VercelConfig> {
  const found = await Promise.all(OTHER_CONFIGS.map((file) => readHostFile(project, file)));
  const script = found.find((each) => each !== undefined);
  return { json: await openJsonFile(project, script ? RULES_FILE : 'vercel.json'), script };
}

/** Takes our rules out of a vercel.json that stands beside another config, and deletes it if it held nothing else. */
export async function clearVercelJson(project: Project): Promise<FileChange[]> {
  const json = await openJsonFile(project, 'vercel.json');
  const cleared = replaceRules(replaceRules(json, ['redirects'], []), ['routes'], []);
  return toChanges(cleared).map((change) =>
    /^[\s{}]*$/.test(cleared.text) ? { ...change, content: undefined } : change,
  );
}

export function checkImport(script: HostFile): Problem[] {
  if (script.text.includes(RULES_FILE)) return [];
  const { file } = script;
  const label = file.endsWith('.toml')
    ? 'TOML cannot import a file. Move its settings to vercel.json, and delete it'
    : `Import the file, and put its settings in the config, ahead of any rules of your own:\n  import permalock from './${RULES_FILE}' with { type: 'json' };\n  export const config = { ...permalock };`;
  return [
    createProblem('host-file-invalid', {
      file,
      severity: 'warn',
      message: `Vercel reads ${file}, which does not import ${RULES_FILE}, so no redirect will work.`,
      fixes: [fixByHand(label, { file })],
    }),
  ];
}

/** Vercel tries the user's `routes` ahead of `redirects`, and stops at the first that matches. */
export function checkUserRoutes(json: JsonFile, rules: VercelRule[], { urls }: Project): Problem[] {
  const examples = rules.map((rule) =>
    encodePart(isExactHostRule(rule) ? toFullPath(rule.key, urls) || '/' : `${findLiteralStart(rule)}/page`),
  );
  return listTheirs(json, ['routes']).flatMap(({ value: route, line }) => {
    if (!isRecord(route) || route.continue || route.has || route.missing || route.methods) return [];
    const src = route.src ?? route.source;
    const matcher = typeof src === 'string' ? attempt(() => new RegExp(`^(?:${src})$`, 'i')) : undefined;
    const hidden = examples.filter((path) => matcher?.test(path) || matcher?.test(`${path}/`));
    if (hidden.length === 0) return [];
    const place = { file: json.file, line };
    return createProblem('host-file-invalid', {
      ...place,
      severity: 'warn',
      message: `Vercel tries \`routes\` before redirects, so \`${src}\` takes the requests of ${countOf(hidden.length, 'redirect')}, such as ${hidden[0]}.`,
      fixes: [
        fixByHand('Write it under `rewrites` or `headers`, which come after redirects, or remove it', place),
      ],
    });
  });
}

const RULES_FILE = 'vercel.permalock.json';
const OTHER_CONFIGS = ['vercel.ts', 'vercel.mts', 'vercel.js', 'vercel.mjs', 'vercel.toml'];
