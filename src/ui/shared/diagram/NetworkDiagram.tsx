import { pointer } from "d3-selection";
import { Focus, Minus, Plus } from "lucide-react";
import {
  type ComponentProps,
  type CSSProperties,
  type ReactElement,
  type ReactNode,
  type Ref,
  type SyntheticEvent,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
} from "react";
import type { Case, Position } from "../../../case/model";
import { corridorNames } from "../../../case/plan";
import { caseTitle } from "../../../case/titles";
import { useFormat, useLanguage, useMessages } from "../../i18n";
import { classes, FullScreenButton, IconButton, useTypeScale } from "../../kit";
import { BusShape } from "./BusShape";
import { figuresOf, linesOf } from "./bus-lines";
import { type CorridorProps, CorridorShape } from "./CorridorShape";
import { Tag } from "./glyphs";
import { handleItemKey, handleViewportKey, indexOf } from "./keyboard";
import { Legend } from "./Legend";
import { positionsOf } from "./layout";
import { diagramMessages } from "./messages";
import { buildScene } from "./scene";
import { stageShown } from "./stage";
import { busTag, corridorTag } from "./tag-texts";
import { placeTags } from "./tags";
import type { BusFigures, BusMark, CorridorMark, FlowUnit, Selection } from "./types";
import { roundPosition, useBusDrag } from "./useBusDrag";
import { useViewport } from "./useViewport";
import "./diagram.css";

/** Buses and corridors go by their index in the case, throughout. */
export interface NetworkDiagramProps {
  /** It may be invalid: what cannot be drawn is left out. */
  network: Case;
  /** Or a schedule. */
  plan?: ArrayLike<number>;
  /** Whose loads are written, and whose circuits stand out from the earlier and the later ones. */
  stage?: number;
  /** Of the new circuits. Default: the accent. */
  planColour?: string;
  /** Tells it apart from others of the same case. */
  subject?: string;
  /** MW per corridor, as in an `Evaluation` or an `Outage`. Adds arrows, and colours by loading. */
  flows?: ArrayLike<number>;
  /** In AC: the MVA that load each corridor, in place of its flow. */
  apparentFlows?: ArrayLike<number>;
  flowUnit?: FlowUnit;
  /** Per bus. Default: the case's loads and capacities. */
  busFigures?: readonly BusFigures[];
  /** What loading is measured against. */
  rating?: "normal" | "emergency";
  /** Whether corridors with no circuit are drawn. A marked or selected one always is. */
  showCandidates?: boolean;
  corridorMarks?: ReadonlyMap<number, CorridorMark>;
  busMarks?: ReadonlyMap<number, BusMark>;
  selection?: Selection | null;
  onBusClick?(index: number): void;
  onCorridorClick?(index: number): void;
  /** A right click or a click with Shift on a corridor, or Delete on it. */
  onCorridorAltClick?(index: number): void;
  onBackgroundClick?(position: Position): void;
  /** Makes buses draggable; called once per drop. See `withBusAt`. */
  onBusMove?(index: number, position: Position): void;
  /** The view is fitted again when this changes. Default: the case's name. */
  fitKey?: unknown;
  /** `false` hides the legend; `LegendItem`s are added to it. */
  legend?: ReactNode;
  className?: string;
  svgRef?: Ref<SVGSVGElement>;
}

const NUDGE_PIXELS = 12;

/** Fills its parent if that is a flex column; else give it a height through `className`. */
export function NetworkDiagram(props: NetworkDiagramProps): ReactElement {
  const {
    network,
    flows,
    apparentFlows,
    flowUnit = "percent",
    busFigures,
    rating = "normal",
    showCandidates = true,
    corridorMarks,
    busMarks,
    selection,
    legend,
  } = props;
  const { onBusClick, onCorridorClick, onCorridorAltClick, onBackgroundClick, onBusMove } = props;
  const text = useMessages(diagramMessages);
  const label = text.diagram(caseTitle(network, useLanguage()));
  const svg = useRef<SVGSVGElement>(null);
  const busLayer = useRef<SVGGElement>(null);
  useImperativeHandle(props.svgRef, () => svg.current as SVGSVGElement);

  const format = useFormat();
  const { loaded, plan, timings } = useMemo(
    () => stageShown(network, props.plan, props.stage),
    [network, props.plan, props.stage],
  );
  const figures = useMemo(
    () => figuresOf(loaded).map((own, bus) => busFigures?.[bus] ?? own),
    [busFigures, loaded],
  );
  const lines = useMemo(
    () => network.buses.map(({ name }, bus) => linesOf(name, figures[bus], format)),
    [network, figures, format],
  );
  const resting = positionsOf(network);
  const typeScale = useTypeScale();
  const tallLabels = lines.some(({ length }) => length > 2);
  const viewport = useViewport(svg, resting, props.fitKey ?? network.name, typeScale, tallLabels);
  const { scale, origin, spacing, width, height, zoom, centre } = viewport;
  const positions = useBusDrag(busLayer, resting, scale, onBusMove);
  const measured = viewport.width > 0;
  const scene = useMemo(() => {
    if (!measured) return null;
    // What the canvas shows when fitted. It grows with the zoom, and a pan moves no label.
    const reach = Math.max(zoom, 1);
    const frame = {
      x: centre[0] * scale,
      y: centre[1] * scale,
      width: width * reach,
      height: height * reach,
    };
    return buildScene(network, positions, lines, { scale, spacing, typeScale, frame });
  }, [measured, network, positions, lines, scale, spacing, typeScale, width, height, zoom, centre]);
  const names = useMemo(() => corridorNames(network), [network]);
  const [lastFocused, setLastFocused] = useState({ bus: 0, corridor: 0 });
  const isSelected = (kind: Selection["kind"], index: number): boolean =>
    selection?.kind === kind && selection.index === index;

  const { drawable, corridorTags, busTags } = useMemo(() => {
    const drawable = network.corridors.flatMap((corridor, index): CorridorProps[] => {
      const route = scene?.routes[index];
      const [added, flow, mark] = [plan?.[index] ?? 0, flows?.[index], corridorMarks?.get(index)];
      return route
        ? [
            {
              corridor,
              index,
              route,
              scene,
              added,
              timing: timings?.[index],
              flow,
              apparent: apparentFlows?.[index],
              rating,
              mark,
            },
          ]
        : [];
    });
    if (!scene) return { drawable, corridorTags: [], busTags: [] };
    const wanted = [
      ...drawable.map((item) => corridorTag(item, flowUnit, format)),
      ...scene.buses.map((_, bus) => busTag(scene, bus, busMarks?.get(bus))),
    ];
    const tags = placeTags(wanted, scene.drawing, scene.radius);
    return { drawable, corridorTags: tags.slice(0, drawable.length), busTags: tags.slice(drawable.length) };
  }, [
    network,
    scene,
    plan,
    timings,
    flows,
    apparentFlows,
    flowUnit,
    rating,
    corridorMarks,
    busMarks,
    format,
  ]);
  const corridors = drawable.filter(
    ({ corridor, index, added, timing, mark }) =>
      showCandidates ||
      corridor.existing + added > 0 ||
      timing?.later ||
      mark ||
      isSelected("corridor", index),
  );
  const corridorStop = (corridors.find(({ index }) => index === lastFocused.corridor) ?? corridors[0])?.index;
  const busStop = Math.min(lastFocused.bus, network.buses.length - 1);
  const tabIndex = (active: unknown, isStop: boolean): number | undefined =>
    active ? Number(isStop) - 1 : undefined;

  function nudgeBus(index: number, [dx, dy]: Position): void {
    const [x, y] = positions[index];
    onBusMove?.(
      index,
      roundPosition([x + (dx * NUDGE_PIXELS) / scale, y + (dy * NUDGE_PIXELS) / scale], scale),
    );
  }

  /** One set of handlers serves all the items of a layer. */
  function layer(
    kind: Selection["kind"],
    choose?: (index: number) => void,
    nudge?: typeof nudgeBus,
  ): ComponentProps<"g"> {
    const alternative = kind === "corridor" ? onCorridorAltClick : undefined;
    const chooseAlternative = (event: SyntheticEvent): void => {
      event.preventDefault();
      alternative?.(indexOf(event));
    };
    return {
      className: classes(choose && "clickable", kind === "bus" && onBusMove && "draggable"),
      onClick: (event) =>
        alternative && event.shiftKey ? chooseAlternative(event) : choose?.(indexOf(event)),
      onContextMenu: alternative && chooseAlternative,
      onKeyDown: (event) =>
        alternative && (event.key === "Delete" || event.key === "Backspace")
          ? chooseAlternative(event)
          : handleItemKey(event, choose, nudge),
      onFocus: (event) => setLastFocused({ ...lastFocused, [kind]: indexOf(event) }),
    };
  }

  return (
    <div
      className={classes("diagram", props.className)}
      data-figure
      style={{ "--new-circuit": props.planColour } as CSSProperties}
    >
      <div className="diagram-canvas">
        {/* biome-ignore lint/a11y/useSemanticElements: no HTML element can stand in for a drawing. */}
        <svg
          ref={svg}
          role="group"
          // Paper is laid out with no word to scripts: the view box lets the drawing scale to it.
          viewBox={measured ? `0 0 ${viewport.width} ${viewport.height}` : undefined}
          aria-label={label}
          aria-description={text.keys}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard pans and zooms it.
          tabIndex={0}
          onKeyDown={(event) => handleViewportKey(event, viewport)}
          onClick={(event) => {
            if (event.target !== svg.current) return;
            const [x, y] = pointer(event.nativeEvent, svg.current);
            onBackgroundClick?.(roundPosition([(x - origin[0]) / scale, (y - origin[1]) / scale], scale));
          }}
        >
          <g transform={`translate(${origin})`}>
            <g {...layer("corridor", onCorridorClick)}>
              {corridors.map((item) => (
                <CorridorShape
                  key={item.index}
                  {...item}
                  name={names[item.index]}
                  costUnit={network.costUnit}
                  selected={isSelected("corridor", item.index)}
                  tabIndex={tabIndex(onCorridorClick, item.index === corridorStop)}
                />
              ))}
            </g>
            <g ref={busLayer} {...layer("bus", onBusClick, nudgeBus)}>
              {scene &&
                [...network.buses.keys()].map((index) => (
                  <BusShape
                    key={index}
                    bus={network.buses[index]}
                    index={index}
                    scene={scene}
                    figures={figures[index]}
                    mark={busMarks?.get(index)}
                    tag={busTags[index]}
                    selected={isSelected("bus", index)}
                    tabIndex={tabIndex(onBusClick ?? onBusMove, index === busStop)}
                  />
                ))}
            </g>
            {/* A layer of their own, so that no line crosses a tag. */}
            <g {...layer("corridor", onCorridorClick)} aria-hidden>
              {drawable.map(({ index, mark }, order) => {
                const tag = corridorTags[order];
                return (
                  tag && (
                    <g key={index} data-index={index} data-dimmed={mark?.dimmed}>
                      <Tag tag={tag} />
                    </g>
                  )
                );
              })}
            </g>
          </g>
        </svg>
      </div>
      <div className="diagram-footer">
        {legend !== false && (
          <Legend
            added={network.corridors.some((_, at) => (plan?.[at] ?? 0) > (timings?.[at].earlier ?? 0))}
            earlier={timings?.some(({ earlier }) => earlier > 0) ?? false}
            later={timings?.some(({ later }) => later > 0) ?? false}
            candidates={showCandidates && network.corridors.some(({ existing }) => existing === 0)}
            year={timings && props.stage !== undefined ? network.stages?.[props.stage]?.year : undefined}
            flows={flows !== undefined}
            outputs={figures.some(({ output }) => output !== undefined)}
            outage={corridors.some(({ mark }) => mark?.outaged)}
          >
            {legend}
          </Legend>
        )}
        <div className="diagram-zoom">
          <IconButton
            size="small"
            icon={Minus}
            label={text.zoomOut}
            onClick={() => viewport.zoomBy(1 / 1.4)}
          />
          <IconButton size="small" icon={Plus} label={text.zoomIn} onClick={() => viewport.zoomBy(1.4)} />
          <IconButton size="small" icon={Focus} label={text.fit} onClick={viewport.fit} />
          <FullScreenButton subject={props.subject ?? label} />
        </div>
      </div>
    </div>
  );
}
