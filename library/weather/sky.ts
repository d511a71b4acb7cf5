const DRY: Record<string, [words: string, byDay: string, byNight: string]> = {
  clearsky: ['Clear', 'sunny', 'night'],
  fair: ['Mostly clear', 'sunny', 'night'],
  partlycloudy: ['Partly cloudy', 'fair', 'fair_night'],
  cloudy: ['Cloudy', 'cloudy', 'cloudy'],
  fog: ['Fog', 'cloudy', 'cloudy'],
};

/** Words, and the name of a picture in this folder, for a symbol such as `lightrainshowers_day`. */
export function skyOf(symbol: string): { words: string; picture: string } {
  const [code = '', time] = symbol.split('_');
  const parts: string[] = code.match(/light|heavy|rain|sleet|snow|showers|and|thunder/g) ?? [];
  if (!parts.length) {
    const [words, byDay, byNight] = Object.hasOwn(DRY, code) ? DRY[code]! : ['', 'cloudy', 'cloudy'];
    return { words, picture: time === 'night' ? byNight : byDay };
  }
  const words = parts.join(' ').replace(/^./, (first) => first.toUpperCase());
  return { words, picture: ['thunder', 'rain'].find((part) => parts.includes(part)) ?? 'snow' };
}
