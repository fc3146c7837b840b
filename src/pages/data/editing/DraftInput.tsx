import { CheckOutlined } from '@ant-design/icons';
import type { DataColumn } from '@contract/data';
import { Button, Flex, Input } from 'antd';
import { type AriaAttributes, type ReactElement, useRef } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import type { Relation } from '../grid/relations';
import type { OpenSource } from '../source';
import { type Draft, defaultDraft, mayBeEmpty, nullDraft } from './drafts';
import styles from './editing.module.css';
import { LinkSelect } from './LinkSelect';
import { ValueEditor } from './ValueEditor';

interface DraftInputProps extends Pick<AriaAttributes, 'aria-describedby' | 'aria-invalid'> {
  /** The form's, by which it scrolls to a fault and moves the focus there. */
  id?: string;
  inputId: string;
  source: OpenSource;
  column: DataColumn;
  relation: Relation | undefined;
  initial: Draft;
  isNew: boolean;
  value?: Draft;
  onChange?(draft: Draft): void;
}

/** A column's editor, with switches for what can't be typed: NULL, the default, and a value too long to load. */
export function DraftInput(props: DraftInputProps): ReactElement {
  const { id, inputId, source, column, relation, initial, isNew, value: draft = initial, onChange } = props;
  const t = useTranslate();
  // Switching NULL on and off again loses nothing.
  const setAside = useRef('');
  const hasDefault = isNew && column.default !== null;

  const placeholders = {
    value: mayBeEmpty(column) ? t('dataRow.emptyValue') : undefined,
    null: 'NULL',
    default: column.default ?? t(column.isGenerated ? 'dataRow.generated' : 'dataRow.required'),
    cut: t('dataRow.tooLong'),
  };
  const control = {
    id: inputId,
    placeholder: placeholders[draft.mode],
    'aria-describedby': props['aria-describedby'],
    'aria-invalid': props['aria-invalid'],
  };
  const text = draft.mode === 'value' ? draft.text : '';

  function type(typed: string): void {
    const isCleared = typed === '' && !mayBeEmpty(column) && !column.labels.includes('');
    if (isCleared && column.isNullable) onChange?.(nullDraft);
    else onChange?.(isCleared && isNew ? defaultDraft : { mode: 'value', text: typed });
  }

  function modeSwitch(target: Draft, label: string): ReactElement {
    const isOn = draft.mode === target.mode;
    function toggle(): void {
      if (draft.mode === 'value') setAside.current = draft.text;
      onChange?.(isOn ? { mode: 'value', text: setAside.current } : target);
    }
    return (
      <Button
        size="small"
        color={isOn ? 'primary' : 'default'}
        variant={isOn ? 'outlined' : 'text'}
        icon={isOn && <CheckOutlined aria-hidden />}
        aria-pressed={isOn}
        aria-label={`${column.name}: ${label}`}
        onClick={toggle}
      >
        {label}
      </Button>
    );
  }

  if (column.isGenerated) return <Input {...control} disabled value={draft.text} />;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only passes the focus on.
    <div id={id} tabIndex={-1} onFocus={({ target }) => target.id === id && document.getElementById(inputId)?.focus()}>
      {relation ? (
        <LinkSelect
          {...control}
          source={source}
          relation={relation}
          texts={draft.mode === 'value' && (text !== '' || initial.mode === 'value') ? [text] : undefined}
          onChange={([picked = '']) => onChange?.({ mode: 'value', text: picked })}
        />
      ) : (
        <ValueEditor column={column} control={control} text={text} onChange={type} />
      )}
      <Flex gap={4} className={styles.switches}>
        {initial.mode === 'cut' && modeSwitch(initial, t('dataRow.keep'))}
        {hasDefault && modeSwitch(defaultDraft, t('dataRow.default'))}
        {column.isNullable && modeSwitch(nullDraft, 'NULL')}
      </Flex>
    </div>
  );
}
