import { type ReactNode, useDeferredValue } from 'react';
import { create } from 'zustand';
import { onFirstPainting } from '../../parts/canvas/painting';

/** A design may have no cam to paint. */
const LONGEST_WAIT_MS = 150;

const useStarting = create(() => true);
const start = () => useStarting.setState(false);
onFirstPainting(start);

/** As the window starts, the cam is put on the screen first. The panels are twice the work, and follow it. */
export function AfterTheCam({ children }: { children: ReactNode }) {
  const starting = useDeferredValue(useStarting());
  return starting ? <div data-loading ref={() => void setTimeout(start, LONGEST_WAIT_MS)} /> : children;
}
