// Makes docs/report.png, the README's picture: the report of examples/shop. Needs `npm run setup` and Chromium.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const scratch = mkdtempSync(join(tmpdir(), 'permalock-screenshot-'));
const report = join(scratch, 'report.html');
try {
  execFileSync(process.execPath, ['dist/cli/bin.js', 'report', '--root', 'examples/shop', '--out', report]);
  const flags = [
    ...['--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--hide-scrollbars'],
    ...['--disable-background-networking', '--disable-component-update', '--disable-sync'],
    // Chromium does not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    `--user-data-dir=${join(scratch, 'profile')}`,
    '--window-size=1100,470',
    `--screenshot=${resolve('docs/report.png')}`,
  ];
  execFileSync(process.env.CHROMIUM ?? 'chromium', [...flags, pathToFileURL(report).href], {
    stdio: 'ignore',
  });
  console.log('Wrote docs/report.png.');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
