import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { slug } from 'github-slugger';
import { expect, test } from 'vitest';
import { isConfig, isUnclaimed, listExamples, PAGES, readPage } from '../support/manual.ts';
import { REPO } from '../support/site.ts';

const readProse = (page) => readPage(page).replace(/^ *```[\s\S]*?^ *```/gm, '');
const listAnchors = (page) => [...readProse(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => slug(heading));

function listLinks(page) {
  const prose = readProse(page).replace(/`[^`\n]*`/g, 'code');
  return [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([link, path, anchor]) => ({
    link: `${page}: ${link}`,
    target: path ? posix.join(dirname(page), path) : page,
    anchor,
  }));
}

test('every link leads to a file, and to a heading in it', () => {
  const isBroken = ({ target, anchor }) =>
    !existsSync(join(REPO, target)) || (anchor && !listAnchors(target).includes(anchor));
  const links = [...PAGES, 'CONTRIBUTING.md'].flatMap(listLinks);
  expect(links.filter(isBroken).map(({ link }) => link)).toEqual([]);
});

test('every page can be reached from the index', () => {
  const listed = ['README.md', 'docs/README.md', 'docs/hosts.md']
    .flatMap(listLinks)
    .map(({ target }) => target);
  expect(PAGES.filter((page) => page !== 'README.md' && !listed.includes(page))).toEqual([]);
});

test('every example is run by a test, or says that it is not', () => {
  const isRun = (example) => {
    const { runBy, page, language, file, isOutput } = example;
    if (language === 'diagram') return true;
    if (isUnclaimed(example)) return isConfig(example) || language === 'sh' || file || isOutput;
    return !runBy || readFileSync(join(REPO, runBy), 'utf8').includes(page);
  };
  const missed = PAGES.flatMap(listExamples).filter((example) => !isRun(example));
  expect(missed.map(({ page, line }) => `${page}:${line}`)).toEqual([]);
});
