import { useId, useState, type FormEvent, type ReactElement } from 'react';
import * as v from 'valibot';
import { call } from '../../electron/client.ts';
import { buildOptionsSchema, type BuildOptions } from '../../electron/contract.ts';
import { ARCHITECTURES, SYSTEMS } from '../../src/workspace/platforms.ts';
import { reportFailure, useApp } from '../state/index.ts';
import {
  Button,
  Checkbox,
  Dialog,
  Field,
  Segmented,
  Select,
  TextInput,
  type Choice,
} from '../ui/index.ts';

const DEFAULT = 'default';
const CGO = [
  { value: DEFAULT, label: 'As Go decides' },
  { value: 'true', label: 'On' },
  { value: 'false', label: 'Off' },
];

function choices(names: Iterable<string>): Choice<string>[] {
  const known = [...names].toSorted().map((value) => ({ value, label: value }));
  return [{ value: DEFAULT, label: 'As on this machine' }, ...known];
}

function orDefault(choice: string): string | undefined {
  return choice === DEFAULT ? undefined : choice;
}

export function BuildOptionsDialog({ onClose }: { onClose(): void }): ReactElement {
  const formId = useId();
  const [options, setOptions] = useState<BuildOptions>(useApp.getState().project?.options ?? {});
  const [tagText, setTagText] = useState(options.tags?.join(', ') ?? '');
  const tags = tagText.split(/[\s,]+/).filter(Boolean);
  const badTag = tags.find((tag) => !v.is(buildOptionsSchema, { tags: [tag] }));
  const change = (changed: BuildOptions): void => setOptions({ ...options, ...changed });

  function apply(event: FormEvent): void {
    event.preventDefault();
    onClose();
    call('reload', { ...options, tags: tags.length > 0 ? tags : undefined }).catch(reportFailure);
  }

  const footer = (
    <>
      <span className="spacer dialog-error" role="alert">
        {badTag !== undefined && `“${badTag}” is not a build tag.`}
      </span>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" form={formId} variant="primary" disabled={badTag !== undefined}>
        Apply
      </Button>
    </>
  );
  return (
    <Dialog
      title="Build options"
      description="They decide which files belong to this project, as they do for go build."
      footer={footer}
      onClose={onClose}
    >
      <form id={formId} onSubmit={apply}>
        <Field label="GOOS">
          <Select
            label="GOOS"
            options={choices(SYSTEMS)}
            value={options.goos ?? DEFAULT}
            onChange={(goos) => change({ goos: orDefault(goos) })}
          />
        </Field>
        <Field label="GOARCH">
          <Select
            label="GOARCH"
            options={choices(ARCHITECTURES)}
            value={options.goarch ?? DEFAULT}
            onChange={(goarch) => change({ goarch: orDefault(goarch) })}
          />
        </Field>
        <Field label="Build tags">
          <TextInput
            label="Build tags"
            placeholder="integration, purego"
            value={tagText}
            onChange={setTagText}
          />
        </Field>
        <Field label="cgo">
          <Segmented
            label="cgo"
            options={CGO}
            value={String(options.cgo ?? DEFAULT)}
            onChange={(cgo) => change({ cgo: cgo === DEFAULT ? undefined : cgo === 'true' })}
          />
        </Field>
        <Field label="Tests">
          <Checkbox
            label="Include _test.go files"
            checked={options.tests ?? false}
            onChange={(tests) => change({ tests })}
          />
        </Field>
      </form>
    </Dialog>
  );
}
