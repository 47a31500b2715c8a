import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';

const offlineShell = () =>
  VitePWA({
    // The page registers the worker itself, and alone decides when to reload.
    injectRegister: false,
    registerType: 'prompt',
    manifest: false,
    workbox: {
      globPatterns: ['**/*.{html,js,css,woff2,svg,png,webmanifest}'],
      // Views live in the hash, so no other path, and nothing under /relay/, is the page.
      navigateFallbackAllowlist: [/^\/(\?|$)/],
      clientsClaim: true,
      inlineWorkboxRuntime: true,
    },
  });

// The worker is generated even after a failed build, and its complaint about an empty folder would hide the cause.
function firstFailure() {
  let failure;
  return {
    name: 'first-failure',
    buildEnd: (error) => void (failure = error),
    closeBundle: { order: 'pre', sequential: true, handler: () => failure && Promise.reject(failure) },
  };
}

// The relay sends NAME.gz in place of NAME, so it never compresses anything during a show.
const precompress = () => ({
  name: 'precompress',
  writeBundle({ dir }) {
    const assets = join(dir, 'assets');
    for (const name of readdirSync(assets).filter((each) => /\.(js|css)$/.test(each)))
      writeFileSync(join(assets, `${name}.gz`), gzipSync(readFileSync(join(assets, name)), { level: 9 }));
  },
});

export default defineConfig(({ command, isSsrBuild }) => ({
  plugins: [react(), command === 'build' && !isSsrBuild && [firstFailure(), precompress(), offlineShell()]],
  build: isSsrBuild
    ? {
        outDir: 'dist/cli',
        target: 'node20',
        copyPublicDir: false,
        // Every chunk stays beside the entry, so each finds the page at ../page.
        rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } },
      }
    : {
        outDir: 'dist/page',
        target: ['es2022', 'safari15'],
        modulePreload: { polyfill: false },
        license: { fileName: 'licenses.txt' },
      },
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
