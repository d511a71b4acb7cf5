// How a pocket calculator behaves, with no page: after a result, a sign goes on from it and a digit starts afresh.
import { calculate, type Quantity, type Result, type Sum, type Translate } from 'spice-runtime/kit';
import { describe } from '../describe';
import { textOf, type Pad } from './card';

const CONTINUES = /^[-+−*×x/÷^!% ]/;

export class Machine {
  text: string;
  angle: Pad['angle'];
  /** What the card shows, once a key has changed it. */
  shown?: Result;
  /** The last result, which stays exact for as long as its digits stand in the field. */
  private last?: Quantity;
  /** The sum that gave it, while nothing has been typed since. */
  private finished?: Sum;
  /** Until the reader chooses, the angle's unit follows the sum, as in a search. */
  private isAngleChosen = false;

  constructor(
    { text, angle, first }: Pad,
    private readonly t: Translate,
  ) {
    [this.text, this.angle] = [text, angle];
    if (!first) return;
    // The reading names each angle's unit, so only what was typed can take another.
    const [typed, read] = [first.typed, first.reading].map((one) =>
      calculate(one, { locale: t.locale, angle }),
    );
    const sum = typed!.reading(t.locale) === first.reading ? typed! : read!;
    // A sum with a time of day cannot be read again, and then the result's own digits serve.
    this.finished = sum.result ? sum : calculate(text, { locale: t.locale });
    this.last =
      this.finished.result?.unit === first.unit ? this.finished.result : this.finished.result?.in(first.unit);
  }

  /** Whether typing this at the end of the field takes the place of what is there. */
  startsAfresh(typed: string): boolean {
    return Boolean(this.finished) && !CONTINUES.test(typed);
  }

  /** The field now holds this. */
  edit(text: string): void {
    if (this.last && !text.includes(textOf(this.last, this.t.locale))) this.last = undefined;
    [this.text, this.finished] = [text, undefined];
    this.show(this.work());
  }

  clear(): void {
    this.edit('');
  }

  /** Gives the place of the caret, which was from `start` to `end`. */
  press(key: string, start = this.text.length, end = start): number {
    const isOnResult = Boolean(this.finished) && start === this.text.length;
    if (key === '=') this.finish();
    else if (key === 'AC') this.clear();
    else if (isOnResult && /^[%!]$|.\($/.test(key)) {
      this.edit(key.endsWith('(') ? `${key}${this.text})` : this.text + key);
      this.finish();
    } else {
      if (isOnResult && key !== '⌫' && this.startsAfresh(key)) this.clear();
      const [before, after] = [this.text.slice(0, start), this.text.slice(end)];
      // A function's name goes with its bracket.
      const kept = key !== '⌫' ? before + key : start < end ? before : before.replace(/(?:[a-z√]+\(|.)$/, '');
      this.edit(kept + after);
      return kept.length;
    }
    return this.text.length;
  }

  switchAngle(): void {
    [this.angle, this.isAngleChosen] = [this.angle === 'deg' ? 'rad' : 'deg', true];
    if (!this.finished) this.show(this.work());
    else if (this.finished.angle) this.finish(this.finished.with({ angle: this.angle }));
  }

  private work(): Sum {
    const { locale } = this.t;
    const digits = this.last && textOf(this.last, locale).replace(/[.+]/g, '\\$&');
    // Only where it stands whole at the start, or in a function there: `150 km` and `1500` are not the last 150.
    const last = new RegExp(`(?<=^|^[a-z√]+\\()${digits}(?= ?(?:[-+−*×÷^!%)]|[x/] ?[\\d(]|$))`);
    const text = digits ? this.text.replace(last, 'Ans ') : this.text;
    const angle = this.isAngleChosen ? this.angle : undefined;
    return calculate(text || '0', { locale, angle, values: { Ans: this.last ?? 0 } });
  }

  /** A sum that is half typed is no mistake yet. */
  private show(sum: Sum, isFinal = false): void {
    this.angle = sum.angle ?? this.angle;
    const subtitle = sum.refusal && isFinal ? this.t(`refusal.${sum.refusal}`) : this.text;
    this.shown = sum.result
      ? describe(sum, sum.result, this.t)
      : { title: '…', plain: '', subtitle, copy: true };
    if (!this.text) this.shown.subtitle = this.t('empty');
  }

  private finish(sum = this.finished ? undefined : this.work()): void {
    if (!sum || !this.text) return;
    this.show(sum, true);
    if (!sum.result) return;
    [this.last, this.finished, this.text] = [sum.result, sum, textOf(sum.result, this.t.locale)];
  }
}
