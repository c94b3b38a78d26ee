export type Severity = 'error' | 'warn';

const error = (meaning: string, remedy: string) => ({ severity: 'error' as Severity, meaning, remedy });
const warn = (meaning: string, remedy: string) => ({ severity: 'warn' as Severity, meaning, remedy });

/** Every problem Permalock reports, in report order. A code is permanent. docs/problems.md is made from this. */
export const PROBLEM_CODES = {
  'option-invalid': error(
    'An option is misspelt, has the wrong type or names something that does not exist.',
    'Correct it in `astro.config`.',
  ),
  'file-unreadable': error(
    'A file cannot be opened or decoded.',
    'Check its name, permissions and encoding.',
  ),
  'file-unwritable': error(
    'A file cannot be written, or another command is writing it.',
    'Free the disk, check permissions or wait, then run again.',
  ),
  'limit-exceeded': error('An input is past one of the documented limits.', 'Shorten or split it.'),
  'frontmatter-invalid': error(
    'Front matter cannot be parsed, or a field has a value of the wrong kind.',
    'Correct the line that is named.',
  ),
  'lock-invalid': error(
    '`permalinks.lock` is damaged or comes from a newer release. It is never overwritten.',
    'Restore it from git, or upgrade.',
  ),
  'lock-conflict': error(
    '`permalinks.lock` holds git conflict markers.',
    'Run `permalock sync`, which keeps the URLs of both sides.',
  ),
  'url-collision': error(
    'Two pages have one URL, or URLs that differ only in case.',
    'Change the slug or the name of one.',
  ),
  'slug-collision': error(
    'Two entries of one locale have one slug.',
    "Change one, or set `slug.unique` to `'collection'`.",
  ),
  'slug-changed': error(
    'A published entry would now be at another URL.',
    'Restore the slug, or run `permalock move`.',
  ),
  'url-removed': error(
    'A published URL has no page, redirect or 410.',
    'Restore the page, or run `permalock retire`.',
  ),
  'slug-invalid': error('A slug or permalink is empty or cannot be a URL.', 'Write another `slug`.'),
  'slug-missing': error('An entry has no `slug`, and one is required.', 'Add it, or run `permalock freeze`.'),
  'slug-reserved': error('A slug is listed in `slug.reserved`.', 'Choose another.'),
  'slug-retired': error(
    'A new entry takes a URL that was redirected or retired.',
    'Choose another slug, or run `permalock forget`.',
  ),
  'slug-style': warn(
    'A slug that is not yet published has capitals, spaces or punctuation.',
    'Use the suggested spelling before publishing.',
  ),
  'token-missing': error(
    'An entry has no value for a token in its URL pattern.',
    "Add the field, or set the collection's `defaults`.",
  ),
  'parent-missing': error('`parent` names no published entry.', 'Correct it, or publish the parent.'),
  'parent-cycle': error('Entries are each above the other.', 'Remove one `parent`.'),
  'locale-invalid': error(
    'A language tag is invalid, or is not one of the locales of the site.',
    'Use a tag from `i18n.locales`.',
  ),
  'translation-conflict': error(
    'Two pages of one locale claim to be the same translation.',
    'Change one `translationKey`.',
  ),
  'entry-untied': error(
    'An observed entry lists old URLs, but its page cannot be told for certain.',
    'Give the collection a `permalink` pattern.',
  ),
  'page-not-built': error(
    'An entry was given a URL, and the build made no page there.',
    "Make the route and the collection's `permalink` agree.",
  ),
  'csv-invalid': error(
    'A redirects file has a header or a structure that cannot be read for certain.',
    'Correct the line that is named.',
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
  'output-conflict': error(
    'A file that Permalock would write is already part of the site.',
    'Rename or remove one of them.',
  ),
  'sitemap-failed': error(
    'The sitemap could not be written.',
    'Correct the `sitemap` option or the function that threw.',
  ),
  'lock-outdated': warn(
    'In CI, `permalinks.lock` lacks URLs that the site has.',
    'Build or run `permalock sync`, and commit the lock.',
  ),
  'broken-link': warn('A link leads to no page or file.', 'Correct the link.'),
  'broken-fragment': warn(
    'A link names a `#fragment` that its page lacks.',
    'Correct the link, or restore the heading.',
  ),
  'link-via-redirect': warn('A link leads to a redirect.', 'Run `permalock fix`.'),
  'broken-canonical': warn('A canonical link points at no live page.', 'Point it at the final URL.'),
  'broken-hreflang': warn(
    'An `hreflang` link points at no live page.',
    'Remove it, or use `<PermalinkHead />`.',
  ),
  'edit-refused': error(
    'A command cannot make the edit that was asked for. Nothing is written.',
    'Follow the hint in the message.',
  ),
  'import-skipped': warn(
    '`permalock import` left a row out.',
    'Carry it over by hand if it is still needed.',
  ),
  'verify-failed': error(
    'A deployed URL answers with the wrong status or target, an extra hop or not at all.',
    "Deploy again, and check the host's own rules.",
  ),
};

export type ProblemCode = keyof typeof PROBLEM_CODES;
