// The part of the WebAssembly global that the parsers use. TypeScript declares it only with the DOM.

declare namespace WebAssembly {
  class Memory {
    constructor(pages: { initial: number; maximum: number });
    readonly buffer: ArrayBuffer;
  }
  class Module {
    constructor(bytes: Uint8Array);
    static imports(module: Module): { module: string; name: string }[];
  }
  class Instance {
    constructor(module: Module, imports: object);
    readonly exports: Exports;
  }
  type Exports = Record<string, unknown>;
}
