import { Check, ChevronDown, type LucideIcon } from 'lucide-react';
import { Select as RadixSelect, ToggleGroup } from 'radix-ui';
import type { ComponentProps, ReactElement, ReactNode } from 'react';

export interface Choice<Value extends string> {
  value: Value;
  label: string;
  icon?: LucideIcon;
  disabled?: boolean;
}

interface ChoiceProps<Value extends string> {
  /** The accessible name. */
  label: string;
  value: Value;
  options: readonly Choice<Value>[];
  onChange(value: Value): void;
}

export function Segmented<Value extends string>(props: ChoiceProps<Value>): ReactElement {
  return (
    <ToggleGroup.Root
      type="single"
      className="segmented"
      aria-label={props.label}
      value={props.value}
      onValueChange={(value) => value && props.onChange(value as Value)}
    >
      {props.options.map(({ value, label, icon: Icon, disabled }) => (
        <ToggleGroup.Item key={value} value={value} disabled={disabled}>
          {Icon && <Icon size={14} aria-hidden />}
          {label}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}

/** No option's value may be the empty string. */
export function Select<Value extends string>(props: ChoiceProps<Value>): ReactElement {
  return (
    <RadixSelect.Root value={props.value} onValueChange={(value) => props.onChange(value as Value)}>
      <RadixSelect.Trigger className="button button-default select" aria-label={props.label}>
        <span className="truncate">
          <RadixSelect.Value placeholder={props.label} />
        </span>
        <ChevronDown size={14} aria-hidden />
      </RadixSelect.Trigger>
      <RadixSelect.Portal>
        <RadixSelect.Content className="floating menu" position="popper" sideOffset={4}>
          <RadixSelect.Viewport>
            {props.options.map(({ value, label, disabled }) => (
              <RadixSelect.Item key={value} value={value} disabled={disabled} className="menu-item">
                <span className="menu-icon">
                  {value === props.value && <Check size={14} aria-hidden />}
                </span>
                <RadixSelect.ItemText>{label}</RadixSelect.ItemText>
              </RadixSelect.Item>
            ))}
          </RadixSelect.Viewport>
        </RadixSelect.Content>
      </RadixSelect.Portal>
    </RadixSelect.Root>
  );
}

interface CheckboxProps {
  label: ReactNode;
  checked: boolean;
  disabled?: boolean;
  onChange(checked: boolean): void;
}

export function Checkbox({ label, onChange, ...rest }: CheckboxProps): ReactElement {
  return (
    <label className="checkbox">
      <input type="checkbox" {...rest} onChange={(event) => onChange(event.target.checked)} />
      <span>{label}</span>
    </label>
  );
}

interface TextInputProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  /** The accessible name. */
  label: string;
  onChange(text: string): void;
}

export function TextInput(props: TextInputProps): ReactElement {
  const { label, onChange, className = '', ...rest } = props;
  return (
    <input
      aria-label={label}
      spellCheck={false}
      {...rest}
      className={`input ${className}`}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

interface FieldProps {
  label: string;
  hint?: ReactNode;
  children: ReactNode;
}

/** One row of a form: a caption, the control (which carries its own accessible name) and a hint. */
export function Field({ label, hint, children }: FieldProps): ReactElement {
  return (
    <div className="field">
      <span className="field-label">{label}</span>
      <div className="field-control">
        {children}
        {hint && <p className="field-hint">{hint}</p>}
      </div>
    </div>
  );
}
