// Everyday formulas, in signs. Each name is a field, a slot and a text; so is each formula's own.

export interface Formula {
  /** Its fields, each with what it holds if the query does not say. */
  fields: Record<string, string>;
  /** The texts of those whose label is not their name's. */
  labels?: Record<string, string>;
  sum: string;
  /** More results, in which `it` is the first. */
  facts?: Record<string, string>;
  /** Its fields are all lengths, so the unit of one serves the others. */
  isShape?: boolean;
  unit?: string;
  /** How many decimals it is worth. */
  decimals?: number;
}

const shape = (sum: string, fields: Formula['fields'], facts?: Formula['facts']): Formula => ({
  sum,
  fields,
  facts,
  isShape: true,
});

/** Five days make a week's hours, and a twelfth of its weeks a month. */
const HOURS_IN = {
  hour: '',
  day: 'hours ÷ 5',
  week: 'hours',
  month: 'hours × weeks ÷ 12',
  year: 'hours × weeks',
};
type Period = keyof typeof HOURS_IN;
export const PERIODS = Object.keys(HOURS_IN) as Period[];

function payBy(given: Period, wanted: Period): string {
  const hourly =
    given === 'hour' ? 'pay' : `pay ÷ ${given === 'week' ? HOURS_IN.week : `(${HOURS_IN[given]})`}`;
  return wanted === 'hour' ? hourly : `${hourly} × ${HOURS_IN[wanted]}`;
}

export const payFormula = (given: Period, wanted: Period): Formula => ({
  fields: { pay: '', hours: '40', weeks: '52' },
  labels: { pay: `${given}Pay`, hours: 'hoursAWeek' },
  sum: payBy(given, wanted),
  facts: Object.fromEntries(
    PERIODS.flatMap((period) =>
      period === given || period === wanted ? [] : [[`${period}Pay`, payBy(given, period)]],
    ),
  ),
  decimals: 2,
});

export const FORMULAS = {
  circleArea: shape('π × radius^2', { radius: '1' }, { circumference: '2π × radius' }),
  circumference: shape('2π × radius', { radius: '1' }, { circleArea: 'π × radius^2' }),
  squareArea: shape('side^2', { side: '2' }, { perimeter: '4 × side' }),
  rectangleArea: shape('length × width', { length: '4', width: '3' }, { perimeter: '2 × (length + width)' }),
  perimeter: shape('2 × (length + width)', { length: '4', width: '3' }, { rectangleArea: 'length × width' }),
  triangleArea: shape('base × height ÷ 2', { base: '4', height: '3' }),
  hypotenuse: shape('√(base^2 + height^2)', { base: '4', height: '3' }),
  sphereVolume: shape('4/3 × π × radius^3', { radius: '1' }, { sphereArea: '4π × radius^2' }),
  sphereArea: shape('4π × radius^2', { radius: '1' }, { sphereVolume: '4/3 × π × radius^3' }),
  cubeVolume: shape('side^3', { side: '2' }),
  boxVolume: shape('length × width × height', { length: '4', width: '3', height: '2' }),
  cylinderVolume: shape('π × radius^2 × height', { radius: '1', height: '2' }),
  coneVolume: shape('π × radius^2 × height ÷ 3', { radius: '1', height: '2' }),
  bmi: {
    sum: 'weight ÷ height^2',
    fields: { weight: '70 kg', height: '175 cm' },
    unit: 'kg/m²',
    decimals: 1,
  },
  compound: {
    sum: 'principal × (1 + rate ÷ times)^(times × years)',
    fields: { principal: '1000', rate: '5%', years: '10', times: '1' },
    facts: { interest: 'it − principal' },
    decimals: 2,
  },
  heightByRatio: {
    sum: 'width × down ÷ across',
    fields: { across: '16', down: '9', width: '1920' },
    decimals: 2,
  },
  widthByRatio: {
    sum: 'height × across ÷ down',
    fields: { across: '16', down: '9', height: '1080' },
    decimals: 2,
  },
  aspectRatio: { sum: 'width ÷ height', fields: { width: '1920', height: '1080' }, decimals: 2 },
} satisfies Record<string, Formula>;

/** The same formula, for one who knows the diameter. */
export function byDiameter(formula: Formula): Formula {
  const halved = (sum: string) => sum.replace('radius', '(diameter ÷ 2)');
  const { radius = '', ...others } = formula.fields;
  const facts = Object.entries(formula.facts ?? {}).map(([name, sum]) => [name, halved(sum)]);
  return {
    ...formula,
    fields: { diameter: radius, ...others },
    sum: halved(formula.sum),
    facts: Object.fromEntries(facts),
  };
}
