import { groupBy } from '../../core/basics/group.ts';
import type { HostName } from '../../core/config/host-names.ts';
import type { Project } from '../../core/config/project.ts';
import { type Fix, fixByHand, fixByOption } from '../../core/problems/fix.ts';
import { createProblem, type Problem } from '../../core/problems/problem.ts';
import { countOf } from '../../core/problems/wording.ts';
import { formatSource } from '../../core/redirects/print.ts';
import type { Rule } from '../../core/redirects/rule.ts';
import type { Host } from './host.ts';
import { fixByHost } from './switch-host.ts';

/** A rule that a host does not get as it was written. */
export interface Shortfall {
  rule: Rule;
  /** The host's limit, worded to follow its label. */
  cause: string;
  /** What the host gets instead. Undefined when nothing works. */
  fallback: keyof typeof FALLBACKS | undefined;
}

export interface HostShortfalls {
  name: HostName;
  host: Host;
  shortfalls: Shortfall[];
}

const FALLBACKS = {
  '301': 'a 301 stands in',
  '302': 'a 302 stands in',
  '404': 'a 404 stands in',
  '404-or-pattern': 'a 404 stands in, unless a pattern takes the URL',
  'refresh-page': 'a refresh page stands in',
  'browsers-only': 'a refresh page stands in, which feed readers and download tools do not follow',
  'locked-urls': 'only the old URLs in the lock are redirected',
  'query-kept': 'the query is kept',
  'target-query': "only the target's is sent, as with `drop` in the `query` column",
};

/** One problem for each cause, however many rules share it. */
export function reportShortfalls({ host, shortfalls }: HostShortfalls, project: Project): Problem[] {
  const groups = groupBy(
    shortfalls,
    ({ rule, cause, fallback }) => `${cause}\n${fallback}\n${!rule.source.outside}`,
  );
  return [...groups.values()].flatMap(([first, ...rest]) => {
    if (!first) return [];
    const { subject, place } = describeRules(first, rest);
    const code = first.fallback ? 'host-fallback' : 'host-unsupported';
    const outcome = first.fallback ? FALLBACKS[first.fallback] : 'nothing can stand in';
    const isMild = first.fallback !== undefined || first.rule.source.outside !== undefined;
    const upgrade = 'Switch to a Worker, which can express every rule';
    const fixes: Fix[] = [
      ...(host.upgrade ? [fixByHost(upgrade, project, host.upgrade)] : []),
      fixByHand('Rewrite the rule, or use a host that has the feature', first.rule.place),
      fixByOption(
        isMild ? 'If that is good enough, turn this warning off' : 'Or deploy without the rule',
        project.config.configFile,
        `checks: { '${code}': '${isMild ? 'off' : 'warn'}' }`,
      ),
    ];
    return createProblem(code, {
      ...place,
      message: `${host.label} ${first.cause}. For ${subject}, ${outcome}.`,
      fixes,
      // An old address can also be redirected by whatever serves it now, such as the domain's registrar.
      severity: isMild ? 'warn' : undefined,
    });
  });
}

/**
 * For a site that has not chosen its host. The rules that may not work at all make one warning, and the fallbacks
 * make one note, since they may concern a host that the site does not use.
 */
export function summarizeShortfalls(
  fits: HostShortfalls[],
  project: Project,
): { problems: Problem[]; notes: string[] } {
  const all = fits.flatMap(({ host, shortfalls }) =>
    shortfalls.map((each) => ({ ...each, label: host.label })),
  );
  const [first, ...rest] = all.filter(({ fallback }) => !fallback || fallback === 'browsers-only');
  const notes = all.length > (first ? rest.length + 1 : 0) ? [FALLBACK_NOTE] : [];
  if (!first) return { problems: [], notes };
  const { subject, place } = describeRules(first, rest);
  const able = fits.find(({ shortfalls }) => shortfalls.every(({ fallback }) => fallback));
  const problem = createProblem('host-unsupported', {
    ...place,
    severity: 'warn',
    message: `${subject} will not work on every host. ${first.label} ${first.cause}.`,
    fixes: [
      able
        ? fixByHost('Name your host, so that only its limits apply. For example', project, able.name)
        : fixByHand(
            'Rewrite the rule, or name a host that has the feature in the `hosts` option',
            first.rule.place,
          ),
    ],
  });
  return { problems: [problem], notes };
}

function describeRules({ rule }: Shortfall, rest: Shortfall[]) {
  const others = [...new Set(rest.map((each) => each.rule))].filter((each) => each !== rule);
  const related = others.map(({ place, source }) => ({ ...place, note: formatSource(source) }));
  const more = others.length > 0 ? ` and ${countOf(others.length, 'more rule')}` : '';
  return { subject: formatSource(rule.source) + more, place: { ...rule.place, ...(more && { related }) } };
}

const FALLBACK_NOTE =
  'On some hosts, some redirects get a fallback, such as a refresh page or the nearest status. Set the `hosts` option to see which do on yours.';
