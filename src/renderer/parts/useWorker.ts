import { useEffect, useRef, useState } from 'react';
import { Refusal } from '../../core/errors';
import { type Message, msg } from '../../core/message/message';
import { t } from '../i18n';
import type { Reply } from '../worker/entry';
import type { InputOf, OutputOf, TaskName } from '../worker/tasks';

interface Work<Output> {
  /** The latest that was worked out. While `busy` or after an `error`, it answers an earlier input. */
  result?: Output;
  /** Ready to show. */
  error?: string;
  busy: boolean;
  progress?: number;
}

/** A request that is out of date gets this long to finish, which is cheaper than starting another worker. */
const PATIENCE_MS = 200;

/** Workers with nothing to do. One that has worked before has the code loaded and compiled, and answers much sooner. */
const idle: { worker: Worker; did: TaskName }[] = [];
const MOST_IDLE = 2;

/** The one that last did this task, or else any. */
function hire(task: TaskName): Worker {
  const [found] = idle.splice(
    idle.findLastIndex(({ did }) => did === task),
    1,
  );
  return found?.worker ?? new Worker(new URL('../worker/entry.ts', import.meta.url), { type: 'module' });
}

function release(worker: Worker, did: TaskName): void {
  worker.onmessage = worker.onerror = null;
  if (idle.push({ worker, did }) > MOST_IDLE) idle.shift()?.worker.terminate();
}

/** Runs requests one at a time, and drops all but the latest. */
function latestOnly<Input, Output>(name: TaskName, onReply: (input: Input, reply: Reply<Output>) => void) {
  let worker: Worker | undefined;
  let waiting: Input | undefined;
  let timer: number | undefined;

  function next() {
    const input = waiting;
    clearTimeout(timer);
    [worker, waiting, timer] = [undefined, undefined, undefined];
    if (input === undefined) return;
    const hired = hire(name);
    worker = hired;
    hired.onmessage = ({ data }) => {
      onReply(input, data);
      if ('progress' in data) return;
      release(hired, name);
      next();
    };
    hired.onerror = () => {
      onReply(input, { error: msg('The calculation could not be started.') });
      restart();
    };
    hired.postMessage({ name, input });
  }
  function restart() {
    worker?.terminate();
    next();
  }
  return {
    ask(input: Input) {
      waiting = input;
      if (!worker) next();
      else timer ??= window.setTimeout(restart, PATIENCE_MS);
    },
    stop() {
      waiting = undefined;
      restart();
    },
  };
}

/**
 * A task's answer, worked out in a worker. It runs again whenever `input`
 * is another object, so memoise it; `undefined` asks for nothing.
 */
export function useWorker<Name extends TaskName>(name: Name, input: InputOf<Name> | undefined): Work<OutputOf<Name>> {
  const [state, setState] = useState<
    Pick<Work<OutputOf<Name>>, 'result' | 'progress'> & { answered?: unknown; error?: Message }
  >({});
  const queue = useRef<ReturnType<typeof latestOnly>>(undefined);
  queue.current ??= latestOnly<unknown, OutputOf<Name>>(name, (answered, reply) => {
    if ('progress' in reply) setState((old) => ({ ...old, progress: reply.progress }));
    else if ('output' in reply) setState({ answered, result: reply.output });
    else setState(({ result }) => ({ answered, result, error: reply.error }));
  });
  useEffect(() => (input === undefined ? queue.current?.stop() : queue.current?.ask(input)), [input]);
  useEffect(() => () => queue.current?.stop(), []);

  if (input === undefined) return { busy: false };
  const busy = state.answered !== input;
  return {
    result: state.result,
    error: busy ? undefined : state.error && t(state.error),
    busy,
    progress: state.progress,
  };
}

/** One piece of work in a worker, such as an export on a click. */
export function runInWorker<Name extends TaskName>(name: Name, input: InputOf<Name>): Promise<OutputOf<Name>> {
  return new Promise((resolve, reject) => {
    const queue = latestOnly<unknown, OutputOf<Name>>(name, (_, reply) => {
      if ('progress' in reply) return;
      if ('output' in reply) resolve(reply.output);
      else reject(new Refusal(reply.error));
    });
    queue.ask(input);
  });
}
