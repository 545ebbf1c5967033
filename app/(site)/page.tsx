import type { ReactNode } from "react";
import { listed } from "@/components/site/catalogue.ts";
import { OfflineCopy } from "@/components/site/offline-copy.tsx";
import { UtilityFinder } from "@/components/site/utility-finder.tsx";
import { sitePath } from "@/components/ui/site-path.ts";

export default function Home(): ReactNode {
  const utilities = listed.flatMap(({ id, name, description, places, tariff }) =>
    places ? [{ id, name, description, places, utility: tariff.utility, region: tariff.region }] : [],
  );
  return (
    <>
      <h1 className="title sm:mt-4 sm:text-4xl">What will my water bill be?</h1>
      <p className="text-quiet mt-2 max-w-2xl sm:text-lg">
        Pick your utility and type what you know. You get the bill to the cent, with every line explained. It
        is all worked out on your device.
      </p>
      <UtilityFinder utilities={utilities} />
      <section className="border-rule mt-10 grid gap-6 border-t pt-8 sm:grid-cols-2">
        <div>
          <h2 className="heading">Run a utility?</h2>
          <p className="text-quiet mt-1">
            One pasted line puts your estimator on your own website.{" "}
            <a className="link block w-fit py-1" href={sitePath("/add-to-your-site/")}>
              Put it on your site
            </a>
          </p>
        </div>
        <div>
          <h2 className="heading">Not listed?</h2>
          <p className="text-quiet mt-1">
            Any utility with a rate sheet or an Open Water Rate Specification file works too.{" "}
            <a className="link block w-fit py-1" href={sitePath("/rate-file/")}>
              Use a rate file
            </a>
          </p>
        </div>
      </section>
      <OfflineCopy />
    </>
  );
}
