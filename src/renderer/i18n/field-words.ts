// The core names a field by its path in the file. The window names it as the screen does.

import { designSchema } from '../../core/design/schema';
import { findField } from '../../core/fields/field';
import { ENGLISH } from '../../core/message/message';

/** A fault of the whole motion speaks for itself. */
export const withoutMotionPrefix = (text: string): string =>
  text.replace(/^motion: (.)/, (_, first) => first.toUpperCase());

/** Such as "Axis 2: Microsteps". A field with no label is only ever met in a file, and keeps its name there. */
export function fieldWords(path: string, translate: (label: string) => string): string {
  const keys = path.split('.');
  const words: string[] = [];
  for (const [at, key] of keys.entries()) {
    const isEntry = /^\d+$/.test(key);
    if (!isEntry && at < keys.length - 1) continue;
    const label = findField(designSchema, keys.slice(0, isEntry ? at : undefined).join('.'))?.label;
    if (label) words.push(isEntry ? `${translate(label)} ${Number(key) + 1}` : translate(label));
    // A place in a table's row has no name of its own.
    else if (!isEntry || words.length === 0) return ENGLISH.nameField(path);
  }
  return words.join(': ');
}
