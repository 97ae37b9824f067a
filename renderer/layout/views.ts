import { Layers, Plug, Route, type LucideIcon } from 'lucide-react';
import type { ViewName } from '../../src/api/view-state.ts';

export const VIEWS: Record<ViewName, { label: string; icon: LucideIcon; question: string }> = {
  embedding: {
    label: 'Embedding',
    icon: Layers,
    question: 'What embeds what, and which methods come along?',
  },
  interfaces: {
    label: 'Interfaces',
    icon: Plug,
    question: 'Which types satisfy which interfaces?',
  },
  dispatch: {
    label: 'Dispatch',
    icon: Route,
    question: 'Which method runs, on which receiver, and why?',
  },
};
