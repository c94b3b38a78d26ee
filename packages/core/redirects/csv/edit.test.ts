import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, encodeText } from '../../files/text.ts';
import { toCells } from '../print.ts';
import { parse, read } from '../redirects.fixture.ts';
import { editRedirects } from './edit.ts';

const edit = (text, edits) => decodeText(editRedirects(text && Buffer.from(text), edits)).text;
const ROW = { from: '/x', to: '/y', type: '301' };

test('starts a file', () => {
  expect(edit(undefined, {})).toBe('from,to,type\n');
  expect(edit('# ours', { add: [{ ...ROW, note: 'why' }] })).toBe(
    '# ours\nfrom,to,type,note\n/x,/y,301,why\n',
  );
});

test('changes only the cells it is given', () => {
  const before =
    'sep=;\r\nTitle\r\nNew URL;Old URL;Note;;\r\n# c\n "/b" ;/a;"x\r\ny";;\r\n\r\n/d;/c;"1\r\n2"\r\n/f;/e';
  const update = new Map([[5, { from: '/a', to: '/z' }]]);
  expect(edit(before, { update, remove: new Set([8]), add: [ROW] })).toBe(
    'sep=;\r\nTitle\r\nNew URL;Old URL;Note;;\r\n# c\n "/z" ;/a;"x\r\ny";;\r\n\r\n/f;/e\r\n/y;/x;;;\r\n',
  );
  expect(edit(before, {})).toBe(before);
});

test('adds a column, or a header, only when a cell needs it', () => {
  expect(edit('from,to\n/a,/b\n', { add: [ROW] })).toBe('from,to\n/a,/b\n/x,/y\n');
  expect(edit('"from","to"\n', { add: [{ from: '/x', type: '410' }] })).toBe(
    '"from","to","type"\n"/x","","410"\n',
  );
  expect(edit('# c\n/a,/b\n', { update: new Map([[2, { note: 'n' }]]) })).toBe(
    '# c\nfrom,to,type,note\n/a,/b,,n\n',
  );
});

test('a new column never takes over cells that have no heading', () => {
  const text = edit('from,to\n/a,/b,stray\n', { add: [{ ...ROW, note: 'n' }] });
  expect(read(text)).toMatchObject({ rows: [{ ...ROW, note: 'n' }], errors: ['csv-invalid:2'] });
});

test('a Windows-1252 file stays one', () => {
  const bytes = editRedirects(encodeText('from,to\n/é,/b\n', 'windows-1252'), {
    add: [{ from: '/早', to: '/ü' }],
  });
  expect(decodeText(bytes)).toEqual({ text: 'from,to\n/é,/b\n/%E6%97%A9,/ü\n', encoding: 'windows-1252' });
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', "'=1", '\t=1'])('the note %j is no formula', (note) => {
  const text = edit(undefined, { add: [{ ...ROW, note }] });
  expect(text.split('\n')[1]).toMatch(/^\/x,\/y,301,'/);
  expect(read(text).rows[0].note).toBe(note.trim());
});

test('refuses a file that cannot be read for certain', () => {
  expect(() => edit('from,to\n"/a,/b\n', { add: [ROW] })).toThrow('is not closed');
});

const text = (units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 6 });
const segment = text([...'ab é早🔥,;"\'%*:$=+&|(1', '%2F', '%23', '%3F']).map((each) => `x${each}`);
const path = fc.array(segment, { minLength: 1, maxLength: 3 }).map((parts) => `/${parts.join('/')}`);
const rule = fc
  .record({
    from: fc.tuple(path, fc.constantFrom('', '', '/*', '/:id', '?p=1')).map((parts) => parts.join('')),
    to: fc
      .tuple(
        fc.constantFrom('', 'https://other.example'),
        path,
        fc.constantFrom('', '/:id', '/:splat', '?a=,#b'),
      )
      .map((parts) => parts.join('')),
    type: fc.constantFrom('301', '302', '308'),
    match: fc.constantFrom('', 'exact'),
    query: fc.constantFrom('', 'drop'),
    expires: fc.constantFrom('', '2030-01-02'),
    note: text([...'a=@-#\'",;\t\n é早', 'sep=']),
  })
  .map((cells) => parse(cells).rule)
  .filter(Boolean);

test('rules survive any edits in any dialect', () => {
  const start = fc.record({
    header: fc.constantFrom('from,to,type', 'Note,Target,Source', '# é\n"from", "to",,', '/é,/b'),
    delimiter: fc.constantFrom(',', ';', '\t'),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    encoding: fc.constantFrom('utf-8', 'utf-8-bom', 'utf-16le-bom', 'windows-1252'),
  });
  const property = fc.property(start, fc.array(rule, { minLength: 2 }), rule, (dialect, rules, other) => {
    const first = dialect.header
      .replaceAll(',', dialect.delimiter)
      .concat('\n')
      .replaceAll('\n', dialect.lineEnd);
    const bytes = encodeText(first, dialect.encoding);
    const rows = [...read(bytes).rows, ...rules.map(toCells)];
    const added = editRedirects(bytes, { add: rules.map(toCells) });
    const { lines, ...result } = read(added);
    expect(result).toEqual({ rows, errors: [], problems: [] });

    const blank = { match: '', query: '', expires: '', note: '' };
    const update = new Map([[lines[1], { ...blank, ...toCells(other) }]]);
    const changed = read(editRedirects(added, { update, remove: new Set([lines[0]]) }));
    expect(changed.rows).toEqual([toCells(other), ...rows.slice(2)]);
    expect({ ...parse(toCells(other)).rule }).toEqual(other);
  });
  fc.assert(property, { seed: 7, numRuns: 400 });
});
