package org.termweave.fastr.engine;

import java.util.List;
import java.util.Map;

/**
 * What a metarule makes of a shape: the transformed rule, for every rule of that shape.
 *
 * @param items the target, with one item for each word of the term that it keeps
 * @param slots for each item, the slot that it stands for; -1 for a gap
 * @param filters for each slot, its own filter unified with the metarule's equations
 * @param first the first item that is no gap
 * @param unseen the slots that the target drops or replaces, and whose lemma the metarule tests
 * @param nodes the slots that each node of the source stands for, if equations share values
 */
@SuppressWarnings("ArrayRecordComponent")
record Pattern(
    Transformation transformation,
    Transformation.Item[] items,
    int[] slots,
    Filter[] filters,
    int first,
    int[] unseen,
    Map<String, List<Integer>> nodes) {}
