const KEPT = 1 << 16;

/** The end of a text that may grow without limit. */
export class Tail {
  private kept = '';

  add(text: string): void {
    this.kept += text;
    if (this.kept.length > 2 * KEPT) this.kept = this.kept.slice(-KEPT);
  }

  get text(): string {
    return this.kept.slice(-KEPT);
  }
}
