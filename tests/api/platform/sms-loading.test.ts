import { execFile } from 'node:child_process';
import { mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { startAliyunGateway, startTwilioGateway } from '../../support/sms-gateways';

const root = join(__dirname, '../../..');

/** Sends one code, then prints which vendors' SDKs the process has loaded. */
const program = `
  import { createSmsSender, readSmsConfig } from ${JSON.stringify(join(root, 'server/platform/sms'))};

  createSmsSender(readSmsConfig(process.env), { warn() {}, info() {} }).then(async (sender) => {
    await sender.sendCode({ mobile: '+8613800000005', code: '004217', language: 'zh-CN' });
    const files = Object.keys(require.cache).join().replaceAll('\\\\', '/');
    console.log(['@alicloud', 'twilio'].filter((name) => files.includes('node_modules/' + name + '/')).join());
  });
`;

let folder: string;

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'backdesk-sms-'));
  await writeFile(join(folder, 'send.ts'), program);
  await symlink(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  await build({
    entryPoints: [join(folder, 'send.ts')],
    outdir: folder,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    packages: 'external',
  });
});

afterAll(() => rm(folder, { recursive: true }));

// Outside Jest, Node.js itself imports the SDKs, and their default exports take another shape.
describe.each([
  { form: 'from source', args: ['--import', 'tsx', 'send.ts'] },
  { form: 'bundled', args: ['send.js'] },
])('run $form', ({ args }) => {
  async function loadedSdks(env: Record<string, string>) {
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: folder, env });
    return stdout.trim();
  }

  test('the log sender loads no SDK', async () => {
    expect(await loadedSdks({})).toBe('');
  });

  test.each([
    ['@alicloud', startAliyunGateway],
    ['twilio', startTwilioGateway],
  ])('a vendor loads only %s, and sends', async (sdk, startGateway) => {
    const gateway = await startGateway();
    try {
      expect(await loadedSdks(gateway.environment)).toBe(sdk);
      expect(gateway.requests).toHaveLength(1);
    } finally {
      await gateway.close();
    }
  });
});
