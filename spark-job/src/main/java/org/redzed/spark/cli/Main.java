package org.redzed.spark.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.spark.options.Parser;
import org.redzed.spark.runtime.ExitStatus;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/**
 * The entry point of the jar.
 *
 * <p>picocli reflects on every command, also where Spark is not on the class path. So no command
 * has a Spark type in a field, a method's signature or a lambda's.
 */
@Internal
@Command(
    name = "redzed",
    description = "Exact persistent homology for one dataset or for millions.",
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = Version.class,
    footer = {
      "%nRun 'redzed COMMAND --help' for a command's options.",
      "'bin/redzed fetch [spark|delta|iceberg|s3|hive]' fetches jars ahead of their first use."
    },
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:failed; nothing stored is lost, and a rerun completes the work",
      "2:wrong options or input schema; no work was started",
      "3:finished, but more diagrams failed than --max-failures"
    })
public final class Main {
  static final String VERBOSE = "--verbose";

  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          DiagramCommand.class,
          SqlCommand.class,
          ReportCommand.class,
          GenerateCommand.class,
          CompletionCommand.class);

  @Option(
      names = ConfigFile.OPTION,
      paramLabel = "FILE",
      scope = ScopeType.INHERIT,
      order = 1000,
      description = "Read options from a file of 'name = value' lines. Flags win.")
  @Nullable Path config;

  @Option(
      names = VERBOSE,
      scope = ScopeType.INHERIT,
      order = 1001,
      description = "Show Spark's log, and the stack trace of a failure.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 1002,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] arguments) {
    PrintWriter out = new StandardOutput();
    ErrorStream err = new ErrorStream();
    int status = execute(List.of(arguments), out, err);
    // YARN counts a driver that calls exit as failed, even with status 0.
    if (status != ExitStatus.DONE) {
      err.exit(status);
    }
  }

  /** Runs a command, and returns its exit status. */
  public static int execute(List<String> arguments, PrintWriter out, PrintWriter err) {
    CommandLine commandLine = commandLine(commandsFor(arguments)).setOut(out).setErr(err);
    int status;
    try {
      status = commandLine.execute(ConfigFile.expand(commandLine, arguments));
    } catch (ParameterException mistake) {
      status = Errors.wrongOptions(mistake);
    } catch (OutOfMemoryError | LinkageError | AssertionError failure) {
      status = Errors.failed(failure, commandLine);
    }
    if (StandardOutput.hasFailed(out) && status == ExitStatus.DONE) {
      err.println("redzed: standard output is closed or full, so the results are cut short");
      status = ExitStatus.FAILED;
    }
    err.flush();
    return status;
  }

  static CommandLine commandLine() {
    return commandLine(COMMANDS);
  }

  // Reflecting on the other commands would take longer than most diagrams. An option file is
  // checked against all of them.
  private static List<Class<?>> commandsFor(List<String> arguments) {
    boolean alone = arguments.indexOf("diagram") == 0;
    for (String argument : arguments) {
      alone &= !argument.startsWith(ConfigFile.OPTION);
    }
    return alone ? List.of(DiagramCommand.class) : COMMANDS;
  }

  private static CommandLine commandLine(List<Class<?>> commands) {
    CommandSpec main = CommandSpec.forAnnotatedObject(new Main());
    for (Class<?> command : commands) {
      main.addSubcommand(null, new CommandLine(command));
    }
    CommandLine commandLine = Parser.of(main);
    for (CommandLine command : commandLine.getSubcommands().values()) {
      command.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
    }
    return commandLine
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(30)
        .setParameterExceptionHandler((mistake, arguments) -> Errors.wrongOptions(mistake))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> Errors.failed(failure, command));
  }

  /** Whether the command line that a command belongs to has {@code --verbose}. */
  static boolean isVerbose(CommandLine command) {
    return ((Main) command.getCommandSpec().root().userObject()).verbose;
  }
}
