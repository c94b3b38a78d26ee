import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/**
 * Runs `work` while no other process does so in `folder`, which exists only for that time. Returns false when
 * the wait runs out.
 *
 * Each contender adds a ticket with a name of its own, and goes ahead only if it then sees no other. Unlike a
 * shared lock file, a dead process's ticket can be removed with no risk of removing a newer holder's.
 */
export async function runExclusively(folder: string, work: () => void): Promise<boolean> {
  const ticket = `${HOST}-${process.pid}-${randomBytes(4).toString('hex')}.ticket`;
  for (const deadline = Date.now() + LONGEST_WAIT_MS; Date.now() < deadline; ) {
    try {
      if (enter(folder, ticket)) {
        work();
        return true;
      }
    } finally {
      leave(folder, ticket);
    }
    await sleep(10 + Math.random() * 40);
  }
  return false;
}

const HOST = Buffer.from(hostname()).toString('hex').slice(0, 128);
const LONGEST_WAIT_MS = 60_000;
/** For a holder on another machine, or one whose process id has been given out again. */
const LONGEST_HOLD_MS = 300_000;

function enter(folder: string, ticket: string): boolean {
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, ticket), '');
  } catch (error) {
    // Someone who was leaving took the folder away.
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return false;
    throw error;
  }
  const others = readdirSync(folder).filter((name) => name.endsWith('.ticket') && name !== ticket);
  const dead = others.filter((name) => isAbandoned(folder, name));
  for (const name of dead) rmSync(join(folder, name), { force: true });
  return dead.length === others.length;
}

function leave(folder: string, ticket: string): void {
  try {
    rmSync(join(folder, ticket), { force: true });
    rmdirSync(folder);
  } catch {
    // The folder holds another's ticket or an unfinished journal, and whoever leaves last removes it.
  }
}

function isAbandoned(folder: string, ticket: string): boolean {
  const age = Date.now() - (statSync(join(folder, ticket), { throwIfNoEntry: false })?.mtimeMs ?? 0);
  const [host, pid] = ticket.split('-');
  if (age > LONGEST_HOLD_MS) return true;
  if (host !== HOST) return false;
  // In a container, each run may get the same process id.
  if (Number(pid) === process.pid) return age > process.uptime() * 1000;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'EPERM';
  }
}
