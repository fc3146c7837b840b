import { CloseOutlined, HistoryOutlined } from '@ant-design/icons';
import { Button, Popover } from 'antd';
import { type ReactElement, useRef, useState } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { useTranslate } from '@/locales/useTranslate';
import { Loaded } from '@/widgets/Loaded';
import styles from './query.module.css';
import type { SavedQueries } from './useSavedQueries';

interface SavedQueriesButtonProps {
  saved: SavedQueries;
  onRun(query: string): void;
}

export function SavedQueriesButton({ saved, onRun }: SavedQueriesButtonProps): ReactElement {
  const t = useTranslate();
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);

  function close(): void {
    setOpen(false);
    button.current?.focus();
  }

  function runner(query: string): ReactElement {
    const run = (): void => {
      close();
      onRun(query);
    };
    return (
      <Button type="text" size="small" className={styles.savedQuery} title={query} onClick={run}>
        {query}
      </Button>
    );
  }

  const content = (
    <div
      ref={panel}
      role="dialog"
      tabIndex={-1}
      aria-label={t('data.query.saved')}
      className={styles.saved}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <h2>{t('data.query.favourites')}</h2>
      <Loaded from={saved.favourites}>
        {(favourites) => (
          <ul aria-label={t('data.query.favourites')}>
            {favourites.length === 0 && <li>{t('data.query.noFavourites')}</li>}
            {favourites.map(({ id, query }) => (
              <li key={id}>
                {runner(query)}
                <ActionButton
                  type="text"
                  size="small"
                  icon={<CloseOutlined />}
                  aria-label={t('data.query.remove', { query })}
                  onClick={() => saved.removeFavourite(id).then(() => panel.current?.focus())}
                />
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      <h2>{t('data.query.history')}</h2>
      <ul aria-label={t('data.query.history')}>
        {saved.recent.length === 0 && <li>{t('data.query.noHistory')}</li>}
        {saved.recent.map((query) => (
          <li key={query}>{runner(query)}</li>
        ))}
      </ul>
      {saved.recent.length > 0 && (
        <Button type="link" size="small" onClick={saved.forgetRecent}>
          {t('data.query.clearHistory')}
        </Button>
      )}
    </div>
  );

  return (
    <Popover
      trigger="click"
      placement="bottom"
      arrow={false}
      content={content}
      open={isOpen}
      onOpenChange={setOpen}
      afterOpenChange={(hasOpened) => hasOpened && panel.current?.focus()}
    >
      <Button
        ref={button}
        icon={<HistoryOutlined />}
        aria-label={t('data.query.saved')}
        title={t('data.query.saved')}
        aria-expanded={isOpen}
      />
    </Popover>
  );
}
