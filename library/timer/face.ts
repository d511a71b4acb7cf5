/** `5:00` or `1:05:00` */
export function formatSeconds(seconds: number): string {
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const parts = [...(hours ? [hours] : []), minutes, seconds % 60];
  return parts.map((part, at) => String(part).padStart(at ? 2 : 1, '0')).join(':');
}

/** What the card is drawn from. */
export interface Face {
  title: string;
  fields: { name: string; value: number; size: number }[];
  /** What the main button does. */
  action: 'start' | 'pause' | 'resume';
  isUp?: boolean;
}

export const faceOf = (seconds: number): Face => ({
  title: formatSeconds(seconds),
  fields: [
    { name: 'hours', value: Math.floor(seconds / 3600), size: 3600 },
    { name: 'minutes', value: Math.floor(seconds / 60) % 60, size: 60 },
    { name: 'seconds', value: seconds % 60, size: 1 },
  ],
  action: 'start',
});
