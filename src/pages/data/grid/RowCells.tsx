import {
  ArrowsAltOutlined,
  DownloadOutlined,
  EllipsisOutlined,
  MinusSquareOutlined,
  PlusSquareOutlined,
} from '@ant-design/icons';
import type { DataColumn } from '@contract/data';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { cutLength } from '../row/names';
import { type LineActions, rowAt } from './actions';
import { Cell, CellButton } from './Cell';
import styles from './grid.module.css';
import type { RowLine } from './lines';
import { cellTextOf, isBytes } from './measures';
import type { RowList } from './RowList';
import { matchOf, type Relation, startsAt } from './relations';

interface RowProps {
  line: RowLine;
  actions: LineActions;
}

/** From this length on, a value is wider than a column gets. */
const longText = 47;

/** A number that names a row is no amount. */
function isAmount({ table, relations }: RowList, { name, category, isArray }: DataColumn): boolean {
  const isName = table.key.includes(name) || relations.some((relation) => startsAt(relation, name));
  return !isName && !isArray && ['integer', 'decimal', 'float'].includes(category);
}

function Expander({
  line,
  actions,
  relations,
  label,
}: RowProps & { relations: Relation[]; label: string }): ReactElement {
  const isOpen = line.branches.some(({ relation }) => relations.includes(relation));
  return (
    <CellButton
      label={label}
      aria-expanded={isOpen}
      onClick={({ currentTarget }) => actions.follow(line, relations, currentTarget)}
    >
      {isOpen ? <MinusSquareOutlined /> : <PlusSquareOutlined />}
    </CellButton>
  );
}

function Value({ line, actions, column }: RowProps & { column: DataColumn }): ReactElement {
  const t = useTranslate();
  const { name } = column;
  const { row } = line.entry;
  const value = row.values[name] ?? null;
  if (value === null) return <i className={styles.null}>NULL</i>;
  if (value === '') return <span className={styles.quiet}>""</span>;

  const text = cellTextOf(column, row);
  const wholeLength = cutLength(row, name);
  if (isBytes(column)) {
    return (
      <>
        <CellButton label={t('data.download', { column: name })} onClick={() => actions.download(rowAt(line), name)}>
          <DownloadOutlined />
        </CellButton>
        <span className={styles.text}>{text}</span>
      </>
    );
  }

  return (
    <>
      <span className={styles.text}>{text}</span>
      {(wholeLength || text.length >= longText) && (
        <CellButton
          label={t('data.showWhole', { length: wholeLength ?? text.length })}
          onClick={() => actions.inspect(rowAt(line), name)}
        >
          <ArrowsAltOutlined />
        </CellButton>
      )}
    </>
  );
}

export function RowCells({ line, actions }: RowProps): ReactElement {
  const t = useTranslate();
  const { table, widths } = line.list;
  const relations = line.list.relations.filter((relation) => matchOf(relation, line.entry.row));
  const backward = relations.filter(({ isBackward }) => isBackward);

  return (
    <>
      <Cell index={0} className={styles.gutter}>
        {backward.length > 0 && (
          <Expander line={line} actions={actions} relations={backward} label={t('data.pointingHere')} />
        )}
        <CellButton
          label={t('common.actions')}
          aria-haspopup="menu"
          onClick={({ currentTarget }) => actions.openMenu(line, undefined, currentTarget)}
        >
          <EllipsisOutlined />
        </CellButton>
      </Cell>
      {table.columns.map((column, index) => {
        const forward = relations.filter((relation) => startsAt(relation, column.name));
        return (
          <Cell
            key={column.name}
            index={index + 1}
            className={isAmount(line.list, column) ? styles.amount : ''}
            style={{ width: widths[index] }}
          >
            {forward.length > 0 && (
              <Expander
                line={line}
                actions={actions}
                relations={forward}
                label={t('data.linkedRow', { column: column.name })}
              />
            )}
            <Value line={line} actions={actions} column={column} />
          </Cell>
        );
      })}
    </>
  );
}
