import { EventEmitter } from 'node:events';
import { onTestFinished, vi } from 'vitest';

/** An event that a listener can cancel, as Electron's are. Gives whether it went through. */
export function fire(emitter, name, fields = {}, ...more) {
  let cancelled = false;
  const preventDefault = () => {
    cancelled = true;
  };
  emitter.emit(name, { ...fields, preventDefault }, ...more);
  return !cancelled;
}

const emitter = (fields) => Object.assign(new EventEmitter(), fields);
const DISPLAY = { workArea: { x: 0, y: 25, width: 1920, height: 1055 } };

function standInWindow(options, { app, ipcRenderer }) {
  let destroyed = false;
  const isDestroyed = () => destroyed;
  const webContents = emitter({
    isDestroyed,
    mainFrame: { url: '' },
    session: emitter({ setPermissionRequestHandler: vi.fn(), setPermissionCheckHandler: vi.fn() }),
    setWindowOpenHandler: vi.fn(),
    reload: vi.fn(),
    send(channel, value) {
      if (destroyed) throw new Error('Object has been destroyed');
      setImmediate((copy) => ipcRenderer.emit(channel, {}, copy), structuredClone(value));
    },
  });
  const { x, y, width, height } = options;
  const window = emitter({
    options,
    webContents,
    isDestroyed,
    getNormalBounds: vi.fn(() => ({ x, y, width, height })),
    isMaximized: vi.fn(() => false),
    isMinimized: () => false,
    maximize: vi.fn(),
    focus: vi.fn(),
    destroy: vi.fn(),
    loadURL: async (url) => Object.assign(webContents.mainFrame, { url }),
    close(quitting = false) {
      if (!destroyed && fire(window, 'close')) {
        destroyed = true;
        window.emit('closed');
        if (!quitting) app.emit('window-all-closed');
      }
      return destroyed;
    },
  });
  return window;
}

/** As much of Electron as the shell may use, behaving as its documentation says. Anything else is missing, and throws. */
function standIn({ isPackaged, isFirst, locale }) {
  const [windows, blockers, exposed] = [[], new Set(), {}];
  let isReady = false;
  const only = (ready, act = (..._words) => undefined) =>
    vi.fn((...words) => {
      if (isReady !== ready) throw new Error(`This may be called only ${ready ? 'after' : 'before'} ready.`);
      return act(...words);
    });
  const ready = new Promise((resolve) => setImmediate(resolve));
  const app = emitter({
    isPackaged,
    requestSingleInstanceLock: only(false, () => isFirst),
    whenReady: async () => {
      await ready;
      isReady = true;
    },
    getLocale: only(true, () => locale),
    getPath: (name) => `/${name}`,
    getVersion: () => '1.0.0',
    setAboutPanelOptions: vi.fn(),
    addRecentDocument: vi.fn(),
    exit: vi.fn(),
    quit() {
      const closed = fire(app, 'before-quit') && windows.every((window) => window.close(true));
      if (closed && fire(app, 'will-quit')) app.exit(0);
    },
  });
  const ipcMain = new EventEmitter();
  const ipcRenderer = emitter({
    send(channel, value) {
      const event = { senderFrame: windows[0].webContents.mainFrame };
      setImmediate((copy) => ipcMain.emit(channel, event, copy), structuredClone(value));
    },
  });
  function BrowserWindow(options) {
    windows.push(only(true, standInWindow)(options, { app, ipcRenderer }));
    return windows.at(-1);
  }
  return {
    windows,
    blockers,
    exposed,
    app,
    ipcMain,
    ipcRenderer,
    BrowserWindow,
    contextBridge: { exposeInMainWorld: (name, value) => Object.assign(exposed, { [name]: value }) },
    protocol: { registerSchemesAsPrivileged: only(false), handle: only(true) },
    screen: { getPrimaryDisplay: only(true, () => DISPLAY), getDisplayMatching: only(true, () => DISPLAY) },
    Menu: { buildFromTemplate: (template) => template, setApplicationMenu: only(true) },
    dialog: { showErrorBox: vi.fn(), showMessageBox: vi.fn(async () => ({ response: 0 })), showOpenDialog: vi.fn() },
    nativeTheme: { themeSource: 'system', shouldUseDarkColors: false },
    shell: { showItemInFolder: vi.fn() },
    powerSaveBlocker: { start: vi.fn(() => blockers.add(blockers.size).size - 1), stop: (id) => blockers.delete(id) },
  };
}

/** Runs the real shell and preload on a stand-in, and gives the client that the page would have. */
export async function startShell(
  words,
  { isPackaged = true, isFirst = true, locale = 'en-GB', early = (_app) => {} } = {},
) {
  const electron = standIn({ isPackaged, isFirst, locale });
  vi.resetModules();
  vi.doMock('electron', () => electron);
  const { argv } = process;
  process.argv = ['camwright', ...(isPackaged ? [] : ['.']), ...words];
  await import('../../src/main/shell/index').finally(() => Object.assign(process, { argv }));
  early(electron.app);
  await vi.waitUntil(() => electron.windows[0]?.webContents.mainFrame.url || electron.app.exit.mock.calls[0], 60_000);
  const [window] = electron.windows;
  if (!window) return { electron };

  onTestFinished(async () => {
    window.emit('closed');
    fire(electron.app, 'will-quit');
    await vi.waitUntil(() => electron.app.exit.mock.calls[0], 60_000);
  });
  await import('../../src/preload/index');
  const { createClient } = await import('../../src/renderer/api/client');
  const { overBridge } = await import('../../src/renderer/api/transports');
  return { electron, window, api: createClient(overBridge(electron.exposed.camwright)) };
}
