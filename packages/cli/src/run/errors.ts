/** A fault in what the user gave, as opposed to one in the program. */
export class InputError extends Error {}

/** A fault in one row, which `--skip-invalid` may pass over. */
export class RowError extends InputError {}

/** Reports why a file could not be opened or read. */
export function cannotRead(path: string, error: unknown): never {
  const { code, message } = error as NodeJS.ErrnoException;
  const causes: Record<string, string> = {
    ENOENT: 'no such file',
    EISDIR: 'it is a folder',
    EACCES: 'permission denied',
  };
  throw code ? new InputError(`cannot read ${path}: ${causes[code] ?? message}`) : error;
}

/** A library's message, with each option that it names turned into the flag of that name. */
export function withFlags(message: string): string {
  return message.replace(
    /\{ (\w+)(?:: (?:'([^']+)'|true))? \}/g,
    (_, name: string, value?: string) => {
      const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
      return value ? `${flag} ${value}` : flag;
    },
  );
}
