import { SearchOutlined } from '@ant-design/icons';
import type { DataTable } from '@contract/data';
import { Input, type InputRef } from 'antd';
import { type KeyboardEvent, type ReactElement, useId, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { isComposing } from '@/components/TagList';
import { useTranslate } from '@/locales/useTranslate';
import type { OpenSource } from '../source';
import { accept, complete } from './completion';
import type { Suggestion } from './paths';
import styles from './query.module.css';

interface QueryInputProps {
  source: OpenSource;
  table: DataTable;
  value: string;
  /** The id of the element that says what is wrong. */
  faultId: string | undefined;
  onChange(value: string): void;
  onRun(value: string): void;
}

export function QueryInput({ source, table, value, faultId, onChange, onRun }: QueryInputProps): ReactElement {
  const t = useTranslate();
  const listId = useId();
  const input = useRef<InputRef>(null);
  /** While suggestions show. None is chosen at first, so that Enter runs the query. */
  const [list, setList] = useState<{ caret: number; chosen?: number }>();
  const completion = list && complete(source, table, value, list.caret);
  const suggestions = completion?.suggestions ?? [];
  const isOpen = suggestions.length > 0;
  const chosen = list?.chosen;

  const suggest = (): void => setList({ caret: input.current?.input?.selectionStart ?? value.length });

  function take(suggestion: Suggestion): void {
    if (!completion) return;
    const [next, caret] = accept(value, completion, suggestion);
    flushSync(() => onChange(next));
    input.current?.setSelectionRange(caret, caret);
    setList({ caret });
  }

  function choose(step: 1 | -1): void {
    const next = ((chosen ?? Math.min(0, -step)) + step + suggestions.length) % suggestions.length;
    setList(list && { ...list, chosen: next });
    document.getElementById(`${listId}${next}`)?.scrollIntoView({ block: 'nearest' });
  }

  function handleKey(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    const { key, shiftKey } = event;
    // Tab takes the best match of a word that is begun. Otherwise it leaves the field, as ever.
    const isTabbing = key === 'Tab' && !shiftKey;
    const best = isTabbing && completion && completion.end > completion.start ? 0 : -1;
    const taken = isTabbing || key === 'Enter' ? suggestions[chosen ?? best] : undefined;

    if (taken) take(taken);
    else if (key === 'Enter') {
      setList(undefined);
      onRun(value);
    } else if (key === 'ArrowDown' || key === 'ArrowUp') {
      if (isOpen) choose(key === 'ArrowDown' ? 1 : -1);
      else suggest();
    } else {
      if (['Escape', 'ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(key)) setList(undefined);
      return;
    }
    event.preventDefault();
  }

  return (
    <div className={styles.field}>
      <Input
        ref={input}
        allowClear
        role="combobox"
        aria-label={t('data.query')}
        aria-autocomplete="list"
        aria-expanded={isOpen}
        aria-controls={isOpen ? listId : undefined}
        aria-activedescendant={isOpen && chosen !== undefined ? `${listId}${chosen}` : undefined}
        aria-invalid={Boolean(faultId)}
        aria-describedby={faultId}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        enterKeyHint="search"
        status={faultId ? 'error' : undefined}
        classNames={{ input: styles.code }}
        prefix={<SearchOutlined aria-hidden />}
        placeholder={t('data.query.placeholder')}
        value={value}
        onChange={({ target }) => {
          onChange(target.value);
          setList(target.value ? { caret: target.selectionStart ?? target.value.length } : undefined);
        }}
        onClear={() => onRun('')}
        onClick={suggest}
        onKeyDown={handleKey}
        onBlur={() => setList(undefined)}
      />
      {isOpen && (
        <div
          id={listId}
          role="listbox"
          aria-label={t('data.query.suggestions')}
          className={styles.suggestions}
          // The field keeps the focus, and with it the caret.
          onMouseDown={(event) => event.preventDefault()}
        >
          {suggestions.map((suggestion, index) => (
            // biome-ignore lint/a11y: the field has the focus and takes the keys.
            <div
              key={`${suggestion.text} ${suggestion.detail}`}
              id={`${listId}${index}`}
              role="option"
              aria-selected={index === chosen}
              onClick={() => take(suggestion)}
            >
              <span className={styles.code}>{suggestion.text}</span> <small>{suggestion.detail}</small>
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
