import { DatabaseError } from 'pg';
import type { Localized } from '../../../../contract/language';
import { dataLimits } from '../../../../contract/limits';
import { isOutage, withoutQuery } from '../../../platform/database/errors';
import { Refusal } from '../../../platform/refusal';
import { CatalogueMiss } from '../refusals';

// The driver's own messages name the host and the user, which are parts of the source's URL.
const causes: [RegExp, Localized][] = [
  [/^28/, { 'en-US': 'it refuses the user or password', 'zh-CN': '用户名或密码被拒绝' }],
  [/^3D/, { 'en-US': "its database doesn't exist", 'zh-CN': '数据库不存在' }],
  [/^53300/, { 'en-US': 'it has too many connections', 'zh-CN': '连接数过多' }],
  [/^ECONNREFUSED/, { 'en-US': 'nothing listens at its address', 'zh-CN': '该地址没有服务在监听' }],
  [/^(ENOTFOUND|EAI_AGAIN)/, { 'en-US': "its host's name is unknown", 'zh-CN': '无法解析主机名' }],
  [/CERT|SSL|TLS/, { 'en-US': 'no trusted TLS connection can be made', 'zh-CN': '无法建立可信的 TLS 连接' }],
];

const noAnswer: Localized = { 'en-US': "it is busy or doesn't answer", 'zh-CN': '繁忙或没有响应' };

export function unreachable(source: string, error: unknown): Refusal {
  const { code, message } = withoutQuery(error) as NodeJS.ErrnoException;
  const cause = causes.find(([pattern]) => pattern.test(code ?? message))?.[1] ?? noAnswer;
  return new Refusal('sourceUnreachable', {
    'en-US': `“${source}” can't be reached: ${cause['en-US']}. Try again, or have BACKDESK_SOURCES checked.`,
    'zh-CN': `无法连接“${source}”：${cause['zh-CN']}。请重试，或请管理员检查 BACKDESK_SOURCES。`,
  });
}

function tookTooLong(): Refusal {
  return new Refusal('limitReached', {
    'en-US': `This took longer than ${dataLimits.seconds} seconds and was stopped. Narrow the query, or filter and sort by an indexed column.`,
    'zh-CN': `操作超过 ${dataLimits.seconds} 秒，已被中止。请缩小查询范围，或按有索引的列筛选和排序。`,
  });
}

export function isConnectionLost(error: unknown): boolean {
  return isOutage(error) || (withoutQuery(error) as Error).message === 'Query read timeout';
}

export function databaseErrorOf(error: unknown): DatabaseError | undefined {
  const cause = withoutQuery(error);
  return cause instanceof DatabaseError ? cause : undefined;
}

export function isTimeout(error: unknown): boolean {
  return databaseErrorOf(error)?.code === '57014';
}

export function databaseSays({ message }: DatabaseError): Localized {
  return { 'en-US': `The database says: ${message}.`, 'zh-CN': `数据库提示：${message}。` };
}

/** Whatever somebody else's database says no to is an answer for the user, and no fault of this server. */
export function explainFailure(source: string, error: unknown): unknown {
  if (isConnectionLost(error)) return unreachable(source, error);
  const cause = databaseErrorOf(error);
  if (!cause) return error;
  if (isTimeout(error)) return tookTooLong();
  // Class 42 has unknown names, unfit types and missing privileges.
  const Kind = cause.code?.startsWith('42') ? CatalogueMiss : Refusal;
  return new Kind(cause.code === '42501' ? 'forbidden' : 'invalid', databaseSays(cause));
}
