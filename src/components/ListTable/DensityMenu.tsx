import { ColumnHeightOutlined } from '@ant-design/icons';
import { useIntl } from '@ant-design/pro-components';
import { Dropdown } from 'antd';
import { type ReactElement, useRef } from 'react';
import styles from './Toolbar.module.css';
import { type Density, densities } from './usePreferences';

const messageKeys = { large: 'densityLarger', middle: 'densityMiddle', small: 'densitySmall' };

/** Replaces ProTable's own menu, which loses the keyboard's focus when it closes. */
export function DensityMenu({ value, onChange }: { value: Density; onChange(density: Density): void }): ReactElement {
  const intl = useIntl();
  const button = useRef<HTMLButtonElement>(null);
  const text = (key: string): string => intl.getMessage(`tableToolBar.${key}`, key);
  const items = densities.map((density) => ({
    key: density,
    label: text(messageKeys[density]),
    onClick: () => {
      onChange(density);
      // Moved at once, the focus would let the same Enter click the button and open the menu again.
      requestAnimationFrame(() => button.current?.focus());
    },
  }));

  return (
    <Dropdown autoFocus trigger={['click']} placement="bottomRight" menu={{ items, selectedKeys: [value] }}>
      <button
        ref={button}
        type="button"
        className={styles.iconButton}
        title={text('density')}
        aria-label={text('density')}
        aria-haspopup="menu"
      >
        <ColumnHeightOutlined />
      </button>
    </Dropdown>
  );
}
