import { Command, InvalidArgumentError } from 'commander';
import { readQueries } from './coverage/read-queries';
import { createTally, type Coverage } from './coverage/tally';
import { readPluginFlags, withPluginFlags, type PluginFlags } from './plugin-flags';
import { exitWhenWritten, paint, shortPaths } from './terminal';

const LONGEST_SHOWN = 80;

interface Flags extends PluginFlags {
  dir: string;
  lang: string;
  sample: number;
  seed: string;
  strip?: RegExp;
  json?: boolean;
}

function toCount(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number.');
}

function toPattern(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch {
    throw new InvalidArgumentError('Give a regular expression, such as "^\\d+:".');
  }
}

/** A log's queries are strangers' text, which must not steer the terminal. */
const shown = (text: string): string => text.replace(/\p{Cc}/gu, ' ').slice(0, LONGEST_SHOWN);

function describe({ queries, answered, byPlugin, sample }: Coverage): string {
  const share = (count: number) => `${((100 * count) / (queries || 1)).toFixed(2)}%`;
  const width = Math.max(0, ...Object.keys(byPlugin).map(({ length }) => length));
  return [
    `${answered} of ${queries} queries get an answer (${share(answered)}).\n`,
    ...Object.entries(byPlugin).map(
      ([name, count]) => `${name.padEnd(width)} ${String(count).padStart(7)} ${share(count).padStart(7)}`,
    ),
    ...(sample.length ? [paint('bold', `\nA sample of ${sample.length}:`)] : []),
    ...sample.map(
      ({ query, name, answer }) =>
        `${name.padEnd(width)}  ${shown(query)}  ${paint('dim', `-> ${shown(answer)}`)}`,
    ),
  ].join('\n');
}

async function run(file: string, { dir, lang, sample, seed, strip, json, ...flags }: Flags): Promise<void> {
  // Loaded here, so that other commands start without the server.
  const { createService, hideKeys } = await import('../server/service');
  const service = await createService(
    { ...readPluginFlags(flags).options, dir, logger: false },
    { asksNoUpstream: true },
  );
  try {
    for (const { error } of service.site.errors)
      console.error(paint('yellow', shortPaths(hideKeys(service.site, error.message))));
    const tally = createTally(sample, seed);
    for await (const query of readQueries(file, strip)) {
      const isAsked = query.length <= service.limits.maxQueryLength;
      tally.add(
        query,
        isAsked ? (await service.answers(query, { lang, first: true })).answers[0] : undefined,
      );
    }
    console.log(json ? JSON.stringify(tally.read()) : describe(tally.read()));
  } finally {
    await service.close();
  }
  exitWhenWritten();
}

export const coverage = withPluginFlags(
  new Command('coverage'),
  'dir',
  'safeSearch',
  'handleTimeout',
  'maxQueryLength',
)
  .description('count which plugins answer a file of queries, and print a sample to read; nothing is fetched')
  .argument('<file>', "one query on each line, or the server's log with --log-queries")
  .option('--lang <tag>', "the readers' language", 'en-US')
  .option('--sample <count>', 'how many answers to print', toCount, 50)
  .option('--seed <text>', 'another seed gives another sample', '1')
  .option('--strip <pattern>', 'remove this regular expression from each line', toPattern)
  .option('--json', 'print the report as JSON')
  .addHelpText(
    'after',
    '\nExamples:\n  spice coverage queries.txt --library\n  spice coverage log.tsv --strip "^\\d+\\t" --seed 2',
  )
  .action(run);
