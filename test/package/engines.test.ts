import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import semver from 'semver';
import { expect, test } from 'vitest';
import { REPO } from '../support/site.ts';

/** The manifests of a package and of all that it depends on, by folder. Peers are the user's to choose. */
function readRuntimeTree(folder, tree = new Map()) {
  if (tree.has(folder)) return tree;
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  tree.set(folder, manifest);
  const searchPaths = createRequire(join(folder, 'package.json')).resolve.paths('any-package');
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies })) {
    const found = searchPaths.map((path) => join(path, name)).find(existsSync);
    if (found || !manifest.optionalDependencies?.[name]) readRuntimeTree(realpathSync(found), tree);
  }
  return tree;
}

test('every runtime dependency accepts each Node release that `engines` names', () => {
  const [own, ...dependencies] = readRuntimeTree(realpathSync(REPO)).values();
  expect(dependencies.length).toBeGreaterThan(Object.keys(own.dependencies).length);
  const narrower = dependencies
    .filter(({ engines }) => !semver.subset(own.engines.node, engines?.node ?? '*'))
    .map(({ name, version, engines }) => `${name}@${version} needs ${engines.node}`);
  expect(narrower).toEqual([]);
});
