import { defineSpice } from 'spice-runtime/server';
import { packAsked } from '../_shared/call';
import { dayIn } from '../_shared/clock';
import { readOuting } from '../_shared/outing';
import { subjectOf } from '../_shared/query';
import { readerOf } from '../_shared/reader';
import { stepsFrom, type Asked, type Forecast } from './forecast';

const TOPIC =
  /\b(?:weather(?: (?:fore?cast|report|update|conditions))?s?|fore?cast|temperature|temp(?= in )|how (?:hot|cold|warm) is it|is it (?:hot|cold|warm|raining|snowing))\b/;
const FALL = /^(?:will it|is it(?: going to| gonna)?) (rain|snow)\b/;
const FILLER =
  /^(?:how(?: is|'s)|what will)(?: the)? |'s\b|\b(?:be like|like|be|current|right now|(?:for )?(?:this|the) week(?:end)?|(?<=.)forecast|weekly|extended|(?:[3-7]|five|seven|10|ten)[ -]?days?)\b/g;
const SCALE = /\b(?:in )?(celsius|centigrade|fahrenheit)\b/;

const FAHRENHEIT = ['US', 'PR', 'GU', 'VI', 'AS', 'MP', 'BS', 'BZ', 'KY', 'PW', 'FM', 'MH', 'LR'];

// https://api.met.no/doc/TermsOfService. They ask that a reply is kept until its `Expires`, which is the default.
export default defineSpice({
  triggers: {
    any: ['weather', 'forecast', 'forcast', 'temperature', 'temp in'],
    start: ['will it', 'is it', 'how hot', 'how cold', 'how warm'],
  },
  whole_words: true,
  from: String.raw`(-?\d\d?\.\d\d)/(-?\d{1,3}\.\d\d)(?:/|$)`,
  to: 'https://api.met.no/weatherapi/locationforecast/2.0/complete?lat=$1&lon=$2',
  wrap_jsonp_callback: true,
  rate_limit: '20/s',
  stale_for: '3h',
  needs_contact: true,
  accept: (body) => stepsFrom(body as Forecast, 0).length > 0,
  is_cached: false,
  height: [295, 334],
  async handle(request) {
    const text = subjectOf(request.query_raw);
    const [topic, fall] = FALL.exec(text) ?? TOPIC.exec(text) ?? [];
    if (!topic || text.length > 100) return;
    const reader = readerOf(request);
    const rest = text.replace(topic, '').replace(FILLER, ' ').replace(SCALE, '').replace(/ +/g, ' ').trim();
    const outing = await readOuting(rest, reader, request.loc);
    // `china forecast` may be about trade.
    if (!outing || (!topic.includes('weather') && !fall && outing.kind === 'country' && !/\bin\b/.test(rest)))
      return;

    const { city, zone, label, date, note } = outing;
    const ahead = date ? date.day - dayIn(zone) : 0;
    if (ahead < 0 || ahead > 7) return;
    const [, scale] = SCALE.exec(text) ?? [];
    const isFahrenheit = scale ? scale === 'fahrenheit' : FAHRENHEIT.includes(reader.country);
    const asked: Asked = {
      label,
      zone,
      locale: reader.locale,
      isFahrenheit,
      ahead,
      fall: fall as Asked['fall'],
      note,
    };
    return [city.latitude.toFixed(2), city.longitude.toFixed(2), packAsked(asked)];
  },
});
