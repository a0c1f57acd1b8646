import { createServer as createProxy, type RequestListener } from 'node:http';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { getEventListeners, once } from 'node:events';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { serve } from '../../test/support/hub-server.js';
import { http, separateClient } from './http.js';

const echo = (name: string) =>
  serve((request, response) => void response.end(`${name} ${request.url} ${request.headers.authorization}`));

test('both ways of sending use the proxy that is passed, and reach this machine directly', async () => {
  const [proxy, server] = [await echo('proxy'), await echo('server')];
  for (const env of [{ HTTP_PROXY: proxy.url }, { http_proxy: new URL(proxy.url).host }]) {
    for (const [url, expected] of [
      ['http://far.invalid/a?b', 'proxy http://far.invalid/a?b undefined'],
      [`${server.url}/a`, 'server /a undefined'],
    ]) {
      expect(await (await http(env).fetch(url)).text()).toBe(expected);
      expect(await text((await http(env).request(new URL(url), {})).body)).toBe(expected);
    }
  }
});

test('an https address is asked of the proxy as a tunnel', async () => {
  const asked: unknown[] = [];
  const proxy = createProxy().listen(0, '127.0.0.1');
  onTestFinished(() => void proxy.close());
  proxy.on('connect', ({ url }, socket) => {
    asked.push(url);
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  await once(proxy, 'listening');
  const client = http({ HTTPS_PROXY: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}` });
  await expect(client.request(new URL('https://far.invalid'), {})).rejects.toThrow('403');
  expect(asked).toEqual(['far.invalid:443']);
});

test('only fetch follows a redirect and unpacks', async () => {
  const { url } = await serve((request, response) => {
    if (request.url === '/') response.writeHead(307, { location: '/packed' }).end();
    else response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('whole'));
  });
  expect(await (await http({}).fetch(url)).text()).toBe('whole');
  expect((await http({}).request(new URL(url), {})).status).toBe(307);
});

test('a login in the address is sent', async () => {
  const { url } = await echo('server');
  const { body } = await http({}).request(new URL(url.replace('//', '//Aladdin:open%20sesame@')), {});
  // The example of RFC 7617.
  expect(await text(body)).toBe('server / Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==');
});

// With a proxy set, another library sends. Both must behave alike.
describe.each(['directly', 'by a proxy'])('a request that is sent %s', (way) => {
  async function sender(listener: RequestListener) {
    const { url, requests } = await serve(listener);
    const [env, target] = way === 'directly' ? [{}, url] : [{ HTTP_PROXY: url }, 'http://far.invalid'];
    const send = (init: RequestInit = {}, silenceMs = 0) =>
      http(env).request(new URL(target), init, silenceMs);
    return { send, requests };
  }

  test('carries its body whole, keeps its connection and leaves no listener', async () => {
    const { send, requests } = await sender((request, response) => request.pipe(response));
    const { signal } = new AbortController();
    for (const body of ['é'.repeat(300_000), '東京', '']) {
      expect(await text((await send({ method: 'POST', body, signal })).body)).toBe(body);
      await vi.waitFor(() => expect(getEventListeners(signal, 'abort')).toEqual([]));
    }
    expect(requests[1].headers['content-length']).toBe('6');
    expect(new Set(requests.map(({ socket }) => socket)).size).toBeLessThan(3);
  });

  test('gives up on silence, before the reply and within it', async () => {
    const { send } = await sender(({ method }, response) => method === 'POST' && response.write('half'));
    await expect(send({}, 50)).rejects.toThrow(/silent|Timeout/);
    await expect(send({ method: 'POST' }, 50).then(({ body }) => text(body))).rejects.toThrow(
      /silent|Timeout/,
    );
  });

  test("ends with the signal's reason, before the reply and within it", async () => {
    const [early, late] = [new AbortController(), new AbortController()];
    const { send } = await sender(({ method }, response) =>
      method === 'POST' ? response.write('half') : early.abort(new Error('interrupted')),
    );
    await expect(send({ signal: early.signal })).rejects.toThrow('interrupted');
    await expect(send({ signal: early.signal })).rejects.toThrow('interrupted');
    const reading = text((await send({ method: 'POST', signal: late.signal })).body);
    late.abort(new Error('out of time'));
    await expect(reading).rejects.toThrow('out of time');
  });

  test('does not take half a body for a whole one', async () => {
    const { send } = await sender((_, response) => response.write('half', () => response.destroy()));
    await expect(send().then(({ body }) => text(body))).rejects.toThrow(/aborted|closed/);
  });
});

test('an abort or a close ends a request that is still connecting', async () => {
  const mute = createServer().listen(0, '127.0.0.1');
  await once(mute, 'listening');
  onTestFinished(() => void mute.close());
  mute.on('connection', (socket: Socket) => onTestFinished(() => void socket.destroy()));
  const url = new URL(`https://127.0.0.1:${(mute.address() as AddressInfo).port}`);
  const [client, stop] = [separateClient({}, { connectTimeout: 0 }), new AbortController()];

  const aborted = client.request(url, { signal: stop.signal });
  await once(mute, 'connection');
  stop.abort(new Error('interrupted'));
  await expect(aborted).rejects.toThrow('interrupted');

  const dropped = client.request(url, {});
  await once(mute, 'connection');
  client.close();
  await expect(dropped).rejects.toThrow('destroyed');
  await expect(client.request(url, {})).rejects.toThrow('closed');
});
