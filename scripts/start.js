// Opens the Electron window. Where that cannot be, says why and serves the same workstation to the browser.
import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { electronProgram, hasDisplay } from './electron.js';

const DOWNLOAD_MS = 5 * 60_000;
/** A crash any later is not a failure to start. */
const STARTING_MS = 10_000;
const words = process.argv.slice(2);

/** Returns only where there is no window, with the reason. */
function runElectron() {
  if (!hasDisplay()) return 'there is no display';
  if (!electronProgram()) console.error('Downloading Electron…');
  // This does nothing where the right version is there already.
  spawnSync(process.execPath, ['node_modules/electron/install.js'], { stdio: 'ignore', timeout: DOWNLOAD_MS });
  const program = electronProgram();
  if (!program) return 'it could not be downloaded';

  // Editors that are built on Electron leave this set in their terminals, and it would turn Electron into Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const began = performance.now();
  const { status, signal, error } = spawnSync(program, ['.', ...words], { stdio: 'inherit', env });
  const wasStopped = signal === 'SIGINT' || signal === 'SIGTERM';
  if (status === 0 || wasStopped || performance.now() - began > STARTING_MS) process.exit(status ?? 1);
  return `it failed to start (${error?.code ?? signal ?? `status ${status}`})`;
}

console.error(`No Electron window: ${runElectron()}. Serving the workstation to your browser instead.`);
process.argv.splice(2, 0, 'serve', ...(hasDisplay() ? ['--open'] : []));
await import(pathToFileURL('out/main/cli.js'));
