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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pos_x,pos_y,pos_z,red,green,blue",
        "x_m,y_m,z_m,R,G,B",
        "Easting,Northing,Height,Red,Green,Blue",
        "x,y,z,color_r,color_g,color_b",
        "X,Y,Z,Rf,Gf,Bf",
        "px,py,pz,nx,ny,nz",
        "lon,lat,alt,diffuse_blue,diffuse_green,diffuse_red"
      })
  void leavesOutColoursHoweverThePlaceIsSpelled(String names) {
    assertCertain(read(names + " / 1.5,2,3,0,1,0", ""), new double[][] {{1.5, 2, 3}});
  }

  @ParameterizedTest
  @ValueSource(strings = {"sampleid", "USERID", "uid", "PatientID"})
  void leavesOutAnIdWithGaps(String name) {
    assertCertain(
        read(name + ",x,y / 3,1.5,2 / 90,4.25,0.5 / 14,2,6.5 / 7,8,3.75 / 51,0.5,9", ""), POINTS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "u,v,w,red,green,blue / 1.5,2,3,0,1,0",
        "V1,V2,V3,V4,V5,V6 / 1.5,2,3,255,0,7 / 2,1,4.5,9,30,7 / 7,1,1,0,0,80",
        "X,x,y / 2,1.5,2 / 5,4.25,0.5 / 19,2,6.5",
        "X,x,y / 19,1.5,2 / 5,4.25,0.5 / 7,2,6.5",
        "X,mass,speed / 2,1.5,2 / 5,4.25,0.5 / 19,2,6.5",
        "k,x,y / 1,1.5,2 / 2,4.25,0.5 / 4,2,6.5 / 5,8,3.75 / 8,0.5,9",
        "plotid,x,y / 12,1.5,2 / 5,4.25,0.5 / 19,2,6.5",
        "a,b,Grand Total / 1,2,9 / 4,8,1 / 7,5,30"
      })
  void theColumnsOptionSettlesAColumnInDoubt(String table) {
    assertThat(warning(read(table, ""))).contains("--columns");
    String all = table.substring(0, table.indexOf(" / "));
    assertThat(read(table, "--columns " + all).dataset().warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "red,green,blue / 1,20,3 / 9,5,7",
        "blue,green,red,nir,swir / 1,20,3,4,8 / 9,5,7,1,2",
        "pos_x,pos_y,pos_z,r / 1.5,2,3,4 / 9,5,7,1",
        "acid,lipid,grid,bid / 1,20,3,4 / 9,5,7,1",
        "X,Y,Z / 1,2.5,3 / 2,5,7 / 4,1,1 / 5,9,2 / 6,3,3",
        "age,score,total / 31,2,9 / 45,8,1 / 27,5,30"
      })
  void keepsColumnsThatOnlyLookLikeExtras(String table) {
    Read read = read(table, "");
    assertThat(read.rows()[0]).hasSize(table.split(" / ", -1)[0].split(",", -1).length);
    assertThat(read.dataset().warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,a,b,Total / p,1,2,3 / q,4,8,12 / r,7,5,12",
        "name,Total,a,b / p,3,1,2 / q,12,4,8 / r,12,7,5",
        "name,a,b,Sum,Average / p,1,2,3,1.5 / q,4,8,12,6 / r,7,5,12,6",
        "Row Labels,a,b,2023 Total,Grand Total / p,1,2,3,3 / q,4,8,12,12 / r,7,5,12,12 / Grand Total,12,15,27,27"
      })
  void leavesOutAColumnThatSumsUpOthers(String table) {
    assertCertain(read(table, "--strict"), new double[][] {{1, 2}, {4, 8}, {7, 5}});
    assertThat(read(table, "").dataset().warnings())
        .anyMatch(note -> note.contains("other columns"));
    assertCertain(read(table, "--series-in-rows --embed-dim 1").part(1), new double[][] {{4}, {8}});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sensor,t,level / a,1,5 / a,2,3 / a,3,8 | --id sensor --filtration superlevel",
        "t,level / 1,5 / 2,3 / 3,8 | --filtration sublevel"
      })
  void warnsOfNamedColumnsThatOnlyLevelSetsMakeAnImage(String table, String options) {
    assertThat(read(table, options).dataset().message()).contains("--kind series", "--kind image");
    assertThat(read(table, options + " --kind image").dataset().warnings()).isEmpty();
    assertThat(read(table, options + " --columns level").dataset().warnings()).isEmpty();
    assertThat(read("1,5 / 2,3 / 3,8", "--filtration sublevel").dataset().warnings()).isEmpty();
  }
}
