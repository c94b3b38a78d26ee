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
    'A link names a `#fragment` that its page lacks.',
    'Correct the link, or restore the heading.',
  ),
  'link-via-redirect': warn('A link leads to a redirect.', 'Run `permalock fix`.'),
  'broken-canonical': warn('A canonical link points at no live page.', 'Point it at the final URL.'),
  'broken-hreflang': warn(
    'An `hreflang` link points at no live page.',
    'Remove it, or use `<PermalinkHead />`.',
  ),
};
