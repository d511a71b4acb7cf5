import { tidy } from '../../keys';
import type { Contents } from './content';

const LONGEST_VALUE = 300;

/** What a file says of itself. */
export interface About {
  /** `de`, or `''` if it does not say. */
  language: string;
  /** `Wikipedia` */
  creator?: string;
  /** `2024-06-01` */
  date?: string;
  licence?: string;
}

/** A file gives codes of three letters, and perhaps several. */
function languageOf(codes = ''): string {
  try {
    return new Intl.Locale(codes.split(',')[0]!.trim()).language ?? '';
  } catch {
    return '';
  }
}

export async function readAbout(contents: Contents): Promise<About> {
  async function read(name: string): Promise<string | undefined> {
    const bytes = await contents.of(contents.archive.find('M', name), LONGEST_VALUE);
    return tidy(bytes?.toString() ?? '') || undefined;
  }
  const date = /^\d{4}-\d\d-\d\d/.exec((await read('Date')) ?? '')?.[0];
  return {
    language: languageOf(await read('Language')),
    creator: (await read('Creator')) ?? (await read('Title')),
    date: date && !Number.isNaN(Date.parse(date)) ? date : undefined,
    licence: await read('License'),
  };
}
