import {
  ArrowDownOutlined,
  ArrowUpOutlined,
  SettingOutlined,
  VerticalLeftOutlined,
  VerticalRightOutlined,
} from '@ant-design/icons';
import type { ProColumns } from '@ant-design/pro-components';
import { Button, Checkbox, Popover } from 'antd';
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { useKitMessages } from '../locale';
import { type ColumnLayout, keyOf, type Pin, pinOf } from './columnLayout';
import styles from './Toolbar.module.css';

interface ColumnSettingsProps<Row> {
  /** Already arranged. */
  columns: ProColumns<Row>[];
  layout: ColumnLayout;
  canPin: boolean;
  onChange(layout: ColumnLayout): void;
}

interface IconButtonProps {
  label: string;
  icon: ReactNode;
  isPressed?: boolean;
  /** Without it the button is disabled, but can keep the focus. */
  onClick: (() => void) | undefined;
}

function IconButton({ label, icon, isPressed, onClick }: IconButtonProps): ReactElement {
  return (
    <button
      type="button"
      className={styles.iconButton}
      title={label}
      aria-label={label}
      aria-pressed={isPressed}
      aria-disabled={!onClick}
      onClick={onClick}
    >
      {icon}
    </button>
  );
}

function ColumnRows<Row>({ columns, layout, canPin, onChange }: ColumnSettingsProps<Row>): ReactElement[] {
  const t = useKitMessages();
  const keys = columns.map(keyOf);
  const hidden = columns.filter(({ hideInTable }) => hideInTable).map(keyOf);

  return columns.map((column, index) => {
    const key = keyOf(column);
    const title = typeof column.title === 'string' ? column.title : key;
    const side = pinOf(column.fixed);
    const isOnlyOneShown = !column.hideInTable && hidden.length === columns.length - 1;
    const pin = (to: Pin) => () => onChange({ pinned: { ...layout.pinned, [key]: to !== side && to } });

    function swapWith(place: number): (() => void) | undefined {
      const other = columns[place];
      if (!other || other.disable || column.disable || pinOf(other.fixed) !== side) return undefined;
      return () => onChange({ order: keys.with(place, key).with(index, keyOf(other)) });
    }

    return (
      <li key={key}>
        <Checkbox
          checked={!column.hideInTable}
          disabled={Boolean(column.disable) || isOnlyOneShown}
          onChange={({ target }) =>
            onChange({ hidden: target.checked ? hidden.filter((other) => other !== key) : [...hidden, key] })
          }
        >
          {title}
        </Checkbox>
        <IconButton label={t('listTable.moveUp', { title })} icon={<ArrowUpOutlined />} onClick={swapWith(index - 1)} />
        <IconButton
          label={t('listTable.moveDown', { title })}
          icon={<ArrowDownOutlined />}
          onClick={swapWith(index + 1)}
        />
        {canPin &&
          (['left', 'right'] as const).map((to) => (
            <IconButton
              key={to}
              label={t(`listTable.pin.${to}`, { title })}
              icon={to === 'left' ? <VerticalRightOutlined /> : <VerticalLeftOutlined />}
              isPressed={side === to}
              onClick={pin(to)}
            />
          ))}
      </li>
    );
  });
}

/** Replaces ProTable's own panel, in which ordering, pinning and resetting need a mouse. */
export function ColumnSettings<Row>(props: ColumnSettingsProps<Row>): ReactElement {
  const t = useKitMessages();
  const [isOpen, setOpen] = useState(false);
  const frame = useRef<HTMLSpanElement>(null);
  const label = t('listTable.columns');

  // Escape closes the panel, and would leave the focus on a hidden control.
  useEffect(() => {
    if (!isOpen && frame.current?.contains(document.activeElement)) frame.current.querySelector('button')?.focus();
  }, [isOpen]);

  const panel = (): ReactElement => (
    <fieldset className={styles.columns}>
      <legend>{label}</legend>
      <ul>
        <ColumnRows {...props} />
      </ul>
      <Button size="small" onClick={() => props.onChange({ order: [], hidden: [], pinned: {} })}>
        {t('listTable.resetColumns')}
      </Button>
    </fieldset>
  );

  return (
    <span ref={frame} className={styles.settings}>
      <Popover
        arrow={false}
        trigger="click"
        placement="bottomRight"
        // Next to its button in the document, the panel is what Tab reaches next.
        getPopupContainer={() => frame.current ?? document.body}
        content={panel}
        open={isOpen}
        onOpenChange={setOpen}
      >
        <button type="button" className={styles.iconButton} title={label} aria-label={label} aria-expanded={isOpen}>
          <SettingOutlined />
        </button>
      </Popover>
    </span>
  );
}
