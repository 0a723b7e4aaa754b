// The window's calls to the main process, over Electron's bridge or a WebSocket.
import type { Bridge } from '../../core/api/bridge';
import { createClient } from './client';
import { overBridge, overSocket } from './transports';

const TOKEN = 'camwright.token';
const bridge = (globalThis as { camwright?: Bridge }).camwright;

/**
 * `serve` prints its token in the address. It is moved from there to the origin's storage, where a reload finds it,
 * and where older tabs find the new one after a restart.
 */
function keepToken(token: string): void {
  localStorage.setItem(TOKEN, token);
  history.replaceState(null, '', location.pathname);
}

function openSocket(): WebSocket {
  const given = new URLSearchParams(location.hash.slice(1)).get('token');
  // The first use of the storage holds up the page, so the socket and the painter are started before it.
  if (given) queueMicrotask(() => keepToken(given));
  const token = given || (localStorage.getItem(TOKEN) ?? '');
  return new WebSocket(`ws://${location.host}/api?token=${encodeURIComponent(token)}`);
}

/** The main process: `await api.library.list({})`, `api.on('library.changed', listener)`. */
export const api = createClient(bridge ? overBridge(bridge) : overSocket(openSocket));
