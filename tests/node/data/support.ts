import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createService } from '../../../src/node/server/service';
import { writeFolder } from '../../plugin-folder';
import { makeLogger } from '../server/support';

export * from './rows';

/** Serves a folder. `ask` gives the first structured answer, `titleOf` its title, and `problems` the messages. */
export async function serveFolder(dir, options = {}) {
  const logger = makeLogger();
  const service = await createService({ dir, logger, env: {}, ...options });
  onTestFinished(() => service.close());
  const askAll = async (query) => (await service.answers(query)).answers.map((one) => one.structuredAnswer);
  const ask = async (query) => (await askAll(query))[0];
  const shown = ({ error }) => error.message.replaceAll(join(dir, '/'), '');
  return {
    dir,
    service,
    log: logger.text,
    ask,
    askAll,
    titleOf: async (query) => (await ask(query))?.data.title,
    problems: () => [...service.site.errors, ...service.site.warnings].map(shown),
  };
}

export const serve = (files, options?) => serveFolder(writeFolder(files), options);
