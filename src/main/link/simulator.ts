import { characterMs, type MachineView, type Serial } from '../../core/link/serial';
import { type Bytes, LinkLost, type Port, type PortListener } from './port';

/** A simulated machine's end of the cable. */
export interface Wire {
  readonly serial: Serial;
  say(bytes: Bytes): void;
  /** The machine's only timer. Nothing is called after the port has closed. */
  after(ms: number, action: () => void): void;
  /** Raises or lowers CTS. With the hardware handshake on, nothing arrives while it is low. */
  setReady(ready: boolean): void;
  /** Lowers DSR, as a control does when it gives up reading. */
  withdraw(): void;
  unplug(): void;
}

export interface Machine {
  /** A few bytes at a time, at the pace of the line. */
  receive(bytes: Bytes): void;
  view(): MachineView;
  portClosed?(): void;
}

/** An entry of the port list, as `sim:<name>`. Each opening of the port switches on a new machine. */
export interface Simulator {
  name: string;
  /** Begins with "Simulated". */
  label: string;
  protocol: string;
  create(wire: Wire): Machine;
}

/** Bytes that arrive together, as from a small FIFO. A seven-bit line leads to a control that counts every character. */
const BURST_MS = 4;

/** Joins a port to a new machine by a cable that carries bytes no faster than the baud rate. */
export function connectMachine<M extends Machine>(
  create: (wire: Wire) => M,
  serial: Serial,
  listener: PortListener,
): { port: Port; machine: M } {
  const timers = new Set<NodeJS.Timeout>();
  const eachMs = characterMs(serial);
  let [queue, freeAt, carrying, ready, open] = ['', 0, false, true, true];
  let present = true;
  let drained = () => {};

  const after = (ms: number, action: () => void) => {
    if (!open) return;
    const timer = setTimeout(() => {
      timers.delete(timer);
      action();
    }, ms);
    timers.add(timer);
  };
  const carry = () => {
    if (queue === '') drained();
    if (carrying || queue === '' || (serial.rtscts && !ready)) return;
    const count = Math.min(queue.length, Math.ceil((serial.dataBits === 7 ? 1 : BURST_MS) / eachMs));
    carrying = true;
    freeAt += count * eachMs;
    after(Math.max(0, Math.ceil(freeAt - performance.now())), () => {
      const bytes = queue.slice(0, count);
      [queue, carrying] = [queue.slice(count), false];
      machine.receive(bytes);
      carry();
    });
  };
  const wake = () => {
    if (!carrying) freeAt = Math.max(freeAt, performance.now());
    carry();
  };
  const cut = () => {
    open = false;
    for (const timer of timers) clearTimeout(timer);
    drained();
  };

  const machine = create({
    serial,
    after,
    say: (bytes) => after(0, () => listener.data(bytes)),
    setReady(now) {
      ready = now;
      wake();
    },
    withdraw() {
      present = false;
    },
    unplug() {
      if (!open) return;
      cut();
      listener.lost();
    },
  });
  const port: Port = {
    async write(bytes) {
      if (!open) throw new LinkLost();
      queue += bytes;
      wake();
    },
    poll() {},
    signals: async () => ({ cts: ready, dsr: present }),
    drain: () =>
      new Promise((resolve) => {
        drained = resolve;
        if (queue === '' || !open) resolve();
      }),
    async close() {
      if (!open) return;
      cut();
      machine.portClosed?.();
    },
  };
  return { port, machine };
}
