package org.accentsandhi.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.drools.model.Model;

/**
 * One rule file as bytecode. It depends on the file's text only, and not on its path.
 *
 * @param rules the rules in the order of their lines, not yet placed in a file
 * @param modelClasses the names of the classes that implement {@link Model}
 * @param classes bytecode by class name
 */
record CompiledFile(List<RuleInfo> rules, List<String> modelClasses, Map<String, byte[]> classes) {

  /** Loads the classes in a loader of their own, so that a dropped rule base frees them. */
  List<Model> instantiate(String file) {
    ClassLoader loader = new Loader(file, classes);
    List<Model> models = new ArrayList<>();
    for (String name : modelClasses) {
      try {
        models.add(loader.loadClass(name).asSubclass(Model.class).getConstructor().newInstance());
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(file + ": the compiled rules cannot be loaded", e);
      }
    }
    return models;
  }

  /** Is named after the rule file, which puts that name into every stack frame of its code. */
  private static final class Loader extends ClassLoader {
    private final Map<String, byte[]> classes;

    Loader(String file, Map<String, byte[]> classes) {
      super(file.isEmpty() ? null : file, CompiledFile.class.getClassLoader());
      this.classes = classes;
    }

    /** Looks here first: asking the parent for each of a thousand lambdas slows start-up. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      byte[] code = classes.get(name);
      if (code == null) {
        return super.loadClass(name, resolve);
      }
      synchronized (getClassLoadingLock(name)) {
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, code, 0, code.length);
      }
    }
  }
}
