// The glossaries, FAQs and queries here are model-written.
import { describe, expect, test } from 'vitest';
import { onEachStore } from './each-store';
import { serve } from './support';

const tableOf = (header, rows) =>
  [header, ...rows.map((row) => (row.includes(',') ? row : `${row},Text.`))].join('\n');

const GLOSSARY = tableOf('term,definition', [
  ...[
    'OKR',
    'GP',
    'IT',
    'HTTP',
    'DNS',
    'Port',
    'Policy',
    'Kubernetes',
    'Microservices',
    'Pull request',
    'C++',
  ],
  ...[
    'Bill of lading',
    'E-mail',
    'IPv4',
    'Time off',
    'Key performance indicator (KPI)',
    'Tacking',
    'Tasking',
  ],
]);

const RESET = 'How do I reset my password?';
const RULES = 'What makes a password strong enough?';
const VPN = 'How do I connect to the VPN from home?';
const HOLIDAY = 'How do I book a holiday?';
const CANTEEN = 'When does the canteen open?';
const CLAIM = 'How do I claim travel expenses?';
const FAQ = tableOf('question,answer', [
  `${RESET},Open Okta and follow the link.`,
  ...[RULES, VPN, HOLIDAY, CANTEEN, CLAIM, 'Where can I park my bicycle?', 'Who approves a new laptop?'],
]);

onEachStore((store) => {
  /** Gives the title of an answer, or a list of those that are offered. */
  async function open(table, settings) {
    const served = await serve({ 'data.csv': table, 'source.json': JSON.stringify(settings) }, store);
    const shownFor = async (query) => {
      const data = (await served.ask(query))?.data;
      return data?.isOffer ? data.items.map(({ title }) => title) : data?.title;
    };
    async function expectAll(wanted) {
      const queries = Object.keys(wanted);
      const shown = await Promise.all(queries.map(async (query) => [query, await shownFor(query)]));
      expect(Object.fromEntries(shown)).toEqual(wanted);
      expect(served.log()).not.toContain('"error"');
    }
    return { ...served, expectAll };
  }

  describe.each([false, true])('with full_text %s', (full_text) => {
    test('a glossary answers questions about a term, plurals and slips', async () => {
      const { expectAll } = await open(GLOSSARY, { full_text });
      await expectAll({
        'what is an okr': 'OKR',
        'What are OKRs?': 'OKR',
        'what does kpi stand for': 'Key performance indicator (KPI)',
        'define "policy"': 'Policy',
        'what’s c++': 'C++',
        'what is IT': 'IT',
        'ports meaning': 'Port',
        kpis: 'Key performance indicator (KPI)',
        GPs: 'GP',
        gps: ['GP'],
        policies: 'Policy',
        microservice: 'Microservices',
        'bills of lading': 'Bill of lading',
        email: 'E-mail',
        kubernets: 'Kubernetes',
        kuberentes: 'Kubernetes',
        'what is a pull reqest': 'Pull request',
        polocies: ['Policy'],
        taxking: ['Tacking', 'Tasking'],
      });
    });

    test('a glossary leaves other words alone', async () => {
      const { expectAll } = await open(GLOSSARY, { full_text });
      const others = [
        'what is it',
        'its',
        'https',
        'dn',
        'sport',
        'police',
        'pull bequest',
        'ipv6',
        'what is c#',
      ];
      await expectAll(Object.fromEntries([...others, 'port of call'].map((query) => [query, undefined])));
    });

    test('a FAQ answers when it is sure, offers when it is not, and is silent otherwise', async () => {
      const { expectAll } = await open(FAQ, { full_text });
      await expectAll({
        'resetting a password': RESET,
        'reset pasword': RESET,
        'claiming expenses for travel abroad': CLAIM,
        'forgot my password': [RESET, RULES],
        vpn: [VPN],
        okta: [RESET],
        'why does the canteen open': [CANTEEN],
        'holiday inn chicago': undefined,
        'home depot': undefined,
        'how do i': undefined,
        link: undefined,
      });
    });

    test("a query with a word in another's place gets an offer, and no answer", async () => {
      const days = 'How many vacation days do I get?';
      const forwarding = 'How do I enable automatic email forwarding to my private account?';
      const { expectAll } = await open(`${FAQ}\n${days},Text.\n${forwarding},Text.`, { full_text });
      await expectAll({
        'how many sick days do i get': [days],
        'stop automatic email forwarding to my private account': [forwarding],
        'automatic email forwarding to a private account': forwarding,
      });
    });

    test('a word may be written as one or as two, and `news` is no plural', async () => {
      const [payslip, wifi] = ['Where is my payslip?', 'What is the Wi-Fi code?'];
      const { expectAll } = await open(`${FAQ}\n${payslip},Text.\n${wifi},Text.`, { full_text });
      await expectAll({ 'pay slip': [payslip], 'wifi code': wifi, news: undefined });
    });

    test('a German FAQ is found by the parts of compounds, and beside a verb that it lacks', async () => {
      const questions = [
        'Wie setze ich mein Passwort zurück?',
        'Wie beantrage ich Urlaub?',
        'Wie reiche ich eine Reisekostenabrechnung ein?',
        'Darf ich im Homeoffice arbeiten?',
      ];
      const { expectAll } = await open(tableOf('Frage,Antwort', questions), { full_text, language: 'de' });
      await expectAll({
        'passwort vergessen': [questions[0]],
        urlaubsantrag: [questions[1]],
        reisekosten: [questions[2]],
        'home office': [questions[3]],
        'urlaub mallorca hotel': undefined,
        'passwort manager': undefined,
      });
    });

    test("each question of a FAQ's page answers by itself", async () => {
      const page = [RESET, VPN, HOLIDAY]
        .map((question, at) => `## ${question}\n\nAnswer ${at}.`)
        .join('\n\n');
      const { ask } = await serve({ 'source.json': JSON.stringify({ full_text }), 'help.md': page }, store);
      for (const query of [RESET, 'resetting a password']) {
        const { title, body } = (await ask(query)).data;
        expect([title, body.trim()]).toEqual([RESET, '<p>Answer 0.</p>']);
      }
      expect((await ask('vpn')).data.items).toMatchObject([{ title: VPN, description: 'Answer 1.' }]);
      expect((await ask('help')).data.body).toContain('Answer 2.');
    });

    test("an owner's synonyms count in titles and questions, in any form", async () => {
      const synonyms = [
        ['holiday', 'time off', 'PTO'],
        ['book', 'ask for'],
        ['k8s', 'Kubernetes'],
      ];
      await (
        await open(FAQ, { full_text, synonyms })
      ).expectAll({ 'asking for time off': HOLIDAY, pto: [HOLIDAY] });
      await (
        await open(GLOSSARY, { full_text, synonyms })
      ).expectAll({ 'what is k8s': 'Kubernetes', holidays: 'Time off' });
    });
  });

  test('an offer links to each answer, with the trigger', async () => {
    const { ask } = await open(FAQ, { triggers: ['help'] });
    expect(await ask('forgot my password')).toBeUndefined();
    const [first] = (await ask('help forgot my password')).data.items;
    const opened = await ask(new URL(first.url, 'http://localhost').searchParams.get('q'));
    expect(opened.data).toMatchObject({ title: RESET, body: first.description });
  });

  test.each([{ threshold: 0.5 }, { every_word: true }, { faq: false }])(
    '%o leaves it to full text',
    async (settings) => {
      const { expectAll } = await open(FAQ, { full_text: true, ...settings });
      await expectAll({ 'password reset': RESET, 'forgot my password': undefined, vpn: undefined });
    },
  );

  test("among other pages a FAQ's page is searched as one, and a lone question heading is not", async () => {
    const pageOf = (title, headings) =>
      [`# ${title}`, ...headings.map((heading) => `## ${heading}`), ''].join('\n\nText.\n\n');
    const steps = Array.from({ length: 12 }, (_, at) => `Step ${at}`);
    const { ask } = await serve(
      {
        'source.json': '{"full_text":true}',
        'faq.md': pageOf('Questions', [RESET, VPN, HOLIDAY]),
        'setup.md': pageOf('Setup', [...steps, 'Was this page helpful?']),
      },
      store,
    );
    expect((await ask('forgot my password')).data.items).toMatchObject([{ title: RESET }]);
    expect(await ask('legal help')).toBeUndefined();
  });

  test('titles that are no questions are a FAQ only if the owner says so', async () => {
    const table = tableOf('title,text', ['Resetting your password', 'Booking a room']);
    await (await open(table, {})).expectAll({ 'password reset': undefined });
    await (await open(table, { faq: true })).expectAll({ 'password reset': 'Resetting your password' });
  });

  test("a page's other headings are questions only if the owner says so", async () => {
    const page = '# Help\n\n## Resetting your password\n\nText.\n\n## Booking a room\n\nText.';
    const titleWith = async (settings) =>
      (await (await serve({ 'source.json': settings, 'help.md': page }, store)).ask('password reset'))?.data
        .title;
    expect(await titleWith('{}')).toBeUndefined();
    expect(await titleWith('{"faq":true}')).toBe('Resetting your password');
  });

  test.each([
    ['de', 'Rechnung', 'Was sind Rechnungen?'],
    ['de', 'Krankmeldung', 'krankmeldng'],
    ['fr', 'Carte bancaire', 'cartes bancaires'],
    ['fr', 'Échéance', "qu'est-ce qu'une échéance ?"],
    ['es', 'Nómina', '¿Qué son las nóminas?'],
    ['pt', 'Cartão', 'o que são cartões'],
    ['it', 'Fattura', 'cosa sono le fatture'],
    ['zh', '年假', '什么是年假？'],
  ])('in %s, %s answers "%s"', async (language, term, query) => {
    await (await open(tableOf('term,definition', [term]), { language })).expectAll({ [query]: term });
  });
});

test('synonyms that are no groups get an example', async () => {
  const { problems } = await serve({ 'data.csv': FAQ, 'source.json': '{"synonyms":["pto","holiday"]}' });
  expect(problems()).toEqual([expect.stringMatching(/"synonyms" must be .*\[\["holiday"/)]);
});
