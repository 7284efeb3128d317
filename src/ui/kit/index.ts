export { Button, IconButton } from "./Button";
export { Card } from "./Card";
export { type Column, ColumnTable, fileRows } from "./ColumnTable";
export { type Option, Segmented, Select, Switch } from "./choices";
export { classes } from "./classes";
export { DataTable } from "./DataTable";
export { Dialog } from "./Dialog";
export { ErrorBoundary } from "./ErrorBoundary";
export { ExplainedChoice } from "./ExplainedChoice";
export { discardEntries, isBlockedByEntry, useEntry, useRefusal } from "./entries";
export { FieldError } from "./FieldError";
export { FormDialog } from "./FormDialog";
export { FullScreenButton } from "./FullScreenButton";
export { Help } from "./Help";
export { Lab, LabField } from "./Lab";
export { Menu, MenuCheck, MenuChoice, MenuItem, MenuSeparator } from "./Menu";
export { MenuToggle } from "./MenuToggle";
export { Badge, EmptyState, Loading, Notice, type Tone } from "./Notice";
export { NumberField } from "./NumberField";
export {
  MathSymbol,
  measureOf,
  ParameterField,
  ParameterForm,
  ParameterHelp,
  ParameterNumber,
  useParameterText,
} from "./ParameterForm";
export { type Readout, Readouts } from "./Readouts";
export { Tabs } from "./Tabs";
export { Transport } from "./Transport";
export { showToast } from "./toast-queue";
export { Toasts } from "./toasts";
export { useNumberReader } from "./useNumberReader";
export { useRadixIfLoaded } from "./useRadix";
export { storeText, useStoredText } from "./useStoredText";
export { useTypeScale } from "./useTypeScale";
export { useWidth } from "./useWidth";
