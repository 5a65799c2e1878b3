import { Component, type ReactNode } from 'react';
import { Message } from './Pane';

/** Keeps a view that fails, or whose code cannot be fetched, from taking the editor with it. */
export class Boundary extends Component<{ readonly children: ReactNode }, { readonly failure?: string }> {
  override state: { readonly failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { readonly failure: string } {
    return { failure: error instanceof Error ? error.message : String(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <div className="pane" role="alert">
        <Message>
          <p>This view could not be shown. Your model is unharmed.</p>
          <code>{this.state.failure}</code>
          <button type="button" className="button" onClick={() => this.setState({ failure: undefined })}>
            Try again
          </button>
        </Message>
      </div>
    );
  }
}
