package org.accentsandhi.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drools.codegen.common.GeneratedFile;
import org.drools.compiler.builder.impl.KnowledgeBuilderConfigurationImpl;
import org.drools.compiler.compiler.io.memory.MemoryFileSystem;
import org.drools.compiler.lang.descr.CompositePackageDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.ecj.EclipseJavaCompiler;
import org.drools.model.codegen.execmodel.ModelBuilderImpl;
import org.drools.model.codegen.execmodel.PackageSources;
import org.drools.model.codegen.execmodel.generator.DrlxParseUtil;
import org.kie.internal.builder.KnowledgeBuilderFactory;
import org.kie.internal.builder.conf.ParallelLambdaExternalizationOption;
import org.kie.internal.builder.conf.ParallelRulesBuildThresholdOption;
import org.kie.memorycompiler.CompilationProblem;
import org.kie.memorycompiler.JavaCompilerSettings;
import org.kie.util.maven.support.ReleaseIdImpl;

/**
 * Turns parsed DRL into the classes of Drools' executable model. It drives the generator directly,
 * because a {@code KieBuilder} would leave every version in a global repository, and it uses the
 * Eclipse compiler, which needs no JDK.
 */
final class Bytecode {
  private static final ClassLoader FACTS = Bytecode.class.getClassLoader();
  private static final String JAVA_VERSION = "17";

  private Bytecode() {}

  static CompiledFile of(PackageDescr tree, List<RuleInfo> rules) throws CompileFailure {
    List<GeneratedFile> java = new ArrayList<>();
    List<String> models = new ArrayList<>();
    for (PackageSources sources : generateJava(tree)) {
      sources.collectGeneratedFiles(java);
      models.addAll(sources.getModelNames());
    }
    return new CompiledFile(rules, models, compileJava(java));
  }

  private static List<PackageSources> generateJava(PackageDescr tree) throws CompileFailure {
    var options = KnowledgeBuilderFactory.newKnowledgeBuilderConfiguration(FACTS);
    // Worker threads would outlive the build, and would report faults in no fixed order.
    options.setOption(ParallelLambdaExternalizationOption.DISABLED);
    options.setOption(ParallelRulesBuildThresholdOption.get(-1));
    ModelBuilderImpl<PackageSources> builder =
        new ModelBuilderImpl<>(
            PackageSources::dumpSources,
            options.as(KnowledgeBuilderConfigurationImpl.KEY),
            new ReleaseIdImpl("org.accentsandhi", "rules", "1"),
            false);
    try {
      builder.buildPackages(List.of(new CompositePackageDescr(tree.getResource(), tree)));
    } catch (RuntimeException | StackOverflowError e) {
      throw new CompileFailure(e.getMessage() == null ? e.toString() : e.getMessage(), "");
    } finally {
      DrlxParseUtil.clearAccessorCache();
    }
    if (builder.hasErrors()) {
      throw new CompileFailure(builder.getErrors().iterator().next().getMessage(), "");
    }
    return List.copyOf(builder.getPackageSources());
  }

  private static Map<String, byte[]> compileJava(List<GeneratedFile> java) throws CompileFailure {
    MemoryFileSystem in = new MemoryFileSystem();
    MemoryFileSystem out = new MemoryFileSystem();
    java.forEach(file -> in.write(file.relativePath(), file.contents()));
    String[] paths = java.stream().map(GeneratedFile::relativePath).toArray(String[]::new);

    EclipseJavaCompiler compiler = new EclipseJavaCompiler();
    JavaCompilerSettings settings = compiler.createDefaultSettings();
    settings.setSourceVersion(JAVA_VERSION);
    settings.setTargetVersion(JAVA_VERSION);
    settings.setSourceEncoding(UTF_8.name());
    CompilationProblem[] errors = compiler.compile(paths, in, out, FACTS, settings).getErrors();
    if (errors.length > 0) {
      throw new CompileFailure(errors[0].getMessage(), lineOf(errors[0], in));
    }
    Map<String, byte[]> classes = new HashMap<>();
    out.getMap().forEach((path, code) -> classes.put(path.asClassName(), code));
    return classes;
  }

  private static String lineOf(CompilationProblem problem, MemoryFileSystem java) {
    byte[] text = java.getBytes(problem.getFileName());
    if (text == null || problem.getStartLine() < 1) {
      return "";
    }
    return new String(text, UTF_8).lines().skip(problem.getStartLine() - 1L).findFirst().orElse("");
  }
}
