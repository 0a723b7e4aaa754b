import { Component, type ReactNode } from 'react';
import { messageOf, t } from '../i18n';
import { useDesignState } from '../state/design';
import { Button } from './buttons';
import { Empty } from './layout';
import { ToneIcon } from './readouts';

/** Shows what its children threw in their place, and tries them again when the design changes. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};
  private stopWatching?: () => void;
  private retry = () => this.setState(({ error }) => (error === undefined ? null : { error: undefined }));

  static getDerivedStateFromError = (error: unknown) => ({ error });

  override componentDidMount() {
    this.stopWatching = useDesignState.subscribe(() => this.state.error !== undefined && this.retry());
  }

  override componentWillUnmount() {
    this.stopWatching?.();
  }

  override render() {
    if (this.state.error === undefined) return this.props.children;
    return (
      <Empty icon={<ToneIcon tone="error" />} title={t('This view cannot be shown')}>
        <p role="alert">{messageOf(this.state.error)}</p>
        <Button onClick={this.retry}>{t('Try again')}</Button>
      </Empty>
    );
  }
}
