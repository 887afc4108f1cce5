package io.quasigrid.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;

/** Copies the signatures of a release's supported engine API, without code, to a jar. src/test/record-release runs it. */
public final class ApiBaseline {
    private static final String ENGINE = "io/quasigrid/engine/";

    private ApiBaseline() {}

    /** Takes the release's application jar, and the jar to write. */
    public static void main(String[] paths) throws IOException {
        Map<String, ClassNode> types = engineTypesIn(paths[0]);
        // Release 1.0.0 has no annotations, and all that is public in it is supported.
        boolean annotated = types.containsKey(ENGINE + "SupportedApi");
        try (var jar = new ZipOutputStream(Files.newOutputStream(Path.of(paths[1])))) {
            for (ClassNode type : types.values()) {
                ClassNode outermost = types.get(type.name.replaceFirst("\\$.*", ""));
                if (!isVisible(outermost.access)
                        || !isVisible(type.access)
                        || has(type.visibleAnnotations, "Internal")
                        || (annotated && !has(outermost.visibleAnnotations, "SupportedApi"))) {
                    continue;
                }
                type.fields.removeIf(field -> !isVisible(field.access));
                type.methods.removeIf(
                        method -> !isVisible(method.access) || has(method.visibleAnnotations, "Internal"));
                ClassWriter writer = new ClassWriter(0);
                type.accept(writer);
                ZipEntry entry = new ZipEntry(type.name + ".class");
                // With a fixed time, recording a release again gives the same bytes.
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                jar.putNextEntry(entry);
                jar.write(writer.toByteArray());
            }
        }
    }

    private static Map<String, ClassNode> engineTypesIn(String path) throws IOException {
        Map<String, ClassNode> types = new TreeMap<>();
        try (var jar = new ZipFile(path)) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith(ENGINE) && entry.getName().endsWith(".class")) {
                    ClassNode type = new ClassNode();
                    new ClassReader(jar.getInputStream(entry))
                            .accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
                    types.put(type.name, type);
                }
            }
        }
        return types;
    }

    private static boolean isVisible(int access) {
        return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0;
    }

    private static boolean has(List<AnnotationNode> annotations, String name) {
        return annotations != null
                && annotations.stream().anyMatch(annotation -> annotation.desc.equals("L" + ENGINE + name + ";"));
    }
}
