import { useAccess } from '@umijs/max';
import { useUnmount } from 'ahooks';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { NoteField } from './NoteField';
import { NoteList } from './NoteList';
import { RowTools } from './RowTools';
import { StatusNotice } from './StatusNotice';
import { useCursor } from './useCursor';
import { useSheetChanges } from './useSheets';
import { WeekGrid } from './WeekGrid';
import type { WeekSheet } from './WeekSheet';
import styles from './week.module.css';

interface WeekEditorProps {
  sheet: WeekSheet;
  today: string;
}

export function WeekEditor({ sheet, today }: WeekEditorProps): ReactElement {
  const t = useTranslate();
  useSheetChanges(sheet);
  const isEditable = useAccess().can(sheet.saved, 'edit');
  const cursor = useCursor(sheet, isEditable);
  // Back takes the grid away without a blur.
  useUnmount(() => sheet.commit());

  return (
    <>
      <StatusNotice week={sheet.saved} />
      <WeekGrid sheet={sheet} cursor={cursor} today={today} isEditable={isEditable} />
      {isEditable && (
        <div className={styles.tools}>
          <RowTools sheet={sheet} onAdded={cursor.enterRow} />
          {sheet.rows.length > 0 && <NoteField sheet={sheet} cursor={cursor} />}
        </div>
      )}
      <NoteList week={sheet.saved} />
      {isEditable && <p className={styles.hint}>{t('hours.hint')}</p>}
    </>
  );
}
