// The thread in which `spice build` loads back ends. It sends one message for each folder, in order.
import { parentPort, workerData } from 'node:worker_threads';
import type { PluginFolder } from '../../compile/find-plugins';
import { createBackendLoader } from '../../server/backend/load';
import { outlineOf } from '../../server/slips/outline';

const loadBackend = createBackendLoader();
for (const folder of workerData as PluginFolder[]) {
  parentPort!.postMessage(await loadBackend(folder, folder.backend!).then(outlineOf, () => undefined));
}
