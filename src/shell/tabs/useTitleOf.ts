import { type MessageKey, useTranslate } from '@/locales/useTranslate';
import type { OpenPage } from '@/services/pages/openPages';
import { menuEntryOf } from '../../../config/routes';

/** A page of the menu goes by its entry there, and any other by its heading: a person's page by their name. */
export function useTitleOf(): (page: OpenPage) => string {
  const t = useTranslate();
  return ({ path, title }) => {
    const entry = menuEntryOf(path);
    const section = entry && t(`menu.${entry.name}` as MessageKey);
    return (entry?.path === path ? section : (title ?? section)) ?? '…';
  };
}
