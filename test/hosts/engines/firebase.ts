import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import superstatic from 'superstatic';
import { serve } from './http.ts';

/** The server behind Firebase's emulator. */
export async function startFirebase({ root, webRoot }) {
  const file = join(root, 'firebase.json');
  const { redirects } = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).hosting : {};
  const config = { public: relative(root, webRoot), redirects };
  const middleware = (superstatic.default ?? superstatic)({ cwd: root, config, fallthrough: false });
  return serve((request, response) => middleware(request, response, () => response.writeHead(404).end()));
}
