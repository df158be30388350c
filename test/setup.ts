// Runs before each test file. Files share their process, so what one changes is undone here.
import fc from 'fast-check';
import { afterAll, vi } from 'vitest';
import { removeScratchFolders } from './run-cli.js';

fc.configureGlobal({ seed: 1 });

afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  removeScratchFolders();
});
