import { ListFilter } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { viewState } from '../../src/api/view-state.ts';
import type { Filters } from '../../src/diagram/structure-options.ts';
import { setView, useApp } from '../state/index.ts';
import { Button, Checkbox, Field, Popover, TextInput } from '../ui/index.ts';

const NO_FILTERS = viewState().filters;

export function FilterPopover(): ReactElement {
  const filters = useApp((state) => state.view.filters);
  const active = (Object.keys(filters) as (keyof Filters)[]).filter(
    (name) => String(filters[name]) !== String(NO_FILTERS[name]),
  ).length;
  const trigger = (
    <Button variant="ghost" icon={ListFilter} data-active={active > 0}>
      {active > 0 ? `Filters (${active})` : 'Filters'}
    </Button>
  );
  return (
    <Popover label="Filters" trigger={trigger}>
      <FilterForm filters={filters} isActive={active > 0} />
    </Popover>
  );
}

function FilterForm({ filters, isActive }: { filters: Filters; isActive: boolean }): ReactElement {
  const hasTests = useApp((state) => Boolean(state.project?.options.tests));
  // The list forgets the comma that is being typed, so the text is kept as well.
  const [packages, setPackages] = useState(filters.packages.join(', '));
  const change = (part: Partial<Filters>): void => setView({ filters: { ...filters, ...part } });
  return (
    <div className="structure-filters">
      <Field label="Name">
        <TextInput
          label="Name"
          placeholder="Conn, *Reader, http.Server"
          value={filters.name}
          onChange={(name) => change({ name })}
        />
      </Field>
      <Field label="Packages">
        <TextInput
          label="Packages"
          placeholder="io, net/..."
          value={packages}
          onChange={(text) => {
            setPackages(text);
            change({ packages: text.split(/[\s,]+/).filter(Boolean) });
          }}
        />
      </Field>
      <Checkbox
        label="Exported types only"
        checked={filters.exportedOnly}
        onChange={(exportedOnly) => change({ exportedOnly })}
      />
      <Checkbox
        label="Dependencies and the standard library"
        checked={filters.dependencies}
        onChange={(dependencies) => change({ dependencies })}
      />
      <Checkbox
        label="Generated code"
        checked={filters.generated}
        onChange={(generated) => change({ generated })}
      />
      <Checkbox
        label={hasTests ? 'Test files' : 'Test files (turn them on in Build Options)'}
        checked={hasTests && filters.tests}
        disabled={!hasTests}
        onChange={(tests) => change({ tests })}
      />
      <Button
        disabled={!isActive}
        onClick={() => {
          setPackages('');
          change(NO_FILTERS);
        }}
      >
        Clear filters
      </Button>
    </div>
  );
}
