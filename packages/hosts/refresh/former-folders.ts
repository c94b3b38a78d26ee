import { join } from 'node:path';
import type { FileChange } from '../../core/files/change.ts';
import type { Site } from '../../core/site/site.ts';
import { toPath } from '../../core/url/path.ts';
import { printRefreshPage } from './page.ts';

/**
 * A refresh page at `about/index.html` for each page that was published there and is now `about.html`. It leads to
 * the file's own name, because some hosts would answer `/about` with the refresh page again.
 */
export function printFormerFolderPages({ formerFolderPages, project }: Site, outDir: string): FileChange[] {
  return formerFolderPages.map(({ key }) => ({
    file: join(outDir, key, 'index.html'),
    content: printRefreshPage(project.urls.href(toPath(`${key}.html`)), true, project),
  }));
}
