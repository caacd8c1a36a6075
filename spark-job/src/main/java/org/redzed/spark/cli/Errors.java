package org.redzed.spark.cli;

import java.io.PrintWriter;
import org.redzed.spark.runtime.ExitStatus;
import org.redzed.spark.runtime.Failures;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Prints what a command throws, and gives its exit status. */
final class Errors {
  private Errors() {}

  static int wrongOptions(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    PrintWriter err = command.getErr();
    if (command.getParent() == null
        && command.getParseResult() != null
        && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(err);
      return ExitStatus.USAGE;
    }
    err.println("redzed: " + mistake.getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, err);
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.USAGE;
  }

  static int failed(Throwable failure, CommandLine command) {
    PrintWriter err = command.getErr();
    err.println("redzed: " + Failures.messageOf(failure));
    if (Main.isVerbose(command)) {
      failure.printStackTrace(err);
    } else if (!Failures.explainsItself(failure)) {
      err.println("Add " + Main.VERBOSE + " for the stack trace and Spark's log.");
    }
    return Failures.statusOf(failure);
  }
}
