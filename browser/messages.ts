export interface TotalDetail {
  estimator: string;
  /** Null while an input is wrong. */
  total: string | null;
  currency: string;
  complete: boolean;
}

/** What an embedded page tells the page around it. */
export type FrameMessage =
  | { waterbill: "height"; height: number; title: string }
  | { waterbill: "total"; detail: TotalDetail }
  | { waterbill: "navigate" };
