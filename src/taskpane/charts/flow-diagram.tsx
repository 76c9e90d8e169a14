import { tokens } from "@fluentui/react-components";
import { sankey, sankeyLinkHorizontal, type SankeyNode } from "d3-sankey";
import type { ReactNode } from "react";
import { shortenAll } from "../../text/shorten";
import { textWidth } from "../../text/width";
import type { DiagramView } from "../../workflow/engine/views";
import { useWords } from "../context";
import { Hint } from "../parts/layout";
import { useChartStyles } from "./chart-styles";
import { FiguresTable } from "./figures-table";
import { useWidth } from "./use-width";

type Side = "first" | "middle" | "last";

interface Group {
  readonly name: string;
  readonly side: Side;
}

type Placed = SankeyNode<Group, object>;

const COLOURS = [
  tokens.colorCompoundBrandStroke,
  tokens.colorPaletteMarigoldBorderActive,
  tokens.colorPaletteLightTealBorderActive,
  tokens.colorPaletteBerryBorderActive,
  tokens.colorPaletteLightGreenBorderActive,
  tokens.colorPaletteDarkOrangeBorderActive,
  tokens.colorPaletteLavenderBorderActive,
  tokens.colorPaletteBrassBorderActive,
];

const SIDES = ["first", "middle", "last"] as const;
const ROW_HEIGHT = 36;
/** Room for a name between two places, however little they ship. */
const GAP = 16;
const LETTER_WIDTH = 7.2;

/** Who ships to whom, with bands as wide as the quantities. */
export default function FlowDiagram({ diagram }: { readonly diagram: DiagramView }): ReactNode {
  const styles = useChartStyles();
  const { t, words } = useWords();
  const [width, measure] = useWidth();
  const groups = diagram.groups.map(({ label }, index): Group => {
    const [gets, sends] = [
      diagram.flows.some(({ to }) => to === index),
      diagram.flows.some(({ from }) => from === index),
    ];
    return { name: words(label), side: !gets ? "first" : sends ? "middle" : "last" };
  });
  const onSide = (side: Side): Group[] => groups.filter((group) => group.side === side);
  const margin = (side: Side): number =>
    Math.min(0.28 * width, 8 + LETTER_WIDTH * Math.max(0, ...onSide(side).map(({ name }) => textWidth(name))));
  const [left, right] = [margin("first"), margin("last")];
  const height = GAP + ROW_HEIGHT * Math.max(3, ...SIDES.map((side) => onSide(side).length));

  const { nodes, links } = sankey<Group, object>()
    .nodeWidth(6)
    .nodePadding(GAP)
    .extent([
      [left, onSide("middle").length > 0 ? 2 * GAP : 6],
      [width - right, height - 6],
    ])({
    nodes: groups.map((group) => ({ ...group })),
    links: diagram.flows.map(({ from, to, quantity }) => ({ source: from, target: to, value: quantity })),
  });
  const colour = ({ side, index = 0 }: Placed): string =>
    side === "last" ? tokens.colorNeutralStrokeAccessible : COLOURS[index % COLOURS.length];
  const step = (width - left - right) / Math.max(2, ...nodes.map(({ depth = 0 }) => depth));
  const room = { first: left - 6, middle: 2 * step - 24, last: right - 6 };
  const shortNames = new Map(
    SIDES.flatMap((side) =>
      shortenAll(
        onSide(side).map(({ name }) => name),
        room[side] / LETTER_WIDTH,
      ).map((short, at) => [onSide(side)[at], short] as const),
    ),
  );

  return (
    <div ref={measure} className={styles.frame}>
      <svg className={styles.svg} width={width} height={height} role="img" aria-label={t`Diagram of the shipments`}>
        {links.map((link) => (
          <path
            key={link.index}
            d={sankeyLinkHorizontal()(link) ?? undefined}
            className={styles.band}
            stroke={colour(link.source as Placed)}
            strokeWidth={Math.max(1, link.width ?? 0)}
          >
            <title>{t`${(link.source as Placed).name} to ${(link.target as Placed).name}: ${link.value}`}</title>
          </path>
        ))}
        {nodes.map((node) => (
          <Place key={node.index} node={node} colour={colour(node)} text={shortNames.get(groups[node.index ?? 0])} />
        ))}
      </svg>
      {diagram.undrawn > 0 && (
        <Hint>{t`Only the busiest senders are drawn, and no move backwards. The rest carry ${diagram.undrawn}.`}</Hint>
      )}
      <FiguresTable
        headings={[t`From`, t`To`, t`Quantity`]}
        rows={diagram.flows.map(({ from, to, quantity }) => [groups[from].name, groups[to].name, words(quantity)])}
      />
    </div>
  );
}

function Place({
  node,
  colour,
  text,
}: {
  readonly node: Placed;
  readonly colour: string;
  readonly text?: string;
}): ReactNode {
  const { x0 = 0, x1 = 0, y0 = 0, y1 = 0, depth = 0, side, name } = node;
  const middle = (y0 + y1) / 2;
  const label = {
    first: { x: x0 - 5, y: middle, textAnchor: "end" },
    // Depots in a row are named on alternate lines, so that their names do not meet.
    middle: { x: (x0 + x1) / 2, y: y0 - (depth % 2 === 1 ? 7 : 7 + GAP), textAnchor: "middle" },
    last: { x: x1 + 5, y: middle, textAnchor: "start" },
  } as const;
  return (
    <g>
      <title>{name}</title>
      <rect x={x0} y={y0} width={x1 - x0} height={Math.max(1, y1 - y0)} fill={colour} />
      <text {...label[side]} dy="0.32em">
        {text}
      </text>
    </g>
  );
}
