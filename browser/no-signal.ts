import { LOCALE, t } from "../lib/values/words.ts";

/** What the service worker shows for a page that it has not kept. */
export default `<!doctype html><html lang="${LOCALE}"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>${t`No signal`}</title><body style="font-family:system-ui;margin:2rem"><h1>${t`No signal`}</h1>
<p>${t`This page has not been kept on this device. Open it once with a signal, and it will work without one.`}</p>`;
