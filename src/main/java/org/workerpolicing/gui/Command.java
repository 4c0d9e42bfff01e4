package org.workerpolicing.gui;

import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import javax.swing.KeyStroke;

/** Something that a menu item or a button does. */
final class Command extends AbstractAction {
  private final Runnable action;

  Command(String name, Runnable action) {
    super(name);
    this.action = action;
  }

  Command key(int code, int modifiers) {
    putValue(ACCELERATOR_KEY, KeyStroke.getKeyStroke(code, modifiers));
    return this;
  }

  Command tip(String text) {
    putValue(SHORT_DESCRIPTION, text);
    return this;
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    action.run();
  }
}
