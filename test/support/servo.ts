import bagMaker from '../../resources/examples/servo-bag-maker.json';
import { parseDesign } from '../../src/core/design/parse';

/** The bag maker, after `change` has edited its file. */
export function bags(change = (_design) => {}) {
  const design = structuredClone(bagMaker);
  change(design);
  return parseDesign(design);
}
