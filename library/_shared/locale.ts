/** The reader's locale as `Intl` takes it. `lang` is what a handle gets. */
export const localeOf = ({ locale }: { locale: string }): string => locale.replace('_', '-') || 'en-US';

export const regionOf = (locale: string): string => locale.split('-')[1] ?? '';

export { remember } from 'spice-runtime/kit';
