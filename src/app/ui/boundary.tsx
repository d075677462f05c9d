import { Component, type ComponentType, lazy, type ReactNode, Suspense } from 'react';
import { describeFailure } from '../workers/task.ts';
import { Button } from './button.tsx';
import { Notice } from './notice.tsx';

const forgetFailedLoads = new Set<() => void>();

/** A component whose code is fetched when it is first shown: `lazyPart(async () => (await import('./x.tsx')).X)`. */
export function lazyPart<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const attempt = (): ComponentType<Props> =>
    lazy(async () => {
      try {
        return { default: await load() };
      } catch (error) {
        forgetFailedLoads.add(() => {
          Part = attempt();
        });
        throw error;
      }
    });
  let Part = attempt();
  return (props) => <Part {...props} />;
}

/** An error's message, or plainer words if it only says that a script could not be fetched. */
export function explainError(error: unknown): string {
  const { message } = describeFailure(error);
  return /dynamically imported module|module script failed|Unable to preload/i.test(message)
    ? 'This part of the page could not be loaded. Check the connection, then try again or reload the page.'
    : message;
}

/** Keeps a part that is loading, or has failed, from taking the rest of the page with it. */
export class Boundary extends Component<{ children: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: explainError(error) };
  }

  readonly #retry = (): void => {
    for (const forget of forgetFailedLoads) forget();
    forgetFailedLoads.clear();
    this.setState({ message: undefined });
  };

  override render(): ReactNode {
    if (this.state.message === undefined) return <Suspense>{this.props.children}</Suspense>;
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
