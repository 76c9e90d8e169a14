import { Button, Link, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { Add16Regular, ArrowMaximize16Regular, ArrowMinimize16Regular, Subtract16Regular } from "@fluentui/react-icons";
import { useEffect, useRef, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from "react";
import type { MapPlace } from "../../handover/map-data";
import type { Scene, Spot } from "../../map/scene";
import { money, say, series, type Message } from "../../text/message";
import { useWidth } from "../charts/use-width";
import { useWords } from "../context";
import { Hint } from "../parts/layout";
import type { HandOnProps } from "./hand-on";
import { kept, nearestSpot, wholeOf, zoomed } from "./map-camera";
import { Ground, Legend, Sites } from "./map-picture";

const ZOOM_STEP = 1.8;
/** In pixels: how near a click must be to a place, how far an arrow key moves, and how far a click may slip. */
const [REACH, KEY_STEP, SLIP] = [12, 40, 4];

const useStyles = makeStyles({
  frame: { display: "flex", flexDirection: "column", gap: "6px" },
  large: {
    position: "fixed",
    inset: 0,
    zIndex: 10,
    padding: "8px",
    overflowY: "auto",
    backgroundColor: tokens.colorNeutralBackground1,
  },
  window: { alignSelf: "center", width: "100%" },
  picture: {
    display: "block",
    width: "100%",
    backgroundColor: tokens.colorNeutralBackground4,
    cursor: "grab",
    touchAction: "none",
    userSelect: "none",
    forcedColorAdjust: "none",
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}` },
  },
  buttons: { display: "flex", gap: "4px" },
});

interface MapViewProps extends Pick<HandOnProps, "onPlace"> {
  readonly scene: Scene;
  readonly places: readonly MapPlace[];
}

export function MapView({ scene, places, onPlace }: MapViewProps): ReactNode {
  const styles = useStyles();
  const { t, words } = useWords();
  const [width, measure] = useWidth();
  const [camera, setCamera] = useState(wholeOf(scene));
  const [chosen, setChosen] = useState<number>();
  const [large, setLarge] = useState(false);
  const frame = useRef<HTMLDivElement>(null);
  const dragged = useRef(0);
  const spot = scene.spots.find(({ place }) => place.index === chosen);
  const [across, down] = [scene.width / camera.zoom, scene.height / camera.zoom];
  const pixel = across / width;

  useEffect(() => {
    const follow = (): void => setLarge(document.fullscreenElement !== null);
    document.addEventListener("fullscreenchange", follow);
    return () => document.removeEventListener("fullscreenchange", follow);
  }, []);

  /** Where the host allows no full screen, the map fills the pane. */
  function resize(toLarge: boolean): void {
    setLarge(toLarge);
    if (toLarge && document.fullscreenEnabled) frame.current?.requestFullscreen().catch(() => undefined);
    if (!toLarge && document.fullscreenElement) void document.exitFullscreen();
  }

  function pointAt({ currentTarget, clientX, clientY }: MouseEvent): Pick<Spot, "x" | "y"> {
    const { left, top } = currentTarget.getBoundingClientRect();
    return { x: camera.x - across / 2 + (clientX - left) * pixel, y: camera.y - down / 2 + (clientY - top) * pixel };
  }

  const pan = (right: number, lower: number): void =>
    setCamera((now) => kept({ ...now, x: now.x + right * pixel, y: now.y + lower * pixel }, scene));
  const zoom = (factor: number): void => setCamera(zoomed(camera, factor, scene, spot));

  function step(by: number): void {
    const next = scene.spots.at(((spot ? scene.spots.indexOf(spot) : Math.min(0, -by)) + by) % scene.spots.length);
    setChosen(next?.place.index);
    if (next) setCamera(kept({ ...camera, x: next.x, y: next.y }, scene));
  }

  function explain(): void {
    resize(false);
    if (spot) onPlace?.(spot.place.index);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const actions: Record<string, (() => void) | undefined> = {
      ArrowLeft: () => pan(-KEY_STEP, 0),
      ArrowRight: () => pan(KEY_STEP, 0),
      ArrowUp: () => pan(0, -KEY_STEP),
      ArrowDown: () => pan(0, KEY_STEP),
      "+": () => zoom(ZOOM_STEP),
      "-": () => zoom(1 / ZOOM_STEP),
      n: () => step(1),
      p: () => step(-1),
      Enter: explain,
    };
    const action = event.ctrlKey || event.metaKey ? undefined : actions[event.key];
    if (action) event.preventDefault();
    action?.();
  }

  return (
    <div
      ref={frame}
      className={mergeClasses(styles.frame, large && styles.large)}
      onKeyDown={({ key }) => key === "Escape" && resize(false)}
    >
      <div
        ref={measure}
        className={styles.window}
        style={large ? { maxWidth: `calc((100vh - 130px) * ${scene.width / scene.height})` } : undefined}
      >
        <svg
          className={styles.picture}
          viewBox={`${camera.x - across / 2} ${camera.y - down / 2} ${across} ${down}`}
          role="application"
          aria-label={t`Map of the plan. Arrow keys move it, plus and minus zoom, N and P go from place to place, and Enter explains one.`}
          tabIndex={0}
          onKeyDown={onKeyDown}
          onPointerDown={({ currentTarget, pointerId }) => {
            dragged.current = 0;
            currentTarget.setPointerCapture(pointerId);
          }}
          onPointerMove={({ buttons, movementX, movementY }) => {
            if (buttons !== 1) return;
            dragged.current += Math.hypot(movementX, movementY);
            pan(-movementX, -movementY);
          }}
          onClick={(event) =>
            dragged.current < SLIP && setChosen(nearestSpot(scene.spots, pointAt(event), REACH * pixel)?.place.index)
          }
          onDoubleClick={(event) => setCamera(zoomed(camera, ZOOM_STEP, scene, pointAt(event)))}
          onWheel={(event) => large && setCamera(zoomed(camera, Math.exp(-event.deltaY / 400), scene, pointAt(event)))}
        >
          <Ground scene={scene} />
          <Sites scene={scene} pixel={pixel} />
          {spot && (
            <circle
              cx={spot.x}
              cy={spot.y}
              r={9 * pixel}
              fill="none"
              stroke={tokens.colorNeutralForeground1}
              strokeWidth={2 * pixel}
            />
          )}
        </svg>
      </div>
      <div className={styles.buttons}>
        <Button size="small" icon={<Add16Regular />} aria-label={t`Zoom in`} onClick={() => zoom(ZOOM_STEP)} />
        <Button
          size="small"
          icon={<Subtract16Regular />}
          aria-label={t`Zoom out`}
          onClick={() => zoom(1 / ZOOM_STEP)}
        />
        <Button
          size="small"
          icon={large ? <ArrowMinimize16Regular /> : <ArrowMaximize16Regular />}
          onClick={() => resize(!large)}
        >
          {large ? t`Smaller` : t`Larger`}
        </Button>
      </div>
      <div role="status">
        {spot ? words(describe(spot.place, places)) : <Hint>{t`Choose a place on the map, or press N.`}</Hint>}{" "}
        {spot && onPlace && <Link onClick={explain}>{t`Explain its price`}</Link>}
      </div>
      <Hint>
        <Legend scene={scene} />
      </Hint>
    </div>
  );
}

function describe(
  { name, role, volume, source, price, open, lookedUp }: MapPlace,
  places: readonly MapPlace[],
): Message {
  const sender = places[source ?? -1]?.name;
  const sentences = [
    open === false
      ? say`${name} is closed.`
      : role !== "demand"
        ? say`${name} sends ${volume}.`
        : sender
          ? say`${name} gets ${volume}, most of it from ${sender}.`
          : say`${name} gets nothing.`,
    ...(price === undefined ? [] : [say`One more changes the total by ${money(price)}.`]),
    ...(lookedUp ? [say`It is drawn at its city's centre.`] : []),
  ];
  return say`${series(sentences, "sentences")}`;
}
