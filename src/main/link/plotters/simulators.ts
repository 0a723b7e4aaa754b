import type { Simulator } from '../simulator';

export const PLOTTER_SIMULATORS: Simulator[] = [];
