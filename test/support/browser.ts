import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';

/** The Chromium on the PATH, kept off the network, and closed when the test ends. */
export async function openBrowser() {
  const browser = await chromium.launch({
    executablePath: execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
    ],
  });
  onTestFinished(() => browser.close());
  return browser;
}
