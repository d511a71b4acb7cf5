// An international audience. Each pair of language and zone needs formats of its own, which live outside V8's heap.
import { atMost } from '../report.mjs';
import { startServe } from './serve.mjs';

const LANGUAGES =
  'en-US en-GB de-DE fr-FR es-ES pt-BR it-IT nl-NL pl-PL sv-SE tr-TR ru-RU uk-UA ar-EG he-IL hi-IN th-TH zh-CN ja-JP ko-KR';
const QUERIES = [
  'what time is it',
  'time in tokyo',
  '3pm new york to london',
  'days until christmas',
  '90 days from today',
  'unix time 1700000000',
];

/** Whether the query was answered. */
async function ask(url, q, language, tz) {
  const headers = { 'accept-language': language };
  const response = await fetch(`${url}/answers?${new URLSearchParams({ q, tz })}`, { headers });
  return (await response.json()).answers.length > 0;
}

export async function measureAudience(zones = Intl.supportedValuesOf('timeZone')) {
  const languages = LANGUAGES.split(' ');
  const { url, megabytes, stop } = await startServe('--library', 'offline', '--rate-limit', '0');
  const readings = [megabytes()];
  const answered = [];
  try {
    for (const zone of zones) {
      for (const language of languages) {
        answered.push(...(await Promise.all(QUERIES.map((query) => ask(url, query, language, zone)))));
      }
      readings.push(megabytes());
    }
  } finally {
    await stop();
  }
  const share = answered.filter(Boolean).length / answered.length;
  const course = [0, readings.length >> 1, -1].map((at) => readings.at(at).toFixed(0)).join(' / ');
  return [
    {
      what: `Time and date queries, ${languages.length} languages x ${zones.length} zones`,
      figure: answered.length.toLocaleString('en'),
    },
    // A server that declined them would need no memory.
    { what: '  answered', figure: `${(100 * share).toFixed(0)}%`, target: '95% or more', met: share >= 0.95 },
    { what: '  resident memory at the start / halfway / the end, MB', figure: course },
    atMost('  at its highest, MB', Math.max(...readings), 350),
  ];
}
