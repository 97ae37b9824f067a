import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import { describeAction, runAction, useIsAvailable, type ActionId } from '../actions/index.ts';
import { Tooltip } from './tooltip.tsx';

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'default' | 'primary' | 'ghost' | 'link';
  icon?: LucideIcon;
  /** Makes it a toggle. */
  pressed?: boolean;
}

export function Button(props: ButtonProps): ReactElement {
  const { variant = 'default', icon: Icon, pressed, className = '', children, ...rest } = props;
  return (
    <button
      type="button"
      aria-pressed={pressed}
      {...rest}
      className={`button button-${variant} ${className}`}
    >
      {Icon && <Icon size={15} aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  icon: LucideIcon;
  /** The accessible name and the tooltip. */
  label: string;
  shortcut?: string;
}

export function IconButton(props: IconButtonProps): ReactElement {
  const { label, shortcut, className = '', ...rest } = props;
  return (
    <Tooltip content={label} shortcut={shortcut}>
      <Button variant="ghost" aria-label={label} {...rest} className={`button-icon ${className}`} />
    </Tooltip>
  );
}

type ActionButtonProps = Partial<IconButtonProps> & { action: ActionId; icon: LucideIcon };

/** An icon button that takes its label, shortcut, availability and effect from an action. */
export function ActionButton({ action, ...rest }: ActionButtonProps): ReactElement {
  const { label, shortcut } = describeAction(action);
  const available = useIsAvailable(action);
  return (
    <IconButton
      label={label.replace('…', '')}
      shortcut={shortcut}
      disabled={!available}
      onClick={() => runAction(action)}
      {...rest}
    />
  );
}
