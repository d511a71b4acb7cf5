import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { GROUPS } from '../../src/shared/answer/groups';
import { DATA_STARTERS, sourceFiles } from '../../src/node/cli/scaffold/data';
import { pluginFiles } from '../../src/node/cli/scaffold/files';
import { namesOf } from '../../src/node/cli/scaffold/name';
import { writeFolder } from '../plugin-folder';
import { ROOT, spice } from '../node/cli/support';

/** A folder with one new plugin for each name and its choices. */
function scaffold(plugins) {
  const files = Object.entries(plugins).flatMap(([title, choices]) => {
    const names = namesOf(title);
    const own = choices.data
      ? sourceFiles(names, choices.data).files
      : pluginFiles(names, { kind: 'spice', ...choices });
    return own.map(({ name, text }) => [`${names.name}/${name}`, text]);
  });
  return writeFolder(Object.fromEntries(files));
}

const everyGroup = (prefix, choices) =>
  Object.fromEntries(Object.keys(GROUPS).map((group) => [`${prefix} ${group}`, { group, ...choices }]));

test('every group and kind of data, a Goodie, JavaScript and odd names pass spice test', async () => {
  const plugins = {
    ...everyGroup('my'),
    ...Object.fromEntries(Object.keys(DATA_STARTERS).map((data) => [`own ${data}`, { data }])),
    Loud: { goodie: true },
    'Loud List': { goodie: true, group: 'list', js: true },
    '2048': { js: true },
    'C++ Café\'s "$x\\"': {},
  };
  const { status, stdout } = await spice(scaffold(plugins), ['test']);
  // Each has two cases, and all but data sources an example and a `never` too.
  const count = 4 * Object.keys(plugins).length - 2 * Object.keys(DATA_STARTERS).length;
  expect(stdout).toContain(`\n${count} cases passed.`);
  expect(status).toBe(0);
});

test.each([true, false])('every kind type-checks with its tsconfig.json; js: %s', (js) => {
  const plugins = {
    ...everyGroup('my', { js }),
    ...everyGroup('own', { js, goodie: true }),
    '2048': { js },
    Loud: { js, goodie: true },
    Shown: { js, show: true },
    Mounted: { js, goodie: true, mount: true },
  };
  const cwd = scaffold(plugins);
  const folders = readdirSync(cwd);
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/spice-runtime'));

  const projects = folders.map((folder) => {
    const file = join(cwd, folder, 'tsconfig.json');
    return ts.getParsedCommandLineOfConfigFile(file, {}, ts.sys);
  });
  // One program is many times quicker than one each. As modules, the scripts' own types stay apart.
  const options = {
    ...projects[0].options,
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
  const program = ts.createProgram(
    projects.flatMap(({ fileNames }) => fileNames),
    options,
  );
  expect(program.getRootFileNames().length).toBeGreaterThan(folders.length);
  const faults = [...projects.flatMap(({ errors }) => errors), ...ts.getPreEmitDiagnostics(program)];
  expect(
    faults.map(
      (fault) => `${fault.file?.fileName}: ${ts.flattenDiagnosticMessageText(fault.messageText, ' ')}`,
    ),
  ).toEqual([]);
});
