import type { Simulator } from '../simulator';

export const MILL_SIMULATORS: Simulator[] = [];
