import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { packageNameOf, readManifest } from '../../compile/installed';
import { readText } from '../../compile/read-text';
import { inPackage } from '../../package-root';
import { pick } from '../../server/site/choose';
import { readLibrary } from '../../server/site/library';
import { withSettings } from '../config/settings';
import { json, tsconfig } from '../scaffold/files';
import { placeFor, printNextSteps } from '../scaffold/place';
import { paint } from '../terminal';

const IMPORTED = /(?<=\b(?:from |import ?\(?)')[^']+/g;

/** Those of Spice's own dependencies that the code in a folder imports, with their versions. */
function dependenciesOf(dir: string): Record<string, string> {
  const imported = readdirSync(dir, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => readText(join(dir, file)).match(IMPORTED) ?? [])
    .map(packageNameOf);
  const ours = Object.entries(readManifest(inPackage()).dependencies!);
  return Object.fromEntries(ours.filter(([name]) => imported.includes(name)));
}

function run(names: string[], { dir }: { dir: string }): void {
  // Every place is checked first, so that a refusal leaves nothing behind.
  const copies = pick(readLibrary(), names, 'library').map((answer) => ({
    answer,
    folder: placeFor(answer.name, dir, { ifTaken: 'Move it away to get a new copy' }).folder,
  }));
  for (const { answer, folder } of copies) {
    cpSync(answer.dir, folder, { recursive: true });
    const manifest = { private: true, license: 'Apache-2.0', dependencies: dependenciesOf(folder) };
    writeFileSync(join(folder, 'package.json'), json(manifest));
    writeFileSync(join(folder, 'tsconfig.json'), tsconfig(true));
    console.log(`Wrote ${paint('bold', folder)}. It takes the place of the library's ${answer.name}.`);
  }
  const { name, built } = copies[0]!.answer;
  printNextSteps(name, built.about.queries[0]!, { dir, asksApi: built.hosts.length > 0 });
}

export const copy = withSettings(new Command('copy'), 'dir')
  .description('write an answer into your own folder, ready to change')
  .argument('<name...>', 'the answer, as `spice library` names it')
  .addHelpText('after', '\nExample:\n  spice library copy tip --dir plugins')
  .action(run);
