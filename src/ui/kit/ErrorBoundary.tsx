import { Component, type ReactNode } from "react";

export interface ErrorBoundaryProps {
  fallback(error: unknown, retry: () => void): ReactNode;
  children: ReactNode;
}

/** Keeps a crash in its children from blanking the page. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, { failure?: { error: unknown } }> {
  override state: { failure?: { error: unknown } } = {};

  static getDerivedStateFromError(error: unknown): { failure: { error: unknown } } {
    return { failure: { error } };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (!failure) return this.props.children;
    return this.props.fallback(failure.error, () => this.setState({ failure: undefined }));
  }
}
