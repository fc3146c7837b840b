import { type MessageKey, useTranslate } from '@/locales/useTranslate';
import { type OpenPage, showsColleague } from '@/services/pages/openPages';
import { menuEntryOf } from '../../../config/routes';

/** A page of the menu goes by its entry there, and any other by its heading: a person's page by their name. */
export function useTitleOf(): (page: OpenPage) => string {
  const t = useTranslate();
  return (page) => {
    const { path, title } = page;
    const entry = menuEntryOf(path);
    const section = entry && t(`menu.${entry.name}` as MessageKey);
    return (entry?.path === path && !showsColleague(page) ? section : (title ?? section)) ?? '…';
  };
}
