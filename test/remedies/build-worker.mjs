// Builds one site after another. Loading Astro takes most of a small build's time, and this process pays for it once.
import { build } from 'astro';

const clean = { ...process.env };

process.on('message', async ({ root, env }) => {
  let output = '';
  for (const stream of [process.stdout, process.stderr]) {
    stream.write = (text, ...rest) => {
      output += text;
      rest.find((argument) => typeof argument === 'function')?.();
      return true;
    };
  }
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, clean, env);
  process.chdir(root);
  const error = await build({ root }).then(
    () => undefined,
    (thrown) => thrown,
  );
  process.chdir(import.meta.dirname);
  process.send({ code: error ? 1 : 0, output: output + (error ? `\n${error.message}\n${error.stack}` : '') });
});
