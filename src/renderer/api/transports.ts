import type { Bridge } from '../../core/api/bridge';
import type { Transport } from './client';

const RETRY_MS = 500;

export const overBridge =
  (bridge: Bridge): Transport =>
  (receiver) => {
    bridge.listen(receiver.frame);
    queueMicrotask(() => receiver.connection(true));
    return bridge.send;
  };

/** Opens another socket whenever one closes, until `open` gives none. */
export const overSocket =
  (open: () => WebSocket | undefined): Transport =>
  (receiver) => {
    let socket: WebSocket | undefined;
    const connect = () => {
      socket = open();
      if (!socket) return;
      socket.binaryType = 'arraybuffer';
      socket.onopen = () => receiver.connection(true);
      socket.onmessage = ({ data }) => receiver.frame(new Uint8Array(data));
      socket.onclose = () => {
        receiver.connection(false);
        setTimeout(connect, RETRY_MS);
      };
    };
    connect();
    return (frame) => socket?.send(frame);
  };
