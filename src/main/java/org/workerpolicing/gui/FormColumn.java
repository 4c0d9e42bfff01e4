package org.workerpolicing.gui;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;

/** A column of the editor's fields under headings. It scrolls if their problems make it long. */
final class FormColumn extends JPanel implements Scrollable {
  private final Box rows = Box.createVerticalBox();
  private final List<Field> fields = new ArrayList<>();

  private FormColumn() {
    super(new BorderLayout());
    setBackground(Theme.CARD);
    setBorder(Widgets.padding(2, 12));
    add(rows, BorderLayout.NORTH);
  }

  static FormColumn population() {
    return new FormColumn()
        .section(
            "Population",
            Field.line("name", "Name", "What the window and reports call the scenario"),
            Field.line("population.colonies", "Colonies", "N, the number of colonies"),
            Field.line("population.turnover", "Turnover", "A colony's chance of dying each season"))
        .section(
            "Colony",
            Field.line("colony.matings", "Matings", "n, the mates of each queen"),
            Field.line("colony.workers", "Workers", "W, the workers reared each season"),
            Field.line("colony.gynes", "Gyne cells", "Their mean number at efficiency 1"),
            Field.line("colony.males", "Male cells", "Their mean number at efficiency 1"))
        .section(
            "Start (give at most one of the last three)",
            Field.words(
                "start.resident",
                "Resident",
                "The other allele invades",
                "non-policing",
                "policing"),
            Field.line(
                "start.frequency",
                "Invader frequency",
                "Each allele's chance of being the invader"),
            Field.line("start.counts", "Colonies by type", "Such as { \"AA,1\" = 10 }"),
            Field.line("start.shares", "Shares by type", "Such as { \"AA,1\" = 0.01 }"))
        .section(
            "Run",
            Field.line("run.seed", "Seed", "A whole number; blank for a random one"),
            Field.line("run.max_seasons", "Most seasons", "When a replicate stops"),
            Field.line("run.replicates", "Replicates", "How many a batch runs"),
            Field.words("run.engine", "Engine", "The window needs agents", "agents", "counts"));
  }

  static FormColumn policing() {
    String curve = "A number, a formula in z, or a table such as { \"0\" = 0.5, \"1\" = 1 }";
    return new FormColumn()
        .section(
            "Policing",
            Field.words(
                "policing.dominance",
                "Dominance",
                "Or a number from 0 to 1",
                "dominant",
                "recessive"),
            Field.lines(
                "policing.queen_males", "Share of males that are the queen's, p(z)", curve, 3),
            Field.lines("policing.efficiency", "Efficiency, r(z)", curve, 3),
            Field.lines(
                ScenarioForm.PARAMETERS,
                "Parameters, one name = value a line",
                "Names for use in the formulas",
                4))
        .section(
            "Gradual evolution (blank for two alleles)",
            Field.line("gradual.intensity", "Starting intensity", "From 0 to 1"),
            Field.line("gradual.rate", "Mutation rate", "For each allele of a founder"),
            Field.line("gradual.step", "Mutation step", "Its standard deviation"),
            Field.line("gradual.invader", "Invader intensity", "That of a second allele, if any"));
  }

  private FormColumn section(String title, Field... members) {
    JLabel heading = Widgets.label(title, Theme.FONT_SIZE, Font.BOLD, Theme.ACCENT);
    heading.setBorder(BorderFactory.createEmptyBorder(Theme.px(10), 0, Theme.px(3), 0));
    rows.add(heading);
    for (Field field : members) {
      field.setAlignmentX(Component.LEFT_ALIGNMENT);
      rows.add(field);
      fields.add(field);
    }
    return this;
  }

  List<Field> fields() {
    return List.copyOf(fields);
  }

  JScrollPane scrolling() {
    JScrollPane pane = new JScrollPane(this);
    pane.setBorder(BorderFactory.createLineBorder(Theme.LINE));
    pane.getViewport().setBackground(Theme.CARD);
    return pane;
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return new Dimension();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return Theme.px(14);
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return false;
  }
}
