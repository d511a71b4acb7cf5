import AxeBuilder from '@axe-core/playwright';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

async function faultsOf(axe) {
  const { violations } = await axe.analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
  );
}

/** For a bare page that holds an answer. With no frames on it, the legacy mode saves axe a page for each run. */
export const wcagFaults = (page) => faultsOf(new AxeBuilder({ page }).setLegacyMode().withTags(WCAG_22_AA));

/** For a whole page of ours, which is held to axe's best practices as well. */
export const pageFaults = (page) =>
  faultsOf(new AxeBuilder({ page }).options({ rules: { 'target-size': { enabled: true } } }));
