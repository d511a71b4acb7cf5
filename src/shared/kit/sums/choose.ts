// Chooses the unit in which a person would give a result.
import { kindOf, symbolsOf, unitOf } from '../units/unit';
import { toNumber } from './real';
import { amountIn, type Value } from './value';

/** The steps of each kind, from the smallest. A result in one of these moves along them if its number is awkward. */
const METRIC: Record<string, string> = {
  length: 'nm µm mm cm m km',
  weight: 'µg mg g kg',
  area: 'm²',
  volume: 'mL L',
  time: 'ns µs ms s min h',
  speed: 'km/h',
  pace: 'min/km',
  pressure: 'Pa kPa MPa',
  energy: 'mJ J kJ MJ GJ',
  power: 'mW W kW MW GW',
  force: 'N kN',
  voltage: 'mV V kV',
  current: 'µA mA A',
  resistance: 'Ω kΩ MΩ',
  charge: 'mAh Ah',
  frequency: 'Hz kHz MHz GHz',
  data: 'B kB MB GB TB PB',
  bandwidth: 'kbit/s Mbit/s Gbit/s',
};

/** For a result that came from feet, pounds or gallons. */
const CUSTOMARY: Record<string, string> = {
  length: 'in ft mi',
  weight: 'oz lb',
  area: 'ft²',
  volume: 'ft³',
  speed: 'mi/h',
  pace: 'min/mi',
  pressure: 'psi',
};

function stepsFor({ unit }: Value, kind: string): string[] | undefined {
  const symbols = unit.factors.map(([symbol]) => symbol);
  const isNamed = symbolsOf(kind).includes(unit.symbol) || (symbols.length === 1 && unit.factors[0]![1] > 0);
  const isElectric = symbols.some((symbol) => /(?:Wh?|Ah)$/.test(symbol)) && !symbols.includes('s');
  const steps = (kind === 'energy' && isElectric ? 'Wh kWh MWh GWh' : METRIC[kind])?.split(' ');
  if (isNamed) return steps?.includes(unit.symbol) ? steps : undefined;
  if (unit.symbol === 'L/km') return ['L/100 km'];
  // So much a day is no frequency in hertz, and a mile a day no speed in miles an hour.
  if (unit.factors.some(([symbol, power]) => power < 0 && /^(?:d|wk|mo|yr)$/.test(symbol))) return undefined;
  if (kind === 'frequency' && unit.symbol !== 's⁻¹') return undefined;
  const isCustomary = symbols.some((symbol) => /^(?:in|ft|yd|mi|ac|lbf?|oz|psi|US .*|imp .*)$/.test(symbol));
  return (isCustomary && CUSTOMARY[kind]?.split(' ')) || steps;
}

export function inChosenUnit(value: Value): Value {
  const kind = kindOf(value.unit.symbol);
  const steps = value.form ? undefined : stepsFor(value, kind);
  if (!steps) return value;
  const sizeIn = (symbol: string) => Math.abs(toNumber(amountIn(value, unitOf(symbol))));
  const size = sizeIn(value.unit.symbol);
  const isHandy = !size || (size >= 0.1 && size < (/^(?:s|min)$/.test(value.unit.symbol) ? 120 : 1000));
  if (isHandy && steps.includes(value.unit.symbol)) return value;
  const unit = unitOf(steps.findLast((symbol) => sizeIn(symbol) >= 1) ?? steps[0]!);
  return { amount: amountIn(value, unit), unit };
}
