import { CloseOutlined } from '@ant-design/icons';
import { Tag } from 'antd';
import { type AriaAttributes, type KeyboardEvent, type ReactElement, useRef, useState } from 'react';
import { useKitMessages } from '../locale';
import { isComposing } from './isComposing';
import styles from './TagList.module.css';

export interface TagListProps extends AriaAttributes {
  id?: string;
  value?: readonly string[];
  onChange?: (tags: string[]) => void;
  maxCount?: number;
  maxLength?: number;
  status?: 'error';
}

export function TagList(props: TagListProps): ReactElement {
  const { value: tags = [], onChange, maxCount = Infinity, status, ...inputProps } = props;
  const t = useKitMessages();
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  const [refusal, setRefusal] = useState<string>();

  function add(): void {
    const tag = typed.replace(/[\s\p{Cc}]+/gu, ' ').trim();
    const twin = tags.find((other) => other.toLowerCase() === tag.toLowerCase());
    if (tag && !twin && tags.length >= maxCount) {
      setRefusal(t('tagList.full', { count: maxCount }));
      return;
    }
    setTyped('');
    setRefusal(twin && t('tagList.duplicate', { tag: twin }));
    if (tag && !twin) onChange?.([...tags, tag]);
  }

  function remove(tag: string): void {
    setRefusal(undefined);
    onChange?.(tags.filter((other) => other !== tag));
    input.current?.focus();
  }

  function handleKey(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    const last = tags.at(-1);
    // Holding Backspace to clear the text must not go on to delete the tags.
    if (event.key === 'Backspace' && !typed && !event.repeat && last) remove(last);
    if (event.key !== 'Enter') return;
    event.preventDefault();
    add();
  }

  return (
    <div>
      <div className={styles.box} data-status={status}>
        {tags.map((tag) => (
          <Tag key={tag} className={styles.tag}>
            <span title={tag}>{tag}</span>
            <button type="button" aria-label={t('tagList.remove', { tag })} onClick={() => remove(tag)}>
              <CloseOutlined aria-hidden />
            </button>
          </Tag>
        ))}
        <input
          {...inputProps}
          ref={input}
          autoComplete="off"
          enterKeyHint="enter"
          placeholder={tags.length === 0 ? t('tagList.add') : undefined}
          value={typed}
          onChange={({ target }) => {
            setTyped(target.value);
            setRefusal(undefined);
          }}
          onKeyDown={handleKey}
          onBlur={add}
        />
      </div>
      {refusal && (
        <div role="alert" className={styles.refusal}>
          {refusal}
        </div>
      )}
    </div>
  );
}
