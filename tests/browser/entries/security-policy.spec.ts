import { expect, test } from '../results-page';

for (const setUp of ['', 'delete Element.prototype.setHTML;']) {
  test(`a nonce and Trusted Types are enough, with libraries and maps ${setUp}`, async ({
    open,
    page,
    bar,
  }) => {
    await open({
      headers: {
        'content-security-policy': `script-src 'nonce-abc'; require-trusted-types-for 'script'; trusted-types spice dompurify`,
      },
      html: `<link rel="stylesheet" href="/dist/spice.css"><div id="spice-answerbar"></div>
        <script nonce="abc">${setUp} window.violations = []; addEventListener('securitypolicyviolation', (event) => violations.push(event.sample))</script>
        <script nonce="abc" src="/dist/spice.js"></script>
        <script nonce="abc">DDG.require('moment.js', () => addText({ view: 'Map', data: { name: moment(0).year(), lat: 1, lon: 2 } }))</script>`,
    });
    await expect(bar.getByRole('img', { name: '1970' })).toBeVisible();
    expect(await page.evaluate(() => violations)).toEqual([]);
  });
}
