import { create } from 'zustand';
import { wrap } from '../../core/units';

const useCursor = create(() => ({ phi: 0 }));

/** The cam angle that every view points at, in degrees. It changes each frame in play: read it low in the tree. */
export const usePhi = (): number => useCursor((state) => state.phi);

export const currentPhi = (): number => useCursor.getState().phi;

export const setPhi = (phiDeg: number): void => useCursor.setState({ phi: phiDeg === 360 ? 360 : wrap(phiDeg, 360) });
