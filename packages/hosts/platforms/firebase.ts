import { resolve } from 'node:path';
import type { JSONPath } from 'jsonc-parser';
import type { Project } from '../../core/config/project.ts';
import type { UrlFormat } from '../../core/config/url-format.ts';
import { toProjectFile } from '../../core/files/names.ts';
import { createProblem, ProblemError } from '../../core/problems/problem.ts';
import { decodePath, encodePart } from '../../core/url/path.ts';
import {
  type JsonFile,
  listTheirs,
  MARK,
  openJsonFile,
  readValue,
  replaceRules,
  setValue,
  toChanges,
} from '../files/json.ts';
import { type PlainRedirect, readJsonRedirects } from '../files/json-redirects.ts';
import { excludeProtected } from '../rules/except.ts';
import type { ExactHostRule, Host, HostRule, PatternHostRule } from '../rules/host.ts';
import { KEY_END, toFullPath, toWireRegex } from '../rules/spellings.ts';
import { hasWordAfterCapture, listCaptures, printWireTarget } from '../rules/target.ts';
import { refuseVariants, type Variant } from '../rules/variants.ts';

/** `hosting.redirects` in the committed firebase.json. Rules beat files, and RE2 has no lookahead. */
export const firebase: Host = {
  label: 'Firebase Hosting',

  describe: ({ project: { urls } }) => ({
    statuses: [301, 302],
    matchesQuery: false,
    dropsQuery: false,
    mergesQuery: true,
    seesOutsideBase: true,
    formerFolders: 'to-file',
    isCommitted: true,
    refuseExact: ({ key }) =>
      toFullPath(key, urls).startsWith('/__/') ? 'reserves paths under `/__/`' : undefined,
    refusePattern(pattern) {
      if (!excludeProtected(pattern, urls))
        return 'has no lookahead to keep this pattern off the pages that it matches';
      if (pattern.to && listCaptures({ ...pattern.to, path: [] }).length > 0) {
        return "puts captures only in a target's path";
      }
      const isAmbiguous = pattern.to && hasWordAfterCapture(pattern.to);
      return isAmbiguous ? 'cannot tell where a capture in the target ends' : refuseVariants(pattern);
    },
  }),

  read: (project) =>
    readJsonRedirects(
      project,
      FILE,
      (config) => [...findHosting(config, project), 'redirects'],
      readRedirect,
    ),

  async print({ leading, exact, patterns }, { site: { project } }) {
    const { urls } = project;
    let config = await openJsonFile(project, FILE);
    const hosting = findHosting(config, project);
    const path = [...hosting, 'redirects'];
    const hasCleanUrls = readValue(config, [...hosting, 'cleanUrls']) === true;
    const redirects = [
      // With `cleanUrls`, Firebase finds `about.html` at `/about/` itself, and may redirect the file's name back there.
      ...leading.flatMap((rule) => (rule.isFormerFolder && hasCleanUrls ? [] : printPattern(rule, urls))),
      ...exact.map((each) => printExact(each, urls)),
      ...patterns.flatMap((pattern) => printPattern(pattern, urls)),
    ];
    if (config.value.hosting === undefined && redirects.length > 0) {
      config = setValue(config, ['hosting'], {
        public: toProjectFile(project.config.root, project.config.outDir),
      });
    }
    // The first release wrote a pattern that must leave pages alone, or drop the query, only for the locked URLs.
    const wasExpanded = ({ protectedUrls, expansions, rule }: PatternHostRule) =>
      expansions.length > 0 && (protectedUrls.length > 0 || !rule.keepsQuery);
    const older = [
      ...[
        ...exact,
        ...patterns.filter(wasExpanded).flatMap((each) => (each.rule.keepsQuery ? each.expansions : [])),
      ].map((each) => printExact(each, urls)),
      ...patterns.flatMap((pattern) => (wasExpanded(pattern) ? [] : printPattern(pattern, urls))),
    ];
    return {
      committed: toChanges(replaceRules(config, path, redirects)),
      isOnlyOlder: leading.length === 0 && replaceRules(config, path, older) === config,
      usage: [
        { what: 'redirects', used: redirects.length + listTheirs(config, path).length, limit: undefined },
      ],
    };
  },
};

function printExact(exact: ExactHostRule, urls: UrlFormat): object {
  return toRedirect(exact, { regex: toWireRegex(toFullPath(exact.key, urls)) + KEY_END, to: exact.to });
}

function printPattern(pattern: PatternHostRule, urls: UrlFormat): object[] {
  return (excludeProtected(pattern, urls) ?? []).map((variant) => toRedirect(pattern, variant));
}

function toRedirect({ status }: HostRule, { regex, to }: Variant): object {
  const destination =
    to &&
    printWireTarget(to, {
      text: (text) => text.replace(/:(?=\w)/g, '%3A'),
      capture: (number) => `:${number}`,
    });
  return { regex: `^${alsoDecoded(regex)}${MARK}$`, destination, type: status };
}

/** Firebase does not say whether it decodes a path before matching, and its emulator does. */
function alsoDecoded(regex: string): string {
  return regex.replace(/(?:%(?:\d|\[[A-F][a-f]\]){2})+/g, (run) => {
    const text = decodePath(`/${run.replace(/\[(.).\]/g, '$1')}`).slice(1);
    const characters = [...text].map(
      (each) => `(?:${toWireRegex(each)}|${each.replace(/[\\^{|}?]/, '\\$&')})`,
    );
    return encodePart(text) === text ? run : characters.join('');
  });
}

/** `hosting` may list several sites. This one is the site that publishes the output folder. */
function findHosting({ value: { hosting }, file }: JsonFile, { config }: Project): JSONPath {
  const isObject = (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value);
  if (hosting === undefined || isObject(hosting)) return ['hosting'];
  const sites = Array.isArray(hosting) ? hosting : [];
  const index = sites.findIndex(
    (each) =>
      isObject(each) && (sites.length === 1 || resolve(config.root, String(each.public)) === config.outDir),
  );
  if (index >= 0) return ['hosting', index];
  const message = `No site in \`hosting\` publishes ${toProjectFile(config.root, config.outDir)}.`;
  const hint = "Set `public` of this site's entry to that folder.";
  throw new ProblemError([createProblem('host-file-invalid', { file, message, hint })]);
}

function readRedirect({
  source,
  destination,
  type = 301,
}: Record<string, unknown>): PlainRedirect | undefined {
  return /[*?:{[(!]/.test(String(source)) ? undefined : { from: source, to: destination, status: type };
}

const FILE = 'firebase.json';
