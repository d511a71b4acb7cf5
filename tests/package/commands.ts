import { run } from '../node/cli/support';

/** Under `npm run`, the first two would point npm back at this checkout. */
export const OUTSIDE = {
  npm_config_local_prefix: undefined,
  npm_package_json: undefined,
  npm_config_ignore_scripts: undefined,
  npm_config_prefer_offline: 'true',
  NO_COLOR: '1',
};

/** Runs a command that must succeed, and returns its output. */
export async function succeed(cwd, command, env = {}) {
  const { status, stdout, stderr } = await run(cwd, command, { env: { ...OUTSIDE, ...env } });
  if (status !== 0) throw new Error(`${command.join(' ')} exited with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

export const npx = (cwd, words, env?) => succeed(cwd, ['npx', '--no', '--', ...words.split(' ')], env);

export const npmInstall = (cwd, args, env?) =>
  succeed(cwd, ['npm', 'install', '--engine-strict', '--no-audit', ...args], env);
