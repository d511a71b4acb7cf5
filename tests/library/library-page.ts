import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { readLibrary } from '../../src/node/server/site/library';

export const PAGE = 'docs/library.md';
const START = '## The answers\n';

const cell = (text) => text.replaceAll('|', '\\|');

const row = ({ name, built: { about } }) =>
  `| \`${name}\` | ${[about.about, `\`${about.queries[0]}\``, about.source, about.licence].map(cell).join(' | ')} |`;

/** The page as it is, with its last section made from the built library. */
export async function libraryPage() {
  const answers = readLibrary();
  const sections = [...new Set(answers.map(({ built }) => built.about.section))].sort().map((section) => {
    const rows = answers.filter(({ built }) => built.about.section === section).map(row);
    return `### ${section}\n\n| Name | Answers | Try | Source | Licence of its data |\n|-|-|-|-|-|\n${rows.join('\n')}\n`;
  });
  const [intro] = readFileSync(PAGE, 'utf8').split(START);
  return format([intro + START, ...sections].join('\n'), { ...(await resolveConfig(PAGE)), filepath: PAGE });
}

if (process.argv.includes('--write')) writeFileSync(PAGE, await libraryPage());
