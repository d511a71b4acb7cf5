import { unpackAsked } from '../_shared/call';
import { formatClock, wallTime } from '../_shared/clock';
import { formatDay } from '../_shared/days';
import { regionOf } from '../_shared/locale';
import { daysOf, stepsFrom, symbolOf, type Asked, type Day, type Forecast, type Step } from './forecast';
import { skyOf } from './sky';

function unitsFor({ locale, isFahrenheit }: Asked) {
  const write = (value: number, digits = 0) =>
    value.toLocaleString(locale, { maximumFractionDigits: digits, numberingSystem: 'latn' });
  const isMiles = isFahrenheit || regionOf(locale) === 'GB';
  return {
    scale: isFahrenheit ? 'F' : 'C',
    // Adding 0 turns -0 into 0.
    degrees: (celsius: number) => `${write(Math.round(isFahrenheit ? celsius * 1.8 + 32 : celsius) + 0)}°`,
    speed: (metres: number) => (isMiles ? `${write(metres * 2.237)} mph` : `${write(metres * 3.6)} km/h`),
    depth: (mm: number) => (isFahrenheit ? `${write(mm / 25.4, 2)} in` : `${write(mm, 1)} mm`),
  };
}

function pictured(symbol: string) {
  const { words, picture } = skyOf(symbol);
  return { words, picture: DDG.get_asset_path('weather', `${picture}.svg`) };
}

function describeNow(step: Step, today: Day, asked: Asked) {
  const { scale, degrees, speed, depth } = unitsFor(asked);
  const { air_temperature, wind_speed, relative_humidity } = step.data.instant.details;
  const sky = pictured(symbolOf(step));
  const hour = formatClock(wallTime(asked.zone, Date.parse(step.time)), asked.locale);
  return {
    sky,
    title: degrees(air_temperature) + scale,
    unit: sky.words,
    subtitle: [asked.label, `${formatDay(today.day, asked.locale, { weekday: 'long' })} ${hour}`],
    facts: [
      { label: 'Wind', value: speed(wind_speed) },
      { label: 'Humidity', value: `${Math.round(relative_humidity)}%` },
      { label: 'Precipitation to midnight', value: depth(today.precipitation) },
    ],
  };
}

function describeDay(day: Day, asked: Asked) {
  const { scale, degrees, speed, depth } = unitsFor(asked);
  const { fall, label, locale } = asked;
  const sky = pictured(day.symbol);
  const range = `${degrees(day.high)} / ${degrees(day.low)}${scale}`;
  const willFall = day.symbols.some((symbol) => symbol.includes(fall!) || symbol.includes('sleet'));
  const date = formatDay(day.day, locale, { weekday: 'long', month: 'long', day: 'numeric' });
  return {
    sky,
    title: fall ? (willFall ? `Yes, ${fall} is forecast` : `No ${fall} is forecast`) : range,
    unit: fall ? undefined : sky.words,
    subtitle: [label, asked.ahead ? date : 'The rest of today'],
    facts: [
      ...(fall ? [{ label: 'High and low', value: range }] : []),
      { label: 'Precipitation', value: depth(day.precipitation) },
      { label: 'Wind', value: `Up to ${speed(day.wind)}` },
    ],
  };
}

export function ddg_spice_weather(forecast?: Forecast) {
  const asked = unpackAsked<Asked>('weather');
  const steps = stepsFrom(forecast, Date.now());
  const days = asked ? daysOf(steps, asked.zone) : [];
  const chosen = asked && days[asked.ahead];
  if (!chosen) return Spice.failed('weather');

  const { degrees } = unitsFor(asked);
  const week = days.slice(0, 7).map((day, at) => ({
    ...pictured(day.symbol),
    name: at ? formatDay(day.day, asked.locale, { weekday: 'short' }) : 'Today',
    high: degrees(day.high),
    low: degrees(day.low),
    isChosen: at > 0 && day === chosen,
  }));
  const heading =
    asked.ahead || asked.fall ? describeDay(chosen, asked) : describeNow(steps[0]!, chosen, asked);
  Spice.add({
    id: 'weather',
    name: 'Weather',
    data: { ...heading, description: asked.note, week },
    templates: {
      group: 'result',
      options: {
        aside_content: Spice.weather!.sky,
        content: Spice.weather!.week,
        moreText: [
          { text: 'Data from MET Norway', href: 'https://api.met.no/' },
          { text: 'CC BY 4.0', href: 'https://creativecommons.org/licenses/by/4.0/' },
        ],
      },
    },
  });
}
