import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { nobody, startForAllTests } from '../../support/api';
import { breaksInCommands, readHelp } from '../../support/releases/commands';
import { keptReleases, readKept } from '../../support/releases/kept';
import { breaksInKit } from '../../support/releases/kit';
import { breaksInRoutes } from '../../support/releases/routes';

let today;

startForAllTests();

beforeAll(async () => {
  const kit = promisify(execFile)(process.execPath, ['--import', 'tsx', 'tests/support/releases/kit.ts'], {
    maxBuffer: 2 ** 26,
  });
  today = {
    openapi: await (await nobody.request('/openapi.json')).json(),
    help: await readHelp(),
    kit: JSON.parse((await kit).stdout),
  };
}, 240_000);

describe.each(keptReleases())('a program written against %s', (release) => {
  test('finds every route, field and choice, and need send nothing more', () => {
    expect(breaksInRoutes(readKept(release, 'openapi'), today.openapi)).toEqual([]);
  });

  test('finds every command, flag and choice', () => {
    expect(breaksInCommands(readKept(release, 'help'), today.help)).toEqual([]);
  });

  test('finds every export and prop of the kit', () => {
    expect(breaksInKit(readKept(release, 'kit'), today.kit)).toEqual([]);
  });
});

describe('the comparison notices', () => {
  const json = ({ content }) => content['application/json'].schema;

  test('each way of breaking a route', () => {
    const broken = readKept('0.1.0', 'openapi');
    const { get: list, post: create } = broken.paths['/payments'];
    const { properties: row, required } = json(list.responses[200]).properties.data.properties.items.items;
    const parameter = (name: string) => list.parameters.find((candidate) => candidate.name === name);
    delete broken.paths['/logout'];
    list.description = 'Needs payments.process.';
    parameter('pageSize').schema.maximum = 100;
    parameter('view').schema.default = 'mine';
    parameter('status').required = true;
    row.status.enum.pop();
    row.amount = { anyOf: [row.amount, { type: 'null' }] };
    delete row.payee;
    required.splice(required.indexOf('account'), 1);
    json(create.requestBody).required.push('receiptIds');

    expect(breaksInRoutes(readKept('0.1.0', 'openapi'), broken)).toEqual(
      [
        /POST \/logout is gone/,
        /admits fewer people/,
        /pageSize has a tighter maximum/,
        /view has another default/,
        /status has become required/,
        /status has lost "withdrawn"/,
        /amount may now be null/,
        /payee is gone/,
        /account may now be absent/,
        /receiptIds has become required/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  test('a command, flag or choice that has gone, and a new argument', () => {
    const { 'backdesk admin add': _, ...broken } = readKept('0.1.0', 'help');
    broken['backdesk import'] = broken['backdesk import'].replace('--dry-run', '--pretend').replace('"mdy"', '"ymd"');
    broken['backdesk backup'] = broken['backdesk backup'].replace('<file>', '<file> <key>');

    expect(breaksInCommands(readKept('0.1.0', 'help'), broken)).toEqual([
      'backdesk admin add is gone',
      'backdesk import.--dry-run is gone',
      'backdesk import.--date-order has lost "mdy"',
      'backdesk backup.argument 2 has become required',
    ]);
  });

  test('an export or prop that has gone, and a prop that has become required', () => {
    const { 'Panel/Panel': _, ...broken } = readKept('0.1.0', 'kit');
    const props = broken['TagList/TagList'].input.anyOf[0].properties['argument 1'];
    delete props.properties.maxCount;
    props.required.push('value');

    expect(breaksInKit(readKept('0.1.0', 'kit'), broken)).toEqual([
      'Panel/Panel is gone',
      'TagList/TagList.argument 1.maxCount is gone',
      'TagList/TagList.argument 1.value has become required',
    ]);
  });
});
