import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

export const DESIGN_EXTENSIONS = ['camwright', 'json'];

export interface Launch {
  library?: string;
  /** Design files to open, as whole paths. */
  files: string[];
}

/** What the application was started with. Chromium's own switches are passed over. */
export function parseLaunch(args: string[]): Launch {
  const { values, positionals } = parseArgs({ args, options: { library: { type: 'string' } }, strict: false });
  const isDesign = (file: string) =>
    DESIGN_EXTENSIONS.some((extension) => file.toLowerCase().endsWith(`.${extension}`));
  return {
    library: typeof values.library === 'string' ? values.library : undefined,
    files: positionals.filter(isDesign).map((file) => resolve(file)),
  };
}
