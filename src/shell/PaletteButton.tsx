import { SearchOutlined } from '@ant-design/icons';
import { Button } from 'antd';
import { lazy, type ReactElement, Suspense, useEffect, useState } from 'react';
import { useTranslate } from '@/locales/useTranslate';

const Palette = lazy(async () => ({ default: (await import('./palette/Palette')).Palette }));

const shortcut = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘K' : 'Ctrl+K';

/** Opens the palette, as Ctrl+K and ⌘K do. */
export function PaletteButton(): ReactElement {
  const label = `${useTranslate()('palette.open')} (${shortcut})`;
  const [isOpen, setOpen] = useState(false);

  useEffect(() => {
    function openOnShortcut(event: KeyboardEvent): void {
      if (!(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey) return;
      if (event.key.toLowerCase() !== 'k') return;
      event.preventDefault();
      setOpen(true);
    }
    window.addEventListener('keydown', openOnShortcut);
    return () => window.removeEventListener('keydown', openOnShortcut);
  }, []);

  return (
    <>
      <Button
        type="text"
        icon={<SearchOutlined />}
        title={label}
        aria-label={label}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      />
      <Suspense>{isOpen && <Palette onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
