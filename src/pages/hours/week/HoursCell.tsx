import { type ReactElement, useLayoutEffect, useRef } from 'react';
import { type CellKey, keyOf } from './drafts';
import styles from './grid.module.css';
import type { Cursor } from './useCursor';
import type { WeekSheet } from './WeekSheet';

interface HoursCellProps {
  sheet: WeekSheet;
  cursor: Cursor;
  place: CellKey;
  label: string;
  isEditable: boolean;
}

export function HoursCell({ sheet, cursor, place, label, isEditable }: HoursCellProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const id = cursor.idOf(place);
  const { text, note } = sheet.contentAt(place);
  const problem = sheet.draftAt(place)?.problem;
  const settledText = sheet.isOpen(place) ? undefined : text;

  // New text from a save or from elsewhere drops the selection, and the next key would add to it instead of replacing it.
  useLayoutEffect(() => {
    if (settledText && input.current === document.activeElement) input.current?.select();
  }, [settledText]);

  return (
    <td className={styles.cell} data-noted={note !== ''}>
      <input
        ref={input}
        id={id}
        value={text}
        title={note || undefined}
        readOnly={!isEditable}
        inputMode="decimal"
        enterKeyHint="next"
        autoComplete="off"
        aria-label={label}
        aria-invalid={problem !== undefined}
        aria-describedby={problem && `${id}-problem`}
        data-current={isEditable && cursor.place !== undefined && keyOf(cursor.place) === keyOf(place)}
        onFocus={({ target }) => {
          if (!sheet.isOpen(place)) target.select();
          cursor.setPlace(place);
        }}
        onChange={({ target }) => sheet.type(place, { text: target.value })}
        onBlur={cursor.handleBlur}
        onKeyDown={(event) => cursor.handleKey(event, place)}
        onPaste={(event) => cursor.handlePaste(event, place)}
      />
    </td>
  );
}
