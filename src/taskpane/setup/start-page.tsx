import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ArrowClockwise16Regular } from "@fluentui/react-icons";
import { useState, type ReactNode } from "react";
import logo from "../../../assets/icon.svg";
import { formatRange } from "../../workbook/address";
import type { Finding } from "../../workbook/finding";
import type { Found } from "../../workflow/find-setup";
import { CheckFold } from "../check/check-fold";
import { useSession, useWords } from "../context";
import { Card, Fold, Hint, Page, Pair, Section, Stack, Title } from "../parts/layout";
import { CellLink, Findings } from "../parts/notes";
import { RangeForm } from "./editors";
import { Examples } from "./examples";
import { SampleGrid } from "./sample-grid";

const useStyles = makeStyles({
  hero: {
    display: "flex",
    flexDirection: "column",
    alignItems: "center",
    gap: "8px",
    paddingTop: "16px",
    textAlign: "center",
  },
  name: { ...typographyStyles.title3, margin: 0 },
  pitch: { color: tokens.colorNeutralForeground2, margin: 0 },
});

/** The screen for a workbook with no set-up yet: a welcome, or a choice between readings. */
export function StartPage({ found }: { readonly found: Exclude<Found, { kind: "setup" }> }): ReactNode {
  const { t } = useWords();
  return (
    <Page>
      {found.kind === "choice" ? <Readings found={found} /> : <Welcome found={found} />}
      <div>
        <Fold title={t`Choose the ranges myself`}>
          <RangeForm />
        </Fold>
        <CheckFold />
      </div>
    </Page>
  );
}

/** That nothing was found is no error until the user has asked for a search. */
const isSpecific = ({ severity, cell }: Finding): boolean => severity !== "error" || cell !== undefined;

function Welcome({ found }: { readonly found: Found }): ReactNode {
  const styles = useStyles();
  const { t } = useWords();
  const session = useSession();
  const [offering, setOffering] = useState(false);
  const [looked, setLooked] = useState(false);
  return (
    <>
      <div className={styles.hero}>
        <img src={logo} width={56} height={56} alt="" />
        <h1 className={styles.name}>Lanewise</h1>
        <p className={styles.pitch}>
          {t`Finds the cheapest way to ship what you have to where it is needed, and shows what each limit costs you.`}
        </p>
        <Hint>{t`Your data never leaves this computer.`}</Hint>
      </div>
      <Stack>
        <Button
          appearance={offering ? "secondary" : "primary"}
          size="large"
          aria-expanded={offering}
          onClick={() => setOffering(!offering)}
        >
          {t`Insert an example`}
        </Button>
        {offering && <Examples />}
      </Stack>
      <Section title={t`Have your own figures?`}>
        <span>{t`Put your costs in a grid, with supply beside it and demand below. Lanewise finds them by itself.`}</span>
        <SampleGrid />
        <Findings findings={looked ? found.findings : found.findings.filter(isSpecific)} />
        <Button icon={<ArrowClockwise16Regular />} onClick={() => void session.open().then(() => setLooked(true))}>
          {t`Look for my tables`}
        </Button>
      </Section>
    </>
  );
}

function Readings({ found }: { readonly found: Extract<Found, { kind: "choice" }> }): ReactNode {
  const { t, words } = useWords();
  const session = useSession();
  return (
    <Stack>
      <Title as="h1">{found.candidates.length > 1 ? t`Which should Lanewise solve?` : t`Is this your problem?`}</Title>
      <Findings findings={found.findings} />
      {found.candidates.map((candidate, index) => (
        <Card key={index}>
          <span>{words(candidate.description)}</span>
          <Pair>
            <CellLink cell={candidate.costs} />
            <Button
              appearance={index === 0 ? "primary" : "secondary"}
              aria-label={t`Use this: ${formatRange(candidate.costs)}`}
              onClick={() => void session.choose(candidate)}
            >{t`Use this`}</Button>
          </Pair>
        </Card>
      ))}
      <Button icon={<ArrowClockwise16Regular />} onClick={() => void session.lookAgain()}>
        {t`Look for the tables again`}
      </Button>
    </Stack>
  );
}
