import * as z from 'zod';
import type { Library } from '../store/library';

const KIND = 'desktop';
const memorySchema = z.object({
  /** The window's bounds when it is not maximised. */
  place: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int(), maximized: z.boolean() }).optional(),
  /** Where a file dialog was last used. */
  folder: z.string().optional(),
});
type Memory = z.output<typeof memorySchema>;

/** What the shell remembers between runs. It is a convenience, so a failure to keep it never stops anything. */
export function recall(library: Library): Memory {
  try {
    return memorySchema.parse(library.records.get(KIND, 'shell'));
  } catch {
    return {};
  }
}

export function remember(library: Library, changes: Memory): void {
  try {
    library.records.put(KIND, 'shell', { ...recall(library), ...changes });
  } catch (error) {
    console.error(error);
  }
}
