import crypto from 'node:crypto';
import {
  addPerson,
  as,
  letPass,
  nobody,
  otherThan,
  overlapping,
  receiveCode,
  refusal,
  sentCodes,
  sortedOutcomes,
  sql,
  startForEachTest,
  startServer,
  success,
  type TestPerson,
} from '../../support/api';

const mobile = '+8613800000005';
let person: TestPerson;

startForEachTest({ freshServer: true });

beforeEach(async () => {
  person = await addPerson({ mobile });
});

afterEach(() => jest.restoreAllMocks());

const logIn = (code: unknown) => nobody.post('/login', { mobile, code });

async function guessWrongly(code: string, times: number) {
  for (let tries = 0; tries < times; tries++) {
    expect(await logIn(otherThan(code))).toMatchObject(refusal('wrongCode', 'code'));
  }
}

function drawNext(number: number) {
  return jest.spyOn(crypto, 'randomInt').mockImplementationOnce(() => number);
}

describe('a code', () => {
  test('signs its owner in, once', async () => {
    const code = await receiveCode(mobile);

    const { data } = await logIn(code);

    expect(await as(data).get('/me')).toMatchObject(success({ id: person.id }));
    expect(await logIn(code)).toMatchObject(refusal('wrongCode', 'code'));
  });

  test('is drawn from a cryptographic source, and keeps its leading zeros', async () => {
    const randomInt = drawNext(42);

    const code = await receiveCode(mobile);

    expect(randomInt).toHaveBeenCalledWith(1_000_000);
    expect(code).toBe('000042');
    expect(await logIn('42')).toMatchObject(refusal('invalid', 'code'));
    expect(await logIn('０００ ０４２')).toMatchObject(success());
  });

  test("is stored as a hash that is worthless without the installation's key", async () => {
    const code = await receiveCode(mobile);
    expect(JSON.stringify(await sql('select hash from sign_in_codes'))).not.toContain(code);

    await sql("update installation set code_key = encode('another key', 'base64')");
    await startServer();

    expect(await logIn(code)).toMatchObject(refusal('wrongCode'));
  });

  test('works on any server, and for its own number alone', async () => {
    const colleague = await addPerson();
    drawNext(111_111);
    await receiveCode(colleague.mobile);
    drawNext(222_222);
    await receiveCode(mobile);

    await startServer();

    expect(await logIn('111111')).toMatchObject(refusal('wrongCode'));
    expect(await logIn('222222')).toMatchObject(success());
  });

  test.each([
    ['9 minutes', 'ok'],
    ['10 minutes', 'wrongCode'],
  ])('after %s gives %s', async (interval, outcome) => {
    const code = await receiveCode(mobile);

    await letPass(interval);

    expect(await logIn(code)).toMatchObject({ outcome });
  });

  test('is replaced by a newer one', async () => {
    drawNext(111_111);
    await receiveCode(mobile);
    await letPass('1 minute');
    drawNext(222_222);
    await receiveCode(mobile);

    expect(await logIn('111111')).toMatchObject(refusal('wrongCode'));
    expect(await logIn('222222')).toMatchObject(success());
  });

  test('is worthless once its owner is deactivated', async () => {
    const hr = await addPerson({ roles: ['hr'] });
    const code = await receiveCode(mobile);

    await as(hr).post('/people/deactivate', { ids: [person.id] });

    expect(await logIn(code)).toMatchObject(refusal('wrongCode'));
  });

  test('lets in one of several who send it at once', async () => {
    const code = await receiveCode(mobile);

    const replies = await overlapping(Array(3).fill(() => logIn(code)));

    expect(sortedOutcomes(replies)).toEqual(['ok', 'wrongCode', 'wrongCode']);
  });

  test('is never repeated in an error', async () => {
    drawNext(111_111);
    await receiveCode(mobile);

    for (const code of ['987654', '9876543', '987654x', 987_654, ['987654']]) {
      const reply = await logIn(code);
      expect(reply.data.fields).toHaveProperty('code');
      expect(JSON.stringify(reply)).not.toMatch(/987654|111111/);
    }
  });
});

describe('wrong tries', () => {
  test.each([
    [4, 'ok'],
    [5, 'wrongCode'],
  ])('after %i of them the right code gives %s', async (tries, outcome) => {
    const code = await receiveCode(mobile);

    await guessWrongly(code, tries);

    expect(await logIn(code)).toMatchObject({ outcome });
  });

  test('are all counted when they come at once', async () => {
    const code = await receiveCode(mobile);

    await overlapping(
      Array(5).fill(() => logIn(otherThan(code))),
      'rate_limit_hits',
    );

    expect(await logIn(code)).toMatchObject(refusal('wrongCode'));
  });

  test('add up over new codes, and ten shut the number out for the rest of the hour', async () => {
    await guessWrongly(await receiveCode(mobile), 5);
    await letPass('10 minutes');
    await guessWrongly(await receiveCode(mobile), 5);
    await letPass('10 minutes');

    expect(await logIn(await receiveCode(mobile))).toMatchObject({
      outcome: 'tooManyRequests',
      message: 'Too many wrong codes for this number. Try again in 40 minutes.',
    });

    await letPass('40 minutes');
    expect(await logIn(await receiveCode(mobile))).toMatchObject(success());
  });

  test('shut an unknown number out just the same', async () => {
    const stranger = { mobile: '13900000000', code: '000000' };
    for (let round = 0; round < 2; round++) {
      drawNext(111_111);
      await nobody.post('/send/smscode', stranger);
      for (let tries = 0; tries < 5; tries++) {
        expect(await nobody.post('/login', stranger)).toMatchObject(refusal('wrongCode', 'code'));
      }
      await letPass('1 minute');
    }

    expect(await nobody.post('/login', stranger)).toMatchObject(refusal('tooManyRequests'));
  });
});

describe('a number', () => {
  test('is the same however it is spelled', async () => {
    const spellings = [
      '13800000005',
      '138 0000 0005',
      '+86 138-0000-0005',
      '１３８００００ ０００５',
      '＋８６１３８０００００００５',
      '0086 13800000005',
      '\u202d138 0000 0005\u202c',
    ];

    for (const spelling of spellings) {
      const code = await receiveCode(spelling);
      expect(await nobody.post('/send/smscode', { mobile })).toMatchObject(refusal('tooManyRequests'));
      expect(await nobody.post('/login', { mobile: spelling, code })).toMatchObject(success());
      await letPass('1 hour');
    }

    expect(sentCodes().map((sent) => sent.mobile)).toEqual(spellings.map(() => mobile));
  });

  test('outside mainland China needs its +', async () => {
    await addPerson({ mobile: '+447400123456' });

    expect(await nobody.post('/send/smscode', { mobile: '07400 123456' })).toMatchObject(refusal('invalid', 'mobile'));
    const code = await receiveCode('+44 7400 123456');

    expect(await nobody.post('/login', { mobile: '+447400123456', code })).toMatchObject(success());
  });

  test('that is malformed is refused beside its field', async () => {
    const malformed = ['', ' ', '1380000000', '138000000055', '01012345678', 'tel 13800000005', '1'.repeat(5000)];

    for (const text of [...malformed, 13_800_000_005, null, undefined]) {
      expect(await nobody.post('/send/smscode', { mobile: text })).toMatchObject(refusal('invalid', 'mobile'));
    }
  });
});
