/** One planned write. Planning is pure; only `applyChanges` touches the disk. */
export interface FileChange {
  /** Absolute, or relative to the site's root. */
  file: string;
  /** Undefined deletes the file. */
  content: Uint8Array | string | undefined;
  /** What the plan was made from, `null` for no file. The write is refused if the file has changed since. */
  expected?: Uint8Array | string | null | undefined;
}
