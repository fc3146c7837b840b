import { once } from 'node:events';
import { createServer, type IncomingMessage, request } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { pipeline } from 'node:stream';

/** An ordinary forward proxy on loopback, for hosts on loopback. With `refusal`, it gives that status to everybody. */
export async function startProxy({ refusal }: { refusal?: number } = {}) {
  const requests: { method?: string; login?: string }[] = [];
  const note = ({ method, headers }: IncomingMessage) =>
    requests.push({ method, login: atob(headers['proxy-authorization']?.slice('Basic '.length) ?? '') });

  const server = createServer((incoming, response) => {
    note(incoming);
    if (refusal) return response.writeHead(refusal).end('<h1>Access denied</h1>');
    const { port, pathname, search } = new URL(incoming.url);
    const { method, headers } = incoming;
    const onward = request({ host: '127.0.0.1', port, path: pathname + search, method, headers }, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode, reply.headers)),
    );
    incoming.pipe(onward);
  });
  server.on('connect', (incoming, socket) => {
    note(incoming);
    if (refusal) return socket.end(`HTTP/1.1 ${refusal} Denied\r\nContent-Length: 0\r\n\r\n`);
    socket.write('HTTP/1.1 200 Connection established\r\n\r\n');
    pipeline(socket, connect(Number(incoming.url.split(':')[1]), '127.0.0.1'), socket, () => {});
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    host: `127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    close: () => server.close().closeAllConnections(),
  };
}
