import { mkdirSync, readFileSync, renameSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import * as v from 'valibot';
import writeFileAtomic from 'write-file-atomic';
import type { Notice } from '../contract.ts';
import { messageOf } from '../failure.ts';

/** Raise it only for a change that older releases would misread, and keep reading the old one. */
const FORMAT = 1;
const WRITE_DELAY_MS = 300;

const envelope = v.looseObject({ format: v.pipe(v.number(), v.integer(), v.minValue(1)) });

/** A JSON file that is read once and replaced atomically. What cannot be read is set aside. */
export class StoredFile<Value extends object> {
  private current: Value;
  private timer: NodeJS.Timeout | undefined;
  private isDirty = false;
  private mayWrite = true;
  private hasWriteFailed = false;

  /** `schema` must give a default for every field. */
  constructor(
    private readonly path: string,
    private readonly schema: v.GenericSchema<unknown, Value>,
    private readonly notify: (notice: Notice) => void,
  ) {
    this.current = this.read() ?? v.parse(schema, {});
  }

  get value(): Value {
    return this.current;
  }

  /** Changes some fields. The file follows in a moment, or on `flush`. */
  update(changes: Partial<Value>): void {
    this.current = { ...this.current, ...changes };
    this.isDirty = true;
    this.timer ??= setTimeout(() => this.flush(), WRITE_DELAY_MS);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (!this.isDirty || !this.mayWrite) return;
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      const text = JSON.stringify({ format: FORMAT, ...this.current }, null, 2);
      writeFileAtomic.sync(this.path, `${text}\n`);
      this.isDirty = this.hasWriteFailed = false;
    } catch (error) {
      const message = `${this.path} could not be saved: ${messageOf(error)}`;
      if (!this.hasWriteFailed) this.notify({ severity: 'error', message });
      this.hasWriteFailed = true;
    }
  }

  private read(): Value | undefined {
    try {
      const text = readFileSync(this.path, 'utf8').replace(/^\uFEFF/, '');
      const { format, ...fields } = v.parse(envelope, JSON.parse(text));
      if (format === FORMAT) return v.parse(this.schema, fields);
      this.setAside(`format-${format}`, 'was written by a newer Methodscope');
    } catch (error) {
      const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
      if (!isMissing) this.setAside('damaged', 'is damaged');
    }
    return undefined;
  }

  private setAside(tag: string, fault: string): void {
    const aside = `${this.path}.${tag}-${new Date().toISOString().replaceAll(':', '')}`;
    let result = `It was kept as ${aside}, and a new one was started.`;
    try {
      renameSync(this.path, aside);
    } catch (error) {
      this.mayWrite = false;
      result = `It could not be set aside (${messageOf(error)}), so changes will not be saved.`;
    }
    this.notify({ severity: 'warning', message: `${basename(this.path)} ${fault}. ${result}` });
  }
}
