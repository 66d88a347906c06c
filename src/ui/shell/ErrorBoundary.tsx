import { Component, type ReactNode } from 'react';
import { causeOf } from '../../store/notices';
import { now, openDoc } from '../../store/state';
import { download } from '../kit/download';

interface Props {
  /** Names the children in the error message, such as "map". */
  readonly what: string;
  /** A change of this value clears the error. */
  readonly resetOn?: unknown;
  readonly children: ReactNode;
}

interface State {
  readonly cause: string | null;
}

/** Confines a rendering error to one part of the page, and offers to download the city's text. */
export class ErrorBoundary extends Component<Props, State> {
  state: State = { cause: null };

  static getDerivedStateFromError(error: unknown): State {
    return { cause: causeOf(error) };
  }

  componentDidUpdate(before: Props): void {
    if (this.state.cause !== null && before.resetOn !== this.props.resetOn) this.setState({ cause: null });
  }

  render(): ReactNode {
    if (this.state.cause === null) return this.props.children;
    return (
      <div className="callout bad stack" role="alert">
        <p>
          <strong>The {this.props.what} could not be shown.</strong> Your work is safe. ({this.state.cause})
        </p>
        <div className="row wraps">
          <button className="button outlined" onClick={() => this.setState({ cause: null })}>
            Try again
          </button>
          <button className="button outlined" onClick={() => download('city.in', openDoc(now()).source)}>
            Download the text
          </button>
          <button className="button outlined" onClick={() => location.reload()}>
            Reload
          </button>
        </div>
      </div>
    );
  }
}
