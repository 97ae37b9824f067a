export { ActionButton, Button, IconButton } from './button.tsx';
export { Checkbox, Field, Segmented, Select, TextInput, type Choice } from './controls.tsx';
export { Badge, EmptyState, QueryStatus, Section, Spinner, type Tone } from './display.tsx';
export { ContextMenu, Dialog, Menu, Popover, type MenuItem } from './overlays.tsx';
export { KindIcon } from './kind-icon.tsx';
export { SymbolPicker } from './symbol-picker.tsx';
export { Keys, Tooltip } from './tooltip.tsx';
export { VirtualList } from './virtual-list.tsx';
