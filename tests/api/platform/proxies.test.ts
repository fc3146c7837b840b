import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pino } from 'pino';
import { createSmsSender, readSmsConfig, SmsFailure } from '../../../server/platform/sms';
import { addPerson, backdesk, databaseForEachTest, nobody, onCleanUp, serveBackdesk } from '../../support/api';
import { startProxy } from '../../support/http-proxy';
import { startAliyunGateway, startTwilioGateway } from '../../support/sms-gateways';

databaseForEachTest();

const folder = mkdtempSync(join(tmpdir(), 'backdesk-tls-'));
const [keyFile, certFile] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
let tls: { key: Buffer; cert: Buffer };

beforeAll(() => {
  const options = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=gateway -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...options.split(' '), '-keyout', keyFile, '-out', certFile], { stdio: 'pipe' });
  tls = { key: readFileSync(keyFile), cert: readFileSync(certFile) };
});

afterAll(() => rmSync(folder, { recursive: true }));

async function started<Server extends { close(): unknown }>(starting: Promise<Server>) {
  const server = await starting;
  onCleanUp(server.close);
  return server;
}

async function send(environment: Record<string, string>) {
  const sender = await createSmsSender(readSmsConfig(environment), pino({ enabled: false }));
  await sender.sendCode({ mobile: '+8613800000005', code: '004217', language: 'zh-CN' });
}

describe.each([
  ['Alibaba Cloud', startAliyunGateway],
  ['Twilio', startTwilioGateway],
])('%s', (vendor, startGateway) => {
  test("a server sends a code through HTTPS_PROXY's tunnel, with the proxy's password", async () => {
    const [gateway, proxy] = [await started(startGateway(tls)), await started(startProxy())];
    const { mobile } = await addPerson();
    const server = await serveBackdesk({
      ...gateway.environment,
      DATABASE_URL: backdesk.url,
      HTTPS_PROXY: `http://desk:p%40ss@${proxy.host}`,
      NODE_EXTRA_CA_CERTS: certFile,
    });

    await Promise.all([gateway.nextRequest(), nobody.at(server).post('/send/smscode', { mobile })]);

    expect(proxy.requests).toEqual([{ method: 'CONNECT', login: 'desk:p@ss' }]);
    expect(gateway.requests[0].headers).not.toHaveProperty('proxy-authorization');
  });

  test.each([
    [{ HTTP_PROXY: 'http://PROXY' }, ['POST']],
    [{ http_proxy: 'PROXY', HTTP_PROXY: '', NO_PROXY: 'example.com' }, ['POST']],
    [{ HTTP_PROXY: 'http://PROXY', NO_PROXY: 'example.com, 127.0.0.1' }, []],
    [{ HTTP_PROXY: 'http://PROXY', no_proxy: '*' }, []],
    [{ HTTPS_PROXY: 'http://PROXY' }, []],
  ])('to a relay on plain http, with %j the proxy gets %j', async (variables, methods) => {
    const [gateway, proxy] = [await started(startGateway()), await started(startProxy())];

    await send({ ...gateway.environment, ...JSON.parse(JSON.stringify(variables).replace(/\bPROXY/, proxy.host)) });

    expect([proxy.requests.map(({ method }) => method), gateway.requests.length]).toEqual([methods, 1]);
  });

  test.each([
    ['https', 403, 'the proxy answered HTTP 403'],
    ['https', 407, 'the proxy answered HTTP 407'],
    ['https', 503, 'the proxy answered HTTP 503'],
    ['http', 403, 'a proxy or a relay answered HTTP 403'],
    ['http', 407, 'the proxy answered HTTP 407'],
  ])("over %s, the proxy's %i is not the gateway's refusal", async (scheme, refusal, cause) => {
    const gateway = await started(startGateway(scheme === 'https' ? tls : undefined));
    const proxy = await started(startProxy({ refusal }));

    await expect(send({ ...gateway.environment, HTTP_PROXY: proxy.host })).rejects.toThrow(
      new SmsFailure(`${vendor} could not be reached (${cause}).`),
    );
    expect([proxy.requests.length, gateway.requests.length]).toEqual([1, 0]);
  });
});

test('a proxy that is down, and a certificate that nobody vouches for, are named', async () => {
  const [gateway, proxy] = [await started(startTwilioGateway(tls)), await started(startProxy())];
  const environment = { ...gateway.environment, HTTPS_PROXY: proxy.host };

  await expect(send(environment)).rejects.toThrow('could not be reached (DEPTH_ZERO_SELF_SIGNED_CERT).');
  proxy.close();
  await expect(send(environment)).rejects.toThrow('could not be reached (the proxy gave no reply: ECONNREFUSED).');
});

test.each(['socks5://proxy:1080', 'http://desk:100%@proxy', 'http://'])('%s is refused by name', async (address) => {
  const { environment } = await started(startTwilioGateway());

  expect(() => readSmsConfig({ ...environment, https_proxy: address })).toThrow(/^https_proxy must look like /);
});
