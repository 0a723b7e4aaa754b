import { BrowserWindow, nativeTheme, type Rectangle, screen } from 'electron';
import { shipped } from '../paths';
import type { Library } from '../store/library';
import { recall, remember } from './memory';

const FIRST_SIZE = { width: 1440, height: 900 };
const CRASH_LOOP_MS = 10_000;

/** The remembered bounds, moved and shrunk onto the nearest display: theirs may have been unplugged. */
function boundsOnScreen(place: Rectangle | undefined): Rectangle {
  const area = (place ? screen.getDisplayMatching(place) : screen.getPrimaryDisplay()).workArea;
  const width = Math.min((place ?? FIRST_SIZE).width, area.width);
  const height = Math.min((place ?? FIRST_SIZE).height, area.height);
  const within = (wanted: number | undefined, from: number, room: number) =>
    Math.max(from, Math.min(wanted ?? from + Math.floor(room / 2), from + room));
  return {
    x: within(place?.x, area.x, area.width - width),
    y: within(place?.y, area.y, area.height - height),
    width,
    height,
  };
}

export function createWindow(library: Library): BrowserWindow {
  const { place } = recall(library);
  // The sandbox, context isolation and web security are on by default, and stay so.
  const window = new BrowserWindow({
    ...boundsOnScreen(place),
    minWidth: 960,
    minHeight: 600,
    title: 'Camwright',
    icon: shipped('resources/icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#101318' : '#eef0f3',
    webPreferences: { preload: shipped('out/preload/index.cjs'), spellcheck: false },
  });
  if (place?.maximized) window.maximize();
  window.on('close', () =>
    remember(library, { place: { ...window.getNormalBounds(), maximized: window.isMaximized() } }),
  );

  // A job outlives its page, and its Stop button has to come back.
  let crashedAt = Number.NEGATIVE_INFINITY;
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit' && performance.now() - crashedAt > CRASH_LOOP_MS) window.webContents.reload();
    crashedAt = performance.now();
  });
  return window;
}
