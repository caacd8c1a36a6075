package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.redzed.core.Internal;
import org.redzed.spark.sql.FunctionList;
import org.redzed.spark.testing.Product;
import org.redzed.spark.testing.SampleRun;
import org.redzed.spark.testing.TestSpark;
import org.redzed.testing.Prerequisites;
import org.redzed.value.Choices;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Holds the code to config/api.txt, which lists what users may rely on: public classes and members
 * that are not {@link Internal}, the commands' options, the SQL functions and the tables' columns.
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
    Set<String> lines = new TreeSet<>(FunctionList.signatures());
    publicClasses().flatMap(CompatibilityTest::signatures).forEach(lines::add);
    CommandLine main = Main.commandLine();
    Stream.concat(Stream.of(main), main.getSubcommands().values().stream())
        .flatMap(command -> options(command.getCommandSpec()))
        .forEach(lines::add);
    for (String table : List.of("diagrams", "bars", "runs")) {
      Path files = SampleRun.folder().resolve(table);
      columns("column " + table, TestSpark.session().read().parquet(files.toString()).schema())
          .filter(column -> !column.startsWith("column diagrams.labels."))
          .forEach(lines::add);
    }
    return lines;
  }

  // What a command needs is one line, so that a new requirement is a change and no addition.
  private static Stream<String> options(CommandSpec command) {
    List<String> needed =
        command.args().stream()
            .filter(ArgSpec::required)
            .flatMap(CompatibilityTest::names)
            .sorted()
            .toList();
    return Stream.concat(
            Stream.of("needs " + needed),
            command.args().stream().flatMap(CompatibilityTest::spellings))
        .map(words -> command.qualifiedName() + " " + words);
  }

  private static Stream<String> spellings(ArgSpec argument) {
    List<String> endings = new ArrayList<>(List.of(""));
    if (argument.type().isEnum()) {
      for (Object choice : argument.type().getEnumConstants()) {
        endings.add(" " + Choices.spell((Enum<?>) choice));
      }
    } else if (argument.completionCandidates() != null) {
      argument.completionCandidates().forEach(choice -> endings.add(" " + choice));
    }
    return names(argument).flatMap(name -> endings.stream().map(ending -> name + ending));
  }

  private static Stream<String> names(ArgSpec argument) {
    return argument instanceof OptionSpec option
        ? Arrays.stream(option.names())
        : Stream.of(argument.paramLabel());
  }

  // A line for each field, so that a struct may gain one.
  private static Stream<String> columns(String name, DataType type) {
    if (type instanceof ArrayType array) {
      return columns(name + "[]", array.elementType());
    }
    if (type instanceof StructType struct) {
      return Stream.concat(
          Stream.of(name + ": struct"),
          Arrays.stream(struct.fields())
              .flatMap(field -> columns(name + "." + field.name(), field.dataType())));
    }
    return Stream.of(name + ": " + type.simpleString());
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
    // A new abstract method would break every class of a user's that implements the type.
    Stream<String> duties =
        Stream.of(loaded)
            .filter(its -> its.isInterface() && !its.isSealed() && !its.isAnnotation())
            .map(CompatibilityTest::abstractMethods);
    return Stream.of(
            itself, supertypes, duties, publicMembers(type).map(CompatibilityTest::signature))
        .flatMap(lines -> lines)
        .map(line -> type.getName() + ": " + line.replace(type.getName() + ".", ""))
        .map(line -> line.replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", ""));
  }

  private static String abstractMethods(Class<?> type) {
    return "asks for "
        + Arrays.stream(type.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .map(Method::getName)
            .sorted()
            .toList();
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
