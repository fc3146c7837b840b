import { z } from 'zod';
import { fromText, line } from './fields';
import { listLimits } from './limits';

export const listQuery = z.object({
  page: fromText(z.int().min(1).max(listLimits.maxPage)).default(1),
  pageSize: fromText(z.int().min(1).max(listLimits.maxPageSize)).default(listLimits.defaultPageSize),
  q: line(listLimits.searchLength).optional().describe('Text to search for'),
});

export type ListQuery = z.output<typeof listQuery>;

export const sortOrder = z.enum(['asc', 'desc']);

export type SortOrder = z.output<typeof sortOrder>;

export interface List<Item> {
  items: Item[];
  total: number;
}

export function listOf<Item>(item: z.ZodType<Item>): z.ZodType<List<Item>> {
  return z.object({ items: z.array(item), total: z.int() });
}
