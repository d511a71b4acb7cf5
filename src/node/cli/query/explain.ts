import type { Outcome } from '../../server/engine/engine';
import { shownUrl } from '../../server/proxy/call';
import { describeMiss, slotsAsJson, type NearMiss } from '../../server/sentences/sentence-index';
import { hideKeys, type Service } from '../../server/service';
import { hasShow } from '../../server/engine/run-show';
import { paint, shortPaths } from '../terminal';
import { withoutSearch } from '../../server/call-path';

/** A plugin whose trigger fired. This is the format of `--json`, which scripts rely on. */
interface Fired {
  name: string;
  status: Outcome['status'];
  /** The file of a Perl back end. */
  module?: string;
  trigger?: string;
  remainder?: string;
  /** A pattern's groups. */
  matches?: (string | undefined)[];
  /** The sentence that matched, where it is written, and what its slots read. */
  sentence?: string;
  from?: string;
  slots?: Record<string, unknown>;
  call?: string;
  callback?: string;
  asked?: unknown;
  /** With keys hidden. */
  upstream?: string;
  /** A Goodie's text, HTML or structured answer. */
  answer?: unknown;
  error?: string;
}

export interface Explanation {
  query: string;
  plugins: Fired[];
  /** If none fired, the sentence that came nearest. */
  nearest?: NearMiss;
}

const VERDICTS: Partial<Record<Outcome['status'], string>> = {
  answered: 'answers',
  declined: 'fired, but its handle declined',
  threw: 'fired, but its handle threw',
  unsafe: 'fired, but safe search hides it; add !safeoff to the query',
};

function resultOf(service: Service, { answer, error }: Outcome): Partial<Fired> {
  if (error) return { error: shortPaths(hideKeys(service.site, (error as Error).message)) };
  if (!answer) return {};
  if (answer.kind === 'goodie') return { answer: answer.structured_answer ?? answer.html ?? answer.answer };
  if (answer.call_type === 'self') return { callback: answer.callback };
  try {
    const call = service.resolve(withoutSearch(answer.call), answer.name);
    const shows = hasShow(service.site.plugins.get(answer.name)!.backend);
    const callback = shows ? undefined : (call.callback ?? answer.callback);
    return { call: answer.call, callback, upstream: shownUrl(call), asked: answer.asked };
  } catch (refusal) {
    return { call: answer.call, error: `The server would refuse this call. ${(refusal as Error).message}` };
  }
}

export async function explainQuery(service: Service, query: string, lang?: string): Promise<Explanation> {
  const fired = (await service.trace(query, { lang })).filter(({ status }) => status !== 'no trigger');
  const plugins = fired.map((outcome) => {
    const { name, status, trigger, remainder, matches, sentence, slots } = outcome;
    const said = sentence && {
      sentence: sentence.text,
      from: `${shortPaths(sentence.file)}:${sentence.line}`,
      slots: JSON.parse(slotsAsJson(slots)),
    };
    const hit = said ?? (matches?.length ? { matches } : { trigger, remainder });
    const { provider, backend } = service.site.plugins.get(name)!.folder;
    const source = provider === 'perl' ? { module: shortPaths(backend!) } : {};
    return { name, status, ...source, ...hit, ...resultOf(service, outcome) };
  });
  return { query, plugins, nearest: plugins.length ? undefined : await service.nearest(query, { lang }) };
}

function describeOne({ name, status, ...facts }: Fired): string {
  const given = Object.entries(facts).filter(([, value]) => value !== undefined);
  const rows = given.map(([label, value]) => {
    const text = typeof value === 'string' ? value || paint('dim', '(empty)') : JSON.stringify(value);
    return `  ${paint('dim', label.padEnd(10))} ${text}`;
  });
  const colour = facts.error ? 'red' : status === 'answered' ? 'green' : 'yellow';
  return [`${paint('bold', name)} ${paint(colour, VERDICTS[status] ?? status)}`, ...rows].join('\n');
}

export const describe = ({ query, plugins, nearest }: Explanation): string =>
  plugins.map(describeOne).join('\n\n') ||
  (nearest ? `No sentence takes "${query}".\n${describeMiss(nearest)}` : `No trigger matches "${query}".`);
