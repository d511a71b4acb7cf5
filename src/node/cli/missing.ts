import { Command, InvalidArgumentError } from 'commander';
import { readLog } from './coverage/read-queries';
import { reportOn, type Report } from './missing/report';
import { paint } from './terminal';

const LONGEST_SHOWN = 100;
const WANTED = 'the log of `spice serve --log-queries`';

function toCount(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1.');
}

/** A log's queries are strangers' text, which must not steer the terminal. */
const shown = (text: string): string => text.replace(/\p{Cc}/gu, ' ').slice(0, LONGEST_SHOWN);
const written = (count: number): string => count.toLocaleString('en');

function listOf<Row extends { count: number }>(
  heading: string,
  rows: Row[],
  textOf: (row: Row) => string,
): string[] {
  const lines = rows.map((row) => `${written(row.count).padStart(8)}  ${shown(textOf(row))}`);
  return lines.length ? ['', paint('bold', heading), ...lines] : [];
}

function describe({ queries, answered, offered, unanswered, onlyOffered, entries }: Report): string {
  const rest = queries - answered - offered;
  return [
    `Queries: ${written(queries)}. Answered: ${written(answered)}. Only offers: ${written(offered)}. No answer: ${written(rest)}.`,
    ...listOf('No answer', unanswered, ({ query }) => query),
    ...listOf('Only offers', onlyOffered, ({ query }) => query),
    ...listOf('Entries most shown', entries, ({ source, entry }) => `${source}: ${entry}`),
  ].join('\n');
}

async function* linesOf(files: string[]): AsyncGenerator<string> {
  for (const file of files) yield* readLog(file, WANTED);
}

async function run(files: string[], { top, json }: { top: number; json?: boolean }): Promise<void> {
  const report = await reportOn(linesOf(files), top);
  if (!report.queries) throw new Error(`there is no query in ${files.join(', ')}. Give ${WANTED}.`);
  console.log(json ? JSON.stringify(report) : describe(report));
}

export const missing = new Command('missing')
  .description('list the commonest queries with no answer, and the entries most shown')
  .argument('<log...>', "the server's log, with --log-queries")
  .option('--top <count>', 'how long each list is', toCount, 20)
  .option('--json', 'print the report as JSON')
  .addHelpText(
    'after',
    '\nExamples:\n  spice serve --log-queries > spice.log\n  spice missing spice.log --top 50',
  )
  .action(run);
