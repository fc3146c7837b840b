import { useTranslate } from '@/locales/useTranslate';
import { hiddenPaths, useClosePages } from './useClosePages';
import { useTabsChoice } from './useOpenPages';

/** A menu's item that switches page tabs on or off. Hidden pages close first, since nothing would lead back to them. */
export function useTabsSwitch(): { key: string; label: string; onClick(): Promise<void> } {
  const t = useTranslate();
  const [isOn, setOn] = useTabsChoice();
  const close = useClosePages();
  return {
    key: 'tabs',
    label: t(isOn ? 'tabs.switchOff' : 'tabs.switchOn'),
    onClick: async () => {
      if (await close(hiddenPaths())) setOn(!isOn);
    },
  };
}
