// Fails if a test was skipped for want of a program that CI should have installed.
import { existsSync, readFileSync } from 'node:fs';

const excused = (file) =>
  // Electron's binary cannot be had everywhere, and the sample files are not part of the project.
  file.endsWith('test/doors/electron.test.ts') || (file.includes('/test/samples/') && !existsSync('../shared/samples'));

const { testResults } = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const skipped = testResults.flatMap(({ name, assertionResults }) =>
  assertionResults.filter(({ status }) => status !== 'passed').map(({ fullName }) => ({ name, fullName })),
);
for (const { name, fullName } of skipped)
  console.log(`${excused(name) ? 'Skipped' : 'SKIPPED, and must run'}: ${fullName}`);
if (skipped.some(({ name }) => !excused(name))) process.exitCode = 1;
