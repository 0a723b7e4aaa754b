#!/usr/bin/env node
// The command line's first file. It stays this small, since all that it loads can come from the code cache.
import { cacheFolder, loadCached } from './code-cache';
import mainPath from './main?modulePath';

const { exports, keepCompiled } = loadCached<typeof import('./main')>(mainPath, cacheFolder(import.meta.dirname));
process.once('exit', () => {
  // Help and errors set a status. They reach too little of a command's code to stand for it.
  if (process.exitCode === undefined) keepCompiled(process.argv[2]);
});
void exports.main(process.argv.slice(2));
