import { onTestFinished } from 'vitest';
import reference from '../../resources/examples/reference.json';
import { parseDesign } from '../../src/core/design/parse';
import { openLibrary } from '../../src/main/store/library';

/** The reference cam, with any fields changed. */
export const cam = (changes = {}) => parseDesign({ ...reference, notes: undefined, ...changes });

/** A library that is closed with the test. */
export function libraryAt(path) {
  const library = openLibrary(path);
  onTestFinished(() => library.close());
  return library;
}

export const everything = { search: '', deleted: false, order: 'name', limit: 1e6, offset: 0 } as const;
