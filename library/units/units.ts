import { numberIn, redraw, whenFirstShown } from '../_shared/redraw';
import { convert, describe, type Measure } from './convert';

interface Data {
  locale: string;
  measures: Measure[];
}

function start(root: HTMLElement, { locale, measures }: Data): void {
  const [left, right] = [...root.querySelectorAll('.units__side')].map((side) => ({
    field: side.querySelector('input')!,
    picker: side.querySelector('select')!,
  }));
  let [source, target] = [left!, right!];

  function update(): void {
    const value = numberIn(source.field, locale);
    const [from, to] = [measures[source.picker.selectedIndex]!, measures[target.picker.selectedIndex]!];
    const shown = Number.isFinite(value + convert(value, from, to))
      ? describe(value, from, to, locale)
      : undefined;
    target.field.value = shown?.plain ?? '';
    redraw(root, shown ?? { title: '…', subtitle: 'Type an amount' });
  }

  root.addEventListener('input', (event) => {
    // The amount that was typed last stays as it is when a unit changes.
    if (event.target === target.field) [source, target] = [target, source];
    update();
  });
}

DDH.units!.build = whenFirstShown('units', start);
