import { readFileSync } from 'node:fs';
import { attempt } from '../basics/attempt.ts';
import { fixByHand } from '../problems/fix.ts';
import { findNearestName } from '../problems/nearest.ts';
import { createProblem, ProblemError } from '../problems/problem.ts';

const BUILD_KINDS = ['production', 'preview', 'partial', 'local'] as const;
export type BuildKind = (typeof BUILD_KINDS)[number];

export interface Build {
  kind: BuildKind;
  /** The branch that is being built, where the service names one. For a pull request, its source branch. */
  branch: string | undefined;
  /** A sentence for the user, when the build counts as a preview only because of its branch's name. */
  assumption?: string;
}

/**
 * Under CI, files that a build updates are thrown away, so a stale one in the repository is worth reporting.
 * A host's own variable counts too, because people set `CI=false` there to quiet other tools.
 */
export function isCi(env: Env): boolean {
  return isSet(env.CI) || listServices(env).length > 0;
}

/** Says whether this build is a deploy, from `PERMALOCK_BUILD` or else from the variables of the service that runs it. */
export function readBuildKind(env: Env): Build {
  const services = listServices(env);
  const branch = services.find((service) => service.branch)?.branch;
  const chosen = parseBuildKind(env.PERMALOCK_BUILD);
  if (chosen) return { kind: chosen, branch };
  if (!isCi(env)) return { kind: 'local', branch };

  const isProduction = services.find((service) => service.isProduction !== undefined)?.isProduction;
  if (isProduction !== undefined) return { kind: isProduction ? 'production' : 'preview', branch };
  if (branch === undefined || branch === 'main' || branch === 'master') return { kind: 'production', branch };
  const assumption = `The branch \`${branch}\` is taken for a preview. If it is the live site, set PERMALOCK_BUILD=production.`;
  return { kind: 'preview', branch, assumption };
}

/** Names that the standards keep for examples and tests (RFC 2606, 6761), which templates leave in `site`. */
export function isReservedHost(hostname: string): boolean {
  return /(?:^|\.)(?:example\.(?:com|net|org|edu)|example|test|invalid|local|alt)\.?$/i.test(hostname);
}

/** Hosts come first: when a CI job runs a host's own build command, the host knows what it is for. */
function listServices(env: Env): Service[] {
  const services: Service[] = [];
  // `netlify dev` and `vercel dev` set the hosts' variables on a developer's own computer.
  if (isSet(env.NETLIFY) && !isSet(env.NETLIFY_LOCAL) && env.CONTEXT !== 'dev') {
    // In a deploy preview BRANCH is `pull/1/head`, and HEAD is the source branch.
    services.push({ branch: env.HEAD || env.BRANCH, isProduction: isNamedProduction(env.CONTEXT) });
  }
  if (isSet(env.VERCEL) && env.VERCEL_ENV !== 'development') {
    services.push({ branch: env.VERCEL_GIT_COMMIT_REF, isProduction: isNamedProduction(env.VERCEL_ENV) });
  }
  // Cloudflare names the branch, but not which branch is production.
  if (isSet(env.CF_PAGES)) services.push({ branch: env.CF_PAGES_BRANCH });
  if (isSet(env.WORKERS_CI)) services.push({ branch: env.WORKERS_CI_BRANCH });
  if (isSet(env.GITHUB_ACTIONS)) services.push(readGitHubActions(env));
  if (isSet(env.GITLAB_CI)) services.push(readGitLabCi(env));
  return services;
}

function readGitHubActions(env: Env): Service {
  const { GITHUB_EVENT_NAME: event = '', GITHUB_EVENT_PATH: eventFile = '', GITHUB_REF: ref = '' } = env;
  if (env.GITHUB_HEAD_REF || /^(?:pull_request|merge_group)/.test(event) || ref.startsWith('refs/pull/')) {
    return { branch: env.GITHUB_HEAD_REF, isProduction: false };
  }
  if (env.GITHUB_REF_TYPE === 'tag' || ref.startsWith('refs/tags/')) return { branch: undefined };
  const branch = env.GITHUB_REF_NAME || ref.replace(/^refs\/heads\//, '');
  // A scheduled workflow always runs on the default branch.
  if (event === 'schedule') return { branch, isProduction: true };
  const defaultBranch = attempt(() => JSON.parse(readFileSync(eventFile, 'utf8')).repository.default_branch);
  return compareBranches(branch, defaultBranch);
}

function readGitLabCi(env: Env): Service {
  const source = env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME || env.CI_EXTERNAL_PULL_REQUEST_SOURCE_BRANCH_NAME;
  if (source || env.CI_MERGE_REQUEST_IID || env.CI_PIPELINE_SOURCE === 'merge_request_event') {
    return { branch: source, isProduction: false };
  }
  const branch = env.CI_COMMIT_TAG ? undefined : env.CI_COMMIT_BRANCH || env.CI_COMMIT_REF_NAME;
  return compareBranches(branch, env.CI_DEFAULT_BRANCH);
}

function compareBranches(branch: string | undefined, defaultBranch: unknown): Service {
  return { branch, isProduction: branch && defaultBranch ? branch === defaultBranch : undefined };
}

function parseBuildKind(value = ''): BuildKind | undefined {
  const kind = BUILD_KINDS.find((name) => name === value.trim());
  if (kind || value.trim() === '') return kind;
  const nearest = findNearestName(value, BUILD_KINDS);
  throw new ProblemError([
    createProblem('option-invalid', {
      message: `The environment variable PERMALOCK_BUILD is \`${value}\`, but must be \`production\`, \`preview\`, \`partial\` or \`local\`.`,
      fixes: [
        ...(nearest ? [fixByHand(`Set it to \`${nearest}\`, if that is what you meant`)] : []),
        fixByHand('Unset it, and Permalock reads the kind of build from your host or CI service'),
      ],
    }),
  ]);
}

function isSet(value = ''): boolean {
  return !/^(?:false|0|)$/i.test(value);
}

function isNamedProduction(name: string | undefined): boolean | undefined {
  return name ? name === 'production' : undefined;
}

type Env = Record<string, string | undefined>;

/** What a host or a CI service says about a build. `isProduction` is undefined when it does not say. */
interface Service {
  branch: string | undefined;
  isProduction?: boolean | undefined;
}
