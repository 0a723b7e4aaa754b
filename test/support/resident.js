// The thread behind `camwright()`: it runs one command after another, and gives what a process would have given.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { workerData } from 'node:worker_threads';

const { port, ended } = workerData;
const written = { stdout: [], stderr: [] };
const textOf = (chunks) => Buffer.concat(chunks.splice(0)).toString();

const { writeSync } = fs;
fs.writeSync = (fd, bytes, ...rest) => {
  if (fd !== 1) return writeSync(fd, bytes, ...rest);
  written.stdout.push(Buffer.from(bytes));
  return bytes.length;
};
for (const [name, chunks] of Object.entries(written)) {
  process[name].write = (output, done) => {
    chunks.push(Buffer.from(output));
    done?.();
    return true;
  };
}

const { main } = createRequire(import.meta.url)(workerData.main);

port.on('message', (words) => {
  // Like a process, a command has ended when it has left nothing to wait for.
  port.unref();
  void main(words);
});
process.on('beforeExit', () => {
  port.ref();
  port.postMessage({ status: process.exitCode ?? 0, stdout: textOf(written.stdout), stderr: textOf(written.stderr) });
  process.exitCode = undefined;
  Atomics.store(ended, 0, 1);
  Atomics.notify(ended, 0);
});
process.on('uncaughtException', (error) => {
  process.stderr.write(`${error.stack}\n`);
  process.exitCode = 1;
});
