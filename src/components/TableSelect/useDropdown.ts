import { useDebounce } from 'ahooks';
import { type KeyboardEvent, useState } from 'react';
import type { Choice, RowKey, RowSource } from './types';
import { type GrowingList, useGrowingList } from './useGrowingList';

const steps: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };

/** The arrow keys ask for the next page this many rows before the end. */
const rowsAhead = 10;

export interface Dropdown<Row> {
  isOpen: boolean;
  setOpen(isOpen: boolean): void;
  typed: string;
  type(text: string): void;
  setComposing(isComposing: boolean): void;
  list: GrowingList<Row>;
  /** The row that Enter picks, or -1. */
  activeIndex: number;
  pick(row: Row): void;
  handleKey(event: KeyboardEvent): void;
}

export function useDropdown<Row, Key extends RowKey>(
  source: RowSource<Row, Key>,
  choice: Choice<Row, Key>,
): Dropdown<Row> {
  const [isOpen, setIsOpen] = useState(false);
  const [typed, setTyped] = useState('');
  const [isComposing, setComposing] = useState(false);
  const [movedTo, setMovedTo] = useState<number>();

  // Don't search while an input method is still composing.
  const [composed, setComposed] = useState('');
  if (!isComposing && composed !== typed) setComposed(typed);
  const settled = useDebounce(composed, { wait: 250 });
  const q = composed && settled;
  const found = useGrowingList(source, q, isOpen);
  const list = { ...found, isStale: found.isStale || q !== typed };

  const lastIndex = list.rows.length - 1;
  const startIndex = typed ? 0 : list.rows.findIndex((row) => choice.keys.includes(source.keyOf(row)));
  const activeIndex = list.isStale ? -1 : Math.min(movedTo ?? startIndex, lastIndex);

  function type(text: string): void {
    setTyped(text);
    setMovedTo(undefined);
  }

  function setOpen(open: boolean): void {
    setIsOpen(open);
    if (!open) type('');
  }

  function pick(row: Row): void {
    choice.remember([row]);
    choice.change(choice.pick(choice.keys, source.keyOf(row)));
    if (choice.isMultiple) setMovedTo(list.rows.indexOf(row));
    else setOpen(false);
  }

  function move(step: number): void {
    const index = Math.max(0, Math.min(activeIndex + step, lastIndex));
    setMovedTo(index);
    if (index > lastIndex - rowsAhead) list.loadMore();
  }

  function handleKey(event: KeyboardEvent): void {
    // Safari ends a composition before the key that ends it, but marks that key with 229.
    if (!isOpen || event.nativeEvent.isComposing || event.keyCode === 229) return;
    const step = steps[event.key];
    const activeRow = list.rows[activeIndex];
    if (step) {
      event.preventDefault();
      if (list.error) list.retry();
      else move(step);
    } else if (event.key === 'Enter' && !event.repeat) {
      if (activeRow !== undefined) pick(activeRow);
      else if (list.error) list.retry();
    } else if (event.key === 'Escape') {
      // Keeps Escape from also closing a dialog around the field.
      event.stopPropagation();
      setOpen(false);
    } else if (event.key === 'Tab') {
      setOpen(false);
    }
  }

  return { isOpen, setOpen, typed, type, setComposing, list, activeIndex, pick, handleKey };
}
