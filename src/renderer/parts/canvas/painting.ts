// The page's side of the painter.
import type { Order } from './painter';
import type { Batch } from './turns';

let painter: Worker | undefined;

/** It is woken with the page, so that it is ready when the first cam is. */
export function wakePainter(): Worker {
  painter ??= new Worker(new URL('./painter.ts', import.meta.url), { type: 'module' });
  return painter;
}

export const onFirstPainting = (then: () => void): void => wakePainter().addEventListener('message', then);

let orders: Order[] = [];
let count = 0;

function send(): void {
  // The picture on top is used only once, so it is handed over and not copied.
  const moved = orders.flatMap(([, change]) => change?.canvas ?? change?.over?.steps.buffer ?? []);
  wakePainter().postMessage({ frame: document.timeline.currentTime, items: orders } satisfies Batch<Order>, moved);
  orders = [];
}

/** Gives a canvas to the painter, and returns the function that tells it of each change. */
export function startPainting(canvas: HTMLCanvasElement): (change: Order[1]) => void {
  const id = count++;
  const order = (change: Order[1]) => {
    // All the canvases of a frame go in one message.
    if (orders.push([id, change]) === 1) void Promise.resolve().then(send);
  };
  order({ canvas: canvas.transferControlToOffscreen() });
  return order;
}
