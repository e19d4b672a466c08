import { dirname } from "node:path";
import { integerValue, type Value } from "../../base/value.ts";
import { type ManifestErrors, shownPath } from "../errors.ts";

export interface Origin {
  path: string;
  line: number;
  errors: ManifestErrors;
}

export type EntryContent =
  | {
      scalar: null | boolean | number | bigint | string;
      written: string;
      isPlain: boolean;
      /** The value of a key that has no colon, as in `{a, b}`. */
      isAbsent?: boolean;
    }
  | { items: Entry[] }
  | { fields: Map<string, Entry> };

/** An entry whose shape has been validated. */
export interface Shaped<T> extends Entry {
  get<K extends keyof T & string>(
    key: K,
  ): undefined extends T[K] ? Shaped<Exclude<T[K], undefined>> | undefined : Shaped<T[K]>;
  readonly items: Shaped<T extends (infer Item)[] ? Item : unknown>[];
  readonly json: T;
}

/** A part of a YAML or JSON file that knows its line. */
export class Entry {
  readonly origin: Origin;
  readonly content: EntryContent;

  constructor(origin: Origin, content: EntryContent) {
    this.origin = origin;
    this.content = content;
  }

  /** Like `child`; `Shaped` narrows it to the keys that exist. */
  get(key: never): Entry | undefined {
    return this.child(key);
  }

  child(key: string): Entry | undefined {
    if ("items" in this.content) return this.content.items[Number(key)];
    return "fields" in this.content ? this.content.fields.get(key) : undefined;
  }

  get items(): Entry[] {
    return "items" in this.content ? this.content.items : [];
  }

  get fields(): [string, Entry][] {
    return "fields" in this.content ? [...this.content.fields] : [];
  }

  /** Its items, or the values of its fields. */
  get parts(): Entry[] {
    return [...this.items, ...this.fields.map(([, field]) => field)];
  }

  /** `FILE:LINE`. */
  get place(): string {
    return `${shownPath(this.origin.path)}:${this.origin.line}`;
  }

  /** The folder of its file. */
  get folder(): string {
    return dirname(this.origin.path);
  }

  get isScalar(): boolean {
    return "scalar" in this.content;
  }

  /** A scalar without quotation marks. */
  get isPlain(): boolean {
    return "scalar" in this.content && this.content.isPlain;
  }

  /** A scalar as it was written: `3.10`, not `3.1`. */
  get text(): string {
    return "scalar" in this.content ? this.content.written : "";
  }

  /** The text of each item, or of a scalar that stands for a list of one. */
  get texts(): string[] {
    return this.isScalar ? [this.text] : this.items.map((item) => item.text);
  }

  /** As plain JSON, in which large integers are rounded. */
  get json(): unknown {
    return this.#convert(Number);
  }

  get exact(): Value {
    return this.#convert(integerValue);
  }

  #convert(integer: (value: bigint) => Value): Value {
    const { content } = this;
    if ("scalar" in content)
      return typeof content.scalar === "bigint" ? integer(content.scalar) : content.scalar;
    if ("items" in content) return content.items.map((item) => item.#convert(integer));
    return Object.fromEntries([...content.fields].map(([key, field]) => [key, field.#convert(integer)]));
  }

  /** Notes an error on this line. Reading goes on, to find the others. */
  refuse(message: string): undefined {
    this.origin.errors.add(this.origin.path, this.origin.line, message);
  }
}
