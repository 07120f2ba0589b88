package org.termweave.review;

/** How a label should be used, from best to worst. */
enum Usage {
  PREFERRED,
  ADMITTED,
  FORBIDDEN
}
