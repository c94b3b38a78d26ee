import type { ReportData } from './data.ts';

/**
 * Runs in the browser. Its source text is put into the page, so it may use nothing from outside itself.
 * Users' text only ever becomes text nodes, and long lists are drawn a part at a time.
 */
export function drawReport(data: ReportData): void {
  const PART = 200;
  const count = (value: number) => value.toLocaleString('en');

  function make<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    props: Partial<HTMLElementTagNameMap[Tag]>,
    ...children: (Node | string)[]
  ): HTMLElementTagNameMap[Tag] {
    const element = document.createElement(tag);
    Object.assign(element, props);
    element.append(...children);
    return element;
  }

  /** Fills `list` with the first part of the items, and gives the button that adds the next. */
  function drawInParts<Item>(list: HTMLElement, items: Item[], draw: (item: Item) => Node): HTMLElement {
    let shown = 0;
    const more = make('button', { className: 'more' });
    more.onclick = () => {
      list.append(...items.slice(shown, shown + PART).map(draw));
      shown += PART;
      more.hidden = shown >= items.length;
      more.textContent = `Show more (${count(items.length - shown)} left)`;
    };
    more.click();
    return more;
  }

  function drawTable(headings: string[], rows: (string | Node)[][]): Node {
    if (rows.length === 0) return make('p', { className: 'quiet' }, 'None.');
    const body = make('tbody', {});
    const drawCell = (cell: string | Node) =>
      make('td', { className: cell === 'error' || cell === 'warn' ? cell : '' }, cell);
    const more = drawInParts(body, rows, (row) => make('tr', {}, ...row.map(drawCell)));
    const head = make(
      'thead',
      {},
      make('tr', {}, ...headings.map((text) => make('th', { scope: 'col' }, text))),
    );
    return make('div', { className: 'table' }, make('table', {}, head, body), more);
  }

  function drawSearch(
    noun: string,
    headings: string[],
    rows: string[][],
    drawAll = () => drawTable(headings, rows),
  ): Node[] {
    const texts = rows.map((row) => row.join('\n').toLowerCase());
    const results = make('div', {}, drawAll());
    const status = make('span', { className: 'quiet', role: 'status' });
    const input = make('input', {
      type: 'search',
      placeholder: `Search ${noun}`,
      ariaLabel: `Search ${noun}`,
    });
    input.oninput = () => {
      const words = input.value.toLowerCase().match(/\S+/g);
      const found = words && rows.filter((_, index) => words.every((word) => texts[index]?.includes(word)));
      status.textContent = found ? `${count(found.length)} of ${count(rows.length)}` : '';
      results.replaceChildren(found ? drawTable(headings, found) : drawAll());
    };
    return [make('p', { className: 'search' }, input, status), results];
  }

  /** The pages below a prefix, by their next segment. A branch is drawn when it is first opened. */
  function drawTree(pages: ReportData['pages'], depth: number): Node {
    const branches = new Map<string, ReportData['pages']>();
    for (const page of pages) {
      const name = page[0].split('/')[depth] ?? '';
      const branch = branches.get(name) ?? [];
      branches.set(name, branch);
      branch.push(page);
    }
    const list = make('ul', { className: 'tree' });
    const more = drawInParts(list, [...branches], ([name, branch]) => {
      const below = branch.filter(([path]) => path.split('/')[depth + 1]);
      const own = branch.find((page) => !page[0].split('/')[depth + 1]);
      const label = [make('b', {}, `/${name}`), make('span', { className: 'quiet' }, own?.[1] ?? '')];
      if (below.length === 0) return make('li', { className: 'leaf' }, ...label);
      const details = make(
        'details',
        {},
        make('summary', {}, ...label, make('small', {}, count(below.length))),
      );
      details.addEventListener('toggle', () => details.append(drawTree(below, depth + 1)), { once: true });
      details.open = branches.size <= 2;
      return make('li', {}, details);
    });
    return make('div', {}, list, more);
  }

  function drawShare(used: number, most: number | undefined): (string | Node)[] {
    if (!most) return [count(used), ''];
    const bar = make('progress', { max: most, value: used, className: used > most ? 'over' : '' });
    return [
      `${count(used)} of ${count(most)}`,
      make('span', {}, bar, ` ${Math.floor((used / most) * 100)}%`),
    ];
  }

  function drawTranslations(): Node[] {
    const { locales, translations } = data;
    if (locales.length === 0) return [make('p', { className: 'quiet' }, 'This site has one locale.')];
    const coverage = locales.map((name, at) => [
      name,
      ...drawShare(translations.filter((row) => row[at]).length, translations.length),
    ]);
    const gaps = translations
      .filter((row) => row.includes(''))
      .map((row) => [row.find(Boolean) ?? '', locales.filter((_, at) => !row[at]).join(', ')]);
    return [
      drawTable(['Locale', 'Pages', 'Coverage'], coverage),
      make('h2', {}, 'Missing translations'),
      ...drawSearch('missing translations', ['Page', 'Missing in'], gaps),
    ];
  }

  const usage = () =>
    data.usage.map(({ host, what, used, limit }) => [host, what, ...drawShare(used, limit)]);
  const views: [name: string, size: number, draw: () => Node[]][] = [
    [
      'URLs',
      data.pages.length,
      () => drawSearch('URLs', ['URL', 'Source'], data.pages, () => drawTree(data.pages, 1)),
    ],
    [
      'Redirects',
      data.redirects.length,
      () => drawSearch('redirects', ['From', 'To', 'Status', 'Source', 'Note'], data.redirects),
    ],
    ['Locales', data.locales.length || 1, drawTranslations],
    [
      'Hosts',
      new Set(data.usage.map(({ host }) => host)).size,
      () => [drawTable(['Host', 'What', 'Used', 'Of its limit'], usage())],
    ],
    [
      'Problems',
      data.problems.length,
      () => drawSearch('problems', ['Level', 'Code', 'Place', 'Details'], data.problems),
    ],
  ];
  const main = make('main', {});
  const buttons = views.map(([name, size, draw]) => {
    const isAlarm = name === 'Problems' && data.problems[0]?.[0] === 'error';
    const button = make(
      'button',
      {},
      make('strong', { className: isAlarm ? 'error' : '' }, count(size)),
      name,
    );
    button.onclick = () => {
      for (const other of buttons) other.ariaPressed = String(other === button);
      main.replaceChildren(...draw());
    };
    return button;
  });
  document.title = `URLs of ${data.site}`;
  document.body.append(make('h1', {}, document.title), make('nav', {}, ...buttons), main);
  buttons[0]?.click();
}
