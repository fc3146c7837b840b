import { DownOutlined, UpOutlined } from '@ant-design/icons';
import { QueryFilter } from '@ant-design/pro-components';
import { Button } from 'antd';
import { cloneElement, type ReactElement, type ReactNode, useId, useState } from 'react';
import { useKitMessages } from '../locale';
import styles from './FilterForm.module.css';
import type { FilterField } from './types';
import { useMediaQuery } from './useMediaQuery';

interface FilterFormProps {
  fields: FilterField[];
  isPhone: boolean;
  /** None while no filter is set. */
  onReset: (() => void) | undefined;
}

/** The control has its own value, so it needs no Form.Item. QueryFilter reads `colSize` from its children. */
function Item({ field, id }: { field: FilterField; id: string; colSize: number }): ReactElement {
  return (
    <div className={styles.field}>
      <label htmlFor={id}>{field.label}</label>
      {cloneElement(field.control, { id })}
    </div>
  );
}

/** ProTable's filter form. Each control applies its filter at once, so there is no button to submit. */
export function FilterForm({ fields, isPhone, onReset }: FilterFormProps): ReactElement {
  const t = useKitMessages();
  const id = useId();
  const isWide = useMediaQuery('(width >= 1200px)');
  const [wantsAll, setWantsAll] = useState<boolean>();

  // In units of a field's width. The buttons take the last unit of a line.
  const perLine = isPhone ? 2 : (isWide && 6) || 4;
  const sizeOf = (field: FilterField): number => (field.isWide ? (perLine === 6 && 1.5) || 2 : 1);
  let used = 0;
  const firstLine = fields.filter((field, index) => {
    used += sizeOf(field);
    return index === 0 || used < perLine - 0.5;
  });
  const others = fields.slice(firstLine.length);
  // A filter that narrows the list is not hidden unless the reader asks for that.
  const showsAll = wantsAll ?? others.some(({ isSet }) => isSet);
  if (showsAll && wantsAll === undefined) setWantsAll(true);

  const buttons: ReactNode[] = [
    <Button key="reset" onClick={onReset}>
      {t('listTable.resetFilters')}
    </Button>,
    others.length > 0 && (
      <Button
        key="more"
        type="link"
        className={styles.more}
        aria-label={t(showsAll ? 'listTable.fewerFilters.label' : 'listTable.moreFilters.label')}
        aria-expanded={showsAll}
        onClick={() => setWantsAll(!showsAll)}
      >
        {t(showsAll ? 'listTable.fewerFilters' : 'listTable.moreFilters')}
        {showsAll ? <UpOutlined aria-hidden /> : <DownOutlined aria-hidden />}
      </Button>
    ),
  ];

  return (
    // biome-ignore lint/a11y/useSemanticElements: the oldest supported browsers have no <search>.
    <div role="search" className={styles.filters}>
      <QueryFilter
        layout="vertical"
        span={24 / perLine}
        searchGutter={12}
        collapsed={false}
        collapseRender={false}
        autoFocusFirstInput={false}
        isKeyPressSubmit={false}
        submitter={{ render: () => buttons }}
      >
        {(showsAll ? fields : firstLine).map((field) => (
          <Item key={field.name} field={field} id={`${id}${field.name}`} colSize={sizeOf(field)} />
        ))}
      </QueryFilter>
    </div>
  );
}
