import { EventEmitter, once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import { createServer as createSecureServer, type ServerOptions } from 'node:https';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

interface GatewayRequest {
  method?: string;
  path: string;
  headers: IncomingHttpHeaders;
  /** From the query and the form body together. */
  fields: Record<string, string>;
}

interface Reply {
  status: number;
  body: object | string;
}

interface Vendor {
  environment(endpoint: string): Record<string, string>;
  acceptance: Reply;
  refusal(code: string, reason: string): Reply;
  outage(code: string, reason: string): Reply;
}

const aliyun: Vendor = {
  environment: (endpoint) => ({
    BACKDESK_SMS: 'aliyun',
    BACKDESK_ALIYUN_ENDPOINT: endpoint,
    BACKDESK_ALIYUN_ACCESS_KEY_ID: 'stand-in-key-id',
    BACKDESK_ALIYUN_ACCESS_KEY_SECRET: 'stand-in-key-secret',
    BACKDESK_ALIYUN_SIGN_NAME: '示例公司',
    BACKDESK_ALIYUN_TEMPLATE_CODE: 'SMS_1001',
  }),
  acceptance: { status: 200, body: { Code: 'OK', Message: 'OK', BizId: 'receipt', RequestId: 'request' } },
  refusal: (Code, Message) => ({ status: 200, body: { Code, Message, RequestId: 'request' } }),
  outage: (Code, Message) => ({ status: 503, body: { Code, Message, RequestId: 'request' } }),
};

const twilio: Vendor = {
  environment: (endpoint) => ({
    BACKDESK_SMS: 'twilio',
    BACKDESK_TWILIO_ENDPOINT: endpoint,
    BACKDESK_TWILIO_ACCOUNT_SID: `AC${'a'.repeat(32)}`,
    BACKDESK_TWILIO_AUTH_TOKEN: 'stand-in-auth-token',
    BACKDESK_TWILIO_FROM: '+14155550100',
  }),
  acceptance: { status: 201, body: { sid: `SM${'b'.repeat(32)}`, status: 'queued' } },
  refusal: (code, message) => ({ status: 400, body: { status: 400, code: Number(code), message } }),
  outage: (code, message) => ({ status: 503, body: { status: 503, code: Number(code), message } }),
};

export type StandInGateway = Awaited<ReturnType<typeof startGateway>>;

export const startAliyunGateway = (tls?: ServerOptions) => startGateway(aliyun, tls);
export const startTwilioGateway = (tls?: ServerOptions) => startGateway(twilio, tls);

/** A gateway on loopback. It accepts every message until told to answer otherwise. */
async function startGateway(vendor: Vendor, tls?: ServerOptions) {
  const requests: GatewayRequest[] = [];
  const arrivals = new EventEmitter();
  let answer = sending(vendor.acceptance);

  const server = tls ? createSecureServer(tls) : createServer();
  server.on('request', async (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? '/', 'http://127.0.0.1');
    const fields = Object.fromEntries([...searchParams, ...new URLSearchParams(await text(request))]);
    requests.push({ method: request.method, path: pathname, headers: request.headers, fields });
    answer(response);
    arrivals.emit('request');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  function answerWith(next: typeof answer) {
    answer = next;
  }

  return {
    /** The variables that point Backdesk at this gateway. */
    environment: vendor.environment(`${tls ? 'https' : 'http'}://127.0.0.1:${(server.address() as AddressInfo).port}`),
    requests,
    nextRequest: () => once(arrivals, 'request'),
    accept: () => answerWith(sending(vendor.acceptance)),
    refuse: (code: string, reason: string) => answerWith(sending(vendor.refusal(code, reason))),
    fail: (code: string, reason: string) => answerWith(sending(vendor.outage(code, reason))),
    reply: (status: number, body: Reply['body']) => answerWith(sending({ status, body })),
    staySilent: () => answerWith(() => {}),
    hangUp: () => answerWith((response) => response.destroy()),
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}

function sending({ status, body }: Reply) {
  return (response: ServerResponse) => {
    const isPage = typeof body === 'string';
    response.writeHead(status, { 'Content-Type': isPage ? 'text/html' : 'application/json' });
    response.end(isPage ? body : JSON.stringify(body));
  };
}
