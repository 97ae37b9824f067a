import type { SourceLink } from '../../src/api/browse/source.ts';
import {
  goTo,
  navigate,
  reportFailure,
  showSource,
  showTrace,
  type Selection,
} from '../state/index.ts';
import type { MenuItem } from '../ui/index.ts';
import { declarationOf } from './follow-selection.ts';

/** Its `pos` is the link's own, which keeps the source pane where the reader is. */
function selectionOf({ kind, receiver, name, target }: SourceLink, pos: string): Selection {
  if (receiver) return { kind: 'member', type: receiver, name, func: target, pos };
  return { kind: kind === 'type' ? 'type' : 'function', id: target!, pos };
}

export function showGraph(link: SourceLink, pos: string): void {
  showSource(pos);
  goTo(selectionOf(link, pos));
}

export function showDeclaration(link: SourceLink, pos: string): void {
  const selection = selectionOf(link, pos);
  declarationOf(selection).then((declared) => {
    showSource(pos);
    navigate({}, { ...selection, pos: declared ?? pos } as Selection);
  }, reportFailure);
}

export function linkMenu(link: SourceLink, pos: string): MenuItem[] {
  const type = link.kind === 'type' ? link.target : link.receiver;
  const func = link.kind === 'type' ? undefined : link.target;
  const selection = selectionOf(link, pos);
  const items: MenuItem[] = [];
  if (type) {
    items.push(
      { label: 'Show in Embedding', run: () => goTo(selection, 'embedding') },
      { label: 'Show in Interfaces', run: () => goTo(selection, 'interfaces') },
    );
  }
  if (func) {
    const entry = type && link.path?.length ? `${type}.${link.name}` : func;
    items.push({
      label: `Trace ${link.name}`,
      run: () => showTrace({ entry }, selection),
    });
  }
  return [
    ...items,
    { label: 'Go to Declaration', shortcut: 'F12', run: () => showDeclaration(link, pos) },
  ];
}
