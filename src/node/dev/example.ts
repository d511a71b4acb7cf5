import { join } from 'node:path';
import { unescape } from 'node:querystring';
import type { PluginFolder } from '../compile/find-plugins';
import { findLanguageFiles, readOwnTexts } from '../compile/lang/language-file';
import { readJson, readText } from '../compile/read-text';
import { compileScript } from '../compile/script';
import type { PlannedAnswer } from '../../shared/protocol';
import { ask, createScene } from '../server/site/scene';
import { CALL_ROOT, callbackName } from '../server/call-path';
import type { Site } from '../server/site/site';
import type { Entry } from './catalog';
import { shownPath } from './problems';
import type { Example, SampleReply, SourceFile } from '../../shared/gallery-protocol';
import { sampleOf } from './samples';
import { declaredCall } from '../server/site/plan';

type Part = Entry['parts'][0];

/** A prefix need not be a whole call, and a plugin need not have a back end to say what its calls do. */
function callbackFor(site: Site, prefix: string, script = ''): string | undefined {
  const declared = declaredCall(site, prefix);
  if (declared) return declared.callback;
  const segments = unescape(prefix.slice(CALL_ROOT.length)).split('/');
  const paths = segments.map((_, at) => segments.slice(0, at + 1).join('/')).reverse();
  const endpoint = paths.map((path) => site.endpoints.get(encodeURI(path))).find(Boolean);
  if (endpoint) return endpoint.callback?.([]);
  const names = new Set(script.match(/\bddg_spice_\w+/g));
  return paths.map(callbackName).find((name) => names.has(name));
}

async function planFor(site: Site, { folder, firstCase }: Part) {
  const plugin = site.plugins.get(folder.path);
  if (!plugin) return undefined;
  const { query, call } = firstCase;
  const answer = (await ask(site, plugin, query))?.answer;
  const read = (file: string) => readJson(join(folder.dir, file));
  const sample = sampleOf(folder.dir, firstCase);
  const others = Object.entries(firstCase.responses ?? {}).map(([prefix, file]) => [prefix, read(file)]);
  const part = {
    plugin,
    answer,
    call: call ?? undefined,
    response: sample && read(sample),
    responses: Object.fromEntries(others),
  };
  return (await createScene(site, query, [part])).answers[0];
}

function sourcesOf(folder: PluginFolder): [SourceFile['role'], string | undefined][] {
  const folders = folder.parent ? [folder.parent, folder] : [folder];
  return [
    ...folders.map(({ script }): ['script', string | undefined] => ['script', script]),
    ...folders.flatMap(({ templates }) => templates).map((file): ['template', string] => ['template', file]),
    ['stylesheet', folder.stylesheet],
  ];
}

function repliesFor(site: Site, { folder, firstCase }: Part, plan: PlannedAnswer | undefined): SampleReply[] {
  const script = site.plugins.get(folder.path)?.compiled?.script;
  const sample = sampleOf(folder.dir, firstCase);
  const main = plan?.call && {
    prefix: plan.call,
    callback: plan.callback,
    file: sample && join(folder.dir, sample),
  };
  const followUps = Object.entries(firstCase.responses ?? {}).map(([prefix, name]) => ({
    prefix,
    callback: callbackFor(site, prefix, script),
    file: join(folder.dir, name),
  }));
  // Any other call is one whose upstream failed.
  const others = [...site.endpoints.values()]
    .filter(({ plugin }) => plugin === folder.path)
    .map(({ path, callback }) => ({ prefix: `${CALL_ROOT}${encodeURI(path)}`, callback: callback?.([]) }));
  return [...(main ? [main] : []), ...followUps, ...others];
}

/** A script that does not compile is shown all the same, beside its error. */
async function addBundles(
  { files }: Example,
  dir: string,
  { name, script, parent }: PluginFolder,
): Promise<void> {
  for (const file of [parent?.script, script]) {
    const compiled = file && (await compileScript(file, { name }).catch(() => undefined));
    if (compiled && compiled.sourceFile)
      files.find(({ path }) => path === shownPath(dir, file))!.bundle = compiled.code;
  }
}

/** Gathers an example's plans, samples and sources. A plugin that did not compile gives only its sources. */
export async function describeExample(dir: string, site: Site, { listing, parts }: Entry): Promise<Example> {
  const example: Example = { query: listing.query, answers: [], replies: [], plugins: [], files: [] };
  const addFile = (role: SourceFile['role'], file: string, text = readText(file)) => {
    const path = shownPath(dir, file);
    if (!example.files.some((other) => other.path === path)) example.files.push({ path, role, text });
    return path;
  };
  for (const part of parts) {
    const { folder } = part;
    const plan = await planFor(site, part);
    const files = sourcesOf(folder).flatMap(([role, file]) => (file ? addFile(role, file) : []));
    if (plan) example.answers.push(plan);
    if (plan?.structuredAnswer) {
      const text = JSON.stringify(plan.structuredAnswer, null, 2);
      files.push(addFile('answer', join(folder.dir, 'structured answer'), text));
    }
    // A `show` has run already, so its samples are of no more use.
    for (const reply of plan?.shows ? [] : repliesFor(site, part, plan)) {
      example.replies.push({ ...reply, file: reply.file && addFile('sample', reply.file) });
    }
    await addBundles(example, dir, folder);
    if (folder.backend) addFile('backend', folder.backend);
    for (const file of findLanguageFiles(folder.dir)) addFile('sentences', file);
    example.plugins.push({
      name: folder.name,
      path: folder.path,
      kind: folder.kind,
      files,
      texts: readOwnTexts(folder.dir),
    });
  }
  return example;
}
