import { once } from 'node:events';
import { request } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import { brotliCompressSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { plotterOf } from '../../src/core/plotting/profile';
import { openServices } from '../../src/main/api/services';
import { startServer } from '../../src/main/server/server';
import { cam, libraryAt } from '../support/library';
import { camwright, scratch } from '../support/programs';
import { clientOf, next, startServeAlone } from '../support/serve';

const { file } = scratch();
const site = scratch();
site.file('index.html', '<p>Camwright');
const secret = file('secret.txt', 'secret');

async function serving() {
  const services = openServices(() => () => {}, file('library.db'));
  const server = await startServer(services, site.folder, 0);
  onTestFinished(() => server.close().then(services.close));
  const { host, hostname, port, origin, hash } = new URL(server.url);
  const get = async (path, headers = {}, method = 'GET') => {
    const [response] = await once(request({ hostname, port, path, headers, method }).end(), 'response');
    return { status: response.statusCode, headers: response.headers, body: (await response.toArray()).join('') };
  };
  const connect = async (query, headers) => {
    const socket = new WebSocket(`ws://${host}/api${query}`, { headers });
    await once(socket, 'open');
    return socket;
  };
  return { url: server.url, hostname, port, origin, query: `?${hash.slice(1)}`, get, connect };
}

test('it listens on loopback, with a new token each time', async () => {
  const [one, other] = [await serving(), await serving()];
  expect(one.hostname).toBe('127.0.0.1');
  expect(one.query).toMatch(/^\?token=[\w-]{32}$/);
  await expect(one.connect(other.query, { origin: one.origin })).rejects.toThrow('403');
});

test('it refuses a missing token', async () => {
  const { connect, origin, query } = await serving();
  for (const bad of ['', '?token=', query.slice(0, -1)]) await expect(connect(bad, { origin })).rejects.toThrow('403');
  await connect(query, { origin });
});

test('it refuses a foreign Origin, even with the token', async () => {
  const { connect, query } = await serving();
  for (const headers of [{}, { origin: 'null' }, { origin: 'http://example.test' }, { origin: 'http://127.0.0.1:1' }]) {
    await expect(connect(query, headers)).rejects.toThrow('403');
  }
});

test('it refuses a foreign Host, for the page and for the API', async () => {
  const { connect, get, port, query } = await serving();
  const from = (name) => ({ host: `${name}:${port}`, origin: `http://${name}:${port}` });
  await expect(connect(query, from('example.test'))).rejects.toThrow('403');
  expect(await get('/', from('example.test'))).toMatchObject({ status: 403, body: '' });
  await connect(query, from('localhost'));
});

test('it gives the page a content policy, and gives no file outside its folder', async () => {
  const { get } = await serving();
  const { body, headers } = await get('/?any');
  expect(body).toBe('<p>Camwright');
  expect(headers['content-security-policy']).toMatch(/^default-src 'self';.*frame-ancestors 'none'/);
  const climb = `/../../../../..${secret}`;
  for (const path of [climb, `/${encodeURIComponent(climb)}`, `/${secret}`, '/%', '/%00']) {
    expect((await get(path)).status).toBe(404);
  }
  expect((await get('/', {}, 'POST')).status).toBe(405);
});

test('a script that is stored compressed is sent plain, whatever the client accepts', async () => {
  const { get } = await serving();
  site.file('packed.js.br', brotliCompressSync('postMessage("凸轮");'));
  for (const accepted of ['identity', 'gzip', 'gzip, br']) {
    const { body, headers } = await get('/packed.js', { 'accept-encoding': accepted });
    expect([body, headers['content-encoding']]).toEqual(['postMessage("凸轮");', undefined]);
    expect(headers['content-type']).toContain('text/javascript');
  }
});

test('nonsense closes that socket alone', async () => {
  const { connect, query, origin, url } = await serving();
  for (const nonsense of ['text', Buffer.alloc(0), Buffer.from('\0\0\0\x04null'), Buffer.from('\0\0\0\x02{}')]) {
    const socket = await connect(query, { origin });
    socket.send(nonsense);
    expect((await once(socket, 'close'))[0]).toBe(1007);
  }
  expect((await clientOf(url).library.list({})).total).toBe(0);
});

test('a save that was answered outlasts the server being killed', async () => {
  const server = await startServeAlone(file('killed.db'));
  const api = clientOf(server.url);
  const { id, version } = await api.library.create({ design: cam() });
  await api.library.save({ id, version, design: cam({ rpm: 123 }) });
  const lost = next(api, 'connection');
  await server.stop('SIGKILL');
  expect(await lost).toBe(false);
  expect(libraryAt(file('killed.db')).projects.read(id).design.rpm).toBe(123);
});

test('in a job, one Ctrl+C only warns, and a second stops the server', async () => {
  const server = await startServeAlone(file('busy.db'));
  const api = clientOf(server.url);
  const plotter = plotterOf({ device: 'hpgl', penSpeed: 10 });
  await api.plot.start({ port: 'sim:hpgl', request: { subject: { kind: 'square' }, sheet: {}, plotter } });
  void server.stop('SIGINT');
  await expect.poll(server.log, { timeout: 60_000 }).toContain('Press Ctrl+C again');
  await delay(300);
  expect((await api.library.list({})).total).toBe(0);
  await server.stop('SIGINT');
  expect(server.log()).not.toContain('Error');
});

test('serve explains a port in use, and a file that is no library', async () => {
  const { port } = await serving();
  expect(camwright('serve', '--port', port, '--library', file('library.db'))).toMatchObject({
    status: 1,
    stderr: `camwright: Cannot serve on port ${port}: it is in use.\n`,
  });
  expect(camwright('serve', '--port', 0, '--library', secret)).toMatchObject({ status: 2, stdout: '' });
});
