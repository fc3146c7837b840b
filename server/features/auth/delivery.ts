import { setImmediate } from 'node:timers/promises';
import { desc } from 'drizzle-orm';
import type { FastifyBaseLogger } from 'fastify';
import type { SmsFailureEntry } from '../../../contract/auth';
import type { List } from '../../../contract/lists';
import type { Db } from '../../platform/database/open';
import { offsetOf, type Paging } from '../../platform/database/sql';
import { announce } from '../../platform/events/notices';
import type { SmsSender } from '../../platform/sms';
import { smsFailures } from './tables';

type Message = Parameters<SmsSender['sendCode']>[0];

function hideMiddle(mobile: string): string {
  return `${mobile.slice(0, -8)}****${mobile.slice(-4)}`;
}

/** Sends codes after the reply has gone, so that the reply's timing can't tell a known number from an unknown one. */
export class CodeDelivery {
  private readonly underWay = new Set<Promise<void>>();

  constructor(
    private readonly db: Db,
    private readonly sender: SmsSender,
  ) {}

  start(message: Message, log: FastifyBaseLogger): void {
    const delivery = setImmediate()
      .then(() => this.sender.sendCode(message))
      .catch((error: Error) => this.reportFailure(message, error, log))
      .catch((error: unknown) => log.error({ err: error }, 'could not record a failed text message'))
      .finally(() => this.underWay.delete(delivery));
    this.underWay.add(delivery);
  }

  async finish(): Promise<void> {
    await Promise.all(this.underWay);
  }

  private async reportFailure({ mobile }: Message, error: Error, log: FastifyBaseLogger): Promise<void> {
    const failure = { sender: this.sender.name, mobile: hideMiddle(mobile), reason: error.message };
    log.error(failure, 'text message failed');
    await this.db.insert(smsFailures).values(failure);
    await announce(this.db, 'smsFailures', { permissions: ['settings.manage'] });
  }
}

export async function listSmsFailures(db: Db, paging: Paging): Promise<List<SmsFailureEntry>> {
  const [rows, total] = await Promise.all([
    db.select().from(smsFailures).orderBy(desc(smsFailures.id)).limit(paging.pageSize).offset(offsetOf(paging)),
    db.$count(smsFailures),
  ]);
  return { items: rows.map((row) => ({ ...row, at: row.at.toISOString() })), total };
}
