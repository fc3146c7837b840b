import { CloseOutlined } from '@ant-design/icons';
import { Button } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { TwoLines } from '@/widgets/TwoLines';
import { useHoursText } from '@/widgets/useHoursText';
import { CellProblem } from './CellProblem';
import styles from './grid.module.css';
import { HoursCell } from './HoursCell';
import type { Cursor } from './useCursor';
import type { Row, WeekSheet } from './WeekSheet';

interface ProjectRowProps {
  sheet: WeekSheet;
  cursor: Cursor;
  project: Row;
  days: string[];
  isEditable: boolean;
  formatTotal(minutes: number): string;
}

export function ProjectRow({ sheet, cursor, project, days, isEditable, formatTotal }: ProjectRowProps): ReactElement {
  const t = useTranslate();
  const text = useHoursText();
  const { id: projectId, name, code, archived } = project;
  const drafts = days.flatMap((day) => sheet.draftAt({ projectId, day }) ?? []);
  const minutes = sheet.totalOf([project], days);

  return (
    <>
      <tr className={styles.line}>
        <th scope="row">
          <div className={styles.project}>
            <TwoLines text={name} details={archived ? `${code} · ${t('hours.archived')}` : code} />
            {isEditable && sheet.isRowEmpty(projectId) && (
              // Tab goes from cell to cell. An empty row isn't saved, so nobody has to remove it.
              <Button
                type="text"
                size="small"
                tabIndex={-1}
                icon={<CloseOutlined />}
                aria-label={t('hours.removeRow', { name })}
                onClick={() => sheet.removeRow(projectId)}
              />
            )}
          </div>
        </th>
        {days.map((day) => (
          <HoursCell
            key={day}
            sheet={sheet}
            cursor={cursor}
            place={{ projectId, day }}
            label={`${name}, ${text.day(day)}`}
            isEditable={isEditable}
          />
        ))}
        <td data-zero={minutes === 0}>{formatTotal(minutes)}</td>
      </tr>
      {drafts.map(
        (draft) =>
          draft.problem && (
            <tr key={draft.day}>
              <td colSpan={days.length + 2}>
                <CellProblem sheet={sheet} cursor={cursor} draft={draft} problem={draft.problem} />
              </td>
            </tr>
          ),
      )}
    </>
  );
}
