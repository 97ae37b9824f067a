import { ChevronRight } from 'lucide-react';
import { useEffect, useMemo, useState, type KeyboardEvent, type ReactElement } from 'react';
import { useSummary } from '../layout/summary.ts';
import { useApp, useQuery } from '../state/index.ts';
import { count } from '../../src/diagram/text.ts';
import { KindIcon, QueryStatus, VirtualList } from '../ui/index.ts';
import { goToSymbol } from './go-to-symbol.ts';
import { rowOf, treeRows, type TreeRow } from './tree-rows.ts';

/** A project of up to this many packages starts with all of them open. */
const FEW_PACKAGES = 3;

function Row({ row, onToggle }: { row: TreeRow; onToggle(): void }): ReactElement {
  if (row.kind === 'symbol') {
    const { form, name, exported } = row.symbol;
    return (
      <>
        <KindIcon kind={form} />
        <span className={exported ? 'truncate' : 'truncate muted'}>{name}</span>
      </>
    );
  }
  return (
    <>
      <ChevronRight
        className="chevron"
        size={14}
        aria-hidden
        onMouseDown={(event) => event.stopPropagation()}
        onClick={(event) => {
          event.stopPropagation();
          onToggle();
        }}
      />
      <span className="tree-package">
        <span className="truncate truncate-start muted">
          <bdi>{row.folders}</bdi>
        </span>
        <strong className="truncate">{row.name}</strong>
      </span>
      {row.typeCount > 0 && (
        <span className="tree-count" title={count(row.typeCount, 'type')}>
          {row.typeCount}
        </span>
      )}
    </>
  );
}

export function PackageTree(): ReactElement {
  const summary = useSummary();
  const packages = summary.data?.packages;
  const selection = useApp((state) => state.selection);
  const selected = rowOf(selection);
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const setOpen = (path: string, isOpen: boolean): void =>
    setToggled((before) =>
      before.get(path) === isOpen ? before : new Map(before).set(path, isOpen),
    );

  useEffect(() => {
    const row = rowOf(selection);
    if (row) setOpen(row.package, true);
  }, [selection]);

  const open = useMemo(() => {
    const paths = packages?.map(({ path }) => path) ?? [];
    return new Set(paths.filter((path) => toggled.get(path) ?? paths.length <= FEW_PACKAGES));
  }, [packages, toggled]);
  const contents = useQuery('packageContents', open.size > 0 ? { paths: [...open] } : null);
  const rows = useMemo(
    () => treeRows(packages ?? [], open, contents.data ?? []),
    [packages, open, contents.data],
  );

  const [hasHadRows, setHasHadRows] = useState(false);
  if (rows.length > 0 && !hasHadRows) setHasHadRows(true);

  function activate(row: TreeRow): void {
    if (row.kind === 'symbol') goToSymbol(row.symbol);
    else if (row.key === selected?.key) setOpen(row.package, !row.isOpen);
    else goToSymbol({ kind: 'package', id: row.package });
  }

  function onKeyDown(event: KeyboardEvent, row: TreeRow, moveTo: (key: string) => void): void {
    if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
    event.preventDefault();
    if (row.kind === 'package') setOpen(row.package, event.key === 'ArrowRight');
    else if (event.key === 'ArrowLeft') moveTo(`package ${row.package}`);
  }

  return (
    <>
      <QueryStatus query={summary.data && !summary.error ? contents : summary} />
      {/* It stays when a slow save empties the project for a moment, and so keeps the focus. */}
      {hasHadRows && (
        <VirtualList
          role="tree"
          label="Packages and types"
          className="tree"
          items={rows}
          itemKey={(row) => row.key}
          selectedKey={selected?.key}
          onActivate={activate}
          actsOnPress
          onItemKeyDown={onKeyDown}
          itemProps={(row) =>
            row.kind === 'package'
              ? { 'aria-level': 1, 'aria-expanded': row.isOpen, title: row.package }
              : { 'aria-level': 2, title: row.symbol.id }
          }
        >
          {(row) => <Row row={row} onToggle={() => setOpen(row.package, !open.has(row.package))} />}
        </VirtualList>
      )}
    </>
  );
}
