import type { FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import type { AnswersReply } from '../../../shared/protocol';
import type { Settings } from '../../../shared/settings';
import { isSafeLink } from '../../../shared/urls';
import type { Location } from '../backend/types';
import { HttpError, limitLength } from '../http-error';
import { messageOf } from '../log';
import type { Service } from '../service';
import { withTimeout } from '../timeout';
import { fieldsOf } from './request';
import { stringsFor } from './strings';
import { readWait, waitForShown } from './wait';

/** What is known of the reader who asks, and of their page. */
export interface Reader {
  /** The reader's language: a tag, or a whole `Accept-Language` header. */
  lang?: string;
  /** The page's `lang`, for the bar's own texts and the cards'. */
  pageLang?: string;
  /** The reader's time zone, such as `Europe/Oslo`. */
  timeZone?: string;
  /** The reader's address. */
  ip?: string;
  /** `false` turns safe search off, unless the server's is strict. */
  safeSearch?: boolean;
  /** Where the reader's browser finds the Spice server. Default: its `prefix`, on the page's origin. */
  baseUrl?: string;
  /** What replaces `/?q=` in links to a new search. */
  searchUrl?: string;
  /** Default: `auto`, which follows the reader's system. */
  theme?: 'auto' | 'light' | 'dark';
  /** Milliseconds to wait for the answers of `show`. Default: they are left out, and no API is asked. */
  wait?: number;
}

export interface Question extends Reader {
  query: string;
  /** The name of the one plugin to ask. */
  only?: string;
  onZoneRead?(plugin: string): void;
  locate?(): Promise<Partial<Location> | null | undefined>;
}

async function askHook({ options, limits, log }: Service, { ip, raw }: FastifyRequest) {
  try {
    return await withTimeout(options.location?.({ ip, request: raw }), limits.handleTimeout, 'It');
  } catch (error) {
    log.error({ reason: messageOf(error) }, 'The location hook failed.');
    return undefined;
  }
}

function lookUp({ findAddress, log }: Service, ip = '') {
  try {
    return findAddress?.(ip);
  } catch (error) {
    log.error({}, messageOf(error));
    return undefined;
  }
}

/** The zone's proper name, or `''` if there is none. Finding that out takes longer than most answers do. */
const zones = new LRUCache<string, string>({
  max: 1000,
  memoMethod(timeZone) {
    try {
      return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
    } catch {
      return '';
    }
  },
});

export async function readQuestion(
  service: Service,
  request: FastifyRequest,
  takesJson = false,
): Promise<[Question, URLSearchParams]> {
  const fields = await fieldsOf(request, service.limits.maxQueryLength, takesJson);
  const query = fields.get('q');
  if (query === null) throw new HttpError(400, 'Give the query as ?q=.');
  const field = (name: string) => fields.get(name)?.slice(0, 500) || undefined;
  const question: Question = {
    query,
    lang: request.headers['accept-language'],
    pageLang: field('page_lang'),
    timeZone: field('tz'),
    ip: request.ip,
    safeSearch: field('safe') !== '0',
    baseUrl: fields.has('base') ? (field('base') ?? '') : undefined,
    searchUrl: field('search_url'),
    theme: (['light', 'dark'] as const).find((theme) => theme === field('theme')),
    wait: readWait(fields.get('wait')),
    only: field('only'),
    locate: () => askHook(service, request),
  };
  return [question, fields];
}

export async function answer(service: Service, question: Question): Promise<AnswersReply> {
  const { query, lang, ip, timeZone, onZoneRead, only, wait } = question;
  limitLength('query', query, service.limits.maxQueryLength);
  const { safeSearch = 'on' } = service.options;
  const loc = async () => {
    const found = (await question.locate?.()) ?? lookUp(service, ip);
    // The browser knows its zone better than any look-up of its address does.
    return { ...found, time_zone: (timeZone && zones.memo(timeZone)) || found?.time_zone };
  };
  const isOff = safeSearch === 'on' && question.safeSearch === false;
  const reply = await service.answers(query.trim(), {
    safeSearch: isOff ? 'off' : safeSearch,
    lang,
    pageLang: question.pageLang,
    ip,
    loc,
    onZoneRead,
    only,
  });
  if (!reply.answers.length) return reply;
  return waitForShown(service, { ...reply, strings: stringsFor(question.pageLang) }, wait);
}

/** The settings to draw a question's answers with. Its URLs go into markup, so they are held to the gate's rule. */
export function settingsFor({ query, baseUrl, searchUrl, theme }: Question, prefix: string): Settings {
  const safe = (url?: string) => (url === '' || (url && isSafeLink(url)) ? url : undefined);
  return { query: query.trim(), baseUrl: safe(baseUrl) ?? prefix, searchUrl: safe(searchUrl), theme };
}
