import { tokens } from "@fluentui/react-components";
import { memo, type ReactNode } from "react";
import type { Scene, SiteMark } from "../../map/scene";
import { withRoomForLabels } from "../../workflow/handover/drawing";
import { useWords } from "../context";

const LAND = tokens.colorNeutralBackground1;
const INK = tokens.colorNeutralForeground1;

/** What keeps its shape as the view moves, and so is not drawn again by React. */
export const Ground = memo(function Ground({ scene }: { readonly scene: Scene }): ReactNode {
  return (
    <g fill="none" strokeLinecap="round">
      <path d={scene.land} fill={LAND} stroke={tokens.colorNeutralStroke1} vectorEffect="non-scaling-stroke" />
      <path d={scene.borders} stroke={tokens.colorNeutralStroke2} vectorEffect="non-scaling-stroke" />
      {scene.strokes.map(({ path, colour, size, opacity, dashed }, index) => (
        <path
          key={index}
          d={path}
          stroke={colour}
          strokeWidth={size}
          strokeOpacity={opacity}
          strokeDasharray={dashed ? "3 6" : undefined}
          vectorEffect="non-scaling-stroke"
        />
      ))}
    </g>
  );
});

/** `pixel` is the size of one in the scene's units. */
export function Sites({ scene, pixel }: { readonly scene: Scene; readonly pixel: number }): ReactNode {
  const placed = ({ x, y }: SiteMark): string => `translate(${x} ${y}) scale(${pixel})`;
  return (
    <>
      {scene.sites.map((site) => (
        <path
          key={site.place.index}
          transform={placed(site)}
          d={site.shape}
          fill={site.isClosed ? LAND : site.colour}
          stroke={INK}
        />
      ))}
      <g textAnchor="middle" fontSize={10} fill={INK} stroke={LAND} strokeWidth={3} paintOrder="stroke">
        {withRoomForLabels(scene.sites, pixel).map((site) => (
          <text key={site.place.index} transform={placed(site)} y={-9}>
            {site.label}
          </text>
        ))}
      </g>
    </>
  );
}

export function Legend({ scene }: { readonly scene: Scene }): ReactNode {
  const { words } = useWords();
  return scene.legend.map(({ label, colour, shape }, index) => (
    <span key={index} style={{ display: "inline-block", marginRight: "10px" }}>
      <svg width={14} height={14} viewBox="-7 -7 14 14" aria-hidden style={{ verticalAlign: "text-bottom" }}>
        <path d={shape} fill={colour ?? "none"} stroke={colour ?? INK} />
      </svg>{" "}
      {words(label)}
    </span>
  ));
}
