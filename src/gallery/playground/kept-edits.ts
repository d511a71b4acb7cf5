// Edits outlive a reload of the tab. One is dropped once its example has changed.
import type { SourceFile } from '../../shared/gallery-protocol';

const keyOf = ({ path }: SourceFile): string => `spice-playground-1:${path}`;

/** A browser may refuse storage, and edits then last as long as the page. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

/** Puts earlier edits into `files`. `save` says whether any file differs from its example. */
export function keepEdits(files: SourceFile[]): { save(): boolean; forget(): void } {
  const originals = new Map(files.map((file) => [file, file.text]));
  for (const file of files) {
    const kept = withStorage((storage) => JSON.parse(storage.getItem(keyOf(file)) ?? '[]') as string[]);
    if (kept?.[0] === file.text) file.text = kept[1]!;
  }
  const forget = () =>
    void withStorage((storage) => files.forEach((file) => storage.removeItem(keyOf(file))));
  return {
    forget,
    save() {
      const edited = files.filter((file) => file.text !== originals.get(file));
      forget();
      for (const file of edited)
        withStorage((storage) =>
          storage.setItem(keyOf(file), JSON.stringify([originals.get(file), file.text])),
        );
      return edited.length > 0;
    },
  };
}
