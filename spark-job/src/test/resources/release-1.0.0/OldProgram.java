import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.redzed.RedZeD;
import org.redzed.core.Enumeration;
import org.redzed.core.InvalidInputException;
import org.redzed.core.Options;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Barcode;
import org.redzed.diagram.Grid;
import org.redzed.reduce.FilteredComplex;
import org.redzed.reduce.SimplicialComplex;
import org.redzed.space.DistanceMatrix;
import org.redzed.space.EdgeList;
import org.redzed.space.Metric;
import org.redzed.space.PointCloud;
import org.redzed.spark.Diagrams;
import org.redzed.spark.sql.RedZeDFunctions;

/** The source of program.jar, which was compiled against release 1.0.0. */
public class OldProgram {
  public static void main(String[] arguments) {
    RedZeD engine = new RedZeD();
    Options options = Options.builder().enumeration(Enumeration.LINK).cycles(true).build();
    double[][] corners = {{0, 0}, {3, 0}, {3, 4}, {0, 4}};
    List<Bar> bars = engine.compute(PointCloud.of(corners, Metric.EUCLIDEAN), options).bars();
    print("cloud", bars);
    double[] triangle = {3, 5, 4, 4, 5, 3};
    print("matrix", engine.compute(DistanceMatrix.ofLowerTriangle(triangle), options).bars());
    EdgeList ring =
        EdgeList.of(4, new int[] {0, 1, 2, 0}, new int[] {1, 2, 3, 3}, new double[] {3, 4, 3, 4});
    print("edges", engine.compute(ring, options).bars());
    Options plain = Options.builder().build();
    int[][] simplices = {{0}, {1}, {2}, {0, 1}, {1, 2}, {0, 2}, {0, 1, 2}};
    double[] values = {0, 0, 0, 1, 1, 2, 3};
    print("complex", engine.compute(SimplicialComplex.of(simplices, values), plain).bars());
    print("cells", engine.compute(new Circle(), plain).bars());
    Barcode loops = Barcode.of(bars, 1);
    System.out.println("distance " + loops.bottleneckDistance(Barcode.of(List.of(), 1)));
    System.out.println("betti " + loops.bettiCurve(new Grid(4.25, 4.75, 2))[0]);
    try {
      engine.compute(PointCloud.of(new double[][] {{0}, {Double.NaN}}), plain);
    } catch (InvalidInputException expected) {
      System.out.println("refused");
    }

    SparkSession spark = SparkSession.builder().getOrCreate();
    Dataset<Row> points =
        spark.sql("SELECT 'r' id, * FROM VALUES (0, 0), (3, 0), (3, 4), (0, 4) AS corners(x, y)");
    Dataset<Row> diagrams = Diagrams.compute(points, Map.of("id", "id", "max-dim", 1));
    RedZeDFunctions.register(spark);
    System.out.println("bars " + Diagrams.bars(diagrams).count());
    System.out.println("sql " + diagrams.selectExpr("max_persistence(bars, 1)").first());
  }

  private static void print(String name, List<Bar> bars) {
    bars.stream()
        .filter(bar -> bar.dimension() == 1)
        .forEach(bar -> System.out.println(name + " " + bar.birth() + " " + bar.death()));
  }

  /** A point, and from 1 on an edge whose ends meet there. */
  private static class Circle implements FilteredComplex {
    public int size() {
      return 2;
    }

    public int dimension(int cell) {
      return cell;
    }

    public double value(int cell) {
      return cell;
    }

    public int[] faces(int cell) {
      return new int[0];
    }

    public int[] coefficients(int cell) {
      return new int[0];
    }
  }
}
