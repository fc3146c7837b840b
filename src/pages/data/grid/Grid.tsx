import { useLatest } from 'ahooks';
import {
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  useMemo,
  useRef,
  useState,
} from 'react';
import { type LineActions, type RowActions, rowAt } from './actions';
import { GridLine } from './GridLine';
import { GridMenu, type MenuRequest } from './GridMenu';
import styles from './grid.module.css';
import { captionIdOf, type Line, type RowLine } from './lines';
import { gutterWidth, indent, lineHeight } from './measures';
import type { RowList, Sort } from './RowList';
import type { RowTree } from './RowTree';
import { useActiveCell } from './useActiveCell';
import { useLinesInView } from './useLinesInView';

interface GridProps extends RowActions {
  tree: RowTree;
  lines: Line[];
  onSort(sort: Sort): void;
  onOpenList(list: RowList): void;
}

function below(anchor: Element): MenuRequest['at'] {
  const { left, bottom } = anchor.getBoundingClientRect();
  return { left: Math.max(left, 0), top: bottom };
}

function placeOf({ target }: MouseEvent): [index: number, cell: number] | undefined {
  const cell = (target as Element).closest<HTMLElement>('[data-cell]');
  return cell ? [Number(cell.parentElement?.dataset.line), Number(cell.dataset.cell)] : undefined;
}

function widthOf(lines: Line[]): number {
  const headers = lines.filter(({ kind }) => kind === 'header');
  const widths = headers.map(({ list, depth }) => list.widths.reduce((sum, one) => sum + one, depth * indent));
  return gutterWidth + Math.max(...widths);
}

export function Grid(props: GridProps): ReactElement {
  const { tree, lines } = props;
  const scroller = useRef<HTMLDivElement>(null);
  // Safari's clicks don't say what made them.
  const isTouch = useRef(false);
  const active = useActiveCell(lines);
  const indexes = useLinesInView(scroller, tree, lines, active.index);
  const [menu, setMenu] = useState<MenuRequest>();
  const width = useMemo(() => widthOf(lines), [lines]);
  const latest = useLatest({ ...props, active });

  const actions = useMemo((): LineActions => {
    const toggle: LineActions['toggle'] = (line, relation) => {
      const wasOpen = line.branches.some((branch) => branch.relation === relation);
      tree.toggle(line, relation);
      latest.current.active.goTo(wasOpen ? line.id : captionIdOf(line, relation));
    };
    return {
      toggle,
      follow(line, relations, anchor) {
        if (relations[0] && relations.length === 1) toggle(line, relations[0]);
        else setMenu({ line, relations, at: below(anchor) });
      },
      sort: (list, sort) => (list === tree.root ? latest.current.onSort(sort) : tree.revise(list, { sort })),
      openMenu: (line, column, anchor) => setMenu({ line, column, at: below(anchor) }),
      openList: (list) => latest.current.onOpenList(list),
      inspect: (at, column) => latest.current.inspect(at, column),
      download: (at, column) => latest.current.download(at, column),
    };
  }, [tree, latest]);

  const focus = (): void => scroller.current?.focus({ preventScroll: true });

  function valueAt(event: MouseEvent): Pick<MenuRequest, 'line' | 'column'> | undefined {
    const [index = -1, cell = 0] = placeOf(event) ?? [];
    const line = lines[index];
    return line?.kind === 'row' ? { line, column: line.list.table.columns[cell - 1] } : undefined;
  }

  function openMenuAtPointer(event: MouseEvent): void {
    const value = valueAt(event);
    if (!value) return;
    event.preventDefault();
    setMenu({ ...value, at: { left: event.clientX, top: event.clientY } });
  }

  function handleClick(event: MouseEvent): void {
    if ((event.target as Element).closest('button')) return;
    const value = valueAt(event);
    if (isTouch.current) openMenuAtPointer(event);
    else if (value && event.detail === 2) props.inspect(rowAt(value.line), value.column?.name);
  }

  function handleKey(event: KeyboardEvent<HTMLElement>): void {
    const { key, shiftKey } = event;
    const [line, element] = [lines[active.index], document.getElementById(active.elementId)];
    const asksForMenu = key === 'Enter' || key === 'ContextMenu' || (key === 'F10' && shiftKey);
    if (asksForMenu && line?.kind === 'row' && element) {
      element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
      actions.openMenu(line, line.list.table.columns[active.cell - 1], element);
    } else if (key === 'Enter' || key === ' ') element?.querySelector('button')?.click();
    else if (!active.moveBy(event)) return;
    event.preventDefault();
  }

  /** The row may have changed while its menu was open. */
  function current(line: RowLine): RowLine {
    return lines.find((other): other is RowLine => other.id === line.id) ?? line;
  }

  const measures = { '--line': `${lineHeight}px`, '--indent': `${indent}px`, '--gutter': `${gutterWidth}px` };
  return (
    <>
      <div
        ref={scroller}
        role="treegrid"
        tabIndex={0}
        aria-label={tree.root.table.id}
        aria-rowcount={-1}
        aria-activedescendant={active.elementId}
        className={styles.grid}
        style={measures as CSSProperties}
        onFocus={focus}
        onKeyDown={handleKey}
        onClick={handleClick}
        onContextMenu={openMenuAtPointer}
        onPointerDown={(event) => {
          isTouch.current = event.pointerType === 'touch';
          const place = placeOf(event);
          if (place) active.pick(...place);
        }}
      >
        <div className={styles.lines} style={{ width, height: lines.length * lineHeight }}>
          {indexes.map((index) => {
            const line = lines[index];
            const own = index === active.index && { cell: active.cell, elementId: active.elementId };
            return line && <GridLine key={line.id} line={line} index={index} actions={actions} {...own} />;
          })}
        </div>
      </div>
      {menu && (
        <GridMenu
          key={`${menu.at.left} ${menu.at.top}`}
          {...menu}
          line={current(menu.line)}
          actions={{ ...props, toggle: actions.toggle }}
          onClose={() => {
            setMenu(undefined);
            focus();
          }}
        />
      )}
    </>
  );
}
