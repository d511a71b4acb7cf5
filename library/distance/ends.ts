// Which two places a reader means. Each end says something about the other.
import { greatCircle, place, type Place, type Slot } from 'spice-runtime/kit';

export interface End {
  place: Place;
  /** No region or country was typed after it. */
  isBare: boolean;
  /** The town of the same name in another place's region, or else in its country. */
  near(other: Place): Place | undefined;
}

/** A town below this is seldom the start of a journey abroad. */
const SMALL = 100_000;
/** A village this many kilometres away is more likely the namesake of a lake, a park or a nearer village. */
const [VILLAGE, LONG_WAY] = [10_000, 300];

const anyPlace = place();

export const end: Slot<End> = {
  read(text, context) {
    const reading = anyPlace.read(text, context);
    if (!reading) return undefined;
    const near = (other: Place) => {
      const region = other.parent()?.in(context.language);
      const [found] = [region, region?.parent()].flatMap(
        (area) => (area && anyPlace.read(`${text}, ${area.name}`, context)?.value) ?? [],
      );
      return found?.kind === 'city' && found.country === other.country ? found : undefined;
    };
    return {
      ...reading,
      value: { place: reading.value, isBare: text.length <= reading.value.name.length, near },
    };
  },
};

const isSmall = ({ kind, population = 0 }: Place): boolean => kind === 'city' && population < SMALL;

/** A namesake at home wins if the other end is a small town, or if it was a likely reading anyway. */
function atHome({ place: chosen, near }: End, other: Place): Place | undefined {
  const local = chosen.kind === 'city' && other.kind === 'city' ? near(other) : undefined;
  if (!local) return undefined;
  const isLikely = chosen.others.some(({ label }) => label === local.label);
  return isLikely || (isSmall(other) && local.region === other.region)
    ? { ...local, others: [chosen] }
    : undefined;
}

function pairOf(from: End, to: End): [Place, Place] {
  if (from.place.country === to.place.country) return [from.place, to.place];
  const arrival = atHome(to, from.place);
  if (arrival) return [from.place, arrival];
  const start = atHome(from, to.place);
  if (start) return [start, to.place];
  // Both may be namesakes: the larger Córdoba is in Argentina, and the larger Cadiz in the Philippines.
  const pairs = from.place.others.flatMap((one) =>
    to.place.others
      .filter((other) => other.country === one.country && other.kind === 'city' && one.kind === 'city')
      .map((other): [Place, Place] => [
        { ...one, others: [from.place] },
        { ...other, others: [to.place] },
      ]),
  );
  return pairs[0] ?? [from.place, to.place];
}

function widthOf({ bounds }: Place): number {
  if (!bounds) return 0;
  const [south, west, north, east] = bounds;
  return greatCircle({ latitude: south, longitude: west }, { latitude: north, longitude: east }).kilometres;
}

/** None, where a region's or a country's main city cannot stand for it, or a small town is likely a namesake. */
export function endsOf(from: End, to: End): [Place, Place] | undefined {
  const pair = pairOf(from, to);
  const { kilometres } = greatCircle(...pair);
  if (pair.some((each) => 2 * widthOf(each) >= kilometres)) return undefined;
  const isGuess = ({ kind, population = 0 }: Place, at: number) =>
    [from, to][at]!.isBare && kind === 'city' && population < VILLAGE;
  return kilometres > LONG_WAY && pair.some(isGuess) ? undefined : pair;
}
