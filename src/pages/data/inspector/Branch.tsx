import { CaretRightOutlined, LoadingOutlined } from '@ant-design/icons';
import { useRequest } from 'ahooks';
import { type KeyboardEvent, type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './inspector.module.css';
import type { TreeNode } from './nodes';

export interface TreeControl {
  /** The path of the line that takes the focus. */
  selected: string;
  select(path: string): void;
  /** Tells which node is at the selected path, again whenever its row has been read anew. */
  show(node: TreeNode): void;
  /** Makes a row the inspector's subject. */
  follow(node: TreeNode): void;
}

interface BranchProps {
  node: TreeNode;
  path: string;
  level: number;
  tree: TreeControl;
}

function focus(line: Element | null | undefined): void {
  if (line instanceof HTMLElement) line.focus();
}

function parentOf(line: Element, level: number): Element | null {
  let before = line.previousElementSibling;
  while (before && Number(before.getAttribute('aria-level')) >= level) before = before.previousElementSibling;
  return before;
}

/** A node's line and, while it is open, those of its children. All the lines of a tree are siblings in the page. */
export function Branch({ node, path, level, tree }: BranchProps): ReactElement {
  const t = useTranslate();
  const line = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(node.startsOpen ?? false);
  const { load } = node;
  const request = useRequest(async () => load?.(), {
    ready: isOpen && Boolean(load),
    refreshDeps: [node],
    onError: () => undefined,
  });
  const own = useMemo(() => (isOpen ? node.children?.() : undefined), [isOpen, node]);
  const loaded = isOpen ? request.data : undefined;
  const children = load ? loaded : own;
  const canOpen = Boolean(load ?? node.children);
  const isMore = node.kind === 'more';
  const isSelected = tree.selected === path;
  const { show } = tree;

  useEffect(() => {
    if (isSelected) show(node);
  }, [isSelected, node, show]);

  function toggle(): void {
    // This line is about to go, and would take the focus with it.
    if (isMore) focus(line.current?.previousElementSibling);
    if (canOpen) setOpen(!isOpen);
  }

  function handleKey(event: KeyboardEvent<HTMLElement>): void {
    const here = event.currentTarget;
    const actions: Record<string, () => void> = {
      ArrowDown: () => focus(here.nextElementSibling),
      ArrowUp: () => focus(here.previousElementSibling),
      ArrowRight: () => (isOpen ? focus(children?.length ? here.nextElementSibling : null) : toggle()),
      ArrowLeft: () => (isOpen ? toggle() : focus(parentOf(here, level))),
      Home: () => focus(here.parentElement?.firstElementChild),
      End: () => focus(here.parentElement?.lastElementChild),
      Enter: () => (node.kind === 'row' && level > 1 ? tree.follow(node) : toggle()),
      ' ': toggle,
    };
    const action = event.altKey ? undefined : actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  const branches = children?.map((child) => (
    <Branch key={child.id} node={child} path={`${path}\0${child.id}`} level={isMore ? level : level + 1} tree={tree} />
  ));
  if (isMore && children) return <>{branches}</>;
  return (
    <>
      <div
        ref={line}
        role="treeitem"
        aria-level={level}
        aria-selected={isSelected}
        aria-expanded={canOpen ? isOpen : undefined}
        aria-busy={request.loading}
        tabIndex={isSelected ? 0 : -1}
        className={styles.line}
        style={{ paddingInlineStart: level * 16 - 12 }}
        onFocus={() => tree.select(path)}
        onClick={toggle}
        onKeyDown={handleKey}
      >
        <span aria-hidden className={styles.caret}>
          {request.loading ? <LoadingOutlined /> : canOpen && <CaretRightOutlined rotate={isOpen ? 90 : 0} />}
        </span>
        <span className={styles.label}>{isMore ? t('dataRow.more') : node.label}</span>{' '}
        <span className={styles.preview} data-kind={node.kind}>
          {node.preview}
        </span>{' '}
        {isOpen && request.error ? (
          <span role="alert" className={styles.failure}>
            {request.error.message}
          </span>
        ) : (
          <span className={styles.note}>{children?.length === 0 ? t('dataRow.noRows') : node.note}</span>
        )}
      </div>
      {branches}
    </>
  );
}
