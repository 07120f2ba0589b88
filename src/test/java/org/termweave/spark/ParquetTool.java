package org.termweave.spark;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Makes and prints Parquet with Spark's own code, so that the tests have a second opinion. */
public final class ParquetTool {
  private ParquetTool() {}

  /** Takes {@code write JSONL FOLDER}, or {@code print FOLDER...}. */
  public static void main(String[] args) {
    SparkSession spark = SparkSession.builder().getOrCreate();
    if (args[0].equals("write")) {
      spark.read().schema("id string, text string").json(args[1]).write().parquet(args[2]);
    } else {
      for (int i = 1; i < args.length; i++) {
        Dataset<Row> table = spark.read().parquet(args[i]);
        System.out.println(table.schema().simpleString());
        table.collectAsList().forEach(row -> System.out.println(row.mkString("\t")));
      }
    }
    spark.stop();
  }
}
