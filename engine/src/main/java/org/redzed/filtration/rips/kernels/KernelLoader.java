package org.redzed.filtration.rips.kernels;

import org.redzed.core.Internal;

/**
 * Loads the vector kernels. Their module is there if the JVM was started with it, which prints a
 * warning and slows the start. Where the JDK's module loader is exported to us, as bin/redzed and
 * the jar's manifest arrange, it can be added later instead.
 */
@Internal
public final class KernelLoader {
  /** A system property that asks for the module to be added before any work. */
  private static final String AT_START = "redzed.vectors";

  private static final String MODULE = "jdk.incubator.vector";

  // About the work in which the vector kernels earn back the time to compile them.
  private static final long MIN_PRODUCTS = 3_000_000_000L;

  private KernelLoader() {}

  static Kernels atStart() {
    return isPresent() || Boolean.getBoolean(AT_START) ? Loaded.KERNELS : Kernels.SCALAR;
  }

  /** The quickest kernels for a number of multiplications. */
  public static Kernels forProducts(long products) {
    return products < MIN_PRODUCTS ? Kernels.BEST : Loaded.KERNELS;
  }

  private static boolean isPresent() {
    return ModuleLayer.boot().findModule(MODULE).isPresent();
  }

  /** Loads on first use. */
  private static final class Loaded {
    static final Kernels KERNELS = load();

    private static Kernels load() {
      try {
        if (!isPresent()) {
          Class.forName("jdk.internal.module.Modules")
              .getMethod("loadModule", String.class)
              .invoke(null, MODULE);
        }
        return Class.forName(Kernels.class.getPackageName() + ".VectorKernels")
            .asSubclass(Kernels.class)
            .getDeclaredConstructor()
            .newInstance();
      } catch (ReflectiveOperationException | LinkageError unsupported) {
        return new ScalarKernels();
      }
    }
  }
}
