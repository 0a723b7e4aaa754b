import { onTestFinished } from 'vitest';
import { openPty } from './pty';

/**
 * A Fanuc on a real pseudo-terminal, sharing no code with the simulators. It asks for the tape until that comes, and
 * sends DC3 with its parity bit after `holdAt` characters, until `ask`. `faults` is what a control would alarm at.
 */
export async function fanucOnPty({ holdAt = Infinity, asks = true } = {}) {
  const pty = await openPty();
  const far = {
    ...pty,
    text: '',
    /** 'ready' has not asked yet. */
    state: 'ready',
    ask() {
      far.state = far.state === 'ready' ? 'asking' : 'reading';
      pty.say('\x11');
    },
    /** The whole lines that have come, the % among them. */
    get lines() {
      return far.text.split('\n').length - 1;
    },
    faults: [],
  };
  const invitation = setInterval(() => (far.state === 'asking' ? pty.say('\x11') : 0), 300);
  onTestFinished(() => pty.unplug().then(() => clearInterval(invitation)));
  if (asks) far.ask();
  pty.onData((bytes) => {
    if (far.state === 'ready') far.faults.push('data before DC1');
    if (/[^\n -`]/.test(bytes)) far.faults.push(`not in the ISO code: ${JSON.stringify(bytes)}`);
    if (far.state === 'asking') far.state = 'reading';
    const before = far.text.length;
    far.text += bytes;
    if (far.text[0] !== '%') far.faults.push('no opening %');
    if (/.%/s.test(far.text) || (before < holdAt && far.text.length >= holdAt)) {
      far.state = 'held';
      pty.say('\x93');
    }
  });
  return far;
}
