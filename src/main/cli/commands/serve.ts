import { type Command, InvalidArgumentError } from 'commander';
import type { ServeOptions } from '../../server/serve';
import { whole } from '../options';

function portNumber(text: string): number {
  if (whole(text) > 65535) throw new InvalidArgumentError('It must be at most 65535.');
  return whole(text);
}

export function define(command: Command): void {
  command
    .description('serve the workstation to a browser on this computer, and print its address')
    .option('--port <n>', 'the port on 127.0.0.1; 0 for any free one (default: 7360 if it is free)', portNumber)
    .option('--library <file>', 'the library (default: the one in your data folder)')
    .option('--open', 'open the address in your browser')
    .action(async (options: ServeOptions) => (await import('../../server/serve')).serve(options));
}
