// All that a card is drawn from. It travels with the card, so that the script can draw it again.
import type { Forecast } from './forecast';
import type { Period } from './periods';

export interface Spot {
  label: string;
  zone: string;
  latitude: number;
  longitude: number;
}

export interface Question {
  /** What the card leads with. */
  about?: 'rain' | 'snow' | 'wind' | 'temperature' | 'high' | 'low' | 'sky';
  /** With none, it is about now. */
  period?: Period;
  /** It asks when the rain or snow comes. */
  asksWhen?: boolean;
  /** The other day that its words could mean. */
  note?: string;
}

export type Scale = 'celsius' | 'fahrenheit';

export interface State {
  question: Question;
  scale: Scale;
  /** The query named the scale, so the reader's usual one does not count. */
  isScaleAsked: boolean;
  /** The reader's country has miles, even with Celsius. */
  hasMiles: boolean;
  /** The query named no place, so the reader may choose one. */
  isOwn: boolean;
  spot?: Spot;
  /** Other places of that name. */
  note?: string;
  forecast?: Forecast;
  /** The field for a place is open above a forecast. */
  isChoosing?: boolean;
  isRemembered?: boolean;
  status?: 'loading' | 'locating' | 'not_found' | 'no_position' | 'unavailable';
}
