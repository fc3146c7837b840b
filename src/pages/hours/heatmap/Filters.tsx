import { UndoOutlined } from '@ant-design/icons';
import { viewLimits } from '@contract/heatmap/rows';
import { useAccess } from '@umijs/max';
import { Button, Checkbox, InputNumber } from 'antd';
import { memo, type ReactElement } from 'react';
import { SearchInput } from '@/components/SearchInput';
import { useTranslate } from '@/locales/useTranslate';
import { DepartmentSelect } from '@/widgets/DepartmentSelect';
import styles from './heatmap.module.css';
import { type ChangeView, defaultView, type View } from './view';

interface FiltersProps extends Pick<View, 'q' | 'departmentId' | 'over' | 'running' | 'palette'> {
  onChange: ChangeView;
}

export const Filters = memo(function Filters(props: FiltersProps): ReactElement {
  const { q, departmentId, over, running, palette, onChange } = props;
  const t = useTranslate();
  const { canReadDepartments } = useAccess();

  return (
    <div className={styles.filters}>
      <div className={styles.field}>
        <SearchInput value={q} placeholder={t('heatmap.search')} onSearch={(text) => onChange({ q: text })} />
      </div>
      {canReadDepartments && (
        <div className={styles.field}>
          <DepartmentSelect
            aria-label={t('heatmap.department')}
            placeholder={t('heatmap.department.all')}
            value={departmentId}
            onChange={(id) => onChange({ departmentId: id ?? undefined })}
          />
        </div>
      )}
      <div className={styles.run}>
        {t('heatmap.run.before')}
        <InputNumber
          aria-label={t('heatmap.run.hours')}
          placeholder="–"
          min={0}
          max={viewLimits.hours}
          value={over ?? null}
          onChange={(hours) => onChange({ over: hours ?? undefined })}
        />
        {t('heatmap.run.between')}
        <InputNumber
          aria-label={t('heatmap.run.weeks')}
          min={1}
          max={viewLimits.weeks}
          precision={0}
          value={running}
          onChange={(weeks) => weeks && onChange({ running: Math.round(weeks) })}
        />
        {t('heatmap.run.after')}
      </div>
      <div className={styles.options}>
        <Checkbox
          checked={palette === 'safe'}
          onChange={({ target }) => onChange({ palette: target.checked ? 'safe' : 'standard' })}
        >
          {t('heatmap.palette.safe')}
        </Checkbox>
        <Button icon={<UndoOutlined aria-hidden />} onClick={() => onChange(defaultView)}>
          {t('heatmap.reset')}
        </Button>
      </div>
    </div>
  );
});
