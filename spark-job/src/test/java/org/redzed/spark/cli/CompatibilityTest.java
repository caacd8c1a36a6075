package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.redzed.core.Internal;
import org.redzed.dataset.Choices;
import org.redzed.spark.testing.Product;
import org.redzed.testing.Prerequisites;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Holds the code to config/api.txt, which lists what users may rely on: public classes and members
 * that are not {@link Internal}, and the commands' options with their choices.
 */
class CompatibilityTest {
  private static final Path RELEASED = Prerequisites.root().resolve("config/api.txt");

  @Test
  void nothingReleasedIsRemovedOrChanged() throws IOException {
    assertThat(without(Files.readAllLines(RELEASED), current()))
        .as("released, and now missing or changed: users' code or scripts would break")
        .isEmpty();
  }

  @Test
  void additionsAreRecorded() throws IOException {
    if (Boolean.getBoolean("redzed.record")) {
      Set<String> all = current();
      all.addAll(Files.readAllLines(RELEASED));
      Files.write(RELEASED, all);
    }
    assertThat(without(current(), Files.readAllLines(RELEASED)))
        .as("newly public: hide it, mark it @Internal, or promise it with -Dredzed.record")
        .isEmpty();
  }

  @Test
  void thePublicApiMentionsNoInternalType() {
    assertThat(publicClasses().flatMap(CompatibilityTest::publicMembers))
        .noneMatch(
            member ->
                member.getAllInvolvedRawTypes().stream()
                    .anyMatch(type -> type.getName().startsWith("org.redzed") && !isPublic(type)));
  }

  private static List<String> without(Collection<String> lines, Collection<String> others) {
    return lines.stream().filter(line -> !others.contains(line)).toList();
  }

  private static Set<String> current() {
    Set<String> lines = new TreeSet<>();
    publicClasses().flatMap(CompatibilityTest::signatures).forEach(lines::add);
    Main.commandLine()
        .getSubcommands()
        .values()
        .forEach(command -> options(command.getCommandSpec()).forEach(lines::add));
    return lines;
  }

  private static Stream<String> options(CommandSpec command) {
    return command.args().stream()
        .flatMap(
            argument -> {
              String name =
                  command.qualifiedName()
                      + " "
                      + (argument instanceof OptionSpec option
                          ? option.longestName()
                          : argument.paramLabel());
              Stream<String> choices =
                  Stream.ofNullable(argument.type().getEnumConstants())
                      .flatMap(Arrays::stream)
                      .map(choice -> name + " " + Choices.spell((Enum<?>) choice));
              return Stream.concat(Stream.of(name), choices);
            });
  }

  private static Stream<String> signatures(JavaClass type) {
    Class<?> loaded = type.reflect();
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(loaded.getGenericSuperclass()),
                Arrays.stream(loaded.getGenericInterfaces()))
            .filter(parent -> parent != Object.class)
            .map(Type::getTypeName)
            .map(parent -> "is a " + parent);
    // Later JDKs add "sealed" to a class's description.
    Stream<String> itself = Stream.of(loaded.toGenericString().replace("sealed ", ""));
    return Stream.of(itself, supertypes, publicMembers(type).map(CompatibilityTest::signature))
        .flatMap(lines -> lines)
        .map(line -> type.getName() + ": " + line.replace(type.getName() + ".", ""))
        .map(line -> line.replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", ""));
  }

  private static String signature(JavaMember member) {
    return member instanceof JavaField field
        ? field.reflect().toGenericString()
        : ((Executable) member.reflect()).toGenericString();
  }

  private static Stream<JavaClass> publicClasses() {
    return Product.CLASSES.stream().filter(CompatibilityTest::isPublic);
  }

  private static boolean isPublic(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.isAnnotatedWith(Internal.class)
        && type.getEnclosingClass().map(CompatibilityTest::isPublic).orElse(true);
  }

  private static Stream<JavaMember> publicMembers(JavaClass type) {
    return type.getMembers().stream()
        .filter(
            member ->
                member.getModifiers().contains(JavaModifier.PUBLIC)
                    || member.getModifiers().contains(JavaModifier.PROTECTED))
        .filter(member -> !member.getModifiers().contains(JavaModifier.SYNTHETIC))
        .filter(member -> !member.isAnnotatedWith(Internal.class));
  }
}
