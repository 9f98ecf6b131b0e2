import AxeBuilder from '@axe-core/playwright';

/**
 * The page's breaches of axe's rules, target size included. Two settings make it quicker and leave every rule on:
 * the nodes that pass are not described, and no second page is opened to join the results of frames.
 */
export async function accessibilityFaults(page) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'], rules: { 'target-size': { enabled: true } } })
    .analyze();
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`);
}
