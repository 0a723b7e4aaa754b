import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { expect, test } from 'vitest';

const modules = import.meta.glob('../src/main/cli/commands/*.ts', { eager: true, import: 'define' });
const manual = readFileSync('docs/command-line.md', 'utf8');

test.each(Object.keys(modules).map((path) => [/(\w+)\.ts$/.exec(path)?.[1], modules[path]]))(
  '%s is in the manual, and its help is worded like the others',
  (name, define) => {
    const command = new Command(name);
    define(command);
    expect(manual).toMatch(new RegExp(`\`${name}[ \`]`));
    for (const each of [command, ...command.commands]) {
      expect(each.description()).toMatch(/^[a-z].*[^.]$/);
      expect(each.options.filter(({ long, short }) => long === '--output' && short !== '-o')).toEqual([]);
    }
  },
);
