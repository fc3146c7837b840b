import { textLimits } from '@contract/limits';
import { Input } from 'antd';
import type { KeyboardEvent, ReactElement } from 'react';
import { isComposing } from '@/components/TagList';
import { useTranslate } from '@/locales/useTranslate';
import { useHoursText } from '@/widgets/useHoursText';
import { minutesIn } from './drafts';
import type { Cursor } from './useCursor';
import type { WeekSheet } from './WeekSheet';
import styles from './week.module.css';

/** The note of the cell under the cursor. */
export function NoteField({ sheet, cursor }: { sheet: WeekSheet; cursor: Cursor }): ReactElement {
  const t = useTranslate();
  const text = useHoursText();
  const { place } = cursor;
  const content = place && sheet.contentAt(place);
  const hasHours = content !== undefined && minutesIn(content.text) !== 0;
  const project = sheet.rows.find(({ id }) => id === place?.projectId);

  function handleKey(event: KeyboardEvent): void {
    if (place && !isComposing(event) && (event.key === 'Enter' || event.key === 'Escape')) cursor.focus(place);
  }

  return (
    <Input
      id={cursor.noteId}
      className={styles.noteField}
      aria-label={t('hours.note')}
      autoComplete="off"
      maxLength={textLimits.comment}
      disabled={!hasHours}
      prefix={<span>{hasHours && place ? t('hours.note.for', { day: text.day(place.day) }) : t('hours.note')}</span>}
      placeholder={hasHours && project ? t('hours.note.on', { name: project.name }) : t('hours.note.needsHours')}
      value={hasHours ? content.note : ''}
      // Text pasted from a spreadsheet can hold tabs, which a note can't.
      onChange={({ target }) => place && sheet.type(place, { note: target.value.replaceAll('\t', ' ') })}
      onBlur={cursor.handleBlur}
      onKeyDown={handleKey}
    />
  );
}
