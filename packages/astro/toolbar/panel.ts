import type { Place, Problem } from '../../core/problems/problem.ts';
import type { Inspection, LockStatus } from '../dev/inspect.ts';
import type { PageAnswer } from '../dev/toolbar-events.ts';

const LOCK_WORDS: Record<LockStatus, [label: string, meaning: string]> = {
  locked: ['Locked', 'The build fails if this URL stops working.'],
  new: ['New', 'The next build locks this URL.'],
  changed: ['Changed', 'This entry was published at another URL.'],
  draft: ['Draft', 'A build makes no page here.'],
  ignored: ['Not locked', 'This URL is left out of the lock.'],
};

/** The panel's content. The site's own text only ever becomes text nodes. */
export function renderPanel({ page, elsewhere }: PageAnswer): HTMLElement[] {
  const [label, meaning] = describeLock(page);
  const oldUrls = page.oldUrls.map((old) =>
    make('li', '', make('code', '', old.from), ' ', make('span', 'dim', `${old.status}, ${showPlace(old)}`)),
  );
  const alternates = page.alternates.map(({ hreflang, href }) =>
    make('li', '', make('span', 'tag', hreflang), ' ', Object.assign(make('a', '', href), { href })),
  );
  const traits = [page.collection, page.locale].filter(Boolean).join(', ');
  const more = `${elsewhere} ${elsewhere === 1 ? 'problem' : 'problems'} elsewhere on the site. See the terminal.`;
  return [
    make('header', '', make('h1', '', page.path), make('span', `badge ${page.lock ?? 'new'}`, label)),
    make(
      'dl',
      '',
      ...makeRow(
        'Owner',
        page.file && [make('code', '', page.file), ' ', make('span', 'dim', traits)],
        'Not known',
      ),
      ...makeRow('Lock', [meaning]),
      ...makeRow('Old URLs', makeList(oldUrls)),
      ...makeRow('Alternates', makeList(alternates)),
      ...makeRow('Problems', makeList(page.problems.map(renderProblem))),
    ),
    ...(elsewhere > 0 ? [make('footer', 'dim', more)] : []),
  ];
}

function describeLock({ lock, kind }: Inspection): [label: string, meaning: string] {
  if (lock) return LOCK_WORDS[lock];
  return kind === 'unknown'
    ? ['Not built', 'If a build makes this page, it locks the URL.']
    : ['No page', 'The site has no page at this URL.'];
}

function renderProblem(problem: Problem): HTMLElement {
  const related = (problem.related ?? []).map((place) => `${showPlace(place)}  ${place.note ?? ''}`);
  const details = [...related, problem.hint ?? ''].join('\n').trim();
  return make(
    'li',
    'problem',
    make('strong', problem.severity, `${problem.severity} ${problem.code}`),
    ' ',
    make('span', 'dim', showPlace(problem)),
    make('p', '', problem.message),
    details && make('pre', '', details),
  );
}

function showPlace({ file = '', line }: Partial<Place>): string {
  return line === undefined ? file : `${file}:${line}`;
}

function makeRow(name: string, content: Child[] | '' | undefined, absent = 'None'): HTMLElement[] {
  return [make('dt', '', name), content ? make('dd', '', ...content) : make('dd', 'dim', absent)];
}

function makeList(items: HTMLElement[]): Child[] | undefined {
  return items.length > 0 ? [make('ul', '', ...items)] : undefined;
}

function make(tag: string, className: string, ...children: Child[]): HTMLElement {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children);
  return element;
}

type Child = HTMLElement | string;
