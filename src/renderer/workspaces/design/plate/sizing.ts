import type { Design } from '../../../../core/design/schema';
import { type Arrangement, bestArrangement, designLimits, smallestBase } from '../../../../core/plate/size';

/** What may change besides the base radius: nothing, the offset or pivot, or the pivot and the arm. */
export type Freedom = 'none' | 'place' | 'arm';

export function size({ design, freedom }: { design: Design; freedom: Freedom }): Arrangement {
  if (freedom === 'none') return { ...smallestBase(design), follower: {} };
  return bestArrangement(design, designLimits(design), freedom === 'arm');
}
