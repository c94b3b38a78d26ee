import { error, warn } from './severity.ts';

export const SITE_CODES = {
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
    'An entry lists old URLs, but no page is known to be its own.',
    'Give the collection a `permalink` pattern.',
  ),
  'page-not-built': error(
    'An entry was given a URL, and the build made no page there.',
    "Make the route and the collection's `permalink` agree.",
  ),
  'lock-outdated': warn(
    'In CI, `permalinks.lock` lacks URLs that the site has, and no record of the last deploy covers the gap.',
    'Build the site and commit the lock, or set `deployed`.',
  ),
  'list-removed': warn(
    'A tag, a category, a later page or another list is no longer built. It leaves the lock, and may come back.',
    'Nothing, unless people link to it.',
  ),
  'anchor-removed': warn(
    'Under `lock.anchors`, a page lost a heading that links may name.',
    'Add a row from the old fragment to the new one.',
  ),
  'settings-changed': warn(
    '`site`, `base`, `build.format` or `trailingSlash` changed, and with it every address.',
    'Add the row that is printed, which keeps the old addresses working.',
  ),
  'deployed-unreadable': warn(
    'The record of the last deploy cannot be read. The build goes on with the lock and the build cache.',
    'Check the live site, or the `deployed` option.',
  ),
  'page-unexplained': warn(
    'The output has an HTML file that no route or public file made. It is locked from then on.',
    'Nothing, or add it to `ignore`.',
  ),
  'alias-ambiguous': warn(
    'An item of `aliases` has no slash in front, so it may be a name and not a path.',
    'Write `/name` or `./name`, or set `fields: { aliases: false }`.',
  ),
};
