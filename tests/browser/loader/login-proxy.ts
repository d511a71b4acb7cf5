// The reverse proxies of docs/login.md, on loopback.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { writeFolder } from '../../plugin-folder';

const manual = readFileSync(new URL('../../../docs/login.md', import.meta.url), 'utf8');

const TEMPORARY = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
  (use) => `${use}_temp_path ${use};`,
);

const PROXIES = {
  nginx: {
    language: 'nginx',
    args: (dir) => ['-p', dir, '-c', 'settings', '-e', 'error.log'],
    settings: (
      port,
      recipe,
      page,
    ) => `daemon off; master_process off; pid nginx.pid; error_log error.log; events {}
      http {
        ${TEMPORARY.join(' ')} access_log off;
        server { listen 127.0.0.1:${port}; ${recipe} location / { proxy_pass http://${page}; } }
      }`,
  },
  caddy: {
    language: 'caddyfile',
    args: () => ['run', '--config', 'settings', '--adapter', 'caddyfile'],
    settings: (port, recipe, page) => `{
        admin off
        auto_https off
      }
      http://:${port} {
        bind 127.0.0.1
        ${recipe}
        handle {
          reverse_proxy ${page}
        }
      }`,
  },
};

export const isInstalled = (program) => !spawnSync(program, ['-h']).error;

/** `spice`, `login` and `page` are the hosts behind it. Returns the function that stops it. */
export async function startLoginProxy(program, port, { spice, login, page }) {
  const { language, args, settings } = PROXIES[program];
  const recipe = new RegExp(`\`\`\`${language}\n([^\`]+)`)
    .exec(manual)[1]
    .replace('127.0.0.1:5000', spice)
    .replace('127.0.0.1:4180', login);
  const dir = writeFolder({ settings: settings(port, recipe, page) });
  const env = { PATH: process.env.PATH, HOME: dir };
  const child = spawn(program, args(dir), { cwd: dir, env, stdio: 'ignore' });
  const exited = once(child, 'exit');
  const stop = () => (child.kill('SIGKILL'), exited);
  await expect(() => fetch(`http://127.0.0.1:${port}/`))
    .toPass({ timeout: 15_000 })
    .catch((error) => stop().then(() => Promise.reject(error)));
  return stop;
}
