import { plainText } from '../../../../shared/kit/sums/pieces';
import { attempt, isDone } from '../../../../shared/kit/sums/refusal';
import { LONGEST, readingsOf, sumOf, type Sum } from '../../../../shared/kit/sums/sum';
import type { Tree } from '../../../../shared/kit/sums/tree';
import type { Slot } from '../../../../shared/sentences/slot';
import { holdsNumber, mayCloseSum, mayOpenSum, vocabularyFor } from './vocabulary';

/** The one letter that stands alone. Beside another, an `x` between spaces is "times". */
function unknownIn(text: string): string | undefined {
  const found = text.match(/(?<![a-z'’])[a-df-z](?![a-z])/gi);
  if (!found) return undefined;
  const letters = new Set(found);
  if (letters.size > 1 && !/[^ ]x|x(?! [\w(])|^x/.test(text)) letters.delete('x');
  return letters.size === 1 ? [...letters][0] : undefined;
}

/**
 * A slot for a sum in signs or in words, with any units and money, or for a number alone. It may have no result, as
 * `1/0` has none. With `unknown`, it takes only a sum or an equation with one letter in it.
 */
export const sum = ({ unknown = false }: { unknown?: boolean } = {}): Slot<Sum> => ({
  longest: 80,
  mayRead: unknown ? undefined : holdsNumber,
  read(typed, context) {
    if (typed.length > LONGEST) return undefined;
    const name = unknown ? unknownIn(typed) : undefined;
    if (unknown && !name) return undefined;
    if (
      !(name && typed.startsWith(name) && /^.(?: ?[^ a-z]|$| .*\d)/i.test(typed)) &&
      !mayOpenSum(typed, context)
    )
      return undefined;
    if (!mayCloseSum(typed, context)) return undefined;
    const text = plainText(typed);
    const names: Record<string, Tree> = name ? { [name]: { type: 'unknown', name } } : {};
    const readings = attempt(() => readingsOf(text, vocabularyFor(text, context, 'sum'), names));
    return isDone(readings) ? { value: sumOf(text, readings) } : undefined;
  },
});
