// The process behind `startServe()`: it serves one library after another, and says when each server has ended.
import { createRequire } from 'node:module';

const { main } = createRequire(import.meta.url)(process.argv[2]);

process.on('message', (words) => {
  // Like a process of its own, a server has ended when it has left nothing to wait for.
  process.channel.unref();
  void main(words);
});
process.on('beforeExit', () => {
  // One that has failed really ends.
  if (process.exitCode) return;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.removeAllListeners(signal);
  process.channel.ref();
  process.send('ended');
});
process.on('disconnect', () => process.exit());
