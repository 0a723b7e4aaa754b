// Compiling would take half of a short command's time, so V8's bytecode is kept from one run to the next.
// Node has a cache of its own only from version 22.
import { accessSync, constants, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { Script } from 'node:vm';

interface Compiled {
  /** V8 compiles a function when it is first called. These commands have added theirs. */
  commands: string[];
  bytecode?: Buffer;
}

/**
 * A cache file is one line, of Node's build and the commands; then the source; and then the bytecode twice.
 * V8 checks only the length of the source, and nothing of the bytecode. Copies are compared sooner than a checksum is loaded.
 */
const BUILD = `${process.version}-${process.arch}`;

function read(file: string, source: Buffer): Compiled {
  try {
    const bytes = readFileSync(file);
    const start = bytes.indexOf('\n') + 1;
    const [build, ...commands] = bytes.toString('utf8', 0, start - 1).split(' ');
    const [compiledFrom, twice] = [bytes.subarray(start, start + source.length), bytes.subarray(start + source.length)];
    const [bytecode, copy] = [twice.subarray(0, twice.length / 2), twice.subarray(twice.length / 2)];
    const isSound = build === BUILD && compiledFrom.equals(source) && bytecode.length > 0 && bytecode.equals(copy);
    return isSound ? { commands, bytecode } : { commands: [] };
  } catch {
    return { commands: [] };
  }
}

function write(file: string, source: Buffer, script: Script, commands: string[]): void {
  const draft = `${file}.${process.pid}`;
  mkdirSync(dirname(file), { recursive: true });
  // A read-only folder is found out before the work is done.
  writeFileSync(draft, '');
  try {
    const bytecode = script.createCachedData();
    const heading = Buffer.from(`${[BUILD, ...commands].join(' ')}\n`);
    writeFileSync(draft, Buffer.concat([heading, source, bytecode, bytecode]));
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Beside the program, or in the user's own folder where the program was installed by root. */
export function cacheFolder(program: string, { XDG_CACHE_HOME, HOME } = process.env): string {
  try {
    accessSync(program, constants.W_OK);
  } catch {
    const caches = XDG_CACHE_HOME || (HOME && join(HOME, '.cache'));
    if (caches) return join(caches, 'camwright');
  }
  return join(program, 'cache');
}

/**
 * Runs a CommonJS file and those that it requires by a relative path, with the bytecode that `folder` has for them.
 * `keepCompiled` adds to the folder what a command has compiled since.
 */
export function loadCached<Exports>(
  entry: string,
  folder: string,
): { exports: Exports; keepCompiled(command: string): void } {
  const requirePackage = createRequire(entry);
  const modules = new Map<string, { exports: unknown }>();
  const keepers: ((command: string) => void)[] = [];

  function load(path: string): unknown {
    const loaded = modules.get(path);
    if (loaded) return loaded.exports;
    const module = { exports: {} };
    modules.set(path, module);
    const [source, file] = [readFileSync(path), join(folder, `${basename(path)}.v8`)];
    const { commands, bytecode } = read(file, source);
    const wrapped = `(function (exports, require, module, __filename, __dirname) {${source}\n})`;
    const script = new Script(wrapped, { filename: path, cachedData: bytecode });
    const served = script.cachedDataRejected ? [] : commands;
    keepers.push((command) => served.includes(command) || write(file, source, script, [...served, command]));
    const require = (name: string) => (name.startsWith('.') ? load(join(path, '..', name)) : requirePackage(name));
    script.runInThisContext()(module.exports, require, module, path, dirname(path));
    return module.exports;
  }

  function keepCompiled(command: string): void {
    try {
      for (const keep of keepers) keep(command);
    } catch {
      // Where the folder cannot be written, every run compiles afresh.
    }
  }

  return { exports: load(entry) as Exports, keepCompiled };
}
