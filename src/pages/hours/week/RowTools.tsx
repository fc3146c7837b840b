import { CopyOutlined } from '@ant-design/icons';
import { addDays } from '@contract/weeks';
import { App } from 'antd';
import type { ReactElement } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { ProjectSelect } from '@/widgets/ProjectSelect';
import type { WeekSheet } from './WeekSheet';
import styles from './week.module.css';

interface RowToolsProps {
  sheet: WeekSheet;
  onAdded(projectId: number): void;
}

export function RowTools({ sheet, onAdded }: RowToolsProps): ReactElement {
  const t = useTranslate();
  const { message } = App.useApp();

  async function copyLastWeek(): Promise<void> {
    const params = { personId: sheet.saved.person.id, day: addDays(sheet.saved.week.start, -7) };
    const { projects } = await api('GET /hours/:personId/weeks/:day', { params });
    const missing = projects.filter(({ id, archived }) => !archived && !sheet.rows.some((row) => row.id === id));
    sheet.addRows(missing);
    if (missing[0]) onAdded(missing[0].id);
    else message.info(t(projects.length > 0 ? 'hours.copy.nothingNew' : 'hours.copy.nothing'));
  }

  return (
    <>
      <div className={styles.addProject}>
        <ProjectSelect
          value={null}
          aria-label={t('hours.addProject')}
          placeholder={t('hours.addProject')}
          onChange={(_, project) => {
            if (!project) return;
            sheet.addRows([project]);
            onAdded(project.id);
          }}
        />
      </div>
      <ActionButton icon={<CopyOutlined aria-hidden />} onClick={copyLastWeek}>
        {t('hours.copy')}
      </ActionButton>
    </>
  );
}
