import { error, warn } from './severity.ts';

export const REDIRECT_CODES = {
  'csv-invalid': error(
    'A redirects file has a header or a structure that cannot be read for certain.',
    'Correct the line that is named.',
  ),
  'csv-conflict': error(
    'A redirects file holds the markers of a git conflict.',
    'Run `permalock sync`, which keeps the rows of both sides.',
  ),
  'redirect-invalid': error(
    'A rule has a source, target, status or date that cannot be used.',
    'Correct the cell that is named.',
  ),
  'redirect-loop': error(
    'Redirects lead back to where they started, or never end.',
    'Remove a rule, or point it at a page.',
  ),
  'redirect-conflict': error('One URL is redirected in two different ways.', 'Keep one rule.'),
  'redirect-shadows-page': error(
    'A rule starts at a live page. The rule is not written.',
    'Remove the rule or the page.',
  ),
  'redirect-dead-target': error(
    'A rule leads to a URL that has no page.',
    'Point it at a page, or make it a 410.',
  ),
  'redirect-to-home': warn(
    'An old page is sent to the home page, which search engines treat as a 404.',
    'Point it at a related page, or make it a 410.',
  ),
  'redirect-expired': warn(
    'A rule is past its `expires` date. It is not written.',
    'Remove the row, or move the date.',
  ),
  'host-unsupported': error(
    'A host cannot express a rule, and a refresh page cannot stand in.',
    'Rewrite the rule, or use a host that can.',
  ),
  'host-fallback': warn(
    'A host gets a refresh page, the nearest status or a list of known URLs in place of a rule.',
    'Nothing, if that is good enough.',
  ),
  'host-limit': error(
    'There are more rules, or longer ones, than the host takes.',
    'Switch to the host named in the message.',
  ),
  'host-file-invalid': error(
    'A host file that Permalock merges with cannot be read.',
    'Correct the line that is named.',
  ),
  'host-file-outdated': error(
    'A committed host file is stale in CI, so the host deploys old rules.',
    'Run `permalock sync` and commit the file.',
  ),
  'host-mismatch': warn(
    'The build runs on a host that `hosts` does not name, so that host gets no redirects.',
    'Name the host in `hosts`, or leave the option out.',
  ),
  'host-changes-url': warn(
    'A host serves pages at other URLs than the site links to, as Netlify does with capital letters.',
    'Give the pages lower-case URLs.',
  ),
};
