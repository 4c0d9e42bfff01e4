package org.workerpolicing.gui;

import java.awt.BorderLayout;
import java.awt.Font;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** What is being shown, with all that is needed to see it again. */
final class StatusBar extends JPanel {
  private final JLabel model = Widgets.label("", 12, Font.PLAIN, Theme.MUTED);
  private final JLabel replicate = Widgets.label("", 12, Font.PLAIN, Theme.INK);

  StatusBar() {
    super(new BorderLayout(Theme.px(24), 0));
    setBackground(Theme.PAGE);
    setBorder(Widgets.padding(5, 12));
    add(model, BorderLayout.CENTER);
    add(replicate, BorderLayout.EAST);
  }

  /** Takes whether invaders were dropped in, after which no batch has this replicate. */
  void describe(Choice choice, boolean isAltered) {
    model.setText(
        Sentences.summary(choice.cell().model())
            + (choice.isSwept() ? "  ·  cell " + choice.describeCell() : ""));
    model.setToolTipText(model.getText());
    replicate.setText(
        "Seed %s  ·  replicate %s%s"
            .formatted(
                choice.cell().seed(),
                choice.replicate(),
                isAltered ? ", altered by dropping in invaders" : ""));
    replicate.setForeground(isAltered ? Theme.ALERT : Theme.INK);
  }
}
