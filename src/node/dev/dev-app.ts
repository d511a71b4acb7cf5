import { isIP } from 'node:net';
import type { FastifyInstance } from 'fastify';
import { createApp } from '../server/http/app';
import { addDevRoutes } from './routes';
import type { Workspace } from './workspace';

/** The page shows sources and samples, which a site must not read by pointing a name of its own at this address. */
function refuseOtherNames(app: FastifyInstance, host: string): void {
  app.addHook('onRequest', async ({ hostname }, reply) => {
    const name = hostname.toLowerCase().replace(/^\[|\]$/g, '');
    if (isIP(name) || name === host.toLowerCase() || /(^|\.)localhost$/.test(name)) return;
    const error = `spice dev does not answer to "${hostname}". Use localhost or an IP address, or give --host.`;
    return reply.code(403).send({ error });
  });
}

/** The real server for an open workspace, with the results page. Closing it closes the workspace. */
export function createDevApp(workspace: Workspace, host: string): FastifyInstance {
  const app = createApp(workspace.service);
  refuseOtherNames(app, host);
  addDevRoutes(app, workspace);
  app.addHook('onClose', () => workspace.close());
  return app;
}
