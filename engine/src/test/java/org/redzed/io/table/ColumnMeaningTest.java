package org.redzed.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redzed.io.table.Tables.POINTS;
import static org.redzed.io.table.Tables.assertCertain;
import static org.redzed.io.table.Tables.read;
import static org.redzed.io.table.Tables.warning;

import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.testing.Read;

class ColumnMeaningTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat,lon / 60,10",
        "Longitude,Latitude / 10,60",
        "east,north / 10,60",
        "lng,lat / 10,60",
        "LONG;LAT / 10;60",
        "# lon lat / 10 60",
        "decimalLongitude,decimalLatitude / 10,60",
        "Lon (deg),Lat (deg) / 10,60",
        "id,pickup_lon,height,pickup_lat / 1,10,5.5,60",
        "L\u00e4nge;Breite / 10,0;60,0"
      })
  void findsTheLatitudeByName(String table) {
    assertCertain(read(table, "--metric haversine"), new double[][] {{60, 10}});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id",
        "ID",
        "rownames",
        "No.",
        "index",
        "Row",
        "point_id",
        "#",
        "S.No",
        "Obs",
        "n"
      })
  void leavesOutACounterInAnyPosition(String name) {
    String first = name + ",x,y / 1,1.5,2 / 2,4.25,0.5 / 3,2,6.5 / 4,8,3.75 / 5,0.5,9";
    String middle = "x," + name + ",y / 1.5,0,2 / 4.25,1,0.5 / 2,2,6.5 / 8,3,3.75 / 0.5,4,9";
    String last = "x,y," + name + " / 1.5,2,71 / 4.25,0.5,72 / 2,6.5,73 / 8,3.75,74 / 0.5,9,75";
    for (String table : new String[] {first, middle, last}) {
      assertCertain(read(table, ""), POINTS);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"r,g,b", "red,green,blue", "nx,ny,nz", "R,G,B"})
  void leavesOutWhatAScannerAddsByName(String names) {
    assertCertain(read("x,y,z," + names + " / 1.5,2,3,0,1,0", ""), new double[][] {{1.5, 2, 3}});
    assertCertain(
        read("//X,Y,Z," + names + " / 1.5,2,3,0,1,0", "--columns X,Y,Z"),
        new double[][] {{1.5, 2, 3}});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.5,2,1 / 4.25,0.5,2 / 2,6.5,3 / 8,3.75,4 / 0.5,9,5 | | counts the rows",
        "X,x,y / 1,1.5,2 / 2,4.25,0.5 / 3,2,6.5 / 4,8,3.75 / 5,0.5,9 | | counts the rows",
        "x,y,sample / 1.5,2,12 / 4.25,0.5,17 / 2,6.5,31 | | was read as a coordinate",
        "id,x / 1,1.5 / 1,2.5 / 2,3 | | --id",
        "1.5 2 3 255 0 7 / 2 1 4.5 9 30 7 / 7 1 1 0 0 80 | | --columns 1,2,3",
        "1.5 2 3 1 0 0 / 2 1 4.5 0 0.6 0.8 / 7 1 1 0 0 -1 | | --columns 1,2,3",
        ".1 .2 .3 1 / .4 .2 .1 1 / .3 .9 .5 1 / .7 .1 .1 2 / .6 .2 .4 2 / .1 .8 .3 2 | | class label",
        "0.1,5 / 0.3,2 / 0.4,7 / 0.9,1 | --kind series | --order 1",
        "5,10 / 2,20 / 7,30 / 1,40 | --kind series | --order 2",
        "5 2 7 1 9 / 4 4 1 8 2 | --kind series | --series-in-rows",
        "POINT_X,POINT_Y / 10,60 | --metric haversine | --columns",
        "x,y,k / 1.5,2,1 / 4.25,.5,2 / 2,6.5,3 / 8,3.75,4 | | counts the rows",
        "1 2 3 255 0 0 / 4 5 9 0 255 0 / 7 1 1 0 0 80 | | --columns 1,2,3",
        "1.5 2 3 .1 .2 .3 / 40 5 9 0 1 0 / 7 10 1 .5 0 1 | | --columns 1,2,3",
        "x,y / 10,60 | --metric haversine | --columns"
      })
  void warnsOfAColumnInDoubt(String table, String options, String words) {
    assertThat(warning(read(table, options))).contains(words);
    assertThat(read(table, (options == null ? "" : options + " ") + "--strict").refusal())
        .contains(words, "--strict");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y / 0,0 / 1,1 / 2,4 / 3,9 / 4,16 |",
        "i,j,k / 0,5,1 / 1,3,1 / 2,7,0 / 3,3,3 |",
        "0,0 / 1,0 / 0,1 / 1,1 |",
        "0,0 / 2,0 / 0,2 / 2,2 / 1,1 |",
        "1000,0 / 0,1000 / -1000,0 / 0,-1000 / 0,0 |",
        "0,0,0 / 0,0,2 / 0,2,0 / 0,2,2 / 2,0,0 / 2,0,2 / 2,2,0 / 2,2,2 |",
        "1,2,3 / 4.5,1,2 / 7,7,1 / 2,3,9 |",
        "1.234,2.345 / 7.125,3.500 / 4.000,9.875 |",
        "n,weight / 4,1.5 / 2,0.5 / 9,2.5 |",
        "name,x / Ann,3 / Bob,8 / Max,5 |",
        "stat,x / mean,3 / mean,5 / mean,4 / mean,4 |",
        "1 / 1 / 2 / 3 / 5 / 8 / 13 | --kind series",
        "3,5 / 1,2 / 7,3 / 2,8 | --kind series"
      })
  void readsACleanTableWholeAndSaysNothing(String table, String options) {
    Read read = read(table, options);
    long rows = table.split(" / ", -1).length - (Character.isDigit(table.charAt(0)) ? 0 : 1);
    assertThat(read.dataset().rowCount()).isEqualTo(rows);
    assertThat(read.dataset().warnings()).isEmpty();
  }

  @Test
  void randomTablesDrawNoWarning() {
    Random random = new Random(5);
    for (int trial = 0; trial < 300; trial++) {
      int width = 1 + random.nextInt(7);
      String format = "%." + (2 + random.nextInt(5)) + "f";
      double scale = Math.pow(10, random.nextInt(4));
      String table =
          IntStream.range(0, 12 + random.nextInt(30))
              .mapToObj(
                  row ->
                      random
                          .doubles(width)
                          .mapToObj(value -> String.format(Locale.ROOT, format, scale * value))
                          .collect(Collectors.joining(",")))
              .collect(Collectors.joining(" / "));
      assertThat(read(table, "").dataset().warnings()).as(table).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x;y / 950;12 / 1.200;15 | 1200",
        "x\ty / 950\t12 / 2.375\t15 | 2375",
        "x / 40 / 12.500 | 12500",
        "x;y / 1.950;1.200 / 3.125;1.500 | 3125"
      })
  void warnsOfPointsThatMayMarkThousands(String table, double grouped) {
    assertThat(warning(read(table, ""))).contains("--decimal");
    assertThat(read(table, "--decimal ,").rows()[1][0]).isEqualTo(grouped);
    assertThat(read(table, "--decimal .").dataset().warnings()).isEmpty();
  }

  @Test
  void warnsOfThousandsFarBelowTheFirstRows() {
    assertThat(warning(read("x;y / " + "950;12 / ".repeat(300) + "1.200;15", "")))
        .contains("--decimal");
  }
}
