import { lineAt, readText } from '../../compile/read-text';
import { Slip, type Subject } from './slip';
import { nameOf, propertiesOf, textOf, valueOf } from './syntax';

const BY_ID = /(\.zci--|#zci-)([\p{L}\p{N}_-]+)/gu;
/** The runtime adds these classes whatever the id. */
const NOT_AN_ID = /^(answer$|type--)/;

const withoutComments = (css: string): string =>
  css.replace(/\/\*.*?\*\//gs, (comment) => comment.replace(/[^\n]/g, ' '));

/** The ids of a script's answers. One is `undefined` where it is known only as the script runs. */
function idsInScript({ folder, script }: Subject): (string | undefined)[] {
  const ids = script.callsOf('add').map(({ arguments: [options] }) => {
    if (options?.type !== 'ObjectExpression') return undefined;
    const id = valueOf(options, 'id');
    if (id) return textOf(id);
    return propertiesOf(options).length === options.properties.length ? folder.name : undefined;
  });
  const usesOlderApi = script
    .all('CallExpression')
    .some(({ callee }) => /^(render|nra)$/.test(nameOf(callee) ?? ''));
  if (usesOlderApi) return [...ids, folder.name];
  return ids.length ? ids : [undefined];
}

function idsOfGoodie({ folder, script, backendText }: Subject): (string | undefined)[] {
  if (backendText === undefined) return [undefined];
  const written = [...backendText.matchAll(/\bid['"]?\s*:\s*(?:['"`]([\w-]+)['"`])?/g)].map(([, id]) => id);
  const added = script.callsOf('add').length ? idsInScript({ folder, script }) : [];
  const isOnTheAnswer = /\bstructured_answer\s*:\s*\{\s*id\s*:/.test(backendText);
  return [...(isOnTheAnswer ? [] : [folder.name]), ...written, ...added];
}

/** An answer's element has the class `zci--<id>` and the id `zci-<id>`, so rules for another id never apply. */
export function* unusedRules(subject: Subject) {
  const { folder, script, backend, backendText = '' } = subject;
  if (!folder.stylesheet) return;
  const ids = (backend?.kind ?? folder.kind) === 'goodie' ? idsOfGoodie(subject) : idsInScript(subject);
  if (ids.includes(undefined)) return;
  const css = withoutComments(readText(folder.stylesheet));
  const seen = new Set(ids);
  for (const { 0: selector, 1: prefix, 2: id = '', index } of css.matchAll(BY_ID)) {
    // A template may use such a name for an element of its own.
    const isOwnName = [script.text, backendText].some((text) => text.includes(selector.slice(1)));
    if (seen.has(id) || NOT_AN_ID.test(id) || isOwnName) continue;
    seen.add(id);
    const fix = `Write ${prefix}${ids[0]}, or change the id.`;
    const reason = `the rules for ${selector} never apply, as the answer's id is "${ids[0]}". ${fix}`;
    yield new Slip(folder.stylesheet, lineAt(css, index), reason);
  }
}
