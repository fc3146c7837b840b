import { MenuOutlined } from '@ant-design/icons';
import { Button } from 'antd';
import {
  cloneElement,
  type HTMLAttributes,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  useSyncExternalStore,
} from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { withBase } from '@/services/basePath';
import { getOpenPages, onOpenPagesChange, showSection } from '@/services/pages/openPages';
import { menuEntryOf } from '../../config/routes';
import styles from './shell.module.css';

// The layout's own controls are plain elements with a click handler, which a keyboard can't reach.

/** Opens the menu on a phone, in place of the layout's icon. */
export function MenuButton({ onClick }: { onClick(): void }): ReactElement {
  const label = useTranslate()('shell.menu');
  return (
    <Button
      type="text"
      className={styles.menuButton}
      icon={<MenuOutlined />}
      aria-label={label}
      aria-haspopup="dialog"
      onClick={onClick}
    />
  );
}

/** Makes a button of the layout's arrow, which folds the side menu. */
export function FoldButton({ isFolded, children }: { isFolded: boolean; children: ReactNode }): ReactElement {
  const t = useTranslate();
  return cloneElement(children as ReactElement<HTMLAttributes<HTMLElement>>, {
    role: 'button',
    tabIndex: 0,
    'aria-label': t(isFolded ? 'shell.menu.unfold' : 'shell.menu.fold'),
    onKeyDown(event) {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      event.currentTarget.click();
    },
  });
}

/** The title of a group of entries. Once it has the focus, the menu itself handles Enter. */
export function MenuGroupTitle({ children }: { children: ReactNode }): ReactElement {
  // biome-ignore lint/a11y/noNoninteractiveTabindex: the element around it has the role.
  return <div tabIndex={0}>{children}</div>;
}

interface MenuLinkProps {
  path: string;
  onFollow?(): void;
  children: ReactNode;
}

/** Leads to a page as its tab has it, filters included. */
export function MenuLink({ path, onFollow, children }: MenuLinkProps): ReactElement {
  const isChosen = useSyncExternalStore(onOpenPagesChange, () => menuEntryOf(getOpenPages().shownPath)?.path === path);

  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    onFollow?.();
    showSection(path);
  }

  return (
    <a href={withBase(path)} aria-current={isChosen && 'page'} className={styles.menuLink} onClick={follow}>
      {children}
    </a>
  );
}
