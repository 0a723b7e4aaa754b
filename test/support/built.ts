import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

const CHUNKS = resolve(import.meta.dirname, '../../out/main/chunks');

/** The file that the build has made of a `?modulePath` import, such as `send.worker`. */
export function builtFile(name: string): string {
  const [file, ...others] = readdirSync(CHUNKS).filter((each) => each.replace(/-.{8}\.js$/, '') === name);
  if (!file || others.length > 0) throw new Error(`The build should have one file for ${name}. Run npm run build.`);
  return join(CHUNKS, file);
}
