declare module 'saxen' {
  export class Parser {
    on(event: 'openTag', listener: (name: string, attributes: () => Record<string, string>) => void): void
    on(event: 'closeTag', listener: (name: string) => void): void
    on(event: 'text', listener: (text: string) => void): void
    on(event: 'error' | 'warn', listener: (error: Error) => void): void
    write(text: string): void
    end(): void
  }
}
