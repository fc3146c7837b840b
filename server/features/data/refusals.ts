import { dataLimits } from '../../../contract/limits';
import { Refusal, refusalAt } from '../../platform/refusal';

/** A refusal that may only mean that a table has changed since the catalogue was read. */
export class CatalogueMiss extends Refusal {}

export function unknownColumn(name: string, field = name): Refusal {
  const text = { 'en-US': `This table has no column “${name}”.`, 'zh-CN': `此表没有“${name}”列。` };
  return new CatalogueMiss('invalid', text, { fields: { [field]: text } });
}

export function foreignCursor(): Refusal {
  return refusalAt('cursor', 'invalid', {
    'en-US': "This cursor doesn't belong to this table and order. Start from the first page.",
    'zh-CN': '该游标不属于当前的表和排序，请从第一页开始。',
  });
}

export function rowGone(): Refusal {
  return new Refusal('notFound', {
    'en-US': 'This row is no longer there, or its key has changed.',
    'zh-CN': '该行已不存在，或其主键已更改。',
  });
}

export function valueTooLarge(): Refusal {
  const megabytes = dataLimits.downloadBytes / 2 ** 20;
  return new Refusal('tooLarge', {
    'en-US': `This value is larger than ${megabytes} MB. Fetch it with a database client.`,
    'zh-CN': `该值超过 ${megabytes} MB，请使用数据库客户端获取。`,
  });
}

export function readOnlySource(name: string): Refusal {
  return new Refusal('forbidden', { 'en-US': `“${name}” is read-only here.`, 'zh-CN': `“${name}”在此处为只读。` });
}

export function readOnlyTable(): Refusal {
  return new Refusal('forbidden', {
    'en-US': "This can't be written: it is no table with a primary key, or the source's database user may not.",
    'zh-CN': '无法写入：它不是带主键的表，或该数据源的数据库用户无此权限。',
  });
}

export function tooManyFavourites(): Refusal {
  return new Refusal('limitReached', {
    'en-US': `You can keep ${dataLimits.favourites} favourites for a table. Remove one first.`,
    'zh-CN': `每张表最多收藏 ${dataLimits.favourites} 条查询，请先移除一条。`,
  });
}
