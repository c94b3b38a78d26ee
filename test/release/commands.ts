/** A use of each command with `--json` on the site in `site.ts`. */
export const COMMAND_LINES = [
  'check --against HEAD --root .',
  'sync --redirect --dry-run',
  'init --host netlify html --on-change redirect --no-workflow --dry-run',
  'freeze --dry-run',
  'move /blog/pricing /blog/plans --note Renamed --dry-run',
  'retire /blog/pricing --to /about --note Merged --dry-run',
  'forget /blog/launch --note Mistake --dry-run',
  'fix --dry-run',
  'slug Tea --collection blog --locale en',
  'resolve /blog/price',
  'list',
  'import _redirects --format netlify --old-site https://old.example --dry-run',
  'import urls.txt --dry-run',
  'diff HEAD',
  'report --out report.html --dry-run',
  'move /nowhere /else',
];

/** What the commands above read. The commit has a lock of its own, so that `diff` finds each kind of change. */
export const INPUTS = {
  _redirects: '/start /about 302\nhttps://old.example/info /about\n/api/* https://api.example/:splat 200\n',
  'urls.txt': 'https://example.com/about\nhttps://example.com/2020/pricing\nhttps://example.com/?p=9\n',
};
export const COMMITTED_LOCK = `permalock 1
/blog/offer entry src/content/blog/en/offer.md
/blog/price entry src/content/blog/en/price.md
/typo page src/pages/typo.astro
`;

/** Each field of a JSON value with its type, such as `urls[].url: string`. */
export function listFields(value, path = '') {
  const type = Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value;
  const children =
    type === 'array'
      ? value.flatMap((item) => listFields(item, `${path}[]`))
      : type === 'object'
        ? Object.entries(value).flatMap(([key, item]) => listFields(item, path ? `${path}.${key}` : key))
        : [];
  return [...new Set([...(path ? [`${path}: ${type}`] : []), ...children])];
}

/** The flags that `--help` lists, such as `--json` and `--note VALUE`, and each choice, such as `--host nginx`. */
export function listFlags(help) {
  const lines = help.replace(/\n {6,}/g, ' ').matchAll(/^ {2}(?:-\w, )?(--[\w-]+)(.*)/gm);
  return [...lines].flatMap(([, flag, rest]) => {
    const choices = /\(choices: ([^)]*)\)/.exec(rest)?.[1].match(/(?<=")[\w-]+(?=")/g) ?? [];
    return [/^ [<[]/.test(rest) ? `${flag} VALUE` : flag, ...choices.map((choice) => `${flag} ${choice}`)];
  });
}
