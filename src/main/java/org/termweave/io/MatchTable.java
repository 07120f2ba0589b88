package org.termweave.io;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** The table of {@code index}. */
final class MatchTable implements MatchWriter {
  private static final List<String> COLUMNS =
      List.of(
          "document",
          "begin",
          "end",
          "id",
          "term",
          "preferred",
          "text",
          "variation",
          "relation",
          "metarule",
          "status",
          "language");

  private final TableWriter table;
  private final List<String> kept;

  MatchTable(Format format, OutputStream out, List<String> kept) {
    this.table = TableWriter.open(format, out, withKept(COLUMNS, kept));
    this.kept = kept;
  }

  /** A kept column that has the name of one of ours is set apart by a prefix. */
  static List<String> withKept(List<String> own, List<String> kept) {
    List<String> columns = new ArrayList<>(own);
    kept.forEach(name -> columns.add(own.contains(name) ? "term_" + name : name));
    return columns;
  }

  @Override
  public void write(IndexedDocument indexed) {
    List<Object> row = new ArrayList<>();
    for (Match match : indexed.matches()) {
      row.clear();
      row.add(indexed.document().name());
      row.add(match.begin());
      row.add(match.end());
      row.add(match.id());
      row.add(match.term());
      row.add(match.preferred());
      row.add(match.text());
      row.add(match.variation());
      row.add(match.relation());
      row.add(match.metarule());
      row.add(match.accepted() ? "accepted" : "rejected");
      row.add(indexed.language());
      for (String name : kept) {
        row.add(match.attribute(name));
      }
      table.row(row);
    }
  }

  @Override
  public void finish() {
    table.finish();
  }
}
