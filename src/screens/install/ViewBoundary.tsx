import { Component } from 'react';
import type { ReactNode } from 'react';
import { ReloadButton } from './ReloadButton.tsx';
import styles from './Shell.module.css';

interface Props {
  /** A failure is forgotten when this changes. */
  path: string;
  children: ReactNode;
}

interface State {
  path?: string;
  hasFailed: boolean;
}

/** Keeps the rest of the app alive when a view cannot be fetched or drawn. */
export class ViewBoundary extends Component<Props, State> {
  state: State = { hasFailed: false };

  static getDerivedStateFromError(): State {
    return { hasFailed: true };
  }

  static getDerivedStateFromProps({ path }: Props, state: State): State | null {
    return path === state.path ? null : { path, hasFailed: false };
  }

  render(): ReactNode {
    if (!this.state.hasFailed) return this.props.children;
    // Browsers remember a failed import for the life of the page, so trying again is a reload.
    return (
      <div className={styles.failure} role="alert">
        <h2>This view could not be opened</h2>
        <p>The Wi-Fi may have dropped, or the relay was updated.</p>
        <ReloadButton>Try again</ReloadButton>
        <a href="#/">Back to the mixer</a>
      </div>
    );
  }
}
