import type { ConsoleEntry } from '../../core/link/job';
import type { Bytes } from './port';

const KEPT_ENTRIES = 1000;
const ENTRY_BYTES = 200;

/** The last of a port's traffic, both ways, a line to an entry. */
export class TrafficLog {
  private entries: ConsoleEntry[] = [];

  add(way: ConsoleEntry['way'], bytes: Bytes): void {
    for (const [piece] of bytes.matchAll(/[^\n]{1,200}\n?|\n/g)) {
      const last = this.entries.at(-1);
      const goesOn = last?.way === way && !last.text.endsWith('\n') && last.text.length + piece.length <= ENTRY_BYTES;
      if (goesOn) last.text += piece;
      else this.entries.push({ index: (last?.index ?? 0) + 1, at: Date.now(), way, text: piece });
    }
    if (this.entries.length > 2 * KEPT_ENTRIES) this.entries = this.entries.slice(-KEPT_ENTRIES);
  }

  /** The entries from `index` on. */
  from(index: number): ConsoleEntry[] {
    return this.entries.filter((entry) => entry.index >= index).slice(-KEPT_ENTRIES);
  }
}
