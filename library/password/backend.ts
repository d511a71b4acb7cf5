import { defineGoodie } from 'spice-runtime/server';
import { requestIn } from '../_shared/request';
import { result } from 'spice-runtime/kit';
import { LONGEST, SHORTEST } from './make';

const USUAL_LENGTH = 20;

const LENGTH =
  /(?:(?:of|with) )?(?:length )?\b(\d+)(?:[ -]?(?:characters?|chars?|letters?|digits?))?(?: long)?/;
const NO_SYMBOLS = /(?:without|no) (?:symbols|special characters)|alphanumeric/;
const WITH_SYMBOLS = /with (?:symbols|special characters)/;
const REQUEST =
  /^(?<verb>(?:generate|create|make|suggest) (?:me )?)?(?:an? )?(?<kind>(?:(?:random|strong|secure|safe|new|online) )*)(?:passwords?|pw)(?<tool> gen(?:erator)?| maker)?(?: online)?$/;

export default defineGoodie({
  triggers: { any: ['password', 'passwords', 'pw', 'pwgen'] },
  handle({ query }) {
    const text = requestIn(query).replace('pwgen', 'password generator');
    const length = LENGTH.exec(text)?.[1];
    const rest = [LENGTH, NO_SYMBOLS, WITH_SYMBOLS].reduce((left, part) => left.replace(part, ''), text);
    const asked = REQUEST.exec(rest.replace(/ +/g, ' ').trim())?.groups;
    // "password" and "new password" are mostly about an account.
    if (
      !asked ||
      !(asked.verb || asked.tool || /\d\D?[a-z]/.test(text) || /random|strong|secure/.test(asked.kind!))
    )
      return;
    const size = Number(length ?? USUAL_LENGTH);
    if (size < SHORTEST || size > LONGEST) return;

    // The server never knows the password: the script puts it in place of these dots.
    const title = '•'.repeat(size);
    const subtitle = 'Made by a script in your browser, and sent nowhere';
    const controls = { size, shortest: SHORTEST, longest: LONGEST, symbols: !NO_SYMBOLS.test(text) };
    return result(
      'Password',
      { title, subtitle, copy: true, code: true, ...controls },
      { content: 'DDH.password.controls' },
    );
  },
});
