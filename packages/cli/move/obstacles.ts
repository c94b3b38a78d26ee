import type { Entry } from '../../core/content/entry.ts';
import { isListed, placeOfEntry, toText } from '../../core/content/fields.ts';
import { findFieldLine } from '../../core/content/front-matter.ts';
import { slugName } from '../../core/content/id.ts';
import { isSlugEnding } from '../../core/pages/observed/endings.ts';
import type { Site } from '../../core/site/site.ts';
import { patternOf } from '../../core/slugs/permalink.ts';
import { toKey, type UrlKey } from '../../core/url/path.ts';
import { refuse } from '../edit/refuse.ts';

/** Says what really decides the URL of an entry that `move` cannot put at `to`. */
export function refusePlacement({ project }: Site, entry: Entry, to: UrlKey): never {
  const { source, ending, path } = entry;
  const start = `No slug puts this entry at ${project.urls.pagePath(to)}`;
  const place = placeOfEntry(entry);
  if (source.loaded)
    refuse(
      `This entry comes from a loader, which no command can edit, and the last build put it at ${path}.`,
      'Change its slug where it is edited, and build the site.',
      place,
    );
  const field = findStaleField(entry, to);
  if (field)
    refuse(
      `${start}: ${path} seems to be made from its \`${field}\`, which has not changed.`,
      `Change \`${field}\` or the route first, then run this again.`,
      { file: source.file, line: findFieldLine(source, field) },
    );
  if (isListed(source))
    refuse(
      `${start}: its route builds \`${patternOf(project, entry)}\`.`,
      'Change the route and its `permalink` pattern first, then run this again.',
      place,
    );
  if (ending?.by === 'title')
    refuse(
      `${start}: the site's own route makes ${path} from its \`title\`.`,
      'Change the title first, then run this again.',
      { file: source.file, line: findFieldLine(source, 'title') },
    );
  if (ending && ending.by !== 'route' && !ending.by.startsWith('field:') && !isSlugEnding(ending))
    refuse(
      `${start}: the site makes ${path} from the name of the file, and ignores \`slug\`.`,
      'Rename the file first, then run this again.',
      { file: source.file },
    );
  refuse(
    `${start}: the site's own route makes ${path}.`,
    'Change the route or what it reads first, and build the site.',
    place,
  );
}

/** The field, such as `category`, whose value is a folder that the entry would leave, while none names a new folder. */
export function findStaleField({ source, path }: Entry, to: UrlKey): string | undefined {
  const [before = [], after = []] = [path ? toKey(path) : to, to].map((key) => key.split('/').slice(1, -1));
  const findField = (folders: string[]) =>
    Object.keys(source.data).find((name) =>
      folders.includes(slugName(toText([source.data[name]].flat()[0]) ?? '')),
    );
  const entered = after.filter((folder) => !before.includes(folder));
  const left = before.filter((folder) => !after.includes(folder));
  return entered.length === left.length && !findField(entered) ? findField(left) : undefined;
}
