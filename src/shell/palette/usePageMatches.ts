import { useAccess } from '@umijs/max';
import { type MessageKey, useTranslate } from '@/locales/useTranslate';
import { routes } from '../../../config/routes';
import type { MatchGroup } from './types';

const namedPages = routes
  .filter((route) => 'access' in route)
  .flatMap((route) => route.routes?.map((child) => ({ ...child, name: `${route.name}.${child.name}` })) ?? route)
  // A record's pages carry the name of their list, which comes first.
  .filter(({ name }, index, all) => name && all.findIndex((page) => page.name === name) === index);

/** The pages that the reader may open, found by title or by address. */
export function usePageMatches(text: string): MatchGroup {
  const t = useTranslate();
  const access = useAccess();
  const matches = namedPages
    .filter((page) => access[page.access])
    .map(({ path, name }) => ({ path, label: t(`menu.${name}` as MessageKey) }))
    .filter(({ path, label }) => `${label} ${path}`.toLowerCase().includes(text.toLowerCase()));
  return { title: t('palette.pages'), matches };
}
