import { expect, test } from 'vitest';
import { replaceAlternates } from './heads.ts';

const LINKS = [{ lang: 'fr', url: 'https://example.com/fr/a&b/' }];
const PRINTED = '<link rel="alternate" hreflang="fr" href="https://example.com/fr/a&amp;b/">';
const MARK = '<meta name="generator" content="astro-permalock">';
const REST = '<link rel="canonical" href="/a"><link rel="alternate" hreflang="de" href="/theirs">';

test("replaces the component's links, and leaves the site's own", () => {
  const old =
    '\n<link rel="alternate" hreflang="es" href="/es"> <link rel="alternate" hreflang="en" href="/">';
  expect(replaceAlternates(`<title>早</title>${MARK}${old}${REST}`, LINKS)).toBe(
    `<title>早</title>${MARK}${PRINTED}${REST}`,
  );
});

test('finds its place in a minified page', () => {
  const mark = '<meta content=astro-permalock name=generator>';
  expect(replaceAlternates(`${mark}<link href=/es hreflang=es rel=alternate>${REST}`, [])).toBe(mark + REST);
});

test('leaves a page alone that only talks about the mark', () => {
  expect(replaceAlternates(`<script>'${MARK}'</script><!-- ${MARK} -->`, LINKS)).toBeUndefined();
});
