import { Component, type ReactNode } from "react";

interface Props {
  children: ReactNode;
  /** A new value gives the children another try. */
  resetOn: unknown;
}

/** A picture that cannot be drawn must not take the editor down with it. */
export class ErrorBoundary extends Component<Props, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override componentDidUpdate(before: Props): void {
    if (before.resetOn !== this.props.resetOn && this.state.hasFailed)
      this.setState({ hasFailed: false });
  }

  override render(): ReactNode {
    if (!this.state.hasFailed) return this.props.children;
    return (
      <div className="placeholder">
        This picture could not be drawn. The output is not affected.
      </div>
    );
  }
}
