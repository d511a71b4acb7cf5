// Follows a Dockerfile with no container engine. Each stage is a folder that stands for its root.
import { cpSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { writeFolder } from '../plugin-folder';
import { succeed } from './commands';

const linesOf = (file) => readFileSync(file, 'utf8').match(/^[^#\s].*/gm);

/** The entries of a folder that its .dockerignore lets back in, after `*`. */
function allowedIn(context) {
  const patterns = linesOf(join(context, '.dockerignore'))
    .filter((line) => line.startsWith('!'))
    .map((line) => new RegExp(`^${line.slice(1).replaceAll('.', '\\.').replaceAll('*', '.*')}$`));
  return readdirSync(context).filter((name) => patterns.some((pattern) => pattern.test(name)));
}

/** Returns the last stage: its `root`, `workdir` and `env`, and the words of its other instructions by their names. */
export async function buildImage(context, env) {
  const stages = {};
  let stage;
  const inStage = (path) => join(stage.root, posix.resolve(stage.workdir, path));
  const copy = (from, to) =>
    cpSync(from, to, {
      recursive: true,
      verbatimSymlinks: true,
      filter: (path) => basename(path) !== '.env',
    });

  for (const line of linesOf(join(context, 'Dockerfile'))) {
    const [instruction, ...words] = line.split(' ');
    const rest = words.join(' ');
    if (instruction === 'FROM') {
      stage = stages[words[2]] = { ...(stages[words[0]] ?? { root: writeFolder(), workdir: '/', env: {} }) };
    } else if (instruction === 'WORKDIR') {
      stage.workdir = posix.resolve(stage.workdir, rest);
      mkdirSync(inStage('.'), { recursive: true });
    } else if (line === 'COPY . .') {
      for (const name of allowedIn(context)) copy(join(context, name), inStage(name));
    } else if (line.startsWith('COPY --from=')) {
      copy(join(stages[words[0].split('=')[1]].root, words[1]), inStage(words[2]));
    } else if (instruction === 'RUN') {
      await succeed(inStage('.'), ['sh', '-c', rest], { ...env, ...stage.env });
    } else if (instruction === 'ENV') {
      stage.env = { ...stage.env, ...Object.fromEntries(words.map((pair) => pair.split('='))) };
    } else if (['ENTRYPOINT', 'CMD', 'HEALTHCHECK'].includes(instruction)) {
      stage[instruction] = JSON.parse(rest.slice(rest.indexOf('[')));
    } else if (['USER', 'EXPOSE'].includes(instruction)) {
      stage[instruction] = rest;
    } else throw new Error(`The test cannot follow this line of the Dockerfile: ${line}`);
  }
  return stage;
}
