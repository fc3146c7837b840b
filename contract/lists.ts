import { z } from 'zod';
import { fromText, id, line } from './fields';
import { listLimits } from './limits';

export const listQuery = z.object({
  page: fromText(z.int().min(1).max(listLimits.maxPage)).default(1),
  pageSize: fromText(z.int().min(1).max(listLimits.maxPageSize)).default(listLimits.defaultPageSize),
  q: line(listLimits.searchLength).optional().describe('Text to search for'),
});

export type ListQuery = z.output<typeof listQuery>;

/** Separated by commas. */
export function idList(maxLength: number): z.ZodType<number[], string> {
  return z
    .string()
    .transform((list) => list.split(',').map(Number))
    .pipe(z.array(id).max(maxLength));
}

/** The extra parameters that a picker needs, to scroll through a list and to look up its selected values. */
export const pickerQuery = listQuery.extend({
  cursor: line(4000).optional().describe('The `nextCursor` of the page before, in place of `page`'),
  ids: idList(listLimits.maxPageSize).optional().describe('Only these, separated by commas'),
});

/** A list's filters and order, for reading all of it, or only the records in `ids`. */
export type Unpaged<Query> = Omit<Query, 'page' | 'pageSize' | 'cursor'> & { ids?: number[] };

export const sortOrder = z.enum(['asc', 'desc']);

export type SortOrder = z.output<typeof sortOrder>;

export interface List<Item> {
  items: Item[];
  total: number;
}

export function listOf<Item>(item: z.ZodType<Item>): z.ZodType<List<Item>> {
  return z.object({ items: z.array(item), total: z.int() });
}

export interface PickerList<Item> extends List<Item> {
  nextCursor: string | null;
}

export function pickerListOf<Item>(item: z.ZodType<Item>): z.ZodType<PickerList<Item>> {
  const nextCursor = z
    .string()
    .nullable()
    .describe('In the default order: continues after this page, whatever is added or removed meanwhile');
  return z.object({ items: z.array(item), total: z.int(), nextCursor });
}

/** The result of a bulk action for one record. */
export const bulkResult = z.object({
  id,
  code: z.int().describe('As a reply of its own would have'),
  message: z.string(),
});

export type BulkResult = z.output<typeof bulkResult>;
