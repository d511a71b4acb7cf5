import { nearestPlace, ownPlace, readerOf, result, type Place, type Translate } from 'spice-runtime/kit';
import { defineSpice, type HandleRequest } from 'spice-runtime/server';
import { cardOf, promptOf, type Card } from './card';
import { readForecast, type Reply } from './forecast';
import { questionOf, slots } from './question';
import type { State } from './state';

const FAHRENHEIT = ['US', 'PR', 'GU', 'VI', 'AS', 'MP', 'BS', 'BZ', 'KY', 'PW', 'FM', 'MH', 'LR'];
const [KNOWN_AT_HOME, KNOWN_ABROAD] = [30_000, 250_000];

function whereOf(request: HandleRequest<typeof slots>): Pick<State, 'spot' | 'note'> {
  const { t, slots: asked } = request;
  const { place, point } = asked;
  const found = point ? nearestPlace(point, t.locale) : (place?.in(t.locale) ?? ownPlace(request, t.locale));
  if (!found) return {};
  // The weather of a region or a country is that of its main city.
  const city = found.cities[0] ?? found;
  const { latitude, longitude } = point ?? city;
  const label = point ? t('near', { place: city.label }) : city.label;
  const others = found.others.map((other) => other.label);
  return {
    spot: { label, zone: city.zone, latitude, longitude },
    note: others.length ? t('other_places', { places: others.join('; ') }) : undefined,
  };
}

const answerOf = (card: Card, t: Translate) =>
  result(t('name'), card, {
    aside_content: 'Spice.weather.sky',
    content: 'Spice.weather.forecast',
    moreText: [
      { text: t('source'), href: 'https://api.met.no/' },
      { text: 'CC BY 4.0', href: 'https://creativecommons.org/licenses/by/4.0/' },
    ],
  });

/** Enough so that nobody takes its name for a word, as the `brujas` of `tiempo de brujas` is. */
const isWellKnown = ({ kind, population = 0, country }: Place, home: string): boolean =>
  kind !== 'city' || population >= (country === home ? KNOWN_AT_HOME : KNOWN_ABROAD);

function stateOf(request: HandleRequest<typeof slots>, now: number): State | undefined {
  const { slots: asked, t } = request;
  const { spot, note } = whereOf(request);
  // `china forecast` may be about trade, and `turkey temperature` about dinner.
  if ((asked.point && !spot) || (asked.vague && asked.place?.kind === 'country')) return undefined;
  const { country, zone } = readerOf(request);
  if (asked.mayBeANoun && !isWellKnown(asked.place!, country)) return undefined;
  const question = questionOf(asked, spot?.zone ?? zone, now, t);
  return (
    question && {
      question,
      spot,
      note,
      scale: asked.scale ?? (FAHRENHEIT.includes(country) ? 'fahrenheit' : 'celsius'),
      isScaleAsked: Boolean(asked.scale),
      hasMiles: country === 'GB',
      isOwn: !asked.place && !asked.point,
    }
  );
}

// https://api.met.no/doc/TermsOfService. They ask that a reply is kept until its `Expires`, which is the default.
export default defineSpice({
  slots,
  from: String.raw`(-?\d\d?\.\d\d)/(-?\d{1,3}\.\d\d)(?:/|$)`,
  to: 'https://api.met.no/weatherapi/locationforecast/2.0/complete?lat=$1&lon=$2',
  public_route: true,
  wrap_jsonp_callback: true,
  rate_limit: '20/s',
  stale_for: '3h',
  needs_contact: true,
  accept: (body) => Boolean(readForecast(body as Reply | null, 0)),
  is_cached: false,
  height: [403, 410],

  handle(request) {
    const state = stateOf(request, Date.now());
    if (!state) return;
    if (!state.spot) return answerOf(promptOf(state, request.t), request.t);
    return [state.spot.latitude.toFixed(2), state.spot.longitude.toFixed(2)];
  },

  show(reply: Reply, request) {
    const forecast = readForecast(reply, Date.now());
    const state = forecast && stateOf(request, forecast.now);
    const card = state && cardOf({ ...state, forecast }, request.t);
    return card && answerOf(card, request.t);
  },
});
