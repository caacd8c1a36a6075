package org.redzed.rows;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rows of a fragment that is still being written. */
final class RowBuffer {
  final Origin origin;
  final DoubleArrayList values = new DoubleArrayList();
  final IntArrayList ends = new IntArrayList();
  final LongArrayList positions = new LongArrayList();
  final RowTags.Builder tags = new RowTags.Builder();
  // One for each order column after the first.
  final List<RowTags.Builder> tieBreakers = new ArrayList<>();
  final IntArrayList badRows = new IntArrayList();
  final List<String> faults = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  // The values of edges with named vertices count through these.
  final Map<String, Integer> vertexNames = new LinkedHashMap<>();
  double[] shape = new double[0];
  Status status = Status.OK;
  String message = "";
  long firstPosition = -1;
  boolean ragged;
  boolean scattered;

  RowBuffer(Origin origin) {
    this.origin = origin;
  }

  void add(long position, double[] row, int count) {
    if (ends.isEmpty()) {
      firstPosition = position;
    } else {
      ragged |= count != ends.getInt(0);
      scattered |= position != firstPosition + ends.size();
    }
    values.addElements(values.size(), row, 0, count);
    ends.add(values.size());
    positions.add(position);
    tags.endRow();
    tieBreakers.forEach(RowTags.Builder::endRow);
  }

  /** Drops the rows. The failure at the earliest position stands, whatever order they come in. */
  void fail(Status failure, long position, String fault) {
    if (status == Status.OK || position < firstPosition) {
      status = failure;
      message = origin.place(position) + ": " + fault;
      firstPosition = position;
      values.clear();
      ends.clear();
      positions.clear();
      badRows.clear();
      faults.clear();
    }
  }
}
