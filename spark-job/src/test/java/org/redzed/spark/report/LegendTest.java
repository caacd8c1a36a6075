package org.redzed.spark.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redzed.spark.testing.Cli;

class LegendTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y;0,0;3,0;3,4     | --filtration rips                 | edge length             | Vietoris-Rips
          x,y;0,0;3,0;3,4     | --approximate 0.5                 | approximate edge length | 1/(1 - 0.5)
          x,y;0,0;3,0;3,4     | --dtm 2                           | weighted edge length    | delay their edges
          x,y;0,0;3,0;3,4     | --filtration discrete             | edge length             | 4-cycles
          x,y;0,0;3,0;3,4     | --filtration alpha                | ball diameter           | Alpha
          x,y,r;0,0,1;3,0,2   | --filtration alpha --radii r      | weighted diameter       | given radii
          5,1;2,7             | --kind image                      | pixel value             | pixels enter from the lowest
          5,1;2,7             | --filtration superlevel           | negated pixel value     | highest pixel value down
          5,1;2,7             | --kind image --signed-distance 3  | signed distance         | values up to 3
          5;1;7               | --kind series --filtration sublevel | value                 | samples enter
          0 0;1 0;0 1 2.5     | --kind complex                    | filtration value        | the input gives
          """)
  void eachFiltrationNamesItsValues(String rows, String options, String values, String about)
      throws IOException {
    Path input = Files.writeString(folder.resolve("input.txt"), rows.replace(';', '\n') + "\n");
    JsonNode legend = legendOf(input, options.split(" "));
    assertThat(legend.get("values").asText()).isEqualTo(values);
    assertThat(legend.get("about").asText()).contains(about);
  }

  @Test
  void aFormatSettlesTheKindUnlessTheFilesDiffer() throws IOException {
    Path scans = Files.createDirectory(folder.resolve("scans"));
    ImageIO.write(
        new BufferedImage(2, 2, BufferedImage.TYPE_BYTE_GRAY),
        "png",
        scans.resolve("a.png").toFile());
    assertThat(legendOf(scans).get("values").asText()).isEqualTo("pixel value");
    Files.writeString(scans.resolve("b.csv"), "0,0\n3,4\n");
    assertThat(legendOf(scans).get("values").asText()).isEqualTo("filtration value");
  }

  @Test
  void diagramsWithoutSettingsClaimNoFiltration() {
    assertThat(Legend.of(Map.of())).isEqualTo(new Legend("filtration value", "point", ""));
  }

  private JsonNode legendOf(Path input, String... options) throws IOException {
    Path page = folder.resolve("page.html");
    Cli.run("diagram", input, "--plot", page, List.of(options)).succeeded();
    return PageData.read(page).run().get("legend");
  }
}
