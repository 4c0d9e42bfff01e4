package org.workerpolicing.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.workerpolicing.ensemble.Engine;
import org.workerpolicing.scenario.Overrides;

class ObstacleTest {
  private static final long HEAP = 500_000_000;

  @Test
  void infiniteWorkersAreOfferedAFiniteNumber() {
    Choice choice = Demo.with("colony.workers=infinite", "run.engine=counts").withReplicate(4);
    Obstacle obstacle = Obstacle.of(choice.cell(), HEAP);
    assertThat(obstacle.headline()).contains("infinitely many workers");
    assertThat(obstacle.offer().label()).isEqualTo("Show it with 1,000 workers");
    Choice changed = obstacle.offer().applyTo(choice);
    assertThat(changed.cell().model().species().workers()).isEqualTo(1000);
    assertThat(changed.replicate()).isEqualTo(4);
    assertThat(Obstacle.of(changed.cell(), HEAP)).isNull();
  }

  @Test
  void theCountsEngineIsOfferedAgents() {
    Choice choice = Demo.with("run.engine=counts");
    Obstacle obstacle = Obstacle.of(choice.cell(), HEAP);
    assertThat(obstacle.explanation()).contains("no replicate will match");
    assertThat(obstacle.offer().applyTo(choice).cell().engine()).isEqualTo(Engine.AGENTS);
  }

  @ParameterizedTest
  @CsvSource({"'colony.matings=1,2', 2", "'colony.workers=infinite,50', 1"})
  void anOfferKeepsTheCellAndWherePossibleItsSweep(String sweep, int cells) {
    Overrides vary = new Overrides(List.of(), List.of(sweep));
    Choice choice = new Choice(Demo.with("run.engine=counts").scenario().with(vary), 2, 1);
    Choice changed = Obstacle.of(choice.cell(), HEAP).offer().applyTo(choice);
    assertThat(changed.scenario().cells()).hasSize(cells);
    assertThat(Sentences.summary(changed.cell().model()))
        .isEqualTo(Sentences.summary(choice.cell().model()));
  }

  @Test
  void tooManyColoniesAreRefusedBeforeAnyMemoryIsTaken() {
    Obstacle obstacle = Obstacle.of(Demo.with("population.colonies=5000000").cell(), HEAP);
    assertThat(obstacle.explanation()).contains("Java has 500 MB", "JAVA_OPTS=-Xmx");
    assertThat(obstacle.offer()).isNull();
  }

  @Test
  void aStartThatRoundsToNoInvaderIsRefused() {
    Choice choice = Demo.with("start.shares={ \"AA,1\" = 1e-6 }");
    assertThat(Obstacle.of(choice.cell(), HEAP).explanation()).contains("round to no invader");
  }
}
