import type { Problem } from '../design/problem';
import { angleText, degrees, rounded } from '../units';
import { jumpsOf, type Motion } from './motion';

/** Every jump in velocity or acceleration. `unit` names the file's unit of lift. */
export function motionProblems(motion: Motion, unit: string): Problem[] {
  return jumpsOf(motion).map(({ phi, order, before, after }) => {
    const [from, to] = [before, after].map((jet) => rounded(jet[order] / motion.scale, 3));
    const at = rounded(degrees(phi), 4);
    const message =
      order === 'v'
        ? `Velocity jumps from ${from} to ${to} ${unit}/rad at ${angleText(phi)}: a corner, and an impact at any speed.`
        : `Acceleration jumps from ${from} to ${to} ${unit}/rad² at ${angleText(phi)}, which sets the follower ringing.`;
    return {
      kind: order === 'v' ? 'velocity-jump' : 'acceleration-jump',
      severity: 'warning',
      from: at,
      to: at,
      message,
    };
  });
}
