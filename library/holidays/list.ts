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
  /** Where it is kept, if not everywhere. */
  regions?: string[];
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
      const regions = [...new Set(same.flatMap(({ regions }) => regions ?? []))];
      return {
        ...same[0]!,
        name: [...names.values()].join(' / '),
        regions: regions.length ? regions : undefined,
      };
    });
  }

  function withRegions(year: number, country: string): Holiday[] {
    const national = oncePerDay(listFor(year, country));
    const regions = Object.entries(regionsOf(country));
    const regional = regions
      .flatMap(([code, name]) =>
        listFor(year, country, code).map((holiday) => ({ ...holiday, regions: [name] })),
      )
      .filter(({ day }) => !national.some((holiday) => holiday.day === day));
    return [...national, ...oncePerDay(regional)].sort((a, b) => a.day - b.day);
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
