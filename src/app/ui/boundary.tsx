import { Component, type ComponentType, type ReactNode, useEffect, useState } from 'react';
import { create } from 'zustand';
import { describeFailure } from '../workers/task.ts';
import { Button } from './button.tsx';
import { Notice } from './notice.tsx';

/**
 * A component whose code is fetched when it is first shown: `lazyPart(async () => (await import('./x.tsx')).X)`.
 * React's own `lazy` would hold it back for 300 ms, and never try again after a failure.
 */
export function lazyPart<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const usePart = create<{ Part?: ComponentType<Props> }>(() => ({}));
  return function LazyPart(props) {
    const { Part } = usePart();
    const [failure, setFailure] = useState<{ error: unknown }>();
    useEffect(() => {
      if (Part) return;
      load().then(
        (loaded) => usePart.setState({ Part: loaded }),
        (error) => setFailure({ error }),
      );
    }, [Part]);
    if (failure) throw failure.error;
    return Part && <Part {...props} />;
  };
}

/** An error's message, or plainer words if it only says that a script could not be fetched. */
export function explainError(error: unknown): string {
  const { message } = describeFailure(error);
  return /dynamically imported module|module script failed|Unable to preload/i.test(message)
    ? 'This part of the page could not be loaded. Check the connection, then try again or reload the page.'
    : message;
}

/** Keeps a part that has failed from taking the rest of the page with it. */
export class Boundary extends Component<{ children: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: explainError(error) };
  }

  readonly #retry = (): void => {
    this.setState({ message: undefined });
  };

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    const retry = (
      <Button small onClick={this.#retry}>
        Try again
      </Button>
    );
    return (
      <div className="boundary">
        <Notice tone="error" actions={retry}>
          {this.state.message}
        </Notice>
      </div>
    );
  }
}
