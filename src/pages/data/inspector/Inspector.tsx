import { ArrowLeftOutlined, ArrowRightOutlined } from '@ant-design/icons';
import { useCreation, useHistoryTravel, useUnmount } from 'ahooks';
import { Button, Drawer, Space } from 'antd';
import { type ReactElement, useState } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useTranslate } from '@/locales/useTranslate';
import { Loaded } from '@/widgets/Loaded';
import { rowName } from '../row/names';
import { paramsOf } from '../row/requests';
import type { OpenSource, RowAt } from '../source';
import styles from './inspector.module.css';
import { type Subject, SubjectView } from './SubjectView';

interface InspectorProps extends Subject {
  source: OpenSource;
  onClose(): void;
  onEdit(at: RowAt, column?: string): void;
}

/** Shows a row or one of its properties as a tree, and whatever is linked to it. Open for as long as it is rendered. */
export function Inspector({ source, at, column, onClose, onEdit }: InspectorProps): ReactElement {
  const t = useTranslate();
  const trail = useHistoryTravel<Subject>({ at, column });
  const subject = trail.value ?? { at, column };
  const key = JSON.stringify([subject.at.table.id, subject.at.row.key]);
  const whole = useApiQuery(
    'GET /sources/:source/tables/:table/row',
    { params: paramsOf(source, subject.at.table), query: { key: subject.at.row.key } },
    { fresh: true },
  );
  const row = useCreation(() => whole.data, [key, whole.data?.version]);
  const name = rowName({ ...subject.at, row: row ?? subject.at.row });

  // antd gives the focus back only from a drawer that closes rather than unmounts.
  const [opener] = useState(() => document.activeElement);
  useUnmount(() => opener instanceof HTMLElement && opener.focus({ preventScroll: true }));

  const steps = [
    { label: t('common.back'), Icon: ArrowLeftOutlined, go: trail.back, length: trail.backLength },
    { label: t('dataRow.forward'), Icon: ArrowRightOutlined, go: trail.forward, length: trail.forwardLength },
  ];
  return (
    <Drawer
      open
      size={680}
      title={subject.column ? `${name} › ${subject.column}` : name}
      classNames={{ body: styles.body, title: styles.title }}
      extra={
        <Space.Compact>
          {steps.map(({ label, Icon, go, length }) => (
            <Button
              key={label}
              title={label}
              aria-label={label}
              icon={<Icon aria-hidden />}
              disabled={length === 0}
              onClick={go}
            />
          ))}
        </Space.Compact>
      }
      onClose={onClose}
    >
      <Loaded from={{ data: row, error: whole.error, refetch: whole.refetch }}>
        {(current) => (
          <SubjectView
            key={trail.backLength}
            {...subject}
            source={source}
            row={current}
            onFollow={trail.setValue}
            onEdit={onEdit}
          />
        )}
      </Loaded>
    </Drawer>
  );
}
