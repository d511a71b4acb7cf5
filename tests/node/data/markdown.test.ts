import { expect, test } from 'vitest';
import { serve } from './support';

const PAGES = {
  'staff/hr/time-off.md':
    '---\naliases: [holidays]\n---\n# Paid leave\n\nSee [pay](pay). ![Chart](../chart.png)\n\n## Sick days\n\nCall <manager> by ten.\n\n```\n## no heading\n```\n',
  'staff/chart.png': '',
  'staff/empty.md': '# Empty\n',
};

test('a page answers to its title, its file and its aliases', async () => {
  const { ask, titleOf, problems } = await serve({
    ...PAGES,
    'staff/source.json': '{"url":"https://a.example/{path}"}',
  });
  expect([await titleOf('time off'), await titleOf('holidays'), await titleOf('sick days')]).toEqual([
    'Paid leave',
    'Paid leave',
    undefined,
  ]);
  const { data, meta } = await ask('paid leave');
  expect(meta.sourceUrl).toBe('https://a.example/hr/time-off');
  expect(data.body).toContain(
    '<a href="https://a.example/hr/pay">pay</a>. <img src="/share/goodie/staff/chart.png" alt="Chart">',
  );
  expect(data.body).toContain('Call &lt;manager&gt; by ten.');
  expect(problems()).toEqual(['staff/empty.md:1: this page has no text.']);
});

test('in full text, the section that matches answers', async () => {
  const settings = '{"full_text":true,"url":"https://a.example/{path}#{anchor}"}';
  const { ask } = await serve({ ...PAGES, 'staff/source.json': settings });
  expect(await ask('sick leave days')).toMatchObject({
    data: { title: 'Sick days', subtitle: ['Paid leave'], body: expect.stringContaining('## no heading') },
    meta: { sourceUrl: 'https://a.example/hr/time-off#sick-days' },
  });
  expect((await ask('holidays')).meta.sourceUrl).toBe('https://a.example/hr/time-off');
});

test('pages in the format of tldr need no settings', async () => {
  const page = (title, about, command = 'x') =>
    `# ${title}\n\n> ${about}\n> More information: <https://a.example/>.\n\n- Run \`it\`:\n\n\`${command}\`\n`;
  const { ask, titleOf } = await serve({
    'pages/common/pack-up.md': page(
      'pack up',
      'Packs.',
      'pack {{[-v|--verbose]}} {{s@{0}}} \\{\\{a\\}\\} {{\\{\\{name\\}\\}}} < b',
    ),
    'pages/linux/dir.md': page('dir', 'On Linux.'),
    'pages/windows/dir.md': page('dir', 'On Windows.'),
    'pages.de/common/pack-up.md': page('pack up', 'Packt.'),
  });
  expect(await ask('pack-up examples')).toMatchObject({
    data: {
      body: '<p>Packs.</p><p>Run <code>it</code>:</p><pre><code>pack --verbose <var>s@{0}</var> {{a}} <var>{{name}}</var> &lt; b</code></pre>',
    },
    meta: { sourceUrl: 'https://a.example/' },
  });
  expect((await ask('tldr dir')).data.body).toContain('On Linux.');
  expect((await ask('windows dir examples')).data.body).toContain('On Windows.');
  expect(await titleOf('dir')).toBeUndefined();
});
