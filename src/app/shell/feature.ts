import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Overlay } from '../canvas/painter.ts';
import type { Pointer, Tool } from '../canvas/tool.ts';
import type { OperandName, Subject } from '../state/work.ts';

/** The header's Export and ⋯ menus, the canvas's Display menu, and the ⋯ menus of A, B and the result. */
export type MenuName = 'export' | 'more' | 'display' | Subject;

/** Something the user can ask for. It is in the palette, and in a menu and on a key if it names them. */
export interface Command {
  readonly id: string;
  /** Complete enough to stand alone: "Clear A". */
  readonly title: string;
  /** Its heading in the palette and the list of shortcuts. A menu draws a line between groups. */
  readonly group: string;
  readonly icon?: LucideIcon;
  /** Such as `Mod+K`, `Shift+F` or `?`; the first is the one shown. Those without Mod do nothing while typing. */
  readonly shortcuts?: readonly string[];
  readonly menu?: MenuName;
  enabled?(): boolean;
  /** Makes it a switch. */
  checked?(): boolean;
  /** An error that it throws is shown to the user. Bring in heavy code here, with `await import()`. */
  run(): unknown;
}

/** A tab of the bottom panel. Its panel is mounted only while it is shown. */
interface Tab {
  readonly id: string;
  readonly title: string;
  readonly order: number;
  /** Shown after the title, such as a count. */
  readonly Badge?: ComponentType;
  readonly Panel: ComponentType;
}

/** The places that take components, with the props that those get. */
export interface Slots {
  /** Buttons at the left of the header, after the name. */
  'header-start': object;
  /** Buttons at the right of the header. */
  'header-end': object;
  /** Sections of the side panel. */
  side: object;
  /** Notices under the text of A and of B. */
  operand: { name: OperandName };
  /** Inside the Operation section, under the parameters. */
  operation: object;
  /** Inside the Result section, under the figures. */
  result: object;
  /** Small buttons beside the title of the problem in view; `index` is its place among that operand's problems. */
  problem: { name: OperandName; index: number };
  /** Beside a layer's features: how it was read, and its coordinate system. */
  layer: { id: string };
  /** Small buttons above a layer's attribute table. */
  table: { id: string };
  /** Buttons in the toolbar, after the tools. */
  toolbar: object;
  /** Plates stacked at the top right of the canvas. Give them the class `plate`. */
  canvas: object;
  /** Over the canvas and under its controls, to be placed by its own CSS. */
  stage: object;
  /** Always mounted, outside the layout. */
  page: object;
}

export interface Part<Props> {
  readonly order: number;
  readonly Component: ComponentType<Props>;
}

/**
 * What a folder `features/NAME/` adds to the page: export it as `feature` from `feature.ts` or `feature.tsx` there.
 * That file is part of the first paint, so it fetches all but the smallest code on demand (`lazyPart`, `import()`).
 */
export interface Feature {
  /** Features start, and their commands, tools and overlays are listed, from the lowest order up. */
  readonly order: number;
  readonly commands?: readonly Command[];
  readonly tabs?: readonly Tab[];
  readonly parts?: { readonly [Slot in keyof Slots]?: readonly Part<Slots[Slot]>[] };
  readonly tools?: readonly Tool[];
  readonly overlays?: readonly Overlay[];
  /** A click with the Select tool, unless it is on a vertex. Answers whether it was on something that the feature drew. */
  onMarkerClick?(pointer: Pointer): boolean;
  /** A click with the Select tool on nothing that can be edited. Answers whether it meant something here. */
  onCanvasClick?(pointer: Pointer): boolean;
  /** Runs once, as the page opens. The next feature's waits for it. */
  start?(): unknown;
}
