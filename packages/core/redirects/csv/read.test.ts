import { expect, test } from 'vitest';
import { encodeText } from '../../files/text.ts';
import { read } from '../redirects.fixture.ts';

const CLEAN = 'from,to,type\n/café,/b,301\n"/c,d",/e,302\n';
const ROWS = [
  { from: '/café', to: '/b', type: '301' },
  { from: '/c,d', to: '/e', type: '302' },
];

test.each(['utf-8', 'utf-8-bom', 'utf-16le-bom', 'utf-16be-bom', 'utf-16le', 'windows-1252'])(
  'reads %s',
  (encoding) => {
    expect(read(encodeText(CLEAN, encoding))).toMatchObject({ rows: ROWS, lines: [2, 3], errors: [] });
  },
);

test.each([
  ['CRLF', CLEAN.replaceAll('\n', '\r\n'), [2, 3]],
  ['CR', CLEAN.replaceAll('\n', '\r'), [2, 3]],
  ['mixed line ends, and none at the end', 'from,to,type\r\n/café,/b,301\n\r"/c,d",/e,302', [2, 4]],
  ['semicolons', 'from;to;type\n/café;/b;301\n/c,d;/e;302\n', [2, 3]],
  ['tabs', 'from\tto\ttype\n/café\t/b\t301\n/c,d\t/e\t302\n', [2, 3]],
  ['a sep= line', 'sep=;\nfrom;to;type\n/café;/b;301\n/c,d;/e;302\n', [3, 4]],
  ['every cell in quotes', '"from","to","type"\n"/café","/b","301"\n"/c,d","/e","302"\n', [2, 3]],
  ['padding', 'from , to , type\n\u00a0/café , /b\u00a0, 301\n  "/c,d" , "/e"\u00a0, 302\n', [2, 3]],
  ['comments', '# a, "b\nfrom,to,type\n  # /x,/y\n/café,/b\n"# c, d",,\n"/c,d",/e,302\n', [4, 6]],
  ['a title', 'Redirects, as of 12/2030\nSheet 1,,\n\nfrom,to,type\n/café,/b\n"/c,d",/e,302\n', [5, 6]],
  ['a title with a URL in it', 'Site:,https://example.com/\nfrom,to,type\n/café,/b\n"/c,d",/e,302\n', [3, 4]],
  ['empty rows and columns', ',from,to,type,,\n,,,,,\n,/café,/b,,,\n \n,"/c,d",/e,302,,\n', [3, 5]],
  ['no header', '/café,/b\n"/c,d",/e,302\n', [1, 2]],
  ['no header, with semicolons', '/café;/b\n/c,d;/e;302\n', [1, 2]],
  ['no header and no slashes', 'café,b,301\n"c,d",e,302\n', [1, 2]],
  ['other headings', 'Status Code,Destination,Old URL\n301.0,/b,/café\ntemporary,/e,"/c,d"\n', [2, 3]],
  ['a column of its own', 'from,to,#owner,type\n/café,/b,sales\n"/c,d",/e,,302\n', [2, 3]],
  ['two files joined', 'from,to,type\n/café,/b\n\ufefffrom,to,type\n"/c,d",/e,302\n', [2, 4]],
])('reads %s', (_, text, lines) => {
  expect(read(text)).toMatchObject({ rows: ROWS, lines, errors: [] });
});

test.each(['', '\n\n', '\ufeff', 'from,to,type', '# nothing yet\n'])(
  '%j has no rules and no problems',
  (text) => {
    expect(read(text)).toMatchObject({ rows: [], errors: [] });
  },
);

test('lines are counted through a note of several lines', () => {
  const { rows, lines, errors } = read('from,to,note\r\n/a,/b,"one\r\n# two ""2"""\r\n/c\r\n/d,/e\r\n');
  expect(rows[0].note).toBe('one\n# two "2"');
  expect({ lines, errors }).toEqual({ lines: [2, 5], errors: ['redirect-invalid:4'] });
});

test.each([
  [
    'from,to,expirs\n/a,/b,2030-01-01\n',
    'csv-invalid:1',
    'The column `expirs` is not known. Did you mean `expires`?',
  ],
  ['form,to\n/a,/b\n', 'csv-invalid:1', 'Did you mean `from`?'],
  ['from,to,owner\n/a,/b,x\n', 'csv-invalid:1', 'start its name with `#`'],
  ['Ancienne adresse,to\n/a,/b\n', 'csv-invalid:1', '`Ancienne adresse` is not known'],
  ['from,to,target\n/a,/b,/c\n', 'csv-invalid:1', 'both name the column `to`'],
  ['from,type\n/a,410\n', 'csv-invalid:1', 'no `to` column'],
  ['from,to,type\n/a,b,/c,301\n', 'csv-invalid:2', '`301` is in a column that has no name'],
  ['/a,/b,301,why\n', 'csv-invalid:1', 'Add a header'],
  ['from,to\n/a,/b\n"/c,/d\n/e,/f\n', 'csv-invalid:3', 'is not closed'],
  ['from,to\n/a /b\n', 'redirect-invalid:2', 'has no target'],
  ['PK\x03\x04\0\0\0x', 'file-unreadable:1', 'This is a workbook'],
  ['from,to\n/caf\ufffd,/b\n', 'file-unreadable:2', 'was lost when the file was converted'],
  [
    Buffer.from('from,to\n/caf\xe9,/b\n/th\xc3\xa9,/c\n', 'latin1'),
    'file-unreadable:3',
    'neither all UTF-8 nor',
  ],
  [Buffer.from('from,to\n/\xed\xee\xe2\xee\xf1\xf2\xe8,/b\n', 'latin1'), 'file-unreadable:2', 'CSV UTF-8'],
])('reports %j', (content, error, words) => {
  const { errors, problems } = read(content);
  expect(errors).toEqual([error]);
  expect(`${problems[0].message} ${problems[0].hint}`).toContain(words);
});

test('a header in unknown words does not become a rule', () => {
  expect(read('Von;Nach\n/a;/b\n')).toMatchObject({ rows: [], errors: ['csv-invalid:1'] });
});

test('a rule above the header is not taken for a title', () => {
  expect(read('/x,/y\nfrom,to\n/a,/b\n')).toMatchObject({ lines: [3], errors: ['csv-invalid:1'] });
});
