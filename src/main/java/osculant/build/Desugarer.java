package osculant.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Replaces {@code invokedynamic} in compiled classes with plain code: a class for each lambda, and a body for each record's
 * {@code equals} and {@code hashCode}. The JVM would otherwise make those at each launch. The program behaves the same without this step.
 */
public final class Desugarer {
    private final Path folder;
    private final Map<String, ClassNode> classes = new TreeMap<>();
    private final Set<ClassNode> changed = new LinkedHashSet<>();

    private Desugarer(Path folder) {
        this.folder = folder;
    }

    /** The argument is the folder of the classes, which are rewritten in place. Doing so again changes nothing. */
    public static void main(String[] arguments) throws IOException {
        Desugarer desugarer = new Desugarer(Path.of(arguments[0]));
        desugarer.read();
        desugarer.classes.values().forEach(desugarer::desugar);
        desugarer.write();
    }

    private void read() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                ClassNode type = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(type, 0);
                classes.put(type.name, type);
            }
        }
    }

    private void desugar(ClassNode type) {
        int lambdas = 0;
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (!(instruction instanceof InvokeDynamicInsnNode site)) {
                    continue;
                }
                if (LambdaClass.suits(site)) {
                    LambdaClass lambda = new LambdaClass(type.name + "$$Lambda" + ++lambdas, site);
                    method.instructions.set(site, lambda.creation());
                    joinNest(lambda.define(type.version), type);
                    changed.add(type);
                } else if (RecordMethods.suits(site)) {
                    RecordMethods.rewrite(method, site);
                    changed.add(type);
                }
            }
        }
    }

    /** As a nestmate, it may call the private method that holds the lambda's body. */
    private void joinNest(ClassNode lambda, ClassNode owner) {
        ClassNode host = owner.nestHostClass == null ? owner : Objects.requireNonNull(classes.get(owner.nestHostClass));
        lambda.nestHostClass = host.name;
        host.nestMembers = new ArrayList<>(Objects.requireNonNullElse(host.nestMembers, List.of()));
        host.nestMembers.add(lambda.name);
        changed.addAll(List.of(host, lambda));
    }

    private void write() throws IOException {
        for (ClassNode type : changed) {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            type.accept(writer);
            Files.write(folder.resolve(type.name + ".class"), writer.toByteArray());
        }
    }
}
