import { ColumnHeightOutlined, ReloadOutlined } from '@ant-design/icons';
import type { ProTableProps } from '@ant-design/pro-components';
import type { ReactNode } from 'react';
import { useKitMessages } from '../locale';
import styles from './Toolbar.module.css';

type ToolbarProps<Row> = Pick<ProTableProps<Row, object>, 'options' | 'optionsRender'>;

/** ProTable's reload and density, with buttons in place of its bare icons, which the keyboard can't reach. */
export function useToolbar<Row>(reload: () => void, hasDensity: boolean, columnSettings: ReactNode): ToolbarProps<Row> {
  const t = useKitMessages();
  return {
    options: {
      reload: () => reload(),
      reloadIcon: (
        <button type="button" className={styles.iconButton} aria-label={t('listTable.reload')}>
          <ReloadOutlined />
        </button>
      ),
      density: hasDensity,
      densityIcon: (
        <button type="button" className={styles.iconButton} aria-label={t('listTable.density')} aria-haspopup="menu">
          <ColumnHeightOutlined />
        </button>
      ),
      setting: false,
    },
    optionsRender: (_, defaults) => [...defaults, columnSettings],
  };
}
