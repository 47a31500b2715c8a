import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { installCertutilIfMissing, installChromiumIfMissing } from './chromium.js';
import ready from './ready.js';
import { step } from './shell.js';

/** Runs a test runner and counts from its JSON report. A runner that fails with no failed test counts as one. */
function run(args, report, count) {
  const env = { ...process.env, NODE_ENV: 'test', PLAYWRIGHT_JSON_OUTPUT_FILE: report };
  const succeeded = step(process.execPath, args, { stdio: ['ignore', 1, 2], env });
  if (!existsSync(report)) return { passed: 0, failed: 1, skipped: 0 };
  const counts = count(JSON.parse(readFileSync(report, 'utf8')));
  return { ...counts, failed: Math.max(counts.failed, succeeded ? 0 : 1) };
}

function runVitest(report) {
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  return run(['node_modules/vitest/vitest.mjs', 'run', ...reporters], report, (json) => ({
    passed: json.numPassedTests,
    failed: json.numFailedTests,
    skipped: json.numPendingTests + json.numTodoTests,
  }));
}

function runPlaywright(report) {
  return run(
    ['node_modules/@playwright/test/cli.js', 'test', '--reporter=list,json'],
    report,
    ({ stats }) => ({
      passed: stats.expected,
      failed: stats.unexpected + stats.flaky,
      skipped: stats.skipped,
    }),
  );
}

async function main() {
  ready();
  await installChromiumIfMissing();
  installCertutilIfMissing();
  const reports = mkdtempSync(path.join(tmpdir(), 'faderwire-test-'));
  const runs = [runVitest(path.join(reports, 'vitest.json')), runPlaywright(path.join(reports, 'e2e.json'))];
  rmSync(reports, { recursive: true });
  const [passed, failed, skipped] = ['passed', 'failed', 'skipped'].map((kind) =>
    runs.reduce((sum, counts) => sum + counts[kind], 0),
  );
  console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
  process.exitCode = failed > 0 ? 1 : 0;
}

main();
