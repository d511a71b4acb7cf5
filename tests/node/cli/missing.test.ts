import { expect, test } from 'vitest';
import { writeFolder } from '../../plugin-folder';
import { serve } from '../data/support';
import { spice } from './support';

async function logOf(queries) {
  const { ask, log } = await serve(
    {
      'help/source.json': '{}',
      'help/faq.csv': 'question,answer\nHow do I reset my password?,Ask.\nWhere is the canteen?,Below.\n',
      'docs/source.json': '{}',
      'docs/billing.md': '# Overview\n\nBills.',
      'docs/shipping.md': '# Overview\n\nShips.',
    },
    { logQueries: true },
  );
  for (const query of queries) await ask(query);
  return log();
}

test('it counts what a server logged: no answer, only offers, and the entries shown', async () => {
  const first = await logOf(['parking', 'Payslip', 'payslip?', 'billing', 'password reset', '\x1b[2Jwiped']);
  const second = await logOf(['payslip', 'resetting my password', 'forgot my password']);
  const cwd = writeFolder({
    'a.log': `${first}\n{"query":"cut sho`,
    'b.log': second.replace(/^/gm, 'spice-1 | '),
  });
  const { stdout } = await spice(cwd, ['missing', 'a.log', 'b.log']);
  expect(stdout.split('\n').map((line) => line.trim())).toEqual([
    'Queries: 9. Answered: 3. Only offers: 1. No answer: 5.',
    ...['', 'No answer', '3  payslip', '1  parking', '1  [2jwiped'],
    ...['', 'Only offers', '1  forgot my password'],
    ...['', 'Entries most shown', '2  help: How do I reset my password?', '1  docs: Overview (billing)', ''],
  ]);
  const json = await spice(cwd, ['missing', 'a.log', '--top', '1', '--json']);
  expect(JSON.parse(json.stdout)).toMatchObject({ queries: 6, unanswered: [{ query: 'payslip', count: 2 }] });
});

test.each(['plain.log', 'absent.log'])(
  '%s, which has no queries, gets the flag that logs them',
  async (file) => {
    const { status, stderr } = await spice(writeFolder({ 'plain.log': '{"msg":"request"}\n' }), [
      'missing',
      file,
    ]);
    expect([status, stderr]).toEqual([1, expect.stringContaining('--log-queries')]);
  },
);
