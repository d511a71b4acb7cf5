import { MINUTE } from 'spice-runtime/kit';

export {
  dateFormat,
  DAY,
  dayIn,
  formatClock,
  formatOffset,
  HOUR,
  instantsAt,
  MINUTE,
  offsetAt,
  wallTime,
  zoneName,
} from 'spice-runtime/kit';

export const fixedZone = (offset: number): string =>
  (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16);

/** `5 h 30 min` */
export function formatHours(length: number): string {
  const minutes = Math.round(Math.abs(length) / MINUTE);
  const parts = [minutes >= 60 && `${Math.floor(minutes / 60)} h`, minutes % 60 && `${minutes % 60} min`];
  return parts.filter(Boolean).join(' ') || '0 min';
}
