import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const axeSource = readFileSync(new URL(import.meta.resolve('axe-core/axe.min.js')), 'utf8');
/** Every rule still runs, but axe does not describe each element that passes. */
const resultTypes = ['violations'];

const describe = (violations) =>
  violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));

/** For a bare page that holds an answer, with no frames. axe is loaded once a page, as that takes longer than a run. */
export async function wcagFaults(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axeSource);
  const options = { runOnly: WCAG_22_AA, resultTypes };
  return describe(
    await page.evaluate(async (options) => (await window.axe.run(options)).violations, options),
  );
}

/** For a whole page of ours, which is held to axe's best practices as well. */
export async function pageFaults(page) {
  const options = { rules: { 'target-size': { enabled: true } }, resultTypes };
  return describe((await new AxeBuilder({ page, axeSource }).options(options).analyze()).violations);
}
