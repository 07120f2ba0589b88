package org.termweave.lexter;

/** The tokens that a pattern may see: a sentence, or a line or cell within one. */
record Segment(TaggedText text, int from, int to, Lessons learned) {}
