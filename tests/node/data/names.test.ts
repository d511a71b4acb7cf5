import { describe, expect, test } from 'vitest';
import { onEachStore } from './each-store';
import { serve } from './support';

const TERMS = `term,definition,aliases,acronym
C,The oldest.,,
C++,With classes.,,
C#,With a runtime.,,
F#,Functional.,,
IT,The help desk.,,
Port,A harbour.,haven,
Port,The left side.,larboard,
Pull request,A change to review.,PR,
Public relations,Talking to the press.,PR,
Purchase requisition,A wish to buy.,PR,
Café,On the ground floor.,,
Role-Based Access Control (RBAC),Rights by role.,,
SSO (single sign-on),One login.,,
Georgia (US),A state.,,
Service level agreement,What we promise.,,SLA
`;

const queryIn = ({ url }) => new URL(url, 'http://localhost').searchParams.get('q');

onEachStore((store) => {
  describe.each([false, true])('with full_text %s', (isFullText) => {
    const settings = { 'source.json': JSON.stringify({ full_text: isFullText }) };

    test('a title or an alias gives its own rows, and all of them', async () => {
      const { ask } = await serve({ ...settings, 'terms.csv': TERMS }, store);
      const textsOf = async (query) => {
        const { body, items } = (await ask(query))?.data ?? {};
        return items?.map(({ description }) => description) ?? body;
      };
      const wanted = {
        c: 'The oldest.',
        'c++': 'With classes.',
        'C#': 'With a runtime.',
        f: undefined,
        IT: 'The help desk.',
        port: ['A harbour.', 'The left side.'],
        haven: 'A harbour.',
        larboard: 'The left side.',
        pr: ['A change to review.', 'Talking to the press.', 'A wish to buy.'],
        cafe: 'On the ground floor.',
        rbac: 'Rights by role.',
        'role-based access control': 'Rights by role.',
        sso: 'One login.',
        'single sign-on': 'One login.',
        georgia: 'A state.',
        us: undefined,
        sla: 'What we promise.',
      };
      for (const [query, texts] of Object.entries(wanted)) expect(await textsOf(query), query).toEqual(texts);
    });

    test('each of many pages with one heading is found by its file, and by its link', async () => {
      const names = ['billing', 'shipping', ...Array.from({ length: 60 }, (_, at) => `topic${at}`)];
      const pages = names.map((name) => [`${name}.md`, `# Overview\n\nAll of ${name}.\n`]);
      const { ask } = await serve({ ...settings, ...Object.fromEntries(pages) }, store);
      for (const name of names) expect((await ask(name)).data.body).toContain(`All of ${name}.`);
      for (const item of (await ask('overview')).data.items)
        expect((await ask(queryIn(item))).data.body).toContain(item.description);
    });
  });

  test('"Other matches" opens the section that matched', async () => {
    const page = (title, text) => `# ${title}\n\nAbout it.\n\n## Overview\n\n${text}\n`;
    const { ask } = await serve(
      {
        'source.json': '{"full_text":true,"threshold":0}',
        'a.md': page('Billing', 'Refunds, refunds and refunds.'),
        'b.md': page('Returns', 'Send it back, and then wait a week or two for refunds.'),
        'c.md': page('Shipping', 'By sea.'),
      },
      store,
    );
    const { body, infoboxData } = (await ask('refunds')).data;
    expect([body, infoboxData[1].label]).toEqual([expect.stringContaining('Refunds'), 'Overview (Returns)']);
    expect((await ask(queryIn(infoboxData[1]))).data.body).toContain('Send it back');
  });

  test("a category's links open its own pages", async () => {
    const page = (category, text) => `---\ncategory: ${category}\n---\n# Overview\n\n${text}\n`;
    const pages = {
      'a.md': page('Money', 'Bills.'),
      'b.md': page('Money', 'Tax.'),
      'c.md': page('Post', 'Ships.'),
    };
    const { ask } = await serve({ 'source.json': '{}', ...pages }, store);
    const opened = await Promise.all((await ask('money')).data.items.map((item) => ask(queryIn(item))));
    expect(opened.map(({ data }) => data.body.trim())).toEqual(['<p>Bills.</p>', '<p>Tax.</p>']);
  });
});
