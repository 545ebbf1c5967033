import { useEffect, useState, type ReactNode } from "react";
import { pageAddress } from "@/browser/frame.ts";
import { sheetFile } from "@/lib/drafts/review.ts";
import type { Estimator } from "@/lib/estimator/estimator.ts";
import type { Texts } from "@/lib/inputs/field.ts";
import { MAX_MAILED_LENGTH } from "@/lib/rate-files/limits.ts";
import { formatList, formatNumber } from "@/lib/values/format.ts";
import type { Problem } from "@/lib/values/refusal.ts";
import { checkAddress, checkLook, LookFields, lookOf } from "../embed/look-fields.tsx";
import { SnippetBox } from "../embed/snippet-box.tsx";
import { snippetFor } from "../embed/snippet.ts";
import { MAX_PACKED_LENGTH, packSheet } from "../rate-file/packed-sheet.ts";
import { Button } from "../ui/button.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { download } from "../ui/download.ts";
import { Fold } from "../ui/fold.tsx";
import { Question } from "../ui/question.tsx";
import { sitePath } from "../ui/site-path.ts";
import { TextBox } from "../ui/text-box.tsx";
import { Panel } from "./panel.tsx";
import { ToFinish } from "./to-finish.tsx";
import { useEditor } from "./use-draft.ts";

const LIMIT = formatNumber(String(MAX_PACKED_LENGTH));

/** The sheet as it travels in a link. Null where it is too long for one, and undefined while it is being packed. */
function usePacked(data: object): string | null | undefined {
  const [packed, setPacked] = useState<{ data: object; text: string | null }>();
  useEffect(
    () => void packSheet(JSON.stringify(data)).then((text) => setPacked({ data, text: text ?? null })),
    [data],
  );
  return packed?.data === data ? packed.text : undefined;
}

function checkHosting(texts: Texts): Problem[] {
  return [...(texts.tariff?.trim() ? checkAddress(texts.tariff) : []), ...checkLook(texts)];
}

function Checked(): ReactNode {
  const compared = useEditor().review.samples.flatMap(({ difference }) => difference ?? []);
  const wrong = compared.filter((difference) => !difference.isZero()).length;
  if (compared.length === 0)
    return <p className="note">These rates have not been checked against a real bill.</p>;
  if (wrong > 0)
    return (
      <p className="note">
        {wrong} of {compared.length} sample bills differ. Until they all match, the calculator warns that it
        may be wrong.
      </p>
    );
  return (
    <p className="text-accent font-semibold">
      ✓ {compared.length > 1 ? `All ${compared.length} sample bills match.` : "The sample bill matches."}
    </p>
  );
}

function LeftOut(): ReactNode {
  const { leftOut } = useEditor().review;
  if (leftOut.length === 0) return null;
  return (
    <p className="note">
      Left out of the link, the snippet and the file: {formatList(leftOut)}. A sample needs all its answers
      and the total that was billed. Finish it under Check, or it stays in this draft alone.
    </p>
  );
}

function Ways({ estimator }: { estimator: Estimator }): ReactNode {
  const { draft, review } = useEditor();
  const [texts, setTexts] = useState<Texts>({});
  const answer = (answers: Texts): void => setTexts({ ...texts, ...answers });
  const problems = checkHosting(texts);
  const packed = usePacked(review.data);
  const site = location.origin + sitePath("/");
  const chosen = review.estimators.length > 1 ? estimator.id : "";
  const tariff = texts.tariff?.trim() ?? "";
  const wrongAddress = problems.find(({ input }) => input === "tariff");
  const source = tariff ? !wrongAddress && { tariff } : packed && { sheet: packed };
  const link = source ? pageAddress(site, { ...source, estimator: chosen, lang: texts.lang }) : "";
  const name = `${
    draft.publisher
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join("-")
      .slice(0, 60) ?? "water"
  }-rates.yaml`;
  return (
    <>
      <Panel
        title={draft.personal ? "Your calculator" : "A link"}
        hint={
          tariff
            ? "It reads your hosted file."
            : "The rates travel inside the link, so there is nothing to upload. Bookmark it, or share it."
        }
      >
        <Checked />
        <LeftOut />
        <ToFinish doubts />
        {packed === null && !tariff && (
          <p className="note">
            These rates are too long for a link or a snippet, which hold {LIMIT} characters. Download the
            file, put it on your site, and give its address below.
          </p>
        )}
        {link && (
          <div className="actions">
            <a className="button button-main" href={link} target="_blank">
              Open the calculator<span className="sr-only"> in a new tab</span>
            </a>
            <CopyButton label="Copy the link" text={() => link} />
          </div>
        )}
        {link.length > MAX_MAILED_LENGTH && (
          <p className="note">
            At {formatNumber(String(link.length))} characters, this link is too long for email, which may cut
            it. It works as a bookmark or on a web page. By email, attach the file instead.
          </p>
        )}
      </Panel>
      {!draft.personal && (
        <Panel
          title="On your own site"
          hint={`Paste the snippet into an HTML block on your page. After a change of rates, paste the new one.${packed && !tariff ? ` Your rates take ${formatNumber(String(packed.length))} of the ${LIMIT} characters that a link or snippet holds.` : ""}`}
        >
          {source && (
            <SnippetBox
              label="Your snippet"
              button="Copy the snippet"
              text={snippetFor(site, { ...source, ...lookOf(texts), estimator: chosen })}
            />
          )}
          <Fold title="Colours and language">
            <LookFields texts={texts} problems={problems} onAnswer={answer} />
          </Fold>
        </Panel>
      )}
      <Panel
        title="A file"
        hint="Keep it to edit these rates next year. The link and the snippet open in this editor too."
      >
        <Button
          className="button"
          onClick={() => download(name, "text/yaml;charset=utf-8", sheetFile(review))}
        >
          Download the file
        </Button>
        {!draft.personal && (
          <Fold
            title="Serve the file from your own site"
            hint="Then new rates need only a new file"
            reveal={packed === null}
          >
            <Question
              label="Web address of the file"
              hint="Put it on the same site as the page with the snippet. If your site refuses .yaml files, rename it to end in .txt."
              problem={wrongAddress}
              control={(props) => (
                <TextBox
                  {...props}
                  inputMode="url"
                  value={texts.tariff ?? ""}
                  onChange={({ target }) => answer({ tariff: target.value })}
                />
              )}
            />
          </Fold>
        )}
      </Panel>
      {!draft.personal && (
        <p className="hint">
          To test these rates on every account, or see what they do to revenue,{" "}
          <a className="link" href={sitePath(`/billing-run/${packed ? `#sheet=${packed}` : ""}`)}>
            price a billing run
          </a>
          .
        </p>
      )}
    </>
  );
}

export function Publish({ estimator }: { estimator: Estimator | undefined }): ReactNode {
  const { review } = useEditor();
  if (estimator && review.problems.length === 0) return <Ways estimator={estimator} />;
  return (
    <Panel title="Not ready yet">
      <ToFinish />
    </Panel>
  );
}
