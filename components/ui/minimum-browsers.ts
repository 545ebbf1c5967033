/** The oldest browsers that both Next.js and Tailwind support. */
export const NEEDS = "It needs JavaScript, and at least Chrome or Edge 111, Safari 16.4 or Firefox 128.";
