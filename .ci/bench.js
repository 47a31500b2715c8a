import ready from './ready.js';

ready();
// Node 20 cannot run TypeScript, so the benchmarks are bundled first.
const outDir = 'node_modules/.cache/bench';
const { build } = await import('vite');
await build({ logLevel: 'warn', build: { ssr: 'e2e/bench/run.ts', outDir } });
await import(`../${outDir}/run.js`);
