import { execFileSync } from 'node:child_process';

/** Runs git in a folder, whatever identity or signing the developer has set up, and gives what it prints. */
export function bindGit(cwd) {
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const flags = settings.flatMap((setting) => ['-c', setting]);
  return (...args) => execFileSync('git', [...flags, ...args], { cwd, encoding: 'utf8' }).trim();
}
