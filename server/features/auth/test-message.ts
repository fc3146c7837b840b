import type { Language } from '../../../locales/languages';
import { msg } from '../../../locales/message';
import type { Context } from '../../platform/access/actor';
import { recordChange } from '../../platform/changes';
import type { SendLimits } from '../../platform/config';
import { Refusal } from '../../platform/refusal';
import type { SmsSender } from '../../platform/sms';
import { findPerson } from '../people';
import { readSettings } from '../settings';
import { countRequest, generateCode } from './codes';

interface TestOptions {
  sender: SmsSender;
  sendLimits: SendLimits;
  language: Language;
  address: string;
}

function gatewayFailed({ message }: Error): never {
  throw new Refusal('gatewayFailed', msg('auth.gatewayFailed', { message }));
}

/** A gateway sends only the approved template, so a test looks like a sign-in code. It counts as one for the limits. */
export async function sendTestMessage(
  { db, actor }: Context,
  { sender, sendLimits, language, address }: TestOptions,
): Promise<string> {
  // Nobody is signed in without a number: taking it away ends their sessions.
  const mobile = (await findPerson(db, actor.id)).mobile as string;
  const code = generateCode();
  await db.transaction((transaction) => countRequest(transaction, { mobile, address }, sendLimits));
  await sender.sendCode({ mobile, code, language }).catch(gatewayFailed);
  if (sender.name === 'log') return code;

  const record = { id: 'company', name: (await readSettings(db)).name };
  const audience = { personIds: [actor.id] };
  await db.transaction((transaction) =>
    recordChange(
      { db: transaction, actor },
      { action: 'testSms', recordType: 'settings', record, after: { sender: sender.name }, audience },
    ),
  );
  return code;
}
