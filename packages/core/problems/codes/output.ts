import { error, warn } from './severity.ts';

export const OUTPUT_CODES = {
  'output-conflict': error(
    'A file that Permalock would write is already part of the site.',
    'Rename or remove one of them.',
  ),
  'sitemap-failed': error(
    'The sitemap could not be written.',
    'Correct the `sitemap` option or the function that threw.',
  ),
  'broken-link': warn('A link leads to no page or file.', 'Correct the link.'),
  'broken-fragment': warn(
    'A link or a redirect names a `#fragment` that its page lacks.',
    'Correct the link, or restore the heading.',
  ),
  'link-via-redirect': warn(
    'A link leads to a redirect.',
    'Point it at the final URL. `permalock fix` does so in Markdown.',
  ),
  'broken-canonical': warn('A canonical link points at no live page.', 'Point it at the final URL.'),
  'broken-hreflang': warn(
    'An `hreflang` link points at no live page.',
    'Remove it, or use `<PermalinkHead />`.',
  ),
  'link-trailing-slash': warn(
    'The trailing slash of a link is not what `trailingSlash` demands.',
    'Add or remove the slash. `permalock fix` does so in Markdown.',
  ),
  'link-to-localhost': warn(
    'A link or an asset points at localhost.',
    'Use the public address, or set `site`.',
  ),
  'broken-asset': warn(
    'An image, script, style or other file that a page loads is missing.',
    'Correct the URL, or add the file.',
  ),
  'broken-feed-link': warn(
    'A link to a feed, or a link in one, leads to no page or file.',
    'Correct the link.',
  ),
  'hreflang-invalid': warn(
    'An `hreflang` value names no known language or country.',
    'Write it as `ja` or `en-GB`.',
  ),
  'hreflang-no-return': warn(
    'The target of an `hreflang` link does not link back.',
    'Give every translation the same links.',
  ),
  'canonical-hides-pages': warn(
    'At least half of the pages name one page, or another host, as canonical.',
    'Give each page its own URL as canonical, or correct `site`.',
  ),
  'robots-sitemap-missing': warn(
    'A `Sitemap:` line of `robots.txt` leads to no file.',
    'Correct the line, or write the sitemap there with `sitemap: { file }`.',
  ),
};
