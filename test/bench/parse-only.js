// The baseline for `permalock check`: find and parse the files, and nothing else.
import { readFileSync } from 'node:fs';
import glob from 'fast-glob';
import matter from 'gray-matter';

let slugs = 0;
// Options turn off gray-matter's cache, which would only slow the baseline down.
for (const file of glob.sync('src/content/**/*.md'))
  if (matter(readFileSync(file, 'utf8'), {}).data.slug) slugs++;
process.exitCode = slugs > 0 ? 0 : 1;
