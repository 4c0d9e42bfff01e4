package org.workerpolicing.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The equilibria of infinitely many colonies in which both alleles are present.
 *
 * @param mixed the isolated ones, by ascending frequency
 * @param neutralLine whether every frequency is an equilibrium; {@code mixed} is then empty
 */
public record Equilibria(List<Equilibrium> mixed, boolean neutralLine) {
  /** The search runs over log(y / (1 - y)), from y = 4e-11 to as near 1. */
  private static final double LOGIT_REACH = 24;

  private static final int NODES = 1201;

  /** The police allele's frequency at an equilibrium, and whether small disturbances die away. */
  public record Equilibrium(double frequency, boolean stable) {}

  public Equilibria {
    mixed = List.copyOf(mixed);
  }

  /** Turnover does not move an equilibrium, but can let it oscillate; 0 is the paper's limit. */
  static Equilibria of(Broods broods, double turnover) {
    DoubleUnaryOperator advantage = logit -> new Balance(broods, logit).advantage();
    List<Equilibrium> mixed = new ArrayList<>();
    Node last = null;
    for (Node node : survey(advantage)) {
      if (node.sign() == 0) {
        continue;
      }
      if (last != null && node.sign() != last.sign()) {
        Balance root = new Balance(broods, Solvers.root(advantage, last.logit, node.logit));
        mixed.add(new Equilibrium(root.frequency(), last.sign() > 0 && !root.amplifies(turnover)));
      }
      last = node;
    }
    return new Equilibria(mixed, last == null);
  }

  private record Node(double logit, double advantage) {
    static Node at(double logit, DoubleUnaryOperator advantage) {
      return new Node(logit, advantage.applyAsDouble(logit));
    }

    int sign() {
      return Margins.sign(advantage);
    }
  }

  /** A grid on which each node that dips toward zero has moved to the bottom of its dip. */
  private static Node[] survey(DoubleUnaryOperator advantage) {
    Node[] nodes =
        IntStream.range(0, NODES)
            .mapToObj(i -> Node.at(LOGIT_REACH * (2.0 * i / (NODES - 1) - 1), advantage))
            .toArray(Node[]::new);
    for (int i = 1; i < NODES - 1; i++) {
      int sign = nodes[i].sign();
      double before = sign * nodes[i - 1].advantage;
      double here = sign * nodes[i].advantage;
      double after = sign * nodes[i + 1].advantage;
      // Two equilibria about to merge can both lie between neighbouring nodes.
      if (here <= Math.min(before, after) && before + after > 3 * here) {
        DoubleUnaryOperator depth = logit -> -sign * advantage.applyAsDouble(logit);
        nodes[i] = Node.at(Solvers.peak(depth, nodes[i - 1].logit, nodes[i + 1].logit), advantage);
      }
    }
    return nodes;
  }
}
