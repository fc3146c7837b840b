import { CloseOutlined } from '@ant-design/icons';
import { Tag } from 'antd';
import { type AriaAttributes, type KeyboardEvent, type ReactElement, useRef, useState } from 'react';
import { useKitText } from '../locale';
import { isComposing } from './isComposing';
import styles from './TagList.module.css';

const texts = {
  'en-US': {
    add: 'Add tag',
    remove: (tag: string): string => `Remove ${tag}`,
    duplicate: (tag: string): string => `“${tag}” is already there.`,
    full: (count: number): string => `Use at most ${count} tags.`,
  },
  'zh-CN': {
    add: '添加标签',
    remove: (tag: string): string => `移除 ${tag}`,
    duplicate: (tag: string): string => `已有“${tag}”。`,
    full: (count: number): string => `最多 ${count} 个标签。`,
  },
};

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
  const text = useKitText(texts);
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  const [refusal, setRefusal] = useState<string>();

  function add(): void {
    const tag = typed.replace(/[\s\p{Cc}]+/gu, ' ').trim();
    const twin = tags.find((other) => other.toLowerCase() === tag.toLowerCase());
    if (tag && !twin && tags.length >= maxCount) {
      setRefusal(text.full(maxCount));
      return;
    }
    setTyped('');
    setRefusal(twin && text.duplicate(twin));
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
    // A key held down to clear the text must not run on through the tags.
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
            <button type="button" aria-label={text.remove(tag)} onClick={() => remove(tag)}>
              <CloseOutlined aria-hidden />
            </button>
          </Tag>
        ))}
        <input
          {...inputProps}
          ref={input}
          autoComplete="off"
          enterKeyHint="enter"
          placeholder={tags.length === 0 ? text.add : undefined}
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
