import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig(({ isSsrBuild }) => ({
  plugins: [react()],
  build: isSsrBuild
    ? {
        outDir: 'dist/cli',
        target: 'node20',
        copyPublicDir: false,
        // Every chunk stays beside the entry, so each finds the page at ../page.
        rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } },
      }
    : { outDir: 'dist/page', target: ['es2022', 'safari15'], license: { fileName: 'licenses.txt' } },
  test: {
    // Tests wait for conditions; the limits only have to outlast a loaded machine.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // Most tests wait on sockets and timers, so there are more workers than a small machine has cores.
    maxWorkers: 3,
    expect: { poll: { timeout: 10_000, interval: 10 } },
    projects: [
      { extends: true, test: { name: 'node', environment: 'node', include: ['test/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'dom',
          environment: 'happy-dom',
          include: ['test/**/*.test.tsx'],
          setupFiles: ['test/support/unmount-after-each.ts'],
        },
      },
    ],
  },
}));
