import { expect, test } from 'vitest';
import { makePassword } from '../../library/password/make';
import { asker } from './support';

const ask = await asker('password');

test.each([
  ['password generator', 20],
  ['generate a strong password', 20],
  ['random password 32', 32],
  ['16 character password', 16],
  ['create a password with 12 characters', 12],
  ['pwgen 8', 8],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.size).toBe(wanted);
});

test.each([
  'password',
  'new password',
  'forgot password',
  'password manager',
  'password 123',
  'password 12',
  'strong password tips',
  'create password gmail',
  'random password 3',
  'random password 99999',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test('the server sends no password', async () => {
  expect(await ask('random password 8 no symbols')).toMatchObject({ title: '••••••••', symbols: false });
});

test('a password has each kind that was asked for, and no other', () => {
  for (let round = 0; round < 100; round++) {
    expect(makePassword({ length: 6, digits: true, symbols: true })).toMatch(
      /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?=.*[\W_]).{6}$/,
    );
    expect(makePassword({ length: 9, digits: false, symbols: false })).toMatch(/^[a-zA-Z]{9}$/);
  }
});
