import { DAY } from '../_shared/clock';
import { dayOf } from '../_shared/days';
import { remember } from '../_shared/locale';
import { nameKey } from '../_shared/query';

type Holidays = typeof import('date-holidays').default;

export interface Holiday {
  day: number;
  name: string;
  /** How many days it lasts. */
  length: number;
  /** Where it is kept, if not everywhere: `Not in Scotland`, or a list. */
  regions?: string;
  /** It is not national, and most regions work on it. */
  isRegional?: boolean;
}

const FEW = 3;

function describeRegions(resting: string[], working: string[], isNational: boolean): string | undefined {
  if (!working.length) return undefined;
  if (working.length <= FEW && working.length < resting.length) return `Not in ${working.join(', ')}`;
  return isNational ? 'Not in every region' : resting.join(', ');
}

export function createLists(Holidays: Holidays) {
  const world = new Holidays();
  const regionsOf = (country: string): Record<string, string> => world.getStates(country, 'en') ?? {};

  function listFor(year: number, country: string, state?: string): Holiday[] {
    const calendar = new Holidays({ country, state }, { types: ['public'] });
    return calendar.getHolidays(year, 'en').map(({ date, name, start, end }) => ({
      day: dayOf(year, Number(date.slice(5, 7)), Number(date.slice(8, 10))),
      name,
      length: Math.max(1, Math.round((+end - +start) / DAY)),
    }));
  }

  /** One row for a day, with each of its names. */
  function oncePerDay(holidays: Holiday[]): Holiday[] {
    const days = [...new Set(holidays.map(({ day }) => day))].sort((a, b) => a - b);
    return days.map((day) => {
      const same = holidays.filter((holiday) => holiday.day === day);
      const names = new Map(same.map(({ name }) => [nameKey(name), name]));

      return {
        ...same[0]!,
        name: [...names.values()].join(' / '),
      };
    });
  }

  function withRegions(year: number, country: string): Holiday[] {
    const national = listFor(year, country);
    const regions = Object.entries(regionsOf(country)).map(([code, name]) => ({
      name,
      holidays: listFor(year, country, code),
    }));
    const isOn = (day: number, holidays: Holiday[]) => holidays.some((holiday) => holiday.day === day);
    const further = regions.flatMap(({ holidays }) => holidays).filter(({ day }) => !isOn(day, national));
    return oncePerDay([...national, ...further]).map((holiday) => {
      const resting = regions.filter(({ holidays }) => isOn(holiday.day, holidays)).map(({ name }) => name);
      const working = regions.map(({ name }) => name).filter((name) => !resting.includes(name));
      const isNational = isOn(holiday.day, national);
      return {
        ...holiday,
        regions: describeRegions(resting, working, isNational),
        isRegional: !isNational && resting.length <= working.length,
      };
    });
  }

  const kept = remember((key) => {
    const [year, country = '', state] = key.split(' ');
    return state ? oncePerDay(listFor(Number(year), country, state)) : withRegions(Number(year), country);
  });

  return {
    has: (country: string): boolean => Object.hasOwn(world.getCountries('en'), country),
    regionsOf,
    holidaysOf: (year: number, country: string, state = ''): Holiday[] => kept(`${year} ${country} ${state}`),
  };
}
