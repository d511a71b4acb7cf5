import { formatNumber, greatCircle, optional, ownPlace, readerOf, result } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { end, endsOf } from './ends';

const IN_MILES = ['US', 'GB', 'PR', 'GU', 'VI', 'AS', 'MP', 'LR', 'MM'];
const KILOMETRES_IN = { mile: 1.609344, kilometer: 1 };
const CREDIT = { text: 'GeoNames', href: 'https://www.geonames.org/' };

type Unit = keyof typeof KILOMETRES_IN;

/** A town is no point, and the Earth no sphere, so further digits would be false. */
function write(kilometres: number, unit: Unit, locale: string): string {
  const length = Math.max(1, Math.round(kilometres / KILOMETRES_IN[unit]));
  return formatNumber(length, locale, { style: 'unit', unit, maximumSignificantDigits: 3 });
}

export default defineGoodie({
  slots: { from: optional(end), to: end, unit: optional(Object.keys(KILOMETRES_IN) as Unit[]) },
  handle(request) {
    const { slots, t } = request;
    const own = slots.from ? undefined : ownPlace(request);
    const start = slots.from ?? (own && { place: own, isBare: false, near: () => undefined });
    const ends = start && endsOf(start, slots.to);
    if (!ends) return;

    const { kilometres } = greatCircle(...ends);
    const unit = slots.unit ?? (IN_MILES.includes(readerOf(request).country) ? 'mile' : 'kilometer');
    const [from, to] = ends.map((each) => (each.cities[0] ?? each).in(t.locale).label);
    const others = ends.flatMap((each) => each.others.map((other) => other.in(t.locale).label));
    const notes = [
      t('straight', { other: write(kilometres, unit === 'mile' ? 'kilometer' : 'mile', t.locale) }),
      others.length && t('others', { places: others.join('; ') }),
    ];
    const data = {
      title: write(kilometres, unit, t.locale),
      subtitle: t('between', { from, to }),
      description: notes.filter(Boolean).join(' '),
    };
    return result(t('name'), data, { moreText: CREDIT });
  },
});
