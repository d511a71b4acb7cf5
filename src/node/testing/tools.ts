// Playwright and a browser are most of 100 MB, and only tests use them. So they are installed when first needed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findInstalled, readManifest } from '../compile/installed';
import { inPackage } from '../package-root';

interface Tools {
  'playwright-core': typeof import('playwright-core');
  '@sparticuz/chromium': typeof import('@sparticuz/chromium').default;
}
type Tool = keyof Tools;

const PURPOSES: Record<Tool, string> = {
  'playwright-core': 'Tests drive a browser with Playwright',
  '@sparticuz/chromium': 'This machine has no browser for tests',
};

/** The one that we test with. */
export const versionOf = (tool: Tool): string => readManifest(inPackage()).devDependencies![tool]!;

function cacheFolderOf(tool: Tool): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const cache = XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache');
  return resolve(cache, 'spice-runtime', `${basename(tool)}-${versionOf(tool)}`);
}

const requireIn = (folder: string) => createRequire(join(folder, 'package.json'));

/** Whether a folder can import a copy that is no older than ours. */
function hasCopy(folder: string, tool: Tool): boolean {
  const copy = findInstalled(tool, folder);
  return !!copy && readManifest(copy).version!.localeCompare(versionOf(tool), 'en', { numeric: true }) >= 0;
}

async function importFrom<Name extends Tool>(folder: string, tool: Name): Promise<Tools[Name]> {
  const module = await import(pathToFileURL(requireIn(folder).resolve(tool)).href);
  return module.default?.default ?? module.default ?? module;
}

/** The project's own copy of a tool, or the one that an earlier run installed. */
export async function findTool<Name extends Tool>(tool: Name): Promise<Tools[Name] | undefined> {
  const folder = [process.cwd(), inPackage(), cacheFolderOf(tool)].find((folder) => hasCopy(folder, tool));
  return folder === undefined ? undefined : importFrom(folder, tool);
}

async function npmInstall(folder: string, wanted: string): Promise<void> {
  writeFileSync(join(folder, 'package.json'), '{}');
  const command = `npm install ${wanted} --prefix . --ignore-scripts --no-audit --no-fund --loglevel error`;
  // On Windows npm is a batch file, which only a shell can start.
  const npm = spawn(command, { cwd: folder, shell: true, stdio: ['ignore', 'ignore', 'inherit'] });
  const [code] = await once(npm, 'exit');
  if (code !== 0) throw new Error(`npm exited with ${code}`);
}

/** Fills a folder beside the real one and then renames it, so that no other run finds half of a tool. */
async function install(tool: Tool, folder: string, wanted: string): Promise<void> {
  mkdirSync(dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  try {
    await npmInstall(draft, wanted);
    if (hasCopy(folder, tool)) return;
    rmSync(folder, { recursive: true, force: true });
    renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** Imports a tool. Where there is no copy, the user's npm first installs one in their cache folder. */
export async function needTool<Name extends Tool>(tool: Name): Promise<Tools[Name]> {
  const found = await findTool(tool);
  if (found) return found;
  const [folder, wanted] = [cacheFolderOf(tool), `${tool}@${versionOf(tool)}`];
  console.error(`${PURPOSES[tool]}. Installing ${wanted} with npm, once, in ${folder}`);
  await install(tool, folder, wanted).catch((cause: Error) => {
    // Another run may have finished first.
    if (hasCopy(folder, tool)) return;
    const fix = `Add it to your project with \`npm install --save-dev ${wanted}\`.`;
    throw new Error(`${wanted} could not be installed: ${cause.message}. ${fix}`, { cause });
  });
  return importFrom(folder, tool);
}
