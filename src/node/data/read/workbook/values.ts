import { format, isDateFormat } from 'numfmt';
import type { Parts, Visitor } from './parts';

/** The formats that a workbook names by number alone. Those that follow the reader's locale are written as in ISO 8601. */
const BUILT_IN: [first: number, ...patterns: string[]][] = [
  [1, '0', '0.00', '#,##0', '#,##0.00'],
  [9, '0%', '0.00%', '0.00E+00', '# ?/?', '# ??/??', 'yyyy-mm-dd', 'd-mmm-yy', 'd-mmm', 'mmm-yy'],
  [18, 'h:mm AM/PM', 'h:mm:ss AM/PM', 'h:mm', 'h:mm:ss', 'yyyy-mm-dd hh:mm'],
  // East Asian dates and times.
  [27, ...Array<string>(5).fill('yyyy-mm-dd'), 'h:mm', 'h:mm:ss', ...Array<string>(3).fill('yyyy-mm-dd')],
  [37, '#,##0;(#,##0)', '#,##0;(#,##0)', '#,##0.00;(#,##0.00)', '#,##0.00;(#,##0.00)'],
  [45, 'mm:ss', '[h]:mm:ss', 'mm:ss.0', '##0.0E+0'],
  [50, ...Array<string>(9).fill('yyyy-mm-dd')],
];
/** Excel's own limit. */
const LONGEST_PATTERN = 255;
const DAYS_FROM_1900_TO_1904 = 1462;

/** Gathers a text from its runs, less their phonetic guides. */
export function gatherText(): Required<Visitor> & { take(): string } {
  let [text, isGuide] = ['', false];
  return {
    open: { rPh: () => (isGuide = true) },
    close: { rPh: () => (isGuide = false), t: (run) => (text += isGuide ? '' : run) },
    take() {
      const whole = unescapeText(text);
      text = '';
      return whole;
    },
  };
}

/** A character that XML cannot hold is written as `_x000D_`. */
export const unescapeText = (text: string): string =>
  text
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\r\n?/g, '\n');

export function readSharedTexts(parts: Parts, name: string): string[] {
  const texts: string[] = [];
  const { open, close, take } = gatherText();
  parts.walk(name, { open, close: { ...close, si: () => texts.push(take()) } });
  return texts;
}

/** The number format of each of a workbook's styles. */
export function readPatterns(parts: Parts, name: string): (string | undefined)[] {
  const byId = new Map(
    BUILT_IN.flatMap(([first, ...all]) => all.map((pattern, at) => [first + at, pattern])),
  );
  const patterns: (string | undefined)[] = [];
  let isOfCells = false;
  parts.walk(name, {
    open: {
      numFmt: ({ numFmtId, formatCode = '' }) =>
        formatCode.length <= LONGEST_PATTERN && byId.set(Number(numFmtId), formatCode),
      cellXfs: () => (isOfCells = true),
      xf: ({ numFmtId }) => isOfCells && patterns.push(byId.get(Number(numFmtId))),
    },
    close: { cellXfs: () => (isOfCells = false) },
  });
  return patterns;
}

/** A number as its cell shows it: `45292` may be a date, and `0.15` is 15%. */
export function showNumber(written: string, pattern: string | undefined, countsFrom1904: boolean): string {
  const value = Number(written);
  if (!written || !Number.isFinite(value)) return written;
  // Excel keeps 15 digits, so the rest of `0.30000000000000004` is noise.
  const plain = /^-?\d+$/.test(written) ? written : String(Number(value.toPrecision(15)));
  if (!pattern || /^(general|@)$/i.test(pattern)) return plain;
  try {
    const isDay = countsFrom1904 && isDateFormat(pattern) && !/\[[hms]+\]/i.test(pattern);
    return format(pattern, isDay ? value + DAYS_FROM_1900_TO_1904 : value).trim();
  } catch {
    return plain;
  }
}
