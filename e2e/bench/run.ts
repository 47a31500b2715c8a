// npm run bench [-- NAME...]: measures the built product beside its baselines, and prints a Markdown table.
import { availableParallelism, cpus, loadavg, totalmem } from 'node:os';
import type { Benchmark, Result } from './result.ts';

// Each is loaded when its turn comes, so that a relay row needs no browser.
const BENCHMARKS: Record<string, () => Promise<Benchmark>> = {
  write: async () => (await import('./relay/write.ts')).default,
  'fan-out': async () => (await import('./relay/fan-out.ts')).default,
  'cold-sync': async () => (await import('./relay/cold-sync.ts')).default,
  memory: async () => (await import('./relay/memory.ts')).default,
  'main-thread': async () => (await import('./page/main-thread.ts')).mainThread,
  'ten-fingers': async () => (await import('./page/ten-fingers.ts')).tenFingers,
  touch: async () => (await import('./page/touch-to-udp.ts')).touchToUdp,
  join: async () => (await import('./page/joining.ts')).joining,
};

// Each relay that is started leaves a clean-up for the exit.
process.setMaxListeners(0);

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}", so choose from: ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(1);
}

const hardware = [
  `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores`,
  `${Math.round(totalmem() / 2 ** 30)} GB`,
  `${process.platform} ${process.arch}`,
  `Node ${process.version}`,
  `load ${loadavg()[0]?.toFixed(1)} at the start`,
];
const results: Result[] = [];
let failures = 0;
for (const [name, load] of Object.entries(BENCHMARKS).filter(([name]) => names.includes(name))) {
  console.error(`Measuring ${name}…`);
  try {
    results.push(...(await (await load())()));
  } catch (error) {
    failures++;
    console.error(`${name} failed:`, error);
  }
}

console.log(`\n${hardware.join('; ')}.\nMedians of the rounds, with the lowest and highest in brackets.\n`);
console.log('| Work | Figure | Baseline | Target | Verdict |\n|---|---|---|---|---|');
for (const { work, figure, baseline = '', target, met } of results) {
  console.log(`| ${[work, figure, baseline, target, met ? 'met' : 'missed'].join(' | ')} |`);
}
// A missed target is a figure to report. Only a benchmark that could not do its work is a failure.
process.stdout.write('', () => process.exit(failures > 0 ? 1 : 0));
