import { resolve } from 'node:path';
import type { Project } from '../../core/config/project.ts';
import { createClassifier } from '../../core/content/classify.ts';
import { listRedirectFiles, readLockHeader } from '../../core/site/read-tables.ts';
import type { DevInput } from './index.ts';

/** Passes on what Vite's watcher sees, and has it also watch the sources that lie outside the root. */
export function watchSources(
  project: Project,
  watcher: DevInput['server']['watcher'],
  onChange: (path: string) => void,
): void {
  const sources = [
    ...createClassifier(project, readLockHeader(project).collections).folders,
    ...listRedirectFiles(project),
  ];
  const outside = sources.filter((path) => path.startsWith('../'));
  if (outside.length > 0) watcher.add(outside.map((path) => resolve(project.config.root, path)));
  for (const event of ['add', 'change', 'unlink'] as const) watcher.on(event, (path) => onChange(path));
}
