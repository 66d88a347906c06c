import type { ReactNode } from 'react';

/** A button that asks for a file. The same file can be chosen twice in a row. */
export function FileButton({
  open,
  children,
}: {
  readonly open: (file: File) => unknown;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <label className="button outlined file-button">
      {children}
      <input
        type="file"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) open(file);
          target.value = '';
        }}
      />
    </label>
  );
}
