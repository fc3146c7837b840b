import { KeyOutlined } from '@ant-design/icons';
import type { DataTable } from '@contract/data';
import { type MouseEvent, type ReactElement, useRef } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { columnsInCard, tableLabel } from './draw';
import styles from './graph.module.css';

interface TableCardProps {
  table: DataTable;
  isCurrent: boolean;
  onOpen(): void;
  onKeyboardFocus?(card: HTMLElement): void;
}

const dragPixels = 5;

export function TableCard({ table, isCurrent, onOpen, onKeyboardFocus }: TableCardProps): ReactElement {
  const t = useTranslate();
  const pressedAt = useRef({ x: 0, y: 0 });
  const label = tableLabel(table);
  const hidden = table.columns.length - columnsInCard;

  function openUnlessDragged({ detail, clientX, clientY }: MouseEvent): void {
    const { x, y } = pressedAt.current;
    if (detail === 0 || Math.hypot(clientX - x, clientY - y) < dragPixels) onOpen();
  }

  return (
    // biome-ignore lint/a11y: the whole card takes a click, and its button the keyboard.
    <div
      title={label}
      data-current={isCurrent}
      className={styles.card}
      data-kind={table.kind}
      onPointerDown={({ clientX: x, clientY: y }) => {
        pressedAt.current = { x, y };
      }}
      onClick={openUnlessDragged}
    >
      <button
        type="button"
        aria-current={isCurrent}
        onFocus={({ currentTarget }) => currentTarget.matches(':focus-visible') && onKeyboardFocus?.(currentTarget)}
      >
        {label}
      </button>
      {table.columns.slice(0, columnsInCard).map(({ name, type }) => (
        <span key={name} className={styles.column}>
          <span>
            {name} {table.key.includes(name) && <KeyOutlined aria-hidden />}
          </span>
          <small>{type}</small>
        </span>
      ))}
      {hidden > 0 && (
        <span className={styles.column}>
          <small>{t('dataRow.graph.moreColumns', { count: hidden })}</small>
        </span>
      )}
    </div>
  );
}
