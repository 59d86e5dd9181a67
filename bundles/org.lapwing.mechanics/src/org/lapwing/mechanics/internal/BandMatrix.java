package org.lapwing.mechanics.internal;

import java.util.Arrays;

/**
 * A square band matrix that need not be symmetric, factored in place with no exchange of rows. The
 * signs of the pivots then tell whether a stiffness is stable.
 */
public final class BandMatrix {
  private final int size;
  private final int reach;
  private final int stride;
  private final double[] entries;

  /** For each row, the last row and column that elimination couples it to. */
  private final int[] last;

  /** With, for each row, the highest column that it has an entry in; the pattern is symmetric. */
  public BandMatrix(int[] highest) {
    size = highest.length;
    last = new int[size];
    int widest = 0;
    for (int i = 0; i < size; i++) {
      last[i] = Math.max(highest[i], i == 0 ? 0 : last[i - 1]);
      widest = Math.max(widest, last[i] - i);
    }
    reach = widest;
    stride = 2 * reach;
    entries = new double[size * (stride + 1)];
  }

  /** Sets every entry to 0. */
  public void clear() {
    Arrays.fill(entries, 0);
  }

  /** Adds to one entry within the band. */
  public void add(int row, int column, double value) {
    entries[row * stride + reach + column] += value;
  }

  /**
   * Factors the matrix, and replaces two right sides by their solutions.
   *
   * @return how many pivots are not positive
   */
  public int solve(double[] first, double[] second) {
    double[] a = entries;
    int negative = 0;
    for (int k = 0; k < size; k++) {
      int pivot = k * stride + reach + k;
      if (!(a[pivot] > 0)) {
        negative++;
      }
      double inverse = 1 / a[pivot];
      a[pivot] = inverse;
      int count = last[k] - k;
      for (int i = 1; i <= count; i++) {
        int below = pivot + i * stride;
        double factor = a[below] * inverse;
        if (factor != 0) {
          for (int j = 1; j <= count; j++) {
            a[below + j] -= factor * a[pivot + j];
          }
          first[k + i] -= factor * first[k];
          second[k + i] -= factor * second[k];
        }
      }
    }
    for (int k = size - 1; k >= 0; k--) {
      int pivot = k * stride + reach + k;
      double one = first[k];
      double two = second[k];
      for (int j = last[k] - k; j >= 1; j--) {
        one -= a[pivot + j] * first[k + j];
        two -= a[pivot + j] * second[k + j];
      }
      first[k] = one * a[pivot];
      second[k] = two * a[pivot];
    }
    return negative;
  }
}
