package org.redzed.spark.cli;

import picocli.CommandLine.Command;

@Command(name = "generate")
final class GenerateCommand {}
