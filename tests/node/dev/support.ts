import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { createDevApp } from '../../../src/node/dev/dev-app';
import { Workspace } from '../../../src/node/dev/workspace';
import { writeFiles, writeFolder } from '../../plugin-folder';
import { get } from '../server/support';

/** A dev server in this process, for a folder with these files. */
export async function startDev(files, mode = 'live', dir = writeFolder(files)) {
  const lines = [];
  const workspace = new Workspace(dir, mode, (line) => lines.push(line));
  await workspace.open();
  const app = createDevApp(workspace, '127.0.0.1');
  onTestFinished(() => app.close());
  const url = await app.listen({ port: 0, host: '127.0.0.1' });
  const ask = async (query) => (await get(url, `/answers?q=${encodeURIComponent(query)}`)).json().answers;
  return {
    dir,
    workspace,
    ask,
    get: (path, headers?) => get(url, path, headers),
    output: () => lines.join('\n'),
    catalog: async () => (await get(url, '/_gallery/catalog.json')).json(),
    /** Asks as the page does, and gives the reply to the first answer's call. */
    search: async (query) => (await get(url, (await ask(query))[0].call)).text,
    async edit(changes) {
      const changed = once(workspace, 'change');
      writeFiles(dir, changes);
      await changed;
    },
  };
}
