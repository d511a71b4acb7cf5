import { execFileSync, spawnSync } from 'node:child_process';
import { PERL_FLAGS } from '../../../src/node/perl/command';
import { startServer } from '../server/support';

/** Whether Perl is installed, with these CPAN modules. Tests are skipped where it is not. */
export const hasPerl = (...modules) =>
  spawnSync('perl', [...['Encode', ...modules].map((name) => `-M${name}`), '-e1']).status === 0;

/** The body of a module starts on its line 3. */
const moduleFile = (kind) => (name, body) => ({
  [`lib/DDG/${kind}/${name.replaceAll('::', '/')}.pm`]: `package DDG::${kind}::${name};\nuse DDG::${kind};\n${body}\n1;\n`,
});
export const goodie = moduleFile('Goodie');
export const spiceModule = moduleFile('Spice');

/** A Goodie whose trigger is its name, and whose handle is on line 4. */
export const answering = (name, code) =>
  goodie(name, `triggers start => '${name.toLowerCase()}';\nhandle remainder => sub { ${code} };`);

/** A server for some modules. `say` gives the texts of a query's answers. */
export async function serve(files, options = {}, hooks = {}) {
  const server = await startServer(files, { handleTimeout: 20_000, ...options }, hooks);
  const fired = async (query, askOptions = {}) =>
    (await server.service.trace(query, askOptions)).filter(({ status }) => status !== 'no trigger');
  const say = async (query, askOptions = {}) =>
    (await fired(query, askOptions)).flatMap(({ answer }) => answer?.answer ?? []);
  const messages = (problems) => problems.map(({ error }) => error.message.replace(`${server.dir}/`, ''));
  const { errors, warnings } = server.service.site;
  return { ...server, fired, say, errors: messages(errors), warnings: messages(warnings) };
}

/** The values of a Perl expression, which may read `$input`. */
export function evaluate(module, expression, input = null) {
  const script = `use ${module}; use JSON::PP; my $input = decode_json(<STDIN>); print encode_json([${expression}]);`;
  const output = execFileSync('perl', [...PERL_FLAGS, '-e', script], { input: JSON.stringify(input) });
  return JSON.parse(output.toString());
}

/** A zombie has ended, though nothing may have reaped it yet. */
export const isRunning = (pid) =>
  /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).stdout ?? '');
