import { SourceError } from '../../../shared/source-error';
import type { Title } from '../entry';
import type { Source } from '../source';
import type { About } from './file/about';
import { closeParts, openParts } from './file/parts';
import type { Page, PageWords } from './page/types';
import { inThread, threadIsDone, type Job } from './thread';
import { usualPathOf } from './titles';

/** An open ZIM file. It goes on answering even if a newer one takes its name. */
export interface Volume {
  about: About;
  read(title: Title, words: PageWords): Promise<Page | undefined>;
  close(): Promise<void>;
}

let lastId = 0;

export async function openVolume({ files }: Source): Promise<Volume> {
  if (!files.length) throw new Error('there is no .zim file here. Every server needs the file itself.');
  const [id, parts] = [++lastId, openParts(files)];
  let isClosed = false;
  const ask = <Result>(page?: Job['page']) =>
    inThread<Result>({ id, parts, page }).catch(({ message }: Error) => {
      throw new SourceError(files[0]!, undefined, message);
    });
  async function close(): Promise<void> {
    isClosed = true;
    await threadIsDone();
    closeParts(parts);
  }
  try {
    return {
      about: await ask<About>(),
      read: async ({ title, path = usualPathOf(title) }, words) =>
        isClosed ? undefined : ask<Page | undefined>({ path, words }),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
