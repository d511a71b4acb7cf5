import { Console } from 'node:console';
import { createInterface } from 'node:readline';
import { Command } from 'commander';
import type { Problem } from '../server/provider';
import type { Site } from '../server/site/site';
import { ANSWERING, readPluginFlags, withPluginFlags, type PluginFlags } from './plugin-flags';
import { exitWhenWritten, folderName, paint, shortPaths } from './terminal';

const FEW_PLUGINS = 20;

interface Flags extends PluginFlags {
  dir: string;
  json?: boolean;
  lang?: string;
}

/** Each line that is typed or piped in, until the input ends. */
async function* typedQueries(): AsyncGenerator<string> {
  const terminal = Boolean(process.stdin.isTTY);
  const lines = createInterface({
    input: process.stdin,
    output: process.stderr,
    terminal,
    prompt: 'Query: ',
  });
  if (terminal) console.error('Type a query. Ctrl+D ends.');
  if (terminal) lines.prompt();
  for await (const line of lines) {
    if (line.trim()) yield line.trim();
    if (terminal && !process.stdin.readableEnded) lines.prompt();
  }
  if (terminal) console.error();
}

/** An archive has scores of these, mostly for keys that are not set. Each waits until its plugin fires. */
function isAboutArchivedPlugin({ plugins }: Site, { plugin }: Problem): boolean {
  const { folder, backend } = plugins.get(plugin ?? '') ?? {};
  return folder?.provider === 'perl' && Boolean(backend) && plugins.size > FEW_PLUGINS;
}

async function run(given: string[], { dir, json, lang, ...flags }: Flags): Promise<void> {
  const { options, stray } = readPluginFlags(flags, () => true);
  const words = stray ? [stray, ...given] : given;
  // What a back end logs must not get into the output that a script reads.
  if (json) globalThis.console = new Console(process.stderr);
  // Loaded here, so that other commands start without the server.
  const { createService, hideKeys } = await import('../server/service');
  const { describe, explainQuery } = await import('./query/explain');
  const service = await createService({ ...options, dir, logger: false }, { asksNoUpstream: true });
  try {
    const { site } = service;
    const warn = ({ error }: Problem) =>
      console.error(paint('yellow', shortPaths(hideKeys(site, error.message))));
    const held = new Set(site.warnings.filter((warning) => isAboutArchivedPlugin(site, warning)));
    [...site.errors, ...site.warnings].filter((problem) => !held.has(problem)).forEach(warn);
    if (site.errors.length) process.exitCode = 1;
    else if (![...site.plugins.values()].some(({ backend }) => backend)) {
      throw new Error(
        `No plugin in ${folderName(dir)} has a back end. Write one with \`spice new\`, or give --dir.`,
      );
    }
    for await (const query of words.length ? [words.join(' ').trim()] : typedQueries()) {
      const known = site.errors.length;
      const explanation = await explainQuery(service, query, lang);
      // The library's language files are read when a query first needs them.
      site.errors.slice(known).forEach(warn);
      for (const warning of held) {
        if (explanation.plugins.some(({ name }) => name === warning.plugin) && held.delete(warning))
          warn(warning);
      }
      if (explanation.plugins.some(({ error }) => error)) process.exitCode = 1;
      process.stdout.write(`${json ? JSON.stringify(explanation) : describe(explanation)}\n`);
    }
  } finally {
    await service.close();
  }
  exitWhenWritten();
}

export const query = withPluginFlags(new Command('query'), 'dir', ...ANSWERING)
  .description('show which plugins a query fires and what they would fetch; nothing is fetched')
  .argument('[query...]', 'left out, it asks for one query after another')
  .option('--lang <tag>', "the reader's language, such as de-DE")
  .option('--json', 'print one line of JSON for each query')
  .addHelpText('after', '\nExamples:\n  spice query tide times dover\n  spice query --json < queries.txt')
  .action(run);
