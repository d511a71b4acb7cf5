import type { FastifyInstance } from 'fastify';

/** Starts a server and gives its URL. A failure names the flag that mends it. */
export async function listen(app: FastifyInstance, port: number, host: string): Promise<string> {
  const notLocal = `${host} is not an address of this machine. Choose another with --host.`;
  const messages: Record<string, string> = {
    EADDRINUSE: `Port ${port} is in use. Choose another with --port.`,
    EACCES: `This user may not listen on port ${port}. Choose another with --port.`,
    EADDRNOTAVAIL: notLocal,
    ENOTFOUND: notLocal,
  };
  try {
    return await app.listen({ port, host });
  } catch (error) {
    const message = messages[(error as NodeJS.ErrnoException).code ?? ''];
    throw message ? new Error(message, { cause: error }) : error;
  }
}
