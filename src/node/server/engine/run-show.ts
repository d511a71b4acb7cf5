import type { CheckedBackend, ShowRequest, SpiceBackend } from '../backend/types';
import { callPrefix, escapeArgument, withoutSearch } from '../call-path';
import { requestOf, toShown, type GoodieAnswer, type SpiceAnswer } from './answer';

/** A loop that never ends must not go on asking an API. */
const MOST_CALLS = 20;

/** Gives the parsed reply to a call path, or nothing if the API has none. */
export type FetchData = (path: string) => Promise<unknown>;

type Showing = CheckedBackend & { attributes: SpiceBackend & Required<Pick<SpiceBackend, 'show'>> };

export const hasShow = (backend?: CheckedBackend): backend is Showing =>
  backend?.kind === 'spice' && Boolean(backend.attributes.show);

/** Rejects after `ms` in which no call was under way. Calls have time limits of their own. */
function watchForHang(ms: number) {
  let timer: NodeJS.Timeout | undefined;
  let pauses = 1;
  let expire: () => void;
  const hung = new Promise<never>((_, reject) => {
    expire = () => reject(new Error(`show did not finish within ${ms} ms.`));
  });
  const pause = () => void (pauses++, clearTimeout(timer));
  const resume = () => void (--pauses || (timer = setTimeout(expire, ms)));
  resume();
  return { hung, pause, resume };
}

function pathOfEndpoint({ path, attributes: { alt_to = {} } }: Showing, endpoint: string): string {
  const other = path.replace(/[^/]+$/, endpoint);
  if (other === path || Object.hasOwn(alt_to, endpoint)) return other;
  throw new Error(`show called "${endpoint}", which is no endpoint of this plugin. Add it to alt_to.`);
}

/** Fetches an answer's data and gives it to `show`. Gives nothing if the API has no data, or if `show` declines. */
export async function runShow(
  backend: Showing,
  answer: SpiceAnswer,
  fetchData: FetchData,
  timeout: number,
): Promise<GoodieAnswer | undefined> {
  const isFetched = answer.call_type !== 'self';
  const data = isFetched ? await fetchData(withoutSearch(answer.call)) : undefined;
  if (isFetched && data === undefined) return undefined;

  const { hung, pause, resume } = watchForHang(timeout);
  let calls = 0;
  const call: ShowRequest['call'] = async (endpoint, ...args) => {
    if (++calls > MOST_CALLS) throw new Error(`show made over ${MOST_CALLS} calls. Ask for more in each.`);
    const path = callPrefix(pathOfEndpoint(backend, endpoint));
    pause();
    return fetchData(path + args.map((value) => escapeArgument(String(value))).join('/')).finally(resume);
  };
  const request = Object.assign(requestOf(answer)!, { asked: answer.asked, call });
  try {
    return toShown(backend.path, await Promise.race([backend.attributes.show(data, request), hung]));
  } finally {
    pause();
  }
}
