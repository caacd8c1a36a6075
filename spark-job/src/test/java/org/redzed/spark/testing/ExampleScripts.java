package org.redzed.spark.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.redzed.testing.Prerequisites;

/** Runs the examples' scripts as they are. Their commands come to this JVM, to spare start-ups. */
public record ExampleScripts(Path folder) {
  private static final String RELAY =
      """
      #!/usr/bin/env bash
      cd "$(dirname "$0")" && cat >stdin && printf '%s\\0' "$@" >partial && mv partial request
      while [[ -f request ]]; do sleep 0.02; done
      """;

  /** The cells that the script's last command printed, without the header. */
  public List<List<String>> answerOf(String example) throws IOException, InterruptedException {
    Path relay = Files.writeString(folder.resolve("redzed"), RELAY);
    assertThat(relay.toFile().setExecutable(true)).isTrue();
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(
            Prerequisites.root().resolve("examples/" + example + "/run.sh").toString(),
            folder.resolve("work here").toString());
    builder.environment().put("REDZED", relay.toString());
    Process script = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    String printed = "";
    try {
      script.getOutputStream().close();
      while (!script.waitFor(20, TimeUnit.MILLISECONDS)) {
        if (Files.exists(folder.resolve("request"))) {
          printed = serve().succeeded().out();
        }
      }
    } finally {
      script.descendants().forEach(ProcessHandle::destroy);
      script.destroy();
    }
    assertThat(script.exitValue()).as(Files.readString(log)).isZero();
    return printed.lines().skip(1).map(line -> List.of(line.strip().split(" +"))).toList();
  }

  private Outcome serve() throws IOException {
    Path request = folder.resolve("request");
    InputStream original = System.in;
    try (InputStream relayed = Files.newInputStream(folder.resolve("stdin"))) {
      System.setIn(relayed);
      Outcome outcome = Cli.run((Object[]) Files.readString(request).split("\0"));
      Files.delete(request);
      return outcome;
    } finally {
      System.setIn(original);
    }
  }
}
