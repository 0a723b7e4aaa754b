// The script of every worker: it answers each request with the task that it names.
import { reasonOf } from '../../core/errors';
import type { Message } from '../../core/message/message';
import { TASKS, type TaskName } from './tasks';

export type Reply<Output> = { progress: number } | { output: Output } | { error: Message };

/** `report` takes the fraction done. */
type Task = (input: never, report: (fraction: number) => void) => unknown;

const REPORT_EVERY_MS = 100;

const reply = (message: Reply<unknown>) => postMessage(message);
let reportedAt = 0;

function report(progress: number): void {
  if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
  reportedAt = performance.now();
  reply({ progress });
}

addEventListener('message', async ({ data }: MessageEvent<{ name: TaskName; input: never }>) => {
  // A worker never asks again for a script that did not arrive. This error makes the page give it up.
  const task: Task | undefined = await TASKS[data.name]().catch((error) => void reportError(error));
  if (!task) return;
  try {
    reply({ output: await task(data.input, report) });
  } catch (error) {
    reply({ error: reasonOf(error) });
  }
});
