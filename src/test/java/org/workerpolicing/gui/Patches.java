package org.workerpolicing.gui;

import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** Counts the separate patches of one exact colour in part of a picture. */
record Patches(BufferedImage picture, Rectangle area) {
  /** Fewer pixels than this are a stray from smoothing, or the inside of a letter. */
  private static final int SMALLEST = 25;

  long count(Color colour) {
    Set<Point> seen = new HashSet<>();
    long patches = 0;
    for (int y = area.y; y < area.getMaxY(); y++) {
      for (int x = area.x; x < area.getMaxX(); x++) {
        patches += flood(new Point(x, y), colour, seen) >= SMALLEST ? 1 : 0;
      }
    }
    return patches;
  }

  private int flood(Point start, Color colour, Set<Point> seen) {
    int size = 0;
    Deque<Point> open = new ArrayDeque<>(Set.of(start));
    while (!open.isEmpty()) {
      Point at = open.pop();
      if (area.contains(at) && picture.getRGB(at.x, at.y) == colour.getRGB() && seen.add(at)) {
        size++;
        for (int around = 0; around < 9; around++) {
          open.push(new Point(at.x + around % 3 - 1, at.y + around / 3 - 1));
        }
      }
    }
    return size;
  }
}
