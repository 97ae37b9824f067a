import { TriangleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { messageOf } from '../../electron/client.ts';
import { Button, EmptyState } from '../ui/index.ts';

/** Keeps a fault in one pane from blanking the whole window. */
export class Guard extends Component<{ children: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <EmptyState icon={TriangleAlert} title="This pane failed">
        <p role="alert">{this.state.message}</p>
        <Button onClick={() => this.setState({ message: undefined })}>Try again</Button>
      </EmptyState>
    );
  }
}
