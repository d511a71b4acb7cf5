// The thread that unpacks and parses. It is given one job at a time.
import { parentPort } from 'node:worker_threads';
import { LRUCache } from 'lru-cache';
import { readAbout } from './file/about';
import { Archive } from './file/archive';
import { Contents } from './file/content';
import { readPage } from './page/read-page';
import type { Job, Reply } from './thread';

const files = new LRUCache<number, Contents>({ max: 100 });

const reply = (message: Reply) => parentPort!.postMessage(message);

parentPort!.on('message', async ({ id, parts, page }: Job) => {
  try {
    const contents = files.get(id) ?? new Contents(new Archive(parts), id);
    files.set(id, contents);
    reply({ result: await (page ? readPage(contents, page.path, page.words) : readAbout(contents)) });
  } catch (error) {
    const isTooDeep = error instanceof RangeError && /call stack/.test(error.message);
    reply({
      error: isTooDeep ? 'an article is nested too deeply, and was left out.' : (error as Error).message,
    });
  }
});
reply({});
