package org.termweave.spark;

import java.io.IOException;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.CollectionAccumulator;

/** The session that spark-submit has set up, with the job's list of skipped documents. */
public final class Cluster implements AutoCloseable {
  private final SparkSession session;
  private final JavaSparkContext context;
  private final CollectionAccumulator<String> skips;

  public Cluster(String job) {
    session = SparkSession.builder().appName("termweave " + job).getOrCreate();
    context = JavaSparkContext.fromSparkContext(session.sparkContext());
    skips = context.sc().collectionAccumulator("skipped documents");
  }

  SparkSession session() {
    return session;
  }

  JavaSparkContext context() {
    return context;
  }

  Configuration hadoop() {
    return context.hadoopConfiguration();
  }

  FileSystem fileSystem(Path path) throws IOException {
    return path.getFileSystem(hadoop());
  }

  CollectionAccumulator<String> skips() {
    return skips;
  }

  /** Each skipped document with its cause; once, although a task that is run again repeats it. */
  public SortedSet<String> skipped() {
    return new TreeSet<>(skips.value());
  }

  @Override
  public void close() {
    session.stop();
  }
}
