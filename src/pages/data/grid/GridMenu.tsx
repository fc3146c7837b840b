import {
  DeleteOutlined,
  DownloadOutlined,
  EditOutlined,
  EyeOutlined,
  FormOutlined,
  MinusSquareOutlined,
  PlusSquareOutlined,
  ProfileOutlined,
} from '@ant-design/icons';
import type { DataColumn } from '@contract/data';
import { Dropdown, type MenuProps } from 'antd';
import type { ReactElement } from 'react';
import { type Translate, useTranslate } from '@/locales/useTranslate';
import { type LineActions, type RowActions, rowAt } from './actions';
import styles from './grid.module.css';
import type { RowLine } from './lines';
import { isBytes } from './measures';
import { nameOf, type Relation } from './relations';

export interface MenuRequest {
  line: RowLine;
  column?: DataColumn;
  /** With these, the menu asks which of them to open. */
  relations?: Relation[];
  at: { left: number; top: number };
}

interface GridMenuProps extends MenuRequest {
  actions: RowActions & Pick<LineActions, 'toggle'>;
  onClose(): void;
}

type Items = NonNullable<MenuProps['items']>;

function relationItems({ line, relations = [], actions }: GridMenuProps): Items {
  return relations.map((relation) => {
    const isOpen = line.branches.some((branch) => branch.relation === relation);
    return {
      key: relation.id,
      label: nameOf(relation),
      icon: isOpen ? <MinusSquareOutlined aria-hidden /> : <PlusSquareOutlined aria-hidden />,
      onClick: () => actions.toggle(line, relation),
    };
  });
}

function rowItems({ line, column, actions }: GridMenuProps, t: Translate): Items {
  const at = rowAt(line);
  const { can } = at.table;
  const name = column?.name ?? '';
  const hasBytes = column && isBytes(column) && at.row.values[name] !== null;
  const canEditColumn = can.includes('edit') && column && !column.isGenerated;
  const offers = [
    ['inspectObject', true, ProfileOutlined, () => actions.inspect(at)],
    ['inspectProperty', column, EyeOutlined, () => actions.inspect(at, name)],
    ['download', hasBytes, DownloadOutlined, () => actions.download(at, name)],
    ['editObject', can.includes('edit'), FormOutlined, () => actions.edit(at)],
    ['editProperty', canEditColumn, EditOutlined, () => actions.edit(at, name)],
    ['delete', can.includes('delete'), DeleteOutlined, () => actions.remove(at)],
  ] as const;

  return offers
    .filter(([, isOffered]) => isOffered)
    .map(([key, , Icon, onClick]) => ({
      key,
      label: t(`data.menu.${key}`),
      icon: <Icon aria-hidden />,
      danger: key === 'delete',
      onClick,
    }));
}

/** It hangs on a point, not on a row, so it stays put whatever happens to the rows. */
export function GridMenu(props: GridMenuProps): ReactElement {
  const t = useTranslate();
  const { relations, at, onClose } = props;
  const items = relations ? relationItems(props) : rowItems(props, t);

  return (
    <Dropdown
      open
      autoFocus
      trigger={['click']}
      placement="bottomLeft"
      onOpenChange={onClose}
      // Windows asks for the browser's own menu only once the menu key is let go.
      menu={{ items, className: styles.menu, onContextMenu: (event) => event.preventDefault() }}
    >
      <span className={styles.menuAnchor} style={at} />
    </Dropdown>
  );
}
