/** The events that Spice dispatches, on a `<spice-answers>` or for the default bar on `document`, with the `detail` of each. */
export interface SpiceEvents {
  /** An answer is in the bar, or has more items. `items` are normalized and in order. */
  'spice:answer': { id: string; plugin?: string; items: Record<string, unknown>[] };
  /** There will be no answer. `dropped` counts the items that each step removed. */
  'spice:failed': {
    id?: string;
    plugin?: string;
    reason: 'declined' | 'no-items' | 'error';
    dropped?: Record<'normalize' | 'relevancy' | 'dup', number>;
  };
}
