import 'vitest';

declare module 'vitest' {
  interface Matchers {
    toBeRefused(code: string, position?: number): void;
  }
}
