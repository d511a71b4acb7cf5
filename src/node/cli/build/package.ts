import { relative, resolve } from 'node:path';
import { buildPackage } from '../../server/site/packages/build';
import { packageAt } from '../../server/site/packages/locate';
import { loadSite } from '../../server/site/site';
import { Slip } from '../../server/slips/slip';
import { count, folderName, shortPaths } from '../terminal';

/** A server takes a compiled package on trust, so its sources are checked first. */
export async function checkAndBuild(root: string): Promise<void> {
  const site = await loadSite({ dir: packageAt(resolve(root)).dir });
  await site.close();
  for (const { error } of site.warnings)
    if (error instanceof Slip) console.error(`Warning: ${shortPaths(error.message)}`);
  if (site.errors.length) throw new Error(site.errors.map(({ error }) => error.message).join('\n'));
  if (!site.plugins.size)
    throw new Error(`No plugins in ${folderName(root)}. Start a package with \`spice new --package\`.`);
  const { out, index } = await buildPackage(resolve(root));
  console.log(`Built ${count(Object.keys(index.plugins).length, 'plugin')} into ${relative('.', out)}.`);
}
