import { readSync, writeSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { Refusal } from '../../core/errors';
import type { PortInfo } from '../../core/link/serial';
import { LinkLost, type OpenPort, type Port, type PortListener, type Signals } from './port';

/** What is used of serialport's binding, whose own declarations do not resolve under a bundler. */
interface Device {
  isOpen: boolean;
  read(buffer: Buffer, offset: number, length: number): Promise<{ bytesRead: number }>;
  write(buffer: Buffer): Promise<void>;
  set(lines: Record<string, boolean>): Promise<void>;
  get(): Promise<Signals>;
  drain(): Promise<void>;
  flush(): Promise<void>;
  close(): Promise<void>;
}
interface UnixDevice extends Device {
  fd: number | null;
  poller: { once(event: 'readable', listener: (error: unknown) => void): void };
}
interface Binding {
  open(options: object): Promise<Device | UnixDevice>;
  list(): Promise<{ path: string; manufacturer?: string; vendorId?: string; productId?: string }[]>;
}

const loadBinding = async (): Promise<Binding> => (await import('serialport')).SerialPort.binding as Binding;
type Traffic = Pick<Port, 'write' | 'poll'>;

/** An unplugged adapter does not always wake its reader, so the port is also looked at by the clock. */
const WATCH_MS = 250;
const RETRY_MS = 2;
const CLOSE_MS = 2000;

const wouldBlock = (error: unknown): boolean => ['EAGAIN', 'EINTR'].includes((error as { code: string }).code);

/**
 * The descriptor is read and written directly. serialport's own stream hears nothing while a write is blocked, so a
 * DC3 comes late; it spins on the empty read that means a hang-up; and it keeps bytes for the next opening.
 */
function unixTraffic(device: UnixDevice, listener: PortListener): Traffic {
  const buffer = Buffer.alloc(4096);
  const poll = () => {
    while (device.fd !== null) {
      let count = 0;
      try {
        count = readSync(device.fd, buffer);
      } catch (error) {
        if (wouldBlock(error)) return;
      }
      if (count === 0) return listener.lost();
      listener.data(buffer.toString('latin1', 0, count));
      if (count < buffer.length) return;
    }
  };
  const readable = (error: unknown) => {
    poll();
    if (error) listener.lost();
    else if (device.isOpen) listen();
  };
  // Inside the poller's own callback no promise settles, and closing the port there crashes the process.
  const listen = () => device.poller.once('readable', (error) => setImmediate(readable, error));
  listen();
  return {
    poll,
    async write(bytes) {
      for (let rest = Buffer.from(bytes, 'latin1'); rest.length > 0; ) {
        try {
          rest = rest.subarray(writeSync(device.fd ?? -1, rest));
        } catch (error) {
          if (!wouldBlock(error)) throw new LinkLost();
          await delay(RETRY_MS);
        }
      }
    },
  };
}

function windowsTraffic(device: Device, listener: PortListener): Traffic {
  const listen = async (buffer: Buffer) => {
    while (device.isOpen) {
      const { bytesRead } = await device.read(buffer, 0, buffer.length);
      listener.data(buffer.toString('latin1', 0, bytesRead));
    }
  };
  listen(Buffer.alloc(4096)).catch(listener.lost);
  return {
    poll() {},
    write: (bytes) => device.write(Buffer.from(bytes, 'latin1')).catch(() => Promise.reject(new LinkLost())),
  };
}

/** Why a port would not open, and what to do about it. */
export function openingAdvice(path: string, reason: string, platform = process.platform): string {
  if (/no such (file|device)|file not found/i.test(reason)) {
    return `There is no port ${path}. Plug the adapter in and choose it again: its name may have changed.`;
  }
  // Windows denies access to a port that is merely in use.
  if (/lock port|busy|access denied/i.test(reason)) {
    return `${path} is busy. Close the other program that has it open, such as a sender, a terminal or the Arduino IDE.`;
  }
  if (/permission denied|not permitted/i.test(reason)) {
    return platform === 'linux'
      ? `You may not use ${path}. Join its group (sudo usermod -aG dialout $USER; uucp on Arch), then log in again.`
      : `You may not use ${path}. Ask this computer's administrator for access to it.`;
  }
  return `${path} cannot be opened as a serial port with these settings (${reason.replace(/^Error:? /, '')}).`;
}

export const openSerialPort: OpenPort = async (path, serial, listener) => {
  const { baud: baudRate, dataBits, parity, stopBits, rtscts } = serial;
  const binding = await loadBinding();
  // Without hupcl, DTR stays up after closing: its fall is alarm 086 on a Fanuc, and resets an Arduino at the next opening.
  const device = await binding
    .open({ path, baudRate, dataBits, parity, stopBits, rtscts, hupcl: false })
    .catch((error: Error) => Promise.reject(new Refusal(openingAdvice(path, error.message))));
  // Windows leaves both lines low, and an FTDI adapter keeps input back for 16 ms. Not every port has these to set.
  const lines = { dtr: true, rts: true, lowLatency: true };
  await device.set(lines).catch(() => {});

  let closing: Promise<void> | undefined;
  const close = () => {
    clearInterval(watch);
    // Closing waits for unsent bytes, which a machine that holds CTS low would never take.
    closing ??= (async () => {
      if (rtscts) await Promise.race([device.flush(), delay(CLOSE_MS, undefined, { ref: false })]).catch(() => {});
      await device.close().catch(() => {});
    })();
    return closing;
  };
  const heard: PortListener = {
    data: (bytes) => closing ?? listener.data(bytes),
    lost() {
      if (closing) return;
      void close();
      listener.lost();
    },
  };
  const traffic = 'poller' in device ? unixTraffic(device, heard) : windowsTraffic(device, heard);
  const watch = setInterval(traffic.poll, WATCH_MS);
  return {
    ...traffic,
    close,
    drain: () => device.drain().catch(() => {}),
    signals: () => device.get().catch(() => ({ cts: true, dsr: false })),
  };
};

/** The system's serial ports. Where it cannot list them (Linux without udev) there are none, but a path still opens. */
export async function listSerialPorts(): Promise<PortInfo[]> {
  const found = await (await loadBinding()).list().catch(() => []);
  return found
    .map(({ path, manufacturer, vendorId, productId }) => ({
      path,
      label: manufacturer ? `${path} (${manufacturer})` : path,
      usbId: vendorId && `${vendorId}:${productId}`.toUpperCase(),
    }))
    .sort((a, b) => Number(!a.usbId) - Number(!b.usbId) || a.path.localeCompare(b.path, 'en', { numeric: true }));
}
