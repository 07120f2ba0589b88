package org.termweave.review;

/** Where a term stands in the review. */
enum Status {
  UNDECIDED,
  ACCEPTED,
  REJECTED,
  /** Seen, and left for later. */
  LEFT,
  /** Undecided, but the existing thesaurus has it. Never stored. */
  KNOWN
}
