import type { Mount } from 'spice-runtime';
import { cardOf, promptOf, type Card } from './card';
import { keep, recall, type Choices } from './memory';
import type { Scale, Spot, State } from './state';

type Point = Pick<Spot, 'latitude' | 'longitude'>;

/** To about a kilometre, which is all that a forecast needs to know. */
const writePoint = ({ latitude, longitude }: Point) => `${latitude.toFixed(2)}, ${longitude.toFixed(2)}`;

const locate = () =>
  new Promise<GeolocationPosition>((resolve, reject) =>
    navigator.geolocation.getCurrentPosition(resolve, reject, { maximumAge: 600_000, timeout: 20_000 }),
  );

export const mount: Mount<Card> = (root, { data, update, ask, t }) => {
  let { state } = data;
  /** Counts the reader's choices of place, so that a slow reply never replaces a later one. */
  let turn = 0;
  const find = (selector: string) => root.querySelector<HTMLInputElement>(selector);

  function draw(changes: Partial<State>): void {
    const hadFocus = root.matches(':focus-within');
    state = { ...state, ...changes };
    // Another place's forecast may lack the period that was asked for.
    update(cardOf(state, t) ?? cardOf({ ...state, question: {} }, t) ?? promptOf(state, t));
    if (hadFocus && !root.matches(':focus-within')) find('[name=change], [name=place]')?.focus();
  }

  async function fetchFor(place: string) {
    const found = (await ask(t('query', { place })))?.state;
    return found?.spot && !found.isOwn ? { ...found, spot: found.spot } : undefined;
  }

  async function choose(place: string, failure: State['status']): Promise<void> {
    const mine = ++turn;
    draw({ status: 'loading', isChoosing: true });
    const found = await fetchFor(place);
    if (mine !== turn) return;
    if (!found) return draw({ status: failure });
    const { spot, forecast, note } = found;
    const isRemembered = keep({ home: { ...spot, locale: t.locale } });
    draw({ spot, forecast, note, isRemembered, isChoosing: false, status: undefined });
  }

  async function goHome({ locale, ...home }: NonNullable<Choices['home']>): Promise<void> {
    const mine = ++turn;
    draw({ status: 'loading', isRemembered: true, spot: state.spot ?? home });
    const found = await fetchFor(writePoint(home));
    if (mine !== turn) return;
    if (!found) return draw({ status: 'unavailable' });
    const label = locale === t.locale ? home.label : found.spot.label;
    draw({ spot: { ...home, label }, forecast: found.forecast, status: undefined });
  }

  const actions: Record<string, (value: string) => unknown> = {
    day(value) {
      const [ahead, { about }] = [Number(value), state.question];
      draw({ question: { about, period: ahead || about ? { first: ahead, last: ahead } : undefined } });
    },
    scale(value) {
      keep({ scale: value as Scale });
      draw({ scale: value as Scale });
    },
    change() {
      draw({ isChoosing: !state.isChoosing, status: undefined });
      find('[name=place]')?.focus();
    },
    go() {
      const field = find('[name=place]')!;
      return field.value.trim() ? choose(field.value.trim(), 'not_found') : field.focus();
    },
    async locate() {
      const mine = ++turn;
      draw({ status: 'locating' });
      const position = await locate().catch(() => undefined);
      if (mine !== turn) return;
      return position ? choose(writePoint(position.coords), 'unavailable') : draw({ status: 'no_position' });
    },
    forget() {
      turn++;
      keep({ home: undefined });
      const { spot, forecast, note } = data.state;
      draw({ spot, forecast, note, isRemembered: false, isChoosing: false, status: undefined });
    },
  };

  root.addEventListener('click', ({ target }) => {
    const button = (target as Element).closest('button');
    if (button) actions[button.name]?.(button.value);
  });
  root.addEventListener('keydown', (event) => {
    // While Chinese is being composed, Enter chooses its characters.
    if (event.key !== 'Enter' || event.isComposing || event.target !== find('[name=place]')) return;
    event.preventDefault();
    actions.go!('');
  });

  const { scale, home } = recall();
  if (scale && scale !== state.scale && !state.isScaleAsked) draw({ scale });
  if (home && state.isOwn) void goHome(home);
};
