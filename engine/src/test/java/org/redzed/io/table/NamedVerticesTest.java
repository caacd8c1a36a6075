package org.redzed.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redzed.io.table.Tables.assertCertain;
import static org.redzed.io.table.Tables.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.dataset.Outcome;

class NamedVerticesTest {
  private static final String SPARSE = "--kind sparse";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target,weight / Oslo,Rome,5 / Rome,Bern,2 / Oslo,Bern,4",
        "Oslo Rome 5 / Rome Bern 2 / Oslo Bern 4",
        "\"Oslo\",\"Rome\",5 / \"Rome\",\"Bern\",2 / \"Oslo\",\"Bern\",4",
        "weight,from,to,kind / 5,Oslo,Rome,air / 2,Rome,Bern,rail / 4,Oslo,Bern,air",
        ",a,b,km / 0,Oslo,Rome,5 / 1,Rome,Bern,2 / 2,Oslo,Bern,4",
        "u,v,d / Total,NA,5 / NA,7,2 / Total,7,4",
        "user,item,d / ann,7,5 / 7,9,2 / ann,9,4"
      })
  void numbersNamesAsTheyAppear(String table) {
    assertCertain(read(table, SPARSE), new double[][] {{0, 1, 5}, {0, 2, 4}, {1, 2, 2}});
  }

  @Test
  void simplicesLeadBackToTheNames() {
    Outcome outcome = read("z y 1 / y x 2 / x w 3 / w z 4", SPARSE + " --simplices").outcome(0);
    assertThat(outcome.vertexNames()).containsExactly("z", "y", "x", "w");
    assertThat(outcome.bars().get(4).birthSimplex()).containsExactlyInAnyOrder(0, 3);
    assertThat(outcome.message()).contains("\"0\":\"z\"", "\"3\":\"w\"");
  }

  @Test
  void aNewNameChangesTheHash() {
    assertThat(read("a b 1", SPARSE).dataset().header(0).inputHash())
        .isNotEqualTo(read("a c 1", SPARSE).dataset().header(0).inputHash());
  }

  @ParameterizedTest
  @ValueSource(strings = {"K\u00d6LN", "k\u00f6ln", "K\u00f6ln.", "Ko\u0308ln", "\uff2b\u00f6ln"})
  void warnsOfNamesThatLookAlike(String twin) {
    assertThat(Tables.warning(read("K\u00f6ln,Bern,1 / " + twin + ",Bern,2", SPARSE)))
        .contains(twin, "different names");
    assertThat(Tables.warning(read("id,x / K\u00f6ln,1 / " + twin + ",2", "--id id").part(1)))
        .contains("different names");
  }

  @Test
  void theCaseOfACodeIsPartOfIt() {
    assertThat(read("a A 1 / xyZw xYzw 2", SPARSE).dataset().warnings()).isEmpty();
  }

  @Test
  void faultsNameTheVertices() {
    assertThat(read("a b 1 / b a 2", SPARSE).refusal()).contains("'a'", "'b'", "two lengths");
    assertThat(read("0 1 1 / 1 2 1 / 2 3 1 / x 4 1", SPARSE).refusal()).contains("line 4", "'x'");
  }
}
