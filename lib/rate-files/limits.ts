// These stand apart from the reader so that a page can use them without loading YAML.

export const MAX_RATE_FILE_MEGABYTES = 1;

/** Mail programs cut or break a longer link. */
export const MAX_MAILED_LENGTH = 2000;

/** The id of every estimator made from a rate file, and so the name of its page. */
export const RATE_FILE_ID = "rate-file";
