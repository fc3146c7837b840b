import { SearchOutlined } from '@ant-design/icons';
import { listLimits } from '@contract/limits';
import { history } from '@umijs/max';
import { useUnmount } from 'ahooks';
import { Input, type InputProps, type InputRef, Modal } from 'antd';
import { type KeyboardEvent, type ReactElement, useEffect, useId, useRef, useState } from 'react';
import { LoadFailure } from '@/components/LoadFailure';
import { isComposing } from '@/components/TagList';
import { useTranslate } from '@/locales/useTranslate';
import { MatchList, optionId } from './MatchList';
import styles from './palette.module.css';
import type { Match } from './types';
import { usePageMatches } from './usePageMatches';
import { useRecordMatches } from './useRecordMatches';

const steps: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

/** Without animation, `autoFocus` comes before the dialog is in the page. */
function FocusedInput(props: InputProps): ReactElement {
  const input = useRef<InputRef>(null);
  useEffect(() => {
    input.current?.focus();
    // A dialog underneath takes the focus back, until this one has its turn.
    const retry = setTimeout(() => input.current?.focus());
    return () => clearTimeout(retry);
  }, []);
  return <Input {...props} ref={input} />;
}

/** Finds pages and records from the keyboard. Open for as long as it is rendered. */
export function Palette({ onClose }: { onClose: () => void }): ReactElement {
  const t = useTranslate();
  const listId = useId();
  const [text, setText] = useState('');
  const [activePath, setActivePath] = useState<string>();
  const pages = usePageMatches(text.trim());
  const records = useRecordMatches(text.trim());
  const groups = [pages, ...(records.data ?? [])].filter((group) => group.matches.length > 0);
  const matches = groups.flatMap((group) => group.matches);
  const active = matches.find(({ path }) => path === activePath) ?? matches[0];

  const [opener] = useState(document.activeElement);
  useUnmount(() => opener instanceof HTMLElement && opener.focus());

  function open({ path }: Match): void {
    onClose();
    history.push(path);
  }

  function handleKey(event: KeyboardEvent<HTMLInputElement>): void {
    const step = steps[event.key];
    if (!active || isComposing(event) || !(step || event.key === 'Enter')) return;
    event.preventDefault();
    if (step) setActivePath(matches.at((matches.indexOf(active) + step) % matches.length)?.path);
    else open(active);
  }

  return (
    <Modal open width={600} title={t('palette.open')} footer={null} className={styles.palette} onCancel={onClose}>
      <FocusedInput
        size="large"
        role="combobox"
        autoComplete="off"
        aria-autocomplete="list"
        aria-expanded={matches.length > 0}
        aria-controls={listId}
        aria-activedescendant={active && optionId(listId, active)}
        aria-label={t('palette.placeholder')}
        placeholder={t('palette.placeholder')}
        prefix={<SearchOutlined aria-hidden />}
        maxLength={listLimits.searchLength}
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          setActivePath(undefined);
        }}
        onKeyDown={handleKey}
      />
      {records.error && <LoadFailure error={records.error} onRetry={records.refetch} />}
      <MatchList
        id={listId}
        groups={groups}
        active={active}
        onPoint={({ path }) => setActivePath(path)}
        onOpen={open}
      />
      <div className={styles.footer}>
        <span role="status">
          {records.isLoading ? t('palette.searching') : t('palette.found', { count: matches.length })}
        </span>
        <span className={styles.keys}>{t('palette.keys')}</span>
      </div>
    </Modal>
  );
}
