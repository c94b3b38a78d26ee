import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { FileChange } from '../../core/files/change.ts';
import { toProjectFile } from '../../core/files/names.ts';
import type { Owner } from '../../core/pages/owner.ts';
import { fixByCommand, fixByHand } from '../../core/problems/fix.ts';
import { type LoadedSite, reanalyze } from '../config/load.ts';
import { findDraftField } from './draft-mark.ts';
import { refuse } from './refuse.ts';
import type { Workspace } from './workspace.ts';

/** How a page is taken down, beside the edits in the workspace. */
export interface Takedown {
  deletions?: FileChange[];
  /** The site without the deleted file. */
  base?: LoadedSite;
  summary?: string[];
  caveats?: string[];
}

/** Stops the site from making a page. `args` are those of the command, for a fix that repeats it. */
export function takeDown(
  loaded: LoadedSite,
  work: Workspace,
  owner: Owner,
  { deletes, args }: { deletes: boolean; args: string[] },
): Takedown {
  const { path, file, entry, kind, line } = owner;
  if (entry?.source.loaded && kind === 'entry')
    refuse(
      `${path} comes from a loader (${file}), which no command can edit.`,
      'Remove the entry where it is edited, and build the site.',
    );
  if (line) {
    if (deletes)
      refuse(
        `${path} has no file of its own to delete: it comes from ${file}.`,
        'Run this again without `--delete`.',
      );
    const step =
      line.state === 'entry'
        ? `${path} comes from a loader (${file}), so remove the entry where it is edited.`
        : `${path} is made by ${file}, which must stop making it.`;
    return { caveats: [`${step} The next build checks that.`] };
  }
  if (deletes) return deleteSource(loaded, owner);

  const field = kind === 'entry' && entry ? findDraftField(loaded.site, entry) : undefined;
  if (!field || !entry) {
    refuse(
      kind === 'entry'
        ? `Marking this entry as a draft would not take ${path} down: nothing shows that the site leaves drafts out.`
        : `${path} is made from ${file}, and marking that as a draft would not take it down.`,
      [
        fixByCommand('Delete the file too', ...args, '--delete'),
        fixByHand(
          `Or ${kind === 'entry' ? 'make the route leave drafts out' : 'move the file away'}, and run this again`,
          { file },
        ),
      ],
      { file },
    );
  }
  const { name, value, isCertain } = field;
  work.texts.setField(entry.source, name, value);
  return {
    summary: [`${file} now has \`${name}: ${value}\`.`],
    caveats: isCertain
      ? []
      : ["The site's own route must leave such entries out. The next build checks that."],
  };
}

function deleteSource(loaded: LoadedSite, { file, entry, path, origin }: Owner): Takedown {
  const { project, sources } = loaded.site;
  const { root, publicDir } = project.config;
  const isContent = entry?.source.file === file;
  const routes = sources.routes.filter((route) => route.file !== file);
  const publicFolder = toProjectFile(root, publicDir);
  const publicFiles = sources.publicFiles.filter((name) => `${publicFolder}/${name}` !== file);
  if (!isContent && origin !== 'public' && routes.length === sources.routes.length)
    refuse(
      `${path} has no file of its own to delete.`,
      `Take it out of ${file}, and run this again without \`--delete\`.`,
    );
  const diskPath = isContent ? entry.source.diskPath : resolve(root, file);
  return {
    deletions: [{ file: diskPath, content: undefined, expected: readFileSync(diskPath) }],
    base: reanalyze(loaded, project, { ...sources, routes, publicFiles }),
    summary: [`Deleted ${file}.`],
  };
}
