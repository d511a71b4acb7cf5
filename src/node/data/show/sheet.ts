import type { StructuredAnswer } from '../../server/backend/types';
import type { Sheet, SheetRow } from '../entry';
import type { Source } from '../source';
import { keyParts } from './key-caps';
import { webUrl } from './urls';

const BOXED = ['keyboard', 'terminal', 'code'];

function showRow({ key, val, trn, link }: SheetRow, layout: string): object {
  if (BOXED.includes(layout)) return { parts: keyParts(key, layout === 'keyboard'), val };
  return { key, val, trn, url: layout === 'links' ? webUrl(link) : undefined };
}

export function showSheet(sheet: Sheet, { settings }: Source): StructuredAnswer {
  const { title, subtitle, layout, columns = 3 } = sheet;
  const sections = sheet.sections.map(({ name, rows }) => ({
    name,
    rows: rows.map((row) => showRow(row, layout)),
  }));
  return {
    name: settings.name ?? 'Cheat Sheet',
    data: { title, subtitle, layout, columns, sections },
    meta: { sourceName: sheet.sourceName, sourceUrl: webUrl(sheet.url) },
    templates: { detail: 'data_sheet' },
  };
}
