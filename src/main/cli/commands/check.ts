import type { Command } from 'commander';
import { checkDesign } from '../../../core/design/check';
import { refuseErrors } from '../../../core/design/problem';
import { reportLines } from '../../../core/design/report';
import { jsonText, readDesign, writeResult } from '../files';

export function define(command: Command): void {
  command
    .description('measure pressure angle, curvature and loads, and list what is wrong with a design')
    .argument('<design>', 'design file')
    .option('--json', 'print the report as JSON')
    .option('--output <file>', 'write to a file')
    .action(async (path: string, options: { json?: boolean; output?: string }) => {
      const design = await readDesign(path);
      const report = checkDesign(design);
      await writeResult(options.json ? jsonText(report) : reportLines(design, report), options.output);
      refuseErrors(report.problems);
    });
}
