import { Check, X, type LucideIcon } from 'lucide-react';
import { Dialog as RadixDialog, DropdownMenu, Popover as RadixPopover } from 'radix-ui';
import { useState, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Button } from './button.tsx';
import { Keys } from './tooltip.tsx';

interface PopoverProps {
  /** The accessible name. */
  label: string;
  trigger: ReactElement;
  open?: boolean;
  onOpenChange?(open: boolean): void;
  className?: string;
  children: ReactNode;
}

export function Popover(props: PopoverProps): ReactElement {
  return (
    <RadixPopover.Root open={props.open} onOpenChange={props.onOpenChange}>
      <RadixPopover.Trigger asChild>{props.trigger}</RadixPopover.Trigger>
      <RadixPopover.Portal>
        <RadixPopover.Content
          className={`floating ${props.className ?? 'popover'}`}
          aria-label={props.label}
          align="start"
          sideOffset={4}
          collisionPadding={8}
        >
          {props.children}
        </RadixPopover.Content>
      </RadixPopover.Portal>
    </RadixPopover.Root>
  );
}

export type MenuItem =
  | 'separator'
  | {
      label: string;
      icon?: LucideIcon;
      shortcut?: string;
      checked?: boolean;
      disabled?: boolean;
      run(): unknown;
    };

function MenuContent({ items }: { items: readonly MenuItem[] }): ReactElement {
  return (
    <DropdownMenu.Portal>
      <DropdownMenu.Content
        className="floating menu"
        align="start"
        sideOffset={4}
        collisionPadding={8}
      >
        {items.map((item, index) => {
          if (item === 'separator') {
            return <DropdownMenu.Separator key={index} className="menu-separator" />;
          }
          const Icon = item.checked ? Check : item.icon;
          const Item = item.checked === undefined ? DropdownMenu.Item : DropdownMenu.CheckboxItem;
          return (
            <Item
              key={index}
              className="menu-item"
              checked={item.checked}
              disabled={item.disabled}
              onSelect={() => item.run()}
            >
              <span className="menu-icon">{Icon && <Icon size={14} aria-hidden />}</span>
              <span className="truncate spacer">{item.label}</span>
              {item.shortcut && <Keys shortcut={item.shortcut} />}
            </Item>
          );
        })}
      </DropdownMenu.Content>
    </DropdownMenu.Portal>
  );
}

export function Menu(props: { trigger: ReactElement; items: readonly MenuItem[] }): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{props.trigger}</DropdownMenu.Trigger>
      <MenuContent items={props.items} />
    </DropdownMenu.Root>
  );
}

/** Gives the focus back to where it was when the component mounted. */
function useFocusReturn(): () => void {
  const [opener] = useState(() => document.activeElement);
  return () => {
    if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
  };
}

interface ContextMenuProps {
  /** In window coordinates. */
  at: { x: number; y: number };
  items: readonly MenuItem[];
  onClose(): void;
}

/** A menu at a point, open while it is mounted. */
export function ContextMenu({ at, items, onClose }: ContextMenuProps): ReactElement {
  const returnFocus = useFocusReturn();
  const close = (): void => {
    onClose();
    setTimeout(returnFocus);
  };
  return createPortal(
    <DropdownMenu.Root open modal={false} onOpenChange={close}>
      <DropdownMenu.Trigger
        aria-label="Actions"
        tabIndex={-1}
        style={{ position: 'fixed', left: at.x, top: at.y }}
      />
      <MenuContent items={items} />
    </DropdownMenu.Root>,
    document.body,
  );
}

interface DialogProps {
  title: string;
  description?: string;
  width?: number;
  /** No heading and no padding, near the top of the window: for pickers. */
  bare?: boolean;
  footer?: ReactNode;
  onClose(): void;
  children: ReactNode;
}

/** A modal dialog, open while it is mounted. */
export function Dialog(props: DialogProps): ReactElement {
  const { title, description, width = 520, bare, footer, onClose, children } = props;
  const returnFocus = useFocusReturn();
  return (
    <RadixDialog.Root open onOpenChange={onClose}>
      <RadixDialog.Portal>
        <RadixDialog.Overlay className="scrim" />
        <RadixDialog.Content
          className={bare ? 'floating dialog dialog-bare' : 'floating dialog'}
          style={{ width }}
          {...(!description && { 'aria-describedby': undefined })}
          onCloseAutoFocus={returnFocus}
        >
          <div className={bare ? 'visually-hidden' : 'dialog-header'}>
            <RadixDialog.Title>{title}</RadixDialog.Title>
            {description && <RadixDialog.Description>{description}</RadixDialog.Description>}
          </div>
          {bare ? children : <div className="dialog-body">{children}</div>}
          {footer && <div className="dialog-footer">{footer}</div>}
          {!bare && (
            <RadixDialog.Close asChild>
              <Button
                variant="ghost"
                icon={X}
                className="button-icon dialog-close"
                aria-label="Close"
              />
            </RadixDialog.Close>
          )}
        </RadixDialog.Content>
      </RadixDialog.Portal>
    </RadixDialog.Root>
  );
}
