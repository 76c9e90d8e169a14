import { Link, Radio, RadioGroup } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import type { SceneOptions } from "../../map/scene";
import { HandingOn } from "../../workflow/handover/handing-on";
import { drawMap } from "../../workflow/handover/drawing";
import { useSession, useWords } from "../context";
import { Answered } from "../parts/answered";
import { Hint } from "../parts/layout";
import { useAnswer } from "../use-answer";
import type { HandOnProps } from "./hand-on";
import { MapView } from "./map-view";

export default function MapFold({ onPlace }: Pick<HandOnProps, "onPlace">): ReactNode {
  const { t, words } = useWords();
  const handing = new HandingOn(useSession());
  const [colourBy, setColourBy] = useState<SceneOptions["colourBy"]>("site");
  const answer = useAnswer(async () => {
    const { shown, base } = await handing.maps();
    return { data: shown, scene: await drawMap(shown, { colourBy, base }) };
  }, colourBy);
  return (
    <Answered answer={answer}>
      {({ data, scene }) =>
        !scene ? (
          <Hint>{t`To see a map, give your places a Latitude and a Longitude, or a City with a State or a Country.`}</Hint>
        ) : (
          <>
            <MapView scene={scene} places={data.places} onPlace={onPlace} />
            <RadioGroup
              layout="horizontal"
              aria-label={t`Colour of the customers`}
              value={colourBy}
              onChange={(_, { value }) => setColourBy(value as typeof colourBy)}
            >
              <Radio value="site" label={t`By site`} />
              <Radio value="price" label={t`By price`} />
            </RadioGroup>
            <Hint>{scene.notes.map(words).join(" ")}</Hint>
            {data.places.some(({ lookedUp }) => lookedUp) && (
              <Link
                onClick={() => void handing.keepPositions(data)}
              >{t`Add those positions to the workbook, to use for distances`}</Link>
            )}
          </>
        )
      }
    </Answered>
  );
}
