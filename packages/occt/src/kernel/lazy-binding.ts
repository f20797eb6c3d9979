/**
 * Embind compiles a JavaScript function for each of the kernel's 24,000 classes and 92,000 members, which is most of the
 * stock start. Here each recorded registration is replayed only when its class or member is first touched.
 */
import type { KernelObject } from './kernel.js';
import { IMPORTS, type WasmFunction, type WasmImports } from './pinned-build.js';
import { REGISTRATIONS } from './startup.js';

// Places among the arguments of a registration. The first is always the id of the type that it concerns.
const CLASS = { pointer: 1, constPointer: 2, base: 3, actualType: 5, name: 10 };
const MEMBER = { name: 1, typeCount: 2, types: 3, propertyType: 2 };
const CONSTRUCTOR = { typeCount: 1, types: 2 };

const ASCII = new TextDecoder();
const BUILT_IN_TYPES = new Set<string>(IMPORTS.builtInTypes);

export class LazyBinder {
  /** Where each unbound type's registration starts in `calls`. Its members follow it. */
  private readonly unbound = new Map<number, number>();
  private calls: Int32Array = new Int32Array();

  constructor(
    private readonly kernel: KernelObject,
    private readonly embind: WasmImports,
  ) {}

  /** Makes the kernel bind a class or enum when its name is read. */
  expose(calls: Int32Array): void {
    this.calls = calls;
    const types = new Map<string | symbol, number>();
    for (let at = 0; at < calls.length; at = this.next(at)) {
      const kind = this.kind(at);
      if (kind === IMPORTS.class || kind === IMPORTS.enum) {
        types.set(this.typeName(at), this.value(at, 0));
        for (const id of this.typeIds(at)) this.unbound.set(id, at);
      } else if (BUILT_IN_TYPES.has(kind)) this.replay(at);
    }
    // Embind makes each name the kernel's own, so this is asked only once for it.
    const get = (target: object, name: string | symbol): unknown => {
      const type = types.get(name);
      if (type === undefined) return Reflect.get(target, name);
      this.bindType(type);
      return Object.getOwnPropertyDescriptor(this.kernel, name)?.value;
    };
    Object.setPrototypeOf(
      this.kernel,
      new Proxy({}, { get, has: (target, name) => types.has(name) || name in target }),
    );
  }

  bindType(type: number): void {
    const at = this.unbound.get(type);
    if (at === undefined) return;
    for (const id of this.typeIds(at)) this.unbound.delete(id);
    if (this.kind(at) === IMPORTS.class) this.bindClass(at);
    else for (const call of [at, ...this.members(at)]) this.replay(call);
  }

  /**
   * The function table as embind is to see it. A pointer comes back as an instance of its object's real class only if
   * that class is bound, so the functions that tell the real class, marked by a negative index, also bind it.
   */
  watchedTable(table: WebAssembly.Table): Pick<WebAssembly.Table, 'get' | 'length'> {
    const binding = (actualType: WasmFunction) => (pointer: number) => {
      const type = actualType(pointer) as number;
      this.bindType(type);
      return type;
    };
    return { length: table.length, get: (index) => (index < 0 ? binding(table.get(-index)) : table.get(index)) };
  }

  private bindClass(at: number): void {
    this.bindType(this.value(at, CLASS.base));
    const values = this.values(at);
    values[CLASS.actualType] *= -1;
    this.embind[IMPORTS.class](...values);

    const constructor = this.kernel[this.typeName(at)];
    // A class whose base the build lacks stays a stub that throws, as with the stock loader.
    if (!constructor.prototype.isDeleted) return;
    const members = this.members(at);
    const ofKind = (...kinds: string[]): number[] => members.filter((call) => kinds.includes(this.kind(call)));
    this.deferMembers(constructor.prototype, ofKind(IMPORTS.method, IMPORTS.property));
    this.deferMembers(constructor, ofKind(IMPORTS.staticMethod));
    for (const call of ofKind(IMPORTS.constructor)) this.bindMember(call);
  }

  private deferMembers(owner: KernelObject, members: number[]): void {
    const overloads = new Map<string, number[]>();
    for (const at of members) {
      const name = this.text(this.value(at, MEMBER.name));
      overloads.set(name, [...(overloads.get(name) ?? []), at]);
    }
    for (const [name, calls] of overloads) {
      defineLazily(owner, name, () => {
        // Embind would add to a base class's table of overloads, and so break the base.
        if (this.kind(calls[0]) === IMPORTS.method && owner[name]?.overloadTable) owner[name] = undefined;
        for (const at of calls) this.bindMember(at);
      });
    }
  }

  private bindMember(at: number): void {
    const kind = this.kind(at);
    if (kind === IMPORTS.property) this.bindType(this.value(at, MEMBER.propertyType));
    else {
      const places = kind === IMPORTS.constructor ? CONSTRUCTOR : MEMBER;
      const first = this.value(at, places.types) / 4;
      for (let i = 0; i < this.value(at, places.typeCount); i++) this.bindType(this.kernel.HEAP32[first + i]);
    }
    this.replay(at);
  }

  private members(at: number): number[] {
    const members = [];
    const type = this.value(at, 0);
    for (let call = this.next(at); this.value(call, 0) === type; call = this.next(call)) members.push(call);
    return members;
  }

  private typeIds(at: number): number[] {
    const places = this.kind(at) === IMPORTS.class ? [0, CLASS.pointer, CLASS.constPointer] : [0];
    return places.map((place) => this.value(at, place));
  }

  private text(address: number): string {
    const bytes: Uint8Array = this.kernel.HEAPU8;
    return ASCII.decode(bytes.subarray(address, bytes.indexOf(0, address)));
  }

  private typeName = (at: number): string =>
    this.text(this.value(at, this.kind(at) === IMPORTS.class ? CLASS.name : 1));
  private kind = (at: number): string => REGISTRATIONS[this.calls[at]];
  private next = (at: number): number => at + 2 + this.calls[at + 1];
  private value = (at: number, place: number): number => this.calls[at + 2 + place];
  private values = (at: number): number[] => Array.from(this.calls.subarray(at + 2, this.next(at)));
  private replay = (at: number): unknown => this.embind[this.kind(at)](...this.values(at));
}

/** Defines a property that, when first read or written, makes way for the one that `define` puts in its place. */
function defineLazily(owner: KernelObject, name: string, define: () => void): void {
  const settle = (): void => {
    Reflect.deleteProperty(owner, name);
    define();
  };
  Object.defineProperty(owner, name, {
    configurable: true,
    enumerable: true,
    get() {
      settle();
      return Reflect.get(owner, name, this);
    },
    set(value) {
      settle();
      Reflect.set(owner, name, value, this);
    },
  });
}
