// Vitest runs file after file in one process, so that each need not load the server again.
import { afterAll, vi } from 'vitest';
import { removeFolders } from './plugin-folder';

afterAll(() => {
  removeFolders();
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});
