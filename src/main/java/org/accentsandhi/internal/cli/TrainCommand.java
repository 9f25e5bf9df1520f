package org.accentsandhi.internal.cli;

import picocli.CommandLine.Command;

/** Groups the commands that train a model. */
@Command(
    name = "train",
    description = "Trains the models on labelled data.",
    subcommands = TrainKanjiCommand.class,
    footer = "  sandhi train kanji --data data -o kanji.model")
final class TrainCommand extends Subcommand {
  @Override
  public Integer call() {
    throw misuse("say which model to train: kanji");
  }
}
