import { addDays, daysBetween } from '@contract/weeks';
import { App } from 'antd';
import { type ClipboardEvent, type FocusEvent, type KeyboardEvent, useId, useState } from 'react';
import { isComposing } from '@/components/TagList';
import { useTranslate } from '@/locales/useTranslate';
import { type Position, parseBlock, placeBlock } from './block';
import { type CellKey, keyOf } from './drafts';
import type { WeekSheet } from './WeekSheet';

export interface Cursor {
  /** The cell that has the focus, or had it last. */
  place: CellKey | undefined;
  setPlace(place: CellKey): void;
  idOf(place: CellKey): string;
  noteId: string;
  focus(place: CellKey): void;
  enterRow(projectId: number): void;
  handleKey(event: KeyboardEvent<HTMLInputElement>, place: CellKey): void;
  handlePaste(event: ClipboardEvent, place: CellKey): void;
  handleBlur(event: FocusEvent): void;
}

/** Left and right move the caret within a cell, and leave the cell at its ends or while all of it is selected. */
function targetOf(
  event: KeyboardEvent<HTMLInputElement>,
  { row, column }: Position,
  rows: number,
): Position | undefined {
  const { selectionStart, selectionEnd, value } = event.currentTarget;
  switch (event.key) {
    case 'ArrowUp':
      return { row: row - 1, column };
    case 'ArrowDown':
      return { row: row + 1, column };
    case 'ArrowLeft':
      return selectionStart === 0 ? { row, column: column - 1 } : undefined;
    case 'ArrowRight':
      return selectionEnd === value.length ? { row, column: column + 1 } : undefined;
    case 'Enter':
      return row + 1 < rows ? { row: row + 1, column } : { row: 0, column: column + 1 };
    default:
      return undefined;
  }
}

export function useCursor(sheet: WeekSheet, isEditable: boolean): Cursor {
  const t = useTranslate();
  const { message } = App.useApp();
  const prefix = useId();
  const [place, setPlace] = useState<CellKey>();
  const { start } = sheet.saved.week;
  const noteId = `${prefix}note`;
  const idOf = (cell: CellKey): string => prefix + keyOf(cell);
  const focus = (cell: CellKey): void => document.getElementById(idOf(cell))?.focus();

  function positionOf({ projectId, day }: CellKey): Position {
    return { row: sheet.rows.findIndex(({ id }) => id === projectId), column: daysBetween(start, day) };
  }

  function placeAt({ row, column }: Position): CellKey | undefined {
    const project = sheet.rows[row];
    return project && column >= 0 && column < 7 ? { projectId: project.id, day: addDays(start, column) } : undefined;
  }

  function handleKey(event: KeyboardEvent<HTMLInputElement>, cell: CellKey): void {
    if (isComposing(event) || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Escape' && (sheet.isOpen(cell) || sheet.draftAt(cell)?.problem)) sheet.discard(cell);
    if (event.key === 'Enter' && event.shiftKey) document.getElementById(noteId)?.focus();
    const target = !event.shiftKey && targetOf(event, positionOf(cell), sheet.rows.length);
    if (!target) return;

    event.preventDefault();
    sheet.commit();
    focus(placeAt(target) ?? cell);
  }

  function handlePaste(event: ClipboardEvent, cell: CellKey): void {
    const block = parseBlock(event.clipboardData.getData('text/plain'));
    if (!isEditable || block.length === 1) return;
    event.preventDefault();

    const corner = positionOf(cell);
    const placement = placeBlock(block, corner, sheet.rows.length, 7);
    if ('needs' in placement) {
      const room = { roomRows: sheet.rows.length - corner.row, roomColumns: 7 - corner.column };
      message.error(t('hours.paste.tooBig', { ...placement.needs, ...room }), 8);
      return;
    }
    for (const pasted of placement.cells) {
      const target = placeAt(pasted);
      if (target) sheet.type(target, { text: pasted.text });
    }
    sheet.commit();
  }

  return {
    place: sheet.rows.some(({ id }) => id === place?.projectId) ? place : undefined,
    setPlace,
    idOf,
    noteId,
    focus,
    // The row is drawn, and the picker has let go of the focus, by the next frame.
    enterRow: (projectId) => requestAnimationFrame(() => focus({ projectId, day: start })),
    handleKey,
    handlePaste,
    // A field stays the active element when it is only the window that loses the focus.
    handleBlur: ({ target }) => (target === document.activeElement ? sheet.saveSoFar() : sheet.commit()),
  };
}
